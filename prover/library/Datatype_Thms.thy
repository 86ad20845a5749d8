theory Datatype_Thms
  imports Containers
begin

text ‹Case distinctions on the datatypes of the library. The search knows all these facts already: they
  are here for proofs that name them.›

section ‹Numbers›

lemmas old.nat.exhaust = nat.exhaust
lemmas old.nat.distinct = nat.distinct

section ‹Pairs›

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

lemmas prod.case_eq_if = case_prod_beta
lemmas split = case_prod_conv
lemmas split_conv = case_prod_conv
lemmas split_beta = case_prod_beta
lemmas split_beta' = case_prod_beta'
lemmas split_paired_all = split_paired_All
lemmas old.prod.case = prod.case
lemmas old.prod.exhaust = prod.exhaust

section ‹Options›

lemma option.case_eq_if: "case_option z f x = (if x = None then z else f (the x))" by auto2
lemma option.case_distrib: "h (case_option z f x) = (case x of None ⇒ h z | Some y ⇒ h (f y))" by auto2

lemma option.case_cong:
  "x = y ⟹ (y = None ⟹ a = b) ⟹ (⋀z. y = Some z ⟹ f z = g z) ⟹ case_option a f x = case_option b g y"
  by auto2

lemma option.discI: "x = Some y ⟹ x ≠ None" by auto2
lemma option.exhaust_sel: "(x = None ⟹ q) ⟹ (x = Some (the x) ⟹ q) ⟹ q" by auto2
lemma option.expand: "x = None ⟷ y = None ⟹ (x ≠ None ⟹ y ≠ None ⟹ the x = the y) ⟹ x = y" by auto2

section ‹Lists›

lemma list.case_eq_if: "case_list z f xs = (if xs = [] then z else f (hd xs) (tl xs))" by auto2
lemma list.discI: "xs = y # ys ⟹ xs ≠ []" by auto2
lemma list.exhaust_sel: "(xs = [] ⟹ q) ⟹ (xs = hd xs # tl xs ⟹ q) ⟹ q" by auto2

end
