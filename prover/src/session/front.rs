//! The thread that goes through the theories in order, and hands their proofs to the others.
//!
//! It elaborates a theory only if its last build does not stand, or if an importer needs its context
//! and none is saved. Of the proofs, it hands on those for which no earlier result serves.

use std::sync::Arc;

use rayon::ScopeFifo;
use rustc_hash::FxHashMap;

use super::cache::{Body, Outcome, Reading, Results};
use super::link::Draft;
use super::schedule::{Build, Preview};
use super::sources::{Unit, UnitId};
use super::{block, job, output};
use crate::context::{Context, Export};
use crate::evaluate::Evaluated;
use crate::infer::mentions::{self, Mention};
use crate::logic::{Logic, base};
use crate::memory;
use crate::proof::Entry;
use crate::search::{Limits, Rules};
use crate::store::{Key, Layer, Layers, WorkKey};
use crate::syntax::ast::{Command, CommandKind, SyntaxCommand};
use crate::syntax::{self, Error, Span, warning};
use crate::theory::{Decisions, Elaborated, Environment};

/// Handing proofs to the other threads copies the arena while earlier ones are still running. So new
/// ones are held back until fewer than this many are left for each of those threads.
const PROOFS_IN_RESERVE: usize = 32;

/// A proof loads the saved rules that it meets into its own arena, which costs about as much as loading
/// this many of a layer's changes. Once the proofs have cost as much as all the rules, these are
/// loaded for all later proofs to share.
const CHANGES_LOADED_BY_A_PROOF: usize = 500;

/// A proof that has to be run: its theory, its place there, and its claim.
type Pending = (UnitId, usize, Arc<Entry>);

/// The context and the claims of a theory that the plan asks to keep.
type Kept = (Context, Vec<Arc<Entry>>);

/// What is known of a theory that has been visited.
struct Visited {
    /// Stands for its text, its budget and the interfaces of its imports.
    key: Key,
    /// Stands for what an importer can see of it.
    interface: Key,
    export: Option<Export>,

    kept: Option<Kept>,
}

/// The claims of a theory and the rest of its elaboration.
#[derive(Default)]
struct Read {
    entries: Vec<Arc<Entry>>,
    errors: Vec<Error>,
    decisions: Decisions,
    values: Vec<Evaluated>,
    warnings: Vec<syntax::Warning>,
}

pub(super) struct Front<'a, 'scope> {
    build: &'scope Build<'scope>,
    scope: &'a ScopeFifo<'scope>,
    logic: Logic,
    visited: Vec<Visited>,
    held: Vec<Pending>,
    /// The contexts to save at the next snapshot.
    unsaved: Vec<(UnitId, Key, Arc<Layer>)>,
    /// The saved layers whose rules each proof loads for itself, and how many proofs have done so.
    lazy: Vec<Arc<Layer>>,
    lazy_proofs: usize,
    previews: Vec<(UnitId, Vec<Error>, Vec<Mention>)>,
}

impl<'a, 'scope> Front<'a, 'scope> {
    /// Starts with `HOL.Base`.
    pub(super) fn new(build: &'scope Build<'scope>, scope: &'a ScopeFifo<'scope>) -> Self {
        let (logic, key) = (Logic::new(), Key::of(base::THEORY));
        let claims = base::build(&logic).expect("the base theory is fixed, and tested");
        // The output of another job may be that of another program, so its blocks are compared.
        let is_cached = build.last(UnitId::BASE).is_some() && build.options.imports.is_none();
        let draft = (!is_cached).then(|| {
            let mut draft = Draft {
                reading: Reading::new(key),
                results: Results::default(),
                blocks: Vec::new(),
                errors: Vec::new(),
            };
            for (claim, proof) in &claims {
                (draft.results.outcomes).push(Outcome::of(claim, WorkKey::untracked(key)));
                draft.blocks.push(block::encode(&logic, claim, *proof));
            }
            draft
        });
        let base = Visited {
            key,
            interface: key,
            export: Some(Export::base(&logic)),
            kept: None,
        };
        build.submit(scope, UnitId::BASE, draft, 0);
        Self {
            build,
            scope,
            logic,
            visited: vec![base],
            held: Vec::new(),
            unsaved: Vec::new(),
            lazy: Vec::new(),
            lazy_proofs: 0,
            previews: Vec::new(),
        }
    }

    /// Goes through the plan. Gives the arena, and the context and claims of each theory to keep.
    pub(super) fn run(mut self) -> (Logic, Vec<Option<Kept>>) {
        let plan = self.build.plan;
        for id in plan.ids().skip(1) {
            self.visit(id);
        }
        self.dispatch();
        self.show_previews();
        let kept = self.visited.into_iter().map(|visited| visited.kept);
        (self.logic, kept.collect())
    }

