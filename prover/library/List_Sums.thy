theory List_Sums
  imports Multiset
begin

text ‹Sums of lists and multisets of numbers.›

section ‹Rearranged lists›

lemma sum_list_rev [rewrite]: "sum_list (rev xs) = sum_list xs" @proof @induct xs @qed
lemma sum_list_insort [rewrite]: "sum_list (insort x xs) = x + sum_list xs" @proof @induct xs @qed
lemma sum_list_sort [rewrite]: "sum_list (sort xs) = sum_list xs" @proof @induct xs @qed
lemma sum_mset_sum_list [rewrite]: "sum_mset (mset xs) = sum_list xs" @proof @induct xs @qed
setup ‹add_rewrite_rule_back_cond @{thm sum_mset_sum_list} [with_term "mset ?xs"]›

lemma sum_list_map_mset: "sum_list (map f xs) = sum_mset (image_mset f (mset xs))"
@proof @have "mset (map f xs) = image_mset f (mset xs)" @qed
setup ‹add_rewrite_rule_cond @{thm sum_list_map_mset} [with_term "mset ?xs"]›

lemma sum_list_update_exchange: "i < length xs ⟹ sum_list (xs[i := x]) + xs ! i = sum_list xs + x"
@proof @induct xs arbitrary i @qed
setup ‹add_forward_prfstep_cond @{thm sum_list_update_exchange} [with_term "sum_list (?xs[?i := ?x])"]›

section ‹Parts of a list›

lemma sum_list_take_drop: "sum_list (take n xs) + sum_list (drop n xs) = sum_list xs"
@proof @have "take n xs @ drop n xs = xs" @qed
setup ‹add_forward_prfstep_cond @{thm sum_list_take_drop} [with_term "sum_list (take ?n ?xs)", with_score 4]›
setup ‹add_forward_prfstep_cond @{thm sum_list_take_drop} [with_term "sum_list (drop ?n ?xs)", with_score 4]›

lemma sum_list_take_mono: "m ≤ n ⟹ sum_list (take m xs) ≤ sum_list (take n xs)"
@proof @have "take m (take n xs) = take m xs" @qed
setup ‹add_forward_prfstep_cond @{thm sum_list_take_mono}
  [with_term "sum_list (take ?m ?xs)", with_term "sum_list (take ?n ?xs)", with_cond "?m ≠ ?n"]›

lemma sum_list_remove1: "x ∈ set xs ⟹ sum_list (remove1 x xs) + x = sum_list xs" @proof @induct xs @qed
setup ‹add_forward_prfstep_cond @{thm sum_list_remove1} [with_term "sum_list (remove1 ?x ?xs)"]›

lemma sum_list_filter_le: "sum_list (filter P xs) ≤ sum_list xs" @proof @induct xs @qed
lemma sum_list_removeAll_le: "sum_list (removeAll x xs) ≤ sum_list xs" @proof @induct xs @qed
lemma sum_list_remdups_le: "sum_list (remdups xs) ≤ sum_list xs" @proof @induct xs @qed

lemma sum_list_filter_le_nat: "sum_list (map f (filter P xs)) ≤ sum_list (map f xs)"
@proof @induct xs @qed

lemma sum_list_partition: "sum_list (filter P xs) + sum_list (filter (λx. ¬ P x) xs) = sum_list xs"
@proof @induct xs @qed

setup ‹add_forward_prfstep_cond @{thm sum_list_filter_le} [with_term "sum_list (filter ?P ?xs)"]›
setup ‹add_forward_prfstep_cond @{thm sum_list_removeAll_le} [with_term "sum_list (removeAll ?x ?xs)"]›
setup ‹add_forward_prfstep_cond @{thm sum_list_remdups_le} [with_term "sum_list (remdups ?xs)"]›
setup ‹add_forward_prfstep_cond @{thm sum_list_filter_le_nat} [with_term "sum_list (map ?f (filter ?P ?xs))"]›
setup ‹add_forward_prfstep_cond @{thm sum_list_partition} [with_term "sum_list (filter (λx. ¬ ?P x) ?xs)"]›

section ‹Bounds›

lemma member_le_sum_list: "x ∈ set xs ⟹ x ≤ sum_list xs" @proof @induct xs @qed
setup ‹add_forward_prfstep_cond @{thm member_le_sum_list} [with_term "sum_list ?xs"]›

lemma elem_le_sum_list: "i < length xs ⟹ xs ! i ≤ sum_list xs" @proof @have "xs ! i ∈ set xs" @qed
setup ‹add_forward_prfstep_cond @{thm elem_le_sum_list} [with_term "sum_list ?xs", with_term "?xs ! ?i"]›

lemma two_elems_le_sum_list: "i < j ⟹ j < length xs ⟹ xs ! i + xs ! j ≤ sum_list xs"
@proof @have "xs[j := 0] ! i ≤ sum_list (xs[j := 0])" @qed
setup ‹add_forward_prfstep_cond @{thm two_elems_le_sum_list}
  [with_term "sum_list ?xs", with_term "?xs ! ?i", with_term "?xs ! ?j", with_cond "?i ≠ ?j", with_score 8]›

lemma image_le_sum_list: "x ∈ set xs ⟹ f x ≤ sum_list (map f xs)" @proof @have "f x ∈ set (map f xs)" @qed
setup ‹add_forward_prfstep_cond @{thm image_le_sum_list} [with_term "sum_list (map ?f ?xs)"]›

text ‹Each of the next lemmas gives a bound or an element to blame. Whatever is known of all the
  elements then applies to that one, in whichever form it was said.›

