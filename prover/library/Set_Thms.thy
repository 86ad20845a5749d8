theory Set_Thms
  imports Set_Operations Nat_Thms
begin

text ‹Membership, inclusion and the algebra of sets, for proofs in Isabelle's style. None of this is a rule of the
  search.›

section ‹Comprehension›

lemma CollectI: "P a ⟹ a ∈ {x. P x}" by auto2
lemma CollectD: "a ∈ {x. P x} ⟹ P a" by auto2
lemma CollectE: "a ∈ {x. P x} ⟹ (P a ⟹ W) ⟹ W" by auto2
lemma Collect_eqI: "(⋀x. P x = Q x) ⟹ Collect P = Collect Q" by auto2
lemma Collect_inj: "Collect P = Collect Q ⟹ P = Q"
@proof @have "∀x. P x = Q x" @with @have "x ∈ Collect P ⟷ x ∈ Collect Q" @end @qed
lemma Collect_mono: "(⋀x. P x ⟶ Q x) ⟹ Collect P ⊆ Collect Q" by auto2
lemma Collect_mono_iff: "Collect P ⊆ Collect Q ⟷ (∀x. P x ⟶ Q x)" by auto2
lemma Collect_conj_eq: "{x. P x ∧ Q x} = {x. P x} ∩ {x. Q x}" by auto2
lemma Collect_disj_eq: "{x. P x ∨ Q x} = {x. P x} ∪ {x. Q x}" by auto2
lemma Collect_imp_eq: "{x. P x ⟶ Q x} = - {x. P x} ∪ {x. Q x}" by auto2
lemma Collect_const [simp]: "{s. P} = (if P then UNIV else {})" by auto2
lemma empty_Collect_eq [simp]: "{} = Collect P ⟷ (∀x. ¬ P x)" by auto2
lemma Collect_subset: "{x ∈ A. P x} ⊆ A" by auto2
lemma Collect_restrict: "{x. x ∈ X ∧ P x} ⊆ X" by auto2
lemma Collect_conv_if: "{x. x = a ∧ P x} = (if P a then {a} else {})" by auto2
lemma Collect_conv_if2: "{x. a = x ∧ P x} = (if P a then {a} else {})" by auto2
lemma singleton_conv [simp]: "{x. x = a} = {a}" by auto2
lemma singleton_conv2 [simp]: "{x. a = x} = {a}" by auto2
lemma insert_compr: "insert a B = {x. x = a ∨ x ∈ B}" by auto2
lemma insert_Collect: "insert a (Collect P) = {u. u ≠ a ⟶ P u}" by auto2

declare mem_Collect_eq [iff]
lemmas [simp] = Collect_mem_eq Collect_empty_eq

section ‹Bounded quantifiers›

lemma ballI [intro!]: "(⋀x. x ∈ A ⟹ P x) ⟹ ∀x∈A. P x" by auto2
lemma bspec [dest?]: "∀x∈A. P x ⟹ x ∈ A ⟹ P x" by auto2
lemma ballE [elim]: "∀x∈A. P x ⟹ (P x ⟹ Q) ⟹ (x ∉ A ⟹ Q) ⟹ Q" by auto2
lemma bexI [intro]: "P x ⟹ x ∈ A ⟹ ∃x∈A. P x" by auto2
lemma rev_bexI [intro?]: "x ∈ A ⟹ P x ⟹ ∃x∈A. P x" by auto2
lemma bexCI: "(∀x∈A. ¬ P x ⟹ P a) ⟹ a ∈ A ⟹ ∃x∈A. P x" by auto2
lemma bexE [elim!]: "∃x∈A. P x ⟹ (⋀x. x ∈ A ⟹ P x ⟹ Q) ⟹ Q" by auto2
lemma Ball_def: "(∀x∈A. P x) ⟷ (∀x. x ∈ A ⟶ P x)" by auto2
lemma Bex_def: "(∃x∈A. P x) ⟷ (∃x. x ∈ A ∧ P x)" by auto2
lemmas strip = impI allI ballI
lemma ball_cong: "A = B ⟹ (⋀x. x ∈ B ⟹ P x = Q x) ⟹ (∀x∈A. P x) = (∀x∈B. Q x)" by auto2
lemma bex_cong: "A = B ⟹ (⋀x. x ∈ B ⟹ P x = Q x) ⟹ (∃x∈A. P x) = (∃x∈B. Q x)" by auto2
lemmas strong_ball_cong [cong] = ball_cong
lemmas strong_bex_cong [cong] = bex_cong
lemmas ball_cong_simp = ball_cong
lemmas bex_cong_simp = bex_cong
lemma ball_reg: "(⋀x. x ∈ R ⟹ P x ⟹ Q x) ⟹ ∀x∈R. P x ⟹ ∀x∈R. Q x" by auto2
lemma ball_triv [simp]: "(∀x∈A. P) ⟷ ((∃x. x ∈ A) ⟶ P)" by auto2
lemma bex_triv [simp]: "(∃x∈A. P) ⟷ (∃x. x ∈ A) ∧ P" by auto2
lemma bex_triv_one_point1 [simp]: "(∃x∈A. x = a) ⟷ a ∈ A" by auto2
lemma bex_triv_one_point2 [simp]: "(∃x∈A. a = x) ⟷ a ∈ A" by auto2
lemma bex_one_point1 [simp]: "(∃x∈A. x = a ∧ P x) ⟷ a ∈ A ∧ P a" by auto2
lemma bex_one_point2 [simp]: "(∃x∈A. a = x ∧ P x) ⟷ a ∈ A ∧ P a" by auto2
lemma ball_one_point1 [simp]: "(∀x∈A. x = a ⟶ P x) ⟷ (a ∈ A ⟶ P a)" by auto2
lemma ball_one_point2 [simp]: "(∀x∈A. a = x ⟶ P x) ⟷ (a ∈ A ⟶ P a)" by auto2
lemma ball_empty [simp]: "(∀x∈{}. P x) ⟷ True" by auto2
lemma bex_empty [simp]: "(∃x∈{}. P x) ⟷ False" by auto2
lemma ball_UNIV [simp]: "(∀x∈UNIV. P x) ⟷ (∀x. P x)" by auto2
lemma bex_UNIV [simp]: "(∃x∈UNIV. P x) ⟷ (∃x. P x)" by auto2
lemma ball_Un: "(∀x∈A ∪ B. P x) ⟷ (∀x∈A. P x) ∧ (∀x∈B. P x)" by auto2
lemma bex_Un: "(∃x∈A ∪ B. P x) ⟷ (∃x∈A. P x) ∨ (∃x∈B. P x)" by auto2
lemma ball_conj_distrib: "(∀x∈A. P x ∧ Q x) ⟷ (∀x∈A. P x) ∧ (∀x∈A. Q x)" by auto2
lemma bex_disj_distrib: "(∃x∈A. P x ∨ Q x) ⟷ (∃x∈A. P x) ∨ (∃x∈A. Q x)" by auto2
lemma ball_simps [simp]:
  "(∀x∈A. P x ∨ q) ⟷ (∀x∈A. P x) ∨ q"
  "(∀x∈A. p ∨ Q x) ⟷ p ∨ (∀x∈A. Q x)"
  "(∀x∈A. p ⟶ Q x) ⟷ (p ⟶ (∀x∈A. Q x))"
  "(∀x∈A. P x ⟶ q) ⟷ ((∃x∈A. P x) ⟶ q)"
  "(∀x∈{}. P x) ⟷ True"
  "(∀x∈UNIV. P x) ⟷ (∀x. P x)"
  "(∀x∈insert a B. P x) ⟷ P a ∧ (∀x∈B. P x)"
  "(∀x∈Collect Q. P x) ⟷ (∀x. Q x ⟶ P x)"
  "(∀x∈f ` C. P x) ⟷ (∀x∈C. P (f x))"
  "¬ (∀x∈A. P x) ⟷ (∃x∈A. ¬ P x)"
  by auto2+
