theory Closure_Thms
  imports Relation_Thms Well_Orders
begin

text ‹Closures and well-founded relations, for proofs in Isabelle's style. None of this is a rule of the search.›

section ‹Closures of predicates›

abbreviation (input) reflclp :: "('a ⇒ 'a ⇒ bool) ⇒ 'a ⇒ 'a ⇒ bool" ("(_⇧=⇧=)" [1000] 1000) where
  "reflclp r ≡ sup r (=)"

lemma rtranclp.rtrancl_refl [intro!, simp]: "r⇧*⇧* a a" by auto2
lemma rtranclp.rtrancl_into_rtrancl [intro?]: "r⇧*⇧* a b ⟹ r b c ⟹ r⇧*⇧* a c" by auto2
lemma tranclp.r_into_trancl [intro]: "r a b ⟹ r⇧+⇧+ a b" by auto2
lemma tranclp.trancl_into_trancl [intro?]: "r⇧+⇧+ a b ⟹ r b c ⟹ r⇧+⇧+ a c" by auto2
lemmas rtranclp.intros = rtranclp.rtrancl_refl rtranclp.rtrancl_into_rtrancl
lemmas tranclp.intros = tranclp.r_into_trancl tranclp.trancl_into_trancl
lemma tranclp_into_tranclp2: "r a b ⟹ r⇧+⇧+ b c ⟹ r⇧+⇧+ a c" by auto2
lemma rtranclp_into_tranclp1: "r⇧*⇧* a b ⟹ r b c ⟹ r⇧+⇧+ a c" by auto2
lemma rtranclp_into_tranclp2: "r a b ⟹ r⇧*⇧* b c ⟹ r⇧+⇧+ a c" by auto2
lemma rtranclp_tranclp_tranclp: "r⇧*⇧* x y ⟹ r⇧+⇧+ y z ⟹ r⇧+⇧+ x z" by auto2
lemma tranclp_rtranclp_tranclp: "r⇧+⇧+ a b ⟹ r⇧*⇧* b c ⟹ r⇧+⇧+ a c" by auto2
lemma converse_tranclp_induct [consumes 1, case_names base step]:
  "r⇧+⇧+ a b ⟹ (⋀y. r y b ⟹ P y) ⟹ (⋀y z. r y z ⟹ r⇧+⇧+ z b ⟹ P z ⟹ P y) ⟹ P a"
@proof @have (@rule) "∀c. r⇧+⇧+ a c ⟶ c = b ∨ r⇧+⇧+ c b ∧ P c ⟶ P a" @with @prop_induct "r⇧+⇧+ a c" @end @qed
lemma tranclp_trans_induct:
  "r⇧+⇧+ x y ⟹ (⋀x y. r x y ⟹ P x y) ⟹ (⋀x y z. r⇧+⇧+ x y ⟹ P x y ⟹ r⇧+⇧+ y z ⟹ P y z ⟹ P x z) ⟹ P x y"
@proof @prop_induct "r⇧+⇧+ x y" @qed
lemma rtranclp_induct2 [consumes 1, case_names refl step]:
  "r⇧*⇧* (ax, ay) (bx, by) ⟹ P ax ay ⟹ (⋀a b aa ba. r⇧*⇧* (ax, ay) (a, b) ⟹ r (a, b) (aa, ba) ⟹ P a b ⟹ P aa ba) ⟹
   P bx by"
@proof @have (@rule) "∀p q. r⇧*⇧* p q ⟶ p = (ax, ay) ⟶ P (fst q) (snd q)" @with @prop_induct "r⇧*⇧* p q" @end @qed
lemma converse_rtranclpE2:
  "r⇧*⇧* (xa, xb) (za, zb) ⟹ ((xa, xb) = (za, zb) ⟹ P) ⟹ (⋀a b. r (xa, xb) (a, b) ⟹ r⇧*⇧* (a, b) (za, zb) ⟹ P) ⟹ P"
  by auto2
