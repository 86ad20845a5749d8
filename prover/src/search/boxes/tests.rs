use super::{Boxes, Reason};
use crate::search::fixture::literals;

#[test]
fn closing_a_box_keeps_only_the_facts_known_not_to_need_it() {
    let [p, q, unexamined, outer] = literals();
    let mut boxes = Boxes::default();
    boxes.open(p);
    boxes.open(!q);
    boxes.assign(unexamined, Reason::Table);
    boxes.assign(outer, Reason::Table);
    boxes.set_depth(outer.atom(), 1);
    while boxes.next_to_propagate().is_some() {}
    assert_eq!(boxes.level(outer.atom()), 2);

    boxes.close(1);
    assert_eq!(boxes.facts(), [p, outer]);
    assert_eq!(boxes.value(q), None);
    assert_eq!(boxes.level(outer.atom()), 1);
    assert_eq!(boxes.next_to_propagate(), Some(outer));

    boxes.close(0);
    assert_eq!(boxes.facts(), []);
}

#[test]
fn a_case_split_prefers_the_literal_that_was_true_before() {
    let [p, q, r] = literals();
    let mut boxes = Boxes::default();
    assert_eq!(boxes.choose_case(&[p, q, r]), Some(p));
    boxes.open(!p);
    boxes.open(r);
    boxes.close(0);
    assert_eq!(boxes.choose_case(&[p, q, r]), Some(r));
    assert_eq!(boxes.choose_case(&[p, q]), Some(q));
}
