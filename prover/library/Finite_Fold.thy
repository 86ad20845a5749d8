theory Finite_Fold
  imports Finite_Thms
begin

text ‹The multiset of a finite set, and folding over the set with steps that commute.›

section ‹The multiset of a set›

definition mset_set :: "'a set ⇒ 'a multiset" where
  "mset_set A = (if finite A then mset (SOME xs. set xs = A ∧ distinct xs) else {#})"

lemma mset_set_set [rewrite]: "distinct xs ⟹ mset_set (set xs) = mset xs" by (simp add: mset_set_def)
lemma mset_set.infinite [rewrite]: "infinite A ⟹ mset_set A = {#}" by (simp add: mset_set_def)
setup ‹add_prfstep_check_req ("mset_set A", "finite A")›

lemma mset_set_listed: "mset_set (set xs) = mset (remdups xs)"
@proof @have "mset_set (set (remdups xs)) = mset (remdups xs)" @qed

lemmas mset_set_value = mset_set_listed

lemma count_mset_set [rewrite]: "finite A ⟹ count (mset_set A) x = (if x ∈ A then 1 else 0)"
@proof @obtain xs where "set xs = A" "distinct xs" @qed

lemma finite_set_mset_mset_set [rewrite]: "finite A ⟹ set_mset (mset_set A) = A"
@proof @obtain xs where "set xs = A" "distinct xs" @qed

lemma size_mset_set [rewrite]: "size (mset_set A) = card A"
@proof @case "infinite A" @obtain xs where "set xs = A" "distinct xs" @qed

lemma mset_set.empty [rewrite]: "mset_set {} = {#}" by auto2
lemma mset_set.insert [rewrite]: "finite A ⟹ x ∉ A ⟹ mset_set (insert x A) = add_mset x (mset_set A)" by auto2

text ‹The functions that are the ‹count› of some multiset.›

definition multiset :: "('a ⇒ nat) set" where [rewrite]: "multiset = {f. finite {x. 0 < f x}}"

lemma count_in_multiset: "count M ∈ multiset" @proof @have "{x. 0 < count M x} = set_mset M" @qed

section ‹Folding›

definition fold :: "('a ⇒ 'b ⇒ 'b) ⇒ 'b ⇒ 'a set ⇒ 'b" where "fold f z A = fold_mset f z (mset_set A)"

lemma fold_empty [rewrite]: "fold f z {} = z" by (simp add: Finite_Fold.fold_def)
lemma fold_infinite [rewrite]: "infinite A ⟹ fold f z A = z" by (simp add: Finite_Fold.fold_def)

lemma fold_insert [rewrite]:
  "∀a b s. f a (f b s) = f b (f a s) ⟹ finite A ⟹ x ∉ A ⟹ fold f z (insert x A) = f x (fold f z A)"
  by (simp add: Finite_Fold.fold_def)

qualify_const Finite_Set fold
hide_const (open) fold

end
