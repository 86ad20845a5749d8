theory Lattice_Thms
  imports Lattice_Instances Fun_Thms
begin

text ‹Lattices, their instances for predicates, least values and fixed points, for proofs in Isabelle's style. None
  of this is a rule of the search.›

section ‹Meets and joins›

context semilattice_inf
begin

lemma inf.commute [ac_simps]: "a ⊓ b = b ⊓ a" by auto2
lemma inf.assoc [ac_simps]: "a ⊓ b ⊓ c = a ⊓ (b ⊓ c)" by auto2
lemma inf.left_commute [ac_simps]: "b ⊓ (a ⊓ c) = a ⊓ (b ⊓ c)" by auto2
lemma inf_right_idem [simp]: "x ⊓ y ⊓ y = x ⊓ y" by auto2
lemma inf.absorb_iff1: "a ≤ b ⟷ a ⊓ b = a" by auto2
lemma inf.order_iff: "a ≤ b ⟷ a = a ⊓ b" by auto2
lemma inf.orderI: "a = a ⊓ b ⟹ a ≤ b" by auto2
lemma inf.orderE: "a ≤ b ⟹ (a = a ⊓ b ⟹ thesis) ⟹ thesis" by auto2
lemma less_infI1: "a < x ⟹ a ⊓ b < x" by auto2
lemma less_infI2: "b < x ⟹ a ⊓ b < x" by auto2

end

context semilattice_sup
begin

lemma sup.commute [ac_simps]: "a ⊔ b = b ⊔ a" by auto2
lemma sup.assoc [ac_simps]: "a ⊔ b ⊔ c = a ⊔ (b ⊔ c)" by auto2
lemma sup.left_commute [ac_simps]: "b ⊔ (a ⊔ c) = a ⊔ (b ⊔ c)" by auto2
lemma sup.right_idem [simp]: "a ⊔ b ⊔ b = a ⊔ b" by auto2
lemma sup.absorb_iff1: "b ≤ a ⟷ a ⊔ b = a" by auto2
lemma sup.absorb_iff2: "a ≤ b ⟷ a ⊔ b = b" by auto2
lemma sup.order_iff: "b ≤ a ⟷ a = a ⊔ b" by auto2
lemma sup.orderI: "a = a ⊔ b ⟹ b ≤ a" by auto2
lemma sup.orderE: "b ≤ a ⟹ (a = a ⊔ b ⟹ thesis) ⟹ thesis" by auto2
lemma sup.mono: "c ≤ a ⟹ d ≤ b ⟹ c ⊔ d ≤ a ⊔ b" by auto2
lemma less_supI1: "x < a ⟹ x < a ⊔ b" by auto2
lemma less_supI2: "x < b ⟹ x < a ⊔ b" by auto2

end

context bounded_semilattice_sup_bot
begin

lemma sup_eq_bot_iff [simp]: "x ⊔ y = ⊥ ⟷ x = ⊥ ∧ y = ⊥" @proof @have "⊥ ≤ x" @have "⊥ ≤ y" @qed
lemma bot_eq_sup_iff [simp]: "⊥ = x ⊔ y ⟷ x = ⊥ ∧ y = ⊥" by (simp add: sup_eq_bot_iff)

end

context bounded_semilattice_inf_top
begin

lemma inf_eq_top_iff [simp]: "x ⊓ y = ⊤ ⟷ x = ⊤ ∧ y = ⊤" @proof @have "x ≤ ⊤" @have "y ≤ ⊤" @qed

end

