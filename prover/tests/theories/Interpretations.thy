theory Interpretations
  imports Main
begin

section ‹Equations of an interpretation›

locale iterating =
  fixes step :: "'a ⇒ 'a" and measure :: "'a ⇒ nat"
  assumes keeps: "measure (step x) = measure x"
begin

definition twice :: "'a ⇒ 'a" where "twice x = step (step x)"
fun often :: "nat ⇒ 'a ⇒ 'a" where "often 0 x = x" | "often (Suc n) x = step (often n x)"

lemma twice_keeps: "measure (twice x) = measure x" by (simp add: twice_def keeps)

end

locale undoing = iterating + assumes undoes: "step (step x) = x"

lemma (in undoing) twice_undoes: "twice x = x" by (simp add: twice_def undoes)

global_interpretation mirror: iterating "rev :: nat list ⇒ nat list" length
  defines mirror_twice = mirror.twice and mirror_often = "mirror.often"
  by unfold_locales simp

lemma folded: "length (mirror_twice xs) = length xs" by (rule mirror.twice_keeps)

value "mirror_often 3 [1, 2]"

interpretation back_again: undoing "rev :: nat list ⇒ nat list" length by unfold_locales simp

lemma folded_above: "mirror_twice xs = xs" by (rule back_again.twice_undoes)

interpretation negation: iterating Not "λ_. n" rewrites same: "negation.twice = id" for n
  oops

definition shift :: "nat × nat ⇒ nat × nat" where "shift p = (fst p, Suc (snd p))"

interpretation shifting: iterating shift fst
  rewrites shift_twice: "iterating.twice shift p = (fst p, snd p + 2)"
  by unfold_locales (simp_all add: shift_def iterating.twice_def)

lemmas rewritten = shifting.twice_keeps shift_twice

locale pairing = fixes f :: "nat ⇒ nat" assumes fixed: "f (f n) = n"

sublocale pairing ⊆ inner: iterating f "λ_. 0"
  defines double = inner.twice
  by unfold_locales simp

lemma (in pairing) double_fixed: "double n = n" by (simp add: inner.twice_def fixed)

interpretation both: pairing "λn. n" + other: iterating Suc "λ_. 1" by unfold_locales simp_all

lemma from_both: "both.double 4 = 4 ∧ other.twice 0 = 2" by (simp add: both.double_fixed other.twice_def)

section ‹Proofs of laws›

locale ranked = iterating +
  fixes bound :: nat
  assumes bounded: "measure x ≤ bound" and tight: "bound ≠ 0 ⟶ (∃x. measure x = bound)"

interpretation flags: ranked Not "λ_. 0" 0
proof (standard, goal_cases)
  case (1 b) show ?case by (rule refl)
next
  case (2 b) show ?case by (rule order_refl)
next
  case 3 show ?case by (rule impI) simp
qed

lemma as_predicate: "n = 0 ⟹ ranked Suc (λ_. n) 0"
proof intro_locales
  assume zero: "n = 0"
  show "iterating Suc (λ_. n)" by (rule iterating.intro) (rule refl)
  show "ranked_axioms (λ_ :: nat. n) 0" by (simp add: ranked_axioms_def zero)
qed

lemma (in ranked) axioms_of_import: "iterating step measure" by (rule ranked.axioms(1) [OF ranked_axioms])

lemma interpreted:
  assumes "⋀x. g (g x) = x"
  shows "g (g (g (g y))) = y ∧ iterating g (λ_. 7)"
proof -
  interpret local_one: undoing g "λ_. 7" by unfold_locales (simp_all add: assms)
  have "local_one.often (Suc 0) y = g y" by simp
  have "local_one.twice (local_one.twice y) = y" by (simp only: local_one.twice_undoes)
  then have "g (g (g (g y))) = y" unfolding local_one.twice_def .
  moreover have "iterating g (λ_. 7)" ..
  ultimately show ?thesis ..
qed

datatype level = Low | High

class topped_join = order_top + semilattice_sup

instantiation level :: topped_join
begin
fun less_eq_level :: "level ⇒ level ⇒ bool" where "High ≤ Low ⟷ False" | "(_ :: level) ≤ _ ⟷ True"
definition less_level where "a < (b :: level) ⟷ a ≤ b ∧ ¬ b ≤ a"
definition "a ⊔ b = (if a = High then High else b)"
definition "⊤ = High"
instance
proof (standard, goal_cases)
  case 1 show ?case by (rule less_level_def)
