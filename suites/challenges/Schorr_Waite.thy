theory Schorr_Waite
  imports SepAuto
begin

section ‹The program›

text ‹The nodes are the numbers below n, and n is the null pointer. A node's mark is 0 until it is reached,
  1 or 2 while its left or right pointer holds the way back, and 3 afterwards.›

definition mark :: "nat array ⇒ nat array ⇒ nat array ⇒ nat ⇒ unit Heap" where
  "mark left right marks root = do {
     n ← Array.len marks;
     let is_new = (λt. if t = n then return False else do { k ← Array.nth marks t; return (k = 0) });
     while_loop (root, n) (λ(t, p). do { new ← is_new t; return (new ∨ p ≠ n) }) (λ(t, p). do {
       new ← is_new t;
       if new then do {
         l ← Array.nth left t;
         Array.upd t p left; Array.upd t 1 marks;
         return (l, t) }
       else do {
         k ← Array.nth marks p; l ← Array.nth left p; r ← Array.nth right p;
         if k = 1 then do { Array.upd p t left; Array.upd p l right; Array.upd p 2 marks; return (r, p) }
         else do { Array.upd p t right; Array.upd p 3 marks; return (p, r) } } });
     return () }"

section ‹Specification›

definition graph :: "nat list ⇒ nat list ⇒ nat ⇒ bool" where [rewrite]:
  "graph L R n ⟷ length L = n ∧ length R = n ∧ (∀x<n. L ! x ≤ n ∧ R ! x ≤ n)"

inductive reachable :: "nat list ⇒ nat list ⇒ nat ⇒ nat ⇒ bool" for L R root where
  "reachable L R root root"
| "reachable L R root x ⟹ x < length L ⟹ reachable L R root (L ! x)"
| "reachable L R root x ⟹ x < length L ⟹ reachable L R root (R ! x)"

section ‹The reversed path›

text ‹From p, the pointers lead back through the nodes of the path to the root, and t is where it goes on.›

fun path :: "nat list ⇒ nat list ⇒ nat ⇒ nat list ⇒ nat list ⇒ nat list ⇒ nat ⇒ nat ⇒ nat list ⇒ bool" where
  "path L R root ls rs ms t p [] ⟷ p = length L ∧ t = root"
| "path L R root ls rs ms t p (x # xs) ⟷ p = x ∧ x < length L ∧ x ∉ set xs ∧
     (ms ! x = 1 ∧ L ! x = t ∧ rs ! x = R ! x ∧ path L R root ls rs ms x (ls ! x) xs ∨
      ms ! x = 2 ∧ R ! x = t ∧ ls ! x = L ! x ∧ path L R root ls rs ms x (rs ! x) xs)"
setup ‹fold add_rewrite_rule @{thms path.simps}›

lemma path_frame:
  "path L R root ls rs ms t p xs ⟹ ∀x∈set xs. ls' ! x = ls ! x ∧ rs' ! x = rs ! x ∧ ms' ! x = ms ! x ⟹
   path L R root ls' rs' ms' t p xs"
@proof @induct xs arbitrary t p @qed
setup ‹add_backward2_prfstep @{thm path_frame}›

text ‹The pointers are as they were at each node that is not on the path, and the marks say which are.›

definition restored :: "nat list ⇒ nat list ⇒ nat list ⇒ nat list ⇒ nat list ⇒ nat list ⇒ bool" where [rewrite]:
  "restored L R ls rs ms xs ⟷ length ls = length L ∧ length rs = length L ∧ length ms = length L ∧
     (∀x<length L. ms ! x ≤ 3 ∧ (x ∈ set xs ⟷ ms ! x = 1 ∨ ms ! x = 2) ∧ (x ∉ set xs ⟶ ls ! x = L ! x ∧ rs ! x = R ! x))"

text ‹Only reachable nodes are marked, and a side that is finished leads to no unmarked node.›

definition sound :: "nat list ⇒ nat list ⇒ nat ⇒ nat list ⇒ bool" where [rewrite]:
  "sound L R root ms ⟷ (∀x<length L. (ms ! x ≠ 0 ⟶ reachable L R root x) ∧
     (2 ≤ ms ! x ⟶ L ! x < length L ⟶ ms ! (L ! x) ≠ 0) ∧ (3 ≤ ms ! x ⟶ R ! x < length L ⟶ ms ! (R ! x) ≠ 0))"

lemma sound_update [backward]:
  "sound L R root ms ∧ length ms = length L ∧ x < length L ∧ reachable L R root x ∧ k = ms ! x + 1 ∧
   (k = 2 ⟶ L ! x < length L ⟶ ms ! (L ! x) ≠ 0) ∧ (k = 3 ⟶ R ! x < length L ⟶ ms ! (R ! x) ≠ 0) ⟹
   sound L R root (ms[x := k])" by auto2

lemma sound_marked [forward]: "sound L R root ms ⟹ x < length L ⟹ ms ! x ≠ 0 ⟹ reachable L R root x" by auto2

lemma sound_complete:
  "reachable L R root x ⟹ sound L R root ms ⟹ ∀y<length L. ms ! y = 0 ∨ ms ! y = 3 ⟹
   root < length L ⟶ ms ! root ≠ 0 ⟹ x < length L ⟶ ms ! x = 3"
@proof @prop_induct "reachable L R root x" @qed

lemma sound_start [resolve]: "sound L R root (replicate (length L) 0)" by auto2

