use super::{Dispatcher, Event};
use crate::search::Node;
use crate::search::index::StepId;
use crate::search::storage::{Backtrack, Key};

#[test]
fn a_step_hears_of_a_merge_of_watched_classes_and_then_of_quiet() {
    let (step, a, b) = (StepId::from_index(0), Node(2), Node(3));
    let mut dispatcher = Dispatcher::default();
    dispatcher.watch(step, a, a, 0);
    dispatcher.watch(step, b, b, 0);
    assert_eq!(dispatcher.next_event(0), None);
    dispatcher.merge(a, b, 5);
    assert_eq!(
        dispatcher.next_event(1),
        Some((step, Event::Merge(a, b), 5))
    );
    assert_eq!(dispatcher.next_event(1), Some((step, Event::Quiet, 1)));
    dispatcher.begin_callback(step, Event::Quiet);
    assert_eq!(dispatcher.next_event(1), None);
}

#[test]
fn a_watch_passes_to_the_merged_class_until_the_box_closes() {
    let (step, a, b) = (StepId::from_index(0), Node(2), Node(3));
    let mut dispatcher = Dispatcher::default();
    dispatcher.watch(step, b, b, 0);
    dispatcher.open_box();
    dispatcher.merge(a, b, 0);
    assert_eq!(dispatcher.watched(a), Some(b));
    dispatcher.post_to_watchers(a, Event::Use(a), 0);
    dispatcher.close_boxes(0);
    assert_eq!(dispatcher.watched(a), None);
    assert_eq!(dispatcher.next_event(0), None);
}
