theory Dynamic_Array
  imports Arrays_Impl
begin

text ‹An array with room to spare, which doubles when it is full. It stands for the list of its
  first entries.›

datatype 'a dynamic_array = Dynamic_Array (used: nat) (buffer: "'a array")

definition dynamic_array :: "'a::heap list ⇒ 'a dynamic_array ⇒ assn" where [rewrite_ent]:
  "dynamic_array xs d = (∃⇩Ays. buffer d ↦⇩a ys *
     ↑(used d = length xs ∧ length xs ≤ length ys ∧ (∀i<length xs. ys ! i = xs ! i)))"

definition dynamic_new :: "'a::heap dynamic_array Heap" where
  "dynamic_new = do { a ← Array.new 4 undefined; return (Dynamic_Array 0 a) }"

lemma dynamic_new_rule [hoare_triple]: "<emp> dynamic_new <dynamic_array []>" by auto2

definition dynamic_length :: "'a::heap dynamic_array ⇒ nat Heap" where
  "dynamic_length d = return (used d)"

lemma dynamic_length_rule [hoare_triple]:
  "<dynamic_array xs d> dynamic_length d <λr. dynamic_array xs d * ↑(r = length xs)>" by auto2

definition dynamic_nth :: "'a::heap dynamic_array ⇒ nat ⇒ 'a Heap" where
  "dynamic_nth d i = Array.nth (buffer d) i"

lemma dynamic_nth_rule [hoare_triple]:
  "i < length xs ⟹
   <dynamic_array xs d> dynamic_nth d i <λr. dynamic_array xs d * ↑(r = xs ! i)>" by auto2

definition dynamic_upd :: "nat ⇒ 'a::heap ⇒ 'a dynamic_array ⇒ unit Heap" where
  "dynamic_upd i x d = do { Array.upd i x (buffer d); return () }"

lemma dynamic_upd_rule [hoare_triple]:
  "i < length xs ⟹
   <dynamic_array xs d> dynamic_upd i x d <λ_. dynamic_array (xs[i := x]) d>" by auto2

definition dynamic_swap :: "'a::heap dynamic_array ⇒ nat ⇒ nat ⇒ unit Heap" where
  "dynamic_swap d i j = swap (buffer d) i j"

lemma dynamic_swap_rule [hoare_triple]:
  "i < length xs ⟹ j < length xs ⟹
   <dynamic_array xs d>
   dynamic_swap d i j
   <λ_. dynamic_array (xs[i := xs ! j, j := xs ! i]) d>" by auto2

text ‹The old array is garbage after it has been copied.›

definition dynamic_push :: "'a::heap ⇒ 'a dynamic_array ⇒ 'a dynamic_array Heap" where
  "dynamic_push x d = do {
     capacity ← Array.len (buffer d);
     a ← (if used d < capacity then return (buffer d)
          else do {
            b ← Array.new (2 * capacity + 1) undefined;
            array_copy (buffer d) b capacity;
            return b });
     Array.upd (used d) x a;
     return (Dynamic_Array (used d + 1) a) }"

lemma dynamic_push_rule [hoare_triple]:
  "<dynamic_array xs d> dynamic_push x d <dynamic_array (xs @ [x])>⇩t" by auto2

definition dynamic_pop :: "'a::heap dynamic_array ⇒ ('a × 'a dynamic_array) Heap" where
  "dynamic_pop d = do {
     x ← Array.nth (buffer d) (used d - 1);
     return (x, Dynamic_Array (used d - 1) (buffer d)) }"

lemma dynamic_pop_rule [hoare_triple]:
  "xs ≠ [] ⟹
   <dynamic_array xs d>
   dynamic_pop d
   <λ(x, e). dynamic_array (butlast xs) e * ↑(x = last xs)>" by auto2

setup ‹del_prfstep_thm @{thm dynamic_array_def}›

lemma dynamic_array_client:
  "<emp>
   do { d ← dynamic_new; d ← dynamic_push 3 d; d ← dynamic_push 5 d; (x, d) ← dynamic_pop d; return x }
   <λr. ↑(r = 5)>⇩t" by auto2

end
