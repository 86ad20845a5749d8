//! A proof step outside the crate. It knows that a tower `close (close (… x))` is `close x`.

use boxwood::Verifier;
use boxwood::step::{Logic, Name, Node, ProofStep, Result, Search, StepState, Term, Thm};

const THEORY: &str = r#"
theory Towers imports Logic_Thms begin

definition close :: "bool ⇒ bool" where "close p ⟷ ¬ ¬ p"
lemma close_twice: "close (close p) = close p" by (simp add: close_def)

setup ‹add_builtin_prfstep "towers"›
lemma tower: "close (close (close (close p))) ⟹ close p" by auto2

end
"#;

const CLOSE: &str = "Towers.close";

struct Towers;

impl ProofStep for Towers {
    fn name(&self) -> &str {
        "towers"
    }

    fn constants(&self) -> Vec<Name> {
        vec![Name::new(CLOSE)]
    }

    fn start(&self, _: &Logic) -> Result<Box<dyn StepState>> {
        Ok(Box::new(Towers))
    }
}

/// The `p` of `close (close p)`.
fn doubled(logic: &Logic, term: Term) -> Option<Term> {
    let [inner] = logic.as_call(Name::new(CLOSE), term)?;
    logic.as_call(Name::new(CLOSE), inner).map(|[p]| p)
}

/// Proves a tower equal to its lowest floor.
fn collapse(logic: &Logic, tower: Term) -> Result<Thm> {
    let Some(p) = doubled(logic, tower) else {
        return Ok(logic.refl(tower));
    };
    let step = logic.instance("Towers.close_twice", &[("p", p)])?;
    logic.trans(step, collapse(logic, logic.sides(step)?.1)?)
}

impl StepState for Towers {
    fn on_term(&mut self, search: &mut Search, node: Node) -> Result<()> {
        let (logic, tower) = (search.logic(), search.term(node));
        let mut floor = tower;
        while let Some(p) = doubled(logic, floor) {
            floor = logic.call(CLOSE, &[p])?;
        }
        if floor != tower {
            search.derive(&[], logic.equation(tower, floor), 1, move |logic, _| {
                collapse(logic, tower)
            });
        }
        Ok(())
    }
}

pub fn main() -> std::io::Result<()> {
    let folder = tempfile::tempdir()?;
    let path = folder.path().join("Towers.thy");
    std::fs::write(&path, THEORY)?;
    let verdict = Verifier::new().offer(Towers).prove(&[path])?;
    assert!(verdict.all_proved(), "{}", verdict.problems);
    for theorem in verdict.theorems {
        println!("{} took {} steps", theorem.name, theorem.steps);
    }
    Ok(())
}
