theory Relation_Thms
  imports Relation Lattice_Thms
begin

text ‹Relations, their properties and equivalences, for proofs in Isabelle's style. None of this is a rule of the
  search.›

section ‹Identity and converse›

lemma IdE [elim!]: "p ∈ Id ⟹ (⋀x. p = (x, x) ⟹ P) ⟹ P" by auto2
lemma IdD: "(a, b) ∈ Id ⟹ a = b" by auto2
lemma Id_def: "Id = {p. ∃x. p = (x, x)}" by auto2
lemma Id_onI [intro!]: "a ∈ A ⟹ (a, a) ∈ Id_on A" by auto2
lemma Id_onE [elim!]: "c ∈ Id_on A ⟹ (⋀x. x ∈ A ⟹ c = (x, x) ⟹ P) ⟹ P" by auto2
lemma Id_on_iff: "(x, y) ∈ Id_on A ⟷ x = y ∧ x ∈ A" by auto2
lemma Id_on_empty [simp]: "Id_on {} = {}" by auto2
lemma converseE [elim!]: "yx ∈ r¯ ⟹ (⋀x y. yx = (y, x) ⟹ (x, y) ∈ r ⟹ P) ⟹ P" by auto2
lemma converse_unfold: "r¯ = {(y, x). (x, y) ∈ r}" by auto2
lemma converse_empty [simp]: "{}¯ = {}" by auto2
lemma converse_UNIV [simp]: "UNIV¯ = UNIV" by auto2
lemma converse_Id [simp]: "Id¯ = Id" by auto2
lemma converse_Id_on [simp]: "(Id_on A)¯ = Id_on A" by auto2
lemma converse_mono [simp]: "r¯ ⊆ s¯ ⟷ r ⊆ s" by auto2
lemma converse_inject [simp]: "r¯ = s¯ ⟷ r = s" @proof @have "(r¯)¯ = r" @have "(s¯)¯ = s" @qed
lemma converse_Un: "(r ∪ s)¯ = r¯ ∪ s¯" by auto2
lemma converse_Int: "(r ∩ s)¯ = r¯ ∩ s¯" by auto2
lemma conversepI [sym]: "r a b ⟹ r¯¯ b a" by auto2
lemma conversepD [sym]: "r¯¯ b a ⟹ r a b" by auto2
lemma conversep_conversep [simp]: "r¯¯¯¯ = r" by auto2
lemma conversep_eq [simp]: "(=)¯¯ = (=)" by auto2
lemma conversepE [elim!]: "r¯¯ b a ⟹ (r a b ⟹ P) ⟹ P" by auto2
lemma converse_subset_swap: "r ⊆ s¯ ⟷ r¯ ⊆ s" by auto2
lemma conversep_mono [simp]: "r¯¯ ≤ s¯¯ ⟷ r ≤ s" by auto2
lemma converse_UNION: "(⋃x∈S. r x)¯ = (⋃x∈S. (r x)¯)" by auto2

declare IdI [intro]
lemmas [iff] = pair_in_Id_conv converse_iff finite_converse conversep_iff
lemmas [sym] = converseI converseD
declare converse_converse [simp]

section ‹Composition›

