theory Hash_Table
  imports SepAuto
begin

section ‹The program›

text ‹The place of the i-th probe for a key, by linear probing.›

definition slot :: "nat ⇒ nat ⇒ nat ⇒ nat" where "slot n k i = (k + i) mod n"

definition table_new :: "nat ⇒ (nat × 'v::heap) option array Heap" where "table_new n = Array.new n None"

text ‹Breaks at the first probe that finds the key or a free place.›

definition probe :: "(nat × 'v::heap) option array ⇒ nat ⇒ (unit, nat) flow Heap" where
  "probe a k = do {
     n ← Array.len a;
     for_until 0 n () (λi _. do {
       e ← Array.nth a (slot n k i);
       return (if e = None ∨ fst (the e) = k then Break (slot n k i) else Continue ()) }) }"

definition table_lookup :: "(nat × 'v::heap) option array ⇒ nat ⇒ 'v option Heap" where
  "table_lookup a k = do {
     found ← probe a k;
     case found of
       Continue _ ⇒ return None
     | Break j ⇒ do { e ← Array.nth a j; return (if e = None then None else Some (snd (the e))) } }"

text ‹Returns whether there was room.›

definition table_insert :: "(nat × 'v::heap) option array ⇒ nat ⇒ 'v ⇒ bool Heap" where
  "table_insert a k v = do {
     found ← probe a k;
     case found of
       Continue _ ⇒ return False
     | Break j ⇒ do { Array.upd j (Some (k, v)) a; return True } }"

section ‹Probe sequences›

lemma slot_less: "0 < n ⟹ slot n k i < n" using slot_def by auto
setup ‹add_forward_prfstep_cond @{thm slot_less} [with_term "slot ?n ?k ?i"]›

lemma slot_distinct [forward]: "slot n k i = slot n k j ⟹ i < n ⟹ j < n ⟹ i = j"
@proof
  @unfold "slot n k i" "slot n k j"
  @have "slot n k i = (k mod n + i) mod n" @have "slot n k j = (k mod n + j) mod n"
  @have "∀x<2 * n. x mod n = (if x < n then x else x - n)"
@qed

text ‹The first i probes for k find other keys.›

definition passes :: "(nat × 'v) option list ⇒ nat ⇒ nat ⇒ bool" where [rewrite]:
  "passes xs k i ⟷ (∀l<i. xs ! slot (length xs) k l ≠ None ∧ fst (the (xs ! slot (length xs) k l)) ≠ k)"

definition stops :: "(nat × 'v) option list ⇒ nat ⇒ nat ⇒ bool" where [rewrite]:
  "stops xs k j ⟷ (xs ! j = None ∨ fst (the (xs ! j)) = k) ∧ (∃i<length xs. j = slot (length xs) k i ∧ passes xs k i)"

definition stores :: "(nat × 'v) option list ⇒ (nat ⇀ 'v) ⇒ bool" where [rewrite]:
  "stores xs M ⟷ (∀j<length xs. ∀k v. xs ! j = Some (k, v) ⟶ M k = Some v ∧ stops xs k j) ∧
     (∀k v. M k = Some v ⟶ (∃j<length xs. xs ! j = Some (k, v)))"

lemma stops_unique [forward]: "stops xs k j ⟹ stops xs k l ⟹ j = l" by auto2

lemma stops_less [forward]: "stops xs k j ⟹ j < length xs ∧ (xs ! j = None ∨ fst (the (xs ! j)) = k)" by auto2

lemma stops_never [forward]: "passes xs k (length xs) ⟹ ¬ stops xs k j" by auto2

lemma stops_after_insert [backward]:
  "stops xs k j ∧ stops xs l m ∧ (l ≠ k ⟶ xs ! m ≠ None) ⟹ stops (xs[j := Some (k, v)]) l m"
@proof
  @obtain i where "i < length xs ∧ m = slot (length xs) l i ∧ passes xs l i"
  @have "passes (xs[j := Some (k, v)]) l i"
@qed

lemma probe_rule [hoare_triple]:
  "<a ↦⇩a xs> probe a k
   <λr. a ↦⇩a xs * ↑(case r of Continue _ ⇒ passes xs k (length xs) | Break j ⇒ stops xs k j)>"
@proof @invariant "λi _. ↑(passes xs k i)" @qed

text ‹Each probe that passes finds another key, so a table that has no room has a key in each place.›

lemma full_table [forward]: "stores xs M ⟹ passes xs k (length xs) ⟹ length xs ≤ card (dom M)"
using card_image finite_subset
@proof
  @let "key = (λi. fst (the (xs ! slot (length xs) k i)))"
  @have "∀i<length xs. key i ∈ dom M ∧ stops xs (key i) (slot (length xs) k i)" @with
    @have "xs ! slot (length xs) k i = Some (key i, snd (the (xs ! slot (length xs) k i)))"
  @end
  @have "dom M ⊆ (λe. fst (the e)) ` set xs"
  @have "inj_on key {..<length xs}"
  @have "finite (dom M)"
  @have "card (key ` {..<length xs}) ≤ card (dom M)"
@qed

setup ‹fold del_prfstep_thm @{thms stops_def passes_def}›

lemma stores_insert [backward]: "stores xs M ∧ stops xs k j ⟹ stores (xs[j := Some (k, v)]) (M(k ↦ v))" by auto2

lemma stores_found [forward]:
  "stores xs M ⟹ stops xs k j ⟹ M k = (if xs ! j = None then None else Some (snd (the (xs ! j))))"
@proof @cases "M k" @qed

lemma stores_absent [forward]: "stores xs M ⟹ passes xs k (length xs) ⟹ M k = None" @proof @cases "M k" @qed

lemma stores_empty [resolve]: "stores (replicate n None) Map.empty" by auto2

setup ‹del_prfstep_thm @{thm stores_def}›

section ‹Correctness›

definition table :: "(nat ⇀ 'v::heap) ⇒ nat ⇒ (nat × 'v) option array ⇒ assn" where [rewrite_ent]:
  "table M n a = (∃⇩Axs. a ↦⇩a xs * ↑(length xs = n ∧ stores xs M))"

theorem table_new_rule: "<emp> table_new n <table Map.empty n>" by auto2

theorem table_lookup_rule: "<table M n a> table_lookup a k <λr. table M n a * ↑(r = M k)>" by auto2

theorem table_insert_rule:
  "<table M n a> table_insert a k v
   <λr. table (if r then M(k ↦ v) else M) n a * ↑(¬ r ⟶ M k = None ∧ n ≤ card (dom M))>" by auto2

export_code table_new table_lookup table_insert in Rust

end
