//! Completes a theory: joins its blocks into a certificate, checks it, writes it and reports on it.
//!
//! A lemma is reported as proved only if the checker replayed the very blocks that were written, and
//! no chain of citations leads from it to an assumption.

use std::borrow::Cow;
use std::sync::Arc;

use boxwood_cert_format::Block;

use super::cache::{Head, LastBuild, Outcome, Reading, Receipts, Results, summary};
use super::report::{Cause, Failure, Report, Status, TheoremReport};
use super::{Attempt, Linked, Options, Task, Unit, block, job, output};
use crate::evaluate::Evaluated;
use crate::logic::Logic;
use crate::store::{Key, WorkKey};
use crate::syntax::{Error, Span};

/// A theory that has been elaborated in this run, with a block for each outcome.
pub(super) struct Draft {
    pub(super) reading: Reading,
    pub(super) results: Results,
    pub(super) blocks: Vec<Vec<u8>>,
    pub(super) errors: Vec<Error>,
}

pub(super) struct Linker<'a> {
    pub(super) unit: &'a Unit,
    pub(super) imports: Vec<Arc<Linked>>,
    pub(super) last: Option<&'a Arc<LastBuild>>,
    /// Whether the last build is the output of another job.
    pub(super) given: bool,
    pub(super) options: &'a Options,
    pub(super) receipts: Option<&'a Receipts>,
    /// Whether all that the run has taken from the cache so far was undamaged.
    pub(super) is_sound: &'a (dyn Fn() -> bool + Sync),
}

/// A theory on its way through [`Linker::complete`].
struct Parts<'a> {
    reading: Reading,
    results: Results,
    blocks: Vec<Cow<'a, [u8]>>,
    errors: Vec<Error>,
}

