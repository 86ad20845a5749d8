theory List_Operations
  imports List_Thms Set_Operations
begin

text ‹Testing, searching and cutting lists by a predicate, and relating two lists.›

section ‹All and some›

primrec list_all :: "('a ⇒ bool) ⇒ 'a list ⇒ bool" where
  "list_all P [] ⟷ True"
| "list_all P (x # xs) ⟷ P x ∧ list_all P xs"

primrec list_ex :: "('a ⇒ bool) ⇒ 'a list ⇒ bool" where
  "list_ex P [] ⟷ False"
| "list_ex P (x # xs) ⟷ P x ∨ list_ex P xs"

setup ‹fold add_rewrite_rule @{thms list_all.simps list_ex.simps}›

lemmas list_all_simps = list_all.simps(2) list_all.simps(1)

lemma list_all_iff [rewrite]: "list_all P xs ⟷ (∀x∈set xs. P x)" @proof @induct xs @qed
lemma list_ex_iff [rewrite]: "list_ex P xs ⟷ (∃x∈set xs. P x)" @proof @induct xs @qed
lemma list_all_length: "list_all P xs ⟷ (∀n<length xs. P (xs ! n))" by auto2

lemma list_all_cong [fundef_cong]: "xs = ys ⟹ (⋀x. x ∈ set ys ⟹ P x = Q x) ⟹ list_all P xs = list_all Q ys"
  by auto2

lemma list_ex_cong [fundef_cong]: "xs = ys ⟹ (⋀x. x ∈ set ys ⟹ P x = Q x) ⟹ list_ex P xs = list_ex Q ys"
  by auto2

lemma filter_set: "Set.filter P (set xs) = set (filter P xs)" by auto2

section ‹The longest prefix with a property›

primrec takeWhile :: "('a ⇒ bool) ⇒ 'a list ⇒ 'a list" where
  "takeWhile P [] = []"
| "takeWhile P (x # xs) = (if P x then x # takeWhile P xs else [])"

primrec dropWhile :: "('a ⇒ bool) ⇒ 'a list ⇒ 'a list" where
  "dropWhile P [] = []"
| "dropWhile P (x # xs) = (if P x then dropWhile P xs else x # xs)"

setup ‹fold add_rewrite_rule @{thms takeWhile.simps dropWhile.simps}›

lemma takeWhile_cong [fundef_cong]:
  "xs = ys ⟹ (⋀x. x ∈ set ys ⟹ P x = Q x) ⟹ takeWhile P xs = takeWhile Q ys"
@proof @induct xs arbitrary ys @qed

lemma dropWhile_cong [fundef_cong]:
  "xs = ys ⟹ (⋀x. x ∈ set ys ⟹ P x = Q x) ⟹ dropWhile P xs = dropWhile Q ys"
@proof @induct xs arbitrary ys @qed

lemma takeWhile_dropWhile_id: "takeWhile P xs @ dropWhile P xs = xs" @proof @induct xs @qed
lemma set_takeWhileD [forward]: "x ∈ set (takeWhile P xs) ⟹ x ∈ set xs ∧ P x" @proof @induct xs @qed
lemma hd_dropWhile: "dropWhile P xs ≠ [] ⟹ ¬ P (hd (dropWhile P xs))" @proof @induct xs @qed

lemma takeWhile_nth [rewrite]: "j < length (takeWhile P xs) ⟹ takeWhile P xs ! j = xs ! j"
@proof @induct xs arbitrary j @qed

lemma takeWhile_append [rewrite]:
  "takeWhile P (xs @ ys) = (if dropWhile P xs = [] then xs @ takeWhile P ys else takeWhile P xs)"
@proof @induct xs @qed

lemma dropWhile_append [rewrite]:
  "dropWhile P (xs @ ys) = (if dropWhile P xs = [] then dropWhile P ys else dropWhile P xs @ ys)"
@proof @induct xs @qed

