theory Unmatched_Calls
  imports SepAuto
begin

fun wipe :: "nat array ⇒ nat ⇒ nat ⇒ unit Heap" where
  "wipe a n i = (if i < n then do { Array.upd i 0 a; wipe a n (i + 1) } else return ())"
lemma no_triple: "n = length xs ⟹ <a ↦⇩a xs> wipe a n i <λ_. true>" by auto2
lemma no_arbitrary: "n = length xs ⟹ i + k = n ⟹ <a ↦⇩a xs> wipe a n i <λ_. true>" @proof @induct k @qed

definition put :: "'a::heap ref ⇒ bool ⇒ 'a ⇒ unit Heap" where "put p b x = (if b then p := x else return ())"
lemma put_true [hoare_triple]: "<p ↦⇩r (y::nat)> put p True x <λ_. p ↦⇩r x>" by auto2
lemma no_argument: "<p ↦⇩r y> do { put p False (1::nat); !p } <λ_. true>" by auto2
lemma no_type: "<p ↦⇩r y> do { put p True False; !p } <λ_. true>" by auto2
lemma no_cell: "<q ↦⇩r (y::nat)> do { put p True (1::nat); !q } <λ_. true>" by auto2
setup ‹del_prfstep_thm @{thm put_true}›
lemma no_longer: "<p ↦⇩r y> do { put p True (1::nat); !p } <λ_. true>" by auto2
lemma no_parameter: "<emp> f 0 <λ_. emp> ⟹ <emp> do { f (1::nat); return () } <λ_. emp>" by auto2
lemma no_hypothesis: "<emp> do { g; return () } <λ_. emp>" by auto2

end
