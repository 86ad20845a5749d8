theory Int
  imports Polynomials Lattices
begin

section ‹The integers›

text ‹‹Negative n› is ‹- (n + 1)›. Every integer is its positive part less its deficit, and one of those is
  zero. The operations are defined on the two parts, where the laws are arithmetic on nat.›

datatype int = Nonnegative nat | Negative nat

primrec nat :: "int ⇒ nat" where "nat (Nonnegative n) = n" | "nat (Negative n) = 0"
primrec deficit :: "int ⇒ nat" where "deficit (Nonnegative n) = 0" | "deficit (Negative n) = Suc n"

definition balance :: "nat ⇒ nat ⇒ int" where
  "balance m n = (if n ≤ m then Nonnegative (m - n) else Negative (n - m - 1))"

lemma parts_balance [rewrite]: "nat (balance m n) = m - n" "deficit (balance m n) = n - m"
  by (simp_all add: balance_def nat.simps deficit.simps)

lemma one_part: "nat z = 0 ∨ deficit z = 0" by (cases z) (simp_all add: nat.simps deficit.simps)

lemma same_parts [backward]: "nat x + deficit y = nat y + deficit x ⟹ x = y"
  using Int.nat.simps deficit.simps @proof @cases x @with
    @subgoal "x = Nonnegative m" @cases y @endgoal
    @subgoal "x = Negative m" @cases y @endgoal
  @end @qed

lemma is_balance [resolve]: "∃m n. z = balance m n"
@proof @have "z = balance (nat z) (deficit z)" @qed

instantiation int :: "{zero, one, plus, minus, uminus, times}"
begin
definition zero_int_def [rewrite]: "0 = balance 0 0"
definition one_int_def [rewrite]: "1 = balance 1 0"
definition plus_int_def [rewrite]: "x + y = balance (nat x + nat y) (deficit x + deficit y)"
definition minus_int_def [rewrite]: "x - y = balance (nat x + deficit y) (deficit x + nat y)"
definition uminus_int_def [rewrite]: "- x = balance (deficit x) (nat x)"
definition times_int_def:
  "x * y = balance (nat x * nat y + deficit x * deficit y) (nat x * deficit y + deficit x * nat y)"
instance ..
end

lemma balance_times_left:
  "balance a b * y = balance (a * nat y + b * deficit y) (a * deficit y + b * nat y)"
  using times_int_def
@proof
  @case "b ≤ a" @with @obtain k where "a = b + k" @have "a - b = k" @have "b - a = 0" @end
  @obtain k where "b = a + k" @have "b - a = k" @have "a - b = 0"
@qed

lemma int_times_commute: "(x::int) * y = y * x" by (simp add: times_int_def)

lemma balance_times [rewrite]: "balance a b * balance c d = balance (a * c + b * d) (a * d + b * c)"
  using balance_times_left
@proof
  @case "d ≤ c" @with @obtain k where "c = d + k" @have "c - d = k" @have "d - c = 0" @end
  @obtain k where "d = c + k" @have "d - c = k" @have "c - d = 0"
@qed

lemma balance_plus: "balance a b + balance c d = balance (a + c) (b + d)" by auto2

lemma int_group_laws:
  "(x::int) + y + z = x + (y + z)" "x + y = y + x" "0 + x = x" "- x + x = 0" "x - y = x + - y"
  by auto2+

lemma int_zero_neq_one: "(0::int) ≠ 1" @proof @have "nat 0 ≠ nat 1" @qed

setup ‹del_prfstep_thm @{thm plus_int_def}›

lemma int_ring_laws: "(x::int) * y * z = x * (y * z) ∧ (x + y) * z = x * z + y * z ∧ 1 * x = x ∧ 0 * x = 0"
  using balance_plus
@proof
  @obtain a b where "x = balance a b" @obtain c d where "y = balance c d" @obtain e f where "z = balance e f"
@qed

setup ‹fold del_prfstep_thm @{thms zero_int_def one_int_def minus_int_def uminus_int_def same_parts}›

