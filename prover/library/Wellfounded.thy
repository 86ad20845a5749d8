theory Wellfounded
  imports Product_Type
begin

text ‹What recursive definitions rest on: well-founded relations, the function that a recursive
  equation determines, and the congruence rules that give each call its context.›

section ‹Well-founded relations›

inductive accp :: "('a ⇒ 'a ⇒ bool) ⇒ 'a ⇒ bool" for R where
  "(∀y. R y x ⟶ accp R y) ⟹ accp R x"
setup ‹add_backward_prfstep @{thm accp.intros}›

lemma accp_downward: "accp R x ⟹ R y x ⟹ accp R y"
@proof @prop_induct "accp R x" @qed

setup ‹add_backward2_prfstep @{thm wfP_all}›

lemma wfP_induct: "wfP R ⟹ (∀x. (∀y. R y x ⟶ P y) ⟶ P x) ⟹ P a"
@proof @case "∀x. P x" @qed

setup ‹del_prfstep_thm @{thm wfP_all}›
setup ‹add_prop_induct_rule @{thm wfP_induct}›

lemma wfP_accp [resolve]: "wfP R ⟹ accp R a"
@proof @prop_induct "wfP R" @qed

lemma accp_wfP [backward]: "∀x. accp R x ⟹ wfP R"
@proof
  @unfold "wfP R"
  @have "∀P. (∀x. (∀y. R y x ⟶ P y) ⟶ P x) ⟶ (∀x. P x)" @with
    @prop_induct "accp R x"
  @end
@qed

lemma wfP_empty: "wfP (λy x. False)" by auto2

inductive tranclp :: "('a ⇒ 'a ⇒ bool) ⇒ 'a ⇒ 'a ⇒ bool" for R where
  "R y x ⟹ tranclp R y x"
| "tranclp R z y ⟹ R y x ⟹ tranclp R z x"

lemma tranclp_base: "R y x ⟹ tranclp R y x" by (rule tranclp.intros)

lemma tranclp_step: "tranclp R z y ⟹ R y x ⟹ tranclp R z x" by (rule tranclp.intros)

lemma tranclp_last: "tranclp R z x ⟹ R z x ∨ (∃y. tranclp R z y ∧ R y x)"
@proof @prop_induct "tranclp R z x" @qed

setup ‹fold add_forward_prfstep @{thms tranclp_last accp_downward}›

lemma accp_tranclp [backward]: "accp R x ⟹ accp (tranclp R) x"
@proof @prop_induct "accp R x" @qed

setup ‹fold del_prfstep_thm @{thms tranclp_last accp_downward}›

lemma wfP_tranclp: "wfP R ⟹ wfP (tranclp R)"
@proof
  @have "∀x. accp (tranclp R) x" @with @have "accp R x" @end
@qed

lemma wfP_irreflexive: "wfP R ⟹ ¬ R a a"
@proof @prop_induct "wfP R" @qed

text ‹A lexicographic product with an inverse image: compare by the measure m under R, and where
  that is equal, by S.›

definition lexp :: "('b ⇒ 'b ⇒ bool) ⇒ ('a ⇒ 'b) ⇒ ('a ⇒ 'a ⇒ bool) ⇒ 'a ⇒ 'a ⇒ bool" where
  [rewrite]: "lexp R m S y x ⟷ R (m y) (m x) ∨ (m y = m x ∧ S y x)"

lemma lexp_strict: "m y = a ⟹ m x = b ⟹ R a b ⟹ lexp R m S y x" by auto2

lemma lexp_weak: "m y = a ⟹ m x = b ⟹ R a b ∨ a = b ⟹ S y x ⟹ lexp R m S y x" by auto2

lemma accp_lexp [backward2]: "accp R a ⟹ wfP S ∧ m x = a ⟹ accp (lexp R m S) x"
@proof
  @prop_induct "accp R a" arbitrary x
  @have "∀z. m z = a ⟶ accp (lexp R m S) z" @with @prop_induct "accp S z" @end
@qed

lemma wfP_lexp: "wfP R ⟹ wfP S ⟹ wfP (lexp R m S)"
@proof
  @have "∀x. accp (lexp R m S) x" @with @have "accp R (m x)" @end
@qed