lemma rtranclp_mono: "r ≤ s ⟹ r⇧*⇧* ≤ s⇧*⇧*" by auto2
lemma mono_rtranclp [mono]: "(⋀a b. x a b ⟶ y a b) ⟹ x⇧*⇧* a b ⟶ y⇧*⇧* a b" by auto2
lemma rtranclp_idemp [simp]: "(r⇧*⇧*)⇧*⇧* = r⇧*⇧*" by auto2
lemma rtranclp_converseI: "r⇧*⇧* y x ⟹ (r¯¯)⇧*⇧* x y"
@proof @let "s = r¯¯" @have (@rule) "∀u v. r u v ⟶ s⇧*⇧* v u" @prop_induct "r⇧*⇧* y x" @qed
lemma rtranclp_converseD: "(r¯¯)⇧*⇧* x y ⟹ r⇧*⇧* y x"
@proof @have "∀s u v. s⇧*⇧* u v ⟶ s = r¯¯ ⟶ r⇧*⇧* v u" @with @prop_induct "s⇧*⇧* u v" @end @qed
lemma converse_tranclpE: "r⇧+⇧+ x z ⟹ (r x z ⟹ P) ⟹ (⋀y. r x y ⟹ r⇧+⇧+ y z ⟹ P) ⟹ P" by auto2
lemma tranclp_induct2 [consumes 1, case_names base step]:
  "r⇧+⇧+ (ax, ay) (bx, by) ⟹ (⋀a b. r (ax, ay) (a, b) ⟹ P a b) ⟹
   (⋀a b aa ba. r⇧+⇧+ (ax, ay) (a, b) ⟹ r (a, b) (aa, ba) ⟹ P a b ⟹ P aa ba) ⟹ P bx by"
@proof @have (@rule) "∀p q. r⇧+⇧+ p q ⟶ p = (ax, ay) ⟶ P (fst q) (snd q)" @with @prop_induct "r⇧+⇧+ p q" @end @qed
lemma rtranclp_subset: "R ≤ S ⟹ S ≤ R⇧*⇧* ⟹ S⇧*⇧* = R⇧*⇧*" by auto2
lemma rtranclp_reflclp [simp]: "(sup R (=))⇧*⇧* = R⇧*⇧*"
  using rtranclp_subset @proof @have "R ≤ sup R (=)" @have "sup R (=) ≤ R⇧*⇧*" @qed
lemma rtranclp_rtrancl_eq: "(λx y. (x, y) ∈ r)⇧*⇧* = (λx y. (x, y) ∈ r⇧*)" by (simp add: in_rtrancl)
lemma tranclp_trancl_eq: "(λx y. (x, y) ∈ r)⇧+⇧+ = (λx y. (x, y) ∈ r⇧+)" by (simp add: in_trancl)

declare r_into_rtranclp [intro]
lemmas rtranclp_induct [consumes 1, case_names base step, induct pred: rtranclp] = rtranclp_induct
lemmas converse_rtranclp_induct [consumes 1, case_names base step] = converse_rtranclp_induct
lemmas converse_rtranclpE [consumes 1, case_names base step] = converse_rtranclpE
lemmas tranclp_induct [consumes 1, case_names base step, induct pred: tranclp] = tranclp_induct
lemmas converse_rtranclp_induct2 [consumes 1, case_names refl step] = converse_rtranclp_induct2

section ‹Closures of sets of pairs›

lemmas trancl.r_into_trancl = r_into_trancl
lemmas trancl.trancl_into_trancl = trancl_into_trancl
lemma r_into_trancl': "p ∈ r ⟹ p ∈ r⇧+" by auto2
lemma r_r_into_trancl: "(a, b) ∈ R ⟹ (b, c) ∈ R ⟹ (a, c) ∈ R⇧+" by auto2
lemma rtrancl_trancl_trancl: "(x, y) ∈ r⇧* ⟹ (y, z) ∈ r⇧+ ⟹ (x, z) ∈ r⇧+" by auto2
lemma trancl_rtrancl_trancl: "(a, b) ∈ r⇧+ ⟹ (b, c) ∈ r⇧* ⟹ (a, c) ∈ r⇧+" by auto2
lemma trancl_induct2 [consumes 1, case_names base step]:
  "((ax, ay), (bx, by)) ∈ r⇧+ ⟹ (⋀a b. ((ax, ay), (a, b)) ∈ r ⟹ P a b) ⟹
   (⋀a b aa ba. ((ax, ay), (a, b)) ∈ r⇧+ ⟹ ((a, b), (aa, ba)) ∈ r ⟹ P a b ⟹ P aa ba) ⟹ P bx by"
@proof
  @have (@rule) "∀p q. (p, q) ∈ r⇧+ ⟶ p = (ax, ay) ⟶ P (fst q) (snd q)" @with @prop_induct "(p, q) ∈ r⇧+" @end
@qed

lemma trancl_trans_induct:
  "(x, y) ∈ r⇧+ ⟹ (⋀x y. (x, y) ∈ r ⟹ P x y) ⟹ (⋀x y z. (x, y) ∈ r⇧+ ⟹ P x y ⟹ (y, z) ∈ r⇧+ ⟹ P y z ⟹ P x z) ⟹
   P x y"
@proof @prop_induct "(x, y) ∈ r⇧+" @qed
lemma converse_rtranclE2:
  "((xa, xb), (za, zb)) ∈ r⇧* ⟹ ((xa, xb) = (za, zb) ⟹ P) ⟹
   (⋀a b. ((xa, xb), (a, b)) ∈ r ⟹ ((a, b), (za, zb)) ∈ r⇧* ⟹ P) ⟹ P"
  by auto2
