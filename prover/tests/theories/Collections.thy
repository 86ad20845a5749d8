theory Collections
  imports Main
begin

text ‹Routine facts about lists, sets and multisets need no hint.›

lemma ok_update: "i < length xs ⟹ j < length xs ⟹ i ≠ j ⟹ xs[i := x] ! j = xs ! j" by auto2
lemma ok_sorted: "sorted xs ⟹ i ≤ j ⟹ j < length xs ⟹ xs ! i ≤ xs ! j" by auto2
lemma ok_sets: "A ⊆ B ⟹ B ∩ C = {} ⟹ x ∈ A ⟹ x ∉ C" by auto2
lemma no_out_of_range: "xs ! i ∈ set xs" by auto2
lemma ok_take_take: "take n (take m xs) = take (min n m) xs" by auto2
lemma ok_drop_drop: "length (drop n (drop m xs)) = length (drop (m + n) xs)" by auto2
lemma ok_sublist_append:
  "l ≤ m ⟹ m ≤ r ⟹ r ≤ length xs ⟹ drop l (take m xs) @ drop m (take r xs) = drop l (take r xs)" by auto2
lemma ok_sublist_cons:
  "l < r ⟹ r ≤ length xs ⟹ xs ! l # drop (l + 1) (take r xs) = drop l (take r xs)" by auto2
lemma ok_sublist_single: "l + 1 ≤ length xs ⟹ drop l (take (l + 1) xs) = [xs ! l]" by auto2
lemma ok_push: "n < length xs ⟹ take (n + 1) (xs[n := x]) = take n xs @ [x]" by auto2
lemma ok_pop: "0 < n ⟹ n ≤ length xs ⟹ butlast (take n xs) = take (n - 1) xs" by auto2
lemma ok_last_take: "0 < n ⟹ n ≤ length xs ⟹ last (take n xs) = xs ! (n - 1)" by auto2
lemma ok_hd_take: "0 < n ⟹ xs ≠ [] ⟹ hd (take n xs) = hd xs" by auto2
lemma ok_hd_drop: "n < length xs ⟹ hd (drop n xs) = xs ! n" by auto2
lemma ok_hd_map: "xs ≠ [] ⟹ hd (map f xs) = f (hd xs)" by auto2
lemma ok_hd_upt: "i < j ⟹ hd [i..<j] = i" by auto2
lemma ok_last_map: "xs ≠ [] ⟹ last (map f xs) = f (last xs)" by auto2
lemma ok_hd_sorted: "sorted xs ⟹ x ∈ set xs ⟹ hd xs ≤ x" by auto2
lemma ok_last_sorted: "sorted xs ⟹ x ∈ set xs ⟹ x ≤ last xs" by auto2
lemma ok_swap_mset:
  "i < length xs ⟹ j < length xs ⟹ mset (xs[i := xs ! j, j := xs ! i]) = mset xs" by auto2
lemma ok_swap_set:
  "i < length xs ⟹ j < length xs ⟹ set (xs[i := xs ! j, j := xs ! i]) = set xs" by auto2
lemma ok_swap_distinct:
  "distinct xs ⟹ i < length xs ⟹ j < length xs ⟹ distinct (xs[i := xs ! j, j := xs ! i])" by auto2
lemma ok_update_member: "i < length xs ⟹ x ∈ set (xs[i := x])" by auto2
lemma ok_all_by_index: "∀i<length xs. P (xs ! i) ⟹ ∀x∈set xs. P x" by auto2
lemma ok_all_by_member: "∀x∈set xs. P x ⟹ i < length xs ⟹ P (xs ! i)" by auto2
lemma ok_perm_all: "mset xs = mset ys ⟹ ∀x∈set xs. P x ⟹ i < length xs ⟹ P (ys ! i)" by auto2
lemma ok_mset_butlast: "xs ≠ [] ⟹ mset (butlast xs) = mset xs - {#last xs#}" by auto2
lemma ok_mset_cancel: "mset (a @ b @ c) = mset (a @ d @ c) ⟹ mset b = mset d" by auto2
lemma ok_mset_ac: "mset (l @ x # r) = {#x#} + mset r + mset l" by auto2
lemma ok_mset_partition: "mset (filter P xs @ filter (λx. ¬ P x) xs) = mset xs" by auto2
lemma ok_pivot:
  "sorted xs ⟹ sorted ys ⟹ ∀x∈set xs. x ≤ p ⟹ ∀y∈set ys. p ≤ y ⟹ sorted (xs @ p # ys)" by auto2
