theory Priority_Queue
  imports Main
begin

text ‹A binary heap of keys with their priorities, and an index that gives each key's place in it.
  The keys are the numbers below the length of the index.›

datatype 'a queue = Queue (entries: "(nat × 'a) list") (places: "nat option list")
setup ‹add_simple_datatype "queue"›

abbreviation key where "key q i ≡ fst (entries q ! i)"
abbreviation priority where "priority q i ≡ snd (entries q ! i)"
abbreviation population where "population q ≡ length (entries q)"

section ‹The map that a queue stands for›

definition represents :: "nat ⇒ 'a queue ⇒ (nat ⇒ 'a option) ⇒ bool" where [rewrite]:
  "represents n q M ⟷ length (places q) = n ∧
     (∀i<population q. key q i < n ∧ places q ! key q i = Some i ∧ M (key q i) = Some (priority q i)) ∧
     (∀k<n. ∀i. places q ! k = Some i ⟶ i < population q ∧ key q i = k) ∧
     (∀k. M k ≠ None ⟶ k < n ∧ places q ! k ≠ None)"

definition in_range :: "'a queue ⇒ bool" where [rewrite]:
  "in_range q ⟷ (∀i<population q. key q i < length (places q))"

definition exchange :: "'a queue ⇒ nat ⇒ nat ⇒ 'a queue" where [rewrite]:
  "exchange q i j = Queue ((entries q)[i := entries q ! j, j := entries q ! i])
                          ((places q)[key q i := Some j, key q j := Some i])"

lemma exchange_represents [backward]:
  "represents n q M ⟹ i < population q ⟹ j < population q ⟹ represents n (exchange q i j) M"
  by auto2

lemma population_exchange [rewrite_arg]: "length (entries (exchange q i j)) = population q" by auto2

lemma entries_exchange [rewrite]:
  "i < population q ⟹ j < population q ⟹
   entries (exchange q i j) ! m = entries q ! (if m = j then i else if m = i then j else m)" by auto2

setup ‹del_prfstep_thm @{thm exchange_def}›

section ‹Heap order›

abbreviation (input) child :: "nat ⇒ nat ⇒ bool" where "child i j ≡ 2 * i + 1 ≤ j ∧ j ≤ 2 * i + 2"

definition ordered :: "'a::linorder queue ⇒ bool" where [rewrite]:
  "ordered q ⟷ (∀i. ∀j<population q. child i j ⟶ priority q i ≤ priority q j)"

text ‹The heap is ordered, except that the entry at k may belong further up, or further down.›

definition too_small :: "'a::linorder queue ⇒ nat ⇒ bool" where [rewrite]:
  "too_small q k ⟷ (∀i. ∀j<population q.
     child i j ∧ j ≠ k ∨ child i k ∧ child k j ⟶ priority q i ≤ priority q j)"

definition too_large :: "'a::linorder queue ⇒ nat ⇒ bool" where [rewrite]:
  "too_large q k ⟷ (∀i. ∀j<population q.
     child i j ∧ i ≠ k ∨ child i k ∧ child k j ⟶ priority q i ≤ priority q j)"

lemma root_least: "ordered q ⟹ i < population q ⟹ priority q 0 ≤ priority q i"
@proof @strong_induct i @case "i = 0" @apply_induct_hyp "(i - 1) div 2" @qed

fun sift_up :: "'a::linorder queue ⇒ nat ⇒ 'a queue" where
  "sift_up q k = (let parent = (k - 1) div 2 in
     if 0 < k ∧ priority q k < priority q parent then sift_up (exchange q k parent) parent else q)"

definition least_child :: "'a::linorder queue ⇒ nat ⇒ nat" where [rewrite]:
  "least_child q k =
     (if 2 * k + 2 < population q ∧ priority q (2 * k + 2) < priority q (2 * k + 1)
      then 2 * k + 2 else 2 * k + 1)"

function sift_down :: "'a::linorder queue ⇒ nat ⇒ 'a queue" where
  "sift_down q k = (let c = least_child q k in
     if c < population q ∧ priority q c < priority q k then sift_down (exchange q k c) c else q)"
  by auto
termination by (relation "measure (λ(q, k). population q - k)") auto

lemma too_small_rises [backward]:
  "too_small q k ⟹ k < population q ⟹ child i k ⟹ priority q k < priority q i ⟹
   too_small (exchange q k i) i" by auto2

lemma too_large_sinks [backward]:
  "too_large q k ⟹ c = least_child q k ⟹ c < population q ⟹ priority q c < priority q k ⟹
   too_large (exchange q k c) c" by auto2

lemma too_small_settles [resolve]:
  "too_small q k ⟹ k = 0 ∨ priority q ((k - 1) div 2) ≤ priority q k ⟹ ordered q" by auto2

lemma too_large_settles [resolve]:
  "too_large q k ⟹ population q ≤ least_child q k ∨ priority q k ≤ priority q (least_child q k) ⟹
   ordered q" by auto2

setup ‹fold del_prfstep_thm @{thms ordered_def too_small_def too_large_def}›

