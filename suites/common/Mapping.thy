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

definition empty_map :: "('a, 'b) map" where [rewrite]:
  "empty_map = Map (λk. None)"

definition update_map :: "('a, 'b) map ⇒ 'a ⇒ 'b ⇒ ('a, 'b) map" ("_ { _ → _ }" [89, 90, 90] 90)
  where [rewrite]: "M {k → v} = Map (λx. if x = k then Some v else M⟨x⟩)"

definition delete_map :: "'a ⇒ ('a, 'b) map ⇒ ('a, 'b) map" where [rewrite]:
  "delete_map k M = Map (λx. if x = k then None else M⟨x⟩)"

lemma lookup_simps [rewrite]:
  "empty_map⟨x⟩ = None"
  "(M {k → v})⟨x⟩ = (if x = k then Some v else M⟨x⟩)"
  "(delete_map k M)⟨x⟩ = (if x = k then None else M⟨x⟩)" by auto2+

setup ‹fold del_prfstep_thm @{thms empty_map_def update_map_def delete_map_def}›

section ‹Keys›

definition keys_of :: "('a, 'b) map ⇒ 'a set" where "keys_of M = {k. M⟨k⟩ ≠ None}"

lemma in_keys_of [rewrite]: "k ∈ keys_of M ⟷ M⟨k⟩ ≠ None" by (simp add: keys_of_def)

lemma keys_of_simps [rewrite]:
  "keys_of empty_map = {}"
  "keys_of (M {k → v}) = insert k (keys_of M)"
  "keys_of (delete_map k M) = keys_of M - {k}" by auto2+

section ‹Finite maps›

text ‹A list of pairs stands for a map, in which the first pair with a key counts.›

fun map_of_alist :: "('a × 'b) list ⇒ ('a, 'b) map" where
  "map_of_alist [] = empty_map"
| "map_of_alist (p # ps) = (map_of_alist ps) {(fst p) → (snd p)}"
setup ‹fold add_rewrite_rule @{thms map_of_alist.simps}›

lemma keys_of_alist [rewrite]: "keys_of (map_of_alist ps) = set (map fst ps)"
@proof @induct ps @qed

lemma lookup_alist_append [rewrite]:
  "(map_of_alist (ps @ qs))⟨k⟩ =
     (if (map_of_alist ps)⟨k⟩ = None then (map_of_alist qs)⟨k⟩ else (map_of_alist ps)⟨k⟩)"
@proof @induct ps @qed

theorem finite_keys_of_alist: "finite (keys_of (map_of_alist ps))" by auto2

end
