theory Red_Black_Tree_Impl
  imports SepAuto Red_Black_Tree
begin

text ‹The same algorithms, in place. An entry never leaves its cell: rebalancing only rewrites links
  and colours. No triple here allows garbage, and memory is never freed, so the triples account for
  every cell that is allocated.›

datatype 'e cell =
  Cell (left: "'e cell ref option") (shade: colour) (entry: 'e) (right: "'e cell ref option")

type_synonym 'e pointer = "'e cell ref option"

fun cells :: "'e::heap tree ⇒ 'e pointer ⇒ assn" where
  "cells Leaf p = ↑(p = None)"
| "cells (Node l c x r) None = false"
| "cells (Node l c x r) (Some p) = (∃⇩Alp rp. p ↦⇩r Cell lp c x rp * cells l lp * cells r rp)"
setup ‹fold add_rewrite_ent_rule @{thms cells.simps}›

section ‹Links and colours›

definition link :: "'e::heap pointer ⇒ colour ⇒ 'e cell ref ⇒ 'e pointer ⇒ 'e pointer Heap" where
  "link l c p r = do { n ← !p; p := Cell l c (entry n) r; return (Some p) }"

definition read_colour :: "'e::heap pointer ⇒ colour Heap" where
  "read_colour t = (case t of None ⇒ return Black | Some p ⇒ do { n ← !p; return (shade n) })"

lemma read_colour_rule [hoare_triple]:
  "<cells t p> read_colour p <λc. cells t p * ↑(c = colour t)>" by auto2

definition paint_impl :: "colour ⇒ 'e::heap pointer ⇒ 'e pointer Heap" where
  "paint_impl c t = (case t of None ⇒ return None | Some p ⇒ do { n ← !p; link (left n) c p (right n) })"

lemma paint_rule [hoare_triple]: "<cells t p> paint_impl c p <cells (paint c t)>" by auto2

section ‹Insertion›

definition balance_left_impl :: "'e::heap pointer ⇒ 'e cell ref ⇒ 'e pointer ⇒ 'e pointer Heap" where
  "balance_left_impl l p r = do {
     c ← read_colour l;
     if c = Black then link l Black p r else do {
       m ← !(the l);
       outer ← read_colour (left m);
       if outer = Red then do {
         a ← paint_impl Black (left m);
         b ← link (right m) Black p r;
         link a Red (the l) b }
       else do {
         inner ← read_colour (right m);
         if inner = Black then link l Black p r else do {
           n ← !(the (right m));
           a ← link (left m) Black (the l) (left n);
           b ← link (right n) Black p r;
           link a Red (the (right m)) b } } } }"

lemma balance_left_rule [hoare_triple]:
  "<cells l lp * p ↦⇩r n * cells r rp> balance_left_impl lp p rp <cells (balance_left l (entry n) r)>"
  by auto2

definition balance_right_impl :: "'e::heap pointer ⇒ 'e cell ref ⇒ 'e pointer ⇒ 'e pointer Heap" where
  "balance_right_impl l p r = do {
     c ← read_colour r;
     if c = Black then link l Black p r else do {
       m ← !(the r);
       outer ← read_colour (right m);
       if outer = Red then do {
         a ← link l Black p (left m);
         b ← paint_impl Black (right m);
         link a Red (the r) b }
       else do {
         inner ← read_colour (left m);
         if inner = Black then link l Black p r else do {
           n ← !(the (left m));
           a ← link l Black p (left n);
           b ← link (right n) Black (the r) (right m);
           link a Red (the (left m)) b } } } }"

lemma balance_right_rule [hoare_triple]:
  "<cells l lp * p ↦⇩r n * cells r rp> balance_right_impl lp p rp <cells (balance_right l (entry n) r)>"
  by auto2

partial_function (heap) ins_impl ::
  "'k::{heap,linorder} ⇒ 'v::heap ⇒ ('k × 'v) pointer ⇒ ('k × 'v) pointer Heap" where
  "ins_impl k v t = (case t of
     None ⇒ do { p ← ref (Cell None Red (k, v) None); return (Some p) }
   | Some p ⇒ do {
       n ← !p;
       if k < fst (entry n) then do {
         l ← ins_impl k v (left n);
         if shade n = Black then balance_left_impl l p (right n) else link l Red p (right n) }
       else if fst (entry n) < k then do {
         r ← ins_impl k v (right n);
         if shade n = Black then balance_right_impl (left n) p r else link (left n) Red p r }
       else do { p := Cell (left n) (shade n) (k, v) (right n); return t } })"

