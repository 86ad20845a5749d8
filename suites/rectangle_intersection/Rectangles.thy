theory Rectangles
  imports "../interval_tree/Interval_Tree"
begin

section ‹The problem›

datatype rectangle = Rectangle (across: interval) (upward: interval)

definition is_rectangles :: "rectangle list ⇒ bool" where [rewrite]:
  "is_rectangles rs ⟷ (∀i<length rs.
     low (across (rs ! i)) ≤ high (across (rs ! i)) ∧ low (upward (rs ! i)) ≤ high (upward (rs ! i)))"

definition intersect :: "rectangle ⇒ rectangle ⇒ bool" where [rewrite]:
  "intersect r s ⟷ overlap (across r) (across s) ∧ overlap (upward r) (upward s)"

definition two_intersect :: "rectangle list ⇒ bool" where [rewrite]:
  "two_intersect rs ⟷ (∃i<length rs. ∃j<length rs. i ≠ j ∧ intersect (rs ! i) (rs ! j))"

section ‹Events›

text ‹A horizontal line moves upward. At one height, it enters rectangles before it leaves any, so
  rectangles that only touch are found too.›

datatype event = Event (height: nat) (leaves: bool) (index: nat) (span: interval)

instantiation event :: linorder begin
definition less_eq_event where [rewrite]:
  "d ≤ e ⟷ height d < height e ∨ height d = height e ∧
     (if leaves d ≠ leaves e then leaves e else index d < index e ∨ index d = index e ∧ span d ≤ span e)"
definition less_event where [rewrite]: "(d::event) < e ⟷ d ≤ e ∧ d ≠ e"
instance by auto2
end

definition enter :: "rectangle list ⇒ nat ⇒ event" where [rewrite]:
  "enter rs i = Event (low (upward (rs ! i))) False i (across (rs ! i))"

definition leave :: "rectangle list ⇒ nat ⇒ event" where [rewrite]:
  "leave rs i = Event (high (upward (rs ! i))) True i (across (rs ! i))"

lemma enter_before_leave [rewrite]:
  "low (upward (rs ! i)) ≤ high (upward (rs ! j)) ⟷ enter rs i < leave rs j" by auto2
setup ‹fold del_prfstep_thm @{thms less_eq_event_def less_event_def}›

definition events :: "rectangle list ⇒ event list" where [rewrite]:
  "events rs = map (enter rs) [0..<length rs] @ map (leave rs) [0..<length rs]"

section ‹The sweep›

text ‹S holds the spans of the rectangles that the line is in.›

fun sweep :: "event list ⇒ interval set ⇒ bool" where
  "sweep [] S ⟷ False"
| "sweep (e # es) S ⟷
    (if leaves e then sweep es (S - {span e})
     else if ∃x∈S. overlap x (span e) then True
     else sweep es (S ∪ {span e}))"
setup ‹fold add_rewrite_rule @{thms sweep.simps}›

text ‹E is a set of events that may be still to come: with any event, it holds all later ones.›

definition to_come :: "rectangle list ⇒ event set ⇒ bool" where [rewrite]:
  "to_come rs E ⟷
     (∀e∈E. ∃i<length rs. e = enter rs i ∨ e = leave rs i) ∧
     (∀i<length rs. ∀e∈E. (enter rs i ∈ E ∨ enter rs i < e) ∧ (leave rs i ∈ E ∨ leave rs i < e))"

definition crossed :: "rectangle list ⇒ event set ⇒ interval set" where [rewrite]:
  "crossed rs E = {x. ∃i<length rs. enter rs i ∉ E ∧ leave rs i ∈ E ∧ x = across (rs ! i)}"

definition none_found :: "rectangle list ⇒ event set ⇒ bool" where [rewrite]:
  "none_found rs E ⟷ (∀i<length rs. ∀j<length rs.
     i ≠ j ⟶ enter rs i ∉ E ⟶ enter rs j ∉ E ⟶ ¬ intersect (rs ! i) (rs ! j))"

text ‹Crossed rectangles have different spans, or they would have been found. So a set of spans is enough.›

lemma crossed_on_leaving [rewrite]:
  "is_rectangles rs ⟹ to_come rs (insert e E) ⟹ ∀d∈E. e < d ⟹ none_found rs (insert e E) ⟹ leaves e ⟹
   crossed rs (insert e E) - {span e} = crossed rs E" by auto2

lemma crossed_on_entering [rewrite]:
  "is_rectangles rs ⟹ to_come rs (insert e E) ⟹ ∀d∈E. e < d ⟹ ¬ leaves e ⟹
   crossed rs (insert e E) ∪ {span e} = crossed rs E" by auto2

lemma next_event [forward]:
  "is_rectangles rs ⟹ to_come rs (insert e E) ⟹ none_found rs (insert e E) ⟹ ∀d∈E. e < d ⟹
   to_come rs E ∧ (none_found rs E ⟷ leaves e ∨ ¬ (∃x∈crossed rs (insert e E). overlap x (span e)))"
  by auto2

lemma found_is_right [forward]: "¬ none_found rs E ⟹ two_intersect rs" by auto2

lemma all_seen [forward]: "none_found rs {} ⟹ ¬ two_intersect rs" by auto2

lemma at_the_start:
  "E = set (events rs) ⟹ distinct (events rs) ∧ to_come rs E ∧ none_found rs E ∧ crossed rs E = {}"
  by auto2

setup ‹fold del_prfstep_thm @{thms is_rectangles_def two_intersect_def events_def to_come_def
  crossed_def none_found_def}›

lemma sweep_from:
  "is_rectangles rs ⟹ sorted es ⟹ distinct es ⟹ to_come rs (set es) ⟹ none_found rs (set es) ⟹
   sweep es (crossed rs (set es)) ⟷ two_intersect rs"
@proof @induct es @qed

theorem sweep_correct [rewrite]: "is_rectangles rs ⟹ sweep (sort (events rs)) {} ⟷ two_intersect rs"
  by (simp add: at_the_start sweep_from)

end
