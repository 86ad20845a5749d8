theory Relation
  imports Set_Operations
begin

text ‹Relations as sets of pairs and as predicates. As for sets, each operation has a rule that takes a
  membership apart, and one that carries known pairs up to a relation that is mentioned.›

type_synonym 'a rel = "('a × 'a) set"

section ‹Identity and converse›

definition Id :: "'a rel" where "Id = {(x, y). x = y}"
definition Id_on :: "'a set ⇒ 'a rel" where [rewrite]: "Id_on A = {(x, y). x = y ∧ x ∈ A}"

lemma pair_in_Id_conv [rewrite]: "(a, b) ∈ Id ⟷ a = b" by (simp add: Id_def)
lemma IdI: "(a, a) ∈ Id" by auto2
lemma Id_members: "∀x :: 'a. (x, x) ∈ Id" by auto2
setup ‹add_forward_prfstep_cond @{thm Id_members} [with_term "Id :: 'a rel", with_score 4]›

definition converse :: "('a × 'b) set ⇒ ('b × 'a) set" ("(_¯)" [1000] 999) where "r¯ = {(y, x). (x, y) ∈ r}"
notation (input) converse ("(_^-1)" [1000] 999)

lemma converse_iff [rewrite]: "(a, b) ∈ r¯ ⟷ (b, a) ∈ r" by (simp add: converse_def)
lemma converseI: "(a, b) ∈ r ⟹ (b, a) ∈ r¯" by auto2
setup ‹add_forward_prfstep_cond @{thm converseI} [with_term "?r¯"]›

lemma converseD: "(a, b) ∈ r¯ ⟹ (b, a) ∈ r" by auto2
lemma converse_converse [rewrite]: "(r¯)¯ = r" by auto2
lemma sym_Un_converse: "sym (r ∪ r¯)" by auto2

lemma finite_converse [rewrite]: "finite (r¯) ⟷ finite r"
@proof @have "r¯ = (λ(x, y). (y, x)) ` r" @have "r = (λ(y, x). (x, y)) ` (r¯)" @qed

section ‹Composition›

definition relcomp :: "('a × 'b) set ⇒ ('b × 'c) set ⇒ ('a × 'c) set" (infixr "O" 75) where
  relcomp_unfold: "r O s = {(x, z). ∃y. (x, y) ∈ r ∧ (y, z) ∈ s}"

lemma in_relcomp [rewrite]: "(x, z) ∈ r O s ⟷ (∃y. (x, y) ∈ r ∧ (y, z) ∈ s)" by (simp add: relcomp_unfold)
lemma relcompI: "(a, b) ∈ r ⟹ (b, c) ∈ s ⟹ (a, c) ∈ r O s" by auto2
setup ‹add_forward_prfstep_cond @{thm relcompI} [with_term "?r O ?s"]›

lemma O_assoc: "(R O S) O T = R O S O T" by auto2
lemma R_O_Id [rewrite]: "r O Id = r" by auto2
lemma Id_O_R [rewrite]: "Id O r = r" by auto2
lemma relcomp_mono: "r' ⊆ r ⟹ s' ⊆ s ⟹ r' O s' ⊆ r O s" by auto2
lemma converse_relcomp: "(r O s)¯ = s¯ O r¯" by auto2

section ‹Domain, range and image›

definition Domain :: "('a × 'b) set ⇒ 'a set" where Domain_unfold: "Domain r = {x. ∃y. (x, y) ∈ r}"
definition Range :: "('a × 'b) set ⇒ 'b set" where "Range r = {y. ∃x. (x, y) ∈ r}"
definition Field :: "'a rel ⇒ 'a set" where [rewrite]: "Field r = Domain r ∪ Range r"

definition Image :: "('a × 'b) set ⇒ 'a set ⇒ 'b set" (infixr "``" 90) where
  "r `` A = {y. ∃x∈A. (x, y) ∈ r}"

lemma Domain_iff [rewrite]: "x ∈ Domain r ⟷ (∃y. (x, y) ∈ r)" by (simp add: Domain_unfold)
lemma Range_iff [rewrite]: "y ∈ Range r ⟷ (∃x. (x, y) ∈ r)" by (simp add: Range_def)
lemma Image_iff [rewrite]: "b ∈ r `` A ⟷ (∃x∈A. (x, b) ∈ r)" by (simp add: Image_def)

lemma DomainI: "(a, b) ∈ r ⟹ a ∈ Domain r" by auto2
lemma RangeI: "(a, b) ∈ r ⟹ b ∈ Range r" by auto2
lemma ImageI: "(a, b) ∈ r ⟹ a ∈ A ⟹ b ∈ r `` A" by auto2
lemma Image_members: "x ∈ A ⟹ ∀y. (x, y) ∈ r ⟶ y ∈ r `` A" by auto2

