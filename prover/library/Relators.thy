theory Relators
  imports Closure_Thms
begin

text ‹Relations as predicates between types: how they lift to functions and sets, their powers, and functions that
  respect them.›

section ‹Lifting a relation›

definition rel_fun :: "('a ⇒ 'c ⇒ bool) ⇒ ('b ⇒ 'd ⇒ bool) ⇒ ('a ⇒ 'b) ⇒ ('c ⇒ 'd) ⇒ bool" where
  "rel_fun A B = (λf g. ∀x y. A x y ⟶ B (f x) (g y))"
definition rel_set :: "('a ⇒ 'b ⇒ bool) ⇒ 'a set ⇒ 'b set ⇒ bool" where
  "rel_set R = (λA B. (∀x∈A. ∃y∈B. R x y) ∧ (∀y∈B. ∃x∈A. R x y))"
definition eq_onp :: "('a ⇒ bool) ⇒ 'a ⇒ 'a ⇒ bool" where "eq_onp R = (λx y. R x ∧ x = y)"
definition inv_imagep :: "('b ⇒ 'b ⇒ bool) ⇒ ('a ⇒ 'b) ⇒ 'a ⇒ 'a ⇒ bool" where
  "inv_imagep r f = (λx y. r (f x) (f y))"
definition monotone :: "('a ⇒ 'a ⇒ bool) ⇒ ('b ⇒ 'b ⇒ bool) ⇒ ('a ⇒ 'b) ⇒ bool" where
  "monotone orda ordb f ⟷ (∀x y. orda x y ⟶ ordb (f x) (f y))"

lemma rel_funI [intro]: "(⋀x y. A x y ⟹ B (f x) (g y)) ⟹ rel_fun A B f g" by (simp add: rel_fun_def)
lemma rel_funD: "rel_fun A B f g ⟹ A x y ⟹ B (f x) (g y)" by (simp add: rel_fun_def)
lemma rel_funE: "rel_fun A B f g ⟹ A x y ⟹ (B (f x) (g y) ⟹ thesis) ⟹ thesis" by (simp add: rel_fun_def)
lemma rel_setI: "(⋀x. x ∈ A ⟹ ∃y∈B. R x y) ⟹ (⋀y. y ∈ B ⟹ ∃x∈A. R x y) ⟹ rel_set R A B" by (simp add: rel_set_def)
lemma rel_setD1: "rel_set R A B ⟹ x ∈ A ⟹ ∃y∈B. R x y" by (simp add: rel_set_def)
lemma rel_setD2: "rel_set R A B ⟹ y ∈ B ⟹ ∃x∈A. R x y" by (simp add: rel_set_def)
lemma in_inv_imagep [simp]: "inv_imagep r f x y ⟷ r (f x) (f y)" by (simp add: inv_imagep_def)
lemma monotoneI [intro?]: "(⋀x y. orda x y ⟹ ordb (f x) (f y)) ⟹ monotone orda ordb f" by (simp add: monotone_def)
lemma monotoneD [dest?]: "monotone orda ordb f ⟹ orda x y ⟹ ordb (f x) (f y)" by (simp add: monotone_def)

section ‹Totality and uniqueness›

definition left_total :: "('a ⇒ 'b ⇒ bool) ⇒ bool" where "left_total R ⟷ (∀x. ∃y. R x y)"
definition right_total :: "('a ⇒ 'b ⇒ bool) ⇒ bool" where "right_total R ⟷ (∀y. ∃x. R x y)"
definition left_unique :: "('a ⇒ 'b ⇒ bool) ⇒ bool" where
  "left_unique R ⟷ (∀x y z. R x z ⟶ R y z ⟶ x = y)"
definition right_unique :: "('a ⇒ 'b ⇒ bool) ⇒ bool" where
  "right_unique R ⟷ (∀x y z. R x y ⟶ R x z ⟶ y = z)"
definition bi_total :: "('a ⇒ 'b ⇒ bool) ⇒ bool" where
  "bi_total R ⟷ (∀x. ∃y. R x y) ∧ (∀y. ∃x. R x y)"
definition bi_unique :: "('a ⇒ 'b ⇒ bool) ⇒ bool" where
  "bi_unique R ⟷ (∀x y z. R x y ⟶ R x z ⟶ y = z) ∧ (∀x y z. R x z ⟶ R y z ⟶ x = y)"
definition single_valuedp :: "('a ⇒ 'b ⇒ bool) ⇒ bool" where
  "single_valuedp r ⟷ (∀x y. r x y ⟶ (∀z. r x z ⟶ y = z))"

lemma single_valuedpI: "(⋀x y z. r x y ⟹ r x z ⟹ y = z) ⟹ single_valuedp r" by (simp add: single_valuedp_def)
lemma single_valuedpD: "single_valuedp r ⟹ r x y ⟹ r x z ⟹ y = z" by (simp add: single_valuedp_def)

section ‹Powers›

primrec relpowp :: "('a ⇒ 'a ⇒ bool) ⇒ nat ⇒ 'a ⇒ 'a ⇒ bool" (infixr "^^" 80) where
  "relpowp R 0 = (=)"
| "relpowp R (Suc n) = relpowp R n OO R"
hide_const (open) relpowp

