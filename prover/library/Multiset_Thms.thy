theory Multiset_Thms
  imports Sorted_Thms Congruence
begin

text ‹Laws of multisets under their usual names.›

section ‹Counting›

lemma multiset_eq_iff: "M = N ⟷ (∀a. count M a = count N a)" by auto2
lemma multiset_eqI: "(⋀x. count A x = count B x) ⟹ A = B" by auto2
lemma count_empty [simp]: "count {#} a = 0" by auto2
lemma count_add_mset [simp]: "count (add_mset b A) a = (if b = a then Suc (count A a) else count A a)" by auto2
lemma count_single: "count {#b#} a = (if b = a then 1 else 0)" by auto2
lemma count_union [simp]: "count (M + N) a = count M a + count N a" by auto2
lemma count_diff [simp]: "count (M - N) a = count M a - count N a" by auto2
lemma count_greater_eq_Suc_zero_iff [simp]: "Suc 0 ≤ count M x ⟷ x ∈# M" by auto2
lemma count_greater_eq_one_iff [simp]: "1 ≤ count M x ⟷ x ∈# M" by auto2

lemmas [simp] = count_greater_zero_iff

lemma not_in_iff: "x ∉# M ⟷ count M x = 0" by auto2
lemma count_inI: "(count M x = 0 ⟹ False) ⟹ x ∈# M" by auto2

lemma in_countE: "x ∈# M ⟹ (⋀n. count M x = Suc n ⟹ thesis) ⟹ thesis"
@proof @have "count M x = Suc (count M x - 1)" @qed

lemmas multi_count_eq = multiset_eq_iff [symmetric]

section ‹Elements›

lemmas [simp] = set_mset_empty set_mset_union
lemmas [iff] = finite_set_mset

lemma set_mset_add_mset_insert [simp]: "set_mset (add_mset a A) = insert a (set_mset A)" by auto2
lemma set_mset_single: "set_mset {#b#} = {b}" by auto2
lemma set_mset_eq_empty_iff [simp]: "set_mset M = {} ⟷ M = {#}" by auto2
lemma multiset_nonemptyE [elim]: "A ≠ {#} ⟹ (⋀x. x ∈# A ⟹ thesis) ⟹ thesis" by auto2
lemma union_iff: "a ∈# A + B ⟷ a ∈# A ∨ a ∈# B" by auto2
lemma in_diff_count: "a ∈# M - N ⟷ count N a < count M a" by auto2
lemma in_diffD: "a ∈# M - N ⟹ a ∈# M" by auto2
lemma multi_member_split: "x ∈# M ⟹ ∃A. M = add_mset x A" by auto2

lemma multi_nonempty_split: "M ≠ {#} ⟹ ∃A a. M = add_mset a A"
@proof @obtain x where "x ∈# M" @obtain A where "M = add_mset x A" @qed

lemma mset_add: "a ∈# A ⟹ (⋀B. A = add_mset a B ⟹ thesis) ⟹ thesis" @proof @obtain B where "A = add_mset a B" @qed
lemma multi_member_last: "x ∈# {#x#}" by auto2
lemma multi_member_this: "x ∈# {#x#} + XS" by auto2
lemma multi_member_skip: "x ∈# XS ⟹ x ∈# {#y#} + XS" by auto2

section ‹Adding one element›

lemma add_mset_not_empty [simp]: "add_mset a A ≠ {#}" by auto2
lemma empty_not_add_mset [simp]: "{#} ≠ add_mset a A" by auto2
lemma add_mset_add_mset_same_iff [simp]: "add_mset a A = add_mset a B ⟷ A = B" by auto2
lemma multi_self_add_other_not_self [simp]: "M = add_mset x M ⟷ False" by auto2
lemma add_mset_add_single: "add_mset a A = A + {#a#}" by auto2
lemma single_eq_single [simp]: "{#a#} = {#b#} ⟷ a = b" by auto2
lemma add_mset_eq_single [iff]: "add_mset b M = {#a#} ⟷ b = a ∧ M = {#}" by auto2
lemma single_eq_add_mset [iff]: "{#a#} = add_mset b M ⟷ b = a ∧ M = {#}" using add_mset_eq_single by auto2
lemma union_single_eq_member: "add_mset x M = N ⟹ x ∈# N" by auto2
lemma union_single_eq_diff: "add_mset x M = N ⟹ M = N - {#x#}" by auto2
lemma insert_noteq_member: "add_mset b B = add_mset c C ⟹ b ≠ c ⟹ c ∈# B" by auto2

