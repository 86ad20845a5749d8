theory Own_Classes
  imports Main
begin

class semi =
  fixes join :: "'a ⇒ 'a ⇒ 'a" (infixl "⊕" 65)
  assumes join_assoc: "a ⊕ b ⊕ c = a ⊕ (b ⊕ c)"

class left_unit = semi +
  fixes neutral :: 'a
  assumes left_neutral [rewrite]: "neutral ⊕ a = a"
begin

fun total :: "'a list ⇒ 'a" where "total [] = neutral" | "total (x # xs) = x ⊕ total xs"

lemma total_append: "total (xs @ ys) = total xs ⊕ total ys" by (induct xs) (auto simp: join_assoc)

end

class unit = left_unit + assumes right_neutral: "a ⊕ neutral = a"

class commuting = left_unit + assumes commutes: "a ⊕ b = b ⊕ a"
begin
subclass unit by standard (simp add: commutes)
end

lemma (in unit) ok_in_class: "neutral ⊕ a ⊕ neutral = a" by (simp add: right_neutral)

context linorder
begin
definition between :: "'a ⇒ 'a ⇒ 'a ⇒ bool" where [rewrite]: "between a b c ⟷ a ≤ b ∧ b ≤ c"
lemma ok_in_context: "¬ a ≤ b ⟹ between b b a" by auto2
end

locale doubling = fixes double :: "'a::left_unit ⇒ 'a" assumes double: "double a = a ⊕ a"
begin
lemma double_neutral: "double neutral = neutral" by (simp add: double)
end

lemma ok_subclass: "(a::'a::commuting) ⊕ neutral = a" by (simp add: right_neutral)
lemma no_superclass: "(a::'a::unit) ⊕ b = b ⊕ a" by (simp add: commutes)
lemma no_unit: "(a::'a::left_unit) ⊕ neutral = a" by (simp add: right_neutral)

instantiation nat :: commuting
begin
definition "m ⊕ n = m + n"
definition "neutral = 0"
instance by standard auto
end

instantiation list :: (type) unit
begin
definition "xs ⊕ ys = xs @ ys"
definition neutral_list :: "'a list" where "neutral_list = []"
instance by standard auto
end

instantiation prod :: (semi, semi) semi
begin
definition "p ⊕ q = (fst p ⊕ fst q, snd p ⊕ snd q)"
instance by standard (simp add: join_assoc)
end

instantiation prod :: (left_unit, left_unit) left_unit
begin
definition "neutral = (neutral, neutral)"
instance by standard auto
end

lemma ok_rule_at_instance: "neutral ⊕ p = (p :: nat × bool list)" by auto2
lemma ok_lemma_at_instance: "total (ps @ qs) = total ps ⊕ total (qs :: (nat × 'a list) list)"
  by (simp add: total_append)
lemma ok_value: "total [(1::nat, [a]), (2, [b])] = (3, [a, b])" by simp
lemma no_value: "total [1, 2::nat] = 2" by simp
lemma no_lists_commute: "(xs :: nat list) ⊕ ys = ys ⊕ xs" by (simp add: commutes)

interpretation twice: doubling "λxs :: 'a list. xs @ xs" by unfold_locales simp

datatype peano = Z | S peano

instantiation peano :: comm_monoid_add
begin
definition "0 = Z"
primrec plus_peano where "Z + n = n" | "S m + n = S (m + n)"

lemma plus_Z: "n + Z = n" by (induct n) auto
lemma plus_S: "m + S n = S (m + n)" by (induct m) auto
lemma peano_commutes: "m + n = n + (m::peano)" by (induct m) (auto simp: plus_Z plus_S)
lemma peano_assoc: "m + n + k = m + (n + k::peano)" by (induct m) auto

instance by standard (auto simp: peano_commutes peano_assoc)
end

lemma ok_library_at_own_type: "sum_list (xs @ [0]) = sum_list (xs :: peano list)" by simp

class shifting = fixes shift :: "'a ⇒ 'a ⇒ 'a" assumes "shift (shift a b) c = shift a (shift b c)"

instantiation nat :: shifting
begin
primrec shift_nat where "shift (0::nat) n = n" | "shift (Suc m) n = Suc (shift m n)"
instance proof
  fix m n q :: nat
  show "shift (shift m n) q = shift m (shift n q)" by (induct m) auto
qed
end

class measured = fixes weight :: "'a ⇒ nat"
class positive = measured + linorder + assumes "0 < weight x" and heavier: "x < y ⟹ weight x < weight y"

lemma ok_two_classes: "weight (x::'a::{positive, semi}) = weight y ⟹ x = y"
  using heavier @proof @case "x < y" @case "y < x" @qed

end
