theory Multiset_Operations
  imports List_Relations
begin

text ‹Further operations on multisets: intersection and maximum, copies, the union of many, and the sorted
  list.›

section ‹Intersection and maximum›

definition inf_subset_mset :: "'a multiset ⇒ 'a multiset ⇒ 'a multiset" (infixl "∩#" 70) where
  multiset_inter_def: "A ∩# B = A - (A - B)"

definition sup_subset_mset :: "'a multiset ⇒ 'a multiset ⇒ 'a multiset" (infixl "∪#" 70) where
  "A ∪# B = A + (B - A)"

lemma multiset_inter_count [simp, rewrite]: "count (A ∩# B) x = min (count A x) (count B x)"
  using multiset_inter_def by auto2

lemma sup_subset_mset_count [simp, rewrite]: "count (A ∪# B) x = max (count A x) (count B x)"
  using sup_subset_mset_def by auto2

lemma inter_iff [rewrite]: "a ∈# A ∩# B ⟷ a ∈# A ∧ a ∈# B"
@proof @have "count (A ∩# B) a = min (count A a) (count B a)" @qed

lemma sup_iff_mset [rewrite]: "a ∈# A ∪# B ⟷ a ∈# A ∨ a ∈# B"
@proof @have "count (A ∪# B) a = max (count A a) (count B a)" @qed

lemma set_mset_inter [simp]: "set_mset (A ∩# B) = set_mset A ∩ set_mset B" by auto2
lemma set_mset_sup [simp]: "set_mset (A ∪# B) = set_mset A ∪ set_mset B" by auto2
lemma empty_inter_mset [simp]: "{#} ∩# M = {#}" "M ∩# {#} = {#}" by auto2
lemma empty_sup_mset [simp]: "{#} ∪# M = M" "M ∪# {#} = M" by auto2
lemma subset_mset.inf.idem [simp]: "M ∩# M = M" by auto2
lemma subset_mset.sup.idem [simp]: "M ∪# M = M" by auto2
lemma subset_mset.inf_le1 [simp]: "x ∩# y ⊆# x" by auto2
lemma subset_mset.inf_le2 [simp]: "x ∩# y ⊆# y" by auto2
lemma subset_mset.sup_ge1 [simp]: "x ⊆# x ∪# y" by auto2
lemma subset_mset.sup_ge2 [simp]: "y ⊆# x ∪# y" by auto2
lemma subset_mset.le_inf_iff [simp]: "x ⊆# y ∩# z ⟷ x ⊆# y ∧ x ⊆# z" by auto2
lemma subset_mset.le_sup_iff [simp]: "x ∪# y ⊆# z ⟷ x ⊆# z ∧ y ⊆# z" by auto2
lemma subset_mset.sup_commute: "x ∪# y = y ∪# x" by auto2
lemma multiset_inter_commute: "A ∩# B = B ∩# A" by auto2
lemma multiset_inter_assoc: "A ∩# (B ∩# C) = A ∩# B ∩# C" by auto2
lemma multiset_inter_single [simp]: "a ≠ b ⟹ {#a#} ∩# {#b#} = {#}" by auto2
lemma add_mset_inter_add_mset [simp]: "add_mset a A ∩# add_mset a B = add_mset a (A ∩# B)" by auto2
lemma inter_add_left1: "x ∉# N ⟹ add_mset x M ∩# N = M ∩# N" by auto2
lemma inter_add_left2: "x ∈# N ⟹ add_mset x M ∩# N = add_mset x (M ∩# (N - {#x#}))" by auto2
lemma inter_add_right1: "x ∉# N ⟹ N ∩# add_mset x M = N ∩# M" by auto2
lemma sup_union_left1 [simp]: "x ∉# N ⟹ add_mset x M ∪# N = add_mset x (M ∪# N)" by auto2
lemma sup_union_right1 [simp]: "x ∉# N ⟹ N ∪# add_mset x M = add_mset x (N ∪# M)" by auto2
lemma disjunct_not_in: "A ∩# B = {#} ⟷ (∀a. a ∉# A ∨ a ∉# B)" @proof @induct A @qed
lemma diff_intersect_left_idem [simp]: "M - M ∩# N = M - N" by auto2
lemma diff_intersect_right_idem [simp]: "M - N ∩# M = M - N" by auto2
lemma union_diff_inter_eq_sup: "A + B - A ∩# B = A ∪# B" by auto2
lemma filter_inter_mset [simp]: "filter_mset P (M ∩# N) = filter_mset P M ∩# filter_mset P N" by auto2
lemma filter_sup_mset [simp]: "filter_mset P (A ∪# B) = filter_mset P A ∪# filter_mset P B" by auto2

section ‹Copies›

primrec replicate_mset :: "nat ⇒ 'a ⇒ 'a multiset" where
  replicate_mset_0: "replicate_mset 0 x = {#}"
| replicate_mset_Suc: "replicate_mset (Suc n) x = add_mset x (replicate_mset n x)"

