theory Heapsort
  imports "../common/Arrays_Impl"
begin

section ‹The program›

text ‹Moves the element at k down the heap of the first n elements. Once it is in place, k becomes n.›

definition sift_down :: "'a::{heap,linorder} array ⇒ nat ⇒ nat ⇒ nat Heap" where
  "sift_down a start n = while_loop start (λk. return (2 * k + 1 < n)) (λk. do {
     c ← (if 2 * k + 2 < n then do {
            left ← Array.nth a (2 * k + 1);
            right ← Array.nth a (2 * k + 2);
            return (if left < right then 2 * k + 2 else 2 * k + 1) }
          else return (2 * k + 1));
     x ← Array.nth a k;
     y ← Array.nth a c;
     if x < y then do { Array.upd k y a; Array.upd c x a; return c } else return n })"

definition heapsort :: "'a::{heap,linorder} array ⇒ unit Heap" where
  "heapsort a = do {
     n ← Array.len a;
     for_down 0 (n div 2) () (λk _. do { sift_down a k n; return () });
     for_down 0 n () (λm _. do { swap a 0 m; sift_down a 0 m; return () }) }"

section ‹Heaps›

definition child :: "nat ⇒ nat ⇒ bool" where [rewrite]: "child p c ⟷ c = 2 * p + 1 ∨ c = 2 * p + 2"

lemma child_order [forward]: "child p c ⟹ 2 * p < c ∧ c ≤ 2 * p + 2" by auto2
lemma has_parent [backward]: "0 < c ⟹ ∃p. child p c" @proof @have "child ((c - 1) div 2) c" @qed

definition larger_child :: "'a::linorder list ⇒ nat ⇒ nat ⇒ nat ⇒ bool" where [rewrite]:
  "larger_child xs n k c ⟷ child k c ∧ c < n ∧ (∀d. child k d ⟶ d < n ⟶ xs ! d ≤ xs ! c)"

lemma larger_child [backward]:
  "(c = 2 * k + 1 ∨ c = 2 * k + 2) ∧ c < n ∧ xs ! (2 * k + 1) ≤ xs ! c ∧ (2 * k + 2 < n ⟶ xs ! (2 * k + 2) ≤ xs ! c) ⟹
   larger_child xs n k c" by auto2
setup ‹del_prfstep_thm @{thm child_def}›

text ‹Among the first n elements, each parent from lo on is at least its children.›

definition heap :: "'a::linorder list ⇒ nat ⇒ nat ⇒ bool" where [rewrite]:
  "heap xs lo n ⟷ (∀p c. child p c ⟶ lo ≤ p ⟶ c < n ⟶ xs ! c ≤ xs ! p)"

text ‹The same but for the parent k, whose own parent is at least its children.›

definition heap_but :: "'a::linorder list ⇒ nat ⇒ nat ⇒ nat ⇒ bool" where [rewrite]:
  "heap_but xs lo n k ⟷ lo ≤ k ∧ (∀p c. child p c ⟶ lo ≤ p ⟶ c < n ⟶ p ≠ k ⟶ xs ! c ≤ xs ! p) ∧
     (∀p c. child p k ⟶ child k c ⟶ lo ≤ p ⟶ c < n ⟶ xs ! c ≤ xs ! p)"

text ‹The elements from n on are in their final places.›

definition settled :: "'a::linorder list ⇒ nat ⇒ bool" where [rewrite]:
  "settled xs n ⟷ (∀i j. i ≤ j ⟶ n ≤ j ⟶ j < length xs ⟶ xs ! i ≤ xs ! j)"

lemma sift_start [backward]: "heap xs (k + 1) n ⟹ heap_but xs k n k" by auto2

lemma sift_step [backward2]:
  "heap_but xs lo n k ⟹ larger_child xs n k c ∧ xs ! k < xs ! c ∧ n ≤ length xs ⟹
   heap_but (xs[k := xs ! c, c := xs ! k]) lo n c" by auto2

lemma sift_stop [backward2]:
  "heap_but xs lo n k ⟹ ¬ (∀c. larger_child xs n k c ⟶ xs ! k < xs ! c) ∧ lo ≤ n ⟹ heap_but xs lo n n" by auto2

lemma sift_end [backward2]: "heap_but xs lo n k ⟹ n ≤ 2 * k + 1 ⟹ heap xs lo n" by auto2

lemma settled_swap [backward]:
  "settled xs n ∧ i < n ∧ j < n ∧ n ≤ length xs ⟹ settled (xs[i := xs ! j, j := xs ! i]) n" by auto2

lemma root_greatest: "heap xs 0 n ⟹ c < n ⟹ xs ! c ≤ xs ! 0"
@proof @strong_induct c @case "c = 0" @obtain p where "child p c" @apply_induct_hyp p @qed

lemma take_root [backward]:
  "heap xs 0 (m + 1) ∧ settled xs (m + 1) ∧ m < length xs ⟹ settled (xs[0 := xs ! m, m := xs ! 0]) m"
  using root_greatest by auto

lemma heap_after_root [backward]: "heap xs 0 (m + 1) ⟹ heap (xs[0 := x, m := y]) 1 m" by auto2

lemma leaves [resolve]: "heap xs (n div 2) n" by auto2

lemma all_settled [forward]: "settled xs 0 ⟹ sorted xs" using sorted_iff_nth_mono by auto

lemma none_settled [backward]: "length xs ≤ n ⟹ settled xs n" by auto2

setup ‹fold del_prfstep_thm @{thms heap_def heap_but_def settled_def larger_child_def}›

section ‹Correctness›

lemma sift_down_rule [hoare_triple]:
  "heap xs (start + 1) n ⟹ settled xs n ⟹ start ≤ n ⟹ n ≤ length xs ⟹ <a ↦⇩a xs> sift_down a start n
   <λ_. ∃⇩Ays. a ↦⇩a ys * ↑(length ys = length xs ∧ mset ys = mset xs ∧ heap ys start n ∧ settled ys n)>"
@proof
  @invariant "λk. ∃⇩Ays. a ↦⇩a ys * ↑(length ys = length xs ∧ mset ys = mset xs ∧ heap_but ys start n k ∧ settled ys n)"
    decreases "λk. n - k"
@qed

theorem heapsort_rule: "<a ↦⇩a xs> heapsort a <λ_. a ↦⇩a sort xs>"
@proof
  @invariant "λk _. ∃⇩Ays. a ↦⇩a ys * ↑(length ys = n ∧ mset ys = mset xs ∧ heap ys k n)"
  @invariant "λm _. ∃⇩Ays. a ↦⇩a ys * ↑(length ys = n ∧ mset ys = mset xs ∧ heap ys 0 m ∧ settled ys m)"
@qed

export_code heapsort in Rust

end