lemma add_eq_conv_diff:
  "add_mset a M = add_mset b N ⟷ M = N ∧ a = b ∨ M = add_mset b (N - {#a#}) ∧ N = add_mset a (M - {#b#})"
@proof
  @case "a = b"
  @case "add_mset a M = add_mset b N" @with
    @have "b ∈# M"
    @have "M = add_mset b (N - {#a#})"
    @have "N = add_mset a (M - {#b#})"
  @end
  @contradiction
  @have "M - {#b#} = N - {#a#}"
@qed

lemma add_eq_conv_ex: "add_mset a M = add_mset b N ⟷ M = N ∧ a = b ∨ (∃K. M = add_mset b K ∧ N = add_mset a K)"
  using add_mset_commute
@proof
  @case "a = b"
  @case "add_mset a M = add_mset b N" @with
    @obtain K where "M = add_mset b K"
    @have "N = add_mset a K"
  @end
@qed

text ‹This orders the elements that are added, so that equal multisets look alike.›

lemmas [simp] = add_mset_commute

section ‹Sums›

lemmas [simp] = empty_union union_empty

lemma union_mset_add_mset_left [simp]: "add_mset a A + B = add_mset a (A + B)" by auto2
lemma union_mset_add_mset_right [simp]: "A + add_mset a B = add_mset a (A + B)" by auto2
lemma union_eq_empty [iff]: "M + N = {#} ⟷ M = {#} ∧ N = {#}" by auto2
lemma empty_eq_union [iff]: "{#} = M + N ⟷ M = {#} ∧ N = {#}" by auto2
lemma union_left_cancel [simp]: "K + M = K + N ⟷ M = (N :: 'a multiset)" by auto2
lemma union_right_cancel [simp]: "M + K = N + K ⟷ M = (N :: 'a multiset)" by auto2

lemma union_is_single: "M + N = {#a#} ⟷ M = {#a#} ∧ N = {#} ∨ M = {#} ∧ N = {#a#}"
@proof @case "M + N = {#a#}" @with @have "size (M + N) = size {#a#}" @case "size M = 0" @have "size N = 0" @end @qed

lemmas empty_neutral = empty_union union_empty

text ‹These order the terms of a sum, so that equal sums look alike.›

lemmas [simp] = union_assoc union_commute union_lcomm

section ‹Differences›

lemmas [simp] = Multiset.diff_empty Multiset.diff_cancel diff_union_cancelR insert_DiffM

lemma empty_diff_mset [simp]: "{#} - M = {#}" by auto2
lemma diff_union_cancelL [simp]: "N + M - N = (M :: 'a multiset)" by auto2
lemma diff_diff_add_mset [simp]: "(M :: 'a multiset) - N - P = M - (N + P)" by auto2
lemma add_mset_diff_bothsides [simp]: "add_mset a M - add_mset a A = M - A" by auto2
lemma add_mset_remove_trivial [simp]: "add_mset x M - {#x#} = M" by auto2
lemma add_mset_remove_trivial_If: "add_mset a (N - {#a#}) = (if a ∈# N then N else add_mset a N)" by auto2
lemma diff_add_mset_swap [simp]: "b ∉# A ⟹ add_mset b M - A = add_mset b (M - A)" by auto2
lemma diff_union_swap: "a ≠ b ⟹ add_mset b (M - {#a#}) = add_mset b M - {#a#}" by auto2
lemma diff_union_swap2 [simp]: "y ∈# M ⟹ add_mset x M - {#y#} = add_mset x (M - {#y#})" by auto2
lemma diff_union_single_conv: "a ∈# J ⟹ I + J - {#a#} = I + (J - {#a#})" by auto2
lemma diff_single_trivial: "x ∉# M ⟹ M - {#x#} = M" by auto2
lemma diff_single_eq_union: "x ∈# M ⟹ M - {#x#} = N ⟷ M = add_mset x N" by auto2
lemma multi_drop_mem_not_eq: "c ∈# B ⟹ B - {#c#} ≠ B" by auto2
lemma multiset_diff_union_assoc: "C ⊆# B ⟹ A + B - C = A + (B - C)" by auto2
lemma Diff_eq_empty_iff_mset: "A - B = {#} ⟷ A ⊆# B" @proof @induct A @qed
lemma add_mset_remove_trivial_eq: "N = add_mset a (N - {#a#}) ⟷ a ∈# N" by auto2
lemma set_mset_diff: "set_mset (M - N) = {a. count N a < count M a}" by auto2
lemma mset_subset_eq_multiset_union_diff_commute: "B ⊆# A ⟹ A - B + C = A + C - B" by auto2
lemma multi_union_self_other_eq: "(A :: 'a multiset) + X = A + Y ⟹ X = Y" by auto2

