//! Compiles what the conversion needs of a constant: the arguments to evaluate, and its rewrites.
//!
//! A constant is compiled at one type, so matching its rewrites binds only term variables.

use std::rc::Rc;

use super::{Evaluator, Result};
use crate::evaluate::equations::{
    Equation, Source, case_constructors, is_class_premise, library_head,
};
use crate::logic::{ConstName, Formula, Lemma, Logic, Name, Term, Terms, Thm, Type, TypeName};

pub(super) struct Constant {
    pub(super) name: Name,
    pub(super) strategy: Strategy,
    /// The first that applies is used.
    pub(super) rewrites: Vec<Rewrite>,
}

/// The arguments from `first` to before `end` are left to the rewrites. The others are evaluated first.
#[derive(Clone, Copy)]
pub(super) struct Strategy {
    first: usize,
    end: usize,
}

impl Strategy {
    pub(super) const STRICT: Self = Self::lazy(0, 0);

    const fn lazy(first: usize, end: usize) -> Self {
        Self { first, end }
    }

    pub(super) fn is_strict(self, place: usize) -> bool {
        !(self.first..self.end).contains(&place)
    }
}

/// A conditional equation, ready to be applied.
pub(super) struct Rewrite {
    /// `conditions ⊢ left = right`.
    pub(super) theorem: Thm,
    /// The arguments of `left`.
    pub(super) patterns: Terms,
    /// Whether a pattern has a binder, and so matches only up to normal form.
    pub(super) is_higher_order: bool,
    pub(super) conditions: Vec<(Term, Condition)>,
}

/// How a premise is proved. Those that have new variables also find values for them.
pub(super) enum Condition {
    /// It must evaluate to `True`.
    Test,
    /// A type is in a class.
    Class,
    /// `term = pattern`: the value of the term is matched against the pattern.
    Match { term: Term, pattern: Term },
    /// A test, after these numbers have been computed outside the logic.
    Check(Vec<Term>),
    /// `∀x. condition x ⟶ x ∈ set`, where the set is new.
    Cover { set: Term },
}

impl Evaluator<'_> {
    pub(super) fn constant(&mut self, constant: Term, name: Name) -> Result<Rc<Constant>> {
        if let Some(known) = self.constants.get(&constant) {
            return Ok(Rc::clone(known));
        }
        let compiled = Rc::new(self.compile(constant, name)?);
        self.constants.insert(constant, Rc::clone(&compiled));
        Ok(compiled)
    }

    #[cold]
    fn compile(&self, constant: Term, name: Name) -> Result<Constant> {
        let (logic, context) = (self.logic, self.context);
        let (_, result) = logic.strip_fun(logic.type_of(constant));
        let is_opaque = self.is_abstract(result) || is_class_premise(logic, constant);
        let known = library_head(logic, constant);
        let strategy = match known {
            _ if is_opaque => Strategy::lazy(0, usize::MAX),
            Some(ConstName::If) => Strategy::lazy(0, 3),
            Some(ConstName::Conj | ConstName::Disj | ConstName::Implies) => Strategy::lazy(0, 2),
            Some(ConstName::Member) => Strategy::lazy(1, 2),
            _ => case_constructors(logic, context, constant).map_or(Strategy::STRICT, |branches| {
                Strategy::lazy(0, branches.len())
            }),
        };
        let builds_values = match known {
            Some(ConstName::Suc) => false,
            Some(ConstName::True | ConstName::False | ConstName::Bit1 | ConstName::Mset) => true,
            _ => {
                name == ConstName::SetOfList.name() || context.signature.constructor(name).is_some()
            }
        };
        let rewrites = match is_opaque || builds_values {
            true => Vec::new(),
            false => self.rewrites(constant, name)?,
        };
        Ok(Constant {
            name,
            strategy,
            rewrites,
        })
    }

    /// Whether the type has no values to compute, as commands, assertions and dictionaries have none.
    pub(in crate::evaluate) fn is_abstract(&self, ty: Type) -> bool {
        let Some(operator) = self.logic.type_operator(ty) else {
            return false;
        };
        ty != Type::BOOL
            && !matches!(
                TypeName::try_from(operator),
                Ok(TypeName::Set | TypeName::Multiset)
            )
            && self.context.datatypes.get(self.logic, operator).is_none()
    }

    /// Whether the search may use the rules of an inductive predicate. If not, a failure says so.
    fn has_rules_in_use(&self, predicate: Name) -> bool {
        let (logic, context) = (self.logic, self.context);
        let rules = context.facts.get(logic, &format!("{predicate}.intros"));
        let is_registered = |rule: &Lemma| !context.rules.describe(logic, rule.name).is_empty();
        predicate.is_in_library()
            || !context.defaults.under(logic, predicate).is_empty()
            || rules.unwrap_or_default().iter().any(is_registered)
    }

    pub(super) fn rewrites(&self, constant: Term, name: Name) -> Result<Vec<Rewrite>> {
        let logic = self.logic;
        let mut rewrites = Vec::new();
        for source in Source::ALL {
            if source == Source::Cases && !self.has_rules_in_use(name) {
                continue;
            }
            for (lemma, types) in source.lemmas(logic, self.context, constant, name) {
                let theorem = logic.normalized(logic.inst(logic.cite(lemma), &types))?;
                rewrites.extend(Rewrite::new(logic, theorem)?);
            }
            if !rewrites.is_empty() {
                break;
            }
        }
        Ok(rewrites)
    }
}

impl Rewrite {
    /// There is none if nothing determines a variable on the right.
    fn new(logic: &Logic, lemma: Thm) -> Result<Option<Self>> {
        let Equation {
            premises,
            left,
            right,
        } = Equation::of(logic, logic.conclusion(lemma));
        let (mut bound, mut conditions, mut theorem) = (logic.free_vars(left), Vec::new(), lemma);
        for premise in premises {
            conditions.push((premise, Condition::new(logic, premise, &bound)));
            logic.collect_free_vars(premise, &mut bound);
            theorem = logic.mp(theorem, logic.assume(premise))?;
        }
        if !logic.free_vars(right).iter().all(|v| bound.contains(v)) {
            return Ok(None);
        }
        let theorem = match logic.formula(logic.conclusion(theorem)) {
            Formula::Equal(..) | Formula::Iff(..) => theorem,
            Formula::Not(_) => logic.eq_false(theorem)?,
            _ => logic.eq_true(theorem)?,
        };
        let mut is_higher_order = false;
        logic.visit(left, |part| {
            is_higher_order |= logic.is_abs(part);
            !is_higher_order
        });
        Ok(Some(Self {
            theorem,
            patterns: logic.strip_app(left).1,
            is_higher_order,
            conditions,
        }))
    }
}

impl Condition {
    fn new(logic: &Logic, premise: Term, bound: &[Term]) -> Self {
        let unbound = |term| {
            let mut variables = logic.free_vars(term);
            variables.retain(|variable| !bound.contains(variable));
            variables
        };
        let new = unbound(premise);
        match (logic.formula(premise), &new[..]) {
            (_, []) if is_class_premise(logic, premise) => Self::Class,
            (_, []) => Self::Test,
            (Formula::Equal(term, pattern), _) if unbound(term).is_empty() => {
                Self::Match { term, pattern }
            }
            (Formula::Forall(_), &[set]) => Self::Cover { set },
            _ => Self::Check(new),
        }
    }
}
