theory Fun_Thms
  imports Functions Set_Thms
begin

text ‹Composition, updates, injections, bijections and inverses, for proofs in Isabelle's style. None of this is a
  rule of the search.›

section ‹Identity and composition›

lemma id_def: "id = (λx. x)" by auto2
lemma comp_def: "f ∘ g = (λx. f (g x))" by auto2
lemmas o_def = comp_def
lemmas id_o = id_comp
lemmas o_id = comp_id
lemma eq_id_iff: "(∀x. f x = x) ⟷ f = id" by auto2
lemma o_assoc: "f ∘ (g ∘ h) = f ∘ g ∘ h" by auto2
lemma comp_eq_dest: "a ∘ b = c ∘ d ⟹ a (b v) = c (d v)"
@proof @have "(a ∘ b) v = a (b v)" @have "(c ∘ d) v = c (d v)" @qed
lemma comp_eq_dest_lhs: "a ∘ b = c ⟹ a (b v) = c v" @proof @have "(a ∘ b) v = c v" @qed
lemmas o_eq_dest = comp_eq_dest
lemmas o_eq_dest_lhs = comp_eq_dest_lhs
lemma map_fun_apply [simp]: "map_fun f g h x = g (h (f x))" by auto2

lemmas [simp] = id_apply comp_apply id_comp comp_id

definition fcomp :: "('a ⇒ 'b) ⇒ ('b ⇒ 'c) ⇒ 'a ⇒ 'c" (infixl "∘>" 60) where "f ∘> g = (λx. g (f x))"

lemma fcomp_apply [simp]: "(f ∘> g) x = g (f x)" by (simp add: fcomp_def)
lemma fcomp_assoc: "f ∘> g ∘> h = f ∘> (g ∘> h)" by (simp add: fcomp_apply)
lemma id_fcomp [simp]: "id ∘> g = g" by (simp add: fcomp_apply)
lemma fcomp_id [simp]: "f ∘> id = f" by (simp add: fcomp_apply)
lemma fcomp_comp: "fcomp f g = comp g f" by (simp add: fcomp_apply)

no_notation fcomp (infixl "∘>" 60)
lemma comp_eq_id_dest: "a ∘ b = id ∘ c ⟹ a (b v) = c v" @proof @have "(a ∘ b) v = c v" @qed

section ‹Updates›

lemma fun_upd_def: "f(a := b) = (λx. if x = a then b else f x)" by auto2
lemma fun_upd_apply [simp]: "(f(x := y)) z = (if z = x then y else f z)" by auto2
lemma fun_upd_twist: "a ≠ c ⟹ m(a := b, c := d) = m(c := d, a := b)" by auto2
lemma fun_upd_idem: "f x = y ⟹ f(x := y) = f" by auto2
lemma fun_upd_idem_iff: "f(x := y) = f ⟷ f x = y" by auto2
lemma fun_upd_eqD: "f(x := y) = g(x := z) ⟹ y = z" by auto2
lemma fun_upd_comp: "f ∘ g(x := y) = (f ∘ g)(x := f y)" by auto2
lemma fun_upd_image: "f(x := y) ` A = (if x ∈ A then insert y (f ` (A - {x})) else f ` A)" by auto2
lemma override_on_def: "override_on f g A = (λa. if a ∈ A then g a else f a)" by auto2
lemma override_on_emptyset [simp]: "override_on f g {} = f" by auto2
lemma override_on_apply_notin [simp]: "a ∉ A ⟹ override_on f g A a = f a" by auto2
lemma override_on_apply_in [simp]: "a ∈ A ⟹ override_on f g A a = g a" by auto2
lemma swap_apply [simp]: "Fun.swap a b f a = f b" "Fun.swap a b f b = f a" "c ≠ a ⟹ c ≠ b ⟹ Fun.swap a b f c = f c"
  by auto2+
lemma swap_self [simp]: "Fun.swap a a f = f" by auto2
lemma swap_commute: "Fun.swap a b f = Fun.swap b a f" by auto2
lemma swap_nilpotent [simp]: "Fun.swap a b (Fun.swap a b f) = f" by auto2
lemma override_on_insert: "override_on f g (insert x X) = (override_on f g X)(x := g x)" by auto2
lemma swap_image_eq [simp]: "a ∈ A ⟹ b ∈ A ⟹ Fun.swap a b f ` A = f ` A" by auto2

declare fun_upd_triv [iff]
declare fun_upd_upd [simp]

section ‹Injections›

text ‹In Isabelle ‹inj f› abbreviates ‹inj_on f UNIV›. Here it is a constant, so the names for injections on a set
  stand for both forms where that is safe.›

