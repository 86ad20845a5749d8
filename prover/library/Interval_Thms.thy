theory Interval_Thms
  imports Cardinality_Thms
begin

text ‹Intervals in any order, and those of numbers. None of this is a rule of the search.›

section ‹Members›

lemma lessThan_iff [iff]: "i ∈ {..<k} ⟷ i < k" by auto2
lemma atLeastAtMost_iff [simp]: "i ∈ {l..u} ⟷ l ≤ i ∧ i ≤ u" by auto2
lemma atLeastLessThan_iff [simp]: "i ∈ {l..<u} ⟷ l ≤ i ∧ i < u" by auto2
lemma atLeastAtMost_def: "{l..u} = {l..} ∩ {..u}" by auto2
lemma atLeastLessThan_def: "{l..<u} = {l..} ∩ {..<u}" by auto2
lemma greaterThanAtMost_def: "{l<..u} = {l<..} ∩ {..u}" by auto2
lemma greaterThanLessThan_def: "{l<..<u} = {l<..} ∩ {..<u}" by auto2

lemmas [iff] = atMost_iff greaterThan_iff atLeast_iff
lemmas [simp] = greaterThanAtMost_iff greaterThanLessThan_iff

section ‹Empty intervals, and comparisons›

context order
begin

lemma atLeastatMost_empty [simp]: "b < a ⟹ {a..b} = {}" by auto2
lemma atLeastatMost_empty_iff [simp]: "{a..b} = {} ⟷ ¬ a ≤ b" @proof @have "a ≤ b ⟶ a ∈ {a..b}" @qed
lemma atLeastatMost_empty_iff2 [simp]: "{} = {a..b} ⟷ ¬ a ≤ b" by (simp add: atLeastatMost_empty_iff)
lemma atLeastLessThan_empty [simp]: "b ≤ a ⟹ {a..<b} = {}" by auto2
lemma atLeastLessThan_empty_iff [simp]: "{a..<b} = {} ⟷ ¬ a < b" @proof @have "a < b ⟶ a ∈ {a..<b}" @qed
lemma atLeastLessThan_empty_iff2 [simp]: "{} = {a..<b} ⟷ ¬ a < b" by (simp add: atLeastLessThan_empty_iff)
lemma greaterThanAtMost_empty [simp]: "l ≤ k ⟹ {k<..l} = {}" by auto2
lemma greaterThanAtMost_empty_iff [simp]: "{k<..l} = {} ⟷ ¬ k < l" @proof @have "k < l ⟶ l ∈ {k<..l}" @qed
lemma greaterThanLessThan_empty [simp]: "l ≤ k ⟹ {k<..<l} = {}" by auto2
lemma atLeastAtMost_singleton [simp]: "{a..a} = {a}" by auto2
lemma atLeastatMost_subset_iff [simp]: "{a..b} ⊆ {c..d} ⟷ ¬ a ≤ b ∨ c ≤ a ∧ b ≤ d"
@proof @have "a ≤ b ⟶ a ∈ {a..b} ∧ b ∈ {a..b}" @qed
lemma atMost_subset_iff [iff]: "{..x} ⊆ {..y} ⟷ x ≤ y" @proof @have "x ∈ {..x}" @qed
lemma atMost_eq_iff [iff]: "{..x} = {..y} ⟷ x = y" @proof @have "x ∈ {..x}" @have "y ∈ {..y}" @qed
lemma atLeast_subset_iff [iff]: "{x..} ⊆ {y..} ⟷ y ≤ x" @proof @have "x ∈ {x..}" @qed
lemma atLeast_eq_iff [iff]: "{x..} = {y..} ⟷ x = y" @proof @have "x ∈ {x..}" @have "y ∈ {y..}" @qed
lemma single_Diff_lessThan [simp]: "{k} - {..<k} = {k}" by auto2

end

context linorder
begin

