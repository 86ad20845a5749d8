theory Datatype_Thms
  imports List Sum_Type
begin

text ‹Case distinctions on the datatypes of the library. The search knows all these facts already: they
  are here for proofs that name them.›

section ‹Truth values›

lemma bool.split: "P (case b of True ⇒ x | False ⇒ y) ⟷ (b = True ⟶ P x) ∧ (b = False ⟶ P y)"
@proof @cases b @qed

lemma bool.split_asm: "P (case b of True ⇒ x | False ⇒ y) ⟷ ¬ (b = True ∧ ¬ P x ∨ b = False ∧ ¬ P y)"
@proof @cases b @qed

lemmas bool.splits = bool.split bool.split_asm

section ‹Numbers›

lemma nat.split: "P (case n of 0 ⇒ z | Suc k ⇒ f k) ⟷ (n = 0 ⟶ P z) ∧ (∀k. n = Suc k ⟶ P (f k))"
@proof @cases n @qed

lemma nat.split_asm:
  "P (case n of 0 ⇒ z | Suc k ⇒ f k) ⟷ ¬ (n = 0 ∧ ¬ P z ∨ (∃k. n = Suc k ∧ ¬ P (f k)))"
@proof @cases n @qed

lemmas nat.splits = nat.split nat.split_asm
lemmas old.nat.exhaust = nat.exhaust
lemmas old.nat.distinct = nat.distinct

section ‹Pairs›

lemma prod.split: "P (case_prod f p) ⟷ (∀a b. p = (a, b) ⟶ P (f a b))" by auto2
lemma prod.split_asm: "P (case_prod f p) ⟷ (∄a b. p = (a, b) ∧ ¬ P (f a b))" by auto2
lemma prod.case_distrib: "h (case_prod f p) = (case p of (a, b) ⇒ h (f a b))" by auto2
lemma prod.exhaust_sel: "(p = (fst p, snd p) ⟹ q) ⟹ q" by auto2
lemma surj_pair: "∃a b. p = (a, b)" by auto2
lemma prod_cases3: "(⋀a b c. p = (a, b, c) ⟹ q) ⟹ q" by auto2
lemma prod_cases4: "(⋀a b c d. p = (a, b, c, d) ⟹ q) ⟹ q" by auto2
lemma Pair_inject: "(a, b) = (c, d) ⟹ (a = c ⟹ b = d ⟹ q) ⟹ q" by auto2
lemma fst_eqD: "fst (a, b) = c ⟹ a = c" by auto2
lemma snd_eqD: "snd (a, b) = c ⟹ b = c" by auto2
lemma case_prodI: "P a b ⟹ case_prod P (a, b)" by auto2
lemma case_prodD: "case_prod P (a, b) ⟹ P a b" by auto2
lemma case_prodE: "case_prod P p ⟹ (⋀a b. p = (a, b) ⟹ P a b ⟹ q) ⟹ q" by auto2
lemma case_prod_unfold: "case_prod = (λf p. f (fst p) (snd p))" by auto2
lemma case_prod_beta': "(λ(a, b). f a b) = (λp. f (fst p) (snd p))" by auto2

lemmas prod.splits = prod.split prod.split_asm
lemmas prod.case_eq_if = case_prod_beta
lemmas split = case_prod_conv
lemmas split_conv = case_prod_conv
lemmas split_beta = case_prod_beta
lemmas split_beta' = case_prod_beta'
lemmas split_paired_all = split_paired_All
lemmas old.prod.case = prod.case
lemmas old.prod.exhaust = prod.exhaust

section ‹Options›

lemma option.split:
  "P (case x of None ⇒ z | Some y ⇒ f y) ⟷ (x = None ⟶ P z) ∧ (∀y. x = Some y ⟶ P (f y))"
  by auto2

lemma option.split_asm:
  "P (case x of None ⇒ z | Some y ⇒ f y) ⟷ ¬ (x = None ∧ ¬ P z ∨ (∃y. x = Some y ∧ ¬ P (f y)))"
  by auto2

lemmas option.splits = option.split option.split_asm

lemma option.case_eq_if: "case_option z f x = (if x = None then z else f (the x))" by auto2
lemma option.case_distrib: "h (case_option z f x) = (case x of None ⇒ h z | Some y ⇒ h (f y))" by auto2

lemma option.case_cong:
  "x = y ⟹ (y = None ⟹ a = b) ⟹ (⋀z. y = Some z ⟹ f z = g z) ⟹ case_option a f x = case_option b g y"
  by auto2

lemma option.discI: "x = Some y ⟹ x ≠ None" by auto2
lemma option.exhaust_sel: "(x = None ⟹ q) ⟹ (x = Some (the x) ⟹ q) ⟹ q" by auto2
lemma option.expand: "x = None ⟷ y = None ⟹ (x ≠ None ⟹ y ≠ None ⟹ the x = the y) ⟹ x = y" by auto2

section ‹Disjoint sums›

lemma sum.split: "P (case_sum f g s) ⟷ (∀a. s = Inl a ⟶ P (f a)) ∧ (∀b. s = Inr b ⟶ P (g b))" by auto2

lemma sum.split_asm:
  "P (case_sum f g s) ⟷ ¬ ((∃a. s = Inl a ∧ ¬ P (f a)) ∨ (∃b. s = Inr b ∧ ¬ P (g b)))" by auto2

lemmas sum.splits = sum.split sum.split_asm

section ‹Lists›

lemma list.split:
  "P (case_list z f xs) ⟷ (xs = [] ⟶ P z) ∧ (∀y ys. xs = y # ys ⟶ P (f y ys))" by auto2

lemma list.split_asm:
  "P (case_list z f xs) ⟷ ¬ (xs = [] ∧ ¬ P z ∨ (∃y ys. xs = y # ys ∧ ¬ P (f y ys)))" by auto2

lemmas list.splits = list.split list.split_asm

lemma list.case_eq_if: "case_list z f xs = (if xs = [] then z else f (hd xs) (tl xs))" by auto2
lemma list.discI: "xs = y # ys ⟹ xs ≠ []" by auto2
lemma list.exhaust_sel: "(xs = [] ⟹ q) ⟹ (xs = hd xs # tl xs ⟹ q) ⟹ q" by auto2

end
