theory Set
  imports Logic_Thms Option Arith
begin

section ‹Membership›

text ‹Sets are reasoned about element by element. Each operation has a rule that takes a membership
  apart, and one that carries a known member up to a set that is mentioned.›

typedef 'a set = "λP::'a ⇒ bool. True" morphisms holds Collect by auto2

definition member :: "'a ⇒ 'a set ⇒ bool" (infix "∈" 50) where "x ∈ A ⟷ holds A x"

lemma mem_Collect_eq [rewrite]: "a ∈ Collect P ⟷ P a" by (simp add: member_def Collect_inverse)

setup ‹fold add_rewrite_rule @{thms holds_inject} #> add_rewrite_rule_back @{thm member_def}›
lemma set_eqI: "(⋀x. x ∈ A ⟷ x ∈ B) ⟹ A = B"
@proof @have "holds A = holds B" @qed
setup ‹fold del_prfstep_thm @{thms holds_inject member_def}›
setup ‹add_backward_prfstep_cond @{thm set_eqI} [with_filt (order_filter "A" "B"), with_score 8]›
hide_const holds

lemma set_eq_iff: "A = B ⟷ (∀x. x ∈ A ⟷ x ∈ B)" by auto2
lemma Collect_mem_eq: "{x. x ∈ A} = A" by auto2
lemma CollectI: "P a ⟹ a ∈ Collect P" by auto2
lemma CollectD: "a ∈ Collect P ⟹ P a" by auto2
lemma Collect_cong: "(⋀x. P x ⟷ Q x) ⟹ Collect P = Collect Q" by auto2

lemma Collect_members: "∀x. P x ⟶ x ∈ Collect P" by auto2
setup ‹add_forward_prfstep_cond @{thm Collect_members} [with_term "Collect ?P", with_score 8]›

section ‹The empty set and the universe›

definition empty :: "'a set" where "empty = {x. False}"
definition UNIV :: "'a set" where "UNIV = {x. True}"
hide_const (open) empty

lemma not_in_empty [resolve]: "x ∉ {}" by (simp add: empty_def)
lemma UNIV_I [resolve]: "x ∈ UNIV" by (simp add: UNIV_def)
lemma empty_iff: "x ∈ {} ⟷ False" by auto2
lemma emptyE: "x ∈ {} ⟹ P" by auto2
lemma equals0D: "A = {} ⟹ x ∉ A" by auto2
lemma equals0I: "(⋀x. x ∉ A) ⟹ A = {}" by auto2
lemma ex_in_conv: "(∃x. x ∈ A) ⟷ A ≠ {}" by auto2
lemma Collect_empty_eq: "Collect P = {} ⟷ (∀x. ¬ P x)" by auto2

lemma nonempty_has_member [forward]: "A ≠ {} ⟹ ∃x. x ∈ A" by auto2

section ‹Union, intersection and difference›

definition union :: "'a set ⇒ 'a set ⇒ 'a set" (infixl "∪" 65) where "A ∪ B = {x. x ∈ A ∨ x ∈ B}"
definition inter :: "'a set ⇒ 'a set ⇒ 'a set" (infixl "∩" 70) where "A ∩ B = {x. x ∈ A ∧ x ∈ B}"

definition difference :: "'a set ⇒ 'a set ⇒ 'a set" (infixl "-" 65) where
  "difference A B = {x. x ∈ A ∧ x ∉ B}"
hide_const (open) difference

lemma Un_iff [rewrite]: "x ∈ A ∪ B ⟷ x ∈ A ∨ x ∈ B" by (simp add: union_def)
lemma Int_iff [rewrite]: "x ∈ A ∩ B ⟷ x ∈ A ∧ x ∈ B" by (simp add: inter_def)
lemma Diff_iff [rewrite]: "x ∈ A - B ⟷ x ∈ A ∧ x ∉ B" by (simp add: difference_def)

lemma UnI1: "x ∈ A ⟹ x ∈ A ∪ B" by auto2
lemma UnI2: "x ∈ B ⟹ x ∈ A ∪ B" by auto2
lemma IntI: "x ∈ A ⟹ x ∈ B ⟹ x ∈ A ∩ B" by auto2
lemma IntD1: "x ∈ A ∩ B ⟹ x ∈ A" by auto2
lemma IntD2: "x ∈ A ∩ B ⟹ x ∈ B" by auto2
lemma DiffI: "x ∈ A ⟹ x ∉ B ⟹ x ∈ A - B" by auto2

