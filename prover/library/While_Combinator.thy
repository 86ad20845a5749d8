theory While_Combinator
  imports Main
begin

text ‹A while loop as a function of its test, its body and its first state.›

section ‹Loops that may not end›

definition while_option :: "('a ⇒ bool) ⇒ ('a ⇒ 'a) ⇒ 'a ⇒ 'a option" where
  "while_option b c s =
   (if ∃k. ¬ b ((c ^^ k) s) then Some ((c ^^ (LEAST k. ¬ b ((c ^^ k) s))) s) else None)"

text ‹The loop ends after ‹k› rounds.›

definition ends_after :: "('a ⇒ bool) ⇒ ('a ⇒ 'a) ⇒ 'a ⇒ nat ⇒ bool" where
  "ends_after b c s k ⟷ ¬ b ((c ^^ k) s) ∧ (∀i<k. b ((c ^^ i) s))"

lemma ends_after_0: "ends_after b c s 0 ⟷ ¬ b s" using ends_after_def by auto2

lemma ends_after_Suc: "ends_after b c s (Suc k) ⟷ b s ∧ ends_after b c (c s) k"
  using ends_after_def
@proof
  @have "(∀i<Suc k. b ((c ^^ i) s)) ⟷ b s ∧ (∀i<k. b ((c ^^ i) (c s)))" @with
    @case "∀i<Suc k. b ((c ^^ i) s)" @with
      @have "b ((c ^^ 0) s)"
      @have "∀i<k. b ((c ^^ i) (c s))" @with
        @have "b ((c ^^ Suc i) s)"
      @end
    @end
    @obtain i where "i < Suc k" "¬ b ((c ^^ i) s)"
    @cases i
  @end
@qed

lemma while_option_ends: "ends_after b c s k ⟹ while_option b c s = Some ((c ^^ k) s)"
  using ends_after_def while_option_def @proof @have "(LEAST k. ¬ b ((c ^^ k) s)) = k" @qed

lemma while_option_ended: "while_option b c s = Some t ⟹ ∃k. ends_after b c s k ∧ t = (c ^^ k) s"
  using ends_after_def while_option_def
@proof
  @obtain n where "¬ b ((c ^^ n) s)"
  @have "ends_after b c s (LEAST k. ¬ b ((c ^^ k) s))"
@qed

lemma while_option_stays: "¬ b s ⟹ while_option b c s = Some s"
  using ends_after_0 while_option_ends @proof @have "ends_after b c s 0" @qed

lemma while_option_goes_on: "b s ⟹ while_option b c s = while_option b c (c s)"
  using ends_after_0 ends_after_Suc while_option_ends while_option_ended
@proof
  @case "while_option b c (c s) ≠ None" @with
    @obtain k where "ends_after b c (c s) k"
    @have "ends_after b c s (Suc k)"
  @end
  @contradiction
  @obtain k where "ends_after b c s k"
  @cases k
@qed

lemma while_option_unfold [unfold]: "while_option b c s = (if b s then while_option b c (c s) else Some s)"
  using while_option_stays while_option_goes_on by auto2

lemma while_option_stop2: "while_option b c s = Some t ⟹ ∃k. t = (c ^^ k) s ∧ ¬ b t"
  using while_option_ended ends_after_def by auto2

lemma while_option_stop [forward]: "while_option b c s = Some t ⟹ ¬ b t" using while_option_stop2 by auto2

lemma while_option_rule: "(⋀s. P s ⟹ b s ⟹ P (c s)) ⟹ while_option b c s = Some t ⟹ P s ⟹ P t"
  using while_option_ended
@proof
  @obtain k where "ends_after b c s k" "t = (c ^^ k) s"
  @unfold "ends_after b c s k"
  @have "∀n. n ≤ k ⟶ P ((c ^^ n) s)" @with
    @induct n
  @end
@qed

lemma while_option_commute_invariant:
  "(⋀s. P s ⟹ b s ⟹ P (c s)) ⟹ (⋀s. P s ⟹ b s = b' (f s)) ⟹ (⋀s. P s ⟹ b s ⟹ f (c s) = c' (f s)) ⟹ P s ⟹
   map_option f (while_option b c s) = while_option b' c' (f s)"
  using ends_after_0 ends_after_Suc while_option_ended while_option_ends
@proof
  @have "∀n u. P u ⟶ (ends_after b c u n ⟷ ends_after b' c' (f u) n) ∧ (ends_after b c u n ⟶ f ((c ^^ n) u) = (c' ^^ n) (f u))" @with
    @induct n arbitrary u
  @end
  @case "while_option b c s ≠ None" @with
    @obtain k where "ends_after b c s k"
    @have "ends_after b' c' (f s) k"
  @end
  @contradiction
  @obtain k where "ends_after b' c' (f s) k"
  @have "ends_after b c s k"
@qed

lemma while_option_commute:
  "(⋀s. b s = b' (f s)) ⟹ (⋀s. b s ⟹ f (c s) = c' (f s)) ⟹
   map_option f (while_option b c s) = while_option b' c' (f s)"
  using while_option_commute_invariant
@proof
  @obtain P where "P = (λ_ :: 'a. True)"
  @have "P s"
  @have "∀s. P s ⟶ b s ⟶ P (c s)"
  @have "∀s. P s ⟶ b s = b' (f s)"
  @have "∀s. P s ⟶ b s ⟶ f (c s) = c' (f s)"