lemmas inf.idem = inf_idem
lemmas inf.left_idem = inf_left_idem
lemmas inf.right_idem = inf_right_idem
lemmas inf.absorb1 = inf_absorb1
lemmas inf.absorb2 = inf_absorb2
lemmas inf.cobounded1 = inf_le1
lemmas inf.cobounded2 = inf_le2
lemmas inf.coboundedI1 = le_infI1
lemmas inf.coboundedI2 = le_infI2
lemmas inf.bounded_iff = le_inf_iff
lemmas inf.boundedI = le_infI
lemmas inf.boundedE = le_infE
lemmas inf.mono = inf_mono
lemmas inf_top.left_neutral = inf_top_left
lemmas inf_top.right_neutral = inf_top_right
lemmas sup.idem = sup_idem
lemmas sup.left_idem = sup_left_idem
lemmas sup.absorb1 = sup_absorb1
lemmas sup.absorb2 = sup_absorb2
lemmas sup.cobounded1 = sup_ge1
lemmas sup.cobounded2 = sup_ge2
lemmas sup.bounded_iff = le_sup_iff
lemmas sup.boundedI = le_supI
lemmas sup.boundedE = le_supE
lemmas sup_inf_distrib = sup_inf_distrib1 sup_inf_distrib2
lemmas inf_sup_distrib = inf_sup_distrib1 inf_sup_distrib2
lemmas distrib = sup_inf_distrib inf_sup_distrib
lemma mono_inf: "mono (f :: 'a::semilattice_inf ⇒ 'b::semilattice_inf) ⟹ f (A ⊓ B) ≤ f A ⊓ f B" by auto2
lemma mono_sup: "mono (f :: 'a::semilattice_sup ⇒ 'b::semilattice_sup) ⟹ f A ⊔ f B ≤ f (A ⊔ B)" by auto2
lemma mono_Un: "mono f ⟹ f A ∪ f B ⊆ f (A ∪ B)" @proof @have "A ⊆ A ∪ B" @have "B ⊆ A ∪ B" @qed
lemma mono_Int: "mono f ⟹ f (A ∩ B) ⊆ f A ∩ f B" @proof @have "A ∩ B ⊆ A" @have "A ∩ B ⊆ B" @qed
lemma sup_max: "(sup :: nat ⇒ nat ⇒ nat) = max" by auto2
lemma inf_min: "(inf :: nat ⇒ nat ⇒ nat) = min" by auto2
lemmas sup_bot.comm_neutral = sup_bot_right
lemmas inf_top.comm_neutral = inf_top_right
lemmas sup_bot.eq_neutr_iff = sup_eq_bot_iff

lemmas [simp] = inf_le1 inf_le2 sup_ge1 sup_ge2 inf_idem sup_idem inf_left_idem sup_left_idem le_inf_iff le_sup_iff
  inf_sup_absorb sup_inf_absorb inf_top_left inf_top_right sup_bot_left sup_bot_right inf_bot_left inf_bot_right
  sup_top_left sup_top_right

section ‹Complements›

lemmas double_compl [simp] = compl_compl

context boolean_algebra
begin

lemma compl_inf_bot [simp]: "- x ⊓ x = ⊥" by (simp add: inf_commute)
lemma compl_sup_top [simp]: "- x ⊔ x = ⊤" by (simp add: sup_commute)
lemma compl_bot_eq [simp]: "- ⊥ = ⊤" @proof @have "⊥ ⊔ - ⊥ = ⊤" @qed
lemma compl_top_eq [simp]: "- ⊤ = ⊥" @proof @have "⊤ ⊓ - ⊤ = ⊥" @qed
lemma compl_eq_compl_iff [simp]: "- x = - y ⟷ x = y" @proof @have "- (- x) = x" @have "- (- y) = y" @qed
lemma compl_le_compl_iff [simp]: "- x ≤ - y ⟷ y ≤ x" @proof @have "- x ≤ - y ⟶ - (- y) ≤ - (- x)" @qed
lemma compl_sup [simp]: "- (x ⊔ y) = - x ⊓ - y"
@proof
  @have "- (x ⊔ y) ≤ - x"
  @have "- (x ⊔ y) ≤ - y"
  @have "- (- x) ≤ - (- x ⊓ - y)"
  @have "- (- y) ≤ - (- x ⊓ - y)"
  @have "- (- (- x ⊓ - y)) ≤ - (x ⊔ y)"
@qed

lemma compl_inf [simp]: "- (x ⊓ y) = - x ⊔ - y" using compl_sup @proof @have "- (- x ⊔ - y) = x ⊓ y" @qed

end

