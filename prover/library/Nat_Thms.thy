theory Nat_Thms
  imports Arith Order_Thms
begin

text ‹Laws of the natural numbers, for proofs in Isabelle's style. The search knows all of them already.›

section ‹Zero, successors and numerals›

lemma nat_induct [case_names 0 Suc, induct type: nat]: "P 0 ⟹ (⋀n. P n ⟹ P (Suc n)) ⟹ P n" @proof @induct n @qed
lemma nat_exhaust [case_names 0 Suc, cases type: nat]: "(y = 0 ⟹ P) ⟹ (⋀nat. y = Suc nat ⟹ P) ⟹ P"
@proof @cases y @qed
lemma Suc_inject: "Suc x = Suc y ⟹ x = y" by auto2
lemma Suc_neq_Zero: "Suc m = 0 ⟹ R" by auto2
lemma Zero_neq_Suc: "0 = Suc m ⟹ R" by auto2
lemma n_not_Suc_n: "n ≠ Suc n" by auto2
lemma Suc_n_not_n: "Suc n ≠ n" by auto2
lemmas numeral_1_eq_Suc_0 = One_nat_def
lemma numeral_2_eq_2: "2 = Suc (Suc 0)" by auto2
lemma numeral_3_eq_3: "3 = Suc (Suc (Suc 0))" by auto2
lemma Suc_1: "Suc 1 = 2" by auto2
lemma Suc_eq_plus1_left: "Suc n = 1 + n" by auto2
lemma add_2_eq_Suc: "2 + n = Suc (Suc n)" by auto2
lemma add_2_eq_Suc': "n + 2 = Suc (Suc n)" by auto2
lemma nat_1_add_1: "1 + 1 = (2::nat)" by auto2
lemma plus_1_eq_Suc: "(+) 1 = Suc" by auto2
lemma less_2_cases: "n < 2 ⟹ n = 0 ∨ n = Suc 0" by auto2
lemma inj_Suc: "inj Suc" by auto2
lemmas old.nat.exhaust = nat_exhaust
lemmas old.nat.distinct = nat.distinct
lemmas old.nat.inject = nat.inject
lemma nat.case_eq_if: "(case n of 0 ⇒ z | Suc k ⇒ f k) = (if n = 0 then z else f (n - 1))" by auto2
lemma nat.discI: "n = Suc k ⟹ n ≠ 0" by auto2
lemmas old.nat.simps = nat.simps
lemma numerals: "1 = (1::nat)" "2 = Suc (Suc 0)" by auto2+

declare nat.rec [simp]

section ‹The order›

lemma Suc_le_mono [iff]: "Suc n ≤ Suc m ⟷ n ≤ m" by auto2
lemma less_Suc0 [iff]: "n < Suc 0 ⟷ n = 0" by auto2
lemma less_one [iff]: "(n::nat) < 1 ⟷ n = 0" by auto2
lemma not_gr0 [iff]: "¬ 0 < (n::nat) ⟷ n = 0" by auto2
lemma le_trans: "(i::nat) ≤ j ⟹ j ≤ k ⟹ i ≤ k" by auto2
lemma le_antisym: "(m::nat) ≤ n ⟹ n ≤ m ⟹ m = n" by auto2
lemma eq_imp_le: "(m::nat) = n ⟹ m ≤ n" by auto2
lemma less_imp_le_nat: "(m::nat) < n ⟹ m ≤ n" by auto2
lemma less_or_eq_imp_le: "(m::nat) < n ∨ m = n ⟹ m ≤ n" by auto2
lemma le_eq_less_or_eq: "(m::nat) ≤ n ⟷ m < n ∨ m = n" by auto2
lemma le_neq_implies_less: "(m::nat) ≤ n ⟹ m ≠ n ⟹ m < n" by auto2
lemma nat_less_le: "(m::nat) < n ⟷ m ≤ n ∧ m ≠ n" by auto2
lemma less_not_refl: "¬ (n::nat) < n" by auto2
lemma less_not_refl2: "(n::nat) < m ⟹ m ≠ n" by auto2
lemma less_not_refl3: "(s::nat) < t ⟹ s ≠ t" by auto2
lemma less_irrefl_nat: "(n::nat) < n ⟹ R" by auto2
lemma less_zeroE: "(n::nat) < 0 ⟹ R" by auto2
lemma linorder_neqE_nat: "(x::nat) ≠ y ⟹ (x < y ⟹ R) ⟹ (y < x ⟹ R) ⟹ R" by auto2
lemma gr0I: "((n::nat) = 0 ⟹ False) ⟹ 0 < n" by auto2
lemma gr_implies_not0: "(m::nat) < n ⟹ n ≠ 0" by auto2
lemma less_nat_zero_code: "(n::nat) < 0 ⟷ False" by auto2
lemma less_eq_nat.simps: "(0::nat) ≤ n ⟷ True" "Suc m ≤ n ⟷ (case n of 0 ⇒ False | Suc k ⇒ m ≤ k)" by auto2+