@qed

hide_const ends_after

section ‹Termination›

lemma wf_rel_while_option_Some:
  "wf R ⟹ (⋀s. P s ∧ b s ⟹ (c s, s) ∈ R) ⟹ (⋀s. P s ∧ b s ⟹ P (c s)) ⟹ P s ⟹ ∃t. while_option b c s = Some t"
@proof @have "∀a. P a ⟶ while_option b c a ≠ None" @with @prop_induct "wf R" @unfold "while_option b c a" @end @qed

lemma wf_while_option_Some:
  "wf {(t, s). (P s ∧ b s) ∧ t = c s} ⟹ (⋀s. P s ⟹ b s ⟹ P (c s)) ⟹ P s ⟹ ∃t. while_option b c s = Some t"
@proof
  @obtain R where "R = {(t, s). (P s ∧ b s) ∧ t = c s}"
  @have "∀a. P a ⟶ while_option b c a ≠ None" @with
    @prop_induct "wf R"
    @unfold "while_option b c a"
    @case "¬ b a"
    @have "(c a, a) ∈ R"
  @end
@qed

lemma measure_while_option_Some:
  "(⋀s. P s ⟹ b s ⟹ P (c s) ∧ f (c s) < (f s :: nat)) ⟹ P s ⟹ ∃t. while_option b c s = Some t"
@proof
  @have "∀n a. f a = n ⟶ P a ⟶ while_option b c a ≠ None" @with
    @strong_induct n arbitrary a
    @unfold "while_option b c a"
    @case "¬ b a"
    @apply_induct_hyp "f (c a)" "c a"
  @end
@qed

section ‹Loops that are taken to end›

definition while :: "('a ⇒ bool) ⇒ ('a ⇒ 'a) ⇒ 'a ⇒ 'a" where "while b c s = the (while_option b c s)"

lemma while_unfold [unfold]: "while b c s = (if b s then while b c (c s) else s)"
  using while_def @proof @unfold "while_option b c s" @qed

lemma def_while_unfold: "f = while test body ⟹ f x = (if test x then f (body x) else x)"
@proof @unfold "while test body x" @qed

lemma while_rule:
  "P s ⟹ (⋀s. P s ⟹ b s ⟹ P (c s)) ⟹ (⋀s. P s ⟹ ¬ b s ⟹ Q s) ⟹ wf r ⟹ (⋀s. P s ⟹ b s ⟹ (c s, s) ∈ r) ⟹
   Q (while b c s)"
@proof @have "∀a. P a ⟶ Q (while b c a)" @with @prop_induct "wf r" @unfold "while b c a" @end @qed

lemma while_rule_lemma:
  "(⋀s. P s ⟹ b s ⟹ P (c s)) ⟹ (⋀s. P s ⟹ ¬ b s ⟹ Q s) ⟹ wf {(t, s). P s ∧ b s ∧ t = c s} ⟹ P s ⟹ Q (while b c s)"
@proof
  @obtain R where "R = {(t, s). P s ∧ b s ∧ t = c s}"
  @have "∀a. P a ⟶ Q (while b c a)" @with
    @prop_induct "wf R"
    @unfold "while b c a"
    @case "¬ b a"
    @have "(c a, a) ∈ R"
  @end
@qed

section ‹Least fixed points by iteration›

lemma while_option_finite_subset_Some:
  "mono f ⟹ (⋀X. X ⊆ C ⟹ f X ⊆ C) ⟹ finite C ⟹ ∃P. while_option (λA. f A ≠ A) f {} = Some P"
  using mono_def
@proof
  @have "∀n A. card C - card A = n ⟶ A ⊆ C ⟶ A ⊆ f A ⟶ while_option (λA. f A ≠ A) f A ≠ None" @with
    @strong_induct n arbitrary A
    @unfold "while_option (λA. f A ≠ A) f A"
    @case "f A = A"
    @have "f A ⊆ f (f A)"
    @have "f A ⊆ C"
    @have "A ⊂ f A"
    @have "card A < card (f A)"
    @have "card (f A) ≤ card C"
    @apply_induct_hyp "card C - card (f A)" "f A"
  @end
@qed

lemma lfp_of_while_option: "mono f ⟹ while_option (λA. f A ≠ A) f {} = Some P ⟹ lfp f = P"
  using while_option_stop2 mono_def lfp_lowerbound
@proof
  @obtain k where "P = (f ^^ k) {}" "f P = P"
  @have "f (lfp f) = lfp f"
  @have "∀n. (f ^^ n) {} ⊆ lfp f" @with
    @induct n
  @end
  @have "lfp f ⊆ P"
@qed

lemma lfp_the_while_option:
  "mono f ⟹ (⋀X. X ⊆ C ⟹ f X ⊆ C) ⟹ finite C ⟹ lfp f = the (while_option (λA. f A ≠ A) f {})"
  using while_option_finite_subset_Some lfp_of_while_option
@proof
  @obtain P where "while_option (λA. f A ≠ A) f {} = Some P"
@qed

lemma lfp_while: "mono f ⟹ (⋀X. X ⊆ C ⟹ f X ⊆ C) ⟹ finite C ⟹ lfp f = while (λA. f A ≠ A) f {}"
  using lfp_the_while_option while_def by auto2

end
