theory Multiset
  imports List Divides
begin

section ‹Counting›

text ‹A multiset is the way in which some list counts its elements.›

primrec count_list :: "'a list ⇒ 'a ⇒ nat" where
  "count_list [] x = 0"
| "count_list (y # ys) x = (if y = x then Suc (count_list ys x) else count_list ys x)"
setup ‹fold add_rewrite_rule @{thms count_list.simps}›

lemma count_list_append [rewrite]: "count_list (xs @ ys) x = count_list xs x + count_list ys x"
@proof @induct xs @qed

lemma count_list_0_iff: "count_list xs x = 0 ⟷ x ∉ set xs" @proof @induct xs @qed

lemma count_list_remove1 [rewrite]:
  "count_list (remove1 y xs) x = (if y = x then count_list xs x - 1 else count_list xs x)"
@proof @induct xs @qed

lemma count_list_remove_all [rewrite]:
  "count_list (foldr remove1 ys xs) x = count_list xs x - count_list ys x"
@proof @induct ys @qed

typedef 'a multiset = "λf. ∃xs::'a list. f = count_list xs" morphisms count Abs_multiset
@proof @have "count_list ([] :: 'a list) = count_list []" @qed

definition mset :: "'a list ⇒ 'a multiset" where "mset xs = Abs_multiset (count_list xs)"

lemma count_mset [rewrite]: "count (mset xs) = count_list xs"
  by (simp add: mset_def Abs_multiset_inverse)

lemma count_determines [forward]: "count M = count N ⟹ M = N" by (simp add: count_inject)

lemma multiset_eqI: "(⋀x. count M x = count N x) ⟹ M = N" @proof @have "count M = count N" @qed
setup ‹add_backward_prfstep_cond @{thm multiset_eqI} [with_filt (order_filter "M" "N"), with_score 8]›

lemma count_is_a_list [resolve]: "∃xs. count M = count_list xs" by (simp add: count)

lemma ex_mset [resolve]: "∃xs. mset xs = M"
@proof @obtain xs where "count M = count_list xs" @have "mset xs = M" @qed

definition listed :: "'a multiset ⇒ 'a list" where "listed M = (SOME xs. mset xs = M)"

lemma mset_listed [rewrite_arg]: "mset (listed M) = M" by (simp add: listed_def ex_mset)

lemma count_listed [rewrite]: "count_list (listed M) x = count M x"
@proof @have "count (mset (listed M)) = count M" @qed

lemma multiset_eq_iff: "M = N ⟷ (∀x. count M x = count N x)" by auto2

section ‹Sums and differences›

definition empty_mset :: "'a multiset" where "empty_mset = mset []"
definition add_mset :: "'a ⇒ 'a multiset ⇒ 'a multiset" where "add_mset x M = mset (x # listed M)"

definition union_mset :: "'a multiset ⇒ 'a multiset ⇒ 'a multiset" (infixl "+" 65) where
  "union_mset M N = mset (listed M @ listed N)"

definition diff_mset :: "'a multiset ⇒ 'a multiset ⇒ 'a multiset" (infixl "-" 65) where
  "diff_mset M N = mset (foldr remove1 (listed N) (listed M))"

lemma count_empty [rewrite]: "count {#} x = 0" by (simp add: empty_mset_def)

lemma count_add_mset [rewrite]: "count (add_mset y M) x = (if y = x then Suc (count M x) else count M x)"
  by (simp add: add_mset_def)

lemma count_union [rewrite]: "count (M + N) x = count M x + count N x" by (simp add: union_mset_def)
lemma count_diff [rewrite]: "count (M - N) x = count M x - count N x" by (simp add: diff_mset_def)

lemma union_assoc: "(M :: 'a multiset) + N + K = M + (N + K)" by auto2
lemma union_commute: "(M :: 'a multiset) + N = N + M" by auto2
lemma empty_union [rewrite]: "{#} + M = M" by auto2
lemma union_empty [rewrite]: "M + {#} = M" by auto2
lemma diff_empty [rewrite]: "M - {#} = M" by auto2
lemma diff_union_cancelR [rewrite]: "(M :: 'a multiset) + N - N = M" by auto2
lemma diff_cancel [rewrite]: "M - M = {#}" by auto2
lemma add_mset_commute: "add_mset x (add_mset y M) = add_mset y (add_mset x M)" by auto2
lemma add_mset_add_single: "add_mset x M = M + {#x#}" by auto2

