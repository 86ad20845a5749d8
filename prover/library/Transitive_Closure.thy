theory Transitive_Closure
  imports Relation Functions
begin

text ‹Transitive and reflexive-transitive closures, of predicates and of sets of pairs. The rules join
  paths, take a step off either end late in a search, and compare two closures by a step to blame.›

section ‹Predicates›

inductive rtranclp :: "('a ⇒ 'a ⇒ bool) ⇒ 'a ⇒ 'a ⇒ bool" ("(_⇧*⇧*)" [1000] 1000) for R where
  rtrancl_refl: "R⇧*⇧* a a"
| rtrancl_into_rtrancl: "R⇧*⇧* a b ⟹ R b c ⟹ R⇧*⇧* a c"

notation tranclp ("(_⇧+⇧+)" [1000] 1000)
notation (input) rtranclp ("(_^**)" [1000] 1000) and tranclp ("(_^++)" [1000] 1000)

declare rtranclp.rtrancl_refl [resolve]

lemma r_into_rtranclp: "r x y ⟹ r⇧*⇧* x y" using rtranclp.intros(2) @proof @have "r⇧*⇧* x x" @qed

lemma rtranclp_steps: "∀a b. R a b ⟶ R⇧*⇧* a b" by (simp add: r_into_rtranclp)
lemma tranclp_steps: "∀a b. R a b ⟶ R⇧+⇧+ a b" by (simp add: tranclp_base)
setup ‹add_forward_prfstep_cond @{thm rtranclp_steps} [with_term "?R⇧*⇧* ?x ?y"]›
setup ‹add_forward_prfstep_cond @{thm tranclp_steps} [with_term "?R⇧+⇧+ ?x ?y"]›

lemma rtranclp_induct: "r⇧*⇧* a b ⟹ P a ⟹ (⋀y z. r⇧*⇧* a y ⟹ r y z ⟹ P y ⟹ P z) ⟹ P b"
@proof @prop_induct "r⇧*⇧* a b" @qed

lemma tranclp_induct:
  "r⇧+⇧+ a b ⟹ (⋀y. r a y ⟹ P y) ⟹ (⋀y z. r⇧+⇧+ a y ⟹ r y z ⟹ P y ⟹ P z) ⟹ P b"
@proof @prop_induct "r⇧+⇧+ a b" @qed

lemma rtranclp_joins: "R⇧*⇧* b c ⟹ R⇧*⇧* a b ⟹ R⇧*⇧* a c"
using rtranclp.intros(2) @proof @prop_induct "R⇧*⇧* b c" @qed

lemma rtranclp_trans [forward]: "r⇧*⇧* x y ⟹ r⇧*⇧* y z ⟹ r⇧*⇧* x z" by (simp add: rtranclp_joins)
lemma converse_rtranclp_into_rtranclp: "r a b ⟹ r⇧*⇧* b c ⟹ r⇧*⇧* a c" by auto2

lemma tranclp_trans [forward]: "r⇧+⇧+ x y ⟹ r⇧+⇧+ y z ⟹ r⇧+⇧+ x z"
using tranclp_step @proof @prop_induct "r⇧+⇧+ y z" @qed

lemma tranclp_into_rtranclp: "r⇧+⇧+ a b ⟹ r⇧*⇧* a b" @proof @prop_induct "r⇧+⇧+ a b" @qed
lemma rtranclpD: "R⇧*⇧* a b ⟹ a = b ∨ a ≠ b ∧ R⇧+⇧+ a b" @proof @prop_induct "R⇧*⇧* a b" @qed

lemma converse_rtranclp_induct: "r⇧*⇧* a b ⟹ P b ⟹ (⋀y z. r y z ⟹ r⇧*⇧* z b ⟹ P z ⟹ P y) ⟹ P a"
@proof
  @have (@rule) "∀c. r⇧*⇧* a c ⟶ r⇧*⇧* c b ⟶ P c ⟶ P a" @with @prop_induct "r⇧*⇧* a c" @end
@qed

lemma converse_rtranclp_induct2:
  "r⇧*⇧* (ax, ay) (bx, by) ⟹ P bx by ⟹ (⋀a b aa ba. r (a, b) (aa, ba) ⟹ r⇧*⇧* (aa, ba) (bx, by) ⟹ P aa ba ⟹ P a b) ⟹ P ax ay"
