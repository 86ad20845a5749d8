//! Makes rewrite rules of a fact. Conjunctions, `∀` and `⟶` are taken apart; `¬ P` rewrites `P` to
//! `False`, and any other `P` that is no usable equation to `True`.

use std::rc::Rc;

use super::{Rewrite, Variables, head_name};
use crate::goals::Fact;
use crate::logic::{ConstName, Formula, LemmaName, Logic, Name, Result, Term, TermKind, Thm, name};

/// A formula of the goal, as the simplifier uses it.
#[derive(Default)]
pub(in crate::simplifier) struct Premise {
    pub(in crate::simplifier) rules: Vec<Rc<Rewrite>>,
    /// Its conjuncts.
    pub(in crate::simplifier) facts: Vec<(Term, Thm)>,
}

impl Premise {
    pub(in crate::simplifier) fn new(logic: &Logic, theorem: Thm) -> Result<Self> {
        let mut compiler = Compiler {
            logic,
            variables: Variables::default(),
            conditions: Vec::new(),
            label: name!("premise"),
            is_premise: true,
            rules: Vec::new(),
        };
        let mut facts = Vec::new();
        for conjunct in logic.conj_split(theorem)? {
            facts.push((logic.conclusion(conjunct), conjunct));
            compiler.take_apart(conjunct)?;
        }
        let rules = compiler.rules;
        Ok(Self { rules, facts })
    }
}

/// The rules of a fact that was declared or named. Its equations keep their direction.
pub(in crate::simplifier) fn rewrites(
    logic: &Logic,
    fact: &Fact,
    label: Name,
) -> Result<Vec<Rc<Rewrite>>> {
    let mut compiler = Compiler {
        logic,
        variables: Variables::of(fact),
        conditions: Vec::new(),
        label,
        is_premise: false,
        rules: Vec::new(),
    };
    compiler.take_apart(fact.theorem)?;
    Ok(compiler.rules)
}

struct Compiler<'a> {
    logic: &'a Logic,
    variables: Variables,
    conditions: Vec<Term>,
    label: Name,
    is_premise: bool,
    rules: Vec<Rc<Rewrite>>,
}

