//! Goals whose variables have finitely many values, by their types or by facts such as `i < 10`.
//!
//! Such a goal is closed again, as `∀i. i < 10 ⟶ conclusion`, and evaluated. The test here is only
//! a quick one on the form of the facts: the evaluator finds and proves the bounds.

use crate::context::Context;
use crate::evaluate::conversion::{Evaluator, Result};
use crate::evaluate::equations::library_head;
use crate::logic::{ConstName, Formula, Logic, Term, TermKind, Thm};
use crate::search::Goal;

pub(super) struct Cases {
    /// Each variable, with the facts that mention no later one.
    variables: Vec<(Term, Vec<Thm>)>,
    conclusion: Term,
    /// Whether to try them before the search: the conclusion has variables, and facts bound them all.
    /// A split over the values of a type is something that the search does well.
    pub(super) is_promising: bool,
}

impl Cases {
    /// There are none unless every variable of the conclusion is bounded.
    pub(super) fn of(
        logic: &Logic,
        context: &Context,
        evaluator: &Evaluator,
        goal: &Goal,
    ) -> Option<Self> {
        let formulas = goal.facts.iter().map(|&fact| logic.conclusion(fact));
        let atoms = formulas.flat_map(|formula| logic.conjuncts(formula));
        let bounds: Vec<Bound> = atoms
            .flat_map(|atom| Bound::all(logic, context, atom))
            .collect();
        let needed = logic.free_vars(goal.conclusion);
        let mut order = Vec::new();
        Bound::apply_all(&bounds, &mut order);
        let is_promising = !needed.is_empty() && needed.iter().all(|v| order.contains(v));
        for variable in needed {
            if !order.contains(&variable) {
                evaluator.is_finite(logic.type_of(variable)).then_some(())?;
                order.push(variable);
                Bound::apply_all(&bounds, &mut order);
            }
        }
        let mut variables: Vec<(Term, Vec<Thm>)> = order.iter().map(|&v| (v, Vec::new())).collect();
        for &fact in goal.facts {
            let place = |variable: &Term| order.iter().position(|other| other == variable);
            let mentioned = logic.free_vars(logic.conclusion(fact));
            let places: Option<Vec<usize>> = mentioned.iter().map(place).collect();
            if let Some(last) = places.into_iter().flatten().max() {
                variables[last].1.push(fact);
            }
        }
        (!variables.is_empty()).then_some(Self {
            variables,
            conclusion: goal.conclusion,
            is_promising,
        })
    }

    pub(super) fn prove(&self, logic: &Logic, evaluator: &mut Evaluator) -> Result<Option<Thm>> {
        let bind = |body, (variable, facts): &(Term, Vec<Thm>)| {
            let premises: Vec<Term> = facts.iter().map(|&fact| logic.conclusion(fact)).collect();
            logic.forall(&[*variable], logic.implies_all(&premises, body))
        };
        let formula = self.variables.iter().rfold(self.conclusion, bind);
        let Some(mut theorem) = evaluator.prove(formula)? else {
            return Ok(None);
        };
        for (variable, facts) in &self.variables {
            theorem = logic.mp_all(logic.spec(theorem, *variable)?, facts)?;
        }
        Ok(Some(theorem))
    }
}

/// A fact that leaves finitely many values for the `bounded` variables, given those of `needs`.
struct Bound {
    bounded: Vec<Term>,
    needs: Vec<Term>,
}

impl Bound {
    fn all(logic: &Logic, context: &Context, atom: Term) -> Vec<Self> {
        let (_, arguments) = logic.strip_app(atom);
        let sides = match (
            logic.formula(atom),
            library_head(logic, atom),
            &arguments[..],
        ) {
            (Formula::Equal(left, right), ..) => vec![(left, right), (right, left)],
            (_, Some(ConstName::Less | ConstName::LessEq), &[_, small, large])
                if logic.type_of(small) == logic.nat() =>
            {
                vec![(small, large)]
            }
            (_, Some(ConstName::Member), &[member, set]) => vec![(member, set)],
            _ => Vec::from_iter(logic.as_call(ConstName::Dvd.name(), atom).map(Into::into)),
        };
        let bound = |(pattern, limit)| {
            let bounded = pattern_variables(logic, context, pattern);
            (!bounded.is_empty()).then(|| Self {
                bounded,
                needs: logic.free_vars(limit),
            })
        };
        sides.into_iter().filter_map(bound).collect()
    }

    /// Adds to `order` the variables that those in it bound, directly or not.
    fn apply_all(bounds: &[Self], order: &mut Vec<Term>) {
        loop {
            let has = |variable: &Term| order.contains(variable);
            let ready = bounds.iter().filter(|bound| bound.needs.iter().all(has));
            match ready.flat_map(|bound| &bound.bounded).find(|v| !has(v)) {
                Some(&variable) => order.push(variable),
                None => return,
            }
        }
    }
}

/// The variables that stand under constructors, sums and products only.
fn pattern_variables(logic: &Logic, context: &Context, pattern: Term) -> Vec<Term> {
    let mut variables = Vec::new();
    logic.visit(pattern, |part| match logic.kind(logic.head(part)) {
        TermKind::Const(name, _) => {
            matches!(
                library_head(logic, part),
                Some(ConstName::Plus | ConstName::Times)
            ) || context.signature.constructor(name).is_some()
        }
        _ => {
            variables.extend(logic.is_var(part).then_some(part));
            false
        }
    });
    variables
}
