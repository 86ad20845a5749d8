theory Sublist
  imports Main
begin

text ‹The ways in which one list can be part of another: at its start, at its end, in one piece, or with gaps.›

section ‹Prefixes›

definition prefix :: "'a list ⇒ 'a list ⇒ bool" where "prefix xs ys ⟷ (∃zs. ys = xs @ zs)"

definition strict_prefix :: "'a list ⇒ 'a list ⇒ bool" where [rewrite]:
  "strict_prefix xs ys ⟷ prefix xs ys ∧ xs ≠ ys"

lemma prefixI: "ys = xs @ zs ⟹ prefix xs ys" using prefix_def by auto2
lemma prefixE: "prefix xs ys ⟹ (⋀zs. ys = xs @ zs ⟹ thesis) ⟹ thesis" using prefix_def by auto2

lemma prefix_iff_take: "prefix xs ys ⟷ take (length xs) ys = xs"
@proof
  @unfold "prefix xs ys"
  @case "prefix xs ys" @with
    @obtain zs where "ys = xs @ zs"
  @end
  @contradiction
  @have "ys = xs @ drop (length xs) ys"
@qed

lemma Nil_prefix [iff, resolve]: "prefix [] xs" using prefix_iff_take by auto2
lemma prefix_Nil [simp, rewrite]: "prefix xs [] ⟷ xs = []" using prefix_def by auto2

lemma Cons_prefix_Cons [simp, rewrite]: "prefix (x # xs) (y # ys) ⟷ x = y ∧ prefix xs ys"
  using prefix_iff_take by auto2

lemma prefix_code:
  "prefix [] xs ⟷ True"
  "prefix (x # xs) [] ⟷ False"
  "prefix (x # xs) (y # ys) ⟷ x = y ∧ prefix xs ys"
  by auto2

lemma prefix_length_le [forward]: "prefix xs ys ⟹ length xs ≤ length ys" using prefix_def by auto2
lemma prefix_order.order_refl [iff, resolve]: "prefix x x" @proof @induct x @qed

lemma prefix_order.order_trans [trans, forward]: "prefix x y ⟹ prefix y z ⟹ prefix x z"
  using prefix_iff_take by auto2

lemma prefix_order.antisym [forward]: "prefix x y ⟹ prefix y x ⟹ x = y" using prefix_iff_take by auto2
lemma prefix_order.eq_iff: "x = y ⟷ prefix x y ∧ prefix y x" by auto2
lemma prefix_order.less_imp_le: "strict_prefix x y ⟹ prefix x y" by auto2
lemma prefix_order.le_less: "prefix x y ⟷ strict_prefix x y ∨ x = y" by auto2
lemma prefix_order.less_irrefl [iff]: "¬ strict_prefix x x" by auto2
lemma prefix_order.less_trans [trans]: "strict_prefix x y ⟹ strict_prefix y z ⟹ strict_prefix x z" by auto2
lemma prefix_order.le_less_trans [trans]: "prefix x y ⟹ strict_prefix y z ⟹ strict_prefix x z" by auto2
lemma prefix_order.less_le_trans [trans]: "strict_prefix x y ⟹ prefix y z ⟹ strict_prefix x z" by auto2

lemmas prefix_order.trans = prefix_order.order_trans
lemmas prefix_order.order.trans = prefix_order.order_trans
lemmas prefix_order.less_le = strict_prefix_def
lemmas prefix_bot.bot_least = Nil_prefix

lemma prefix_order.dual_order.trans: "prefix b a ⟹ prefix c b ⟹ prefix c a" by auto2
lemma same_prefix_prefix [simp, rewrite]: "prefix (xs @ ys) (xs @ zs) ⟷ prefix ys zs" @proof @induct xs @qed
lemma same_prefix_nil [iff]: "prefix (xs @ ys) xs ⟷ ys = []" by auto2
lemma prefix_prefix [simp, backward]: "prefix xs ys ⟹ prefix xs (ys @ zs)" using prefix_iff_take by auto2
lemma append_prefixD [forward]: "prefix (xs @ ys) zs ⟹ prefix xs zs" @proof @have "prefix xs (xs @ ys)" @qed
lemma prefix_Cons: "prefix xs (y # ys) ⟷ xs = [] ∨ (∃zs. xs = y # zs ∧ prefix zs ys)" @proof @cases xs @qed

