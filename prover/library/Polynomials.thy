theory Polynomials
  imports Number_Instances
begin

section ‹Numerals and powers›

setup ‹add_rewrite_rule @{thm of_nat_Suc}›

lemma of_nat_1 [rewrite]: "of_nat 1 = (1::'a::semiring_1)"
@proof @have "of_nat (Suc 0) = (1::'a)" @qed

lemma of_nat_add: "of_nat (m + n) = (of_nat m + of_nat n :: 'a::semiring_1)"
  by (induct m) (simp_all add: add.assoc)

lemma of_nat_mult: "of_nat (m * n) = (of_nat m * of_nat n :: 'a::semiring_1)"
  by (induct m) (simp_all add: distrib_right of_nat_add)

lemma of_nat_power [rewrite]: "of_nat (m ^ n) = (of_nat m ^ n :: 'a::semiring_1)"
  by (induct n) (simp_all add: of_nat_mult)

lemma of_nat_diff [rewrite]: "n ≤ m ⟹ of_nat (m - n) = (of_nat m - of_nat n :: 'a::semiring_1_cancel)"
  using of_nat_add @proof @have "of_nat (m - n + n) = (of_nat m :: 'a)" @qed

lemma one_add_one: "1 + 1 = (2::'a::semiring_1)" @proof @have "of_nat (Suc 1) = (2::'a)" @qed

lemma of_nat_0_le_iff [resolve]: "(0::'a::linordered_semidom) ≤ of_nat n"
@proof @have "(0::'a) < 1" @induct n @qed

lemma not_one_le_zero: "¬ (1::'a::linordered_semidom) ≤ 0" @proof @have "(0::'a) < 1" @qed
lemma less_add_one [resolve]: "(a::'a::linordered_semidom) < a + 1" @proof @have "a + 0 < a + 1" @qed

lemma of_nat_less: "m < n ⟹ of_nat m < (of_nat n :: 'a::linordered_semidom)"
  using of_nat_add
@proof
  @obtain k where "n = m + Suc k" @with @have "n = m + Suc (n - m - 1)" @end
  @have "(0::'a) < 1"
  @have "1 + 0 ≤ (1 + of_nat k :: 'a)"
  @have "of_nat m + 0 < (of_nat m + of_nat (Suc k) :: 'a)"
@qed

setup ‹del_prfstep_thm @{thm of_nat_Suc}›

lemma of_nat_less_iff [rewrite]: "of_nat m < (of_nat n :: 'a::linordered_semidom) ⟷ m < n"
  using of_nat_less @proof @case "m < n" @case "m = n" @have "of_nat n < (of_nat m :: 'a)" @qed

lemma of_nat_le_iff [rewrite]: "of_nat m ≤ (of_nat n :: 'a::linordered_semidom) ⟷ m ≤ n"
@proof @have "of_nat n < (of_nat m :: 'a) ⟷ n < m" @qed

lemma of_nat_eq_iff: "of_nat m = (of_nat n :: 'a::linordered_semidom) ⟷ m = n"
@proof @have "of_nat n ≤ (of_nat m :: 'a) ⟷ n ≤ m" @have "of_nat m ≤ (of_nat n :: 'a) ⟷ m ≤ n" @qed

lemma monoid_power_add [rewrite]: "(a::'a::monoid_mult) ^ (m + n) = a ^ m * a ^ n"
  by (induct m) (simp_all add: mult.assoc)

lemma monoid_power_mult [rewrite_back]: "(a::'a::monoid_mult) ^ (m * n) = (a ^ m) ^ n"
@proof @induct n @with @subgoal "n = Suc k" @have "m * Suc k = m + m * k" @endgoal @end @qed

lemma monoid_power_one [rewrite]: "(1::'a::monoid_mult) ^ n = 1" by (induct n) auto
lemma monoid_power_1 [rewrite]: "(a::'a::monoid_mult) ^ 1 = a" @proof @have "a ^ Suc 0 = a" @qed
lemma monoid_square [rewrite]: "(a::'a::monoid_mult)⇧2 = a * a" @proof @have "a ^ Suc 1 = a * a" @qed