context boolean_algebra
begin

lemma compl_le_swap1: "y ≤ - x ⟹ x ≤ - y" @proof @have "- (- x) ≤ - y" @qed
lemma compl_le_swap2: "- y ≤ x ⟹ - x ≤ y" @proof @have "- x ≤ - (- y)" @qed

end

lemmas [simp] = inf_compl_bot sup_compl_top

section ‹Truth values, functions and predicates›

lemma le_boolI: "(P ⟹ Q) ⟹ P ≤ Q" by auto2
lemma le_boolD: "P ≤ Q ⟹ P ⟶ Q" by auto2
lemma le_funE: "f ≤ g ⟹ (f x ≤ g x ⟹ P) ⟹ P" by auto2
lemma predicate1I [intro!]: "(⋀x. P x ⟹ Q x) ⟹ P ≤ Q" by auto2
lemma predicate1D [dest]: "P ≤ Q ⟹ P x ⟹ Q x" by auto2
lemma rev_predicate1D: "P x ⟹ P ≤ Q ⟹ Q x" by auto2
lemma predicate2I [intro!]: "(⋀x y. P x y ⟹ Q x y) ⟹ P ≤ Q" by auto2
lemma predicate2D [dest]: "P ≤ Q ⟹ P x y ⟹ Q x y" by auto2
lemma rev_predicate2D: "P x y ⟹ P ≤ Q ⟹ Q x y" by auto2
lemma bot1E [elim!]: "⊥ x ⟹ P" by auto2
lemma bot2E [elim!]: "⊥ x y ⟹ P" by auto2
lemma top1I [intro!]: "⊤ x" by auto2
lemma top2I [intro!]: "⊤ x y" by auto2
lemma inf1I [intro!]: "A x ⟹ B x ⟹ (A ⊓ B) x" by auto2
lemma inf2I [intro!]: "A x y ⟹ B x y ⟹ (A ⊓ B) x y" by auto2
lemma inf1E [elim!]: "(A ⊓ B) x ⟹ (A x ⟹ B x ⟹ P) ⟹ P" by auto2
lemma inf2E [elim!]: "(A ⊓ B) x y ⟹ (A x y ⟹ B x y ⟹ P) ⟹ P" by auto2
lemma sup1I1 [intro?]: "A x ⟹ (A ⊔ B) x" by auto2
lemma sup1I2 [intro?]: "B x ⟹ (A ⊔ B) x" by auto2
lemma sup2I1 [intro?]: "A x y ⟹ (A ⊔ B) x y" by auto2
lemma sup2I2 [intro?]: "B x y ⟹ (A ⊔ B) x y" by auto2
lemma sup1CI [intro!]: "(¬ B x ⟹ A x) ⟹ (A ⊔ B) x" by auto2
lemma sup2CI [intro!]: "(¬ B x y ⟹ A x y) ⟹ (A ⊔ B) x y" by auto2
lemma sup1E [elim!]: "(A ⊔ B) x ⟹ (A x ⟹ P) ⟹ (B x ⟹ P) ⟹ P" by auto2
lemma sup2E [elim!]: "(A ⊔ B) x y ⟹ (A x y ⟹ P) ⟹ (B x y ⟹ P) ⟹ P" by auto2
lemma bool_induct: "P True ⟹ P False ⟹ P x" @proof @case "x" @qed
lemma inf1D1: "(A ⊓ B) x ⟹ A x" by auto2
lemma inf1D2: "(A ⊓ B) x ⟹ B x" by auto2
lemma inf2D1: "(A ⊓ B) x y ⟹ A x y" by auto2
lemma inf2D2: "(A ⊓ B) x y ⟹ B x y" by auto2
lemma SUP1_I [intro]: "a ∈ A ⟹ B a b ⟹ (SUP x∈A. B x) b" by auto2
lemma SUP1_E [elim!]: "(SUP x∈A. B x) b ⟹ (⋀x. x ∈ A ⟹ B x b ⟹ thesis) ⟹ thesis" by auto2
lemma INF1_I [intro!]: "(⋀x. x ∈ A ⟹ B x b) ⟹ (INF x∈A. B x) b" by auto2
lemma INF1_D [elim]: "(INF x∈A. B x) b ⟹ a ∈ A ⟹ B a b" by auto2
lemma not_False_in_image_Ball [simp]: "False ∉ P ` A ⟷ (∀x∈A. P x)" by auto2
lemma True_in_image_Bex [simp]: "True ∈ P ` A ⟷ (∃x∈A. P x)" by auto2

