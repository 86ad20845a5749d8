theory List_Append
  imports Sum_Type_Thms List_Shapes List_Sums Sorting Closure_Thms Sum_Thms Int_Evaluation Map
begin

text ‹The shape of a list: its length, its two ends, appending and reversal.›

section ‹The constructors›

lemmas [simp] = list.sel list.rec list.collapse not_Cons_self not_Cons_self2

lemma list.discI: "xs = x21 # x22 ⟹ xs ≠ []" by auto2
lemma list.exhaust_sel [case_names Nil Cons]: "(xs = [] ⟹ P) ⟹ (xs = hd xs # tl xs ⟹ P) ⟹ P" by auto2
lemma list.expand: "xs = [] ⟷ ys = [] ⟹ (xs ≠ [] ⟹ ys ≠ [] ⟹ hd xs = hd ys ∧ tl xs = tl ys) ⟹ xs = ys" by auto2
lemma list.case_eq_if: "case_list f1 f2 xs = (if xs = [] then f1 else f2 (hd xs) (tl xs))" by auto2
lemma tl_Nil: "tl xs = [] ⟷ xs = [] ∨ (∃x. xs = [x])" @proof @cases xs @qed
lemma Nil_tl: "[] = tl xs ⟷ xs = [] ∨ (∃x. xs = [x])" @proof @cases xs @qed
lemma inj_on_Cons1 [simp]: "inj_on ((#) x) A" by auto2
lemma hd_def: "hd xs = (case xs of [] ⇒ hd [] | x21 # x22 ⇒ x21)" by auto2
lemma tl_def: "tl xs = (case xs of [] ⇒ [] | x21 # x22 ⇒ x22)" by auto2
lemma list.case_distrib: "h (case_list f1 f2 xs) = (case xs of [] ⇒ h f1 | x1 # x2 ⇒ h (f2 x1 x2))" by auto2

lemma list.case_cong:
  "xs = ys ⟹ (ys = [] ⟹ f1 = g1) ⟹ (⋀x21 x22. ys = x21 # x22 ⟹ f2 x21 x22 = g2 x21 x22) ⟹
   case_list f1 f2 xs = case_list g1 g2 ys"
  by auto2

lemma list.split_sel: "P (case_list f1 f2 xs) ⟷ (xs = [] ⟶ P f1) ∧ (xs = hd xs # tl xs ⟶ P (f2 (hd xs) (tl xs)))"
  by auto2

lemmas list.cases = list.case

section ‹Length›

lemmas [simp] = length.simps length_append length_rev length_tl length_butlast
lemmas [iff] = length_0_conv length_greater_0_conv

lemma length_append_singleton: "length (xs @ [x]) = Suc (length xs)" by auto2
lemma Suc_le_length_iff: "Suc n ≤ length xs ⟷ (∃x ys. xs = x # ys ∧ n ≤ length ys)" @proof @cases xs @qed
lemma neq_if_length_neq: "length xs ≠ length ys ⟹ xs = ys ⟷ False" by auto2

text ‹A list differs from one that holds it and more.›

lemma longer_neq [simp]: "x # y # xs ≠ xs" "x # ys @ xs ≠ xs" "x # xs @ ys ≠ xs" "ys @ x # xs ≠ xs" by auto2
lemma shorter_neq [simp]: "xs ≠ x # y # xs" "xs ≠ x # ys @ xs" "xs ≠ x # xs @ ys" "xs ≠ ys @ x # xs" by auto2

section ‹Appending›

lemmas [simp] = append.simps append_Nil2 append_assoc hd_append2 tl_append2 append_eq_append_conv

lemmas [iff] = append_is_Nil_conv Nil_is_append_conv append_self_conv self_append_conv append_self_conv2
  self_append_conv2 same_append_eq append_same_eq

lemma append1_eq_conv [iff]: "xs @ [x] = ys @ [y] ⟷ xs = ys ∧ x = y" by auto2

text ‹Equal ends cancel, although appending is kept nested to the right.›

lemma last_cancels [simp]:
  "xs @ [x] = [y] ⟷ xs = [] ∧ x = y"
  "[y] = xs @ [x] ⟷ xs = [] ∧ y = x"
  "xs @ [x] = z # ys @ [y] ⟷ xs = z # ys ∧ x = y"
  "z # ys @ [y] = xs @ [x] ⟷ z # ys = xs ∧ y = x"
  "xs @ [x] = zs @ ys @ [y] ⟷ xs = zs @ ys ∧ x = y"
  "zs @ ys @ [y] = xs @ [x] ⟷ zs @ ys = xs ∧ y = x"
  "xs @ [x] = zs @ z # ys @ [y] ⟷ xs = zs @ z # ys ∧ x = y"
  "zs @ z # ys @ [y] = xs @ [x] ⟷ zs @ z # ys = xs ∧ y = x"
@proof @have "z # ys @ [y] = (z # ys) @ [y]" @have "zs @ ys @ [y] = (zs @ ys) @ [y]" @qed

lemma suffix_cancels [simp]:
  "xs @ us = y # us ⟷ xs = [y]"
  "y # us = xs @ us ⟷ [y] = xs"
  "xs @ us = y # ys @ us ⟷ xs = y # ys"
  "y # ys @ us = xs @ us ⟷ y # ys = xs"
  "xs @ us = zs @ ys @ us ⟷ xs = zs @ ys"
  "zs @ ys @ us = xs @ us ⟷ zs @ ys = xs"
@proof @have "y # us = [y] @ us" @qed

