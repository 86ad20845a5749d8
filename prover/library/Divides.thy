theory Divides
  imports Arith
begin

section ‹Quotient and remainder›

definition divide :: "nat ⇒ nat ⇒ nat" (infixl "div" 70) where
  "divide a b = (if b = 0 then 0 else rec_nat 0 (λk q. if Suc k = b * q + b then Suc q else q) a)"

definition modulo :: "nat ⇒ nat ⇒ nat" (infixl "mod" 70) where "modulo a b = a - b * (a div b)"

lemma div_by_0 [rewrite]: "a div 0 = 0" by (simp add: divide_def)

lemma div_bounds: "0 < b ⟹ b * (a div b) ≤ a ∧ a < b * (a div b) + b"
  by (induct a) (simp_all add: divide_def)

lemma times_div_less_eq_dividend: "b * (a div b) ≤ a" by (simp add: div_bounds)
lemma dividend_less_times_div: "0 < b ⟹ a < b * (a div b) + b" by (simp add: div_bounds)
setup ‹fold add_arith_rule @{thms times_div_less_eq_dividend dividend_less_times_div}›

lemma mult_div_mod_eq: "b * (a div b) + a mod b = a" by (simp add: modulo_def)
setup ‹add_arith_rule @{thm mult_div_mod_eq}›

lemma mod_less_divisor: "0 < b ⟹ a mod b < b" by auto2
lemma div_le_dividend: "a div b ≤ a" @proof @case "b = 0" @qed
setup ‹fold add_arith_rule @{thms mod_less_divisor div_le_dividend}›

lemma div_mult_mod_eq: "a div b * b + a mod b = a" by auto2
lemma mod_div_mult_eq: "a mod b + a div b * b = a" by auto2
lemma minus_mod_eq_mult_div: "a - a mod b = b * (a div b)" by auto2
lemma mod_less_eq_dividend: "a mod b ≤ a" by auto2
lemma mod_by_0: "a mod 0 = a" by auto2

lemma div_mod_unique: "a = b * q + r ⟹ r < b ⟹ a div b = q ∧ a mod b = r"
@proof @case "a div b < q" @case "q < a div b" @qed

lemma mod_eqE [backward]: "a mod b = r ⟹ ∃q. a = b * q + r" @proof @have "a = b * (a div b) + r" @qed

lemma div_less [arith]: "a < b ⟹ a div b = 0" by auto2
lemma mod_less [arith]: "a < b ⟹ a mod b = a" @proof @have "a div b = 0" @qed
lemma div_less_dividend [backward]: "1 < b ⟹ 0 < a ⟹ a div b < a" by auto2
lemma div_mult_self2 [rewrite]: "0 < b ⟹ (a + b * c) div b = c + a div b"
@proof @case "(a + b * c) div b < c + a div b" @case "c + a div b < (a + b * c) div b" @qed
lemma mod_mult_self2 [rewrite]: "(a + b * c) mod b = a mod b"
@proof @case "b = 0" @have "(a + b * c) div b = c + a div b" @qed
lemma div_mult_self1_is_m [rewrite]: "0 < b ⟹ b * a div b = a"
@proof @have "(0 + b * a) div b = a" @qed
lemma mod_mult_self1_is_0 [rewrite]: "b * a mod b = 0"
@proof @have "(0 + b * a) mod b = 0 mod b" @qed
lemma div_mult_self_is_m: "0 < b ⟹ a * b div b = a" by auto2
lemma mod_mult_self2_is_0: "a * b mod b = 0" by auto2
lemma div_self [rewrite]: "0 < b ⟹ b div b = 1" @proof @have "b * 1 div b = 1" @qed
lemma mod_self [rewrite]: "b mod b = 0" @proof @have "b * 1 mod b = 0" @qed
lemma mod_add_self2 [rewrite]: "(a + b) mod b = a mod b" @proof @have "(a + b * 1) mod b = a mod b" @qed
lemma div_add_self2 [rewrite]: "0 < b ⟹ (a + b) div b = a div b + 1"
@proof @have "(a + b * 1) div b = 1 + a div b" @qed
lemma le_mod_geq: "b ≤ a ⟹ a mod b = (a - b) mod b" @proof @have "a = (a - b) + b" @qed
lemma le_div_geq: "0 < b ⟹ b ≤ a ⟹ a div b = Suc ((a - b) div b)" @proof @have "a = (a - b) + b" @qed
lemma mod_mod_trivial [rewrite]: "a mod b mod b = a mod b" @proof @case "b = 0" @qed

lemma div_le_mono [backward]: "a ≤ c ⟹ a div b ≤ c div b" @proof @case "b = 0" @qed

lemma mod_add_left_eq [rewrite]: "(a mod c + b) mod c = (a + b) mod c"
@proof @have "a + b = (a mod c + b) + c * (a div c)" @qed

