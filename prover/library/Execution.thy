theory Execution
  imports Hoare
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

setup ‹fold del_prfstep_thm [@{thm entails_def}, @{thm entails_frame}, @{thm state_def},
  @{thm pure_star}, @{thm wp_call}, @{thm step_call}, @{thm pure_rule}, @{thm ex_rule}]›
setup ‹add_lazy_arguments (@{term hoare_triple}, [1, 2, 3])›
setup ‹add_lazy_arguments (@{term entails}, [1, 2])›
setup ‹add_lazy_arguments (@{term state}, [1, 2, 3])›
setup ‹add_builtin_prfstep "separation"›

text ‹The step takes only one side of a conjunction, so its cases and witnesses are brought out first.›

setup ‹fold add_forward_ent_prfstep @{thms and_or_dist1 and_or_dist2 and_ex_dist1 and_ex_dist2}›

lemma assert_rule [hoare_triple]: "<↑(P x)> assert P x <λr. ↑(r = x)>" by auto2

end
