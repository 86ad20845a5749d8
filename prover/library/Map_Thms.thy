theory Map_Thms
  imports List_Pairing
begin

text ‹Laws of partial maps and association lists, under their usual names.›

section ‹Updates›

lemma empty_upd_none [simp]: "Map.empty(x := None) = Map.empty" by auto2
lemma map_upd_nonempty [simp]: "t(k ↦ x) ≠ Map.empty" @proof @have "(t(k ↦ x)) k = Some x" @qed
lemma map_upd_eqD1: "m(a ↦ x) = n(a ↦ y) ⟹ x = y" @proof @have "(m(a ↦ x)) a = Some x" @qed
lemma image_map_upd [simp]: "x ∉ A ⟹ m(x ↦ y) ` A = m ` A" by auto2
lemma map_option_o_empty [simp]: "map_option f ∘ Map.empty = Map.empty" by auto2
lemma map_option_o_map_upd [simp]: "map_option f ∘ m(a ↦ b) = (map_option f ∘ m)(a ↦ f b)" by auto2

lemma finite_range_updI: "finite (range f) ⟹ finite (range (f(a ↦ b)))"
@proof @have "range (f(a ↦ b)) ⊆ insert (Some b) (range f)" @qed

section ‹The domain›

lemma domI: "m a = Some b ⟹ a ∈ dom m" by auto2
lemma domD: "a ∈ dom m ⟹ ∃b. m a = Some b" by auto2
lemma domIff [iff, simp del]: "a ∈ dom m ⟷ m a ≠ None" by auto2

lemmas [simp] = dom_empty dom_map_add dom_restrict

lemma dom_eq_empty_conv [simp]: "dom f = {} ⟷ f = Map.empty" by auto2
lemma dom_fun_upd [simp]: "dom (f(x := y)) = (if y = None then dom f - {x} else insert x (dom f))" by auto2
lemma dom_const [simp]: "dom (λx. Some (f x)) = UNIV" by auto2
lemma dom_map_option_comp [simp]: "dom (map_option g ∘ m) = dom m" by auto2
lemma dom_map_option: "dom (λk. map_option (f k) (m k)) = dom m" by auto2
lemma dom_override_on [simp]: "dom (override_on f g A) = dom f - {a. a ∈ A - dom g} ∪ {a. a ∈ A ∩ dom g}" by auto2
lemma dom_if: "dom (λx. if P x then f x else g x) = dom f ∩ {x. P x} ∪ dom g ∩ {x. ¬ P x}" by auto2
lemma dom_minus: "f x = None ⟹ dom f - insert x A = dom f - A" by auto2
lemma insert_dom: "f x = Some y ⟹ insert x (dom f) = dom f" by auto2

lemma dom_eq_singleton_conv: "dom f = {x} ⟷ (∃v. f = [x ↦ v])"
@proof @case "dom f = {x}" @with @have "f = [x ↦ the (f x)]" @end @qed

lemma finite_map_freshness: "finite (dom (f :: 'a ⇀ 'b)) ⟹ ¬ finite (UNIV :: 'a set) ⟹ ∃x. f x = None"
@proof @contradiction @have "dom f = UNIV" @qed

section ‹The range›

lemmas [simp] = ran_empty
declare ran_map_upd [simp]

lemma ran_map_option: "ran (λx. map_option f (m x)) = f ` ran m" by auto2
lemma ran_restrictD: "y ∈ ran (m |` A) ⟹ ∃x∈A. m x = Some y" by auto2
lemma ran_map_add: "dom m1 ∩ dom m2 = {} ⟹ ran (m1 ++ m2) = ran m1 ∪ ran m2" by auto2

section ‹Overriding›

lemmas [simp] = map_add_empty empty_map_add
declare map_add_assoc [simp]

