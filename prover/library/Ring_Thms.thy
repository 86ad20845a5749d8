theory Ring_Thms
  imports Group_Thms
begin

text ‹Laws of semirings and rings: signs of products, absolute values, powers and the cast from the natural numbers.
  None of this is a rule of the search.›

section ‹Products›

lemma one_neq_zero [simp]: "1 ≠ (0::'a::zero_neq_one)" by auto2
lemma combine_common_factor: "a * e + (b * e + c) = (a + b) * e + (c::'a::semiring)"
  by (simp add: distrib_right add.assoc)
lemma left_diff_distrib' [algebra_simps, field_simps]: "(b - c) * a = b * a - c * (a::'a::comm_semiring_1_cancel)"
  by (simp add: right_diff_distrib' mult.commute)
lemma mult_not_zero: "a * b ≠ 0 ⟹ a ≠ 0 ∧ b ≠ (0::'a::mult_zero)" by auto2
lemma mult_2: "2 * z = z + (z::'a::semiring_1)"
  using one_add_one distrib_right @proof @have "(1 + 1) * z = z + z" @qed
lemma mult_2_right: "z * 2 = z + (z::'a::semiring_1)"
  using one_add_one distrib_left @proof @have "z * (1 + 1) = z + z" @qed

context ring
begin

lemma minus_mult_left: "- (a * b) = - a * b" by auto2
lemma minus_mult_right: "- (a * b) = a * - b" by auto2
lemma minus_mult_commute: "- a * b = a * - b" by auto2

end

context ring_1
begin

lemma mult_minus1 [simp]: "- 1 * z = - z" by auto2
lemma mult_minus1_right [simp]: "z * - 1 = - z" by auto2

end

context ring_no_zero_divisors
begin

lemma mult_cancel_left [simp]: "c * a = c * b ⟷ c = 0 ∨ a = b" by (simp add: nonzero_mult_left_cancel)
lemma mult_cancel_right [simp]: "a * c = b * c ⟷ c = 0 ∨ a = b" by (simp add: nonzero_mult_right_cancel)

end

context idom
begin

lemma mult_cancel_left1 [simp]: "c = c * b ⟷ c = 0 ∨ b = 1"
  using mult_cancel_left @proof @have "c * 1 = c * b ⟷ c = 0 ∨ 1 = b" @qed
lemma mult_cancel_left2 [simp]: "c * a = c ⟷ c = 0 ∨ a = 1" by (simp add: mult_cancel_left1)
lemma mult_cancel_right1 [simp]: "c = b * c ⟷ c = 0 ∨ b = 1"
  using mult_cancel_right @proof @have "1 * c = b * c ⟷ c = 0 ∨ 1 = b" @qed
lemma mult_cancel_right2 [simp]: "a * c = c ⟷ c = 0 ∨ a = 1" by (simp add: mult_cancel_right1)
lemma square_eq_iff: "a * a = b * b ⟷ a = b ∨ a = - b"
  using right_minus_eq @proof @have "(a - b) * (a + b) = a * a - b * b" @have "a + b = a - - b" @qed

end

lemma of_bool_eq [simp]: "of_bool False = (0::'a::zero_neq_one)" "of_bool True = (1::'a)" by auto2+
lemma split_of_bool [split]: "P (of_bool p :: 'a::zero_neq_one) ⟷ (p ⟶ P 1) ∧ (¬ p ⟶ P 0)" by auto2
lemma semiring_normalization_rules:
  "a * m + b * m = (a + b) * (m::'a::comm_semiring_1)"
  "a * m + m = (a + 1) * m"
  "m + a * m = (a + 1) * m"
  "m + m = (1 + 1) * m"
  "0 + a = a"
  "a + 0 = a"
  "a * b = b * a"
  "(a + b) * c = a * c + b * c"
  "0 * a = 0"
  "a * 0 = 0"
  "1 * a = a"
  "a * 1 = a"
  "a * b * (c * d) = a * c * (b * d)"
  "a * b * (c * d) = a * (b * (c * d))"
  "a * b * (c * d) = c * (a * b * d)"
  "a * b * c = a * c * b"
  "a * b * c = a * (b * c)"
  "a * (c * d) = a * c * d"
  "a * (c * d) = c * (a * d)"
  "a + b + (c + d) = a + c + (b + d)"
  "a + b + c = a + (b + c)"
  "a + (c + d) = c + (a + d)"
  "a + b + c = a + c + b"
  "a + c = c + a"
  "a + (c + d) = a + c + d"
  "a ^ p * a ^ q = a ^ (p + q)"
  "a * a ^ q = a ^ Suc q"
  "a ^ q * a = a ^ Suc q"
  "a * a = a⇧2"
  "(a * b) ^ q = a ^ q * b ^ q"
  "(a ^ p) ^ q = a ^ (p * q)"
  "a ^ 0 = 1"
  "a ^ 1 = a"
  "a * (b + c) = a * b + a * c"
  "a ^ Suc q = a * a ^ q"
  by auto2+

lemmas [algebra_simps, field_simps] = distrib_right distrib_left right_diff_distrib' right_diff_distrib
  left_diff_distrib
lemmas [simp] = mult_zero_left mult_zero_right zero_neq_one mult_minus_left mult_minus_right minus_mult_minus
  mult_eq_0_iff

section ‹Signs of products›

context ordered_semiring
begin

lemma mult_mono': "a ≤ b ⟹ c ≤ d ⟹ 0 ≤ a ⟹ 0 ≤ c ⟹ a * c ≤ b * d"
@proof @have "a * c ≤ b * c" @have "b * c ≤ b * d" @qed

end

context ordered_semiring_0
begin

lemma mult_nonpos_nonneg: "a ≤ 0 ⟹ 0 ≤ b ⟹ a * b ≤ 0" @proof @have "a * b ≤ 0 * b" @qed

end

context linordered_semiring
begin

lemma mult_left_less_imp_less: "c * a < c * b ⟹ 0 ≤ c ⟹ a < b" @proof @case "a < b" @have "c * b ≤ c * a" @qed
lemma mult_right_less_imp_less: "a * c < b * c ⟹ 0 ≤ c ⟹ a < b" @proof @case "a < b" @have "b * c ≤ a * c" @qed

end

context linordered_semiring_strict
begin

lemma mult_left_le_imp_le: "c * a ≤ c * b ⟹ 0 < c ⟹ a ≤ b" @proof @case "a ≤ b" @have "c * b < c * a" @qed
lemma mult_right_le_imp_le: "a * c ≤ b * c ⟹ 0 < c ⟹ a ≤ b" @proof @case "a ≤ b" @have "b * c < a * c" @qed
lemma mult_strict_mono': "a < b ⟹ c < d ⟹ 0 ≤ a ⟹ 0 ≤ c ⟹ a * c < b * d"
@proof @have "a * c ≤ b * c" @have "b * c < b * d" @qed
lemma mult_less_le_imp_less: "a < b ⟹ c ≤ d ⟹ 0 ≤ a ⟹ 0 < c ⟹ a * c < b * d"
@proof @have "a * c < b * c" @have "b * c ≤ b * d" @qed
lemma mult_le_less_imp_less: "a ≤ b ⟹ c < d ⟹ 0 < a ⟹ 0 ≤ c ⟹ a * c < b * d"
@proof @have "a * c ≤ b * c" @have "b * c < b * d" @qed
lemma zero_less_mult_pos: "0 < a * b ⟹ 0 < a ⟹ 0 < b" @proof @case "0 < b" @have "a * b ≤ a * 0" @qed

end

context linordered_semidom
begin

lemma not_one_less_zero [simp]: "¬ 1 < 0" @proof @have "0 < 1" @qed
lemma le_add_diff_inverse2 [simp]: "b ≤ a ⟹ a - b + b = a" by (simp add: diff_add_of_le)
lemma le_add_diff_inverse [simp]: "b ≤ a ⟹ b + (a - b) = a" by (simp add: diff_add_of_le add.commute)
lemma add_diff_inverse: "¬ a < b ⟹ b + (a - b) = a" using le_add_diff_inverse @proof @have "b ≤ a" @qed
lemma mult_left_le: "c ≤ 1 ⟹ 0 ≤ a ⟹ a * c ≤ a" @proof @have "a * c ≤ a * 1" @qed
lemma mult_le_one: "a ≤ 1 ⟹ 0 ≤ b ⟹ b ≤ 1 ⟹ a * b ≤ 1" @proof @have "a * b ≤ 1 * b" @qed
lemma less_1_mult: "1 < m ⟹ 1 < n ⟹ 1 < m * n" @proof @have "0 < 1" @have "1 * n < m * n" @qed

end

context ordered_ring
begin

lemma mult_left_mono_neg: "b ≤ a ⟹ c ≤ 0 ⟹ c * a ≤ c * b" @proof @have "- c * b ≤ - c * a" @qed
lemma mult_right_mono_neg: "b ≤ a ⟹ c ≤ 0 ⟹ a * c ≤ b * c" @proof @have "b * - c ≤ a * - c" @qed

end

context linordered_ring_strict
begin

lemma not_square_less_zero [simp]: "¬ a * a < 0" @proof @have "0 ≤ a * a" @qed
lemma mult_strict_left_mono_neg: "b < a ⟹ c < 0 ⟹ c * a < c * b"
  using neg_less_iff_less neg_0_less_iff_less @proof @have "- c * b < - c * a" @qed
lemma mult_strict_right_mono_neg: "b < a ⟹ c < 0 ⟹ a * c < b * c"
  using neg_less_iff_less neg_0_less_iff_less @proof @have "b * - c < a * - c" @qed
lemma mult_neg_neg: "a < 0 ⟹ b < 0 ⟹ 0 < a * b" by (simp add: zero_less_mult_iff)
lemma mult_less_0_iff: "a * b < 0 ⟷ 0 < a ∧ b < 0 ∨ a < 0 ∧ 0 < b"
  using zero_le_mult_iff @proof @have "0 ≤ a * b ⟷ ¬ a * b < 0" @qed
lemma mult_less_cancel_left_disj: "c * a < c * b ⟷ 0 < c ∧ a < b ∨ c < 0 ∧ b < a"
  using zero_less_mult_iff right_diff_distrib diff_gt_0_iff_gt diff_less_0_iff_less
@proof @have "0 < c * (b - a) ⟷ c * a < c * b" @qed

lemma mult_less_cancel_right_disj: "a * c < b * c ⟷ 0 < c ∧ a < b ∨ c < 0 ∧ b < a"
  using zero_less_mult_iff left_diff_distrib diff_gt_0_iff_gt diff_less_0_iff_less
@proof @have "0 < (b - a) * c ⟷ a * c < b * c" @qed

lemma mult_le_cancel_left: "c * a ≤ c * b ⟷ (0 < c ⟶ a ≤ b) ∧ (c < 0 ⟶ b ≤ a)"
  using mult_less_cancel_left_disj @proof @have "c * b < c * a ⟷ ¬ c * a ≤ c * b" @qed
lemma mult_le_cancel_right: "a * c ≤ b * c ⟷ (0 < c ⟶ a ≤ b) ∧ (c < 0 ⟶ b ≤ a)"
  using mult_less_cancel_right_disj @proof @have "b * c < a * c ⟷ ¬ a * c ≤ b * c" @qed
lemma mult_le_cancel_left_pos: "0 < c ⟹ c * a ≤ c * b ⟷ a ≤ b" by (simp add: mult_le_cancel_left)
lemma mult_less_cancel_left_pos: "0 < c ⟹ c * a < c * b ⟷ a < b" by (simp add: mult_less_cancel_left_disj)

end

context linordered_ring_strict
begin

lemma split_mult_pos_le: "0 ≤ a ∧ 0 ≤ b ∨ a ≤ 0 ∧ b ≤ 0 ⟹ 0 ≤ a * b" by auto2
lemma mult_less_cancel_right: "a * c < b * c ⟷ (0 ≤ c ⟶ a < b) ∧ (c ≤ 0 ⟶ b < a)"
  by (simp add: mult_less_cancel_right_disj)
lemma mult_less_cancel_left: "c * a < c * b ⟷ (0 ≤ c ⟶ a < b) ∧ (c ≤ 0 ⟶ b < a)"
  by (simp add: mult_less_cancel_left_disj)

end

lemmas mult_right_cancel = nonzero_mult_right_cancel
lemma le_numeral_extra: "(0::'a::linordered_semidom) ≤ 1" "¬ (1::'a) ≤ 0" "(0::'a) ≤ 0" "(1::'a) ≤ 1"
  by (simp_all add: zero_le_one not_one_le_zero)
lemma less_numeral_extra: "(0::'a::linordered_semidom) < 1" "¬ (1::'a) < 0" "¬ (0::'a) < 0" "¬ (1::'a) < 1"
  by (simp_all add: not_one_less_zero)
lemma zero_less_two: "(0::'a::linordered_semidom) < 2" @proof @have "of_nat 0 < (of_nat 2 :: 'a)" @qed
lemmas sign_simps = zero_less_mult_iff mult_less_0_iff

lemmas [simp] = mult_nonneg_nonneg mult_pos_pos zero_le_square zero_less_one zero_le_one not_one_le_zero

section ‹Absolute values and signs›

context linordered_ring
begin

lemma abs_zero [simp]: "¦0¦ = 0" by auto2
lemma abs_idempotent [simp]: "¦¦a¦¦ = ¦a¦" @proof @have "0 ≤ ¦a¦" @qed
lemma abs_eq_0 [simp]: "¦a¦ = 0 ⟷ a = 0" @proof @have "- (- a) = a" @qed
lemma abs_0_eq [simp]: "0 = ¦a¦ ⟷ a = 0" by (simp add: abs_eq_0)
lemma abs_le_zero_iff [simp]: "¦a¦ ≤ 0 ⟷ a = 0" using abs_eq_0 @proof @have "0 ≤ ¦a¦" @qed
lemma zero_less_abs_iff [simp]: "0 < ¦a¦ ⟷ a ≠ 0" using abs_eq_0 @proof @have "0 ≤ ¦a¦" @qed
lemma abs_not_less_zero [simp]: "¬ ¦a¦ < 0" @proof @have "0 ≤ ¦a¦" @qed
lemma abs_ge_minus_self: "- a ≤ ¦a¦" @proof @have "0 ≤ a ⟶ - a ≤ 0" @qed
lemma abs_of_pos: "0 < a ⟹ ¦a¦ = a" by auto2
lemma abs_of_neg: "a < 0 ⟹ ¦a¦ = - a" by auto2
lemma abs_le_iff: "¦a¦ ≤ b ⟷ a ≤ b ∧ - a ≤ b"
  using abs_ge_self abs_ge_minus_self @proof @have "a ≤ ¦a¦" @have "- a ≤ ¦a¦" @qed
lemma abs_less_iff: "¦a¦ < b ⟷ a < b ∧ - a < b"
  using abs_ge_self abs_ge_minus_self @proof @have "a ≤ ¦a¦" @have "- a ≤ ¦a¦" @qed
lemma abs_leI: "a ≤ b ⟹ - a ≤ b ⟹ ¦a¦ ≤ b" by auto2
lemma abs_le_D1: "¦a¦ ≤ b ⟹ a ≤ b" by (simp add: abs_le_iff)
lemma abs_le_D2: "¦a¦ ≤ b ⟹ - a ≤ b" by (simp add: abs_le_iff)
lemma abs_minus_commute: "¦a - b¦ = ¦b - a¦" using abs_minus_cancel @proof @have "¦- (a - b)¦ = ¦a - b¦" @qed

end

context linordered_idom
begin

lemma abs_one [simp]: "¦1¦ = 1" @proof @have "0 < 1" @qed
lemma abs_mult_self_eq [simp]: "¦a¦ * ¦a¦ = a * a" by auto2
lemma abs_triangle_ineq4: "¦a - b¦ ≤ ¦a¦ + ¦b¦"
  using abs_triangle_ineq abs_minus_cancel @proof @have "¦a + - b¦ ≤ ¦a¦ + ¦- b¦" @qed
lemma abs_triangle_ineq2: "¦a¦ - ¦b¦ ≤ ¦a - b¦"
  using abs_triangle_ineq diff_le_eq @proof @have "¦a - b + b¦ ≤ ¦a - b¦ + ¦b¦" @qed
lemma sgn_0 [simp]: "sgn 0 = 0" by auto2
lemma sgn_pos [simp]: "0 < a ⟹ sgn a = 1" by auto2
lemma sgn_neg [simp]: "a < 0 ⟹ sgn a = - 1" by auto2
lemma abs_sgn: "¦k¦ = k * sgn k" by auto2
lemma mult_sgn_abs: "sgn x * ¦x¦ = x" by auto2

end

lemmas abs_0 = abs_zero
lemmas abs_1 = abs_one
lemmas abs_abs = abs_idempotent
lemmas abs_minus = abs_minus_cancel

lemmas [simp] = abs_ge_zero abs_minus_cancel abs_of_nonneg abs_of_nonpos

section ‹The cast from the natural numbers›

lemma of_nat_id [simp]: "of_nat n = n" by auto2
lemma of_nat_eq_0_iff [simp]: "of_nat m = (0::'a::linordered_semidom) ⟷ m = 0"
  using of_nat_eq_iff @proof @have "of_nat 0 = (0::'a)" @qed
lemma of_nat_0_eq_iff [simp]: "(0::'a::linordered_semidom) = of_nat n ⟷ 0 = n" by (simp add: of_nat_eq_0_iff)
lemma of_nat_less_0_iff [simp]: "¬ of_nat m < (0::'a::linordered_semidom)" @proof @have "(0::'a) ≤ of_nat m" @qed
lemma of_nat_le_0_iff [simp]: "of_nat m ≤ (0::'a::linordered_semidom) ⟷ m = 0"
@proof @have "of_nat m ≤ (of_nat 0 :: 'a) ⟷ m ≤ 0" @qed
lemma of_nat_0_less_iff [simp]: "(0::'a::linordered_semidom) < of_nat n ⟷ 0 < n"
@proof @have "of_nat 0 < (of_nat n :: 'a) ⟷ 0 < n" @qed
lemma of_nat_mono: "i ≤ j ⟹ of_nat i ≤ (of_nat j :: 'a::linordered_semidom)" by auto2
lemma abs_of_nat [simp]: "¦of_nat n¦ = (of_nat n :: 'a::linordered_idom)" @proof @have "(0::'a) ≤ of_nat n" @qed
lemma inj_of_nat: "inj (of_nat :: nat ⇒ 'a::linordered_semidom)" by (simp add: of_nat_eq_iff)
lemmas less_imp_of_nat_less = of_nat_less
lemma of_nat_less_imp_less: "of_nat m < (of_nat n :: 'a::linordered_semidom) ⟹ m < n" by auto2
lemma of_nat_min: "of_nat (min x y) = (min (of_nat x) (of_nat y) :: 'a::linordered_semidom)" by auto2
lemma of_nat_max: "of_nat (max x y) = (max (of_nat x) (of_nat y) :: 'a::linordered_semidom)" by auto2

lemmas [simp] = of_nat_0 of_nat_Suc of_nat_1 of_nat_add of_nat_mult of_nat_power of_nat_eq_iff of_nat_0_le_iff
  of_nat_less_iff of_nat_le_iff

section ‹Powers›

lemmas power_0 [simp] = power.simps(1)
lemmas power_Suc [simp] = power.simps(2)
lemmas power_add = monoid_power_add
lemmas power_mult = monoid_power_mult
lemmas power_one [simp] = monoid_power_one
lemmas power_one_right [simp] = monoid_power_1
lemmas power2_eq_square = monoid_square

context monoid_mult
begin

lemma power_Suc0_right [simp]: "a ^ Suc 0 = a" by auto2
lemma power_commutes: "a ^ n * a = a * a ^ n" @proof @have "a ^ (n + 1) = a ^ Suc n" @qed
lemma power_Suc2: "a ^ Suc n = a ^ n * a" by (simp add: power_commutes)
lemma power3_eq_cube: "a ^ 3 = a * a * a" @proof @have "a ^ (2 + 1) = a * a * a" @qed
lemma power_even_eq: "a ^ (2 * n) = (a ^ n)⇧2" @proof @have "a ^ (n * 2) = (a ^ n)⇧2" @qed
lemma power_minus_mult: "0 < n ⟹ a ^ (n - 1) * a = a ^ n" @proof @have "a ^ (n - 1 + 1) = a ^ n" @qed
lemma power_eq_if: "p ^ m = (if m = 0 then 1 else p * p ^ (m - 1))" @proof @cases m @qed

end

context comm_monoid_mult
begin

lemma power_mult_distrib [field_simps]: "(a * b) ^ n = a ^ n * b ^ n"
  by (induct n) (simp_all add: mult.assoc mult.left_commute)

end

context semiring_1
begin

lemma power_0_Suc [simp]: "0 ^ Suc n = 0" by auto2
lemma power_0_left: "0 ^ n = (if n = 0 then 1 else 0)" @proof @cases n @qed
lemma zero_power: "0 < n ⟹ 0 ^ n = 0" @proof @cases n @qed
lemma zero_power2 [simp]: "0⇧2 = 0" by auto2

end

context semidom
begin

lemma power_eq_0_iff [simp]: "a ^ n = 0 ⟷ a = 0 ∧ 0 < n" @proof @induct n @qed
lemma power_not_zero: "a ≠ 0 ⟹ a ^ n ≠ 0" @proof @induct n @qed

end

context comm_ring_1
begin

lemma power2_minus [simp]: "(- a)⇧2 = a⇧2" by auto2
lemma power2_commute: "(x - y)⇧2 = (y - x)⇧2" by auto2

end

context linordered_semidom
begin

lemma zero_less_power [simp]: "0 < a ⟹ 0 < a ^ n" by auto2
lemma one_le_power [simp]: "1 ≤ a ⟹ 1 ≤ a ^ n"
@proof @have "0 < 1" @induct n @with @subgoal "n = Suc k" @have "1 * a ^ k ≤ a * a ^ k" @endgoal @end @qed
lemma power_mono: "a ≤ b ⟹ 0 ≤ a ⟹ a ^ n ≤ b ^ n"
  using mult_mono
@proof @induct n @with @subgoal "n = Suc k" @have "0 ≤ a ^ k" @have "a * a ^ k ≤ b * a ^ k" @endgoal @end @qed

lemma power_gt1: "1 < a ⟹ 1 < a ^ Suc n"
  using one_le_power @proof @have "0 < 1" @have "1 ≤ a ^ n" @have "a * 1 ≤ a * a ^ n" @qed
lemma one_less_power [simp]: "1 < a ⟹ 0 < n ⟹ 1 < a ^ n" using power_gt1 @proof @cases n @qed
lemma power_increasing: "n ≤ N ⟹ 1 ≤ a ⟹ a ^ n ≤ a ^ N"
  using one_le_power
@proof
  @obtain k where "N = n + k"
  @have "0 < 1"
  @have "0 ≤ a ^ n"
  @have "a ^ n * 1 ≤ a ^ n * a ^ k"
@qed

lemma power_strict_increasing: "n < N ⟹ 1 < a ⟹ a ^ n < a ^ N"
  using one_less_power
@proof
  @obtain k where "0 < k" "N = n + k"
  @have "0 < 1"
  @have "0 < a ^ n"
  @have "a ^ n * 1 < a ^ n * a ^ k"
@qed

lemma power_increasing_iff [simp]: "1 < b ⟹ b ^ x ≤ b ^ y ⟷ x ≤ y"
  using power_increasing power_strict_increasing @proof @case "x ≤ y" @have "b ^ y < b ^ x" @qed
lemma power_strict_increasing_iff [simp]: "1 < b ⟹ b ^ x < b ^ y ⟷ x < y"
  using power_increasing_iff @proof @have "b ^ y ≤ b ^ x ⟷ y ≤ x" @qed
lemma power_inject_exp [simp]: "1 < a ⟹ a ^ m = a ^ n ⟷ m = n"
  using power_increasing_iff @proof @have "a ^ m ≤ a ^ n ⟷ m ≤ n" @have "a ^ n ≤ a ^ m ⟷ n ≤ m" @qed
lemma power_le_imp_le_exp: "1 < a ⟹ a ^ m ≤ a ^ n ⟹ m ≤ n" by (simp add: power_increasing_iff)
lemma power_less_imp_less_exp: "1 < a ⟹ a ^ m < a ^ n ⟹ m < n" by (simp add: power_strict_increasing_iff)
lemma power_less_imp_less_base: "a ^ n < b ^ n ⟹ 0 ≤ b ⟹ a < b"
  using power_mono @proof @case "a < b" @have "b ^ n ≤ a ^ n" @qed
lemma power_strict_mono: "a < b ⟹ 0 ≤ a ⟹ 0 < n ⟹ a ^ n < b ^ n"
  using power_mono
@proof
  @obtain k where "n = Suc k"
  @have "a ^ k ≤ b ^ k"
  @have "0 < b ^ k"
  @have "a * a ^ k ≤ a * b ^ k"
  @have "a * b ^ k < b * b ^ k"
@qed

lemma power_le_one: "0 ≤ a ⟹ a ≤ 1 ⟹ a ^ n ≤ 1" using power_mono @proof @have "a ^ n ≤ 1 ^ n" @qed
lemma self_le_power: "1 ≤ a ⟹ 0 < n ⟹ a ≤ a ^ n" using power_increasing @proof @have "a ^ 1 ≤ a ^ n" @qed

end

context linordered_idom
begin

lemma zero_le_power2 [simp]: "0 ≤ a⇧2" by auto2
lemma power2_less_0 [simp]: "¬ a⇧2 < 0" @proof @have "0 ≤ a * a" @qed
lemma power2_abs [simp]: "¦a¦⇧2 = a⇧2" by auto2
lemma power_abs: "¦a ^ n¦ = ¦a¦ ^ n" using abs_one @proof @induct n @qed

end

lemma nat_one_le_power [simp]: "Suc 0 ≤ i ⟹ Suc 0 ≤ i ^ n" by auto2
lemma nat_zero_less_power_iff [simp]: "0 < x ^ n ⟷ 0 < (x::nat) ∨ n = 0" @proof @cases n @qed
lemma power_Suc_0 [simp]: "Suc 0 ^ n = Suc 0" by auto2
lemma nat_power_eq_Suc_0_iff [simp]: "x ^ m = Suc 0 ⟷ m = 0 ∨ x = Suc 0" @proof @cases m @qed
lemma ex_power_ivl1: "2 ≤ b ⟹ 1 ≤ k ⟹ ∃n. b ^ n ≤ k ∧ k < (b::nat) ^ (n + 1)"
@proof
  @have "k < 2 ^ k"
  @have "2 ^ k ≤ b ^ k"
  @let "m = (LEAST m. k < b ^ m)"
  @have "k < b ^ m"
  @obtain n where "m = n + 1" @with @have "m = m - 1 + 1" @end
  @have "¬ k < b ^ n"
@qed

lemma ex_power_ivl2: "2 ≤ b ⟹ 2 ≤ k ⟹ ∃n. b ^ n < k ∧ k ≤ (b::nat) ^ (n + 1)"
  using ex_power_ivl1 @proof @obtain n where "b ^ n ≤ k - 1" "k - 1 < b ^ (n + 1)" @have "b ^ n < k" @qed

context linordered_semidom
begin

lemma power_less_power_Suc: "1 < a ⟹ a ^ n < a * a ^ n"
  using power_strict_increasing @proof @have "a ^ n < a ^ Suc n" @qed
lemma power_decreasing: "n ≤ N ⟹ 0 ≤ a ⟹ a ≤ 1 ⟹ a ^ N ≤ a ^ n"
  using power_le_one @proof @obtain k where "N = n + k" @have "0 ≤ a ^ n" @have "a ^ n * a ^ k ≤ a ^ n * 1" @qed
lemma power_le_imp_le_base: "a ^ Suc n ≤ b ^ Suc n ⟹ 0 ≤ b ⟹ a ≤ b"
  using power_strict_mono @proof @case "a ≤ b" @have "b ^ Suc n < a ^ Suc n" @qed
lemma power2_le_imp_le: "x⇧2 ≤ y⇧2 ⟹ 0 ≤ y ⟹ x ≤ y"
  using power_strict_mono @proof @case "x ≤ y" @have "y ^ 2 < x ^ 2" @qed

end

lemma one_power2: "1⇧2 = (1::'a::monoid_mult)" by auto2
lemma power_odd_eq: "a ^ Suc (2 * n) = a * ((a::'a::monoid_mult) ^ n)⇧2" by (simp add: power_even_eq)
lemma nat_power_less_imp_less: "0 < i ⟹ i ^ m < (i::nat) ^ n ⟹ m < n" by auto2
lemma power2_nat_le_eq_le: "m⇧2 ≤ n⇧2 ⟷ m ≤ (n::nat)" @proof @case "m ≤ n" @have "n * n < m * m" @qed
lemma power2_nat_le_imp_le: "m⇧2 ≤ n ⟹ m ≤ (n::nat)" by auto2

declare zero_le_power [simp]

end
