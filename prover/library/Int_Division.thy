theory Int_Division
  imports Int GCD
begin

section ‹Quotient and remainder›

text ‹The quotient is rounded down, so a remainder has the sign of the divisor.›

primrec floor_quotient :: "int ⇒ nat ⇒ int" where
  "floor_quotient (Int.Nonnegative m) n = Int.Nonnegative (m div n)"
| "floor_quotient (Int.Negative m) n = Int.Negative (m div n)"

lemma floor_quotient_bounds:
  "0 < n ⟹ int n * floor_quotient a n ≤ a ∧ a < int n * floor_quotient a n + int n"
  by (cases a) (simp_all add: floor_quotient.simps)

instantiation int :: modulo
begin
definition divide_int_def:
  "a div b = (if 0 < b then floor_quotient a (nat b) else if b < 0 then floor_quotient (- a) (nat (- b)) else 0)"
definition modulo_int_def: "(a::int) mod b = a - b * (a div b)"
instance ..
end

lemma zdiv_by_0 [rewrite]: "(a::int) div 0 = 0" by (simp add: divide_int_def)

lemma zdiv_positive: "0 < (b::int) ⟹ b * (a div b) ≤ a ∧ a < b * (a div b) + b"
  using divide_int_def floor_quotient_bounds @proof @have "int (nat b) = b" @qed

lemma zdiv_negative: "(b::int) < 0 ⟹ a ≤ b * (a div b) ∧ b * (a div b) + b < a"
  using divide_int_def floor_quotient_bounds @proof @have "int (nat (- b)) = - b" @qed

lemma zdiv_bounds [arith]:
  "0 < (b::int) ⟹ b * (a div b) ≤ a" "0 < b ⟹ a < b * (a div b) + b"
  "b < 0 ⟹ a ≤ b * (a div b)" "b < 0 ⟹ b * (a div b) + b < a"
  by (simp_all add: zdiv_positive zdiv_negative)

lemma zmod_zdiv_equality [arith]: "(b::int) * (a div b) + a mod b = a" by (simp add: modulo_int_def)

lemma pos_mod_sign [arith]: "0 < (b::int) ⟹ 0 ≤ a mod b" by auto2
lemma pos_mod_bound [arith]: "0 < (b::int) ⟹ a mod b < b" by auto2
lemma neg_mod_sign [arith]: "(b::int) < 0 ⟹ a mod b ≤ 0" by auto2
lemma neg_mod_bound [arith]: "(b::int) < 0 ⟹ b < a mod b" by auto2

instance int :: semiring_modulo by auto2

lemma zmod_by_0: "(a::int) mod 0 = a" by auto2

lemma zdiv_unique: "(a::int) = b * q + r ⟹ 0 ≤ r ∧ r < b ∨ b < r ∧ r ≤ 0 ⟹ a div b = q ∧ a mod b = r"
@proof
  @case "0 < b" @with @case "a div b < q" @case "q < a div b" @end
  @have "b < 0" @case "a div b < q" @case "q < a div b"
@qed

lemma div_pos_pos_trivial [rewrite]: "0 ≤ (a::int) ⟹ a < b ⟹ a div b = 0"
  using zdiv_unique @proof @have "a = b * 0 + a" @qed

lemma mod_pos_pos_trivial [rewrite]: "0 ≤ (a::int) ⟹ a < b ⟹ a mod b = a" @proof @have "a div b = 0" @qed

lemma zdiv_mult_self: "(b::int) ≠ 0 ⟹ (a + b * c) div b = c + a div b"
  using zdiv_unique @proof @have "a + b * c = b * (c + a div b) + a mod b" @qed

lemma zmod_mult_self: "((a::int) + b * c) mod b = a mod b"
  using zdiv_unique @proof @case "b = 0" @have "a + b * c = b * (c + a div b) + a mod b" @qed

lemma zdiv_mult_cancel [rewrite]: "(b::int) ≠ 0 ⟹ b * a div b = a"
  using zdiv_unique @proof @have "b * a = b * a + 0" @qed

