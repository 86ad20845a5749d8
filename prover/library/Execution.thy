theory Execution
  imports Iteration
begin

text ‹The lemmas behind the proof step for separation logic, which names them and their variables.›

section ‹Triples as entailments›

text ‹The weakest precondition, and the same for the commands that follow a result.›

definition wp :: "'a Heap ⇒ ('a ⇒ assn) ⇒ assn" where
  "wp c Q = (∃⇩AP. ↑(<P> c <Q>) * P)"

definition sequel :: "('a ⇒ 'b Heap) ⇒ ('b ⇒ assn) ⇒ 'a ⇒ assn" where
  "sequel f Q r = wp (f r) Q"

setup ‹add_rewrite_rule @{thm pure_star}›

lemma wp_rule: "<wp c Q> c <Q>"
@proof
  @unfold "wp c Q"
  @have "∀P. <↑(<P> c <Q>) * P> c <Q>"
@qed

lemma wp_iff: "(P ⟹⇩A wp c Q) ⟷ <P> c <Q>" using wp_def wp_rule pre_rule by auto

setup ‹add_backward2_prfstep @{thm bind_rule} #> add_resolve_prfstep @{thm wp_rule}›
setup ‹add_rewrite_rule @{thm wp_iff}›

lemma wp_bind: "wp c (sequel f Q) ⟹⇩A wp (c ⤜ f) Q"
@proof
  @have "<wp c (sequel f Q)> c <sequel f Q>"
  @have "∀r. <sequel f Q r> f r <Q>" @with @unfold "sequel f Q r" @end
@qed

setup ‹fold del_prfstep_thm [@{thm bind_rule}, @{thm wp_rule}, @{thm wp_iff}]›

lemma wp_return: "Q x ⟹⇩A wp (return x) Q" using wp_iff return_rule by auto

lemma wp_call [backward2]: "<A> c <R> ⟹ ∀r. (R r * F ⟹⇩A Q r) ⟹ (A * F ⟹⇩A wp c Q)"
  using wp_iff frame_rule post_rule by auto

section ‹States›

text ‹A state says that the symbolic heap H does not entail the goal G, which holds the rest of the
  program. The tag t only tells states apart.›

definition state :: "assn ⇒ assn ⇒ assn ⇒ bool" where [rewrite]:
  "state t H G ⟷ ¬ (H ⟹⇩A G)"

lemma start_triple: "¬ <H> c <Q> ⟹ state t H (wp c Q)" using wp_iff by auto

lemma start_entailment: "¬ (H ⟹⇩A G) ⟹ state t H G" by auto2

lemma retag: "state u H G ⟹ state t H G" by auto2

lemma finish: "state t (A * emp) G ⟹ (A ⟹⇩A G) ⟹ False" using star_emp by auto

lemma weaken: "state t (A * F) G ⟹ (A ⟹⇩A B) ⟹ state t (B * F) G"
@proof @have "(A ⟹⇩A B) ⟶ (A * F ⟹⇩A B * F)" @qed

lemma open_pure: "state t (↑b * F) G ⟹ b ∧ state t F G" by auto2

lemma open_ex: "state t (ex_assn A * F) G ⟹ ∃x. state t (A x * F) G" using ex_star by auto

lemma open_false: "state t (false * F) G ⟹ False" using false_star by auto

lemma refs_apart: "state t (p ↦⇩r x * q ↦⇩r y * F) G ⟹ p ≠ q"
  using star_assoc ref_assn_def cells_apart by auto

lemma arrays_apart: "state t (p ↦⇩a x * q ↦⇩a y * F) G ⟹ p ≠ q"
  using star_assoc array_assn_def cells_apart by auto

section ‹Connectives›

lemma open_disjunction: "state t ((A ∨⇩A B) * F) G ⟹ state t (A * F) G ∨ state t (B * F) G"
  using star_or_dist1 by auto

lemma apply_wand: "(A ⟹⇩A P) ⟹ (A * (P -* Q) ⟹⇩A Q)"
  using ent_mp entails_frame entails_trans by blast

lemma goal_conjunction: "state t H (A ∧⇩A B) ⟹ state t H A ∨ state t H B" by auto2

lemma goal_left: "state t H (A ∨⇩A B) ⟹ state t H A" by auto2

