theory Heap
  imports Option Arith
begin

section ‹Heaps›

text ‹A reference or an array is an address. Its type parameter only says what is stored there,
  so a datatype may recurse through it.›

datatype 'a ref = Ref (addr_of_ref: nat)
datatype 'a array = Array (addr_of_array: nat)

text ‹The addresses below the limit are in use. Each holds a number, which encodes a value.›

datatype heap = State (contents: "nat ⇒ nat") (lim: nat)

definition memory :: "heap ⇒ nat ⇒ nat option" where [rewrite]:
  "memory h a = (if a < lim h then Some (contents h a) else None)"

end
