theory Structural
  imports Wellfounded Option
begin

text ‹Recursion before there is any arithmetic.›

datatype 'a seq = End | Link 'a "'a seq"
datatype 'a tree = Tip | Node (lsub: "'a tree") 'a (rsub: "'a tree")
datatype ordinal = Origin | Next ordinal | Limit "nat ⇒ ordinal"

primrec join :: "'a seq ⇒ 'a seq ⇒ 'a seq" where
  join_End [rewrite]: "join End ys = ys"
| [rewrite]: "join (Link x xs) ys = Link x (join xs ys)"

lemma ok_join_End: "join xs End = xs" @proof @induct xs @qed
lemma ok_join_assoc: "join (join xs ys) zs = join xs (join ys zs)" @proof @induct xs @qed
lemma no_join_comm: "join xs ys = join ys xs" @proof @induct xs @qed

fun odds :: "'a seq ⇒ 'a seq" where
  "odds (Link x (Link _ rest)) = Link x (odds rest)"
| "odds xs = xs"

lemma ok_odds_split: "odds End = End ∧ odds (Link x End) = Link x End"
  by (simp add: odds.simps(2,3))

fun final :: "'a seq ⇒ 'a" where
  "final (Link x End) = x"
| "final (Link _ xs) = final xs"

lemma ok_final: "final (Link a (Link b End)) = b" by (simp add: final.simps)
lemma no_missing_pattern: "final End = x" by (simp add: final.simps)

fun ackermann :: "nat ⇒ nat ⇒ nat" where
  "ackermann 0 n = Suc n"
| "ackermann (Suc m) 0 = ackermann m (Suc 0)"
| "ackermann (Suc m) (Suc n) = ackermann m (ackermann (Suc m) n)"
setup ‹fold add_rewrite_rule @{thms ackermann.simps}›

lemma ok_ackermann_positive: "ackermann m n ≠ 0" @proof @fun_induct "ackermann m n" @qed

fun weave :: "('a ⇒ 'a ⇒ bool) ⇒ 'a seq × 'a seq ⇒ 'a seq" where
  "weave R (Link x xs, Link y ys) =
     (if R x y then Link x (weave R (xs, Link y ys)) else Link y (weave R (Link x xs, ys)))"
| "weave R (End, ys) = ys"
| "weave R (xs, End) = xs"

fun by_case :: "'a seq ⇒ 'a seq ⇒ 'a seq" where
  "by_case xs ys = (case xs of End ⇒ ys | Link x rest ⇒
     (case ys of End ⇒ by_case rest xs | Link _ more ⇒ let same = Link x rest in by_case same more))"

lemma ok_by_case: "by_case End ys = ys" @proof @unfold "by_case End ys" @qed

fun leftmost :: "'a tree ⇒ 'a tree" where
  "leftmost t = (if t = Tip then t else leftmost (lsub t))"

lemma ok_leftmost: "leftmost t = Tip" @proof @fun_induct "leftmost t" @unfold "leftmost t" @qed

primrec after :: "ordinal ⇒ ordinal ⇒ ordinal" where
  "after a Origin = a"
| "after a (Next b) = Next (after a b)"
| "after a (Limit f) = Limit (λn. after a (f n))"

fun iterate :: "nat ⇒ ('a ⇒ 'a) ⇒ 'a ⇒ 'a" where
  "iterate 0 f = (λx. x)"
| "iterate (Suc n) f = (λx. iterate n f (f x))"

lemma ok_over_applied: "iterate (Suc 0) f x = f x"
@proof @unfold "iterate (Suc 0) f x" "iterate 0 f (f x)" @qed

fun both :: "bool ⇒ bool ⇒ unit ⇒ 'a option ⇒ bool" where
  "both True True () (Some _) = True"
| "both _ _ _ _ = False"

lemma ok_both: "both a b u x ⟹ a ∧ b ∧ x ≠ None"
@proof @fun_induct "both a b u x" @unfold "both a b u x" @qed

datatype colour = R | B
datatype 'a rb = E | T colour "'a rb" 'a "'a rb"

fun balance :: "colour ⇒ 'a rb ⇒ 'a ⇒ 'a rb ⇒ 'a rb" where
  "balance B (T R (T R a x b) y c) z d = T R (T B a x b) y (T B c z d)"
| "balance B (T R a x (T R b y c)) z d = T R (T B a x b) y (T B c z d)"
| "balance B a x (T R (T R b y c) z d) = T R (T B a x b) y (T B c z d)"
| "balance B a x (T R b y (T R c z d)) = T R (T B a x b) y (T B c z d)"
| "balance c a x b = T c a x b"
setup ‹fold add_rewrite_rule @{thms balance.simps}›

fun items :: "'a rb ⇒ 'a seq" where
  "items E = End"
| "items (T _ l x r) = join (items l) (Link x (items r))"
setup ‹fold add_rewrite_rule @{thms items.simps ok_join_assoc}›

lemma ok_balance: "items (balance c l x r) = join (items l) (Link x (items r))"
@proof @fun_induct "balance c l x r" @qed

function (domintros) root :: "('a ⇒ 'a) ⇒ 'a ⇒ 'a" where
  "root f x = (if f x = x then x else root f (f x))"
  by auto

lemma ok_root: "root_dom (f, x) ⟹ f (root f x) = root f x"
@proof @prop_induct "root_dom (f, x)" @unfold "root f x" @qed

lemma ok_root_dom: "f x = x ⟹ root_dom (f, x)" by (rule root.domintros)
lemma no_root_everywhere: "f (root f x) = root f x" @proof @unfold "root f x" @qed

function (domintros) nest :: "nat ⇒ nat" where
  "nest 0 = 0"
| "nest (Suc n) = nest (nest n)"
  by pat_completeness auto
setup ‹fold add_rewrite_rule @{thms nest.psimps}›

lemma ok_nest: "nest_dom n ⟹ nest n = 0" @proof @prop_induct "nest_dom n" @qed

end
