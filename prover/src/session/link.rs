//! Joins a theory's blocks into a certificate, checks it, writes it and reports on it.
//!
//! A lemma is reported as proved only if the checker accepted the very bytes that were written, and
//! no chain of citations leads from it to an assumption.

use std::sync::{Arc, OnceLock};

use boxwood_cert_format::{Block, Certificate, Hash, Import, Step};
use boxwood_check::{Rejection, Theory};
use rustc_hash::FxHashMap;

use super::cache::{Entry, Outcome, Record};
use super::report::{Cause, Failure, Report, Status, TheoremReport};
use super::sources::Unit;
use super::{Attempt, Options, Task, block, job, output, summary};
use crate::logic::{Logic, Name};
use crate::store::{Key, WorkKey};
use crate::syntax::{Error, Span};

/// A theory whose proofs have all ended.
pub(super) struct Draft {
    pub(super) record: Record,
    /// One for each outcome. `None` stands for all the blocks of the cache's entry.
    pub(super) blocks: Option<Vec<Vec<u8>>>,
    pub(super) errors: Vec<Error>,
    /// Whether the last build is the output of another job.
    pub(super) given: bool,
}

/// A theory with its certificate.
pub(crate) struct Linked {
    name: Name,
    identity: Hash,
    bytes: Bytes,
    imports: Vec<Arc<Linked>>,
    /// The checker's view, made on demand if an earlier run did the checking.
    checked: OnceLock<Result<Arc<Theory>, Rejection>>,
    /// For each lemma that rests on an assumption, here or in an import, that assumption.
    unproved: FxHashMap<Name, Name>,
}

enum Bytes {
    New(Vec<u8>),
    Cached(Arc<Entry>),
}

impl Linked {
    fn new(name: Name, imports: Vec<Arc<Linked>>, bytes: Bytes, identity: Hash) -> Self {
        let unproved = imports.iter().flat_map(|import| &import.unproved);
        Self {
            name,
            identity,
            bytes,
            unproved: unproved.map(|(&lemma, &cause)| (lemma, cause)).collect(),
            imports,
            checked: OnceLock::new(),
        }
    }

    fn join(name: Name, imports: &[Arc<Linked>], blocks: &[impl AsRef<[u8]>]) -> Self {
        let import = |import: &Arc<Linked>| Import {
            theory: import.name.to_string(),
            hash: import.identity,
        };
        let certificate = Certificate {
            theory: name.to_string(),
            imports: imports.iter().map(import).collect(),
            blocks: blocks.iter().map(AsRef::as_ref).collect(),
        };
        let bytes = certificate.encode();
        let identity = Hash::of(&bytes);
        Self::new(name, imports.to_vec(), Bytes::New(bytes), identity)
    }

    fn bytes(&self) -> &[u8] {
        match &self.bytes {
            Bytes::New(bytes) => bytes,
            Bytes::Cached(entry) => entry.certificate(),
        }
    }

    /// The checker's view of a certificate that it accepts.
    pub(super) fn checked(&self) -> Result<Arc<Theory>, Rejection> {
        let check = || {
            let imports = self.imports.iter().map(|import| import.checked());
            let imports = imports.collect::<Result<Vec<_>, _>>()?;
            match &self.bytes {
                Bytes::Cached(entry) if entry.checked => Theory::recall(self.bytes(), &imports),
                _ => Theory::check(self.bytes(), &imports),
            }
        };
        self.checked.get_or_init(|| check().map(Arc::new)).clone()
    }

    /// The status of a claim, given those of the claims before it.
    fn status(&mut self, outcome: &Outcome, block: &[u8]) -> Status {
        let mut lemmas = outcome.lemmas.iter().map(|lemma| Name::new(lemma));
        if let Some(failure) = &outcome.failure {
            self.unproved.extend(lemmas.map(|lemma| (lemma, lemma)));
            return Status::Failed(failure.clone());
        }
        match self.assumption_under(block) {
            Some(cause) => {
                self.unproved.extend(lemmas.by_ref().map(|l| (l, cause)));
                Status::Conditional(cause)
            }
            None => Status::Proved,
        }
    }

    fn assumption_under(&self, block: &[u8]) -> Option<Name> {
        if self.unproved.is_empty() {
            return None;
        }
        let proof = Block::decode(block).ok()?.proof;
        proof.steps.iter().find_map(|step| match step {
            Step::Theorem(cited) => {
                let cited = Name::new(proof.tables.names.get(cited.0 as usize)?);
                self.unproved.get(&cited).copied()
            }
            _ => None,
        })
    }
}

