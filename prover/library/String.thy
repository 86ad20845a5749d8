theory String
  imports Finite_Set Remainders
begin

section ‹Characters and strings›

text ‹A character is its eight bits, lowest first. So literals are constructor terms: they can be
  patterns, and are told apart like the values of any datatype.›

datatype char = Char bool bool bool bool bool bool bool bool

type_synonym string = "char list"

text ‹The parser reads the literals. This only makes ‹CHR› a name of the library, so that there is a
  warning where an ill-typed literal is read as a variable and its argument.›

abbreviation (input) CHR :: "char ⇒ char" where "CHR c ≡ c"

subsection ‹Numbers as lists of bits›

fun of_bits :: "bool list ⇒ nat" where
  "of_bits [] = 0"
| "of_bits (b # bs) = (if b then 1 else 0) + 2 * of_bits bs"

fun low_bits :: "nat ⇒ nat ⇒ bool list" where
  "low_bits 0 n = []"
| "low_bits (Suc k) n = odd n # low_bits k (n div 2)"

lemma of_bits_less: "of_bits bs < 2 ^ length bs" by (induct bs) (simp_all add: of_bits.simps)

lemma low_bits_of_bits: "low_bits (length bs) (of_bits bs) = bs"
  by (induct bs) (simp_all add: of_bits.simps low_bits.simps)

lemma of_bits_low_bits: "of_bits (low_bits k n) = n mod 2 ^ k"
  by (induct k arbitrary: n) (simp_all add: of_bits.simps low_bits.simps mod_mult2_eq)

lemma length_low_bits: "length (low_bits k n) = k" by (induct k arbitrary: n) (simp_all add: low_bits.simps)

subsection ‹Codes›

definition char_bits :: "char ⇒ bool list" where
  "char_bits c = (case c of Char b0 b1 b2 b3 b4 b5 b6 b7 ⇒ [b0, b1, b2, b3, b4, b5, b6, b7])"

lemma length_char_bits: "length (char_bits c) = 8" by (simp add: char_bits_def)

lemma char_bits_inject: "char_bits c = char_bits d ⟹ c = d" by (simp add: char_bits_def)

lemma list_of_eight: "length xs = 8 ⟹ [xs ! 0, xs ! 1, xs ! 2, xs ! 3, xs ! 4, xs ! 5, xs ! 6, xs ! 7] = xs"
@proof
  @have "drop 8 xs = []"
  @have "drop 6 xs = [xs ! 6, xs ! 7]" @with @have "drop 7 xs = [xs ! 7]" @end
  @have "drop 4 xs = xs ! 4 # xs ! 5 # drop 6 xs" @with @have "drop 5 xs = xs ! 5 # drop 6 xs" @end
  @have "drop 2 xs = xs ! 2 # xs ! 3 # drop 4 xs" @with @have "drop 3 xs = xs ! 3 # drop 4 xs" @end
  @have "drop 0 xs = xs ! 0 # xs ! 1 # drop 2 xs" @with @have "drop 1 xs = xs ! 1 # drop 2 xs" @end
@qed

definition char_of_bits :: "bool list ⇒ char" where
  "char_of_bits bs = Char (bs ! 0) (bs ! 1) (bs ! 2) (bs ! 3) (bs ! 4) (bs ! 5) (bs ! 6) (bs ! 7)"

lemma char_bits_of_bits: "length bs = 8 ⟹ char_bits (char_of_bits bs) = bs"
  by (simp add: char_bits_def char_of_bits_def list_of_eight)

definition nat_of_char :: "char ⇒ nat" where "nat_of_char c = of_bits (char_bits c)"

definition char_of_nat :: "nat ⇒ char" where "char_of_nat n = char_of_bits (low_bits 8 n)"

abbreviation (input) of_char :: "char ⇒ nat" where "of_char ≡ nat_of_char"
abbreviation (input) char_of :: "nat ⇒ char" where "char_of ≡ char_of_nat"

lemma char_bits_of_nat: "char_bits (char_of_nat n) = low_bits 8 n"
  by (simp add: char_of_nat_def char_bits_of_bits length_low_bits)

