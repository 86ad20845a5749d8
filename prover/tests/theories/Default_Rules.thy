theory Default_Rules
  imports Main
begin

text ‹Proofs that rest on the library's default rules, and on the exact form of its named facts.›

section ‹Sets and functions›

lemma "x ∈ insert a (A ∩ B) - {a} ⟷ x ≠ a ∧ x ∈ A ∧ x ∈ B" by auto
lemma "f ` (⋃x∈A. B x) - C ⊆ (⋃x∈A. f ` B x)" by blast
lemma "f -` (⋂x∈A. B x) = (⋂x∈A. f -` B x)" by blast
lemma "A ⊂ B ⟹ B ⊆ C ⟹ A ⊂ C" by blast
lemma "Pow (A ∩ B) ⊆ Pow A" by blast
lemma "bij_betw f A B ⟹ x ∈ A ⟹ f x ∈ B" by (auto simp: bij_betw_def)
lemma "inj f ⟹ f a = f b ⟹ a = b" by (auto dest: inj_onD)
lemma "surj f ⟹ y ∈ range f" by simp
lemma "A ∪ {} ∪ (UNIV ∩ A) = A" by simp
lemma "insert a A ⊆ B ∩ C ⟹ a ∈ C" by simp
lemma "(∀x∈f ` {a, b}. P x) ⟷ P (f a) ∧ P (f b)" by simp
lemma "(⋃x∈{a, b}. {f x}) = {f a, f b}" by (simp add: insert_commute)
lemma "(f(a := b)) a = b ∧ (id ∘ g) x = g x" by simp
lemma "inj f ⟹ inv f (f x) = x" by simp
lemma "inj (λn::nat. n + 3)" by (simp add: inj_on_def)
lemma "inj Suc" by (rule inj_onI) simp
lemma "inj_on f (insert a A) ⟹ inj_on f A" by simp
lemma "- (A ∪ B) ∩ A = - A ∩ - B ∩ A" by simp

section ‹Finite sets, intervals and sums›

lemma "finite A ⟹ finite (f ` (A - B) ∪ {a})" by simp
lemma "finite A ⟹ a ∉ A ⟹ card (insert a A) = card A + 1" by simp
lemma "finite {x ∈ {..<n::nat}. P x}" by simp
lemma "{..<n} ∪ {n} = {..n::nat}" by auto
lemma "finite B ⟹ A ⊆ B ⟹ finite (A × A)" by (auto intro: finite_subset)
lemma "card {1..n::nat} = n" by simp
lemma "finite {i..j::int}" by simp
lemma "Max {a, b} = max a b" by simp
lemma "finite A ⟹ x ∈ A ⟹ Min A ≤ x" by simp
lemma "2 * (∑i≤n. i) = n * (n + 1::nat)" by (induct n) (simp_all add: algebra_simps)
lemma "(∑i<Suc n. f i) = (∑i<n. f i) + (f n :: int)" by simp
lemma "(∑x∈A. 2) = 2 * card A" by simp
lemma "finite A ⟹ card (f ` A) ≤ card A"
proof (induct rule: finite_induct)
  case empty show ?case by simp
next
  case (insert x F) then show ?case by (simp add: card_insert_if)
qed

section ‹Orders and lattices›

lemma "min a b ≤ (a::'a::linorder) ∧ max a a = a" by simp
lemma "sup a b ≤ (c::'a::lattice) ⟹ a ≤ c" by simp
lemma "⊥ ⊔ a = (a::'a::bounded_lattice)" by simp
lemma "(a::'a::preorder) ≤ b ⟹ b < c ⟹ a < c" by (rule le_less_trans)
lemma "(a::nat) ≤ b ⟹ b ≤ c ⟹ a ≤ c" by (rule_tac y = b in order_trans)
lemma "A ⊆ B ⟹ B ⊆ C ⟹ A ⊆ C" by (rule order_trans)
lemma assumes "(a::int) < b" and "b ≤ c" and "c = d" shows "a < d"
proof -
  note assms(1)
  also note assms(2)
  also note assms(3)
  finally show ?thesis .
qed
lemma "P (n::nat) ⟹ P (LEAST k. P k)" by (rule LeastI)

section ‹Numbers›

lemma "(a + b) * (a + b) = a * a + 2 * (a * b) + b * (b::int)" by (simp add: algebra_simps)
lemma "a + (b + c) = c + (b + (a::'a::comm_monoid_add))" by (simp add: ac_simps)
lemma "a * (b - c) + a * c = (b::'a::comm_ring) * a" by (simp add: algebra_simps)
lemma "(2::int) ^ (m + n) = 2 ^ m * 2 ^ n" by (rule power_add)
lemma "(2::nat) ^ (m + n) = 2 ^ m * 2 ^ n" by (rule power_add)
lemma "0 < (2::nat) ^ n ∧ (0::int) < 3 ^ n" by simp
lemma "(a + b * c) mod b = a mod (b::int) ∧ (m + n) mod n = m mod (n::nat)" by simp
lemma "(a::nat) dvd b ⟹ a dvd c * b + a" by simp
lemma "(a::int) dvd b ⟹ b dvd c ⟹ a dvd c" by (rule dvd_trans)
lemma "even (n * (n + 1::nat))" by simp
lemma "nat (int n) + 0 = n ∧ int (m + n) = int m + int n" by simp
lemma "¦- a¦ = ¦a::int¦" by simp
lemma "0 < n ⟹ Suc (n - 1) = n" by simp
lemma "gcd a b dvd (a::nat)" by simp
lemma "Suc n choose 1 = Suc n" by simp
lemma "c ≠ 0 ⟹ a / c + b = (a + b * c) / (c::'a::field)" by (simp add: field_simps)

section ‹Relations›

lemma "(a, b) ∈ (r O Id)¯ ⟷ (b, a) ∈ r" by simp
lemma "(r O s) `` A = s `` r `` A" by blast
lemma "Domain (r O s) ⊆ Domain r" by blast
lemma "(a, b) ∈ r ⟹ (b, c) ∈ r⇧* ⟹ (a, c) ∈ r⇧*" by (blast intro: rtrancl_trans)
lemma "(a, b) ∈ r⇧+ ⟹ (a, b) ∈ r⇧*" by auto
lemma "(R :: 'a ⇒ 'a ⇒ bool) ≤ S ⟹ R a b ⟹ S a b" by blast
lemma "trans r ⟹ trans (r¯ ∩ Id)" by (auto intro: transI)
lemma "Domain (insert (a, b) {}) = {a}" by simp
lemma "wf (measure f <*lex*> less_than)" by (rule wf_lex_prod) simp_all
lemma "(a, b) ∈ r⇧* ⟹ r ⊆ s ⟹ (a, b) ∈ s⇧*"
proof (induction rule: rtrancl_induct)
  case base show ?case by simp
next
  case (step y z)
  then have "(a, y) ∈ s⇧*" by simp
  also have "(y, z) ∈ s" using step.prems step.hyps(2) by (rule subsetD)
  finally show ?case .
qed
lemma "R⇧*⇧* a b ⟹ a = b ∨ (∃c. R a c)"
  apply (erule converse_rtranclpE)
   apply simp
  apply (rule disjI2, erule exI)
  done

section ‹Hidden facts keep their use in auto2's dialect›

setup ‹del_prfstep_thm @{thm power_add}›
setup ‹add_rewrite_rule_cond @{thm power_add} [with_term "?a ^ ?m"]›

end
