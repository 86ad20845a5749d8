theory Evaluation
  imports Finite_Set GCD Sums
begin

text ‹Equations for computing, where a definition is slow or makes a choice. The lemmas ‹c_value›
  replace the definition of the constant c. In proofs by evaluation, the lemmas ‹c_eval› replace
  those in turn. The first equation that applies is used.

  A premise is evaluated before its equation is used. If it is an equation with new variables on
  the right, the value of its left side is matched against the right.›

section ‹Logic›

lemma Not_eval: "(¬ True) = False" "(¬ False) = True" by auto2+

lemma conj_eval: "p ⟹ (p ∧ q) = q" "¬ p ⟹ (p ∧ q) = False" "¬ q ⟹ (p ∧ q) = False" by auto2+

lemma disj_eval: "¬ p ⟹ (p ∨ q) = q" "p ⟹ (p ∨ q) = True" "q ⟹ (p ∨ q) = True" by auto2+

lemma implies_eval: "p ⟹ (p ⟶ q) = q" "¬ p ⟹ (p ⟶ q) = True" "q ⟹ (p ⟶ q) = True" by auto2+

lemmas If_eval = if_P if_not_P

section ‹Numerals›

lemma digits: "Nat.bit0 n = n + n" "Nat.bit1 n = Suc (n + n)" by (simp_all add: bit0_double bit1_def)

lemmas bit0_eval = bit0_0

lemma Suc_eval: "Suc 0 = 1" "Suc (Nat.bit0 a) = Nat.bit1 a" "Suc (Nat.bit1 a) = Nat.bit0 (Suc a)"
  by (simp_all add: digits)

lemma plus_eval:
  "0 + b = b"
  "a + 0 = a"
  "Nat.bit0 a + Nat.bit0 b = Nat.bit0 (a + b)"
  "Nat.bit0 a + Nat.bit1 b = Nat.bit1 (a + b)"
  "Nat.bit1 a + Nat.bit0 b = Nat.bit1 (a + b)"
  "Nat.bit1 a + Nat.bit1 b = Nat.bit0 (Suc (a + b))"
  by (simp_all add: digits)

lemma times_eval:
  "0 * b = 0"
  "a * 0 = 0"
  "1 * b = b"
  "a * 1 = a"
  "Nat.bit0 a * b = Nat.bit0 (a * b)"
  "a * Nat.bit0 b = Nat.bit0 (a * b)"
  "Nat.bit1 a * b = Nat.bit0 (a * b) + b"
  by (simp_all add: digits)

lemma power_eval: "a ^ 0 = 1" "a ^ Nat.bit0 n = a ^ n * a ^ n" "a ^ Nat.bit1 n = a * (a ^ n * a ^ n)"
  by (simp_all add: digits)

text ‹The difference, the quotient and the remainder are computed outside the logic, and checked by
  the premises.›

lemma minus_eval: "b + c = a ⟹ a - b = (c::nat)" "a ≤ b ⟹ a - b = (0::nat)" by auto2+

lemma divide_eval: "a div 0 = 0" "b * q + r = a ⟹ r < b ⟹ a div b = q"
  by (simp_all add: div_mod_unique)

lemma modulo_eval: "a mod 0 = a" "b * q + r = a ⟹ r < b ⟹ a mod b = r"
  by (simp_all add: div_mod_unique)

lemma less_eq_eval:
  "(a::nat) ≤ a ⟷ True"
  "0 ≤ (b::nat) ⟷ True"
  "Nat.bit0 a ≤ 0 ⟷ a ≤ 0"
  "Nat.bit1 a ≤ 0 ⟷ False"
  "Nat.bit0 a ≤ Nat.bit0 b ⟷ a ≤ b"
  "Nat.bit0 a ≤ Nat.bit1 b ⟷ a ≤ b"
  "Nat.bit1 a ≤ Nat.bit0 b ⟷ a < b"
  "Nat.bit1 a ≤ Nat.bit1 b ⟷ a ≤ b"
  by (simp_all add: digits)

