theory List_Pairing
  imports List_Ranges
begin

text ‹Two lists side by side: zipping, numbering, products, and relating them element by element.›

section ‹Zipping›

lemmas [simp] = zip.simps(1) zip_Nil zip_Cons_Cons length_zip nth_zip map_fst_zip map_snd_zip

lemma zip_Cons: "zip xs (y # ys) = (case xs of [] ⇒ [] | z # zs ⇒ (z, y) # zip zs ys)" by auto2
lemma zip_Cons1: "zip (x # xs) ys = (case ys of [] ⇒ [] | y # ys ⇒ (x, y) # zip xs ys)" by auto2
lemma zip_eq_Nil_iff: "zip xs ys = [] ⟷ xs = [] ∨ ys = []" by auto2

lemma zip_append [simp]: "length xs = length us ⟹ zip (xs @ ys) (us @ vs) = zip xs us @ zip ys vs"
@proof @induct xs arbitrary us @qed

lemma zip_append1: "zip (xs @ ys) zs = zip xs (take (length xs) zs) @ zip ys (drop (length xs) zs)"
@proof @induct xs arbitrary zs @cases zs @qed

lemma zip_append2: "zip xs (ys @ zs) = zip (take (length ys) xs) ys @ zip (drop (length ys) xs) zs"
@proof @induct ys arbitrary xs @cases xs @qed

lemma zip_rev: "length xs = length ys ⟹ zip (rev xs) (rev ys) = rev (zip xs ys)" by auto2
lemma drop_zip: "drop n (zip xs ys) = zip (drop n xs) (drop n ys)" by auto2
lemma zip_update: "zip (xs[i := x]) (ys[i := y]) = (zip xs ys)[i := (x, y)]" by auto2
lemma update_zip: "(zip xs ys)[i := xy] = zip (xs[i := fst xy]) (ys[i := snd xy])" using zip_update by auto2
lemma zip_replicate [simp]: "zip (replicate i x) (replicate j y) = replicate (min i j) (x, y)" by auto2
lemma zip_replicate1: "zip (replicate n x) ys = map (Pair x) (take n ys)" by auto2
lemma zip_replicate2: "zip xs (replicate n y) = map (λx. (x, y)) (take n xs)" by auto2

lemma zip_eq_ConsE:
  "zip xs ys = xy # xys ⟹ (⋀x xs' y ys'. xs = x # xs' ⟹ ys = y # ys' ⟹ xy = (x, y) ⟹ xys = zip xs' ys' ⟹ thesis) ⟹
   thesis"
@proof @cases xs @cases ys @qed

lemma hd_zip: "xs ≠ [] ⟹ ys ≠ [] ⟹ hd (zip xs ys) = (hd xs, hd ys)" by auto2

lemma zip_takeWhile_fst: "zip (takeWhile P xs) ys = takeWhile (P ∘ fst) (zip xs ys)"
@proof @induct xs arbitrary ys @cases ys @qed

lemma zip_takeWhile_snd: "zip xs (takeWhile P ys) = takeWhile (P ∘ snd) (zip xs ys)"
@proof @induct ys arbitrary xs @cases xs @qed

section ‹Zipping and mapping›

lemma zip_map_map: "zip (map f xs) (map g ys) = map (λ(x, y). (f x, g y)) (zip xs ys)"
@proof @induct ys arbitrary xs @qed

lemma zip_map1: "zip (map f xs) ys = map (λ(x, y). (f x, y)) (zip xs ys)" @proof @induct ys arbitrary xs @qed
lemma zip_map2: "zip xs (map f ys) = map (λ(x, y). (x, f y)) (zip xs ys)" @proof @induct ys arbitrary xs @qed

lemma map_zip_map: "map f (zip (map g xs) ys) = map (λ(x, y). f (g x, y)) (zip xs ys)"
@proof @induct ys arbitrary xs @qed

lemma map_zip_map2: "map f (zip xs (map g ys)) = map (λ(x, y). f (x, g y)) (zip xs ys)"
@proof @induct ys arbitrary xs @qed

