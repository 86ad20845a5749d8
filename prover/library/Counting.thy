theory Counting
  imports Finite_Set
begin

text ‹How often something occurs in a list or a multiset, and how large a set is. Many rules here give
  a bound or an element to blame. Whatever is known of all the elements then applies to that one, in
  whichever form it was said.›

section ‹Occurrences›

setup ‹add_rewrite_rule_back @{thm count_mset}›

lemma count_mset_0_iff: "count (mset xs) x = 0 ⟷ x ∉ set xs" by (simp add: count_list_0_iff count_mset)
setup ‹add_forward_prfstep_cond @{thm count_mset_0_iff} [with_term "count (mset ?xs) ?x", with_score 8]›

lemma count_le_size: "count M x ≤ size M" @proof @induct M @qed
setup ‹add_forward_prfstep_cond @{thm count_le_size} [with_term "count ?M ?x", with_term "size ?M"]›

lemma count_mset_le_length: "count (mset xs) x ≤ length xs" @proof @have "count (mset xs) x ≤ size (mset xs)" @qed

lemma two_counts_le_length: "x = y ∨ count (mset xs) x + count (mset xs) y ≤ length xs" @proof @induct xs @qed

lemma count_is_length: "count (mset xs) x = length xs ∨ (∃y∈set xs. y ≠ x)" @proof @induct xs @qed

lemma count_less_length: "y ∈ set xs ⟹ y = x ∨ count (mset xs) x < length xs"
@proof @have "x = y ∨ count (mset xs) x + count (mset xs) y ≤ length xs" @with @induct xs @end @qed

lemma distinct_count_le_1: "distinct xs ⟹ count (mset xs) x ≤ 1" @proof @induct xs @qed

lemma count_replicate [rewrite]: "count (mset (replicate n y)) x = (if y = x then n else 0)"
@proof @induct n @qed

lemma count_removeAll [rewrite]: "count (mset (removeAll y xs)) x = (if y = x then 0 else count (mset xs) x)"
@proof @induct xs @qed

lemma length_removeAll: "length (removeAll x xs) + count (mset xs) x = length xs" @proof @induct xs @qed
setup ‹add_forward_prfstep_cond @{thm length_removeAll} [with_term "length (removeAll ?x ?xs)", with_score 6]›

lemma count_two_places: "i < j ⟹ j < length xs ⟹ xs ! i = xs ! j ⟹ 2 ≤ count (mset xs) (xs ! i)"
@proof
  @have "mset xs = mset (take j xs) + mset (drop j xs)" @with @have "take j xs @ drop j xs = xs" @end
  @have "xs ! i ∈# mset (take j xs)" @have "xs ! j ∈# mset (drop j xs)"
@qed
setup ‹add_forward_prfstep_cond @{thm count_two_places}
  [with_term "count (mset ?xs) (?xs ! ?i)", with_cond "?i ≠ ?j"]›

lemma mset_take_drop: "mset (take n xs) + mset (drop n xs) = mset xs"
@proof @have "take n xs @ drop n xs = xs" @qed

lemma count_is_filter: "count (mset xs) x = length (filter P xs) ∨ (∃y∈set xs. P y ≠ (y = x))"
@proof @induct xs @qed

setup ‹add_forward_prfstep_cond @{thm count_mset_le_length} [with_term "count (mset ?xs) ?x", with_score 8]›
setup ‹add_forward_prfstep_cond @{thm two_counts_le_length} [with_term "count (mset ?xs) ?x",
  with_term "count (mset ?xs) ?y", with_filt (order_filter "x" "y"), with_score 14]›
setup ‹add_forward_prfstep_cond @{thm count_is_length} [with_term "count (mset ?xs) ?x", with_score 16]›
setup ‹add_forward_prfstep_cond @{thm count_less_length} [with_term "count (mset ?xs) ?x", with_score 14]›
setup ‹add_forward_prfstep_cond @{thm distinct_count_le_1}
  [with_term "count (mset ?xs) ?x", with_term "distinct ?xs"]›
