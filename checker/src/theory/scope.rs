//! The names that a block may use, each with its declaration.
//!
//! Every declaration in a scope has been checked, and no name is in it twice.

use super::{Place, Space, Theory, declared_names, with_imports};
use crate::escape::escaped;
use crate::reader::text;
use crate::rejection::{Cause, Result};
use foldhash::HashMap;
use std::sync::Arc;

#[derive(Default)]
pub(crate) struct Scope<'a> {
    places: HashMap<(Space, &'a str), Place<'a>>,
}

impl<'a> Scope<'a> {
    /// The names of these theories and of all that they import.
    pub(crate) fn of(theories: &'a [Arc<Theory>]) -> Result<Scope<'a>> {
        let mut scope = Scope::default();
        for theory in with_imports(theories) {
            for place in theory.places() {
                scope.declare(place)?;
            }
        }
        Ok(scope)
    }

    /// Adds the names of a declaration.
    pub(super) fn declare(&mut self, place: Place<'a>) -> Result<()> {
        let theory = place.theory.name();
        for (space, id) in declared_names(place.declaration()) {
            let name = text(place.tables(), id)?;
            if space == Space::Theorem && !is_qualified_by(theory, name) {
                return Err(Cause::ForeignName(escaped(name)).into());
            }
            let earlier = self.places.insert((space, name), place);
            if let Some(earlier) = earlier {
                let first = escaped(earlier.theory.name());
                let second = escaped(theory);
                return Err(Cause::DeclaredTwice(escaped(name), first, second).into());
            }
        }
        Ok(())
    }

    /// The declaration of a name. The built-in types and constants have none.
    pub(crate) fn get(&self, space: Space, name: &str) -> Option<Place<'a>> {
        self.places.get(&(space, name)).copied()
    }

    /// The declaration of a name that must have one.
    pub(crate) fn find(&self, space: Space, name: &str) -> Result<Place<'a>> {
        let place = self.get(space, name);
        place.ok_or_else(|| Cause::Unknown(escaped(name)).into())
    }
}

/// Whether `name` starts with the name of `theory` and a dot.
fn is_qualified_by(theory: &str, name: &str) -> bool {
    let rest = name.strip_prefix(theory);
    rest.is_some_and(|rest| rest.starts_with('.'))
}
