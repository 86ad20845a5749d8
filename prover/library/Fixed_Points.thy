theory Fixed_Points
  imports Closure_Thms Cardinality_Thms
begin

text ‹Functions that recursion along a relation defines, sequences of choices, and fixed points that iteration
  reaches.›

section ‹Recursion along a relation›

definition cut :: "('a ⇒ 'b) ⇒ 'a rel ⇒ 'a ⇒ 'a ⇒ 'b" where
  "cut f R x = (λy. if (y, x) ∈ R then f y else undefined)"
definition adm_wf :: "'a rel ⇒ (('a ⇒ 'b) ⇒ 'a ⇒ 'b) ⇒ bool" where
  "adm_wf R F ⟷ (∀f g x. (∀z. (z, x) ∈ R ⟶ f z = g z) ⟶ F f x = F g x)"
definition wfrec :: "'a rel ⇒ (('a ⇒ 'b) ⇒ 'a ⇒ 'b) ⇒ 'a ⇒ 'b" where
  "wfrec R F = (SOME f. ∀x. f x = F (cut f R x) x)"

lemma cut_apply: "(x, a) ∈ R ⟹ cut f R a x = f x" by (simp add: cut_def)
lemma cuts_eq: "cut f R x = cut g R x ⟷ (∀y. (y, x) ∈ R ⟶ f y = g y)"
  using cut_def
@proof
  @case "∀y. (y, x) ∈ R ⟶ f y = g y"
  @contradiction
  @have "∀y. (y, x) ∈ R ⟶ f y = g y" @with @have "cut f R x y = f y" @have "cut g R x y = g y" @end
@qed

lemma wfrec: "wf R ⟹ wfrec R F a = F (cut (wfrec R F) R a) a"
  using wfP_recursion wf_wfP cuts_eq
@proof
  @let "G = (λf x. F (cut f R x) x)"
  @let "S = (λy x. (y, x) ∈ R)"
  @have "wfP S"
  @have "∀f g x. (∀y. S y x ⟶ f y = g y) ⟶ G f x = G g x" @with @have "cut f R x = cut g R x" @end
  @have "∃f. ∀x. f x = G f x"
  @have "∃f. ∀x. f x = F (cut f R x) x"
  @unfold "wfrec R F"
@qed

lemma def_wfrec: "f ≡ wfrec R F ⟹ wf R ⟹ f a = F (cut f R a) a" by (simp add: wfrec)
lemma wfrec_fixpoint: "wf R ⟹ adm_wf R F ⟹ wfrec R F = F (wfrec R F)"
  using adm_wf_def cut_apply wfrec
@proof
  @have "∀x. wfrec R F x = F (wfrec R F) x" @with @have "∀z. (z, x) ∈ R ⟶ cut (wfrec R F) R x z = wfrec R F z"
    @have "F (cut (wfrec R F) R x) x = F (wfrec R F) x" @end
@qed

hide_const (unapplied) cut

definition same_fst :: "('a ⇒ bool) ⇒ ('a ⇒ 'b rel) ⇒ ('a × 'b) rel" where
  "same_fst P R = {((x', y'), (x, y)). x' = x ∧ P x ∧ (y', y) ∈ R x}"

lemma same_fstI [intro!]: "P x ⟹ (y', y) ∈ R x ⟹ ((x, y'), (x, y)) ∈ same_fst P R" by (simp add: same_fst_def)
lemma in_same_fst: "((x', y'), (x, y)) ∈ same_fst P R ⟷ x' = x ∧ P x ∧ (y', y) ∈ R x" by (simp add: same_fst_def)
lemma wf_same_fst: "(⋀x. P x ⟹ wf (R x)) ⟹ wf (same_fst P R)"
  using wf_intro in_same_fst
@proof
  @have "∀Q. (∀p. (∀q. (q, p) ∈ same_fst P R ⟶ Q q) ⟶ Q p) ⟶ (∀p. Q p)" @with @have "∀u a. Q (u, a)" @with
    @case "¬ P u" @prop_induct "wf (R u)" @end @end
@qed

section ‹Sequences of choices›

lemma dependent_nat_choice:
  "∃x. P 0 x ⟹ (⋀x n. P n x ⟹ ∃y. P (Suc n) y ∧ Q n x y) ⟹ ∃f. ∀n. P n (f n) ∧ Q n (f n) (f (Suc n))"
  using nat.rec
@proof
  @obtain a where "P 0 a"
  @obtain g where "∀n x. P n x ⟶ P (Suc n) (g n x) ∧ Q n x (g n x)" @with
    @let "h = (λn x. SOME y. P (Suc n) y ∧ Q n x y)" @have "∀n x. P n x ⟶ P (Suc n) (h n x) ∧ Q n x (h n x)" @end
  @have "∀n. P n (rec_nat a g n)" @with @induct n @end
  @have "∀n. P n (rec_nat a g n) ∧ Q n (rec_nat a g n) (rec_nat a g (Suc n))"
