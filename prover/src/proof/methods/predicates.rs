//! `intro_classes`, `unfold_locales` and `intro_locales`: each goal that is the predicate of a class or
//! a locale is replaced by its laws.

use super::{Invocation, Result, State};
use crate::logic::{MetaShape, Proposition, Term, Thm};
use crate::proof::laws::{self, Depth};

pub(super) fn unfold_locales(invocation: &Invocation, state: State) -> Result<Vec<State>> {
    let depth = match invocation.call.name.name.as_str() {
        "intro_locales" => Depth::Predicates,
        _ => Depth::Laws,
    };
    let (cx, logic, mut state) = (invocation.cx, invocation.cx.logic, state);
    state.insert(cx, invocation.chained, usize::MAX)?;
    let interpreted = invocation
        .scope
        .local(laws::interpreted())
        .unwrap_or_default();
    let known: Vec<Thm> = interpreted.iter().map(|fact| fact.theorem).collect();
    let mut goals = Vec::new();
    for goal in std::mem::take(&mut state.goals) {
        if !laws::is_predicate(cx, goal.conclusion()) {
            goals.push(goal);
            continue;
        }
        let (theorem, laws) =
            laws::reduce(cx, &known, depth, &[Proposition::atomic(goal.conclusion())])?;
        let (terms, shapes): (Vec<Term>, Vec<MetaShape>) =
            laws.into_iter().map(|law| (law.term, law.shape)).unzip();
        let rule = logic.discharge_all(&terms, theorem)?;
        goals.extend(state.tree.refine(logic, &goal, rule, &shapes)?);
    }
    state.goals = goals;
    state.conjoined = 0;
    Ok(vec![state])
}
