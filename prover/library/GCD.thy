theory GCD
  imports Divides
begin

section ‹Greatest common divisors›

lemma gcd_exists: "∃g. ∀d. d dvd g ⟷ d dvd a ∧ d dvd b"
@proof
  @strong_induct b arbitrary a
  @case "b = 0" @with @have "∀d. d dvd a ⟷ d dvd a ∧ d dvd b" @end
  @apply_induct_hyp "a mod b" b
@qed

definition gcd :: "nat ⇒ nat ⇒ nat" where "gcd a b = (SOME g. ∀d. d dvd g ⟷ d dvd a ∧ d dvd b)"

lemma gcd_greatest_iff [rewrite]: "d dvd gcd a b ⟷ d dvd a ∧ d dvd b" by (simp add: gcd_def gcd_exists)

lemma gcd_dvd: "gcd a b dvd a ∧ gcd a b dvd b" @proof @have "gcd a b dvd gcd a b" @qed
setup ‹add_forward_prfstep_cond @{thm gcd_dvd} [with_term "gcd ?a ?b"]›

lemma gcd_dvd1: "gcd a b dvd a" by auto2
lemma gcd_dvd2: "gcd a b dvd b" by auto2
lemma gcd_greatest: "d dvd a ⟹ d dvd b ⟹ d dvd gcd a b" by auto2

lemma gcd_eqI: "gcd a b dvd g ⟹ g dvd a ⟹ g dvd b ⟹ gcd a b = g" @proof @have "k * g dvd k * a ∧ k * g dvd k * b"
  @have "g dvd gcd a b" @qed
setup ‹add_backward_prfstep @{thm gcd_eqI}›

lemma gcd_commute: "gcd a b = gcd b a" by auto2
lemma gcd_assoc: "gcd (gcd a b) c = gcd a (gcd b c)" by auto2
lemma gcd_0_nat [rewrite]: "gcd a 0 = a" by auto2
lemma gcd_0_left_nat [rewrite]: "gcd 0 a = a" by auto2
lemma gcd_idem_nat [rewrite]: "gcd a a = a" by auto2
lemma gcd_1_nat: "gcd a 1 = 1" by auto2
lemma gcd_red_nat [rewrite_back]: "gcd a b = gcd b (a mod b)" by auto2
lemma gcd_non_0_nat: "b ≠ 0 ⟹ gcd a b = gcd b (a mod b)" by auto2

text ‹Euclid's algorithm runs on numerals.›

lemma gcd_numerals [rewrite]:
  "gcd (bit0 a) (bit0 b) = gcd (bit0 b) (bit0 a mod bit0 b)"
  "gcd (bit0 a) (bit1 b) = gcd (bit1 b) (bit0 a mod bit1 b)"
  "gcd (bit1 a) (bit0 b) = gcd (bit0 b) (bit1 a mod bit0 b)"
  "gcd (bit1 a) (bit1 b) = gcd (bit1 b) (bit1 a mod bit1 b)"
  by auto2+

lemma gcd_add1 [rewrite]: "gcd (a + b) b = gcd a b" by auto2
lemma gcd_add2 [rewrite]: "gcd a (a + b) = gcd a b" by auto2
lemma gcd_diff1_nat [rewrite]: "b ≤ a ⟹ gcd (a - b) b = gcd a b" @proof @have "a = (a - b) + b" @qed
lemma gcd_diff2_nat [rewrite]: "a ≤ b ⟹ gcd a (b - a) = gcd a b" @proof @have "b = a + (b - a)" @qed
lemma gcd_pos_nat: "0 < gcd a b ⟷ a ≠ 0 ∨ b ≠ 0" by auto2
lemma gcd_proj1_if_dvd [rewrite]: "a dvd b ⟹ gcd a b = a" by auto2

lemma gcd_mult_distrib_nat: "k * gcd a b = gcd (k * a) (k * b)"
@proof
  @case "k = 0"
  @obtain g where "gcd (k * a) (k * b) = k * g" @with @have "k dvd gcd (k * a) (k * b)" @end
  @have "g dvd gcd a b"
@qed
setup ‹add_rewrite_rule_cond @{thm gcd_mult_distrib_nat} [with_term "gcd (?k * ?a) (?k * ?b)"]›

setup ‹del_prfstep_thm @{thm gcd_eqI}›
setup ‹add_ac_rules @{thms gcd_assoc gcd_commute}›

section ‹Coprime numbers›

definition coprime :: "nat ⇒ nat ⇒ bool" where [rewrite]: "coprime a b ⟷ gcd a b = 1"

lemma coprime_iff_gcd_eq_1: "coprime a b ⟷ gcd a b = 1" by auto2
lemma coprime_commute: "coprime a b ⟷ coprime b a" by auto2
lemma coprime_Suc_right_nat: "coprime n (Suc n)" @proof @have "Suc n = n + 1" @qed

lemma coprime_common_divisor_nat [forward]: "coprime a b ⟹ d dvd a ⟹ d dvd b ⟹ d = 1"
@proof @have "d dvd gcd a b" @qed

lemma coprime_dvd_mult_nat [backward2]: "k dvd m * n ⟹ coprime k n ⟹ k dvd m"
@proof @have "k dvd gcd (m * k) (m * n)" @have "m * gcd k n = gcd (m * k) (m * n)" @qed

lemma coprime_dvd_mult_left_iff: "coprime k n ⟹ k dvd m * n ⟷ k dvd m" by auto2
lemma coprime_dvd_mult_right_iff: "coprime k m ⟹ k dvd m * n ⟷ k dvd n" @proof @have "m * n = n * m" @qed

lemma coprime_mult_right [backward]: "coprime a b ⟹ coprime a c ⟹ coprime a (b * c)"
@proof @let "d = gcd a (b * c)" @have "coprime d c" @have "d dvd b" @qed

lemma coprime_mult_right_iff: "coprime a (b * c) ⟷ coprime a b ∧ coprime a c"
@proof @have "gcd a b dvd b * c" @have "gcd a c dvd b * c" @qed

lemma coprime_mult_left [backward]: "coprime a c ⟹ coprime b c ⟹ coprime (a * b) c"
@proof @have "coprime c (a * b)" @qed

lemma coprime_power_right [backward]: "coprime a b ⟹ coprime a (b ^ n)" @proof @induct n @qed
lemma coprime_power_left [backward]: "coprime a b ⟹ coprime (a ^ n) b" @proof @induct n @qed

end
