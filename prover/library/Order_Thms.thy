theory Order_Thms
  imports Lattices Logic_Thms
begin

text ‹Laws of orders, for proofs in Isabelle's style. The search knows all of them already.›

section ‹Preorders›

context preorder
begin

lemma order_refl [iff]: "x ≤ x" by auto2
lemma eq_refl: "x = y ⟹ x ≤ y" by auto2
lemma less_le_not_le: "x < y ⟷ x ≤ y ∧ ¬ y ≤ x" by auto2
lemma less_irrefl [iff]: "¬ x < x" by auto2
lemma less_imp_le: "x < y ⟹ x ≤ y" by auto2
lemma less_not_sym: "x < y ⟹ ¬ y < x" by auto2
lemma less_asym: "x < y ⟹ (¬ P ⟹ y < x) ⟹ P" by auto2
lemma less_asym': "a < b ⟹ b < a ⟹ P" by auto2
lemma less_imp_not_less: "x < y ⟹ (¬ y < x) = True" by auto2
lemma less_imp_triv: "x < y ⟹ (y < x ⟶ P) = True" by auto2
lemma order_trans: "x ≤ y ⟹ y ≤ z ⟹ x ≤ z" by auto2
lemma less_trans: "x < y ⟹ y < z ⟹ x < z" @proof @have "x ≤ y" @have "y ≤ z" @qed
lemma le_less_trans: "x ≤ y ⟹ y < z ⟹ x < z" @proof @have "y ≤ z" @qed
lemma less_le_trans: "x < y ⟹ y ≤ z ⟹ x < z" @proof @have "x ≤ y" @qed

end

lemmas order_eq_refl = eq_refl
lemmas order_less_irrefl = less_irrefl
lemmas order_less_imp_le = less_imp_le
lemmas order_less_not_sym = less_not_sym
lemmas order_less_asym = less_asym
lemmas order_less_asym' = less_asym'
lemmas order_less_imp_not_less = less_imp_not_less
lemmas order_less_trans = less_trans
lemmas order_le_less_trans = le_less_trans
lemmas order_less_le_trans = less_le_trans

section ‹Partial orders›

context order
begin

lemma le_neq_trans: "a ≤ b ⟹ a ≠ b ⟹ a < b" by auto2
lemma neq_le_trans: "a ≠ b ⟹ a ≤ b ⟹ a < b" by auto2
lemma le_imp_less_or_eq: "x ≤ y ⟹ x < y ∨ x = y" by auto2
lemma less_imp_not_eq: "x < y ⟹ (x = y) = False" by auto2
lemma less_imp_not_eq2: "x < y ⟹ (y = x) = False" by auto2
lemma antisym_conv: "y ≤ x ⟹ x ≤ y ⟷ x = y" by auto2
lemma order.refl: "a ≤ a" by auto2
lemma order.trans: "a ≤ b ⟹ b ≤ c ⟹ a ≤ c" by auto2
lemma order.antisym: "a ≤ b ⟹ b ≤ a ⟹ a = b" by auto2
lemma order.asym: "a < b ⟹ b < a ⟹ False" by auto2
lemma order.irrefl: "¬ a < a" by auto2
lemma order.strict_trans: "a < b ⟹ b < c ⟹ a < c" by auto2
lemma order.strict_trans1: "a ≤ b ⟹ b < c ⟹ a < c" by auto2
lemma order.strict_trans2: "a < b ⟹ b ≤ c ⟹ a < c" by auto2
lemma order.strict_implies_order: "a < b ⟹ a ≤ b" by auto2
lemma order.strict_implies_not_eq: "a < b ⟹ a ≠ b" by auto2
lemma order.order_iff_strict: "a ≤ b ⟷ a < b ∨ a = b" by auto2
lemma order.strict_iff_order: "a < b ⟷ a ≤ b ∧ a ≠ b" by auto2
lemma dual_order.trans: "b ≤ a ⟹ c ≤ b ⟹ c ≤ a" by auto2
lemma dual_order.antisym: "b ≤ a ⟹ a ≤ b ⟹ a = b" by auto2
lemma dual_order.eq_iff: "a = b ⟷ b ≤ a ∧ a ≤ b" by auto2
lemma dual_order.asym: "b < a ⟹ a < b ⟹ False" by auto2
lemma dual_order.strict_trans: "b < a ⟹ c < b ⟹ c < a" by auto2
lemma dual_order.strict_trans1: "b ≤ a ⟹ c < b ⟹ c < a" by auto2
lemma dual_order.strict_trans2: "b < a ⟹ c ≤ b ⟹ c < a" by auto2
lemma dual_order.strict_implies_order: "b < a ⟹ b ≤ a" by auto2
lemma dual_order.strict_implies_not_eq: "b < a ⟹ a ≠ b" by auto2
lemma dual_order.order_iff_strict: "b ≤ a ⟷ b < a ∨ a = b" by auto2
lemma dual_order.strict_iff_order: "b < a ⟷ b ≤ a ∧ a ≠ b" by auto2
lemma dual_order.not_eq_order_implies_strict: "a ≠ b ⟹ b ≤ a ⟹ b < a" by auto2

