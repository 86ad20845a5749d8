//! The names of a datatype's functions. They never displace a constant that a theory has named itself.

use super::super::registry::{Shape, applied};
use crate::logic::{ConstName, Name, Term, Type, TypeName};
use crate::signature::{Folding, Sorts};
use crate::syntax::ast::Hiding;
use crate::syntax::is_new_constant;
use crate::theory::Theory;

/// A full name for the datatype's constant `local`, which is neither taken nor confused with one.
fn free_name(theory: &Theory, datatype: Name, local: &str) -> Name {
    let full = |local: &str| theory.full_name(&format!("{}.{local}", datatype.base()));
    let is_taken = |local: &str| {
        let signature = &theory.context.signature;
        signature.has_constant(full(local)) || signature.has_constant(theory.full_name(local))
    };
    let mut local = local.to_owned();
    while is_taken(&local) {
        local.push('\'');
    }
    full(&local)
}

/// Declares `{stem}_t` for the datatype `t`.
pub(super) fn declare_derived(theory: &mut Theory, datatype: Name, stem: &str, ty: Type) -> Name {
    let full = free_name(theory, datatype, &format!("{stem}_{}", datatype.base()));
    let signature = &mut theory.context.signature;
    let own_ending = format!(".{}.{}", datatype.base(), full.base());
    let gives_way = |other: Name| is_new_constant(other) || other.as_str().ends_with(&own_ending);
    let is_spoken_for = signature
        .resolve_constant(full.base())
        .is_some_and(|other| !gives_way(other));
    signature.add_constant(theory.logic, full, ty, &Sorts::default(), None);
    if is_spoken_for {
        signature.hide_constant(full, Hiding::Unqualified);
    }
    full
}

/// Lets `size` be used on the datatype. It is `size_t` with 0 for the size of each parameter.
pub(super) fn overload_size(theory: &mut Theory, shape: &Shape, general: Term) {
    let l = theory.logic;
    let zero = |ty| l.lambda(l.var("_", ty), l.numeral(&0u32.into()));
    let zeros: Vec<Term> = shape.parameters(l).into_iter().map(zero).collect();
    let (size, x) = (applied(l, general, &zeros, shape.ty), l.var("x", shape.ty));
    let Some(head) = l.head_constant(general) else {
        return;
    };
    let meaning = if shape.name == TypeName::List.name() {
        ConstName::Length.name()
    } else if zeros.is_empty() {
        head
    } else {
        let (name, body) = (free_name(theory, shape.name, "size"), l.app(size, x));
        let signature = &mut theory.context.signature;
        signature.add_constant(
            l,
            name,
            l.type_of(size),
            &Sorts::default(),
            Some(l.lambda(x, body)),
        );
        signature.hide_constant(name, Hiding::Unqualified);
        signature.add_folding(
            head,
            Folding {
                name,
                parameters: vec![x],
                body,
            },
        );
        name
    };
    theory
        .context
        .signature
        .overload(ConstName::Size.name(), meaning);
}