lemma zmod_mult_cancel [rewrite]: "(b::int) * a mod b = 0" @proof @case "b = 0" @have "b * a div b = a" @qed
lemma zdiv_mult_cancel_right [rewrite]: "(b::int) ≠ 0 ⟹ a * b div b = a" @proof @have "a * b = b * a" @qed
lemma zmod_mult_cancel_right [rewrite]: "(a::int) * b mod b = 0" @proof @have "a * b = b * a" @qed
lemma zdiv_self [rewrite]: "(b::int) ≠ 0 ⟹ b div b = 1" @proof @have "b * 1 div b = 1" @qed
lemma zmod_self [rewrite]: "(b::int) mod b = 0" @proof @have "b * 1 mod b = 0" @qed
lemma zdiv_0 [rewrite]: "0 div (b::int) = 0" @proof @case "b = 0" @have "b * 0 div b = 0" @qed
lemma zmod_0 [rewrite]: "0 mod (b::int) = 0" @proof @have "b * 0 mod b = 0" @qed

setup ‹add_rewrite_rule @{thm zmod_mult_self}›

lemma zmod_mod_trivial: "(a::int) mod b mod b = a mod b" @proof @have "a = a mod b + b * (a div b)" @qed
lemma zmod_add_self: "((a::int) + b) mod b = a mod b" @proof @have "a + b = a + b * 1" @qed
lemma zmod_add_self_left: "((b::int) + a) mod b = a mod b" @proof @have "b + a = a + b * 1" @qed
lemma zmod_diff_self: "((a::int) - b) mod b = a mod b" @proof @have "a - b = a + b * - 1" @qed

lemma zmod_add_left: "((a::int) mod c + b) mod c = (a + b) mod c"
@proof @have "a + b = a mod c + b + c * (a div c)" @qed

lemma zmod_add_right: "((b::int) + a mod c) mod c = (b + a) mod c"
@proof @have "b + a = b + a mod c + c * (a div c)" @qed

lemma zmod_diff_left: "((a::int) mod c - b) mod c = (a - b) mod c"
@proof @have "a - b = a mod c - b + c * (a div c)" @qed

lemma zmod_diff_right: "((b::int) - a mod c) mod c = (b - a) mod c"
@proof @have "b - a mod c = b - a + c * (a div c)" @qed

lemma zmod_times_left: "((a::int) mod c * b) mod c = (a * b) mod c"
@proof @have "a * b = a mod c * b + c * (a div c * b)" @with @have "a = c * (a div c) + a mod c" @end @qed

lemma zmod_times_right: "((b::int) * (a mod c)) mod c = (b * a) mod c"
@proof @have "b * a = b * (a mod c) + c * (a div c * b)" @with @have "a = c * (a div c) + a mod c" @end @qed

text ‹These can make new terms without end, so they come late.›

setup ‹del_prfstep_thm @{thm zmod_mult_self}›
setup ‹add_rewrite_rule_cond @{thm zdiv_mult_self} [with_score 6]›
setup ‹add_rewrite_rule_cond @{thm zmod_mult_self} [with_score 6]›
setup ‹add_rewrite_rule_cond @{thm zmod_mod_trivial} [with_score 6]›
setup ‹add_rewrite_rule_cond @{thm zmod_add_self} [with_score 6]›
setup ‹add_rewrite_rule_cond @{thm zmod_add_self_left} [with_score 6]›
setup ‹add_rewrite_rule_cond @{thm zmod_diff_self} [with_score 6]›
setup ‹add_rewrite_rule_cond @{thm zmod_add_left} [with_score 6]›
setup ‹add_rewrite_rule_cond @{thm zmod_add_right} [with_score 6]›
setup ‹add_rewrite_rule_cond @{thm zmod_diff_left} [with_score 6]›
setup ‹add_rewrite_rule_cond @{thm zmod_diff_right} [with_score 6]›
setup ‹add_rewrite_rule_cond @{thm zmod_times_left} [with_score 6]›
setup ‹add_rewrite_rule_cond @{thm zmod_times_right} [with_score 6]›

