theory Exported
  imports SepAuto
begin

section ‹Numbers›

definition on_ints :: "int ⇒ int ⇒ int list" where
  "on_ints a b = [a + b, a - b, a * b, a div b, a mod b, - a, ¦a¦, sgn b, max a b, a ^ 3, int (nat a),
     if a < b then 1 else if a = b then 0 else - 1, (a * b + 1) div a]"

definition on_nats :: "nat ⇒ nat ⇒ nat list" where
  "on_nats a b = [a + b, a - b, a * b, a div b, a mod b, gcd a b, 2 ^ (a mod 70), 3 - a, if b dvd a then 1 else 0]"

fun fib :: "nat ⇒ nat" where
  "fib 0 = 0" | "fib (Suc 0) = 1" | "fib (Suc (Suc n)) = fib n + fib (Suc n)"

fun fib_from :: "nat ⇒ nat ⇒ nat ⇒ nat" where
  "fib_from a b 0 = a" | "fib_from a b (Suc n) = fib_from b (a + b) n"

lemma fib_from: "fib_from (fib k) (fib (Suc k)) n = fib (k + n)"
using fib.simps fib_from.simps
@proof
  @induct n arbitrary k @with
    @subgoal "n = Suc n" @have "fib (Suc (Suc k)) = fib k + fib (Suc k)" @endgoal
  @end
@qed

lemma fib_fast [code]: "fib n = fib_from 0 1 n"
using fib.simps fib_from
@proof @have "fib_from (fib 0) (fib (Suc 0)) n = fib (0 + n)" @qed

section ‹Datatypes, records and classes›

datatype 'a tree = Leaf | Node (left: "'a tree") (item: 'a) "'a tree"

fun ins :: "'a::linorder ⇒ 'a tree ⇒ 'a tree" where
  "ins x Leaf = Node Leaf x Leaf"
| "ins x (Node l y r) = (if x < y then Node (ins x l) y r else if y < x then Node l y (ins x r) else Node l y r)"

fun rotate :: "'a tree ⇒ 'a tree" where
  "rotate (Node (Node a x b) y c) = Node a x (Node b y c)"
| "rotate t = t"

definition tree_of :: "'a::linorder list ⇒ 'a tree" where "tree_of xs = rotate (fold ins xs Leaf)"

datatype rose = Rose int "rose list"

fun weight :: "rose ⇒ int" where "weight (Rose k rs) = k + sum_list (map weight rs)"

fun is_even :: "nat ⇒ bool" and is_odd :: "nat ⇒ bool" where
  "is_even 0 = True" | "is_even (Suc n) = is_odd n" | "is_odd 0 = False" | "is_odd (Suc n) = is_even n"

record point = px :: int  py :: int
record labelled = point + label :: string

definition shift :: "int ⇒ 'a point_scheme ⇒ 'a point_scheme" where "shift k p = p⦇px := px p + k⦈"

class shape = fixes area :: "'a ⇒ nat"

datatype colour = Red | Green | Blue

instantiation colour :: shape
begin
definition "area c = (case c of Red ⇒ 1 | _ ⇒ 2)"
instance ..
end

instantiation list :: (shape) shape
begin
definition "area xs = sum_list (map area xs)"
instance ..
end

instantiation colour :: ord
begin
definition "c ≤ (d::colour) ⟷ area d ≤ area c"
definition "c < (d::colour) ⟷ area d < area c"
instance ..
end

definition twice_area :: "'a::shape ⇒ nat" where "twice_area x = 2 * area x"

definition polynomial :: "'a::comm_ring_1 ⇒ 'a" where "polynomial x = x * x - 3 * x + 1"

definition colour_of :: "nat ⇒ colour" where "colour_of n = [Red, Green, Blue] ! (n mod 3)"

definition on_data :: "nat list ⇒ int ⇒ nat tree × int × labelled × nat × colour × int × bool" where
  "on_data xs k = (tree_of xs, weight (Rose k (map (λx. Rose (int x) []) xs)),
     shift k ⦇px = 1, py = k, label = ''it''⦈, twice_area [map colour_of xs],
     fold max (map colour_of xs) Green, polynomial k, is_even (length xs))"

section ‹Lists, strings and functions›

definition guarded :: "nat list ⇒ nat" where
  "guarded xs = (let first = hd xs; rest = tl xs in if xs = [] then 0 else first + length rest)"

fun shout :: "string ⇒ string" where
  "shout [] = ''!''"
| "shout (c # cs) = (if c = CHR ''a'' then CHR ''A'' else char_of_nat (nat_of_char c + 1)) # shout cs"

definition on_lists :: "nat list ⇒ nat list list × (nat × nat) list × nat option × string × bool list" where
  "on_lists xs = ([sort xs, rev xs, remdups xs, filter even xs, take 2 xs @ drop 3 xs, xs[1 := 7],
      map (((+) 1 ∘ (*) 2) ^^ 3) xs, [guarded xs, foldr (-) xs 40], [x * y. x ← xs, y ← [1, 2], x ≠ y]],
     zip xs (tl xs), find (λx. 5 < x) xs, shout (map (λx. char_of_nat (95 + x)) xs),
     [distinct xs, sorted xs, ∀i<length xs. xs ! i ≠ i, ∃x∈set xs. x * x = 9, ∀b. b ∨ xs = []])"

