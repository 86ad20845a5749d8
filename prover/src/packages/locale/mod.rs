//! Locales: defining one, entering and leaving it, and interpreting it.
//!
//! A theorem of a locale is proved once, with the predicate as its premise. An instance only
//! instantiates it, and never searches again.

mod activation;
mod interpretation;
mod predicate;
mod publication;

use std::sync::Arc;

pub(crate) use activation::{activate_syntax, names_of, propagate, unbundle};
pub(crate) use interpretation::{Interpretation, Persistence, Rewrite, interpret};
pub(crate) use publication::{add_aliases, leave};

use crate::context::Role;
use crate::context::locales::{Application, Instance, LocalTheory, Locale, Specification};
use crate::logic::{Lemma, MetaLayer, MetaShape, Name, Proposition, Term, Type};
use crate::search::RuleKind;
use crate::syntax::Error;
use crate::syntax::ast::{Hiding, Ident};
use crate::theory::Theory;

/// What the header of a locale or a `context` says, over free variables.
pub(crate) struct Header {
    /// With no assumptions yet.
    pub(crate) specification: Specification,
    pub(crate) imports: Vec<Application>,
    /// Their other free variables are arbitrary.
    pub(crate) assumptions: Vec<Term>,
    pub(crate) shapes: Vec<MetaShape>,
}

/// An assumption, and the same with its arbitrary variables bound.
struct Assumption {
    open: Term,
    shape: MetaShape,
    variables: Vec<Term>,
    closed: Proposition,
}

impl Header {
    fn closed_assumptions(&self, theory: &Theory) -> Vec<Assumption> {
        let logic = theory.logic;
        let fixed = self.specification.variables(logic);
        let close = |(&open, shape): (&Term, &MetaShape)| {
            let mut variables = logic.free_vars(open);
            variables.retain(|variable| !fixed.contains(variable));
            let fixes = variables.iter().map(|&v| MetaLayer::Fix(logic.hint(v)));
            Assumption {
                open,
                shape: shape.clone(),
                closed: Proposition {
                    term: logic.forall(&variables, open),
                    shape: shape.under(fixes),
                },
                variables,
            }
        };
        self.assumptions
            .iter()
            .zip(&self.shapes)
            .map(close)
            .collect()
    }
}

/// Defines a locale and enters it. Gives its assumptions as lemmas, with the names to claim them by.
pub(crate) fn define(
    theory: &mut Theory,
    name: &Ident,
    header: Header,
    labels: &[String],
) -> Result<Vec<Lemma>, Error> {
    let (logic, full) = (theory.logic, theory.full_name(&name.name));
    // The full name may also be a way to write a locale of an import.
    if (theory.context.locales.get(logic, full)).is_some_and(|known| known.name == full) {
        let message = format!("the locale `{}` is already defined", name.name);
        return Err(Error::new(name.span, message));
    }
    check_types(theory, name, &header.specification)?;
    let assumptions = header.closed_assumptions(theory);
    let closed: Vec<_> = assumptions.iter().map(|a| a.closed.clone()).collect();
    let (predicate, depth) = predicate::define(theory, name, &header, &closed)?;
    let locale = Arc::new(Locale {
        name: full,
        specification: Specification {
            assumptions: Vec::from_iter(predicate),
            ..header.specification
        },
    });
    declare(theory, &locale);
    let local = enter(theory, &locale)?;
    if let Some(predicate) = predicate {
        let statement = logic.instantiate(predicate, &local.fixing());
        let local = Arc::clone(&local);
        let holds = theory.lemma(&format!("{}_axioms", name.name), statement, move |prover| {
            let known = predicate::assumed(prover, &local, 0)?;
            Ok(known[known.len() - 1])
        });
        // So the search knows the predicate of each active instance.
        theory.add_role(Role::Rule(RuleKind::Rewrite), holds)?;
    }
    for import in &header.imports {
        interpretation::import(theory, &local, import, depth)?;
    }
    Ok(state_assumptions(
        theory,
        &local,
        assumptions,
        labels,
        depth,
    ))
}

/// Opens a `context` that has no name. Gives its assumptions as [`define`] does.
pub(crate) fn open_context(
    theory: &mut Theory,
    header: Header,
    labels: &[String],
) -> Result<Vec<Lemma>, Error> {
    let assumptions = header.closed_assumptions(theory);
    let specification = Specification {
        assumptions: assumptions.iter().map(|a| a.closed.term).collect(),
        ..header.specification
    };
    let local = theory.open_local(None, specification)?;
    Ok(state_assumptions(theory, &local, assumptions, labels, 0))
}

/// Opens a local theory in which all the elements of the locale hold.
pub(crate) fn enter(theory: &mut Theory, locale: &Locale) -> Result<Arc<LocalTheory>, Error> {
    let local = theory.open_local(Some(locale.name), locale.specification.clone())?;
    let instance = Instance {
        locale: locale.name,
        qualifiers: Vec::new(),
        values: local.fixing(),
        witness: local.assumed(theory.logic),
        rewrites: Vec::new(),
        keeps_notation: true,
        scope: Some(local.name),
    };
    activation::activate(theory, instance)?;
    Ok(local)
}

/// An instance is given by values for the parameters alone, so they must determine the types.
fn check_types(theory: &Theory, name: &Ident, specification: &Specification) -> Result<(), Error> {
    let logic = theory.logic;
    let written = specification.written().into_iter();
    let visible: Vec<Type> = written.flat_map(|v| logic.type_vars(v)).collect();
    match specification.types().iter().find(|t| !visible.contains(t)) {
        None => Ok(()),
        Some(&hidden) => {
            let hidden = theory.context.signature.print_type(logic, hidden);
            let message = format!(
                "the type variable {hidden} is in no parameter of `{}`; add one, such as \
                 `fixes witness :: {hidden}`",
                name.name
            );
            Err(Error::new(name.span, message))
        }
    }
}

fn declare(theory: &mut Theory, locale: &Arc<Locale>) {
    let (logic, specification) = (theory.logic, &locale.specification);
    let template: Name = locale.template();
    let ty = logic.type_of(logic.lambdas(&specification.written(), Term::TRUE));
    let signature = &mut theory.context.signature;
    signature.add_constant(logic, template, ty, &specification.sorts, None);
    signature.hide_constant(template, Hiding::All);
    theory.context.locales.add(locale);
}

/// The assumptions are the last of what the premises give when `depth` predicates are unfolded.
fn state_assumptions(
    theory: &mut Theory,
    local: &Arc<LocalTheory>,
    assumptions: Vec<Assumption>,
    labels: &[String],
    depth: usize,
) -> Vec<Lemma> {
    let (logic, fixing, count) = (theory.logic, local.fixing(), assumptions.len());
    let mut lemmas = Vec::new();
    for (index, (assumption, label)) in assumptions.into_iter().zip(labels).enumerate() {
        let variables = assumption.variables.iter();
        let variables: Vec<Term> = variables.map(|&v| logic.instantiate(v, &fixing)).collect();
        let (statement, local) = (logic.instantiate(assumption.open, &fixing), local.clone());
        lemmas.push(theory.unnamed_lemma(label, statement, move |prover| {
            let known = predicate::assumed(prover, &local, depth)?;
            let closed = known[known.len() - count + index];
            Ok(prover.logic.spec_all(closed, &variables)?)
        }));
        theory.set_shape(lemmas[index], &assumption.shape);
    }
    lemmas
}