lemma bex_simps [simp]:
  "(∃x∈A. P x ∧ q) ⟷ (∃x∈A. P x) ∧ q"
  "(∃x∈A. p ∧ Q x) ⟷ p ∧ (∃x∈A. Q x)"
  "(∃x∈{}. P x) ⟷ False"
  "(∃x∈UNIV. P x) ⟷ (∃x. P x)"
  "(∃x∈insert a B. P x) ⟷ P a ∨ (∃x∈B. P x)"
  "(∃x∈Collect Q. P x) ⟷ (∃x. Q x ∧ P x)"
  "(∃x∈f ` C. P x) ⟷ (∃x∈C. P (f x))"
  "¬ (∃x∈A. P x) ⟷ (∀x∈A. ¬ P x)"
  by auto2+
lemma Ball_Collect: "(∀x∈A. P x) ⟷ A ⊆ Collect P" by auto2
lemma bchoice: "∀x∈S. ∃y. Q x y ⟹ ∃f. ∀x∈S. Q x (f x)"
@proof @let "f = (λx. SOME y. Q x y)" @have "∀x∈S. Q x (f x)" @qed
lemma bchoice_iff: "(∀x∈S. ∃y. Q x y) ⟷ (∃f. ∀x∈S. Q x (f x))"
@proof @case "∀x∈S. ∃y. Q x y" @with @let "f = (λx. SOME y. Q x y)" @have "∀x∈S. Q x (f x)" @end @qed
lemma someI2_bex: "∃a∈A. P a ⟹ (⋀x. x ∈ A ∧ P x ⟹ Q x) ⟹ Q (SOME x. x ∈ A ∧ P x)" by auto2
lemma some_in_eq: "(SOME x. x ∈ A) ∈ A ⟷ A ≠ {}" by auto2

section ‹Inclusion and equality›

lemma subsetD [elim, intro?]: "A ⊆ B ⟹ c ∈ A ⟹ c ∈ B" by auto2
lemma rev_subsetD [intro?]: "c ∈ A ⟹ A ⊆ B ⟹ c ∈ B" by auto2
lemma subsetCE [elim]: "A ⊆ B ⟹ (c ∉ A ⟹ P) ⟹ (c ∈ B ⟹ P) ⟹ P" by auto2
lemma contra_subsetD: "A ⊆ B ⟹ c ∉ B ⟹ c ∉ A" by auto2
lemma set_mp: "A ⊆ B ⟹ x ∈ A ⟹ x ∈ B" by auto2
lemma set_rev_mp: "x ∈ A ⟹ A ⊆ B ⟹ x ∈ B" by auto2
lemma in_mono: "A ⊆ B ⟹ x ∈ A ⟶ x ∈ B" by auto2
lemma subset_iff: "A ⊆ B ⟷ (∀t. t ∈ A ⟶ t ∈ B)" by auto2
lemma eq_mem_trans: "a = b ⟹ b ∈ A ⟹ a ∈ A" by auto2
lemmas basic_trans_rules [trans] = order_trans_rules set_rev_mp set_mp eq_mem_trans
lemmas equalityI = subset_antisym
lemma equalityD1: "A = B ⟹ A ⊆ B" by auto2
lemma equalityD2: "A = B ⟹ B ⊆ A" by auto2
lemma equalityE: "A = B ⟹ (A ⊆ B ⟹ B ⊆ A ⟹ P) ⟹ P" by auto2
lemma equalityCE [elim]: "A = B ⟹ (c ∈ A ⟹ c ∈ B ⟹ P) ⟹ (c ∉ A ⟹ c ∉ B ⟹ P) ⟹ P" by auto2
lemma eqset_imp_iff: "A = B ⟹ x ∈ A ⟷ x ∈ B" by auto2
lemma eqelem_imp_iff: "x = y ⟹ x ∈ A ⟷ y ∈ A" by auto2
lemma set_eq_subset: "A = B ⟷ A ⊆ B ∧ B ⊆ A" by auto2
lemma subrelI: "(⋀x y. (x, y) ∈ r ⟹ (x, y) ∈ s) ⟹ r ⊆ s" by auto2
lemma psubsetI [intro!]: "A ⊆ B ⟹ A ≠ B ⟹ A ⊂ B" by auto2
lemma psubsetE [elim!]: "A ⊂ B ⟹ (A ⊆ B ⟹ ¬ B ⊆ A ⟹ R) ⟹ R" by auto2
lemma psubsetD: "A ⊂ B ⟹ c ∈ A ⟹ c ∈ B" by auto2
lemma psubset_imp_subset: "A ⊂ B ⟹ A ⊆ B" by auto2
lemma psubset_trans: "A ⊂ B ⟹ B ⊂ C ⟹ A ⊂ C" by auto2
lemma psubset_subset_trans: "A ⊂ B ⟹ B ⊆ C ⟹ A ⊂ C" by auto2
lemma subset_psubset_trans: "A ⊆ B ⟹ B ⊂ C ⟹ A ⊂ C" by auto2
lemma psubset_imp_ex_mem: "A ⊂ B ⟹ ∃b. b ∈ B - A" by auto2
lemma subset_iff_psubset_eq: "A ⊆ B ⟷ A ⊂ B ∨ A = B" by auto2
lemma subset_not_subset_eq: "A ⊂ B ⟷ A ⊆ B ∧ ¬ B ⊆ A" by auto2
lemma not_psubset_empty [iff]: "¬ A ⊂ {}" by auto2
lemma psubset_insert_iff: "A ⊂ insert x B ⟷ (if x ∈ B then A ⊂ B else if x ∈ A then A - {x} ⊂ B else A ⊆ B)" by auto2
lemma atomize_ball: "(⋀x. x ∈ A ⟹ P x) ≡ (∀x∈A. P x)" by auto2

lemmas [intro!] = subsetI subset_antisym
declare subset_refl [iff]

section ‹The empty set and the universe›

lemma empty_iff [simp]: "c ∈ {} ⟷ False" by auto2
lemma emptyE [elim!]: "a ∈ {} ⟹ P" by auto2
lemma equals0I: "(⋀y. y ∈ A ⟹ False) ⟹ A = {}" by auto2
lemma equals0D: "A = {} ⟹ a ∉ A" by auto2
lemma subset_emptyI: "(⋀x. x ∈ A ⟹ False) ⟹ A ⊆ {}" by auto2
lemma all_not_in_conv [simp]: "(∀x. x ∉ A) ⟷ A = {}" by auto2
lemma UNIV_eq_I: "(⋀x. x ∈ A) ⟹ UNIV = A" by auto2
lemma UNIV_witness [intro?]: "∃x. x ∈ UNIV" by auto2
lemma UNIV_not_empty [iff]: "UNIV ≠ ({} :: 'a set)" @proof @have "(undefined :: 'a) ∈ UNIV" @qed
lemma empty_not_UNIV [simp]: "{} ≠ (UNIV :: 'a set)" @proof @have "(undefined :: 'a) ∈ UNIV" @qed

