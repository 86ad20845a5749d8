theory Sorted_Thms
  imports Map_Thms
begin

text ‹Laws of sorted lists and of sorting, under their usual names. ‹sort› and ‹insort› are constants of their
  own, so a law of ‹sort_key› or ‹insort_key› has a second form for them.›

section ‹Sorted by a relation›

lemmas [simp] = sorted_wrt.simps

lemma sorted_wrt1: "sorted_wrt P [x] ⟷ True" by auto2
lemma sorted_wrt2: "transp P ⟹ sorted_wrt P (x # y # zs) ⟷ P x y ∧ sorted_wrt P (y # zs)" by auto2

lemmas sorted_wrt2_simps = sorted_wrt1 sorted_wrt2

lemma sorted_wrt01: "length xs ≤ 1 ⟹ sorted_wrt P xs" by auto2
lemma sorted_wrt_true [simp]: "sorted_wrt (λ_ _. True) xs" by auto2

lemma sorted_wrt_mono_rel: "(⋀x y. x ∈ set xs ⟹ y ∈ set xs ⟹ P x y ⟹ Q x y) ⟹ sorted_wrt P xs ⟹ sorted_wrt Q xs"
@proof @induct xs @qed

lemma sorted_wrt_iff_nth_less: "sorted_wrt P xs ⟷ (∀i j. i < j ⟶ j < length xs ⟶ P (xs ! i) (xs ! j))" by auto2
lemma sorted_wrt_take: "sorted_wrt f xs ⟹ sorted_wrt f (take n xs)" @proof @have "take n xs @ drop n xs = xs" @qed
lemma sorted_wrt_drop: "sorted_wrt f xs ⟹ sorted_wrt f (drop n xs)" @proof @have "take n xs @ drop n xs = xs" @qed
lemma sorted_wrt_upt [simp]: "sorted_wrt (<) [m..<n]" by auto2

section ‹Sorted by the order›

lemmas [simp] = sorted.simps sorted_upt

lemma sorted0: "sorted [] ⟷ True" by auto2

lemmas sorted2_simps = sorted1 sorted2
lemmas sorted_single = sorted1
lemmas sorted_many_eq = sorted2

lemma sorted_many: "x ≤ y ⟹ sorted (y # zs) ⟹ sorted (x # y # zs)" by auto2
lemma sorted01: "length xs ≤ 1 ⟹ sorted xs" by auto2
lemma sorted_map: "sorted (map f xs) ⟷ sorted_wrt (λx y. f x ≤ f y) xs" @proof @induct xs @qed
lemma sorted_nth_monoI: "(⋀i j. i ≤ j ⟹ j < length xs ⟹ xs ! i ≤ xs ! j) ⟹ sorted xs" by auto2
lemma sorted_iff_nth_mono_less: "sorted xs ⟷ (∀i j. i < j ⟶ j < length xs ⟶ xs ! i ≤ xs ! j)" by auto2
lemma sorted_equals_nth_mono: "sorted xs ⟷ (∀j<length xs. ∀i≤j. xs ! i ≤ xs ! j)" by auto2

lemma sorted_rev_nth_mono: "sorted (rev xs) ⟹ i ≤ j ⟹ j < length xs ⟹ xs ! j ≤ xs ! i"
@proof @have "rev xs ! (length xs - Suc j) ≤ rev xs ! (length xs - Suc i)" @qed

lemma sorted_butlast: "xs ≠ [] ⟹ sorted xs ⟹ sorted (butlast xs)" by auto2
lemma sorted_filter: "sorted (map f xs) ⟹ sorted (map f (filter P xs))" by auto2
lemma sorted_remove1: "sorted xs ⟹ sorted (remove1 a xs)" by auto2
lemma sorted_map_remove1: "sorted (map f xs) ⟹ sorted (map f (remove1 x xs))" @proof @induct xs @qed
lemma sorted_takeWhile: "sorted xs ⟹ sorted (takeWhile P xs)" by auto2
lemma sorted_dropWhile: "sorted xs ⟹ sorted (dropWhile P xs)" by auto2
lemma sorted_remdups [simp]: "sorted xs ⟹ sorted (remdups xs)" @proof @induct xs @qed
lemma sorted_remdups_adj [simp]: "sorted xs ⟹ sorted (remdups_adj xs)" using sorted_remdups by auto2
lemma sorted_replicate [simp]: "sorted (replicate n x)" @proof @induct n @qed
lemma sorted_upto [simp]: "sorted [i..j]" using upto_def by auto2

section ‹Inserting in order›

lemmas [simp] = insort.simps insort_key.simps insort_key_ident List.length_insort length_insort_key
lemmas length_insort = length_insort_key List.length_insort
lemmas set_insort = set_insort_key List.set_insort
lemmas set_insort_key = set_insort

lemma distinct_insort_key: "distinct (insort_key f x xs) ⟷ x ∉ set xs ∧ distinct xs" @proof @induct xs @qed

lemmas distinct_insort = distinct_insort_key List.distinct_insort

lemma sorted_insort_key: "sorted (map f (insort_key f x xs)) ⟷ sorted (map f xs)" by auto2
lemma insort_not_Nil [simp]: "insort_key f a xs ≠ []" "insort b ys ≠ []" by auto2

lemma insort_is_Cons: "∀x∈set xs. f a ≤ f x ⟹ insort_key f a xs = a # xs" "∀y∈set ys. b ≤ y ⟹ insort b ys = b # ys"
  by (cases xs; cases ys) auto

lemma insort_left_comm: "insort x (insort y xs) = insort y (insort x xs)" @proof @induct xs @qed
lemma remove1_insort [simp]: "remove1 x (insort x xs) = xs" @proof @induct xs @qed

