theory Sum_Type
  imports Product_Type
begin

section ‹Disjoint sums›

datatype ('a, 'b) sum (infixr "+" 10) = isl: Inl (projl: 'a) | Inr (projr: 'b)

end
