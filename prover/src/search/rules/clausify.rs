//! Splits a quantified fact or lemma into clauses, each of which becomes a rule with inferred triggers.
//!
//! No fresh predicate is introduced: a subformula that would multiply the clauses stays a literal.

use super::Rules;
use super::compiled::{CompiledRule, Disjunct, Opened, Reshaping, Signed, Source};
use super::pattern::Scope;
use super::triggers::infer_triggers;
use crate::logic::{Formula, Logic, Subst, Term, name};
use crate::search::scores::{self, MAX_VARIABLES};

/// Splits a formula into clauses, pulling out its universal quantifiers. Existential ones stay as literals.
struct Clausifier<'a> {
    logic: &'a Logic,
    opened: Opened,
    /// Whether quantifiers under a disjunction are pulled out too.
    prenex: bool,
    /// How many disjunctions are around the current formula.
    nesting: u32,
    /// How many more subformulas may be taken apart.
    fuel: u32,
}

type Clauses = Vec<Vec<Signed>>;

impl Clausifier<'_> {
    fn clauses(&mut self, formula: Term, value: bool) -> Clauses {
        let l = self.logic;
        self.fuel = self.fuel.saturating_sub(1);
        match (l.formula(formula), value) {
            (Formula::Not(p), _) => self.clauses(p, !value),
            _ if self.fuel == 0 => vec![vec![Signed::new(l, formula, value)]],
            (Formula::Forall(predicate), true) | (Formula::Exists(predicate), false)
                if self.opened.0.len() < MAX_VARIABLES && (self.prenex || self.nesting == 0) =>
            {
                let body = self.opened.open(l, formula, predicate);
                self.clauses(body, value)
            }
            (Formula::Conj(p, q), true) | (Formula::Disj(p, q), false) => {
                [self.clauses(p, value), self.clauses(q, value)].concat()
            }
            (Formula::Implies(p, q), false) => {
                [self.clauses(p, true), self.clauses(q, false)].concat()
            }
            (Formula::Disj(p, q), true) | (Formula::Conj(p, q), false) => {
                self.either((p, value), (q, value))
            }
            (Formula::Implies(p, q), true) => self.either((p, false), (q, true)),
            (Formula::Iff(p, q), _) => [
                self.either((p, false), (q, value)),
                self.either((p, true), (q, !value)),
            ]
            .concat(),
            _ if formula == Term::TRUE || formula == Term::FALSE => {
                if (formula == Term::TRUE) == value {
                    Vec::new()
                } else {
                    vec![Vec::new()]
                }
            }
            _ => vec![vec![Signed {
                atom: formula,
                positive: value,
            }]],
        }
    }

    /// Distributes a disjunction. If that would make too many clauses, the larger side stays whole.
    fn either(&mut self, first: (Term, bool), second: (Term, bool)) -> Clauses {
        self.nesting += 1;
        let (mut left, mut right) = (
            self.clauses(first.0, first.1),
            self.clauses(second.0, second.1),
        );
        self.nesting -= 1;
        if left.len().min(right.len()) > 1
            && left.len() * right.len() > scores::CLAUSES_PER_DISJUNCTION
        {
            let (larger, (formula, value)) = if left.len() > right.len() {
                (&mut left, first)
            } else {
                (&mut right, second)
            };
            *larger = vec![vec![Signed::new(self.logic, formula, value)]];
        }
        let joined = left.iter().flat_map(|a| right.iter().map(move |b| (a, b)));
        let joined =
            joined.filter(|(a, b)| !b.iter().any(|literal| a.contains(&literal.negated())));
        joined
            .map(|(a, b)| {
                a.iter()
                    .chain(b.iter().filter(|literal| !a.contains(literal)))
                    .copied()
                    .collect()
            })
            .collect()
    }
}

