theory Lattices
  imports Orderings
begin

section ‹Preorders and well-orders›

class preorder = ord +
  assumes preorder_less_le_not_le: "x < y ⟷ x ≤ y ∧ ¬ y ≤ x"
    and preorder_refl [resolve]: "x ≤ x"
    and preorder_trans: "x ≤ y ⟹ y ≤ z ⟹ x ≤ z"
begin
text ‹This fires where a type is assumed to be a preorder. An order has a proof step of its own.›

lemma preorder_laws [forward]:
  "(∀x y. x < y ⟷ x ≤ y ∧ ¬ y ≤ x) ∧ (∀x y z. x ≤ y ⟶ y ≤ z ⟶ x ≤ z)"
  by (simp add: preorder_less_le_not_le preorder_trans)
end

instance order ⊆ preorder by auto2

setup ‹add_instance_rule @{thm linorder_order}›

class wellorder = linorder + assumes wellorder_induct: "(⋀x. ∀y<x. P y ⟹ P x) ⟹ P a"

class dense_order = order + assumes dense: "x < y ⟹ ∃z. x < z ∧ z < y"
class dense_linorder = linorder + dense_order

section ‹Least and greatest elements›

class bot = fixes bot :: 'a ("⊥")
class top = fixes top :: 'a ("⊤")

class order_bot = order + bot + assumes bot_least: "⊥ ≤ a"
class order_top = order + top + assumes top_greatest: "a ≤ ⊤"

setup ‹add_resolve_prfstep @{thm bot_least} #> add_resolve_prfstep @{thm top_greatest}›

lemma bot_unique [rewrite]: "(a::'a::order_bot) ≤ ⊥ ⟷ a = ⊥" @proof @have "⊥ ≤ a" @qed
lemma top_unique [rewrite]: "⊤ ≤ (a::'a::order_top) ⟷ a = ⊤" @proof @have "a ≤ ⊤" @qed
lemma not_less_bot [resolve]: "¬ (a::'a::order_bot) < ⊥" @proof @have "⊥ ≤ a" @qed
lemma not_top_less [resolve]: "¬ ⊤ < (a::'a::order_top)" @proof @have "a ≤ ⊤" @qed
lemma bot.extremum_uniqueI: "(a::'a::order_bot) ≤ ⊥ ⟹ a = ⊥" by auto2

lemmas bot.extremum = bot_least
lemmas top.extremum = top_greatest

section ‹Monotone functions›

definition mono :: "('a::order ⇒ 'b::order) ⇒ bool" where "mono f ⟷ (∀x y. x ≤ y ⟶ f x ≤ f y)"
definition antimono :: "('a::order ⇒ 'b::order) ⇒ bool" where [rewrite]: "antimono f ⟷ (∀x y. x ≤ y ⟶ f y ≤ f x)"
definition strict_mono :: "('a::order ⇒ 'b::order) ⇒ bool" where "strict_mono f ⟷ (∀x y. x < y ⟶ f x < f y)"

setup ‹fold add_rewrite_rule @{thms mono_def strict_mono_def}›

lemma monoI: "(⋀x y. x ≤ y ⟹ f x ≤ f y) ⟹ mono f" by auto2
lemma monoD: "mono f ⟹ x ≤ y ⟹ f x ≤ f y" by auto2
lemma strict_monoI: "(⋀x y. x < y ⟹ f x < f y) ⟹ strict_mono f" by auto2
lemma strict_monoD: "strict_mono f ⟹ x < y ⟹ f x < f y" by auto2

lemma strict_mono_mono [backward]: "strict_mono f ⟹ mono f"
@proof @have "∀x y. x ≤ y ⟶ f x ≤ f y" @with @case "x = y" @have "f x < f y" @end @qed

section ‹Semilattices›

text ‹The search knows the two bounds that each meet and join gives, and takes a comparison with one
  apart. An equation with a meet or a join is shown as two inequalities.›

class inf = fixes inf :: "'a ⇒ 'a ⇒ 'a" (infixl "⊓" 70)
class sup = fixes sup :: "'a ⇒ 'a ⇒ 'a" (infixl "⊔" 65)

class semilattice_inf = order + inf +
  assumes inf_le1: "x ⊓ y ≤ x" and inf_le2: "x ⊓ y ≤ y" and inf_greatest [backward]: "x ≤ y ⟹ x ≤ z ⟹ x ≤ y ⊓ z"
