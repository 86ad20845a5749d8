theory Recursor
  imports Fun
begin

section ‹Well-founded recursion›

text ‹Read R y x as "y is below x". The relation is well founded if it supports induction.›

definition wfP :: "('a ⇒ 'a ⇒ bool) ⇒ bool" where [rewrite]:
  "wfP R ⟷ (∀P. (∀x. (∀y. R y x ⟶ P y) ⟶ P x) ⟶ (∀x. P x))"

lemma wfP_all [backward2]: "wfP R ⟹ ∀x. (∀y. R y x ⟶ P y) ⟶ P x ⟹ ∀x. P x"
by auto2
setup ‹del_prfstep_thm @{thm wfP_def}›

text ‹The graph of the function that F defines by recursion along R.›

inductive recursion_graph :: "('a ⇒ 'a ⇒ bool) ⇒ (('a ⇒ 'b) ⇒ 'a ⇒ 'b) ⇒ 'a ⇒ 'b ⇒ bool" for R F where
  "∀y. R y x ⟶ recursion_graph R F y (f y) ⟹ recursion_graph R F x (F f x)"
setup ‹add_backward_prfstep @{thm recursion_graph.intros}›

lemma recursion_graph_calls:
  "recursion_graph R F x z ⟹ ∃f. z = F f x ∧ (∀y. R y x ⟶ recursion_graph R F y (f y))"
  by (simp add: recursion_graph.simps)
setup ‹add_backward_prfstep @{thm recursion_graph_calls}›

definition recursion_along :: "('a ⇒ 'a ⇒ bool) ⇒ (('a ⇒ 'b) ⇒ 'a ⇒ 'b) ⇒ 'a ⇒ 'b" where
  "recursion_along R F x = (SOME z. recursion_graph R F x z)"

lemma recursion_along_graph [forward]:
  "recursion_graph R F x z ⟹ recursion_graph R F x (recursion_along R F x)"
  by (simp add: recursion_along_def)

lemma recursion_graph_step:
  "∀f g x. (∀y. R y x ⟶ f y = g y) ⟶ F f x = F g x ⟹
   ∀y. R y x ⟶ (∀z. recursion_graph R F y z ⟷ z = F (recursion_along R F) y) ⟹
   recursion_graph R F x z ⟷ z = F (recursion_along R F) x"
@proof
  @have "∀y. R y x ⟶ recursion_graph R F y (recursion_along R F y)" @with
    @have "recursion_graph R F y (F (recursion_along R F) y)"
  @end
  @have "recursion_graph R F x (F (recursion_along R F) x)"
  @case "recursion_graph R F x z" @with
    @obtain f where "z = F f x" "∀y. R y x ⟶ recursion_graph R F y (f y)"
    @have "∀y. R y x ⟶ f y = recursion_along R F y"
  @end
@qed
setup ‹add_backward_prfstep @{thm recursion_graph_step}›

theorem wfP_recursion:
  "wfP R ⟹ ∀f g x. (∀y. R y x ⟶ f y = g y) ⟶ F f x = F g x ⟹ ∃f. ∀x. f x = F f x"
@proof
  @case "∀x z. recursion_graph R F x z ⟷ z = F (recursion_along R F) x" @with
    @have "∀x. recursion_along R F x = F (recursion_along R F) x" @with
      @have "recursion_graph R F x (F (recursion_along R F) x)"
    @end
  @end
@qed

setup ‹fold del_prfstep_thm @{thms wfP_all recursion_graph.intros recursion_graph_calls recursion_along_graph recursion_graph_step}›
hide_const recursion_graph recursion_along

end
