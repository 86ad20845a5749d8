//! Finds the lemmas by which a constant is computed. Both evaluators, and generated code, start from these.
//!
//! They are all theorems, so a wrong choice among them can lose a value but never give a wrong one.

use crate::context::{Context, Variants};
use crate::logic::library::PREFIX;
use crate::logic::{ConstName, Lemma, Logic, Name, Subst, Term};
use crate::signature::Class;

/// The library theory with the equations that replace slow definitions.
const THEORY: &str = "Evaluation";

/// The one with such equations for `int`. They are more specific, and so come first.
const INT_THEORY: &str = "Int_Evaluation";

/// Where a group of lemmas about a constant comes from.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Source {
    /// The library's `c_eval`, which only the conversion uses.
    ForProofs,
    /// The library's `c_value`.
    ForValues,
    /// The equations that `@unfold` uses.
    Unfolding,
    /// `c_def`.
    Definition,
    /// The equations of a datatype's `case`, recursor, selectors and discriminators.
    Datatype,
    /// The introduction rules for the domain of a partial function.
    Domain,
    /// `c.simps`, which for an inductive predicate lists its cases.
    Cases,
}

impl Source {
    /// The first of these that has an equation for a constant is the only one used.
    pub(super) const ALL: [Self; 7] = [
        Self::ForProofs,
        Self::ForValues,
        Self::Unfolding,
        Self::Definition,
        Self::Datatype,
        Self::Domain,
        Self::Cases,
    ];

    /// The lemmas of this source that are about the constant at its type, each with that instance.
    pub(crate) fn lemmas(
        self,
        logic: &Logic,
        context: &Context,
        constant: Term,
        name: Name,
    ) -> Vec<(Lemma, Subst)> {
        let fact = |name: String| context.facts.get(logic, &name).unwrap_or_default().to_vec();
        let base = match name.base() {
            "=" => "equal",
            base => base,
        };
        // They stand in those two theories, or beside the constant.
        let replacements = |suffix| {
            let theories =
                [INT_THEORY, THEORY].map(|theory| format!("{PREFIX}{theory}.{base}_{suffix}"));
            let beside = name.is_in_library().then(|| format!("{name}_{suffix}"));
            theories.into_iter().chain(beside).flat_map(fact).collect()
        };
        let lemmas = match self {
            Self::ForProofs => replacements("eval"),
            Self::ForValues => replacements("value"),
            Self::Unfolding => (context.equations.get(logic, name).unwrap_or_default()).to_vec(),
            Self::Definition => fact(format!("{name}_def")),
            Self::Datatype => {
                let mut lemmas = Vec::new();
                for Variants { datatype, .. } in argument_datatypes(logic, context, constant) {
                    lemmas.extend(&datatype.cases);
                    lemmas.extend(datatype.recursor.iter().flat_map(|r| &r.equations));
                    lemmas.extend(fact(format!("{}.sel", datatype.name)));
                    lemmas.extend(fact(format!("{}.disc", datatype.name)));
                }
                lemmas
            }
            Self::Domain => match name.as_str().strip_suffix("_dom") {
                Some(function) => fact(format!("{function}.domintros")),
                None => Vec::new(),
            },
            Self::Cases => fact(format!("{name}.simps")),
        };
        let instance = |lemma: Lemma| {
            let general = logic.head(Equation::of(logic, lemma.statement).left);
            let mut types = Subst::default();
            let fits = logic.head_constant(general) == Some(name)
                && logic.match_term(general, constant, &mut types);
            fits.then_some((lemma, types))
        };
        lemmas.into_iter().filter_map(instance).collect()
    }
}

/// A statement read as `premises ⟶ left = right`. A conclusion `p` is `p = True`.
pub(crate) struct Equation {
    pub(crate) premises: Vec<Term>,
    pub(crate) left: Term,
    pub(crate) right: Term,
}

impl Equation {
    pub(crate) fn of(logic: &Logic, statement: Term) -> Self {
        let (premises, conclusion) = logic.strip_implies(statement);
        let (left, right) = (logic.as_equation(conclusion))
            .or_else(|| logic.as_not(conclusion).map(|left| (left, Term::FALSE)))
            .unwrap_or((conclusion, Term::TRUE));
        Self {
            premises,
            left,
            right,
        }
    }
}

/// The lemmas of this name in the library's theory `Evaluation`, if that is imported.
pub(super) fn library<'a>(logic: &'a Logic, context: &'a Context, name: &str) -> &'a [Lemma] {
    let facts = context
        .facts
        .get(logic, &format!("{PREFIX}{THEORY}.{name}"));
    facts.unwrap_or_default()
}

/// Those of a constant's unfolding equations that its definition stated.
pub(crate) fn defining_equations(logic: &Logic, context: &Context, constant: Name) -> Vec<Lemma> {
    let named = [".simps", ".psimps"].into_iter().flat_map(|suffix| {
        let lemmas = context.facts.get(logic, &format!("{constant}{suffix}"));
        lemmas.unwrap_or_default()
    });
    // A `definition` has one equation, under any name, and later ones are put before it.
    let oldest = context.equations.get(logic, constant).and_then(<[_]>::last);
    let is_defined_there = |lemma: &&Lemma| {
        let theory = |name: Name| name.as_str().rsplit_once('.').map(|(theory, _)| theory);
        // The projection of a class operation is named under it.
        [theory(constant), Some(constant.as_str())].contains(&theory(lemma.name))
    };
    named
        .chain(oldest.filter(is_defined_there))
        .copied()
        .collect()
}

/// The datatypes among the types of a constant's arguments.
fn argument_datatypes(logic: &Logic, context: &Context, constant: Term) -> Vec<Variants> {
    let (arguments, _) = logic.strip_fun(logic.type_of(constant));
    let variants = |ty| Variants::of(logic, &context.datatypes, ty);
    arguments.into_iter().filter_map(variants).collect()
}

/// The constructors of the branches, if this is the `case` constant of a datatype.
pub(crate) fn case_constructors(
    logic: &Logic,
    context: &Context,
    constant: Term,
) -> Option<Vec<Term>> {
    let name = logic.head_constant(constant);
    let mut datatypes = argument_datatypes(logic, context, constant).into_iter();
    let variants =
        datatypes.find(|variants| logic.head_constant(variants.datatype.case) == name)?;
    Some(variants.constructors)
}

/// Whether the formula says that a type is in a class.
pub(super) fn is_class_premise(logic: &Logic, formula: Term) -> bool {
    logic
        .head_constant(formula)
        .and_then(Class::of_predicate)
        .is_some()
}

/// The constant at the head of a term, if it is one that the prover knows by name.
pub(super) fn library_head(logic: &Logic, term: Term) -> Option<ConstName> {
    ConstName::try_from(logic.head_constant(term)?).ok()
}
