theory Heap_Trees
  imports SepAuto
begin

text ‹The assertion is set up by expansions and matchers, and its equations are not used.›

datatype 'a tree = Leaf | Branch (left: "'a tree") (key: 'a) (right: "'a tree")
datatype 'a node = Node (lsub: "'a node ref option") (val: 'a) (rsub: "'a node ref option")

fun tree :: "'a::heap tree ⇒ 'a node ref option ⇒ assn" where
  "tree Leaf p = ↑(p = None)"
| "tree (Branch l x r) (Some p) = (∃⇩Alp rp. p ↦⇩r Node lp x rp * tree l lp * tree r rp)"
| "tree (Branch l x r) None = false"
setup ‹fold add_rewrite_ent_rule @{thms tree.simps}›

lemma ok_leaf [forward_ent]: "tree Leaf p ⟹⇩A ↑(p = None)" by auto2

lemma ok_branch [forward_ent]:
  "tree (Branch l x r) p ⟹⇩A (∃⇩Alp rp. the p ↦⇩r Node lp x rp * tree l lp * tree r rp * ↑(p ≠ None))"
  by auto2

lemma ok_fold_leaf: "emp ⟹⇩A tree Leaf None" by auto2

lemma ok_fold_branch:
  "p ↦⇩r Node lp x rp * tree l lp * tree r rp ⟹⇩A tree (Branch l x r) (Some p)" by auto2

setup ‹fold add_entail_matcher [@{thm ok_fold_leaf}, @{thm ok_fold_branch}]›
setup ‹fold del_prfstep_thm @{thms tree.simps}›

definition root_key :: "'a::heap node ref option ⇒ 'a option Heap" where
  "root_key p = (case p of None ⇒ return None | Some q ⇒ do { n ← !q; return (Some (val n)) })"

lemma ok_root_key [hoare_triple]:
  "<tree t p> root_key p <λr. tree t p * ↑(r = (if t = Leaf then None else Some (key t)))>" by auto2

definition rotate_left :: "'a::heap node ref option ⇒ 'a node ref option Heap" where
  "rotate_left p = (case p of
     None ⇒ raise STR ''no root''
   | Some a ⇒ do {
       m ← !a;
       case rsub m of
         None ⇒ raise STR ''no child''
       | Some b ⇒ do {
           n ← !b;
           a := Node (lsub m) (val m) (lsub n);
           b := Node p (val n) (rsub n);
           return (Some b) } })"

lemma ok_rotate_left [hoare_triple]:
  "<tree (Branch a x (Branch b y c)) p> rotate_left p <tree (Branch (Branch a x b) y c)>" by auto2

lemma no_rotate_left: "<tree (Branch a x b) p> rotate_left p <λr. ∃⇩At. tree t r>" by auto2

fun straighten :: "'a tree ⇒ 'a tree" where
  "straighten (Branch a x (Branch b y (Branch c z d))) = Branch (Branch (Branch a x b) y c) z d"
| "straighten t = t"
setup ‹fold add_rewrite_rule @{thms straighten.simps}›

definition straighten_impl :: "'a::heap node ref option ⇒ 'a node ref option Heap" where
  "straighten_impl p = (if p = None then return p else do {
     m ← !(the p);
     k ← root_key (rsub m);
     if k = None then return p else do {
       n ← !(the (rsub m));
       if rsub n = None then return p else do { q ← rotate_left p; rotate_left q } } })"

lemma ok_straighten: "<tree t p> straighten_impl p <tree (straighten t)>" by auto2

fun mirror :: "'a tree ⇒ 'a tree" where
  "mirror Leaf = Leaf"
| "mirror (Branch l x r) = Branch (mirror r) x (mirror l)"
setup ‹fold add_rewrite_rule @{thms mirror.simps}›

partial_function (heap) mirror_impl :: "'a::heap node ref option ⇒ unit Heap" where
  "mirror_impl p = (case p of
     None ⇒ return ()
   | Some q ⇒ do {
       n ← !q; mirror_impl (lsub n); mirror_impl (rsub n); q := Node (rsub n) (val n) (lsub n) })"

lemma ok_mirror [hoare_triple]: "<tree t p> mirror_impl p <λ_. tree (mirror t) p>"
@proof @induct t arbitrary p @qed

text ‹The tree has gone into the call by the time that its shape matters.›

lemma ok_shape_after_call:
  "<tree t p> do { mirror_impl p; return (p = None) } <λr. ↑(r ⟷ t = Leaf)>⇩t" by auto2

lemma ok_build:
  "<emp> do { a ← ref (Node None 1 None); b ← ref (Node (Some a) 2 None); mirror_impl (Some b);
     return (Some b) } <tree (Branch Leaf 2 (Branch Leaf 1 Leaf))>" by auto2

lemma no_sharing:
  "<tree t p> do { a ← ref (Node p x p); return (Some a) } <tree (Branch t x t)>" by auto2

end
