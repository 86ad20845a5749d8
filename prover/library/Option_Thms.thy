theory Option_Thms
  imports Pair_Thms
begin

text ‹Laws of options under their usual names.›

section ‹None and Some›

lemmas [iff] = not_None_eq not_Some_eq
lemmas [simp] = option.sel option.collapse

lemma option.discI: "option = Some x2 ⟹ option ≠ None" by auto2

lemma option.exhaust_sel [case_names None Some]: "(option = None ⟹ P) ⟹ (option = Some (the option) ⟹ P) ⟹ P"
  by auto2

lemma option.expand:
  "option = None ⟷ option' = None ⟹ (option ≠ None ⟹ option' ≠ None ⟹ the option = the option') ⟹ option = option'"
  by auto2

lemma split_option_all: "(∀x. P x) ⟷ P None ∧ (∀x. P (Some x))" by auto2
lemma split_option_ex: "(∃x. P x) ⟷ P None ∨ (∃x. P (Some x))" by auto2
lemma inj_Some [simp]: "inj_on Some A" by auto2
lemma None_notin_image_Some [simp]: "None ∉ Some ` A" by auto2
lemma notin_range_Some: "x ∉ range Some ⟷ x = None" by auto2
lemma is_none_simps [simp]: "Option.is_none None" "¬ Option.is_none (Some x)" by auto2
lemma is_none_code: "Option.is_none None = True" "Option.is_none (Some x) = False" by auto2
lemma option.case_cong_weak: "option = option' ⟹ case_option f1 f2 option = case_option f1 f2 option'" by auto2

lemma finite_option_UNIV [simp]: "finite (UNIV :: 'a option set) ⟷ finite (UNIV :: 'a set)"
  using UNIV_option_conv
@proof
  @have "(UNIV :: 'a option set) = insert None (range Some)"
  @have "inj_on Some (UNIV :: 'a set)"
@qed

section ‹Case distinction›

text ‹Scripts refer to the variables of a case by the names that they have in these two rules.›

lemma old.option.exhaust [case_names None Some, cases type: option]: "(y = None ⟹ P) ⟹ (⋀a. y = Some a ⟹ P) ⟹ P"
@proof @cases y @qed

lemma old.option.induct [case_names None Some, induct type: option]:
  "P None ⟹ (⋀option. P (Some option)) ⟹ P option"
@proof @cases option @qed

lemma option.case_eq_if: "case_option f1 f2 option = (if option = None then f1 else f2 (the option))" by auto2

lemma option.case_distrib: "h (case_option f1 f2 option) = (case option of None ⇒ h f1 | Some x ⇒ h (f2 x))"
  by auto2

lemma option.case_cong:
  "option = option' ⟹ (option' = None ⟹ f1 = g1) ⟹ (⋀x2. option' = Some x2 ⟹ f2 x2 = g2 x2) ⟹
   case_option f1 f2 option = case_option g1 g2 option'"
  by auto2

lemma option.split_sel:
  "P (case_option f1 f2 option) ⟷ (option = None ⟶ P f1) ∧ (option = Some (the option) ⟶ P (f2 (the option)))"
  by auto2

lemma option.disc_eq_case:
  "option = None ⟷ (case option of None ⇒ True | Some _ ⇒ False)"
  "option ≠ None ⟷ (case option of None ⇒ False | Some _ ⇒ True)"
  by auto2

lemma option.the_def: "the option = (case option of None ⇒ the None | Some x2 ⇒ x2)" by auto2

lemma case_optionE [consumes 1, case_names None Some]:
  "(case x of None ⇒ P | Some y ⇒ Q y) ⟹ (x = None ⟹ P ⟹ thesis) ⟹ (⋀y. x = Some y ⟹ Q y ⟹ thesis) ⟹ thesis"
  by auto2