lemmas [iff] = le0 le_0_eq not_less0 lessI zero_less_Suc neq0_conv Suc_less_eq

section ‹Successors in the order›

lemma Suc_leI: "m < n ⟹ Suc m ≤ n" by auto2
lemma Suc_n_not_le_n: "¬ Suc n ≤ n" by auto2
lemma not_less_eq: "¬ m < n ⟷ n < Suc m" by auto2
lemma not_less_eq_eq: "¬ m ≤ n ⟷ Suc n ≤ m" by auto2
lemma less_eq_Suc_le: "n < m ⟷ Suc n ≤ m" by auto2
lemma le_SucI: "m ≤ n ⟹ m ≤ Suc n" by auto2
lemma less_SucI: "m < n ⟹ m < Suc n" by auto2
lemma le_imp_less_Suc: "m ≤ n ⟹ m < Suc n" by auto2
lemma Suc_mono: "m < n ⟹ Suc m < Suc n" by auto2
lemma Suc_lessI: "m < n ⟹ Suc m ≠ n ⟹ Suc m < n" by auto2
lemma Suc_lessD: "Suc m < n ⟹ m < n" by auto2
lemma Suc_less_SucD: "Suc m < Suc n ⟹ m < n" by auto2
lemma Suc_leD: "Suc m ≤ n ⟹ m ≤ n" by auto2
lemma Suc_le_lessD: "Suc m ≤ n ⟹ m < n" by auto2
lemma less_antisym: "¬ n < m ⟹ n < Suc m ⟹ m = n" by auto2
lemma less_trans_Suc: "i < j ⟹ j < k ⟹ Suc i < k" by auto2
lemma not_less_less_Suc_eq: "¬ n < m ⟹ n < Suc m ⟷ n = m" by auto2
lemma le_less_Suc_eq: "m ≤ n ⟹ n < Suc m ⟷ n = m" by auto2
lemma le_SucE: "m ≤ Suc n ⟹ (m ≤ n ⟹ R) ⟹ (m = Suc n ⟹ R) ⟹ R" by auto2
lemma less_SucE: "m < Suc n ⟹ (m < n ⟹ P) ⟹ (m = n ⟹ P) ⟹ P" by auto2
lemmas le_simps = less_imp_le_nat less_Suc_eq_le Suc_le_eq
lemmas not_less_simps = not_less_less_Suc_eq le_less_Suc_eq
lemma gr0_conv_Suc: "0 < n ⟷ (∃m. n = Suc m)" by auto2
lemma Suc_le_D: "Suc n ≤ m' ⟹ ∃m. m' = Suc m" by auto2
lemma Suc_less_eq2: "Suc n < m ⟷ (∃m'. m = Suc m' ∧ n < m')" @proof @cases m @qed
lemma less_Suc_eq_0_disj: "m < Suc n ⟷ m = 0 ∨ (∃j. m = Suc j ∧ j < n)" @proof @cases m @qed
lemma Suc_lessE: "Suc i < k ⟹ (⋀j. i < j ⟹ k = Suc j ⟹ P) ⟹ P" @proof @cases k @qed
lemma lessE: "i < k ⟹ (k = Suc i ⟹ P) ⟹ (⋀j. i < j ⟹ k = Suc j ⟹ P) ⟹ P" @proof @cases k @qed
lemma All_less_Suc: "(∀i<Suc n. P i) ⟷ P n ∧ (∀i<n. P i)" by auto2
lemma Ex_less_Suc: "(∃i<Suc n. P i) ⟷ P n ∨ (∃i<n. P i)" by auto2
lemma All_less_Suc2: "(∀i<Suc n. P i) ⟷ P 0 ∧ (∀i<n. P (Suc i))"
  using less_Suc_eq_0_disj
