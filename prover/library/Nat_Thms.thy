theory Nat_Thms
  imports Arith
begin

text ‹The search knows all these facts about numbers already: they are here for proofs that name them.›

section ‹Numerals›

lemma numeral_2_eq_2: "2 = Suc (Suc 0)" by auto2
lemma numeral_3_eq_3: "3 = Suc (Suc (Suc 0))" by auto2
lemma nat_mult_1: "1 * (n::nat) = n" by auto2

lemmas plus_nat.add_0 = add_0

section ‹The order›

lemma less_imp_le_nat: "(m::nat) < n ⟹ m ≤ n" by auto2
lemma less_or_eq_imp_le: "(m::nat) < n ∨ m = n ⟹ m ≤ n" by auto2
lemma le_eq_less_or_eq: "(m::nat) ≤ n ⟷ m < n ∨ m = n" by auto2
lemma le_neq_implies_less: "(m::nat) ≤ n ⟹ m ≠ n ⟹ m < n" by auto2
lemma nat_less_le: "(m::nat) < n ⟷ m ≤ n ∧ m ≠ n" by auto2
lemma less_not_refl: "¬ (n::nat) < n" by auto2
lemma less_not_refl2: "(n::nat) < m ⟹ m ≠ n" by auto2
lemma linorder_neqE_nat: "(m::nat) ≠ n ⟹ (m < n ⟹ p) ⟹ (n < m ⟹ p) ⟹ p" by auto2
lemma gr0I: "((n::nat) = 0 ⟹ False) ⟹ 0 < n" by auto2
lemma gr_implies_not0: "(m::nat) < n ⟹ n ≠ 0" by auto2
lemma less_nat_zero_code: "(n::nat) < 0 ⟷ False" by auto2
lemma less_one: "(n::nat) < 1 ⟷ n = 0" by auto2

section ‹Successors›

lemma n_not_Suc_n: "n ≠ Suc n" by auto2
lemma Suc_n_not_le_n: "¬ Suc n ≤ n" by auto2
lemma not_less_eq: "¬ m < n ⟷ n < Suc m" by auto2
lemma not_less_eq_eq: "¬ m ≤ n ⟷ Suc n ≤ m" by auto2
lemma less_eq_Suc_le: "m < n ⟷ Suc m ≤ n" by auto2
lemma le_SucI: "m ≤ n ⟹ m ≤ Suc n" by auto2
lemma less_SucI: "m < n ⟹ m < Suc n" by auto2
lemma le_imp_less_Suc: "m ≤ n ⟹ m < Suc n" by auto2
lemma Suc_mono: "m < n ⟹ Suc m < Suc n" by auto2
lemma Suc_lessI: "m < n ⟹ Suc m ≠ n ⟹ Suc m < n" by auto2
lemma Suc_lessD: "Suc m < n ⟹ m < n" by auto2
lemma Suc_leD: "Suc m ≤ n ⟹ m ≤ n" by auto2
lemma Suc_le_lessD: "Suc m ≤ n ⟹ m < n" by auto2
lemma less_antisym: "¬ n < m ⟹ n < Suc m ⟹ m = n" by auto2
lemma less_trans_Suc: "i < j ⟹ j < k ⟹ Suc i < k" by auto2
lemma le_SucE: "m ≤ Suc n ⟹ (m ≤ n ⟹ p) ⟹ (m = Suc n ⟹ p) ⟹ p" by auto2
lemma less_SucE: "m < Suc n ⟹ (m < n ⟹ p) ⟹ (m = n ⟹ p) ⟹ p" by auto2
lemma add_Suc_shift: "Suc m + n = m + Suc n" by auto2

lemmas le_simps = less_imp_le_nat less_Suc_eq_le Suc_le_eq

section ‹Predecessors›