section ‹Inclusion›

lemma subset_mset.order_refl [iff]: "x ⊆# x" by auto2
lemma subset_mset.order_trans [trans]: "x ⊆# y ⟹ y ⊆# z ⟹ x ⊆# z" by auto2
lemma subset_mset.antisym: "x ⊆# y ⟹ y ⊆# x ⟹ x = y" by auto2
lemma subset_mset.eq_iff: "x = y ⟷ x ⊆# y ∧ y ⊆# x" by auto2
lemma subset_mset.less_irrefl [iff]: "¬ x ⊂# x" by auto2
lemma subset_mset.less_imp_le: "x ⊂# y ⟹ x ⊆# y" by auto2
lemma subset_mset.le_less: "x ⊆# y ⟷ x ⊂# y ∨ x = y" by auto2
lemma subset_mset.less_trans [trans]: "x ⊂# y ⟹ y ⊂# z ⟹ x ⊂# z" by auto2
lemma subset_mset.le_zero_eq [simp]: "n ⊆# {#} ⟷ n = {#}" by auto2
lemma subset_mset.add_diff_inverse: "a ⊆# b ⟹ a + (b - a) = b" by auto2
lemma subset_mset.diff_add: "a ⊆# b ⟹ b - a + a = b" by auto2
lemma empty_le [simp]: "{#} ⊆# A" by auto2
lemma mset_subset_eqI: "(⋀a. count A a ≤ count B a) ⟹ A ⊆# B" by auto2
lemma mset_subset_eq_count: "A ⊆# B ⟹ count A a ≤ count B a" by auto2

lemma mset_subset_eq_exists_conv: "A ⊆# B ⟷ (∃C. B = A + C)"
@proof @case "A ⊆# B" @with @have "B = A + (B - A)" @end @qed

lemma mset_subset_eq_add_left [simp]: "A ⊆# A + B" by auto2
lemma mset_subset_eq_add_right [simp]: "B ⊆# A + B" by auto2
lemma mset_subset_eq_mono_add: "A ⊆# B ⟹ C ⊆# D ⟹ A + C ⊆# B + D" by auto2
lemma mset_subset_eq_mono_add_left_cancel [simp]: "C + A ⊆# C + B ⟷ A ⊆# B" by auto2
lemma mset_subset_eq_mono_add_right_cancel [simp]: "A + C ⊆# B + C ⟷ A ⊆# B" by auto2
lemma mset_subset_eq_add_mset_cancel [simp]: "add_mset a A ⊆# add_mset a B ⟷ A ⊆# B" by auto2

lemma mset_subset_add_mset [simp]: "add_mset x N ⊂# add_mset x M ⟷ N ⊂# M"
  using mset_subset_eq_add_mset_cancel by auto2

lemma mset_subset_eqD: "A ⊆# B ⟹ x ∈# A ⟹ x ∈# B" by auto2
lemma mset_subsetD: "A ⊂# B ⟹ x ∈# A ⟹ x ∈# B" by auto2
lemma set_mset_mono: "A ⊆# B ⟹ set_mset A ⊆ set_mset B" by auto2
lemma single_subset_iff [simp]: "{#a#} ⊆# M ⟷ a ∈# M" by auto2
lemma mset_subset_eq_single: "a ∈# B ⟹ {#a#} ⊆# B" by auto2
lemma mset_subset_eq_insertD: "add_mset x A ⊆# B ⟹ x ∈# B ∧ A ⊂# B" by auto2
lemma insert_subset_eq_iff: "add_mset a A ⊆# B ⟷ a ∈# B ∧ A ⊆# B - {#a#}" by auto2
lemma subset_eq_diff_conv: "A - C ⊆# B ⟷ A ⊆# B + C" by auto2
lemma diff_subset_eq_self [simp]: "M - N ⊆# M" by auto2
lemma mset_subset_diff_self: "c ∈# B ⟹ B - {#c#} ⊂# B" by auto2
lemma mset_subset_of_empty [simp]: "A ⊂# {#} ⟷ False" by auto2
lemma empty_subset_add_mset [simp]: "{#} ⊂# add_mset x M" by auto2
lemma multi_psub_of_add_self [simp]: "A ⊂# add_mset x A" by auto2

