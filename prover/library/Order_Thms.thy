theory Order_Thms
  imports Orderings
begin

text ‹The search knows all these facts about orders already: they are here for proofs that name them.›

section ‹Partial orders›

lemmas order.refl = order_refl
lemmas order.trans = order_trans
lemmas order.antisym = antisym
lemmas order.strict_trans = less_trans
lemmas order.strict_trans1 = le_less_trans
lemmas order.strict_trans2 = less_le_trans
lemmas order.strict_implies_order = less_imp_le
lemmas order.order_iff_strict = le_less
lemmas order.strict_iff_order = less_le
lemmas order_less_trans = less_trans
lemmas order_le_less_trans = le_less_trans
lemmas order_less_le_trans = less_le_trans
lemmas order_less_irrefl = less_irrefl
lemmas order_less_imp_le = less_imp_le
lemmas order_le_less = le_less
lemmas order_less_le = less_le

lemma order.not_eq_order_implies_strict: "(x::'a::order) ≠ y ⟹ x ≤ y ⟹ x < y" by auto2
lemma le_imp_less_or_eq: "(x::'a::order) ≤ y ⟹ x < y ∨ x = y" by auto2
lemma less_imp_not_less: "(x::'a::order) < y ⟹ (¬ y < x) = True" by auto2
lemma antisym_conv: "(y::'a::order) ≤ x ⟹ x ≤ y ⟷ x = y" by auto2

section ‹The same from the other end›

lemmas dual_order.refl = order_refl
lemmas dual_order.strict_implies_order = less_imp_le

lemma dual_order.trans: "(y::'a::order) ≤ x ⟹ z ≤ y ⟹ z ≤ x" by auto2
lemma dual_order.antisym: "(y::'a::order) ≤ x ⟹ x ≤ y ⟹ x = y" by auto2
lemma dual_order.strict_trans: "(y::'a::order) < x ⟹ z < y ⟹ z < x" by auto2
lemma dual_order.strict_trans1: "(y::'a::order) ≤ x ⟹ z < y ⟹ z < x" by auto2
lemma dual_order.strict_trans2: "(y::'a::order) < x ⟹ z ≤ y ⟹ z < x" by auto2
lemma dual_order.order_iff_strict: "(y::'a::order) ≤ x ⟷ y < x ∨ x = y" by auto2

section ‹Linear orders›

lemmas linorder_linear = linear
lemmas linorder_not_le = not_le
lemmas linorder_not_less = not_less

lemma not_less_iff_gr_or_eq: "¬ (x::'a::linorder) < y ⟷ y < x ∨ x = y" by auto2
lemma antisym_conv1: "¬ (x::'a::linorder) < y ⟹ x ≤ y ⟷ x = y" by auto2
lemma antisym_conv2: "(x::'a::linorder) ≤ y ⟹ ¬ x < y ⟷ x = y" by auto2
lemma le_cases: "((x::'a::linorder) ≤ y ⟹ p) ⟹ (y ≤ x ⟹ p) ⟹ p" by auto2
lemma linorder_cases: "((x::'a::linorder) < y ⟹ p) ⟹ (x = y ⟹ p) ⟹ (y < x ⟹ p) ⟹ p" by auto2
lemma neqE: "(x::'a::linorder) ≠ y ⟹ (x < y ⟹ p) ⟹ (y < x ⟹ p) ⟹ p" by auto2

section ‹Minimum and maximum›

lemmas min.commute = min_commute
lemmas min.assoc = min_assoc
lemmas min.absorb1 = min_absorb1
lemmas min.absorb2 = min_absorb2
lemmas max.commute = max_commute
lemmas max.assoc = max_assoc
lemmas max.absorb1 = max_absorb1
lemmas max.absorb2 = max_absorb2

lemma min.idem: "min x x = (x::'a::linorder)" by auto2
lemma min.cobounded1: "min x y ≤ (x::'a::linorder)" by auto2
lemma min.cobounded2: "min x y ≤ (y::'a::linorder)" by auto2
lemma min.coboundedI1: "(x::'a::linorder) ≤ z ⟹ min x y ≤ z" by auto2
lemma min.coboundedI2: "(y::'a::linorder) ≤ z ⟹ min x y ≤ z" by auto2
lemma min.bounded_iff: "(z::'a::linorder) ≤ min x y ⟷ z ≤ x ∧ z ≤ y" by auto2
lemma min.strict_order_iff: "(x::'a::linorder) < y ⟷ x = min x y ∧ x ≠ y" by auto2
lemma split_min: "P (min x y) ⟷ (x ≤ y ⟶ P x) ∧ (¬ x ≤ y ⟶ P (y::'a::linorder))" by auto2
lemma max.idem: "max x x = (x::'a::linorder)" by auto2
lemma max.cobounded1: "(x::'a::linorder) ≤ max x y" by auto2
lemma max.cobounded2: "(y::'a::linorder) ≤ max x y" by auto2
lemma max.coboundedI1: "(z::'a::linorder) ≤ x ⟹ z ≤ max x y" by auto2
lemma max.coboundedI2: "(z::'a::linorder) ≤ y ⟹ z ≤ max x y" by auto2
lemma max.bounded_iff: "max x y ≤ (z::'a::linorder) ⟷ x ≤ z ∧ y ≤ z" by auto2
lemma less_max_iff_disj: "(z::'a::linorder) < max x y ⟷ z < x ∨ z < y" by auto2
lemma split_max: "P (max x y) ⟷ (x ≤ y ⟶ P y) ∧ (¬ x ≤ y ⟶ P (x::'a::linorder))" by auto2

end
