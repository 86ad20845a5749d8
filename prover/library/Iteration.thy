theory Iteration
  imports Hoare
begin

section ‹Loops›

text ‹Each loop hands a state from one round to the next, and returns the last.›

fun for_each :: "'a list ⇒ 's ⇒ ('a ⇒ 's ⇒ 's Heap) ⇒ 's Heap" where
  "for_each [] s f = return s"
| "for_each (x # xs) s f = do { t ← f x s; for_each xs t f }"

definition for_loop :: "nat ⇒ nat ⇒ 's ⇒ (nat ⇒ 's ⇒ 's Heap) ⇒ 's Heap" where
  "for_loop lo hi s f = for_each [lo..<hi] s f"

definition for_down :: "nat ⇒ nat ⇒ 's ⇒ (nat ⇒ 's ⇒ 's Heap) ⇒ 's Heap" where
  "for_down lo hi s f = for_each (rev [lo..<hi]) s f"

datatype ('s, 'r) flow = Continue 's | Break 'r

fun each_until :: "'a list ⇒ 's ⇒ ('a ⇒ 's ⇒ ('s, 'r) flow Heap) ⇒ ('s, 'r) flow Heap" where
  "each_until [] s f = return (Continue s)"
| "each_until (x # xs) s f = do {
     y ← f x s;
     case y of Continue t ⇒ each_until xs t f | Break r ⇒ return (Break r) }"

definition for_until :: "nat ⇒ nat ⇒ 's ⇒ (nat ⇒ 's ⇒ ('s, 'r) flow Heap) ⇒ ('s, 'r) flow Heap" where
  "for_until lo hi s f = each_until [lo..<hi] s f"

partial_function (heap) while_loop :: "'s ⇒ ('s ⇒ bool Heap) ⇒ ('s ⇒ 's Heap) ⇒ 's Heap" where
  "while_loop s test f = do {
     b ← test s;
     if b then do { t ← f s; while_loop t test f } else return s }"

abbreviation "when" :: "bool ⇒ 'a Heap ⇒ unit Heap" where
  "when b c ≡ if b then c ⤜ (λ_. return ()) else return ()"

section ‹One round›

setup ‹fold add_rewrite_rule @{thms for_each.simps each_until.simps}›

lemma for_loop_done: "hi ≤ lo ⟹ for_loop lo hi s f = return s"
@proof @unfold "for_loop lo hi s f" @qed

lemma for_loop_round: "lo < hi ⟹ for_loop lo hi s f = f lo s ⤜ (λt. for_loop (lo + 1) hi t f)"
@proof
  @unfold "for_loop lo hi s f"
  @have "[lo..<hi] = lo # [Suc lo..<hi]"
  @have "∀t. for_loop (lo + 1) hi t f = for_each [Suc lo..<hi] t f" @with
    @unfold "for_loop (lo + 1) hi t f"
  @end
  @have "(λt. for_loop (lo + 1) hi t f) = (λt. for_each [Suc lo..<hi] t f)"
@qed

lemma for_down_done: "hi ≤ lo ⟹ for_down lo hi s f = return s"
@proof @unfold "for_down lo hi s f" @qed

lemma for_down_round: "lo ≤ i ⟹ for_down lo (i + 1) s f = f i s ⤜ (λt. for_down lo i t f)"
@proof
  @unfold "for_down lo (i + 1) s f"
  @have "rev [lo..<Suc i] = i # rev [lo..<i]"
  @have "∀t. for_down lo i t f = for_each (rev [lo..<i]) t f" @with @unfold "for_down lo i t f" @end
  @have "(λt. for_down lo i t f) = (λt. for_each (rev [lo..<i]) t f)"
@qed

lemma for_until_done: "hi ≤ lo ⟹ for_until lo hi s f = return (Continue s)"
@proof @unfold "for_until lo hi s f" @qed

lemma for_until_round:
  "lo < hi ⟹ for_until lo hi s f =
     f lo s ⤜ (λy. case y of Continue t ⇒ for_until (lo + 1) hi t f | Break r ⇒ return (Break r))"
