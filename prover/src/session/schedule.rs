//! Runs a build: one thread elaborates the theories in order, while all threads prove and check.
//!
//! A theory is linked by whichever thread ends the last thing that it waits for: its elaboration,
//! one of its proofs, or the linking of an import.

use std::path::PathBuf;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, Mutex, OnceLock};

use rayon::ScopeFifo;
use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::cache::{self, Outcome, Record};
use super::link::{self, Draft, Linked};
use super::report::Report;
use super::sources::{Plan, Unit, UnitId};
use super::{Budget, InOrder, Observer, Options, block, job, lock, output, summary};
use crate::context::{Context, Export};
use crate::evaluate::Evaluated;
use crate::infer::mentions::{self, Mention};
use crate::logic::{Logic, Name, Snapshot, base};
use crate::proof::Entry;
use crate::store::{Key, WorkKey};
use crate::syntax::{self, Error, Source, Span, Warning, warning};
use crate::theory::{Decisions, Environment};

/// Handing proofs to the other threads copies the arena while earlier ones are still running. So new
/// ones are held back until fewer than this many are left for each of those threads.
const PROOFS_IN_RESERVE: usize = 32;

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
    let refused = std::mem::take(&mut plan.refused);
    for report in &refused {
        if let Some(out) = &options.out {
            output::remove(&output::certificate_path(out, report.theory));
        }
        observer.finished(report);
    }
    let build = Build::new(&plan, options, observer);
    let (logic, mut contexts, mut kept) = rayon::in_place_scope_fifo(|scope| {
        let mut front = Front::new(&build, scope);
        for id in plan.ids().skip(1) {
            front.visit(id);
        }
        for &id in &plan.wanted {
            front.require(id);
        }
        front.dispatch();
        front.show_previews();
        (front.logic, front.contexts, front.kept)
    });
    if let Some(cache) = &options.cache {
        cache.trim();
    }
    let wanted = plan.wanted.iter().filter_map(|id| {
        Some(Wanted {
            report: refused.len() + id.0,
            context: contexts[id.0].take()?,
            entries: std::mem::take(&mut kept[id.0]),
        })
    });
    let wanted = wanted.collect();
    let reports = lock(&build.reports).take();
    Built {
        logic,
        base: Arc::clone(build.states[0].linked.get().expect("it waits for nothing")),
        reports: refused.into_iter().chain(reports).collect(),
        wanted,
    }
}

/// What all threads share.
struct Build<'a> {
    plan: &'a Plan,
    options: &'a Options,
    observer: &'a dyn Observer,
    states: Vec<State>,
    /// The proofs that have been handed out and have not ended.
    running: AtomicUsize,
    reports: Mutex<InOrder<Report>>,
}

/// Where one theory stands.
struct State {
    /// Its last build, and whether that is the output of another job.
    entry: Option<Arc<cache::Entry>>,
    given: bool,
    importers: Vec<UnitId>,
    /// How many things must end before it can be linked.
    waiting: AtomicUsize,
    draft: Mutex<Option<Draft>>,
    linked: OnceLock<Arc<Linked>>,
}

impl<'a> Build<'a> {
    fn new(plan: &'a Plan, options: &'a Options, observer: &'a dyn Observer) -> Self {
        let state = |unit: &Unit| {
            let given = options
                .outputs_of(unit)
                .and_then(|folder| summary::load(folder, unit.name));
            State {
                given: given.is_some(),
                entry: given
                    .or_else(|| options.cache_for(unit)?.load(unit))
                    .map(Arc::new),
                importers: Vec::new(),
                waiting: AtomicUsize::new(1 + unit.imports.len()),
                draft: Mutex::new(None),
                linked: OnceLock::new(),
            }
        };
        let mut states: Vec<State> = plan.units.par_iter().map(state).collect();
        for id in plan.ids() {
            for import in &plan.unit(id).imports {
                states[import.0].importers.push(id);
            }
        }
        Self {
            plan,
            options,
            observer,
            states,
            running: AtomicUsize::new(0),
            reports: Mutex::default(),
        }
    }

    fn budget(&self, unit: &Unit) -> Budget {
        match unit.library && !unit.named {
            true => Budget::LIBRARY,
            false => self.options.budget,
        }
    }

    /// Ends one of the things that a theory waits for.
    fn release(&self, id: UnitId) {
        let (unit, state) = (self.plan.unit(id), &self.states[id.0]);
        if state.waiting.fetch_sub(1, Ordering::AcqRel) > 1 {
            return;
        }
        let draft = lock(&state.draft).take().expect("it has been elaborated");
        let import = |id: &UnitId| self.states[id.0].linked.get().cloned();
        let imports = unit.imports.iter().filter_map(import).collect();
        let (linked, report) = link::link(unit, imports, draft, state.entry.as_ref(), self.options);
        state.linked.get_or_init(|| Arc::new(linked));
        lock(&self.reports).put(id.0, report, |report| self.observer.finished(report));
        state.importers.par_iter().for_each(|&id| self.release(id));
    }
}

