//! What matching may ask of the search: known equalities, constructors, and the rules for a term.
//!
//! Nothing is added to the search here. What a match lacks is noted, for the step to ask for later.

use std::cell::RefCell;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::registry::{CASES, EXHAUSTION};
use super::rule::Rule;
use super::rulebook::Role;
use super::state::binder_name;
use super::unify::{Fit, Lack, Unknowns};
use super::vocabulary::{ARRAY, IF, LET, REF, address};
use crate::logic::{Formula, Logic, LogicError, Name, Subst, Term, TermKind, Thm, Type};
use crate::search::Search;

type RuleCache = RefCell<FxHashMap<(Role, Term), Rc<[Rule]>>>;

/// What does not change in the course of one search.
#[derive(Default)]
pub(super) struct Memory {
    pub(super) unknowns: Unknowns,
    /// The rules of the theory for each constant, at the types that it has been met with.
    pub(super) lemmas: RuleCache,
    /// The rules of each fact.
    pub(super) facts: RuleCache,
    /// What [`Table::select_fields`] has found.
    pub(super) selected: RefCell<FxHashMap<Term, Thm>>,
    /// The constructors of each type operator, at its general type.
    constructors: RefCell<FxHashMap<Name, Rc<[Term]>>>,
    addresses: RefCell<FxHashMap<Type, bool>>,
}

pub(super) struct Table<'a> {
    pub(super) logic: &'a Logic,
    pub(super) search: &'a Search<'a>,
    pub(super) memory: &'a Memory,
    /// The facts of the proof that are triples or entailments, oldest first.
    pub(super) hypotheses: &'a [Term],
    pub(super) lacks: RefCell<Vec<Lack>>,
    /// A defect that showed where no error can be returned.
    pub(super) fault: RefCell<Option<LogicError>>,
}

impl<'a> Table<'a> {
    pub(super) fn new(search: &'a Search<'a>, memory: &'a Memory, hypotheses: &'a [Term]) -> Self {
        Self {
            logic: search.logic(),
            search,
            memory,
            hypotheses,
            lacks: RefCell::default(),
            fault: RefCell::default(),
        }
    }

    pub(super) fn is_open(&self, term: Term) -> bool {
        self.memory.unknowns.occur_in(self.logic, term)
    }

    pub(super) fn unknowns_of(&self, term: Term) -> Vec<Term> {
        self.memory.unknowns.of(self.logic, term)
    }

    /// A new unknown for the argument of a function.
    pub(super) fn witness(&self, function: Term) -> Term {
        let logic = self.logic;
        let ty = logic.type_of(function);
        let domain = logic.as_fun(ty).map_or(ty, |(domain, _)| domain);
        self.memory
            .unknowns
            .fresh(logic, binder_name(logic, function), domain)
    }

    pub(super) fn note(&self, lack: Lack) {
        let mut lacks = self.lacks.borrow_mut();
        if !lacks.contains(&lack) {
            lacks.push(lack);
        }
    }

    /// Runs `work`, and gives what it lacked instead of noting it.
    pub(super) fn apart<T>(&self, work: impl FnOnce() -> T) -> (T, Vec<Lack>) {
        let outer = self.lacks.take();
        let result = work();
        (result, self.lacks.replace(outer))
    }

    pub(super) fn equal(&self, a: Term, b: Term) -> bool {
        if a == b {
            return true;
        }
        match (self.search.find(a), self.search.find(b)) {
            (Some(a), Some(b)) => self.search.equal(a, b),
            _ => false,
        }
    }

    /// The terms known to be equal to this one, itself first.
    pub(super) fn members(&self, term: Term) -> impl Iterator<Item = Term> + '_ {
        let class = self
            .search
            .find(term)
            .into_iter()
            .flat_map(|node| self.search.class(node));
        let others = class.map(|node| self.search.term(node));
        std::iter::once(term).chain(others.filter(move |&other| other != term))
    }

    pub(super) fn truth(&self, formula: Term) -> Option<bool> {
        match self.logic.formula(formula) {
            Formula::Not(denied) => self.truth(denied).map(|value| !value),
            Formula::Equal(a, b) if self.equal(a, b) => Some(true),
            _ if self.equal(formula, Term::TRUE) => Some(true),
            _ if self.equal(formula, Term::FALSE) => Some(false),
            _ => None,
        }
    }

    /// The facts with the constant and the number of arguments that this formula has.
    pub(super) fn facts_like(&self, formula: Term) -> impl Iterator<Item = Term> + '_ {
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
    pub(super) fn compare(&self, a: Term, b: Term) -> Fit {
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
            (Some(_), None) => self.note(Lack::Constructor(b)),
            (None, Some(_)) => self.note(Lack::Constructor(a)),
            (None, None) => [a, b]
                .into_iter()
                .for_each(|term| self.note(Lack::Value(term))),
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
                .for_each(|term| self.note(Lack::Value(term)));
            Fit::Unproved
        }
    }

    /// The constructors of a datatype, and none for any other type.
    fn constructors(&self, operator: Name) -> Rc<[Term]> {
        if let Some(known) = self.memory.constructors.borrow().get(&operator) {
            return Rc::clone(known);
        }
        let logic = self.logic;
        let mut found = Vec::new();
        // Nothing is gained by looking into an address.
        let is_opaque = operator == *REF || operator == *ARRAY;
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
        self.memory
            .constructors
            .borrow_mut()
            .insert(operator, Rc::clone(&found));
        found
    }

    /// How many cases a split on the term has.
    pub(super) fn cases(&self, term: Term) -> usize {
        match self.logic.type_of(term) {
            Type::BOOL => 2,
            ty => self
                .logic
                .type_operator(ty)
                .map_or(0, |operator| self.constructors(operator).len()),
        }
    }

    /// Whether the term is a constructor with all its fields.
    pub(super) fn is_construction(&self, term: Term) -> bool {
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
    pub(super) fn construction(&self, term: Term) -> Option<Term> {
        self.members(term)
            .find(|&member| self.is_construction(member))
    }

    pub(super) fn constructors_differ(&self, a: Term, b: Term) -> bool {
        self.logic.head(a) != self.logic.head(b)
            && self.is_construction(a)
            && self.is_construction(b)
    }

    /// The place of the argument that an `if` or a `case` looks at.
    pub(super) fn scrutinee(&self, head: Name) -> Option<usize> {
        match self.search.filed(*CASES, head).len() {
            _ if head == *IF => Some(0),
            0 => None,
            branches => Some(branches),
        }
    }

    /// Whether the constant is `if`, `case` or `let`.
    pub(super) fn is_control(&self, head: Name) -> bool {
        head == *LET || self.scrutinee(head).is_some()
    }

    /// The places of the arguments that say where a cell is, and not what it holds.
    pub(super) fn addresses(&self, cell: Term) -> Vec<usize> {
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
    pub(super) fn holds_address(&self, ty: Type) -> bool {
        let logic = self.logic;
        let Some(operator) = logic.type_operator(ty) else {
            return false;
        };
        if operator == *REF || operator == *ARRAY {
            return true;
        }
        if let Some(&known) = self.memory.addresses.borrow().get(&ty) {
            return known;
        }
        self.memory.addresses.borrow_mut().insert(ty, false);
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
        self.memory.addresses.borrow_mut().insert(ty, holds);
        holds
    }
}
