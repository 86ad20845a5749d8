use super::Learner;
use crate::search::Literal;
use crate::search::boxes::Boxes;
use crate::search::clauses::{Clauses, Justification};
use crate::search::fixture::{Fixture, literals, propagate};

/// The clause and the depth that are learnt when these boxes open in turn.
fn lesson(given: &[&[Literal]], assumptions: &[Literal]) -> (Vec<Literal>, usize) {
    let fixture = Fixture::new();
    let (mut graph, mut learner) = (fixture.graph(), Learner::default());
    let (mut clauses, mut boxes) = (Clauses::default(), Boxes::default());
    for clause in given {
        let id = clauses.store(clause.to_vec(), Justification::Truth);
        clauses.watch(id, &mut boxes);
    }
    propagate(&mut clauses, &mut boxes);
    for &assumption in assumptions {
        boxes.open(assumption);
        propagate(&mut clauses, &mut boxes);
    }
    let conflict = clauses.conflict().unwrap();
    let lesson = learner
        .analyse(&mut graph, &mut boxes, &mut clauses)
        .learn(conflict);
    (clauses[lesson.clause].literals.to_vec(), lesson.depth)
}

#[test]
fn the_learnt_clause_has_the_first_unique_implication_point_and_no_idle_assumption() {
    let [outer, idle, inner, point, left, right] = literals();
    let given: [&[Literal]; 4] = [
        &[!inner, point],
        &[!point, left],
        &[!point, !outer, right],
        &[!left, !right],
    ];
    assert_eq!(
        lesson(&given, &[outer, idle, inner]),
        (vec![!point, !outer], 3)
    );
}

#[test]
fn an_outer_fact_that_follows_from_the_others_is_left_out() {
    let [outer, implied, inner, last] = literals();
    let given: [&[Literal]; 3] = [
        &[!outer, implied],
        &[!inner, !implied, last],
        &[!inner, !outer, !last],
    ];
    assert_eq!(lesson(&given, &[outer, inner]), (vec![!inner, !outer], 2));
}

#[test]
fn a_contradiction_that_needs_no_box_gives_the_empty_clause() {
    let [p, q] = literals();
    assert_eq!(lesson(&[&[!p, q], &[!p, !q], &[p]], &[]), (vec![], 0));
}
