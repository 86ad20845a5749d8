//! Ghost variables: those of a triple's postcondition that neither the call nor the heap determines.
//!
//! Values for them are guessed from the known facts and from what the rest of the goal needs. Besides, a
//! run has only one result, so what the postcondition says of it holds for all their values at once.

use super::program::Executor;
use super::rearrange::{pull_first, pulled};
use crate::logic::{ConstName, LemmaName, Result, Term, TermKind, Thm, Type, TypeName};
use crate::steps::separation::limits::GHOST_INSTANCES;
use crate::steps::separation::matching::unify::Bindings;
use crate::steps::separation::matching::view::View;
use crate::steps::separation::rules::lookup::Role;
use crate::steps::separation::vocabulary::{Assertion, by, factors, is_assertion, parts};

/// A value for a ghost variable, and the votes that it has.
struct Candidate {
    ghost: Term,
    value: Term,
    votes: u32,
}

/// A loose match of a formula that has ghost variables with one that has none.
#[derive(Default)]
struct Resemblance {
    values: Vec<(Term, Term)>,
    /// Whether they differ in a part that has a bound variable.
    is_rough: bool,
}

impl Executor<'_> {
    /// The most promising values for the ghost variables of a triple, best first. `general` is the
    /// triple with those variables open, and `conditions` are what it needs.
    pub(crate) fn ghost_instances(
        &self,
        bindings: &Bindings,
        general: Term,
        conditions: &[Term],
    ) -> Result<Vec<Bindings>> {
        let (view, logic) = (self.view, self.view.logic);
        let [_, _, postcondition] = parts(logic, ConstName::HoareTriple, general)?;
        let (needs, facts) = (self.needs(), view.facts());
        let mut candidates = Vec::new();
        for promise in open_parts(view, postcondition) {
            vote(view, promise, &needs, &mut candidates);
        }
        for &condition in conditions
            .iter()
            .filter(|&&condition| view.is_open(condition))
        {
            vote(view, condition, &facts, &mut candidates);
        }
        candidates.sort_by_key(|candidate| std::cmp::Reverse(candidate.votes));

        // Each instance starts from one candidate, and gives the other variables their best values.
        let ghosts = view.unknowns_of(postcondition);
        let mut instances: Vec<Bindings> = Vec::new();
        for first in candidates
            .iter()
            .filter(|candidate| ghosts.contains(&candidate.ghost))
        {
            let mut instance = bindings.clone();
            for &Candidate { ghost, value, .. } in std::iter::once(first).chain(&candidates) {
                if instance.resolve(view, ghost) == ghost {
                    instance.unify(view, ghost, value);
                }
            }
            let outcome = instance.resolve(view, postcondition);
            if instances
                .iter()
                .all(|other| other.resolve(view, postcondition) != outcome)
            {
                instances.push(instance);
            }
            if instances.len() == GHOST_INSTANCES {
                break;
            }
        }
        Ok(instances)
    }

    /// The formulas and assertions in the rest of the goal, and in the triples of the calls to come.
    fn needs(&self) -> Vec<Term> {
        let (view, logic) = (self.view, self.view.logic);
        let is_program =
            |term| logic.type_operator(logic.type_of(term)) == Some(TypeName::Heap.name());
        let rest = logic
            .as_app(self.state.goal)
            .map_or(self.state.goal, |(_, rest)| rest);
        let mut sources = vec![rest];
        logic.visit(rest, |part| {
            if is_program(part) && logic.head_constant(part).is_some() {
                for triple in view.rules(Role::Triple, part) {
                    sources.extend(&triple.premises[usize::from(triple.local)..]);
                    sources.extend(
                        logic
                            .as_call(ConstName::HoareTriple.name(), triple.conclusion)
                            .map(|[precondition, _, _]| precondition),
                    );
                }
            }
            true
        });
        let mut needs = Vec::new();
        for source in sources {
            logic.visit(source, |part| {
                let ty = logic.type_of(part);
                needs.extend((ty == Type::BOOL || is_assertion(logic, ty)).then_some(part));
                true
            });
        }
        needs
    }

    /// Adds to the postcondition of `instance` the pure facts that `general` gives about the result, for
    /// all values of the ghost variables that meet the open `conditions`. Both are triples for the same
    /// cells and command.
    pub(crate) fn add_result_facts(
        &self,
        instance: Thm,
        general: Thm,
        conditions: &[Term],
    ) -> Result<Thm> {
        let (view, logic) = (self.view, self.view.logic);
        let [cells, command, postcondition] =
            parts(logic, ConstName::HoareTriple, logic.conclusion(general))?;
        let Some((result, after)) = logic.open(postcondition) else {
            return Ok(instance);
        };
        let returns = logic.call(ConstName::MayReturn, &[cells, command, result])?;
        let mut facts = Vec::new();
        for factor in factors(logic, after) {
            if let Assertion::Pure(fact) = Assertion::of(logic, factor)
                && view.is_open(fact)
                && let Some(equation) = pull_first(logic, after, |part| part == factor)?
            {
                let rest = pulled(logic, equation)?.1;
                let values = [
                    ("A", cells),
                    ("c", command),
                    ("R", postcondition),
                    ("r", result),
                    ("b", fact),
                    ("S", rest),
                ];
                let rule = logic.instance(LemmaName::ResultFact, &values)?;
                facts.push(logic.mp_all(rule, &[general, logic.assume(returns), equation])?);
            }
        }
        if facts.is_empty() || view.is_open(returns) {
            return Ok(instance);
        }
        let mut premises = conditions.to_vec();
        premises.retain(|&condition| view.is_open(condition));
        let implication = logic.discharge_all(&premises, logic.conj_intro_all(&facts)?)?;
        let for_all = logic.generalize(
            &view.unknowns_of(logic.conclusion(implication)),
            implication,
        )?;
        let of_result = logic.generalize(&[result], logic.discharge(returns, for_all)?)?;
        by(logic, LemmaName::AddResultFact, &[instance, of_result])
    }
}

