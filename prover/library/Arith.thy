theory Arith
  imports Nat Orderings
begin

text ‹The first sections prove, with no help from arithmetic, the lemmas that the proof step for
  arithmetic is made of. Then the step is switched on.›

section ‹Addition›

definition plus :: "nat ⇒ nat ⇒ nat" (infixl "+" 65) where "plus m n = rec_nat n (λk. Suc) m"

lemma add_0 [rewrite]: "0 + n = n" by (simp add: plus_def)
lemma add_Suc [rewrite]: "Suc m + n = Suc (m + n)" by (simp add: plus_def)
lemma add_0_right [rewrite]: "m + 0 = m" @proof @induct m @qed
lemma add_Suc_right [rewrite]: "m + Suc n = Suc (m + n)" @proof @induct m @qed
lemma add_commute: "m + n = n + m" @proof @induct m @qed
lemma add_assoc: "m + n + k = m + (n + k)" @proof @induct m @qed

setup ‹fold add_rewrite_rule @{thms add_commute add_assoc}›
lemma add_left_commute: "m + (n + k) = n + (m + k)" by auto2
lemma normal_add_left: "p + q = r ⟹ (t + p) + q = t + r" by auto2
lemma normal_add_right: "p + q = r ⟹ p + (t + q) = t + r" by auto2
lemma add_pairs: "(a + b) + (c + d) = (a + c) + (b + d)" by auto2
setup ‹fold del_prfstep_thm @{thms add_commute add_assoc}›

lemma One_nat_def: "1 = Suc 0" by (simp add: bit0_0 bit1_def)

lemma Suc_eq_plus1: "Suc n = n + 1" by (simp add: One_nat_def)

section ‹Multiplication and powers›

definition times :: "nat ⇒ nat ⇒ nat" (infixl "*" 70) where "times m n = rec_nat 0 (λk. plus n) m"

lemma mult_0 [rewrite]: "0 * n = 0" by (simp add: times_def)
lemma mult_Suc [rewrite]: "Suc m * n = n + m * n" by (simp add: times_def)
lemma mult_0_right [rewrite]: "m * 0 = 0" @proof @induct m @qed
lemma mult_Suc_right [rewrite]: "m * Suc n = m + m * n" by (induct m) (simp_all add: add_left_commute)
lemma mult_commute: "m * n = n * m" @proof @induct m @qed
lemma add_mult_distrib: "(m + n) * k = m * k + n * k" by (induct m) (simp_all add: add_assoc)
lemma add_mult_distrib2: "k * (m + n) = k * m + k * n" by (simp add: add_mult_distrib mult_commute)
lemma mult_assoc: "m * n * k = m * (n * k)" by (induct m) (simp_all add: add_mult_distrib)
lemma mult_left_commute: "m * (n * k) = n * (m * k)" by (simp add: mult_assoc mult_commute)
lemma mult_1: "1 * n = n" by (simp add: One_nat_def)
lemma mult_1_right: "n * 1 = n" by (simp add: One_nat_def)

definition power :: "nat ⇒ nat ⇒ nat" (infixr "^" 80) where "power a n = rec_nat 1 (λk. times a) n"

lemma power_0 [rewrite]: "a ^ 0 = 1" by (simp add: power_def)
lemma power_Suc [rewrite]: "a ^ Suc n = a * a ^ n" by (simp add: power_def)
lemma power_add: "a ^ (m + n) = a ^ m * a ^ n" by (induct m) (simp_all add: mult_1 mult_assoc)

section ‹Normal forms of polynomials›

lemma normal_atom: "a = 1 * a + 0" by (simp add: mult_1)

lemma normal_add_both: "c + d = e ⟹ p + q = r ⟹ (c * m + p) + (d * m + q) = e * m + r"
  by (simp add: add_pairs add_mult_distrib)

