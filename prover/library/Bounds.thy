theory Bounds
  imports Interval_Thms
begin

text ‹Suprema and infima outside complete lattices: of bounded sets, and of finite ones. Also the argument at which
  a function is least.›

section ‹Bounded sets›

definition bdd_above :: "'a::preorder set ⇒ bool" where "bdd_above A ⟷ (∃M. ∀x∈A. x ≤ M)"
definition bdd_below :: "'a::preorder set ⇒ bool" where "bdd_below A ⟷ (∃m. ∀x∈A. m ≤ x)"

lemma bdd_aboveI [intro]: "(⋀x. x ∈ A ⟹ x ≤ M) ⟹ bdd_above A" by (simp add: bdd_above_def)
lemma bdd_belowI [intro]: "(⋀x. x ∈ A ⟹ m ≤ x) ⟹ bdd_below A" by (simp add: bdd_below_def)
lemma bdd_aboveI2: "(⋀x. x ∈ A ⟹ f x ≤ M) ⟹ bdd_above (f ` A)" using bdd_aboveI @proof @have "∀y∈f ` A. y ≤ M" @qed
lemma bdd_belowI2: "(⋀x. x ∈ A ⟹ m ≤ f x) ⟹ bdd_below (f ` A)" using bdd_belowI @proof @have "∀y∈f ` A. m ≤ y" @qed
lemma bdd_above_mono: "bdd_above B ⟹ A ⊆ B ⟹ bdd_above A"
  using bdd_above_def @proof @obtain M where "∀x∈B. x ≤ M" @have "∀x∈A. x ≤ M" @qed
lemma bdd_below_mono: "bdd_below B ⟹ A ⊆ B ⟹ bdd_below A"
  using bdd_below_def @proof @obtain m where "∀x∈B. m ≤ x" @have "∀x∈A. m ≤ x" @qed
lemma bdd_above_finite [simp]: "finite (A :: 'a::linorder set) ⟹ bdd_above A"
  using bdd_aboveI @proof @have "∀x∈A. x ≤ Max A" @qed
lemma bdd_below_finite [simp]: "finite (A :: 'a::linorder set) ⟹ bdd_below A"
  using bdd_belowI @proof @have "∀x∈A. Min A ≤ x" @qed
lemma bdd_below_bot [simp, intro!]: "bdd_below (A :: 'a::order_bot set)"
  using bdd_belowI @proof @have "∀x∈A. ⊥ ≤ x" @qed
lemma bdd_above_top [simp, intro!]: "bdd_above (A :: 'a::order_top set)"
  using bdd_aboveI @proof @have "∀x∈A. x ≤ ⊤" @qed
lemma bdd_above_nat: "bdd_above X ⟷ finite (X :: nat set)"
  by (simp add: bdd_above_def bdd_above_finite finite_nat_set_iff_bounded_le)

section ‹Conditionally complete lattices›

class conditionally_complete_lattice = lattice + Sup + Inf +
  assumes cInf_lower: "x ∈ X ⟹ bdd_below X ⟹ Inf X ≤ x"
    and cInf_greatest: "X ≠ {} ⟹ (⋀x. x ∈ X ⟹ z ≤ x) ⟹ z ≤ Inf X"
    and cSup_upper: "x ∈ X ⟹ bdd_above X ⟹ x ≤ Sup X"
    and cSup_least: "X ≠ {} ⟹ (⋀x. x ∈ X ⟹ x ≤ z) ⟹ Sup X ≤ z"

class conditionally_complete_linorder = conditionally_complete_lattice + linorder

instance complete_lattice ⊆ conditionally_complete_lattice by auto2

instantiation nat :: conditionally_complete_linorder
begin
definition Inf_nat_def: "Inf (X :: nat set) = (LEAST n. n ∈ X)"
definition Sup_nat_def: "Sup (X :: nat set) = (if X = {} then 0 else Max X)"
instance by (simp add: bdd_above_nat Inf_nat_def Sup_nat_def finite_nat_set_iff_bounded_le)
end

