theory Cardinality_Thms
  imports Lattice_Thms Int_Thms Finite_Fold
begin

text ‹Finite sets, their sizes and their extremes, for proofs in Isabelle's style. None of this is a rule of the
  search.›

section ‹Finiteness›

lemmas finite.intros = finite.emptyI finite.insertI
lemmas finite [simp] = finite_class_set
lemmas finite_code = finite_class_set
lemma finite_insert [simp]: "finite (insert a A) ⟷ finite A" by auto2
lemma finite_Un [iff]: "finite (F ∪ G) ⟷ finite F ∧ finite G" by auto2
lemma finite_UnI: "finite F ⟹ finite G ⟹ finite (F ∪ G)" by auto2
lemma finite_Int [simp, intro]: "finite F ∨ finite G ⟹ finite (F ∩ G)" by auto2
lemma finite_imageI [simp, intro]: "finite F ⟹ finite (h ` F)" by auto2
lemma finite_cartesian_product_iff: "finite (A × B) ⟷ A = {} ∨ B = {} ∨ finite A ∧ finite B"
@proof @case "A = {} ∨ B = {}" @with @have "A × B = {}" @end @qed
lemma finite_Collect_disjI [simp]: "finite {x. P x ∨ Q x} ⟷ finite {x. P x} ∧ finite {x. Q x}"
@proof @have "{x. P x ∨ Q x} = {x. P x} ∪ {x. Q x}" @qed
lemma finite_Collect_less_nat [iff]: "finite {n::nat. n < k}" by auto2
lemma finite_Collect_le_nat [iff]: "finite {n::nat. n ≤ k}" by auto2
lemma finite_Collect_bex [simp]: "finite A ⟹ finite {x. ∃y∈A. Q x y} ⟷ (∀y∈A. finite {x. Q x y})"
  using finite_UN @proof @have "{x. ∃y∈A. Q x y} = (⋃y∈A. {x. Q x y})" @qed
lemma finite_Collect_bounded_ex [simp]:
  "finite {y. P y} ⟹ finite {x. ∃y. P y ∧ Q x y} ⟷ (∀y. P y ⟶ finite {x. Q x y})"
  using finite_UN @proof @have "{x. ∃y. P y ∧ Q x y} = (⋃y∈{y. P y}. {x. Q x y})" @qed
lemma finite_image_set2: "finite {x. P x} ⟹ finite {y. Q y} ⟹ finite {f x y | x y. P x ∧ Q y}"
@proof @have "{f x y | x y. P x ∧ Q y} ⊆ (⋃x∈{x. P x}. f x ` {y. Q y})" @qed
lemma finite_Diff2 [simp]: "finite B ⟹ finite (A - B) ⟷ finite A" @proof @have "A ⊆ A - B ∪ B" @qed
lemma finite_Diff_insert [iff]: "finite (A - insert a B) ⟷ finite (A - B)"
@proof @have "A - B ⊆ insert a (A - insert a B)" @have "A - insert a B ⊆ A - B" @qed
lemma finite_compl [simp]: "finite (A :: 'a set) ⟹ finite (- A) ⟷ finite (UNIV :: 'a set)"
@proof @have "UNIV = A ∪ - A" @qed
lemma finite_Inter [intro]: "∃A∈M. finite A ⟹ finite (⋂M)"
@proof @obtain A where "A ∈ M" "finite A" @have "⋂M ⊆ A" @qed
lemma finite_INT [intro]: "∃x∈I. finite (A x) ⟹ finite (⋂x∈I. A x)"
@proof @obtain y where "y ∈ I" "finite (A y)" @have "(⋂x∈I. A x) ⊆ A y" @qed
lemma finite_filter: "finite S ⟹ finite (Set.filter P S)" @proof @have "Set.filter P S ⊆ S" @qed
lemma finite_range_imageI: "finite (range g) ⟹ finite (range (λx. f (g x)))"
@proof @have "range (λx. f (g x)) = f ` range g" @qed
lemma finite_subset_image: "finite B ⟹ B ⊆ f ` A ⟹ ∃C. C ⊆ A ∧ finite C ∧ B = f ` C"
@proof @have "inv_into A f ` B ⊆ A" @have "B = f ` inv_into A f ` B" @have "finite (inv_into A f ` B)" @qed
lemma infinite_Un: "infinite (S ∪ T) ⟷ infinite S ∨ infinite T" by auto2
lemma infinite_remove: "infinite S ⟹ infinite (S - {a})" by (simp add: finite_Diff2)
lemma Diff_infinite_finite: "finite T ⟹ infinite S ⟹ infinite (S - T)" by (simp add: finite_Diff2)
lemma not_finite_existsD: "infinite {a. P a} ⟹ ∃a. P a" @proof @have "{a. P a} ≠ {}" @qed
lemma range_inj_infinite: "inj (f :: nat ⇒ 'a) ⟹ infinite (range f)"
  using finite_imageD @proof @have "inj_on f UNIV" @qed
