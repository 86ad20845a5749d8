theory SepAuto
  imports Array Auto2_Main
begin

text ‹Imperative programs, their Hoare triples, and the proof step that verifies them.›

section ‹Assertions on a part of a heap›

definition models :: "heap × nat set ⇒ assn ⇒ bool" (infix "⊨" 50) where
  "h ⊨ P ⟷ Assertions.holds P (λa. if a ∈ snd h then memory (fst h) a else None)"

lemma entailsD: "(P ⟹⇩A Q) ⟹ h ⊨ P ⟹ h ⊨ Q" by (simp add: models_def entails_def)

text ‹What a triple says of one run: it does not fail, the postcondition holds of the part with the
  new addresses added, and the rest of the heap is as it was.›

theorem hoare_tripleD:
  "<P> c <Q> ⟹ (h, A) ⊨ P ⟹
   ∃r k. execute c h = Some (r, k) ∧ (k, A ∪ {lim h..<lim k}) ⊨ Q r ∧
     (∀a<lim h. a ∉ A ⟶ a < lim k ∧ contents k a = contents h a)"
@proof
  @let "part = (λa. if a ∈ A then memory h a else None)"
  @let "rest = (λa. if a ∈ A then None else memory h a)"
  @let "F = Assn (λm. m = rest)"
  @have "holds (P * F) (memory h)" @with
    @unfold "P * F" @unfold "(h, A) ⊨ P"
    @have "splits (memory h) part rest" @with @unfold "splits (memory h) part rest" @end
    @have "holds P part" @have "holds F rest"
  @end
  @obtain r k where "execute c h = Some (r, k) ∧ holds (Q r * F) (memory k)" @with
    @unfold "<P> c <Q>"
  @end
  @obtain u where "splits (memory k) u rest ∧ holds (Q r) u" @with @unfold "Q r * F" @end
  @unfold "splits (memory k) u rest"
  @have "∀a<lim h. a ∉ A ⟶ a < lim k ∧ contents k a = contents h a" @with
    @have "memory k a = memory h a"
  @end
  @have "(k, A ∪ {lim h..<lim k}) ⊨ Q r" @with
    @unfold "(k, A ∪ {lim h..<lim k}) ⊨ Q r"
    @have "u = (λa. if a ∈ A ∪ {lim h..<lim k} then memory k a else None)"
  @end
@qed

text ‹These two hand a question about one heap to the proof step.›

lemma models_satisfiable [forward]: "h ⊨ P ⟹ ¬ (P ⟹⇩A false)"
  by (simp add: models_def entails_def)

lemma models_entails [forward]: "h ⊨ P ⟹ ¬ h ⊨ Q ⟹ ¬ (P ⟹⇩A Q)" using entailsD by auto

lemma mod_and_dist [rewrite]: "h ⊨ P ∧⇩A Q ⟷ h ⊨ P ∧ h ⊨ Q" by (simp add: models_def)

lemma mod_or_dist [rewrite]: "h ⊨ P ∨⇩A Q ⟷ h ⊨ P ∨ h ⊨ Q" by (simp add: models_def)

section ‹Laws of the connectives›

lemma ent_conjE1: "(P ⟹⇩A R) ⟹ (P ∧⇩A Q ⟹⇩A R)" by auto2
lemma ent_conjE2: "(Q ⟹⇩A R) ⟹ (P ∧⇩A Q ⟹⇩A R)" by auto2
lemma ent_disjI1: "(P ∨⇩A Q ⟹⇩A R) ⟹ (P ⟹⇩A R)" using entails_def by auto
lemma ent_disjI2: "(P ∨⇩A Q ⟹⇩A R) ⟹ (Q ⟹⇩A R)" using entails_def by auto
lemma ent_disjI1_direct: "P ⟹⇩A P ∨⇩A Q" by auto2
lemma ent_disjI2_direct: "Q ⟹⇩A P ∨⇩A Q" by auto2

lemma and_assn_commute: "P ∧⇩A Q = Q ∧⇩A P" by auto2
lemma and_assn_assoc: "(P ∧⇩A Q) ∧⇩A R = P ∧⇩A Q ∧⇩A R" by auto2
lemma or_assn_commute: "P ∨⇩A Q = Q ∨⇩A P" by auto2
lemma or_assn_assoc: "(P ∨⇩A Q) ∨⇩A R = P ∨⇩A Q ∨⇩A R" by auto2
lemma star_or_dist2: "R * (P ∨⇩A Q) = (R * P ∨⇩A R * Q)" by auto2
lemma merge_pure_and: "↑a ∧⇩A ↑b = ↑(a ∧ b)" by auto2
lemma merge_pure_or: "↑a ∨⇩A ↑b = ↑(a ∨ b)" by auto2
lemma ex_distrib_or: "(∃⇩Ax. P x ∨⇩A Q) = (∃⇩Ax. P x) ∨⇩A Q" by auto2
lemma wand_curry: "P * Q -* R = P -* (Q -* R)" by auto2

lemma split_rule: "<P> c <R> ⟹ <Q> c <R> ⟹ <P ∨⇩A Q> c <R>" by auto2

section ‹Pointers›

text ‹A program reads ‹the p› where an assertion has ‹Some q›.›

lemma Some_the: "p ≠ None ⟹ p = Some (the (p :: 'a ref option))" by auto2
setup ‹add_forward_prfstep_cond @{thm Some_the} [with_term "the ?p", with_score 1]›

hide_const (open) Ref Array State contents lim memory Heap splits holds Assn star cell
  alloc load store wp sequel state may_return annotated outline phase noting tested resumed
  Loop_Test Loop_Body Loop_Next Loop_Exit
hide_type (open) phase

end
