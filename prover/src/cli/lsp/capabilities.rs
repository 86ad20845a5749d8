//! What the server tells the editor that it can do.
//!
//! Each capability has its request in `server`, and positions count UTF-16 units.

use gen_lsp_types::{
    CompletionOptions, InitializeResult, PositionEncodingKind, ServerCapabilities, ServerInfo,
    TextDocumentSyncKind, TextDocumentSyncOptions,
};

pub(super) fn initialize_result() -> InitializeResult {
    let sync = TextDocumentSyncOptions {
        open_close: Some(true),
        change: Some(TextDocumentSyncKind::Full),
        save: Some(true.into()),
        ..TextDocumentSyncOptions::default()
    };
    let completion = CompletionOptions {
        trigger_characters: Some(vec!["\\".into(), "<".into()]),
        ..CompletionOptions::default()
    };
    InitializeResult {
        server_info: Some(ServerInfo {
            name: "boxwood".into(),
            version: Some(env!("CARGO_PKG_VERSION").into()),
        }),
        capabilities: ServerCapabilities {
            position_encoding: Some(PositionEncodingKind::UTF16),
            text_document_sync: Some(sync.into()),
            hover_provider: Some(true.into()),
            definition_provider: Some(true.into()),
            document_symbol_provider: Some(true.into()),
            completion_provider: Some(completion),
            ..ServerCapabilities::default()
        },
    }
}
