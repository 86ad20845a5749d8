theory Fun
  imports Logic
begin

text ‹Identity, composition, injections, surjections and updates of functions.›

definition id :: "'a ⇒ 'a" where id_apply [rewrite]: "id x = x"

definition comp :: "('b ⇒ 'c) ⇒ ('a ⇒ 'b) ⇒ 'a ⇒ 'c" (infixl "∘" 55) where
  comp_apply [rewrite]: "(f ∘ g) x = f (g x)"

lemmas o_def = comp_def
lemmas o_apply = comp_apply

lemma id_comp [rewrite]: "id ∘ f = f" by auto2
lemma comp_id [rewrite]: "f ∘ id = f" by auto2
lemma comp_assoc: "f ∘ g ∘ h = f ∘ (g ∘ h)" by auto2

definition inj :: "('a ⇒ 'b) ⇒ bool" where [rewrite]:
  "inj f ⟷ (∀x y. f x = f y ⟶ x = y)"

lemma injI: "∀x y. f x = f y ⟶ x = y ⟹ inj f" by auto2
lemma injD: "inj f ⟹ f x = f y ⟹ x = y" by auto2
lemma inj_eq: "inj f ⟹ f x = f y ⟷ x = y" by auto2
lemma inj_id: "inj id" by auto2
lemma inj_compose: "inj f ⟹ inj g ⟹ inj (f ∘ g)" by auto2

definition surj :: "('a ⇒ 'b) ⇒ bool" where [rewrite]: "surj f ⟷ (∀y. ∃x. y = f x)"

definition bij :: "('a ⇒ 'b) ⇒ bool" where [rewrite]: "bij f ⟷ inj f ∧ surj f"

definition fun_upd :: "('a ⇒ 'b) ⇒ 'a ⇒ 'b ⇒ 'a ⇒ 'b" where
  fun_upd_apply [rewrite]: "fun_upd f a b x = (if x = a then b else f x)"

lemma fun_upd_same: "(f(x := y)) x = y" by auto2
lemma fun_upd_other: "z ≠ x ⟹ (f(x := y)) z = f z" by auto2
lemma fun_upd_triv: "f(x := f x) = f" by auto2
lemma fun_upd_upd: "f(x := y, x := z) = f(x := z)" by auto2
lemma fun_upd_twist: "a ≠ c ⟹ f(a := b, c := d) = f(c := d, a := b)" by auto2

end
