theory Division_Thms
  imports Ring_Thms Int_Division Remainders
begin

text ‹Divisibility, quotients, remainders and parity. What holds of both ‹nat› and ‹int› is stated once, in a class.
  None of this is a rule of the search.›

section ‹Divisibility›

lemmas dvd_def = Operations.dvd_def
lemma dvdI [intro?]: "a = b * k ⟹ b dvd (a::'a::times)" by (simp add: Operations.dvd_def)
lemma dvdE [elim?]: "b dvd (a::'a::times) ⟹ (⋀k. a = b * k ⟹ P) ⟹ P" by (simp add: Operations.dvd_def)

context comm_semiring_1
begin

lemma dvd_refl [simp]: "a dvd a" by auto2
lemma dvd_trans [trans]: "a dvd b ⟹ b dvd c ⟹ a dvd c" by auto2
lemma one_dvd [simp]: "1 dvd a" by auto2
lemma dvd_0_right [iff]: "a dvd 0" by auto2
lemma dvd_0_left: "0 dvd a ⟹ a = 0" by auto2
lemma dvd_0_left_iff [simp]: "0 dvd a ⟷ a = 0" by auto2
lemma dvd_mult [simp]: "a dvd c ⟹ a dvd b * c" by auto2
lemma dvd_mult2 [simp]: "a dvd b ⟹ a dvd b * c" by auto2
lemma dvd_triv_left [simp]: "a dvd a * b" by auto2
lemma dvd_triv_right [simp]: "a dvd b * a" by auto2
lemma dvd_add [simp]: "a dvd b ⟹ a dvd c ⟹ a dvd b + c" by auto2
lemma mult_dvd_mono: "a dvd b ⟹ c dvd d ⟹ a * c dvd b * d" by auto2
lemma dvd_mult_left: "a * b dvd c ⟹ a dvd c" @proof @have "a dvd a * b" @qed
lemma dvd_mult_right: "a * b dvd c ⟹ b dvd c" @proof @have "b dvd a * b" @qed
lemma le_imp_power_dvd: "m ≤ n ⟹ a ^ m dvd a ^ n" @proof @obtain k where "n = m + k" @qed
lemma dvd_power_same: "x dvd y ⟹ x ^ n dvd y ^ n" @proof @induct n @qed
lemma dvd_power [simp]: "0 < n ∨ x = 1 ⟹ x dvd x ^ n" @proof @cases n @qed

end

context comm_semiring_1_cancel
begin

lemma dvd_add_right_iff: "a dvd b ⟹ a dvd b + c ⟷ a dvd c"
  using right_diff_distrib'
@proof
  @case "a dvd c"
  @contradiction
  @obtain j where "b = a * j"
  @obtain k where "b + c = a * k"
  @have "c = a * (k - j)" @with @have "b + c - b = c" @end
@qed

lemma dvd_add_left_iff: "a dvd c ⟹ a dvd b + c ⟷ a dvd b" using dvd_add_right_iff @proof @have "b + c = c + b" @qed
lemma dvd_add_triv_left_iff [simp]: "a dvd a + b ⟷ a dvd b" using dvd_add_right_iff @proof @have "a dvd a" @qed
lemma dvd_add_triv_right_iff [simp]: "a dvd b + a ⟷ a dvd b" using dvd_add_left_iff @proof @have "a dvd a" @qed
lemma dvd_add_times_triv_left_iff [simp]: "a dvd c * a + b ⟷ a dvd b"
  using dvd_add_right_iff @proof @have "a dvd c * a" @qed
lemma dvd_add_times_triv_right_iff [simp]: "a dvd b + c * a ⟷ a dvd b"
  using dvd_add_left_iff @proof @have "a dvd c * a" @qed

end

lemma dvd_1_left [iff]: "Suc 0 dvd k" by auto2
lemma dvd_1_iff_1 [simp]: "m dvd Suc 0 ⟷ m = Suc 0" by auto2
lemma nat_dvd_1_iff_1 [simp]: "m dvd 1 ⟷ m = (1::nat)" by auto2
lemma dvd_imp_le: "k dvd n ⟹ 0 < n ⟹ k ≤ (n::nat)" by auto2
lemma nat_dvd_not_less: "0 < m ⟹ m < n ⟹ ¬ n dvd (m::nat)" by auto2
lemma dvd_diffD: "k dvd m - n ⟹ k dvd n ⟹ n ≤ m ⟹ k dvd (m::nat)" @proof @have "m = m - n + n" @qed
lemma dvd_diffD1: "k dvd m - n ⟹ k dvd m ⟹ n ≤ m ⟹ k dvd (n::nat)" @proof @have "n = m - (m - n)" @qed
lemma dvd_minus_self: "m dvd n - m ⟷ n < m ∨ m dvd (n::nat)"
@proof @case "n < m" @have "n = n - m + m" @have "m dvd m" @qed
lemma power_le_dvd: "a ^ n dvd b ⟹ m ≤ n ⟹ a ^ m dvd (b::'a::comm_semiring_1)"
  using le_imp_power_dvd @proof @have "a ^ m dvd a ^ n" @qed