    fn visit(&mut self, id: UnitId) {
        let build = self.build;
        let (unit, steps) = (build.plan.unit(id), build.budget(id).steps);
        let interfaces = unit
            .imports
            .iter()
            .map(|import| self.visited[import.0].interface);
        let key = interfaces.fold(Key::of(unit.source.text()), |key, i| key.then(i.bytes()));
        let key = key.then(format!("{steps:?}{:?}", unit.remarks));
        let last = build.last(id).map(|last| &last.head.reading);
        let standing = last.filter(|reading| reading.key == Some(key));
        self.visited.push(Visited {
            key,
            interface: standing.map_or(key, |reading| reading.interface),
            export: None,
            kept: None,
        });
        if standing.is_some() {
            build.submit(self.scope, id, None, 0);
            if build.plan.wanted.contains(&id) {
                self.elaborate(id);
            }
            return;
        }
        // An interrupted run must not leave the certificate of an older text behind.
        if let Some(out) = &build.options.out
            && !unit.library
            && !build.is_given(id)
        {
            output::remove(&output::certificate_path(out, unit.name));
        }
        let read = self.elaborate(id);
        let before = self.held.len();
        let draft = self.draft(id, read);
        build.submit(self.scope, id, Some(draft), self.held.len() - before);
        if build.running() < (rayon::current_num_threads() - 1) * PROOFS_IN_RESERVE {
            self.dispatch();
        }
    }