lemma takeWhile_map [rewrite]: "takeWhile P (map f xs) = map f (takeWhile (P ∘ f) xs)" @proof @induct xs @qed
lemma dropWhile_map [rewrite]: "dropWhile P (map f xs) = map f (dropWhile (P ∘ f) xs)" @proof @induct xs @qed
lemma takeWhile_idem [rewrite]: "takeWhile P (takeWhile P xs) = takeWhile P xs" @proof @induct xs @qed
lemma dropWhile_idem [rewrite]: "dropWhile P (dropWhile P xs) = dropWhile P xs" @proof @induct xs @qed

lemma dropWhile_stops: "dropWhile P xs = [] ∨ ¬ P (hd (dropWhile P xs))" by (simp add: hd_dropWhile)

setup ‹add_forward_prfstep_cond @{thm takeWhile_dropWhile_id} [with_term "takeWhile ?P ?xs", with_score 4]›
setup ‹add_forward_prfstep_cond @{thm takeWhile_dropWhile_id} [with_term "dropWhile ?P ?xs", with_score 4]›
setup ‹add_forward_prfstep_cond @{thm dropWhile_stops} [with_term "dropWhile ?P ?xs", with_score 4]›

lemma filter_takeWhile: "filter P xs = takeWhile P xs @ filter P (dropWhile P xs)" @proof @induct xs @qed
setup ‹add_rewrite_rule_cond @{thm filter_takeWhile} [with_term "takeWhile ?P ?xs", with_score 8]›

lemma length_takeWhile_le: "length (takeWhile P xs) ≤ length xs" by auto2
lemma length_dropWhile_le: "length (dropWhile P xs) ≤ length xs" by auto2
lemma dropWhile_eq_Nil_conv: "dropWhile P xs = [] ⟷ (∀x∈set xs. P x)" by auto2

lemma takeWhile_append2: "(⋀x. x ∈ set xs ⟹ P x) ⟹ takeWhile P (xs @ ys) = xs @ takeWhile P ys"
@proof @induct xs @qed

lemma dropWhile_eq_Cons_conv: "dropWhile P xs = y # ys ⟷ xs = takeWhile P xs @ y # ys ∧ ¬ P y" by auto2

section ‹Finding and separating›

primrec find :: "('a ⇒ bool) ⇒ 'a list ⇒ 'a option" where
  "find P [] = None"
| "find P (x # xs) = (if P x then Some x else find P xs)"

primrec partition :: "('a ⇒ bool) ⇒ 'a list ⇒ 'a list × 'a list" where
  "partition P [] = ([], [])"
| "partition P (x # xs) = (let (yes, no) = partition P xs in if P x then (x # yes, no) else (yes, x # no))"

setup ‹fold add_rewrite_rule @{thms find.simps partition.simps}›

lemma find_cong [fundef_cong]: "xs = ys ⟹ (⋀x. x ∈ set ys ⟹ P x = Q x) ⟹ find P xs = find Q ys"
@proof @induct xs arbitrary ys @qed

lemma find_None_iff: "find P xs = None ⟷ (∄x. x ∈ set xs ∧ P x)" @proof @induct xs @qed
lemma find_SomeD [forward]: "find P xs = Some x ⟹ x ∈ set xs ∧ P x" @proof @induct xs @qed
setup ‹add_forward_prfstep_cond @{thm find_None_iff} [with_term "find ?P ?xs"]›

lemma find_append [rewrite]: "find P (xs @ ys) = (if find P xs = None then find P ys else find P xs)"
@proof @induct xs @qed

lemma find_by_filter: "find P xs = (case filter P xs of [] ⇒ None | y # _ ⇒ Some y)" @proof @induct xs @qed
setup ‹add_rewrite_rule_cond @{thm find_by_filter} [with_term "filter ?P ?xs"]›

lemma find_first: "i < length xs ⟹ P (xs ! i) ⟹ ∀j<i. ¬ P (xs ! j) ⟹ find P xs = Some (xs ! i)"
@proof @induct xs arbitrary i @with
  @subgoal "xs = y # ys"
    @case "i = 0"
    @have "¬ P ((y # ys) ! 0)"
    @have "∀j<i - 1. ¬ P (ys ! j)" @with @have "¬ P ((y # ys) ! Suc j)" @end
  @endgoal
@end @qed

