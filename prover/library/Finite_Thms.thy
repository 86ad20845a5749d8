theory Finite_Thms
  imports Counting
begin

text ‹Laws of finite sets, multisets and least elements under their usual names, and further ways of
  induction.›

section ‹Induction on numbers›

lemma measure_induct_rule: "(⋀x. (⋀y. f y < (f x :: nat) ⟹ P y) ⟹ P x) ⟹ P a"
@proof @have (@rule) "∀n z. f z = n ⟶ P z" @with @strong_induct n arbitrary z @end @qed

lemma dec_induct: "i ≤ j ⟹ P i ⟹ (⋀n. i ≤ n ⟹ n < j ⟹ P n ⟹ P (Suc n)) ⟹ P j"
@proof @have (@rule) "∀k. i ≤ k ⟶ k ≤ j ⟶ P k" @with @induct k @end @qed

lemma inc_induct: "i ≤ j ⟹ P j ⟹ (⋀n. i ≤ n ⟹ n < j ⟹ P (Suc n) ⟹ P n) ⟹ P i"
@proof @have (@rule) "∀k. i ≤ k ⟶ k ≤ j ⟶ P k ⟶ P i" @with @induct k @end @qed

section ‹Least numbers›

lemma Least_Suc: "P n ⟹ ¬ P 0 ⟹ Least P = Suc (LEAST m. P (Suc m))"
@proof @obtain k where "Least P = Suc k" @have "P (Suc k)" @qed

section ‹Finiteness›

lemmas finite.emptyI = finite_emptyI

lemma finite.insertI: "finite A ⟹ finite (insert a A)" by auto2
lemma rev_finite_subset: "finite B ⟹ A ⊆ B ⟹ finite A" by auto2
lemma infinite_super: "S ⊆ T ⟹ infinite S ⟹ infinite T" by auto2
lemma infinite_imp_nonempty: "infinite S ⟹ S ≠ {}" by auto2
lemma finite_surj: "finite A ⟹ B ⊆ f ` A ⟹ finite B" by auto2
lemma finite_image_iff: "inj_on f A ⟹ finite (f ` A) ⟷ finite A" by (simp add: finite_imageD)
lemma inj_on_finite: "inj_on f A ⟹ f ` A ⊆ B ⟹ finite B ⟹ finite A" by (simp add: finite_imageD)
lemma finite_UN_I: "finite A ⟹ (⋀a. a ∈ A ⟹ finite (B a)) ⟹ finite (⋃a∈A. B a)" by auto2
lemma finite_UN: "finite A ⟹ finite (⋃x∈A. B x) ⟷ (∀x∈A. finite (B x))" by auto2

lemma ex_new_if_finite [backward]: "infinite (UNIV :: 'a set) ⟹ finite A ⟹ ∃a :: 'a. a ∉ A"
@proof @contradiction @have "UNIV ⊆ A" @qed

lemma infinite_UNIV_listI [resolve]: "infinite (UNIV :: 'a list set)"
@proof
  @contradiction
  @obtain n where "n ∉ length ` (UNIV :: 'a list set)"
  @have "length (replicate n (undefined :: 'a)) = n"
@qed

lemma pigeonhole_infinite: "infinite A ⟹ finite (f ` A) ⟹ ∃a∈A. infinite {x ∈ A. f x = f a}"
@proof @contradiction @have "A ⊆ (⋃y∈f ` A. {x ∈ A. f x = y})" @qed

section ‹Induction on finite sets›

lemma finite.induct: "finite x ⟹ P {} ⟹ (⋀A a. finite A ⟹ P A ⟹ P (insert a A)) ⟹ P x"
@proof @prop_induct "finite x" @qed

section ‹Cardinality›

lemma card_eq_0_iff: "card A = 0 ⟷ A = {} ∨ infinite A" by auto2
lemma card_ge_0_finite: "0 < card A ⟹ finite A" by auto2
lemma card_seteq: "finite B ⟹ A ⊆ B ⟹ card B ≤ card A ⟹ A = B" by auto2
lemma card_Diff1_less: "finite A ⟹ x ∈ A ⟹ card (A - {x}) < card A" by auto2
lemma inj_on_iff_eq_card: "finite A ⟹ inj_on f A ⟷ card (f ` A) = card A" by auto2
lemma pigeonhole: "card (f ` A) < card A ⟹ ¬ inj_on f A" by auto2

