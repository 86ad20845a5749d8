theory Lattice_Instances
  imports Complete_Lattices Number_Instances Finite_Thms Set_Operations Sum_Type
begin

section ‹Further classes›

class complete_linorder = linorder + complete_lattice

class boolean_algebra = distrib_lattice + bounded_lattice + minus + uminus +
  assumes inf_compl_bot [rewrite]: "x ⊓ - x = ⊥"
    and sup_compl_top [rewrite]: "x ⊔ - x = ⊤"
    and diff_eq [rewrite]: "x - y = x ⊓ - y"
begin
lemma below_compl: "x ⊓ y = ⊥ ⟹ y ≤ - x"
  using inf_sup_distrib1 @proof @have "y ⊓ (x ⊔ - x) = y ⊓ x ⊔ y ⊓ - x" @have "y ⊓ x ≤ x ⊓ y" @qed

lemma above_compl: "x ⊔ y = ⊤ ⟹ - x ≤ y"
  using sup_inf_distrib1 @proof @have "y ⊔ x ⊓ - x = (y ⊔ x) ⊓ (y ⊔ - x)" @have "x ⊔ y ≤ y ⊔ x" @qed

lemma compl_unique: "x ⊓ y = ⊥ ⟹ x ⊔ y = ⊤ ⟹ - x = y"
  using below_compl above_compl @proof @have "y ≤ - x" @have "- x ≤ y" @qed

lemma compl_compl [rewrite]: "- (- x) = x"
  using compl_unique inf_commute sup_commute @proof @have "- x ⊓ x = ⊥" @have "- x ⊔ x = ⊤" @qed

lemma compl_mono [backward]: "x ≤ y ⟹ - y ≤ - x"
  using below_compl @proof @have "x ⊓ - y ≤ y ⊓ - y" @qed
end

class default = fixes default :: 'a

section ‹Truth values›

instantiation bool :: "{complete_linorder, boolean_algebra}"
begin
definition [rewrite]: "- p ⟷ ¬ p"
definition [rewrite]: "p - q ⟷ p ∧ ¬ (q::bool)"
definition le_bool_def [rewrite]: "(p::bool) ≤ q ⟷ (p ⟶ q)"
definition [rewrite]: "(p::bool) < q ⟷ ¬ p ∧ q"
definition [rewrite]: "p ⊓ q ⟷ p ∧ q"
definition [rewrite]: "p ⊔ q ⟷ p ∨ q"
definition [rewrite]: "⊥ ⟷ False"
definition [rewrite]: "⊤ ⟷ True"
definition [rewrite]: "Inf A ⟷ False ∉ A"
definition [rewrite]: "Sup A ⟷ True ∈ A"
instance by auto2
end

section ‹Sets›

instantiation set :: (type) "{complete_lattice, boolean_algebra}"
begin
definition [specialisation]: "Orderings.less_eq A B ⟷ A ⊆ B"
definition [specialisation]: "Orderings.less A B ⟷ A ⊂ B"
definition [specialisation]: "A ⊓ B = A ∩ B"
definition [specialisation]: "A ⊔ B = A ∪ B"
definition [specialisation]: "⊥ = {}"
definition [specialisation]: "⊤ = UNIV"
definition [specialisation]: "Inf S = ⋂S"
definition [specialisation]: "Sup S = ⋃S"
instance by auto2
end

lemma lfp_induct_set: "a ∈ lfp f ⟹ mono f ⟹ (⋀x. x ∈ f (lfp f ∩ {x. P x}) ⟹ P x) ⟹ P a"
  using lfp_induct @proof @have "f (lfp f ∩ {x. P x}) ⊆ {x. P x}" @have "lfp f ⊆ {x. P x}" @qed

lemma coinduct_set: "mono f ⟹ a ∈ X ⟹ X ⊆ f (X ∪ gfp f) ⟹ a ∈ gfp f"
  using coinduct @proof @have "X ⊆ gfp f" @qed

section ‹Functions, point by point›

instantiation "fun" :: (type, ord) ord
begin
definition le_fun_def [rewrite]: "f ≤ g ⟷ (∀x. f x ≤ g x)"
definition [rewrite]: "f < g ⟷ f ≤ g ∧ ¬ g ≤ f"
instance ..
end

instance "fun" :: (type, order) order by auto2

lemma le_funI: "(⋀x. f x ≤ g x) ⟹ f ≤ g" by auto2
lemma le_funD: "f ≤ g ⟹ f x ≤ g x" by auto2