next
  case (2 a) show ?case by (cases a) simp_all
next
  case (3 a b c) then show ?case by (cases a; cases b; cases c) simp_all
next
  case (4 a b) then show ?case by (cases a; cases b) simp_all
next
  case (5 a b) show "a ≤ a ⊔ b" by (cases a; cases b) (simp_all add: sup_level_def)
next
  case (6 b a) show "b ≤ a ⊔ b" by (cases a; cases b) (simp_all add: sup_level_def)
next
  case (7 b a c) then show ?case by (cases a; cases b; cases c) (simp_all add: sup_level_def)
next
  case (8 a) show ?case by (cases a) (simp_all add: top_level_def)
qed
end

datatype box = Box nat

instantiation box :: preorder
begin
definition less_eq_box :: "box ⇒ box ⇒ bool" where "a ≤ b ⟷ (case a of Box m ⇒ m) ≤ (case b of Box n ⇒ n)"
definition less_box :: "box ⇒ box ⇒ bool" where "less_box a b ⟷ a ≤ b ∧ ¬ b ≤ a"
instance
proof
  case goal1 show ?case by (rule less_box_def)
qed (simp_all add: less_eq_box_def)
end

lemma both_restated: "(a :: box) < b ⟷ a ≤ b ∧ ¬ b ≤ a" by (rule less_box_def)

section ‹Types inside a locale›

locale stacks begin
datatype 'a stack = Bottom | Push 'a "'a stack"
type_synonym numbers = "nat stack"
fun depth :: "'a stack ⇒ nat" where "depth Bottom = 0" | "depth (Push _ s) = Suc (depth s)"
end

interpretation Stack: stacks .

lemma qualified_type: "Stack.depth (Stack.Push 1 stacks.Bottom :: Stack.numbers) = 1" by simp

section ‹Notes and bundles›

definition triple :: "nat ⇒ nat" where "triple n = 3 * n"

locale noting = pairing + notes involution = fixed and triple_def [simp]

lemma (in noting) noted: "f (f (triple 1)) = 3" by (simp add: involution)

bundle tripling = triple_def [rewrite]

bundle star begin
notation triple ("_⋆" [1000] 999)
end

context includes tripling star begin
lemma included: "n⋆ = n + n + n" by auto2
end

lemma no_longer_included: "triple n = n + n + n" by auto2

context notes triple_def [rewrite] begin
lemma with_notes: "triple 0 = 0 * n" by auto2
end

unbundle star

lemma unbundled: "n⋆ = triple n" by auto2

section ‹What ends with a block›

context begin
interpretation identity: pairing id by unfold_locales simp
lemma within: "identity.double n = n" by (rule identity.double_fixed)
end

context begin
qualified definition insert :: "nat ⇒ nat" where "insert n = n + 1"
private definition helper :: nat where "helper = 2"
lemma inside: "insert helper = 3" by (simp add: insert_def helper_def)
end

lemma outside: "helper ∈ insert helper {True} ∧ Interpretations.insert 0 = 1" by (simp add: insert_def)

experiment fixes k :: nat assumes small: "k < 1" begin
lemma is_zero: "k = 0" using small by simp
end

section ‹Instantiations›

class weighed = fixes weight :: "'a ⇒ nat" assumes positive: "0 < weight x"

datatype rose = Rose forest and forest = Empty | Both rose forest

instantiation rose and forest :: weighed
begin
definition weight_rose :: "rose ⇒ nat" where "weight_rose r = 1"
definition weight_forest :: "forest ⇒ nat" where "weight_forest f = 2"
instance by standard (simp_all add: weight_rose_def weight_forest_def)
end

lemma two_types: "weight (Rose Empty) < weight Empty" by (simp add: weight_rose_def weight_forest_def)

instantiation option :: (weighed) weighed
begin
fun weight_option :: "'a option ⇒ nat" where "weight None = 1" | "weight (Some x) = weight x"
instance by standard (case_tac x, simp_all add: positive)
end

lemma restated: "weight (Some x) = weight x" by (rule weight_option.simps(2))

end