lemmas relcomp.relcompI = relcompI
lemmas relcomp.intros = relcompI
lemma relcompE [elim!]: "xz ∈ r O s ⟹ (⋀x y z. xz = (x, z) ⟹ (x, y) ∈ r ⟹ (y, z) ∈ s ⟹ P) ⟹ P" by auto2
lemma relcompEpair: "(a, c) ∈ r O s ⟹ (⋀b. (a, b) ∈ r ⟹ (b, c) ∈ s ⟹ P) ⟹ P" by auto2
lemma relcomp.simps: "(a1, a2) ∈ r O s ⟷ (∃a b c. a1 = a ∧ a2 = c ∧ (a, b) ∈ r ∧ (b, c) ∈ s)" by auto2
lemma relcomp_empty1 [simp]: "{} O R = {}" by auto2
lemma relcomp_empty2 [simp]: "R O {} = {}" by auto2
lemma relcomp_distrib [simp]: "R O (S ∪ T) = R O S ∪ R O T" by auto2
lemma relcomp_distrib2 [simp]: "(S ∪ T) O R = S O R ∪ T O R" by auto2
lemmas relcompp.relcompI = relcomppI
lemma relcomppE [elim!]: "(r OO s) a c ⟹ (⋀b. r a b ⟹ s b c ⟹ P) ⟹ P" by auto2
lemma OO_def: "R OO S = (λx z. ∃y. R x y ∧ S y z)" by auto2
lemma relcompp_assoc: "(R OO S) OO T = R OO S OO T" by auto2
lemma eq_OO: "(=) OO R = R" by auto2
lemma OO_eq: "R OO (=) = R" by auto2
lemma relcomp_subset_Sigma: "r ⊆ A × B ⟹ s ⊆ B × C ⟹ r O s ⊆ A × C" by auto2
lemma relcomp_UNION_distrib: "s O (⋃i∈I. r i) = (⋃i∈I. s O r i)" by auto2
lemma relcomp_UNION_distrib2: "(⋃i∈I. r i) O s = (⋃i∈I. r i O s)" by auto2
lemma relcompp_mono: "r' ≤ r ⟹ s' ≤ s ⟹ r' OO s' ≤ r OO s" by auto2
lemma converse_relcompp: "(r OO s)¯¯ = s¯¯ OO r¯¯" by auto2
lemma relcompp_distrib [simp]: "R OO (S ⊔ T) = R OO S ⊔ R OO T"
@proof
  @have "∀x z. (R OO (S ⊔ T)) x z = (R OO S ⊔ R OO T) x z" @with @have "∀y. (S ⊔ T) y z ⟷ S y z ∨ T y z" @end
@qed

lemma relcompp_distrib2 [simp]: "(S ⊔ T) OO R = S OO R ⊔ T OO R"
@proof
  @have "∀x z. ((S ⊔ T) OO R) x z = (S OO R ⊔ T OO R) x z" @with @have "∀y. (S ⊔ T) x y ⟷ S x y ∨ T x y" @end
@qed

lemmas [intro] = relcompI relcomppI
lemmas [simp] = R_O_Id Id_O_R
declare finite_relcomp [simp, intro]

section ‹Domain, range and field›

lemmas Domain.intros = DomainI
lemmas Range.intros = RangeI
lemmas Range.RangeI = RangeI
lemma RangeE [elim!]: "b ∈ Range r ⟹ (⋀a. (a, b) ∈ r ⟹ P) ⟹ P" by auto2
lemmas Domain_def = Domain_unfold
lemma Domain_fst: "Domain r = fst ` r" by auto2
lemma Range_snd: "Range r = snd ` r" by auto2
lemma Domain_empty [simp]: "Domain {} = {}" by auto2
lemma Range_empty [simp]: "Range {} = {}" by auto2
lemma Field_empty [simp]: "Field {} = {}" by auto2
lemma Domain_empty_iff: "Domain r = {} ⟷ r = {}" by auto2
lemma Range_empty_iff: "Range r = {} ⟷ r = {}" by auto2
lemma Domain_insert [simp]: "Domain (insert (a, b) r) = insert a (Domain r)" by auto2
lemma Range_insert [simp]: "Range (insert (a, b) r) = insert b (Range r)" by auto2
lemma Field_insert [simp]: "Field (insert (a, b) r) = {a, b} ∪ Field r" by auto2
lemma Domain_Id [simp]: "Domain Id = UNIV" by auto2
lemma Range_Id [simp]: "Range Id = UNIV" by auto2
lemma Domain_Id_on [simp]: "Domain (Id_on A) = A" @proof @have "∀x∈A. (x, x) ∈ Id_on A" @qed
lemma Range_Id_on [simp]: "Range (Id_on A) = A" @proof @have "∀x∈A. (x, x) ∈ Id_on A" @qed
lemma Domain_Un_eq: "Domain (A ∪ B) = Domain A ∪ Domain B" by auto2
lemma Range_Un_eq: "Range (A ∪ B) = Range A ∪ Range B" by auto2
lemma Field_Un [simp]: "Field (r ∪ s) = Field r ∪ Field s" by auto2
lemma Domain_converse [simp]: "Domain (r¯) = Range r" by auto2
lemma Range_converse [simp]: "Range (r¯) = Domain r" by auto2
lemma Field_converse [simp]: "Field (r¯) = Field r" by auto2
lemma Domain_Collect_case_prod [simp]: "Domain {(x, y). P x y} = {x. ∃y. P x y}" by auto2
lemma Range_Collect_case_prod [simp]: "Range {(x, y). P x y} = {y. ∃x. P x y}" by auto2
lemma Domain_mono: "r ⊆ s ⟹ Domain r ⊆ Domain s" by auto2
lemma Range_mono: "r ⊆ s ⟹ Range r ⊆ Range s" by auto2
lemma mono_Field: "r ⊆ s ⟹ Field r ⊆ Field s" by auto2
lemma FieldI1: "(i, j) ∈ R ⟹ i ∈ Field R" by auto2
lemma FieldI2: "(i, j) ∈ R ⟹ j ∈ Field R" by auto2
lemma finite_Field: "finite r ⟹ finite (Field r)" by auto2
lemma Field_Union [simp]: "Field (⋃R) = ⋃(Field ` R)" by auto2
lemma range_fst [simp]: "range fst = (UNIV :: 'a set)" @proof @have "∀x::'a. x = fst (x, undefined :: 'b)" @qed
lemma Domain_Int_subset: "Domain (A ∩ B) ⊆ Domain A ∩ Domain B" by auto2
lemma Range_Int_subset: "Range (A ∩ B) ⊆ Range A ∩ Range B" by auto2
lemma Domain_Union: "Domain (⋃S) = (⋃A∈S. Domain A)" by auto2
lemma Range_Union: "Range (⋃S) = (⋃A∈S. Range A)" by auto2
lemma Field_square [simp]: "Field (x × x) = x" by auto2

