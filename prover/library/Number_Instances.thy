theory Number_Instances
  imports Rings Divides Multiset
begin

section ‹The natural numbers›

text ‹Their operations are older than the classes, and terms keep those. Each definition below says which
  constant stands in for a class's operation.›

instantiation nat :: "{zero, one, plus, minus, times, modulo}"
begin
definition [specialisation]: "Operations.zero = (0::nat)"
definition [specialisation]: "Operations.one = (1::nat)"
definition [specialisation]: "Operations.plus m n = Arith.plus m n"
definition [specialisation]: "Operations.minus m n = Arith.minus m n"
definition [specialisation]: "Operations.times m n = Arith.times m n"
definition [specialisation]: "Operations.divide m n = Divides.divide m n"
definition [specialisation]: "Operations.modulo m n = Divides.modulo m n"
instance ..
end

lemma of_nat_nat [specialisation]: "of_nat n = n" by (induct n) (simp_all add: of_nat_Suc)

lemma power_nat [specialisation]: "Operations.power a n = Arith.power a n"
  by (induct n) auto

lemma dvd_nat [specialisation]: "Operations.dvd a b ⟷ Divides.dvd a b"
  by (simp add: Operations.dvd_def Divides.dvd_def)

instance nat :: "{linordered_semidom, semiring_modulo, comm_monoid_diff, canonically_ordered_monoid_add}"
  by auto

section ‹Multisets and sets›

instantiation multiset :: (type) comm_monoid_diff
begin
definition [specialisation]: "0 = {#}"
definition [specialisation]: "Operations.plus M N = union_mset M N"
definition [specialisation]: "Operations.minus M N = diff_mset M N"
instance by auto2
end

instantiation set :: (type) "{minus, uminus}"
begin
definition [specialisation]: "Operations.minus A B = Set.difference A B"
definition [specialisation]: "Operations.uminus A = Set.Compl A"
instance ..
end

end
