//! The rules that may apply to a command or a cell: the proof's own facts first, then the theory's
//! theorems. Among triples the newest come first.

use std::rc::Rc;

use super::heap_rule::{HeapRule, conclusions};
use super::registry::{
    CASES, DEFINITIONS, FORWARD, MATCHERS, REWRITES, SPECIFIED, TRIPLES, assertion_equation,
    first_cell,
};
use crate::logic::{ConstName, LemmaName, Logic, Name, Result, Subst, Term, Thm, TypeKind};
use crate::steps::separation::loops::is_outline;
use crate::steps::separation::matching::view::View;
use crate::steps::separation::vocabulary::{by, factors};

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Role {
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
    pub(crate) fn pattern(self, logic: &Logic, conclusion: Term) -> Option<Term> {
        match (self, logic.as_equation(conclusion)) {
            (Self::Triple, _) => logic
                .as_call(ConstName::HoareTriple.name(), conclusion)
                .map(|[_, command, _]| command),
            (Self::Expand, Some((left, _))) => first_cell(logic, left),
            (_, Some((left, _))) => Some(left),
            (Self::Unfold, None) => None,
            (Self::Expand, None) => first_cell(
                logic,
                logic.as_call::<2>(ConstName::Entails.name(), conclusion)?[0],
            ),
            (Self::Fold, None) => logic
                .as_call(ConstName::Entails.name(), conclusion)
                .map(|[_, right]| right),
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
            let entailment = |&equation: &Thm| by(logic, LemmaName::EntailsEqual, &[equation]);
            return equations[..=usize::from(both_ways)]
                .iter()
                .map(entailment)
                .collect();
        }
        if self == Self::Unfold
            && logic.head_constant(conclusion) == Some(ConstName::Outline.name())
        {
            return Ok(vec![by(logic, LemmaName::OutlineElim, &[theorem])?]);
        }
        let fits = match self {
            Self::Triple => logic
                .as_call::<3>(ConstName::HoareTriple.name(), conclusion)
                .is_some(),
            Self::Unfold => logic.as_equation(conclusion).is_some(),
            Self::Expand | Self::Fold => logic
                .as_call::<2>(ConstName::Entails.name(), conclusion)
                .is_some(),
        };
        Ok(fits.then_some(theorem).into_iter().collect())
    }
}

