theory List
  imports Set Option Wellfounded
begin

section ‹Lists›

datatype 'a list = Nil | Cons (hd: 'a) (tl: "'a list") (infixr "#" 65) where "tl [] = []"

setup ‹register_wellform_data ("hd xs", ["xs ≠ []"])›

lemma hd_Cons_tl: "xs ≠ [] ⟹ hd xs # tl xs = xs" @proof @cases xs @qed
setup ‹add_forward_prfstep_cond @{thm hd_Cons_tl} [with_term "hd ?xs"]›
setup ‹add_forward_prfstep_cond @{thm hd_Cons_tl} [with_term "tl ?xs"]›

lemmas list.collapse = hd_Cons_tl

lemma neq_Nil_conv: "xs ≠ [] ⟷ (∃y ys. xs = y # ys)" @proof @cases xs @qed

subsection ‹Length›

primrec length :: "'a list ⇒ nat" where "length [] = 0" | "length (x # xs) = Suc (length xs)"
setup ‹fold add_rewrite_arg_rule @{thms length.simps}›

lemmas length_Nil = length.simps(1)
lemmas length_Cons = length.simps(2)

lemma length_0_conv: "length xs = 0 ⟷ xs = []" @proof @cases xs @qed
lemma length_greater_0_conv: "0 < length xs ⟷ xs ≠ []" @proof @cases xs @qed
lemma length_zero [forward]: "length xs = 0 ⟹ xs = []" @proof @cases xs @qed
lemma length_positive [forward]: "xs ≠ [] ⟹ 0 < length xs" @proof @cases xs @qed
lemma length_tl [rewrite]: "length (tl xs) = length xs - 1" @proof @cases xs @qed
lemma not_Cons_self: "xs ≠ x # xs" by auto2

lemma length_induct: "(⋀xs. ∀ys. length ys < length xs ⟶ P ys ⟹ P xs) ⟹ P xs"
@proof
  @have (@rule) "∀n. ∀zs. length zs = n ⟶ P zs" @with @strong_induct n arbitrary zs @end
@qed
setup ‹add_strong_induct_rule @{thm length_induct}›

subsection ‹Appending›

primrec append :: "'a list ⇒ 'a list ⇒ 'a list" (infixr "@" 65) where
  "[] @ ys = ys"
| "(x # xs) @ ys = x # xs @ ys"
setup ‹fold add_rewrite_rule @{thms append.simps}›

lemmas append_Nil = append.simps(1)
lemmas append_Cons = append.simps(2)

lemma append_Nil2 [rewrite]: "xs @ [] = xs" @proof @induct xs @qed
lemma append_assoc: "(xs @ ys) @ zs = xs @ ys @ zs" @proof @induct xs @qed
lemma append_Cons_assoc [rewrite]: "(xs @ x # ys) @ zs = xs @ x # ys @ zs" @proof @induct xs @qed
setup ‹add_ac_rules @{thms append_assoc}›

text ‹What is known of xs @ ys should also reach xs @ ys @ zs.›
setup ‹add_rewrite_rule_back_cond @{thm append_assoc} [with_term "?xs @ ?ys"]›

lemma length_append [rewrite_arg]: "length (xs @ ys) = length xs + length ys" @proof @induct xs @qed
lemma append_is_Nil [forward]: "xs @ ys = [] ⟹ xs = [] ∧ ys = []" @proof @cases xs @qed
lemma append_is_Nil_conv: "xs @ ys = [] ⟷ xs = [] ∧ ys = []" by auto2
lemma hd_append [rewrite]: "hd (xs @ ys) = (if xs = [] then hd ys else hd xs)" by auto2
lemma hd_append2: "xs ≠ [] ⟹ hd (xs @ ys) = hd xs" by auto2
lemma tl_append2 [rewrite]: "xs ≠ [] ⟹ tl (xs @ ys) = tl xs @ ys" by auto2

subsection ‹Indexing›

primrec nth :: "'a list ⇒ nat ⇒ 'a" (infixl "!" 100) where
  nth_Cons': "(x # xs) ! n = (if n = 0 then x else xs ! (n - 1))"
