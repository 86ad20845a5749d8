theory Computed
  imports SepAuto
begin

text ‹Each ok_ lemma is proved by evaluation, alone or with the search. Each no_ lemma is false, or
  depends on a value that the logic leaves open.›

section ‹Numbers›

lemma ok_power: "(2::nat) ^ 200 mod 1000003 < 1000003 ∧ 3 ^ 40 div 3 ^ 38 = (9::nat)" by auto2
lemma ok_difference: "(10::nat) ^ 30 - (10 ^ 30 - 7) = 7 ∧ 5 - 9 = (0::nat) ∧ 7 div 0 = (0::nat)" by eval
lemma ok_factorial: "fact 20 = 2432902008176640000" by simp
lemma ok_gcd: "gcd 1071 462 = 21 ∧ coprime 1001 64 ∧ 37 dvd 111 ∧ odd 1001" by auto2
lemma ok_least: "(LEAST n. 1000 < n * n) = 32" by auto2

section ‹Lists›

lemma ok_sort: "sort [9, 4, 7, 0, 3, 8, 5, 1, 6, 2, 11, 10] = [0..<12]" by auto2
lemma ok_long_sort: "sort (map (λn. n * 37 mod 200) [0..<200]) = [0..<200]" by auto2
lemma ok_long_sum: "sum_list [0..<1000] = 499500" by auto2
lemma ok_distinct: "distinct (map (λn. n * n) [0..<200]) ∧ ¬ distinct [[1::nat], [2], [1]]" by auto2
lemma ok_function_as_argument: "map sort [[2, 1::nat]] = [[1, 2]] ∧ map length [[()]] = [1]" by auto2
lemma ok_folds: "foldr (∘) (replicate 20 ((*) 2)) id 1 = 1048576 ∧ foldl max 0 [3, 9, 4] = (9::nat)" by auto2
lemma ok_indices: "(rev [0..<50])[3 := 7] ! 3 + last (take 10 (drop 5 [0..<50])) = 21" by auto2
lemma ok_comprehension: "[x * y. x ← [1..<5], y ← [1..<5], x < y] = [2, 3, 4, 6, 8, 12]" by auto2
lemma ok_zip: "map (λ(a, b). a + b) (zip [0..<20] (rev [0..<20])) = replicate 20 19" by auto2

section ‹Sets and multisets›

lemma ok_card: "card ({2, 6} ∪ {2::nat}) = 2" by auto2
lemma ok_image: "card ((λn. n * n mod 17) ` {..<100}) = 9" by auto2
lemma ok_filter: "{n ∈ {1..30}. n mod 7 = 0} = {28, 7, 14, 21::nat}" by auto2
lemma ok_union: "(⋃n∈{1, 2, 3::nat}. {n, 10 * n}) - {..<5} = {10, 20, 30}" by auto2
lemma ok_sets_of_sets: "card {{1, 2}, {2, 1}, {}, {3::nat}} = 3" by auto2
lemma ok_product: "card ({..<5::nat} × {True, False}) = 10 ∧ finite {n::nat. n < 99}" by auto2
lemma ok_extremes: "Max {x * y | x y::nat. x + y = 10} = 25 ∧ Min {7, 3, 9::nat} = 3" by auto2
lemma ok_pairs: "card {(a, b). a + b = (12::nat)} = 13" by auto2
lemma ok_unlisted: "{2, 4, 100} ⊆ {n. even n} ∧ 5 ∉ {n. even n} ∪ {1}" by auto2
lemma ok_multisets: "mset (rev [0..<40]) = mset [0..<40] ∧ size ({#1, 2, 2::nat#} - {#2#}) = 2" by auto2
lemma ok_other_multisets: "{#[1], [2::nat], [1]#} = {#[2], [1], [1]#} ∧ {#True#} ⊂# {#False, True#}" by auto2
lemma ok_description: "(THE n::nat. n < 50 ∧ n * n = 144) = 12" by auto2

section ‹Quantifiers›

definition prime :: "nat ⇒ bool" where "prime p ⟷ 1 < p ∧ (∀m. m dvd p ⟶ m = 1 ∨ m = p)"