lemma option.split_sel_asm:
  "P (case_option f1 f2 option) ⟷ ¬ (option = None ∧ ¬ P f1 ∨ option = Some (the option) ∧ ¬ P (f2 (the option)))"
  by auto2

lemmas option.cases = option.case

section ‹Mapping›

lemmas [simp] = option.map size_option.simps

lemma map_option_case: "map_option f y = (case y of None ⇒ None | Some x ⇒ Some (f x))" by auto2
lemma map_option_is_None [iff]: "map_option f opt = None ⟷ opt = None" by auto2
lemma None_eq_map_option_iff [iff]: "None = map_option f x ⟷ x = None" by auto2
lemma map_option_eq_Some [iff]: "map_option f xo = Some y ⟷ (∃z. xo = Some z ∧ f z = y)" by auto2
lemma option.map_sel: "a ≠ None ⟹ the (map_option f a) = f (the a)" by auto2
lemma option.map_comp: "map_option g (map_option f v) = map_option (g ∘ f) v" by auto2
lemma option.map_id: "map_option id t = t" by auto2
lemma option.map_id0: "map_option id = id" by auto2
lemma option.map_ident: "map_option (λx. x) t = t" by auto2
lemma map_option.identity: "map_option (λx. x) = id" by auto2
lemma map_option_idI: "(⋀y. y ∈ set_option x ⟹ f y = y) ⟹ map_option f x = x" by auto2
lemma case_map_option [simp]: "case_option g h (map_option f x) = case_option g (h ∘ f) x" by auto2
lemma is_none_map_option [simp]: "Option.is_none (map_option f x) ⟷ Option.is_none x" by auto2

lemmas option.map_disc_iff = map_option_is_None
lemmas map_option.compositionality = option.map_comp
lemmas map_option.id = option.map_id0

lemma the_map_option: "¬ Option.is_none x ⟹ the (map_option f x) = f (the x)" by auto2
lemma option.map_cong0: "(⋀z. z ∈ set_option x ⟹ f z = g z) ⟹ map_option f x = map_option g x" by auto2
lemma map_option.comp: "map_option f ∘ map_option g = map_option (f ∘ g)" by auto2

section ‹The content›

lemmas [simp] = option.set

lemma elem_set [iff]: "x ∈ set_option xo ⟷ xo = Some x" by auto2
lemma set_empty_eq [simp]: "set_option xo = {} ⟷ xo = None" by auto2
lemma ospec [dest]: "∀x∈set_option A. P x ⟹ A = Some x ⟹ P x" by auto2
lemma option.set_map: "set_option (map_option f v) = f ` set_option v" by auto2
lemma option.set_sel: "a ≠ None ⟹ the a ∈ set_option a" by auto2
lemma option.set_intros: "x ∈ set_option (Some x)" by auto2
lemma finite_set_option [simp]: "finite (set_option x)" @proof @cases x @qed

definition these :: "'a option set ⇒ 'a set" where "these A = the ` {x ∈ A. x ≠ None}"

lemma in_these_eq [rewrite]: "x ∈ these A ⟷ Some x ∈ A" using these_def by auto2
lemma these_empty [simp]: "these {} = {}" by auto2
lemma these_insert_None [simp]: "these (insert None A) = these A" by auto2
lemma these_insert_Some [simp]: "these (insert (Some x) A) = insert x (these A)" by auto2
lemma these_image_Some_eq [simp]: "these (Some ` A) = A" by auto2

qualify_const Option these
hide_const (open) these

section ‹Sequencing›

lemmas [simp] = Option.bind.simps bind_runit bind_assoc

