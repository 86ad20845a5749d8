theory Main
  imports Counting List_Sums Prefixes Remainders GCD Sum_Type Measure Evaluation
begin

text ‹Numbers, orders, sets, lists and multisets.›

text ‹These are natural names for variables too.›

hide_const (unapplied) count size dom range member subset union inter image infinite
  plus minus times divide modulo power fact less order

end
