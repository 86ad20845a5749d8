theory Measure
  imports List
begin

text ‹Well-founded relations as sets of pairs, for termination proofs. A pair (y, x) says that y is
  below x.›

definition wf :: "('a × 'a) set ⇒ bool" where
  [rewrite]: "wf r ⟷ wfP (λy x. (y, x) ∈ r)"

lemma wf_wfP: "wf r ⟹ wfP (λy x. (y, x) ∈ r)" by auto2

lemma wf_induct: "wf r ⟹ (∀x. (∀y. (y, x) ∈ r ⟶ P y) ⟶ P x) ⟹ P a"
@proof @prop_induct "wfP (λy x. (y, x) ∈ r)" @qed

lemma wfP_subset: "wfP R ⟹ ∀y x. S y x ⟶ R y x ⟹ wfP S"
@proof
  @have "∀a. accp S a" @with @prop_induct "wfP R" @end
@qed

end