declare empty_subsetI [iff]
lemmas [simp] = subset_empty subset_UNIV
declare UNIV_I [simp, intro]

section ‹Insertion and singletons›

lemma insert_iff [simp]: "a ∈ insert b A ⟷ a = b ∨ a ∈ A" by auto2
lemma insertI1: "a ∈ insert a B" by auto2
lemma insertI2: "a ∈ B ⟹ a ∈ insert b B" by auto2
lemma insertE [elim!]: "a ∈ insert b A ⟹ (a = b ⟹ P) ⟹ (a ∈ A ⟹ P) ⟹ P" by auto2
lemma insertCI [intro!]: "(a ∉ B ⟹ a = b) ⟹ a ∈ insert b B" by auto2
lemma singletonI [intro!]: "a ∈ {a}" by auto2
lemma singletonD [dest!]: "b ∈ {a} ⟹ b = a" by auto2
lemma singletonE: "b ∈ {a} ⟹ (b = a ⟹ W) ⟹ W" by auto2
lemma singleton_iff: "b ∈ {a} ⟷ b = a" by auto2
lemma singleton_insert_inj_eq [iff]: "{b} = insert a A ⟷ a = b ∧ A ⊆ {b}" by auto2
lemma singleton_insert_inj_eq' [iff]: "insert a A = {b} ⟷ a = b ∧ A ⊆ {b}" by auto2
lemmas iso_tuple_UNIV_I = UNIV_I
lemma image_Collect_subsetI: "(⋀x. P x ⟹ f x ∈ B) ⟹ f ` Collect P ⊆ B" by auto2
lemma empty_not_insert [simp]: "{} ≠ insert a A" by auto2
lemma insert_commute: "insert x (insert y A) = insert y (insert x A)" by auto2
lemma insert_absorb2 [simp]: "insert x (insert x A) = insert x A" by auto2
lemma insert_subset [simp]: "insert x A ⊆ B ⟷ x ∈ B ∧ A ⊆ B" by auto2
lemma insert_subsetI: "x ∈ A ⟹ X ⊆ A ⟹ insert x X ⊆ A" by auto2
lemma subset_insertI: "B ⊆ insert a B" by auto2
lemma subset_insertI2: "A ⊆ B ⟹ A ⊆ insert b B" by auto2
lemma subset_insert: "x ∉ A ⟹ A ⊆ insert x B ⟷ A ⊆ B" by auto2
lemma subset_insert_iff: "A ⊆ insert x B ⟷ (if x ∈ A then A - {x} ⊆ B else A ⊆ B)" by auto2
lemma subset_singletonD: "A ⊆ {x} ⟹ A = {} ∨ A = {x}" by auto2
lemma subset_singleton_iff: "X ⊆ {a} ⟷ X = {} ∨ X = {a}" by auto2
lemma insert_mono: "C ⊆ D ⟹ insert a C ⊆ insert a D" by auto2
lemma insert_ident: "x ∉ A ⟹ x ∉ B ⟹ insert x A = insert x B ⟷ A = B" by auto2
lemma doubleton_eq_iff: "{a, b} = {c, d} ⟷ a = c ∧ b = d ∨ a = d ∧ b = c" by auto2
lemma mk_disjoint_insert: "a ∈ A ⟹ ∃B. A = insert a B ∧ a ∉ B" @proof @have "A = insert a (A - {a})" @qed
lemma set_insert: "x ∈ A ⟹ (⋀B. A = insert x B ⟹ x ∉ B ⟹ thesis) ⟹ thesis"
@proof @have "A = insert x (A - {x})" @have "x ∉ A - {x}" @qed
lemma insert_eq_iff:
  "a ∉ A ⟹ b ∉ B ⟹ insert a A = insert b B ⟷
   (if a = b then A = B else ∃C. A = insert b C ∧ b ∉ C ∧ B = insert a C ∧ a ∉ C)"
@proof
  @case "a = b"
  @case "insert a A ≠ insert b B"
  @have "A = insert b (A - {b})"
  @have "B = insert a (A - {b})"
@qed

lemma insert_UNIV [simp]: "insert x UNIV = UNIV" by auto2

declare singleton_inject [dest!]
lemmas [simp] = insert_not_empty the_elem_eq

definition is_singleton :: "'a set ⇒ bool" where "is_singleton A ⟷ (∃x. A = {x})"

lemma is_singletonI [simp, intro!]: "is_singleton {x}" by (simp add: is_singleton_def)
lemma is_singletonE: "is_singleton A ⟹ (⋀x. A = {x} ⟹ P) ⟹ P" by (simp add: is_singleton_def)
lemma is_singleton_the_elem: "is_singleton A ⟷ A = {the_elem A}" by (simp add: is_singleton_def)

section ‹Union›

lemma Un_iff [simp]: "c ∈ A ∪ B ⟷ c ∈ A ∨ c ∈ B" by auto2
lemma UnI2 [elim?]: "c ∈ B ⟹ c ∈ A ∪ B" by auto2
lemma UnI1 [elim?]: "c ∈ A ⟹ c ∈ A ∪ B" by auto2
lemma UnCI [intro!]: "(c ∉ B ⟹ c ∈ A) ⟹ c ∈ A ∪ B" by auto2
lemma UnE [elim!]: "c ∈ A ∪ B ⟹ (c ∈ A ⟹ P) ⟹ (c ∈ B ⟹ P) ⟹ P" by auto2
lemma Un_def: "A ∪ B = {x. x ∈ A ∨ x ∈ B}" by auto2
lemma insert_def: "insert a B = {x. x = a} ∪ B" by auto2
lemma empty_eq_Un [simp]: "{} = A ∪ B ⟷ A = {} ∧ B = {}" by auto2
lemma Un_mono: "A ⊆ C ⟹ B ⊆ D ⟹ A ∪ B ⊆ C ∪ D" by auto2
lemma Un_least: "A ⊆ C ⟹ B ⊆ C ⟹ A ∪ B ⊆ C" by auto2
lemma subset_Un_eq: "A ⊆ B ⟷ A ∪ B = B" by auto2
lemma Un_insert_left [simp]: "insert a B ∪ C = insert a (B ∪ C)" by auto2
lemma Un_insert_right [simp]: "A ∪ insert a B = insert a (A ∪ B)" by auto2
lemma Un_left_absorb [simp]: "A ∪ (A ∪ B) = A ∪ B" by auto2
lemma Un_left_commute: "A ∪ (B ∪ C) = B ∪ (A ∪ C)" by auto2
lemmas Un_ac = Un_assoc Un_left_absorb Un_commute Un_left_commute
lemma Un_UNIV_left [simp]: "UNIV ∪ B = UNIV" by auto2
lemma Un_UNIV_right [simp]: "A ∪ UNIV = UNIV" by auto2
lemma Un_singleton_iff: "A ∪ B = {x} ⟷ A = {} ∧ B = {x} ∨ A = {x} ∧ B = {} ∨ A = {x} ∧ B = {x}" by auto2
lemma subset_UnE: "C ⊆ A ∪ B ⟹ (⋀A' B'. A' ⊆ A ⟹ B' ⊆ B ⟹ C = A' ∪ B' ⟹ thesis) ⟹ thesis"
@proof @have "C = C ∩ A ∪ C ∩ B" @have "C ∩ A ⊆ A" @have "C ∩ B ⊆ B" @qed
lemma singleton_Un_iff: "{x} = A ∪ B ⟷ A = {} ∧ B = {x} ∨ A = {x} ∧ B = {} ∨ A = {x} ∧ B = {x}" by auto2

