theory Main
  imports List_Sums Remainders GCD Map Finite_Fold List_Operations List_Shapes Sorting
    Bounds Fixed_Points Multiples Fields Zorn Multiset_Order Measure Evaluation
    Sums Lattice_Instances Int_Evaluation String Lifting
    Tactic_Rules Class_Locales Cofinite Enum Multiset_Instances Order_Relation Number_Splits
    Monotone_Thms Countable_Thms
begin

text ‹Numbers, orders, sets, lists, multisets, partial maps and relations.›

text ‹These are natural names for variables too.›

hide_const (unapplied) count size list dom range member subset union inter image infinite
  plus minus times divide modulo power fact less order

end
