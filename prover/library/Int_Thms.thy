theory Int_Thms
  imports Division_Thms
begin

text ‹The integers and their casts, for proofs in Isabelle's style. None of this is a rule of the search.›

section ‹Between integers and natural numbers›

lemma nat_0 [simp]: "nat 0 = 0" by auto2
lemma nat_1 [simp]: "nat 1 = Suc 0" by auto2
lemma nat_zminus_int [simp]: "nat (- int n) = 0" by auto2
lemma one_less_nat_eq [simp]: "Suc 0 < nat z ⟷ 1 < z" by auto2
lemma nat_less_eq_zless: "0 ≤ w ⟹ nat w < nat z ⟷ w < z" by auto2
lemma nat_le_eq_zle: "0 < w ∨ 0 ≤ z ⟹ nat w ≤ nat z ⟷ w ≤ z" by auto2
lemma nat_eq_iff2: "m = nat w ⟷ (if 0 ≤ w then w = int m else m = 0)" by auto2
lemma int_eq_iff: "int m = z ⟷ m = nat z ∧ 0 ≤ z" by auto2
lemma nat_diff_distrib': "0 ≤ x ⟹ 0 ≤ y ⟹ nat (x - y) = nat x - nat y" by auto2
lemma nat_power_eq: "0 ≤ z ⟹ nat (z ^ n) = nat z ^ n"
@proof @have "int (nat z ^ n) = z ^ n" @with @have "int (nat z) = z" @end @qed
lemma split_nat: "P (nat i) ⟷ (∀n. i = int n ⟶ P n) ∧ (i < 0 ⟶ P 0)"
@proof @case "i < 0" @have "i = int (nat i)" @qed
lemma zadd_int: "int m + int n = int (m + n)" by auto2
lemma zdiff_int: "n ≤ m ⟹ int m - int n = int (m - n)" by auto2
lemma negative_zle [iff]: "- int n ≤ int m" by auto2
lemma negative_zless [iff]: "- int (Suc n) < int m" by auto2
lemma not_int_zless_negative [simp]: "¬ int n < - int m" by auto2
lemma negative_eq_positive [simp]: "- int n = int m ⟷ n = 0 ∧ m = 0" by auto2
lemma nonneg_int_cases: "0 ≤ k ⟹ (⋀n. k = int n ⟹ thesis) ⟹ thesis" @proof @have "k = int (nat k)" @qed
lemma pos_int_cases: "0 < k ⟹ (⋀n. k = int n ⟹ 0 < n ⟹ thesis) ⟹ thesis" @proof @have "k = int (nat k)" @qed
lemma zero_less_imp_eq_int: "0 < k ⟹ ∃n>0. k = int n" @proof @have "k = int (nat k)" @qed
lemma int_diff_cases: "(⋀m n. z = int m - int n ⟹ thesis) ⟹ thesis"
@proof @have "z = int (nat z) - int (nat (- z))" @qed
lemma of_int_power [simp]: "of_int (z ^ n) = (of_int z ^ n :: 'a::comm_ring_1)" @proof @induct n @qed
lemmas of_int_simps = of_int_0 of_int_1 of_int_add of_int_mult
lemma nat_2: "nat 2 = Suc (Suc 0)" by auto2
lemma nat_mono_iff: "0 < z ⟹ nat w < nat z ⟷ w < z" by auto2
lemmas nonneg_eq_int = nonneg_int_cases
lemma nat_int_add: "nat (int a + int b) = a + b" by auto2
lemma nat_abs_mult_distrib: "nat ¦w * z¦ = nat ¦w¦ * nat ¦z¦" using nat_mult_distrib @proof @have "0 ≤ ¦w¦" @qed
lemma zless_iff_Suc_zadd: "w < z ⟷ (∃n. z = w + int (Suc n))"
@proof @have "w < z ⟶ z = w + int (Suc (nat (z - w - 1)))" @qed
lemma zdvd_int: "x dvd y ⟷ int x dvd int y" by auto2
lemma dvd_imp_le_int: "i ≠ 0 ⟹ d dvd i ⟹ ¦d¦ ≤ ¦i::int¦" by auto2

lemmas [simp] = nat_int int_nat_eq nat_le_0 nat_0_iff zero_less_nat_eq zless_nat_conj of_int_0 of_int_1 of_int_add
  of_int_minus of_int_diff of_int_mult of_int_of_nat_eq of_int_eq_id

section ‹The order›

lemma zabs_less_one_iff [simp]: "¦(z::int)¦ < 1 ⟷ z = 0" by auto2
lemmas int_distrib = distrib_right distrib_left left_diff_distrib right_diff_distrib
lemma zmult_zless_mono2: "(i::int) < j ⟹ 0 < k ⟹ k * i < k * j" by auto2
lemma pos_zmult_eq_1_iff: "0 < (m::int) ⟹ m * n = 1 ⟷ m = 1 ∧ n = 1" @proof @case "n ≤ 0" @have "m * 1 ≤ m * n" @qed
lemma abs_split: "P ¦(a::int)¦ ⟷ (0 ≤ a ⟶ P a) ∧ (a < 0 ⟶ P (- a))" by auto2

lemmas [simp] = zle_diff1_eq zle_add1_eq_le

section ‹Cases and induction›

lemma int_cases2 [case_names nonneg nonpos]: "(⋀n. z = int n ⟹ P) ⟹ (⋀n. z = - int n ⟹ P) ⟹ P"
@proof @case "z = int (nat z)" @have "z = - int (nat (- z))" @qed
lemma int_of_nat_induct [case_names nonneg neg, induct type: int]: "(⋀n. P (int n)) ⟹ (⋀n. P (- int (Suc n))) ⟹ P z"
@proof @cases z @qed
lemma int_gr_induct [consumes 1, case_names base step]:
  "(k::int) < i ⟹ P (k + 1) ⟹ (⋀i. k < i ⟹ P i ⟹ P (i + 1)) ⟹ P i"
@proof
  @have "∀n. P (k + 1 + int n)" @with @induct n @with @subgoal "n = Suc m" @have "P (k + 1 + int m + 1)" @endgoal
    @end @end
  @have "P (k + 1 + int (nat (i - k - 1)))"
@qed

lemma int_less_induct [consumes 1, case_names base step]:
  "(i::int) < k ⟹ P (k - 1) ⟹ (⋀i. i < k ⟹ P i ⟹ P (i - 1)) ⟹ P i"
@proof
  @have "∀n. P (k - 1 - int n)" @with @induct n @with @subgoal "n = Suc m" @have "P (k - 1 - int m - 1)" @endgoal
    @end @end
  @have "P (k - 1 - int (nat (k - i - 1)))"
@qed

lemma int_cases3 [case_names zero pos neg]:
  "(k = 0 ⟹ P) ⟹ (⋀n. k = int n ⟹ 0 < n ⟹ P) ⟹ (⋀n. k = - int n ⟹ 0 < n ⟹ P) ⟹ P"
@proof @case "k = 0" @case "k = int (nat k)" @have "k = - int (nat (- k))" @qed

lemmas int_cases [case_names nonneg neg, cases type: int] = int_cases
lemmas int_ge_induct [consumes 1, case_names base step] = int_ge_induct
lemmas int_le_induct [consumes 1, case_names base step] = int_le_induct
lemmas int_induct [case_names base step1 step2] = int_induct

end
