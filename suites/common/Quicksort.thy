theory Quicksort
  imports Main
begin

section ‹Rearranging a range›

text ‹The list is changed only by swapping entries, as an array would be. A range holds the
  indices from l up to, but not including, u.›

abbreviation list_swap :: "'a list ⇒ nat ⇒ nat ⇒ 'a list" where
  "list_swap xs i j ≡ xs[i := xs ! j, j := xs ! i]"

definition rearranged :: "'a list ⇒ nat ⇒ nat ⇒ 'a list ⇒ bool" where [rewrite]:
  "rearranged xs l u ys ⟷ length ys = length xs ∧ mset ys = mset xs ∧
     (∀k. if l ≤ k ∧ k < u then ∃j. l ≤ j ∧ j < u ∧ ys ! k = xs ! j else ys ! k = xs ! k)"

lemma rearranged_refl [resolve]: "rearranged xs l u xs" by auto2

lemma rearranged_swap [backward]:
  "l ≤ i ⟹ i ≤ j ⟹ j < u ⟹ u ≤ length xs ⟹ rearranged xs l u (list_swap xs i j)" by auto2

lemma rearranged_trans [backward2]:
  "rearranged ys l' u' zs ⟹ rearranged xs l u ys ∧ l ≤ l' ∧ u' ≤ u ⟹ rearranged xs l u zs" by auto2

lemma rearrangedD [forward]: "rearranged xs l u ys ⟹ length ys = length xs ∧ mset ys = mset xs"
  by auto2

lemma rearranged_outside [rewrite]: "rearranged xs l u ys ⟹ k < l ∨ u ≤ k ⟹ ys ! k = xs ! k"
  by auto2

lemma rearranged_inside [backward]:
  "rearranged xs l u ys ⟹ l ≤ k ⟹ k < u ⟹ ∃j. l ≤ j ∧ j < u ∧ ys ! k = xs ! j" by auto2

setup ‹del_prfstep_thm @{thm rearranged_def}›

section ‹Partition›

text ‹The pivot is at r. The entries before i are smaller, those from i to j are not, and those
  from j on have not been seen. The result is the pivot's final index, with the list.›

fun partition :: "'a::linorder list ⇒ nat ⇒ nat ⇒ nat ⇒ nat × 'a list" where
  "partition xs i j r =
     (if r ≤ j then (i, list_swap xs i r)
      else if xs ! j < xs ! r then partition (list_swap xs i j) (i + 1) (j + 1) r
      else partition xs i (j + 1) r)"

lemma partition_index [forward]:
  "partition xs i j r = (p, ys) ⟹ i ≤ j ⟹ j ≤ r ⟹ i ≤ p ∧ p ≤ r"
@proof @fun_induct "partition xs i j r" @unfold "partition xs i j r" @qed

lemma partition_rearranges [forward]:
  "partition xs i j r = (p, ys) ⟹ i ≤ j ⟹ j ≤ r ⟹ r < length xs ⟹ rearranged xs i (r + 1) ys"
@proof @fun_induct "partition xs i j r" @unfold "partition xs i j r" @qed

lemma partition_separates [forward]:
  "partition xs i j r = (p, ys) ⟹ i ≤ j ⟹ j ≤ r ⟹ r < length xs ⟹
   ∀k. i ≤ k ⟶ k < j ⟶ xs ! r ≤ xs ! k ⟹ ys ! p = xs ! r ∧
   (∀k. i ≤ k ⟶ k < p ⟶ ys ! k < xs ! r) ∧ (∀k. p ≤ k ⟶ k ≤ r ⟶ xs ! r ≤ ys ! k)"
@proof @fun_induct "partition xs i j r" @unfold "partition xs i j r" @qed

section ‹Quicksort›

fun quicksort :: "'a::linorder list ⇒ nat ⇒ nat ⇒ 'a list" where
  "quicksort xs l u =
     (if u ≤ l + 1 then xs
      else let (p, ys) = partition xs l l (u - 1) in quicksort (quicksort ys l p) (p + 1) u)"

lemma quicksort_rearranges: "u ≤ length xs ⟹ rearranged xs l u (quicksort xs l u)"
@proof @fun_induct "quicksort xs l u" @unfold "quicksort xs l u" @qed
setup ‹add_forward_arg_prfstep @{thm quicksort_rearranges}›

lemma quicksort_sorts_range [backward]:
  "u ≤ length xs ⟹ l ≤ i ⟹ i < j ⟹ j < u ⟹ quicksort xs l u ! i ≤ quicksort xs l u ! j"
@proof
  @fun_induct "quicksort xs l u" @unfold "quicksort xs l u"
  @obtain p ys where "partition xs l l (u - 1) = (p, ys)"
  @let "zs = quicksort ys l p" @let "ws = quicksort zs (p + 1) u"
  @have "i ≤ p ⟶ ws ! i ≤ ys ! p" @with
    @case "i = p" @obtain k where "l ≤ k" "k < p" "zs ! i = ys ! k"
  @end
  @have "p ≤ j ⟶ ys ! p ≤ ws ! j" @with
    @case "j = p" @obtain k where "p + 1 ≤ k" "k < u" "ws ! j = zs ! k"
  @end
@qed

theorem quicksort_sorted [forward]: "sorted (quicksort xs 0 (length xs))" by auto2

theorem quicksort_permutes: "mset (quicksort xs 0 (length xs)) = mset xs" by auto2

corollary quicksort_is_sort [rewrite]: "quicksort xs 0 (length xs) = sort xs" by auto2

end
