theory Monad_Syntax
  imports Main
begin

section ‹Do-blocks for any monad›

text ‹This constant is only a name. The type of each use picks one of its variants, and
  ‹adhoc_overloading› adds more.›

definition bind :: "'m ⇒ ('a ⇒ 'n) ⇒ 'r" (infixl "⤜" 54) where "bind m f = undefined"

adhoc_overloading bind Set.bind List.bind Option.bind

syntax "_then" :: "'m ⇒ 'n ⇒ 'r" (infixl "⪢" 54)
translations "m ⪢ n" ⇀ "m ⤜ (λ_. n)"

end
