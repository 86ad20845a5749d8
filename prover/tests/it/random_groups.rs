//! Random mutual definitions. Each must be accepted, its certificate must check, and what is proved
//! of it must agree with a direct computation.

use std::fmt::Write;

use quickcheck::Gen;

use crate::harness::prove_in;

const POINTS: [&str; 3] = ["A", "B", "C"];

fn below(random: &mut Gen, bound: usize) -> usize {
    *random.choose(&Vec::from_iter(0..bound)).unwrap()
}

/// A predicate of the group, at a point.
type Atom = (usize, usize);

struct Rule {
    premises: Vec<Atom>,
    conclusion: Atom,
}

struct RuleGroup {
    prefix: String,
    size: usize,
    are_sets: bool,
    rules: Vec<Rule>,
}

impl RuleGroup {
    fn random(random: &mut Gen, prefix: String, size: usize) -> Self {
        let atom = |random: &mut Gen| (below(random, size), below(random, POINTS.len()));
        let rule = |random: &mut Gen| Rule {
            premises: (0..below(random, 3)).map(|_| atom(random)).collect(),
            conclusion: atom(random),
        };
        Self {
            prefix,
            size,
            are_sets: below(random, 2) == 0,
            rules: (0..2 + 2 * size).map(|_| rule(random)).collect(),
        }
    }

    fn name(&self, predicate: usize) -> String {
        format!("{}x{predicate}", self.prefix)
    }

    fn holds(&self, predicate: usize, point: &str) -> String {
        match self.are_sets {
            true => format!("{point} ∈ {}", self.name(predicate)),
            false => format!("{} {point}", self.name(predicate)),
        }
    }

    fn definition(&self, keyword: &str) -> String {
        let (suffix, ty) = if self.are_sets {
            ("_set", "t set")
        } else {
            ("", "t ⇒ bool")
        };
        let declarations = (0..self.size).map(|p| format!("{} :: \"{ty}\"", self.name(p)));
        let rule = |rule: &Rule| {
            let atoms = rule.premises.iter().chain([&rule.conclusion]);
            let atoms = atoms.map(|&(p, point)| self.holds(p, POINTS[point]));
            format!("\"{}\"", Vec::from_iter(atoms).join(" ⟹ "))
        };
        format!(
            "{keyword}{suffix} {} where {}\n",
            Vec::from_iter(declarations).join(" and "),
            Vec::from_iter(self.rules.iter().map(rule)).join(" | ")
        )
    }

    /// The fixed point that the rules reach from `known`.
    fn solution(&self, mut known: Vec<Atom>) -> Vec<Atom> {
        for _ in 0..=self.size * POINTS.len() {
            let applies = |rule: &&Rule| rule.premises.iter().all(|p| known.contains(p));
            known = self
                .rules
                .iter()
                .filter(applies)
                .map(|r| r.conclusion)
                .collect();
        }
        known
    }

    /// That `x` is a point at which the solution has the predicate.
    fn among(solution: &[Atom], predicate: usize) -> String {
        let own = solution.iter().filter(|atom| atom.0 == predicate);
        let equations = own.map(|atom| format!(" ∨ x = {}", POINTS[atom.1]));
        format!("(False{})", String::from_iter(equations))
    }

    /// Lemmas that say that the predicates are exactly the least solution.
    fn least(&self) -> String {
        let (mut text, solution) = (self.definition("inductive"), self.solution(Vec::new()));
        let group = Vec::from_iter((0..self.size).map(|p| self.name(p))).join("_");
        let sound = |p| format!("({} ⟶ {})", self.holds(p, "x"), Self::among(&solution, p));
        let sound = Vec::from_iter((0..self.size).map(sound)).join(" ∧ ");
        writeln!(
            text,
            "lemma \"{sound}\" by (induction rule: {group}.inducts) auto"
        )
        .unwrap();
        for p in 0..self.size {
            let (among, holds) = (Self::among(&solution, p), self.holds(p, "x"));
            writeln!(
                text,
                "lemma \"{among} ⟹ {holds}\" using {group}.intros by auto"
            )
            .unwrap();
        }
        text
    }

