//! Advice on a failed lemma: the lines that would make its proof go through.
//!
//! Likely repairs are tried in a fixed order, and the first that proves the lemma is cut down to what
//! it needs. What is printed as tested has been run exactly as printed. Anything else is called a guess.

mod inductions;
mod registrations;
mod repair;
mod site;
mod trials;

use self::registrations::{Candidates, Registration};
use self::repair::Repair;
use self::site::Site;
use self::trials::Trials;
use super::{Diagnosis, Interrupted};
use crate::proof::{StatedLemma, Stuck};
use crate::session::report::Section;
use crate::syntax::Span;

/// How many changes to the proof are also tried together with unregistered lemmas.
const COMBINED_CHANGES: usize = 4;

/// A statement with more variables was generated, and needs no induction. Making each of them
/// arbitrary in each trial would take cubic time that no step is charged for.
const MAX_VARIABLES_FOR_INDUCTION: usize = 30;

/// The sections of advice on a lemma whose proof got `stuck` at `span`.
pub(super) fn advise(
    diagnosis: &Diagnosis,
    lemma: &StatedLemma,
    stuck: &Stuck,
    span: Span,
) -> Result<Vec<Section>, Interrupted> {
    let (logic, context) = (diagnosis.logic, &*diagnosis.entry.job.context);
    let site = Site::find(logic, &lemma.proof, diagnosis.statement(), stuck, span);
    let candidates = Candidates::find(logic, context, lemma, stuck);
    let base = Repair {
        registrations: candidates.definitions,
        unfolded: inductions::calls_to_unfold(logic, context, &site),
        ..Repair::default()
    };
    let changes = match logic.free_vars(diagnosis.statement()).len() {
        0..=MAX_VARIABLES_FOR_INDUCTION => inductions::changes(logic, context, &site, &base),
        _ => Vec::new(),
    };
    let mut all = vec![base.clone()];
    all.extend(with_lemmas(&base, &candidates.own_lemmas));
    all.extend_from_slice(&changes);
    for facts in [&candidates.own_lemmas, &candidates.inversions] {
        let likeliest = changes.iter().take(COMBINED_CHANGES);
        all.extend(likeliest.flat_map(|change| with_lemmas(change, facts)));
    }
    all.extend(with_lemmas(&base, &candidates.inversions));
    all.extend(with_lemmas(&base, &candidates.library_lemmas));

    let mut trials = Trials::new(diagnosis, lemma, &site);
    let Some(repair) = trials.first_success(all)? else {
        return Ok(guess(diagnosis, stuck, base));
    };
    let mut sections = vec![Section::new("cause", repair.causes(&site))];
    sections.extend(repair.instructions(&site));
    // An earlier lemma may itself have failed, so a way that needs none is worth knowing too.
    if repair.stated_lemmas().next().is_some()
        && let Some(other) = trials.first_success(changes)?
    {
        sections.push(Section::new("or else", other.causes(&site)));
        sections.extend(other.instructions(&site));
    }
    Ok(sections)
}

/// The repair with these lemmas registered, and then with them named in the proof. A lemma that is
/// named is used in every direction, which no attribute asks for.
fn with_lemmas(repair: &Repair, lemmas: &[Registration]) -> Vec<Repair> {
    if lemmas.is_empty() {
        return Vec::new();
    }
    let (mut registered, mut named) = (repair.clone(), repair.clone());
    registered.registrations.extend_from_slice(lemmas);
    named.using = lemmas.to_vec();
    named.using.dedup_by(|a, b| a.lemmas == b.lemmas);
    vec![registered, named]
}

/// When no repair works: the definitions of the failed goal that the search could not see into.
fn guess(diagnosis: &Diagnosis, stuck: &Stuck, base: Repair) -> Vec<Section> {
    let mut definitions = base.registrations;
    definitions.retain(|definition| definition.is_about(diagnosis.logic, stuck.goal));
    definitions.dedup_by(|a, b| a.lemmas == b.lemmas);
    if definitions.is_empty() {
        return Vec::new();
    }
    let lines = |line: fn(&Registration) -> String| definitions.iter().map(line).collect();
    vec![
        Section::new("possible cause", lines(Registration::cause)),
        Section::new(
            "add before the lemma (a guess: no proof was found with it)",
            lines(Registration::declaration),
        ),
    ]
}
