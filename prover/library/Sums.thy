theory Sums
  imports Number_Instances Finite_Set
begin

text ‹Sums and products over lists and finite sets. Over an infinite set they are 0 and 1.›

lemma chosen_list: "distinct xs ⟹ mset (SOME ys. set ys = set xs ∧ distinct ys) = mset xs"
  by (simp add: distinct_same_set)

section ‹Sums›

definition sum_list :: "'a::monoid_add list ⇒ 'a" where "sum_list xs = foldr (+) xs 0"

lemma sum_list.Nil [rewrite, unfold]: "sum_list [] = (0::'a::monoid_add)" by (simp add: sum_list_def)
lemma sum_list.Cons [rewrite, unfold]: "sum_list (x # xs) = (x::'a::monoid_add) + sum_list xs" by (simp add: sum_list_def)

lemma sum_list.append [rewrite]: "sum_list (xs @ ys) = sum_list xs + (sum_list ys :: 'a::monoid_add)"
  by (induct xs) (simp_all add: add.assoc)

lemma sum_list_pick: "x ∈ set xs ⟹ sum_list (map f xs) = (f x :: 'a::comm_monoid_add) + sum_list (map f (remove1 x xs))"
  by (induct xs) (simp_all add: add.left_commute)

lemma sum_list_permute: "mset xs = mset ys ⟹ sum_list (map f xs) = (sum_list (map f ys) :: 'a::comm_monoid_add)"
  using sum_list_pick @proof @induct xs arbitrary ys @with
  @subgoal "xs = x # rest" @have "x ∈# mset ys" @have "mset rest = mset (remove1 x ys)" @endgoal
@end @qed

definition sum :: "('b ⇒ 'a::comm_monoid_add) ⇒ 'b set ⇒ 'a" where
  "sum f A = (if finite A then sum_list (map f (SOME xs. set xs = A ∧ distinct xs)) else 0)"

lemma sum.infinite: "¬ finite A ⟹ sum g A = (0::'a::comm_monoid_add)" by (simp add: sum_def)

lemma sum.distinct_set_conv_list [rewrite]: "distinct xs ⟹ sum f (set xs) = (sum_list (map f xs) :: 'a::comm_monoid_add)"
  using sum_list_permute chosen_list @proof
  @have "mset (SOME ys. set ys = set xs ∧ distinct ys) = mset xs"
  @unfold "sum f (set xs)"
@qed

lemma sum.empty [rewrite]: "sum (f :: 'b ⇒ 'a::comm_monoid_add) {} = 0" @proof @have "sum f (set []) = 0" @qed

lemma sum.insert_if [rewrite]:
  "finite A ⟹ sum f (insert x A) = (if x ∈ A then sum f A else (f x :: 'a::comm_monoid_add) + sum f A)"
@proof
  @case "x ∈ A" @with @have "insert x A = A" @end
  @obtain xs where "set xs = A" "distinct xs"
  @have "sum f (set (x # xs)) = f x + sum f A"
@qed

lemma sum.insert: "finite A ⟹ x ∉ A ⟹ sum g (insert x A) = (g x :: 'a::comm_monoid_add) + sum g A" by auto2

lemma sum.remove: "finite A ⟹ x ∈ A ⟹ sum g A = (g x :: 'a::comm_monoid_add) + sum g (A - {x})"
@proof @have "A = insert x (A - {x})" @qed

lemma sum.union_disjoint [rewrite]:
  "finite A ⟹ finite B ⟹ A ∩ B = {} ⟹ sum g (A ∪ B) = sum g A + (sum g B :: 'a::comm_monoid_add)"
@proof
  @obtain xs where "set xs = A" "distinct xs" @obtain ys where "set ys = B" "distinct ys"
  @have "distinct (xs @ ys)" @have "sum g (set (xs @ ys)) = sum g A + sum g B"
@qed

