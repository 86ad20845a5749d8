theory Acyclic
  imports Main
begin

datatype 'a tree = Tip | Node "'a tree" 'a "'a tree"
datatype ordinal = Zero | Next ordinal | Limit "nat ⇒ ordinal"

lemma ok_cons: "xs ≠ x # xs" by auto2
lemma ok_cons_turned: "x # y # z # xs ≠ xs" by auto2
lemma ok_two_equations: "xs = a # ys ⟹ ys ≠ b # xs" by auto2
lemma ok_out_of_step: "a # xs ≠ a # b # c # xs" by auto2
lemma ok_left: "Node p v q ≠ p" by auto2
lemma ok_zigzag: "r = Node a x s ⟹ s = Node t y b ⟹ t = Node c z r ⟹ False" by auto2
lemma ok_by_congruence: "f a = x # f b ⟹ a ≠ b" by auto2
lemma ok_by_cases: "p = Node q v r ⟹ q = p ∨ r = p ⟹ False" by auto2
lemma ok_instance: "∀n. g n = n # g (h n) ⟹ h k ≠ k" by auto2
lemma ok_condition: "(if xs = x # xs then 1 else 0) = (0::nat)" by auto2
lemma ok_element: "xs # xss = ys # xss' ⟹ xs ≠ y # ys" by auto2
lemma ok_mixed: "w = Next (Next w) ⟹ False" by auto2
lemma ok_function_field: "Limit f ≠ f n" by auto2
lemma ok_selector: "xs ≠ [] ⟹ tl xs ≠ xs" by auto2

lemma no_other_list: "xs ≠ x # ys" by auto2
lemma no_shared_part: "Node p v p ≠ Node q v q" by auto2
lemma no_open_chain: "xs = a # ys ⟹ ys = b # zs ⟹ False" by auto2

end
