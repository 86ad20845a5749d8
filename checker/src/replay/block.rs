//! Checks the declarations of one block.
//!
//! Later blocks see only what a declaration states. So each part of that statement is compared here
//! with what the kernel derived.

use super::known::Known;
use super::steps::Steps;
use crate::escape::escaped;
use crate::kernel::{Kernel, Term, TermNode, Theorem};
use crate::reader::Reader;
use crate::rejection::{Cause::NotAsStated, Result, require};
use crate::theory::{Scope, Space, title};
use boxwood_cert_format::{
    Block, Declaration, Interface, NameId, NewConstant, Sequent, StepId, TermId, TypeDefinition,
    TypeId,
};

pub(super) struct BlockReplay<'a> {
    kernel: &'a mut Kernel,
    known: &'a mut Known,
    interface: &'a Interface,
    /// Reads the tables of the interface.
    reader: Reader<'a>,
    steps: Steps<'a>,
}

impl<'a> BlockReplay<'a> {
    pub(super) fn new(
        kernel: &'a mut Kernel,
        known: &'a mut Known,
        scope: &'a Scope<'a>,
        block: &'a Block,
    ) -> Self {
        BlockReplay {
            kernel,
            known,
            interface: &block.interface,
            reader: Reader::new(scope, &block.interface.tables),
            steps: Steps::new(scope, &block.proof),
        }
    }

    /// Makes the declarations in order, and then checks whatever they did not need.
    pub(super) fn run(mut self) -> Result<()> {
        for declaration in &self.interface.declarations {
            if let Err(rejection) = self.declare(declaration) {
                let name = title(&self.interface.tables, declaration);
                return Err(rejection.within(escaped(name)));
            }
        }
        self.steps.replay_rest(self.kernel, self.known)?;
        self.reader.read_rest(self.kernel)?;
        self.steps.read_rest(self.kernel)?;
        self.steps.check_labels()
    }

    fn declare(&mut self, declaration: &Declaration) -> Result<()> {
        match declaration {
            Declaration::Theorem(name, sequent, step) => self.theorem(*name, sequent, *step),
            Declaration::Assumption(name, sequent) => self.assumption(*name, sequent),
            Declaration::Constants(constants, specification, step) => {
                self.constants(constants, *specification, *step)
            }
            Declaration::Type(definition, step) => self.type_definition(definition, *step),
            Declaration::ConstantParameter(name, ty) => self.constant_parameter(*name, *ty),
            Declaration::TypeParameter(name, arity) => self.type_parameter(*name, *arity),
        }
    }

    /// Replays the steps up to this one, and gives its theorem.
    fn derive(&mut self, step: StepId) -> Result<Theorem> {
        self.steps.replay_up_to(self.kernel, self.known, step)
    }

    fn theorem(&mut self, name: NameId, sequent: &Sequent, step: StepId) -> Result<()> {
        let derived = self.derive(step)?;
        let stated = self.reader.admit(self.kernel, sequent)?;
        require(stated == derived, NotAsStated)?;
        let name = self.reader.name(self.kernel, name)?;
        self.known.record(Space::Theorem, name, derived);
        Ok(())
    }

    fn assumption(&mut self, name: NameId, sequent: &Sequent) -> Result<()> {
        let name = self.reader.name(self.kernel, name)?;
        let assumed = self.reader.admit(self.kernel, sequent)?;
        self.known.record(Space::Theorem, name, assumed);
        Ok(())
    }

    fn constants(
        &mut self,
        list: &[NewConstant],
        specification: TermId,
        step: StepId,
    ) -> Result<()> {
        let premise = self.derive(step)?;
        let mut constants = Vec::new();
        for constant in list {
            // The kernel gives the constant the type of this variable, which is the stated one.
            let variable = self.variable_for(constant)?;
            let name = self.reader.name(self.kernel, constant.name)?;
            constants.push((name, variable));
        }
        let derived = self.kernel.specify(&constants, &premise)?;
        let stated = self.reader.term(self.kernel, specification)?;
        require(stated == derived.conclusion(), NotAsStated)?;
        for (name, _) in constants {
            self.known.record(Space::Constant, name, derived.clone());
        }
        Ok(())
    }

    /// The variable that stands for a new constant in the premise of its specification.
    fn variable_for(&mut self, constant: &NewConstant) -> Result<Term> {
        let name = self.reader.name(self.kernel, constant.variable)?;
        let ty = self.reader.ty(self.kernel, constant.ty)?;
        Ok(self.kernel.term(TermNode::Var(name, ty))?)
    }

    fn type_definition(&mut self, definition: &TypeDefinition, step: StepId) -> Result<()> {
        let premise = self.derive(step)?;
        let new = self.reader.new_type(self.kernel, definition)?;
        let [abs_theorem, rep_theorem] = self.kernel.define_type(&new, &premise)?;
        self.require_type_as_stated(definition, &premise)?;
        self.known.record(Space::Constant, new.abs, abs_theorem);
        self.known.record(Space::Constant, new.rep, rep_theorem);
        Ok(())
    }

    /// Checks that a type definition states the predicate of its premise, and that predicate's domain.
    fn require_type_as_stated(
        &mut self,
        definition: &TypeDefinition,
        premise: &Theorem,
    ) -> Result<()> {
        let stated_predicate = self.reader.term(self.kernel, definition.predicate)?;
        let predicate_type = self.kernel.type_of(stated_predicate);
        let (domain, _) = self.kernel.as_function(predicate_type)?;
        let TermNode::App(derived_predicate, _) = self.kernel.node(premise.conclusion()) else {
            return Err(NotAsStated.into());
        };
        require(stated_predicate == derived_predicate, NotAsStated)?;
        let stated_base = self.reader.ty(self.kernel, definition.base)?;
        require(stated_base == domain, NotAsStated)
    }

    fn constant_parameter(&mut self, name: NameId, ty: TypeId) -> Result<()> {
        let name = self.reader.name(self.kernel, name)?;
        let ty = self.reader.ty(self.kernel, ty)?;
        self.kernel.declare_constant(name, ty)?;
        Ok(())
    }

    fn type_parameter(&mut self, name: NameId, arity: u32) -> Result<()> {
        let name = self.reader.name(self.kernel, name)?;
        Ok(self.kernel.declare_type(name, arity as usize)?)
    }
}
