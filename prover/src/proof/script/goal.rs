//! A goal of a script: what is to be shown, what is known, and what the script may name.
//!
//! Its terms are in normal form. A fact may be an assumption, which the code that added it discharges.

use std::rc::Rc;

use crate::infer::statement::scope_of;
use crate::infer::{Inferred, Reader, Scope};
use crate::logic::{Formula, Logic, Name, Term, Thm, Type};
use crate::proof::{ProofError, Prover, RehearsedGoal};
use crate::syntax::ast::{Declaration, Step, Text};
use crate::syntax::{Error, Span};

#[derive(Clone)]
pub(crate) struct Goal<'a> {
    pub(crate) prover: &'a Prover<'a>,
    pub(super) scope: Scope,
    /// The premises of the lemma, and what the script has assumed or proved since.
    pub(crate) facts: Vec<Thm>,
    /// Where the facts of the innermost block begin. An induction is about those alone.
    pub(crate) block: usize,
    /// Terms that the search should know although no fact may hold them.
    pub(crate) terms: Vec<Term>,
    pub(crate) conclusion: Term,
    /// The hypotheses of strong inductions, innermost last. The search does not see them.
    pub(crate) induction_hypotheses: Vec<Thm>,
    /// The lemma's other statements, which a simultaneous induction proves along with this one.
    pub(super) companions: Rc<[Term]>,
    /// Where a failure is reported.
    pub(crate) span: Span,
    /// The first name that a line used without introducing it. It is the likely cause of a failure.
    pub(super) unknown_name: Option<Error>,
    /// Set for a proof that was written for another method: the case splits to try when a search fails.
    pub(super) fallback: Option<super::foreign::Splits>,
}

/// The variables fixed and the premises assumed on the way into a statement, outermost first.
pub(super) struct Introduced {
    statement: Term,
    layers: Vec<Layer>,
}

enum Layer {
    Variable(Term),
    Premise(Term),
}

impl Introduced {
    /// From the theorem of the innermost conclusion, derives the statement.
    pub(super) fn close(&self, logic: &Logic, inner: Thm) -> Result<Thm, ProofError> {
        let mut layers = self.layers.iter();
        let theorem = layers.try_rfold(inner, |theorem, layer| match *layer {
            Layer::Variable(variable) => logic.generalize(&[variable], theorem),
            Layer::Premise(premise) => logic.discharge(premise, theorem),
        })?;
        Ok(logic.convert(theorem, self.statement)?)
    }
}

