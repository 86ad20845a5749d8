theory Entailments
  imports SepAuto
begin

lemma ok_commute: "A * B * C ⟹⇩A C * (emp * A) * B" by auto2
lemma no_dropping: "A * B ⟹⇩A A" by auto2
lemma no_copying: "A ⟹⇩A A * A" by auto2
lemma ok_garbage: "A * B * true ⟹⇩A true * A" by auto2
lemma no_garbage_back: "true ⟹⇩A emp" by auto2
lemma ok_false: "A * false ⟹⇩A B" by auto2
lemma ok_pure: "A * ↑(x < y) * ↑(y < z) ⟹⇩A ↑(x + 1 < z) * A" by auto2
lemma no_pure: "A * ↑(x < y) ⟹⇩A ↑(x + 1 < y) * A" by auto2
lemma ok_equal_addresses: "p ↦⇩r x * ↑(p = q) ⟹⇩A q ↦⇩r x" by auto2
lemma ok_data_proved_equal: "p ↦⇩r (x + y + x) ⟹⇩A p ↦⇩r (2 * x + y)" by auto2
lemma ok_address_proved_equal:
  "i + 1 = j + 1 ⟹ (ps ! (2 * i)) ↦⇩r x ⟹⇩A (ps ! (j + i)) ↦⇩r x" by auto2

lemma ok_witness_from_cell: "p ↦⇩r q * q ↦⇩r 3 ⟹⇩A (∃⇩Ar n. r ↦⇩r n * p ↦⇩r r * ↑(n > 2))" by auto2
lemma ok_witness_from_equation: "p ↦⇩r 6 ⟹⇩A (∃⇩An. p ↦⇩r (2 * n) * ↑(n = 3))" by auto2
lemma ok_witness_by_search: "x ∈ A ⟹ emp ⟹⇩A (∃⇩Ay. ↑(y ∈ A))" by auto2
lemma ok_witness_by_backtracking:
  "p ↦⇩r (1::nat) * q ↦⇩r (2::nat) ⟹⇩A (∃⇩Ar n. r ↦⇩r (n::nat) * p ↦⇩r 1)" by auto2
lemma no_witness: "emp ⟹⇩A (∃⇩An. ↑(n < (0::nat)))" by auto2

lemma ok_duplicate: "p ↦⇩r x * A * p ↦⇩r y ⟹⇩A false" by auto2
lemma ok_apart: "a ↦⇩a xs * b ↦⇩a ys ⟹⇩A a ↦⇩a xs * b ↦⇩a ys * ↑(a ≠ b)" by auto2
lemma no_duplicate: "p ↦⇩r x * q ↦⇩r y ⟹⇩A false" by auto2

lemma ok_equality: "(∃⇩Ax. A * p ↦⇩r x * ↑(x = y)) = p ↦⇩r y * A" by auto2
lemma ok_true_true: "true * true = true" by auto2
lemma no_equality: "A * true = A" by auto2

lemma ok_conditional: "(if b then A else B) * ↑b ⟹⇩A (if ¬ b then C else A)" by auto2
lemma ok_case: "(case p of None ⇒ emp | Some q ⇒ q ↦⇩r x) ⟹⇩A true * ↑(p = p)" by auto2
lemma ok_assumed: "(A ⟹⇩A B) ⟹ (B * C ⟹⇩A D) ⟹ (C * A ⟹⇩A D)" by auto2
lemma ok_assumed_equation: "A = B * C ⟹ (C * D * B ⟹⇩A D * A)" by auto2

lemma ok_models: "h ⊨ p ↦⇩r x * ↑(x > 0) ⟹ h ⊨ (∃⇩Ay. p ↦⇩r Suc y) ∨ x > 0" by auto2
lemma ok_models_entails: "h ⊨ A * B ⟹ h ⊨ B * true" by auto2
lemma no_models: "h ⊨ A * B ⟹ h ⊨ B" by auto2

section ‹List segments›

datatype 'a node = Node (val: 'a) (nxt: "'a node ref option")

fun segment :: "'a::heap list ⇒ 'a node ref option ⇒ 'a node ref option ⇒ assn" where
  "segment [] p q = ↑(p = q)"
| "segment (x # xs) p q = (∃⇩Ar n. ↑(p = Some r) * r ↦⇩r Node x n * segment xs n q)"
setup ‹fold add_rewrite_ent_rule @{thms segment.simps}›

lemma ok_join: "segment xs p q * segment ys q r ⟹⇩A segment (xs @ ys) p r"
@proof @induct xs arbitrary p @qed

lemma ok_cut: "segment (xs @ ys) p r ⟹⇩A (∃⇩Aq. segment xs p q * segment ys q r)"
@proof @induct xs arbitrary p @qed

lemma ok_fold_three:
  "c ↦⇩r Node z None * a ↦⇩r Node x (Some b) * b ↦⇩r Node y (Some c) ⟹⇩A
   segment [x, y, z] (Some a) None" by auto2

lemma no_fold_out_of_order:
  "a ↦⇩r Node x (Some b) * b ↦⇩r Node y None ⟹⇩A segment [y, x] (Some a) None" by auto2

lemma ok_empty: "segment xs None q ⟹⇩A ↑(xs = [] ∧ q = None)" by auto2

end
