theory Number_Splits
  imports Tactic_Rules
begin

text ‹Rules for ‹split:› that replace a quotient or a remainder by its defining equation.›

lemma split_div: "P (m div n) ⟷ (n = 0 ⟶ P 0) ∧ (n ≠ 0 ⟶ (∀i j. j < n ⟶ m = n * i + j ⟶ P (i::nat)))"
proof (cases "n = 0")
  case False
  then have "m mod n < n" "m = n * (m div n) + m mod n" by simp_all
  moreover have "j < n ⟹ (n * i + j) div n = i" for i j by simp
  ultimately show ?thesis using False by metis
qed simp

lemma split_mod: "P (m mod n) ⟷ (n = 0 ⟶ P m) ∧ (n ≠ 0 ⟶ (∀i j. j < n ⟶ m = n * i + j ⟶ P (j::nat)))"
proof (cases "n = 0")
  case False
  then have "m mod n < n" "m = n * (m div n) + m mod n" by simp_all
  moreover have "j < n ⟹ (n * i + j) mod n = j" for i j by simp
  ultimately show ?thesis using False by metis
qed simp

end
