theory Product_Type
  imports Tree
begin

section ‹Truth values as a datatype›

definition case_bool :: "'a ⇒ 'a ⇒ bool ⇒ 'a" where "case_bool x y b = (if b then x else y)"

lemma bool_induct: "P True ⟹ P False ⟹ P b"
@proof @case "b" @qed

lemma case_bool_simps: "case_bool x y True = x" "case_bool x y False = y"
  by (simp add: case_bool_def)

setup ‹add_datatype @{thm bool_induct} @{thms case_bool_simps}›

section ‹The unit type›

datatype unit = Unity
setup ‹add_simple_datatype "unit"›

lemma unit_eq: "u = ()" by auto2

section ‹Pairs›

datatype ('a, 'b) prod = Pair (fst: 'a) (snd: 'b)
setup ‹add_simple_datatype "prod"›

lemma fst_conv: "fst (a, b) = a" by auto2

lemma snd_conv: "snd (a, b) = b" by auto2

lemma case_prod_conv: "case_prod f (a, b) = f a b" by auto2

lemma surjective_pairing: "p = (fst p, snd p)" by auto2

lemma prod_eq_iff: "p = q ⟷ fst p = fst q ∧ snd p = snd q" by auto2

lemma prod_eqI: "fst p = fst q ⟹ snd p = snd q ⟹ p = q" by auto2

lemma case_prod_beta: "case_prod f p = f (fst p) (snd p)" by auto2

lemma split_def: "case_prod f = (λp. f (fst p) (snd p))" by auto2

lemma split_paired_All: "(∀p. P p) ⟷ (∀a b. P (a, b))" by auto2

lemma split_paired_Ex: "(∃p. P p) ⟷ (∃a b. P (a, b))" by auto2

end
