//! The example of docs/writing-steps.md, which uses only the public interface.

#[path = "../../examples/iterate.rs"]
mod iterate;

#[test]
fn a_step_from_outside_the_crate_proves_its_theory() {
    // It asserts that the theory is proved and checked.
    iterate::main().unwrap();
}
