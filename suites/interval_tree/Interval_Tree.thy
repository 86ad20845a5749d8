theory Interval_Tree
  imports Auto2_Main
begin

section ‹Intervals›

text ‹An interval is closed at both ends. Intervals are ordered by their low ends, then by their high ends.›

datatype interval = Interval (low: nat) (high: nat)

instantiation interval :: linorder begin
definition less_eq_interval where [rewrite]:
  "a ≤ b ⟷ low a < low b ∨ low a = low b ∧ high a ≤ high b"
definition less_interval where [rewrite]:
  "a < b ⟷ low a < low b ∨ low a = low b ∧ high a < high b"
instance by auto2
end

definition overlap :: "interval ⇒ interval ⇒ bool" where [rewrite]:
  "overlap a b ⟷ low a ≤ high b ∧ low b ≤ high a"

section ‹Search trees with the greatest endpoint at each node›

datatype tree = Tip | Node tree interval nat tree

fun members :: "tree ⇒ interval set" where
  "members Tip = {}"
| "members (Node l v m r) = members l ∪ {v} ∪ members r"

fun reach :: "tree ⇒ nat" where
  "reach Tip = 0"
| "reach (Node l v m r) = m"

fun is_tree :: "tree ⇒ bool" where
  "is_tree Tip ⟷ True"
| "is_tree (Node l v m r) ⟷ is_tree l ∧ is_tree r ∧ m = max (high v) (max (reach l) (reach r)) ∧
     (∀x∈members l. x < v) ∧ (∀x∈members r. v < x)"

setup ‹fold add_rewrite_rule @{thms members.simps reach.simps is_tree.simps}›

lemma reach_is_greatest [forward]:
  "is_tree t ⟹ (∀x∈members t. high x ≤ reach t) ∧ (t ≠ Tip ⟶ (∃x∈members t. high x = reach t))"
@proof @induct t @qed

section ‹Search›

text ‹If the left subtree reaches x and yet misses it, then so does everything further right.›

fun search :: "interval ⇒ tree ⇒ bool" where
  "search x Tip ⟷ False"
| "search x (Node l v m r) ⟷
    (if overlap v x then True else if l ≠ Tip ∧ low x ≤ reach l then search x l else search x r)"
setup ‹fold add_rewrite_rule @{thms search.simps}›

theorem search_correct [rewrite]: "is_tree t ⟹ search x t ⟷ (∃y∈members t. overlap y x)"
@proof @induct t @qed

setup ‹fold del_prfstep_thm @{thms reach_is_greatest less_eq_interval_def less_interval_def}›

section ‹Insertion and deletion›

definition node :: "tree ⇒ interval ⇒ tree ⇒ tree" where [rewrite]:
  "node l v r = Node l v (max (high v) (max (reach l) (reach r))) r"

fun add :: "interval ⇒ tree ⇒ tree" where
  "add x Tip = node Tip x Tip"
| "add x (Node l v m r) =
    (if x < v then node (add x l) v r else if v < x then node l v (add x r) else Node l v m r)"
setup ‹fold add_rewrite_rule @{thms add.simps}›

theorem add_correct: "is_tree t ⟹ is_tree (add x t) ∧ members (add x t) = members t ∪ {x}"
@proof @induct t @qed
setup ‹add_forward_prfstep_cond @{thm add_correct} [with_term "add ?x ?t"]›

fun take_least :: "tree ⇒ interval × tree" where
  "take_least (Node l v m r) =
    (if l = Tip then (v, r) else (fst (take_least l), node (snd (take_least l)) v r))"
setup ‹fold add_rewrite_rule @{thms take_least.simps}›

lemma take_least_correct:
  "is_tree t ⟹ t ≠ Tip ⟹ take_least t = (x, t') ⟹
   is_tree t' ∧ members t = {x} ∪ members t' ∧ (∀y∈members t'. x < y)"
@proof @induct t arbitrary x t' @qed
setup ‹add_forward_prfstep_cond @{thm take_least_correct} [with_term "take_least ?t"]›

fun delete :: "interval ⇒ tree ⇒ tree" where
  "delete x Tip = Tip"
| "delete x (Node l v m r) =
    (if x < v then node (delete x l) v r
     else if v < x then node l v (delete x r)
     else if r = Tip then l
     else node l (fst (take_least r)) (snd (take_least r)))"
setup ‹fold add_rewrite_rule @{thms delete.simps}›

theorem delete_correct: "is_tree t ⟹ is_tree (delete x t) ∧ members (delete x t) = members t - {x}"
@proof @induct t @qed
setup ‹add_forward_prfstep_cond @{thm delete_correct} [with_term "delete ?x ?t"]›

end
