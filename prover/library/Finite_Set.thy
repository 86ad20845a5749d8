theory Finite_Set
  imports Multiset
begin

section ‹Finite sets›

definition finite :: "'a set ⇒ bool" where "finite A ⟷ (∃xs. set xs = A)"

abbreviation (input) infinite :: "'a set ⇒ bool" where "infinite A ≡ ¬ finite A"

lemma finite_set [resolve]: "finite (set xs)" by (simp add: finite_def)
lemma finite_list [backward]: "finite A ⟹ ∃xs. set xs = A" by (simp add: finite_def)

lemma finite_distinct_list [backward]: "finite A ⟹ ∃xs. set xs = A ∧ distinct xs"
@proof @obtain xs where "set xs = A" @have "set (remdups xs) = A" @qed

lemma finite_emptyI [resolve]: "finite {}" @proof @have "set ([] :: 'a list) = {}" @qed

lemma finite_subset: "A ⊆ B ⟹ finite B ⟹ finite A"
@proof @obtain xs where "set xs = B" @have "set (filter (λx. x ∈ A) xs) = A" @qed
setup ‹add_backward2_prfstep @{thm finite_subset}›

lemma finite_UnI [backward]: "finite A ⟹ finite B ⟹ finite (A ∪ B)"
@proof
  @obtain xs where "set xs = A" @obtain ys where "set ys = B" @have "set (xs @ ys) = A ∪ B"
@qed

lemma finite_Un: "finite (A ∪ B) ⟷ finite A ∧ finite B" @proof @have "A ⊆ A ∪ B ∧ B ⊆ A ∪ B" @qed
setup ‹del_prfstep_thm @{thm finite_UnI} #> add_rewrite_rule @{thm finite_Un}›

lemma finite_singleton [resolve]: "finite {x}" @proof @have "set [x] = {x}" @qed
lemma finite_insert [rewrite]: "finite (insert x A) ⟷ finite A"
@proof @have "insert x A = {x} ∪ A" @qed

lemma finite_Diff [backward]: "finite A ⟹ finite (A - B)" @proof @have "A - B ⊆ A" @qed

lemma finite_Int [backward]: "finite A ∨ finite B ⟹ finite (A ∩ B)"
@proof @have "A ∩ B ⊆ A ∧ A ∩ B ⊆ B" @qed

lemma finite_imageI [backward]: "finite A ⟹ finite (f ` A)"
@proof @obtain xs where "set xs = A" @have "set (map f xs) = f ` A" @qed

lemma finite_image_set [backward]: "finite {x. P x} ⟹ finite {f x | x. P x}"
@proof @have "{f x | x. P x} = f ` {x. P x}" @qed

lemma finite_set_mset [resolve]: "finite (set_mset M)" @proof @induct M @qed

lemma finite_atLeastLessThan [resolve]: "finite {l..<u::nat}" @proof @have "set [l..<u] = {l..<u}" @qed
lemma finite_lessThan [resolve]: "finite {..<u::nat}" @proof @have "{..<u} = {0..<u}" @qed
lemma finite_atMost [resolve]: "finite {..u::nat}" @proof @have "{..u} = {..<Suc u}" @qed
lemma finite_atLeastAtMost [resolve]: "finite {l..u::nat}" @proof @have "{l..u} = {l..<Suc u}" @qed

lemma finite_Collect_conjI [backward]:
  "finite {x. P x} ∨ finite {x. Q x} ⟹ finite {x. P x ∧ Q x}"
@proof @have "{x. P x ∧ Q x} = {x. P x} ∩ {x. Q x}" @qed

setup ‹add_rewrite_rule @{thm Collect_mem_eq}›

lemma bounded_nat_set_is_finite: "∀x∈A. x < (n::nat) ⟹ finite A" @proof @have "A ⊆ {..<n}" @qed

lemma bounded_is_finite: "∃n::nat. ∀x∈A. x ≤ n ⟹ finite A"
@proof @obtain n where "∀x∈A. x ≤ n" @have "A ⊆ {..n}" @qed
setup ‹add_backward_prfstep_cond @{thm bounded_is_finite} [with_score 20]›

lemma finite_induct: "finite A ⟹ P {} ⟹ (⋀x B. finite B ⟹ x ∉ B ⟹ P B ⟹ P (insert x B)) ⟹ P A"
@proof
  @obtain ys where "set ys = A" "distinct ys"
  @have (@rule) "∀xs. distinct xs ⟶ P (set xs)" @with @induct xs @end
@qed
setup ‹add_prop_induct_rule @{thm finite_induct}›

lemma finite_Union [backward]: "finite A ⟹ (⋀M. M ∈ A ⟹ finite M) ⟹ finite (⋃A)"
@proof @prop_induct "finite A" @qed

