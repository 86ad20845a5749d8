theory Prefixes
  imports List
begin

text ‹What one prefix or suffix of a list says about another.›

section ‹Nested parts›

lemma take_of_longer: "k ≤ n ⟹ take k (take n xs) = take k xs" by auto2
lemma drop_of_longer: "n ≤ k ⟹ drop (k - n) (drop n xs) = drop k xs" by auto2
lemma take_add: "take (i + j) xs = take i xs @ take j (drop i xs)" by auto2

setup ‹add_forward_prfstep_cond @{thm take_of_longer}
  [with_term "take ?k ?xs", with_term "take ?n ?xs", with_cond "?k ≠ ?n", with_score 10]›
setup ‹add_forward_prfstep_cond @{thm drop_of_longer}
  [with_term "drop ?k ?xs", with_term "drop ?n ?xs", with_cond "?k ≠ ?n", with_score 10]›
setup ‹add_rewrite_rule_cond @{thm take_map} [with_term "take ?n ?xs"]›
setup ‹add_rewrite_rule_cond @{thm drop_map} [with_term "drop ?n ?xs"]›

lemma drop_is_Cons [forward]: "drop n xs = y # ys ⟹ n < length xs ∧ xs ! n = y ∧ drop (Suc n) xs = ys"
@proof @have "n < length xs" @have "xs ! n # drop (Suc n) xs = drop n xs" @qed

section ‹Lists that share a part›

lemma same_prefix_nth: "take n xs = take n ys ⟹ i < n ⟹ xs ! i = ys ! i"
@proof @have "take n xs ! i = take n ys ! i" @qed

lemma same_suffix_nth: "drop n xs = drop n ys ⟹ n ≤ i ⟹ i < length xs ⟹ xs ! i = ys ! i"
@proof @have "drop n xs ! (i - n) = drop n ys ! (i - n)" @qed

setup ‹add_forward_prfstep_cond @{thm same_prefix_nth} [with_term "?xs ! ?i", with_cond "?xs ≠ ?ys"]›
setup ‹add_forward_prfstep_cond @{thm same_suffix_nth} [with_term "?xs ! ?i", with_cond "?xs ≠ ?ys"]›

lemma prefix_by_take [backward]: "take (length xs) ys = xs ⟹ ∃zs. ys = xs @ zs"
@proof @have "ys = xs @ drop (length xs) ys" @qed

lemma suffix_by_drop [backward]: "drop (length ys - length xs) ys = xs ⟹ ∃zs. ys = zs @ xs"
@proof @have "ys = take (length ys - length xs) ys @ xs" @qed

lemma take_before_join: "n ≤ length xs ⟹ take n (xs @ ys) = take n xs" by auto2
setup ‹add_forward_prfstep_cond @{thm take_before_join}
  [with_term "take ?n ?xs", with_term "?xs @ ?ys", with_score 8]›

lemma same_join: "length xs = length ys ⟹ xs @ us = ys @ vs ⟹ xs = ys ∧ us = vs"
  by (simp add: append_eq_append_conv)
setup ‹add_forward_prfstep_cond @{thm same_join} [with_cond "?xs ≠ ?ys"]›

end
