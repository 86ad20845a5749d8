theory List_Iteration
  imports List_Indexing
begin

text ‹Laws of the functions that visit each element: mapping, filtering, concatenation and the folds.›

section ‹Mapping›

lemmas [simp] = map.simps length_map map_append map_map set_map
lemmas [iff] = map_is_Nil_conv

lemma Nil_is_map_conv [iff]: "[] = map f xs ⟷ xs = []" by auto2
lemma map_ident [simp]: "map (λx. x) = (λxs. xs)" by auto2
lemma list.map_id0 [simp]: "map id = id" @proof @have "id = (λx :: 'a. x)" @qed
lemma list.map_id: "map id t = t" @proof @induct t @qed
lemma list.map_ident: "map (λx. x) t = t" by auto2
lemma list.map_comp: "map g (map f v) = map (g ∘ f) v" using map_map by auto2
lemma list.map_sel: "a ≠ [] ⟹ hd (map f a) = f (hd a)" "a ≠ [] ⟹ tl (map f a) = map f (tl a)" by auto2
lemma list.map_cong0: "(⋀z. z ∈ set x ⟹ f z = g z) ⟹ map f x = map g x" @proof @induct x @qed
lemma map_comp_map [simp]: "map f ∘ map g = map (f ∘ g)" using map_map by auto2
lemma map_fun_upd [simp]: "y ∉ set xs ⟹ map (f(y := v)) xs = map f xs" @proof @induct xs @qed

lemmas List.map.id = list.map_id0
lemmas List.map.compositionality = list.map_comp
lemmas list.map_cong = map_cong
lemmas list.set_map = set_map
lemmas list.map_disc_iff = map_is_Nil_conv

section ‹Equations between mapped lists›

lemmas [simp] = map_eq_conv

lemma Cons_eq_map_conv: "x # xs = map f ys ⟷ (∃z zs. ys = z # zs ∧ x = f z ∧ xs = map f zs)" @proof @cases ys @qed

lemma map_eq_Cons_D [dest!]: "map f xs = y # ys ⟹ ∃z zs. xs = z # zs ∧ f z = y ∧ map f zs = ys"
@proof @cases xs @qed

lemma Cons_eq_map_D [dest!]: "x # xs = map f ys ⟹ ∃z zs. ys = z # zs ∧ x = f z ∧ xs = map f zs"
@proof @cases ys @qed

lemma map_eq_append_conv: "map f xs = ys @ zs ⟷ (∃us vs. xs = us @ vs ∧ ys = map f us ∧ zs = map f vs)"
@proof
  @case "map f xs = ys @ zs" @with
    @have "xs = take (length ys) xs @ drop (length ys) xs"
    @have "take (length ys) (map f xs) = ys"
    @have "drop (length ys) (map f xs) = zs"
  @end
@qed

lemma map_eq_imp_length_eq: "map f xs = map g ys ⟹ length xs = length ys" by auto2
lemma map_inj_on: "map f xs = map f ys ⟹ inj_on f (set xs ∪ set ys) ⟹ xs = ys" by auto2
lemma inj_on_map_eq_map: "inj_on f (set xs ∪ set ys) ⟹ map f xs = map f ys ⟷ xs = ys" using map_inj_on by auto2
lemma map_injective: "map f xs = map f ys ⟹ inj f ⟹ xs = ys" @proof @induct xs arbitrary ys @qed
lemma inj_map_eq_map [simp]: "inj f ⟹ map f xs = map f ys ⟷ xs = ys" using map_injective by auto2
lemma inj_mapI: "inj f ⟹ inj (map f)" using map_injective inj_def by auto2

lemma inj_mapD: "inj (map f) ⟹ inj f"
@proof @have "∀x y. f x = f y ⟶ x = y" @with @have "map f [x] = map f [y]" @end @qed

lemma inj_map [iff]: "inj (map f) ⟷ inj f" using inj_mapI inj_mapD by auto2

lemma inj_on_mapI: "inj_on f (⋃(set ` A)) ⟹ inj_on (map f) A"
  using map_inj_on
@proof
  @have "∀xs∈A. ∀ys∈A. map f xs = map f ys ⟶ xs = ys" @with
    @have "inj_on f (set xs ∪ set ys)"
  @end
@qed

section ‹Filtering›

lemmas [simp] = filter.simps filter_append filter_filter length_filter_le filter_True filter_False set_filter

