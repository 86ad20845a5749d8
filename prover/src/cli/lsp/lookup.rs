//! What is at a place in an elaborated theory, and where that was declared.
//!
//! A name in a term means what type inference made of it. Any other word is looked up in the
//! context at the theory's end.

use std::path::Path;

use super::declarations::{self, Kind};
use super::diagnostics::imported;
use crate::infer::mentions::{self, Mention};
use crate::infer::{Reader, Scope};
use crate::logic::{Lemma, Logic, Name};
use crate::proof::RehearsedGoal;
use crate::session::{self, Preview};
use crate::syntax::ast::{self, Command, CommandKind, FunctionKind};
use crate::syntax::{self, Source, Span, symbols};

pub(super) enum Subject<'a> {
    Term(Mention),
    Fact(String, Vec<Lemma>),
    /// A type or an import.
    Declared(Place<'a>),
}

pub(super) struct Place<'a> {
    pub(super) path: &'a Path,
    pub(super) source: &'a Source,
    pub(super) name: Span,
    pub(super) command: Span,
}

/// A place in the last theory of a preview.
pub(super) struct Cursor<'a> {
    pub(super) preview: &'a Preview,
    pub(super) logic: Logic,
    /// The goals of the script line here.
    pub(super) goals: Vec<RehearsedGoal>,
    source: &'a Source,
    offset: usize,
    command: Option<Command>,
    /// The names in the proof here.
    mentions: Vec<Mention>,
}

impl<'a> Cursor<'a> {
    pub(super) fn new(preview: &'a Preview, offset: usize) -> Option<Self> {
        let (logic, (_, _, source)) = (preview.arena.open(), preview.theories.last()?);
        let is_here = |span: Span| span.range().contains(&offset);
        let command = declarations::commands(source)
            .into_iter()
            .rfind(|c| is_here(c.span));
        let (mut goals, mut mentions) = (Vec::new(), Vec::new());
        if let Some(proof) = command
            .as_ref()
            .and_then(proof_of)
            .filter(|p| is_here(p.span))
        {
            for entry in preview.entries.iter().filter(|entry| is_here(entry.span)) {
                let (seen, names) =
                    mentions::record(|| session::guarded(|| entry.job.rehearse(&logic)));
                mentions.extend(names);
                for goal in seen.into_iter().flatten() {
                    if is_here(goal.span)
                        && goal.span.start >= proof.span.start
                        && !goals.contains(&goal)
                    {
                        goals.push(goal);
                    }
                }
            }
        }
        Some(Self {
            preview,
            logic,
            goals,
            source,
            offset,
            command,
            mentions,
        })
    }

    /// What is written here, and how far it reaches.
    pub(super) fn subject(&self) -> Option<(Span, Subject<'a>)> {
        let all = self.preview.mentions.iter().chain(&self.mentions).rev();
        let around = all.filter(|mention| mention.span.range().contains(&self.offset));
        // What `case` or `do` expands to has the span of a whole phrase, and nobody wrote it.
        let is_written = |mention: &&Mention| {
            let text = self.source.text().get(mention.span.range());
            text.is_some_and(|text| !text.contains(char::is_whitespace))
        };
        let mention = around
            .filter(is_written)
            .min_by_key(|mention| mention.span.range().len());
        // The span of a notation may cover other words, such as the names of types.
        let is_exact = |word: &Span| mention.is_some_and(|m| m.span.to(*word) == *word);
        let word = || {
            let word = self.word().filter(|word| !is_exact(word))?;
            Some((word, self.named(word)?))
        };
        (self.import().or_else(word))
            .or_else(|| mention.map(|m| (m.span, Subject::Term(m.clone()))))
    }

    /// The name that the cursor is in.
    fn word(&self) -> Option<Span> {
        let text = self.source.text();
        let mut at = text.get(..self.offset)?.rfind('\n').map_or(0, |at| at + 1);
        while at <= self.offset {
            let length = symbols::name_length(&text[at..]);
            // Neither a type variable nor a script command is a name.
            if self.offset < at + length && !text[..at].ends_with(['\'', '@']) {
                return Some(Span::new(at, at + length));
            }
            at += length.max(symbols::first_symbol(&text[at..])?.1);
        }
        None
    }

    fn import(&self) -> Option<(Span, Subject<'a>)> {
        let (_, imports) = syntax::parse_header(self.source).ok()?;
        let import = (imports.iter()).find(|import| import.span.range().contains(&self.offset))?;
        let (_, earlier) = self.preview.theories.split_last()?;
        let (_, path, source) = (earlier.iter()).rfind(|t| t.0.base() == imported(&import.name))?;
        let name = syntax::parse_header(source).ok()?.0.span;
        let place = Place {
            path,
            source,
            name,
            command: name,
        };
        Some((import.span, Subject::Declared(place)))
    }

