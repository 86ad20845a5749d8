//! A read-only view of the search, for matching: known equalities, constructors, and the rules for a term.
//!
//! Nothing is added to the search here. What blocks a match is noted, for the step to ask for later.

use std::cell::RefCell;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::unify::{Blocker, Fit, Unknowns};
use crate::logic::{
    ConstName, Formula, Logic, LogicError, Name, Result, Subst, Term, TermKind, Thm, Type, TypeName,
};
use crate::search::Search;
use crate::steps::separation::execution::state::binder_name;
use crate::steps::separation::execution::transition::Transition;
use crate::steps::separation::rules::heap_rule::HeapRule;
use crate::steps::separation::rules::lookup::Role;
use crate::steps::separation::rules::registry::{CASES, EXHAUSTION, exhaustion_rule};
use crate::steps::separation::vocabulary::address;

type RuleCache = RefCell<FxHashMap<(Role, Term), Rc<[HeapRule]>>>;

/// What does not change in the course of one search.
#[derive(Default)]
pub(crate) struct Caches {
    pub(crate) unknowns: Unknowns,
    /// The rules of the theory for each constant, at the types that it has been met with.
    pub(crate) lemmas: RuleCache,
    /// The rules of each fact.
    pub(crate) facts: RuleCache,
    /// What [`View::select_fields`] has found.
    pub(crate) selected: RefCell<FxHashMap<Term, Thm>>,
    /// The join of each state that one has been looked for in.
    pub(crate) joins: RefCell<FxHashMap<Term, Option<Transition>>>,
    /// The constructors of each type operator, at its general type.
    constructors: RefCell<FxHashMap<Name, Rc<[Term]>>>,
    addresses: RefCell<FxHashMap<Type, bool>>,
}

pub(crate) struct View<'a> {
    pub(crate) logic: &'a Logic,
    pub(crate) search: &'a Search<'a>,
    pub(crate) caches: &'a Caches,
    /// The facts of the proof that are triples or entailments, oldest first.
    pub(crate) hypotheses: &'a [Term],
    /// Equations that hold inside the branch of a join, and that the search does not know.
    assumed: Vec<(Term, Term)>,
    pub(crate) blockers: RefCell<Vec<Blocker>>,
    /// The operands of connectives that are being looked for, outermost first.
    pub(super) operands: RefCell<Vec<Term>>,
    /// A defect that showed where no error can be returned.
    pub(crate) fault: RefCell<Option<LogicError>>,
}

impl<'a> View<'a> {
    pub(crate) fn new(search: &'a Search<'a>, caches: &'a Caches, hypotheses: &'a [Term]) -> Self {
        Self {
            logic: search.logic(),
            search,
            caches,
            hypotheses,
            assumed: Vec::new(),
            blockers: RefCell::default(),
            operands: RefCell::default(),
            fault: RefCell::default(),
        }
    }

    /// A view in which these formulas hold too. Their consequences are not drawn.
    pub(crate) fn assuming(&self, formulas: &[Term]) -> Self {
        let (logic, mut assumed) = (self.logic, self.assumed.clone());
        let mut pending: Vec<_> = formulas.iter().map(|&formula| (formula, true)).collect();
        while let Some((formula, value)) = pending.pop() {
            assumed.push((formula, if value { Term::TRUE } else { Term::FALSE }));
            match (logic.formula(formula), value) {
                (Formula::Not(denied), _) => pending.push((denied, !value)),
                (Formula::Conj(p, q), true) | (Formula::Disj(p, q), false) => {
                    pending.extend([(p, value), (q, value)])
                }
                (Formula::Equal(a, b), true) => assumed.extend([(a, b), (b, a)]),
                _ => {}
            }
        }
        Self {
            assumed,
            ..Self::new(self.search, self.caches, self.hypotheses)
        }
    }

    pub(crate) fn is_open(&self, term: Term) -> bool {
        self.caches.unknowns.occur_in(self.logic, term)
    }

    pub(crate) fn unknowns_of(&self, term: Term) -> Vec<Term> {
        self.caches.unknowns.of(self.logic, term)
    }

    /// A new unknown for the argument of a function.
    pub(crate) fn witness(&self, function: Term) -> Term {
        let logic = self.logic;
        let ty = logic.type_of(function);
        let domain = logic.as_fun(ty).map_or(ty, |(domain, _)| domain);
        self.caches
            .unknowns
            .fresh(logic, binder_name(logic, function), domain)
    }

    pub(crate) fn note(&self, blocker: Blocker) {
        let mut blockers = self.blockers.borrow_mut();
        if !blockers.contains(&blocker) {
            blockers.push(blocker);
        }
    }

    /// Runs `work`, and returns its blockers instead of noting them.
    pub(crate) fn with_blockers<T>(&self, work: impl FnOnce() -> T) -> (T, Vec<Blocker>) {
        let outer = self.blockers.take();
        let result = work();
        (result, self.blockers.replace(outer))
    }

