theory Map
  imports Set_Operations
begin

text ‹Partial maps, which are functions into options.›

type_synonym ('a, 'b) map = "'a ⇒ 'b option" (infixr "⇀" 0)

abbreviation (input) empty :: "'a ⇀ 'b" where "empty ≡ λ_. None"

section ‹Domain and range›

lemma dom_empty [rewrite]: "dom empty = {}" by auto2
lemma map_upd_triv: "t k = Some x ⟹ t(k ↦ x) = t" by auto2
lemma map_upd_Some_unfold: "(m(a ↦ b)) x = Some y ⟷ x = a ∧ b = y ∨ x ≠ a ∧ m x = Some y" by auto2

definition ran :: "('a ⇀ 'b) ⇒ 'b set" where "ran m = {y. ∃x. m x = Some y}"

lemma ran_iff [rewrite]: "y ∈ ran m ⟷ (∃x. m x = Some y)" by (simp add: ran_def)
lemma ranI: "m a = Some b ⟹ b ∈ ran m" by auto2
lemma ran_members: "∀x y. m x = Some y ⟶ y ∈ ran m" by auto2
setup ‹add_forward_prfstep_cond @{thm ran_members} [with_term "ran ?m"]›

lemma ran_empty [rewrite]: "ran empty = {}" by auto2
lemma ran_map_upd: "m a = None ⟹ ran (m(a ↦ b)) = insert b (ran m)" by auto2
lemma ran_is_image: "ran m = (λx. the (m x)) ` dom m" by auto2
lemma finite_ran [backward]: "finite (dom m) ⟹ finite (ran m)" by (simp add: ran_is_image)
setup ‹add_rewrite_rule_cond @{thm ran_is_image} [with_term "card (ran ?m)"]›

section ‹Overriding›

definition map_add :: "('a ⇀ 'b) ⇒ ('a ⇀ 'b) ⇒ 'a ⇀ 'b" (infixl "++" 100) where
  "m ++ n = (λx. case n x of None ⇒ m x | Some y ⇒ Some y)"

lemma map_add_apply [rewrite]: "(m ++ n) x = (if n x = None then m x else n x)" by (simp add: map_add_def)
lemma dom_map_add [rewrite]: "dom (m ++ n) = dom n ∪ dom m" by auto2
lemma map_add_empty [rewrite]: "m ++ empty = m" by auto2
lemma empty_map_add [rewrite]: "empty ++ m = m" by auto2
lemma map_add_assoc: "m1 ++ (m2 ++ m3) = m1 ++ m2 ++ m3" by auto2
lemma map_add_comm: "dom m1 ∩ dom m2 = {} ⟹ m1 ++ m2 = m2 ++ m1" by auto2
lemma map_add_Some_iff: "(m ++ n) k = Some x ⟷ n k = Some x ∨ n k = None ∧ m k = Some x" by auto2
lemma map_add_upd_left: "m ∉ dom e2 ⟹ e1(m ↦ u1) ++ e2 = (e1 ++ e2)(m ↦ u1)" by auto2

lemma map_add_dom_app_simps:
  "m ∈ dom l2 ⟹ (l1 ++ l2) m = l2 m" "m ∉ dom l1 ⟹ (l1 ++ l2) m = l2 m" "m ∉ dom l2 ⟹ (l1 ++ l2) m = l1 m"
  by auto2+

section ‹Restriction, composition and extension›

definition restrict_map :: "('a ⇀ 'b) ⇒ 'a set ⇒ 'a ⇀ 'b" (infixl "|`" 110) where
  "m |` A = (λx. if x ∈ A then m x else None)"

lemma restrict_map_apply [rewrite]: "(m |` A) x = (if x ∈ A then m x else None)"
  by (simp add: restrict_map_def)

lemma restrict_in: "x ∈ A ⟹ (m |` A) x = m x" by auto2
lemma restrict_out: "x ∉ A ⟹ (m |` A) x = None" by auto2
lemma dom_restrict [rewrite]: "dom (m |` A) = dom m ∩ A" by auto2
lemma restrict_complement_singleton_eq: "f |` (- {x}) = f(x := None)" by auto2

definition map_comp :: "('b ⇀ 'c) ⇒ ('a ⇀ 'b) ⇒ 'a ⇀ 'c" (infixl "∘⇩m" 55) where [rewrite]:
  "(m ∘⇩m n) x = (case n x of None ⇒ None | Some y ⇒ m y)"

