theory Invariants
  imports SepAuto
begin

section ‹Kinds of loops›

definition fib_loop :: "nat ⇒ nat Heap" where
  "fib_loop n = do { (a, b) ← for_loop 0 n (0, 1) (λi (a, b). return (b, a + b)); return a }"

fun fib :: "nat ⇒ nat" where
  "fib 0 = 0" | "fib (Suc 0) = 1" | "fib (Suc (Suc n)) = fib n + fib (Suc n)"
setup ‹fold add_rewrite_rule @{thms fib.simps}›

lemma ok_tuple_state: "<emp> fib_loop n <λr. ↑(r = fib n)>"
@proof @invariant "λi (a, b). ↑(a = fib i ∧ b = fib (i + 1))" @qed

definition to_list :: "nat array ⇒ nat list Heap" where
  "to_list a = do { n ← Array.len a; for_down 0 n [] (λi l. do { x ← Array.nth a i; return (x # l) }) }"

lemma ok_down_with_unnamed_array: "<a ↦⇩a xs> to_list a <λr. a ↦⇩a xs * ↑(r = xs)>"
@proof @invariant "λi l. ↑(l = drop i xs)" @qed

definition add_all :: "nat list ⇒ nat ref ⇒ unit Heap" where
  "add_all xs p = for_each xs () (λx _. do { y ← !p; p := y + x })"

lemma ok_each: "<p ↦⇩r v> add_all xs p <λ_. p ↦⇩r (v + sum_list xs)>"
@proof @invariant "λseen _. p ↦⇩r (v + sum_list seen)" @qed

lemma ok_unrolled: "<p ↦⇩r 0> add_all [1, 2] p <λ_. p ↦⇩r 3>" by auto2

definition search :: "nat array ⇒ nat ⇒ nat option Heap" where
  "search a x = do {
     n ← Array.len a;
     r ← for_until 0 n () (λi _. do { y ← Array.nth a i; return (if y = x then Break i else Continue ()) });
     case r of Break i ⇒ return (Some i) | Continue _ ⇒ return None }"

lemma ok_early_exit:
  "<a ↦⇩a xs> search a x
   <λr. a ↦⇩a xs * ↑(case r of None ⇒ x ∉ set xs | Some i ⇒ i < length xs ∧ xs ! i = x)>"
@proof @invariant "λi _. ↑(∀k<i. xs ! k ≠ x)" @qed

definition maximum :: "nat array ⇒ nat Heap" where
  "maximum a = do {
     n ← Array.len a;
     if n = 0 then return 0 else do {
       first ← Array.nth a 0;
       for_loop 1 n first (λi m. do { x ← Array.nth a i; return (max m x) }) } }"

lemma ok_from_one: "<a ↦⇩a xs> maximum a <λr. a ↦⇩a xs * ↑(∀k<length xs. xs ! k ≤ r)>"
@proof @invariant "λi m. ↑(∀k<i. xs ! k ≤ m)" @qed

lemma ok_empty_range: "<emp> for_loop 3 n (0::nat) (λi s. return (s + 1)) <λr. ↑(r = n - 3)>"
@proof @invariant "λi s. ↑(s = i - 3)" @qed

section ‹What an invariant may name›

definition iota :: "nat ⇒ nat array Heap" where
  "iota n = do { b ← Array.new n 0; for_loop 0 n () (λi _. do { Array.upd i i b; return () }); return b }"

lemma ok_local_variable: "<emp> iota n <λr. r ↦⇩a [0..<n]>"
@proof @invariant "λi _. ∃⇩Ays. b ↦⇩a ys * ↑(length ys = n ∧ (∀k<i. ys ! k = k))" @qed

definition selection_sort :: "'a::{heap,linorder} array ⇒ unit Heap" where
  "selection_sort a = do {
     n ← Array.len a;
     for_loop 0 n () (λi _. do {
       m ← for_loop (i + 1) n i (λj m. do { x ← Array.nth a j; y ← Array.nth a m; return (if x < y then j else m) });
       x ← Array.nth a i;
       y ← Array.nth a m;
       Array.upd i y a;
       Array.upd m x a;
       return () }) }"

