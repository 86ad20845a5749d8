theory Partial_Function
  imports Option Wellfounded
begin

text ‹Least fixed points of functions whose result has one value, b, that stands for "no result".
  partial_function (option) has None there, and partial_function (tailrec) has undefined.›

definition flat_ord :: "'a ⇒ 'a ⇒ 'a ⇒ bool" where [rewrite]: "flat_ord b x y ⟷ x = b ∨ x = y"

lemma flat_ord_refl: "flat_ord b c c" by auto2

section ‹The fixed point›

text ‹F g x is the body at x, with g for the recursive calls. It yields what it gives for any g whose
  results have been yielded already.›

inductive yields :: "'b ⇒ (('a ⇒ 'b) ⇒ 'a ⇒ 'b) ⇒ 'a ⇒ 'b ⇒ bool" for b F where
  "∀y. g y ≠ b ⟶ yields b F y (g y) ⟹ yields b F x (F g x)"
setup ‹add_backward_prfstep @{thm yields.intros}›

lemma yields_witness [backward]:
  "yields b F x v ⟹ ∃g. v = F g x ∧ (∀y. g y ≠ b ⟶ yields b F y (g y))"
@proof @case_induct "yields b F x v" @qed

definition flat_mono :: "'b ⇒ (('a ⇒ 'b) ⇒ 'a ⇒ 'b) ⇒ bool" where
  "flat_mono b F ⟷ (∀f g. (∀x. flat_ord b (f x) (g x)) ⟶ (∀x. flat_ord b (F f x) (F g x)))"

lemma flat_monoD [backward2]:
  "flat_mono b F ⟹ ∀x. flat_ord b (f x) (g x) ⟹ flat_ord b (F f y) (F g y)"
  by (simp add: flat_mono_def)

lemma yields_agree [backward2]:
  "flat_mono b F ⟹ F g x ≠ b ∧ w ≠ b ∧ yields b F x w ∧
     (∀y u. g y ≠ b ⟶ yields b F y u ⟶ u ≠ b ⟶ g y = u) ⟹ F g x = w"
@proof
  @obtain h where "w = F h x" "∀y. h y ≠ b ⟶ yields b F y (h y)"
  @let "k = (λy. if g y = b then h y else g y)"
  @have "flat_ord b (F g x) (F k x)"
  @have "flat_ord b (F h x) (F k x)"
@qed

lemma yields_unique:
  "flat_mono b F ⟹ yields b F x v ⟹ yields b F x w ⟹ v ≠ b ⟹ w ≠ b ⟹ v = w"
@proof @prop_induct "yields b F x v" arbitrary w @qed

definition flat_fixpoint :: "'b ⇒ (('a ⇒ 'b) ⇒ 'a ⇒ 'b) ⇒ 'a ⇒ 'b" where
  "flat_fixpoint b F x = (if ∃v. v ≠ b ∧ yields b F x v then SOME v. v ≠ b ∧ yields b F x v else b)"

lemma flat_fixpoint_yields [backward]: "flat_fixpoint b F x ≠ b ⟹ yields b F x (flat_fixpoint b F x)"
@proof @unfold "flat_fixpoint b F x" @qed

lemma flat_fixpoint_eq [forward]: "flat_mono b F ⟹ yields b F x v ⟹ v ≠ b ⟹ flat_fixpoint b F x = v"
  using yields_unique
@proof @unfold "flat_fixpoint b F x" @qed

lemma flat_fixpoint_unfold:
  "∀f g. (∀x. flat_ord b (f x) (g x)) ⟶ (∀x. flat_ord b (F f x) (F g x)) ⟹
   flat_fixpoint b F x = F (flat_fixpoint b F) x"
@proof
  @have "flat_mono b F" @with @unfold "flat_mono b F" @end
  @have "yields b F x (F (flat_fixpoint b F) x)"
  @case "flat_fixpoint b F x = b"
  @have "yields b F x (flat_fixpoint b F x)"
  @obtain g where "flat_fixpoint b F x = F g x" "∀y. g y ≠ b ⟶ yields b F y (g y)"
  @have "flat_ord b (F g x) (F (flat_fixpoint b F) x)"
@qed

lemma option_fixpoint_induct:
  "∀g. (∀z s. g z = Some s ⟶ P z s) ⟶ (∀z s. F g z = Some s ⟶ P z s) ⟹
   flat_fixpoint None F x = Some r ⟹ P x r"
@proof
  @have "yields None F x (flat_fixpoint None F x)"
  @have "∀w. yields None F x w ⟶ w = Some r ⟶ P x r" @with
    @prop_induct "yields None F x w" arbitrary r
  @end
@qed

setup ‹fold del_prfstep_thm
  @{thms yields.intros yields_witness flat_monoD yields_agree flat_fixpoint_yields flat_fixpoint_eq}›

section ‹Where an optional result may be used›

text ‹Each rule lets a recursive call stand in the places where its two sides differ.›

lemma option_monotone:
  "flat_ord None c d ⟹ ∀x. flat_ord None (f x) (g x) ⟹
   flat_ord None (case_option None f c) (case_option None g d)"
  "flat_ord None c d ⟹ ∀x. flat_ord None (f x) (g x) ⟹ flat_ord None (Option.bind c f) (Option.bind d g)"
  "flat_ord None c d ⟹ flat_ord None (map_option h c) (map_option h d)"
  by auto2

setup ‹del_prfstep_thm @{thm flat_ord_def}›
hide_const (open) flat_ord yields flat_mono flat_fixpoint

end
