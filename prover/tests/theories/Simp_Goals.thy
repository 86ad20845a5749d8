theory Simp_Goals
  imports Main
begin

datatype 'a tree = Leaf | Node "'a tree" 'a "'a tree"

fun mirror :: "'a tree ⇒ 'a tree" where
  "mirror Leaf = Leaf" | "mirror (Node l a r) = Node (mirror r) a (mirror l)"

fun double :: "nat ⇒ nat" where "double 0 = 0" | "double (Suc n) = Suc (Suc (double n))"

definition small :: "nat ⇒ bool" where "small n ⟷ n < 10"

section ‹Rules›

lemma "rev (xs @ [a]) @ [] = a # rev xs" by simp
lemma "mirror (Node Leaf a (Node Leaf b Leaf)) = Node (Node Leaf b Leaf) a Leaf" by simp
lemma "∀x. P x ⟶ f x = x ∧ Q x ⟹ P a ⟹ Q (f a)" by simp
lemma "∀x∈A. f x = 0 ⟹ a ∈ A ⟹ f a + n = n" by simp
lemma "(⋀x y. R x y ⟹ f x = y) ⟹ R a b ⟹ f a = b" by simp
lemma "(⋀x y z. (x, y) = p ⟹ g z = x) ⟹ p = (a, b) ⟹ g c = a" by simp
lemma "f a = a ⟹ a = f a ⟹ f (f a) = a" by simp
lemma "P (f a) ⟹ f a = b ⟹ b = c ⟹ P c" by simp
lemma "a ≠ b ⟹ (if b = a then x else y) = y" by simp
lemma "(a::nat) + (b + c) * d = d * c + (b * d + a)" by (simp add: algebra_simps)
lemma "(P ∧ Q ∧ R) = (R ∧ P ∧ Q)" by (simp add: conj_ac)
lemma "(∀n. small n) = (∀n::nat. n < 10)" by (simp add: small_def)
lemma "(x = a ∧ P x) = (x = a ∧ P a)" by (simp cong: conj_cong)
lemma "∀x∈set xs. f x = x ⟹ map f xs = map (λx. x) xs" by (simp cong: map_cong)
lemma "(∀x∈set (a # xs @ ys). P x) = (P a ∧ (∀x∈set xs. P x) ∧ (∀x∈set ys. P x))" by simp
lemma "(∃x y. P x y ∧ x = f y) = (∃y. P (f y) y)" by simp
lemma "(∀x y. Q y ⟶ P x y ∧ f y = x ⟶ R x) = (∀y. Q y ⟶ P (f y) y ⟶ R (f y))" by simp
lemma "(let (a, b) = (x, y); c = f a in g c b) = g (f x) y" by simp
lemma "(u::unit) = v" by simp
lemma "''ab'' ≠ ''ac''" by simp

lemma "as @ b # bs = cs ⟹ as @ b # bs @ d # ds = cs @ d # ds" by simp
lemma "(a # as @ [x] = bs @ cs @ [y]) = (a # as = bs @ cs ∧ x = y)" by simp

lemma longer: "NO_MATCH [] xs ⟹ length (xs @ [a]) = length [a] + length xs" by simp
lemma reversed: "ASSUMPTION (rev xs = ys) ⟹ length ys = length xs" by (auto simp: ASSUMPTION_def)
lemma "rev xs = ys ⟹ length (ys @ [a]) = length [a] + length xs" by (simp only: longer reversed)

lemma assumes "⋀h. f (a, h) ⟹ P a" "⋀h. f (a, h) = Q a" "Q a" shows "P a" by (simp add: assms)

section ‹Records›

record point = across :: nat  down :: nat
record spot = point + hue :: "nat ⇒ bool"

