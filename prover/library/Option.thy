theory Option
  imports Product_Type
begin

section ‹Optional values›

datatype 'a option = None | Some (the: 'a)

lemma not_None_eq: "x ≠ None ⟷ (∃y. x = Some y)" by auto2

lemma not_Some_eq: "(∀y. x ≠ Some y) ⟷ x = None" by auto2

definition map_option :: "('a ⇒ 'b) ⇒ 'a option ⇒ 'b option" where [rewrite]:
  "map_option f x = (case x of None ⇒ None | Some y ⇒ Some (f y))"

end