lemma bounded_nat_set_is_finite: "∀i∈N. i < (n::nat) ⟹ finite N" by auto2
lemma finite_nat_set_iff_bounded_le: "finite (N :: nat set) ⟷ (∃m. ∀n∈N. n ≤ m)"
@proof @case "finite N" @with @have "∀n∈N. n ≤ Max N" @end @qed
lemma infinite_nat_iff_unbounded_le: "infinite (S :: nat set) ⟷ (∀m. ∃n≥m. n ∈ S)"
  using finite_nat_set_iff_bounded
@proof
  @case "finite S" @with @obtain k where "∀x∈S. x < k" @end
  @contradiction
  @obtain m where "∀n. m ≤ n ⟶ n ∉ S"
  @have "S ⊆ {..<m}"
@qed

lemma finite_surj_inj: "finite A ⟹ A ⊆ f ` A ⟹ inj_on f A"
@proof @have "card A ≤ card (f ` A)" @have "card (f ` A) ≤ card A" @have "card (f ` A) = card A" @qed
lemma finite_UNIV_inj_surj: "finite (UNIV :: 'a set) ⟹ inj (f :: 'a ⇒ 'a) ⟹ surj f"
  using surj_iff_range @proof @have "inj_on f UNIV" @have "range f ⊆ UNIV" @qed
lemma finite_imp_inj_to_nat_seg: "finite A ⟹ ∃f n. f ` A = {i::nat. i < n} ∧ inj_on f A"
  using bij_betw_inv_into
@proof
  @obtain xs where "set xs = A" "distinct xs"
  @let "I = {i. i < length xs}"
  @have "bij_betw (nth xs) I A"
  @have "bij_betw (inv_into I (nth xs)) A I"
@qed

lemma finite_conv_nat_seg_image: "finite A ⟷ (∃n f. A = f ` {i::nat. i < n})"
@proof @case "infinite A" @obtain xs where "set xs = A" @have "A = nth xs ` {i. i < length xs}" @qed
lemma finite_less_ub: "(⋀n. n ≤ f n) ⟹ finite {n::nat. f n ≤ u}" @proof @have "{n. f n ≤ u} ⊆ {..u}" @qed
lemma infinite_growing: "X ≠ {} ⟹ (⋀x. x ∈ X ⟹ ∃y∈X. x < y) ⟹ infinite (X :: 'a::linorder set)"
@proof @contradiction @have "Max X ∈ X" @qed
lemma finite_vimageD: "finite (h -` F) ⟹ surj h ⟹ finite F" @proof @have "F ⊆ h ` h -` F" @qed
lemma inf_img_fin_dom: "finite (f ` A) ⟹ infinite A ⟹ ∃y∈f ` A. infinite (f -` {y})"
@proof @contradiction @have "A ⊆ (⋃y∈f ` A. f -` {y})" @qed
lemma finite_vimage_IntI: "finite F ⟹ inj_on h A ⟹ finite (h -` F ∩ A)"
  using inj_on_finite @proof @have "inj_on h (h -` F ∩ A)" @have "h ` (h -` F ∩ A) ⊆ F" @qed
