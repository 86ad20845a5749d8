theory Sum_Thms
  imports Sums Interval_Thms
begin

text ‹Sums and products over sets, for proofs in Isabelle's style. None of this is a rule of the search.›

section ‹Sums›

context comm_monoid_add
begin

lemma sum.insert_remove: "finite A ⟹ sum g (insert x A) = g x + sum g (A - {x})"
@proof @have "insert x A = insert x (A - {x})" @have "finite (A - {x})" @qed
lemma sum.neutral_const [simp]: "sum (λ_. 0) A = 0" by auto2
lemma sum.not_neutral_contains_not_neutral: "sum g A ≠ 0 ⟹ (⋀a. a ∈ A ⟹ g a ≠ 0 ⟹ thesis) ⟹ thesis" by auto2
lemma sum.Int_Diff: "finite A ⟹ sum g A = sum g (A ∩ B) + sum g (A - B)"
@proof @have "A = A ∩ B ∪ (A - B)" @have "A ∩ B ∩ (A - B) = {}" @have "finite (A ∩ B)" @have "finite (A - B)" @qed
lemma sum.union_inter: "finite A ⟹ finite B ⟹ sum g (A ∪ B) + sum g (A ∩ B) = sum g A + sum g B"
  using sum.Int_Diff add.assoc add.commute
@proof
  @have "sum g B = sum g (B ∩ A) + sum g (B - A)"
  @have "A ∪ B = A ∪ (B - A)"
  @have "A ∩ (B - A) = {}"
  @have "finite (B - A)"
  @have "sum g (A ∪ B) = sum g A + sum g (B - A)"
@qed

lemma sum.reindex: "inj_on h A ⟹ sum g (h ` A) = sum (g ∘ h) A"
  using sum.infinite @proof @case "finite A" @with @prop_induct "finite A" @end @have "infinite (h ` A)" @qed
lemma sum.reindex_cong: "inj_on l B ⟹ A = l ` B ⟹ (⋀x. x ∈ B ⟹ g (l x) = h x) ⟹ sum g A = sum h B"
  using sum.reindex @proof @have "sum (g ∘ l) B = sum h B" @qed
lemma sum.reindex_bij_betw: "bij_betw h S T ⟹ sum (λx. g (h x)) S = sum g T"
  using sum.reindex @proof @have "g ∘ h = (λx. g (h x))" @have "sum g (h ` S) = sum (g ∘ h) S" @qed
lemma sum.reindex_bij_witness:
  "(⋀a. a ∈ S ⟹ i (j a) = a) ⟹ (⋀a. a ∈ S ⟹ j a ∈ T) ⟹ (⋀b. b ∈ T ⟹ j (i b) = b) ⟹ (⋀b. b ∈ T ⟹ i b ∈ S) ⟹
   (⋀a. a ∈ S ⟹ h (j a) = g a) ⟹ sum g S = sum h T"
  using sum.reindex @proof @have "inj_on j S" @have "T = j ` S" @have "sum (h ∘ j) S = sum g S" @qed
lemma sum.mono_neutral_right: "finite T ⟹ S ⊆ T ⟹ ∀i∈T - S. g i = 0 ⟹ sum g T = sum g S"
  using sum.subset_diff @proof @have "sum g (T - S) = 0" @have "sum g T = sum g (T - S) + sum g S" @qed
lemma sum.mono_neutral_left: "finite T ⟹ S ⊆ T ⟹ ∀i∈T - S. g i = 0 ⟹ sum g S = sum g T"
  using sum.subset_diff @proof @have "sum g (T - S) = 0" @have "sum g T = sum g (T - S) + sum g S" @qed
lemma sum.mono_neutral_cong_right:
  "finite T ⟹ S ⊆ T ⟹ ∀i∈T - S. g i = 0 ⟹ (⋀x. x ∈ S ⟹ g x = h x) ⟹ sum g T = sum h S"
  using sum.subset_diff @proof @have "sum g (T - S) = 0" @have "sum g T = sum g (T - S) + sum g S" @qed
