theory Classical
  imports Main
begin

section ‹The tableau›

lemma "((P ⟷ Q) ⟷ R) ⟷ (P ⟷ (Q ⟷ R))" by blast
lemma "∃x. drinks x ⟶ (∀y. drinks y)" by blast
lemma "¬ (∃r. ∀x. shaves r x ⟷ ¬ shaves x x)" by blast
lemma "(∃x. ∀y. R x y) ⟹ ∀y. ∃x. R x y" by fast
lemma "∀x y. P x y ⟶ P y x ⟹ ∀x y z. P x y ∧ P y z ⟶ P x z ⟹ ∀x. ∃y. P x y ⟹ P a a" by blast
lemma "A ∩ (B ∪ C) = (A ∩ B) ∪ (A ∩ C)" by blast
lemma "(⋃x∈A. B x ∪ C x) = (⋃x∈A. B x) ∪ (⋃x∈A. C x)" by blast
lemma "f ` (A ∪ B) = f ` A ∪ f ` B" by blast
lemma "A ⊆ B ⟹ B ⊆ C ⟹ {x ∈ A. P x} ⊆ C - {x. ¬ P x}" by blast
lemma "x = f y ⟹ y = z ⟹ P (f z) ⟹ P x" by blast
lemma "∃!x. P x ⟹ P a ⟹ P b ⟹ a = b" by blast
lemma "(⋀x. P x ⟹ Q (f x)) ⟹ P a ⟹ ∃y. Q y" by iprover

datatype 'a prog = Stop | Act 'a | Then "'a prog" "'a prog" | Either "'a prog" "'a prog"

inductive runs :: "'a prog × 'a list ⇒ 'a list ⇒ bool" where
  stop: "runs (Stop, s) s"
| act: "runs (Act a, s) (a # s)"
| both: "runs (p, s) t ⟹ runs (q, t) u ⟹ runs (Then p q, s) u"
| left: "runs (p, s) t ⟹ runs (Either p q, s) t"
| right: "runs (q, s) t ⟹ runs (Either p q, s) t"

declare runs.intros [intro]
inductive_cases [elim!]: "runs (Stop, s) t" "runs (Act a, s) t" "runs (Either p q, s) t"
inductive_cases ThenE [elim]: "runs (Then p q, s) t"

lemma "runs (Then (Then p q) r, s) t ⟷ runs (Then p (Then q r), s) t" by blast
lemma "runs (Either p q, s) t ⟹ runs (Either q p, s) t" by blast
lemma "∃t. runs (Then (Act a) (Either Stop p), s) t" by blast
lemma "runs (Act a, s) t ⟹ t ≠ []" by blast

lemma "∃t. runs (Then (Act a) (Act b), []) t ∧ P"
  if P
  apply (rule exI, rule conjI)
   apply blast
  apply (rule that)
  done

lemma "runs (p, s) t ⟹ length s ≤ length t"
  by (induction "(p, s)" t arbitrary: p s rule: runs.induct) fastforce+

lemma no_exchange_of_quantifiers: "∀y. ∃x. R x y ⟹ ∃x. ∀y. R x y" by blast

section ‹Safe steps›

lemma "(∃x. P x ∧ Q x) ∧ (A ∨ B) ⟶ (∃x. P x) ∧ (B ∨ A)"
  apply safe
   apply (rule_tac x = x in exI, assumption)+
  done

lemma "∀p n. n = Suc (fst p) ⟶ Q n (snd p) ⟶ (∃k y. Q (Suc k) y)"
proof (clarify, goal_cases)
  case (1 a b)
  then have "Q (Suc (fst (a, b))) (snd (a, b))" .
  then show ?case by blast
qed

lemma assumes "⋀x. P x ⟹ Q x" "⋀x. R x ⟹ Q x"
  shows "x ∈ {y. P y} ∪ {y. R y} ⟶ Q x ∧ x ∈ insert x A"
proof (auto, goal_cases)
  case 1 show ?case by (rule assms(1), fact 1)
next
  case 2 show ?case by (rule assms(2), fact 2)
qed

lemma "A ⊆ B ⟹ A ∪ C ⊆ B ∪ C"
proof
  fix x assume "A ⊆ B" and "x ∈ A ∪ C"
  then show "x ∈ B ∪ C" by blast
qed

section ‹Superposition›

lemma assumes "⋀x y z. m (m x y) z = m x (m y z)" "⋀x. m e x = x" "⋀x. m (i x) x = e"
  shows "m a (i a) = e" "m a e = a"
  by (metis assms)+

lemma assumes "⋀x y z. m (m x y) z = m x (m y z)" "⋀x. m e x = x" "⋀x. m x x = e"
  shows "m a b = m b a"
  by (metis assms)

lemma "rev xs = ys @ [y] ⟹ xs = y # rev ys"
  by (metis append.simps rev.simps rev_append rev_rev_ident)

lemma "xs ≠ [] ⟹ ∃y ys. xs = y # ys ∧ length xs = Suc (length ys)"
  by (metis list.exhaust length_Cons)

lemma "∀x. ∃y. R x y ⟹ ∀x y. R x y ⟶ f x = g y ⟹ ∃z. f a = g z" by meson
lemma "(P ⟷ Q) ⟹ ¬ (∀x. S x ⟶ Q) ⟹ ¬ P" by metis
lemma assumes "⋀a b. test (less' a b) a ⟹ ok b" shows "less' u v ⟹ test True u ⟹ ok v"
  by (metis assms)

section ‹Arithmetic›

lemma "(a::nat) < b ⟹ b ≤ c + 1 ⟹ a - c = 0" by arith
lemma "(x::int) + 2 ≤ y ⟹ max x y = y" by linarith
lemma "rev [1, 2, 3::nat] = [3, 2, 1]" by eval

end
