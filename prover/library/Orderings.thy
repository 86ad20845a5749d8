theory Orderings
  imports Fun
begin

section ‹Dictionaries›

text ‹A dictionary holds the two comparisons of a type. It is passed to every constant that compares,
  and the classes are predicates on it.›

typedef 'a dict = "λcompare::bool ⇒ 'a ⇒ 'a ⇒ bool. True" morphisms comparisons dict_of by auto2

definition Dict :: "('a ⇒ 'a ⇒ bool) ⇒ ('a ⇒ 'a ⇒ bool) ⇒ 'a dict" where
  "Dict le lt = dict_of (λstrict. if strict then lt else le)"

definition less_eq :: "'a dict ⇒ 'a ⇒ 'a ⇒ bool" where "less_eq d = comparisons d False"
definition less :: "'a dict ⇒ 'a ⇒ 'a ⇒ bool" where "less d = comparisons d True"

lemma less_eq_Dict: "less_eq (Dict le lt) = le" by (simp add: Dict_def less_eq_def dict_of_inverse)
lemma less_Dict: "less (Dict le lt) = lt" by (simp add: Dict_def less_def dict_of_inverse)

definition order :: "'a dict ⇒ bool" where
  "order d ⟷
    (∀x y. less d x y ⟷ less_eq d x y ∧ ¬ less_eq d y x) ∧
    (∀x. less_eq d x x) ∧
    (∀x y z. less_eq d x y ⟶ less_eq d y z ⟶ less_eq d x z) ∧
    (∀x y. less_eq d x y ⟶ less_eq d y x ⟶ x = y)"

definition linorder :: "'a dict ⇒ bool" where
  "linorder d ⟷ order d ∧ (∀x y. less_eq d x y ∨ less_eq d y x)"

setup ‹add_class_const @{term order}›
setup ‹add_class_const @{term linorder}›

lemma linorder_order [forward, backward]: "linorder d ⟹ order d" by (simp add: linorder_def)

implicit_dictionary less_eq less
notation less_eq (infix "≤" 50) and less (infix "<" 50)

section ‹The lemmas behind the proof step for orders›

setup ‹add_rewrite_rule @{thm order_def}›

lemma less_le_not_le: "(x::'a::order) < y ⟷ x ≤ y ∧ ¬ y ≤ x" by auto2
lemma order_refl: "(x::'a::order) ≤ x" by auto2
lemma order_trans: "(x::'a::order) ≤ y ⟹ y ≤ z ⟹ x ≤ z" by auto2
lemma antisym: "(x::'a::order) ≤ y ⟹ y ≤ x ⟹ x = y" by auto2
lemma eq_refl: "(x::'a::order) = y ⟹ x ≤ y" by auto2
lemma less_imp_le: "(x::'a::order) < y ⟹ x ≤ y" by auto2
lemma less_irrefl: "¬ (x::'a::order) < x" by auto2
lemma less_absurd: "(x::'a::order) < x ⟹ False" by auto2
lemma le_less_trans: "(x::'a::order) ≤ y ⟹ y < z ⟹ x < z" by auto2
lemma less_le_trans: "(x::'a::order) < y ⟹ y ≤ z ⟹ x < z" by auto2
lemma less_trans: "(x::'a::order) < y ⟹ y < z ⟹ x < z" by auto2
lemma le_neq_trans: "(x::'a::order) ≤ y ⟹ x ≠ y ⟹ x < y" by auto2
lemma le_not_less_eq: "(x::'a::order) ≤ y ⟹ ¬ x < y ⟹ x = y" by auto2
lemma less_imp_neq: "(x::'a::order) < y ⟹ x ≠ y" by auto2
lemma leD: "(y::'a::order) ≤ x ⟹ ¬ x < y" by auto2
lemma less_imp_not_le: "(y::'a::order) < x ⟹ ¬ x ≤ y" by auto2

lemma linear: "(x::'a::linorder) ≤ y ∨ y ≤ x" by (simp add: linorder_def)
lemma leI: "¬ (x::'a::linorder) < y ⟹ y ≤ x" by (simp add: linorder_def)
lemma not_le_imp_less: "¬ (y::'a::linorder) ≤ x ⟹ x < y" by (simp add: linorder_def)

setup ‹del_prfstep_thm @{thm order_def}›
setup ‹add_builtin_prfstep "orders"›

section ‹Consequences›

lemma order_antisym: "(x::'a::order) ≤ y ⟹ y ≤ x ⟹ x = y" by auto2
lemma eq_iff: "(x::'a::order) = y ⟷ x ≤ y ∧ y ≤ x" by auto2
lemma less_le: "(x::'a::order) < y ⟷ x ≤ y ∧ x ≠ y" by auto2
lemma le_less: "(x::'a::order) ≤ y ⟷ x < y ∨ x = y" by auto2
lemma less_asym: "(x::'a::order) < y ⟹ ¬ y < x" by auto2
lemma not_le: "¬ (x::'a::linorder) ≤ y ⟷ y < x" by auto2
lemma not_less: "¬ (x::'a::linorder) < y ⟷ y ≤ x" by auto2
lemma less_linear: "(x::'a::linorder) < y ∨ x = y ∨ y < x" by auto2
lemma le_less_linear: "(x::'a::linorder) ≤ y ∨ y < x" by auto2
lemma neq_iff: "(x::'a::linorder) ≠ y ⟷ x < y ∨ y < x" by auto2

section ‹Minimum and maximum›

definition min :: "'a::ord ⇒ 'a ⇒ 'a" where [rewrite]: "min a b = (if a ≤ b then a else b)"
definition max :: "'a::ord ⇒ 'a ⇒ 'a" where [rewrite]: "max a b = (if a ≤ b then b else a)"

lemma min_le_both: "min a b ≤ (a::'a::linorder) ∧ min a b ≤ b" by auto2
lemma both_le_max: "(a::'a::linorder) ≤ max a b ∧ b ≤ max a b" by auto2
setup ‹add_forward_prfstep_cond @{thm min_le_both} [with_term "min ?a ?b", with_score 8]›
setup ‹add_forward_prfstep_cond @{thm both_le_max} [with_term "max ?a ?b", with_score 8]›

lemma min_absorb1: "(a::'a::ord) ≤ b ⟹ min a b = a" by auto2
lemma min_absorb2: "(b::'a::order) ≤ a ⟹ min a b = b" by auto2
lemma max_absorb1: "(b::'a::order) ≤ a ⟹ max a b = a" by auto2
lemma max_absorb2: "(a::'a::ord) ≤ b ⟹ max a b = b" by auto2
lemma min_commute: "min (a::'a::linorder) b = min b a" by auto2
lemma max_commute: "max (a::'a::linorder) b = max b a" by auto2
lemma min_assoc: "min (min (a::'a::linorder) b) c = min a (min b c)" by auto2
lemma max_assoc: "max (max (a::'a::linorder) b) c = max a (max b c)" by auto2
lemma min_le_iff_disj: "min a b ≤ (c::'a::linorder) ⟷ a ≤ c ∨ b ≤ c" by auto2
lemma le_max_iff_disj: "(c::'a::linorder) ≤ max a b ⟷ c ≤ a ∨ c ≤ b" by auto2
lemma min_less_iff_conj: "(c::'a::linorder) < min a b ⟷ c < a ∧ c < b" by auto2
lemma max_less_iff_conj: "max a b < (c::'a::linorder) ⟷ a < c ∧ b < c" by auto2

end
