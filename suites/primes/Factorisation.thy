theory Factorisation
  imports Primes
begin

section ‹Every positive number is a product of primes›

theorem factorisation_exists: "0 < n ⟹ ∃M. (∀p∈#M. prime p) ∧ prod_mset M = n"
@proof
  @strong_induct n
  @case "n = 1" @with @have "prod_mset {#} = n" @end
  @obtain p where "prime p" "p dvd n"
  @obtain m where "n = p * m"
  @apply_induct_hyp m
  @obtain M where "∀q∈#M. prime q" "prod_mset M = m"
  @have "prod_mset (add_mset p M) = n"
@qed

section ‹In only one way›

setup ‹add_forward_prfstep_cond @{thm dvd_prod_mset} [with_term "prod_mset ?M"]›

lemma prime_in_factors [forward]: "p dvd prod_mset M ⟹ prime p ⟹ ∀q∈#M. prime q ⟹ p ∈# M"
@proof @induct M @qed

theorem factorisation_unique:
  "∀p∈#M. prime p ⟹ ∀p∈#N. prime p ⟹ prod_mset M = prod_mset N ⟹ M = N"
@proof
  @induct M arbitrary N @with
    @subgoal "M = add_mset p M'"
      @obtain N' where "N = add_mset p N'"
      @have "prod_mset M' = prod_mset N'"
    @endgoal
  @end
@qed

end
