theory Set_Operations
  imports Finite_Thms
begin

text ‹Preimages, power sets, disjointness, and the intervals that are open below or have no upper end.›

abbreviation (input) Ball :: "'a set ⇒ ('a ⇒ bool) ⇒ bool" where "Ball A P ≡ ∀x∈A. P x"
abbreviation (input) Bex :: "'a set ⇒ ('a ⇒ bool) ⇒ bool" where "Bex A P ≡ ∃x∈A. P x"

section ‹Complements›

lemma ComplI: "(c ∈ A ⟹ False) ⟹ c ∈ - A" by auto2
lemma ComplD: "c ∈ - A ⟹ c ∉ A" by auto2
lemma double_complement [rewrite]: "- (- A) = (A :: 'a set)" by auto2
lemma Collect_neg_eq: "{x. ¬ P x} = - Collect P" by auto2
lemma Compl_insert: "- insert x A = - A - {x}" by auto2
lemma Diff_eq: "A - B = A ∩ - B" by auto2
lemma disjoint_eq_subset_Compl: "A ∩ B = {} ⟷ A ⊆ - B" by auto2

section ‹Preimages›

definition vimage :: "('a ⇒ 'b) ⇒ 'b set ⇒ 'a set" (infixr "-`" 90) where "f -` B = {x. f x ∈ B}"

lemma vimage_eq [rewrite]: "a ∈ f -` B ⟷ f a ∈ B" by (simp add: vimage_def)
lemma vimage_members: "∀x. f x ∈ B ⟶ x ∈ f -` B" by auto2
setup ‹add_forward_prfstep_cond @{thm vimage_members} [with_term "?f -` ?B", with_score 4]›

lemma finite_vimageI [backward]: "finite F ⟹ inj h ⟹ finite (h -` F)"
using inj_on_finite @proof @have "inj_on h (h -` F)" @have "h ` h -` F ⊆ F" @qed

section ‹Products›

lemma Times_members: "x ∈ A ⟹ ∀y∈B. (x, y) ∈ A × B" by auto2
setup ‹add_forward_prfstep_cond @{thm Times_members} [with_term "?A × ?B", with_score 8]›

lemma Times_empty: "A × B = {} ⟷ A = {} ∨ B = {}" by auto2

lemma Sigma_unfold: "Sigma A B = (⋃x∈A. Pair x ` B x)" by auto2

lemma finite_SigmaI [backward]: "finite A ⟹ (⋀a. a ∈ A ⟹ finite (B a)) ⟹ finite (Sigma A B)"
  by (simp add: Sigma_unfold)

definition product :: "'a set ⇒ 'b set ⇒ ('a × 'b) set" where [rewrite]: "product A B = A × B"
qualify_const Product_Type product
hide_const (open) product

section ‹Power sets›

definition Pow :: "'a set ⇒ 'a set set" where "Pow A = {B. B ⊆ A}"

lemma Pow_iff [rewrite]: "A ∈ Pow B ⟷ A ⊆ B" by (simp add: Pow_def)
lemma Pow_bounds: "{} ∈ Pow A ∧ A ∈ Pow A" by auto2
setup ‹add_forward_prfstep_cond @{thm Pow_bounds} [with_term "Pow ?A", with_score 6]›
setup ‹add_rewrite_rule_back @{thm Pow_def}›

lemma Pow_empty [rewrite]: "Pow {} = {{}}" by auto2

lemma Pow_insert: "Pow (insert x A) = Pow A ∪ insert x ` Pow A"
@proof
  @have "∀B∈Pow (insert x A). x ∈ B ⟶ B ∈ insert x ` Pow A" @with
    @have "B = insert x (B - {x})" @have "B - {x} ∈ Pow A"
  @end
@qed

lemma Pow_listed: "Pow (set []) = {{}}" "Pow (set (x # xs)) = (let P = Pow (set xs) in P ∪ insert x ` P)"
  by (simp_all add: Pow_insert)

lemmas Pow_value = Pow_listed Pow_def

lemma finite_Pow [backward]: "finite A ⟹ finite (Pow A)" using Pow_insert @proof @prop_induct "finite A" @qed

