//! Proves that some values meet the premises of a locale, and activates that instance.

use std::sync::Arc;

use super::{activation, predicate};
use crate::context::locales::{Application, Element, Inclusion, Instance, LocalTheory, Witness};
use crate::logic::{Lemma, Proposition, Term, Thm};
use crate::proof::Obligation;
use crate::proof::laws::{self, Depth};
use crate::proof::methods::Runner;
use crate::signature::Sorts;
use crate::syntax::Error;
use crate::syntax::ast::{Binding, Proof};
use crate::theory::Theory;

/// How long an instance that is made inside a locale lasts.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Persistence {
    /// Until the `end` of the block.
    Block,
    /// It becomes an element of the locale.
    Sublocale,
}

impl Application {
    pub(super) fn instance(&self, theory: &Theory, witness: Option<Witness>) -> Instance {
        Instance {
            locale: self.locale.name,
            qualifiers: Vec::from_iter(self.qualifier),
            values: self.values.clone(),
            witness,
            rewrites: Vec::new(),
            keeps_notation: self.keeps_notation,
            scope: theory.local_theory().map(|local| local.name),
        }
    }

    fn witness_name(&self) -> String {
        let qualifier = self.qualifier.map(|q| format!("{}.", q.name));
        let locale = self.locale.name.base();
        format!("{}{locale}_interpretation", qualifier.unwrap_or_default())
    }
}

/// An equation after `rewrites`.
pub(crate) struct Rewrite<'a> {
    pub(crate) binding: &'a Binding,
    pub(crate) equation: Term,
}

/// What an `interpretation` or a `sublocale` says.
pub(crate) struct Interpretation<'a> {
    pub(crate) applications: Vec<Application>,
    /// Those of the type variables in the values.
    pub(crate) sorts: Sorts,
    /// For each constant after `defines`, the equation from its value to it.
    pub(crate) foldings: Vec<Lemma>,
    pub(crate) rewrites: Vec<Rewrite<'a>>,
    pub(crate) proof: &'a Proof,
    pub(crate) persistence: Persistence,
}

pub(crate) fn interpret(theory: &mut Theory, command: &Interpretation) -> Result<(), Error> {
    let logic = theory.logic;
    let mut proved = prove(theory, command).into_iter();
    let witnesses: Vec<Option<Witness>> = (command.applications.iter())
        .map(|application| witness(theory, application, command, &mut proved))
        .collect();
    let mut rewrites = Vec::new();
    for (rewrite, lemma) in command.rewrites.iter().zip(proved) {
        theory.bind(rewrite.binding, &[lemma])?;
        // One with class premises is only a fact.
        rewrites.extend(logic.as_equation(lemma.statement).map(|_| lemma));
    }
    rewrites.extend(&command.foldings);
    for (application, witness) in command.applications.iter().zip(witnesses) {
        if let Some(local) = theory.local_theory()
            && command.persistence == Persistence::Sublocale
        {
            include(
                theory,
                &local,
                application,
                witness.map(|w| w.lemma),
                &rewrites,
            );
        }
        let instance = Instance {
            rewrites: rewrites.clone(),
            ..application.instance(theory, witness)
        };
        activation::activate(theory, instance)?;
    }
    Ok(())
}

/// Claims the predicates of the instances and then the equations as one theorem, and gives each.
fn prove(theory: &mut Theory, command: &Interpretation) -> Vec<Lemma> {
    let (logic, name) = (theory.logic, command.applications[0].witness_name());
    let predicates = command
        .applications
        .iter()
        .flat_map(|a| a.assumptions(logic));
    let obligation = Obligation {
        conditions: command.sorts.premises(logic),
        formulas: predicates
            .chain(command.rewrites.iter().map(|r| logic.normalize(r.equation)))
            .map(Proposition::atomic)
            .collect(),
        proof: command.proof.clone(),
    };
    if obligation.formulas.is_empty() {
        return Vec::new();
    }
    let owned = obligation.clone();
    let whole = theory.unnamed_lemma(&name, obligation.statement(logic), move |prover| {
        owned.prove(prover)
    });
    theory.report(1, &name, None);
    theory.parts(whole, &obligation, &vec![name; obligation.formulas.len()])
}

/// That the values meet all the premises, class premises too. `proved` starts with the others.
fn witness(
    theory: &mut Theory,
    application: &Application,
    command: &Interpretation,
    proved: &mut impl Iterator<Item = Lemma>,
) -> Option<Witness> {
    let (logic, conditions) = (theory.logic, command.sorts.premises(theory.logic));
    let (premises, count) = (application.premises(logic), conditions.len());
    let own: Vec<Lemma> = proved.take(application.assumptions(logic).len()).collect();
    let lemma = match own[..] {
        _ if premises.is_empty() => return None,
        [only] if premises.len() == 1 => only,
        _ => {
            let statement = logic.implies_all(&conditions, logic.conj_all(&premises));
            theory.unnamed_lemma(&application.witness_name(), statement, move |prover| {
                let logic = prover.logic;
                let assumed: Vec<Thm> = conditions.iter().map(|&c| logic.assume(c)).collect();
                let (classes, _) = premises.split_at(premises.len() - own.len());
                let mut parts = Vec::new();
                for &class in classes {
                    parts.push(prover.auto(&assumed, class)?);
                }
                for &lemma in &own {
                    parts.push(logic.mp_all(logic.cite(lemma), &assumed)?);
                }
                Ok(logic.discharge_all(&conditions, logic.conj_intro_all(&parts)?)?)
            })
        }
    };
    Some(Witness {
        lemma,
        conditions: count,
    })
}

/// Includes an import of the locale that is being defined. Its predicate is among the parts of the
/// locale's own, `depth` levels down.
pub(super) fn import(
    theory: &mut Theory,
    local: &Arc<LocalTheory>,
    general: &Application,
    depth: usize,
) -> Result<(), Error> {
    let logic = theory.logic;
    let application = general.then(logic, &local.fixing());
    let premises = application.premises(logic);
    let lemma = (!premises.is_empty()).then(|| {
        let (statement, local) = (logic.conj_all(&premises), Arc::clone(local));
        theory.unnamed_lemma(&application.witness_name(), statement, move |prover| {
            let known = predicate::assumed(prover, &local, depth)?;
            let premises: Vec<_> = premises.iter().copied().map(Proposition::atomic).collect();
            let reduced = Runner::new(prover, Vec::new())
                .with(|cx| laws::reduce(cx, &known, Depth::Laws, &premises));
            Ok(reduced?.0)
        })
    });
    include(theory, local, &application, lemma, &[]);
    let witness = lemma.map(|lemma| Witness {
        lemma,
        conditions: 0,
    });
    activation::activate(theory, application.instance(theory, witness))
}

fn include(
    theory: &mut Theory,
    local: &LocalTheory,
    application: &Application,
    witness: Option<Lemma>,
    rewrites: &[Lemma],
) {
    let logic = theory.logic;
    let inclusion = Inclusion {
        locale: application.locale.name,
        qualifier: application.qualifier,
        values: local.generalize_values(logic, &theory.context.locales, &application.values),
        witness: witness.map(|lemma| theory.general(local, lemma)),
        rewrites: rewrites
            .iter()
            .map(|&lemma| theory.general(local, lemma))
            .collect(),
        keeps_notation: application.keeps_notation,
    };
    let locales = &mut theory.context.locales;
    locales.add_element(local.journal(), Element::Include(inclusion));
}
