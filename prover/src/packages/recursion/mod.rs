//! Groups of functions that are defined by equations, and that may call each other.
//!
//! The constants are specified by their equations. The value that shows them consistent stays inside
//! the proof: a case analysis, under a recursor or a least fixed point if there are recursive calls.

mod calls;
mod check;
mod congruence;
mod coverage;
mod deferred;
mod definition;
mod domain;
mod elimination;
mod fixpoint;
mod guarded;
mod induction;
mod monotone;
mod overlap;
mod partial;
mod patterns;
mod results;
mod specify;
pub(super) mod sum;
mod termination;
mod total;
mod tree;
mod tuple;

use std::sync::Arc;

pub(crate) use deferred::OnDomain;
use definition::Definition;

use super::{Located, NewConstant, Tactic};
use crate::context::SimpChange;
use crate::logic::{Lemma, LemmaName, Name, Proposition, Term, Thm, Type};
use crate::proof::{ProofError, Prover};
use crate::signature::Sorts;
use crate::syntax::{Error, Span};
use crate::theory::Theory;

/// Functions that are defined together.
pub(crate) struct FunctionGroup<'a> {
    /// Never empty.
    pub(crate) functions: Vec<NewConstant>,
    pub(crate) sorts: Sorts,
    /// Each is `conditions ⟶ f patterns = right`. Its other variables may be free or bound.
    pub(crate) equations: Vec<Located>,
    pub(crate) matching: Matching,
    pub(crate) recursion: Recursion<'a>,
    /// Whether to state `.cases` and `.elims`, which double the size of the certificate.
    pub(crate) has_eliminations: bool,
}

/// Which equation counts where several match.
pub(crate) enum Matching {
    /// The first. The patterns are made of constructors, and there are no conditions.
    Sequential,
    /// Any, because they agree. The tactic shows that, and that conditional ones leave nothing out.
    Compatible(Tactic),
}

/// What gives the recursive calls a meaning.
pub(crate) enum Recursion<'a> {
    /// They end, by the user's relation or by measures that are to be found.
    Terminating(Option<ReadRelation<'a>>),
    /// The equations hold on the arguments where they end.
    OnDomain,
    /// Where they do not end, the function has no result.
    LeastFixpoint(Mode),
}

/// What it is for a least fixed point to have no result.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Mode {
    /// The procedure fails.
    Heap,
    /// The value is `None`.
    Option,
    /// The value is unknown. This is sound only if every call is a tail call.
    TailRecursive,
}

/// Gives the user's relation, if there is one, at the type that it must have. It is called only for
/// a group that is recursive.
pub(crate) type ReadRelation<'a> =
    Box<dyn Fn(&Theory, Type) -> Result<Option<Relation>, Error> + 'a>;

/// A well-founded set of pairs, in which the arguments of each call lie below those of its caller.
/// The arguments form a tuple, and the tuples of several functions a sum.
#[derive(Clone)]
pub(crate) struct Relation {
    pub(crate) pairs: Located,
    /// For one of its goals at a time.
    pub(crate) proof: Tactic,
    pub(crate) plan: Option<ProveAll>,
}

/// Proves Isabelle's goals of termination together, under some class premises: that the relation is
/// well-founded, and then that each call is in it.
pub(crate) type ProveAll =
    Arc<dyn Fn(&Prover, &[Thm], &[Proposition]) -> Result<Vec<Thm>, ProofError> + Send + Sync>;

impl Relation {
    /// Proves the goals by the plan, or else one at a time.
    fn prove_all(
        &self,
        prover: &Prover,
        classes: &[Term],
        goals: &[Proposition],
    ) -> Result<Vec<Thm>, ProofError> {
        let classes: Vec<Thm> = classes
            .iter()
            .map(|&class| prover.logic.assume(class))
            .collect();
        match &self.plan {
            Some(plan) if prover.runs_plans() => plan(prover, &classes, goals),
            _ => goals
                .iter()
                .map(|goal| self.proof.prove(prover, &classes, goal.term))
                .collect(),
        }
    }
}

pub(crate) struct DefinedFunction {
    pub(crate) constant: Name,
    pub(crate) equations: Vec<DefinedEquation>,
}

/// One of the equations that a given one was split into.
pub(crate) struct DefinedEquation {
    /// The place of the given one in [`FunctionGroup::equations`].
    pub(crate) origin: usize,
    pub(crate) lemma: Lemma,
}

/// Defines the functions, and states their equations and their induction rule. Functions with a
/// domain come with what a later `termination` needs.
pub(crate) fn define(
    theory: &mut Theory,
    group: &FunctionGroup,
) -> Result<(Vec<DefinedFunction>, Option<OnDomain>), Error> {
    let definition = Definition::new(theory, group)?;
    let (origins, mut on_domain) = (definition.origins(), None);
    let equations = match &group.recursion {
        Recursion::Terminating(relation) => total::define(
            theory,
            definition,
            relation.as_ref(),
            group.has_eliminations,
        )?,
        Recursion::OnDomain => on_domain
            .insert(partial::on_domain(theory, definition)?)
            .equations
            .clone(),
        Recursion::LeastFixpoint(mode) => partial::least_fixpoint(theory, definition, *mode)?,
    };
    for (function, &(constant, _)) in group.functions.iter().zip(&origins) {
        let ty = theory.logic.type_of(function.variable);
        function.name.declare(theory, constant, ty, &group.sorts);
    }
    let defined = register(theory, origins, equations);
    // Unfolding a function that need not terminate need not end either.
    if !matches!(group.recursion, Recursion::Terminating(_)) {
        for equation in defined.iter().flat_map(|function| &function.equations) {
            theory.declare_simp(SimpChange::Delete, equation.lemma);
        }
    }
    Ok((defined, on_domain))
}

fn register(
    theory: &mut Theory,
    origins: Vec<(Name, Vec<usize>)>,
    equations: Vec<Vec<Lemma>>,
) -> Vec<DefinedFunction> {
    let mut defined = Vec::new();
    for ((constant, origins), lemmas) in origins.into_iter().zip(equations) {
        theory.register_equations(constant, &lemmas);
        let equation = |(origin, lemma)| DefinedEquation { origin, lemma };
        let equations = origins.into_iter().zip(lemmas).map(equation).collect();
        defined.push(DefinedFunction {
            constant,
            equations,
        });
    }
    defined
}

/// Fails unless the library's relations for termination proofs are known.
pub(crate) fn require_relations(theory: &Theory, span: Span) -> Result<(), Error> {
    require(theory, LemmaName::WfWfP, "Main", span)
}

/// Fails unless a lemma of the library is known, which comes with the theory `import`.
fn require(theory: &Theory, lemma: LemmaName, import: &str, span: Span) -> Result<(), Error> {
    match theory
        .context
        .facts
        .get(theory.logic, lemma.name().as_str())
    {
        Some(_) => Ok(()),
        None => Err(Error::new(
            span,
            format!("this definition needs the theory `{import}`"),
        )),
    }
}
