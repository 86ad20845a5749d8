theory Assertions
  imports Heap List
begin

section ‹Partial heaps›

text ‹A partial heap gives the contents of some addresses. It splits into two that share none.›

definition splits :: "(nat ⇒ nat option) ⇒ (nat ⇒ nat option) ⇒ (nat ⇒ nat option) ⇒ bool" where
  "splits m u v ⟷ (∀a. (m a = u a ∧ v a = None) ∨ (m a = v a ∧ u a = None))"

lemma splits_commute: "splits m u v ⟹ splits m v u" by (simp add: splits_def)

lemma splits_empty: "splits m (λa. None) v ⟷ m = v" by (simp add: splits_def)

lemma splits_assoc: "splits m n w ⟹ splits n u v ⟹ ∃k. splits m u k ∧ splits k v w"
@proof
  @let "k = (λa. if v a = None then w a else v a)"
  @unfold "splits m n w" @unfold "splits n u v" @unfold "splits m u k" @unfold "splits k v w"
  @have "splits m u k" @have "splits k v w"
@qed

section ‹Assertions›

typedef assn = "λP :: (nat ⇒ nat option) ⇒ bool. True" morphisms holds Assn by auto2

lemma holds_Assn [rewrite]: "holds (Assn P) = P" using Assn_inverse by auto

definition entails :: "assn ⇒ assn ⇒ bool" (infix "⟹⇩A" 10) where [rewrite]:
  "(P ⟹⇩A Q) ⟷ (∀m. holds P m ⟶ holds Q m)"

setup ‹add_rewrite_rule @{thm holds_inject}›

lemma entails_antisym [backward]: "(P ⟹⇩A Q) ∧ (Q ⟹⇩A P) ⟹ P = Q"
@proof @have "holds P = holds Q" @qed

setup ‹del_prfstep_thm @{thm holds_inject}›

definition emp :: assn where "emp = Assn (λm. m = (λa. None))"

definition true :: assn where "true = Assn (λm. True)"

definition false :: assn where "false = Assn (λm. False)"

definition pure_assn :: "bool ⇒ assn" ("↑") where "↑b = Assn (λm. m = (λa. None) ∧ b)"

definition star :: "assn ⇒ assn ⇒ assn" (infixl "*" 70) where
  "star P Q = Assn (λm. ∃u v. splits m u v ∧ holds P u ∧ holds Q v)"

definition ex_assn :: "('a ⇒ assn) ⇒ assn" (binder "∃⇩A" 11) where
  "ex_assn P = Assn (λm. ∃x. holds (P x) m)"

definition inf_assn :: "assn ⇒ assn ⇒ assn" (infixr "∧⇩A" 62) where
  "P ∧⇩A Q = Assn (λm. holds P m ∧ holds Q m)"

definition sup_assn :: "assn ⇒ assn ⇒ assn" (infixr "∨⇩A" 61) where
  "P ∨⇩A Q = Assn (λm. holds P m ∨ holds Q m)"

text ‹The magic wand holds of a part that satisfies Q when it is put beside any that satisfies P.›

definition wand_assn :: "assn ⇒ assn ⇒ assn" (infixl "-*" 56) where
  "P -* Q = Assn (λm. ∀k u. splits k u m ⟶ holds P u ⟶ holds Q k)"

definition cell :: "nat ⇒ 'a::heap ⇒ assn" where
  "cell a x = Assn (λm. m = (λb. if b = a then Some (to_nat x) else None))"

lemma holds_emp [rewrite]: "holds emp m ⟷ m = (λa. None)" by (simp add: emp_def)

lemma holds_true [resolve]: "holds true m" by (simp add: true_def)

lemma holds_false [resolve]: "¬ holds false m" by (simp add: false_def)

lemma holds_pure [rewrite]: "holds (↑b) m ⟷ m = (λa. None) ∧ b" by (simp add: pure_assn_def)

lemma holds_star [rewrite]:
  "holds (P * Q) m ⟷ (∃u v. splits m u v ∧ holds P u ∧ holds Q v)" by (simp add: star_def)

lemma holds_ex [rewrite]: "holds (ex_assn P) m ⟷ (∃x. holds (P x) m)" by (simp add: ex_assn_def)

lemma holds_inf [rewrite]: "holds (P ∧⇩A Q) m ⟷ holds P m ∧ holds Q m" by (simp add: inf_assn_def)

lemma holds_sup [rewrite]: "holds (P ∨⇩A Q) m ⟷ holds P m ∨ holds Q m" by (simp add: sup_assn_def)

lemma holds_wand [rewrite]:
  "holds (P -* Q) m ⟷ (∀k u. splits k u m ⟶ holds P u ⟶ holds Q k)" by (simp add: wand_assn_def)

section ‹Laws of the separating conjunction›

lemma star_commute: "(P :: assn) * Q = Q * P" using splits_commute by auto

