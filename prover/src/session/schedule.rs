//! Runs a build: one thread elaborates the theories in order, while all threads prove and check.
//!
//! A theory is linked by whichever thread ends the last thing that it waits for: its elaboration,
//! one of its proofs, or the linking of an import. The cache is read lazily, so damage may show at any
//! time. Nothing more is then written or reported, and the build starts again without those files.

use std::path::PathBuf;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};
use std::sync::{Arc, Mutex, OnceLock};

use rayon::ScopeFifo;
use rayon::prelude::*;
use rustc_hash::FxHashSet;

use super::cache::{LastBuild, Receipts, summary};
use super::front::Front;
use super::link::{Draft, Linker};
use super::report::Report;
use super::sources::{Plan, UnitId};
use super::{Budget, InOrder, Linked, Observer, Options, job, lock, output};
use crate::context::Context;
use crate::infer::mentions::Mention;
use crate::logic::{Logic, Name, Snapshot};
use crate::memory;
use crate::proof::Entry;
use crate::store::{Key, Layer};
use crate::syntax::{Error, Source};

/// What a build leaves behind.
pub(crate) struct Built {
    /// The arena of all that was elaborated.
    pub(crate) logic: Logic,
    pub(crate) base: Arc<Linked>,
    /// In the order in which they were reported.
    pub(crate) reports: Vec<Report>,
    /// The theories that the plan asked to keep.
    pub(crate) wanted: Vec<Wanted>,
}

/// A theory as its last command leaves it.
pub(crate) struct Wanted {
    /// Its place in [`Built::reports`].
    pub(crate) report: usize,
    pub(crate) context: Context,
    pub(crate) entries: Vec<Arc<Entry>>,
}

/// What is known of a theory before its proofs have ended.
pub(crate) struct Preview {
    pub(crate) arena: Snapshot,
    pub(crate) context: Context,
    pub(crate) entries: Vec<Arc<Entry>>,
    pub(crate) errors: Vec<Error>,
    /// The names in its terms, but for those in the proofs of lemmas.
    pub(crate) mentions: Vec<Mention>,
    /// The full name, path and text of each theory of the plan, up to this one.
    pub(crate) theories: Vec<(Name, PathBuf, Arc<Source>)>,
}

/// Builds all the theories of a plan. Call it inside a [`super::thread_pool`].
pub(crate) fn build(mut plan: Plan, options: &Options, observer: &dyn Observer) -> Built {
    let mut reports = std::mem::take(&mut plan.refused);
    for report in &reports {
        if let Some(out) = &options.out {
            output::remove(&output::certificate_path(out, report.theory));
            if summary::is_in(out, report.theory) {
                output::remove(&summary::path(out, report.theory.as_str()));
            }
        }
        observer.finished(report);
    }
    let first_report = reports.len();
    let mut history = History::default();
    let (build, (logic, mut kept)) = loop {
        let build = Build::new(&plan, options, observer, &history);
        let front = rayon::in_place_scope_fifo(|scope| Front::new(&build, scope).run());
        if build.is_sound() {
            break (build, front);
        }
        history
            .damaged
            .extend(plan.ids().filter(|id| build.states[id.0].is_damaged()));
        history.reported = history.reported.max(lock(&build.reports).take().len());
    };
    if let Some(receipts) = &build.receipts {
        receipts.save();
    }
    if let Some(cache) = &options.cache {
        cache.trim();
    }
    let wanted = plan.wanted.iter().filter_map(|id| {
        let (context, entries) = kept[id.0].take()?;
        Some(Wanted {
            report: first_report + id.0,
            context,
            entries,
        })
    });
    reports.extend(
        lock(&build.reports)
            .take()
            .into_iter()
            .map(|(_, report)| report),
    );
    Built {
        logic,
        base: Arc::clone(build.states[0].linked.get().expect("it waits for nothing")),
        reports,
        wanted: wanted.collect(),
    }
}

