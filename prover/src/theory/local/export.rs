//! Turns a claim of a local theory into one of the theory around it.
//!
//! A theorem gains the premises, and a constant gains the parameters that it depends on. The local
//! claim stays as a lemma, whose origin says how to get it back from the general one.

use std::sync::Arc;

use crate::context::locales::{Derived, GlobalConstant, LocalTheory, Origin};
use crate::logic::{Claim, Lemma, Logic, Name, Result, Subst, Term, Thm};
use crate::proof::Derive;
use crate::syntax::Error;
use crate::theory::Theory;

/// How the claims of the running command are exported.
#[derive(Default)]
pub(in crate::theory) struct Exporting {
    /// A plain definition needs none of the premises, so its theorems are stated without them.
    is_unconditional: bool,
    /// Why one of its claims has no general form.
    refusal: Option<String>,
}

/// A local constant that is being specified.
struct NewConstant {
    /// The variable that stands for it in the local proof.
    unknown: Term,
    /// The one that stands for the global constant, and its arguments, over working variables.
    general: Term,
    arguments: Vec<Term>,
}

impl Theory<'_> {
    /// Runs a command of a local theory, and fails if one of its claims cannot be exported.
    pub(crate) fn exporting(
        &mut self,
        is_unconditional: bool,
        command: impl FnOnce(&mut Self) -> std::result::Result<(), Error>,
    ) -> std::result::Result<(), Error> {
        self.exporting = Exporting {
            is_unconditional,
            refusal: None,
        };
        let outcome = command(self);
        match std::mem::take(&mut self.exporting).refusal {
            Some(message) => Err(Error::new(self.span, message)),
            None => outcome,
        }
    }

    pub(in crate::theory) fn export(
        &mut self,
        local: &Arc<LocalTheory>,
        claim: Claim,
        derive: Derive,
    ) -> (Claim, Derive) {
        match claim {
            Claim::Theorem { lemma, .. } => self.export_theorem(local, lemma, derive),
            Claim::Constants { constants, lemma } => {
                self.export_constants(local, &constants, lemma, derive)
            }
            Claim::Axiom(_) | Claim::Assumption(_) | Claim::Type { .. } => {
                self.exporting.refusal =
                    Some("a locale can add only theorems and constants".into());
                (claim, derive)
            }
        }
    }

    fn export_theorem(
        &mut self,
        local: &Arc<LocalTheory>,
        lemma: Lemma,
        derive: Derive,
    ) -> (Claim, Derive) {
        let (logic, premises) = (self.logic, self.working_premises(local));
        let conclusion = self.working_term(local, lemma.statement);
        let working = logic.implies_all(&premises, conclusion);
        let naming = local.naming(logic, &[working]);
        let general = Lemma {
            name: self.global_lemma_name(local, lemma.name),
            statement: logic.instantiate(working, &naming),
        };
        let derived = Derived {
            general,
            values: local.restoring(logic, &naming),
            arguments: Vec::new(),
            premises: premises.len(),
            witness: local.assumed(logic).filter(|_| !premises.is_empty()),
            rewrites: Vec::new(),
        };
        let origins = &mut self.context.locales.origins;
        origins.change(lemma.name, Origin::Exported(derived));
        let local = Arc::clone(local);
        let derive: Derive = Box::new(move |prover| {
            let logic = prover.logic;
            let mut morphism = local.morphism(logic, &prover.context.locales);
            let theorem = morphism.theorem(derive(prover)?)?;
            Ok(logic.inst(logic.discharge_all(&premises, theorem)?, &naming))
        });
        (Claim::theorem(general), derive)
    }

    fn export_constants(
        &mut self,
        local: &Arc<LocalTheory>,
        constants: &[(Name, Term)],
        lemma: Lemma,
        derive: Derive,
    ) -> (Claim, Derive) {
        let (logic, premises) = (self.logic, self.working_premises(local));
        let (names, new): (Vec<Name>, Vec<NewConstant>) = (constants.iter())
            .map(|&(name, unknown)| self.export_constant(local, name, unknown, lemma.statement))
            .unzip();
        let open = logic.implies_all(&premises, self.working_term(local, lemma.statement));
        let mut bound = local.parameters.clone();
        bound.retain(|parameter| logic.occurs(parameter.working, open));
        let variables: Vec<Term> = bound.iter().map(|parameter| parameter.working).collect();
        let closed = logic.forall(&variables, open);
        let naming = Subst {
            types: local.naming(logic, &[closed]).types,
            ..Subst::default()
        };
        let general = Lemma {
            name: self.global_lemma_name(local, lemma.name),
            statement: logic.instantiate(closed, &naming),
        };
        let derived = Derived {
            general,
            values: local.restoring(logic, &naming),
            arguments: bound.iter().map(|parameter| parameter.local).collect(),
            premises: premises.len(),
            witness: local.assumed(logic).filter(|_| !premises.is_empty()),
            rewrites: Vec::new(),
        };
        let origins = &mut self.context.locales.origins;
        origins.change(lemma.name, Origin::Exported(derived));
        let unknowns = new.iter().map(|c| logic.instantiate(c.general, &naming));
        let claim = Claim::Constants {
            constants: names.into_iter().zip(unknowns).collect(),
            lemma: general,
        };
        let local = Arc::clone(local);
        let derive: Derive = Box::new(move |prover| {
            let logic = prover.logic;
            let mut morphism = local.morphism(logic, &prover.context.locales);
            let proof = derive(prover)?;
            let mut theorem = morphism.theorem(proof)?;
            for constant in &new {
                let value = morphism.term(logic.assumed_value(proof, constant.unknown)?);
                let unknown = morphism.term(constant.unknown);
                theorem = constant.abstract_over_arguments(logic, theorem, unknown, value)?;
            }
            let theorem = logic.generalize(&variables, logic.discharge_all(&premises, theorem)?)?;
            Ok(logic.inst(theorem, &naming))
        });
        (claim, derive)
    }

    /// Decides what the local constant `name`, which `property` specifies, is outside.
    fn export_constant(
        &mut self,
        local: &LocalTheory,
        name: Name,
        unknown: Term,
        property: Term,
    ) -> (Name, NewConstant) {
        let logic = self.logic;
        let own = local.own_part(name).unwrap_or(name.base());
        let mut global = Name::new(&format!("{}.{own}", local.qualifier));
        if self.context.signature.has_constant(global) {
            self.exporting.refusal = Some(format!("the constant `{own}` is already defined"));
            // The command will be undone, but the arena would keep a second type under that name.
            global = name;
        }
        let general = local.generalize(logic, &self.context.locales, &[property, unknown]);
        let specification = &local.specification;
        let arguments = specification.arguments(logic, general[0], logic.type_of(general[1]));
        let arguments = arguments.unwrap_or_else(|hidden| {
            let hidden = self.context.signature.print_type(logic, hidden);
            self.exporting.refusal = Some(format!(
                "`{own}` depends on the type {hidden}, which neither its type nor a parameter has"
            ));
            Vec::new()
        });
        let working = local.working();
        let arguments: Vec<Term> = arguments.iter().filter_map(|&v| working.get(v)).collect();
        let ty = logic.type_of(logic.lambdas(&arguments, self.working_term(local, unknown)));
        let image = GlobalConstant {
            name: global,
            arguments: arguments.clone(),
        };
        self.context.locales.constants.change(name, image);
        let general = logic.var(format!("°{own}").as_str(), ty);
        let new = NewConstant {
            unknown,
            general,
            arguments,
        };
        (global, new)
    }

    fn working_premises(&self, local: &LocalTheory) -> Vec<Term> {
        match self.exporting.is_unconditional {
            true => Vec::new(),
            false => local.premises(self.logic, &local.working()),
        }
    }

    fn working_term(&self, local: &LocalTheory, term: Term) -> Term {
        local.morphism(self.logic, &self.context.locales).term(term)
    }

    fn global_lemma_name(&self, local: &LocalTheory, name: Name) -> Name {
        let own = local.own_part(name).unwrap_or(name.base());
        // The number of a local name counts lemmas of instances too, which have no global one.
        let unnumbered = own.rsplit_once('#').map_or(own, |(stem, _)| stem);
        self.unused_name(local.qualifier, unnumbered)
    }
}

impl NewConstant {
    /// From `unknown = value ⊢ P[unknown]`, derives `general = λarguments. value ⊢ P[general arguments]`.
    fn abstract_over_arguments(
        &self,
        logic: &Logic,
        theorem: Thm,
        unknown: Term,
        value: Term,
    ) -> Result<Thm> {
        let definition = logic.equation(self.general, logic.lambdas(&self.arguments, value));
        let applied = logic.unfold(logic.assume(definition), &self.arguments)?;
        let replacement = Subst::of(&[(unknown, logic.apps(self.general, &self.arguments))]);
        Ok(logic.cut(applied, logic.inst(theorem, &replacement)))
    }
}