instance int :: comm_semiring_1 by (simp add: int_group_laws int_ring_laws int_times_commute int_zero_neq_one)
instance int :: comm_ring_1 by (simp add: int_group_laws)

setup ‹fold add_rewrite_rule @{thms zero_int_def one_int_def plus_int_def uminus_int_def}›
setup ‹add_backward_prfstep @{thm same_parts}›

section ‹The order›

instantiation int :: linorder
begin
definition less_eq_int_def [rewrite]: "x ≤ y ⟷ nat x + deficit y ≤ nat y + deficit x"
definition less_int_def [rewrite]: "x < y ⟷ nat x + deficit y < nat y + deficit x"
instance by auto2
end

abbreviation int :: "nat ⇒ int" where "int n ≡ of_nat n"

lemma int_balance: "int n = balance n 0" by (induct n) (simp_all add: of_nat_Suc)

lemma int_add_mono: "(a::int) ≤ b ⟹ c + a ≤ c + b" by auto2
lemma int_bound_less: "(a::int) < b ⟹ a + 1 ≤ b" by auto2
lemma int_bound_cast: "m ≤ n ⟹ int m ≤ int n" by (simp add: int_balance)
lemma int_gap: "(b::int) < b + int (Suc d)" by (simp add: int_balance)
lemma int_nat_eq_self: "0 ≤ k ⟹ int (nat k) = k" by (simp add: int_balance one_part)
lemma nat_le_0: "z ≤ 0 ⟹ nat z = 0" by (simp add: one_part)
lemma Nonnegative_eq: "Nonnegative n = int n" by (simp add: int_balance Int.nat.simps deficit.simps)
lemma Negative_eq: "Negative n = - int (Suc n)" by (simp add: int_balance Int.nat.simps deficit.simps)

lemma int_times_positive: "0 < (a::int) ⟹ 0 < b ⟹ 0 < a * b"
  using times_int_def one_part @proof @have "deficit a = 0" @have "deficit b = 0" @have "0 < nat a * nat b" @qed

setup ‹fold del_prfstep_thm @{thms zero_int_def one_int_def plus_int_def uminus_int_def less_eq_int_def
  less_int_def same_parts is_balance parts_balance balance_times}›

instance int :: ordered_ab_group_add by (simp add: int_add_mono)

lemma int_times_mono: "(a::int) < b ⟹ 0 < c ⟹ c * a < c * b"
  using int_times_positive right_diff_distrib
@proof @have "0 ≤ a - b ⟷ b ≤ a" @have "a - a < b - a" @with @have "a + - a < b + - a" @end
  @have "0 < c * (b - a)" @have "0 + c * a < c * b - c * a + c * a"
@qed

instantiation int :: "{abs, sgn}"
begin
definition zabs_def: "¦k::int¦ = (if k < 0 then - k else k)"
definition zsgn_def: "sgn (k::int) = (if k = 0 then 0 else if 0 < k then 1 else - 1)"
instance ..
end

instance int :: linordered_idom by (simp add: int_times_mono zabs_def zsgn_def)

section ‹The proof step for arithmetic›

lemma int_bound_equal: "(a::int) = b ⟹ a ≤ b" by auto2
lemma int_bound_trans: "(a::int) ≤ b ⟹ b ≤ c ⟹ a ≤ c" by auto2
lemma int_bound_antisym: "(a::int) ≤ b ⟹ b ≤ a ⟹ a = b" by auto2
lemma int_bound_not_less: "¬ (a::int) < b ⟹ b ≤ a" by auto2
lemma int_bound_not_le: "¬ (a::int) ≤ b ⟹ b + 1 ≤ a" by (simp add: int_bound_less)
lemma int_bound_distinct: "(a::int) ≠ b ⟹ a ≤ b ⟹ a < b" by auto2
lemma int_bound_distinct_sym: "(a::int) ≠ b ⟹ b ≠ a" by auto2
lemma int_bound_add: "(a::int) ≤ b ⟹ c ≤ d ⟹ a + c ≤ b + d" by auto2
lemma int_bound_add_left: "(a::int) ≤ b ⟹ b + k ≤ c ⟹ a + k ≤ c" @proof @have "a + k ≤ b + k" @qed
lemma int_bound_add_right: "(a::int) ≤ b + k ⟹ b ≤ c ⟹ a ≤ c + k" @proof @have "b + k ≤ c + k" @qed
lemma int_bound_absurd: "a ≤ b ⟹ a = b + int (Suc d) ⟹ False" by (simp add: int_gap)
lemma int_bound_scale: "a ≤ b ⟹ int k * a ≤ int k * b" by auto2
lemma int_bound_square: "0 ≤ (a::int) * a" by auto2
lemma int_bound_times: "(a::int) ≤ b ⟹ 0 ≤ c ⟹ c * a ≤ c * b" by auto2

