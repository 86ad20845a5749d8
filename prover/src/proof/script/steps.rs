//! Runs the lines of a script.
//!
//! Each line changes the goal and leaves a justification, as a tactic does. Once the search has proved
//! the last goal, the justifications are applied in reverse.

use super::goal::{domain, offer_terms};
use super::{Goal, induction, invariants};
use crate::infer::defined_name;
use crate::logic::{Formula, LabelKind, Logic, Name, Term, Thm};
use crate::proof::ProofError;
use crate::syntax::Error;
use crate::syntax::ast::{Declaration, Step, StepKind, Text};

/// How the theorem of a later goal gives that of an earlier one.
enum Justification {
    /// The later goal assumed the negation of `condition`.
    Case { condition: Term, if_true: Thm },
    /// The later goal assumed that `variable` is a witness.
    Witness { existence: Thm, variable: Term },
    /// The later goal was `False`, and assumed the negation of this.
    Contradiction(Term),
}

impl Justification {
    fn apply(self, logic: &Logic, later: Thm) -> crate::logic::Result<Thm> {
        match self {
            Self::Case { condition, if_true } => logic.cases(condition, if_true, later),
            Self::Witness {
                existence,
                variable,
            } => logic.exists_elim(existence, variable, later),
            Self::Contradiction(conclusion) => logic.by_contradiction(conclusion, later),
        }
    }
}