@proof @case "P 0 ∧ (∀i<n. P (Suc i))" @with @have "∀i<Suc n. P i" @with @cases i @end @end @qed

lemma Ex_less_Suc2: "(∃i<Suc n. P i) ⟷ P 0 ∨ (∃i<n. P (Suc i))"
@proof @case "∃i<Suc n. P i" @with @obtain j where "j < Suc n" "P j" @cases j @end @qed
lemma gr0_implies_Suc: "0 < n ⟹ ∃m. n = Suc m" by auto2

section ‹Sums›

lemmas plus_nat.add_0 = add_0
lemmas plus_nat.simps = add_0 add_Suc
lemma add_Suc_shift: "Suc m + n = m + Suc n" by auto2
lemma add_is_1: "m + n = Suc 0 ⟷ m = Suc 0 ∧ n = 0 ∨ m = 0 ∧ n = Suc 0" by auto2
lemma one_is_add: "Suc 0 = m + n ⟷ m = Suc 0 ∧ n = 0 ∨ m = 0 ∧ n = Suc 0" by auto2
lemma add_eq_self_zero: "m + n = m ⟹ n = 0" by auto2
lemma add_gr_0 [iff]: "0 < m + n ⟷ 0 < m ∨ 0 < n" by auto2
lemma nat_add_left_cancel_le [simp]: "k + m ≤ k + n ⟷ m ≤ n" by auto2
lemma nat_add_left_cancel_less [simp]: "k + m < k + n ⟷ m < n" by auto2
lemma nat_add_left_cancel: "k + m = k + n ⟷ m = n" by auto2
lemma nat_add_right_cancel: "m + k = n + k ⟷ m = n" by auto2
lemma add_le_mono: "i ≤ j ⟹ k ≤ l ⟹ i + k ≤ j + l" by auto2
lemma add_le_mono1: "i ≤ j ⟹ i + k ≤ j + k" by auto2
lemma add_less_mono1: "i < j ⟹ i + k < j + k" by auto2
lemma trans_le_add1: "i ≤ j ⟹ i ≤ j + m" by auto2
lemma trans_le_add2: "i ≤ j ⟹ i ≤ m + j" by auto2
lemma trans_less_add1: "i < j ⟹ i < j + m" by auto2
lemma trans_less_add2: "i < j ⟹ i < m + j" by auto2
lemma not_add_less1 [iff]: "¬ i + j < i" by auto2
lemma not_add_less2 [iff]: "¬ j + i < i" by auto2
lemma less_add_Suc1: "i < Suc (i + m)" by auto2
lemma less_add_Suc2: "i < Suc (m + i)" by auto2
lemma add_lessD1: "i + j < k ⟹ i < k" by auto2
lemma add_leD1: "m + k ≤ n ⟹ m ≤ n" by auto2
lemma add_leD2: "m + k ≤ n ⟹ k ≤ n" by auto2
lemma add_leE: "m + k ≤ n ⟹ (m ≤ n ⟹ k ≤ n ⟹ R) ⟹ R" by auto2
lemma less_add_eq_less: "k < l ⟹ m + l = k + n ⟹ m < n" by auto2
lemma le_Suc_ex: "k ≤ l ⟹ ∃n. l = k + n" by auto2
lemma less_imp_add_positive: "i < j ⟹ ∃k>0. i + k = j" by auto2
lemma less_imp_Suc_add: "m < n ⟹ ∃k. n = Suc (m + k)" @proof @have "n = Suc (m + (n - Suc m))" @qed
lemma less_iff_Suc_add: "m < n ⟷ (∃k. n = Suc (m + k))"
@proof @case "m < n" @with @have "n = Suc (m + (n - Suc m))" @end @qed
lemma nat_le_iff_add: "m ≤ n ⟷ (∃k. n = m + k)" by auto2

