//! The rules that may apply to a command or a cell: the proof's own facts first, then the theory's
//! theorems. Among triples the newest come first.

use std::rc::Rc;

use super::registry::{
    CASES, DEFINITIONS, FORWARD, MATCHERS, REWRITES, TRIPLES, assertion_equation, first_cell,
};
use super::rule::{Rule, conclusions};
use super::table::Table;
use super::vocabulary::{ENTAILS, IF, LET, TRIPLE, by, factors};
use crate::logic::{Logic, Name, Result, Subst, Term, Thm, TypeKind};

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Role {
    /// Concludes a triple for a command.
    Triple,
    /// Concludes an equation for a command.
    Unfold,
    /// Concludes that a cell, perhaps with others, entails something.
    Expand,
    /// Concludes that something entails a cell.
    Fold,
}

impl Role {
    /// The part of a rule's conclusion that must match the command or the cell.
    pub(super) fn pattern(self, logic: &Logic, conclusion: Term) -> Option<Term> {
        match (self, logic.as_equation(conclusion)) {
            (Self::Triple, _) => logic
                .as_call(*TRIPLE, conclusion)
                .map(|[_, command, _]| command),
            (Self::Expand, Some((left, _))) => first_cell(logic, left),
            (_, Some((left, _))) => Some(left),
            (Self::Unfold, None) => None,
            (Self::Expand, None) => first_cell(logic, logic.as_call::<2>(*ENTAILS, conclusion)?[0]),
            (Self::Fold, None) => logic.as_call(*ENTAILS, conclusion).map(|[_, right]| right),
        }
    }

    /// The forms of a conclusion that serve this role. An equation that is a fact works both ways.
    fn restate(self, logic: &Logic, theorem: Thm, both_ways: bool) -> Result<Vec<Thm>> {
        let conclusion = logic.conclusion(theorem);
        if matches!(self, Self::Expand | Self::Fold)
            && assertion_equation(logic, conclusion).is_some()
        {
            let mut equations = [theorem, logic.sym(theorem)?];
            if self == Self::Fold {
                equations.reverse();
            }
            let entailment =
                |&equation: &Thm| by(logic, "HOL.Assertions.entails_equal", &[equation]);
            return equations[..=usize::from(both_ways)]
                .iter()
                .map(entailment)
                .collect();
        }
        let fits = match self {
            Self::Triple => logic.as_call::<3>(*TRIPLE, conclusion).is_some(),
            Self::Unfold => logic.as_equation(conclusion).is_some(),
            Self::Expand | Self::Fold => logic.as_call::<2>(*ENTAILS, conclusion).is_some(),
        };
        Ok(fits.then_some(theorem).into_iter().collect())
    }
}

/// Whether a fact has a triple, an entailment or an equation of assertions among its conclusions.
pub(super) fn is_hypothesis(logic: &Logic, fact: Term) -> bool {
    conclusions(logic, fact).into_iter().any(|conclusion| {
        logic.as_call::<3>(*TRIPLE, conclusion).is_some()
            || logic.as_call::<2>(*ENTAILS, conclusion).is_some()
            || assertion_equation(logic, conclusion).is_some()
    })
}

/// Gives the type variables that `types` leaves out names that no goal can have.
fn rename_other_types(logic: &Logic, statement: Term, types: &mut Subst) {
    let mut pending: Vec<_> = logic
        .free_vars(statement)
        .into_iter()
        .map(|variable| logic.type_of(variable))
        .collect();
    while let Some(ty) = pending.pop() {
        match (logic.type_kind(ty), logic.type_parts(ty)) {
            (TypeKind::Var(name), _) => {
                logic.match_type(ty, logic.type_var(format!("{name}?").as_str()), types);
            }
            (_, parts) => pending.extend(parts.into_iter().flat_map(|(_, arguments)| arguments)),
        }
    }
}