lemmas [simp] = Un_absorb Un_empty_left Un_empty_right Un_subset_iff Un_upper1 Un_upper2
declare Un_empty [iff]

section ‹Intersection›

lemma Int_iff [simp]: "c ∈ A ∩ B ⟷ c ∈ A ∧ c ∈ B" by auto2
lemma IntI [intro!]: "c ∈ A ⟹ c ∈ B ⟹ c ∈ A ∩ B" by auto2
lemma IntD1: "c ∈ A ∩ B ⟹ c ∈ A" by auto2
lemma IntD2: "c ∈ A ∩ B ⟹ c ∈ B" by auto2
lemma IntE [elim!]: "c ∈ A ∩ B ⟹ (c ∈ A ⟹ c ∈ B ⟹ P) ⟹ P" by auto2
lemma Int_def: "A ∩ B = {x ∈ A. x ∈ B}" by auto2
lemma Int_mono: "A ⊆ C ⟹ B ⊆ D ⟹ A ∩ B ⊆ C ∩ D" by auto2
lemma Int_greatest: "C ⊆ A ⟹ C ⊆ B ⟹ C ⊆ A ∩ B" by auto2
lemma Int_absorb1: "B ⊆ A ⟹ A ∩ B = B" by auto2
lemma Int_absorb2: "A ⊆ B ⟹ A ∩ B = A" by auto2
lemma Int_left_absorb [simp]: "A ∩ (A ∩ B) = A ∩ B" by auto2
lemma Int_left_commute: "A ∩ (B ∩ C) = B ∩ (A ∩ C)" by auto2
lemmas Int_ac = Int_assoc Int_left_absorb Int_commute Int_left_commute
lemma Int_UNIV_left [simp]: "UNIV ∩ B = B" by auto2
lemma Int_UNIV_right [simp]: "A ∩ UNIV = A" by auto2
lemma Int_UNIV [simp]: "A ∩ B = UNIV ⟷ A = UNIV ∧ B = UNIV" by auto2
lemma Int_Collect: "x ∈ A ∩ {x. P x} ⟷ x ∈ A ∧ P x" by auto2
lemma Int_Un_distrib2: "(B ∪ C) ∩ A = B ∩ A ∪ C ∩ A" by auto2
lemma Un_Int_distrib2: "B ∩ C ∪ A = (B ∪ A) ∩ (C ∪ A)" by auto2
lemma Un_Int_eq [simp]: "(S ∪ T) ∩ S = S" "(S ∪ T) ∩ T = T" "S ∩ (S ∪ T) = S" "T ∩ (S ∪ T) = T" by auto2+
lemma Int_Un_eq [simp]: "S ∩ T ∪ S = S" "S ∩ T ∪ T = T" "S ∪ S ∩ T = S" "T ∪ S ∩ T = T" by auto2+
lemma Int_emptyI: "(⋀x. x ∈ A ⟹ x ∈ B ⟹ False) ⟹ A ∩ B = {}" by auto2
lemma disjoint_iff_not_equal: "A ∩ B = {} ⟷ (∀x∈A. ∀y∈B. x ≠ y)" by auto2
lemma insert_inter_insert [simp]: "insert a A ∩ insert a B = insert a (A ∩ B)" by auto2
lemma insert_disjoint [simp]: "insert a A ∩ B = {} ⟷ a ∉ B ∧ A ∩ B = {}" "{} = insert a A ∩ B ⟷ a ∉ B ∧ {} = A ∩ B"
  by auto2+
lemma disjoint_insert [simp]: "B ∩ insert a A = {} ⟷ a ∉ B ∧ B ∩ A = {}" "{} = A ∩ insert b B ⟷ b ∉ A ∧ {} = A ∩ B"
  by auto2+
lemma Int_insert_left: "insert a B ∩ C = (if a ∈ C then insert a (B ∩ C) else B ∩ C)" by auto2
lemma Int_insert_left_if0 [simp]: "a ∉ C ⟹ insert a B ∩ C = B ∩ C" by auto2
lemma Int_insert_left_if1 [simp]: "a ∈ C ⟹ insert a B ∩ C = insert a (B ∩ C)" by auto2
lemma Int_insert_right: "A ∩ insert a B = (if a ∈ A then insert a (A ∩ B) else A ∩ B)" by auto2
lemma Int_insert_right_if0 [simp]: "a ∉ A ⟹ A ∩ insert a B = A ∩ B" by auto2
lemma Int_insert_right_if1 [simp]: "a ∈ A ⟹ A ∩ insert a B = insert a (A ∩ B)" by auto2
lemma Un_Int_assoc_eq: "A ∩ B ∪ C = A ∩ (B ∪ C) ⟷ C ⊆ A" by auto2
lemma Int_Collect_mono: "A ⊆ B ⟹ (⋀x. x ∈ A ⟹ P x ⟹ Q x) ⟹ A ∩ Collect P ⊆ B ∩ Collect Q" by auto2

lemmas [simp] = Int_absorb Int_empty_left Int_empty_right Int_subset_iff Int_lower1 Int_lower2

section ‹Difference›

