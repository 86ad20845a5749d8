theory Finite_Choices
  imports Tactic_Rules Bounds Multiset_Order
begin

text ‹What can be picked from a finite set: extreme elements, a crowded pigeonhole, lists of its members.›

section ‹Extreme elements›

lemma finite_has_minimal: "finite A ⟹ A ≠ {} ⟹ ∃m∈A. ∀b∈A. b ≤ m ⟶ m = (b::'a::order)"
proof (induct rule: finite_ne_induct)
  case (insert a A)
  then obtain m where m: "m ∈ A" "∀b∈A. b ≤ m ⟶ m = b" by blast
  show ?case
  proof (cases "a ≤ m")
    case True
    with m have "∀b∈A. b ≤ a ⟶ a = b" by (blast intro: order_trans antisym)
    then show ?thesis by blast
  next
    case False
    with m show ?thesis by (intro bexI [of _ m]) auto
  qed
qed simp

lemma finite_has_maximal: "finite A ⟹ A ≠ {} ⟹ ∃m∈A. ∀b∈A. m ≤ b ⟶ m = (b::'a::order)"
proof (induct rule: finite_ne_induct)
  case (insert a A)
  then obtain m where m: "m ∈ A" "∀b∈A. m ≤ b ⟶ m = b" by blast
  show ?case
  proof (cases "m ≤ a")
    case True
    with m have "∀b∈A. a ≤ b ⟶ a = b" by (blast intro: order_trans antisym)
    then show ?thesis by blast
  next
    case False
    with m show ?thesis by (intro bexI [of _ m]) auto
  qed
qed simp

lemma ex_min_if_finite: "finite S ⟹ S ≠ {} ⟹ ∃m∈S. ¬ (∃x∈S. x < (m::'a::order))"
  by (drule (1) finite_has_minimal) (auto simp: less_le)

lemma finite_ranking_induct [consumes 1, case_names empty insert]:
  fixes f :: "'b ⇒ 'a::linorder"
  assumes "finite S" and "P {}"
    and step: "⋀x S. finite S ⟹ (⋀y. y ∈ S ⟹ f y ≤ f x) ⟹ P S ⟹ P (insert x S)"
  shows "P S"
  using ‹finite S›
proof (induct rule: finite_psubset_induct)
  case (psubset A)
  show ?case
  proof (cases "A = {}")
    case False
    with psubset have "Max (f ` A) ∈ f ` A" by simp
    then obtain x where x: "x ∈ A" "f x = Max (f ` A)" by auto
    have "P (A - {x})" using psubset x by blast
    then have "P (insert x (A - {x}))" using psubset(1) x(2) by (intro step) auto
    with x show ?thesis by (simp add: insert_absorb)
  qed (simp add: ‹P {}›)
qed

lemma Max.boundedE: "finite A ⟹ A ≠ {} ⟹ Max A ≤ x ⟹ ((⋀a. a ∈ A ⟹ a ≤ x) ⟹ thesis) ⟹ thesis" by simp
lemma Min.boundedE: "finite A ⟹ A ≠ {} ⟹ x ≤ Min A ⟹ ((⋀a. a ∈ A ⟹ x ≤ a) ⟹ thesis) ⟹ thesis" by simp

lemma hom_Max_commute:
  assumes "⋀x y. h (max x y) = max (h x) (h y)" and "finite N" "N ≠ {}" shows "h (Max N) = Max (h ` N)"
  using assms(2, 3) by (induct rule: finite_ne_induct) (simp_all add: assms(1))

lemma hom_Min_commute:
  assumes "⋀x y. h (min x y) = min (h x) (h y)" and "finite N" "N ≠ {}" shows "h (Min N) = Min (h ` N)"
  using assms(2, 3) by (induct rule: finite_ne_induct) (simp_all add: assms(1))

lemma Max_add_commute:
  "finite S ⟹ S ≠ {} ⟹ Max ((λx. f x + k) ` S) = Max (f ` S) + (k::'a::linordered_ab_semigroup_add)"
  by (rule Max_eqI) (auto intro: add_right_mono, insert Max_in [of "f ` S"], force)

section ‹Pigeonholes and counting›