setup ‹add_forward_prfstep_cond @{thm DomainI} [with_term "Domain ?r"]›
setup ‹add_forward_prfstep_cond @{thm RangeI} [with_term "Range ?r"]›
setup ‹add_forward_prfstep_cond @{thm Image_members} [with_term "?r `` ?A"]›

lemmas Domain.DomainI = DomainI

lemma DomainE: "a ∈ Domain r ⟹ (⋀b. (a, b) ∈ r ⟹ P) ⟹ P" by auto2
lemma ImageE: "b ∈ r `` A ⟹ (⋀x. (x, b) ∈ r ⟹ x ∈ A ⟹ P) ⟹ P" by auto2
lemma rev_ImageI: "a ∈ A ⟹ (a, b) ∈ r ⟹ b ∈ r `` A" by auto2
lemma Image_singleton_iff: "b ∈ r `` {a} ⟷ (a, b) ∈ r" by auto2
lemma Image_mono: "r' ⊆ r ⟹ A' ⊆ A ⟹ r' `` A' ⊆ r `` A" by auto2
lemma fst_eq_Domain: "fst ` R = Domain R" by auto2
lemma snd_eq_Range: "snd ` r = Range r" by auto2

lemma finite_Domain [backward]: "finite r ⟹ finite (Domain r)" @proof @have "Domain r = fst ` r" @qed
lemma finite_Range [backward]: "finite r ⟹ finite (Range r)" @proof @have "Range r = snd ` r" @qed
lemma finite_Image [backward]: "finite r ⟹ finite (r `` A)" @proof @have "r `` A ⊆ Range r" @qed

lemma finite_relcomp [backward]: "finite r ⟹ finite s ⟹ finite (r O s)"
@proof @have "r O s ⊆ Domain r × Range s" @qed

section ‹Properties›

definition refl_on :: "'a set ⇒ 'a rel ⇒ bool" where [rewrite]:
  "refl_on A r ⟷ r ⊆ A × A ∧ (∀x∈A. (x, x) ∈ r)"

abbreviation refl :: "'a rel ⇒ bool" where "refl ≡ refl_on UNIV"

definition irrefl :: "'a rel ⇒ bool" where [rewrite]: "irrefl r ⟷ (∀x. (x, x) ∉ r)"

definition antisym :: "'a rel ⇒ bool" where [rewrite]:
  "antisym r ⟷ (∀x y. (x, y) ∈ r ⟶ (y, x) ∈ r ⟶ x = y)"

definition total_on :: "'a set ⇒ 'a rel ⇒ bool" where [rewrite]:
  "total_on A r ⟷ (∀x∈A. ∀y∈A. x ≠ y ⟶ (x, y) ∈ r ∨ (y, x) ∈ r)"

definition single_valued :: "('a × 'b) set ⇒ bool" where [rewrite]:
  "single_valued r ⟷ (∀x y. (x, y) ∈ r ⟶ (∀z. (x, z) ∈ r ⟶ y = z))"

lemma reflD [forward]: "refl r ⟹ ∀x. (x, x) ∈ r" by auto2
lemma refl_onI: "r ⊆ A × A ⟹ (⋀x. x ∈ A ⟹ (x, x) ∈ r) ⟹ refl_on A r" by auto2
lemma refl_onD [forward]: "refl_on A r ⟹ a ∈ A ⟹ (a, a) ∈ r" by auto2
lemma refl_on_domain [forward]: "refl_on A r ⟹ (x, y) ∈ r ⟹ x ∈ A ∧ y ∈ A" by auto2
setup ‹del_prfstep_thm_eqforward @{thm refl_on_def}›

lemma single_valuedI: "∀x y. (x, y) ∈ r ⟶ (∀z. (x, z) ∈ r ⟶ y = z) ⟹ single_valued r" by auto2
lemma single_valuedD: "single_valued r ⟹ (x, y) ∈ r ⟹ (x, z) ∈ r ⟹ y = z" by auto2

section ‹Equivalences›

definition equiv :: "'a set ⇒ 'a rel ⇒ bool" where [rewrite]: "equiv A r ⟷ refl_on A r ∧ sym r ∧ trans r"

definition quotient :: "'a set ⇒ 'a rel ⇒ 'a set set" (infixl "'/'/" 90) where
  "A // r = (⋃x∈A. {r `` {x}})"

