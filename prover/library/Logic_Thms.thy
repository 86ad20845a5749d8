theory Logic_Thms
  imports Product_Type
begin

text ‹Logic, functions and pairs. The search knows all these facts already: they are here for proofs that name them.›

section ‹Equality›

lemma refl: "t = t" by auto2
lemma sym: "s = t ⟹ t = s" by auto2
lemma trans: "r = s ⟹ s = t ⟹ r = t" by auto2
lemma eq_commute: "a = b ⟷ b = a" by auto2
lemma not_sym: "a ≠ b ⟹ b ≠ a" by auto2
lemma subst: "a = b ⟹ P a ⟹ P b" by auto2
lemma ssubst: "b = a ⟹ P a ⟹ P b" by auto2
lemma back_subst: "P a ⟹ a = b ⟹ P b" by auto2
lemma box_equals: "a = b ⟹ a = c ⟹ b = d ⟹ c = d" by auto2
lemma arg_cong: "a = b ⟹ f a = f b" by auto2
lemma arg_cong2: "a = b ⟹ c = d ⟹ f a c = f b d" by auto2
lemma fun_cong: "f = g ⟹ f a = g a" by auto2
lemma cong: "f = g ⟹ a = b ⟹ f a = g b" by auto2
lemma fun_eq_iff: "f = g ⟷ (∀x. f x = g x)" by auto2
lemma eq_reflection: "a = b ⟹ a ≡ b" by auto2

lemmas eq_sym_conv = eq_commute
lemmas meta_eq_to_obj_eq = eq_reflection

section ‹Connectives›

lemma TrueI: "True" by auto2
lemma FalseE: "False ⟹ p" by auto2
lemma eqTrueI: "p ⟹ p = True" by auto2
lemma conjI: "p ⟹ q ⟹ p ∧ q" by auto2
lemma context_conjI: "p ⟹ (p ⟹ q) ⟹ p ∧ q" by auto2
lemma conjE: "p ∧ q ⟹ (p ⟹ q ⟹ r) ⟹ r" by auto2
lemma conjunct1: "p ∧ q ⟹ p" by auto2
lemma conjunct2: "p ∧ q ⟹ q" by auto2
lemma disjI1: "p ⟹ p ∨ q" by auto2
lemma disjI2: "q ⟹ p ∨ q" by auto2
lemma disjCI: "(¬ q ⟹ p) ⟹ p ∨ q" by auto2
lemma disjE: "p ∨ q ⟹ (p ⟹ r) ⟹ (q ⟹ r) ⟹ r" by auto2
lemma impI: "(p ⟹ q) ⟹ p ⟶ q" by auto2
lemma impE: "p ⟶ q ⟹ p ⟹ (q ⟹ r) ⟹ r" by auto2
lemma mp: "p ⟶ q ⟹ p ⟹ q" by auto2
lemma rev_mp: "p ⟹ p ⟶ q ⟹ q" by auto2
lemma uncurry: "p ⟶ q ⟶ r ⟹ p ∧ q ⟶ r" by auto2
lemma iff: "(p ⟶ q) ⟶ (q ⟶ p) ⟶ p = q" by auto2
lemma iffI: "(p ⟹ q) ⟹ (q ⟹ p) ⟹ p ⟷ q" by auto2
lemma iffD1: "p ⟷ q ⟹ p ⟹ q" by auto2
lemma iffD2: "p ⟷ q ⟹ q ⟹ p" by auto2
lemma notI: "(p ⟹ False) ⟹ ¬ p" by auto2
lemma notE: "¬ p ⟹ p ⟹ r" by auto2

section ‹Classical reasoning›

lemma ccontr: "(¬ p ⟹ False) ⟹ p" by auto2
lemma classical: "(¬ p ⟹ p) ⟹ p" by auto2
lemma case_split: "(p ⟹ q) ⟹ (¬ p ⟹ q) ⟹ q" by auto2
lemma swap: "¬ p ⟹ (¬ r ⟹ p) ⟹ r" by auto2
lemma contrapos_nn: "¬ q ⟹ (p ⟹ q) ⟹ ¬ p" by auto2
lemma contrapos_np: "¬ q ⟹ (¬ p ⟹ q) ⟹ p" by auto2
lemma contrapos_pn: "q ⟹ (p ⟹ ¬ q) ⟹ ¬ p" by auto2
lemma contrapos_pp: "q ⟹ (¬ p ⟹ ¬ q) ⟹ p" by auto2

section ‹Laws of the connectives›

