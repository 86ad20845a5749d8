//! Takes the predicates of classes and locales apart, into the laws that are left to prove.
//!
//! What the context knows is left out: the classes that a type is in, and the active instances of
//! locales. The other laws come in Isabelle's order, each once.

use crate::context::locales::{Predicate, Witness};
use crate::goals::TacticContext;
use crate::infer::statement::sorts_of;
use crate::logic::{
    LogicError, MetaShape, Name, Proposition, Result, Subst, Term, Thm, Type, name,
};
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

/// The local fact that holds the predicates of the instances that `interpret` has made.
pub(super) fn interpreted() -> Name {
    name!("°instances")
}

/// Proves a law. It is also given the classes that have been derived so far.
pub(super) type ProveLaw<'a, E> =
    dyn FnMut(&[Thm], &Proposition) -> std::result::Result<Thm, E> + 'a;

/// How far predicates are unfolded.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Depth {
    Laws,
    /// Down to the predicates that state laws, as `intro_locales` does.
    Predicates,
}

pub(super) struct Unfolding<'a, E> {
    cx: &'a TacticContext<'a>,
    depth: Depth,
    prove_law: &'a mut ProveLaw<'a, E>,
    classes: Vec<Thm>,
    done: Vec<(Term, Thm)>,
}

impl<'a, E: From<LogicError>> Unfolding<'a, E> {
    /// `known` has predicates of locales that hold here.
    pub(super) fn new(
        cx: &'a TacticContext<'a>,
        known: &[Thm],
        depth: Depth,
        prove_law: &'a mut ProveLaw<'a, E>,
    ) -> Self {
        let done = known.iter().map(|&k| (cx.logic.conclusion(k), k));
        Self {
            cx,
            depth,
            prove_law,
            classes: Vec::new(),
            done: done.collect(),
        }
    }

    /// The conjunction of the formulas.
    pub(super) fn all(&mut self, formulas: &[Proposition]) -> std::result::Result<Thm, E> {
        let logic = self.cx.logic;
        let class = |formula: &Proposition| Some(Class::of_formula(logic, formula.term)?.0);
        // Superclasses come first, in the order of their names.
        let mut classes: Vec<&Proposition> =
            formulas.iter().take_while(|f| class(f).is_some()).collect();
        classes.sort_by_key(|formula| class(formula).map(long_name));
        for formula in classes {
            self.one(formula)?;
        }
        let parts = formulas.iter().map(|formula| self.one(formula));
        Ok(logic.conj_intro_all(&parts.collect::<std::result::Result<Vec<_>, E>>()?)?)
    }

    fn one(&mut self, formula: &Proposition) -> std::result::Result<Thm, E> {
        if let Some(&(_, theorem)) = self.done.iter().find(|(known, _)| *known == formula.term) {
            return Ok(theorem);
        }
        let theorem = self.derive(formula)?;
        self.done.push((formula.term, theorem));
        Ok(theorem)
    }