/// The cells and pure conjuncts of an assertion that have unknowns. They may have loose indices.
fn open_parts(view: &View, assertion: Term) -> Vec<Term> {
    let logic = view.logic;
    let (mut found, mut pending) = (Vec::new(), vec![assertion]);
    while let Some(part) = pending.pop() {
        match (logic.kind(part), Assertion::of(logic, part)) {
            (TermKind::Abs(_, body), _) | (_, Assertion::Exists(body)) => pending.push(body),
            (_, Assertion::Star(left, right)) => pending.extend([right, left]),
            (_, Assertion::Pure(fact)) => found.extend(logic.conjuncts(fact)),
            _ => found.push(part),
        }
    }
    found.retain(|&part| view.is_open(part));
    found
}

/// Gives two votes to each value that makes the pattern one of the targets, and one if it does so roughly.
fn vote(view: &View, pattern: Term, targets: &[Term], candidates: &mut Vec<Candidate>) {
    let compare = |&target: &Term| {
        let mut resemblance = Resemblance::default();
        resemblance
            .extend(view, pattern, target)
            .then_some(resemblance)
    };
    let mut matches: Vec<Resemblance> = targets.iter().filter_map(compare).collect();
    matches.sort_by_key(|found| found.is_rough);
    let mut counted = Vec::new();
    for found in matches {
        for (ghost, value) in found.values {
            if counted.contains(&(ghost, value)) {
                continue;
            }
            counted.push((ghost, value));
            let votes = if found.is_rough { 1 } else { 2 };
            match candidates
                .iter_mut()
                .find(|known| (known.ghost, known.value) == (ghost, value))
            {
                Some(known) => known.votes += votes,
                None => candidates.push(Candidate {
                    ghost,
                    value,
                    votes,
                }),
            }
        }
    }
}

impl Resemblance {
    /// Matches the way down to each ghost variable exactly. Other parts must be equal if both are known,
    /// but a result or a witness is not known yet.
    fn extend(&mut self, view: &View, pattern: Term, target: Term) -> bool {
        let logic = view.logic;
        let is_known = |term| logic.is_closed(term) && !view.is_open(term);
        if logic.type_of(pattern) != logic.type_of(target) {
            return false;
        }
        if !view.is_open(pattern) {
            let is_equal = view.equal(pattern, target);
            self.is_rough |= !is_equal;
            return is_equal || !is_known(pattern) || !is_known(target);
        }
        match (logic.kind(pattern), logic.kind(target)) {
            (TermKind::Var(..), _) => {
                self.values
                    .extend(is_known(target).then_some((pattern, target)));
                true
            }
            (TermKind::Abs(_, body), TermKind::Abs(_, other)) => self.extend(view, body, other),
            (TermKind::App(..), TermKind::App(..)) => {
                let ((f, left), (g, right)) = (logic.strip_app(pattern), logic.strip_app(target));
                left.len() == right.len()
                    && (f == g || view.is_open(f) && self.extend(view, f, g))
                    && std::iter::zip(left, right).all(|(a, b)| self.extend(view, a, b))
            }
            _ => false,
        }
    }
}
