//! Arithmetic and orders: chosen lemmas, and random problems whose verdicts brute force knows.

use std::fmt::{self, Write};

use quickcheck::{Arbitrary, Gen};

use crate::harness::{prove, prove_in, prove_with};

#[test]
fn chosen_lemmas_behave_as_named() {
    prove(include_str!("../theories/Arithmetic.thy")).assert_as_named();
}

#[test]
fn facts_about_recursive_functions_need_few_hints() {
    prove(include_str!("../theories/Number_Functions.thy")).assert_as_named();
}

#[test]
fn products_are_monotone() {
    prove(include_str!("../theories/Monotone_Products.thy")).assert_as_named();
}

#[test]
fn the_budget_ends_a_search_through_big_numbers() {
    let run = prove_with(
        r#"theory Big imports Main begin
           lemma no_squares: "∀x::nat. P x ⟶ P (x * x) ⟹ P 3 ⟹ P 2" by auto2
           lemma no_towers: "∀x::nat. P x ⟶ P (x ^ x) ⟹ P 3 ⟹ P 2" by auto2
           end"#,
        &["--steps", "3000"],
    );
    run.assert_as_named();
    // One product too many would cost more than all before it.
    assert!(run.theorems.iter().all(|theorem| theorem.steps < 12_000));
}

const NAMES: [&str; 4] = ["w", "x", "y", "z"];

/// A value for each variable.
type Values = [u64; NAMES.len()];

fn below(generator: &mut Gen, bound: u64) -> u64 {
    u64::arbitrary(generator) % bound
}

/// Every choice of values below the bound.
fn all_values(bound: u64) -> impl Iterator<Item = Values> {
    let count = bound.pow(NAMES.len() as u32);
    (0..count).map(move |code| std::array::from_fn(|place| code / bound.pow(place as u32) % bound))
}

enum Expression {
    Variable(usize),
    Numeral(u64),
    Suc(Box<Expression>),
    Binary(&'static str, Box<[Expression; 2]>),
}

impl Expression {
    fn variable(generator: &mut Gen) -> Self {
        Self::Variable(below(generator, NAMES.len() as u64) as usize)
    }

    fn linear(generator: &mut Gen, depth: u32) -> Self {
        let operator = *generator
            .choose(&[
                "", "", "Suc", "+", "+", "+", "-", "-", "*", "div", "mod", "min", "max",
            ])
            .unwrap();
        if depth == 0 || operator.is_empty() {
            let is_numeral = below(generator, 4) == 0;
            return if is_numeral {
                Self::Numeral(below(generator, 7))
            } else {
                Self::variable(generator)
            };
        }
        let left = Self::linear(generator, depth - 1);
        let right = match operator {
            "Suc" => return Self::Suc(Box::new(left)),
            "*" | "div" | "mod" => Self::Numeral(below(generator, 5)),
            _ => Self::linear(generator, depth - 1),
        };
        Self::Binary(operator, Box::new([left, right]))
    }

    fn value(&self, values: &Values) -> u64 {
        match self {
            Self::Variable(index) => values[*index],
            Self::Numeral(value) => *value,
            Self::Suc(inner) => inner.value(values) + 1,
            Self::Binary(operator, operands) => {
                let [a, b] = [0, 1].map(|side| operands[side].value(values));
                match *operator {
                    "+" => a + b,
                    "-" => a.saturating_sub(b),
                    "*" => a * b,
                    "div" => a.checked_div(b).unwrap_or(0),
                    "mod" => a.checked_rem(b).unwrap_or(a),
                    "min" => a.min(b),
                    _ => a.max(b),
                }
            }
        }
    }
}

impl fmt::Display for Expression {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Variable(index) => f.write_str(NAMES[*index]),
            Self::Numeral(value) => write!(f, "{value}"),
            Self::Suc(inner) => write!(f, "(Suc {inner})"),
            Self::Binary(operator @ ("min" | "max"), sides) => {
                write!(f, "({operator} {} {})", sides[0], sides[1])
            }
            Self::Binary(operator, sides) => write!(f, "({} {operator} {})", sides[0], sides[1]),
        }
    }
}

struct Literal {
    relation: &'static str,
    sides: [Expression; 2],
    positive: bool,
}

impl Literal {
    fn new(generator: &mut Gen, side: impl Fn(&mut Gen) -> Expression) -> Self {
        Self {
            relation: generator.choose(&["≤", "≤", "<", "="]).unwrap(),
            sides: [side(generator), side(generator)],
            positive: below(generator, 3) != 0,
        }
    }

    fn holds(&self, values: &Values, at_most: impl Fn(u64, u64) -> bool) -> bool {
        let [a, b] = [0, 1].map(|side| self.sides[side].value(values));
        let value = match self.relation {
            "≤" => at_most(a, b),
            "<" => at_most(a, b) && a != b,
            _ => a == b,
        };
        value == self.positive
    }
}

