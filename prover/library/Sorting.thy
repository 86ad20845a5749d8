theory Sorting
  imports List_Thms Finite_Thms
begin

text ‹Sorting by a key, lists that are sorted by any relation, and the sorted list of a finite set.›

section ‹Sorting by a key›

primrec insort_key :: "('a ⇒ 'b::linorder) ⇒ 'a ⇒ 'a list ⇒ 'a list" where
  "insort_key f x [] = [x]"
| "insort_key f x (y # ys) = (if f x ≤ f y then x # y # ys else y # insort_key f x ys)"

primrec sort_key :: "('a ⇒ 'b::linorder) ⇒ 'a list ⇒ 'a list" where
  "sort_key f [] = []"
| "sort_key f (x # xs) = insort_key f x (sort_key f xs)"

setup ‹fold add_rewrite_rule @{thms insort_key.simps sort_key.simps}›

lemma set_insort_key [rewrite]: "set (insort_key f x xs) = insert x (set xs)" @proof @induct xs @qed
lemma mset_insort_key [rewrite]: "mset (insort_key f x xs) = add_mset x (mset xs)" @proof @induct xs @qed
lemma length_insort_key [rewrite_arg]: "length (insort_key f x xs) = Suc (length xs)" @proof @induct xs @qed
lemma map_insort_key [rewrite]: "map f (insort_key f x xs) = insort (f x) (map f xs)" @proof @induct xs @qed
lemma mset_sort_key [rewrite_arg]: "mset (sort_key f xs) = mset xs" @proof @induct xs @qed
lemma map_sort_key [rewrite]: "map f (sort_key f xs) = sort (map f xs)" @proof @induct xs @qed
lemma sorted_sort_key: "sorted (map f (sort_key f xs))" by auto2
setup ‹add_forward_prfstep_cond @{thm sorted_sort_key} [with_term "sort_key ?f ?xs", with_score 6]›

lemma insort_key_ident [rewrite]: "insort_key (λx. x) y xs = insort y xs" @proof @induct xs @qed
lemma sort_key_ident [rewrite]: "sort_key (λx. x) xs = sort xs" @proof @induct xs @qed

lemma sorted_map_filter [backward]: "sorted (map f xs) ⟹ sorted (map f (filter P xs))" @proof @induct xs @qed

section ‹Any relation›

primrec sorted_wrt :: "('a ⇒ 'a ⇒ bool) ⇒ 'a list ⇒ bool" where
  "sorted_wrt R [] ⟷ True"
| "sorted_wrt R (x # ys) ⟷ (∀y∈set ys. R x y) ∧ sorted_wrt R ys"
setup ‹fold add_rewrite_rule @{thms sorted_wrt.simps}›

lemma sorted_wrt_append [rewrite]:
  "sorted_wrt R (xs @ ys) ⟷ sorted_wrt R xs ∧ sorted_wrt R ys ∧ (∀x∈set xs. ∀y∈set ys. R x y)"
@proof @induct xs @qed

lemma sorted_wrt_rev [rewrite]: "sorted_wrt R (rev xs) ⟷ sorted_wrt (λx y. R y x) xs" @proof @induct xs @qed

lemma sorted_wrt_map [rewrite]: "sorted_wrt R (map f xs) ⟷ sorted_wrt (λx y. R (f x) (f y)) xs"
@proof @induct xs @qed

lemma sorted_wrt_filter [backward]: "sorted_wrt R xs ⟹ sorted_wrt R (filter P xs)" @proof @induct xs @qed

lemma sorted_wrt_nth_less: "sorted_wrt R xs ⟹ i < j ⟹ j < length xs ⟹ R (xs ! i) (xs ! j)"
@proof @induct xs arbitrary i j @qed

lemma sorted_wrt_by_index: "∀i j. i < j ⟶ j < length xs ⟶ R (xs ! i) (xs ! j) ⟹ sorted_wrt R xs"
@proof @induct xs @with
  @subgoal "xs = y # ys"
    @have "∀i j. i < j ⟶ j < length ys ⟶ R (ys ! i) (ys ! j)" @with
      @have "R ((y # ys) ! Suc i) ((y # ys) ! Suc j)"
    @end
    @have "∀i<length ys. R y (ys ! i)" @with @have "R ((y # ys) ! 0) ((y # ys) ! Suc i)" @end
  @endgoal
@end @qed

setup ‹add_forward_prfstep_cond @{thm sorted_wrt_nth_less}
  [with_term "?xs ! ?i", with_term "?xs ! ?j", with_cond "?i ≠ ?j"]›
setup ‹add_backward_prfstep_cond @{thm sorted_wrt_by_index} [with_score 12]›

lemma sorted_sorted_wrt [rewrite_back]: "sorted xs ⟷ sorted_wrt (≤) xs" @proof @induct xs @qed

lemma strict_sorted_iff [rewrite]: "sorted_wrt (<) xs ⟷ sorted xs ∧ distinct xs" @proof @induct xs @qed

section ‹The sorted list of a set›

definition sorted_list_of_set :: "'a::linorder set ⇒ 'a list" where
  "sorted_list_of_set A = (if finite A then SOME xs. set xs = A ∧ sorted xs ∧ distinct xs else [])"

lemma sorted_list_of_set:
  "finite A ⟹ set (sorted_list_of_set A) = A ∧ sorted (sorted_list_of_set A) ∧ distinct (sorted_list_of_set A)"
  by (simp add: sorted_list_of_set_def finite_sorted_distinct_unique)

lemma sorted_list_of_infinite: "finite A ∨ sorted_list_of_set A = []" by (simp add: sorted_list_of_set_def)

setup ‹add_forward_prfstep_cond @{thm sorted_list_of_set} [with_term "sorted_list_of_set ?A"]›
setup ‹add_forward_prfstep_cond @{thm sorted_list_of_infinite} [with_term "sorted_list_of_set ?A"]›

lemma distinct_sorted_list_of_set: "distinct (sorted_list_of_set A)" by auto2
lemma sorted_sorted_list_of_set: "sorted (sorted_list_of_set A)" by auto2

lemma sorted_list_of_set_eqI [backward]: "set xs = A ⟹ sorted xs ⟹ distinct xs ⟹ sorted_list_of_set A = xs"
  by auto2

lemma sorted_list_of_set_sort_remdups: "sorted_list_of_set (set xs) = sort (remdups xs)" by auto2

lemma sorted_list_of_set_by_Min:
  "finite A ⟹ sorted_list_of_set A = (if A = {} then [] else let m = Min A in m # sorted_list_of_set (A - {m}))"
@proof
  @case "A = {}"
  @obtain ys where "ys = sorted_list_of_set (A - {Min A})"
  @have "set ys = A - {Min A} ∧ sorted ys ∧ distinct ys"
  @have "Min A ∈ A"
  @have "set (Min A # ys) = A" @have "sorted (Min A # ys)" @have "distinct (Min A # ys)"
  @have "sorted_list_of_set A = Min A # ys"
@qed

lemmas sorted_list_of_set_value = sorted_list_of_set_sort_remdups sorted_list_of_set_by_Min

lemma sorted_list_of_set_insert:
  "finite A ⟹ sorted_list_of_set (insert x A) = insort x (sorted_list_of_set (A - {x}))" by auto2

end