lemma prefix_snoc [simp, rewrite]: "prefix xs (ys @ [y]) ⟷ xs = ys @ [y] ∨ prefix xs ys"
@proof @induct ys arbitrary xs @cases xs @qed

lemma prefix_append: "prefix xs (ys @ zs) ⟷ prefix xs ys ∨ (∃us. xs = ys @ us ∧ prefix us zs)"
@proof @induct ys arbitrary xs @cases xs @qed

lemma prefix_length_prefix: "prefix ps xs ⟹ prefix qs xs ⟹ length ps ≤ length qs ⟹ prefix ps qs"
  using prefix_iff_take by auto2

lemma prefix_same_cases: "prefix xs⇩1 ys ⟹ prefix xs⇩2 ys ⟹ prefix xs⇩1 xs⇩2 ∨ prefix xs⇩2 xs⇩1"
  using prefix_length_prefix by auto2

lemma append_one_prefix: "prefix xs ys ⟹ length xs < length ys ⟹ prefix (xs @ [ys ! length xs]) ys"
  using prefix_iff_take by auto2

lemma set_mono_prefix [forward]: "prefix xs ys ⟹ set xs ⊆ set ys" using prefix_def by auto2
lemma take_is_prefix [resolve]: "prefix (take n xs) xs" using prefixI @proof @have "xs = take n xs @ drop n xs" @qed
lemma prefixeq_butlast: "prefix (butlast xs) xs" using butlast_conv_take by auto2
lemma map_mono_prefix: "prefix xs ys ⟹ prefix (map f xs) (map f ys)" using prefix_def by auto2
lemma filter_mono_prefix: "prefix xs ys ⟹ prefix (filter P xs) (filter P ys)" using prefix_def by auto2

lemmas map_prefixI = map_mono_prefix

section ‹Strict prefixes›

lemma strict_prefixI: "prefix xs ys ⟹ xs ≠ ys ⟹ strict_prefix xs ys" by auto2
lemma strict_prefixE: "strict_prefix xs ys ⟹ (prefix xs ys ⟹ xs ≠ ys ⟹ thesis) ⟹ thesis" by auto2
lemma strict_prefixI': "ys = xs @ z # zs ⟹ strict_prefix xs ys" by auto2

lemma strict_prefixE': "strict_prefix xs ys ⟹ (⋀z zs. ys = xs @ z # zs ⟹ thesis) ⟹ thesis"
  using prefix_def @proof @obtain us where "ys = xs @ us" @cases us @qed

lemma strict_prefix_simps [simp]:
  "strict_prefix xs [] ⟷ False"
  "strict_prefix [] (x # xs) ⟷ True"
  "strict_prefix (x # xs) (y # ys) ⟷ x = y ∧ strict_prefix xs ys"
  by auto2

lemma prefix_length_less: "strict_prefix xs ys ⟹ length xs < length ys" using prefix_iff_take by auto2
lemma prefix_snocD: "prefix (xs @ [x]) ys ⟹ strict_prefix xs ys" by auto2

lemma take_strict_prefix: "strict_prefix xs ys ⟹ strict_prefix (take n xs) ys"
@proof @have "prefix (take n xs) xs" @qed

section ‹All prefixes, and the longest common one›

primrec prefixes :: "'a list ⇒ 'a list list" where
  "prefixes [] = [[]]"
| "prefixes (x # xs) = [] # map ((#) x) (prefixes xs)"

declare prefixes.simps [simp, rewrite]

lemma in_set_prefixes [simp, rewrite]: "xs ∈ set (prefixes ys) ⟷ prefix xs ys"
@proof @induct ys arbitrary xs @cases xs @qed