/// Removes each literal `x ≠ t` by putting `t` for `x`. Gives nothing if the clause becomes a tautology.
fn solve_variables(
    l: &Logic,
    variables: &[Term],
    original: Vec<Signed>,
) -> Option<(Vec<Signed>, Reshaping)> {
    let solution = |literal: &Signed| {
        let (Formula::Equal(a, b), false) = (l.formula(literal.atom), literal.positive) else {
            return None;
        };
        [(a, b), (b, a)]
            .into_iter()
            .find(|&(x, t)| variables.contains(&x) && !l.occurs(x, t) && !l.is_abs(t))
    };
    let (mut clause, mut subst) = (original.clone(), Subst::default());
    while let Some(solved) = clause.iter().find_map(solution) {
        let step = Subst::of(&[solved]);
        subst
            .terms
            .iter_mut()
            .for_each(|(_, value)| *value = l.instantiate(*value, &step));
        subst.terms.push(solved);
        clause
            .iter_mut()
            .for_each(|literal| literal.atom = l.instantiate(literal.atom, &step));
        clause.retain(|literal| literal.positive || !is_reflexive(l, literal.atom));
    }
    if clause.iter().any(|literal| {
        literal.positive && is_reflexive(l, literal.atom) || clause.contains(&literal.negated())
    }) {
        return None;
    }
    Some((
        clause,
        if subst.terms.is_empty() {
            Reshaping::None
        } else {
            Reshaping::Solved(original, subst)
        },
    ))
}

pub(crate) fn is_reflexive(logic: &Logic, formula: Term) -> bool {
    matches!(logic.formula(formula), Formula::Equal(a, b) if a == b)
}

/// The rules for a formula's clauses. A theorem's free variables are its own, and a fact's are fixed.
pub(crate) fn universal_rules(
    logic: &Logic,
    theory: &Rules,
    formula: Term,
    source: Source,
) -> Vec<CompiledRule> {
    let has_triggers = |rules: &[CompiledRule]| {
        rules
            .iter()
            .all(|rule| rule.bound == 0 || !rule.triggers.is_empty())
    };
    let prenex = clause_rules(logic, theory, formula, &source, true);
    if has_triggers(&prenex) {
        return prenex;
    }
    // An inner variable may get its trigger only once the outer ones are known, as in an induction rule.
    Some(clause_rules(logic, theory, formula, &source, false))
        .filter(|staged| has_triggers(staged))
        .unwrap_or(prenex)
}

fn clause_rules(
    logic: &Logic,
    theory: &Rules,
    formula: Term,
    source: &Source,
    prenex: bool,
) -> Vec<CompiledRule> {
    let (name, generic) = match source {
        Source::Theorem(theorem) => (theorem.name(), true),
        _ => (name!("a quantified fact"), false),
    };
    let mut clausifier = Clausifier {
        logic,
        opened: Opened::default(),
        prenex,
        nesting: 0,
        fuel: scores::CLAUSIFIED_FORMULAS,
    };
    let clauses = clausifier.clauses(formula, true);
    let mut all = if generic {
        logic.free_vars(formula)
    } else {
        Vec::new()
    };
    all.extend(clausifier.opened.0.iter().map(|&(_, variable)| variable));
    all.truncate(MAX_VARIABLES);
    let rule = |(clause, reshaping): (Vec<Signed>, Reshaping)| {
        let occurs = |variable: &Term| {
            clause
                .iter()
                .any(|literal| logic.occurs(*variable, literal.atom))
        };
        let variables: Vec<Term> = all.iter().copied().filter(occurs).collect();
        let scope = Scope {
            logic,
            theory,
            variables: &variables,
            generic,
        };
        let disjuncts = clause
            .iter()
            .map(|&signed| Disjunct {
                signed,
                pattern: scope.compile(signed.atom),
                is_condition: false,
            })
            .collect();
        let triggers = infer_triggers(&scope, &clause);
        CompiledRule {
            name,
            source: source.clone(),
            kind: Some(super::RuleKind::Quantified),
            bound: variables.len(),
            variables,
            disjuncts,
            triggers,
            filters: Vec::new(),
            score: None,
            opened: clausifier.opened.0.clone(),
            reshaping,
        }
    };
    clauses
        .into_iter()
        .filter_map(|clause| solve_variables(logic, &all, clause))
        .map(rule)
        .collect()
}