lemma ok_prime: "prime 97 ∧ ¬ prime 91" by auto2
lemma ok_primes: "filter prime [0..<30] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29]" by auto2
lemma ok_trial_division: "∀d::nat. 1 < d ⟶ d * d ≤ 10007 ⟶ 10007 mod d ≠ 0" by auto2
lemma ok_bounded: "∀n<40. n * n mod 4 < (2::nat)" by auto2
lemma ok_nested: "∀i j. i < j ⟶ j < 12 ⟶ fact i ≤ fact j" by auto2
lemma ok_exists: "∃a<20. ∃b<20. 0 < a ∧ 0 < b ∧ a * a + b * b = (169::nat)" by auto2
lemma ok_goldbach: "∀n∈{2..15}. ∃p≤2 * n. prime p ∧ prime (2 * n - p)" by auto2

section ‹Users' types and functions›

fun fib :: "nat ⇒ nat" where "fib 0 = 0" | "fib 1 = 1" | "fib (n + 2) = fib (n + 1) + fib n"

fun ack :: "nat ⇒ nat ⇒ nat" where
  "ack 0 n = n + 1"
| "ack (Suc m) 0 = ack m 1"
| "ack (Suc m) (Suc n) = ack m (ack (Suc m) n)"

lemma ok_fib: "fib 90 = 2880067194370816120" by auto2
lemma ok_ack: "ack 3 3 = 61" by eval

datatype 'a tree = Tip | Node (left: "'a tree") (label: 'a) "'a tree"

fun add :: "'a::linorder ⇒ 'a tree ⇒ 'a tree" where
  "add x Tip = Node Tip x Tip"
| "add x (Node l y r) = (if x < y then Node (add x l) y r else Node l y (add x r))"

fun flat :: "'a tree ⇒ 'a list" where
  "flat t = (case t of Tip ⇒ [] | Node l x r ⇒ flat l @ x # flat r)"

lemma ok_tree: "let t = fold add [5, 2, 8, 1, 9::nat] Tip in sorted (flat t) ∧ label (left t) = 2" by auto2

datatype colour = Red | Green | Blue

definition rank :: "colour ⇒ nat" where "rank c = (case c of Red ⇒ 2 | Green ⇒ 0 | Blue ⇒ 1)"

lemma ok_rank_injective [forward]: "rank a = rank b ⟹ a = b" by auto2
lemma ok_universe: "card (UNIV :: (colour × bool option) set) = 9" by auto2
lemma ok_functions: "rank(Red := 0) = (λc. if c = Blue then 1 else 0)" by auto2

instantiation colour :: linorder begin
definition less_eq_colour where [rewrite]: "a ≤ b ⟷ rank a ≤ rank b"
definition less_colour where [rewrite]: "a < b ⟷ rank a < rank b"
instance by auto2
end

lemma ok_instance: "sort [Red, Green, Blue, Red] = [Green, Blue, Red, Red] ∧ Max {Blue, Red} = Red" by auto2

function (domintros) collatz :: "nat ⇒ nat" where
  "collatz n = (if n = 1 then 0 else 1 + collatz (if even n then n div 2 else 3 * n + 1))" by auto

lemma ok_partial: "collatz 27 = 111" by auto2

inductive thirds :: "nat ⇒ bool" where "thirds 0" | "thirds n ⟹ thirds (n + 3)"
declare thirds.intros [backward]

lemma ok_inductive: "thirds 30 ∧ ¬ thirds 31" by auto2

section ‹Closed terms in goals with variables›

lemma ok_inside: "P (sort [5, 3, 8, 1, 9, 2, 7, 4::nat]) ⟹ P [1, 2, 3, 4, 5, 7, 8, 9]" by auto2
lemma ok_in_bound: "x < fib 30 ⟹ x < 832041" by auto2
lemma ok_under_binder: "∀x. f x ≤ fib 25 ⟹ f a < sum_list [0..<400]" by auto2
lemma ok_false_premise: "prime 91 ⟹ P" by auto2
lemma ok_defined: "n = 25 ⟹ m = fib n ⟹ P m ⟹ P 75025" by auto2
lemma ok_both: "∀x. P (fib x) ⟹ P 6765 ∨ ¬ Q (fib 20)" by auto2
lemma ok_in_script: "x + fib 20 = 7000 ⟹ x = 235" @proof @have "fib 20 = 6765" @qed
lemma ok_in_triple: "<emp> return (fib 30) <λr. ↑(r = 832040)>" by auto2

section ‹What must stay unproved›

lemma no_sum: "sum_list [0..<100] = 5050" by auto2
lemma no_head: "hd [] = (0::nat)" by auto2
lemma no_choice: "(SOME n::nat. n < 2) = 0" by auto2
lemma no_outside_domain: "collatz 0 = 0" by auto2
lemma no_one_case: "∀n<12. prime (n * n + n + 11)" by auto2

end