lemma mod_mult_left_eq [rewrite]: "(a mod c * b) mod c = (a * b) mod c"
@proof @have "a * b = a mod c * b + c * (a div c * b)" @with @have "a = c * (a div c) + a mod c" @end @qed

lemma mod_add_eq: "(a mod c + b mod c) mod c = (a + b) mod c" by auto2
lemma mod_mult_eq: "(a mod c * (b mod c)) mod c = (a * b) mod c" by auto2

text ‹Where a sum is equal to one of its parts, these would make new terms without end, so they
  wait for a term or a high score. And the step needs no help with a divisor that is a numeral.›

setup ‹fold del_prfstep_thm @{thms mod_add_left_eq mod_mult_left_eq div_mult_self2 mod_mult_self2
  mod_add_self2 div_add_self2 mod_mod_trivial}›
setup ‹add_rewrite_rule_cond @{thm mod_add_left_eq} [with_term "(?a + ?b) mod ?c"]›
setup ‹add_rewrite_rule_cond @{thm mod_add_left_eq} [with_score 8]›
setup ‹add_rewrite_rule_cond @{thm mod_mult_left_eq} [with_term "(?a * ?b) mod ?c"]›
setup ‹add_rewrite_rule_cond @{thm div_mult_self2} [with_conds ["?b ≠ 0", "?b ≠ bit0 ?k", "?b ≠ bit1 ?k"]]›
setup ‹add_rewrite_rule_cond @{thm mod_mult_self2} [with_conds ["?b ≠ 0", "?b ≠ bit0 ?k", "?b ≠ bit1 ?k"]]›
setup ‹add_rewrite_rule_cond @{thm div_add_self2} [with_conds ["?b ≠ 0", "?b ≠ bit0 ?k", "?b ≠ bit1 ?k"]]›
setup ‹add_rewrite_rule_cond @{thm mod_add_self2} [with_conds ["?b ≠ 0", "?b ≠ bit0 ?k", "?b ≠ bit1 ?k"]]›

section ‹Divisibility›

definition dvd :: "nat ⇒ nat ⇒ bool" (infix "dvd" 50) where [rewrite]: "(dvd) a b ⟷ (∃k. b = a * k)"

lemma dvdI: "b = a * k ⟹ a dvd b" by auto2
lemma dvdE [backward]: "a dvd b ⟹ ∃k. b = a * k" by auto2
lemma dvdE_left [backward]: "a dvd b ⟹ ∃k. b = k * a"
@proof @obtain k where "b = a * k" @have "b = k * a" @qed
lemma dvd_triv_left [resolve]: "a dvd a * b" by auto2
lemma dvd_0_left [forward]: "0 dvd a ⟹ a = 0" by auto2
lemma dvd_bounds [forward]: "a dvd b ⟹ b = 0 ∨ 0 < a ∧ a ≤ b" by auto2
lemma dvd_mult_div_cancel [rewrite]: "a dvd b ⟹ a * (b div a) = b" by auto2

lemma dvd_eq_mod_eq_0: "a dvd b ⟷ b mod a = 0"
@proof @have "b mod a = 0 ⟶ b = a * (b div a)" @qed

setup ‹del_prfstep_thm @{thm dvd_def}›

text ‹Divisibility by a numeral is linear.›

lemma numeral_dvd [rewrite]: "bit0 k dvd a ⟷ a mod bit0 k = 0" "bit1 k dvd a ⟷ a mod bit1 k = 0"
  by (simp_all add: dvd_eq_mod_eq_0)

text ‹The divisors of a numeral are found by trial, once nothing cheaper is left.›

lemma dvd_numeral: "a dvd bit0 k ⟷ bit0 k mod a = 0" "a dvd bit1 k ⟷ bit1 k mod a = 0"
  by (simp_all add: dvd_eq_mod_eq_0)
setup ‹add_rewrite_rule_cond @{thm dvd_numeral(1)} [with_score 6]›
setup ‹add_rewrite_rule_cond @{thm dvd_numeral(2)} [with_score 6]›

lemma dvd_refl [resolve]: "a dvd a" @proof @have "a = a * 1" @qed
lemma dvd_0_right [resolve]: "a dvd 0" @proof @have "0 = a * 0" @qed
lemma one_dvd: "1 dvd a" by auto2
lemma dvd_imp_le: "a dvd b ⟹ 0 < b ⟹ a ≤ b" by auto2
lemma dvd_pos_nat: "a dvd b ⟹ 0 < b ⟹ 0 < a" by auto2
lemma dvd_1_iff_1: "a dvd 1 ⟷ a = 1" by auto2
lemma dvd_antisym: "a dvd b ⟹ b dvd a ⟹ a = b" by auto2
lemma dvd_triv_right: "a dvd b * a" by auto2