lemma filter_is_subset [simp]: "set (filter P xs) ⊆ set xs" by auto2
lemma length_filter_map [simp]: "length (filter P (map f xs)) = length (filter (P ∘ f) xs)" by auto2
lemma length_filter_less: "x ∈ set xs ⟹ ¬ P x ⟹ length (filter P xs) < length xs" by auto2
lemma empty_filter_conv: "[] = filter P xs ⟷ (∀x∈set xs. ¬ P x)" using filter_empty_conv by auto2

lemma filter_eq_ConsD:
  "filter P ys = x # xs ⟹ ∃us vs. ys = us @ x # vs ∧ (∀u∈set us. ¬ P u) ∧ P x ∧ xs = filter P vs"
  using filter_eq_Cons_iff by auto2

lemma Cons_eq_filterD:
  "x # xs = filter P ys ⟹ ∃us vs. ys = us @ x # vs ∧ (∀u∈set us. ¬ P u) ∧ P x ∧ xs = filter P vs"
  using filter_eq_ConsD by auto2

lemma Cons_eq_filter_iff:
  "x # xs = filter P ys ⟷ (∃us vs. ys = us @ x # vs ∧ (∀u∈set us. ¬ P u) ∧ P x ∧ xs = filter P vs)"
  using filter_eq_Cons_iff @proof @have "x # xs = filter P ys ⟷ filter P ys = x # xs" @qed

lemma partition_filter_conv [simp]: "partition f xs = (filter f xs, filter (Not ∘ f) xs)" by auto2
lemma partition_filter1: "fst (partition P xs) = filter P xs" by auto2
lemma partition_filter2: "snd (partition P xs) = filter (Not ∘ P) xs" by auto2
lemma partition_P: "partition P xs = (yes, no) ⟹ (∀p∈set yes. P p) ∧ (∀p∈set no. ¬ P p)" by auto2
lemma partition_set: "partition P xs = (yes, no) ⟹ set yes ∪ set no = set xs" by auto2

lemma map_filter_map_filter: "map f (filter P xs) = List.map_filter (λx. if P x then Some (f x) else None) xs"
@proof @induct xs @qed

section ‹Concatenation›

lemmas [simp] = concat.simps concat_map_singleton

lemma concat_append [simp]: "concat (xs @ ys) = concat xs @ concat ys" by auto2
lemma set_concat [simp]: "set (concat xs) = (⋃x∈set xs. set x)" by auto2
lemma concat_eq_Nil_conv [simp]: "concat xss = [] ⟷ (∀xs∈set xss. xs = [])" by auto2
lemma Nil_eq_concat_conv [simp]: "[] = concat xss ⟷ (∀xs∈set xss. xs = [])" by auto2
lemma map_concat: "map f (concat xs) = concat (map (map f) xs)" by auto2
lemma filter_concat: "filter p (concat xs) = concat (map (filter p) xs)" by auto2
lemma rev_concat: "rev (concat xs) = concat (map rev (rev xs))" by auto2
lemma hd_concat: "xs ≠ [] ⟹ hd xs ≠ [] ⟹ hd (concat xs) = hd (hd xs)" by auto2
lemma concat_conv_foldr: "concat xss = foldr (@) xss []" by auto2
lemma bind_simps [simp]: "List.bind [] f = []" "List.bind (x # xs) f = f x @ List.bind xs f" by auto2
lemma set_list_bind: "set (List.bind xs f) = (⋃x∈set xs. set (f x))" by auto2

definition maps :: "('a ⇒ 'b list) ⇒ 'a list ⇒ 'b list" where [rewrite]: "maps f xs = concat (map f xs)"

lemma maps_simps: "maps f (x # xs) = f x @ maps f xs" "maps f [] = []" by auto2
lemma concat_map_maps: "concat (map f xs) = maps f xs" by auto2

qualify_const List maps
hide_const (open) maps

primrec those :: "'a option list ⇒ 'a list option" where
  "those [] = Some []"
| "those (x # xs) = (case x of None ⇒ None | Some y ⇒ map_option ((#) y) (those xs))"

declare those.simps [simp, rewrite]

lemma list_bind_cong: "xs = ys ⟹ (⋀x. x ∈ set xs ⟹ f x = g x) ⟹ List.bind xs f = List.bind ys g"
@proof @have "map f xs = map g xs" @qed

