theory Class_Locales
  imports Tactic_Rules
begin

text ‹Orders, lattices and monoids as locales, for operations that are not those of a class. The locale ‹c_laws›
  has the parameters of Isabelle's ‹c›, in the same order, and is found under that name too.›

section ‹Orders›

locale ord_laws = fixes le :: "'a ⇒ 'a ⇒ bool" and lt :: "'a ⇒ 'a ⇒ bool"

locale preorder_laws = ord_laws +
  assumes less_le_not_le: "lt x y ⟷ le x y ∧ ¬ le y x"
    and order_refl [iff]: "le x x"
    and order_trans: "le x y ⟹ le y z ⟹ le x z"
begin

lemma eq_refl: "x = y ⟹ le x y" by simp
lemma less_irrefl [iff]: "¬ lt x x" by (simp add: less_le_not_le)
lemma less_imp_le: "lt x y ⟹ le x y" by (simp add: less_le_not_le)
lemma less_not_sym: "lt x y ⟹ ¬ lt y x" by (simp add: less_le_not_le)
lemma less_asym: "lt x y ⟹ (¬ P ⟹ lt y x) ⟹ P" using less_not_sym by blast
lemma le_less_trans: "le x y ⟹ lt y z ⟹ lt x z" unfolding less_le_not_le by (blast intro: order_trans)
lemma less_le_trans: "lt x y ⟹ le y z ⟹ lt x z" unfolding less_le_not_le by (blast intro: order_trans)
lemma less_trans: "lt x y ⟹ lt y z ⟹ lt x z" by (erule less_le_trans) (erule less_imp_le)

lemmas [trans] = order_trans le_less_trans less_le_trans less_trans

end

locale order_laws = preorder_laws + assumes antisym: "le x y ⟹ le y x ⟹ x = y"
begin

lemma less_le: "lt x y ⟷ le x y ∧ x ≠ y" unfolding less_le_not_le by (blast intro: antisym)
lemma le_less: "le x y ⟷ lt x y ∨ x = y" unfolding less_le by blast
lemma eq_iff: "x = y ⟷ le x y ∧ le y x" by (blast intro: antisym)
lemma antisym_conv: "le y x ⟹ le x y ⟷ x = y" by (blast intro: antisym)
lemma le_imp_less_or_eq: "le x y ⟹ lt x y ∨ x = y" unfolding less_le by blast
lemma less_imp_neq: "lt x y ⟹ x ≠ y" by blast
lemma le_neq_trans: "le a b ⟹ a ≠ b ⟹ lt a b" unfolding less_le by blast
lemma neq_le_trans: "a ≠ b ⟹ le a b ⟹ lt a b" unfolding less_le by blast
lemma dual_order.trans: "le b a ⟹ le c b ⟹ le c a" by (rule order_trans)
lemma dual_order.antisym: "le b a ⟹ le a b ⟹ a = b" by (rule antisym)

lemmas order.refl = order_refl
lemmas order.trans = order_trans
lemmas order.antisym = antisym
lemmas order.strict_trans = less_trans
lemmas order.strict_trans1 = le_less_trans
lemmas order.strict_trans2 = less_le_trans
lemmas order.strict_implies_order = less_imp_le
lemmas order.order_iff_strict = le_less
lemmas order.strict_iff_order = less_le

end

locale linorder_laws = order_laws + assumes linear: "le x y ∨ le y x"
begin

lemma not_less: "¬ lt x y ⟷ le y x" unfolding less_le_not_le using linear by blast
lemma not_le: "¬ le x y ⟷ lt y x" unfolding less_le_not_le using linear by blast
lemma less_linear: "lt x y ∨ x = y ∨ lt y x" unfolding less_le using linear by blast
lemma le_less_linear: "le x y ∨ lt y x" using not_le by blast
lemma neq_iff: "x ≠ y ⟷ lt x y ∨ lt y x" using less_linear by blast
lemma leI: "¬ lt x y ⟹ le y x" by (simp add: not_less)
lemma leD: "le y x ⟹ ¬ lt x y" by (simp add: not_less)
lemma le_cases [case_names le ge]: "(le x y ⟹ P) ⟹ (le y x ⟹ P) ⟹ P" using linear by blast
lemma linorder_cases [case_names less equal greater]: "(lt x y ⟹ P) ⟹ (x = y ⟹ P) ⟹ (lt y x ⟹ P) ⟹ P"
  using less_linear by blast

