theory Recursor
  imports Logic_Thms
begin

section ‹Well-founded recursion›

text ‹Read R y x as "y is below x". The relation is well founded if it supports induction.›

definition wfP :: "('a ⇒ 'a ⇒ bool) ⇒ bool" where
  "wfP R ⟷ (∀P. (∀x. (∀y. R y x ⟶ P y) ⟶ P x) ⟶ (∀x. P x))"

lemma wfP_all: "wfP R ⟹ ∀x. (∀y. R y x ⟶ P y) ⟶ P x ⟹ ∀x. P x"
@proof @unfold "wfP R" @qed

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
@proof @unfold "recursion_along R F x" @qed

setup ‹add_backward2_prfstep @{thm wfP_all}›

lemma recursion_graph_iff:
  "wfP R ⟹ ∀f g x. (∀y. R y x ⟶ f y = g y) ⟶ F f x = F g x ⟹
   ∀x z. recursion_graph R F x z ⟷ z = F (recursion_along R F) x"
@proof
  @let "g = recursion_along R F"
  @have "∀x. (∀y. R y x ⟶ (∀z. recursion_graph R F y z ⟷ z = F g y)) ⟶
             (∀z. recursion_graph R F x z ⟷ z = F g x)" @with
    @have "∀y. R y x ⟶ recursion_graph R F y (g y)" @with
      @have "recursion_graph R F y (F g y)"
    @end
    @have "recursion_graph R F x (F g x)"
    @have "∀z. recursion_graph R F x z ⟶ z = F g x" @with
      @obtain f where "z = F f x" "∀y. R y x ⟶ recursion_graph R F y (f y)"
      @have "∀y. R y x ⟶ f y = g y"
    @end
  @end
@qed

theorem wfP_recursion:
  "wfP R ⟹ ∀f g x. (∀y. R y x ⟶ f y = g y) ⟶ F f x = F g x ⟹ ∃f. ∀x. f x = F f x"
@proof
  @let "g = recursion_along R F"
  @have "∀x z. recursion_graph R F x z ⟷ z = F g x"
  @have "∀x. g x = F g x" @with @have "recursion_graph R F x (F g x)" @end
@qed

setup ‹fold del_prfstep_thm @{thms wfP_all recursion_graph.intros recursion_graph_calls recursion_along_graph}›
hide_const recursion_graph recursion_along

end
