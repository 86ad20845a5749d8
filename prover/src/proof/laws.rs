//! Takes the predicates of classes and locales apart, into the laws that are left to prove.
//!
//! What the context knows is left out: the classes that a type is in, and the active instances of
//! locales. The other laws come in Isabelle's order, each once.

use super::{ProofError, Prover};
use crate::context::locales::Witness;
use crate::infer::statement::sorts_of;
use crate::logic::{Subst, Term, Thm, Type};
use crate::signature::Class;

/// Isabelle has these in its theory `Orderings`, which decides their place among superclasses.
const OF_ORDERINGS: [&str; 10] = [
    "dense_linorder",
    "dense_order",
    "linorder",
    "no_bot",
    "no_top",
    "order",
    "order_bot",
    "order_top",
    "preorder",
    "wellorder",
];

/// Proves a law. It is also given the classes that have been derived so far.
pub(super) type ProveLaw<'a> = dyn FnMut(&[Thm], Term) -> Result<Thm, ProofError> + 'a;

pub(super) struct Unfolding<'a> {
    prover: &'a Prover<'a>,
    /// Class premises, and predicates of locales.
    known: &'a [Thm],
    prove_law: &'a mut ProveLaw<'a>,
    classes: Vec<Thm>,
    done: Vec<(Term, Thm)>,
}

impl<'a> Unfolding<'a> {
    pub(super) fn new(
        prover: &'a Prover<'a>,
        known: &'a [Thm],
        prove_law: &'a mut ProveLaw<'a>,
    ) -> Self {
        let done = known.iter().map(|&k| (prover.logic.conclusion(k), k));
        Self {
            prover,
            known,
            prove_law,
            classes: Vec::new(),
            done: done.collect(),
        }
    }

    /// The conjunction of the formulas.
    pub(super) fn all(&mut self, formulas: &[Term]) -> Result<Thm, ProofError> {
        let logic = self.prover.logic;
        // Superclasses come first, in the order of their names.
        let mut ordered = formulas.to_vec();
        let classes = formulas
            .iter()
            .take_while(|&&f| Class::of_formula(logic, f).is_some())
            .count();
        ordered[..classes]
            .sort_by_key(|&f| Class::of_formula(logic, f).map(|(class, _)| long_name(class)));
        for formula in ordered {
            self.one(formula)?;
        }
        let parts = formulas.iter().map(|&formula| self.one(formula));
        Ok(logic.conj_intro_all(&parts.collect::<Result<Vec<_>, _>>()?)?)
    }

    fn one(&mut self, formula: Term) -> Result<Thm, ProofError> {
        if let Some(&(_, theorem)) = self.done.iter().find(|(known, _)| *known == formula) {
            return Ok(theorem);
        }
        let theorem = self.derive(formula)?;
        self.done.push((formula, theorem));
        Ok(theorem)
    }

    fn derive(&mut self, formula: Term) -> Result<Thm, ProofError> {
        let (prover, logic) = (self.prover, self.prover.logic);
        if let Some(theorem) = known_predicate(prover, self.known, formula)? {
            return Ok(theorem);
        }
        let Some((equation, parts)) = unfold(prover, formula)? else {
            return (self.prove_law)(&self.classes, formula);
        };
        let theorem = logic.eq_mp_back(equation, self.all(&parts)?)?;
        if Class::of_formula(logic, formula).is_some() {
            self.classes.push(theorem);
        }
        Ok(theorem)
    }
}

/// The theory and the name of a class, as Isabelle has them.
fn long_name(class: Class) -> (&'static str, &'static str) {
    let (name, predicate) = (class.name(), class.predicate());
    if predicate.is_some_and(|p| p.is_in_library()) && OF_ORDERINGS.contains(&name) {
        return ("Orderings", name);
    }
    let theory = predicate.and_then(|p| p.as_str().rsplit('.').nth(2));
    (theory.unwrap_or_default(), name)
}

