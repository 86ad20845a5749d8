theory Fact_Families
  imports Main
begin

text ‹Whole families of facts about sums, counts, cardinality, prefixes and remainders need no hint.›

section ‹Sums›

lemma ok_sum_reversed: "sum_list (rev xs) = sum_list (xs::nat list)" by auto2
lemma ok_sum_permuted: "mset xs = mset ys ⟹ sum_list xs = sum_list (ys::nat list)" by auto2
lemma ok_summand: "i < length xs ⟹ xs ! i ≤ sum_list (xs::nat list)" by auto2
lemma ok_sum_member: "x ∈ set xs ⟹ x ≤ sum_list (xs::nat list)" by auto2
lemma ok_sum_update: "i < length xs ⟹ sum_list (xs[i := v]) + xs ! i = sum_list xs + (v::nat)" by auto2
lemma ok_sum_increment: "i < length xs ⟹ sum_list (xs[i := xs ! i + 1]) = sum_list xs + (1::nat)" by auto2
lemma ok_sum_swap:
  "i < length xs ⟹ j < length xs ⟹ sum_list (xs[i := xs ! j, j := xs ! i]) = sum_list (xs::nat list)" by auto2
lemma ok_sum_prefix: "sum_list (take n xs) ≤ sum_list (xs::nat list)" by auto2
lemma ok_sum_suffix: "sum_list (drop n xs) ≤ sum_list (xs::nat list)" by auto2
lemma ok_sum_prefixes: "m ≤ n ⟹ sum_list (take m xs) ≤ sum_list (take n (xs::nat list))" by auto2
lemma ok_sum_next:
  "i < length xs ⟹ sum_list (take (Suc i) xs) = sum_list (take i xs) + (xs ! i :: nat)" by auto2
lemma ok_sum_tail: "xs ≠ [] ⟹ sum_list xs = hd xs + sum_list (tl (xs::nat list))" by auto2
lemma ok_sum_butlast: "xs ≠ [] ⟹ sum_list xs = sum_list (butlast xs) + (last xs :: nat)" by auto2
lemma ok_sum_upper: "∀x∈set xs. x ≤ b ⟹ sum_list xs ≤ length xs * (b::nat)" by auto2
lemma ok_sum_lower: "∀x∈set xs. b ≤ x ⟹ length xs * b ≤ sum_list (xs::nat list)" by auto2
lemma ok_sum_positive: "∀x∈set xs. 0 < x ⟹ length xs ≤ sum_list xs" by auto2
lemma ok_sum_bits: "∀x∈set xs. x ≤ 1 ⟹ sum_list xs ≤ length xs" by auto2
lemma ok_sum_zeros: "∀x∈set xs. x = 0 ⟹ sum_list xs = (0::nat)" by auto2
lemma ok_sum_pointwise: "∀x∈set xs. f x ≤ g x ⟹ sum_list (map f xs) ≤ (sum_list (map g xs) :: nat)" by auto2
lemma ok_sum_by_index:
  "length xs = length ys ⟹ ∀i<length xs. xs ! i ≤ ys ! i ⟹ sum_list xs ≤ sum_list (ys::nat list)" by auto2
lemma ok_sum_added:
  "sum_list (map (λx. f x + g x) xs) = sum_list (map f xs) + (sum_list (map g xs) :: nat)" by auto2
lemma ok_sum_scaled: "sum_list (map (λx. c * x) xs) = c * sum_list (xs::nat list)" by auto2
lemma ok_sum_doubled: "sum_list (map (λx. x * 2) xs) = 2 * sum_list (xs::nat list)" by auto2
lemma ok_sum_constant: "sum_list (map (λx. c) xs) = length xs * (c::nat)" by auto2
lemma ok_sum_Suc: "sum_list (map Suc xs) = sum_list xs + length xs" by auto2
lemma ok_sum_plus_one: "sum_list (map (λx. x + 1) xs) = sum_list xs + length xs" by auto2
lemma ok_sum_concat: "sum_list (concat xss) = (sum_list (map sum_list xss) :: nat)" by auto2
lemma ok_length_concat: "length (concat xss) = sum_list (map length xss)" by auto2
lemma ok_sum_partition:
  "sum_list (filter P xs) + sum_list (filter (λx. ¬ P x) xs) = sum_list (xs::nat list)" by auto2