setup ‹del_prfstep_thm @{thm sound_def}›

section ‹The three moves›

definition marking :: "nat list ⇒ nat list ⇒ nat ⇒ nat list ⇒ nat list ⇒ nat list ⇒ nat ⇒ nat ⇒ bool" where [rewrite]:
  "marking L R root ls rs ms t p ⟷ graph L R (length L) ∧ t ≤ length L ∧ reachable L R root t ∧ sound L R root ms ∧
     (∃xs. path L R root ls rs ms t p xs ∧ restored L R ls rs ms xs)"

lemma marking_start [backward]:
  "graph L R n ∧ root ≤ n ⟹ marking L R root L R (replicate n 0) root n"
using reachable.intros
@proof @have "path L R root L R (replicate n 0) root n [] ∧ restored L R L R (replicate n 0) []" @qed

lemma marking_bounds [forward]:
  "marking L R root ls rs ms t p ⟹ length ls = length L ∧ length rs = length L ∧ length ms = length L ∧
     t ≤ length L ∧ p ≤ length L ∧ (p < length L ⟶ ms ! p = 1 ∨ ms ! p = 2)"
@proof @obtain xs where "path L R root ls rs ms t p xs ∧ restored L R ls rs ms xs" @cases xs @qed

lemma push [backward2]:
  "marking L R root ls rs ms t p ⟹ t < length L ∧ ms ! t = 0 ⟹
   marking L R root (ls[t := p]) rs (ms[t := 1]) (ls ! t) t"
using reachable.intros
@proof
  @obtain xs where "path L R root ls rs ms t p xs ∧ restored L R ls rs ms xs"
  @have "path L R root (ls[t := p]) rs (ms[t := 1]) (ls ! t) t (t # xs)" @with
    @have "path L R root (ls[t := p]) rs (ms[t := 1]) t p xs"
  @end
  @have "restored L R (ls[t := p]) rs (ms[t := 1]) (t # xs)"
@qed

lemma swing [backward2]:
  "marking L R root ls rs ms t p ⟹ p < length L ∧ ms ! p = 1 ∧ (t < length L ⟶ ms ! t ≠ 0) ⟹
   marking L R root (ls[p := t]) (rs[p := ls ! p]) (ms[p := 2]) (rs ! p) p"
using reachable.intros
@proof
  @obtain xs where "path L R root ls rs ms t p xs ∧ restored L R ls rs ms xs"
  @obtain ys where "xs = p # ys" @with @cases xs @end
  @have "path L R root (ls[p := t]) (rs[p := ls ! p]) (ms[p := 2]) (rs ! p) p (p # ys)" @with
    @have "path L R root (ls[p := t]) (rs[p := ls ! p]) (ms[p := 2]) p (ls ! p) ys"
  @end
  @have "restored L R (ls[p := t]) (rs[p := ls ! p]) (ms[p := 2]) (p # ys)"
@qed

lemma pop [backward2]:
  "marking L R root ls rs ms t p ⟹ p < length L ∧ ms ! p = 2 ∧ (t < length L ⟶ ms ! t ≠ 0) ⟹
   marking L R root ls (rs[p := t]) (ms[p := 3]) p (rs ! p)"
@proof
  @obtain xs where "path L R root ls rs ms t p xs ∧ restored L R ls rs ms xs"
  @obtain ys where "xs = p # ys" @with @cases xs @end
  @have "path L R root ls (rs[p := t]) (ms[p := 3]) p (rs ! p) ys"
  @have "restored L R ls (rs[p := t]) (ms[p := 3]) ys"
@qed

lemma marking_end:
  "marking L R root ls rs ms t (length L) ⟹ t < length L ⟶ ms ! t ≠ 0 ⟹
   ls = L ∧ rs = R ∧ (∀x<length L. ms ! x = (if reachable L R root x then 3 else 0))"
using sound_complete[of L R root _ ms]
@proof
  @obtain xs where "path L R root ls rs ms t (length L) xs ∧ restored L R ls rs ms xs"
  @have "xs = []" @with @cases xs @end
  @have "∀y<length L. ms ! y = 0 ∨ ms ! y = 3"
@qed

setup ‹add_forward_prfstep @{thm marking_end} #> fold del_prfstep_thm @{thms marking_def graph_def}›

fun work :: "nat list ⇒ nat" where "work [] = 0" | "work (k # ms) = (3 - k) + work ms"

lemma work_less [backward]: "x < length ms ∧ ms ! x < k ∧ k ≤ 3 ⟹ work (ms[x := k]) < work ms"
using work.simps @proof @induct ms arbitrary x @with @subgoal "ms = m # ms" @cases x @endgoal @end @qed

section ‹Correctness›

theorem mark_rule:
  "graph L R n ⟹ root ≤ n ⟹ <left ↦⇩a L * right ↦⇩a R * marks ↦⇩a replicate n 0> mark left right marks root
   <λ_. ∃⇩Ams. left ↦⇩a L * right ↦⇩a R * marks ↦⇩a ms *
      ↑(length ms = n ∧ (∀x<n. ms ! x = (if reachable L R root x then 3 else 0)))>"
@proof
  @have "length L = n" @with @unfold "graph L R n" @end
  @invariant "λ(t, p). ∃⇩Als rs ms. left ↦⇩a ls * right ↦⇩a rs * marks ↦⇩a ms * ↑(marking L R root ls rs ms t p)"
    decreases "λ_. work ms"
@qed

export_code mark in Rust

end
