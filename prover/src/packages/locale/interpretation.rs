//! Proves that some values meet the premises of a locale, and activates that instance.

use std::sync::Arc;

use super::{activation, predicate};
use crate::context::locales::{
    Element, Inclusion, Instance, LocalTheory, Locale, Qualifier, Witness,
};
use crate::logic::{Lemma, Logic, Subst, Term, Thm};
use crate::proof::{ProofError, Prover};
use crate::signature::Sorts;
use crate::syntax::Error;
use crate::syntax::ast::{Proof, ProofKind};
use crate::theory::Theory;

/// The predicate of an active instance is a registered fact, so a search finds it at once or never.
const STEPS_FOR_KNOWN_PREDICATE: u64 = 100;

/// A locale with values for its parameters, as an expression gives them.
#[derive(Clone)]
pub(crate) struct Application {
    pub(crate) locale: Arc<Locale>,
    pub(crate) qualifier: Option<Qualifier>,
    pub(crate) values: Subst,
    pub(crate) keeps_notation: bool,
}

/// How long an instance that is made inside a locale lasts.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Persistence {
    /// Until the `end` of the block.
    Block,
    /// It becomes an element of the locale.
    Sublocale,
}

impl Application {
    pub(super) fn assumptions(&self, logic: &Logic) -> Vec<Term> {
        self.at_values(logic, self.locale.specification.assumptions.clone())
    }

    /// The locale's premises at the values, and how many of them are class premises.
    fn premises(&self, logic: &Logic) -> (Vec<Term>, usize) {
        let specification = &self.locale.specification;
        let all = self.at_values(logic, specification.premises(logic));
        let classes = all.len() - specification.assumptions.len();
        (all, classes)
    }

    fn at_values(&self, logic: &Logic, terms: Vec<Term>) -> Vec<Term> {
        let instance = |term| logic.normalize(logic.instantiate(term, &self.values));
        terms.into_iter().map(instance).collect()
    }

    /// The same, with `subst` applied to the values.
    pub(crate) fn then(&self, logic: &Logic, subst: &Subst) -> Self {
        Self {
            values: logic.compose(&self.values, subst),
            ..self.clone()
        }
    }