end

lemmas order.not_eq_order_implies_strict = neq_le_trans
lemmas dual_order.refl = order.refl
lemmas dual_order.irrefl = order.irrefl
lemmas order_le_less = le_less
lemmas order_less_le = less_le
lemmas order_eq_iff = eq_iff
lemmas order_class.order.antisym = order.antisym
lemmas order_antisym_conv = antisym_conv
lemmas order_le_neq_trans = le_neq_trans
lemmas order_neq_le_trans = neq_le_trans
lemmas order_le_imp_less_or_eq = le_imp_less_or_eq
lemmas order_less_imp_not_eq = less_imp_not_eq
lemmas order_less_imp_not_eq2 = less_imp_not_eq2

section ‹Linear orders›

context linorder
begin

lemma not_less_iff_gr_or_eq: "¬ x < y ⟷ y < x ∨ x = y" by auto2
lemma antisym_conv1: "¬ x < y ⟹ x ≤ y ⟷ x = y" by auto2
lemma antisym_conv2: "x ≤ y ⟹ ¬ x < y ⟷ x = y" by auto2
lemma antisym_conv3: "¬ y < x ⟹ ¬ x < y ⟷ x = y" by auto2
lemma le_cases [case_names le ge]: "(x ≤ y ⟹ P) ⟹ (y ≤ x ⟹ P) ⟹ P" by auto2
lemma le_cases3:
  "(x ≤ y ⟹ y ≤ z ⟹ P) ⟹ (y ≤ x ⟹ x ≤ z ⟹ P) ⟹ (x ≤ z ⟹ z ≤ y ⟹ P) ⟹ (z ≤ y ⟹ y ≤ x ⟹ P) ⟹ (y ≤ z ⟹ z ≤ x ⟹ P) ⟹
   (z ≤ x ⟹ x ≤ y ⟹ P) ⟹ P"
  by auto2
lemma linorder_cases [case_names less equal greater]: "(x < y ⟹ P) ⟹ (x = y ⟹ P) ⟹ (y < x ⟹ P) ⟹ P" by auto2
lemma linorder_wlog [case_names le sym]: "(⋀a b. a ≤ b ⟹ P a b) ⟹ (⋀a b. P b a ⟹ P a b) ⟹ P a b"
@proof @case "a ≤ b" @have "P b a" @qed
lemma neqE: "x ≠ y ⟹ (x < y ⟹ R) ⟹ (y < x ⟹ R) ⟹ R" by auto2

end

lemmas linorder_linear = linear
lemmas linorder_less_linear = less_linear
lemmas linorder_le_less_linear = le_less_linear
lemmas linorder_le_cases = le_cases
lemmas linorder_not_le = not_le
lemmas linorder_not_less = not_less
lemmas linorder_neq_iff = neq_iff
lemmas linorder_neqE = neqE
lemmas linorder_antisym_conv1 = antisym_conv1
lemmas linorder_antisym_conv2 = antisym_conv2
lemmas linorder_antisym_conv3 = antisym_conv3
lemmas not_leE = not_le_imp_less

section ‹Least and greatest elements›

context order_bot
begin

lemma le_bot: "a ≤ ⊥ ⟹ a = ⊥" by auto2
lemma bot_less: "a ≠ ⊥ ⟷ ⊥ < a" @proof @have "⊥ ≤ a" @qed

end

context order_top
begin

lemma top_le: "⊤ ≤ a ⟹ a = ⊤" by auto2
lemma less_top: "a ≠ ⊤ ⟷ a < ⊤" @proof @have "a ≤ ⊤" @qed

end

lemmas bot.extremum_unique = bot_unique
lemmas bot.extremum_strict = not_less_bot
lemmas bot.not_eq_extremum = bot_less
lemmas top.extremum_unique = top_unique
lemmas top.extremum_uniqueI = top_le
lemmas top.extremum_strict = not_top_less
lemmas top.not_eq_extremum = less_top

lemmas [simp] = bot_least top_greatest not_less_bot not_top_less

section ‹Minimum and maximum›