impl Linker<'_> {
    /// Without a draft, the last build stands. Gives nothing, and writes nothing, if the cache turns
    /// out to be damaged.
    pub(super) fn link(&self, draft: Option<Draft>) -> Option<(Linked, Report)> {
        let parts = match (draft, self.last) {
            (Some(draft), _) => Parts {
                reading: draft.reading,
                results: draft.results,
                blocks: draft.blocks.into_iter().map(Cow::from).collect(),
                errors: draft.errors,
            },
            (None, last) => {
                let last = last?;
                if let Some(done) = self.unchanged_import(last) {
                    return (self.is_sound)().then_some(done);
                }
                Parts {
                    reading: last.head.reading.clone(),
                    results: last.body()?.results.clone(),
                    blocks: last.body()?.blocks().map(Cow::from).collect(),
                    errors: Vec::new(),
                }
            }
        };
        self.complete(parts)
    }

    /// Where the theory's summary goes. A job writes one, and any other run renews one that is there.
    fn summary_folder(&self) -> Option<&std::path::Path> {
        let out = self.options.out.as_deref()?;
        (self.options.imports.is_some() || summary::is_in(out, self.unit.name)).then_some(out)
    }

    /// Completes an import from the head of its last build, whatever its size.
    fn unchanged_import(&self, last: &Arc<LastBuild>) -> Option<(Linked, Report)> {
        let (head, options) = (&last.head, self.options);
        let needs_body = self.unit.named || self.summary_folder().is_some();
        if needs_body || !(head.checked || options.skip_check) {
            return None;
        }
        let mut linked = Linked::reuse(self.unit.name, &self.imports, last)?;
        linked.recall_unproved(&head.unproved);
        let mut report = self.report(&head.reading, Vec::new());
        report.certificate_bytes = Some(head.certificate_bytes);
        report.unproved.clone_from(&head.unproved);
        for outcome in &head.notable {
            let failed = outcome.failure.clone().map(Status::Failed);
            add_outcome(&mut report, outcome, failed);
        }
        self.publish(&linked, &mut report);
        Some((linked, sorted(report)))
    }

    fn complete(&self, mut parts: Parts) -> Option<(Linked, Report)> {
        let (unit, options) = (self.unit, self.options);
        let has_same_blocks = |last: &&Arc<LastBuild>| {
            let blocks = parts.blocks.iter().map(AsRef::as_ref);
            last.body().is_some_and(|body| body.blocks().eq(blocks))
        };
        let reused = (self.last.filter(has_same_blocks))
            .and_then(|last| Linked::reuse(unit.name, &self.imports, last));
        let same_certificate = reused.is_some();
        let mut linked =
            reused.unwrap_or_else(|| Linked::join(unit.name, &self.imports, &parts.blocks));
        let must_check = !options.skip_check && !linked.is_accepted();
        let rejected = must_check && !self.check(&mut linked, &mut parts);
        if !(self.is_sound)() {
            return None;
        }

        let is_final = parts.results.outcomes.iter().all(Outcome::is_final)
            && parts.reading.values.iter().all(Evaluated::is_final);
        if !is_final || !parts.errors.is_empty() {
            parts.reading.key = None;
        }
        let mut report = self.report(&parts.reading, parts.errors);
        for (outcome, block) in parts.results.outcomes.iter().zip(&parts.blocks) {
            add_outcome(&mut report, outcome, Some(linked.status(outcome, block)));
        }
        report.unproved = linked.own_unproved();
        if rejected || unit.incomplete {
            if let Some(out) = &options.out {
                output::remove(&output::certificate_path(out, unit.name));
            }
            return Some((linked, sorted(report)));
        }

        let same_key = |last: &Arc<LastBuild>| last.head.reading.key == parts.reading.key;
        let same_build = same_certificate && !must_check && self.last.is_some_and(same_key);
        let is_notable = |o: &&Outcome| o.failure.is_some() || !o.warnings.is_empty();
        let head = Head {
            identity: linked.identity(),
            imports: linked.import_identities(),
            certificate_bytes: linked.bytes()?.len(),
            block_count: parts.blocks.len(),
            checked: linked.is_accepted(),
            notable: parts
                .results
                .outcomes
                .iter()
                .filter(is_notable)
                .cloned()
                .collect(),
            unproved: report.unproved.clone(),
            reading: parts.reading,
        };
        report.certificate_bytes = Some(head.certificate_bytes);
        if let Some(cache) = options.cache_for(unit)
            && (!same_build || head.reading.key.is_none())
        {
            cache.store_build(unit, &head, &parts.results, &linked);
        }
        // The outputs of another job are left as they are.
        if !(self.given && same_build) {
            match self.summary_folder().map_or(Ok(()), |out| {
                summary::write(out, unit, &head, &parts.results)
            }) {
                Ok(()) => self.publish(&linked, &mut report),
                Err(message) => report.errors.push(Error::new(Span::default(), message)),
            }
        }
        Some((linked, sorted(report)))
    }

    /// Checks the certificate, and makes an assumption of each claim whose proof is rejected. Says
    /// whether that leaves a certificate.
    fn check(&self, linked: &mut Linked, parts: &mut Parts) -> bool {
        let outcomes = &mut parts.results.outcomes;
        while let Err(rejection) = linked.check() {
            let message = job::fault(format_args!("the checker rejects the proof: {rejection}"));
            let imports_hold = self.imports.iter().all(|import| import.check().is_ok());
            let culprit = (rejection.block())
                .filter(|&index| {
                    imports_hold && outcomes.get(index).is_some_and(|o| o.failure.is_none())
                })
                .and_then(|index| {
                    Some((index, Block::decode_interface(&parts.blocks[index]).ok()?))
                });
            let fail = |outcome: &mut Outcome| {
                let failure = Failure::new(outcome.span, Cause::Internal, &message);
                outcome.failure.get_or_insert(Box::new(failure));
            };
            let Some((index, interface)) = culprit else {
                // No one proof is at fault, so none of them counts.
                outcomes
                    .iter_mut()
                    .filter(|o| o.reported.is_some())
                    .for_each(fail);
                parts.errors.push(Error::new(Span::default(), message));
                return false;
            };
            fail(&mut outcomes[index]);
            parts.blocks[index] = block::assume(interface).into();
            *linked = Linked::join(self.unit.name, &self.imports, &parts.blocks);
        }
        true
    }

    /// Puts the certificate in the output folder and in the report, as the options ask.
    fn publish(&self, linked: &Linked, report: &mut Report) {
        if self.options.keep_certificates {
            report.certificate = linked.bytes().map(<[u8]>::to_vec);
        }
        let Some(out) = &self.options.out else {
            return;
        };
        let (theory, identity) = (linked.name(), linked.identity());
        let path = output::certificate_path(out, theory);
        let is_there = self
            .receipts
            .is_some_and(|r| r.vouch_for(theory, &path, identity));
        let written = match is_there && output::touch(&path).is_ok() {
            true => Some(Ok(())),
            false => linked.bytes().map(|bytes| output::publish(&path, bytes)),
        };
        match (written, self.receipts) {
            (Some(Ok(())), Some(receipts)) => receipts.add(theory, &path, identity),
            (Some(Err(message)), _) => report.errors.push(Error::new(Span::default(), message)),
            _ => {}
        }
    }

    fn report(&self, reading: &Reading, errors: Vec<Error>) -> Report {
        let unit = self.unit;
        Report {
            named: unit.named,
            values: reading.values.clone(),
            warnings: reading.warnings.clone(),
            ..Report::refused(unit.name, unit.path.clone(), unit.source.clone(), errors)
        }
    }
}

