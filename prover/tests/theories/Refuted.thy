theory Refuted
  imports SepAuto
begin

text ‹Each false_ lemma gets a counterexample. Each open_ lemma is true, or depends on a value that
  the logic leaves open, and gets none.›

lemma false_truncation: "(a::nat) - b + b = a" by auto2
lemma false_closed: "(2::nat) ^ 10 < 1000" by auto2
lemma false_reverse: "rev (xs @ ys) = rev xs @ rev ys" by auto2
lemma false_bound: "∀n::nat. ∀k<n. k * k < n" by auto2
lemma false_sorted: "sorted xs ⟹ sorted ys ⟹ sorted (xs @ ys)" by auto2
lemma false_by_index: "∀i j. i < j ⟶ j < length xs ⟶ xs ! i ≤ xs ! j ⟹ distinct (xs::nat list)" by auto2
lemma false_sets: "A ∩ B ⊆ C ⟹ A ⊆ C ∨ B ⊆ (C::nat set)" by auto2
lemma false_card: "finite A ⟹ card (f ` A) = card (A::nat set)" by auto2
lemma false_least: "finite A ⟹ A ≠ {} ⟹ Min A < Max (A::nat set)" by auto2
lemma false_multiset: "set_mset M = set_mset N ⟹ M = N" by auto2
lemma false_function: "(f::nat ⇒ nat) ∘ g = g ∘ f" by auto2
lemma false_quantifiers: "∀x. ∃y. R x y ⟹ ∃y. ∀x. R x y" by auto2
lemma false_divides: "(a::nat) dvd b * c ⟹ a dvd b ∨ a dvd c" by auto2

datatype 'a tree = Tip | Node (left: "'a tree") 'a "'a tree"

fun flat :: "'a tree ⇒ 'a list" where "flat Tip = []" | "flat (Node l x r) = flat l @ x # flat r"

lemma false_tree: "flat s = flat t ⟹ s = t" by auto2
lemma false_selector: "t ≠ Tip ⟹ flat (left t) = []" by auto2

inductive steps :: "nat ⇒ bool" where "steps 0" | "steps n ⟹ steps (n + 3)"

lemma false_inductive: "steps n ⟹ even n" by auto2

function (domintros) root :: "nat list ⇒ nat ⇒ nat" where
  "root l i = (if l ! i = i then i else root l (l ! i))" by auto

lemma false_domain: "∀i<length l. l ! i < length l ⟹ i < length l ⟹ root_dom (l, i)" by auto2
lemma false_partial: "root l i = i" by auto2

lemma false_out_of_range: "<a ↦⇩a xs> Array.nth a i <λ_. a ↦⇩a (xs::nat list)>" by auto2
lemma false_leak: "<emp> ref (1::nat) <λ_. emp>" by auto2
lemma false_entailment: "p ↦⇩r x * q ↦⇩r y ⟹⇩A p ↦⇩r y * true" by auto2

datatype cell = Cell nat "cell ref option"

fun stack :: "nat list ⇒ cell ref option ⇒ assn" where
  "stack [] p = ↑(p = None)"
| "stack (x # xs) None = false"
| "stack (x # xs) (Some p) = (∃⇩Aq. p ↦⇩r Cell x q * stack xs q)"

fun pop :: "cell ref option ⇒ cell ref option Heap" where
  "pop None = raise STR ''empty''"
| "pop (Some p) = do { c ← !p; return (case c of Cell _ q ⇒ q) }"

lemma false_raise: "<stack xs p> pop p <stack (tl xs)>⇩t" by auto2
lemma false_linked: "xs ≠ [] ⟹ <stack xs p> pop p <stack (butlast xs)>⇩t" by auto2
lemma open_linked: "xs ≠ [] ⟹ <stack xs p> pop p <stack (tl xs)>⇩t" by auto2

lemma open_unspecified: "hd [] = (0::nat)" by auto2
lemma open_out_of_range: "xs ! i = (0::nat) ∨ i < length xs" by auto2
lemma open_choice: "(SOME n::nat. n < 2) = 1" by auto2
lemma open_unbounded: "∃n::nat. n * n = 1234321 + 0 * k" by auto2
lemma open_induction: "length (flat (Node t x t)) = 2 * length (flat t) + 1" by auto2
lemma open_order_of_elements: "fold_mset (#) [] {#0, 1::nat#} = [1, 0]" by auto2
lemma open_outside_domain: "root [1, 0] 0 = 5" by auto2
lemma open_frame: "<p ↦⇩r x * true> !q <λ_. true> ⟹ p = q" by auto2

partial_function (heap) spin :: "nat ⇒ nat Heap" where "spin n = spin (n + 1)"

lemma open_endless: "<emp> spin n <λ_. true>" by auto2

lemma open_undefined: "(undefined::nat) = 0 ∨ undefined ≠ (undefined::bool list)" by auto2
lemma open_least: "(LEAST n. n < n) = 7" by auto2
lemma open_empty_minimum: "Min {} = (3::nat)" by auto2
lemma open_infinite_card: "card {n::nat. 3 < n} = 0" by auto2
lemma open_infinite_set: "∃A::nat set. ¬ finite A" by auto2
lemma open_surjection: "∃f::nat ⇒ nat. ∀n. f n = n + n" by auto2
lemma open_repeated_member: "card {x, y} = 2 ⟹ x ≠ y" by auto2
lemma open_listed_and_described: "{x. x = a ∨ x = b} = set [b, a, b]" by auto2
lemma open_far_witness: "¬ (∀n::nat. n * n ≠ 1000000000000)" by auto2

definition one :: nat where "one = 1"

lemma false_unfolding [unfold]: "one = 2" by auto2
lemma open_after_false_lemma: "length (rev (replicate one x @ xs)) = Suc (length xs)" by auto2

lemma step_hint: "length (xs @ xs) = 2 * length (xs::nat list)"
@proof @have "xs @ xs = xs" @qed

end