lemma power_dvd_imp_le: "i ^ m dvd i ^ n ⟹ 1 < i ⟹ m ≤ (n::nat)" @proof @have "0 < (i::nat) ^ n" @qed
lemma nat_mult_dvd_cancel_disj [simp]: "k * m dvd k * n ⟷ k = 0 ∨ m dvd (n::nat)" @proof @have "k dvd k" @qed

lemmas [simp] = dvd_diff dvd_minus_iff minus_dvd_iff dvd_diff_nat

section ‹Semirings with division›

class semiring_div = semidom + semiring_modulo +
  assumes div_by_0 [simp]: "a div 0 = 0"
    and div_0 [simp]: "0 div a = 0"
    and div_mult_self1 [simp]: "b ≠ 0 ⟹ (a + c * b) div b = c + a div b"
    and div_mult_mult1 [simp]: "c ≠ 0 ⟹ c * a div (c * b) = a div b"

class ring_div = semiring_div + comm_ring_1

lemma zdiv_scale: "(c::int) ≠ 0 ⟹ c * a div (c * b) = a div b"
  using zdiv_unique
@proof
  @case "b = 0"
  @have "c * a = c * b * (a div b) + c * (a mod b)"
  @case "0 < c ∧ 0 < b" @with @have "0 ≤ c * (a mod b) ∧ c * (a mod b) < c * b" @end
  @case "0 < c" @with @have "c * b < c * (a mod b) ∧ c * (a mod b) ≤ 0" @end
  @case "0 < b" @with @have "c * b < c * (a mod b) ∧ c * (a mod b) ≤ 0" @end
  @have "0 ≤ c * (a mod b) ∧ c * (a mod b) < c * b"
@qed

lemma zdiv_add_multiple: "(b::int) ≠ 0 ⟹ (a + c * b) div b = c + a div b"
  using zdiv_mult_self @proof @have "a + c * b = a + b * c" @qed

instance nat :: semiring_div by auto2
instance int :: semiring_div by (simp add: zdiv_scale zdiv_add_multiple)
instance int :: ring_div ..

context semiring_div
begin

lemma div_mult_mod_eq: "a div b * b + a mod b = a" by (simp add: div_mult_mod_cancel)
lemma mod_div_mult_eq: "a mod b + a div b * b = a"
  using div_mult_mod_cancel @proof @have "a div b * b + a mod b = a" @qed
lemma mod_mult_div_eq: "a mod b + b * (a div b) = a"
  using div_mult_mod_cancel @proof @have "a div b * b + a mod b = a" @qed
lemma mult_div_mod_eq: "b * (a div b) + a mod b = a"
  using div_mult_mod_cancel @proof @have "a div b * b + a mod b = a" @qed
lemma minus_div_mult_eq_mod: "a - a div b * b = a mod b"
  using div_mult_mod_cancel @proof @have "a div b * b + a mod b = a" @qed
lemma minus_mult_div_eq_mod: "a - b * (a div b) = a mod b"
  using mult_div_mod_eq @proof @have "b * (a div b) + a mod b = a" @qed
lemma minus_mod_eq_div_mult: "a - a mod b = a div b * b"
  using div_mult_mod_cancel @proof @have "a div b * b + a mod b = a" @qed
lemma minus_mod_eq_mult_div: "a - a mod b = b * (a div b)"
  using mult_div_mod_eq @proof @have "b * (a div b) + a mod b = a" @qed
lemma mod_by_0 [simp]: "a mod 0 = a" using div_mult_mod_cancel @proof @have "a div 0 * 0 + a mod 0 = a" @qed
lemma mod_0 [simp]: "0 mod a = 0" using div_mult_mod_cancel div_0 @proof @have "0 div a * a + 0 mod a = 0" @qed
lemma div_mult_self2 [simp]: "b ≠ 0 ⟹ (a + b * c) div b = c + a div b"
  using div_mult_self1 @proof @have "b * c = c * b" @qed
lemma div_mult_self3 [simp]: "b ≠ 0 ⟹ (c * b + a) div b = c + a div b"
  using div_mult_self1 @proof @have "c * b + a = a + c * b" @qed
lemma div_mult_self4 [simp]: "b ≠ 0 ⟹ (b * c + a) div b = c + a div b"
  using div_mult_self1 @proof @have "b * c + a = a + c * b" @qed
