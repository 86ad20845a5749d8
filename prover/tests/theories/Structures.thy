theory Structures
  imports SepAuto
begin

section ‹Rules about any program›

lemma ok_consequence:
  "<P> c <Q> ⟹ (P' ⟹⇩A P * F) ⟹ (⋀r. Q r * F ⟹⇩A Q' r) ⟹ <P'> c <Q'>" by auto2

lemma ok_conditional:
  "<P * ↑b> c <Q> ⟹ <P * ↑(¬ b)> d <Q> ⟹ <P> (if b then c else d) <Q>" by auto2

lemma ok_equal_program: "c = (p := 2) ⟹ <p ↦⇩r 1> do { c; !p } <λr. ↑(r = 2)>⇩t" by auto2

lemma no_unknown_program: "<p ↦⇩r 1> do { c; !p } <λr. ↑(r = 1)>⇩t" by auto2

partial_function (heap) count :: "nat ⇒ nat ⇒ (nat ⇒ unit Heap) ⇒ unit Heap" where
  "count i n f = (if n ≤ i then return () else do { f i; count (i + 1) n f })"

lemma ok_invariant:
  "∀k. i ≤ k ⟶ k < n ⟶ <I k> f k <λ_. I (k + 1)> ⟹ i ≤ n ⟹ <I i> count i n f <λ_. I n>"
@proof @let "d = n - i" @strong_induct d arbitrary i @qed

section ‹A list of references›

fun refs :: "'a::heap list ⇒ 'a ref list ⇒ assn" where
  "refs [] [] = emp"
| "refs (x # xs) (p # ps) = p ↦⇩r x * refs xs ps"
| "refs _ _ = false"
setup ‹fold add_rewrite_ent_rule @{thms refs.simps}›

fun read_all :: "'a::heap ref list ⇒ 'a list Heap" where
  "read_all [] = return []"
| "read_all (p # ps) = do { x ← !p; xs ← read_all ps; return (x # xs) }"

lemma ok_read_all: "<refs xs ps> read_all ps <λr. refs xs ps * ↑(r = xs)>"
@proof @induct ps arbitrary xs @qed

lemma ok_append: "refs xs ps * refs ys qs ⟹⇩A refs (xs @ ys) (ps @ qs)"
@proof @induct xs arbitrary ps @qed

lemma ok_lengths [forward_ent]: "refs xs ps ⟹⇩A refs xs ps * ↑(length xs = length ps)"
@proof @induct xs arbitrary ps @qed

lemma ok_inspected: "<refs xs ps> return (length ps) <λr. refs xs ps * ↑(r = length xs)>" by auto2

section ‹A queue, which ends in a spare node›

datatype 'a node = Node (item: 'a) (after: "'a node ref option")

fun segment :: "'a::heap list ⇒ 'a node ref option ⇒ 'a node ref option ⇒ assn" where
  "segment [] p s = ↑(p = s)"
| "segment (x # xs) (Some p) s = (∃⇩Aq. p ↦⇩r Node x q * segment xs q s)"
| "segment (_ # _) None _ = false"
setup ‹fold add_rewrite_ent_rule @{thms segment.simps}›

lemma ok_extend: "segment xs p (Some s) * s ↦⇩r Node x q ⟹⇩A segment (xs @ [x]) p q"
@proof @induct xs arbitrary p @qed
setup ‹add_entail_matcher @{thm ok_extend}›

datatype 'a ends = Ends (front: "'a node ref") (rear: "'a node ref")

definition queue :: "'a::heap list ⇒ 'a ends ⇒ assn" where [rewrite_ent]:
  "queue xs e = (∃⇩Ax. segment xs (Some (front e)) (Some (rear e)) * rear e ↦⇩r Node x None)"

definition enqueue :: "'a::heap ⇒ 'a ends ⇒ 'a ends Heap" where
  "enqueue x e = do {
     p ← ref (Node undefined None); rear e := Node x (Some p); return (Ends (front e) p) }"

lemma ok_enqueue: "<queue xs e> enqueue x e <queue (xs @ [x])>" by auto2

lemma no_enqueue: "<queue xs e> enqueue x e <queue (x # xs)>" by auto2

lemma ok_is_empty: "<queue xs e> return (front e = rear e) <λr. queue xs e * ↑(r ⟷ xs = [])>"
  by auto2

end
