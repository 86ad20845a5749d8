//! Replays the blocks of one certificate.
//!
//! A declaration is accepted only if its statement is the very theorem that the kernel derived.

use crate::kernel::{Kernel, Name, TermNode, Theorem};
use crate::limits::{Budget, KEPT_BYTES};
use crate::reader::{Reader, entry, name, recall};
use crate::rejection::{Cause, Rejection, Result, escaped};
use crate::theory::{Scope, Space, title};
use boxwood_cert_format::{Block, Declaration, NameId, Proof, Step, StepId};
use foldhash::HashMap;
use std::collections::hash_map::Entry;

struct Replay<'a> {
    kernel: &'a mut Kernel,
    scope: &'a Scope<'a>,
    proof: &'a Proof,
    stated: Reader<'a>,
    used: Reader<'a>,
    /// The result of each step so far.
    theorems: Vec<Theorem>,
    known: &'a mut Known,
}

/// The theorems and definitions that the kernel has made or recalled.
pub(crate) type Known = HashMap<(Space, Name), Theorem>;

/// Checks an encoded block and counts its steps. The caller then adds its names to the scope.
pub(crate) fn replay(
    scope: &Scope,
    bytes: &[u8],
    (kernel, known): &mut (Kernel, Known),
) -> Result<usize> {
    let Block { interface, proof } = &Block::decode(bytes)?;
    let before = kernel.budget;
    if before.held > KEPT_BYTES {
        (*kernel, *known) = (Kernel::new(0)?, Known::default());
        kernel.budget.work = before.work;
    }
    kernel.budget.room = Budget::for_input(bytes.len()).room;
    let mut replay = Replay {
        kernel,
        scope,
        proof,
        stated: Reader::new(scope, &interface.tables),
        used: Reader::new(scope, &proof.tables),
        theorems: Vec::with_capacity(proof.steps.len()),
        known,
    };
    for declaration in &interface.declarations {
        let title = || escaped(title(&interface.tables, declaration));
        replay.declare(declaration).map_err(|e| e.within(title()))?;
    }
    replay.run(proof.steps.len())?;
    replay.stated.finish(replay.kernel)?;
    replay.used.finish(replay.kernel)?;
    for label in &proof.labels {
        entry(&proof.steps, "step", label.first.0)?;
        name(&proof.tables, label.text)?;
    }

    Ok(proof.steps.len())
}

fn as_stated(agree: bool) -> Result<()> {
    agree.then_some(()).ok_or_else(|| Cause::NotAsStated.into())
}

