theory Pelletier
  imports Logic_Thms
begin

text ‹Problems 1 to 61 of F. J. Pelletier, "Seventy-five problems for testing automatic theorem
  provers", Journal of Automated Reasoning 2 (1986). Where the printed problem has a known slip,
  the corrected one is stated. All individuals of a problem have one type.›

section ‹Propositional logic›

lemma pelletier_1: "(p ⟶ q) ⟷ (¬q ⟶ ¬p)" by auto2

lemma pelletier_2: "¬¬p ⟷ p" by auto2

lemma pelletier_3: "¬(p ⟶ q) ⟶ (q ⟶ p)" by auto2

lemma pelletier_4: "(¬p ⟶ q) ⟷ (¬q ⟶ p)" by auto2

lemma pelletier_5: "(p ∨ q ⟶ p ∨ r) ⟶ p ∨ (q ⟶ r)" by auto2

lemma pelletier_6: "p ∨ ¬p" by auto2

lemma pelletier_7: "p ∨ ¬¬¬p" by auto2

lemma pelletier_8: "((p ⟶ q) ⟶ p) ⟶ p" by auto2

lemma pelletier_9: "(p ∨ q) ∧ (¬p ∨ q) ∧ (p ∨ ¬q) ⟶ ¬(¬p ∨ ¬q)" by auto2

lemma pelletier_10: "q ⟶ r ⟹ r ⟶ p ∧ q ⟹ p ⟶ q ∨ r ⟹ p ⟷ q" by auto2

lemma pelletier_11: "p ⟷ p" by auto2

lemma pelletier_12: "((p ⟷ q) ⟷ r) ⟷ (p ⟷ (q ⟷ r))" by auto2

lemma pelletier_13: "p ∨ (q ∧ r) ⟷ (p ∨ q) ∧ (p ∨ r)" by auto2

lemma pelletier_14: "(p ⟷ q) ⟷ (q ∨ ¬p) ∧ (¬q ∨ p)" by auto2

lemma pelletier_15: "(p ⟶ q) ⟷ ¬p ∨ q" by auto2

lemma pelletier_16: "(p ⟶ q) ∨ (q ⟶ p)" by auto2

lemma pelletier_17: "(p ∧ (q ⟶ r) ⟶ s) ⟷ (¬p ∨ q ∨ s) ∧ (¬p ∨ ¬r ∨ s)" by auto2

section ‹Monadic predicate logic›

lemma pelletier_18: "∃y. ∀x. F y ⟶ F x" by auto2

lemma pelletier_19: "∃x. ∀y z. (P y ⟶ Q z) ⟶ (P x ⟶ Q x)" by auto2

lemma pelletier_20:
  "(∀(x::'a) (y::'a). ∃(z::'a). ∀(w::'a). P x ∧ Q y ⟶ R z ∧ S w) ⟶
   (∃x y. P x ∧ Q y) ⟶ (∃z. R z)" by auto2

lemma pelletier_21: "∃x. p ⟶ F x ⟹ ∃x. F x ⟶ p ⟹ ∃x. p ⟷ F x" by auto2

lemma pelletier_22: "(∀x. p ⟷ F x) ⟶ (p ⟷ (∀x. F x))" by auto2

lemma pelletier_23: "(∀x. p ∨ F x) ⟷ p ∨ (∀x. F x)" by auto2

lemma pelletier_24:
  "¬(∃x. S x ∧ Q x) ⟹
   ∀x. P x ⟶ Q x ∨ R x ⟹
   ¬(∃x. P x) ⟶ (∃x. Q x) ⟹
   ∀x. Q x ∨ R x ⟶ S x ⟹
   ∃x. P x ∧ R x" by auto2

lemma pelletier_25:
  "∃x. P x ⟹
   ∀x. F x ⟶ ¬(G x ∧ R x) ⟹
   ∀x. P x ⟶ G x ∧ F x ⟹
   (∀x. P x ⟶ Q x) ∨ (∃x. P x ∧ R x) ⟹
   ∃x. Q x ∧ P x" by auto2

