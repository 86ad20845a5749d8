theory Int_Evaluation
  imports Int_Division Evaluation
begin

section ‹Intervals›

definition upto :: "int ⇒ int ⇒ int list" ("[_.._]") where "[i..j] = map (λn. i + int n) [0..<nat (j - i + 1)]"

lemma length_upto [rewrite]: "length [i..j] = nat (j - i + 1)" by (simp add: upto_def)
lemma nth_upto [rewrite]: "i + int n ≤ j ⟹ [i..j] ! n = i + int n" by (simp add: upto_def)
lemma upto_empty [rewrite]: "j < i ⟹ [i..j] = []" @proof @have "length [i..j] = 0" @qed

lemma upto_rec1: "i ≤ j ⟹ [i..j] = i # [i + 1..j]"
  by (rule nth_equalityI) (simp_all add: nth_Cons')

lemma upto_rec2: "i ≤ j ⟹ [i..j] = [i..j - 1] @ [j]"
  by (rule nth_equalityI) (simp_all add: nth_append)

lemma set_upto [rewrite]: "set [i..j] = {i..j}"
@proof
  @unfold "[i..j]"
  @have (@rule) "∀k∈{i..j}. k ∈ set [i..j]" @with @have "k = [i..j] ! nat (k - i)" @end
@qed

lemma distinct_upto [resolve]: "distinct [i..j]" by (simp add: distinct_conv_nth)

lemma int_intervals: "{i..j} = set [i..j]" "{i..<j} = set [i..j - 1]" by auto2+

lemma finite_int_intervals [resolve]: "finite {i..j::int}" "finite {i..<j}" by (simp_all add: int_intervals)

lemma card_atLeastAtMost_int [rewrite]: "card {i..j} = nat (j - i + 1)"
@proof @have "distinct [i..j]" @have "card (set [i..j]) = length [i..j]" @qed

lemma card_atLeastLessThan_int [rewrite]: "card {i..<j} = nat (j - i)" @proof @have "{i..<j} = {i..j - 1}" @qed

section ‹Equations for computing›

text ‹They are found by their names, like those of the theory Evaluation.›

lemma zero_value: "0 = Int.Nonnegative 0" by auto2
lemma one_value: "1 = Int.Nonnegative 1" by auto2
lemma int_value: "int n = Int.Nonnegative n" by auto2
lemmas of_nat_value = int_value of_nat_nat

lemma uminus_value:
  "- Int.Nonnegative m = (if m = 0 then Int.Nonnegative 0 else Int.Negative (m - 1))"
  "- Int.Negative m = Int.Nonnegative (Suc m)"
  by auto2+

lemma plus_value:
  "Int.Nonnegative m + Int.Nonnegative n = Int.Nonnegative (m + n)"
  "Int.Nonnegative m + Int.Negative n = (if n < m then Int.Nonnegative (m - Suc n) else Int.Negative (n - m))"
  "Int.Negative m + Int.Nonnegative n = (if m < n then Int.Nonnegative (n - Suc m) else Int.Negative (m - n))"
  "Int.Negative m + Int.Negative n = Int.Negative (Suc (m + n))"
  by auto2+

lemma minus_value: "(a::int) - b = a + - b" by auto2

lemma times_value:
  "Int.Nonnegative m * Int.Nonnegative n = Int.Nonnegative (m * n)"
  "Int.Nonnegative m * Int.Negative n = - Int.Nonnegative (m * Suc n)"
  "Int.Negative m * Int.Nonnegative n = - Int.Nonnegative (Suc m * n)"
  "Int.Negative m * Int.Negative n = Int.Nonnegative (Suc m * Suc n)"
  by auto2+

lemma Nonnegative_power: "Int.Nonnegative m ^ n = Int.Nonnegative (m ^ n)" by auto2

lemma Negative_power: "Int.Negative m ^ n = (if even n then 1 else - 1) * Int.Nonnegative (Suc m ^ n)"
  using power_minus by auto

lemmas power_value = Nonnegative_power Negative_power power_nat

lemma less_eq_value:
  "Int.Nonnegative m ≤ Int.Nonnegative n ⟷ m ≤ n"
  "Int.Nonnegative m ≤ Int.Negative n ⟷ False"
  "Int.Negative m ≤ Int.Nonnegative n ⟷ True"
  "Int.Negative m ≤ Int.Negative n ⟷ n ≤ m"
  by auto2+

lemma less_value: "(a::int) < b ⟷ ¬ b ≤ a" by auto2

lemmas dvd_value = zdvd_iff_zmod_eq_0 dvd_nat

lemma upto_value: "[i..j] = (if i ≤ j then i # [i + 1..j] else [])" by (simp add: upto_rec1)

lemmas atLeastAtMost_value = int_intervals(1)
lemmas atLeastLessThan_value = int_intervals(2)
lemmas atLeastAtMost_eval = int_intervals(1)
lemmas atLeastLessThan_eval = int_intervals(2)

end
