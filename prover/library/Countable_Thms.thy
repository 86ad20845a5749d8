theory Countable_Thms
  imports Tactic_Rules
begin

text ‹The numbering of a countable type, and injections turned into surjections.›

lemma to_nat_split [simp]: "to_nat x = to_nat y ⟷ x = (y::'a::countable)" by (blast dest: to_nat_inject)
lemma inj_to_nat [simp]: "inj (to_nat :: 'a::countable ⇒ nat)" by (simp add: inj_def)
lemma inj_on_to_nat [simp, intro]: "inj_on (to_nat :: 'a::countable ⇒ nat) S" by (simp add: inj_on_def)
lemma ex_inj: "∃f :: 'a::countable ⇒ nat. inj f" using inj_to_nat by blast

declare from_nat_to_nat [simp]

lemma surj_from_nat [simp]: "surj (from_nat :: nat ⇒ 'a::countable)" by (rule surjI) (rule from_nat_to_nat)

lemma inj_on_iff_surj:
  assumes "A ≠ {}" shows "(∃f. inj_on f A ∧ f ` A ⊆ B) ⟷ (∃g. g ` B = A)"
proof
  assume "∃f. inj_on f A ∧ f ` A ⊆ B"
  then obtain f where f: "inj_on f A" "f ` A ⊆ B" by blast
  from assms obtain a where "a ∈ A" by blast
  let ?g = "λb. if b ∈ f ` A then inv_into A f b else a"
  have "?g ` B ⊆ A" using ‹a ∈ A› f(1) by auto
  moreover have "x ∈ ?g ` B" if "x ∈ A" for x using that f by (intro image_eqI [of x _ "f x"]) auto
  ultimately show "∃g. g ` B = A" by (intro exI [of _ ?g]) blast
next
  assume "∃g. g ` B = A"
  then obtain g where "g ` B = A" ..
  then show "∃f. inj_on f A ∧ f ` A ⊆ B"
    by (intro exI [of _ "inv_into B g"]) (auto intro: inj_on_inv_into inv_into_into)
qed

end