lemma gr0_conv_Suc: "0 < n ⟷ (∃m. n = Suc m)" by auto2
lemma Suc_le_D: "Suc m ≤ n ⟹ ∃k. n = Suc k" by auto2
lemma Suc_less_eq2: "Suc m < n ⟷ (∃k. n = Suc k ∧ m < k)" @proof @cases n @qed
lemma less_Suc_eq_0_disj: "m < Suc n ⟷ m = 0 ∨ (∃k. m = Suc k ∧ k < n)" @proof @cases m @qed
lemma Suc_lessE: "Suc i < k ⟹ (⋀j. i < j ⟹ k = Suc j ⟹ p) ⟹ p" @proof @cases k @qed
lemma lessE: "i < k ⟹ (k = Suc i ⟹ p) ⟹ (⋀j. i < j ⟹ k = Suc j ⟹ p) ⟹ p" @proof @cases k @qed
lemma Suc_pred': "0 < n ⟹ n = Suc (n - 1)" by auto2

lemmas Suc_diff_1 = Suc_pred

section ‹Sums›

lemma trans_le_add1: "(i::nat) ≤ j ⟹ i ≤ j + k" by auto2
lemma trans_le_add2: "(i::nat) ≤ j ⟹ i ≤ k + j" by auto2
lemma trans_less_add1: "(i::nat) < j ⟹ i < j + k" by auto2
lemma trans_less_add2: "(i::nat) < j ⟹ i < k + j" by auto2
lemma not_add_less1: "¬ (i::nat) + j < i" by auto2
lemma not_add_less2: "¬ (j::nat) + i < i" by auto2
lemma add_lessD1: "(i::nat) + j < k ⟹ i < k" by auto2
lemma add_leE: "(i::nat) + j ≤ k ⟹ (i ≤ k ⟹ j ≤ k ⟹ p) ⟹ p" by auto2
lemma nat_add_left_cancel_less: "(k::nat) + m < k + n ⟷ m < n" by auto2
lemma less_imp_Suc_add: "m < n ⟹ ∃k. n = Suc (m + k)" @proof @have "n = Suc (m + (n - Suc m))" @qed

lemma less_iff_Suc_add: "m < n ⟷ (∃k. n = Suc (m + k))"
@proof @case "m < n" @with @have "n = Suc (m + (n - Suc m))" @end @qed

lemma mult_less_cancel2: "(m::nat) * k < n * k ⟷ 0 < k ∧ m < n" by auto2

lemmas nat_le_iff_add = le_iff_add

section ‹Differences›

lemma Suc_diff_Suc: "n < m ⟹ Suc (m - Suc n) = m - n" by auto2
lemma diff_Suc_less: "0 < n ⟹ n - Suc i < n" by auto2
lemma diff_add_inverse2: "(m::nat) + n - n = m" by auto2
lemma add_diff_inverse_nat: "¬ (m::nat) < n ⟹ n + (m - n) = m" by auto2
lemma add_diff_assoc: "(k::nat) ≤ j ⟹ i + (j - k) = i + j - k" by auto2
lemma diff_commute: "(i::nat) - j - k = i - k - j" by auto2
lemma less_imp_diff_less: "(j::nat) < k ⟹ j - n < k" by auto2
lemma less_diff_conv: "(i::nat) < j - k ⟷ i + k < j" by auto2
lemma less_diff_conv2: "(k::nat) ≤ j ⟹ j - k < i ⟷ j < i + k" by auto2
lemma le_diff_conv: "(j::nat) - k ≤ i ⟷ j ≤ i + k" by auto2
lemma le_diff_conv2: "(k::nat) ≤ j ⟹ i ≤ j - k ⟷ i + k ≤ j" by auto2
lemma le_imp_diff_is_add: "(i::nat) ≤ j ⟹ j - i = k ⟷ j = k + i" by auto2
lemma eq_diff_iff: "(k::nat) ≤ m ⟹ k ≤ n ⟹ m - k = n - k ⟷ m = n" by auto2
lemma diff_le_mono: "(m::nat) ≤ n ⟹ m - k ≤ n - k" by auto2
lemma diff_le_mono2: "(m::nat) ≤ n ⟹ k - n ≤ k - m" by auto2
lemma diff_less_mono: "(m::nat) < n ⟹ k ≤ m ⟹ m - k < n - k" by auto2
lemma diff_less_mono2: "(m::nat) < n ⟹ m < k ⟹ k - n < k - m" by auto2

lemma nat_diff_split: "P ((m::nat) - n) ⟷ (m < n ⟶ P 0) ∧ (∀d. m = n + d ⟶ P d)"
@proof @case "m < n" @have "m = n + (m - n)" @qed

lemmas diff_is_0_eq' = diff_is_0

end
