//! The rules by which the search discharges the class premises of other rules.
//!
//! A rule's trigger need not bind all the dictionaries of its class, and then the premise is matched
//! like a fact. So the laws of a declared class are asserted for each type whose dictionary shows up.
//! A class with at most one dictionary can also be looked up when it is needed.

use crate::logic::{Lemma, Term};
use crate::search::{Conditions, RuleKind};
use crate::signature::Class;
use crate::syntax::{Error, is_new_constant};
use crate::theory::Theory;

/// These rules make no choice and add no term that another could grow from, so they go first.
const SCORE: u32 = 1;

/// `lemma` is `class dictionaries ⟶ superclass dictionaries`.
pub(super) fn add_superclass(
    theory: &mut Theory,
    class: Class,
    superclass: Class,
    lemma: Lemma,
) -> Result<(), Error> {
    let logic = theory.logic;
    theory
        .context
        .signature
        .declare_superclass(class, superclass);
    let (premises, _) = logic.strip_implies(lemma.statement);
    let has_dictionaries = premises.iter().any(|&p| !logic.free_vars(p).is_empty());
    if class.is_declared() && has_dictionaries {
        theory
            .context
            .rules
            .add_class(class.predicate().expect("it has laws"));
        add_forward(theory, lemma, None)
    } else {
        theory.register_instance(lemma)
    }
}

/// `lemma` gives the laws of the class at a type, from those of the type's arguments.
pub(super) fn add_instance(theory: &mut Theory, class: Class, lemma: Lemma) -> Result<(), Error> {
    let logic = theory.logic;
    let (_, arguments) = logic.strip_app(logic.strip_implies(lemma.statement).1);
    if arguments.len() == 1 {
        theory.register_instance(lemma)?;
    }
    // The order on `nat` is in nearly every goal, and says nothing about which classes matter there.
    let is_trigger = |&dictionary: &Term| {
        let constant = logic.head_constant(dictionary);
        logic.is_dictionary(dictionary)
            && constant.is_some_and(|c| !c.is_in_library() || is_new_constant(c))
    };
    if class.is_declared() {
        for dictionary in arguments.into_iter().filter(is_trigger) {
            add_forward(theory, lemma, Some(dictionary))?;
        }
    }
    Ok(())
}

fn add_forward(theory: &mut Theory, lemma: Lemma, trigger: Option<Term>) -> Result<(), Error> {
    let conditions = Conditions {
        with_terms: Vec::from_iter(trigger),
        score: Some(SCORE),
        ..Conditions::default()
    };
    let rules = &mut theory.context.rules;
    (rules.add_rule(theory.logic, &lemma.into(), RuleKind::Forward, &conditions))
        .map_err(|error| Error::new(theory.span, error.to_string()))
}
