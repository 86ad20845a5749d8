//! Patterns: terms compiled for matching against the rewrite table.

use serde::{Deserialize, Serialize};

use super::Rules;
use crate::logic::{Formula, Logic, Name, Term, TermKind, name};
use crate::search::arithmetic::needs_solving;
use crate::search::scores;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) enum Pattern {
    /// The rule's variable with this index.
    Var(usize),
    Rigid(Box<Rigid>),
    /// An application with a variable at its head.
    Flexible(Box<[Pattern; 2]>),
    Equation(Box<[Pattern; 2]>),
    /// An abstraction or a connective. The table does not look inside, so it is matched as written.
    Opaque(Name, Term),
    /// Arithmetic on the rule's variables. It takes any node, and is then solved for that node.
    Arithmetic(Term),
}

/// A constant or a fixed variable, with its arguments.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Rigid {
    pub(crate) head: Term,
    pub(crate) name: Name,
    /// Whether the head has type variables to bind.
    pub(crate) generic: bool,
    pub(crate) arguments: Box<[Pattern]>,
    /// For an associative operator, the operands of the whole nest.
    pub(crate) operands: Option<Box<[Pattern]>>,
    pub(crate) commutative: bool,
}

/// The symbol of a term that the rewrite table does not look inside.
pub(crate) fn opaque_symbol(logic: &Logic, term: Term) -> Option<Name> {
    match logic.formula(term) {
        Formula::Iff(..) => Some(name!("⟷")),
        Formula::Not(_) | Formula::Conj(..) | Formula::Disj(..) | Formula::Implies(..) => {
            logic.head_constant(term)
        }
        _ => logic.is_abs(term).then(|| name!("λ")),
    }
}

/// A bit for each of the variables that occurs in the term.
pub(crate) fn variable_mask(logic: &Logic, variables: &[Term], term: Term) -> u64 {
    let occurring =
        (variables.iter().enumerate()).filter(|&(_, &variable)| logic.occurs(variable, term));
    occurring.fold(0, |mask, (index, _)| mask | 1 << index)
}

/// What stays the same while the patterns of one rule are compiled.
#[derive(Clone, Copy)]
pub(super) struct Scope<'a> {
    pub(super) logic: &'a Logic,
    pub(super) theory: &'a Rules,
    pub(super) variables: &'a [Term],
    /// Whether type variables may be bound. They are fixed in a proof's own quantified facts.
    pub(super) generic: bool,
}

