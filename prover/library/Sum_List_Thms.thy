theory Sum_List_Thms
  imports Multiset_Thms
begin

text ‹Laws of the sum and the product of a list, under their usual names. The sum of natural numbers is a
  constant of its own, so a law of monoids is also declared for that.›

section ‹Computing›

lemmas [simp] = sum_list.Nil sum_list.Cons sum_list.append prod_list.Nil prod_list.Cons prod_list.append
lemmas [simp] = List.sum_list.simps List.sum_list_append List_Sums.sum_list_rev
lemmas sum_list_simps = sum_list.Nil sum_list.Cons
lemmas sum_list.eq_foldr = Sums.sum_list_def
lemmas prod_list.eq_foldr = prod_list_def

lemma sum_list.rev [simp]: "sum_list (rev xs) = (sum_list xs :: 'a::comm_monoid_add)"
  by (induct xs) (simp_all add: add.commute)

lemma sum_list_0 [simp]: "(∑x←xs. 0) = (0::'a::monoid_add)" @proof @induct xs @qed
lemma sum_list_eq_0_iff [simp]: "sum_list ns = (0::nat) ⟷ (∀n∈set ns. n = 0)" @proof @induct ns @qed
lemma sum_list_update: "k < length xs ⟹ sum_list (xs[k := x]) = sum_list xs + x - (xs ! k :: nat)" by auto2

lemmas sum_list_eq_0_nat_iff_nat = sum_list_eq_0_iff
lemmas member_le_sum_list_nat = member_le_sum_list
lemmas elem_le_sum_list_nat = elem_le_sum_list

section ‹Sums of mapped lists›

lemmas sum_list_map_remove1 = sum_list_pick

lemma sum_list_cong:
  "xs = ys ⟹ (⋀x. x ∈ set xs ⟹ f x = g x) ⟹ sum_list (map f xs) = (sum_list (map g ys) :: 'a::monoid_add)"
@proof @have "map f xs = map g xs" @qed

lemma sum_list_map_filter:
  "(⋀x. x ∈ set xs ⟹ ¬ P x ⟹ f x = 0) ⟹ sum_list (map f (filter P xs)) = (sum_list (map f xs) :: 'a::monoid_add)"
@proof @induct xs @qed

lemma sum_list_map_filter': "sum_list (map f (filter P xs)) = (∑x←xs. if P x then f x else 0::'a::monoid_add)"
@proof @induct xs @qed

lemma sum_list_nonneg: "(⋀x. x ∈ set xs ⟹ 0 ≤ x) ⟹ (0::'a::ordered_comm_monoid_add) ≤ sum_list xs"
@proof @induct xs @qed

lemma sum_list_addf: "(∑x←xs. f x + g x) = sum_list (map f xs) + (sum_list (map g xs) :: 'a::comm_monoid_add)"
  using sum_exchange @proof @induct xs @qed

lemma sum_list_const_mult: "(∑x←xs. c * f x) = (c::'a::semiring_0) * (∑x←xs. f x)"
  using distrib_left @proof @induct xs @qed

lemma sum_list_mult_const: "(∑x←xs. f x * c) = (∑x←xs. f x) * (c::'a::semiring_0)"
  using distrib_right @proof @induct xs @qed

lemma sum_list_triv: "(∑x←xs. r) = of_nat (length xs) * (r::'a::semiring_1)"
  using distrib_right of_nat_Suc @proof @induct xs @qed

lemma sum_list_replicate: "sum_list (replicate n c) = of_nat n * (c::'a::semiring_1)"
  using distrib_right of_nat_Suc @proof @induct n @qed

lemma uminus_sum_list_map: "- sum_list (map f xs) = (sum_list (map (uminus ∘ f) xs) :: 'a::ab_group_add)"
@proof @induct xs @qed

lemma sum_list_abs: "¦sum_list xs¦ ≤ (sum_list (map abs xs) :: int)" @proof @induct xs @qed

section ‹Sums over sets›

lemma sum_list_distinct_conv_sum_set: "distinct xs ⟹ sum_list (map f xs) = (sum f (set xs) :: 'a::comm_monoid_add)"
  by auto2

lemma sum.set_conv_list: "sum g (set xs) = (sum_list (map g (remdups xs)) :: 'a::comm_monoid_add)"
@proof @have "sum g (set (remdups xs)) = sum_list (map g (remdups xs))" @qed

lemma interv_sum_list_conv_sum_set_nat: "sum_list (map f [m..<n]) = (sum f (set [m..<n]) :: 'a::comm_monoid_add)"
@proof @have "distinct [m..<n]" @qed

lemma sum_set_upt_conv_sum_list_nat: "sum f (set [m..<n]) = (sum_list (map f [m..<n]) :: 'a::comm_monoid_add)"
@proof @have "distinct [m..<n]" @qed

lemma sum_list_upt [simp]: "m ≤ n ⟹ sum_list [m..<n] = ∑{m..<n}"
  using sum_set_upt_conv_sum_list_nat @proof @have "sum (λx. x) (set [m..<n]) = sum_list (map (λx. x) [m..<n])" @qed

lemma distinct_sum_list_conv_Sum: "distinct xs ⟹ sum_list xs = (∑(set xs) :: 'a::comm_monoid_add)" by auto2

section ‹Products›

lemma prod_list.rev [simp]: "prod_list (rev xs) = (prod_list xs :: 'a::comm_monoid_mult)"
  by (induct xs) (simp_all add: mult.commute)

lemma prod_list_replicate [simp]: "prod_list (replicate n c) = (c::'a::monoid_mult) ^ n" @proof @induct n @qed

end