/// Builds a theory of one claim, which has a certificate only if the claim is proved.
pub(crate) fn certify(
    logic: &Logic,
    task: &Task,
    unit: &Unit,
    import: &Arc<Linked>,
    options: &Options,
    prove: impl FnOnce() -> Attempt,
) -> Report {
    let key = Key::of(unit.name.as_str());
    let (outcome, block) = task.attempt(logic, WorkKey::untracked(key), prove);
    let draft = Draft {
        reading: Reading::new(key),
        results: Results {
            outcomes: vec![outcome],
            ..Results::default()
        },
        blocks: vec![block],
        errors: Vec::new(),
    };
    let in_memory = Options {
        skip_check: options.skip_check,
        ..Options::default()
    };
    let mut linker = Linker {
        unit,
        imports: vec![Arc::clone(import)],
        last: None,
        given: false,
        options: &in_memory,
        receipts: None,
        is_sound: &|| true,
    };
    let (linked, mut report) = linker.link(Some(draft)).expect("it reads no cache");
    if matches!(report.theorems[0].status, Status::Proved) {
        linker.options = options;
        linker.publish(&linked, &mut report);
    }
    report
}

fn sorted(mut report: Report) -> Report {
    report.errors.sort_by_key(|error| error.span.start);
    report.errors.dedup();
    report.warnings.sort();
    report.warnings.dedup();
    report
}

/// Without a status, only the warnings are added.
fn add_outcome(report: &mut Report, outcome: &Outcome, status: Option<Status>) {
    report.warnings.extend_from_slice(&outcome.warnings);
    let Some(status) = status else {
        return;
    };
    if let Status::Failed(failure) = &status
        && failure.cause == Cause::Script
    {
        (report.errors).push(Error::new(failure.span, &failure.message));
    }
    // What a package derives is worth a mention only if it failed.
    let name = match (&outcome.reported, &status) {
        (Some(name), _) => name.as_str(),
        (None, Status::Failed(_)) => {
            let (full, prefix) = (&outcome.lemmas[0], format!("{}.", report.theory));
            full.strip_prefix(&prefix).unwrap_or(full)
        }
        (None, _) => return,
    };
    // A lemma with several statements is one theorem, whose status is the worst of theirs.
    if let Some(last) = report.theorems.last_mut()
        && (last.name.as_str(), last.span) == (name, outcome.span)
    {
        last.effort.steps += outcome.effort.steps;
        last.effort.micros += outcome.effort.micros;
        last.cached &= outcome.cached;
        if matches!(
            (&last.status, &status),
            (Status::Proved, _) | (Status::Conditional(_), Status::Failed(_))
        ) {
            last.status = status;
        }
        return;
    }
    report.theorems.push(TheoremReport {
        name: name.to_owned(),
        span: outcome.span,
        status,
        effort: outcome.effort,
        cached: outcome.cached,
    });
}