    pub(crate) fn equal(&self, a: Term, b: Term) -> bool {
        let by_assumption = |a, b| {
            self.assumed_values(a)
                .any(|value| self.known_equal(value, b))
        };
        self.known_equal(a, b) || by_assumption(a, b) || by_assumption(b, a)
    }

    fn assumed_values(&self, term: Term) -> impl Iterator<Item = Term> + '_ {
        let about_term = move |&&(left, _): &&(Term, Term)| self.known_equal(left, term);
        self.assumed
            .iter()
            .filter(about_term)
            .map(|&(_, right)| right)
    }

    fn known_equal(&self, a: Term, b: Term) -> bool {
        if a == b {
            return true;
        }
        match (self.search.find(a), self.search.find(b)) {
            (Some(a), Some(b)) => self.search.equal(a, b),
            _ => false,
        }
    }

    /// The terms known to be equal to this one, itself first.
    pub(crate) fn members(&self, term: Term) -> impl Iterator<Item = Term> + '_ {
        let class = self
            .search
            .find(term)
            .into_iter()
            .flat_map(|node| self.search.class(node));
        let others = class
            .map(|node| self.search.term(node))
            .chain(self.assumed_values(term));
        std::iter::once(term).chain(others.filter(move |&other| other != term))
    }

    pub(crate) fn truth(&self, formula: Term) -> Option<bool> {
        match self.logic.formula(formula) {
            Formula::Not(denied) => self.truth(denied).map(|value| !value),
            Formula::Equal(a, b) if self.equal(a, b) => Some(true),
            _ if self.equal(formula, Term::TRUE) => Some(true),
            _ if self.equal(formula, Term::FALSE) => Some(false),
            _ => None,
        }
    }

    /// The relevant facts of the open boxes.
    pub(crate) fn facts(&self) -> Vec<Term> {
        let facts = self.search.facts().iter();
        let relevant = facts.filter(|fact| self.search.is_relevant(fact.atom()));
        relevant.map(|&fact| self.search.statement(fact)).collect()
    }

    /// The facts with the constant and the number of arguments that this formula has.
    pub(crate) fn facts_like(&self, formula: Term) -> impl Iterator<Item = Term> + '_ {
        let (head, arity) = (
            self.logic.head_constant(formula),
            self.logic.strip_app(formula).1.len(),
        );
        let nodes = head
            .into_iter()
            .flat_map(move |head| self.search.terms_of(head, arity));
        nodes
            .map(|node| self.search.term(node))
            .filter(|&fact| self.truth(fact) == Some(true))
    }

    /// How two terms without unknowns stand to each other.
    pub(crate) fn compare(&self, a: Term, b: Term) -> Fit {
        let logic = self.logic;
        if self.equal(a, b) {
            return Fit::Exact;
        }
        if logic.type_of(a) == Type::BOOL
            && let (Some(a), Some(b)) = (self.truth(a), self.truth(b))
        {
            return if a == b { Fit::Exact } else { Fit::Clash };
        }
        if self.truth(logic.equation(a, b)) == Some(false) {
            return Fit::Clash;
        }
        match (self.construction(a), self.construction(b)) {
            (Some(a), Some(b)) if self.constructors_differ(a, b) => return Fit::Clash,
            (Some(a), Some(b)) => {
                let fields = logic.strip_app(a).1.into_iter().zip(logic.strip_app(b).1);
                let fits = fields.map(|(a, b)| self.compare_flat(a, b));
                return fits.max().unwrap_or(Fit::Exact);
            }
            (Some(_), None) => self.note(Blocker::Constructor(b)),
            (None, Some(_)) => self.note(Blocker::Constructor(a)),
            (None, None) => [a, b]
                .into_iter()
                .for_each(|term| self.note(Blocker::Value(term))),
        }
        Fit::Unproved
    }

    /// Goes on only into smaller terms as they are written, since classes may be cyclic.
    fn compare_flat(&self, a: Term, b: Term) -> Fit {
        if self.equal(a, b) {
            Fit::Exact
        } else if self.constructors_differ(a, b) {
            Fit::Clash
        } else {
            [a, b]
                .into_iter()
                .for_each(|term| self.note(Blocker::Value(term)));
            Fit::Unproved
        }
    }

    /// The constructors of a datatype, and none for any other type.
    fn constructors(&self, operator: Name) -> Rc<[Term]> {
        if let Some(known) = self.caches.constructors.borrow().get(&operator) {
            return Rc::clone(known);
        }
        let logic = self.logic;
        let mut found = Vec::new();
        // Nothing is gained by looking into an address.
        let is_opaque = operator == TypeName::Ref.name() || operator == TypeName::Array.name();
        let statements = self
            .search
            .filed(*EXHAUSTION, operator)
            .iter()
            .filter(|_| !is_opaque);
        let mut pending: Vec<Term> = statements.map(|theorem| theorem.statement()).collect();
        while let Some(formula) = pending.pop() {
            match logic.formula(formula) {
                Formula::Disj(left, right) => pending.extend([right, left]),
                Formula::Exists(predicate) => {
                    pending.extend(logic.open(predicate).map(|(_, body)| body))
                }
                Formula::Equal(_, value) => found.push(logic.head(value)),
                _ => {}
            }
        }
        let found: Rc<[Term]> = found.into();
        self.caches
            .constructors
            .borrow_mut()
            .insert(operator, Rc::clone(&found));
        found
    }

    /// That the term has one of its constructors, if it is of a datatype.
    pub(crate) fn exhaustion(&self, term: Term) -> Result<Option<Thm>> {
        let Some((theorem, subst)) = exhaustion_rule(self.search, term) else {
            return Ok(None);
        };
        let instance = self.logic.inst(theorem.cite(self.logic)?, &subst);
        self.logic.normalized(instance).map(Some)
    }

    /// How many cases a split on the term has.
    pub(crate) fn cases(&self, term: Term) -> usize {
        match self.logic.type_of(term) {
            Type::BOOL => 2,
            ty => self
                .logic
                .type_operator(ty)
                .map_or(0, |operator| self.constructors(operator).len()),
        }
    }

    /// Whether the term is a constructor with all its fields.
    pub(crate) fn is_construction(&self, term: Term) -> bool {
        let logic = self.logic;
        let (Some(head), Some(operator)) = (
            logic.head_constant(term),
            logic.type_operator(logic.type_of(term)),
        ) else {
            return false;
        };
        let is_head = |&constructor: &Term| logic.head_constant(constructor) == Some(head);
        term == Term::TRUE || term == Term::FALSE || self.constructors(operator).iter().any(is_head)
    }

    /// A construction that the term is known to be equal to.
    pub(crate) fn construction(&self, term: Term) -> Option<Term> {
        self.members(term)
            .find(|&member| self.is_construction(member))
    }

    pub(crate) fn constructors_differ(&self, a: Term, b: Term) -> bool {
        self.logic.head(a) != self.logic.head(b)
            && self.is_construction(a)
            && self.is_construction(b)
    }

    /// The place of the argument that an `if` or a `case` looks at.
    pub(crate) fn scrutinee(&self, head: Name) -> Option<usize> {
        match self.search.filed(*CASES, head).len() {
            _ if head == ConstName::If.name() => Some(0),
            0 => None,
            branches => Some(branches),
        }
    }

    /// Whether the constant is `if`, `case` or `let`.
    pub(crate) fn is_control(&self, head: Name) -> bool {
        head == ConstName::Let.name() || self.scrutinee(head).is_some()
    }

    /// The places of the arguments that say where a cell is, and not what it holds.
    pub(crate) fn addresses(&self, cell: Term) -> Vec<usize> {
        let logic = self.logic;
        if address(logic, cell).is_some() {
            return vec![0];
        }
        let (head, arguments) = logic.strip_app(cell);
        match logic.kind(head) {
            TermKind::Const(name, _) if self.is_control(name) => self
                .scrutinee(name)
                .filter(|&at| at < arguments.len())
                .into_iter()
                .collect(),
            _ => {
                let places = |is_address: &dyn Fn(Type) -> bool| -> Vec<usize> {
                    (0..arguments.len())
                        .filter(|&at| is_address(logic.type_of(arguments[at])))
                        .collect()
                };
                let single = places(&|ty| self.holds_address(ty));
                if single.is_empty() {
                    places(&|ty| self.collects_addresses(ty))
                } else {
                    single
                }
            }
        }
    }

    /// Whether the type is a list or a tree of addresses. Beside a single address, that counts as data.
    fn collects_addresses(&self, ty: Type) -> bool {
        let mut parts = self
            .logic
            .type_parts(ty)
            .into_iter()
            .flat_map(|(_, arguments)| arguments);
        parts.any(|part| self.holds_address(part) || self.collects_addresses(part))
    }

    /// Whether a value of the type is an address, or is a record or an option with one among its
    /// fields.
    pub(crate) fn holds_address(&self, ty: Type) -> bool {
        let logic = self.logic;
        let Some(operator) = logic.type_operator(ty) else {
            return false;
        };
        if operator == TypeName::Ref.name() || operator == TypeName::Array.name() {
            return true;
        }
        if let Some(&known) = self.caches.addresses.borrow().get(&ty) {
            return known;
        }
        self.caches.addresses.borrow_mut().insert(ty, false);
        let mut fields = Vec::new();
        for &constructor in self.constructors(operator).iter() {
            let mut types = Subst::default();
            logic.match_type(
                logic.strip_fun(logic.type_of(constructor)).1,
                ty,
                &mut types,
            );
            fields.extend(
                logic
                    .strip_fun(logic.type_of(logic.instantiate(constructor, &types)))
                    .0,
            );
        }
        let holds = !fields.contains(&ty) && fields.iter().any(|&field| self.holds_address(field));
        self.caches.addresses.borrow_mut().insert(ty, holds);
        holds
    }
}