/// Whether a fact has a triple, an entailment, an equation of assertions or an outline among its
/// conclusions.
pub(crate) fn is_hypothesis(logic: &Logic, fact: Term) -> bool {
    is_outline(logic, fact)
        || conclusions(logic, fact).into_iter().any(|conclusion| {
            logic
                .as_call::<3>(ConstName::HoareTriple.name(), conclusion)
                .is_some()
                || logic
                    .as_call::<2>(ConstName::Entails.name(), conclusion)
                    .is_some()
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

impl View<'_> {
    /// The rules with this role whose pattern has the head of `term`. Their unknowns are the same at
    /// each call.
    pub(crate) fn rules(&self, role: Role, term: Term) -> Vec<HeapRule> {
        let (logic, head) = (self.logic, self.logic.head(term));
        let mut rules = Vec::new();
        for &fact in self.hypotheses.iter().rev() {
            if role == Role::Unfold && !is_outline(logic, fact) {
                continue;
            }
            let all = self.cached(true, role, fact, || self.of_fact(role, fact));
            let applies = |rule: &&HeapRule| {
                let pattern = role.pattern(logic, rule.conclusion);
                pattern.is_some_and(|pattern| logic.head(pattern) == head)
            };
            rules.extend(all.iter().filter(applies).cloned());
        }
        // The outlines of a procedure replace its equations, and keep their order.
        if role == Role::Unfold && !rules.is_empty() {
            rules.reverse();
            return rules;
        }
        let lemmas = self.cached(false, role, head, || self.of_theory(role, head));
        rules.extend(lemmas.iter().cloned());
        rules
    }

    /// Whether the procedure of a call has a triple, or has ever had one.
    pub(crate) fn is_specified(&self, call: Term) -> bool {
        let head = self.logic.head_constant(call);
        head.is_some_and(|head| !self.search.filed(*SPECIFIED, head).is_empty())
            || !self.rules(Role::Triple, call).is_empty()
    }

    /// A copy of a rule with unknowns of its own.
    pub(crate) fn renamed(&self, rule: &HeapRule) -> HeapRule {
        rule.with_unknowns(self.logic, &self.caches.unknowns, &Subst::default())
    }

    /// The triple at the types of these cells, where its command leaves a type open.
    pub(crate) fn fitted(&self, triple: HeapRule, cells: &[Term]) -> HeapRule {
        let logic = self.logic;
        let Some([precondition, command, _]) =
            logic.as_call(ConstName::HoareTriple.name(), triple.conclusion)
        else {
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
                return triple.with_unknowns(logic, &self.caches.unknowns, &types);
            }
        }
        triple
    }

    fn cached(
        &self,
        local: bool,
        role: Role,
        key: Term,
        make: impl FnOnce() -> Result<Vec<HeapRule>>,
    ) -> Rc<[HeapRule]> {
        let caches = if local {
            &self.caches.facts
        } else {
            &self.caches.lemmas
        };
        if let Some(rules) = caches.borrow().get(&(role, key)) {
            return Rc::clone(rules);
        }
        let rules = make().unwrap_or_else(|error| {
            self.fault.replace(Some(error));
            Vec::new()
        });
        let rules: Rc<[HeapRule]> = rules.iter().map(|rule| self.renamed(rule)).collect();
        caches.borrow_mut().insert((role, key), Rc::clone(&rules));
        rules
    }

    fn of_fact(&self, role: Role, fact: Term) -> Result<Vec<HeapRule>> {
        HeapRule::of_fact(self.logic, fact, &|theorem| {
            role.restate(self.logic, theorem, true)
        })
    }

    fn of_theory(&self, role: Role, head: Term) -> Result<Vec<HeapRule>> {
        let Some(name) = self.logic.head_constant(head) else {
            return Ok(Vec::new());
        };
        let mut rules = Vec::new();
        for lemma in self.lemmas(role, name)? {
            rules.extend(self.of_lemma(role, head, lemma)?);
        }
        Ok(rules)
    }

    /// The rules of a lemma whose pattern starts with the constant `head`, at its type.
    pub(crate) fn of_lemma(&self, role: Role, head: Term, lemma: Thm) -> Result<Vec<HeapRule>> {
        let logic = self.logic;
        let general = conclusions(logic, logic.normalize(logic.conclusion(lemma)))
            .into_iter()
            .filter_map(|part| role.pattern(logic, part))
            .find(|&pattern| logic.head_constant(pattern) == logic.head_constant(head));
        let Some(general) = general else {
            return Ok(Vec::new());
        };
        let mut types = Subst::default();
        if !logic.match_type(
            logic.type_of(logic.head(general)),
            logic.type_of(head),
            &mut types,
        ) {
            return Ok(Vec::new());
        }
        rename_other_types(logic, logic.conclusion(lemma), &mut types);
        let restate = |theorem| role.restate(logic, theorem, false);
        let mut rules = HeapRule::of_lemma(logic, logic.inst(lemma, &types), &restate)?;
        rules.retain(|rule| {
            let pattern = role.pattern(logic, rule.conclusion);
            pattern.is_some_and(|pattern| logic.head(pattern) == head)
        });
        Ok(rules)
    }

    fn lemmas(&self, role: Role, head: Name) -> Result<Vec<Thm>> {
        let logic = self.logic;
        let named = |names: &[LemmaName]| names.iter().map(|&name| logic.lemma(name)).collect();
        let tables = match role {
            Role::Triple => vec![*TRIPLES],
            _ if head == ConstName::If.name() => {
                return named(&[LemmaName::IfTrue, LemmaName::IfFalse]);
            }
            _ if head == ConstName::Let.name() => return named(&[LemmaName::LetDef]),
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
