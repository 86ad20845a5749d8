theory Countable
  imports Nat
begin

section ‹Countable types›

text ‹A type is in the class heap if its values can be numbered, and so stored in a memory of numbers.›

definition heap :: "('a ⇒ bool) ⇒ bool" where
  "heap t ⟷ (∃f :: 'a ⇒ nat. ∀x y. f y = f x ⟶ y = x)"

lemma heap_intro: "∀x y. (f :: 'a ⇒ nat) y = f x ⟶ y = x ⟹ heap TYPE('a)"
  by (simp add: heap_def)

definition to_nat :: "'a ⇒ nat" where "to_nat = (SOME f. ∀x y. f y = f x ⟶ y = x)"

lemma to_nat_inject: "to_nat (x :: 'a::heap) = to_nat y ⟹ x = y"
  by (simp add: heap_def to_nat_def)

definition from_nat :: "nat ⇒ 'a" where "from_nat n = (SOME x. to_nat x = n)"

lemma from_nat_to_nat [rewrite]: "from_nat (to_nat (x :: 'a::heap)) = x"
  by (simp add: from_nat_def to_nat_inject)

subsection ‹Digits and pairs›

text ‹With these, each datatype whose fields are countable is shown to be countable when it is defined.›

setup ‹fold add_rewrite_rule @{thms bit0_0 bit0_Suc bit1_def}›
setup ‹add_forward_prfstep_cond @{thm zero_or_Suc} [with_term "bit0 ?n"]›

lemma bit0_inject [forward]: "bit0 m = bit0 n ⟹ m = n"
@proof @induct m arbitrary n @qed

lemma bit1_inject [forward]: "bit1 m = bit1 n ⟹ m = n" by auto2

lemma bit0_not_bit1 [resolve]: "bit0 m ≠ bit1 n"
@proof @induct m arbitrary n @qed

setup ‹fold del_prfstep_thm @{thms bit0_0 bit0_Suc bit1_def}›

definition on_bits :: "(nat ⇒ 'a ⇒ bool) ⇒ (nat ⇒ 'a ⇒ bool) ⇒ nat ⇒ 'a ⇒ bool" where
  "on_bits P Q k x ⟷ (∃n. k = bit0 n ∧ P n x) ∨ (∃n. k = bit1 n ∧ Q n x)"

lemma on_bits_bit0: "on_bits P Q (bit0 n) x = P n x" by (simp add: on_bits_def)

lemma on_bits_bit1: "on_bits P Q (bit1 n) x = Q n x" by (simp add: on_bits_def)

text ‹The pair of m and n is n, with a one and then m zeros appended.›

definition pair_nat :: "nat ⇒ nat ⇒ nat" where "pair_nat m n = rec_nat (bit1 n) (λ_. bit0) m"

lemma pair_nat_simps [rewrite]: "pair_nat 0 n = bit1 n" "pair_nat (Suc m) n = bit0 (pair_nat m n)"
  by (simp add: pair_nat_def)
setup ‹add_forward_prfstep_cond @{thm zero_or_Suc} [with_term "pair_nat ?n ?m"]›

lemma pair_nat_inject: "pair_nat a b = pair_nat c d ⟹ a = c ∧ b = d"
@proof @induct a arbitrary c @qed

setup ‹fold del_prfstep_thm @{thms bit0_inject bit1_inject bit0_not_bit1 pair_nat_simps zero_or_Suc}›
hide_const on_bits pair_nat
hide_const (open) heap bit0 bit1

instance nat :: heap ..

end
