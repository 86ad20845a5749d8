//! The report on one declaration: its statement, the definitions under it, nearest first, and the
//! axioms and assumptions that it and they rest on.

use super::{Audit, audit};
use crate::kernel::{Kernel, Term, TermNode, TypeNode};
use crate::reader::{Reader, name, recall};
use crate::theory::{Place, Space, Theory, declared};
use crate::{folder::Folder, rejection::Result};
use boxwood_cert_format::{Block, Certificate, Declaration, Step};
use foldhash::{HashMap, HashSet};
use std::{collections::BTreeSet, collections::hash_map::Entry, sync::Arc};

/// Describes what `theory` declares under the name `wanted`, with the definitions up to `depth` steps
/// away. The result is empty if it declares nothing of that name.
pub fn show(folder: &Folder, theory: &Arc<Theory>, wanted: &str, depth: usize) -> Result<String> {
    let mut report = String::new();
    for place in theory.places() {
        for (space, id) in declared(place.declaration()) {
            if name(place.tables(), id)? == wanted {
                report += &audit(folder, theory, &|audit| {
                    audit.report(folder, audit.scope.find(space, wanted)?, depth)
                })?;
            }
        }
    }
    Ok(report)
}

impl<'a> Audit<'a> {
    fn report(&mut self, folder: &Folder, root: Place<'a>, depth: usize) -> Result<String> {
        let (mut report, mut next) = (String::new(), 0);
        let (mut queue, mut seen) = (vec![(root, 0)], HashSet::from_iter([root.key()]));
        while let Some(&(place, distance)) = queue.get(next) {
            next += 1;
            if distance <= depth {
                let depth = (distance > 0).then(|| format!("[depth {distance}] "));
                report += &(depth.unwrap_or_default() + &self.describe(place)? + "\n");
            }
            let terms = self.terms(place)?;
            let mut below = self.mentions(&terms)?;
            below.retain(|place| seen.insert(place.key()));
            queue.extend(below.into_iter().map(|place| (place, distance + 1)));
        }
        let hidden = queue.iter().filter(|entry| entry.1 > depth).count();
        if hidden > 0 {
            report += &format!("deeper definitions not shown: {hidden}\n");
        }
        Ok(report + &self.support(folder, queue.into_iter().map(|entry| entry.0).collect())?)
    }

    /// The declarations of the constants and types in `roots`. Those built in have none.
    fn mentions(&mut self, roots: &[Term]) -> Result<Vec<Place<'a>>> {
        let (terms, types) = self.kernel.parts(roots)?;
        let find = |space, name| self.scope.find(space, self.kernel.text(name));
        let mut places = Vec::new();
        for term in terms {
            if let TermNode::Const(name, _) = self.kernel.node(term) {
                places.extend(find(Space::Constant, name));
            }
        }
        for ty in types {
            if let TypeNode::Op(name, _) = self.kernel.type_node(ty) {
                places.extend(find(Space::Type, *name));
            }
        }
        Ok(places)
    }

    /// Lists the axioms and assumptions that the proofs of these declarations lead back to.
    fn support(&mut self, folder: &Folder, mut pending: Vec<Place<'a>>) -> Result<String> {
        let (mut axioms, mut assumptions) = (BTreeSet::new(), BTreeSet::new());
        let (mut seen, mut proofs, scope) = (HashSet::default(), HashMap::default(), self.scope);
        while let Some(place) = pending.pop() {
            if !seen.insert(place.key()) {
                continue;
            }
            if let Declaration::Assumption(..) = place.declaration() {
                assumptions.insert(self.describe(place)?);
            }
            let blocks = match proofs.entry(place.0.hash()) {
                Entry::Occupied(known) => known.into_mut(),
                Entry::Vacant(slot) => {
                    let blocks = Certificate::decode(folder.bytes(place.0))?.0.blocks;
                    let read = |bytes| Ok((Block::decode(bytes)?.proof, HashSet::default()));
                    slot.insert(blocks.into_iter().map(read).collect::<Result<Vec<_>>>()?)
                }
            };
            let (proof, visited) = &mut blocks[place.1];
            let find = |space, id| scope.find(space, name(&proof.tables, id)?);
            let mut steps = Vec::from_iter(place.declaration().premise());
            while let Some(id) = steps.pop() {
                match proof.steps[id.0 as usize] {
                    _ if !visited.insert(id) => {}
                    Step::Theorem(name) => pending.push(find(Space::Theorem, name)?),
                    Step::Definition(name) => pending.push(find(Space::Constant, name)?),
                    Step::Axiom(id) => {
                        let term = Reader::new(scope, &proof.tables).term(&mut self.kernel, id)?;
                        // Recognising an axiom uses the definitions that it unfolds.
                        let mut definitions = |kernel: &mut Kernel, name| {
                            pending.extend(scope.find(Space::Constant, kernel.text(name)));
                            recall(kernel, scope, Space::Constant, name).ok()
                        };
                        axioms.insert(self.kernel.axiom(term, &mut definitions)?.0);
                    }
                    ref step => steps.extend(step.premises()),
                }
            }
        }
        let names = format!("{:?}", Vec::from_iter(axioms)).to_lowercase();
        let (count, list) = (assumptions.len(), String::from_iter(assumptions));
        Ok(format!("axioms: {names}\nassumptions: {count}\n{list}"))
    }
}