instantiation "fun" :: (type, bot) bot begin definition "⊥ = (λx. ⊥)" instance .. end
instantiation "fun" :: (type, top) top begin definition "⊤ = (λx. ⊤)" instance .. end
instantiation "fun" :: (type, inf) inf begin definition "f ⊓ g = (λx. f x ⊓ g x)" instance .. end
instantiation "fun" :: (type, sup) sup begin definition "f ⊔ g = (λx. f x ⊔ g x)" instance .. end
instantiation "fun" :: (type, Inf) Inf begin definition "Inf F = (λx. Inf ((λf. f x) ` F))" instance .. end
instantiation "fun" :: (type, Sup) Sup begin definition "Sup F = (λx. Sup ((λf. f x) ` F))" instance .. end

lemma bot_apply [rewrite]: "⊥ x = ⊥" by (simp add: bot_fun_def)
lemma top_apply [rewrite]: "⊤ x = ⊤" by (simp add: top_fun_def)
lemma inf_apply [rewrite]: "(f ⊓ g) x = f x ⊓ g x" by (simp add: inf_fun_def)
lemma sup_apply [rewrite]: "(f ⊔ g) x = f x ⊔ g x" by (simp add: sup_fun_def)
lemma Inf_apply [rewrite]: "Inf F x = Inf ((λf. f x) ` F)" by (simp add: Inf_fun_def)
lemma Sup_apply [rewrite]: "Sup F x = Sup ((λf. f x) ` F)" by (simp add: Sup_fun_def)

instance "fun" :: (type, order_bot) order_bot by auto2
instance "fun" :: (type, order_top) order_top by auto2
instance "fun" :: (type, semilattice_inf) semilattice_inf by auto2
instance "fun" :: (type, semilattice_sup) semilattice_sup by auto2
instance "fun" :: (type, lattice) lattice ..
instance "fun" :: (type, distrib_lattice) distrib_lattice by (simp add: sup_inf_distrib1)
instance "fun" :: (type, bounded_lattice) bounded_lattice ..
instance "fun" :: (type, complete_lattice) complete_lattice by auto2

section ‹Pairs, component by component›

instantiation prod :: (ord, ord) ord
begin
definition [rewrite]: "p ≤ q ⟷ fst p ≤ fst q ∧ snd p ≤ snd q"
definition [rewrite]: "p < q ⟷ p ≤ q ∧ ¬ q ≤ p"
instance ..
end

instantiation prod :: (bot, bot) bot begin definition [rewrite]: "⊥ = (⊥, ⊥)" instance .. end
instantiation prod :: (top, top) top begin definition [rewrite]: "⊤ = (⊤, ⊤)" instance .. end

instantiation prod :: (inf, inf) inf
begin
definition [rewrite]: "p ⊓ q = (fst p ⊓ fst q, snd p ⊓ snd q)"
instance ..
end

instantiation prod :: (sup, sup) sup
begin
definition [rewrite]: "p ⊔ q = (fst p ⊔ fst q, snd p ⊔ snd q)"
instance ..
end

instantiation prod :: (Inf, Inf) Inf
begin
definition [rewrite]: "Inf A = (Inf (fst ` A), Inf (snd ` A))"
instance ..
end

instantiation prod :: (Sup, Sup) Sup
begin
definition [rewrite]: "Sup A = (Sup (fst ` A), Sup (snd ` A))"
instance ..
end

instance prod :: (order, order) order by (simp add: prod_eq_iff)
instance prod :: (order_bot, order_bot) order_bot by auto2
instance prod :: (order_top, order_top) order_top by auto2
instance prod :: (semilattice_inf, semilattice_inf) semilattice_inf by auto2
instance prod :: (semilattice_sup, semilattice_sup) semilattice_sup by auto2
instance prod :: (lattice, lattice) lattice ..
instance prod :: (distrib_lattice, distrib_lattice) distrib_lattice by (simp add: sup_inf_distrib1)
instance prod :: (bounded_lattice, bounded_lattice) bounded_lattice ..
instance prod :: (complete_lattice, complete_lattice) complete_lattice by auto2

section ‹The natural numbers›

instantiation nat :: "{distrib_lattice, order_bot}"
begin
definition [rewrite]: "(m::nat) ⊓ n = min m n"
definition [rewrite]: "(m::nat) ⊔ n = max m n"
definition [rewrite]: "⊥ = (0::nat)"
instance by auto2
end

