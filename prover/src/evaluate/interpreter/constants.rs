//! What a constant means to the interpreter: a constructor, a builtin, or its proved equations.
//!
//! Equations are instantiated at the constant's type, so every type that is met is a definite one.

use super::builtins::Builtin;
use super::value::{Environment, Gap, Value};
use crate::context::Context;
use crate::context::Variants;
use crate::logic::{Lemma, Logic, Name, Subst, Term, TermKind, name};

/// Constants that the interpreter keeps as they are, with their numbers of arguments. Different
/// commands or assertions may be equal, so those are never compared.
const SYMBOLIC: &[(&str, usize, Equality)] = &[
    ("HOL.Set.Collect", 1, Equality::Fields),
    ("HOL.Multiset.mset", 1, Equality::AnyOrder),
    ("HOL.Orderings.Dict", 2, Equality::Fields),
    ("HOL.Heap_Monad.return", 1, Equality::Unknown),
    ("HOL.Heap_Monad.bind", 2, Equality::Unknown),
    ("HOL.Heap_Monad.raise", 1, Equality::Unknown),
    ("HOL.Hoare.alloc", 1, Equality::Unknown),
    ("HOL.Hoare.load", 1, Equality::Unknown),
    ("HOL.Hoare.store", 2, Equality::Unknown),
    ("HOL.Assertions.emp", 0, Equality::Unknown),
    ("HOL.Assertions.true", 0, Equality::Unknown),
    ("HOL.Assertions.false", 0, Equality::Unknown),
    ("HOL.Assertions.pure_assn", 1, Equality::Unknown),
    ("HOL.Assertions.star", 2, Equality::Unknown),
    ("HOL.Assertions.ex_assn", 1, Equality::Unknown),
    ("HOL.Assertions.cell", 2, Equality::Unknown),
];

/// When two values with one constructor are equal.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Equality {
    Fields,
    /// Their one field is a list, whose order does not count.
    AnyOrder,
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
    Equations(Vec<Rule>),
    /// An inductive predicate. Its equation would recurse for ever on a gap.
    Predicate(Vec<Rule>),
    /// The domain of a partial function, with its introduction rules.
    Domain(Vec<Rule>),
}

pub(crate) enum Pattern {
    Variable,
    Constructor(Name, Vec<Pattern>),
}

/// `premises ⟶ c patterns = right`. The patterns' variables are bound in the other parts.
pub(crate) struct Rule {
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

fn is_class(name: Name) -> bool {
    Builtin::named(name).is_some_and(|(builtin, _)| matches!(builtin, Builtin::Class))
}

/// Lemmas that may define a constant, and what it then is.
type Source<'a> = (&'a [Lemma], fn(Vec<Rule>) -> Kind);

pub(crate) struct Resolver<'a> {
    pub(crate) logic: &'a Logic,
    pub(crate) context: &'a Context,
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
        if let Some(&(_, arity, equality)) = SYMBOLIC.iter().find(|s| s.0 == name.as_str()) {
            return (arity, Kind::Constructor(equality));
        }
        let (domains, _) = logic.strip_fun(logic.type_of(constant));
        if self.context.signature.constructor(name).is_some() {
            return (domains.len(), Kind::Constructor(Equality::Fields));
        }
        let variants =
            (domains.iter()).filter_map(|&ty| Variants::of(logic, &self.context.datatypes, ty));
        let fact = |name: String| self.context.facts.get(logic, &name).unwrap_or_default();
        let mut lemmas: Vec<Lemma> = Vec::new();
        for Variants {
            datatype,
            constructors,
            ..
        } in variants
        {
            if logic.head_constant(datatype.case) == Some(name) {
                let names = constructors.iter().filter_map(|&c| logic.head_constant(c));
                return (constructors.len() + 1, Kind::Case(names.collect()));
            }
            lemmas.extend(datatype.recursor.iter().flat_map(|r| &r.equations));
            for kind in ["sel", "disc"] {
                lemmas.extend(fact(format!("{}.{kind}", datatype.name)));
            }
        }
        let defining = self
            .context
            .equations
            .get(logic, name)
            .map_or(&[][..], |e| e);
        let partial = name.as_str().strip_suffix("_dom").unwrap_or_default();
        let sources: [Source; 6] = [
            (
                fact(format!("HOL.Evaluation.{}_value", name.base())),
                Kind::Equations,
            ),
            (defining, Kind::Equations),
            (fact(format!("{name}_def")), Kind::Equations),
            (&lemmas, Kind::Equations),
            (fact(format!("{partial}.domintros")), Kind::Domain),
            (fact(format!("{name}.simps")), Kind::Predicate),
        ];
        for (lemmas, kind) in sources {
            let mut rules: Vec<Rule> =
                (lemmas.iter().filter_map(|&l| self.rule(constant, l))).collect();
            if let Some(arity) = rules.last().map(|rule| rule.patterns.len()) {
                rules.retain(|rule| rule.patterns.len() == arity);
                return (arity, kind(rules));
            }
        }
        (0, Kind::Equations(Vec::new()))
    }

    /// The lemma as a rule for the constant, if it has that form.
    fn rule(&self, constant: Term, lemma: Lemma) -> Option<Rule> {
        let logic = self.logic;
        let sides = |statement| {
            let (premises, conclusion) = logic.strip_implies(statement);
            let (left, right) = (logic.as_equation(conclusion))
                .or_else(|| logic.as_not(conclusion).map(|left| (left, Term::FALSE)))
                .unwrap_or((conclusion, Term::TRUE));
            (premises, left, right)
        };
        let (mut types, general) = (Subst::default(), logic.head(sides(lemma.statement).1));
        (!logic.is_var(general) && logic.match_term(general, constant, &mut types)).then_some(())?;
        let (mut premises, left, right) = sides(logic.instantiate(lemma.statement, &types));
        // A class is declared for a type only with a proof of its laws.
        premises.retain(|&premise| !logic.head_constant(premise).is_some_and(is_class));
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
        Some(Rule {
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
        let is_value = Variants::of_value(logic, &self.context.datatypes, term).is_some();
        (is_value || name == name!("HOL.Multiset.mset")).then_some(())?;
        let fields = logic.strip_app(term).1.into_iter();
        let fields = fields.map(|field| self.pattern(field, variables));
        Some(Pattern::Constructor(name, fields.collect::<Option<_>>()?))
    }
}
