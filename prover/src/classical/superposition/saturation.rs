//! The given-clause loop. A clause is simplified by the active ones when it is chosen.
//!
//! Light clauses come first, but every few turns the oldest does, so none waits for ever.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use rustc_hash::FxHashSet;
use smallvec::smallvec;

use super::clause::{
    Clause, ClauseId, Derivation, Expansion, Literals, Site, expansion, flipped, subsumes, tidy,
};
use super::inference::{Inferences, Prepared, subterms};
use super::ordering::Ordering;
use super::replay;
use super::unification::{Bank, Matcher, Unifier, Variables};
use crate::goals::{Result, TacticContext};
use crate::logic::{Logic, Term, Thm, name};

/// One turn in this many goes to the oldest clause.
const TURNS_PER_OLDEST: usize = 5;

/// What a clause weighs more if it follows from the axioms alone, in halves.
const UNSUPPORTED_HALVES: u32 = 3;

/// The clauses of one formula. A formula with more is used in part.
const MAX_CLAUSES: usize = 400;

/// Bounds on a derived clause. Proofs of this kind need none that is longer or larger.
const MAX_LITERALS: usize = 12;
const MAX_SIZE: u32 = 400;

/// The matches that one test of subsumption may try. It is exponential at worst.
const SUBSUMPTION_TRIES: u32 = 200;

/// The comparisons of terms in one unit of effort, and the effort of a new clause.
const WORK_PER_EFFORT: u64 = 8;
const EFFORT_OF_CLAUSE: u64 = 5;

pub(super) struct Prover<'a> {
    cx: &'a TacticContext<'a>,
    logic: &'a Logic,
    names: Variables,
    ordering: Ordering,
    clauses: Vec<Clause>,
    seen: FxHashSet<Literals>,
    /// Whether each clause waits to be chosen.
    is_passive: Vec<bool>,
    lightest: BinaryHeap<Reverse<(u32, ClauseId)>>,
    /// In the second bank.
    active: Vec<Prepared>,
    /// The equations that define the Skolem functions, oldest first.
    definitions: Vec<Term>,
    empty: Option<ClauseId>,
}

impl<'a> Prover<'a> {
    pub(super) fn new(cx: &'a TacticContext<'a>) -> Self {
        Self {
            cx,
            logic: cx.logic,
            names: Variables::default(),
            ordering: Ordering::default(),
            clauses: Vec::new(),
            seen: FxHashSet::default(),
            is_passive: Vec::new(),
            lightest: BinaryHeap::new(),
            active: Vec::new(),
            definitions: Vec::new(),
            empty: None,
        }
    }

    pub(super) fn assume(&mut self, fact: Thm, is_supported: bool) -> Result<()> {
        let formula = self.logic.conclusion(fact);
        self.ordering.note(self.logic, formula);
        self.add(
            smallvec![formula],
            Derivation::Input(fact),
            is_supported,
            true,
        )
    }

    fn record(
        &mut self,
        literals: Literals,
        derivation: Derivation,
        is_supported: bool,
    ) -> ClauseId {
        self.cx.budget.spend(EFFORT_OF_CLAUSE);
        self.is_passive.push(false);
        self.clauses.push(Clause {
            literals,
            derivation,
            is_supported,
        });
        ClauseId(self.clauses.len() - 1)
    }

    /// Takes the connectives apart, and lets the clauses wait for their turn.
    fn add(
        &mut self,
        literals: Literals,
        derivation: Derivation,
        is_supported: bool,
        is_input: bool,
    ) -> Result<()> {
        let (logic, mut pending, mut count) = (self.logic, vec![(literals, derivation)], 0);
        while let Some((literals, derivation)) = pending.pop().filter(|_| count < MAX_CLAUSES) {
            self.cx.budget.spend(1);
            self.cx.budget.check()?;
            let Some(literals) =
                tidy(logic, literals).filter(|literals| self.seen.insert(literals.clone()))
            else {
                continue;
            };
            let size = literals
                .iter()
                .fold(0, |sum, &literal| logic.size(literal).saturating_add(sum));
            self.cx.budget.spend(u64::from(size) / WORK_PER_EFFORT);
            if !is_input && (literals.len() > MAX_LITERALS || size > MAX_SIZE) {
                continue;
            }
            let id = self.record(literals, derivation, is_supported);
            if let Some(expanded) = self.expand(id) {
                pending.extend(expanded.into_iter().rev());
                continue;
            }
            count += 1;
            if size == 0 {
                self.empty = Some(id);
            }
            let weight = size.saturating_mul(if is_supported { 2 } else { UNSUPPORTED_HALVES });
            self.lightest
                .push(Reverse((if is_input { 0 } else { weight }, id)));
            self.is_passive[id.0] = true;
        }
        Ok(())
    }

