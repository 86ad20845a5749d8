theory Procedures
  imports SepAuto
begin

partial_function (heap) walk :: "nat array ⇒ nat ⇒ nat option ⇒ nat Heap" where
  "walk a i limit = do {
     j ← Array.nth a i;
     let next = j;
     case limit of
       None ⇒ if j = i then return i else walk a next None
     | Some k ⇒ do { (x, y) ← return (k, j); r ← walk a y None; return (r + x) }
   }"

lemma ok_walk: "i < length xs ⟹ xs ! i = i ⟹ <a ↦⇩a xs> walk a i None <λr. a ↦⇩a xs * ↑(r = i)>"
  by auto2

partial_function (heap) forever :: "'a::{heap,linorder} ⇒ 'a ⇒ unit Heap" where
  "forever x y = (if x < y then forever y x else forever x y)"

lemma no_return: "<emp> forever x y <λ_. true>" by auto2

fun clear :: "nat array ⇒ nat ⇒ unit Heap" where
  "clear a n = (if n = 0 then return () else do { Array.upd (n - 1) 0 a; clear a (n - 1) })"

lemma ok_clear: "n ≤ length xs ⟹ <a ↦⇩a xs> clear a n <λ_. ∃⇩Ays. a ↦⇩a ys * ↑(length ys = length xs)>"
@proof @fun_induct "clear a n" arbitrary xs @qed

end