setup ‹add_forward_prfstep_cond @{thm mset_take_drop} [with_term "mset (take ?n ?xs)", with_score 10]›
setup ‹add_forward_prfstep_cond @{thm mset_take_drop} [with_term "mset (drop ?n ?xs)", with_score 10]›
setup ‹add_forward_prfstep_cond @{thm count_is_filter}
  [with_term "count (mset ?xs) ?x", with_term "length (filter ?P ?xs)", with_score 8]›

section ‹Elements with a property›

lemma length_filter_mset: "length (filter P xs) = size (filter_mset P (mset xs))"
@proof @have "size (mset (filter P xs)) = length (filter P xs)" @qed
setup ‹add_rewrite_rule_cond @{thm length_filter_mset} [with_term "mset ?xs", with_score 6]›

lemma length_filter_take_drop:
  "length (filter P (take n xs)) + length (filter P (drop n xs)) = length (filter P xs)"
@proof @have "take n xs @ drop n xs = xs" @have "filter P (take n xs) @ filter P (drop n xs) = filter P xs" @qed

lemma length_filter_update:
  "i < length xs ⟹ length (filter P (xs[i := x])) + (if P (xs ! i) then 1 else 0)
     = length (filter P xs) + (if P x then 1 else 0)"
@proof @induct xs arbitrary i @qed

lemma sum_length_filter_compl: "length (filter P xs) + length (filter (λx. ¬ P x) xs) = length xs"
@proof @induct xs @qed

lemma filters_compare: "length (filter P xs) ≤ length (filter Q xs) ∨ (∃x∈set xs. P x ∧ ¬ Q x)"
@proof @induct xs @qed

lemma filters_overlap: "length (filter P xs) + length (filter Q xs) ≤ length xs ∨ (∃x∈set xs. P x ∧ Q x)"
@proof @induct xs @qed

lemma filters_cover: "length xs ≤ length (filter P xs) + length (filter Q xs) ∨ (∃x∈set xs. ¬ P x ∧ ¬ Q x)"
@proof @induct xs @qed

lemma length_filter_conv_card: "length (filter P xs) = card {i. i < length xs ∧ P (xs ! i)}"
@proof
  @have "filter P xs = filter P (map (λi. xs ! i) [0..<length xs])" @with
    @have "map (λi. xs ! i) [0..<length xs] = xs"
  @end
  @have "set (filter (P ∘ (λi. xs ! i)) [0..<length xs]) = {i. i < length xs ∧ P (xs ! i)}"
  @have "distinct (filter (P ∘ (λi. xs ! i)) [0..<length xs])" @with @have "distinct [0..<length xs]" @end
@qed

setup ‹add_rewrite_rule_back @{thm length_filter_conv_card}›
setup ‹add_forward_prfstep_cond @{thm length_filter_take_drop}
  [with_term "length (filter ?P (take ?n ?xs))", with_score 6]›
setup ‹add_forward_prfstep_cond @{thm length_filter_take_drop}
  [with_term "length (filter ?P (drop ?n ?xs))", with_score 6]›
setup ‹add_forward_prfstep_cond @{thm length_filter_update} [with_term "length (filter ?P (?xs[?i := ?x]))"]›
setup ‹add_forward_prfstep_cond @{thm filters_compare}
  [with_term "length (filter ?P ?xs)", with_term "length (filter ?Q ?xs)", with_cond "?P ≠ ?Q", with_score 10]›
setup ‹add_forward_prfstep_cond @{thm filters_overlap} [with_term "length (filter ?P ?xs)",
  with_term "length (filter ?Q ?xs)", with_filt (order_filter "P" "Q"), with_score 10]›
setup ‹add_forward_prfstep_cond @{thm filters_cover} [with_term "length (filter ?P ?xs)",
  with_term "length (filter ?Q ?xs)", with_filt (order_filter "P" "Q"), with_score 10]›

lemma length_remove1 [rewrite]: "length (remove1 x xs) = (if x ∈ set xs then length xs - 1 else length xs)"
@proof @induct xs @qed

lemma length_remdups_card_conv [rewrite]: "length (remdups xs) = card (set xs)"
@proof @have "card (set (remdups xs)) = length (remdups xs)" @qed

section ‹Sizes of multisets›

