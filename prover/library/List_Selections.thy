theory List_Selections
  imports List_Rearranging
begin

text ‹Choosing from lists: the entries at some positions, all subsequences, and one element from each of several
  lists.›

section ‹The entries at a set of positions›

primrec nths :: "'a list ⇒ nat set ⇒ 'a list" where
  nths_nil [simp, rewrite]: "nths [] A = []"
| nths_Cons [rewrite]: "nths (x # l) A = (if 0 ∈ A then [x] else []) @ nths l {j. Suc j ∈ A}"

lemma nths_none: "∀i∈A. length xs ≤ i ⟹ nths xs A = []" @proof @induct xs arbitrary A @qed
lemma nths_empty [simp]: "nths xs {} = []" using nths_none by auto2
lemma nths_singleton [simp]: "nths [x] A = (if 0 ∈ A then [x] else [])" by auto2

lemma nths_append: "nths (l @ l') A = nths l A @ nths l' {j. j + length l ∈ A}"
@proof
  @induct l arbitrary A @with
    @subgoal "l = []"
      @have "{j. j + length ([] :: 'a list) ∈ A} = A"
    @endgoal
    @subgoal "l = x # xs"
      @have "{j. j + length xs ∈ {j. Suc j ∈ A}} = {j. j + length (x # xs) ∈ A}"
    @endgoal
  @end
@qed

lemma nths_map: "nths (map f xs) I = map f (nths xs I)" @proof @induct xs arbitrary I @qed

lemma nths_upt_eq_take [simp]: "nths l {..<n} = take n l"
@proof @induct l arbitrary n @with @subgoal "l = x # xs" @have "{j. Suc j ∈ {..<n}} = {..<n - 1}" @endgoal @end @qed

lemma in_set_nthsD [forward]: "x ∈ set (nths xs I) ⟹ x ∈ set xs" @proof @induct xs arbitrary I @qed
lemma notin_set_nthsI [simp]: "x ∉ set xs ⟹ x ∉ set (nths xs I)" by auto2
lemma set_nths_subset: "set (nths xs I) ⊆ set xs" by auto2
lemma distinct_nthsI [simp]: "distinct xs ⟹ distinct (nths xs I)" @proof @induct xs arbitrary I @qed

lemma nths_by_positions: "nths xs I = map (nth xs) (filter (λi. i ∈ I) [0..<length xs])"
  using map_Suc_upt
@proof
  @induct xs arbitrary I @with
    @subgoal "xs = y # ys"
      @obtain ns where "ns = [0..<length ys]"
      @have "[0..<length (y # ys)] = 0 # map Suc ns" @with
        @have "[0..<Suc (length ys)] = 0 # [Suc 0..<Suc (length ys)]"
      @end
      @have "filter (λi. i ∈ I) (map Suc ns) = map Suc (filter (λi. i ∈ {j. Suc j ∈ I}) ns)" @with
        @have "(λi. i ∈ I) ∘ Suc = (λi. i ∈ {j. Suc j ∈ I})"
      @end
      @have "∀ms. map (nth (y # ys)) (map Suc ms) = map (nth ys) ms" @with
        @induct ms
      @end
    @endgoal
  @end
@qed

lemma nths_def: "nths xs A = map fst (filter (λp. snd p ∈ A) (zip xs [0..<length xs]))"
  using nths_by_positions
@proof
  @obtain f where "f = (λi. (xs ! i, i))"
  @have "zip xs [0..<length xs] = map f [0..<length xs]"
  @have "∀ns. map fst (filter (λp. snd p ∈ A) (map f ns)) = map (nth xs) (filter (λi. i ∈ A) ns)" @with
    @induct ns
  @end
@qed

lemma set_nths: "set (nths xs I) = {xs ! i | i. i < length xs ∧ i ∈ I}" using nths_by_positions by auto2

lemma length_nths: "length (nths xs I) = card {i. i < length xs ∧ i ∈ I}"
  using nths_by_positions
@proof
  @have "distinct (filter (λi. i ∈ I) [0..<length xs])"
  @have "set (filter (λi. i ∈ I) [0..<length xs]) = {i. i < length xs ∧ i ∈ I}"
@qed

section ‹Subsequences›

primrec subseqs :: "'a list ⇒ 'a list list" where
  "subseqs [] = [[]]"
| "subseqs (x # xs) = (let xss = subseqs xs in map ((#) x) xss @ xss)"

declare subseqs.simps [simp, rewrite]

lemma length_subseqs: "length (subseqs xs) = 2 ^ length xs" @proof @induct xs @qed
lemma subseqs_refl: "xs ∈ set (subseqs xs)" @proof @induct xs @qed
lemma subseqs_subset [forward]: "ys ∈ set (subseqs xs) ⟹ set ys ⊆ set xs" @proof @induct xs arbitrary ys @qed
lemma filter_in_subseqs: "filter P xs ∈ set (subseqs xs)" @proof @induct xs @qed