context linorder
begin

lemma min.commute [ac_simps]: "min a b = min b a" by auto2
lemma min.assoc [ac_simps]: "min (min a b) c = min a (min b c)" by auto2
lemma min.left_commute [ac_simps]: "min b (min a c) = min a (min b c)" by auto2
lemma min.idem [simp]: "min a a = a" by auto2
lemma min.left_idem [simp]: "min a (min a b) = min a b" by auto2
lemma min.right_idem [simp]: "min (min a b) b = min a b" by auto2
lemma min.absorb1: "a ≤ b ⟹ min a b = a" by auto2
lemma min.absorb2: "b ≤ a ⟹ min a b = b" by auto2
lemma min.absorb_iff1: "a ≤ b ⟷ min a b = a" by auto2
lemma min.absorb_iff2: "b ≤ a ⟷ min a b = b" by auto2
lemma min.cobounded1 [simp]: "min a b ≤ a" by auto2
lemma min.cobounded2 [simp]: "min a b ≤ b" by auto2
lemma min.coboundedI1: "a ≤ c ⟹ min a b ≤ c" by auto2
lemma min.coboundedI2: "b ≤ c ⟹ min a b ≤ c" by auto2
lemma min.strict_coboundedI1: "a < c ⟹ min a b < c" by auto2
lemma min.strict_coboundedI2: "b < c ⟹ min a b < c" by auto2
lemma min.bounded_iff [simp]: "a ≤ min b c ⟷ a ≤ b ∧ a ≤ c" by auto2
lemma min.boundedI: "a ≤ b ⟹ a ≤ c ⟹ a ≤ min b c" by auto2
lemma min.boundedE: "a ≤ min b c ⟹ (a ≤ b ⟹ a ≤ c ⟹ thesis) ⟹ thesis" by auto2
lemma min.mono: "a ≤ c ⟹ b ≤ d ⟹ min a b ≤ min c d" by auto2
lemma min.order_iff: "a ≤ b ⟷ a = min a b" by auto2
lemma min.orderI: "a = min a b ⟹ a ≤ b" by auto2
lemma min.strict_order_iff: "a < b ⟷ a = min a b ∧ a ≠ b" by auto2
lemma max.commute [ac_simps]: "max a b = max b a" by auto2
lemma max.assoc [ac_simps]: "max (max a b) c = max a (max b c)" by auto2
lemma max.left_commute [ac_simps]: "max b (max a c) = max a (max b c)" by auto2
lemma max.idem [simp]: "max a a = a" by auto2
lemma max.left_idem [simp]: "max a (max a b) = max a b" by auto2
lemma max.right_idem [simp]: "max (max a b) b = max a b" by auto2
lemma max.absorb1: "b ≤ a ⟹ max a b = a" by auto2
lemma max.absorb2: "a ≤ b ⟹ max a b = b" by auto2
lemma max.absorb_iff1: "b ≤ a ⟷ max a b = a" by auto2
lemma max.absorb_iff2: "a ≤ b ⟷ max a b = b" by auto2
lemma max.cobounded1 [simp]: "a ≤ max a b" by auto2
lemma max.cobounded2 [simp]: "b ≤ max a b" by auto2
lemma max.coboundedI1: "c ≤ a ⟹ c ≤ max a b" by auto2
lemma max.coboundedI2: "c ≤ b ⟹ c ≤ max a b" by auto2
lemma max.strict_coboundedI1: "c < a ⟹ c < max a b" by auto2
lemma max.strict_coboundedI2: "c < b ⟹ c < max a b" by auto2
lemma max.bounded_iff [simp]: "max b c ≤ a ⟷ b ≤ a ∧ c ≤ a" by auto2
lemma max.boundedI: "b ≤ a ⟹ c ≤ a ⟹ max b c ≤ a" by auto2
lemma max.boundedE: "max b c ≤ a ⟹ (b ≤ a ⟹ c ≤ a ⟹ thesis) ⟹ thesis" by auto2
lemma max.strict_boundedE: "max b c < a ⟹ (b < a ⟹ c < a ⟹ thesis) ⟹ thesis" by auto2
lemma min.strict_boundedE: "a < min b c ⟹ (a < b ⟹ a < c ⟹ thesis) ⟹ thesis" by auto2
lemma max.orderE: "b ≤ a ⟹ (a = max a b ⟹ thesis) ⟹ thesis" by auto2
lemma min.orderE: "a ≤ b ⟹ (a = min a b ⟹ thesis) ⟹ thesis" by auto2
lemma max.mono: "c ≤ a ⟹ d ≤ b ⟹ max c d ≤ max a b" by auto2
lemma max.order_iff: "b ≤ a ⟷ a = max a b" by auto2
lemma max.orderI: "a = max a b ⟹ b ≤ a" by auto2
lemma max.strict_order_iff: "b < a ⟷ a = max a b ∧ a ≠ b" by auto2
lemma min_le_iff_disj: "min x y ≤ z ⟷ x ≤ z ∨ y ≤ z" by auto2
lemma le_max_iff_disj: "z ≤ max x y ⟷ z ≤ x ∨ z ≤ y" by auto2
lemma min_less_iff_disj: "min x y < z ⟷ x < z ∨ y < z" by auto2
lemma less_max_iff_disj: "z < max x y ⟷ z < x ∨ z < y" by auto2
lemma min_less_iff_conj [simp]: "z < min x y ⟷ z < x ∧ z < y" by auto2
lemma max_less_iff_conj [simp]: "max x y < z ⟷ x < z ∧ y < z" by auto2
lemma max_min_same [simp]: "max x (min x y) = x" "max (min x y) x = x" "max (min x y) y = y" "max y (min x y) = y"
  by auto2+