    /// Looks a word up in the context: as what its command declares, or else as a type, fact or constant.
    fn named(&self, span: Span) -> Option<Subject<'a>> {
        let (context, written) = (&self.preview.context, &self.source.text()[span.range()]);
        let word = symbols::normalise(written);
        let fact = || {
            Some(Subject::Fact(
                word.to_string(),
                context.facts.get(&self.logic, &word)?.to_vec(),
            ))
        };
        let ty = || {
            let name = context.signature.type_spelt(Name::new(&word))?;
            self.declaration(name, Kind::Type).map(Subject::Declared)
        };
        let constant = || {
            let (text, scope) = (
                ast::Text {
                    text: written.into(),
                    span,
                },
                Scope::default(),
            );
            let reader = Reader::new(&self.logic, &context.signature, &scope)
                .closed()
                .term(&text);
            let (_, mut names) = mentions::record(|| session::guarded(|| reader.read()));
            names.pop().map(Subject::Term)
        };
        let mut declared = self.command.iter().flat_map(declarations::declared);
        match declared.find(|(_, name)| name.span == span) {
            Some((Kind::Fact, _)) => fact(),
            Some((Kind::Type, _)) => ty(),
            Some((Kind::Constant, _)) => constant(),
            // The keyword of a command is no name, though `fun` is a type as well.
            None if self
                .command
                .as_ref()
                .is_some_and(|c| c.span.start == span.start) =>
            {
                None
            }
            None => ty().or_else(fact).or_else(constant),
        }
    }

    pub(super) fn definition(&self) -> Option<Place<'a>> {
        match self.subject()?.1 {
            Subject::Declared(place) => Some(place),
            Subject::Term(mention) if mention.is_constant => {
                self.declaration(mention.name, Kind::Constant)
            }
            // In its own equations, a constant is still a variable.
            Subject::Term(mention) => {
                let (command, (_, path, source)) =
                    (self.command.as_ref()?, self.preview.theories.last()?);
                let is_own = |(kind, name): &(Kind, ast::Ident)| {
                    *kind == Kind::Constant && name.name == mention.name.as_str()
                };
                let name = declarations::declared(command)
                    .into_iter()
                    .find(is_own)?
                    .1
                    .span;
                Some(Place {
                    path,
                    source,
                    name,
                    command: command.span,
                })
            }
            Subject::Fact(written, _) => {
                let name = self
                    .preview
                    .context
                    .facts
                    .full_name(&self.logic, &written)?;
                self.declaration(name, Kind::Fact)
            }
        }
    }

    /// Where a full name is declared, or else the constant or type that it was derived from.
    fn declaration(&self, name: Name, kind: Kind) -> Option<Place<'a>> {
        let (local, path, source) =
            self.preview
                .theories
                .iter()
                .rev()
                .find_map(|(theory, path, source)| {
                    let local = name
                        .as_str()
                        .strip_prefix(theory.as_str())?
                        .strip_prefix('.')?;
                    Some((local, path, source))
                })?;
        let mut all = Vec::new();
        for command in declarations::commands(source) {
            let declared = declarations::declared(&command).into_iter();
            all.extend(declared.map(|(kind, name)| (kind, name, command.span)));
        }
        let exact = |wanted: &str| all.iter().rfind(|d| d.0 == kind && d.1.name == wanted);
        // `f.simps` and `f_def` are derived from `f`, and `case_t` and `Rep_t` from `t`.
        let origin = || {
            let parts = [local.split('.').next(), local.strip_suffix("_def")];
            let prefixed = local.split_once('_').filter(|_| !local.contains('.'));
            let owner = prefixed.map(|(_, owner)| owner);
            let mut owners = parts.into_iter().chain([owner]).flatten();
            owners.find_map(|owner| all.iter().find(|d| d.0 != Kind::Fact && d.1.name == owner))
        };
        let unqualified = || exact(name.base()).filter(|_| kind == Kind::Constant);
        // `p.fact` and `p.f.simps` are those of a locale, or of its instance `p`.
        let of_locale = || {
            let mut parts = local.rsplit('.').map(|part| part.trim_end_matches("_def"));
            parts.find_map(|part| all.iter().rfind(|d| d.1.name == part))
        };
        let &(_, name, command) =
            (exact(local).or_else(unqualified).or_else(origin)).or_else(of_locale)?;
        Some(Place {
            path,
            source,
            name: name.span,
            command,
        })
    }
}

fn proof_of(command: &Command) -> Option<&ast::Proof> {
    match &command.kind {
        CommandKind::Lemma(lemma) => Some(&lemma.proof),
        CommandKind::TypeDef(typedef) => Some(&typedef.proof),
        CommandKind::Instance { proof, .. } => Some(proof),
        CommandKind::Interpretation(interpretation) => Some(&interpretation.proof),
        CommandKind::Instantiation(instantiation) => Some(&instantiation.proof),
        CommandKind::Function(function) => match &function.kind {
            FunctionKind::Function { termination } => termination.as_ref(),
            _ => None,
        },
        _ => None,
    }
}