lemma sum.mono_neutral_cong_left:
  "finite T ⟹ S ⊆ T ⟹ ∀i∈T - S. h i = 0 ⟹ (⋀x. x ∈ S ⟹ g x = h x) ⟹ sum g S = sum h T"
  using sum.subset_diff @proof @have "sum h (T - S) = 0" @have "sum h T = sum h (T - S) + sum h S" @qed
lemma sum.inter_filter: "finite A ⟹ sum g {x ∈ A. P x} = sum (λx. if P x then g x else 0) A"
  using sum.subset_diff
@proof
  @let "h = (λx. if P x then g x else 0)"
  @let "S = {x ∈ A. P x}"
  @have "S ⊆ A"
  @have "sum h (A - S) = 0"
  @have "sum h A = sum h (A - S) + sum h S"
  @have "sum g S = sum h S"
@qed

lemma sum.If_cases: "finite A ⟹ sum (λx. if P x then h x else g x) A = sum h (A ∩ {x. P x}) + sum g (A ∩ - {x. P x})"
  using sum.Int_Diff
@proof
  @let "f = (λx. if P x then h x else g x)"
  @let "S = {x. P x}"
  @have "sum f A = sum f (A ∩ S) + sum f (A - S)"
  @have "A ∩ - S = A - S"
  @have "sum f (A ∩ S) = sum h (A ∩ S)"
  @have "sum f (A - S) = sum g (A - S)"
@qed

lemma sum.delta [simp]: "finite S ⟹ sum (λk. if k = a then b k else 0) S = (if a ∈ S then b a else 0)"
@proof @prop_induct "finite S" @qed
lemma sum.delta' [simp]: "finite S ⟹ sum (λk. if a = k then b k else 0) S = (if a ∈ S then b a else 0)"
@proof @prop_induct "finite S" @qed
lemma sum.UNION_disjoint:
  "finite I ⟹ ∀i∈I. finite (A i) ⟹ ∀i∈I. ∀j∈I. i ≠ j ⟶ A i ∩ A j = {} ⟹ sum g (⋃i∈I. A i) = sum (λx. sum g (A x)) I"
@proof
  @have (@rule) "∀J i. finite J ⟶ (∀j∈insert i J. finite (A j)) ⟶ (∀j∈J. A i ∩ A j = {}) ⟶ sum g (⋃j∈insert i J. A j) = sum g (A i) + sum g (⋃j∈J. A j)"
    @with @have "finite (⋃j∈J. A j)" @have "A i ∩ (⋃j∈J. A j) = {}" @end
  @prop_induct "finite I"
@qed

lemma sum.shift_bounds_Suc_ivl: "sum g {Suc m..<Suc n} = sum (λi. g (Suc i)) {m..<n}"
  using sum.reindex image_Suc_atLeastLessThan
@proof
  @have "inj_on Suc {m..<n}"
  @have "g ∘ Suc = (λi. g (Suc i))"
  @have "sum g (Suc ` {m..<n}) = sum (g ∘ Suc) {m..<n}"
@qed

lemma sum.shift_bounds_cl_Suc_ivl: "sum g {Suc m..Suc n} = sum (λi. g (Suc i)) {m..n}"
  using sum.shift_bounds_Suc_ivl
@proof
  @have "{m..n} = {m..<Suc n}"
  @have "{Suc m..Suc n} = {Suc m..<Suc (Suc n)}"
@qed

