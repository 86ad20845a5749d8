theory List_Relations
  imports List_Selections
begin

text ‹Relations on lists that come from a relation on the elements.›

section ‹The lexicographic order›

lemma lexord_Nil_left [simp]: "([], y) ∈ lexord r ⟷ (∃a x. y = a # x)" @proof @cases y @qed
lemma lexord_Nil_right [simp]: "(x, []) ∉ lexord r" by auto2
lemma lexord_cons_cons [simp]: "(a # x, b # y) ∈ lexord r ⟷ (a, b) ∈ r ∨ a = b ∧ (x, y) ∈ lexord r" by auto2

lemmas lexord_simps = lexord_Nil_left lexord_Nil_right lexord_cons_cons

lemma lexord_append_rightI: "∃b z. y = b # z ⟹ (x, x @ y) ∈ lexord r" by auto2
lemma lexord_append_leftI: "(u, v) ∈ lexord r ⟹ (x @ u, x @ v) ∈ lexord r" by auto2
lemma lexord_append_left_rightI: "(a, b) ∈ r ⟹ (u @ a # x, u @ b # y) ∈ lexord r" @proof @induct u @qed
lemma lexord_append_leftD: "(x @ u, x @ v) ∈ lexord r ⟹ ∀a. (a, a) ∉ r ⟹ (u, v) ∈ lexord r" @proof @induct x @qed
lemma lexord_lex: "(x, y) ∈ lex r ⟷ (x, y) ∈ lexord r ∧ length x = length y" by auto2
lemma lexord_trans: "(x, y) ∈ lexord r ⟹ (y, z) ∈ lexord r ⟹ trans r ⟹ (x, z) ∈ lexord r" by auto2
lemma lexord_transI: "trans r ⟹ trans (lexord r)" using trans_def by auto2
lemma lexord_irrefl: "irrefl R ⟹ irrefl (lexord R)" using irrefl_def by auto2

lemma lexord_linear: "∀a b. (a, b) ∈ r ∨ a = b ∨ (b, a) ∈ r ⟹ (x, y) ∈ lexord r ∨ x = y ∨ (y, x) ∈ lexord r"
@proof @induct x arbitrary y @cases y @qed

lemma lexord_splits:
  "(x, y) ∈ lexord r ⟹ (∃a v. y = x @ a # v) ∨ (∃u a b v w. (a, b) ∈ r ∧ x = u @ a # v ∧ y = u @ b # w)"
@proof
  @induct x arbitrary y @with
    @subgoal "x = []"
      @have "y = [] @ hd y # tl y"
    @endgoal
    @subgoal "x = c # cs"
      @obtain d ds where "y = d # ds"
      @case "(c, d) ∈ r" @with
        @have "c # cs = [] @ c # cs ∧ y = [] @ d # ds"
      @end
      @case "∃a v. ds = cs @ a # v" @with
        @obtain a v where "ds = cs @ a # v"
        @have "y = (c # cs) @ a # v"
      @end
      @obtain u a b v w where "(a, b) ∈ r" "cs = u @ a # v" "ds = u @ b # w"
      @have "c # cs = (c # u) @ a # v ∧ y = (c # u) @ b # w"
    @endgoal
  @end
@qed

lemma lexord_def:
  "lexord r = {(x, y). ∃a v. y = x @ a # v ∨ (∃u a b v w. (a, b) ∈ r ∧ x = u @ a # v ∧ y = u @ b # w)}"
  using lexord_splits lexord_append_left_rightI by auto2

lemma lexord_asymmetric: "asym R ⟹ (a, b) ∈ lexord R ⟹ (b, a) ∉ lexord R"
  using asym_def irrefl_def @proof @induct a arbitrary b @cases b @qed

lemma lexord_asym: "asym R ⟹ asym (lexord R)"
  using lexord_asymmetric
@proof
  @have "∀a b. (a, b) ∈ lexord R ⟶ (b, a) ∉ lexord R"
  @unfold "asym (lexord R)" "irrefl (lexord R)"
@qed

section ‹Lists of one length›

