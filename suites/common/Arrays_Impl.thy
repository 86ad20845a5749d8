theory Arrays_Impl
  imports SepAuto
begin

section ‹Swap›

definition swap :: "'a::heap array ⇒ nat ⇒ nat ⇒ unit Heap" where
  "swap a i j = do {
     x ← Array.nth a i;
     y ← Array.nth a j;
     Array.upd i y a;
     Array.upd j x a;
     return () }"

lemma swap_rule [hoare_triple]:
  "i < length xs ⟹ j < length xs ⟹
   <a ↦⇩a xs> swap a i j <λ_. a ↦⇩a xs[i := xs ! j, j := xs ! i]>" by auto2

section ‹Copy›

fun array_copy :: "'a::heap array ⇒ 'a array ⇒ nat ⇒ unit Heap" where
  "array_copy a b 0 = return ()"
| "array_copy a b (Suc n) = do {
     array_copy a b n;
     x ← Array.nth a n;
     Array.upd n x b;
     return () }"

lemma array_copy_rule [hoare_triple]:
  "n ≤ length xs ⟹ n ≤ length ys ⟹
   <a ↦⇩a xs * b ↦⇩a ys>
   array_copy a b n
   <λ_. ∃⇩Azs. a ↦⇩a xs * b ↦⇩a zs * ↑(length zs = length ys) *
      ↑(∀i<length ys. zs ! i = (if i < n then xs ! i else ys ! i))>"
@proof @induct n @qed

section ‹Reverse›

text ‹Swaps each of the first n entries with its mirror image.›

fun mirror :: "'a::heap array ⇒ nat ⇒ nat ⇒ unit Heap" where
  "mirror a total 0 = return ()"
| "mirror a total (Suc n) = do { mirror a total n; swap a n (total - Suc n) }"

lemma mirror_rule [hoare_triple]:
  "2 * n ≤ length xs ⟹
   <a ↦⇩a xs>
   mirror a (length xs) n
   <λ_. ∃⇩Ays. a ↦⇩a ys * ↑(length ys = length xs) *
      ↑(∀i<length xs. ys ! i = (if i < n ∨ length xs ≤ i + n then xs ! (length xs - Suc i) else xs ! i))>"
@proof @induct n @qed

definition array_reverse :: "'a::heap array ⇒ unit Heap" where
  "array_reverse a = do { total ← Array.len a; mirror a total (total div 2) }"

lemma array_reverse_rule [hoare_triple]:
  "<a ↦⇩a xs> array_reverse a <λ_. a ↦⇩a rev xs>" by auto2

section ‹Binary search›

partial_function (heap) search_between ::
  "'a::{heap,linorder} array ⇒ 'a ⇒ nat ⇒ nat ⇒ bool Heap" where
  "search_between a x low high =
    (if high ≤ low then return False
     else do {
       let middle = (low + high) div 2;
       y ← Array.nth a middle;
       if x = y then return True
       else if x < y then search_between a x low middle
       else search_between a x (middle + 1) high })"

lemma search_between_rule [hoare_triple]:
  "sorted xs ⟹ high ≤ length xs ⟹ high ≤ low + n ⟹
   <a ↦⇩a xs>
   search_between a x low high
   <λr. a ↦⇩a xs * ↑(r ⟷ (∃i<high. low ≤ i ∧ xs ! i = x))>"
@proof @induct n arbitrary low high @qed

definition binary_search :: "'a::{heap,linorder} array ⇒ 'a ⇒ bool Heap" where
  "binary_search a x = do { total ← Array.len a; search_between a x 0 total }"

lemma binary_search_rule [hoare_triple]:
  "sorted xs ⟹ <a ↦⇩a xs> binary_search a x <λr. a ↦⇩a xs * ↑(r ⟷ x ∈ set xs)>" by auto2

end
