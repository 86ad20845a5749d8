//! The families of problems. Each loads one part of the prover, and is measured at sizes n and 10n.

use crate::formula::{Formula, Formula::*, entailment};

/// A theory to prove.
pub struct Problem {
    pub imports: &'static str,
    pub commands: String,
    /// The same problem for an SMT solver, if it can be put to one.
    pub smt: Option<String>,
}

/// Problems of one shape.
pub struct Family {
    /// The part of the prover that it loads.
    pub group: &'static str,
    pub name: &'static str,
    /// The smaller size. The larger is ten times this.
    pub size: usize,
    pub member: fn(usize) -> Problem,
}

const fn family(
    group: &'static str,
    name: &'static str,
    size: usize,
    member: fn(usize) -> Problem,
) -> Family {
    Family {
        group,
        name,
        size,
        member,
    }
}

/// Every family, with those of one group side by side.
pub const FAMILIES: [Family; 15] = [
    family("rewrite_table", "congruence_chain", 100, congruence_chain),
    family("e_matching", "reachability", 100, reachability),
    family("e_matching", "unrelated_rules", 100, unrelated_rules),
    family("boxes", "equality_diamonds", 10, equality_diamonds),
    family("boxes", "case_chain", 100, case_chain),
    family("boxes", "conditional_lets", 10, conditional_lets),
    family("arithmetic", "difference_chain", 100, difference_chain),
    family("frame_inference", "commands", 100, commands),
    family("frame_inference", "cells", 20, cells),
    family("frame_inference", "branches", 10, branches),
    family(
        "reconstruction",
        "implication_chain",
        100,
        implication_chain,
    ),
    family("simplifier", "reversal", 20, reversal),
    family("simplifier", "chained_premises", 20, chained_premises),
    family("simplifier", "nested_cases", 5, nested_cases),
    family("theory", "lemmas", 200, lemmas),
];

fn individual(name: &str, index: usize) -> Formula {
    Individual(format!("{name}{index}"))
}

fn proposition(name: &str, index: usize) -> Formula {
    Proposition(format!("{name}{index}"))
}

fn equal(a: Formula, b: Formula) -> Formula {
    Infix(" = ", "=", vec![a, b])
}

fn and(a: Formula, b: Formula) -> Formula {
    Infix(" ∧ ", "and", vec![a, b])
}

fn or(a: Formula, b: Formula) -> Formula {
    Infix(" ∨ ", "or", vec![a, b])
}

fn implies(a: Formula, b: Formula) -> Formula {
    Infix(" ⟶ ", "=>", vec![a, b])
}

/// Two orbits of one function that start together end together.
fn congruence_chain(n: usize) -> Problem {
    let link = |x, i| equal(individual(x, i + 1), Function("f", individual(x, i).into()));
    let meet = |i| equal(individual("x", i), individual("y", i));
    let links = (0..n).flat_map(|i| [link("x", i), link("y", i)]);
    let premises: Vec<_> = links.chain([meet(0)]).collect();
    entailment("Logic_Thms", "QF_UF", &premises, meet(n))
}

/// A property is carried along a path by one quantified fact.
fn reachability(n: usize) -> Problem {
    let holds = |x| Predicate("P", vec![x]);
    let edge = |x, y| Predicate("R", vec![x, y]);
    let (u, v) = (|| Individual("u".into()), || Individual("v".into()));
    let step = implies(and(holds(u()), edge(u(), v())), holds(v()));
    let mut premises = vec![
        ForAll(vec!["u".into(), "v".into()], step.into()),
        holds(individual("x", 0)),
    ];
    premises.extend((0..n).map(|i| edge(individual("x", i), individual("x", i + 1))));
    entailment("Logic_Thms", "UF", &premises, holds(individual("x", n)))
}

/// One goal, after `n` rules about constants that it does not mention.
fn unrelated_rules(n: usize) -> Problem {
    let rule = |i| format!("definition c{i} where [rewrite]: \"c{i} f x = f (f x)\"\n");
    theory(
        "Logic_Thms",
        (0..n).map(rule).collect::<String>() + &reachability(50).commands,
    )
}

/// Each of `n` links can be crossed in two ways, so there are 2ⁿ paths.
fn equality_diamonds(n: usize) -> Problem {
    let x = |i| individual("x", i);
    let via = |y, i| {
        and(
            equal(x(i), individual(y, i)),
            equal(individual(y, i), x(i + 1)),
        )
    };
    let premises: Vec<_> = (0..n).map(|i| or(via("y", i), via("z", i))).collect();
    entailment("Logic_Thms", "QF_UF", &premises, equal(x(0), x(n)))
}

/// Each link needs a case analysis, both of whose cases lead to the next.
fn case_chain(n: usize) -> Problem {
    let p = |i| proposition("p", i);
    let link = |i| {
        let (a, b) = (|| proposition("a", i), || proposition("b", i));
        [
            implies(p(i), or(a(), b())),
            implies(a(), p(i + 1)),
            implies(b(), p(i + 1)),
        ]
    };
    let premises: Vec<_> = (0..n).flat_map(link).chain([p(0)]).collect();
    entailment("Logic_Thms", "QF_UF", &premises, p(n))
}