lemma Diff_iff [simp]: "c ∈ A - B ⟷ c ∈ A ∧ c ∉ B" by auto2
lemma DiffI [intro!]: "c ∈ A ⟹ c ∉ B ⟹ c ∈ A - B" by auto2
lemma DiffD1: "c ∈ A - B ⟹ c ∈ A" by auto2
lemma DiffD2: "c ∈ A - B ⟹ c ∈ B ⟹ P" by auto2
lemma DiffE [elim!]: "c ∈ A - B ⟹ (c ∈ A ⟹ c ∉ B ⟹ P) ⟹ P" by auto2
lemma set_diff_eq: "A - B = {x ∈ A. x ∉ B}" by auto2
lemma Diff_eq_empty_iff [simp]: "A - B = {} ⟷ A ⊆ B" by auto2
lemma Diff_idemp [simp]: "A - B - B = A - (B :: 'a set)" by auto2
lemma Diff_UNIV [simp]: "A - UNIV = {}" by auto2
lemma Diff_triv: "A ∩ B = {} ⟹ A - B = A" by auto2
lemma Diff_mono: "A ⊆ C ⟹ D ⊆ B ⟹ A - B ⊆ C - D" by auto2
lemma Diff_subset_conv: "A - B ⊆ C ⟷ A ⊆ B ∪ C" by auto2
lemma Diff_insert: "A - insert a B = A - B - {a}" by auto2
lemma Diff_insert2: "A - insert a B = A - {a} - B" by auto2
lemma Diff_insert0 [simp]: "x ∉ A ⟹ A - insert x B = A - B" by auto2
lemma Diff_insert_absorb: "x ∉ A ⟹ insert x A - {x} = A" by auto2
lemma Diff_single_insert: "A - {x} ⊆ B ⟹ A ⊆ insert x B" by auto2
lemma subset_Diff_insert: "A ⊆ B - insert x C ⟷ A ⊆ B - C ∧ x ∉ A" by auto2
lemma insert_Diff_if: "insert x A - B = (if x ∈ B then A - B else insert x (A - B))" by auto2
lemma insert_Diff1 [simp]: "x ∈ B ⟹ insert x A - B = A - B" by auto2
lemma insert_Diff_single [simp]: "insert a (A - {a}) = insert a A" by auto2
lemma Diff_disjoint [simp]: "A ∩ (B - A) = {}" by auto2
lemma Diff_partition: "A ⊆ B ⟹ A ∪ (B - A) = B" by auto2
lemma double_diff: "A ⊆ B ⟹ B ⊆ C ⟹ B - (C - A) = A" by auto2
lemma Un_Diff_cancel [simp]: "A ∪ (B - A) = A ∪ B" by auto2
lemma Un_Diff_cancel2 [simp]: "B - A ∪ A = B ∪ A" by auto2
lemma Un_Diff_Int: "A - B ∪ A ∩ B = A" by auto2
lemma Int_Diff_Un: "A ∩ B ∪ (A - B) = A" by auto2
lemma Int_Diff_disjoint: "A ∩ B ∩ (A - B) = {}" by auto2
lemma Diff_Un: "A - (B ∪ C) = (A - B) ∩ (A - C)" by auto2
lemma Diff_Int: "A - B ∩ C = A - B ∪ (A - C)" by auto2
lemma Diff_Int2: "A ∩ C - B ∩ C = A ∩ C - B" by auto2
lemma Diff_Diff_Int: "A - (A - B) = A ∩ B" by auto2
lemma Int_Diff: "A ∩ B - C = A ∩ (B - C)" by auto2
lemma Diff_Int_distrib: "C ∩ (A - B) = C ∩ A - C ∩ B" by auto2
lemma Diff_Int_distrib2: "(A - B) ∩ C = A ∩ C - B ∩ C" by auto2

lemmas [simp] = Diff_cancel empty_Diff Diff_empty

section ‹Complement›

lemma ComplE: "c ∈ - A ⟹ (c ∉ A ⟹ W) ⟹ W" by auto2
lemma Compl_eq: "- A = {x. x ∉ A}" by auto2
lemma Compl_eq_Diff_UNIV: "- A = UNIV - A" by auto2
lemma Compl_empty_eq [simp]: "- {} = UNIV" by auto2
lemma Compl_UNIV_eq [simp]: "- UNIV = {}" by auto2
lemma Compl_Un [simp]: "- (A ∪ B) = - A ∩ - B" by auto2
lemma Compl_Int [simp]: "- (A ∩ B) = - A ∪ - B" by auto2
lemma Compl_disjoint [simp]: "A ∩ - A = {}" by auto2
lemma Compl_disjoint2 [simp]: "- A ∩ A = {}" by auto2
lemma Compl_partition [simp]: "A ∪ - A = UNIV" by auto2
lemma Compl_partition2 [simp]: "- A ∪ A = UNIV" by auto2
lemma Compl_anti_mono: "A ⊆ B ⟹ - B ⊆ - A" by auto2
lemma Compl_subset_Compl_iff [iff]: "- A ⊆ - B ⟷ B ⊆ A" by auto2
lemma Compl_eq_Compl_iff [iff]: "- A = - B ⟷ A = (B :: 'a set)" by auto2
lemma Diff_Compl [simp]: "A - - B = A ∩ B" by auto2
lemma Compl_Diff_eq [simp]: "- (A - B) = - A ∪ B" by auto2
lemma subset_Compl_singleton [simp]: "A ⊆ - {b} ⟷ b ∉ A" by auto2

lemmas [simp] = Compl_iff double_complement
declare ComplI [intro!]
declare ComplD [dest!]

section ‹Power sets›

lemma PowI: "A ⊆ B ⟹ A ∈ Pow B" by auto2
lemma PowD: "A ∈ Pow B ⟹ A ⊆ B" by auto2
lemma Pow_bottom: "{} ∈ Pow B" by auto2
lemma Pow_top: "A ∈ Pow A" by auto2
lemma Pow_not_empty: "Pow A ≠ {}" by auto2
lemma Pow_mono: "A ⊆ B ⟹ Pow A ⊆ Pow B" by auto2
lemma Pow_UNIV [simp]: "Pow UNIV = UNIV" by auto2
lemma Pow_Int_eq [simp]: "Pow (A ∩ B) = Pow A ∩ Pow B" by auto2
lemma Un_Pow_subset: "Pow A ∪ Pow B ⊆ Pow (A ∪ B)" by auto2

declare Pow_iff [iff]
declare Pow_empty [simp]

section ‹Images›

lemma image_iff: "z ∈ f ` A ⟷ (∃x∈A. z = f x)" by auto2
lemma image_eqI [simp, intro]: "b = f x ⟹ x ∈ A ⟹ b ∈ f ` A" by auto2
lemma rev_image_eqI: "x ∈ A ⟹ b = f x ⟹ b ∈ f ` A" by auto2
lemma imageE [elim!]: "b ∈ f ` A ⟹ (⋀x. b = f x ⟹ x ∈ A ⟹ thesis) ⟹ thesis" by auto2
lemma empty_is_image [iff]: "{} = f ` A ⟷ A = {}" by auto2
lemma image_ident [simp]: "(λx. x) ` Y = Y" by auto2
lemma image_id [simp]: "image id = id" by auto2
lemma insert_image [simp]: "x ∈ A ⟹ insert (f x) (f ` A) = f ` A" by auto2
lemma image_constant: "x ∈ A ⟹ (λx. c) ` A = {c}" by auto2
lemma image_constant_conv: "(λx. c) ` A = (if A = {} then {} else {c})" by auto2
lemma image_comp: "f ` g ` r = (f ∘ g) ` r" by auto2
lemma image_subset_iff: "f ` A ⊆ B ⟷ (∀x∈A. f x ∈ B)" by auto2
lemma image_subsetI: "(⋀x. x ∈ A ⟹ f x ∈ B) ⟹ f ` A ⊆ B" by auto2
lemma subset_image_iff: "B ⊆ f ` A ⟷ (∃C. C ⊆ A ∧ B = f ` C)"
@proof @case "B ⊆ f ` A" @with @have "B = f ` {x ∈ A. f x ∈ B}" @have "{x ∈ A. f x ∈ B} ⊆ A" @end @qed
lemma subset_imageE: "B ⊆ f ` A ⟹ (⋀C. C ⊆ A ⟹ B = f ` C ⟹ thesis) ⟹ thesis"
@proof @have "B = f ` {x ∈ A. f x ∈ B}" @have "{x ∈ A. f x ∈ B} ⊆ A" @qed
lemma image_Int_subset: "f ` (A ∩ B) ⊆ f ` A ∩ f ` B" by auto2
lemma image_diff_subset: "f ` A - f ` B ⊆ f ` (A - B)" by auto2
lemma image_Collect: "f ` {x. P x} = {f x | x. P x}" by auto2
lemma Setcompr_eq_image: "{f x | x. x ∈ A} = f ` A" by auto2
lemma setcompr_eq_image: "{f x | x. P x} = f ` {x. P x}" by auto2
lemma Compr_image_eq: "{x ∈ f ` A. P x} = f ` {x ∈ A. P (f x)}" by auto2
lemma if_image_distrib [simp]: "(λx. if P x then f x else g x) ` S = f ` (S ∩ {x. P x}) ∪ g ` (S ∩ {x. ¬ P x})"
  by auto2