lemma ins_rule [hoare_triple]: "<cells t p> ins_impl k v p <cells (ins k v t)>"
@proof @induct t arbitrary p @qed

section ‹Deletion›

definition refill_left_impl :: "'e::heap pointer ⇒ 'e cell ref ⇒ 'e pointer ⇒ 'e pointer Heap" where
  "refill_left_impl l p r = do {
     c ← read_colour l;
     if c = Red then do { a ← paint_impl Black l; link a Red p r }
     else if r = None then link l Red p r
     else do {
       m ← !(the r);
       if shade m = Black then do { b ← paint_impl Red r; balance_right_impl l p b }
       else if left m = None then link l Red p r
       else do {
         n ← !(the (left m));
         if shade n = Red then link l Red p r else do {
           a ← link l Black p (left n);
           d ← paint_impl Red (right m);
           b ← balance_right_impl (right n) (the r) d;
           link a Red (the (left m)) b } } } }"

lemma refill_left_rule [hoare_triple]:
  "<cells l lp * p ↦⇩r n * cells r rp> refill_left_impl lp p rp <cells (refill_left l (entry n) r)>"
  by auto2

definition refill_right_impl :: "'e::heap pointer ⇒ 'e cell ref ⇒ 'e pointer ⇒ 'e pointer Heap" where
  "refill_right_impl l p r = do {
     c ← read_colour r;
     if c = Red then do { b ← paint_impl Black r; link l Red p b }
     else if l = None then link l Red p r
     else do {
       m ← !(the l);
       if shade m = Black then do { a ← paint_impl Red l; balance_left_impl a p r }
       else if right m = None then link l Red p r
       else do {
         n ← !(the (right m));
         if shade n = Red then link l Red p r else do {
           d ← paint_impl Red (left m);
           a ← balance_left_impl d (the l) (left n);
           b ← link (right n) Black p r;
           link a Red (the (right m)) b } } } }"

lemma refill_right_rule [hoare_triple]:
  "<cells l lp * p ↦⇩r n * cells r rp> refill_right_impl lp p rp <cells (refill_right l (entry n) r)>"
  by auto2

partial_function (heap) join_impl :: "'e::heap pointer ⇒ 'e pointer ⇒ 'e pointer Heap" where
  "join_impl l r = (case l of None ⇒ return r | Some p ⇒ (case r of None ⇒ return l | Some q ⇒ do {
     m ← !p;
     n ← !q;
     if shade m = shade n then do {
       middle ← join_impl (right m) (left n);
       c ← read_colour middle;
       if c = Red then do {
         top ← !(the middle);
         a ← link (left m) (shade m) p (left top);
         b ← link (right top) (shade n) q (right n);
         link a Red (the middle) b }
       else do {
         b ← link middle (shade n) q (right n);
         if shade m = Red then link (left m) Red p b else refill_left_impl (left m) p b } }
     else if shade n = Red then do { a ← join_impl l (left n); link a Red q (right n) }
     else do { b ← join_impl (right m) r; link (left m) Red p b } }))"

lemma join_rule [hoare_triple]: "<cells l lp * cells r rp> join_impl lp rp <cells (join l r)>"
@proof @fun_induct "join l r" arbitrary lp rp @qed

definition is_black_cell :: "'e::heap pointer ⇒ bool Heap" where
  "is_black_cell t = (case t of None ⇒ return False | Some p ⇒ do { n ← !p; return (shade n = Black) })"

lemma is_black_cell_rule [hoare_triple]:
  "<cells t p> is_black_cell p <λb. cells t p * ↑(b ⟷ is_black_node t)>" by auto2