lemma rtrancl.cases [consumes 1, case_names rtrancl_refl rtrancl_into_rtrancl]:
  "(a1, a2) ∈ r⇧* ⟹ (⋀a. a1 = a ⟹ a2 = a ⟹ P) ⟹ (⋀a b c. a1 = a ⟹ a2 = c ⟹ (a, b) ∈ r⇧* ⟹ (b, c) ∈ r ⟹ P) ⟹ P"
  by auto2
lemma trancl.cases [consumes 1, case_names r_into_trancl trancl_into_trancl]:
  "(a1, a2) ∈ r⇧+ ⟹ (⋀a b. a1 = a ⟹ a2 = b ⟹ (a, b) ∈ r ⟹ P) ⟹
   (⋀a b c. a1 = a ⟹ a2 = c ⟹ (a, b) ∈ r⇧+ ⟹ (b, c) ∈ r ⟹ P) ⟹ P"
  by auto2
lemma rtrancl.simps: "(a1, a2) ∈ r⇧* ⟷ (∃a. a1 = a ∧ a2 = a) ∨ (∃a b c. a1 = a ∧ a2 = c ∧ (a, b) ∈ r⇧* ∧ (b, c) ∈ r)"
  by auto2
lemma trancl.simps:
  "(a1, a2) ∈ r⇧+ ⟷ (∃a b. a1 = a ∧ a2 = b ∧ (a, b) ∈ r) ∨ (∃a b c. a1 = a ∧ a2 = c ∧ (a, b) ∈ r⇧+ ∧ (b, c) ∈ r)"
  by auto2
lemmas transitive_closure_trans [trans] = r_r_into_trancl trancl_trans rtrancl_trans trancl_into_trancl
  trancl_into_trancl2 rtrancl_into_rtrancl converse_rtrancl_into_rtrancl rtrancl_trancl_trancl trancl_rtrancl_trancl
lemmas transitive_closurep_trans' [trans] = tranclp_trans rtranclp_trans tranclp.trancl_into_trancl
  tranclp_into_tranclp2 rtranclp.rtrancl_into_rtrancl converse_rtranclp_into_rtranclp rtranclp_tranclp_tranclp
  tranclp_rtranclp_tranclp

declare rtrancl_refl [intro!, simp]
lemmas [intro?] = rtrancl_into_rtrancl trancl_into_trancl
lemmas [intro] = r_into_trancl r_into_rtrancl
declare trancl_into_rtrancl [elim]
lemmas rtrancl_induct [consumes 1, case_names base step, induct set: rtrancl] = rtrancl_induct
lemmas trancl_induct [consumes 1, case_names base step, induct set: trancl] = trancl_induct
lemmas converse_rtrancl_induct [consumes 1, case_names base step] = converse_rtrancl_induct
lemmas converse_trancl_induct [consumes 1, case_names base step] = converse_trancl_induct
lemmas converse_rtranclE [consumes 1, case_names base step] = converse_rtranclE
lemmas rtrancl_induct2 [consumes 1, case_names refl step] = rtrancl_induct2
lemmas converse_rtrancl_induct2 [consumes 1, case_names refl step] = converse_rtrancl_induct2
lemmas rtranclE [consumes 1, case_names base step, cases set: rtrancl] = rtranclE
lemmas tranclE [consumes 1, case_names base step, cases set: trancl] = tranclE
lemmas rtrancl.induct [consumes 1, case_names rtrancl_refl rtrancl_into_rtrancl] = rtrancl.induct
lemmas trancl.induct [consumes 1, case_names r_into_trancl trancl_into_trancl] = trancl.induct

section ‹Laws of closures›

lemma refl_rtrancl: "refl (r⇧*)" by auto2
lemma rtrancl_empty [simp]: "{}⇧* = Id" by auto2
lemma trancl_empty [simp]: "{}⇧+ = {}" by auto2
lemma rtrancl_reflcl [simp]: "(R ∪ Id)⇧* = R⇧*" by auto2
lemma reflcl_trancl [simp]: "r⇧+ ∪ Id = r⇧*" by auto2
lemma trancl_reflcl [simp]: "(r ∪ Id)⇧+ = r⇧*" by auto2
lemma rtrancl_trancl_absorb [simp]: "(R⇧*)⇧+ = R⇧*" by auto2
lemma trancl_rtrancl_absorb [simp]: "(R⇧+)⇧* = R⇧*" by auto2
lemma rtrancl_idemp_self_comp [simp]: "R⇧* O R⇧* = R⇧*" by auto2
lemma rtrancl_subset: "R ⊆ S ⟹ S ⊆ R⇧* ⟹ S⇧* = R⇧*" by auto2
lemma rtrancl_subset_rtrancl: "r ⊆ s⇧* ⟹ r⇧* ⊆ s⇧*" by auto2
lemma rtrancl_Un_subset: "R⇧* ∪ S⇧* ⊆ (R ∪ S)⇧*" by auto2
lemma rtrancl_Un_rtrancl: "(R⇧* ∪ S⇧*)⇧* = (R ∪ S)⇧*"
  using rtrancl_subset @proof @have "R ∪ S ⊆ R⇧* ∪ S⇧*" @have "R⇧* ∪ S⇧* ⊆ (R ∪ S)⇧*" @qed
