//! The step that equates terms which are the same polynomial, in each commutative semiring or ring
//! whose class is a fact. It leaves `nat` and `int` to the solver.
//!
//! It compares all relevant terms afresh in each round, so a closed box takes back only lists.

mod carrier;
mod copier;

use std::sync::Arc;

use self::carrier::Carrier;
use super::RING_OPERATIONS;
use super::limits::{EARLY_COST, TERMS_PER_COST};
use super::vocabulary::Semiring;
use crate::logic::{ConstName, Logic, Name, Result, Type, TypeName};
use crate::search::{Literal, Node, ProofStep, Search, StepState};

struct Semirings;

/// The step that `add_builtin_prfstep "semirings"` switches on.
pub(in crate::steps) fn step() -> Arc<dyn ProofStep> {
    Arc::new(Semirings)
}

impl ProofStep for Semirings {
    fn name(&self) -> &str {
        "semirings"
    }

    fn constants(&self) -> Vec<Name> {
        let others = [
            ConstName::CommSemiring,
            ConstName::CommRing,
            ConstName::OperationsZero,
            ConstName::One,
            ConstName::OfNat,
            ConstName::ClassPower,
        ];
        let constants = RING_OPERATIONS.into_iter().chain(others);
        constants.map(ConstName::name).collect()
    }

    fn start(&self, _: &Logic) -> Result<Box<dyn StepState>> {
        Ok(Box::<State>::default())
    }
}

#[derive(Clone, Copy)]
struct Mark {
    classes: usize,
    carriers: usize,
    terms: usize,
    is_queued: bool,
}

#[derive(Default)]
struct State {
    /// The facts that some type is a semiring or a ring.
    classes: Vec<Literal>,
    /// A type has a second entry once it is known to be a ring.
    carriers: Vec<Carrier>,
    /// The relevant terms with an operation or a numeral at their head.
    terms: Vec<Node>,
    is_queued: bool,
    /// Whether a term, a class or an equation has arrived since a round was last queued.
    has_changed: bool,
    marks: Vec<Mark>,
}

/// Whether the type is one that the solver looks after.
fn has_solver(logic: &Logic, ty: Type) -> bool {
    let operator = logic.type_operator(ty).map(TypeName::try_from);
    matches!(operator, Some(Ok(TypeName::Nat | TypeName::Int)))
}

impl State {
    /// Adds the carrier of a semiring's fact, with that of a ring on the same dictionaries if there is one.
    fn add_carrier(&mut self, search: &Search, semiring: Literal) -> Result<()> {
        let logic = search.logic();
        let is_its_ring = |ring: &Literal| {
            let has = |dictionary| search.arguments(ring.atom()).contains(dictionary);
            search.head(ring.atom()) == ConstName::CommRing.name()
                && search.arguments(semiring.atom()).iter().all(has)
        };
        let ring = self.classes.iter().copied().find(is_its_ring);
        let facts: Vec<Literal> = [semiring].into_iter().chain(ring).collect();
        if self.carriers.iter().any(|known| known.facts == facts) {
            return Ok(());
        }
        let statement = |fact| search.statement(fact);
        let carrier = Semiring::assumed(logic, statement(semiring), ring.map(statement))?;
        if !has_solver(logic, carrier.ty) {
            self.carriers.push(Carrier::new(logic, carrier, facts));
        }
        Ok(())
    }
}

impl StepState for State {
    fn on_term(&mut self, search: &mut Search, node: Node) -> Result<()> {
        let logic = search.logic();
        let ty = logic.type_of(search.term(node));
        if ty != Type::BOOL && !has_solver(logic, ty) {
            self.terms.push(node);
            self.has_changed = true;
            search.watch(node);
            for place in 0..search.arguments(node).len() {
                let operand = search.arguments(node)[place];
                if logic.type_of(search.term(operand)) == ty {
                    search.watch(operand);
                }
            }
        }
        Ok(())
    }

    fn on_fact(&mut self, search: &mut Search, fact: Literal) -> Result<()> {
        if !fact.is_positive() {
            return Ok(());
        }
        self.classes.push(fact);
        self.has_changed = true;
        for index in 0..self.classes.len() {
            let class = self.classes[index];
            if search.head(class.atom()) == ConstName::CommSemiring.name() {
                self.add_carrier(search, class)?;
            }
        }
        Ok(())
    }

    fn on_merge(&mut self, _: &mut Search, _: Node, _: Node) -> Result<()> {
        self.has_changed = true;
        Ok(())
    }

    fn on_quiet(&mut self, search: &mut Search) -> Result<()> {
        let is_due = std::mem::take(&mut self.has_changed) && !self.carriers.is_empty();
        if is_due && !std::mem::replace(&mut self.is_queued, true) {
            search.wake(0, EARLY_COST + (self.terms.len() / TERMS_PER_COST) as u32);
        }
        Ok(())
    }

    fn on_wake(&mut self, search: &mut Search, _: usize) -> Result<()> {
        self.is_queued = false;
        let (logic, mut done) = (search.logic(), Vec::new());
        for carrier in self.carriers.iter_mut().rev() {
            if !done.contains(&carrier.ty) {
                done.push(carrier.ty);
                let mut terms = self.terms.clone();
                terms.retain(|&node| logic.type_of(search.term(node)) == carrier.ty);
                carrier.compare(search, &terms);
            }
        }
        Ok(())
    }

    fn open_box(&mut self) {
        self.marks.push(Mark {
            classes: self.classes.len(),
            carriers: self.carriers.len(),
            terms: self.terms.len(),
            is_queued: self.is_queued,
        });
    }

    fn close_boxes(&mut self, depth: usize) {
        if let Some(mark) = self.marks.drain(depth.min(self.marks.len())..).next() {
            self.classes.truncate(mark.classes);
            self.carriers.truncate(mark.carriers);
            self.terms.truncate(mark.terms);
            self.is_queued = mark.is_queued;
        }
    }
}
