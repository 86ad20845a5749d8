theory Group_Thms
  imports Int Nat_Thms
begin

text ‹Laws of monoids and groups, with and without an order, for proofs in Isabelle's style. None of this is a rule
  of the search.›

section ‹Monoids›

lemmas add_0_right = add.right_neutral
lemmas mult_1_right = mult.right_neutral
lemmas add_0 = add.left_neutral
lemmas mult_1 = mult.left_neutral
lemma add.comm_neutral: "a + 0 = (a::'a::comm_monoid_add)" by auto2
lemma mult.comm_neutral: "a * 1 = (a::'a::comm_monoid_mult)" by auto2
lemma zero_reorient: "0 = x ⟷ x = (0::'a::zero)" by auto2
lemma one_reorient: "1 = x ⟷ x = (1::'a::one)" by auto2
lemma Let_0 [simp]: "Let (0::'a::zero) f = f 0" by auto2
lemma Let_1 [simp]: "Let (1::'a::one) f = f 1" by auto2

lemmas [ac_simps, algebra_simps, field_simps] = add.assoc add.commute add.left_commute mult.assoc mult.commute
  mult.left_commute
lemmas [simp] = add.left_neutral add.right_neutral mult.left_neutral mult.right_neutral

section ‹Cancellation›

context cancel_semigroup_add
begin

lemma add_left_cancel [simp]: "a + b = a + c ⟷ b = c" by auto2
lemma add_right_cancel [simp]: "b + a = c + a ⟷ b = c" by auto2

end

context cancel_ab_semigroup_add
begin

lemma add_diff_cancel_left [simp]: "c + a - (c + b) = a - b"
  using diff_diff_add @proof @have "c + a - c - b = a - b" @qed
lemma add_diff_cancel_right [simp]: "a + c - (b + c) = a - b"
  using add_diff_cancel_left add.commute @proof @have "c + a - (c + b) = a - b" @qed
lemma diff_right_commute: "a - c - b = a - b - c" by (simp add: diff_diff_add add.commute)

end

context cancel_comm_monoid_add
begin

lemma cancel_comm_monoid_add_class.diff_cancel [simp]: "a - a = 0" by auto2
lemma add_implies_diff: "c + b = a ⟹ c = a - b" by auto2
lemma add_cancel_right_right [simp]: "a = a + b ⟷ b = 0" @proof @have "a + 0 = a" @qed
lemma add_cancel_right_left [simp]: "a = b + a ⟷ b = 0" @proof @have "0 + a = a" @qed
lemma add_cancel_left_right [simp]: "a + b = a ⟷ b = 0" @proof @have "a + 0 = a" @qed
lemma add_cancel_left_left [simp]: "b + a = a ⟷ b = 0" @proof @have "0 + a = a" @qed

end

context comm_monoid_diff
begin

lemma diff_add_zero [simp]: "a - (a + b) = 0" using diff_diff_add @proof @have "a - a - b = 0" @qed

end

lemmas [simp] = add_diff_cancel_left' add_diff_cancel_right' diff_zero zero_diff
declare diff_diff_add [algebra_simps, field_simps]

section ‹Groups›

context group_add
begin

lemma diff_conv_add_uminus: "a - b = a + - b" by auto2
lemma add.right_inverse [simp]: "a + - a = 0" by auto2
lemma diff_self [simp]: "a - a = 0" by auto2
lemma diff_0 [simp]: "0 - a = - a" @proof @have "0 + - a = - a" @qed
lemma eq_iff_diff_eq_0: "a = b ⟷ a - b = 0" by (simp add: right_minus_eq)
lemma neg_equal_0_iff_equal [simp]: "- a = 0 ⟷ a = 0" @proof @have "- (- a) = a" @qed
lemma neg_0_equal_iff_equal [simp]: "0 = - a ⟷ 0 = a" @proof @have "- (- a) = a" @qed
lemma equation_minus_iff: "a = - b ⟷ b = - a" @proof @have "- (- a) = a" @have "- (- b) = b" @qed
lemma eq_neg_iff_add_eq_0: "a = - b ⟷ a + b = 0" @proof @have "a + b - b = a" @have "0 + - b = - b" @qed
lemma add_eq_0_iff: "a + b = 0 ⟷ b = - a" @proof @have "- a + (a + b) = b" @qed
lemma neg_eq_iff_add_eq_0: "- a = b ⟷ a + b = 0" @proof @have "- a + (a + b) = b" @qed
lemma diff_add_eq_diff_diff_swap: "a - (b + c) = a - c - b"
  using minus_add add.assoc @proof @have "a + - (b + c) = a + - c + - b" @qed
lemma diff_diff_eq2 [algebra_simps, field_simps]: "a - (b - c) = a + c - b"
  using add.assoc @proof @have "a + - (b - c) = a + (c + - b)" @qed

