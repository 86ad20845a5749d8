theory Library_Structures
  imports Main
begin

definition shorter :: "'a list ⇒ 'a list ⇒ bool" where "shorter xs ys ⟷ length xs ≤ length ys"

interpretation by_length: preorder_laws shorter "λxs ys. length xs < length ys"
  by standard (auto simp: shorter_def)

lemma ok_interpreted_order: "shorter xs xs" by simp
lemma no_preorder_antisym: "shorter xs ys ⟹ shorter ys xs ⟹ xs = ys" by simp

lemma ok_split_div: "P (n div 2) ⟷ (∀i j. j < 2 ⟶ n = 2 * i + j ⟶ P (i::nat))" by (simp split: split_div)
lemma ok_multiset_order: "(M :: nat multiset) < N ⟹ ¬ N ≤ M" by (simp add: less_le_not_le)
lemma ok_enum: "(True, None) ∈ set (Enum.enum :: (bool × unit option) list)" by (rule in_enum)
lemma ok_almost_all: "MOST n. 3 ≤ n ∧ 5 ≤ (n::nat)" by (intro eventually_conj eventually_ge_at_top)
lemma ok_reachable: "finite E ⟹ finite (E⇧* `` {v})" by simp

definition two :: "'a::numeral" where "two = 2"

lemma ok_numeral: "two = (2::int)" by (simp add: two_def)

context includes lifting_syntax
begin
lemma ok_lifting_syntax: "(A ===> A) id id" by auto
end

end
