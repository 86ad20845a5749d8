theory More_Routine
  imports Main
begin

text ‹Further facts that a person finds routine. None needs a hint.›

section ‹Lists›

lemma ok_rev_singleton: "rev xs = [x] ⟹ xs = [x]" by auto2
lemma ok_append_self: "xs @ ys = xs ⟹ ys = []" by auto2
lemma ok_length_two: "length xs = 2 ⟹ ∃a b. xs = [a, b]" by auto2
lemma ok_map_injective: "inj f ⟹ map f xs = map f ys ⟹ xs = ys" by auto2
lemma ok_map_equal_members: "map f xs = map g xs ⟹ x ∈ set xs ⟹ f x = g x" by auto2
lemma ok_filters_commute: "filter P (filter Q xs) = filter Q (filter P xs)" by auto2
lemma ok_filter_empty: "filter P xs = [] ⟹ x ∈ set xs ⟹ ¬ P x" by auto2
lemma ok_concat_map_singleton: "concat (map (λx. [x]) xs) = xs" by auto2
lemma ok_map_concat: "map f (concat xss) = concat (map (map f) xss)" by auto2
lemma ok_zip_append: "length xs = length us ⟹ zip (xs @ ys) (us @ vs) = zip xs us @ zip ys vs" by auto2
lemma ok_zip_projections: "zip (map fst ps) (map snd ps) = ps" by auto2
lemma ok_all_same: "∀y∈set xs. y = x ⟹ xs = replicate (length xs) x" by auto2
lemma ok_tl_butlast: "tl (butlast xs) = butlast (tl xs)" by auto2
lemma ok_remove1_subset: "set (remove1 x xs) ⊆ set xs" by auto2
lemma ok_foldr_cons: "foldr (#) xs ys = xs @ ys" by auto2

section ‹Prefixes and order›

lemma ok_last_of_drop: "n < length xs ⟹ last (drop n xs) = last xs" by auto2
lemma ok_drop_nonempty: "drop n xs ≠ [] ⟹ n < length xs" by auto2
lemma ok_take_is_all: "take n xs = xs ⟹ length xs ≤ n" by auto2
lemma ok_drop_head: "drop n xs = y # ys ⟹ xs ! n = y ∧ drop (Suc n) xs = ys" by auto2
lemma ok_prefix_of_longer_append: "take n (xs @ ys) = xs ⟹ ys ≠ [] ⟹ n = length xs" by auto2
lemma ok_prefix_antisymmetric: "xs = ys @ us ⟹ ys = xs @ vs ⟹ xs = ys" by auto2
lemma ok_sorted_halves: "sorted xs ⟹ x ∈ set (take n xs) ⟹ y ∈ set (drop n xs) ⟹ x ≤ y" by auto2
lemma ok_sorted_replicate: "sorted (replicate n x)" by auto2
lemma ok_sorted_map_Suc: "sorted xs ⟹ sorted (map Suc xs)" by auto2
lemma ok_sorted_remove1: "sorted xs ⟹ sorted (remove1 x xs)" by auto2
lemma ok_sorted_strict: "sorted xs ⟹ distinct xs ⟹ i < j ⟹ j < length xs ⟹ xs ! i < xs ! j" by auto2
lemma ok_sorted_by_neighbours: "∀i. Suc i < length xs ⟶ xs ! i ≤ xs ! Suc i ⟹ sorted xs" by auto2
lemma ok_sort_rev: "sort (rev xs) = sort xs" by auto2

section ‹Sums and counts›

