theory Fenwick_Tree
  imports SepAuto
begin

section ‹The program›

text ‹The greatest power of two that divides a positive number.›

fun low_bit :: "nat ⇒ nat" where
  "low_bit n = (if n = 0 then 0 else if n mod 2 = 1 then 1 else 2 * low_bit (n div 2))"

definition fenwick_new :: "nat ⇒ int array Heap" where "fenwick_new n = Array.new (n + 1) 0"

definition prefix_sum :: "int array ⇒ nat ⇒ int Heap" where
  "prefix_sum a k = do {
     (_, total) ← while_loop (k, 0) (λ(i, _). return (0 < i)) (λ(i, total). do {
       x ← Array.nth a i;
       return (i - low_bit i, total + x) });
     return total }"

definition increase :: "int array ⇒ nat ⇒ int ⇒ unit Heap" where
  "increase a k d = do {
     n ← Array.len a;
     while_loop (k + 1) (λi. return (i < n)) (λi. do {
       x ← Array.nth a i;
       Array.upd i (x + d) a;
       return (i + low_bit i) });
     return () }"

section ‹Lowest bits›

lemma low_bit_bounds: "low_bit n ≤ n ∧ (0 < n ⟶ 0 < low_bit n)"
@proof @strong_induct n @unfold "low_bit n" @apply_induct_hyp "n div 2" @qed
setup ‹add_forward_prfstep_cond @{thm low_bit_bounds} [with_term "low_bit ?n"]›

lemma low_bit_next: "2 * low_bit i ≤ low_bit (i + low_bit i)"
@proof
  @strong_induct i @unfold "low_bit i" "low_bit (i + low_bit i)" @case "i = 0" @case "i mod 2 = 1"
  @apply_induct_hyp "i div 2" @have "(i + low_bit i) div 2 = i div 2 + low_bit (i div 2)"
@qed

lemma low_bit_between: "i < j ⟹ j < i + low_bit i ⟹ i + low_bit j ≤ j"
@proof
  @strong_induct i arbitrary j @unfold "low_bit i" "low_bit j" @case "i = 0" @case "i mod 2 = 1" @case "j mod 2 = 1"
  @apply_induct_hyp "i div 2" "j div 2"
@qed

text ‹The node j holds the sum of the low_bit j elements before the place j.›

definition covers :: "nat ⇒ nat ⇒ bool" where [rewrite]: "covers j k ⟷ k < j ∧ j ≤ k + low_bit j"

lemma covers_first [resolve]: "covers (k + 1) k" by auto2

lemma covers_later [forward]: "covers j k ⟹ k < j" by auto2

lemma covers_next [backward]: "covers i k ⟹ covers (i + low_bit i) k" using low_bit_next[of i] by auto2

lemma covers_between [forward]: "covers i k ⟹ covers j k ⟹ i < j ⟹ i + low_bit i ≤ j"
  using low_bit_between[of i j] by auto2

definition node :: "int list ⇒ nat ⇒ int" where [rewrite]:
  "node xs j = sum_list (take j xs) - sum_list (take (j - low_bit j) xs)"

lemma sum_increased:
  "k < length xs ⟹ sum_list (take j (xs[k := xs ! k + d])) = sum_list (take j xs) + (if k < j then d else (0::int))"
@proof @induct xs arbitrary k j @with @subgoal "xs = x # xs" @cases j @cases k @endgoal @end @qed

lemma node_increased [rewrite]:
  "k < length xs ⟹ node (xs[k := xs ! k + d]) j = node xs j + (if covers j k then d else 0)"
  using sum_increased by auto

lemma sum_zeros [rewrite]: "sum_list (take j (replicate n 0)) = (0::int)"
@proof @induct n arbitrary j @with @subgoal "n = Suc n" @cases j @endgoal @end @qed

section ‹Correctness›

definition fenwick :: "int list ⇒ int array ⇒ assn" where [rewrite_ent]:
  "fenwick xs a = (∃⇩Ats. a ↦⇩a ts * ↑(length ts = length xs + 1 ∧ (∀j<length ts. ts ! j = node xs j)))"

theorem fenwick_new_rule [hoare_triple]: "<emp> fenwick_new n <fenwick (replicate n 0)>" by auto2

theorem prefix_sum_rule [hoare_triple]:
  "k ≤ length xs ⟹ <fenwick xs a> prefix_sum a k <λr. fenwick xs a * ↑(r = sum_list (take k xs))>"
@proof
  @invariant "λ(i, total). ↑(i ≤ k ∧ total + sum_list (take i xs) = sum_list (take k xs))" decreases "λ(i, _). i"
@qed

setup ‹fold del_prfstep_thm @{thms covers_def node_def}›

theorem increase_rule [hoare_triple]:
  "k < length xs ⟹ <fenwick xs a> increase a k d <λ_. fenwick (xs[k := xs ! k + d]) a>"
@proof
  @invariant "λi. ∃⇩Ats. a ↦⇩a ts * ↑(length ts = n ∧ covers i k ∧
    (∀j<n. ts ! j = (if covers j k ∧ j < i then node xs j + d else node xs j)))" decreases "λi. n - i"
@qed

export_code fenwick_new prefix_sum increase in Rust

end