lemma subset_subseqs: "X ⊆ set xs ⟹ X ∈ set ` set (subseqs xs)"
  using filter_in_subseqs
@proof
  @have "filter (λx. x ∈ X) xs ∈ set (subseqs xs)"
  @have "set (filter (λx. x ∈ X) xs) = X"
@qed

lemma subseqs_powset: "set ` set (subseqs xs) = Pow (set xs)" using subset_subseqs by auto2
lemma subseqs_distinctD: "ys ∈ set (subseqs xs) ⟹ distinct xs ⟹ distinct ys" @proof @induct xs arbitrary ys @qed
lemma Cons_in_subseqsD: "y # ys ∈ set (subseqs xs) ⟹ ys ∈ set (subseqs xs)" @proof @induct xs @qed

section ‹Their names in Isabelle2016-1›

abbreviation (input) sublist :: "'a list ⇒ nat set ⇒ 'a list" where "sublist ≡ nths"

abbreviation (input) sublists :: "'a list ⇒ 'a list list" where "sublists ≡ subseqs"

lemmas sublist_def = nths_def
lemmas sublist_nil = nths_nil
lemmas sublist_Cons = nths_Cons
lemmas sublist_empty = nths_empty
lemmas sublist_append = nths_append
lemmas set_sublist = set_nths
lemmas length_sublist = length_nths
lemmas set_sublist_subset = set_nths_subset
lemmas in_set_sublistD = in_set_nthsD
lemmas sublists_powset = subseqs_powset
hide_const (unapplied) sublist sublists

section ‹One element from each›

primrec product_lists :: "'a list list ⇒ 'a list list" where
  "product_lists [] = [[]]"
| "product_lists (xs # xss) = concat (map (λx. map ((#) x) (product_lists xss)) xs)"

declare product_lists.simps [simp, rewrite]

lemma in_product_lists [rewrite]: "xs ∈ set (product_lists xss) ⟷ list_all2 (λx ys. x ∈ set ys) xs xss"
@proof @induct xss arbitrary xs @qed

lemma product_lists_set: "set (product_lists xss) = {xs. list_all2 (λx ys. x ∈ set ys) xs xss}" by auto2
lemma in_set_product_lists_length: "xs ∈ set (product_lists xss) ⟹ length xs = length xss" by auto2

primrec n_lists :: "nat ⇒ 'a list ⇒ 'a list list" where
  "n_lists 0 xs = [[]]"
| "n_lists (Suc n) xs = concat (map (λys. map (λy. y # ys) xs) (n_lists n xs))"

declare n_lists.simps [simp, rewrite]

lemma in_n_lists [rewrite]: "ys ∈ set (n_lists n xs) ⟷ length ys = n ∧ set ys ⊆ set xs"
@proof @induct n arbitrary ys @cases ys @qed

lemma set_n_lists: "set (n_lists n xs) = {ys. length ys = n ∧ set ys ⊆ set xs}" by auto2
lemma length_n_lists_elem: "ys ∈ set (n_lists n xs) ⟹ length ys = n" by auto2

lemma length_n_lists: "length (n_lists n xs) = length xs ^ n"
@proof
  @have "∀yss. length (concat (map (λys. map (λy. y # ys) xs) yss)) = length yss * length xs" @with
    @induct yss
  @end
  @induct n
@qed

qualify_const List n_lists
hide_const (open) n_lists

definition set_Cons :: "'a set ⇒ 'a list set ⇒ 'a list set" where [rewrite]:
  "set_Cons A XS = {z. ∃x xs. z = x # xs ∧ x ∈ A ∧ xs ∈ XS}"

lemma set_Cons_sing_Nil [simp]: "set_Cons A {[]} = (λx. [x]) ` A" by auto2

primrec listset :: "'a set list ⇒ 'a list set" where
  "listset [] = {[]}"
| "listset (A # As) = set_Cons A (listset As)"

declare listset.simps [simp, rewrite]

section ‹The first element with a property, and what is around it›

definition "extract" :: "('a ⇒ bool) ⇒ 'a list ⇒ ('a list × 'a × 'a list) option" where [rewrite]:
  "extract P xs = (case dropWhile (Not ∘ P) xs of [] ⇒ None | y # ys ⇒ Some (takeWhile (Not ∘ P) xs, y, ys))"

lemma extract_None_iff: "extract P xs = None ⟷ ¬ (∃x∈set xs. P x)" by auto2
lemma extract_SomeE: "extract P xs = Some (ys, y, zs) ⟹ xs = ys @ y # zs ∧ P y ∧ ¬ (∃y∈set ys. P y)" by auto2

lemma extract_Some_iff: "extract P xs = Some (ys, y, zs) ⟷ xs = ys @ y # zs ∧ P y ∧ ¬ (∃y∈set ys. P y)"
  using extract_SomeE
@proof
  @case "extract P xs = Some (ys, y, zs)"
  @contradiction
  @have "dropWhile (Not ∘ P) ys = []"
@qed

qualify_const List "extract"
hide_const (open) "extract"

end
