theory Monotone_Products
  imports Main
begin

lemma ok_root_unique:
  "r * r ≤ n ⟹ n < (r + 1) * (r + 1) ⟹ s * s ≤ n ⟹ n < (s + 1) * (s + 1) ⟹ r = (s::nat)" by auto2
lemma ok_root_by_powers: "r ^ 2 ≤ n ⟹ n < (r + 1) ^ 2 ⟹ s ^ 2 ≤ n ⟹ n < (s + 1) ^ 2 ⟹ r = (s::nat)" by auto2
lemma ok_square_cancel: "a * a < b * b ⟹ a < (b::nat)" by auto2
lemma ok_square_inj: "a * a = b * b ⟹ a = (b::nat)" by auto2
lemma ok_square_mono: "a < b ⟹ a * a < b * (b::nat)" by auto2
lemma ok_cube_mono: "a ≤ b ⟹ a * a * a ≤ b * b * (b::nat)" by auto2
lemma ok_cube_cancel: "a * a * a < b * b * b ⟹ a < (b::nat)" by auto2
lemma ok_cube_root: "r*r*r ≤ n ⟹ n < (r+1)*(r+1)*(r+1) ⟹ s*s*s ≤ n ⟹ n < (s+1)*(s+1)*(s+1) ⟹ r = (s::nat)" by auto2
lemma ok_product: "a ≤ b ⟹ c ≤ d ⟹ a * c ≤ b * (d::nat)" by auto2
lemma ok_product_strict: "a < b ⟹ c < d ⟹ a * c < b * (d::nat)" by auto2
lemma ok_product_cancel: "a * c < b * d ⟹ a < b ∨ c < (d::nat)" by auto2
lemma ok_three_factors: "a ≤ b ⟹ c ≤ d ⟹ e ≤ f ⟹ a * c * e ≤ b * d * (f::nat)" by auto2
lemma ok_quotient_unique: "q * d ≤ n ⟹ n < (q + 1) * d ⟹ p * d ≤ n ⟹ n < (p + 1) * d ⟹ p = (q::nat)" by auto2
lemma ok_triangular: "a * (a + 1) = b * (b + 1) ⟹ a = (b::nat)" by auto2
lemma ok_root_mono: "r * r ≤ m ⟹ m ≤ n ⟹ n < (s + 1) * (s + 1) ⟹ r ≤ (s::nat)" by auto2
lemma ok_below_square: "r * r ≤ n ⟹ r ≤ (n::nat)" by auto2
lemma ok_sum_mono: "a + b ≤ c ⟹ (a + b) * (a + b) ≤ c * (c::nat)" by auto2
lemma ok_sum_cancel: "(a + b) * (a + b) < c * c ⟹ a + b < (c::nat)" by auto2
lemma ok_small: "x * x ≤ 1000000 ⟹ x ≤ (1000::nat)" by auto2
lemma ok_factor: "a * b = n ⟹ a ≤ b ⟹ a * a ≤ (n::nat)" by auto2
lemma ok_between: "lo * lo ≤ n ⟹ n < hi * hi ⟹ lo < (hi::nat)" by auto2

lemma no_root_without_upper_bound: "r * r ≤ n ⟹ s * s ≤ n ⟹ n < (s + 1) * (s + 1) ⟹ r = (s::nat)" by auto2
lemma no_both_factors: "a * c < b * d ⟹ a < (b::nat)" by auto2

end