lemmas [intro] = DomainI RangeI
declare DomainE [elim!]

section ‹Images›

lemma Image_def: "r `` s = {y. ∃x∈s. (x, y) ∈ r}" by auto2
lemma Image_singleton: "r `` {a} = {b. (a, b) ∈ r}" by auto2
lemma Image_empty [simp]: "R `` {} = {}" by auto2
lemma Image_empty1 [simp]: "{} `` X = {}" by auto2
lemma Image_Id [simp]: "Id `` A = A" by auto2
lemma Image_Id_on [simp]: "Id_on A `` B = A ∩ B" by auto2
lemma Image_Un: "R `` (A ∪ B) = R `` A ∪ R `` B" by auto2
lemma Un_Image: "(R ∪ S) `` A = R `` A ∪ S `` A" by auto2
lemma Image_subset: "r ⊆ A × B ⟹ r `` C ⊆ B" by auto2
lemma Image_UN: "r `` (⋃x∈A. B x) = (⋃x∈A. r `` B x)" by auto2
lemma Image_eq_UN: "r `` B = (⋃y∈B. r `` {y})" by auto2
lemma relcomp_Image: "(X O Y) `` Z = Y `` X `` Z" by auto2
lemma Image_Collect_case_prod [simp]: "{(x, y). P x y} `` A = {y. ∃x∈A. P x y}" by auto2
lemma Image_Int_subset: "R `` (A ∩ B) ⊆ R `` A ∩ R `` B" by auto2
lemma UN_Image: "(⋃i∈I. X i) `` S = (⋃i∈I. X i `` S)" by auto2
lemma Image_subset_eq: "r `` A ⊆ B ⟷ A ⊆ - (r¯ `` (- B))" by auto2

declare ImageI [intro]
declare ImageE [elim!]
declare Image_singleton_iff [iff]
declare finite_Image [simp]

section ‹Reflexivity, symmetry and transitivity›

definition asym :: "'a rel ⇒ bool" where "asym R ⟷ irrefl R ∧ (∀a b. (a, b) ∈ R ⟶ (b, a) ∉ R)"
definition asymp :: "('a ⇒ 'a ⇒ bool) ⇒ bool" where "asymp R ⟷ irreflp R ∧ (∀a b. R a b ⟶ ¬ R b a)"