lemma min_max_distrib1: "min (max b c) a = max (min b a) (min c a)" by auto2
lemma min_max_distrib2: "min a (max b c) = max (min a b) (min a c)" by auto2
lemma max_min_distrib1: "max (min b c) a = min (max b a) (max c a)" by auto2
lemma max_min_distrib2: "max a (min b c) = min (max a b) (max a c)" by auto2
lemma split_min: "P (min i j) ⟷ (i ≤ j ⟶ P i) ∧ (¬ i ≤ j ⟶ P j)" by auto2
lemma split_max: "P (max i j) ⟷ (i ≤ j ⟶ P j) ∧ (¬ i ≤ j ⟶ P i)" by auto2

end

lemma min_absorb1: "(x::'a::ord) ≤ y ⟹ min x y = x" by auto2
lemma min_absorb2: "(y::'a::order) ≤ x ⟹ min x y = y" by auto2

context linorder
begin

lemma split_min_lin: "P (min a b) ⟷ (b = a ⟶ P a) ∧ (a < b ⟶ P a) ∧ (b < a ⟶ P b)" by auto2
lemma split_max_lin: "P (max a b) ⟷ (b = a ⟶ P a) ∧ (a < b ⟶ P b) ∧ (b < a ⟶ P a)" by auto2

end

lemma min_bot: "min ⊥ x = (⊥::'a::order_bot)" @proof @have "⊥ ≤ x" @qed
lemma max_bot: "max ⊥ x = (x::'a::order_bot)" @proof @have "⊥ ≤ x" @qed
lemma max_def_raw: "max = (λa b::'a::ord. if a ≤ b then b else a)" by auto2
lemma min_def_raw: "min = (λa b::'a::ord. if a ≤ b then a else b)" by auto2

section ‹Monotone functions›

lemma monoE: "mono f ⟹ x ≤ y ⟹ (f x ≤ f y ⟹ thesis) ⟹ thesis" by auto2
lemma antimonoI [intro?]: "(⋀x y. x ≤ y ⟹ f y ≤ f x) ⟹ antimono f" by auto2
lemma antimonoD [dest?]: "antimono f ⟹ x ≤ y ⟹ f y ≤ f x" by auto2
lemma mono_invE: "mono f ⟹ f (x::'a::linorder) < f y ⟹ (x ≤ y ⟹ thesis) ⟹ thesis"
@proof @case "x ≤ y" @have "f y ≤ f x" @qed
lemma strict_mono_less: "strict_mono f ⟹ f (x::'a::linorder) < f y ⟷ x < y"
@proof @case "x < y" @case "x = y" @have "f y < f x" @qed
lemma strict_mono_less_eq: "strict_mono f ⟹ f (x::'a::linorder) ≤ f y ⟷ x ≤ y"
@proof @case "x < y" @case "x = y" @have "f y < f x" @qed
lemma strict_mono_eq: "strict_mono f ⟹ f (x::'a::linorder) = f y ⟷ x = y"
@proof @case "x < y" @case "x = y" @have "f y < f x" @qed
lemma min_of_mono: "mono (f :: 'a::linorder ⇒ 'b::linorder) ⟹ min (f m) (f n) = f (min m n)"
@proof @case "m ≤ n" @have "f n ≤ f m" @qed
lemma max_of_mono: "mono (f :: 'a::linorder ⇒ 'b::linorder) ⟹ max (f m) (f n) = f (max m n)"
@proof @case "m ≤ n" @have "f n ≤ f m" @qed
lemma mono_compose: "mono Q ⟹ mono f ⟹ mono (λx. Q (f x))" by auto2

