theory Fields
  imports Ring_Thms Sums
begin

text ‹Fields, with and without an order. No type of the library is one.›

section ‹Fields›

class inverse = divide + fixes inverse :: "'a ⇒ 'a"

abbreviation (input) inverse_divide :: "'a::inverse ⇒ 'a ⇒ 'a" (infixl "'/" 70) where "a / b ≡ a div b"

class field = comm_ring_1 + inverse +
  assumes left_inverse [simp]: "a ≠ 0 ⟹ inverse a * a = 1"
    and divide_inverse: "a / b = a * inverse b"
    and inverse_zero [simp]: "inverse 0 = 0"
begin

lemma field_no_zero_divisors: "a ≠ 0 ⟹ b ≠ 0 ⟹ a * b ≠ 0"
  using left_inverse mult.assoc @proof @have "inverse a * a = 1" @have "inverse a * a * b = b" @qed
subclass idom by (simp add: field_no_zero_divisors)

lemma right_inverse [simp]: "a ≠ 0 ⟹ a * inverse a = 1" using left_inverse @proof @have "inverse a * a = 1" @qed
lemma inverse_unique: "a * b = 1 ⟹ inverse a = b"
  using left_inverse mult.assoc @proof @have "0 ≠ 1" @have "inverse a * a = 1" @have "inverse a * a * b = b" @qed
lemma inverse_1 [simp]: "inverse 1 = 1" using inverse_unique @proof @have "1 * 1 = 1" @qed
lemma inverse_inverse_eq [simp]: "inverse (inverse a) = a"
  using inverse_unique left_inverse inverse_zero @proof @case "a = 0" @have "inverse a * a = 1" @qed
lemma inverse_nonzero_iff_nonzero [simp]: "inverse a = 0 ⟷ a = 0"
  using inverse_inverse_eq inverse_zero @proof @have "inverse (inverse a) = a" @qed
lemma inverse_mult_distrib [simp]: "inverse (a * b) = inverse a * inverse b"
  using inverse_unique right_inverse inverse_zero prod_exchange
@proof
  @case "a = 0"
  @case "b = 0"
  @have "a * inverse a = 1"
  @have "b * inverse b = 1"
  @have "a * b * (inverse a * inverse b) = a * inverse a * (b * inverse b)"
@qed

lemma inverse_minus_eq [simp]: "inverse (- a) = - inverse a"
  using inverse_unique right_inverse inverse_zero @proof @case "a = 0" @have "- a * - inverse a = a * inverse a"
    @qed
lemma inverse_eq_divide [field_simps]: "inverse a = 1 / a" by (simp add: divide_inverse)
lemma division_ring_divide_zero [simp]: "a / 0 = 0" by (simp add: divide_inverse inverse_zero)
lemma divide_zero_left [simp]: "0 / a = 0" by (simp add: divide_inverse)
lemma divide_1 [simp]: "a / 1 = a" by (simp add: divide_inverse inverse_1)
lemma divide_self [simp]: "a ≠ 0 ⟹ a / a = 1" by (simp add: divide_inverse right_inverse)
lemma divide_eq_0_iff [simp]: "a / b = 0 ⟷ a = 0 ∨ b = 0" by (simp add: divide_inverse inverse_nonzero_iff_nonzero)
lemma add_divide_distrib: "(a + b) / c = a / c + b / c" by (simp add: divide_inverse)
lemma diff_divide_distrib: "(a - b) / c = a / c - b / c" by (simp add: divide_inverse)
lemma divide_minus_left [simp]: "- a / b = - (a / b)" by (simp add: divide_inverse)
lemma divide_minus_right [simp]: "a / - b = - (a / b)" by (simp add: divide_inverse inverse_minus_eq)
lemma times_divide_eq_right [simp]: "a * (b / c) = a * b / c" by (simp add: divide_inverse)
lemma times_divide_eq_left [simp]: "b / c * a = b * a / c" by (simp add: divide_inverse)
lemma divide_divide_eq_left [simp]: "a / b / c = a / (b * c)" by (simp add: divide_inverse inverse_mult_distrib)
lemma divide_divide_eq_right [simp]: "a / (b / c) = a * c / b"
  by (simp add: divide_inverse inverse_mult_distrib inverse_inverse_eq)