lemma sum.atLeast_Suc_lessThan: "m < n ⟹ sum g {m..<n} = g m + sum g {Suc m..<n}"
@proof @have "{m..<n} = insert m {Suc m..<n}" @qed
lemma sum.atLeast_Suc_atMost: "m ≤ n ⟹ sum g {m..n} = g m + sum g {Suc m..n}"
@proof @have "{m..n} = insert m {Suc m..n}" @qed
lemma sum.atLeastLessThan_concat: "m ≤ n ⟹ n ≤ p ⟹ sum g {m..<n} + sum g {n..<p} = sum g {m..<p::nat}"
@proof @have "{m..<p} = {m..<n} ∪ {n..<p}" @have "{m..<n} ∩ {n..<p} = {}" @qed
lemma sum.atLeast0_lessThan_Suc: "sum g {0..<Suc n} = sum g {0..<n} + g n" by auto2
lemma sum.atLeast0_atMost_Suc: "sum g {0..Suc n} = sum g {0..n} + g (Suc n)" by auto2

end

lemmas sum.op_ivl_Suc [simp] = Sums.sum.atLeastLessThan_Suc
lemmas sum.strong_cong = sum.cong
lemmas sum.cong_simp = sum.cong
lemmas sum_op_ivl_Suc = sum.op_ivl_Suc
lemmas sum_cl_ivl_Suc = sum.cl_ivl_Suc
lemmas sum_lessThan_Suc = sum.lessThan_Suc
lemmas sum_atMost_Suc = sum.atMost_Suc

lemmas [simp] = sum.empty sum.infinite sum.insert sum.cl_ivl_Suc sum.lessThan_Suc sum.atMost_Suc
declare sum.cong [cong]

section ‹Products›

context comm_monoid_mult
begin

lemma prod.insert_remove: "finite A ⟹ prod g (insert x A) = g x * prod g (A - {x})"
@proof @have "insert x A = insert x (A - {x})" @have "finite (A - {x})" @qed
lemma prod.neutral_const [simp]: "prod (λ_. 1) A = 1" by auto2
lemma prod.not_neutral_contains_not_neutral: "prod g A ≠ 1 ⟹ (⋀a. a ∈ A ⟹ g a ≠ 1 ⟹ thesis) ⟹ thesis" by auto2
lemma prod.Int_Diff: "finite A ⟹ prod g A = prod g (A ∩ B) * prod g (A - B)"
@proof @have "A = A ∩ B ∪ (A - B)" @have "A ∩ B ∩ (A - B) = {}" @have "finite (A ∩ B)" @have "finite (A - B)" @qed
lemma prod.union_inter: "finite A ⟹ finite B ⟹ prod g (A ∪ B) * prod g (A ∩ B) = prod g A * prod g B"
  using prod.Int_Diff mult.assoc mult.commute
@proof
  @have "prod g B = prod g (B ∩ A) * prod g (B - A)"
  @have "A ∪ B = A ∪ (B - A)"
  @have "A ∩ (B - A) = {}"
  @have "finite (B - A)"
  @have "prod g (A ∪ B) = prod g A * prod g (B - A)"
@qed

lemma prod.reindex: "inj_on h A ⟹ prod g (h ` A) = prod (g ∘ h) A"
  using prod.infinite @proof @case "finite A" @with @prop_induct "finite A" @end @have "infinite (h ` A)" @qed
lemma prod.reindex_cong: "inj_on l B ⟹ A = l ` B ⟹ (⋀x. x ∈ B ⟹ g (l x) = h x) ⟹ prod g A = prod h B"
  using prod.reindex @proof @have "prod (g ∘ l) B = prod h B" @qed
lemma prod.reindex_bij_betw: "bij_betw h S T ⟹ prod (λx. g (h x)) S = prod g T"
  using prod.reindex @proof @have "g ∘ h = (λx. g (h x))" @have "prod g (h ` S) = prod (g ∘ h) S" @qed
lemma prod.reindex_bij_witness:
  "(⋀a. a ∈ S ⟹ i (j a) = a) ⟹ (⋀a. a ∈ S ⟹ j a ∈ T) ⟹ (⋀b. b ∈ T ⟹ j (i b) = b) ⟹ (⋀b. b ∈ T ⟹ i b ∈ S) ⟹
   (⋀a. a ∈ S ⟹ h (j a) = g a) ⟹ prod g S = prod h T"
  using prod.reindex @proof @have "inj_on j S" @have "T = j ` S" @have "prod (h ∘ j) S = prod g S" @qed
