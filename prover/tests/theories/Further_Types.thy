theory Further_Types
  imports Main
begin

text ‹Everyday facts about relations, closures, partial maps and the further operations on sets, functions
  and lists. None needs a hint.›

section ‹Sets›

lemma ok_complement_union: "- (A ∪ B) = - A ∩ - (B :: 'a set)" by auto2
lemma ok_complement_subset: "- A ⊆ - B ⟹ B ⊆ (A :: 'a set)" by auto2
lemma ok_preimage_intersection: "f -` (A ∩ B) = f -` A ∩ f -` B" by auto2
lemma ok_image_of_preimage: "f ` f -` B ⊆ B" by auto2
lemma ok_power_set_monotone: "A ⊆ B ⟹ Pow A ⊆ Pow B" by auto2
lemma ok_power_set_size: "card (Pow {..<n}) = 2 ^ n" by auto2
lemma ok_intersection_below: "a ∈ A ⟹ (⋂x∈A. B x) ⊆ B a" by auto2
lemma ok_dependent_pairs: "fst ` (SIGMA x:A. B x) ⊆ A" by auto2
lemma ok_open_interval: "card {m<..<n} = n - m - (1::nat)" by auto2
lemma ok_greatest: "(GREATEST k. k < (10::nat)) = 9" by auto2
lemma ok_bounded_quantifier: "Ball (set xs) P ⟹ Bex (set xs) Q ⟹ ∃x. P x ∧ Q x" by auto2

section ‹Functions and options›

lemma ok_inverse_cancels: "bij f ⟹ f ∘ inv f = id ∧ inv f ∘ f = id" by auto2
lemma ok_inverse_is_injective: "surj f ⟹ inj (inv f)" by auto2
lemma ok_inverse_bijection: "bij_betw f A B ⟹ bij_betw (inv_into A f) B A" by auto2
lemma ok_iterate_twice: "(f ^^ 2) x = f (f x)" by auto2
lemma ok_iterate_once_more: "(f ^^ (n + 1)) x = (f ^^ n) (f x)" by auto2
lemma ok_iterate_sum: "(f ^^ (m + n)) x = (f ^^ m) ((f ^^ n) x)" by auto2
lemma ok_map_pairs: "map_prod f g (map_prod h k p) = map_prod (f ∘ h) (g ∘ k) p" by auto2
lemma ok_one_side: "snd (apfst f p) = snd p" by auto2
lemma ok_curried: "curry (λ(x, y). f x y) = f" by auto2
lemma ok_option_sequence: "Option.bind x f ≠ None ⟹ x ≠ None" by auto2
lemma ok_option_related: "rel_option (=) x y ⟷ x = y" by auto2
lemma ok_option_content: "set_option (map_option f x) = f ` set_option x" by auto2

section ‹Partial maps›

lemma ok_lookup_update: "(m(a ↦ b)) a = Some b" by auto2
lemma ok_domain_of_literal: "dom [a ↦ x, b ↦ y] = {a, b}" by auto2
lemma ok_range_of_update: "ran (m(a ↦ b)) ⊆ insert b (ran m)" by auto2
lemma ok_override_update: "m ++ n(a ↦ b) = (m ++ n)(a ↦ b)" by auto2
lemma ok_override_self: "m ++ m = m" by auto2
lemma ok_override_extends: "n ⊆⇩m m ++ n" by auto2
lemma ok_restrict_twice: "(m |` A) |` B = m |` (A ∩ B)" by auto2
lemma ok_restrict_below: "m |` A ⊆⇩m m" by auto2
lemma ok_extension_keeps: "m ⊆⇩m n ⟹ m a = Some b ⟹ n a = Some b" by auto2
lemma ok_extension_domain: "m ⊆⇩m n ⟹ dom m ⊆ dom n" by auto2
lemma ok_fresh_update: "a ∉ dom m ⟹ m ⊆⇩m m(a ↦ b)" by auto2
lemma ok_finite_update: "finite (dom m) ⟹ finite (dom (m(a ↦ b)))" by auto2
lemma ok_association_absent: "k ∉ set (map fst ps) ⟹ map_of ps k = None" by auto2
lemma ok_association_first: "map_of ((k, v) # ps) k = Some v" by auto2
lemma ok_association_values: "ran (map_of ps) ⊆ set (map snd ps)" by auto2
lemma ok_association_permuted: "distinct (map fst ps) ⟹ set ps = set qs ⟹ map_of ps = map_of qs" by auto2
lemma ok_empty_has_nothing: "Map.empty ⊆⇩m m" by auto2
lemma ok_several_updates: "(m([a, b] [↦] [x, y])) b = Some y" by auto2

