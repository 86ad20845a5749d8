theory Logic
begin

text ‹Choice, description, conditionals and local definitions, over the connectives and the axioms.›

section ‹Extensionality›

declare ext [backward]

section ‹Choice›

setup ‹add_forward_prfstep_cond @{thm someI_ex} [with_term "SOME x. ?f x"]›

lemma someI: "P x ⟹ P (SOME x. P x)" by auto2

lemma some_equality: "P a ⟹ ∀x. P x ⟶ x = a ⟹ (SOME x. P x) = a" by auto2

lemma some_eq_ex: "P (SOME x. P x) ⟷ (∃x. P x)" by auto2

lemma some_eq_trivial [rewrite]: "(SOME x. x = a) = a" by auto2

lemma choice_function [backward]: "∀x. ∃y. Q x y ⟹ ∃f. ∀x. Q x (f x)"
@proof @let "f = (λx. SOME y. Q x y)" @have "∀x. Q x (f x)" @qed

definition undefined :: 'a where "undefined = (SOME x. False)"

text ‹A term that only carries a type, for the premises of the class ‹heap›.›
definition TYPE :: "'a ⇒ bool" where "TYPE = (λx. True)"

section ‹Unique existence and description›

definition Ex1 :: "('a ⇒ bool) ⇒ bool" (binder "∃!" 10) where [rewrite]:
  "Ex1 P ⟷ (∃x. P x ∧ (∀y. P y ⟶ y = x))"

definition The :: "('a ⇒ bool) ⇒ 'a" (binder "THE " 10) where [rewrite]:
  "The P = (SOME x. P x)"

lemma theI': "∃!x. P x ⟹ P (THE x. P x)" by auto2

lemma the_equality: "P a ⟹ ∀x. P x ⟶ x = a ⟹ (THE x. P x) = a" by auto2

lemma theI: "P a ⟹ ∀x. P x ⟶ x = a ⟹ P (THE x. P x)" by auto2

lemma the1_equality: "∃!x. P x ⟹ P a ⟹ (THE x. P x) = a" by auto2

section ‹Conditionals›

definition If :: "bool ⇒ 'a ⇒ 'a ⇒ 'a" where
  "If c x y = (SOME z. (c ⟶ z = x) ∧ (¬ c ⟶ z = y))"

lemma if_P [rewrite]: "c ⟹ (if c then x else y) = x"
  by (simp add: If_def)

lemma if_not_P [rewrite]: "¬ c ⟹ (if c then x else y) = y"
  by (simp add: If_def)

text ‹Only the branch that is taken is matched.›
setup ‹add_lazy_arguments (@{term If}, [2, 3])›

section ‹Local definitions›

definition Let :: "'a ⇒ ('a ⇒ 'b) ⇒ 'b" where [rewrite]: "Let x f = f x"

end