lemma less_eval:
  "(a::nat) < a ⟷ False"
  "(a::nat) < 0 ⟷ False"
  "0 < Nat.bit0 b ⟷ 0 < b"
  "0 < Nat.bit1 b ⟷ True"
  "Nat.bit0 a < Nat.bit0 b ⟷ a < b"
  "Nat.bit0 a < Nat.bit1 b ⟷ a ≤ b"
  "Nat.bit1 a < Nat.bit0 b ⟷ a < b"
  "Nat.bit1 a < Nat.bit1 b ⟷ a < b"
  by (simp_all add: digits)

lemma equal_numerals:
  "Nat.bit0 a = Nat.bit0 b ⟷ a = b"
  "Nat.bit1 a = Nat.bit1 b ⟷ a = b"
  "Nat.bit0 a = Nat.bit1 b ⟷ False"
  "Nat.bit1 a = Nat.bit0 b ⟷ False"
  "Nat.bit0 a = 0 ⟷ a = 0"
  "0 = Nat.bit0 a ⟷ a = 0"
  "Nat.bit1 a = 0 ⟷ False"
  "0 = Nat.bit1 a ⟷ False"
  by (simp_all add: digits)

lemma gcd_value: "gcd a b = (if b = 0 then a else gcd b (a mod b))" by (simp add: gcd_red_nat)

lemma dvd_value: "a dvd b ⟷ b mod a = 0" by (simp add: dvd_eq_mod_eq_0)

definition least_from :: "(nat ⇒ bool) ⇒ nat ⇒ nat" where
  "least_from P k = (SOME n. k ≤ n ∧ P n ∧ (∀m<n. k ≤ m ⟶ ¬ P m))"

lemma Least_value: "Least P = least_from P 0"
@proof
  @unfold "Least P" @unfold "least_from P 0"
  @have "(λn. P n ∧ (∀m<n. ¬ P m)) = (λn. 0 ≤ n ∧ P n ∧ (∀m<n. 0 ≤ m ⟶ ¬ P m))"
@qed

lemma least_from_value: "least_from P k = (if P k then k else least_from P (Suc k))"
@proof
  @unfold "least_from P k"
  @case "P k" @with @have "(λn. k ≤ n ∧ P n ∧ (∀m<n. k ≤ m ⟶ ¬ P m)) = (λn. n = k)" @end
  @unfold "least_from P (Suc k)"
  @have "(λn. k ≤ n ∧ P n ∧ (∀m<n. k ≤ m ⟶ ¬ P m)) = (λn. Suc k ≤ n ∧ P n ∧ (∀m<n. Suc k ≤ m ⟶ ¬ P m))"
@qed

section ‹Lists›

lemma upt_value: "[i..<j] = (if i < j then i # [Suc i..<j] else [])" by (simp add: upt_conv_Cons)

lemma upt_eval: "i < j ⟹ [i..<j] = i # [Suc i..<j]" "¬ i < j ⟹ [i..<j] = []"
  by (simp_all add: upt_conv_Cons)

lemma rev_onto: "fold (#) xs ys = rev xs @ ys" by (induct xs arbitrary: ys) auto

lemma rev_value: "rev xs = fold (#) xs []" by (simp add: rev_onto)

lemmas nth_eval = nth_Cons_0 nth_Cons_Suc

lemma sorted_value: "sorted []" "sorted [x]" "sorted (x # y # zs) ⟷ x ≤ y ∧ sorted (y # zs)"
  by auto2+

primrec all_of :: "('a ⇒ bool) ⇒ 'a list ⇒ bool" where
  "all_of P [] ⟷ True"
| "all_of P (x # xs) ⟷ P x ∧ all_of P xs"

primrec any_of :: "('a ⇒ bool) ⇒ 'a list ⇒ bool" where
  "any_of P [] ⟷ False"
| "any_of P (x # xs) ⟷ P x ∨ any_of P xs"

lemma all_of_set: "all_of P xs ⟷ (∀x∈set xs. P x)" by (induct xs) (simp_all add: all_of.simps)

