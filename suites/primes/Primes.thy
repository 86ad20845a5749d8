theory Primes
  imports Auto2_Main
begin

section ‹Prime numbers›

definition prime :: "nat ⇒ bool" where [rewrite]:
  "prime p ⟷ 1 < p ∧ (∀m. m dvd p ⟶ m = 1 ∨ m = p)"

lemma small_primes: "prime 2" "prime 13" by auto2+

lemma prime_odd: "prime p ⟹ 2 < p ⟹ odd p" by auto2

text ‹Euclid's lemma.›

lemma prime_dvd_mult [forward]: "prime p ⟹ p dvd m * n ⟹ p dvd m ∨ p dvd n"
@proof @case "coprime p n" @qed

lemma prime_dvd_power: "prime p ⟹ p dvd a ^ n ⟹ p dvd a" @proof @induct n @qed

section ‹There are infinitely many primes›

lemma prime_factor [backward]: "n ≠ 1 ⟹ ∃p. prime p ∧ p dvd n"
@proof
  @strong_induct n
  @case "n = 0" @with @have "prime 2" @end
@qed

theorem bigger_prime [resolve]: "∃p. prime p ∧ n < p"
@proof @obtain p where "prime p" "p dvd fact n + 1" @qed

theorem primes_infinite: "¬ finite {p. prime p}"
@proof @obtain p where "prime p" "Max {p. prime p} < p" @qed

end