lemma Un_assoc: "A ∪ B ∪ C = A ∪ (B ∪ C)" by auto2
lemma Un_commute: "A ∪ B = B ∪ A" by auto2
lemma Int_assoc: "A ∩ B ∩ C = A ∩ (B ∩ C)" by auto2
lemma Int_commute: "A ∩ B = B ∩ A" by auto2
lemma Un_absorb [rewrite]: "A ∪ A = A" by auto2
lemma Int_absorb [rewrite]: "A ∩ A = A" by auto2
lemma Un_empty_left [rewrite]: "{} ∪ A = A" by auto2
lemma Un_empty_right [rewrite]: "A ∪ {} = A" by auto2
lemma Int_empty_left [rewrite]: "{} ∩ A = {}" by auto2
lemma Int_empty_right [rewrite]: "A ∩ {} = {}" by auto2
lemma Diff_empty [rewrite]: "A - {} = A" by auto2
lemma empty_Diff [rewrite]: "{} - A = {}" by auto2
lemma Diff_cancel [rewrite]: "A - A = {}" by auto2
lemma Un_Diff: "(A ∪ B) - C = (A - C) ∪ (B - C)" by auto2
lemma Int_Un_distrib: "A ∩ (B ∪ C) = A ∩ B ∪ A ∩ C" by auto2
lemma Un_Int_distrib: "A ∪ B ∩ C = (A ∪ B) ∩ (A ∪ C)" by auto2

lemma Int_member_left: "x ∈ A ⟹ x ∉ B ∨ x ∈ A ∩ B" by auto2
lemma Int_member_right: "x ∈ B ⟹ x ∉ A ∨ x ∈ A ∩ B" by auto2
lemma Diff_member: "x ∈ A ⟹ x ∈ B ∨ x ∈ A - B" by auto2

setup ‹add_forward_prfstep_cond @{thm UnI1} [with_term "?A ∪ ?B"]›
setup ‹add_forward_prfstep_cond @{thm UnI2} [with_term "?A ∪ ?B"]›
setup ‹add_forward_prfstep_cond @{thm Int_member_left} [with_term "?A ∩ ?B"]›
setup ‹add_forward_prfstep_cond @{thm Int_member_right} [with_term "?A ∩ ?B"]›
setup ‹add_forward_prfstep_cond @{thm Diff_member} [with_term "?A - ?B"]›

lemma Un_empty: "A ∪ B = {} ⟷ A = {} ∧ B = {}" by auto2
lemma disjoint_iff: "A ∩ B = {} ⟷ (∀x. x ∈ A ⟶ x ∉ B)" by auto2

section ‹Insertion›

definition insert :: "'a ⇒ 'a set ⇒ 'a set" where "insert a A = {x. x = a ∨ x ∈ A}"

lemma insert_iff [rewrite]: "x ∈ insert a A ⟷ x = a ∨ x ∈ A" by (simp add: insert_def)
lemma insertI1 [forward_arg]: "a ∈ insert a A" by auto2
lemma insertI2: "x ∈ A ⟹ x ∈ insert a A" by auto2
setup ‹add_forward_prfstep_cond @{thm insertI2} [with_term "insert ?a ?A"]›

lemma singleton_iff: "x ∈ {a} ⟷ x = a" by auto2
lemma singleton_inject: "{a} = {b} ⟹ a = b" by auto2
lemma insert_not_empty: "insert a A ≠ {}" by auto2
lemma insert_absorb: "a ∈ A ⟹ insert a A = A" by auto2
lemma insert_commute: "insert a (insert b A) = insert b (insert a A)" by auto2
lemma insert_Diff: "a ∈ A ⟹ insert a (A - {a}) = A" by auto2
lemma Diff_insert_absorb: "a ∉ A ⟹ insert a A - {a} = A" by auto2

lemma insert_is_Un: "insert a A = {a} ∪ A" by auto2
setup ‹add_rewrite_rule_cond @{thm insert_is_Un} [with_cond "?A ≠ {}", with_term "{?a}"]›

section ‹Inclusion›

definition subset_eq :: "'a set ⇒ 'a set ⇒ bool" (infix "⊆" 50) where
  "A ⊆ B ⟷ (∀x∈A. x ∈ B)"