lemma find_has_index: "find P xs = Some x ⟹ ∃i<length xs. P (xs ! i) ∧ x = xs ! i ∧ (∀j<i. ¬ P (xs ! j))"
using find_first
@proof
  @obtain k where "k < length xs" "xs ! k = x"
  @let "i = (LEAST i. P (xs ! i))"
  @have "P (xs ! i) ∧ i ≤ k"
  @have "find P xs = Some (xs ! i)"
@qed

lemma find_Some_iff: "find P xs = Some x ⟷ (∃i<length xs. P (xs ! i) ∧ x = xs ! i ∧ (∀j<i. ¬ P (xs ! j)))"
  by (simp add: find_first find_has_index)
setup ‹add_forward_prfstep_cond @{thm find_has_index} [with_score 8]›

lemma partition_as_filters: "partition P xs = (filter P xs, filter (λx. ¬ P x) xs)" @proof @induct xs @qed
setup ‹del_prfstep_thm @{thm partition.simps(2)} #> add_rewrite_rule @{thm partition_as_filters}›

section ‹Lists that are related element by element›

primrec list_all2 :: "('a ⇒ 'b ⇒ bool) ⇒ 'a list ⇒ 'b list ⇒ bool" where
  "list_all2 P [] ys ⟷ ys = []"
| "list_all2 P (x # xs) ys ⟷ (case ys of [] ⇒ False | y # rest ⇒ P x y ∧ list_all2 P xs rest)"
setup ‹fold add_rewrite_rule @{thms list_all2.simps}›

lemma list_all2_Cons: "list_all2 P (x # xs) (y # ys) ⟷ P x y ∧ list_all2 P xs ys" by auto2
lemma list_all2_Cons1: "list_all2 P (x # xs) ys ⟷ (∃z zs. ys = z # zs ∧ P x z ∧ list_all2 P xs zs)" by auto2

lemma list_all2_Cons2 [rewrite]: "list_all2 P xs (y # ys) ⟷ (∃z zs. xs = z # zs ∧ P z y ∧ list_all2 P zs ys)"
@proof @cases xs @qed

lemma list_all2_induct [consumes 1, case_names Nil Cons, induct pred: list_all2]:
  "list_all2 P xs ys ⟹ R [] [] ⟹
   (⋀x xs y ys. P x y ⟹ list_all2 P xs ys ⟹ R xs ys ⟹ R (x # xs) (y # ys)) ⟹ R xs ys"
@proof @induct xs arbitrary ys @qed
setup ‹add_prop_induct_rule @{thm list_all2_induct}›

lemma list_all2_lengthD [forward]: "list_all2 P xs ys ⟹ length xs = length ys"
@proof @induct xs arbitrary ys @qed

lemma list_all2_iff: "list_all2 P xs ys ⟷ length xs = length ys ∧ (∀(x, y)∈set (zip xs ys). P x y)"
@proof @induct xs arbitrary ys @qed

lemma list_all2_append [rewrite]:
  "length xs = length ys ⟹ list_all2 P (xs @ us) (ys @ vs) ⟷ list_all2 P xs ys ∧ list_all2 P us vs"
@proof @induct xs arbitrary ys @qed

lemma list_all2_nthD: "list_all2 P xs ys ⟹ p < length xs ⟹ P (xs ! p) (ys ! p)"
@proof @induct xs arbitrary ys p @qed

lemma list_all2_all_nthI:
  "length a = length b ⟹ (⋀n. n < length a ⟹ P (a ! n) (b ! n)) ⟹ list_all2 P a b"
  by (simp add: list_all2_iff)

setup ‹add_forward_prfstep_cond @{thm list_all2_nthD} [with_term "?xs ! ?p"]›
setup ‹add_forward_prfstep_cond @{thm list_all2_nthD} [with_term "?ys ! ?p"]›
setup ‹add_backward_prfstep_cond @{thm list_all2_all_nthI} [with_score 6]›

lemma list_all2_conv_all_nth:
  "list_all2 P xs ys ⟷ length xs = length ys ∧ (∀i<length xs. P (xs ! i) (ys ! i))" by auto2

lemma list_all2_nthD2: "list_all2 P xs ys ⟹ p < length ys ⟹ P (xs ! p) (ys ! p)" by auto2
lemma list_all2_refl: "(⋀x. P x x) ⟹ list_all2 P xs xs" by auto2
lemma list_all2_of_eq [rewrite]: "list_all2 (=) xs ys ⟷ xs = ys" by auto2
lemma list_all2_appendI: "list_all2 P a b ⟹ list_all2 P c d ⟹ list_all2 P (a @ c) (b @ d)" by auto2
lemma list_all2_map2: "list_all2 P as (map f bs) ⟷ list_all2 (λx y. P x (f y)) as bs" by auto2

lemma list_all2_trans:
  "(⋀a b c. P1 a b ⟹ P2 b c ⟹ P3 a c) ⟹ list_all2 P1 as bs ⟹ list_all2 P2 bs cs ⟹ list_all2 P3 as cs" by auto2

lemma list_all2_append1:
  "list_all2 P (xs @ ys) zs ⟷ (∃us vs. zs = us @ vs ∧ length us = length xs ∧ length vs = length ys ∧
     list_all2 P xs us ∧ list_all2 P ys vs)"
@proof @have "zs = take (length xs) zs @ drop (length xs) zs" @qed

lemma list_all2_append2:
  "list_all2 P xs (ys @ zs) ⟷ (∃us vs. xs = us @ vs ∧ length us = length ys ∧ length vs = length zs ∧
     list_all2 P us ys ∧ list_all2 P vs zs)"
