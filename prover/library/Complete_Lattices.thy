theory Complete_Lattices
  imports Lattices Set
begin

section ‹Complete lattices›

class Inf = fixes Inf :: "'a set ⇒ 'a"
class Sup = fixes Sup :: "'a set ⇒ 'a"

class complete_lattice = lattice + Inf + Sup + bot + top +
  assumes Inf_lower: "x ∈ A ⟹ Inf A ≤ x"
    and Inf_greatest [backward]: "(⋀x. x ∈ A ⟹ z ≤ x) ⟹ z ≤ Inf A"
    and Sup_upper: "x ∈ A ⟹ x ≤ Sup A"
    and Sup_least [backward]: "(⋀x. x ∈ A ⟹ x ≤ z) ⟹ Sup A ≤ z"
    and Inf_empty [rewrite]: "Inf {} = ⊤"
    and Sup_empty [rewrite]: "Sup {} = ⊥"
begin
setup ‹add_forward_prfstep_cond @{thm Inf_lower} [with_term "Inf ?A"]›
setup ‹add_forward_prfstep_cond @{thm Sup_upper} [with_term "Sup ?A"]›
setup ‹add_backward_prfstep @{thm Inf_lower} #> add_backward_prfstep @{thm Sup_upper}›

lemma complete_has_bounds: "⊥ ≤ x" "x ≤ ⊤"
@proof @have "Sup {} ≤ x" @have "x ≤ Inf {}" @qed

subclass bounded_lattice by (simp add: complete_has_bounds)

lemma Inf_eqI [backward]: "z ≤ Inf A ⟹ Inf A ≤ z ⟹ Inf A = z" by auto2
lemma Sup_eqI [backward]: "z ≤ Sup A ⟹ Sup A ≤ z ⟹ Sup A = z" by auto2
lemma le_Inf_iff: "b ≤ Inf A ⟷ (∀a∈A. b ≤ a)" by auto2
lemma Sup_le_iff: "Sup A ≤ b ⟷ (∀a∈A. a ≤ b)" by auto2
lemma Inf_lower2: "u ∈ A ⟹ u ≤ v ⟹ Inf A ≤ v" by auto2
lemma Sup_upper2: "u ∈ A ⟹ v ≤ u ⟹ v ≤ Sup A" by auto2
lemma Inf_insert [rewrite]: "Inf (insert a A) = a ⊓ Inf A" by auto2
lemma Sup_insert [rewrite]: "Sup (insert a A) = a ⊔ Sup A" by auto2
lemma Inf_superset_mono: "B ⊆ A ⟹ Inf A ≤ Inf B" by auto2
lemma Sup_subset_mono: "A ⊆ B ⟹ Sup A ≤ Sup B" by auto2
lemma INF_lower: "i ∈ A ⟹ Inf (f ` A) ≤ f i" by auto2
lemma SUP_upper: "i ∈ A ⟹ f i ≤ Sup (f ` A)" by auto2
lemma INF_greatest: "(⋀i. i ∈ A ⟹ u ≤ f i) ⟹ u ≤ Inf (f ` A)" by auto2
lemma SUP_least: "(⋀i. i ∈ A ⟹ f i ≤ u) ⟹ Sup (f ` A) ≤ u" by auto2
lemma Inf_union_distrib: "Inf (A ∪ B) = Inf A ⊓ Inf B" by auto2
lemma Sup_union_distrib: "Sup (A ∪ B) = Sup A ⊔ Sup B" by auto2
lemma le_INF_iff: "u ≤ Inf (f ` A) ⟷ (∀i∈A. u ≤ f i)" by auto2
lemma SUP_le_iff: "Sup (f ` A) ≤ u ⟷ (∀i∈A. f i ≤ u)" by auto2

section ‹Least and greatest fixed points›

definition lfp :: "('a ⇒ 'a) ⇒ 'a" where "lfp f = Inf {u. f u ≤ u}"
definition gfp :: "('a ⇒ 'a) ⇒ 'a" where "gfp f = Sup {u. u ≤ f u}"

lemma lfp_lowerbound [backward]: "f A ≤ A ⟹ lfp f ≤ A" by (simp add: lfp_def)
lemma gfp_upperbound [backward]: "X ≤ f X ⟹ X ≤ gfp f" by (simp add: gfp_def)
lemma lfp_greatest: "(⋀u. f u ≤ u ⟹ a ≤ u) ⟹ a ≤ lfp f" by (simp add: lfp_def)
lemma gfp_least: "(⋀u. u ≤ f u ⟹ u ≤ a) ⟹ gfp f ≤ a" by (simp add: gfp_def)

lemma lfp_fixpoint: "mono f ⟹ f (lfp f) = lfp f"
  using lfp_greatest @proof
  @have "∀u. f u ≤ u ⟶ f (lfp f) ≤ u" @with @have "lfp f ≤ u" @have "f (lfp f) ≤ f u" @end
  @have "f (lfp f) ≤ lfp f"
  @have "lfp f ≤ f (lfp f)"
@qed

lemma gfp_fixpoint: "mono f ⟹ f (gfp f) = gfp f"
  using gfp_least @proof
  @have "∀u. u ≤ f u ⟶ u ≤ f (gfp f)" @with @have "u ≤ gfp f" @have "f u ≤ f (gfp f)" @end
  @have "gfp f ≤ f (gfp f)"
  @have "f (gfp f) ≤ gfp f"
@qed

setup ‹add_forward_prfstep_cond @{thm lfp_fixpoint} [with_term "lfp ?f"]›
setup ‹add_forward_prfstep_cond @{thm gfp_fixpoint} [with_term "gfp ?f"]›

lemma lfp_unfold: "mono f ⟹ lfp f = f (lfp f)" by auto2
lemma gfp_unfold: "mono f ⟹ gfp f = f (gfp f)" by auto2

lemma lfp_induct: "mono f ⟹ f (lfp f ⊓ p) ≤ p ⟹ lfp f ≤ p"
@proof @have "f (lfp f ⊓ p) ≤ f (lfp f)" @have "lfp f ≤ lfp f ⊓ p" @qed

lemma coinduct: "mono f ⟹ X ≤ f (X ⊔ gfp f) ⟹ X ≤ gfp f"
@proof @have "f (gfp f) ≤ f (X ⊔ gfp f)" @have "X ⊔ gfp f ≤ gfp f" @qed

lemma lfp_mono: "(⋀u. f u ≤ g u) ⟹ lfp f ≤ lfp g"
  using lfp_greatest @proof @have "∀u. g u ≤ u ⟶ lfp f ≤ u" @with @have "f u ≤ g u" @end @qed

lemma gfp_mono: "(⋀u. f u ≤ g u) ⟹ gfp f ≤ gfp g"
  using gfp_least @proof @have "∀u. u ≤ f u ⟶ u ≤ gfp g" @with @have "f u ≤ g u" @end @qed

lemma lfp_le_gfp: "mono f ⟹ lfp f ≤ gfp f" @proof @have "lfp f ≤ f (lfp f)" @qed
end

end