lemma prod.mono_neutral_right: "finite T ⟹ S ⊆ T ⟹ ∀i∈T - S. g i = 1 ⟹ prod g T = prod g S"
  using prod.subset_diff @proof @have "prod g (T - S) = 1" @have "prod g T = prod g (T - S) * prod g S" @qed
lemma prod.mono_neutral_left: "finite T ⟹ S ⊆ T ⟹ ∀i∈T - S. g i = 1 ⟹ prod g S = prod g T"
  using prod.subset_diff @proof @have "prod g (T - S) = 1" @have "prod g T = prod g (T - S) * prod g S" @qed
lemma prod.mono_neutral_cong_right:
  "finite T ⟹ S ⊆ T ⟹ ∀i∈T - S. g i = 1 ⟹ (⋀x. x ∈ S ⟹ g x = h x) ⟹ prod g T = prod h S"
  using prod.subset_diff @proof @have "prod g (T - S) = 1" @have "prod g T = prod g (T - S) * prod g S" @qed
lemma prod.mono_neutral_cong_left:
  "finite T ⟹ S ⊆ T ⟹ ∀i∈T - S. h i = 1 ⟹ (⋀x. x ∈ S ⟹ g x = h x) ⟹ prod g S = prod h T"
  using prod.subset_diff @proof @have "prod h (T - S) = 1" @have "prod h T = prod h (T - S) * prod h S" @qed
lemma prod.inter_filter: "finite A ⟹ prod g {x ∈ A. P x} = prod (λx. if P x then g x else 1) A"
  using prod.subset_diff
@proof
  @let "h = (λx. if P x then g x else 1)"
  @let "S = {x ∈ A. P x}"
  @have "S ⊆ A"
  @have "prod h (A - S) = 1"
  @have "prod h A = prod h (A - S) * prod h S"
  @have "prod g S = prod h S"
@qed

lemma prod.If_cases:
  "finite A ⟹ prod (λx. if P x then h x else g x) A = prod h (A ∩ {x. P x}) * prod g (A ∩ - {x. P x})"
  using prod.Int_Diff
@proof
  @let "f = (λx. if P x then h x else g x)"
  @let "S = {x. P x}"
  @have "prod f A = prod f (A ∩ S) * prod f (A - S)"
  @have "A ∩ - S = A - S"
  @have "prod f (A ∩ S) = prod h (A ∩ S)"
  @have "prod f (A - S) = prod g (A - S)"
@qed

lemma prod.delta [simp]: "finite S ⟹ prod (λk. if k = a then b k else 1) S = (if a ∈ S then b a else 1)"
@proof @prop_induct "finite S" @qed
lemma prod.delta' [simp]: "finite S ⟹ prod (λk. if a = k then b k else 1) S = (if a ∈ S then b a else 1)"
@proof @prop_induct "finite S" @qed
lemma prod.UNION_disjoint:
  "finite I ⟹ ∀i∈I. finite (A i) ⟹ ∀i∈I. ∀j∈I. i ≠ j ⟶ A i ∩ A j = {} ⟹ prod g (⋃i∈I. A i) =
   prod (λx. prod g (A x)) I"
@proof
  @have (@rule) "∀J i. finite J ⟶ (∀j∈insert i J. finite (A j)) ⟶ (∀j∈J. A i ∩ A j = {}) ⟶ prod g (⋃j∈insert i J. A j) = prod g (A i) * prod g (⋃j∈J. A j)"
    @with @have "finite (⋃j∈J. A j)" @have "A i ∩ (⋃j∈J. A j) = {}" @end
  @prop_induct "finite I"
@qed