context conditionally_complete_lattice
begin

lemma cSup_upper2: "x ∈ X ⟹ y ≤ x ⟹ bdd_above X ⟹ y ≤ Sup X" using cSup_upper @proof @have "x ≤ Sup X" @qed
lemma cInf_lower2: "x ∈ X ⟹ x ≤ y ⟹ bdd_below X ⟹ Inf X ≤ y" using cInf_lower @proof @have "Inf X ≤ x" @qed
lemma cSup_eq_maximum: "z ∈ X ⟹ (⋀x. x ∈ X ⟹ x ≤ z) ⟹ Sup X = z"
  using cSup_upper cSup_least bdd_aboveI @proof @have "bdd_above X" @have "z ≤ Sup X" @have "Sup X ≤ z" @qed
lemma cInf_eq_minimum: "z ∈ X ⟹ (⋀x. x ∈ X ⟹ z ≤ x) ⟹ Inf X = z"
  using cInf_lower cInf_greatest bdd_belowI @proof @have "bdd_below X" @have "Inf X ≤ z" @have "z ≤ Inf X" @qed
lemma cSup_singleton [simp]: "Sup {x} = x" using cSup_eq_maximum @proof @have "x ∈ {x}" @have "∀y∈{x}. y ≤ x" @qed
lemma cInf_singleton [simp]: "Inf {x} = x" using cInf_eq_minimum @proof @have "x ∈ {x}" @have "∀y∈{x}. x ≤ y" @qed
lemma cSup_le_iff: "S ≠ {} ⟹ bdd_above S ⟹ Sup S ≤ a ⟷ (∀x∈S. x ≤ a)"
  using cSup_upper cSup_least @proof @have "∀x∈S. x ≤ Sup S" @qed
lemma le_cInf_iff: "S ≠ {} ⟹ bdd_below S ⟹ a ≤ Inf S ⟷ (∀x∈S. a ≤ x)"
  using cInf_lower cInf_greatest @proof @have "∀x∈S. Inf S ≤ x" @qed
lemma cSup_subset_mono: "A ≠ {} ⟹ bdd_above B ⟹ A ⊆ B ⟹ Sup A ≤ Sup B"
  using cSup_upper cSup_least @proof @have "∀x∈A. x ≤ Sup B" @qed
lemma cInf_superset_mono: "A ≠ {} ⟹ bdd_below B ⟹ A ⊆ B ⟹ Inf B ≤ Inf A"
  using cInf_lower cInf_greatest @proof @have "∀x∈A. Inf B ≤ x" @qed
lemma cSUP_upper: "x ∈ A ⟹ bdd_above (f ` A) ⟹ f x ≤ (SUP y∈A. f y)" using cSup_upper @proof @have "f x ∈ f ` A" @qed
lemma cINF_lower: "bdd_below (f ` A) ⟹ x ∈ A ⟹ (INF y∈A. f y) ≤ f x" using cInf_lower @proof @have "f x ∈ f ` A" @qed
lemma cSUP_least: "A ≠ {} ⟹ (⋀x. x ∈ A ⟹ f x ≤ M) ⟹ (SUP y∈A. f y) ≤ M"
  using cSup_least @proof @have "f ` A ≠ {}" @have "∀z∈f ` A. z ≤ M" @qed
lemma cINF_greatest: "A ≠ {} ⟹ (⋀x. x ∈ A ⟹ m ≤ f x) ⟹ m ≤ (INF y∈A. f y)"
  using cInf_greatest @proof @have "f ` A ≠ {}" @have "∀z∈f ` A. m ≤ z" @qed

end

context conditionally_complete_linorder
begin

lemma cSup_eq_Max: "finite X ⟹ X ≠ {} ⟹ Sup X = Max X"
  using cSup_eq_maximum @proof @have "Max X ∈ X" @have "∀x∈X. x ≤ Max X" @qed
