theory List_Thms
  imports Prefixes
begin

text ‹Laws of lists under their usual names, and further ways of induction.›

section ‹Induction›

lemma list_nonempty_induct [consumes 1, case_names single cons]:
  "xs ≠ [] ⟹ (⋀x. P [x]) ⟹ (⋀x xs. xs ≠ [] ⟹ P xs ⟹ P (x # xs)) ⟹ P xs"
@proof @induct xs @qed

lemma list_induct2':
  "P [] [] ⟹ (⋀x xs. P (x # xs) []) ⟹ (⋀y ys. P [] (y # ys)) ⟹
   (⋀x xs y ys. P xs ys ⟹ P (x # xs) (y # ys)) ⟹ P xs ys"
@proof @induct xs arbitrary ys @qed

lemma list_induct2 [consumes 1, case_names Nil Cons]:
  "length xs = length ys ⟹ P [] [] ⟹
   (⋀x xs y ys. length xs = length ys ⟹ P xs ys ⟹ P (x # xs) (y # ys)) ⟹ P xs ys"
@proof @induct xs arbitrary ys @qed

lemma list_induct3 [consumes 2, case_names Nil Cons]:
  "length xs = length ys ⟹ length ys = length zs ⟹ P [] [] [] ⟹
   (⋀x xs y ys z zs. length xs = length ys ⟹ length ys = length zs ⟹ P xs ys zs ⟹
     P (x # xs) (y # ys) (z # zs)) ⟹ P xs ys zs"
@proof @induct xs arbitrary ys zs @qed

section ‹Length›

lemma length_Suc_conv: "length xs = Suc n ⟷ (∃y ys. xs = y # ys ∧ length ys = n)" @proof @cases xs @qed
lemma Suc_length_conv: "Suc n = length xs ⟷ (∃y ys. xs = y # ys ∧ length ys = n)" @proof @cases xs @qed
lemma length_pos_if_in_set: "x ∈ set xs ⟹ 0 < length xs" by auto2
lemma impossible_Cons: "length xs ≤ length ys ⟹ xs = x # ys ⟷ False" by auto2
lemma not_Cons_self2: "x # xs ≠ xs" by auto2

lemma Ex_list_of_length [resolve]: "∃xs :: 'a list. length xs = n"
@proof @have "length (replicate n (undefined :: 'a)) = n" @qed

section ‹Appending›

lemmas append.assoc = append_assoc
lemmas append.left_neutral = append_Nil
lemmas append.right_neutral = append_Nil2

lemma Nil_is_append_conv: "[] = xs @ ys ⟷ xs = [] ∧ ys = []" by auto2
lemma append_self_conv: "xs @ ys = xs ⟷ ys = []" by auto2
lemma append_self_conv2: "xs @ ys = ys ⟷ xs = []" by auto2
lemma self_append_conv: "xs = xs @ ys ⟷ ys = []" by auto2
lemma self_append_conv2: "ys = xs @ ys ⟷ xs = []" by auto2
lemma eq_Nil_appendI: "xs = ys ⟹ xs = [] @ ys" by auto2
lemma Cons_eq_appendI: "x # xs1 = ys ⟹ xs = xs1 @ zs ⟹ x # xs = ys @ zs" by auto2
lemma append_eq_appendI: "xs @ xs1 = zs ⟹ ys = xs1 @ us ⟹ xs @ ys = zs @ us" by auto2
lemma tl_append: "tl (xs @ ys) = (case xs of [] ⇒ tl ys | z # zs ⇒ zs @ ys)" by auto2
lemma snoc_eq_iff_butlast: "xs @ [x] = ys ⟷ ys ≠ [] ∧ butlast ys = xs ∧ last ys = x" by auto2

lemma append_eq_Cons_conv:
  "ys @ zs = x # xs ⟷ ys = [] ∧ zs = x # xs ∨ (∃ys'. ys = x # ys' ∧ ys' @ zs = xs)"
@proof @cases ys @qed

lemma Cons_eq_append_conv:
  "x # xs = ys @ zs ⟷ ys = [] ∧ x # xs = zs ∨ (∃ys'. x # ys' = ys ∧ xs = ys' @ zs)"
@proof @cases ys @qed

lemma append_eq_conv_conj: "xs @ ys = zs ⟷ xs = take (length xs) zs ∧ ys = drop (length xs) zs" by auto2

lemma appends_overlap:
  "length xs ≤ length ys ⟹ xs @ us = ys @ vs ⟷ xs = take (length xs) ys ∧ us = drop (length xs) ys @ vs"
@proof
  @case "xs @ us = ys @ vs" @with
    @have "take (length xs) (ys @ vs) = take (length xs) ys"
    @have "drop (length xs) (ys @ vs) = drop (length xs) ys @ vs"
  @end
  @have "take (length xs) ys @ drop (length xs) ys = ys"
@qed

lemma append_eq_append_conv_if:
  "xs⇩1 @ xs⇩2 = ys⇩1 @ ys⇩2 ⟷
    (if length xs⇩1 ≤ length ys⇩1 then xs⇩1 = take (length xs⇩1) ys⇩1 ∧ xs⇩2 = drop (length xs⇩1) ys⇩1 @ ys⇩2
     else take (length ys⇩1) xs⇩1 = ys⇩1 ∧ drop (length ys⇩1) xs⇩1 @ xs⇩2 = ys⇩2)"
using appends_overlap
@proof
  @case "length xs⇩1 ≤ length ys⇩1"
  @have "ys⇩1 @ ys⇩2 = xs⇩1 @ xs⇩2 ⟷ ys⇩1 = take (length ys⇩1) xs⇩1 ∧ ys⇩2 = drop (length ys⇩1) xs⇩1 @ xs⇩2"
@qed

lemma append_eq_append_conv2:
  "xs @ ys = zs @ ts ⟷ (∃us. xs = zs @ us ∧ us @ ys = ts ∨ xs @ us = zs ∧ ys = us @ ts)"
using append_eq_append_conv_if
@proof
  @case "xs @ ys ≠ zs @ ts"
  @case "length xs ≤ length zs" @with @have "xs @ drop (length xs) zs = zs" @end
  @have "xs = zs @ drop (length zs) xs"
@qed

section ‹The two ends›

lemma last_ConsR: "xs ≠ [] ⟹ last (x # xs) = last xs" by auto2
lemma last_appendR: "ys ≠ [] ⟹ last (xs @ ys) = last ys" by auto2
lemma last_tl: "xs = [] ∨ tl xs ≠ [] ⟹ last (tl xs) = last xs" @proof @cases xs @qed

lemma in_set_butlast_appendI: "x ∈ set (butlast xs) ∨ x ∈ set (butlast ys) ⟹ x ∈ set (butlast (xs @ ys))"
  by auto2

section ‹Elements›

lemma empty_set: "{} = set []" by auto2
lemma list.set_intros: "x ∈ set (x # xs)" "y ∈ set xs ⟹ y ∈ set (x # xs)" by auto2+
lemma list.set_sel: "xs ≠ [] ⟹ hd xs ∈ set xs" "xs ≠ [] ⟹ x ∈ set (tl xs) ⟹ x ∈ set xs" by auto2+
lemma set_ConsD: "y ∈ set (x # xs) ⟹ y = x ∨ y ∈ set xs" by auto2
lemma set_subset_Cons: "set xs ⊆ set (x # xs)" by auto2
lemma set_take_subset: "set (take n xs) ⊆ set xs" by auto2
lemma set_drop_subset: "set (drop n xs) ⊆ set xs" by auto2
lemma set_remove1_subset: "set (remove1 x xs) ⊆ set xs" by auto2
lemma set_conv_nth: "set xs = {xs ! i | i. i < length xs}" by auto2
lemma all_set_conv_all_nth: "(∀x∈set xs. P x) ⟷ (∀i<length xs. P (xs ! i))" by auto2
lemma in_set_conv_decomp: "x ∈ set xs ⟷ (∃ys zs. xs = ys @ x # zs)" by auto2
lemma image_set: "f ` set xs = set (map f xs)" by auto2
lemma inter_set_filter: "A ∩ set xs = set [x←xs. x ∈ A]" by auto2

lemma split_list_last [backward]: "x ∈ set xs ⟹ ∃ys zs. xs = ys @ x # zs ∧ x ∉ set zs"
@proof
  @obtain us vs where "rev xs = us @ x # vs" "x ∉ set us"
  @have "rev (rev xs) = rev vs @ x # rev us"
@qed

lemma split_list_first_propE:
  "∃x∈set xs. P x ⟹ (⋀ys x zs. xs = ys @ x # zs ⟹ P x ⟹ ∀y∈set ys. ¬ P y ⟹ thesis) ⟹ thesis"
@proof @obtain ys x zs where "xs = ys @ x # zs" "P x" "∀y∈set ys. ¬ P y" @qed

section ‹Indices and reversal›

lemma list_update_same_conv: "i < length xs ⟹ xs[i := x] = xs ⟷ xs ! i = x"
@proof @have "xs[i := x] ! i = x" @qed

lemma rev_swap: "rev xs = ys ⟷ xs = rev ys" by auto2
lemma rev_update: "k < length xs ⟹ rev (xs[k := y]) = (rev xs)[length xs - k - 1 := y]" by auto2

section ‹Mapping›

lemma hd_map: "xs ≠ [] ⟹ hd (map f xs) = f (hd xs)" by auto2
lemma last_map: "xs ≠ [] ⟹ last (map f xs) = f (last xs)" by auto2
lemma map_tl: "map f (tl xs) = tl (map f xs)" @proof @cases xs @qed
lemma map_butlast: "map f (butlast xs) = butlast (map f xs)" by auto2
lemma map_idI: "(⋀x. x ∈ set xs ⟹ f x = x) ⟹ map f xs = xs" @proof @induct xs @qed
lemma map_eq_conv: "map f xs = map g xs ⟷ (∀x∈set xs. f x = g x)" @proof @induct xs @qed
lemma map_ext: "(⋀x. x ∈ set xs ⟶ f x = g x) ⟹ map f xs = map g xs" @proof @induct xs @qed

lemma map_eq_Cons_conv: "map f xs = y # ys ⟷ (∃z zs. xs = z # zs ∧ f z = y ∧ map f zs = ys)"
@proof @cases xs @qed

lemma ex_map_conv: "(∃xs. ys = map f xs) ⟷ (∀y∈set ys. ∃x. y = f x)"
@proof @case "∀y∈set ys. ∃x. y = f x" @with @have "ys = map f (map (λy. SOME x. y = f x) ys)" @end @qed

section ‹Filtering and folding›

lemma filter_empty_conv: "filter P xs = [] ⟷ (∀x∈set xs. ¬ P x)" by auto2
lemma filter_id_conv: "filter P xs = xs ⟷ (∀x∈set xs. P x)" by auto2

lemma filter_eq_Cons_iff:
  "filter P ys = x # xs ⟷ (∃us vs. ys = us @ x # vs ∧ (∀u∈set us. ¬ P u) ∧ P x ∧ xs = filter P vs)"
@proof
  @case "filter P ys = x # xs" @with
    @have "x ∈ set (filter P ys)"
    @obtain us y vs where "ys = us @ y # vs" "P y" "∀u∈set us. ¬ P u"
    @have "filter P us = []"
    @have "filter P ys = y # filter P vs"
  @end
  @contradiction
  @obtain us vs where "ys = us @ x # vs" "∀u∈set us. ¬ P u" "P x" "xs = filter P vs"
  @have "filter P us = []"
@qed

lemma fold_map_apply [rewrite]: "fold g (map f xs) s = fold (g ∘ f) xs s" @proof @induct xs arbitrary s @qed
lemma foldr_map [rewrite]: "foldr g (map f xs) a = foldr (g ∘ f) xs a" @proof @induct xs @qed
lemma foldl_conv_fold: "foldl f s xs = fold (λx s. f s x) xs s" @proof @induct xs arbitrary s @qed

section ‹Prefixes and suffixes›

lemma take_Suc: "xs ≠ [] ⟹ take (Suc n) xs = hd xs # take n (tl xs)" by auto2
lemma take_eq_Nil: "take n xs = [] ⟷ n = 0 ∨ xs = []" by auto2
lemma drop_eq_Nil: "drop n xs = [] ⟷ length xs ≤ n" by auto2
lemma hd_drop_conv_nth: "n < length xs ⟹ hd (drop n xs) = xs ! n" by auto2
lemma drop_tl: "drop n (tl xs) = tl (drop n xs)" by auto2
lemma butlast_take: "n ≤ length xs ⟹ butlast (take n xs) = take (n - 1) xs" by auto2

section ‹Lists made from numbers›

lemma replicate_append_same: "replicate i x @ [x] = x # replicate i x" by auto2

lemma Cons_replicate_eq: "x # xs = replicate n y ⟷ x = y ∧ 0 < n ∧ xs = replicate (n - 1) x"
@proof @cases n @qed

lemma upt_rec: "[i..<j] = (if i < j then i # [Suc i..<j] else [])" by auto2
lemma upt_add_eq_append: "i ≤ j ⟹ [i..<j + k] = [i..<j] @ [j..<j + k]" by auto2

lemma upt_eq_Cons_conv: "[i..<j] = x # xs ⟷ i < j ∧ i = x ∧ [i + 1..<j] = xs"
@proof @case "j ≤ i" @have "[i..<j] = i # [Suc i..<j]" @qed

lemma map_Suc_upt: "map Suc [m..<n] = [Suc m..<Suc n]" by auto2

section ‹Zipping›

lemma zip_map_fst_snd: "zip (map fst zs) (map snd zs) = zs" @proof @induct zs @qed
lemma take_zip: "take n (zip xs ys) = zip (take n xs) (take n ys)" by auto2
lemma set_zip_leftD: "(x, y) ∈ set (zip xs ys) ⟹ x ∈ set xs" by auto2
lemma set_zip_rightD: "(x, y) ∈ set (zip xs ys) ⟹ y ∈ set ys" by auto2
lemma in_set_zipE: "(x, y) ∈ set (zip xs ys) ⟹ (x ∈ set xs ⟹ y ∈ set ys ⟹ R) ⟹ R" by auto2

lemma nth_mem_zip: "i < length xs ⟹ i < length ys ⟹ (xs ! i, ys ! i) ∈ set (zip xs ys)"
@proof @have "zip xs ys ! i ∈ set (zip xs ys)" @qed
setup ‹add_forward_prfstep_cond @{thm nth_mem_zip} [with_term "set (zip ?xs ?ys)", with_term "?xs ! ?i"]›

lemma in_set_zip:
  "p ∈ set (zip xs ys) ⟷ (∃n. xs ! n = fst p ∧ ys ! n = snd p ∧ n < length xs ∧ n < length ys)" by auto2

lemma set_zip: "set (zip xs ys) = {(xs ! i, ys ! i) | i. i < min (length xs) (length ys)}" by auto2

section ‹Repetition›

lemma remdups_id_iff_distinct: "remdups xs = xs ⟷ distinct xs" by (simp add: distinct_remdups_id)
setup ‹add_rewrite_rule_cond @{thm distinct_remdups_id} [with_term "distinct ?xs"]›

lemma not_distinct_decomp: "¬ distinct ws ⟹ ∃xs ys zs y. ws = xs @ [y] @ ys @ [y] @ zs"
@proof @induct ws @with
  @subgoal "ws = w # rest"
    @case "w ∈ set rest" @with
      @obtain ys zs where "rest = ys @ w # zs"
      @have "w # rest = [] @ [w] @ ys @ [w] @ zs"
    @end
    @obtain xs ys zs y where "rest = xs @ [y] @ ys @ [y] @ zs"
    @have "w # rest = (w # xs) @ [y] @ ys @ [y] @ zs"
  @endgoal
@end @qed

lemma distinct_concat [backward]:
  "distinct xs ⟹ (⋀ys. ys ∈ set xs ⟹ distinct ys) ⟹
   (⋀ys zs. ys ∈ set xs ⟹ zs ∈ set xs ⟹ ys ≠ zs ⟹ set ys ∩ set zs = {}) ⟹ distinct (concat xs)"
@proof @induct xs @qed

end