lemma sift_up_ordered [backward]: "k < population q ⟹ too_small q k ⟹ ordered (sift_up q k)"
@proof @fun_induct "sift_up q k" @unfold "sift_up q k" @qed

lemma sift_down_ordered [backward]: "too_large q k ⟹ ordered (sift_down q k)"
@proof @fun_induct "sift_down q k" @unfold "sift_down q k" @qed

setup ‹del_prfstep_thm @{thm represents_def}›

lemma sift_up_represents [backward]:
  "represents n q M ⟹ k < population q ⟹ represents n (sift_up q k) M"
@proof @fun_induct "sift_up q k" @unfold "sift_up q k" @qed

lemma sift_down_represents [backward]: "represents n q M ⟹ represents n (sift_down q k) M"
@proof @fun_induct "sift_down q k" @unfold "sift_down q k" @qed

setup ‹fold add_rewrite_rule @{thms represents_def ordered_def too_small_def too_large_def}›

section ‹The operations›

definition empty_queue :: "nat ⇒ 'a queue" where [rewrite]:
  "empty_queue n = Queue [] (replicate n None)"

definition lookup :: "'a queue ⇒ nat ⇒ 'a option" where [rewrite]:
  "lookup q k = map_option (λi. priority q i) (places q ! k)"

text ‹Each of the others first changes one entry, and then sifts it into place.›

definition add_last :: "nat ⇒ 'a ⇒ 'a queue ⇒ 'a queue" where [rewrite]:
  "add_last k p q = Queue (entries q @ [(k, p)]) ((places q)[k := Some (population q)])"

definition drop_last :: "'a queue ⇒ 'a queue" where [rewrite]:
  "drop_last q = Queue (butlast (entries q)) ((places q)[key q (population q - 1) := None])"

definition set_priority :: "nat ⇒ 'a ⇒ 'a queue ⇒ 'a queue" where [rewrite]:
  "set_priority k p q = Queue ((entries q)[the (places q ! k) := (k, p)]) (places q)"

definition enqueue :: "nat ⇒ 'a::linorder ⇒ 'a queue ⇒ 'a queue" where [rewrite]:
  "enqueue k p q = sift_up (add_last k p q) (population q)"

definition delete_least :: "'a::linorder queue ⇒ 'a queue" where [rewrite]:
  "delete_least q = sift_down (drop_last (exchange q 0 (population q - 1))) 0"

definition change :: "nat ⇒ 'a::linorder ⇒ 'a queue ⇒ 'a queue" where [rewrite]:
  "change k p q = (let i = the (places q ! k) in
     if p < priority q i then sift_up (set_priority k p q) i else sift_down (set_priority k p q) i)"

theorem empty_queue_correct: "represents n (empty_queue n) (λ_. None) ∧ ordered (empty_queue n)"
  by auto2

theorem lookup_correct: "represents n q M ⟹ k < n ⟹ lookup q k = M k" by auto2

theorem root_correct:
  "represents n q M ⟹ ordered q ⟹ dom M ≠ {} ⟹
   0 < population q ∧ M (key q 0) = Some (priority q 0) ∧ (∀k p. M k = Some p ⟶ priority q 0 ≤ p)"
  using root_least by auto2

lemma represents_bounds [forward]:
  "represents n q M ⟹ length (places q) = n ∧ in_range q ∧
     (∀k. M k ≠ None ⟶ k < n ∧ the (places q ! k) < population q)" by auto2

lemma add_last_represents:
  "represents n q M ⟹ k < n ⟹ M k = None ⟹ represents n (add_last k p q) (M(k := Some p))"
  by auto2

lemma drop_last_represents:
  "represents n q M ⟹ 0 < population q ⟹ represents n (drop_last q) (M(key q (population q - 1) := None))"
  by auto2

lemma set_priority_represents:
  "represents n q M ⟹ M k ≠ None ⟹ represents n (set_priority k p q) (M(k := Some p))" by auto2

setup ‹del_prfstep_thm @{thm represents_def}›
setup ‹add_forward_prfstep_cond @{thm add_last_represents} [with_term "add_last ?k ?p ?q"]›
setup ‹add_forward_prfstep_cond @{thm drop_last_represents} [with_term "drop_last ?q"]›
setup ‹add_forward_prfstep_cond @{thm set_priority_represents} [with_term "set_priority ?k ?p ?q"]›
setup ‹add_forward_prfstep_cond @{thm exchange_represents} [with_term "exchange ?q ?i ?j"]›

theorem enqueue_correct:
  "represents n q M ⟹ ordered q ⟹ k < n ⟹ M k = None ⟹
   represents n (enqueue k p q) (M(k := Some p)) ∧ ordered (enqueue k p q)" by auto2

theorem delete_least_correct:
  "represents n q M ⟹ ordered q ⟹ 0 < population q ⟹
   represents n (delete_least q) (M(key q 0 := None)) ∧ ordered (delete_least q)" by auto2

theorem change_correct:
  "represents n q M ⟹ ordered q ⟹ M k ≠ None ⟹
   represents n (change k p q) (M(k := Some p)) ∧ ordered (change k p q)" by auto2

setup ‹fold del_prfstep_thm @{thms ordered_def sift_up_ordered sift_down_ordered}›

end
