theory List_Indexing
  imports List_Members
begin

text ‹Lists by position: reading and updating an entry, and cutting a list at a position or at a test.›

section ‹Entries›

lemmas [simp] = nth_Cons_0 nth_Cons_Suc nth_append_length nth_take nth_drop

lemma nth_Cons: "(x # xs) ! n = (case n of 0 ⇒ x | Suc k ⇒ xs ! k)" by auto2
lemma nth_Cons_pos [simp]: "0 < n ⟹ (x # xs) ! n = xs ! (n - 1)" by auto2
lemma nth_append_length_plus [simp]: "(xs @ ys) ! (length xs + n) = ys ! n" by auto2
lemma nth_map [simp]: "n < length xs ⟹ map f xs ! n = f (xs ! n)" by auto2
lemma nth_mem [simp]: "n < length xs ⟹ xs ! n ∈ set xs" by auto2
lemma nth_butlast: "n < length (butlast xs) ⟹ butlast xs ! n = xs ! n" by auto2
lemma rev_nth: "n < length xs ⟹ rev xs ! n = xs ! (length xs - Suc n)" by auto2
lemma nth_equalityI: "length xs = length ys ⟹ (⋀i. i < length xs ⟹ xs ! i = ys ! i) ⟹ xs = ys" by auto2
lemma nth_equal_first_eq: "x ∉ set xs ⟹ n ≤ length xs ⟹ (x # xs) ! n = x ⟷ n = 0" by auto2
lemma nth_non_equal_first_eq: "x ≠ y ⟹ (x # xs) ! n = y ⟷ xs ! (n - 1) = y ∧ 0 < n" by auto2
lemma list_ball_nth: "n < length xs ⟹ ∀x∈set xs. P x ⟹ P (xs ! n)" by auto2
lemma all_nth_imp_all_set: "∀i<length xs. P (xs ! i) ⟹ x ∈ set xs ⟹ P x" by auto2

lemma Skolem_list_nth: "(∀i<k. ∃x. P i x) ⟷ (∃xs. length xs = k ∧ (∀i<k. P i (xs ! i)))"
@proof
  @case "∀i<k. ∃x. P i x" @with
    @obtain xs where "xs = list (λi. SOME x. P i x) k"
    @have "∀i<k. P i (xs ! i)"
  @end
@qed

lemmas nth.simps = nth_Cons
lemmas nth_Cons_numeral = nth_Cons_pos

section ‹Updates›

lemma list_update.simps [simp]:
  "[][i := v] = []"
  "(x # xs)[i := v] = (case i of 0 ⇒ v # xs | Suc j ⇒ x # xs[j := v])"
  by auto2

lemma list_update_code: "[][i := y] = []" "(x # xs)[0 := y] = y # xs" "(x # xs)[Suc i := y] = x # xs[i := y]"
  by auto2

lemmas [simp] = length_list_update nth_list_update_eq nth_list_update_neq list_update_id list_update_beyond
  list_update_overwrite

lemma list_update_nonempty [simp]: "xs[k := x] = [] ⟷ xs = []" by auto2
lemma list_update_length [simp]: "(xs @ x # ys)[length xs := y] = xs @ y # ys" @proof @induct xs @qed

lemma list_update_append:
  "(xs @ ys)[n := x] = (if n < length xs then xs[n := x] @ ys else xs @ ys[n - length xs := x])"
  using List.list_update_append by auto2

lemma list_update_append1: "i < length xs ⟹ (xs @ ys)[i := x] = xs[i := x] @ ys" using list_update_append by auto2
lemma list_update_swap: "i ≠ i' ⟹ xs[i := x, i' := x'] = xs[i' := x', i := x]" by auto2
lemma map_update: "map f (xs[k := y]) = (map f xs)[k := f y]" by auto2
lemma set_update_memI: "n < length xs ⟹ x ∈ set (xs[n := x])" by auto2
lemma set_update_subsetI: "set xs ⊆ A ⟹ x ∈ A ⟹ set (xs[i := x]) ⊆ A" by auto2
lemma last_list_update: "xs ≠ [] ⟹ last (xs[k := x]) = (if k = length xs - 1 then x else last xs)" by auto2

lemma butlast_list_update: "butlast (xs[k := x]) = (if k = length xs - 1 then butlast xs else (butlast xs)[k := x])"
  by auto2