primrec repeat_mset :: "nat ⇒ 'a multiset ⇒ 'a multiset" where
  "repeat_mset 0 A = {#}"
| "repeat_mset (Suc n) A = A + repeat_mset n A"

lemmas [simp, rewrite] = replicate_mset.simps repeat_mset.simps

lemma count_replicate_mset [simp, rewrite]: "count (replicate_mset n x) y = (if y = x then n else 0)"
@proof @induct n @qed

lemma size_replicate_mset [simp, rewrite]: "size (replicate_mset n M) = n" @proof @induct n @qed
lemma in_replicate_mset [simp, rewrite]: "x ∈# replicate_mset n y ⟷ 0 < n ∧ x = y" @proof @induct n @qed
lemma set_mset_replicate_mset_subset [simp]: "set_mset (replicate_mset n x) = (if n = 0 then {} else {x})" by auto2
lemma replicate_mset_eq_empty_iff [simp]: "replicate_mset n a = {#} ⟷ n = 0" @proof @cases n @qed

lemma image_replicate_mset [simp]: "image_mset f (replicate_mset n a) = replicate_mset n (f a)"
@proof @induct n @qed

lemma mset_replicate [simp]: "mset (replicate n x) = replicate_mset n x" @proof @induct n @qed
lemma filter_eq_replicate_mset: "{#y ∈# D. y = x#} = replicate_mset (count D x) x" by auto2
lemma count_le_replicate_mset_subset_eq: "n ≤ count M x ⟷ replicate_mset n x ⊆# M" by auto2
lemma sum_mset_replicate_mset [simp]: "sum_mset (replicate_mset n a) = n * a" @proof @induct n @qed
lemma prod_mset_replicate_mset [simp]: "prod_mset (replicate_mset n a) = a ^ n" @proof @induct n @qed
lemma count_repeat_mset [simp, rewrite]: "count (repeat_mset i A) a = i * count A a" @proof @induct i @qed
lemma repeat_mset_empty [simp]: "repeat_mset n {#} = {#}" @proof @induct n @qed
lemma repeat_mset_distrib: "repeat_mset (m + n) A = repeat_mset m A + repeat_mset n A" @proof @induct m @qed
lemma repeat_mset_distrib2 [simp]: "repeat_mset n (A + B) = repeat_mset n A + repeat_mset n B" @proof @induct n @qed

section ‹The union of a multiset of multisets›

definition Union_mset :: "'a multiset multiset ⇒ 'a multiset" ("⋃#_" [900] 900) where
  "⋃# MM = fold_mset (+) {#} MM"

lemma Union_mset_empty [simp, rewrite]: "⋃# {#} = {#}" using Union_mset_def by auto2
lemma Union_mset_add_mset [simp, rewrite]: "⋃# (add_mset M MM) = M + ⋃# MM" using Union_mset_def by auto2

lemma Union_mset_union [simp, rewrite]: "⋃# (MM + NN) = ⋃# MM + ⋃# NN"
  using union_mset_add_mset_left @proof @induct MM @qed

lemma in_Union_mset_iff [iff, rewrite]: "x ∈# ⋃# MM ⟷ (∃M. M ∈# MM ∧ x ∈# M)" @proof @induct MM @qed
lemma set_mset_Union_mset [simp]: "set_mset (⋃# MM) = (⋃M∈set_mset MM. set_mset M)" by auto2
lemma Union_mset_empty_conv [simp]: "⋃# M = {#} ⟷ (∀i∈#M. i = {#})" @proof @induct M @qed
lemma Union_mset_value: "⋃# (mset Ms) = foldr (+) Ms {#}" @proof @induct Ms @qed

section ‹The sorted list of a multiset›

definition sorted_list_of_multiset :: "'a::linorder multiset ⇒ 'a list" where
  "sorted_list_of_multiset M = fold_mset insort [] M"

lemma sorted_list_of_multiset_empty [simp, rewrite]: "sorted_list_of_multiset {#} = []"
  using sorted_list_of_multiset_def by auto2

lemma sorted_list_of_multiset_insert [simp, rewrite]:
  "sorted_list_of_multiset (add_mset x M) = insort x (sorted_list_of_multiset M)"
  using sorted_list_of_multiset_def insort_left_comm by auto2

lemma sorted_list_of_multiset_mset [simp, rewrite]: "sorted_list_of_multiset (mset xs) = sort xs"
@proof @induct xs @qed

lemma mset_sorted_list_of_multiset [simp, rewrite_arg]: "mset (sorted_list_of_multiset M) = M" @proof @induct M @qed
lemma set_sorted_list_of_multiset [simp]: "set (sorted_list_of_multiset M) = set_mset M" @proof @induct M @qed
lemma sorted_sorted_list_of_multiset [simp, forward_arg]: "sorted (sorted_list_of_multiset M)" @proof @induct M @qed

lemmas sorted_list_of_multiset_value = sorted_list_of_multiset_mset

end
