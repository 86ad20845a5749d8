theory Connectives
  imports SepAuto
begin

section ‹Disjunction›

lemma ok_cases: "(p ↦⇩r 1 ∨⇩A p ↦⇩r 2) * A ⟹⇩A (∃⇩Ax. A * p ↦⇩r x * ↑(x ≤ (2::nat)))" by auto2
lemma ok_chosen_by_cells: "p ↦⇩r x * A ⟹⇩A (emp ∨⇩A q ↦⇩r x ∨⇩A p ↦⇩r x) * A" by auto2
lemma ok_chosen_by_facts: "p ↦⇩r x ⟹⇩A p ↦⇩r 0 ∨⇩A p ↦⇩r x * ↑(0 < x)" by auto2
lemma ok_two: "(A ∨⇩A B) * (C ∨⇩A D) ⟹⇩A (D ∨⇩A C) * (B ∨⇩A A)" by auto2
lemma ok_witness: "p ↦⇩r (3::nat) ⟹⇩A (∃⇩Ax. q ↦⇩r x ∨⇩A p ↦⇩r x * ↑(2 < (x::nat)))" by auto2
lemma ok_false_unit: "P ∨⇩A false = P" by auto2
lemma ok_idempotent: "P ∨⇩A P = P" by auto2
lemma no_choice: "A ∨⇩A B ⟹⇩A A" by auto2
lemma no_mixing: "(A ∨⇩A B) * (A ∨⇩A B) ⟹⇩A A * A ∨⇩A B * B" by auto2

lemma ok_precondition: "<p ↦⇩r 1 ∨⇩A p ↦⇩r 2> !p <λr. p ↦⇩r r * ↑(0 < (r::nat))>" by auto2
lemma ok_postcondition:
  "<p ↦⇩r x> (if b then p := 1 else p := 2) <λ_. p ↦⇩r 1 ∨⇩A p ↦⇩r (2::nat)>" by auto2
lemma no_precondition: "<p ↦⇩r 1 ∨⇩A emp> !p <λr. true>" by auto2
lemma ok_pure_cases:
  "<a ↦⇩a xs * (↑(length xs = 2) ∨⇩A ↑(length xs = 3))> Array.nth a 1 <λr. a ↦⇩a xs>" by auto2

definition fresh :: "bool ⇒ nat ref option Heap" where
  "fresh b = (if b then do { p ← ref 0; return (Some p) } else return None)"
lemma ok_fresh [hoare_triple]:
  "<emp> fresh b <λr. ↑(r = None) ∨⇩A (∃⇩Ap. ↑(r = Some p) * p ↦⇩r 0)>" by auto2
lemma ok_fresh_client:
  "<emp> do { s ← fresh b; case s of None ⇒ return 0 | Some p ⇒ !p } <λr. ↑(r = 0)>⇩t" by auto2

definition peek :: "nat ref ⇒ nat Heap" where "peek p = !p"
lemma ok_peek [hoare_triple]: "<p ↦⇩r 1 ∨⇩A p ↦⇩r 2> peek p <λr. p ↦⇩r r * ↑(r < 3)>" by auto2
lemma ok_peek_client:
  "0 < x ⟹ x < 3 ⟹ <p ↦⇩r x * q ↦⇩r y> do { peek p; !q } <λr. ↑(r = y)>⇩t" by auto2

section ‹Conjunction›

lemma ok_introduction: "p ↦⇩r x * q ↦⇩r y ⟹⇩A (p ↦⇩r x * true) ∧⇩A (q ↦⇩r y * true)" by auto2
lemma ok_under_star: "A * B * C ⟹⇩A C * ((A * true) ∧⇩A (B * true))" by auto2
lemma ok_elimination: "(A ∧⇩A B) * (C ∧⇩A D) ⟹⇩A B * C" by auto2
lemma ok_facts_of_both: "(A * ↑a) ∧⇩A (B * ↑b) ⟹⇩A A * ↑(a ∧ b)" by auto2
lemma ok_true_unit: "P ∧⇩A true = P" by auto2
lemma ok_absorption: "P ∧⇩A (P ∨⇩A Q) = P" by auto2
lemma ok_distribution: "P ∨⇩A Q ∧⇩A R = (P ∨⇩A Q) ∧⇩A (P ∨⇩A R)" by auto2
lemma ok_semi_distribution: "(P ∧⇩A Q) * R ⟹⇩A (P * R) ∧⇩A (Q * R)" by auto2
lemma ok_projection_as_fact: "(A ∧⇩A B ⟹⇩A C) ⟹ (C ∧⇩A B ⟹⇩A A) ⟹ (A ∧⇩A B) * D ⟹⇩A D * C" by auto2
lemma no_separation: "A ∧⇩A B ⟹⇩A A * B" by auto2
lemma no_conjunction: "A * B ⟹⇩A A ∧⇩A B" by auto2

lemma ok_alias:
  "<(p ↦⇩r x * true) ∧⇩A (q ↦⇩r y * true)> !q <λr. ↑(r = y)>⇩t" by auto2
lemma ok_both_after: "<p ↦⇩r x> p := 2 <λ_. p ↦⇩r 2 ∧⇩A (∃⇩Ay. p ↦⇩r y * ↑(1 < (y::nat)))>" by auto2

section ‹The wand›

lemma ok_modus_ponens: "(P -* Q) * R * P ⟹⇩A R * Q" by auto2
lemma ok_chain: "(Q -* R) * P * (P -* Q) ⟹⇩A R" by auto2
lemma ok_wand_introduction: "P ⟹⇩A Q -* P * Q" by auto2
lemma ok_composition: "(P -* Q) * (Q -* R) ⟹⇩A P -* R" by auto2
lemma ok_emp: "emp -* P = P" by auto2
lemma ok_hole: "p ↦⇩r x * q ↦⇩r y ⟹⇩A p ↦⇩r x * (p ↦⇩r z -* p ↦⇩r z * q ↦⇩r y)" by auto2
lemma ok_two_wands: "A * B ⟹⇩A (C -* C * B) * (D -* A * D)" by auto2
lemma ok_monotone: "(Q ⟹⇩A R) ⟹ (P -* Q ⟹⇩A P -* R)" by auto2
lemma ok_of_cases: "(P ∨⇩A Q) -* R ⟹⇩A (P -* R) ∧⇩A (Q -* R)" by auto2
lemma no_premise: "P -* Q ⟹⇩A Q" by auto2
lemma no_reuse: "P * (P -* Q) ⟹⇩A P * Q" by auto2

lemma ok_backwards: "<p ↦⇩r x * (p ↦⇩r y -* Q)> p := y <λ_. Q>" by auto2
lemma no_backwards: "<p ↦⇩r x * (p ↦⇩r y -* Q)> p := z <λ_. Q>" by auto2
lemma ok_borrowed: "<A * (A -* p ↦⇩r x)> !p <λr. p ↦⇩r x * ↑(r = x)>" by auto2

datatype node = Node (item: nat) (link: "node ref option")

fun chain :: "nat list ⇒ node ref option ⇒ assn" where
  "chain [] p = ↑(p = None)"
| "chain (x # xs) None = false"
| "chain (x # xs) (Some p) = (∃⇩Aq. p ↦⇩r Node x q * chain xs q)"
declare chain.simps [rewrite_ent]

lemma ok_tail:
  "chain (x # xs) (Some p) ⟹⇩A (∃⇩Aq. chain xs q * (chain ys q -* chain (x # ys) (Some p)))" by auto2

lemma ok_models: "h ⊨ P ∧⇩A Q ⟹ h ⊨ Q ∨⇩A R" by auto2

end
