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

lemma wfP_induct: "wfP R ⟹ (∀x. (∀y. R y x ⟶ P y) ⟶ P x) ⟹ P a"
  by (simp add: wfP_def)

lemma wfP_accp [resolve]: "wfP R ⟹ accp R x"
  by (rule wfP_induct)

lemma accp_wfP [backward]: "∀x. accp R x ⟹ wfP R"
@proof
  @unfold "wfP R"
  @have "∀P. (∀x. (∀y. R y x ⟶ P y) ⟶ P x) ⟶ (∀x. P x)" @with
    @prop_induct "accp R x"
  @end
@qed

lemma wfP_empty: "wfP (λy x. False)" by auto2

inductive tranclp :: "('a ⇒ 'a ⇒ bool) ⇒ 'a ⇒ 'a ⇒ bool" for R where
  tranclp_base: "R y x ⟹ tranclp R y x"
| tranclp_step: "tranclp R z y ⟹ R y x ⟹ tranclp R z x"

lemma tranclp_last: "tranclp R z x ⟹ R z x ∨ (∃y. tranclp R z y ∧ R y x)"
@proof @prop_induct "tranclp R z x" @qed

setup ‹fold add_forward_prfstep @{thms tranclp_last accp_downward}›

lemma accp_tranclp: "accp R x ⟹ accp (tranclp R) x"
@proof @prop_induct "accp R x" @qed

setup ‹fold del_prfstep_thm @{thms tranclp_last accp_downward}›

lemma wfP_tranclp: "wfP R ⟹ wfP (tranclp R)" by (simp add: accp_tranclp)

text ‹A lexicographic product with an inverse image: compare by the measure m under R, and where
  that is equal, by S.›

definition lexp :: "('b ⇒ 'b ⇒ bool) ⇒ ('a ⇒ 'b) ⇒ ('a ⇒ 'a ⇒ bool) ⇒ 'a ⇒ 'a ⇒ bool" where
  [rewrite]: "lexp R m S y x ⟷ R (m y) (m x) ∨ (m y = m x ∧ S y x)"

lemma lexp_strict: "m y = a ⟹ m x = b ⟹ R a b ⟹ lexp R m S y x" by auto2

lemma lexp_weak: "m y = a ⟹ m x = b ⟹ R a b ∨ a = b ⟹ S y x ⟹ lexp R m S y x" by auto2

lemma accp_lexp: "accp R a ⟹ wfP S ⟹ m x = a ⟹ accp (lexp R m S) x"
@proof
  @prop_induct "accp R a" arbitrary x
  @have "∀z. m z = a ⟶ accp (lexp R m S) z" @with @prop_induct "accp S z" @end
@qed

lemma wfP_lexp: "wfP R ⟹ wfP S ⟹ wfP (lexp R m S)"
@proof
  @have "∀x. accp (lexp R m S) x" @with @have "accp R (m x)" @end
@qed

setup ‹fold del_prfstep_thm @{thms accp.intros wfP_accp accp_wfP lexp_def}›

section ‹The recursion theorem›

text ‹F g x is the body of a definition at x, with g for the recursive calls. It computes v if it
  gives v for every g that is right on some arguments whose values have been computed already.›

definition agree :: "('a ⇒ bool) ⇒ ('a ⇒ 'b) ⇒ ('a ⇒ 'b) ⇒ bool" where
  [rewrite]: "agree S g h ⟷ (∀y. S y ⟶ g y = h y)"

inductive computes :: "(('a ⇒ 'b) ⇒ 'a ⇒ 'b) ⇒ 'a ⇒ 'b ⇒ bool" for F where
  "(∀y. S y ⟶ computes F y (h y)) ⟹ (∀g. agree S g h ⟶ F g x = v) ⟹ computes F x v"

lemma agree_both: "∀y. S y ⟶ T y ⟶ h y = k y ⟹ ∃g. agree S g h ∧ agree T g k"
@proof
  @have "agree S (λy. if S y then h y else k y) h"
  @have "agree T (λy. if S y then h y else k y) k"
@qed

setup ‹del_prfstep_thm @{thm agree_def}›

lemma computes_unique [forward]: "computes F x v ⟹ computes F x w ⟹ v = w" sorry

definition recursor :: "(('a ⇒ 'b) ⇒ 'a ⇒ 'b) ⇒ 'a ⇒ 'b" where
  "recursor F x = (SOME v. computes F x v)"

definition settled :: "(('a ⇒ 'b) ⇒ 'a ⇒ 'b) ⇒ 'a ⇒ bool" where
  "settled F x ⟷ computes F x (recursor F x)"

lemma settled_intro:
  "∀g. (∀y. settled F y ⟶ g y = recursor F y) ⟶ F g x = F (recursor F) x ⟹ settled F x" sorry

lemma settled_unfold: "settled F x ⟹ recursor F x = F (recursor F) x" sorry

setup ‹del_prfstep_thm @{thm computes_unique}›

section ‹Contexts of recursive calls›

lemma if_cong [fundef_cong]:
  "b = c ⟹ (c ⟹ x = u) ⟹ (¬ c ⟹ y = v) ⟹ (if b then x else y) = (if c then u else v)"
  by auto2

lemma let_cong [fundef_cong]: "a = b ⟹ f b = g b ⟹ Let a f = Let b g" by auto2

lemma imp_cong [fundef_cong]: "p = q ⟹ (q ⟹ r = s) ⟹ (p ⟶ r) = (q ⟶ s)" by auto2

text ‹For monotonicity, where the condition is the same on both sides.›

lemma if_related: "R x u ⟹ R y v ⟹ R (if c then x else y) (if c then u else v)" by auto2

lemma let_related: "∀x. R (f x) (g x) ⟹ R (Let a f) (Let a g)" by auto2

hide_const (open) lexp agree computes recursor settled

end