lemma ok_outer_witness:
  "<a ↦⇩a xs> selection_sort a
   <λ_. ∃⇩Ays. a ↦⇩a ys * ↑(length ys = length xs ∧ (∀k l. k < l ⟶ l < length ys ⟶ ys ! k ≤ ys ! l))>"
@proof
  @invariant "λi _. ∃⇩Ays. a ↦⇩a ys *
    ↑(length ys = length xs ∧ (∀k l. k < i ⟶ k < l ⟶ l < length ys ⟶ ys ! k ≤ ys ! l))"
  @invariant "λj m. ↑(i ≤ m ∧ m < j ∧ (∀k. i ≤ k ⟶ k < j ⟶ ys ! m ≤ ys ! k))"
@qed

definition count_up :: "nat ref ⇒ nat ⇒ unit Heap" where
  "count_up p k = for_loop 0 k () (λi _. do { x ← !p; p := x + 1 })"

lemma ok_loop_in_a_callee:
  "0 < n ⟹ <p ↦⇩r 0> do { count_up p n; x ← !p; for_loop 0 x x (λi s. return (s + 1)) } <λr. ↑(1 < r)>⇩t"
@proof
  @invariant "λi _. p ↦⇩r i"
  @invariant "λi s. ↑(s = x + i)"
@qed

lemma ok_garbage: "<emp> for_loop 0 n () (λi _. do { ref i; return () }) <λ_. true>"
@proof @invariant "λi _. true" @qed

section ‹Measures›

definition drain :: "int ref ⇒ unit Heap" where
  "drain p = while_loop () (λ_. do { x ← !p; return (0 < x) }) (λ_. do { x ← !p; p := x - 2 })"

lemma ok_measure_in_the_heap: "<p ↦⇩r v> drain p <λ_. ∃⇩Aw. p ↦⇩r w * ↑(w ≤ 0)>"
@proof @invariant "λ_. ∃⇩Aw. p ↦⇩r w" decreases "λ_. w" @qed

datatype node = Node (item: nat) (rest: "node ref option")

fun chain :: "nat list ⇒ node ref option ⇒ assn" where
  "chain [] p = ↑(p = None)"
| "chain (x # xs) None = false"
| "chain (x # xs) (Some p) = (∃⇩Aq. p ↦⇩r Node x q * chain xs q)"
setup ‹fold add_rewrite_ent_rule @{thms chain.simps}›

definition reverse :: "node ref option ⇒ node ref option Heap" where
  "reverse p = do {
     (_, back) ← while_loop (p, None) (λ(q, _). return (q ≠ None))
       (λ(q, back). do { n ← !(the q); the q := Node (item n) back; return (rest n, q) });
     return back }"

lemma ok_linked_list: "<chain xs p> reverse p <chain (rev xs)>"
@proof
  @invariant "λ(q, back). ∃⇩Ays zs. chain ys q * chain zs back * ↑(rev ys @ zs = rev xs)"
    decreases "λ_. length ys"
@qed

section ‹Recursion through a loop›

partial_function (heap) leaves :: "nat ⇒ nat Heap" where
  "leaves d = (if d = 0 then return 1 else for_loop 0 2 0 (λi s. do { x ← leaves (d - 1); return (s + x) }))"

lemma ok_recursive: "<emp> leaves d <λr. ↑(0 < r)>"
@proof @induct d @invariant "λi s. ↑(i ≤ s)" @qed

section ‹Failures›

definition double :: "nat ⇒ nat Heap" where
  "double n = for_loop 0 n 0 (λi s. return (s + 2))"

lemma no_entry: "<emp> double n <λr. ↑(r = 2 * n)>"
@proof @invariant "λi s. ↑(s = 2 * i + 1)" @qed

lemma no_preservation: "<emp> double n <λr. ↑(r = 2 * n)>"
@proof @invariant "λi s. ↑(s = 2 * i ∧ i < 3)" @qed

lemma no_exit: "<emp> double n <λr. ↑(r = 2 * n)>"
@proof @invariant "λi s. ↑(i ≤ s)" @qed

lemma no_decrease: "<p ↦⇩r v> drain p <λ_. true>"
@proof @invariant "λ_. ∃⇩Aw. p ↦⇩r w" decreases "λ_. 5 - w" @qed

lemma no_invariant: "<emp> double n <λr. ↑(r = 2 * n)>" by auto2

end