lemma any_of_set: "any_of P xs ⟷ (∃x∈set xs. P x)" by (induct xs) (simp_all add: any_of.simps)

subsection ‹Merge sort›

text ‹Sorted runs are kept like the digits of a binary counter: the one at place i has 2 ^ i
  elements, or none.›

fun merge :: "'a::linorder list ⇒ 'a list ⇒ 'a list" where
  "merge [] ys = ys"
| "merge (x # xs) [] = x # xs"
| "merge (x # xs) (y # ys) = (if x ≤ y then x # merge xs (y # ys) else y # merge (x # xs) ys)"

primrec add_run :: "'a::linorder list ⇒ 'a list list ⇒ 'a list list" where
  "add_run xs [] = [xs]"
| "add_run xs (ys # runs) = (if ys = [] then xs # runs else [] # add_run (merge xs ys) runs)"

primrec runs_of :: "'a::linorder list ⇒ 'a list list" where
  "runs_of [] = []"
| "runs_of (x # xs) = add_run [x] (runs_of xs)"

setup ‹fold add_rewrite_rule @{thms merge.simps add_run.simps runs_of.simps all_of.simps}›

lemma mset_merge [rewrite]: "mset (merge xs ys) = mset xs + mset ys"
@proof @fun_induct "merge xs ys" @qed

lemma set_merge [rewrite]: "set (merge xs ys) = set xs ∪ set ys"
@proof @have "set_mset (mset (merge xs ys)) = set xs ∪ set ys" @qed

lemma sorted_merge [backward]: "sorted xs ⟹ sorted ys ⟹ sorted (merge xs ys)"
@proof @fun_induct "merge xs ys" @qed

lemma mset_add_run [rewrite]: "mset (concat (add_run xs runs)) = mset xs + mset (concat runs)"
@proof @induct runs arbitrary xs @qed

lemma sorted_add_run [backward]: "sorted xs ⟹ all_of sorted runs ⟹ all_of sorted (add_run xs runs)"
@proof @induct runs arbitrary xs @qed

lemma runs_of_sorted: "all_of sorted (runs_of xs) ∧ mset (concat (runs_of xs)) = mset xs"
@proof @induct xs @qed

lemma merge_runs:
  "all_of sorted runs ⟹ sorted (foldr merge runs []) ∧ mset (foldr merge runs []) = mset (concat runs)"
@proof @induct runs @qed

lemma sort_value: "sort xs = foldr merge (runs_of xs) []" by (simp add: runs_of_sorted merge_runs)

setup ‹fold del_prfstep_thm @{thms merge.simps add_run.simps runs_of.simps all_of.simps
  mset_merge set_merge sorted_merge mset_add_run sorted_add_run}›

subsection ‹Duplicates among numbers›

text ‹Sorting finds them faster than comparing all pairs.›

fun squeeze :: "nat list ⇒ nat list" where
  "squeeze [] = []"
| "squeeze [x] = [x]"
| "squeeze (x # y # zs) = (if x = y then squeeze (y # zs) else x # squeeze (y # zs))"

lemma squeeze_sorted: "sorted xs ⟹ squeeze xs = remdups xs"
  by (induct xs rule: squeeze.induct) (simp_all add: squeeze.simps)

lemma sorted_remdups_nat: "sorted xs ⟹ sorted (remdups (xs::nat list))" @proof @induct xs @qed

definition ascending :: "nat list ⇒ nat list" where "ascending xs = squeeze (sort xs)"

lemma ascending: "set (ascending xs) = set xs ∧ distinct (ascending xs) ∧ sorted (ascending xs)"
  by (simp add: ascending_def squeeze_sorted sorted_remdups_nat)

setup ‹add_forward_prfstep_cond @{thm ascending} [with_term "ascending ?xs"]›

lemma card_numbers: "card (set xs) = length (ascending xs)" by auto2

lemma distinct_numbers: "distinct xs ⟷ length (ascending xs) = length xs"
  by (simp add: card_numbers)

lemma sum_numbers: "sum f (set ns) = (sum_list (map f (ascending ns)) :: 'a::comm_monoid_add)"
@proof @have "set (ascending ns) = set ns" @qed