lemma zip_same_conv_map: "zip xs xs = map (λx. (x, x)) xs" @proof @induct xs @qed
lemma zip_commute: "zip xs ys = map (λ(x, y). (y, x)) (zip ys xs)" by auto2
lemma map_fst_zip_take: "map fst (zip xs ys) = take (min (length xs) (length ys)) xs" by auto2
lemma map_snd_zip_take: "map snd (zip xs ys) = take (min (length xs) (length ys)) ys" by auto2

lemma zip_eq_conv: "length xs = length ys ⟹ zip xs ys = zs ⟷ map fst zs = xs ∧ map snd zs = ys"
  using zip_map_fst_snd map_fst_zip map_snd_zip by auto2

lemma pair_list_eqI: "map fst xs = map fst ys ⟹ map snd xs = map snd ys ⟹ xs = ys"
@proof @induct xs arbitrary ys @qed

lemma map2_map_map: "map2 h (map f xs) (map g xs) = map (λx. h (f x) (g x)) xs" @proof @induct xs @qed

section ‹The pairs of a zipped list›

lemma in_set_impl_in_set_zip1:
  "length xs = length ys ⟹ x ∈ set xs ⟹ (⋀y. (x, y) ∈ set (zip xs ys) ⟹ thesis) ⟹ thesis"
  by auto2

lemma in_set_impl_in_set_zip2:
  "length xs = length ys ⟹ y ∈ set ys ⟹ (⋀x. (x, y) ∈ set (zip xs ys) ⟹ thesis) ⟹ thesis"
@proof @induct xs arbitrary ys @qed

lemma zip_same: "(a, b) ∈ set (zip xs xs) ⟷ a ∈ set xs ∧ a = b" @proof @induct xs @qed
lemma distinct_zipI1: "distinct xs ⟹ distinct (zip xs ys)" @proof @induct ys arbitrary xs @qed
lemma distinct_zipI2: "distinct ys ⟹ distinct (zip xs ys)" @proof @induct ys arbitrary xs @qed

lemma list_eq_iff_zip_eq: "xs = ys ⟷ length xs = length ys ∧ (∀(x, y)∈set (zip xs ys). x = y)"
  using list_all2_iff @proof @have "xs = ys ⟷ list_all2 (=) xs ys" @qed

section ‹Numbering›

lemmas [simp] = enumerate_simps

lemma length_enumerate [simp]: "length (enumerate n xs) = length xs" by auto2
lemma map_fst_enumerate [simp]: "map fst (enumerate n xs) = [n..<n + length xs]" by auto2
lemma map_snd_enumerate [simp]: "map snd (enumerate n xs) = xs" by auto2

lemma distinct_enumerate [simp]: "distinct (enumerate n xs)"
  using distinct_zipI1 @proof @have "distinct [n..<n + length xs]" @qed

lemma nth_enumerate_eq: "m < length xs ⟹ enumerate n xs ! m = (n + m, xs ! m)" by auto2

lemma enumerate_append_eq: "enumerate n (xs @ ys) = enumerate n xs @ enumerate (n + length xs) ys"
@proof @induct xs arbitrary ys n @qed

lemma in_set_enumerate_eq: "p ∈ set (enumerate n xs) ⟷ n ≤ fst p ∧ fst p < length xs + n ∧ xs ! (fst p - n) = snd p"
  using nth_enumerate_eq
@proof
  @case "p ∈ set (enumerate n xs)" @with
    @obtain m where "m < length (enumerate n xs)" "enumerate n xs ! m = p"
  @end
  @contradiction
  @have "enumerate n xs ! (fst p - n) = p"
@qed

lemma enumerate_Suc_eq: "enumerate (Suc n) xs = map (apfst Suc) (enumerate n xs)" by auto2
lemma sorted_enumerate [simp]: "sorted (map fst (enumerate n xs))" using map_fst_enumerate by auto2

section ‹Products›

lemmas [simp] = List.product.simps set_product length_product

lemma product_concat_map: "List.product xs ys = concat (map (λx. map (λy. (x, y)) ys) xs)" @proof @induct xs @qed
lemma distinct_product: "distinct xs ⟹ distinct ys ⟹ distinct (List.product xs ys)" @proof @induct xs @qed