@proof @have "xs = take (length ys) xs @ drop (length ys) xs" @qed

lemma list_all2_cong [fundef_cong]:
  "xs = us ⟹ ys = vs ⟹ (⋀x y. x ∈ set us ⟹ y ∈ set vs ⟹ P x y = Q x y) ⟹
   list_all2 P xs ys = list_all2 Q us vs" by auto2

section ‹Sizes›

primrec size_list :: "('a ⇒ nat) ⇒ 'a list ⇒ nat" where
  "size_list f [] = 0"
| "size_list f (x # xs) = f x + size_list f xs + Suc 0"
setup ‹fold add_rewrite_rule @{thms size_list.simps}›

lemmas list.size = size_list.simps length.simps

lemma size_list_append [rewrite]: "size_list f (xs @ ys) = size_list f xs + size_list f ys"
@proof @induct xs @qed

lemma size_list_member: "x ∈ set xs ⟹ f x < size_list f xs" @proof @induct xs @qed
setup ‹add_forward_prfstep_cond @{thm size_list_member} [with_term "size_list ?f ?xs"]›

lemma size_list_estimation': "x ∈ set xs ⟹ y ≤ f x ⟹ y ≤ size_list f xs" by auto2

lemma size_list_cong [fundef_cong]: "xs = ys ⟹ (⋀x. x ∈ set ys ⟹ f x = g x) ⟹ size_list f xs = size_list g ys"
@proof @induct xs arbitrary ys @qed

section ‹The lists over a set›

definition lists :: "'a set ⇒ 'a list set" where "lists A = {xs. set xs ⊆ A}"

lemma in_lists_conv_set [rewrite]: "xs ∈ lists A ⟷ (∀x∈set xs. x ∈ A)" by (simp add: lists_def)

lemma finite_lists_length_le [backward]: "finite A ⟹ finite {xs. set xs ⊆ A ∧ length xs ≤ n}"
@proof @induct n @with
  @subgoal "n = 0" @have "{xs. set xs ⊆ A ∧ length xs ≤ 0} ⊆ {[]}" @endgoal
  @subgoal "n = Suc k"
    @let "S = {xs. set xs ⊆ A ∧ length xs ≤ k}"
    @have "∀xs. set xs ⊆ A ∧ length xs ≤ Suc k ⟶ xs ∈ insert [] ((λ(y, ys). y # ys) ` (A × S))" @with
      @case "xs = []" @have "(hd xs, tl xs) ∈ A × S"
    @end
    @have "{xs. set xs ⊆ A ∧ length xs ≤ Suc k} ⊆ insert [] ((λ(y, ys). y # ys) ` (A × S))"
  @endgoal
@end @qed

end