    /// The results of the theory's last build, if that had the same budget.
    fn last_results(&self, id: UnitId) -> Option<&'scope Body> {
        let (last, steps) = (self.build.last(id)?, self.build.budget(id).steps);
        (last.head.reading.steps == steps).then(|| last.body())?
    }

    /// Takes from the last build each result that still serves, and holds the other proofs.
    fn draft(&mut self, id: UnitId, read: Read) -> Draft {
        let earlier = self.last_results(id).into_iter();
        let earlier = earlier.flat_map(|body| body.results.outcomes.iter().zip(body.blocks()));
        let earlier: FxHashMap<Key, (&Outcome, &[u8])> = earlier
            .filter(|(outcome, _)| outcome.is_final())
            .map(|(outcome, block)| (outcome.provenance.key.own, (outcome, block)))
            .collect();
        // A proof that is to be traced has to run.
        let is_traced = |entry: &Arc<Entry>| entry.job.context.trace;
        let Visited { key, interface, .. } = self.visited[id.0];
        let reading = Reading {
            key: Some(key).filter(|_| !read.entries.iter().any(is_traced)),
            interface,
            steps: self.build.budget(id).steps,
            values: read.values,
            warnings: read.warnings,
        };
        let (mut outcomes, mut blocks) = (Vec::new(), Vec::new());
        for (index, entry) in read.entries.into_iter().enumerate() {
            let job = &entry.job;
            let serves = |(old, _): &&(&Outcome, &[u8])| {
                !is_traced(&entry)
                    && old
                        .provenance
                        .serves(job.key, &self.logic, &job.context.tables())
            };
            if let Some((outcome, block)) = earlier
                .get(&job.key.own)
                .or_else(|| earlier.get(&job.key.whole))
                .filter(serves)
            {
                outcomes.push(outcome.reused_for(&entry));
                blocks.push(block.to_vec());
            } else {
                outcomes.push(Outcome::of(&entry.claim, job.key));
                blocks.push(Vec::new());
                self.held.push((id, index, entry));
            }
        }
        Draft {
            reading,
            results: Results {
                outcomes,
                decisions: read.decisions,
            },
            blocks,
            errors: read.errors,
        }
    }

    /// Makes sure that a theory that has been visited can be imported.
    fn require(&mut self, id: UnitId) {
        if self.visited[id.0].export.is_some() {
            return;
        }
        let Some(layer) = self.build.load_context(id, self.visited[id.0].key) else {
            self.elaborate(id);
            return;
        };
        self.logic.declare_saved(layer.clone());
        self.lazy.push(Arc::clone(&layer));
        let imports = self.imports(id);
        let imports: Vec<&Export> = imports.iter().collect();
        let visited = &mut self.visited[id.0];
        visited.export = Some(Export::saved(visited.interface, layer, &imports));
    }

    fn imports(&mut self, id: UnitId) -> Vec<Export> {
        let imports = &self.build.plan.unit(id).imports;
        imports.iter().for_each(|&import| self.require(import));
        let export = |import: &UnitId| self.visited[import.0].export.clone();
        imports.iter().filter_map(export).collect()
    }

    fn elaborate(&mut self, id: UnitId) -> Read {
        let (build, imports) = (self.build, self.imports(id));
        let (unit, nothing) = (build.plan.unit(id), Decisions::default());
        let is_cached = build.options.cache_for(unit).is_some();
        let recalled = self.last_results(id).map(|body| &body.results.decisions);
        let environment = Environment {
            logic: &self.logic,
            limits: &Limits {
                cancelled: build.cancelled(id),
                ..build.budget(id).limits()
            },
            recalled: recalled.or(is_cached.then_some(&nothing)),
            offered: &build.options.offered,
        };
        let is_wanted = build.plan.wanted.contains(&id);
        let is_previewed = is_wanted && build.options.preview;
        let read = || job::guarded(|| read_theory(environment, unit, &imports));
        let attempt = || memory::in_file(&unit.path, &unit.source, read);
        let ((done, mentions), warnings) = warning::collect(|| match is_previewed {
            true => mentions::record(attempt),
            false => (attempt(), Vec::new()),
        });
        let done = match done.unwrap_or_else(|why| Err(vec![Error::new(Span::default(), why)])) {
            Ok(done) => done,
            Err(errors) => {
                // Its importers are still read, over its imports alone.
                self.visited[id.0].export =
                    Some(Context::new(unit.name, &Vec::from_iter(&imports)).export());
                return Read {
                    errors,
                    ..Read::default()
                };
            }
        };

        let entries: Vec<_> = done.entries.into_iter().map(Arc::new).collect();
        let (export, visited) = (done.context.export(), &mut self.visited[id.0]);
        if is_cached && done.errors.is_empty() {
            self.unsaved
                .push((id, visited.key, Arc::clone(&export.layer)));
        }
        if is_previewed {
            self.previews.push((id, done.errors.clone(), mentions));
        }
        visited.interface = export.key;
        visited.export = Some(export);
        visited.kept = is_wanted.then(|| (done.context, entries.clone()));
        Read {
            entries,
            errors: done.errors,
            decisions: done.decisions,
            values: done.values,
            warnings,
        }
    }

    fn show_previews(&mut self) {
        let build = self.build;
        for (id, errors, mentions) in self.previews.drain(..).filter(|_| build.is_sound()) {
            let theory = |unit: &Unit| (unit.name, unit.path.clone(), Arc::clone(&unit.source));
            let (context, entries) = self.visited[id.0].kept.clone().expect("it was elaborated");
            build.observer.elaborated(Preview {
                arena: self.logic.snapshot(),
                context,
                entries,
                errors,
                mentions,
                theories: build.plan.units[..=id.0].iter().map(theory).collect(),
            });
        }
    }

    /// Hands the proofs that were held back to the threads, and then the contexts to save.
    fn dispatch(&mut self) {
        if self.held.is_empty() && self.unsaved.is_empty() {
            return;
        }
        self.share_saved_rules();
        let (build, snapshot) = (self.build, self.logic.snapshot());
        for (id, index, entry) in self.held.drain(..) {
            build.prove(self.scope, snapshot.clone(), (id, index), entry);
        }
        for (id, key, layer) in self.unsaved.drain(..) {
            let snapshot = snapshot.clone();
            (self.scope).spawn_fifo(move |_| build.save_context(id, key, &layer, &snapshot.open()));
        }
    }

    fn share_saved_rules(&mut self) {
        self.lazy_proofs += self.held.len();
        let changes: usize = self.lazy.iter().map(|layer| layer.size()).sum();
        if self.lazy_proofs * CHANGES_LOADED_BY_A_PROOF >= changes {
            for layer in self.lazy.drain(..) {
                Rules::new(&Layers::default().with(layer)).load_all(&self.logic);
            }
            self.lazy_proofs = 0;
        }
    }
}

/// Fails if the header is faulty.
fn read_theory(
    environment: Environment,
    unit: &Unit,
    imports: &[Export],
) -> Result<Elaborated, Vec<Error>> {
    let (file, mut errors) = syntax::parse_theory(&unit.source);
    let Some(mut file) = file else {
        return Err(errors);
    };
    for warning in &unit.remarks.warnings {
        warning::warn(warning.span, &warning.message);
    }
    for (import, message) in &unit.remarks.missing {
        errors.push(Error::new(import.span, message));
        let kind = CommandKind::Syntax(SyntaxCommand::MissingImport(*import));
        let span = import.span;
        file.commands.insert(0, Command { kind, span });
    }
    let imports: Vec<&Export> = imports.iter().collect();
    let mut done =
        crate::commands::elaborate(environment, unit.name, (&file, &unit.source), &imports);
    done.errors.extend(errors);
    Ok(done)
}