lemma normal_scale: "c * d = e ⟹ c * q = r ⟹ c * (d * m + q) = e * m + r"
  by (simp add: add_mult_distrib2 mult_assoc)

lemma normal_shift_numeral: "m * d = d * m + 0" by (simp add: mult_commute)

lemma normal_shift: "m * n = k ⟹ m * q = r ⟹ (d * k + 0) + r = s ⟹ m * (d * n + q) = s"
  by (simp add: add_mult_distrib2 mult_left_commute)

lemma normal_mult: "m * q = r ⟹ c * r = s ⟹ p * q = t ⟹ s + t = u ⟹ (c * m + p) * q = u"
  by (simp add: add_mult_distrib mult_assoc)

lemma normal_join: "m * n = k ⟹ (a * m) * n = a * k" by (simp add: mult_assoc)

section ‹Binary numerals›

lemma bit0_double [rewrite]: "bit0 n = n + n" by (induct n) (simp_all add: bit0_0 bit0_Suc)
setup ‹fold add_rewrite_rule @{thms bit1_def add_pairs}›

lemma numeral_Suc_0: "Suc 0 = 1" by (simp add: One_nat_def)
lemma numeral_Suc_even: "Suc (bit0 a) = bit1 a" by auto2
lemma numeral_Suc_odd: "Suc a = b ⟹ Suc (bit1 a) = bit0 b" by auto2
lemma numeral_add_even_even: "a + b = c ⟹ bit0 a + bit0 b = bit0 c" by auto2
lemma numeral_add_even_odd: "a + b = c ⟹ bit0 a + bit1 b = bit1 c" by auto2
lemma numeral_add_odd_even: "a + b = c ⟹ bit1 a + bit0 b = bit1 c" by auto2
lemma numeral_add_odd_odd: "a + b = c ⟹ Suc c = d ⟹ bit1 a + bit1 b = bit0 d" by auto2

setup ‹del_prfstep_thm @{thm add_pairs}›

lemma numeral_mult_even: "a * b = c ⟹ bit0 a * b = bit0 c" by (simp add: add_mult_distrib)

lemma numeral_mult_odd: "a * b = c ⟹ bit0 c + b = d ⟹ bit1 a * b = d"
  by (simp add: add_mult_distrib add_commute)

lemma numeral_power_even: "a ^ n = b ⟹ b * b = c ⟹ a ^ bit0 n = c" by (simp add: power_add)

lemma numeral_power_odd: "a ^ n = b ⟹ b * b = c ⟹ a * c = d ⟹ a ^ bit1 n = d"
  by (simp add: power_add)

setup ‹fold del_prfstep_thm @{thms bit0_double bit1_def}›

section ‹Subtraction›

definition minus :: "nat ⇒ nat ⇒ nat" (infixl "-" 65) where
  "minus m n = rec_nat m (λk. rec_nat 0 (λp r. p)) n"

lemma diff_0 [rewrite]: "m - 0 = m" by (simp add: minus_def)
lemma diff_0_eq_0 [rewrite]: "0 - n = 0" by (induct n) (simp_all add: minus_def)
lemma diff_Suc_Suc [rewrite]: "Suc m - Suc n = m - n" by (induct n) (simp_all add: minus_def)
lemma diff_add_inverse [rewrite]: "n + m - n = m" @proof @induct n @qed
lemma diff_add_0 [rewrite]: "n - (n + m) = 0" @proof @induct n @qed

lemma diff_balance: "m + (n - m) = n + (m - n) ∧ (m - n = 0 ∨ n - m = 0) ∧ (n - m = 0 ∨ Suc m - n = 0)"
@proof @induct m arbitrary n @with
  @subgoal "m = 0" @cases n @endgoal
  @subgoal "m = Suc i" @cases n @endgoal
@end @qed

setup ‹add_forward_prfstep_cond @{thm diff_balance} [with_term "?m - ?n"]›

