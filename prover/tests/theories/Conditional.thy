theory Conditional
  imports Main
begin

function halves :: "nat ⇒ nat" where
  "n < 2 ⟹ halves n = 0"
| "n ≥ 2 ⟹ halves n = Suc (halves (n - 2))"
  by auto
termination by lexicographic_order

lemma ok_equation: "halves 1 = 0" by (simp add: halves.simps(1))
lemma ok_induction: "2 * halves n ≤ n" @proof @fun_induct "halves n" @unfold "halves n" @qed
lemma no_unconditional: "halves n = 0" @proof @unfold "halves n" @qed

function euclid :: "nat ⇒ nat ⇒ nat" where
  "euclid x 0 = x"
| "euclid 0 y = y"
| "x < y ⟹ euclid (Suc x) (Suc y) = euclid (Suc x) (y - x)"
| "¬ x < y ⟹ euclid (Suc x) (Suc y) = euclid (x - y) (Suc y)"
  by (atomize_elim, auto, arith)
termination by lexicographic_order

lemma ok_overlap: "euclid 0 y = y" by (rule euclid.simps(2))

text ‹The conditions exclude each other only by the laws of the order.›

function place :: "'a::linorder ⇒ 'a list ⇒ 'a list" where
  "place a [] = [a]"
| "a ≤ x ⟹ place a (x # xs) = a # x # xs"
| "x < a ⟹ place a (x # xs) = x # place a xs"
  by auto
termination by lexicographic_order

lemma ok_ordered: "length (place a xs) = Suc (length xs)" by (induction a xs rule: place.induct) auto

function same :: "nat ⇒ nat ⇒ bool" where "same n n = True" | "m ≠ n ⟹ same m n = False" by auto
termination by lexicographic_order

lemma ok_repeated: "same a b ⟷ a = b" @proof @unfold "same a b" @qed

text ‹Patterns need not be made of constructors.›

lemma parity: "(∃k. n = 2 * k) ∨ (∃k. (n::nat) = 2 * k + 1)"
@proof @have "n = 2 * (n div 2) ∨ n = 2 * (n div 2) + 1" @qed

function doubled :: "nat ⇒ bool" where "doubled (2 * n) = True" | "doubled (2 * n + 1) = False"
  using parity by auto
termination by lexicographic_order

lemma ok_any_pattern: "doubled (2 * k)" by (simp add: doubled.simps)

function (domintros) seek :: "(nat ⇒ bool) ⇒ nat ⇒ nat" where
  "P n ⟹ seek P n = n" | "¬ P n ⟹ seek P n = seek P (Suc n)" by auto

lemma ok_partial: "seek_dom (Q, n) ⟹ Q (seek Q n)"
@proof @prop_induct "seek_dom (Q, n)" @unfold "seek Q n" @qed

function tick :: "nat ⇒ nat" and tock :: "nat ⇒ nat" where
  "n = 0 ⟹ tick n = 0" | "n > 0 ⟹ tick n = tock (n - 1)" | "tock n = Suc (tick n)" by auto
termination by lexicographic_order

end
