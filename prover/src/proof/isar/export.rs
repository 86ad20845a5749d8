//! Takes a fact out of a block: what the block fixed, assumed, obtained or defined is discharged.

use std::rc::Rc;

use super::Result;
use crate::goals::{Fact, Schematic};
use crate::logic::{Logic, MetaLayer, Name, Proposition, Subst, Term, Thm, Type};
use crate::proof::scope::Fixed;
use crate::syntax::{Error, Span};

/// Something that the facts after it may rest on.
pub(super) enum Assumed {
    Fixed(Rc<Fixed>),
    Variable(Name, Term),
    Premise(Proposition),
    /// `rule` is `∀thesis. (∀variables. conditions ⟶ thesis) ⟶ thesis`.
    Obtained {
        rule: Thm,
        variables: Vec<(Name, Term)>,
        conditions: Vec<Term>,
    },
    /// The hypothesis `variable = value`.
    Defined {
        variable: Term,
        value: Term,
    },
}

/// The fact without what was assumed. `span` is blamed if it mentions an obtained variable.
pub(super) fn export(logic: &Logic, assumed: &[Assumed], fact: &Fact, span: Span) -> Result<Fact> {
    let (mut theorem, mut shape) = (fact.theorem, fact.shape.clone());
    for entry in assumed.iter().rev() {
        let conclusion = logic.conclusion(theorem);
        let variable = match entry {
            Assumed::Fixed(fixed) => fixed.variable().map(|variable| (fixed.name(), variable)),
            &Assumed::Variable(name, variable) => Some((name, variable)),
            _ => None,
        };
        if let Some((name, variable)) =
            variable.filter(|&(_, variable)| logic.occurs(variable, conclusion))
        {
            theorem = logic.normalized(logic.generalize(&[variable], theorem)?)?;
            shape = shape.under([MetaLayer::Fix(name)]);
        }
        match entry {
            Assumed::Fixed(_) | Assumed::Variable(..) => {}
            Assumed::Premise(premise) => {
                theorem = logic.discharge(premise.term, theorem)?;
                shape = shape.under([MetaLayer::Assume(premise.shape.clone())]);
            }
            Assumed::Obtained {
                rule,
                variables,
                conditions,
            } => {
                if let Some((name, _)) = variables
                    .iter()
                    .find(|&&(_, variable)| logic.occurs(variable, conclusion))
                {
                    let message = format!("the result mentions `{name}`, which was only obtained");
                    return Err(Error::new(span, message).into());
                }
                let variables: Vec<Term> =
                    variables.iter().map(|&(_, variable)| variable).collect();
                let rule = logic.normalized(logic.spec(*rule, conclusion)?)?;
                theorem = logic.mp(rule, logic.close(&variables, conditions, theorem)?)?;
            }
            &Assumed::Defined { variable, value } => {
                let instance = logic.inst(theorem, &Subst::of(&[(variable, value)]));
                theorem = logic.normalized(logic.cut(logic.refl(value), instance))?;
            }
        }
    }
    Ok(match theorem == fact.theorem {
        true => fact.clone(),
        false => fact.derived(theorem, shape),
    })
}

/// Makes the type variables of a fact schematic, but for the `fixed` ones.
pub(super) fn generalise_types(logic: &Logic, fact: Fact, fixed: &[Type]) -> Fact {
    let term = fact.term(logic);
    if fact.schematic.is_some() || !logic.has_type_vars(term) {
        return fact;
    }
    let mut types = logic.type_vars(term);
    types.retain(|ty| !fixed.contains(ty) && !logic.is_unknown_type(*ty));
    let mut variables = logic.free_vars(term);
    variables.retain(|&variable| {
        logic
            .type_vars(variable)
            .iter()
            .any(|ty| types.contains(ty))
    });
    if !variables
        .iter()
        .all(|&variable| logic.is_dictionary(variable))
    {
        return fact;
    }
    fact.with_schematic(
        logic,
        Schematic {
            variables,
            types,
            classes: Vec::new(),
        },
    )
}
