theory Knuth_Morris_Pratt
  imports SepAuto
begin

section ‹The program›

text ‹If the text so far ends with k elements of the pattern, this gives that count after one more, c.›

definition advance :: "'a::heap array ⇒ nat array ⇒ nat ⇒ 'a ⇒ nat Heap" where
  "advance pattern table matched c = do {
     m ← Array.len pattern;
     let extends = (λk. if k < m then do { x ← Array.nth pattern k; return (x = c) } else return False);
     k ← while_loop matched (λk. do { fits ← extends k; return (0 < k ∧ ¬ fits) }) (λk. Array.nth table k);
     fits ← extends k;
     return (if fits then k + 1 else 0) }"

definition borders :: "'a::heap array ⇒ nat array Heap" where
  "borders pattern = do {
     m ← Array.len pattern;
     table ← Array.new (m + 1) 0;
     for_loop 1 m () (λi _. do {
       k ← Array.nth table i;
       c ← Array.nth pattern i;
       l ← advance pattern table k c;
       Array.upd (i + 1) l table;
       return () });
     return table }"

text ‹The places at which an occurrence of the pattern ends, the last first.›

definition occurrences :: "'a::heap array ⇒ 'a array ⇒ nat list Heap" where
  "occurrences pattern haystack = do {
     m ← Array.len pattern;
     n ← Array.len haystack;
     table ← borders pattern;
     (_, found) ← for_loop 0 n (0, []) (λi (k, found). do {
       c ← Array.nth haystack i;
       l ← advance pattern table k c;
       return (l, if l = m then i # found else found) });
     return found }"

section ‹Overlaps›

text ‹The length of the longest end of a list that the pattern starts with.›

fun overlap :: "'a list ⇒ 'a list ⇒ nat" where
  "overlap p [] = 0"
| "overlap p (x # u) = (if take (length u + 1) p = x # u then length u + 1 else overlap p u)"
setup ‹fold add_rewrite_rule @{thms overlap.simps}›

lemma overlap_bounds [forward_arg]: "overlap p u ≤ length u ∧ overlap p u ≤ length p" @proof @induct u @qed

lemma overlap_prefix: "take (length u) p = u ⟹ overlap p u = length u" @proof @cases u @qed

lemma overlap_other: "take (length u) p ≠ u ⟹ overlap p u = overlap p (tl u)" @proof @cases u @qed

lemma prefix_snoc: "take (length u + 1) p = u @ [c] ⟷ take (length u) p = u ∧ length u < length p ∧ p ! length u = c"
@proof @case "length u < length p" @with @have "take (length u + 1) p = take (length u) p @ [p ! length u]" @end @qed

lemma overlap_snoc: "overlap p (take (overlap p u) p @ [c]) = overlap p (u @ [c])"
@proof
  @induct u @with
    @subgoal "u = x # u"
      @case "take (length u + 1) p = x # u"
      @have "take (length (x # u) + 1) p ≠ (x # u) @ [c]" @with @have "take (length (x # u)) p ≠ x # u" @end
    @endgoal
  @end
@qed

lemma overlap_whole: "overlap p u = length p ⟷ (∃v. u = v @ p)"
@proof
  @induct u @with
    @subgoal "u = x # u"
      @case "p = x # u" @with @have "x # u = [] @ p" @end
      @have "(∃v. x # u = v @ p) ⟷ (∃v. u = v @ p)" @with
        @have "∀v. u = v @ p ⟶ x # u = (x # v) @ p"
        @have "∀v. x # u = v @ p ⟶ u = tl v @ p" @with @cases v @end
      @end
    @endgoal
  @end
@qed

setup ‹fold del_prfstep_thm @{thms overlap.simps}›

text ‹The automaton that the program follows, and its table of failures.›

definition step :: "'a list ⇒ nat ⇒ 'a ⇒ nat" where "step p k c = overlap p (take k p @ [c])"

definition border :: "'a list ⇒ nat ⇒ nat" where "border p k = overlap p (tl (take k p))"

lemma border_less: "border p k ≤ k - 1" using border_def by auto2
setup ‹add_forward_prfstep_cond @{thm border_less} [with_term "border ?p ?k"]›

lemma step_extends [backward]: "k < length p ∧ p ! k = c ⟹ k + 1 = step p k c"
  using step_def overlap_prefix[of "take k p @ [c]" p] prefix_snoc[of "take k p" p c] by auto

lemma step_fails: "k ≤ length p ⟹ ¬ (k < length p ∧ p ! k = c) ⟹ step p k c = overlap p (tl (take k p @ [c]))"
  using step_def overlap_other[of "take k p @ [c]" p] prefix_snoc[of "take k p" p c] by auto

lemma step_zero [backward]: "¬ (0 < length p ∧ p ! 0 = c) ⟹ 0 = step p 0 c" using step_fails by auto

lemma step_border [backward]:
  "0 < k ∧ k ≤ length p ∧ ¬ (k < length p ∧ p ! k = c) ⟹ step p (border p k) c = step p k c"
using step_fails[of k p c] overlap_snoc[of p "tl (take k p)" c]
@proof @unfold "step p (border p k) c" "border p k" @cases "take k p" @qed

lemma step_text [rewrite]: "i < length t ⟹ step p (overlap p (take i t)) (t ! i) = overlap p (take (i + 1) t)"
using step_def overlap_snoc @proof @have "take (i + 1) t = take i t @ [t ! i]" @qed

lemma step_pattern [rewrite]: "0 < i ⟹ i < length p ⟹ step p (border p i) (p ! i) = border p (i + 1)"
using step_def border_def overlap_snoc
@proof @have "take (i + 1) p = take i p @ [p ! i]" @cases "take i p" @qed

section ‹Correctness›

lemma advance_rule [hoare_triple]:
  "matched ≤ length p ⟹ length p < length ts ⟹ ∀j≤matched. ts ! j = border p j ⟹
   <pattern ↦⇩a p * table ↦⇩a ts> advance pattern table matched c
   <λr. pattern ↦⇩a p * table ↦⇩a ts * ↑(r = step p matched c)>"
@proof @invariant "λk. ↑(k ≤ matched ∧ step p k c = step p matched c)" decreases "λk. k" @qed

lemma borders_rule [hoare_triple]:
  "<pattern ↦⇩a p> borders pattern
   <λtable. ∃⇩Ats. pattern ↦⇩a p * table ↦⇩a ts * ↑(length p < length ts ∧ (∀j≤length p. ts ! j = border p j))>"
@proof @invariant "λi _. ∃⇩Ats. table ↦⇩a ts * ↑(length ts = m + 1 ∧ (∀j≤i. j ≤ m ⟶ ts ! j = border p j))" @qed

theorem occurrences_rule:
  "<pattern ↦⇩a p * haystack ↦⇩a t> occurrences pattern haystack
   <λr. pattern ↦⇩a p * haystack ↦⇩a t * ↑(∀e. e ∈ set r ⟷ e < length t ∧ (∃v. take (e + 1) t = v @ p))>⇩t"
using overlap_whole
@proof
  @invariant "λi (k, found). ↑(k = overlap p (take i t) ∧
    (∀e. e ∈ set found ⟷ e < i ∧ overlap p (take (e + 1) t) = m))"
@qed

export_code occurrences in Rust

end
