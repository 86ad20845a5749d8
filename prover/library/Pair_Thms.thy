theory Pair_Thms
  imports Containers Lattice_Instances
begin

text ‹Laws of pairs and of products of sets, under their usual names.›

section ‹Components›

lemma fst_conv [simp]: "fst (x1, x2) = x1" by auto2
lemma snd_conv [simp]: "snd (x1, x2) = x2" by auto2
lemma surjective_pairing: "t = (fst t, snd t)" by auto2
lemma surj_pair [simp]: "∃x y. p = (x, y)" by auto2
lemma prod_eq_iff: "s = t ⟷ fst s = fst t ∧ snd s = snd t" by auto2
lemma Pair_inject: "(a, b) = (a', b') ⟹ (a = a' ⟹ b = b' ⟹ R) ⟹ R" by auto2
lemma fst_eqD: "fst (x, y) = a ⟹ x = a" by auto2
lemma snd_eqD: "snd (x, y) = a ⟹ y = a" by auto2
lemma eq_fst_iff: "a = fst p ⟷ (∃b. p = (a, b))" by auto2
lemma eq_snd_iff: "b = snd p ⟷ (∃a. p = (a, b))" by auto2
lemma fstI: "x = (y, z) ⟹ fst x = y" by auto2
lemma sndI: "x = (y, z) ⟹ snd x = z" by auto2
lemma split_pairs: "(A, B) = X ⟷ fst X = A ∧ snd X = B" by auto2
lemma split_paired_All [simp]: "(∀x. P x) ⟷ (∀a b. P (a, b))" by auto2
lemma split_paired_Ex [simp]: "(∃x. P x) ⟷ (∃a b. P (a, b))" by auto2

lemmas split_paired_all = split_paired_All
lemmas split_tupled_all = split_paired_All
lemmas [simp] = prod.collapse

lemma prod.expand: "fst p = fst q ∧ snd p = snd q ⟹ p = q" by auto2
lemma unit_abs_eta_conv [simp]: "(λu::unit. f ()) = f" by auto2

section ‹Tuples›

lemma prod.exhaust_sel: "(p = (fst p, snd p) ⟹ P) ⟹ P" by auto2
lemma old.prod.exhaust [case_names Pair, cases type: prod]: "(⋀a b. y = (a, b) ⟹ P) ⟹ P" by auto2
lemma prod_cases [case_names Pair, induct type: prod]: "(⋀a b. P (a, b)) ⟹ P p" by auto2
lemma prod_cases3 [case_names fields, cases type]: "(⋀a b c. y = (a, b, c) ⟹ thesis) ⟹ thesis" by auto2
lemma prod_cases4 [case_names fields, cases type]: "(⋀a b c d. y = (a, b, c, d) ⟹ thesis) ⟹ thesis" by auto2
lemma prod_cases5 [case_names fields, cases type]: "(⋀a b c d e. y = (a, b, c, d, e) ⟹ thesis) ⟹ thesis" by auto2

lemma prod_cases6 [case_names fields, cases type]: "(⋀a b c d e f. y = (a, b, c, d, e, f) ⟹ thesis) ⟹ thesis"
  by auto2

lemma prod_cases7 [case_names fields, cases type]: "(⋀a b c d e f g. y = (a, b, c, d, e, f, g) ⟹ thesis) ⟹ thesis"
  by auto2

lemma prod_induct3 [case_names fields, induct type]: "(⋀a b c. P (a, b, c)) ⟹ P x" by auto2
lemma prod_induct4 [case_names fields, induct type]: "(⋀a b c d. P (a, b, c, d)) ⟹ P x" by auto2
lemma prod_induct5 [case_names fields, induct type]: "(⋀a b c d e. P (a, b, c, d, e)) ⟹ P x" by auto2

lemmas old.prod.inject = prod.inject
lemmas old.prod.case = prod.case

lemma prod_induct6 [case_names fields, induct type]: "(⋀a b c d e f. P (a, b, c, d, e, f)) ⟹ P x" by auto2
lemma prod_induct7 [case_names fields, induct type]: "(⋀a b c d e f g. P (a, b, c, d, e, f, g)) ⟹ P x" by auto2

section ‹Functions of a pair›

