theory Tactic_Rules
  imports Logic_Thms Order_Thms Nat_Thms Set_Thms Pair_Thms Evaluation Int_Evaluation Simplifier
begin

text ‹From here on, a proof in one of Isabelle's styles runs as a plan, with Isabelle's methods.›

end