lemmas [simp] = le_bool_def less_bool_def inf_bool_def sup_bool_def bot_bool_def top_bool_def Inf_bool_def
  Sup_bool_def uminus_bool_def bot_apply top_apply inf_apply sup_apply Inf_apply Sup_apply

section ‹Complete lattices›

abbreviation (input) SUPREMUM :: "'b set ⇒ ('b ⇒ 'a::Sup) ⇒ 'a" where "SUPREMUM A f ≡ Sup (f ` A)"
abbreviation (input) INFIMUM :: "'b set ⇒ ('b ⇒ 'a::Inf) ⇒ 'a" where "INFIMUM A f ≡ Inf (f ` A)"
abbreviation (input) UNION :: "'b set ⇒ ('b ⇒ 'a set) ⇒ 'a set" where "UNION A f ≡ ⋃(f ` A)"
abbreviation (input) INTER :: "'b set ⇒ ('b ⇒ 'a set) ⇒ 'a set" where "INTER A f ≡ ⋂(f ` A)"

lemma INF_cong [cong]: "A = B ⟹ (⋀x. x ∈ B ⟹ C x = D x) ⟹ (INF x∈A. C x) = (INF x∈B. D x)"
@proof @have "C ` A = D ` B" @qed
lemma SUP_cong [cong]: "A = B ⟹ (⋀x. x ∈ B ⟹ C x = D x) ⟹ (SUP x∈A. C x) = (SUP x∈B. D x)"
@proof @have "C ` A = D ` B" @qed

context complete_lattice
begin

lemma Inf_eqI: "(⋀i. i ∈ A ⟹ x ≤ i) ⟹ (⋀y. (⋀i. i ∈ A ⟹ y ≤ i) ⟹ y ≤ x) ⟹ Inf A = x"
@proof @have "∀i∈A. Inf A ≤ i" @qed
lemma Sup_eqI: "(⋀y. y ∈ A ⟹ y ≤ x) ⟹ (⋀y. (⋀z. z ∈ A ⟹ z ≤ y) ⟹ x ≤ y) ⟹ Sup A = x"
@proof @have "∀z∈A. z ≤ Sup A" @qed
lemma Inf_UNIV [simp]: "Inf UNIV = ⊥" @proof @have "⊥ ∈ (UNIV :: 'a set)" @qed
lemma Sup_UNIV [simp]: "Sup UNIV = ⊤" @proof @have "⊤ ∈ (UNIV :: 'a set)" @qed
lemma Inf_top_conv [simp]: "Inf A = ⊤ ⟷ (∀x∈A. x = ⊤)" "⊤ = Inf A ⟷ (∀x∈A. x = ⊤)" by auto2+
lemma Sup_bot_conv [simp]: "Sup A = ⊥ ⟷ (∀x∈A. x = ⊥)" "⊥ = Sup A ⟷ (∀x∈A. x = ⊥)" by auto2+
lemma Inf_mono: "(⋀b. b ∈ B ⟹ ∃a∈A. a ≤ b) ⟹ Inf A ≤ Inf B" by auto2
lemma Sup_mono: "(⋀a. a ∈ A ⟹ ∃b∈B. a ≤ b) ⟹ Sup A ≤ Sup B" by auto2
lemma INF_lower2: "i ∈ A ⟹ f i ≤ u ⟹ (INF i∈A. f i) ≤ u" by auto2
lemma SUP_upper2: "i ∈ A ⟹ u ≤ f i ⟹ u ≤ (SUP i∈A. f i)" by auto2
lemma INF_mono: "(⋀m. m ∈ B ⟹ ∃n∈A. f n ≤ g m) ⟹ (INF n∈A. f n) ≤ (INF n∈B. g n)" by auto2
lemma SUP_mono: "(⋀n. n ∈ A ⟹ ∃m∈B. f n ≤ g m) ⟹ (SUP n∈A. f n) ≤ (SUP n∈B. g n)" by auto2
lemma INF_superset_mono: "B ⊆ A ⟹ (⋀x. x ∈ B ⟹ f x ≤ g x) ⟹ (INF x∈A. f x) ≤ (INF x∈B. g x)" by auto2
lemma SUP_subset_mono: "A ⊆ B ⟹ (⋀x. x ∈ A ⟹ f x ≤ g x) ⟹ (SUP x∈A. f x) ≤ (SUP x∈B. g x)" by auto2
lemma INF_const [simp]: "A ≠ {} ⟹ (INF i∈A. f) = f" by auto2
lemma SUP_const [simp]: "A ≠ {} ⟹ (SUP i∈A. f) = f" by auto2
lemma INF_top [simp]: "(INF x∈A. ⊤) = ⊤" by auto2
lemma SUP_bot [simp]: "(SUP x∈A. ⊥) = ⊥" by auto2
lemma INF_empty: "(INF x∈{}. f x) = ⊤" by auto2
lemma SUP_empty: "(SUP x∈{}. f x) = ⊥" by auto2
lemma INF_insert: "(INF x∈insert a A. f x) = f a ⊓ (INF x∈A. f x)" by auto2
lemma SUP_insert: "(SUP x∈insert a A. f x) = f a ⊔ (SUP x∈A. f x)" by auto2
lemma INF_union: "(INF i∈A ∪ B. M i) = (INF i∈A. M i) ⊓ (INF i∈B. M i)" by (simp add: Inf_union_distrib)
lemma SUP_union: "(SUP i∈A ∪ B. M i) = (SUP i∈A. M i) ⊔ (SUP i∈B. M i)" by (simp add: Sup_union_distrib)

