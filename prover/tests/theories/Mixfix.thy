theory Mixfix
  imports Main "HOL-Library.Monad_Syntax" "~~/src/HOL/Library/LaTeXsugar"
begin

section ‹Judgements whose delimiters are also operators or separators›

datatype ty = Int' | Bool' | Arrow ty ty (infixr "→" 60)
datatype tm = Var nat | App tm tm (infixl "⋅" 200) | Both tm tm ("_;;/ _" [60, 61] 60)

definition typed :: "nat ⇒ ty list ⇒ tm ⇒ ty ⇒ bool" ("_;_ ⊢ _ : _" [80, 80, 80, 50] 80)
  where "n;G ⊢ t : T ⟷ t = Var n ∧ T ∈ set G"
definition closed :: "nat ⇒ tm ⇒ bool" ("(_/ ⊢ _)" [0, 0] 50)
  where "(n ⊢ t) ⟷ t ≠ Var n"

lemma separators: "⟦p; n;G ⊢ t : T; q⟧ ⟹ typed n G t T" by auto2
lemma loose_operand: "n ⊢ s;; t ⟹ closed n (Both s t)" by auto2
lemma loose_conjunct: "n ⊢ t ∧ p ⟶ closed n t" by auto2
lemma many_premises:
  "⟦a ⊢ s; a;G ⊢ s : A → B; b ⊢ t; b;G ⊢ t : A; x : X; c ⊢ s ⋅ t; c;H ⊢ u : B; y : Y⟧
   ⟹ typed b G t A ∧ closed c (App s t) ∧ x ∈ X"
  by auto2

definition holds :: "bool ⇒ bool" ("⊨⊨ _" 50) where "holds p = (¬ p)"
lemma a_proposition_is_no_operand: "⊨⊨ p ⟹ holds p" by auto2

definition side :: "nat ⇒ nat ⇒ nat ⇒ nat" ("_ _ ⊳ _" [1000, 1000, 70] 70)
  where "side a b c = a + b * c"
lemma adjacent_arguments: "x y ⊳ z = side x y z" by auto2

section ‹One symbol at two priorities›

definition join :: "ty ⇒ ty ⇒ ty" (infixl "⊕" 65) where "join a b = a"
definition pile :: "tm ⇒ tm ⇒ tm" (infixr "⊕" 70) where "pile a b = App a b"
lemma to_the_left: "a ⊕ b ⊕ Int' = join (join a b) Int'" by auto2
lemma to_the_right: "a ⊕ b ⊕ Var 0 = pile a (pile b (Var 0))" by auto2

section ‹Syntax and translations›

definition most :: "'a set ⇒ ('a ⇒ bool) ⇒ bool" where "most A P ⟷ finite {x ∈ A. ¬ P x}"
syntax "_most" :: "pttrn ⇒ 'a set ⇒ bool ⇒ bool" ("(3MOST _∈_./ _)" [0, 0, 10] 10)
translations "MOST x∈A. P" ⇌ "CONST most A (λx. P)"
lemma own_binder: "(MOST (a, b)∈R. a < b + (1::nat)) = most R (λ(a, b). a < b + 1)" by auto2

datatype 'a stack = Bottom | Push 'a "'a stack"
syntax "_stack" :: "args ⇒ 'a stack" ("⟪_⟫")
translations
  "⟪x, xs⟫" == "CONST Push x ⟪xs⟫"
  "⟪x⟫" == "CONST Push x (CONST Bottom)"
lemma enumeration: "⟪a, f b, c⟫ = Push a (Push (f b) (Push c Bottom))" by auto2
lemma enumeration_as_pattern: "(case ⟪a, b⟫ of ⟪x, y⟫ ⇒ y | _ ⇒ a) = b" by auto2

definition blank :: "'a ⇒ nat" ("<>") where "blank = (λ_. 0)"
syntax "_store" :: "updbinds ⇒ 'a" ("<_>")
translations
  "_store us" ⇌ "_Update <> us"
  "_store (_updbinds u us)" ↽ "_Update (_store u) us"
lemma updates: "id <a := 1, b := 2> = (blank(a := 1))(b := 2)" by auto2

nonterminal arm and arms
syntax
  "_arm" :: "[bool, 'a] ⇒ arm" ("_ ↝ _" [20, 20] 10)
  "" :: "arm ⇒ arms" ("_")
  "_arms" :: "[arm, arms] ⇒ arms" ("_ □ _")
  "_guarded" :: "arms ⇒ 'a" ("GUARD _ END")
translations
  "_guarded (_arms (_arm b x) rest)" ⇀ "if b then x else _guarded rest"
  "_guarded (_arm b x)" ⇀ "if b then x else CONST undefined"
lemma own_nonterminals:
  "GUARD p ↝ a □ q ∧ r ↝ b END = (if p then a else if q ∧ r then b else undefined)"
  by auto2

syntax "_some" :: "idts ⇒ bool ⇒ bool" ("WITH _. _" [0, 10] 10)
translations "WITH xs. P" ⇀ "∃xs. P"
lemma several_variables: "(WITH x y. r x y) = (∃x y. r x y)" by auto2