lemma case_prod_conv [simp]: "(case (a, b) of (c, d) ⇒ f c d) = f a b" by auto2
lemma case_prod_unfold: "case_prod = (λc p. c (fst p) (snd p))" by auto2
lemma case_prod_beta': "(λ(x, y). f x y) = (λx. f (fst x) (snd x))" by auto2
lemma case_prod_Pair [simp]: "case_prod Pair = id" by auto2
lemma case_prod_eta [simp]: "(λ(x, y). f (x, y)) = f" by auto2
lemma cond_case_prod_eta: "(⋀x y. f x y = g (x, y)) ⟹ (λ(x, y). f x y) = g" by auto2
lemma case_prod_comp: "(case x of (a, b) ⇒ (f ∘ g) a b) = f (g (fst x)) (snd x)" by auto2
lemma case_prod_app: "case_prod f x y = case_prod (λl r. f l r y) x" by auto2
lemma split_comp_eq: "(λu. f (g (fst u)) (snd u)) = case_prod (λx. f (g x))" by auto2
lemma split_part [simp]: "(λ(a, b). P ∧ Q a b) = (λab. P ∧ case_prod Q ab)" by auto2
lemma fst_def: "fst p = (case p of (x1, x2) ⇒ x1)" by auto2
lemma snd_def: "snd p = (case p of (x1, x2) ⇒ x2)" by auto2
lemma prod.case_distrib: "h (case_prod f p) = (case p of (x1, x2) ⇒ h (f x1 x2))" by auto2
lemma The_split_eq [simp]: "(THE (x', y'). x = x' ∧ y = y') = (x, y)" by auto2
lemma Eps_case_prod_eq [simp]: "(SOME (x', y'). x = x' ∧ y = y') = (x, y)" by auto2

lemmas split = case_prod_conv
lemmas split_conv = case_prod_conv
lemmas split_def = case_prod_unfold
lemmas split_beta = case_prod_beta
lemmas split_beta' = case_prod_beta'
lemmas prod.case_eq_if = case_prod_beta

lemma prod.split_sel: "P (case_prod f p) ⟷ (p = (fst p, snd p) ⟶ P (f (fst p) (snd p)))" by auto2
lemma prod.case_cong: "p = q ⟹ (⋀x1 x2. q = (x1, x2) ⟹ f x1 x2 = g x1 x2) ⟹ case_prod f p = case_prod g q" by auto2
lemma split_cong: "(⋀x y. (x, y) = q ⟹ f x y = g x y) ⟹ p = q ⟹ case_prod f p = case_prod g q" by auto2
lemma split_eta_SetCompr2 [simp]: "(λu. ∃x y. u = (x, y) ∧ P x y) = case_prod P" by auto2

section ‹Predicates of a pair›

lemma mem_case_prodI2 [intro!]: "(⋀a b. p = (a, b) ⟹ z ∈ c a b) ⟹ z ∈ (case p of (a, b) ⇒ c a b)" by auto2
lemma mem_case_prodI [intro!]: "z ∈ c a b ⟹ z ∈ (case (a, b) of (d, e) ⇒ c d e)" by auto2
lemma mem_case_prodE [elim!]: "z ∈ case_prod c p ⟹ (⋀x y. p = (x, y) ⟹ z ∈ c x y ⟹ thesis) ⟹ thesis" by auto2
lemma case_prodI2' [intro!]: "(⋀a b. (a, b) = p ⟹ c a b x) ⟹ (case p of (a, b) ⇒ c a b) x" by auto2
lemma case_prodI2 [intro!]: "(⋀a b. p = (a, b) ⟹ c a b) ⟹ case p of (a, b) ⇒ c a b" by auto2
lemma case_prodI [intro!]: "f a b ⟹ case (a, b) of (c, d) ⇒ f c d" by auto2
lemma case_prodD: "(case (a, b) of (c, d) ⇒ f c d) ⟹ f a b" by auto2
lemma case_prodD': "(case (a, b) of (c, d) ⇒ R c d) c ⟹ R a b c" by auto2
lemma case_prodE [elim!]: "(case p of (a, b) ⇒ c a b) ⟹ (⋀x y. p = (x, y) ⟹ c x y ⟹ Q) ⟹ Q" by auto2
lemma case_prodE' [elim!]: "(case p of (a, b) ⇒ c a b) z ⟹ (⋀x y. p = (x, y) ⟹ c x y z ⟹ Q) ⟹ Q" by auto2
lemma case_prodE2: "Q (case z of (a, b) ⇒ P a b) ⟹ (⋀x y. z = (x, y) ⟹ Q (P x y) ⟹ R) ⟹ R" by auto2
lemma Collect_case_prodD: "x ∈ Collect (case_prod A) ⟹ A (fst x) (snd x)" by auto2
lemma pair_imageI [intro]: "(a, b) ∈ A ⟹ f a b ∈ (λ(a, b). f a b) ` A" by auto2