lemmas [simp] = add_0 add_Suc add_0_right add_Suc_right
declare add_is_0 [iff]

section ‹Differences›

lemma minus_nat.diff_0 [simp]: "m - 0 = m" by auto2
lemma diff_Suc: "m - Suc n = (case m - n of 0 ⇒ 0 | Suc k ⇒ k)" by auto2
lemma diff_le_self [simp]: "m - n ≤ m" by auto2
lemma diff_is_0_eq' [simp]: "m ≤ n ⟹ m - n = 0" by auto2
lemma Suc_pred [simp]: "0 < n ⟹ Suc (n - Suc 0) = n" by auto2
lemma Suc_diff_1 [simp]: "0 < n ⟹ Suc (n - 1) = n" by auto2
lemma Suc_pred': "0 < n ⟹ n = Suc (n - 1)" by auto2
lemma Suc_diff_Suc: "n < m ⟹ Suc (m - Suc n) = m - n" by auto2
lemma Suc_diff_diff [simp]: "Suc m - n - Suc k = m - n - k" by auto2
lemma diff_Suc_less [simp]: "0 < n ⟹ n - Suc i < n" by auto2
lemma diff_less_Suc: "m - n < Suc m" by auto2
lemma diff_Suc_eq_diff_pred: "m - Suc n = m - 1 - n" by auto2
lemma Suc_diff_eq_diff_pred: "0 < n ⟹ Suc m - n = m - (n - 1)" by auto2
lemma diff_add_inverse2: "m + n - n = m" by auto2
lemma diff_cancel2: "m + k - (n + k) = m - n" by auto2
lemma diff_cancel: "k + m - (k + n) = m - n" by auto2
lemma add_diff_inverse_nat: "¬ m < n ⟹ n + (m - n) = m" by auto2
lemma add_diff_assoc [simp]: "k ≤ j ⟹ i + (j - k) = i + j - k" by auto2
lemma add_diff_assoc2 [simp]: "k ≤ j ⟹ j - k + i = j + i - k" by auto2
lemma diff_add_assoc: "k ≤ j ⟹ i + j - k = i + (j - k)" by auto2
lemma diff_add_assoc2: "k ≤ j ⟹ j + i - k = j - k + i" by auto2
lemma diff_diff_right [simp]: "k ≤ j ⟹ i - (j - k) = i + k - j" by auto2
lemma diff_Suc_diff_eq1 [simp]: "k ≤ j ⟹ i - Suc (j - k) = i + k - Suc j" by auto2
lemma diff_Suc_diff_eq2 [simp]: "k ≤ j ⟹ Suc (j - k) - i = Suc j - (k + i)" by auto2
lemma diff_commute: "i - j - k = i - k - j" by auto2
lemma less_imp_diff_less: "j < k ⟹ j - n < k" by auto2
lemma less_diff_conv: "i < j - k ⟷ i + k < j" by auto2
lemma less_diff_conv2: "k ≤ j ⟹ j - k < i ⟷ j < i + k" by auto2
lemma le_diff_conv: "j - k ≤ i ⟷ j ≤ i + k" by auto2
lemma le_diff_conv2: "k ≤ j ⟹ i ≤ j - k ⟷ i + k ≤ j" by auto2
lemma le_imp_diff_is_add: "i ≤ j ⟹ j - i = k ⟷ j = k + i" by auto2
lemma eq_diff_iff: "k ≤ m ⟹ k ≤ n ⟹ m - k = n - k ⟷ m = n" by auto2
lemma less_diff_iff: "k ≤ m ⟹ k ≤ n ⟹ m - k < n - k ⟷ m < n" by auto2
lemma le_diff_iff: "k ≤ m ⟹ k ≤ n ⟹ m - k ≤ n - k ⟷ m ≤ n" by auto2
lemma le_diff_iff': "a ≤ c ⟹ b ≤ c ⟹ c - a ≤ c - b ⟷ b ≤ a" by auto2
lemma diff_diff_eq: "k ≤ m ⟹ k ≤ n ⟹ m - k - (n - k) = m - n" by auto2
lemma diff_le_mono: "m ≤ n ⟹ m - l ≤ n - l" by auto2
lemma diff_le_mono2: "m ≤ n ⟹ l - n ≤ l - m" by auto2
lemma diff_less_mono: "a < b ⟹ c ≤ a ⟹ a - c < b - c" by auto2
lemma diff_less_mono2: "m < n ⟹ m < l ⟹ l - n < l - m" by auto2
lemma diffs0_imp_equal: "m - n = 0 ⟹ n - m = 0 ⟹ m = n" by auto2
lemma add_eq_if: "m + n = (if m = 0 then n else Suc (m - 1 + n))" by auto2
lemma nat_diff_split: "P (a - b) ⟷ (a < b ⟶ P 0) ∧ (∀d. a = b + d ⟶ P d)"
@proof @case "a < b" @have "a = b + (a - b)" @qed
lemma nat_diff_split_asm: "P (a - b) ⟷ ¬ (a < b ∧ ¬ P 0 ∨ (∃d. a = b + d ∧ ¬ P d))"
@proof @case "a < b" @have "a = b + (a - b)" @qed
lemma diff_add: "k ≤ j ⟹ j - k + k = j" by auto2
lemma le_add_diff: "k ≤ n ⟹ m ≤ n + m - k" by auto2

