theory Records
  imports SepAuto
begin

section ‹Fields and updates›

record point = across :: nat  down :: nat

lemma ok_select: "across ⦇across = a, down = b⦈ = a" by auto2
lemma ok_select_updated: "across (p⦇across := a⦈) = a" by auto2
lemma ok_select_other: "down (p⦇across := a⦈) = down p" by auto2
lemma ok_update_twice: "p⦇across := a, across := b⦈ = p⦇across := b⦈" by auto2
lemma ok_updates_commute: "p⦇across := a⦈⦇down := b⦈ = p⦇down := b, across := a⦈" by auto2
lemma ok_update_idle: "p⦇down := down p⦈ = p" by auto2
lemma ok_update_function: "across (across_update Suc p) = Suc (across p)" by auto2
lemma ok_update_composed: "down_update f ∘ down_update g = down_update (f ∘ g)" by auto2
lemma ok_same_fields: "across p = across q ⟹ down p = down q ⟹ (p :: point) = q" by auto2
lemma ok_same_parts: "across p = across q ⟹ down p = down q ⟹ point.more p = point.more q ⟹ p = q" by auto2
lemma ok_inject: "⦇across = a, down = b⦈ = ⦇across = c, down = d⦈ ⟷ a = c ∧ b = d" by auto2
lemma ok_update_inject: "p⦇down := a⦈ = q⦇down := b⦈ ⟹ a = b" by auto2
lemma ok_exists: "∃a b. (p :: point) = ⦇across = a, down = b⦈" by auto2
lemma ok_more: "point.more ⦇across = a, down = b, … = m⦈ = m" by auto2
lemma ok_application_first: "f p⦇down := a⦈ = (f p)⦇down := a⦈" by auto2
lemma ok_ascii: "(| across = a, down = b, ... = m |)(| down := c |) = \<lparr>across = a, down = c, \<dots> = m\<rparr>" by auto2

lemma no_same_fields: "across p = across q ⟹ down p = down q ⟹ p = q" by auto2
lemma no_last_wins: "across (p⦇across := a, across := b⦈) = a" by auto2
lemma no_update_idle: "p⦇down := across p⦈ = p" by auto2

section ‹Extension›

record 'a labelled = point + label :: 'a
record 'a path = "'a list labelled" + steps :: "point list"  closed :: bool

definition shift :: "nat ⇒ 'z point_scheme ⇒ 'z point_scheme" where [rewrite]:
  "shift k p = p⦇across := across p + k⦈"

lemma ok_inherited: "across ⦇across = a, down = b, label = l⦈ = a" by auto2
lemma ok_shift_keeps: "label (shift k p) = label p ∧ steps (shift k q) = steps q" by auto2
lemma ok_levels_commute: "p⦇closed := c, label := l, down := d⦈ = p⦇down := d, label := l, closed := c⦈" by auto2
lemma ok_extension_equal: "across p = across q ⟹ down p = down q ⟹ label p = label q ⟹ (p :: 'a labelled) = q" by auto2
lemma ok_make: "labelled.make a b l = ⦇across = a, down = b, label = l⦈" by auto2
lemma ok_extend: "point.extend (point.make a b) (labelled.fields l) = labelled.make a b l" by auto2
lemma ok_truncate: "point.truncate (p⦇label := l⦈) = point.truncate p" by auto2
lemma ok_extension_in_more: "⦇across = a, down = b, … = ⦇label = l⦈⦈ = ⦇across = a, down = b, label = l⦈" by auto2
lemma ok_update_more: "label (p⦇point.more := labelled.fields l⦈) = l" by auto2

lemma no_truncate_inject: "point.truncate p = point.truncate q ⟹ (p :: nat labelled) = q" by auto2

section ‹Isabelle's facts›

lemmas named = path.simps path.select_convs(3) path.update_convs(3) path.equality path.surjective
  path.cases path.cases_scheme path.induct path.induct_scheme path.splits(3) path.defs(4) path.iffs
  path.ext_inject point.simps(7) point.make_def

lemma ok_by_cases: "shift 0 p = p" by (cases p) (simp add: point.simps)
lemma ok_by_equality: "shift a (shift b p) = shift (a + b) p" by (rule point.equality) simp_all
lemma ok_by_induct: "down (shift k (p :: point)) = down p" by (induct p rule: point.induct) simp
lemma ok_by_splits: "(∀p :: point. across p ≤ down p) ⟹ False"
@proof @have "across ⦇across = 1, down = 0⦈ = 1" @qed
lemma ok_by_defs: "point.truncate (point.extend p m) = p" by (simp add: point.defs)

section ‹Patterns, recursion and functions as fields›

fun taxicab :: "point ⇒ nat" where "taxicab ⦇across = a, down = b⦈ = a + b"

lemma ok_pattern: "taxicab p = across p + down p" by (cases p) simp
lemma ok_case: "(case p of ⦇across = a, down = _, … = _⦈ ⇒ a) = across p" by auto2

record ('k, 'v) store = table :: "'k ⇒ 'v option"  writes :: nat

fun put_all :: "('k × 'v) list ⇒ ('k, 'v) store ⇒ ('k, 'v) store" where
  "put_all [] s = s"
| "put_all ((k, v) # rest) s = put_all rest (s⦇table := (table s)(k ↦ v), writes := writes s + 1⦈)"

lemma ok_writes: "writes (put_all kvs s) = writes s + length kvs" by (induction kvs arbitrary: s) auto
lemma ok_table: "table (s⦇table := (table s)(k ↦ v)⦈) k = Some v" by auto2

function descend :: "point ⇒ point" where
  "descend p = (if down p = 0 then p else descend (p⦇down := down p - 1⦈))"
  by auto
termination by (relation "measure down") auto

section ‹Names›

record car = make :: string  value :: nat
record lorry = value :: bool  load :: nat

lemma ok_field_named_make: "make ⦇make = m, value = 1⦈ = m" by auto2
lemma ok_qualified: "car.value (c⦇car.value := 3⦈) = 3 ∧ value (l⦇value := True⦈)" by auto2

section ‹In a locale›

locale bounded = fixes corner :: point assumes wide: "0 < across corner"
begin

record box = point + depth :: nat

definition clip :: "box ⇒ box" where "clip b = b⦇across := min (across b) (across corner)⦈"

lemma ok_clip: "depth (clip b) = depth b" by (simp add: clip_def)

end

lemma ok_after_locale: "depth (b⦇depth := 1⦈) = 1" by auto2

section ‹In the heap›

definition move :: "nat ⇒ string labelled ref ⇒ unit Heap" where
  "move k r = do { p ← !r; r := shift k p }"

lemma ok_stored: "<r ↦⇩r p> move k r <λ_. ∃⇩Aq. r ↦⇩r q * ↑(label q = label p ∧ across q = across p + k)>" by auto2

end