lemma rtrancl_unfold: "r⇧* = Id ∪ r⇧* O r" by auto2
lemma trancl_unfold: "r⇧+ = r ∪ r⇧+ O r" by auto2
lemma trancl_unfold_right: "r⇧+ = r⇧* O r" by auto2
lemma rtrancl_converseI: "(y, x) ∈ r⇧* ⟹ (x, y) ∈ (r¯)⇧*" by auto2
lemma rtrancl_converseD: "(x, y) ∈ (r¯)⇧* ⟹ (y, x) ∈ r⇧*" by auto2
lemma trancl_converseI: "(x, y) ∈ (r⇧+)¯ ⟹ (x, y) ∈ (r¯)⇧+" by auto2
lemma trancl_converseD: "(x, y) ∈ (r¯)⇧+ ⟹ (x, y) ∈ (r⇧+)¯" by auto2
lemma sym_rtrancl: "sym r ⟹ sym (r⇧*)" by auto2
lemma sym_trancl: "sym r ⟹ sym (r⇧+)" by auto2
lemma trancl_subset_Sigma: "r ⊆ A × A ⟹ r⇧+ ⊆ A × A" by auto2
lemma Domain_rtrancl [simp]: "Domain (R⇧*) = UNIV" by auto2
lemma Range_rtrancl [simp]: "Range (R⇧*) = UNIV" by auto2
lemma trancl_domain [simp]: "Domain (r⇧+) = Domain r" by auto2
lemma trancl_range [simp]: "Range (r⇧+) = Range r" by auto2
lemma Not_Domain_rtrancl: "x ∉ Domain R ⟹ (x, y) ∈ R⇧* ⟷ x = y" by auto2
lemma rtrancl_insert: "(insert (a, b) r)⇧* = r⇧* ∪ {(x, y). (x, a) ∈ r⇧* ∧ (b, y) ∈ r⇧*}" by auto2
lemma trancl_insert: "(insert (y, x) r)⇧+ = r⇧+ ∪ {(a, b). (a, y) ∈ r⇧* ∧ (x, b) ∈ r⇧*}"
@proof
  @let "s = insert (y, x) r"
  @have "∀a b. (a, b) ∈ s⇧+ ⟶ (a, b) ∈ r⇧+ ∨ (a, y) ∈ r⇧* ∧ (x, b) ∈ r⇧*" @with
    @obtain c where "(a, c) ∈ s" "(c, b) ∈ s⇧*" @end
  @have "r⇧+ ⊆ s⇧+"
  @have "∀a b. (a, y) ∈ r⇧* ⟶ (x, b) ∈ r⇧* ⟶ (a, b) ∈ s⇧+" @with @have "(a, y) ∈ s⇧*" @have "(x, b) ∈ s⇧*"
    @have "(y, x) ∈ s⇧+" @have "(a, x) ∈ s⇧+" @end
  @let "t = {(a, b). (a, y) ∈ r⇧* ∧ (x, b) ∈ r⇧*}"
  @have "t ⊆ s⇧+"
  @have "s⇧+ ⊆ r⇧+ ∪ t"
@qed

lemma finite_trancl [simp]: "finite (r⇧+) ⟷ finite r" @proof @have "r ⊆ r⇧+" @qed
lemma r_comp_rtrancl_eq: "r O r⇧* = r⇧* O r"
  using trancl_unfold_left trancl_unfold_right @proof @have "r⇧+ = r O r⇧*" @have "r⇧+ = r⇧* O r" @qed
lemma rtrancl_r_diff_Id: "(r - Id)⇧* = r⇧*" by auto2
lemma rtrancl_Un_separatorE: "(a, b) ∈ (P ∪ Q)⇧* ⟹ ∀x y. (a, x) ∈ P⇧* ⟶ (x, y) ∈ Q ⟶ x = y ⟹ (a, b) ∈ P⇧*"
@proof
  @have (@rule) "∀s u v. (u, v) ∈ s⇧* ⟶ s = P ∪ Q ⟶ u = a ⟶ (a, v) ∈ P⇧*" @with @prop_induct "(u, v) ∈ s⇧*" @end
@qed