@proof
  @have (@rule) "∀p q. r⇧*⇧* p q ⟶ r⇧*⇧* q (bx, by) ⟶ P (fst q) (snd q) ⟶ P (fst p) (snd p)" @with
    @prop_induct "r⇧*⇧* p q"
  @end
  @have "r⇧*⇧* (bx, by) (bx, by)"
@qed

lemma rtranclp_last: "R⇧*⇧* a c ⟹ a = c ∨ (∃b. R⇧*⇧* a b ∧ R b c)" @proof @prop_induct "R⇧*⇧* a c" @qed
lemma rtranclp_first: "R⇧*⇧* a c ⟹ a = c ∨ (∃b. R a b ∧ R⇧*⇧* b c)" @proof @prop_induct "R⇧*⇧* a c" @qed
lemma tranclpD: "R⇧+⇧+ a c ⟹ ∃b. R a b ∧ R⇧*⇧* b c" @proof @prop_induct "R⇧+⇧+ a c" @qed
lemma tranclpD2: "R⇧+⇧+ a c ⟹ ∃b. R⇧*⇧* a b ∧ R b c" @proof @prop_induct "R⇧+⇧+ a c" @qed

lemma converse_rtranclpE: "r⇧*⇧* x z ⟹ (x = z ⟹ P) ⟹ (⋀y. r x y ⟹ r⇧*⇧* y z ⟹ P) ⟹ P"
  by (simp add: rtranclp_first)

lemma rtranclps_compare: "R⇧*⇧* a b ⟹ S⇧*⇧* a b ∨ (∃x y. R x y ∧ ¬ S⇧*⇧* x y)"
@proof @prop_induct "R⇧*⇧* a b" @qed

lemma tranclps_compare: "R⇧+⇧+ a b ⟹ S⇧+⇧+ a b ∨ (∃x y. R x y ∧ ¬ S⇧+⇧+ x y)"
@proof @prop_induct "R⇧+⇧+ a b" @qed

lemma rtranclp_of_transp: "R⇧*⇧* a b ⟹ transp R ⟹ a = b ∨ R a b" @proof @prop_induct "R⇧*⇧* a b" @qed

lemma rtranclp_of_symp: "R⇧*⇧* a b ⟹ symp R ⟹ R⇧*⇧* b a" @proof @prop_induct "R⇧*⇧* a b" @qed

lemma rtranclp_invariant [forward]:
  "R⇧*⇧* a b ⟹ ∀x y. P x ⟶ R x y ⟶ P y ⟹ P a ⟶ P b"
  "R⇧*⇧* a b ⟹ ∀x y. R x y ⟶ P x ⟶ P y ⟹ P a ⟶ P b"
@proof @prop_induct "R⇧*⇧* a b" @qed

declare tranclp_into_rtranclp [forward]
setup ‹add_forward_prfstep_cond @{thm rtranclp_of_transp} [with_term "transp ?R"]›
setup ‹add_forward_prfstep_cond @{thm rtranclp_of_symp} [with_term "symp ?R"]›
setup ‹add_forward_prfstep_cond @{thm rtranclpD} [with_term "?R⇧+⇧+ ?x ?y"]›
setup ‹add_forward_prfstep_cond @{thm rtranclp_first} [with_cond "?a ≠ ?c", with_score 12]›
setup ‹add_forward_prfstep_cond @{thm rtranclp_last} [with_cond "?a ≠ ?c", with_score 12]›
setup ‹add_forward_prfstep_cond @{thm tranclpD} [with_score 12]›
setup ‹add_forward_prfstep_cond @{thm tranclpD2} [with_score 12]›
setup ‹add_forward_prfstep_cond @{thm rtranclps_compare}
  [with_term "?S⇧*⇧* ?a ?b", with_cond "?R ≠ ?S", with_score 6]›
setup ‹add_forward_prfstep_cond @{thm tranclps_compare}
  [with_term "?S⇧+⇧+ ?a ?b", with_cond "?R ≠ ?S", with_score 6]›

section ‹Sets of pairs›

definition rtrancl :: "'a rel ⇒ 'a rel" ("(_⇧*)" [1000] 999) where
  "r⇧* = {(a, b). (λx y. (x, y) ∈ r)⇧*⇧* a b}"

definition trancl :: "'a rel ⇒ 'a rel" ("(_⇧+)" [1000] 999) where
  "r⇧+ = {(a, b). (λx y. (x, y) ∈ r)⇧+⇧+ a b}"