lemma ball_imageD: "∀x∈f ` A. P x ⟹ ∀x∈A. P (f x)" by auto2
lemma bex_imageD: "∃x∈f ` A. P x ⟹ ∃x∈A. P (f x)" by auto2
lemma rangeI: "f x ∈ range f" by auto2
lemma range_eqI: "b = f x ⟹ b ∈ range f" by auto2
lemma rangeE [elim?]: "b ∈ range f ⟹ (⋀x. b = f x ⟹ P) ⟹ P" by auto2
lemma range_subsetD: "range f ⊆ B ⟹ f i ∈ B" @proof @have "f i ∈ range f" @qed
lemma range_composition: "range (λx. f (g x)) = f ` range g" by auto2
lemma range_constant [simp]: "range (λ_. x) = {x}" by auto2
lemma full_SetCompr_eq: "{u. ∃x. u = f x} = range f" by auto2
lemma image_cong: "M = N ⟹ (⋀x. x ∈ N ⟹ f x = g x) ⟹ f ` M = g ` N" by auto2
lemma range_eq_singletonD: "range f = {a} ⟹ f x = a" @proof @have "f x ∈ range f" @qed
lemma image_Pow_mono: "f ` A ⊆ B ⟹ image f ` Pow A ⊆ Pow B" by auto2

lemmas [simp] = image_empty image_insert
declare image_is_empty [iff]

section ‹Preimages›

lemma vimageI [intro]: "f a = b ⟹ b ∈ B ⟹ a ∈ f -` B" by auto2
lemma vimageI2: "f a ∈ A ⟹ a ∈ f -` A" by auto2
lemma vimageD: "a ∈ f -` A ⟹ f a ∈ A" by auto2
lemma vimageE [elim!]: "a ∈ f -` B ⟹ (⋀x. f a = x ⟹ x ∈ B ⟹ P) ⟹ P" by auto2
lemma vimage_singleton_eq: "a ∈ f -` {b} ⟷ f a = b" by auto2
lemma vimage_empty [simp]: "f -` {} = {}" by auto2
lemma vimage_UNIV [simp]: "f -` UNIV = UNIV" by auto2
lemma vimage_Un [simp]: "f -` (A ∪ B) = f -` A ∪ f -` B" by auto2
lemma vimage_Int [simp]: "f -` (A ∩ B) = f -` A ∩ f -` B" by auto2
lemma vimage_Diff: "f -` (A - B) = f -` A - f -` B" by auto2
lemma vimage_Compl: "f -` (- A) = - (f -` A)" by auto2
lemma vimage_insert: "f -` insert a B = f -` {a} ∪ f -` B" by auto2
lemma vimage_Collect_eq [simp]: "f -` Collect P = {y. P (f y)}" by auto2
lemma vimage_mono: "A ⊆ B ⟹ f -` A ⊆ f -` B" by auto2
lemma vimage_ident [simp]: "(λx. x) -` Y = Y" by auto2
lemma vimage_id [simp]: "vimage id = id" by auto2
lemma vimage_const [simp]: "(λx. c) -` A = (if c ∈ A then UNIV else {})" by auto2
lemma vimage_comp: "f -` g -` x = (g ∘ f) -` x" by auto2
lemma image_vimage_subset: "f ` f -` A ⊆ A" by auto2
lemma image_vimage_eq [simp]: "f ` f -` A = A ∩ range f" by auto2
lemma image_subset_iff_subset_vimage: "f ` A ⊆ B ⟷ A ⊆ f -` B" by auto2
lemma vimage_Collect: "(⋀x. P (f x) = Q x) ⟹ f -` Collect P = Collect Q" by auto2
lemma vimage_image_eq: "f -` f ` A = {y. ∃x∈A. f x = f y}" by auto2
lemma vimage_if [simp]:
  "(λx. if x ∈ B then c else d) -` A = (if c ∈ A then if d ∈ A then UNIV else B else if d ∈ A then - B else {})"
  by auto2

declare vimage_eq [simp]

section ‹Filters and disjointness›

lemma empty_bind [simp]: "Set.bind {} f = {}" by auto2
lemma disjnt_iff: "disjnt A B ⟷ (∀x. ¬ (x ∈ A ∧ x ∈ B))" by auto2
lemma disjnt_sym: "disjnt A B ⟹ disjnt B A" by auto2
lemma disjnt_self_iff_empty [simp]: "disjnt S S ⟷ S = {}" by auto2
lemma disjnt_empty1 [simp]: "disjnt {} A" by auto2
lemma disjnt_empty2 [simp]: "disjnt A {}" by auto2
lemma disjnt_insert1 [simp]: "disjnt (insert a X) Y ⟷ a ∉ Y ∧ disjnt X Y" by auto2
lemma disjnt_insert2 [simp]: "disjnt Y (insert a X) ⟷ a ∉ Y ∧ disjnt Y X" by auto2
lemma disjnt_subset1: "disjnt X Y ⟹ Z ⊆ X ⟹ disjnt Z Y" by auto2
lemma disjnt_subset2: "disjnt X Y ⟹ Z ⊆ Y ⟹ disjnt X Z" by auto2
lemma pairwiseI [intro?]: "(⋀x y. x ∈ S ⟹ y ∈ S ⟹ x ≠ y ⟹ R x y) ⟹ pairwise R S" by auto2
lemma pairwiseD: "pairwise R S ⟹ x ∈ S ⟹ y ∈ S ⟹ x ≠ y ⟹ R x y" by auto2
lemma pairwise_empty [simp]: "pairwise P {}" by auto2
lemma pairwise_singleton [simp]: "pairwise P {A}" by auto2
lemma pairwise_subset: "pairwise P S ⟹ T ⊆ S ⟹ pairwise P T" by auto2
lemma pairwise_insert: "pairwise r (insert x s) ⟷ (∀y. y ∈ s ∧ y ≠ x ⟶ r x y ∧ r y x) ∧ pairwise r s" by auto2
lemma if_split_mem1: "(if Q then x else y) ∈ b ⟷ (Q ⟶ x ∈ b) ∧ (¬ Q ⟶ y ∈ b)" by auto2
lemma if_split_mem2: "a ∈ (if Q then x else y) ⟷ (Q ⟶ a ∈ x) ∧ (¬ Q ⟶ a ∈ y)" by auto2
lemmas split_ifs = if_bool_eq_conj if_split_eq1 if_split_eq2 if_split_mem1 if_split_mem2
lemma pairwise_mono: "pairwise P A ⟹ (⋀x y. P x y ⟹ Q x y) ⟹ B ⊆ A ⟹ pairwise Q B" by auto2
lemma pairwise_imageI: "(⋀x y. x ∈ A ⟹ y ∈ A ⟹ x ≠ y ⟹ f x ≠ f y ⟹ P (f x) (f y)) ⟹ pairwise P (f ` A)" by auto2
lemma disjnt_commute: "disjnt A B ⟷ disjnt B A" by auto2
lemma disjnt_Un1 [simp]: "disjnt (A ∪ B) C ⟷ disjnt A C ∧ disjnt B C" by auto2
lemma disjnt_Un2 [simp]: "disjnt C (A ∪ B) ⟷ disjnt C A ∧ disjnt C B" by auto2
lemma bind_const: "Set.bind A (λ_. B) = (if A = {} then {} else B)" by auto2
lemma bind_singleton_conv_image: "Set.bind A (λx. {f x}) = f ` A" by auto2