lemma length_prefixes [simp]: "length (prefixes xs) = length xs + 1" @proof @induct xs @qed
lemma prefixes_snoc [simp]: "prefixes (xs @ [x]) = prefixes xs @ [xs @ [x]]" @proof @induct xs @qed
lemma prefixes_not_Nil [simp]: "prefixes xs ≠ []" @proof @cases xs @qed
lemma set_prefixes_eq: "set (prefixes xs) = {ys. prefix ys xs}" by auto2

fun longest_common_prefix :: "'a list ⇒ 'a list ⇒ 'a list" where
  "longest_common_prefix (x # xs) (y # ys) = (if x = y then x # longest_common_prefix xs ys else [])"
| "longest_common_prefix _ _ = []"

declare longest_common_prefix.simps [simp, rewrite]

lemma longest_common_prefix_prefix1: "prefix (longest_common_prefix xs ys) xs"
@proof @fun_induct "longest_common_prefix xs ys" @qed

lemma longest_common_prefix_prefix2: "prefix (longest_common_prefix xs ys) ys"
@proof @fun_induct "longest_common_prefix xs ys" @qed

lemma longest_common_prefix_max_prefix: "prefix ps xs ⟹ prefix ps ys ⟹ prefix ps (longest_common_prefix xs ys)"
@proof @induct ps arbitrary xs ys @cases xs @cases ys @qed

section ‹Lists that part ways›

definition parallel :: "'a list ⇒ 'a list ⇒ bool" (infixl "∥" 50) where [rewrite]:
  "xs ∥ ys ⟷ ¬ prefix xs ys ∧ ¬ prefix ys xs"

lemma parallelI [intro]: "¬ prefix xs ys ⟹ ¬ prefix ys xs ⟹ xs ∥ ys" by auto2
lemma parallelE [elim]: "xs ∥ ys ⟹ (¬ prefix xs ys ∧ ¬ prefix ys xs ⟹ thesis) ⟹ thesis" by auto2
lemma parallelD1: "x ∥ y ⟹ ¬ prefix x y" by auto2
lemma parallelD2: "x ∥ y ⟹ ¬ prefix y x" by auto2
lemma parallel_commute: "a ∥ b ⟷ b ∥ a" by auto2
lemma parallel_Nil1 [simp]: "¬ x ∥ []" by auto2
lemma parallel_Nil2 [simp]: "¬ [] ∥ x" by auto2
lemma Cons_parallelI1: "a ≠ b ⟹ a # as ∥ b # bs" by auto2
lemma Cons_parallelI2: "a = b ⟹ as ∥ bs ⟹ a # as ∥ b # bs" by auto2

lemma prefix_cases: "(prefix xs ys ⟹ thesis) ⟹ (strict_prefix ys xs ⟹ thesis) ⟹ (xs ∥ ys ⟹ thesis) ⟹ thesis"
  by auto2

lemma parallel_append: "a ∥ b ⟹ a @ c ∥ b @ d"
  using prefix_same_cases @proof @have "prefix a (a @ c)" @have "prefix b (b @ d)" @qed

lemma not_equal_is_parallel: "xs ≠ ys ⟹ length xs = length ys ⟹ xs ∥ ys" using prefix_iff_take by auto2

lemma parallel_decomp: "xs ∥ ys ⟹ ∃as b bs c cs. b ≠ c ∧ xs = as @ b # bs ∧ ys = as @ c # cs"
  using List_Append.longest_common_prefix
@proof
  @obtain ps us vs where "xs = ps @ us" "ys = ps @ vs" "us = [] ∨ vs = [] ∨ hd us ≠ hd vs"
  @have "us ≠ [] ∧ vs ≠ []"
  @have "xs = ps @ hd us # tl us ∧ ys = ps @ hd vs # tl vs"
@qed

section ‹Suffixes›

definition suffix :: "'a list ⇒ 'a list ⇒ bool" where "suffix xs ys ⟷ (∃zs. ys = zs @ xs)"