lemma lessThan_subset_iff [iff]: "{..<x} ⊆ {..<y} ⟷ x ≤ y" @proof @have "y ∉ {..<y}" @have "y < x ⟶ y ∈ {..<x}" @qed
lemma lessThan_eq_iff [iff]: "{..<x} = {..<y} ⟷ x = y"
@proof @have "y < x ⟶ y ∈ {..<x}" @have "x < y ⟶ x ∈ {..<y}" @qed
lemma ivl_subset [simp]: "{i..<j} ⊆ {m..<n} ⟷ j ≤ i ∨ m ≤ i ∧ j ≤ n"
@proof @have "i < j ⟶ i ∈ {i..<j}" @have "i ≤ n ⟶ n < j ⟶ n ∈ {i..<j}" @qed
lemma ivl_diff [simp]: "i ≤ n ⟹ {i..<m} - {i..<n} = {n..<m}" by auto2
lemma lessThan_minus_lessThan [simp]: "{..<n} - {..<m} = {m..<n}" by auto2
lemma Compl_lessThan [simp]: "- {..<k} = {k..}" by auto2
lemma Compl_atMost [simp]: "- {..k} = {k<..}" by auto2
lemma Compl_atLeast [simp]: "- {k..} = {..<k}" by auto2
lemma Compl_greaterThan [simp]: "- {k<..} = {..k}" by auto2
lemma Int_atLeastAtMost [simp]: "{a..b} ∩ {c..d} = {max a c..min b d}" by auto2
lemma Int_atLeastLessThan [simp]: "{a..<b} ∩ {c..<d} = {max a c..<min b d}" by auto2
lemma Int_atMost [simp]: "{..a} ∩ {..b} = {..min a b}" by auto2
lemma ivl_disj_un_two:
  "l < m ⟹ m ≤ u ⟹ {l<..<m} ∪ {m..<u} = {l<..<u}"
  "l ≤ m ⟹ m < u ⟹ {l<..m} ∪ {m<..<u} = {l<..<u}"
  "l ≤ m ⟹ m ≤ u ⟹ {l..<m} ∪ {m..<u} = {l..<u}"
  "l ≤ m ⟹ m < u ⟹ {l..m} ∪ {m<..<u} = {l..<u}"
  "l < m ⟹ m ≤ u ⟹ {l<..<m} ∪ {m..u} = {l<..u}"
  "l ≤ m ⟹ m ≤ u ⟹ {l<..m} ∪ {m<..u} = {l<..u}"
  "l ≤ m ⟹ m ≤ u ⟹ {l..<m} ∪ {m..u} = {l..u}"
  "l ≤ m ⟹ m ≤ u ⟹ {l..m} ∪ {m<..u} = {l..u}"
  by auto2+

end

lemma Icc_eq_Icc [simp]: "{l..h} = {l'..h'} ⟷ l = l' ∧ h = h' ∨ ¬ l ≤ h ∧ ¬ l' ≤ (h'::'a::order)"
@proof @have "l ≤ h ⟶ l ∈ {l..h} ∧ h ∈ {l..h}" @have "l' ≤ h' ⟶ l' ∈ {l'..h'} ∧ h' ∈ {l'..h'}" @qed

context linorder
begin

lemma atLeastLessThan_subset_iff: "{a..<b} ⊆ {c..<d} ⟹ b ≤ a ∨ c ≤ a ∧ b ≤ d" by (simp add: ivl_subset)
lemma greaterThan_subset_iff [iff]: "{x<..} ⊆ {y<..} ⟷ y ≤ x" @proof @have "x < y ⟶ y ∈ {x<..}" @qed
lemma lessThan_strict_subset_iff: "{..<m} ⊂ {..<n} ⟷ m < n" by (simp add: lessThan_subset_iff lessThan_eq_iff)
lemma atLeastAtMost_singleton_iff [simp]: "{a..b} = {c} ⟷ a = b ∧ b = c"
@proof @have "a ≤ b ⟶ a ∈ {a..b} ∧ b ∈ {a..b}" @qed
lemma ivl_disj_un_singleton:
  "{l} ∪ {l<..} = {l..}"
  "{..<u} ∪ {u} = {..u}"
  "l < u ⟹ {l} ∪ {l<..<u} = {l..<u}"
  "l < u ⟹ {l<..<u} ∪ {u} = {l<..u}"
  "l ≤ u ⟹ {l} ∪ {l<..u} = {l..u}"
  "l ≤ u ⟹ {l..<u} ∪ {u} = {l..u}"
  by auto2+
lemma ivl_disj_un_one:
  "l < u ⟹ {..l} ∪ {l<..<u} = {..<u}"
  "l ≤ u ⟹ {..<l} ∪ {l..<u} = {..<u}"
  "l ≤ u ⟹ {..l} ∪ {l<..u} = {..u}"
  "l ≤ u ⟹ {..<l} ∪ {l..u} = {..u}"
  "l ≤ u ⟹ {l<..u} ∪ {u<..} = {l<..}"
  "l < u ⟹ {l<..<u} ∪ {u..} = {l<..}"
  "l ≤ u ⟹ {l..u} ∪ {u<..} = {l..}"
  "l ≤ u ⟹ {l..<u} ∪ {u..} = {l..}"
  by auto2+