lemma sum.subset_diff: "B ⊆ A ⟹ finite A ⟹ sum g A = sum g (A - B) + (sum g B :: 'a::comm_monoid_add)"
@proof @have "A = (A - B) ∪ B" @have "(A - B) ∩ B = {}" @have "finite B" @have "finite (A - B)" @qed

lemma sum.cong [backward]:
  "A = B ⟹ (⋀x. x ∈ B ⟹ g x = h x) ⟹ sum g A = (sum h B :: 'a::comm_monoid_add)"
  using sum.infinite @proof
  @case "¬ finite B"
  @obtain xs where "set xs = B" "distinct xs" @have "map g xs = map h xs"
@qed

lemma sum.neutral [backward]: "∀x∈A. g x = 0 ⟹ sum g A = (0::'a::comm_monoid_add)"
  using sum.infinite @proof @case "¬ finite A" @prop_induct "finite A" @qed

lemma sum_exchange: "(a + b) + (c + d) = (a + c) + (b + (d::'a::comm_monoid_add))"
  by (simp add: add.assoc add.left_commute)

lemma sum.distrib: "sum (λx. g x + h x) A = sum g A + (sum h A :: 'a::comm_monoid_add)"
  using sum.infinite sum_exchange @proof @case "¬ finite A" @prop_induct "finite A" @qed

lemma sum.atLeastLessThan_Suc [rewrite]:
  "sum f {m..<Suc n} = (if n < m then 0 else sum f {m..<n} + (f n :: 'a::comm_monoid_add))"
  using add.commute @proof
  @case "n < m" @with @have "{m..<Suc n} = {}" @end
  @have "{m..<Suc n} = insert n {m..<n}"
@qed

lemma sum.atLeastLessThan_empty [rewrite]: "n ≤ m ⟹ sum f {m..<n::nat} = (0::'a::comm_monoid_add)"
@proof @have "{m..<n} = {}" @qed

lemma sum.lessThan_0 [rewrite]: "sum f {..<0::nat} = (0::'a::comm_monoid_add)" @proof @have "{..<0::nat} = {}" @qed

lemma sum.lessThan_Suc [rewrite]: "sum f {..<Suc n} = sum f {..<n} + (f n :: 'a::comm_monoid_add)"
@proof @have "{..<Suc n} = {0..<Suc n}" @have "{..<n} = {0..<n}" @qed

lemma sum.atMost_0 [rewrite]: "sum f {..0::nat} = (f 0 :: 'a::comm_monoid_add)" @proof @have "{..0} = {..<Suc 0}" @qed

lemma sum.atMost_Suc [rewrite]: "sum f {..Suc n} = sum f {..n} + (f (Suc n) :: 'a::comm_monoid_add)"
@proof @have "{..Suc n} = {..<Suc (Suc n)}" @have "{..n} = {..<Suc n}" @qed

lemma sum.atLeastAtMost_0 [rewrite]: "sum f {m..0::nat} = (if m = 0 then f 0 else 0::'a::comm_monoid_add)"
@proof @have "{m..0} = {m..<Suc 0}" @qed

lemma sum.cl_ivl_Suc [rewrite]:
  "sum f {m..Suc n} = (if Suc n < m then 0 else sum f {m..n} + (f (Suc n) :: 'a::comm_monoid_add))"
@proof @have "{m..Suc n} = {m..<Suc (Suc n)}" @have "{m..n} = {m..<Suc n}" @qed

lemma sum_list_nat [specialisation]: "Sums.sum_list ns = List.sum_list ns" @proof @induct ns @qed

section ‹Products›

definition prod_list :: "'a::monoid_mult list ⇒ 'a" where "prod_list xs = foldr (*) xs 1"

lemma prod_list.Nil [rewrite, unfold]: "prod_list [] = (1::'a::monoid_mult)" by (simp add: prod_list_def)
lemma prod_list.Cons [rewrite, unfold]: "prod_list (x # xs) = (x::'a::monoid_mult) * prod_list xs" by (simp add: prod_list_def)