section ‹Relations›

lemma ok_composition_union: "(r ∪ s) O t = r O t ∪ s O t" by auto2
lemma ok_image_composition: "(r O s) `` A = s `` r `` A" by auto2
lemma ok_domain_converse: "Domain (r¯) = Range r" by auto2
lemma ok_transitive_square: "trans r ⟷ r O r ⊆ r" by auto2
lemma ok_symmetric_converse: "sym r ⟷ r¯ = r" by auto2
lemma ok_functional_composition: "single_valued r ⟹ single_valued s ⟹ single_valued (r O s)" by auto2
lemma ok_identity_is_equivalence: "equiv UNIV Id" by auto2
lemma ok_classes_meet: "equiv A r ⟹ x ∈ r `` {a} ⟹ x ∈ r `` {b} ⟹ (a, b) ∈ r" by auto2
lemma ok_reflexive_closure: "refl (r⇧=)" by auto2
lemma ok_predicate_composition: "(R OO S) OO T = R OO (S OO T)" by auto2

section ‹Closures›

lemma ok_three_steps: "(a, b) ∈ r ⟹ (b, c) ∈ r ⟹ (c, d) ∈ r ⟹ (a, d) ∈ r⇧+" by auto2
lemma ok_stuck: "(a, b) ∈ r⇧* ⟹ a ∉ Domain r ⟹ a = b" by auto2
lemma ok_closure_of_nothing: "{}⇧* = Id" by auto2
lemma ok_closure_twice: "r⇧* O r⇧* = r⇧*" by auto2
lemma ok_closure_unfolds: "r⇧* = Id ∪ r O r⇧*" by auto2
lemma ok_closure_of_closure: "(r⇧+)⇧* = r⇧*" by auto2
lemma ok_closure_symmetric: "sym r ⟹ sym (r⇧*)" by auto2
lemma ok_closure_domain: "Domain (r⇧+) = Domain r" by auto2
lemma ok_invariant: "(a, b) ∈ r⇧* ⟹ a ∈ I ⟹ ∀x y. x ∈ I ⟶ (x, y) ∈ r ⟶ y ∈ I ⟹ b ∈ I" by auto2
lemma ok_reachable_is_closed: "r `` r⇧* `` A ⊆ r⇧* `` A" by auto2
lemma ok_predicate_steps: "R a b ⟹ R⇧*⇧* b c ⟹ R⇧+⇧+ a c" by auto2
lemma ok_predicate_weaker: "R⇧*⇧* a b ⟹ ∀x y. R x y ⟶ S x y ⟹ S⇧*⇧* a b" by auto2
lemma ok_predicate_stuck: "R⇧*⇧* a b ⟹ ∀c. ¬ R a c ⟹ b = a" by auto2
lemma ok_square: "(a, b) ∈ r ⟹ (b, c) ∈ r ⟹ (a, c) ∈ r ^^ 2" by auto2
lemma ok_path_in_larger: "(a, b) ∈ r⇧* ⟹ r ⊆ s ⟹ (b, c) ∈ s ⟹ (a, c) ∈ s⇧+" by auto2
lemma ok_well_founded_has_no_cycle: "wf r ⟹ acyclic r" by auto2
lemma ok_well_founded_part: "wf r ⟹ wf (r ∩ s)" by auto2
lemma ok_well_founded_lists: "wf (lenlex less_than <*lex*> finite_psubset)" by auto2
lemma ok_dictionary_order: "([1, 2], [1, 3, 0]) ∈ lexord less_than" by auto2