lemmas [simp] = member_filter member_remove

section ‹Big unions›

lemma UnionI [intro]: "X ∈ C ⟹ A ∈ X ⟹ A ∈ ⋃C" by auto2
lemma UnionE [elim!]: "A ∈ ⋃C ⟹ (⋀X. A ∈ X ⟹ X ∈ C ⟹ R) ⟹ R" by auto2
lemma Union_eq: "⋃A = {x. ∃B∈A. x ∈ B}" by auto2
lemma Union_upper: "B ∈ A ⟹ B ⊆ ⋃A" by auto2
lemma Union_least: "(⋀X. X ∈ A ⟹ X ⊆ C) ⟹ ⋃A ⊆ C" by auto2
lemma Union_mono: "A ⊆ B ⟹ ⋃A ⊆ ⋃B" by auto2
lemma Union_UNIV [simp]: "⋃UNIV = UNIV" @proof @have "UNIV ∈ (UNIV :: 'a set set)" @qed
lemma Union_Un_distrib [simp]: "⋃(A ∪ B) = ⋃A ∪ ⋃B" by auto2
lemma Union_empty_conv [simp]: "⋃A = {} ⟷ (∀x∈A. x = {})" by auto2
lemma empty_Union_conv [simp]: "{} = ⋃A ⟷ (∀x∈A. x = {})" by auto2
lemma Union_disjoint: "⋃C ∩ A = {} ⟷ (∀B∈C. B ∩ A = {})" by auto2
lemma Union_Pow_eq [simp]: "⋃(Pow A) = A" by auto2
lemma subset_Pow_Union: "A ⊆ Pow (⋃A)" by auto2
lemma UN_iff [simp]: "b ∈ (⋃x∈A. B x) ⟷ (∃x∈A. b ∈ B x)" by auto2
lemma UN_I [intro]: "a ∈ A ⟹ b ∈ B a ⟹ b ∈ (⋃x∈A. B x)" by auto2
lemma UN_E [elim!]: "b ∈ (⋃x∈A. B x) ⟹ (⋀x. x ∈ A ⟹ b ∈ B x ⟹ R) ⟹ R" by auto2
lemma UNION_eq: "(⋃x∈A. B x) = {y. ∃x∈A. y ∈ B x}" by auto2
lemma UN_upper: "a ∈ A ⟹ B a ⊆ (⋃x∈A. B x)" by auto2
lemma UN_least: "(⋀x. x ∈ A ⟹ B x ⊆ C) ⟹ (⋃x∈A. B x) ⊆ C" by auto2
lemma UN_mono: "A ⊆ B ⟹ (⋀x. x ∈ A ⟹ f x ⊆ g x) ⟹ (⋃x∈A. f x) ⊆ (⋃x∈B. g x)" by auto2
lemma UN_cong [cong]: "A = B ⟹ (⋀x. x ∈ B ⟹ C x = D x) ⟹ (⋃x∈A. C x) = (⋃x∈B. D x)" @proof @have "C ` A = D ` B" @qed
lemma UN_subset_iff: "(⋃i∈I. A i) ⊆ B ⟷ (∀i∈I. A i ⊆ B)" by auto2
lemma UN_empty: "(⋃x∈{}. B x) = {}" by auto2
lemma UN_empty2 [simp]: "(⋃x∈A. {}) = {}" by auto2
lemma UN_insert [simp]: "(⋃x∈insert a A. B x) = B a ∪ (⋃x∈A. B x)" by auto2
lemma UN_Un [simp]: "(⋃i∈A ∪ B. M i) = (⋃i∈A. M i) ∪ (⋃i∈B. M i)" by auto2
lemma UN_constant [simp]: "(⋃y∈A. c) = (if A = {} then {} else c)" by auto2
lemma UN_singleton [simp]: "(⋃x∈A. {x}) = A" by auto2
lemma UNION_singleton_eq_range: "(⋃x∈A. {f x}) = f ` A" by auto2
lemma image_eq_UN: "f ` A = (⋃x∈A. {f x})" by auto2
lemma UNION_empty_conv [simp]: "{} = (⋃x∈A. B x) ⟷ (∀x∈A. B x = {})" "(⋃x∈A. B x) = {} ⟷ (∀x∈A. B x = {})" by auto2+
lemma UN_absorb: "k ∈ I ⟹ A k ∪ (⋃i∈I. A i) = (⋃i∈I. A i)" by auto2
lemma UN_Un_distrib: "(⋃i∈I. A i ∪ B i) = (⋃i∈I. A i) ∪ (⋃i∈I. B i)" by auto2
lemma UN_UN_flatten: "(⋃x∈(⋃y∈A. B y). C x) = (⋃y∈A. ⋃x∈B y. C x)" by auto2
lemma Int_UN_distrib: "B ∩ (⋃i∈I. A i) = (⋃i∈I. B ∩ A i)" by auto2
lemma Int_Union: "A ∩ ⋃B = (⋃C∈B. A ∩ C)" by auto2
lemma Int_Union2: "⋃B ∩ A = (⋃C∈B. C ∩ A)" by auto2
lemma image_UN: "f ` (⋃x∈A. B x) = (⋃x∈A. f ` B x)" by auto2
lemma image_Union: "f ` ⋃S = (⋃x∈S. f ` x)" by auto2
lemma vimage_UN: "f -` (⋃x∈A. B x) = (⋃x∈A. f -` B x)" by auto2
lemma Collect_ex_eq: "{x. ∃y. P x y} = (⋃y. {x. P x y})" by auto2
lemma Collect_bex_eq: "{x. ∃y∈A. P x y} = (⋃y∈A. {x. P x y})" by auto2
lemma bind_UNION: "Set.bind A f = (⋃x∈A. f x)" by auto2
lemma member_bind [simp]: "x ∈ Set.bind P f ⟷ x ∈ (⋃y∈P. f y)" by auto2
lemma UN_simps [simp]:
  "(⋃x∈C. insert a (B x)) = (if C = {} then {} else insert a (⋃x∈C. B x))"
  "(⋃x∈C. B x ∪ D) = (if C = {} then {} else (⋃x∈C. B x) ∪ D)"
  "(⋃x∈C. D ∪ B x) = (if C = {} then {} else D ∪ (⋃x∈C. B x))"
  "(⋃x∈C. B x ∩ D) = (⋃x∈C. B x) ∩ D"
  "(⋃x∈C. D ∩ B x) = D ∩ (⋃x∈C. B x)"
  "(⋃x∈C. B x - D) = (⋃x∈C. B x) - D"
  "(⋃x∈C. D - B x) = D - (⋂x∈C. B x)"
  "(⋃x∈⋃S. B x) = (⋃y∈S. ⋃x∈y. B x)"
  "(⋃z∈(⋃x∈A. E x). B z) = (⋃x∈A. ⋃z∈E x. B z)"
  "(⋃x∈f ` A. B x) = (⋃a∈A. B (f a))"
  by auto2+
