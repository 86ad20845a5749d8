//! Warns of equations that do not mean what they seem to: one that can never apply, and two of a
//! `function` that overlap and disagree.
//!
//! All patterns here are made of constructors and distinct variables.

use super::definition::Equation;
use super::{FunctionGroup, Matching};
use crate::logic::exact::{fresh_like, pairing};
use crate::logic::{Logic, Subst, Term, Thm};
use crate::packages::Tactic;
use crate::proof::Prover;
use crate::syntax::Error;
use crate::syntax::warning::warn;
use crate::theory::Theory;

/// Each disagreement costs a search that fails, and the first few make the point.
const MAX_DISAGREEMENTS: usize = 3;

/// `cases` are what the `written` equations were split into.
pub(super) fn warn_of(
    theory: &mut Theory,
    group: &FunctionGroup,
    written: &[Equation],
    cases: &[Equation],
    class_laws: &[Term],
) -> Result<(), Error> {
    let logic = theory.logic;
    let mut conflicts = Vec::new();
    for (index, equation) in written.iter().enumerate() {
        let is_dead = cases.iter().all(|case| case.origin != Some(index));
        if !is_dead && matches!(group.matching, Matching::Sequential) {
            continue;
        }
        let earlier = written[..index].iter();
        let overlaps = earlier.filter_map(|first| Overlap::of(logic, first, equation));
        match is_dead {
            true => warn(
                equation.span,
                never_applies(theory, &overlaps.collect::<Vec<_>>()),
            ),
            false => conflicts.extend(overlaps.filter(|o| o.values[0] != o.values[1])),
        }
    }
    if let Matching::Compatible(tactic) = &group.matching
        && !conflicts.is_empty()
    {
        let unproved =
            theory.decide(|prover| Ok(unproved(prover, tactic, &conflicts, class_laws)))?;
        for conflict in unproved.iter().filter_map(|&i| conflicts.get(i as usize)) {
            warn(conflict.second.span, disagreement(theory, group, conflict));
        }
    }
    Ok(())
}

/// The most general arguments that two equations both match.
struct Overlap<'a> {
    first: &'a Equation,
    second: &'a Equation,
    arguments: Vec<Term>,
    /// The two right sides there.
    values: [Term; 2],
}

impl<'a> Overlap<'a> {
    fn of(logic: &Logic, first: &'a Equation, second: &'a Equation) -> Option<Self> {
        (first.function == second.function).then_some(())?;
        let apart = pairing(&first.variables, &fresh_like(logic, &first.variables));
        let mut unifier = Subst::default();
        for (&a, &b) in first.patterns.iter().zip(&second.patterns) {
            unify(logic, logic.instantiate(a, &apart), b, &mut unifier)?;
        }
        let instance = |term| logic.normalize(logic.instantiate(term, &unifier));
        Some(Self {
            first,
            second,
            arguments: second.patterns.iter().map(|&p| instance(p)).collect(),
            values: [logic.instantiate(first.right, &apart), second.right].map(instance),
        })
    }
}

/// No variable occurs twice in the two patterns, so no binding affects another.
fn unify(logic: &Logic, a: Term, b: Term, unifier: &mut Subst) -> Option<()> {
    if logic.is_var(a) {
        unifier.terms.push((a, b));
    } else if logic.is_var(b) {
        unifier.terms.push((b, a));
    } else {
        let ((c, lefts), (d, rights)) = (logic.strip_app(a), logic.strip_app(b));
        (c == d).then_some(())?;
        for (&a, &b) in lefts.iter().zip(&rights) {
            unify(logic, a, b, unifier)?;
        }
    }
    Some(())
}

/// A misspelt constructor is a variable, and so takes the arguments of later equations.
fn never_applies(theory: &Theory, overlaps: &[Overlap]) -> String {
    let (logic, signature) = (theory.logic, &theory.context.signature);
    let slip = |&variable: &Term| {
        let name = logic.hint(variable);
        let suggestion =
            signature.suggest_constructor(logic, logic.type_of(variable), name.as_str());
        let cause = format!("`{name}` is a variable, which matches anything{suggestion}");
        (!suggestion.is_empty()).then_some(cause)
    };
    let mut variables = overlaps.iter().flat_map(|overlap| &overlap.first.variables);
    let cause = variables.find_map(slip);
    let cause = cause
        .as_deref()
        .unwrap_or("those before it match all that it does");
    format!("this equation can never apply: {cause}")
}

/// The numbers of the first few overlaps whose values are not shown to be equal.
fn unproved(
    prover: &Prover,
    tactic: &Tactic,
    overlaps: &[Overlap],
    class_laws: &[Term],
) -> Vec<u32> {
    let logic = prover.logic;
    let facts: Vec<Thm> = class_laws.iter().map(|&law| logic.assume(law)).collect();
    let fails = |(_, overlap): &(u32, &Overlap)| {
        let [a, b] = overlap.values;
        tactic.prove(prover, &facts, logic.equation(a, b)).is_err()
    };
    let failures = (0..).zip(overlaps).filter(fails).map(|(number, _)| number);
    failures.take(MAX_DISAGREEMENTS).collect()
}

fn disagreement(theory: &Theory, group: &FunctionGroup, overlap: &Overlap) -> String {
    let show = |term| theory.context.signature.print(theory.logic, term);
    let function = group.functions[overlap.first.function].variable;
    let call = show(theory.logic.apps(function, &overlap.arguments));
    let [earlier, later] = overlap.values.map(show);
    format!(
        "this equation overlaps an earlier one, and they seem to disagree: `{call}` is `{earlier}` \
         there and `{later}` here. They are read in order, as with `function (sequential)`"
    )
}