lemma finite_Collect_not [simp]: "finite {x::'a. P x} ⟹ finite {x. ¬ P x} ⟷ finite (UNIV :: 'a set)"
@proof @have "UNIV = {x. P x} ∪ {x. ¬ P x}" @qed
lemma finite_Prod_UNIV: "finite (UNIV :: 'a set) ⟹ finite (UNIV :: 'b set) ⟹ finite (UNIV :: ('a × 'b) set)"
  by (simp add: UNIV_pairs)
lemma Un_infinite: "infinite S ⟹ infinite (S ∪ T)" by auto2
lemma finite_M_bounded_by_nat: "finite {k. P k ∧ k < (i::nat)}" @proof @have "{k. P k ∧ k < i} ⊆ {..<i}" @qed
lemma inf_img_fin_domE: "finite (f ` A) ⟹ infinite A ⟹ (⋀y. y ∈ f ` A ⟹ infinite (f -` {y}) ⟹ thesis) ⟹ thesis"
@proof @contradiction @have "A ⊆ (⋃y∈f ` A. f -` {y})" @qed

lemmas [simp, intro!] = finite.emptyI finite.insertI
lemmas [simp, intro] = finite_Union finite_Collect_conjI finite_Diff finite_Collect_subsets finite_SigmaI
  finite_cartesian_product
declare finite_UN_I [intro]
lemmas [simp] = finite_UN finite_image_set
lemmas [iff] = finite_Pow_iff infinite_UNIV_nat

section ‹Almost all, and infinitely many›

definition Inf_many :: "('a ⇒ bool) ⇒ bool" (binder "∃⇩∞" 10) where INFM_iff_infinite:
  "Inf_many P ⟷ infinite {x. P x}"
definition Alm_all :: "('a ⇒ bool) ⇒ bool" (binder "∀⇩∞" 10) where MOST_iff_cofinite:
  "Alm_all P ⟷ finite {x. ¬ P x}"

lemma not_INFM [simp]: "¬ (∃⇩∞x. P x) ⟷ (∀⇩∞x. ¬ P x)"
  using INFM_iff_infinite MOST_iff_cofinite @proof @have "{x. ¬ ¬ P x} = {x. P x}" @qed
lemma not_MOST [simp]: "¬ (∀⇩∞x. P x) ⟷ (∃⇩∞x. ¬ P x)" by (simp add: INFM_iff_infinite MOST_iff_cofinite)
lemma INFM_EX: "(∃⇩∞x. P x) ⟹ ∃x. P x" using INFM_iff_infinite @proof @have "{x. P x} ≠ {}" @qed
lemma INFM_mono: "(∃⇩∞x. P x) ⟹ (⋀x. P x ⟹ Q x) ⟹ (∃⇩∞x. Q x)"
  using INFM_iff_infinite @proof @have "{x. P x} ⊆ {x. Q x}" @qed
lemma MOST_mono: "(∀⇩∞x. P x) ⟹ (⋀x. P x ⟹ Q x) ⟹ (∀⇩∞x. Q x)"
  using MOST_iff_cofinite @proof @have "{x. ¬ Q x} ⊆ {x. ¬ P x}" @qed
lemma INFM_nat_le: "(∃⇩∞n::nat. P n) ⟷ (∀m. ∃n≥m. P n)"
  using INFM_iff_infinite infinite_nat_iff_unbounded_le
@proof @have "infinite {n. P n} ⟷ (∀m. ∃n≥m. n ∈ {n. P n})" @qed

section ‹Induction on finite sets›

lemma finite_induct [consumes 1, case_names empty insert, induct set: finite]:
  "finite F ⟹ P {} ⟹ (⋀x F. finite F ⟹ x ∉ F ⟹ P F ⟹ P (insert x F)) ⟹ P F"
@proof @prop_induct "finite F" @qed
lemma finite.cases [consumes 1, case_names emptyI insertI]:
  "finite a ⟹ (a = {} ⟹ P) ⟹ (⋀A x. a = insert x A ⟹ finite A ⟹ P) ⟹ P"
