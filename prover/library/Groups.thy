theory Groups
  imports Lattices Operations
begin

section ‹Semigroups and monoids›

class semigroup_add = plus + assumes add.assoc: "a + b + c = a + (b + c)"

class ab_semigroup_add = semigroup_add + assumes add.commute: "a + b = b + a"
begin
lemma add.left_commute: "b + (a + c) = a + (b + c)"
  using add.assoc add.commute @proof @have "b + a + c = a + b + c" @qed
end

class semigroup_mult = times + assumes mult.assoc: "a * b * c = a * (b * c)"

class ab_semigroup_mult = semigroup_mult + assumes mult.commute: "a * b = b * a"
begin
lemma mult.left_commute: "b * (a * c) = a * (b * c)"
  using mult.assoc mult.commute @proof @have "b * a * c = a * b * c" @qed
end

class monoid_add = zero + semigroup_add +
  assumes add.left_neutral [rewrite]: "0 + a = a" and add.right_neutral [rewrite]: "a + 0 = a"

class comm_monoid_add = zero + ab_semigroup_add + assumes comm_monoid_add_neutral: "0 + a = a"
begin
subclass monoid_add by (simp add: comm_monoid_add_neutral add.commute)
end

class monoid_mult = one + semigroup_mult +
  assumes mult.left_neutral [rewrite]: "1 * a = a" and mult.right_neutral [rewrite]: "a * 1 = a"

class comm_monoid_mult = one + ab_semigroup_mult + assumes comm_monoid_mult_neutral: "1 * a = a"
begin
subclass monoid_mult by (simp add: comm_monoid_mult_neutral mult.commute)
end

lemmas add_ac = add.assoc add.commute add.left_commute
lemmas mult_ac = mult.assoc mult.commute mult.left_commute
lemmas ac_simps = add_ac mult_ac
lemmas add_0_left = add.left_neutral
lemmas mult_1_left = mult.left_neutral

section ‹Cancellation›

class cancel_semigroup_add = semigroup_add +
  assumes add_left_imp_eq [forward]: "a + b = a + c ⟹ b = c"
    and add_right_imp_eq [forward]: "b + a = c + a ⟹ b = c"

class cancel_ab_semigroup_add = ab_semigroup_add + minus +
  assumes add_diff_cancel_left' [rewrite]: "a + b - a = b" and diff_diff_add: "a - b - c = a - (b + c)"
begin
lemma add_diff_cancel_right' [rewrite]: "a + b - b = a"
  using add.commute @proof @have "b + a - b = a" @qed

lemma add_cancels: "a + b = a + c ⟹ b = c" @proof @have "a + b - a = b" @have "a + c - a = c" @qed

subclass cancel_semigroup_add by (simp add: add_cancels add.commute)
end

class cancel_comm_monoid_add = cancel_ab_semigroup_add + comm_monoid_add
begin
lemma diff_zero [rewrite]: "a - 0 = a" @proof @have "a + 0 - 0 = a" @qed
lemma diff_same [rewrite]: "a - a = 0" @proof @have "a + 0 - a = 0" @qed
end

class comm_monoid_diff = cancel_comm_monoid_add + assumes zero_diff [rewrite]: "0 - a = 0"

section ‹Groups›

class group_add = minus + uminus + monoid_add +
  assumes left_minus [rewrite]: "- a + a = 0" and add_uminus_conv_diff [rewrite_bidir]: "a + - b = a - b"
begin
lemma minus_add_cancel [rewrite]: "- a + (a + b) = b"
  using add.assoc @proof @have "- a + a + b = b" @qed

lemma minus_unique: "a + b = 0 ⟹ - a = b" @proof @have "- a + (a + b) = b" @qed
lemma minus_zero [rewrite]: "- 0 = 0" @proof @have "- 0 + 0 = 0" @qed
lemma minus_minus [rewrite]: "- (- a) = a" @proof @have "- (- a) + (- a + a) = a" @qed
lemma right_minus [rewrite]: "a - a = 0" @proof @have "- (- a) + - a = 0" @qed
lemma add_minus_cancel [rewrite]: "a + (- a + b) = b" @proof @have "- (- a) + (- a + b) = b" @qed

lemma add_diff_cancel [rewrite]: "a + b - b = a"
  using add.assoc @proof @have "a + b + - b = a + (b - b)" @qed

lemma diff_add_cancel [rewrite]: "a - b + b = a"
  using add.assoc @proof @have "a + - b + b = a + (- b + b)" @qed

lemma minus_add: "- (a + b) = - b + - a"
  using minus_unique add.assoc @proof @have "a + b + (- b + - a) = a + (b + (- b + - a))" @qed

