theory Ref
  imports Execution
begin

section ‹References›

definition ref :: "'a::heap ⇒ 'a ref Heap" where
  "ref x = do { a ← alloc x; return (Ref a) }"

definition lookup :: "'a::heap ref ⇒ 'a Heap" ("!_" [61] 61) where
  "lookup p = load (addr_of_ref p)"

definition update :: "'a::heap ref ⇒ 'a ⇒ unit Heap" ("_ := _" [63, 11] 62) where
  "update p x = store (addr_of_ref p) x"

definition change :: "('a::heap ⇒ 'a) ⇒ 'a ref ⇒ 'a Heap" where
  "change f p = do { x ← !p; p := f x; return (f x) }"

setup ‹fold add_hoare_triple_prfstep [@{thm alloc_rule}, @{thm load_rule}, @{thm store_rule}]›
setup ‹add_rewrite_ent_rule @{thm ref_assn_def}›

lemma ref_rule [hoare_triple]: "<emp> ref x <λr. r ↦⇩r x>" by auto2

lemma lookup_rule [hoare_triple]: "<p ↦⇩r x> !p <λr. ↑(r = x) * p ↦⇩r x>" by auto2

lemma update_rule [hoare_triple]: "<p ↦⇩r y> p := x <λ_. p ↦⇩r x>" by auto2

setup ‹del_prfstep_thm @{thm ref_assn_def}›

lemma change_rule [hoare_triple]:
  "<p ↦⇩r x> change f p <λr. ↑(r = f x) * p ↦⇩r f x>" by auto2

hide_const (open) lookup update change

end
