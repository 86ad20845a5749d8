theory Rings
  imports Groups
begin

section ‹Semirings›

class semiring = ab_semigroup_add + semigroup_mult +
  assumes distrib_right: "(a + b) * c = a * c + b * c" and distrib_left: "a * (b + c) = a * b + a * c"

class mult_zero = times + zero +
  assumes mult_zero_left [rewrite]: "0 * a = 0" and mult_zero_right [rewrite]: "a * 0 = 0"

class semiring_0 = semiring + comm_monoid_add + mult_zero

class semiring_0_cancel = semiring + cancel_comm_monoid_add
begin
lemma cancel_zero_times: "0 * a = 0" using distrib_right @proof @have "(0 + 0) * a = 0 * a + 0" @qed
lemma cancel_times_zero: "a * 0 = 0" using distrib_left @proof @have "a * (0 + 0) = a * 0 + 0" @qed

subclass semiring_0 by (simp add: cancel_zero_times cancel_times_zero)
end

class comm_semiring = ab_semigroup_add + ab_semigroup_mult + assumes distrib: "(a + b) * c = a * c + b * c"
begin
subclass semiring by (simp add: distrib mult.commute)
end

class comm_semiring_0 = comm_semiring + comm_monoid_add + mult_zero
begin
subclass semiring_0 ..
end

class zero_neq_one = zero + one + assumes zero_neq_one [resolve]: "0 ≠ 1"

class semiring_1 = zero_neq_one + semiring_0 + monoid_mult

class comm_semiring_1 = zero_neq_one + comm_semiring_0 + comm_monoid_mult
begin
subclass semiring_1 ..
end

class semiring_1_cancel = semiring + cancel_comm_monoid_add + zero_neq_one + monoid_mult
begin
subclass semiring_0_cancel ..
subclass semiring_1 ..
end

class comm_semiring_1_cancel = comm_semiring + cancel_comm_monoid_add + zero_neq_one + comm_monoid_mult +
  assumes right_diff_distrib': "a * (b - c) = a * b - a * c"
begin
subclass semiring_1_cancel ..
subclass comm_semiring_1 ..
end

class semiring_no_zero_divisors = semiring_0 + assumes no_zero_divisors: "a ≠ 0 ⟹ b ≠ 0 ⟹ a * b ≠ 0"
begin
lemma divisors_zero [forward]: "a * b = 0 ⟹ a = 0 ∨ b = 0" by (simp add: no_zero_divisors)
lemma mult_eq_0_iff: "a * b = 0 ⟷ a = 0 ∨ b = 0" by auto2
end

class semidom = comm_semiring_1_cancel + semiring_no_zero_divisors

class semiring_modulo = comm_semiring_1_cancel + modulo + assumes div_mult_mod_cancel: "a div b * b + a mod b = a"

section ‹Rings›

class ring = semiring + ab_group_add
begin
subclass semiring_0_cancel ..

lemma mult_minus_left [rewrite]: "- a * b = - (a * b)"
  using distrib_right minus_unique @proof @have "(a + - a) * b = 0" @qed

lemma mult_minus_right [rewrite]: "a * - b = - (a * b)"
  using distrib_left minus_unique @proof @have "a * (b + - b) = 0" @qed

lemma minus_mult_minus: "- a * - b = a * b" by auto2
lemma right_diff_distrib: "a * (b - c) = a * b - a * c" by (simp add: distrib_left)
lemma left_diff_distrib: "(a - b) * c = a * c - b * c" by (simp add: distrib_right)
end

class comm_ring = comm_semiring + ab_group_add
begin
subclass ring ..
subclass comm_semiring_0 ..
end

class ring_1 = ring + zero_neq_one + monoid_mult
begin
subclass semiring_1_cancel ..
end

class comm_ring_1 = comm_ring + zero_neq_one + comm_monoid_mult
begin
subclass ring_1 ..
subclass comm_semiring_1_cancel by (simp add: right_diff_distrib)
end

class ring_no_zero_divisors = ring + semiring_no_zero_divisors
begin
lemma nonzero_mult_left_cancel: "c ≠ 0 ⟹ c * a = c * b ⟷ a = b"
  using right_diff_distrib right_minus_eq @proof @have "c * (a - b) = c * a - c * b" @qed

