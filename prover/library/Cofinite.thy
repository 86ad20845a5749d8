theory Cofinite
  imports Tactic_Rules Cardinality_Thms
begin

text ‹More on ‹∀⇩∞› and ‹∃⇩∞›. Isabelle states these facts for any filter. There are no filters here, so its names
  stand for the cofinite case.›

notation (ASCII) Inf_many (binder "INFM " 10) and Alm_all (binder "MOST " 10)

lemmas frequently_cofinite = INFM_iff_infinite
lemmas eventually_cofinite = MOST_iff_cofinite
lemmas not_frequently = not_INFM
lemmas not_eventually = not_MOST
lemmas frequently_ex = INFM_EX
lemmas frequently_elim1 = INFM_mono
lemmas eventually_mono = MOST_mono

lemma always_eventually: "∀x. P x ⟹ ∀⇩∞x. P x" by (simp add: eventually_cofinite)
lemma eventuallyI: "(⋀x. P x) ⟹ ∀⇩∞x. P x" by (simp add: eventually_cofinite)
lemma frequentlyE: "(∃⇩∞x. P x) ⟹ (⋀x. P x ⟹ thesis) ⟹ thesis" by (drule frequently_ex) blast

lemma frequently_const_iff: "(∃⇩∞x::'a. P) ⟷ P ∧ infinite (UNIV :: 'a set)"
  by (cases P) (simp_all add: frequently_cofinite)
lemma eventually_const_iff: "(∀⇩∞x::'a. P) ⟷ P ∨ finite (UNIV :: 'a set)"
  by (cases P) (simp_all add: eventually_cofinite)

lemma frequently_disj_iff: "(∃⇩∞x. P x ∨ Q x) ⟷ (∃⇩∞x. P x) ∨ (∃⇩∞x. Q x)"
  by (simp add: frequently_cofinite Collect_disj_eq)
lemma eventually_conj_iff: "(∀⇩∞x. P x ∧ Q x) ⟷ (∀⇩∞x. P x) ∧ (∀⇩∞x. Q x)"
  by (simp only: eventually_cofinite de_Morgan_conj Collect_disj_eq finite_Un)
lemma eventually_conj: "(∀⇩∞x. P x) ⟹ (∀⇩∞x. Q x) ⟹ ∀⇩∞x. P x ∧ Q x" by (simp add: eventually_conj_iff)

lemma eventually_rev_mp: "(∀⇩∞x. P x) ⟹ (∀⇩∞x. P x ⟶ Q x) ⟹ ∀⇩∞x. Q x"
  by (drule (1) eventually_conj) (erule eventually_mono [of "λx. P x ∧ (P x ⟶ Q x)"], blast)

lemma frequently_rev_mp:
  assumes "∃⇩∞x. P x" and "∀⇩∞x. P x ⟶ Q x" shows "∃⇩∞x. Q x"
proof -
  have "{x. P x} ⊆ {x. Q x} ∪ {x. ¬ (P x ⟶ Q x)}" by blast
  with assms show ?thesis unfolding frequently_cofinite eventually_cofinite by (blast dest: finite_subset)
qed

lemma eventually_frequently: "infinite (UNIV :: 'a set) ⟹ (∀⇩∞x::'a. P x) ⟹ ∃⇩∞x. P x"
  by (rule frequently_rev_mp [of "λ_. True"]) (simp_all add: frequently_const_iff)

lemma frequently_bex_finite_distrib: "finite A ⟹ (∃⇩∞x. ∃y∈A. P x y) ⟷ (∃y∈A. ∃⇩∞x. P x y)"
  by (induct rule: finite_induct) (simp_all add: frequently_const_iff frequently_disj_iff)
lemma eventually_ball_finite_distrib: "finite A ⟹ (∀⇩∞x. ∀y∈A. P x y) ⟷ (∀y∈A. ∀⇩∞x. P x y)"
  by (induct rule: finite_induct) (simp_all add: eventually_const_iff eventually_conj_iff)

lemma eventually_ge_at_top: "∀⇩∞n::nat. m ≤ n" by (simp add: eventually_cofinite not_le)

lemma eventually_sequentially: "(∀⇩∞n::nat. P n) ⟷ (∃m. ∀n≥m. P n)"
  using INFM_nat_le [of "λn. ¬ P n"] not_MOST [of P] by blast

lemma eventually_sequentially_Suc: "(∀⇩∞n. P (Suc n)) ⟷ (∀⇩∞n. P n)"
  unfolding eventually_sequentially
proof safe
  fix m assume "∀n≥m. P (Suc n)"
  then have "P n" if "Suc m ≤ n" for n using that by (cases n) simp_all
  then show "∃m. ∀n≥m. P n" by blast
next
  fix m assume "∀n≥m. P n"
  then show "∃m. ∀n≥m. P (Suc n)" by (intro exI [of _ m]) simp
qed

lemma eventually_at_top_dense: "(∀⇩∞n::nat. P n) ⟷ (∃m. ∀n>m. P n)"
  unfolding eventually_sequentially by (blast intro: less_imp_le dest: Suc_le_lessD)

lemma frequently_def: "(∃⇩∞x. P x) ⟷ ¬ (∀⇩∞x. ¬ P x)" by simp
lemma frequently_sequentially: "(∃⇩∞n::nat. P n) ⟷ (∀m. ∃n≥m. P n)" by (rule INFM_nat_le)

end