lemma refl_reflcl [simp]: "refl (r⇧=)" by auto2
lemma antisym_reflcl [simp]: "antisym (r⇧=) ⟷ antisym r" by auto2
lemma trans_reflclI [simp]: "trans r ⟹ trans (r⇧=)" by auto2
lemma rtrancl_reflcl_absorb [simp]: "(R⇧*)⇧= = R⇧*" by auto2
lemma trancl_subset_Field2: "r⇧+ ⊆ Field r × Field r" by auto2
lemma irrefl_trancl_rD: "∀x. (x, x) ∉ r⇧+ ⟹ (x, y) ∈ r ⟹ x ≠ y" by auto2
lemma trancl_mono_subset: "A ⊆ B ⟹ A⇧+ ⊆ B⇧+" by auto2

lemmas [simp] = rtrancl_idemp trans_trancl trancl_id

section ‹Powers of relations›

lemma relpow_1 [simp]: "R ^^ 1 = (R :: 'a rel)" @proof @have "R ^^ Suc 0 = R" @qed
lemma relpow_0_I: "(x, x) ∈ R ^^ 0" by auto2
lemma relpow_0_E: "(x, y) ∈ R ^^ 0 ⟹ (x = y ⟹ P) ⟹ P" by auto2
lemma relpow_Suc_I: "(x, y) ∈ R ^^ n ⟹ (y, z) ∈ R ⟹ (x, z) ∈ R ^^ Suc n" by auto2
lemma relpow_Suc_E: "(x, z) ∈ R ^^ Suc n ⟹ (⋀y. (x, y) ∈ R ^^ n ⟹ (y, z) ∈ R ⟹ P) ⟹ P" by auto2
lemma relpow_commute: "R O R ^^ n = R ^^ n O R" using relpow_1 @proof @have "R ^^ (1 + n) = R ^^ Suc n" @qed
lemma relpow_Suc_I2: "(x, y) ∈ R ⟹ (y, z) ∈ R ^^ n ⟹ (x, z) ∈ R ^^ Suc n"
  using relpow_commute @proof @have "(x, z) ∈ R O R ^^ n" @qed
lemma relpow_Suc_D2: "(x, z) ∈ R ^^ Suc n ⟹ ∃y. (x, y) ∈ R ∧ (y, z) ∈ R ^^ n"
  using relpow_commute @proof @have "(x, z) ∈ R O R ^^ n" @qed
lemma relpow_Suc_E2: "(x, z) ∈ R ^^ Suc n ⟹ (⋀y. (x, y) ∈ R ⟹ (y, z) ∈ R ^^ n ⟹ P) ⟹ P"
  using relpow_commute @proof @have "(x, z) ∈ R O R ^^ n" @qed
lemma relpow_imp_rtrancl: "p ∈ R ^^ n ⟹ p ∈ R⇧*" by auto2
lemma rtrancl_is_UN_relpow: "R⇧* = (⋃n. R ^^ n)" by (simp add: rtrancl_power)
lemma relpow_E: "(x, z) ∈ R ^^ n ⟹ (n = 0 ⟹ x = z ⟹ P) ⟹ (⋀y m. n = Suc m ⟹ (x, y) ∈ R ^^ m ⟹ (y, z) ∈ R ⟹ P) ⟹ P"
@proof @cases n @qed
lemma relpow_E2: "(x, z) ∈ R ^^ n ⟹ (n = 0 ⟹ x = z ⟹ P) ⟹ (⋀y m. n = Suc m ⟹ (x, y) ∈ R ⟹ (y, z) ∈ R ^^ m ⟹ P) ⟹ P"
@proof
  @case "n = 0"
  @obtain k where "n = Suc k"
  @have "R ^^ (1 + k) = R ^^ 1 O R ^^ k"
  @have "R ^^ Suc 0 = R"
  @have "(x, z) ∈ R O R ^^ k"
@qed

lemma trancl_power: "p ∈ R⇧+ ⟷ (∃n>0. p ∈ R ^^ n)"
@proof
  @case "p ∈ R⇧+" @with @obtain y where "(fst p, y) ∈ R⇧*" "(y, snd p) ∈ R" @obtain k where "(fst p, y) ∈ R ^^ k"
    @have "p ∈ R ^^ Suc k" @end
  @contradiction
  @obtain n where "0 < n" "p ∈ R ^^ n"
  @obtain k where "n = Suc k"
  @obtain y where "(fst p, y) ∈ R ^^ k" "(y, snd p) ∈ R"
  @have "(fst p, y) ∈ R⇧*"
@qed

declare relpow.simps [simp]

section ‹Cycles›

