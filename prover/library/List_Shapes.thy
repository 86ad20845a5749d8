theory List_Shapes
  imports List_Thms Finite_Thms Remainders
begin

text ‹Rotating, numbering and interleaving lists, and dropping repeated neighbours.›

section ‹Rotation›

primrec rotate1 :: "'a list ⇒ 'a list" where "rotate1 [] = []" | "rotate1 (x # xs) = xs @ [x]"

primrec rotate :: "nat ⇒ 'a list ⇒ 'a list" where
  rotate0: "rotate 0 xs = xs"
| rotate_Suc: "rotate (Suc n) xs = rotate1 (rotate n xs)"

setup ‹fold add_rewrite_rule @{thms rotate1.simps rotate.simps}›

lemma rotate1_hd_tl [rewrite]: "xs ≠ [] ⟹ rotate1 xs = tl xs @ [hd xs]" by auto2
lemma mset_rotate1 [rewrite_arg]: "mset (rotate1 xs) = mset xs" @proof @cases xs @qed
lemma mset_rotate [rewrite_arg]: "mset (rotate n xs) = mset xs" @proof @induct n @qed
lemma rotate_add_apply [rewrite_back]: "rotate (m + n) xs = rotate m (rotate n xs)" @proof @induct m @qed
lemma length_rotate: "length (rotate n xs) = length xs" by auto2
lemma set_rotate: "set (rotate n xs) = set xs" by auto2

lemma rotate_within: "n ≤ length xs ⟹ rotate n xs = drop n xs @ take n xs"
@proof @induct n @with
  @subgoal "n = Suc k"
    @have "drop k xs @ take k xs = xs ! k # drop (Suc k) xs @ take k xs"
    @have "take (Suc k) xs = take k xs @ [xs ! k]"
  @endgoal
@end @qed
setup ‹add_rewrite_rule_cond @{thm rotate_within} [with_score 6]›

lemma nth_rotate1: "i < length xs ⟹ rotate1 xs ! i = xs ! (Suc i mod length xs)"
@proof
  @obtain y ys where "xs = y # ys"
  @case "i = length ys" @with @have "Suc i mod length xs = 0" @end
  @have "Suc i mod length xs = Suc i"
@qed

lemma nth_rotate [rewrite]: "i < length xs ⟹ rotate n xs ! i = xs ! ((n + i) mod length xs)"
using nth_rotate1
@proof @induct n arbitrary i @with
  @subgoal "n = Suc k"
    @have "rotate (Suc k) xs ! i = rotate k xs ! (Suc i mod length xs)"
    @have "(k + Suc i mod length xs) mod length xs = (Suc k + i) mod length xs"
  @endgoal
@end @qed

section ‹Numbering and zipping›

definition enumerate :: "nat ⇒ 'a list ⇒ (nat × 'a) list" where
  enumerate_eq_zip [rewrite]: "enumerate n xs = zip [n..<n + length xs] xs"

lemma enumerate_simps [rewrite]: "enumerate n [] = []" "enumerate n (x # xs) = (n, x) # enumerate (Suc n) xs"
  by auto2+

abbreviation (input) map2 :: "('a ⇒ 'b ⇒ 'c) ⇒ 'a list ⇒ 'b list ⇒ 'c list" where
  "map2 f xs ys ≡ map (λ(x, y). f x y) (zip xs ys)"

section ‹Interleaving›

fun splice :: "'a list ⇒ 'a list ⇒ 'a list" where
  "splice [] ys = ys"
| "splice (x # xs) ys = x # splice ys xs"
setup ‹fold add_rewrite_rule @{thms splice.simps}›

lemma mset_splice [rewrite_arg]: "mset (splice xs ys) = mset xs + mset ys"
@proof @fun_induct "splice xs ys" @qed

lemma length_splice [rewrite_arg]: "length (splice xs ys) = length xs + length ys"
@proof @fun_induct "splice xs ys" @qed

lemma set_splice [rewrite]: "set (splice xs ys) = set xs ∪ set ys" @proof @fun_induct "splice xs ys" @qed

section ‹Repeated neighbours›

fun remdups_adj :: "'a list ⇒ 'a list" where
  "remdups_adj [] = []"
| "remdups_adj [x] = [x]"
| "remdups_adj (x # y # xs) = (if x = y then remdups_adj (x # xs) else x # remdups_adj (y # xs))"
setup ‹fold add_rewrite_rule @{thms remdups_adj.simps}›

lemma remdups_adj_set [rewrite]: "set (remdups_adj xs) = set xs" @proof @fun_induct "remdups_adj xs" @qed

lemma remdups_adj_length: "length (remdups_adj xs) ≤ length xs" @proof @fun_induct "remdups_adj xs" @qed
setup ‹add_forward_prfstep_cond @{thm remdups_adj_length} [with_term "remdups_adj ?xs"]›

lemma remdups_adj_sorted [rewrite]: "sorted xs ⟹ remdups_adj xs = remdups xs"
@proof @fun_induct "remdups_adj xs" @qed

end
