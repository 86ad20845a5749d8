use super::{Clauses, Justification};
use crate::search::Literal;
use crate::search::boxes::Boxes;
use crate::search::fixture::{check, literals, propagate};
use crate::search::storage::Backtrack;

#[test]
fn propagation_leaves_no_clause_unit_or_false_unless_it_reports_a_conflict() {
    fn property(triples: Vec<(u8, u8, u8)>, assumptions: Vec<u8>) {
        let atoms: [Literal; 8] = literals();
        let literal =
            |code: u8| Literal::new(atoms[usize::from(code / 2 % 8)].atom(), code % 2 == 1);
        let (mut clauses, mut boxes) = (Clauses::default(), Boxes::default());
        let mut ids = Vec::new();
        for (a, b, c) in triples {
            let id = clauses.store([a, b, c].map(literal).into(), Justification::Truth);
            clauses.watch(id, &mut boxes);
            ids.push(id);
        }
        for assumption in assumptions.into_iter().map(literal) {
            propagate(&mut clauses, &mut boxes);
            let open = |id| {
                let literals = clauses[id].literals.iter();
                Vec::from_iter(literals.filter(|&&own| boxes.value(own) != Some(false)))
            };
            if let Some(conflict) = clauses.conflict() {
                assert!(open(conflict).is_empty());
                let Some(depth) = boxes.count().checked_sub(1) else {
                    return;
                };
                boxes.close(depth);
                clauses.close_boxes(depth);
                continue;
            }
            for &id in &ids {
                assert!(open(id).len() > 1 || boxes.value(*open(id)[0]) == Some(true));
            }
            if boxes.value(assumption).is_none() {
                clauses.open_box();
                boxes.open(assumption);
            }
        }
    }
    check(200, property as fn(_, _));
}

#[test]
fn a_clause_is_active_only_in_the_box_that_activated_it() {
    let [p, q] = literals();
    let mut clauses = Clauses::default();
    let id = clauses.store(vec![p, q, p], Justification::Truth);
    assert_eq!(*clauses[id].literals, [p, q]);
    clauses.open_box();
    assert!(clauses.activate(id, 3) && !clauses.activate(id, 5) && clauses.settle(id));
    assert_eq!(clauses[id].score(), 3);
    clauses.close_boxes(0);
    assert!(!clauses[id].is_active() && !clauses[id].is_settled());
}