definition map_le :: "('a ⇀ 'b) ⇒ ('a ⇀ 'b) ⇒ bool" (infix "⊆⇩m" 50) where [rewrite]:
  "m ⊆⇩m n ⟷ (∀x∈dom m. m x = n x)"

section ‹Association lists›

primrec map_of :: "('a × 'b) list ⇒ 'a ⇀ 'b" where
  "map_of [] = empty"
| "map_of (p # ps) = (map_of ps)(fst p ↦ snd p)"
setup ‹fold add_rewrite_rule @{thms map_of.simps}›

lemma map_of_append [rewrite]: "map_of (xs @ ys) = map_of ys ++ map_of xs" @proof @induct xs @qed
lemma map_of_SomeD [forward]: "map_of xs k = Some y ⟹ (k, y) ∈ set xs" @proof @induct xs @qed

lemma map_of_has_key: "(x, y) ∈ set ps ⟹ map_of ps x ≠ None" @proof @induct ps @qed
setup ‹add_forward_prfstep_cond @{thm map_of_has_key} [with_term "map_of ?ps"]›

lemma map_of_eq_None_iff: "map_of xys x = None ⟷ x ∉ fst ` set xys" by auto2
lemma dom_map_of_conv_image_fst [rewrite]: "dom (map_of xys) = fst ` set xys" by auto2
lemma finite_dom_map_of: "finite (dom (map_of l))" by auto2

lemma map_of_is_SomeI: "distinct (map fst xys) ⟹ (x, y) ∈ set xys ⟹ map_of xys x = Some y" @proof @induct xys @qed
setup ‹add_forward_prfstep_cond @{thm map_of_is_SomeI} [with_term "map_of ?xys"]›

lemma eq_key_imp_eq_value: "distinct (map fst ps) ⟹ (x, y) ∈ set ps ⟹ (x, z) ∈ set ps ⟹ y = z"
@proof @have "map_of ps x = Some y" @qed
setup ‹add_forward_prfstep_cond @{thm eq_key_imp_eq_value} [with_cond "?y ≠ ?z"]›

lemma ran_distinct: "distinct (map fst al) ⟹ ran (map_of al) = snd ` set al" by auto2

lemma map_of_map [rewrite]: "map_of (map (λ(k, v). (k, f v)) xs) = map_option f ∘ map_of xs"
@proof @induct xs @qed

lemma map_of_map_restrict [rewrite]: "map_of (map (λk. (k, f k)) ks) = (Some ∘ f) |` set ks"
@proof @induct ks @qed

lemma map_of_map_values:
  "map_of (map f ps) x = map_option (λy. snd (f (x, y))) (map_of ps x) ∨ (∃p∈set ps. fst (f p) ≠ fst p)"
@proof @induct ps @qed
setup ‹add_forward_prfstep_cond @{thm map_of_map_values} [with_term "map_of (map ?f ?ps) ?x", with_score 6]›

lemma map_of_filter_keys [rewrite]:
  "map_of (filter (λp. P (fst p)) ps) x = (if P x then map_of ps x else None)"
@proof @induct ps @qed

lemma map_of_zip_nth [rewrite]:
  "length xs = length ys ⟹ distinct xs ⟹ i < length xs ⟹ map_of (zip xs ys) (xs ! i) = Some (ys ! i)"
@proof @have "zip xs ys ! i ∈ set (zip xs ys)" @have "map fst (zip xs ys) = xs" @qed

definition map_upds :: "('a ⇀ 'b) ⇒ 'a list ⇒ 'b list ⇒ 'a ⇀ 'b" where
  "map_upds m xs ys = m ++ map_of (rev (zip xs ys))"

lemma map_upds_Nil [rewrite]: "map_upds m [] ys = m" "map_upds m xs [] = m" by (simp_all add: map_upds_def)

lemma map_upds_Cons [rewrite]: "map_upds m (x # xs) (y # ys) = map_upds (m(x ↦ y)) xs ys"
  by (simp add: map_upds_def)

lemma map_upds_apply_nontin [rewrite]: "x ∉ set xs ⟹ map_upds m xs ys x = m x" by (simp add: map_upds_def)

hide_const (open) empty

end