lemmas subset_mset.le_iff_add = mset_subset_eq_exists_conv
lemmas mset_subset_trans = subset_mset.less_trans

lemma subset_mset.less_le_not_le: "x ⊂# y ⟷ x ⊆# y ∧ ¬ y ⊆# x" by auto2
lemma subset_mset.le_less_trans [trans]: "x ⊆# y ⟹ y ⊂# z ⟹ x ⊂# z" by auto2
lemma subset_mset.less_le_trans [trans]: "x ⊂# y ⟹ y ⊆# z ⟹ x ⊂# z" by auto2
lemma subset_mset.add_diff_assoc [simp]: "a ⊆# b ⟹ c + (b - a) = c + b - a" by auto2
lemma subset_mset.diff_add_assoc: "a ⊆# b ⟹ c + b - a = c + (b - a)" by auto2
lemma mset_subset_insertD: "add_mset x A ⊂# B ⟹ x ∈# B ∧ A ⊂# B" using mset_subset_eq_insertD by auto2
lemma add_mset_subseteq_single_iff [iff]: "add_mset a M ⊆# {#b#} ⟷ M = {#} ∧ a = b" by auto2

abbreviation (input) supseteq_mset :: "'a multiset ⇒ 'a multiset ⇒ bool" (infix "⊇#" 50) where "A ⊇# B ≡ B ⊆# A"

abbreviation (input) supset_mset :: "'a multiset ⇒ 'a multiset ⇒ bool" (infix "⊃#" 50) where "A ⊃# B ≡ B ⊂# A"

notation (input) subseteq_mset (infix "≤#" 50)

section ‹Size›

lemmas [simp] = size_empty size_union size_image_mset size_mset size_mset_set
lemmas [iff] = size_eq_0_iff_empty

lemma size_add_mset [simp]: "size (add_mset a A) = Suc (size A)" by auto2
lemma size_single: "size {#b#} = 1" by auto2
lemma nonempty_has_size: "S ≠ {#} ⟷ 0 < size S" by auto2
lemma size_eq_Suc_imp_elem: "size M = Suc n ⟹ ∃a. a ∈# M" by auto2

lemma size_eq_Suc_imp_eq_union: "size M = Suc n ⟹ ∃a N. M = add_mset a N"
@proof @obtain x where "x ∈# M" @obtain N where "M = add_mset x N" @qed

lemma size_mset_mono: "A ⊆# B ⟹ size A ≤ size B" by auto2
lemma mset_subset_size: "A ⊂# B ⟹ size A < size B" by auto2
lemma size_Diff_singleton: "x ∈# M ⟹ size (M - {#x#}) = size M - 1" by auto2
lemma size_Diff1_less: "x ∈# M ⟹ size (M - {#x#}) < size M" by auto2
lemma size_filter_mset_lesseq [simp]: "size (filter_mset f M) ≤ size M" @proof @induct M @qed

section ‹Induction›

lemma multiset_cases [case_names empty add, cases type: multiset]:
  "(M = {#} ⟹ thesis) ⟹ (⋀x N. M = add_mset x N ⟹ thesis) ⟹ thesis"
@proof @induct M @qed

lemma full_multiset_induct [case_names less]: "(⋀B. ∀A. A ⊂# B ⟶ P A ⟹ P B) ⟹ P B" @proof @strong_induct B @qed

lemma multi_subset_induct [consumes 2, case_names empty add]:
  "F ⊆# A ⟹ P {#} ⟹ (⋀a F. a ∈# A ⟹ P F ⟹ P (add_mset a F)) ⟹ P F"
@proof @induct F @qed

lemma wf_subset_mset_rel: "wf {(M, N :: 'a multiset). M ⊂# N}"
@proof @have "{(M, N :: 'a multiset). M ⊂# N} ⊆ measure (λM. size M)" @qed

lemma multiset_induct2 [case_names empty addL addR]:
  "P {#} {#} ⟹ (⋀a M N. P M N ⟹ P (add_mset a M) N) ⟹ (⋀a M N. P M N ⟹ P M (add_mset a N)) ⟹ P M N"