lemma goal_right: "state t H (A ∨⇩A B) ⟹ state t H B" by auto2

lemma goal_wand: "state t H (A -* B) ⟹ state t (A * H) B" using ent_wandI by auto

section ‹Joining branches›

lemma join_true: "m = (if c then a else b) ⟹ c ⟹ a = m" by auto2

lemma join_false: "m = (if c then a else b) ⟹ ¬ c ⟹ b = m" by auto2

lemma idle_update: "xs = xs[i := xs ! i]" by auto2

section ‹Ghost variables›

text ‹A run has one result, so what different triples say of it holds together.›

definition may_return :: "assn ⇒ 'a Heap ⇒ 'a ⇒ bool" where
  "may_return A c r ⟷ (∃F h k. holds (A * F) (memory h) ∧ execute c h = Some (r, k))"

lemma result_fact: "<A> c <R> ⟹ may_return A c r ⟹ R r = ↑b * S ⟹ b"
  using may_return_def hoare_triple_def star_assoc by auto

lemma add_result_fact: "<A> c <R> ⟹ ∀r. may_return A c r ⟶ b r ⟹ <A> c <λr. ↑(b r) * R r>"
  using may_return_def hoare_triple_def star_assoc by auto

section ‹Commands›

lemma step_bind: "state t H (wp (c ⤜ f) Q) ⟹ state t H (wp c (sequel f Q))"
  using wp_bind by auto

lemma step_return: "state t H (wp (return x) Q) ⟹ state t H (Q x)"
  using wp_return by auto

lemma step_sequel: "state t H (sequel f Q x) ⟹ state t H (wp (f x) Q)" by (simp add: sequel_def)

lemma if_true: "(if True then a else b) = a" by auto2

lemma if_false: "(if False then a else b) = b" by auto2

lemma step_call [backward2]:
  "<A> c <R> ⟹ state t (A * F) (wp c Q) ⟹ ∃r. state t (R r * F) (Q r)"
  by auto2

text ‹A result that is known needs no new variable.›

lemma step_call_unit:
  "<A> c <R> ⟹ state t (A * F) (wp c Q) ⟹ state t (R () * F) (Q ())"
@proof
  @obtain r where "state t (R r * F) (Q r)"
  @have "r = ()"
@qed

setup ‹add_rewrite_rule @{thm star_assoc}›

lemma step_call_value:
  "<A> c <R> ⟹ state t (A * F) (wp c Q) ⟹ R = (λr. ↑(r = v) * B r) ⟹ state t (B v * F) (Q v)"
@proof
  @obtain r where "state t (R r * F) (Q r)"
  @have "R r * F = ↑(r = v) * (B r * F)"
@qed

setup ‹del_prfstep_thm @{thm star_assoc}›

section ‹Loops›

text ‹A script's invariants are written into the program: k numbers the loop, and an outline is an
  equation of a procedure with its loops annotated.›

definition annotated :: "nat ⇒ 'i ⇒ 'a Heap ⇒ 'a Heap" where [rewrite]: "annotated k I c = c"

definition outline :: "'a ⇒ 'a ⇒ bool" where "outline c d ⟷ c = d"

lemma outlineI: "c = d ⟹ outline c d" using outline_def by auto

lemma outlineD: "outline c d ⟹ c = d" using outline_def by auto

text ‹These mark a goal with the part of a loop that it starts, or with a witness of the invariant.›

datatype phase = Loop_Test | Loop_Body | Loop_Next | Loop_Exit

definition phase :: "phase ⇒ assn ⇒ assn" where [rewrite]: "phase p G = G"

definition noting :: "'a ⇒ assn ⇒ assn" where [rewrite]: "noting x G = G"

text ‹Like ‹tested›, this chooses between another round and the rest of the program.›

definition resumed :: "('s ⇒ assn) ⇒ ('r ⇒ assn) ⇒ ('s, 'r) flow ⇒ assn" where
  "resumed G K = case_flow G K"

lemma step_phase: "state t H (phase p G) ⟹ state t H G" by auto2

lemma step_noting: "state t H (noting x G) ⟹ state t H G" by auto2