lemma prod.shift_bounds_Suc_ivl: "prod g {Suc m..<Suc n} = prod (λi. g (Suc i)) {m..<n}"
  using prod.reindex image_Suc_atLeastLessThan
@proof
  @have "inj_on Suc {m..<n}"
  @have "g ∘ Suc = (λi. g (Suc i))"
  @have "prod g (Suc ` {m..<n}) = prod (g ∘ Suc) {m..<n}"
@qed

lemma prod.shift_bounds_cl_Suc_ivl: "prod g {Suc m..Suc n} = prod (λi. g (Suc i)) {m..n}"
  using prod.shift_bounds_Suc_ivl
@proof
  @have "{m..n} = {m..<Suc n}"
  @have "{Suc m..Suc n} = {Suc m..<Suc (Suc n)}"
@qed

lemma prod.atLeast_Suc_lessThan: "m < n ⟹ prod g {m..<n} = g m * prod g {Suc m..<n}"
@proof @have "{m..<n} = insert m {Suc m..<n}" @qed
lemma prod.atLeast_Suc_atMost: "m ≤ n ⟹ prod g {m..n} = g m * prod g {Suc m..n}"
@proof @have "{m..n} = insert m {Suc m..n}" @qed
lemma prod.atLeastLessThan_concat: "m ≤ n ⟹ n ≤ p ⟹ prod g {m..<n} * prod g {n..<p} = prod g {m..<p::nat}"
@proof @have "{m..<p} = {m..<n} ∪ {n..<p}" @have "{m..<n} ∩ {n..<p} = {}" @qed
lemma prod.atLeast0_lessThan_Suc: "prod g {0..<Suc n} = prod g {0..<n} * g n" by auto2
lemma prod.atLeast0_atMost_Suc: "prod g {0..Suc n} = prod g {0..n} * g (Suc n)" by auto2

end

lemmas prod.op_ivl_Suc [simp] = Sums.prod.atLeastLessThan_Suc
lemmas prod.strong_cong = prod.cong
lemmas prod.cong_simp = prod.cong
lemmas prod_op_ivl_Suc = prod.op_ivl_Suc
lemmas prod_cl_ivl_Suc = prod.cl_ivl_Suc
lemmas prod_lessThan_Suc = prod.lessThan_Suc
lemmas prod_atMost_Suc = prod.atMost_Suc

lemmas [simp] = prod.empty prod.infinite prod.insert prod.cl_ivl_Suc prod.lessThan_Suc prod.atMost_Suc
declare prod.cong [cong]

section ‹Sums in ordered monoids and in rings›

lemmas sum.commute = sum.swap
lemmas sum_head_upt_Suc = sum.atLeast_Suc_lessThan
lemmas sum_head_Suc = sum.atLeast_Suc_atMost
lemmas sum_shift_bounds_Suc_ivl = sum.shift_bounds_Suc_ivl
lemmas sum_shift_bounds_cl_Suc_ivl = sum.shift_bounds_cl_Suc_ivl
lemmas sum_add_nat_ivl = sum.atLeastLessThan_concat
lemmas sum_lessThan_Suc_shift = sum.lessThan_Suc_shift
lemma sum_nonpos: "(⋀x. x ∈ A ⟹ f x ≤ 0) ⟹ sum f A ≤ (0::'a::ordered_comm_monoid_add)"
@proof @have "sum f A ≤ sum (λ_. 0) A" @have "sum (λ_. 0) A = (0::'a)" @qed
lemma sum_strict_mono:
  "finite A ⟹ A ≠ {} ⟹ (⋀x. x ∈ A ⟹ f x < g x) ⟹ sum f A < (sum g A :: 'a::ordered_cancel_comm_monoid_add)"
  using sum.remove add_less_le_mono
@proof
  @obtain a where "a ∈ A"
  @have "sum f (A - {a}) ≤ sum g (A - {a})"
  @have "f a + sum f (A - {a}) < g a + sum g (A - {a})"
@qed