lemmas [simp] = diff_0_eq_0 diff_Suc_Suc diff_self_eq_0 diff_Suc_1 diff_diff_left diff_is_0_eq zero_less_diff
  diff_diff_cancel diff_less

section ‹Products›

lemmas times_nat.simps = mult_0 mult_Suc
lemma nat_mult_1: "1 * n = n" by auto2
lemma nat_mult_1_right: "n * 1 = n" by auto2
lemma mult_eq_1_iff [simp]: "m * n = Suc 0 ⟷ m = Suc 0 ∧ n = Suc 0" by auto2
lemma one_eq_mult_iff [simp]: "Suc 0 = m * n ⟷ m = Suc 0 ∧ n = Suc 0" by auto2
lemma nat_mult_eq_1_iff [simp]: "m * n = 1 ⟷ m = 1 ∧ n = 1" by auto2
lemma nat_1_eq_mult_iff [simp]: "1 = m * n ⟷ m = 1 ∧ n = 1" by auto2
lemma one_le_mult_iff [simp]: "Suc 0 ≤ m * n ⟷ Suc 0 ≤ m ∧ Suc 0 ≤ n" by auto2
lemma mult_less_cancel2 [simp]: "m * k < n * k ⟷ 0 < k ∧ m < n" by auto2
lemma mult_le_cancel2 [simp]: "m * k ≤ n * k ⟷ (0 < k ⟶ m ≤ n)" by auto2
lemma mult_le_mono: "i ≤ j ⟹ k ≤ l ⟹ i * k ≤ j * l" by auto2
lemma mult_le_mono1: "i ≤ j ⟹ i * k ≤ j * k" by auto2
lemma mult_le_mono2: "i ≤ j ⟹ k * i ≤ k * j" by auto2
lemma nat_mult_le_cancel1: "0 < k ⟹ k * m ≤ k * n ⟷ m ≤ n" by auto2
lemma nat_mult_less_cancel1: "0 < k ⟹ k * m < k * n ⟷ m < n" by auto2
lemma nat_mult_eq_cancel1: "0 < k ⟹ k * m = k * n ⟷ m = n" by auto2
lemmas nat_mult_le_cancel_disj = mult_le_cancel1
lemmas nat_mult_less_cancel_disj = mult_less_cancel1
lemma nat_mult_eq_cancel_disj: "k * m = k * n ⟷ k = 0 ∨ m = n" by auto2
lemma Suc_mult_cancel1: "Suc k * m = Suc k * n ⟷ m = n" by auto2
lemma Suc_mult_le_cancel1: "Suc k * m ≤ Suc k * n ⟷ m ≤ n" by auto2
lemma Suc_mult_less_cancel1: "Suc k * m < Suc k * n ⟷ m < n" by auto2
lemma mult_eq_self_implies_10: "m = m * n ⟹ n = 1 ∨ m = 0" by auto2
lemma le_cube: "m ≤ m * (m * m)" by auto2
lemma one_less_mult: "Suc 0 < n ⟹ Suc 0 < m ⟹ Suc 0 < m * n" by auto2
lemma n_less_m_mult_n: "0 < n ⟹ Suc 0 < m ⟹ n < m * n" by auto2
lemma n_less_n_mult_m: "0 < n ⟹ Suc 0 < m ⟹ n < n * m" by auto2
lemma mult_eq_if: "m * n = (if m = 0 then 0 else n + (m - 1) * n)" by auto2
lemma left_add_mult_distrib: "i * u + (j * u + k) = (i + j) * u + k" by auto2
lemmas nat_distrib = add_mult_distrib add_mult_distrib2 diff_mult_distrib diff_mult_distrib2