/// `⊢ formula = p₁ ∧ … ∧ pₙ` and the `pᵢ`, if the formula is the predicate of a class or a locale.
pub(crate) fn unfold(
    prover: &Prover,
    formula: Term,
) -> Result<Option<(Thm, Vec<Term>)>, ProofError> {
    let logic = prover.logic;
    let (definition, count) = match prover.context.locales.predicate(logic, formula) {
        Some(predicate) => (logic.cite(predicate.definition), predicate.parts),
        None => match Class::of_formula(logic, formula).and_then(|(class, _)| class.predicate()) {
            // The library has defined it by hand.
            Some(predicate) => (
                logic.lemma(format!("{predicate}_def").as_str())?,
                usize::MAX,
            ),
            None => return Ok(None),
        },
    };
    let Some(equation) = logic.rewrite_conv(definition, formula)? else {
        return Ok(None);
    };
    let (mut parts, mut rest) = (Vec::new(), logic.sides(equation)?.1);
    while parts.len() + 1 < count
        && let Some((first, others)) = logic.as_binary(Term::CONJ, rest)
    {
        parts.push(first);
        rest = others;
    }
    parts.push(rest);
    Ok(Some((equation, parts)))
}

/// The predicate of a class or a locale, if it follows from `known` and the context's instances.
pub(crate) fn known_predicate(
    prover: &Prover,
    known: &[Thm],
    formula: Term,
) -> Result<Option<Thm>, ProofError> {
    let (logic, locales) = (prover.logic, &prover.context.locales);
    if let Some(&theorem) = known.iter().find(|&&k| logic.conclusion(k) == formula) {
        return Ok(Some(theorem));
    }
    if let Some((class, ty)) = Class::of_formula(logic, formula) {
        return is_in_class(prover, known, (class, ty), formula)
            .then(|| prover.auto(known, formula))
            .transpose();
    }
    let constant = logic.head_constant(formula);
    for instance in constant.map_or(&[][..], |locale| locales.instances(logic, locale)) {
        if let Some(witness) = instance.witness
            && let Some(theorem) = by_witness(prover, known, witness, formula)?
        {
            return Ok(Some(theorem));
        }
    }
    Ok(None)
}

fn is_in_class(prover: &Prover, known: &[Thm], (class, ty): (Class, Type), formula: Term) -> bool {
    let (logic, signature) = (prover.logic, &prover.context.signature);
    let premises: Vec<Term> = known.iter().map(|&k| logic.conclusion(k)).collect();
    let sorts = sorts_of(logic, logic.implies_all(&premises, formula));
    signature.laws_of(logic, ty, class) == Some(formula)
        && signature.is_in_class(logic, ty, class, &sorts)
}

/// The formula, if it is an instance of the last premise that the witness meets.
fn by_witness(
    prover: &Prover,
    known: &[Thm],
    witness: Witness,
    formula: Term,
) -> Result<Option<Thm>, ProofError> {
    let (logic, mut subst) = (prover.logic, Subst::default());
    let premises = logic.conjuncts(logic.strip_implies(witness.lemma.statement).1);
    if !logic.match_term(premises[premises.len() - 1], formula, &mut subst) {
        return Ok(None);
    }
    let mut theorem = logic.normalized(logic.inst(logic.cite(witness.lemma), &subst))?;
    while let Some((condition, _)) = logic.as_implies(logic.conclusion(theorem)) {
        let Some(holds) = known_predicate(prover, known, condition)? else {
            return Ok(None);
        };
        theorem = logic.mp(theorem, holds)?;
    }
    let parts = logic.conj_parts(theorem, premises.len())?;
    Ok(Some(logic.convert(parts[parts.len() - 1], formula)?))
}

/// The conjunction of the formulas, with the laws that are left as its hypotheses, and those laws.
pub(crate) fn reduce(
    prover: &Prover,
    known: &[Thm],
    formulas: &[Term],
) -> Result<(Thm, Vec<Term>), ProofError> {
    let mut laws = Vec::new();
    let mut postpone = |_: &[Thm], law| {
        laws.push(law);
        Ok(prover.logic.assume(law))
    };
    let theorem = Unfolding::new(prover, known, &mut postpone).all(formulas)?;
    Ok((theorem, laws))
}