lemma prod_list.append [rewrite]: "prod_list (xs @ ys) = prod_list xs * (prod_list ys :: 'a::monoid_mult)"
  by (induct xs) (simp_all add: mult.assoc)

lemma prod_list_pick: "x ∈ set xs ⟹ prod_list (map f xs) = (f x :: 'a::comm_monoid_mult) * prod_list (map f (remove1 x xs))"
  by (induct xs) (simp_all add: mult.left_commute)

lemma prod_list_permute: "mset xs = mset ys ⟹ prod_list (map f xs) = (prod_list (map f ys) :: 'a::comm_monoid_mult)"
  using prod_list_pick @proof @induct xs arbitrary ys @with
  @subgoal "xs = x # rest" @have "x ∈# mset ys" @have "mset rest = mset (remove1 x ys)" @endgoal
@end @qed

definition prod :: "('b ⇒ 'a::comm_monoid_mult) ⇒ 'b set ⇒ 'a" where
  "prod f A = (if finite A then prod_list (map f (SOME xs. set xs = A ∧ distinct xs)) else 1)"

lemma prod.infinite: "¬ finite A ⟹ prod g A = (1::'a::comm_monoid_mult)" by (simp add: prod_def)

lemma prod.distinct_set_conv_list [rewrite]: "distinct xs ⟹ prod f (set xs) = (prod_list (map f xs) :: 'a::comm_monoid_mult)"
  using prod_list_permute chosen_list @proof
  @have "mset (SOME ys. set ys = set xs ∧ distinct ys) = mset xs"
  @unfold "prod f (set xs)"
@qed

lemma prod.empty [rewrite]: "prod (f :: 'b ⇒ 'a::comm_monoid_mult) {} = 1" @proof @have "prod f (set []) = 1" @qed

lemma prod.insert_if [rewrite]:
  "finite A ⟹ prod f (insert x A) = (if x ∈ A then prod f A else (f x :: 'a::comm_monoid_mult) * prod f A)"
@proof
  @case "x ∈ A" @with @have "insert x A = A" @end
  @obtain xs where "set xs = A" "distinct xs"
  @have "prod f (set (x # xs)) = f x * prod f A"
@qed

lemma prod.insert: "finite A ⟹ x ∉ A ⟹ prod g (insert x A) = (g x :: 'a::comm_monoid_mult) * prod g A" by auto2

lemma prod.remove: "finite A ⟹ x ∈ A ⟹ prod g A = (g x :: 'a::comm_monoid_mult) * prod g (A - {x})"
@proof @have "A = insert x (A - {x})" @qed

lemma prod.union_disjoint [rewrite]:
  "finite A ⟹ finite B ⟹ A ∩ B = {} ⟹ prod g (A ∪ B) = prod g A * (prod g B :: 'a::comm_monoid_mult)"
@proof
  @obtain xs where "set xs = A" "distinct xs" @obtain ys where "set ys = B" "distinct ys"
  @have "distinct (xs @ ys)" @have "prod g (set (xs @ ys)) = prod g A * prod g B"
@qed

lemma prod.subset_diff: "B ⊆ A ⟹ finite A ⟹ prod g A = prod g (A - B) * (prod g B :: 'a::comm_monoid_mult)"
@proof @have "A = (A - B) ∪ B" @have "(A - B) ∩ B = {}" @have "finite B" @have "finite (A - B)" @qed

lemma prod.cong [backward]:
  "A = B ⟹ (⋀x. x ∈ B ⟹ g x = h x) ⟹ prod g A = (prod h B :: 'a::comm_monoid_mult)"
  using prod.infinite @proof
  @case "¬ finite B"
  @obtain xs where "set xs = B" "distinct xs" @have "map g xs = map h xs"
@qed

lemma prod.neutral [backward]: "∀x∈A. g x = 1 ⟹ prod g A = (1::'a::comm_monoid_mult)"
  using prod.infinite @proof @case "¬ finite A" @prop_induct "finite A" @qed

