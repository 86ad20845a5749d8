theory Every_Construct
  imports Main
begin

class weighed = fixes weight :: "'a ⇒ int" assumes positive: "0 < weight x"

record parcel = label :: string  grams :: int

datatype tree = Node parcel "forest" and forest = Trees "tree list"

fun leaves :: "tree ⇒ nat" and all_leaves :: "forest ⇒ nat" where
  "leaves (Node p f) = max 1 (all_leaves f)"
| "all_leaves (Trees ts) = sum_list (map leaves ts)"

instantiation bool :: weighed
begin
definition "weight b = (if b then 2 else 1)"
instance by standard (simp add: weight_bool_def)
end

locale scaling = fixes scale :: "int ⇒ int" assumes keeps_zero: "scale 0 = 0"
begin
fun scaled :: "int list ⇒ int list" where "scaled [] = []" | "scaled (x # xs) = scale x # scaled xs"
lemma length_scaled: "length (scaled xs) = length xs" by (induct xs) simp_all
end

interpretation double: scaling "λx. 2 * x" by unfold_locales simp

typedef digit = "{n :: nat. n < 10}" by (rule exI [of _ 0]) simp
lift_definition next_digit :: "digit ⇒ digit" is "λn. (n + 1) mod 10" by simp

value "weight True - 5"
value "⦇label = ''ab'', grams = 1⦈⦇grams := - 2⦈"
value "leaves (Node ⦇label = [], grams = 0⦈ (Trees []))"
value "double.scaled [1, - 2]"

lemma heavy: "weight x + 1 > 1" using positive [of x] by simp
lemma relabelled: "label (p⦇label := ''x''⦈) = ''x''" by simp
lemma some_leaf: "0 < leaves t" by (cases t) simp
lemma still_digit: "Rep_digit (next_digit d) < 10" by (simp add: next_digit.rep_eq)

lemma no_class: "weight (b :: bool) = 1" by auto2
lemma no_record: "grams (p :: parcel) ≥ 0 ∨ label p ≠ []" by auto2
lemma no_string: "(s :: string) @ ''a'' = ''a'' @ s" by auto2
lemma no_group: "leaves t = 1" by auto2
lemma no_instance: "double.scaled xs = xs" by auto2
lemma (in scaling) no_locale: "scaled xs = xs" by auto2

end