@proof @case "a = {}" @obtain y where "y ∈ a" @have "a = insert y a" @qed
lemma infinite_finite_induct [case_names infinite empty insert]:
  "(⋀A. infinite A ⟹ P A) ⟹ P {} ⟹ (⋀x F. finite F ⟹ x ∉ F ⟹ P F ⟹ P (insert x F)) ⟹ P A"
@proof @case "infinite A" @prop_induct "finite A" @qed
lemma finite_ne_induct [consumes 2, case_names singleton insert]:
  "finite F ⟹ F ≠ {} ⟹ (⋀x. P {x}) ⟹ (⋀x F. finite F ⟹ F ≠ {} ⟹ x ∉ F ⟹ P F ⟹ P (insert x F)) ⟹ P F"
@proof @prop_induct "finite F" @qed
lemma finite_subset_induct [consumes 2, case_names empty insert]:
  "finite F ⟹ F ⊆ A ⟹ P {} ⟹ (⋀a F. finite F ⟹ a ∈ A ⟹ a ∉ F ⟹ P F ⟹ P (insert a F)) ⟹ P F"
@proof @prop_induct "finite F" @qed
lemma finite_subset_induct' [consumes 2, case_names empty insert]:
  "finite F ⟹ F ⊆ A ⟹ P {} ⟹ (⋀a F. finite F ⟹ a ∈ A ⟹ F ⊆ A ⟹ a ∉ F ⟹ P F ⟹ P (insert a F)) ⟹ P F"
@proof @prop_induct "finite F" @qed
lemma finite_psubset_induct [consumes 1, case_names psubset]:
  "finite A ⟹ (⋀A. finite A ⟹ (⋀B. B ⊂ A ⟹ P B) ⟹ P A) ⟹ P A"
@proof
  @have (@rule) "∀n D. finite D ⟶ card D = n ⟶ P D" @with @strong_induct n arbitrary D @have "∀C. C ⊂ D ⟶ P C"
    @with @have "card C < card D" @apply_induct_hyp "card C" C @end @end
@qed

lemma finite_linorder_max_induct [consumes 1, case_names empty insert]:
  "finite (A :: 'a::linorder set) ⟹ P {} ⟹ (⋀b A. finite A ⟹ ∀a∈A. a < b ⟹ P A ⟹ P (insert b A)) ⟹ P A"
@proof
  @have (@rule) "∀n D. finite D ⟶ card D = n ⟶ P D" @with @strong_induct n arbitrary D @case "D = {}"
    @have "card (D - {Max D}) < card D" @apply_induct_hyp "card (D - {Max D})" "D - {Max D}"
    @have "∀a∈D - {Max D}. a < Max D" @have "D = insert (Max D) (D - {Max D})" @end
@qed

lemma finite_linorder_min_induct [consumes 1, case_names empty insert]:
  "finite (A :: 'a::linorder set) ⟹ P {} ⟹ (⋀b A. finite A ⟹ ∀a∈A. b < a ⟹ P A ⟹ P (insert b A)) ⟹ P A"
@proof
  @have (@rule) "∀n D. finite D ⟶ card D = n ⟶ P D" @with @strong_induct n arbitrary D @case "D = {}"
    @have "card (D - {Min D}) < card D" @apply_induct_hyp "card (D - {Min D})" "D - {Min D}"
    @have "∀a∈D - {Min D}. Min D < a" @have "D = insert (Min D) (D - {Min D})" @end
@qed

lemma finite_remove_induct [consumes 1, case_names empty remove]:
  "finite B ⟹ P {} ⟹ (⋀A. finite A ⟹ A ≠ {} ⟹ A ⊆ B ⟹ (⋀x. x ∈ A ⟹ P (A - {x})) ⟹ P A) ⟹ P B"
@proof
  @have (@rule) "∀n D. D ⊆ B ⟶ card D = n ⟶ P D" @with @strong_induct n arbitrary D @case "D = {}" @have "finite D"
    @have "∀x∈D. P (D - {x})" @with @have "card (D - {x}) < card D" @have "D - {x} ⊆ B"
    @apply_induct_hyp "card (D - {x})" "D - {x}" @end @end
  @have "B ⊆ B"