lemma nat_of_char_less_256 [arith]: "nat_of_char c < 256"
  by (simp add: nat_of_char_def of_bits_less length_char_bits)

lemma nat_of_char_of_nat: "nat_of_char (char_of_nat n) = n mod 256"
  by (simp add: nat_of_char_def char_bits_of_nat of_bits_low_bits)
setup ‹add_forward_prfstep_cond @{thm nat_of_char_of_nat} [with_term "char_of_nat ?n"]›

lemma low_bits_nat_of_char: "low_bits 8 (nat_of_char c) = char_bits c"
  by (metis nat_of_char_def low_bits_of_bits length_char_bits)

lemma char_of_nat_of_char: "char_of_nat (nat_of_char c) = c"
  by (simp add: char_bits_inject char_bits_of_nat low_bits_nat_of_char)

lemma nat_of_char_eq_iff: "nat_of_char c = nat_of_char d ⟷ c = d" by (metis char_of_nat_of_char)

lemma nat_of_char_inject [forward]: "nat_of_char c = nat_of_char d ⟹ c = d"
  by (simp add: nat_of_char_eq_iff)

lemma nat_of_char_differ: "c ≠ d ⟹ nat_of_char c ≠ nat_of_char d" by auto2
setup ‹add_forward_prfstep_cond @{thm nat_of_char_differ} [with_term "nat_of_char ?c"]›

lemma nat_of_char_mod_256: "nat_of_char c mod 256 = nat_of_char c" by auto2

lemma char_of_nat_quasi_inj: "char_of_nat m = char_of_nat n ⟷ m mod 256 = n mod 256" by auto2

lemma char_of_nat_mod_256: "char_of_nat (n mod 256) = char_of_nat n" by auto2

lemma inj_nat_of_char: "inj nat_of_char" by (simp add: inj_def)

lemma inj_on_char_of_nat: "inj_on char_of_nat {..<256}" by (simp add: inj_on_def)

lemma char_cases [case_names char_of_nat]: "(⋀n. c = char_of_nat n ⟹ n < 256 ⟹ P) ⟹ P"
@proof @have "c = char_of_nat (nat_of_char c)" @qed

lemma UNIV_char_of_nat: "UNIV = char_of_nat ` {..<256}"
@proof @have "∀c. c ∈ char_of_nat ` {..<256}" @with @have "c = char_of_nat (nat_of_char c)" @end @qed

lemma finite_UNIV_char [resolve]: "finite (UNIV :: char set)" by (simp add: UNIV_char_of_nat)

lemma card_UNIV_char: "card (UNIV :: char set) = 256"
  by (simp add: UNIV_char_of_nat inj_on_char_of_nat card_image)

text ‹These give the code of a literal. They wait until a bit is known, and split on none.›

lemma nat_of_char_Char [rewrite]:
  "nat_of_char (Char b0 b1 b2 b3 b4 b5 b6 b7) = of_bits [b0, b1, b2, b3, b4, b5, b6, b7]"
  by (simp add: nat_of_char_def char_bits_def)

lemma of_known_bits [rewrite]:
  "of_bits [] = 0" "of_bits (False # bs) = 2 * of_bits bs" "of_bits (True # bs) = 2 * of_bits bs + 1"
  by (simp_all add: of_bits.simps)

subsection ‹Default rules, and the names of Isabelle2019›

lemmas [simp] = nat_of_char_less_256 nat_of_char_of_nat char_of_nat_of_char nat_of_char_eq_iff
  nat_of_char_mod_256 char_of_nat_quasi_inj char_of_nat_mod_256 inj_on_char_of_nat nat_of_char_Char of_known_bits

lemmas char_of_char = char_of_nat_of_char
lemmas of_char_of = nat_of_char_of_nat
lemmas of_char_eq_iff = nat_of_char_eq_iff
lemmas of_char_mod_256 = nat_of_char_mod_256
lemmas inj_of_char = inj_nat_of_char
lemmas char_of_quasi_inj = char_of_nat_quasi_inj
lemmas char_of_mod_256 = char_of_nat_mod_256

hide_const (open) of_bits low_bits char_bits char_of_bits

end