setup ‹add_rewrite_rule @{thm add_assoc}›
lemma diff_trans: "a - b = 0 ⟹ b - c = 0 ⟹ a - c = 0"
@proof
  @have "c = a + (b - a) + (c - b)"
@qed
setup ‹del_prfstep_thm @{thm add_assoc}›

section ‹The order›

instantiation nat :: linorder begin
definition less_eq_nat where [rewrite]: "(m::nat) ≤ n ⟷ m - n = 0"
definition less_nat where [rewrite]: "(m::nat) < n ⟷ n - m ≠ 0"
instance by (simp add: diff_trans)
end

lemma le_trans: "(a::nat) ≤ b ⟹ b ≤ c ⟹ a ≤ c" by (simp add: diff_trans)
lemma le_antisym: "(a::nat) ≤ b ⟹ b ≤ a ⟹ a = b" by auto2
lemma eq_imp_le: "(a::nat) = b ⟹ a ≤ b" by auto2
lemma Suc_leI: "a < b ⟹ Suc a ≤ b" by auto2
lemma bound_not_le: "¬ a ≤ b ⟹ Suc b ≤ a" by auto2
lemma bound_not_less: "¬ (a::nat) < b ⟹ b ≤ a" by auto2
lemma bound_distinct: "(a::nat) ≠ b ⟹ a ≤ b ⟹ a < b" by auto2
lemma bound_distinct_sym: "(a::nat) ≠ b ⟹ b ≠ a" by auto2
lemma bound_absurd: "a ≤ b ⟹ a = b + Suc d ⟹ False" by auto2
lemma bound_absurd_Suc: "Suc a ≤ a ⟹ False" @proof @have "Suc a = a + Suc 0" @qed
lemma le_add_diff_inverse: "b ≤ a ⟹ b + (a - b) = (a::nat)" by auto2
lemma diff_is_0: "(a::nat) ≤ b ⟹ a - b = 0" by auto2

setup ‹fold add_rewrite_rule @{thms add_pairs add_mult_distrib2}›

lemma add_le_mono: "(a::nat) ≤ b ⟹ c ≤ d ⟹ a + c ≤ b + d"
@proof @have "b + d = (a + (b - a)) + (c + (d - c))" @qed

lemma mult_le_mono2: "(a::nat) ≤ b ⟹ k * a ≤ k * b"
@proof @have "b = a + (b - a)" @qed

setup ‹add_forward_prfstep @{thm le_trans}›

lemma bound_add_left: "(a::nat) ≤ b ⟹ b + k ≤ c ⟹ a + k ≤ c"
@proof @have "a + k ≤ b + k" @with @have "b + k = (a + (b - a)) + (k + 0)" @end @qed

lemma bound_add_right: "(a::nat) ≤ b + k ⟹ b ≤ c ⟹ a ≤ c + k"
@proof @have "b + k ≤ c + k" @with @have "c + k = (b + (c - b)) + (k + 0)" @end @qed

lemma bound_Suc_left: "a ≤ b ⟹ Suc b ≤ c ⟹ Suc a ≤ c" @proof @have "Suc a ≤ Suc b" @qed
lemma bound_Suc_right: "a ≤ Suc b ⟹ b ≤ c ⟹ a ≤ Suc c" @proof @have "Suc b ≤ Suc c" @qed

section ‹The proof step for arithmetic›

setup ‹fold del_prfstep_thm @{thms add_0 add_Suc add_0_right add_Suc_right add_pairs mult_0 mult_Suc
  mult_0_right mult_Suc_right add_mult_distrib2 diff_0 diff_0_eq_0 diff_Suc_Suc diff_add_inverse
  diff_add_0 diff_balance le_trans less_eq_nat_def less_nat_def}›
setup ‹add_lazy_arguments (@{term bit0}, [1])›
setup ‹add_lazy_arguments (@{term bit1}, [1])›
setup ‹add_builtin_prfstep "arithmetic"›
setup ‹fold add_arith_rule @{thms le_add_diff_inverse diff_is_0}›