definition subset :: "'a set ⇒ 'a set ⇒ bool" (infix "⊂" 50) where [rewrite]:
  "A ⊂ B ⟷ A ⊆ B ∧ A ≠ B"

notation (input) subset_eq (infix "≤" 50) and subset (infix "<" 50)

lemmas subset_eq = subset_eq_def
lemmas subset_iff = subset_eq_def
lemmas psubset_eq = subset_def

lemma subsetD [forward]: "A ⊆ B ⟹ x ∈ A ⟹ x ∈ B" by (simp add: subset_eq)
lemma subsetI [backward]: "(⋀x. x ∈ A ⟹ x ∈ B) ⟹ A ⊆ B" by (simp add: subset_eq)
lemma subset_antisym: "A ⊆ B ⟹ B ⊆ A ⟹ A = B" by auto2
setup ‹add_forward_prfstep_cond @{thm subset_antisym} [with_term "?B ⊆ ?A"]›

lemma subset_refl: "A ⊆ A" by auto2
lemma subset_trans: "A ⊆ B ⟹ B ⊆ C ⟹ A ⊆ C" by auto2
lemma empty_subsetI: "{} ⊆ A" by auto2
lemma subset_empty: "A ⊆ {} ⟷ A = {}" by auto2
lemma subset_UNIV: "A ⊆ UNIV" by auto2
lemma insert_subset: "insert a A ⊆ B ⟷ a ∈ B ∧ A ⊆ B" by auto2
lemma Un_upper1: "A ⊆ A ∪ B" by auto2
lemma Un_upper2: "B ⊆ A ∪ B" by auto2
lemma Un_subset_iff: "A ∪ B ⊆ C ⟷ A ⊆ C ∧ B ⊆ C" by auto2
lemma Un_absorb1: "A ⊆ B ⟹ A ∪ B = B" by auto2
lemma Un_absorb2: "B ⊆ A ⟹ A ∪ B = A" by auto2
lemma Int_lower1: "A ∩ B ⊆ A" by auto2
lemma Int_lower2: "A ∩ B ⊆ B" by auto2
lemma Int_subset_iff: "C ⊆ A ∩ B ⟷ C ⊆ A ∧ C ⊆ B" by auto2
lemma Diff_subset: "A - B ⊆ A" by auto2

section ‹Images, products and big unions›

definition image :: "('a ⇒ 'b) ⇒ 'a set ⇒ 'b set" (infixr "`" 90) where
  "f ` A = {y. ∃x∈A. y = f x}"

abbreviation range :: "('a ⇒ 'b) ⇒ 'b set" where "range f ≡ f ` UNIV"

lemma image_iff [rewrite]: "y ∈ f ` A ⟷ (∃x∈A. y = f x)" by (simp add: image_def)
lemma imageI: "x ∈ A ⟹ f x ∈ f ` A" by auto2
setup ‹add_forward_prfstep_cond @{thm imageI} [with_term "?f ` ?A", with_score 4]›

lemma image_eqI: "y = f x ⟹ x ∈ A ⟹ y ∈ f ` A" by auto2
lemma image_empty [rewrite]: "f ` {} = {}" by auto2
lemma image_insert [rewrite]: "f ` insert a A = insert (f a) (f ` A)" by auto2
lemma image_Un [rewrite]: "f ` (A ∪ B) = f ` A ∪ f ` B" by auto2
lemma image_image: "f ` g ` A = (λx. f (g x)) ` A" by auto2
lemma image_mono: "A ⊆ B ⟹ f ` A ⊆ f ` B" by auto2
lemma image_cong [fundef_cong]: "A = B ⟹ (⋀x. x ∈ B ⟹ f x = g x) ⟹ f ` A = g ` B" by auto2
lemma image_is_empty: "f ` A = {} ⟷ A = {}" by auto2

definition inj_on :: "('a ⇒ 'b) ⇒ 'a set ⇒ bool" where [rewrite]:
  "inj_on f A ⟷ (∀x∈A. ∀y∈A. f x = f y ⟶ x = y)"

definition Times :: "'a set ⇒ 'b set ⇒ ('a × 'b) set" (infixr "×" 80) where
  "A × B = {p. fst p ∈ A ∧ snd p ∈ B}"
hide_const (open) Times