lemma open_witness: "state t (ex_assn A * F) G ⟹ ∃x. state t (A x * F) (noting x G)"
  using ex_star by auto

lemma open_pair: "Ex P ⟹ ∃a b. P (a, b)"
@proof @obtain p where "P p" @have "P (fst p, snd p)" @qed

lemma first_of: "fst (a, b) = a" by auto2

lemma second_of: "snd (a, b) = b" by auto2

lemma step_tested: "state t H (tested b G K) ⟹ state t (↑b * H) G ∨ state t (↑(¬ b) * H) K"
@proof @unfold "tested b G K" @qed

lemma step_continue: "state t H (resumed G K (Continue s)) ⟹ state t H (G s)"
  by (simp add: resumed_def)

lemma step_break: "state t H (resumed G K (Break r)) ⟹ state t H (K r)" by (simp add: resumed_def)

lemma step_resumed:
  "state t H (resumed G K y) ⟹
   (∃s. state t (↑(y = Continue s) * H) (G s)) ∨ (∃r. state t (↑(y = Break r) * H) (K r))"
using step_continue step_break
@proof @cases y @qed

text ‹The cells that an invariant does not name, F, stay in the heap, and each round must restore them.›

lemma enter: "state t (A * F) (wp (annotated k I c) Q) ⟹ (A ⟹⇩A P) ⟹ ¬ <P * F> c <Q>"
using wp_iff
@proof @have "A * F ⟹⇩A P * F" @qed

lemma unnoted: "¬ state t H (noting x G) ⟹ ¬ state t H G" by auto2

lemma exits: "¬ state t (↑b * H) (phase p G) ⟹ b ⟹ (H ⟹⇩A G)" by auto2

lemma repeats: "¬ state t (↑b * H) (phase p (wp c (λs. phase q (R s)))) ⟹ b ⟹ <H> c <R>"
using wp_iff
@proof @have "(λs. phase q (R s)) = R" @qed

lemma resumes:
  "¬ state t (↑b * H) (phase p (wp c (resumed (λs. phase q (G s)) (λr. phase u (K r))))) ⟹ b ⟹
   <H> c <case_flow G K>"
using wp_iff resumed_def
@proof @have "(λs. phase q (G s)) = G" @have "(λr. phase u (K r)) = K" @qed

lemma tests:
  "¬ state t (↑True * H) (noting v (phase p (wp c (λb. tested b (phase q (wp d (λs. phase u (R s)))) (phase w G))))) ⟹
   <H> c <λb. tested b (wp d R) G>"
using wp_iff
@proof
  @have "(λs. phase u (R s)) = R"
  @have "(λb. tested b (phase q (wp d (λs. phase u (R s)))) (phase w G)) = (λb. tested b (wp d R) G)"
@qed

lemma while_rule:
  "∀v s. <I v s * F> test s <λb. tested b (wp (f s) (λt. ∃⇩Aw. ↑(w < v) * (I w t * F))) (Q s)> ⟹
   <I (v :: nat) s * F> while_loop s test f <Q>"
using wp_rule while_loop_rule
@proof
  @obtain R where "R = (λv s. wp (f s) (λt. ∃⇩Aw. ↑(w < v) * (I w t * F)))"
  @have "∀v s. <R v s> f s <λt. ∃⇩Aw. ↑(w < v) * (I w t * F)>"
  @have "∀v s. <I v s * F> test s <λb. tested b (R v s) (Q s)>"
@qed

lemma ex_frame: "∀v. <I v * F> c <Q> ⟹ <ex_assn I * F> c <Q>" using ex_star by auto

setup ‹fold del_prfstep_thm @{thms state_def entails_def annotated_def phase_def noting_def}›
setup ‹add_lazy_arguments (@{term hoare_triple}, [1, 2, 3])›
setup ‹add_lazy_arguments (@{term entails}, [1, 2])›
setup ‹add_lazy_arguments (@{term state}, [1, 2, 3])›
setup ‹fold add_forward_prfstep @{thms enter unnoted exits repeats resumes tests}›