    /// The same for the greatest solution of one predicate.
    fn greatest(&self) -> String {
        let solution = self.solution((0..POINTS.len()).map(|point| (0, point)).collect());
        let (among, holds) = (Self::among(&solution, 0), self.holds(0, "x"));
        let name = self.name(0);
        format!(
            "{}lemma \"{among} ⟹ {holds}\" by coinduction auto\n\
             {}lemma \"{holds} ⟹ {among}\" using {name}_simps by (cases x) auto\n",
            self.definition("coinductive"),
            self.inversions(),
        )
    }

    fn inversions(&self) -> String {
        let instances = POINTS
            .map(|point| format!("\"{}\"", self.holds(0, point)))
            .join(" ");
        let name = self.name(0);
        format!("inductive_simps {name}_simps: {instances}\ninductive_cases {instances}\n")
    }
}

#[test]
fn random_rules_have_their_least_and_greatest_solutions() {
    let mut random = Gen::from_size_and_seed(8, 0x1DC7);
    let mut text = format!("datatype t = {}\n", POINTS.join(" | "));
    for number in 0..6 {
        let group = RuleGroup::random(&mut random, format!("p{number}"), 1 + number % 3);
        text += &(group.least() + &group.inversions());
        text += &RuleGroup::random(&mut random, format!("q{number}"), 1).greatest();
    }
    let mutual = RuleGroup::random(&mut random, "r".into(), 3);
    text += &(mutual.definition("coinductive") + &mutual.inversions());
    prove_in("Main", &text).assert_as_named();
}

/// `f n = base` below the threshold, and else the sum of one and of the calls, each of a function of the
/// group at `n` less something.
struct Equations {
    threshold: usize,
    base: usize,
    calls: Vec<(usize, usize)>,
}

impl Equations {
    /// A call may pass `n` on unchanged only to an earlier function, so that every cycle decreases it.
    fn random(random: &mut Gen, own: usize, size: usize) -> Self {
        let threshold = 1 + below(random, 2);
        let call = |random: &mut Gen| {
            let callee = below(random, size);
            (
                callee,
                below(random, threshold + 1).max(usize::from(callee >= own)),
            )
        };
        Self {
            threshold,
            base: below(random, 4),
            calls: (0..1 + below(random, 2)).map(|_| call(random)).collect(),
        }
    }

    fn text(&self, name: impl Fn(usize) -> String, own: usize, is_conditional: bool) -> String {
        let Self {
            threshold, base, ..
        } = self;
        let call = |&(callee, less): &(usize, usize)| match less {
            0 => format!(" + {} n", name(callee)),
            _ => format!(" + {} (n - {less})", name(callee)),
        };
        let (f, calls) = (name(own), String::from_iter(self.calls.iter().map(call)));
        match is_conditional {
            true => format!(
                "\"n < {threshold} ⟹ {f} n = {base}\" | \"n ≥ {threshold} ⟹ {f} n = 1{calls}\""
            ),
            false => format!("\"{f} n = (if n < {threshold} then {base} else 1{calls})\""),
        }
    }
}

fn value(group: &[Equations], function: usize, n: usize) -> usize {
    let own = &group[function];
    if n < own.threshold {
        return own.base;
    }
    1 + own
        .calls
        .iter()
        .map(|&(f, less)| value(group, f, n - less))
        .sum::<usize>()
}

#[test]
fn random_mutual_functions_terminate_and_compute() {
    let (mut random, mut text) = (Gen::from_size_and_seed(8, 0xF00D), String::new());
    for number in 0..8 {
        let (size, is_conditional) = (2 + number / 2, number % 2 == 1);
        let group = Vec::from_iter((0..size).map(|own| Equations::random(&mut random, own, size)));
        let name = |function| format!("f{number}x{function}");
        let declarations =
            Vec::from_iter((0..size).map(|f| format!("{} :: \"nat ⇒ nat\"", name(f))));
        let equations = Vec::from_iter((0..size).map(|f| group[f].text(name, f, is_conditional)));
        let (declarations, equations) = (declarations.join(" and "), equations.join(" | "));
        writeln!(text, "function {declarations} where {equations} by auto").unwrap();
        writeln!(text, "termination by lexicographic_order").unwrap();
        for function in 0..size {
            let value = value(&group, function, 4);
            writeln!(text, "lemma \"{} 4 = {value}\" by auto2", name(function)).unwrap();
        }
    }
    prove_in("Main", &text).assert_as_named();
}
