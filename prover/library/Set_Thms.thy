theory Set_Thms
  imports Set
begin

text ‹Laws of sets and functions under their usual names. None of them is a rule.›

section ‹Bounded quantifiers›

lemma ballI: "(⋀x. x ∈ A ⟹ P x) ⟹ ∀x∈A. P x" by auto2
lemma bspec: "∀x∈A. P x ⟹ a ∈ A ⟹ P a" by auto2
lemma ballE: "∀x∈A. P x ⟹ (P a ⟹ q) ⟹ (a ∉ A ⟹ q) ⟹ q" by auto2
lemma bexI: "P a ⟹ a ∈ A ⟹ ∃x∈A. P x" by auto2
lemma rev_bexI: "a ∈ A ⟹ P a ⟹ ∃x∈A. P x" by auto2
lemma bexE: "∃x∈A. P x ⟹ (⋀x. x ∈ A ⟹ P x ⟹ q) ⟹ q" by auto2
lemma Ball_def: "(∀x∈A. P x) ⟷ (∀x. x ∈ A ⟶ P x)" by auto2
lemma Bex_def: "(∃x∈A. P x) ⟷ (∃x. x ∈ A ∧ P x)" by auto2
lemma ball_cong: "A = B ⟹ (⋀x. x ∈ B ⟹ P x ⟷ Q x) ⟹ (∀x∈A. P x) ⟷ (∀x∈B. Q x)" by auto2
lemma ball_Un: "(∀x∈A ∪ B. P x) ⟷ (∀x∈A. P x) ∧ (∀x∈B. P x)" by auto2
lemma bex_Un: "(∃x∈A ∪ B. P x) ⟷ (∃x∈A. P x) ∨ (∃x∈B. P x)" by auto2
lemma all_not_in_conv: "(∀x. x ∉ A) ⟷ A = {}" by auto2

lemma bchoice: "∀x∈A. ∃y. Q x y ⟹ ∃f. ∀x∈A. Q x (f x)"
@proof @let "f = (λx. SOME y. Q x y)" @have "∀x∈A. Q x (f x)" @qed

lemmas strip = impI allI ballI

section ‹Comprehension›

lemma CollectE: "a ∈ Collect P ⟹ (P a ⟹ q) ⟹ q" by auto2
lemma Collect_mono: "(⋀x. P x ⟶ Q x) ⟹ Collect P ⊆ Collect Q" by auto2
lemma Collect_conj_eq: "{x. P x ∧ Q x} = Collect P ∩ Collect Q" by auto2
lemma Collect_disj_eq: "{x. P x ∨ Q x} = Collect P ∪ Collect Q" by auto2
lemma UNIV_eq_I: "(⋀x. x ∈ A) ⟹ UNIV = A" by auto2

section ‹Inclusion and equality›

lemma rev_subsetD: "x ∈ A ⟹ A ⊆ B ⟹ x ∈ B" by auto2
lemma contra_subsetD: "A ⊆ B ⟹ x ∉ B ⟹ x ∉ A" by auto2
lemma subsetCE: "A ⊆ B ⟹ (x ∉ A ⟹ p) ⟹ (x ∈ B ⟹ p) ⟹ p" by auto2
lemma in_mono: "A ⊆ B ⟹ x ∈ A ⟶ x ∈ B" by auto2
lemma psubsetI: "A ⊆ B ⟹ A ≠ B ⟹ A ⊂ B" by auto2
lemma subrelI: "(⋀x y. (x, y) ∈ r ⟹ (x, y) ∈ s) ⟹ r ⊆ s" by auto2
lemma equalityD1: "A = B ⟹ A ⊆ B" by auto2
lemma equalityD2: "A = B ⟹ B ⊆ A" by auto2
lemma equalityE: "A = B ⟹ (A ⊆ B ⟹ B ⊆ A ⟹ p) ⟹ p" by auto2
lemma eqset_imp_iff: "A = B ⟹ x ∈ A ⟷ x ∈ B" by auto2
lemma set_eq_subset: "A = B ⟷ A ⊆ B ∧ B ⊆ A" by auto2

lemmas equalityI = subset_antisym
lemmas set_mp = subsetD
lemmas set_rev_mp = rev_subsetD

section ‹Union›