    /// The clauses that replace one with a connective.
    fn expand(&mut self, id: ClauseId) -> Option<Vec<(Literals, Derivation)>> {
        let (logic, literals) = (self.logic, &self.clauses[id.0].literals);
        let mut places = literals.iter().enumerate();
        let (literal, expansion) =
            places.find_map(|(index, &formula)| Some((index, expansion(logic, formula)?)))?;
        let site = Site {
            clause: id,
            bank: Bank::First,
            literal,
        };
        let with = |parts: &[Term]| {
            Literals::from_vec([&literals[..literal], parts, &literals[literal + 1..]].concat())
        };
        let at = |predicate, value, is_positive: bool| {
            let instance = logic.normalize(logic.beta_app(predicate, value));
            with(&[if is_positive {
                instance
            } else {
                logic.not(instance)
            }])
        };
        Some(match expansion {
            Expansion::Clauses(all) => {
                let clause = |parts: Literals| {
                    let mut renaming = Unifier::default();
                    let renamed =
                        |formula| renaming.apply(logic, &self.names, Bank::First, formula);
                    (
                        with(&parts).into_iter().map(renamed).collect(),
                        Derivation::Instance(id, renaming),
                    )
                };
                all.into_iter().map(clause).collect()
            }
            Expansion::Argument(formula) => {
                let cases = [
                    (true, Term::TRUE, logic.not(formula)),
                    (false, Term::FALSE, formula),
                ];
                let clause = |(holds, value, otherwise)| {
                    let replaced = logic.replace(literals[literal], formula, value);
                    (
                        with(&[otherwise, replaced]),
                        Derivation::Truth(site, formula, holds),
                    )
                };
                cases.map(clause).into()
            }
            Expansion::Universal(predicate, is_positive) => {
                let mut variables = (0..).map(|index| {
                    self.names
                        .get(logic, Bank::First, index, logic.domain_of(predicate))
                });
                let variable = variables
                    .find(|&v| literals.iter().all(|&formula| !logic.occurs(v, formula)))?;
                vec![(
                    at(predicate, variable, is_positive),
                    Derivation::Specialisation(site, variable),
                )]
            }
            Expansion::Existential(predicate, is_positive) => {
                let mut variables = logic.free_vars(predicate);
                variables.retain(|&variable| logic.has_unknowns(variable));
                let (bound, body) = logic.open(predicate)?;
                let wanted = logic.lambda(bound, if is_positive { body } else { logic.not(body) });
                let choice = logic.lambdas(&variables, logic.select(logic.normalize(wanted)));
                let function = logic.fresh(name!("witness"), logic.type_of(choice));
                let (witness, definition) = (
                    logic.apps(function, &variables),
                    logic.equation(function, choice),
                );
                self.definitions.push(definition);
                vec![(
                    at(predicate, witness, is_positive),
                    Derivation::Witness(site, witness, definition),
                )]
            }
        })
    }

    /// A theorem of `False`, unless the clauses are saturated.
    pub(super) fn refute(&mut self) -> Result<Option<Thm>> {
        let mut oldest = 0;
        for turn in 1.. {
            if let Some(empty) = self.empty {
                return replay::replay(
                    self.logic,
                    &self.names,
                    &self.clauses,
                    &self.definitions,
                    empty,
                )
                .map(Some);
            }
            while self.is_passive.get(oldest) == Some(&false) {
                oldest += 1;
            }
            let chosen = match turn % TURNS_PER_OLDEST {
                0 => (oldest < self.clauses.len()).then_some(ClauseId(oldest)),
                _ => self.lightest.pop().map(|Reverse((_, id))| id),
            };
            let Some(id) = chosen else { break };
            if std::mem::take(&mut self.is_passive[id.0]) {
                self.activate(id)?;
            }
        }
        Ok(None)
    }