begin
lemma inf_bounds: "x ⊓ y ≤ x ∧ x ⊓ y ≤ y" by (simp add: inf_le1 inf_le2)
setup ‹add_forward_prfstep_cond @{thm inf_bounds} [with_term "?x ⊓ ?y"]›

lemma inf_eqI: "z ≤ x ⊓ y ⟹ x ⊓ y ≤ z ⟹ x ⊓ y = z" by auto2
setup ‹add_backward_prfstep @{thm inf_eqI}›

lemma le_infI: "x ≤ a ⟹ x ≤ b ⟹ x ≤ a ⊓ b" by auto2
lemma le_infI1: "a ≤ x ⟹ a ⊓ b ≤ x" by auto2
lemma le_infI2: "b ≤ x ⟹ a ⊓ b ≤ x" by auto2
lemma le_infE: "x ≤ a ⊓ b ⟹ (x ≤ a ⟹ x ≤ b ⟹ P) ⟹ P" by auto2
lemma le_inf_iff: "x ≤ y ⊓ z ⟷ x ≤ y ∧ x ≤ z" by auto2
lemma inf_mono: "a ≤ c ⟹ b ≤ d ⟹ a ⊓ b ≤ c ⊓ d" by auto2
lemma inf_idem [rewrite]: "x ⊓ x = x" by auto2
lemma inf_commute: "x ⊓ y = y ⊓ x" by auto2
lemma inf_assoc: "x ⊓ y ⊓ z = x ⊓ (y ⊓ z)" by auto2
lemma inf_left_commute: "x ⊓ (y ⊓ z) = y ⊓ (x ⊓ z)" by auto2
lemma inf_left_idem: "x ⊓ (x ⊓ y) = x ⊓ y" by auto2
lemma inf_absorb1 [rewrite]: "x ≤ y ⟹ x ⊓ y = x" by auto2
lemma inf_absorb2 [rewrite]: "y ≤ x ⟹ x ⊓ y = y" by auto2
lemma le_iff_inf: "x ≤ y ⟷ x ⊓ y = x" by auto2
lemma inf.absorb_iff2: "b ≤ a ⟷ a ⊓ b = b" by auto2
end

class semilattice_sup = order + sup +
  assumes sup_ge1: "x ≤ x ⊔ y" and sup_ge2: "y ≤ x ⊔ y" and sup_least [backward]: "y ≤ x ⟹ z ≤ x ⟹ y ⊔ z ≤ x"
begin
lemma sup_bounds: "x ≤ x ⊔ y ∧ y ≤ x ⊔ y" by (simp add: sup_ge1 sup_ge2)
setup ‹add_forward_prfstep_cond @{thm sup_bounds} [with_term "?x ⊔ ?y"]›

lemma sup_eqI: "z ≤ x ⊔ y ⟹ x ⊔ y ≤ z ⟹ x ⊔ y = z" by auto2
setup ‹add_backward_prfstep @{thm sup_eqI}›

lemma le_supI: "a ≤ x ⟹ b ≤ x ⟹ a ⊔ b ≤ x" by auto2
lemma le_supI1: "x ≤ a ⟹ x ≤ a ⊔ b" by auto2
lemma le_supI2: "x ≤ b ⟹ x ≤ a ⊔ b" by auto2
lemma le_supE: "a ⊔ b ≤ x ⟹ (a ≤ x ⟹ b ≤ x ⟹ P) ⟹ P" by auto2
lemma le_sup_iff: "x ⊔ y ≤ z ⟷ x ≤ z ∧ y ≤ z" by auto2
lemma sup_mono: "a ≤ c ⟹ b ≤ d ⟹ a ⊔ b ≤ c ⊔ d" by auto2
lemma sup_idem [rewrite]: "x ⊔ x = x" by auto2
lemma sup_commute: "x ⊔ y = y ⊔ x" by auto2
lemma sup_assoc: "x ⊔ y ⊔ z = x ⊔ (y ⊔ z)" by auto2
lemma sup_left_commute: "x ⊔ (y ⊔ z) = y ⊔ (x ⊔ z)" by auto2
lemma sup_left_idem: "x ⊔ (x ⊔ y) = x ⊔ y" by auto2
lemma sup_absorb1 [rewrite]: "y ≤ x ⟹ x ⊔ y = x" by auto2
lemma sup_absorb2 [rewrite]: "x ≤ y ⟹ x ⊔ y = y" by auto2
lemma le_iff_sup: "x ≤ y ⟷ x ⊔ y = y" by auto2
end