@qed

lemma finite_empty_induct: "finite A ⟹ P A ⟹ (⋀a B. finite B ⟹ a ∈ B ⟹ P B ⟹ P (B - {a})) ⟹ P {}"
@proof
  @have (@rule) "∀n D. finite D ⟶ card D = n ⟶ P D ⟶ P {}" @with @strong_induct n arbitrary D @case "D = {}"
    @obtain a where "a ∈ D" @have "card (D - {a}) < card D" @apply_induct_hyp "card (D - {a})" "D - {a}" @end
@qed

lemmas finite.induct [consumes 1, case_names emptyI insertI] = finite.induct

section ‹Cardinality›

lemmas card.empty = card_empty
lemmas card.infinite = card_infinite
lemmas card.insert = card_insert_disjoint
lemmas card_image = card_inj_image
lemma card_Collect_le_nat [simp]: "card {i. i ≤ n} = Suc n" by auto2
lemma card_Un_le: "card (A ∪ B) ≤ card A + card B" @proof @case "finite A ∧ finite B" @qed
lemma card_Un_Int: "finite A ⟹ finite B ⟹ card A + card B = card (A ∪ B) + card (A ∩ B)" by auto2
lemma card_Diff_subset: "finite B ⟹ B ⊆ A ⟹ card (A - B) = card A - card B"
  using finite_Diff2 @proof @case "finite A" @have "infinite (A - B)" @qed
lemma card_Diff_subset_Int: "finite (A ∩ B) ⟹ card (A - B) = card A - card (A ∩ B)"
  using card_Diff_subset @proof @have "A - B = A - A ∩ B" @have "A ∩ B ⊆ A" @qed
lemma card_Diff_singleton_if: "finite A ⟹ card (A - {x}) = (if x ∈ A then card A - 1 else card A)"
@proof @case "x ∈ A" @have "A - {x} = A" @qed
lemma card_Diff_insert [simp]: "finite A ⟹ a ∈ A ⟹ a ∉ B ⟹ card (A - insert a B) = card (A - B) - 1"
@proof @have "A - insert a B = A - B - {a}" @have "finite (A - B)" @qed
lemma card_Diff1_le: "finite A ⟹ card (A - {x}) ≤ card A" by auto2
lemma diff_card_le_card_Diff: "finite B ⟹ card A - card B ≤ card (A - B)" by auto2
lemma card_insert: "finite A ⟹ card (insert x A) = Suc (card (A - {x}))"
@proof @have "insert x A = insert x (A - {x})" @have "finite (A - {x})" @qed
lemmas card.insert_remove = card_insert
lemma card.remove: "finite A ⟹ x ∈ A ⟹ card A = Suc (card (A - {x}))" by auto2
lemma card_insert_le: "finite A ⟹ card A ≤ card (insert x A)" by auto2
lemma card_psubset: "finite B ⟹ A ⊆ B ⟹ card A < card B ⟹ A ⊂ B" by auto2
lemma card_1_singletonE: "card A = 1 ⟹ (⋀x. A = {x} ⟹ thesis) ⟹ thesis" @proof @obtain y where "A = {y}" @qed
lemma card_le_Suc0_iff_eq: "finite A ⟹ card A ≤ Suc 0 ⟷ (∀a1∈A. ∀a2∈A. a1 = a2)"
@proof @case "A = {}" @obtain x where "x ∈ A" @case "A = {x}" @have "0 < card (A - {x})" @qed
lemma card_bij_eq: "inj_on f A ⟹ f ` A ⊆ B ⟹ inj_on g B ⟹ g ` B ⊆ A ⟹ finite A ⟹ finite B ⟹ card A = card B" by auto2
lemma surj_card_le: "finite A ⟹ B ⊆ f ` A ⟹ card B ≤ card A"
@proof @have "card B ≤ card (f ` A)" @have "card (f ` A) ≤ card A" @qed
lemma card_UNIV_bool [simp]: "card (UNIV :: bool set) = 2" by (simp add: UNIV_bool)
lemma card_UNIV_unit [simp]: "card (UNIV :: unit set) = 1" by (simp add: UNIV_unit)
lemma card_Diff2_less: "finite A ⟹ x ∈ A ⟹ y ∈ A ⟹ card (A - {x} - {y}) < card A"
@proof @have "card (A - {x} - {y}) ≤ card (A - {x})" @qed
lemma card_eq_UNIV_imp_eq_UNIV: "finite (UNIV :: 'a set) ⟹ card A = card (UNIV :: 'a set) ⟹ A = (UNIV :: 'a set)"
@proof @have "A ⊆ UNIV" @qed
lemma card_le_Suc_iff: "Suc n ≤ card A ⟷ (∃a B. A = insert a B ∧ a ∉ B ∧ n ≤ card B ∧ finite B)"
@proof
  @case "¬ Suc n ≤ card A"
  @obtain x where "x ∈ A"
  @have "A = insert x (A - {x})"
  @have "n ≤ card (A - {x})"
  @have "finite (A - {x})"