lemma minus_diff_eq [rewrite]: "- (a - b) = b - a" using minus_add @proof @have "- (a + - b) = b + - a" @qed
lemma diff_minus_eq_add: "a - - b = a + b" by auto2
lemma diff_0_right: "a - 0 = a" by auto2
lemma right_minus_eq: "a - b = 0 ⟷ a = b" @proof @have "a - b + b = a" @qed
lemma neg_equal_iff_equal: "- a = - b ⟷ a = b" @proof @have "- (- a) = a" @have "- (- b) = b" @qed
lemma minus_equation_iff: "- a = b ⟷ - b = a" @proof @have "- (- a) = a" @have "- (- b) = b" @qed
lemma diff_eq_eq: "a - b = c ⟷ a = c + b" @proof @have "a - b + b = a" @have "c + b - b = c" @qed
lemma eq_diff_eq: "a = c - b ⟷ a + b = c" @proof @have "c - b + b = c" @have "a + b - b = a" @qed
lemma add_diff_eq: "a + (b - c) = a + b - c" by (simp add: add.assoc)

lemma group_cancels_left: "a + b = a + c ⟹ b = c" @proof @have "- a + (a + b) = b" @have "- a + (a + c) = c" @qed
lemma group_cancels_right: "b + a = c + a ⟹ b = c" @proof @have "b + a - a = b" @have "c + a - a = c" @qed

subclass cancel_semigroup_add by (simp add: group_cancels_left group_cancels_right)
end

class ab_group_add = minus + uminus + comm_monoid_add +
  assumes ab_left_minus: "- a + a = 0" and ab_diff_conv_add_uminus: "a - b = a + - b"
begin
subclass group_add by (simp add: ab_left_minus ab_diff_conv_add_uminus)

lemma minus_add_distrib [rewrite]: "- (a + b) = - a + - b" by (simp add: minus_add add.commute)

lemma ab_add_diff: "a + b - a = b" using add.commute @proof @have "b + a - a = b" @qed
lemma ab_diff_diff: "a - b - c = a - (b + c)" by (simp add: add.assoc)

subclass cancel_comm_monoid_add by (simp add: ab_add_diff ab_diff_diff)
end

section ‹Ordered monoids and groups›

class ordered_ab_semigroup_add = order + ab_semigroup_add +
  assumes add_left_mono: "a ≤ b ⟹ c + a ≤ c + b"
begin
lemma add_right_mono: "a ≤ b ⟹ a + c ≤ b + c"
  using add_left_mono add.commute @proof @have "c + a ≤ c + b" @qed

lemma add_both_mono [backward]: "a ≤ b ⟹ c ≤ d ⟹ a + c ≤ b + d"
  using add_left_mono add_right_mono @proof @have "a + c ≤ b + c" @have "b + c ≤ b + d" @qed
end

lemmas add_mono = add_both_mono

class ordered_cancel_ab_semigroup_add = ordered_ab_semigroup_add + cancel_ab_semigroup_add
begin
lemma add_strict_left_mono [backward]: "a < b ⟹ c + a < c + b" @proof @have "c + a ≤ c + b" @qed
lemma add_strict_right_mono [backward]: "a < b ⟹ a + c < b + c" @proof @have "a + c ≤ b + c" @qed
lemma add_less_le_mono: "a < b ⟹ c ≤ d ⟹ a + c < b + d" @proof @have "a + c < b + c" @have "b + c ≤ b + d" @qed
lemma add_le_less_mono: "a ≤ b ⟹ c < d ⟹ a + c < b + d" @proof @have "a + c ≤ b + c" @have "b + c < b + d" @qed
lemma add_strict_mono: "a < b ⟹ c < d ⟹ a + c < b + d" @proof @have "a + c < b + c" @have "b + c < b + d" @qed
end

class ordered_ab_semigroup_add_imp_le = ordered_cancel_ab_semigroup_add +
  assumes add_le_imp_le_left [forward]: "c + a ≤ c + b ⟹ a ≤ b"
begin
lemma add_le_imp_le_right [forward]: "a + c ≤ b + c ⟹ a ≤ b"
  using add.commute @proof @have "c + a ≤ c + b" @qed

lemma add_le_cancel_left: "c + a ≤ c + b ⟷ a ≤ b" by auto2
lemma add_le_cancel_right: "a + c ≤ b + c ⟷ a ≤ b" by auto2
lemma add_less_cancel_left: "c + a < c + b ⟷ a < b" @proof @have "c + a ≤ c + b ⟷ a ≤ b" @qed
lemma add_less_cancel_right: "a + c < b + c ⟷ a < b" @proof @have "a + c ≤ b + c ⟷ a ≤ b" @qed
end

