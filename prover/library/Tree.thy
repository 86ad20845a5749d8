theory Tree
  imports Countable
begin

section ‹The universal tree type›

text ‹Every datatype but nat is a subset of these trees. A node has a label, and a child for each index.
  A tree is given by the label at the end of each path, and a path by a length and a sequence of indices.›

typedef ('l, 'i) utree = "λt :: nat ⇒ (nat ⇒ 'i) ⇒ 'l. True" by auto2

lemma Rep_Abs_utree [rewrite]: "Rep_utree (Abs_utree t) = t" by (simp add: Abs_utree_inverse)
setup ‹add_rewrite_rule @{thm Rep_utree_inverse}›

definition unode :: "'l ⇒ ('i ⇒ ('l, 'i) utree) ⇒ ('l, 'i) utree" where
  "unode l c = Abs_utree (λn p. case n of 0 ⇒ l | Suc m ⇒ Rep_utree (c (p 0)) m (λk. p (Suc k)))"

lemma Rep_unode [rewrite]:
  "Rep_utree (unode l c) 0 p = l"
  "Rep_utree (unode l c) (Suc m) p = Rep_utree (c (p 0)) m (λk. p (Suc k))"
  by (simp add: unode_def)

definition uchild :: "('l, 'i) utree ⇒ 'i ⇒ ('l, 'i) utree" where [rewrite]:
  "uchild t i = Abs_utree (λm p. Rep_utree t (Suc m) (case_nat i p))"

lemma uchild_unode [rewrite]: "uchild (unode l c) = c"
@proof
  @have "∀i. uchild (unode l c) i = c i" @with
    @have "∀m p. Rep_utree (unode l c) (Suc m) (case_nat i p) = Rep_utree (c i) m p" @with
      @have "(λk. case_nat i p (Suc k)) = p"
    @end
    @have "(λm p. Rep_utree (unode l c) (Suc m) (case_nat i p)) = Rep_utree (c i)"
  @end
@qed

definition case_utree :: "('l ⇒ ('i ⇒ ('l, 'i) utree) ⇒ 'a) ⇒ ('l, 'i) utree ⇒ 'a" where
  "case_utree f t = f (Rep_utree t 0 undefined) (uchild t)"

theorem case_utree_unode: "case_utree f (unode l c) = f l c" by (simp add: case_utree_def)

lemma select_equal: "(SOME r. r = a) = a" by auto2

setup ‹fold del_prfstep_thm @{thms Rep_Abs_utree Rep_utree_inverse Rep_unode uchild_def uchild_unode}›
hide_const Rep_utree Abs_utree unode uchild case_utree

end