/// States that each list of literals is contradictory, under a name that says whether it is.
fn assert_verdicts(sort: &str, bounds: &str, problems: impl Iterator<Item = (Vec<Literal>, bool)>) {
    let (mut text, mut counts) = (String::new(), [0; 2]);
    for (index, (literals, is_satisfiable)) in problems.enumerate() {
        counts[usize::from(is_satisfiable)] += 1;
        let verdict = if is_satisfiable { "no" } else { "ok" };
        write!(
            text,
            "lemma {verdict}_{index}: fixes w x y z :: \"{sort}\" shows \"{bounds}"
        )
        .unwrap();
        for Literal {
            relation,
            sides: [a, b],
            positive,
        } in literals
        {
            write!(
                text,
                "{}{a} {relation} {b} ⟹ ",
                if positive { "" } else { "¬ " }
            )
            .unwrap();
        }
        text.push_str("False\" by auto2\n");
    }
    assert!(
        counts.iter().all(|&count| count >= 20),
        "too one-sided: {counts:?}"
    );
    let run = prove_in("Divides", &text);
    let is_wrong = |line: &&str| {
        let name = line.split([' ', ':']).nth(1).unwrap();
        (run.status(name) == "proved") != name.starts_with("ok")
    };
    let wrong: Vec<&str> = text.lines().filter(is_wrong).collect();
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
    run.assert_as_named();
}

#[test]
fn linear_problems_agree_with_brute_force() {
    let generator = &mut Gen::from_size_and_seed(100, 1);
    let problems = (0..300).map(|index| {
        let literals: Vec<_> = (0..2 + index % 4)
            .map(|_| Literal::new(generator, |generator| Expression::linear(generator, 2)))
            .collect();
        let is_satisfiable = all_values(6).any(|values| {
            literals
                .iter()
                .all(|literal| literal.holds(&values, |a, b| a <= b))
        });
        (literals, is_satisfiable)
    });
    assert_verdicts("nat", "w < 6 ⟹ x < 6 ⟹ y < 6 ⟹ z < 6 ⟹ ", problems);
}

/// Sets of four elements under inclusion hold every partial order on four points, and four numbers
/// every linear one.
#[test]
fn order_problems_agree_with_brute_force() {
    type Order = (&'static str, u64, fn(u64, u64) -> bool);
    let orders: [Order; 2] = [
        ("'a::order", 16, |a, b| a & b == a),
        ("'a::linorder", 4, |a, b| a <= b),
    ];
    let generator = &mut Gen::from_size_and_seed(100, 2);
    for (sort, size, at_most) in orders {
        let problems = (0..120).map(|index| {
            let is_proper =
                |literal: &Literal| literal.sides[0].to_string() != literal.sides[1].to_string();
            let random = std::iter::repeat_with(|| Literal::new(generator, Expression::variable));
            let literals: Vec<_> = random.filter(is_proper).take(3 + index % 4).collect();
            let is_satisfiable = all_values(size).any(|values| {
                literals
                    .iter()
                    .all(|literal| literal.holds(&values, at_most))
            });
            (literals, is_satisfiable)
        });
        assert_verdicts(sort, "", problems);
    }
}

#[test]
fn chains_longer_than_the_graph_stores_are_followed() {
    let chain = |link: &str| {
        (0..300)
            .map(|i| format!("x{i} {link} x{} ⟹ ", i + 1))
            .collect::<String>()
    };
    let lemmas = [
        ("ok_sum", "nat", chain("+ 2 ≤"), "x0 + 600 ≤ x300"),
        ("no_sum", "nat", chain("+ 2 ≤"), "x0 + 601 ≤ x300"),
        ("ok_strict", "'a::order", chain("<"), "x0 < x300"),
        ("ok_cycle", "'a::order", chain("≤"), "x300 ≤ x0 ⟹ x1 = x200"),
    ];
    let lemmas = lemmas.map(|(name, sort, chain, end)| {
        format!("lemma {name}: fixes x0 :: \"{sort}\" shows \"{chain}{end}\" by auto2\n")
    });
    prove_in("Arith", &lemmas.concat()).assert_as_named();
}

#[test]
fn a_lemma_that_is_no_rule_of_arithmetic_is_refused() {
    let run = prove_in(
        "Arith",
        r#"lemma either [arith]: "fact n = 1 ∨ 1 < fact n" by auto2
           lemma plain [arith]: "(a::nat) ≤ a + b" by auto2"#,
    );
    assert_eq!(
        run.assert_error("a comparison or an equation on nat").line,
        2
    );
    assert_eq!(
        run.assert_error("applies a constant to all its variables")
            .line,
        3
    );
}
