theory Order_Relation
  imports Tactic_Rules Relators
begin

text ‹Orders as sets of pairs: what lies under and above an element, and the orders on no or one element.›

definition under :: "'a rel ⇒ 'a ⇒ 'a set" where "under r a = {b. (b, a) ∈ r}"
definition underS :: "'a rel ⇒ 'a ⇒ 'a set" where "underS r a = {b. b ≠ a ∧ (b, a) ∈ r}"
definition above :: "'a rel ⇒ 'a ⇒ 'a set" where "above r a = {b. (a, b) ∈ r}"
definition aboveS :: "'a rel ⇒ 'a ⇒ 'a set" where "aboveS r a = {b. b ≠ a ∧ (a, b) ∈ r}"

lemma underS_subset_under: "underS r a ⊆ under r a" by (auto simp: under_def underS_def)
lemma under_Field: "under r a ⊆ Field r" by (auto simp: under_def intro: FieldI1)
lemma under_incr: "trans r ⟹ (a, b) ∈ r ⟹ under r a ⊆ under r b" by (auto simp: under_def dest: transD)

lemma trans_singleton [simp]: "trans {(a, a)}" by auto2
lemma antisym_singleton [simp]: "antisym {x}" by auto2
lemma refl_on_singleton [simp]: "refl_on {x} {(x, x)}" by auto2
lemma preorder_on_empty [simp]: "preorder_on {} {}" by (simp add: preorder_on_def trans_def)
lemma partial_order_on_empty [simp]: "partial_order_on {} {}" by (simp add: partial_order_on_def)
lemma linear_order_on_empty [simp]: "linear_order_on {} {}" by (simp add: linear_order_on_def)
lemma linear_order_on_singleton [simp]: "linear_order_on {x} {(x, x)}" by (simp add: order_on_defs total_on_def)
lemma preorder_on_converse [simp]: "preorder_on A (r¯) ⟷ preorder_on A r" by (simp add: preorder_on_def)
lemma partial_order_on_converse [simp]: "partial_order_on A (r¯) ⟷ partial_order_on A r"
  by (simp add: partial_order_on_def)
lemma linear_order_on_converse [simp]: "linear_order_on A (r¯) ⟷ linear_order_on A r"
  by (simp add: linear_order_on_def)

section ‹Orders on their own field›

abbreviation (input) "Refl r ≡ refl_on (Field r) r"
abbreviation (input) "Total r ≡ total_on (Field r) r"
abbreviation (input) "Preorder r ≡ preorder_on (Field r) r"
abbreviation (input) "Partial_order r ≡ partial_order_on (Field r) r"
abbreviation (input) "Linear_order r ≡ linear_order_on (Field r) r"
abbreviation (input) "Well_order r ≡ well_order_on (Field r) r"
abbreviation (input) "acyclicP r ≡ acyclic {(x, y). r x y}"

hide_const (unapplied) under above Refl Total

end
