theory Union_Find
  imports Main
begin

section ‹Partial equivalence relations›

text ‹The relation in which the classes of a and b have become one.›

definition per_union :: "('a × 'a) set ⇒ 'a ⇒ 'a ⇒ ('a × 'a) set" where [rewrite]:
  "per_union R a b = {(x, y). (x, y) ∈ R ∨ (x, a) ∈ R ∧ (b, y) ∈ R ∨ (x, b) ∈ R ∧ (a, y) ∈ R}"

section ‹Forests in a list›

text ‹Entry i is the parent of i, or i itself at a root. On a list with a cycle, ‹rep_of› does not
  terminate.›

function (domintros) rep_of :: "nat list ⇒ nat ⇒ nat" where
  "rep_of l i = (if l ! i = i then i else rep_of l (l ! i))" by auto

setup ‹add_backward_prfstep @{thm rep_of.domintros}›

definition ufa_invar :: "nat list ⇒ bool" where [rewrite]:
  "ufa_invar l ⟷ (∀i<length l. rep_of_dom (l, i) ∧ l ! i < length l)"

lemma rep_of_step:
  "ufa_invar l ⟹ i < length l ⟹ rep_of l i = (if l ! i = i then i else rep_of l (l ! i))"
@proof @unfold "rep_of l i" @qed
setup ‹add_rewrite_rule_cond @{thm rep_of_step} [with_term "?l ! ?i"]›

lemma rep_of_induct:
  "ufa_invar l ∧ i < length l ⟹
   ∀i<length l. l ! i = i ⟶ P i ⟹
   ∀i<length l. l ! i ≠ i ⟶ P (l ! i) ⟶ P i ⟹ P i"
@proof @have "rep_of_dom (l, i)" @prop_induct "rep_of_dom (l, i)" @qed
setup ‹add_prop_induct_rule @{thm rep_of_induct}›

lemma rep_of_is_root [forward_arg1]:
  "ufa_invar l ⟹ i < length l ⟹ rep_of l i < length l ∧ l ! rep_of l i = rep_of l i"
@proof @prop_induct "ufa_invar l ∧ i < length l" @qed

definition ufa_α :: "nat list ⇒ (nat × nat) set" where [rewrite]:
  "ufa_α l = {(x, y). x < length l ∧ y < length l ∧ rep_of l x = rep_of l y}"

theorem ufa_α_is_partial_equivalence: "sym (ufa_α l) ∧ trans (ufa_α l)" by auto2

section ‹Initialisation›

lemma ufa_init_invar [forward]: "ufa_invar [0..<n]" by auto2

theorem ufa_init_correct [rewrite]: "ufa_α [0..<n] = {(x, y). x = y ∧ x < n}" by auto2

section ‹Union›

definition ufa_union :: "nat list ⇒ nat ⇒ nat ⇒ nat list" where [rewrite]:
  "ufa_union l x y = l[rep_of l x := rep_of l y]"

lemma ufa_union_invar [forward_arg]:
  "ufa_invar l ⟹ x < length l ⟹ y < length l ⟹ l' = ufa_union l x y ⟹ ufa_invar l'"
@proof
  @have "∀i<length l'. rep_of_dom (l', i) ∧ l' ! i < length l'" @with
    @prop_induct "ufa_invar l ∧ i < length l"
  @end
@qed

lemma ufa_union_aux [rewrite]:
  "ufa_invar l ⟹ x < length l ⟹ y < length l ⟹ l' = ufa_union l x y ⟹ i < length l' ⟹
   rep_of l' i = (if rep_of l i = rep_of l x then rep_of l y else rep_of l i)"
@proof @prop_induct "ufa_invar l ∧ i < length l" @qed

theorem ufa_union_correct [rewrite]:
  "ufa_invar l ⟹ x < length l ⟹ y < length l ⟹ ufa_α (ufa_union l x y) = per_union (ufa_α l) x y"
  by auto2

section ‹Compression›

definition ufa_compress :: "nat list ⇒ nat ⇒ nat list" where [rewrite]:
  "ufa_compress l x = l[x := rep_of l x]"

lemma ufa_compress_invar [forward_arg]:
  "ufa_invar l ⟹ x < length l ⟹ l' = ufa_compress l x ⟹ ufa_invar l'"
@proof
  @have "∀i<length l'. rep_of_dom (l', i) ∧ l' ! i < length l'" @with
    @prop_induct "ufa_invar l ∧ i < length l"
  @end
@qed

lemma ufa_compress_aux [rewrite]:
  "ufa_invar l ⟹ x < length l ⟹ l' = ufa_compress l x ⟹ i < length l' ⟹ rep_of l' i = rep_of l i"
@proof @prop_induct "ufa_invar l ∧ i < length l" @qed

theorem ufa_compress_correct:
  "ufa_invar l ⟹ x < length l ⟹ ufa_α (ufa_compress l x) = ufa_α l" by auto2

end