lemmas sup.coboundedI1 = le_supI1
lemmas sup.coboundedI2 = le_supI2
lemmas inf_aci = inf_commute inf_assoc inf_left_commute inf_left_idem
lemmas sup_aci = sup_commute sup_assoc sup_left_commute sup_left_idem
lemmas inf_sup_aci = inf_aci sup_aci
lemmas inf_sup_ord = inf_le1 inf_le2 sup_ge1 sup_ge2

section ‹Lattices›

class lattice = semilattice_inf + semilattice_sup
begin
lemma inf_sup_absorb: "x ⊓ (x ⊔ y) = x" by auto2
lemma sup_inf_absorb: "x ⊔ x ⊓ y = x" by auto2
lemma distrib_sup_le: "x ⊔ y ⊓ z ≤ (x ⊔ y) ⊓ (x ⊔ z)" by auto2
lemma distrib_inf_le: "x ⊓ y ⊔ x ⊓ z ≤ x ⊓ (y ⊔ z)" by auto2
end

class distrib_lattice = lattice + assumes sup_inf_distrib1: "x ⊔ y ⊓ z = (x ⊔ y) ⊓ (x ⊔ z)"
begin
lemma sup_inf_distrib2: "y ⊓ z ⊔ x = (y ⊔ x) ⊓ (z ⊔ x)"
  using sup_inf_distrib1 sup_commute @proof @have "x ⊔ y ⊓ z = (x ⊔ y) ⊓ (x ⊔ z)" @qed

setup ‹fold add_resolve_prfstep @{thms sup_inf_distrib1 sup_inf_distrib2}›
lemma inf_sup_distrib1: "x ⊓ (y ⊔ z) = x ⊓ y ⊔ x ⊓ z"
@proof
  @have "x ⊓ y ⊔ x ⊓ z = (x ⊓ y ⊔ x) ⊓ (x ⊓ y ⊔ z)"
  @have "x ⊓ y ⊔ z = (x ⊔ z) ⊓ (y ⊔ z)"
  @have "x ⊓ (y ⊔ z) ≤ x ⊓ y ⊔ z"
  @have "x ⊓ (y ⊔ z) ≤ (x ⊓ y ⊔ x) ⊓ (x ⊓ y ⊔ z)"
@qed
setup ‹fold del_prfstep_thm @{thms sup_inf_distrib1 sup_inf_distrib2}›

lemma inf_sup_distrib2: "(y ⊔ z) ⊓ x = y ⊓ x ⊔ z ⊓ x"
  using inf_sup_distrib1 inf_commute @proof @have "x ⊓ (y ⊔ z) = x ⊓ y ⊔ x ⊓ z" @qed
end

class bounded_semilattice_inf_top = semilattice_inf + order_top
begin
lemma inf_top_left [rewrite]: "⊤ ⊓ x = x" @proof @have "x ≤ ⊤" @qed
lemma inf_top_right [rewrite]: "x ⊓ ⊤ = x" @proof @have "x ≤ ⊤" @qed
end

class bounded_semilattice_sup_bot = semilattice_sup + order_bot
begin
lemma sup_bot_left [rewrite]: "⊥ ⊔ x = x" @proof @have "⊥ ≤ x" @qed
lemma sup_bot_right [rewrite]: "x ⊔ ⊥ = x" @proof @have "⊥ ≤ x" @qed
end

lemmas sup_bot.left_neutral = sup_bot_left
lemmas sup_bot.right_neutral = sup_bot_right

class bounded_lattice_bot = lattice + order_bot
begin
subclass bounded_semilattice_sup_bot ..
lemma inf_bot_left [rewrite]: "⊥ ⊓ x = ⊥" @proof @have "⊥ ≤ x" @qed
lemma inf_bot_right [rewrite]: "x ⊓ ⊥ = ⊥" @proof @have "⊥ ≤ x" @qed
end

class bounded_lattice_top = lattice + order_top
begin
subclass bounded_semilattice_inf_top ..
lemma sup_top_left [rewrite]: "⊤ ⊔ x = ⊤" @proof @have "x ≤ ⊤" @qed
lemma sup_top_right [rewrite]: "x ⊔ ⊤ = ⊤" @proof @have "x ≤ ⊤" @qed
end

class bounded_lattice = lattice + order_bot + order_top
begin
subclass bounded_lattice_bot ..
subclass bounded_lattice_top ..
end

end