lemma zero_le_power [backward]: "0 ≤ (a::'a::linordered_semidom) ⟹ 0 ≤ a ^ n"
@proof @have "(0::'a) < 1" @induct n @qed

lemma semidom_power_pos [backward]: "0 < (a::'a::linordered_semidom) ⟹ 0 < a ^ n"
@proof @have "(0::'a) < 1" @induct n @qed

section ‹Normal forms›

text ‹The lemmas of the proof steps for polynomials. In a normal form every numeral is ‹of_nat n›, or the
  negation of that.›

lemma semiring_normal_zero: "(0::'a::comm_semiring_1) = of_nat 0" by auto2
lemma semiring_normal_one: "(1::'a::comm_semiring_1) = of_nat 1" by auto2
lemma semiring_normal_atom: "(a::'a::comm_semiring_1) = of_nat 1 * a + of_nat 0" by auto2
lemma semiring_normal_zero_add: "of_nat 0 + (a::'a::comm_semiring_1) = a" by auto2
lemma semiring_normal_add_zero: "(a::'a::comm_semiring_1) + of_nat 0 = a" by auto2
lemma semiring_normal_zero_mult: "of_nat 0 * (a::'a::comm_semiring_1) = of_nat 0" by auto2
lemma semiring_normal_mult_zero: "(a::'a::comm_semiring_1) * of_nat 0 = of_nat 0" by auto2
lemma semiring_normal_one_mult: "of_nat 1 * (a::'a::comm_semiring_1) = a" by auto2
lemma semiring_normal_add_commute: "(a::'a::comm_semiring_1) + b = b + a" by (simp add: add.commute)
lemma semiring_normal_commute: "(a::'a::comm_semiring_1) * b = b * a" by (simp add: mult.commute)

lemma semiring_normal_add_left: "p + q = r ⟹ (t + p) + q = t + (r::'a::comm_semiring_1)"
  by (simp add: add.assoc)

lemma semiring_normal_add_right: "p + q = r ⟹ p + (t + q) = t + (r::'a::comm_semiring_1)"
  by (simp add: add.left_commute)

lemma semiring_normal_add_both:
  "c + d = e ⟹ p + q = r ⟹ (c * m + p) + (d * m + q) = e * m + (r::'a::comm_semiring_1)"
  using add.assoc add.left_commute distrib_right
@proof @have "(c * m + p) + (d * m + q) = c * m + (d * m + (p + q))" @qed

lemma semiring_normal_scale: "c * d = e ⟹ c * q = r ⟹ c * (d * m + q) = e * m + (r::'a::comm_semiring_1)"
  by (simp add: distrib_left mult.assoc)

lemma semiring_normal_shift_numeral: "(m::'a::comm_semiring_1) * d = d * m + of_nat 0"
  by (simp add: mult.commute)

lemma semiring_normal_shift:
  "m * n = k ⟹ m * q = r ⟹ (d * k + of_nat 0) + r = s ⟹ m * (d * n + q) = (s::'a::comm_semiring_1)"
  by (simp add: distrib_left mult.left_commute)

lemma semiring_normal_mult:
  "m * q = r ⟹ c * r = s ⟹ p * q = t ⟹ s + t = u ⟹ (c * m + p) * q = (u::'a::comm_semiring_1)"
  by (simp add: distrib_right mult.assoc)

lemma semiring_normal_join: "m * n = k ⟹ (a * m) * n = a * (k::'a::comm_semiring_1)" by (simp add: mult.assoc)

lemma semiring_normal_add_numerals: "a + b = c ⟹ of_nat a + of_nat b = (of_nat c :: 'a::comm_semiring_1)"
  by (simp add: of_nat_add)

