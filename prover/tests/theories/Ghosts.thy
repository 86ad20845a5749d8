theory Ghosts
  imports SepAuto
begin

definition first :: "nat array ⇒ nat Heap" where "first a = Array.nth a 0"

lemma ok_first [hoare_triple]:
  "0 < length xs ⟹ m < xs ! 0 ⟹ <a ↦⇩a xs> first a <λr. a ↦⇩a xs * ↑(m < r)>" by auto2

lemma ok_from_fact:
  "0 < length xs ⟹ m < xs ! 0 ⟹ <a ↦⇩a xs> do { Array.len a; first a } <λr. a ↦⇩a xs * ↑(m < r)>"
  by auto2

lemma ok_from_goal:
  "0 < length xs ⟹ xs ! 0 = 2 * k + 1 ⟹ <a ↦⇩a xs> do { Array.len a; first a } <λr. ↑(k < r)>⇩t"
  by auto2

lemma ok_two_values:
  "0 < length xs ⟹ m < xs ! 0 ⟹ k < xs ! 0 ⟹
   <a ↦⇩a xs> do { x ← first a; return (x + x) } <λr. ↑(m + k < r)>⇩t" by auto2

lemma ok_for_a_later_call:
  "0 < length xs ⟹ 3 ≤ xs ! 0 ⟹ <a ↦⇩a xs> do { x ← first a; assert (λx. 2 < x) x } <λr. true>"
  by auto2

lemma no_too_much:
  "0 < length xs ⟹ m < xs ! 0 ⟹ <a ↦⇩a xs> do { Array.len a; first a } <λr. ↑(m + 1 < r)>⇩t"
  by auto2

section ‹Ghosts that speak of the new heap›

definition reset :: "nat array ⇒ unit Heap" where "reset a = do { Array.upd 0 0 a; return () }"

lemma ok_reset [hoare_triple]:
  "<a ↦⇩a xs * ↑(0 < length xs ∧ (∀i<length xs. xs ! i ≤ bound))> reset a
   <λ_. ∃⇩Ays. a ↦⇩a ys * ↑(length ys = length xs ∧ (∀i<length ys. ys ! i ≤ bound))>" by auto2

lemma ok_twice:
  "0 < length xs ⟹ ∀i<length xs. xs ! i ≤ k ⟹
   <a ↦⇩a xs> do { reset a; reset a; Array.nth a 0 } <λr. ↑(r ≤ k)>⇩t" by auto2

definition double :: "nat ref ⇒ unit Heap" where "double p = do { x ← !p; p := 2 * x }"

lemma ok_double [hoare_triple]:
  "lo ≤ x ⟹ x ≤ hi ⟹ <p ↦⇩r x> double p <λ_. ∃⇩Ay. p ↦⇩r y * ↑(lo ≤ y ∧ y ≤ 2 * hi)>" by auto2

lemma ok_two_ghosts:
  "u ≤ x ⟹ x ≤ v ⟹ <p ↦⇩r x> do { double p; !p } <λr. ↑(u ≤ r ∧ r ≤ 2 * v)>⇩t" by auto2

lemma ok_no_premise_needed:
  "<p ↦⇩r 5> do { double p; !p } <λr. ↑(4 ≤ r ∧ r ≤ 2 * 6)>⇩t" by auto2

end
