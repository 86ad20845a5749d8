theory Multiset_Instances
  imports Tactic_Rules Multiset_Order
begin

text ‹‹<› on multisets is the multiset order over ‹<› on their elements. Also a size that weighs the elements.›

instantiation multiset :: (preorder) ord
begin
definition less_multiset_def: "M < N ⟷ (M, N) ∈ mult {(x, y). x < y}"
definition less_eq_multiset_def: "M ≤ N ⟷ M < N ∨ M = (N :: 'a multiset)"
instance ..
end

lemma finite_has_undominated:
  "finite A ⟹ ∀x∈A. ∃y∈A. x < (y::'a::preorder) ⟹ A = {}"
proof (induct rule: finite_induct)
  case (insert a A)
  then obtain b where "b ∈ A" "a < b" by auto
  with insert.prems have "∀x∈A. ∃y∈A. x < y" by (blast intro: less_trans)
  with insert.hyps ‹b ∈ A› show ?case by blast
qed simp

lemma mset_le_not_refl: "¬ M < (M :: 'a::preorder multiset)"
proof
  have "trans {(x, y::'a). x < y}" by (rule transI) (blast intro: less_trans)
  moreover assume "M < M"
  ultimately obtain I J K
    where "M = I + J" "M = I + K" "J ≠ {#}" "∀k∈set_mset K. ∃j∈set_mset J. (k, j) ∈ {(x, y). x < y}"
    unfolding less_multiset_def by (blast dest: mult_implies_one_step)
  then show False using finite_has_undominated [of "set_mset J"] by simp
qed

lemma mset_le_trans: "K < M ⟹ M < N ⟹ K < (N :: 'a::preorder multiset)"
  unfolding less_multiset_def mult_def by (rule trancl_trans)

instance multiset :: (preorder) order
  by standard (auto simp: less_eq_multiset_def mset_le_not_refl dest: mset_le_trans)

lemma wf_less_multiset: "wf {(M :: 'a::wellorder multiset, N). M < N}"
  by (simp add: less_multiset_def wf_mult wf)

hide_fact finite_has_undominated

definition size_multiset :: "('a ⇒ nat) ⇒ 'a multiset ⇒ nat" where "size_multiset f M = (∑x∈#M. Suc (f x))"

lemma size_multiset_empty [simp]: "size_multiset f {#} = 0" by (simp add: size_multiset_def)
lemma size_multiset_add_mset [simp]: "size_multiset f (add_mset a M) = Suc (f a) + size_multiset f M"
  by (simp add: size_multiset_def)
lemma size_multiset_union [simp]: "size_multiset f (M + N) = size_multiset f M + size_multiset f N"
  by (simp add: size_multiset_def)

end