end

lemma INF_image [simp]: "(INF x∈f ` A. g x) = (INF x∈A. g (f x))" @proof @have "g ` f ` A = (λx. g (f x)) ` A" @qed
lemma SUP_image [simp]: "(SUP x∈f ` A. g x) = (SUP x∈A. g (f x))" @proof @have "g ` f ` A = (λx. g (f x)) ` A" @qed

context complete_lattice
begin

lemma SUP_eqI: "(⋀i. i ∈ A ⟹ f i ≤ x) ⟹ (⋀y. (⋀i. i ∈ A ⟹ f i ≤ y) ⟹ x ≤ y) ⟹ (SUP i∈A. f i) = x"
@proof @have "∀i∈A. f i ≤ (SUP i∈A. f i)" @qed
lemma INF_eqI: "(⋀i. i ∈ A ⟹ x ≤ f i) ⟹ (⋀y. (⋀i. i ∈ A ⟹ y ≤ f i) ⟹ y ≤ x) ⟹ (INF i∈A. f i) = x"
@proof @have "∀i∈A. (INF i∈A. f i) ≤ f i" @qed
lemma SUP_eq: "(⋀i. i ∈ A ⟹ ∃j∈B. f i ≤ g j) ⟹ (⋀j. j ∈ B ⟹ ∃i∈A. g j ≤ f i) ⟹ (SUP i∈A. f i) = (SUP j∈B. g j)"
  by auto2
lemma INF_eq: "(⋀i. i ∈ A ⟹ ∃j∈B. g j ≤ f i) ⟹ (⋀j. j ∈ B ⟹ ∃i∈A. f i ≤ g j) ⟹ (INF i∈A. f i) = (INF j∈B. g j)"
  by auto2
