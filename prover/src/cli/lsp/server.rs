//! The state of a session: the open documents, the running check and the requests that wait for it.
//!
//! Every request gets one answer, and nothing is said about a text that is no longer the editor's.

use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{Receiver, RecvTimeoutError};
use std::time::{Duration, Instant};

use gen_lsp_types::{
    Diagnostic, DidChangeTextDocumentParams, DidCloseTextDocumentParams, DidOpenTextDocumentParams,
    DocumentSymbolParams, Location, LogMessageNotification, LogMessageParams,
    LspNotificationMethod as NotificationMethod, LspRequestMethod as RequestMethod, MessageType,
    PublishDiagnosticsNotification, PublishDiagnosticsParams, TextDocumentContentChangeEvent,
    TextDocumentPositionParams, Uri,
};
use lsp_server::{ErrorCode, Message, Notification, Request, RequestId};
use rustc_hash::FxHashMap;
use serde::Serialize;
use serde_json::{Value, from_value};
use tempfile::TempDir;

use super::builder::Builder;
use super::document::{Text, path_of, uri_of};
use super::lookup::{Cursor, Place};
use super::transport::{self, answer, refuse};
use super::{Event, capabilities, completion, diagnostics, hover, outline};
use crate::session::report::Report;
use crate::session::{self, Preview};

/// A check starts this long after the last edit, which is longer than most gaps between keys.
const DEBOUNCE: Duration = Duration::from_millis(150);

#[derive(Clone, Copy, PartialEq)]
enum Phase {
    Starting,
    Running,
    ShutDown,
}

struct Document {
    /// Canonical. A buffer with no file has none, and is not checked.
    path: Option<PathBuf>,
    version: i32,
    text: Text,
    edited: Instant,
    /// Whether it is still to be checked.
    stale: bool,
    /// The elaboration of the present text, once there is one.
    preview: Option<Box<Preview>>,
}

struct Check {
    uri: Uri,
    cancelled: Arc<AtomicBool>,
}

/// A request that needs the elaborated theory.
struct PendingRequest {
    id: RequestId,
    uri: Uri,
    offset: usize,
    is_hover: bool,
}

pub(super) struct Server {
    phase: Phase,
    builder: Builder,
    documents: FxHashMap<Uri, Document>,
    running: Option<Check>,
    pending: Vec<PendingRequest>,
    /// Holds copies of the theories of the built-in library, for the editor to open.
    library_copies: Option<TempDir>,
}

impl Server {
    pub(super) fn new(builder: Builder) -> Self {
        Self {
            phase: Phase::Starting,
            builder,
            documents: FxHashMap::default(),
            running: None,
            pending: Vec::new(),
            library_copies: None,
        }
    }

    /// Runs the session, and says whether the editor asked for a shutdown before it left.
    pub(super) fn serve(mut self, events: &Receiver<Event>) -> bool {
        loop {
            match events.recv_timeout(self.start_check()) {
                Ok(Event::Message(Message::Request(request))) => self.request(request),
                Ok(Event::Message(Message::Notification(note)))
                    if NotificationMethod::from(&*note.method) == NotificationMethod::Exit =>
                {
                    break;
                }
                Ok(Event::Message(Message::Notification(note))) => _ = self.notification(note),
                Ok(Event::Message(Message::Response(_))) | Err(RecvTimeoutError::Timeout) => {}
                Ok(Event::Malformed(code, why)) => transport::refuse_without_id(code, &why),
                Ok(Event::Elaborated(preview)) => self.elaborated(preview),
                Ok(Event::Checked(reports)) => self.checked(&reports),
                Ok(Event::Closed) | Err(RecvTimeoutError::Disconnected) => break,
            }
            self.answer_pending();
        }
        self.phase == Phase::ShutDown
    }

    fn request(&mut self, Request { id, method, params }: Request) {
        let method = RequestMethod::from(method.as_str());
        match (self.phase, method) {
            (Phase::Starting, RequestMethod::Initialize) => {
                self.phase = Phase::Running;
                answer(id, capabilities::initialize_result());
            }
            (Phase::Starting, _) => refuse(id, ErrorCode::ServerNotInitialized, "not initialized"),
            (Phase::ShutDown, _) => refuse(id, ErrorCode::InvalidRequest, "shut down"),
            (_, RequestMethod::Initialize) => {
                refuse(id, ErrorCode::InvalidRequest, "initialized already")
            }
            (_, RequestMethod::Shutdown) => {
                self.phase = Phase::ShutDown;
                self.cancel_check();
                self.documents.clear();
                self.answer_pending();
                answer(id, ());
            }
            (_, RequestMethod::TextDocumentDocumentSymbol) => {
                let asked = from_value::<DocumentSymbolParams>(params).ok();
                match asked.and_then(|asked| self.documents.get(&asked.text_document.uri)) {
                    Some(document) => answer_guarded(id, || outline::outline(&document.text)),
                    None => refuse(id, ErrorCode::InvalidParams, "no such document is open"),
                }
            }
            (
                _,
                RequestMethod::TextDocumentCompletion
                | RequestMethod::TextDocumentHover
                | RequestMethod::TextDocumentDefinition,
            ) => {
                let Some((uri, text, offset)) = self.position(params) else {
                    let why = "expected a position in an open document";
                    return refuse(id, ErrorCode::InvalidParams, why);
                };
                if method == RequestMethod::TextDocumentCompletion {
                    return answer_guarded(id, || completion::complete(text, offset));
                }
                self.pending.push(PendingRequest {
                    id,
                    uri,
                    offset,
                    is_hover: method == RequestMethod::TextDocumentHover,
                });
            }
            _ => refuse(
                id,
                ErrorCode::MethodNotFound,
                format!("unknown method {method}"),
            ),
        }
    }