section ‹Currying›

lemma curry_conv [simp]: "curry f a b = f (a, b)" by auto2
lemma curry_def: "curry = (λc x y. c (x, y))" by auto2
lemma curryI [intro!]: "f (a, b) ⟹ curry f a b" by auto2
lemma curryD [dest!]: "curry f a b ⟹ f (a, b)" by auto2
lemma curry_case_prod [simp]: "curry (case_prod f) = f" by auto2
lemma case_prod_curry [simp]: "case_prod (curry f) = f" by auto2
lemma curryE: "curry f a b ⟹ (f (a, b) ⟹ Q) ⟹ Q" by auto2
lemma curry_K: "curry (λx. c) = (λx y. c)" by auto2

section ‹Mapping the components›

lemma map_prod_simp [simp]: "map_prod f g (a, b) = (f a, g b)" by auto2
lemma fst_map_prod [simp]: "fst (map_prod f g x) = f (fst x)" by auto2
lemma snd_map_prod [simp]: "snd (map_prod f g x) = g (snd x)" by auto2
lemma fst_comp_map_prod [simp]: "fst ∘ map_prod f g = f ∘ fst" by auto2
lemma snd_comp_map_prod [simp]: "snd ∘ map_prod f g = g ∘ snd" by auto2
lemma map_prod_ident [simp]: "map_prod (λx. x) (λy. y) = (λz. z)" by auto2
lemma map_prod_compose: "map_prod (f1 ∘ f2) (g1 ∘ g2) = map_prod f1 g1 ∘ map_prod f2 g2" by auto2
lemma map_prod.id: "map_prod id id = id" by auto2
lemma map_prod_imageI [intro]: "(a, b) ∈ R ⟹ (f a, g b) ∈ map_prod f g ` R" by auto2
lemma prod_fun_imageE [elim!]: "c ∈ map_prod f g ` R ⟹ (⋀x y. c = (f x, g y) ⟹ (x, y) ∈ R ⟹ P) ⟹ P" by auto2
lemma rel_prod_inject [simp]: "rel_prod R1 R2 (a, b) (c, d) ⟷ R1 a c ∧ R2 b d" by auto2

lemmas [simp] = apfst_conv apsnd_conv fsts.simps snds.simps size_prod.simps

lemma fst_apfst [simp]: "fst (apfst f x) = f (fst x)" by auto2
lemma snd_apfst [simp]: "snd (apfst f x) = snd x" by auto2
lemma fst_apsnd [simp]: "fst (apsnd f x) = fst x" by auto2
lemma snd_apsnd [simp]: "snd (apsnd f x) = f (snd x)" by auto2
lemma fst_comp_apfst [simp]: "fst ∘ apfst f = f ∘ fst" by auto2
lemma snd_comp_apfst [simp]: "snd ∘ apfst f = snd" by auto2
lemma fst_comp_apsnd [simp]: "fst ∘ apsnd f = fst" by auto2
lemma snd_comp_apsnd [simp]: "snd ∘ apsnd f = f ∘ snd" by auto2
lemma apfst_id [simp]: "apfst id = id" by auto2
lemma apsnd_id [simp]: "apsnd id = id" by auto2
lemma apfst_apsnd [simp]: "apfst f (apsnd g x) = (f (fst x), g (snd x))" by auto2
lemma apsnd_apfst [simp]: "apsnd f (apfst g x) = (g (fst x), f (snd x))" by auto2
lemma apfst_compose: "apfst f (apfst g x) = apfst (f ∘ g) x" by auto2
lemma apsnd_compose: "apsnd f (apsnd g x) = apsnd (f ∘ g) x" by auto2
lemma apfst_eq_conv [simp]: "apfst f x = apfst g x ⟷ f (fst x) = g (fst x)" by auto2
lemma apsnd_eq_conv [simp]: "apsnd f x = apsnd g x ⟷ f (snd x) = g (snd x)" by auto2
lemma apsnd_apfst_commute: "apsnd f (apfst g p) = apfst g (apsnd f p)" by auto2
lemma prod.map_comp: "map_prod g1 g2 (map_prod f1 f2 v) = map_prod (g1 ∘ f1) (g2 ∘ f2) v" by auto2
lemma prod.map_id: "map_prod id id t = t" by auto2
lemma rel_prod_conv: "rel_prod R1 R2 = (λ(a, b) (c, d). R1 a c ∧ R2 b d)" by auto2
lemma rel_prod_sel: "rel_prod R1 R2 p q ⟷ R1 (fst p) (fst q) ∧ R2 (snd p) (snd q)" by auto2