lemma semiring_normal_mult_numerals: "a * b = c ⟹ of_nat a * of_nat b = (of_nat c :: 'a::comm_semiring_1)"
  by (simp add: of_nat_mult)

lemma semiring_normal_cast_add: "of_nat (a + b) = (of_nat a + of_nat b :: 'a::comm_semiring_1)"
  by (simp add: of_nat_add)

lemma semiring_normal_cast_mult: "of_nat (a * b) = (of_nat a * of_nat b :: 'a::comm_semiring_1)"
  by (simp add: of_nat_mult)

lemma semiring_normal_cast_suc: "of_nat (Suc a) = (of_nat a + 1 :: 'a::comm_semiring_1)"
  by (simp add: of_nat_Suc add.commute)

lemma semiring_normal_power_zero: "(a::'a::comm_semiring_1) ^ 0 = 1" by auto2

lemma semiring_normal_power_even: "(a::'a::comm_semiring_1) ^ Nat.bit0 n = a ^ n * a ^ n"
  by (simp add: bit0_double)

lemma semiring_normal_power_odd: "(a::'a::comm_semiring_1) ^ Nat.bit1 n = a * (a ^ n * a ^ n)"
  by (simp add: bit0_double bit1_def)

lemma ring_normal_minus_one: "- (1::'a::comm_ring_1) = - of_nat 1" by auto2
lemma ring_normal_negation: "- (a::'a::comm_ring_1) = - of_nat 1 * a" by auto2
lemma ring_normal_difference: "(a::'a::comm_ring_1) - b = a + - of_nat 1 * b" by auto2

lemma ring_normal_cancel: "c + d = of_nat 0 ⟹ p + q = r ⟹ (c * m + p) + (d * m + q) = (r::'a::comm_ring_1)"
  using semiring_normal_add_both @proof @have "(c * m + p) + (d * m + q) = of_nat 0 * m + r" @qed

lemma ring_normal_add_lesser: "b + c = a ⟹ of_nat a + - of_nat b = (of_nat c :: 'a::comm_ring_1)"
  by (simp add: of_nat_add)

lemma ring_normal_add_greater: "a + c = b ⟹ of_nat a + - of_nat b = (- of_nat c :: 'a::comm_ring_1)"
  by (simp add: of_nat_add)

lemma ring_normal_add_negatives: "a + b = c ⟹ - of_nat a + - of_nat b = (- of_nat c :: 'a::comm_ring_1)"
  by (simp add: of_nat_add)

lemma ring_normal_mult_negative: "a * b = c ⟹ of_nat a * - of_nat b = (- of_nat c :: 'a::comm_ring_1)"
  by (simp add: of_nat_mult)

lemma ring_normal_mult_negatives: "a * b = c ⟹ - of_nat a * - of_nat b = (of_nat c :: 'a::comm_ring_1)"
  by (simp add: of_nat_mult)

setup ‹add_builtin_prfstep "semirings"›

text ‹Where that step does not apply, a proof that names ‹ac_simps› or ‹algebra_simps› gets these.›

lemmas ac_laws = add.assoc add.commute mult.assoc mult.commute
lemmas algebra_laws = ac_laws ring_distribs

lemma power2_sum: "((a::'a::comm_semiring_1) + b)⇧2 = a⇧2 + b⇧2 + 2 * a * b" by auto2
lemma power2_diff: "((a::'a::comm_ring_1) - b)⇧2 = a⇧2 + b⇧2 - 2 * a * b" by auto2
lemma square_diff_square_factored: "(a::'a::comm_ring_1) * a - b * b = (a + b) * (a - b)" by auto2

lemma semiring_power_mult_distrib [rewrite]: "((a::'a::comm_semiring_1) * b) ^ n = a ^ n * b ^ n"
@proof @induct n @qed

section ‹Divisibility and parity›

setup ‹add_rewrite_rule @{thm Operations.dvd_def}›