definition strict_suffix :: "'a list ⇒ 'a list ⇒ bool" where [rewrite]:
  "strict_suffix xs ys ⟷ suffix xs ys ∧ xs ≠ ys"

lemma suffixI: "ys = zs @ xs ⟹ suffix xs ys" using suffix_def by auto2
lemma suffixE: "suffix xs ys ⟹ (⋀zs. ys = zs @ xs ⟹ thesis) ⟹ thesis" using suffix_def by auto2

lemma suffix_to_prefix [rewrite]: "suffix xs ys ⟷ prefix (rev xs) (rev ys)"
  using suffix_def prefix_def
@proof
  @case "suffix xs ys"
  @contradiction
  @obtain zs where "rev ys = rev xs @ zs"
  @have "rev (rev ys) = rev zs @ xs"
@qed

lemma strict_suffix_to_prefix: "strict_suffix xs ys ⟷ strict_prefix (rev xs) (rev ys)" by auto2
lemma suffix_order.order_refl [iff]: "suffix x x" by auto2
lemma suffix_order.order_trans [trans]: "suffix x y ⟹ suffix y z ⟹ suffix x z" by auto2
lemma suffix_order.antisym: "suffix x y ⟹ suffix y x ⟹ x = y" by auto2
lemma suffix_order.less_imp_le: "strict_suffix x y ⟹ suffix x y" by auto2

lemmas suffix_order.trans = suffix_order.order_trans
lemmas suffix_refl = suffix_order.order_refl
lemmas suffix_trans = suffix_order.order_trans

lemma Nil_suffix [iff]: "suffix [] xs" by auto2
lemma suffix_Nil [simp]: "suffix xs [] ⟷ xs = []" by auto2
lemma suffix_tl [simp]: "suffix (tl xs) xs" @proof @cases xs @qed
lemma strict_suffix_tl [simp]: "xs ≠ [] ⟹ strict_suffix (tl xs) xs" @proof @cases xs @qed
lemma suffix_ConsI: "suffix xs ys ⟹ suffix xs (y # ys)" by auto2
lemma suffix_ConsD: "suffix (x # xs) ys ⟹ suffix xs ys" by auto2
lemma suffix_ConsD2: "suffix (x # xs) (y # ys) ⟹ suffix xs ys" by auto2
lemma suffix_appendI: "suffix xs ys ⟹ suffix xs (zs @ ys)" by auto2
lemma suffix_appendD: "suffix (zs @ xs) ys ⟹ suffix xs ys" by auto2
lemma suffix_Cons: "suffix xs (y # ys) ⟷ xs = y # ys ∨ suffix xs ys" @proof @have "rev (y # ys) = rev ys @ [y]" @qed

lemma snoc_suffix_snoc [simp]: "suffix (xs @ [x]) (ys @ [y]) ⟷ x = y ∧ suffix xs ys"
@proof @have "rev (xs @ [x]) = x # rev xs" @have "rev (ys @ [y]) = y # rev ys" @qed

lemma same_suffix_suffix [simp]: "suffix (ys @ xs) (zs @ xs) ⟷ suffix ys zs" by auto2
lemma same_suffix_nil [simp]: "suffix (ys @ xs) xs ⟷ ys = []" by auto2
lemma suffix_length_le: "suffix xs ys ⟹ length xs ≤ length ys" by auto2
lemma suffix_length_less: "strict_suffix xs ys ⟹ length xs < length ys" using suffix_def by auto2

lemma suffix_same_cases: "suffix xs⇩1 ys ⟹ suffix xs⇩2 ys ⟹ suffix xs⇩1 xs⇩2 ∨ suffix xs⇩2 xs⇩1"
  using prefix_same_cases
@proof
  @have "prefix (rev xs⇩1) (rev ys)"
  @have "prefix (rev xs⇩2) (rev ys)"
  @have "prefix (rev xs⇩1) (rev xs⇩2) ∨ prefix (rev xs⇩2) (rev xs⇩1)"
@qed