lemma Nil_notin_lex [iff]: "([], ys) ∉ lex r" by auto2
lemma Nil2_notin_lex [iff]: "(xs, []) ∉ lex r" by auto2

lemma Cons_in_lex [simp]: "(x # xs, y # ys) ∈ lex r ⟷ (x, y) ∈ r ∧ length xs = length ys ∨ x = y ∧ (xs, ys) ∈ lex r"
  by auto2

lemma lex_conv:
  "lex r = {(xs, ys). length xs = length ys ∧
   (∃xys x y xs' ys'. xs = xys @ x # xs' ∧ ys = xys @ y # ys' ∧ (x, y) ∈ r)}"
  using lexord_splits lexord_append_left_rightI by auto2

lemma lenlex_conv: "lenlex r = {(xs, ys). length xs < length ys ∨ length xs = length ys ∧ (xs, ys) ∈ lex r}"
  by auto2

lemma lex_transI: "trans r ⟹ trans (lex r)" using trans_def by auto2

lemmas [intro!] = wf_lex wf_lenlex

definition lexn :: "'a rel ⇒ nat ⇒ 'a list rel" where [rewrite]:
  "lexn r n = {(xs, ys). length ys = n ∧ (xs, ys) ∈ lex r}"

lemma lexn_length: "(xs, ys) ∈ lexn r n ⟹ length xs = n ∧ length ys = n" by auto2
lemma wf_lexn: "wf r ⟹ wf (lexn r n)" by auto2
lemma lenlex_def: "lenlex r = inv_image (less_than <*lex*> lex r) (λxs. (length xs, xs))" by auto2
lemma lex_append_leftI: "(ys, zs) ∈ lex r ⟹ (xs @ ys, xs @ zs) ∈ lex r" by auto2

section ‹Lists of measures›

lemmas [simp] = wf_measures in_measures

lemma measures_less: "f x < f y ⟹ (x, y) ∈ measures (f # fs)" by auto2
lemma measures_lesseq: "f x ≤ f y ⟹ (x, y) ∈ measures fs ⟹ (x, y) ∈ measures (f # fs)" by auto2

section ‹One element changes›

definition listrel1 :: "'a rel ⇒ 'a list rel" where
  "listrel1 r = {(xs, ys). ∃us z z' vs. xs = us @ z # vs ∧ (z, z') ∈ r ∧ ys = us @ z' # vs}"

lemma listrel1I: "(x, y) ∈ r ⟹ xs = us @ x # vs ⟹ ys = us @ y # vs ⟹ (xs, ys) ∈ listrel1 r"
  using listrel1_def by auto2

lemma listrel1E: "(xs, ys) ∈ listrel1 r ⟹ (⋀x y us vs. (x, y) ∈ r ⟹ xs = us @ x # vs ⟹ ys = us @ y # vs ⟹ P) ⟹ P"
  using listrel1_def by auto2

lemma listrel1_eq_len [forward]: "(xs, ys) ∈ listrel1 r ⟹ length xs = length ys" using listrel1_def by auto2
lemma not_Nil_listrel1 [iff, resolve]: "([], xs) ∉ listrel1 r" using listrel1_def by auto2
lemma not_listrel1_Nil [iff, resolve]: "(xs, []) ∉ listrel1 r" by auto2

lemma listrel1I1: "(x, y) ∈ r ⟹ (x # xs, y # xs) ∈ listrel1 r"
  using listrel1I @proof @have "x # xs = [] @ x # xs" @have "y # xs = [] @ y # xs" @qed

lemma listrel1I2: "(xs, ys) ∈ listrel1 r ⟹ (x # xs, x # ys) ∈ listrel1 r"
  using listrel1_def
@proof
  @obtain us a b vs where "xs = us @ a # vs" "(a, b) ∈ r" "ys = us @ b # vs"
  @have "x # xs = (x # us) @ a # vs ∧ x # ys = (x # us) @ b # vs"
@qed

lemma Cons_listrel1D: "(x # xs, y # ys) ∈ listrel1 r ⟹ (x, y) ∈ r ∧ xs = ys ∨ x = y ∧ (xs, ys) ∈ listrel1 r"
  using listrel1_def
@proof
  @obtain us a b vs where "x # xs = us @ a # vs" "(a, b) ∈ r" "y # ys = us @ b # vs"
  @cases us
@qed

lemma Cons_listrel1_Cons [iff, rewrite]:
  "(x # xs, y # ys) ∈ listrel1 r ⟷ (x, y) ∈ r ∧ xs = ys ∨ x = y ∧ (xs, ys) ∈ listrel1 r"
  using Cons_listrel1D listrel1I1 listrel1I2 by auto2

lemma Cons_listrel1E1 [elim!]:
  "(x # xs, ys) ∈ listrel1 r ⟹ (⋀y. ys = y # xs ⟹ (x, y) ∈ r ⟹ R) ⟹
   (⋀zs. ys = x # zs ⟹ (xs, zs) ∈ listrel1 r ⟹ R) ⟹ R"
@proof @cases ys @qed

lemma Cons_listrel1E2 [elim!]:
  "(xs, y # ys) ∈ listrel1 r ⟹ (⋀x. xs = x # ys ⟹ (x, y) ∈ r ⟹ R) ⟹
   (⋀zs. xs = y # zs ⟹ (zs, ys) ∈ listrel1 r ⟹ R) ⟹ R"
@proof @cases xs @qed

lemma listrel1_mono: "r ⊆ s ⟹ listrel1 r ⊆ listrel1 s" using listrel1_def by auto2

lemma append_listrel1I:
  "(xs, ys) ∈ listrel1 r ∧ us = vs ∨ xs = ys ∧ (us, vs) ∈ listrel1 r ⟹ (xs @ us, ys @ vs) ∈ listrel1 r"
@proof @induct xs arbitrary ys @cases ys @qed

lemma listrel1_iff_update: "(xs, ys) ∈ listrel1 r ⟷ (∃y n. (xs ! n, y) ∈ r ∧ n < length xs ∧ ys = xs[n := y])"
  using listrel1_def list_update_length upd_conv_take_nth_drop id_take_nth_drop
@proof
  @case "(xs, ys) ∈ listrel1 r" @with
    @obtain us a b vs where "xs = us @ a # vs" "(a, b) ∈ r" "ys = us @ b # vs"
    @have "xs ! length us = a"
    @have "ys = xs[length us := b]"
  @end
  @contradiction
  @obtain y n where "(xs ! n, y) ∈ r" "n < length xs" "ys = xs[n := y]"
  @have "xs = take n xs @ xs ! n # drop (Suc n) xs"
  @have "ys = take n xs @ y # drop (Suc n) xs"
@qed

lemma rtrancl_listrel1_eq_len: "(x, y) ∈ (listrel1 r)⇧* ⟹ length x = length y"
@proof @prop_induct "(x, y) ∈ (listrel1 r)⇧*" @qed

section ‹All elements change›

definition listrel :: "('a × 'b) set ⇒ ('a list × 'b list) set" where
  "listrel r = {(xs, ys). list_all2 (λx y. (x, y) ∈ r) xs ys}"

lemma in_listrel [rewrite]: "(xs, ys) ∈ listrel r ⟷ list_all2 (λx y. (x, y) ∈ r) xs ys" using listrel_def by auto2
lemma listrel.Nil: "([], []) ∈ listrel r" by auto2
lemma listrel.Cons: "(x, y) ∈ r ⟹ (xs, ys) ∈ listrel r ⟹ (x # xs, y # ys) ∈ listrel r" by auto2

lemmas listrel.intros = listrel.Nil listrel.Cons

lemma listrel.induct [consumes 1, case_names Nil Cons]:
  "(x1, x2) ∈ listrel r ⟹ P [] [] ⟹ (⋀x y xs ys. (x, y) ∈ r ⟹ (xs, ys) ∈ listrel r ⟹ P xs ys ⟹
   P (x # xs) (y # ys)) ⟹ P x1 x2"
@proof @induct x1 arbitrary x2 @qed

lemma listrel_Nil1 [elim!]: "([], xs) ∈ listrel r ⟹ (xs = [] ⟹ P) ⟹ P" by auto2
lemma listrel_Nil2 [elim!]: "(xs, []) ∈ listrel r ⟹ (xs = [] ⟹ P) ⟹ P" by auto2

lemma listrel_Cons1 [elim!]:
  "(y # ys, xs) ∈ listrel r ⟹ (⋀z zs. xs = z # zs ⟹ (y, z) ∈ r ⟹ (ys, zs) ∈ listrel r ⟹ P) ⟹ P"
  by auto2

lemma listrel_Cons2 [elim!]:
  "(xs, y # ys) ∈ listrel r ⟹ (⋀z zs. xs = z # zs ⟹ (z, y) ∈ r ⟹ (zs, ys) ∈ listrel r ⟹ P) ⟹ P"
  by auto2

lemma listrel_eq_len: "(xs, ys) ∈ listrel r ⟹ length xs = length ys" by auto2

lemma listrel_iff_nth: "(xs, ys) ∈ listrel r ⟷ length xs = length ys ∧ (∀n<length xs. (xs ! n, ys ! n) ∈ r)"
  by auto2

lemma listrel_iff_zip: "(xs, ys) ∈ listrel r ⟷ length xs = length ys ∧ (∀(x, y)∈set (zip xs ys). (x, y) ∈ r)"
  using list_all2_iff by auto2

lemma listrel_mono: "r ⊆ s ⟹ listrel r ⊆ listrel s" by auto2
lemma listrel_sym: "sym r ⟹ sym (listrel r)" using sym_def by auto2
lemma listrel_trans: "trans r ⟹ trans (listrel r)" using trans_def by auto2
lemma listrel_rtrancl_refl [iff]: "(xs, xs) ∈ listrel (r⇧*)" by auto2

section ‹The lexicographic order of an ordered type›

fun lexordp :: "'a::ord list ⇒ 'a list ⇒ bool" where
  "lexordp xs [] ⟷ False"
| "lexordp [] (y # ys) ⟷ True"
| "lexordp (x # xs) (y # ys) ⟷ x < y ∨ ¬ y < x ∧ lexordp xs ys"

fun lexordp_eq :: "'a::ord list ⇒ 'a list ⇒ bool" where
  "lexordp_eq [] ys ⟷ True"
| "lexordp_eq (x # xs) [] ⟷ False"
| "lexordp_eq (x # xs) (y # ys) ⟷ x < y ∨ ¬ y < x ∧ lexordp_eq xs ys"

lemmas [rewrite] = lexordp.simps lexordp_eq.simps

lemma lexordp_simps [simp]:
  "lexordp [] ys ⟷ ys ≠ []"
  "lexordp xs [] ⟷ False"
  "lexordp (x # xs) (y # ys) ⟷ x < y ∨ ¬ y < x ∧ lexordp xs ys"
  by auto2

lemma lexordp_eq_simps [simp]:
  "lexordp_eq [] ys ⟷ True"
  "lexordp_eq xs [] ⟷ xs = []"
  "lexordp_eq (x # xs) [] ⟷ False"
  "lexordp_eq (x # xs) (y # ys) ⟷ x < y ∨ ¬ y < x ∧ lexordp_eq xs ys"
  by auto2

lemma lexordp_eq_refl: "lexordp_eq xs (xs :: 'a::order list)" @proof @induct xs @qed

lemma lexordp_conv_lexord: "lexordp xs ys ⟷ (xs, ys) ∈ lexord {(x, y :: 'a::linorder). x < y}"
@proof @fun_induct "lexordp xs ys" @qed

lemma lexordp_eq_conv_lexord: "lexordp_eq xs ys ⟷ xs = ys ∨ lexordp xs (ys :: 'a::linorder list)"
@proof @fun_induct "lexordp_eq xs ys" @qed

lemma lexordp_linear: "lexordp xs ys ∨ xs = ys ∨ lexordp ys (xs :: 'a::linorder list)"
@proof @fun_induct "lexordp xs ys" @qed

end
