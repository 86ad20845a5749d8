theory List_Members
  imports List_Append
begin

text ‹The elements of a list: finding, adding and removing one, and lists that repeat none.›

section ‹The set of elements›

lemmas [simp] = set.simps set_append set_rev hd_in_set
lemmas [iff] = set_empty finite_set

lemma set_empty2 [iff]: "{} = set xs ⟷ xs = []" by auto2

lemma list.set_cases:
  "e ∈ set a ⟹ (⋀z2. a = e # z2 ⟹ thesis) ⟹ (⋀z1 z2. a = z1 # z2 ⟹ e ∈ set z2 ⟹ thesis) ⟹ thesis"
@proof @cases a @qed

lemma subset_code: "set xs ⊆ B ⟷ (∀x∈set xs. x ∈ B)" by auto2
lemma card_set: "card (set xs) = length (remdups xs)" by auto2
lemma set_minus_filter_out: "set xs - {y} = set (filter (λx. x ≠ y) xs)" by auto2
lemma finite_maxlen: "finite M ⟹ ∃n. ∀s∈M. length s < n" @proof @have "∀s∈M. length s < Suc (Max (length ` M))" @qed
lemma the_elem_set: "the_elem (set [x]) = x" by auto2
lemma insert_code: "insert x (set xs) = set (List.insert x xs)" by auto2
lemma remove_code: "Set.remove x (set xs) = set (removeAll x xs)" by auto2
lemma length_remdups_concat: "length (remdups (concat xss)) = card (⋃xs∈set xss. set xs)" using set_concat by auto2

definition coset :: "'a list ⇒ 'a set" where [simp, rewrite]: "coset xs = - set xs"

lemma UNIV_coset: "UNIV = coset []" by auto2
lemma compl_set: "- set xs = coset xs" by auto2
lemma compl_coset: "- coset xs = set xs" by auto2

qualify_const List coset
hide_const (open) coset

section ‹Splitting at an element›

lemma in_set_conv_decomp_first: "x ∈ set xs ⟷ (∃ys zs. xs = ys @ x # zs ∧ x ∉ set ys)" by auto2
lemma in_set_conv_decomp_last: "x ∈ set xs ⟷ (∃ys zs. xs = ys @ x # zs ∧ x ∉ set zs)" by auto2

lemma split_list_prop: "∃x∈set xs. P x ⟹ ∃ys x zs. xs = ys @ x # zs ∧ P x"
@proof @obtain ys x zs where "xs = ys @ x # zs" "P x" "∀y∈set ys. ¬ P y" @qed

lemma split_list_propE: "∃x∈set xs. P x ⟹ (⋀ys x zs. xs = ys @ x # zs ⟹ P x ⟹ thesis) ⟹ thesis"
@proof @obtain ys x zs where "xs = ys @ x # zs" "P x" "∀y∈set ys. ¬ P y" @qed

lemma split_list_first_prop_iff: "(∃x∈set xs. P x) ⟷ (∃ys x zs. xs = ys @ x # zs ∧ P x ∧ (∀y∈set ys. ¬ P y))"
  by auto2

lemma split_list_last_prop: "∃x∈set xs. P x ⟹ ∃ys x zs. xs = ys @ x # zs ∧ P x ∧ (∀z∈set zs. ¬ P z)"
@proof
  @obtain us x vs where "rev xs = us @ x # vs" "P x" "∀y∈set us. ¬ P y"
  @have "rev (rev xs) = rev vs @ x # rev us"
@qed

lemma split_list_last_propE:
  "∃x∈set xs. P x ⟹ (⋀ys x zs. xs = ys @ x # zs ⟹ P x ⟹ ∀z∈set zs. ¬ P z ⟹ thesis) ⟹ thesis"
  using split_list_last_prop @proof @obtain ys x zs where "xs = ys @ x # zs" "P x" "∀z∈set zs. ¬ P z" @qed

lemma split_list_last_prop_iff: "(∃x∈set xs. P x) ⟷ (∃ys x zs. xs = ys @ x # zs ∧ P x ∧ (∀z∈set zs. ¬ P z))"
  using split_list_last_prop by auto2

section ‹Tests of all or some›