lemma nonzero_mult_div_cancel_right [simp]: "b ≠ 0 ⟹ a * b div b = a"
  using div_mult_self1 div_0 @proof @have "(0 + a * b) div b = a" @qed
lemma nonzero_mult_div_cancel_left [simp]: "a ≠ 0 ⟹ a * b div a = b"
  using nonzero_mult_div_cancel_right @proof @have "a * b = b * a" @qed
lemma div_self [simp]: "a ≠ 0 ⟹ a div a = 1" using nonzero_mult_div_cancel_right @proof @have "1 * a div a = 1" @qed
lemma div_by_1 [simp]: "a div 1 = a"
  using nonzero_mult_div_cancel_right @proof @have "1 ≠ 0" @have "a * 1 div 1 = a" @qed
lemma div_add_self1: "b ≠ 0 ⟹ (b + a) div b = a div b + 1"
  using div_mult_self3 @proof @have "(1 * b + a) div b = 1 + a div b" @qed
lemma div_add_self2: "b ≠ 0 ⟹ (a + b) div b = a div b + 1"
  using div_mult_self1 @proof @have "(a + 1 * b) div b = 1 + a div b" @qed
lemma div_mult_mult2 [simp]: "c ≠ 0 ⟹ a * c div (b * c) = a div b"
  using div_mult_mult1 @proof @have "a * c = c * a" @have "b * c = c * b" @qed
lemma div_mult_mult1_if [simp]: "c * a div (c * b) = (if c = 0 then 0 else a div b)"
  by (simp add: div_mult_mult1 div_0)
lemma mod_mult_self1 [simp]: "(a + c * b) mod b = a mod b"
  using div_mult_self1 div_mult_mod_cancel
@proof
  @case "b = 0"
  @have "(a + c * b) div b * b + (a + c * b) mod b = a + c * b"
  @have "a div b * b + a mod b = a"
  @have "(c + a div b) * b + a mod b = (a div b * b + a mod b) + c * b"
@qed

lemma mod_mult_self2 [simp]: "(a + b * c) mod b = a mod b" using mod_mult_self1 @proof @have "b * c = c * b" @qed
lemma mod_mult_self3 [simp]: "(c * b + a) mod b = a mod b"
  using mod_mult_self1 @proof @have "c * b + a = a + c * b" @qed
lemma mod_mult_self4 [simp]: "(b * c + a) mod b = a mod b"
  using mod_mult_self1 @proof @have "b * c + a = a + c * b" @qed
lemma mod_mult_self1_is_0 [simp]: "b * a mod b = 0"
  using mod_mult_self2 mod_0 @proof @have "(0 + b * a) mod b = 0" @qed
lemma mod_mult_self2_is_0 [simp]: "a * b mod b = 0"
  using mod_mult_self1 mod_0 @proof @have "(0 + a * b) mod b = 0" @qed
lemma mod_by_1 [simp]: "a mod 1 = 0" using mod_mult_self2_is_0 @proof @have "a * 1 mod 1 = 0" @qed
lemma mod_self [simp]: "a mod a = 0" using mod_mult_self2_is_0 @proof @have "1 * a mod a = 0" @qed
lemma mod_add_self1 [simp]: "(b + a) mod b = a mod b"
  using mod_mult_self3 @proof @have "(1 * b + a) mod b = a mod b" @qed
lemma mod_add_self2 [simp]: "(a + b) mod b = a mod b"
  using mod_mult_self1 @proof @have "(a + 1 * b) mod b = a mod b" @qed
lemma mod_mod_trivial [simp]: "a mod b mod b = a mod b"
  using mod_mult_self1 mod_div_mult_eq @proof @have "(a mod b + a div b * b) mod b = a mod b mod b" @qed
lemma mod_div_trivial [simp]: "a mod b div b = 0"
  using div_mult_self1 mod_div_mult_eq div_by_0
@proof
  @case "b = 0"
  @have "(a mod b + a div b * b) div b = a div b + a mod b div b"
  @have "a div b + 0 = a div b"
@qed

lemma dvd_imp_mod_0 [simp]: "a dvd b ⟹ b mod a = 0" using mod_mult_self1_is_0 @proof @obtain k where "b = a * k" @qed
lemma mod_0_imp_dvd: "a mod b = 0 ⟹ b dvd a" using mult_div_mod_eq @proof @have "b * (a div b) + a mod b = a" @qed
lemma dvd_eq_mod_eq_0: "a dvd b ⟷ b mod a = 0" by (simp add: dvd_imp_mod_0 mod_0_imp_dvd)
lemma mod_eq_0_iff_dvd: "a mod b = 0 ⟷ b dvd a" by (simp add: dvd_eq_mod_eq_0)
lemma dvd_mult_div_cancel [simp]: "a dvd b ⟹ a * (b div a) = b"
  using dvd_imp_mod_0 mult_div_mod_eq @proof @have "a * (b div a) + b mod a = b" @qed
