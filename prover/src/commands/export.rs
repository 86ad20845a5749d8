//! `export_code … in Rust`: checks that each constant can be run, and records it for `boxwood codegen`.

use crate::codegen;
use crate::infer::{Reader, Scope};
use crate::logic::Name;
use crate::syntax::Error;
use crate::syntax::ast::Text;
use crate::theory::Theory;

pub(super) fn export(theory: &mut Theory, texts: &[Text]) -> Result<(), Error> {
    for text in texts {
        let constant = constant(theory, text)?;
        // What the translation builds is of no use to the theory, so it stays out of its arena.
        codegen::exports(&theory.logic.branch(), &theory.context, &[constant])
            .map_err(|refusal| Error::new(text.span, refusal.to_string()))?;
        let context = &mut theory.context;
        context.code.export(theory.logic, context.theory, constant);
    }
    Ok(())
}

/// The constant that a name or an operator stands for.
fn constant(theory: &Theory, text: &Text) -> Result<Name, Error> {
    let (logic, signature) = (theory.logic, &theory.context.signature);
    if let Some(constant) = signature.resolve_constant(&text.text) {
        return Ok(constant);
    }
    let scope = Scope::default();
    let read = Reader::new(logic, signature, &scope)
        .closed()
        .term(text)
        .read()?;
    let (head, arguments) = logic.strip_app(logic.normalize(read.terms[0]));
    let is_bare = arguments
        .iter()
        .all(|&argument| logic.is_dictionary(argument));
    let message = "only a constant can be exported; give this term a `definition`";
    (logic.head_constant(head).filter(|_| is_bare)).ok_or_else(|| Error::new(text.span, message))
}