lemma mset_simps [rewrite]: "mset [] = {#}" "mset (x # xs) = add_mset x (mset xs)" by auto2+
lemma mset_append [rewrite]: "mset (xs @ ys) = mset xs + mset ys" by auto2

section ‹Elements›

definition set_mset :: "'a multiset ⇒ 'a set" where "set_mset M = {x. count M x ≠ 0}"

abbreviation member_mset :: "'a ⇒ 'a multiset ⇒ bool" (infix "∈#" 50) where
  "x ∈# M ≡ x ∈ set_mset M"

lemma count_eq_zero_iff: "count M x = 0 ⟷ x ∉# M" by (simp add: set_mset_def)
lemma count_greater_zero_iff: "0 < count M x ⟷ x ∈# M" by (simp add: set_mset_def)

setup ‹add_rewrite_rule_back @{thm count_greater_zero_iff}›

lemma set_mset_empty [rewrite]: "set_mset {#} = {}" by auto2
lemma set_mset_add_mset_insert [rewrite]: "set_mset (add_mset x M) = insert x (set_mset M)" by auto2
lemma set_mset_union [rewrite]: "set_mset (M + N) = set_mset M ∪ set_mset N" by auto2
lemma set_mset_mset [rewrite]: "set_mset (mset xs) = set xs" by (simp add: count_list_0_iff)
lemma in_diff_count [rewrite]: "x ∈# M - N ⟷ count N x < count M x" by auto2
lemma multiset_nonemptyE [forward]: "M ≠ {#} ⟹ ∃x. x ∈# M" by auto2
lemma insert_DiffM: "x ∈# M ⟹ add_mset x (M - {#x#}) = M" by auto2
lemma insert_DiffM2: "x ∈# M ⟹ M - {#x#} + {#x#} = M" by auto2

lemma multi_member_split [backward]: "x ∈# M ⟹ ∃N. M = add_mset x N"
@proof @have "M = add_mset x (M - {#x#})" @qed

lemma multi_member_split_union [backward]: "x ∈# M ⟹ ∃N. M = N + {#x#}"
@proof @have "M = M - {#x#} + {#x#}" @qed

lemma nonempty_split [backward]: "M ≠ {#} ⟹ ∃N x. M = N + {#x#}"
@proof @obtain x where "x ∈# M" @have "M = M - {#x#} + {#x#}" @qed

text ‹From here on, membership is tied to counting only where something is counted anyway.›

setup ‹del_prfstep_thm @{thm count_greater_zero_iff}›
setup ‹add_forward_prfstep_cond @{thm count_greater_zero_iff} [with_term "count ?M ?x", with_term "set_mset ?M"]›
setup ‹add_forward_prfstep_cond @{thm insert_DiffM} [with_term "?M - {#?x#}"]›

lemma count_add_mset_same: "count (add_mset x M) x = Suc (count M x)" by auto2
setup ‹add_forward_prfstep_cond @{thm count_add_mset_same} [with_term "add_mset ?x ?M", with_score 12]›

lemma add_mset_not_empty [resolve]: "add_mset x M ≠ {#}" by auto2
lemma union_is_empty [forward]: "M + N = {#} ⟹ M = {#} ∧ N = {#}" by auto2
lemma mset_is_empty [forward]: "mset xs = {#} ⟹ xs = []" @proof @cases xs @qed
lemma mset_zero_iff: "mset xs = {#} ⟷ xs = []" by auto2
lemma mset_eq_setD: "mset xs = mset ys ⟹ set xs = set ys"
@proof @have "set_mset (mset xs) = set_mset (mset ys)" @qed
setup ‹add_forward_prfstep_cond @{thm mset_eq_setD} [with_cond "?xs ≠ ?ys"]›

text ‹An equation between sums is used by counting on both of its sides.›

setup ‹add_forward_prfstep_cond @{thm count_union} [with_term "count ?M ?x", with_term "?M + ?N", with_score 4]›
setup ‹add_forward_prfstep_cond @{thm count_union} [with_term "count ?N ?x", with_term "?M + ?N", with_score 4]›
setup ‹add_forward_prfstep_cond @{thm count_add_mset}
  [with_term "count ?M ?x", with_term "add_mset ?y ?M", with_score 4]›

lemma union_left_cancel [forward]: "(K :: 'a multiset) + M = K + N ⟹ M = N" by auto2
lemma union_right_cancel [forward]: "(M :: 'a multiset) + K = N + K ⟹ M = N" by auto2
lemma add_mset_cancel [forward]: "add_mset x M = add_mset x N ⟹ M = N" by auto2

