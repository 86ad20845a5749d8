theory Insertion_Sort
  imports Main
begin

section ‹Insertion sort›

fun insert_sorted :: "'a::linorder ⇒ 'a list ⇒ 'a list" where
  "insert_sorted x [] = [x]"
| "insert_sorted x (y # ys) = (if x ≤ y then x # y # ys else y # insert_sorted x ys)"
setup ‹fold add_rewrite_rule @{thms insert_sorted.simps}›

lemma insert_sorted_elements [rewrite]:
  "mset (insert_sorted x xs) = {#x#} + mset xs"
  "set (insert_sorted x xs) = {x} ∪ set xs"
@proof @induct xs @qed

lemma insert_sorted_sorted [forward]: "sorted xs ⟹ sorted (insert_sorted x xs)"
@proof @induct xs @qed

fun insertion_sort :: "'a::linorder list ⇒ 'a list" where
  "insertion_sort [] = []"
| "insertion_sort (x # xs) = insert_sorted x (insertion_sort xs)"
setup ‹fold add_rewrite_rule @{thms insertion_sort.simps}›

theorem insertion_sort_sorted [forward]: "sorted (insertion_sort xs)"
@proof @induct xs @qed

theorem insertion_sort_permutes [rewrite]: "mset (insertion_sort xs) = mset xs"
@proof @induct xs @qed

corollary insertion_sort_is_sort: "insertion_sort xs = sort xs" by auto2

end
