//! Writes a derivation as the steps of a block.
//!
//! Only the inferences that the theorem rests on are written, each once, in the order of their making.

use std::hash::BuildHasher;

use boxwood_cert_format::{self as format, Proof, Step, StepId};
use hashbrown::HashTable;
use rustc_hash::{FxBuildHasher, FxHashMap};

use super::tables::TableWriter;
use crate::logic::{Inference, KernelRule, Label, LabelKind, Thm};

pub(super) struct StepWriter<'a> {
    pub(super) tables: TableWriter<'a>,
    steps: Vec<Step>,
    /// A search often derives one thing twice in the same way.
    distinct: HashTable<StepId>,
    labels: Vec<format::Label>,
    label: Option<Label>,
}

type Written = FxHashMap<Thm, Option<StepId>>;

impl<'a> StepWriter<'a> {
    pub(super) fn new(tables: TableWriter<'a>) -> Self {
        Self {
            tables,
            steps: Vec::new(),
            distinct: HashTable::new(),
            labels: Vec::new(),
            label: None,
        }
    }

    pub(super) fn finish(mut self) -> Proof {
        self.drop_empty_label();
        Proof {
            tables: self.tables.finish(),
            steps: self.steps,
            labels: self.labels,
        }
    }

    pub(super) fn push(&mut self, step: Step) -> StepId {
        let steps = &mut self.steps;
        let hash = FxBuildHasher.hash_one(&step);
        if let Some(&id) = self.distinct.find(hash, |id| steps[id.0 as usize] == step) {
            return id;
        }
        let id = StepId(steps.len() as u32);
        steps.push(step);
        self.distinct
            .insert_unique(hash, id, |id| FxBuildHasher.hash_one(&steps[id.0 as usize]));
        id
    }

    /// Writes the derivation of `theorem`, and gives its last step.
    pub(super) fn derive(&mut self, inferences: &[Inference], theorem: Thm) -> StepId {
        // Inferences without premises are shared across a whole arena, so their places in it mean
        // nothing. They are written when they are first used.
        let mut written = Written::default();
        let (mut inner, mut pending) = (Vec::new(), vec![theorem]);
        while let Some(theorem) = pending.pop() {
            let premises = inferences[theorem.index()].rule.premises();
            if premises[0].is_some() && written.insert(theorem, None).is_none() {
                inner.push(theorem);
                pending.extend(premises.into_iter().flatten());
            }
        }
        inner.sort_unstable_by_key(|theorem| theorem.index());
        for theorem in inner {
            self.set_label(inferences[theorem.index()].label);
            self.step_of(theorem, inferences, &mut written);
        }
        self.step_of(theorem, inferences, &mut written)
    }

    fn step_of(&mut self, theorem: Thm, inferences: &[Inference], written: &mut Written) -> StepId {
        if let Some(&Some(id)) = written.get(&theorem) {
            return id;
        }
        let inference = &inferences[theorem.index()];
        let [a, b] = (inference.rule.premises())
            .map(|premise| premise.map_or(StepId(0), |p| self.step_of(p, inferences, written)));
        let tables = &mut self.tables;
        let step = match &inference.rule {
            KernelRule::Refl(term) => Step::Refl(tables.term(*term)),
            KernelRule::Sym(_) => Step::Sym(a),
            KernelRule::Trans(..) => Step::Trans(a, b),
            KernelRule::Cong(..) => Step::Cong(a, b),
            KernelRule::Abs(variable, _) => Step::Abs(tables.term(*variable), a),
            KernelRule::Beta(redex) => Step::Beta(tables.term(*redex)),
            KernelRule::Assume(p) => Step::Assume(tables.term(*p)),
            KernelRule::EqMp(..) => Step::EqMp(a, b),
            KernelRule::DeductAntisym(..) => Step::Deduct(a, b),
            KernelRule::Cut(..) => Step::Cut(a, b),
            KernelRule::Instantiate(_, subst) => {
                let types = (subst.types.iter())
                    .map(|&(variable, value)| (tables.type_name(variable), tables.ty(value)))
                    .collect();
                let terms = (subst.terms.iter())
                    .map(|&(variable, value)| (tables.term(variable), tables.term(value)))
                    .collect();
                Step::Inst(types, terms, a)
            }
            KernelRule::Lemma(name) => {
                let cited = Step::Theorem(tables.name(*name));
                match tables.renaming(inference.conclusion) {
                    renaming if renaming.is_empty() => cited,
                    renaming => Step::Inst(Vec::new(), renaming, self.push(cited)),
                }
            }
        };
        let id = self.push(step);
        written.insert(theorem, Some(id));
        id
    }

    fn set_label(&mut self, label: Option<Label>) {
        if label == self.label {
            return;
        }
        self.label = label;
        self.drop_empty_label();
        let (kind, text) = label.map_or_else(
            || (LabelKind::Step, crate::logic::name!("logic")),
            |label| (label.kind, label.text),
        );
        self.labels.push(format::Label {
            first: StepId(self.steps.len() as u32),
            kind: match kind {
                LabelKind::Rewrite => format::LabelKind::Rewrite,
                LabelKind::Match => format::LabelKind::EMatch,
                LabelKind::Box => format::LabelKind::BoxClosing,
                LabelKind::Step => format::LabelKind::ProofStep,
                LabelKind::Script => format::LabelKind::ScriptLine,
            },
            text: self.tables.name(text),
        });
    }

    fn drop_empty_label(&mut self) {
        let next = StepId(self.steps.len() as u32);
        self.labels.pop_if(|label| label.first == next);
    }
}
