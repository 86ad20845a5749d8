theory Multiples
  imports Int_Thms Sum_Thms
begin

text ‹Common divisors and multiples, factorials and binomial coefficients.›

section ‹Greatest common divisors›

class semiring_gcd = semiring_div + gcd +
  assumes gcd_greatest_iff [simp]: "a dvd gcd b c ⟷ a dvd b ∧ a dvd c"
    and gcd.commute [ac_simps]: "gcd a b = gcd b a"

instance nat :: semiring_gcd by auto2
instance int :: semiring_gcd by auto2

context semiring_gcd
begin

lemma gcd_dvd1 [iff]: "gcd a b dvd a" using gcd_greatest_iff @proof @have "gcd a b dvd gcd a b" @qed
lemma gcd_dvd2 [iff]: "gcd a b dvd b" using gcd_greatest_iff @proof @have "gcd a b dvd gcd a b" @qed
lemma gcd_greatest: "c dvd a ⟹ c dvd b ⟹ c dvd gcd a b" by (simp add: gcd_greatest_iff)

end

lemmas gcd.assoc [ac_simps] = gcd_assoc
lemma gcd_nat.simps: "gcd x y = (if y = 0 then x else gcd y (x mod y :: nat))" by auto2
lemma gcd_Suc_0 [simp]: "gcd m (Suc 0) = Suc 0" by auto2
lemma gcd_eq_0_iff [simp]: "gcd a b = (0::nat) ⟷ a = 0 ∧ b = 0" by auto2
lemma gcd_le1_nat [simp]: "a ≠ 0 ⟹ gcd a b ≤ (a::nat)" by auto2
lemma gcd_le2_nat [simp]: "b ≠ 0 ⟹ gcd a b ≤ (b::nat)" by auto2
lemma gcd_proj2_if_dvd [simp]: "b dvd a ⟹ gcd a b = (b::nat)" @proof @have "gcd b a = b" @qed
lemma gcd_add_mult: "gcd m (k * m + n) = gcd m (n::nat)"
@proof
  @have "(n + m * k) mod m = n mod m"
  @have "gcd (k * m + n) m = gcd m ((k * m + n) mod m)"
  @have "gcd n m = gcd m (n mod m)"
@qed

lemma gcd_unique_nat: "d dvd a ∧ d dvd b ∧ (∀e. e dvd a ∧ e dvd b ⟶ e dvd d) ⟷ d = gcd a (b::nat)"
@proof @case "d = gcd a b" @contradiction @have "gcd a b dvd d" @have "d dvd gcd a b" @qed
lemma gcd_nat_induct [case_names base step]: "(⋀m. P m 0) ⟹ (⋀m n. 0 < n ⟹ P n (m mod n) ⟹ P m n) ⟹ P m (n::nat)"
@proof @strong_induct n arbitrary m @case "n = 0" @apply_induct_hyp "m mod n" n @qed

lemmas [simp] = gcd_0_nat gcd_0_left_nat gcd_idem_nat gcd_add1 gcd_add2 gcd_pos_nat gcd_proj1_if_dvd gcd_0_int
  gcd_ge_0_int gcd_neg_int gcd_int_int_eq gcd_idem_int gcd_1_nat

section ‹Least common multiples›

class lcm = gcd + fixes lcm :: "'a ⇒ 'a ⇒ 'a"

instantiation nat :: lcm
begin
definition lcm_nat_def: "lcm x y = x * y div gcd x (y::nat)"
instance ..
end

instantiation int :: lcm
begin
definition lcm_int_def: "lcm x y = int (lcm (nat ¦x¦) (nat ¦y¦))"
instance ..
end

lemma prod_gcd_lcm_nat: "m * n = gcd m n * lcm m n" using lcm_nat_def @proof @have "gcd m n dvd m * n" @qed
lemma lcm.commute [ac_simps]: "lcm (a::nat) b = lcm b a" by (simp add: lcm_nat_def)
lemma lcm_0_left [simp]: "lcm 0 a = (0::nat)" by (simp add: lcm_nat_def)
lemma lcm_0_right [simp]: "lcm a 0 = (0::nat)" by (simp add: lcm_nat_def)
lemma dvd_lcm1 [iff]: "a dvd lcm a (b::nat)"
  using lcm_nat_def @proof @have "a * (b div gcd a b) = a * b div gcd a b" @qed
lemma dvd_lcm2 [iff]: "b dvd lcm a (b::nat)" using dvd_lcm1 lcm.commute @proof @have "b dvd lcm b a" @qed
lemma lcm_least: "a dvd c ⟹ b dvd c ⟹ lcm a b dvd (c::nat)"
  using prod_gcd_lcm_nat
@proof
  @case "a = 0"
  @have "a * b dvd c * a" @with @have "b * a dvd c * a" @end
  @have "a * b dvd c * b"
  @have "a * b dvd gcd (c * a) (c * b)"
  @have "c * gcd a b = gcd (c * a) (c * b)"
  @have "a * b = gcd a b * lcm a b"
  @have "gcd a b * lcm a b dvd gcd a b * c"
@qed

lemma lcm_least_iff [simp]: "lcm a b dvd (c::nat) ⟷ a dvd c ∧ b dvd c"
  using lcm_least dvd_lcm1 dvd_lcm2 @proof @have "a dvd lcm a b" @have "b dvd lcm a b" @qed
lemma lcm_pos_nat: "0 < m ⟹ 0 < n ⟹ 0 < lcm m (n::nat)"
  using prod_gcd_lcm_nat @proof @have "m * n = gcd m n * lcm m n" @qed

section ‹Factorials and binomial coefficients›

lemma fact_nonzero [simp]: "fact n ≠ 0" by auto2
lemma fact_mono: "m ≤ n ⟹ fact m ≤ fact n" @proof @induct n @qed

lemmas [simp] = fact_0 fact_Suc fact_gt_zero fact_ge_1

primrec binomial :: "nat ⇒ nat ⇒ nat" (infixl "choose" 65) where
  "0 choose k = (if k = 0 then 1 else 0)"
| "Suc n choose k = (if k = 0 then 1 else (n choose (k - 1)) + (n choose k))"
declare binomial.simps [simp del]

lemma binomial_n_0 [simp]: "n choose 0 = 1" using binomial.simps @proof @cases n @qed
lemma binomial_0_Suc [simp]: "0 choose Suc k = 0" by (simp add: binomial.simps)
lemma binomial_Suc_Suc [simp]: "Suc n choose Suc k = (n choose k) + (n choose Suc k)" by (simp add: binomial.simps)
lemma binomial_eq_0: "n < k ⟹ n choose k = 0" using binomial.simps @proof @induct n arbitrary k @qed
lemma binomial_n_n [simp]: "n choose n = 1" using binomial.simps binomial_eq_0 @proof @induct n @qed
lemma binomial_1 [simp]: "n choose Suc 0 = n" using binomial.simps binomial_n_0 @proof @induct n @qed
lemma zero_less_binomial: "k ≤ n ⟹ 0 < n choose k" using binomial.simps @proof @induct n arbitrary k @qed
lemma binomial_eq_0_iff [simp]: "n choose k = 0 ⟷ n < k" by (simp add: binomial_eq_0 zero_less_binomial)

end