/// What the earlier attempts at a build have left.
#[derive(Default)]
struct History {
    /// The theories whose files in the cache are not to be read.
    damaged: FxHashSet<UnitId>,
    /// How many theories the observer has heard of.
    reported: usize,
}

/// What all threads share.
pub(super) struct Build<'a> {
    pub(super) plan: &'a Plan,
    pub(super) options: &'a Options,
    pub(super) observer: &'a dyn Observer,
    states: Vec<State>,
    receipts: Option<Receipts>,
    /// The proofs that have been handed out and have not ended.
    running: AtomicUsize,
    reports: Mutex<InOrder<(UnitId, Report)>>,
    /// How many theories an earlier attempt has reported.
    reported: usize,
}

/// Where one theory stands.
struct State {
    /// Whether its files in the cache may be read.
    reads_cache: bool,
    last: Option<Arc<LastBuild>>,
    /// Whether the last build is the output of another job.
    given: bool,
    saved_context: OnceLock<Arc<Layer>>,
    importers: Vec<UnitId>,
    /// How many things must end before it can be linked.
    waiting: AtomicUsize,
    /// It has none if its last build stands.
    draft: Mutex<Option<Draft>>,
    linked: OnceLock<Arc<Linked>>,
}

impl State {
    fn is_damaged(&self) -> bool {
        self.last.as_ref().is_some_and(|last| last.is_damaged())
            || self
                .saved_context
                .get()
                .is_some_and(|layer| layer.is_damaged())
    }
}

impl<'a> Build<'a> {
    fn new(
        plan: &'a Plan,
        options: &'a Options,
        observer: &'a dyn Observer,
        history: &History,
    ) -> Self {
        let state = |id: UnitId| {
            let (unit, reads_cache) = (plan.unit(id), !history.damaged.contains(&id));
            let given =
                (options.outputs_of(unit)).and_then(|folder| summary::load(folder, unit.name));
            // These bodies are sure to be read, and here they are read in parallel. That of `HOL.Base`
            // is also read after the build, by the check of a TPTP problem.
            let is_read = unit.named || id == UnitId::BASE;
            let cached = || {
                let last = options
                    .cache_for(unit)
                    .filter(|_| reads_cache)?
                    .load_build(unit)?;
                (!is_read || last.body().is_some()).then_some(last)
            };
            State {
                reads_cache,
                given: given.is_some(),
                last: given.or_else(cached).map(Arc::new),
                saved_context: OnceLock::new(),
                importers: Vec::new(),
                waiting: AtomicUsize::new(1 + unit.imports.len()),
                draft: Mutex::new(None),
                linked: OnceLock::new(),
            }
        };
        let mut states: Vec<State> = Vec::from_iter(plan.ids())
            .into_par_iter()
            .map(state)
            .collect();
        for id in plan.ids() {
            for import in &plan.unit(id).imports {
                states[import.0].importers.push(id);
            }
        }
        let folders = options.cache.as_ref().zip(options.out.as_ref());
        Self {
            plan,
            options,
            observer,
            states,
            receipts: folders.map(|(cache, out)| cache.receipts(out)),
            running: AtomicUsize::new(0),
            reports: Mutex::default(),
            reported: history.reported,
        }
    }

    pub(super) fn budget(&self, id: UnitId) -> Budget {
        let unit = self.plan.unit(id);
        match unit.library && !unit.named {
            true => Budget::LIBRARY,
            false => self.options.budget,
        }
    }

    /// The flag that stops a theory's work. No edit makes that of the library stale.
    pub(super) fn cancelled(&self, id: UnitId) -> Option<&AtomicBool> {
        let unit = self.plan.unit(id);
        (unit.named || !unit.library).then_some(&*self.options.cancelled)
    }

    pub(super) fn last(&self, id: UnitId) -> Option<&LastBuild> {
        self.states[id.0].last.as_deref()
    }

    pub(super) fn is_given(&self, id: UnitId) -> bool {
        self.states[id.0].given
    }

