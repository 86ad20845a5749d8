//! Messages on standard input and output.
//!
//! Reading goes on after a malformed message, which the reader of `lsp_server` cannot do, and no
//! header can make it reserve more memory than the bytes that really come.

use std::io::{self, BufRead, Read, Write};
use std::sync::mpsc::Sender;

use lsp_server::{ErrorCode, Message, Notification, RequestId, Response};
use serde::Serialize;
use serde_json::json;

use super::Event;

/// Passes on the editor's messages until it closes the stream.
pub(super) fn listen(events: &Sender<Event>) {
    let mut input = io::stdin().lock();
    while let Ok(Some(body)) = next_body(&mut input) {
        let event = match serde_json::from_slice(&body).map(serde_json::from_value) {
            Ok(Ok(message)) => Event::Message(message),
            Ok(Err(_)) => Event::Malformed(ErrorCode::InvalidRequest, "not a message".into()),
            Err(error) => Event::Malformed(ErrorCode::ParseError, error.to_string()),
        };
        let _ = events.send(event);
    }
    let _ = events.send(Event::Closed);
}

fn next_body(input: &mut impl BufRead) -> io::Result<Option<Vec<u8>>> {
    let mut length = None;
    loop {
        let mut bytes = Vec::new();
        if input.read_until(b'\n', &mut bytes)? == 0 {
            return Ok(None);
        }
        let line = String::from_utf8_lossy(&bytes).to_ascii_lowercase();
        // The rest of a broken message may stand before the header.
        if let Some((_, value)) = line.rsplit_once("content-length:") {
            length = value.trim().parse().ok();
        } else if let Some(length) = length.filter(|_| line.trim().is_empty()) {
            let mut body = Vec::new();
            input.take(length).read_to_end(&mut body)?;
            return Ok(Some(body));
        }
    }
}

/// An editor that no longer reads has closed the input too, and that ends the server.
fn send(message: impl Into<Message>) {
    let _ = message.into().write(&mut io::stdout().lock());
}

pub(super) fn answer(id: RequestId, result: impl Serialize) {
    send(Response::new_ok(id, result));
}

pub(super) fn refuse(id: RequestId, code: ErrorCode, why: impl Into<String>) {
    send(Response::new_err(id, code as i32, why.into()));
}

pub(super) fn notify<N: gen_lsp_types::Notification>(parameters: N::Params) {
    send(Notification::new(N::METHOD.to_string(), parameters));
}

/// Refuses a message whose id is unknown, which a [`Response`] cannot say.
pub(super) fn refuse_without_id(code: ErrorCode, why: &str) {
    let error = json!({"code": code as i32, "message": why});
    let body = json!({"jsonrpc": "2.0", "id": null, "error": error}).to_string();
    let mut out = io::stdout().lock();
    let _ = write!(out, "Content-Length: {}\r\n\r\n{body}", body.len()).and_then(|()| out.flush());
}
