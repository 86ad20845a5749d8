//! What a constant means to the interpreter: a constructor, a builtin, or its proved equations.
//!
//! Equations are instantiated at the constant's type, so every type that is met is a definite one.

use super::builtins::Builtin;
use super::value::{Environment, Gap, Value};
use crate::context::{Context, Variants};
use crate::evaluate::equations::{Equation, Source, case_constructors, defining_equations};
use crate::logic::{ConstName, Lemma, Logic, Name, Subst, Term, TermKind};
use crate::signature::{Class, Sort, Sorts};

/// Constants that the interpreter keeps as they are, with their numbers of arguments. Different
/// commands or assertions may be equal, so those are never compared.
const SYMBOLIC: &[(ConstName, usize, Equality)] = &[
    (ConstName::Collect, 1, Equality::Members),
    (ConstName::Mset, 1, Equality::AnyOrder),
    (ConstName::Dict, 2, Equality::Fields),
    (ConstName::Return, 1, Equality::Unknown),
    (ConstName::Bind, 2, Equality::Unknown),
    (ConstName::Raise, 1, Equality::Unknown),
    (ConstName::Alloc, 1, Equality::Unknown),
    (ConstName::Load, 1, Equality::Unknown),
    (ConstName::Store, 2, Equality::Unknown),
    (ConstName::Emp, 0, Equality::Unknown),
    (ConstName::AssnTrue, 0, Equality::Unknown),
    (ConstName::AssnFalse, 0, Equality::Unknown),
    (ConstName::PureAssn, 1, Equality::Unknown),
    (ConstName::Star, 2, Equality::Unknown),
    (ConstName::ExAssn, 1, Equality::Unknown),
    (ConstName::Cell, 2, Equality::Unknown),
];

/// When two values of a constructor's type are equal.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Equality {
    Fields,
    /// Their one field is a list, whose order does not count.
    AnyOrder,
    /// They are sets, `set xs` or `Collect P`, with the same members.
    Members,
    Unknown,
}

pub(crate) struct Meaning {
    pub(crate) constant: Term,
    pub(crate) name: Name,
    pub(crate) arity: usize,
    pub(crate) kind: Kind,
}

pub(crate) enum Kind {
    Constructor(Equality),
    /// The constructors, in the order of the branches.
    Case(Vec<Name>),
    Builtin(Builtin),
    Equations(Vec<Clause>),
    /// An inductive predicate. Its equation would recurse for ever on a gap.
    Predicate(Vec<Clause>),
    /// The domain of a partial function, with its introduction rules.
    Domain(Vec<Clause>),
}

pub(crate) enum Pattern {
    Variable,
    Constructor(Name, Vec<Pattern>),
}

/// `premises ⟶ c patterns = right`. The patterns' variables are bound in the other parts.
pub(crate) struct Clause {
    pub(crate) patterns: Vec<Pattern>,
    pub(crate) premises: Vec<Term>,
    pub(crate) right: Term,
}

/// Whether the values match. Each variable's value joins the environment.
pub(crate) fn matches(
    patterns: &[Pattern],
    values: &[Value],
    environment: &mut Environment,
) -> Result<bool, Gap> {
    let mut all = Ok(true);
    for (pattern, value) in patterns.iter().zip(values) {
        let fits = match pattern {
            Pattern::Variable => {
                *environment = environment.with(value.clone());
                continue;
            }
            Pattern::Constructor(wanted, patterns) => value.open().and_then(|(found, fields)| {
                Ok(found == *wanted && matches(patterns, &fields, environment)?)
            }),
        };
        all = super::value::and(all, fits);
        if matches!(all, Ok(false)) {
            break;
        }
    }
    all
}

pub(crate) struct Resolver<'a> {
    pub(crate) logic: &'a Logic,
    pub(crate) context: &'a Context,
    pub(crate) follows_lemmas: bool,
}

