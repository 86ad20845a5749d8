theory SepAuto
  imports Array Auto2_Main
begin

text ‹Imperative programs, their Hoare triples, and the proof step that verifies them.›

section ‹Assertions on a part of a heap›

definition models :: "heap × nat set ⇒ assn ⇒ bool" (infix "⊨" 50) where
  "h ⊨ P ⟷ Assertions.holds P (λa. if a ∈ snd h then memory (fst h) a else None)"

lemma entailsD: "(P ⟹⇩A Q) ⟹ h ⊨ P ⟹ h ⊨ Q" by (simp add: models_def entails_def)

text ‹These two hand a question about one heap to the proof step.›

lemma models_satisfiable [forward]: "h ⊨ P ⟹ ¬ (P ⟹⇩A false)"
  by (simp add: models_def entails_def)

lemma models_entails [forward]: "h ⊨ P ⟹ ¬ h ⊨ Q ⟹ ¬ (P ⟹⇩A Q)" using entailsD by auto

hide_const (open) Ref Array State contents lim memory Heap splits holds Assn star cell
  alloc load store wp sequel state

end