lemma dvd_div_mult_self [simp]: "a dvd b ⟹ b div a * a = b"
  using dvd_imp_mod_0 div_mult_mod_eq @proof @have "b div a * a + b mod a = b" @qed
lemma div_mult_swap: "c dvd b ⟹ a * (b div c) = a * b div c"
  using nonzero_mult_div_cancel_left div_by_0
@proof
  @case "c = 0"
  @obtain k where "b = c * k"
  @have "a * b = c * (a * k)"
@qed

lemma dvd_div_mult: "c dvd b ⟹ b div c * a = b * a div c"
  using div_mult_swap @proof @have "b * a = a * b" @have "b div c * a = a * (b div c)" @qed
lemma div_add [simp]: "c dvd a ⟹ c dvd b ⟹ (a + b) div c = a div c + b div c"
  using div_mult_self4 dvd_mult_div_cancel div_by_0
@proof
  @case "c = 0"
  @have "(c * (a div c) + b) div c = a div c + b div c"
@qed

lemma mod_add_left_eq: "(a mod c + b) mod c = (a + b) mod c"
  using mod_mult_self3 div_mult_mod_eq @proof @have "a div c * c + (a mod c + b) = (a div c * c + a mod c) + b" @qed
lemma mod_add_right_eq: "(a + b mod c) mod c = (a + b) mod c"
  using mod_add_left_eq @proof @have "a + b mod c = b mod c + a" @have "a + b = b + a" @qed
lemma mod_add_eq: "(a mod c + b mod c) mod c = (a + b) mod c" by (simp add: mod_add_left_eq mod_add_right_eq)
lemma mod_add_cong: "a mod c = a' mod c ⟹ b mod c = b' mod c ⟹ (a + b) mod c = (a' + b') mod c"
  using mod_add_eq
@proof
  @have "(a mod c + b mod c) mod c = (a + b) mod c"
  @have "(a' mod c + b' mod c) mod c = (a' + b') mod c"
@qed

lemma mod_mult_left_eq: "a mod c * b mod c = a * b mod c"
  using mod_mult_self3 div_mult_mod_eq
@proof @have "a div c * b * c + a mod c * b = (a div c * c + a mod c) * b" @qed

lemma mod_mult_right_eq: "a * (b mod c) mod c = a * b mod c"
  using mod_mult_left_eq @proof @have "a * (b mod c) = b mod c * a" @have "a * b = b * a" @qed
lemma mod_mult_eq: "a mod c * (b mod c) mod c = a * b mod c" by (simp add: mod_mult_left_eq mod_mult_right_eq)
lemma mod_mult_cong: "a mod c = a' mod c ⟹ b mod c = b' mod c ⟹ a * b mod c = a' * b' mod c"
  using mod_mult_eq
@proof
  @have "a mod c * (b mod c) mod c = a * b mod c"
  @have "a' mod c * (b' mod c) mod c = a' * b' mod c"
@qed

lemma power_mod: "(a mod b) ^ n mod b = a ^ n mod b"
  using mod_mult_left_eq mod_mult_right_eq
@proof
  @induct n @with @subgoal "n = Suc k" @have "a mod b * (a mod b) ^ k mod b = a * (a mod b) ^ k mod b"
    @have "a * ((a mod b) ^ k mod b) mod b = a * (a mod b) ^ k mod b"
    @have "a * (a ^ k mod b) mod b = a * a ^ k mod b" @endgoal @end
@qed

lemma mod_mod_cancel: "c dvd b ⟹ a mod b mod c = a mod c"
  using mod_mult_self2 mod_mult_div_eq
@proof
  @obtain k where "b = c * k"
  @have "a mod b + c * (k * (a div b)) = a mod b + b * (a div b)"
@qed

lemma mod_mult_mult1: "c * a mod (c * b) = c * (a mod b)"
  using minus_mult_div_eq_mod div_mult_mult1 right_diff_distrib' mod_0
@proof
  @case "c = 0"
  @have "c * a - c * b * (c * a div (c * b)) = c * a mod (c * b)"
  @have "c * b * (a div b) = c * (b * (a div b))"
  @have "c * (a - b * (a div b)) = c * (a mod b)"
@qed

lemma mod_mult_mult2: "a * c mod (b * c) = a mod b * c"
  using mod_mult_mult1 @proof @have "a * c = c * a" @have "b * c = c * b" @have "a mod b * c = c * (a mod b)" @qed