lemma ok_sum_two_entries: "i < j ⟹ j < length xs ⟹ xs ! i + xs ! j ≤ sum_list (xs::nat list)" by auto2
lemma ok_sum_has_positive: "0 < sum_list xs ⟹ ∃x∈set xs. 0 < (x::nat)" by auto2
lemma ok_sum_clear: "i < length xs ⟹ sum_list (xs[i := 0]) = sum_list xs - (xs ! i :: nat)" by auto2
lemma ok_sum_rotated: "sum_list (drop n xs @ take n xs) = sum_list (xs::nat list)" by auto2
lemma ok_sum_map_rev: "sum_list (map f (rev xs)) = (sum_list (map f xs) :: nat)" by auto2
lemma ok_sum_slice: "sum_list (take k (drop n xs)) ≤ sum_list (xs::nat list)" by auto2
lemma ok_sum_of_rows: "∀xs∈set xss. length xs = w ⟹ length (concat xss) = length xss * w" by auto2
lemma ok_sum_even: "∀x∈set xs. even x ⟹ even (sum_list (xs::nat list))" by auto2
lemma ok_count_update:
  "i < length xs ⟹ xs ! i ≠ x ⟹ count (mset (xs[i := x])) x = count (mset xs) x + 1" by auto2
lemma ok_count_twice: "i < j ⟹ j < length xs ⟹ xs ! i = xs ! j ⟹ 2 ≤ count (mset xs) (xs ! i)" by auto2
lemma ok_count_majority:
  "length xs < 2 * count (mset xs) a ⟹ length xs < 2 * count (mset xs) b ⟹ a = b" by auto2
lemma ok_count_removed_length: "length (removeAll x xs) + count (mset xs) x = length xs" by auto2
lemma ok_count_smaller_larger:
  "length (filter (λx. x < p) xs) + length (filter (λx. p ≤ x) xs) = length (xs::nat list)" by auto2

section ‹Sets and multisets›

lemma ok_card_insert_member: "x ∈ A ⟹ card (insert x A) = card A" by auto2
lemma ok_card_nonempty: "card A = Suc n ⟹ ∃x. x ∈ A" by auto2
lemma ok_card_union_lower: "finite A ⟹ finite B ⟹ card A ≤ card (A ∪ B)" by auto2
lemma ok_card_complement: "A ⊆ {..<n} ⟹ card ({..<n} - A) = n - card A" by auto2
lemma ok_card_missing: "A ⊆ {..<n} ⟹ card A < n ⟹ ∃i<n. i ∉ A" by auto2
lemma ok_card_prefix: "card (set (take n xs)) ≤ n" by auto2
lemma ok_card_onto: "finite A ⟹ B ⊆ f ` A ⟹ card B ≤ card A" by auto2
lemma ok_finite_union_of_finite: "finite A ⟹ ∀x∈A. finite (B x) ⟹ finite (⋃x∈A. B x)" by auto2
lemma ok_fresh_number: "finite A ⟹ ∃n::nat. n ∉ A" by auto2
lemma ok_max_union: "finite A ⟹ finite B ⟹ A ≠ {} ⟹ Max A ≤ Max (A ∪ B :: nat set)" by auto2
lemma ok_multiset_antisym: "M ⊆# N ⟹ N ⊆# M ⟹ M = N" by auto2
lemma ok_multiset_of_filter: "mset (filter P xs) ⊆# mset xs" by auto2

section ‹Numbers›

lemma ok_midpoint: "l < r ⟹ l ≤ (l + r) div 2 ∧ (l + r) div 2 < (r::nat)" by auto2
lemma ok_div_product_lower: "a * (b div c) ≤ a * b div (c::nat)" by auto2
lemma ok_div_Suc: "Suc a div b ≤ Suc (a div b)" by auto2
lemma ok_index_unique: "j < w ⟹ k < w ⟹ a * w + j = b * w + k ⟹ a = b ∧ j = (k::nat)" by auto2
lemma ok_square_parity: "n * n mod 2 = n mod (2::nat)" by auto2
lemma ok_power_quotient: "k ≤ n ⟹ (2::nat) ^ n div 2 ^ k = 2 ^ (n - k)" by auto2
lemma ok_mod_three_sum: "(a mod m + b mod m + c mod m) mod m = (a + b + c) mod (m::nat)" by auto2

end
