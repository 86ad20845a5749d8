theory Lifted_Types
  imports Main
begin

section ‹A subset›

typedef 'a dlist = "{xs :: 'a list. distinct xs}" morphisms items Dlist
  by (rule exI [of _ "[]"]) simp

setup_lifting type_definition_dlist

lift_definition nothing :: "'a dlist" is "[]" by simp

lift_definition add :: "'a ⇒ 'a dlist ⇒ 'a dlist" is "λx xs. if x ∈ set xs then xs else x # xs"
  by simp

lift_definition elements :: "'a dlist ⇒ 'a set" is set .

lemma elements_add: "elements (add x d) = insert x (elements d)"
  by (auto simp: elements.rep_eq add.rep_eq)

lemma add_twice: "add x (add x d) = add x d" by transfer simp

lemma only_nothing: "elements d = {} ⟹ d = nothing" by transfer simp

lemma some_member: "∃d. x ∈ elements (if c then add x d else add x nothing)"
  by transfer (rule exI [of _ "[]"], simp)

lemma items_distinct: "distinct (items d)"
proof (cases d)
  case (Dlist xs)
  then show ?thesis by (simp add: Dlist_inverse)
qed

lemma add_to_nothing: "add x (Dlist []) = Dlist [x]" by (simp add: add.abs_eq)

lemma range_items: "range items = {xs. distinct xs}"
  by (rule type_definition.Rep_range [OF type_definition_dlist])

section ‹A quotient›

definition same_parity :: "nat ⇒ nat ⇒ bool" where "same_parity a b ⟷ a mod 2 = b mod 2"

quotient_type parity = nat / same_parity
  by (rule equivpI) (auto simp: reflp_def symp_def transp_def same_parity_def)

lift_definition is_even :: "parity ⇒ bool" is "λn. n mod 2 = 0" by (simp add: same_parity_def)

lift_definition digits :: "parity ⇒ nat dlist ⇒ nat dlist" is "λn xs. remdups (n mod 2 # xs)"
  by (simp add: same_parity_def)

instantiation parity :: "{zero, plus}"
begin

lift_definition zero_parity :: parity is 0 .

lemma sums_agree: "same_parity a b ⟹ same_parity c d ⟹ same_parity (a + c) (b + d)"
  by (simp add: same_parity_def)

lift_definition plus_parity :: "parity ⇒ parity ⇒ parity" is "(+)" by (rule sums_agree)

instance ..

end

instance parity :: comm_monoid_add
proof
  fix a b c :: parity
  show "a + b + c = a + (b + c)" by transfer (simp add: same_parity_def add.assoc)
  show "a + b = b + a" by transfer (simp add: same_parity_def add.commute)
  show "0 + a = a" by transfer (simp add: same_parity_def)
qed

lemma double_even: "is_even (p + p)" by transfer simp

lemma one_and_one: "abs_parity 1 + abs_parity 1 = 0"
  by (simp add: plus_parity.abs_eq zero_parity.abs_eq parity.abs_eq_iff same_parity_def)

end