lemma mult_mod_right: "c * (a mod b) = c * a mod (c * b)" by (simp add: mod_mult_mult1)
lemma dvd_mod_iff: "k dvd n ⟹ k dvd m mod n ⟷ k dvd m"
  using dvd_add_left_iff mod_div_mult_eq
@proof
  @have "k dvd m div n * n"
  @have "k dvd m mod n + m div n * n ⟷ k dvd m mod n"
@qed

lemma dvd_mod: "k dvd m ⟹ k dvd n ⟹ k dvd m mod n" by (simp add: dvd_mod_iff)
lemma dvd_mod_imp_dvd: "k dvd m mod n ⟹ k dvd n ⟹ k dvd m" by (simp add: dvd_mod_iff)
lemma dvd_minus_mod [simp]: "b dvd a - a mod b" by (simp add: minus_mod_eq_mult_div)
lemma div_add1_eq: "(a + b) div c = a div c + b div c + (a mod c + b mod c) div c"
  using div_mult_self1 div_mult_mod_eq div_by_0
@proof
  @case "c = 0"
  @have "a mod c + b mod c + (a div c + b div c) * c = (a div c * c + a mod c) + (b div c * c + b mod c)"
@qed

end

context ring_div
begin

lemma mod_minus_eq: "- (a mod b) mod b = - a mod b"
  using mod_mult_right_eq @proof @have "- 1 * (a mod b) mod b = - 1 * a mod b" @qed
lemma mod_diff_left_eq: "(a mod c - b) mod c = (a - b) mod c"
  using mod_add_left_eq @proof @have "(a mod c + - b) mod c = (a + - b) mod c" @qed
lemma mod_diff_right_eq: "(a - b mod c) mod c = (a - b) mod c"
  using mod_mult_self1 div_mult_mod_eq @proof @have "a - (b div c * c + b mod c) + b div c * c = a - b mod c" @qed
lemma mod_diff_eq: "(a mod c - b mod c) mod c = (a - b) mod c" by (simp add: mod_diff_left_eq mod_diff_right_eq)
lemma minus_mod_self2 [simp]: "(a - b) mod b = a mod b"
  using mod_add_self2 @proof @have "(a - b + b) mod b = (a - b) mod b" @qed
lemma div_minus_minus [simp]: "- a div - b = a div b"
  using div_mult_mult1
@proof
  @have "- 1 ≠ 0" @with @have "- (- 1) = 1" @have "0 ≠ 1" @end
  @have "- 1 * a div (- 1 * b) = a div b"
@qed

lemma mod_minus_minus [simp]: "- a mod - b = - (a mod b)"
  using mod_mult_mult1 @proof @have "- 1 * a mod (- 1 * b) = - 1 * (a mod b)" @qed
lemma div_minus_right: "a div - b = - a div b" using div_minus_minus @proof @have "- (- a) div - b = - a div b" @qed
lemma mod_minus_right: "a mod - b = - (- a mod b)"
  using mod_minus_minus @proof @have "- (- a) mod - b = - (- a mod b)" @qed
lemma div_minus1_right [simp]: "a div - 1 = - a" by (simp add: div_minus_right div_by_1)
lemma mod_minus1_right [simp]: "a mod - 1 = 0" by (simp add: mod_minus_right mod_by_1)
lemma mod_eq_dvd_iff: "a mod c = b mod c ⟷ c dvd a - b"
  using mod_diff_eq mod_0 dvd_eq_mod_eq_0 mod_mult_self2
@proof
  @case "c dvd a - b" @with @obtain k where "a - b = c * k" @have "a = b + c * k" @with @have "a = b + (a - b)"
    @end @end
  @have "(a mod c - b mod c) mod c = (a - b) mod c"
@qed

end

lemmas mod_simps = mod_add_left_eq mod_add_right_eq mod_mult_left_eq mod_mult_right_eq power_mod mod_minus_eq
  mod_diff_left_eq mod_diff_right_eq mod_Suc_eq

section ‹Division of natural numbers›

