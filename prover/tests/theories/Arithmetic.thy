theory Arithmetic
  imports GCD
begin

section ‹Differences›

lemma ok_cycle: "(a::nat) + 2 ≤ b ⟹ b < c + 1 ⟹ c ≤ a + 1 ⟹ False" by auto2
lemma no_cycle: "(a::nat) + 1 ≤ b ⟹ b < c + 1 ⟹ c ≤ a + 1 ⟹ False" by auto2
lemma ok_guarded: "(b::nat) ≤ a ⟹ a - b + c + b = c + a" by auto2
lemma no_truncation: "(a::nat) - b + b = a" by auto2
lemma ok_by_cases: "(a::nat) - b + b = max a b" by auto2
lemma ok_monotone: "(c::nat) ≤ b ⟹ a - b ≤ a - c" by auto2
lemma ok_distinct: "(i::nat) ≠ j ⟹ j ≠ k ⟹ i ≠ k ⟹ i < 2 ⟹ j < 2 ⟹ 2 ≤ k" by auto2

section ‹Coefficients and division›

lemma ok_tighten: "2 * (x::nat) + 1 ≤ y ⟹ y ≤ 2 * z ⟹ x < z" by auto2
lemma ok_parity: "n = 2 * (x::nat) ⟹ n ≠ 2 * y + 1" by auto2
lemma ok_thirds: "n = 6 * (x::nat) + 1 ⟹ n ≠ 9 * y + 3 * z + 2" by auto2
lemma ok_coins: "3 * (x::nat) + 5 * y ≠ 7" by auto2
lemma no_coins: "3 * (x::nat) + 5 * y ≠ 8" by auto2
lemma ok_parent: "0 < i ⟹ (i - 1) div 2 < i" by auto2
lemma ok_children: "0 < i ⟹ (i - 1) div 2 = p ⟷ i = 2 * p + 1 ∨ i = 2 * p + 2" by auto2
lemma ok_middle: "l < r ⟹ l ≤ (l + r) div 2 ∧ (l + r) div 2 < r" by auto2
lemma ok_nested_div: "n div 2 div 3 = n div 6" by auto2
lemma ok_nested_mod: "n mod 12 mod 4 = n mod 4" by auto2
lemma no_nested_mod: "n mod 10 mod 4 = n mod 4" by auto2
lemma ok_by_zero: "n div 0 = 0 ∧ n mod 0 = n" by auto2
lemma ok_even: "even a ⟹ odd b ⟹ odd (a + 3 * b)" by auto2

section ‹Numerals›

lemma ok_evaluate: "123456789 * 1000 + 7 = 123456789007" by auto2
lemma no_evaluate: "123456789 * 1000 + 7 = 123456789008" by auto2
lemma ok_huge: "99999999999999999999 * 99999999999999999999 = 9999999999999999999800000000000000000001" by auto2
lemma ok_huge_division: "100000000000000000000000007 div 10 = 10000000000000000000000000" by auto2
lemma ok_huge_bound: "x + 18446744073709551616 ≤ y ⟹ y < z ⟹ x + 18446744073709551617 ≤ z" by auto2
lemma no_huge_bound: "x + 18446744073709551616 ≤ y ⟹ y < z ⟹ x + 18446744073709551618 ≤ z" by auto2
lemma ok_huge_difference: "18446744073709551616 - 1 = 18446744073709551615 ∧ 5 - 18446744073709551616 = 0" by auto2
lemma ok_power: "2 ^ 64 = 18446744073709551616" by auto2
lemma ok_fact: "fact 6 = 720" by auto2
lemma ok_known_operands: "a = 17 ⟹ b = 5 ⟹ f (a div b * (a mod b) + b ^ 2) = f 31" by auto2
lemma ok_divides: "3 dvd 12 ∧ ¬ 5 dvd 12" by auto2
lemma ok_gcd: "gcd 12 18 = 6" by auto2

section ‹Products›

lemma ok_square: "(a + b) * (a + b) = a * a + 2 * b * a + b * (b::nat)" by auto2
lemma no_square: "(a + b) * (a + b) = a * a + b * (b::nat)" by auto2
lemma ok_substitute: "n = p * q ⟹ m = n * r ⟹ m = r * q * (p::nat)" by auto2
lemma ok_matrix: "i < n ⟹ j < m ⟹ i * m + j < n * (m::nat)" by auto2
lemma ok_cube: "(x + 1) ^ 3 = x ^ 3 + 3 * x ^ 2 + 3 * x + 1" by auto2

