theory Measure
  imports Congruence
begin

text ‹Well-founded relations as sets of pairs, for termination proofs. A pair (y, x) says that y is
  below x.›

definition wf :: "('a × 'a) set ⇒ bool" where
  [rewrite]: "wf r ⟷ wfP (λy x. (y, x) ∈ r)"

lemma wf_wfP: "wf r ⟹ wfP (λy x. (y, x) ∈ r)" by auto2

lemma wf_induct: "wf r ⟹ (∀x. (∀y. (y, x) ∈ r ⟶ P y) ⟶ P x) ⟹ P a"
@proof @prop_induct "wfP (λy x. (y, x) ∈ r)" @qed

lemma wf_intro [backward]: "∀P. (∀x. (∀y. (y, x) ∈ r ⟶ P y) ⟶ P x) ⟶ (∀a. P a) ⟹ wf r"
@proof @unfold "wfP (λy x. (y, x) ∈ r)" @qed

setup ‹del_prfstep_thm @{thm wf_def}›
setup ‹add_prop_induct_rule @{thm wf_induct}›

lemma wf_subset: "wf r ⟹ s ⊆ r ⟹ wf s"
@proof
  @have "∀P. (∀x. (∀y. (y, x) ∈ s ⟶ P y) ⟶ P x) ⟶ (∀a. P a)" @with @prop_induct "wf r" @end
@qed

definition less_than :: "(nat × nat) set" where "less_than = {(m, n). m < n}"

lemma less_than_iff [rewrite]: "(m, n) ∈ less_than ⟷ m < n" by (simp add: less_than_def)

lemma wf_less_than [resolve]: "wf less_than"
@proof
  @have "∀P. (∀x. (∀y. (y, x) ∈ less_than ⟶ P y) ⟶ P x) ⟶ (∀a. P a)" @with @strong_induct a @end
@qed

definition inv_image :: "('b × 'b) set ⇒ ('a ⇒ 'b) ⇒ ('a × 'a) set" where
  "inv_image r f = {(y, x). (f y, f x) ∈ r}"

lemma in_inv_image [rewrite]: "(y, x) ∈ inv_image r f ⟷ (f y, f x) ∈ r"
  by (simp add: inv_image_def)

lemma wf_inv_image [backward]: "wf r ⟹ wf (inv_image r f)"
@proof
  @have "∀P. (∀x. (∀y. (y, x) ∈ inv_image r f ⟶ P y) ⟶ P x) ⟶ (∀b. P b)" @with
    @have "∀a z. f z = a ⟶ P z" @with @prop_induct "wf r" arbitrary z @end
  @end
@qed

definition lex_prod :: "('a × 'a) set ⇒ ('b × 'b) set ⇒ (('a × 'b) × ('a × 'b)) set"
    (infixr "<*lex*>" 80) where
  "r <*lex*> s = {(p, q). (fst p, fst q) ∈ r ∨ (fst p = fst q ∧ (snd p, snd q) ∈ s)}"

lemma in_lex_prod [rewrite]:
  "(p, q) ∈ r <*lex*> s ⟷ (fst p, fst q) ∈ r ∨ (fst p = fst q ∧ (snd p, snd q) ∈ s)"
  by (simp add: lex_prod_def)

lemma wf_lex_prod [backward]: "wf r ⟹ wf s ⟹ wf (r <*lex*> s)"
@proof
  @have "∀P. (∀x. (∀y. (y, x) ∈ r <*lex*> s ⟶ P y) ⟶ P x) ⟶ (∀p. P p)" @with
    @have "∀a b. P (a, b)" @with
      @prop_induct "wf r" arbitrary b
      @let "first = a"
      @have "∀a. P (first, a)" @with @prop_induct "wf s" @end
    @end
  @end
@qed

definition measure :: "('a ⇒ nat) ⇒ ('a × 'a) set" where "measure f = inv_image less_than f"

lemma in_measure [rewrite]: "(y, x) ∈ measure f ⟷ f y < f x" by (simp add: measure_def)

lemma wf_measure [resolve]: "wf (measure f)" by (simp add: measure_def)

fun measures :: "('a ⇒ nat) list ⇒ ('a × 'a) set" where
  "measures [] = {}"
| "measures (f # fs) = inv_image (less_than <*lex*> measures fs) (λx. (f x, x))"

lemma in_measures [rewrite]:
  "(y, x) ∈ measures [] ⟷ False"
  "(y, x) ∈ measures (f # fs) ⟷ f y < f x ∨ (f y = f x ∧ (y, x) ∈ measures fs)"
  by (simp add: measures.simps)

lemma wf_measures [resolve]: "wf (measures fs)"
@proof @induct fs @unfold "measures fs" @qed

setup ‹del_prfstep_thm @{thm wf_intro}›

end