lemma upd_conv_take_nth_drop: "i < length xs ⟹ xs[i := a] = take i xs @ a # drop (Suc i) xs"
  using List.upd_conv_take_nth_drop by auto2

section ‹Cutting at a position›

lemmas [simp] = take_Nil drop_Nil take_0 drop_0 take_Suc_Cons drop_Suc_Cons length_take length_drop take_all
  drop_all take_append drop_append take_take drop_drop append_take_drop_id take_eq_Nil drop_eq_Nil

lemma take_Cons: "take n (x # xs) = (case n of 0 ⇒ [] | Suc m ⇒ x # take m xs)" by auto2
lemma drop_Cons: "drop n (x # xs) = (case n of 0 ⇒ x # xs | Suc m ⇒ drop m xs)" by auto2
lemma take0 [simp]: "take 0 = (λxs. [])" by auto2
lemma drop0 [simp]: "drop 0 = (λx. x)" by auto2
lemma take_all_iff: "take n xs = xs ⟷ length xs ≤ n" by auto2
lemma take_update_cancel [simp]: "n ≤ m ⟹ take n (xs[m := y]) = take n xs" by auto2
lemma drop_update_cancel [simp]: "n < m ⟹ drop m (xs[n := x]) = drop m xs" by auto2
lemma take_update_swap: "take m (xs[n := x]) = (take m xs)[n := x]" by auto2
lemma drop_update_swap: "m ≤ n ⟹ drop m (xs[n := x]) = (drop m xs)[n - m := x]" by auto2
lemma distinct_take [simp]: "distinct xs ⟹ distinct (take i xs)" by auto2
lemma distinct_drop [simp]: "distinct xs ⟹ distinct (drop i xs)" by auto2
lemma hd_take [simp]: "0 < j ⟹ hd (take j xs) = hd xs" @proof @cases xs @qed
lemma last_drop [simp]: "n < length xs ⟹ last (drop n xs) = last xs" by auto2
lemma take_tl: "take n (tl xs) = tl (take (Suc n) xs)" @proof @cases xs @qed
lemma tl_take: "tl (take n xs) = take (n - 1) (tl xs)" @proof @cases xs @qed
lemma tl_drop: "tl (drop n xs) = drop n (tl xs)" using drop_tl by auto2
lemma take_butlast: "n < length xs ⟹ take n (butlast xs) = take n xs" by auto2
lemma drop_butlast: "drop n (butlast xs) = butlast (drop n xs)" by auto2
lemma butlast_drop: "butlast (drop n xs) = drop n (butlast xs)" using drop_butlast by auto2
lemma nth_via_drop: "drop n xs = y # ys ⟹ xs ! n = y" by auto2

lemma take_hd_drop: "n < length xs ⟹ take n xs @ [hd (drop n xs)] = take (Suc n) xs"
  using hd_drop_conv_nth @proof @have "take (Suc n) xs = take n xs @ [xs ! n]" @have "hd (drop n xs) = xs ! n" @qed

lemma rev_take: "rev (take i xs) = drop (length xs - i) (rev xs)"
@proof
  @have "rev xs = rev (drop i xs) @ rev (take i xs)"
  @have "length (rev (drop i xs)) = length xs - i"
  @have "drop (length xs - i) (rev (drop i xs)) = []"
@qed

lemma rev_drop: "rev (drop i xs) = take (length xs - i) (rev xs)"
@proof
  @have "rev xs = rev (drop i xs) @ rev (take i xs)"
  @have "length (rev (drop i xs)) = length xs - i"
  @have "take (length xs - i) (rev (drop i xs)) = rev (drop i xs)"
@qed

lemma take_rev: "take n (rev xs) = rev (drop (length xs - n) xs)" using rev_drop by auto2
lemma drop_rev: "drop n (rev xs) = rev (take (length xs - n) xs)" using rev_take by auto2

lemma set_take_subset_set_take: "m ≤ n ⟹ set (take m xs) ⊆ set (take n xs)"
@proof @have "take m (take n xs) = take m xs" @qed

lemma set_drop_subset_set_drop: "n ≤ m ⟹ set (drop m xs) ⊆ set (drop n xs)"
@proof @have "drop (m - n) (drop n xs) = drop m xs" @qed