lemmas [intro?] = monoI strict_monoI
lemmas [dest?] = monoD strict_monoD strict_mono_mono

section ‹Calculation›

lemma ord_le_eq_trans: "a ≤ b ⟹ b = c ⟹ a ≤ c" by auto2
lemma ord_eq_le_trans: "a = b ⟹ b ≤ c ⟹ a ≤ c" by auto2
lemma ord_less_eq_trans: "a < b ⟹ b = c ⟹ a < c" by auto2
lemma ord_eq_less_trans: "a = b ⟹ b < c ⟹ a < c" by auto2
lemma ord_le_eq_subst: "a ≤ b ⟹ f b = c ⟹ (⋀x y. x ≤ y ⟹ f x ≤ f y) ⟹ f a ≤ c" by auto2
lemma ord_eq_le_subst: "a = f b ⟹ b ≤ c ⟹ (⋀x y. x ≤ y ⟹ f x ≤ f y) ⟹ a ≤ f c" by auto2
lemma ord_less_eq_subst: "a < b ⟹ f b = c ⟹ (⋀x y. x < y ⟹ f x < f y) ⟹ f a < c" by auto2
lemma ord_eq_less_subst: "a = f b ⟹ b < c ⟹ (⋀x y. x < y ⟹ f x < f y) ⟹ a < f c" by auto2
lemma order_subst1: "(a::'a::order) ≤ f (b::'b::order) ⟹ b ≤ c ⟹ (⋀x y. x ≤ y ⟹ f x ≤ f y) ⟹ a ≤ f c" by auto2
lemma order_subst2: "(a::'a::order) ≤ b ⟹ f b ≤ (c::'b::order) ⟹ (⋀x y. x ≤ y ⟹ f x ≤ f y) ⟹ f a ≤ c" by auto2
lemma order_less_subst1: "(a::'a::order) < f (b::'b::order) ⟹ b < c ⟹ (⋀x y. x < y ⟹ f x < f y) ⟹ a < f c" by auto2
lemma order_less_subst2: "(a::'a::order) < b ⟹ f b < (c::'b::order) ⟹ (⋀x y. x < y ⟹ f x < f y) ⟹ f a < c" by auto2
lemma order_le_less_subst1: "(a::'a::order) ≤ f (b::'b::order) ⟹ b < c ⟹ (⋀x y. x < y ⟹ f x < f y) ⟹ a < f c"
  by auto2
lemma order_le_less_subst2: "(a::'a::order) ≤ b ⟹ f b < (c::'b::order) ⟹ (⋀x y. x ≤ y ⟹ f x ≤ f y) ⟹ f a < c"
  by auto2
lemma order_less_le_subst1: "(a::'a::order) < f (b::'b::order) ⟹ b ≤ c ⟹ (⋀x y. x ≤ y ⟹ f x ≤ f y) ⟹ a < f c"
  by auto2
lemma order_less_le_subst2: "(a::'a::order) < b ⟹ f b ≤ (c::'b::order) ⟹ (⋀x y. x < y ⟹ f x < f y) ⟹ f a < c"
  by auto2

text ‹A calculation tries the rule that was declared last first, so the most general ones come first here.›

lemmas order_trans_rules [trans] = order_less_subst2 order_less_subst1 order_le_less_subst2 order_le_less_subst1
  order_less_le_subst2 order_less_le_subst1 order_subst2 order_subst1 ord_le_eq_subst ord_eq_le_subst
  ord_less_eq_subst ord_eq_less_subst forw_subst back_subst rev_mp mp neq_le_trans le_neq_trans less_trans
  less_asym' le_less_trans less_le_trans order_trans antisym ord_le_eq_trans ord_eq_le_trans ord_less_eq_trans
  ord_eq_less_trans trans
lemma xt1:
  "a = b ⟹ c < b ⟹ c < a"
  "b < a ⟹ b = c ⟹ c < a"
  "a = b ⟹ c ≤ b ⟹ c ≤ a"
  "b ≤ a ⟹ b = c ⟹ c ≤ a"
  "b ≤ a ⟹ a ≤ b ⟹ a = (b::'a::order)"
  "b ≤ a ⟹ c ≤ b ⟹ c ≤ a"
  "b < a ⟹ c ≤ b ⟹ c < a"
  "b ≤ a ⟹ c < b ⟹ c < a"
  "b < a ⟹ a < b ⟹ P"
  "b < a ⟹ c < b ⟹ c < a"
  by auto2+

end