    pub(super) fn instance(&self, theory: &Theory, witness: Option<Witness>) -> Instance {
        Instance {
            locale: self.locale.name,
            qualifiers: Vec::from_iter(self.qualifier),
            values: self.values.clone(),
            witness,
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

/// `sorts` are those of the type variables in the values.
pub(crate) fn interpret(
    theory: &mut Theory,
    application: &Application,
    sorts: &Sorts,
    proof: &Proof,
    persistence: Persistence,
) -> Result<(), Error> {
    let (logic, name) = (theory.logic, application.witness_name());
    let (premises, classes) = application.premises(logic);
    let (conditions, proof) = (sorts.premises(logic), proof.clone());
    let witness = (!premises.is_empty()).then(|| {
        let (count, goal) = (conditions.len(), logic.conj_all(&premises));
        let statement = logic.implies_all(&conditions, goal);
        let lemma = theory.unnamed_lemma(&name, statement, move |prover| {
            let logic = prover.logic;
            let known: Vec<Thm> = conditions.iter().map(|&c| logic.assume(c)).collect();
            let obligation = Obligation::of_all(prover, &known, &premises, classes)?;
            let mut proofs =
                prove_all(prover, &conditions, &obligation.open(), &proof)?.into_iter();
            Ok(logic.discharge_all(&conditions, obligation.close(logic, &mut proofs)?)?)
        });
        theory.report(1, &name, None);
        Witness {
            lemma,
            conditions: count,
        }
    });
    if let Some(local) = theory.local_theory()
        && persistence == Persistence::Sublocale
    {
        include(theory, &local, application, witness.map(|w| w.lemma));
    }
    activation::activate(theory, application.instance(theory, witness))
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
    let (premises, classes) = application.premises(logic);
    let lemma = (!premises.is_empty()).then(|| {
        let (statement, local) = (logic.conj_all(&premises), Arc::clone(local));
        theory.unnamed_lemma(&application.witness_name(), statement, move |prover| {
            let known = predicate::assumed(prover, &local, depth)?;
            Obligation::of_all(prover, &known, &premises, classes)?
                .close(prover.logic, &mut [].into_iter())
        })
    });
    include(theory, local, &application, lemma);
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
) {
    let logic = theory.logic;
    let inclusion = Inclusion {
        locale: application.locale.name,
        qualifier: application.qualifier,
        values: local.generalize_values(logic, &theory.context.locales, &application.values),
        witness: witness.map(|lemma| theory.general(local, lemma)),
        keeps_notation: application.keeps_notation,
    };
    let locales = &mut theory.context.locales;
    locales.add_element(local.journal(), Element::Include(inclusion));
}

/// A premise, taken apart into what is known and what the user's proof has to show.
enum Obligation {
    Known(Thm),
    Open(Term),
    /// A conjunction, and the equation that unfolds a predicate to it.
    Parts(Vec<Obligation>, Option<Thm>),
}

impl Obligation {
    /// The first `classes` of the premises are left to the search, which knows the instances.
    fn of_all(
        prover: &Prover,
        known: &[Thm],
        premises: &[Term],
        classes: usize,
    ) -> Result<Self, ProofError> {
        let of = |(index, &premise)| match index < classes {
            true => prover.auto(known, premise).map(Self::Known),
            false => Self::of(prover, known, premise),
        };
        let parts = premises.iter().enumerate().map(of);
        Ok(Self::Parts(parts.collect::<Result<_, _>>()?, None))
    }

    fn of(prover: &Prover, known: &[Thm], formula: Term) -> Result<Self, ProofError> {
        let logic = prover.logic;
        if let Some(&theorem) = known.iter().find(|&&k| logic.conclusion(k) == formula) {
            return Ok(Self::Known(theorem));
        }
        let Some((equation, count)) = predicate::unfold(prover, formula)? else {
            return Ok(Self::Open(formula));
        };
        if let Some(theorem) = prover.try_auto(known, formula, STEPS_FOR_KNOWN_PREDICATE) {
            return Ok(Self::Known(theorem));
        }
        let parts = logic.conj_parts(logic.assume(logic.sides(equation)?.1), count)?;
        let part = |&part: &Thm| Self::of(prover, known, logic.conclusion(part));
        let parts = parts.iter().map(part).collect::<Result<_, _>>()?;
        Ok(Self::Parts(parts, Some(equation)))
    }

    fn open(&self) -> Vec<Term> {
        match self {
            Self::Known(_) => Vec::new(),
            Self::Open(formula) => vec![*formula],
            Self::Parts(parts, _) => parts.iter().flat_map(Self::open).collect(),
        }
    }

    /// `proofs` has a theorem for each formula of [`Self::open`].
    fn close(
        &self,
        logic: &Logic,
        proofs: &mut impl Iterator<Item = Thm>,
    ) -> Result<Thm, ProofError> {
        match self {
            Self::Known(theorem) => Ok(*theorem),
            Self::Open(formula) => {
                let missing = || logic.mismatch("an obligation", &[*formula]).into();
                proofs.next().ok_or_else(missing)
            }
            Self::Parts(parts, equation) => {
                let parts = parts.iter().map(|part| part.close(logic, proofs));
                let all = logic.conj_intro_all(&parts.collect::<Result<Vec<_>, _>>()?)?;
                Ok(equation.map_or(Ok(all), |equation| logic.eq_mp_back(equation, all))?)
            }
        }
    }
}

/// Proves the formulas one by one, so that a failure names the assumption. A script is for them all.
fn prove_all(
    prover: &Prover,
    conditions: &[Term],
    formulas: &[Term],
    proof: &Proof,
) -> Result<Vec<Thm>, ProofError> {
    let logic = prover.logic;
    let assumed: Vec<Thm> = conditions.iter().map(|&c| logic.assume(c)).collect();
    let prove = |formula| {
        let theorem = prover.prove(&[], logic.implies_all(conditions, formula), proof)?;
        Ok::<_, ProofError>(logic.mp_all(theorem, &assumed)?)
    };
    if matches!(proof.kind, ProofKind::Script(_)) && !formulas.is_empty() {
        return Ok(logic.conj_parts(prove(logic.conj_all(formulas))?, formulas.len())?);
    }
    formulas.iter().map(|&formula| prove(formula)).collect()
}