lemma ok_sort: "sort [3, 1, 2] = [1, 2, 3]" by auto2
lemma ok_sort_perm: "sort (xs @ ys) = sort (ys @ xs)" by auto2
lemma ok_rev_cons: "rev (x # xs) @ ys = rev xs @ x # ys" by auto2
lemma ok_singleton: "length xs = 1 ⟹ xs = [hd xs]" by auto2
lemma ok_short_rev: "length xs ≤ 1 ⟹ rev xs = xs" by auto2
lemma ok_short_sorted: "length xs ≤ 1 ⟹ sorted xs" by auto2
lemma ok_replicate: "replicate n x @ [x] = x # replicate n x" by auto2
lemma ok_list: "list (λi. xs ! i) (length xs) = xs" by auto2
lemma ok_list_update: "k < n ⟹ (list f n)[k := v] = list (λi. if i = k then v else f i) n" by auto2
lemma ok_upt_fold: "fold f [0..<n + 1] s = f n (fold f [0..<n] s)" by auto2
lemma ok_distinct_ends: "distinct (xs @ [x]) ⟹ x ∉ set xs" by auto2
lemma ok_distinct_last: "distinct xs ⟹ xs ≠ [] ⟹ last xs ∉ set (butlast xs)" by auto2
lemma ok_join:
  "p ≠ [] ⟹ q ≠ [] ⟹ last p = hd q ⟹ last (p @ tl q) = last q ∧ hd (p @ tl q) = hd p" by auto2
lemma ok_set_tl: "set (tl xs) ⊆ set xs" by auto2
lemma ok_set_ac: "set (l @ x # r) = {x} ∪ set r ∪ set l" by auto2
lemma ok_set_remove: "x ∉ A ⟹ (A ∪ {x}) - {x} = A" by auto2
lemma ok_collect: "{x. x < n + 1} = insert n {..<n}" by auto2
lemma ok_collect_nonempty: "P a ⟹ {x. P x} ≠ {}" by auto2
lemma ok_setcompr: "P a ⟹ f a ∈ {f x | x. P x}" by auto2
lemma ok_pairs: "(a, b) ∈ {(x, y). x < y} ⟹ a < b" by auto2
lemma ok_per_union:
  "sym R ⟹ trans R ⟹ trans (R ∪ {(x, y). (x, a) ∈ R ∧ (b, y) ∈ R} ∪ {(x, y). (x, b) ∈ R ∧ (a, y) ∈ R})" by auto2
lemma ok_finite: "finite A ⟹ finite {x ∈ A. P x}" by auto2
lemma ok_finite_image: "finite A ⟹ finite {f x | x. x ∈ A}" by auto2
lemma ok_finite_bounded: "finite {i. i < (n::nat) ∧ P i}" by auto2
lemma ok_card: "finite A ⟹ x ∈ A ⟹ card (A - {x}) < card A" by auto2
lemma ok_card_two: "a ≠ b ⟹ card {a, b} = 2" by auto2
lemma ok_card_full: "A ⊆ {..<n} ⟹ card A = n ⟹ i < n ⟹ i ∈ A" by auto2
lemma ok_min: "finite A ⟹ a ∈ A ⟹ Min (f ` A) ≤ f a" by auto2
lemma ok_max: "xs ≠ [] ⟹ ∃x∈set xs. Max (set xs) = x" by auto2
lemma ok_prod: "(∏x∈#M + {#p#}. x) = p * (∏x∈#M. x)" by auto2
lemma ok_member: "∀x∈#M + {#p#}. P x ⟹ P p ∧ (∀x∈#M. P x)" by auto2
lemma ok_remove_member: "p ∈# M ⟹ M - {#p#} ⊂# M" by auto2
lemma ok_map_of_keys:
  "distinct (map fst xs) ⟹ i < length xs ⟹ j < length xs ⟹ fst (xs ! i) = fst (xs ! j) ⟹ i = j" by auto2
