theory BST
  imports Mapping
begin

section ‹Binary search trees›

datatype ('a, 'b) tree = Tip | Node "('a, 'b) tree" 'a 'b "('a, 'b) tree"

fun tree_keys :: "('a, 'b) tree ⇒ 'a set" where
  "tree_keys Tip = {}"
| "tree_keys (Node l k v r) = tree_keys l ∪ {k} ∪ tree_keys r"

fun tree_sorted :: "('a::linorder, 'b) tree ⇒ bool" where
  "tree_sorted Tip ⟷ True"
| "tree_sorted (Node l k v r) ⟷
     tree_sorted l ∧ tree_sorted r ∧ (∀x∈tree_keys l. x < k) ∧ (∀x∈tree_keys r. k < x)"

text ‹The map that a tree stands for is that of its pairs, whatever their order.›

fun tree_pairs :: "('a, 'b) tree ⇒ ('a × 'b) list" where
  "tree_pairs Tip = []"
| "tree_pairs (Node l k v r) = tree_pairs l @ (k, v) # tree_pairs r"

definition tree_map :: "('a, 'b) tree ⇒ ('a, 'b) map" where [rewrite]:
  "tree_map t = map_of_pairs (tree_pairs t)"

setup ‹fold add_rewrite_rule @{thms tree_keys.simps tree_sorted.simps tree_pairs.simps}›

section ‹Search›

fun tree_search :: "('a::linorder, 'b) tree ⇒ 'a ⇒ 'b option" where
  "tree_search Tip x = None"
| "tree_search (Node l k v r) x =
     (if x = k then Some v else if x < k then tree_search l x else tree_search r x)"
setup ‹fold add_rewrite_rule @{thms tree_search.simps}›

lemma tree_search_absent [rewrite]: "x ∉ tree_keys t ⟹ tree_search t x = None"
@proof @induct t @qed

theorem tree_search_correct [rewrite]: "tree_sorted t ⟹ (tree_map t)⟨x⟩ = tree_search t x"
@proof @induct t @qed

lemma tree_map_Tip [rewrite]: "tree_map Tip = no_keys" by auto2

setup ‹del_prfstep_thm @{thm tree_map_def}›

section ‹Insertion›

fun tree_insert :: "'a::linorder ⇒ 'b ⇒ ('a, 'b) tree ⇒ ('a, 'b) tree" where
  "tree_insert x w Tip = Node Tip x w Tip"
| "tree_insert x w (Node l k v r) =
     (if x = k then Node l x w r
      else if x < k then Node (tree_insert x w l) k v r
      else Node l k v (tree_insert x w r))"
setup ‹fold add_rewrite_rule @{thms tree_insert.simps}›

lemma tree_insert_keys [rewrite]: "tree_keys (tree_insert x w t) = {x} ∪ tree_keys t"
@proof @induct t @qed

theorem tree_insert_sorted [forward]: "tree_sorted t ⟹ tree_sorted (tree_insert x w t)"
@proof @induct t @qed

lemma tree_search_insert [rewrite]:
  "tree_search (tree_insert x w t) y = (if y = x then Some w else tree_search t y)"
@proof @induct t @qed

theorem tree_insert_correct [rewrite]:
  "tree_sorted t ⟹ tree_map (tree_insert x w t) = (tree_map t) {x → w}" by auto2

section ‹Deletion›

text ‹Two subtrees are joined by hanging the second under the greatest key of the first.›

fun tree_join :: "('a, 'b) tree ⇒ ('a, 'b) tree ⇒ ('a, 'b) tree" where
  "tree_join Tip t = t"
| "tree_join (Node l k v r) t = Node l k v (tree_join r t)"

fun tree_delete :: "'a::linorder ⇒ ('a, 'b) tree ⇒ ('a, 'b) tree" where
  "tree_delete x Tip = Tip"
| "tree_delete x (Node l k v r) =
     (if x = k then tree_join l r
      else if x < k then Node (tree_delete x l) k v r
      else Node l k v (tree_delete x r))"

setup ‹fold add_rewrite_rule @{thms tree_join.simps tree_delete.simps}›

lemma tree_join_keys [rewrite]: "tree_keys (tree_join s t) = tree_keys s ∪ tree_keys t"
@proof @induct s @qed

lemma tree_join_sorted [backward]:
  "tree_sorted (Node s k v t) ⟹ tree_sorted (tree_join s t)"
@proof @induct s @qed

lemma tree_search_join:
  "tree_sorted (Node s k v t) ⟹
   tree_search (tree_join s t) y = (if y = k then None else tree_search (Node s k v t) y)"
@proof @induct s @qed
setup ‹add_rewrite_rule @{thm tree_search_join}›

lemma tree_delete_keys [rewrite]: "tree_sorted t ⟹ tree_keys (tree_delete x t) = tree_keys t - {x}"
@proof @induct t @qed

theorem tree_delete_sorted [forward]: "tree_sorted t ⟹ tree_sorted (tree_delete x t)"
@proof @induct t @qed

lemma tree_search_delete [rewrite]:
  "tree_sorted t ⟹ tree_search (tree_delete x t) y = (if y = x then None else tree_search t y)"
@proof @induct t @qed

theorem tree_delete_correct [rewrite]:
  "tree_sorted t ⟹ tree_map (tree_delete x t) = without_key x (tree_map t)" by auto2

end
