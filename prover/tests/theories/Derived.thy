theory Derived
  imports Main
begin

datatype 'a rope = Bit | Knot "'a rope" 'a "'a rope"

lemma ok_size_map: "size (map_rope f r) = size r" by (induction r) auto
lemma ok_acyclic: "Knot p v q ≠ p" by (induction p arbitrary: v q) auto
lemma ok_size: "size (Knot Bit x Bit) = 1" by auto2
lemma ok_size_general: "size_rope f (Knot Bit x Bit) = f x + 1" by auto2
lemma ok_set_map: "set_rope (map_rope f r) = f ` set_rope r" by (induction r) auto
lemma ok_map_map: "map_rope f (map_rope g r) = map_rope (f ∘ g) r" by (induction r) auto
lemma ok_finite: "finite (set_rope r)" by (induction r) auto
lemma ok_rel_map: "rel_rope (λx y. y = f x) r (map_rope f r)" by (induction r) auto
lemma ok_rel_eq: "rel_rope (=) r s ⟹ r = s" by (induction r arbitrary: s) auto
lemma no_size_map: "size_rope g (map_rope f r) = size r" by (induction r) auto

function leftmost :: "'a rope ⇒ nat" where "leftmost Bit = 0" | "leftmost (Knot p v q) = Suc (leftmost p)"
  by pat_completeness auto
termination by (relation "measure size") auto

lemma ok_size_as_variable: "size < n ⟹ size ≠ (n :: nat)" by auto2

lemma ok_split: "(case r of Bit ⇒ 0 | Knot p v q ⇒ size p) ≤ size r" by (auto split: rope.split)
lemma ok_split_asm: "(case r of Bit ⇒ False | Knot p v q ⇒ P v) ⟹ r ≠ Bit" by (auto split: rope.splits)
lemmas facts = rope.split rope.split_asm rope.map rope.set rope.size rope.rel_inject rope.rel_distinct

datatype (keys: 'k, vals: 'v, dead 'd) row = Row 'k "'v list" 'd | Lazy "'d ⇒ 'v"
  for map: remap rel: alike

lemma ok_named:
  "keys (remap f g (Row k vs d)) = {f k}"
  "vals (Row k vs d) = set vs"
  "h d ∈ vals (Lazy h)"
  "alike R S (Row k [] d) (Row l [] e) ⟷ R k l ∧ d = e"
  by auto2

datatype ('a, 'b) either = Left 'a | Right 'b | Neither

lemma ok_two_sets: "set1_either (Left x) = {x} ∧ set2_either (Left x) = {}" by auto2
lemma ok_leaves_alike: "size (Left x) = size Neither" by auto2

datatype colour = Red | Green

lemma ok_plain_size: "size c = size Red" for c :: colour by (cases c) auto
lemma ok_lists: "size [x, y] = 2" by auto2
lemma ok_multisets: "M + N = K ⟹ size K = size M + size N" by auto2

text ‹A theory's own constants keep their names, whether they come before the datatype or after it.›

definition set_cell :: nat where "set_cell = 7"
datatype 'a cell = Cell (size: nat) (map_cell: 'a)
fun rel_cell :: "'a cell ⇒ nat" where "rel_cell (Cell n x) = n"

lemma ok_own_names: "set_cell = 7 ∧ size (Cell 2 x) = 2 ∧ map_cell (Cell 2 x) = x ∧ rel_cell (Cell 3 x) = 3"
  by (simp add: set_cell_def)

end