lemma SUP_sup_distrib: "(SUP a∈A. f a) ⊔ (SUP a∈A. g a) = (SUP a∈A. f a ⊔ g a)" by auto2
lemma INF_inf_distrib: "(INF a∈A. f a) ⊓ (INF a∈A. g a) = (INF a∈A. f a ⊓ g a)" by auto2
lemma SUP_constant: "(SUP y∈A. c) = (if A = {} then ⊥ else c)" by auto2
lemma INF_constant: "(INF y∈A. c) = (if A = {} then ⊤ else c)" by auto2
lemma SUP_bot_conv [simp]: "(SUP x∈A. B x) = ⊥ ⟷ (∀x∈A. B x = ⊥)" by (simp add: Sup_bot_conv)
lemma INF_top_conv [simp]: "(INF x∈A. B x) = ⊤ ⟷ (∀x∈A. B x = ⊤)" by (simp add: Inf_top_conv)
lemma Inf_le_Sup: "A ≠ {} ⟹ Inf A ≤ Sup A" by auto2

end

lemma mono_Sup: "mono (f :: 'a::complete_lattice ⇒ 'b::complete_lattice) ⟹ (SUP x∈A. f x) ≤ f (Sup A)" by auto2
lemma mono_Inf: "mono (f :: 'a::complete_lattice ⇒ 'b::complete_lattice) ⟹ f (Inf A) ≤ (INF x∈A. f x)" by auto2

lemmas [simp] = Inf_empty Sup_empty Inf_insert Sup_insert

section ‹Fixed points›

context complete_lattice
begin

lemma lfp_const: "lfp (λx. t) = t" using lfp_greatest @proof @have "lfp (λx. t) ≤ t" @qed
lemma lfp_eqI: "mono F ⟹ F x = x ⟹ (⋀z. F z = z ⟹ x ≤ z) ⟹ lfp F = x" @proof @have "lfp F ≤ x" @qed
lemma def_lfp_unfold: "h ≡ lfp f ⟹ mono f ⟹ h = f h" by auto2
lemma def_gfp_unfold: "A ≡ gfp f ⟹ mono f ⟹ A = f A" by auto2

end

lemma weak_coinduct: "a ∈ X ⟹ X ⊆ f X ⟹ a ∈ gfp f" @proof @have "X ⊆ gfp f" @qed

section ‹Well-orders›

context wellorder
begin

lemma less_induct [case_names less]: "(⋀x. (⋀y. y < x ⟹ P y) ⟹ P x) ⟹ P a" by (induct a rule: wellorder_induct) auto
lemma LeastI: "P k ⟹ P (LEAST x. P x)" by auto2
lemma Least_le: "P k ⟹ (LEAST x. P x) ≤ k" by auto2
lemma LeastI_ex: "∃x. P x ⟹ P (Least P)" by auto2
lemma LeastI2: "P a ⟹ (⋀x. P x ⟹ Q x) ⟹ Q (Least P)" by auto2
lemma LeastI2_ex: "∃a. P a ⟹ (⋀x. P x ⟹ Q x) ⟹ Q (Least P)" by auto2
lemma LeastI2_wellorder: "P a ⟹ (⋀a. P a ⟹ ∀b. P b ⟶ a ≤ b ⟹ Q a) ⟹ Q (Least P)" by auto2
lemma not_less_Least: "k < (LEAST x. P x) ⟹ ¬ P k" by auto2
lemma exists_least_iff: "(∃n. P n) ⟷ (∃n. P n ∧ (∀m<n. ¬ P m))"
@proof @case "∃n. P n" @with @have "P (Least P)" @have "∀m<Least P. ¬ P m" @end @qed

end

context order
begin

lemma Least_equality: "P x ⟹ (⋀y. P y ⟹ x ≤ y) ⟹ Least P = x" by (simp add: Lattice_Instances.Least_def)
lemma LeastI2_order: "P x ⟹ (⋀y. P y ⟹ x ≤ y) ⟹ (⋀x. P x ⟹ ∀y. P y ⟶ x ≤ y ⟹ Q x) ⟹ Q (Least P)"
  using Least_equality @proof @have "Least P = x" @qed
lemma GreatestI2_order: "P x ⟹ (⋀y. P y ⟹ y ≤ x) ⟹ (⋀x. P x ⟹ ∀y. P y ⟶ y ≤ x ⟹ Q x) ⟹ Q (Greatest P)"
@proof @have "Greatest P = x" @qed

