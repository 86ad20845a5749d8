theory List_Library
  imports "HOL-Library.Sublist" "HOL-Library.While_Combinator" "HOL-Library.Multiset"
begin

text ‹Proofs as an Isabelle user writes them, from the library's facts about lists, maps and multisets.›

section ‹Lists›

fun chunks :: "nat ⇒ 'a list ⇒ 'a list list" where
  "chunks n xs = (if n = 0 ∨ xs = [] then [] else take n xs # chunks n (drop n xs))"

lemma concat_chunks: "0 < n ⟹ concat (chunks n xs) = xs"
  by (induct n xs rule: chunks.induct) (subst chunks.simps, simp del: chunks.simps)

lemma last_by_rev: "xs ≠ [] ⟹ hd (rev xs) = last xs" by (induct xs rule: rev_induct) simp_all

lemma swapped_zip: "length xs = length ys ⟹ map prod.swap (zip xs ys) = zip ys xs"
  by (induct xs ys rule: list_induct2) auto

lemma full_turn: "rotate (length xs) xs = xs" by simp
lemma first_entries: "set (nths xs {..<n}) ⊆ set xs" by (simp add: set_nths_subset)
lemma shuffled: "zs ∈ shuffles xs ys ⟹ length xs ≤ length zs" by (auto dest: length_shuffles)
lemma one_changed: "(xs, ys) ∈ listrel1 r ⟹ xs ≠ []" by auto

section ‹Cases have Isabelle's names›

lemma snoc_case: "length (rev xs) = length xs"
proof (induct xs rule: rev_induct)
  case Nil
  show ?case by simp
next
  case (snoc x xs)
  then show ?case by simp
qed

lemma fields_case: "(case t of (a, b, c) ⇒ a) = fst t"
proof (cases t)
  case (fields a b c)
  then show ?thesis by simp
qed

lemma named_variable: "i < length xs ⟹ map f xs ! i = f (xs ! i)" by (rule nth_map [where n = i])

section ‹Maps and multisets›

lemma last_binding: "k ∉ set ks ⟹ (m(k ↦ v, ks [↦] vs)) k = Some v" by simp
lemma common_part: "size (A ∩# B) ≤ size A" by (simp add: size_mset_mono)
lemma copies: "sum_mset (replicate_mset n 2) = 2 * n" by simp
lemma smaller_bags: "wf (mult less_than)" by (simp add: wf_mult)

section ‹Parts of a list›

lemma common_start: "prefix xs ys ⟹ suffix zs xs ⟹ sublist zs ys"
  by (meson prefix_imp_sublist suffix_imp_sublist sublist_order.order_trans)

lemma kept: "subseq (filter P xs) (xs @ ys)" by (simp add: subseq_rev_drop_many)

section ‹Loops›

definition count_up :: "nat ⇒ nat option" where "count_up n = while_option (λi. i < n) Suc 0"

lemma count_up_stops: "count_up n = Some k ⟹ n ≤ k"
  unfolding count_up_def by (drule while_option_stop) simp

lemma one_round: "while (λi. i < 1) Suc 0 = Suc 0" by (subst while_unfold) (subst while_unfold, simp)

end