lemma map_add_None [iff]: "(m ++ n) k = None ⟷ n k = None ∧ m k = None" by auto2
lemma map_add_SomeD [dest!]: "(m ++ n) k = Some x ⟹ n k = Some x ∨ n k = None ∧ m k = Some x" by auto2
lemma map_add_find_right [simp]: "n k = Some xx ⟹ (m ++ n) k = Some xx" by auto2
lemma map_add_upd [simp]: "f ++ g(x ↦ y) = (f ++ g)(x ↦ y)" by auto2
lemma inj_on_map_add_dom [iff]: "inj_on (m ++ m') (dom m') ⟷ inj_on m' (dom m')" by auto2

section ‹Restriction›

lemmas [simp] = restrict_in restrict_out

lemma restrict_map_to_empty [simp]: "m |` {} = Map.empty" by auto2
lemma restrict_map_empty [simp]: "Map.empty |` D = Map.empty" by auto2
lemma restrict_restrict [simp]: "m |` A |` B = m |` (A ∩ B)" by auto2
lemma restrict_map_insert: "f |` insert a A = (f |` A)(a := f a)" by auto2
lemma restrict_upd_same [simp]: "m(x ↦ y) |` (- {x}) = m |` (- {x})" by auto2
lemma restrict_fun_upd [simp]: "m(x := y) |` D = (if x ∈ D then (m |` (D - {x}))(x := y) else m |` D)" by auto2
lemma fun_upd_restrict: "(m |` D)(x := y) = (m |` (D - {x}))(x := y)" by auto2
lemma fun_upd_restrict_conv [simp]: "x ∈ D ⟹ (m |` D)(x := y) = (m |` (D - {x}))(x := y)" by auto2
lemma fun_upd_None_restrict [simp]: "(m |` D)(x := None) = (if x ∈ D then m |` (D - {x}) else m |` D)" by auto2

section ‹Composition›

lemma map_comp_empty [simp]: "m ∘⇩m Map.empty = Map.empty" "Map.empty ∘⇩m n = Map.empty" by auto2
lemma map_comp_simps [simp]: "m2 k = None ⟹ (m1 ∘⇩m m2) k = None" "m2 k = Some k' ⟹ (m1 ∘⇩m m2) k = m1 k'" by auto2
lemma map_comp_Some_iff: "(m1 ∘⇩m m2) k = Some v ⟷ (∃k'. m2 k = Some k' ∧ m1 k' = Some v)" by auto2
lemma map_comp_None_iff: "(m1 ∘⇩m m2) k = None ⟷ m2 k = None ∨ (∃k'. m2 k = Some k' ∧ m1 k' = None)" by auto2
lemma map_comp_def: "f ∘⇩m g = (λk. case g k of None ⇒ None | Some v ⇒ f v)" by auto2

section ‹Extension›

lemma map_le_refl [simp]: "f ⊆⇩m f" by auto2
lemma map_le_trans [trans]: "m1 ⊆⇩m m2 ⟹ m2 ⊆⇩m m3 ⟹ m1 ⊆⇩m m3" by auto2
lemma map_le_antisym: "f ⊆⇩m g ⟹ g ⊆⇩m f ⟹ f = g" by auto2
lemma map_le_empty [simp]: "Map.empty ⊆⇩m g" by auto2
lemma upd_None_map_le [simp]: "f(x := None) ⊆⇩m f" by auto2
lemma map_le_upd [simp]: "f ⊆⇩m g ⟹ f(a := b) ⊆⇩m g(a := b)" by auto2
lemma map_le_imp_upd_le [simp]: "m1 ⊆⇩m m2 ⟹ m1(x := None) ⊆⇩m m2(x ↦ y)" by auto2
lemma map_le_implies_dom_le: "f ⊆⇩m g ⟹ dom f ⊆ dom g" by auto2
lemma map_le_map_add [simp]: "f ⊆⇩m g ++ f" by auto2

lemma map_le_iff_map_add_commute: "f ⊆⇩m f ++ g ⟷ f ++ g = g ++ f"
@proof @case "f ⊆⇩m f ++ g" @with @have "∀x. (f ++ g) x = (g ++ f) x" @end @contradiction @have "f ⊆⇩m g ++ f" @qed