lemma sum_listed: "sum f (set xs) = (sum_list (map f (remdups xs)) :: 'a::comm_monoid_add)"
@proof @have "set (remdups xs) = set xs" @have "distinct (remdups xs)" @qed

lemma prod_value: "prod f (set xs) = (prod_list (map f (remdups xs)) :: 'a::comm_monoid_mult)"
@proof @have "set (remdups xs) = set xs" @have "distinct (remdups xs)" @qed

lemmas sum_value = sum_numbers sum_listed

lemma ascending_unique:
  "sorted xs ⟹ sorted ys ⟹ distinct xs ⟹ distinct ys ⟹ set xs = set ys ⟹ xs = (ys::nat list)"
  using distinct_same_set
@proof @have "mset xs = mset ys" @qed

lemma equal_number_sets: "set xs = set ys ⟷ ascending xs = ascending ys"
  by (simp add: ascending_unique)

setup ‹del_prfstep_thm @{thm ascending}›

lemmas distinct_eval = distinct_numbers distinct.simps

section ‹Multisets›

text ‹A multiset is always written ‹mset xs›.›

lemma count_value: "count (mset xs) x = count_list xs x" by (induct xs) auto

lemma set_mset_value: "set_mset (mset xs) = set xs" by auto

lemma add_mset_value: "add_mset x (mset xs) = mset (x # xs)" by auto

lemma union_mset_value: "mset xs + mset ys = mset (xs @ ys)" by auto

lemma diff_mset_value: "mset xs - mset ys = mset (foldr remove1 ys xs)" by (induct ys) auto

lemma size_value: "size (mset xs) = length xs" by auto

lemma sum_mset_value: "sum_mset (mset xs) = sum_list xs" by (induct xs) auto

lemma prod_mset_value: "prod_mset (mset xs) = foldr (*) xs 1" by (induct xs) auto

lemma image_mset_value: "image_mset f (mset xs) = mset (map f xs)" by auto

lemma filter_mset_value: "filter_mset P (mset xs) = mset (filter P xs)" by auto

lemma subseteq_mset_value: "mset xs ⊆# N ⟷ all_of (λx. count (mset xs) x ≤ count N x) xs"
  by (simp add: all_of_set count_eq_zero_iff)

lemma equal_number_multisets: "mset (xs::nat list) = mset ys ⟷ sort xs = sort ys"
@proof @have "mset (sort xs) = mset xs" @have "mset (sort ys) = mset ys" @qed

lemma equal_multisets: "M = N ⟷ M ⊆# N ∧ N ⊆# M" by auto2

section ‹Sets›

text ‹A set is written ‹set xs› if its members can be listed, and else ‹Collect P›.›

lemma empty_value: "{} = set []" by auto2

lemma insert_listed: "insert a (set xs) = set (a # xs)" by auto2
lemmas insert_value = insert_listed insert_def

lemma union_listed: "set xs ∪ set ys = set (xs @ ys)" by auto2
lemmas union_value = union_listed union_def

lemma inter_listed:
  "set xs ∩ B = set (filter (λx. x ∈ B) xs)"
  "A ∩ set ys = set (filter (λy. y ∈ A) ys)"
  by auto2+
lemmas inter_value = inter_listed inter_def

lemma difference_listed: "set xs - B = set (filter (λx. x ∉ B) xs)" by auto2
lemmas difference_value = difference_listed difference_def

lemma image_listed: "f ` set xs = set (map f xs)" by auto2
lemmas image_value = image_listed image_def

lemma Times_listed: "set [] × B = {}" "set (x # xs) × B = Pair x ` B ∪ set xs × B" by auto2+
lemmas Times_value = Times_listed Times_def

lemma Union_listed: "⋃(set []) = {}" "⋃(set (A # As)) = A ∪ ⋃(set As)" by auto2+
lemmas Union_value = Union_listed Union_def

lemma Min_listed: "Min (set [x]) = x" "Min (set (x # y # zs)) = min x (Min (set (y # zs)))"
  by (simp_all add: Min_insert)
