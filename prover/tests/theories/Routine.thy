theory Routine
  imports Main
begin

text ‹Facts that a person finds routine. None needs a hint.›

section ‹Lists›

lemma ok_rev_nth_first: "xs ≠ [] ⟹ rev xs ! 0 = last xs" by auto2
lemma ok_filter_shorter: "length (filter P xs) ≤ length xs" by auto2
lemma ok_filter_twice: "filter P (filter P xs) = filter P xs" by auto2
lemma ok_filter_all: "∀x∈set xs. P x ⟹ filter P xs = xs" by auto2
lemma ok_map_rev: "map f (rev xs) = rev (map f xs)" by auto2
lemma ok_map_agrees: "∀x∈set xs. f x = g x ⟹ map f xs = map g xs" by auto2
lemma ok_append_cancels: "xs @ ys = xs @ zs ⟹ ys = zs" by auto2
lemma ok_update_back: "i < length xs ⟹ (xs[i := a])[i := xs ! i] = xs" by auto2
lemma ok_last_is_member: "xs ≠ [] ⟹ last xs ∈ set xs" by auto2
lemma ok_concat_member: "x ∈ set ys ⟹ ys ∈ set xss ⟹ x ∈ set (concat xss)" by auto2
lemma ok_unzip: "length xs = length ys ⟹ map fst (zip xs ys) = xs" by auto2
lemma ok_replicate_member: "y ∈ set (replicate n x) ⟹ y = x" by auto2

section ‹Prefixes›

lemma ok_take_of_append: "take (length xs) (xs @ ys) = xs" by auto2
lemma ok_take_member: "x ∈ set (take n xs) ⟹ x ∈ set xs" by auto2
lemma ok_drop_twice: "drop m (drop n xs) = drop (m + n) xs" by auto2
lemma ok_take_one_more: "i < length xs ⟹ take (i + 1) xs = take i xs @ [xs ! i]" by auto2
lemma ok_prefix_elements: "take n xs = take n ys ⟹ i < n ⟹ xs ! i = ys ! i" by auto2
lemma ok_update_beyond_prefix: "n ≤ i ⟹ take n (xs[i := a]) = take n xs" by auto2

section ‹Sortedness and distinctness›

lemma ok_sorted_take: "sorted xs ⟹ sorted (take n xs)" by auto2
lemma ok_sorted_filter: "sorted xs ⟹ sorted (filter P xs)" by auto2
lemma ok_sorted_ends: "sorted xs ⟹ xs ≠ [] ⟹ hd xs ≤ last xs" by auto2
lemma ok_sort_twice: "sort (sort xs) = sort xs" by auto2
lemma ok_distinct_drop: "distinct xs ⟹ distinct (drop n xs)" by auto2
lemma ok_distinct_map: "distinct (map f xs) ⟹ distinct xs" by auto2

section ‹Sums and counts›

lemma ok_sum_split: "sum_list (take n xs) + sum_list (drop n xs) = sum_list (xs::nat list)" by auto2
lemma ok_sum_replicate: "sum_list (replicate n c) = n * (c::nat)" by auto2
lemma ok_sum_filter: "sum_list (filter P xs) ≤ sum_list (xs::nat list)" by auto2
lemma ok_sum_sorted: "sum_list (sort xs) = sum_list (xs::nat list)" by auto2
lemma ok_sum_zero: "sum_list xs = 0 ⟹ x ∈ set xs ⟹ x = (0::nat)" by auto2
lemma ok_count_absent: "x ∉ set xs ⟹ count (mset xs) x = 0" by auto2
lemma ok_count_distinct: "distinct xs ⟹ count (mset xs) x ≤ 1" by auto2
lemma ok_count_split: "length (filter P xs) + length (filter (λx. ¬ P x) xs) = length xs" by auto2

section ‹Sets and cardinality›

lemma ok_de_morgan: "A - (B ∪ C) = (A - B) ∩ (A - C)" by auto2
lemma ok_image_union: "f ` (A ∪ B) = f ` A ∪ f ` B" by auto2
lemma ok_put_back: "x ∈ A ⟹ insert x (A - {x}) = A" by auto2
lemma ok_card_of_list: "card (set xs) ≤ length xs" by auto2
lemma ok_card_union: "finite A ⟹ finite B ⟹ card (A ∪ B) ≤ card A + card B" by auto2
lemma ok_card_remove: "finite A ⟹ x ∈ A ⟹ card (A - {x}) < card A" by auto2
lemma ok_card_image: "finite A ⟹ card (f ` A) ≤ card A" by auto2
lemma ok_card_full: "finite B ⟹ A ⊆ B ⟹ card A = card B ⟹ A = B" by auto2
lemma ok_card_interval: "card {m..<n} = n - m" by auto2
lemma ok_max_bounds: "x ∈ set xs ⟹ x ≤ Max (set (xs::nat list))" by auto2

section ‹Multisets›

lemma ok_permuted_length: "mset xs = mset ys ⟹ length xs = length ys" by auto2
lemma ok_permuted_distinct: "mset xs = mset ys ⟹ distinct xs ⟹ distinct ys" by auto2
lemma ok_multiset_put_back: "x ∈# M ⟹ M - {#x#} + {#x#} = M" by auto2
lemma ok_submultiset_size: "M ⊆# N ⟹ size M ≤ size N" by auto2

section ‹Options, pairs and functions›

lemma ok_the_inverse: "x ≠ None ⟹ Some (the x) = x" by auto2
lemma ok_map_option_twice: "map_option f (map_option g x) = map_option (f ∘ g) x" by auto2
lemma ok_pair_ext: "fst p = fst q ⟹ snd p = snd q ⟹ p = q" by auto2
lemma ok_zip_member: "(a, b) ∈ set (zip xs ys) ⟹ a ∈ set xs" by auto2
lemma ok_updates_commute: "a ≠ b ⟹ (f(a := x))(b := y) = (f(b := y))(a := x)" by auto2
lemma ok_inj_compose: "inj f ⟹ inj g ⟹ inj (f ∘ g)" by auto2

section ‹Numbers›

lemma ok_product_monotone: "a ≤ b ⟹ c ≤ d ⟹ a * c ≤ b * (d::nat)" by auto2
lemma ok_power_positive: "0 < (2::nat) ^ n" by auto2
lemma ok_div_smaller: "a div b ≤ (a::nat)" by auto2
lemma ok_div_monotone: "a ≤ b ⟹ a div c ≤ b div (c::nat)" by auto2
lemma ok_mod_sum: "(a mod m + b) mod m = (a + b) mod (m::nat)" by auto2
lemma ok_row_and_column: "j < w ⟹ (i * w + j) div w = i ∧ (i * w + j) mod w = (j::nat)" by auto2
lemma ok_ring_buffer: "i < n ⟹ (i + 1) mod n = (if i + 1 = n then 0 else i + (1::nat))" by auto2
lemma ok_dvd_mod: "d dvd a ⟹ d dvd b ⟹ d dvd a mod (b::nat)" by auto2

section ‹Near misses›

lemma no_prefix_beyond: "take n xs = take n ys ⟹ i ≤ n ⟹ i < length xs ⟹ xs ! i = ys ! i" by auto2
lemma no_sum_of_same_set: "set xs = set ys ⟹ sum_list xs = sum_list (ys::nat list)" by auto2
lemma no_pigeonhole: "∀x∈set xs. x < n ⟹ length xs ≤ n" by auto2
lemma no_quotient_of_sum: "(a + b) div c = a div c + b div (c::nat)" by auto2

end