abbreviation (input) reflcl :: "'a rel ⇒ 'a rel" ("(_⇧=)" [1000] 999) where "r⇧= ≡ r ∪ Id"

notation (input) rtrancl ("(_^*)" [1000] 999) and trancl ("(_^+)" [1000] 999) and reflcl ("(_^=)" [1000] 999)

lemma in_rtrancl [rewrite]: "(a, b) ∈ r⇧* ⟷ (λx y. (x, y) ∈ r)⇧*⇧* a b" by (simp add: rtrancl_def)
lemma in_trancl [rewrite]: "(a, b) ∈ r⇧+ ⟷ (λx y. (x, y) ∈ r)⇧+⇧+ a b" by (simp add: trancl_def)

subsection ‹Making paths›

lemma rtrancl_refl [resolve]: "(a, a) ∈ r⇧*" by auto2
lemma r_into_rtrancl: "p ∈ r ⟹ p ∈ r⇧*" by auto2
lemma r_into_trancl: "(a, b) ∈ r ⟹ (a, b) ∈ r⇧+" by auto2
lemma rtrancl_trans: "(x, y) ∈ r⇧* ⟹ (y, z) ∈ r⇧* ⟹ (x, z) ∈ r⇧*" by auto2
lemma trancl_trans: "(x, y) ∈ r⇧+ ⟹ (y, z) ∈ r⇧+ ⟹ (x, z) ∈ r⇧+" by auto2
lemma trancl_into_rtrancl: "(a, b) ∈ r⇧+ ⟹ (a, b) ∈ r⇧*" by auto2
lemma rtrancl_into_rtrancl: "(a, b) ∈ r⇧* ⟹ (b, c) ∈ r ⟹ (a, c) ∈ r⇧*" by auto2
lemma converse_rtrancl_into_rtrancl: "(a, b) ∈ r ⟹ (b, c) ∈ r⇧* ⟹ (a, c) ∈ r⇧*" by auto2
lemma trancl_into_trancl: "(a, b) ∈ r⇧+ ⟹ (b, c) ∈ r ⟹ (a, c) ∈ r⇧+" by auto2
lemma trancl_into_trancl2: "(a, b) ∈ r ⟹ (b, c) ∈ r⇧+ ⟹ (a, c) ∈ r⇧+" by auto2
lemma rtrancl_into_trancl1: "(a, b) ∈ r⇧* ⟹ (b, c) ∈ r ⟹ (a, c) ∈ r⇧+" by auto2
lemma rtrancl_into_trancl2: "(a, b) ∈ r ⟹ (b, c) ∈ r⇧* ⟹ (a, c) ∈ r⇧+" by auto2

lemmas rtrancl.rtrancl_refl = rtrancl_refl
lemmas rtrancl.rtrancl_into_rtrancl = rtrancl_into_rtrancl
lemmas rtrancl.intros = rtrancl_refl rtrancl_into_rtrancl
lemmas trancl.intros = r_into_trancl trancl_into_trancl

subsection ‹Taking paths apart›

lemma rtranclD: "(a, b) ∈ R⇧* ⟹ a = b ∨ a ≠ b ∧ (a, b) ∈ R⇧+" by auto2
lemma rtrancl_eq_or_trancl: "(x, y) ∈ R⇧* ⟷ x = y ∨ x ≠ y ∧ (x, y) ∈ R⇧+" by auto2
lemma tranclD: "(x, y) ∈ R⇧+ ⟹ ∃z. (x, z) ∈ R ∧ (z, y) ∈ R⇧*" by auto2
lemma tranclD2: "(x, y) ∈ R⇧+ ⟹ ∃z. (x, z) ∈ R⇧* ∧ (z, y) ∈ R" by auto2
lemma rtrancl_first: "(a, c) ∈ r⇧* ⟹ a = c ∨ (∃b. (a, b) ∈ r ∧ (b, c) ∈ r⇧*)" by auto2
lemma rtrancl_last: "(a, c) ∈ r⇧* ⟹ a = c ∨ (∃b. (a, b) ∈ r⇧* ∧ (b, c) ∈ r)" by auto2

lemma rtrancl.induct:
  "(x1, x2) ∈ r⇧* ⟹ (⋀a. P a a) ⟹ (⋀a b c. (a, b) ∈ r⇧* ⟹ P a b ⟹ (b, c) ∈ r ⟹ P a c) ⟹ P x1 x2"
