theory Logic_Thms
  imports Product_Type
begin

text ‹The rules of natural deduction and the laws of the connectives, for proofs in Isabelle's style. The search
  knows all of them already.›

section ‹Equality›

lemma refl [intro!]: "t = t" by auto2
lemma sym [sym]: "s = t ⟹ t = s" by auto2
lemma not_sym [sym]: "t ≠ s ⟹ s ≠ t" by auto2
lemma trans [trans]: "r = s ⟹ s = t ⟹ r = t" by auto2
lemma trans_sym [elim?]: "r = s ⟹ t = s ⟹ r = t" by auto2
lemma subst: "s = t ⟹ P s ⟹ P t" by auto2
lemma ssubst: "t = s ⟹ P s ⟹ P t" by auto2
lemma forw_subst: "a = b ⟹ P b ⟹ P a" by auto2
lemma back_subst: "P a ⟹ a = b ⟹ P b" by auto2
lemma box_equals: "a = b ⟹ a = c ⟹ b = d ⟹ c = d" by auto2
lemma eq_commute: "a = b ⟷ b = a" by auto2
lemma neq_commute: "a ≠ b ⟷ b ≠ a" by auto2
lemmas eq_sym_conv = eq_commute
lemma eq_neq_eq_imp_neq: "x = a ⟹ a ≠ b ⟹ b = y ⟹ x ≠ y" by auto2
lemma arg_cong: "x = y ⟹ f x = f y" by auto2
lemma arg_cong2: "a = b ⟹ c = d ⟹ f a c = f b d" by auto2
lemma fun_cong: "f = g ⟹ f x = g x" by auto2
lemma cong: "f = g ⟹ x = y ⟹ f x = g y" by auto2
lemma ext [intro]: "(⋀x. f x = g x) ⟹ f = g" by auto2
lemma fun_eq_iff: "f = g ⟷ (∀x. f x = g x)" by auto2
lemma eta_contract_eq: "(λs. f s) = f" by auto2
lemma eq_reflection: "x = y ⟹ x ≡ y" by auto2
lemma meta_eq_to_obj_eq: "A ≡ B ⟹ A = B" by auto2

section ‹Rules for the connectives›