instance nat :: wellorder by (simp add: nat_less_induct)

section ‹The least value with a property›

definition Least :: "('a::ord ⇒ bool) ⇒ 'a" (binder "LEAST " 10) where
  "Least P = (SOME x. P x ∧ (∀y. P y ⟶ x ≤ y))"

lemma wellorder_descends [resolve]: "P (a::'a::wellorder) ⟹ ¬ (∀x. P x ⟶ (∃y<x. P y))"
  by (induct a rule: wellorder_induct) auto

lemma wellorder_has_least [backward]: "P (a::'a::wellorder) ⟹ ∃x. P x ∧ (∀y. P y ⟶ x ≤ y)"
@proof
  @contradiction
  @have "∀x. P x ⟶ (∃y<x. P y)" @with @obtain y where "P y" "¬ x ≤ y" @have "y < x" @end
@qed

lemma wellorder_Least: "P (a::'a::wellorder) ⟹ P (Lattice_Instances.Least P) ∧ Lattice_Instances.Least P ≤ a"
@proof @have "∃x. P x ∧ (∀y. P y ⟶ x ≤ y)" @unfold "Lattice_Instances.Least P" @qed
setup ‹fold del_prfstep_thm @{thms wellorder_descends wellorder_has_least}›
setup ‹add_forward_prfstep_cond @{thm wellorder_Least} [with_term "Lattice_Instances.Least ?P"]›

lemma Least_nat [specialisation]: "Lattice_Instances.Least P = Arith.Least P"
@proof
  @unfold "Lattice_Instances.Least P" @unfold "Arith.Least P"
  @have "(λx. P x ∧ (∀y. P y ⟶ x ≤ y)) = (λk. P k ∧ (∀m<k. ¬ P m))"
@qed

section ‹Finite types›

class finite = assumes finite_UNIV: "finite (UNIV :: 'a set)"
begin
lemma finite_class_set [resolve]: "finite (A :: 'a set)"
  using finite_UNIV @proof @have "A ⊆ UNIV" @qed

lemma finite_class_numbered: "∃f :: 'a ⇒ nat. ∀x y. f y = f x ⟶ y = x"
  using in_set_conv_nth @proof
  @obtain xs :: "'a list" where "set xs = UNIV"
  @let "f = (λx. SOME i. i < length xs ∧ xs ! i = x)"
  @have "∀x. xs ! f x = x" @with @have "x ∈ set xs" @end
  @have "∀x y. f y = f x ⟶ y = x" @with @have "xs ! f x = x" @have "xs ! f y = y" @end
@qed

subclass countable by (simp add: finite_class_numbered)
end

lemma UNIV_bool: "UNIV = {False, True}" by auto2
lemma UNIV_unit: "UNIV = {()}" by auto2
lemma UNIV_pairs: "UNIV = UNIV × UNIV" by auto2
lemma UNIV_option_conv: "UNIV = insert None (range Some)" by auto2

lemma UNIV_sums: "UNIV = range Inl ∪ range Inr" by auto2
lemma UNIV_sets: "UNIV = Pow UNIV" by auto2

lemma finite_function_space: "finite (UNIV :: ('a::finite ⇒ 'b::finite) set)"
  using inj_on_finite @proof
  @let "graph = (λf :: 'a ⇒ 'b. {p. f (fst p) = snd p})"
  @have "finite (UNIV :: 'a set)" @have "finite (UNIV :: 'b set)"
  @have "finite (Pow ((UNIV :: 'a set) × (UNIV :: 'b set)))"
  @have "graph ` UNIV ⊆ Pow (UNIV × UNIV)"
  @have "∀f g. graph f = graph g ⟶ f = g" @with @have "∀x. f x = g x" @with @have "(x, f x) ∈ graph f" @end @end
  @have "inj_on graph UNIV"
@qed

instance sum :: (finite, finite) finite by (simp add: UNIV_sums)
instance set :: (finite) finite by (simp add: UNIV_sets)
instance "fun" :: (finite, finite) finite by (simp add: finite_function_space)
instance bool :: finite by (simp add: UNIV_bool)
instance unit :: finite by (simp add: UNIV_unit)
instance prod :: (finite, finite) finite by (simp add: UNIV_pairs)
instance option :: (finite) finite by (simp add: UNIV_option_conv)

end
