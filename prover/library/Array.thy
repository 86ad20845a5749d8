theory Array
  imports Ref
begin

section ‹Arrays›

definition of_list :: "'a::heap list ⇒ 'a array Heap" where
  "of_list xs = do { a ← alloc xs; return (Array a) }"

definition freeze :: "'a::heap array ⇒ 'a list Heap" where
  "freeze a = load (addr_of_array a)"

definition upd :: "nat ⇒ 'a::heap ⇒ 'a array ⇒ 'a array Heap" where
  "upd i x a = do {
     xs ← freeze a;
     assert (λi. i < length xs) i;
     store (addr_of_array a) (xs[i := x]);
     return a }"

setup ‹add_rewrite_ent_rule @{thm array_assn_def}›

lemma of_list_rule [hoare_triple]: "<emp> of_list xs <λr. r ↦⇩a xs>" by auto2

lemma freeze_rule [hoare_triple]: "<a ↦⇩a xs> freeze a <λr. ↑(r = xs) * a ↦⇩a xs>" by auto2

lemma upd_rule [hoare_triple]:
  "<a ↦⇩a xs * ↑(i < length xs)> upd i x a <λr. ↑(r = a) * a ↦⇩a xs[i := x]>" by auto2

setup ‹del_prfstep_thm @{thm array_assn_def}›

definition new :: "nat ⇒ 'a::heap ⇒ 'a array Heap" where
  "new n x = of_list (replicate n x)"

definition make :: "nat ⇒ (nat ⇒ 'a::heap) ⇒ 'a array Heap" where
  "make n f = of_list (map f [0..<n])"

definition len :: "'a::heap array ⇒ nat Heap" where
  "len a = do { xs ← freeze a; return (length xs) }"

definition nth :: "'a::heap array ⇒ nat ⇒ 'a Heap" where
  "nth a i = do { xs ← freeze a; assert (λi. i < length xs) i; return (xs ! i) }"

lemma new_rule [hoare_triple]: "<emp> new n x <λr. r ↦⇩a replicate n x>" by auto2

lemma make_rule [hoare_triple]: "<emp> make n f <λr. r ↦⇩a map f [0..<n]>" by auto2

lemma length_rule [hoare_triple]:
  "<a ↦⇩a xs> len a <λr. ↑(r = length xs) * a ↦⇩a xs>" by auto2

lemma nth_rule [hoare_triple]:
  "<a ↦⇩a xs * ↑(i < length xs)> nth a i <λr. ↑(r = xs ! i) * a ↦⇩a xs>" by auto2

hide_const (open) of_list freeze upd new make len nth

end