lemma ivl_disj_int:
  "{..l} ∩ {l<..<u} = {}"
  "{..<l} ∩ {l..<u} = {}"
  "{..l} ∩ {l<..u} = {}"
  "{..<l} ∩ {l..u} = {}"
  "{l..<m} ∩ {m..<u} = {}"
  "{l..m} ∩ {m<..<u} = {}"
  "{l..<m} ∩ {m..u} = {}"
  "{l..m} ∩ {m<..u} = {}"
  by auto2+

end

lemmas ivl_disj_un = ivl_disj_un_singleton ivl_disj_un_one ivl_disj_un_two

section ‹Intervals of natural numbers›

lemma finite_lessThan [iff]: "finite {..<k::nat}" by auto2
lemma finite_greaterThanLessThan [iff]: "finite {l<..<u::nat}" by auto2
lemma finite_greaterThanAtMost [iff]: "finite {l<..u::nat}" by auto2
lemma card_greaterThanAtMost [simp]: "card {l<..u} = u - l" by auto2
lemma card_greaterThanLessThan [simp]: "card {l<..<u} = u - Suc l" by auto2
lemma atMost_0 [simp]: "{..0} = {0::nat}" by auto2
lemma atLeast_0 [simp]: "{0::nat..} = UNIV" by auto2
lemma lessThan_Suc: "{..<Suc k} = insert k {..<k}" by auto2
lemma atMost_Suc: "{..Suc k} = insert (Suc k) {..k}" by auto2
lemma lessThan_Suc_atMost: "{..<Suc k} = {..k}" by auto2
lemma lessThan_empty_iff: "{..<n::nat} = {} ⟷ n = 0" @proof @have "0 < n ⟶ 0 ∈ {..<n}" @qed
lemma lessThan_atLeast0: "{..<n} = {0::nat..<n}" by auto2
lemma atMost_atLeast0: "{..n} = {0::nat..n}" by auto2
lemma atLeast0AtMost: "{0..n} = {..n::nat}" by auto2
lemma atLeastLessThan0: "{m..<0::nat} = {}" by auto2
lemma atLeastLessThan_singleton [simp]: "{m..<Suc m} = {m}" by auto2
lemma atLeastLessThanSuc: "{m..<Suc n} = (if m ≤ n then insert n {m..<n} else {})" by auto2
lemma atLeast0_lessThan_Suc: "{0..<Suc n} = insert n {0..<n}" by auto2
lemma atLeast0_atMost_Suc: "{0..Suc n} = insert (Suc n) {0..n}" by auto2
lemma atLeastAtMostSuc_conv: "m ≤ Suc n ⟹ {m..Suc n} = insert (Suc n) {m..n}" by auto2
lemma atLeastAtMost_insertL: "m ≤ n ⟹ insert m {Suc m..n} = {m..n}" by auto2
lemma Icc_eq_insert_lb_nat: "m ≤ n ⟹ {m..n} = insert m {Suc m..n}" by auto2
lemma image_Suc_atLeastLessThan [simp]: "Suc ` {i..<j} = {Suc i..<Suc j}"
@proof @have "∀x∈{Suc i..<Suc j}. x ∈ Suc ` {i..<j}" @with @have "x = Suc (x - 1)" @have "x - 1 ∈ {i..<j}" @end @qed

lemma image_Suc_atLeastAtMost [simp]: "Suc ` {i..j} = {Suc i..Suc j}"
  using image_Suc_atLeastLessThan
@proof
  @have "{i..j} = {i..<Suc j}"
  @have "{Suc i..Suc j} = {Suc i..<Suc (Suc j)}"
@qed

lemma image_Suc_lessThan: "Suc ` {..<n} = {1..n}"
  using image_Suc_atLeastLessThan @proof @have "{..<n} = {0..<n}" @have "{1..n} = {Suc 0..<Suc n}" @qed
lemma lessThan_Suc_eq_insert_0: "{..<Suc n} = insert 0 (Suc ` {..<n})" by (simp add: image_Suc_lessThan)
lemma atLeast0_lessThan_Suc_eq_insert_0: "{0..<Suc n} = insert 0 (Suc ` {0..<n})"
  by (simp add: lessThan_Suc_eq_insert_0)
lemma image_add_atLeastLessThan: "(λn::nat. n + k) ` {i..<j} = {i + k..<j + k}"
@proof
  @have "∀x∈{i + k..<j + k}. x ∈ (λn. n + k) ` {i..<j}" @with @have "x = x - k + k" @have "x - k ∈ {i..<j}" @end
