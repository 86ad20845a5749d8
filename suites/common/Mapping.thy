theory Mapping
  imports Main
begin

section ‹Maps›

text ‹A map gives each key at most one value. Maps are reasoned about key by key.›

datatype ('a, 'b) map = Map "'a ⇒ 'b option"

fun lookup :: "('a, 'b) map ⇒ 'a ⇒ 'b option" ("_⟨_⟩" [90]) where [rewrite]:
  "(Map f)⟨k⟩ = f k"

lemma map_ext [backward]: "∀k. M⟨k⟩ = N⟨k⟩ ⟹ M = N"
@proof @obtain f g where "M = Map f" "N = Map g" @have "f = g" @qed

definition no_keys :: "('a, 'b) map" where [rewrite]: "no_keys = Map (λ_. None)"

text ‹Adding and removing a key both set what is found under it.›

definition alter :: "'a ⇒ 'b option ⇒ ('a, 'b) map ⇒ ('a, 'b) map" where [rewrite]:
  "alter k found M = Map ((lookup M)(k := found))"

definition with_key :: "('a, 'b) map ⇒ 'a ⇒ 'b ⇒ ('a, 'b) map" ("_ { _ → _ }" [89, 90, 90] 90)
  where [rewrite]: "M {k → v} = alter k (Some v) M"

definition without_key :: "'a ⇒ ('a, 'b) map ⇒ ('a, 'b) map" where [rewrite]:
  "without_key k M = alter k None M"

lemma lookup_simps [rewrite]:
  "no_keys⟨x⟩ = None"
  "(M {k → v})⟨x⟩ = (if x = k then Some v else M⟨x⟩)"
  "(without_key k M)⟨x⟩ = (if x = k then None else M⟨x⟩)" by auto2+

setup ‹fold del_prfstep_thm @{thms no_keys_def with_key_def without_key_def}›
hide_const alter

section ‹Keys›

definition keys_of :: "('a, 'b) map ⇒ 'a set" where "keys_of M = {k. M⟨k⟩ ≠ None}"

lemma in_keys_of [rewrite]: "k ∈ keys_of M ⟷ M⟨k⟩ ≠ None" by (simp add: keys_of_def)

lemma keys_of_simps [rewrite]:
  "keys_of no_keys = {}"
  "keys_of (M {k → v}) = insert k (keys_of M)"
  "keys_of (without_key k M) = keys_of M - {k}" by auto2+

section ‹Finite maps›

text ‹A list of pairs stands for a map, in which the first pair with a key counts.›

fun map_of_pairs :: "('a × 'b) list ⇒ ('a, 'b) map" where
  "map_of_pairs [] = no_keys"
| "map_of_pairs (p # ps) = (map_of_pairs ps) {(fst p) → (snd p)}"
setup ‹fold add_rewrite_rule @{thms map_of_pairs.simps}›

lemma keys_of_pairs [rewrite]: "keys_of (map_of_pairs ps) = set (map fst ps)"
@proof @induct ps @qed

lemma lookup_pairs_append [rewrite]:
  "(map_of_pairs (ps @ qs))⟨k⟩ =
     (if (map_of_pairs ps)⟨k⟩ = None then (map_of_pairs qs)⟨k⟩ else (map_of_pairs ps)⟨k⟩)"
@proof @induct ps @qed

theorem finite_keys_of_pairs: "finite (keys_of (map_of_pairs ps))" by auto2

end