end

lemma Least_eq_0 [simp]: "P 0 ⟹ Least P = (0::nat)" by auto2
lemma Greatest_le_nat: "P k ⟹ ∀y. P y ⟶ y ≤ b ⟹ k ≤ (Greatest P :: nat)"
@proof @have "finite (Collect P)" @with @have "Collect P ⊆ {..b}" @end @qed
lemma GreatestI_nat: "P k ⟹ ∀y. P y ⟶ y ≤ (b::nat) ⟹ P (Greatest P)"
@proof @have "finite (Collect P)" @with @have "Collect P ⊆ {..b}" @end @qed
lemma GreatestI_ex_nat: "∃k. P k ⟹ ∀y. P y ⟶ y ≤ (b::nat) ⟹ P (Greatest P)" by (simp add: GreatestI_nat)

class no_top = order + assumes gt_ex: "∃y. x < y"
class no_bot = order + assumes lt_ex: "∃y. y < x"
instance nat :: no_top by auto2

lemma LeastI2_wellorder_ex: "∃x. P x ⟹ (⋀a::'a::wellorder. P a ⟹ ∀b. P b ⟶ a ≤ b ⟹ Q a) ⟹ Q (Least P)" by auto2
lemma Least_def: "Least P = (THE x. P x ∧ (∀y. P y ⟶ x ≤ y))" by (simp add: Lattice_Instances.Least_def)
lemmas GreatestI = GreatestI_nat
lemmas Greatest_le = Greatest_le_nat

section ‹Induction on numbers›

lemma full_nat_induct: "(⋀n. ∀m. Suc m ≤ n ⟶ P m ⟹ P n) ⟹ P n" @proof @strong_induct n @qed
lemma nat_induct2 [case_names 0 1 step]: "P 0 ⟹ P 1 ⟹ (⋀n::nat. P n ⟹ P (n + 2)) ⟹ P n"
@proof @strong_induct n @case "n = 0" @case "n = 1" @apply_induct_hyp "n - 2" @have "n = n - 2 + 2" @qed
lemma nat_induct_non_zero [consumes 1, case_names 1 Suc]: "0 < n ⟹ P 1 ⟹ (⋀n. 0 < n ⟹ P n ⟹ P (Suc n)) ⟹ P n"
@proof @have "∀k. 0 < k ⟶ P k" @with @induct k @end @qed
lemma nat_induct_at_least [consumes 1, case_names base Suc]: "m ≤ n ⟹ P m ⟹ (⋀n. m ≤ n ⟹ P n ⟹ P (Suc n)) ⟹ P n"
@proof @have "∀k. m ≤ k ⟶ P k" @with @induct k @end @qed
lemma diff_induct: "(⋀x. P x 0) ⟹ (⋀y. P 0 (Suc y)) ⟹ (⋀x y. P x y ⟹ P (Suc x) (Suc y)) ⟹ P m n"
@proof @induct n arbitrary m @with @subgoal "n = Suc k" @cases m @endgoal @end @qed
lemma strict_inc_induct [consumes 1, case_names base step]:
  "i < j ⟹ (⋀i. j = Suc i ⟹ P i) ⟹ (⋀i. i < j ⟹ P (Suc i) ⟹ P i) ⟹ P i"