lemma div_less [simp]: "m < n ⟹ m div n = 0" by auto2
lemma mod_less [simp]: "m < n ⟹ m mod n = m" by auto2
lemma mod_less_divisor [simp]: "0 < n ⟹ m mod n < n" by auto2
lemma mod_le_divisor [simp]: "0 < n ⟹ m mod n ≤ n" by auto2
lemma mod_Suc_le_divisor [simp]: "m mod Suc n ≤ n" by auto2
lemma mod_less_eq_dividend [simp]: "m mod n ≤ m" by auto2
lemma div_by_Suc_0 [simp]: "m div Suc 0 = m" by auto2
lemma mod_by_Suc_0 [simp]: "m mod Suc 0 = 0" by auto2
lemma div_le_mono: "m ≤ n ⟹ m div k ≤ n div k" by auto2
lemma div_le_mono2: "0 < m ⟹ m ≤ n ⟹ k div n ≤ k div m"
@proof @have "m * (k div n) ≤ n * (k div n)" @have "m * (k div n) div m ≤ k div m" @qed
lemma Suc_div_le_mono [simp]: "m div n ≤ Suc m div n" by auto2
lemma div_times_less_eq_dividend [simp]: "m div n * n ≤ m" by auto2
lemma less_mult_imp_div_less: "m < i * n ⟹ m div n < i" @proof @contradiction @have "i * n ≤ m div n * n" @qed
lemma div_greater_zero_iff: "0 < m div n ⟷ n ≤ m ∧ 0 < n" by auto2
lemma div_if: "m div n = (if m < n ∨ n = 0 then 0 else Suc ((m - n) div n))" by (simp add: le_div_geq)
lemma div_geq: "0 < n ⟹ ¬ m < n ⟹ m div n = Suc ((m - n) div n)" by (simp add: le_div_geq)
lemma mod_geq: "¬ m < n ⟹ m mod n = (m - n) mod n" by auto2
lemma div_Suc: "Suc m div n = (if Suc m mod n = 0 then Suc (m div n) else m div n)"
  using div_mod_unique
@proof
  @case "n = 0"
  @case "Suc (m mod n) = n" @with @have "Suc m = n * Suc (m div n) + 0" @end
  @have "Suc m = n * (m div n) + Suc (m mod n)"
@qed

lemma mod_Suc_Suc_eq: "Suc (Suc (m mod n)) mod n = Suc (Suc m) mod n"
@proof @have "(m mod n + 2) mod n = (m + 2) mod n" @qed
lemma mod_eq_0D [dest!]: "m mod d = 0 ⟹ ∃q. m = d * q" @proof @have "m = d * (m div d)" @qed
lemma div2_Suc_Suc [simp]: "Suc (Suc m) div 2 = Suc (m div 2)" by auto2
lemma mod2_Suc_Suc [simp]: "Suc (Suc m) mod 2 = m mod 2" by auto2
lemma add_self_div_2 [simp]: "(m + m) div 2 = m" by auto2
lemma mod2_gr_0 [simp]: "0 < m mod 2 ⟷ m mod 2 = 1" by auto2
lemma Suc_n_div_2_gt_zero [simp]: "0 < n ⟹ 0 < Suc n div 2" by auto2
lemma div_2_gt_zero [simp]: "1 < n ⟹ 0 < n div 2" by auto2
lemma not_mod2_eq_Suc_0_eq_0 [simp]: "n mod 2 ≠ Suc 0 ⟷ n mod 2 = 0" by auto2
lemma nat_mod_eq_lemma: "x mod n = y mod n ⟹ y ≤ x ⟹ ∃q. x = y + n * q"
  using mod_eq_dvd_iff_nat @proof @have "n dvd x - y" @obtain q where "x - y = n * q" @have "x = y + n * q" @qed
lemma power_diff: "a ≠ 0 ⟹ n ≤ m ⟹ a ^ (m - n) = a ^ m div (a::nat) ^ n" by auto2
lemma div_nat_eqI: "n * q ≤ m ⟹ m < n * Suc q ⟹ m div n = q"
  using div_mod_unique @proof @have "m = n * q + (m - n * q)" @have "m - n * q < n" @qed

lemmas [simp] = div_le_dividend div_less_dividend div_mult_self_is_m div_mult_self1_is_m times_div_less_eq_dividend

section ‹Division of integers›

lemma zmod_int: "int (a mod b) = int a mod int b" by auto2
lemma zdiv_int: "int (a div b) = int a div int b" by auto2
lemmas of_nat_mod = zmod_int
lemmas of_nat_div = zdiv_int
lemma pos_mod_conj: "0 < (b::int) ⟹ 0 ≤ a mod b ∧ a mod b < b" by auto2
lemma neg_mod_conj: "(b::int) < 0 ⟹ a mod b ≤ 0 ∧ b < a mod b" by auto2
lemma pos_imp_zdiv_neg_iff: "0 < (b::int) ⟹ a div b < 0 ⟷ a < 0"
  using pos_imp_zdiv_nonneg_iff @proof @have "0 ≤ a div b ⟷ 0 ≤ a" @qed
lemma nat_div_distrib: "0 ≤ x ⟹ nat (x div y) = nat x div nat y"
@proof
  @case "0 < y" @with @have "int (nat x div nat y) = x div y" @with @have "int (nat x) = x" @have "int (nat y) = y"
    @end @end
  @case "y = 0"
  @have "x div y ≤ 0"
  @have "nat y = 0"
@qed