lemma append_Cons_eq_iff: "x ∉ set xs ⟹ x ∉ set ys ⟹ xs @ x # ys = xs' @ x # ys' ⟷ xs = xs' ∧ ys = ys'"
@proof @induct xs arbitrary xs' @cases xs' @qed

lemma tl_append_if: "tl (xs @ ys) = (if xs = [] then tl ys else tl xs @ ys)" by auto2

lemma longest_common_prefix: "∃ps xs' ys'. xs = ps @ xs' ∧ ys = ps @ ys' ∧ (xs' = [] ∨ ys' = [] ∨ hd xs' ≠ hd ys')"
@proof
  @induct xs arbitrary ys @with
    @subgoal "xs = []"
      @have "ys = [] @ ys ∧ [] = [] @ ([] :: 'a list)"
    @endgoal
    @subgoal "xs = x # zs"
      @case "ys = [] ∨ x ≠ hd ys" @with
        @have "ys = [] @ ys ∧ x # zs = [] @ x # zs"
      @end
      @obtain ps us vs where "zs = ps @ us" "tl ys = ps @ vs" "us = [] ∨ vs = [] ∨ hd us ≠ hd vs"
      @have "x # zs = (x # ps) @ us ∧ ys = (x # ps) @ vs"
    @endgoal
  @end
@qed

section ‹The last element›

lemmas [simp] = last.simps butlast.simps last_snoc butlast_snoc last_appendR append_butlast_last_id

lemma last_ConsL: "xs = [] ⟹ last (x # xs) = x" by auto2
lemma last_appendL [simp]: "ys = [] ⟹ last (xs @ ys) = last xs" by auto2
lemma last_in_set [simp]: "as ≠ [] ⟹ last as ∈ set as" by auto2
lemma butlast_tl: "butlast (tl xs) = tl (butlast xs)" @proof @cases xs @qed

lemma longest_common_suffix:
  "∃ss xs' ys'. xs = xs' @ ss ∧ ys = ys' @ ss ∧ (xs' = [] ∨ ys' = [] ∨ last xs' ≠ last ys')"
  using longest_common_prefix last_rev
@proof
  @obtain ps us vs where "rev xs = ps @ us" "rev ys = ps @ vs" "us = [] ∨ vs = [] ∨ hd us ≠ hd vs"
  @have "xs = rev us @ rev ps" @with
    @have "rev (rev xs) = xs"
  @end
  @have "ys = rev vs @ rev ps" @with
    @have "rev (rev ys) = ys"
  @end
  @have "rev us = [] ∨ rev vs = [] ∨ last (rev us) ≠ last (rev vs)"
@qed

section ‹Reversal›

lemmas [simp] = rev.simps rev_append rev_rev_ident
lemmas [iff] = rev_is_Nil_conv

lemma Nil_is_rev_conv [iff]: "[] = rev xs ⟷ xs = []" by auto2
lemma rev_is_rev_conv [iff]: "rev xs = rev ys ⟷ xs = ys" by auto2

lemma rev_eq_Cons_iff [iff]: "rev xs = y # ys ⟷ xs = rev ys @ [y]"
@proof @have "rev (rev xs) = xs" @have "rev (y # ys) = rev ys @ [y]" @qed

lemma rev_singleton_conv [simp]: "rev xs = [x] ⟷ xs = [x]" using rev_eq_Cons_iff by auto2
lemma singleton_rev_conv [simp]: "[x] = rev xs ⟷ xs = [x]" using rev_eq_Cons_iff by auto2
lemma butlast_rev [simp]: "butlast (rev xs) = rev (tl xs)" @proof @cases xs @qed
lemma inj_on_rev [iff]: "inj_on rev A" by auto2

section ‹Induction›

text ‹Scripts refer to the variables of a case by the names that they have in these two rules.›

lemma old.list.exhaust [case_names Nil Cons, cases type: list]: "(y = [] ⟹ P) ⟹ (⋀a list. y = a # list ⟹ P) ⟹ P"
@proof @cases y @qed

lemma old.list.induct [case_names Nil Cons, induct type: list]: "P [] ⟹ (⋀a list. P list ⟹ P (a # list)) ⟹ P xs"
@proof @induct xs @qed

lemma rev_exhaust [case_names Nil snoc]: "(xs = [] ⟹ P) ⟹ (⋀ys y. xs = ys @ [y] ⟹ P) ⟹ P"
@proof @case "xs = []" @obtain ys y where "xs = ys @ [y]" @qed

lemmas rev_cases [case_names Nil snoc] = rev_exhaust

lemma rev_nonempty_induct [consumes 1, case_names single snoc]:
  "xs ≠ [] ⟹ (⋀x. P [x]) ⟹ (⋀x xs. xs ≠ [] ⟹ P xs ⟹ P (xs @ [x])) ⟹ P xs"
  by (induct xs rule: rev_induct) auto

lemma induct_list012: "P [] ⟹ (⋀x. P [x]) ⟹ (⋀x y zs. P zs ⟹ P (y # zs) ⟹ P (x # y # zs)) ⟹ P xs"
@proof @have "P xs ∧ (∀x. P (x # xs))" @with @induct xs @end @qed

lemma list_induct4 [consumes 3, case_names Nil Cons]:
  "length xs = length ys ⟹ length ys = length zs ⟹ length zs = length ws ⟹ P [] [] [] [] ⟹
   (⋀x xs y ys z zs w ws. length xs = length ys ⟹ length ys = length zs ⟹ length zs = length ws ⟹ P xs ys zs ws ⟹
   P (x # xs) (y # ys) (z # zs) (w # ws)) ⟹ P xs ys zs ws"
@proof @induct xs arbitrary ys zs ws @qed

end
