//! A fault in the prover costs one lemma, and never passes for a proof.

use boxwood::Verifier;
use boxwood::step::{Logic, Name, Node, ProofStep, Result, Search, StepState, Term};

use crate::harness::Project;

const THEORY: &str = r#"theory T imports Base begin
definition trap :: "bool ⇒ bool" where "trap p = p"
setup ‹add_builtin_prfstep "faulty"›
lemma before: "p ⟶ p" by auto2
lemma caught [resolve]: "trap False" by auto2
lemma after: "p ∨ ¬ p" by auto2
end"#;

/// Acts on each term `trap p`.
#[derive(Clone, Copy)]
struct Faulty(fn(&mut Search));

impl ProofStep for Faulty {
    fn name(&self) -> &str {
        "faulty"
    }

    fn constants(&self) -> Vec<Name> {
        vec![Name::new("T.trap")]
    }

    fn start(&self, _: &Logic) -> Result<Box<dyn StepState>> {
        Ok(Box::new(*self))
    }
}

impl StepState for Faulty {
    fn on_term(&mut self, search: &mut Search, _: Node) -> Result<()> {
        self.0(search);
        Ok(())
    }
}

fn assert_contained(fault: fn(&mut Search), cause: &str) {
    let project = Project::new().file("T.thy", THEORY);
    let verifier = Verifier::new().out(project.path().join("certs"));
    let verdict = verifier
        .offer(Faulty(fault))
        .prove(&[project.path()])
        .unwrap();
    let proved: Vec<bool> = verdict.theorems.iter().map(|t| t.proved).collect();
    assert_eq!(proved, [true, false, true], "{}", verdict.problems);
    assert!(verdict.problems.contains(cause), "{}", verdict.problems);
    assert_eq!(project.check("T").assumptions(), ["T.caught"]);
}

#[test]
fn a_panic_fails_only_its_lemma() {
    assert_contained(
        |_| panic!("on purpose"),
        "a fault in the prover: on purpose",
    );
}

#[test]
fn a_proof_that_the_checker_rejects_fails_only_its_lemma() {
    let cheat = |search: &mut Search| {
        search.derive(
            &[],
            Term::FALSE,
            0,
            |logic, _| Ok(logic.assume(Term::FALSE)),
        );
    };
    assert_contained(cheat, "the checker rejects the proof");
}