lemma finite_Pow_iff [rewrite]: "finite (Pow A) ⟷ finite A"
@proof @have "A ⊆ (λB. SOME x. x ∈ B) ` Pow A" @with @have "∀x∈A. {x} ∈ Pow A" @end @qed

lemma finite_Collect_subsets: "finite A ⟹ finite {B. B ⊆ A}" by auto2
lemma finite_UnionD: "finite (⋃A) ⟹ finite A" @proof @have "A ⊆ Pow (⋃A)" @qed

lemma card_Pow_insert: "finite A ⟹ x ∉ A ⟹ card (Pow (insert x A)) = 2 * card (Pow A)"
using Pow_insert
@proof @have "inj_on (insert x) (Pow A)" @have "Pow A ∩ insert x ` Pow A = {}" @have "finite (Pow A)" @qed

lemma card_Pow [rewrite]: "finite A ⟹ card (Pow A) = 2 ^ card A"
using card_Pow_insert @proof @prop_induct "finite A" @qed

section ‹Disjoint sets›

definition disjnt :: "'a set ⇒ 'a set ⇒ bool" where [rewrite]: "disjnt A B ⟷ A ∩ B = {}"

definition pairwise :: "('a ⇒ 'a ⇒ bool) ⇒ 'a set ⇒ bool" where [rewrite]:
  "pairwise R S ⟷ (∀x∈S. ∀y∈S. x ≠ y ⟶ R x y)"

section ‹The member of a singleton›

definition the_elem :: "'a set ⇒ 'a" where "the_elem A = (THE x. A = {x})"

lemma the_elem_eq [rewrite]: "the_elem {x} = x" by (simp add: the_elem_def)

section ‹The content of an option›

definition set_option :: "'a option ⇒ 'a set" where [rewrite]:
  "set_option x = (case x of None ⇒ {} | Some y ⇒ {y})"

section ‹Intervals›

definition atLeast :: "'a::ord ⇒ 'a set" ("{_..}") where [rewrite]: "{l..} = {x. l ≤ x}"
definition greaterThan :: "'a::ord ⇒ 'a set" ("{_<..}") where [rewrite]: "{l<..} = {x. l < x}"

definition greaterThanLessThan :: "'a::ord ⇒ 'a ⇒ 'a set" ("{_<..<_}") where [rewrite]:
  "{l<..<u} = {x. l < x ∧ x < u}"

definition greaterThanAtMost :: "'a::ord ⇒ 'a ⇒ 'a set" ("{_<.._}") where [rewrite]:
  "{l<..u} = {x. l < x ∧ x ≤ u}"

lemma atLeast_iff: "i ∈ {k..} ⟷ k ≤ i" by auto2
lemma greaterThan_iff: "i ∈ {k<..} ⟷ k < i" by auto2
lemma greaterThanLessThan_iff: "i ∈ {l<..<u} ⟷ l < i ∧ i < u" by auto2
lemma greaterThanAtMost_iff: "i ∈ {l<..u} ⟷ l < i ∧ i ≤ u" by auto2
lemma atLeastSucLessThan_greaterThanLessThan [rewrite_back]: "{Suc l..<u} = {l<..<u}" by auto2
lemma atLeastSucAtMost_greaterThanAtMost [rewrite_back]: "{Suc l..u} = {l<..u}" by auto2

section ‹Greatest elements›

definition Greatest :: "('a::order ⇒ bool) ⇒ 'a" (binder "GREATEST " 10) where
  "Greatest P = (THE x. P x ∧ (∀y. P y ⟶ y ≤ x))"

lemma Greatest_equality [backward]: "P k ⟹ (⋀x. P x ⟹ x ≤ k) ⟹ Greatest P = k" by (simp add: Greatest_def)

lemma Greatest_is_Max: "finite (Collect P) ⟹ P a ⟹ Greatest P = Max (Collect P :: 'a::linorder set)" by auto2
setup ‹add_forward_prfstep_cond @{thm Greatest_is_Max} [with_term "Greatest ?P"]›

end
