theory Partial
  imports Main
begin

partial_function (option) collatz :: "nat ⇒ nat option" where
  "collatz n = (if n = 1 then Some 0
     else map_option Suc (collatz (if n mod 2 = 0 then n div 2 else 3 * n + 1)))"

lemma ok_unfolded: "collatz 1 = Some 0" @proof @unfold "collatz 1" @qed
lemma ok_computed: "collatz 6 = Some 8" by auto2
lemma ok_only_positive: "collatz n = Some k ⟹ n ≠ 0" @proof @prop_induct "collatz n = Some k" @qed
lemma no_result: "collatz n = Some k ⟹ k = 0" @proof @prop_induct "collatz n = Some k" @qed

partial_function (option) seek :: "('a ⇒ bool) ⇒ ('a ⇒ 'a) ⇒ 'a ⇒ 'a option" where
  "seek P f x = (if P x then Some x else let y = f x in seek P f y)"

lemma ok_found: "seek Q f x = Some y ⟹ Q y" @proof @prop_induct "seek Q f x = Some y" @qed

partial_function (option) depth :: "(nat ⇒ nat list) ⇒ nat ⇒ nat option" where
  "depth g n = (case g n of
     [] ⇒ Some 0
   | [a] ⇒ (case depth g a of None ⇒ None | Some d ⇒ Some (d + 1))
   | a # b # _ ⇒ Option.bind (depth g a) (λd. Option.bind (depth g b) (λe. Some (max d e + 1))))"

partial_function (option) climb :: "'a::linorder ⇒ 'a list ⇒ 'a option" where
  "climb a xs = (if a < hd xs then Some (hd xs) else climb a (tl xs))"

partial_function (tailrec) loop :: "('a ⇒ bool) ⇒ ('a ⇒ 'a) ⇒ 'a ⇒ 'a" where
  "loop b c s = (if b s then loop b c (c s) else s)"

lemma ok_stops: "¬ b s ⟹ loop b c s = s" @proof @unfold "loop b c s" @qed
lemma ok_runs: "loop (λn. n < 10) (λn. n + 3) (0::nat) = 12" by auto2

end