impl Compiler<'_> {
    fn take_apart(&mut self, theorem: Thm) -> Result<()> {
        let logic = self.logic;
        let statement = logic.conclusion(theorem);
        match logic.formula(statement) {
            _ if statement == Term::TRUE || statement == Term::FALSE => {}
            Formula::Conj(..) => {
                self.take_apart(logic.conj_left(theorem)?)?;
                self.take_apart(logic.conj_right(theorem)?)?;
            }
            Formula::Implies(condition, _) => {
                self.conditions.push(condition);
                self.take_apart(logic.mp(theorem, logic.assume(condition))?)?;
                self.conditions.pop();
            }
            Formula::Forall(predicate) => {
                let variable = logic.fresh(logic.hint(predicate), logic.domain_of(predicate));
                self.variables.terms.push(variable);
                self.take_apart(logic.spec(theorem, variable)?)?;
                self.variables.terms.pop();
            }
            Formula::Not(denied) => self.add_denial(denied, theorem)?,
            Formula::Equal(left, right) | Formula::Iff(left, right) => {
                self.add_equation(left, right, theorem)?;
            }
            _ if logic
                .as_call::<3>(ConstName::If.name(), statement)
                .is_some() =>
            {
                let branches = logic.lemma(LemmaName::SimpIfFact)?;
                self.take_apart(logic.apply(branches, &[theorem])?)?;
            }
            _ => self.add(logic.eq_true(theorem)?)?,
        }
        Ok(())
    }

    /// A premise `a ≠ b` also denies `b = a`.
    fn add_denial(&mut self, denied: Term, theorem: Thm) -> Result<()> {
        let logic = self.logic;
        self.add(logic.eq_false(theorem)?)?;
        if let Formula::Equal(left, right) = logic.formula(denied)
            && self.variables.terms.is_empty()
            && self.conditions.is_empty()
        {
            let turned = logic.equation(right, left);
            let falsity = logic.not_elim(theorem, logic.sym(logic.assume(turned))?)?;
            self.add(logic.eq_false(logic.not_intro(turned, falsity)?)?)?;
        }
        Ok(())
    }

    fn add_equation(&mut self, left: Term, right: Term, theorem: Thm) -> Result<()> {
        let logic = self.logic;
        let is_unusable = |left, right| match self.is_premise {
            true => self.is_unusable(left, right) || self.would_loop(left, right),
            false => self.is_unusable(left, right),
        };
        let oriented = if left == right {
            return Ok(());
        } else if self.is_permutation(left, right) || !is_unusable(left, right) {
            theorem
        } else if self.is_premise && !is_unusable(right, left) {
            logic.sym(theorem)?
        } else {
            return self.add(logic.eq_true(theorem)?);
        };
        // Its conditions may not settle the right side's own variables.
        let (left, right) = logic.sides(oriented)?;
        if self.has_extra_variables(&[left], right) {
            self.add(logic.eq_true(oriented)?)?;
        }
        self.add(oriented)
    }

    fn has_extra_variables(&self, binding: &[Term], term: Term) -> bool {
        let logic = self.logic;
        let is_extra = |&variable: &Term| {
            !binding.iter().any(|&known| logic.occurs(variable, known))
                && !logic.is_dictionary(variable)
        };
        self.variables.occurring(logic, term).iter().any(is_extra)
    }

    fn is_unusable(&self, left: Term, right: Term) -> bool {
        self.variables.has(left)
            || self.has_extra_variables(&[&self.conditions[..], &[left]].concat(), right)
    }

    /// Whether a premise is better used from right to left.
    fn would_loop(&self, left: Term, right: Term) -> bool {
        let logic = self.logic;
        self.variables.has(logic.head(left))
            || (self.conditions.iter().chain([&right])).any(|&term| logic.occurs(left, term))
            || (self.conditions.is_empty() && self.variables.matching(logic, left, right).is_some())
            || (is_constant(logic, left) && !is_constant(logic, right))
    }

    fn is_permutation(&self, left: Term, right: Term) -> bool {
        !self.variables.has(left)
            && self.is_renaming(left, right)
            && !self.has_extra_variables(&[left], right)
            && !self.has_extra_variables(&[right], left)
    }

    fn is_renaming(&self, left: Term, right: Term) -> bool {
        match (self.logic.kind(left), self.logic.kind(right)) {
            _ if left == right => true,
            (TermKind::App(f, a), TermKind::App(g, b)) => {
                self.is_renaming(f, g) && self.is_renaming(a, b)
            }
            (TermKind::Abs(_, a), TermKind::Abs(_, b)) => self.is_renaming(a, b),
            (TermKind::Const(a, _), TermKind::Const(b, _)) => a == b,
            _ => self.variables.has(left) && self.variables.has(right),
        }
    }

    fn add(&mut self, theorem: Thm) -> Result<()> {
        let logic = self.logic;
        let (left, right) = logic.sides(theorem)?;
        if self.variables.has(left) {
            return Ok(());
        }
        let (head, arguments) = logic.strip_app(left);
        let mut variables = self.variables.clone();
        let parts = [&self.conditions[..], &variables.classes, &[left, right]].concat();
        (variables.terms).retain(|&v| parts.iter().any(|&part| logic.occurs(v, part)));
        self.rules.push(Rc::new(Rewrite {
            theorem,
            left,
            right,
            conditions: self.conditions.clone(),
            head: (!variables.has(head)).then(|| head_name(logic, head)),
            arity: arguments.len(),
            is_permutative: self.is_permutation(left, right),
            rank: self.rank(left),
            label: self.label,
            variables,
        }));
        Ok(())
    }

    /// A bit for each of the first symbols, highest first, which is set unless it matches anything.
    fn rank(&self, left: Term) -> u64 {
        let logic = self.logic;
        if self.variables.terms.is_empty() {
            return u64::MAX;
        }
        let (mut rank, mut pending) = (0, vec![left]);
        for place in (0..u64::BITS).rev() {
            let Some(term) = pending.pop() else { break };
            let (head, arguments) = logic.strip_app(term);
            if !self.variables.has(head) && !logic.is_abs(head) {
                rank |= 1 << place;
                let written = arguments.into_iter().filter(|&a| !logic.is_dictionary(a));
                pending.extend(written.rev());
            }
        }
        rank
    }
}

/// Whether the user sees a constant alone.
fn is_constant(logic: &Logic, term: Term) -> bool {
    let (head, arguments) = logic.strip_app(term);
    matches!(logic.kind(head), TermKind::Const(..))
        && (logic.is_numeral(term) || arguments.iter().all(|&a| logic.is_dictionary(a)))
}
