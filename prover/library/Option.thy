theory Option
  imports Product_Type
begin

section ‹Optional values›

datatype 'a option = None | Some (the: 'a)

lemma not_None_eq: "x ≠ None ⟷ (∃y. x = Some y)" by auto2

lemma not_Some_eq: "(∀y. x ≠ Some y) ⟷ x = None" by auto2

definition map_option :: "('a ⇒ 'b) ⇒ 'a option ⇒ 'b option" where [rewrite]:
  "map_option f x = (case x of None ⇒ None | Some y ⇒ Some (f y))"

lemma map_option_eq_Some: "map_option f x = Some z ⟷ (∃y. x = Some y ∧ f y = z)" by auto2
lemma map_option_is_None: "map_option f x = None ⟷ x = None" by auto2

definition is_none :: "'a option ⇒ bool" where [rewrite]: "is_none x ⟷ x = None"

section ‹Sequencing›

primrec bind :: "'a option ⇒ ('a ⇒ 'b option) ⇒ 'b option" where
  bind_lzero: "bind None f = None"
| bind_lunit: "bind (Some x) f = f x"

lemma bind_case [rewrite]: "bind x f = (case x of None ⇒ None | Some y ⇒ f y)" by (cases x) (simp_all add: bind.simps)
lemma bind_runit: "bind x Some = x" by auto2
lemma bind_assoc: "bind (bind x f) g = bind x (λy. bind (f y) g)" by auto2
lemma bind_eq_Some_conv: "bind x f = Some z ⟷ (∃y. x = Some y ∧ f y = Some z)" by auto2
lemma bind_cong [fundef_cong]: "x = y ⟹ (⋀z. y = Some z ⟹ f z = g z) ⟹ bind x f = bind y g" by auto2

lemma bind_split: "P (bind x f) ⟷ (x = None ⟶ P None) ∧ (∀y. x = Some y ⟶ P (f y))" by auto2
lemma bind_split_asm: "P (bind x f) ⟷ ¬ (x = None ∧ ¬ P None ∨ (∃y. x = Some y ∧ ¬ P (f y)))" by auto2

lemmas bind_splits = bind_split bind_split_asm

hide_const (open) bind is_none

section ‹Related options›

definition rel_option :: "('a ⇒ 'b ⇒ bool) ⇒ 'a option ⇒ 'b option ⇒ bool" where [rewrite]:
  "rel_option R x y ⟷ (case x of None ⇒ y = None | Some a ⇒ (case y of None ⇒ False | Some b ⇒ R a b))"

lemma rel_option_iff:
  "rel_option R x y ⟷ (case (x, y) of (None, None) ⇒ True | (Some a, Some b) ⇒ R a b | _ ⇒ False)" by auto2

lemma option.rel_cases [consumes 1, case_names None Some]:
  "rel_option R x y ⟹ (x = None ⟹ y = None ⟹ q) ⟹ (⋀a b. x = Some a ⟹ y = Some b ⟹ R a b ⟹ q) ⟹ q"
  by auto2

end