lemma multiset_induct [case_names empty add, induct type: multiset]:
  "P {#} ⟹ (⋀x M. P M ⟹ P (add_mset x M)) ⟹ P M"
@proof
  @have (@rule) "∀xs. P (mset xs)" @with @induct xs @end
  @have "P (mset (listed M))"
@qed
setup ‹add_var_induct_rule @{thm multiset_induct}›

section ‹Folding›

text ‹A fold whose steps commute does not depend on the order of the list.›

lemma foldr_remove1:
  "∀a b s. f a (f b s) = f b (f a s) ⟹ x ∈ set xs ⟹ foldr f xs z = f x (foldr f (remove1 x xs) z)"
@proof @induct xs @qed

lemma mset_remove1 [rewrite]: "mset (remove1 x xs) = mset xs - {#x#}" by auto2

setup ‹add_backward_prfstep @{thm foldr_remove1}›

lemma foldr_permuted:
  "∀a b s. f a (f b s) = f b (f a s) ⟹ mset xs = mset ys ⟹ foldr f xs z = foldr f ys z"
@proof @induct xs arbitrary ys @with
  @subgoal "xs = x # rest"
    @have "mset rest = mset (remove1 x ys)"
    @have "foldr f ys z = f x (foldr f (remove1 x ys) z)"
  @endgoal
@end @qed

setup ‹del_prfstep_thm @{thm foldr_remove1} #> add_backward_prfstep @{thm foldr_permuted}›

definition fold_mset :: "('a ⇒ 'b ⇒ 'b) ⇒ 'b ⇒ 'a multiset ⇒ 'b" where
  "fold_mset f z M = foldr f (listed M) z"

lemma fold_mset_empty [rewrite]: "fold_mset f z {#} = z" by (simp add: fold_mset_def)

setup ‹add_rewrite_rule @{thm fold_mset_def}›

lemma fold_mset_add_mset [rewrite]:
  "∀a b s. f a (f b s) = f b (f a s) ⟹ fold_mset f z (add_mset x M) = f x (fold_mset f z M)"
@proof @have "foldr f (listed (add_mset x M)) z = foldr f (x # listed M) z" @qed

setup ‹fold del_prfstep_thm @{thms fold_mset_def foldr_permuted count_is_a_list count_determines}›
hide_const listed

definition size :: "'a multiset ⇒ nat" where "size M = fold_mset (λ_. Suc) 0 M"
definition sum_mset :: "nat multiset ⇒ nat" where "sum_mset M = fold_mset (+) 0 M"
definition prod_mset :: "nat multiset ⇒ nat" where "prod_mset M = fold_mset (*) 1 M"

definition image_mset :: "('a ⇒ 'b) ⇒ 'a multiset ⇒ 'b multiset" (infixr "`#" 90) where
  "image_mset f M = fold_mset (λx. add_mset (f x)) {#} M"

definition filter_mset :: "('a ⇒ bool) ⇒ 'a multiset ⇒ 'a multiset" where
  "filter_mset P M = fold_mset (λx N. if P x then add_mset x N else N) {#} M"

lemma size_empty [rewrite]: "size {#} = 0" by (simp add: size_def)
lemma size_add_mset [rewrite]: "size (add_mset x M) = Suc (size M)" by (simp add: size_def)
lemma sum_mset_empty [rewrite]: "sum_mset {#} = 0" by (simp add: sum_mset_def)
lemma sum_mset_add_mset [rewrite]: "sum_mset (add_mset x M) = x + sum_mset M" by (simp add: sum_mset_def)
lemma prod_mset_empty [rewrite]: "prod_mset {#} = 1" by (simp add: prod_mset_def)
lemma prod_mset_add_mset [rewrite]: "prod_mset (add_mset x M) = x * prod_mset M" by (simp add: prod_mset_def)
lemma image_mset_empty [rewrite]: "image_mset f {#} = {#}" by (simp add: image_mset_def)

lemma image_mset_add_mset [rewrite]: "image_mset f (add_mset x M) = add_mset (f x) (image_mset f M)"
  by (simp add: image_mset_def add_mset_commute)

lemma filter_mset_empty [rewrite]: "filter_mset P {#} = {#}" by (simp add: filter_mset_def)

lemma filter_mset_add_mset [rewrite]:
  "filter_mset P (add_mset x M) = (if P x then add_mset x (filter_mset P M) else filter_mset P M)"
  by (simp add: filter_mset_def add_mset_commute)