lemma map_add_le_mapE: "f ++ g ⊆⇩m h ⟹ g ⊆⇩m h" by auto2
lemma map_add_le_mapI: "f ⊆⇩m h ⟹ g ⊆⇩m h ⟹ f ++ g ⊆⇩m h" by auto2
lemma map_add_subsumed1: "f ⊆⇩m g ⟹ f ++ g = g" by auto2
lemma map_add_subsumed2: "f ⊆⇩m g ⟹ g ++ f = g" by auto2

section ‹Association lists›

lemmas [simp] = map_of.simps

lemma map_of_Cons_code: "map_of [] k = None" "map_of ((l, v) # ps) k = (if l = k then Some v else map_of ps k)"
  by auto2

declare map_of_append [simp]

lemma weak_map_of_SomeI: "(k, x) ∈ set l ⟹ ∃x. map_of l k = Some x" by auto2

declare map_of_is_SomeI [simp]

lemma map_of_eq_Some_iff [simp]: "distinct (map fst xys) ⟹ map_of xys x = Some y ⟷ (x, y) ∈ set xys" by auto2
lemma Some_eq_map_of_iff [simp]: "distinct (map fst xys) ⟹ Some y = map_of xys x ⟷ (x, y) ∈ set xys" by auto2
lemma map_of_eq_empty_iff [simp]: "map_of xys = Map.empty ⟷ xys = []" @proof @cases xys @qed

lemma finite_range_map_of: "finite (range (map_of xys))"
@proof @have "range (map_of xys) ⊆ insert None (Some ` ran (map_of xys))" @have "finite (ran (map_of xys))" @qed

lemma set_map_of_compr: "distinct (map fst xs) ⟹ set xs = {(k, v). map_of xs k = Some v}" by auto2

lemma map_of_inject_set: "distinct (map fst xs) ⟹ distinct (map fst ys) ⟹ map_of xs = map_of ys ⟷ set xs = set ys"
  using set_map_of_compr
@proof
  @case "map_of xs = map_of ys"
  @contradiction
  @have "∀x. map_of xs x = map_of ys x"
@qed

lemma map_of_eq_dom: "map_of xs = map_of ys ⟹ fst ` set xs = fst ` set ys"
@proof @have "dom (map_of xs) = dom (map_of ys)" @qed

lemma map_of_eqI:
  "set (map fst xs) = set (map fst ys) ⟹ ∀k∈set (map fst xs). map_of xs k = map_of ys k ⟹ map_of xs = map_of ys"
@proof
  @have "dom (map_of xs) = set (map fst xs)"
  @have "dom (map_of ys) = set (map fst ys)"
  @have "∀k. map_of xs k = map_of ys k" @with
    @case "k ∈ dom (map_of xs)"
  @end
@qed

lemma map_of_map_keys: "set xs = dom m ⟹ map_of (map (λk. (k, the (m k))) xs) = m" by auto2

lemma map_of_filter_in: "map_of xs k = Some z ⟹ P k z ⟹ map_of (filter (case_prod P) xs) k = Some z"
@proof @induct xs @qed

lemma map_of_mapk_SomeI: "inj f ⟹ map_of t k = Some x ⟹ map_of (map (λ(k, y). (f k, y)) t) (f k) = Some x"
@proof @induct t @qed

lemma map_add_map_of_foldr: "m ++ map_of ps = foldr (λ(k, v) m. m(k ↦ v)) ps m" @proof @induct ps @qed

section ‹Keys and values in two lists›

lemma dom_map_of_zip [simp]: "length xs = length ys ⟹ dom (map_of (zip xs ys)) = set xs"
  using map_fst_zip @proof @have "set (map fst (zip xs ys)) = set xs" @qed

lemma map_of_zip_is_None [simp]: "length xs = length ys ⟹ map_of (zip xs ys) x = None ⟷ x ∉ set xs"
  using dom_map_of_zip @proof @have "dom (map_of (zip xs ys)) = set xs" @qed

lemma map_of_zip_is_Some: "length xs = length ys ⟹ x ∈ set xs ⟷ (∃y. map_of (zip xs ys) x = Some y)"
  using dom_map_of_zip @proof @have "dom (map_of (zip xs ys)) = set xs" @qed