lemma TrueI [intro!]: "True" by auto2
lemma FalseE [elim!]: "False ⟹ P" by auto2
lemma eqTrueI: "P ⟹ P = True" by auto2
lemma eqTrueE: "P = True ⟹ P" by auto2
lemma Eq_TrueI: "P ⟹ P ≡ True" by auto2
lemma Eq_FalseI: "¬ P ⟹ P ≡ False" by auto2
lemma True_not_False: "True ≠ False" by auto2
lemma False_not_True: "False ≠ True" by auto2
lemma False_neq_True: "False = True ⟹ P" by auto2
lemma True_or_False: "P = True ∨ P = False" by auto2
lemma conjI [intro!]: "P ⟹ Q ⟹ P ∧ Q" by auto2
lemma context_conjI: "P ⟹ (P ⟹ Q) ⟹ P ∧ Q" by auto2
lemma conjunct1: "P ∧ Q ⟹ P" by auto2
lemma conjunct2: "P ∧ Q ⟹ Q" by auto2
lemma disjCI [intro!]: "(¬ Q ⟹ P) ⟹ P ∨ Q" by auto2
lemma disjI2 [intro?]: "Q ⟹ P ∨ Q" by auto2
lemma disjI1 [intro?]: "P ⟹ P ∨ Q" by auto2
lemma impI [intro!]: "(P ⟹ Q) ⟹ P ⟶ Q" by auto2
lemma mp: "P ⟶ Q ⟹ P ⟹ Q" by auto2
lemma rev_mp: "P ⟹ P ⟶ Q ⟹ Q" by auto2
lemma impCE [elim!]: "P ⟶ Q ⟹ (¬ P ⟹ R) ⟹ (Q ⟹ R) ⟹ R" by auto2
lemma impCE': "P ⟶ Q ⟹ (Q ⟹ R) ⟹ (¬ P ⟹ R) ⟹ R" by auto2
lemma impE [elim?]: "P ⟶ Q ⟹ P ⟹ (Q ⟹ R) ⟹ R" by auto2
lemma disjE [elim!]: "P ∨ Q ⟹ (P ⟹ R) ⟹ (Q ⟹ R) ⟹ R" by auto2
lemma conjE [elim!]: "P ∧ Q ⟹ (P ⟹ Q ⟹ R) ⟹ R" by auto2
lemma iff: "(P ⟶ Q) ⟶ (Q ⟶ P) ⟶ P = Q" by auto2
lemma iffI [intro!]: "(P ⟹ Q) ⟹ (Q ⟹ P) ⟹ P = Q" by auto2
lemma iffCE [elim!]: "P = Q ⟹ (P ⟹ Q ⟹ R) ⟹ (¬ P ⟹ ¬ Q ⟹ R) ⟹ R" by auto2
lemma iffE: "P = Q ⟹ (P ⟶ Q ⟹ Q ⟶ P ⟹ R) ⟹ R" by auto2
lemma iffD1 [elim?]: "Q = P ⟹ Q ⟹ P" by auto2
lemma iffD2 [elim?]: "P = Q ⟹ Q ⟹ P" by auto2
lemma rev_iffD1: "Q ⟹ Q = P ⟹ P" by auto2
lemma rev_iffD2: "Q ⟹ P = Q ⟹ P" by auto2
lemma notI [intro!]: "(P ⟹ False) ⟹ ¬ P" by auto2
lemma notI2: "(P ⟹ ¬ Q) ⟹ (P ⟹ Q) ⟹ ¬ P" by auto2
lemma notE [elim?]: "¬ P ⟹ P ⟹ R" by auto2
lemma rev_notE: "P ⟹ ¬ P ⟹ R" by auto2
lemma imp_refl: "P ⟶ P" by auto2
lemma uncurry: "P ⟶ Q ⟶ R ⟹ P ∧ Q ⟶ R" by auto2
lemma TrueE: "True ⟹ P ⟹ P" by auto2
lemma notFalseE: "¬ False ⟹ P ⟹ P" by auto2
lemma imp_elim: "P ⟶ Q ⟹ (¬ R ⟹ P) ⟹ (Q ⟹ R) ⟹ R" by auto2

section ‹Rules about rules›

lemma asm_rl: "psi ⟹ psi" by auto2
lemma cut_rl: "(psi ⟹ theta) ⟹ psi ⟹ theta" by auto2
lemma revcut_rl: "V ⟹ (V ⟹ W) ⟹ W" by auto2
lemma thin_rl: "V ⟹ W ⟹ W" by auto2
lemma thin_refl: "x = x ⟹ W ⟹ W" by auto2
lemma meta_mp: "(P ⟹ Q) ⟹ P ⟹ Q" by auto2
lemma meta_impE: "(P ⟹ V) ⟹ P ⟹ (V ⟹ W) ⟹ W" by auto2
lemma meta_spec: "(⋀x. P x) ⟹ P x" by auto2
lemma meta_allE: "(⋀x. P x) ⟹ (P x ⟹ W) ⟹ W" by auto2
lemma atomize_imp: "(A ⟹ B) ≡ A ⟶ B" by auto2
lemma atomize_all: "(⋀x. P x) ≡ ∀x. P x" by auto2
lemma atomize_not: "(A ⟹ False) ≡ ¬ A" by auto2
lemma atomize_conjL: "(A ⟹ B ⟹ C) ≡ (A ∧ B ⟹ C)" by auto2
lemma True_implies_equals: "(True ⟹ P) ≡ P" by auto2
lemma implies_True_equals: "(P ⟹ True) ≡ True" by auto2
lemma False_implies_equals: "(False ⟹ P) ≡ True" by auto2
lemma triv_forall_equality: "(⋀x. V) ≡ V" by auto2