lemma inj_on_UNIV [simp]: "inj_on f UNIV ⟷ inj f" by auto2
lemma injI [intro?]: "(⋀x y. f x = f y ⟹ x = y) ⟹ inj f" by auto2
lemma inj_onI [intro?]: "(⋀x y. x ∈ A ⟹ y ∈ A ⟹ f x = f y ⟹ x = y) ⟹ inj_on f A" by auto2
lemma inj_onD: "inj_on f A ⟹ f x = f y ⟹ x ∈ A ⟹ y ∈ A ⟹ x = y" by auto2
lemma inj_def_on_UNIV: "inj f ⟷ (∀x∈UNIV. ∀y∈UNIV. f x = f y ⟶ x = y)" by auto2
lemma inj_on_UNIV_I: "(⋀x y. x ∈ UNIV ⟹ y ∈ UNIV ⟹ f x = f y ⟹ x = y) ⟹ inj f" by auto2
lemma inj_on_UNIV_D: "inj f ⟹ f x = f y ⟹ x ∈ UNIV ⟹ y ∈ UNIV ⟹ x = y" by auto2
lemma inj_on_contraD: "inj_on f A ⟹ x ≠ y ⟹ x ∈ A ⟹ y ∈ A ⟹ f x ≠ f y" by auto2
lemma inj_on_eq_iff: "inj_on f A ⟹ x ∈ A ⟹ y ∈ A ⟹ f x = f y ⟷ x = y" by auto2
lemma inj_on_subset: "inj_on f A ⟹ B ⊆ A ⟹ inj_on f B" by auto2
lemma subset_inj_on: "inj_on f B ⟹ A ⊆ B ⟹ inj_on f A" by auto2
lemma inj_on_inverseI: "(⋀x. x ∈ A ⟹ g (f x) = x) ⟹ inj_on f A" by auto2
lemma inj_on_id [simp]: "inj_on id A" by auto2
lemma inj_on_id2 [simp]: "inj_on (λx. x) A" by auto2
lemma inj_ident [simp]: "inj (λx. x)" by auto2
lemma inj_on_Suc [simp]: "inj_on Suc N" by auto2
lemma inj_on_empty [iff]: "inj_on f {}" by auto2
lemma inj_on_insert [iff]: "inj_on f (insert a A) ⟷ inj_on f A ∧ f a ∉ f ` (A - {a})" by auto2
lemma inj_on_Un: "inj_on f (A ∪ B) ⟷ inj_on f A ∧ inj_on f B ∧ f ` (A - B) ∩ f ` (B - A) = {}" by auto2
lemma inj_on_diff: "inj_on f A ⟹ inj_on f (A - B)" by auto2
lemma inj_on_Int: "inj_on f A ∨ inj_on f B ⟹ inj_on f (A ∩ B)" by auto2
lemmas inj_comp = inj_compose
lemma comp_inj_on: "inj_on f A ⟹ inj_on g (f ` A) ⟹ inj_on (g ∘ f) A" by auto2
lemma inj_on_imageI: "inj_on (g ∘ f) A ⟹ inj_on g (f ` A)" by auto2
lemma inj_on_imageI2: "inj_on (f' ∘ f) A ⟹ inj_on f A" by auto2
lemma inj_on_fun_updI: "inj_on f A ⟹ y ∉ f ` A ⟹ inj_on (f(x := y)) A" by auto2
lemma inj_singleton [simp]: "inj_on (λx. {x}) A" by auto2
lemma linorder_injI: "(⋀x y. x < (y::'a::linorder) ⟹ f x ≠ f y) ⟹ inj f"
@proof @have "∀x y. f x = f y ⟶ x = y" @with @case "x < y" @case "y < x" @end @qed
lemma strict_mono_imp_inj_on: "strict_mono (f :: 'a::linorder ⇒ 'b::order) ⟹ inj_on f A"
  using strict_mono_eq @proof @have "∀x y. f x = f y ⟶ x = y" @qed