setup ‹add_rewrite_rule @{thm nth_Cons'}›

setup ‹register_wellform_data ("xs ! i", ["i < length xs"])›
setup ‹add_prfstep_check_req ("xs ! i", "i < length xs")›

lemma nth_Cons_0: "(x # xs) ! 0 = x" by auto2
lemma nth_Cons_Suc: "(x # xs) ! Suc n = xs ! n" by auto2

lemma nth_append [rewrite]: "(xs @ ys) ! n = (if n < length xs then xs ! n else ys ! (n - length xs))"
@proof @induct xs arbitrary n @qed

lemma nth_append_length: "(xs @ x # ys) ! length xs = x" by auto2
lemma hd_conv_nth: "xs ≠ [] ⟹ hd xs = xs ! 0" by auto2
setup ‹add_rewrite_rule_cond @{thm hd_conv_nth} [with_score 4]›

lemma nth_tl [rewrite]: "n < length (tl xs) ⟹ tl xs ! n = xs ! Suc n" by auto2

lemma nth_equalityI: "length xs = length ys ⟹ ∀i<length xs. xs ! i = ys ! i ⟹ xs = ys"
@proof @induct xs arbitrary ys @with
  @subgoal "xs = x # zs"
    @have "(x # zs) ! 0 = hd ys"
    @have "∀i<length zs. zs ! i = tl ys ! i" @with @have "(x # zs) ! Suc i = ys ! Suc i" @end
  @endgoal
@end @qed

lemma list_eq_iff_nth_eq: "xs = ys ⟷ length xs = length ys ∧ (∀i<length xs. xs ! i = ys ! i)"
  by (simp add: nth_equalityI)

setup ‹add_backward_prfstep_cond @{thm nth_equalityI}
  [with_conds ["?xs ≠ []", "?ys ≠ []"], with_filt (order_filter "xs" "ys"), with_score 12]›

primrec list_update :: "'a list ⇒ nat ⇒ 'a ⇒ 'a list" where
  "list_update [] i v = []"
| "list_update (x # xs) i v = (if i = 0 then v # xs else x # list_update xs (i - 1) v)"
setup ‹fold add_rewrite_rule @{thms list_update.simps}›

setup ‹register_wellform_data ("xs[i := x]", ["i < length xs"])›

lemma length_list_update [rewrite_arg]: "length (xs[i := x]) = length xs"
@proof @induct xs arbitrary i @qed

lemma nth_list_update_if [rewrite]: "xs[i := x] ! j = (if i = j ∧ i < length xs then x else xs ! j)"
@proof @induct xs arbitrary i j @qed

lemma nth_list_update: "i < length xs ⟹ xs[i := x] ! j = (if i = j then x else xs ! j)" by auto2
lemma nth_list_update_eq: "i < length xs ⟹ xs[i := x] ! i = x" by auto2
lemma nth_list_update_neq: "i ≠ j ⟹ xs[i := x] ! j = xs ! j" by auto2
lemma list_update_id [rewrite]: "xs[i := xs ! i] = xs" by auto2
lemma list_update_beyond: "length xs ≤ i ⟹ xs[i := x] = xs" by auto2
lemma list_update_overwrite: "xs[i := x, i := y] = xs[i := y]" by auto2
lemma list_update_swap: "i ≠ j ⟹ xs[i := x, j := y] = xs[j := y, i := x]" by auto2

lemma list_update_append:
  "(xs @ ys)[i := x] = (if i < length xs then xs[i := x] @ ys else xs @ ys[i - length xs := x])"
  by auto2

subsection ‹Elements›

primrec set :: "'a list ⇒ 'a set" where "set [] = {}" | "set (x # xs) = insert x (set xs)"
setup ‹fold add_rewrite_rule @{thms set.simps}›

lemmas set_simps = set.simps
lemmas list.set = set.simps

lemma set_append [rewrite]: "set (xs @ ys) = set xs ∪ set ys" @proof @induct xs @qed
lemma set_is_empty [forward]: "set xs = {} ⟹ xs = []" @proof @cases xs @qed
lemma set_empty: "set xs = {} ⟷ xs = []" by auto2
lemma hd_in_set: "xs ≠ [] ⟹ hd xs ∈ set xs" by auto2

lemma nth_mem: "i < length xs ⟹ xs ! i ∈ set xs" @proof @induct xs arbitrary i @qed
setup ‹add_forward_prfstep_cond @{thm nth_mem} [with_term "?xs ! ?i", with_term "set ?xs"]›

lemma member_has_index: "x ∈ set xs ⟹ ∃i<length xs. xs ! i = x"
@proof @induct xs @with
  @subgoal "xs = y # ys"
    @case "x = y" @with @have "(y # ys) ! 0 = x" @end
    @obtain i where "i < length ys" "ys ! i = x"
    @have "(y # ys) ! Suc i = x"
  @endgoal
@end @qed

lemma in_set_conv_nth: "x ∈ set xs ⟷ (∃i<length xs. xs ! i = x)" by (simp add: member_has_index)
setup ‹add_forward_prfstep_cond @{thm member_has_index} [with_cond "?x ≠ ?xs ! ?j", with_score 12]›

lemma split_list [backward]: "x ∈ set xs ⟹ ∃ys zs. xs = ys @ x # zs"
@proof @induct xs @with
  @subgoal "xs = y # rest"
    @case "x = y" @with @have "y # rest = [] @ x # rest" @end
    @obtain ys zs where "rest = ys @ x # zs"
    @have "y # rest = (y # ys) @ x # zs"
  @endgoal
@end @qed

lemma split_list_first_prop [backward]:
  "∃x∈set xs. P x ⟹ ∃ys x zs. xs = ys @ x # zs ∧ P x ∧ (∀y∈set ys. ¬ P y)"
@proof @induct xs @with
  @subgoal "xs = y # rest"
    @case "P y" @with @have "y # rest = [] @ y # rest" @end
    @obtain ys x zs where "rest = ys @ x # zs" "P x" "∀y∈set ys. ¬ P y"
    @have "y # rest = (y # ys) @ x # zs"
  @endgoal
@end @qed

lemma split_list_first_failure [backward]:
  "∃x∈set xs. ¬ P x ⟹ ∃ys x zs. xs = ys @ x # zs ∧ ¬ P x ∧ (∀y∈set ys. P y)"
@proof @have "∃ys x zs. xs = ys @ x # zs ∧ ¬ P x ∧ (∀y∈set ys. ¬ ¬ P y)" @qed

lemma split_list_first [backward]: "x ∈ set xs ⟹ ∃ys zs. xs = ys @ x # zs ∧ x ∉ set ys"
@proof @have "∃ys z zs. xs = ys @ z # zs ∧ z = x ∧ (∀y∈set ys. y ≠ x)" @qed

lemma set_update_subset_insert: "set (xs[i := x]) ⊆ insert x (set xs)"
@proof @induct xs arbitrary i @qed
setup ‹add_forward_prfstep_cond @{thm set_update_subset_insert} [with_term "set (?xs[?i := ?x])"]›

lemma set_update_memI: "i < length xs ⟹ x ∈ set (xs[i := x])" @proof @have "xs[i := x] ! i = x" @qed
setup ‹add_forward_prfstep_cond @{thm set_update_memI} [with_term "set (?xs[?i := ?x])"]›

lemma set_update_keeps: "y ∈ set xs ⟹ y = xs ! i ∨ y ∈ set (xs[i := x])"
@proof @induct xs arbitrary i @qed
setup ‹add_forward_prfstep_cond @{thm set_update_keeps} [with_term "set (?xs[?i := ?x])"]›

subsection ‹The two ends›

primrec last :: "'a list ⇒ 'a" where "last (x # xs) = (if xs = [] then x else last xs)"

primrec butlast :: "'a list ⇒ 'a list" where
  "butlast [] = []"
| "butlast (x # xs) = (if xs = [] then [] else x # butlast xs)"

setup ‹fold add_rewrite_rule @{thms last.simps butlast.simps}›
setup ‹register_wellform_data ("last xs", ["xs ≠ []"])›

lemma last_append [rewrite]: "last (xs @ ys) = (if ys = [] then last xs else last ys)"
@proof @induct xs @qed

lemma butlast_append [rewrite]: "butlast (xs @ ys) = (if ys = [] then butlast xs else xs @ butlast ys)"
@proof @induct xs @qed

lemma last_snoc: "last (xs @ [x]) = x" by auto2
lemma butlast_snoc: "butlast (xs @ [x]) = xs" by auto2
lemma length_butlast [rewrite_arg]: "length (butlast xs) = length xs - 1" @proof @induct xs @qed
lemma last_conv_nth: "xs ≠ [] ⟹ last xs = xs ! (length xs - 1)" @proof @induct xs @qed
setup ‹add_rewrite_rule_cond @{thm last_conv_nth} [with_score 4]›

lemma append_butlast_last_id: "xs ≠ [] ⟹ butlast xs @ [last xs] = xs" @proof @induct xs @qed

lemma nth_butlast [rewrite]: "i < length (butlast xs) ⟹ butlast xs ! i = xs ! i"
@proof @induct xs arbitrary i @qed

setup ‹add_forward_prfstep_cond @{thm append_butlast_last_id} [with_term "butlast ?xs", with_score 4]›

lemma ex_snoc [backward]: "xs ≠ [] ⟹ ∃ys y. xs = ys @ [y]" @proof @have "xs = butlast xs @ [last xs]" @qed
lemma last_in_set: "xs ≠ [] ⟹ last xs ∈ set xs" by auto2
lemma in_set_butlastD: "x ∈ set (butlast xs) ⟹ x ∈ set xs" by auto2

subsection ‹Reversal›

primrec rev :: "'a list ⇒ 'a list" where "rev [] = []" | "rev (x # xs) = rev xs @ [x]"
setup ‹fold add_rewrite_rule @{thms rev.simps}›

lemma length_rev [rewrite_arg]: "length (rev xs) = length xs" @proof @induct xs @qed
lemma rev_append [rewrite]: "rev (xs @ ys) = rev ys @ rev xs" @proof @induct xs @qed
lemma rev_rev_ident [rewrite]: "rev (rev xs) = xs" @proof @induct xs @qed
lemma set_rev [rewrite]: "set (rev xs) = set xs" @proof @induct xs @qed
lemma rev_is_Nil_conv: "rev xs = [] ⟷ xs = []" by auto2
lemma rev_inject: "rev xs = rev ys ⟹ xs = ys" @proof @have "rev (rev xs) = rev (rev ys)" @qed
setup ‹add_forward_prfstep_cond @{thm rev_inject} [with_cond "?xs ≠ ?ys"]›

lemma rev_nth [rewrite]: "i < length xs ⟹ rev xs ! i = xs ! (length xs - Suc i)"
@proof @induct xs @qed

lemma hd_rev: "xs ≠ [] ⟹ hd (rev xs) = last xs" by auto2
lemma last_rev: "xs ≠ [] ⟹ last (rev xs) = hd xs" by auto2

lemma rev_induct [case_names Nil snoc]: "P [] ⟹ (⋀x xs. P xs ⟹ P (xs @ [x])) ⟹ P xs"
@proof
  @have (@rule) "∀ys. P (rev ys)" @with @induct ys @end
  @have "P (rev (rev xs))"
@qed

subsection ‹Mapping and filtering›

primrec map :: "('a ⇒ 'b) ⇒ 'a list ⇒ 'b list" where
  "map f [] = []"
| "map f (x # xs) = f x # map f xs"
setup ‹fold add_rewrite_rule @{thms map.simps}›

lemmas list.map = map.simps

lemma length_map [rewrite_arg]: "length (map f xs) = length xs" @proof @induct xs @qed
lemma map_append [rewrite]: "map f (xs @ ys) = map f xs @ map f ys" @proof @induct xs @qed
lemma nth_map [rewrite]: "i < length xs ⟹ map f xs ! i = f (xs ! i)" @proof @induct xs arbitrary i @qed
setup ‹add_forward_prfstep_cond @{thm nth_map} [with_term "?xs ! ?i", with_term "map ?f ?xs", with_score 8]›

lemma set_map [rewrite]: "set (map f xs) = f ` set xs" @proof @induct xs @qed
lemma map_map: "map f (map g xs) = map (f ∘ g) xs" @proof @induct xs @qed
setup ‹add_rewrite_rule_cond @{thm map_map} [with_conds ["?xs ≠ []", "?xs ≠ map ?h ?xs"], with_score 6]›

lemma map_ident [rewrite]: "map (λx. x) xs = xs" @proof @induct xs @qed
lemma rev_map [rewrite_bidir]: "rev (map f xs) = map f (rev xs)" @proof @induct xs @qed
lemma map_update: "map f (xs[i := x]) = (map f xs)[i := f x]" by auto2
lemma map_is_Nil_conv: "map f xs = [] ⟷ xs = []" by auto2

lemma map_cong [fundef_cong]: "xs = ys ⟹ (⋀x. x ∈ set ys ⟹ f x = g x) ⟹ map f xs = map g ys"
@proof @induct xs arbitrary ys @qed

primrec filter :: "('a ⇒ bool) ⇒ 'a list ⇒ 'a list" where
  "filter P [] = []"
| "filter P (x # xs) = (if P x then x # filter P xs else filter P xs)"
setup ‹fold add_rewrite_rule @{thms filter.simps}›

lemma filter_append [rewrite]: "filter P (xs @ ys) = filter P xs @ filter P ys" @proof @induct xs @qed
lemma in_set_filter [rewrite]: "x ∈ set (filter P xs) ⟷ x ∈ set xs ∧ P x" @proof @induct xs @qed
lemma set_filter [rewrite]: "set (filter P xs) = {x ∈ set xs. P x}" by auto2
lemma length_filter_le: "length (filter P xs) ≤ length xs" @proof @induct xs @qed
setup ‹add_forward_prfstep_cond @{thm length_filter_le} [with_term "length (filter ?P ?xs)"]›

lemma length_filter_less [backward]: "∃x∈set xs. ¬ P x ⟹ length (filter P xs) < length xs"
@proof @induct xs @qed

lemma filter_True [backward]: "∀x∈set xs. P x ⟹ filter P xs = xs" @proof @induct xs @qed
lemma filter_False [backward]: "∀x∈set xs. ¬ P x ⟹ filter P xs = []" @proof @induct xs @qed
lemma filter_cong [fundef_cong]:
  "xs = ys ⟹ (⋀x. x ∈ set ys ⟹ P x = Q x) ⟹ filter P xs = filter Q ys"
@proof @induct xs arbitrary ys @qed

lemma filter_filter: "filter P (filter Q xs) = filter (λx. Q x ∧ P x) xs" @proof @induct xs @qed
setup ‹add_rewrite_rule_cond @{thm filter_filter} [with_conds ["?xs ≠ []", "?xs ≠ filter ?R ?xs"], with_score 6]›

lemma filter_keeps: "x ∈ set xs ⟹ ¬ P x ∨ x ∈ set (filter P xs)" by auto2
setup ‹add_forward_prfstep_cond @{thm filter_keeps} [with_term "filter ?P ?xs", with_score 6]›

lemma filters_agree [backward]: "∀x∈set xs. P x = Q x ⟹ filter P xs = filter Q xs" @proof @induct xs @qed
lemma rev_filter [rewrite_back]: "rev (filter P xs) = filter P (rev xs)" @proof @induct xs @qed
lemma filter_map [rewrite]: "filter P (map f xs) = map f (filter (P ∘ f) xs)" @proof @induct xs @qed

primrec removeAll :: "'a ⇒ 'a list ⇒ 'a list" where
  "removeAll x [] = []"
| "removeAll x (y # ys) = (if x = y then removeAll x ys else y # removeAll x ys)"

primrec remove1 :: "'a ⇒ 'a list ⇒ 'a list" where
  "remove1 x [] = []"
| "remove1 x (y # ys) = (if x = y then ys else y # remove1 x ys)"

setup ‹fold add_rewrite_rule @{thms removeAll.simps remove1.simps}›

lemma set_removeAll [rewrite]: "set (removeAll x xs) = set xs - {x}" @proof @induct xs @qed
lemma removeAll_id [rewrite]: "x ∉ set xs ⟹ removeAll x xs = xs" @proof @induct xs @qed

lemma removeAll_append [rewrite]: "removeAll x (xs @ ys) = removeAll x xs @ removeAll x ys"
@proof @induct xs @qed

lemma removeAll_filter_not_eq: "removeAll x xs = filter (λy. x ≠ y) xs" @proof @induct xs @qed
lemma length_removeAll_less_eq: "length (removeAll x xs) ≤ length xs" @proof @induct xs @qed
setup ‹add_forward_prfstep_cond @{thm length_removeAll_less_eq} [with_term "length (removeAll ?x ?xs)"]›

lemma in_set_remove1D [forward]: "y ∈ set (remove1 x xs) ⟹ y ∈ set xs" @proof @induct xs @qed
lemma in_set_remove1 [rewrite]: "y ≠ x ⟹ y ∈ set (remove1 x xs) ⟷ y ∈ set xs" @proof @induct xs @qed
lemma remove1_idem [rewrite]: "x ∉ set xs ⟹ remove1 x xs = xs" @proof @induct xs @qed

subsection ‹Folding›

primrec fold :: "('a ⇒ 'b ⇒ 'b) ⇒ 'a list ⇒ 'b ⇒ 'b" where
  "fold f [] s = s"
| "fold f (x # xs) s = fold f xs (f x s)"

primrec foldr :: "('a ⇒ 'b ⇒ 'b) ⇒ 'a list ⇒ 'b ⇒ 'b" where
  "foldr f [] s = s"
| "foldr f (x # xs) s = f x (foldr f xs s)"

primrec foldl :: "('b ⇒ 'a ⇒ 'b) ⇒ 'b ⇒ 'a list ⇒ 'b" where
  "foldl f s [] = s"
| "foldl f s (x # xs) = foldl f (f s x) xs"

primrec concat :: "'a list list ⇒ 'a list" where
  "concat [] = []"
| "concat (xs # xss) = xs @ concat xss"

primrec sum_list :: "nat list ⇒ nat" where "sum_list [] = 0" | "sum_list (x # xs) = x + sum_list xs"

setup ‹fold add_rewrite_rule @{thms fold.simps foldr.simps foldl.simps concat.simps sum_list.simps}›

lemmas fold_simps = fold.simps

lemma fold_append [rewrite]: "fold f (xs @ ys) s = fold f ys (fold f xs s)"
@proof @induct xs arbitrary s @qed

lemma foldr_append [rewrite]: "foldr f (xs @ ys) s = foldr f xs (foldr f ys s)" @proof @induct xs @qed

lemma foldl_append [rewrite]: "foldl f s (xs @ ys) = foldl f (foldl f s xs) ys"
@proof @induct xs arbitrary s @qed

lemma fold_cong [fundef_cong]:
  "xs = ys ⟹ (⋀x. x ∈ set ys ⟹ f x = g x) ⟹ fold f xs = fold g ys"
@proof @induct xs arbitrary ys @qed

lemma foldr_conv_fold: "foldr f xs s = fold f (rev xs) s" @proof @induct xs @qed
lemma concat_append [rewrite]: "concat (xss @ yss) = concat xss @ concat yss" @proof @induct xss @qed

lemma in_set_concat [rewrite]: "x ∈ set (concat xss) ⟷ (∃xs∈set xss. x ∈ set xs)"
@proof @induct xss @qed

lemma map_concat [rewrite]: "map f (concat xss) = concat (map (map f) xss)" @proof @induct xss @qed
lemma filter_concat [rewrite]: "filter P (concat xss) = concat (map (filter P) xss)" @proof @induct xss @qed
lemma rev_concat [rewrite]: "rev (concat xss) = concat (map rev (rev xss))" @proof @induct xss @qed
lemma concat_map_singleton [rewrite]: "concat (map (λx. [f x]) xs) = map f xs" @proof @induct xs @qed
lemma foldr_Cons_append [rewrite]: "foldr (#) xs ys = xs @ ys" @proof @induct xs @qed
lemma fold_Cons_rev [rewrite]: "fold (#) xs ys = rev xs @ ys" @proof @induct xs arbitrary ys @qed
lemma foldr_append_concat [rewrite]: "foldr (@) xss ys = concat xss @ ys" @proof @induct xss @qed
lemma foldl_append_concat [rewrite]: "foldl (@) ys xss = ys @ concat xss" @proof @induct xss arbitrary ys @qed
lemma set_concat: "set (concat xss) = (⋃xs∈set xss. set xs)" by auto2
lemma sum_list_append [rewrite]: "sum_list (xs @ ys) = sum_list xs + sum_list ys" @proof @induct xs @qed

subsection ‹Prefixes and suffixes›

primrec take :: "nat ⇒ 'a list ⇒ 'a list" where
  take_Nil: "take n [] = []"
| take_Cons': "take n (x # xs) = (if n = 0 then [] else x # take (n - 1) xs)"

primrec drop :: "nat ⇒ 'a list ⇒ 'a list" where
  drop_Nil: "drop n [] = []"
| drop_Cons': "drop n (x # xs) = (if n = 0 then x # xs else drop (n - 1) xs)"

setup ‹fold add_rewrite_rule @{thms take.simps drop.simps}›
setup ‹register_wellform_data ("take n xs", ["n ≤ length xs"])›
setup ‹add_prfstep_check_req ("take n xs", "n ≤ length xs")›

lemma take_0 [rewrite]: "take 0 xs = []" @proof @cases xs @qed
lemma drop_0 [rewrite]: "drop 0 xs = xs" @proof @cases xs @qed
lemma take_Suc_Cons: "take (Suc n) (x # xs) = x # take n xs" by auto2
lemma drop_Suc_Cons: "drop (Suc n) (x # xs) = drop n xs" by auto2

lemma length_take [rewrite_arg]: "length (take n xs) = min (length xs) n"
@proof @induct xs arbitrary n @qed

lemma length_drop [rewrite_arg]: "length (drop n xs) = length xs - n"
@proof @induct xs arbitrary n @qed

lemma nth_take [rewrite]: "i < n ⟹ take n xs ! i = xs ! i" @proof @induct xs arbitrary i n @qed

lemma nth_drop [rewrite]: "n ≤ length xs ⟹ drop n xs ! i = xs ! (n + i)"
@proof @induct xs arbitrary n @qed

lemma append_take_drop_id: "take n xs @ drop n xs = xs" @proof @induct xs arbitrary n @qed
setup ‹add_forward_prfstep_cond @{thm append_take_drop_id} [with_term "take ?n ?xs", with_term "drop ?n ?xs"]›

lemma take_all [rewrite]: "length xs ≤ n ⟹ take n xs = xs" by auto2
lemma drop_all [rewrite]: "length xs ≤ n ⟹ drop n xs = []" by auto2

lemma take_append [rewrite]: "take n (xs @ ys) = take n xs @ take (n - length xs) ys"
@proof @induct xs arbitrary n @qed

lemma drop_append [rewrite]: "drop n (xs @ ys) = drop n xs @ drop (n - length xs) ys"
@proof @induct xs arbitrary n @qed

lemma take_take: "take n (take m xs) = take (min n m) xs" by auto2
lemma drop_drop: "drop n (drop m xs) = drop (n + m) xs" by auto2
lemma take_drop: "take n (drop m xs) = drop m (take (n + m) xs)" by auto2
lemma drop_take: "drop n (take m xs) = take (m - n) (drop n xs)" by auto2
lemma take_map: "take n (map f xs) = map f (take n xs)" by auto2
lemma drop_map: "drop n (map f xs) = map f (drop n xs)" by auto2
lemma take_update_cancel [rewrite]: "n ≤ i ⟹ take n (xs[i := x]) = take n xs" by auto2
lemma drop_update_cancel [rewrite]: "i < n ⟹ drop n (xs[i := x]) = drop n xs" by auto2
lemma take_update_swap: "take n (xs[i := x]) = (take n xs)[i := x]" by auto2
lemma take_Suc_conv_app_nth: "i < length xs ⟹ take (Suc i) xs = take i xs @ [xs ! i]" by auto2
lemma Cons_nth_drop_Suc: "i < length xs ⟹ xs ! i # drop (Suc i) xs = drop i xs" by auto2
lemma id_take_nth_drop: "i < length xs ⟹ xs = take i xs @ xs ! i # drop (Suc i) xs" by auto2
lemma upd_conv_take_nth_drop: "i < length xs ⟹ xs[i := x] = take i xs @ x # drop (Suc i) xs" by auto2
lemma butlast_conv_take: "butlast xs = take (length xs - 1) xs" by auto2
lemma drop_Suc: "drop (Suc n) xs = drop n (tl xs)" @proof @cases xs @qed

text ‹Two neighbouring prefixes or suffixes, as a loop has them, differ by one element.›

setup ‹add_rewrite_rule_cond @{thm take_Suc_conv_app_nth} [with_term "take ?i ?xs"]›
setup ‹add_rewrite_rule_back_cond @{thm Cons_nth_drop_Suc} [with_term "drop (Suc ?i) ?xs"]›

lemma in_set_takeD [forward]: "x ∈ set (take n xs) ⟹ x ∈ set xs"
@proof @have "take n xs @ drop n xs = xs" @qed

lemma in_set_dropD [forward]: "x ∈ set (drop n xs) ⟹ x ∈ set xs"
@proof @have "take n xs @ drop n xs = xs" @qed

lemma nth_mem_take: "i < n ⟹ i < length xs ⟹ xs ! i ∈ set (take n xs)"
@proof @have "take n xs ! i = xs ! i" @qed

lemma nth_mem_drop: "n ≤ i ⟹ i < length xs ⟹ xs ! i ∈ set (drop n xs)"
@proof @have "drop n xs ! (i - n) = xs ! i" @qed

setup ‹add_forward_prfstep_cond @{thm nth_mem_take} [with_term "?xs ! ?i", with_term "set (take ?n ?xs)"]›
setup ‹add_forward_prfstep_cond @{thm nth_mem_drop} [with_term "?xs ! ?i", with_term "set (drop ?n ?xs)"]›

lemma append_eq_append_conv:
  "length xs = length ys ∨ length us = length vs ⟹ xs @ us = ys @ vs ⟷ xs = ys ∧ us = vs"
@proof
  @case "xs @ us ≠ ys @ vs"
  @have "take (length xs) (xs @ us) = xs" @have "drop (length xs) (xs @ us) = us"
@qed

lemma append_cancel_left: "xs @ ys = xs @ zs ⟹ ys = zs" by (simp add: append_eq_append_conv)
setup ‹add_forward_prfstep_cond @{thm append_cancel_left} [with_cond "?ys ≠ ?zs"]›
lemma append_cancel_right: "ys @ xs = zs @ xs ⟹ ys = zs" by (simp add: append_eq_append_conv)
setup ‹add_forward_prfstep_cond @{thm append_cancel_right} [with_cond "?ys ≠ ?zs"]›
lemma snoc_inject [forward]: "xs @ [x] = ys @ [y] ⟹ xs = ys ∧ x = y" by (simp add: append_eq_append_conv)

lemma same_append_eq: "xs @ ys = xs @ zs ⟷ ys = zs" by auto2
lemma append_same_eq: "ys @ xs = zs @ xs ⟷ ys = zs" by auto2

subsection ‹Lists made from numbers›

primrec replicate :: "nat ⇒ 'a ⇒ 'a list" where
  replicate_0: "replicate 0 x = []"
| replicate_Suc: "replicate (Suc n) x = x # replicate n x"
setup ‹fold add_rewrite_rule @{thms replicate.simps}›

lemma length_replicate [rewrite_arg]: "length (replicate n x) = n" @proof @induct n @qed
lemma nth_replicate [rewrite]: "i < n ⟹ replicate n x ! i = x" @proof @induct n arbitrary i @qed
lemma in_set_replicate [rewrite]: "y ∈ set (replicate n x) ⟷ y = x ∧ n ≠ 0" @proof @induct n @qed
lemma replicate_add: "replicate (m + n) x = replicate m x @ replicate n x" by auto2
lemma map_replicate: "map f (replicate n x) = replicate n (f x)" by auto2

primrec upt :: "nat ⇒ nat ⇒ nat list" ("[_..<_]") where
  upt_0: "[i..<0] = []"
| upt_Suc: "[i..<Suc j] = (if i ≤ j then [i..<j] @ [j] else [])"
setup ‹fold add_rewrite_rule @{thms upt.simps}›

lemma length_upt [rewrite_arg]: "length [i..<j] = j - i" @proof @induct j @qed
lemma nth_upt [rewrite]: "i + k < j ⟹ [i..<j] ! k = i + k" @proof @induct j @qed
lemma set_upt [rewrite]: "set [i..<j] = {i..<j}" @proof @induct j @qed
lemma upt_conv_Nil [rewrite]: "j ≤ i ⟹ [i..<j] = []" by auto2
lemma upt_conv_Cons: "i < j ⟹ [i..<j] = i # [Suc i..<j]" by auto2
setup ‹add_rewrite_rule_cond @{thm upt_conv_Cons} [with_term "[Suc ?i..<?j]"]›

lemma upt_Suc_append: "i ≤ j ⟹ [i..<Suc j] = [i..<j] @ [j]" by auto2
lemma map_nth: "map (λi. xs ! i) [0..<length xs] = xs" by auto2

definition list :: "(nat ⇒ 'a) ⇒ nat ⇒ 'a list" where "list f n = map f [0..<n]"

lemma list_length [rewrite_arg]: "length (list f n) = n" by (simp add: list_def)
lemma list_nth [rewrite]: "i < n ⟹ list f n ! i = f i" by (simp add: list_def)
lemma set_list [rewrite]: "set (list f n) = f ` {..<n}" by (simp add: list_def)

subsection ‹Zipping›

primrec zip :: "'a list ⇒ 'b list ⇒ ('a × 'b) list" where
  "zip xs [] = []"
| "zip xs (y # ys) = (case xs of [] ⇒ [] | x # rest ⇒ (x, y) # zip rest ys)"
setup ‹fold add_rewrite_rule @{thms zip.simps}›

lemma zip_Nil [rewrite]: "zip [] ys = []" @proof @cases ys @qed
lemma zip_Cons_Cons: "zip (x # xs) (y # ys) = (x, y) # zip xs ys" by auto2

lemma length_zip [rewrite_arg]: "length (zip xs ys) = min (length xs) (length ys)"
@proof @induct ys arbitrary xs @qed

lemma nth_zip [rewrite]: "i < length xs ⟹ i < length ys ⟹ zip xs ys ! i = (xs ! i, ys ! i)"
@proof @induct ys arbitrary xs i @qed

lemma map_fst_zip: "length xs = length ys ⟹ map fst (zip xs ys) = xs" by auto2
lemma map_snd_zip: "length xs = length ys ⟹ map snd (zip xs ys) = ys" by auto2

lemma set_zip_D [forward]: "(x, y) ∈ set (zip xs ys) ⟹ x ∈ set xs ∧ y ∈ set ys"
@proof @induct ys arbitrary xs @qed

subsection ‹Lists without repetition›

primrec distinct :: "'a list ⇒ bool" where
  "distinct [] ⟷ True"
| "distinct (x # xs) ⟷ x ∉ set xs ∧ distinct xs"
setup ‹fold add_rewrite_rule @{thms distinct.simps}›

lemma distinct_append [rewrite]: "distinct (xs @ ys) ⟷ distinct xs ∧ distinct ys ∧ set xs ∩ set ys = {}"
@proof @induct xs @qed

lemma distinct_rev [rewrite]: "distinct (rev xs) ⟷ distinct xs" @proof @induct xs @qed
lemma distinct_filter [forward]: "distinct xs ⟹ distinct (filter P xs)" @proof @induct xs @qed
lemma distinct_removeAll [forward]: "distinct xs ⟹ distinct (removeAll x xs)" @proof @induct xs @qed
lemma distinct_remove1 [forward]: "distinct xs ⟹ distinct (remove1 x xs)" @proof @induct xs @qed
lemma distinct_upt [resolve]: "distinct [i..<j]" @proof @induct j @qed
lemma distinct_tl [backward]: "distinct xs ⟹ distinct (tl xs)" @proof @cases xs @qed
lemma distinct_butlast [backward]: "distinct xs ⟹ distinct (butlast xs)" by auto2

lemma distinct_take [backward]: "distinct xs ⟹ distinct (take n xs)"
@proof @have "take n xs @ drop n xs = xs" @qed

lemma distinct_drop [backward]: "distinct xs ⟹ distinct (drop n xs)"
@proof @have "take n xs @ drop n xs = xs" @qed

lemma distinct_map: "distinct (map f xs) ⟷ distinct xs ∧ inj_on f (set xs)" @proof @induct xs @qed
setup ‹add_rewrite_rule_cond @{thm distinct_map} [with_score 8]›

lemma distinct_nth_inject:
  "distinct xs ⟹ xs ! i = xs ! j ⟹ i < length xs ⟹ j < length xs ⟹ i = j"
@proof @induct xs arbitrary i j @qed
setup ‹add_forward_prfstep_cond @{thm distinct_nth_inject} [with_term "distinct ?xs", with_cond "?i ≠ ?j"]›

lemma nth_eq_iff_index_eq: "distinct xs ⟹ i < length xs ⟹ j < length xs ⟹ xs ! i = xs ! j ⟷ i = j"
  by auto2

lemma set_update_distinct: "distinct xs ⟹ i < length xs ⟹ set (xs[i := x]) = set xs - {xs ! i} ∪ {x}"
  by auto2

lemma set_butlast_distinct: "distinct xs ⟹ xs ≠ [] ⟹ set (butlast xs) = set xs - {last xs}" by auto2

setup ‹add_rewrite_rule_cond @{thm set_update_distinct} [with_term "distinct ?xs"]›
setup ‹add_rewrite_rule_cond @{thm set_butlast_distinct} [with_term "distinct ?xs"]›

lemma distinct_by_index: "∀i<length xs. ∀j<length xs. i ≠ j ⟶ xs ! i ≠ xs ! j ⟹ distinct xs"
@proof @induct xs @with
  @subgoal "xs = y # ys"
    @have "∀i<length ys. ∀j<length ys. i ≠ j ⟶ ys ! i ≠ ys ! j" @with
      @have "(y # ys) ! Suc i ≠ (y # ys) ! Suc j"
    @end
    @have "∀i<length ys. ys ! i ≠ y" @with @have "(y # ys) ! Suc i ≠ (y # ys) ! 0" @end
  @endgoal
@end @qed

lemma distinct_conv_nth: "distinct xs ⟷ (∀i<length xs. ∀j<length xs. i ≠ j ⟶ xs ! i ≠ xs ! j)"
  by (simp add: distinct_by_index)

primrec remdups :: "'a list ⇒ 'a list" where
  "remdups [] = []"
| "remdups (x # xs) = (if x ∈ set xs then remdups xs else x # remdups xs)"
setup ‹fold add_rewrite_rule @{thms remdups.simps}›

lemma set_remdups [rewrite]: "set (remdups xs) = set xs" @proof @induct xs @qed
lemma distinct_remdups [forward_arg]: "distinct (remdups xs)" @proof @induct xs @qed
lemma length_remdups_leq: "length (remdups xs) ≤ length xs" @proof @induct xs @qed
lemma distinct_remdups_id: "distinct xs ⟹ remdups xs = xs" @proof @induct xs @qed

subsection ‹Sorted lists›

primrec sorted :: "'a::linorder list ⇒ bool" where
  "sorted [] ⟷ True"
| "sorted (x # ys) ⟷ (∀y∈set ys. x ≤ y) ∧ sorted ys"
setup ‹fold add_rewrite_rule @{thms sorted.simps}›

lemmas sorted_Cons = sorted.simps(2)

lemma sorted1: "sorted [x]" by auto2
lemma sorted2: "sorted (x # y # zs) ⟷ x ≤ y ∧ sorted (y # zs)" by auto2

lemma sorted_append [rewrite]:
  "sorted (xs @ ys) ⟷ sorted xs ∧ sorted ys ∧ (∀x∈set xs. ∀y∈set ys. x ≤ y)"
@proof @induct xs @qed

lemma sorted_tl [backward]: "sorted xs ⟹ sorted (tl xs)" @proof @cases xs @qed
lemma sorted_butlast [backward]: "sorted xs ⟹ sorted (butlast xs)" by auto2
lemma sorted_filter [forward]: "sorted xs ⟹ sorted (filter P xs)" @proof @induct xs @qed
lemma sorted_removeAll [forward]: "sorted xs ⟹ sorted (removeAll x xs)" @proof @induct xs @qed
lemma sorted_remove1 [forward]: "sorted xs ⟹ sorted (remove1 x xs)" @proof @induct xs @qed
lemma sorted_upt [resolve]: "sorted [i..<j]" @proof @induct j @qed

lemma sorted_take [backward]: "sorted xs ⟹ sorted (take n xs)"
@proof @have "take n xs @ drop n xs = xs" @qed

lemma sorted_drop [backward]: "sorted xs ⟹ sorted (drop n xs)"
@proof @have "take n xs @ drop n xs = xs" @qed

lemma sorted_nth_mono: "sorted xs ⟹ i ≤ j ⟹ j < length xs ⟹ xs ! i ≤ xs ! j"
@proof @induct xs arbitrary i j @qed
setup ‹add_forward_prfstep_cond @{thm sorted_nth_mono}
  [with_term "sorted ?xs", with_term "?xs ! ?i", with_term "?xs ! ?j", with_cond "?i ≠ ?j"]›

lemma sorted_by_index: "∀i j. i ≤ j ⟶ j < length xs ⟶ xs ! i ≤ xs ! j ⟹ sorted xs"
@proof @induct xs @with
  @subgoal "xs = y # ys"
    @have "∀i j. i ≤ j ⟶ j < length ys ⟶ ys ! i ≤ ys ! j" @with
      @have "(y # ys) ! Suc i ≤ (y # ys) ! Suc j"
    @end
    @have "∀i<length ys. y ≤ ys ! i" @with @have "(y # ys) ! 0 ≤ (y # ys) ! Suc i" @end
  @endgoal
@end @qed

lemma sorted_iff_nth_mono: "sorted xs ⟷ (∀i j. i ≤ j ⟶ j < length xs ⟶ xs ! i ≤ xs ! j)"
  by (simp add: sorted_by_index)

lemma sorted_by_neighbours: "∀i. Suc i < length xs ⟶ xs ! i ≤ xs ! Suc i ⟹ sorted xs"
using sorted_by_index
@proof
  @have "∀j i. i ≤ j ⟶ j < length xs ⟶ xs ! i ≤ xs ! j" @with @induct j @end
@qed

primrec insort :: "'a::linorder ⇒ 'a list ⇒ 'a list" where
  "insort x [] = [x]"
| "insort x (y # ys) = (if x ≤ y then x # y # ys else y # insort x ys)"

primrec sort :: "'a::linorder list ⇒ 'a list" where
  "sort [] = []"
| "sort (x # xs) = insort x (sort xs)"

setup ‹fold add_rewrite_rule @{thms insort.simps sort.simps}›

lemma set_insort [rewrite]: "set (insort x xs) = insert x (set xs)" @proof @induct xs @qed
lemma length_insort [rewrite_arg]: "length (insort x xs) = Suc (length xs)" @proof @induct xs @qed
lemma sorted_insort [rewrite]: "sorted (insort x xs) ⟷ sorted xs" @proof @induct xs @qed
lemma set_sort [rewrite]: "set (sort xs) = set xs" @proof @induct xs @qed
lemma length_sort [rewrite_arg]: "length (sort xs) = length xs" @proof @induct xs @qed
lemma sorted_sort [forward_arg]: "sorted (sort xs)" @proof @induct xs @qed
lemma distinct_insort [rewrite]: "distinct (insort x xs) ⟷ x ∉ set xs ∧ distinct xs" @proof @induct xs @qed
lemma distinct_sort [rewrite]: "distinct (sort xs) ⟷ distinct xs" @proof @induct xs @qed

subsection ‹Operations that share their names with those on sets›

primrec member :: "'a list ⇒ 'a ⇒ bool" where
  "member [] y ⟷ False"
| "member (x # xs) y ⟷ x = y ∨ member xs y"

lemmas member_rec = member.simps(2) member.simps(1)

lemma member_def [rewrite]: "member xs x ⟷ x ∈ set xs" by (induct xs) (simp_all add: member.simps)
lemma in_set_member: "x ∈ set xs ⟷ member xs x" by auto2

definition insert :: "'a ⇒ 'a list ⇒ 'a list" where List.insert_def [rewrite]:
  "insert x xs = (if x ∈ set xs then xs else x # xs)"

definition bind :: "'a list ⇒ ('a ⇒ 'b list) ⇒ 'b list" where List.bind_def [rewrite]:
  "bind xs f = concat (map f xs)"

primrec product :: "'a list ⇒ 'b list ⇒ ('a × 'b) list" where
  "product [] ys = []"
| "product (x # xs) ys = map (Pair x) ys @ product xs ys"

primrec map_filter :: "('a ⇒ 'b option) ⇒ 'a list ⇒ 'b list" where
  "map_filter f [] = []"
| "map_filter f (x # xs) = (case f x of None ⇒ map_filter f xs | Some y ⇒ y # map_filter f xs)"

setup ‹fold add_rewrite_rule @{thms product.simps map_filter.simps}›

lemmas map_filter_simps = map_filter.simps(2) map_filter.simps(1)

lemma set_product [rewrite]: "set (product xs ys) = set xs × set ys" @proof @induct xs @qed
lemma length_product [rewrite_arg]: "length (product xs ys) = length xs * length ys" @proof @induct xs @qed
lemma map_filter_def: "map_filter f xs = map (the ∘ f) [x←xs. f x ≠ None]" @proof @induct xs @qed
setup ‹add_rewrite_rule_cond @{thm map_filter_def} [with_score 8]›

lemma in_set_map_filter [rewrite]: "y ∈ set (map_filter f xs) ⟷ (∃x∈set xs. f x = Some y)" by auto2

lemma map_filter_cong [fundef_cong]:
  "xs = ys ⟹ (⋀x. x ∈ set ys ⟹ f x = g x) ⟹ map_filter f xs = map_filter g ys"
@proof @induct xs arbitrary ys @qed

hide_const (open) member insert bind product map_filter

subsection ‹Last resorts›

text ‹A rule about the members of a list also applies to its entries.›

setup ‹add_forward_prfstep_cond @{thm nth_mem} [with_term "?xs ! ?i", with_score 20]›

text ‹When the structure of a list says nothing, its indices are tried.›

setup ‹add_backward_prfstep_cond @{thm sorted_by_index} [with_score 20]›
setup ‹add_backward_prfstep_cond @{thm sorted_by_neighbours} [with_score 40]›
setup ‹add_backward_prfstep_cond @{thm distinct_by_index} [with_score 20]›

end