lemma refl_onD1: "refl_on A r ⟹ (x, y) ∈ r ⟹ x ∈ A" by auto2
lemma refl_onD2: "refl_on A r ⟹ (x, y) ∈ r ⟹ y ∈ A" by auto2
lemma refl_on_empty [simp]: "refl_on {} {}" by auto2
lemma refl_Id: "refl Id" by auto2
lemma refl_on_converse [simp]: "refl_on A (r¯) ⟷ refl_on A r" by auto2
lemma irreflI [intro?]: "(⋀a. (a, a) ∉ R) ⟹ irrefl R" by auto2
lemma irrefl_diff_Id [simp]: "irrefl (r - Id)" by auto2
lemma asymI [intro?]: "irrefl R ⟹ (⋀a b. (a, b) ∈ R ⟹ (b, a) ∉ R) ⟹ asym R" by (simp add: asym_def)
lemma asymD: "asym R ⟹ (x, y) ∈ R ⟹ (y, x) ∉ R" by (simp add: asym_def)
lemmas asym.intros = asymI
lemmas asym.simps = asym_def
lemmas asymp.simps = asymp_def
lemma asymp.cases: "asymp R ⟹ (irreflp R ⟹ (⋀a b. R a b ⟹ ¬ R b a) ⟹ P) ⟹ P" using asymp_def by auto2
lemma sym_def: "sym r ⟷ (∀x y. (x, y) ∈ r ⟶ (y, x) ∈ r)" by auto2
lemma symI [intro?]: "(⋀a b. (a, b) ∈ r ⟹ (b, a) ∈ r) ⟹ sym r" by auto2
lemma symD [dest?]: "sym r ⟹ (b, a) ∈ r ⟹ (a, b) ∈ r" by auto2
lemma symE: "sym r ⟹ (b, a) ∈ r ⟹ ((a, b) ∈ r ⟹ thesis) ⟹ thesis" by auto2
lemma sym_Id: "sym Id" by auto2
lemma sym_Un: "sym r ⟹ sym s ⟹ sym (r ∪ s)" by auto2
lemma sym_Int: "sym r ⟹ sym s ⟹ sym (r ∩ s)" by auto2
lemma sym_converse [simp]: "sym (r¯) ⟷ sym r" by auto2
lemma sym_conv_converse_eq: "sym r ⟷ r¯ = r" by auto2
lemma antisymI [intro?]: "(⋀x y. (x, y) ∈ r ⟹ (y, x) ∈ r ⟹ x = y) ⟹ antisym r" by auto2
lemma antisymD [dest?]: "antisym r ⟹ (a, b) ∈ r ⟹ (b, a) ∈ r ⟹ a = b" by auto2
lemma antisym_subset: "r ⊆ s ⟹ antisym s ⟹ antisym r" by auto2
lemma antisym_empty [simp]: "antisym {}" by auto2
lemma antisym_converse [simp]: "antisym (r¯) ⟷ antisym r" by auto2
lemma trans_def: "trans r ⟷ (∀x y z. (x, y) ∈ r ⟶ (y, z) ∈ r ⟶ (x, z) ∈ r)" by auto2
lemma transI [intro?]: "(⋀x y z. (x, y) ∈ r ⟹ (y, z) ∈ r ⟹ (x, z) ∈ r) ⟹ trans r" by auto2
lemma transD [dest?]: "trans r ⟹ (x, y) ∈ r ⟹ (y, z) ∈ r ⟹ (x, z) ∈ r" by auto2
lemma transE: "trans r ⟹ (x, y) ∈ r ⟹ (y, z) ∈ r ⟹ ((x, z) ∈ r ⟹ thesis) ⟹ thesis" by auto2
lemma trans_Id: "trans Id" by auto2
lemma trans_Int: "trans r ⟹ trans s ⟹ trans (r ∩ s)" by auto2
lemma trans_empty [simp]: "trans {}" by auto2
lemma trans_converse [simp]: "trans (r¯) ⟷ trans r" by auto2
lemma trans_O_subset: "trans r ⟹ r O r ⊆ r" by auto2
lemma total_onI [intro?]: "(⋀x y. x ∈ A ⟹ y ∈ A ⟹ x ≠ y ⟹ (x, y) ∈ r ∨ (y, x) ∈ r) ⟹ total_on A r" by auto2
lemma total_on_empty [simp]: "total_on {} r" by auto2
lemma total_on_converse [simp]: "total_on A (r¯) ⟷ total_on A r" by auto2
lemma single_valued_subset: "r ⊆ s ⟹ single_valued s ⟹ single_valued r" by auto2
lemma single_valued_empty [simp]: "single_valued {}" by auto2
lemma single_valued_Id [simp]: "single_valued Id" by auto2
lemma single_valued_relcomp: "single_valued r ⟹ single_valued s ⟹ single_valued (r O s)" by auto2
lemma reflpE: "reflp r ⟹ (r x x ⟹ thesis) ⟹ thesis" by auto2
lemma irreflpI [intro?]: "(⋀a. ¬ R a a) ⟹ irreflp R" by auto2
lemma sympE: "symp r ⟹ r b a ⟹ (r a b ⟹ thesis) ⟹ thesis" by auto2
lemma antisympI [intro?]: "(⋀x y. r x y ⟹ r y x ⟹ x = y) ⟹ antisymp r" by auto2
lemma antisympD [dest?]: "antisymp r ⟹ r a b ⟹ r b a ⟹ a = b" by auto2
lemma reflp_equality [simp]: "reflp (=)" by auto2
lemma transp_equality [simp]: "transp (=)" by auto2
lemma transp_le [simp]: "transp ((≤) :: 'a::order ⇒ 'a ⇒ bool)" by auto2
lemma transp_less [simp]: "transp ((<) :: 'a::order ⇒ 'a ⇒ bool)" by auto2
lemma refl_on_Int: "refl_on A r ⟹ refl_on B s ⟹ refl_on (A ∩ B) (r ∩ s)" by auto2
lemma refl_on_Un: "refl_on A r ⟹ refl_on B s ⟹ refl_on (A ∪ B) (r ∪ s)" by auto2
lemma refl_on_Id_on: "refl_on A (Id_on A)" by auto2
lemma antisym_Id: "antisym Id" by auto2
lemma sym_Id_on [simp]: "sym (Id_on A)" by auto2
lemma trans_Id_on [simp]: "trans (Id_on A)" by auto2
lemma antisym_Id_on [simp]: "antisym (Id_on A)" by auto2
lemma trans_diff_Id: "trans r ⟹ antisym r ⟹ trans (r - Id)" by auto2
lemma total_on_diff_Id [simp]: "total_on A (r - Id) ⟷ total_on A r" by auto2
lemma total_on_singleton [simp]: "total_on {x} r" by auto2
lemma irrefl_distinct: "irrefl r ⟷ (∀a b. (a, b) ∈ r ⟶ a ≠ b)" by auto2
lemma reflp_mono: "reflp R ⟹ (⋀x y. R x y ⟶ Q x y) ⟹ reflp Q" by auto2
lemma transp_trans: "transp r ⟷ trans {(x, y). r x y}"
  using trans_def @proof @have "∀a b. r a b ⟷ (a, b) ∈ {(x, y). r x y}" @qed