lemma diff_le_self: "(a::nat) - b ≤ a" by auto2
lemma le_add_diff: "(a::nat) ≤ b + (a - b)" by auto2
setup ‹fold add_arith_rule @{thms diff_le_self le_add_diff}›

setup ‹register_wellform_data ("(a::nat) - b", ["b ≤ (a::nat)"])›
setup ‹add_prfstep_check_req ("(a::nat) - b", "b ≤ (a::nat)")›

lemma min_nat: "a ≤ b ⟹ min a b = (a::nat)" "b ≤ a ⟹ min a b = (b::nat)" by auto2+
lemma max_nat: "a ≤ b ⟹ max a b = (b::nat)" "b ≤ a ⟹ max a b = (a::nat)" by auto2+
lemma min_nat_le: "min a b ≤ (a::nat)" "min a b ≤ (b::nat)" by auto2+
lemma le_max_nat: "(a::nat) ≤ max a b" "(b::nat) ≤ max a b" by auto2+
setup ‹fold add_arith_rule @{thms min_nat max_nat min_nat_le le_max_nat}›

setup ‹add_ac_rules @{thms add_assoc add_commute}›
setup ‹add_ac_rules @{thms mult_assoc mult_commute}›

section ‹Linear facts under their usual names›

text ‹None of these is a rule, since the step knows them all.›

lemma le0: "0 ≤ (n::nat)" by auto2
lemma le_refl: "(n::nat) ≤ n" by auto2
lemma lessI: "n < Suc n" by auto2
lemma zero_less_Suc: "0 < Suc n" by auto2
lemma not_less0: "¬ (n::nat) < 0" by auto2
lemma neq0_conv: "(n::nat) ≠ 0 ⟷ 0 < n" by auto2
lemma le_0_eq: "(n::nat) ≤ 0 ⟷ n = 0" by auto2
lemma Suc_le_eq: "Suc m ≤ n ⟷ m < n" by auto2
lemma Suc_le_mono: "Suc m ≤ Suc n ⟷ m ≤ n" by auto2
lemma Suc_less_eq: "Suc m < Suc n ⟷ m < n" by auto2
lemma less_Suc_eq: "m < Suc n ⟷ m < n ∨ m = n" by auto2
lemma less_Suc_eq_le: "m < Suc n ⟷ m ≤ n" by auto2
lemma le_Suc_eq: "m ≤ Suc n ⟷ m ≤ n ∨ m = Suc n" by auto2
lemma nat_le_linear: "(m::nat) ≤ n ∨ n ≤ m" by auto2
lemma nat_neq_iff: "(m::nat) ≠ n ⟷ m < n ∨ n < m" by auto2
lemma le_add1: "(n::nat) ≤ n + m" by auto2
lemma le_add2: "(n::nat) ≤ m + n" by auto2
lemma add_is_0: "(m::nat) + n = 0 ⟷ m = 0 ∧ n = 0" by auto2
lemma add_left_cancel: "(k::nat) + m = k + n ⟷ m = n" by auto2
lemma add_right_cancel: "(m::nat) + k = n + k ⟷ m = n" by auto2
lemma add_less_mono: "(a::nat) < b ⟹ c < d ⟹ a + c < b + d" by auto2
lemma Suc_pred: "0 < n ⟹ Suc (n - 1) = n" by auto2
lemma diff_Suc_1: "Suc n - 1 = n" by auto2
lemma diff_self_eq_0: "(m::nat) - m = 0" by auto2
lemma diff_is_0_eq: "(m::nat) - n = 0 ⟷ m ≤ n" by auto2
lemma zero_less_diff: "0 < (n::nat) - m ⟷ m < n" by auto2
lemma diff_less: "0 < (n::nat) ⟹ 0 < m ⟹ m - n < m" by auto2
lemma diff_diff_left: "(i::nat) - j - k = i - (j + k)" by auto2
lemma diff_diff_cancel: "(i::nat) ≤ n ⟹ n - (n - i) = i" by auto2
lemma Suc_diff_le: "n ≤ m ⟹ Suc m - n = Suc (m - n)" by auto2
lemma le_add_diff_inverse2: "(b::nat) ≤ a ⟹ a - b + b = a" by auto2
lemma mult_2: "2 * (n::nat) = n + n" by auto2

