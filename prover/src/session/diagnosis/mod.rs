//! Tells the user about a proof that has ended: why it failed, or that its lemma says nothing.
//!
//! A diagnosis never changes a proof's result, its certificate or its count of steps.

mod advice;
mod printer;
mod search_state;
mod trace;
mod vacuity;

pub(crate) use printer::Printer;
pub(crate) use search_state::describe;
pub(crate) use trace::Tracer;

use super::job::{Attempt, fault};
use super::report::{Cause, Failure, Section};
use crate::evaluate::Counterexample;
use crate::logic::{Formula, Logic, Term};
use crate::proof::{Entry, ProofError, Stuck};
use crate::search::Limits;
use crate::syntax::Span;
use crate::syntax::ast::{Plan, ProofKind};

/// The clock stopped a part of a diagnosis, so another run may say more.
struct Interrupted;

/// The claim that is diagnosed, and what that may cost.
pub(super) struct Diagnosis<'a> {
    pub(super) logic: &'a Logic,
    pub(super) entry: &'a Entry,
    /// Those of one goal. They hold for the diagnosis as a whole.
    pub(super) limits: &'a Limits<'a>,
}

/// The failure of a lemma that mentions a refused definition. It is not worth a search.
pub(super) fn refusal(entry: &Entry) -> Option<Failure> {
    let error = entry.stated.as_ref()?.refusal.as_ref()?;
    Some(Failure {
        is_provisional: true,
        ..Failure::new(error.span, Cause::RefusedDefinition, &error.message)
    })
}

impl Diagnosis<'_> {
    /// The report on a failed proof. `tracing` has printed its trace, and the report keeps its names.
    pub(super) fn explain(&self, error: ProofError, tracing: Option<&Printer>) -> Attempt {
        let (span, cause, message) = match error {
            ProofError::Search { span, mut failure } => {
                let report = self.failed_search(&mut failure, self.place(span), tracing);
                return (Err(report), failure.search.steps);
            }
            ProofError::Input(error) => (error.span, Cause::Script, error.message),
            ProofError::Sorry(span) => (span, Cause::Sorry, error.to_string()),
            ProofError::Logic(error) => (self.entry.span, Cause::Internal, fault(error)),
        };
        (Err(Failure::new(self.place(span), cause, message)), 0)
    }

    fn statement(&self) -> Term {
        self.entry.statement
    }

    /// The span, or that of the whole command if it is unknown.
    fn place(&self, span: Span) -> Span {
        match span == Span::default() {
            true => self.entry.span,
            false => span,
        }
    }

    fn failed_search(&self, stuck: &mut Stuck, span: Span, tracing: Option<&Printer>) -> Failure {
        let context = &self.entry.job.context;
        let cites_lines = context.places.locate(&mut stuck.search.notes);
        let own = Printer::for_report(self.logic, &context.signature, self.statement(), stuck);
        let mut report = describe(&stuck.search, stuck.goal, span, tracing.unwrap_or(&own));
        let is_interrupted = self.add_cause(&mut report, stuck).is_err();
        report.is_provisional |= cites_lines || is_interrupted;
        report
    }

    /// Adds the first cause that holds: a name that was meant as a constant, a counterexample to the
    /// lemma, or something that the proof lacks.
    fn add_cause(&self, report: &mut Failure, stuck: &Stuck) -> Result<(), Interrupted> {
        let suspects = self.suspect_variables();
        if let Some(first) = suspects.first() {
            report.message += &format!("; {first}");
            // A name that a refused command would have brought along comes with that command's line.
            report.is_provisional = suspects.iter().any(|sentence| sentence.contains(" line "));
            report.sections.insert(0, Section::new("cause", suspects));
            return Ok(());
        }
        let claim = stuck.search.notes.iter().find_map(|note| note.claim);
        let step = self
            .logic
            .implies_all(&stuck.facts, claim.unwrap_or(stuck.goal));
        // Only the general form of a locale's lemma has variables for the parameters.
        let general = self.entry.claim.lemmas()[0].statement;
        report.counterexample = self.counterexample(general, step)?;
        let is_false = (report.counterexample.as_ref()).is_some_and(|found| !found.of_step);
        if let Some(lemma) = &self.entry.stated
            && !is_false
            && lemma.proof.plan().is_none_or(Plan::is_terminal)
            && matches!(report.cause, Cause::RanDry | Cause::OutOfSteps)
        {
            let sections = advice::advise(self, lemma, stuck, report.span)?;
            report.sections.splice(0..0, sections);
        }
        Ok(())
    }

    /// A sentence for each free variable of the lemma that was probably meant as a constant.
    fn suspect_variables(&self) -> Vec<String> {
        let signature = &self.entry.job.context.signature;
        let lemma = self.entry.stated.iter();
        let variables = lemma.flat_map(|lemma| lemma.undeclared_variables(self.logic));
        let suspect = |variable| {
            let by_name = signature.suspect_variable(self.logic, variable);
            by_name.or_else(|| self.cited_as_constant(variable))
        };
        variables.filter_map(suspect).collect()
    }

    /// A proof that cites `x_def` or `x.simps` takes `x` for a constant, whatever it is called.
    fn cited_as_constant(&self, variable: Term) -> Option<String> {
        let ProofKind::Foreign(hints) = &self.entry.stated.as_ref()?.proof.kind else {
            return None;
        };
        let name = self.logic.hint(variable);
        let mut cited = hints.cited.iter().map(|fact| fact.name.name.as_str());
        let fact = cited.find(|fact| {
            let suffix = fact.strip_prefix(name.as_str());
            matches!(suffix, Some("_def" | ".simps" | ".intros"))
        })?;
        Some(format!(
            "`{name}` is no constant, so it is a variable, though the proof cites `{fact}`"
        ))
    }

    /// A counterexample to a lemma, or else to a step of its proof.
    fn counterexample(
        &self,
        lemma: Term,
        step: Term,
    ) -> Result<Option<Counterexample>, Interrupted> {
        let context = &self.entry.job.context;
        // No name is taken in a new printer, so the variables that are printed keep theirs.
        let printer = Printer::new(self.logic, &context.signature, Term::TRUE);
        let print = |term| printer.print(term);
        Counterexample::find(self.logic, context, lemma, step, &print, self.limits)
            .map_err(|_| Interrupted)
    }
}

/// The premises and the conclusion along `∀x. A ⟶ ∀y. …`, with fresh variables for the bound ones.
fn open_statement(logic: &Logic, statement: Term) -> (Vec<Term>, Term) {
    let (mut premises, mut rest) = (Vec::new(), logic.normalize(statement));
    loop {
        rest = match logic.formula(rest) {
            Formula::Forall(predicate) if let Some((_, body)) = logic.open(predicate) => body,
            Formula::Implies(premise, conclusion) => {
                premises.push(premise);
                conclusion
            }
            _ => return (premises, rest),
        };
    }
}
