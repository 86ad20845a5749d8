use super::{Ground, Refutation};
use crate::logic::Term;
use crate::search::clauses::{Clauses, Justification};
use crate::search::fixture::Fixture;

#[test]
fn only_the_ancestors_of_the_empty_clause_are_proved_and_told() {
    let fixture = Fixture::new();
    let (l, mut graph, mut clauses) = (&fixture.logic, fixture.graph(), Clauses::default());
    let [premise, denial, implication] = ["P a", "¬ Q a", "⟶ P a Q a"].map(|text| {
        let fact = graph.intern_literal(fixture.term(text));
        let theorem = l.assume(fixture.term(text));
        (
            fact,
            clauses.store(vec![fact], Justification::Given(theorem)),
        )
    });
    // This one has no proof, so building one would fail.
    clauses.store(vec![premise.0], Justification::Witness(fixture.term("a")));
    let literals = vec![!implication.0, !premise.0, !denial.0];
    let conflict = clauses.store(literals, Justification::Connective);
    let steps = vec![implication, premise, denial];
    let empty = clauses.store(Vec::new(), Justification::Learnt(conflict, steps));

    let refutation = Refutation::new(&graph, &clauses, empty);
    assert_eq!(l.conclusion(refutation.prove().unwrap()), Term::FALSE);
    let lines = refutation.account(fixture.term("Q a")).lines;
    assert_eq!(lines.len(), 4);
    assert!(matches!(lines[3].ground, Ground::Connective) && lines[3].premises.len() == 3);
}