lemma sum_diff: "finite A ⟹ B ⊆ A ⟹ sum f (A - B) = sum f A - (sum f B :: 'a::ab_group_add)"
  using sum.subset_diff @proof @have "sum f A = sum f (A - B) + sum f B" @qed
lemma sum_diff1: "finite A ⟹ sum f (A - {a}) = (if a ∈ A then sum f A - f a else sum f A :: 'a::ab_group_add)"
  using sum.remove @proof @case "a ∉ A" @with @have "A - {a} = A" @end @have "sum f A = f a + sum f (A - {a})" @qed
lemma of_nat_sum [simp]: "of_nat (sum f A) = (∑x∈A. of_nat (f x) :: 'a::semiring_1)"
  using sum.infinite of_nat_add @proof @case "infinite A" @prop_induct "finite A" @qed
lemmas int_sum = of_nat_sum
lemma prod_constant [simp]: "(∏x∈A. y) = (y::'a::comm_monoid_mult) ^ card A"
  using prod.infinite @proof @case "infinite A" @prop_induct "finite A" @qed
lemma prod_zero_iff [simp]: "finite A ⟹ prod f A = (0::'a::semidom) ⟷ (∃a∈A. f a = 0)"
@proof @prop_induct "finite A" @qed
lemma prod_pos: "(⋀a. a ∈ A ⟹ 0 < f a) ⟹ (0::'a::linordered_semidom) < prod f A"
  using prod.infinite @proof @have "(0::'a) < 1" @case "infinite A" @prop_induct "finite A" @qed
lemma prod_nonneg: "(⋀a. a ∈ A ⟹ 0 ≤ f a) ⟹ (0::'a::linordered_semidom) ≤ prod f A"
  using prod.infinite @proof @have "(0::'a) < 1" @case "infinite A" @prop_induct "finite A" @qed
lemma dvd_prodI [intro]: "finite A ⟹ a ∈ A ⟹ f a dvd (prod f A :: 'a::comm_semiring_1)"
  using prod.remove @proof @have "prod f A = f a * prod f (A - {a})" @qed
lemma dvd_sum: "(⋀i. i ∈ A ⟹ d dvd f i) ⟹ d dvd (sum f A :: 'a::comm_semiring_1)"
  using sum.infinite @proof @case "infinite A" @prop_induct "finite A" @qed
lemma sum_strict_mono_ex1:
  "finite A ⟹ ∀x∈A. f x ≤ g x ⟹ ∃a∈A. f a < g a ⟹ sum f A < (sum g A :: 'a::ordered_cancel_comm_monoid_add)"
  using sum.remove add_less_le_mono
@proof
  @obtain a where "a ∈ A" "f a < g a"
  @have "sum f (A - {a}) ≤ sum g (A - {a})"
  @have "f a + sum f (A - {a}) < g a + sum g (A - {a})"
@qed

lemma sum_mono3: "finite B ⟹ A ⊆ B ⟹ ∀x∈B - A. 0 ≤ f x ⟹ sum f A ≤ (sum f B :: 'a::ordered_comm_monoid_add)"
  using sum.subset_diff @proof @have "0 ≤ sum f (B - A)" @have "sum f A ≤ sum f (B - A) + sum f A" @qed
lemma sum_product: "sum f A * sum g B = (∑i∈A. ∑j∈B. f i * g j :: 'a::semiring_0)"
  using sum_distrib_right sum_distrib_left @proof @have "sum f A * sum g B = (∑i∈A. f i * sum g B)" @qed
lemma sum_abs [iff]: "¦sum f A¦ ≤ (∑i∈A. ¦f i¦ :: int)"
  using sum.infinite @proof @case "infinite A" @prop_induct "finite A" @qed
lemma sum_atMost_Suc_shift: "(∑i≤Suc n. f i) = f 0 + (∑i≤n. f (Suc i) :: 'a::comm_monoid_add)"
  using sum.lessThan_Suc_shift @proof @have "{..Suc n} = {..<Suc (Suc n)}" @have "{..n} = {..<Suc n}" @qed
