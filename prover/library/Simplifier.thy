theory Simplifier
  imports Nat_Thms Set_Thms Int_Thms List_Append
begin

text ‹What the simplifier's code cites, and the default rules that go with its treatment of numerals and of
  bounded quantifiers.›

section ‹Premises and parameters›

lemma simp_if_fact: "if P then Q else R ⟹ (P ⟶ Q) ∧ (¬ P ⟶ R)" by auto2
lemma simp_under_premise: "P ⟶ Q = R ⟹ (P ⟶ Q) = (P ⟶ R)" by auto2
lemma simp_under_conjunct: "P ⟶ Q = R ⟹ (P ∧ Q) = (P ∧ R)" by auto2
lemma simp_true_premise: "(True ⟶ P) = P" by auto2
lemma simp_false_premise: "(False ⟶ P) = True" by auto2
lemma simp_true_conclusion: "(P ⟶ True) = True" by auto2
lemma simp_unused_parameter: "(∀x. P) = P" by auto2
lemma simp_split_premise: "(¬ P) = (¬ Q) ⟹ P ⟹ Q" by auto2

text ‹A condition ‹ASSUMPTION A› of a rule holds only if ‹A› is a premise as it stands.›

definition ASSUMPTION :: "bool ⇒ bool" where "ASSUMPTION A ⟷ A"

lemma ASSUMPTION_cong [cong]: "ASSUMPTION A = ASSUMPTION A" by auto2
lemma ASSUMPTION_I: "A ⟹ ASSUMPTION A" by (simp add: ASSUMPTION_def)
lemma ASSUMPTION_D: "ASSUMPTION A ⟹ A" by (simp add: ASSUMPTION_def)

text ‹A condition ‹NO_MATCH p t› holds only if ‹t› is no instance of the pattern ‹p›.›

definition NO_MATCH :: "'a ⇒ 'b ⇒ bool" where "NO_MATCH p t ⟷ True"

lemma NO_MATCH_cong [cong]: "NO_MATCH p t = NO_MATCH p t" by auto2
lemma simp_no_match: "NO_MATCH p t" by (simp add: NO_MATCH_def)

section ‹The ends of lists›

lemma simp_end_whole: "xs = [] @ xs" by auto2
lemma simp_end_cons: "xs = ys @ zs ⟹ x # xs = (x # ys) @ zs" by auto2
lemma simp_end_append: "xs = ys @ zs ⟹ ws @ xs = (ws @ ys) @ zs" by auto2
lemma simp_same_ends: "l = xs @ zs ⟹ r = ys @ zs ⟹ (l = r) = (xs = ys)" using append_same_eq by auto2
lemma simp_last_elements: "l = xs @ [x] ⟹ r = ys @ [y] ⟹ (l = r) = (xs = ys ∧ x = y)"
  using append1_eq_conv by auto2

section ‹Bounded quantifiers›

text ‹The simplifier has their congruences built in. It would take a union apart in any case.›

declare ball_cong [cong del] bex_cong [cong del]
lemmas [simp] = ball_Un bex_Un

section ‹Orders›

lemma simp_antisym_le: "(y::'a::order) ≤ x ⟹ (x ≤ y) = (x = y)" by auto2
lemma simp_antisym_not_less: "(x::'a::linorder) ≤ y ⟹ (¬ x < y) = (x = y)" by auto2

section ‹Numbers›

lemma simp_cancel_eq: "((c::nat) + a = c + b) = (a = b)" by auto2
lemma simp_cancel_le: "((c::nat) + a ≤ c + b) = (a ≤ b)" by auto2
lemma simp_cancel_less: "((c::nat) + a < c + b) = (a < b)" by auto2
lemma simp_cancel_minus: "(c::nat) + a - (c + b) = a - b" by auto2
lemma simp_cancel_int_eq: "((c::int) + a = c + b) = (a = b)" by auto2
lemma simp_cancel_int_le: "((c::int) + a ≤ c + b) = (a ≤ b)" by auto2
lemma simp_cancel_int_less: "((c::int) + a < c + b) = (a < b)" by auto2
lemma simp_dvd_nat: "((a::nat) dvd b) = (b mod a = 0)" by auto2
lemma simp_dvd_int: "((a::int) dvd b) = (b mod a = 0)" by auto2
lemma simp_even_nat: "even (a::nat) = (a mod 2 = 0)" by auto2

lemmas [simp] = One_nat_def add_2_eq_Suc add_2_eq_Suc'

text ‹There is no constant ‹numeral›, so this names the small numerals one by one.›

lemma numeral_eq_Suc:
  "2 = Suc (Suc 0)" "3 = Suc (Suc (Suc 0))" "4 = Suc (Suc (Suc (Suc 0)))" "5 = Suc (Suc (Suc (Suc (Suc 0))))"
  "6 = Suc (Suc (Suc (Suc (Suc (Suc 0)))))" "7 = Suc (Suc (Suc (Suc (Suc (Suc (Suc 0))))))"
  "8 = Suc (Suc (Suc (Suc (Suc (Suc (Suc (Suc 0)))))))"
  by auto2+
lemmas eval_nat_numeral = numeral_eq_Suc

end
