theory List_Ranges
  imports List_Iteration
begin

text ‹Lists that are made from numbers: ranges, and copies of one element.›

section ‹Ranges of natural numbers›

lemmas [simp] = upt.simps upt_conv_Nil length_upt nth_upt set_upt distinct_upt

lemma upt_eq_Nil_conv [simp]: "[i..<j] = [] ⟷ j = 0 ∨ j ≤ i" by auto2
lemma hd_upt [simp]: "i < j ⟹ hd [i..<j] = i" by auto2
lemma tl_upt [simp]: "tl [m..<n] = [Suc m..<n]" @proof @case "m < n" @qed
lemma last_upt [simp]: "i < j ⟹ last [i..<j] = j - 1" by auto2
lemma take_upt [simp]: "i + m ≤ n ⟹ take m [i..<n] = [i..<i + m]" by auto2
lemma drop_upt [simp]: "drop m [i..<j] = [i + m..<j]" by auto2
lemma remdups_upt [simp]: "remdups [m..<n] = [m..<n]" @proof @have "distinct [m..<n]" @qed
lemma upt_conv_Cons_Cons: "m # n # ns = [m..<q] ⟷ n # ns = [Suc m..<q]" @proof @case "m < q" @qed
lemma map_add_upt: "map (λi. i + n) [0..<m] = [n..<m + n]" by auto2
lemma map_decr_upt: "map (λn. n - Suc 0) [Suc m..<Suc n] = [m..<n]" by auto2

lemma map_upt_Suc: "map f [0..<Suc n] = f 0 # map (λi. f (Suc i)) [0..<n]"
@proof @have "[0..<Suc n] = 0 # [Suc 0..<Suc n]" @have "map f [Suc 0..<Suc n] = map (λi. f (Suc i)) [0..<n]" @qed

lemma nth_map_upt: "i < n - m ⟹ map f [m..<n] ! i = f (m + i)" by auto2
lemma map_upt_eqI: "length xs = n - m ⟹ (⋀i. i < length xs ⟹ xs ! i = f (m + i)) ⟹ map f [m..<n] = xs" by auto2

section ‹Intervals as lists›

lemma atLeastLessThan_upt: "{i..<j} = set [i..<j]" by auto2
lemma atLeastAtMost_upt: "{n..m} = set [n..<Suc m]" by auto2
lemma atLeast_upt: "{..<n} = set [0..<n]" by auto2
lemma atMost_upto: "{..n} = set [0..<Suc n]" by auto2
lemma greaterThanLessThan_upt: "{n<..<m} = set [Suc n..<m]" by auto2
lemma greaterThanAtMost_upt: "{n<..m} = set [Suc n..<Suc m]" by auto2

section ‹Ranges of integers›

lemmas [simp] = length_upto nth_upto upto_empty set_upto distinct_upto

lemma upto_Nil [simp]: "[i..j] = [] ⟷ j < i" using upto_empty upto_rec1 by auto2
lemma upto_single [simp]: "[i..i] = [i]" using upto_empty upto_rec1 by auto2

lemmas upto.simps = upto_value

lemma atLeastAtMost_upto: "{i..j} = set [i..j]" by auto2
lemma atLeastLessThan_upto: "{i..<j} = set [i..j - 1]" by auto2
lemma upto_split2: "i ≤ j ⟹ j ≤ k ⟹ [i..k] = [i..j] @ [j + 1..k]" by auto2
lemma greaterThanLessThan_upto: "{i<..<j} = set [i + 1..j - 1]" by auto2

section ‹Copies of an element›

lemmas [simp] = replicate.simps length_replicate nth_replicate map_replicate

lemma replicate_add: "replicate (n + m) x = replicate n x @ replicate m x" @proof @induct n @qed
lemma replicate_app_Cons_same: "replicate n x @ x # xs = x # replicate n x @ xs" @proof @induct n @qed

lemma append_replicate_commute: "replicate n x @ replicate k x = replicate k x @ replicate n x"
  using replicate_add @proof @have "replicate (n + k) x = replicate (k + n) x" @qed

lemma rev_replicate [simp]: "rev (replicate n x) = replicate n x" by auto2
lemma hd_replicate [simp]: "n ≠ 0 ⟹ hd (replicate n x) = x" by auto2
lemma tl_replicate [simp]: "tl (replicate n x) = replicate (n - 1) x" @proof @cases n @qed
lemma last_replicate [simp]: "n ≠ 0 ⟹ last (replicate n x) = x" by auto2
lemma take_replicate [simp]: "take i (replicate k x) = replicate (min i k) x" by auto2
lemma drop_replicate [simp]: "drop i (replicate k x) = replicate (k - i) x" by auto2
lemma filter_replicate: "filter P (replicate n x) = (if P x then replicate n x else [])" @proof @induct n @qed
lemma concat_replicate_trivial [simp]: "concat (replicate i []) = []" @proof @induct i @qed
lemma in_set_replicate [simp]: "x ∈ set (replicate n y) ⟷ x = y ∧ n ≠ 0" by auto2
lemma set_replicate [simp]: "n ≠ 0 ⟹ set (replicate n x) = {x}" by auto2
lemma set_replicate_Suc: "set (replicate (Suc n) x) = {x}" by auto2
lemma set_replicate_conv_if: "set (replicate n x) = (if n = 0 then {} else {x})" by auto2
lemma Ball_set_replicate: "(∀x∈set (replicate n a). P x) ⟷ P a ∨ n = 0" by auto2
lemma Bex_set_replicate: "(∃x∈set (replicate n a). P x) ⟷ P a ∧ n ≠ 0" by auto2
lemma replicate_empty [simp]: "replicate n x = [] ⟷ n = 0" by auto2
lemma empty_replicate [simp]: "[] = replicate n x ⟷ n = 0" by auto2
lemma replicate_eq_replicate [simp]: "replicate m x = replicate n y ⟷ m = n ∧ (m ≠ 0 ⟶ x = y)" @proof @cases m @qed
lemma replicate_eqI: "length xs = n ⟹ (⋀y. y ∈ set xs ⟹ y = x) ⟹ xs = replicate n x" by auto2
lemma replicate_length_same: "∀y∈set xs. y = x ⟹ replicate (length xs) x = xs" @proof @induct xs @qed

lemma replicate_length_filter: "replicate (length (filter (λy. x = y) xs)) x = filter (λy. x = y) xs"
@proof @induct xs @qed

lemma map_replicate_const: "map (λx. k) lst = replicate (length lst) k" @proof @induct lst @qed
lemma map_replicate_trivial: "map (λi. x) [0..<i] = replicate i x" by auto2

lemma foldr_replicate [simp]: "foldr f (replicate n x) = f x ^^ n"
@proof @have "∀s. foldr f (replicate n x) s = (f x ^^ n) s" @with @induct n @end @qed

lemma fold_replicate [simp]: "fold f (replicate n x) = f x ^^ n"
@proof @have "∀s. fold f (replicate n x) s = (f x ^^ n) s" @with @induct n arbitrary s @end @qed

end
