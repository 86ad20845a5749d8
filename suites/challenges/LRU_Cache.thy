theory LRU_Cache
  imports SepAuto
begin

section ‹The program›

text ‹The keys are the numbers below n, and index the arrays. Those in the cache are in a ring, linked both
  ways, from the most to the least recently used. The ring starts and ends at n.›

datatype 'v cache = Cache (older: "nat array") (newer: "nat array") (items: "'v option array") (room: "nat ref")

definition cache_new :: "nat ⇒ nat ⇒ 'v::heap cache Heap" where
  "cache_new n capacity = do {
     a ← Array.new (n + 1) n;
     b ← Array.new (n + 1) n;
     vs ← Array.new n None;
     free ← ref capacity;
     return (Cache a b vs free) }"

definition unlink :: "nat array ⇒ nat array ⇒ nat ⇒ unit Heap" where
  "unlink a b k = do {
     p ← Array.nth b k;
     q ← Array.nth a k;
     Array.upd p q a;
     Array.upd q p b;
     return () }"

definition link_first :: "nat array ⇒ nat array ⇒ nat ⇒ nat ⇒ unit Heap" where
  "link_first a b n k = do {
     q ← Array.nth a n;
     Array.upd k q a;
     Array.upd q k b;
     Array.upd n k a;
     Array.upd k n b;
     return () }"

definition least_recent :: "nat array ⇒ nat ⇒ nat Heap" where "least_recent b n = Array.nth b n"

definition cache_get :: "'v::heap cache ⇒ nat ⇒ 'v option Heap" where
  "cache_get c k = do {
     n ← Array.len (items c);
     v ← Array.nth (items c) k;
     when (v ≠ None) (do { unlink (older c) (newer c) k; link_first (older c) (newer c) n k });
     return v }"

definition cache_put :: "'v::heap cache ⇒ nat ⇒ 'v ⇒ unit Heap" where
  "cache_put c k v = do {
     n ← Array.len (items c);
     old ← Array.nth (items c) k;
     free ← !(room c);
     (if old ≠ None then unlink (older c) (newer c) k
      else if 0 < free then room c := free - 1
      else do {
        victim ← least_recent (newer c) n;
        unlink (older c) (newer c) victim;
        Array.upd victim None (items c);
        return () });
     Array.upd k (Some v) (items c);
     link_first (older c) (newer c) n k }"

section ‹The ring›

text ‹From p, the links lead through ks to n, and back.›

fun chain :: "nat list ⇒ nat list ⇒ nat ⇒ nat list ⇒ nat ⇒ bool" where
  "chain os ns p [] n ⟷ os ! p = n ∧ ns ! n = p"
| "chain os ns p (k # ks) n ⟷ os ! p = k ∧ ns ! k = p ∧ chain os ns k ks n"
setup ‹fold add_rewrite_rule @{thms chain.simps}›

lemma chain_frame:
  "chain os ns p ks n ⟹ i ∉ set (p # ks) ⟹ j ∉ set (n # ks) ⟹ chain (os[i := x]) (ns[j := y]) p ks n"
@proof @induct ks arbitrary p @qed

lemma chain_neighbours: "chain os ns p ks n ⟹ k ∈ set ks ⟹ ns ! k ∈ set (p # ks) ∧ os ! k ∈ set (n # ks)"
@proof @induct ks arbitrary p @with @subgoal "ks = l # ks" @cases ks @endgoal @end @qed

lemma chain_last: "chain os ns p ks n ⟹ ns ! n = last (p # ks)" @proof @induct ks arbitrary p @qed

lemma chain_restart:
  "chain os ns p ks n ⟹ distinct (n # ks) ⟹ q ∉ set ks ⟹ ∀k∈set (q # n # ks). k < length os ∧ k < length ns ⟹
   chain (os[q := os ! p]) (ns[os ! p := q]) q ks n"
using chain_frame @proof @cases ks @qed