lemma dvd_trans [forward]: "a dvd b ⟹ b dvd c ⟹ a dvd c"
@proof @obtain j where "b = a * j" @obtain k where "c = b * k" @have "c = a * (j * k)" @qed

lemma dvd_add [backward]: "a dvd b ⟹ a dvd c ⟹ a dvd b + c"
@proof @obtain j where "b = a * j" @obtain k where "c = a * k" @have "b + c = a * (j + k)" @qed

lemma dvd_diff_nat [backward]: "a dvd b ⟹ a dvd c ⟹ a dvd b - c"
@proof @obtain j where "b = a * j" @obtain k where "c = a * k" @have "b - c = a * (j - k)" @qed

lemma mult_dvd_mono [backward]: "a dvd b ⟹ c dvd d ⟹ a * c dvd b * d"
@proof @obtain j where "b = a * j" @obtain k where "d = c * k" @have "b * d = (a * c) * (j * k)" @qed

lemma dvd_mult_cancel [forward]: "k * a dvd k * b ⟹ 0 < k ⟹ a dvd b"
@proof @obtain j where "k * b = k * a * j" @have "k * b = k * (a * j)" @have "b = a * j" @qed

lemma dvd_mult2 [backward]: "a dvd b ⟹ a dvd b * c" @proof @have "b dvd b * c" @qed
lemma dvd_mult [backward]: "a dvd c ⟹ a dvd b * c" @proof @have "c dvd b * c" @qed
lemma dvd_mult_left: "a * b dvd c ⟹ a dvd c" @proof @have "a dvd a * b" @qed

lemma dvd_add_right_iff: "a dvd b ⟹ a dvd b + c ⟷ a dvd c" @proof @have "c = (b + c) - b" @qed
lemma dvd_addD [forward]: "a dvd b + c ⟹ a dvd b ⟹ a dvd c" by (simp add: dvd_add_right_iff)
lemma dvd_addD' [forward]: "a dvd b + c ⟹ a dvd c ⟹ a dvd b" @proof @have "b = (b + c) - c" @qed

lemma dvd_mod_iff [rewrite]: "k dvd b ⟹ k dvd a mod b ⟷ k dvd a"
@proof @have "a = b * (a div b) + a mod b" @have "k dvd b * (a div b)" @qed

lemma dvd_fact [backward]: "1 ≤ m ⟹ m ≤ n ⟹ m dvd fact n" @proof @induct n @qed
lemma dvd_power [backward]: "0 < n ⟹ a dvd a ^ n" @proof @cases n @qed
lemma le_imp_power_dvd [backward]: "m ≤ n ⟹ a ^ m dvd a ^ n" @proof @obtain k where "n = m + k" @qed
lemma dvd_power_same [backward]: "a dvd b ⟹ a ^ n dvd b ^ n" @proof @induct n @qed

lemma power_is_base [forward]: "a ^ n = a ⟹ n = 1 ∨ a ≤ 1"
@proof @case "n ≤ 1 ∨ a ≤ 1" @have "a ^ 1 < a ^ n" @qed

lemma base_dvd_power: "n = 0 ∨ a dvd a ^ n" by auto2
setup ‹add_forward_prfstep_cond @{thm base_dvd_power} [with_term "?a ^ ?n", with_score 10]›

section ‹Parity›

definition even :: "nat ⇒ bool" where [rewrite]: "even n ⟷ n mod 2 = 0"
abbreviation odd :: "nat ⇒ bool" where "odd n ≡ ¬ even n"

lemma even_iff_dvd: "even n ⟷ 2 dvd n" by auto2
setup ‹add_rewrite_rule_cond @{thm even_iff_dvd} [with_score 6]›

lemma even_iff_mod_2_eq_zero: "even n ⟷ n mod 2 = 0" by auto2
lemma odd_iff_mod_2_eq_one: "odd n ⟷ n mod 2 = 1" by auto2
lemma even_Suc: "even (Suc n) ⟷ odd n" by auto2
lemma even_add: "even (a + b) ⟷ (even a ⟷ even b)" by auto2
lemma even_two_times_div_two: "even n ⟹ 2 * (n div 2) = n" by auto2
lemma odd_two_times_div_two_succ: "odd n ⟹ 2 * (n div 2) + 1 = n" by auto2

lemma even_mult_iff [rewrite]: "even (a * b) ⟷ even a ∨ even b"
@proof
  @case "even a" @with @have "2 dvd a * b" @end
  @case "even b" @with @have "2 dvd a * b" @end
  @have "a * b = 2 * (a div 2 * b) + b" @with @have "a = 2 * (a div 2) + 1" @end
@qed

end