lemma inj_image_mem_iff: "inj f ⟹ f a ∈ f ` A ⟷ a ∈ A" by auto2
lemma inj_image_eq_iff: "inj f ⟹ f ` A = f ` B ⟷ A = B" by auto2
lemma inj_image_subset_iff: "inj f ⟹ f ` A ⊆ f ` B ⟷ A ⊆ B" by auto2
lemma inj_on_image_mem_iff: "inj_on f B ⟹ a ∈ B ⟹ A ⊆ B ⟹ f a ∈ f ` A ⟷ a ∈ A" by auto2
lemma inj_on_image_eq_iff: "inj_on f C ⟹ A ⊆ C ⟹ B ⊆ C ⟹ f ` A = f ` B ⟷ A = B" by auto2
lemma inj_on_image_set_diff: "inj_on f C ⟹ A - B ⊆ C ⟹ B ⊆ C ⟹ f ` (A - B) = f ` A - f ` B" by auto2
lemma inj_on_image_Int: "inj_on f C ⟹ A ⊆ C ⟹ B ⊆ C ⟹ f ` (A ∩ B) = f ` A ∩ f ` B" by auto2
lemma image_Int: "inj f ⟹ f ` (A ∩ B) = f ` A ∩ f ` B" by auto2
lemma image_set_diff: "inj f ⟹ f ` (A - B) = f ` A - f ` B" by auto2
lemma inj_vimage_image_eq: "inj f ⟹ f -` f ` A = A" by auto2
lemma range_ex1_eq: "inj f ⟹ b ∈ range f ⟷ (∃!x. b = f x)" by auto2
lemma inj_on_of_inj [simp]: "inj f ⟹ inj_on f A" by auto2

lemmas [simp] = inj_id inj_Suc
lemmas inj_on_def = inj_on_def inj_def_on_UNIV
lemmas inj_onI = inj_onI inj_on_UNIV_I
lemma inj_on_UNIV_eq: "inj_on f UNIV ⟹ f x = f y ⟷ x = y" by auto2
lemmas inj_eq = inj_eq inj_on_UNIV_eq
lemma inj_on_strict_subset: "inj_on f B ⟹ A ⊂ B ⟹ f ` A ⊂ f ` B" by auto2
lemma comp_inj_on_iff: "inj_on f A ⟹ inj_on f' (f ` A) ⟷ inj_on (f' ∘ f) A" by auto2
lemma vimage_subsetD: "surj f ⟹ f -` B ⊆ A ⟹ B ⊆ f ` A" by auto2
lemma vimage_subsetI: "inj f ⟹ B ⊆ f ` A ⟹ f -` B ⊆ A" by auto2
lemma linorder_inj_onI: "(⋀x y::'a::linorder. x < y ⟹ x ∈ A ⟹ y ∈ A ⟹ f x ≠ f y) ⟹ inj_on f A"
@proof @have "∀x∈A. ∀y∈A. f x = f y ⟶ x = y" @with @case "x < y" @case "y < x" @end @qed

section ‹Surjections and bijections›

lemma surj_iff_range: "surj f ⟷ range f = UNIV"
@proof @case "range f = UNIV" @with @have "∀y. ∃x. y = f x" @with @have "y ∈ range f" @end @end @qed
lemma surjI: "(⋀x. g (f x) = x) ⟹ surj g" @proof @have "∀y. ∃x. y = g x" @with @have "y = g (f y)" @end @qed
lemma surjD: "surj f ⟹ ∃x. y = f x" by auto2
lemma surjE: "surj f ⟹ (⋀x. y = f x ⟹ C) ⟹ C" by auto2
lemma surj_range [simp]: "surj f ⟹ range f = UNIV" by auto2
lemma surj_id [simp]: "surj id" by auto2
lemma comp_surj: "surj f ⟹ surj g ⟹ surj (g ∘ f)" by auto2
lemma surj_image_vimage_eq: "surj f ⟹ f ` f -` A = A" by auto2
lemma bijI: "inj f ⟹ surj f ⟹ bij f" by auto2
lemma bij_on_UNIV_I: "inj_on f UNIV ⟹ surj f ⟹ bij f" by auto2
lemmas bijI = bijI bij_on_UNIV_I
lemma bij_is_inj: "bij f ⟹ inj f" by auto2
lemma bij_is_surj: "bij f ⟹ surj f" by auto2
lemma bij_iff: "bij f ⟷ (∀x. ∃!y. f y = x)" by auto2
lemma bij_id [simp]: "bij id" by auto2
lemma bij_comp: "bij f ⟹ bij g ⟹ bij (g ∘ f)" by auto2
lemma bij_betw_UNIV [simp]: "bij_betw f UNIV UNIV ⟷ bij f" by (simp add: surj_iff_range)
lemma bij_betw_id [intro, simp]: "bij_betw id A A" by auto2
lemma bij_betwE: "bij_betw f A B ⟹ ∀a∈A. f a ∈ B" by auto2
lemma bij_betw_imageI: "inj_on f A ⟹ f ` A = B ⟹ bij_betw f A B" by auto2
lemma inj_on_imp_bij_betw: "inj_on f A ⟹ bij_betw f A (f ` A)" by auto2
lemma bij_betw_subset: "bij_betw f A A' ⟹ B ⊆ A ⟹ f ` B = B' ⟹ bij_betw f B B'" by auto2
lemma bij_betw_byWitness: "∀a∈A. f' (f a) = a ⟹ ∀a'∈A'. f (f' a') = a' ⟹ f ` A ⊆ A' ⟹ f' ` A' ⊆ A ⟹ bij_betw f A A'"
  by auto2