lemma nonzero_mult_divide_cancel_right [simp]: "b ≠ 0 ⟹ a * b / b = a"
  using divide_inverse right_inverse mult.assoc @proof @have "b * inverse b = 1" @qed
lemma nonzero_mult_divide_cancel_left [simp]: "a ≠ 0 ⟹ a * b / a = b"
  using nonzero_mult_divide_cancel_right @proof @have "a * b = b * a" @qed
lemma nonzero_eq_divide_eq [field_simps]: "c ≠ 0 ⟹ a = b / c ⟷ a * c = b"
  using nonzero_mult_divide_cancel_right times_divide_eq_left @proof @have "b / c * c = b" @have "a * c / c = a"
    @qed
lemma nonzero_divide_eq_eq [field_simps]: "c ≠ 0 ⟹ b / c = a ⟷ b = a * c"
  using nonzero_eq_divide_eq @proof @have "a = b / c ⟷ a * c = b" @qed
lemma add_divide_eq_iff [field_simps]: "z ≠ 0 ⟹ x + y / z = (x * z + y) / z"
  by (simp add: add_divide_distrib nonzero_mult_divide_cancel_right)
lemma divide_add_eq_iff [field_simps]: "z ≠ 0 ⟹ x / z + y = (x + y * z) / z"
  by (simp add: add_divide_distrib nonzero_mult_divide_cancel_right)
lemma diff_divide_eq_iff [field_simps]: "z ≠ 0 ⟹ x - y / z = (x * z - y) / z"
  by (simp add: diff_divide_distrib nonzero_mult_divide_cancel_right)
lemma divide_diff_eq_iff [field_simps]: "z ≠ 0 ⟹ x / z - y = (x - y * z) / z"
  by (simp add: diff_divide_distrib nonzero_mult_divide_cancel_right)

end

section ‹Ordered fields›

class linordered_field = field + linordered_idom

context linordered_field
begin

lemma positive_imp_inverse_positive: "0 < a ⟹ 0 < inverse a"
  using right_inverse zero_less_mult_pos @proof @have "0 < 1" @have "0 < a * inverse a" @qed
lemma divide_pos_pos [simp]: "0 < x ⟹ 0 < y ⟹ 0 < x / y"
  using divide_inverse positive_imp_inverse_positive @proof @have "0 < inverse y" @qed
lemma divide_nonneg_nonneg [simp]: "0 ≤ x ⟹ 0 ≤ y ⟹ 0 ≤ x / y"
  using divide_inverse positive_imp_inverse_positive inverse_zero @proof @case "y = 0" @have "0 < inverse y" @qed
lemma pos_le_divide_eq [field_simps]: "0 < c ⟹ a ≤ b / c ⟷ a * c ≤ b"
  using mult_le_cancel_right nonzero_eq_divide_eq
@proof
  @have "b / c * c = b"
  @have "a * c ≤ b / c * c ⟷ a ≤ b / c"
@qed

lemma pos_divide_le_eq [field_simps]: "0 < c ⟹ b / c ≤ a ⟷ b ≤ a * c"
  using mult_le_cancel_right nonzero_eq_divide_eq
@proof
  @have "b / c * c = b"
  @have "b / c * c ≤ a * c ⟷ b / c ≤ a"
@qed

lemma pos_less_divide_eq [field_simps]: "0 < c ⟹ a < b / c ⟷ a * c < b"
  using pos_divide_le_eq @proof @have "b / c ≤ a ⟷ b ≤ a * c" @qed
lemma pos_divide_less_eq [field_simps]: "0 < c ⟹ b / c < a ⟷ b < a * c"
  using pos_le_divide_eq @proof @have "a ≤ b / c ⟷ a * c ≤ b" @qed
lemma divide_right_mono: "a ≤ b ⟹ 0 ≤ c ⟹ a / c ≤ b / c"
  using divide_inverse positive_imp_inverse_positive inverse_zero @proof @case "c = 0" @have "0 < inverse c" @qed

end

hide_const (unapplied) inverse
lemmas divide_simps = nonzero_eq_divide_eq nonzero_divide_eq_eq pos_le_divide_eq pos_divide_le_eq pos_less_divide_eq
  pos_divide_less_eq add_divide_eq_iff divide_add_eq_iff diff_divide_eq_iff divide_diff_eq_iff

end
