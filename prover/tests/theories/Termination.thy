theory Termination
  imports Main
begin

fun countdown :: "nat ⇒ nat list" where
  "countdown n = (if n = 0 then [] else n # countdown (n - 1))"

lemma ok_countdown: "length (countdown n) = n"
@proof @fun_induct "countdown n" @unfold "countdown n" @qed

fun euclid :: "nat ⇒ nat ⇒ nat" where
  "euclid a b = (if b = 0 then a else euclid b (a mod b))"

fun digits :: "nat ⇒ nat" where
  "digits k = (if k < 2 then 1 else let half = k div 2 in digits half + 1)"

fun fib :: "nat ⇒ nat" where
  "fib 0 = 0"
| "fib 1 = 1"
| "fib (n + 2) = fib (n + 1) + fib n"
setup ‹fold add_rewrite_rule @{thms fib.simps}›

lemma ok_fib: "fib 5 = 5" by auto2

fun quick :: "'a::linorder list ⇒ 'a list" where
  "quick [] = []"
| "quick (x # xs) = quick (filter (λy. y < x) xs) @ x # quick (filter (λy. x ≤ y) xs)"
setup ‹fold add_rewrite_rule @{thms quick.simps}›

lemma ok_quick: "set (quick xs) = set xs" @proof @fun_induct "quick xs" @qed

fun halves :: "'a list ⇒ nat" where
  "halves xs = (if length xs ≤ 1 then length xs else
     let k = length xs div 2 in halves (take k xs) + halves (drop k xs))"

fun squeeze :: "'a list ⇒ 'a list" where
  "squeeze (x # y # zs) = (if x = y then squeeze (x # zs) else x # squeeze (y # zs))"
| "squeeze xs = xs"

fun rounds :: "nat ⇒ nat ⇒ nat" where
  "rounds m n = (if m = 0 then n else if n = 0 then rounds (m - 1) m else rounds (min m 9) (n - 1))"

fun bisect :: "(nat ⇒ bool) ⇒ nat ⇒ nat ⇒ nat" where
  "bisect P l r = (if r ≤ l + 1 then l else
     let m = (l + r) div 2 in if P m then bisect P l m else bisect P m r)"

datatype 'a tree = Tip | Node "'a tree" 'a "'a tree"

fun prune :: "'a tree ⇒ nat" where
  "prune (Node (Node a _ _) y c) = prune (Node a y c) + 1"
| "prune _ = 0"

fun leaves :: "'a tree list ⇒ nat" where
  "leaves [] = 0"
| "leaves (Tip # ts) = leaves ts + 1"
| "leaves (Node l _ r # ts) = leaves (l # ts) + leaves [r]"

fun bounce :: "nat + nat ⇒ nat" where
  "bounce (Inl (Suc n)) = bounce (Inr n)"
| "bounce (Inr (Suc n)) = bounce (Inl n)"
| "bounce _ = 0"

fun interleave :: "'a list ⇒ 'a list ⇒ 'a list" where
  "interleave [] ys = ys"
| "interleave (x # xs) ys = x # interleave ys xs"

fun pairs :: "nat ⇒ nat × nat" where
  "pairs 0 = (0, 1)"
| "pairs (Suc n) = (let (a, b) = pairs n; again = (λk. pairs (min k n)) in again (fst (pairs n)))"

fun table :: "nat ⇒ nat" where
  "table n = length (map table [0..<n])"

fun all_below :: "nat ⇒ bool" where
  "all_below n = (∀i<n. all_below i)"

function climb :: "nat ⇒ nat ⇒ nat" where
  "climb i n = (if i * 2 > n ∨ i = 0 then i else climb (i * 2) n)"
  by auto
termination by (relation "measure (λ(i, n). n - i)") auto

function two_level :: "nat ⇒ nat ⇒ nat" where
  "two_level i j = (if 9 < i then j else if j < 9 then two_level i (j + 1) else two_level (i + 1) 0)"
  by auto
termination by (relation "measures [λ(i, j). 10 - i, λ(i, j). 9 - j]") auto

function swap_down :: "'a list ⇒ 'a list ⇒ nat" where
  "swap_down [] ys = 0"
| "swap_down (x # xs) ys = swap_down ys xs + 1"
  by pat_completeness auto
termination by (relation "measure (λ(xs, ys). length xs + length ys)") auto

definition pivot :: "'a::linorder list ⇒ 'a ⇒ nat" where
  "pivot xs a = (if a ≤ a then length xs else 0)"

lemma ok_pivot [rewrite]: "pivot xs a = length xs" by (simp add: pivot_def)

function by_order :: "'a::linorder ⇒ nat ⇒ nat" where
  "by_order a n = (if n = 0 then 0 else by_order a (n - pivot [a] a))"
  by auto
termination by (relation "measure snd") auto

lemma ok_by_order: "by_order (a::nat) n = 0"
@proof @fun_induct "by_order a n" @unfold "by_order a n" @qed

function automatic :: "nat ⇒ nat" where
  "automatic n = (if n < 3 then n else automatic (n - 3))"
  by auto
termination by lexicographic_order

lemma ok_automatic: "automatic n < 3" @proof @fun_induct "automatic n" @unfold "automatic n" @qed

end