lemmas [simp] = mult_0 mult_Suc mult_0_right mult_Suc_right mult_is_0 nat_0_less_mult_iff mult_cancel1 mult_cancel2
  mult_le_cancel1 mult_less_cancel1

section ‹Minimum and maximum›

lemma min_0L [simp]: "min 0 n = (0::nat)" by auto2
lemma min_0R [simp]: "min n 0 = (0::nat)" by auto2
lemma max_0L [simp]: "max 0 n = (n::nat)" by auto2
lemma max_0R [simp]: "max n 0 = (n::nat)" by auto2
lemma min_Suc_Suc [simp]: "min (Suc m) (Suc n) = Suc (min m n)" by auto2
lemma max_Suc_Suc [simp]: "max (Suc m) (Suc n) = Suc (max m n)" by auto2
lemma max_nat.eq_neutr_iff [simp]: "max a b = (0::nat) ⟷ a = 0 ∧ b = 0" by auto2
lemma max_nat.neutr_eq_iff [simp]: "(0::nat) = max a b ⟷ a = 0 ∧ b = 0" by auto2
lemma min_diff: "min (m - i) (n - i) = min m n - i" by auto2
lemma nat_add_max_left: "max m n + q = max (m + q) (n + q)" by auto2
lemma nat_add_max_right: "m + max n q = max (m + n) (m + q)" by auto2
lemma nat_mult_min_left: "min m n * q = min (m * q) (n * q)" by auto2
lemma nat_mult_min_right: "m * min n q = min (m * n) (m * q)" by auto2
lemma nat_mult_max_left: "max m n * q = max (m * q) (n * q)" by auto2
lemma nat_mult_max_right: "m * max n q = max (m * n) (m * q)" by auto2
lemma nat_minus_add_max: "n - m + m = max n m" by auto2
lemma min_Suc1: "min (Suc n) m = (case m of 0 ⇒ 0 | Suc m' ⇒ Suc (min n m'))" by auto2
lemma min_Suc2: "min m (Suc n) = (case m of 0 ⇒ 0 | Suc m' ⇒ Suc (min m' n))" by auto2
lemma max_Suc1: "max (Suc n) m = (case m of 0 ⇒ Suc n | Suc m' ⇒ Suc (max n m'))" by auto2
lemma max_Suc2: "max m (Suc n) = (case m of 0 ⇒ Suc n | Suc m' ⇒ Suc (max m' n))" by auto2

end