lemma not_not: "¬ ¬ p ⟷ p" by auto2
lemma Not_eq_iff: "(¬ p) = (¬ q) ⟷ p = q" by auto2
lemma de_Morgan_conj: "¬ (p ∧ q) ⟷ ¬ p ∨ ¬ q" by auto2
lemma de_Morgan_disj: "¬ (p ∨ q) ⟷ ¬ p ∧ ¬ q" by auto2
lemma conj_assoc: "(p ∧ q) ∧ r ⟷ p ∧ q ∧ r" by auto2
lemma conj_commute: "p ∧ q ⟷ q ∧ p" by auto2
lemma conj_left_commute: "p ∧ q ∧ r ⟷ q ∧ p ∧ r" by auto2
lemma disj_assoc: "(p ∨ q) ∨ r ⟷ p ∨ q ∨ r" by auto2
lemma disj_commute: "p ∨ q ⟷ q ∨ p" by auto2
lemma conj_disj_distribL: "p ∧ (q ∨ r) ⟷ p ∧ q ∨ p ∧ r" by auto2
lemma conj_disj_distribR: "(p ∨ q) ∧ r ⟷ p ∧ r ∨ q ∧ r" by auto2
lemma rev_conj_cong: "q = s ⟹ (s ⟹ p = r) ⟹ p ∧ q ⟷ r ∧ s" by auto2
lemma atomize_imp: "(p ⟹ q) ≡ p ⟶ q" by auto2
lemma True_implies_equals: "(True ⟹ p) ≡ p" by auto2

lemmas conj_comms = conj_commute conj_left_commute

section ‹Quantifiers›

lemma allI: "(⋀x. P x) ⟹ ∀x. P x" by auto2
lemma spec: "∀x. P x ⟹ P a" by auto2
lemma allE: "∀x. P x ⟹ (P a ⟹ r) ⟹ r" by auto2
lemma exI: "P a ⟹ ∃x. P x" by auto2
lemma exE: "∃x. P x ⟹ (⋀x. P x ⟹ q) ⟹ q" by auto2
lemma ex1I: "P a ⟹ (⋀x. P x ⟹ x = a) ⟹ ∃!x. P x" by auto2
lemma ex_ex1I: "∃x. P x ⟹ (⋀x y. P x ⟹ P y ⟹ x = y) ⟹ ∃!x. P x" by auto2
lemma iff_allI: "(⋀x. P x ⟷ Q x) ⟹ (∀x. P x) ⟷ (∀x. Q x)" by auto2
lemma iff_exI: "(⋀x. P x ⟷ Q x) ⟹ (∃x. P x) ⟷ (∃x. Q x)" by auto2
lemma not_all: "¬ (∀x. P x) ⟷ (∃x. ¬ P x)" by auto2
lemma not_ex: "¬ (∃x. P x) ⟷ (∀x. ¬ P x)" by auto2
lemma all_conj_distrib: "(∀x. P x ∧ Q x) ⟷ (∀x. P x) ∧ (∀x. Q x)" by auto2
lemma ex_disj_distrib: "(∃x. P x ∨ Q x) ⟷ (∃x. P x) ∨ (∃x. Q x)" by auto2

lemma all_simps:
  "(∀x. P x ∧ q) ⟷ (∀x. P x) ∧ q" "(∀x. p ∧ Q x) ⟷ p ∧ (∀x. Q x)"
  "(∀x. P x ∨ q) ⟷ (∀x. P x) ∨ q" "(∀x. p ∨ Q x) ⟷ p ∨ (∀x. Q x)"
  "(∀x. P x ⟶ q) ⟷ ((∃x. P x) ⟶ q)" "(∀x. p ⟶ Q x) ⟷ (p ⟶ (∀x. Q x))"
  by auto2+

lemma ex_simps:
  "(∃x. P x ∧ q) ⟷ (∃x. P x) ∧ q" "(∃x. p ∧ Q x) ⟷ p ∧ (∃x. Q x)"
  "(∃x. P x ∨ q) ⟷ (∃x. P x) ∨ q" "(∃x. p ∨ Q x) ⟷ p ∨ (∃x. Q x)"
  "(∃x. P x ⟶ q) ⟷ ((∀x. P x) ⟶ q)" "(∃x. p ⟶ Q x) ⟷ (p ⟶ (∃x. Q x))"
  by auto2+

section ‹Choice›

lemma someI2: "P a ⟹ (⋀x. P x ⟹ Q x) ⟹ Q (SOME x. P x)" by auto2
lemma someI2_ex: "∃a. P a ⟹ (⋀x. P x ⟹ Q x) ⟹ Q (SOME x. P x)" by auto2
lemma tfl_some: "∀P a. P a ⟶ P (SOME x. P x)" by auto2
lemma theI2: "P a ⟹ (⋀x. P x ⟹ x = a) ⟹ (⋀x. P x ⟹ Q x) ⟹ Q (THE x. P x)" by auto2

section ‹Conditionals›

lemma if_True: "(if True then a else b) = a" by auto2
lemma if_False: "(if False then a else b) = b" by auto2
lemma if_distrib: "f (if c then a else b) = (if c then f a else f b)" by auto2
lemma if_weak_cong: "c = d ⟹ (if c then a else b) = (if d then a else b)" by auto2
lemma if_split: "P (if c then a else b) ⟷ (c ⟶ P a) ∧ (¬ c ⟶ P b)" by auto2
lemma if_split_asm: "P (if c then a else b) ⟷ ¬ (c ∧ ¬ P a ∨ ¬ c ∧ ¬ P b)" by auto2

lemmas if_splits = if_split if_split_asm

end
