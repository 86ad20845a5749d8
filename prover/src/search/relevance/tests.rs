use super::Relevance;
use crate::search::Node;
use crate::search::index::Symbol;
use crate::search::storage::{Backtrack, Key};

#[test]
fn marks_last_as_long_as_the_box_that_made_them() {
    let (outer, inner, symbol) = (Node(2), Node(3), Symbol::from_index(0));
    let mut relevance = Relevance::default();
    assert!(relevance.mark_live(outer, symbol, 1, 4));
    relevance.open_box();
    assert!(relevance.mark_relevant(outer, 9) && !relevance.mark_relevant(outer, 9));
    assert_eq!(relevance.score(outer), 4);
    relevance.mark_live(inner, symbol, 1, 9);
    relevance.expand_later(outer);
    assert_eq!(relevance.live(symbol, 1), [outer, inner]);

    relevance.close_boxes(0);
    assert_eq!(relevance.live(symbol, 1), [outer]);
    assert!(!relevance.is_relevant(outer) && !relevance.is_live(inner));
    assert_eq!(relevance.next_to_expand(), None);
}
