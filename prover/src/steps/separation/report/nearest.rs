//! Explains a call that could not be run: shows the triple that comes nearest to it, and the arguments in
//! which the two differ.
//!
//! The triples are matched again as execution matched them. Nothing is added to the search.

use super::cause;
use crate::logic::{ConstName, Name, Result, Term};
use crate::search::Note;
use crate::steps::separation::execution::transition::Halt;
use crate::steps::separation::matching::frame::{Obstacle, Request, infer};
use crate::steps::separation::matching::unify::{Bindings, Fit};
use crate::steps::separation::matching::view::View;
use crate::steps::separation::rules::heap_rule::HeapRule;
use crate::steps::separation::rules::lookup::Role;
use crate::steps::separation::rules::registry::{DEFINITIONS, SPECIFIED, TRIPLES};
use crate::steps::separation::vocabulary::parts;

const NO_MATCH: &str = "no Hoare triple or induction hypothesis matches this call";

/// One triple, set against a call and the heap.
struct Comparison {
    /// The lemma's name, or nothing for a fact of the proof.
    lemma: Option<Name>,
    statement: Term,
    /// The arguments that are not known to be equal: the call's, and the triple's.
    differences: Vec<(Term, Term)>,
    /// Why the heap does not meet the precondition, if it does not.
    obstacle: Option<Obstacle>,
}

/// The notes on why execution halted at this command.
pub(super) fn explain(
    view: &View,
    cells: &[Term],
    command: Term,
    halt: &Halt,
) -> Result<Vec<Note>> {
    if let Halt::Branch(_) | Halt::Raise = halt {
        return Ok(Vec::from_iter(cause(view, halt)));
    }
    let distance = |found: &Comparison| (found.differences.len(), found.obstacle.is_some());
    let mut notes = Vec::new();
    match comparisons(view, cells, command)?
        .into_iter()
        .min_by_key(distance)
    {
        Some(nearest) if !nearest.differences.is_empty() => {
            let (actual, expected) = nearest.differences.iter().copied().unzip();
            notes.push(Note::new(NO_MATCH, vec![command]));
            notes.push(nearest.note());
            notes.push(Note::new("the call has", actual));
            notes.push(Note::new("where that triple has", expected));
        }
        _ if matches!(halt, Halt::NoTriple) => {
            notes.push(Note::new(NO_MATCH, vec![command]));
            notes.extend(why_no_triple(view, command));
        }
        nearest => {
            // The triples of the library's own commands would tell the reader nothing.

            let nearest =
                nearest.filter(|nearest| !nearest.lemma.is_some_and(|lemma| lemma.is_in_library()));
            notes.extend(nearest.map(|nearest| nearest.note()));
            notes.extend(cause(view, halt));
        }
    }
    Ok(notes)
}

/// The triples for the call's procedure at its type, in the order in which execution tries them.
fn comparisons(view: &View, cells: &[Term], call: Term) -> Result<Vec<Comparison>> {
    let logic = view.logic;
    let mut found = Vec::new();
    for hypothesis in view
        .rules(Role::Triple, call)
        .iter()
        .filter(|rule| rule.local)
    {
        found.push(Comparison::new(
            view,
            cells,
            call,
            hypothesis,
            None,
            hypothesis.premises[0],
        )?);
    }
    let lemmas = logic
        .head_constant(call)
        .map_or(&[][..], |head| view.search.filed(*TRIPLES, head));
    for lemma in lemmas.iter().rev() {
        for rule in view.of_lemma(Role::Triple, logic.head(call), lemma.cite(logic)?)? {
            let triple = view.fitted(view.renamed(&rule), cells);
            found.push(Comparison::new(
                view,
                cells,
                call,
                &triple,
                Some(lemma.name()),
                lemma.statement(),
            )?);
        }
    }
    Ok(found)
}

impl Comparison {
    fn new(
        view: &View,
        cells: &[Term],
        call: Term,
        triple: &HeapRule,
        lemma: Option<Name>,
        statement: Term,
    ) -> Result<Self> {
        let logic = view.logic;
        let [precondition, pattern, _] = parts(logic, ConstName::HoareTriple, triple.conclusion)?;
        let mut bindings = Bindings::default();
        bindings.unify_arguments(view, pattern, call);
        let request = Request {
            framed: true,
            guessing: false,
        };
        let (mut bindings, obstacle) = match infer(
            view,
            request,
            cells,
            precondition,
            (bindings.clone(), &triple.premises),
        ) {
            Ok(plan) => (plan.bindings, None),
            Err(obstacle) => (bindings, Some(obstacle)),
        };
        let mut differences = Vec::new();
        for (actual, expected) in
            std::iter::zip(logic.strip_app(call).1, logic.strip_app(pattern).1)
        {
            match bindings.unify(view, expected, actual) {
                Fit::Exact => {}
                // The missing cell might have given the unknowns their values.
                Fit::Open if obstacle.is_some() && !view.is_construction(expected) => {}
                _ => differences.push((actual, bindings.resolve(view, expected))),
            }
        }
        Ok(Self {
            lemma,
            statement,
            differences,
            obstacle,
        })
    }

    fn note(&self) -> Note {
        let text = match self.lemma {
            Some(lemma) => format!("the nearest triple is {}", lemma.base()),
            None => "the nearest triple is the hypothesis".to_owned(),
        };
        Note::new(text, vec![self.statement])
    }
}

/// Why a procedure with no triple at the call's type was not run by its definition either.
fn why_no_triple(view: &View, call: Term) -> Option<Note> {
    let head = view.logic.head_constant(call)?;
    let (procedure, filed) = (head.base(), |table| view.search.filed(table, head));
    if let Some(lemma) = filed(*TRIPLES).last() {
        let text = format!(
            "the nearest triple is {}, which is for another type",
            lemma.name().base()
        );
        return Some(Note::new(text, vec![lemma.statement()]));
    }
    if !filed(*SPECIFIED).is_empty() {
        let note = Note::new(
            format!("the triples of {procedure} have been removed"),
            Vec::new(),
        );
        return Some(note.line("register one again with `declare NAME [hoare_triple]`"));
    }
    let advice = match filed(*DEFINITIONS) {
        [] => "it has no equations to run either",
        _ => {
            "a recursive call is not unfolded: prove a triple by induction, and mark it [hoare_triple]"
        }
    };
    Some(Note::new(format!("{procedure} has no triple"), Vec::new()).line(advice))
}