lemmas map_prod.compositionality = prod.map_comp

section ‹Exchanging the components›

definition swap :: "'a × 'b ⇒ 'b × 'a" where prod.swap_def [rewrite]: "swap p = (snd p, fst p)"

qualify_const prod swap
hide_const (open) swap

lemma swap_simp [simp]: "prod.swap (x, y) = (y, x)" by auto2
lemma fst_swap [simp]: "fst (prod.swap x) = snd x" by auto2
lemma snd_swap [simp]: "snd (prod.swap x) = fst x" by auto2
lemma swap_swap [simp]: "prod.swap (prod.swap p) = p" by auto2
lemma swap_comp_swap [simp]: "prod.swap ∘ prod.swap = id" by auto2
lemma case_swap [simp]: "(case prod.swap p of (y, x) ⇒ f x y) = (case p of (x, y) ⇒ f x y)" by auto2
lemma pair_in_swap_image [simp]: "(y, x) ∈ prod.swap ` A ⟷ (x, y) ∈ A" by auto2
lemma inj_swap [simp]: "inj_on prod.swap A" by auto2
lemma swap_inj_on: "inj_on (λ(i, j). (j, i)) A" by auto2

lemma surj_swap [simp]: "surj (prod.swap :: 'b × 'a ⇒ 'a × 'b)"
@proof @have "∀p :: 'a × 'b. p ∈ range prod.swap" @with @have "p = prod.swap (snd p, fst p)" @end @qed

lemma product_swap: "prod.swap ` (A × B) = B × A" by auto2
lemma swap_product: "(λ(i, j). (j, i)) ` (A × B) = B × A" by auto2

section ‹Products of sets›

text ‹‹A × B› is a constant of its own, so most laws of ‹Sigma› have a second form for it.›

lemmas [simp] = Sigma_const

lemma mem_Sigma_iff [iff]: "(a, b) ∈ Sigma A B ⟷ a ∈ A ∧ b ∈ B a" by auto2
lemma Pair_in_Times_iff [iff]: "(a, b) ∈ A × B ⟷ a ∈ A ∧ b ∈ B" by auto2
lemma mem_Times_iff: "x ∈ A × B ⟷ fst x ∈ A ∧ snd x ∈ B" by auto2
lemma SigmaI [intro!]: "a ∈ A ⟹ b ∈ B a ⟹ (a, b) ∈ Sigma A B" by auto2
lemma SigmaE [elim!]: "c ∈ Sigma A B ⟹ (⋀x y. x ∈ A ⟹ y ∈ B x ⟹ c = (x, y) ⟹ P) ⟹ P" by auto2
lemma TimesE [elim!]: "c ∈ A × B ⟹ (⋀x y. x ∈ A ⟹ y ∈ B ⟹ c = (x, y) ⟹ P) ⟹ P" by auto2
lemma SigmaE2: "(a, b) ∈ Sigma A B ⟹ (a ∈ A ⟹ b ∈ B a ⟹ P) ⟹ P" by auto2
lemma SigmaD1: "(a, b) ∈ Sigma A B ⟹ a ∈ A" by auto2
lemma SigmaD2: "(a, b) ∈ Sigma A B ⟹ b ∈ B a" by auto2
lemma Sigma_mono: "A ⊆ C ⟹ (⋀x. x ∈ A ⟹ B x ⊆ D x) ⟹ Sigma A B ⊆ Sigma C D" by auto2
lemma Sigma_cong: "A = B ⟹ (⋀x. x ∈ B ⟹ C x = D x) ⟹ Sigma A C = Sigma B D" by auto2
lemma Sigma_empty1 [simp]: "Sigma {} B = {}" by auto2
lemma Sigma_empty2 [simp]: "A × {} = {}" by auto2
lemma empty_Times [simp]: "{} × B = {}" by auto2
lemma Sigma_empty_iff: "Sigma I X = {} ⟷ (∀i∈I. X i = {})" by auto2

lemmas [simp] = Times_empty

lemma UNIV_Times_UNIV [simp]: "UNIV × UNIV = UNIV" by auto2
lemma Compl_Times_UNIV1 [simp]: "- (UNIV × A) = UNIV × (- A)" by auto2
lemma Compl_Times_UNIV2 [simp]: "- (A × UNIV) = (- A) × UNIV" by auto2
lemma Collect_case_prod [simp]: "{(a, b). P a ∧ Q b} = Collect P × Collect Q" by auto2

