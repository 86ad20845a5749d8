theory Well_Orders
  imports Transitive_Closure List_Thms Measure
begin

text ‹Ways to see that a relation is well founded, and the lexicographic orders on lists.›

section ‹Minimal elements›

lemma wf_induct_rule: "wf r ⟹ (⋀x. (⋀y. (y, x) ∈ r ⟹ P y) ⟹ P x) ⟹ P a" @proof @prop_induct "wf r" @qed

lemma wf_has_minimal [backward]: "wf r ⟹ a ∈ A ⟹ ∃x∈A. ∀y. (y, x) ∈ r ⟶ y ∉ A" @proof @prop_induct "wf r" @qed

lemma wfE_min: "wf R ⟹ x ∈ Q ⟹ (⋀z. z ∈ Q ⟹ (⋀y. (y, z) ∈ R ⟹ y ∉ Q) ⟹ thesis) ⟹ thesis"
@proof @obtain z where "z ∈ Q" "∀y. (y, z) ∈ R ⟶ y ∉ Q" @qed

lemma wfI_min: "(⋀x Q. x ∈ Q ⟹ ∃z∈Q. ∀y. (y, z) ∈ R ⟶ y ∉ Q) ⟹ wf R"
using wf_intro
@proof
  @have "∀P. (∀z. (∀y. (y, z) ∈ R ⟶ P y) ⟶ P z) ⟶ (∀x. P x)" @with
    @contradiction @have "x ∈ {z. ¬ P z}"
  @end
@qed

lemma wf_eq_minimal: "wf r ⟷ (∀Q x. x ∈ Q ⟶ (∃z∈Q. ∀y. (y, z) ∈ r ⟶ y ∉ Q))"
using wfI_min @proof @case "wf r" @qed

lemma wf_no_down_chain [backward]: "wf r ⟹ ∃i. (f (Suc i), f i) ∉ r"
@proof
  @obtain x where "x ∈ range f" "∀y. (y, x) ∈ r ⟶ y ∉ range f" @with @have "f 0 ∈ range f" @end
  @obtain i where "x = f i"
  @have "f (Suc i) ∈ range f"
@qed

lemma down_chain_exists [backward]: "¬ wf r ⟹ ∃f. ∀i. (f (Suc i), f i) ∈ r"
using wfI_min
@proof
  @obtain A a where "a ∈ A" "∀x∈A. ∃y. (y, x) ∈ r ∧ y ∈ A"
  @obtain below where "∀x∈A. (below x, x) ∈ r ∧ below x ∈ A" @with
    @let "g = (λx. SOME y. (y, x) ∈ r ∧ y ∈ A)"
    @have "∀x∈A. (g x, x) ∈ r ∧ g x ∈ A"
  @end
  @obtain f where "f 0 = a" "∀i. f (Suc i) = below (f i)"
  @have "∀i. f i ∈ A" @with @induct i @end
  @have "∀i. (f (Suc i), f i) ∈ r" @with @have "f i ∈ A" @end
@qed

lemma wf_iff_no_infinite_down_chain: "wf r ⟷ (∄f. ∀i. (f (Suc i), f i) ∈ r)"
@proof
  @case "¬ wf r" @with @have "∃f. ∀i. (f (Suc i), f i) ∈ r" @end
  @contradiction
  @obtain f where "∀i. (f (Suc i), f i) ∈ r"
  @have "∃i. (f (Suc i), f i) ∉ r"
@qed

section ‹Closures and cycles›

setup ‹add_backward1_prfstep @{thm wf_subset}›
setup ‹add_backward2_prfstep_cond @{thm wf_subset} [with_score 10]›

lemma wf_empty [resolve]: "wf {}" by (simp add: wfI_min)

lemma wf_not_sym: "wf r ⟹ (a, b) ∈ r ⟹ (b, a) ∉ r" @proof @prop_induct "wf r" arbitrary b @qed
setup ‹add_forward_prfstep_cond @{thm wf_not_sym} [with_term "wf ?r"]›

lemma wf_not_refl: "wf r ⟹ (a, a) ∉ r" by auto2

lemma wf_trancl [backward]: "wf r ⟹ wf (r⇧+)"
using wf_intro
@proof
  @have "∀P. (∀x. (∀y. (y, x) ∈ r⇧+ ⟶ P y) ⟶ P x) ⟶ (∀b. P b)" @with
    @have "∀a c. (c, a) ∈ r⇧+ ⟶ P c" @with @prop_induct "wf r" arbitrary c @end
  @end
@qed

lemma wf_acyclic: "wf r ⟹ acyclic r" @proof @have "wf (r⇧+)" @qed
setup ‹add_forward_prfstep_cond @{thm wf_trancl} [with_term "wf ?r", with_term "?r⇧+"]›

lemma wf_by_measure [resolve]: "∀x y. (x, y) ∈ r ⟶ f x < (f y :: nat) ⟹ wf r"
@proof @have "r ⊆ measure f" @qed

lemma wf_measure_pairs [resolve]: "wf {(x, y). f x < (f y :: nat)}"
@proof @have "{(x, y). f x < f y} ⊆ measure f" @qed

lemma wf_less [resolve]: "wf {(x, y). x < (y::nat)}" @proof @have "{(x, y). x < y} ⊆ less_than" @qed

lemma finite_acyclic_wf [backward]: "finite r ⟹ acyclic r ⟹ wf r"
@proof
  @let "below = (λx. (r⇧+)¯ `` {x})"
  @have "∀x y. (x, y) ∈ r ⟶ card (below x) < card (below y)" @with
    @have "finite (below y)" @have "x ∈ below y - below x" @have "below x ⊂ below y"
  @end
  @have "r ⊆ measure (λx. card (below x))"