section ‹Classical reasoning›

lemma ccontr: "(¬ P ⟹ False) ⟹ P" by auto2
lemma classical: "(¬ P ⟹ P) ⟹ P" by auto2
lemma notnotD: "¬ ¬ P ⟹ P" by auto2
lemma excluded_middle: "¬ P ∨ P" by auto2
lemma case_split [case_names True False, cases type: bool]: "(P ⟹ Q) ⟹ (¬ P ⟹ Q) ⟹ Q" by auto2
lemma swap: "¬ P ⟹ (¬ R ⟹ P) ⟹ R" by auto2
lemma contrapos_nn: "¬ Q ⟹ (P ⟹ Q) ⟹ ¬ P" by auto2
lemma contrapos_np: "¬ Q ⟹ (¬ P ⟹ Q) ⟹ P" by auto2
lemma contrapos_pn: "Q ⟹ (P ⟹ ¬ Q) ⟹ ¬ P" by auto2
lemma contrapos_pp: "Q ⟹ (¬ P ⟹ ¬ Q) ⟹ P" by auto2

section ‹Rules for the quantifiers›

lemma allI [intro!]: "(⋀x. P x) ⟹ ∀x. P x" by auto2
lemma spec: "∀x. P x ⟹ P x" by auto2
lemma allE [elim]: "∀x. P x ⟹ (P x ⟹ R) ⟹ R" by auto2
lemma all_dupE: "∀x. P x ⟹ (P x ⟹ ∀x. P x ⟹ R) ⟹ R" by auto2
lemma exI [intro]: "P x ⟹ ∃x. P x" by auto2
lemma exCI: "(∀x. ¬ P x ⟹ P a) ⟹ ∃x. P x" by auto2
lemma exE [elim!]: "∃x. P x ⟹ (⋀x. P x ⟹ Q) ⟹ Q" by auto2
lemma ex_ex1I [intro!]: "∃x. P x ⟹ (⋀x y. P x ⟹ P y ⟹ x = y) ⟹ ∃!x. P x" by auto2
lemma ex1I [intro]: "P a ⟹ (⋀x. P x ⟹ x = a) ⟹ ∃!x. P x" by auto2
lemma ex1E: "∃!x. P x ⟹ (⋀x. P x ⟹ ∀y. P y ⟶ y = x ⟹ R) ⟹ R" by auto2
lemma alt_ex1E [elim!]: "∃!x. P x ⟹ (⋀x. P x ⟹ ∀y y'. P y ∧ P y' ⟶ y = y' ⟹ R) ⟹ R" by auto2
lemma ex1_implies_ex [elim?]: "∃!x. P x ⟹ ∃x. P x" by auto2
lemma ex1_eq [iff]: "∃!x. x = t" "∃!x. t = x" by auto2+

section ‹Simplifying truth values›

lemma not_not: "(¬ ¬ P) = P" by auto2
lemma Not_eq_iff: "((¬ P) = (¬ Q)) = (P = Q)" by auto2
lemma not_True_eq_False: "(¬ True) = False" by auto2
lemma not_False_eq_True: "(¬ False) = True" by auto2
lemma eq_True: "(P = True) = P" by auto2
lemma eq_False: "(P = False) = (¬ P)" by auto2
lemma excluded_middle_simps: "(P ≠ Q) = (P = (¬ Q))" "(P ∨ ¬ P) = True" "(¬ P ∨ P) = True" "(x = x) = True" by auto2+
lemma unit_simps: "(¬ P) ≠ P" "P ≠ (¬ P)" "(True = P) = P" by auto2+
lemma connective_simps:
  "(True ⟶ P) = P"
  "(False ⟶ P) = True"
  "(P ⟶ True) = True"
  "(P ⟶ P) = True"
  "(P ⟶ False) = (¬ P)"
  "(P ⟶ ¬ P) = (¬ P)"
  "(P ∧ True) = P"
  "(True ∧ P) = P"
  "(P ∧ False) = False"
  "(False ∧ P) = False"
  "(P ∧ P) = P"
  "(P ∧ P ∧ Q) = (P ∧ Q)"
  "(P ∧ ¬ P) = False"
  "(¬ P ∧ P) = False"
  "(P ∨ True) = True"
  "(True ∨ P) = True"
  "(P ∨ False) = P"
  "(False ∨ P) = P"
  "(P ∨ P) = P"
  "(P ∨ P ∨ Q) = (P ∨ Q)"
  by auto2+
