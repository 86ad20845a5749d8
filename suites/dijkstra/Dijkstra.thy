theory Dijkstra
  imports Main
begin

text ‹The graph has the vertices below n, and an edge of weight w u v from each u to each v.›

section ‹Paths›

text ‹A path from u is the list of the vertices that it visits after u.›

fun leads :: "nat ⇒ nat ⇒ nat list ⇒ nat ⇒ bool" where
  "leads n u [] t ⟷ u = t"
| "leads n u (v # p) t ⟷ v < n ∧ leads n v p t"

fun weight :: "(nat ⇒ nat ⇒ nat) ⇒ nat ⇒ nat list ⇒ nat" where
  "weight w u [] = 0"
| "weight w u (v # p) = w u v + weight w v p"

setup ‹fold add_rewrite_rule @{thms leads.simps weight.simps}›

definition attained :: "nat ⇒ (nat ⇒ nat ⇒ nat) ⇒ nat ⇒ nat ⇒ bool" where [rewrite]:
  "attained n w t d ⟷ (∃p. leads n 0 p t ∧ weight w 0 p = d)"

definition distance :: "nat ⇒ (nat ⇒ nat ⇒ nat) ⇒ nat ⇒ nat ⇒ bool" where [rewrite]:
  "distance n w t d ⟷ attained n w t d ∧ (∀p. leads n 0 p t ⟶ d ≤ weight w 0 p)"

lemma path_extend:
  "leads n u p t ⟹ v < n ⟹ leads n u (p @ [v]) v ∧ weight w u (p @ [v]) = weight w u p + w t v"
@proof @induct p arbitrary u @qed
setup ‹add_forward_prfstep_cond @{thm path_extend} [with_term "weight ?w ?u (?p @ [?v])"]›

lemma attained_start [resolve]: "attained n w 0 0" @proof @have "leads n 0 [] 0" @qed

lemma attained_extend [backward]: "attained n w t d ⟹ v < n ⟹ attained n w v (d + w t v)"
@proof
  @obtain p where "leads n 0 p t" "weight w 0 p = d"
  @have "weight w 0 (p @ [v]) = d + w t v"
@qed

setup ‹del_prfstep_thm @{thm attained_def}›

text ‹Numbers that no edge can improve, no path can improve.›

definition stable :: "nat ⇒ (nat ⇒ nat ⇒ nat) ⇒ nat list ⇒ bool" where [rewrite]:
  "stable n w D ⟷ (∀u<n. ∀v<n. D ! v ≤ D ! u + w u v)"

lemma stable_bound [forward]: "stable n w D ⟹ leads n u p t ⟹ u < n ⟹ D ! t ≤ D ! u + weight w u p"
@proof @induct p arbitrary u @qed

section ‹The algorithm›

text ‹The map Q has an estimate for each vertex that is still open, and the list D has the results for
  the others.›

definition estimate :: "nat list ⇒ (nat ⇒ nat option) ⇒ nat ⇒ nat" where [rewrite]:
  "estimate D Q v = (case Q v of Some d ⇒ d | None ⇒ D ! v)"

definition invariant :: "nat ⇒ (nat ⇒ nat ⇒ nat) ⇒ nat list ⇒ (nat ⇒ nat option) ⇒ bool" where
  [rewrite]: "invariant n w D Q ⟷ length D = n ∧ (∀v. Q v ≠ None ⟶ v < n) ∧
    (∀v<n. attained n w v (estimate D Q v) ∧ (v = 0 ⟶ estimate D Q v = 0)) ∧
    (∀u<n. ∀v<n. Q u = None ⟶
       estimate D Q v ≤ D ! u + w u v ∧ (Q v ≠ None ⟶ D ! u ≤ estimate D Q v))"

definition start :: "(nat ⇒ nat ⇒ nat) ⇒ nat ⇒ nat ⇒ nat option" where [rewrite]:
  "start w m v = (if v < m then Some (if v = 0 then 0 else w 0 v) else None)"

text ‹Tries the edges from u, which is at distance d, to the open vertices below m.›

definition relax :: "(nat ⇒ nat ⇒ nat) ⇒ nat ⇒ nat ⇒ nat ⇒ (nat ⇒ nat option) ⇒ nat ⇒ nat option" where
  [rewrite]: "relax w u d m Q v = (if v < m then map_option (min (d + w u v)) (Q v) else Q v)"

abbreviation (input) nearest :: "(nat ⇒ nat option) ⇒ nat ⇒ nat ⇒ bool" where
  "nearest Q u d ≡ Q u = Some d ∧ (∀v e. Q v = Some e ⟶ d ≤ e)"

fun rounds :: "nat ⇒ (nat ⇒ nat ⇒ nat) ⇒ nat ⇒ nat list ⇒ (nat ⇒ nat option) ⇒ nat list" where
  "rounds n w 0 D Q = D"
| "rounds n w (Suc k) D Q = (let u = SOME u. nearest Q u (the (Q u)); d = the (Q u) in
     rounds n w k (D[u := d]) (relax w u d n (Q(u := None))))"

setup ‹fold add_rewrite_rule @{thms rounds.simps}›

definition dijkstra :: "nat ⇒ (nat ⇒ nat ⇒ nat) ⇒ nat list" where
  "dijkstra n w = rounds n w n (replicate n 0) (start w n)"

section ‹Correctness›

lemma invariant_start [resolve]: "invariant n w (replicate n 0) (start w n)"
@proof @have "∀v<n. attained n w v (0 + w 0 v)" @qed

lemma invariant_step [backward]:
  "invariant n w D Q ⟹ nearest Q u d ⟹ invariant n w (D[u := d]) (relax w u d n (Q(u := None)))"
  by auto2

lemma invariant_bounds [forward]: "invariant n w D Q ⟹ length D = n ∧ (∀v∈dom Q. v < n)" by auto2

lemma invariant_end [forward]: "invariant n w D Q ⟹ dom Q = {} ⟹ ∀v<n. distance n w v (D ! v)"
@proof @have "stable n w D" @qed

text ‹Each round closes one vertex.›

lemma dom_start [rewrite]: "dom (start w n) = {..<n}" by auto2
lemma dom_relax [rewrite]: "dom (relax w u d m Q) = dom Q" by auto2

lemma nearest_exists [backward]: "dom Q ≠ {} ⟹ ∃u. nearest Q u (the (Q u))"
@proof @have "∃u∈dom Q. ∀v∈dom Q. the (Q u) ≤ the (Q v)" @qed

setup ‹fold del_prfstep_thm @{thms invariant_def distance_def start_def relax_def}›

lemma rounds_correct:
  "invariant n w D Q ⟹ finite (dom Q) ⟹ card (dom Q) = k ⟹ v < n ⟹
   distance n w v (rounds n w k D Q ! v)"
@proof @induct k arbitrary D Q @qed

theorem dijkstra_correct: "v < n ⟹ distance n w v (dijkstra n w ! v)"
  by (simp add: dijkstra_def rounds_correct)

end
