//! The state of a session: the open documents, the running check and the requests that wait for it.
//!
//! Every request gets one answer, and nothing is said about a text that is no longer the editor's.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{Receiver, RecvTimeoutError};
use std::time::{Duration, Instant};

use lsp_server::{ErrorCode, Message, Notification, Request, RequestId};
use serde::Deserialize;
use serde_json::{Value, json};
use tempfile::TempDir;

use super::checking::Checker;
use super::document::{Position, Text, path_of, uri_of};
use super::lookup::{Cursor, Place};
use super::transport::{self, answer, refuse};
use super::{Event, completion, diagnostics, hover, outline};
use crate::session::report::Report;
use crate::session::{self, Preview};

/// A check starts this long after the last edit, which is longer than most gaps between keys.
const PAUSE: Duration = Duration::from_millis(150);

#[derive(Clone, Copy, PartialEq)]
enum Phase {
    Starting,
    Running,
    ShutDown,
}

struct Document {
    /// Canonical. A buffer with no file has none, and is not checked.
    path: Option<PathBuf>,
    version: Option<i64>,
    text: Text,
    edited: Instant,
    /// Whether it is still to be checked.
    stale: bool,
    /// Of this very text.
    preview: Option<Box<Preview>>,
}

struct Check {
    uri: String,
    cancelled: Arc<AtomicBool>,
}

/// A request that needs the elaborated theory.
struct Question {
    id: RequestId,
    uri: String,
    offset: usize,
    is_hover: bool,
}

pub(super) struct Server {
    phase: Phase,
    checker: Checker,
    documents: BTreeMap<String, Document>,
    running: Option<Check>,
    waiting: Vec<Question>,
    /// Holds copies of the theories of the built-in library, for the editor to open.
    copies: Option<TempDir>,
}

impl Server {
    pub(super) fn new(checker: Checker) -> Self {
        Self {
            phase: Phase::Starting,
            checker,
            documents: BTreeMap::new(),
            running: None,
            waiting: Vec::new(),
            copies: None,
        }
    }

    /// Runs the session, and says whether the editor asked for a shutdown before it left.
    pub(super) fn serve(mut self, events: &Receiver<Event>) -> bool {
        loop {
            match events.recv_timeout(self.start_check()) {
                Ok(Event::Message(Message::Request(request))) => self.request(request),
                Ok(Event::Message(Message::Notification(note))) if note.method == "exit" => break,
                Ok(Event::Message(Message::Notification(note))) => drop(self.notification(&note)),
                Ok(Event::Message(Message::Response(_))) | Err(RecvTimeoutError::Timeout) => {}
                Ok(Event::Malformed(code, why)) => transport::refuse_unread(code, &why),
                Ok(Event::Elaborated(preview)) => self.elaborated(preview),
                Ok(Event::Checked(reports)) => self.checked(&reports),
                Ok(Event::Closed) | Err(RecvTimeoutError::Disconnected) => break,
            }
            self.answer_questions();
        }
        self.phase == Phase::ShutDown
    }

    fn request(&mut self, Request { id, method, params }: Request) {
        match (self.phase, method.as_str()) {
            (Phase::Starting, "initialize") => {
                self.phase = Phase::Running;
                answer(id, capabilities());
            }
            (Phase::Starting, _) => refuse(id, ErrorCode::ServerNotInitialized, "not initialized"),
            (Phase::ShutDown, _) => refuse(id, ErrorCode::InvalidRequest, "shut down"),
            (_, "initialize") => refuse(id, ErrorCode::InvalidRequest, "initialized already"),
            (_, "shutdown") => {
                self.phase = Phase::ShutDown;
                self.cancel_check();
                self.documents.clear();
                self.answer_questions();
                answer(id, Value::Null);
            }
            (_, "textDocument/documentSymbol") => match self.document(&params) {
                Some((_, document)) => answer_guarded(id, || outline::outline(&document.text)),
                None => refuse(id, ErrorCode::InvalidParams, "no such document is open"),
            },
            (_, "textDocument/completion" | "textDocument/hover" | "textDocument/definition") => {
                let position = Position::deserialize(&params["position"]).ok();
                let Some(((uri, document), position)) = self.document(&params).zip(position) else {
                    let why = "expected a position in an open document";
                    return refuse(id, ErrorCode::InvalidParams, why);
                };
                let (uri, offset) = (uri.clone(), document.text.offset(position));
                if method.ends_with("completion") {
                    return answer_guarded(id, || completion::complete(&document.text, offset));
                }
                let is_hover = method.ends_with("hover");
                self.waiting.push(Question {
                    id,
                    uri,
                    offset,
                    is_hover,
                });
            }
            _ => refuse(
                id,
                ErrorCode::MethodNotFound,
                format!("unknown method {method}"),
            ),
        }
    }