lemma False_eq: "(False = P) = (¬ P)" by auto2
lemma quantifier_simps: "(∀x. P) = P" "(∃x. P) = P" "∃x. x = t" "∃x. t = x" by auto2+
lemma one_point_simps:
  "(∃x. x = t ∧ P x) = P t"
  "(∃x. t = x ∧ P x) = P t"
  "(∀x. x = t ⟶ P x) = P t"
  "(∀x. t = x ⟶ P x) = P t"
  "(∀x. x ≠ t) = False"
  "(∀x. t ≠ x) = False"
  by auto2+
lemmas simp_thms [simp] = not_not Not_eq_iff excluded_middle_simps not_True_eq_False not_False_eq_True unit_simps
  eq_True False_eq eq_False connective_simps quantifier_simps one_point_simps

section ‹Laws of the connectives›

lemma conj_assoc [simp]: "((P ∧ Q) ∧ R) = (P ∧ Q ∧ R)" by auto2
lemma conj_commute: "(P ∧ Q) = (Q ∧ P)" by auto2
lemma conj_left_commute: "(P ∧ Q ∧ R) = (Q ∧ P ∧ R)" by auto2
lemma conj_absorb: "(A ∧ A) = A" by auto2
lemma conj_left_absorb: "(A ∧ A ∧ B) = (A ∧ B)" by auto2
lemma disj_assoc [simp]: "((P ∨ Q) ∨ R) = (P ∨ Q ∨ R)" by auto2
lemma disj_commute: "(P ∨ Q) = (Q ∨ P)" by auto2
lemma disj_left_commute: "(P ∨ Q ∨ R) = (Q ∨ P ∨ R)" by auto2
lemma disj_absorb: "(A ∨ A) = A" by auto2
lemma disj_left_absorb: "(A ∨ A ∨ B) = (A ∨ B)" by auto2
lemma eq_left_commute: "(P = (Q = R)) = (Q = (P = R))" by auto2
lemma eq_assoc: "((P = Q) = R) = (P = (Q = R))" by auto2
lemmas conj_comms = conj_commute conj_left_commute
lemmas disj_comms = disj_commute disj_left_commute
lemmas conj_ac = conj_commute conj_left_commute conj_assoc
lemmas disj_ac = disj_commute disj_left_commute disj_assoc
lemmas eq_ac = eq_commute eq_left_commute eq_assoc
lemma conj_disj_distribL: "(P ∧ (Q ∨ R)) = (P ∧ Q ∨ P ∧ R)" by auto2
lemma conj_disj_distribR: "((P ∨ Q) ∧ R) = (P ∧ R ∨ Q ∧ R)" by auto2
lemma disj_conj_distribL: "(P ∨ Q ∧ R) = ((P ∨ Q) ∧ (P ∨ R))" by auto2
lemma disj_conj_distribR: "(P ∧ Q ∨ R) = ((P ∨ R) ∧ (Q ∨ R))" by auto2
lemma de_Morgan_conj [simp]: "(¬ (P ∧ Q)) = (¬ P ∨ ¬ Q)" by auto2
lemma de_Morgan_disj [simp]: "(¬ (P ∨ Q)) = (¬ P ∧ ¬ Q)" by auto2
lemma not_imp [simp]: "(¬ (P ⟶ Q)) = (P ∧ ¬ Q)" by auto2
lemma not_iff: "(P ≠ Q) = (P = (¬ Q))" by auto2
lemma imp_conjR: "(P ⟶ Q ∧ R) = ((P ⟶ Q) ∧ (P ⟶ R))" by auto2
lemma imp_conjL: "(P ∧ Q ⟶ R) = (P ⟶ Q ⟶ R)" by auto2
lemma imp_disjL [simp]: "(P ∨ Q ⟶ R) = ((P ⟶ R) ∧ (Q ⟶ R))" by auto2
lemma imp_disj1 [simp]: "((P ⟶ Q) ∨ R) = (P ⟶ Q ∨ R)" by auto2
lemma imp_disj2 [simp]: "(Q ∨ (P ⟶ R)) = (P ⟶ Q ∨ R)" by auto2
lemma imp_disj_not1: "(P ⟶ Q ∨ R) = (¬ Q ⟶ P ⟶ R)" by auto2
lemma imp_disj_not2: "(P ⟶ Q ∨ R) = (¬ R ⟶ P ⟶ Q)" by auto2
lemma disj_not1 [simp]: "(¬ P ∨ Q) = (P ⟶ Q)" by auto2
lemma disj_not2: "(P ∨ ¬ Q) = (Q ⟶ P)" by auto2
lemma disj_imp: "(P ∨ Q) = (¬ P ⟶ Q)" by auto2
lemma imp_conv_disj: "(P ⟶ Q) = (¬ P ∨ Q)" by auto2
lemma iff_conv_conj_imp: "(P = Q) = ((P ⟶ Q) ∧ (Q ⟶ P))" by auto2
lemma cases_simp [simp]: "((P ⟶ Q) ∧ (¬ P ⟶ Q)) = Q" by auto2
lemmas iff_left_commute = eq_left_commute
lemmas iff_assoc = eq_assoc