    pub(super) fn running(&self) -> usize {
        self.running.load(Ordering::Relaxed)
    }

    /// Whether all that has been read from the cache so far was undamaged.
    pub(super) fn is_sound(&self) -> bool {
        !self.states.iter().any(State::is_damaged)
    }

    /// The layer that the theory had when its text and imports had this key.
    pub(super) fn load_context(&self, id: UnitId, key: Key) -> Option<Arc<Layer>> {
        let (unit, state) = (self.plan.unit(id), &self.states[id.0]);
        let cache = self.options.cache_for(unit).filter(|_| state.reads_cache)?;
        // A context that is kept is read after the build too, when it is too late to start again.
        let verify_all = !self.plan.wanted.is_empty();
        let layer = Arc::new(cache.load_context(unit, key, verify_all)?);
        Some(Arc::clone(state.saved_context.get_or_init(|| layer)))
    }

    pub(super) fn save_context(&self, id: UnitId, key: Key, layer: &Layer, logic: &Logic) {
        let unit = self.plan.unit(id);
        if let Some(cache) = self.options.cache_for(unit).filter(|_| self.is_sound()) {
            cache.store_context(unit, key, layer, logic);
        }
    }

    /// Ends the elaboration of a theory, whose draft lacks the results of this many proofs.
    pub(super) fn submit(
        &'a self,
        scope: &ScopeFifo<'a>,
        id: UnitId,
        draft: Option<Draft>,
        proofs: usize,
    ) {
        let state = &self.states[id.0];
        *lock(&state.draft) = draft;
        state.waiting.fetch_add(proofs, Ordering::AcqRel);
        self.observer.queued(proofs);
        scope.spawn_fifo(move |_| self.release(id));
    }

    /// Has some thread run a proof, and put its result at this place of this theory's draft.
    pub(super) fn prove(
        &'a self,
        scope: &ScopeFifo<'a>,
        snapshot: Snapshot,
        (id, index): (UnitId, usize),
        entry: Arc<Entry>,
    ) {
        self.running.fetch_add(1, Ordering::Relaxed);
        scope.spawn_fifo(move |_| {
            let (unit, options) = (self.plan.unit(id), self.options);
            let settings = job::Settings {
                budget: self.budget(id),
                traced: entry.job.context.trace || (options.trace && unit.named),
                tracked: options.cache_for(unit).is_some(),
                cancelled: self.cancelled(id),
            };
            let run = || job::run(snapshot, &entry, settings);
            let (outcome, block) = memory::in_file(&unit.path, &unit.source, run);
            if let Some(draft) = &mut *lock(&self.states[id.0].draft) {
                (draft.results.outcomes[index], draft.blocks[index]) = (outcome, block);
            }
            self.running.fetch_sub(1, Ordering::Relaxed);
            self.observer.attempted();
            self.release(id);
        });
    }

    /// Ends one of the things that a theory waits for.
    fn release(&self, id: UnitId) {
        let (unit, state) = (self.plan.unit(id), &self.states[id.0]);
        if state.waiting.fetch_sub(1, Ordering::AcqRel) > 1 {
            return;
        }
        let import = |id: &UnitId| self.states[id.0].linked.get().cloned();
        let linker = Linker {
            unit,
            imports: unit.imports.iter().filter_map(import).collect(),
            last: state.last.as_ref(),
            given: state.given,
            options: self.options,
            receipts: self.receipts.as_ref(),
            is_sound: &|| self.is_sound(),
        };
        let draft = lock(&state.draft).take();
        let Some((linked, report)) = linker.link(draft) else {
            return;
        };
        state.linked.get_or_init(|| Arc::new(linked));
        lock(&self.reports).put(id.0, (id, report), |(id, report)| {
            if id.0 >= self.reported {
                self.observer.finished(report);
            }
        });
        state.importers.par_iter().for_each(|&id| self.release(id));
    }
}
