theory Case_Rules
  imports Main
begin

text ‹The cases of each method are Isabelle's. A line such as ‹have "…" by (rule Cons.IH)› pins one down.›

section ‹Datatypes›

datatype 'a tree = Tip | Fork "'a tree" 'a "'a tree"

fun flatten :: "'a tree ⇒ 'a list ⇒ 'a list" where
  "flatten Tip ys = ys"
| "flatten (Fork l x r) ys = flatten l (x # flatten r ys)"

lemma flatten_grows: "ys ≠ [] ⟹ flatten t ys ≠ []"
proof (induction t arbitrary: ys)
  case Tip
  have "ys ≠ []" by (rule Tip.prems)
  then show ?case by simp
next
  case (Fork l x r)
  have "flatten l (x # flatten r ys) ≠ []" by (rule Fork.IH(1)) simp
  then show ?case by simp
qed

lemma names_after_the_variable: "flatten t [x] ≠ []"
  apply (induct t)
   apply simp
  apply (subgoal_tac "flatten t1 (x2 # flatten t2 [x]) ≠ []")
   apply simp
  apply (rule flatten_grows)
  apply simp
  done

lemma on_a_term: "length xs ≤ length (xs @ ys)"
proof (induct "length xs" arbitrary: xs)
  case 0
  have "0 = length xs" by (rule "0.hyps")
  then show ?case by simp
next
  case (Suc n)
  have "Suc n = length xs" by (rule Suc.hyps(2))
  then show ?case by simp
qed

lemma named_term: "length xs ≤ length (xs @ ys)"
  by (induct n ≡ "length xs" arbitrary: xs rule: less_induct) simp

lemma on_booleans_and_tuples: "b ∨ fst p = fst p"
proof (cases b)
  case True
  then show ?thesis by simp
next
  case False
  show ?thesis
  proof (cases p)
    case (Pair u v)
    have "p = (u, v)" by (rule Pair)
    show ?thesis by simp
  qed
qed

lemma two_at_once: "t = Tip ∨ u = Tip ∨ (t ≠ Tip ∧ u ≠ Tip)"
proof (cases t u rule: tree.exhaust[case_product tree.exhaust])
  case (Fork_Fork a b c d e f)
  have "u = Fork d e f" by (rule Fork_Fork(2))
  with Fork_Fork(1) show ?thesis by simp
qed simp_all

lemma with_parameters: "∀t. flatten t [] = [] ⟶ t = Tip"
  apply (rule allI)
  apply (case_tac t)
   apply simp
  apply (subgoal_tac "flatten x21 (x22 # flatten x23 []) ≠ []")
   apply simp
  apply (rule flatten_grows)
  apply simp
  done

lemma by_tactic: "∀ys. length ys ≤ length (flatten t ys)"
  apply (induct_tac t)
   apply simp
  apply (rule allI)
  apply (erule_tac x = "x2 # flatten x3 ys" in allE)
  apply (erule_tac x = ys in allE)
  apply simp
  done

lemma several_claims: "0 < n ⟹ n - 1 < n" and "n ≤ n + (m :: nat)"
proof (induction n)
  case 0
  { case 1 then show ?case by simp }
  { case 2 show ?case by simp }
next
  case (Suc k)
  have "k ≤ k + m" by (rule Suc.IH(2))
  { case 1 show ?case by simp }
  { case 2 show ?case by simp }
qed

datatype num = Lit nat | If test num and test = Zero num | Not test

fun nodes :: "num ⇒ nat" and tests :: "test ⇒ nat" where
  "nodes (Lit k) = 1"
| "nodes (If t a) = tests t + nodes a"
| "tests (Zero a) = nodes a"
| "tests (Not t) = tests t"

lemma mutual_types: "0 < nodes a" and "0 < tests t"
proof (induction a and t)
  case (If t a)
  have "0 < tests t" by (rule If.IH(1))
  then show ?case by simp
qed simp_all

lemma mutual_functions: "0 < nodes a" "0 < tests t"
  by (induct a and t rule: nodes_tests.induct) simp_all

record point = across :: nat down :: nat

lemma on_records: "p⦇across := across p⦈ = (p :: point)"
proof (cases p)
  case (fields x y)
  then show ?thesis by simp
qed

section ‹Laws that are stated when they are cited›