@qed

lemma finite_UNIV_card_ge_0: "finite (UNIV :: 'a set) ⟹ 0 < card (UNIV :: 'a set)"
@proof @have "(undefined :: 'a) ∈ UNIV" @qed
lemma card_insert_le_m1: "0 < n ⟹ card y ≤ n - 1 ⟹ card (insert x y) ≤ n" @proof @case "finite y" @qed
lemma is_singleton_altdef: "is_singleton A ⟷ card A = 1" by (simp add: is_singleton_def)
lemma infinite_arbitrarily_large: "infinite A ⟹ ∃B. finite B ∧ card B = n ∧ B ⊆ A"
@proof
  @induct n @with @subgoal "n = 0" @have "card ({} :: 'a set) = 0" @have "{} ⊆ A" @endgoal @subgoal "n = Suc k"
    @obtain B where "finite B" "card B = k" "B ⊆ A" @obtain a where "a ∈ A" "a ∉ B" @with @case "A ⊆ B" @end
    @have "card (insert a B) = Suc k" @have "insert a B ⊆ A" @have "finite (insert a B)" @endgoal @end
@qed

lemma ex_bij_betw_nat_finite: "finite M ⟹ ∃h. bij_betw h {0..<card M} M"
@proof @obtain xs where "set xs = M" "distinct xs" @have "bij_betw (nth xs) {0..<length xs} M" @qed
lemma ex_bij_betw_finite_nat: "finite M ⟹ ∃h. bij_betw h M {0..<card M}"
  using ex_bij_betw_nat_finite bij_betw_inv_into
@proof
  @obtain g where "bij_betw g {0..<card M} M"
  @have "bij_betw (inv_into {0..<card M} g) M {0..<card M}"
@qed

lemma finite_same_card_bij: "finite A ⟹ finite B ⟹ card A = card B ⟹ ∃h. bij_betw h A B"
  using ex_bij_betw_nat_finite ex_bij_betw_finite_nat bij_betw_trans
@proof
  @obtain f where "bij_betw f A {0..<card A}"
  @obtain g where "bij_betw g {0..<card B} B"
  @have "bij_betw (g ∘ f) A B"
@qed

lemma card_le_inj: "finite A ⟹ finite B ⟹ card A ≤ card B ⟹ ∃f. f ` A ⊆ B ∧ inj_on f A"
  using ex_bij_betw_nat_finite ex_bij_betw_finite_nat
@proof
  @obtain f where "bij_betw f A {0..<card A}"
  @obtain g where "bij_betw g {0..<card B} B"
  @have "f ` A ⊆ {0..<card B}"
  @have "(g ∘ f) ` A ⊆ B"
  @have "inj_on (g ∘ f) A"
@qed