/// What to do with the outer `∀` of a statement.
#[derive(Clone, Copy)]
pub(super) enum Binders<'a> {
    Keep,
    /// Fix the variables under these names, which shadow any in scope.
    Shadowing(&'a [Name]),
    /// Fix the variables, and name only those whose names are not in scope yet.
    NotShadowing(&'a [Name]),
}

impl<'a> Goal<'a> {
    pub(super) fn new(prover: &'a Prover<'a>, statement: Term) -> Self {
        let logic = prover.logic;
        Self {
            prover,
            scope: scope_of(logic, statement),
            facts: Vec::new(),
            block: 0,
            terms: Vec::new(),
            conclusion: logic.normalize(statement),
            induction_hypotheses: Vec::new(),
            companions: Rc::default(),
            span: prover.span,
            unknown_name: None,
            fallback: None,
        }
    }

    /// The same goal for a prover with other rules.
    pub(super) fn under<'b>(&self, prover: &'b Prover<'b>) -> Goal<'b>
    where
        'a: 'b,
    {
        let mut goal: Goal<'b> = self.clone();
        goal.prover = prover;
        goal
    }

    /// Records the goal, if the proof is run only to list its goals.
    pub(super) fn record(&self, span: Span, searched: bool) {
        if let Some(goals) = self.prover.rehearsal {
            let formula = |&fact| self.prover.logic.conclusion(fact);
            goals.borrow_mut().push(RehearsedGoal {
                span,
                searched,
                facts: self.facts.iter().map(formula).collect(),
                conclusion: self.conclusion,
            });
        }
    }

    /// Proves the conclusion without a script.
    pub(crate) fn search(&self) -> Result<Thm, ProofError> {
        self.record(self.span, true);
        if let Some(splits) = &self.fallback {
            return splits.search(self);
        }
        let result = (self.prover).search(&self.facts, &self.terms, self.conclusion, self.span);
        result.map_err(|failure| self.unknown_name.clone().map_or(failure, ProofError::Input))
    }

    /// Proves `statement` from the facts. The steps see its outer `∀` variables by their names, and
    /// its premises as facts.
    pub(crate) fn have(&self, statement: Term, steps: &[Step]) -> Result<Thm, ProofError> {
        self.have_with(statement, &[], steps)
    }

    /// Alpha-equivalent terms share one name for each binder, so a script's own names are passed.
    pub(super) fn have_with(
        &self,
        statement: Term,
        names: &[Name],
        steps: &[Step],
    ) -> Result<Thm, ProofError> {
        let mut goal = self.clone();
        offer_terms(self.prover.logic, self.conclusion, &mut goal.terms);
        goal.conclusion = statement;
        goal.block = goal.facts.len();
        goal.companions = Rc::default();
        let introduced = goal.introduce(Binders::Shadowing(names));
        introduced.close(self.prover.logic, goal.solve(steps)?)
    }

    /// Moves the premises of the conclusion to the facts, and fixes its outer variables.
    pub(super) fn introduce(&mut self, binders: Binders) -> Introduced {
        let logic = self.prover.logic;
        let statement = self.conclusion;
        self.conclusion = logic.normalize(statement);
        let (mut layers, mut fixed) = (Vec::new(), 0);
        loop {
            match (logic.formula(self.conclusion), binders) {
                (Formula::Implies(premise, rest), _) => {
                    self.facts.push(logic.assume(premise));
                    self.conclusion = rest;
                    layers.push(Layer::Premise(premise));
                }
                (
                    Formula::Forall(predicate),
                    Binders::Shadowing(names) | Binders::NotShadowing(names),
                ) => {
                    let name = names.get(fixed).copied();
                    let name = name.unwrap_or_else(|| logic.hint(predicate));
                    let variable = logic.fresh(name, domain(logic, predicate));
                    if matches!(binders, Binders::Shadowing(_)) || self.scope.lookup(name).is_none()
                    {
                        self.name(name.as_str(), variable);
                    }
                    self.conclusion = logic.beta_app(predicate, variable);
                    layers.push(Layer::Variable(variable));
                    fixed += 1;
                }
                _ => return Introduced { statement, layers },
            }
        }
    }

    /// Lets the script call `term`, usually a fresh variable, by this name.
    pub(crate) fn name(&mut self, name: &str, term: Term) {
        let logic = self.prover.logic;
        self.scope.bind(logic, Name::new(name), term);
    }

    /// What the script means by this name, if it is a variable here.
    pub(crate) fn named(&self, name: &str) -> Option<Term> {
        self.scope.lookup(Name::new(name))
    }

    fn reader(&self) -> Reader<'_> {
        Reader::new(
            self.prover.logic,
            &self.prover.context.signature,
            &self.scope,
        )
    }

    /// Reads a term over the variables in scope, in normal form. An unknown variable is an error.
    pub(crate) fn term(&self, text: &Text) -> Result<Term, Error> {
        Ok(self.normal(self.reader().closed().term(text))?.terms[0])
    }

    /// Reads a term of this type likewise.
    pub(crate) fn typed(&self, text: &Text, ty: Type) -> Result<Term, Error> {
        Ok(self.normal(self.reader().closed().typed(text, ty))?.terms[0])
    }

    /// Reads a formula likewise.
    pub(crate) fn formula(&self, text: &Text) -> Result<Term, Error> {
        self.typed(text, Type::BOOL)
    }

    /// [`Self::formula`], with the text's names for the outer bound variables.
    pub(super) fn formula_with_binders(&self, text: &Text) -> Result<(Term, Vec<Name>), Error> {
        let reader = self.reader().closed().formulas([text]);
        let mut read = self.normal(reader)?;
        Ok((read.terms[0], read.binders.swap_remove(0)))
    }

    /// Reads formulas together, over the variables in scope and the declared ones. As in Isabelle, any
    /// other name is an arbitrary variable from here on.
    pub(super) fn formulas(
        &mut self,
        new: &[Declaration],
        texts: &[Text],
    ) -> Result<Inferred, Error> {
        let unknown = match self.normal(self.reader().closed().variables(new).formulas(texts)) {
            Ok(read) => return Ok(read),
            Err(error) => error,
        };
        let Ok(read) = self.normal(self.reader().variables(new).formulas(texts)) else {
            return Err(unknown);
        };
        let logic = self.prover.logic;
        for variable in read.terms.iter().flat_map(|&term| logic.free_vars(term)) {
            if !read.variables.contains(&variable)
                && self.scope.lookup(logic.hint(variable)).is_none()
            {
                self.scope.fix(logic, variable);
            }
        }
        self.unknown_name.get_or_insert(unknown);
        Ok(read)
    }

    /// Reads formulas about new variables, and brings those into scope as fresh ones.
    pub(super) fn declare(
        &mut self,
        new: &[Declaration],
        texts: &[Text],
    ) -> Result<Inferred, Error> {
        let logic = self.prover.logic;
        let mut fresh = Vec::new();
        for (declaration, variable) in new.iter().zip(self.formulas(new, texts)?.variables) {
            let name = declaration.name.name.as_str();
            fresh.push(logic.fresh(name, logic.type_of(variable)));
            self.name(name, fresh[fresh.len() - 1]);
        }
        // A second reading, because a local name may stand for a term with an older namesake in it.
        let mut read = self.formulas(&[], texts)?;
        read.variables = fresh;
        Ok(read)
    }

    fn normal(&self, reader: Reader) -> Result<Inferred, Error> {
        let mut read = reader.read()?;
        for term in &mut read.terms {
            *term = self.prover.logic.normalize(*term);
        }
        Ok(read)
    }
}

pub(super) fn domain(logic: &Logic, predicate: Term) -> Type {
    let ty = logic.type_of(predicate);
    logic.as_fun(ty).map_or(ty, |(domain, _)| domain)
}

/// Adds the arguments of a formula's atoms, so that rules fire on them while a hint is proved.
pub(super) fn offer_terms(logic: &Logic, formula: Term, terms: &mut Vec<Term>) {
    logic.visit(formula, |part| {
        let ty = logic.type_of(part);
        let is_value = ty != Type::BOOL && logic.as_fun(ty).is_none() && logic.is_closed(part);
        if is_value && !terms.contains(&part) {
            terms.push(part);
        }
        !is_value && !logic.is_abs(part)
    });
}
