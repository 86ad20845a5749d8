theory Rule_Sets
  imports Main
begin

section ‹Sets›

inductive_set walks :: "('a × 'a) set ⇒ ('a × 'a) set" for E where
  stay: "(u, u) ∈ walks E"
| move: "(u, v) ∈ walks E ⟹ (v, w) ∈ E ⟹ (u, w) ∈ walks E"

lemma ok_edge: "(u, v) ∈ E ⟹ (u, v) ∈ walks E" using walks.intros @proof @have "(u, u) ∈ walks E" @qed
lemma ok_transitive: "(v, w) ∈ walks E ⟹ (u, v) ∈ walks E ⟹ (u, w) ∈ walks E"
  by (induction rule: walks.induct) (auto intro: walks.move)
lemma ok_script: "(u, v) ∈ walks {} ⟹ u = v" @proof @prop_induct "(u, v) ∈ walks {}" @qed
lemma ok_last_step: "(u, v) ∈ walks E ⟹ u = v ∨ (∃w. (w, v) ∈ E)" @proof @case_induct "(u, v) ∈ walks E" @qed
lemma no_symmetric: "(u, v) ∈ walks E ⟹ u = v" @proof @prop_induct "(u, v) ∈ walks E" @qed

inductive_set threes :: "nat set" where "0 ∈ threes" | "n + 3 ∈ threes" if "n ∈ threes" for n

lemma ok_threes: "n ∈ threes ⟹ n mod 3 = 0" by (induction set: threes) auto

text ‹Members are taken apart only as far as all the rules do.›

inductive_set nested :: "((nat × nat) × bool × nat) set" where
  "((0, 0), p) ∈ nested" | "∀k<n. ((k, m), True, k) ∈ nested ⟹ ((n, m), False, 0) ∈ nested"

lemma ok_nested: "((a, b), p) ∈ nested ⟹ a = 0 ∨ ¬ fst p" @proof @prop_induct "((a, b), p) ∈ nested" @qed

inductive_set Even :: "nat set" and Odd :: "nat set" where
  "0 ∈ Even" | "n ∈ Odd ⟹ Suc n ∈ Even" | "n ∈ Even ⟹ Suc n ∈ Odd"

lemma ok_mutual_sets: "n ∈ Even ⟹ n mod 2 = 0" "n ∈ Odd ⟹ n mod 2 = 1"
  by (induction rule: Even_Odd.inducts) auto

lemma ok_predicate: "n ∈ Odd ⟷ Oddp n" by (simp add: Odd_def)

inductive_set below :: "'a::linorder ⇒ 'a set" for a where "x ≤ a ⟹ x ∈ below a"

lemma ok_ordered: "x ∈ below (3::nat) ⟹ x < 4" by (simp add: below.simps)

section ‹Rule inversion›

datatype command = Skip | Add nat | Seq command command | Loop "nat ⇒ bool" command

inductive run :: "command × nat ⇒ nat ⇒ bool" where
  "run (Skip, s) s"
| "run (Add k, s) (s + k)"
| "run (c, s) t ⟹ run (d, t) u ⟹ run (Seq c d, s) u"
| "¬ b s ⟹ run (Loop b c, s) s"
| "b s ∧ run (c, s) t ⟹ ∀v. v = t ⟶ run (Loop b c, v) u ⟹ run (Loop b c, s) u"

inductive_cases skipE [elim!]: "run (Skip, s) t" and seqE: "run (Seq c d, s) t" "run (Loop b c, s) t"
inductive_cases "run (Add 1, 0) t"
inductive_simps run_Skip: "run (Skip, s) t" and run_Add: "run (Add k, s) t" and run_Seq: "run (Seq c d, s) t"
inductive_simps run_Loop: "run (Loop b c, s) t" "run p t"
inductive_cases oddE: "0 ∈ Odd" and walkE: "(u, u) ∈ walks E"
inductive_simps zero_Even: "0 ∈ Even" and zero_Odd: "0 ∈ Odd" and Suc_Odd: "Suc n ∈ Odd"

