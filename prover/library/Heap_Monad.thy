theory Heap_Monad
  imports Heap List
begin

section ‹Procedures›

text ‹A procedure takes a heap to a result and a new heap, or fails.›

typedef 'a Heap = "λf :: heap ⇒ ('a × heap) option. True" morphisms execute Heap by auto2

lemma execute_Heap [rewrite]: "execute (Heap f) = f" using Heap_inverse by auto

setup ‹add_rewrite_rule @{thm execute_inject}›

lemma Heap_eqI [backward]: "∀h. execute c h = execute d h ⟹ c = d"
@proof @have "execute c = execute d" @qed

setup ‹del_prfstep_thm @{thm execute_inject}›

definition return :: "'a ⇒ 'a Heap" where
  "return x = Heap (λh. Some (x, h))"

definition bind :: "'a Heap ⇒ ('a ⇒ 'b Heap) ⇒ 'b Heap" (infixl "⤜" 54) where
  "bind c f = Heap (λh. case execute c h of None ⇒ None | Some s ⇒ execute (f (fst s)) (snd s))"

datatype literal = STR "nat list" ("STR _" [1000] 1000)

definition raise :: "literal ⇒ 'a Heap" where
  "raise message = Heap (λh. None)"

definition assert :: "('a ⇒ bool) ⇒ 'a ⇒ 'a Heap" where
  "assert P x = (if P x then return x else raise STR ''assert'')"

lemma execute_return [rewrite]: "execute (return x) h = Some (x, h)" by (simp add: return_def)

lemma execute_raise [rewrite]: "execute (raise message) h = None" by (simp add: raise_def)

lemma execute_bind [rewrite]:
  "execute (c ⤜ f) h = (case execute c h of None ⇒ None | Some s ⇒ execute (f (fst s)) (snd s))"
  by (simp add: bind_def)

lemma return_bind: "return x ⤜ f = f x" by auto2

lemma bind_return: "c ⤜ return = c" by auto2

lemma bind_bind: "(c ⤜ f) ⤜ g = c ⤜ (λx. f x ⤜ g)" by auto2

lemma raise_bind: "raise message ⤜ f = raise message" by auto2

section ‹Least fixed points›

text ‹One procedure is below another if the other agrees with it wherever it succeeds.›

definition below :: "'a Heap ⇒ 'a Heap ⇒ bool" where [rewrite]:
  "below c d ⟷ (∀h s. execute c h = Some s ⟶ execute d h = Some s)"

lemma below_refl: "below c c" by auto2

lemma below_bind: "below c d ⟹ ∀x. below (f x) (g x) ⟹ below (c ⤜ f) (d ⤜ g)" by auto2

text ‹The fixed point is built from its graph: the least relation between arguments, heaps and
  outcomes that is closed under the body.›

definition within :: "('a ⇒ 'b Heap) ⇒ ('a ⇒ heap ⇒ 'b × heap ⇒ bool) ⇒ bool" where [rewrite]:
  "within f R ⟷ (∀x h s. execute (f x) h = Some s ⟶ R x h s)"

definition closed :: "(('a ⇒ 'b Heap) ⇒ 'a ⇒ 'b Heap) ⇒ ('a ⇒ heap ⇒ 'b × heap ⇒ bool) ⇒ bool"
  where [rewrite]: "closed F R ⟷ (∀f. within f R ⟶ within (F f) R)"

definition outcome :: "(('a ⇒ 'b Heap) ⇒ 'a ⇒ 'b Heap) ⇒ 'a ⇒ heap ⇒ 'b × heap ⇒ bool" where
  "outcome F x h s ⟷ (∀R. closed F R ⟶ R x h s)"

lemma outcome_least [forward]: "closed F R ⟹ outcome F x h s ⟹ R x h s" by (simp add: outcome_def)

lemma outcome_closed [forward]:
  "within f (outcome F) ⟹ execute (F f x) h = Some s ⟹ outcome F x h s"
