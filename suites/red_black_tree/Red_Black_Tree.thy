theory Red_Black_Tree
  imports "../common/Mapping"
begin

text ‹Red-black trees, with Okasaki's insertion and Kahrs's deletion.›

datatype colour = Red | Black

datatype 'e tree = Leaf | Node "'e tree" colour 'e "'e tree"

type_synonym ('k, 'v) rbt = "('k × 'v) tree"

section ‹The algorithms›

fun colour :: "'e tree ⇒ colour" where
  "colour Leaf = Black"
| "colour (Node l c x r) = c"

fun paint :: "colour ⇒ 'e tree ⇒ 'e tree" where
  "paint c Leaf = Leaf"
| "paint c (Node l _ x r) = Node l c x r"

text ‹A black node, rotated if a red child on that side has a red child itself.›

fun balance_left :: "'e tree ⇒ 'e ⇒ 'e tree ⇒ 'e tree" where
  "balance_left (Node (Node a Red x b) Red y c) z d = Node (Node a Black x b) Red y (Node c Black z d)"
| "balance_left (Node a Red x (Node b Red y c)) z d = Node (Node a Black x b) Red y (Node c Black z d)"
| "balance_left l z d = Node l Black z d"

fun balance_right :: "'e tree ⇒ 'e ⇒ 'e tree ⇒ 'e tree" where
  "balance_right a x (Node b Red y (Node c Red z d)) = Node (Node a Black x b) Red y (Node c Black z d)"
| "balance_right a x (Node (Node b Red y c) Red z d) = Node (Node a Black x b) Red y (Node c Black z d)"
| "balance_right a x r = Node a Black x r"

fun ins :: "'k::linorder ⇒ 'v ⇒ ('k, 'v) rbt ⇒ ('k, 'v) rbt" where
  "ins k v Leaf = Node Leaf Red (k, v) Leaf"
| "ins k v (Node l c x r) =
    (if k < fst x then if c = Black then balance_left (ins k v l) x r else Node (ins k v l) c x r
     else if fst x < k then if c = Black then balance_right l x (ins k v r) else Node l c x (ins k v r)
     else Node l c (k, v) r)"

definition rbt_insert :: "'k::linorder ⇒ 'v ⇒ ('k, 'v) rbt ⇒ ('k, 'v) rbt" where [rewrite_bidir]:
  "rbt_insert k v t = paint Black (ins k v t)"

text ‹A node whose subtree on that side has lost one black level. No valid tree meets the last case.›

fun refill_left :: "'e tree ⇒ 'e ⇒ 'e tree ⇒ 'e tree" where
  "refill_left (Node a Red x b) y c = Node (Node a Black x b) Red y c"
| "refill_left a x (Node b Black y c) = balance_right a x (Node b Red y c)"
| "refill_left a x (Node (Node b Black y c) Red z d) =
     Node (Node a Black x b) Red y (balance_right c z (paint Red d))"
| "refill_left a x r = Node a Red x r"

fun refill_right :: "'e tree ⇒ 'e ⇒ 'e tree ⇒ 'e tree" where
  "refill_right a x (Node b Red y c) = Node a Red x (Node b Black y c)"
| "refill_right (Node a Black x b) y c = balance_left (Node a Red x b) y c"
| "refill_right (Node a Red x (Node b Black y c)) z d =
     Node (balance_left (paint Red a) x b) Red y (Node c Black z d)"
| "refill_right l z d = Node l Red z d"

text ‹Joins the two subtrees of a deleted node, by zipping their inner edges together.›

fun join :: "'e tree ⇒ 'e tree ⇒ 'e tree" where
  "join Leaf t = t"
| "join t Leaf = t"
| "join (Node a Red x b) (Node c Red z d) = (case join b c of
     Node b' Red y c' ⇒ Node (Node a Red x b') Red y (Node c' Red z d)
   | m ⇒ Node a Red x (Node m Red z d))"
| "join (Node a Black x b) (Node c Black z d) = (case join b c of
     Node b' Red y c' ⇒ Node (Node a Black x b') Red y (Node c' Black z d)
   | m ⇒ refill_left a x (Node m Black z d))"
| "join t (Node c Red z d) = Node (join t c) Red z d"
| "join (Node a Red x b) t = Node a Red x (join b t)"

definition is_black_node :: "'e tree ⇒ bool" where [rewrite]:
  "is_black_node t ⟷ t ≠ Leaf ∧ colour t = Black"

fun del :: "'k::linorder ⇒ ('k, 'v) rbt ⇒ ('k, 'v) rbt" where
  "del k Leaf = Leaf"