lemma concat_eq_concat_iff:
  "∀(x, y)∈set (zip xs ys). length x = length y ⟹ length xs = length ys ⟹ concat xs = concat ys ⟷ xs = ys"
@proof
  @induct xs arbitrary ys @with
    @subgoal "xs = u # us"
      @obtain v vs where "ys = v # vs"
      @have "(u, v) ∈ set (zip (u # us) ys)"
      @have "length u = length v"
      @have "∀(x, y)∈set (zip us vs). length x = length y"
      @have "concat us = concat vs ⟷ us = vs"
    @endgoal
  @end
@qed

lemma concat_injective:
  "concat xs = concat ys ⟹ length xs = length ys ⟹ ∀(x, y)∈set (zip xs ys). length x = length y ⟹ xs = ys"
  using concat_eq_concat_iff by auto2

section ‹Folding from the left›

lemma fold_Nil [simp]: "fold f [] = id" by auto2
lemma fold_Cons [simp]: "fold f (x # xs) = fold f xs ∘ f x" by auto2
lemma fold_append [simp]: "fold f (xs @ ys) = fold f ys ∘ fold f xs" by auto2

lemmas fold.simps = fold_Nil fold_Cons

lemma fold_map: "fold g (map f xs) = fold (g ∘ f) xs" by auto2
lemma fold_Cons_rev: "fold (#) xs = (@) (rev xs)" by auto2
lemma rev_conv_fold: "rev xs = fold (#) xs []" by auto2

lemma fold_filter: "fold f (filter P xs) = fold (λx. if P x then f x else id) xs"
@proof
  @have "∀s. fold f (filter P xs) s = fold (λx. if P x then f x else id) xs s" @with
    @induct xs arbitrary s
  @end
@qed

lemma fold_cong: "a = b ⟹ xs = ys ⟹ (⋀x. x ∈ set xs ⟹ f x = g x) ⟹ fold f xs a = fold g ys b"
@proof @induct xs arbitrary ys a b @qed

lemma fold_id: "(⋀x. x ∈ set xs ⟹ f x = id) ⟹ fold f xs = id" @proof @induct xs @qed

lemma fold_invariant: "(⋀x. x ∈ set xs ⟹ Q x) ⟹ P s ⟹ (⋀x s. Q x ⟹ P s ⟹ P (f x s)) ⟹ P (fold f xs s)"
@proof @induct xs arbitrary s @qed

lemma fold_commute_apply: "(⋀x. x ∈ set xs ⟹ h ∘ g x = f x ∘ h) ⟹ h (fold g xs s) = fold f xs (h s)"
@proof @induct xs arbitrary s @with @subgoal "xs = y # ys" @have "(h ∘ g y) s = (f y ∘ h) s" @endgoal @end @qed

lemma fold_commute: "(⋀x. x ∈ set xs ⟹ h ∘ g x = f x ∘ h) ⟹ h ∘ fold g xs = fold f xs ∘ h"
  using fold_commute_apply by auto2

lemma union_set_fold: "set xs ∪ A = fold insert xs A" @proof @induct xs arbitrary A @qed
lemma foldl_Nil [simp]: "foldl f a [] = a" by auto2
lemma foldl_Cons [simp]: "foldl f a (x # xs) = foldl f (f a x) xs" by auto2
lemma foldl_append [simp]: "foldl f a (xs @ ys) = foldl f (foldl f a xs) ys" by auto2
lemma foldl_map: "foldl g a (map f xs) = foldl (λa x. g a (f x)) a xs" @proof @induct xs arbitrary a @qed
lemma minus_set_fold: "A - set xs = fold Set.remove xs A" @proof @induct xs arbitrary A @qed

lemma fold_append_concat_rev: "fold (@) xss = (@) (concat (rev xss))"
@proof @have "∀ys. fold (@) xss ys = concat (rev xss) @ ys" @with @induct xss arbitrary ys @end @qed

lemma fold_rev_apply: "∀x∈set xs. ∀y∈set xs. f y ∘ f x = f x ∘ f y ⟹ fold f (rev xs) s = fold f xs s"
  using fold_commute_apply
@proof
  @induct xs arbitrary s @with
    @subgoal "xs = z # zs"
      @have "∀x. x ∈ set zs ⟶ f z ∘ f x = f x ∘ f z"
      @have "f z (fold f zs s) = fold f zs (f z s)"
      @have "∀x∈set zs. ∀y∈set zs. f y ∘ f x = f x ∘ f y"
      @have "fold f (rev zs) s = fold f zs s"
    @endgoal
  @end