lemma step_for_each:
  "state t (A * F) (wp (annotated k I (for_each xs s f)) Q) ⟹ (A ⟹⇩A I [] s) ⟹
   (∃before after x s. state t (↑(xs = before @ x # after ∧ x ∈ set xs) * (I before s * F))
      (noting before (phase Loop_Body (wp (f x s) (λs. phase Loop_Next (I (before @ [x]) s * F)))))) ∨
   (∃s. state t (↑True * (I xs s * F)) (phase Loop_Exit (Q s)))"
using for_each_rule
@proof
  @contradiction
  @have "∀ds x rs s. xs = ds @ x # rs ⟶ <I ds s * F> f x s <λs. I (ds @ [x]) s * F>" @with
    @have "x ∈ set xs"
    @have "¬ state t (↑(xs = ds @ x # rs ∧ x ∈ set xs) * (I ds s * F))
      (noting ds (phase Loop_Body (wp (f x s) (λs. phase Loop_Next (I (ds @ [x]) s * F)))))"
  @end
  @have "∀s. (I xs s * F ⟹⇩A Q s)" @with
    @have "¬ state t (↑True * (I xs s * F)) (phase Loop_Exit (Q s))"
  @end
@qed

lemma step_for_loop:
  "state t (A * F) (wp (annotated k I (for_loop lo hi s f)) Q) ⟹ (A ⟹⇩A I lo s) ⟹
   (∃i s. state t (↑(lo ≤ i ∧ i < hi) * (I i s * F))
      (phase Loop_Body (wp (f i s) (λs. phase Loop_Next (I (i + 1) s * F))))) ∨
   (∃s. state t (↑(lo ≤ hi) * (I hi s * F)) (phase Loop_Exit (Q s))) ∨
   state t (↑(hi < lo) * (I lo s * F)) (phase Loop_Exit (Q s))"
using for_loop_skip for_loop_rule
@proof
  @contradiction
  @case "hi < lo"
  @have "∀i s. lo ≤ i ∧ i < hi ⟶ <I i s * F> f i s <λs. I (i + 1) s * F>" @with
    @have "¬ state t (↑(lo ≤ i ∧ i < hi) * (I i s * F))
      (phase Loop_Body (wp (f i s) (λs. phase Loop_Next (I (i + 1) s * F))))"
  @end
  @have "∀s. (I hi s * F ⟹⇩A Q s)" @with
    @have "¬ state t (↑(lo ≤ hi) * (I hi s * F)) (phase Loop_Exit (Q s))"
  @end
@qed

lemma step_for_down:
  "state t (A * F) (wp (annotated k I (for_down lo hi s f)) Q) ⟹ (A ⟹⇩A I hi s) ⟹
   (∃i s. state t (↑(lo ≤ i ∧ i < hi) * (I (i + 1) s * F))
      (phase Loop_Body (wp (f i s) (λs. phase Loop_Next (I i s * F))))) ∨
   (∃s. state t (↑(lo ≤ hi) * (I lo s * F)) (phase Loop_Exit (Q s))) ∨
   state t (↑(hi < lo) * (I hi s * F)) (phase Loop_Exit (Q s))"
using for_down_skip for_down_rule
@proof
  @contradiction
  @case "hi < lo"
  @have "∀i s. lo ≤ i ∧ i < hi ⟶ <I (i + 1) s * F> f i s <λs. I i s * F>" @with
    @have "¬ state t (↑(lo ≤ i ∧ i < hi) * (I (i + 1) s * F))
      (phase Loop_Body (wp (f i s) (λs. phase Loop_Next (I i s * F))))"
  @end
  @have "∀s. (I lo s * F ⟹⇩A Q s)" @with
    @have "¬ state t (↑(lo ≤ hi) * (I lo s * F)) (phase Loop_Exit (Q s))"
  @end
@qed

lemma step_for_until:
  "state t (A * F) (wp (annotated k I (for_until lo hi s f)) Q) ⟹ (A ⟹⇩A I lo s) ⟹
   (∃i s. state t (↑(lo ≤ i ∧ i < hi) * (I i s * F)) (phase Loop_Body (wp (f i s)
      (resumed (λs. phase Loop_Next (I (i + 1) s * F)) (λr. phase Loop_Exit (Q (Break r))))))) ∨
   (∃s. state t (↑(lo ≤ hi) * (I hi s * F)) (phase Loop_Exit (Q (Continue s)))) ∨
   state t (↑(hi < lo) * (I lo s * F)) (phase Loop_Exit (Q (Continue s)))"
using for_until_skip for_until_rule
@proof
  @contradiction
  @case "hi < lo"
  @have "∀i s. lo ≤ i ∧ i < hi ⟶
    <I i s * F> f i s <case_flow (λs. I (i + 1) s * F) (λr. Q (Break r))>" @with
    @have "¬ state t (↑(lo ≤ i ∧ i < hi) * (I i s * F)) (phase Loop_Body (wp (f i s)
      (resumed (λs. phase Loop_Next (I (i + 1) s * F)) (λr. phase Loop_Exit (Q (Break r))))))"
  @end
  @have "∀s. (I hi s * F ⟹⇩A Q (Continue s))" @with
    @have "¬ state t (↑(lo ≤ hi) * (I hi s * F)) (phase Loop_Exit (Q (Continue s)))"
  @end
