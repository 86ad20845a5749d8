theory Lifting
  imports Relation Finite_Thms
begin

section ‹Type definitions›

locale type_definition =
  fixes Rep :: "'b ⇒ 'a" and Abs :: "'a ⇒ 'b" and A :: "'a set"
  assumes Rep: "Rep x ∈ A"
    and Rep_inverse: "Abs (Rep x) = x"
    and Abs_inverse: "y ∈ A ⟹ Rep (Abs y) = y"
begin

lemma Rep_inject: "Rep x = Rep y ⟷ x = y"
  using Rep_inverse @proof @have "Abs (Rep x) = x" @have "Abs (Rep y) = y" @qed

lemma Abs_inject: "x ∈ A ⟹ y ∈ A ⟹ Abs x = Abs y ⟷ x = y"
  using Abs_inverse @proof @have "Rep (Abs x) = x" @have "Rep (Abs y) = y" @qed

lemma Rep_range: "range Rep = A"
  using Rep Abs_inverse @proof @have "∀y∈A. y ∈ range Rep" @with @have "Rep (Abs y) = y" @end @qed

lemma Abs_image: "Abs ` A = UNIV"
  using Rep Rep_inverse @proof @have "∀x. x ∈ Abs ` A" @with @have "Abs (Rep x) = x" @end @qed

lemma univ: "UNIV = Abs ` A" using Abs_image by auto2

end

section ‹Quotients›

lemma equivp_classes: "equivp R ⟹ R x = R y ⟷ R x y"
@proof @case "R x y" @with @have "∀z. R x z = R y z" @end @have "R y y" @qed

section ‹The lemmas behind the method transfer›

lemma if_morphism: "f (if c then x else y) = (if c then f x else f y)" by auto2

lemma all_abstracted: "∀a. f (g a) = a ⟹ (∀a. P a) ⟷ (∀x. P (f x))"
@proof @case "∀x. P (f x)" @with @have "∀a. P a" @with @have "P (f (g a))" @end @end @qed

lemma ex_abstracted: "∀a. f (g a) = a ⟹ (∃a. P a) ⟷ (∃x. P (f x))"
@proof @case "∃a. P a" @with @obtain a where "P a" @have "P (f (g a))" @end @qed

lemma all_represented: "∀a. I (g a) ⟹ ∀x. I x ⟶ g (f x) = x ⟹ (∀a. P (g a)) ⟷ (∀x. I x ⟶ P x)"
@proof @case "∀a. P (g a)" @with @have "∀x. I x ⟶ P x" @with @have "P (g (f x))" @end @end @qed

lemma ex_represented: "∀a. I (g a) ⟹ ∀x. I x ⟶ g (f x) = x ⟹ (∃a. P (g a)) ⟷ (∃x. I x ∧ P x)"
@proof @case "∃x. I x ∧ P x" @with @obtain x where "I x" "P x" @have "P (g (f x))" @end @qed

end