lemma int_bound_times_negative: "(a::int) ≤ b ⟹ c ≤ 0 ⟹ c * b ≤ c * a"
@proof @have "- c * a ≤ - c * b" @qed

setup ‹add_builtin_prfstep "integers"›
setup ‹del_prfstep "HOL.Int.int.constructors"›
setup ‹fold add_rewrite_rule @{thms Nonnegative_eq Negative_eq}›
setup ‹fold add_arith_rule @{thms int_nat_eq_self nat_le_0}›

lemma int_nat_bound [arith]: "k ≤ int (nat k)" by auto2

lemma abs_int [arith]: "0 ≤ (a::int) ⟹ ¦a¦ = a" "a ≤ 0 ⟹ ¦a¦ = - a" "a ≤ ¦a¦" "- a ≤ ¦a¦" by auto2+

lemma sgn_int [arith]:
  "0 < (a::int) ⟹ sgn a = 1" "a < 0 ⟹ sgn a = - 1" "a ≤ 0 ⟹ sgn a ≤ 0" "0 ≤ a ⟹ 0 ≤ sgn a"
  by auto2+

lemma min_int [arith]:
  "a ≤ b ⟹ min a b = (a::int)" "b ≤ a ⟹ min a b = b" "min a b ≤ a" "min a b ≤ b"
  by auto2+

lemma max_int [arith]:
  "a ≤ b ⟹ max a b = (b::int)" "b ≤ a ⟹ max a b = a" "a ≤ max a b" "b ≤ max a b"
  by auto2+

lemma int_power_signs [arith]: "0 < (a::int) ⟹ 0 < a ^ n" "0 ≤ a ⟹ 0 ≤ a ^ n" by auto2+

instantiation int :: distrib_lattice
begin
definition [rewrite]: "(j::int) ⊓ k = min j k"
definition [rewrite]: "(j::int) ⊔ k = max j k"
instance by auto2
end

section ‹Linear facts under their usual names›

text ‹None of these is a rule, since the step knows them all.›

lemma nat_int: "nat (int n) = n" by auto2
lemma nat_0_le: "0 ≤ z ⟹ int (nat z) = z" by auto2
lemma int_nat_eq: "int (nat z) = (if 0 ≤ z then z else 0)" by auto2
lemma int_int_eq: "int m = int n ⟷ m = n" by auto2
lemma int_Suc: "int (Suc n) = int n + 1" by auto2
lemma zle_int: "int m ≤ int n ⟷ m ≤ n" by auto2
lemma nat_0_iff: "nat i = 0 ⟷ i ≤ 0" by auto2
lemma zero_less_nat_eq: "0 < nat z ⟷ 0 < z" by auto2
lemma nat_eq_iff: "nat w = m ⟷ (if 0 ≤ w then w = int m else m = 0)" by auto2
lemma nat_less_iff: "0 ≤ w ⟹ nat w < m ⟷ w < int m" by auto2
lemma nat_le_iff: "nat k ≤ m ⟷ k ≤ int m" by auto2
lemma le_nat_iff: "0 ≤ k ⟹ m ≤ nat k ⟷ int m ≤ k" by auto2
lemma zless_nat_eq_int_zless: "m < nat k ⟷ int m < k" by auto2
lemma zless_nat_conj: "nat w < nat z ⟷ 0 < z ∧ w < z" by auto2
lemma nat_mono: "j ≤ k ⟹ nat j ≤ nat k" by auto2
lemma eq_nat_nat_iff: "0 ≤ j ⟹ 0 ≤ k ⟹ nat j = nat k ⟷ j = k" by auto2
lemma nat_add_distrib: "0 ≤ z ⟹ 0 ≤ z' ⟹ nat (z + z') = nat z + nat z'" by auto2
lemma nat_diff_distrib: "0 ≤ z' ⟹ z' ≤ z ⟹ nat (z - z') = nat z - nat z'" by auto2
lemma Suc_nat_eq_nat_zadd1: "0 ≤ k ⟹ Suc (nat k) = nat (1 + k)" by auto2
lemma discrete: "(j::int) < k ⟷ j + 1 ≤ k" by auto2
lemma add1_zle_eq: "(j::int) + 1 ≤ k ⟷ j < k" by auto2
lemma zle_add1_eq_le: "(w::int) < z + 1 ⟷ w ≤ z" by auto2
lemma zle_diff1_eq: "(w::int) ≤ z - 1 ⟷ w < z" by auto2
lemma zless_add1_eq: "(j::int) < k + 1 ⟷ j < k ∨ j = k" by auto2
lemma zless_imp_add1_zle: "(j::int) < k ⟹ j + 1 ≤ k" by auto2
lemma int_one_le_iff_zero_less: "(1::int) ≤ k ⟷ 0 < k" by auto2