lemma union_add_mset: "add_mset x M + N = add_mset x (M + N)" by auto2
setup ‹add_rewrite_rule @{thm union_add_mset}›

lemma size_union [rewrite]: "size (M + N) = size M + size N" @proof @induct M @qed
lemma sum_mset_Un [rewrite]: "sum_mset (M + N) = sum_mset M + sum_mset N" @proof @induct M @qed
lemma prod_mset_Un [rewrite]: "prod_mset (M + N) = prod_mset M * prod_mset N" @proof @induct M @qed

lemma image_mset_union [rewrite]: "image_mset f (M + N) = image_mset f M + image_mset f N"
@proof @induct M @qed

lemma count_filter_mset [rewrite]: "count (filter_mset P M) x = (if P x then count M x else 0)"
@proof @induct M @qed

lemma filter_union_mset [rewrite]: "filter_mset P (M + N) = filter_mset P M + filter_mset P N" by auto2

setup ‹del_prfstep_thm @{thm union_add_mset}›

lemma size_is_zero [forward]: "size M = 0 ⟹ M = {#}" @proof @induct M @qed
lemma nonempty_has_size: "M ≠ {#} ⟹ 0 < size M" by auto2
setup ‹add_forward_prfstep_cond @{thm nonempty_has_size} [with_term "size ?M"]›

lemma size_eq_0_iff_empty: "size M = 0 ⟷ M = {#}" by auto2
lemma size_image_mset [rewrite]: "size (image_mset f M) = size M" @proof @induct M @qed
lemma prod_mset_singleton: "prod_mset {#x#} = x" by auto2
lemma image_mset_single: "image_mset f {#x#} = {#f x#}" by auto2
lemma image_mset_ident: "image_mset (λx. x) M = M" @proof @induct M @qed
lemma prod_mset_ident [rewrite]: "(∏x∈#M. x) = prod_mset M" by (simp add: image_mset_ident)
lemma sum_mset_ident [rewrite]: "(∑x∈#M. x) = sum_mset M" by (simp add: image_mset_ident)
lemma image_mset_compose [resolve]: "image_mset f (image_mset g M) = image_mset (f ∘ g) M"
@proof @induct M @qed

lemma set_image_mset [rewrite]: "set_mset (image_mset f M) = f ` set_mset M" @proof @induct M @qed
lemma in_filter_mset [rewrite]: "x ∈# filter_mset P M ⟷ x ∈# M ∧ P x" @proof @induct M @qed

lemma dvd_prod_mset [backward]: "x ∈# M ⟹ x dvd prod_mset M" @proof @induct M @qed
lemma prod_mset_zero_iff: "prod_mset M = 0 ⟷ 0 ∈# M" @proof @induct M @qed
lemma prod_mset_pos [backward]: "0 ∉# M ⟹ 0 < prod_mset M" by (simp add: prod_mset_zero_iff)

section ‹Inclusion›

definition subseteq_mset :: "'a multiset ⇒ 'a multiset ⇒ bool" (infix "⊆#" 50) where [rewrite]:
  "M ⊆# N ⟷ (∀x. count M x ≤ count N x)"

definition subset_mset :: "'a multiset ⇒ 'a multiset ⇒ bool" (infix "⊂#" 50) where [rewrite]:
  "M ⊂# N ⟷ M ⊆# N ∧ M ≠ N"

lemma mset_subset_eqD [forward]: "M ⊆# N ⟹ x ∈# M ⟹ x ∈# N" @proof @have "0 < count M x" @qed
lemma mset_subset_eq_add_left: "M ⊆# M + N" by auto2
lemma multi_psub_of_add_self [resolve]: "M ⊂# add_mset x M" by auto2
lemma subset_mset_add_diff: "M ⊆# N ⟹ M + (N - M) = N" by auto2

lemma size_mset_mono: "M ⊆# N ⟹ size M ≤ size N" @proof @have "N = M + (N - M)" @qed
lemma mset_subset_size: "M ⊂# N ⟹ size M < size N" @proof @have "N = M + (N - M)" @qed
setup ‹add_backward_prfstep @{thm size_mset_mono} #> add_backward_prfstep @{thm mset_subset_size}›

lemma full_multiset_induct: "(⋀M. ∀N. N ⊂# M ⟶ P N ⟹ P M) ⟹ P M"
@proof
  @have (@rule) "∀n. ∀K. size K = n ⟶ P K" @with
    @strong_induct n arbitrary K
    @have "∀N. N ⊂# K ⟶ P N" @with @have "size N < size K" @apply_induct_hyp "size N" N @end
  @end
