//! Induction by the rules of a mutual definition, which have a predicate for each of its members.
//!
//! The goal's conjuncts, and then the lemma's other statements, each give the predicate of the member
//! that they are about. A member that nothing is about gets `True`.

use rustc_hash::FxHashMap;

use super::apply::{Application, Case, Motive, side_condition};
use super::rules::Instance;
use super::subgoals::Scripts;
use crate::context::{InductionRule, InductionRules};
use crate::logic::{Lemma, Name, Subst, Term, Thm};
use crate::proof::ProofError;
use crate::proof::script::Goal;
use crate::proof::script::goal::{Binders, Introduced};
use crate::signature::is_dictionary;
use crate::syntax::Error;
use crate::syntax::ast::{Ident, InductionKind};

/// An induction that a proof asks for.
pub(super) struct Simultaneous<'s> {
    pub(super) kind: InductionKind,
    /// Each member's constant or type operator, with the rule that concludes its predicate.
    pub(super) group: Vec<(Name, Lemma)>,
    /// The terms that the proof names, which are tried first.
    pub(super) named: Vec<Term>,
    pub(super) arbitrary: &'s [Ident],
}

/// A statement, and the member that it is about.
struct Part<'a> {
    member: usize,
    application: Application,
    /// The statement with its variables fixed and its premises assumed.
    opened: Goal<'a>,
    introduced: Introduced,
    /// The premises that join the predicate: all but the one that the induction is on.
    premises: Vec<Term>,
}

/// What the cases of a part's member start from.
struct Start<'a, 'p> {
    part: &'p Part<'a>,
    goal: Goal<'a>,
    /// Stands for the predicate while a case is opened.
    placeholder: Term,
    motive: Motive,
}