lemma mem_Times_iff [rewrite]: "p ∈ A × B ⟷ fst p ∈ A ∧ snd p ∈ B" by (simp add: Times_def)

definition Union :: "'a set set ⇒ 'a set" where "Union S = {x. ∃A∈S. x ∈ A}"

lemma Union_iff [rewrite]: "x ∈ ⋃S ⟷ (∃A∈S. x ∈ A)" by (simp add: Union_def)
lemma Union_upper: "A ∈ S ⟹ A ⊆ ⋃S" by auto2
setup ‹add_forward_prfstep_cond @{thm Union_upper} [with_term "⋃?S"]›

lemma Union_empty [rewrite]: "⋃{} = {}" by auto2
lemma Union_insert [rewrite]: "⋃(insert A S) = A ∪ ⋃S" by auto2

definition dom :: "('a ⇒ 'b option) ⇒ 'a set" where "dom m = {x. m x ≠ None}"

lemma domIff [rewrite]: "x ∈ dom m ⟷ m x ≠ None" by (simp add: dom_def)
lemma dom_fun_upd [rewrite]: "dom (m(x := y)) = (if y = None then dom m - {x} else insert x (dom m))"
  by auto2

lemma dom_members: "∀x. m x = None ∨ x ∈ dom m" by auto2
setup ‹add_forward_prfstep_cond @{thm dom_members} [with_term "dom ?m"]›

section ‹Complements, big intersections and dependent products›

definition Compl :: "'a set ⇒ 'a set" ("- _" [81] 80) where "Compl A = {x. x ∉ A}"
hide_const (open) Compl

lemma Compl_iff [rewrite]: "c ∈ - A ⟷ c ∉ A" by (simp add: Compl_def)
lemma Compl_members: "∀x. x ∈ A ∨ x ∈ - A" by auto2
setup ‹add_forward_prfstep_cond @{thm Compl_members} [with_term "- ?A"]›

definition Inter :: "'a set set ⇒ 'a set" where "Inter S = {x. ∀A∈S. x ∈ A}"

lemma Inter_iff [rewrite]: "x ∈ Inter S ⟷ (∀A∈S. x ∈ A)" by (simp add: Inter_def)
lemma Inter_members: "∀x. x ∈ Inter S ∨ (∃A∈S. x ∉ A)" by auto2
setup ‹add_forward_prfstep_cond @{thm Inter_members} [with_term "Inter ?S", with_score 8]›

lemma Inter_empty [rewrite]: "Inter {} = UNIV" by auto2
lemma Inter_insert [rewrite]: "Inter (insert A S) = A ∩ Inter S" by auto2

definition Sigma :: "'a set ⇒ ('a ⇒ 'b set) ⇒ ('a × 'b) set" where
  "Sigma A B = {(x, y). x ∈ A ∧ y ∈ B x}"

lemma mem_Sigma_iff [rewrite]: "(x, y) ∈ Sigma A B ⟷ x ∈ A ∧ y ∈ B x" by (simp add: Sigma_def)
lemma Sigma_members: "x ∈ A ⟹ ∀y∈B x. (x, y) ∈ Sigma A B" by auto2
setup ‹add_forward_prfstep_cond @{thm Sigma_members} [with_term "Sigma ?A ?B", with_score 6]›

lemma Sigma_const [rewrite]: "Sigma A (λ_. B) = A × B" by auto2

section ‹Operations that share their names with those on lists›

definition filter :: "('a ⇒ bool) ⇒ 'a set ⇒ 'a set" where [rewrite]: "filter P A = {x ∈ A. P x}"
definition remove :: "'a ⇒ 'a set ⇒ 'a set" where [rewrite]: "remove x A = A - {x}"
definition bind :: "'a set ⇒ ('a ⇒ 'b set) ⇒ 'b set" where [rewrite]: "bind A f = {x. ∃B∈f ` A. x ∈ B}"

lemma member_filter: "x ∈ filter P A ⟷ x ∈ A ∧ P x" by auto2
lemma member_remove: "x ∈ remove y A ⟷ x ∈ A ∧ x ≠ y" by auto2

hide_const (open) filter remove bind

section ‹Intervals›

definition lessThan :: "'a::ord ⇒ 'a set" ("{..<_}") where "{..<u} = {x. x < u}"
definition atMost :: "'a::ord ⇒ 'a set" ("{.._}") where "{..u} = {x. x ≤ u}"