section ‹Notation that comes and goes›

no_notation plus (infixl "+" 65)
notation (input) Arrow (infixr "+" 65)
notation (latex output) Arrow (infixr "⇛" 65)
lemma taken_over: "a + b + c = Arrow a (Arrow b c)" by auto2

abbreviation (input) always :: "('b ⇒ 'a ⇒ bool) ⇒ 'a ⇒ bool" (binder "❙∀" 10)
  where "❙∀x. P x ≡ λs. ∀x. P x s"
lemma binder_abbreviation: "(❙∀x. Q x) s ⟹ Q a s" by auto2

abbreviation "Twice t ≡ Arrow Int' (Arrow Int' t)"
lemma abbreviation_as_pattern: "(case Twice a of Twice t ⇒ t | _ ⇒ Bool') = a" by auto2

lemma option_block: "do {x ← m; let y = x; Some y} = Option.bind m (λx. let y = x in Some y)" by auto2
lemma list_sequence: "(xs ⪢ [a]) = List.bind xs (λ_. [a])" by auto2

record 'a magma = mul :: "'a ⇒ 'a ⇒ 'a" (infixl "⊗ı" 70)  neutral :: 'a ("𝟭ı")
lemma written_index: "x ⊗⇘G⇙ 𝟭⇘H⇙ = mul G x (neutral H)" by auto2
locale unital = fixes G (structure) assumes right_unit: "x ⊗ 𝟭 = x"
lemma (in unital) implied_index: "x ⊗ y ⊗ 𝟭 = mul G (mul G x y) (neutral G)" by auto2

section ‹Types›

type_notation stack ("⟪_⟫")
type_synonym ('a, 'b) table = "('a × 'b) list" ("_ ⊸ _" [1, 0] 0)
lemma type_templates: "(x :: ⟪nat ⊸ bool⟫) = (x :: (nat × bool) list stack)" by auto2

record 'a cell = item :: 'a  stamp :: nat
lemma record_type: "(c :: ⦇item :: bool, stamp :: nat⦈) = (c :: bool cell)" by auto2

section ‹Isabelle's own forms›

lemma old_binders: "(! x. p x) ⟶ (? y. p y) & p (@ z. q z)" by auto2
lemma marked_propositions: "PROP p ⟹ PROP p &&& Trueprop True" by auto2
lemma other_bases: "0x1F = 31 ∧ 0b101 = 5" by auto2
lemma union_of_all: "f (UN n. S n) = f (⋃n∈UNIV. S n)" by auto2
lemma union_of_application: "⋃set xs = ⋃(set xs)" by auto2
lemma least_value: "(MIN x∈A. f x) = Min (f ` A)" by auto2
lemma filtered_image: "{#f x | x ∈# M. p x#} = image_mset f (filter_mset p M)" by auto2
lemma qualified_names: "HOL.eq (List.list.map f xs) (map f xs)" by auto2
lemma bare_constants: "map dom ms = map (λm. dom m) ms ∧ foldr times ns 1 = foldr (*) ns (1::nat)" by auto2
definition "extents = image range"
lemma bare_in_a_definition: "extents F = (λf. range f) ` F" by (simp add: extents_def)
lemma still_variables: "size < range ∧ range = (2::nat) ⟹ size < 3" by auto2
definition nothing ("∅") where "nothing ≡ λx. 0"
abbreviation "double n ≡ 2 * n"
lemma open_type_is_nat: "∅ x = length []" by (simp add: nothing_def)
lemma open_type_at_int: "double (∅ x) = (0::int)" by simp
lemma clause_of_the_outer_case:
  "(case m of Some xs ⇒ if p then a else case xs of [] ⇒ b | x # _ ⇒ x | None ⇒ c) =
   (case m of Some xs ⇒ (if p then a else (case xs of [] ⇒ b | x # _ ⇒ x)) | None ⇒ c)"
  by simp
lemma ellipsis_as_argument: "length (rev (rev xs)) = length xs"
proof -
  have "rev (rev xs) = xs" by simp
  also have "length … = length xs" by (rule refl)
  finally show ?thesis .
qed
lemma our_name_as_a_variable: "injective = Suc n ⟹ injective > 0" by auto2

declare [[coercion_enabled, coercion "int :: nat ⇒ int", syntax_ambiguity_warning = false]]
lemma coerced: "(i :: int) < length xs * 2 ⟷ i < int (length xs * 2)" by auto2

datatype formula = PROP nat | Conjunction formula formula (infixl "&&&" 35)
lemma own_words_win: "(PROP a &&& PROP b) ≠ PROP a" by simp

section ‹Commands that change nothing›

text (in order) ‹A remark.›
thm separators[of p] loose_operand
print_theorems
code_pred most .
notepad begin fix x have "x = x" by simp end
lemma %invisible tested: "p ⟶ p" quickcheck [expect = no_counterexample] nitpick by auto2

end

section ‹A heading may follow the end›