datatype ('a, 'b) cell = Free | Used (key: 'a) (history: "'b list") | Moved (target: 'a)

lemmas functor_laws = tree.map_comp tree.map_id tree.map_ident tree.set_map cell.map_comp cell.set_map
lemmas case_laws = tree.case_cong tree.case_cong_weak tree.case_distrib num.case_cong tree.map_cong

lemma "(case c of Free ⇒ 0 | Used k h ⇒ length h | Moved k ⇒ 1) = (if c = Free then 0 else if is_Used c then length (history c) else 1)"
  by (rule cell.case_eq_if)

lemma "c = Free ∨ is_Used c ∨ c = Moved (target c)"
proof (cases c rule: cell.exhaust_sel)
  case Used
  then show ?thesis by (metis cell.disc(2))
qed simp_all

section ‹Functions›

fun same :: "nat ⇒ 'a list ⇒ bool" where
  "same 0 [] = True"
| "same (Suc n) (x # xs) = same n xs"
| "same _ _ = False"

lemma by_recursion: "same n xs ⟹ length xs = n"
proof (induction n xs rule: same.induct)
  case (2 n x xs)
  from "2.prems" have "same n xs" by simp
  then have "length xs = n" by (rule "2.IH")
  then show ?case by simp
next
  case ("3_1" m)
  then show ?case by simp
qed simp_all

lemma by_equations: "same n xs ⟹ n = 0 ⟷ xs = []"
proof (cases "(n, xs)" rule: same.cases)
  case (2 m y ys)
  have "(n, xs) = (Suc m, y # ys)" by (rule 2)
  then show ?thesis by simp
qed simp_all

lemma by_elimination: "same (Suc n) xs ⟹ xs ≠ []"
  by (erule same.elims(2)) simp_all

section ‹Inductive predicates›

datatype com = Skip | Seq com com | Tick | Loop com

inductive runs :: "com × nat ⇒ nat ⇒ bool" where
  skip: "runs (Skip, s) s"
| tick: "runs (Tick, s) (Suc s)"
| seq: "runs (c, s) t ⟹ runs (d, t) u ⟹ runs (Seq c d, s) u"
| stop: "runs (Loop c, s) s"
| again: "runs (c, s) t ⟹ runs (Loop c, t) u ⟹ runs (Loop c, s) u"

lemmas runs_induct = runs.induct[split_format (complete)]

lemma on_a_premise: "runs (c, s) t ⟹ s ≤ t"
proof (induction rule: runs_induct)
  case (seq c s t d u)
  have "s ≤ t" "t ≤ u" by (rule seq.IH)+
  moreover have "runs (d, t) u" by (rule seq.hyps(2))
  ultimately show ?case by simp
qed simp_all

lemma trivial_cases_go:
  assumes "runs (Loop Skip, s) t"
  shows "t = s"
  using assms
proof (induction "Loop Skip" s t rule: runs_induct)
  case stop
  show ?case by (rule refl)
next
  case (again s t u)
  have "u = t" by (rule again.hyps(3))
  moreover from again.hyps(1) have "t = s" by cases (rule refl)
  ultimately show ?case by simp
qed

lemma inversion:
  assumes "runs (Seq Tick d, s) u"
  shows "runs (d, Suc s) u"
  using assms
proof cases
  case (seq t)
  from seq(1) have "t = Suc s" by cases
  with seq(2) show ?thesis by simp
qed

lemma without_simplification: "runs (Skip, s) t ⟹ t = s"
proof -
  assume "runs (Skip, s) t"
  then show "t = s"
  proof (cases (no_simp))
    case (tick r)
    have "(Skip, s) = (Tick, r)" by (rule tick(1))
    then show ?thesis by simp
  qed simp_all
qed

lemma by_a_pattern: "runs (Tick, s) t ⟹ s < t"
  apply (ind_cases "runs (Tick, s) t")
  apply simp
  done

inductive_set evens :: "nat set" and is_even :: "nat ⇒ bool" ("_ is even" [60] 60) where
  "n is even ≡ n ∈ evens"
| zero: "0 is even"
| step: "n is even ⟹ Suc (Suc n) is even"

lemma on_a_set: "n is even ⟹ n ≠ 1"
  by (induct set: evens) simp_all

inductive ev :: "nat ⇒ bool" and od :: "nat ⇒ bool" where
  "ev 0" | after_odd: "od n ⟹ ev (Suc n)" | after_even: "ev n ⟹ od (Suc n)"

lemma mutual_predicates: "ev n ⟹ n mod 2 = 0" and "od m ⟹ m mod 2 = 1"
proof (induct rule: ev_od.inducts)
  case (after_odd k)
  have "k mod 2 = 1" by (rule after_odd.hyps(2))
  then show ?case by arith
qed arith+

datatype rose = Rose nat "(nat × rose) list"

primrec leaves :: "rose ⇒ nat" and in_list :: "(nat × rose) list ⇒ nat" and in_pair :: "nat × rose ⇒ nat" where
  "leaves (Rose n rs) = Suc (in_list rs)"
| "in_list [] = 0"
| "in_list (p # ps) = in_pair p + in_list ps"
| "in_pair (k, r) = leaves r"

lemma through_containers: "0 < leaves r" "length ps ≤ in_list ps" "0 < in_pair p"
proof (induct r and ps and p rule: leaves.induct in_list.induct in_pair.induct)
  case (Cons q qs)
  have "0 < in_pair q" by (rule Cons.hyps(1))
  with Cons.hyps(2) show ?case by simp
qed simp_all

inductive small :: "rose ⇒ bool" where
  "n < 9 ⟹ ∀(k, r) ∈ set rs. small r ⟹ small (Rose n rs)"

inductive below :: "rose ⇒ rose ⇒ bool" where
  "m ≤ n ⟹ list_all2 (λp q. below (snd p) (snd q)) ps qs ⟹ below (Rose m ps) (Rose n qs)"
  monos list_all2_mono

inductive linked :: "nat ⇒ nat ⇒ bool" where
  "linked n (Suc n)" | "linked⇧*⇧* a b ⟹ linked (2 * a) (2 * b)"
  monos rtranclp_mono

lemma under_a_constant: "small (Rose 1 [(0, Rose 2 [])])"
  by (rule small.intros) (simp_all add: small.intros)

lemma own_rule [consumes 1, case_names one more, induct pred: same]:
  "same n xs ⟹ P 0 [] ⟹ (⋀n x xs. P n xs ⟹ P (Suc n) (x # xs)) ⟹ P n xs"
  by (induction n xs rule: same.induct) simp_all

lemma by_own_rule: assumes "same n xs" shows "n ≤ length xs"
  using assms
proof induction
  case (more n x xs)
  then show ?case by simp
qed simp

lemma given_values: "(n :: nat) < n + 1"
  by (induct n taking: "λk. k" rule: measure_induct_rule) simp

lemma considered: "(n :: nat) = 0 ∨ 0 < n"
proof -
  consider (none) "n = 0" | (some) k where "n = Suc k" by (cases n) simp_all
  then show ?thesis
  proof cases
    case (some j)
    then show ?thesis by simp
  qed simp
qed

coinductive endless :: "nat ⇒ bool" where "endless (Suc n) ⟹ endless n"

lemma by_coinduction: "0 < n ⟹ endless n"
proof (coinduction arbitrary: n)
  case endless
  then show ?case by simp
qed

section ‹Definitions›

definition half :: "nat ⇒ nat" where "n mod 2 = 0 ⟹ half n = n div 2" for n

lemma "half 4 = 2" by (simp add: half_def)

function (domintros) mc :: "nat ⇒ nat" where
  "mc n = (if 100 < n then n - 10 else mc (mc (n + 11)))"
  by pat_completeness auto

lemma mc_bound: "mc_dom n ⟹ n < mc n + 11"
  by (induct rule: mc.pinduct) (auto simp: mc.psimps)

termination
proof (relation "measure (λn. 101 - n)")
  show "wf (measure (λn. 101 - n :: nat))" by simp
next
  fix n :: nat
  assume "¬ 100 < n"
  then show "(n + 11, n) ∈ measure (λn. 101 - n)" by simp
  assume "mc_dom (n + 11)"
  with ‹¬ 100 < n› mc_bound[OF this] show "(mc (n + 11), n) ∈ measure (λn. 101 - n)" by simp
qed

declare mc.simps [simp del]

lemma total_after_all: "100 < n ⟹ mc n = n - 10"
  by (subst mc.simps) simp

lemma by_total_induction: "n < mc n + 11"
proof (induction n rule: mc.induct)
  case (1 n)
  then show ?case by (subst mc.simps) (simp split: if_split)
qed

fun shuffle_in :: "'a ⇒ 'a list ⇒ 'a list" where
  "shuffle_in x [] = [x]" | "shuffle_in x (y # ys) = y # shuffle_in x ys"

lemma length_shuffle_in [simp]: "length (shuffle_in x ys) = Suc (length ys)"
  by (induction ys) simp_all

fun knock_out :: "nat list ⇒ nat" where
  "knock_out (x # y # zs) = knock_out (shuffle_in (max x y) zs)" | "knock_out xs = hd xs"

function count_up :: "nat ⇒ nat ⇒ nat list" where
  "count_up i n = (if n ≤ i then [] else i # count_up (Suc i) n)"
  by pat_completeness auto
termination
proof
  show "wf (measure (λ(i, n). n - i :: nat))" by simp
qed simp

end
