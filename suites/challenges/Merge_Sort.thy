theory Merge_Sort
  imports SepAuto
begin

section ‹The program›

definition part :: "'a::heap array ⇒ nat ⇒ nat ⇒ 'a array Heap" where
  "part a start n = do {
     b ← Array.new n undefined;
     for_loop 0 n () (λi _. do { x ← Array.nth a (start + i); Array.upd i x b; return () });
     return b }"

definition merge_into :: "'a::{heap,linorder} array ⇒ 'a array ⇒ 'a array ⇒ unit Heap" where
  "merge_into a l r = do {
     m ← Array.len l;
     n ← Array.len r;
     for_loop 0 (m + n) (0, 0) (λk (i, j). do {
       from_left ← (if i = m then return False else if j = n then return True
                    else do { x ← Array.nth l i; y ← Array.nth r j; return (x ≤ y) });
       if from_left then do { x ← Array.nth l i; Array.upd k x a; return (i + 1, j) }
       else do { y ← Array.nth r j; Array.upd k y a; return (i, j + 1) } });
     return () }"

partial_function (heap) merge_sort :: "'a::{heap,linorder} array ⇒ unit Heap" where
  "merge_sort a = do {
     n ← Array.len a;
     when (1 < n) (do {
       l ← part a 0 (n div 2);
       r ← part a (n div 2) (n - n div 2);
       merge_sort l;
       merge_sort r;
       merge_into a l r }) }"

section ‹Merging lists›

fun merged :: "'a::linorder list ⇒ 'a list ⇒ 'a list" where
  "merged [] ys = ys"
| "merged (x # xs) [] = x # xs"
| "merged (x # xs) (y # ys) = (if x ≤ y then x # merged xs (y # ys) else y # merged (x # xs) ys)"
setup ‹fold add_rewrite_rule @{thms merged.simps}›

lemma merged_Nil [rewrite]: "merged xs [] = xs" @proof @cases xs @qed

lemma mset_merged [rewrite]: "mset (merged xs ys) = mset xs + mset ys" @proof @fun_induct "merged xs ys" @qed

lemma set_merged [rewrite]: "set (merged xs ys) = set xs ∪ set ys" @proof @fun_induct "merged xs ys" @qed

lemma sorted_merged [backward]: "sorted xs ∧ sorted ys ⟹ sorted (merged xs ys)"
@proof @fun_induct "merged xs ys" @qed

lemma merged_halves: "merged (sort xs) (sort ys) = sort (xs @ ys)" by auto2

text ‹The first i + j elements of zs are done, and the rest is the merge of what xs and ys have left.›

definition merging :: "'a::linorder list ⇒ 'a list ⇒ 'a list ⇒ nat ⇒ nat ⇒ bool" where [rewrite]:
  "merging xs ys zs i j ⟷ length zs = length xs + length ys ∧ i ≤ length xs ∧ j ≤ length ys ∧
     take (i + j) zs @ merged (drop i xs) (drop j ys) = merged xs ys"

lemma take_next: "k < length zs ⟹ take (k + 1) (zs[k := x]) = take k zs @ [x]" by auto2

lemma drop_next: "i < length xs ⟹ drop i xs = xs ! i # drop (i + 1) xs" by auto2

lemma merging_left [backward2]:
  "merging xs ys zs i j ⟹ k = i + j ∧ i < length xs ∧ (j < length ys ⟶ xs ! i ≤ ys ! j) ⟹
   merging xs ys (zs[k := xs ! i]) (i + 1) j"
using take_next[of k zs "xs ! i"] drop_next[of i xs] drop_next[of j ys] @proof @case "j < length ys" @qed

lemma merging_right [backward2]:
  "merging xs ys zs i j ⟹ k = i + j ∧ j < length ys ∧ (i < length xs ⟶ ys ! j < xs ! i) ⟹
   merging xs ys (zs[k := ys ! j]) i (j + 1)"
using take_next[of k zs "ys ! j"] drop_next[of i xs] drop_next[of j ys] @proof @case "i < length xs" @qed

lemma merging_start [backward]: "length zs = length xs + length ys ⟹ merging xs ys zs 0 0" by auto2

lemma merging_bounds [forward]:
  "merging xs ys zs i j ⟹ length zs = length xs + length ys ∧ i ≤ length xs ∧ j ≤ length ys ∧
     (i + j = length zs ⟶ zs = merged xs ys)" by auto2

setup ‹del_prfstep_thm @{thm merging_def}›

section ‹Correctness›

lemma part_rule [hoare_triple]:
  "start + n ≤ length xs ⟹ <a ↦⇩a xs> part a start n <λb. a ↦⇩a xs * b ↦⇩a take n (drop start xs)>"
@proof @invariant "λi _. ∃⇩Ays. b ↦⇩a ys * ↑(length ys = n ∧ (∀k<i. ys ! k = drop start xs ! k))" @qed

lemma merge_into_rule [hoare_triple]:
  "length zs = length xs + length ys ⟹
   <a ↦⇩a zs * l ↦⇩a xs * r ↦⇩a ys> merge_into a l r <λ_. a ↦⇩a merged xs ys * l ↦⇩a xs * r ↦⇩a ys>"
@proof @invariant "λk (i, j). ∃⇩Aws. a ↦⇩a ws * ↑(k = i + j ∧ merging xs ys ws i j)" @qed

lemma sort_short [rewrite]: "length xs ≤ 1 ⟹ sort xs = xs" @proof @cases xs @qed

lemma merge_sort_bounded: "length xs ≤ bound ⟹ <a ↦⇩a xs> merge_sort a <λ_. a ↦⇩a sort xs>⇩t"
using merged_halves @proof @induct bound arbitrary a xs @qed

theorem merge_sort_rule: "<a ↦⇩a xs> merge_sort a <λ_. a ↦⇩a sort xs>⇩t"
  using merge_sort_bounded[of xs "length xs"] by auto

export_code merge_sort in Rust

end
