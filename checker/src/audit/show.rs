//! The report on one declaration: its statement, the definitions under it, nearest first, and the
//! axioms and assumptions that it and they rest on.

use super::Audit;
use crate::folder::Folder;
use crate::kernel::{Term, TermNode, TypeNode};
use crate::reader::text;
use crate::rejection::Result;
use crate::stack::on_large_stack;
use crate::theory::{Place, Scope, Space, Theory, declared_names};
use foldhash::HashSet;
use std::collections::VecDeque;
use std::slice;
use std::sync::Arc;

/// Describes what `theory` declares under the name `wanted`, with the definitions up to `depth` steps
/// away. The result is empty if it declares nothing of that name.
pub fn show(folder: &Folder, theory: &Arc<Theory>, wanted: &str, depth: usize) -> Result<String> {
    let mut reports = String::new();
    for place in places_named(theory, wanted)? {
        reports += &on_large_stack(|| {
            let scope = Scope::of(slice::from_ref(theory))?;
            Audit::new(folder, theory, &scope)?.report(place, depth)
        })??;
    }
    Ok(reports)
}

/// The declarations of a name in `theory`: at most one for each namespace.
fn places_named<'a>(theory: &'a Theory, name: &str) -> Result<Vec<Place<'a>>> {
    let mut places = Vec::new();
    for place in theory.places() {
        for (_, id) in declared_names(place.declaration()) {
            if text(place.tables(), id)? == name {
                places.push(place);
            }
        }
    }
    Ok(places)
}

impl<'a> Audit<'a> {
    /// Walks breadth first from `root` through all the definitions under it, and describes those up to
    /// `max_depth`.
    fn report(&mut self, root: Place<'a>, max_depth: usize) -> Result<String> {
        let mut report = String::new();
        let mut hidden = 0;
        let mut visited = Vec::new();
        let mut seen = HashSet::from_iter([root.key()]);
        let mut queue = VecDeque::from([(root, 0)]);
        while let Some((place, depth)) = queue.pop_front() {
            if depth <= max_depth {
                report += &self.paragraph(place, depth)?;
            } else {
                hidden += 1;
            }
            visited.push(place);
            let terms = self.terms(place)?;
            for mentioned in self.mentions(&terms)? {
                let is_new = seen.insert(mentioned.key());
                if is_new {
                    queue.push_back((mentioned, depth + 1));
                }
            }
        }
        if hidden > 0 {
            report += &format!("deeper definitions not shown: {hidden}\n");
        }
        report += &self.support(visited)?.to_string();
        Ok(report)
    }

    /// The description of a declaration that is `depth` steps from the root, and a blank line.
    fn paragraph(&mut self, place: Place<'a>, depth: usize) -> Result<String> {
        let description = self.describe(place)?;
        match depth {
            0 => Ok(format!("{description}\n")),
            _ => Ok(format!("[depth {depth}] {description}\n")),
        }
    }

    /// The declarations of the constants and types in `roots`. Those built in have none. A record
    /// is printed with its selectors, so they count too.
    fn mentions(&mut self, roots: &[Term]) -> Result<Vec<Place<'a>>> {
        let (terms, types) = self.kernel.parts(roots)?;
        let mut places = Vec::new();
        for term in terms {
            if let TermNode::Const(name, _) = self.kernel.node(term) {
                let selectors = self.selectors.of(name).unwrap_or_default();
                for constant in [name].into_iter().chain(selectors) {
                    places.extend(self.scope.get(Space::Constant, self.kernel.text(constant)));
                }
            }
        }
        for ty in types {
            if let TypeNode::Op(name, _) = self.kernel.type_node(ty) {
                places.extend(self.scope.get(Space::Type, self.kernel.text(*name)));
            }
        }
        Ok(places)
    }
}
