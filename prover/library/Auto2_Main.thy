theory Auto2_Main
  imports Main
begin

text ‹The name under which theories written for auto2 import Main.›

end
