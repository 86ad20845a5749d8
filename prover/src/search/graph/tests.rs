use super::Depth;
use crate::search::fixture::{Fixture, merge};

#[test]
fn a_term_is_found_up_to_the_known_equalities() {
    let fixture = Fixture::new();
    let mut graph = fixture.graph();
    let [term, a, b] = ["f g a a", "a", "b"].map(|text| fixture.add(&mut graph, text));
    assert_eq!(graph.find(fixture.term("f g b a")), None);
    merge(&mut graph, a, b);
    assert_eq!(graph.find(fixture.term("f g b a")), Some(term));
}

#[test]
fn a_connective_lists_the_operands_of_its_whole_disjunction() {
    let fixture = Fixture::new();
    let mut graph = fixture.graph();
    let node = graph.intern(fixture.term("⟶ ∧ P a P b ∨ Q a ¬ Q b"));
    let expected =
        ["¬ P a", "¬ P b", "Q a", "¬ Q b"].map(|text| graph.intern_literal(fixture.term(text)));
    assert_eq!(*graph.table[node].operands, expected);
}

#[test]
fn a_nest_is_read_through_equalities_only_on_request() {
    let fixture = Fixture::new();
    let mut graph = fixture.graph();
    let [outer, inner, a, b, c, d] =
        ["f a b", "f c d", "a", "b", "c", "d"].map(|text| fixture.add(&mut graph, text));
    merge(&mut graph, b, inner);
    assert_eq!(*graph.nest(outer, Depth::Written).operands, [a, b]);
    assert_eq!(*graph.nest(outer, Depth::Equal).operands, [a, c, d]);
}
