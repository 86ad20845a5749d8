//! Gives each proof and each decision of a command its [`WorkKey`].
//!
//! What a command does depends only on its text, the entries that it looks up, the names that its
//! lemmas get, the answers of its decisions, and which theories are imported. The keys cover these.

use crate::context::Context;
use crate::logic::reads::Recording;
use crate::logic::{Lemma, Logic};
use crate::proof::Entry;
use crate::store::{Dependencies, Key, WorkKey};
use crate::syntax::ast::{Command, CommandKind, ProofKind};
use crate::syntax::{Source, Span};

pub(super) struct CommandKeys {
    /// Stands for the theory's name and those of its imports.
    theory: Key,
    /// The newest key. Its `own` lacks the lookups, which are known only when the command ends.
    last: WorkKey,
    /// How many commands are running, each inside the one before.
    depth: usize,
    /// The context before the outermost command, while its lookups are recorded.
    tracked: Option<(Context, Recording)>,
}

impl CommandKeys {
    pub(super) fn new(start: &Context) -> Self {
        let imports = start.imported().map(|layer| layer.theory());
        Self {
            theory: imports.fold(Key::of(start.theory.as_str()), |key, name| {
                key.then(name.as_str())
            }),
            last: WorkKey::untracked(start.key),
            depth: 0,
            tracked: None,
        }
    }

    /// Starts a command, and adds what importers can see of it to the key of the context.
    pub(super) fn enter(
        &mut self,
        context: &mut Context,
        command: &Command,
        source: &Source,
        is_tracked: bool,
    ) {
        let text = |span: Span| &source.text()[span.range()];
        self.last.whole = context.key.then(text(command.span));
        if self.depth == 0 {
            self.last.own = self.theory.then(text(command.span));
            self.tracked = is_tracked.then(|| (context.clone(), Recording::start()));
        }
        self.depth += 1;
        context.key = context
            .key
            .then(text(interface(command, source)).trim_end());
    }

    /// Ends a command, which has made these claims.
    pub(super) fn leave(&mut self, logic: &Logic, context: &Context, entries: &mut [Entry]) {
        self.depth -= 1;
        if self.depth > 0 {
            // The enclosing command goes on, with keys that cover what this one has added.
            self.last.whole = context.key.then(self.last.whole.bytes());
            return;
        }
        if !entries.is_empty() {
            let lookups = self.lookups(logic);
            for entry in entries {
                entry.job.key = complete(entry.job.key, lookups);
            }
        }
        self.tracked = None;
    }

    /// The key of a claim with these lemmas. [`Self::leave`] completes it.
    pub(super) fn next(&mut self, lemmas: &[Lemma]) -> WorkKey {
        self.last.whole = self.last.whole.then([]);
        if self.tracked.is_some() {
            let names = lemmas.iter().map(|lemma| lemma.name.as_str());
            self.last.own = names.fold(self.last.own.then([]), Key::then);
        }
        self.last
    }

    pub(super) fn of_decision(&mut self, logic: &Logic) -> WorkKey {
        complete(self.next(&[]), self.lookups(logic))
    }

    pub(super) fn add_answer(&mut self, answer: &[u32]) {
        self.last.own = self.last.own.then(format!("{answer:?}"));
    }

    /// Stands for what the outermost command has looked up so far.
    fn lookups(&self, logic: &Logic) -> Option<Key> {
        let (before, _) = self.tracked.as_ref()?;
        Some(Dependencies::so_far(logic, &before.tables())?.fingerprint())
    }
}

fn complete(key: WorkKey, lookups: Option<Key>) -> WorkKey {
    WorkKey {
        whole: key.whole,
        own: lookups.map_or(key.whole, |lookups| key.own.then(lookups.bytes())),
    }
}

/// The part of a command that later ones can depend on: all but the proof of a lemma.
fn interface(command: &Command, source: &Source) -> Span {
    let proof = match &command.kind {
        CommandKind::Lemma(lemma) if !matches!(lemma.proof.kind, ProofKind::Oops) => &lemma.proof,
        _ => return command.span,
    };
    // A missing proof has the place of the statement's last token.
    let is_missing = matches!(proof.kind, ProofKind::Sorry)
        && source.text()[proof.span.range()].ends_with(['"', '›', '>']);
    Span {
        start: command.span.start,
        end: if is_missing {
            command.span.end
        } else {
            proof.span.start
        },
    }
}