section ‹Related lists›

lemma list_all2_Nil [iff]: "list_all2 P [] ys ⟷ ys = []" by auto2
lemma list_all2_Nil2 [iff]: "list_all2 P xs [] ⟷ xs = []" by auto2

lemmas [iff] = list_all2_Cons

lemma list.rel_inject: "list_all2 R [] []" "list_all2 R (x21 # x22) (y21 # y22) ⟷ R x21 y21 ∧ list_all2 R x22 y22"
  by auto2

lemma list.rel_distinct: "¬ list_all2 R [] (y21 # y22)" "¬ list_all2 R (y21 # y22) []" by auto2

lemma list.rel_intros: "list_all2 R [] []" "R x21 y21 ⟹ list_all2 R x22 y22 ⟹ list_all2 R (x21 # x22) (y21 # y22)"
  by auto2

lemmas list.simps = list.inject list.distinct list.case list.rec list.map list.rel_inject list.rel_distinct
  list.set

lemma list_all2_rev [iff]: "list_all2 P (rev xs) (rev ys) ⟷ list_all2 P xs ys"
@proof
  @have "∀us vs. list_all2 P us vs ⟶ list_all2 P (rev us) (rev vs)" @with
    @induct us arbitrary vs
  @end
  @have "rev (rev xs) = xs ∧ rev (rev ys) = ys"
@qed

lemma list_all2_rev1: "list_all2 P (rev xs) ys ⟷ list_all2 P xs (rev ys)"
  using list_all2_rev @proof @have "list_all2 P (rev xs) (rev (rev ys)) ⟷ list_all2 P xs (rev ys)" @qed

lemma list_all2_takeI [simp]: "list_all2 P xs ys ⟹ list_all2 P (take n xs) (take n ys)" by auto2
lemma list_all2_dropI [simp]: "list_all2 P as bs ⟹ list_all2 P (drop n as) (drop n bs)" by auto2
lemma list_all2_update_cong: "list_all2 P xs ys ⟹ P x y ⟹ list_all2 P (xs[i := x]) (ys[i := y])" by auto2
lemma list_all2_mono [mono]: "list_all2 P xs ys ⟹ (⋀xs ys. P xs ys ⟹ Q xs ys) ⟹ list_all2 Q xs ys" by auto2

lemma list.rel_mono_strong:
  "list_all2 R x y ⟹ (⋀z yb. z ∈ set x ⟹ yb ∈ set y ⟹ R z yb ⟹ Ra z yb) ⟹ list_all2 Ra x y"
@proof @induct x arbitrary y @qed

lemma list_all2_same: "list_all2 P xs xs ⟷ (∀x∈set xs. P x x)" @proof @induct xs @qed
lemma list_all2_antisym: "(⋀x y. P x y ⟹ Q y x ⟹ x = y) ⟹ list_all2 P xs ys ⟹ list_all2 Q ys xs ⟹ xs = ys" by auto2

lemma list_all2I: "∀x∈set (zip a b). case_prod P x ⟹ length a = length b ⟹ list_all2 P a b"
  using list_all2_iff by auto2

lemma list_all2_eq: "xs = ys ⟷ list_all2 (=) xs ys" by auto2
lemma list.rel_eq: "list_all2 (=) = (=)" by auto2
lemma list_all2_map1: "list_all2 P (map f as) bs ⟷ list_all2 (λx y. P (f x) y) as bs" by auto2

lemmas list.rel_refl = list_all2_refl
lemmas list.rel_map = list_all2_map1 list_all2_map2

lemma list.rel_cases [consumes 1, case_names Nil Cons]:
  "list_all2 R a b ⟹ (a = [] ⟹ b = [] ⟹ thesis) ⟹
   (⋀x1 x2 y1 y2. a = x1 # x2 ⟹ b = y1 # y2 ⟹ R x1 y1 ⟹ list_all2 R x2 y2 ⟹ thesis) ⟹ thesis"
@proof @cases a @cases b @qed

lemma list.rel_flip: "list_all2 R¯¯ a b ⟷ list_all2 R b a" by auto2

end