| "del k (Node l c x r) =
    (if k < fst x then if is_black_node l then refill_left (del k l) x r else Node (del k l) Red x r
     else if fst x < k then if is_black_node r then refill_right l x (del k r) else Node l Red x (del k r)
     else join l r)"

definition rbt_delete :: "'k::linorder ⇒ ('k, 'v) rbt ⇒ ('k, 'v) rbt" where [rewrite_bidir]:
  "rbt_delete k t = paint Black (del k t)"

fun rbt_search :: "('k::linorder, 'v) rbt ⇒ 'k ⇒ 'v option" where
  "rbt_search Leaf k = None"
| "rbt_search (Node l c x r) k =
    (if k < fst x then rbt_search l k else if fst x < k then rbt_search r k else Some (snd x))"

setup ‹fold add_rewrite_rule @{thms colour.simps paint.simps balance_left.simps balance_right.simps
  ins.simps refill_left.simps refill_right.simps join.simps del.simps rbt_search.simps}›

section ‹Colours and black height›

fun black_height :: "'e tree ⇒ nat" where
  "black_height Leaf = 0"
| "black_height (Node l c x r) = (if c = Black then black_height l + 1 else black_height l)"

text ‹All paths have as many black nodes, and no red node has a red child.›

fun valid :: "'e tree ⇒ bool" where
  "valid Leaf ⟷ True"
| "valid (Node l c x r) ⟷ valid l ∧ valid r ∧ black_height l = black_height r ∧
     (c = Red ⟶ colour l = Black ∧ colour r = Black)"

text ‹While an operation is under way, a red root may have a red child.›

fun almost_valid :: "'e tree ⇒ bool" where
  "almost_valid Leaf ⟷ True"
| "almost_valid (Node l c x r) ⟷ valid l ∧ valid r ∧ black_height l = black_height r"

setup ‹fold add_rewrite_rule @{thms black_height.simps valid.simps almost_valid.simps}›

lemma valid_almost_valid [forward]: "valid t ⟹ almost_valid t"
@proof @cases t @qed

lemma valid_balance_left:
  "almost_valid l ⟹ valid r ⟹ black_height l = black_height r ⟹
   valid (balance_left l x r) ∧ black_height (balance_left l x r) = black_height l + 1"
@proof @fun_induct "balance_left l x r" @qed
setup ‹add_forward_prfstep_cond @{thm valid_balance_left} [with_term "balance_left ?l ?x ?r"]›

lemma valid_balance_right:
  "valid l ⟹ almost_valid r ⟹ black_height l = black_height r ⟹
   valid (balance_right l x r) ∧ black_height (balance_right l x r) = black_height l + 1"
@proof @fun_induct "balance_right l x r" @qed
setup ‹add_forward_prfstep_cond @{thm valid_balance_right} [with_term "balance_right ?l ?x ?r"]›

lemma valid_ins [forward_arg]:
  "valid t ⟹ almost_valid (ins k v t) ∧ black_height (ins k v t) = black_height t ∧
   (colour t = Black ⟶ valid (ins k v t))"
@proof @induct t @qed

lemma paint_red:
  "valid t ⟹ colour t = Black ⟹ almost_valid (paint Red t) ∧ black_height (paint Red t) = black_height t - 1"
@proof @cases t @qed
setup ‹add_forward_prfstep_cond @{thm paint_red} [with_term "paint Red ?t"]›

lemma valid_refill_left:
  "almost_valid l ⟹ valid r ⟹ black_height l + 1 = black_height r ⟹
   almost_valid (refill_left l x r) ∧ black_height (refill_left l x r) = black_height r ∧
   (colour r = Black ⟶ valid (refill_left l x r))"
@proof @fun_induct "refill_left l x r" @qed
setup ‹add_forward_prfstep_cond @{thm valid_refill_left} [with_term "refill_left ?l ?x ?r"]›

lemma valid_refill_right:
  "valid l ⟹ almost_valid r ⟹ black_height l = black_height r + 1 ⟹
   almost_valid (refill_right l x r) ∧ black_height (refill_right l x r) = black_height l ∧
   (colour l = Black ⟶ valid (refill_right l x r))"
@proof @fun_induct "refill_right l x r" @qed
setup ‹add_forward_prfstep_cond @{thm valid_refill_right} [with_term "refill_right ?l ?x ?r"]›

lemma valid_join [forward_arg]:
  "valid l ⟹ valid r ⟹ black_height l = black_height r ⟹
   almost_valid (join l r) ∧ black_height (join l r) = black_height l ∧
   (colour l = Black ∧ colour r = Black ⟶ valid (join l r))"
