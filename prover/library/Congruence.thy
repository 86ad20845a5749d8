theory Congruence
  imports Finite_Set Partial_Function
begin

text ‹What a recursive call may assume under each iterator. The rules of this theory are held in
  reserve: a definition uses them only if it is not shown to terminate without them. So an induction
  rule has no condition that its function does not need.›

section ‹Lists›

lemma foldl_cong [fundef_cong]:
  "s = t ⟹ xs = ys ⟹ (⋀a x. x ∈ set ys ⟹ f a x = g a x) ⟹ foldl f s xs = foldl g t ys"
@proof @induct xs arbitrary ys s t @qed

lemma foldr_cong [fundef_cong]:
  "s = t ⟹ xs = ys ⟹ (⋀a x. x ∈ set ys ⟹ f x a = g x a) ⟹ foldr f xs s = foldr g ys t"
@proof @induct xs arbitrary ys @qed

lemma list_cong [fundef_cong]: "m = n ⟹ (⋀i. i < n ⟹ f i = g i) ⟹ list f m = list g n" by auto2

section ‹Multisets›

lemma image_mset_cong [fundef_cong]:
  "M = N ⟹ (⋀x. x ∈# N ⟹ f x = g x) ⟹ image_mset f M = image_mset g N"
@proof @induct M arbitrary N @qed

lemma filter_mset_cong [fundef_cong]:
  "M = N ⟹ (⋀x. x ∈# N ⟹ P x = Q x) ⟹ filter_mset P M = filter_mset Q N"
@proof @induct M arbitrary N @qed

lemma fold_mset_cong [fundef_cong]:
  "s = t ⟹ M = N ⟹ (⋀a x. x ∈# N ⟹ f x a = g x a) ⟹ fold_mset f s M = fold_mset g t N"
@proof
  @have "∃xs. mset xs = N ∧ fold_mset f s N = foldr f xs s ∧ fold_mset g s N = foldr g xs s" @with
    @unfold "fold_mset f s N" "fold_mset g s N"
  @end
  @obtain xs where "mset xs = N" "fold_mset f s N = foldr f xs s" "fold_mset g s N = foldr g xs s"
  @have "∀ys. set ys ⊆ set xs ⟶ foldr f ys s = foldr g ys s" @with @induct ys @end
@qed

section ‹Functions and options›

lemma comp_cong [fundef_cong]: "f (h x) = g (k y) ⟹ (f ∘ h) x = (g ∘ k) y" by auto2

lemma map_option_cong [fundef_cong]:
  "x = y ⟹ (⋀a. y = Some a ⟹ f a = g a) ⟹ map_option f x = map_option g y"
  by auto2

lemma inj_on_cong [fundef_cong]: "A = B ⟹ (⋀x. x ∈ B ⟹ f x = g x) ⟹ inj_on f A = inj_on g B"
  by auto2

section ‹Connectives›

text ‹A call in one operand of ∧ or ∨ may assume the other, if that holds no call. So these rules
  are chosen by the shape of the formula, and are not registered.›

lemma conj_cong: "p = q ⟹ (q ⟹ r = s) ⟹ (p ∧ r) = (q ∧ s)" by auto2

lemma disj_cong: "p = q ⟹ (¬ q ⟹ r = s) ⟹ (p ∨ r) = (q ∨ s)" by auto2

lemma rev_conj_cong: "r = s ⟹ (s ⟹ p = q) ⟹ (p ∧ r) = (q ∧ s)" by auto2

lemma rev_disj_cong: "r = s ⟹ (¬ s ⟹ p = q) ⟹ (p ∨ r) = (q ∨ s)" by auto2

end