section ‹Sets and maps›

definition listed :: "nat set ⇒ nat list" where "listed A = filter (λx. x ∈ A) [0..<30]"

definition on_sets :: "nat list ⇒ nat list ⇒ nat list list × nat list × bool list" where
  "on_sets xs ys = (let A = set xs; B = set ys in
     (map listed [A ∪ B, A ∩ B, A - B, insert 3 A, (λx. x div 2) ` A, {x ∈ A. odd x}, {2..<6} - B,
        {x + 1 | x. x ∈ B}, ⋃{A, {1}}],
      [card A, Max (insert 0 B), sum (λx. x * x) A, card (A × B)],
      [A ⊆ B, A = B, A ∩ B = {}, 4 ∈ {x. even x} - A]))"

definition counts :: "nat list ⇒ nat ⇀ nat" where
  "counts xs = fold (λx m. m(x ↦ (case m x of None ⇒ 1 | Some n ⇒ n + 1))) xs Map.empty"

definition on_maps :: "nat list ⇒ nat list ⇒ nat option list" where
  "on_maps xs ys = map (counts xs ++ map_of (zip ys xs) |` {1, 2, 3}) [0..<6]"

section ‹Procedures›

definition aliased :: "int ⇒ (int × int × bool × bool) Heap" where
  "aliased k = do {
     p ← ref k; q ← ref k; a ← Array.new 2 p;
     r ← Array.nth a 1; r := k * k;
     b ← Array.upd 0 q a; s ← Array.nth a 0; Ref.change ((+) 1) s;
     x ← !p; y ← !q;
     return (x, y, a = b, p = q) }"

definition prefix_sums :: "int array ⇒ unit Heap" where
  "prefix_sums a = do {
     n ← Array.len a;
     for_loop 0 n 0 (λi s. do { x ← Array.nth a i; Array.upd i (s + x) a; return (s + x) });
     return () }"

lemma prefix_sums_rule: "<a ↦⇩a xs> prefix_sums a <λ_. ∃⇩Ays. a ↦⇩a ys * ↑(length ys = length xs)>"
@proof @invariant "λi s. ∃⇩Ays. a ↦⇩a ys * ↑(length ys = length xs)" @qed

definition repeat :: "nat ⇒ unit Heap ⇒ unit Heap" where "repeat n c = for_down 0 n () (λ_ _. c)"

definition on_heap :: "int list ⇒ (int list × (nat, int) flow × int × int) Heap" where
  "on_heap xs = do {
     a ← Array.of_list xs; prefix_sums a; ys ← Array.freeze a;
     found ← for_until 0 (length xs) 0 (λi n. do {
       y ← Array.nth a i; return (if y < 0 then Break y else Continue (n + 1)) });
     p ← ref 0;
     for_each xs () (λx _. when (0 < x) (repeat 2 (do { y ← !p; p := y + x })));
     z ← !p;
     (_, steps) ← while_loop (z, 0) (λ(v, _). return (0 < v)) (λ(v, c). return (v div 2, c + 1));
     return (ys, found, z, steps) }"

fun each :: "('a ⇒ 'b Heap) ⇒ 'a list ⇒ 'b list Heap" where
  "each f [] = return []"
| "each f (x # xs) = do { y ← f x; ys ← each f xs; return (y # ys) }"

section ‹Depth›

fun spine :: "nat ⇒ nat tree" where "spine 0 = Leaf" | "spine (Suc n) = Node (spine n) n Leaf"

fun height :: "'a tree ⇒ nat" where
  "height Leaf = 0" | "height (Node l _ r) = Suc (max (height l) (height r))"

datatype link = Link "link ref option"

fun links :: "nat ⇒ link ref option Heap" where
  "links 0 = return None" | "links (Suc n) = do { p ← links n; q ← ref (Link p); return (Some q) }"

definition evens :: "nat ⇒ nat list" where "evens n = map (λi. 2 * i) [0..<n] @ [1]"

section ‹Names›

datatype Self = Self (type: nat) (self: "Self option")
datatype 'a Vec = Box | Ok 'a

definition match :: "nat ⇒ Self ⇒ 'a ⇒ string × nat Vec" where
  "match fn crate loop = (''\"}; /* {'' @ [CHR 0x5C, CHR 0x0A], if self crate = None then Box else Ok (fn + type crate))"

definition keys' :: "nat list ⇒ nat set" where "keys' xs = dom (counts xs)"

export_code on_ints on_nats fib tree_of on_data shift twice_area polynomial shout on_lists on_sets counts
  on_maps aliased prefix_sums on_heap each spine height is_even links evens match keys' map in Rust

export_code on_ints in SML module_name Ignored

end