    fn document(&self, parameters: &Value) -> Option<(&String, &Document)> {
        self.documents
            .get_key_value(parameters["textDocument"]["uri"].as_str()?)
    }

    /// Gives `None` for one that is ignored.
    fn notification(&mut self, Notification { method, params }: &Notification) -> Option<()> {
        (self.phase == Phase::Running).then_some(())?;
        let about = &params["textDocument"];
        let (uri, version) = (about["uri"].as_str(), about["version"].as_i64());
        match method.as_str() {
            "textDocument/didOpen" => self.set_text(uri?, version, about["text"].as_str()?),
            "textDocument/didChange" if self.documents.contains_key(uri?) => {
                let change = params["contentChanges"].as_array()?.last()?;
                self.set_text(uri?, version, change["text"].as_str()?);
            }
            "textDocument/didClose" => {
                let (uri, path) = (uri?, self.documents.get(uri?)?.path.clone());
                self.invalidate(path.as_deref());
                self.documents.remove(uri);
                publish(uri, None, &[]);
            }
            // Files that are not open may have changed too.
            "textDocument/didSave" | "workspace/didChangeWatchedFiles" => {
                self.documents
                    .values_mut()
                    .for_each(|d| d.stale = d.path.is_some());
            }
            "$/cancelRequest" => {
                let id = RequestId::deserialize(&params["id"]).ok()?;
                for question in self.waiting.extract_if(.., |question| question.id == id) {
                    refuse(question.id, ErrorCode::RequestCanceled, "cancelled");
                }
            }
            _ => return None,
        }
        Some(())
    }

    fn set_text(&mut self, uri: &str, version: Option<i64>, text: &str) {
        for question in self.waiting.extract_if(.., |question| question.uri == uri) {
            refuse(
                question.id,
                ErrorCode::ContentModified,
                "the text has changed",
            );
        }
        let path = path_of(uri).map(|path| session::canonical(&path));
        self.invalidate(path.as_deref());
        let document = Document {
            stale: path.is_some(),
            path,
            version,
            text: Text::new(text),
            edited: Instant::now(),
            preview: None,
        };
        self.documents.insert(uri.to_owned(), document);
    }

    /// Has the documents that may depend on a file checked again.
    fn invalidate(&mut self, path: Option<&Path>) {
        let Some(path) = path else { return };
        // Even a check that is not stale gives way, and loses only the proofs that were running.
        self.cancel_check();
        for document in self.documents.values_mut() {
            let reads = |preview: &Preview| {
                (preview.theories.iter()).any(|t| session::canonical(&t.1) == path)
            };
            if document.path.is_some() && document.preview.as_deref().is_none_or(reads) {
                (document.stale, document.preview) = (true, None);
            }
        }
    }

    fn cancel_check(&mut self) {
        if let Some(check) = &self.running {
            check.cancelled.store(true, Ordering::Relaxed);
            if let Some(document) = self.documents.get_mut(&check.uri) {
                document.stale = true;
            }
        }
    }

    /// Starts on the document that was edited last, if it is time. Says when to try again.
    fn start_check(&mut self) -> Duration {
        let stale = self.documents.iter().filter(|(_, document)| document.stale);
        let next = stale.max_by_key(|(_, document)| document.edited);
        let Some((
            uri,
            Document {
                path: Some(path),
                edited,
                ..
            },
        )) = next.filter(|_| self.running.is_none())
        else {
            return Duration::MAX;
        };
        if let Some(rest) = PAUSE.checked_sub(edited.elapsed()) {
            return rest;
        }
        let buffer = |d: &Document| Some((d.path.clone()?, d.text.as_str().to_owned()));
        let overlay = self.documents.values().filter_map(buffer).collect();
        let is_copy = (self.copies.as_ref())
            .is_some_and(|copies| path.starts_with(session::canonical(copies.path())));
        let (uri, cancelled) = (uri.clone(), self.checker.start(path, is_copy, overlay));
        self.documents
            .entry(uri.clone())
            .and_modify(|d| d.stale = false);
        self.running = Some(Check { uri, cancelled });
        Duration::MAX
    }