lemma insert_times_insert [simp]: "insert a A × insert b B = insert (a, b) (A × insert b B ∪ insert a A × B)"
  by auto2

lemma fst_image_times [simp]: "fst ` (A × B) = (if B = {} then {} else A)" by auto2
lemma snd_image_times [simp]: "snd ` (A × B) = (if A = {} then {} else B)" by auto2
lemma subset_fst_snd: "A ⊆ fst ` A × snd ` A" by auto2
lemma vimage_fst: "fst -` A = A × UNIV" by auto2
lemma vimage_snd: "snd -` A = UNIV × A" by auto2
lemma Sigma_Un_distrib1: "Sigma (I ∪ J) C = Sigma I C ∪ Sigma J C" by auto2
lemma Sigma_Int_distrib1: "Sigma (I ∩ J) C = Sigma I C ∩ Sigma J C" by auto2
lemma Times_Un_distrib1: "(A ∪ B) × C = A × C ∪ B × C" by auto2
lemma Times_Int_distrib1: "(A ∩ B) × C = A × C ∩ B × C" by auto2
lemma Times_Diff_distrib1: "(A - B) × C = A × C - B × C" by auto2
lemma Times_Int_Times: "A × B ∩ C × D = (A ∩ C) × (B ∩ D)" by auto2
lemma Times_subset_cancel2: "x ∈ C ⟹ A × C ⊆ B × C ⟷ A ⊆ B" by auto2
lemma Times_eq_cancel2: "x ∈ C ⟹ A × C = B × C ⟷ A = B" using Times_subset_cancel2 by auto2
lemma map_prod_inj_on: "inj_on f A ⟹ inj_on g B ⟹ inj_on (map_prod f g) (A × B)" by auto2
lemma split_paired_Ball_Sigma: "(∀z∈Sigma A B. P z) ⟷ (∀x∈A. ∀y∈B x. P (x, y))" by auto2
lemma split_paired_Bex_Sigma: "(∃z∈Sigma A B. P z) ⟷ (∃x∈A. ∃y∈B x. P (x, y))" by auto2
lemma Collect_case_prod_Sigma: "{(x, y). P x ∧ Q x y} = (SIGMA x:Collect P. Collect (Q x))" by auto2
lemma Sigma_Un_distrib2: "(SIGMA i:I. A i ∪ B i) = Sigma I A ∪ Sigma I B" by auto2
lemma Sigma_Int_distrib2: "(SIGMA i:I. A i ∩ B i) = Sigma I A ∩ Sigma I B" by auto2
lemma Sigma_Diff_distrib1: "Sigma (I - J) C = Sigma I C - Sigma J C" by auto2
lemma Sigma_Diff_distrib2: "(SIGMA i:I. A i - B i) = Sigma I A - Sigma I B" by auto2
lemma fst_image_Sigma: "fst ` Sigma A B = {x ∈ A. B x ≠ {}}" by auto2
lemma snd_image_Sigma: "snd ` Sigma A B = (⋃x∈A. B x)" by auto2

lemma Times_cancel: "A × B = C × D ⟹ a ∈ A ⟹ b ∈ B ⟹ A ⊆ C ∧ B ⊆ D"
@proof
  @have "∀x∈A. x ∈ C" @with
    @have "(x, b) ∈ A × B"
  @end
  @have "∀y∈B. y ∈ D" @with
    @have "(a, y) ∈ A × B"
  @end
@qed

lemma times_eq_iff: "A × B = C × D ⟷ A = C ∧ B = D ∨ (A = {} ∨ B = {}) ∧ (C = {} ∨ D = {})"
  using Times_cancel
@proof
  @case "A = {} ∨ B = {}" @with
    @have "A × B = {}"
    @case "C = {} ∨ D = {}" @with
      @have "C × D = {}"
    @end
    @obtain c d where "c ∈ C" "d ∈ D"
    @have "(c, d) ∈ C × D"
  @end
  @case "A × B ≠ C × D"
  @obtain a b where "a ∈ A" "b ∈ B"
  @have "A ⊆ C ∧ B ⊆ D"
  @have "a ∈ C ∧ b ∈ D"
  @have "C ⊆ A ∧ D ⊆ B"
  @have "A = C"
  @have "B = D"
@qed

lemma map_prod_surj_on: "f ` A = A' ⟹ g ` B = B' ⟹ map_prod f g ` (A × B) = A' × B'" by auto2

lemmas times_Int_times = Times_Int_Times
lemmas insert_Times_insert = insert_times_insert

end