definition atLeastAtMost :: "'a::ord ⇒ 'a ⇒ 'a set" ("{_.._}") where
  "{l..u} = {x. l ≤ x ∧ x ≤ u}"

definition atLeastLessThan :: "'a::ord ⇒ 'a ⇒ 'a set" ("{_..<_}") where
  "{l..<u} = {x. l ≤ x ∧ x < u}"

lemma lessThan_iff [rewrite]: "x ∈ {..<u} ⟷ x < u" by (simp add: lessThan_def)
lemma atMost_iff [rewrite]: "x ∈ {..u} ⟷ x ≤ u" by (simp add: atMost_def)
lemma atLeastAtMost_iff [rewrite]: "x ∈ {l..u} ⟷ l ≤ x ∧ x ≤ u" by (simp add: atLeastAtMost_def)

lemma atLeastLessThan_iff [rewrite]: "x ∈ {l..<u} ⟷ l ≤ x ∧ x < u"
  by (simp add: atLeastLessThan_def)

text ‹An interval that is said to lie in another set, or to be empty, passes on its members.›

lemma lessThan_members: "∀x<u. x ∈ {..<u}" by auto2
lemma atMost_members: "∀x≤u. x ∈ {..u}" by auto2
lemma atLeastAtMost_members: "∀x. l ≤ x ⟶ x ≤ u ⟶ x ∈ {l..u}" by auto2
lemma atLeastLessThan_members: "∀x. l ≤ x ⟶ x < u ⟶ x ∈ {l..<u}" by auto2
setup ‹add_forward_prfstep_cond @{thm lessThan_members} [with_term "{..<?u}", with_score 8]›
setup ‹add_forward_prfstep_cond @{thm atMost_members} [with_term "{..?u}", with_score 8]›
setup ‹add_forward_prfstep_cond @{thm atLeastAtMost_members} [with_term "{?l..?u}", with_score 8]›
setup ‹add_forward_prfstep_cond @{thm atLeastLessThan_members} [with_term "{?l..<?u}", with_score 8]›

setup ‹fold add_rewrite_rule_back @{thms lessThan_def atMost_def atLeastAtMost_def atLeastLessThan_def}›

lemma lessThan_0 [rewrite]: "{..<0} = {}" by auto2
lemma lessThan_Suc: "{..<Suc n} = insert n {..<n}" by auto2
lemma atLeast0LessThan [rewrite]: "{0..<n} = {..<n}" by auto2
lemma lessThan_Suc_atMost: "{..<Suc n} = {..n}" by auto2
lemma atLeastLessThanSuc_atLeastAtMost: "{l..<Suc u} = {l..u}" by auto2

lemma ex_has_least_in [backward]: "A ≠ {} ⟹ ∃x∈A. ∀y∈A. (f x :: nat) ≤ f y"
@proof
  @obtain a where "a ∈ A"
  @have (@rule) "∀n. ∀z∈A. f z = n ⟶ (∃x∈A. ∀y∈A. f x ≤ f y)" @with @strong_induct n arbitrary z @end
@qed

section ‹Relations›

definition sym :: "('a × 'a) set ⇒ bool" where "sym R ⟷ (∀x y. (x, y) ∈ R ⟶ (y, x) ∈ R)"

definition trans :: "('a × 'a) set ⇒ bool" where
  "trans R ⟷ (∀x y z. (x, y) ∈ R ⟶ (y, z) ∈ R ⟶ (x, z) ∈ R)"

lemma symD [forward]: "sym R ⟹ (x, y) ∈ R ⟹ (y, x) ∈ R" by (simp add: sym_def)
lemma symI [backward]: "(⋀x y. (x, y) ∈ R ⟹ (y, x) ∈ R) ⟹ sym R" by (simp add: sym_def)

lemma transD [forward]: "trans R ⟹ (x, y) ∈ R ⟹ (y, z) ∈ R ⟹ (x, z) ∈ R"
  by (simp add: trans_def)

lemma transI [backward]: "(⋀x y z. (x, y) ∈ R ⟹ (y, z) ∈ R ⟹ (x, z) ∈ R) ⟹ trans R"
  by (simp add: trans_def)

setup ‹add_ac_rules @{thms Un_assoc Un_commute}›
setup ‹add_ac_rules @{thms Int_assoc Int_commute}›

end