/// Completes a theory. `entry` is its last build.
pub(super) fn link(
    unit: &Unit,
    imports: Vec<Arc<Linked>>,
    draft: Draft,
    entry: Option<&Arc<Entry>>,
    options: &Options,
) -> (Linked, Report) {
    let Draft {
        mut record,
        blocks,
        mut errors,
        given,
    } = draft;
    let mut blocks: Vec<std::borrow::Cow<[u8]>> = match (blocks, entry) {
        (None, Some(entry)) => entry.blocks().map(Into::into).collect(),
        (blocks, _) => blocks.into_iter().flatten().map(Into::into).collect(),
    };
    let identities = || imports.iter().map(|import| import.identity);
    let reuse = |entry: &Arc<Entry>| {
        let bytes = Bytes::Cached(Arc::clone(entry));
        Linked::new(unit.name, imports.clone(), bytes, entry.identity)
    };
    let unchanged = entry.filter(|entry| {
        identities().eq(entry.imports.iter().copied())
            && entry.blocks().eq(blocks.iter().map(AsRef::as_ref))
    });
    let mut linked = unchanged.map_or_else(|| Linked::join(unit.name, &imports, &blocks), reuse);
    let was_checked = unchanged.is_some_and(|entry| entry.checked);
    let must_check = !options.skip_check && !was_checked;

    let mut rejected = false;
    while must_check && let Err(rejection) = linked.checked() {
        let message = job::fault(format_args!("the checker rejects the proof: {rejection}"));
        let imports_hold = imports.iter().all(|import| import.checked().is_ok());
        let culprit = (rejection.block())
            .filter(|&index| imports_hold && record.outcomes[index].failure.is_none())
            .and_then(|index| Some((index, Block::decode_interface(&blocks[index]).ok()?)));
        let fail = |outcome: &mut Outcome| {
            let failure = Failure::new(outcome.span, Cause::Internal, &message);
            outcome.failure.get_or_insert(Box::new(failure));
        };
        let Some((index, interface)) = culprit else {
            // No one proof is at fault, so none of them counts.
            let stated = record.outcomes.iter_mut();
            stated.filter(|o| o.reported.is_some()).for_each(fail);
            errors.push(Error::new(Span::default(), message));
            rejected = true;
            break;
        };
        fail(&mut record.outcomes[index]);
        blocks[index] = block::assume(interface).into();
        linked = Linked::join(unit.name, &imports, &blocks);
    }

    if !errors.is_empty() || !record.outcomes.iter().all(Outcome::is_final) {
        record.key = None;
    }
    let checked = must_check || was_checked;
    let same_entry = unchanged.is_some_and(|entry| entry.record.key == record.key) && !must_check;
    if let Some(cache) = options.cache_for(unit)
        && !rejected
        && (!same_entry || record.key.is_none())
    {
        cache.store(unit, &record, linked.bytes(), linked.identity, checked);
    }
    // The outputs of another job are left as they are.
    if let Some(out) = options.out.as_ref().filter(|_| !(given && same_entry)) {
        let path = output::certificate_path(out, unit.name);
        let publish = || {
            if options.imports.is_some() {
                summary::write(out, unit, &record, (linked.identity, checked))?;
            }
            output::publish(&path, linked.bytes())
        };
        if rejected {
            output::remove(&path);
        } else if let Err(message) = publish() {
            errors.push(Error::new(Span::default(), message));
        }
    }

    let mut report = Report {
        named: unit.named,
        values: record.values.clone(),
        warnings: record.warnings.clone(),
        certificate_bytes: (!rejected).then(|| linked.bytes().len()),
        ..Report::refused(unit.name, unit.path.clone(), unit.source.clone(), errors)
    };
    for (outcome, block) in record.outcomes.iter().zip(&blocks) {
        add_outcome(&mut report, outcome, linked.status(outcome, block));
    }
    report.errors.sort_by_key(|error| error.span.start);
    report.errors.dedup();
    report.warnings.sort();
    report.warnings.dedup();
    (linked, report)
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
        record: Record::new(key, vec![outcome]),
        blocks: Some(vec![block]),
        errors: Vec::new(),
        given: false,
    };
    let in_memory = Options {
        skip_check: options.skip_check,
        ..Options::default()
    };
    let (linked, mut report) = link(unit, vec![Arc::clone(import)], draft, None, &in_memory);
    if let (Some(out), Status::Proved) = (&options.out, &report.theorems[0].status)
        && let Err(why) = output::publish(&output::certificate_path(out, unit.name), linked.bytes())
    {
        report.errors.push(Error::new(Span::default(), why));
    }
    report
}

fn add_outcome(report: &mut Report, outcome: &Outcome, status: Status) {
    report.warnings.extend_from_slice(&outcome.warnings);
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