/// Each of `n` values is the one before it or its successor, so there are 2ⁿ ways to the last.
fn conditional_lets(n: usize) -> Problem {
    let binding = |i| format!("x{} = (if b{i} then x{i} + 1 else x{i})", i + 1);
    let bindings = (0..n).map(binding).collect::<Vec<_>>().join(";\n");
    let statement = format!("let {bindings} in (x0::nat) ≤ x{n} ∧ x{n} ≤ x0 + {n}");
    theory("Main", format!("lemma goal: \"{statement}\" by auto2"))
}

fn difference_chain(n: usize) -> Problem {
    let x = |i| Natural(format!("x{i}"));
    let gap = |i, k| {
        Infix(
            " ≤ ",
            "<=",
            vec![Infix(" + ", "+", vec![x(i), Numeral(k)]), x(i + k)],
        )
    };
    let premises: Vec<_> = (0..n).map(|i| gap(i, 1)).collect();
    entailment("Main", "QF_UFLIA", &premises, gap(0, n))
}

/// The search only propagates, and the proof needs every premise, so the time goes to inferences.
fn implication_chain(n: usize) -> Problem {
    let p = |i| proposition("p", i);
    let premises: Vec<_> = (0..n)
        .map(|i| implies(p(i), p(i + 1)))
        .chain([p(0)])
        .collect();
    entailment("Logic_Thms", "QF_UF", &premises, p(n))
}

/// A straight-line program of `n` commands that keeps copying between two cells.
fn commands(n: usize) -> Problem {
    let command = |i| match i % 4 {
        0 => format!("x{i} ← !p;\n"),
        1 => format!("q := x{};\n", i - 1),
        2 => format!("x{i} ← !q;\n"),
        _ => format!("p := x{};\n", i - 1),
    };
    let (program, heap) = (
        (0..n).map(command).collect::<String>(),
        "p ↦⇩r (a::nat) * q ↦⇩r a",
    );
    triple(heap, &program, heap)
}

/// A program that writes to each of `n` cells, so that every frame holds all the others.
fn cells(n: usize) -> Problem {
    let heap = |value: &str| {
        (0..n)
            .map(|i| format!("p{i} ↦⇩r {value}"))
            .collect::<Vec<_>>()
            .join(" * ")
    };
    let program: String = (0..n).map(|i| format!("p{i} := (b::nat);\n")).collect();
    triple(&heap("a"), &program, &heap("b"))
}

/// A program of `n` independent branches, each of which may increment one counter.
fn branches(n: usize) -> Problem {
    let branch = |i| format!("(if b{i} then do {{ x ← !p; p := x + 1 }} else return ());\n");
    let after = format!("∃⇩Aw. p ↦⇩r w * ↑(v ≤ w ∧ w ≤ v + {n})");
    triple(
        "p ↦⇩r (v::nat)",
        &(0..n).map(branch).collect::<String>(),
        &after,
    )
}

fn triple(before: &str, program: &str, after: &str) -> Problem {
    let statement = format!("<{before}> do {{ {program} return () }} <λ_. {after}>");
    theory("SepAuto", format!("lemma goal: \"{statement}\" by auto2"))
}

/// A theory of `n` definitions, each with a lemma that rests on the one before.
fn lemmas(n: usize) -> Problem {
    let next = |i| {
        let j = i + 1;
        format!(
            "definition c{j} where [rewrite]: \"c{j} x ⟷ c{i} x\"\n\
             lemma l{j} [resolve]: \"c{j} x\" by auto2\n\
             setup ‹del_prfstep_thm @{{thm c{j}_def}}›\n"
        )
    };
    let first = "definition c0 where [rewrite]: \"c0 x ⟷ x = x\"\n".to_owned();
    theory("Logic_Thms", first + &(0..n).map(next).collect::<String>())
}

/// The reverse of a list of n variables, which takes n² rewrites.
fn reversal(n: usize) -> Problem {
    let mut items: Vec<String> = (0..n).map(|i| format!("x{i}")).collect();
    let forward = items.join(", ");
    items.reverse();
    let goal = format!("rev [{forward}] = [{}]", items.join(", "));
    theory("Main", format!("lemma goal: \"{goal}\" by simp"))
}

/// n equations among the premises, which rewrite each other.
fn chained_premises(n: usize) -> Problem {
    let premises: String = (0..n)
        .map(|i| format!("f x{i} = f x{} ⟹ ", i + 1))
        .collect();
    let goal = format!("{premises}P (f x0) ⟹ P (f x{n})");
    theory("Main", format!("lemma goal: \"{goal}\" by simp"))
}

/// n case expressions, one inside another, each of which is split.
fn nested_cases(n: usize) -> Problem {
    let nest = |inner, i| format!("(case x{i} of None ⇒ [] | Some y ⇒ {inner})");
    let list = (0..n).fold("[a]".to_owned(), nest);
    let lemma = format!("lemma goal: \"length {list} ≤ 1\" by (simp split: option.split)");
    theory("Main", lemma)
}

fn theory(imports: &'static str, commands: String) -> Problem {
    Problem {
        imports,
        commands,
        smt: None,
    }
}
