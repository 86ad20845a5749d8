theory Main
  imports Finite_Set GCD Sum_Type
begin

text ‹Numbers, orders, sets, lists and multisets.›

end