lemma acyclic_irrefl: "acyclic r ⟷ irrefl (r⇧+)" by auto2
lemma acyclic_insert [iff]: "acyclic (insert (y, x) r) ⟷ acyclic r ∧ (x, y) ∉ r⇧*"
  using trancl_insert @proof @case "(x, y) ∈ r⇧*" @with @have "(y, y) ∈ (insert (y, x) r)⇧+" @end @qed
lemma acyclic_impl_antisym_rtrancl: "acyclic r ⟹ antisym (r⇧*)" by auto2
lemma acyclicI_order: "(⋀a b. (a, b) ∈ r ⟹ f b < (f a :: 'b::order)) ⟹ acyclic r"
@proof @have "∀a b. (a, b) ∈ r⇧+ ⟶ f b < f a" @with @prop_induct "(a, b) ∈ r⇧+" @end @qed

declare acyclic_converse [iff]

section ‹Well-founded relations›

lemma wf_def: "wf r ⟷ (∀P. (∀x. (∀y. (y, x) ∈ r ⟶ P y) ⟶ P x) ⟶ (∀x. P x))"
  by (simp add: Measure.wf_def Recursor.wfP_def)
lemma wfP_def: "wfP r ⟷ wf {(x, y). r x y}"
  using Measure.wf_def @proof @have "(λy x. (y, x) ∈ {(x, y). r x y}) = r" @qed
lemma wfUNIVI: "(⋀P x. ∀x. (∀y. (y, x) ∈ r ⟶ P y) ⟶ P x ⟹ P x) ⟹ wf r"
  using wf_intro @proof @have "∀P. (∀x. (∀y. (y, x) ∈ r ⟶ P y) ⟶ P x) ⟶ (∀a. P a)" @qed
lemma wf_induct [consumes 1, case_names less]: "wf r ⟹ (⋀x. ∀y. (y, x) ∈ r ⟶ P y ⟹ P x) ⟹ P a"
@proof @prop_induct "wf r" @qed
lemma wfP_induct [consumes 1, case_names less]: "wfP r ⟹ (⋀x. ∀y. r y x ⟶ P y ⟹ P x) ⟹ P a"
@proof @prop_induct "wfP r" @qed
lemma wfP_induct_rule [consumes 1, case_names less, induct pred: wfP]: "wfP r ⟹ (⋀x. (⋀y. r y x ⟹ P y) ⟹ P x) ⟹ P a"
@proof @prop_induct "wfP r" @qed
lemma wf_subset: "wf r ⟹ p ⊆ r ⟹ wf p" by auto2
lemma wf_asym: "wf r ⟹ (a, x) ∈ r ⟹ ((x, a) ∉ r ⟹ thesis) ⟹ thesis" by auto2
lemma wf_irrefl: "wf r ⟹ ((a, a) ∉ r ⟹ thesis) ⟹ thesis" by auto2
lemma wf_Int1: "wf r ⟹ wf (r ∩ r')" @proof @have "r ∩ r' ⊆ r" @qed
lemma wf_Int2: "wf r ⟹ wf (r' ∩ r)" @proof @have "r' ∩ r ⊆ r" @qed
lemma wf_converse_trancl: "wf (r¯) ⟹ wf ((r⇧+)¯)" @proof @have "wf ((r¯)⇧+)" @qed
lemma wf_iff_acyclic_if_finite: "finite r ⟹ wf r ⟷ acyclic r" by (simp add: wf_acyclic)
lemma wf_no_infinite_down_chainE: "wf r ⟹ (⋀k. (f (Suc k), f k) ∉ r ⟹ thesis) ⟹ thesis"
@proof @obtain i where "(f (Suc i), f i) ∉ r" @qed
lemma wf_if_measure: "(⋀x. P x ⟹ f (g x) < (f x :: nat)) ⟹ wf {(y, x). P x ∧ y = g x}"
@proof @have "{(y, x). P x ∧ y = g x} ⊆ measure f" @qed
lemma wf: "wf {(x::'a::wellorder, y). x < y}"
  using wf_intro
@proof
  @have "∀P. (∀x. (∀y. (y, x) ∈ {(x::'a, y). x < y} ⟶ P y) ⟶ P x) ⟶ (∀a. P a)" @with @contradiction
    @have "¬ P (LEAST z. ¬ P z)" @end
@qed

