theory Zorn
  imports Relators Cardinality_Thms
begin

text ‹Chains and Zorn's lemma.›

section ‹Chains›

definition chain_subset :: "'a set set ⇒ bool" ("chain⇩⊆") where
  "chain_subset C ⟷ (∀A∈C. ∀B∈C. A ⊆ B ∨ B ⊆ A)"
definition chains :: "'a set set ⇒ 'a set set set" where "chains A = {C. C ⊆ A ∧ chain_subset C}"
definition Chains :: "'a rel ⇒ 'a set set" where "Chains r = {C. ∀a∈C. ∀b∈C. (a, b) ∈ r ∨ (b, a) ∈ r}"
definition chain :: "('a ⇒ 'a ⇒ bool) ⇒ 'a set ⇒ bool" where
  "chain ord S ⟷ (∀x∈S. ∀y∈S. ord x y ∨ ord y x)"
qualify_const Complete_Partial_Order chain
hide_const (open) chain
hide_const (unapplied) chains

lemma in_chains: "C ∈ chains S ⟷ C ⊆ S ∧ (∀A∈C. ∀B∈C. A ⊆ B ∨ B ⊆ A)" by (simp add: chains_def chain_subset_def)
lemma chainsD: "c ∈ chains S ⟹ x ∈ c ⟹ y ∈ c ⟹ x ⊆ y ∨ y ⊆ x" by (simp add: in_chains)
lemma chainsD2: "c ∈ chains S ⟹ c ⊆ S" by (simp add: in_chains)

section ‹Zorn's lemma›

text ‹The tower of a function holds what the function and unions reach. If the function only enlarges, the tower is
  a chain, and its union is a fixed point.›

inductive tower :: "('a set ⇒ 'a set) ⇒ 'a set ⇒ bool" for f where
  "tower f X ⟹ tower f (f X)"
| "∀X∈S. tower f X ⟹ tower f (⋃S)"

lemma tower_splits: "tower f Y ⟹ ∀Z. Z ⊆ f Z ⟹ ∀Z. tower f Z ⟶ Z ⊆ X ⟶ Z = X ∨ f Z ⊆ X ⟹ Y ⊆ X ∨ f X ⊆ Y"
  using tower.intros @proof @prop_induct "tower f Y" @qed
lemma tower_union_steps:
  "∀X∈S. ∀Z. tower f Z ⟶ Z ⊆ X ⟶ Z = X ∨ f Z ⊆ X ⟹ ∀Z. Z ⊆ f Z ⟹ tower f Y ⟹ Y ⊆ ⋃S ⟹ Y = ⋃S ∨ f Y ⊆ ⋃S"
  using tower_splits
@proof
  @case "⋃S ⊆ Y"
  @obtain W where "W ∈ S" "¬ W ⊆ Y"
  @have "∀Z. tower f Z ⟶ Z ⊆ W ⟶ Z = W ∨ f Z ⊆ W"
  @have "Y ⊆ W ∨ f W ⊆ Y"
  @have "W ⊆ f W"
  @have "f Y ⊆ W"
@qed

lemma tower_steps: "tower f X ⟹ ∀Z. Z ⊆ f Z ⟹ ∀Z. tower f Z ⟶ Z ⊆ X ⟶ Z = X ∨ f Z ⊆ X"
  using tower.intros tower_splits tower_union_steps @proof @prop_induct "tower f X" @qed
lemma tower_is_chain: "tower f X ⟹ tower f Y ⟹ ∀Z. Z ⊆ f Z ⟹ Y ⊆ X ∨ X ⊆ Y"
  using tower_splits tower_steps
@proof
  @have "∀Z. tower f Z ⟶ Z ⊆ X ⟶ Z = X ∨ f Z ⊆ X"
  @have "Y ⊆ X ∨ f X ⊆ Y"
  @have "X ⊆ f X"
@qed

lemma tower_within: "tower f X ⟹ ∀Z. Z ⊆ f Z ⟹ ∀Z∈A. f Z ∈ A ⟹ ∀C∈chains A. ⋃C ∈ A ⟹ X ∈ A"
  using tower.intros tower_is_chain in_chains
@proof
  @have (@rule) "∀S. (∀Y∈S. tower f Y ∧ Y ∈ A) ⟶ ⋃S ∈ A" @with @have "S ∈ chains A" @end
  @prop_induct "tower f X"
@qed

lemma Zorn_Lemma: "∀C∈chains A. ⋃C ∈ A ⟹ ∃M∈A. ∀X∈A. M ⊆ X ⟶ X = M"
  using tower.intros tower_within
@proof
  @contradiction
  @let "f = (λZ. if Z ∈ A then SOME X. X ∈ A ∧ Z ⊆ X ∧ X ≠ Z else Z)"
  @have "∀Z∈A. f Z ∈ A ∧ Z ⊆ f Z ∧ f Z ≠ Z" @with @have "∃X. X ∈ A ∧ Z ⊆ X ∧ X ≠ Z" @end
  @have "∀Z. Z ⊆ f Z" @with @case "Z ∈ A" @end
  @have "∀Z∈A. f Z ∈ A"
  @let "M = ⋃{X. tower f X}"
  @have "tower f M"
  @have "M ∈ A"
  @have "tower f (f M)"
  @have "f M ∈ {X. tower f X}"
  @have "f M ⊆ M"
  @have "M ⊆ f M"
@qed

hide_const tower

end