@qed

lemma fold_rev: "(⋀x y. x ∈ set xs ⟹ y ∈ set xs ⟹ f y ∘ f x = f x ∘ f y) ⟹ fold f (rev xs) = fold f xs"
  using fold_rev_apply by auto2

lemma fold_remove1_split:
  "(⋀x y. x ∈ set xs ⟹ y ∈ set xs ⟹ f x ∘ f y = f y ∘ f x) ⟹ x ∈ set xs ⟹ fold f xs = fold f (remove1 x xs) ∘ f x"
@proof
  @induct xs @with
    @subgoal "xs = z # zs"
      @case "x = z"
      @have "fold f zs = fold f (remove1 x zs) ∘ f x"
      @have "∀s. f x (f z s) = f z (f x s)" @with
        @have "(f x ∘ f z) s = (f z ∘ f x) s"
      @end
    @endgoal
  @end
@qed

lemma fold_sup_Sup: "fold sup xs a = sup (Sup (set xs)) (a :: 'a::complete_lattice)"
  by (induct xs arbitrary: a) (simp_all add: Sup_insert Sup_empty sup_assoc sup_left_commute)

lemma fold_inf_Inf: "fold inf xs a = inf (Inf (set xs)) (a :: 'a::complete_lattice)"
  by (induct xs arbitrary: a) (simp_all add: Inf_insert Inf_empty inf_assoc inf_left_commute)

lemma Sup_set_fold: "Sup (set xs) = fold sup xs (bot :: 'a::complete_lattice)" using fold_sup_Sup by auto2
lemma Inf_set_fold: "Inf (set xs) = fold inf xs (top :: 'a::complete_lattice)" using fold_inf_Inf by auto2

section ‹Folding from the right›

lemma foldr_Nil [simp]: "foldr f [] = id" by auto2
lemma foldr_Cons [simp]: "foldr f (x # xs) = f x ∘ foldr f xs" by auto2
lemma foldr_append [simp]: "foldr f (xs @ ys) a = foldr f xs (foldr f ys a)" by auto2

lemmas foldr.simps = foldr_Nil foldr_Cons

lemma foldr_filter: "foldr f (filter P xs) = foldr (λx. if P x then f x else id) xs"
@proof @have "∀s. foldr f (filter P xs) s = foldr (λx. if P x then f x else id) xs s" @with @induct xs @end @qed

lemma foldr_conv_fold: "foldr f xs = fold f (rev xs)" using List.foldr_conv_fold by auto2
lemma foldr_conv_foldl: "foldr f xs a = foldl (λx y. f y x) a (rev xs)" @proof @induct xs @qed
lemma foldl_conv_foldr: "foldl f a xs = foldr (λx y. f y x) (rev xs) a" @proof @induct xs arbitrary a @qed

lemma foldr_fold: "(⋀x y. x ∈ set xs ⟹ y ∈ set xs ⟹ f y ∘ f x = f x ∘ f y) ⟹ foldr f xs = fold f xs"
  using fold_rev foldr_conv_fold @proof @have "fold f (rev xs) = fold f xs" @qed

lemma foldr_cong: "a = b ⟹ l = k ⟹ (⋀a x. x ∈ set l ⟹ f x a = g x a) ⟹ foldr f l a = foldr g k b"
@proof @induct l arbitrary k @qed

lemma foldl_cong: "a = b ⟹ l = k ⟹ (⋀a x. x ∈ set l ⟹ f a x = g a x) ⟹ foldl f a l = foldl g b k"
@proof @induct l arbitrary k a b @qed

section ‹Sizes›

lemmas [simp] = size_list.simps size_list_append

lemma size_list_map [simp]: "size_list f (map g xs) = size_list (f ∘ g) xs" @proof @induct xs @qed
lemma size_list_estimation: "x ∈ set xs ⟹ y < f x ⟹ y < size_list f xs" by auto2
lemma size_list_pointwise: "(⋀x. x ∈ set xs ⟹ f x ≤ g x) ⟹ size_list f xs ≤ size_list g xs" @proof @induct xs @qed
lemma size_list_conv_sum_list: "size_list f xs = sum_list (map f xs) + length xs" @proof @induct xs @qed

end
