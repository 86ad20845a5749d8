theory Functions
  imports Set_Operations Sum_Type
begin

text ‹Bijections, inverses, iteration, and functions on pairs and sums.›

section ‹Bijections between sets›

definition bij_betw :: "('a ⇒ 'b) ⇒ 'a set ⇒ 'b set ⇒ bool" where [rewrite]:
  "bij_betw f A B ⟷ inj_on f A ∧ f ` A = B"

lemma bij_betw_imp_inj_on: "bij_betw f A B ⟹ inj_on f A" by auto2
lemma bij_betw_imp_surj_on: "bij_betw f A B ⟹ f ` A = B" by auto2
lemma bij_betw_same_card: "bij_betw f A B ⟹ card A = card B" by auto2
lemma bij_betw_cong: "(⋀a. a ∈ A ⟹ f a = g a) ⟹ bij_betw f A A' ⟷ bij_betw g A A'" by auto2
lemma bij_betw_trans: "bij_betw f A B ⟹ bij_betw g B C ⟹ bij_betw (g ∘ f) A C" by auto2

setup ‹add_forward_prfstep_cond @{thm finite_imageD} [with_term "inj_on ?f ?A"]›

lemma bij_betw_finite: "bij_betw f A B ⟹ finite A ⟷ finite B" by auto2

lemma endo_inj_surj: "inj_on f A ⟹ f ` A ⊆ A ⟹ finite A ⟹ f ` A = A" @proof @have "card (f ` A) = card A" @qed
setup ‹add_forward_prfstep @{thm endo_inj_surj}›

section ‹Inverses›

definition inv_into :: "'a set ⇒ ('a ⇒ 'b) ⇒ 'b ⇒ 'a" where "inv_into A f y = (SOME x. x ∈ A ∧ f x = y)"

abbreviation inv :: "('a ⇒ 'b) ⇒ 'b ⇒ 'a" where "inv ≡ inv_into UNIV"

definition the_inv_into :: "'a set ⇒ ('a ⇒ 'b) ⇒ 'b ⇒ 'a" where
  "the_inv_into A f y = (THE x. x ∈ A ∧ f x = y)"

abbreviation the_inv :: "('a ⇒ 'b) ⇒ 'b ⇒ 'a" where "the_inv ≡ the_inv_into UNIV"

lemma the_inv_into_is_inv_into [rewrite]: "the_inv_into A f y = inv_into A f y"
  by (simp add: inv_into_def the_inv_into_def)

lemma inv_def: "inv f = (λy. SOME x. f x = y)"
  using inv_into_def @proof @have "∀y. (λx. x ∈ UNIV ∧ f x = y) = (λx. f x = y)" @qed

lemma inv_into_inverts: "inv_into A f y ∈ A ∧ f (inv_into A f y) = y ∨ (∀x∈A. f x ≠ y)"
  by (simp add: inv_into_def)
setup ‹add_forward_prfstep_cond @{thm inv_into_inverts} [with_term "inv_into ?A ?f ?y"]›

lemma inv_inverts: "f (inv f y) = y ∨ (∀x. f x ≠ y)" by auto2
setup ‹add_forward_prfstep_cond @{thm inv_inverts} [with_term "inv ?f ?y"]›

lemma inv_into_into: "y ∈ f ` A ⟹ inv_into A f y ∈ A" by auto2
lemma f_inv_into_f: "y ∈ f ` A ⟹ f (inv_into A f y) = y" by auto2
lemma inv_into_f_f: "inj_on f A ⟹ x ∈ A ⟹ inv_into A f (f x) = x" by auto2
lemma inv_f_f: "inj f ⟹ inv f (f x) = x" by auto2
lemma surj_f_inv_f: "surj f ⟹ f (inv f y) = y" by auto2
lemma f_the_inv_into_f: "inj_on f A ⟹ y ∈ f ` A ⟹ f (the_inv_into A f y) = y" by auto2
lemma the_inv_into_f_f: "inj_on f A ⟹ x ∈ A ⟹ the_inv_into A f (f x) = x" by auto2

lemma inv_undoes: "inj f ⟹ ∀x. inv f (f x) = x" by auto2
setup ‹add_forward_prfstep_cond @{thm inv_undoes} [with_term "inv ?f"]›
setup ‹add_forward_prfstep_cond @{thm inv_into_f_f} [with_term "inv_into ?A ?f", with_score 10]›

section ‹Changing a function›

text ‹Late in a search, an update is looked at where it was made.›

setup ‹add_forward_prfstep_cond @{thm fun_upd_same} [with_term "?f(?x := ?y)", with_score 16]›

definition override_on :: "('a ⇒ 'b) ⇒ ('a ⇒ 'b) ⇒ 'a set ⇒ 'a ⇒ 'b" where [rewrite]:
  "override_on f g A x = (if x ∈ A then g x else f x)"

definition swap :: "'a ⇒ 'a ⇒ ('a ⇒ 'b) ⇒ 'a ⇒ 'b" where [rewrite]: "swap a b f = f(a := f b, b := f a)"
qualify_const Fun swap
hide_const (open) swap

