theory Operations
  imports Nat Orderings
begin

section ‹The operations of arithmetic›

text ‹These classes have no laws. The theories Groups and Rings add those.›

class zero = fixes zero :: 'a
class one = fixes one :: 'a
class plus = fixes plus :: "'a ⇒ 'a ⇒ 'a" (infixl "+" 65)
class minus = fixes minus :: "'a ⇒ 'a ⇒ 'a" (infixl "-" 65)
class uminus = fixes uminus :: "'a ⇒ 'a" ("- _" [81] 80)
class times = fixes times :: "'a ⇒ 'a ⇒ 'a" (infixl "*" 70)
class divide = fixes divide :: "'a ⇒ 'a ⇒ 'a" (infixl "div" 70)
class dvd = times
class modulo = divide + dvd + fixes modulo :: "'a ⇒ 'a ⇒ 'a" (infixl "mod" 70)
class abs = fixes abs :: "'a ⇒ 'a" ("¦_¦")
class sgn = fixes sgn :: "'a ⇒ 'a"
class power = one + times
class numeral = zero + one + plus

hide_const (open) zero one

section ‹Numerals, powers and divisibility›

text ‹At any type but nat, a numeral from 2 on is this function of the natural number.›

definition of_nat :: "nat ⇒ 'a::{zero, one, plus}" where "of_nat n = rec_nat 0 (λ_ a. 1 + a) n"

lemma of_nat_0 [rewrite, unfold]: "of_nat 0 = (0::'a::{zero, one, plus})" by (simp add: of_nat_def)
lemma of_nat_Suc [unfold]: "of_nat (Suc n) = (1::'a::{zero, one, plus}) + of_nat n" by (simp add: of_nat_def)

definition power :: "'a::power ⇒ nat ⇒ 'a" (infixr "^" 80) where "power a n = rec_nat 1 (λ_ b. a * b) n"

lemma power.simps [rewrite, unfold]: "(a::'a::power) ^ 0 = 1" "a ^ Suc n = a * a ^ n"
  by (simp_all add: power_def)

abbreviation (input) power2 :: "'a::power ⇒ 'a" ("_⇧2" [1000] 999) where "power2 a ≡ a ^ 2"

definition dvd :: "'a::dvd ⇒ 'a ⇒ bool" (infix "dvd" 50) where "(dvd) a b ⟷ (∃k. b = a * k)"

definition of_bool :: "bool ⇒ 'a::{zero, one}" where [rewrite]: "of_bool p = (if p then 1 else 0)"

end