lemma relpowp_0_I: "((P :: 'a ⇒ 'a ⇒ bool) ^^ 0) x x" by (simp add: relpowp.simps)
lemma relpowp_Suc_I: "((P :: 'a ⇒ 'a ⇒ bool) ^^ n) x y ⟹ P y z ⟹ (P ^^ Suc n) x z" by (simp add: relpowp.simps)
lemma relpowp_Suc_E: "((P :: 'a ⇒ 'a ⇒ bool) ^^ Suc n) x z ⟹ (⋀y. (P ^^ n) x y ⟹ P y z ⟹ Q) ⟹ Q"
  by (simp add: relpowp.simps)
lemma relpowp_Suc_I2: "(P :: 'a ⇒ 'a ⇒ bool) x y ⟹ (P ^^ n) y z ⟹ (P ^^ Suc n) x z"
  using relpowp.simps @proof @induct n arbitrary z @qed
lemma relpowp_Suc_D2: "((P :: 'a ⇒ 'a ⇒ bool) ^^ Suc n) x z ⟹ ∃y. P x y ∧ (P ^^ n) y z"
  using relpowp.simps @proof @induct n arbitrary z @qed
lemma relpowp_1 [simp]: "(P :: 'a ⇒ 'a ⇒ bool) ^^ 1 = P" using relpowp.simps @proof @have "P ^^ Suc 0 = P" @qed
lemma relpowp_add: "(P :: 'a ⇒ 'a ⇒ bool) ^^ (m + n) = P ^^ m OO P ^^ n"
  using relpowp.simps relcompp_assoc OO_eq @proof @induct n @qed
lemma relpowp_imp_rtranclp: "((P :: 'a ⇒ 'a ⇒ bool) ^^ n) x y ⟹ P⇧*⇧* x y"
  using relpowp.simps @proof @induct n arbitrary y @qed
lemma rtranclp_imp_relpowp: "P⇧*⇧* x y ⟹ ∃n. ((P :: 'a ⇒ 'a ⇒ bool) ^^ n) x y"
  using relpowp_0_I relpowp_Suc_I
@proof
  @have "∀a. (P ^^ 0) a a"
  @have (@rule) "∀a b c n. (P ^^ n) a b ⟶ P b c ⟶ (P ^^ Suc n) a c"
  @prop_induct "P⇧*⇧* x y"
@qed

lemma rtranclp_power: "P⇧*⇧* x y ⟷ (∃n. ((P :: 'a ⇒ 'a ⇒ bool) ^^ n) x y)"
  by (simp add: relpowp_imp_rtranclp rtranclp_imp_relpowp)

declare relpowp.simps [simp]

section ‹Functions that respect a relation›

definition congruent :: "'a rel ⇒ ('a ⇒ 'b) ⇒ bool" where "congruent r f ⟷ (∀(y, z)∈r. f y = f z)"
abbreviation RESPECTS :: "('a ⇒ 'b) ⇒ 'a rel ⇒ bool" (infixr "respects" 80) where
  "f respects r ≡ congruent r f"

lemma congruentI: "(⋀y z. (y, z) ∈ r ⟹ f y = f z) ⟹ congruent r f" by (simp add: congruent_def)
lemma congruentD: "congruent r f ⟹ (y, z) ∈ r ⟹ f y = f z" by (simp add: congruent_def)
lemma UN_equiv_class: "equiv A r ⟹ f respects r ⟹ a ∈ A ⟹ (⋃x∈r `` {a}. f x) = f a"
  using congruentD @proof @have "a ∈ r `` {a}" @have "∀x∈r `` {a}. f x = f a" @qed

definition well_order_on :: "'a set ⇒ 'a rel ⇒ bool" where
  "well_order_on A r ⟷ linear_order_on A r ∧ wf (r - Id)"

lemmas order_on_defs = preorder_on_def partial_order_on_def linear_order_on_def strict_linear_order_on_def
  well_order_on_def

definition pred_prod :: "('a ⇒ bool) ⇒ ('b ⇒ bool) ⇒ 'a × 'b ⇒ bool" where
  pred_prod_beta: "pred_prod P Q p ⟷ P (fst p) ∧ Q (snd p)"

lemma pred_prod_inject [simp]: "pred_prod P Q (a, b) ⟷ P a ∧ Q b" by (simp add: pred_prod_beta)

definition part_equivp :: "('a ⇒ 'a ⇒ bool) ⇒ bool" where
  part_equivp_refl_symp_transp: "part_equivp R ⟷ (∃x. R x x) ∧ symp R ∧ transp R"

lemma part_equivpI: "∃x. R x x ⟹ symp R ⟹ transp R ⟹ part_equivp R" using part_equivp_refl_symp_transp by auto2
lemma part_equivp_symp: "part_equivp R ⟹ R x y ⟹ R y x" using part_equivp_refl_symp_transp by auto2
lemma part_equivp_transp: "part_equivp R ⟹ R x y ⟹ R y z ⟹ R x z" using part_equivp_refl_symp_transp by auto2

bundle lifting_syntax
begin
notation rel_fun (infixr "===>" 55)
notation map_fun (infixr "--->" 55)
end

end
