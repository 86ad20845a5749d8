theory Datatypes
  imports Option Sum_Type
begin

section ‹Constructors need no setup›

datatype colour = Red | Green | Blue
datatype 'a seq = Stop | More (first: 'a) (rest: "'a seq") (infixr ":::" 65)
datatype 'a tree = Tip | Node (left: "'a tree") (key: 'a) (right: "'a tree")

lemma ok_distinct: "Red ≠ Blue ∧ Stop ≠ x ::: xs" by auto2
lemma ok_distinct_through_equations: "a = Red ⟹ b = Green ⟹ a ≠ b" by auto2
lemma ok_injective: "Node l k r = Node l' k' r' ⟹ k = k' ∧ r = r'" by auto2
lemma ok_injective_deep: "Some (a, x ::: xs) = Some (b, y ::: ys) ⟹ f a xs = f b ys" by auto2
lemma ok_injective_formula: "Some p = Some q ⟹ p ⟹ q" by auto2
lemma ok_injective_function: "Some f = Some g ⟹ f x = g x" by auto2
lemma ok_fields_by_extensionality: "∀x. f x = g x ⟹ a = Some f ⟹ b = Some g ⟹ a = b" by auto2
lemma no_injective: "Node l k r = Node l' k' r' ⟹ l = r'" by auto2
lemma ok_exhaustive: "c ≠ Red ⟹ c ≠ Blue ⟹ c = Green" by auto2
lemma ok_few_shapes: "P Red ⟹ P Green ⟹ P Blue ⟹ P c" by auto2
lemma no_exhaustive: "c ≠ Red ⟹ c = Green" by auto2

section ‹Case expressions and selectors›

lemma ok_case_reduces: "(case Node l k r of Tip ⇒ a | Node _ x _ ⇒ x) = k" by auto2
lemma ok_case_splits: "(case t of Tip ⇒ Tip | Node l k r ⇒ Node l k r) = t" by auto2
lemma ok_case_fact: "(case x of None ⇒ False | Some y ⇒ P y) ⟹ P (the x)" by auto2
lemma ok_case_function: "(case x of Inl _ ⇒ f | Inr _ ⇒ f) y = f y" by auto2
lemma ok_case_nested: "(case xs of a ::: b ::: _ ⇒ Some b | _ ⇒ None) = Some c ⟹ first (rest xs) = c" by auto2
lemma ok_case_bool: "(case b of True ⇒ x | False ⇒ y) = (if b then x else y)" by auto2
lemma no_case: "(case t of Tip ⇒ Tip | Node l k r ⇒ Node r k l) = t" by auto2
lemma ok_selector: "key (Node l k r) = k" by auto2
lemma ok_collapse: "t ≠ Tip ⟹ Node (left t) (key t) (right t) = t" by auto2
lemma no_selector_elsewhere: "left Tip = Tip" by auto2
lemma ok_not_none: "x ≠ None ⟹ x = Some (the x)" by auto2
lemma ok_pairs: "fst p = fst q ⟹ snd p = snd q ⟹ f p = f q" by auto2
lemma ok_unit: "f (u :: unit) = f v" by auto2

datatype event = is_open: Open (time: nat) (who: colour) | Close (time: nat) | Tick

lemma ok_shared: "time (Open t c) = time (Close t)" by auto2
lemma ok_discriminators: "is_open (Open t c) ∧ ¬ is_open Tick ∧ is_Close (Close t)" by auto2
lemma ok_discriminator_splits: "is_open e ⟹ e = Open (time e) (who e)" by auto2
lemma no_discriminator: "¬ is_open e ⟹ e = Tick" by auto2

datatype 'b shape = Dot | Line (length_of: nat) | Box (width_of: nat) (inside: "'b shape")
  where "inside Dot = Dot" | "width_of (Line n) = Suc n"

lemma ok_defaults: "inside Dot = Dot ∧ width_of (Line n) = width_of (Box (Suc n) s)" by auto2
lemma no_default: "inside (Line n) = Dot" by auto2

section ‹The theorems have Isabelle's names and order›

setup ‹add_forward_prfstep (equiv_forward_th @{thm tree.simps(1)})›
setup ‹add_resolve_prfstep @{thm tree.distinct(1)}›
setup ‹fold add_rewrite_rule @{thms tree.sel tree.case event.sel(3) event.disc(6) tree.rec}›
setup ‹add_forward_prfstep_cond @{thm tree.collapse} [with_term "key ?tree"]›
lemmas event_rules = event.induct event.exhaust event.nchotomy event.inject(2) event.collapse(2)

section ‹Names may be used again›

datatype twig = Tip | Fork (left: twig) (right: twig)
lemma ok_shadowed: "tree.left (Node tree.Tip k r) = tree.Tip ∧ left (Fork Tip t) = twig.Tip" by auto2

section ‹Function fields›

datatype ordinal = Zero | Next ordinal | Limit "nat ⇒ ordinal" | Grid "bool ⇒ nat ⇒ ordinal" "nat ⇒ nat"

lemma ok_limit: "Limit f = Limit g ⟹ f n = g n" by auto2
lemma ok_recursor: "rec_ordinal z s l g (Limit f) = l f (λn. rec_ordinal z s l g (f n))" by auto2
lemma ok_ordinal_induction: "rec_ordinal True (λ_ b. b) (λ_ r. r 0) (λ_ _ r. r False 0) x"
@proof @induct x @qed

section ‹Recursion through phantom parameters›

datatype 'a address = Address nat
datatype 'a link = Link (value_of: 'a) (next_of: "'a link address option")
datatype 'a graph = Vertex 'a "'a graph address option seq" "'a graph address link"
  "('a × 'a graph address) tree" "'a graph address + nat graph address"
datatype web = Spun "web address ⇒ web" "nat ⇒ web address seq" | Loose

lemma ok_link: "next_of (Link x (Some p)) = Some p" by auto2
lemma ok_graph: "Vertex a b c d e = Vertex a' b' c' d' e' ⟹ b = b' ∧ d = d'" by auto2
lemma ok_web: "Spun f g = Spun f' g' ⟹ f p = f' p" by auto2
lemma no_link: "Link x p = Link x q" by auto2

section ‹The class heap›

instance link :: (heap) heap ..
instance graph :: (heap) heap ..
instance address :: (type) heap ..

lemma ok_numbered: "from_nat (to_nat (x :: (colour × bool) graph option)) = x" by auto2
lemma ok_numbered_variable: "from_nat (to_nat (x :: 'a::heap link seq)) = x" by auto2

section ‹Simple datatypes›

datatype box = Box nat nat
definition width :: "box ⇒ nat" where "width b = (case b of Box w _ ⇒ w)"
lemma width_Box [rewrite]: "width (Box w h) = w" by (simp add: width_def)
setup ‹add_simple_datatype "box"›
lemma ok_simple: "∃h. b = Box (width b) h" by auto2
setup ‹del_simple_datatype "box"›

end