lemma insort_remove1: "a ∈ set xs ⟹ sorted xs ⟹ insort a (remove1 a xs) = xs"
@proof @have "mset (insort a (remove1 a xs)) = mset xs" @have "sorted (insort a (remove1 a xs))" @qed

lemma filter_insort_triv: "¬ P x ⟹ filter P (insort_key f x xs) = filter P xs" @proof @induct xs @qed

lemma insort_key_left_comm: "f x ≠ f y ⟹ insort_key f y (insort_key f x xs) = insort_key f x (insort_key f y xs)"
@proof @induct xs @qed

lemma filter_insort: "sorted (map f xs) ⟹ P x ⟹ filter P (insort_key f x xs) = insort_key f x (filter P xs)"
  using insort_is_Cons(1) @proof @induct xs @qed

definition insort_insert :: "'a::linorder ⇒ 'a list ⇒ 'a list" where [rewrite]:
  "insort_insert x xs = (if x ∈ set xs then xs else insort x xs)"

lemma insort_insert_triv: "x ∈ set xs ⟹ insort_insert x xs = xs" by auto2
lemma insort_insert_insort: "x ∉ set xs ⟹ insort_insert x xs = insort x xs" by auto2
lemma set_insort_insert: "set (insort_insert x xs) = insert x (set xs)" by auto2
lemma distinct_insort_insert: "distinct xs ⟹ distinct (insort_insert x xs)" by auto2
lemma sorted_insort_insert: "sorted xs ⟹ sorted (insort_insert x xs)" by auto2

section ‹Sorting›

lemmas [simp] = sort.simps sort_key.simps sort_key_ident sorted_sort sorted_sort_key

lemma length_sort_key: "length (sort_key f xs) = length xs" by auto2
lemma set_sort_key: "set (sort_key f xs) = set xs" by auto2
lemma distinct_sort_key: "distinct (sort_key f xs) ⟷ distinct xs" by auto2

lemmas sort_key_simps = sort_key.simps sort.simps
lemmas length_sort [simp] = length_sort_key List.length_sort
lemmas set_sort [simp] = set_sort_key List.set_sort
lemmas distinct_sort [simp] = distinct_sort_key List.distinct_sort
lemmas mset_sort [simp] = mset_sort_key Multiset.mset_sort
lemmas mset_insort [simp] = mset_insort_key Multiset.mset_insort

lemma sort_key_def: "sort_key f xs = foldr (insort_key f) xs []" @proof @induct xs @qed
lemma sort_upt [simp]: "sort [m..<n] = [m..<n]" @proof @have "sorted [m..<n]" @qed

lemma sort_conv_fold: "sort xs = fold insort xs []"
@proof
  @have "∀ys. sorted ys ⟶ sorted (fold insort xs ys) ∧ mset (fold insort xs ys) = mset xs + mset ys" @with
    @induct xs arbitrary ys
  @end
@qed

lemma filter_sort: "filter P (sort_key f xs) = sort_key f (filter P xs)"
  using filter_insort filter_insort_triv @proof @induct xs @qed

lemma map_sorted_distinct_set_unique:
  "inj_on f (set xs ∪ set ys) ⟹ sorted (map f xs) ⟹ distinct (map f xs) ⟹ sorted (map f ys) ⟹
   distinct (map f ys) ⟹ set xs = set ys ⟹ xs = ys"
  using map_inj_on @proof @have "set (map f xs) = set (map f ys)" @have "map f xs = map f ys" @qed

section ‹The sorted list of a set›

lemma sorted_list_of_set_empty [simp]: "sorted_list_of_set {} = []" by auto2
lemma set_sorted_list_of_set [simp]: "finite A ⟹ set (sorted_list_of_set A) = A" by auto2
lemma length_sorted_list_of_set [simp]: "length (sorted_list_of_set A) = card A" by auto2
lemma sorted_list_of_set_eq_Nil_iff [simp]: "finite A ⟹ sorted_list_of_set A = [] ⟷ A = {}" by auto2
lemma sorted_list_of_set_range [simp]: "sorted_list_of_set {m..<n} = [m..<n]" by auto2

lemma sorted_list_of_set_remove: "finite A ⟹ sorted_list_of_set (A - {x}) = remove1 x (sorted_list_of_set A)"
  using set_remove1_eq by auto2

lemmas [simp] = sorted_list_of_set_insert sorted_sorted_list_of_set distinct_sorted_list_of_set

section ‹The least element›

fun min_list :: "'a::ord list ⇒ 'a" where "min_list (x # xs) = (case xs of [] ⇒ x | _ ⇒ min x (min_list xs))"

fun arg_min_list :: "('a ⇒ 'b::linorder) ⇒ 'a list ⇒ 'a" where
  "arg_min_list f [x] = x"
| "arg_min_list f (x # y # zs) = (let m = arg_min_list f (y # zs) in if f x ≤ f m then x else m)"

lemmas [simp, rewrite] = min_list.simps arg_min_list.simps

lemma min_list_Min: "xs ≠ [] ⟹ min_list xs = Min (set xs :: 'a::linorder set)" @proof @induct xs @qed
lemma arg_min_list_in: "xs ≠ [] ⟹ arg_min_list f xs ∈ set xs" @proof @fun_induct "arg_min_list f xs" @qed
lemma arg_min_list_le: "x ∈ set xs ⟹ f (arg_min_list f xs) ≤ f x" @proof @fun_induct "arg_min_list f xs" @qed

lemma f_arg_min_list_f: "xs ≠ [] ⟹ f (arg_min_list f xs) = Min (f ` set xs)"
  using arg_min_list_in arg_min_list_le @proof @have "f (arg_min_list f xs) ∈ f ` set xs" @qed

end