@qed

lemma step_while_loop:
  "state t (A * F) (wp (annotated k I (while_loop s test f)) Q) ⟹ (A ⟹⇩A (∃⇩Av. I v s)) ⟹
   ∃(old_measure :: nat) s. state t (↑True * (I old_measure s * F))
     (noting old_measure (phase Loop_Test (wp (test s) (λb. tested b
       (phase Loop_Body (wp (f s) (λs. phase Loop_Next
         (∃⇩Anew_measure. ↑(new_measure < old_measure) * (I new_measure s * F)))))
       (phase Loop_Exit (Q s))))))"
using ex_frame while_rule
@proof
  @contradiction
  @have "∀v s. <I v s * F> test s <λb. tested b (wp (f s) (λt. ∃⇩Aw. ↑(w < v) * (I w t * F))) (Q s)>" @with
    @have "¬ state t (↑True * (I v s * F)) (noting v (phase Loop_Test (wp (test s) (λb. tested b
      (phase Loop_Body (wp (f s) (λs. phase Loop_Next (∃⇩Aw. ↑(w < v) * (I w s * F)))))
      (phase Loop_Exit (Q s))))))"
  @end
  @have "∀v. <I v s * F> while_loop s test f <Q>"
@qed

setup ‹fold del_prfstep_thm @{thms enter unnoted exits repeats resumes tests}›

section ‹Taking a cell out of a tree of cells›

text ‹Two levels are crossed at once and their other branches paired, which halves the path.›

lemma pull_left: "(X :: assn) = c * R ⟹ X * A = c * (R * A)"
  using star_assoc star_commute by auto

lemma pull_right: "(X :: assn) = c * R ⟹ A * X = c * (R * A)"
  using star_assoc star_commute by auto

lemma pull_left_left: "(X :: assn) = c * R ⟹ (X * A) * B = c * (R * (A * B))"
  using star_assoc star_commute by auto

lemma pull_left_right: "(X :: assn) = c * R ⟹ (A * X) * B = c * (R * (A * B))"
  using star_assoc star_commute by auto

lemma pull_right_left: "(X :: assn) = c * R ⟹ B * (X * A) = c * (R * (A * B))"
  using star_assoc star_commute by auto

lemma pull_right_right: "(X :: assn) = c * R ⟹ B * (A * X) = c * (R * (A * B))"
  using star_assoc star_commute by auto

lemma pull_both: "(H :: assn) = A * F ⟹ F = B * R ⟹ H = (A * B) * R"
  using star_assoc star_commute by auto

section ‹The proof step›

text ‹From here on, assertions are not looked into, and no rule is matched against a program.›

setup ‹fold del_prfstep_thm [@{thm entails_frame}, @{thm pure_star}, @{thm wp_call},
  @{thm step_call}, @{thm pure_rule}, @{thm ex_rule}]›
setup ‹add_lazy_arguments (@{term outline}, [1, 2])›
setup ‹add_builtin_prfstep "separation"›

text ‹The step takes only one side of a conjunction, so its cases and witnesses are brought out first.›

setup ‹fold add_forward_ent_prfstep @{thms and_or_dist1 and_or_dist2 and_ex_dist1 and_ex_dist2}›

lemma assert_rule [hoare_triple]: "<↑(P x)> assert P x <λr. ↑(r = x)>" by auto2

end