@qed
setup ‹add_strong_induct_rule @{thm full_multiset_induct}›

section ‹Permutations of lists›

lemma size_mset [rewrite]: "size (mset xs) = length xs" @proof @induct xs @qed

lemma mset_eq_length: "mset xs = mset ys ⟹ length xs = length ys"
@proof @have "size (mset xs) = size (mset ys)" @qed
setup ‹add_forward_prfstep_cond @{thm mset_eq_length} [with_cond "?xs ≠ ?ys"]›

lemma mset_rev [rewrite]: "mset (rev xs) = mset xs" @proof @induct xs @qed
lemma mset_map [rewrite]: "mset (map f xs) = image_mset f (mset xs)" @proof @induct xs @qed
lemma mset_filter [rewrite]: "mset (filter P xs) = filter_mset P (mset xs)" @proof @induct xs @qed
lemma mset_insort [rewrite]: "mset (insort x xs) = add_mset x (mset xs)" @proof @induct xs @qed
lemma mset_sort [rewrite]: "mset (sort xs) = mset xs" @proof @induct xs @qed

lemma mset_butlast: "xs ≠ [] ⟹ add_mset (last xs) (mset (butlast xs)) = mset xs" by auto2
setup ‹add_forward_prfstep_cond @{thm mset_butlast} [with_term "mset (butlast ?xs)"]›

lemma nth_mem_mset: "i < length xs ⟹ xs ! i ∈# mset xs" by auto2

lemma mset_update_exchange: "i < length xs ⟹ add_mset (xs ! i) (mset (xs[i := x])) = add_mset x (mset xs)"
@proof @induct xs arbitrary i @qed
setup ‹add_forward_prfstep_cond @{thm mset_update_exchange} [with_term "mset (?xs[?i := ?x])"]›

lemma mset_update: "i < length xs ⟹ mset (xs[i := x]) = add_mset x (mset xs - {#xs ! i#})" by auto2

lemma mset_swap [rewrite]: "i < length xs ⟹ j < length xs ⟹ mset (xs[j := xs ! i, i := xs ! j]) = mset xs"
  by auto2

lemma distinct_count: "distinct xs ⟷ (∀x. count_list xs x ≤ 1)"
  by (induct xs) (simp_all add: count_list_0_iff)

lemma mset_eq_distinct: "distinct xs ⟹ mset xs = mset ys ⟹ distinct ys"
  by (simp add: distinct_count count_mset)
setup ‹add_forward_prfstep_cond @{thm mset_eq_distinct} [with_term "distinct ?xs", with_cond "?xs ≠ ?ys"]›

lemma set_swap [rewrite]: "i < length xs ⟹ j < length xs ⟹ set (xs[i := xs ! j, j := xs ! i]) = set xs"
@proof @have "mset (xs[i := xs ! j, j := xs ! i]) = mset xs" @qed

lemma distinct_swap [rewrite]:
  "i < length xs ⟹ j < length xs ⟹ distinct (xs[i := xs ! j, j := xs ! i]) ⟷ distinct xs"
@proof @have "mset (xs[i := xs ! j, j := xs ! i]) = mset xs" @qed

lemma distinct_same_set: "distinct xs ⟹ distinct ys ⟹ set xs = set ys ⟹ mset xs = mset ys"
  by (simp add: distinct_count count_list_0_iff)

lemma sorted_unique: "sorted xs ⟹ sorted ys ⟹ mset xs = mset ys ⟹ xs = ys"
@proof @induct xs arbitrary ys @with
  @subgoal "xs = x # rest" @have "hd ys = x" @have "mset rest = mset (tl ys)" @endgoal
@end @qed

setup ‹add_forward_prfstep_cond @{thm sorted_unique}
  [with_term "sorted ?xs", with_term "sorted ?ys", with_term "mset ?xs", with_term "mset ?ys",
   with_cond "?xs ≠ ?ys"]›

lemma properties_for_sort [backward]: "mset ys = mset xs ⟹ sorted ys ⟹ sort xs = ys"
  by (simp add: sorted_unique)

lemma sorted_sort_id [rewrite]: "sorted xs ⟹ sort xs = xs" by auto2

setup ‹del_prfstep_thm @{thm count_mset}›
setup ‹add_rewrite_rule_cond @{thm add_mset_add_single} [with_cond "?M ≠ {#}"]›
setup ‹add_ac_rules @{thms union_assoc union_commute}›

end
