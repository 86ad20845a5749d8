//! Reads `typedef`. The morphisms of a type `t` are `Rep_t` and `Abs_t` unless they are named.

use super::{plain_name, tactic};
use crate::infer::{Reader, Scope};
use crate::packages::typedef::{self, Subtype};
use crate::packages::{Located, NewName};
use crate::syntax::Error;
use crate::syntax::ast::TypeDef;
use crate::theory::Theory;

pub(crate) fn typedef(theory: &mut Theory, command: &TypeDef) -> Result<(), Error> {
    let (logic, name) = (theory.logic, command.head.name);
    let read = Reader::new(logic, &theory.context.signature, &Scope::default())
        .term(&command.set)
        .read()?;
    let default = |prefix| NewName::plain(&format!("{prefix}_{}", name.name), name.span);
    let [rep, abs] = match &command.morphisms {
        Some((rep, abs)) => [rep, abs].map(plain_name),
        None => ["Rep", "Abs"].map(default),
    };
    let subtype = Subtype {
        ty: theory
            .context
            .signature
            .declare_type(logic, &command.head)?,
        subset: Located {
            term: read.terms[0],
            span: command.set.span,
        },
        rep,
        abs,
        nonempty: tactic(&command.proof),
    };
    typedef::define(theory, &subtype)
}