lemma size_Diff_submset [rewrite]: "N ⊆# M ⟹ size (M - N) = size M - size N"
@proof @have "M = N + (M - N)" @qed

lemma size_has_member: "size M = 0 ∨ (∃x. x ∈# M)" @proof @case "M = {#}" @qed
setup ‹add_forward_prfstep_cond @{thm size_has_member} [with_term "size ?M", with_score 10]›

lemma size_1_singleton_mset [backward]: "size M = 1 ⟹ ∃x. M = {#x#}"
@proof @obtain x where "x ∈# M" @have "size (M - {#x#}) = 0" @have "M = {#x#}" @qed

lemma card_set_mset_le: "card (set_mset M) ≤ size M"
@proof @obtain xs where "mset xs = M" @qed
setup ‹add_forward_prfstep_cond @{thm card_set_mset_le} [with_term "card (set_mset ?M)"]›

section ‹Cardinalities›

lemma card_Int_Diff: "finite A ⟹ card A = card (A ∩ B) + card (A - B)" @proof @have "A = A ∩ B ∪ (A - B)" @qed
setup ‹add_forward_prfstep_cond @{thm card_Int_Diff} [with_term "card (?A - ?B)", with_term "?A ∩ ?B"]›
setup ‹add_forward_prfstep_cond @{thm card_Int_Diff}
  [with_term "card (?A - ?B)", with_term "card ?A", with_score 12]›

lemma card_Diff_lower: "finite B ⟹ card A ≤ card (A - B) + card B"
@proof @case "¬ finite A" @have "card (A ∩ B) ≤ card B" @qed
setup ‹add_forward_prfstep_cond @{thm card_Diff_lower} [with_term "card (?A - ?B)", with_term "card ?B"]›

lemma finite_imageD: "finite (f ` A) ⟹ inj_on f A ⟹ finite A"
@proof @have "A ⊆ (λy. SOME x. x ∈ A ∧ f x = y) ` f ` A" @qed

lemma card_inj_image: "inj_on f A ⟹ card (f ` A) = card A" by (simp add: finite_imageD)
setup ‹add_rewrite_rule_cond @{thm card_inj_image} [with_term "inj_on ?f ?A"]›

lemma card_image_of_list: "card (f ` set xs) ≤ length xs" @proof @have "card (set (map f xs)) ≤ length xs" @qed
setup ‹add_forward_prfstep_cond @{thm card_image_of_list} [with_term "card (?f ` set ?xs)"]›

lemma card_inj_on_le: "inj_on f A ⟹ f ` A ⊆ B ⟹ finite B ⟹ card A ≤ card B"
@proof @have "card (f ` A) ≤ card B" @qed
setup ‹add_forward_prfstep_cond @{thm card_inj_on_le} [with_term "card ?A"]›

lemma eq_card_imp_inj_on [backward2]: "card (f ` A) = card A ⟹ finite A ⟹ inj_on f A"
@proof
  @obtain xs where "set xs = A" "distinct xs"
  @have "distinct (map f xs)" @with @have "card (set (map f xs)) = length (map f xs)" @end
@qed

lemma card_product_of_list: "finite B ⟹ distinct xs ⟹ card (set xs × B) = length xs * card B"
@proof @induct xs @with
  @subgoal "xs = []" @have "set ([] :: 'b list) × B = {}" @endgoal
  @subgoal "xs = x # rest"
    @have "set (x # rest) × B = Pair x ` B ∪ set rest × B"
    @have "inj_on (Pair x) B"
    @have "Pair x ` B ∩ set rest × B = {}"
    @have "finite (Pair x ` B) ∧ finite (set rest × B)"
  @endgoal
@end @qed

lemma finite_cartesian_productD1: "finite (A × B) ⟹ B ≠ {} ⟹ finite A"
@proof @obtain b where "b ∈ B" @have "A ⊆ fst ` (A × B)" @with @have "∀a∈A. (a, b) ∈ A × B" @end @qed

lemma finite_cartesian_productD2: "finite (A × B) ⟹ A ≠ {} ⟹ finite B"
@proof @obtain a where "a ∈ A" @have "B ⊆ snd ` (A × B)" @with @have "∀b∈B. (a, b) ∈ A × B" @end @qed