lemma zdiv_int [rewrite]: "int (m div n) = int m div int n"
  using zdiv_unique @proof @case "n = 0" @have "int m = int n * int (m div n) + int (m mod n)" @qed

lemma zmod_int [rewrite]: "int (m mod n) = int m mod int n"
  using zdiv_unique @proof @case "n = 0" @have "int m = int n * int (m div n) + int (m mod n)" @qed

lemma div_mod_minus_right: "(a::int) div - b = - a div b ∧ a mod - b = - (- a mod b)"
  using zdiv_unique @proof @case "b = 0" @have "a = - b * (- a div b) + - (- a mod b)" @qed

lemma pos_imp_zdiv_nonneg_iff: "0 < (b::int) ⟹ 0 ≤ a div b ⟷ 0 ≤ a" @proof @case "a div b < 0" @qed
lemma zdiv_nonneg [backward]: "0 ≤ (a::int) ⟹ 0 < b ⟹ 0 ≤ a div b" by (simp add: pos_imp_zdiv_nonneg_iff)
lemma zdiv_mono1 [backward]: "(a::int) ≤ c ⟹ 0 < b ⟹ a div b ≤ c div b" by auto2
lemma zdiv_le_dividend [backward]: "0 ≤ (a::int) ⟹ 0 < b ⟹ a div b ≤ a" @proof @have "0 ≤ a div b" @qed
lemma int_div_less_self [backward]: "0 < (a::int) ⟹ 1 < b ⟹ a div b < a" @proof @have "0 ≤ a div b" @qed
lemma zmod_le_nonneg_dividend: "0 ≤ (a::int) ⟹ a mod b ≤ a" @proof @case "b ≤ 0" @have "0 ≤ a div b" @qed

section ‹Divisibility›

lemma zdvd_iff_zmod_eq_0: "(a::int) dvd b ⟷ b mod a = 0"
@proof
  @case "a dvd b" @with @obtain k where "b = a * k" @end
  @have "b mod a = 0 ⟶ b = a * (b div a)"
@qed

lemma zdvd_mult_div_cancel [rewrite]: "(a::int) dvd b ⟹ a * (b div a) = b" by (simp add: zdvd_iff_zmod_eq_0)

text ‹Divisibility by a numeral is linear.›

lemma numeral_zdvd [rewrite]:
  "int (Nat.bit0 k) dvd a ⟷ a mod int (Nat.bit0 k) = 0"
  "int (Nat.bit1 k) dvd a ⟷ a mod int (Nat.bit1 k) = 0"
  by (simp_all add: zdvd_iff_zmod_eq_0)

setup ‹add_rewrite_rule_cond @{thm zdvd_iff_zmod_eq_0} [with_term "?b mod ?a"]›

lemma int_dvd_int_iff [rewrite]: "int m dvd int n ⟷ m dvd n"
  using dvd_eq_mod_eq_0 @proof @have "int (n mod m) = int n mod int m" @qed

lemma zdvd_abs [rewrite]: "¦a::int¦ dvd b ⟷ a dvd b" "a dvd ¦b¦ ⟷ a dvd b" by auto2+

lemma zdvd_magnitudes: "(a::int) dvd b ⟷ nat ¦a¦ dvd nat ¦b¦"
@proof @have "int (nat ¦a¦) dvd int (nat ¦b¦) ⟷ ¦a¦ dvd ¦b¦" @have "¦a¦ dvd ¦b¦ ⟷ a dvd ¦b¦" @qed

lemma zdvd_bounds [forward]: "(a::int) dvd b ⟹ b = 0 ∨ a ≠ 0 ∧ ¦a¦ ≤ ¦b¦"
  using zdvd_magnitudes by auto

