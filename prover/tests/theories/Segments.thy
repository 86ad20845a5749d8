theory Segments
  imports SepAuto
begin

datatype node = Node (item: nat) (link: "node ref option")

fun segment :: "nat list ⇒ node ref option ⇒ node ref option ⇒ assn" where
  "segment [] p e = ↑(p = e)"
| "segment (x # xs) None e = false"
| "segment (x # xs) (Some p) e = (∃⇩Aq. p ↦⇩r Node x q * segment xs q e)"
declare segment.simps [rewrite_ent]

lemma joined: "segment xs h m * segment ys m e ⟹⇩A segment (xs @ ys) h e"
@proof @induct xs arbitrary h @qed
setup ‹add_entail_matcher @{thm joined}›

lemma ok_around_a_cell:
  "segment xs h (Some p) * p ↦⇩r Node x q * segment ys q None ⟹⇩A segment (xs @ x # ys) h None" by auto2

lemma ok_other_brackets:
  "segment xs h (Some p) * p ↦⇩r Node x q * segment ys q e ⟹⇩A segment ((xs @ [x]) @ ys) h e" by auto2

lemma ok_five:
  "segment d s t * segment b q r * segment e t u * segment a p q * segment c r s ⟹⇩A
   segment (((a @ b) @ c) @ d @ e) p u" by auto2

lemma ok_cells_at_both_ends:
  "p ↦⇩r Node x q * segment xs q (Some r) * r ↦⇩r Node y (Some s) * s ↦⇩r Node z e ⟹⇩A
   segment (x # xs @ [y, z]) (Some p) e" by auto2

lemma ok_two_lists:
  "segment a p q * segment c r s * segment b q None * segment d s None ⟹⇩A
   segment (c @ d) r None * segment (a @ b) p None" by auto2

lemma ok_cycle:
  "segment xs (Some p) (Some q) * q ↦⇩r Node y (Some p) ⟹⇩A segment (y # xs) (Some q) (Some q)" by auto2

lemma ok_unknown_middle:
  "segment a p q * segment b q r * segment c r s ⟹⇩A (∃⇩Am. segment (a @ b) p m * segment c m s)" by auto2

lemma ok_unknown_data:
  "segment xs h (Some p) * p ↦⇩r Node x q * segment ys q e ⟹⇩A
   (∃⇩Azs. segment zs h e * ↑(length zs = length xs + length ys + 1))" by auto2

lemma no_wrong_order: "segment xs p q * segment ys q r ⟹⇩A segment (ys @ xs) p r" by auto2
lemma no_gap: "segment xs p q * segment ys r s ⟹⇩A segment (xs @ ys) p s" by auto2

definition insert_after :: "node ref ⇒ nat ⇒ unit Heap" where
  "insert_after p y = do { n ← !p; r ← ref (Node y (link n)); p := Node (item n) (Some r) }"

lemma ok_insert_after:
  "<segment xs h (Some p) * p ↦⇩r Node x q * segment ys q None> insert_after p y
   <λ_. segment (xs @ x # y # ys) h None>" by auto2

partial_function (heap) size_of :: "node ref option ⇒ nat Heap" where
  "size_of s = (case s of None ⇒ return 0 | Some p ⇒ do { n ← !p; k ← size_of (link n); return (k + 1) })"

lemma ok_size_of [hoare_triple]:
  "<segment xs s None> size_of s <λr. segment xs s None * ↑(r = length xs)>"
@proof @induct xs arbitrary s @qed

lemma ok_joined_for_a_call:
  "<segment xs h (Some p) * p ↦⇩r Node x None * segment ys q None>
   do { p := Node x q; size_of h }
   <λr. segment (xs @ x # ys) h None * ↑(r = length xs + length ys + 1)>" by auto2

end