setup ‹fold add_forward_prfstep @{thms finite_cartesian_productD1 finite_cartesian_productD2}›
setup ‹add_rewrite_rule @{thm card_product_of_list}›

lemma card_cartesian_product [rewrite]: "card (A × B) = card A * card B"
@proof
  @case "A = {} ∨ B = {}" @with @have "A × B = {}" @end
  @case "¬ finite (A × B)" @with @have "card A = 0 ∨ card B = 0" @end
  @obtain xs where "set xs = A" "distinct xs"
@qed
setup ‹del_prfstep_thm @{thm card_product_of_list}›

lemma card_2_iff: "card S = 2 ⟷ (∃x y. S = {x, y} ∧ x ≠ y)"
@proof
  @case "card S ≠ 2"
  @obtain x where "x ∈ S" @obtain y where "S - {x} = {y}" @have "S = {x, y}"
@qed

lemma card_2_members [backward]: "card S = 2 ⟹ ∃x y. S = {x, y} ∧ x ≠ y" by (simp add: card_2_iff)

lemma card_disjoint_le: "A ⊆ U ⟹ B ⊆ U ⟹ finite U ⟹ card A + card B ≤ card U ∨ (∃x∈A. x ∈ B)"
@proof @contradiction @have "A ⊆ U - B" @have "card A ≤ card (U - B)" @qed

lemma cards_compare: "finite B ⟹ card A < card B ∨ A = B ∨ (∃x∈A. x ∉ B)"
@proof @contradiction @have "A ⊂ B" @qed

lemma card_of_subset: "A ⊆ B ⟹ finite B ⟹ card A < card B ∨ A = B" @proof @contradiction @have "A ⊂ B" @qed

lemma card_Suc_Diff1: "finite A ⟹ x ∈ A ⟹ Suc (card (A - {x})) = card A" by auto2

section ‹Pigeonholes›

lemma card_le_spread: "A = {} ∨ ¬ finite A ∨ (∃l∈A. ∃u∈A. card A + l ≤ u + 1)"
@proof @contradiction @have "card A ≤ card {Min A..Max A}" @qed

lemma length_le_spread: "distinct xs ⟹ xs = [] ∨ (∃l∈set xs. ∃u∈set xs. length xs + l ≤ u + 1)"
@proof @contradiction @have "card (set xs) ≤ card {Min (set xs)..Max (set xs)}" @qed

lemma lengths_compare: "distinct xs ⟹ length xs ≤ length ys ∨ (∃x∈set xs. x ∉ set ys)"
@proof @contradiction @have "card (set xs) ≤ card (set ys)" @qed

setup ‹add_forward_prfstep_cond @{thm card_of_subset} [with_term "card ?A", with_score 4]›
setup ‹add_forward_prfstep_cond @{thm card_disjoint_le}
  [with_term "card ?A", with_term "card ?B", with_filt (order_filter "A" "B"), with_score 8]›
setup ‹add_forward_prfstep_cond @{thm cards_compare}
  [with_term "card ?A", with_term "card ?B", with_cond "?A ≠ ?B", with_score 24]›
setup ‹add_forward_prfstep_cond @{thm card_Suc_Diff1} [with_term "card ?A", with_score 24]›
setup ‹add_forward_prfstep_cond @{thm card_le_spread} [with_term "card ?A", with_score 26]›
setup ‹add_forward_prfstep_cond @{thm length_le_spread}
  [with_term "distinct ?xs", with_term "length ?xs", with_score 16]›
setup ‹add_forward_prfstep_cond @{thm distinct_card}
  [with_term "distinct ?xs", with_term "set ?xs", with_term "length ?xs", with_score 36]›
setup ‹add_forward_prfstep_cond @{thm distinct_card} [with_term "distinct ?xs", with_term "card ?A", with_score 8]›
setup ‹add_forward_prfstep_cond @{thm lengths_compare} [with_term "distinct ?xs", with_term "length ?xs",
  with_term "set ?ys", with_term "length ?ys", with_cond "?xs ≠ ?ys", with_score 16]›
setup ‹add_backward_prfstep_cond @{thm distinct_same_set} [with_term "distinct ?xs", with_score 8]›

end