lemma ok_sum_remove: "x ∈ set xs ⟹ sum_list (remove1 x xs) + x = sum_list (xs::nat list)" by auto2
lemma ok_sum_insort: "sum_list (insort x xs) = x + sum_list (xs::nat list)" by auto2
lemma ok_sum_remdups: "sum_list (remdups xs) ≤ sum_list (xs::nat list)" by auto2
lemma ok_sum_foldr: "foldr (+) xs 0 = sum_list (xs::nat list)" by auto2
lemma ok_sum_foldl: "foldl (+) 0 xs = sum_list (xs::nat list)" by auto2
lemma ok_sum_fold: "fold (+) xs a = a + sum_list (xs::nat list)" by auto2
lemma ok_sum_mapped_permuted:
  "mset xs = mset ys ⟹ sum_list (map f xs) = (sum_list (map f ys) :: nat)" by auto2
lemma ok_sum_mapped_member: "x ∈ set xs ⟹ f x ≤ (sum_list (map f xs) :: nat)" by auto2
lemma ok_sum_mapped_filter: "sum_list (map f (filter P xs)) ≤ (sum_list (map f xs) :: nat)" by auto2
lemma ok_sum_multiset: "sum_mset (mset xs) = sum_list (xs::nat list)" by auto2
lemma ok_sum_multiset_member: "x ∈# M ⟹ x ≤ sum_mset (M::nat multiset)" by auto2
lemma ok_sum_submultiset: "M ⊆# N ⟹ sum_mset M ≤ sum_mset (N::nat multiset)" by auto2
lemma ok_sum_gauss: "2 * sum_list [0..<Suc n] = n * Suc n" by auto2
lemma ok_sum_divisible: "∀x∈set xs. d dvd x ⟹ d dvd sum_list (xs::nat list)" by auto2
lemma ok_sum_max: "xs ≠ [] ⟹ Max (set xs) ≤ sum_list (xs::nat list)" by auto2

section ‹Counts›

lemma ok_count: "count (mset xs) x ≤ length xs" by auto2
lemma ok_count_size: "count M x ≤ size M" by auto2
lemma ok_count_present: "x ∈ set xs ⟹ 0 < count (mset xs) x" by auto2
lemma ok_count_positive: "0 < count (mset xs) x ⟹ x ∈ set xs" by auto2
lemma ok_count_filter: "count (mset xs) x = length (filter (λy. y = x) xs)" by auto2
lemma ok_count_filter_flipped: "count (mset xs) x = length (filter ((=) x) xs)" by auto2
lemma ok_count_replicate: "count (mset (replicate n x)) x = n" by auto2
lemma ok_count_prefix: "count (mset (take n xs)) x ≤ count (mset xs) x" by auto2
lemma ok_count_once: "distinct xs ⟹ x ∈ set xs ⟹ count (mset xs) x = 1" by auto2
lemma ok_count_two: "x ≠ y ⟹ count (mset xs) x + count (mset xs) y ≤ length xs" by auto2
lemma ok_count_all: "∀y∈set xs. y = x ⟹ count (mset xs) x = length xs" by auto2
lemma ok_count_full: "count (mset xs) x = length xs ⟹ y ∈ set xs ⟹ y = x" by auto2
lemma ok_count_removed: "count (mset (removeAll x xs)) x = 0" by auto2
lemma ok_count_list_bound: "count_list xs x ≤ length xs" by auto2
lemma ok_count_list_absent: "x ∉ set xs ⟹ count_list xs x = 0" by auto2
lemma ok_count_list_rev: "count_list (rev xs) x = count_list xs x" by auto2
lemma ok_count_list_permuted: "mset xs = mset ys ⟹ count_list xs x = count_list ys x" by auto2
lemma ok_count_list_mset: "count_list xs x = count (mset xs) x" by auto2
lemma ok_count_list_sort: "count_list (sort xs) x = count_list xs x" by auto2
lemma ok_count_weaker: "∀x. P x ⟶ Q x ⟹ length (filter P xs) ≤ length (filter Q xs)" by auto2
lemma ok_count_permuted: "mset xs = mset ys ⟹ length (filter P xs) = length (filter P ys)" by auto2
lemma ok_count_rev: "length (filter P (rev xs)) = length (filter P xs)" by auto2
lemma ok_count_of_prefix: "length (filter P (take n xs)) ≤ length (filter P xs)" by auto2
lemma ok_count_everything: "length (filter P xs) = length xs ⟹ x ∈ set xs ⟹ P x" by auto2
lemma ok_count_indices: "length (filter P xs) = card {i. i < length xs ∧ P (xs ! i)}" by auto2
lemma ok_count_mapped: "length (filter P (map f xs)) = length (filter (λx. P (f x)) xs)" by auto2
lemma ok_length_remove1: "x ∈ set xs ⟹ length (remove1 x xs) = length xs - 1" by auto2
lemma ok_length_remdups: "length (remdups xs) ≤ length xs" by auto2
lemma ok_size_filter: "size (filter_mset P M) ≤ size M" by auto2
lemma ok_size_remove: "x ∈# M ⟹ size (M - {#x#}) = size M - 1" by auto2
lemma ok_size_difference: "N ⊆# M ⟹ size (M - N) = size M - size N" by auto2
lemma ok_size_one: "size M = 1 ⟹ ∃x. M = {#x#}" by auto2
lemma ok_submultiset_full: "M ⊆# N ⟹ size M = size N ⟹ M = N" by auto2

