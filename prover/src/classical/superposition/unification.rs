//! First-order unification and matching of monomorphic terms. The variables are unknowns.
//!
//! They come from two banks, so that two clauses are apart if they use one each.

use std::cell::RefCell;

use smallvec::SmallVec;

use crate::logic::{Logic, Name, Term, TermKind, Type, name};

#[derive(Clone, Copy)]
pub(super) enum Bank {
    /// That of every stored clause.
    First,
    Second,
}

#[derive(Default)]
pub(super) struct Variables(RefCell<Vec<Name>>);

impl Variables {
    pub(super) fn get(&self, logic: &Logic, bank: Bank, index: usize, ty: Type) -> Term {
        let (mut names, place) = (self.0.borrow_mut(), 2 * index + bank as usize);
        while names.len() <= place {
            names.extend(logic.as_unknown(logic.unknown(name!("x"), Type::BOOL)));
        }
        logic.var(names[place], ty)
    }
}

pub(super) fn is_variable(logic: &Logic, term: Term) -> bool {
    logic.has_unknowns(term) && logic.is_var(term)
}

type Pairs = SmallVec<[(Term, Term); 6]>;

fn value_in(pairs: &Pairs, variable: Term) -> Option<Term> {
    (pairs.iter()).find_map(|&(key, value)| (key == variable).then_some(value))
}

/// The term with `image` applied to each variable. It is not normalised.
fn map_variables(logic: &Logic, term: Term, image: &mut impl FnMut(Term) -> Term) -> Term {
    match logic.kind(term) {
        _ if !logic.has_unknowns(term) => term,
        TermKind::App(f, a) => logic.app(
            map_variables(logic, f, image),
            map_variables(logic, a, image),
        ),
        TermKind::Abs(ty, body) => logic.binder(name!("x"), ty, map_variables(logic, body, image)),
        _ => image(term),
    }
}

/// The values of a pattern's variables.
#[derive(Clone, Default)]
pub(super) struct Matcher(Pairs);

impl Matcher {
    /// A failure may leave bindings behind.
    pub(super) fn matches(&mut self, logic: &Logic, pattern: Term, term: Term) -> bool {
        if !logic.has_unknowns(pattern) {
            return pattern == term;
        }
        match (logic.kind(pattern), logic.kind(term)) {
            (TermKind::Var(_, ty), _) => match value_in(&self.0, pattern) {
                Some(value) => value == term,
                None => {
                    self.0.push((pattern, term));
                    ty == logic.type_of(term) && logic.is_closed(term)
                }
            },
            (TermKind::App(f, a), TermKind::App(g, b)) => {
                self.matches(logic, f, g) && self.matches(logic, a, b)
            }
            (TermKind::Abs(s, a), TermKind::Abs(t, b)) => s == t && self.matches(logic, a, b),
            _ => false,
        }
    }

    pub(super) fn apply(&self, logic: &Logic, term: Term) -> Term {
        let image = &mut |variable| value_in(&self.0, variable).unwrap_or(variable);
        logic.normalize(map_variables(logic, term, image))
    }

    /// The same values, for a pattern whose variables are apart from those of the term.
    pub(super) fn into_unifier(self) -> Unifier {
        Unifier {
            values: self.0,
            renaming: Pairs::new(),
        }
    }
}

/// A unifier, which gives the variables that it leaves new names in the order in which it meets them.
#[derive(Clone, Default)]
pub(super) struct Unifier {
    /// A value may mention other bound variables.
    values: Pairs,
    renaming: Pairs,
}

impl Unifier {
    pub(super) fn of(logic: &Logic, left: Term, right: Term) -> Option<Self> {
        let mut unifier = Self::default();
        (logic.type_of(left) == logic.type_of(right) && unifier.unify(logic, left, right))
            .then_some(unifier)
    }

    fn resolve(&self, mut term: Term) -> Term {
        while let Some(value) = value_in(&self.values, term) {
            term = value;
        }
        term
    }

    fn unify(&mut self, logic: &Logic, left: Term, right: Term) -> bool {
        let (left, right) = (self.resolve(left), self.resolve(right));
        match (logic.kind(left), logic.kind(right)) {
            _ if left == right => true,
            (TermKind::Var(..), _) if logic.has_unknowns(left) => self.bind(logic, left, right),
            (_, TermKind::Var(..)) if logic.has_unknowns(right) => self.bind(logic, right, left),
            (TermKind::App(f, a), TermKind::App(g, b)) => {
                self.unify(logic, f, g) && self.unify(logic, a, b)
            }
            (TermKind::Abs(s, a), TermKind::Abs(t, b)) => s == t && self.unify(logic, a, b),
            _ => false,
        }
    }

    fn bind(&mut self, logic: &Logic, variable: Term, value: Term) -> bool {
        let fits = logic.type_of(variable) == logic.type_of(value)
            && logic.is_closed(value)
            && !self.occurs(logic, variable, value);
        self.values.extend(fits.then_some((variable, value)));
        fits
    }

    fn occurs(&self, logic: &Logic, variable: Term, term: Term) -> bool {
        let term = self.resolve(term);
        match logic.kind(term) {
            _ if !logic.has_unknowns(term) => false,
            TermKind::App(f, a) => {
                self.occurs(logic, variable, f) || self.occurs(logic, variable, a)
            }
            TermKind::Abs(_, body) => self.occurs(logic, variable, body),
            _ => term == variable,
        }
    }

    /// The normal form of the instance, in the variables of `bank`.
    pub(super) fn apply(
        &mut self,
        logic: &Logic,
        names: &Variables,
        bank: Bank,
        term: Term,
    ) -> Term {
        logic.normalize(self.instance(logic, names, bank, term))
    }

    fn instance(&mut self, logic: &Logic, names: &Variables, bank: Bank, term: Term) -> Term {
        match logic.kind(term) {
            _ if !logic.has_unknowns(term) => term,
            TermKind::App(f, a) => logic.app(
                self.instance(logic, names, bank, f),
                self.instance(logic, names, bank, a),
            ),
            TermKind::Abs(ty, body) => {
                logic.binder(name!("x"), ty, self.instance(logic, names, bank, body))
            }
            _ if let Some(value) = value_in(&self.values, term) => {
                self.instance(logic, names, bank, value)
            }
            _ if let Some(renamed) = value_in(&self.renaming, term) => renamed,
            _ => {
                let renamed = names.get(logic, bank, self.renaming.len(), logic.type_of(term));
                self.renaming.push((term, renamed));
                renamed
            }
        }
    }
}