lemma nonzero_mult_right_cancel: "c ≠ 0 ⟹ a * c = b * c ⟷ a = b"
  using left_diff_distrib right_minus_eq @proof @have "(a - b) * c = a * c - b * c" @qed
end

class idom = comm_ring_1 + semiring_no_zero_divisors
begin
subclass semidom ..
subclass ring_no_zero_divisors ..
end

lemmas ring_distribs = distrib_left distrib_right left_diff_distrib right_diff_distrib

section ‹Ordered semirings and rings›

class ordered_semiring = semiring + ordered_comm_monoid_add +
  assumes mult_left_mono [backward]: "a ≤ b ⟹ 0 ≤ c ⟹ c * a ≤ c * b"
    and mult_right_mono [backward]: "a ≤ b ⟹ 0 ≤ c ⟹ a * c ≤ b * c"
begin
lemma mult_mono: "a ≤ b ⟹ c ≤ d ⟹ 0 ≤ b ⟹ 0 ≤ c ⟹ a * c ≤ b * d"
@proof @have "a * c ≤ b * c" @have "b * c ≤ b * d" @qed
end

class ordered_semiring_0 = semiring_0 + ordered_semiring
begin
lemma mult_nonneg_nonneg [backward]: "0 ≤ a ⟹ 0 ≤ b ⟹ 0 ≤ a * b" @proof @have "a * 0 ≤ a * b" @qed
lemma mult_nonneg_nonpos [backward]: "0 ≤ a ⟹ b ≤ 0 ⟹ a * b ≤ 0" @proof @have "a * b ≤ a * 0" @qed
end

class ordered_comm_semiring = comm_semiring_0 + ordered_ab_semigroup_add +
  assumes comm_mult_left_mono: "a ≤ b ⟹ 0 ≤ c ⟹ c * a ≤ c * b"
begin
subclass ordered_semiring_0 by (simp add: comm_mult_left_mono mult.commute)
end

class linordered_semiring = ordered_semiring + linordered_cancel_ab_semigroup_add
begin
subclass semiring_0_cancel ..
subclass ordered_semiring_0 ..
subclass ordered_cancel_comm_monoid_add ..
end

class linordered_semiring_strict = semiring + comm_monoid_add + linordered_cancel_ab_semigroup_add +
  assumes mult_strict_left_mono [backward]: "a < b ⟹ 0 < c ⟹ c * a < c * b"
    and mult_strict_right_mono [backward]: "a < b ⟹ 0 < c ⟹ a * c < b * c"
begin
subclass semiring_0_cancel ..

lemma strict_left_mono: "a ≤ b ⟹ 0 ≤ c ⟹ c * a ≤ c * b"
@proof @case "a = b" @case "c = 0" @have "c * a < c * b" @qed

lemma strict_right_mono: "a ≤ b ⟹ 0 ≤ c ⟹ a * c ≤ b * c"
@proof @case "a = b" @case "c = 0" @have "a * c < b * c" @qed

subclass linordered_semiring by (simp add: strict_left_mono strict_right_mono)

lemma mult_pos_pos [backward]: "0 < a ⟹ 0 < b ⟹ 0 < a * b" @proof @have "a * 0 < a * b" @qed
lemma mult_pos_neg: "0 < a ⟹ b < 0 ⟹ a * b < 0" @proof @have "a * b < a * 0" @qed
lemma mult_neg_pos: "a < 0 ⟹ 0 < b ⟹ a * b < 0" @proof @have "a * b < 0 * b" @qed

lemma mult_strict_mono: "a < b ⟹ c < d ⟹ 0 < b ⟹ 0 ≤ c ⟹ a * c < b * d"
@proof @have "a * c ≤ b * c" @have "b * c < b * d" @qed
end

class linordered_comm_semiring_strict = comm_semiring_0 + linordered_cancel_ab_semigroup_add +
  assumes comm_mult_strict_left_mono: "a < b ⟹ 0 < c ⟹ c * a < c * b"
begin
subclass linordered_semiring_strict by (simp add: comm_mult_strict_left_mono mult.commute)
subclass ordered_comm_semiring ..
end

