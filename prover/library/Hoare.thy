theory Hoare
  imports Heap_Monad Assertions
begin

section ‹Hoare triples›

text ‹Whenever the memory splits into a part that satisfies P and any frame, the run ends without
  failure, and the new memory splits into a part that satisfies Q and the same frame.›

definition hoare_triple :: "assn ⇒ 'a Heap ⇒ ('a ⇒ assn) ⇒ bool" ("<_> _ <_>") where [rewrite]:
  "<P> c <Q> ⟷ (∀F h. holds (P * F) (memory h) ⟶
     (∃r k. execute c h = Some (r, k) ∧ holds (Q r * F) (memory k)))"

abbreviation hoare_triple_true :: "assn ⇒ 'a Heap ⇒ ('a ⇒ assn) ⇒ bool" ("<_> _ <_>⇩t") where
  "<P> c <Q>⇩t ≡ <P> c <λr. Q r * true>"

lemma frame_rule: "<P> c <Q> ⟹ <P * R> c <λr. Q r * R>" using star_assoc by auto

lemma pre_rule: "(P ⟹⇩A P') ⟹ <P'> c <Q> ⟹ <P> c <Q>"
@proof
  @have "∀F m. holds (P * F) m ⟶ holds (P' * F) m" @with @have "P * F ⟹⇩A P' * F" @end
@qed

lemma post_rule: "<P> c <Q> ⟹ ∀r. (Q r ⟹⇩A R r) ⟹ <P> c <R>"
@proof
  @have "∀r F m. holds (Q r * F) m ⟶ holds (R r * F) m" @with @have "Q r * F ⟹⇩A R r * F" @end
@qed

lemma pure_rule [backward]: "(b ⟹ <P> c <Q>) ⟹ <↑b * P> c <Q>" using star_assoc pure_star by auto

lemma ex_rule [backward]: "∀x. <P x> c <Q> ⟹ <ex_assn P> c <Q>" using ex_star by auto

lemma return_rule: "<Q x> return x <Q>" by auto2

lemma bind_rule: "<P> c <R> ⟹ ∀r. <R r> f r <Q> ⟹ <P> c ⤜ f <Q>" by auto2

section ‹Commands on one address›

definition alloc :: "'a::heap ⇒ nat Heap" where
  "alloc x = Heap (λh.
     Some (lim h, State (λb. if b = lim h then to_nat x else contents h b) (lim h + 1)))"

definition load :: "nat ⇒ 'a::heap Heap" where
  "load a = Heap (λh. if a < lim h then Some (from_nat (contents h a), h) else None)"

definition store :: "nat ⇒ 'a::heap ⇒ unit Heap" where
  "store a x = Heap (λh.
     if a < lim h then Some ((), State (λb. if b = a then to_nat x else contents h b) (lim h))
     else None)"

setup ‹fold add_rewrite_rule [@{thm emp_star}, @{thm holds_cell_star}]›

lemma alloc_rule: "<emp> alloc x <λa. cell a x>"
@proof
  @unfold "alloc x"
  @have "∀h. memory h = (λb. if b = lim h then None else
     memory (State (λb. if b = lim h then to_nat x else contents h b) (lim h + 1)) b)"
@qed

lemma load_rule: "<cell a x> load a <λr. ↑(r = x) * cell a x>"
@proof
  @have "∀F h. holds (cell a x * F) (memory h) ⟶ execute (load a) h = Some (x, h)" @with
    @unfold "load a :: 'a Heap"
    @have "from_nat (to_nat x) = x"
  @end
  @have "↑(x = x) * cell a x = cell a x" @with @have "↑(x = x) = emp" @end
@qed

lemma store_rule: "<cell a y> store a x <λ_. cell a x>"
@proof
  @unfold "store a x"
  @have "∀h. (λb. if b = a then None else memory h b) = (λb. if b = a then None else
     memory (State (λb. if b = a then to_nat x else contents h b) (lim h)) b)"
@qed

setup ‹fold del_prfstep_thm [@{thm emp_star}, @{thm holds_cell_star}, @{thm hoare_triple_def}]›

end
