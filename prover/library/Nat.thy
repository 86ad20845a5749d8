theory Nat
  imports Recursor
begin

section ‹The natural numbers›

text ‹The axiom of infinity gives a step on the individuals that never repeats itself, and a place
  that it never reaches.›

definition next_ind :: "ind ⇒ ind" where "next_ind = (SOME f. injective f ∧ ¬ surjective f)"

lemma next_ind_endless: "injective next_ind ∧ ¬ surjective next_ind"
  by (simp add: next_ind_def infinity)

lemma next_ind_inject [forward]: "next_ind x = next_ind y ⟹ x = y"
  by (simp add: next_ind_endless injective_def)

definition first_ind :: ind where "first_ind = (SOME z. ∀x. z ≠ next_ind x)"

lemma next_ind_misses: "∃z. ∀x. z ≠ next_ind x"
  by (simp add: next_ind_endless surjective_def)

lemma first_ind_unreached [resolve]: "first_ind ≠ next_ind x"
  by (simp add: first_ind_def next_ind_misses)

definition case_ind :: "'a ⇒ (ind ⇒ 'a) ⇒ ind ⇒ 'a" where
  "case_ind z f i = (if i = first_ind then z else f (SOME j. i = next_ind j))"

lemma case_ind_first: "case_ind z f first_ind = z"
  by (simp add: case_ind_def)

lemma case_ind_next: "case_ind z f (next_ind i) = f i"
  by (simp add: case_ind_def)

text ‹The numbers are the individuals that this step reaches from there. This is the one datatype that
  is not made of trees.›

datatype nat = zero | Suc nat

setup ‹fold del_prfstep_thm @{thms next_ind_inject first_ind_unreached}›
hide_const first_ind next_ind case_ind
hide_const (open) zero

lemmas nat_induct = nat.induct
lemmas rec_nat_0 = nat.rec(1)
lemmas rec_nat_Suc = nat.rec(2)
lemmas Suc_not_Zero = nat.distinct(2)
lemmas Zero_not_Suc = nat.distinct(1)

lemma Suc_inject: "Suc m = Suc n ⟹ m = n" by auto2

lemma zero_or_Suc: "n = 0 ∨ (∃m. n = Suc m)"
@proof @cases n @qed

lemma not0_implies_Suc: "n ≠ 0 ⟹ ∃m. n = Suc m"
@proof @cases n @qed

subsection ‹Binary digits›

text ‹A numeral is a string of these on zero: bit0 n is 2n, and bit1 n is 2n + 1.›

definition bit0 :: "nat ⇒ nat" where "bit0 n = rec_nat 0 (λ_ m. Suc (Suc m)) n"

definition bit1 :: "nat ⇒ nat" where "bit1 n = Suc (bit0 n)"

lemma bit0_0: "bit0 0 = 0" by (simp add: bit0_def)

lemma bit0_Suc: "bit0 (Suc n) = Suc (Suc (bit0 n))" by (simp add: bit0_def)

end