impl Goal<'_> {
    /// Proves the conclusion by the steps, and then the search.
    pub(crate) fn solve(mut self, steps: &[Step]) -> Result<Thm, ProofError> {
        let logic = self.prover.logic;
        let mut justifications = Vec::new();
        let mut rest = steps;
        let last = loop {
            let Some((step, after)) = rest.split_first() else {
                break self.search()?;
            };
            let here = std::mem::replace(&mut rest, after);
            if self.prover.skips(step.span) {
                continue;
            }
            self.record(step.span, false);
            let label = label(step);
            if let StepKind::Induct(_) | StepKind::Unfold(_) | StepKind::ApplyInductHyp(_) =
                step.kind
            {
                break logic.labelled(LabelKind::Script, label, || {
                    induction::run(self, step, rest)
                })?;
            }
            if let StepKind::Invariant(_) = step.kind {
                break logic.labelled(LabelKind::Script, label, || invariants::run(self, here))?;
            }
            let outer = std::mem::replace(&mut self.span, step.span);
            let added = logic.labelled(LabelKind::Script, label, || self.step(step))?;
            self.span = outer;
            justifications.extend(added.into_iter().map(|one| (label, one)));
        };
        let back = |later, (label, justification): (Name, Justification)| {
            logic.labelled(LabelKind::Script, label, || {
                justification.apply(logic, later)
            })
        };
        Ok(justifications.into_iter().try_rfold(last, back)?)
    }

    fn step(&mut self, step: &Step) -> Result<Vec<Justification>, ProofError> {
        let logic = self.prover.logic;
        let block = step.block.as_deref().unwrap_or_default();
        let refuse = |message| Err(Error::new(step.span, message).into());
        match &step.kind {
            // Every quantified fact is a rule to the search, so `(@rule)` changes nothing.
            StepKind::Have { statement, .. } => {
                let read = self.formulas(&[], std::slice::from_ref(statement))?;
                let theorem = self.have_with(read.terms[0], &read.binders[0], block)?;
                self.facts.push(theorem);
                Ok(Vec::new())
            }
            StepKind::Case(text) => {
                let condition = self.formulas(&[], std::slice::from_ref(text))?.terms[0];
                let mut case = self.clone();
                case.facts.push(logic.assume(condition));
                let if_true = case.solve(block)?;
                self.facts.push(logic.assume(logic.not(condition)));
                Ok(vec![Justification::Case { condition, if_true }])
            }
            StepKind::Obtain {
                variables,
                conditions,
            } => self.obtain(variables, conditions, block),
            StepKind::Let(_) | StepKind::Contradiction if step.block.is_some() => {
                refuse("this command has nothing to prove, so it takes no `@with`")
            }
            StepKind::Let(texts) => {
                texts.iter().try_for_each(|text| self.local_name(text))?;
                Ok(Vec::new())
            }
            StepKind::Contradiction => {
                let conclusion = std::mem::replace(&mut self.conclusion, Term::FALSE);
                self.facts.push(logic.assume(logic.not(conclusion)));
                Ok(vec![Justification::Contradiction(conclusion)])
            }
            _ => refuse("`@subgoal` belongs directly in the `@with` block of an induction"),
        }
    }

    fn obtain(
        &mut self,
        variables: &[Declaration],
        conditions: &[Text],
        block: &[Step],
    ) -> Result<Vec<Justification>, ProofError> {
        let logic = self.prover.logic;
        let mut before = self.clone();
        let read = self.declare(variables, conditions)?;
        before.unknown_name.clone_from(&self.unknown_name);
        let statement = logic.exists(&read.variables, logic.conj_all(&read.terms));
        let mut existence = before.have(logic.normalize(statement), block)?;
        let mut justifications = Vec::new();
        for &variable in &read.variables {
            let formula = logic.conclusion(existence);
            let predicate = match logic.formula(formula) {
                Formula::Exists(p) if domain(logic, p) == logic.type_of(variable) => p,
                _ => return Err(logic.mismatch("@obtain", &[formula]).into()),
            };
            justifications.push(Justification::Witness {
                existence,
                variable,
            });
            existence = logic.assume(logic.beta_app(predicate, variable));
        }
        self.facts.extend(logic.conj_split(existence)?);
        Ok(justifications)
    }

    /// `@let "x = t"`. The name is replaced wherever it is read.
    fn local_name(&mut self, text: &Text) -> Result<(), Error> {
        let logic = self.prover.logic;
        let name = defined_name(&self.prover.context.signature, text)?;
        let declaration = Declaration {
            name,
            ty: None,
            mixfix: None,
        };
        let read = self.formulas(&[declaration], std::slice::from_ref(text))?;
        let value = match logic.as_equation(read.terms[0]) {
            Some((left, value)) if left == read.variables[0] => value,
            _ => {
                return Err(Error::new(
                    text.span,
                    "`@let` takes the form `x = t`; write a function as `f = (λx. t)`",
                ));
            }
        };
        if text
            .words()
            .filter(|&word| word == name.name.as_str())
            .count()
            > 1
            && logic.occurs(read.variables[0], value)
        {
            let message = format!("`{}` occurs in its own definition", name.name);
            return Err(Error::new(text.span, message));
        }
        self.name(&name.name, value);
        offer_terms(logic, value, &mut self.terms);
        Ok(())
    }
}

/// The line as a certificate shows it. It has no place in it, so that moving a lemma changes nothing.
fn label(step: &Step) -> Name {
    let (command, texts): (_, &[Text]) = match &step.kind {
        StepKind::Have { statement, as_rule } => (
            if *as_rule { "@have (@rule)" } else { "@have" },
            std::slice::from_ref(statement),
        ),
        StepKind::Case(text) => ("@case", std::slice::from_ref(text)),
        StepKind::Obtain { conditions, .. } => ("@obtain", conditions),
        StepKind::Let(texts) => ("@let", texts),
        StepKind::Contradiction => ("@contradiction", &[]),
        StepKind::Unfold(texts) => ("@unfold", texts),
        StepKind::Induct(induction) => ("@induct", std::slice::from_ref(&induction.subject)),
        StepKind::Subgoal(text) => ("@subgoal", std::slice::from_ref(text)),
        StepKind::Invariant(line) => ("@invariant", std::slice::from_ref(&line.assertion)),
        StepKind::ApplyInductHyp(texts) => ("@apply_induct_hyp", texts),
    };
    let words = texts.iter().flat_map(|text| text.text.split_whitespace());
    Name::new(
        &[command]
            .into_iter()
            .chain(words)
            .collect::<Vec<_>>()
            .join(" "),
    )
}