lemmas Min_value = Min_listed Min_def

lemma Max_listed: "Max (set [x]) = x" "Max (set (x # y # zs)) = max x (Max (set (y # zs)))"
  by (simp_all add: Max_insert)
lemmas Max_value = Max_listed Max_def

text ‹The set of a membership is evaluated only by the last two equations, so an interval or a
  comprehension is not listed for it.›

lemma member_list:
  "x ∈ set [] ⟷ False"
  "x ≠ y ⟹ x ∈ set (y # ys) ⟷ x ∈ set ys"
  "x = y ⟹ x ∈ set (y # ys) ⟷ True"
  by auto2+

lemma member_value_of:
  "A = set xs ⟹ x ∈ A ⟷ x ∈ set xs"
  "A = Collect P ⟹ x ∈ A ⟷ P x"
  by auto2+

lemmas member_eval = member_list mem_Collect_eq lessThan_iff atMost_iff atLeastAtMost_iff
  atLeastLessThan_iff member_value_of

lemma intervals_listed:
  "{..<u} = set [0..<u]"
  "{..u} = set [0..<Suc u]"
  "{l..<u} = set [l..<u]"
  "{l..u} = set [l..<Suc u]"
  by auto2+

lemmas lessThan_eval = intervals_listed(1) lessThan_def
lemmas atMost_eval = intervals_listed(2) atMost_def
lemmas atLeastLessThan_eval = intervals_listed(3) atLeastLessThan_def
lemmas atLeastAtMost_eval = intervals_listed(4) atLeastAtMost_def

lemma subset_numbers: "set xs ⊆ set ys ⟷ set (xs @ ys) = set (ys::nat list)" by auto2
lemmas subset_eq_eval = subset_numbers subset_eq_def

lemmas finite_eval = finite_set

lemma card_listed: "card (set xs) = length (remdups xs)"
@proof @have "card (set (remdups xs)) = length (remdups xs)" @qed
lemmas card_eval = card_numbers card_listed

lemma select_eval: "Collect P = set (x # xs) ⟹ all_of (λy. y = x) xs ⟹ (SOME y. P y) = x"
using all_of_set
@proof
  @have "∀y∈set xs. y = x"
  @have "x ∈ Collect P"
  @have "(SOME y. P y) ∈ Collect P"
@qed

section ‹Equality›

text ‹Values of other datatypes are compared by the laws of their constructors.›

lemma equal_same: "x = x ⟷ True" by auto2

lemma equal_truths: "(True = p) = p" "(False = p) = (¬ p)" by auto2+

lemma equal_sets: "A = B ⟷ A ⊆ B ∧ B ⊆ A" by auto2

lemmas equal_eval = equal_same equal_numerals equal_truths equal_number_sets equal_sets
  equal_number_multisets equal_multisets fun_eq_iff

section ‹Quantifiers and comprehensions›

text ‹These equations are tried first, as higher-order patterns.›

lemma bounded_binders:
  "A = set xs ⟹ (∀x∈A. P x) ⟷ all_of P xs"
  "A = set xs ⟹ (∃x∈A. P x) ⟷ any_of P xs"
  "A = set xs ⟹ {x. x ∈ A ∧ P x} = set (filter P xs)"
  "(∀i<n. Q i) ⟷ all_of Q [0..<n]"
  "(∃i<n. Q i) ⟷ any_of Q [0..<n]"
  "{i. i < n ∧ Q i} = set (filter Q [0..<n])"
  "Collect P = set xs ⟹ {f x | x. P x} = set (map f xs)"
  by (simp_all add: all_of_set any_of_set)

text ‹Otherwise the variable needs a cover: a finite set that holds every value that matters.›

lemma All_covered: "∀x. ¬ P x ⟶ x ∈ A ⟹ A = set xs ⟹ (∀x. P x) ⟷ all_of P xs"
  by (simp add: all_of_set)