end

context ab_group_add
begin

lemma uminus_add_conv_diff [simp]: "- a + b = b - a" by (simp add: add.commute)
lemma diff_add_eq [algebra_simps, field_simps]: "a - b + c = a + c - b"
  using add.assoc add.commute @proof @have "a + (- b + c) = a + (c + - b)" @qed
lemma minus_diff_commute: "- b - a = - a - b" using add.commute @proof @have "- b + - a = - a + - b" @qed

end

lemmas add.left_inverse = left_minus
lemmas add.inverse_inverse = minus_minus
lemmas add.inverse_neutral = minus_zero

lemmas [simp] = left_minus add_uminus_conv_diff minus_zero minus_minus minus_add_cancel add_minus_cancel
  diff_add_cancel add_diff_cancel right_minus_eq diff_0_right diff_minus_eq_add neg_equal_iff_equal minus_diff_eq
  minus_add_distrib
lemmas [algebra_simps, field_simps] = add_diff_eq diff_eq_eq eq_diff_eq

section ‹Ordered monoids›

context ordered_ab_semigroup_add
begin

lemma add_mono_thms_linordered_semiring:
  "i ≤ j ∧ k ≤ l ⟹ i + k ≤ j + l"
  "i = j ∧ k ≤ l ⟹ i + k ≤ j + l"
  "i ≤ j ∧ k = l ⟹ i + k ≤ j + l"
  "i = j ∧ k = l ⟹ i + k = j + l"
  by auto2+

end

context ordered_ab_semigroup_add_imp_le
begin

lemma add_less_imp_less_left: "c + a < c + b ⟹ a < b" by (simp add: add_less_cancel_left)
lemma add_less_imp_less_right: "a + c < b + c ⟹ a < b" by (simp add: add_less_cancel_right)

end

context ordered_comm_monoid_add
begin

lemma add_nonpos_nonpos: "a ≤ 0 ⟹ b ≤ 0 ⟹ a + b ≤ 0" @proof @have "a + b ≤ 0 + 0" @qed
lemma add_pos_nonneg: "0 < a ⟹ 0 ≤ b ⟹ 0 < a + b" @proof @have "a + 0 ≤ a + b" @qed
lemma add_nonneg_pos: "0 ≤ a ⟹ 0 < b ⟹ 0 < a + b" @proof @have "0 + b ≤ a + b" @qed
lemma add_neg_neg: "a < 0 ⟹ b < 0 ⟹ a + b < 0" @proof @have "a + b ≤ a + 0" @qed
lemma add_decreasing: "a ≤ 0 ⟹ c ≤ b ⟹ a + c ≤ b" @proof @have "a + c ≤ 0 + b" @qed
lemma add_decreasing2: "c ≤ 0 ⟹ a ≤ b ⟹ a + c ≤ b" @proof @have "a + c ≤ b + 0" @qed

end

lemma add_le_same_cancel1 [simp]: "(b::'a::{ordered_ab_semigroup_add_imp_le, monoid_add}) + a ≤ b ⟷ a ≤ 0"
@proof @have "b + a ≤ b + 0 ⟷ a ≤ 0" @qed
lemma add_le_same_cancel2 [simp]: "(a::'a::{ordered_ab_semigroup_add_imp_le, monoid_add}) + b ≤ b ⟷ a ≤ 0"
@proof @have "a + b ≤ 0 + b ⟷ a ≤ 0" @qed
lemma le_add_same_cancel1 [simp]: "(a::'a::{ordered_ab_semigroup_add_imp_le, monoid_add}) ≤ a + b ⟷ 0 ≤ b"
@proof @have "a + 0 ≤ a + b ⟷ 0 ≤ b" @qed
lemma le_add_same_cancel2 [simp]: "(a::'a::{ordered_ab_semigroup_add_imp_le, monoid_add}) ≤ b + a ⟷ 0 ≤ b"
@proof @have "0 + a ≤ b + a ⟷ 0 ≤ b" @qed
lemma add_less_same_cancel1 [simp]: "(b::'a::{ordered_ab_semigroup_add_imp_le, monoid_add}) + a < b ⟷ a < 0"
  using add_less_cancel_left @proof @have "b + a < b + 0 ⟷ a < 0" @qed
lemma add_less_same_cancel2 [simp]: "(a::'a::{ordered_ab_semigroup_add_imp_le, monoid_add}) + b < b ⟷ a < 0"
  using add_less_cancel_right @proof @have "a + b < 0 + b ⟷ a < 0" @qed
lemma less_add_same_cancel1 [simp]: "(a::'a::{ordered_ab_semigroup_add_imp_le, monoid_add}) < a + b ⟷ 0 < b"
  using add_less_cancel_left @proof @have "a + 0 < a + b ⟷ 0 < b" @qed