@proof
  @have (@rule) "∀R u v. R⇧*⇧* u v ⟶ R = (λx y. (x, y) ∈ r) ⟶ P u v" @with @prop_induct "R⇧*⇧* u v" @end
@qed

lemma trancl.induct:
  "(x1, x2) ∈ r⇧+ ⟹ (⋀a b. (a, b) ∈ r ⟹ P a b) ⟹
   (⋀a b c. (a, b) ∈ r⇧+ ⟹ P a b ⟹ (b, c) ∈ r ⟹ P a c) ⟹ P x1 x2"
@proof
  @let "R = (λx y. (x, y) ∈ r)"
  @have (@rule) "∀x y. R⇧+⇧+ x y ⟶ (x, y) ∈ r⇧+"
  @prop_induct "R⇧+⇧+ x1 x2"
@qed

text ‹From here on, a closure of a set is not translated into one of a predicate.›

setup ‹fold del_prfstep_thm @{thms in_rtrancl in_trancl}›
setup ‹fold add_prop_induct_rule @{thms rtrancl.induct trancl.induct}›
setup ‹fold add_forward_prfstep @{thms rtrancl_trans trancl_trans}›

lemma rtrancl_members: "(∀a. (a, a) ∈ r⇧*) ∧ (∀a b. (a, b) ∈ r ⟶ (a, b) ∈ r⇧*)" by (simp add: r_into_rtrancl)
lemma trancl_members: "∀a b. (a, b) ∈ r ⟶ (a, b) ∈ r⇧+" by (simp add: r_into_trancl)

setup ‹add_forward_prfstep_cond @{thm rtrancl_members} [with_term "?r⇧*"]›
setup ‹add_forward_prfstep_cond @{thm trancl_members} [with_term "?r⇧+"]›
setup ‹add_forward_prfstep_cond @{thm trancl_into_rtrancl} [with_term "?r⇧*"]›
setup ‹add_forward_prfstep_cond @{thm rtranclD} [with_term "?R⇧+", with_cond "?a ≠ ?b"]›

subsection ‹Induction›

lemma rtrancl_induct: "(a, b) ∈ r⇧* ⟹ P a ⟹ (⋀y z. (a, y) ∈ r⇧* ⟹ (y, z) ∈ r ⟹ P y ⟹ P z) ⟹ P b"
@proof @prop_induct "(a, b) ∈ r⇧*" @qed

lemma converse_rtrancl_induct:
  "(a, b) ∈ r⇧* ⟹ P b ⟹ (⋀y z. (y, z) ∈ r ⟹ (z, b) ∈ r⇧* ⟹ P z ⟹ P y) ⟹ P a"
@proof
  @have (@rule) "∀c. (a, c) ∈ r⇧* ⟶ (c, b) ∈ r⇧* ⟶ P c ⟶ P a" @with @prop_induct "(a, c) ∈ r⇧*" @end
@qed

lemma rtrancl_induct2:
  "((ax, ay), (bx, by)) ∈ r⇧* ⟹ P ax ay ⟹
   (⋀a b aa ba. ((ax, ay), (a, b)) ∈ r⇧* ⟹ ((a, b), (aa, ba)) ∈ r ⟹ P a b ⟹ P aa ba) ⟹ P bx by"
@proof
  @have (@rule) "∀p q. (p, q) ∈ r⇧* ⟶ p = (ax, ay) ⟶ P (fst q) (snd q)" @with @prop_induct "(p, q) ∈ r⇧*" @end
@qed

lemma converse_rtrancl_induct2:
  "((ax, ay), (bx, by)) ∈ r⇧* ⟹ P bx by ⟹
   (⋀a b aa ba. ((a, b), (aa, ba)) ∈ r ⟹ ((aa, ba), (bx, by)) ∈ r⇧* ⟹ P aa ba ⟹ P a b) ⟹ P ax ay"
@proof
  @have (@rule) "∀p q. (p, q) ∈ r⇧* ⟶ (q, (bx, by)) ∈ r⇧* ⟶ P (fst q) (snd q) ⟶ P (fst p) (snd p)" @with
    @prop_induct "(p, q) ∈ r⇧*"
  @end
  @have "((bx, by), (bx, by)) ∈ r⇧*"
@qed