lemma cInf_eq_Min: "finite X ⟹ X ≠ {} ⟹ Inf X = Min X"
  using cInf_eq_minimum @proof @have "Min X ∈ X" @have "∀x∈X. Min X ≤ x" @qed
lemma less_cSup_iff: "X ≠ {} ⟹ bdd_above X ⟹ y < Sup X ⟷ (∃x∈X. y < x)"
  using cSup_le_iff @proof @have "Sup X ≤ y ⟷ (∀x∈X. x ≤ y)" @qed
lemma cInf_less_iff: "X ≠ {} ⟹ bdd_below X ⟹ Inf X < y ⟷ (∃x∈X. x < y)"
  using le_cInf_iff @proof @have "y ≤ Inf X ⟷ (∀x∈X. y ≤ x)" @qed

end

lemma Inf_nat_def1: "K ≠ {} ⟹ Inf K ∈ (K :: nat set)" by (simp add: Inf_nat_def)

section ‹Complete linear orders, and distributive complete lattices›

context complete_linorder
begin

lemma less_Sup_iff: "a < Sup S ⟷ (∃x∈S. a < x)" using Sup_le_iff @proof @have "Sup S ≤ a ⟷ (∀x∈S. x ≤ a)" @qed
lemma Inf_less_iff: "Inf S < a ⟷ (∃x∈S. x < a)" using le_Inf_iff @proof @have "a ≤ Inf S ⟷ (∀x∈S. a ≤ x)" @qed
lemma less_SUP_iff: "a < (SUP i∈A. f i) ⟷ (∃x∈A. a < f x)" by (simp add: less_Sup_iff)
lemma INF_less_iff: "(INF i∈A. f i) < a ⟷ (∃x∈A. f x < a)" by (simp add: Inf_less_iff)

end

class complete_distrib_lattice = complete_lattice + distrib_lattice +
  assumes sup_Inf: "a ⊔ Inf B = (INF b∈B. a ⊔ b)" and inf_Sup: "a ⊓ Sup B = (SUP b∈B. a ⊓ b)"

class complete_boolean_algebra = boolean_algebra + complete_distrib_lattice

instance set :: (type) complete_boolean_algebra by auto2
instance bool :: complete_boolean_algebra by auto2

section ‹Bounds of finite sets›

definition Sup_fin :: "'a::semilattice_sup set ⇒ 'a" where
  "Sup_fin A = (SOME s. ∀z. s ≤ z ⟷ (∀a∈A. a ≤ z))"
definition Inf_fin :: "'a::semilattice_inf set ⇒ 'a" where
  "Inf_fin A = (SOME s. ∀z. z ≤ s ⟷ (∀a∈A. z ≤ a))"

context semilattice_sup
begin

lemma finite_has_join: "finite A ⟹ A ≠ {} ⟹ ∃s. ∀z. s ≤ z ⟷ (∀a∈A. a ≤ z)"
@proof
  @have "∀x B. (B = {} ∨ (∃s. ∀z. s ≤ z ⟷ (∀a∈B. a ≤ z))) ⟶ (∃t. ∀z. t ≤ z ⟷ (∀a∈insert x B. a ≤ z))" @with
    @case "B = {}" @with @have "∀z. x ≤ z ⟷ (∀a∈insert x B. a ≤ z)" @end
    @obtain s where "∀z. s ≤ z ⟷ (∀a∈B. a ≤ z)" @have "∀z. x ⊔ s ≤ z ⟷ (∀a∈insert x B. a ≤ z)" @end
  @prop_induct "finite A"
@qed

lemma Sup_fin.bounded_iff: "finite A ⟹ A ≠ {} ⟹ Sup_fin A ≤ x ⟷ (∀a∈A. a ≤ x)"
  using finite_has_join @proof @have "∃s. ∀z. s ≤ z ⟷ (∀a∈A. a ≤ z)" @unfold "Sup_fin A" @qed
lemma Sup_fin.coboundedI: "finite A ⟹ a ∈ A ⟹ a ≤ Sup_fin A"
  using Sup_fin.bounded_iff @proof @have "Sup_fin A ≤ Sup_fin A ⟷ (∀a∈A. a ≤ Sup_fin A)" @qed