end

locale wellorder_laws = linorder_laws +
  assumes less_induct [case_names less]: "(⋀x. (⋀y. lt y x ⟹ P y) ⟹ P x) ⟹ P a"

locale order_bot_laws = order_laws le lt for least :: 'a and le lt + assumes bot_least [simp]: "le least a"
begin

lemma bot_unique: "le a least ⟷ a = least" by (auto intro: antisym)
lemma le_bot: "le a least ⟹ a = least" by (simp add: bot_unique)
lemma not_less_bot [simp]: "¬ lt a least" by (simp add: less_le_not_le)
lemma bot_less: "a ≠ least ⟷ lt least a" by (auto simp: less_le)

lemmas bot.extremum = bot_least
lemmas bot.extremum_unique = bot_unique
lemmas bot.extremum_uniqueI = le_bot
lemmas bot.extremum_strict = not_less_bot
lemmas bot.not_eq_extremum = bot_less

end

locale order_top_laws = order_laws + fixes greatest :: 'a assumes top_greatest [simp]: "le a greatest"
begin

lemma top_unique: "le greatest a ⟷ a = greatest" by (auto intro: antisym)
lemma top_le: "le greatest a ⟹ a = greatest" by (simp add: top_unique)
lemma not_top_less [simp]: "¬ lt greatest a" by (simp add: less_le_not_le)

end

section ‹Lattices›

locale semilattice_inf_laws = order_laws le lt for meet :: "'a ⇒ 'a ⇒ 'a" and le lt +
  assumes inf_le1 [simp]: "le (meet x y) x"
    and inf_le2 [simp]: "le (meet x y) y"
    and inf_greatest: "le x y ⟹ le x z ⟹ le x (meet y z)"
begin

lemma le_inf_iff [simp]: "le x (meet y z) ⟷ le x y ∧ le x z"
  using inf_greatest order_trans [OF _ inf_le1] order_trans [OF _ inf_le2] by blast
lemma inf_commute: "meet x y = meet y x" by (rule antisym) simp_all
lemma inf_absorb1: "le x y ⟹ meet x y = x" by (rule antisym) simp_all
lemma inf_absorb2: "le y x ⟹ meet x y = y" by (rule antisym) simp_all

end

locale semilattice_sup_laws = order_laws le lt for join :: "'a ⇒ 'a ⇒ 'a" and le lt +
  assumes sup_ge1 [simp]: "le x (join x y)"
    and sup_ge2 [simp]: "le y (join x y)"
    and sup_least: "le y x ⟹ le z x ⟹ le (join y z) x"
begin

lemma le_sup_iff [simp]: "le (join x y) z ⟷ le x z ∧ le y z"
  using sup_least order_trans [OF sup_ge1] order_trans [OF sup_ge2] by blast
lemma sup_commute: "join x y = join y x" by (rule antisym) simp_all
lemma sup_absorb1: "le y x ⟹ join x y = x" by (rule antisym) simp_all
lemma sup_absorb2: "le x y ⟹ join x y = y" by (rule antisym) simp_all

end

locale lattice_laws = semilattice_inf_laws meet le lt + semilattice_sup_laws join le lt for meet le lt join

section ‹One operation›

locale semigroup_laws = fixes f :: "'a ⇒ 'a ⇒ 'a" assumes assoc: "f (f a b) c = f a (f b c)"

locale abel_semigroup_laws = semigroup_laws + assumes commute: "f a b = f b a"
begin

lemma left_commute: "f b (f a c) = f a (f b c)" by (simp only: assoc [symmetric] commute [of b a])

end

locale semilattice_laws = abel_semigroup_laws + assumes idem [simp]: "f a a = a"
begin

lemma left_idem [simp]: "f a (f a b) = f a b" by (simp add: assoc [symmetric])
lemma right_idem [simp]: "f (f a b) b = f a b" by (simp add: assoc)

end

locale monoid_laws = semigroup_laws + fixes z :: 'a
  assumes left_neutral [simp]: "f z a = a" and right_neutral [simp]: "f a z = a"

locale comm_monoid_laws = abel_semigroup_laws + fixes z :: 'a assumes comm_neutral: "f a z = a"

sublocale comm_monoid_laws ⊆ monoid_laws
  by unfold_locales (simp_all only: commute [of z] comm_neutral)

end
