theory Enum
  imports Finite_Choices
begin

text ‹Types whose elements can be listed.›

class enum =
  fixes enum :: "'a list" and enum_all :: "('a ⇒ bool) ⇒ bool" and enum_ex :: "('a ⇒ bool) ⇒ bool"
  assumes UNIV_enum: "UNIV = set enum"
    and enum_distinct: "distinct enum"
    and enum_all_UNIV: "enum_all P ⟷ (∀x∈UNIV. P x)"
    and enum_ex_UNIV: "enum_ex P ⟷ (∃x∈UNIV. P x)"
begin

subclass finite by standard (simp only: UNIV_enum finite_set)

lemma enum_UNIV: "set enum = UNIV" by (rule UNIV_enum [symmetric])
lemma in_enum: "x ∈ set enum" by (simp add: enum_UNIV)
lemma card_UNIV_length_enum: "card (UNIV :: 'a set) = length enum"
  by (simp only: UNIV_enum distinct_card [OF enum_distinct])
lemma enum_all [simp]: "enum_all P ⟷ (∀x. P x)" by (simp add: enum_all_UNIV)
lemma enum_ex [simp]: "enum_ex P ⟷ (∃x. P x)" by (simp add: enum_ex_UNIV)

end

instantiation unit :: enum
begin
definition "enum = [()]"
definition "enum_all P ⟷ P ()"
definition "enum_ex P ⟷ P ()"
instance by standard (auto simp: enum_unit_def enum_all_unit_def enum_ex_unit_def)
end

instantiation bool :: enum
begin
definition "enum = [False, True]"
definition "enum_all P ⟷ P False ∧ P True"
definition "enum_ex P ⟷ P False ∨ P True"
instance by standard (auto simp: enum_bool_def enum_all_bool_def enum_ex_bool_def UNIV_bool)
end

instantiation prod :: (enum, enum) enum
begin
definition "enum = List.product enum enum"
definition "enum_all P ⟷ enum_all (λx. enum_all (λy. P (x, y)))"
definition "enum_ex P ⟷ enum_ex (λx. enum_ex (λy. P (x, y)))"
instance
  by standard (simp_all add: enum_prod_def enum_all_prod_def enum_ex_prod_def enum_UNIV enum_distinct distinct_product)
end

instantiation option :: (enum) enum
begin
definition "enum = None # map Some enum"
definition "enum_all P ⟷ P None ∧ enum_all (λx. P (Some x))"
definition "enum_ex P ⟷ P None ∨ enum_ex (λx. P (Some x))"
instance
  by standard
    (simp_all add: enum_option_def enum_all_option_def enum_ex_option_def enum_UNIV enum_distinct distinct_map
      UNIV_option_conv [symmetric] split_option_all split_option_ex)
end

hide_const (open) enum enum_all enum_ex

end
