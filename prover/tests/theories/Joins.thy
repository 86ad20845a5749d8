theory Joins
  imports SepAuto
begin

text ‹Each program here has at least 2¹⁶ paths, unless its lemma is false.›

fun each :: "(nat ⇒ unit Heap) ⇒ nat list ⇒ unit Heap" where
  "each f [] = return ()"
| "each f (i # is) = do { f i; each f is }"

abbreviation sixteen :: "nat list" where
  "sixteen ≡ [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]"

section ‹References›

definition tick :: "bool ⇒ nat ref ⇒ unit Heap" where
  "tick b p = (if b then do { x ← !p; p := x + 1 } else return ())"

lemma ok_counter:
  "<p ↦⇩r v> each (λi. tick (b i) p) sixteen <λ_. ∃⇩Aw. p ↦⇩r w * ↑(v ≤ w ∧ w ≤ v + 16)>" by auto2

lemma no_counter:
  "<p ↦⇩r v> each (λi. tick (b i) p) [0, 1, 2, 3, 4] <λ_. ∃⇩Aw. p ↦⇩r w * ↑(w ≤ v + 4)>" by auto2

lemma ok_nested:
  "<p ↦⇩r v> each (λi. if b i then do { tick (c i) p; tick True p } else if d i then tick True p
     else do { x ← !p; p := x + 3 }) sixteen
   <λ_. ∃⇩Aw. p ↦⇩r w * ↑(v + 16 ≤ w ∧ w ≤ v + 48)>" by auto2

lemma ok_maximum:
  "<p ↦⇩r v> each (λi. do { m ← !p; if m < f i then p := f i else return () }) sixteen
   <λ_. ∃⇩Aw. p ↦⇩r w * ↑(v ≤ w ∧ f 3 ≤ (w::nat))>" by auto2

lemma ok_either_cell:
  "<p ↦⇩r v * q ↦⇩r u> each (λi. if b i then tick True p else tick True q) sixteen
   <λ_. ∃⇩Ax y. p ↦⇩r x * q ↦⇩r y * ↑(x ≤ v + 16 ∧ u ≤ y)>" by auto2

lemma ok_conserved:
  "<p ↦⇩r v * q ↦⇩r u> each (λi. if b i then tick True p else tick True q) sixteen
   <λ_. ∃⇩Ax y. p ↦⇩r x * q ↦⇩r y * ↑(x + y = v + u + 16)>" by auto2

lemma ok_results:
  "<p ↦⇩r v> each (λi. do { d ← (if b i then return 2 else return 1); x ← !p; p := x + d }) sixteen
   <λ_. ∃⇩Aw. p ↦⇩r w * ↑(v + 16 ≤ w ∧ w ≤ v + (32::nat))>" by auto2

lemma ok_garbage:
  "<p ↦⇩r v> each (λi. if b i then do { q ← ref i; tick True p } else return ()) sixteen
   <λ_. ∃⇩Aw. p ↦⇩r w * ↑(v ≤ w)>⇩t" by auto2

lemma no_garbage:
  "<emp> each (λi. if b i then do { q ← ref i; return () } else return ()) [0, 1, 2, 3, 4] <λ_. emp>"
  by auto2

lemma ok_unreachable:
  "∀i. b i ⟶ c i ⟹ <p ↦⇩r v>
   each (λi. if b i then (if c i then tick True p else raise STR ''no'') else return ()) sixteen
   <λ_. ∃⇩Aw. p ↦⇩r w * ↑(v ≤ w)>" by auto2

section ‹Arrays›

lemma ok_guarded_writes:
  "<a ↦⇩a xs> each (λi. if f i < length xs then do { Array.upd (f i) i a; return () } else return ()) sixteen
   <λ_. ∃⇩Ays. a ↦⇩a ys * ↑(length ys = length xs)>" by auto2

lemma no_guarded_writes:
  "<a ↦⇩a xs> each (λi. if f i ≤ length xs then do { Array.upd (f i) i a; return () } else return ())
     [0, 1, 2, 3, 4] <λ_. true>" by auto2

lemma ok_clamped:
  "length xs = 17 ⟹ <a ↦⇩a xs>
   each (λi. do { x ← Array.nth a i; if 9 < x then do { Array.upd i 9 a; return () } else return () }) sixteen
   <λ_. ∃⇩Ays. a ↦⇩a ys * ↑(length ys = 17)>" by auto2

section ‹Cases›

lemma ok_options:
  "<p ↦⇩r v> each (λi. case f i of None ⇒ return () | Some d ⇒ do { x ← !p; p := x + d }) sixteen
   <λ_. ∃⇩Aw. p ↦⇩r w * ↑(v ≤ (w::nat))>" by auto2

datatype order = Add nat | Both "nat × nat" | Skip

fun obey :: "order ⇒ nat ref ⇒ unit Heap" where
  "obey (Add n) p = do { x ← !p; p := x + n }"
| "obey (Both (m, n)) p = do { x ← !p; p := x + m + n }"
| "obey Skip p = return ()"

lemma ok_patterns:
  "<p ↦⇩r v> each (λi. obey (f i) p) sixteen <λ_. ∃⇩Aw. p ↦⇩r w * ↑(v ≤ w)>" by auto2

fun maybe :: "nat ref option ⇒ nat ⇒ assn" where
  "maybe None v = emp"
| "maybe (Some p) v = p ↦⇩r v"
declare maybe.simps [rewrite_ent]

lemma ok_null_pointer:
  "<maybe s v> each (λi. if b i then (case s of None ⇒ return () | Some p ⇒ tick True p) else return ()) sixteen
   <λ_. ∃⇩Aw. maybe s w * ↑(v ≤ w)>" by auto2

section ‹Calls with triples›

definition grow :: "nat ref ⇒ nat Heap" where "grow p = do { x ← !p; p := 2 * x; return x }"

lemma ok_grow [hoare_triple]: "0 < x ⟹ <p ↦⇩r x> grow p <λr. ∃⇩Ay. p ↦⇩r y * ↑(x < y)>" by auto2

lemma ok_witnesses:
  "0 < v ⟹ <p ↦⇩r v> each (λi. if b i then do { grow p; grow p; return () } else return ()) sixteen
   <λ_. ∃⇩Aw. p ↦⇩r w * ↑(v ≤ w)>" by auto2

end