lemma trancl_induct:
  "(a, b) ∈ r⇧+ ⟹ (⋀y. (a, y) ∈ r ⟹ P y) ⟹ (⋀y z. (a, y) ∈ r⇧+ ⟹ (y, z) ∈ r ⟹ P y ⟹ P z) ⟹ P b"
@proof @prop_induct "(a, b) ∈ r⇧+" @qed

lemma converse_trancl_induct:
  "(a, b) ∈ r⇧+ ⟹ (⋀y. (y, b) ∈ r ⟹ P y) ⟹ (⋀y z. (y, z) ∈ r ⟹ (z, b) ∈ r⇧+ ⟹ P z ⟹ P y) ⟹ P a"
@proof
  @have (@rule) "∀c. (a, c) ∈ r⇧+ ⟶ c = b ∨ (c, b) ∈ r⇧+ ∧ P c ⟶ P a" @with @prop_induct "(a, c) ∈ r⇧+" @end
@qed

subsection ‹What follows by induction›

lemma rtrancls_compare: "(a, b) ∈ r⇧* ⟹ (a, b) ∈ s⇧* ∨ (∃x y. (x, y) ∈ r ∧ (x, y) ∉ s⇧*)"
@proof @prop_induct "(a, b) ∈ r⇧*" @qed

lemma trancls_compare: "(a, b) ∈ r⇧+ ⟹ (a, b) ∈ s⇧+ ∨ (∃x y. (x, y) ∈ r ∧ (x, y) ∉ s⇧+)"
@proof @prop_induct "(a, b) ∈ r⇧+" @qed

lemma rtrancl_in_trancl: "(a, b) ∈ r⇧* ⟹ a = b ∨ (a, b) ∈ s⇧+ ∨ (∃x y. (x, y) ∈ r ∧ (x, y) ∉ s⇧+)"
@proof @prop_induct "(a, b) ∈ r⇧*" @qed

lemma rtrancl_in_trans: "(a, b) ∈ r⇧* ⟹ trans s ⟹ a = b ∨ (a, b) ∈ s ∨ (∃x y. (x, y) ∈ r ∧ (x, y) ∉ s)"
@proof @prop_induct "(a, b) ∈ r⇧*" @qed

lemma trancl_in_trans: "(a, b) ∈ r⇧+ ⟹ trans s ⟹ (a, b) ∈ s ∨ (∃x y. (x, y) ∈ r ∧ (x, y) ∉ s)"
@proof @prop_induct "(a, b) ∈ r⇧+" @qed

lemma rtrancl_leaves: "(a, b) ∈ r⇧* ⟹ a ∈ A ⟹ b ∈ A ∨ (∃x y. (x, y) ∈ r ∧ x ∈ A ∧ y ∉ A)"
@proof @prop_induct "(a, b) ∈ r⇧*" @qed

lemma rtrancl_invariant [forward]:
  "(a, b) ∈ r⇧* ⟹ ∀x y. P x ⟶ (x, y) ∈ r ⟶ P y ⟹ P a ⟶ P b"
  "(a, b) ∈ r⇧* ⟹ ∀x y. (x, y) ∈ r ⟶ P x ⟶ P y ⟹ P a ⟶ P b"
@proof @prop_induct "(a, b) ∈ r⇧*" @qed

lemma rtrancl_reversed: "(a, b) ∈ r⇧* ⟹ (b, a) ∈ s⇧* ∨ (∃x y. (x, y) ∈ r ∧ (y, x) ∉ s⇧*)"
@proof @prop_induct "(a, b) ∈ r⇧*" @qed

lemma trancl_reversed: "(a, b) ∈ r⇧+ ⟹ (b, a) ∈ s⇧+ ∨ (∃x y. (x, y) ∈ r ∧ (y, x) ∉ s⇧+)"
@proof @prop_induct "(a, b) ∈ r⇧+" @qed

setup ‹add_forward_prfstep_cond @{thm rtrancls_compare}
  [with_term "(?a, ?b) ∈ ?s⇧*", with_cond "?r ≠ ?s", with_score 4]›
setup ‹add_forward_prfstep_cond @{thm trancls_compare}
  [with_term "(?a, ?b) ∈ ?s⇧+", with_cond "?r ≠ ?s", with_score 4]›
setup ‹add_forward_prfstep_cond @{thm rtrancls_compare}
  [with_term "?s⇧*", with_conds ["?r ≠ ?s", "?a ≠ ?b"], with_score 10]›