lemma UnE: "x ∈ A ∪ B ⟹ (x ∈ A ⟹ p) ⟹ (x ∈ B ⟹ p) ⟹ p" by auto2
lemma UnCI: "(x ∉ B ⟹ x ∈ A) ⟹ x ∈ A ∪ B" by auto2
lemma Un_mono: "A ⊆ C ⟹ B ⊆ D ⟹ A ∪ B ⊆ C ∪ D" by auto2
lemma Un_least: "A ⊆ C ⟹ B ⊆ C ⟹ A ∪ B ⊆ C" by auto2
lemma subset_Un_eq: "A ⊆ B ⟷ A ∪ B = B" by auto2
lemma Un_insert_left: "insert a A ∪ B = insert a (A ∪ B)" by auto2
lemma Un_insert_right: "A ∪ insert a B = insert a (A ∪ B)" by auto2
lemma Un_left_absorb: "A ∪ (A ∪ B) = A ∪ B" by auto2
lemma Un_left_commute: "A ∪ (B ∪ C) = B ∪ (A ∪ C)" by auto2

lemmas Un_ac = Un_assoc Un_left_absorb Un_commute Un_left_commute

section ‹Intersection›

lemma IntE: "x ∈ A ∩ B ⟹ (x ∈ A ⟹ x ∈ B ⟹ p) ⟹ p" by auto2
lemma Int_def: "A ∩ B = {x ∈ A. x ∈ B}" by auto2
lemma Int_mono: "A ⊆ C ⟹ B ⊆ D ⟹ A ∩ B ⊆ C ∩ D" by auto2
lemma Int_absorb1: "B ⊆ A ⟹ A ∩ B = B" by auto2
lemma Int_absorb2: "A ⊆ B ⟹ A ∩ B = A" by auto2
lemma Int_left_commute: "A ∩ (B ∩ C) = B ∩ (A ∩ C)" by auto2
lemma Int_Un_distrib2: "(B ∪ C) ∩ A = B ∩ A ∪ C ∩ A" by auto2
lemma Int_emptyI: "(⋀x. x ∈ A ⟹ x ∈ B ⟹ False) ⟹ A ∩ B = {}" by auto2
lemma disjoint_iff_not_equal: "A ∩ B = {} ⟷ (∀x∈A. ∀y∈B. x ≠ y)" by auto2

lemma disjoint_insert:
  "B ∩ insert a A = {} ⟷ a ∉ B ∧ B ∩ A = {}" "{} = A ∩ insert a B ⟷ a ∉ A ∧ {} = A ∩ B" by auto2+

section ‹Difference›

lemma DiffD1: "x ∈ A - B ⟹ x ∈ A" by auto2
lemma DiffD2: "x ∈ A - B ⟹ x ∈ B ⟹ p" by auto2
lemma DiffE: "x ∈ A - B ⟹ (x ∈ A ⟹ x ∉ B ⟹ p) ⟹ p" by auto2
lemma set_diff_eq: "A - B = {x ∈ A. x ∉ B}" by auto2
lemma Diff_subset_conv: "A - B ⊆ C ⟷ A ⊆ B ∪ C" by auto2
lemma Un_Diff_Int: "A - B ∪ A ∩ B = A" by auto2
lemma Int_Diff: "A ∩ B - C = A ∩ (B - C)" by auto2
lemma Diff_Int_distrib2: "(A - B) ∩ C = A ∩ C - B ∩ C" by auto2

section ‹Insertion›

lemma insertE: "x ∈ insert a A ⟹ (x = a ⟹ p) ⟹ (x ∈ A ⟹ p) ⟹ p" by auto2
lemma insertCI: "(x ∉ A ⟹ x = a) ⟹ x ∈ insert a A" by auto2
lemma singletonI: "a ∈ {a}" by auto2
lemma singletonD: "x ∈ {a} ⟹ x = a" by auto2
lemma singletonE: "x ∈ {a} ⟹ (x = a ⟹ p) ⟹ p" by auto2
lemma subset_insertI: "A ⊆ insert a A" by auto2
lemma subset_insertI2: "A ⊆ B ⟹ A ⊆ insert a B" by auto2
lemma subset_singletonD: "A ⊆ {a} ⟹ A = {} ∨ A = {a}" by auto2
lemma insert_mono: "A ⊆ B ⟹ insert a A ⊆ insert a B" by auto2
lemma insert_ident: "a ∉ A ⟹ a ∉ B ⟹ insert a A = insert a B ⟷ A = B" by auto2
lemma insert_Diff_single: "insert a (A - {a}) = insert a A" by auto2
lemma insert_Diff_if: "insert a A - B = (if a ∈ B then A - B else insert a (A - B))" by auto2
lemma doubleton_eq_iff: "{a, b} = {c, d} ⟷ a = c ∧ b = d ∨ a = d ∧ b = c" by auto2
lemma mk_disjoint_insert: "a ∈ A ⟹ ∃B. A = insert a B ∧ a ∉ B" @proof @have "A = insert a (A - {a})" @qed

section ‹Images›