lemma obtain_subset_with_card_n: "n ≤ card S ⟹ (⋀T. T ⊆ S ⟹ card T = n ⟹ finite T ⟹ thesis) ⟹ thesis"
@proof
  @case "n = 0" @with @have "{} ⊆ S" @have "card ({} :: 'a set) = 0" @end
  @obtain xs :: "'a list" where "set xs = S" "distinct xs"
  @have "set (take n xs) ⊆ S"
  @have "card (set (take n xs)) = n"
@qed

lemmas [simp] = card_empty card_infinite card_insert_disjoint card_0_eq card_Collect_less_nat

section ‹Least and greatest elements›

lemma Min_gr_iff [simp]: "finite A ⟹ A ≠ {} ⟹ x < Min A ⟷ (∀a∈A. x < a)" by auto2
lemma Max_less_iff [simp]: "finite A ⟹ A ≠ {} ⟹ Max A < x ⟷ (∀a∈A. a < x)" by auto2
lemma Min_less_iff: "finite A ⟹ A ≠ {} ⟹ Min A < x ⟷ (∃a∈A. a < x)" by auto2
lemma Min.coboundedI: "finite A ⟹ a ∈ A ⟹ Min A ≤ a" by auto2
lemma Max.coboundedI: "finite A ⟹ a ∈ A ⟹ a ≤ Max A" by auto2
lemma Min.boundedI: "finite A ⟹ A ≠ {} ⟹ (⋀a. a ∈ A ⟹ x ≤ a) ⟹ x ≤ Min A" by auto2
lemma Max.boundedI: "finite A ⟹ A ≠ {} ⟹ (⋀a. a ∈ A ⟹ a ≤ x) ⟹ Max A ≤ x" by auto2
lemma Min_antimono: "M ⊆ N ⟹ M ≠ {} ⟹ finite N ⟹ Min N ≤ Min M" by auto2
lemma Min_Un: "finite A ⟹ A ≠ {} ⟹ finite B ⟹ B ≠ {} ⟹ Min (A ∪ B) = min (Min A) (Min B)" by auto2
lemma Min_eq_iff: "finite A ⟹ A ≠ {} ⟹ Min A = m ⟷ m ∈ A ∧ (∀a∈A. m ≤ a)" by auto2
lemma Max_eq_iff: "finite A ⟹ A ≠ {} ⟹ Max A = m ⟷ m ∈ A ∧ (∀a∈A. a ≤ m)" by auto2
lemma eq_Min_iff: "finite A ⟹ A ≠ {} ⟹ m = Min A ⟷ m ∈ A ∧ (∀a∈A. m ≤ a)" by auto2
lemma eq_Max_iff: "finite A ⟹ A ≠ {} ⟹ m = Max A ⟷ m ∈ A ∧ (∀a∈A. a ≤ m)" by auto2
lemma Min_insert2: "finite A ⟹ (⋀b. b ∈ A ⟹ a ≤ b) ⟹ Min (insert a A) = a" by auto2
lemma Max_insert2: "finite A ⟹ (⋀b. b ∈ A ⟹ b ≤ a) ⟹ Max (insert a A) = a" by auto2
lemma mono_Min_commute: "mono (f :: 'a::linorder ⇒ 'b::linorder) ⟹ finite A ⟹ A ≠ {} ⟹ f (Min A) = Min (f ` A)"
@proof @have "finite (f ` A)" @have "f (Min A) ∈ f ` A" @qed
lemma mono_Max_commute: "mono (f :: 'a::linorder ⇒ 'b::linorder) ⟹ finite A ⟹ A ≠ {} ⟹ f (Max A) = Max (f ` A)"
@proof @have "finite (f ` A)" @have "f (Max A) ∈ f ` A" @qed
lemmas Min.singleton = Min_singleton
lemmas Max.singleton = Max_singleton
lemmas Min.insert = Min_insert
lemmas Max.insert = Max_insert
lemmas Min.union = Min_Un
lemmas Max.union = Max_Un
lemmas Min.bounded_iff = Min_ge_iff
lemmas Max.bounded_iff = Max_le_iff
lemmas Min.subset_imp = Min_antimono
lemmas Max.subset_imp = Max_mono
lemmas Min.antimono = Min_antimono
lemmas Max.antimono = Max_mono
lemma Max.in_idem: "finite A ⟹ x ∈ A ⟹ max x (Max A) = Max A" by auto2
lemma Min.in_idem: "finite A ⟹ x ∈ A ⟹ min x (Min A) = Min A" by auto2
lemma Max.remove: "finite A ⟹ x ∈ A ⟹ Max A = (if A - {x} = {} then x else max x (Max (A - {x})))"
@proof @have "A = insert x (A - {x})" @have "finite (A - {x})" @qed
lemma Min.remove: "finite A ⟹ x ∈ A ⟹ Min A = (if A - {x} = {} then x else min x (Min (A - {x})))"
@proof @have "A = insert x (A - {x})" @have "finite (A - {x})" @qed
lemma Max_eq_if: "finite A ⟹ finite B ⟹ ∀a∈A. ∃b∈B. a ≤ b ⟹ ∀b∈B. ∃a∈A. b ≤ a ⟹ Max A = Max B"
@proof @case "A = {}" @with @have "B = {}" @end @have "B ≠ {}" @qed
lemma Least_Min: "finite {a. P a} ⟹ ∃a. P a ⟹ (LEAST a. P a) = Min {a::'a::linorder. P a}"
  using Least_equality @proof @have "{a. P a} ≠ {}" @have "P (Min {a. P a})" @have "∀y. P y ⟶ Min {a. P a} ≤ y" @qed