impl Simultaneous<'_> {
    pub(super) fn prove(&self, goal: &Goal, scripts: &Scripts) -> Result<Thm, ProofError> {
        let logic = goal.prover.logic;
        let (mut parts, lengths) = self.own_parts(goal).ok_or_else(|| {
            let names: Vec<String> = self.group.iter().map(|(m, _)| format!("`{}`", m.base())).collect();
            let message = format!(
                "this is an induction on {} together, so each conjunct of the goal must be about one \
                 of them, with the same types and parameters",
                names.join(" and ")
            );
            Error::new(scripts.span, message)
        })?;
        for &statement in goal.companions.iter() {
            let companion = self.part(goal, statement, &parts, false);
            parts.extend(companion);
        }
        let starts: Vec<Start> = parts.iter().map(|part| part.start(goal)).collect();
        let values = self.values(goal, &starts);
        let cases = self.prove_cases(goal, &starts, &values, scripts)?;
        let mut conjuncts = Vec::new();
        for (start, length) in starts.iter().zip(lengths) {
            conjuncts.extend(logic.conj_parts(start.conclude(&values, &cases, scripts)?, length)?);
        }
        Ok(logic.conj_intro_all(&conjuncts)?)
    }

    /// The parts of the goal's conclusion, and how many of its conjuncts each has. A conjunct that is
    /// about no new member joins its neighbour.
    fn own_parts<'a>(&self, goal: &Goal<'a>) -> Option<(Vec<Part<'a>>, Vec<usize>)> {
        let logic = goal.prover.logic;
        let (mut conjuncts, mut rest) = (Vec::new(), goal.conclusion);
        while let Some((first, others)) = logic.as_binary(Term::CONJ, rest) {
            conjuncts.push(first);
            rest = others;
        }
        conjuncts.push(rest);
        let (mut leaders, mut runs) = (Vec::new(), vec![Vec::new()]);
        for conjunct in conjuncts {
            if let Some(leader) = self.part(goal, conjunct, &leaders, true) {
                runs.extend((!leaders.is_empty()).then(Vec::new));
                leaders.push(leader);
            }
            runs.last_mut()?.push(conjunct);
        }
        let mut parts = Vec::new();
        for run in &runs {
            parts.push(self.part(goal, logic.conj_all(run), &parts, true)?);
        }
        Some((parts, runs.iter().map(Vec::len).collect()))
    }

    /// The statement as a part, if it is about a member that no earlier part is. The goal's facts are
    /// assumptions of its own conjuncts only.
    fn part<'a>(
        &self,
        goal: &Goal<'a>,
        statement: Term,
        earlier: &[Part],
        is_own: bool,
    ) -> Option<Part<'a>> {
        let (logic, mut opened) = (goal.prover.logic, goal.clone());
        opened.conclusion = statement;
        let introduced = opened.introduce(Binders::Shadowing(&[]));
        let formula = |&fact: &Thm| logic.conclusion(fact);
        let mut premises: Vec<Term> = opened.facts[goal.facts.len()..]
            .iter()
            .map(formula)
            .collect();
        let whole = logic.implies_all(&premises, opened.conclusion);
        let facts: Vec<Term> = goal.facts.iter().filter(|_| is_own).map(formula).collect();
        let mut subjects = self.subjects(goal, whole, &facts).into_iter();
        let (member, instance) =
            subjects.find_map(|subject| self.instance(&opened, subject, earlier))?;
        premises.retain(|&premise| Some(premise) != instance.major);

        let mut arbitrary = logic.free_vars(logic.implies_all(&facts, whole));
        let (terms, parameters) = (instance.subjects(), self.parameters(goal, &instance));
        arbitrary.retain(|&variable| {
            let is_named = self
                .arbitrary
                .iter()
                .any(|name| name.name == logic.hint(variable).as_str());
            let is_bound = logic.occurs(variable, whole) && !logic.occurs(variable, statement);
            let is_inside = terms
                .iter()
                .any(|&t| t != variable && logic.occurs(variable, t));
            let is_fixed = parameters
                .terms
                .iter()
                .any(|&(_, value)| logic.occurs(variable, value));
            (is_named || is_bound || is_inside) && !is_fixed && !is_dictionary(logic, variable)
        });
        Some(Part {
            member,
            application: Application {
                instance,
                alias: None,
                arbitrary,
                with_assumptions: is_own,
                strong: false,
            },
            opened,
            introduced,
            premises,
        })
    }

    /// What an induction on the statement could be on, best first.
    fn subjects(&self, goal: &Goal, statement: Term, facts: &[Term]) -> Vec<Term> {
        let logic = goal.prover.logic;
        let mut found = Vec::new();
        for &formula in std::iter::once(&statement).chain(facts) {
            match self.kind {
                InductionKind::Structural => logic.collect_free_vars(formula, &mut found),
                InductionKind::Function => logic.visit(formula, |part| {
                    found.extend(logic.is_closed(part).then_some(part));
                    true
                }),
                _ if formula == statement => found.extend(logic.strip_implies(statement).0),
                _ => found.push(formula),
            }
        }
        let has_patterns = |term| !logic.strip_app(term).1.iter().all(|&a| logic.is_var(a));
        let is_call = self.kind == InductionKind::Function;
        found.sort_by_key(|&term| {
            (
                !logic.occurs(term, statement),
                !self.named.contains(&term),
                is_call && has_patterns(term),
            )
        });
        found.extend(
            self.named
                .iter()
                .filter(|_| self.kind != InductionKind::Prop),
        );
        found
    }

    /// The member of a subject and the instance of its rule, if those suit the earlier parts.
    fn instance(&self, goal: &Goal, subject: Term, earlier: &[Part]) -> Option<(usize, Instance)> {
        let logic = goal.prover.logic;
        let name = InductionRules::member_of(logic, self.kind, subject)?;
        let member = self.group.iter().position(|&(other, _)| other == name)?;
        let instance = Instance::at(goal, self.kind, self.group[member].1, subject)?;
        let own = self.parameters(goal, &instance);
        let suits = |part: &Part| {
            let other = self.parameters(goal, &part.application.instance);
            part.member != member
                && own.types.iter().all(|pair| other.types.contains(pair))
                && own.terms.iter().all(|pair| other.terms.contains(pair))
        };
        earlier.iter().all(suits).then_some((member, instance))
    }

    /// The variable of each member's predicate.
    fn predicates(&self, goal: &Goal) -> Vec<Term> {
        let rules = self
            .group
            .iter()
            .filter_map(|&(_, rule)| InductionRule::read(goal.prover.logic, rule));
        rules.map(|rule| rule.predicate).collect()
    }

    /// The values that all the group's rules share: those of the types, dictionaries and parameters.
    fn parameters(&self, goal: &Goal, instance: &Instance) -> Subst {
        let (mut values, predicates) = (instance.values.clone(), self.predicates(goal));
        values
            .terms
            .retain(|(v, _)| !instance.rule.subjects.contains(v) && !predicates.contains(v));
        values
    }

    /// The shared values, and one for each predicate.
    fn values(&self, goal: &Goal, starts: &[Start]) -> Subst {
        let logic = goal.prover.logic;
        let mut values = self.parameters(goal, &starts[0].part.application.instance);
        for (member, predicate) in self.predicates(goal).into_iter().enumerate() {
            let (domains, _) =
                logic.strip_fun(logic.instantiate_type(logic.type_of(predicate), &values.types));
            let value = match starts.iter().find(|start| start.part.member == member) {
                Some(start) => start.motive.predicate,
                None => logic.lambdas(&logic.fresh_all("x", &domains), Term::TRUE),
            };
            values.terms.push((predicate, value));
        }
        values
    }

    /// Proves the cases of the members that have a part. Gives them by their premises in the rules.
    fn prove_cases(
        &self,
        goal: &Goal,
        starts: &[Start],
        values: &Subst,
        scripts: &Scripts,
    ) -> Result<FxHashMap<Term, Thm>, ProofError> {
        let premises = starts[0].part.application.instance.rule.premises.iter();
        let open = |&premise| {
            starts
                .iter()
                .find_map(|start| Some((premise, start, start.open(premise, values)?)))
        };
        let cases: Vec<(Term, &Start, Case)> = premises.filter_map(open).collect();

        // A `@subgoal` may name the variables of any part. Those of other parts stay as they are.
        let names: Vec<Term> = starts.iter().flat_map(Start::variables).collect();
        let row = |(_, start, case): &(Term, &Start, Case)| {
            let (own, patterns) = (
                start.variables(),
                [&case.patterns[..], &start.motive.renamed].concat(),
            );
            let value = |&name| {
                own.iter()
                    .position(|&v| v == name)
                    .map_or(name, |place| patterns[place])
            };
            names.iter().map(value).collect()
        };
        let assigned = scripts.assign(goal, &names, &cases.iter().map(row).collect::<Vec<_>>())?;
        let mut proved = FxHashMap::default();
        for ((premise, start, case), script) in cases.iter().zip(assigned) {
            let (application, motive) =
                (&start.part.application, (start.placeholder, &start.motive));
            proved.insert(
                *premise,
                application.case(start.goal.clone(), motive, case, script)?,
            );
        }
        Ok(proved)
    }
}