lemma card_eq_SucD: "card A = Suc k ⟹ ∃b B. A = insert b B ∧ b ∉ B ∧ card B = k ∧ (k = 0 ⟶ B = {})"
@proof @obtain b where "b ∈ A" @have "A = insert b (A - {b})" @have "card (A - {b}) = k" @qed

lemma card_Suc_eq: "card A = Suc k ⟷ (∃b B. A = insert b B ∧ b ∉ B ∧ card B = k ∧ (k = 0 ⟶ B = {}))"
using card_eq_SucD @proof @case "card A = Suc k" @qed

section ‹Least and greatest elements›

lemma Min_le_iff: "finite A ⟹ A ≠ {} ⟹ Min A ≤ x ⟷ (∃a∈A. a ≤ x)" by auto2
lemma Min_ge_iff: "finite A ⟹ A ≠ {} ⟹ x ≤ Min A ⟷ (∀a∈A. x ≤ a)" by auto2
lemma Max_le_iff: "finite A ⟹ A ≠ {} ⟹ Max A ≤ x ⟷ (∀a∈A. a ≤ x)" by auto2
lemma Max_ge_iff: "finite A ⟹ A ≠ {} ⟹ x ≤ Max A ⟷ (∃a∈A. x ≤ a)" by auto2
lemma Max_gr_iff: "finite A ⟹ A ≠ {} ⟹ x < Max A ⟷ (∃a∈A. x < a)" by auto2
lemma Max_mono: "M ⊆ N ⟹ M ≠ {} ⟹ finite N ⟹ Max M ≤ Max N" by auto2
lemma Max_Un: "finite A ⟹ A ≠ {} ⟹ finite B ⟹ B ≠ {} ⟹ Max (A ∪ B) = max (Max A) (Max B)" by auto2

lemma fold_min_least: "fold min xs a ∈ set (a # xs) ∧ (∀x∈set (a # xs). fold min xs a ≤ (x::'a::linorder))"
@proof @induct xs arbitrary a @qed

lemma fold_max_greatest: "fold max xs a ∈ set (a # xs) ∧ (∀x∈set (a # xs). (x::'a::linorder) ≤ fold max xs a)"
@proof @induct xs arbitrary a @qed

setup ‹add_forward_prfstep_cond @{thm fold_min_least} [with_term "fold min ?xs ?a"]›
setup ‹add_forward_prfstep_cond @{thm fold_max_greatest} [with_term "fold max ?xs ?a"]›

lemma Min.set_eq_fold: "Min (set (x # xs)) = fold min xs x" by auto2
lemma Max.set_eq_fold: "Max (set (x # xs)) = fold max xs x" by auto2

section ‹Multisets and sorted lists›

lemma union_lcomm: "(M :: 'a multiset) + (N + K) = N + (M + K)" by auto2

lemmas union_ac = union_assoc union_commute union_lcomm add_mset_commute

lemma set_eq_iff_mset_eq_distinct: "distinct xs ⟹ distinct ys ⟹ set xs = set ys ⟷ mset xs = mset ys"
  by auto2

lemma sorted_distinct_set_unique:
  "sorted xs ⟹ distinct xs ⟹ sorted ys ⟹ distinct ys ⟹ set xs = set ys ⟹ xs = ys"
@proof @have "mset xs = mset ys" @qed
setup ‹add_forward_prfstep_cond @{thm sorted_distinct_set_unique}
  [with_term "sorted ?xs", with_term "distinct ?xs", with_cond "?xs ≠ ?ys"]›

lemma finite_sorted_distinct_unique: "finite A ⟹ ∃!xs. set xs = A ∧ sorted xs ∧ distinct xs"
@proof
  @obtain ys where "set ys = A" "distinct ys"
  @have "set (sort ys) = A ∧ sorted (sort ys) ∧ distinct (sort ys)"
@qed

end