section ‹Products and absolute values›

lemma nat_mult_distrib: "0 ≤ j ⟹ nat (j * k) = nat j * nat k" @proof @case "0 ≤ k" @qed

lemma abs_mult [rewrite]: "¦(a::'a::linordered_idom) * b¦ = ¦a¦ * ¦b¦"
  using abs_of_nonneg abs_of_nonpos mult.commute
@proof
  @case "0 ≤ a ∧ 0 ≤ b" @with @have "0 ≤ a * b" @end
  @case "0 ≤ a ∧ b ≤ 0" @with @have "a * b ≤ 0" @end
  @case "a ≤ 0 ∧ 0 ≤ b" @with @have "b * a ≤ 0" @end
  @have "0 ≤ a * b"
@qed

lemma abs_triangle_ineq: "¦(a::'a::linordered_idom) + b¦ ≤ ¦a¦ + ¦b¦"
  using abs_ge_self abs_minus_cancel
@proof @have "a + b ≤ ¦a¦ + ¦b¦" @have "- a + - b ≤ ¦- a¦ + ¦- b¦" @qed

lemma int_power_mono [backward]: "0 ≤ (a::int) ⟹ a ≤ b ⟹ a ^ n ≤ b ^ n"
@proof @induct n @with @subgoal "n = Suc k" @have "a * a ^ k ≤ b * a ^ k" @endgoal @end @qed

lemma int_power_increasing [backward]: "m ≤ n ⟹ 1 ≤ (a::int) ⟹ a ^ m ≤ a ^ n"
@proof @have "n = m + (n - m)" @qed

section ‹Witnesses and induction›

lemma zero_le_imp_eq_int [backward]: "0 ≤ k ⟹ ∃n. k = int n" @proof @have "k = int (nat k)" @qed
lemma zle_iff_zadd: "(j::int) ≤ k ⟷ (∃n. k = j + int n)" @proof @have "j ≤ k ⟶ k = j + int (nat (k - j))" @qed
lemma int_gt_ex [resolve]: "∃k::int. j < k" @proof @have "j < j + 1" @qed
lemma int_lt_ex [resolve]: "∃k::int. k < j" @proof @have "j - 1 < j" @qed

lemma int_ex_summand [resolve]: "∃k::int. k + a = b" @proof @have "b - a + a = b" @qed
lemma int_ex_summand_right [resolve]: "∃k::int. a + k = b" @proof @have "a + (b - a) = b" @qed
lemma int_ex_minuend [resolve]: "∃k::int. k - a = b" @proof @have "b + a - a = b" @qed
lemma int_ex_subtrahend [resolve]: "∃k::int. a - k = b" @proof @have "a - (a - b) = b" @qed

