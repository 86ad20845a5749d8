theory Interval_Tree_Impl
  imports SepAuto Interval_Tree
begin

section ‹The tree on the heap›

datatype cell = Cell (left: "cell ref option") (item: interval) (greatest: nat) (right: "cell ref option")

fun tree :: "tree ⇒ cell ref option ⇒ assn" where
  "tree Tip p = ↑(p = None)"
| "tree (Node l v m r) None = false"
| "tree (Node l v m r) (Some p) = (∃⇩Alp rp. p ↦⇩r Cell lp v m rp * tree l lp * tree r rp)"
setup ‹fold add_rewrite_ent_rule @{thms tree.simps}›

definition reach_impl :: "cell ref option ⇒ nat Heap" where
  "reach_impl p = (case p of None ⇒ return 0 | Some q ⇒ do { c ← !q; return (greatest c) })"

lemma reach_rule [hoare_triple]: "<tree t p> reach_impl p <λm. tree t p * ↑(m = reach t)>" by auto2

text ‹Fills a cell, with its greatest endpoint worked out afresh.›

definition fill :: "cell ref ⇒ cell ref option ⇒ interval ⇒ cell ref option ⇒ cell ref option Heap" where
  "fill q l v r = do {
     a ← reach_impl l;
     b ← reach_impl r;
     q := Cell l v (max (high v) (max a b)) r;
     return (Some q) }"

partial_function (heap) search_impl :: "interval ⇒ cell ref option ⇒ bool Heap" where
  "search_impl x p = (case p of
     None ⇒ return False
   | Some q ⇒ do {
       c ← !q;
       m ← reach_impl (left c);
       if overlap (item c) x then return True
       else if left c ≠ None ∧ low x ≤ m then search_impl x (left c)
       else search_impl x (right c) })"

lemma search_rule [hoare_triple]: "<tree t p> search_impl x p <λb. tree t p * ↑(b ⟷ search x t)>"
@proof @induct t arbitrary p @qed

partial_function (heap) add_impl :: "interval ⇒ cell ref option ⇒ cell ref option Heap" where
  "add_impl x p = (case p of
     None ⇒ do { q ← ref (Cell None x (high x) None); return (Some q) }
   | Some q ⇒ do {
       c ← !q;
       if x < item c then do { l ← add_impl x (left c); fill q l (item c) (right c) }
       else if item c < x then do { r ← add_impl x (right c); fill q (left c) (item c) r }
       else return p })"

lemma add_rule [hoare_triple]: "<tree t p> add_impl x p <tree (add x t)>"
@proof @induct t arbitrary p @qed

partial_function (heap) take_least_impl :: "cell ref option ⇒ (interval × cell ref option) Heap" where
  "take_least_impl p = do {
     c ← !(the p);
     if left c = None then return (item c, right c)
     else do {
       (x, l) ← take_least_impl (left c);
       p' ← fill (the p) l (item c) (right c);
       return (x, p') } }"

lemma take_least_rule [hoare_triple]:
  "t ≠ Tip ⟹
   <tree t p> take_least_impl p <λ(x, p'). tree (snd (take_least t)) p' * ↑(x = fst (take_least t))>⇩t"
@proof @induct t arbitrary p @qed

partial_function (heap) delete_impl :: "interval ⇒ cell ref option ⇒ cell ref option Heap" where
  "delete_impl x p = (case p of
     None ⇒ return None
   | Some q ⇒ do {
       c ← !q;
       if x < item c then do { l ← delete_impl x (left c); fill q l (item c) (right c) }
       else if item c < x then do { r ← delete_impl x (right c); fill q (left c) (item c) r }
       else if right c = None then return (left c)
       else do { (v, r) ← take_least_impl (right c); fill q (left c) v r } })"

lemma delete_rule [hoare_triple]: "<tree t p> delete_impl x p <tree (delete x t)>⇩t"
@proof @induct t arbitrary p @qed

section ‹Against a set of intervals›

definition intervals :: "interval set ⇒ cell ref option ⇒ assn" where [rewrite_ent]:
  "intervals S p = (∃⇩At. tree t p * ↑(is_tree t) * ↑(S = members t))"

definition no_intervals :: "cell ref option Heap" where "no_intervals = return None"

theorem intervals_empty [hoare_triple]: "<emp> no_intervals <intervals {}>" by auto2

theorem intervals_add [hoare_triple]: "<intervals S p> add_impl x p <intervals (S ∪ {x})>" by auto2

theorem intervals_delete [hoare_triple]: "<intervals S p> delete_impl x p <intervals (S - {x})>⇩t" by auto2

theorem intervals_search [hoare_triple]:
  "<intervals S p> search_impl x p <λb. intervals S p * ↑(b ⟷ (∃y∈S. overlap y x))>" by auto2

setup ‹del_prfstep_thm @{thm intervals_def}›

section ‹A client›

definition gap_opens :: "(bool × bool) Heap" where
  "gap_opens = do {
     p ← no_intervals;
     p ← add_impl (Interval 4 9) p;
     p ← add_impl (Interval 1 3) p;
     p ← add_impl (Interval 8 12) p;
     before ← search_impl (Interval 5 7) p;
     p ← delete_impl (Interval 4 9) p;
     after ← search_impl (Interval 5 7) p;
     return (before, after) }"

theorem gap_opens_rule: "<emp> gap_opens <λr. ↑(r = (True, False))>⇩t" by auto2

end