lemma nat_mod_distrib: "0 ≤ x ⟹ 0 ≤ y ⟹ nat (x mod y) = nat x mod nat y"
@proof @have "int (nat x mod nat y) = x mod y" @with @have "int (nat x) = x" @have "int (nat y) = y" @end @qed
lemmas abs_dvd_iff [simp] = zdvd_abs(1)
lemmas dvd_abs_iff [simp] = zdvd_abs(2)
lemma zdvd1_eq [simp]: "(x::int) dvd 1 ⟷ ¦x¦ = 1" @proof @have "¦x¦ dvd 1 ⟷ x dvd 1" @qed
lemma zdvd_not_zless: "0 < (m::int) ⟹ m < n ⟹ ¬ n dvd m" by auto2
lemma zdvd_antisym_abs: "(a::int) dvd b ⟹ b dvd a ⟹ ¦a¦ = ¦b¦" by auto2
lemma zmod_eq_0_iff: "(m::int) mod d = 0 ⟷ (∃q. m = d * q)" @proof @have "m mod d = 0 ⟶ m = d * (m div d)" @qed
lemma zdiv_zmod_product: "0 < (c::int) ⟹ 0 < b ⟹ a div (b * c) = a div b div c"
  using zdiv_unique
@proof
  @have "b * (a div b) = b * (c * (a div b div c) + a div b mod c)"
  @have "a = b * c * (a div b div c) + (b * (a div b mod c) + a mod b)"
  @have "b * (a div b mod c + 1) ≤ b * c"
  @have "0 ≤ b * (a div b mod c)"
@qed

lemma zdiv_zmult2_eq: "0 ≤ (c::int) ⟹ a div (b * c) = a div b div c"
  using zdiv_zmod_product div_minus_minus
@proof
  @case "c = 0"
  @case "b = 0"
  @case "0 < b"
  @have "- a div (- b * c) = - a div - b div c"
  @have "- a div - (b * c) = a div (b * c)"
@qed

lemmas [simp] = pos_mod_sign pos_mod_bound neg_mod_sign neg_mod_bound div_pos_pos_trivial mod_pos_pos_trivial
  int_dvd_int_iff

section ‹Parity›

text ‹In Isabelle ‹even a› abbreviates ‹2 dvd a›. Here it is a constant, and the simplifier turns the other form
  into it.›

class semiring_parity = semiring_div +
  assumes parity_of_remainder: "a mod 2 = 0 ∨ a mod 2 = 1" and one_mod_two_eq_one [simp]: "1 mod 2 = 1"

instance nat :: semiring_parity by auto2
instance int :: semiring_parity by auto2

context semiring_parity
begin

lemma two_dvd_iff_even [simp]: "2 dvd a ⟷ even a" by auto2
lemma even_iff_mod_2_eq_zero: "even a ⟷ a mod 2 = 0" by (simp add: dvd_eq_mod_eq_0)
lemma odd_iff_mod_2_eq_one: "odd a ⟷ a mod 2 = 1"
  using even_iff_mod_2_eq_zero parity_of_remainder @proof @have "0 ≠ 1" @qed
lemma not_mod_2_eq_0_eq_1 [simp]: "a mod 2 ≠ 0 ⟷ a mod 2 = 1" using parity_of_remainder @proof @have "0 ≠ 1" @qed
lemma not_mod_2_eq_1_eq_0 [simp]: "a mod 2 ≠ 1 ⟷ a mod 2 = 0" using parity_of_remainder @proof @have "0 ≠ 1" @qed
lemma mod2_eq_if: "a mod 2 = (if even a then 0 else 1)" by (simp add: even_iff_mod_2_eq_zero parity_of_remainder)
lemma parity_cases [case_names even odd]: "(even a ⟹ a mod 2 = 0 ⟹ P) ⟹ (odd a ⟹ a mod 2 = 1 ⟹ P) ⟹ P"
  using mod2_eq_if @proof @have "a mod 2 = (if even a then 0 else 1)" @qed
lemma even_zero [simp]: "even 0" by auto2
lemma odd_one [simp]: "odd 1" by (simp add: odd_iff_mod_2_eq_one one_mod_two_eq_one)
lemma even_two_times_div_two: "even a ⟹ 2 * (a div 2) = a" by (simp add: dvd_mult_div_cancel)
lemma odd_two_times_div_two_succ [simp]: "odd a ⟹ 2 * (a div 2) + 1 = a"
  using odd_iff_mod_2_eq_one mult_div_mod_eq @proof @have "2 * (a div 2) + a mod 2 = a" @qed