lemma list.pred_inject [simp]: "list_all P []" "list_all P (a # aa) ⟷ P a ∧ list_all P aa" by auto2
lemma list_ex_simps [simp]: "list_ex P (x # xs) ⟷ P x ∨ list_ex P xs" "list_ex P [] ⟷ False" by auto2
lemma list_all_append [simp]: "list_all P (xs @ ys) ⟷ list_all P xs ∧ list_all P ys" by auto2
lemma list_ex_append [simp]: "list_ex P (xs @ ys) ⟷ list_ex P xs ∨ list_ex P ys" by auto2
lemma list_all_rev [simp]: "list_all P (rev xs) ⟷ list_all P xs" by auto2
lemma list_ex_rev [simp]: "list_ex P (rev xs) ⟷ list_ex P xs" by auto2
lemma list_ex_length: "list_ex P xs ⟷ (∃n<length xs. P (xs ! n))" by auto2
lemma list.pred_set: "list_all P = (λx. ∀y∈set x. P y)" by auto2
lemma list.pred_map: "list_all Q (map f x) ⟷ list_all (Q ∘ f) x" by auto2
lemma list.pred_mono_strong [mono]: "list_all P x ⟹ (⋀z. z ∈ set x ⟹ P z ⟹ Pa z) ⟹ list_all Pa x" by auto2
lemma Ball_set: "(∀x∈set xs. P x) ⟷ list_all P xs" by auto2
lemma Bex_set: "(∃x∈set xs. P x) ⟷ list_ex P xs" by auto2

lemmas Ball_set_list_all = Ball_set
lemmas Bex_set_list_ex = Bex_set

definition null :: "'a list ⇒ bool" where [rewrite]: "null xs ⟷ xs = []"

lemma null_rec: "null (x # xs) ⟷ False" "null [] ⟷ True" by auto2
lemma eq_Nil_null: "xs = [] ⟷ null xs" by auto2

qualify_const List null
hide_const (open) null

definition list_ex1 :: "('a ⇒ bool) ⇒ 'a list ⇒ bool" where
  list_ex1_iff [rewrite]: "list_ex1 P xs ⟷ (∃!x. x ∈ set xs ∧ P x)"

lemma list_ex1_simps [simp]:
  "list_ex1 P [] ⟷ False"
  "list_ex1 P (x # xs) ⟷ (if P x then list_all (λy. ¬ P y ∨ x = y) xs else list_ex1 P xs)"
  by auto2

section ‹Finding and counting›

lemmas [simp] = find.simps count_list.simps count_list_append

lemma find_None_iff2: "None = find P xs ⟷ (∄x. x ∈ set xs ∧ P x)" by auto2

lemma find_dropWhile: "find P xs = (case dropWhile (Not ∘ P) xs of [] ⇒ None | x # _ ⇒ Some x)"
@proof @induct xs @qed

lemma count_notin [simp]: "x ∉ set xs ⟹ count_list xs x = 0" by auto2
lemma count_le_length: "count_list xs x ≤ length xs" by auto2

section ‹No repetition›

lemmas [simp] = distinct.simps distinct_append distinct_rev distinct_filter distinct_swap set_swap

lemma distinct_singleton: "distinct [x]" by auto2
lemma distinct_length_2_or_more: "distinct (a # b # xs) ⟷ a ≠ b ∧ distinct (a # xs) ∧ distinct (b # xs)" by auto2
lemma distinct_map_filter: "distinct (map f xs) ⟹ distinct (map f (filter P xs))" by auto2

lemma distinct_length_filter: "distinct xs ⟹ length (filter P xs) = card ({x. P x} ∩ set xs)"
@proof @have "set (filter P xs) = {x. P x} ∩ set xs" @qed

lemma distinct_Ex1: "distinct xs ⟹ x ∈ set xs ⟹ ∃!i. i < length xs ∧ xs ! i = x" by auto2
lemma inj_on_nth: "distinct xs ⟹ ∀i∈I. i < length xs ⟹ inj_on (nth xs) I" by auto2
lemma distinct_list_update: "distinct xs ⟹ a ∉ set xs - {xs ! i} ⟹ distinct (xs[i := a])" by auto2
lemma set_update_distinct: "distinct xs ⟹ n < length xs ⟹ set (xs[n := x]) = insert x (set xs - {xs ! n})" by auto2
lemma bij_betw_nth: "distinct xs ⟹ A = {..<length xs} ⟹ B = set xs ⟹ bij_betw (nth xs) A B" by auto2

section ‹Dropping repetitions›

lemmas [simp] = remdups.simps set_remdups remdups_id_iff_distinct
lemmas [iff] = distinct_remdups length_remdups_leq

lemma remdups_eq_nil_iff [simp]: "remdups x = [] ⟷ x = []" by auto2
lemma remdups_eq_nil_right_iff [simp]: "[] = remdups x ⟷ x = []" by auto2

lemma length_remdups_eq [iff]: "length (remdups xs) = length xs ⟷ remdups xs = xs"
  using card_distinct distinct_remdups_id by auto2

