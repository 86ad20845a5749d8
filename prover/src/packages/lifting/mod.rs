//! Types that abstract from another, as a subset or a quotient, and definitions lifted to them.
//!
//! A type of the logic cannot depend on a dictionary. So one whose set or relation uses the operations
//! of a class is only declared, and what relates it to its representation is an assumption.

mod definition;
mod quotient;
mod subtype;

pub(crate) use definition::{Signature, define};
pub(crate) use quotient::quotient;
pub(crate) use subtype::subtype;

use super::input::check_parameters;
use super::{Located, NewName, unspecified};
use crate::logic::{Claim, Lemma, Logic, Proposition, Term, Thm, Type};
use crate::proof::{Obligation, ProofError};
use crate::signature::Sorts;
use crate::syntax::Error;
use crate::syntax::ast::Proof;
use crate::syntax::warning::warn;
use crate::theory::Theory;

/// A type to be defined from another.
pub(crate) struct Abstraction<'a> {
    /// An operator that the signature has, applied to its parameters.
    pub(crate) ty: Type,
    /// The set or predicate, or the equivalence relation.
    pub(crate) by: Located,
    pub(crate) sorts: Sorts,
    pub(crate) rep: NewName,
    pub(crate) abs: NewName,
    pub(crate) proof: &'a Proof,
}

impl Abstraction<'_> {
    fn name(&self, logic: &Logic) -> &'static str {
        logic
            .type_operator(self.ty)
            .map_or("", |operator| operator.base())
    }

    /// Fails unless the term is closed but for dictionaries. Says whether it has any.
    fn depends_on_classes(&self, theory: &Theory) -> Result<bool, Error> {
        let (logic, Located { term, span }) = (theory.logic, self.by);
        let variables = logic.free_vars(term);
        if let Some(&variable) = variables.iter().find(|&&v| !logic.is_dictionary(v)) {
            let (variable, name) = (logic.hint(variable), self.name(logic));
            return Err(Error::new(
                span,
                format!("the variable `{variable}` is free in the definition of `{name}`"),
            ));
        }
        check_parameters(theory, self.ty, &logic.type_vars(term), span)?;
        Ok(!variables.is_empty())
    }

    /// Claims what the user's proof shows, as the fact `local`.
    fn discharge(
        &self,
        theory: &mut Theory,
        local: &str,
        formula: Term,
        what: &str,
    ) -> Result<Lemma, Error> {
        let logic = theory.logic;
        let obligation = Obligation {
            conditions: match logic.free_vars(formula).is_empty() {
                true => Vec::new(),
                false => self.sorts.premises(logic),
            },
            formulas: vec![Proposition::atomic(logic.normalize(formula))],
            proof: self.proof.clone(),
        };
        theory.discharge(local, &obligation, what)
    }

    /// Declares the type, and gives its morphisms from and to `old`, with their dictionaries.
    fn declare_unspecified(&self, theory: &mut Theory, old: Type) -> Result<[Term; 2], Error> {
        let logic = theory.logic;
        unspecified::new_type(theory, self.ty)?;
        let mut declare = |name: &NewName, ty| {
            let (full, dictionaries) = (name.qualify(theory)?, self.sorts.dictionaries(logic, ty));
            name.declare(theory, full, ty, &self.sorts);
            let whole = logic.type_of(logic.lambdas(&dictionaries, logic.arbitrary(ty)));
            Ok::<_, Error>(logic.apps(unspecified::constant(theory, full, whole), &dictionaries))
        };
        Ok([
            declare(&self.abs, logic.fun(old, self.ty))?,
            declare(&self.rep, logic.fun(self.ty, old))?,
        ])
    }

    /// Assumes the conjunction of the laws, under the class premises, and reports it.
    fn assume<const N: usize>(&self, theory: &mut Theory, laws: [Term; N]) -> Assumed {
        let (logic, span, name) = (theory.logic, theory.span, self.name(theory.logic));
        let message = format!(
            "`{name}` depends on the operations of a class, so its existence is assumed: what rests on it is conditional"
        );
        warn(self.by.span, message);
        let (local, premises) = (format!("{name}.exists"), self.sorts.premises(logic));
        let lemma = Lemma {
            name: theory.lemma_name(&local),
            statement: logic.implies_all(&premises, logic.conj_all(&laws)),
        };
        theory.claim(Claim::Assumption(lemma), move |_| {
            Err(ProofError::Sorry(span))
        });
        theory.report(1, &local, None);
        Assumed {
            lemma,
            premises: premises.len(),
            laws: N,
        }
    }
}

/// `class premises ⟶ (∀x. …) ∧ (∀y. …) ∧ …`.
#[derive(Clone, Copy)]
struct Assumed {
    lemma: Lemma,
    premises: usize,
    laws: usize,
}

impl Assumed {
    fn premises(self, logic: &Logic) -> Vec<Term> {
        logic.strip_implies(self.lemma.statement).0[..self.premises].to_vec()
    }

    /// The law at `index` for these values, with the class premises as hypotheses.
    fn law(self, logic: &Logic, index: usize, values: &[Term]) -> crate::logic::Result<Thm> {
        let premises: Vec<Thm> = self
            .premises(logic)
            .into_iter()
            .map(|p| logic.assume(p))
            .collect();
        let all = logic.mp_all(logic.cite(self.lemma), &premises)?;
        logic.normalized(logic.spec_all(logic.conj_parts(all, self.laws)?[index], values)?)
    }
}

/// Claims `premises ⟶ statement` as the fact `local`. `derive` has the premises as hypotheses.
fn state(
    theory: &mut Theory,
    premises: &[Term],
    local: &str,
    statement: Term,
    derive: impl Fn(&Logic) -> crate::logic::Result<Thm> + Send + Sync + 'static,
) -> Lemma {
    let (whole, premises) = (
        theory.logic.implies_all(premises, statement),
        premises.to_vec(),
    );
    theory.lemma(local, whole, move |prover| {
        Ok(prover
            .logic
            .discharge_all(&premises, derive(prover.logic)?)?)
    })
}

/// `⊢ (f a = f b) = (a = b)`, from `g (f a) = a` and `g (f b) = b`.
fn injective(l: &Logic, [f, g]: [Term; 2], [left, right]: [Thm; 2]) -> crate::logic::Result<Thm> {
    let (a, b) = (l.sides(left)?.1, l.sides(right)?.1);
    let images = l.cong_arg(g, l.assume(l.equation(l.app(f, a), l.app(f, b))))?;
    let same = l.trans(l.trans(l.sym(left)?, images)?, right)?;
    Ok(l.deduct_antisym(l.cong_arg(f, l.assume(l.equation(a, b)))?, same))
}
