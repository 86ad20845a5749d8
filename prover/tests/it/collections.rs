//! The rules that the library registers for lists, sets and multisets.

use crate::harness::prove_with;

#[test]
fn routine_facts_need_no_hint() {
    let theory = include_str!("../theories/Collections.thy");
    prove_with(theory, &["--steps", "5000"]).assert_as_named();
}
