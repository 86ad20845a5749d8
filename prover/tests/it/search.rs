//! The search against brute force on random formulas. Every proof found goes through the checker.

use quickcheck::Gen;

use crate::harness::{prove_in, prove_with};

/// A formula over the propositions `p0`…`p3`, the constants `c0`…`c2`, and `P` and `f` on their type.
enum Formula {
    Constant(bool),
    Proposition(u32),
    Holds(Element),
    Equal(Element, Element),
    Not(Box<Formula>),
    Join(&'static str, Box<[Formula; 2]>),
}

/// A constant, or `f` of it.
#[derive(Clone, Copy)]
struct Element {
    constant: usize,
    applied: bool,
}

/// The constants and their images are six elements, so a countermodel needs no more.
struct Model {
    propositions: u32,
    /// The class of each constant, then of each image.
    classes: [u32; 6],
    holds: u32,
}

fn below(g: &mut Gen, bound: u32) -> u32 {
    *g.choose(&(0..bound).collect::<Vec<_>>()).unwrap()
}

impl Element {
    fn random(g: &mut Gen) -> Self {
        Self {
            constant: below(g, 3) as usize,
            applied: below(g, 2) == 0,
        }
    }

    fn text(self) -> String {
        let constant = format!("(c{}::'a)", self.constant);
        if self.applied {
            format!("(f {constant} :: 'a)")
        } else {
            constant
        }
    }

    fn class(self, model: &Model) -> u32 {
        model.classes[self.constant + 3 * usize::from(self.applied)]
    }
}

impl Formula {
    fn random(g: &mut Gen, depth: u32, with_equality: bool) -> Self {
        let part = |g: &mut Gen| Self::random(g, depth - 1, with_equality);
        match below(g, 12) {
            0 if depth == 0 => Self::Constant(below(g, 2) == 0),
            1..=3 if depth == 0 && with_equality => Self::Holds(Element::random(g)),
            _ if depth == 0 && with_equality => Self::Equal(Element::random(g), Element::random(g)),
            _ if depth == 0 => Self::Proposition(below(g, 4)),
            0 | 1 => Self::Not(Box::new(part(g))),
            _ => Self::Join(
                g.choose(&["∧", "∨", "⟶", "⟶", "⟷"]).unwrap(),
                Box::new([part(g), part(g)]),
            ),
        }
    }

    fn text(&self) -> String {
        match self {
            Self::Constant(value) => if *value { "True" } else { "False" }.to_owned(),
            Self::Proposition(index) => format!("p{index}"),
            Self::Holds(element) => format!("P {}", element.text()),
            Self::Equal(a, b) => format!("({} = {})", a.text(), b.text()),
            Self::Not(p) => format!("(¬ {})", p.text()),
            Self::Join(connective, parts) => {
                format!("({} {connective} {})", parts[0].text(), parts[1].text())
            }
        }
    }