@proof @have "P {#} N" @with @induct N @end @induct M @qed

section ‹Filtering›

lemma count_filter_mset [simp]: "count (filter_mset P M) a = (if P a then count M a else 0)" by auto2
lemma filter_empty_mset [simp]: "filter_mset P {#} = {#}" by auto2

lemma filter_mset_add_mset [simp]:
  "filter_mset P (add_mset x A) = (if P x then add_mset x (filter_mset P A) else filter_mset P A)"
  by auto2

lemmas [simp] = filter_union_mset

lemma filter_diff_mset [simp]: "filter_mset P (M - N) = filter_mset P M - filter_mset P N" by auto2
lemma filter_single_mset: "filter_mset P {#x#} = (if P x then {#x#} else {#})" by auto2
lemma filter_filter_mset: "filter_mset P (filter_mset Q M) = {#x ∈# M. Q x ∧ P x#}" by auto2
lemma filter_mset_True [simp]: "{#y ∈# M. True#} = M" by auto2
lemma filter_mset_False [simp]: "{#y ∈# M. False#} = {#}" by auto2
lemma set_mset_filter [simp]: "set_mset (filter_mset P M) = {a ∈ set_mset M. P a}" by auto2
lemma multiset_filter_subset [simp]: "filter_mset f M ⊆# M" by auto2
lemma multiset_filter_mono: "A ⊆# B ⟹ filter_mset f A ⊆# filter_mset f B" by auto2
lemma multiset_partition: "M = {#x ∈# M. P x#} + {#x ∈# M. ¬ P x#}" by auto2
lemma union_filter_mset_complement [simp]: "∀x. P x = (¬ Q x) ⟹ filter_mset P M + filter_mset Q M = M" by auto2

section ‹Mapping and folding›

lemmas [simp] = image_mset_empty image_mset_union set_image_mset image_mset_ident fold_mset_empty

lemma image_mset_add_mset [simp]: "image_mset f (add_mset a M) = add_mset (f a) (image_mset f M)" by auto2
lemma image_mset_id [simp]: "image_mset id x = x" @proof @induct x @qed
lemma image_mset_is_empty_iff [simp]: "image_mset f M = {#} ⟷ M = {#}" @proof @induct M @qed
lemma in_image_mset: "y ∈# {#f x. x ∈# M#} ⟷ y ∈ f ` set_mset M" by auto2
lemma image_mset_cong: "(⋀x. x ∈# M ⟹ f x = g x) ⟹ {#f x. x ∈# M#} = {#g x. x ∈# M#}" @proof @induct M @qed

lemma image_mset_Diff: "B ⊆# A ⟹ image_mset f (A - B) = image_mset f A - image_mset f B"
@proof @have "A = (A - B) + B" @qed

lemma image_mset_subseteq_mono: "A ⊆# B ⟹ image_mset f A ⊆# image_mset f B" @proof @have "B = A + (B - A)" @qed

lemma msed_map_invR: "image_mset f M = add_mset b N ⟹ ∃M1 a. M = add_mset a M1 ∧ f a = b ∧ image_mset f M1 = N"
@proof @have "b ∈# image_mset f M" @obtain a where "a ∈# M" "f a = b" @obtain K where "M = add_mset a K" @qed

lemmas multiset.map_comp = image_mset_compose
lemmas image_mset.compositionality = image_mset_compose
lemmas multiset.map_ident = image_mset_ident
lemmas multiset.set_map = set_image_mset

lemma image_mset_If:
  "image_mset (λx. if P x then f x else g x) A =
   image_mset f (filter_mset P A) + image_mset g (filter_mset (λx. ¬ P x) A)"
  using union_mset_add_mset_left union_mset_add_mset_right @proof @induct A @qed

lemma msed_map_invL: "image_mset f (add_mset a M) = N ⟹ ∃N1. N = add_mset (f a) N1 ∧ image_mset f M = N1" by auto2

lemma image_mset_cong_pair:
  "∀x y. (x, y) ∈# M ⟶ f x y = g x y ⟹ image_mset (case_prod f) M = image_mset (case_prod g) M"
@proof @induct M @qed

section ‹The multiset of a list›

lemma mset.simps [simp]: "mset [] = {#}" "mset (a # x) = add_mset a (mset x)" by auto2

lemmas [simp] = mset_append mset_rev mset_map mset_filter set_mset_mset