section ‹Laws of the quantifiers›

lemma not_all [simp]: "(¬ (∀x. P x)) = (∃x. ¬ P x)" by auto2
lemma not_ex [simp]: "(¬ (∃x. P x)) = (∀x. ¬ P x)" by auto2
lemma imp_all: "((∀x. P x) ⟶ Q) = (∃x. P x ⟶ Q)" by auto2
lemma imp_ex: "((∃x. P x) ⟶ Q) = (∀x. P x ⟶ Q)" by auto2
lemma all_not_ex: "(∀x. P x) = (¬ (∃x. ¬ P x))" by auto2
lemma all_conj_distrib: "(∀x. P x ∧ Q x) = ((∀x. P x) ∧ (∀x. Q x))" by auto2
lemma ex_disj_distrib: "(∃x. P x ∨ Q x) = ((∃x. P x) ∨ (∃x. Q x))" by auto2
lemma all_comm: "(∀x y. P x y) = (∀y x. P x y)" by auto2
lemma ex_comm: "(∃x y. P x y) = (∃y x. P x y)" by auto2
lemma ex_simps [simp]:
  "(∃x. P x ∧ q) = ((∃x. P x) ∧ q)"
  "(∃x. p ∧ Q x) = (p ∧ (∃x. Q x))"
  "(∃x. P x ∨ q) = ((∃x. P x) ∨ q)"
  "(∃x. p ∨ Q x) = (p ∨ (∃x. Q x))"
  "(∃x. P x ⟶ q) = ((∀x. P x) ⟶ q)"
  "(∃x. p ⟶ Q x) = (p ⟶ (∃x. Q x))"
  by auto2+
lemma all_simps [simp]:
  "(∀x. P x ∧ q) = ((∀x. P x) ∧ q)"
  "(∀x. p ∧ Q x) = (p ∧ (∀x. Q x))"
  "(∀x. P x ∨ q) = ((∀x. P x) ∨ q)"
  "(∀x. p ∨ Q x) = (p ∨ (∀x. Q x))"
  "(∀x. P x ⟶ q) = ((∃x. P x) ⟶ q)"
  "(∀x. p ⟶ Q x) = (p ⟶ (∀x. Q x))"
  by auto2+