/// A proof that has to be run: its theory, its place there, and its claim.
type Pending = (UnitId, usize, Arc<Entry>);

/// The thread that elaborates. A theory whose build is cached is elaborated only for an importer.
struct Front<'a, 'scope> {
    build: &'scope Build<'scope>,
    scope: &'a ScopeFifo<'scope>,
    logic: Logic,
    contexts: Vec<Option<Context>>,
    exports: Vec<Option<Export>>,
    /// The claims of the theories that the plan asks to keep.
    kept: Vec<Vec<Arc<Entry>>>,
    /// What an importer can see of each theory that has been visited.
    interfaces: Vec<Key>,
    held: Vec<Pending>,
    previews: Vec<(UnitId, Vec<Error>, Vec<Mention>)>,
}

impl<'a, 'scope> Front<'a, 'scope> {
    /// Starts with `HOL.Base`.
    fn new(build: &'scope Build<'scope>, scope: &'a ScopeFifo<'scope>) -> Self {
        let (logic, key) = (Logic::new(), Key::of(base::THEORY));
        let claims = base::build(&logic).expect("the base theory is fixed, and tested");
        let (outcomes, blocks) = (claims.iter())
            .map(|(claim, proof)| {
                (
                    Outcome::of(claim, WorkKey::untracked(key)),
                    block::encode(&logic, claim, *proof),
                )
            })
            .unzip();
        let mut exports = vec![None; build.plan.units.len()];
        exports[0] = Some(Export::base(&logic));
        let front = Self {
            exports,
            build,
            scope,
            logic,
            contexts: build.plan.ids().map(|_| None).collect(),
            kept: build.plan.ids().map(|_| Vec::new()).collect(),
            interfaces: vec![key],
            held: Vec::new(),
            previews: Vec::new(),
        };
        let record = Record::new(key, outcomes);
        front.submit(UnitId::BASE, record, Some(blocks), Vec::new());
        front
    }

    fn submit(&self, id: UnitId, record: Record, blocks: Option<Vec<Vec<u8>>>, errors: Vec<Error>) {
        let build = self.build;
        *lock(&build.states[id.0].draft) = Some(Draft {
            record,
            blocks,
            errors,
            given: build.states[id.0].given,
        });
        self.scope.spawn_fifo(move |_| build.release(id));
    }

    fn visit(&mut self, id: UnitId) {
        let build = self.build;
        let (unit, state) = (build.plan.unit(id), &build.states[id.0]);
        let budget = build.budget(unit);
        let key = (unit.imports.iter()).fold(Key::of(unit.source.text()), |key, import| {
            key.then(self.interfaces[import.0].bytes())
        });
        let key = key.then(format!("{:?}", budget.steps));
        let last = (state.entry.as_deref()).filter(|entry| entry.record.steps == budget.steps);
        if let Some(entry) = last.filter(|entry| entry.record.key == Some(key)) {
            self.interfaces.push(entry.record.interface);
            return self.submit(id, entry.record.clone(), None, Vec::new());
        }
        // An interrupted run must not leave the certificate of an older text behind.
        if let Some(out) = build
            .options
            .out
            .as_ref()
            .filter(|_| !unit.library && !state.given)
        {
            output::remove(&output::certificate_path(out, unit.name));
        }
        let (entries, errors, decisions, values, warnings) = self.elaborate(id);
        let interface = self.contexts[id.0]
            .as_ref()
            .map_or(key, |context| context.key);
        self.interfaces.push(interface);

        let mut known = FxHashMap::default();
        for entry in last.iter() {
            let results = entry.record.outcomes.iter().zip(entry.blocks());
            known.extend(
                results
                    .filter(|(o, _)| o.is_final())
                    .map(|r| (r.0.provenance.key.own, r)),
            );
        }
        let (mut outcomes, mut blocks, before) = (Vec::new(), Vec::new(), self.held.len());
        // A proof that is to be traced has to run.
        let traced = |entry: &Arc<Entry>| entry.job.context.trace;
        let key = Some(key).filter(|_| !entries.iter().any(traced));
        for (index, entry) in entries.into_iter().enumerate() {
            if let Some((outcome, block)) = known.get(&entry.job.key.own).filter(|(outcome, _)| {
                !traced(&entry)
                    && outcome.provenance.serves(
                        entry.job.key,
                        &self.logic,
                        &entry.job.context.tables(),
                    )
            }) {
                let mut outcome = outcome.moved_to(entry.span);
                outcome.provenance.key = entry.job.key;
                outcomes.push(outcome);
                blocks.push(block.to_vec());
            } else {
                outcomes.push(Outcome::of(&entry.claim, entry.job.key));
                blocks.push(Vec::new());
                self.held.push((id, index, entry));
            }
        }
        let proofs = self.held.len() - before;
        state.waiting.fetch_add(proofs, Ordering::AcqRel);
        build.observer.queued(proofs);
        let record = Record {
            key,
            interface,
            steps: budget.steps,
            outcomes,
            decisions,
            values,
            warnings,
        };
        self.submit(id, record, Some(blocks), errors);
        let others = rayon::current_num_threads() - 1;
        if build.running.load(Ordering::Relaxed) < others * PROOFS_IN_RESERVE {
            self.dispatch();
        }
    }

