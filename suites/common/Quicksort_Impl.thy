theory Quicksort_Impl
  imports Arrays_Impl Quicksort
begin

text ‹Each procedure makes the same swaps in the array as its function does in the list.›

partial_function (heap) partition_array ::
  "'a::{heap,linorder} array ⇒ nat ⇒ nat ⇒ nat ⇒ nat Heap" where
  "partition_array a i j r =
    (if r ≤ j then do { swap a i r; return i }
     else do {
       x ← Array.nth a j;
       pivot ← Array.nth a r;
       if x < pivot then do { swap a i j; partition_array a (i + 1) (j + 1) r }
       else partition_array a i (j + 1) r })"

lemma partition_array_rule [hoare_triple]:
  "i ≤ j ⟹ j ≤ r ⟹ r < length xs ⟹
   <a ↦⇩a xs>
   partition_array a i j r
   <λp. ∃⇩Ays. a ↦⇩a ys * ↑(partition xs i j r = (p, ys))>"
@proof @fun_induct "partition xs i j r" @unfold "partition xs i j r" @qed

partial_function (heap) quicksort_range :: "'a::{heap,linorder} array ⇒ nat ⇒ nat ⇒ unit Heap" where
  "quicksort_range a l u =
    (if u ≤ l + 1 then return ()
     else do {
       p ← partition_array a l l (u - 1);
       quicksort_range a l p;
       quicksort_range a (p + 1) u })"

lemma quicksort_range_rule [hoare_triple]:
  "u ≤ length xs ⟹ <a ↦⇩a xs> quicksort_range a l u <λ_. a ↦⇩a quicksort xs l u>"
@proof @fun_induct "quicksort xs l u" @unfold "quicksort xs l u" @qed

definition quicksort_array :: "'a::{heap,linorder} array ⇒ unit Heap" where
  "quicksort_array a = do { n ← Array.len a; quicksort_range a 0 n }"

theorem quicksort_array_rule [hoare_triple]:
  "<a ↦⇩a xs> quicksort_array a <λ_. a ↦⇩a sort xs>" by auto2

end