lemma ok_key_member: "(k, v) ∈ set xs ⟹ k ∈ set (map fst xs)" by auto2
lemma ok_concat: "concat [[a], [], [b, c]] = [a, b, c]" by auto2
lemma ok_card_image: "finite A ⟹ inj f ⟹ card (f ` A) = card A" by auto2
lemma ok_least_of_interval: "Min {m..n} = m" if "m ≤ (n::nat)" by auto2
lemma ok_card_one: "finite A ⟹ card A = 1 ⟹ ∃x. A = {x}" by auto2
lemma ok_card_finite: "card A > 0 ⟹ finite A" by auto2
lemma ok_card_union: "finite A ⟹ finite B ⟹ card (A ∪ B) + card (A ∩ B) = card A + card B" by auto2
lemma ok_finite_product: "finite A ⟹ finite B ⟹ finite (A × B)" by auto2
lemma ok_infinite: "¬ finite (UNIV :: nat set)" by auto2
lemma ok_divisors: "finite {d. d dvd n}" if "0 < n" by auto2
lemma ok_card_bounded: "card {i. i < n ∧ P i} ≤ n" by auto2
lemma ok_remove_shortens: "length (removeAll x xs) ≤ length xs" by auto2
lemma ok_take_rev: "take n (rev xs) = rev (drop (length xs - n) xs)" by auto2
lemma ok_filter_shortens: "x ∈ set xs ⟹ ¬ P x ⟹ length (filter P xs) < length xs" by auto2
lemma ok_card_distinct: "card (set xs) = length xs ⟹ distinct xs" by auto2
lemma ok_sorted_unique: "sorted xs ⟹ sorted ys ⟹ mset xs = mset ys ⟹ xs = ys" by auto2
lemma ok_sort_least: "xs ≠ [] ⟹ hd (sort xs) = Min (set xs)" by auto2
lemma ok_sorted_prefix:
  "sorted xs ⟹ k < length xs ⟹ x ∈ set xs ⟹ x < xs ! k ⟹ x ∈ set (take k xs)" by auto2
lemma ok_snoc: "xs ≠ [] ⟹ ∃ys y. xs = ys @ [y]" by auto2
lemma ok_other_member: "M + {#a#} = N + {#b#} ⟹ a ≠ b ⟹ a ∈# N" by auto2
lemma ok_factor: "x ∈# M ⟹ x dvd (∏i∈#M. i)" by auto2
lemma ok_positive_product: "∀x∈#M. x > 0 ⟹ prod_mset M > 0" by auto2
lemma ok_image_remove: "x ∈# M ⟹ image_mset f (M - {#x#}) = image_mset f M - {#f x#}" by auto2
lemma ok_pick: "M ≠ {#} ⟹ ∃N x. M = N + {#x#}" by auto2
lemma no_take: "length (take n xs) = n" by auto2
lemma no_mset: "set xs = set ys ⟹ mset xs = mset ys" by auto2
lemma no_card: "card (insert x A) = Suc (card A)" by auto2
lemma no_sorted: "sorted xs ⟹ sorted ys ⟹ sorted (xs @ ys)" by auto2

lemma ok_window: "∀i<n. xs ! (l + i) = (0::nat) ⟹ l ≤ j ⟹ j < l + n ⟹ xs ! j = 0" by auto2
lemma ok_nil_is_tried: "∃xs. ∀ys. xs @ ys = (ys::'a list)" by auto2
lemma ok_common_factor: "gcd (a * k) (b * k) = gcd a b * k" by auto2

end
