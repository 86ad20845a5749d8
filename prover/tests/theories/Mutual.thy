theory Mutual
  imports Main
begin

section ‹Functions›

fun ev :: "nat ⇒ bool" and od :: "nat ⇒ bool" where
  "ev 0 = True" | "od 0 = False" | "ev (Suc n) = od n" | "od (Suc n) = ev n"

lemma ok_equations: "ev (Suc (Suc n)) = ev n" by (simp add: ev.simps od.simps)
lemma ok_second_equation: "od (Suc n) = ev n" by (rule od.simps(2))
lemma no_swapped: "od (Suc n) = od n" by simp

lemma ok_conjunction: "(ev n ⟷ n mod 2 = 0) ∧ (od n ⟷ n mod 2 = 1)"
@proof @fun_induct "ev n" @unfold "ev n" "od n" @qed

lemma ok_statements: "ev n ⟷ n mod 2 = 0" "od m ⟷ m mod 2 = 1" by (induct n and m rule: ev_od.induct) auto

lemma no_false_companion: "ev n ⟷ n mod 2 = 0" "od m" by (induct n and m rule: ev_od.induct) auto

text ‹Different numbers of arguments, different results, and a call that only passes its argument on.›

fun evens :: "'a list ⇒ 'a list" and skip :: "nat ⇒ 'a list ⇒ 'a list × nat" where
  "evens [] = []"
| "evens (x # xs) = x # fst (skip 1 xs)"
| "skip 0 xs = (evens xs, 0)"
| "skip (Suc k) [] = ([], k)"
| "skip (Suc k) (x # xs) = skip k xs"

lemma ok_evens: "evens [a, b, c] = [a, c]" by simp

lemma ok_lengths: "length (evens (xs::'a list)) ≤ length xs" "length (fst (skip k (ys::'a list))) ≤ length ys"
  by (induction xs and k ys rule: evens_skip.induct) auto

primrec first :: "nat ⇒ nat" and second :: "nat ⇒ nat" and third :: "nat ⇒ nat" where
  "first 0 = 1" | "first (Suc n) = second n"
| "second 0 = 2" | "second (Suc n) = third n"
| "third 0 = 3" | "third (Suc n) = first n"

lemma ok_three: "first (Suc (Suc (Suc n))) = first n" by (simp add: first_second_third.simps)

text ‹Two cycles on different types, and a function that is on neither.›

fun outer :: "bool list ⇒ nat" and inner :: "nat ⇒ nat" and flag :: "bool ⇒ nat" where
  "outer [] = 0" | "outer (b # bs) = inner (flag b) + outer bs"
| "inner 0 = 0" | "inner (Suc n) = inner n + flag True"
| "flag b = (if b then 1 else 0)"

lemma ok_outer: "outer [False] = 0" by simp

fun climb :: "nat ⇒ nat ⇒ nat" and rest :: "nat ⇒ nat ⇒ nat" where
  "climb i n = (if i < n then rest (i + 1) n else i)"
| "rest i n = climb i n"

fun plain :: "nat ⇒ nat" and other :: "bool ⇒ bool" where "plain n = n + 1" | "other b = (¬ b)"

function ping :: "nat ⇒ nat" and pong :: "nat ⇒ nat ⇒ nat" where
  "ping n = (if n < 2 then 0 else pong (n - 1) 0)"
| "pong m k = ping m + k"
  by pat_completeness auto
termination by (relation "measure (λx. case x of Inl n ⇒ 2 * n | Inr (m, k) ⇒ 2 * m + 1)") auto

lemma ok_ping: "ping 1 = 0" @proof @unfold "ping 1" @qed

function up :: "nat ⇒ nat" and down :: "nat ⇒ bool" where
  "up n = (if down n then up (n + 1) else 0)" | "down n = (n ≠ 0 ∧ up (n - 1) = 1)" by auto

lemma ok_on_domain: "up_down_dom (Inr 0) ⟹ ¬ down 0" by (simp add: down.psimps)
lemma no_off_domain: "¬ down 0" by (simp add: down.psimps)

