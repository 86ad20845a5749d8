theory Nested
  imports Main
begin

section ‹Through lists›

datatype 'a bush = Bush 'a "'a bush list"

fun labels :: "'a bush ⇒ 'a list" where "labels (Bush x bs) = x # concat (map labels bs)"
fun flip :: "'a bush ⇒ 'a bush" where "flip (Bush x bs) = Bush x (rev (map flip bs))"
primrec weight :: "'a bush ⇒ nat" where "weight (Bush x bs) = Suc (sum_list (map weight bs))"

lemma ok_labels: "set (labels b) = set_bush b" by (induction b) auto
lemma ok_flip_twice: "flip (flip b) = b" by (induction b) (auto simp: rev_map intro: map_idI)
lemma no_flip: "flip b = b" by (induction b) auto
lemma ok_script: "set (labels b) ≠ {}" using labels.simps @proof @induct b @qed
lemma ok_set_map: "set_bush (map_bush f b) = f ` set_bush b" by (induction b) auto
lemma ok_map_id: "map_bush (λx. x) b = b" by (induction b) (auto intro: map_idI)
lemma ok_size_map: "size (map_bush f b) = size b" by (induction b) auto
lemma ok_size_unapplied: "size (Bush x bs) = size_list size bs + 1" by simp
lemma ok_child_smaller: "c ∈ set bs ⟹ size c < size (Bush x bs)" by auto2
lemma ok_not_own_child: "Bush x [c, b] ≠ b" by auto2
lemma ok_injective: "Bush x bs = Bush y cs ⟹ x = y ∧ bs = cs" by auto2
lemma ok_computed: "labels (flip (Bush 1 [Bush 2 [], Bush 3 []])) = [1, 3, 2::nat]" by auto2

lemma ok_bush_rule: "(⋀x bs. (⋀c. c ∈ set bs ⟹ P c) ⟹ P (Bush x bs)) ⟹ P b"
  by (induction b rule: bush.induct) auto

lemma ok_related: "rel_bush R (Bush x [b]) (Bush y [c]) ⟷ R x y ∧ rel_bush R b c" by auto2

fun count_bush :: "'a bush ⇒ nat" and count_all :: "'a bush list ⇒ nat" where
  "count_bush (Bush x bs) = Suc (count_all bs)"
| "count_all [] = 0"
| "count_all (b # bs) = count_bush b + count_all bs"

lemma ok_count: "count_bush (Bush x [Bush y []]) = 2" by auto

section ‹Through options, pairs and sums›

datatype json = Null | Number nat | Items "json list" | Object "(nat list × json) list"

fun depth :: "json ⇒ nat" where
  "depth (Items js) = Suc (fold max (map depth js) 0)"
| "depth (Object ms) = Suc (fold max (map (λ(k, j). depth j) ms) 0)"
| "depth _ = 0"

fun clear :: "json ⇒ json" where
  "clear Null = Null"
| "clear (Number n) = Null"
| "clear (Items js) = Items (map clear js)"
| "clear (Object ms) = Object (map (λm. (fst m, clear (snd m))) ms)"

fun numbers :: "json ⇒ nat set" where
  "numbers Null = {}"
| "numbers (Number n) = {n}"
| "numbers (Items js) = (⋃j∈set js. numbers j)"
| "numbers (Object ms) = (⋃m∈set ms. numbers (snd m))"

lemma ok_cleared: "numbers (clear j) = {}" by (induction j) auto
lemma no_flat: "depth j ≤ 1" by (induction j) auto

datatype chain = Link nat "chain option"

fun links :: "chain ⇒ nat" where "links (Link n c) = (case c of None ⇒ 1 | Some d ⇒ Suc (links d))"
fun bump :: "chain ⇒ chain" where "bump (Link n c) = Link (Suc n) (map_option bump c)"

lemma ok_links: "links (bump c) = links c" by (induction c) (auto split: option.split)

datatype choice = Stop | Go "choice + nat × choice"

fun steps :: "choice ⇒ nat" where
  "steps Stop = 0" | "steps (Go (Inl c)) = Suc (steps c)" | "steps (Go (Inr (n, c))) = n + steps c"

lemma ok_sum_acyclic: "Go (Inr (n, c)) ≠ c" by auto2

section ‹Through functions›

datatype 'v trie = Trie "'v option" "nat ⇒ 'v trie option"

fun lookup :: "nat list ⇒ 'v trie ⇒ 'v option" where
  "lookup [] (Trie v m) = v"
| "lookup (k # ks) (Trie v m) = (case m k of None ⇒ None | Some t ⇒ lookup ks t)"

lemma ok_lookup_map: "lookup ks (map_trie f t) = map_option f (lookup ks t)"
  by (induction ks t rule: lookup.induct) auto

section ‹Through containers of one's own›

datatype 'a tree = Leaf | Node "'a tree" 'a "'a tree"
datatype ('k, 'v) table = Table "('k list × 'v) list" | Missing 'k

datatype grove = Grove "grove tree" | Rows "(nat, grove) table" "(nat list × grove) list" | Wild "grove bush"

fun copy :: "grove ⇒ grove" where
  "copy (Grove t) = Grove (map_tree copy t)"
| "copy (Rows r ms) = Rows (map_table (λk. k) copy r) []"
| "copy (Wild b) = Wild (map_bush copy b)"

lemma ok_grove_rule:
  "(⋀t. (⋀g. g ∈ set_tree t ⟹ P g) ⟹ P (Grove t)) ⟹ (⋀r ms. P (Rows r ms)) ⟹ (⋀b. P (Wild b)) ⟹ P g"
  by (induction g) auto

section ‹Mutual›

datatype number = Lit int | Pick test number number and test = Less number number | Neg test

fun number_value :: "number ⇒ int" and test_value :: "test ⇒ bool" where
  "number_value (Lit k) = k"
| "number_value (Pick t a b) = (if test_value t then number_value a else number_value b)"
| "test_value (Less a b) = (number_value a < number_value b)"
| "test_value (Neg t) = (¬ test_value t)"

lemma ok_pick_least: "number_value (Pick (Less a b) a b) = min (number_value a) (number_value b)" by auto
lemma ok_mutual_acyclic: "Pick (Less a b) c d ≠ a" by auto2
lemma ok_mutual_size: "size a < size (Less a b)" by auto2
lemma no_always_zero: "number_value (Pick t a b) = number_value a" by auto

primrec double :: "number ⇒ number" and double_test :: "test ⇒ test" where
  "double (Lit k) = Lit (2 * k)"
| "double (Pick t a b) = Pick (double_test t) (double a) (double b)"
| "double_test (Less a b) = Less (double a) (double b)"
| "double_test (Neg t) = Neg (double_test t)"

datatype 'a stmt = Skip | Block "'a stmt list" | Run "'a expr"
     and 'a expr = Var (name: 'a) | Call "('a expr × 'a stmt option) list"

lemma ok_both_sets: "y ∈ set_stmt (Run (Call [(Var x, Some (Run (Var y)))]))" by auto2

end