@proof @obtain l where "j = Suc l" @have "∀k. i ≤ k ⟶ k < j ⟶ P k ⟶ P i" @with @induct k @end @have "P l" @qed
lemma zero_induct: "P k ⟹ (⋀n. P (Suc n) ⟹ P n) ⟹ P 0" @proof @have "∀j. P j ⟶ P 0" @with @induct j @end @qed
lemma measure_induct [case_names less]: "(⋀x. ∀y. f y < (f x :: nat) ⟶ P y ⟹ P x) ⟹ P a"
@proof @have (@rule) "∀n z. f z = n ⟶ P z" @with @strong_induct n arbitrary z @end @qed
lemma infinite_descent: "(⋀n. ¬ P n ⟹ ∃m<n. ¬ P m) ⟹ P (n::nat)" @proof @strong_induct n @qed
lemma infinite_descent0 [case_names 0 smaller]: "P 0 ⟹ (⋀n. 0 < n ⟹ ¬ P n ⟹ ∃m<n. ¬ P m) ⟹ P (n::nat)"
@proof @strong_induct n @qed
lemma ex_least_nat_le: "P n ⟹ ¬ P 0 ⟹ ∃k≤n. (∀i<k. ¬ P i) ∧ P (k::nat)" @proof @have "Least P ≤ n" @qed
lemma lift_Suc_mono_le: "(⋀n. f n ≤ (f (Suc n) :: 'a::order)) ⟹ n ≤ n' ⟹ f n ≤ f n'"
@proof @have "∀k. n ≤ k ⟶ f n ≤ f k" @with @induct k @end @qed
lemma lift_Suc_antimono_le: "(⋀n. f (Suc n) ≤ (f n :: 'a::order)) ⟹ n ≤ n' ⟹ f n' ≤ f n"
@proof @have "∀k. n ≤ k ⟶ f k ≤ f n" @with @induct k @end @qed
lemma lift_Suc_mono_less: "(⋀n. f n < (f (Suc n) :: 'a::order)) ⟹ n < n' ⟹ f n < f n'"
@proof @have "∀k. n < k ⟶ f n < f k" @with @induct k @end @qed
lemma mono_iff_le_Suc: "mono f ⟷ (∀n. f n ≤ f (Suc n))"
@proof @case "mono f" @contradiction @have "∀m k. m ≤ k ⟶ f m ≤ f k" @with @induct k @end @qed
lemma less_mono_imp_le_mono: "(⋀i j::nat. i < j ⟹ f i < f j) ⟹ i ≤ j ⟹ f i ≤ (f j :: nat)"
@proof @case "i = j" @have "f i < f j" @qed
lemma ex_least_nat_less: "P n ⟹ ¬ P 0 ⟹ ∃k<n. (∀i≤k. ¬ P i) ∧ P (Suc k)"
@proof @obtain k where "Least P = Suc k" @have "k < n" @have "∀i≤k. ¬ P i" @qed
lemma less_Suc_induct [consumes 1]:
  "i < j ⟹ (⋀i. P i (Suc i)) ⟹ (⋀i j k. i < j ⟹ j < k ⟹ P i j ⟹ P j k ⟹ P i k) ⟹ P i j"
@proof @have "∀n. i < n ⟶ P i n" @with @induct n @end @qed
lemma mono_Suc: "mono Suc" by auto2
lemma antimono_iff_le_Suc: "antimono f ⟷ (∀n. f (Suc n) ≤ f n)"
@proof @case "antimono f" @contradiction @have "∀m k. m ≤ k ⟶ f k ≤ f m" @with @induct k @end @qed
lemma strict_mono_imp_increasing: "strict_mono (f :: nat ⇒ nat) ⟹ n ≤ f n"
@proof @induct n @with @subgoal "n = Suc k" @have "f k < f (Suc k)" @endgoal @end @qed
lemma infinite_descent_measure: "(⋀x. ¬ P x ⟹ ∃y. V y < (V x :: nat) ∧ ¬ P y) ⟹ P x"
@proof @have (@rule) "∀n z. V z = n ⟶ P z" @with @strong_induct n arbitrary z @end @qed
lemma ex_has_least_nat: "P k ⟹ ∃x. P x ∧ (∀y. P y ⟶ m x ≤ (m y :: nat))"
@proof @obtain a where "a ∈ Collect P" "∀y∈Collect P. m a ≤ m y" @have "∀y. P y ⟶ m a ≤ m y" @qed

lemmas inc_induct [consumes 1, case_names base step] = inc_induct
lemmas dec_induct [consumes 1, case_names base step] = dec_induct
lemmas measure_induct_rule [case_names less] = measure_induct_rule

lemma bot_nat_0.extremum: "0 ≤ (a::nat)" by auto2

end
