theory Inductives
  imports Main
begin

section ‹Inductive predicates›

inductive star :: "('a ⇒ 'a ⇒ bool) ⇒ 'a ⇒ 'a ⇒ bool" for r where
  stay [resolve]: "star r x x"
| move [forward]: "r x y ⟹ star r y z ⟹ star r x z"
setup ‹add_prop_induct_rule @{thm star.induct}›

lemma ok_star_transitive: "star r x y ⟹ star r y z ⟹ star r x z"
@proof @prop_induct "star r x y" @qed

lemma ok_star_cases: "star r x z ⟹ x = z ∨ (∃y. r x y)" by (simp add: star.simps)
lemma no_star_symmetric: "star r x y ⟹ star r y x"
@proof @prop_induct "star r x y" @qed
lemmas star_rules = star.intros star.cases star.stay

inductive accessible :: "('a ⇒ 'a ⇒ bool) ⇒ 'a ⇒ bool" for below where
  "(⋀y. below y x ⟹ accessible below y) ⟹ accessible below x"
setup ‹add_prop_induct_rule @{thm accessible.induct}›

lemma ok_accessible: "accessible below x ⟹ ¬ below x x"
@proof @prop_induct "accessible below x" @qed

inductive reached :: "nat ⇒ bool" where
  "reached 2"
| "(∃m. reached m ∧ n = m + 2) ∨ (∀k∈{n + 1}. reached k) ⟹ 2 ≤ n ⟹ reached n"
setup ‹add_prop_induct_rule @{thm reached.induct}›

lemma ok_reached: "reached n ⟹ n ≠ 1"
@proof @prop_induct "reached n" @qed

inductive rising :: "'a::linorder list ⇒ bool" where
  "rising []"
| "rising [x]"
| "x < y ⟹ rising (y # ys) ⟹ rising (x # y # ys)"

lemma ok_rising: "rising [1::nat, 5]" by (simp add: rising.intros)
lemma ok_not_rising: "¬ rising [5::nat, 1]" by (simp add: rising.simps)

section ‹Type definitions›

typedef positive = "{n :: nat. 0 < n}" morphisms number positive
@proof @have "(1::nat) ∈ {n. 0 < n}" @qed

lemma ok_positive: "number p ≠ 0" by (simp add: number)
lemma ok_positive_inverse: "number (positive 3) = 3" by (simp add: positive_inverse)
lemma no_positive_inverse: "number (positive 0) = 0" by (simp add: positive_inverse)

declare heap_intro [forward] number_inject [rewrite]
instance positive :: heap @proof @have "∀x y. number y = number x ⟶ y = x" @qed

typedef ('a, 'b) tagged = "UNIV :: 'a set" by auto2
lemma ok_tagged: "Rep_tagged x = Rep_tagged y ⟹ x = y" by (simp add: Rep_tagged_inject)

end