lemma prod_exchange: "(a * b) * (c * d) = (a * c) * (b * (d::'a::comm_monoid_mult))"
  by (simp add: mult.assoc mult.left_commute)

lemma prod.distrib: "prod (λx. g x * h x) A = prod g A * (prod h A :: 'a::comm_monoid_mult)"
  using prod.infinite prod_exchange @proof @case "¬ finite A" @prop_induct "finite A" @qed

lemma prod.atLeastLessThan_Suc [rewrite]:
  "prod f {m..<Suc n} = (if n < m then 1 else prod f {m..<n} * (f n :: 'a::comm_monoid_mult))"
  using mult.commute @proof
  @case "n < m" @with @have "{m..<Suc n} = {}" @end
  @have "{m..<Suc n} = insert n {m..<n}"
@qed

lemma prod.atLeastLessThan_empty [rewrite]: "n ≤ m ⟹ prod f {m..<n::nat} = (1::'a::comm_monoid_mult)"
@proof @have "{m..<n} = {}" @qed

lemma prod.lessThan_0 [rewrite]: "prod f {..<0::nat} = (1::'a::comm_monoid_mult)" @proof @have "{..<0::nat} = {}" @qed

lemma prod.lessThan_Suc [rewrite]: "prod f {..<Suc n} = prod f {..<n} * (f n :: 'a::comm_monoid_mult)"
@proof @have "{..<Suc n} = {0..<Suc n}" @have "{..<n} = {0..<n}" @qed

lemma prod.atMost_0 [rewrite]: "prod f {..0::nat} = (f 0 :: 'a::comm_monoid_mult)" @proof @have "{..0} = {..<Suc 0}" @qed

lemma prod.atMost_Suc [rewrite]: "prod f {..Suc n} = prod f {..n} * (f (Suc n) :: 'a::comm_monoid_mult)"
@proof @have "{..Suc n} = {..<Suc (Suc n)}" @have "{..n} = {..<Suc n}" @qed

lemma prod.atLeastAtMost_0 [rewrite]: "prod f {m..0::nat} = (if m = 0 then f 0 else 1::'a::comm_monoid_mult)"
@proof @have "{m..0} = {m..<Suc 0}" @qed

lemma prod.cl_ivl_Suc [rewrite]:
  "prod f {m..Suc n} = (if Suc n < m then 1 else prod f {m..n} * (f (Suc n) :: 'a::comm_monoid_mult))"
@proof @have "{m..Suc n} = {m..<Suc (Suc n)}" @have "{m..n} = {m..<Suc n}" @qed

section ‹Sums in ordered monoids and in semirings›

lemma sum_mono [backward]: "(⋀i. i ∈ K ⟹ f i ≤ g i) ⟹ sum f K ≤ (sum g K :: 'a::ordered_comm_monoid_add)"
  using sum.infinite @proof @case "¬ finite K" @prop_induct "finite K" @qed

lemma sum_nonneg [backward]: "(⋀x. x ∈ A ⟹ 0 ≤ f x) ⟹ (0::'a::ordered_comm_monoid_add) ≤ sum f A"
  using sum.infinite @proof @case "¬ finite A" @prop_induct "finite A" @qed

lemma sum_mono2:
  "finite B ⟹ A ⊆ B ⟹ (⋀b. b ∈ B - A ⟹ 0 ≤ f b) ⟹ sum f A ≤ (sum f B :: 'a::ordered_comm_monoid_add)"
  using sum.subset_diff @proof @have "0 ≤ sum f (B - A)" @have "sum f A ≤ sum f (B - A) + sum f A" @qed

lemma sum_constant [rewrite]: "(∑x∈A. y) = of_nat (card A) * (y::'a::semiring_1)"
  using sum.infinite card_infinite distrib_right of_nat_Suc @proof @case "¬ finite A" @prop_induct "finite A" @qed

