theory Remainders
  imports Divides
begin

text ‹Quotients of quotients, and arithmetic modulo a number that need not be a numeral.›

section ‹Dividing by a product›

setup ‹add_backward_prfstep @{thm div_mod_unique}›

lemma div_mod_product: "a div (b * c) = a div b div c ∧ a mod (b * c) = b * (a div b mod c) + a mod b"
@proof
  @case "b = 0" @case "c = 0"
  @have "a = b * c * (a div b div c) + (b * (a div b mod c) + a mod b)" @with
    @have "b * (a div b) = b * (c * (a div b div c) + a div b mod c)"
  @end
  @have "b * (a div b mod c) + a mod b < b * c" @with @have "b * (a div b mod c + 1) ≤ b * c" @end
@qed

setup ‹del_prfstep_thm @{thm div_mod_unique}›

lemma div_mult2_eq [rewrite_back]: "a div (b * c) = a div b div c" by (simp add: div_mod_product)
lemma mod_mult2_eq: "a mod (b * c) = b * (a div b mod c) + a mod b" by (simp add: div_mod_product)
setup ‹add_rewrite_rule_cond @{thm mod_mult2_eq} [with_term "?a div ?b"]›

lemma div_mult_mult1 [rewrite]: "c ≠ 0 ⟹ c * a div (c * b) = a div b"
@proof @have "c * a div c div b = a div b" @qed

lemma mod_mult_mult1 [rewrite]: "c * a mod (c * b) = c * (a mod b)"
@proof @case "c = 0" @have "c * a div c = a" @qed

lemma mult_div_le: "a * (b div c) ≤ a * b div c"
@proof @case "c = 0" @have "c * (a * (b div c)) div c ≤ a * b div c" @qed
setup ‹add_forward_prfstep_cond @{thm mult_div_le} [with_term "?a * ?b div ?c", with_term "?b div ?c"]›

lemma power_div_power [rewrite]: "0 < a ⟹ k ≤ n ⟹ a ^ n div a ^ k = a ^ (n - k)"
@proof @have "a ^ n = a ^ k * a ^ (n - k)" @with @have "n = k + (n - k)" @end @qed

section ‹Exact division›

lemma dvd_imp_mod_0: "a dvd b ⟹ b mod a = 0" by (simp add: dvd_eq_mod_eq_0)
lemma mod_0_imp_dvd: "b mod a = 0 ⟹ a dvd b" by (simp add: dvd_eq_mod_eq_0)
setup ‹add_forward_prfstep_cond @{thm dvd_imp_mod_0} [with_term "?b mod ?a"]›
setup ‹add_backward_prfstep_cond @{thm mod_0_imp_dvd} [with_term "?b mod ?a"]›

lemma dvd_minus_mod [resolve]: "b dvd a - a mod b" @proof @have "a - a mod b = b * (a div b)" @qed

lemma div_plus_div_distrib_dvd_left [rewrite]: "c dvd a ⟹ (a + b) div c = a div c + b div c"
@proof @case "c = 0" @obtain k where "a = c * k" @have "(b + c * k) div c = k + b div c" @qed

lemma div_mult_swap [rewrite_back]: "c dvd b ⟹ a * (b div c) = a * b div c"
@proof @case "c = 0" @obtain k where "b = c * k" @have "c * (a * k) div c = a * k" @qed

lemma mod_mod_cancel: "c dvd b ⟹ a mod b mod c = a mod c"
@proof @obtain k where "b = c * k" @have "a = a mod b + c * (k * (a div b))" @qed
setup ‹add_rewrite_rule_cond @{thm mod_mod_cancel} [with_cond "?b ≠ ?c"]›

lemma mod_mod_factor [rewrite]: "a mod (c * k) mod c = a mod c" @proof @have "c dvd c * k" @qed

section ‹Congruences›

lemma mod_eq_dvd_iff_nat: "b ≤ a ⟹ a mod m = b mod m ⟷ m dvd a - b"
@proof
  @case "m dvd a - b" @with @obtain k where "a - b = m * k" @have "a = b + m * k" @end
  @contradiction
  @have "a - b = m * (a div m) - m * (b div m)"
  @have "m dvd m * (a div m) - m * (b div m)"
@qed
setup ‹add_rewrite_rule_back_cond @{thm mod_eq_dvd_iff_nat} [with_term "?a mod ?m"]›

lemma mod_add_cancel: "(a + b) mod m = (a + c) mod m ⟹ b mod m = c mod m"
using mod_eq_dvd_iff_nat
@proof
  @case "c ≤ b" @with @have "m dvd (a + b) - (a + c)" @have "m dvd b - c" @end
  @have "m dvd (a + c) - (a + b)" @have "m dvd c - b"
@qed
setup ‹add_forward_prfstep_cond @{thm mod_add_cancel} [with_cond "?b ≠ ?c"]›

lemma mod_diff_multiple [rewrite]: "m * k ≤ a ⟹ (a - m * k) mod m = a mod m"
@proof @have "a = (a - m * k) + m * k" @qed
setup ‹add_rewrite_rule_back @{thm le_mod_geq}›

text ‹A remainder of a sum, a product or a power depends only on the remainders of the parts. Equal
  remainders then meet in the rewrite table.›

setup ‹add_rewrite_rule @{thm mod_mod_trivial}›

lemma mod_Suc_eq [rewrite]: "Suc (a mod c) mod c = Suc a mod c"
@proof @have "(a mod c + 1) mod c = (a + 1) mod c" @qed

setup ‹add_rewrite_rule_back_cond @{thm mod_add_eq} [with_cond "?a ≠ ?x mod ?c", with_score 10]›
setup ‹add_rewrite_rule_back_cond @{thm mod_mult_eq} [with_cond "?a ≠ ?x mod ?c", with_score 6]›
setup ‹add_rewrite_rule_cond @{thm mod_add_left_eq} [with_score 2]›
setup ‹add_rewrite_rule_back_cond @{thm mod_Suc_eq} [with_term "?a mod ?c", with_score 6]›
setup ‹add_rewrite_rule_cond @{thm mod_mult_left_eq} [with_score 6]›

lemma mod_mult_add_eq [rewrite]: "(a mod c * b + d) mod c = (a * b + d) mod c"
@proof @have "a * b + d = (a mod c * b + d) + c * (a div c * b)" @qed

lemma power_mod [rewrite]: "(a mod c) ^ n mod c = a ^ n mod c" @proof @induct n @qed
setup ‹add_rewrite_rule_back_cond @{thm power_mod} [with_term "?a mod ?c"]›

text ‹Below twice the divisor, as in a ring buffer, a remainder is linear.›

lemma mod_once: "a < m ∨ a mod m + m = a ∨ 2 * m ≤ a"
@proof @case "a < m" @case "2 * m ≤ a" @have "(a - m) mod m = a - m" @qed
setup ‹add_forward_prfstep_cond @{thm mod_once}
  [with_term "?a mod ?m", with_conds ["?m ≠ bit0 ?k", "?m ≠ bit1 ?k"], with_score 8]›

section ‹Further laws under their usual names›

lemma div_eq_0_iff: "a div b = 0 ⟷ a < b ∨ b = 0" by auto2
lemma mod_if: "m mod n = (if m < n then m else (m - n) mod n)" by auto2
lemma mod_Suc: "Suc m mod n = (if Suc (m mod n) = n then 0 else Suc (m mod n))" by auto2

end
