theory Induction
  imports Main
begin

fun total :: "nat list ⇒ nat" where "total [] = 0" | "total (x # xs) = x + total xs"
fun gather :: "nat ⇒ nat list ⇒ nat" where
  "gather a [] = a"
| "gather a (x # xs) = gather (a + x) xs"
setup ‹fold add_rewrite_rule @{thms total.simps gather.simps}›

lemma ok_arbitrary: "gather a xs = a + total xs" @proof @induct xs arbitrary a @qed
lemma no_fixed_accumulator: "gather a xs = a + total xs" @proof @induct xs @qed
lemma ok_by_function: "gather a xs = a + total xs" @proof @fun_induct "gather a xs" @qed
lemma ok_foreign: "gather a xs = a + total xs" by (induct xs arbitrary: a) auto
lemma ok_foreign_rule: "gather a xs = a + total xs" by (induction a xs rule: gather.induct) auto
lemma ok_statement: "gather 0 xs = total xs"
@proof @induct xs for "∀a. gather a xs = a + total xs" @qed

lemma ok_assumption: "∀x∈set xs. x = 0 ⟹ total xs = 0" @proof @induct xs @qed
lemma no_assumption_lost: "xs ≠ [] ⟹ 0 < total xs" @proof @induct xs @qed

lemma ok_outer_assumption: "xs ≠ [] ⟹ total (xs @ ys) = total xs + total ys"
@proof
  @have "total (xs @ ys) = total xs + total ys" @with @induct xs @end
@qed

lemma ok_subgoal: "i < length xs ⟹ xs ! i ≤ total xs"
@proof
  @induct xs arbitrary i @with
    @subgoal "(xs = x # xs, i = j)" @case "j = 0" @have "xs ! (j - 1) ≤ total xs" @endgoal
  @end
@qed

fun dot :: "nat list × nat list ⇒ nat ⇒ nat" where
  "dot (x # xs, y # ys) k = dot (xs, ys) (k + x * y)"
| "dot _ k = k"

lemma ok_several_variables: "k ≤ dot p k"
@proof
  @fun_induct "dot p k" @with
    @unfold "dot p k"
    @subgoal "(p = (a # as, b # bs), k = k)" @have "k + a * b ≤ dot (as, bs) (k + a * b)" @endgoal
  @end
@qed

lemma ok_cases: "xs = [] ∨ (∃y ys. total xs = y + total ys ∧ y ∈ set xs)"
@proof @cases xs @with @subgoal "xs = z # zs" @have "total xs = z + total zs" @endgoal @end @qed

fun bits :: "nat ⇒ nat" where "bits n = (if n = 0 then 0 else bits (n div 2) + 1)"

lemma ok_strong: "bits n ≤ n"
@proof @strong_induct n @unfold "bits n" @case "n = 0" @apply_induct_hyp "n div 2" @qed

lemma ok_strong_unaided: "bits n ≤ n" @proof @strong_induct n @unfold "bits n" @qed

lemma ok_strong_arbitrary: "n ≤ k ⟹ bits n ≤ bits k"
@proof
  @strong_induct n arbitrary k @unfold "bits n" "bits k"
  @apply_induct_hyp "n div 2" "k div 2"
@qed

function upward :: "nat list ⇒ nat ⇒ nat" where
  "upward xs k = (if length xs ≤ k then k else upward xs (k + 1))"
  by auto
termination by (relation "measure (λ(xs, k). length xs - k)") auto

lemma ok_local_name: "k ≤ length xs ⟹ upward xs k = length xs"
@proof
  @let "n = length xs" @let "d = n - k"
  @strong_induct d arbitrary k
  @unfold "upward xs k" @case "k = n"
  @apply_induct_hyp "n - (k + 1)" "k + 1" @have "n - (k + 1) < d"
@qed

lemma ok_on_a_term: "k ≤ length xs ⟹ upward xs k = length xs"
@proof @strong_induct "length xs - k" @unfold "upward xs k" @qed

lemma no_circular_hypothesis: "bits n = 7"
@proof @strong_induct n @apply_induct_hyp n @qed

inductive reach :: "(nat ⇒ nat ⇒ bool) ⇒ nat ⇒ nat ⇒ bool" for E where
  "reach E x x"
| "reach E x y ⟹ E y z ⟹ reach E x z"

lemma ok_rule_induction: "reach E x y ⟹ ∀a b. E a b ⟶ a < b ⟹ x ≤ y"
@proof @prop_induct "reach E x y" @qed

lemma ok_rule_induction_at_a_term: "reach E 5 y ⟹ ∀a b. E a b ⟶ a < b ⟹ 5 ≤ y"
@proof @prop_induct "reach E 5 y" @qed

lemma ok_inversion: "reach E x y ⟹ x = y ∨ (∃z. E z y)"
@proof @case_induct "reach E x y" @qed

lemma ok_two_at_a_time: "P 0 ⟹ P 1 ⟹ (⋀n. P n ⟹ P (n + 2)) ⟹ P (n::nat)"
@proof @induct n for "P n ∧ P (n + 1)" @qed
setup ‹add_var_induct_rule @{thm ok_two_at_a_time}›

fun parity :: "nat ⇒ nat" where "parity 0 = 0" | "parity 1 = 1" | "parity (n + 2) = parity n"
setup ‹fold add_rewrite_rule @{thms parity.simps}›

lemma ok_registered_rule: "parity n = n mod 2" @proof @induct n @qed

fun weave :: "nat list ⇒ nat list ⇒ nat list" where
  "weave xs [] = xs"
| "weave [] ys = ys"
| "weave (x # xs) (y # ys) = (if x ≤ y then x # weave xs (y # ys) else y # weave (x # xs) ys)"
setup ‹fold add_rewrite_rule @{thms weave.simps}›

lemma ok_nested: "length (weave xs ys) = length xs + length ys"
@proof
  @induct xs arbitrary ys @with
    @subgoal "xs = []" @cases ys @endgoal
    @subgoal "xs = x # xs" @induct ys @endgoal
  @end
@qed

lemma ok_repeated_argument: "weave xs xs = [] ⟹ xs = []" @proof @fun_induct "weave xs xs" @qed
lemma ok_rule_alone: "set (weave xs ys) = set xs ∪ set ys" by (induction rule: weave.induct) auto

fun put :: "'a::linorder ⇒ 'a list ⇒ 'a list" where
  "put x [] = [x]"
| "put x (y # ys) = (if x ≤ y then x # y # ys else y # put x ys)"
setup ‹fold add_rewrite_rule @{thms put.simps}›

lemma ok_at_an_instance: "total (put x xs) = x + total xs" @proof @fun_induct "put x xs" @qed

end