@qed

lemmas infinite_countable_subset = infinite_has_sequence
lemma finite_set_choice: "finite A ⟹ ∀x∈A. ∃y. P x y ⟹ ∃f. ∀x∈A. P x (f x)"
@proof @let "f = (λx. SOME y. P x y)" @have "∀x∈A. P x (f x)" @qed

section ‹Iteration towards a fixed point›

lemma mono_pow: "mono f ⟹ mono ((f :: 'a::order ⇒ 'a) ^^ n)" by (simp add: funpow_mono)
lemma Kleene_iter_lpfp: "mono f ⟹ f p ≤ p ⟹ (f ^^ k) ⊥ ≤ (p::'a::order_bot)"
@proof @induct k @with @subgoal "k = Suc j" @have "f ((f ^^ j) ⊥) ≤ f p" @endgoal @end @qed
lemma Kleene_iter_gpfp: "mono f ⟹ p ≤ f p ⟹ p ≤ (f ^^ k) (⊤::'a::order_top)"
@proof @induct k @with @subgoal "k = Suc j" @have "f p ≤ f ((f ^^ j) ⊤)" @endgoal @end @qed
lemma lfp_Kleene_iter: "mono f ⟹ (f ^^ Suc k) ⊥ = (f ^^ k) ⊥ ⟹ lfp f = (f ^^ k) ⊥"
  using Kleene_iter_lpfp @proof @have "lfp f ≤ (f ^^ k) ⊥" @have "f (lfp f) ≤ lfp f" @have "(f ^^ k) ⊥ ≤ lfp f" @qed
lemma gfp_Kleene_iter: "mono f ⟹ (f ^^ Suc k) ⊤ = (f ^^ k) ⊤ ⟹ gfp f = (f ^^ k) ⊤"
  using Kleene_iter_gpfp @proof @have "(f ^^ k) ⊤ ≤ gfp f" @have "gfp f ≤ f (gfp f)" @have "gfp f ≤ (f ^^ k) ⊤" @qed
lemma funpow_decreasing: "m ≤ n ⟹ mono f ⟹ (f ^^ m) ⊥ ≤ (f ^^ n) (⊥::'a::{lattice, order_bot})"
  using funpow_mono
@proof
  @obtain k where "n = m + k"
  @have "⊥ ≤ (f ^^ k) ⊥"
  @have "(f ^^ m) ⊥ ≤ (f ^^ m) ((f ^^ k) ⊥)"
@qed

lemma funpow_increasing: "m ≤ n ⟹ mono f ⟹ (f ^^ n) ⊤ ≤ (f ^^ m) (⊤::'a::{lattice, order_top})"
  using funpow_mono
@proof
  @obtain k where "n = m + k"
  @have "(f ^^ k) ⊤ ≤ ⊤"
  @have "(f ^^ m) ((f ^^ k) ⊤) ≤ (f ^^ m) ⊤"
@qed

context complete_lattice
begin

lemma lfp_ordinal_induct [case_names mono step union]:
  "mono f ⟹ (⋀S. P S ⟹ S ≤ lfp f ⟹ P (f S)) ⟹ (⋀M. ∀S∈M. P S ⟹ P (Sup M)) ⟹ P (lfp f)"
@proof
  @let "M = {S. S ≤ lfp f ∧ P S}"
  @have "P (Sup M)"
  @have "Sup M ≤ lfp f"
  @have "f (Sup M) ≤ f (lfp f)"
  @have "f (Sup M) ∈ M"
  @have "lfp f ≤ Sup M"
@qed

lemma gfp_ordinal_induct [case_names mono step union]:
  "mono f ⟹ (⋀S. P S ⟹ gfp f ≤ S ⟹ P (f S)) ⟹ (⋀M. ∀S∈M. P S ⟹ P (Inf M)) ⟹ P (gfp f)"
@proof
  @let "M = {S. gfp f ≤ S ∧ P S}"
  @have "P (Inf M)"
  @have "gfp f ≤ Inf M"
  @have "f (gfp f) ≤ f (Inf M)"
  @have "f (Inf M) ∈ M"
  @have "Inf M ≤ gfp f"
@qed

lemma gfp_eqI: "mono F ⟹ F x = x ⟹ (⋀z. F z = z ⟹ z ≤ x) ⟹ gfp F = x" @proof @have "x ≤ gfp F" @qed
lemma def_lfp_induct: "A ≡ lfp f ⟹ mono f ⟹ f (A ⊓ P) ≤ P ⟹ A ≤ P" by (simp add: lfp_induct)
lemma def_coinduct: "A ≡ gfp f ⟹ mono f ⟹ X ≤ f (X ⊔ A) ⟹ X ≤ A" by (simp add: coinduct)

end

end