lemma evenE [elim?]: "even a ⟹ (⋀b. a = 2 * b ⟹ thesis) ⟹ thesis" @proof @obtain k where "a = 2 * k" @qed
lemma oddE [elim?]: "odd a ⟹ (⋀b. a = 2 * b + 1 ⟹ thesis) ⟹ thesis"
  using odd_two_times_div_two_succ @proof @have "2 * (a div 2) + 1 = a" @qed
lemma even_add [simp]: "even (a + b) ⟷ (even a ⟷ even b)"
  using dvd_add_left_iff dvd_add_right_iff odd_two_times_div_two_succ
@proof
  @case "even a"
  @case "even b"
  @have "(2 * (a div 2) + 1) + (2 * (b div 2) + 1) = 2 * (a div 2 + b div 2 + 1)"
@qed

lemma odd_add [simp]: "odd (a + b) ⟷ ¬ (odd a ⟷ odd b)" by (simp add: even_add)
lemma even_plus_one_iff [simp]: "even (a + 1) ⟷ odd a" by (simp add: even_add odd_one)
lemma even_mult_iff [simp]: "even (a * b) ⟷ even a ∨ even b"
  using dvd_add_right_iff odd_two_times_div_two_succ
@proof
  @case "even a"
  @case "even b"
  @have "(2 * (a div 2) + 1) * b = 2 * (a div 2 * b) + b"
  @have "2 dvd 2 * (a div 2 * b)"
@qed

lemma even_power [simp]: "even (a ^ n) ⟷ even a ∧ 0 < n" using even_mult_iff odd_one @proof @induct n @qed

end

lemmas even_times_iff = even_mult_iff
lemma even_Suc_Suc_iff [simp]: "even (Suc (Suc n)) ⟷ even n" by auto2
lemma even_diff_nat [simp]: "even (m - n) ⟷ m < n ∨ even (m + (n::nat))" by auto2
lemma odd_pos: "odd n ⟹ 0 < (n::nat)" by auto2
lemma odd_Suc_minus_one [simp]: "odd n ⟹ Suc (n - Suc 0) = n" by auto2
lemma even_Suc_div_two [simp]: "even n ⟹ Suc n div 2 = n div 2" by auto2
lemma odd_Suc_div_two [simp]: "odd n ⟹ Suc n div 2 = Suc (n div 2)" by auto2
lemma odd_two_times_div_two_nat [simp]: "odd n ⟹ 2 * (n div 2) = n - (1::nat)" by auto2
lemma even_minus [simp]: "even (- a) ⟷ even (a::int)" by auto2
lemma even_diff [simp]: "even (a - b) ⟷ even (a + (b::int))" by auto2
lemma even_int_iff [simp]: "even (int n) ⟷ even n" by auto2
lemma neg_one_even_power [simp]: "even n ⟹ (- 1) ^ n = (1::'a::comm_ring_1)" by auto2
lemma neg_one_odd_power [simp]: "odd n ⟹ (- 1) ^ n = (- 1 :: 'a::comm_ring_1)" by auto2
lemma power_minus_even [simp]: "even n ⟹ (- a) ^ n = (a::'a::comm_ring_1) ^ n" by (simp add: power_minus)
lemma power_minus_odd [simp]: "odd n ⟹ (- a) ^ n = - ((a::'a::comm_ring_1) ^ n)" by (simp add: power_minus)
lemma parity_induct [case_names zero even odd]: "P 0 ⟹ (⋀n. P n ⟹ P (2 * n)) ⟹ (⋀n. P n ⟹ P (Suc (2 * n))) ⟹ P n"
@proof
  @strong_induct n
  @case "n = 0"
  @apply_induct_hyp "n div 2"
  @case "n = 2 * (n div 2)"
  @have "n = Suc (2 * (n div 2))"
@qed

lemma Suc_double_not_eq_double: "Suc (2 * m) ≠ 2 * n" by auto2
lemma double_not_eq_Suc_double: "2 * m ≠ Suc (2 * n)" by auto2
lemma odd_even_add: "odd a ⟹ odd b ⟹ even (a + (b::'a::semiring_parity))" by (simp add: even_add)
lemma even_nat_iff: "0 ≤ k ⟹ even (nat k) ⟷ even k" by auto2

declare even_Suc [simp]

section ‹Quotient and remainder as a pair›

definition divmod_nat :: "nat ⇒ nat ⇒ nat × nat" where divmod_nat_div_mod: "divmod_nat m n = (m div n, m mod n)"

lemmas divmod_nat_def = divmod_nat_div_mod
lemma fst_divmod_nat [simp]: "fst (divmod_nat m n) = m div n" by (simp add: divmod_nat_div_mod)
lemma snd_divmod_nat [simp]: "snd (divmod_nat m n) = m mod n" by (simp add: divmod_nat_div_mod)

qualify_const Divides divmod_nat
hide_const (open) divmod_nat

end
