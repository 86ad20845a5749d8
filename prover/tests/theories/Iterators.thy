theory Iterators
  imports Main
begin

section ‹The library's iterators›

fun ways :: "nat ⇒ nat" where "ways n = foldl (λa k. a + ways k) 1 [0..<n]"
fun from_right :: "nat ⇒ nat" where "from_right n = foldr (λk a. a + from_right k) [0..<n] 1"
fun unapplied :: "nat ⇒ nat ⇒ nat" where "unapplied n = fold unapplied [0..<n]"
fun table :: "nat ⇒ nat" where "table n = length (list table n)"
fun bag :: "nat ⇒ nat" where "bag n = size (image_mset bag (mset [0..<n]))"
fun maybe :: "nat ⇒ nat option" where
  "maybe n = map_option (λk. the (maybe k)) (if n = 0 then None else Some (n - 1))"
fun composed :: "nat ⇒ nat list" where "composed n = map (length ∘ composed) [0..<n]"

lemma ok_ways: "ways 0 = 1" @proof @unfold "ways 0" @qed

section ‹Bounded quantifiers and connectives›

fun wins :: "nat ⇒ bool" where "wins n = (∃k<n. ¬ wins k)"
fun in_set :: "nat ⇒ bool" where "in_set n = (∃k∈{0..<n}. ¬ in_set k)"
fun two_bounds :: "nat ⇒ bool" where "two_bounds n = (∃i<n. ∃j≤i. two_bounds i ∧ ¬ two_bounds j)"
fun either :: "nat ⇒ bool" where "either n = (n = 0 ∨ ¬ either (n - 1))"
fun guard_last :: "nat ⇒ bool" where "guard_last n = (¬ guard_last (n - 1) ∧ n ≠ 0)"
fun gathered :: "nat ⇒ nat" where "gathered n = card {k. k < n ∧ gathered k = 0}"
fun joined :: "nat ⇒ nat set" where "joined n = insert n (⋃k∈{0..<n}. joined k)"

lemma ok_wins: "¬ wins 0" @proof @unfold "wins 0" @qed
lemma no_wins: "wins 0" @proof @unfold "wins 0" @qed

section ‹A user's iterators›

fun total :: "('a ⇒ nat) ⇒ 'a list ⇒ nat" where
  "total f [] = 0" | "total f (x # xs) = f x + total f xs"

text ‹The condition may speak of either side's list.›

lemma total_cong [fundef_cong]: "xs = ys ⟹ (⋀x. x ∈ set xs ⟹ f x = g x) ⟹ total f xs = total g ys"
  by (induction xs arbitrary: ys) auto

fun summed :: "nat ⇒ nat" where "summed n = total summed [0..<n]"
fun twice :: "nat ⇒ nat" where "twice n = total twice (filter (λk. twice k = 0) [0..<n])"

definition upto :: "nat ⇒ (nat ⇒ bool) ⇒ bool" where [rewrite]: "upto n P ⟷ (∀k<n. P k)"

lemma upto_cong [fundef_cong]: "(⋀k. k < n ⟹ Q k = P k) ⟹ upto n P = upto n Q" by auto2

fun shared :: "nat ⇒ bool" where "shared n = (¬ upto n shared)"

section ‹A definition that needs no such rule has no condition from one›

fun unconditional :: "nat ⇒ nat list ⇒ nat" where
  "unconditional 0 xs = 0" | "unconditional (Suc n) xs = foldl (λa x. a + unconditional n xs) 0 xs"

lemma ok_rule: "(⋀xs. P 0 xs) ⟹ (⋀n xs. P n xs ⟹ P (Suc n) xs) ⟹ P (n::nat) (xs::nat list)"
@proof @fun_induct "unconditional n xs" @qed

end
