theory Number_Functions
  imports Auto2_Main
begin

fun sum_to :: "nat ⇒ nat" where
  "sum_to 0 = 0"
| "sum_to (Suc n) = sum_to n + Suc n"
setup ‹fold add_rewrite_rule @{thms sum_to.simps}›
lemma ok_sum_doubled: "2 * sum_to n = n * (n + 1)" @proof @induct n @qed
lemma ok_sum_halved: "sum_to n = n * (n + 1) div 2" @proof @induct n @qed

fun sq_to :: "nat ⇒ nat" where
  "sq_to 0 = 0"
| "sq_to (Suc n) = sq_to n + (n + 1) ^ 2"
setup ‹fold add_rewrite_rule @{thms sq_to.simps}›
lemma ok_squares: "6 * sq_to n = n * (n + 1) * (2 * n + 1)" @proof @induct n @qed

fun cubes :: "nat ⇒ nat" where
  "cubes 0 = 0"
| "cubes (Suc n) = cubes n + (Suc n) ^ 3"
setup ‹fold add_rewrite_rule @{thms cubes.simps}›
lemma ok_cubes: "4 * cubes n = (n * (n + 1)) ^ 2" @proof @induct n @qed

fun fib :: "nat ⇒ nat" where
  "fib 0 = 0"
| "fib (Suc 0) = 1"
| "fib (Suc (Suc n)) = fib (Suc n) + fib n"
setup ‹fold add_rewrite_rule @{thms fib.simps}›
lemma ok_fib_20: "fib 20 = 6765" by auto2
lemma ok_fib_on_sums: "fib (n + 2) = fib (n + 1) + fib n" by auto2
lemma ok_fib_on_differences: "2 ≤ n ⟹ fib n = fib (n - 1) + fib (n - 2)" by auto2
lemma ok_fib_positive: "0 < n ⟹ 0 < fib n" @proof @fun_induct "fib n" @qed
lemma ok_fib_bounded: "fib n ≤ 2 ^ n" @proof @fun_induct "fib n" @qed
lemma ok_fib_add: "fib (m + n + 1) = fib (m + 1) * fib (n + 1) + fib m * fib n"
@proof @fun_induct "fib n" @qed
lemma ok_fib_coprime: "coprime (fib n) (fib (Suc n))" @proof @induct n @qed

fun euclid :: "nat ⇒ nat ⇒ nat" where
  "euclid a b = (if b = 0 then a else euclid b (a mod b))"
lemma ok_euclid: "euclid a b = gcd a b" @proof @fun_induct "euclid a b" @unfold "euclid a b" @qed

fun fexp :: "nat ⇒ nat ⇒ nat" where
  "fexp x n = (if n = 0 then 1 else if even n then fexp (x * x) (n div 2) else x * fexp (x * x) (n div 2))"
lemma ok_fast_power: "fexp x n = x ^ n" @proof @fun_induct "fexp x n" @unfold "fexp x n" @qed

fun rmul :: "nat ⇒ nat ⇒ nat" where
  "rmul a b = (if b = 0 then 0 else if even b then rmul (2 * a) (b div 2) else a + rmul (2 * a) (b div 2))"
lemma ok_peasant: "rmul a b = a * b" @proof @fun_induct "rmul a b" @unfold "rmul a b" @qed

fun lg :: "nat ⇒ nat" where
  "lg n = (if n ≤ 1 then 0 else lg (n div 2) + 1)"
lemma ok_logarithm: "0 < n ⟹ 2 ^ lg n ≤ n ∧ n < 2 ^ (lg n + 1)"
@proof @fun_induct "lg n" @unfold "lg n" @qed

section ‹Products, quotients and powers›

lemma ok_fourth_power: "(a + 1) ^ 4 = a ^ 4 + 4 * a ^ 3 + 6 * a ^ 2 + 4 * a + 1" by auto2
lemma ok_even_product: "even (n * (n + 1))" by auto2
lemma ok_even_square: "even (n * n) ⟷ even n" by auto2
lemma ok_odd_witness: "odd n ⟹ ∃k. n = 2 * k + 1" by auto2
lemma ok_sum_witness: "(a::nat) ≤ b ⟹ ∃k. b = a + k" by auto2
lemma ok_Suc_witness: "n ≠ 0 ⟹ ∃k. n = Suc k" by auto2
lemma ok_three_divides: "3 dvd n ^ 3 + 2 * n" @proof @induct n @qed
lemma ok_square_mono: "(a::nat) ≤ b ⟹ a * a ≤ b * b" by auto2
lemma ok_square_strict_mono: "(a::nat) < b ⟹ a * a < b * b" by auto2
lemma ok_square_root: "(r::nat) * r ≤ n ⟹ n < (s + 1) * (s + 1) ⟹ r ≤ s" by auto2
lemma ok_ring_next: "i < n ⟹ (i + 1) mod n = (if i + 1 = n then 0 else i + 1)" by auto2
lemma ok_ring_distinct: "i < n ⟹ j < n ⟹ (h + i) mod n = (h + j) mod n ⟹ i = j" by auto2
lemma ok_matrix_cell: "j < m ⟹ (i * m + j) div m = i ∧ (i * m + j) mod m = j" by auto2
lemma ok_matrix_row: "k < n * m ⟹ k div m < n" by auto2
lemma ok_matrix_distinct: "j < m ⟹ j' < m ⟹ i * m + j = i' * m + j' ⟹ i = i' ∧ j = (j'::nat)" by auto2
lemma ok_ring_wraps: "h < n ⟹ i < n ⟹ (h + i) mod n = (if h + i < n then h + i else h + i - n)" by auto2
lemma ok_heights: "x ≤ 2 ^ a ⟹ y ≤ 2 ^ b ⟹ x + y ≤ 2 ^ (max a b + 1)" by auto2
lemma ok_bernoulli: "(1 + x) ^ n ≥ 1 + n * x" @proof @induct n @qed
lemma ok_exponents: "(2::nat) ^ a < 2 ^ b ⟹ a < b" by auto2
lemma ok_case_on_sum: "(case n + 1 of 0 ⇒ a | Suc k ⇒ f k) = f n" by auto2
lemma ok_no_root: "∀i<(10::nat). i * i ≠ 50" by auto2
lemma ok_no_divisor: "¬ (∃m. m dvd 7 ∧ 1 < m ∧ m < (7::nat))" by auto2

end