    /// The open document that a request is about, and the offset in it.
    fn position(&self, params: Value) -> Option<(Uri, &Text, usize)> {
        let asked: TextDocumentPositionParams = from_value(params).ok()?;
        let text = &self.documents.get(&asked.text_document.uri)?.text;
        Some((asked.text_document.uri, text, text.offset(asked.position)))
    }

    /// Gives `None` if the notification is malformed, unknown or out of turn, and so is ignored.
    fn notification(&mut self, Notification { method, mut params }: Notification) -> Option<()> {
        (self.phase == Phase::Running).then_some(())?;
        fill_in_omitted_fields(&mut params);
        match NotificationMethod::from(method.as_str()) {
            NotificationMethod::TextDocumentDidOpen => {
                let opened: DidOpenTextDocumentParams = from_value(params).ok()?;
                let document = opened.text_document;
                self.set_text(document.uri, document.version, &document.text);
            }
            NotificationMethod::TextDocumentDidChange => {
                use TextDocumentContentChangeEvent as Change;
                let mut changed: DidChangeTextDocumentParams = from_value(params).ok()?;
                let uri = changed.text_document.text_document_identifier.uri;
                self.documents.get(&uri)?;
                // The server asks for whole texts, so a range is ignored.
                let text = match changed.content_changes.pop()? {
                    Change::TextDocumentContentChangeWholeDocument(change) => change.text,
                    Change::TextDocumentContentChangePartial(change) => change.text,
                };
                self.set_text(uri, changed.text_document.version, &text);
            }
            NotificationMethod::TextDocumentDidClose => {
                let closed: DidCloseTextDocumentParams = from_value(params).ok()?;
                let uri = closed.text_document.uri;
                let path = self.documents.get(&uri)?.path.clone();
                self.invalidate(path.as_deref());
                self.documents.remove(&uri);
                publish(&uri, None, Vec::new());
            }
            // Files that are not open may have changed too.
            NotificationMethod::TextDocumentDidSave
            | NotificationMethod::WorkspaceDidChangeWatchedFiles => {
                self.documents
                    .values_mut()
                    .for_each(|d| d.stale = d.path.is_some());
            }
            NotificationMethod::CancelRequest => {
                let id: RequestId = from_value(params.get_mut("id")?.take()).ok()?;
                for request in self.pending.extract_if(.., |request| request.id == id) {
                    refuse(request.id, ErrorCode::RequestCanceled, "cancelled");
                }
            }
            _ => return None,
        }
        Some(())
    }

    fn set_text(&mut self, uri: Uri, version: i32, text: &str) {
        for request in self.pending.extract_if(.., |request| request.uri == uri) {
            refuse(
                request.id,
                ErrorCode::ContentModified,
                "the text has changed",
            );
        }
        let path = path_of(&uri).map(|path| session::canonical(&path));
        self.invalidate(path.as_deref());
        let document = Document {
            stale: path.is_some(),
            path,
            version,
            text: Text::new(text),
            edited: Instant::now(),
            preview: None,
        };
        self.documents.insert(uri, document);
    }