lemma int_ex_quotient [backward]: "(c::int) dvd b - r ⟹ ∃k. b = c * k + r"
@proof @obtain k where "b - r = c * k" @have "b = c * k + r" @qed

lemma int_cases: "(⋀n. z = int n ⟹ P) ⟹ (⋀n. z = - int (Suc n) ⟹ P) ⟹ P" @proof @cases z @qed

lemma int_ge_induct: "(k::int) ≤ i ⟹ P k ⟹ (⋀i. k ≤ i ⟹ P i ⟹ P (i + 1)) ⟹ P i"
@proof
  @have (@rule) "∀n. P (k + int n)" @with
    @induct n @with @subgoal "n = Suc m" @have "P (k + int m + 1)" @endgoal @end
  @end
  @have "P (k + int (nat (i - k)))"
@qed

lemma int_le_induct: "(i::int) ≤ k ⟹ P k ⟹ (⋀i. i ≤ k ⟹ P i ⟹ P (i - 1)) ⟹ P i"
@proof
  @have (@rule) "∀n. P (k - int n)" @with
    @induct n @with @subgoal "n = Suc m" @have "P (k - int m - 1)" @endgoal @end
  @end
  @have "P (k - int (nat (k - i)))"
@qed

lemma int_induct:
  "P (k::int) ⟹ (⋀i. k ≤ i ⟹ P i ⟹ P (i + 1)) ⟹ (⋀i. i ≤ k ⟹ P i ⟹ P (i - 1)) ⟹ P i"
  using int_ge_induct int_le_induct by auto

section ‹Integers in other rings›

definition of_int :: "int ⇒ 'a::{zero, one, plus, minus}" where "of_int k = of_nat (nat k) - of_nat (nat (- k))"

lemma of_int_eq_id [rewrite]: "of_int k = k" by (simp add: of_int_def)

lemma of_int_difference: "k = int m - int n ⟹ of_int k = (of_nat m - of_nat n :: 'a::comm_ring_1)"
@proof
  @unfold "of_int k :: 'a"
  @case "n ≤ m" @with @obtain d where "m = n + d" @have "nat k = d" @have "nat (- k) = 0"
    @have "of_nat (n + d) - of_nat n = (of_nat d :: 'a)" @end
  @obtain d where "n = m + d" @have "nat (- k) = d" @have "nat k = 0"
  @have "of_nat m - of_nat (m + d) = (0 - of_nat d :: 'a)"
@qed

lemma of_int_of_nat_eq [rewrite]: "of_int (int n) = (of_nat n :: 'a::ring_1)"
@proof @unfold "of_int (int n) :: 'a" @qed

lemma of_int_0 [rewrite]: "of_int 0 = (0::'a::ring_1)" @proof @have "0 = int 0" @qed
lemma of_int_1 [rewrite]: "of_int 1 = (1::'a::ring_1)" @proof @have "1 = int 1" @qed
lemma of_int_minus [rewrite]: "of_int (- k) = (- of_int k :: 'a::ring_1)" by (simp add: of_int_def)

lemma of_int_add [rewrite]: "of_int (j + k) = (of_int j + of_int k :: 'a::comm_ring_1)"
  using of_int_difference
@proof
  @obtain a b where "j = int a - int b" @with @have "j = int (nat j) - int (nat (- j))" @end
  @obtain c d where "k = int c - int d" @with @have "k = int (nat k) - int (nat (- k))" @end
  @have "j + k = int (a + c) - int (b + d)"
@qed

lemma of_int_diff [rewrite]: "of_int (j - k) = (of_int j - of_int k :: 'a::comm_ring_1)"
@proof @have "j - k = j + - k" @qed

lemma of_int_mult [rewrite]: "of_int (j * k) = (of_int j * of_int k :: 'a::comm_ring_1)"
@proof
  @have (@rule) "∀n. of_int (int n * k) = (of_nat n * of_int k :: 'a)" @with
    @induct n @with @subgoal "n = Suc m" @have "int (Suc m) * k = int m * k + k" @endgoal @end
  @end
  @cases j
@qed

hide_const (open) Nonnegative Negative
hide_const deficit balance

end
