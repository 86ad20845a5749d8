theory Monotone_Thms
  imports Tactic_Rules Bounds
begin

text ‹Monotone sequences and iterations, and bounds of families of functions.›

lemma strict_mono_Suc_iff: "strict_mono f ⟷ (∀n. f n < f (Suc n))"
  unfolding strict_mono_def using lift_Suc_mono_less [of f] by blast

lemma mono_pow: "mono (f :: 'a::order ⇒ 'a) ⟹ mono (f ^^ n)" by (induct n) (auto simp: mono_def)

lemma mono_funpow: "mono (Q :: 'a::order_bot ⇒ 'a) ⟹ mono (λi. (Q ^^ i) ⊥)"
proof -
  assume "mono Q"
  then have "(Q ^^ n) ⊥ ≤ (Q ^^ n) (Q ⊥)" for n by (rule monoD [OF mono_pow]) simp
  then show ?thesis by (simp add: mono_iff_le_Suc funpow_swap1)
qed

lemma SUP_commute: "(SUP i∈A. SUP j∈B. f i j) = (SUP j∈B. SUP i∈A. f i j :: 'a::complete_lattice)"
  by (rule antisym) (blast intro: SUP_least SUP_upper2 SUP_upper)+
lemma INF_commute: "(INF i∈A. INF j∈B. f i j) = (INF j∈B. INF i∈A. f i j :: 'a::complete_lattice)"
  by (rule antisym) (blast intro: INF_greatest INF_lower2 INF_lower)+
lemma SUP_apply [simp]: "(SUP y∈A. f y) x = (SUP y∈A. f y x)" by (simp add: Sup_fun_def image_image)
lemma INF_apply [simp]: "(INF y∈A. f y) x = (INF y∈A. f y x)" by (simp add: Inf_fun_def image_image)

lemma UN_finite2_eq:
  assumes "⋀n::nat. (⋃i∈{0..<n}. A i) = (⋃i∈{0..<n + k}. B i)" shows "(⋃n. A n) = (⋃n. B n)"
proof -
  have "A n ⊆ (⋃i∈{0..<Suc n}. A i)" "B n ⊆ (⋃i∈{0..<Suc n + k}. B i)" for n by (rule UN_upper, simp)+
  then have "A n ⊆ (⋃i∈{0..<Suc n + k}. B i)" "B n ⊆ (⋃i∈{0..<Suc n}. A i)" for n by (simp_all only: assms)
  then show ?thesis by blast
qed

end
