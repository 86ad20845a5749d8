theory Multiset_Order
  imports Multiset_Operations
begin

text ‹The multiset order: an element may be replaced by any number of smaller ones. It is well founded if the
  order of the elements is.›

section ‹One replacement›

definition mult1 :: "'a rel ⇒ 'a multiset rel" where
  "mult1 r = {(N, M). ∃a M0 K. M = add_mset a M0 ∧ N = M0 + K ∧ (∀b. b ∈# K ⟶ (b, a) ∈ r)}"

lemma mult1I: "M = add_mset a M0 ⟹ N = M0 + K ⟹ (⋀b. b ∈# K ⟹ (b, a) ∈ r) ⟹ (N, M) ∈ mult1 r"
  using mult1_def by auto2

lemma mult1E:
  "(N, M) ∈ mult1 r ⟹ (⋀a M0 K. M = add_mset a M0 ⟹ N = M0 + K ⟹ (⋀b. b ∈# K ⟹ (b, a) ∈ r) ⟹ thesis) ⟹ thesis"
  using mult1_def @proof @obtain a M0 K where "M = add_mset a M0" "N = M0 + K" "∀b. b ∈# K ⟶ (b, a) ∈ r" @qed

lemma not_less_empty [iff, resolve]: "(M, {#}) ∉ mult1 r" using mult1_def by auto2

lemma mono_mult1: "r ⊆ r' ⟹ mult1 r ⊆ mult1 r'"
  using mult1_def
@proof
  @have "∀N M. (N, M) ∈ mult1 r ⟶ (N, M) ∈ mult1 r'" @with
    @obtain a L K where "M = add_mset a L" "N = L + K" "∀b. b ∈# K ⟶ (b, a) ∈ r"
    @have "∀b. b ∈# K ⟶ (b, a) ∈ r'"
  @end
@qed

lemma mult1_union: "(B, D) ∈ mult1 r ⟹ (C + B, C + D) ∈ mult1 r"
  using mult1_def
@proof
  @obtain a M K where "D = add_mset a M" "B = M + K" "∀b. b ∈# K ⟶ (b, a) ∈ r"
  @have "C + D = add_mset a (C + M)"
  @have "C + B = (C + M) + K"
@qed

