theory Edit_Distance
  imports SepAuto
begin

section ‹Specification›

text ‹‹edits xs ys n›: the list xs can be turned into ys by n insertions, deletions and replacements.›

inductive edits :: "'a list ⇒ 'a list ⇒ nat ⇒ bool" where
  "edits [] [] 0"
| "edits xs ys n ⟹ edits (x # xs) ys (n + 1)"
| "edits xs ys n ⟹ edits xs (y # ys) (n + 1)"
| "edits xs ys n ⟹ edits (x # xs) (y # ys) (n + (if x = y then 0 else 1))"

fun distance :: "'a list ⇒ 'a list ⇒ nat" where
  "distance [] ys = length ys"
| "distance (x # xs) [] = length xs + 1"
| "distance (x # xs) (y # ys) =
     min (distance xs ys + (if x = y then 0 else 1)) (min (distance xs (y # ys)) (distance (x # xs) ys) + 1)"
setup ‹fold add_rewrite_rule @{thms distance.simps}›

lemma distance_Nil [rewrite]: "distance xs [] = length xs" @proof @cases xs @qed

lemma edits_Nil: "edits [] ys (length ys) ∧ edits ys [] (length ys)" using edits.intros @proof @induct ys @qed

theorem distance_is_reached: "edits xs ys (distance xs ys)"
using edits.intros edits_Nil @proof @fun_induct "distance xs ys" @qed

lemma distance_Cons: "distance (x # xs) ys ≤ distance xs ys + 1" "distance ys (x # xs) ≤ distance ys xs + 1"
@proof @cases ys @qed

theorem distance_is_least: "edits xs ys n ⟹ distance xs ys ≤ n"
using distance_Cons @proof @prop_induct "edits xs ys n" @qed

section ‹One row of the table›

definition edit_distance :: "'a::heap array ⇒ 'a array ⇒ nat Heap" where
  "edit_distance a b = do {
     m ← Array.len a;
     n ← Array.len b;
     row ← Array.make (n + 1) (λj. n - j);
     for_down 0 m () (λi _. do {
       x ← Array.nth a i;
       Array.upd n (m - i) row;
       for_down 0 n (m - (i + 1), m - i) (λj (diagonal, right). do {
         y ← Array.nth b j;
         below ← Array.nth row j;
         let d = min (diagonal + (if x = y then 0 else 1)) (min below right + 1);
         Array.upd j d row;
         return (below, d) });
       return () });
     Array.nth row 0 }"

definition entry :: "'a list ⇒ 'a list ⇒ nat ⇒ nat ⇒ nat" where
  "entry xs ys i j = distance (drop i xs) (drop j ys)"

lemma entry_borders [rewrite]:
  "entry xs ys (length xs) j = length ys - j" "entry xs ys i (length ys) = length xs - i"
  "entry xs ys 0 0 = distance xs ys"
  using entry_def by auto2+

lemma entry_step [backward]:
  "i < length xs ∧ j < length ys ∧ d = entry xs ys (i + 1) (j + 1) ∧ b = entry xs ys (i + 1) j ∧ r = entry xs ys i (j + 1) ⟹
   min (d + (if xs ! i = ys ! j then 0 else 1)) (min b r + 1) = entry xs ys i j"
using entry_def
@proof @have "drop i xs = xs ! i # drop (i + 1) xs" @have "drop j ys = ys ! j # drop (j + 1) ys" @qed

theorem edit_distance_rule:
  "<a ↦⇩a xs * b ↦⇩a ys> edit_distance a b <λr. a ↦⇩a xs * b ↦⇩a ys * ↑(r = distance xs ys)>⇩t"
@proof
  @invariant "λi _. ∃⇩Ads. row ↦⇩a ds * ↑(length ds = n + 1 ∧ (∀k≤n. ds ! k = entry xs ys i k))"
  @invariant "λj (diagonal, right). ∃⇩Aes. row ↦⇩a es * ↑(diagonal = entry xs ys (i + 1) j ∧ right = entry xs ys i j ∧
    length es = n + 1 ∧ (∀k<j. es ! k = entry xs ys (i + 1) k) ∧ (∀k≤n. j ≤ k ⟶ es ! k = entry xs ys i k))"
@qed

export_code edit_distance in Rust

end
