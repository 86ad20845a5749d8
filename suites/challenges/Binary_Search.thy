theory Binary_Search
  imports SepAuto
begin

text ‹The first place of a sorted array whose element is not below x.›

definition lower_bound :: "'a::{heap,linorder} array ⇒ 'a ⇒ nat Heap" where
  "lower_bound a x = do {
     n ← Array.len a;
     (lo, _) ← while_loop (0, n) (λ(lo, hi). return (lo < hi)) (λ(lo, hi). do {
       let middle = (lo + hi) div 2;
       y ← Array.nth a middle;
       return (if y < x then (middle + 1, hi) else (lo, middle)) });
     return lo }"

theorem lower_bound_rule:
  "sorted xs ⟹ <a ↦⇩a xs> lower_bound a x
   <λr. a ↦⇩a xs * ↑(r ≤ length xs ∧ (∀k<length xs. xs ! k < x ⟷ k < r))>"
@proof
  @invariant "λ(lo, hi). ↑(lo ≤ hi ∧ hi ≤ length xs ∧ (∀k<lo. xs ! k < x) ∧ (∀k<length xs. hi ≤ k ⟶ x ≤ xs ! k))"
    decreases "λ(lo, hi). hi - lo"
@qed

export_code lower_bound in Rust

end
