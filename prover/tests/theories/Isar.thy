theory Isar
  imports Main
begin

text ‹Structured proofs, apply scripts and fact expressions. Each must go through with no warning.›

definition tidy :: "nat ⇒ bool" where "tidy n ⟷ n mod 4 = 0"
definition twice :: "nat ⇒ nat" where "twice n = n + n"

lemma tidyI: "n = 4 * k ⟹ tidy n" by (simp add: tidy_def)
lemma tidyE: assumes "tidy n" obtains k where "n = 4 * k"
proof -
  from assms have "n mod 4 = 0" by (simp add: tidy_def)
  then have "n = 4 * (n div 4)" by presburger
  then show thesis by (rule that)
qed

lemma tidy_add: assumes a: "tidy m" and "tidy n" shows "tidy (m + n)" (is "tidy ?sum")
proof -
  from a obtain i where i: "m = 4 * i" by (rule tidyE)
  obtain j where "n = 4 * j" using ‹tidy n› by (erule tidyE)
  with i have "?sum = 4 * (i + j)" by simp
  thus ?thesis by (rule tidyI)
qed

lemma calculation: fixes a :: nat assumes "a < b" "b ≤ c" "c = d" shows "twice a < twice d"
proof -
  have "twice a = a + a" by (fact twice_def)
  also have "… < b + b" using assms(1) by simp
  also have "... ≤ c + c" using assms(2-) by simp
  also have "c = d" by fact
  also note twice_def [of d, symmetric]
  finally show ?thesis .
qed

lemma blocks: "∀n. tidy n ⟶ tidy (n + 4) ∧ tidy (twice n)"
proof (intro allI impI)
  fix n
  assume *: "tidy n"
  { fix k assume "tidy k" hence "tidy (n + k)" by (rule tidy_add [OF *]) } note ** = this
  have "tidy 4" by (rule tidyI [where k = 1]) simp
  moreover have "tidy (twice n)" using ** [OF *] by (simp add: twice_def)
  ultimately show "tidy (n + 4) ∧ tidy (twice n)" using ** by blast
qed

lemma definitions: "∃f. ∀n. tidy (f n) ∧ n ≤ f n"
proof -
  define g where "g n = 4 * n" for n :: nat
  def h ≡ "λn. g n + 4"
  let ?good = "λf. ∀n. tidy (f n) ∧ n ≤ f n"
  have tidy: "tidy (g n)" for n by (rule tidyI) (rule g_def)
  have bound: "n ≤ m" if "m = g n" for n m using that by (simp add: g_def)
  have "?good g" using tidy bound by blast
  then show ?thesis by blast
qed

lemma considered: assumes "tidy n ∨ (∃k. n = twice (twice k))" shows "tidy n"
proof -
  from assms consider (already) "tidy n" | (doubled) k where "n = twice (twice k)" by blast
  then show ?thesis
  proof cases
    case already then show ?thesis .
  next
    case (doubled k) then have "n = 4 * k" by (simp add: twice_def)
    then show ?thesis by (rule tidyI)
  qed
qed

lemma scripted: "tidy m ⟹ tidy n ⟹ ∃k. tidy k ∧ k = m + n"
  apply (rule exI)
  apply (rule conjI)
   prefer 2
   apply (rule refl)
  apply (erule tidyE)+
  apply (rename_tac i j)
  apply (rule_tac k = "i + j" in tidyI)
  apply simp
  done

lemma subgoals: "(∀n. tidy n ⟶ tidy (n + n)) ∧ tidy 8"
  apply (intro conjI allI impI)
  subgoal premises given for x
    by (rule tidy_add [OF given given])
  subgoal by (rule tidyI [of _ 2]) simp
  done

lemma patterns: "tidy (4 * a) ∧ tidy (4 * b)" (is "?P a ∧ ?Q")
proof (rule conjI)
  show "?P a" by (rule tidyI, rule refl)
  let "tidy ?n" = ?Q
  have "?n = 4 * b" by (rule refl)
  then show ?Q by (rule tidyI)
qed

lemmas tidy_four = tidyI [OF refl]
lemmas tidy_eight = tidy_add [OF tidy_four tidy_four, of 1 "k + 1"] for k
lemmas twice_folded = twice_def [THEN sym] and tidy_swapped = tidy_add [rotated]

lemma derived: "tidy (4 * 1 + 4 * (n + 1))" by (rule tidy_eight)

lemma defined: fixes n defines "m ≡ twice (twice n)" shows "tidy m"
  unfolding m_def twice_def by (rule tidyI [of _ n]) simp

lemma unfolded_definition: "tidy (twice (twice 3))" by (rule defined)

lemma numbered: "tidy 4 ∧ tidy 8"
proof
  case goal1 show ?case by (rule tidyI [of _ 1]) simp
next
  case goal2 show ?case by (rule tidyI [of _ 2]) simp
qed

named_theorems tidy_rules
declare tidy_add [tidy_rules] tidy_four [tidy_rules]

lemma collected: "tidy (4 * a + (4 * b + 4 * c))" by (intro tidy_rules)

lemma backtracked: "tidy a ⟹ tidy b ⟹ ∃k. b = 4 * k"
  apply (erule tidyE)
  back
  apply (erule exI)
  done

lemma used: assumes "n = 8" shows "tidy n ∧ tidy (n + n)"
proof
  show "tidy n" by (use assms in ‹simp add: tidy_def›)
qed (unfold tidy_def, use assms in simp)

inductive grows :: "nat list ⇒ nat ⇒ bool" where
  start: "grows [] 0"
| more: "tidy k ⟹ grows ks n ⟹ grows (k # ks) (n + k)"

lemma parameters_of_the_rule: "grows (\<alpha> # \<beta>) n ⟹ tidy \<alpha> ∧ (∀m. \<gamma> < m ⟶ \<gamma> ≤ m + (0::nat))"
proof (induct "\<alpha> # \<beta>" n arbitrary: \<alpha> \<beta> \<gamma> rule: grows.induct)
  case (more k ks n)
  have "∀m. \<gamma> < m ⟶ \<gamma> ≤ m + 0" by simp
  with ‹tidy k› show ?case ..
qed

lemma premise_rules: "(⋀x. tidy x) ⟹ (⋀y. tidy y ⟹ R y) ⟹ tidy a ⟹ R a"
  apply (thin_tac "⋀x. P x" for P)
  apply (drule_tac x = a in meta_spec)
  apply (drule meta_mp)
   apply assumption+
  done

lemma generic: "a + b = b + (a::nat)" "i + j = j + (i::int)"
proof -
  show "a + b = b + a" by (rule add.commute)
  show "i + j = j + i" using add.commute [of i j] .
qed

end
