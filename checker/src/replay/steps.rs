//! Replays the steps of one block, each by the kernel's rule of the same name.
//!
//! Steps are replayed in order and once each, so a step can use only those before it.

use super::known::Known;
use crate::kernel::{Kernel, Name, Term, Theorem, Type};
use crate::reader::{Reader, entry, require_entry, text};
use crate::rejection::Result;
use crate::theory::{Scope, Space};
use boxwood_cert_format::{NameId, Proof, Step, StepId, TermId, TypeId};

pub(super) struct Steps<'a> {
    scope: &'a Scope<'a>,
    proof: &'a Proof,
    /// Reads the tables of the proof.
    reader: Reader<'a>,
    /// The result of each step so far.
    theorems: Vec<Theorem>,
}

impl<'a> Steps<'a> {
    pub(super) fn new(scope: &'a Scope<'a>, proof: &'a Proof) -> Self {
        Steps {
            scope,
            proof,
            reader: Reader::new(scope, &proof.tables),
            theorems: Vec::with_capacity(proof.steps.len()),
        }
    }

    /// Replays the steps up to `last` that have not been replayed, and gives the theorem of `last`.
    pub(super) fn replay_up_to(
        &mut self,
        kernel: &mut Kernel,
        known: &mut Known,
        last: StepId,
    ) -> Result<Theorem> {
        require_entry(&self.proof.steps, "step", last.0)?;
        self.replay_first(kernel, known, last.0 as usize + 1)?;
        self.earlier(last).cloned()
    }

    /// Replays the steps that no declaration needed.
    pub(super) fn replay_rest(&mut self, kernel: &mut Kernel, known: &mut Known) -> Result<()> {
        self.replay_first(kernel, known, self.proof.steps.len())
    }

    /// Reads the entries of the proof's tables that no step needed.
    pub(super) fn read_rest(&mut self, kernel: &mut Kernel) -> Result<()> {
        self.reader.read_rest(kernel)
    }

    /// Labels carry no authority, but their indices must be in range like any others.
    pub(super) fn check_labels(&self) -> Result<()> {
        for label in &self.proof.labels {
            require_entry(&self.proof.steps, "step", label.first.0)?;
            require_entry(&self.proof.tables.names, "name", label.text.0)?;
        }
        Ok(())
    }

    /// Replays steps until `count` of them are done.
    fn replay_first(&mut self, kernel: &mut Kernel, known: &mut Known, count: usize) -> Result<()> {
        for index in self.theorems.len()..count {
            match self.infer(kernel, known, &self.proof.steps[index]) {
                Ok(theorem) => self.theorems.push(theorem),
                Err(rejection) => return Err(rejection.within(describe_step(self.proof, index))),
            }
        }
        Ok(())
    }

    /// The theorem of a step that has been replayed already.
    fn earlier(&self, id: StepId) -> Result<&Theorem> {
        entry(&self.theorems, "step", id.0)
    }

    fn infer(&mut self, kernel: &mut Kernel, known: &mut Known, step: &Step) -> Result<Theorem> {
        let theorem = match *step {
            Step::Refl(term) => {
                let term = self.reader.term(kernel, term)?;
                kernel.refl(term)?
            }
            Step::Trans(a, b) => kernel.trans(self.earlier(a)?, self.earlier(b)?)?,
            Step::Sym(a) => kernel.sym(self.earlier(a)?)?,
            Step::Cong(a, b) => kernel.cong(self.earlier(a)?, self.earlier(b)?)?,
            Step::Abs(variable, a) => {
                let variable = self.reader.term(kernel, variable)?;
                kernel.abs(variable, self.earlier(a)?)?
            }
            Step::Beta(redex) => {
                let redex = self.reader.term(kernel, redex)?;
                kernel.beta(redex)?
            }
            Step::Assume(proposition) => {
                let proposition = self.reader.term(kernel, proposition)?;
                kernel.assume(proposition)?
            }
            Step::EqMp(a, b) => kernel.eq_mp(self.earlier(a)?, self.earlier(b)?)?,
            Step::Deduct(a, b) => kernel.deduct(self.earlier(a)?, self.earlier(b)?)?,
            Step::Cut(a, b) => kernel.cut(self.earlier(a)?, self.earlier(b)?)?,
            Step::Inst(ref types, ref terms, a) => {
                let types = self.type_images(kernel, types)?;
                let terms = self.term_images(kernel, terms)?;
                kernel.inst(&types, &terms, self.earlier(a)?)?
            }
            Step::Theorem(name) => {
                let name = self.reader.name(kernel, name)?;
                known.cite(kernel, self.scope, Space::Theorem, name)?
            }
            Step::Definition(constant) => {
                let constant = self.reader.name(kernel, constant)?;
                known.cite(kernel, self.scope, Space::Constant, constant)?
            }
            Step::Axiom(claim) => self.axiom(kernel, known, claim)?,
        };
        Ok(theorem)
    }

    /// Reads the first list of an `Inst`.
    fn type_images(
        &mut self,
        kernel: &mut Kernel,
        list: &[(NameId, TypeId)],
    ) -> Result<Vec<(Name, Type)>> {
        let mut images = Vec::with_capacity(list.len());
        for &(variable, image) in list {
            let variable = self.reader.name(kernel, variable)?;
            let image = self.reader.ty(kernel, image)?;
            images.push((variable, image));
        }
        Ok(images)
    }

    /// Reads the second list of an `Inst`.
    fn term_images(
        &mut self,
        kernel: &mut Kernel,
        list: &[(TermId, TermId)],
    ) -> Result<Vec<(Term, Term)>> {
        let mut images = Vec::with_capacity(list.len());
        for &(variable, image) in list {
            let variable = self.reader.term(kernel, variable)?;
            let image = self.reader.term(kernel, image)?;
            images.push((variable, image));
        }
        Ok(images)
    }

    fn axiom(&mut self, kernel: &mut Kernel, known: &mut Known, claim: TermId) -> Result<Theorem> {
        let claim = self.reader.term(kernel, claim)?;
        // If a definition cannot be cited, for whatever reason, the kernel refuses the claim.
        let mut definitions = |kernel: &mut Kernel, constant| {
            known
                .cite(kernel, self.scope, Space::Constant, constant)
                .ok()
        };
        let (_, theorem) = kernel.axiom(claim, &mut definitions)?;
        Ok(theorem)
    }
}

/// Names a step, its rule and its label, for a rejection.
fn describe_step(proof: &Proof, index: usize) -> String {
    let rule = rule_name(&proof.steps[index]);
    let mut labels = proof.labels.iter();
    let Some(label) = labels.rfind(|label| label.first.0 as usize <= index) else {
        return format!("step {index} (rule {rule})");
    };
    let kind = label.kind;
    let text = text(&proof.tables, label.text).unwrap_or_default();
    format!("step {index} (rule {rule}, under {kind:?} {text:?})")
}

fn rule_name(step: &Step) -> &'static str {
    match step {
        Step::Refl(..) => "Refl",
        Step::Trans(..) => "Trans",
        Step::Sym(..) => "Sym",
        Step::Cong(..) => "Cong",
        Step::Abs(..) => "Abs",
        Step::Beta(..) => "Beta",
        Step::Assume(..) => "Assume",
        Step::EqMp(..) => "EqMp",
        Step::Deduct(..) => "Deduct",
        Step::Cut(..) => "Cut",
        Step::Inst(..) => "Inst",
        Step::Theorem(..) => "Theorem",
        Step::Definition(..) => "Definition",
        Step::Axiom(..) => "Axiom",
    }
}