lemma UN_ball_bex_simps [simp]:
  "(∀x∈⋃S. P x) ⟷ (∀y∈S. ∀x∈y. P x)"
  "(∀x∈(⋃a∈A. B a). P x) ⟷ (∀a∈A. ∀x∈B a. P x)"
  "(∃x∈⋃S. P x) ⟷ (∃y∈S. ∃x∈y. P x)"
  "(∃x∈(⋃a∈A. B a). P x) ⟷ (∃a∈A. ∃x∈B a. P x)"
  by auto2+
lemmas ball_UN = UN_ball_bex_simps(2)
lemmas bex_UN = UN_ball_bex_simps(4)
lemma Union_subsetI: "(⋀x. x ∈ A ⟹ ∃y. y ∈ B ∧ x ⊆ y) ⟹ ⋃A ⊆ ⋃B" by auto2
lemma Union_Int_subset: "⋃(A ∩ B) ⊆ ⋃A ∩ ⋃B" by auto2
lemma UN_insert_distrib: "u ∈ A ⟹ (⋃x∈A. insert a (B x)) = insert a (⋃x∈A. B x)" by auto2
lemma Int_UN_distrib2: "(⋃i∈I. A i) ∩ (⋃j∈J. B j) = (⋃i∈I. ⋃j∈J. A i ∩ B j)" by auto2
lemma vimage_Union: "f -` ⋃A = (⋃X∈A. f -` X)" by auto2
lemma UN_extend_simps:
  "insert a (⋃x∈C. B x) = (if C = {} then {a} else ⋃x∈C. insert a (B x))"
  "(⋃x∈C. B x) ∪ D = (if C = {} then D else ⋃x∈C. B x ∪ D)"
  "D ∪ (⋃x∈C. B x) = (if C = {} then D else ⋃x∈C. D ∪ B x)"
  "(⋃x∈C. B x) ∩ D = (⋃x∈C. B x ∩ D)"
  "D ∩ (⋃x∈C. B x) = (⋃x∈C. D ∩ B x)"
  "(⋃x∈C. B x) - D = (⋃x∈C. B x - D)"
  by auto2+

lemmas [simp] = Union_iff Union_empty Union_insert

section ‹Big intersections›

lemma Inter_iff [simp]: "A ∈ ⋂C ⟷ (∀X∈C. A ∈ X)" by auto2
lemma InterI [intro!]: "(⋀X. X ∈ C ⟹ A ∈ X) ⟹ A ∈ ⋂C" by auto2
lemma InterD [elim]: "A ∈ ⋂C ⟹ X ∈ C ⟹ A ∈ X" by auto2
lemma InterE [elim]: "A ∈ ⋂C ⟹ (X ∉ C ⟹ R) ⟹ (A ∈ X ⟹ R) ⟹ R" by auto2
lemma Inter_eq: "⋂A = {x. ∀B∈A. x ∈ B}" by auto2
lemma Inter_lower: "B ∈ A ⟹ ⋂A ⊆ B" by auto2
lemma Inter_greatest: "(⋀X. X ∈ A ⟹ C ⊆ X) ⟹ C ⊆ ⋂A" by auto2
lemma Inter_anti_mono: "B ⊆ A ⟹ ⋂A ⊆ ⋂B" by auto2
lemma Inter_Un_distrib: "⋂(A ∪ B) = ⋂A ∩ ⋂B" by auto2
lemma Inter_UNIV_conv [simp]: "⋂A = UNIV ⟷ (∀x∈A. x = UNIV)" "UNIV = ⋂A ⟷ (∀x∈A. x = UNIV)" by auto2+
lemma INT_iff [simp]: "b ∈ (⋂x∈A. B x) ⟷ (∀x∈A. b ∈ B x)" by auto2
lemma INT_I [intro!]: "(⋀x. x ∈ A ⟹ b ∈ B x) ⟹ b ∈ (⋂x∈A. B x)" by auto2
lemma INT_D [elim]: "b ∈ (⋂x∈A. B x) ⟹ a ∈ A ⟹ b ∈ B a" by auto2
lemma INT_E [elim]: "b ∈ (⋂x∈A. B x) ⟹ (b ∈ B a ⟹ R) ⟹ (a ∉ A ⟹ R) ⟹ R" by auto2
lemma INTER_eq: "(⋂x∈A. B x) = {y. ∀x∈A. y ∈ B x}" by auto2
lemma INT_lower: "a ∈ A ⟹ (⋂x∈A. B x) ⊆ B a" by auto2
lemma INT_greatest: "(⋀x. x ∈ A ⟹ C ⊆ B x) ⟹ C ⊆ (⋂x∈A. B x)" by auto2
lemma INT_anti_mono: "A ⊆ B ⟹ (⋀x. x ∈ A ⟹ f x ⊆ g x) ⟹ (⋂x∈B. f x) ⊆ (⋂x∈A. g x)" by auto2
lemma INT_subset_iff: "B ⊆ (⋂i∈I. A i) ⟷ (∀i∈I. B ⊆ A i)" by auto2
lemma INT_cong [cong]: "A = B ⟹ (⋀x. x ∈ B ⟹ C x = D x) ⟹ (⋂x∈A. C x) = (⋂x∈B. D x)"
@proof @have "C ` A = D ` B" @qed
lemma INT_insert [simp]: "(⋂x∈insert a A. B x) = B a ∩ (⋂x∈A. B x)" by auto2
lemma INT_Un: "(⋂i∈A ∪ B. M i) = (⋂i∈A. M i) ∩ (⋂i∈B. M i)" by auto2
lemma INT_constant [simp]: "(⋂y∈A. c) = (if A = {} then UNIV else c)" by auto2
lemma INT_Int_distrib: "(⋂i∈I. A i ∩ B i) = (⋂i∈I. A i) ∩ (⋂i∈I. B i)" by auto2
lemma INT_image [simp]: "(⋂x∈f ` A. B x) = (⋂a∈A. B (f a))" by auto2
lemma Compl_INT [simp]: "- (⋂x∈A. B x) = (⋃x∈A. - B x)" by auto2
lemma Compl_UN [simp]: "- (⋃x∈A. B x) = (⋂x∈A. - B x)" by auto2
lemma Collect_all_eq: "{x. ∀y. P x y} = (⋂y. {x. P x y})" by auto2
lemma Collect_ball_eq: "{x. ∀y∈A. P x y} = (⋂y∈A. {x. P x y})" by auto2
lemmas mem_simps = insert_iff empty_iff Un_iff Int_iff Compl_iff Diff_iff mem_Collect_eq UN_iff Union_iff INT_iff
  Inter_iff
lemma Un_INT_distrib: "B ∪ (⋂i∈I. A i) = (⋂i∈I. B ∪ A i)" by auto2
lemma INT_absorb: "k ∈ I ⟹ A k ∩ (⋂i∈I. A i) = (⋂i∈I. A i)" by auto2
lemma Inter_subset: "(⋀X. X ∈ A ⟹ X ⊆ B) ⟹ A ≠ {} ⟹ ⋂A ⊆ B" by auto2

lemmas [simp] = Inter_empty Inter_insert

end
