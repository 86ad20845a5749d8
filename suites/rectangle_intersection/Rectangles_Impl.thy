theory Rectangles_Impl
  imports Rectangles "../interval_tree/Interval_Tree_Impl" "../common/Quicksort_Impl"
begin

section ‹The sweep over an array of events›

partial_function (heap) sweep_impl :: "event array ⇒ nat ⇒ cell ref option ⇒ bool Heap" where
  "sweep_impl a k p = do {
     n ← Array.len a;
     if n ≤ k then return False
     else do {
       e ← Array.nth a k;
       if leaves e then do { p ← delete_impl (span e) p; sweep_impl a (k + 1) p }
       else do {
         found ← search_impl (span e) p;
         if found then return True
         else do { p ← add_impl (span e) p; sweep_impl a (k + 1) p } } } }"

lemma sweep_rule [hoare_triple]:
  "<a ↦⇩a es * intervals S p> sweep_impl a k p <λb. ↑(b ⟷ sweep (drop k es) S)>⇩t"
@proof
  @let "d = length es - k"
  @strong_induct d arbitrary k S p
  @have "k < length es ⟶ drop k es = es ! k # drop (k + 1) es"
@qed

definition any_intersect :: "rectangle list ⇒ bool Heap" where
  "any_intersect rs = do {
     a ← Array.of_list (events rs);
     quicksort_array a;
     p ← no_intervals;
     sweep_impl a 0 p }"

theorem any_intersect_rule [hoare_triple]:
  "is_rectangles rs ⟹ <emp> any_intersect rs <λb. ↑(b ⟷ two_intersect rs)>⇩t" by auto2

section ‹A client›

text ‹Two squares lie side by side, and a bar lies across the second.›

definition bar_crosses :: "(bool × bool) Heap" where
  "bar_crosses = do {
     let squares = [Rectangle (Interval 0 2) (Interval 0 2), Rectangle (Interval 4 6) (Interval 0 2)];
     without ← any_intersect squares;
     with_bar ← any_intersect (Rectangle (Interval 3 7) (Interval 1 1) # squares);
     return (without, with_bar) }"

setup ‹fold add_rewrite_rule @{thms is_rectangles_def two_intersect_def}›

theorem bar_crosses_rule: "<emp> bar_crosses <λr. ↑(r = (False, True))>⇩t" by auto2

end
