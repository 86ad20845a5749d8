theory Connectivity
  imports Union_Find_Impl
begin

text ‹An undirected graph has the vertices below n and a list of edges between them. Two vertices
  are joined if a walk leads from one to the other.›

inductive joined :: "nat ⇒ (nat × nat) list ⇒ nat ⇒ nat ⇒ bool" for n es where
  stay [backward]: "x < n ⟹ joined n es x x"
| step [backward2]: "joined n es x y ⟹ (y, z) ∈ set es ∨ (z, y) ∈ set es ⟹ joined n es x z"

definition is_graph :: "nat ⇒ (nat × nat) list ⇒ bool" where [rewrite]:
  "is_graph n es ⟷ (∀a b. (a, b) ∈ set es ⟶ a < n ∧ b < n)"

lemma joined_Nil [rewrite]: "joined n [] x y ⟷ x = y ∧ x < n"
@proof @case "joined n [] x y" @with @prop_induct "joined n [] x y" @end @qed

text ‹A walk can go on along any walk of a smaller graph.›

lemma joined_append [backward1]:
  "joined n (e # es) x y ⟹ joined n es y z ⟹ joined n (e # es) x z"
@proof @prop_induct "joined n es y z" @qed

lemma joined_start [forward]: "joined n es x y ⟹ x < n"
@proof @prop_induct "joined n es x y" @qed

lemma joined_Cons [rewrite]:
  "a < n ⟹ b < n ⟹ joined n ((a, b) # es) x y ⟷
   joined n es x y ∨ joined n es x a ∧ joined n es b y ∨ joined n es x b ∧ joined n es a y"
@proof
  @case "joined n ((a, b) # es) x y" @with @prop_induct "joined n ((a, b) # es) x y" @end
  @have "joined n ((a, b) # es) x a ⟷ joined n ((a, b) # es) x b"
@qed

setup ‹fold del_prfstep_thm @{thms step joined_append}›

fun components :: "nat ⇒ (nat × nat) list ⇒ uf Heap" where
  "components n [] = uf_init n"
| "components n ((a, b) # es) = do { u ← components n es; uf_union u a b; return u }"

lemma components_rule [hoare_triple]:
  "is_graph n es ⟹ <emp> components n es <forest {(x, y). joined n es x y}>"
@proof @fun_induct "components n es" @qed

definition connected :: "nat ⇒ (nat × nat) list ⇒ nat ⇒ nat ⇒ bool Heap" where
  "connected n es x y = do { u ← components n es; uf_related u x y }"

theorem connected_rule [hoare_triple]:
  "is_graph n es ⟹ <emp> connected n es x y <λr. ↑(r ⟷ joined n es x y)>⇩t" by auto2

theorem connected_client:
  "<emp>
   do { a ← connected 4 [(0, 1), (3, 1)] 0 3; b ← connected 4 [(0, 1), (3, 1)] 0 2; return (a, b) }
   <λr. ↑(r = (True, False))>⇩t" by auto2

end