    /// The document of the running check, unless that has been cancelled.
    fn being_checked(&mut self) -> Option<(&str, &mut Document)> {
        let check = self.running.as_ref()?;
        (!check.cancelled.load(Ordering::Relaxed)).then_some(())?;
        Some((&check.uri, self.documents.get_mut(&check.uri)?))
    }

    fn elaborated(&mut self, preview: Box<Preview>) {
        if let Some((uri, document)) = self.being_checked() {
            // An error often makes the proofs after it fail slowly, so it does not wait for them.
            if !preview.errors.is_empty() {
                let errors = diagnostics::of_errors(&document.text, &preview.errors);
                publish(uri, document.version, &errors);
            }
            document.preview = Some(preview);
        }
    }

    fn checked(&mut self, reports: &[Report]) {
        if let Some((uri, document)) = self.being_checked()
            && let Some(path) = &document.path
        {
            let all = diagnostics::of_reports(&document.text, path, reports);
            publish(uri, document.version, &all);
            log(path, reports);
        }
        self.running = None;
    }

    fn answer_questions(&mut self) {
        for question in std::mem::take(&mut self.waiting) {
            let is_running = (self.running.as_ref()).is_some_and(|check| check.uri == question.uri);
            match self.documents.get(&question.uri) {
                Some(Document {
                    preview: Some(preview),
                    text,
                    ..
                }) => answer_guarded(question.id, || {
                    let cursor = Cursor::new(preview, question.offset);
                    json!(cursor.and_then(|cursor| match question.is_hover {
                        true => hover::hover(&cursor, text),
                        false => location(&cursor.definition()?, &self.documents, &mut self.copies),
                    }))
                }),
                Some(document) if document.stale || is_running => self.waiting.push(question),
                _ => answer(question.id, Value::Null),
            }
        }
    }
}

fn capabilities() -> Value {
    /// The protocol's `TextDocumentSyncKind.Full`.
    const WHOLE_TEXT: u8 = 1;
    json!({
        "serverInfo": {"name": "boxwood", "version": env!("CARGO_PKG_VERSION")},
        "capabilities": {
            "positionEncoding": "utf-16",
            "textDocumentSync": {"openClose": true, "change": WHOLE_TEXT, "save": true},
            "hoverProvider": true,
            "definitionProvider": true,
            "documentSymbolProvider": true,
            "completionProvider": {"triggerCharacters": ["\\", "<"]},
        },
    })
}

fn answer_guarded(id: RequestId, work: impl FnOnce() -> Value) {
    match session::guarded(work) {
        Ok(result) => answer(id, result),
        Err(why) => refuse(id, ErrorCode::InternalError, why),
    }
}

fn publish(uri: &str, version: Option<i64>, diagnostics: &[Value]) {
    let mut parameters = json!({"uri": uri, "diagnostics": diagnostics});
    if let Some(version) = version {
        parameters["version"] = version.into();
    }
    transport::notify("textDocument/publishDiagnostics", parameters);
}

fn log(path: &Path, reports: &[Report]) {
    /// The protocol's `MessageType.Log`.
    const LOG: u8 = 4;
    let own = reports.iter().filter(|report| report.path == path);
    let (reused, tried): (Vec<_>, Vec<_>) = own.flat_map(|r| &r.theorems).partition(|t| t.cached);
    let (name, tried, reused) = (session::stem(path), tried.len(), reused.len());
    let message = format!("{name}: {tried} tried, {reused} reused");
    transport::notify(
        "window/logMessage",
        json!({"type": LOG, "message": message}),
    );
}

/// An open document keeps the URI that the editor gave it, and a built-in theory gets a file.
fn location(
    place: &Place,
    documents: &BTreeMap<String, Document>,
    copies: &mut Option<TempDir>,
) -> Option<Value> {
    let mut path = session::canonical(place.path);
    if path.is_relative() {
        if copies.is_none() {
            *copies = TempDir::with_prefix("boxwood-library-").ok();
        }
        path = session::canonical(copies.as_ref()?.path()).join(path.file_name()?);
        if !path.exists() {
            std::fs::write(&path, place.source.text()).ok()?;
        }
    }
    let open = documents
        .iter()
        .find(|(_, d)| d.path.as_ref() == Some(&path));
    let uri = open.map_or_else(|| uri_of(&path), |(uri, _)| uri.clone());
    Some(json!({"uri": uri, "range": Text::new(place.source.text()).range(place.name)}))
}
