theory Containers
  imports List_Operations Functions
begin

text ‹A datatype that is defined after this theory gets its size, map, sets and relator by itself, and
  may be nested in others. Lists, options, pairs and sums are older, and get theirs here.›

section ‹For the datatype package›

lemma left_inverse: "∀x y. f y = f x ⟶ y = x ⟹ g = (λr. SOME x. f x = r) ⟹ g (f a) = a"
@proof
  @have "∃x. f x = f a"
  @have "f (SOME x. f x = f a) = f a"
@qed

text ‹These spell out membership in the sets that a constructor's elements are gathered in.›

lemma membership:
  "x ∈ {} ⟷ False"
  "x ∈ insert a A ⟷ x = a ∨ x ∈ A"
  "x ∈ A ∪ B ⟷ x ∈ A ∨ x ∈ B"
  "x ∈ range f ⟷ (∃i. x = f i)"
  "x ∈ ⋃(range F) ⟷ (∃i. x ∈ F i)"
  "x ∈ ⋃(F ` I) ⟷ (∃i. i ∈ I ∧ x ∈ F i)"
  by auto2
setup ‹add_rewrite_rule @{thm membership(5)}›

section ‹Lists›

lemma size_list_map_differs:
  "size_list f (map g xs) = size_list h xs ∨ (∃x∈set xs. f (g x) ≠ h x)"
@proof @induct xs @qed
setup ‹add_forward_prfstep_cond @{thm size_list_map_differs}
  [with_term "size_list ?f (map ?g ?xs)", with_term "size_list ?h ?xs"]›

setup ‹add_container @{thm map_cong} @{thms size_list.simps map.simps set.simps list_all2.simps}›

section ‹Options›

primrec size_option :: "('a ⇒ nat) ⇒ 'a option ⇒ nat" where
  "size_option f None = 1"
| "size_option f (Some x) = f x + 1"
setup ‹fold add_rewrite_rule @{thms size_option.simps}›

lemma option.map: "map_option f None = None" "map_option f (Some x) = Some (f x)" by auto2
lemma option.set: "set_option None = {}" "set_option (Some x) = {x}" by auto2

lemma option.rel_unfold:
  "rel_option R None y ⟷ y = None"
  "rel_option R (Some a) y ⟷ (case y of None ⇒ False | Some b ⇒ R a b)"
  by auto2

lemma option.map_cong:
  "x = y ⟹ (⋀z. z ∈ set_option y ⟹ f z = g z) ⟹ map_option f x = map_option g y"
@proof @cases y @qed

lemma size_option_member: "z ∈ set_option x ⟹ f z < size_option f x" @proof @cases x @qed
setup ‹add_forward_prfstep_cond @{thm size_option_member} [with_term "size_option ?f ?x"]›

setup ‹add_container @{thm option.map_cong} @{thms size_option.simps option.map option.set option.rel_unfold}›

section ‹Pairs›

primrec size_prod :: "('a ⇒ nat) ⇒ ('b ⇒ nat) ⇒ 'a × 'b ⇒ nat" where
  "size_prod f g (x, y) = f x + g y + 1"

primrec fsts :: "'a × 'b ⇒ 'a set" where "fsts (x, y) = {x}"
primrec snds :: "'a × 'b ⇒ 'b set" where "snds (x, y) = {y}"

primrec rel_prod :: "('a ⇒ 'c ⇒ bool) ⇒ ('b ⇒ 'd ⇒ bool) ⇒ 'a × 'b ⇒ 'c × 'd ⇒ bool" where
  "rel_prod R S (x, y) q ⟷ (case q of (u, v) ⇒ R x u ∧ S y v)"

setup ‹fold add_rewrite_rule @{thms size_prod.simps fsts.simps snds.simps rel_prod.simps}›

lemma prod.map_cong [fundef_cong]:
  "p = q ⟹ (⋀z. z ∈ fsts q ⟹ f z = f' z) ⟹ (⋀z. z ∈ snds q ⟹ g z = g' z) ⟹
   map_prod f g p = map_prod f' g' q"
  by auto2

setup ‹add_container @{thm prod.map_cong}
  @{thms size_prod.simps map_prod_simp fsts.simps snds.simps rel_prod.simps}›

section ‹Sums›

primrec size_sum :: "('a ⇒ nat) ⇒ ('b ⇒ nat) ⇒ 'a + 'b ⇒ nat" where
  "size_sum f g (Inl x) = f x + 1"
| "size_sum f g (Inr y) = g y + 1"

primrec setl :: "'a + 'b ⇒ 'a set" where "setl (Inl x) = {x}" | "setl (Inr y) = {}"
primrec setr :: "'a + 'b ⇒ 'b set" where "setr (Inl x) = {}" | "setr (Inr y) = {y}"

primrec rel_sum :: "('a ⇒ 'c ⇒ bool) ⇒ ('b ⇒ 'd ⇒ bool) ⇒ 'a + 'b ⇒ 'c + 'd ⇒ bool" where
  "rel_sum R S (Inl x) t ⟷ (case t of Inl u ⇒ R x u | Inr v ⇒ False)"
| "rel_sum R S (Inr y) t ⟷ (case t of Inl u ⇒ False | Inr v ⇒ S y v)"

setup ‹fold add_rewrite_rule @{thms size_sum.simps setl.simps setr.simps rel_sum.simps}›

lemma sum.map: "map_sum f g (Inl x) = Inl (f x)" "map_sum f g (Inr y) = Inr (g y)" by auto2

lemma sum.map_cong [fundef_cong]:
  "s = t ⟹ (⋀z. z ∈ setl t ⟹ f z = f' z) ⟹ (⋀z. z ∈ setr t ⟹ g z = g' z) ⟹
   map_sum f g s = map_sum f' g' t"
@proof @cases t @qed

lemma size_sum_left: "z ∈ setl s ⟹ f z < size_sum f g s" @proof @cases s @qed
lemma size_sum_right: "z ∈ setr s ⟹ g z < size_sum f g s" @proof @cases s @qed
setup ‹add_forward_prfstep_cond @{thm size_sum_left} [with_term "size_sum ?f ?g ?s"]›
setup ‹add_forward_prfstep_cond @{thm size_sum_right} [with_term "size_sum ?f ?g ?s"]›

setup ‹add_container @{thm sum.map_cong}
  @{thms size_sum.simps sum.map setl.simps setr.simps rel_sum.simps}›

end