partial_function (heap) del_impl ::
  "'k::{heap,linorder} ⇒ ('k × 'v::heap) pointer ⇒ ('k × 'v) pointer Heap" where
  "del_impl k t = (case t of
     None ⇒ return None
   | Some p ⇒ do {
       n ← !p;
       if k < fst (entry n) then do {
         shrinks ← is_black_cell (left n);
         l ← del_impl k (left n);
         if shrinks then refill_left_impl l p (right n) else link l Red p (right n) }
       else if fst (entry n) < k then do {
         shrinks ← is_black_cell (right n);
         r ← del_impl k (right n);
         if shrinks then refill_right_impl (left n) p r else link (left n) Red p r }
       else join_impl (left n) (right n) })"

text ‹The one cell that deletion leaves behind, if the key was there.›

fun unlinked :: "'k::heap ⇒ 'v::heap option ⇒ assn" where
  "unlinked k None = emp"
| "unlinked k (Some v) = (∃⇩Ap l c r. p ↦⇩r Cell l c (k, v) r)"
setup ‹fold add_rewrite_ent_rule @{thms unlinked.simps}›

lemma del_rule [hoare_triple]:
  "<cells t p> del_impl k p <λq. cells (del k t) q * unlinked k (rbt_search t k)>"
@proof @induct t arbitrary p @qed

section ‹Search›

partial_function (heap) lookup_impl ::
  "('k::{heap,linorder} × 'v::heap) pointer ⇒ 'k ⇒ 'v option Heap" where
  "lookup_impl t k = (case t of
     None ⇒ return None
   | Some p ⇒ do {
       n ← !p;
       if k < fst (entry n) then lookup_impl (left n) k
       else if fst (entry n) < k then lookup_impl (right n) k
       else return (Some (snd (entry n))) })"

lemma lookup_cells_rule [hoare_triple]:
  "<cells t p> lookup_impl p k <λv. cells t p * ↑(v = rbt_search t k)>"
@proof @induct t arbitrary p @qed

section ‹The tree as a map›

definition rbt :: "('k::{heap,linorder}, 'v::heap) map ⇒ ('k × 'v) pointer ⇒ assn" where [rewrite_ent]:
  "rbt M p = (∃⇩At. cells t p * ↑(is_rbt t) * ↑(M = rbt_map t))"

definition empty_impl :: "('k::{heap,linorder} × 'v::heap) pointer Heap" where
  "empty_impl = return None"

definition insert_impl :: "'k::{heap,linorder} ⇒ 'v::heap ⇒ ('k × 'v) pointer ⇒ ('k × 'v) pointer Heap"
  where "insert_impl k v t = do { u ← ins_impl k v t; paint_impl Black u }"

definition delete_impl :: "'k::{heap,linorder} ⇒ ('k × 'v::heap) pointer ⇒ ('k × 'v) pointer Heap"
  where "delete_impl k t = do { u ← del_impl k t; paint_impl Black u }"

theorem empty_rule [hoare_triple]: "<emp> empty_impl <rbt no_keys>" by auto2

theorem insert_rule [hoare_triple]: "<rbt M p> insert_impl k v p <rbt (M {k → v})>" by auto2

theorem delete_rule [hoare_triple]:
  "<rbt M p> delete_impl k p <λq. rbt (without_key k M) q * unlinked k (M⟨k⟩)>" by auto2

theorem lookup_rule [hoare_triple]: "<rbt M p> lookup_impl p k <λv. rbt M p * ↑(v = M⟨k⟩)>" by auto2

theorem rbt_is_shallow: "rbt M p ⟹⇩A (∃⇩At. cells t p * ↑(longest_path t ≤ 2 * shortest_path t + 1))"
  using valid_is_shallow by auto2

setup ‹del_prfstep_thm @{thm rbt_def}›

section ‹A client›

definition example :: "(nat option × nat option) Heap" where
  "example = do {
     t ← empty_impl;
     t ← insert_impl (1::nat) 10 t;
     t ← insert_impl 2 20 t;
     t ← insert_impl 3 30 t;
     t ← insert_impl 3 31 t;
     t ← delete_impl 2 t;
     a ← lookup_impl t 2;
     b ← lookup_impl t 3;
     return (a, b) }"

theorem red_black_client: "<emp> example <λr. ↑(r = (None, Some 31))>⇩t" by auto2

end