@proof
  @unfold "for_until lo hi s f"
  @have "[lo..<hi] = lo # [Suc lo..<hi]"
  @have "∀t. for_until (lo + 1) hi t f = each_until [Suc lo..<hi] t f" @with
    @unfold "for_until (lo + 1) hi t f"
  @end
@qed

section ‹Invariants›

text ‹In each rule I is the invariant, F the frame, and Q what the rest of the program needs.›

lemma return_entails [backward]: "(P ⟹⇩A Q x) ⟹ <P> return x <Q>"
using pre_rule return_rule
@proof @have "<Q x> return x <Q>" @qed

lemma for_loop_skip: "hi < lo ⟹ (P ⟹⇩A Q s) ⟹ <P> for_loop lo hi s f <Q>"
  using for_loop_done by auto

lemma for_down_skip: "hi < lo ⟹ (P ⟹⇩A Q s) ⟹ <P> for_down lo hi s f <Q>"
  using for_down_done by auto

lemma for_until_skip: "hi < lo ⟹ (P ⟹⇩A Q (Continue s)) ⟹ <P> for_until lo hi s f <Q>"
  using for_until_done by auto

setup ‹add_backward2_prfstep @{thm bind_rule}›

lemma for_each_rule:
  "∀ds x rs s. xs = ds @ x # rs ⟶ <I ds s * F> f x s <λs. I (ds @ [x]) s * F> ⟹
   ∀s. (I xs s * F ⟹⇩A Q s) ⟹ <I [] s * F> for_each xs s f <Q>"
@proof
  @have "∀rs ds s. xs = ds @ rs ⟶ <I ds s * F> for_each rs s f <Q>" @with
    @induct rs arbitrary ds s @with
      @subgoal "rs = x # rs"
        @have "<I ds s * F> f x s <λs. I (ds @ [x]) s * F>"
        @have "xs = (ds @ [x]) @ rs"
        @have "∀t. <I (ds @ [x]) t * F> for_each rs t f <Q>"
      @endgoal
    @end
  @end
  @have "xs = [] @ xs"
@qed

lemma for_loop_rule:
  "∀i s. lo ≤ i ∧ i < hi ⟶ <I i s * F> f i s <λs. I (i + 1) s * F> ⟹
   ∀s. (I hi s * F ⟹⇩A Q s) ⟹ lo ≤ hi ⟹ <I lo s * F> for_loop lo hi s f <Q>"
using for_loop_done for_loop_round
@proof
  @have "∀n i s. lo ≤ i ⟶ i + n = hi ⟶ <I i s * F> for_loop i hi s f <Q>" @with
    @induct n arbitrary i s @with
      @subgoal "n = Suc n"
        @have "<I i s * F> f i s <λs. I (i + 1) s * F>"
        @have "∀t. <I (i + 1) t * F> for_loop (i + 1) hi t f <Q>"
      @endgoal
    @end
  @end
  @have "lo + (hi - lo) = hi"
@qed

lemma for_down_rule:
  "∀i s. lo ≤ i ∧ i < hi ⟶ <I (i + 1) s * F> f i s <λs. I i s * F> ⟹
   ∀s. (I lo s * F ⟹⇩A Q s) ⟹ lo ≤ hi ⟹ <I hi s * F> for_down lo hi s f <Q>"
using for_down_done for_down_round
@proof
  @have "∀n j s. j ≤ hi ⟶ lo + n = j ⟶ <I j s * F> for_down lo j s f <Q>" @with
    @induct n arbitrary j s @with
      @subgoal "n = Suc n"
        @have "<I (lo + n + 1) s * F> f (lo + n) s <λs. I (lo + n) s * F>"
        @have "∀t. <I (lo + n) t * F> for_down lo (lo + n) t f <Q>"
        @have "<I (lo + n + 1) s * F> for_down lo (lo + n + 1) s f <Q>"
      @endgoal
    @end
  @end
  @have "lo + (hi - lo) = hi"
@qed

lemma for_until_rule:
  "∀i s. lo ≤ i ∧ i < hi ⟶ <I i s * F> f i s <case_flow (λs. I (i + 1) s * F) (λr. Q (Break r))> ⟹
   ∀s. (I hi s * F ⟹⇩A Q (Continue s)) ⟹ lo ≤ hi ⟹ <I lo s * F> for_until lo hi s f <Q>"