lemma zdvd_imp_le: "(a::int) dvd b ⟹ 0 < b ⟹ a ≤ b" by auto2
lemma zdvd_antisym_nonneg: "0 ≤ (a::int) ⟹ 0 ≤ b ⟹ a dvd b ⟹ b dvd a ⟹ a = b" by auto2

lemma zdvd_mod_iff [rewrite]: "(k::int) dvd b ⟹ k dvd a mod b ⟷ k dvd a"
@proof @have "a = b * (a div b) + a mod b" @have "k dvd b * (a div b)" @qed

lemma even_ztimes [rewrite]: "even ((a::int) * b) ⟷ even a ∨ even b"
@proof
  @case "even a" @with @have "2 dvd a * b" @end
  @case "even b" @with @have "2 dvd a * b" @end
  @have "a * b = 2 * (a div 2 * b) + b" @with @have "a = 2 * (a div 2) + 1" @end
@qed

section ‹Greatest common divisors›

class gcd = zero + one + dvd + fixes gcd :: "'a ⇒ 'a ⇒ 'a"

instantiation nat :: gcd
begin
definition [specialisation]: "Int_Division.gcd m n = GCD.gcd m n"
instance ..
end

instantiation int :: gcd
begin
definition gcd_int_def: "gcd a b = int (gcd (nat ¦a¦) (nat ¦b¦))"
instance ..
end

definition coprime :: "'a::gcd ⇒ 'a ⇒ bool" where [rewrite]: "coprime a b ⟷ gcd a b = 1"

lemma coprime_nat [specialisation]: "Int_Division.coprime m n ⟷ GCD.coprime m n" by auto2

lemma gcd_ge_0_int [arith]: "0 ≤ gcd (a::int) b" by (simp add: gcd_int_def)
lemma gcd_int_int_eq [rewrite]: "gcd (int m) (int n) = int (gcd m n)" by (simp add: gcd_int_def)

lemma gcd_greatest_iff_int [rewrite]: "(d::int) dvd gcd a b ⟷ d dvd a ∧ d dvd b"
  using gcd_int_def zdvd_magnitudes
@proof @have "nat ¦gcd a b¦ = gcd (nat ¦a¦) (nat ¦b¦)" @qed

lemma gcd_dvd_int: "gcd (a::int) b dvd a ∧ gcd a b dvd b" @proof @have "gcd a b dvd gcd a b" @qed
setup ‹add_forward_prfstep_cond @{thm gcd_dvd_int} [with_term "gcd (?a::int) ?b"]›

lemma gcd_commute_int: "gcd (a::int) b = gcd b a" by (simp add: gcd_int_def)
setup ‹add_rewrite_rule_cond @{thm gcd_commute_int} [with_term "gcd (?b::int) ?a"]›

lemma gcd_0_int [rewrite]: "gcd (a::int) 0 = ¦a¦" "gcd 0 a = ¦a¦" by (simp_all add: gcd_int_def)
lemma gcd_idem_int [rewrite]: "gcd (a::int) a = ¦a¦" by (simp add: gcd_int_def)
lemma gcd_neg_int [rewrite]: "gcd (- a) b = gcd (a::int) b" "gcd a (- b) = gcd a b" by (simp_all add: gcd_int_def)

lemma gcd_red_int [rewrite_back]: "gcd (a::int) b = gcd b (a mod b)"
@proof @have "gcd a b dvd gcd b (a mod b)" @have "gcd b (a mod b) dvd gcd a b" @qed

lemma gcd_diff_int [rewrite]: "gcd ((a::int) - b) b = gcd a b"
@proof @have "(a - b) mod b = a mod b" @have "gcd a b = gcd b (a mod b)" @have "gcd (a - b) b = gcd b ((a - b) mod b)" @qed

lemma gcd_diff2_int [rewrite]: "gcd (a::int) (b - a) = gcd a b"
@proof @have "gcd (b - a) a = gcd b a" @qed

hide_const floor_quotient

end