lemmas [intro?] = refl_onI reflpI sympI transpI
lemmas [dest?] = reflpD sympD transpD

section ‹Orders as relations›

definition preorder_on :: "'a set ⇒ 'a rel ⇒ bool" where "preorder_on A r ⟷ refl_on A r ∧ trans r"
definition partial_order_on :: "'a set ⇒ 'a rel ⇒ bool" where
  "partial_order_on A r ⟷ preorder_on A r ∧ antisym r"
definition linear_order_on :: "'a set ⇒ 'a rel ⇒ bool" where
  "linear_order_on A r ⟷ partial_order_on A r ∧ total_on A r"
definition strict_linear_order_on :: "'a set ⇒ 'a rel ⇒ bool" where
  "strict_linear_order_on A r ⟷ trans r ∧ irrefl r ∧ total_on A r"
abbreviation (input) linear_order :: "'a rel ⇒ bool" where "linear_order ≡ linear_order_on UNIV"
abbreviation (input) strict_linear_order :: "'a rel ⇒ bool" where
  "strict_linear_order ≡ strict_linear_order_on UNIV"
abbreviation (input) Restr :: "'a rel ⇒ 'a set ⇒ 'a rel" where "Restr r A ≡ r ∩ A × A"

section ‹Equivalences›

lemma equivE: "equiv A r ⟹ (refl_on A r ⟹ sym r ⟹ trans r ⟹ thesis) ⟹ thesis" by auto2
lemma equiv_type: "equiv A r ⟹ r ⊆ A × A" by auto2
lemma eq_equiv_class: "r `` {a} = r `` {b} ⟹ equiv A r ⟹ b ∈ A ⟹ (a, b) ∈ r" @proof @have "b ∈ r `` {b}" @qed
lemma equiv_class_eq_iff: "equiv A r ⟹ (x, y) ∈ r ⟷ r `` {x} = r `` {y} ∧ x ∈ A ∧ y ∈ A"
  using equiv_class_eq @proof @case "(x, y) ∈ r" @case "y ∉ A" @have "y ∈ r `` {y}" @qed