lemma imageE: "y ∈ f ` A ⟹ (⋀x. y = f x ⟹ x ∈ A ⟹ p) ⟹ p" by auto2
lemma rev_image_eqI: "x ∈ A ⟹ y = f x ⟹ y ∈ f ` A" by auto2
lemma image_comp: "f ` g ` A = (f ∘ g) ` A" by auto2
lemma image_subset_iff: "f ` A ⊆ B ⟷ (∀x∈A. f x ∈ B)" by auto2
lemma image_Collect: "f ` Collect P = {f x | x. P x}" by auto2
lemma Setcompr_eq_image: "{f x | x. x ∈ A} = f ` A" by auto2
lemma rangeI: "f x ∈ range f" by auto2
lemma range_eqI: "y = f x ⟹ y ∈ range f" by auto2
lemma full_SetCompr_eq: "{y. ∃x. y = f x} = range f" by auto2

section ‹Big unions›

lemma UnionI: "A ∈ S ⟹ x ∈ A ⟹ x ∈ ⋃S" by auto2
lemma Union_Un_distrib: "⋃(S ∪ T) = ⋃S ∪ ⋃T" by auto2
lemma UN_iff: "y ∈ (⋃x∈A. B x) ⟷ (∃x∈A. y ∈ B x)" by auto2
lemma UN_I: "a ∈ A ⟹ y ∈ B a ⟹ y ∈ (⋃x∈A. B x)" by auto2
lemma UN_E: "y ∈ (⋃x∈A. B x) ⟹ (⋀x. x ∈ A ⟹ y ∈ B x ⟹ p) ⟹ p" by auto2
lemma UN_upper: "a ∈ A ⟹ B a ⊆ (⋃x∈A. B x)" by auto2
lemma UN_least: "(⋀x. x ∈ A ⟹ B x ⊆ C) ⟹ (⋃x∈A. B x) ⊆ C" by auto2
lemma UN_mono: "A ⊆ B ⟹ (⋀x. x ∈ A ⟹ f x ⊆ g x) ⟹ (⋃x∈A. f x) ⊆ (⋃x∈B. g x)" by auto2
lemma image_UN: "f ` (⋃x∈A. B x) = (⋃x∈A. f ` B x)" by auto2

section ‹Functions›

lemma o_assoc: "f ∘ (g ∘ h) = f ∘ g ∘ h" by auto2
lemma comp_eq_dest_lhs: "f ∘ g = h ⟹ f (g x) = h x" @proof @have "(f ∘ g) x = h x" @qed
lemma fun_upd_idem: "f x = y ⟹ f(x := y) = f" by auto2
lemma fun_upd_image: "f(x := y) ` A = (if x ∈ A then insert y (f ` (A - {x})) else f ` A)" by auto2
lemma bij_is_inj: "bij f ⟹ inj f" by auto2
lemma bij_is_surj: "bij f ⟹ surj f" by auto2
lemma domI: "m x = Some y ⟹ x ∈ dom m" by auto2
lemma domD: "x ∈ dom m ⟹ ∃y. m x = Some y" by auto2
lemma symE: "sym r ⟹ (x, y) ∈ r ⟹ ((y, x) ∈ r ⟹ p) ⟹ p" by auto2

lemmas map_option_case = map_option_def

section ‹Injections›

lemma inj_onI: "(⋀x y. x ∈ A ⟹ y ∈ A ⟹ f x = f y ⟹ x = y) ⟹ inj_on f A" by auto2
lemma inj_onD: "inj_on f A ⟹ f x = f y ⟹ x ∈ A ⟹ y ∈ A ⟹ x = y" by auto2
lemma inj_on_eq_iff: "inj_on f A ⟹ x ∈ A ⟹ y ∈ A ⟹ f x = f y ⟷ x = y" by auto2
lemma inj_on_subset: "inj_on f B ⟹ A ⊆ B ⟹ inj_on f A" by auto2
lemma inj_image_mem_iff: "inj f ⟹ f x ∈ f ` A ⟷ x ∈ A" by auto2
lemma inj_image_eq_iff: "inj f ⟹ f ` A = f ` B ⟷ A = B" by auto2
lemma inj_on_image_mem_iff: "inj_on f B ⟹ x ∈ B ⟹ A ⊆ B ⟹ f x ∈ f ` A ⟷ x ∈ A" by auto2
lemma inj_on_image_set_diff: "inj_on f C ⟹ A - B ⊆ C ⟹ B ⊆ C ⟹ f ` (A - B) = f ` A - f ` B" by auto2

lemmas subset_inj_on = inj_on_subset

section ‹Intervals›

lemma atLeast0AtMost: "{0..n} = {..n::nat}" by auto2
lemma atMost_Suc: "{..Suc n} = insert (Suc n) {..n}" by auto2
lemma atLeastAtMostSuc_conv: "m ≤ Suc n ⟹ {m..Suc n} = insert (Suc n) {m..n}" by auto2

end