lemma set_mono_suffix: "suffix xs ys ⟹ set xs ⊆ set ys" by auto2
lemma distinct_suffix: "distinct ys ⟹ suffix xs ys ⟹ distinct xs" using suffix_def by auto2
lemma map_mono_suffix: "suffix xs ys ⟹ suffix (map f xs) (map f ys)" using suffix_def by auto2
lemma suffix_drop: "suffix (drop n as) as" using suffixI @proof @have "as = take n as @ drop n as" @qed
lemma suffix_take: "suffix xs ys ⟹ ys = take (length ys - length xs) ys @ xs" using suffix_def by auto2

lemmas suffix_set_subset = set_mono_suffix

primrec suffixes :: "'a list ⇒ 'a list list" where
  "suffixes [] = [[]]"
| "suffixes (x # xs) = suffixes xs @ [x # xs]"

declare suffixes.simps [simp, rewrite]

lemma in_set_suffixes [simp]: "xs ∈ set (suffixes ys) ⟷ suffix xs ys" using suffix_Cons @proof @induct ys @qed
lemma length_suffixes [simp]: "length (suffixes xs) = Suc (length xs)" @proof @induct xs @qed

section ‹Embeddings›

inductive list_emb :: "('a ⇒ 'a ⇒ bool) ⇒ 'a list ⇒ 'a list ⇒ bool" for P where
  list_emb_Nil [intro, simp, resolve]: "list_emb P [] ys"
| list_emb_Cons [intro, backward]: "list_emb P xs ys ⟹ list_emb P xs (y # ys)"
| list_emb_Cons2 [intro]: "P x y ⟹ list_emb P xs ys ⟹ list_emb P (x # xs) (y # ys)"

lemma list_emb_Nil2 [forward]: "list_emb P xs [] ⟹ xs = []" @proof @case_induct "list_emb P xs []" @qed
lemma list_emb_Cons_Nil [simp]: "list_emb P (x # xs) [] ⟷ False" by auto2

lemma list_emb_Cons_Cons [rewrite]:
  "list_emb P (x # xs) (y # ys) ⟷ P x y ∧ list_emb P xs ys ∨ list_emb P (x # xs) ys"
  using list_emb_Cons2
@proof
  @case "list_emb P (x # xs) (y # ys)" @with
    @case_induct "list_emb P (x # xs) (y # ys)"
  @end
@qed

lemma list_emb_tail [forward]: "list_emb P (x # xs) ys ⟹ list_emb P xs ys" @proof @induct ys @qed

lemma list_emb_code:
  "list_emb P [] ys ⟷ True"
  "list_emb P (x # xs) [] ⟷ False"
  "list_emb P (x # xs) (y # ys) ⟷ (if P x y then list_emb P xs ys else list_emb P (x # xs) ys)"
  by auto2

lemma list_emb_length [forward]: "list_emb P xs ys ⟹ length xs ≤ length ys"
@proof @prop_induct "list_emb P xs ys" @qed

lemma list_emb_refl: "(⋀x. x ∈ set xs ⟹ P x x) ⟹ list_emb P xs xs" @proof @induct xs @qed

lemma list_emb_mono: "(⋀x y. P x y ⟶ Q x y) ⟹ list_emb P xs ys ⟶ list_emb Q xs ys"
@proof @induct ys arbitrary xs @cases xs @qed

lemma list_emb_append2 [intro, backward]: "list_emb P xs ys ⟹ list_emb P xs (zs @ ys)" @proof @induct zs @qed

lemma list_emb_prefix [intro, backward]: "list_emb P xs ys ⟹ list_emb P xs (ys @ zs)"
@proof @prop_induct "list_emb P xs ys" @qed

lemma list_emb_append_mono: "list_emb P xs xs' ⟹ list_emb P ys ys' ⟹ list_emb P (xs @ ys) (xs' @ ys')"
@proof @prop_induct "list_emb P xs xs'" @qed

lemma list_emb_suffix: "list_emb P xs ys ⟹ suffix ys zs ⟹ list_emb P xs zs" using suffix_def by auto2