lemma semiring_dvdE [backward]: "(a::'a::comm_semiring_1) dvd b ⟹ ∃k. b = a * k" by auto2
lemma semiring_dvd_triv_left [resolve]: "(a::'a::comm_semiring_1) dvd a * b" by auto2
lemma semiring_dvd_0_left [forward]: "0 dvd (a::'a::comm_semiring_1) ⟹ a = 0" by auto2

setup ‹del_prfstep_thm @{thm Operations.dvd_def}›

lemma semiring_dvd_triv_right [resolve]: "(a::'a::comm_semiring_1) dvd b * a" @proof @have "b * a = a * b" @qed
lemma semiring_dvd_refl [resolve]: "(a::'a::comm_semiring_1) dvd a" @proof @have "a = a * 1" @qed
lemma semiring_dvd_0_right [resolve]: "(a::'a::comm_semiring_1) dvd 0" @proof @have "0 = a * 0" @qed
lemma semiring_one_dvd [resolve]: "1 dvd (a::'a::comm_semiring_1)" @proof @have "a = 1 * a" @qed

lemma semiring_dvd_trans [forward]: "(a::'a::comm_semiring_1) dvd b ⟹ b dvd c ⟹ a dvd c"
@proof @obtain j where "b = a * j" @obtain k where "c = b * k" @have "c = a * (j * k)" @qed

lemma semiring_dvd_add [backward]: "(a::'a::comm_semiring_1) dvd b ⟹ a dvd c ⟹ a dvd b + c"
@proof @obtain j where "b = a * j" @obtain k where "c = a * k" @have "b + c = a * (j + k)" @qed

lemma semiring_dvd_mult2 [backward]: "(a::'a::comm_semiring_1) dvd b ⟹ a dvd b * c"
@proof @have "b dvd b * c" @qed

lemma semiring_dvd_mult [backward]: "(a::'a::comm_semiring_1) dvd c ⟹ a dvd b * c"
@proof @have "c dvd b * c" @qed

lemma semiring_mult_dvd_mono [backward]: "(a::'a::comm_semiring_1) dvd b ⟹ c dvd d ⟹ a * c dvd b * d"
@proof @obtain j where "b = a * j" @obtain k where "d = c * k" @have "b * d = (a * c) * (j * k)" @qed

lemma dvd_diff [backward]: "(a::'a::comm_ring_1) dvd b ⟹ a dvd c ⟹ a dvd b - c"
@proof @obtain j where "b = a * j" @obtain k where "c = a * k" @have "b - c = a * (j - k)" @qed

lemma dvd_minus_iff [rewrite]: "(a::'a::comm_ring_1) dvd - b ⟷ a dvd b"
@proof @have "b dvd b * - 1" @have "- b dvd - b * - 1" @qed

lemma minus_dvd_iff [rewrite]: "- (a::'a::comm_ring_1) dvd b ⟷ a dvd b"
@proof @have "a dvd a * - 1" @have "- a dvd - a * - 1" @qed

lemma ring_dvd_addD [forward]: "(a::'a::comm_ring_1) dvd b + c ⟹ a dvd b ⟹ a dvd c"
@proof @have "c = b + c - b" @qed

lemma ring_dvd_addD' [forward]: "(a::'a::comm_ring_1) dvd b + c ⟹ a dvd c ⟹ a dvd b"
@proof @have "b = b + c - c" @qed

definition even :: "'a::{zero, one, plus, times} ⇒ bool" where [rewrite]: "even a ⟷ 2 dvd a"

lemma even_nat [specialisation]: "Polynomials.even n ⟷ Divides.even n" by auto2

abbreviation odd :: "'a::{zero, one, plus, times} ⇒ bool" where "odd a ≡ ¬ even a"

lemma power_minus_one [rewrite]: "(- 1 :: 'a::comm_ring_1) ^ n = (if even n then 1 else - 1)"
@proof @induct n @qed

lemma power_minus: "(- a :: 'a::comm_ring_1) ^ n = (- 1) ^ n * a ^ n" @proof @have "- a = - 1 * a" @qed

end
