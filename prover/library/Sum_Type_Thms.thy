theory Sum_Type_Thms
  imports Option_Thms
begin

text ‹Laws of the disjoint sum of two types or sets, under their usual names.›

section ‹Injections›

lemma Inl_inject: "Inl x = Inl y ⟹ x = y" by auto2
lemma Inr_inject: "Inr x = Inr y ⟹ x = y" by auto2
lemma Inl_not_Inr: "Inl a ≠ Inr b" by auto2
lemma Inr_not_Inl: "Inr b ≠ Inl a" by auto2
lemma Inl_Inr_False: "Inl x = Inr y ⟷ False" by auto2
lemma Inr_Inl_False: "Inr x = Inl y ⟷ False" by auto2
lemma inj_Inl [simp]: "inj_on Inl A" by auto2
lemma inj_Inr [simp]: "inj_on Inr A" by auto2
lemma sumE [case_names Inl Inr]: "(⋀x. s = Inl x ⟹ P) ⟹ (⋀y. s = Inr y ⟹ P) ⟹ P" @proof @cases s @qed

lemma old.sum.exhaust [case_names Inl Inr, cases type: sum]: "(⋀a. y = Inl a ⟹ P) ⟹ (⋀b. y = Inr b ⟹ P) ⟹ P"
@proof @cases y @qed

lemma old.sum.induct [case_names Inl Inr, induct type: sum]: "(⋀a. P (Inl a)) ⟹ (⋀b. P (Inr b)) ⟹ P s"
@proof @cases s @qed

lemma split_sum_all: "(∀x. P x) ⟷ (∀x. P (Inl x)) ∧ (∀x. P (Inr x))" by auto2
lemma split_sum_ex: "(∃x. P x) ⟷ (∃x. P (Inl x)) ∨ (∃x. P (Inr x))" by auto2
lemma isl_def: "isl s ⟷ (∃x1. s = Inl x1)" by auto2

lemmas [simp] = sum.sel sum.disc sum.collapse

lemma sum.exhaust_sel [case_names Inl Inr]: "(s = Inl (projl s) ⟹ P) ⟹ (s = Inr (projr s) ⟹ P) ⟹ P"
@proof @cases s @qed

lemma UNIV_sum: "UNIV = range Inl ∪ range Inr" by auto2

section ‹Functions on a sum›

lemmas [simp] = sum.map size_sum.simps setl.simps setr.simps

lemma rel_sum_simps [simp]:
  "rel_sum R1 R2 (Inl a1) (Inl b1) ⟷ R1 a1 b1"
  "rel_sum R1 R2 (Inl a1) (Inr b2) ⟷ False"
  "rel_sum R1 R2 (Inr a2) (Inl b1) ⟷ False"
  "rel_sum R1 R2 (Inr a2) (Inr b2) ⟷ R2 a2 b2"
  by auto2

lemma case_sum_KK [simp]: "case_sum (λx. a) (λx. a) = (λx. a)" by auto2
lemma surjective_sum: "case_sum (λx. f (Inl x)) (λy. f (Inr y)) = f" by auto2
lemma sum.case_eq_if: "case_sum f1 f2 s = (if isl s then f1 (projl s) else f2 (projr s))" by auto2

lemmas map_sum.simps = sum.map

section ‹The sum of two sets›

definition Plus :: "'a set ⇒ 'b set ⇒ ('a + 'b) set" (infixr "<+>" 65) where [rewrite]:
  "A <+> B = Inl ` A ∪ Inr ` B"

qualify_const Sum_Type Plus
hide_const (open) Plus

lemma InlI [intro!]: "a ∈ A ⟹ Inl a ∈ A <+> B" by auto2
lemma InrI [intro!]: "b ∈ B ⟹ Inr b ∈ A <+> B" by auto2
lemma PlusE [elim!]: "u ∈ A <+> B ⟹ (⋀x. x ∈ A ⟹ u = Inl x ⟹ P) ⟹ (⋀y. y ∈ B ⟹ u = Inr y ⟹ P) ⟹ P" by auto2
lemma Plus_eq_empty_conv [simp]: "A <+> B = {} ⟷ A = {} ∧ B = {}" by auto2
lemma UNIV_Plus_UNIV [simp]: "UNIV <+> UNIV = UNIV" by auto2
lemma finite_Plus: "finite A ⟹ finite B ⟹ finite (A <+> B)" by auto2

end
