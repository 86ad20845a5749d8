//! The rewrite table and E-matching against naive models. The integration tests compare whole proofs
//! with truth tables, through the checker.

use quickcheck::{Gen, QuickCheck};

use super::explain::Explanation;
use super::symbols::Symbol;
use super::table::{RewriteTable, Shape, Why};
use super::{Cause, Goal, Limits, Literal, Node, Rules, prove};
use crate::logic::{Logic, Term, Type, base};

fn check<A: quickcheck::Testable>(tests: u64, property: A) {
    QuickCheck::new()
        .rng(Gen::from_size_and_seed(40, 7))
        .tests(tests)
        .quickcheck(property);
}

/// The class of each node under these equations, by iterating congruence to a fixed point.
fn naive_classes(shapes: &[Shape], equations: &[(Node, Node)]) -> Vec<usize> {
    let mut class: Vec<usize> = (0..shapes.len()).collect();
    let mut pending: Vec<(usize, usize)> = equations
        .iter()
        .map(|(a, b)| (a.index(), b.index()))
        .collect();
    loop {
        for (a, b) in pending.drain(..) {
            let (old, new) = (class[a], class[b]);
            class
                .iter_mut()
                .filter(|class| **class == old)
                .for_each(|class| *class = new);
        }
        for (i, j) in (0..shapes.len()).flat_map(|i| (0..i).map(move |j| (i, j))) {
            if let (Shape::App(f, a), Shape::App(g, b)) = (shapes[i], shapes[j])
                && class[f.index()] == class[g.index()]
                && class[a.index()] == class[b.index()]
                && class[i] != class[j]
            {
                pending.push((i, j));
            }
        }
        if pending.is_empty() {
            return class;
        }
    }
}

#[test]
fn the_table_agrees_with_naive_congruence_through_undo_and_explains_itself() {
    fn property(actions: Vec<(u8, u8, u8)>) {
        let (logic, mut table) = (Logic::new(), RewriteTable::default());
        let (mut shapes, mut equations, mut marks) = (Vec::new(), Vec::new(), Vec::new());
        let mut present = Vec::new();
        let add = |table: &mut RewriteTable, shapes: &mut Vec<Shape>, shape| {
            shapes.push(shape);
            let node = table.allocate(logic.fresh("n", Type::BOOL), shape, Symbol(0), 0);
            table.insert(node);
            node
        };
        // The first two are the truth values, which the model does not know.
        present.extend(
            (0..6)
                .map(|_| add(&mut table, &mut shapes, Shape::Leaf))
                .skip(2),
        );
        for (action, a, b) in actions {
            let [a, b] = [a, b].map(|index| present[usize::from(index) % present.len()]);
            match action % 8 {
                0..=3 => present.push(add(&mut table, &mut shapes, Shape::App(a, b))),
                4 | 5 => {
                    table.equate(
                        a,
                        b,
                        Why::Fact(Literal::new(Node(equations.len() as u32), true)),
                    );
                    equations.push((a, b));
                }
                6 => marks.push((table.mark(), present.len(), equations.len())),
                _ => {
                    let Some((mark, nodes, known)) = marks.pop() else {
                        continue;
                    };
                    table.undo(mark);
                    present
                        .drain(nodes..)
                        .for_each(|node| shapes[node.index()] = Shape::Leaf);
                    equations.truncate(known);
                }
            }
            while let Some(edge) = table.next_merge() {
                table.union(edge);
            }
            let model = naive_classes(&shapes, &equations);
            for (&x, &y) in present
                .iter()
                .flat_map(|x| present.iter().map(move |y| (x, y)))
            {
                assert_eq!(
                    table.root(x) == table.root(y),
                    model[x.index()] == model[y.index()]
                );
            }
            if table[a].present && table[b].present && table.root(a) == table.root(b) {
                let used: Vec<_> = Explanation::of(&table, [(a, b)])
                    .facts()
                    .map(|fact| equations[fact.atom().index()])
                    .collect();
                let model = naive_classes(&shapes, &used);
                assert_eq!(model[a.index()], model[b.index()]);
            }
        }
    }
    check(300, property as fn(_));
}

fn logic() -> Logic {
    let logic = Logic::new();
    base::build(&logic).unwrap();
    logic
}

/// A rule `P (f (g x) x) ⟹ False` must fire exactly when some term matches up to the equations,
/// whether these come before or after the term.
#[test]
fn incremental_matching_finds_what_a_naive_matcher_finds() {
    fn property(equations: Vec<(u8, u8)>, subject: (u8, u8)) {
        let l = logic();
        let ty = l.type_app("ind", &[]);
        let (f, g) = (
            l.constant("f", l.funs(&[ty, ty], ty)),
            l.constant("g", l.fun(ty, ty)),
        );
        let (p, x) = (l.constant("P", l.fun(ty, Type::BOOL)), l.var("x", ty));
        let statement = l.not(l.app(p, l.apps(f, &[l.app(g, x), x])));
        let lemma = crate::logic::Lemma {
            name: "rule".into(),
            statement,
        };
        let mut rules = Rules::default();
        rules
            .add_rule(
                &l,
                &lemma.into(),
                super::RuleKind::Resolve,
                &Default::default(),
            )
            .unwrap();

        // The model's nodes: g, then eight constants, then g of each.
        let mut terms: Vec<Term> = std::iter::once(g)
            .chain((0..8).map(|index| l.var(&*format!("c{index}"), ty)))
            .collect();
        terms.extend(
            (1..=8)
                .map(|index| l.app(g, terms[index]))
                .collect::<Vec<_>>(),
        );
        let shapes: Vec<Shape> = (0..17)
            .map(|index| {
                if index <= 8 {
                    Shape::Leaf
                } else {
                    Shape::App(Node(0), Node(index - 8))
                }
            })
            .collect();
        let node = |index: u8| Node(1 + u32::from(index) % 16);
        let equations: Vec<_> = equations
            .iter()
            .take(8)
            .map(|&(a, b)| (node(a), node(b)))
            .collect();
        let (first, second) = (node(subject.0).index(), node(subject.1).index());
        let class = naive_classes(&shapes, &equations);
        let expected =
            (1..=8).any(|index| class[index] == class[second] && class[index + 8] == class[first]);

        // Each equation is behind a case split, so that it comes after the first round of matching.
        let hidden = |&(a, b): &(Node, Node)| {
            let equation = l.equation(terms[a.index()], terms[b.index()]);
            l.assume(l.disj(equation, l.conj(equation, Term::TRUE)))
        };
        let facts: Vec<_> = equations.iter().map(hidden).collect();
        let conclusion = l.not(l.app(p, l.apps(f, &[terms[first], terms[second]])));
        match prove(
            &l,
            &rules,
            &Goal {
                facts: &facts,
                terms: &terms[1..],
                conclusion,
            },
            &Limits::default(),
        ) {
            Ok(proof) => assert!(expected && l.conclusion(proof.theorem) == conclusion),
            Err(failure) => assert!(
                !expected && failure.cause == Cause::Dry,
                "{:?}",
                failure.cause
            ),
        }
    }
    check(300, property as fn(_, _));
}