lemma pelletier_26:
  "(∃(x::'a). P x) ⟷ (∃(x::'a). Q x) ⟹
   ∀x y. P x ∧ Q y ⟶ (R x ⟷ S y) ⟹
   (∀x. P x ⟶ R x) ⟷ (∀x. Q x ⟶ S x)" by auto2

lemma pelletier_27:
  "∃x. F x ∧ ¬G x ⟹
   ∀x. F x ⟶ H x ⟹
   ∀x. J x ∧ I x ⟶ F x ⟹
   (∃x. H x ∧ ¬G x) ⟶ (∀x. I x ⟶ ¬H x) ⟹
   ∀x. J x ⟶ ¬I x" by auto2

lemma pelletier_28:
  "∀(x::'a). P x ⟶ (∀(y::'a). Q y) ⟹
   (∀x. Q x ∨ R x) ⟶ (∃x. Q x ∧ S x) ⟹
   (∃x. S x) ⟶ (∀x. F x ⟶ G x) ⟹
   ∀x. P x ∧ F x ⟶ G x" by auto2

lemma pelletier_29:
  "(∃(x::'a). F x) ∧ (∃(x::'a). G x) ⟹
   (∀x. F x ⟶ H x) ∧ (∀x. G x ⟶ J x) ⟷ (∀x y. F x ∧ G y ⟶ H x ∧ J y)" by auto2

lemma pelletier_30:
  "∀x. F x ∨ G x ⟶ ¬H x ⟹ ∀x. (G x ⟶ ¬I x) ⟶ F x ∧ H x ⟹ ∀x. I x" by auto2

lemma pelletier_31:
  "¬(∃x. F x ∧ (G x ∨ H x)) ⟹ ∃x. I x ∧ F x ⟹ ∀x. ¬H x ⟶ J x ⟹ ∃x. I x ∧ J x" by auto2

lemma pelletier_32:
  "∀x. F x ∧ (G x ∨ H x) ⟶ I x ⟹
   ∀x. I x ∧ H x ⟶ J x ⟹
   ∀x. K x ⟶ H x ⟹
   ∀x. F x ∧ K x ⟶ J x" by auto2

lemma pelletier_33:
  "(∀x. P a ∧ (P x ⟶ P b) ⟶ P c) ⟷
   (∀x. (¬P a ∨ P x ∨ P c) ∧ (¬P a ∨ ¬P b ∨ P c))" by auto2

text ‹Andrews's challenge.›

lemma pelletier_34:
  "((∃(x::'a). ∀y. P x ⟷ P y) ⟷ ((∃(x::'a). Q x) ⟷ (∀y. Q y))) ⟷
   ((∃x. ∀y. Q x ⟷ Q y) ⟷ ((∃x. P x) ⟷ (∀y. P y)))" by auto2

section ‹Full predicate logic, without identity and functions›

lemma pelletier_35: "∃(x::'a) (y::'a). P x y ⟶ (∀u v. P u v)" by auto2

lemma pelletier_36:
  "∀x. ∃y. F x y ⟹
   ∀x. ∃y. G x y ⟹
   ∀x y. F x y ∨ G x y ⟶ (∀z. F y z ∨ G y z ⟶ H x z) ⟹
   ∀x. ∃y. H x y" by auto2

