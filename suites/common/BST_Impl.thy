theory BST_Impl
  imports SepAuto BST
begin

section ‹Trees in the heap›

datatype ('a, 'b) node =
  Cell (left: "('a, 'b) node ref option") (cell_key: 'a) (cell_value: 'b)
    (right: "('a, 'b) node ref option")

type_synonym ('a, 'b) btree = "('a, 'b) node ref option"

fun btree :: "('a::heap, 'b::heap) tree ⇒ ('a, 'b) btree ⇒ assn" where
  "btree Tip p = ↑(p = None)"
| "btree (Node l k v r) (Some p) = (∃⇩Alp rp. p ↦⇩r Cell lp k v rp * btree l lp * btree r rp)"
| "btree (Node l k v r) None = false"
setup ‹fold add_rewrite_ent_rule @{thms btree.simps}›

section ‹The procedures, against the functions on trees›

definition btree_empty :: "('a::heap, 'b::heap) btree Heap" where
  "btree_empty = return None"

lemma btree_empty_rule [hoare_triple]: "<emp> btree_empty <btree Tip>" by auto2

partial_function (heap) btree_search ::
  "'a::{heap,linorder} ⇒ ('a, 'b::heap) btree ⇒ 'b option Heap" where
  "btree_search x b = (case b of
     None ⇒ return None
   | Some p ⇒ do {
       n ← !p;
       if x = cell_key n then return (Some (cell_value n))
       else if x < cell_key n then btree_search x (left n)
       else btree_search x (right n) })"

lemma btree_search_rule [hoare_triple]:
  "<btree t b> btree_search x b <λr. btree t b * ↑(r = tree_search t x)>"
@proof @induct t arbitrary b @qed

partial_function (heap) btree_insert ::
  "'a::{heap,linorder} ⇒ 'b::heap ⇒ ('a, 'b) btree ⇒ ('a, 'b) btree Heap" where
  "btree_insert x w b = (case b of
     None ⇒ do { p ← ref (Cell None x w None); return (Some p) }
   | Some p ⇒ do {
       n ← !p;
       case n of Cell lp k v rp ⇒
         if x = k then do { p := Cell lp x w rp; return b }
         else if x < k then do { q ← btree_insert x w lp; p := Cell q k v rp; return b }
         else do { q ← btree_insert x w rp; p := Cell lp k v q; return b } })"

lemma btree_insert_rule [hoare_triple]:
  "<btree t b> btree_insert x w b <btree (tree_insert x w t)>"
@proof @induct t arbitrary b @qed

partial_function (heap) btree_join ::
  "('a::heap, 'b::heap) btree ⇒ ('a, 'b) btree ⇒ ('a, 'b) btree Heap" where
  "btree_join a b = (case a of
     None ⇒ return b
   | Some p ⇒ do {
       n ← !p;
       q ← btree_join (right n) b;
       p := Cell (left n) (cell_key n) (cell_value n) q;
       return a })"

lemma btree_join_rule [hoare_triple]:
  "<btree s a * btree t b> btree_join a b <btree (tree_join s t)>"
@proof @induct s arbitrary a @qed

partial_function (heap) btree_delete ::
  "'a::{heap,linorder} ⇒ ('a, 'b::heap) btree ⇒ ('a, 'b) btree Heap" where
  "btree_delete x b = (case b of
     None ⇒ return None
   | Some p ⇒ do {
       n ← !p;
       case n of Cell lp k v rp ⇒
         if x = k then btree_join lp rp
         else if x < k then do { q ← btree_delete x lp; p := Cell q k v rp; return b }
         else do { q ← btree_delete x rp; p := Cell lp k v q; return b } })"

lemma btree_delete_rule [hoare_triple]:
  "<btree t b> btree_delete x b <btree (tree_delete x t)>⇩t"
@proof @induct t arbitrary b @qed

section ‹The same procedures, against a map›

definition btree_map :: "('a::{heap,linorder}, 'b::heap) map ⇒ ('a, 'b) btree ⇒ assn"
  where [rewrite_ent]: "btree_map M b = (∃⇩At. btree t b * ↑(tree_sorted t) * ↑(M = tree_map t))"

theorem btree_empty_map [hoare_triple]: "<emp> btree_empty <btree_map no_keys>" by auto2

theorem btree_search_map [hoare_triple]:
  "<btree_map M b> btree_search x b <λr. btree_map M b * ↑(r = M⟨x⟩)>" by auto2

theorem btree_insert_map [hoare_triple]:
  "<btree_map M b> btree_insert x w b <btree_map (M {x → w})>" by auto2

theorem btree_delete_map [hoare_triple]:
  "<btree_map M b> btree_delete x b <btree_map (without_key x M)>⇩t" by auto2

text ‹From here on, the representation is hidden.›

setup ‹fold del_prfstep_thm @{thms btree.simps btree_map_def btree_empty_rule btree_search_rule
  btree_insert_rule btree_join_rule btree_delete_rule}›

lemma btree_client:
  "<emp>
   do {
     b ← btree_empty;
     b ← btree_insert 2 20 b;
     b ← btree_insert 1 10 b;
     b ← btree_delete 2 b;
     x ← btree_search 1 b;
     y ← btree_search 2 b;
     return (x, y) }
   <λr. ↑(r = (Some 10, None))>⇩t" by auto2

end