lemma remdups_remdups: "remdups (remdups xs) = remdups xs" by auto2
lemma remdups_filter: "remdups (filter P xs) = filter P (remdups xs)" @proof @induct xs @qed
lemma remdups_map_remdups: "remdups (map f (remdups xs)) = remdups (map f xs)" @proof @induct xs @qed

lemmas [simp] = remdups_adj.simps remdups_adj_length remdups_adj_set

lemma remdups_adj_Nil_iff [simp]: "remdups_adj xs = [] ⟷ xs = []" @proof @induct xs @qed
lemma hd_remdups_adj [simp]: "hd (remdups_adj xs) = hd xs" @proof @fun_induct "remdups_adj xs" @qed
lemma remdups_adj_distinct: "distinct xs ⟹ remdups_adj xs = xs" @proof @fun_induct "remdups_adj xs" @qed

lemma remdups_adj_Cons:
  "remdups_adj (x # xs) = (case remdups_adj xs of [] ⇒ [x] | y # xs ⇒ if x = y then y # xs else x # y # xs)"
  using hd_remdups_adj remdups_adj_Nil_iff
@proof
  @case "xs = []"
  @have "remdups_adj xs ≠ []"
  @have "hd (remdups_adj xs) = hd xs"
  @obtain y ys where "xs = y # ys"
@qed

lemma remdups_adj_Cons_alt [simp]: "x # tl (remdups_adj (x # xs)) = remdups_adj (x # xs)"
  using hd_remdups_adj remdups_adj_Nil_iff
@proof
  @obtain ys where "ys = remdups_adj (x # xs)"
  @have "ys ≠ []"
  @have "hd ys = x"
@qed

lemma remdups_adj_append_two: "remdups_adj (xs @ [x, y]) = remdups_adj (xs @ [x]) @ (if x = y then [] else [y])"
@proof @fun_induct "remdups_adj xs" @qed

lemma remdups_adj_rev [simp]: "remdups_adj (rev xs) = rev (remdups_adj xs)"
  using remdups_adj_append_two @proof @fun_induct "remdups_adj xs" @qed

lemma remdups_adj_replicate: "remdups_adj (replicate n x) = (if n = 0 then [] else [x])"
@proof @induct n @cases n @qed

section ‹Adding elements›

lemma in_set_insert [simp]: "x ∈ set xs ⟹ List.insert x xs = xs" by auto2
lemma not_in_set_insert [simp]: "x ∉ set xs ⟹ List.insert x xs = x # xs" by auto2
lemma insert_Nil [simp]: "List.insert x [] = [x]" by auto2
lemma List.set_insert [simp]: "set (List.insert x xs) = insert x (set xs)" by auto2
lemma distinct_insert [simp]: "distinct (List.insert x xs) ⟷ distinct xs" by auto2

definition union :: "'a list ⇒ 'a list ⇒ 'a list" where List.union_def [rewrite]:
  "union xs ys = fold List.insert xs ys"

qualify_const List union
hide_const (open) union

lemma set_union [simp, rewrite]: "set (List.union xs ys) = set xs ∪ set ys"
@proof
  @have "∀us. set (fold List.insert xs us) = set xs ∪ set us" @with
    @induct xs arbitrary us @with
      @subgoal "xs = x # zs"
        @have "set (List.insert x us) = insert x (set us)"
      @endgoal
    @end
  @end
@qed

lemma distinct_union [simp, rewrite]: "distinct (List.union xs ys) ⟷ distinct ys"
  using distinct_insert
@proof
  @have "∀us. distinct (fold List.insert xs us) ⟷ distinct us" @with
    @induct xs arbitrary us @with
      @subgoal "xs = x # zs"
        @have "distinct (fold List.insert zs (List.insert x us)) ⟷ distinct (List.insert x us)"
      @endgoal
    @end
  @end
@qed

lemma insert_remdups: "List.insert x (remdups xs) = remdups (List.insert x xs)" by auto2

section ‹Removing an element once›

lemmas [simp] = remove1.simps distinct_remove1

lemma in_set_remove1 [simp]: "a ≠ b ⟹ a ∈ set (remove1 b xs) ⟷ a ∈ set xs" by auto2
lemma notin_set_remove1 [simp]: "x ∉ set xs ⟹ x ∉ set (remove1 y xs)" by auto2
lemma set_remove1_eq [simp]: "distinct xs ⟹ set (remove1 x xs) = set xs - {x}" @proof @induct xs @qed
lemma remove1_filter_not [simp]: "¬ P x ⟹ remove1 x (filter P xs) = filter P xs" by auto2

lemma remove1_append: "remove1 x (xs @ ys) = (if x ∈ set xs then remove1 x xs @ ys else xs @ remove1 x ys)"
@proof @induct xs @qed