lemma bij_betwI':
  "(⋀x y. x ∈ X ⟹ y ∈ X ⟹ f x = f y ⟷ x = y) ⟹ (⋀x. x ∈ X ⟹ f x ∈ Y) ⟹ (⋀y. y ∈ Y ⟹ ∃x∈X. y = f x) ⟹ bij_betw f X Y"
  by auto2
lemma bij_betw_combine: "bij_betw f A B ⟹ bij_betw f C D ⟹ B ∩ D = {} ⟹ bij_betw f (A ∪ C) (B ∪ D)" by auto2
lemma bij_betw_empty1: "bij_betw f {} A ⟹ A = {}" by auto2
lemma bij_pointE: "bij f ⟹ (⋀x. y = f x ⟹ (⋀x'. y = f x' ⟹ x' = x) ⟹ thesis) ⟹ thesis"
@proof @obtain z where "y = f z" @have "∀x'. y = f x' ⟶ x' = z" @qed
lemma bij_image_Compl_eq: "bij f ⟹ f ` (- A) = - (f ` A)" by auto2
lemma bij_betw_imp_surj: "bij_betw f A UNIV ⟹ surj f"
@proof @have "∀y. ∃x. y = f x" @with @have "y ∈ f ` A" @end @qed
lemma bij_betw_apply: "bij_betw f A B ⟹ a ∈ A ⟹ f a ∈ B" by auto2
lemma bij_betw_id_iff: "bij_betw id A B ⟷ A = B" by auto2
lemma bij_betwI:
  "(⋀x. x ∈ A ⟹ f x ∈ B) ⟹ (⋀y. y ∈ B ⟹ g y ∈ A) ⟹ (⋀x. x ∈ A ⟹ g (f x) = x) ⟹ (⋀y. y ∈ B ⟹ f (g y) = y) ⟹
   bij_betw f A B"
  by auto2
lemma o_bij: "g ∘ f = id ⟹ f ∘ g = id ⟹ bij f"
@proof
  @have "∀x. g (f x) = x" @with @have "(g ∘ f) x = x" @end
  @have "∀y. ∃x. y = f x" @with @have "(f ∘ g) y = y" @end
@qed

lemma Cantors_paradox: "¬ (∃f. f ` A = Pow A)"
@proof
  @contradiction
  @obtain f where "f ` A = Pow A"
  @have "{x ∈ A. x ∉ f x} ∈ f ` A"
  @obtain a where "a ∈ A" "f a = {x ∈ A. x ∉ f x}"
  @case "a ∈ f a"
@qed

section ‹Inverses›

lemma inv_into_f_eq: "inj_on f A ⟹ x ∈ A ⟹ f x = y ⟹ inv_into A f y = x" by auto2
lemma inv_f_eq: "inj f ⟹ f x = y ⟹ inv f y = x" by auto2
lemma inv_identity [simp]: "inv (λa. a) = (λa. a)" by auto2
lemma inv_id [simp]: "inv id = id" by auto2
lemma inv_equality: "(⋀x. g (f x) = x) ⟹ (⋀y. f (g y) = y) ⟹ inv f = g"
@proof @have "∀y. inv f y = g y" @with @have "f (g y) = y" @have "g (f (inv f y)) = inv f y" @end @qed
lemma inv_unique_comp: "f ∘ g = id ⟹ g ∘ f = id ⟹ inv f = g"
  using inv_equality
@proof
  @have "∀x. g (f x) = x" @with @have "(g ∘ f) x = x" @end
  @have "∀y. f (g y) = y" @with @have "(f ∘ g) y = y" @end