@qed

lemma subset_eq_atLeast0_lessThan_finite: "N ⊆ {0..<n::nat} ⟹ finite N" by auto2
lemma all_nat_less_eq: "(∀m<n. P m) ⟷ (∀m∈{0..<n::nat}. P m)" by auto2
lemma ex_nat_less_eq: "(∃m<n. P m) ⟷ (∃m∈{0..<n::nat}. P m)" by auto2
lemma zero_notin_Suc_image [simp]: "0 ∉ Suc ` A" by auto2
lemma image_Suc_atMost: "Suc ` {..n} = {1..Suc n}" using image_Suc_lessThan @proof @have "{..n} = {..<Suc n}" @qed
lemma atMost_Suc_eq_insert_0: "{..Suc n} = insert 0 (Suc ` {..n})" by (simp add: image_Suc_atMost)
lemma atLeastLessThan_add_Un: "i ≤ j ⟹ {i..<j + k} = {i..<j} ∪ {j..<j + k::nat}" by auto2
lemma atLeast_Suc_greaterThan: "{Suc k..} = {k<..}" by auto2
lemma subset_eq_atLeast0_atMost_finite: "N ⊆ {0..n::nat} ⟹ finite N" by auto2
lemma subset_eq_atLeast0_lessThan_card: "N ⊆ {0..<n} ⟹ card N ≤ n" by auto2
lemma infinite_Ici [simp]: "infinite {a::nat..}"
@proof @contradiction @have "a ∈ {a..}" @have "Suc (Max {a..}) ∈ {a..}" @qed
lemma infinite_Ioi [simp]: "infinite {a::nat<..}" using infinite_Ici @proof @have "{a<..} = {Suc a..}" @qed
lemma UN_lessThan_UNIV: "(⋃m::nat. {..<m}) = UNIV" @proof @have "∀x::nat. x ∈ {..<Suc x}" @qed

lemmas [simp] = lessThan_0 card_lessThan card_atMost card_atLeastLessThan card_atLeastAtMost
lemmas [iff] = finite_atMost finite_atLeastLessThan finite_atLeastAtMost

section ‹Intervals of integers›

lemma atLeastLessThan_int: "{l..<u} = (λn. l + int n) ` {..<nat (u - l)}"
@proof
  @have "∀x∈{l..<u}. x ∈ (λn. l + int n) ` {..<nat (u - l)}" @with @have "x = l + int (nat (x - l))"
    @have "nat (x - l) ∈ {..<nat (u - l)}" @end
@qed

lemma atLeastLessThanPlusOne_atLeastAtMost_int: "{l..<u + 1} = {l..u::int}" by auto2
lemma atLeastPlusOneAtMost_greaterThanAtMost_int: "{l + 1..u} = {l<..u::int}" by auto2
lemma atLeastAtMostPlus1_int_conv: "m ≤ 1 + n ⟹ {m..1 + n} = insert (1 + n) {m..n::int}" by auto2
lemma finite_atLeastLessThan_int [iff]: "finite {l..<u::int}" by (simp add: atLeastLessThan_int)
lemma finite_atLeastAtMost_int [iff]: "finite {l..u::int}"
  using finite_atLeastLessThan_int @proof @have "{l..u} = {l..<u + 1}" @qed
lemma finite_greaterThanAtMost_int [iff]: "finite {l<..u::int}"
  using finite_atLeastAtMost_int @proof @have "{l<..u} ⊆ {l..u}" @have "finite {l..u}" @qed
lemma finite_greaterThanLessThan_int [iff]: "finite {l<..<u::int}"
  using finite_atLeastAtMost_int @proof @have "{l<..<u} ⊆ {l..u}" @have "finite {l..u}" @qed
lemma card_atLeastLessThan_int [simp]: "card {l..<u} = nat (u - l)"
  using atLeastLessThan_int @proof @have "inj_on (λn. l + int n) {..<nat (u - l)}" @qed
lemma card_atLeastAtMost_int [simp]: "card {l..u} = nat (u - l + 1)"
  using card_atLeastLessThan_int @proof @have "{l..u} = {l..<u + 1}" @qed
lemma infinite_UNIV_int [simp]: "infinite (UNIV :: int set)" @proof @have "Max UNIV + 1 ∈ (UNIV :: int set)" @qed

lemma atLeastSucLessThan [simp]: "{m..<Suc m} = {m}" by auto2

end