    fn value(&self, model: &Model) -> bool {
        match self {
            Self::Constant(value) => *value,
            Self::Proposition(index) => model.propositions >> index & 1 == 1,
            Self::Holds(element) => model.holds >> element.class(model) & 1 == 1,
            Self::Equal(a, b) => a.class(model) == b.class(model),
            Self::Not(p) => !p.value(model),
            Self::Join(connective, parts) => {
                match (*connective, parts[0].value(model), parts[1].value(model)) {
                    ("∧", p, q) => p && q,
                    ("∨", p, q) => p || q,
                    ("⟶", p, q) => !p || q,
                    (_, p, q) => p == q,
                }
            }
        }
    }
}

/// Each partition of the six elements that makes `f` a function, with each predicate on its classes.
fn equality_models() -> Vec<Model> {
    let mut partitions = vec![[0; 6]];
    for place in 1..6 {
        let extend = |classes: [u32; 6]| {
            (0..=classes.into_iter().max().unwrap() + 1).map(move |class| {
                std::array::from_fn(|i| if i == place { class } else { classes[i] })
            })
        };
        partitions = partitions.into_iter().flat_map(extend).collect();
    }
    partitions.retain(|c| (0..3).all(|i| (0..3).all(|j| c[i] != c[j] || c[i + 3] == c[j + 3])));
    let models = |classes: [u32; 6]| {
        (0..2 << classes.into_iter().max().unwrap()).map(move |holds| Model {
            propositions: 0,
            classes,
            holds,
        })
    };
    partitions.into_iter().flat_map(models).collect()
}

/// Proves as many valid formulas as invalid ones, and expects exactly the valid ones to go through.
fn compare(models: &[Model], with_equality: bool) {
    const EACH: usize = 150;
    let mut g = Gen::from_size_and_seed(8, 11);
    let (mut counts, mut text) = ([0, 0], String::new());
    while counts != [EACH, EACH] {
        let depth = 1 + below(&mut g, 5);
        let formula = Formula::random(&mut g, depth, with_equality);
        let valid = models.iter().all(|model| formula.value(model));
        let count = &mut counts[usize::from(valid)];
        if *count < EACH {
            *count += 1;
            let prefix = if valid { "ok" } else { "no" };
            text += &format!("lemma {prefix}_{count}: \"{}\" by auto2\n", formula.text());
        }
    }
    prove_in("Logic_Thms", &text).assert_as_named();
}

#[test]
fn propositional_verdicts_agree_with_truth_tables() {
    let models: Vec<Model> = (0..16)
        .map(|propositions| Model {
            propositions,
            classes: [0; 6],
            holds: 0,
        })
        .collect();
    compare(&models, false);
}

#[test]
fn equality_verdicts_agree_with_all_small_models() {
    compare(&equality_models(), true);
}

#[test]
fn functions_are_applied_and_compared_up_to_equality() {
    prove_in(
        "Logic_Thms",
        r#"
        lemma ok_beta: "f = (λx. g x x) ⟹ f a = g a a" by auto2
        lemma ok_partial: "∀x y. h x y = x ⟹ f = h a ⟹ f b = a" by auto2
        lemma ok_under_binder: "a = b ⟹ F (λx. g x a x) = F (λx. g x b x)" by auto2
        lemma ok_extensionality: "∀x. f x = g x ⟹ F f ⟹ f ≠ g ⟹ False" by auto2
        lemma ok_formula_argument: "F (p ∧ q) ⟹ F (q ∧ p)" by auto2
        lemma no_under_binder: "F (λx. g x a x) = F (λx. g x b x)" by auto2
        "#,
    )
    .assert_as_named();
}

#[test]
fn a_fact_with_no_trigger_is_tried_on_the_goals_terms() {
    prove_in(
        "Logic_Thms",
        r#"
        lemma ok_two_values: "∀x y::'a. x = y ⟹ (a::'a) = b" by auto2
        lemma ok_drinker: "∃x. P x ⟶ (∀y. P y)" by auto2
        lemma ok_nested: "∀x. P (f (g x)) ⟹ ∀x. f x = x ⟹ ∃y. P (g y)" by auto2
        "#,
    )
    .assert_as_named();
}

#[test]
fn a_search_that_never_ends_stops_at_its_budget() {
    let text = r#"theory Test imports Logic_Thms begin
        lemma no_end: "∀x. R x ⟶ R (s x) ⟹ R z ⟹ Q" by auto2
        end"#;
    let run = prove_with(text, &["--steps", "500"]);
    run.assert_as_named();
    assert!((500..1000).contains(&run.theorem("no_end").steps));
}

#[test]
fn a_rule_matches_a_comparison_that_only_follows_from_others() {
    prove_in(
        "Main",
        r#"
        definition bounds :: "nat set ⇒ nat ⇒ bool" where "bounds A k ⟷ (∀x∈A. x * x ≤ k + k)"
        definition square :: "nat ⇒ nat" where "square x = x * x"
        definition double :: "nat ⇒ nat" where "double k = k + k"
        lemma bounded [resolve]: "bounds A k ⟹ x ∈ A ⟹ square x ≤ double k"
          by (simp add: bounds_def square_def double_def)
        lemma ok_chain: "bounds A k ⟹ x ∈ A ⟹ double k < m ⟹ m ≤ square x ⟹ False" by auto2
        lemma no_chain: "bounds A k ⟹ x ∈ A ⟹ double k ≤ m ⟹ m ≤ square x ⟹ False" by auto2
        "#,
    )
    .assert_as_named();
}

#[test]
fn terms_that_double_with_each_instance_end_the_search() {
    let text = r#"theory Test imports Logic_Thms begin
        lemma no_shared: "∀x. P x ⟶ P (f x x) ⟹ P a ⟹ P b" by auto2
        lemma no_composed: "∀f. P f ⟶ P (λx. f (f x)) ⟹ P g ⟹ P h" by auto2
        end"#;
    prove_with(text, &["--steps", "5000"]).assert_as_named();
}

#[test]
fn the_rules_of_a_function_apply_when_it_is_passed_without_arguments() {
    prove_in(
        "Main",
        r#"
        definition square :: "nat ⇒ nat" where [rewrite]: "square x = x * x"
        definition positive :: "nat ⇒ bool" where [rewrite]: "positive x ⟷ x > 0"
        lemma ok_applied_by_a_rule: "map rev [[a, b]] = [[b, a]]" by auto2
        lemma ok_against_lambda: "filter positive xs = filter (λx. x ≠ 0) xs" by auto2
        lemma ok_unknown_functional: "F square = F (λx. x * x)" by auto2
        lemma ok_against_variable: "∀x. f x = x * x ⟹ F f ⟹ F square" by auto2
        lemma no_other_function: "F positive = F (λx. x > 1)" by auto2
        "#,
    )
    .assert_as_named();
}

#[test]
fn patterns_match_modulo_linear_arithmetic() {
    let text = r#"theory Test imports Main begin
        definition half :: "nat ⇒ nat" where "half n = n div 2"
        lemma half_double [rewrite]: "half (2 * i) = i" by (simp add: half_def)
        lemma ok_double: "∀i::nat. P (2 * i) ⟹ P (n + n + 2)" by auto2
        lemma ok_odd: "∀i::nat. P (2 * i + 1) ⟹ P (4 * n + 7)" by auto2
        lemma ok_numeral: "∀i::nat. P (3 * i) ⟹ P 12" by auto2
        lemma ok_matrix: "∀i j::nat. P (i * w + j) j ⟹ P (w + w * a + b) b" by auto2
        lemma ok_by_division: "∀i::nat. P (2 * i) ⟹ n mod 2 = 0 ⟹ P n" by auto2
        lemma ok_registered: "half (n + n + 4) = n + 2" by auto2
        lemma no_odd: "∀i::nat. P (2 * i) ⟹ P (n + n + 1)" by auto2
        end"#;
    prove_with(text, &["--steps", "2000"]).assert_as_named();
}

/// `let x1 = … x0 … in … let xn = … in xn`, where `#` in `step` is the number of the last variable.
fn conditional_lets(count: usize, step: &str) -> String {
    let binding = |i: usize| {
        format!(
            "let x{} = ({}) in ",
            i + 1,
            step.replace('#', &i.to_string())
        )
    };
    format!("({}x{count})", String::from_iter((0..count).map(binding)))
}

#[test]
fn conditionals_in_sequence_do_not_cost_a_case_for_each_combination() {
    let count = conditional_lets(20, "if c# then x# + 1 else x#");
    let grow = conditional_lets(16, "if c# then x# + a# else x# + 2");
    let apply = conditional_lets(16, "if c# then f x# else g x#");
    let cons = conditional_lets(20, "if c# then Cons a x# else x#");
    let lemmas = format!(
        r#"
        lemma ok_count: "{count} ≤ (x0::nat) + 20" by auto2
        lemma ok_grow: "(x0::nat) ≤ {grow}" by auto2
        lemma ok_invariant: "∀x. P x ⟶ P (f x) ∧ P (g x) ⟹ P x0 ⟹ P {apply}" by auto2
        lemma ok_length: "length {cons} ≤ length x0 + 20" by auto2
        lemma no_count: "{count} < (x0::nat) + 20" by auto2
        "#
    );
    prove_in("Main", &lemmas).assert_as_named();
}