@qed
lemma inv_o_cancel [simp]: "inj f ⟹ inv f ∘ f = id" by auto2
lemma o_inv_o_cancel [simp]: "inj f ⟹ g ∘ inv f ∘ f = g" by auto2
lemma inv_into_image_cancel [simp]: "inj_on f A ⟹ S ⊆ A ⟹ inv_into A f ` f ` S = S" by auto2
lemma image_inv_f_f: "inj f ⟹ inv f ` f ` A = A" by auto2
lemma image_f_inv_f: "surj f ⟹ f ` inv f ` A = A" by auto2
lemma inj_imp_surj_inv: "inj f ⟹ surj (inv f)" by auto2
lemma surj_imp_inj_inv: "surj f ⟹ inj (inv f)" by auto2
lemma bij_imp_bij_inv: "bij f ⟹ bij (inv f)" by auto2
lemma bij_inv_eq_iff: "bij p ⟹ x = inv p y ⟷ p x = y" by auto2
lemma inv_inv_eq: "bij f ⟹ inv (inv f) = f" by auto2
lemma inj_on_inv_into: "B ⊆ f ` A ⟹ inj_on (inv_into A f) B" by auto2
lemma bij_betw_inv_into: "bij_betw f A B ⟹ bij_betw (inv_into A f) B A" by auto2
lemma bij_betw_inv: "bij_betw f A B ⟹ ∃g. bij_betw g B A"
  using bij_betw_inv_into @proof @have "bij_betw (inv_into A f) B A" @qed
lemma bij_betw_inv_into_left: "bij_betw f A A' ⟹ a ∈ A ⟹ inv_into A f (f a) = a" by auto2
lemma bij_betw_inv_into_right: "bij_betw f A A' ⟹ a' ∈ A' ⟹ f (inv_into A f a') = a'" by auto2
lemma the_inv_f_f: "inj f ⟹ the_inv f (f x) = x" by auto2
lemma the_inv_into_f_eq: "inj_on f A ⟹ f x = y ⟹ x ∈ A ⟹ the_inv_into A f y = x" by auto2
lemma the_inv_into_into: "inj_on f A ⟹ x ∈ f ` A ⟹ A ⊆ B ⟹ the_inv_into A f x ∈ B" by auto2
lemma the_inv_into_onto [simp]: "inj_on f A ⟹ the_inv_into A f ` f ` A = A" by auto2
lemma inj_iff: "inj f ⟷ inv f ∘ f = id"
@proof
  @case "inj f"
  @contradiction
  @have "∀x y. f x = f y ⟶ x = y" @with @have "(inv f ∘ f) x = x" @have "(inv f ∘ f) y = y" @end
@qed

lemma surj_iff: "surj f ⟷ f ∘ inv f = id"
@proof @case "surj f" @contradiction @have "∀y. ∃x. y = f x" @with @have "(f ∘ inv f) y = y" @end @qed
lemma bij_vimage_eq_inv_image: "bij f ⟹ f -` A = inv f ` A" by auto2
lemma bij_betw_the_inv_into: "bij_betw f A B ⟹ bij_betw (the_inv_into A f) B A" by auto2
lemma image_inv_into_cancel: "f ` A = A' ⟹ B' ⊆ A' ⟹ f ` inv_into A f ` B' = B'" by auto2
lemma inj_imp_inv_eq: "inj f ⟹ ∀x. f (g x) = x ⟹ inv f = g"
@proof @have "∀y. inv f y = g y" @with @have "f (g y) = y" @end @qed
lemma surj_imp_inv_eq: "surj f ⟹ ∀x. g (f x) = x ⟹ inv f = g"
@proof @have "∀y. inv f y = g y" @with @have "g (f (inv f y)) = inv f y" @end @qed
lemma inv_into_injective: "inv_into A f x = inv_into A f y ⟹ x ∈ f ` A ⟹ y ∈ f ` A ⟹ x = y" by auto2
lemma o_inv_distrib: "bij f ⟹ bij g ⟹ inv (f ∘ g) = inv g ∘ inv f"
  using inv_equality
@proof
  @have "∀x. (inv g ∘ inv f) ((f ∘ g) x) = x"
  @have "∀y. (f ∘ g) ((inv g ∘ inv f) y) = y"
@qed

lemma inj_on_the_inv_into: "inj_on f A ⟹ inj_on (the_inv_into A f) (f ` A)" by auto2

lemmas [simp] = inv_into_f_f inv_f_f

section ‹Iteration›

lemma Suc_funpow [simp]: "Suc ^^ n = (+) n" by auto2
lemma id_funpow [simp]: "id ^^ n = id" by auto2
lemma funpow_mult: "(f ^^ m) ^^ n = (f :: 'a ⇒ 'a) ^^ (m * n)" by auto2
lemmas funpow_simps_right = funpow.simps(1) funpow_Suc_right
lemma funpow_mono: "mono f ⟹ (A::'a::order) ≤ B ⟹ (f ^^ n) A ≤ (f ^^ n) B" @proof @induct n @qed
lemma comp_funpow: "((∘) f ^^ n) g = (f :: 'a ⇒ 'a) ^^ n ∘ g" @proof @induct n @qed

lemmas [simp] = funpow.simps funpow_0

end
