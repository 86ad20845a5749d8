theory Union_Find_Impl
  imports SepAuto Union_Find
begin

section ‹Finding a root›

partial_function (heap) uf_root :: "nat array ⇒ nat ⇒ nat Heap" where
  "uf_root p i = do { up ← Array.nth p i; if up = i then return i else uf_root p up }"

lemma uf_root_rule [hoare_triple]:
  "ufa_invar l ⟹ i < length l ⟹ <p ↦⇩a l> uf_root p i <λr. p ↦⇩a l * ↑(r = rep_of l i)>"
@proof @prop_induct "ufa_invar l ∧ i < length l" @qed

text ‹Makes every node on the path from i a child of its root ci.›

partial_function (heap) uf_compress :: "nat ⇒ nat ⇒ nat array ⇒ unit Heap" where
  "uf_compress i ci p = (
     if i = ci then return ()
     else do {
       ni ← Array.nth p i;
       uf_compress ni ci p;
       Array.upd i ci p;
       return () })"

setup ‹add_rewrite_rule_back @{thm ufa_compress_def}›

lemma uf_compress_rule [hoare_triple]:
  "ufa_invar l ⟹ i < length l ⟹ ci = rep_of l i ⟹
   <p ↦⇩a l>
   uf_compress i ci p
   <λ_. ∃⇩Al'. p ↦⇩a l' * ↑(ufa_invar l' ∧ length l' = length l ∧
          (∀i<length l. rep_of l' i = rep_of l i))>"
@proof @prop_induct "ufa_invar l ∧ i < length l" @qed

setup ‹fold del_prfstep_thm @{thms ufa_compress_def ufa_compress_aux}›

definition uf_find :: "nat array ⇒ nat ⇒ nat Heap" where
  "uf_find p i = do { root ← uf_root p i; uf_compress i root p; return root }"

section ‹The structure›

text ‹The sizes only decide which root goes below the other, so any values are correct.›

datatype uf = UF (parents: "nat array") (sizes: "nat array")

definition forest :: "(nat × nat) set ⇒ uf ⇒ assn" where [rewrite_ent]:
  "forest R u = (∃⇩Al s. parents u ↦⇩a l * sizes u ↦⇩a s *
     ↑(ufa_invar l ∧ length s = length l ∧ R = ufa_α l))"

definition uf_init :: "nat ⇒ uf Heap" where
  "uf_init n = do { p ← Array.of_list [0..<n]; s ← Array.new n 1; return (UF p s) }"

theorem uf_init_rule [hoare_triple]: "<emp> uf_init n <forest {(x, y). x = y ∧ x < n}>" by auto2

definition uf_related :: "uf ⇒ nat ⇒ nat ⇒ bool Heap" where
  "uf_related u i j = do {
     n ← Array.len (parents u);
     if n ≤ i ∨ n ≤ j then return False
     else do { ci ← uf_find (parents u) i; cj ← uf_find (parents u) j; return (ci = cj) } }"

theorem uf_related_rule [hoare_triple]:
  "<forest R u> uf_related u i j <λr. forest R u * ↑(r ⟷ (i, j) ∈ R)>" by auto2

text ‹Puts the root low below the root high.›

definition uf_link :: "uf ⇒ nat ⇒ nat ⇒ nat ⇒ unit Heap" where
  "uf_link u low high n = do { Array.upd low high (parents u); Array.upd high n (sizes u); return () }"

definition uf_union :: "uf ⇒ nat ⇒ nat ⇒ unit Heap" where
  "uf_union u i j = do {
     ci ← uf_root (parents u) i;
     cj ← uf_root (parents u) j;
     if ci = cj then return ()
     else do {
       si ← Array.nth (sizes u) ci;
       sj ← Array.nth (sizes u) cj;
       if si < sj then uf_link u ci cj (si + sj) else uf_link u cj ci (si + sj) } }"

theorem uf_union_rule [hoare_triple]:
  "(i, i) ∈ R ⟹ (j, j) ∈ R ⟹ <forest R u> uf_union u i j <λ_. forest (merged R i j) u>" by auto2

setup ‹del_prfstep_thm @{thm forest_def}›

section ‹A client›

theorem uf_client:
  "<emp>
   do { u ← uf_init 4; uf_union u 0 1; uf_union u 3 1; a ← uf_related u 0 3; b ← uf_related u 2 3; return (a, b) }
   <λr. ↑(r = (True, False))>⇩t" by auto2

end