lemma emp_star: "emp * P = P" using splits_empty by auto

lemma pure_star: "holds (↑b * P) m ⟷ b ∧ holds P m" using splits_empty by auto

lemma ex_star: "ex_assn P * Q = (∃⇩Ax. P x * Q)" by auto2

lemma star_assoc_entails: "P * Q * R ⟹⇩A P * (Q * R)" using splits_assoc by auto

lemma star_mono: "(P ⟹⇩A P') ⟹ (Q ⟹⇩A Q') ⟹ (P * Q ⟹⇩A P' * Q')" by auto2

lemma star_or_dist1: "(P ∨⇩A Q) * R = (P * R ∨⇩A Q * R)" by auto2

lemma ent_wandI: "(Q * P ⟹⇩A R) ⟹ (P ⟹⇩A Q -* R)"
@proof
  @have "∀m. holds P m ⟶ holds (Q -* R) m" @with
    @have "∀k u. splits k u m ⟶ holds Q u ⟶ holds R k" @with @have "holds (Q * P) k" @end
  @end
@qed

lemma ent_mp: "P * (P -* Q) ⟹⇩A Q" by auto2

lemma false_star: "¬ holds (false * P) m" by auto2

lemma holds_cell_star:
  "holds (cell a x * P) m ⟷ m a = Some (to_nat x) ∧ holds P (λb. if b = a then None else m b)"
@proof
  @let "u = (λb. if b = a then Some (to_nat x) else None)"
  @let "rest = (λb. if b = a then None else m b)"
  @unfold "cell a x"
  @case "holds (cell a x * P) m" @with
    @obtain v where "splits m u v ∧ holds P v"
    @unfold "splits m u v"
    @have "v = rest"
  @end
  @unfold "splits m u rest"
  @have "m a = Some (to_nat x) ⟶ splits m u rest"
  @have "holds (cell a x) u"
@qed

setup ‹del_prfstep_thm @{thm holds_star}›

lemma star_assoc_back: "P * (Q * R) ⟹⇩A P * Q * R"
  using star_commute star_assoc_entails by auto

lemma star_assoc: "(P :: assn) * Q * R = P * (Q * R)"
  using star_assoc_entails star_assoc_back by auto

lemma star_emp: "P * emp = P" using emp_star star_commute by auto

lemma cells_apart: "holds (cell a x * (cell b y * P)) m ⟹ a ≠ b" using holds_cell_star by auto

section ‹Laws of entailment›

lemma entails_refl: "P ⟹⇩A P" by auto2

lemma entails_equal: "P = Q ⟹ (P ⟹⇩A Q)" by auto2

lemma entails_trans: "(P ⟹⇩A Q) ⟹ (Q ⟹⇩A R) ⟹ (P ⟹⇩A R)" by auto2

lemma entails_frame [backward]: "(P ⟹⇩A Q) ⟹ (P * R ⟹⇩A Q * R)" using star_mono entails_refl by auto

lemma entails_true: "P ⟹⇩A true" by auto2

lemma entails_pure: "b ⟹ (emp ⟹⇩A ↑b)" by auto2

lemma entails_ex: "(P ⟹⇩A Q x) ⟹ (P ⟹⇩A ex_assn Q)" by auto2

section ‹Laws of conjunction and disjunction›

lemma inf_left: "P ∧⇩A Q ⟹⇩A P" by auto2

lemma inf_right: "P ∧⇩A Q ⟹⇩A Q" by auto2

lemma ent_conjI: "(P ⟹⇩A Q) ⟹ (P ⟹⇩A R) ⟹ (P ⟹⇩A Q ∧⇩A R)" by auto2

lemma ent_disjE: "(P ⟹⇩A R) ⟹ (Q ⟹⇩A R) ⟹ (P ∨⇩A Q ⟹⇩A R)" by auto2

lemma and_or_dist1: "(P ∨⇩A Q) ∧⇩A R = (P ∧⇩A R ∨⇩A Q ∧⇩A R)" by auto2

lemma and_or_dist2: "P ∧⇩A (Q ∨⇩A R) = (P ∧⇩A Q ∨⇩A P ∧⇩A R)" by auto2

lemma and_ex_dist1: "ex_assn P ∧⇩A Q = (∃⇩Ax. P x ∧⇩A Q)" by auto2

lemma and_ex_dist2: "P ∧⇩A ex_assn Q = (∃⇩Ax. P ∧⇩A Q x)" by auto2

section ‹References and arrays›

text ‹An array is one address that holds a list.›

definition ref_assn :: "'a::heap ref ⇒ 'a ⇒ assn" (infix "↦⇩r" 82) where
  "p ↦⇩r x = cell (addr_of_ref p) x"

definition array_assn :: "'a::heap array ⇒ 'a list ⇒ assn" (infix "↦⇩a" 82) where
  "a ↦⇩a xs = cell (addr_of_array a) xs"

end