lemma mset_zero_iff [simp]: "mset x = {#} ⟷ x = []" by auto2
lemma mset_zero_iff_right [simp]: "{#} = mset x ⟷ x = []" by auto2
lemma mset_single_iff [iff]: "mset xs = {#x#} ⟷ xs = [x]" @proof @cases xs @qed
lemma mset_single_iff_right [iff]: "{#x#} = mset xs ⟷ xs = [x]" using mset_single_iff by auto2
lemma mset_remove1 [simp]: "mset (remove1 a xs) = mset xs - {#a#}" by auto2
lemma mset_compl_union [simp]: "mset (filter P xs) + mset (filter (λx. ¬ P x) xs) = mset xs" by auto2
lemma in_multiset_in_set: "x ∈# mset xs ⟷ x ∈ set xs" by auto2
lemma count_mset: "count (mset xs) x = length (filter (λy. x = y) xs)" @proof @induct xs @qed

lemmas [simp] = count_mset_0_iff

lemma distinct_count_atmost_1: "distinct x ⟷ (∀a. count (mset x) a = (if a ∈ set x then 1 else 0))"
  using distinct_count by auto2

lemma mset_eq_length_filter: "mset xs = mset ys ⟹ length (filter (λx. z = x) xs) = length (filter (λy. z = y) ys)"
  by auto2

lemma set_eq_iff_mset_remdups_eq: "set x = set y ⟷ mset (remdups x) = mset (remdups y)"
@proof @have "distinct (remdups x) ∧ distinct (remdups y)" @qed

lemma mset_remdups_subset_eq: "mset (remdups xs) ⊆# mset xs" @proof @induct xs @qed
lemma nth_mem_mset: "i < length ls ⟹ ls ! i ∈# mset ls" by auto2
lemma mset_update: "i < length ls ⟹ mset (ls[i := v]) = add_mset v (mset ls - {#ls ! i#})" by auto2
lemma mset_swap: "i < length ls ⟹ j < length ls ⟹ mset (ls[j := ls ! i, i := ls ! j]) = mset ls" by auto2
lemma ex_mset: "∃xs. mset xs = X" by auto2
lemma set_mset_comp_mset [simp]: "set_mset ∘ mset = set" by auto2

lemma surj_mset: "surj mset"
@proof @have "∀M :: 'a multiset. ∃xs. M = mset xs" @with @obtain xs where "mset xs = M" @end @qed

lemma set_eq_iff_mset_eq_distinct: "distinct x ⟹ distinct y ⟹ set x = set y ⟷ mset x = mset y" by auto2
lemma union_code: "mset xs + mset ys = mset (xs @ ys)" by auto2

lemma fold_multiset_equiv:
  "(⋀x y. x ∈ set xs ⟹ y ∈ set xs ⟹ f x ∘ f y = f y ∘ f x) ⟹ mset xs = mset ys ⟹ fold f xs = fold f ys"
  using fold_remove1_split
@proof
  @induct xs arbitrary ys @with
    @subgoal "xs = z # zs"
      @have "set ys = set (z # zs)"
      @have "mset zs = mset (remove1 z ys)"
      @have "fold f ys = fold f (remove1 z ys) ∘ f z"
      @have "fold f zs = fold f (remove1 z ys)"
    @endgoal
  @end
@qed

section ‹The multiset of a set›

lemmas [simp] = mset_set.empty mset_set.insert mset_set.infinite finite_set_mset_mset_set

lemma count_mset_set [simp]:
  "finite A ⟹ x ∈ A ⟹ count (mset_set A) x = 1"
  "¬ finite A ⟹ count (mset_set A) x = 0"
  "x ∉ A ⟹ count (mset_set A) x = 0"
  by auto2

lemma elem_mset_set [simp]: "finite A ⟹ x ∈# mset_set A ⟷ x ∈ A" by auto2

lemma mset_set_empty_iff: "mset_set A = {#} ⟷ A = {} ∨ infinite A"
@proof @case "infinite A" @have "set_mset (mset_set A) = A" @qed

lemma mset_set_Union: "finite A ⟹ finite B ⟹ A ∩ B = {} ⟹ mset_set (A ∪ B) = mset_set A + mset_set B" by auto2
lemma mset_set_Diff: "finite A ⟹ B ⊆ A ⟹ mset_set (A - B) = mset_set A - mset_set B" by auto2
lemma filter_mset_mset_set [simp]: "finite A ⟹ filter_mset P (mset_set A) = mset_set {x ∈ A. P x}" by auto2