lemma ok_eliminated: "run (Skip, s) t ⟹ (t = s ⟹ P) ⟹ P" by (rule skipE)
lemma ok_sequence: "run (Seq c d, s) t ⟷ (∃u. run (c, s) u ∧ run (d, u) t)" by (rule run_Seq)
lemma ok_inverted: "run (Seq (Add 1) Skip, s) t ⟹ t = s + 1" by (simp add: run_Seq run_Add run_Skip)
lemma ok_impossible: "0 ∉ Odd" by (simp add: zero_Odd)
lemma ok_step: "Suc n ∈ Odd ⟷ n ∈ Even" by (rule Suc_Odd)

section ‹Greatest solutions›

coinductive endless :: "('a ⇒ 'a ⇒ bool) ⇒ 'a ⇒ bool" for r where
  step: "r x y ⟹ endless r y ⟹ endless r x"

lemma ok_introduced: "r x y ⟹ endless r y ⟹ endless r x" by (rule endless.step)
lemma ok_has_step: "endless r x ⟹ ∃y. r x y" @proof @case_induct "endless r x" @qed
lemma ok_loop: "r x x ⟹ endless r x" @proof @prop_induct "endless r x" @qed
lemma ok_ascending: "endless (λa b. b = Suc a) n" by (coinduction arbitrary: n) auto
lemma ok_weaker: "endless r x ⟹ ∀a b. r a b ⟶ s a b ⟹ endless s x"
@proof @prop_induct "endless s x" @case_induct "endless r x" @qed
lemma no_one_step: "r x y ⟹ endless r x" @proof @prop_induct "endless r x" @qed

coinductive tick :: "nat ⇒ bool" and tock :: "nat ⇒ bool" where
  "tock (Suc n) ⟹ tick n" | "tick n ∨ n = 0 ⟹ tock n" | "tock 5"

inductive_simps tick_unfolded: "tick 2"

coinductive_set cycles :: "('a × 'a) set ⇒ 'a set" for E where "(x, y) ∈ E ⟹ y ∈ cycles E ⟹ x ∈ cycles E"

lemma ok_cycle: "(x, x) ∈ E ⟹ x ∈ cycles E" by (coinduct rule: cycles.coinduct) auto

inductive never :: "nat ⇒ bool"
coinductive nor :: "nat ⇒ bool"
inductive_cases neverE: "never 0" "nor n"

text ‹A variable may have another type in each rule.›

inductive mixed :: "nat ⇒ bool" where "mixed (Suc x)" | "x ⟹ mixed 0"

section ‹In a locale›

locale stepping = fixes k :: nat and r :: "nat ⇒ nat ⇒ bool" assumes positive: "0 < k"
begin

inductive_set sums :: "nat set" where "k ∈ sums" | "x ∈ sums ⟹ r x y ⟹ x + y ∈ sums"
inductive_cases sumsE: "0 ∈ sums"
coinductive going :: "nat ⇒ bool" where "r x y ⟹ going y ⟹ going x"
fun u :: "nat ⇒ nat" and v :: "nat ⇒ nat" where "u 0 = k" | "u (Suc n) = v n" | "v 0 = k" | "v (Suc n) = u n"
fun w :: "nat ⇒ nat" where "w 0 = k" | "w (Suc n) = w n"

lemma ok_positive: "x ∈ sums ⟹ 0 < x" using positive @proof @prop_induct "x ∈ sums" @qed
lemma ok_going: "r x x ⟹ going x" by coinduction auto

end

context stepping
begin

lemma ok_at_least: "x ∈ sums ⟹ k ≤ x" @proof @prop_induct "x ∈ sums" @qed
lemma ok_together: "u n = k" "v m = k" by (induct n and m rule: u_v.induct) auto
lemma ok_alone: "w n = k" @proof @fun_induct "w n" @unfold "w n" @qed

end

end
