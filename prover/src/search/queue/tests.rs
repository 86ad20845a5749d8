use super::Queue;

fn drain(queue: &mut Queue<char>) -> String {
    std::iter::from_fn(|| queue.pull().map(|id| *queue.item(id))).collect()
}

#[test]
fn items_come_up_once_by_their_earliest_turn_and_then_by_age() {
    let mut queue = Queue::default();
    queue.push('c', 5);
    queue.push('d', 5);
    queue.push('b', 2);
    let hurried = queue.push_at('a', 9, 9);
    queue.schedule(hurried, 1, 0);
    assert_eq!(drain(&mut queue), "abcd");
    assert_eq!(queue.score(hurried), 9);
}

#[test]
fn closing_a_box_drops_its_items_and_returns_the_older_ones() {
    let mut queue = Queue::default();
    for (item, score) in [('o', 0), ('s', 1), ('t', 2)] {
        queue.push(item, score);
    }
    queue.pull();
    let split = queue.pull();
    queue.open_box(split);
    queue.push('i', 3);
    assert_eq!(drain(&mut queue), "ti");
    queue.push('j', 0);
    queue.close_boxes(0, |&item, score| (if item == 't' { 0 } else { score }, 0));
    queue.push('u', 7);
    assert_eq!(drain(&mut queue), "tsu");
}

#[test]
fn items_that_are_passed_over_keep_their_turns() {
    let mut queue = Queue::default();
    for (item, score) in [('a', 0), ('b', 1), ('c', 2)] {
        queue.push(item, score);
    }
    let id = queue.pull_unless(|&item| item == 'a').unwrap();
    assert_eq!(*queue.item(id), 'b');
    queue.resume();
    assert_eq!(drain(&mut queue), "ac");
}
