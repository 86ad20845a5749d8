theory Integers
  imports Main
begin

section ‹Linear goals›

lemma ok_cancel: "(x::int) - y + y = x" by simp
lemma ok_negative: "(x::int) + 5 < 2 ⟹ x ≤ -4" by auto2
lemma ok_chain: "(a::int) < b ⟹ b < c ⟹ c ≤ a + 2 ⟹ b = a + 1" by auto2
lemma ok_system: "2 * (x::int) + 3 * y = 1 ⟹ x - y = 3 ⟹ x = 2 ∧ y = -1" by auto2
lemma ok_parity: "2 * (x::int) + 1 ≠ 2 * y" by presburger
lemma ok_no_multiple: "6 * (x::int) + 9 * y = z ⟹ z ≠ 20" by auto2
lemma ok_equal_arguments: "f ((x::int) - y + 1) = f (1 - (y - x))" by auto2
lemma ok_squeezed_argument: "(x::int) ≤ -3 ⟹ -4 < x ⟹ f x = f (-3)" by auto2
lemma ok_few_values: "P (-1) ⟹ P 0 ⟹ P 1 ⟹ ¦i::int¦ ≤ 1 ⟹ P i" by auto2
lemma ok_big: "(2::int) ^ 64 - 1 = 18446744073709551615 ∧ (x::int) * 2 ^ 64 ≠ -1" by auto2
lemma no_truncation: "(x::int) - y ≥ 0" by auto
lemma no_least: "(x::int) < 0 ⟹ x = -1" by auto2
lemma no_sum_bounds_part: "(x::int) ≤ x + y" by auto2

section ‹Casts›

lemma ok_casts: "0 ≤ k ⟹ int (nat k + m) - int m = k" by simp
lemma ok_mixed: "int (length ws) - 1 < 0 ⟹ ws = []" by (cases ws) auto
lemma ok_index: "0 ≤ i ⟹ i < int (length xs) ⟹ xs ! nat i ∈ set xs" by auto2
lemma ok_next_index: "0 ≤ i ⟹ (x # xs) ! nat (i + 1) = xs ! nat i" by auto2
lemma ok_guarded_difference: "n ≤ m ⟹ int (m - n) = int m - int n" by auto2
lemma ok_back_to_nat: "int m + k = int n + k ⟹ f m = f n" by auto2
lemma ok_cast_product: "int (m * n + 2) = int n * int m + 2" by auto2
lemma ok_cast_power: "int (2 ^ n) = 2 ^ n" by auto2
lemma ok_of_int: "of_int (x * y - 1) = (of_int x * of_int y - 1 :: 'a::comm_ring_1)" by auto2
lemma no_cast_of_difference: "int (m - n) = int m - int n" by auto
lemma no_round_trip: "int (nat k) = k" by auto2

section ‹Operators›

lemma ok_triangle: "¦(x::int) + y¦ ≤ ¦x¦ + ¦y¦" by arith
lemma ok_reverse_triangle: "¦¦x::int¦ - ¦y¦¦ ≤ ¦x - y¦" by arith
lemma ok_max_min: "max (x::int) y - min x y = ¦x - y¦" by arith
lemma ok_clamp: "(l::int) ≤ h ⟹ l ≤ max l (min h x) ∧ max l (min h x) ≤ h" by auto2
lemma ok_sign: "sgn (x::int) * ¦x¦ = x" by auto2
lemma ok_rounds_down: "(-7::int) div 2 = -4 ∧ (-7::int) mod 2 = 1 ∧ (7::int) mod -2 = -1" by simp
lemma ok_by_zero: "(k::int) div 0 = 0 ∧ k mod 0 = k" by simp
lemma ok_midpoint: "(l::int) < h ⟹ l ≤ (l + h) div 2 ∧ (l + h) div 2 < h" by arith
lemma ok_halves: "(x::int) div 2 + (x + 1) div 2 = x" by auto2
lemma ok_nested_quotient: "(x::int) div 2 div 3 = x div 6" by auto2
lemma ok_negative_divisor: "(x::int) div -3 = (- x) div 3" by auto2
lemma ok_residues: "(x::int) mod 4 = 3 ⟹ x mod 2 = 1" by auto2
lemma ok_even_or_next: "even (x::int) ∨ even (x + 1)" by auto2
lemma ok_half_exists: "(∃k::int. x = 2 * k) ∨ (∃k. x = 2 * k + 1)" by presburger
lemma ok_even_product: "even ((x::int) * (x + 1))" by auto2
lemma ok_divides: "3 dvd (x::int) ⟹ 2 dvd x ⟹ 6 dvd x" by auto2
lemma ok_divides_combination: "(d::int) dvd a ⟹ d dvd b ⟹ d dvd u * a - v * b" by auto2
lemma ok_modular_sum: "((a::int) mod n + b mod n) mod n = (a + b) mod n" by auto2
lemma ok_remainder_range: "0 < (n::int) ⟹ 0 ≤ a mod n ∧ a mod n < n" by auto2
lemma ok_gcd: "gcd (12::int) (-18) = 6 ∧ gcd (a::int) b dvd a" by auto2
lemma no_rounds_to_zero: "(-7::int) div 2 = -3" by auto
lemma no_quotient_shrinks: "(x::int) div 2 ≤ x" by auto2

section ‹Products›