lemma less_add:
  "(N, add_mset a M0) ∈ mult1 r ⟹ (∃M. (M, M0) ∈ mult1 r ∧ N = add_mset a M) ∨
   (∃K. (∀b. b ∈# K ⟶ (b, a) ∈ r) ∧ N = M0 + K)"
  using mult1_def
@proof
  @obtain c L K where "add_mset a M0 = add_mset c L" "N = L + K" "∀b. b ∈# K ⟶ (b, c) ∈ r"
  @case "a = c"
  @obtain I where "L = add_mset a I"
  @have "M0 = add_mset c I"
  @have "(I + K, M0) ∈ mult1 r"
  @have "N = add_mset a (I + K)"
@qed

section ‹Well-foundedness›

text ‹No chain of replacements goes on for ever from a multiset that is ‹bounded›.›

inductive bounded :: "'a rel ⇒ 'a multiset ⇒ bool" for r where
  [backward]: "∀N. (N, M) ∈ mult1 r ⟶ bounded r N ⟹ bounded r M"

lemma bounded_union: "∀b M. b ∈# K ⟶ bounded r M ⟶ bounded r (add_mset b M) ⟹ bounded r N ⟹ bounded r (N + K)"
  using union_mset_add_mset_right @proof @induct K @qed

lemma bounded_add_mset:
  "bounded r M ⟹ ∀b N. (b, a) ∈ r ⟶ bounded r N ⟶ bounded r (add_mset b N) ⟹ bounded r (add_mset a M)"
  using less_add bounded_union
@proof
  @prop_induct "bounded r M"
  @have "∀N. (N, add_mset a M) ∈ mult1 r ⟶ bounded r N" @with
    @case "∃L. (L, M) ∈ mult1 r ∧ N = add_mset a L"
    @obtain K where "∀b. b ∈# K ⟶ (b, a) ∈ r" "N = M + K"
    @have "bounded r M"
    @have "∀b L. b ∈# K ⟶ bounded r L ⟶ bounded r (add_mset b L)"
  @end
@qed

lemma all_bounded: "wf r ⟹ bounded r M"
  using bounded_add_mset
@proof
  @have "∀a N. bounded r N ⟶ bounded r (add_mset a N)" @with
    @prop_induct "wf r" arbitrary N
  @end
  @induct M
@qed

lemma wf_mult1: "wf r ⟹ wf (mult1 r)"
  using wf_intro all_bounded
@proof
  @have "∀P. (∀M. (∀N. (N, M) ∈ mult1 r ⟶ P N) ⟶ P M) ⟶ (∀K. P K)" @with
    @have "bounded r K"
    @prop_induct "bounded r K"
  @end
@qed

hide_const bounded

section ‹Many replacements›

definition mult :: "'a rel ⇒ 'a multiset rel" where "mult r = (mult1 r)⇧+"

lemma wf_mult: "wf r ⟹ wf (mult r)" using mult_def wf_mult1 by auto2
lemma mono_mult: "r ⊆ r' ⟹ mult r ⊆ mult r'" using mult_def mono_mult1 @proof @have "mult1 r ⊆ mult1 r'" @qed

lemma one_step_implies_mult: "J ≠ {#} ⟹ ∀k∈set_mset K. ∃j∈set_mset J. (k, j) ∈ r ⟹ (I + K, I + J) ∈ mult r"
  using mult_def mult1I
@proof
  @induct J arbitrary I K @with
    @subgoal "J = add_mset a L"
      @obtain S where "S = {#k ∈# K. (k, a) ∈ r#}"
      @obtain T where "T = {#k ∈# K. (k, a) ∉ r#}"
      @have "I + K = (I + S) + T"
      @have "I + add_mset a L = add_mset a (I + L)"
      @have "(I + S) + L = (I + L) + S"
      @have "((I + S) + L, I + add_mset a L) ∈ mult1 r" @with
        @have "∀b. b ∈# S ⟶ (b, a) ∈ r"
      @end
      @have "∀k∈set_mset T. ∃j∈set_mset L. (k, j) ∈ r"
      @case "L = {#}" @with
        @have "T = {#}"
      @end
      @have "((I + S) + T, (I + S) + L) ∈ mult r"
    @endgoal
  @end
@qed

text ‹In a transitive order, any chain of replacements can be made at once.›

lemma dominated_step:
  "trans r ⟹ ∀k∈#K. ∃j∈#J. (k, j) ∈ r ⟹ J ≠ {#} ⟹ (I + J, N) ∈ mult1 r ⟹
   ∃I' J' K'. N = I' + J' ∧ I + K = I' + K' ∧ J' ≠ {#} ∧ (∀k∈#K'. ∃j∈#J'. (k, j) ∈ r)"
  using mult1_def
@proof
  @obtain a L S where "N = add_mset a L" "I + J = L + S" "∀b. b ∈# S ⟶ (b, a) ∈ r"
  @have "∀x. count I x + count J x = count L x + count S x" @with
    @have "count (I + J) x = count (L + S) x"
  @end
  @obtain A where "A = I ∩# L"
  @obtain B where "B = add_mset a (L - I)"
  @obtain C where "C = (I - L) + K"
  @have "N = A + B"
  @have "I + K = A + C"
  @have "∀k∈#C. ∃j∈#B. (k, j) ∈ r" @with
    @case "k ∈# I - L" @with
      @have "0 < count S k"
      @have "a ∈# B"
    @end
    @obtain j where "j ∈# J" "(k, j) ∈ r"
    @case "j ∈# S" @with
      @have "a ∈# B"
      @have "(k, a) ∈ r"
    @end
    @have "0 < count J j"
    @have "count S j = 0"
    @have "j ∈# L - I"
    @have "j ∈# B"
  @end
@qed

lemma one_step_of_mult1: "(M, N) ∈ mult1 r ⟹ ∃I J K. N = I + J ∧ M = I + K ∧ J ≠ {#} ∧ (∀k∈#K. ∃j∈#J. (k, j) ∈ r)"
  using mult1_def
@proof
  @obtain a L S where "N = add_mset a L" "M = L + S" "∀b. b ∈# S ⟶ (b, a) ∈ r"
  @have "N = L + {#a#}"
  @have "∀k∈#S. ∃j∈#{#a#}. (k, j) ∈ r"
@qed

lemma one_step_of_chain:
  "(M, N) ∈ (mult1 r)⇧+ ⟹ trans r ⟹ ∃I J K. N = I + J ∧ M = I + K ∧ J ≠ {#} ∧ (∀k∈#K. ∃j∈#J. (k, j) ∈ r)"
  by (induct rule: trancl_induct) (auto simp: one_step_of_mult1 dominated_step)

lemma mult_implies_one_step:
  "trans r ⟹ (M, N) ∈ mult r ⟹ ∃I J K. N = I + J ∧ M = I + K ∧ J ≠ {#} ∧ (∀k∈set_mset K. ∃j∈set_mset J. (k, j) ∈ r)"
  using one_step_of_chain mult_def by auto2

hide_const (unapplied) mult

end