lemma Max_const [simp]: "A ≠ {} ⟹ Max ((λ_. c) ` A) = c" @proof @have "(λ_. c) ` A = {c}" @qed
lemma Min_const [simp]: "A ≠ {} ⟹ Min ((λ_. c) ` A) = c" @proof @have "(λ_. c) ` A = {c}" @qed

lemmas [simp] = Min_in Max_in Min_le Max_ge Min_singleton Max_singleton Min_insert Max_insert Min_ge_iff Max_le_iff

section ‹Folding›

locale comp_fun_commute =
  fixes f :: "'a ⇒ 'b ⇒ 'b"
  assumes comp_fun_commute: "f y ∘ f x = f x ∘ f y"
begin

lemma fun_left_comm: "f y (f x z) = f x (f y z)"
  using comp_fun_commute @proof @have "(f y ∘ f x) z = f y (f x z)" @have "(f x ∘ f y) z = f x (f y z)" @qed
lemma fold_insert [simp]:
  "finite A ⟹ x ∉ A ⟹ Finite_Set.fold f z (insert x A) = f x (Finite_Set.fold f z A)"
  using fun_left_comm @proof @have "∀a b s. f a (f b s) = f b (f a s)" @qed
lemma fold_rec: "finite A ⟹ x ∈ A ⟹ Finite_Set.fold f z A = f x (Finite_Set.fold f z (A - {x}))"
  using fold_insert @proof @have "A = insert x (A - {x})" @have "finite (A - {x})" @qed
lemma fold_fun_left_comm: "finite A ⟹ f x (Finite_Set.fold f z A) = Finite_Set.fold f (f x z) A"
  using fold_insert fun_left_comm @proof @prop_induct "finite A" @qed
lemma fold_insert2: "finite A ⟹ x ∉ A ⟹ Finite_Set.fold f z (insert x A) = Finite_Set.fold f (f x z) A"
  by (simp add: fold_insert fold_fun_left_comm)

end

locale comp_fun_idem = comp_fun_commute +
  assumes comp_fun_idem: "f x ∘ f x = f x"
begin

lemma fun_left_idem: "f x (f x z) = f x z" using comp_fun_idem @proof @have "(f x ∘ f x) z = f x z" @qed
lemma fold_insert_idem [simp]:
  "finite A ⟹ Finite_Set.fold f z (insert x A) = f x (Finite_Set.fold f z A)"
  using fold_insert fun_left_idem
  @proof @case "x ∉ A" @have "A = insert x (A - {x})" @have "insert x A = A" @have "finite (A - {x})" @qed

end

lemmas [simp] = fold_empty fold_infinite

end
