theory Topological_Sort
  imports SepAuto
begin

section ‹The program›

definition in_degrees :: "nat list array ⇒ nat array Heap" where
  "in_degrees g = do {
     n ← Array.len g;
     degree ← Array.new n 0;
     for_loop 0 n () (λu _. do {
       vs ← Array.nth g u;
       for_each vs () (λv _. do { k ← Array.nth degree v; Array.upd v (k + 1) degree; return () }) });
     return degree }"

definition topological_sort :: "nat list array ⇒ nat list Heap" where
  "topological_sort g = do {
     n ← Array.len g;
     degree ← in_degrees g;
     sources ← for_loop 0 n [] (λv ready. do { k ← Array.nth degree v; return (if k = 0 then v # ready else ready) });
     (_, placed) ← while_loop (sources, []) (λ(ready, _). return (ready ≠ [])) (λ(ready, placed). do {
       vs ← Array.nth g (hd ready);
       others ← for_each vs (tl ready) (λv others. do {
         k ← Array.nth degree v;
         Array.upd v (k - 1) degree;
         return (if k = 1 then v # others else others) });
       return (others, hd ready # placed) });
     return (rev placed) }"

section ‹Counting edges›

definition graph :: "nat list list ⇒ bool" where [rewrite]:
  "graph G ⟷ (∀u<length G. ∀v∈set (G ! u). v < length G)"

text ‹The edges into v from the vertices below a bound that are not in S.›

fun incoming :: "nat list list ⇒ nat set ⇒ nat ⇒ nat ⇒ nat" where
  "incoming G S v 0 = 0"
| "incoming G S v (Suc u) = incoming G S v u + (if u ∈ S then 0 else count_list (G ! u) v)"
setup ‹fold add_rewrite_rule @{thms incoming.simps}›

lemma count_0: "count_list vs v = 0 ⟷ v ∉ set vs" @proof @induct vs @qed

lemma incoming_0: "incoming G S v n = 0 ⟷ (∀u<n. v ∈ set (G ! u) ⟶ u ∈ S)" using count_0 @proof @induct n @qed

lemma incoming_insert:
  "u ∉ S ⟹ incoming G S v n = incoming G (insert u S) v n + (if u < n then count_list (G ! u) v else 0)"
@proof @induct n @qed

section ‹Orders›

text ‹No vertex comes twice, and each comes after all its predecessors.›

definition topological :: "nat list list ⇒ nat list ⇒ bool" where [rewrite]:
  "topological G vs ⟷ distinct vs ∧ (∀v∈set vs. v < length G) ∧
     (∀i<length vs. ∀u<length G. vs ! i ∈ set (G ! u) ⟶ u ∈ set (take i vs))"

lemma topological_snoc:
  "topological G vs ⟹ v < length G ⟹ v ∉ set vs ⟹ ∀u<length G. v ∈ set (G ! u) ⟶ u ∈ set vs ⟹
   topological G (vs @ [v])" by auto2

lemma topological_Nil [resolve]: "topological G []" by auto2
setup ‹del_prfstep_thm @{thm topological_def}›

text ‹The edges in rest are still to be taken off. A vertex is ready or placed once it has no other.›

definition counted :: "nat list list ⇒ nat list ⇒ nat list ⇒ nat list ⇒ nat list ⇒ bool" where [rewrite]:
  "counted G ds ready placed rest ⟷ length ds = length G ∧ distinct (ready @ placed) ∧ topological G (rev placed) ∧
     (∀v<length G. ds ! v = incoming G (set placed) v (length G) + count_list rest v) ∧
     (∀v. v ∈ set ready ∨ v ∈ set placed ⟷ v < length G ∧ ds ! v = 0)"

lemma counted_start [backward]:
  "length ds = length G ∧ distinct ready ∧ (∀v<length G. ds ! v = incoming G {} v (length G)) ∧
   (∀v. v ∈ set ready ⟷ v < length G ∧ ds ! v = 0) ⟹ counted G ds ready [] []" by auto2

lemma counted_first [forward]:
  "counted G ds ready placed rest ⟹ length ds = length G ∧ (ready ≠ [] ⟶ hd ready < length G ∧ hd ready ∉ set placed)"
@proof @cases ready @qed

lemma counted_place [backward]:
  "counted G ds ready placed [] ∧ ready ≠ [] ⟹ counted G ds (tl ready) (hd ready # placed) (G ! hd ready)"
using incoming_insert[of "hd ready" "set placed" G] incoming_0[of G "set placed" "hd ready" "length G"]
  topological_snoc[of G "rev placed" "hd ready"]
@proof @cases ready @qed

lemma counted_edge [backward2]:
  "counted G ds ready placed (v # rest) ⟹ v < length G ⟹
   counted G (ds[v := ds ! v - 1]) (if ds ! v = 1 then v # ready else ready) placed rest" by auto2

lemma counted_end [forward]:
  "counted G ds [] placed [] ⟹ topological G (rev placed) ∧
     (∀v<length G. v ∉ set placed ⟶ (∃u<length G. u ∉ set placed ∧ v ∈ set (G ! u)))"
  using incoming_0 by auto

lemma fewer_left [backward]: "(u::nat) < n ∧ u ∉ set vs ⟹ card ({..<n} - set (u # vs)) < card ({..<n} - set vs)"
@proof @have "{..<n} - set vs = insert u ({..<n} - set (u # vs))" @have "finite {..<n}" @qed

setup ‹del_prfstep_thm @{thm counted_def}›

section ‹Correctness›

lemma in_degrees_rule [hoare_triple]:
  "graph G ⟹ <g ↦⇩a G> in_degrees g
   <λr. ∃⇩Ads. g ↦⇩a G * r ↦⇩a ds * ↑(length ds = length G ∧ (∀v<length G. ds ! v = incoming G {} v (length G)))>"
@proof
  @invariant "λu _. ∃⇩Ads. degree ↦⇩a ds * ↑(length ds = n ∧ (∀v<n. ds ! v = incoming G {} v u))"
  @invariant "λws _. ∃⇩Aes. degree ↦⇩a es * ↑(length es = n ∧ (∀v<n. es ! v = ds ! v + count_list ws v))"
@qed

text ‹A vertex that is left out has a predecessor that is left out, so a cycle leads to it.›

theorem topological_sort_rule:
  "graph G ⟹ <g ↦⇩a G> topological_sort g <λr. g ↦⇩a G * ↑(topological G r ∧
     (∀v<length G. v ∉ set r ⟶ (∃u<length G. u ∉ set r ∧ v ∈ set (G ! u))))>⇩t"
@proof
  @invariant "λi ready. ↑(distinct ready ∧ (∀v. v ∈ set ready ⟷ v < i ∧ incoming G {} v n = 0))"
  @invariant "λ(ready, placed). ∃⇩Ads. degree ↦⇩a ds * ↑(counted G ds ready placed [])"
    decreases "λ(_, placed). card ({..<n} - set placed)"
  @invariant "λws others. ∃⇩Aes. degree ↦⇩a es * ↑(counted G es others (hd ready # placed) (drop (length ws) vs))"
@qed

export_code topological_sort in Rust

end
