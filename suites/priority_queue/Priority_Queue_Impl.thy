theory Priority_Queue_Impl
  imports Priority_Queue "../common/Dynamic_Array"
begin

text ‹The heap is in a dynamic array, and the index in a plain one.›

datatype 'a handle = Handle (heap_of: "(nat × 'a) dynamic_array") (index_of: "nat option array")

fun stores :: "'a::heap queue ⇒ 'a handle ⇒ assn" where
  "stores (Queue xs index) h = dynamic_array xs (heap_of h) * index_of h ↦⇩a index"
setup ‹add_rewrite_ent_rule @{thm stores.simps}›

section ‹Restoring heap order›

setup ‹add_rewrite_rule @{thm exchange_def}›

definition exchange_impl :: "'a::heap handle ⇒ nat ⇒ nat ⇒ unit Heap" where
  "exchange_impl h i j = do {
     x ← dynamic_nth (heap_of h) i;
     y ← dynamic_nth (heap_of h) j;
     dynamic_swap (heap_of h) i j;
     Array.upd (fst x) (Some j) (index_of h);
     Array.upd (fst y) (Some i) (index_of h);
     return () }"

lemma exchange_rule [hoare_triple]:
  "in_range q ⟹ i < population q ⟹ j < population q ⟹
   <stores q h> exchange_impl h i j <λ_. stores (exchange q i j) h>" by auto2

partial_function (heap) sift_up_impl :: "'a::{heap,linorder} handle ⇒ nat ⇒ unit Heap" where
  "sift_up_impl h k = do {
     let parent = (k - 1) div 2;
     x ← dynamic_nth (heap_of h) k;
     y ← dynamic_nth (heap_of h) parent;
     if 0 < k ∧ snd x < snd y then do { exchange_impl h k parent; sift_up_impl h parent }
     else return () }"

partial_function (heap) sift_down_impl :: "'a::{heap,linorder} handle ⇒ nat ⇒ unit Heap" where
  "sift_down_impl h k = do {
     m ← dynamic_length (heap_of h);
     if m ≤ 2 * k + 1 then return ()
     else do {
       c ← (if 2 * k + 2 < m then do {
              left ← dynamic_nth (heap_of h) (2 * k + 1);
              right ← dynamic_nth (heap_of h) (2 * k + 2);
              return (if snd right < snd left then 2 * k + 2 else 2 * k + 1) }
            else return (2 * k + 1));
       x ← dynamic_nth (heap_of h) k;
       y ← dynamic_nth (heap_of h) c;
       if snd y < snd x then do { exchange_impl h k c; sift_down_impl h c } else return () } }"

lemma sift_up_rule [hoare_triple]:
  "in_range q ⟹ k < population q ⟹ <stores q h> sift_up_impl h k <λ_. stores (sift_up q k) h>"
@proof @fun_induct "sift_up q k" @unfold "sift_up q k" @qed

lemma sift_down_rule [hoare_triple]:
  "in_range q ⟹ <stores q h> sift_down_impl h k <λ_. stores (sift_down q k) h>"
@proof @fun_induct "sift_down q k" @unfold "sift_down q k" @qed

section ‹The operations, against the functional queue›

definition queue_new :: "nat ⇒ 'a::{heap,linorder} handle Heap" where
  "queue_new n = do { d ← dynamic_new; index ← Array.new n None; return (Handle d index) }"

definition queue_lookup :: "'a::heap handle ⇒ nat ⇒ 'a option Heap" where
  "queue_lookup h k = do {
     place ← Array.nth (index_of h) k;
     case place of
       None ⇒ return None
     | Some i ⇒ do { x ← dynamic_nth (heap_of h) i; return (Some (snd x)) } }"

definition queue_member :: "'a::heap handle ⇒ nat ⇒ bool Heap" where
  "queue_member h k = do { place ← Array.nth (index_of h) k; return (place ≠ None) }"

definition queue_insert :: "'a::{heap,linorder} handle ⇒ nat ⇒ 'a ⇒ 'a handle Heap" where
  "queue_insert h k p = do {
     m ← dynamic_length (heap_of h);
     d ← dynamic_push (k, p) (heap_of h);
     Array.upd k (Some m) (index_of h);
     sift_up_impl (Handle d (index_of h)) m;
     return (Handle d (index_of h)) }"