@proof
  @unfold "outcome F x h s"
  @have "∀R. closed F R ⟶ R x h s" @with @have "within f R" @end
@qed

lemma outcome_cases [backward]:
  "outcome F x h s ⟹ ∃f. within f (outcome F) ∧ execute (F f x) h = Some s"
@proof
  @let "R = (λx h s. ∃f. within f (outcome F) ∧ execute (F f x) h = Some s)"
  @have "∀g. within g R ⟶ within (F g) R" @with @have "within g (outcome F)" @end
  @have "closed F R"
@qed

definition increasing :: "(('a ⇒ 'b Heap) ⇒ 'a ⇒ 'b Heap) ⇒ bool" where
  "increasing F ⟷ (∀f g. (∀x. below (f x) (g x)) ⟶ (∀x. below (F f x) (F g x)))"

lemma increasingD [backward2]:
  "increasing F ⟹ ∀x. below (f x) (g x) ⟹ below (F f y) (F g y)" by (simp add: increasing_def)

definition either :: "('a ⇒ 'b Heap) ⇒ ('a ⇒ 'b Heap) ⇒ 'a ⇒ 'b Heap" where [rewrite]:
  "either f g x = Heap (λh. if execute (f x) h = None then execute (g x) h else execute (f x) h)"

lemma outcome_unique [forward]: "increasing F ⟹ outcome F x h s ⟹ outcome F x h t ⟹ s = t"
@proof
  @let "R = (λx h s. ∀t. outcome F x h t ⟶ s = t)"
  @have "∀f y k u v. within f R ⟶ execute (F f y) k = Some u ⟶ outcome F y k v ⟶ u = v" @with
    @obtain g where "within g (outcome F) ∧ execute (F g y) k = Some v"
    @have "below (F f y) (F (either f g) y)"
    @have "below (F g y) (F (either f g) y)"
  @end
  @have "closed F R"
@qed

definition fixpoint :: "(('a ⇒ 'b Heap) ⇒ 'a ⇒ 'b Heap) ⇒ 'a ⇒ 'b Heap" where
  "fixpoint F x = Heap (λh. if ∃s. outcome F x h s then Some (SOME s. outcome F x h s) else None)"

lemma execute_fixpoint [rewrite]:
  "increasing F ⟹ execute (fixpoint F x) h = Some s ⟷ outcome F x h s"
@proof
  @unfold "fixpoint F x"
  @case "∃s. outcome F x h s" @with @have "outcome F x h (SOME s. outcome F x h s)" @end
@qed

lemma fixpoint_least:
  "increasing F ⟹ ∀x. below (F g x) (g x) ⟹ below (fixpoint F x) (g x)"
@proof
  @let "R = (λx h s. execute (g x) h = Some s)"
  @have "∀f y. within f R ⟶ below (F f y) (F g y)"
  @have "closed F R"
@qed

lemma below_antisym [backward]: "below c d ∧ below d c ⟹ c = d"
@proof
  @have "∀h. execute c h = execute d h" @with
    @case "execute c h = None" @with @cases "execute d h" @end
    @cases "execute c h"
  @end
@qed

lemma fixpoint_unfold:
  "∀f g. (∀x. below (f x) (g x)) ⟶ (∀x. below (F f x) (F g x)) ⟹ fixpoint F x = F (fixpoint F) x"
@proof
  @have "increasing F" @with @unfold "increasing F" @end
  @have "∀h s. outcome F x h s ⟶ execute (F (fixpoint F) x) h = Some s" @with
    @obtain f where "within f (outcome F) ∧ execute (F f x) h = Some s"
    @have "below (F f x) (F (fixpoint F) x)"
  @end
  @have "below (fixpoint F x) (F (fixpoint F) x)"
  @have "within (fixpoint F) (outcome F)"
  @have "below (F (fixpoint F) x) (fixpoint F x)"
@qed

setup ‹fold del_prfstep_thm [@{thm Heap_eqI}, @{thm below_antisym}]›
hide_const (open) below within closed outcome increasing either fixpoint

end
