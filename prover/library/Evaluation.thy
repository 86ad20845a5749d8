theory Evaluation
  imports Finite_Set GCD
begin

text ‹Equations for ‹value› and for the search for counterexamples, where a definition is slow or
  makes a choice. The lemma ‹c_value› replaces the definition of the constant c. A multiset is
  always written ‹mset xs›.›

lemma gcd_value: "gcd a b = (if b = 0 then a else gcd b (a mod b))" by (simp add: gcd_red_nat)

lemma dvd_value: "a dvd b ⟷ b mod a = 0" by (simp add: dvd_eq_mod_eq_0)

lemma upt_value: "[i..<j] = (if i < j then i # [Suc i..<j] else [])" by (simp add: upt_conv_Cons)

lemma rev_onto: "fold (#) xs ys = rev xs @ ys" by (induct xs arbitrary: ys) auto

lemma rev_value: "rev xs = fold (#) xs []" by (simp add: rev_onto)

lemma count_value: "count (mset xs) x = count_list xs x" by (induct xs) auto

lemma set_mset_value: "set_mset (mset xs) = set xs" by auto

lemma add_mset_value: "add_mset x (mset xs) = mset (x # xs)" by auto

lemma union_mset_value: "mset xs + mset ys = mset (xs @ ys)" by auto

lemma diff_mset_value: "mset xs - mset ys = mset (foldr remove1 ys xs)" by (induct ys) auto

lemma size_value: "size (mset xs) = length xs" by auto

lemma sum_mset_value: "sum_mset (mset xs) = sum_list xs" by (induct xs) auto

lemma prod_mset_value: "prod_mset (mset xs) = foldr (*) xs 1" by (induct xs) auto

lemma image_mset_value: "image_mset f (mset xs) = mset (map f xs)" by auto

lemma filter_mset_value: "filter_mset P (mset xs) = mset (filter P xs)" by auto

end