fun lower :: "'a::linorder ⇒ 'a list ⇒ nat" and higher :: "'a list ⇒ 'a ⇒ nat" where
  "lower a [] = 0" | "lower a (x # xs) = (if x < a then 1 else 0) + higher xs a"
| "higher [] a = 0" | "higher (x # xs) a = (if a < x then 1 else 0) + lower a xs"

lemma ok_ordered: "lower (a::nat) [a] = 0" by simp

section ‹Predicates›

inductive even_p :: "nat ⇒ bool" and odd_p :: "nat ⇒ bool" where
  zero: "even_p 0"
| even_step: "odd_p n ⟹ even_p (Suc n)"
| odd_step: "even_p n ⟹ odd_p (Suc n)"

lemma ok_intros: "even_p (Suc (Suc 0))" by (auto intro: even_p_odd_p.intros)
lemma ok_named_rule: "even_p n ⟹ odd_p (Suc n)" by (rule even_p_odd_p.odd_step)
lemma ok_cases: "odd_p n ⟹ n ≠ 0" @proof @case_induct "odd_p n" @qed
lemma ok_simps: "¬ odd_p 0" by (simp add: odd_p.simps)
lemma no_odd_one: "odd_p n ⟹ n = 1" @proof @case_induct "odd_p n" @qed

lemma ok_rule_induction: "(even_p n ⟶ n mod 2 = 0) ∧ (odd_p n ⟶ n mod 2 = 1)"
@proof @prop_induct "even_p n" @qed

lemma
  shows ok_even: "even_p n ⟹ n mod 2 = 0" and ok_odd: "odd_p m ⟹ m mod 2 = 1"
  by (induction rule: even_p_odd_p.inducts) auto

lemma ok_same_variable: "even_p n ⟹ n mod 2 = 0" "odd_p n ⟹ n mod 2 = 1"
@proof @prop_induct "even_p n" @qed

lemma ok_one_member: "odd_p (k + j) ⟹ 0 < k + j" @proof @prop_induct "odd_p (k + j)" @qed

lemma ok_arbitrary:
  "(even_p n ⟶ (∀k. k = n ⟶ k ≠ 1)) ∧ (∀m. odd_p m ⟶ j = m ⟶ j ≠ 0)"
@proof @prop_induct "even_p n" arbitrary j @qed

lemma no_one_member: "even_p n ⟹ n = 0" @proof @prop_induct "even_p n" @qed

inductive reach :: "('a ⇒ 'a ⇒ bool) ⇒ 'a ⇒ 'a ⇒ bool" and all_reach :: "('a ⇒ 'a ⇒ bool) ⇒ 'a list ⇒ bool"
  for r where
  "reach r x x"
| "all_reach r [x, y] ⟹ r y z ⟹ reach r x z"
| "∀y∈set ys. reach r x y ⟹ all_reach r (x # ys)"

lemma ok_parameters: "¬ all_reach r []" by (simp add: all_reach.simps)

lemma ok_reach: "reach r x y ⟹ x = y ∨ (∃z. r z y)" "all_reach r xs ⟹ xs ≠ []"
  by (induction rule: reach_all_reach.inducts) auto

section ‹Datatypes›

datatype number = Lit nat | Pick test number and test = Zero number | Neg test

fun mirror :: "number ⇒ number" and reflect :: "test ⇒ test" where
  "mirror (Lit k) = Lit k" | "mirror (Pick t a) = Pick (reflect t) (mirror a)"
| "reflect (Zero a) = Zero (mirror a)" | "reflect (Neg t) = Neg (reflect t)"

lemma ok_types: "mirror a = a" "reflect t = t" by (induct a and t) auto
lemma ok_types_by_rule: "mirror a = a" "reflect t = t" by (induct a and t rule: number_test.induct) auto
lemma ok_types_in_script: "mirror a = a ∧ reflect t = t" using mirror.simps reflect.simps @proof @induct a @qed

end
