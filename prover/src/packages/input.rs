//! What a reader hands to any package: names, terms and proofs, each with the place to blame.
//!
//! Nothing here is text. Until a constant is defined, a free variable stands for it.

use std::sync::Arc;

use crate::logic::{Lemma, Logic, Name, Term, Thm, Type};
use crate::proof::{ProofError, Prover};
use crate::signature::Sorts;
use crate::syntax::ast::Ident;
use crate::syntax::inner::Notation;
use crate::syntax::warning::warn;
use crate::syntax::{Error, Span};
use crate::theory::Theory;

/// The unqualified name of a constant that is about to be defined.
#[derive(Clone)]
pub(crate) struct NewName {
    pub(crate) local: Name,
    pub(crate) span: Span,
    pub(crate) notation: Option<Notation>,
}

impl NewName {
    pub(crate) fn plain(local: &str, span: Span) -> Self {
        Self {
            local: Name::new(local),
            span,
            notation: None,
        }
    }

    /// The full name, unless the theory has a constant of that name already.
    pub(super) fn qualify(&self, theory: &Theory) -> Result<Name, Error> {
        theory.context.signature.new_constant_name(&Ident {
            name: self.local.as_str().into(),
            span: self.span,
        })
    }

    /// Lets later text use the constant `full`. Its type leaves out the dictionaries.
    pub(super) fn declare(&self, theory: &mut Theory, full: Name, ty: Type, sorts: &Sorts) {
        let signature = &mut theory.context.signature;
        signature.add_constant(theory.logic, full, ty, sorts, None);
        if let Some(notation) = &self.notation {
            if signature.grammar().has_other_priorities(notation) {
                warn(
                    self.span,
                    "this notation exists with other priorities, so types decide how it groups",
                );
            }
            signature.add_notation(full, notation.clone(), false);
        }
    }
}

/// A constant that is about to be defined, and the variable that stands for it.
#[derive(Clone)]
pub(crate) struct NewConstant {
    pub(crate) name: NewName,
    pub(crate) variable: Term,
}

/// A term, with the place of its text.
#[derive(Clone, Copy)]
pub(crate) struct Located {
    pub(crate) term: Term,
    pub(crate) span: Span,
}

type Prove = dyn Fn(&Prover, &[Thm], Term) -> Result<Thm, ProofError> + Send + Sync;

/// The user's way to prove what a definition must show.
#[derive(Clone)]
pub(crate) struct Tactic(Arc<Prove>);

impl Tactic {
    /// `prove` is given facts that it may use, and the goal.
    pub(crate) fn new(
        prove: impl Fn(&Prover, &[Thm], Term) -> Result<Thm, ProofError> + Send + Sync + 'static,
    ) -> Self {
        Self(Arc::new(prove))
    }

    pub(super) fn prove(
        &self,
        prover: &Prover,
        facts: &[Thm],
        goal: Term,
    ) -> Result<Thm, ProofError> {
        (self.0)(prover, facts, goal)
    }

    /// Claims a lemma, and fails unless its proof goes through now. `what` ends the sentence "could
    /// not prove that …".
    pub(super) fn require(
        &self,
        theory: &mut Theory,
        local: &str,
        statement: Term,
        what: &str,
    ) -> Result<Lemma, Error> {
        let tactic = self.clone();
        theory.required(local, statement, what, move |prover| {
            tactic.prove(prover, &[], statement)
        })
    }
}

/// The prefix of the facts about a whole group: `even_odd` for `even` and `odd`.
pub(super) fn group_name(constants: &[NewConstant]) -> String {
    let names: Vec<&str> = constants.iter().map(|c| c.name.local.as_str()).collect();
    names.join("_")
}

/// The full names of the constants of a group, which must be new and differ from each other.
///
/// Each constant's value mentions the types of all, so all must have the same type variables.
pub(super) fn qualify_group(
    theory: &Theory,
    constants: &[NewConstant],
) -> Result<Vec<Name>, Error> {
    let mut names = Vec::new();
    for constant in constants {
        let NewName { local, span, .. } = constant.name;
        let full = constant.name.qualify(theory)?;
        if names.contains(&full) {
            return Err(Error::new(span, format!("`{local}` is declared twice")));
        }
        names.push(full);
        for other in constants {
            if let Some(lacking) = hidden_type(theory.logic, constant.variable, other.variable) {
                let lacking = theory.context.signature.print_type(theory.logic, lacking);
                let message = format!(
                    "the type of `{local}` lacks the type variable {lacking} of `{}`: constants \
                     that are defined together must have the same type variables",
                    other.name.local
                );
                return Err(Error::new(span, message));
            }
        }
    }
    Ok(names)
}

/// A type variable of `term` that the type of `constant` does not fix. A definition with one would
/// give the constant several values at once.
pub(super) fn hidden_type(logic: &Logic, constant: Term, term: Term) -> Option<Type> {
    let visible = logic.type_vars(constant);
    (logic.type_vars(term).into_iter()).find(|variable| !visible.contains(variable))
}

/// Fails unless each of the type variables is a parameter of the new type `ty`.
pub(super) fn check_parameters(
    theory: &Theory,
    ty: Type,
    variables: &[Type],
    span: Span,
) -> Result<(), Error> {
    let (logic, signature) = (theory.logic, &theory.context.signature);
    let parameters = logic.type_parts(ty).map_or(Vec::new(), |(_, all)| all);
    let Some(&extra) = variables.iter().find(|v| !parameters.contains(v)) else {
        return Ok(());
    };
    let message = format!(
        "the type variable {} is not a parameter of `{}`",
        signature.print_type(logic, extra),
        signature.print_type(logic, ty)
    );
    Err(Error::new(span, message))
}