lemma wf_pred_nat: "wf pred_nat" @proof @have "pred_nat ⊆ less_than" @qed
lemma trans_less_than [iff]: "trans less_than" by auto2
lemma in_measure [simp]: "(x, y) ∈ measure f ⟷ f x < f y" by auto2
lemma measure_def: "measure = inv_image less_than" by (simp add: Measure.measure_def)
lemma trans_inv_image: "trans r ⟹ trans (inv_image r f)" by auto2
lemma wf_lex_prod [intro!]: "wf ra ⟹ wf rb ⟹ wf (ra <*lex*> rb)" by auto2
lemma in_lex_prod [simp]: "((a, b), (a', b')) ∈ r <*lex*> s ⟷ (a, a') ∈ r ∨ a = a' ∧ (b, b') ∈ s" by auto2
lemma lex_prod_def: "ra <*lex*> rb = {((a, b), (a', b')). (a, a') ∈ ra ∨ a = a' ∧ (b, b') ∈ rb}" by auto2
lemma trans_lex_prod [intro!]: "trans R1 ⟹ trans R2 ⟹ trans (R1 <*lex*> R2)" by auto2
lemma wf_bounded_measure: "(⋀a b. (b, a) ∈ r ⟹ ub b ≤ ub a ∧ f b ≤ (ub a :: nat) ∧ f a < f b) ⟹ wf r"
@proof @have "r ⊆ measure (λa. ub a - f a)" @qed

lemmas wf_induct_rule [consumes 1, case_names less, induct set: wf] = wf_induct_rule
lemmas [simp] = wf_not_refl wf_finite_psubset in_finite_psubset in_inv_image
lemmas [iff] = wf_empty wf_less_than wf_measure less_than_iff
declare wf_inv_image [simp, intro!]

definition mlex_prod :: "('a ⇒ nat) ⇒ 'a rel ⇒ 'a rel" (infixr "<*mlex*>" 80) where
  "f <*mlex*> R = inv_image (less_than <*lex*> R) (λx. (f x, x))"

lemma wf_mlex: "wf R ⟹ wf (f <*mlex*> R)" by (simp add: mlex_prod_def)
lemma mlex_less: "f x < f y ⟹ (x, y) ∈ f <*mlex*> R" by (simp add: mlex_prod_def)
lemma mlex_leq: "f x ≤ f y ⟹ (x, y) ∈ R ⟹ (x, y) ∈ f <*mlex*> R" by (simp add: mlex_prod_def)
lemma converse_inv_image [simp]: "(inv_image R f)¯ = inv_image (R¯) f" by auto2
lemma wf_insert [iff]: "wf (insert (y, x) r) ⟷ wf r ∧ (x, y) ∉ r⇧*"
  using wf_acyclic acyclic_insert wfI_min
@proof
  @case "wf (insert (y, x) r)" @with @have "r ⊆ insert (y, x) r" @have "acyclic (insert (y, x) r)" @end
  @contradiction
  @have "∀a Q. a ∈ Q ⟶ (∃z∈Q. ∀w. (w, z) ∈ insert (y, x) r ⟶ w ∉ Q)" @with @case "y ∉ Q" @with
    @obtain z where "z ∈ Q" "∀w. (w, z) ∈ r ⟶ w ∉ Q" @end @let "S = {v ∈ Q. (v, y) ∈ r⇧*}" @have "y ∈ S"
    @obtain z where "z ∈ S" "∀w. (w, z) ∈ r ⟶ w ∉ S" @have "∀w. (w, z) ∈ insert (y, x) r ⟶ w ∉ Q" @end
@qed

lemma wfP_subset: "wfP r ⟹ p ≤ r ⟹ wfP p" using wfP_def @proof @have "{(x, y). p x y} ⊆ {(x, y). r x y}" @qed
lemmas wfP_trancl = wfP_tranclp
lemma wfP_eq_minimal: "wfP r ⟷ (∀Q x. x ∈ Q ⟶ (∃z∈Q. ∀y. r y z ⟶ y ∉ Q))"
  using wfP_def wfI_min
@proof
  @let "s = {(x, y). r x y}"
  @case "wf s" @with @have "∀Q x. x ∈ Q ⟶ (∃z∈Q. ∀y. r y z ⟶ y ∉ Q)" @with
    @obtain z where "z ∈ Q" "∀y. (y, z) ∈ s ⟶ y ∉ Q" @end @end
@qed

lemma wfE_min': "wf R ⟹ Q ≠ {} ⟹ (⋀z. z ∈ Q ⟹ (⋀y. (y, z) ∈ R ⟹ y ∉ Q) ⟹ thesis) ⟹ thesis"
@proof @obtain a where "a ∈ Q" @obtain x where "x ∈ Q" "∀y. (y, x) ∈ R ⟶ y ∉ Q" @qed
lemma wfI_pf: "(⋀A. A ⊆ R `` A ⟹ A = {}) ⟹ wf R"
  using wfI_min
@proof @have "∀a A. a ∈ A ⟶ (∃x∈A. ∀y. (y, x) ∈ R ⟶ y ∉ A)" @with @contradiction @have "A ⊆ R `` A" @end @qed

lemma wfE_pf: "wf R ⟹ A ⊆ R `` A ⟹ A = {}"
@proof @contradiction @obtain a where "a ∈ A" @obtain x where "x ∈ A" "∀y. (y, x) ∈ R ⟶ y ∉ A" @qed
lemma wf_union_compatible: "wf R ⟹ wf S ⟹ R O S ⊆ R ⟹ wf (R ∪ S)"
  using wfI_min