definition map_fun :: "('c ⇒ 'a) ⇒ ('b ⇒ 'd) ⇒ ('a ⇒ 'b) ⇒ 'c ⇒ 'd" where [rewrite]:
  "map_fun f g h = g ∘ h ∘ f"

section ‹Iteration›

primrec funpow :: "('a ⇒ 'a) ⇒ nat ⇒ 'a ⇒ 'a" (infixr "^^" 80) where
  "f ^^ 0 = id"
| "f ^^ Suc n = f ∘ f ^^ n"
hide_const (open) funpow

lemma funpow_0 [rewrite]: "(f ^^ 0) x = x" by (simp add: funpow.simps)
lemma funpow_Suc [rewrite]: "(f ^^ Suc n) x = f ((f ^^ n) x)" by (simp add: funpow.simps)
lemma funpow_swap1 [rewrite_back]: "f ((f ^^ n) x) = (f ^^ n) (f x)" @proof @induct n @qed
lemma funpow_twice [rewrite]: "(f ^^ m) ((f ^^ n) x) = (f ^^ (m + n)) x" @proof @induct m @qed
lemma funpow_add: "f ^^ (m + n) = f ^^ m ∘ f ^^ n" by auto2
lemma funpow_Suc_right: "f ^^ Suc n = f ^^ n ∘ f" by auto2
lemma funpow_fixed [rewrite]: "f x = x ⟹ (f ^^ n) x = x" @proof @induct n @qed
lemma Suc_funpow [rewrite]: "(Suc ^^ n) m = m + n" @proof @induct n @qed

lemma inj_fn [backward]: "inj f ⟹ inj (f ^^ n)"
@proof @have "∀x y. (f ^^ n) x = (f ^^ n) y ⟶ x = y" @with @induct n arbitrary x y @end @qed

lemma funpow_mult [rewrite]: "((f ^^ m) ^^ n) x = (f ^^ (m * n)) x" @proof @induct n @qed

lemma ex_orbit [resolve]: "∃s. s 0 = a ∧ (∀n. s (Suc n) = f (s n))"
  using nat.rec
@proof @have "rec_nat a (λ_. f) 0 = a ∧ (∀n. rec_nat a (λ_. f) (Suc n) = f (rec_nat a (λ_. f) n))" @qed

text ‹In an infinite set, there is always a member that has not been picked yet.›

lemma infinite_has_sequence: "infinite S ⟹ ∃f :: nat ⇒ 'a. inj f ∧ range f ⊆ S"
@proof
  @have "∀A. finite A ⟶ (∃x. x ∈ S ∧ x ∉ A)" @with @case "S ⊆ A" @end
  @obtain pick where "∀A. finite A ⟶ pick A ∈ S ∧ pick A ∉ A" @with
    @let "g = (λA. SOME x. x ∈ S ∧ x ∉ A)"
    @have "∀A. finite A ⟶ g A ∈ S ∧ g A ∉ A"
  @end
  @obtain step where "step = (λA. insert (pick A) A)"
  @obtain seen where "seen 0 = {}" "∀n. seen (Suc n) = step (seen n)"
  @have "∀n. finite (seen n)" @with @induct n @end
  @have "∀n m. m < n ⟶ pick (seen m) ∈ seen n" @with @induct n @end
  @have "inj (λn. pick (seen n))" @with
    @have "∀m n. m < n ⟶ pick (seen m) ≠ pick (seen n)"
  @end
  @have "range (λn. pick (seen n)) ⊆ S"
@qed

lemma infinite_iff_countable_subset: "infinite S ⟷ (∃f :: nat ⇒ 'a. inj f ∧ range f ⊆ S)"
using infinite_has_sequence
@proof
  @case "infinite S"
  @contradiction
  @obtain f where "inj (f :: nat ⇒ 'a)" "range f ⊆ S"
  @have "inj_on f UNIV" @have "finite (range f)"
@qed

section ‹Pairs and sums›

definition curry :: "('a × 'b ⇒ 'c) ⇒ 'a ⇒ 'b ⇒ 'c" where curry_conv [rewrite]: "curry f x y = f (x, y)"

definition map_prod :: "('a ⇒ 'c) ⇒ ('b ⇒ 'd) ⇒ 'a × 'b ⇒ 'c × 'd" where
  "map_prod f g = (λ(x, y). (f x, g y))"

lemma map_prod_simp [rewrite]: "map_prod f g (x, y) = (f x, g y)" by (simp add: map_prod_def)

definition apfst :: "('a ⇒ 'c) ⇒ 'a × 'b ⇒ 'c × 'b" where "apfst f = map_prod f id"
definition apsnd :: "('b ⇒ 'c) ⇒ 'a × 'b ⇒ 'a × 'c" where "apsnd f = map_prod id f"

lemma apfst_conv [rewrite]: "apfst f (x, y) = (f x, y)" by (simp add: apfst_def)
lemma apsnd_conv [rewrite]: "apsnd f (x, y) = (x, f y)" by (simp add: apsnd_def)

definition map_sum :: "('a ⇒ 'c) ⇒ ('b ⇒ 'd) ⇒ 'a + 'b ⇒ 'c + 'd" where [rewrite]:
  "map_sum f g s = (case s of Inl x ⇒ Inl (f x) | Inr y ⇒ Inr (g y))"

end