lemma finite_cartesian_product [backward]: "finite (A :: 'a set) ⟹ finite B ⟹ finite (A × B)"
@proof
  @have (@rule) "∀xs :: 'a list. finite (set xs × B)" @with
    @induct xs @with
      @subgoal "xs = []" @have "set ([] :: 'a list) × B = {}" @endgoal
      @subgoal "xs = x # rest" @have "set (x # rest) × B = Pair x ` B ∪ set rest × B" @endgoal
    @end
  @end
  @obtain ys where "set ys = A"
@qed

section ‹Cardinality›

definition card :: "'a set ⇒ nat" where
  "card A = (if finite A then length (SOME xs. set xs = A ∧ distinct xs) else 0)"

setup ‹add_prfstep_check_req ("card A", "finite A")›

lemma distinct_card [rewrite]: "distinct xs ⟹ card (set xs) = length xs"
  by (simp add: card_def distinct_same_set)

lemma card_infinite: "¬ finite A ⟹ card A = 0" by (simp add: card_def)
lemma card_empty [rewrite]: "card {} = 0" @proof @have "card (set ([] :: 'a list)) = 0" @qed

lemma card_insert_if [rewrite]: "finite A ⟹ card (insert x A) = (if x ∈ A then card A else Suc (card A))"
@proof
  @case "x ∈ A" @with @have "insert x A = A" @end
  @obtain xs where "set xs = A" "distinct xs"
  @have "card (set (x # xs)) = Suc (length xs)"
@qed

lemma card_insert_disjoint: "finite A ⟹ x ∉ A ⟹ card (insert x A) = Suc (card A)" by auto2

lemma card_Un_disjoint [rewrite]: "finite A ⟹ finite B ⟹ A ∩ B = {} ⟹ card (A ∪ B) = card A + card B"
@proof
  @obtain xs where "set xs = A" "distinct xs" @obtain ys where "set ys = B" "distinct ys"
  @have "card (set (xs @ ys)) = length (xs @ ys)"
@qed

lemma card_is_zero [forward]: "finite A ⟹ card A = 0 ⟹ A = {}"
@proof @obtain xs where "set xs = A" "distinct xs" @qed

lemma nonempty_has_card: "finite A ⟹ A ≠ {} ⟹ 0 < card A" by auto2
setup ‹add_forward_prfstep_cond @{thm nonempty_has_card} [with_term "card ?A"]›

lemma empty_has_no_card: "finite A ∧ A ≠ {} ∨ card A = 0" by (simp add: card_infinite)
setup ‹add_forward_prfstep_cond @{thm empty_has_no_card} [with_term "card ?A", with_score 4]›

lemma card_0_eq: "finite A ⟹ card A = 0 ⟷ A = {}" by auto2
lemma card_gt_0_iff: "0 < card A ⟷ A ≠ {} ∧ finite A" by (simp add: card_infinite)

lemma card_Diff_subset [rewrite]: "finite A ⟹ B ⊆ A ⟹ card (A - B) + card B = card A"
@proof @have "A = (A - B) ∪ B" @qed
setup ‹del_prfstep_thm @{thm card_Diff_subset}›
setup ‹add_forward_prfstep_cond @{thm card_Diff_subset} [with_term "card (?A - ?B)"]›

lemma card_Diff_singleton [rewrite]: "finite A ⟹ x ∈ A ⟹ card (A - {x}) = card A - 1"
@proof @have "insert x (A - {x}) = A" @qed

lemma card_mono [backward]: "finite B ⟹ A ⊆ B ⟹ card A ≤ card B" @proof @have "card (B - A) + card A = card B" @qed

lemma psubset_card_mono [backward]: "finite B ⟹ A ⊂ B ⟹ card A < card B"
@proof @have "card (B - A) + card A = card B" @qed

lemma card_subset_eq: "finite B ⟹ A ⊆ B ⟹ card A = card B ⟹ A = B"
@proof @contradiction @have "card A < card B" @qed

setup ‹add_forward_prfstep_cond @{thm card_subset_eq} [with_term "card ?A", with_score 8]›

lemma card_length: "card (set xs) ≤ length xs" @proof @induct xs @qed
setup ‹add_forward_prfstep_cond @{thm card_length} [with_term "card (set ?xs)"]›

lemma card_Un_le [resolve]: "finite A ⟹ finite B ⟹ card (A ∪ B) ≤ card A + card B"
@proof @have "A ∪ B = A ∪ (B - A)" @have "card (B - A) ≤ card B" @qed

lemma card_image_le [backward]: "finite A ⟹ card (f ` A) ≤ card A"
@proof @obtain xs where "set xs = A" "distinct xs" @have "card (set (map f xs)) ≤ length xs" @qed

lemma card_atLeastLessThan [rewrite]: "card {l..<u} = u - l" @proof @have "set [l..<u] = {l..<u}" @qed
lemma card_lessThan [rewrite]: "card {..<u} = u" @proof @have "{..<u} = {0..<u}" @qed
lemma card_atMost [rewrite]: "card {..u} = Suc u" @proof @have "{..u} = {..<Suc u}" @qed
lemma card_Collect_less_nat: "card {i. i < n} = n" by auto2
lemma card_atLeastAtMost [rewrite]: "card {l..u} = Suc u - l" @proof @have "{l..u} = {l..<Suc u}" @qed

