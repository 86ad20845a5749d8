theory Locales
  imports Main
begin

section ‹Definitions, and an interpretation›

locale container =
  fixes nothing :: 'c and put :: "'a ⇒ 'c ⇒ 'c" and contents :: "'c ⇒ 'a set"
  assumes contents_nothing: "contents nothing = {}"
    and contents_put: "contents (put x c) = insert x (contents c)"
begin

definition fill :: "'a list ⇒ 'c" where "fill xs = foldr put xs nothing"

fun pour :: "'a list ⇒ 'c ⇒ 'c" where
  "pour [] c = c"
| "pour (x # xs) c = pour xs (put x c)"

abbreviation has :: "'c ⇒ 'a ⇒ bool" (infix "has" 50) where "c has x ≡ x ∈ contents c"

inductive built :: "'c ⇒ bool" where
  start: "built nothing"
| step: "built c ⟹ built (put x c)"

lemma contents_fill: "contents (fill xs) = set xs"
  by (induction xs) (auto simp: fill_def contents_nothing contents_put)

lemma contents_pour [simp]: "contents (pour xs c) = set xs ∪ contents c"
  by (induction xs c rule: pour.induct) (auto simp: contents_put)

lemma built_finite: "built c ⟹ finite (contents c)"
  by (induction rule: built.induct) (auto simp: contents_nothing contents_put)

lemma other_types: "put x c has x ∧ length (map f ys) = length ys" by (simp add: contents_put)
lemma no_commutes: "put x (put y c) = put y (put x c)" by (simp add: contents_put)

end

interpretation stack: container "[]" Cons set by unfold_locales auto

lemma interpreted: "set (stack.fill [a, b]) = {a, b}" by (simp add: stack.contents_fill)
lemma attribute_repeated: "set (stack.pour xs []) = set xs" by simp
lemma equations_repeated: "stack.pour [a] [b] = [a, b]" by simp
lemma unfolded_outside: "container.fill [] Cons xs = foldr Cons xs []" by (simp add: container.fill_def)
lemma with_premise: "container n p c ⟹ c (container.fill n p xs) = set xs"
  by (simp add: container.contents_fill)
lemma no_premise: "c (container.fill n p xs) = set xs" by (simp add: container.contents_fill)
lemma of_sets: "container {} insert (λs. s)" by unfold_locales auto

section ‹Entering again›

lemma (in container) fill_has: "x ∈ set xs ⟹ fill xs has x" by (simp add: contents_fill)
definition (in container) single :: "'a ⇒ 'c" where "single x = fill [x]"

context container
begin

lemma single_has: "single x has x" by (simp add: single_def local.fill_has)
lemma pour_built: "built c ⟹ built (pour xs c)"
  by (induction xs c rule: pour.induct) (auto intro: built.intros)
lemma by_script: "built c ⟹ finite (contents (put x c))"
  using contents_put built_finite @proof @have "finite (contents c)" @qed

datatype colour = Red | Black

lemma after_a_type: "single x has x ∧ Red ≠ Black" by (simp add: single_has)

context fixes x :: 'a and c assumes inside: "c has x"
begin
definition again :: 'c where "again = put x c"
lemma again_same: "contents again = contents c" using inside by (auto simp: again_def contents_put)
end

lemma from_inner_context: "c has x ⟹ contents (again x c) = contents c" by (simp add: again_same)

end

lemma added_later: "x ∈ set (stack.single x)" by (simp add: stack.single_has)

section ‹Imports, qualifiers and sublocales›

locale semi = fixes op :: "'a ⇒ 'a ⇒ 'a" (infixl "⋅" 70)
  assumes assoc: "a ⋅ b ⋅ c = a ⋅ (b ⋅ c)"
begin
definition square :: "'a ⇒ 'a" where "square a = a ⋅ a"
lemma square_times: "square a ⋅ a = a ⋅ square a" by (simp add: square_def assoc)
end

locale unital = semi + fixes e assumes left: "e ⋅ a = a" and right: "a ⋅ e = a"
locale band = semi + assumes square_same: "square a = a"
locale both = unital + band

lemma (in both) inherited: "square e ⋅ a ⋅ a = a"
  using square_same by (simp add: square_def left)

locale morphism = source: semi f + target: semi g for f and g (infixl "⊕" 65) +
  fixes h assumes hom: "h (f a b) = h a ⊕ h b"

lemma (in morphism) squares: "h (source.square a) = target.square (h a)"
  by (simp add: source.square_def target.square_def hom)

sublocale semi ⊆ dual: semi "λa b. b ⋅ a" by unfold_locales (simp add: assoc)

lemma (in semi) dual_square: "dual.square a = square a" by (simp add: dual.square_def square_def)

interpretation plus: unital "λa b::nat. a + b" 0 by unfold_locales auto
interpretation appending: unital where op = append and e = "[]" by standard auto
interpretation no_minus: semi "λa b::nat. a - b" by unfold_locales auto

lemma through_import: "plus.square n = n + n" by (simp add: plus.square_def)
lemma predicate_parts: "unital f e ⟹ semi f" by (simp add: unital.axioms)

section ‹Sorts, defined parameters and contexts›

locale bounded = fixes low high :: "'a::linorder" and range defines "range ≡ {x. low ≤ x ∧ x ≤ high}"
  assumes ordered: "low ≤ high"
begin
definition clamp :: "'a ⇒ 'a" where "clamp x = max low (min high x)"
lemma clamp_in_range: "clamp x ∈ range" using ordered by (simp add: clamp_def range_def)
end

interpretation digit: bounded "0::nat" 9 "{x. 0 ≤ x ∧ x ≤ 9}" by unfold_locales auto
interpretation point: bounded "a::'b::linorder" a "{x. a ≤ x ∧ x ≤ a}" for a by unfold_locales auto

lemma clamp_digit: "digit.clamp n ≤ 9" using digit.clamp_in_range by simp
lemma clamp_point: "point.clamp a x ≤ a" using point.clamp_in_range by simp

locale scaled = fixes factor :: "'a::comm_ring_1" and offset :: int assumes some: "0 < offset"
begin
definition affine :: "'a ⇒ 'a" where "affine x = factor * x + of_int offset"
lemma affine_add: "affine (x + y) = affine x + factor * y" by (simp add: affine_def algebra_simps)
lemma at_least_one: "1 ≤ offset" using some by arith
end

interpretation doubled: scaled "2::int" 3 by unfold_locales simp

lemma doubled_add: "doubled.affine (a + b) = doubled.affine a + 2 * b" by (rule doubled.affine_add)

context fixes k :: nat assumes positive: "0 < k"
begin
definition scale :: "nat ⇒ nat" where [rewrite]: "scale n = k * n"
lemma scale_grows [backward]: "n ≤ scale n" using positive by simp
end

lemma from_context: "n ≤ scale 3 n" by auto2
lemma no_zero_scale: "n ≤ scale 0 n" by auto2

end