lemma eq_equiv_class_iff: "equiv A r ⟹ x ∈ A ⟹ y ∈ A ⟹ r `` {x} = r `` {y} ⟷ (x, y) ∈ r"
  using equiv_class_eq @proof @have "y ∈ r `` {y}" @qed
lemma quotientE: "X ∈ A // r ⟹ (⋀x. X = r `` {x} ⟹ x ∈ A ⟹ P) ⟹ P" by auto2
lemma quotient_empty [simp]: "{} // r = {}" by auto2
lemma quotient_is_empty [iff]: "A // r = {} ⟷ A = {}" by auto2
lemma Union_quotient: "equiv A r ⟹ ⋃(A // r) = A" @proof @have "∀x∈A. x ∈ r `` {x}" @qed
lemma in_quotient_imp_non_empty: "equiv A r ⟹ X ∈ A // r ⟹ X ≠ {}"
@proof @obtain x where "x ∈ A" "X = r `` {x}" @have "x ∈ X" @qed
lemma in_quotient_imp_subset: "equiv A r ⟹ X ∈ A // r ⟹ X ⊆ A" by auto2
lemma quotient_disj: "equiv A r ⟹ X ∈ A // r ⟹ Y ∈ A // r ⟹ X = Y ∨ X ∩ Y = {}"
  using equiv_class_eq
@proof
  @obtain x where "X = r `` {x}"
  @obtain y where "Y = r `` {y}"
  @case "X ∩ Y = {}"
  @have "(x, y) ∈ r"
@qed

lemma finite_quotient: "finite A ⟹ r ⊆ A × A ⟹ finite (A // r)" by auto2
lemma equivp_reflp_symp_transp: "equivp R ⟷ reflp R ∧ symp R ∧ transp R" by auto2
lemma equivpE: "equivp R ⟹ (reflp R ⟹ symp R ⟹ transp R ⟹ thesis) ⟹ thesis" by auto2
lemma equivp_symp: "equivp R ⟹ R x y ⟹ R y x" by auto2
lemma equivp_transp: "equivp R ⟹ R x y ⟹ R y z ⟹ R x z" by auto2
lemma identity_equivp: "equivp (=)" by auto2
lemma equiv_class_subset: "equiv A r ⟹ (a, b) ∈ r ⟹ r `` {a} ⊆ r `` {b}" by (simp add: equiv_class_eq)
lemma in_quotient_imp_closed: "equiv A r ⟹ X ∈ A // r ⟹ x ∈ X ⟹ (x, y) ∈ r ⟹ y ∈ X"
@proof @obtain a where "X = r `` {a}" @qed

abbreviation (input) "DomainP ≡ Domainp"
abbreviation (input) "RangeP ≡ Rangep"

lemma Domain.cases: "a ∈ Domain r ⟹ (⋀x b. a = x ⟹ (x, b) ∈ r ⟹ P) ⟹ P" by auto2
lemma Range.cases: "b ∈ Range r ⟹ (⋀a y. b = y ⟹ (a, y) ∈ r ⟹ P) ⟹ P" by auto2
lemma relcomp.cases: "(x, z) ∈ r O s ⟹ (⋀a b c. x = a ⟹ z = c ⟹ (a, b) ∈ r ⟹ (b, c) ∈ s ⟹ P) ⟹ P" by auto2
lemma converse.intros: "(a, b) ∈ r ⟹ (b, a) ∈ r¯" by auto2
lemma converse.simps: "(x, y) ∈ r¯ ⟷ (∃a b. x = b ∧ y = a ∧ (a, b) ∈ r)" by auto2
lemma single_valued_Id_on [simp]: "single_valued (Id_on A)" by auto2

end