lemma list_emb_ConsD: "list_emb P (x # xs) ys ⟹ ∃us v vs. ys = us @ v # vs ∧ P x v ∧ list_emb P xs vs"
@proof
  @induct ys @with
    @subgoal "ys = z # zs"
      @case "P x z ∧ list_emb P xs zs" @with
        @have "z # zs = [] @ z # zs"
      @end
      @obtain us v vs where "zs = us @ v # vs" "P x v" "list_emb P xs vs"
      @have "z # zs = (z # us) @ v # vs"
    @endgoal
  @end
@qed

lemma list_emb_set: "list_emb P xs ys ⟹ x ∈ set xs ⟹ (⋀y. y ∈ set ys ⟹ P x y ⟹ thesis) ⟹ thesis"
@proof
  @have "∃y∈set ys. P x y" @with
    @prop_induct "list_emb P xs ys" for "x ∈ set xs ⟶ (∃y∈set ys. P x y)"
  @end
@qed

section ‹Subsequences›

abbreviation subseq :: "'a list ⇒ 'a list ⇒ bool" where "subseq xs ys ≡ list_emb (=) xs ys"

definition strict_subseq :: "'a list ⇒ 'a list ⇒ bool" where [rewrite]:
  "strict_subseq xs ys ⟷ xs ≠ ys ∧ subseq xs ys"

lemma subseq_Cons2: "subseq xs ys ⟹ subseq (x # xs) (x # ys)" by auto2
lemma subseq_Cons': "subseq (x # xs) ys ⟹ subseq xs ys" by auto2
lemma subseq_Cons2': "subseq (x # xs) (x # ys) ⟹ subseq xs ys" by auto2
lemma subseq_Cons2_neq: "subseq (x # xs) (y # ys) ⟹ x ≠ y ⟹ subseq (x # xs) ys" by auto2

lemma subseq_Cons2_iff [simp]: "subseq (x # xs) (y # ys) ⟷ (if x = y then subseq xs ys else subseq (x # xs) ys)"
  by auto2

lemma subseq_same_length: "subseq xs ys ⟹ length xs = length ys ⟹ xs = ys"
@proof @induct ys arbitrary xs @cases xs @qed

lemma not_subseq_length [simp]: "length ys < length xs ⟹ ¬ subseq xs ys" by auto2
lemma subseq_order.order_refl [iff, resolve]: "subseq x x" @proof @induct x @qed

lemma subseq_order.order_trans [trans]: "subseq x y ⟹ subseq y z ⟹ subseq x z"
@proof @induct z arbitrary x y @cases x @cases y @qed

lemma subseq_order.antisym: "subseq x y ⟹ subseq y x ⟹ x = y" using subseq_same_length by auto2

lemmas subseq_order.trans = subseq_order.order_trans

lemma subseq_append': "subseq (zs @ xs) (zs @ ys) ⟷ subseq xs ys" @proof @induct zs @qed

lemma subseq_rev: "subseq xs ys ⟹ subseq (rev xs) (rev ys)"
  using list_emb_append_mono @proof @prop_induct "subseq xs ys" @qed

lemma subseq_append [simp]: "subseq (xs @ zs) (ys @ zs) ⟷ subseq xs ys"
  using subseq_rev subseq_append' list_emb_append_mono
@proof
  @case "subseq xs ys" @with
    @have "subseq zs zs"
  @end
  @contradiction
  @have "subseq (rev (xs @ zs)) (rev (ys @ zs))"
  @have "subseq (rev xs) (rev ys)"
  @have "subseq (rev (rev xs)) (rev (rev ys))"
@qed

lemma subseq_append_le_same_iff: "subseq (xs @ ys) ys ⟷ xs = []" by auto2
lemma subseq_drop_many: "subseq xs ys ⟹ subseq xs (zs @ ys)" by auto2
lemma subseq_rev_drop_many: "subseq xs ys ⟹ subseq xs (ys @ zs)" by auto2
lemma subseq_map: "subseq xs ys ⟹ subseq (map f xs) (map f ys)" @proof @prop_induct "subseq xs ys" @qed
lemma subseq_filter_left [simp]: "subseq (filter P xs) xs" @proof @induct xs @qed

