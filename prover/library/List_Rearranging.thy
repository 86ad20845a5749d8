theory List_Rearranging
  imports Sum_List_Thms
begin

text ‹Laws of rotation, the ways to interleave two lists, and the exchange of rows and columns.›

section ‹Rotation›

lemmas [simp] = rotate1.simps rotate_Suc length_rotate set_rotate

lemma rotate0 [simp]: "rotate 0 = id" by auto2

lemma rotate_def: "rotate n = rotate1 ^^ n"
@proof @have "∀xs :: 'a list. rotate n xs = (rotate1 ^^ n) xs" @with @induct n @end @qed

lemma rotate_add: "rotate (m + n) = rotate m ∘ rotate n" by auto2
lemma rotate_rotate: "rotate m (rotate n xs) = rotate (m + n) xs" by auto2
lemma rotate1_rotate_swap: "rotate1 (rotate n xs) = rotate n (rotate1 xs)" @proof @induct n @qed
lemma length_rotate1 [simp]: "length (rotate1 xs) = length xs" by auto2
lemma set_rotate1 [simp]: "set (rotate1 xs) = set xs" by auto2
lemma distinct1_rotate [simp]: "distinct (rotate1 xs) ⟷ distinct xs" by auto2
lemma distinct_rotate [simp]: "distinct (rotate n xs) ⟷ distinct xs" by auto2
lemma rotate1_is_Nil_conv [simp]: "rotate1 xs = [] ⟷ xs = []" by auto2
lemma rotate_is_Nil_conv [simp]: "rotate n xs = [] ⟷ xs = []" by auto2
lemma rotate1_length01 [simp]: "length xs ≤ 1 ⟹ rotate1 xs = xs" @proof @cases xs @qed
lemma rotate_length01 [simp]: "length xs ≤ 1 ⟹ rotate n xs = xs" using rotate1_length01 @proof @induct n @qed

lemma rotate_conv_mod: "rotate n xs = rotate (n mod length xs) xs"
@proof @have "∀i<length xs. rotate n xs ! i = rotate (n mod length xs) xs ! i" @qed

lemma rotate_id [simp]: "n mod length xs = 0 ⟹ rotate n xs = xs"
  using rotate_conv_mod @proof @have "rotate n xs = rotate (n mod length xs) xs" @qed

lemma rotate_drop_take: "rotate n xs = drop (n mod length xs) xs @ take (n mod length xs) xs"
  using rotate_conv_mod
@proof
  @case "xs = []"
  @have "rotate n xs = rotate (n mod length xs) xs"
  @have "n mod length xs ≤ length xs"
@qed

lemma rotate1_map: "rotate1 (map f xs) = map f (rotate1 xs)" @proof @cases xs @qed
lemma rotate_map: "rotate n (map f xs) = map f (rotate n xs)" using rotate1_map @proof @induct n @qed
lemma rotate_append: "rotate (length l) (l @ q) = q @ l" by auto2

lemma hd_rotate_conv_nth: "xs ≠ [] ⟹ hd (rotate n xs) = xs ! (n mod length xs)"
@proof @have "0 < length xs" @have "rotate n xs ! 0 = xs ! ((n + 0) mod length xs)" @have "rotate n xs ≠ []" @qed

section ‹Interleaving›

lemmas [simp] = splice.simps length_splice

lemma splice_Nil2 [simp]: "splice xs [] = xs" @proof @cases xs @qed
lemma split_Nil_iff [simp]: "splice xs ys = [] ⟷ xs = [] ∧ ys = []" by auto2

fun shuffles :: "'a list ⇒ 'a list ⇒ 'a list set" where
  "shuffles [] ys = {ys}"
| "shuffles xs [] = {xs}"
| "shuffles (x # xs) (y # ys) = (#) x ` shuffles xs (y # ys) ∪ (#) y ` shuffles (x # xs) ys"

declare shuffles.simps [simp, rewrite]

lemma shuffles_Nil2 [simp, rewrite]: "shuffles xs [] = {xs}" @proof @cases xs @qed

lemma mset_shuffles [forward]: "zs ∈ shuffles xs ys ⟹ mset zs = mset xs + mset ys"
  using union_mset_add_mset_left union_mset_add_mset_right @proof @induct zs arbitrary xs ys @cases xs @cases ys @qed

lemma length_shuffles: "zs ∈ shuffles xs ys ⟹ length zs = length xs + length ys"
@proof @have "mset zs = mset (xs @ ys)" @qed

lemma set_shuffles: "zs ∈ shuffles xs ys ⟹ set zs = set xs ∪ set ys" @proof @have "mset zs = mset (xs @ ys)" @qed
lemma Nil_in_shuffles [simp]: "[] ∈ shuffles xs ys ⟷ xs = [] ∧ ys = []" by auto2
lemma finite_shuffles [simp]: "finite (shuffles xs ys)" @proof @fun_induct "shuffles xs ys" @qed
lemma shuffles_commutes: "shuffles xs ys = shuffles ys xs" @proof @fun_induct "shuffles xs ys" @qed
lemma Cons_in_shuffles_leftI: "zs ∈ shuffles xs ys ⟹ z # zs ∈ shuffles (z # xs) ys" @proof @cases ys @qed
lemma Cons_in_shuffles_rightI: "zs ∈ shuffles xs ys ⟹ z # zs ∈ shuffles xs (z # ys)" @proof @cases xs @qed

lemma Cons_in_shuffles_iff:
  "z # zs ∈ shuffles xs ys ⟷ xs ≠ [] ∧ hd xs = z ∧ zs ∈ shuffles (tl xs) ys ∨ ys ≠ [] ∧ hd ys = z ∧
   zs ∈ shuffles xs (tl ys)"
@proof @cases xs @cases ys @qed

section ‹Rows and columns›

lemma size_of_tails: "size_list length [t. h # t ← xss] ≤ size_list length xss"
@proof @induct xss @with @subgoal "xss = ys # yss" @cases ys @endgoal @end @qed

function transpose :: "'a list list ⇒ 'a list list" where
  "transpose [] = []"
| "transpose ([] # xss) = transpose xss"
| "transpose ((x # xs) # xss) = (x # [h. h # t ← xss]) # transpose (xs # [t. h # t ← xss])"
  by pat_completeness auto

termination by (relation "measure (size_list length)") (auto simp: size_of_tails)

declare transpose.simps [simp, rewrite]

lemma transpose_empty: "transpose xs = [] ⟷ (∀x∈set xs. x = [])" @proof @fun_induct "transpose xs" @qed

hide_const (unapplied) transpose

end