lemma chain_unlink:
  "chain os ns p ks n ⟹ k ∈ set ks ⟹ distinct (n # ks) ⟹ p ∉ set ks ⟹ ∀l∈set (p # n # ks). l < length os ∧ l < length ns ⟹
   chain (os[ns ! k := os ! k]) (ns[os ! k := ns ! k]) p (remove1 k ks) n"
using chain_restart chain_neighbours
@proof
  @induct ks arbitrary p @with
    @subgoal "ks = l # ks"
      @case "l = k" @with @have "chain (os[p := os ! k]) (ns[os ! k := p]) p ks n" @end
      @have "ns ! k ∈ set (l # ks) ∧ os ! k ∈ set (n # ks)"
    @endgoal
  @end
@qed

definition ring :: "nat list ⇒ nat ⇒ nat array ⇒ nat array ⇒ assn" where [rewrite_ent]:
  "ring ks n a b = (∃⇩Aos ns. a ↦⇩a os * b ↦⇩a ns *
     ↑(length os = n + 1 ∧ length ns = n + 1 ∧ distinct ks ∧ (∀k∈set ks. k < n) ∧ chain os ns n ks n))"

lemma unlink_rule [hoare_triple]: "k ∈ set ks ⟹ <ring ks n a b> unlink a b k <λ_. ring (remove1 k ks) n a b>"
  using chain_neighbours chain_unlink by auto2

lemma chain_first: "chain os ns p ks n ⟹ os ! p ∈ set (n # ks)" @proof @cases ks @qed

lemma chain_link:
  "chain os ns n ks n ⟹ distinct (k # n # ks) ⟹ ∀l∈set (k # n # ks). l < length os ∧ l < length ns ⟹
   chain (os[k := os ! n, n := k]) (ns[os ! n := k, k := n]) n (k # ks) n"
using chain_restart[of os ns n ks n k] chain_frame[of "os[k := os ! n]" "ns[os ! n := k]" k ks n n k k n] by auto2

lemma link_first_rule [hoare_triple]:
  "k < n ⟹ k ∉ set ks ⟹ <ring ks n a b> link_first a b n k <λ_. ring (k # ks) n a b>"
  using chain_first chain_link by auto2

lemma least_recent_rule [hoare_triple]:
  "ks ≠ [] ⟹ <ring ks n a b> least_recent b n <λr. ring ks n a b * ↑(r = last ks)>" using chain_last by auto2

section ‹Correctness›

text ‹The cache holds the keys ks, the most recently used first, with the values that f gives them.›

definition cache :: "nat ⇒ nat ⇒ nat list ⇒ (nat ⇒ 'v::heap) ⇒ 'v cache ⇒ assn" where [rewrite_ent]:
  "cache n capacity ks f c = (∃⇩Avs free. ring ks n (older c) (newer c) * items c ↦⇩a vs * room c ↦⇩r free *
     ↑(length vs = n ∧ free + length ks = capacity ∧ distinct ks ∧ (∀k∈set ks. k < n) ∧
       (∀k<n. vs ! k = (if k ∈ set ks then Some (f k) else None))))"

theorem cache_new_rule: "<emp> cache_new n capacity <cache n capacity [] f>" by auto2

setup ‹del_prfstep_thm @{thm ring_def}›

theorem cache_get_rule:
  "k < n ⟹ <cache n capacity ks f c> cache_get c k
   <λr. cache n capacity (if k ∈ set ks then k # remove1 k ks else ks) f c *
      ↑(r = (if k ∈ set ks then Some (f k) else None))>" by auto2

definition without_one :: "nat ⇒ nat ⇒ nat list ⇒ nat list" where [rewrite]:
  "without_one capacity k ks =
     (if k ∈ set ks then remove1 k ks else if length ks < capacity then ks else remove1 (last ks) ks)"

theorem cache_put_rule:
  "k < n ⟹ 0 < capacity ⟹ <cache n capacity ks f c> cache_put c k v
   <λ_. cache n capacity (k # without_one capacity k ks) (f(k := v)) c>" by auto2

export_code cache_new cache_get cache_put in Rust

end