setup ‹fold del_prfstep_thm @{thms accp.intros wfP_accp accp_wfP accp_tranclp lexp_def accp_lexp}›

section ‹The recursion theorem›

text ‹F g x is the body of a definition at x, with g for the recursive calls. It computes v if it
  gives v for every g that is right on some arguments whose values have been computed already.›

definition forces :: "(('a ⇒ 'b) ⇒ 'a ⇒ 'b) ⇒ ('a ⇒ bool) ⇒ ('a ⇒ 'b) ⇒ 'a ⇒ 'b ⇒ bool" where
  [rewrite]: "forces F S h x v ⟷ (∀g. (∀y. S y ⟶ g y = h y) ⟶ F g x = v)"

lemma forces_unique [forward]:
  "forces F S h x v ⟹ forces F T k x w ⟹ v = w ∨ (∃y. S y ∧ T y ∧ h y ≠ k y)"
@proof
  @contradiction
  @let "g = (λy. if S y then h y else k y)"
  @have "F g x = v"
  @have "F g x = w"
@qed

inductive computes :: "(('a ⇒ 'b) ⇒ 'a ⇒ 'b) ⇒ 'a ⇒ 'b ⇒ bool" for F where
  "forces F S h x v ⟹ (∀y. S y ⟶ computes F y (h y)) ⟹ computes F x v"
setup ‹add_backward2_prfstep @{thm computes.intros}›

lemma computes_witness [backward]:
  "computes F x v ⟹ ∃S h. forces F S h x v ∧ (∀y. S y ⟶ computes F y (h y))"
@proof @prop_induct "computes F x v" @qed

lemma computes_unique [forward]: "computes F x v ⟹ computes F x w ⟹ v = w"
@proof
  @prop_induct "computes F x v" arbitrary w
  @obtain T k where "forces F T k x w" "∀y. T y ⟶ computes F y (k y)"
@qed

definition recursor :: "(('a ⇒ 'b) ⇒ 'a ⇒ 'b) ⇒ 'a ⇒ 'b" where
  "recursor F x = (SOME v. computes F x v)"

lemma recursor_eq [forward]: "computes F x v ⟹ recursor F x = v"
@proof @unfold "recursor F x" @qed

definition settled :: "(('a ⇒ 'b) ⇒ 'a ⇒ 'b) ⇒ 'a ⇒ bool" where
  [rewrite]: "settled F x ⟷ computes F x (recursor F x)"

lemma settled_intro:
  "∀g. (∀y. settled F y ⟶ g y = recursor F y) ⟶ F g x = F (recursor F) x ⟹ settled F x"
@proof
  @have "forces F (settled F) (recursor F) x (F (recursor F) x)"
  @have "computes F x (F (recursor F) x)"
@qed

lemma settled_unfold: "settled F x ⟹ recursor F x = F (recursor F) x"
@proof
  @obtain S h where "forces F S h x (recursor F x)" "∀y. S y ⟶ computes F y (h y)"
  @have "∀y. S y ⟶ recursor F y = h y"
@qed

setup ‹fold del_prfstep_thm
  @{thms forces_def forces_unique computes.intros computes_witness computes_unique recursor_eq settled_def}›

section ‹Contexts of recursive calls›

lemma if_cong [fundef_cong]:
  "b = c ⟹ (c ⟹ x = u) ⟹ (¬ c ⟹ y = v) ⟹ (if b then x else y) = (if c then u else v)"
  by auto2

lemma let_cong [fundef_cong]: "a = b ⟹ f b = g b ⟹ Let a f = Let b g" by auto2

lemma imp_cong [fundef_cong]: "p = q ⟹ (q ⟹ r = s) ⟹ (p ⟶ r) = (q ⟶ s)" by auto2

text ‹For monotonicity, where the condition is the same on both sides.›

lemma if_related: "R x u ⟹ R y v ⟹ R (if c then x else y) (if c then u else v)" by auto2

lemma let_related: "∀x. R (f x) (g x) ⟹ R (Let a f) (Let a g)" by auto2

section ‹Tuples of arguments›

lemma fst_pair: "fst (a, b) = a" by auto2

lemma snd_pair: "snd (a, b) = b" by auto2

lemma pair_collapse: "(fst p, snd p) = p" by auto2

hide_const (open) lexp forces computes recursor settled

end