lemma pigeonhole_infinite_rel:
  assumes "infinite A" "finite B" "∀a∈A. ∃b∈B. R a b" shows "∃b∈B. infinite {a ∈ A. R a b}"
proof -
  have "A = (⋃b∈B. {a ∈ A. R a b})" using assms(3) by blast
  with assms(1) have "infinite (⋃b∈B. {a ∈ A. R a b})" by (rule subst)
  with assms(2) show ?thesis by simp
qed

lemma finite_inverse_image: "finite A ⟹ inj f ⟹ finite {j. f j ∈ A}"
  using finite_vimageI [of A f] by (simp add: vimage_def)

lemma card_vimage_inj: "inj f ⟹ A ⊆ range f ⟹ card (f -` A) = card A"
  using card_image [of f "f -` A"] by (simp add: Int_absorb2)

lemma finite_Plus_iff [simp]: "finite (A <+> B) ⟷ finite A ∧ finite B"
  by (simp add: Plus_def finite_image_iff inj_on_def)

lemma card_Plus: "finite A ⟹ finite B ⟹ card (A <+> B) = card A + card B"
  unfolding Plus_def by (subst card_Un_disjoint) (auto simp: card_image inj_on_def)

lemma finite_rtrancl_Image [simp]: "finite R ⟹ finite A ⟹ finite (R⇧* `` A)"
  by (rule finite_subset [of _ "A ∪ R⇧+ `` A"]) (auto simp: rtrancl_eq_or_trancl)

lemma sum.Sigma:
  "finite A ⟹ ∀x∈A. finite (B x) ⟹ (∑x∈A. ∑y∈B x. g x y) = (∑(x, y)∈Sigma A B. g x y)"
proof (induct rule: finite_induct)
  case (insert a A)
  have "Sigma (insert a A) B = Pair a ` B a ∪ Sigma A B" "Pair a ` B a ∩ Sigma A B = {}" using insert(2) by auto
  with insert show ?case by (simp add: sum.union_disjoint sum.reindex inj_on_def)
qed simp

lemma sum.cartesian_product: "(∑x∈A. ∑y∈B. g x y) = (∑(x, y)∈A × B. g x y)"
proof (cases "finite A ∧ finite B")
  case True
  then show ?thesis using sum.Sigma [of A "λ_. B" g] by simp
next
  case False
  then show ?thesis by (cases "A = {} ∨ B = {}") (auto simp: finite_cartesian_product_iff)
qed

section ‹Lists of members›

lemma finite_subset_distinct: "finite A ⟹ finite {xs. set xs ⊆ A ∧ distinct xs}"
  by (rule finite_subset [OF _ finite_lists_length_le [of A "card A"]])
    (auto simp: distinct_card [symmetric] intro: card_mono)

lemma card_lists_length_eq: "finite A ⟹ card {xs. set xs ⊆ A ∧ length xs = n} = card A ^ n"
proof (induct n)
  case 0
  have "{xs. set xs ⊆ A ∧ length xs = 0} = {[]}" by auto
  then show ?case by simp
next
  case (Suc n)
  have "{xs. set xs ⊆ A ∧ length xs = Suc n} = (λ(x, xs). x # xs) ` (A × {xs. set xs ⊆ A ∧ length xs = n})"
    by (auto simp: length_Suc_conv)
  with Suc show ?case by (simp add: card_image inj_on_def card_cartesian_product)
qed

lemma distinct_product: "distinct xs ⟹ distinct ys ⟹ distinct (List.product xs ys)"
  by (induct xs) (auto simp: distinct_map inj_on_def)

lemma card_lists_length_le: "finite A ⟹ card {xs. set xs ⊆ A ∧ length xs ≤ n} = (∑i≤n. card A ^ i)"
proof -
  assume "finite A"
  let ?L = "λi. {xs. set xs ⊆ A ∧ length xs = i}"
  have "{xs. set xs ⊆ A ∧ length xs ≤ n} = (⋃i≤n. ?L i)" by auto
  moreover have "card (⋃i≤n. ?L i) = (∑i≤n. card (?L i))"
    by (rule card_UN_disjoint) (auto simp: finite_lists_length_eq [OF ‹finite A›])
  ultimately show ?thesis by (simp only: card_lists_length_eq [OF ‹finite A›])
qed

end