lemma less_add_same_cancel2 [simp]: "(a::'a::{ordered_ab_semigroup_add_imp_le, monoid_add}) < b + a ⟷ 0 < b"
  using add_less_cancel_right @proof @have "0 + a < b + a ⟷ 0 < b" @qed
lemma add_strict_increasing: "0 < (a::'a::{ordered_ab_semigroup_add_imp_le, monoid_add}) ⟹ b ≤ c ⟹ b < a + c"
  using add_less_le_mono @proof @have "0 + b < a + c" @qed
lemma add_strict_increasing2: "0 ≤ (a::'a::{ordered_ab_semigroup_add_imp_le, monoid_add}) ⟹ b < c ⟹ b < a + c"
  using add_le_less_mono @proof @have "0 + b < a + c" @qed

context linordered_ab_semigroup_add
begin

lemma min_add_distrib_left: "min x y + z = min (x + z) (y + z)"
@proof @case "x ≤ y" @with @have "x + z ≤ y + z" @end @have "y + z ≤ x + z" @qed
lemma max_add_distrib_left: "max x y + z = max (x + z) (y + z)"
@proof @case "x ≤ y" @with @have "x + z ≤ y + z" @end @have "y + z ≤ x + z" @qed
lemma min_add_distrib_right: "x + min y z = min (x + y) (x + z)"
@proof @case "y ≤ z" @with @have "x + y ≤ x + z" @end @have "x + z ≤ x + y" @qed
lemma max_add_distrib_right: "x + max y z = max (x + y) (x + z)"
@proof @case "y ≤ z" @with @have "x + y ≤ x + z" @end @have "x + z ≤ x + y" @qed

end

lemmas [simp] = add_le_cancel_left add_le_cancel_right add_less_cancel_left add_less_cancel_right add_nonneg_nonneg

section ‹Monoids that are ordered by their addition›

context canonically_ordered_monoid_add
begin

lemma zero_le [simp]: "0 ≤ x" by auto2
lemma le_zero_eq [simp]: "n ≤ 0 ⟷ n = 0" @proof @have "0 ≤ n" @qed
lemma not_less_zero [simp]: "¬ n < 0" @proof @have "0 ≤ n" @qed
lemma zero_less_iff_neq_zero: "0 < n ⟷ n ≠ 0" @proof @have "0 ≤ n" @qed
lemma not_gr_zero [simp]: "¬ 0 < n ⟷ n = 0" @proof @have "0 ≤ n" @qed
lemma gr_zeroI: "(n = 0 ⟹ False) ⟹ 0 < n" @proof @have "0 ≤ n" @qed
lemma gr_implies_not_zero: "m < n ⟹ n ≠ 0" @proof @have "0 ≤ m" @qed
lemma add_eq_0_iff_both_eq_0 [simp]: "x + y = 0 ⟷ x = 0 ∧ y = 0"
  using add_nonneg_eq_0_iff @proof @have "0 ≤ x" @have "0 ≤ y" @qed
lemma zero_eq_add_iff_both_eq_0 [simp]: "0 = x + y ⟷ x = 0 ∧ y = 0" by (simp add: add_eq_0_iff_both_eq_0)

end

lemmas le_iff_add = le_iff_exists_add
lemmas zero_order = zero_le le_zero_eq not_less_zero zero_less_iff_neq_zero not_gr_zero

section ‹Ordered groups›

context ordered_ab_group_add
begin

lemma neg_less_0_iff_less [simp]: "- a < 0 ⟷ 0 < a" using neg_less_iff_less @proof @have "- a < - 0 ⟷ 0 < a" @qed
lemma neg_0_less_iff_less [simp]: "0 < - a ⟷ a < 0" using neg_less_iff_less @proof @have "- 0 < - a ⟷ a < 0" @qed
lemma less_minus_iff: "a < - b ⟷ b < - a" using neg_less_iff_less @proof @have "- (- a) < - b ⟷ b < - a" @qed
lemma le_minus_iff: "a ≤ - b ⟷ b ≤ - a" @proof @have "- (- a) ≤ - b ⟷ b ≤ - a" @qed
lemma minus_le_iff: "- a ≤ b ⟷ - b ≤ a" @proof @have "- a ≤ - (- b) ⟷ - b ≤ a" @qed
lemma diff_less_eq [algebra_simps, field_simps]: "a - b < c ⟷ a < c + b"
  using add_less_cancel_right @proof @have "a - b + b < c + b ⟷ a - b < c" @qed
lemma less_diff_eq [algebra_simps, field_simps]: "a < c - b ⟷ a + b < c"
  using add_less_cancel_right @proof @have "a + b < c - b + b ⟷ a < c - b" @qed