definition queue_pop :: "'a::{heap,linorder} handle ⇒ (nat × 'a × 'a handle) Heap" where
  "queue_pop h = do {
     m ← dynamic_length (heap_of h);
     exchange_impl h 0 (m - 1);
     ((k, p), d) ← dynamic_pop (heap_of h);
     Array.upd k None (index_of h);
     sift_down_impl (Handle d (index_of h)) 0;
     return (k, p, Handle d (index_of h)) }"

definition queue_change :: "'a::{heap,linorder} handle ⇒ nat ⇒ 'a ⇒ unit Heap" where
  "queue_change h k p = do {
     place ← Array.nth (index_of h) k;
     let i = the place;
     x ← dynamic_nth (heap_of h) i;
     dynamic_upd i (k, p) (heap_of h);
     if p < snd x then sift_up_impl h i else sift_down_impl h i }"

lemma insert_refines [hoare_triple]:
  "represents n q M ⟹ k < n ⟹ M k = None ⟹
   <stores q h> queue_insert h k p <stores (enqueue k p q)>⇩t" by auto2

lemma pop_refines [hoare_triple]:
  "represents n q M ⟹ 0 < population q ⟹
   <stores q h>
   queue_pop h
   <λ(k, p, g). stores (delete_least q) g * ↑(k = key q 0) * ↑(p = priority q 0)>" by auto2

lemma change_refines [hoare_triple]:
  "represents n q M ⟹ M k ≠ None ⟹
   <stores q h> queue_change h k p <λ_. stores (change k p q) h>" by auto2

section ‹The operations, against a map›

text ‹The queue at h has the keys and priorities of M, and room for the keys below n.›

definition queue :: "nat ⇒ (nat ⇒ 'a::{heap,linorder} option) ⇒ 'a handle ⇒ assn" where
  [rewrite_ent]: "queue n M h = (∃⇩Aq. stores q h * ↑(represents n q M ∧ ordered q))"

setup ‹add_rewrite_rule @{thm represents_def}›

theorem queue_new_rule [hoare_triple]: "<emp> queue_new n <queue n (λ_. None)>"
  by (simp add: ordered_def)

theorem queue_lookup_rule [hoare_triple]:
  "k < n ⟹ <queue n M h> queue_lookup h k <λr. queue n M h * ↑(r = M k)>" by auto2

theorem queue_member_rule [hoare_triple]:
  "k < n ⟹ <queue n M h> queue_member h k <λr. queue n M h * ↑(r ⟷ M k ≠ None)>" by auto2

setup ‹fold del_prfstep_thm @{thms represents_def stores.simps enqueue_def delete_least_def change_def}›
setup ‹add_forward_prfstep_cond @{thm enqueue_correct} [with_term "enqueue ?k ?p ?q"]›
setup ‹add_forward_prfstep_cond @{thm delete_least_correct} [with_term "delete_least ?q"]›
setup ‹add_forward_prfstep_cond @{thm change_correct} [with_term "change ?k ?p ?q"]›
setup ‹add_forward_prfstep @{thm root_correct}›

theorem queue_insert_rule [hoare_triple]:
  "k < n ⟹ M k = None ⟹ <queue n M h> queue_insert h k p <queue n (M(k := Some p))>⇩t" by auto2

theorem queue_pop_rule [hoare_triple]:
  "dom M ≠ {} ⟹
   <queue n M h>
   queue_pop h
   <λ(k, p, g). queue n (M(k := None)) g * ↑(M k = Some p ∧ (∀j r. M j = Some r ⟶ p ≤ r))>" by auto2

theorem queue_change_rule [hoare_triple]:
  "M k ≠ None ⟹ <queue n M h> queue_change h k p <λ_. queue n (M(k := Some p)) h>" by auto2

setup ‹fold del_prfstep_thm @{thms queue_def insert_refines pop_refines change_refines}›

theorem priority_queue_client:
  "<emp>
   do { h ← queue_new 3;
        h ← queue_insert h 0 7; h ← queue_insert h 1 5; h ← queue_insert h 2 9;
        queue_change h 2 4;
        (k, p, h) ← queue_pop h;
        present ← queue_member h 2;
        return (k, p, present) }
   <λr. ↑(r = (2, 4, False))>⇩t" by auto2

end