lemma all_bool_eq: "(∀b. P b) = (P True ∧ P False)" by auto2
lemma ex_bool_eq: "(∃b. P b) = (P True ∨ P False)" by auto2

section ‹Congruence and monotonicity›

lemma imp_cong [cong]: "P = P' ⟹ (P' ⟹ Q = Q') ⟹ (P ⟶ Q) = (P' ⟶ Q')" by auto2
lemma iff_allI: "(⋀x. P x = Q x) ⟹ (∀x. P x) = (∀x. Q x)" by auto2
lemma iff_exI: "(⋀x. P x = Q x) ⟹ (∃x. P x) = (∃x. Q x)" by auto2
lemmas all_cong1 = iff_allI
lemmas ex_cong1 = iff_exI
lemma all_cong: "(⋀x. Q x ⟹ P x = P' x) ⟹ (∀x. Q x ⟶ P x) = (∀x. Q x ⟶ P' x)" by auto2
lemma ex_cong: "(⋀x. Q x ⟹ P x = P' x) ⟹ (∃x. Q x ∧ P x) = (∃x. Q x ∧ P' x)" by auto2
lemma conj_forward: "P' ∧ Q' ⟹ (P' ⟹ P) ⟹ (Q' ⟹ Q) ⟹ P ∧ Q" by auto2
lemma disj_forward: "P' ∨ Q' ⟹ (P' ⟹ P) ⟹ (Q' ⟹ Q) ⟹ P ∨ Q" by auto2
lemma all_forward: "∀x. P' x ⟹ (⋀x. P' x ⟹ P x) ⟹ ∀x. P x" by auto2
lemma ex_forward: "∃x. P' x ⟹ (⋀x. P' x ⟹ P x) ⟹ ∃x. P x" by auto2
lemma conj_mono: "P1 ⟶ Q1 ⟹ P2 ⟶ Q2 ⟹ P1 ∧ P2 ⟶ Q1 ∧ Q2" by auto2
lemma disj_mono: "P1 ⟶ Q1 ⟹ P2 ⟶ Q2 ⟹ P1 ∨ P2 ⟶ Q1 ∨ Q2" by auto2
lemma imp_mono: "Q1 ⟶ P1 ⟹ P2 ⟶ Q2 ⟹ (P1 ⟶ P2) ⟶ Q1 ⟶ Q2" by auto2
lemma not_mono: "Q ⟶ P ⟹ ¬ P ⟶ ¬ Q" by auto2
lemma all_mono: "(⋀x. P x ⟶ Q x) ⟹ (∀x. P x) ⟶ (∀x. Q x)" by auto2
lemma ex_mono: "(⋀x. P x ⟶ Q x) ⟹ (∃x. P x) ⟶ (∃x. Q x)" by auto2
lemma conj_left_cong: "P = Q ⟹ (P ∧ R) = (Q ∧ R)" by auto2
lemma disj_left_cong: "P = Q ⟹ (P ∨ R) = (Q ∨ R)" by auto2
lemma eq_to_mono: "a = b ⟹ c = d ⟹ b ⟶ d ⟹ a ⟶ c" by auto2

section ‹Choice and description›