lemma mset_upt [simp]: "mset [m..<n] = mset_set {m..<n}"
@proof @have "distinct [m..<n]" @have "mset_set (set [m..<n]) = mset [m..<n]" @qed

lemma image_mset_mset_set: "inj_on f A ⟹ image_mset f (mset_set A) = mset_set (f ` A)"
@proof
  @case "infinite A"
  @obtain xs where "set xs = A" "distinct xs"
  @have "distinct (map f xs)"
  @have "mset_set (set (map f xs)) = mset (map f xs)"
@qed

section ‹Sums and products of the elements›

lemma sum_mset.empty [simp]: "sum_mset {#} = 0" by auto2
lemma sum_mset.add_mset [simp]: "sum_mset (add_mset x N) = x + sum_mset N" by auto2
lemma sum_mset.union [simp]: "sum_mset (M + N) = sum_mset M + sum_mset N" by auto2
lemma sum_mset.remove: "x ∈# A ⟹ sum_mset A = x + sum_mset (A - {#x#})" by auto2
lemma sum_mset_0_iff [simp]: "sum_mset M = 0 ⟷ (∀x∈#M. x = 0)" @proof @induct M @qed
lemma size_eq_sum_mset: "size M = sum_mset (image_mset (λ_. 1) M)" @proof @induct M @qed
lemma prod_mset.empty [simp]: "prod_mset {#} = 1" by auto2
lemma prod_mset.add_mset [simp]: "prod_mset (add_mset x N) = x * prod_mset N" by auto2
lemma prod_mset.union [simp]: "prod_mset (M + N) = prod_mset M * prod_mset N" by auto2

lemmas [iff] = prod_mset_zero_iff

lemma sum_mset_diff: "N ⊆# M ⟹ sum_mset (M - N) = sum_mset M - sum_mset N" by auto2
lemma sum_mset_constant [simp]: "(∑x∈#A. y) = size A * y" @proof @induct A @qed
lemma sum_mset_distrib_left: "c * (∑x∈#M. f x) = (∑x∈#M. c * f x)" @proof @induct M @qed

lemma sum_mset.distrib: "(∑x∈#A. g x + h x) = sum_mset (image_mset g A) + sum_mset (image_mset h A)"
@proof @induct A @qed

lemma sum_mset_mono: "(⋀i. i ∈# K ⟹ f i ≤ g i) ⟹ sum_mset (image_mset f K) ≤ sum_mset (image_mset g K)"
@proof @induct K @qed

lemma sum_unfold_sum_mset: "sum f A = sum_mset (image_mset f (mset_set A))"
  using sum.infinite @proof @case "infinite A" @obtain xs where "set xs = A" "distinct xs" @qed

lemma prod_mset_prod_list: "prod_mset (mset xs) = prod_list xs" @proof @induct xs @qed

section ‹Folds whose steps commute›

context comp_fun_commute

begin

lemma fold_mset_add_mset [simp]: "fold_mset f s (add_mset x M) = f x (fold_mset f s M)"
  using fun_left_comm @proof @have "∀a b s. f a (f b s) = f b (f a s)" @qed

lemma fold_mset_single: "fold_mset f s {#x#} = f x s" using fold_mset_add_mset by auto2

lemma fold_mset_fun_left_comm: "f x (fold_mset f s M) = fold_mset f (f x s) M"
  using fold_mset_add_mset fun_left_comm @proof @induct M @qed

lemma fold_mset_union [simp]: "fold_mset f s (M + N) = fold_mset f (fold_mset f s M) N"
  using fold_mset_add_mset union_mset_add_mset_right @proof @induct N @qed

lemma fold_mset_mset: "fold_mset f s (mset xs) = fold f xs s"
  using fold_mset_add_mset fold_mset_fun_left_comm @proof @induct xs arbitrary s @qed

lemma fold_set_fold_remdups: "Finite_Set.fold f y (set xs) = fold f (remdups xs) y"
  using fold_mset_mset mset_set_listed @proof @unfold "Finite_Set.fold f y (set xs)" @qed

end

context comp_fun_idem

begin

lemma fold_set_fold: "Finite_Set.fold f y (set xs) = fold f xs y"
  using fold_insert_idem fold_fun_left_comm @proof @induct xs arbitrary y @qed

end

end