lemma diff_less_0_iff_less [simp]: "a - b < 0 ⟷ a < b" by (simp add: diff_less_eq)
lemma diff_gt_0_iff_gt [simp]: "0 < a - b ⟷ b < a" by (simp add: less_diff_eq)
lemma diff_le_0_iff_le [simp]: "a - b ≤ 0 ⟷ a ≤ b" by (simp add: diff_le_eq)
lemma less_iff_diff_less_0: "a < b ⟷ a - b < 0" by (simp add: diff_less_eq)
lemma le_iff_diff_le_0: "a ≤ b ⟷ a - b ≤ 0" by (simp add: diff_le_eq)
lemma diff_mono: "a ≤ b ⟹ d ≤ c ⟹ a - c ≤ b - d" @proof @have "a + - c ≤ b + - d" @qed
lemma diff_left_mono: "b ≤ a ⟹ c - a ≤ c - b" @proof @have "c + - a ≤ c + - b" @qed
lemma diff_right_mono: "a ≤ b ⟹ a - c ≤ b - c" @proof @have "a + - c ≤ b + - c" @qed
lemma diff_strict_left_mono: "b < a ⟹ c - a < c - b" using neg_less_iff_less @proof @have "c + - a < c + - b" @qed
lemma diff_strict_right_mono: "a < b ⟹ a - c < b - c" @proof @have "a + - c < b + - c" @qed

end

context linordered_ab_group_add
begin

lemma neg_less_eq_nonneg [simp]: "- a ≤ a ⟷ 0 ≤ a"
@proof @case "0 ≤ a" @with @have "- a ≤ 0" @end @have "0 ≤ - a" @qed
lemma less_eq_neg_nonpos [simp]: "a ≤ - a ⟷ a ≤ 0"
@proof @case "a ≤ 0" @with @have "0 ≤ - a" @end @have "- a ≤ 0" @qed
lemma neg_less_pos [simp]: "- a < a ⟷ 0 < a" using less_eq_neg_nonpos @proof @have "a ≤ - a ⟷ a ≤ 0" @qed
lemma less_neg_neg [simp]: "a < - a ⟷ a < 0" using neg_less_eq_nonneg @proof @have "- a ≤ a ⟷ 0 ≤ a" @qed
lemma equal_neg_zero [simp]: "a = - a ⟷ a = 0"
  using neg_less_eq_nonneg less_eq_neg_nonpos @proof @have "- a ≤ a ⟷ 0 ≤ a" @have "a ≤ - a ⟷ a ≤ 0" @qed
lemma neg_equal_zero [simp]: "- a = a ⟷ a = 0" by (simp add: equal_neg_zero)
lemma double_zero [simp]: "a + a = 0 ⟷ a = 0" using equal_neg_zero @proof @have "- a + (a + a) = a" @qed

end

lemmas [simp] = neg_le_iff_le neg_le_0_iff_le neg_0_le_iff_le neg_less_iff_less diff_ge_0_iff_ge
lemmas [algebra_simps, field_simps] = diff_le_eq le_diff_eq
class ordered_ab_semigroup_monoid_add_imp_le = monoid_add + ordered_ab_semigroup_add_imp_le
class ordered_cancel_comm_monoid_diff =
  canonically_ordered_monoid_add + comm_monoid_diff + ordered_ab_semigroup_add_imp_le

instance nat :: "{ordered_ab_semigroup_monoid_add_imp_le, ordered_cancel_comm_monoid_diff}" ..
instance ordered_ab_group_add ⊆ ordered_ab_semigroup_monoid_add_imp_le ..

context ordered_ab_group_add
begin

lemma diff_strict_mono: "a < b ⟹ d < c ⟹ a - c < b - d"
  using diff_strict_left_mono diff_strict_right_mono @proof @have "a - c < b - c" @have "b - c < b - d" @qed

end

context linordered_ab_group_add
begin

lemma min_diff_distrib_left: "min x y - z = min (x - z) (y - z)"
  using min_add_distrib_left @proof @have "min x y + - z = min (x + - z) (y + - z)" @qed
lemma max_diff_distrib_left: "max x y - z = max (x - z) (y - z)"
  using max_add_distrib_left @proof @have "max x y + - z = max (x + - z) (y + - z)" @qed
lemma minus_max_eq_min: "- max x y = min (- x) (- y)" by auto2
lemma minus_min_eq_max: "- min x y = max (- x) (- y)" by auto2

end

context ordered_cancel_ab_semigroup_add
begin

lemma add_mono_thms_linordered_field:
  "i < j ∧ k = l ⟹ i + k < j + l"
  "i = j ∧ k < l ⟹ i + k < j + l"
  "i < j ∧ k ≤ l ⟹ i + k < j + l"
  "i ≤ j ∧ k < l ⟹ i + k < j + l"
  "i < j ∧ k < l ⟹ i + k < j + l"
  by (simp_all add: add_less_le_mono add_le_less_mono add_strict_mono)

end

end