lemma map_of_zip_map: "map_of (zip xs (map f xs)) = (λx. if x ∈ set xs then Some (f x) else None)"
@proof @induct xs @qed

lemma map_upds_Nil1 [simp]: "m([] [↦] bs) = m" by auto2
lemma map_upds_Nil2 [simp]: "m(as [↦] []) = m" by auto2
lemma map_upds_Cons [simp]: "m(a # as [↦] b # bs) = (m(a ↦ b))(as [↦] bs)" by auto2
lemma map_upds_apply_nontin [simp]: "x ∉ set xs ⟹ (f(xs [↦] ys)) x = f x" by auto2
lemma map_add_upds [simp]: "m1 ++ m2(xs [↦] ys) = (m1 ++ m2)(xs [↦] ys)" using map_upds_def map_add_assoc by auto2

lemma map_upds_twist [simp]: "a ∉ set as ⟹ (m(a ↦ b))(as [↦] bs) = (m(as [↦] bs))(a ↦ b)"
  using map_upds_def by auto2

lemma map_upds_append1 [simp]: "length xs < length ys ⟹ m(xs @ [x] [↦] ys) = (m(xs [↦] ys))(x ↦ ys ! length xs)"
  using map_upds_Cons @proof @induct xs arbitrary ys m @cases ys @qed

lemma map_upds_list_update2_drop [simp]: "length xs ≤ i ⟹ m(xs [↦] ys[i := y]) = m(xs [↦] ys)"
@proof @induct xs arbitrary ys m i @qed

lemma fun_upds_append_drop [simp]: "length xs = length ys ⟹ m(xs @ zs [↦] ys) = m(xs [↦] ys)"
@proof @induct xs arbitrary ys m @qed

lemma fun_upds_append2_drop [simp]: "length xs = length ys ⟹ m(xs [↦] ys @ zs) = m(xs [↦] ys)"
@proof @induct xs arbitrary ys m @qed

lemma dom_map_upds [simp]: "dom (m(xs [↦] ys)) = set (take (length ys) xs) ∪ dom m"
  using map_upds_def map_fst_zip_take
@proof
  @have "map fst (zip xs ys) = take (length ys) xs"
  @have "dom (map_of (rev (zip xs ys))) = set (map fst (zip xs ys))"
@qed

lemma map_le_upds [simp]: "f ⊆⇩m g ⟹ f(as [↦] bs) ⊆⇩m g(as [↦] bs)" using map_upds_def by auto2

lemma restrict_map_upds [simp]:
  "length xs = length ys ⟹ set xs ⊆ D ⟹ m(xs [↦] ys) |` D = (m |` (D - set xs))(xs [↦] ys)"
  using map_upds_def map_fst_zip
@proof
  @have "set (map fst (zip xs ys)) = set xs"
  @have "dom (map_of (rev (zip xs ys))) = set xs"
@qed

lemma map_of_zip_inject:
  "length ys = length xs ⟹ length zs = length xs ⟹ distinct xs ⟹ map_of (zip xs ys) = map_of (zip xs zs) ⟹ ys = zs"
@proof @have "∀i<length xs. ys ! i = zs ! i" @with @have "map_of (zip xs ys) (xs ! i) = Some (ys ! i)" @end @qed

lemma map_upds_fold_map_upd: "m(ks [↦] vs) = foldl (λm (k, v). m(k ↦ v)) m (zip ks vs)"
@proof @induct ks arbitrary vs m @cases vs @qed

lemma map_upd_upds_conv_if:
  "(f(x ↦ y))(xs [↦] ys) = (if x ∈ set (take (length ys) xs) then f(xs [↦] ys) else (f(xs [↦] ys))(x ↦ y))"
  using map_upds_def map_fst_zip_take
@proof
  @have "map fst (zip xs ys) = take (length ys) xs"
  @obtain n where "n = map_of (rev (zip xs ys))"
  @have "dom n = set (map fst (zip xs ys))"
  @case "x ∈ dom n" @with
    @have "f(x ↦ y) ++ n = f ++ n"
  @end
  @have "f(x ↦ y) ++ n = (f ++ n)(x ↦ y)"
@qed

end