lemma card_bounded [backward]: "∀x∈A. x < n ⟹ card A ≤ n" @proof @have "card A ≤ card {..<n}" @qed

lemma card_1_singleton [backward]: "card A = 1 ⟹ ∃x. A = {x}"
@proof @obtain x where "x ∈ A" @have "card (A - {x}) = 0" @have "A = {x}" @qed

lemma card_Un_Int: "finite A ⟹ finite B ⟹ card (A ∪ B) + card (A ∩ B) = card A + card B"
@proof @have "A ∪ B = A ∪ (B - A ∩ B)" @have "card (B - A ∩ B) + card (A ∩ B) = card B" @qed
setup ‹add_forward_prfstep_cond @{thm card_Un_Int} [with_term "card (?A ∪ ?B)", with_term "card (?A ∩ ?B)"]›

lemma card_image: "finite A ⟹ inj_on f A ⟹ card (f ` A) = card A"
@proof
  @obtain xs where "set xs = A" "distinct xs"
  @have "distinct (map f xs)"
  @have "card (set (map f xs)) = length xs"
@qed
setup ‹add_rewrite_rule_cond @{thm card_image} [with_score 8]›

lemma card_distinct: "card (set xs) = length xs ⟹ distinct xs" @proof @induct xs @qed
setup ‹add_backward_prfstep_cond @{thm card_distinct} [with_term "card (set ?xs)"]›

section ‹Least and greatest elements›

definition Min :: "'a::linorder set ⇒ 'a" where "Min A = (SOME m. m ∈ A ∧ (∀x∈A. m ≤ x))"
definition Max :: "'a::linorder set ⇒ 'a" where "Max A = (SOME m. m ∈ A ∧ (∀x∈A. x ≤ m))"

setup ‹add_prfstep_check_req ("Min A", "finite A") #> add_prfstep_check_req ("Max A", "finite A")›

lemma finite_has_least: "finite (A :: 'a::linorder set) ⟹ A ≠ {} ⟹ ∃m. m ∈ A ∧ (∀x∈A. m ≤ x)"
@proof @prop_induct "finite A" @qed

lemma finite_has_greatest: "finite (A :: 'a::linorder set) ⟹ A ≠ {} ⟹ ∃m. m ∈ A ∧ (∀x∈A. x ≤ m)"
@proof @prop_induct "finite A" @qed

lemma Min_in: "finite A ⟹ A ≠ {} ⟹ Min A ∈ A" by (simp add: Min_def finite_has_least)
lemma Max_in: "finite A ⟹ A ≠ {} ⟹ Max A ∈ A" by (simp add: Max_def finite_has_greatest)
lemma Min_le: "finite A ⟹ x ∈ A ⟹ Min A ≤ x" by (simp add: Min_def finite_has_least)
lemma Max_ge: "finite A ⟹ x ∈ A ⟹ x ≤ Max A" by (simp add: Max_def finite_has_greatest)

setup ‹add_forward_prfstep_cond @{thm Min_in} [with_term "Min ?A"]›
setup ‹add_forward_prfstep_cond @{thm Max_in} [with_term "Max ?A"]›
setup ‹add_forward_prfstep_cond @{thm Min_le} [with_term "Min ?A"]›
setup ‹add_forward_prfstep_cond @{thm Max_ge} [with_term "Max ?A"]›

lemma Min_le_member [backward]: "finite A ⟹ x ∈ A ⟹ Min A ≤ x" by auto2
lemma Max_ge_member [backward]: "finite A ⟹ x ∈ A ⟹ x ≤ Max A" by auto2

lemma Min_singleton: "Min {x} = x" by auto2
lemma Max_singleton: "Max {x} = x" by auto2
lemma Min_insert: "finite A ⟹ A ≠ {} ⟹ Min (insert x A) = min x (Min A)" by auto2
lemma Max_insert: "finite A ⟹ A ≠ {} ⟹ Max (insert x A) = max x (Max A)" by auto2
lemma Min_eqI [backward]: "finite A ⟹ (⋀y. y ∈ A ⟹ x ≤ y) ⟹ x ∈ A ⟹ Min A = x" by auto2
lemma Max_eqI [backward]: "finite A ⟹ (⋀y. y ∈ A ⟹ y ≤ x) ⟹ x ∈ A ⟹ Max A = x" by auto2

lemma finite_nat_set_iff_bounded: "finite (A :: nat set) ⟷ (∃n. ∀x∈A. x < n)"
@proof @case "finite A" @with @have "∀x∈A. x < Suc (Max A)" @end @qed

lemma infinite_UNIV_nat [resolve]: "¬ finite (UNIV :: nat set)"
@proof @have "Suc (Max UNIV) ∈ UNIV" @qed

lemma ex_new_nat [backward]: "finite A ⟹ ∃n::nat. n ∉ A" @proof @have "Suc (Max A) ∉ A" @qed

end