section ‹Witnesses›

lemma le_Suc_ex [backward]: "(m::nat) ≤ n ⟹ ∃k. n = m + k" @proof @have "n = m + (n - m)" @qed
lemma le_ex_add [backward]: "(m::nat) ≤ n ⟹ ∃k. n = k + m" @proof @have "n = (n - m) + m" @qed
lemma gr0_implies_Suc [backward]: "0 < n ⟹ ∃k. n = Suc k" @proof @have "n = Suc (n - 1)" @qed
lemma gt_ex [resolve]: "∃k::nat. n < k" @proof @have "n < n + 1" @qed
lemma le_iff_add: "(m::nat) ≤ n ⟷ (∃k. n = m + k)" by auto2

lemma less_imp_add_positive [backward]: "(m::nat) < n ⟹ ∃k>0. n = m + k"
@proof @have "n = m + (n - m)" @qed

section ‹Products›

lemma mult_le_mono1: "(a::nat) ≤ b ⟹ a * k ≤ b * k" by auto2

lemma mult_le_mono [backward]: "(a::nat) ≤ b ⟹ c ≤ d ⟹ a * c ≤ b * d"
@proof @have "a * c ≤ b * c" @qed

lemma mult_less_mono1: "(a::nat) < b ⟹ 0 < k ⟹ a * k < b * k" by auto2
lemma mult_less_mono2: "(a::nat) < b ⟹ 0 < k ⟹ k * a < k * b" by auto2
lemma mult_is_0: "(m::nat) * n = 0 ⟷ m = 0 ∨ n = 0" by auto2
lemma nat_0_less_mult_iff: "0 < (m::nat) * n ⟷ 0 < m ∧ 0 < n" by auto2
lemma mult_eq_1_iff: "(m::nat) * n = 1 ⟷ m = 1 ∧ n = 1" by auto2
lemma mult_le_cancel1: "(k::nat) * m ≤ k * n ⟷ (0 < k ⟶ m ≤ n)" by auto2
lemma mult_less_cancel1: "(k::nat) * m < k * n ⟷ 0 < k ∧ m < n" by auto2
lemma mult_cancel1: "(k::nat) * m = k * n ⟷ m = n ∨ k = 0" by auto2
lemma mult_cancel2: "(m::nat) * k = n * k ⟷ m = n ∨ k = 0" by auto2
lemma mult_left_cancel [forward]: "(k::nat) * m = k * n ⟹ 0 < k ⟹ m = n" by auto2
lemma diff_mult_distrib: "((m::nat) - n) * k = m * k - n * k" by auto2
lemma diff_mult_distrib2: "(k::nat) * (m - n) = k * m - k * n" by auto2
lemma le_square: "(m::nat) ≤ m * m" by auto2

section ‹Powers and factorials›

setup ‹add_rewrite_rule @{thm power_add}›

lemma power_one [rewrite]: "1 ^ n = 1" @proof @induct n @qed
lemma power_one_right [rewrite]: "a ^ 1 = a" by auto2
lemma power2_eq_square [rewrite]: "a ^ 2 = a * a" by auto2
lemma power3_eq_cube [rewrite]: "a ^ 3 = a * a * a" by auto2
lemma power4_eq_xxxx [rewrite]: "a ^ 4 = a * a * a * a" by auto2