lemmas sum.atMost_Suc_shift = sum_atMost_Suc_shift
lemma power_sum: "c ^ sum f A = (∏a∈A. c ^ f a :: 'a::comm_monoid_mult)"
  using sum.infinite prod.infinite @proof @case "infinite A" @prop_induct "finite A" @qed
lemma sum_Un: "finite A ⟹ finite B ⟹ sum f (A ∪ B) = sum f A + sum f B - (sum f (A ∩ B) :: 'a::ab_group_add)"
  using sum.union_inter @proof @have "sum f (A ∪ B) + sum f (A ∩ B) = sum f A + sum f B" @qed
lemma sum_nonneg_eq_0_iff:
  "finite A ⟹ (⋀x. x ∈ A ⟹ 0 ≤ f x) ⟹ sum f A = (0::'a::ordered_comm_monoid_add) ⟷ (∀x∈A. f x = 0)"
  using sum.remove add_nonneg_eq_0_iff
@proof
  @case "∀x∈A. f x = 0"
  @obtain a where "a ∈ A" "f a ≠ 0"
  @have "0 ≤ sum f (A - {a})"
  @have "sum f A = f a + sum f (A - {a})"
@qed

lemma sum_pos: "finite I ⟹ I ≠ {} ⟹ (⋀i. i ∈ I ⟹ 0 < f i) ⟹ (0::'a::ordered_comm_monoid_add) < sum f I"
  using sum.remove add_pos_nonneg
@proof
  @obtain a where "a ∈ I"
  @have "0 ≤ sum f (I - {a})"
  @have "sum f I = f a + sum f (I - {a})"
@qed

lemma sum_Suc_diff: "m ≤ Suc n ⟹ (∑i=m..n. f (Suc i) - f i) = f (Suc n) - (f m :: int)" @proof @induct n @qed
lemma sum_lessThan_telescope: "(∑n<m. f (Suc n) - f n) = f m - (f 0 :: int)" @proof @induct m @qed
lemma prod_mono: "(⋀i. i ∈ A ⟹ 0 ≤ f i ∧ f i ≤ g i) ⟹ prod f A ≤ (prod g A :: 'a::linordered_semidom)"
  using prod.infinite mult_mono' prod_nonneg
@proof
  @case "infinite A"
  @have (@rule) "∀B. B ⊆ A ⟶ 0 ≤ prod f B"
  @have (@rule) "∀B x. insert x B ⊆ A ⟶ prod f B ≤ prod g B ⟶ f x * prod f B ≤ g x * prod g B" @with @have "B ⊆ A"
    @have "0 ≤ prod f B" @end
  @have (@rule) "∀B. finite B ⟶ B ⊆ A ⟶ prod f B ≤ prod g B" @with @prop_induct "finite B" @end
  @have "A ⊆ A"
@qed

lemma prod_power_distrib: "prod f A ^ n = (∏x∈A. f x ^ n :: 'a::comm_semiring_1)"
  using prod.infinite @proof @case "infinite A" @prop_induct "finite A" @qed
lemma of_nat_prod [simp]: "of_nat (prod f A) = (∏x∈A. of_nat (f x) :: 'a::comm_semiring_1)"
  using prod.infinite of_nat_mult @proof @case "infinite A" @prop_induct "finite A" @qed

declare sum_constant [simp]

section ‹Sums of natural numbers, and counting›

lemma sum_diff_nat: "finite B ⟹ B ⊆ A ⟹ sum f (A - B) = sum f A - (sum f B :: nat)"
  using sum.subset_diff sum.infinite finite_Diff2
@proof
  @case "infinite A" @with @have "infinite (A - B)" @end
  @have "sum f A = sum f (A - B) + sum f B"
@qed