impl Table<'_> {
    /// The rules with this role whose pattern has the head of `term`. Their unknowns are the same at
    /// each call.
    pub(super) fn rules(&self, role: Role, term: Term) -> Vec<Rule> {
        let (logic, head) = (self.logic, self.logic.head(term));
        let mut rules = Vec::new();
        if role != Role::Unfold {
            for &fact in self.hypotheses.iter().rev() {
                let all = self.remembered(true, role, fact, || self.of_fact(role, fact));
                let applies = |rule: &&Rule| {
                    let pattern = role.pattern(logic, rule.conclusion);
                    pattern.is_some_and(|pattern| logic.head(pattern) == head)
                };
                rules.extend(all.iter().filter(applies).cloned());
            }
        }
        let lemmas = self.remembered(false, role, head, || self.of_theory(role, head));
        rules.extend(lemmas.iter().cloned());
        rules
    }

    /// A copy of a rule with unknowns of its own.
    pub(super) fn renamed(&self, rule: &Rule) -> Rule {
        rule.with_unknowns(self.logic, &self.memory.unknowns, &Subst::default())
    }

    /// The triple at the types of these cells, where its command leaves a type open.
    pub(super) fn fitted(&self, triple: Rule, cells: &[Term]) -> Rule {
        let logic = self.logic;
        let Some([precondition, command, _]) = logic.as_call(*TRIPLE, triple.conclusion) else {
            return triple;
        };
        let mut types = Subst::default();
        let fixed = logic.type_of(logic.head(command));
        logic.match_type(fixed, fixed, &mut types);
        for wanted in factors(logic, precondition)
            .into_iter()
            .filter(|_| !triple.local)
        {
            let head = logic.head(wanted);
            if cells.iter().any(|&cell| logic.head(cell) == head) {
                continue;
            }
            let fit = |&cell: &Term| {
                let mut types = types.clone();
                let (general, found) = (logic.type_of(head), logic.type_of(logic.head(cell)));
                (logic.head_constant(cell)? == logic.head_constant(head)?
                    && logic.match_type(general, found, &mut types))
                .then_some(types)
            };
            if let Some(types) = cells.iter().find_map(fit) {
                return triple.with_unknowns(logic, &self.memory.unknowns, &types);
            }
        }
        triple
    }

    fn remembered(
        &self,
        local: bool,
        role: Role,
        key: Term,
        make: impl FnOnce() -> Result<Vec<Rule>>,
    ) -> Rc<[Rule]> {
        let memory = if local {
            &self.memory.facts
        } else {
            &self.memory.lemmas
        };
        if let Some(rules) = memory.borrow().get(&(role, key)) {
            return Rc::clone(rules);
        }
        let rules = make().unwrap_or_else(|error| {
            self.fault.replace(Some(error));
            Vec::new()
        });
        let rules: Rc<[Rule]> = rules.iter().map(|rule| self.renamed(rule)).collect();
        memory.borrow_mut().insert((role, key), Rc::clone(&rules));
        rules
    }

    fn of_fact(&self, role: Role, fact: Term) -> Result<Vec<Rule>> {
        Rule::of_fact(self.logic, fact, &|theorem| {
            role.restate(self.logic, theorem, true)
        })
    }

    fn of_theory(&self, role: Role, head: Term) -> Result<Vec<Rule>> {
        let logic = self.logic;
        let Some(name) = logic.head_constant(head) else {
            return Ok(Vec::new());
        };
        let mut rules = Vec::new();
        for lemma in self.lemmas(role, name)? {
            let patterns = conclusions(logic, logic.normalize(logic.conclusion(lemma)));
            let mut patterns = patterns
                .into_iter()
                .filter_map(|part| role.pattern(logic, part));
            let Some(general) = patterns.find(|&part| logic.head_constant(part) == Some(name))
            else {
                continue;
            };
            let mut types = Subst::default();
            if logic.match_type(
                logic.type_of(logic.head(general)),
                logic.type_of(head),
                &mut types,
            ) {
                rename_other_types(logic, logic.conclusion(lemma), &mut types);
                let restate = |theorem| role.restate(logic, theorem, false);
                rules.extend(Rule::of_lemma(logic, logic.inst(lemma, &types), &restate)?);
            }
        }
        rules.retain(|rule| {
            let pattern = role.pattern(logic, rule.conclusion);
            pattern.is_some_and(|pattern| logic.head(pattern) == head)
        });
        Ok(rules)
    }

    fn lemmas(&self, role: Role, head: Name) -> Result<Vec<Thm>> {
        let logic = self.logic;
        let named = |names: &[&str]| names.iter().map(|&name| logic.lemma(name)).collect();
        let tables = match role {
            Role::Triple => vec![*TRIPLES],
            _ if head == *IF => return named(&["HOL.Execution.if_true", "HOL.Execution.if_false"]),
            _ if head == *LET => return named(&["HOL.Logic.Let_def"]),
            _ if self.is_control(head) => vec![*CASES],
            Role::Unfold => vec![*DEFINITIONS],
            Role::Expand => vec![*REWRITES, *FORWARD],
            Role::Fold => vec![*MATCHERS, *REWRITES],
        };
        let filed = tables
            .into_iter()
            .flat_map(|table| self.search.filed(table, head));
        let mut lemmas = filed
            .map(|theorem| theorem.cite(logic))
            .collect::<Result<Vec<_>>>()?;
        if role == Role::Triple {
            lemmas.reverse();
        }
        Ok(lemmas)
    }
}
