theory Relations_And_Maps
  imports Main
begin

text ‹More facts about relations, maps and the further operations. None needs a hint.›

section ‹Sets and functions›

lemma ok_complement_universe: "- {} = (UNIV :: 'a set)" by auto2
lemma ok_preimage_compose: "(f ∘ g) -` A = g -` f -` A" by auto2
lemma ok_preimage_of_image: "inj f ⟹ f -` f ` A = A" by auto2
lemma ok_intersection_of_unions: "(⋂x∈A. B x ∪ C) = (⋂x∈A. B x) ∪ C" by auto2
lemma ok_complement_of_union: "- (⋃x∈A. B x) = (⋂x∈A. - B x)" by auto2
lemma ok_union_of_power_set: "⋃(Pow A) = A" by auto2
lemma ok_power_set_intersection: "Pow (A ∩ B) = Pow A ∩ Pow B" by auto2
lemma ok_product_empty: "A × B = {} ⟷ A = {} ∨ B = {}" by auto2
lemma ok_product_projection: "B ≠ {} ⟹ fst ` (A × B) = A" by auto2
lemma ok_pairwise_part: "pairwise disjnt S ⟹ T ⊆ S ⟹ pairwise disjnt T" by auto2
lemma ok_identity_bijection: "bij_betw id A A" by auto2
lemma ok_bijection_finite_onto: "finite A ⟹ inj_on f A ⟹ f ` A ⊆ A ⟹ bij_betw f A A" by auto2
lemma ok_bijection_by_inverse: "∀x. g (f x) = x ⟹ ∀y. f (g y) = y ⟹ bij f" by auto2
lemma ok_inverse_is_unique: "∀x. g (f x) = x ⟹ ∀y. f (g y) = y ⟹ inv f = g" by auto2
lemma ok_inverse_twice: "bij f ⟹ inv (inv f) = f" by auto2
lemma ok_iterate_identity: "(id ^^ n) x = x" by auto2
lemma ok_iterate_injective: "inj f ⟹ inj (f ^^ n)" by auto2
lemma ok_iterate_product: "((f ^^ m) ^^ n) x = (f ^^ (m * n)) x" by auto2
lemma ok_sum_cases: "isl s ⟹ Inl (projl s) = s" by auto2
lemma ok_option_bind_map: "Option.bind x (Some ∘ f) = map_option f x" by auto2

section ‹Partial maps›

lemma ok_update_twice: "m(a ↦ x, a ↦ y) = m(a ↦ y)" by auto2
lemma ok_update_injective: "m(a ↦ x) = n(a ↦ y) ⟹ x = y" by auto2
lemma ok_update_not_empty: "m(a ↦ x) ≠ Map.empty" by auto2
lemma ok_delete_domain: "dom (m(a := None)) = dom m - {a}" by auto2
lemma ok_restrict_domain: "m |` dom m = m" by auto2
lemma ok_restrict_split: "m |` A ++ m |` (- A) = m" by auto2
lemma ok_override_range: "ran (m ++ n) ⊆ ran m ∪ ran n" by auto2
lemma ok_override_absorbs: "m ⊆⇩m n ⟹ m ++ n = n" by auto2
lemma ok_range_size: "finite (dom m) ⟹ card (ran m) ≤ card (dom m)" by auto2
lemma ok_singleton_map: "dom m = {a} ⟹ ∃b. m = [a ↦ b]" by auto2
lemma ok_association_size: "card (dom (map_of ps)) ≤ length ps" by auto2
lemma ok_association_reversed: "distinct (map fst ps) ⟹ map_of (rev ps) = map_of ps" by auto2
lemma ok_association_zip: "length ks = length vs ⟹ dom (map_of (zip ks vs)) = set ks" by auto2
lemma ok_association_delete: "map_of [(k, v)←ps. k ≠ a] a = None" by auto2
lemma ok_association_values_mapped: "map_of (map (apsnd f) ps) k = map_option f (map_of ps k)" by auto2

section ‹Relations›

lemma ok_image_union: "r `` (A ∪ B) = r `` A ∪ r `` B" by auto2
lemma ok_domain_composition: "Domain (r O s) ⊆ Domain r" by auto2
lemma ok_within_field: "r ⊆ Field r × Field r" by auto2
lemma ok_transitive_meet: "trans r ⟹ trans s ⟹ trans (r ∩ s)" by auto2
lemma ok_strict_is_acyclic: "trans r ⟹ irrefl r ⟹ acyclic r" by auto2
lemma ok_kernel_is_equivalence: "equiv UNIV {(x, y). f x = f y}" by auto2
lemma ok_classes_cover: "equiv A r ⟹ ⋃(A // r) = A" by auto2
lemma ok_finite_composition: "finite r ⟹ finite s ⟹ finite (r O s)" by auto2
lemma ok_closure_with_identity: "(r ∪ Id)⇧* = r⇧*" by auto2
lemma ok_closure_one_edge: "{(a, b)}⇧+ = {(a, b)}" by auto2
lemma ok_closure_new_edge:
  "(x, y) ∈ (insert (a, b) r)⇧* ⟹ (x, y) ∈ r⇧* ∨ (x, a) ∈ r⇧* ∧ (b, y) ∈ r⇧*" by auto2
lemma ok_closure_increases: "(a, b) ∈ r⇧+ ⟹ ∀(x, y)∈r. x < y ⟹ a < (b::nat)" by auto2
lemma ok_closure_invariant: "R⇧*⇧* a b ⟹ P a ⟹ ∀x y. P x ⟶ R x y ⟶ P y ⟹ P b" by auto2
lemma ok_closure_deterministic:
  "single_valued r ⟹ (a, b) ∈ r⇧* ⟹ (a, c) ∈ r⇧* ⟹ (b, c) ∈ r⇧* ∨ (c, b) ∈ r⇧*" by auto2
lemma ok_powers_add: "r ^^ (m + n) = r ^^ m O (r ^^ n :: ('a × 'a) set)" by auto2
lemma ok_shrinking_is_well_founded: "∀x y. (x, y) ∈ r ⟶ length x < length y ⟹ wf r" by auto2

section ‹Lists›

lemma ok_all_mapped: "list_all P (map f xs) ⟷ list_all (P ∘ f) xs" by auto2
lemma ok_related_to_image: "list_all2 (λx y. y = f x) xs (map f xs)" by auto2
lemma ok_while_shorter_than_filter: "length (takeWhile P xs) ≤ length (filter P xs)" by auto2
lemma ok_while_rest: "dropWhile P xs = drop (length (takeWhile P xs)) xs" by auto2
lemma ok_find_is_first_of_filter: "filter P xs = y # ys ⟹ find P xs = Some y" by auto2
lemma ok_partition_members: "x ∈ set (fst (partition P xs)) ⟹ P x" by auto2
lemma ok_keyed_sort_least: "x ∈ set xs ⟹ f (hd (sort_key f xs)) ≤ (f x :: nat)" by auto2
lemma ok_listed_least: "finite A ⟹ A ≠ {} ⟹ hd (sorted_list_of_set A) = Min A" by auto2
lemma ok_rotation_entry: "i < length xs ⟹ rotate n xs ! i = xs ! ((i + n) mod length xs)" by auto2

end