impl Scope<'_> {
    pub(super) fn compile(&self, term: Term) -> Pattern {
        let l = self.logic;
        let place = |term| self.variables.iter().position(|&variable| variable == term);
        if let Some(index) = place(term) {
            return Pattern::Var(index);
        }
        let rigid = |head, name, arguments: &[Term]| {
            let traits = self.theory.traits(name);
            let nest = (traits.associative && arguments.len() == 2).then(|| l.operands(head, term));
            Pattern::Rigid(Box::new(Rigid {
                head,
                name,
                generic: self.generic && l.has_type_vars(head),
                arguments: arguments
                    .iter()
                    .map(|&argument| self.compile(argument))
                    .collect(),
                operands: nest.map(|operands| {
                    operands
                        .iter()
                        .map(|&operand| self.compile(operand))
                        .collect()
                }),
                commutative: traits.commutative,
            }))
        };
        // A large term may be far larger as a tree than it is in memory, so it is not taken apart.
        let whole = (l.size(term) > scores::LARGE_TERM).then(|| self.head_symbol(term));
        if let Some(name) = opaque_symbol(l, term).or(whole.flatten()) {
            let fixed = self.mask(term) == 0 && !(self.generic && l.has_type_vars(term));
            return if fixed {
                rigid(term, name, &[])
            } else {
                Pattern::Opaque(name, term)
            };
        }
        if let Formula::Equal(left, right) = l.formula(term) {
            return Pattern::Equation(Box::new([self.compile(left), self.compile(right)]));
        }
        let (head, arguments) = l.strip_app(term);
        match (l.kind(head), l.as_app(term)) {
            (_, Some((function, argument))) if place(head).is_some() => {
                Pattern::Flexible(Box::new([self.compile(function), self.compile(argument)]))
            }
            (TermKind::Const(name, _) | TermKind::Var(name, _), _) => rigid(head, name, &arguments),
            _ => Pattern::Opaque(name!("λ"), term),
        }
    }

    /// The symbol of the nodes that a term without connectives or binders at its top could match.
    fn head_symbol(&self, term: Term) -> Option<Name> {
        let l = self.logic;
        match (l.formula(term), l.kind(l.head(term))) {
            (Formula::Equal(..), _) => Some(name!("≈")),
            (_, TermKind::Const(name, _) | TermKind::Var(name, _)) => Some(name),
            _ => None,
        }
    }

    /// The term that a pattern was compiled from.
    fn term(&self, pattern: &Pattern) -> Term {
        let l = self.logic;
        match pattern {
            Pattern::Var(index) => self.variables[*index],
            Pattern::Rigid(rigid) => (rigid.arguments.iter()).fold(rigid.head, |function, part| {
                l.app(function, self.term(part))
            }),
            Pattern::Flexible(parts) => l.app(self.term(&parts[0]), self.term(&parts[1])),
            Pattern::Equation(sides) => l.equation(self.term(&sides[0]), self.term(&sides[1])),
            Pattern::Opaque(_, term) | Pattern::Arithmetic(term) => *term,
        }
    }

    /// Marks the arithmetic arguments of uninterpreted functions to be solved. Says whether there are any.
    pub(super) fn mark_arithmetic(&self, pattern: &mut Pattern) -> bool {
        let (parts, is_uninterpreted) = match pattern {
            Pattern::Rigid(rigid) if rigid.operands.is_none() => {
                let is_uninterpreted = !self.theory.traits(rigid.name).interpreted;
                (&mut rigid.arguments[..], is_uninterpreted)
            }
            Pattern::Equation(sides) => (&mut sides[..], false),
            _ => return false,
        };
        let mut marked = false;
        for part in parts {
            let is_operation =
                matches!(part, Pattern::Rigid(rigid) if self.theory.traits(rigid.name).interpreted);
            let term = (is_uninterpreted && is_operation).then(|| self.term(part));
            match term.filter(|&term| needs_solving(self.logic, term, self.variables, self.generic))
            {
                Some(term) => (*part, marked) = (Pattern::Arithmetic(term), true),
                None => marked |= self.mark_arithmetic(part),
            }
        }
        marked
    }

    /// The rule's variables that occur in the term, one bit each.
    pub(super) fn mask(&self, term: Term) -> u64 {
        variable_mask(self.logic, self.variables, term)
    }

    /// A bit for every variable.
    pub(super) fn all(&self) -> u64 {
        (1 << self.variables.len()) - 1
    }
}

impl Pattern {
    /// The symbol and the number of arguments of the nodes that it can match.
    #[inline]
    pub(crate) fn top(&self) -> Option<(Name, u32)> {
        match self {
            Self::Var(_) | Self::Flexible(_) | Self::Arithmetic(_) => None,
            Self::Rigid(rigid) => Some((rigid.name, rigid.arguments.len() as u32)),
            Self::Equation(_) => Some((name!("≈"), 2)),
            Self::Opaque(name, _) => Some((*name, 0)),
        }
    }

    #[inline]
    pub(crate) fn parts(&self) -> &[Self] {
        match self {
            Self::Var(_) | Self::Opaque(..) | Self::Arithmetic(_) => &[],
            Self::Rigid(rigid) => &rigid.arguments,
            Self::Flexible(parts) | Self::Equation(parts) => &parts[..],
        }
    }

    /// Adds the symbols that every match must mention, innermost first.
    pub(crate) fn symbols(&self, found: &mut Vec<Name>) {
        for part in self.parts() {
            part.symbols(found);
        }
        found.extend(self.top().map(|(name, _)| name));
    }
}