lemma quotient_is_image [rewrite]: "A // r = (λx. r `` {x}) ` A" by (simp add: quotient_def)
lemma quotientI: "x ∈ A ⟹ r `` {x} ∈ A // r" by auto2
lemma equivI: "refl_on A r ⟹ sym r ⟹ trans r ⟹ equiv A r" by auto2
lemma equiv_class_self: "equiv A r ⟹ a ∈ A ⟹ a ∈ r `` {a}" by auto2
lemma equiv_class_eq: "equiv A r ⟹ (x, y) ∈ r ⟹ r `` {x} = r `` {y}"
@proof @have "(y, x) ∈ r" @have "r `` {x} ⊆ r `` {y}" @have "r `` {y} ⊆ r `` {x}" @qed

section ‹Predicates›

definition conversep :: "('a ⇒ 'b ⇒ bool) ⇒ 'b ⇒ 'a ⇒ bool" ("(_¯¯)" [1000] 1000) where
  conversep_iff [rewrite]: "R¯¯ y x ⟷ R x y"
notation (input) conversep ("(_^--1)" [1000] 1000)

definition relcompp :: "('a ⇒ 'b ⇒ bool) ⇒ ('b ⇒ 'c ⇒ bool) ⇒ 'a ⇒ 'c ⇒ bool" (infixr "OO" 75) where
  relcompp_apply [rewrite]: "(R OO S) x z ⟷ (∃y. R x y ∧ S y z)"

definition Domainp :: "('a ⇒ 'b ⇒ bool) ⇒ 'a ⇒ bool" where [rewrite]: "Domainp R x ⟷ (∃y. R x y)"
definition Rangep :: "('a ⇒ 'b ⇒ bool) ⇒ 'b ⇒ bool" where [rewrite]: "Rangep R y ⟷ (∃x. R x y)"
definition reflp :: "('a ⇒ 'a ⇒ bool) ⇒ bool" where [rewrite]: "reflp R ⟷ (∀x. R x x)"
definition irreflp :: "('a ⇒ 'a ⇒ bool) ⇒ bool" where [rewrite]: "irreflp R ⟷ (∀x. ¬ R x x)"
definition symp :: "('a ⇒ 'a ⇒ bool) ⇒ bool" where [rewrite]: "symp R ⟷ (∀x y. R x y ⟶ R y x)"

definition antisymp :: "('a ⇒ 'a ⇒ bool) ⇒ bool" where [rewrite]:
  "antisymp R ⟷ (∀x y. R x y ⟶ R y x ⟶ x = y)"

definition transp :: "('a ⇒ 'a ⇒ bool) ⇒ bool" where [rewrite]:
  "transp R ⟷ (∀x y z. R x y ⟶ R y z ⟶ R x z)"

definition equivp :: "('a ⇒ 'a ⇒ bool) ⇒ bool" where [rewrite]: "equivp R ⟷ reflp R ∧ symp R ∧ transp R"

lemma relcomppI: "r a b ⟹ s b c ⟹ (r OO s) a c" by auto2
lemma reflpI: "(⋀x. r x x) ⟹ reflp r" by auto2
lemma reflpD: "reflp r ⟹ r x x" by auto2
lemma sympI: "(⋀a b. r a b ⟹ r b a) ⟹ symp r" by auto2
lemma sympD: "symp r ⟹ r b a ⟹ r a b" by auto2
lemma transpI: "(⋀x y z. r x y ⟹ r y z ⟹ r x z) ⟹ transp r" by auto2
lemma transpD: "transp r ⟹ r x y ⟹ r y z ⟹ r x z" by auto2
lemma transpE: "transp r ⟹ r x y ⟹ r y z ⟹ (r x z ⟹ thesis) ⟹ thesis" by auto2
lemma equivpI: "reflp R ⟹ symp R ⟹ transp R ⟹ equivp R" by auto2
lemma equivp_reflp: "equivp R ⟹ R x x" by auto2

section ‹Computing with finite relations›

lemma converse_listed: "(set ps)¯ = set (map (λ(x, y). (y, x)) ps)" by auto2
lemma Domain_listed: "Domain (set ps) = set (map fst ps)" by auto2
lemma Range_listed: "Range (set ps) = set (map snd ps)" by auto2
lemma Image_listed: "set ps `` A = set (map snd [p←ps. fst p ∈ A])" by auto2

lemma relcomp_listed:
  "set [] O s = {}"
  "set ((x, y) # ps) O set qs = Pair x ` (set qs `` {y}) ∪ set ps O set qs"
  by auto2+

lemmas converse_value = converse_listed converse_def
lemmas Domain_value = Domain_listed Domain_unfold
lemmas Range_value = Range_listed Range_def
lemmas Image_value = Image_listed Image_def
lemmas relcomp_value = relcomp_listed relcomp_unfold

end
