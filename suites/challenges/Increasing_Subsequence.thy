theory Increasing_Subsequence
  imports SepAuto
begin

section ‹The program›

definition longest_increasing :: "'a::{heap,linorder} array ⇒ nat Heap" where
  "longest_increasing a = do {
     n ← Array.len a;
     ending ← Array.new n 0;
     for_loop 0 n 0 (λj best. do {
       y ← Array.nth a j;
       k ← for_loop 0 j 0 (λi k. do {
         x ← Array.nth a i;
         l ← Array.nth ending i;
         return (if x < y then max k l else k) });
       Array.upd j (k + 1) ending;
       return (max best (k + 1)) }) }"

section ‹Specification›

text ‹The places of a strictly increasing subsequence, the last first.›

fun rising :: "'a::linorder list ⇒ nat list ⇒ bool" where
  "rising xs [] ⟷ True"
| "rising xs (j # ps) ⟷ j < length xs ∧ rising xs ps ∧ (ps ≠ [] ⟶ hd ps < j ∧ xs ! hd ps < xs ! j)"
setup ‹fold add_rewrite_rule @{thms rising.simps}›

text ‹Among the subsequences that are empty or end at a place in S, the longest has k elements.›

definition longest :: "'a::linorder list ⇒ nat set ⇒ nat ⇒ bool" where [rewrite]:
  "longest xs S k ⟷ (∃ps. rising xs ps ∧ (ps ≠ [] ⟶ hd ps ∈ S) ∧ length ps = k) ∧
     (∀ps. rising xs ps ⟶ ps ≠ [] ⟶ hd ps ∈ S ⟶ length ps ≤ k)"

definition smaller :: "'a::linorder list ⇒ nat ⇒ 'a ⇒ nat set" where [rewrite]:
  "smaller xs n y = {i. i < n ∧ xs ! i < y}"

lemma longest_none [backward]: "S = {} ⟹ longest xs S 0" @proof @have "rising xs []" @qed

lemma longest_insert [backward2]:
  "longest xs S k ⟹ ∃j. T = insert j S ∧ longest xs {j} l ⟹ longest xs T (max k l)" by auto2

lemma longest_at [backward]: "j < length xs ∧ longest xs (smaller xs j (xs ! j)) k ⟹ longest xs {j} (k + 1)"
@proof
  @obtain ps where "rising xs ps ∧ (ps ≠ [] ⟶ hd ps ∈ smaller xs j (xs ! j)) ∧ length ps = k"
  @have "rising xs (j # ps)"
  @have "∀qs. rising xs qs ⟶ qs ≠ [] ⟶ hd qs = j ⟶ length qs ≤ k + 1" @with @cases qs @end
@qed

lemma longest_all [forward]:
  "longest xs {..<length xs} k ⟹ (∃ps. rising xs ps ∧ length ps = k) ∧ (∀ps. rising xs ps ⟶ length ps ≤ k)"
@proof @have "∀ps. rising xs ps ⟶ length ps ≤ k" @with @cases ps @end @qed

lemma smaller_next [rewrite]: "smaller xs (i + 1) y = (if xs ! i < y then insert i (smaller xs i y) else smaller xs i y)"
  by auto2

lemma smaller_0 [rewrite]: "smaller xs 0 y = {}" by auto2

setup ‹fold del_prfstep_thm @{thms longest_def smaller_def rising.simps}›

theorem longest_increasing_rule:
  "<a ↦⇩a xs> longest_increasing a
   <λk. a ↦⇩a xs * ↑((∃ps. rising xs ps ∧ length ps = k) ∧ (∀ps. rising xs ps ⟶ length ps ≤ k))>⇩t"
@proof
  @invariant "λj best. ∃⇩Als. ending ↦⇩a ls * ↑(length ls = n ∧ longest xs {..<j} best ∧ (∀i<j. longest xs {i} (ls ! i)))"
  @invariant "λi k. ↑(longest xs (smaller xs i y) k)"
@qed

export_code longest_increasing in Rust

end
