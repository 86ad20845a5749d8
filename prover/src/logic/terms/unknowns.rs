//! Unknowns: the variables and type variables that unification may instantiate.
//!
//! To the kernel they are ordinary variables. No text can spell their names.

use crate::logic::{Logic, Name, Term, TermKind, Type, TypeKind};

const TERM_MARK: &str = "?";
const TYPE_MARK: &str = "'?";

/// When a fresh variable or an unknown was made. An unknown may stand only for terms of older variables.
pub(crate) type Age = u32;

/// After its mark, the name of an unknown is that of a fresh variable.
fn is_marked(name: Name, mark: &str) -> bool {
    (name.as_str().strip_prefix(mark)).is_some_and(|rest| rest.starts_with('#'))
}

pub(super) fn is_unknown_name(name: Name) -> bool {
    is_marked(name, TERM_MARK)
}

pub(super) fn is_unknown_type_name(name: Name) -> bool {
    is_marked(name, TYPE_MARK)
}

impl Logic {
    /// A new unknown, printed like `hint`.
    pub(crate) fn unknown(&self, hint: Name, ty: Type) -> Term {
        let name = format!(
            "{TERM_MARK}{}{}",
            self.fresh_prefix(),
            self.next_fresh_number()
        );
        let unknown = self.var(Name::new(&name), ty);
        self.suggest_hint(unknown, hint);
        unknown
    }

    pub(crate) fn unknown_type(&self) -> Type {
        self.type_var(Name::new(&format!(
            "{TYPE_MARK}{}{}",
            self.fresh_prefix(),
            self.next_fresh_number()
        )))
    }

    /// The name of the term, if it is an unknown. It stays the same as the type gets known.
    #[inline]
    pub(crate) fn as_unknown(&self, term: Term) -> Option<Name> {
        match self.kind(term) {
            TermKind::Var(name, _) if is_unknown_name(name) => Some(name),
            _ => None,
        }
    }

    pub(crate) fn is_unknown_type(&self, ty: Type) -> bool {
        self.type_has_unknowns(ty) && matches!(self.type_kind(ty), TypeKind::Var(_))
    }

    /// Whether an unknown or an unknown type occurs in the term.
    #[inline]
    pub(crate) fn has_unknowns(&self, term: Term) -> bool {
        self.data(term).has_unknowns
    }

    /// The age of a variable that this proof made. Any other is older than all of those.
    pub(crate) fn age(&self, variable: Name) -> Option<Age> {
        let name = variable.as_str();
        let name = name.strip_prefix(TERM_MARK).unwrap_or(name);
        name.strip_prefix(self.fresh_prefix())?.parse().ok()
    }
}