section ‹Lists›

lemma ok_all_append: "list_all P (xs @ ys) ⟷ list_all P xs ∧ list_all P ys" by auto2
lemma ok_all_or_some: "list_all P xs ∨ list_ex (λx. ¬ P x) xs" by auto2
lemma ok_related_reversed: "list_all2 P xs ys ⟹ list_all2 P (rev xs) (rev ys)" by auto2
lemma ok_related_prefixes: "list_all2 P xs ys ⟹ list_all2 P (take n xs) (take n ys)" by auto2
lemma ok_related_member: "list_all2 P xs ys ⟹ x ∈ set xs ⟹ ∃y∈set ys. P x y" by auto2
lemma ok_while_is_prefix: "takeWhile P xs = take (length (takeWhile P xs)) xs" by auto2
lemma ok_while_all: "∀x∈set xs. P x ⟹ takeWhile P xs = xs" by auto2
lemma ok_while_sorted: "sorted xs ⟹ sorted (dropWhile P xs)" by auto2
lemma ok_while_stops: "length (takeWhile P xs) < length xs ⟹ ¬ P (xs ! length (takeWhile P xs))" by auto2
lemma ok_found: "x ∈ set xs ⟹ P x ⟹ ∃y. find P xs = Some y ∧ P y" by auto2
lemma ok_partition_keeps: "partition P xs = (ys, zs) ⟹ mset ys + mset zs = mset xs" by auto2
lemma ok_partition_lengths: "partition P xs = (ys, zs) ⟹ length ys + length zs = length xs" by auto2
lemma ok_keyed_sort_keeps: "set (sort_key f xs) = set xs ∧ length (sort_key f xs) = length xs" by auto2
lemma ok_keyed_sort_distinct: "distinct xs ⟹ distinct (sort_key f xs)" by auto2
lemma ok_strictly_sorted: "sorted_wrt (<) xs ⟹ distinct (xs::nat list)" by auto2
lemma ok_sorted_backwards: "sorted_wrt R (rev xs) ⟷ sorted_wrt (λx y. R y x) xs" by auto2
lemma ok_listed_size: "length (sorted_list_of_set A) = card A" by auto2
lemma ok_listed_interval: "sorted_list_of_set {m..<n} = [m..<n]" by auto2
lemma ok_inserted: "distinct xs ⟹ distinct (List.insert x xs)" by auto2
lemma ok_all_pairs: "(a, b) ∈ set (List.product xs ys) ⟹ List.member xs a" by auto2
lemma ok_lists_append: "xs ∈ lists A ⟹ ys ∈ lists A ⟹ xs @ ys ∈ lists A" by auto2
lemma ok_rotation_keeps: "length (rotate n xs) = length xs ∧ (distinct xs ⟶ distinct (rotate n xs))" by auto2
lemma ok_full_rotation: "rotate (length xs) xs = xs" by auto2
lemma ok_numbered: "i < length xs ⟹ enumerate 0 xs ! i = (i, xs ! i)" by auto2
lemma ok_interleaved: "length (splice xs ys) = length (splice ys xs)" by auto2
lemma ok_fold_over_set:
  "finite A ⟹ x ∉ A ⟹ Finite_Set.fold (+) 0 (insert x A) = x + Finite_Set.fold (+) 0 (A::nat set)" by auto2

section ‹Near misses›

lemma no_composition_commutes: "r O s = s O r" by auto2
lemma no_empty_path: "(a, a) ∈ r⇧+" by auto2
lemma no_override_commutes: "m ++ n = n ++ m" by auto2
lemma no_inverse: "inv f (f x) = x" by auto2

end
