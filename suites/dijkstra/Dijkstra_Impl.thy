theory Dijkstra_Impl
  imports Dijkstra "../priority_queue/Priority_Queue_Impl"
begin

text ‹The weights are a square matrix, stored row by row. The open vertices are in a priority queue.›

definition edge :: "nat ⇒ nat list ⇒ nat ⇒ nat ⇒ nat" where [rewrite]:
  "edge n G u v = G ! (u * n + v)"

definition edge_impl :: "nat ⇒ nat array ⇒ nat ⇒ nat ⇒ nat Heap" where
  "edge_impl n g u v = Array.nth g (u * n + v)"

lemma edge_rule [hoare_triple]:
  "length G = n * n ⟹ u < n ⟹ v < n ⟹
   <g ↦⇩a G> edge_impl n g u v <λr. g ↦⇩a G * ↑(r = edge n G u v)>"
@proof @have "Suc u * n ≤ n * n" @qed

setup ‹del_prfstep_thm @{thm edge_def} #> fold add_rewrite_rule @{thms start_def relax_def}›

fun start_impl :: "nat ⇒ nat array ⇒ nat ⇒ nat handle Heap" where
  "start_impl n g 0 = queue_new n"
| "start_impl n g (Suc v) = do {
     h ← start_impl n g v;
     d ← edge_impl n g 0 v;
     queue_insert h v (if v = 0 then 0 else d) }"

lemma start_rule [hoare_triple]:
  "length G = n * n ⟹ m ≤ n ⟹
   <g ↦⇩a G> start_impl n g m <λh. g ↦⇩a G * queue n (start (edge n G) m) h>⇩t"
@proof @induct m @qed

fun relax_impl :: "nat ⇒ nat array ⇒ nat ⇒ nat ⇒ nat ⇒ nat handle ⇒ unit Heap" where
  "relax_impl n g u d 0 h = return ()"
| "relax_impl n g u d (Suc v) h = do {
     relax_impl n g u d v h;
     known ← queue_lookup h v;
     e ← edge_impl n g u v;
     if known ≠ None ∧ d + e < the known then queue_change h v (d + e) else return () }"

lemma relax_rule [hoare_triple]:
  "length G = n * n ⟹ u < n ⟹ m ≤ n ⟹
   <g ↦⇩a G * queue n Q h>
   relax_impl n g u d m h
   <λ_. g ↦⇩a G * queue n (relax (edge n G) u d m Q) h>"
@proof @induct m @qed

setup ‹fold del_prfstep_thm @{thms start_def relax_def}›

fun rounds_impl :: "nat ⇒ nat array ⇒ nat ⇒ nat array ⇒ nat handle ⇒ unit Heap" where
  "rounds_impl n g 0 a h = return ()"
| "rounds_impl n g (Suc k) a h = do {
     (u, d, h) ← queue_pop h;
     Array.upd u d a;
     relax_impl n g u d n h;
     rounds_impl n g k a h }"

lemma rounds_rule [hoare_triple]:
  "length G = n * n ⟹ invariant n (edge n G) D Q ⟹ finite (dom Q) ⟹ card (dom Q) = k ⟹
   <g ↦⇩a G * a ↦⇩a D * queue n Q h>
   rounds_impl n g k a h
   <λ_. ∃⇩AE. g ↦⇩a G * a ↦⇩a E * ↑(length E = n ∧ (∀v<n. distance n (edge n G) v (E ! v)))>⇩t"
@proof @induct k arbitrary D Q h @qed

definition dijkstra_impl :: "nat ⇒ nat array ⇒ nat array Heap" where
  "dijkstra_impl n g = do {
     a ← Array.new n 0;
     h ← start_impl n g n;
     rounds_impl n g n a h;
     return a }"

theorem dijkstra_rule [hoare_triple]:
  "length G = n * n ⟹
   <g ↦⇩a G>
   dijkstra_impl n g
   <λa. ∃⇩AD. g ↦⇩a G * a ↦⇩a D * ↑(length D = n ∧ (∀v<n. distance n (edge n G) v (D ! v)))>⇩t"
  by auto2

text ‹The way from 0 to 1 is shorter through 2.›

setup ‹fold add_rewrite_rule @{thms edge_def distance_def attained_def}›

theorem dijkstra_client:
  "<emp>
   do { g ← Array.of_list [0, 7, 1, 7, 0, 2, 1, 2, 0]; a ← dijkstra_impl 3 g; Array.nth a 1 }
   <λr. ↑(r = 3)>⇩t"
@proof
  @let "w = edge 3 [0, 7, 1, 7, 0, 2, 1, 2, 0]"
  @have "stable 3 w [0, 3, 1]"
  @have "leads 3 0 [2, 1] 1 ∧ weight w 0 [2, 1] = 3"
@qed

end