impl Replay<'_> {
    fn declare(&mut self, declaration: &Declaration) -> Result<()> {
        if let Some(step) = declaration.premise() {
            entry(&self.proof.steps, "step", step.0)?;
            self.run(step.0 as usize + 1)?;
        }
        let (kernel, stated) = (&mut *self.kernel, &mut self.stated);
        let derived = |step: &StepId| &self.theorems[step.0 as usize];
        match declaration {
            Declaration::Theorem(name, sequent, step) => {
                as_stated(stated.sequent(kernel, sequent)? == *derived(step))?;
                let key = (Space::Theorem, stated.name(kernel, *name)?);
                self.known.insert(key, derived(step).clone());
            }
            Declaration::Assumption(name, sequent) => {
                let key = (Space::Theorem, stated.name(kernel, *name)?);
                self.known.insert(key, stated.sequent(kernel, sequent)?);
            }
            Declaration::Constants(list, statement, step) => {
                let mut constants = Vec::new();
                for new in list {
                    let name = stated.name(kernel, new.variable)?;
                    let ty = stated.ty(kernel, new.ty)?;
                    let variable = kernel.term(TermNode::Var(name, ty))?;
                    constants.push((stated.name(kernel, new.name)?, variable));
                }
                let theorem = kernel.specify(&constants, derived(step))?;
                as_stated(stated.term(kernel, *statement)? == theorem.conclusion())?;
                for (name, _) in constants {
                    self.known.insert((Space::Constant, name), theorem.clone());
                }
            }
            Declaration::Type(definition, step) => {
                let new = stated.new_type(kernel, definition)?;
                let [abs, rep] = kernel.define_type(&new, derived(step))?;
                let predicate = stated.term(kernel, definition.predicate)?;

                let (domain, _) = kernel.as_function(kernel.type_of(predicate))?;
                let premise = kernel.node(derived(step).conclusion());
                as_stated(matches!(premise, TermNode::App(p, _) if p == predicate))?;
                as_stated(stated.ty(kernel, definition.base)? == domain)?;
                self.known.insert((Space::Constant, new.abs), abs);
                self.known.insert((Space::Constant, new.rep), rep);
            }
            Declaration::ConstantParameter(name, ty) => {
                let (name, ty) = (stated.name(kernel, *name)?, stated.ty(kernel, *ty)?);
                kernel.declare_constant(name, ty)?;
            }
            Declaration::TypeParameter(name, arity) => {
                let name = stated.name(kernel, *name)?;
                kernel.declare_type(name, *arity as usize)?;
            }
        }
        Ok(())
    }

    /// Replays steps until `count` of them are done.
    fn run(&mut self, count: usize) -> Result<()> {
        for index in self.theorems.len()..count {
            let theorem = self.infer(&self.proof.steps[index]);
            let theorem = theorem.map_err(|error| self.locate(error, index))?;
            self.theorems.push(theorem);
        }
        Ok(())
    }

    fn infer(&mut self, step: &Step) -> Result<Theorem> {
        let (kernel, used) = (&mut *self.kernel, &mut self.used);
        let earlier = |id: &StepId| entry(&self.theorems, "step", id.0);
        let (scope, recalled) = (self.scope, &mut *self.known);
        let mut known = |kernel: &mut Kernel, space, name| match recalled.entry((space, name)) {
            Entry::Occupied(known) => Ok(known.get().clone()),
            Entry::Vacant(slot) => Ok(slot.insert(recall(kernel, scope, space, name)?).clone()),
        };
        let mut cite = |kernel: &mut Kernel, space, id: &NameId| {
            let name = used.name(kernel, *id)?;
            known(kernel, space, name)
        };
        Ok(match step {
            Step::Theorem(name) => return cite(kernel, Space::Theorem, name),
            Step::Definition(name) => return cite(kernel, Space::Constant, name),
            Step::Trans(a, b) => kernel.trans(earlier(a)?, earlier(b)?),
            Step::Sym(a) => kernel.sym(earlier(a)?),
            Step::Cong(a, b) => kernel.cong(earlier(a)?, earlier(b)?),
            Step::EqMp(a, b) => kernel.eq_mp(earlier(a)?, earlier(b)?),
            Step::Deduct(a, b) => kernel.deduct(earlier(a)?, earlier(b)?),
            Step::Cut(a, b) => kernel.cut(earlier(a)?, earlier(b)?),
            Step::Refl(term) => used.term(kernel, *term).map(|term| kernel.refl(term))?,
            Step::Beta(term) => used.term(kernel, *term).map(|term| kernel.beta(term))?,
            Step::Assume(term) => used.term(kernel, *term).map(|term| kernel.assume(term))?,
            Step::Abs(variable, a) => {
                let variable = used.term(kernel, *variable)?;
                kernel.abs(variable, earlier(a)?)
            }
            Step::Inst(types, terms, a) => {
                let (mut theta, mut sigma) = (Vec::new(), Vec::with_capacity(terms.len()));
                for &(name, image) in types {
                    theta.push((used.name(kernel, name)?, used.ty(kernel, image)?));
                }
                for &(variable, image) in terms {
                    sigma.push((used.term(kernel, variable)?, used.term(kernel, image)?));
                }
                kernel.inst(&theta, &sigma, earlier(a)?)
            }
            Step::Axiom(statement) => {
                let statement = used.term(kernel, *statement)?;
                let mut definitions = |k: &mut Kernel, name| known(k, Space::Constant, name).ok();
                Ok(kernel.axiom(statement, &mut definitions)?.1)
            }
        }?)
    }

    /// Names the step, its rule and its label.
    fn locate(&self, error: Rejection, index: usize) -> Rejection {
        let step = format!("{:?}", self.proof.steps[index]);
        let rule = step.split('(').next().unwrap_or_default();
        let mut labels = self.proof.labels.iter();
        let label = labels.rfind(|label| label.first.0 as usize <= index);
        let label = label.map_or(String::new(), |label| {
            let text = name(&self.proof.tables, label.text).unwrap_or_default();
            format!(", under {:?} {text:?}", label.kind)
        });
        error.within(format!("step {index} (rule {rule}{label})"))
    }
}
