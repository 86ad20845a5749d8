theory Breadth_First_Search
  imports SepAuto
begin

section ‹The program›

definition distances :: "nat list array ⇒ nat ⇒ nat option array Heap" where
  "distances g s = do {
     n ← Array.len g;
     dist ← Array.new n None;
     Array.upd s (Some 0) dist;
     while_loop (0, [s]) (λ(_, level). return (level ≠ [])) (λ(d, level). do {
       found ← for_each level [] (λu found. do {
         vs ← Array.nth g u;
         for_each vs found (λv found. do {
           old ← Array.nth dist v;
           if old = None then do { Array.upd v (Some (d + 1)) dist; return (v # found) } else return found }) });
       return (d + 1, found) });
     return dist }"

section ‹Shortest walks›

definition graph :: "nat list list ⇒ bool" where [rewrite]:
  "graph G ⟷ (∀u<length G. ∀v∈set (G ! u). v < length G)"

text ‹There is a walk of k edges from s to v.›

fun walk :: "nat list list ⇒ nat ⇒ nat ⇒ nat ⇒ bool" where
  "walk G s v 0 ⟷ v = s"
| "walk G s v (Suc k) ⟷ (∃u<length G. walk G s u k ∧ v ∈ set (G ! u))"
setup ‹fold add_rewrite_rule @{thms walk.simps}›

definition shortest :: "nat list list ⇒ nat ⇒ nat ⇒ nat ⇒ bool" where [rewrite]:
  "shortest G s v d ⟷ walk G s v d ∧ (∀k<d. ¬ walk G s v k)"

lemma shortest_0 [rewrite]: "shortest G s v 0 ⟷ v = s" by auto2

lemma shortest_exists: "walk G s v k ⟹ ∃d≤k. shortest G s v d"
@proof @strong_induct k @case "shortest G s v k" @obtain l where "l < k ∧ walk G s v l" @apply_induct_hyp l @qed

lemma shortest_unique [forward]: "shortest G s v d ⟹ shortest G s v e ⟹ d = e" by auto2

lemma shortest_last: "shortest G s v (d + 1) ⟹ ∃u<length G. shortest G s u d ∧ v ∈ set (G ! u)"
@proof
  @obtain u where "u < length G ∧ walk G s u d ∧ v ∈ set (G ! u)"
  @have "∀k<d. ¬ walk G s u k" @with @have "¬ walk G s v (Suc k)" @end
  @have "shortest G s u d"
@qed

lemma shortest_next: "shortest G s u d ⟹ u < length G ⟹ v ∈ set (G ! u) ⟹ ∃e≤d + 1. shortest G s v e"
using shortest_exists[of G s v "Suc d"] @proof @have "walk G s v (Suc d)" @qed

setup ‹fold del_prfstep_thm @{thms shortest_def walk.simps}›

lemma nothing_further: "∀u<length G. ¬ shortest G s u d ⟹ v < length G ⟹ ¬ shortest G s v (d + k)"
using shortest_last @proof @induct k arbitrary v @qed

section ‹Levels›

text ‹The distances up to d are known, and the level lists the vertices at the distance d.›

definition known :: "nat list list ⇒ nat ⇒ nat option list ⇒ nat ⇒ nat list ⇒ bool" where [rewrite]:
  "known G s ds d level ⟷ length ds = length G ∧
     (∀v<length G. ∀e. ds ! v = Some e ⟷ e ≤ d ∧ shortest G s v e) ∧
     (∀v. v ∈ set level ⟷ v < length G ∧ shortest G s v d)"

text ‹From ds, the members of S that had no distance have got d, and are listed in found.›

definition visited :: "nat option list ⇒ nat ⇒ nat set ⇒ nat option list ⇒ nat list ⇒ bool" where [rewrite]:
  "visited ds d S es found ⟷ length es = length ds ∧
     (∀v<length ds. es ! v = (if v ∈ set found then Some d else ds ! v)) ∧
     (∀v. v ∈ set found ⟷ v ∈ S ∧ v < length ds ∧ ds ! v = None) ∧
     count_list es None + length found = count_list ds None"

definition successors :: "nat list list ⇒ nat list ⇒ nat set" where [rewrite]:
  "successors G us = {v. ∃u∈set us. v ∈ set (G ! u)}"

lemma count_set [rewrite]: "v < length es ⟹ es ! v = None ⟹ count_list (es[v := Some d]) None = count_list es None - 1"
  and count_unset: "v < length es ⟹ es ! v = None ⟹ 0 < count_list es None"
@proof @induct es arbitrary v @with @subgoal "es = e # es" @cases v @endgoal @end @qed

lemma visited_start [resolve]: "visited ds d (successors G []) ds []" by auto2

lemma visited_new [backward2]:
  "visited ds d (S ∪ set ws) es found ⟹ v < length ds ∧ es ! v = None ⟹
   visited ds d (S ∪ set (ws @ [v])) (es[v := Some d]) (v # found)"
  using count_unset[of v es] by auto

lemma visited_old [backward2]:
  "visited ds d (S ∪ set ws) es found ⟹ v < length ds ∧ es ! v ≠ None ⟹ visited ds d (S ∪ set (ws @ [v])) es found"
  by auto2

lemma visited_none [backward]: "visited ds d S es found ⟹ visited ds d (S ∪ set []) es found" by auto2

lemma visited_sizes [forward]:
  "visited ds d S es found ⟹ length es = length ds ∧ count_list es None + length found = count_list ds None" by auto2

lemma known_start [backward]: "s < length G ⟹ known G s ((replicate (length G) None)[s := Some 0]) 0 [s]" by auto2

lemma known_next [backward2]:
  "known G s ds d level ⟹ visited ds (d + 1) (successors G level) es found ⟹ known G s es (d + 1) found"
using shortest_last shortest_next
@proof @have "∀v. v ∈ set found ⟷ v < length G ∧ shortest G s v (d + 1)" @qed

lemma known_end [forward]:
  "known G s ds d [] ⟹ ∀v<length G. ∀e. ds ! v = Some e ⟷ shortest G s v e"
using nothing_further @proof @have "∀v e. v < length G ⟶ d ≤ e ⟶ ¬ shortest G s v e" @with @have "e = d + (e - d)" @end @qed

lemma known_sizes [forward]: "known G s ds d level ⟹ length ds = length G ∧ (∀u∈set level. u < length G)" by auto2

lemma successors_snoc [rewrite]: "successors G (us @ [u]) = successors G us ∪ set (G ! u)" by auto2

setup ‹fold del_prfstep_thm @{thms known_def visited_def successors_def}›

section ‹Correctness›

theorem distances_rule:
  "graph G ⟹ s < length G ⟹ <g ↦⇩a G> distances g s
   <λr. ∃⇩Ads. g ↦⇩a G * r ↦⇩a ds * ↑(length ds = length G ∧ (∀v<length G. ∀e. ds ! v = Some e ⟷ shortest G s v e))>"
@proof
  @invariant "λ(d, level). ∃⇩Ads. dist ↦⇩a ds * ↑(known G s ds d level)"
    decreases "λ(_, level). count_list ds None + length level"
  @invariant "λus found. ∃⇩Aes. dist ↦⇩a es * ↑(visited ds (d + 1) (successors G us) es found)"
  @invariant "λws found. ∃⇩Aes. dist ↦⇩a es * ↑(visited ds (d + 1) (successors G us ∪ set ws) es found)"
@qed

export_code distances in Rust

end