lemma Sup_fin.boundedI: "finite A ⟹ A ≠ {} ⟹ (⋀a. a ∈ A ⟹ a ≤ x) ⟹ Sup_fin A ≤ x" by (simp add: Sup_fin.bounded_iff)
lemma Sup_fin.singleton [simp]: "Sup_fin {x} = x"
  using Sup_fin.coboundedI Sup_fin.bounded_iff @proof @have "x ≤ Sup_fin {x}" @have "Sup_fin {x} ≤ x" @qed
lemma Sup_fin.insert [simp]: "finite A ⟹ A ≠ {} ⟹ Sup_fin (insert x A) = x ⊔ Sup_fin A"
  using Sup_fin.coboundedI Sup_fin.bounded_iff
@proof
  @have "∀a∈A. a ≤ Sup_fin A"
  @have "∀a∈insert x A. a ≤ Sup_fin (insert x A)"
  @have "Sup_fin A ≤ Sup_fin (insert x A)"
  @have "Sup_fin (insert x A) ≤ x ⊔ Sup_fin A"
@qed

end

context semilattice_inf
begin

lemma finite_has_meet: "finite A ⟹ A ≠ {} ⟹ ∃s. ∀z. z ≤ s ⟷ (∀a∈A. z ≤ a)"
@proof
  @have "∀x B. (B = {} ∨ (∃s. ∀z. z ≤ s ⟷ (∀a∈B. z ≤ a))) ⟶ (∃t. ∀z. z ≤ t ⟷ (∀a∈insert x B. z ≤ a))" @with
    @case "B = {}" @with @have "∀z. z ≤ x ⟷ (∀a∈insert x B. z ≤ a)" @end
    @obtain s where "∀z. z ≤ s ⟷ (∀a∈B. z ≤ a)" @have "∀z. z ≤ x ⊓ s ⟷ (∀a∈insert x B. z ≤ a)" @end
  @prop_induct "finite A"
@qed

lemma Inf_fin.bounded_iff: "finite A ⟹ A ≠ {} ⟹ x ≤ Inf_fin A ⟷ (∀a∈A. x ≤ a)"
  using finite_has_meet @proof @have "∃s. ∀z. z ≤ s ⟷ (∀a∈A. z ≤ a)" @unfold "Inf_fin A" @qed
lemma Inf_fin.coboundedI: "finite A ⟹ a ∈ A ⟹ Inf_fin A ≤ a"
  using Inf_fin.bounded_iff @proof @have "Inf_fin A ≤ Inf_fin A ⟷ (∀a∈A. Inf_fin A ≤ a)" @qed
lemma Inf_fin.boundedI: "finite A ⟹ A ≠ {} ⟹ (⋀a. a ∈ A ⟹ x ≤ a) ⟹ x ≤ Inf_fin A" by (simp add: Inf_fin.bounded_iff)
lemma Inf_fin.singleton [simp]: "Inf_fin {x} = x"
  using Inf_fin.coboundedI Inf_fin.bounded_iff @proof @have "Inf_fin {x} ≤ x" @have "x ≤ Inf_fin {x}" @qed
lemma Inf_fin.insert [simp]: "finite A ⟹ A ≠ {} ⟹ Inf_fin (insert x A) = x ⊓ Inf_fin A"
  using Inf_fin.coboundedI Inf_fin.bounded_iff
@proof
  @have "∀a∈A. Inf_fin A ≤ a"
  @have "∀a∈insert x A. Inf_fin (insert x A) ≤ a"
  @have "Inf_fin (insert x A) ≤ Inf_fin A"
  @have "x ⊓ Inf_fin A ≤ Inf_fin (insert x A)"
@qed

end

section ‹Where a function is least›

definition is_arg_min :: "('a ⇒ 'b::ord) ⇒ ('a ⇒ bool) ⇒ 'a ⇒ bool" where
  "is_arg_min f P x ⟷ P x ∧ ¬ (∃y. P y ∧ f y < f x)"