lemma sum_Un_nat: "finite A ⟹ finite B ⟹ sum f (A ∪ B) = sum f A + sum f B - (sum f (A ∩ B) :: nat)"
  using sum.union_inter @proof @have "sum f (A ∪ B) + sum f (A ∩ B) = sum f A + sum f B" @qed
lemma sum_Suc: "(∑x∈A. Suc (f x)) = sum f A + card A"
  using sum.infinite @proof @case "infinite A" @prop_induct "finite A" @qed
lemma card_eq_sum: "card A = (∑x∈A. 1)" by auto2
lemma card_UN_disjoint:
  "finite I ⟹ ∀i∈I. finite (A i) ⟹ ∀i∈I. ∀j∈I. i ≠ j ⟶ A i ∩ A j = {} ⟹ card (⋃i∈I. A i) = (∑i∈I. card (A i))"
@proof
  @have (@rule) "∀J i. finite J ⟶ (∀j∈insert i J. finite (A j)) ⟶ (∀j∈J. A i ∩ A j = {}) ⟶ card (⋃j∈insert i J. A j) = card (A i) + card (⋃j∈J. A j)"
    @with @have "finite (⋃j∈J. A j)" @have "A i ∩ (⋃j∈J. A j) = {}" @end
  @prop_induct "finite I"
@qed

lemma card_UN_le: "finite I ⟹ card (⋃i∈I. A i) ≤ (∑i∈I. card (A i))"
  using card_Un_le
@proof
  @have (@rule) "∀J i. card (⋃j∈insert i J. A j) ≤ card (A i) + card (⋃j∈J. A j)"
  @prop_induct "finite I"
@qed

lemma sum_subtractf_nat: "(⋀x. x ∈ A ⟹ g x ≤ f x) ⟹ (∑x∈A. f x - g x) = sum f A - (sum g A :: nat)"
  using sum.infinite
@proof
  @case "infinite A"
  @have (@rule) "∀B. finite B ⟶ (∀x∈B. g x ≤ f x) ⟶ (∑x∈B. f x - g x) + sum g B = sum f B" @with
    @prop_induct "finite B" @end
  @have "(∑x∈A. f x - g x) + sum g A = sum f A"
@qed

lemma sum_SucD: "sum f A = Suc n ⟹ ∃a∈A. 0 < f a" @proof @contradiction @have "sum f A = 0" @qed
lemma card_Union_disjoint: "pairwise disjnt C ⟹ (⋀A. A ∈ C ⟹ finite A) ⟹ card (⋃C) = sum card C"
  using card_UN_disjoint sum.infinite finite_UnionD
@proof
  @case "infinite C" @with @have "infinite (⋃C)" @end
  @have "(λx. x) ` C = C"
  @have "∀i∈C. ∀j∈C. i ≠ j ⟶ i ∩ j = {}"
  @have "card (⋃i∈C. i) = (∑i∈C. card i)"
@qed

lemma card_SigmaI [simp]: "finite A ⟹ ∀a∈A. finite (B a) ⟹ card (Sigma A B) = (∑a∈A. card (B a))"
  using card_UN_disjoint Sigma_unfold
@proof
  @have "∀a. card (Pair a ` B a) = card (B a)" @with @have "inj_on (Pair a) (B a)" @end
  @have "∀i∈A. ∀j∈A. i ≠ j ⟶ Pair i ` B i ∩ Pair j ` B j = {}"
  @have "∀i∈A. finite (Pair i ` B i)"
  @have "card (⋃x∈A. Pair x ` B x) = (∑x∈A. card (Pair x ` B x))"
@qed

lemma prod_pos_nat_iff [simp]: "finite A ⟹ 0 < prod f A ⟷ (∀a∈A. (0::nat) < f a)" @proof @prop_induct "finite A" @qed
lemma gauss_sum_nat: "(∑i=0..n. i) = n * Suc n div 2"
@proof @have "2 * (∑i=0..n. i) = n * Suc n" @with @induct n @end @qed

declare sum_eq_0_iff [simp]

end