lemma ok_square: "0 ≤ (x::int) * x" by simp
lemma ok_sum_of_squares: "0 ≤ (x::int)⇧2 + y⇧2" by auto2
lemma ok_means: "2 * (x::int) * y ≤ x * x + y * y" @proof @have "0 ≤ (x - y) * (x - y)" @qed
lemma ok_signs: "(x::int) < 0 ⟹ y < 0 ⟹ 0 < x * y" by auto2
lemma ok_reversal: "(x::int) ≤ y ⟹ c ≤ 0 ⟹ y * c ≤ x * c" by auto2
lemma ok_substitution: "(y::int) = x + 1 ⟹ y * y = x * x + 2 * x + 1" by auto2
lemma ok_cube: "((a::int) - b) ^ 3 = a ^ 3 - 3 * a⇧2 * b + 3 * a * b⇧2 - b ^ 3" by auto2
lemma ok_no_zero_divisors: "(x::int) * y = 0 ⟹ x = 0 ∨ y = 0" by auto2
lemma ok_cancel_factor: "(c::int) * x = c * y ⟹ c ≠ 0 ⟹ x = y" by auto2
lemma no_monotone: "(x::int) ≤ y ⟹ c * x ≤ c * y" by auto2

section ‹Other semirings and rings›

lemma ok_any_ring: "((a::'a::comm_ring_1) + b) * (a - b) = a * a - b * b" by (simp add: algebra_simps)
lemma ok_any_semiring: "((a::'a::comm_semiring_1) + 1) ^ 3 = a * a * a + 3 * a * (a + 1) + 1" by auto2
lemma ok_ring_numerals: "(3::'a::comm_ring_1) * -4 + 20 = 8" by auto2
lemma ok_ring_equations: "(c::'a::comm_ring_1) = a + b ⟹ d = a - b ⟹ f (c * d + b * b) = f (a * a)" by auto2
lemma ok_ordered_ring: "((a::'a::linordered_idom) - 1) * (a + 1) + 1 = a⇧2" by auto2
lemma ok_no_unit: "(a::'a::comm_ring) * (b + c) = c * a + a * b" by (simp add: algebra_simps)
lemma ok_group: "(a::'a::ab_group_add) + b - c = b - (c - a)" by (simp add: algebra_simps)
lemma ok_monoid: "(a::'a::comm_monoid_add) + b + c = c + (a + b)" by (simp add: ac_simps)
lemma no_characteristic: "(1::'a::comm_ring_1) + 1 ≠ 0" by auto
lemma no_binomial: "((a::'a::comm_ring_1) + b)⇧2 = a⇧2 + b⇧2" by auto2
lemma no_commutation: "(a::'a::ring_1) * b = b * a" by auto2

fun dot :: "'a::comm_semiring_1 list ⇒ 'a list ⇒ 'a" where
  "dot (x # xs) (y # ys) = x * y + dot xs ys"
| "dot _ _ = 0"

lemma ok_dot_commutes: "dot xs ys = dot ys xs" by (induction xs ys rule: dot.induct) auto
lemma ok_dot_at_two_types: "dot [2, 3] [4, -5::int] = -7 ∧ dot [2, 3] [4, 5::nat] = 23" by simp

lemma ok_geometric: "((x::'a::comm_ring_1) - 1) * (∑i<n. x ^ i) = x ^ n - 1" by (induction n) auto

section ‹Programs›

lemma ok_sum_negated: "sum_list (map (λd. - d) ds) = - sum_list (ds::int list)" by (induction ds) auto
lemma ok_gauss: "2 * (∑i≤n. int i) = int n * (int n + 1)" by (induction n) auto

datatype expression = Literal int | Plus expression expression | Times expression expression | Minus expression

fun result :: "expression ⇒ int" where
  "result (Literal k) = k"
| "result (Plus a b) = result a + result b"
| "result (Times a b) = result a * result b"
| "result (Minus a) = - result a"

fun negated :: "expression ⇒ expression" where
  "negated (Literal k) = Literal (- k)"
| "negated (Plus a b) = Plus (negated a) (negated b)"
| "negated (Times a b) = Times (negated a) b"
| "negated (Minus a) = a"

lemma ok_negated: "result (negated e) = - result e" by (induction e) auto

function sum_from :: "int ⇒ int ⇒ int" where "sum_from i j = (if j < i then 0 else i + sum_from (i + 1) j)"
  by pat_completeness auto
termination by (relation "measure (λ(i, j). nat (j + 1 - i))") auto

fun count_down :: "int ⇒ int list" where "count_down k = (if k ≤ 0 then [] else k # count_down (k - 1))"

lemma ok_count_down: "length (count_down k) = nat k" by (induction k rule: count_down.induct) auto
lemma ok_upwards: "0 ≤ (k::int) ⟹ P 0 ⟹ (⋀i. 0 ≤ i ⟹ P i ⟹ P (i + 1)) ⟹ P k" by (induction k rule: int_ge_induct) auto

lemma ok_computed: "sum_from (-3) 10 = 49 ∧ sort [3, -1, 2::int] = [-1, 2, 3]" by eval
lemma ok_computed_bound: "x < sum_list [-5..2] ⟹ x < -12" by auto2
lemma ok_sum_of_numbers: "(∑i<10. int i * -2) = -90 ∧ (∏k∈{-3..-1::int}. k) = -6" by eval
lemma ok_interval: "∀k∈{-4..4::int}. k * k ≤ 16" by eval

end