class ordered_comm_monoid_add = comm_monoid_add + ordered_ab_semigroup_add
begin
lemma add_nonneg_nonneg [backward]: "0 ≤ a ⟹ 0 ≤ b ⟹ 0 ≤ a + b" @proof @have "0 + 0 ≤ a + b" @qed
lemma add_pos_pos: "0 < a ⟹ 0 < b ⟹ 0 < a + b" @proof @have "0 + b ≤ a + b" @qed

lemma add_nonneg_eq_0_iff: "0 ≤ x ⟹ 0 ≤ y ⟹ x + y = 0 ⟷ x = 0 ∧ y = 0"
@proof @have "0 + y ≤ x + y" @have "x + 0 ≤ x + y" @qed

lemma add_increasing [backward]: "0 ≤ a ⟹ b ≤ c ⟹ b ≤ a + c" @proof @have "0 + b ≤ a + c" @qed
lemma add_increasing2 [backward]: "0 ≤ c ⟹ b ≤ a ⟹ b ≤ a + c" @proof @have "b + 0 ≤ a + c" @qed
end

class ordered_cancel_comm_monoid_add = ordered_comm_monoid_add + cancel_ab_semigroup_add
begin
subclass ordered_cancel_ab_semigroup_add ..
subclass cancel_comm_monoid_add ..
end

class canonically_ordered_monoid_add = comm_monoid_add + order +
  assumes le_iff_exists_add: "a ≤ b ⟷ (∃c. b = a + c)"
begin
lemma zero_is_least [resolve]: "0 ≤ a" using le_iff_exists_add @proof @have "a = 0 + a" @qed

lemma canonical_add_mono: "a ≤ b ⟹ c + a ≤ c + b"
  using le_iff_exists_add add.assoc @proof @obtain d where "b = a + d" @have "c + b = c + a + d" @qed

subclass ordered_comm_monoid_add by (simp add: canonical_add_mono)
end

class ordered_ab_group_add = ab_group_add + ordered_ab_semigroup_add
begin
subclass ordered_cancel_comm_monoid_add ..

lemma group_le_cancels: "c + a ≤ c + b ⟹ a ≤ b" @proof @have "- c + (c + a) ≤ - c + (c + b)" @qed

subclass ordered_ab_semigroup_add_imp_le by (simp add: group_le_cancels)

lemma diff_ge_0_iff_ge [rewrite]: "0 ≤ a - b ⟷ b ≤ a"
@proof @have "0 ≤ a - b ⟷ 0 + b ≤ a - b + b" @qed

lemma le_imp_neg_le [backward]: "a ≤ b ⟹ - b ≤ - a"
  using add.commute @proof @have "0 ≤ b - a" @have "- a - - b = b - a" @qed

lemma neg_le_iff_le [rewrite]: "- b ≤ - a ⟷ a ≤ b" @proof @have "- b ≤ - a ⟶ - (- a) ≤ - (- b)" @qed
lemma neg_le_0_iff_le [rewrite]: "- a ≤ 0 ⟷ 0 ≤ a" @proof @have "- a ≤ - 0 ⟷ 0 ≤ a" @qed
lemma neg_0_le_iff_le [rewrite]: "0 ≤ - a ⟷ a ≤ 0" @proof @have "- 0 ≤ - a ⟷ a ≤ 0" @qed
lemma neg_less_iff_less: "- b < - a ⟷ a < b" @proof @have "- b ≤ - a ⟷ a ≤ b" @have "- a ≤ - b ⟷ b ≤ a" @qed
lemma minus_less_iff: "- a < b ⟷ - b < a" using neg_less_iff_less @proof @have "- a < - (- b) ⟷ - b < a" @qed
lemma diff_le_eq: "a - b ≤ c ⟷ a ≤ c + b" @proof @have "a - b ≤ c ⟷ a - b + b ≤ c + b" @qed
lemma le_diff_eq: "a ≤ c - b ⟷ a + b ≤ c" @proof @have "a ≤ c - b ⟷ a + b ≤ c - b + b" @qed
end

class linordered_ab_semigroup_add = linorder + ordered_ab_semigroup_add

class linordered_cancel_ab_semigroup_add = linorder + ordered_cancel_ab_semigroup_add
begin
subclass linordered_ab_semigroup_add ..
subclass ordered_ab_semigroup_add_imp_le by (simp add: add_strict_left_mono)
end

class linordered_ab_group_add = linorder + ordered_ab_group_add
begin
subclass linordered_cancel_ab_semigroup_add ..
end

class abs_if = minus + uminus + ord + zero + abs + assumes abs_if [rewrite]: "¦a¦ = (if a < 0 then - a else a)"

end