definition arg_min :: "('a ⇒ 'b::ord) ⇒ ('a ⇒ bool) ⇒ 'a" where "arg_min f P = (SOME x. is_arg_min f P x)"
definition arg_min_on :: "('a ⇒ 'b::ord) ⇒ 'a set ⇒ 'a" where "arg_min_on f S = arg_min f (λx. x ∈ S)"
definition is_arg_max :: "('a ⇒ 'b::ord) ⇒ ('a ⇒ bool) ⇒ 'a ⇒ bool" where
  "is_arg_max f P x ⟷ P x ∧ ¬ (∃y. P y ∧ f x < f y)"
definition arg_max :: "('a ⇒ 'b::ord) ⇒ ('a ⇒ bool) ⇒ 'a" where "arg_max f P = (SOME x. is_arg_max f P x)"
definition arg_max_on :: "('a ⇒ 'b::ord) ⇒ 'a set ⇒ 'a" where "arg_max_on f S = arg_max f (λx. x ∈ S)"

lemma is_arg_min_linorder: "is_arg_min (f :: 'a ⇒ 'b::linorder) P x ⟷ P x ∧ (∀y. P y ⟶ f x ≤ f y)"
  by (simp add: is_arg_min_def)
lemma is_arg_max_linorder: "is_arg_max (f :: 'a ⇒ 'b::linorder) P x ⟷ P x ∧ (∀y. P y ⟶ f y ≤ f x)"
  by (simp add: is_arg_max_def)
lemma arg_min_is_least: "is_arg_min f P x ⟹ is_arg_min f P (arg_min f P)" by (simp add: arg_min_def)
lemma arg_min_nat_lemma: "P k ⟹ P (arg_min m P) ∧ (∀y. P y ⟶ m (arg_min m P) ≤ (m y :: nat))"
  using is_arg_min_linorder arg_min_is_least
@proof
  @obtain x where "x ∈ Collect P" "∀y∈Collect P. m x ≤ m y"
  @have "is_arg_min m P x"
  @have "is_arg_min m P (arg_min m P)"
@qed

lemma arg_min_natI: "P k ⟹ P (arg_min (m :: 'a ⇒ nat) P)"
  using is_arg_min_linorder arg_min_is_least
@proof
  @obtain x where "x ∈ Collect P" "∀y∈Collect P. m x ≤ m y"
  @have "is_arg_min m P x"
  @have "is_arg_min m P (arg_min m P)"
@qed

lemma arg_min_nat_le: "P x ⟹ m (arg_min m P) ≤ (m x :: nat)"
  using is_arg_min_linorder arg_min_is_least
@proof
  @obtain z where "z ∈ Collect P" "∀y∈Collect P. m z ≤ m y"
  @have "is_arg_min m P z"
  @have "is_arg_min m P (arg_min m P)"
@qed

lemma arg_min_if_finite:
  "finite S ⟹ S ≠ {} ⟹ arg_min_on f S ∈ S ∧ ¬ (∃x∈S. f x < (f (arg_min_on f S) :: 'b::linorder))"
  using is_arg_min_def arg_min_is_least arg_min_on_def
@proof
  @have "finite (f ` S)"
  @have "Min (f ` S) ∈ f ` S"
  @obtain a where "a ∈ S" "Min (f ` S) = f a"
  @have "is_arg_min f (λx. x ∈ S) a"
  @have "is_arg_min f (λx. x ∈ S) (arg_min f (λx. x ∈ S))"
@qed

lemma ex_has_greatest_nat: "P k ⟹ ∀y. P y ⟶ f y < (b::nat) ⟹ ∃x. P x ∧ (∀y. P y ⟶ f y ≤ f x)"
@proof
  @let "g = (λx. b - f x)"
  @obtain a where "a ∈ Collect P" "∀y∈Collect P. g a ≤ g y"
  @have "∀y. P y ⟶ f y ≤ f a"
@qed

end