    /// Makes sure of the context of a theory that has been visited.
    fn require(&mut self, id: UnitId) {
        if id == UnitId::BASE || self.contexts[id.0].is_some() {
            return;
        }
        self.elaborate(id);
        // An importer is about to be checked, and the checker will need this theory for that.
        let build = self.build;
        if !build.options.skip_check {
            self.scope.spawn_fifo(move |_| {
                build.states[id.0]
                    .linked
                    .get()
                    .map(|linked| linked.checked());
            });
        }
    }

    /// Stores the context of a theory, and gives the rest of its elaboration.
    fn elaborate(
        &mut self,
        id: UnitId,
    ) -> (
        Vec<Arc<Entry>>,
        Vec<Error>,
        Decisions,
        Vec<Evaluated>,
        Vec<Warning>,
    ) {
        let (unit, state) = (self.build.plan.unit(id), &self.build.states[id.0]);
        for &import in &unit.imports {
            self.require(import);
        }
        let imports = unit.imports.iter();
        let imports: Vec<_> = imports.filter_map(|i| self.exports[i.0].as_ref()).collect();
        let (budget, nothing) = (self.build.budget(unit), Decisions::default());
        let last = state.entry.as_ref().map(|entry| &entry.record);
        let last = last.filter(|record| record.steps == budget.steps);
        let recalled = last.map_or(&nothing, |record| &record.decisions);
        let elaborate = || {
            let (file, errors) = syntax::parse_theory(&unit.source);
            let Some(file) = file else {
                return Err(errors);
            };
            let (text, limits) = ((&file, &*unit.source), budget.limits());
            let environment = Environment {
                logic: &self.logic,
                limits: &limits,
                recalled: (last.is_some() || self.build.options.cache_for(unit).is_some())
                    .then_some(recalled),
                offered: &self.build.options.offered,
            };
            let mut done = crate::commands::elaborate(environment, unit.name, text, &imports);
            done.errors.extend(errors);
            Ok(done)
        };
        let previewed = self.build.options.preview && self.build.plan.wanted.contains(&id);
        let ((done, mentions), warnings) = warning::collect(|| match previewed {
            true => mentions::record(|| job::guarded(elaborate)),
            false => (job::guarded(elaborate), Vec::new()),
        });
        let done = match done.unwrap_or_else(|why| Err(vec![Error::new(Span::default(), why)])) {
            Ok(done) => done,
            Err(errors) => return (Vec::new(), errors, nothing, Vec::new(), warnings),
        };
        let entries: Vec<_> = done.entries.into_iter().map(Arc::new).collect();
        if self.build.plan.wanted.contains(&id) {
            self.kept[id.0].clone_from(&entries);
        }
        if previewed {
            self.previews.push((id, done.errors.clone(), mentions));
        }
        self.exports[id.0] = Some(done.context.export());
        self.contexts[id.0] = Some(done.context);
        (entries, done.errors, done.decisions, done.values, warnings)
    }

    fn show_previews(&mut self) {
        for (id, errors, mentions) in self.previews.drain(..) {
            let theory = |unit: &Unit| (unit.name, unit.path.clone(), Arc::clone(&unit.source));
            self.build.observer.elaborated(Preview {
                arena: self.logic.snapshot(),
                context: self.contexts[id.0].clone().expect("it was elaborated"),
                entries: self.kept[id.0].clone(),
                errors,
                mentions,
                theories: self.build.plan.units[..=id.0].iter().map(theory).collect(),
            });
        }
    }

    /// Hands the proofs that were held back to the threads.
    fn dispatch(&mut self) {
        if self.held.is_empty() {
            return;
        }
        let (build, snapshot) = (self.build, self.logic.snapshot());
        build.running.fetch_add(self.held.len(), Ordering::Relaxed);
        for (id, index, entry) in self.held.drain(..) {
            let snapshot = snapshot.clone();
            self.scope.spawn_fifo(move |_| {
                let unit = build.plan.unit(id);
                let traced = entry.job.context.trace || (build.options.trace && unit.named);
                // No edit makes the proofs of the library stale.
                let cancelled = (unit.named || !unit.library).then_some(&*build.options.cancelled);
                let (outcome, block) = job::run(
                    snapshot,
                    &entry,
                    build.budget(unit),
                    traced,
                    build.options.cache_for(unit).is_some(),
                    cancelled,
                );
                if let Some(draft) = &mut *lock(&build.states[id.0].draft)
                    && let Some(blocks) = &mut draft.blocks
                {
                    (draft.record.outcomes[index], blocks[index]) = (outcome, block);
                }
                build.running.fetch_sub(1, Ordering::Relaxed);
                build.observer.attempted();
                build.release(id);
            });
        }
    }
}
