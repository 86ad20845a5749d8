theory Union_Find
  imports Main
begin

section ‹Partial equivalence relations›

text ‹The relation in which the classes of a and b have become one.›

definition merged :: "('a × 'a) set ⇒ 'a ⇒ 'a ⇒ ('a × 'a) set" where [rewrite]:
  "merged R a b = {(x, y). (x, y) ∈ R ∨ (x, a) ∈ R ∧ (b, y) ∈ R ∨ (x, b) ∈ R ∧ (a, y) ∈ R}"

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

text ‹At the start every entry is a root.›

lemma singletons_invar [forward]: "ufa_invar [0..<n]" by auto2

theorem singletons_classes [rewrite]: "ufa_α [0..<n] = {(x, y). x = y ∧ x < n}" by auto2

section ‹Grafting›

text ‹Any entry may be hung under a root, since every path through it then ends at that root.›

lemma graft_invar [forward_arg]:
  "ufa_invar l ⟹ a < length l ⟹ b < length l ∧ l ! b = b ⟹ ufa_invar (l[a := b])"
@proof
  @have "∀i<length l. rep_of_dom (l[a := b], i)" @with @prop_induct "ufa_invar l ∧ i < length l" @end
@qed

text ‹If that entry is a root too, its whole class moves.›

lemma graft_roots [rewrite]:
  "ufa_invar l ⟹ a < length l ∧ l ! a = a ⟹ b < length l ∧ l ! b = b ⟹ i < length l ⟹
   rep_of (l[a := b]) i = (if rep_of l i = a then b else rep_of l i)"
@proof @prop_induct "ufa_invar l ∧ i < length l" @qed

theorem graft_merges [rewrite]:
  "ufa_invar l ⟹ x < length l ⟹ y < length l ⟹
   ufa_α (l[rep_of l x := rep_of l y]) = merged (ufa_α l) x y" by auto2

setup ‹del_prfstep_thm @{thm graft_roots}›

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