section ‹The rewrite table›

lemma ok_same_place: "f (Suc n) = f (n + 1) ∧ f (i + 1 - 1) = f i" by auto2
lemma ok_squeezed: "i ≤ j ⟹ j < i + 1 ⟹ f i = f (j::nat)" by auto2
lemma ok_merged: "x = y ⟹ g x < g y + (1::nat)" by auto2
lemma ok_child: "f ((2 * k + 2 - 1) div 2) = f k" by auto2
lemma ok_sums: "a + b = c + d ⟹ b = d ⟹ f a = f (c::nat)" by auto2
lemma ok_few_values: "P 0 ⟹ P 1 ⟹ P 2 ⟹ i < 3 ⟹ P (i::nat)" by auto2
lemma no_few_values: "P 0 ⟹ P 2 ⟹ i < 3 ⟹ P (i::nat)" by auto2
lemma ok_either_child: "0 < j ⟹ p = (j - 1) div 2 ⟹ P (2 * p + 1) ⟹ P (2 * p + 2) ⟹ P j" by auto2
lemma ok_side_condition: "∀i<n. P i ⟹ 2 * k + 1 < n ⟹ P (k + 1)" by auto2

section ‹Successor patterns›

definition steps :: "nat ⇒ nat" where "steps n = rec_nat 5 (λk r. r + 2) n"
lemma steps_0 [rewrite]: "steps 0 = 5" by (simp add: steps_def)
lemma steps_Suc [rewrite]: "steps (Suc n) = steps n + 2" by (simp add: steps_def)

lemma ok_on_sum: "steps (k + 2) = steps k + 4" by auto2
lemma ok_on_numeral: "steps 10 = 25" by auto2
lemma ok_on_positive: "0 < n ⟹ 2 ≤ steps n" by auto2
lemma ok_on_equal: "m = k + 1 ⟹ steps k < steps m" by auto2
lemma ok_closed_form: "steps n = 2 * n + 5" @proof @induct n @qed

setup ‹del_prfstep_thm @{thm steps_Suc}›
lemma steps_plus [rewrite]: "steps (n + 1) = steps n + 2" by (simp add: steps_Suc)

lemma ok_plus_on_Suc: "steps (Suc k) = steps k + 2" by auto2
lemma ok_plus_on_numeral: "steps 3 = 11" by auto2

section ‹Offsets and witnesses›

lemma ok_offset: "∀i<n. P (k + i) ⟹ k ≤ j ⟹ j < k + n ⟹ P (j::nat)" by auto2
lemma ok_offset_last: "∀i. f (i + 2) = (i::nat) ⟹ 5 < j ⟹ f j < j" by auto2
lemma no_offset_below: "∀i<n. P (k + i) ⟹ j < k + n ⟹ P (j::nat)" by auto2
lemma ok_zero_is_tried: "∃n::nat. ∀m. n ≤ m" by auto2
lemma ok_remainders: "((f + 1) mod n + i) mod n = (f + (i + 1)) mod (n::nat)" by auto2

section ‹Other orders›

lemma ok_chain: "(a::'a::order) ≤ b ⟹ b < c ⟹ c = d ⟹ d ≤ e ⟹ a < e" by auto2
lemma ok_antisymmetry: "(a::'a::order) ≤ b ⟹ b ≤ c ⟹ c ≤ a ⟹ f a = f c" by auto2
lemma ok_total: "¬ (a::'a::linorder) < b ⟹ a ≠ b ⟹ b < a" by auto2
lemma no_total: "¬ (a::'a::order) < b ⟹ a ≠ b ⟹ b < a" by auto2
lemma no_class: "(a::'a::ord) ≤ b ⟹ b ≤ c ⟹ a ≤ c" by auto2
lemma no_discrete: "(a::'a::linorder) < b ⟹ b < c ⟹ a < d ⟹ d < c ⟹ b = d" by auto2
lemma ok_median: "min (max a b) (max a c) = max a (min b (c::'a::linorder))" by auto2

end
