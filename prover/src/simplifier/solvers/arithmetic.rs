//! Linear arithmetic over the premises that are comparisons or equations on `nat` and `int`.
//!
//! The same questions come up again and again, so a proof remembers the answers.

use std::cell::{OnceCell, RefCell, RefMut};

use rustc_hash::FxHashMap;

use crate::goals::Result;
use crate::logic::{LabelKind, Term, Thm, name};
use crate::simplifier::rewriter::Rewriter;
use crate::steps::arithmetic::{DirectSolver, Refutation, Vocabulary};

#[derive(Default)]
pub(in crate::simplifier) struct Arithmetic {
    solver: OnceCell<(Vocabulary, RefCell<DirectSolver>)>,
    answers: RefCell<FxHashMap<Vec<Term>, Option<Refutation>>>,
}

impl Rewriter<'_> {
    fn arithmetic(&self) -> &(Vocabulary, RefCell<DirectSolver>) {
        self.shared.arithmetic.solver.get_or_init(|| {
            let solver = DirectSolver::new(self.logic);
            (solver.vocabulary(), RefCell::new(solver))
        })
    }

    pub(in crate::simplifier) fn vocabulary(&self) -> Vocabulary {
        self.arithmetic().0
    }

    pub(in crate::simplifier) fn solver(&self) -> RefMut<'_, DirectSolver> {
        self.arithmetic().1.borrow_mut()
    }

    /// `⊢ a = b`, for terms that are the same polynomial.
    pub(in crate::simplifier) fn identity(&self, a: Term, b: Term) -> Result<Thm> {
        self.cx.budget.spend(u64::from(self.logic.size(a)));
        Ok(self.solver().identity(self.logic, a, b)?)
    }

    pub(in crate::simplifier) fn is_arithmetic(&self, literal: Term) -> bool {
        let (logic, vocabulary) = (self.logic, &self.arithmetic().0);
        let atom = logic.as_not(literal).unwrap_or(literal);
        logic.as_not(atom).is_none()
            && logic
                .as_app(atom)
                .is_some_and(|(_, last)| vocabulary.is_carrier(logic.type_of(last)))
            && (vocabulary.comparison(logic, atom).is_some() || logic.as_equation(atom).is_some())
    }

    pub(in crate::simplifier) fn by_arithmetic(&self, literal: Term) -> Result<Option<Thm>> {
        if !self.is_arithmetic(literal) {
            return Ok(None);
        }
        self.by_refutation(
            literal,
            self.refute_by_arithmetic(Some(self.logic.negate(literal)))?,
        )
    }

    /// Proves a literal without the premises.
    pub(in crate::simplifier) fn prove_outright(&self, literal: Term) -> Result<Option<Thm>> {
        let refutation = self.refutation(&[self.logic.negate(literal)])?;
        self.by_refutation(literal, refutation.map(|found| found.falsity))
    }

    /// `False`, from the premises and perhaps one more literal, which stays a hypothesis.
    pub(super) fn refute_by_arithmetic(&self, supposed: Option<Term>) -> Result<Option<Thm>> {
        let mut literals: Vec<Term> = self
            .premises
            .formulas()
            .filter(|&p| self.is_arithmetic(p))
            .collect();
        let count = literals.len();
        literals.extend(supposed);
        let Some(Refutation { falsity, used }) = self.refutation(&literals)? else {
            return Ok(None);
        };
        let proofs = (used.into_iter().filter(|&place| place < count))
            .filter_map(|place| self.premises.theorem(literals[place]));
        Ok(Some(proofs.fold(falsity, |falsity, proof| {
            self.logic.cut(proof, falsity)
        })))
    }

    fn refutation(&self, literals: &[Term]) -> Result<Option<Refutation>> {
        let (cx, answers) = (self.cx, &self.shared.arithmetic.answers);
        if literals.is_empty() {
            return Ok(None);
        }
        if let Some(known) = answers.borrow().get(literals) {
            return Ok(known.clone());
        }
        let answer = cx
            .logic
            .labelled(LabelKind::Step, name!("arithmetic"), || {
                self.solver()
                    .refute(cx.logic, &cx.context.rules, &cx.budget, literals)
            })?;
        answers
            .borrow_mut()
            .insert(literals.to_vec(), answer.clone());
        Ok(answer)
    }
}