impl<'a> Part<'a> {
    fn start(&self, outer: &Goal<'a>) -> Start<'a, '_> {
        let (logic, instance) = (outer.prover.logic, &self.application.instance);
        let mut goal = self.opened.clone();
        goal.facts.clone_from(&outer.facts);
        goal.conclusion = logic.implies_all(&self.premises, self.opened.conclusion);
        goal.companions = Default::default();
        for variable in logic.free_vars(goal.conclusion) {
            goal.name(logic.hint(variable).as_str(), variable);
        }
        let ty = logic.instantiate_type(
            logic.type_of(instance.rule.predicate),
            &instance.values.types,
        );
        let placeholder = logic.fresh("P", ty);
        Start {
            part: self,
            motive: self.application.motive(&mut goal, placeholder, &[]),
            goal,
            placeholder,
        }
    }
}

impl Start<'_, '_> {
    /// The subjects, and then the arbitrary variables.
    fn variables(&self) -> Vec<Term> {
        [
            self.part.application.instance.subjects(),
            self.motive.arbitrary.clone(),
        ]
        .concat()
    }

    /// A premise of the rules, if it is a case of this member.
    fn open(&self, premise: Term, values: &Subst) -> Option<Case> {
        let (logic, own) = (
            self.goal.prover.logic,
            self.part.application.instance.rule.predicate,
        );
        let mut values = values.clone();
        values.terms.retain(|(variable, _)| *variable != own);
        values.terms.push((own, self.placeholder));
        Case::open(
            logic,
            self.placeholder,
            logic.normalize(logic.instantiate(premise, &values)),
        )
    }

    /// Derives the part's statement by its member's rule.
    fn conclude(
        &self,
        values: &Subst,
        cases: &FxHashMap<Term, Thm>,
        scripts: &Scripts,
    ) -> Result<Thm, ProofError> {
        let (logic, part) = (self.goal.prover.logic, self.part);
        let (instance, mut values) = (&part.application.instance, values.clone());
        values.terms.extend(
            instance
                .rule
                .subjects
                .iter()
                .copied()
                .zip(instance.subjects()),
        );
        let mut theorem = logic.normalized(logic.inst(logic.cite(instance.rule.lemma), &values))?;
        for general in &instance.rule.premises {
            let premise = logic.normalize(logic.instantiate(*general, &values));
            let proof = match cases.get(general) {
                Some(&case) => case,
                None => side_condition(&part.opened, premise, scripts)?,
            };
            theorem = logic.mp(theorem, logic.convert(proof, premise)?)?;
        }
        let assumed = part.premises.iter().map(|&premise| logic.assume(premise));
        let premises: Vec<Thm> = self
            .motive
            .premises
            .iter()
            .copied()
            .chain(assumed)
            .collect();
        let instance = logic.normalized(logic.spec_all(theorem, &self.motive.arbitrary)?)?;
        part.introduced
            .close(logic, logic.mp_all(instance, &premises)?)
    }
}