@qed

lemma finite_acyclic_wf_converse: "finite r ⟹ acyclic r ⟹ wf (r¯)" by auto2

section ‹Smaller numbers and smaller sets›

definition pred_nat :: "nat rel" where [rewrite]: "pred_nat = {(m, n). n = Suc m}"

lemma less_eq: "(m, n) ∈ pred_nat⇧+ ⟷ m < n"
@proof
  @have "trans less_than"
  @have (@rule) "∀k. m < k ⟶ (m, k) ∈ pred_nat⇧+" @with
    @induct k @with @subgoal "k = Suc j" @have "(j, Suc j) ∈ pred_nat" @endgoal @end
  @end
@qed

definition finite_psubset :: "'a set rel" where "finite_psubset = {(A, B). A ⊂ B ∧ finite B}"

lemma in_finite_psubset [rewrite]: "(A, B) ∈ finite_psubset ⟷ A ⊂ B ∧ finite B"
  by (simp add: finite_psubset_def)

lemma wf_finite_psubset [resolve]: "wf (finite_psubset :: 'a set rel)"
@proof @have "finite_psubset ⊆ measure (card :: 'a set ⇒ nat)" @qed

section ‹Lexicographic orders on lists›

text ‹In ‹lexord› a list is below its extensions. ‹lex› compares only lists of one length, and
  ‹lenlex› compares the lengths first.›

primrec lexord_below :: "'a rel ⇒ 'a list ⇒ 'a list ⇒ bool" where
  "lexord_below r [] ys ⟷ ys ≠ []"
| "lexord_below r (x # xs) ys ⟷
    (case ys of [] ⇒ False | y # rest ⇒ (x, y) ∈ r ∨ x = y ∧ lexord_below r xs rest)"

definition lexord :: "'a rel ⇒ 'a list rel" where "lexord r = {(xs, ys). lexord_below r xs ys}"
hide_const (open) lexord_below

lemma lexord_Nil_left [rewrite]: "([], ys) ∈ lexord r ⟷ ys ≠ []" by (simp add: lexord_def lexord_below.simps)

lemma lexord_Cons_left [rewrite]:
  "(x # xs, ys) ∈ lexord r ⟷ (case ys of [] ⇒ False | y # rest ⇒ (x, y) ∈ r ∨ x = y ∧ (xs, rest) ∈ lexord r)"
  by (simp add: lexord_def lexord_below.simps)

lemma lexord_Nil_right [resolve]: "(xs, []) ∉ lexord r" @proof @cases xs @qed
lemma lexord_cons_cons: "(x # xs, y # ys) ∈ lexord r ⟷ (x, y) ∈ r ∨ x = y ∧ (xs, ys) ∈ lexord r" by auto2
lemma lexord_irreflexive [backward]: "∀x. (x, x) ∉ r ⟹ (xs, xs) ∉ lexord r" @proof @induct xs @qed

lemma lexord_append_leftI [backward]: "(ys, zs) ∈ lexord r ⟹ (xs @ ys, xs @ zs) ∈ lexord r"
@proof @induct xs @qed

lemma lexord_append_rightI [backward]: "ys ≠ [] ⟹ (xs, xs @ ys) ∈ lexord r" @proof @induct xs @qed

lemma lexord_trans [forward]: "(xs, ys) ∈ lexord r ⟹ (ys, zs) ∈ lexord r ⟹ trans r ⟹ (xs, zs) ∈ lexord r"
@proof @induct xs arbitrary ys zs @qed

definition lex :: "'a rel ⇒ 'a list rel" where "lex r = {(xs, ys). length xs = length ys ∧ (xs, ys) ∈ lexord r}"
definition lenlex :: "'a rel ⇒ 'a list rel" where "lenlex r = {(xs, ys). length xs < length ys} ∪ lex r"

lemma in_lex [rewrite]: "(xs, ys) ∈ lex r ⟷ length xs = length ys ∧ (xs, ys) ∈ lexord r"
  by (simp add: lex_def)

lemma in_lenlex [rewrite]: "(xs, ys) ∈ lenlex r ⟷ length xs < length ys ∨ (xs, ys) ∈ lex r"
  by (simp add: lenlex_def)

lemma wf_lex_of_length [backward]: "wf r ⟹ wf {(xs, ys). length ys = n ∧ (xs, ys) ∈ lex r}"
@proof @induct n @with
  @subgoal "n = 0" @have "{(xs, ys). length ys = 0 ∧ (xs, ys) ∈ lex r} = {}" @endgoal
  @subgoal "n = Suc k"
    @let "s = inv_image (r <*lex*> {(xs, ys). length ys = k ∧ (xs, ys) ∈ lex r}) (λxs. (hd xs, tl xs))"
    @have "wf s"
    @have "{(xs, ys). length ys = Suc k ∧ (xs, ys) ∈ lex r} ⊆ s"
  @endgoal
@end @qed

lemma wf_lenlex [backward]: "wf r ⟹ wf (lenlex r)"
using wf_intro
@proof
  @have "∀P. (∀xs. (∀ys. (ys, xs) ∈ lenlex r ⟶ P ys) ⟶ P xs) ⟶ (∀zs. P zs)" @with
    @have (@rule) "∀n us. length us = n ⟶ P us" @with
      @strong_induct n arbitrary us
      @obtain s where "s = {(xs, ys). length ys = n ∧ (xs, ys) ∈ lex r}"
      @have "wf s"
      @have (@rule) "∀a. length a = n ⟶ P a" @with @prop_induct "wf s" @end
    @end
  @end
@qed

lemma wf_lex [backward]: "wf r ⟹ wf (lex r)" @proof @have "lex r ⊆ lenlex r" @have "wf (lenlex r)" @qed

end