lemma sum_list_compare: "sum_list (map f xs) ≤ sum_list (map g xs) ∨ (∃x∈set xs. g x < f x)"
@proof @induct xs @qed

lemma sum_list_compare_nth:
  "length xs = length ys ⟹ sum_list xs ≤ sum_list ys ∨ (∃i<length xs. ys ! i < xs ! i)"
@proof @induct xs arbitrary ys @with
  @subgoal "xs = x # zs"
    @case "hd ys < x" @with @have "ys ! 0 < (x # zs) ! 0" @end
    @case "sum_list zs ≤ sum_list (tl ys)"
    @obtain i where "i < length zs" "tl ys ! i < zs ! i"
    @have "ys ! Suc i < (x # zs) ! Suc i"
  @endgoal
@end @qed

lemma sum_list_above_mean: "xs = [] ∨ (∃x∈set xs. sum_list xs ≤ length xs * x)"
@proof @induct xs @with
  @subgoal "xs = y # ys"
    @case "ys = []"
    @obtain x where "x ∈ set ys" "sum_list ys ≤ length ys * x"
    @case "x ≤ y" @with @have "sum_list (y # ys) ≤ length (y # ys) * y" @end
    @have "sum_list (y # ys) ≤ length (y # ys) * x"
  @endgoal
@end @qed

lemma sum_list_below_mean: "xs = [] ∨ (∃x∈set xs. length xs * x ≤ sum_list xs)"
@proof @induct xs @with
  @subgoal "xs = y # ys"
    @case "ys = []"
    @obtain x where "x ∈ set ys" "length ys * x ≤ sum_list ys"
    @case "y ≤ x" @with @have "length (y # ys) * y ≤ sum_list (y # ys)" @end
    @have "length (y # ys) * x ≤ sum_list (y # ys)"
  @endgoal
@end @qed

lemma dvd_sum_list [backward]: "∀x∈set xs. d dvd x ⟹ d dvd sum_list xs" @proof @induct xs @qed

section ‹Closed forms›

lemma sum_list_replicate_nat [rewrite]: "sum_list (replicate n c) = n * c" @proof @induct n @qed
lemma sum_list_triv_nat [rewrite]: "sum_list (map (λx. c) xs) = length xs * c" @proof @induct xs @qed
lemma sum_list_map_Suc [rewrite]: "sum_list (map Suc xs) = sum_list xs + length xs" @proof @induct xs @qed

lemma sum_list_Suc [rewrite]: "sum_list (map (λx. Suc (f x)) xs) = sum_list (map f xs) + length xs"
@proof @induct xs @qed

lemma sum_list_addf_nat [rewrite]: "sum_list (map (λx. f x + g x) xs) = sum_list (map f xs) + sum_list (map g xs)"
@proof @induct xs @qed

lemma sum_list_const_mult_nat [rewrite]: "sum_list (map (λx. c * f x) xs) = c * sum_list (map f xs)"
@proof @induct xs @qed

lemma sum_list_scaled [rewrite]: "sum_list (map ((*) c) xs) = c * sum_list xs" @proof @induct xs @qed

lemma sum_list_shifted [rewrite]: "sum_list (map ((+) c) xs) = c * length xs + sum_list xs"
@proof @induct xs @qed

lemma sum_list_mult_const_nat [rewrite]: "sum_list (map (λx. f x * c) xs) = sum_list (map f xs) * c"
@proof @induct xs @qed

lemma sum_list_upt_closed: "2 * sum_list [0..<n] + n = n * n" @proof @induct n @qed
setup ‹add_forward_prfstep_cond @{thm sum_list_upt_closed} [with_term "sum_list [0..<?n]"]›

lemma sum_list_concat [rewrite]: "sum_list (concat xss) = sum_list (map sum_list xss)" @proof @induct xss @qed
lemma length_concat [rewrite]: "length (concat xss) = sum_list (map length xss)" @proof @induct xss @qed
lemma foldr_plus [rewrite]: "foldr (+) xs a = sum_list xs + a" @proof @induct xs @qed
lemma foldl_plus [rewrite]: "foldl (+) a xs = a + sum_list xs" @proof @induct xs arbitrary a @qed
lemma fold_plus [rewrite]: "fold (+) xs a = a + sum_list xs" @proof @induct xs arbitrary a @qed

section ‹Multisets›

lemma member_le_sum_mset: "x ∈# M ⟹ x ≤ sum_mset M" @proof @induct M @qed
setup ‹add_forward_prfstep_cond @{thm member_le_sum_mset} [with_term "sum_mset ?M"]›

lemma sum_mset_diff_add: "N ⊆# M ⟹ sum_mset (M - N) + sum_mset N = sum_mset M" @proof @have "M = N + (M - N)" @qed
setup ‹add_forward_prfstep_cond @{thm sum_mset_diff_add} [with_term "sum_mset ?M"]›

setup ‹add_forward_prfstep_cond @{thm sum_list_compare}
  [with_term "sum_list (map ?f ?xs)", with_term "sum_list (map ?g ?xs)", with_cond "?f ≠ ?g", with_score 8]›
setup ‹add_forward_prfstep_cond @{thm sum_list_compare_nth}
  [with_term "sum_list ?xs", with_term "sum_list ?ys", with_cond "?xs ≠ ?ys", with_score 12]›
setup ‹add_forward_prfstep_cond @{thm sum_list_above_mean} [with_term "sum_list ?xs", with_score 12]›
setup ‹add_forward_prfstep_cond @{thm sum_list_below_mean} [with_term "sum_list ?xs", with_score 12]›

end