lemma Ex_covered: "∀x. P x ⟶ x ∈ A ⟹ A = set xs ⟹ (∃x. P x) ⟷ any_of P xs"
  by (simp add: any_of_set)

lemma Collect_covered: "∀x. P x ⟶ x ∈ A ⟹ A = set xs ⟹ Collect P = set (filter P xs)" by auto2

lemmas All_eval = bounded_binders All_covered
lemmas Ex_eval = bounded_binders Ex_covered
lemmas Collect_eval = bounded_binders Collect_covered

text ‹A cover is found by drawing these consequences from the condition, until one is a membership.›

lemma cover_logic:
  "¬ ¬ p ⟹ p"
  "¬ (p ⟶ q) ⟹ p ∧ ¬ q"
  "¬ (p ∨ q) ⟹ ¬ p ∧ ¬ q"
  "¬ (p ∧ q) ⟹ ¬ p ∨ ¬ q"
  "¬ (∀x. P x) ⟹ ∃x. ¬ P x"
  "x = y ⟹ x ∈ {y} ∧ y ∈ {x}"
  by auto2+

lemma cover_pairs:
  "case_prod P p ⟹ ∃a b. p ∈ {(a, b)} ∧ P a b"
  "¬ case_prod P p ⟹ ∃a b. p ∈ {(a, b)} ∧ ¬ P a b"
  "(a, b) ∈ R ⟹ a ∈ fst ` R ∧ b ∈ snd ` R"
  by (simp_all add: case_prod_beta surjective_pairing)

lemma cover_numbers:
  "(a::nat) < n ⟹ a ∈ {..<n}"
  "(a::nat) ≤ n ⟹ a ∈ {..n}"
  "¬ n ≤ (a::nat) ⟹ a < n"
  "¬ n < (a::nat) ⟹ a ≤ n"
  "Suc a < n ⟹ a < n"
  "Suc a ≤ n ⟹ a < n"
  "Suc a = n ⟹ a < n"
  "n = Suc a ⟹ a < n"
  "(a::nat) + b < n ⟹ a < n ∧ b < n"
  "(a::nat) + b ≤ n ⟹ a ≤ n ∧ b ≤ n"
  "(a::nat) + b = n ⟹ a + b ≤ n"
  "n = (a::nat) + b ⟹ a + b ≤ n"
  "(a::nat) * b < n ⟹ a * b ≤ n"
  "(a::nat) * b = n ⟹ a * b ≤ n"
  "n = (a::nat) * b ⟹ a * b ≤ n"
  "a dvd n ⟹ a ∈ (if n = 0 then UNIV else {..n})"
  by auto2+

lemma cover_square: "a * a ≤ n ⟹ a ∈ {..<LEAST k. n < k * k}"
@proof
  @have "n < Suc n * Suc n"
  @let "r = (LEAST k. n < k * k)"
  @have "n < r * r"
  @case "r ≤ a" @with @have "r * r ≤ a * a" @end
@qed

lemma cover_factor: "a * b ≤ n ⟹ a ∈ (if b = 0 then UNIV else {..n div b})"
@proof
  @case "b = 0"
  @case "Suc (n div b) ≤ a" @with @have "Suc (n div b) * b ≤ a * b" @end
@qed

lemma cover_cofactor: "a * b ≤ n ⟹ b ∈ (if a = 0 then UNIV else {..n div a})"
  using cover_factor
@proof @have "b * a ≤ n" @qed

lemmas cover_steps = cover_logic cover_pairs cover_numbers cover_square cover_factor cover_cofactor

lemma cover_bool: "b ∈ {False, True}" by auto2

lemma cover_absurd: "False ⟹ x ∈ {}" by auto2

lemma cover_cases: "p ∨ q ⟹ p ⟶ x ∈ A ⟹ q ⟶ x ∈ B ⟹ x ∈ A ∪ B" by auto2

text ‹Proofs evaluate terms only after this last lemma.›

lemma cover_through: "y ∈ B ⟹ x ∈ F y ⟹ x ∈ ⋃(F ` B)" by auto2

hide_const least_from all_of any_of merge add_run runs_of squeeze ascending

end