using for_until_done for_until_round
@proof
  @have "∀n i s. lo ≤ i ⟶ i + n = hi ⟶ <I i s * F> for_until i hi s f <Q>" @with
    @induct n arbitrary i s @with
      @subgoal "n = Suc n"
        @have "<I i s * F> f i s <case_flow (λs. I (i + 1) s * F) (λr. Q (Break r))>"
        @have "∀y. <case_flow (λs. I (i + 1) s * F) (λr. Q (Break r)) y>
          (case y of Continue t ⇒ for_until (i + 1) hi t f | Break r ⇒ return (Break r)) <Q>" @with
          @cases y
        @end
      @endgoal
    @end
  @end
  @have "lo + (hi - lo) = hi"
@qed

text ‹Here the invariant also says that the measure is v. After the test, R holds if the loop goes on.›

definition tested :: "bool ⇒ assn ⇒ assn ⇒ assn" where "tested b R G = (if b then R else G)"

lemma while_loop_rule:
  "∀v s. <I v s * F> test s <λb. tested b (R v s) (Q s)> ⟹
   ∀v s. <R v s> f s <λt. ∃⇩Aw. ↑(w < v) * (I w t * F)> ⟹
   <I (v :: nat) s * F> while_loop s test f <Q>"
using tested_def
@proof
  @strong_induct v arbitrary s
  @unfold "while_loop s test f"
  @have "∀t w. <↑(w < v) * (I w t * F)> while_loop t test f <Q>" @with @apply_induct_hyp w t @end
  @have "∀t. <∃⇩Aw. ↑(w < v) * (I w t * F)> while_loop t test f <Q>"
  @have "<R v s> f s <λt. ∃⇩Aw. ↑(w < v) * (I w t * F)>"
  @have "<R v s> f s ⤜ (λt. while_loop t test f) <Q>"
  @have "<I v s * F> test s <λb. tested b (R v s) (Q s)>"
  @have "∀b. <tested b (R v s) (Q s)> (if b then f s ⤜ (λt. while_loop t test f) else return s) <Q>"
@qed

section ‹Recursion through a loop›

setup ‹add_resolve_prfstep @{thm below_refl} #> add_backward_prfstep @{thm below_bind}›
setup ‹del_prfstep_thm @{thm below_def}›

lemma below_for_each:
  "∀x s. Heap_Monad.below (f x s) (g x s) ⟹ Heap_Monad.below (for_each xs s f) (for_each xs s g)"
@proof @induct xs arbitrary s @qed

lemma below_for_loop:
  "∀i s. Heap_Monad.below (f i s) (g i s) ⟹ Heap_Monad.below (for_loop lo hi s f) (for_loop lo hi s g)"
  using for_loop_def below_for_each by auto

lemma below_for_down:
  "∀i s. Heap_Monad.below (f i s) (g i s) ⟹ Heap_Monad.below (for_down lo hi s f) (for_down lo hi s g)"
  using for_down_def below_for_each by auto

lemma below_each_until:
  "∀x s. Heap_Monad.below (f x s) (g x s) ⟹ Heap_Monad.below (each_until xs s f) (each_until xs s g)"
@proof
  @induct xs arbitrary s @with
    @subgoal "xs = x # xs"
      @have "∀y. Heap_Monad.below (case y of Continue t ⇒ each_until xs t f | Break r ⇒ return (Break r))
        (case y of Continue t ⇒ each_until xs t g | Break r ⇒ return (Break r))" @with @cases y @end
    @endgoal
  @end
@qed

lemma below_for_until:
  "∀i s. Heap_Monad.below (f i s) (g i s) ⟹ Heap_Monad.below (for_until lo hi s f) (for_until lo hi s g)"
  using for_until_def below_each_until by auto

setup ‹add_rewrite_rule @{thm below_def}›
setup ‹fold del_prfstep_thm @{thms below_refl below_bind bind_rule return_entails
  for_each.simps each_until.simps}›
hide_const (open) each_until

end
