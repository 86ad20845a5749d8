//! Steps of real certificates are mutated, and the statements and hashes repaired. Whatever the
//! checker still accepts must be true in the finite model.

use crate::draft::Draft;
use crate::fixture::FILES;
use crate::restate::World;
use boxwood_cert_format::{Block, Certificate, Import, Proof, Step, StepId, TermId, TypeId};
use boxwood_check::{Theory, kernel::Theorem};
use quickcheck::Gen;
use std::sync::Arc;

const MUTANTS: usize = 3_000;
/// A mutant keeps this many of the steps that follow the mutated one.
const FOLLOWERS: usize = 6;

struct Original {
    world: World,
    theories: Vec<Arc<Theory>>,
    proofs: Vec<Proof>,
    stated: Vec<Theorem>,
}

fn original() -> Original {
    let (mut world, mut theories, mut proofs, mut stated) =
        (World::new(), Vec::new(), Vec::new(), Vec::new());
    for (_, bytes) in FILES {
        theories.push(Arc::new(Theory::check(bytes, &theories).unwrap()));
        for block in Certificate::decode(bytes).unwrap().0.blocks {
            let block = Block::decode(block).unwrap();
            stated.extend(world.add(&block).unwrap());
            // What follows from the axiom of infinity need not hold in a finite model.
            if !block.proof.tables.names.iter().any(|name| name == "ind") {
                proofs.push(block.proof);
            }
        }
    }
    Original {
        world,
        theories,
        proofs,
        stated,
    }
}

fn below(g: &mut Gen, bound: usize) -> u32 {
    *g.choose(&Vec::from_iter(0..bound as u32)).unwrap_or(&0)
}

/// Another step for the position `at`: other premises, terms or substitutions, or another rule.
fn mutated(g: &mut Gen, proof: &Proof, at: usize) -> Step {
    let term = TermId(below(g, proof.tables.terms.len()));
    let ty = TypeId(below(g, proof.tables.types.len()));
    let mut premises = proof.steps[at].premises();
    let [mut a, mut b] = [(); 2].map(|()| premises.next().unwrap_or(StepId(below(g, at))));
    match below(g, 4) {
        0 => a = StepId(below(g, at)),
        1 => b = StepId(below(g, at)),
        2 => (a, b) = (b, a),
        _ => {}
    }
    let mut choices = vec![
        Step::Trans(a, b),
        Step::EqMp(a, b),
        Step::Cong(a, b),
        Step::Deduct(a, b),
        Step::Cut(a, b),
        Step::Sym(a),
        Step::Abs(term, a),
        Step::Beta(term),
        Step::Axiom(term),
    ];
    let variables = (0..)
        .zip(&proof.tables.terms)
        .filter(|(_, t)| matches!(t, boxwood_cert_format::Term::Var(..)));
    if let Some(&(variable, _)) = g.choose(&variables.collect::<Vec<_>>()) {
        choices.extend([
            Step::Abs(TermId(variable), a),
            Step::Inst(vec![], vec![(TermId(variable), term)], a),
        ]);
    }
    if let Step::Inst(types, terms, premise) = &proof.steps[at] {
        let (mut other_types, mut fewer) = (types.clone(), terms.clone());
        other_types.iter_mut().take(1).for_each(|pair| pair.1 = ty);
        fewer.pop();
        choices.push(Step::Inst(other_types, Vec::new(), *premise));
        choices.push(Step::Inst(types.clone(), fewer, *premise));
    }
    g.choose(&choices).unwrap().clone()
}

#[test]
fn the_originals_hold_in_the_model() {
    let Original {
        mut world, stated, ..
    } = original();
    let (mut g, mut evaluated) = (Gen::from_size_and_seed(1, 2018), 0);
    for theorem in &stated {
        let (hypotheses, conclusion) = world.sequent(theorem);
        let verdict = world.model.holds(&hypotheses, &conclusion, &mut g);
        assert_ne!(verdict, Some(false), "{hypotheses:?} ⊢ {conclusion:?}");
        evaluated += usize::from(verdict.is_some());
    }
    assert!(
        evaluated * 10 > stated.len() * 9,
        "{evaluated} of {}",
        stated.len()
    );
}

#[test]
fn mutants_that_check_hold_in_the_model() {
    let Original {
        mut world,
        theories,
        mut proofs,
        ..
    } = original();
    proofs.retain(|proof| proof.steps.len() > 1 && !proof.tables.terms.is_empty());
    let (g, mut evaluated, mut rejected) = (&mut Gen::from_size_and_seed(1, 2018), 0, 0);
    let top = theories.last().unwrap();
    for _ in 0..MUTANTS {
        let mut proof = g.choose(&proofs).unwrap().clone();
        let at = 1 + below(g, proof.steps.len() - 1) as usize;
        proof.steps[at] = mutated(g, &proof, at);
        proof.steps.truncate(at + 1 + FOLLOWERS);
        proof.labels.clear();
        let mut derived = Vec::new();
        for step in &proof.steps {
            let Ok(theorem) = world.infer(&proof.tables, step, &derived) else {
                break;
            };
            derived.push(theorem);
        }
        // A refused mutation stays in, for the checker to refuse as well.
        proof.steps.truncate(derived.len().max(at + 1));
        let mut draft = Draft::new("Mutant");
        draft.imports.push(Import {
            theory: top.name().into(),
            hash: top.hash(),
        });
        draft.block.proof = proof;
        let sequents = Vec::from_iter(derived.iter().skip(at).map(|t| world.sequent(t)));
        for (step, (hypotheses, conclusion)) in (at as u32..).zip(&sequents) {
            draft.theorem(&format!("step{step}"), hypotheses, conclusion, StepId(step));
        }
        let accepted = Theory::check(&draft.bytes(), &theories).is_ok();
        assert_eq!(
            accepted,
            derived.len() > at,
            "{:?}",
            draft.block.proof.steps[at]
        );
        rejected += usize::from(!accepted);
        for (hypotheses, conclusion) in &sequents {
            let verdict = world.model.holds(hypotheses, conclusion, g);
            assert_ne!(
                verdict,
                Some(false),
                "{:?} leads to {hypotheses:?} ⊢ {conclusion:?}",
                draft.block.proof.steps[at]
            );
            evaluated += usize::from(verdict.is_some());
        }
    }
    assert!(
        evaluated > MUTANTS / 2 && rejected > MUTANTS / 4,
        "{evaluated} {rejected}"
    );
}
