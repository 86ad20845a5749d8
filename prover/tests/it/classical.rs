//! The automatic methods: what they close, and the goals that they leave.

use crate::harness::prove;

#[test]
fn the_methods_close_their_goals_or_leave_those_of_isabelle() {
    let run = prove(include_str!("../theories/Classical.thy"));
    run.assert_as_named();
    // A warning would say that a plan failed, and that only the search saved its lemma.
    assert!(run.lines.iter().all(|line| line["kind"] != "warning"));
}