lemma subseq_filter [simp]: "subseq xs ys ⟹ subseq (filter P xs) (filter P ys)"
@proof @prop_induct "subseq xs ys" @qed

lemma subseq_singleton_left: "subseq [x] ys ⟷ x ∈ set ys" @proof @induct ys @qed
lemma in_set_subseqs [simp]: "xs ∈ set (subseqs ys) ⟷ subseq xs ys" @proof @induct ys arbitrary xs @cases xs @qed
lemma prefix_imp_subseq [intro]: "prefix xs ys ⟹ subseq xs ys" using prefix_def by auto2
lemma suffix_imp_subseq [intro]: "suffix xs ys ⟹ subseq xs ys" using suffix_def by auto2

section ‹Parts in one piece›

definition sublist :: "'a list ⇒ 'a list ⇒ bool" where "sublist xs ys ⟷ (∃ps ss. ys = ps @ xs @ ss)"

definition strict_sublist :: "'a list ⇒ 'a list ⇒ bool" where [rewrite]:
  "strict_sublist xs ys ⟷ sublist xs ys ∧ xs ≠ ys"

lemma sublist_appendI [simp, intro, resolve]: "sublist xs (ps @ xs @ ss)" using sublist_def by auto2
lemma sublist_append_leftI [simp, intro]: "sublist xs (ps @ xs)" @proof @have "sublist xs (ps @ xs @ [])" @qed
lemma sublist_append_rightI [simp, intro]: "sublist xs (xs @ ss)" @proof @have "sublist xs ([] @ xs @ ss)" @qed
lemma sublist_order.order_refl [iff]: "sublist x x" @proof @have "sublist x ([] @ x @ [])" @qed

lemma sublist_order.order_trans [trans]: "sublist x y ⟹ sublist y z ⟹ sublist x z"
  using sublist_def
@proof
  @obtain a b where "y = a @ x @ b"
  @obtain c d where "z = c @ y @ d"
  @have "z = (c @ a) @ x @ (b @ d)"
@qed

lemma sublist_Nil_left [simp, intro]: "sublist [] ys" @proof @have "sublist [] ([] @ [] @ ys)" @qed
lemma sublist_Nil_right [simp]: "sublist xs [] ⟷ xs = []" using sublist_def sublist_Nil_left by auto2
lemma sublist_length_le: "sublist xs ys ⟹ length xs ≤ length ys" using sublist_def by auto2
lemma set_mono_sublist: "sublist xs ys ⟹ set xs ⊆ set ys" using sublist_def by auto2

lemma prefix_imp_sublist [simp, intro]: "prefix xs ys ⟹ sublist xs ys"
  using prefix_def sublist_append_rightI by auto2

lemma suffix_imp_sublist [simp, intro]: "suffix xs ys ⟹ sublist xs ys"
  using suffix_def sublist_append_leftI by auto2

lemma sublist_imp_subseq [intro]: "sublist xs ys ⟹ subseq xs ys" using sublist_def by auto2
lemma sublist_take [simp, intro]: "sublist (take n xs) xs" using prefix_imp_sublist by auto2
lemma sublist_drop [simp, intro]: "sublist (drop n xs) xs" using suffix_imp_sublist suffix_drop by auto2

lemma sublist_Cons_right: "sublist xs (y # ys) ⟷ prefix xs (y # ys) ∨ sublist xs ys"
  using sublist_def prefix_imp_sublist
@proof
  @case "sublist xs ys" @with
    @obtain a b where "ys = a @ xs @ b"
    @have "y # ys = (y # a) @ xs @ b"
  @end
  @case "prefix xs (y # ys)"
  @contradiction
  @obtain a b where "y # ys = a @ xs @ b"
  @cases a
@qed

end