lemma remove1_commute: "remove1 x (remove1 y zs) = remove1 y (remove1 x zs)" @proof @induct zs @qed
lemma filter_remove1: "filter Q (remove1 x xs) = remove1 x (filter Q xs)" @proof @induct xs @qed

section ‹Removing an element everywhere›

lemmas [simp] = removeAll.simps removeAll_append set_removeAll removeAll_id length_removeAll_less_eq

lemma removeAll_filter_not_eq: "removeAll x = filter (λy. x ≠ y)" using List.removeAll_filter_not_eq by auto2
lemma removeAll_filter_not [simp]: "¬ P x ⟹ removeAll x (filter P xs) = filter P xs" by auto2
lemma length_removeAll_less: "x ∈ set xs ⟹ length (removeAll x xs) < length xs" by auto2
lemma distinct_remove1_removeAll: "distinct xs ⟹ remove1 x xs = removeAll x xs" @proof @induct xs @qed
lemma map_removeAll_inj: "inj f ⟹ map f (removeAll x xs) = removeAll (f x) (map f xs)" @proof @induct xs @qed

lemma map_removeAll_inj_on: "inj_on f (insert x (set xs)) ⟹ map f (removeAll x xs) = removeAll (f x) (map f xs)"
@proof @induct xs @qed

section ‹The lists over a set›

lemma lists.Nil [intro!, simp]: "[] ∈ lists A" by auto2
lemma lists.Cons [intro!]: "a ∈ A ⟹ l ∈ lists A ⟹ a # l ∈ lists A" by auto2
lemma listsE [elim!]: "x # l ∈ lists A ⟹ (x ∈ A ⟹ l ∈ lists A ⟹ P) ⟹ P" by auto2

lemma lists.induct [consumes 1, case_names Nil Cons]:
  "x ∈ lists A ⟹ P [] ⟹ (⋀a l. a ∈ A ⟹ l ∈ lists A ⟹ P l ⟹ P (a # l)) ⟹ P x"
@proof @induct x @qed

lemma in_listsD [dest!]: "xs ∈ lists A ⟹ ∀x∈set xs. x ∈ A" by auto2
lemma in_listsI [intro!]: "∀x∈set xs. x ∈ A ⟹ xs ∈ lists A" by auto2
lemma Cons_in_lists_iff [simp]: "x # xs ∈ lists A ⟷ x ∈ A ∧ xs ∈ lists A" by auto2
lemma append_in_lists_conv [iff]: "xs @ ys ∈ lists A ⟷ xs ∈ lists A ∧ ys ∈ lists A" by auto2
lemma lists_empty [simp]: "lists {} = {[]}" by auto2
lemma lists_UNIV [simp]: "lists UNIV = UNIV" by auto2
lemma lists_Int_eq [simp]: "lists (A ∩ B) = lists A ∩ lists B" by auto2
lemma lists_mono: "A ⊆ B ⟹ lists A ⊆ lists B" by auto2

lemma finite_lists_length_eq: "finite A ⟹ finite {xs. set xs ⊆ A ∧ length xs = n}"
@proof @have "{xs. set xs ⊆ A ∧ length xs = n} ⊆ {xs. set xs ⊆ A ∧ length xs ≤ n}" @qed

lemmas lists_eq_set = lists_def
lemmas lists.intros = lists.Nil lists.Cons

lemma lists_image: "lists (f ` A) = map f ` lists A"
@proof
  @have "∀ys∈lists (f ` A). ys ∈ map f ` lists A" @with
    @have "map (inv_into A f) ys ∈ lists A"
    @have "ys = map f (map (inv_into A f) ys)"
  @end
@qed

definition listsp :: "('a ⇒ bool) ⇒ 'a list ⇒ bool" where
  in_listsp_conv_set [rewrite]: "listsp A xs ⟷ (∀x∈set xs. A x)"

lemma listsp.Nil [intro!, simp]: "listsp A []" by auto2
lemma listsp.Cons [intro!, simp]: "A a ⟹ listsp A l ⟹ listsp A (a # l)" by auto2
lemma listspE [elim!]: "listsp A (x # l) ⟹ (A x ⟹ listsp A l ⟹ P) ⟹ P" by auto2
lemma in_listspD [dest!]: "listsp A xs ⟹ ∀x∈set xs. A x" by auto2
lemma in_listspI [intro!]: "∀x∈set xs. A x ⟹ listsp A xs" by auto2
lemma append_in_listsp_conv [iff]: "listsp A (xs @ ys) ⟷ listsp A xs ∧ listsp A ys" by auto2

end
