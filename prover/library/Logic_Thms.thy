theory Logic_Thms
  imports Product_Type
begin

text ‹Logic, functions and pairs. The search knows all these facts already: they are here for proofs that name them.›

lemma refl: "t = t" by auto2
lemma sym: "s = t ⟹ t = s" by auto2
lemma trans: "r = s ⟹ s = t ⟹ r = t" by auto2
lemma eq_commute: "a = b ⟷ b = a" by auto2
lemma fun_eq_iff: "f = g ⟷ (∀x. f x = g x)" by auto2
lemma not_not: "¬ ¬ p ⟷ p" by auto2
lemma de_Morgan_conj: "¬ (p ∧ q) ⟷ ¬ p ∨ ¬ q" by auto2
lemma de_Morgan_disj: "¬ (p ∨ q) ⟷ ¬ p ∧ ¬ q" by auto2
lemma not_all: "¬ (∀x. P x) ⟷ (∃x. ¬ P x)" by auto2
lemma not_ex: "¬ (∃x. P x) ⟷ (∀x. ¬ P x)" by auto2

end