lemma someI_ex [elim?]: "∃x. P x ⟹ P (SOME x. P x)" by auto2
lemma someI2: "P a ⟹ (⋀x. P x ⟹ Q x) ⟹ Q (SOME x. P x)" by auto2
lemma someI2_ex: "∃a. P a ⟹ (⋀x. P x ⟹ Q x) ⟹ Q (SOME x. P x)" by auto2
lemma some_equality [intro]: "P a ⟹ (⋀x. P x ⟹ x = a) ⟹ (SOME x. P x) = a" by auto2
lemma some1_equality: "∃!x. P x ⟹ P a ⟹ (SOME x. P x) = a" by auto2
lemma some_sym_eq_trivial [simp]: "(SOME y. x = y) = x" by auto2
lemma tfl_some: "∀P x. P x ⟶ P (SOME x. P x)" by auto2
lemma choice: "∀x. ∃y. Q x y ⟹ ∃f. ∀x. Q x (f x)" by auto2
lemma choice_iff: "(∀x. ∃y. Q x y) ⟷ (∃f. ∀x. Q x (f x))" by auto2
lemma the_equality [intro]: "P a ⟹ (⋀x. P x ⟹ x = a) ⟹ (THE x. P x) = a" by auto2
lemma theI: "P a ⟹ (⋀x. P x ⟹ x = a) ⟹ P (THE x. P x)" by auto2
lemma theI2: "P a ⟹ (⋀x. P x ⟹ x = a) ⟹ (⋀x. P x ⟹ Q x) ⟹ Q (THE x. P x)" by auto2
lemma theI_unique: "∃!x. P x ⟹ P x ⟷ x = (THE x. P x)" by auto2
lemma the1I2: "∃!x. P x ⟹ (⋀x. P x ⟹ Q x) ⟹ Q (THE x. P x)" by auto2
lemma the_eq_trivial [simp]: "(THE x. x = a) = a" by auto2
lemma the_sym_eq_trivial [simp]: "(THE y. x = y) = x" by auto2
lemma exE_some: "P ≡ (∃x. Q x) ⟹ c ≡ (SOME x. Q x) ⟹ P ⟹ Q c" by auto2
lemma choice_iff': "(∀x. P x ⟶ (∃y. Q x y)) ⟷ (∃f. ∀x. P x ⟶ Q x (f x))"
@proof @case "∀x. P x ⟶ (∃y. Q x y)" @with @let "f = (λx. SOME y. Q x y)" @have "∀x. P x ⟶ Q x (f x)" @end @qed

declare some_eq_trivial [simp]
declare the1_equality [elim?]

section ‹Conditionals and local definitions›

lemma if_True [simp]: "(if True then x else y) = x" by auto2
lemma if_False [simp]: "(if False then x else y) = y" by auto2
lemma if_not_P: "¬ P ⟹ (if P then x else y) = y" by auto2
lemma if_cancel [simp]: "(if c then x else x) = x" by auto2
lemma if_eq_cancel [simp]: "(if x = y then y else x) = x" by auto2
lemma if_distrib: "f (if c then x else y) = (if c then f x else f y)" by auto2
lemma if_distribR: "(if b then f else g) x = (if b then f x else g x)" by auto2
lemma if_bool_eq_conj: "(if P then Q else R) = ((P ⟶ Q) ∧ (¬ P ⟶ R))" by auto2
lemma if_bool_eq_disj: "(if P then Q else R) = (P ∧ Q ∨ ¬ P ∧ R)" by auto2
lemma if_weak_cong [cong]: "b = c ⟹ (if b then x else y) = (if c then x else y)" by auto2
lemma if_split [split]: "P (if Q then x else y) = ((Q ⟶ P x) ∧ (¬ Q ⟶ P y))" by auto2
lemma if_split_asm: "P (if Q then x else y) = (¬ (Q ∧ ¬ P x ∨ ¬ Q ∧ ¬ P y))" by auto2
lemmas if_splits = if_split if_split_asm
lemmas split_if = if_split
lemmas split_if_asm = if_split_asm
lemma if_split_eq1: "((if Q then x else y) = b) = ((Q ⟶ x = b) ∧ (¬ Q ⟶ y = b))" by auto2
lemma if_split_eq2: "(a = (if Q then x else y)) = ((Q ⟶ a = x) ∧ (¬ Q ⟶ a = y))" by auto2
lemma let_weak_cong: "a = b ⟹ (let x = a in t x) = (let x = b in t x)" by auto2
lemmas [trans] = forw_subst back_subst rev_mp mp

end