lemma pelletier_37:
  "∀(z::'a). ∃w. ∀(x::'a). ∃y. (P x z ⟶ P y w) ∧ P y z ∧ (P y w ⟶ (∃(u::'a). Q u w)) ⟹
   ∀x z. ¬P x z ⟶ (∃y. Q y z) ⟹
   (∃x y. Q x y) ⟶ (∀(x::'a). R x x) ⟹
   ∀x. ∃y. R x y" by auto2

lemma pelletier_38:
  "(∀x. P a ∧ (P x ⟶ (∃y. P y ∧ R x y)) ⟶ (∃z w. P z ∧ R x w ∧ R w z)) ⟷
   (∀x. (¬P a ∨ P x ∨ (∃z w. P z ∧ R x w ∧ R w z)) ∧
        (¬P a ∨ ¬(∃y. P y ∧ R x y) ∨ (∃z w. P z ∧ R x w ∧ R w z)))" by auto2

text ‹Russell's paradox and its relatives. Read F x y as "x is a member of y".›

lemma pelletier_39: "¬(∃x. ∀y. F y x ⟷ ¬F y y)" by auto2

lemma pelletier_40:
  "(∃y. ∀x. F x y ⟷ F x x) ⟶ ¬(∀x. ∃y. ∀z. F z y ⟷ ¬F z x)" by auto2

lemma pelletier_41: "∀z. ∃y. ∀x. F x y ⟷ F x z ∧ ¬F x x ⟹ ¬(∃z. ∀x. F x z)" by auto2

lemma pelletier_42: "¬(∃y. ∀x. F x y ⟷ ¬(∃z. F x z ∧ F z x))" by auto2

lemma pelletier_43:
  "∀(x::'a) y. Q x y ⟷ (∀(z::'a). F z x ⟷ F z y) ⟹ ∀x y. Q x y ⟷ Q y x" by auto2

lemma pelletier_44:
  "∀(x::'a). F x ⟶ (∃(y::'a). G y ∧ H x y) ∧ (∃y. G y ∧ ¬H x y) ⟹
   ∃x. J x ∧ (∀y. G y ⟶ H x y) ⟹
   ∃x. J x ∧ ¬F x" by auto2

lemma pelletier_45:
  "∀(x::'a). F x ∧ (∀(y::'a). G y ∧ H x y ⟶ J x y) ⟶ (∀y. G y ∧ H x y ⟶ K y) ⟹
   ¬(∃y. L y ∧ K y) ⟹
   ∃x. F x ∧ (∀y. H x y ⟶ L y) ∧ (∀y. G y ∧ H x y ⟶ J x y) ⟹
   ∃x. F x ∧ ¬(∃y. G y ∧ H x y)" by auto2

lemma pelletier_46:
  "∀x. F x ∧ (∀y. F y ∧ H y x ⟶ G y) ⟶ G x ⟹
   (∃x. F x ∧ ¬G x) ⟶ (∃x. F x ∧ ¬G x ∧ (∀y. F y ∧ ¬G y ⟶ J x y)) ⟹
   ∀x y. F x ∧ F y ∧ H x y ⟶ ¬J y x ⟹
   ∀x. F x ⟶ G x" by auto2

text ‹Schubert's steamroller: some animal eats an animal that eats a grain.›

lemma pelletier_47:
  "(∀x. wolf x ⟶ animal x) ∧ (∃x. wolf x) ⟹
   (∀x. fox x ⟶ animal x) ∧ (∃x. fox x) ⟹
   (∀x. bird x ⟶ animal x) ∧ (∃x. bird x) ⟹
   (∀x. caterpillar x ⟶ animal x) ∧ (∃x. caterpillar x) ⟹
   (∀x. snail x ⟶ animal x) ∧ (∃x. snail x) ⟹
   (∃x. grain x) ∧ (∀x. grain x ⟶ plant x) ⟹
   ∀x. animal x ⟶ (∀y. plant y ⟶ eats x y) ∨
        (∀y. animal y ∧ smaller y x ∧ (∃z. plant z ∧ eats y z) ⟶ eats x y) ⟹
   ∀x y. bird y ∧ (snail x ∨ caterpillar x) ⟶ smaller x y ⟹
   ∀x y. bird x ∧ fox y ⟶ smaller x y ⟹
   ∀x y. fox x ∧ wolf y ⟶ smaller x y ⟹
   ∀x y. wolf x ∧ (fox y ∨ grain y) ⟶ ¬eats x y ⟹
   ∀x y. bird x ∧ caterpillar y ⟶ eats x y ⟹
   ∀x y. bird x ∧ snail y ⟶ ¬eats x y ⟹
   ∀x. caterpillar x ∨ snail x ⟶ (∃y. plant y ∧ eats x y) ⟹
   ∃x y. animal x ∧ animal y ∧ (∃z. grain z ∧ eats y z ∧ eats x y)" by auto2

section ‹Identity, without functions›

lemma pelletier_48: "a = b ∨ c = d ⟹ a = c ∨ b = d ⟹ a = d ∨ b = c" by auto2

lemma pelletier_49:
  "∃(x::'a) y. ∀z. z = x ∨ z = y ⟹ P a ∧ P b ⟹ a ≠ b ⟹ ∀(x::'a). P x" by auto2

lemma pelletier_50: "(∀x. F a x ∨ (∀y. F x y)) ⟶ (∃x. ∀y. F x y)" by auto2

lemma pelletier_51:
  "∃(z::'a) (w::'a). ∀x y. F x y ⟷ x = z ∧ y = w ⟹
   ∃z. ∀x. (∃w. ∀y. F x y ⟷ y = w) ⟷ x = z" by auto2

lemma pelletier_52:
  "∃(z::'a) (w::'a). ∀x y. F x y ⟷ x = z ∧ y = w ⟹
   ∃w. ∀y. (∃z. ∀x. F x y ⟷ x = z) ⟷ y = w" by auto2

lemma pelletier_53:
  "∃(x::'a) y. x ≠ y ∧ (∀z. z = x ∨ z = y) ⟹
   (∃(z::'a). ∀x. (∃(w::'a). ∀y. F x y ⟷ y = w) ⟷ x = z) ⟷
   (∃w. ∀y. (∃z. ∀x. F x y ⟷ x = z) ⟷ y = w)" by auto2

text ‹Montague's paradox of grounded classes.›

lemma pelletier_54:
  "∀y. ∃z. ∀x. F x z ⟷ x = y ⟹
   ¬(∃w. ∀x. F x w ⟷ (∀u. F x u ⟶ (∃y. F y u ∧ ¬(∃z. F z u ∧ F z y))))" by auto2

text ‹Who killed Aunt Agatha?›

lemma pelletier_55:
  "∃x. lives x ∧ killed x agatha ⟹
   lives agatha ∧ lives butler ∧ lives charles ⟹
   ∀x. lives x ⟶ x = agatha ∨ x = butler ∨ x = charles ⟹
   ∀x y. killed x y ⟶ hates x y ⟹
   ∀x y. killed x y ⟶ ¬richer x y ⟹
   ∀x. hates agatha x ⟶ ¬hates charles x ⟹
   ∀x. x ≠ butler ⟶ hates agatha x ⟹
   ∀x. ¬richer x agatha ⟶ hates butler x ⟹
   ∀x. hates agatha x ⟶ hates butler x ⟹
   ∀x. ∃y. ¬hates x y ⟹
   agatha ≠ butler ⟹
   killed agatha agatha" by auto2

section ‹Identity and functions›

lemma pelletier_56:
  "(∀x. (∃y. F y ∧ x = f y) ⟶ F x) ⟷ (∀x. F x ⟶ F (f x))" by auto2

lemma pelletier_57:
  "F (f a b) (f b c) ⟹
   F (f b c) (f a c) ⟹
   ∀(x::'a) y z. F x y ∧ F y z ⟶ F x z ⟹
   F (f (a::'a) b) (f a c)" by auto2

lemma pelletier_58: "∀(x::'a) (y::'a). f x = g y ⟹ ∀x y. f (f x) = f (g y)" by auto2

lemma pelletier_59: "∀x. F x ⟷ ¬F (f x) ⟹ ∃x. F x ∧ ¬F (f x)" by auto2

lemma pelletier_60:
  "∀(x::'a). F x (f x) ⟷ (∃(y::'a). (∀z. F z y ⟶ F z (f x)) ∧ F x y)" by auto2

lemma pelletier_61:
  "∀x y z. f x (f y z) = f (f x y) z ⟹
   ∀x y z w. f x (f y (f z w)) = f (f (f x y) z) w" by auto2

end