@proof @fun_induct "join l r" @qed

lemma valid_del [forward_arg]:
  "valid t ⟹ almost_valid (del k t) ∧
   (if is_black_node t then black_height (del k t) + 1 = black_height t
    else valid (del k t) ∧ black_height (del k t) = black_height t)"
@proof @induct t @qed

setup ‹fold del_prfstep_thm
  @{thms valid_balance_left valid_balance_right paint_red valid_refill_left valid_refill_right valid_join}›

section ‹The tree is shallow›

fun shortest_path :: "'e tree ⇒ nat" where
  "shortest_path Leaf = 0"
| "shortest_path (Node l c x r) = min (shortest_path l) (shortest_path r) + 1"

fun longest_path :: "'e tree ⇒ nat" where
  "longest_path Leaf = 0"
| "longest_path (Node l c x r) = max (longest_path l) (longest_path r) + 1"

setup ‹fold add_rewrite_rule @{thms shortest_path.simps longest_path.simps}›

lemma path_bounds:
  "valid t ⟹ black_height t ≤ shortest_path t ∧
   longest_path t ≤ 2 * black_height t + (if colour t = Red then 1 else 0)"
@proof @induct t @qed

theorem valid_is_shallow: "valid t ⟹ longest_path t ≤ 2 * shortest_path t + 1"
  using path_bounds by auto2

section ‹Order, and the map that a tree stands for›

text ‹Rebalancing never changes the sequence of entries, and so changes neither.›

fun entries :: "'e tree ⇒ 'e list" where
  "entries Leaf = []"
| "entries (Node l c x r) = entries l @ x # entries r"

fun increasing :: "('k::linorder × 'v) list ⇒ bool" where
  "increasing [] ⟷ True"
| "increasing (x # xs) ⟷ (∀k∈keys_of (map_of_pairs xs). fst x < k) ∧ increasing xs"

setup ‹fold add_rewrite_rule @{thms entries.simps increasing.simps}›

definition rbt_map :: "('k, 'v) rbt ⇒ ('k, 'v) map" where [rewrite]:
  "rbt_map t = map_of_pairs (entries t)"

lemma entries_paint [rewrite]: "entries (paint c t) = entries t"
@proof @cases t @qed

lemma entries_balance_left [rewrite]: "entries (balance_left l x r) = entries l @ x # entries r"
@proof @fun_induct "balance_left l x r" @qed

lemma entries_balance_right [rewrite]: "entries (balance_right l x r) = entries l @ x # entries r"
@proof @fun_induct "balance_right l x r" @qed

lemma entries_refill_left [rewrite]: "entries (refill_left l x r) = entries l @ x # entries r"
@proof @fun_induct "refill_left l x r" @qed

lemma entries_refill_right [rewrite]: "entries (refill_right l x r) = entries l @ x # entries r"
@proof @fun_induct "refill_right l x r" @qed

lemma entries_join [rewrite]: "entries (join l r) = entries l @ entries r"
@proof @fun_induct "join l r" @qed

lemma increasing_append [rewrite]:
  "increasing (xs @ ys) ⟷ increasing xs ∧ increasing ys ∧
     (∀j∈keys_of (map_of_pairs xs). ∀k∈keys_of (map_of_pairs ys). j < k)"
@proof @induct xs @qed

lemma ins_correct [forward_arg]:
  "increasing (entries t) ⟹
   increasing (entries (ins k v t)) ∧ rbt_map (ins k v t) = (rbt_map t) {k → v}"
@proof @induct t @qed

lemma del_correct [forward_arg]:
  "increasing (entries t) ⟹
   increasing (entries (del k t)) ∧ rbt_map (del k t) = without_key k (rbt_map t)"
@proof @induct t @qed

section ‹The operations are correct›

definition is_rbt :: "('k::linorder, 'v) rbt ⇒ bool" where [rewrite]:
  "is_rbt t ⟷ valid t ∧ colour t = Black ∧ increasing (entries t)"

theorem rbt_search_correct [rewrite]: "increasing (entries t) ⟹ rbt_search t k = (rbt_map t)⟨k⟩"
@proof @induct t @qed

theorem rbt_insert_correct [forward_arg]:
  "is_rbt t ⟹ is_rbt (rbt_insert k v t) ∧ rbt_map (rbt_insert k v t) = (rbt_map t) {k → v}"
  by auto2

theorem rbt_delete_correct [forward_arg]:
  "is_rbt t ⟹ is_rbt (rbt_delete k t) ∧ rbt_map (rbt_delete k t) = without_key k (rbt_map t)"
  by auto2

end