@proof
  @have "∀a A. a ∈ A ⟶ (∃x∈A. ∀y. (y, x) ∈ R ∪ S ⟶ y ∉ A)" @with @let "M = {x ∈ A. ∀y. (y, x) ∈ R ⟶ y ∉ A}"
    @obtain m where "m ∈ A" "∀y. (y, m) ∈ R ⟶ y ∉ A" @have "m ∈ M"
    @obtain x where "x ∈ M" "∀y. (y, x) ∈ S ⟶ y ∉ M" @have "∀y. (y, x) ∈ R ∪ S ⟶ y ∉ A" @end
@qed

lemma wf_Un: "wf r ⟹ wf s ⟹ Domain r ∩ Range s = {} ⟹ wf (r ∪ s)"
  using wf_union_compatible @proof @have "s O r ⊆ s" @have "wf (s ∪ r)" @qed
lemma wfP_if_convertible_to_nat: "(⋀x y. R x y ⟹ f x < (f y :: nat)) ⟹ wfP R"
  using wfP_def @proof @have "{(x, y). R x y} ⊆ measure f" @qed
lemma wf_bounded_set: "(⋀a b. (b, a) ∈ r ⟹ finite (ub a) ∧ ub b ⊆ ub a ∧ f b ⊆ ub a ∧ f a ⊂ f b) ⟹ wf r"
@proof
  @let "m = (λa. card (ub a - f a))"
  @have "∀b a. (b, a) ∈ r ⟶ m b < m a" @with @have "ub b - f b ⊂ ub a - f a" @have "finite (ub a - f a)" @end
  @have "r ⊆ measure m"
@qed

lemma finite_subset_wf: "finite A ⟹ wf {(X, Y). X ⊂ Y ∧ Y ⊆ A}"
@proof @have "{(X, Y). X ⊂ Y ∧ Y ⊆ A} ⊆ finite_psubset" @qed
lemma pred_nat_trancl_eq_le: "(m, n) ∈ pred_nat⇧* ⟷ m ≤ n"
  using less_eq @proof @have "(m, n) ∈ pred_nat⇧+ ⟷ m < n" @qed

declare wfP_empty [iff]

section ‹The accessible part›

definition acc :: "'a rel ⇒ 'a set" where "acc r = {x. accp (λy x. (y, x) ∈ r) x}"

lemma accp.accI: "(⋀y. r y x ⟹ accp r y) ⟹ accp r x" by (simp add: accp.intros)
lemmas accpI = accp.accI
lemma accp_induct_rule [consumes 1, case_names 1]: "accp r a ⟹ (⋀x. accp r x ⟹ (⋀y. r y x ⟹ P y) ⟹ P x) ⟹ P a"
  using accp.intros @proof @prop_induct "accp r a" @qed
lemma accp_induct [consumes 1, case_names 1]: "accp r a ⟹ (⋀x. accp r x ⟹ ∀y. r y x ⟶ P y ⟹ P x) ⟹ P a"
  using accp.intros @proof @prop_induct "accp r a" @qed
lemma accI: "(⋀y. (y, x) ∈ r ⟹ y ∈ acc r) ⟹ x ∈ acc r" by (simp add: acc_def accp.intros)
lemmas acc.intros = accI
lemma acc_downward: "b ∈ acc r ⟹ (a, b) ∈ r ⟹ a ∈ acc r" by (simp add: acc_def accp_downward)
lemma acc_induct_rule [consumes 1, case_names 1, induct set: acc]:
  "a ∈ acc r ⟹ (⋀x. x ∈ acc r ⟹ (⋀y. (y, x) ∈ r ⟹ P y) ⟹ P x) ⟹ P a"
  using acc_def accp.intros
@proof
  @let "R = (λy x. (y, x) ∈ r)"
  @have (@rule) "∀x. accp R x ⟶ x ∈ acc r"
  @prop_induct "accp R a"
@qed

lemma acc_induct [consumes 1, case_names 1]: "a ∈ acc r ⟹ (⋀x. x ∈ acc r ⟹ ∀y. (y, x) ∈ r ⟶ P y ⟹ P x) ⟹ P a"
  using acc_def accp.intros
@proof
  @let "R = (λy x. (y, x) ∈ r)"
  @have (@rule) "∀x. accp R x ⟶ x ∈ acc r"
  @prop_induct "accp R a"
@qed

lemma wf_acc_iff: "wf r ⟷ (∀x. x ∈ acc r)" by (simp add: acc_def Measure.wf_def wfP_accp accp_wfP)

qualify_const Wellfounded acc
hide_const (open) acc

end