section ‹Cardinality›

lemma ok_singleton: "e ∈ S ⟹ card S = 1 ⟹ S = {e}" by auto2
lemma ok_card_one_equal: "card S = 1 ⟹ a ∈ S ⟹ b ∈ S ⟹ a = b" by auto2
lemma ok_card_at_most_one: "finite S ⟹ card S ≤ 1 ⟹ a ∈ S ⟹ b ∈ S ⟹ a = b" by auto2
lemma ok_card_two_members: "finite S ⟹ a ∈ S ⟹ b ∈ S ⟹ a ≠ b ⟹ 2 ≤ card S" by auto2
lemma ok_card_pair: "card S = 2 ⟹ a ∈ S ⟹ b ∈ S ⟹ a ≠ b ⟹ S = {a, b}" by auto2
lemma ok_card_two: "card S = 2 ⟹ ∃a b. a ≠ b ∧ S = {a, b}" by auto2
lemma ok_card_another: "1 < card S ⟹ ∃b∈S. b ≠ a" by auto2
lemma ok_card_three: "card {a, b, c} ≤ 3" by auto2
lemma ok_pigeonhole: "distinct xs ⟹ ∀x∈set xs. x < n ⟹ length xs ≤ n" by auto2
lemma ok_pigeonhole_set: "distinct xs ⟹ set xs ⊆ A ⟹ finite A ⟹ length xs ≤ card A" by auto2
lemma ok_pigeonhole_lists: "distinct xs ⟹ set xs ⊆ set ys ⟹ length xs ≤ length ys" by auto2
lemma ok_pigeonhole_index: "distinct xs ⟹ ∀i<length xs. xs ! i < n ⟹ length xs ≤ n" by auto2
lemma ok_pigeonhole_closed: "distinct xs ⟹ ∀x∈set xs. x ≤ n ⟹ length xs ≤ n + 1" by auto2
lemma ok_pigeonhole_repeat: "∀x∈set xs. x < n ⟹ n < length xs ⟹ ¬ distinct xs" by auto2
lemma ok_pigeonhole_full: "distinct xs ⟹ set xs ⊆ {..<n} ⟹ length xs = n ⟹ set xs = {..<n}" by auto2
lemma ok_pigeonhole_function: "finite B ⟹ f ` A ⊆ B ⟹ inj_on f A ⟹ card A ≤ card B" by auto2
lemma ok_same_set_length: "distinct xs ⟹ distinct ys ⟹ set xs = set ys ⟹ length xs = length ys" by auto2
lemma ok_same_set_permuted: "distinct xs ⟹ distinct ys ⟹ set xs = set ys ⟹ mset xs = mset ys" by auto2
lemma ok_card_remdups: "length (remdups xs) = card (set xs)" by auto2
lemma ok_card_difference: "finite A ⟹ card (A - B) ≤ card A" by auto2
lemma ok_card_difference_lower: "finite B ⟹ card A - card B ≤ card (A - B)" by auto2
lemma ok_card_difference_subset: "finite A ⟹ B ⊆ A ⟹ card (A - B) = card A - card B" by auto2
lemma ok_card_split: "finite A ⟹ card (A ∩ B) + card (A - B) = card A" by auto2
lemma ok_card_intersection: "finite A ⟹ card (A ∩ B) ≤ card A" by auto2
lemma ok_card_selection: "finite A ⟹ card {x ∈ A. P x} ≤ card A" by auto2
lemma ok_card_insert: "card (insert x A) ≤ card A + 1" by auto2
lemma ok_card_product: "card (A × B) = card A * card B" by auto2
lemma ok_card_majorities: "finite U ⟹ A ⊆ U ⟹ B ⊆ U ⟹ card U < card A + card B ⟹ A ∩ B ≠ {}" by auto2
lemma ok_card_larger: "finite B ⟹ card B < card A ⟹ ∃x∈A. x ∉ B" by auto2
lemma ok_card_injective: "inj_on f A ⟹ card (f ` A) = card A" by auto2
lemma ok_card_image_full: "finite A ⟹ card (f ` A) = card A ⟹ inj_on f A" by auto2
lemma ok_card_unvisited: "finite U ⟹ x ∈ U ⟹ x ∉ V ⟹ card (U - insert x V) < card (U - V)" by auto2
lemma ok_card_multiset: "card (set_mset M) ≤ size M" by auto2