    /// Marks the documents that may depend on a file as stale.
    fn invalidate(&mut self, path: Option<&Path>) {
        let Some(path) = path else { return };
        // The running check is cancelled even if the edit cannot affect it. Its finished proofs are cached.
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

    /// Starts to check the stale document that was edited last, once [`DEBOUNCE`] has passed. Gives the
    /// time after which to call again.
    fn start_check(&mut self) -> Duration {
        let stale = self.documents.iter().filter(|(_, document)| document.stale);
        let next = stale.max_by_key(|(_, document)| document.edited);
        let Some((uri, document)) = next.filter(|_| self.running.is_none()) else {
            return Duration::MAX;
        };
        let Some(path) = &document.path else {
            return Duration::MAX;
        };
        if let Some(rest) = DEBOUNCE.checked_sub(document.edited.elapsed()) {
            return rest;
        }
        let buffer = |d: &Document| Some((d.path.clone()?, d.text.as_str().to_owned()));
        let overlay = self.documents.values().filter_map(buffer).collect();
        let is_copy = (self.library_copies.as_ref())
            .is_some_and(|copies| path.starts_with(session::canonical(copies.path())));
        let (uri, cancelled) = (uri.clone(), self.builder.start(path, is_copy, overlay));
        self.documents
            .entry(uri.clone())
            .and_modify(|d| d.stale = false);
        self.running = Some(Check { uri, cancelled });
        Duration::MAX
    }

    /// The document of the running check, unless that has been cancelled.
    fn being_checked(&mut self) -> Option<(&Uri, &mut Document)> {
        let check = self.running.as_ref()?;
        (!check.cancelled.load(Ordering::Relaxed)).then_some(())?;
        Some((&check.uri, self.documents.get_mut(&check.uri)?))
    }

    fn elaborated(&mut self, preview: Box<Preview>) {
        if let Some((uri, document)) = self.being_checked() {
            // An error often makes the proofs after it fail slowly, so it does not wait for them.
            if !preview.errors.is_empty() {
                let errors = diagnostics::of_errors(&document.text, &preview.errors);
                publish(uri, Some(document.version), errors);
            }
            document.preview = Some(preview);
        }
    }

    fn checked(&mut self, reports: &[Report]) {
        if let Some((uri, document)) = self.being_checked()
            && let Some(path) = &document.path
        {
            let all = diagnostics::of_reports(&document.text, path, reports);
            publish(uri, Some(document.version), all);
            log(path, reports);
        }
        self.running = None;
    }

    fn answer_pending(&mut self) {
        for request in std::mem::take(&mut self.pending) {
            let is_running = (self.running.as_ref()).is_some_and(|check| check.uri == request.uri);
            match self.documents.get(&request.uri) {
                Some(Document {
                    preview: Some(preview),
                    text,
                    ..
                }) => {
                    let cursor = || Cursor::new(preview, request.offset);
                    if request.is_hover {
                        answer_guarded(request.id, || hover::hover(&cursor()?, text));
                    } else {
                        answer_guarded(request.id, || {
                            location(
                                &cursor()?.definition()?,
                                &self.documents,
                                &mut self.library_copies,
                            )
                        });
                    }
                }
                Some(document) if document.stale || is_running => self.pending.push(request),
                _ => answer(request.id, ()),
            }
        }
    }
}

/// Simple clients leave out fields that the protocol demands and that the server can do without.
fn fill_in_omitted_fields(params: &mut Value) {
    if let Some(Value::Object(document)) = params.get_mut("textDocument") {
        for (field, default) in [("languageId", Value::from("")), ("version", Value::from(0))] {
            if document.get(field).is_none_or(Value::is_null) {
                document.insert(field.into(), default);
            }
        }
    }
}

fn answer_guarded<T: Serialize>(id: RequestId, work: impl FnOnce() -> T) {
    match session::guarded(work) {
        Ok(result) => answer(id, result),
        Err(why) => refuse(id, ErrorCode::InternalError, why),
    }
}

fn publish(uri: &Uri, version: Option<i32>, diagnostics: Vec<Diagnostic>) {
    let params = PublishDiagnosticsParams::new(uri.clone(), version, diagnostics);
    transport::notify::<PublishDiagnosticsNotification>(params);
}

fn log(path: &Path, reports: &[Report]) {
    let own = reports.iter().filter(|report| report.path == path);
    let (reused, tried): (Vec<_>, Vec<_>) = own.flat_map(|r| &r.theorems).partition(|t| t.cached);
    let (name, tried, reused) = (session::stem(path), tried.len(), reused.len());
    let message = format!("{name}: {tried} tried, {reused} reused");
    transport::notify::<LogMessageNotification>(LogMessageParams::new(MessageType::Log, message));
}

/// A place as a location. An open document keeps the URI that the editor gave it, and a theory of the
/// built-in library is copied to a temporary file.
fn location(
    place: &Place,
    documents: &FxHashMap<Uri, Document>,
    library_copies: &mut Option<TempDir>,
) -> Option<Location> {
    let mut path = session::canonical(place.path);
    if path.is_relative() {
        if library_copies.is_none() {
            *library_copies = TempDir::with_prefix("boxwood-library-").ok();
        }
        path = session::canonical(library_copies.as_ref()?.path()).join(path.file_name()?);
        if !path.exists() {
            std::fs::write(&path, place.source.text()).ok()?;
        }
    }
    let open = documents
        .iter()
        .find(|(_, d)| d.path.as_ref() == Some(&path));
    let uri = open.map_or_else(|| uri_of(&path), |(uri, _)| uri.clone());
    Some(Location::new(
        uri,
        Text::new(place.source.text()).range(place.name),
    ))
}