lemma bind_rzero [simp]: "Option.bind x (λx. None) = None" by auto2
lemma bind_eq_Some_conv: "Option.bind f g = Some x ⟷ (∃y. f = Some y ∧ g y = Some x)" by auto2
lemma bind_eq_None_conv: "Option.bind a f = None ⟷ a = None ∨ f (the a) = None" by auto2
lemma map_option_bind: "map_option f (Option.bind x g) = Option.bind x (map_option f ∘ g)" by auto2
lemma bind_map_option: "Option.bind (map_option f x) g = Option.bind x (g ∘ f)" by auto2
lemma map_conv_bind_option: "map_option f x = Option.bind x (Some ∘ f)" by auto2
lemma is_none_bind: "Option.is_none (Option.bind f g) ⟷ Option.is_none f ∨ Option.is_none (g (the f))" by auto2

lemma set_bind_option [simp]: "set_option (Option.bind x f) = ⋃((set_option ∘ f) ` set_option x)"
@proof @cases x @qed

lemma bind_option_cong: "x = y ⟹ (⋀z. z ∈ set_option y ⟹ f z = g z) ⟹ Option.bind x f = Option.bind y g" by auto2

section ‹Relations and predicates›

lemma rel_option_None1 [simp]: "rel_option P None x ⟷ x = None" by auto2
lemma rel_option_None2 [simp]: "rel_option P x None ⟷ x = None" by auto2
lemma option.rel_inject [simp]: "rel_option R None None" "rel_option R (Some x2) (Some y2) ⟷ R x2 y2" by auto2
lemma option.rel_distinct: "¬ rel_option R None (Some y2)" "¬ rel_option R (Some y2) None" by auto2
lemma option_rel_Some1: "rel_option A (Some x) y ⟷ (∃y'. y = Some y' ∧ A x y')" by auto2
lemma option_rel_Some2: "rel_option A x (Some y) ⟷ (∃x'. x = Some x' ∧ A x' y)" by auto2

lemma option.rel_sel: "rel_option R a b ⟷ (a = None ⟷ b = None) ∧ (a ≠ None ⟶ b ≠ None ⟶ R (the a) (the b))"
  by auto2

lemma option.rel_eq: "rel_option (=) = (=)" by auto2
lemma option.rel_refl: "(⋀x. Ra x x) ⟹ rel_option Ra x x" by auto2

abbreviation (input) rec_option where "rec_option ≡ case_option"

lemmas option.rec = option.case

lemmas option.simps = option.inject option.distinct option.case option.rec option.map option.rel_inject
  option.rel_distinct option.set

definition pred_option :: "('a ⇒ bool) ⇒ 'a option ⇒ bool" where [rewrite]:
  "pred_option P x ⟷ (∀y. x = Some y ⟶ P y)"

lemma option.pred_inject [simp]: "pred_option P None" "pred_option P (Some a) ⟷ P a" by auto2
lemma rel_option_reflI: "(⋀x. x ∈ set_option y ⟹ P x x) ⟹ rel_option P y y" by auto2
lemma option.rel_intros: "rel_option R None None" "R x2 y2 ⟹ rel_option R (Some x2) (Some y2)" by auto2

lemma option.rel_map:
  "rel_option Sb (map_option i x) y ⟷ rel_option (λx. Sb (i x)) x y"
  "rel_option Sa u (map_option g v) ⟷ rel_option (λx y. Sa x (g y)) u v"
  by auto2

section ‹Combining two options›

definition combine_options :: "('a ⇒ 'a ⇒ 'a) ⇒ 'a option ⇒ 'a option ⇒ 'a option" where [rewrite]:
  "combine_options f x y = (case x of None ⇒ y | Some a ⇒ (case y of None ⇒ Some a | Some b ⇒ Some (f a b)))"

lemma combine_options_simps [simp]:
  "combine_options f None y = y"
  "combine_options f x None = x"
  "combine_options f (Some a) (Some b) = Some (f a b)"
  by auto2

lemma combine_options_commute: "(⋀x y. f x y = f y x) ⟹ combine_options f x y = combine_options f y x" by auto2

lemma combine_options_assoc:
  "(⋀x y z. f (f x y) z = f x (f y z)) ⟹
   combine_options f (combine_options f x y) z = combine_options f x (combine_options f y z)"
  by auto2

end
