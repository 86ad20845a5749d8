//! Random functions with overlapping, nested and missing patterns. Each must be accepted, its
//! certificate must check, and its equations must give what a first-match interpreter gives.

use std::fmt::Write;

use quickcheck::Gen;

use crate::harness::prove_in;

const DATATYPE: &str = "datatype t = A | B | C t | D t t";
const CONSTRUCTORS: [(&str, usize); 4] = [("A", 0), ("B", 0), ("C", 1), ("D", 2)];

#[derive(Clone, PartialEq)]
enum Expression {
    Variable(usize),
    Constructor(usize, Vec<Expression>),
    Call(Vec<Expression>),
    /// `if a = A then b else c`.
    If(Box<[Expression; 3]>),
    /// `case a of D _ _ ⇒ b | _ ⇒ c`.
    Case(Box<[Expression; 3]>),
}
use Expression::{Call, Case, Constructor, If, Variable};

type Equation = (Vec<Expression>, Expression);

fn below(random: &mut Gen, bound: usize) -> usize {
    *random.choose(&Vec::from_iter(0..bound)).unwrap()
}

fn constructor(random: &mut Gen, mut field: impl FnMut(&mut Gen) -> Expression) -> Expression {
    let index = below(random, CONSTRUCTORS.len());
    Constructor(
        index,
        (0..CONSTRUCTORS[index].1).map(|_| field(random)).collect(),
    )
}

fn value(random: &mut Gen, depth: usize) -> Expression {
    match depth {
        0 => Constructor(below(random, 2), Vec::new()),
        _ => constructor(random, |random| value(random, depth - 1)),
    }
}

fn pattern(random: &mut Gen, depth: usize, variables: &mut usize) -> Expression {
    if depth == 0 || below(random, 5) < 2 {
        *variables += 1;
        return Variable(*variables - 1);
    }
    constructor(random, |random| pattern(random, depth - 1, variables))
}

fn proper_parts(pattern: &Expression) -> Vec<Expression> {
    let Constructor(_, fields) = pattern else {
        return Vec::new();
    };
    let deeper = fields.iter().flat_map(proper_parts);
    fields.iter().cloned().chain(deeper).collect()
}

/// A right side whose calls keep some arguments, make the next smaller, and do anything to the rest.
fn right(random: &mut Gen, depth: usize, patterns: &[Expression], variables: usize) -> Expression {
    let inner = |random: &mut Gen| right(random, depth - 1, patterns, variables);
    match below(random, 6) {
        _ if depth == 0 && variables == 0 => value(random, 0),
        _ if depth == 0 => Variable(below(random, variables)),
        0 => If(Box::new([(); 3].map(|()| inner(random)))),
        1 => Case(Box::new([(); 3].map(|()| inner(random)))),
        2 => constructor(random, inner),
        _ => {
            let place = below(random, patterns.len());
            let Some(smaller) = random.choose(&proper_parts(&patterns[place])).cloned() else {
                return inner(random);
            };
            let mut arguments = [&patterns[..place], &[smaller]].concat();
            arguments.resize_with(patterns.len(), || inner(random));
            Call(arguments)
        }
    }
}

fn function(random: &mut Gen) -> Vec<Equation> {
    let (arity, count) = (1 + below(random, 3), 1 + below(random, 4));
    let mut equation = |depth| {
        let mut variables = 0;
        let patterns = Vec::from_iter((0..arity).map(|_| pattern(random, depth, &mut variables)));
        let right = right(random, 2, &patterns, variables);
        (patterns, right)
    };
    let mut equations = Vec::from_iter((0..count).map(|_| equation(2)));
    equations.extend((count % 2 == 0).then(|| equation(0)));
    equations
}

/// Variables are numbered from left to right, so their values are collected in that order.
fn matches(patterns: &[Expression], values: &[Expression], bound: &mut Vec<Expression>) -> bool {
    patterns.iter().zip(values).all(|pair| match pair {
        (Constructor(c, patterns), Constructor(d, values)) => {
            c == d && matches(patterns, values, bound)
        }
        (_, value) => {
            bound.push(value.clone());
            true
        }
    })
}

/// The value, unless it needs a missing pattern or more calls than `fuel`.
fn evaluate(
    f: &[Equation],
    e: &Expression,
    bound: &[Expression],
    fuel: &mut u32,
) -> Option<Expression> {
    let mut all = |parts: &[Expression]| -> Option<Vec<Expression>> {
        parts
            .iter()
            .map(|part| evaluate(f, part, bound, fuel))
            .collect()
    };
    match e {
        Variable(index) => Some(bound[*index].clone()),
        Constructor(index, fields) => Some(Constructor(*index, all(fields)?)),
        If(parts) | Case(parts) => {
            let tested = if matches!(e, If(_)) { 0 } else { 3 };
            let holds = matches!(all(&parts[..1])?[0], Constructor(c, _) if c == tested);
            evaluate(f, &parts[if holds { 1 } else { 2 }], bound, fuel)
        }
        Call(arguments) => {
            let values = all(arguments)?;
            *fuel = fuel.checked_sub(1)?;
            let (right, bound) = f.iter().find_map(|(patterns, right)| {
                let mut bound = Vec::new();
                matches(patterns, &values, &mut bound).then_some((right, bound))
            })?;
            evaluate(f, right, &bound, fuel)
        }
    }
}

fn show(f: &str, expression: &Expression) -> String {
    let apply = |head: &str, parts: &[Expression]| {
        let parts = parts.iter().map(|part| format!(" {}", show(f, part)));
        format!("({head}{})", parts.collect::<String>())
    };
    match expression {
        Variable(index) => format!("x{index}"),
        Constructor(index, fields) => apply(CONSTRUCTORS[*index].0, fields),
        Call(arguments) => apply(f, arguments),
        If(parts) | Case(parts) => {
            let [a, b, c] = parts.each_ref().map(|part| show(f, part));
            match expression {
                If(_) => format!("(if {a} = A then {b} else {c})"),
                _ => format!("(case {a} of D _ _ ⇒ {b} | _ ⇒ {c})"),
            }
        }
    }
}

#[test]
fn random_functions_check_and_compute() {
    let mut random = Gen::from_size_and_seed(8, 0xB0C5);
    let (mut text, mut values) = (format!("{DATATYPE}\n"), 0);
    for number in 0..60 {
        let (f, equations) = (format!("f{number}"), function(&mut random));
        let arity = equations[0].0.len();
        let line = |(patterns, right): &Equation| {
            format!(
                "\"{} = {}\"",
                show(&f, &Call(patterns.clone())),
                show(&f, right)
            )
        };
        let lines = Vec::from_iter(equations.iter().map(line)).join("\n| ");
        let ty = "t ⇒ ".repeat(arity) + "t";
        if number % 6 == 5 {
            writeln!(
                text,
                "function (domintros) {f} :: \"{ty}\" where\n{lines} by auto"
            )
            .unwrap();
            continue;
        }
        writeln!(text, "fun {f} :: \"{ty}\" where\n{lines}").unwrap();
        writeln!(text, "setup ‹fold add_rewrite_rule @{{thms {f}.simps}}›").unwrap();
        for _ in 0..4 {
            let call = Call((0..arity).map(|_| value(&mut random, 2)).collect());
            if let Some(result) = evaluate(&equations, &call, &[], &mut 4) {
                let (call, result) = (show(&f, &call), show(&f, &result));
                writeln!(text, "lemma ok_{values}: \"{call} = {result}\" by auto2").unwrap();
                values += 1;
            }
        }
    }
    assert!(values > 60, "only {values} values were computed");
    prove_in("Wellfounded", &text).assert_as_named();
}