setup ‹add_forward_prfstep_cond @{thm trancls_compare} [with_term "?s⇧+", with_cond "?r ≠ ?s", with_score 10]›
setup ‹add_forward_prfstep_cond @{thm rtrancl_in_trancl}
  [with_term "?s⇧+", with_conds ["?r ≠ ?s", "?a ≠ ?b"], with_score 10]›
setup ‹add_forward_prfstep_cond @{thm rtrancl_in_trans}
  [with_term "trans ?s", with_cond "?a ≠ ?b", with_score 6]›
setup ‹add_forward_prfstep_cond @{thm trancl_in_trans} [with_term "trans ?s", with_score 6]›
setup ‹add_forward_prfstep_cond @{thm rtrancl_leaves} [with_cond "?a ≠ ?b", with_score 8]›
setup ‹add_forward_prfstep_cond @{thm rtrancl_reversed}
  [with_term "(?b, ?a) ∈ ?s⇧*", with_cond "?a ≠ ?b", with_score 8]›
setup ‹add_forward_prfstep_cond @{thm trancl_reversed} [with_term "(?b, ?a) ∈ ?s⇧+", with_score 8]›
setup ‹add_forward_prfstep_cond @{thm rtrancl_first} [with_cond "?a ≠ ?c", with_score 12]›
setup ‹add_forward_prfstep_cond @{thm rtrancl_last} [with_cond "?a ≠ ?c", with_score 12]›
setup ‹add_forward_prfstep_cond @{thm tranclD} [with_score 12]›
setup ‹add_forward_prfstep_cond @{thm tranclD2} [with_score 12]›

lemma rtranclE: "(a, b) ∈ r⇧* ⟹ (a = b ⟹ thesis) ⟹ (⋀y. (a, y) ∈ r⇧* ⟹ (y, b) ∈ r ⟹ thesis) ⟹ thesis" by auto2
lemma converse_rtranclE: "(x, z) ∈ r⇧* ⟹ (x = z ⟹ P) ⟹ (⋀y. (x, y) ∈ r ⟹ (y, z) ∈ r⇧* ⟹ P) ⟹ P" by auto2
lemma tranclE: "(a, b) ∈ r⇧+ ⟹ ((a, b) ∈ r ⟹ thesis) ⟹ (⋀c. (a, c) ∈ r⇧+ ⟹ (c, b) ∈ r ⟹ thesis) ⟹ thesis" by auto2

lemma converse_tranclE: "(x, z) ∈ r⇧+ ⟹ ((x, z) ∈ r ⟹ P) ⟹ (⋀y. (x, y) ∈ r ⟹ (y, z) ∈ r⇧+ ⟹ P) ⟹ P"
  by auto2

subsection ‹Laws›

lemma trans_rtrancl: "trans (r⇧*)" by auto2
lemma trans_trancl: "trans (r⇧+)" by auto2
lemma rtrancl_mono: "r ⊆ s ⟹ r⇧* ⊆ s⇧*" by auto2
lemma trancl_mono: "p ∈ r⇧+ ⟹ r ⊆ s ⟹ p ∈ s⇧+" by auto2
lemma in_rtrancl_UnI: "x ∈ R⇧* ∨ x ∈ S⇧* ⟹ x ∈ (R ∪ S)⇧*" by auto2
lemma rtrancl_idemp [rewrite]: "(r⇧*)⇧* = r⇧*" by auto2
lemma trancl_id: "trans r ⟹ r⇧+ = r" by auto2
setup ‹add_rewrite_rule_cond @{thm trancl_id} [with_term "trans ?r"]›

lemma rtrancl_converse [rewrite]: "(r¯)⇧* = (r⇧*)¯" by auto2
lemma trancl_converse [rewrite]: "(r¯)⇧+ = (r⇧+)¯" by auto2
lemma trancl_unfold_left: "r⇧+ = r O r⇧*" by auto2
lemma Image_closed_trancl: "r `` X ⊆ X ⟹ r⇧* `` X = X" by auto2

lemma rtrancl_insertD [forward]:
  "(x, y) ∈ (insert (a, b) r)⇧* ⟹ (x, y) ∈ r⇧* ∨ (x, a) ∈ r⇧* ∧ (b, y) ∈ r⇧*"
