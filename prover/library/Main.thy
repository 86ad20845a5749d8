theory Main
  imports Finite_Set GCD Sum_Type Measure
begin

text ‹Numbers, orders, sets, lists and multisets.›

end