lemma sum_distrib_left: "(r::'a::semiring_0) * sum f A = (∑n∈A. r * f n)"
  using sum.infinite distrib_left @proof @case "¬ finite A" @prop_induct "finite A" @qed

lemma sum_distrib_right: "sum f A * (r::'a::semiring_0) = (∑n∈A. f n * r)"
  using sum.infinite distrib_right @proof @case "¬ finite A" @prop_induct "finite A" @qed

lemma sum_negf: "(∑x∈A. - f x) = - (sum f A :: 'a::ab_group_add)"
  using sum.infinite @proof @case "¬ finite A" @prop_induct "finite A" @qed

lemma sum_subtractf: "(∑x∈A. f x - g x) = sum f A - (sum g A :: 'a::ab_group_add)"
  using sum.distrib sum_negf @proof @have "(∑x∈A. f x + - g x) = sum f A + (∑x∈A. - g x)" @qed

lemma sum_bounded_above: "(⋀x. x ∈ A ⟹ f x ≤ c) ⟹ sum f A ≤ of_nat (card A) * (c::'a::linordered_semidom)"
@proof @have "sum f A ≤ (∑x∈A. c)" @qed

lemma sum_bounded_below: "(⋀x. x ∈ A ⟹ c ≤ f x) ⟹ of_nat (card A) * (c::'a::linordered_semidom) ≤ sum f A"
@proof @have "(∑x∈A. c) ≤ sum f A" @qed

lemma sum_list_mono:
  "(⋀x. x ∈ set xs ⟹ f x ≤ g x) ⟹ (∑x←xs. f x) ≤ (∑x←xs. g x :: 'a::ordered_comm_monoid_add)"
@proof @induct xs @qed

lemma sum.lessThan_Suc_shift: "(∑i<Suc n. f i) = f 0 + (∑i<n. f (Suc i) :: 'a::comm_monoid_add)"
  by (induct n) (simp_all add: add.assoc)

lemma sum_list_sum_nth: "sum_list xs = (∑i=0..<length xs. xs ! i :: 'a::comm_monoid_add)"
  using sum.lessThan_Suc_shift @proof
  @have "{0..<length xs} = {..<length xs}"
  @have (@rule) "∀ys :: 'a list. sum_list ys = (∑i<length ys. ys ! i)" @with @induct ys @with
    @subgoal "ys = y # rest" @have "(∑i<length rest. (y # rest) ! Suc i) = (∑i<length rest. rest ! i)"
      @have "(∑i<Suc (length rest). (y # rest) ! i) = y + (∑i<length rest. rest ! i)"
    @endgoal
  @end @end
@qed

lemma sum.swap: "(∑i∈A. ∑j∈B. f i j) = (∑j∈B. ∑i∈A. f i j :: 'a::comm_monoid_add)"
  using sum.infinite sum.distrib @proof
  @case "¬ finite A" @with @have "(∑j∈B. ∑i∈A. f i j) = 0" @end
  @prop_induct "finite A"
@qed

section ‹Sums of natural numbers›

lemma member_le_sum: "x ∈ A ⟹ finite A ⟹ f x ≤ (sum f A :: nat)"
  using sum.remove @proof @have "sum f A = f x + sum f (A - {x})" @qed
setup ‹add_forward_prfstep_cond @{thm member_le_sum} [with_term "sum ?f ?A"]›

lemma sum_eq_0_iff: "finite A ⟹ sum f A = (0::nat) ⟷ (∀x∈A. f x = 0)" by auto2

lemma sum_diff1_nat: "sum f (A - {a}) = (if a ∈ A then sum f A - f a else sum f A :: nat)"
  using sum.remove sum.infinite @proof
  @case "a ∉ A" @with @have "A - {a} = A" @end
  @case "¬ finite A" @with @have "A = insert a (A - {a})" @end
  @have "sum f A = f a + sum f (A - {a})"
@qed

end