    fn inferences(&self) -> Inferences<'_> {
        Inferences {
            logic: self.logic,
            ordering: &self.ordering,
            names: &self.names,
            found: Vec::new(),
            work: 0,
        }
    }

    fn prepared(&self, id: ClauseId, bank: Bank) -> Prepared {
        let literals = replay::in_bank(self.logic, &self.names, &self.clauses[id.0].literals, bank);
        Prepared::new(self.logic, &self.ordering, id, bank, literals)
    }

    fn activate(&mut self, mut id: ClauseId) -> Result<()> {
        let (logic, is_supported) = (self.logic, self.clauses[id.0].is_supported);
        let mut given = self.prepared(id, Bank::First);
        while let Some((literals, derivation)) = self.simplification(&given) {
            self.cx.budget.check()?;
            let Some(literals) = tidy(logic, literals) else {
                return Ok(());
            };
            if literals.is_empty()
                || literals
                    .iter()
                    .any(|&literal| expansion(logic, literal).is_some())
            {
                return self.add(literals, derivation, is_supported, false);
            }
            id = self.record(literals, derivation, is_supported);
            given = self.prepared(id, Bank::First);
        }
        if self.is_subsumed(&given.literals) {
            return Ok(());
        }
        self.active.push(self.prepared(id, Bank::Second));
        let mut inferences = self.inferences();
        inferences.within(&given);
        let mut support = vec![is_supported; inferences.found.len()];
        for other in &self.active {
            inferences.between(&given, other);
            let either = is_supported || self.clauses[other.site(0).clause.0].is_supported;
            support.resize(inferences.found.len(), either);
        }
        self.cx.budget.spend(inferences.work / WORK_PER_EFFORT);
        for ((literals, derivation), is_supported) in inferences.found.into_iter().zip(support) {
            if self.empty.is_none() {
                self.add(literals, derivation, is_supported, false)?;
            }
        }
        self.cx.budget.check().map_err(Into::into)
    }

    /// The clause after one step with an active unit: it denies a literal, or rewrites in one.
    fn simplification(&self, given: &Prepared) -> Option<(Literals, Derivation)> {
        let logic = self.logic;
        for (index, &literal) in given.literals.iter().enumerate() {
            let (opposite, mut parts) = (logic.negate(literal), Vec::new());
            let opposites = [Some(opposite), flipped(logic, opposite)];
            subterms(logic, literal, &mut parts);
            for unit in self
                .active
                .iter()
                .filter(|clause| clause.literals.len() == 1)
            {
                self.cx.budget.spend(
                    1 + (parts.len() * unit.directions.len()) as u64 / (2 * WORK_PER_EFFORT),
                );
                for opposite in opposites.into_iter().flatten() {
                    let mut matcher = Matcher::default();
                    if matcher.matches(logic, unit.literals[0], opposite) {
                        let mut unifier = matcher.into_unifier();
                        let others = given.literals.iter().filter(|&&other| other != literal);
                        let literals = others
                            .map(|&other| unifier.apply(logic, &self.names, Bank::First, other))
                            .collect();
                        return Some((
                            literals,
                            Derivation::Resolution([given.site(index), unit.site(0)], unifier),
                        ));
                    }
                }
                for (direction, &part) in unit
                    .directions
                    .iter()
                    .flat_map(|d| parts.iter().map(move |part| (d, part)))
                {
                    let mut matcher = Matcher::default();
                    if logic.type_of(part) == logic.type_of(direction.from)
                        && matcher.matches(logic, direction.from, part)
                        && self
                            .ordering
                            .is_greater(logic, part, matcher.apply(logic, direction.to))
                        && matcher.apply(logic, direction.from) == part
                    {
                        return (self.inferences()).rewritten(
                            unit,
                            direction,
                            given,
                            index,
                            matcher.into_unifier(),
                        );
                    }
                }
            }
        }
        None
    }

    fn is_subsumed(&self, literals: &Literals) -> bool {
        let logic = self.logic;
        let mut special = literals.to_vec();
        special.extend(
            literals
                .iter()
                .filter_map(|&literal| flipped(logic, literal)),
        );
        self.cx
            .budget
            .spend((self.active.len() * special.len()) as u64 / WORK_PER_EFFORT);
        let mut shorter = self
            .active
            .iter()
            .filter(|clause| clause.literals.len() <= literals.len());
        shorter.any(|clause| {
            subsumes(
                logic,
                &clause.literals,
                &special,
                &Matcher::default(),
                &mut { SUBSUMPTION_TRIES },
            )
        })
    }
}