section ‹Prefixes›

lemma ok_shorter_prefix: "take n xs = take n ys ⟹ k ≤ n ⟹ take k xs = take k ys" by auto2
lemma ok_later_suffix: "drop n xs = drop n ys ⟹ n ≤ k ⟹ drop k xs = drop k ys" by auto2
lemma ok_suffix_elements: "drop n xs = drop n ys ⟹ n ≤ i ⟹ i < length xs ⟹ xs ! i = ys ! i" by auto2
lemma ok_prefix_by_index:
  "n ≤ length xs ⟹ n ≤ length ys ⟹ ∀i<n. xs ! i = ys ! i ⟹ take n xs = take n ys" by auto2
lemma ok_prefix_and_suffix: "take n xs = take n ys ⟹ drop n xs = drop n ys ⟹ xs = ys" by auto2
lemma ok_prefix_grows:
  "take n xs = take n ys ⟹ n < length xs ⟹ n < length ys ⟹ xs ! n = ys ! n ⟹ take (n + 1) xs = take (n + 1) ys" by auto2
lemma ok_prefix_members: "m ≤ n ⟹ set (take m xs) ⊆ set (take n xs)" by auto2
lemma ok_suffix_members: "m ≤ n ⟹ set (drop n xs) ⊆ set (drop m xs)" by auto2
lemma ok_prefix_all: "∀x∈set (take n xs). P x ⟹ i < n ⟹ i < length xs ⟹ P (xs ! i)" by auto2
lemma ok_prefix_sorted: "sorted (take n xs) ⟹ k ≤ n ⟹ sorted (take k xs)" by auto2
lemma ok_prefix_distinct: "distinct (take n xs) ⟹ k ≤ n ⟹ distinct (take k xs)" by auto2
lemma ok_prefix_rest: "∃zs. xs = take n xs @ zs" by auto2
lemma ok_prefix_of_prefix: "take n xs = ys ⟹ take (length ys) xs = ys" by auto2
lemma ok_prefixes_compare: "xs @ us = ys @ vs ⟹ length xs ≤ length ys ⟹ take (length xs) ys = xs" by auto2
lemma ok_prefixes_equal: "xs @ us = ys @ vs ⟹ length xs = length ys ⟹ xs = ys ∧ us = vs" by auto2
lemma ok_prefix_extends: "xs @ us = ys @ vs ⟹ length xs ≤ length ys ⟹ ∃zs. ys = xs @ zs" by auto2
lemma ok_prefix_added: "take (m + n) xs = take m xs @ take n (drop m xs)" by auto2
lemma ok_prefix_map: "take n xs = take n ys ⟹ take n (map f xs) = take n (map f ys)" by auto2
lemma ok_prefix_zip: "take n (zip xs ys) = zip (take n xs) (take n ys)" by auto2
lemma ok_prefix_replicate: "take k (replicate n x) = replicate (min k n) x" by auto2
lemma ok_prefix_upt: "k ≤ n ⟹ take k [0..<n] = [0..<k]" by auto2
lemma ok_prefix_disjoint: "distinct xs ⟹ set (take n xs) ∩ set (drop n xs) = {}" by auto2
lemma ok_prefix_fresh: "distinct xs ⟹ n < length xs ⟹ xs ! n ∉ set (take n xs)" by auto2
lemma ok_prefix_multiset: "mset (take n xs) ⊆# mset xs" by auto2
lemma ok_suffix_permuted:
  "mset xs = mset ys ⟹ take n xs = take n ys ⟹ mset (drop n xs) = mset (drop n ys)" by auto2

section ‹Quotients and remainders›