@proof @prop_induct "(x, y) ∈ (insert (a, b) r)⇧*" @qed

lemma single_valued_confluent:
  "single_valued r ⟹ (a, b) ∈ r⇧* ⟹ (a, c) ∈ r⇧* ⟹ (b, c) ∈ r⇧* ∨ (c, b) ∈ r⇧*"
@proof @prop_induct "(a, b) ∈ r⇧*" @qed
setup ‹add_forward_prfstep_cond @{thm single_valued_confluent}
  [with_term "single_valued ?r", with_conds ["?a ≠ ?b", "?a ≠ ?c"], with_filt (order_filter "b" "c")]›

lemma finite_trancl [backward]: "finite r ⟹ finite (r⇧+)" @proof @have "r⇧+ ⊆ Domain r × Range r" @qed

text ‹A path that does not go up has a step that does not.›

lemma rtrancl_rises: "(a, b) ∈ r⇧* ⟹ a ≤ (b :: 'a::order) ∨ (∃x y. (x, y) ∈ r ∧ ¬ x ≤ y)"
@proof @prop_induct "(a, b) ∈ r⇧*" @qed

lemma trancl_rises: "(a, b) ∈ r⇧+ ⟹ a < (b :: 'a::order) ∨ (∃x y. (x, y) ∈ r ∧ ¬ x < y)"
@proof @prop_induct "(a, b) ∈ r⇧+" @qed

setup ‹add_forward_prfstep_cond @{thm rtrancl_rises} [with_term "?a ≤ ?b", with_cond "?a ≠ ?b", with_score 6]›
setup ‹add_forward_prfstep_cond @{thm trancl_rises} [with_term "?a < ?b", with_score 6]›

section ‹Powers›

primrec relpow :: "'a rel ⇒ nat ⇒ 'a rel" (infixr "^^" 80) where
  "relpow r 0 = Id"
| "relpow r (Suc n) = relpow r n O r"
setup ‹fold add_rewrite_rule @{thms relpow.simps}›
hide_const (open) relpow

lemma relpow_add [rewrite]: "(r :: 'a rel) ^^ (m + n) = r ^^ m O r ^^ n"
using O_assoc @proof @induct n @qed

lemma relpow_imp_rtrancl: "(a, b) ∈ r ^^ n ⟹ (a, b) ∈ r⇧*" @proof @induct n arbitrary b @qed
setup ‹add_forward_prfstep_cond @{thm relpow_imp_rtrancl} [with_term "?r⇧*"]›

lemma rtrancl_has_length: "(a, b) ∈ r⇧* ⟹ ∃n. (a, b) ∈ r ^^ n"
@proof
  @have "∀x. (x, x) ∈ r ^^ 0"
  @have (@rule) "∀x y z n. (x, y) ∈ r ^^ n ⟶ (y, z) ∈ r ⟶ (x, z) ∈ r ^^ Suc n"
  @prop_induct "(a, b) ∈ r⇧*"
@qed

lemma rtrancl_imp_relpow [backward]: "p ∈ R⇧* ⟹ ∃n. p ∈ R ^^ n" by (simp add: rtrancl_has_length)
lemma rtrancl_power: "p ∈ R⇧* ⟷ (∃n. p ∈ R ^^ n)" by auto2

section ‹Acyclic relations›

definition acyclic :: "'a rel ⇒ bool" where [rewrite]: "acyclic r ⟷ (∀x. (x, x) ∉ r⇧+)"

lemma acyclicI: "∀x. (x, x) ∉ r⇧+ ⟹ acyclic r" by auto2
lemma acyclic_subset: "acyclic s ⟹ r ⊆ s ⟹ acyclic r" by auto2
lemma acyclic_converse: "acyclic (r¯) ⟷ acyclic r" by auto2

section ‹Computing with finite relations›

lemma trancl_squares: "(r ∪ r O r)⇧+ = r⇧+" by auto2

lemma trancl_value: "r⇧+ = (let s = r O r in if s ⊆ r then r else (r ∪ s)⇧+)"
using trancl_squares @proof @case "r O r ⊆ r" @with @have "trans r" @end @qed

lemma rtrancl_value: "r⇧* = (let s = r⇧+ in {(a, b). a = b ∨ (a, b) ∈ s})" by auto2
lemma acyclic_value: "acyclic r ⟷ (∀p∈r⇧+. fst p ≠ snd p)" by auto2

end
