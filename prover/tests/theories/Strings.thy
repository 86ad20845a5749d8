theory Strings
  imports SepAuto
begin

lemma ok_head: "hd ''ab'' = CHR ''a''" by auto2
lemma ok_differ: "''ab'' ≠ ''ac''" "CHR ''a'' ≠ CHR ''A''" "''a'' ≠ ''''" by auto2
lemma ok_differ_with_tails: "''apple'' @ (xs :: string) ≠ ''apply'' @ ys" by auto2
lemma ok_append: "''ab'' @ ''c'' = (''abc'' :: string)" by auto2
lemma ok_length: "length ''the quick brown fox jumps over the lazy dog'' = 43" by auto2
lemma ok_state: "(s((''x'' :: string) := 1, ''y'' := 2)) ''x'' = 1" by auto2
lemma ok_members: "c ∈ set ''abc'' ⟹ c ≠ CHR ''d''" by auto2
lemma ok_branches: "(x :: string) = ''left'' ∨ x = ''right'' ⟹ (if x = ''up'' then a else b) = b" by auto2

lemma ok_escapes: "''\"\\\<newline>\200it's\''' =
  [CHR 0x22, CHR 0x5C, CHR 0x0A, CHR 0xC8, CHR ''i'', CHR ''t'', CHR 0x27, CHR ''s'', CHR 0x27]" by auto2

lemma ok_code: "nat_of_char (CHR ''a'') = 97" "char_of_nat 353 = CHR ''a''" by auto2
lemma ok_code_in_branch: "c = CHR ''0'' ∨ c = CHR ''9'' ⟹ 48 ≤ nat_of_char c" by auto2
lemma ok_code_bound: "nat_of_char c < 256" by auto2
lemma ok_code_inject: "nat_of_char c = nat_of_char d ⟷ c = d" by auto2
lemma ok_round_trip: "char_of_nat (nat_of_char c) = c" "n < 256 ⟹ nat_of_char (char_of_nat n) = n" by auto2
lemma ok_digit: "n < 10 ⟹ nat_of_char (char_of_nat (48 + n)) - 48 = n" by auto2
lemma ok_next_differs: "char_of_nat (nat_of_char c + 1) ≠ c" by auto2

fun answer :: "string ⇒ bool option" where
  "answer ''y'' = Some True" | "answer ''no'' = Some False" | "answer _ = None"

lemma ok_patterns: "answer ''no'' = Some False ∧ answer ''na'' = None" by auto2
lemma ok_case: "(case CHR ''b'' of CHR ''a'' ⇒ x | _ ⇒ y) = y" by auto2

lemma ok_stored: "<r ↦⇩r (''a'' :: string)> do { s ← !r; r := s @ ''b'' } <λ_. r ↦⇩r ''ab''>" by auto2

text ‹Where numbers fit, a string is the list of its code points.›

lemma ok_numbers: "''ab'' = [97, 98]" "sum_list ''é'' = 233" by auto2
definition greeting where "greeting = ''hi''"
lemma ok_open: "sum_list greeting = 209" by (simp add: greeting_def)
lemma ok_message: "STR ''a'' = STR [97]" by auto2
lemma ok_names_give_way: "length (char # string) = Suc (length string)" "CHR ''a'' = Suc 0 ⟹ CHR [97] = 1" by auto2

lemma no_equal: "''ab'' = (''ac'' :: string)" by auto2
lemma no_code_inverse: "nat_of_char (char_of_nat n) = n" by auto2
lemma no_two_characters: "c = CHR ''a'' ∨ c = CHR ''b''" by auto2

end