impl Resolver<'_> {
    pub(crate) fn meaning(&self, constant: Term, name: Name) -> Meaning {
        let (arity, kind) = self.kind(constant, name);
        Meaning {
            constant,
            name,
            arity,
            kind,
        }
    }

    fn kind(&self, constant: Term, name: Name) -> (usize, Kind) {
        let logic = self.logic;
        if let Some((builtin, arity)) = Builtin::named(name) {
            return (arity, Kind::Builtin(builtin));
        }
        if let Some(&(_, arity, equality)) = SYMBOLIC.iter().find(|s| s.0.name() == name) {
            return (arity, Kind::Constructor(equality));
        }
        if name == ConstName::SetOfList.name() {
            return (1, Kind::Constructor(Equality::Members));
        }
        if Class::is_dictionary_constructor(name) {
            return (1, Kind::Constructor(Equality::Unknown));
        }
        if self.context.signature.constructor(name).is_some() {
            let (fields, _) = logic.strip_fun(logic.type_of(constant));
            return (fields.len(), Kind::Constructor(Equality::Fields));
        }
        if let Some(constructors) = case_constructors(logic, self.context, constant) {
            let names = constructors.iter().filter_map(|&c| logic.head_constant(c));
            return (constructors.len() + 1, Kind::Case(names.collect()));
        }
        for source in Source::ALL {
            let kind = match source {
                Source::ForProofs => continue,
                Source::Domain => Kind::Domain,
                Source::Cases => Kind::Predicate,
                _ => Kind::Equations,
            };
            let mut lemmas = source.lemmas(logic, self.context, constant, name);
            if source == Source::Unfolding && !self.follows_lemmas {
                let defining = defining_equations(logic, self.context, name);
                lemmas.retain(|(lemma, _)| lemma.name.is_in_library() || defining.contains(lemma));
            }
            let clause = |(lemma, types): &(Lemma, Subst)| self.clause(*lemma, types);
            let mut clauses: Vec<Clause> = lemmas.iter().filter_map(clause).collect();
            if let Some(arity) = clauses.last().map(|clause| clause.patterns.len()) {
                clauses.retain(|clause| clause.patterns.len() == arity);
                return (arity, kind(clauses));
            }
        }
        (0, Kind::Equations(Vec::new()))
    }

    /// Whether the formula says that a type is in a class, and the type has that instance. A type
    /// variable stands for a finite linear order, and has no other class.
    fn is_instance(&self, formula: Term) -> bool {
        let logic = self.logic;
        let Some((class, ty)) = Class::of_formula(logic, formula) else {
            // Functions cannot be compared, so one interpretation of a locale stands for all values.
            let locale = logic.head_constant(formula);
            return locale
                .is_some_and(|locale| !self.context.locales.instances(logic, locale).is_empty());
        };
        let mut needed = Sorts::default();
        let has_instance =
            (self.context.signature).require_sort(logic, ty, Sort::of(class), &mut needed);
        let mut of_variables = needed.iter().flat_map(|(_, sort)| sort.classes());
        has_instance.is_ok() && !of_variables.any(Class::is_declared)
    }

    /// The instance of a lemma as a clause, if its left side has only patterns for arguments.
    fn clause(&self, lemma: Lemma, types: &Subst) -> Option<Clause> {
        let logic = self.logic;
        let Equation {
            mut premises,
            left,
            right,
        } = Equation::of(logic, logic.instantiate(lemma.statement, types));
        premises.retain(|&premise| !self.is_instance(premise));
        let mut variables = Vec::new();
        let patterns = (logic.strip_app(left).1.iter())
            .map(|&argument| self.pattern(argument, &mut variables))
            .collect::<Option<_>>()?;
        let bind = |term| {
            let mut body = logic.lambdas(&variables, term);
            for _ in &variables {
                if let TermKind::Abs(_, inner) = logic.kind(body) {
                    body = inner;
                }
            }
            logic.free_vars(body).is_empty().then_some(body)
        };
        Some(Clause {
            patterns,
            premises: premises.into_iter().map(bind).collect::<Option<_>>()?,
            right: bind(right)?,
        })
    }

    fn pattern(&self, term: Term, variables: &mut Vec<Term>) -> Option<Pattern> {
        let logic = self.logic;
        if logic.is_var(term) {
            (!variables.contains(&term)).then(|| variables.push(term))?;
            return Some(Pattern::Variable);
        }
        let name = logic.head_constant(term)?;
        let is_dictionary = Class::is_dictionary_constructor(name);
        let kind = Class::of_dictionary_type(logic, logic.type_of(term));
        if !is_dictionary && kind.is_some_and(|(kind, _)| kind.is_declared()) {
            // A type has only one dictionary for an operation, so any value is this one.
            variables.push(logic.fresh("dictionary", logic.type_of(term)));
            return Some(Pattern::Variable);
        }
        let is_value =
            is_dictionary || Variants::of_value(logic, &self.context.datatypes, term).is_some();
        (is_value || [ConstName::Mset.name(), ConstName::SetOfList.name()].contains(&name))
            .then_some(())?;
        let fields = logic.strip_app(term).1.into_iter();
        let fields = fields.map(|field| self.pattern(field, variables));
        Some(Pattern::Constructor(name, fields.collect::<Option<_>>()?))
    }
}