lemma "across (p⦇across := 1, down := 2⦈) + down (p⦇across := n⦈) = Suc (down p)" by simp
lemma "hue (s⦇hue := f, across := 1⦈) (down (s⦇hue := g⦈)) = f (down s)" by simp
lemma "f (p⦇across := 1, down := 2, across := 3⦈) = f (p⦇down := 2, across := 3⦈)" by simp
lemma "f (p⦇across := across p⦈) = f p" by simp
lemma "p⦇across := a, down := b⦈ = p⦇down := b, across := a⦈" by simp

section ‹Splitting›

lemma "f (if a then x else y) = (if a then f x else f y) ∧ (if b then P else Q) = (b ∧ P ∨ ¬ b ∧ Q)"
  by (simp split!: if_split)

lemma "(if b then x else y) ∈ {x, y}" by simp
lemma "∀x. f (if P x then x else a) = (if P x then f x else f a)" by simp
lemma "(case t of Leaf ⇒ 1 | Node l a r ⇒ 2) > (0::nat)" by (simp split: tree.split)
lemma "(case t of Leaf ⇒ False | Node l a r ⇒ P a) ⟹ t ≠ Leaf" by (simp split: tree.splits)
lemma "(if a then b else c) = x ⟹ x = b ∨ x = c" by (simp split: if_split_asm)

section ‹Numbers and orders›

lemma "(7::nat) div 2 + 2 ^ 5 - 10 mod 4 = 33" by simp
lemma "(- 7::int) div 2 * 3 + ¦- 4¦ = - 8" by simp
lemma "max 3 (min 9 (5::nat)) = 5 ∧ (3::nat) dvd 12 ∧ even (10::nat) ∧ (4::int) dvd 8" by simp
lemma "double 3 = 6" by simp
lemma "take 2 [a, b, c] = [a, b] ∧ [a, b, c] ! 2 = c ∧ length [a, b, c] = 3" by simp
lemma "(a + b + 3 = c + a + 5) = (b = Suc (Suc c))" by simp
lemma "P (x + 1 + y + 1) ⟹ P ((2::int) + (x + y))" by simp
lemma "P (2 * (x + 3) + x) ⟹ P (3 * x + (6::nat))" by simp
lemma "i < j ⟹ j < (k::nat) ⟹ (if i + 1 < k then a else b) = a" by simp
lemma "(x::int) < y ⟹ y < x + 1 ⟹ P" by simp
lemma "(a::'a::linorder) < b ⟹ ¬ c < b ⟹ a < c" by simp
lemma "¬ (a::'a::linorder) < b ⟹ ¬ b < a ⟹ f a = f b" by simp
lemma "(a::'a::order) ≤ b ⟹ b ≤ c ⟹ c < a ⟹ P" by simp

section ‹The goals that are left›

lemma assumes "⋀ys. P (length ys) ⟹ Q ys" "P (Suc (length xs))" shows "Q (rev (x # xs))"
  apply (rule assms(1))
  apply simp
  apply (rule assms(2))
  done

lemma "∃x. x # [] = [a]" apply (rule exI) apply simp done
lemma "small 3" unfolding small_def by simp
lemma "list_all small [] ⟹ small = (λn. n < 10)" apply (unfold small_def) apply (rule refl) done
lemma "n < 10 ⟹ small n" apply (fold small_def) apply assumption done
lemma "P (b + a) (a + b) ⟹ P (b + a) (b + (a::nat))" apply (subst (2) add.commute) apply assumption done
lemma "P (b + a) ⟹ P (a + (b::nat))" apply (subst (asm) add.commute) apply assumption done
lemma "c ⟹ P x ⟹ P (if c then x else y)" apply (subst if_P) apply assumption apply assumption done
lemma "(c ⟶ P x) ∧ (¬ c ⟶ P y) ⟹ P (if c then x else y)" apply (split if_split) apply assumption done

lemma singleton: "length [x] = n ⟹ small n" by (simp add: small_def)
lemma "Suc 0 = n ⟹ n < 10" by (rule singleton[simplified, unfolded small_def])

end
