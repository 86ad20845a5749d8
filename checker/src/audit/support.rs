//! The axioms and assumptions that proofs lead back to.
//!
//! The walk follows premises and citations, so a step that nothing uses does not count. The proofs have
//! been replayed, so their indices are in range.

use super::Audit;
use crate::kernel::{Axiom, Kernel};
use crate::reader::{Reader, recall, text};
use crate::rejection::Result;
use crate::theory::{Kind, Place, Space, Theory};
use boxwood_cert_format::{Block, Certificate, Hash, Proof, Step, StepId, Tables, TermId};
use foldhash::{HashMap, HashSet};
use std::collections::BTreeSet;
use std::collections::hash_map::Entry;
use std::fmt;

/// What some declarations rest on. It prints as the last lines of a report.
#[derive(Default)]
pub(super) struct Support {
    axioms: BTreeSet<Axiom>,
    /// The description of each.
    assumptions: BTreeSet<String>,
}

impl fmt::Display for Support {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let axioms: Vec<&str> = self.axioms.iter().map(axiom_name).collect();
        writeln!(f, "axioms: [{}]", axioms.join(", "))?;
        writeln!(f, "assumptions: {}", self.assumptions.len())?;
        for description in &self.assumptions {
            f.write_str(description)?;
        }
        Ok(())
    }
}

fn axiom_name(axiom: &Axiom) -> &'static str {
    match axiom {
        Axiom::Extensionality => "extensionality",
        Axiom::Choice => "choice",
        Axiom::Infinity => "infinity",
    }
}

/// The proof of a block, and the steps of it that the walk has reached.
struct WalkedProof {
    proof: Proof,
    reached: HashSet<StepId>,
}

/// The state of the walk over declarations.
struct Walk<'a> {
    pending: Vec<Place<'a>>,
    found: Support,
}

impl<'a> Audit<'a> {
    /// The axioms and assumptions behind these declarations.
    pub(super) fn support(&mut self, roots: Vec<Place<'a>>) -> Result<Support> {
        let mut walk = Walk {
            pending: roots,
            found: Support::default(),
        };
        let mut seen = HashSet::default();
        let mut proofs: HashMap<Hash, Vec<WalkedProof>> = HashMap::default();
        while let Some(place) = walk.pending.pop() {
            let is_new = seen.insert(place.key());
            if !is_new {
                continue;
            }
            if place.kind() == Kind::Assumption {
                walk.found.assumptions.insert(self.describe(place)?);
            }
            let blocks = match proofs.entry(place.theory.hash()) {
                Entry::Occupied(decoded) => decoded.into_mut(),
                Entry::Vacant(slot) => slot.insert(self.decode_proofs(place.theory)?),
            };
            if let Some(step) = place.declaration().premise() {
                self.walk_proof(&mut blocks[place.block], step, &mut walk)?;
            }
        }
        Ok(walk.found)
    }

    /// The proof of each block of a theory.
    fn decode_proofs(&self, theory: &Theory) -> Result<Vec<WalkedProof>> {
        let (certificate, _) = Certificate::decode(self.folder.bytes(theory))?;
        let mut proofs = Vec::new();
        for bytes in certificate.blocks {
            proofs.push(WalkedProof {
                proof: Block::decode(bytes)?.proof,
                reached: HashSet::default(),
            });
        }
        Ok(proofs)
    }

    /// Records the axioms behind the step `last`, and schedules the declarations that it rests on.
    fn walk_proof(
        &mut self,
        walked: &mut WalkedProof,
        last: StepId,
        walk: &mut Walk<'a>,
    ) -> Result<()> {
        let tables = &walked.proof.tables;
        let mut steps = vec![last];
        while let Some(id) = steps.pop() {
            let is_new = walked.reached.insert(id);
            if !is_new {
                continue;
            }
            match walked.proof.steps[id.0 as usize] {
                Step::Theorem(name) => {
                    let cited = self.scope.find(Space::Theorem, text(tables, name)?)?;
                    walk.pending.push(cited);
                }
                Step::Definition(name) => {
                    let cited = self.scope.find(Space::Constant, text(tables, name)?)?;
                    walk.pending.push(cited);
                }
                Step::Axiom(claim) => self.walk_axiom(tables, claim, walk)?,
                ref step => steps.extend(step.premises()),
            }
        }
        Ok(())
    }

    /// Records which axiom `claim` is, and schedules the definitions that recognising it unfolds.
    fn walk_axiom(&mut self, tables: &Tables, claim: TermId, walk: &mut Walk<'a>) -> Result<()> {
        let scope = self.scope;
        let claim = Reader::new(scope, tables).term(&mut self.kernel, claim)?;
        let mut definitions = |kernel: &mut Kernel, constant| {
            let place = scope.get(Space::Constant, kernel.text(constant))?;
            walk.pending.push(place);
            recall(kernel, scope, Space::Constant, constant).ok()
        };
        let (axiom, _) = self.kernel.axiom(claim, &mut definitions)?;
        walk.found.axioms.insert(axiom);
        Ok(())
    }
}