lemma ok_div_twice: "a div b div c = a div (b * c::nat)" by auto2
lemma ok_div_commute: "a div b div c = a div c div (b::nat)" by auto2
lemma ok_div_power: "a div 2 ^ n div 2 = a div (2::nat) ^ (n + 1)" by auto2
lemma ok_div_power_first: "a div 2 div 2 ^ n = a div (2::nat) ^ Suc n" by auto2
lemma ok_div_common_factor: "0 < c ⟹ (c * a) div (c * b) = a div (b::nat)" by auto2
lemma ok_div_larger_divisor: "0 < b ⟹ b ≤ c ⟹ a div c ≤ a div (b::nat)" by auto2
lemma ok_div_below: "a < b * c ⟹ a div b < (c::nat)" by auto2
lemma ok_div_above: "0 < b ⟹ b * c ≤ a ⟹ c ≤ a div (b::nat)" by auto2
lemma ok_div_zero: "0 < b ⟹ a div b = 0 ⟷ a < (b::nat)" by auto2
lemma ok_div_sum: "a div c + b div c ≤ (a + b) div (c::nat)" by auto2
lemma ok_div_exact_sum: "c dvd a ⟹ (a + b) div c = a div c + b div (c::nat)" by auto2
lemma ok_div_exact_product: "c dvd b ⟹ a * b div c = a * (b div (c::nat))" by auto2
lemma ok_div_exact: "b dvd a ⟹ a div b * b = (a::nat)" by auto2
lemma ok_div_ceiling: "0 < b ⟹ a ≤ (a + b - 1) div b * (b::nat)" by auto2
lemma ok_div_of_mod: "a mod b div b = (0::nat)" by auto2
lemma ok_div_mod_determine: "a div m = b div m ⟹ a mod m = b mod m ⟹ a = (b::nat)" by auto2
lemma ok_mod_product: "a * b mod m = (a mod m) * (b mod m) mod (m::nat)" by auto2
lemma ok_mod_product_right: "a * (b mod m) mod m = a * b mod (m::nat)" by auto2
lemma ok_mod_product_three: "(a * b mod m) * c mod m = a * (b * c mod m) mod (m::nat)" by auto2
lemma ok_mod_horner: "((a mod m) * b + c) mod m = (a * b + c) mod (m::nat)" by auto2
lemma ok_mod_sum_both: "(a + b) mod m = (a mod m + b mod m) mod (m::nat)" by auto2
lemma ok_mod_Suc: "Suc (a mod m) mod m = Suc a mod m" by auto2
lemma ok_mod_power: "(a mod m) ^ n mod m = a ^ n mod (m::nat)" by auto2
lemma ok_mod_square_multiply: "(a * a mod m) ^ n mod m = a ^ (2 * n) mod (m::nat)" by auto2
lemma ok_mod_congruent_sum: "a mod m = b mod m ⟹ (a + c) mod m = (b + c) mod (m::nat)" by auto2
lemma ok_mod_congruent_product:
  "a mod m = b mod m ⟹ c mod m = d mod m ⟹ a * c mod m = b * d mod (m::nat)" by auto2
lemma ok_mod_congruent_power: "a mod m = b mod m ⟹ a ^ n mod m = b ^ n mod (m::nat)" by auto2
lemma ok_mod_twice: "a mod m mod m = a mod (m::nat)" by auto2
lemma ok_mod_of_multiple: "a mod (b * c) mod b = a mod (b::nat)" by auto2
lemma ok_mod_divisor: "d dvd m ⟹ a mod m mod d = a mod (d::nat)" by auto2
lemma ok_mod_common_factor: "(c * a) mod (c * b) = c * (a mod (b::nat))" by auto2
lemma ok_mod_digits: "a mod (b * c) = b * (a div b mod c) + a mod (b::nat)" by auto2
lemma ok_mod_subtract: "m ≤ a ⟹ (a - m) mod m = a mod (m::nat)" by auto2
lemma ok_mod_wraps: "m ≤ a ⟹ a < 2 * m ⟹ a mod m = a - (m::nat)" by auto2
lemma ok_mod_back: "i < n ⟹ ((i + 1) mod n + n - 1) mod n = (i::nat)" by auto2
lemma ok_mod_divides: "a mod b = 0 ⟷ b dvd (a::nat)" by auto2
lemma ok_mod_difference: "b ≤ a ⟹ a mod m = b mod m ⟷ m dvd a - (b::nat)" by auto2
lemma ok_mod_minus: "b dvd a - a mod (b::nat)" by auto2
lemma ok_mod_offsets: "i < n ⟹ j < n ⟹ (h + i) mod n = (h + j) mod n ⟹ i = (j::nat)" by auto2
lemma ok_mod_next: "Suc a mod m = (if Suc (a mod m) = m then 0 else Suc (a mod m))" by auto2

end
