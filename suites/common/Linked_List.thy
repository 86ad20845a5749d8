theory Linked_List
  imports SepAuto
begin

datatype 'a node = Node (val: 'a) (nxt: "'a node ref option")

type_synonym 'a linked_list = "'a node ref option"

fun linked :: "'a::heap list ⇒ 'a linked_list ⇒ assn" where
  "linked [] p = ↑(p = None)"
| "linked (x # xs) None = false"
| "linked (x # xs) (Some p) = (∃⇩Aq. p ↦⇩r Node x q * linked xs q)"
setup ‹fold add_rewrite_ent_rule @{thms linked.simps}›

section ‹The front of a list›

definition is_empty :: "'a::heap linked_list ⇒ bool Heap" where
  "is_empty p = return (p = None)"

lemma is_empty_rule [hoare_triple]:
  "<linked xs p> is_empty p <λr. linked xs p * ↑(r ⟷ xs = [])>" by auto2

definition prepend :: "'a::heap ⇒ 'a linked_list ⇒ 'a linked_list Heap" where
  "prepend x p = do { q ← ref (Node x p); return (Some q) }"

lemma prepend_rule [hoare_triple]: "<linked xs p> prepend x p <linked (x # xs)>" by auto2

fun pop :: "'a::heap linked_list ⇒ ('a × 'a linked_list) Heap" where
  "pop None = raise STR ''empty list''"
| "pop (Some p) = do { n ← !p; return (val n, nxt n) }"

lemma pop_rule [hoare_triple]:
  "xs ≠ [] ⟹ <linked xs p> pop p <λ(x, q). linked (tl xs) q * ↑(x = hd xs)>⇩t" by auto2

section ‹Insertion into a sorted list, and deletion›

partial_function (heap) insert_node ::
  "'a::{heap,linorder} ⇒ 'a linked_list ⇒ 'a linked_list Heap" where
  "insert_node x p = (case p of
     None ⇒ prepend x None
   | Some r ⇒ do {
       n ← !r;
       if x ≤ val n then prepend x p
       else do { q ← insert_node x (nxt n); r := Node (val n) q; return p } })"

lemma insert_node_rule [hoare_triple]:
  "<linked xs p> insert_node x p <linked (insort x xs)>"
@proof @induct xs arbitrary p @qed

partial_function (heap) delete_nodes :: "'a::heap ⇒ 'a linked_list ⇒ 'a linked_list Heap" where
  "delete_nodes x p = (case p of
     None ⇒ return None
   | Some r ⇒ do {
       n ← !r;
       q ← delete_nodes x (nxt n);
       if val n = x then return q else do { r := Node (val n) q; return p } })"

lemma delete_nodes_rule [hoare_triple]:
  "<linked xs p> delete_nodes x p <linked (removeAll x xs)>⇩t"
@proof @induct xs arbitrary p @qed

section ‹Append and reverse, in place›

partial_function (heap) append_nodes ::
  "'a::heap linked_list ⇒ 'a linked_list ⇒ 'a linked_list Heap" where
  "append_nodes p q = (case p of
     None ⇒ return q
   | Some r ⇒ do { n ← !r; rest ← append_nodes (nxt n) q; r := Node (val n) rest; return p })"

lemma append_nodes_rule [hoare_triple]:
  "<linked xs p * linked ys q> append_nodes p q <linked (xs @ ys)>"
@proof @induct xs arbitrary p @qed

partial_function (heap) reverse_onto ::
  "'a::heap linked_list ⇒ 'a linked_list ⇒ 'a linked_list Heap" where
  "reverse_onto p q = (case p of
     None ⇒ return q
   | Some r ⇒ do { n ← !r; r := Node (val n) q; reverse_onto (nxt n) p })"

lemma reverse_onto_rule [hoare_triple]:
  "<linked xs p * linked ys q> reverse_onto p q <linked (rev xs @ ys)>"
@proof @induct xs arbitrary p q ys @qed

definition reverse_nodes :: "'a::heap linked_list ⇒ 'a linked_list Heap" where
  "reverse_nodes p = reverse_onto p None"

lemma reverse_nodes_rule [hoare_triple]:
  "<linked xs p> reverse_nodes p <linked (rev xs)>" by auto2

section ‹Merge sort, in place›

text ‹Deals the nodes out to two lists in turn.›

partial_function (heap) deal ::
  "'a::heap linked_list ⇒ ('a linked_list × 'a linked_list) Heap" where
  "deal p = (case p of
     None ⇒ return (None, None)
   | Some r ⇒ do { n ← !r; (a, b) ← deal (nxt n); r := Node (val n) b; return (p, a) })"

lemma deal_rule [hoare_triple]:
  "<linked xs p>
   deal p
   <λ(a, b). ∃⇩Ays zs. linked ys a * linked zs b * ↑(mset xs = mset ys + mset zs) *
      ↑(length xs = length ys + length zs ∧ length zs ≤ length ys ∧ length ys ≤ length zs + 1)>"
@proof @induct xs arbitrary p @qed

fun merge :: "'a::linorder list ⇒ 'a list ⇒ 'a list" where
  "merge [] ys = ys"
| "merge (x # xs) [] = x # xs"
| "merge (x # xs) (y # ys) = (if x ≤ y then x # merge xs (y # ys) else y # merge (x # xs) ys)"
setup ‹fold add_rewrite_rule @{thms merge.simps}›

lemma mset_merge [rewrite]: "mset (merge xs ys) = mset xs + mset ys"
@proof @fun_induct "merge xs ys" @qed

lemma set_merge [rewrite]: "set (merge xs ys) = set xs ∪ set ys"
@proof @fun_induct "merge xs ys" @qed

lemma sorted_merge [backward]: "sorted xs ⟹ sorted ys ⟹ sorted (merge xs ys)"
@proof @fun_induct "merge xs ys" @qed

partial_function (heap) merge_nodes ::
  "'a::{heap,linorder} linked_list ⇒ 'a linked_list ⇒ 'a linked_list Heap" where
  "merge_nodes p q = (case (p, q) of
     (None, _) ⇒ return q
   | (_, None) ⇒ return p
   | (Some r, Some s) ⇒ do {
       m ← !r;
       n ← !s;
       if val m ≤ val n then do { rest ← merge_nodes (nxt m) q; r := Node (val m) rest; return p }
       else do { rest ← merge_nodes p (nxt n); s := Node (val n) rest; return q } })"

lemma merge_nodes_rule [hoare_triple]:
  "<linked xs p * linked ys q> merge_nodes p q <linked (merge xs ys)>"
@proof @fun_induct "merge xs ys" arbitrary p q @qed

partial_function (heap) merge_sort :: "'a::{heap,linorder} linked_list ⇒ 'a linked_list Heap" where
  "merge_sort p = do {
     (a, b) ← deal p;
     if b = None then return a
     else do { a ← merge_sort a; b ← merge_sort b; merge_nodes a b } }"

lemma merge_sort_rule [hoare_triple]:
  "length xs ≤ n ⟹
   <linked xs p> merge_sort p <λr. ∃⇩Ays. linked ys r * ↑(sorted ys ∧ mset ys = mset xs)>"
@proof @strong_induct n arbitrary xs p @qed

setup ‹fold del_prfstep_thm @{thms linked.simps}›

end