class zero_less_one = order + zero + one + assumes zero_less_one [resolve]: "0 < 1"
begin
lemma zero_le_one: "0 ≤ 1" @proof @have "0 < 1" @qed
end

class linordered_semidom = semidom + linordered_comm_semiring_strict + zero_less_one +
  assumes diff_add_of_le: "b ≤ a ⟹ a - b + b = a"

class ordered_ring = ring + ordered_semiring
begin
subclass ordered_ab_group_add ..
subclass ordered_semiring_0 ..

lemma mult_nonpos_nonpos [backward]: "a ≤ 0 ⟹ b ≤ 0 ⟹ 0 ≤ a * b" @proof @have "0 ≤ - a * - b" @qed
end

class ordered_comm_ring = comm_ring + ordered_comm_semiring
begin
subclass ordered_ring ..
end

class linordered_ring = ring + linordered_semiring + linordered_ab_group_add + abs_if
begin
subclass ordered_ring ..

lemma zero_le_square [resolve]: "0 ≤ a * a" @proof @case "0 ≤ a" @qed
lemma abs_ge_zero: "0 ≤ ¦a¦" by auto2
lemma abs_ge_self: "a ≤ ¦a¦" @proof @have "0 ≤ ¦a¦" @qed
lemma abs_of_nonneg: "0 ≤ a ⟹ ¦a¦ = a" by auto2
lemma abs_of_nonpos: "a ≤ 0 ⟹ ¦a¦ = - a" by auto2
lemma abs_minus_cancel: "¦- a¦ = ¦a¦" using abs_of_nonneg abs_of_nonpos @proof @case "0 ≤ a" @qed
end

class linordered_ring_strict = ring + linordered_semiring_strict + ordered_ab_group_add + abs_if
begin
subclass linordered_ring ..

lemma abs_pos: "a ≠ 0 ⟹ 0 < a ∨ 0 < - a" @proof @have "- (- a) = a" @case "a ≤ 0" @with @have "0 ≤ - a" @end @qed

lemma strict_no_zero_divisors: "a ≠ 0 ⟹ b ≠ 0 ⟹ a * b ≠ 0"
  using abs_pos @proof
  @case "0 < a ∧ 0 < b" @with @have "0 < a * b" @end
  @case "0 < a ∧ 0 < - b" @with @have "0 < a * - b" @end
  @case "0 < - a ∧ 0 < b" @with @have "0 < - a * b" @end
  @have "0 < - a * - b"
@qed

subclass ring_no_zero_divisors by (simp add: strict_no_zero_divisors)

lemma zero_less_mult_iff: "0 < a * b ⟷ 0 < a ∧ 0 < b ∨ a < 0 ∧ b < 0"
  using mult_pos_neg mult_neg_pos @proof
  @case "a = 0" @case "b = 0"
  @case "0 < a ∧ 0 < b" @with @have "0 < a * b" @end
  @case "0 < a" @with @have "a * b < 0" @end
  @case "0 < b" @with @have "a * b < 0" @end
  @have "0 ≤ a * b"
@qed

lemma zero_le_mult_iff: "0 ≤ a * b ⟷ 0 ≤ a ∧ 0 ≤ b ∨ a ≤ 0 ∧ b ≤ 0"
  using zero_less_mult_iff @proof @case "a = 0" @case "b = 0" @have "0 < a * b ⟷ 0 ≤ a * b" @qed

lemma mult_le_0_iff: "a * b ≤ 0 ⟷ 0 ≤ a ∧ b ≤ 0 ∨ a ≤ 0 ∧ 0 ≤ b"
  using zero_less_mult_iff @proof @have "0 < a * b ⟷ ¬ a * b ≤ 0" @qed
end

class linordered_idom = comm_ring_1 + linordered_comm_semiring_strict + ordered_ab_group_add + abs_if + sgn +
  assumes sgn_if [rewrite]: "sgn a = (if a = 0 then 0 else if 0 < a then 1 else - 1)"
begin
subclass linordered_ring_strict ..
subclass ordered_comm_ring ..
subclass idom ..

lemma idom_zero_less_one: "0 < 1" @proof @have "0 ≤ 1 * 1" @have "0 ≠ 1" @qed

subclass linordered_semidom by (simp add: idom_zero_less_one)
end

end