lemma set_take_disj_set_drop_if_distinct: "distinct vs ⟹ i ≤ j ⟹ set (take i vs) ∩ set (drop j vs) = {}"
@proof @have "take j vs @ drop j vs = vs" @have "take i (take j vs) = take i vs" @qed

lemma nth_image: "l ≤ length xs ⟹ nth xs ` {0..<l} = set (take l xs)" by auto2

lemma nth_take_lemma: "k ≤ length xs ⟹ k ≤ length ys ⟹ (⋀i. i < k ⟶ xs ! i = ys ! i) ⟹ take k xs = take k ys"
  by auto2

lemma take_equalityI: "∀i. take i xs = take i ys ⟹ xs = ys"
@proof @have "take (length xs + length ys) xs = take (length xs + length ys) ys" @qed

lemmas take.simps = take_Nil take_Cons
lemmas drop.simps = drop_Nil drop_Cons

section ‹Cutting where a test fails›

lemmas [simp] = takeWhile.simps dropWhile.simps takeWhile_dropWhile_id takeWhile_append2 dropWhile_eq_Nil_conv
  takeWhile_idem dropWhile_idem

lemma takeWhile_append1 [simp]: "x ∈ set xs ⟹ ¬ P x ⟹ takeWhile P (xs @ ys) = takeWhile P xs" by auto2
lemma dropWhile_append1 [simp]: "x ∈ set xs ⟹ ¬ P x ⟹ dropWhile P (xs @ ys) = dropWhile P xs @ ys" by auto2

lemma dropWhile_append2 [simp]: "(⋀x. x ∈ set xs ⟹ P x) ⟹ dropWhile P (xs @ ys) = dropWhile P ys"
@proof @induct xs @qed

lemma dropWhile_append3: "¬ P y ⟹ dropWhile P (xs @ y # ys) = dropWhile P xs @ y # ys" by auto2
lemma takeWhile_tail: "¬ P x ⟹ takeWhile P (xs @ x # l) = takeWhile P xs" @proof @induct xs @qed
lemma takeWhile_eq_all_conv [simp]: "takeWhile P xs = xs ⟷ (∀x∈set xs. P x)" by auto2
lemma distinct_takeWhile [simp]: "distinct xs ⟹ distinct (takeWhile P xs)" by auto2
lemma distinct_dropWhile [simp]: "distinct xs ⟹ distinct (dropWhile P xs)" by auto2
lemma set_dropWhileD: "x ∈ set (dropWhile P xs) ⟹ x ∈ set xs" by auto2
lemma takeWhile_eq_take: "takeWhile P xs = take (length (takeWhile P xs)) xs" by auto2
lemma dropWhile_eq_drop: "dropWhile P xs = drop (length (takeWhile P xs)) xs" by auto2

lemma takeWhile_eq_filter: "(⋀x. x ∈ set (dropWhile P xs) ⟹ ¬ P x) ⟹ takeWhile P xs = filter P xs"
@proof @have "filter P (dropWhile P xs) = []" @qed

lemma dropWhile_nth: "j < length (dropWhile P xs) ⟹ dropWhile P xs ! j = xs ! (j + length (takeWhile P xs))"
  by auto2

lemma nth_length_takeWhile: "length (takeWhile P xs) < length xs ⟹ ¬ P (xs ! length (takeWhile P xs))" by auto2
lemma dropWhile_last: "x ∈ set xs ⟹ ¬ P x ⟹ last (dropWhile P xs) = last xs" by auto2

lemma length_takeWhile_less_P_nth: "(⋀i. i < j ⟹ P (xs ! i)) ⟹ j ≤ length xs ⟹ j ≤ length (takeWhile P xs)"
  using nth_length_takeWhile by auto2

lemma takeWhile_eq_take_P_nth:
  "(⋀i. i < n ⟹ i < length xs ⟹ P (xs ! i)) ⟹ (n < length xs ⟹ ¬ P (xs ! n)) ⟹ takeWhile P xs = take n xs"
  using nth_length_takeWhile takeWhile_eq_take
@proof
  @have "length (takeWhile P xs) ≤ n" @with
    @contradiction
    @have "takeWhile P xs ! n ∈ set (takeWhile P xs)"
  @end
  @have "length (takeWhile P xs) = min (length xs) n"
@qed

end