    fn derive(&mut self, formula: &Proposition) -> std::result::Result<Thm, E> {
        let (cx, logic) = (self.cx, self.cx.logic);
        if let Some(theorem) = known_predicate(cx, formula.term)? {
            return Ok(theorem);
        }
        let predicate = cx.context.locales.predicate(logic, formula.term);
        let stays = self.depth == Depth::Predicates && predicate.is_some_and(|p| p.states_laws);
        let Some((equation, parts)) = unfold(cx, formula.term)?.filter(|_| !stays) else {
            return (self.prove_law)(&self.classes, formula);
        };
        let theorem = logic.eq_mp_back(equation, self.all(&parts)?)?;
        if Class::of_formula(logic, formula.term).is_some() {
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

/// Whether the formula is the predicate of a class or a locale.
pub(crate) fn is_predicate(cx: &TacticContext, formula: Term) -> bool {
    cx.context.locales.predicate(cx.logic, formula).is_some()
        || Class::of_formula(cx.logic, formula).is_some()
}

/// `⊢ formula = p₁ ∧ … ∧ pₙ` and the `pᵢ`, if the formula is such a predicate.
pub(crate) fn unfold(cx: &TacticContext, formula: Term) -> Result<Option<(Thm, Vec<Proposition>)>> {
    let logic = cx.logic;
    let declared = cx.context.locales.predicate(logic, formula);
    let class = Class::of_formula(logic, formula).and_then(|(class, _)| class.predicate());
    let definition = match (declared, class) {
        (Some(predicate), _) => logic.cite(predicate.definition),
        // The library has defined it by hand.
        (None, Some(predicate)) => logic.lemma(format!("{predicate}_def").as_str())?,
        (None, None) => return Ok(None),
    };
    let Some(equation) = logic.rewrite_conv(definition, formula)? else {
        return Ok(None);
    };
    let mut rest = logic.sides(equation)?.1;
    let Some(Predicate { shapes, .. }) = declared else {
        let laws = logic.conjuncts(rest).into_iter();
        return Ok(Some((
            equation,
            laws.map(|law| Proposition::rule(logic, law)).collect(),
        )));
    };
    let part = |(index, shape): (usize, &MetaShape)| {
        let split = logic
            .as_binary(Term::CONJ, rest)
            .filter(|_| index + 1 < shapes.len());
        let term;
        (term, rest) = split.unwrap_or((rest, rest));
        Proposition {
            term,
            shape: shape.clone(),
        }
    };
    Ok(Some((
        equation,
        shapes.iter().enumerate().map(part).collect(),
    )))
}

/// The predicate of a class or a locale, if it follows from the context's instances.
pub(crate) fn known_predicate(cx: &TacticContext, formula: Term) -> Result<Option<Thm>> {
    let (logic, locales) = (cx.logic, &cx.context.locales);
    if let Some((class, ty)) = Class::of_formula(logic, formula) {
        return Ok(is_in_class(cx, (class, ty), formula)
            .then(|| cx.prove_class(formula))
            .flatten());
    }
    let constant = logic.head_constant(formula);
    for instance in constant.map_or(&[][..], |locale| locales.instances(logic, locale)) {
        if let Some(witness) = instance.witness
            && let Some(theorem) = by_witness(cx, witness, formula)?
        {
            return Ok(Some(theorem));
        }
    }
    Ok(None)
}

fn is_in_class(cx: &TacticContext, (class, ty): (Class, Type), formula: Term) -> bool {
    let (logic, signature) = (cx.logic, &cx.context.signature);
    let premises: Vec<Term> = (cx.memory.class_premises().iter())
        .map(|&k| logic.conclusion(k))
        .collect();
    let sorts = sorts_of(logic, logic.implies_all(&premises, formula));
    signature.laws_of(logic, ty, class) == Some(formula)
        && signature.is_in_class(logic, ty, class, &sorts)
}

/// The formula, if it is an instance of the last premise that the witness meets.
fn by_witness(cx: &TacticContext, witness: Witness, formula: Term) -> Result<Option<Thm>> {
    let (logic, mut subst) = (cx.logic, Subst::default());
    let premises = logic.conjuncts(logic.strip_implies(witness.lemma.statement).1);
    if !logic.match_term(premises[premises.len() - 1], formula, &mut subst) {
        return Ok(None);
    }
    let mut theorem = logic.normalized(logic.inst(logic.cite(witness.lemma), &subst))?;
    while let Some((condition, _)) = logic.as_implies(logic.conclusion(theorem)) {
        let Some(holds) = known_predicate(cx, condition)? else {
            return Ok(None);
        };
        theorem = logic.mp(theorem, holds)?;
    }
    let parts = logic.conj_parts(theorem, premises.len())?;
    Ok(Some(logic.convert(parts[parts.len() - 1], formula)?))
}

/// The conjunction of the formulas, with the laws that are left as its hypotheses, and those laws.
pub(crate) fn reduce(
    cx: &TacticContext,
    known: &[Thm],
    depth: Depth,
    formulas: &[Proposition],
) -> Result<(Thm, Vec<Proposition>)> {
    let mut laws = Vec::new();
    let mut postpone = |_: &[Thm], law: &Proposition| {
        laws.push(law.clone());
        Ok::<_, LogicError>(cx.logic.assume(law.term))
    };
    let theorem = Unfolding::new(cx, known, depth, &mut postpone).all(formulas)?;
    Ok((theorem, laws))
}
