theory Hierarchy
  imports Main
begin

lemma ok_open_is_nat: "1 - 2 = 0" by auto2
lemma no_group_truncates: "(a::'a::ab_group_add) - (a + b) = 0" by auto
lemma ok_group: "(a::'a::group_add) - b + b = a" by auto2
lemma ok_ring: "(a::'a::ring) * (b - b) + - (- c) = c" by auto2
lemma ok_square: "0 ≤ (a::'a::linordered_idom) * a" by auto2
lemma no_characteristic: "(1::'a::comm_ring_1) + 1 ≠ 0" by auto

fun dot :: "'a::comm_semiring_1 list ⇒ 'a list ⇒ 'a" where
  "dot (x # xs) (y # ys) = x * y + dot xs ys"
| "dot _ _ = 0"

lemma dot_commutes: "dot xs ys = dot ys xs" by (induct xs ys rule: dot.induct) (auto simp: mult.commute)
lemma ok_at_nat: "dot [2, 3] [4, 5::nat] = 23" by simp
lemma ok_cited_at_nat: "dot ms ns + 1 = Suc (dot ns ms)" by (simp add: dot_commutes)

lemma ok_reordered: "(x::'a::comm_monoid_add) + y + x = x + x + y" by (simp add: ac_simps)

definition twice :: "'a::plus ⇒ 'a" where "twice x = x + x"
lemma twice_folds [rewrite]: "(x::'a::semigroup_add) + x = twice x" by (simp add: twice_def)
lemma ok_rule_sees_nat: "P (n + n :: nat) ⟹ ∃m. P (twice m)" by auto2
lemma ok_rule_sees_multisets: "P (M + M :: 'a multiset) ⟹ ∃N. P (twice N)" by auto2
setup ‹del_prfstep_thm @{thm twice_folds}›

definition square :: "'a::times ⇒ 'a" where "square x = x * x"
lemma square_folds: "(x::'a::semigroup_mult) * x = square x" by (simp add: square_def)
lemma ok_cited_sees_nat: "P (n * n :: nat) ⟹ ∃m. P (square m)" by (auto simp: square_folds)

lemma ok_gauss: "2 * (∑i≤n. i) = n * (n + 1::nat)" by (induct n) auto
lemma ok_odd_numbers: "(∑i<n. 2 * i + 1) = n * n" by (induct n) auto
lemma ok_product: "(∏i=1..n. i) = fact n" by (induct n) auto
lemma ok_counting: "(∑x∈A. 1) = card A" by simp
lemma ok_member_of_sum: "finite A ⟹ x ∈ A ⟹ f x ≤ (sum f A :: nat)" by auto
lemma ok_zero_sum: "finite A ⟹ (sum f A = (0::nat)) ⟷ (∀x∈A. f x = 0)" by auto
lemma ok_closed_sum: "(∑i<4. i) = (6::nat)" by simp
lemma no_infinite_sum: "x ∈ A ⟹ f x ≤ (sum f A :: nat)" by auto

lemma ok_lattice: "(x::'a::lattice) ⊓ (y ⊔ z) ≤ z ⊔ y" by auto2
lemma no_distributive: "(x::'a::lattice) ⊓ (y ⊔ z) = x ⊓ y ⊔ x ⊓ z" by auto2
lemma ok_preorder: "(x::'a::preorder) < y ⟹ y ≤ z ⟹ x < z" by auto
lemma ok_complement: "- (- x) = (x::'a::boolean_algebra)" by auto
lemma ok_suprema: "Sup (A ∪ B) = Sup A ⊔ Sup (B::'a::complete_lattice set)" by auto
lemma no_antisymmetry: "(x::'a::preorder) ≤ y ⟹ y ≤ x ⟹ x = y" by auto
lemma ok_sets_are_lattices: "sup A B = A ∪ B ∧ bot = ({} :: 'a set)" by auto2
lemma ok_predicates: "sup P Q x ⟷ P x ∨ Q x" by auto2
lemma ok_pairs: "(1::nat, False) ≤ (2, b)" by auto2
lemma no_pairs_are_linear: "p ≤ q ∨ q ≤ (p :: nat × nat)" by auto2

definition step :: "nat set ⇒ nat set" where "step A = insert 0 ((λn. n + 2) ` A)"
lemma step_mono: "mono step" by (auto simp: step_def)
lemma ok_unfold: "0 ∈ lfp step" using step_mono step_def @proof @have "step (lfp step) = lfp step" @qed
lemma ok_least: "lfp step ⊆ {n. even n}" by (rule lfp_lowerbound) (auto simp: step_def)

lemma ok_finite: "finite (A :: (bool × bool option) set)" by auto2
lemma ok_finite_functions: "finite (F :: (bool ⇒ unit + bool set) set)" by auto2
lemma ok_countable: "to_nat (x::'a::finite) = to_nat y ⟹ x = y" by (simp add: to_nat_inject)
lemma ok_wellorder: "P (a::'a::wellorder) ⟹ (LEAST x. P x) ≤ a" by auto2
lemma no_finite: "finite (A :: nat set)" by auto2

end