lemma power_mult [rewrite_back]: "a ^ (m * n) = (a ^ m) ^ n"
@proof @induct n @with @subgoal "n = Suc k" @have "m * Suc k = m + m * k" @endgoal @end @qed
lemma power_mult_distrib [rewrite]: "(a * b) ^ n = a ^ n * b ^ n" @proof @induct n @qed
lemma zero_less_power: "0 < a ⟹ 0 < a ^ n" @proof @induct n @qed
setup ‹add_arith_rule @{thm zero_less_power}›

lemma power_mono [backward]: "a ≤ b ⟹ a ^ n ≤ b ^ n" @proof @induct n @qed

lemma power_increasing [backward]: "m ≤ n ⟹ 1 ≤ a ⟹ a ^ m ≤ a ^ n"
@proof @have "n = m + (n - m)" @qed

lemma power_strict_increasing [backward]: "m < n ⟹ 1 < a ⟹ a ^ m < a ^ n"
@proof @have "a ^ Suc m ≤ a ^ n" @qed

lemma powers_compare: "1 ≤ a ⟹ n < m ∨ a ^ m ≤ a ^ n ∧ (m = n ∨ a = 1 ∨ a ^ m < a ^ n)" by auto2
setup ‹add_forward_prfstep_cond @{thm powers_compare}
  [with_term "?a ^ ?m", with_term "?a ^ ?n", with_cond "?m ≠ ?n", with_score 10]›
setup ‹add_rewrite_rule_back_cond @{thm power_add} [with_score 10]›

lemma less_exp [resolve]: "n < 2 ^ n" @proof @induct n @qed

definition fact :: "nat ⇒ nat" where "fact n = rec_nat 1 (λk r. Suc k * r) n"

lemma fact_0 [rewrite]: "fact 0 = 1" by (simp add: fact_def)
lemma fact_Suc [rewrite]: "fact (Suc n) = Suc n * fact n" by (simp add: fact_def)
lemma fact_gt_zero: "0 < fact n" @proof @induct n @qed
setup ‹add_arith_rule @{thm fact_gt_zero}›
lemma fact_ge_1: "1 ≤ fact n" by auto2
lemma fact_ge_self [resolve]: "n ≤ fact n" @proof @cases n @qed

section ‹Strong induction and least elements›

lemma less_induct: "(⋀n. ∀m<n. P m ⟹ P n) ⟹ P (n::nat)"
@proof @have "∀m<n. P m" @with @induct n arbitrary m @end @qed
setup ‹add_strong_induct_rule @{thm less_induct}›

lemma nat_less_induct: "(⋀n. ∀m<n. P m ⟹ P n) ⟹ P (n::nat)" @proof @strong_induct n @qed

lemma ex_least_nat: "P (n::nat) ⟹ ∃k. P k ∧ (∀m<k. ¬ P m)" @proof @strong_induct n @qed

lemma ex_has_least_nat: "P x ⟹ ∃y. P y ∧ (∀z. P z ⟶ (f y :: nat) ≤ f z)"
@proof
  @have (@rule) "∀n. ∀w. P w ⟶ f w = n ⟶ (∃y. P y ∧ (∀z. P z ⟶ f y ≤ f z))" @with
    @strong_induct n arbitrary w
  @end
@qed

definition Least :: "(nat ⇒ bool) ⇒ nat" (binder "LEAST " 10) where
  "Least P = (SOME k. P k ∧ (∀m<k. ¬ P m))"

lemma Least_least: "P n ⟹ P (Least P) ∧ (∀m<Least P. ¬ P m)" by (simp add: Least_def ex_least_nat)
setup ‹add_forward_prfstep_cond @{thm Least_least} [with_term "Least ?P"]›

lemma LeastI: "P n ⟹ P (Least P)" by auto2
lemma Least_le: "P n ⟹ Least P ≤ n" by auto2
lemma not_less_Least: "n < Least P ⟹ ¬ P n" by auto2
lemma Least_equality: "P n ⟹ (⋀m. P m ⟹ n ≤ m) ⟹ Least P = n" by auto2

end
