theory Programs
  imports SepAuto
begin

section ‹Control›

lemma ok_nested:
  "<p ↦⇩r x> do { y ← do { z ← !p; p := z + 1; return z }; let (a, b) = (y, 2); return (a * b) }
   <λr. p ↦⇩r Suc x * ↑(r = x + x)>" by auto2

lemma ok_branches:
  "<p ↦⇩r x> do { y ← !p; (if y < 5 then p := 5 else return ()); !p } <λr. p ↦⇩r r * ↑(r = max x 5)>"
  by auto2

lemma ok_unreachable:
  "x > 0 ⟹ <emp> (case x of 0 ⇒ raise STR ''zero'' | Suc n ⇒ return n) <λr. ↑(r + 1 = x)>" by auto2

lemma no_reachable: "<emp> (if x = 0 then raise STR ''zero'' else return x) <λr. emp>" by auto2

lemma ok_assert: "<↑(x > 3)> assert (λy. y > 2) x <λr. ↑(r = x)>" by auto2
lemma no_assert: "<↑(x > 1)> assert (λy. y > 2) x <λr. ↑(r = x)>" by auto2

lemma ok_pointer_test:
  "<p ↦⇩r x * q ↦⇩r y> (if p = q then raise STR ''same'' else !q) <λr. ↑(r = y)>⇩t" by auto2

lemma ok_false: "<false> raise STR ''never'' <λ_. false>" by auto2

lemma ok_arrays:
  "<emp> do { a ← Array.of_list [1, 2, 3]; Array.upd 1 7 a; n ← Array.len a; x ← Array.nth a (n - 2);
     xs ← Array.freeze a; return (x # xs) } <λr. ↑(r = [7, 1, 7, 3])>⇩t" by auto2

section ‹Triples for calls›

definition bump :: "nat ref ⇒ nat Heap" where
  "bump p = do { x ← !p; p := x + 1; return x }"

lemma ok_looks_inside: "<p ↦⇩r 0> do { bump p; bump p } <λr. p ↦⇩r 2 * ↑(r = 1)>" by auto2

lemma ok_exact [hoare_triple]: "<p ↦⇩r x> bump p <λr. p ↦⇩r (x + 1) * ↑(r = x)>" by auto2

lemma ok_vague [hoare_triple]: "x > 0 ⟹ <p ↦⇩r x> bump p <λr. ∃⇩Ay. p ↦⇩r y * ↑(y > 1)>" by auto2

lemma ok_older_for_condition: "<p ↦⇩r x> do { bump p; !p } <λr. p ↦⇩r r * ↑(r > x)>" by auto2

lemma ok_older_for_result: "<p ↦⇩r 5> do { bump p; !p } <λr. p ↦⇩r r * ↑(r = 6)>" by auto2

setup ‹del_prfstep_thm @{thm ok_exact}›

lemma no_removed_triple: "<p ↦⇩r 5> do { bump p; !p } <λr. p ↦⇩r r * ↑(r = 6)>" by auto2

lemma ok_own_definition: "<p ↦⇩r 5> bump p <λr. p ↦⇩r 6>" by auto2

section ‹Hypotheses as triples›

fun each :: "('a ⇒ unit Heap) ⇒ 'a list ⇒ unit Heap" where
  "each f [] = return ()"
| "each f (x # xs) = do { f x; each f xs }"

lemma ok_each: "∀x ys. <I ys> f x <λ_. I (ys @ [x])> ⟹ <I ys> each f xs <λ_. I (ys @ xs)>"
@proof @induct xs arbitrary ys @qed

lemma ok_written_out: "<p ↦⇩r 0> each (λx. do { y ← !p; p := y + x }) [1, 2, 3] <λ_. p ↦⇩r 6>"
  by auto2

partial_function (heap) count_down :: "nat ref ⇒ unit Heap" where
  "count_down p = do { n ← !p; if n = 0 then return () else do { p := n - 1; count_down p } }"

lemma ok_count_down: "<p ↦⇩r n> count_down p <λ_. p ↦⇩r 0>"
@proof @induct n @qed

lemma ok_count_down_strong: "<p ↦⇩r n> count_down p <λ_. p ↦⇩r 0>"
@proof @strong_induct n @qed

partial_function (heap) count_up :: "nat ref ⇒ unit Heap" where
  "count_up p = do { n ← !p; if n = 0 then return () else do { p := n + 1; count_up p } }"

lemma no_count_up: "<p ↦⇩r n> count_up p <λ_. p ↦⇩r 0>"
@proof @strong_induct n @qed

section ‹Records, and a representation that is then hidden›

datatype 'a buffer = Buffer (filled: nat) (slots: "'a array")

fun raw :: "'a::heap list × nat ⇒ 'a buffer ⇒ assn" where
  "raw (xs, n) (Buffer m a) = a ↦⇩a xs * ↑(m = n)"
setup ‹add_rewrite_ent_rule @{thm raw.simps}›

fun add :: "'a ⇒ 'a list × nat ⇒ 'a list × nat" where
  "add x (xs, n) = (xs[n := x], n + 1)"
setup ‹add_rewrite_rule @{thm add.simps}›

definition put :: "'a::heap ⇒ 'a buffer ⇒ 'a buffer Heap" where
  "put x b = do { Array.upd (filled b) x (slots b); return (Buffer (filled b + 1) (slots b)) }"

lemma ok_put_raw [hoare_triple]:
  "snd s < length (fst s) ⟹ <raw s b> put x b <raw (add x s)>" by auto2

setup ‹del_prfstep_thm @{thm raw.simps}›

definition room :: "nat ⇒ 'a::heap buffer ⇒ assn" where [rewrite_ent]:
  "room k b = (∃⇩Axs n. raw (xs, n) b * ↑(length xs = n + k))"

lemma ok_put [hoare_triple]: "k > 0 ⟹ <room k b> put x b <room (k - 1)>" by auto2

setup ‹fold del_prfstep_thm [@{thm room_def}, @{thm ok_put_raw}]›

lemma ok_client: "<room 2 b> do { b ← put x b; put y b } <room 0>" by auto2
lemma no_client: "<room 1 b> do { b ← put x b; put y b } <room 0>" by auto2
lemma no_hidden: "<room 2 b> return (filled b) <λr. ∃⇩As. raw s b>" by auto2

section ‹Unknowns that no cell gives›

definition counts :: "nat set ⇒ nat ⇒ bool" where "counts A n ⟷ card A = n"

definition counter :: "nat set ⇒ nat ref ⇒ assn" where [rewrite_ent]:
  "counter A p = (∃⇩An. p ↦⇩r n * ↑(counts A n))"

definition size_of :: "nat ref ⇒ nat Heap" where "size_of p = !p"

lemma ok_size_of [hoare_triple]: "<counter A p> size_of p <λr. counter A p * ↑(counts A r)>" by auto2

lemma ok_set_from_fact: "<counter A p> do { size_of p; size_of p } <λr. ↑(counts A r)>⇩t" by auto2

definition ordered :: "'a::{heap,linorder} array ⇒ assn" where [rewrite_ent]:
  "ordered a = (∃⇩Axs. a ↦⇩a xs * ↑(sorted xs))"

definition nothing :: "'a::heap array Heap" where "nothing = Array.of_list []"

lemma ok_nothing [hoare_triple]: "<emp> nothing <ordered>" by auto2

setup ‹del_prfstep_thm @{thm ordered_def}›

lemma ok_order_from_goal: "<emp> do { a ← nothing; return (a :: nat array) } <ordered>" by auto2

end
