//! The methods that apply single rules: `rule`, `erule`, `intro`, `assumption`, `this` and their kin.

use super::{Case, Invocation, Result, State};
use crate::goals::{
    self, Fact, Failed, Goal, Mode, Outcome, ProofTree, by_premises, compose, resolve,
};
use crate::logic::{Logic, MetaShape, Name, Term, Thm, name};
use crate::proof::laws;

/// The applications of one `intro` or `elim`. Only a rule that loops needs more.
const MAX_APPLICATIONS: usize = 2_000;

pub(super) fn succeed(_: &Invocation, state: State) -> Result<Vec<State>> {
    Ok(vec![state])
}

pub(super) fn fail(_: &Invocation, _: State) -> Result<Vec<State>> {
    Ok(Vec::new())
}

/// `-`.
pub(super) fn insert_chained(invocation: &Invocation, mut state: State) -> Result<Vec<State>> {
    state.insert(invocation.cx, invocation.chained, usize::MAX)?;
    Ok(vec![state])
}

pub(super) fn insert(invocation: &Invocation, mut state: State) -> Result<Vec<State>> {
    state.insert(invocation.cx, &invocation.facts_of(""), usize::MAX)?;
    Ok(vec![state])
}

/// The outcomes of each rule on the first goal, after the chained facts have proved its first premises.
fn with_chained(
    invocation: &Invocation,
    state: &State,
    rules: &[Fact],
    mode: Mode,
) -> Result<Vec<State>> {
    let cx = invocation.cx;
    let chained: Vec<_> = invocation.chained.iter().cloned().map(Some).collect();
    let mut states = Vec::new();
    for rule in rules {
        let instances = if chained.is_empty() {
            vec![rule.clone()]
        } else {
            compose(cx, rule, &chained)?
        };
        for instance in instances {
            let outcomes = resolve(cx, &state.tree, &state.goals[0], &instance, mode)?;
            states.extend(outcomes.into_iter().map(|outcome| state.after(outcome)));
        }
    }
    Ok(states)
}

/// Tries the rules as they are, and then with `⟶` and `∀` read as `⟹` and `⋀`: a rule here may be
/// written otherwise than Isabelle's.
fn leniently(
    invocation: &Invocation,
    rules: &[Fact],
    apply: impl Fn(&[Fact]) -> Result<Vec<State>>,
) -> Result<Vec<State>> {
    let states = apply(rules)?;
    if !states.is_empty() {
        return Ok(states);
    }
    let rulified = rules
        .iter()
        .map(|rule| (rule.rulified(invocation.cx.logic), rule));
    let changed: Vec<Fact> = rulified
        .filter(|(new, old)| new.shape != old.shape)
        .map(|(new, _)| new)
        .collect();
    apply(&changed)
}

pub(super) fn rule(invocation: &Invocation, state: State) -> Result<Vec<State>> {
    if invocation.call.arguments("").next().is_none() {
        let rules = super::default_rules(invocation, &state.goals[0])?;
        return with_chained(invocation, &state, &rules, Mode::Intro);
    }
    let rules = invocation.facts_of("");
    let states = leniently(invocation, &rules, |rules| {
        with_chained(invocation, &state, rules, Mode::Intro)
    })?;
    if !states.is_empty() || invocation.chained.is_empty() {
        return Ok(states);
    }
    // The rule's premises may come in another order than Isabelle's.
    let mut state = state;
    state.insert(invocation.cx, invocation.chained, 1)?;
    with_chained(
        &Invocation {
            chained: &[],
            ..*invocation
        },
        &state,
        &rules,
        Mode::Intro,
    )
}

pub(super) fn standard(invocation: &Invocation, state: State) -> Result<Vec<State>> {
    if laws::is_predicate(invocation.cx, state.goals[0].conclusion()) {
        return super::predicates::unfold_locales(invocation, state);
    }
    rule(invocation, state)
}

/// The mode of `erule`, `drule_tac` and the like.
pub(super) fn mode_of(invocation: &Invocation) -> Mode {
    match invocation.call.name.name.as_bytes().first() {
        Some(b'e') => Mode::Elim,
        Some(b'd') => Mode::Dest,
        Some(b'f') => Mode::Forward,
        _ => Mode::Intro,
    }
}

/// `erule`, `drule` and `frule`. With `(n)`, that many goals are then closed by assumption.
pub(super) fn with_premise(invocation: &Invocation, mut state: State) -> Result<Vec<State>> {
    state.insert(invocation.cx, invocation.chained, 1)?;
    let plain = Invocation {
        chained: &[],
        ..*invocation
    };
    let apply = |rules: &[Fact]| with_chained(&plain, &state, rules, mode_of(invocation));
    let mut states = leniently(invocation, &invocation.facts_of(""), apply)?;
    let count = invocation
        .call
        .options
        .iter()
        .find_map(|option| option.name.parse().ok());
    for _ in 0..count.unwrap_or(0_u8) {
        let mut next = Vec::new();
        for state in states.into_iter().filter(|state| !state.goals.is_empty()) {
            next.extend(assumption(&plain, state.resolved(invocation.cx))?);
        }
        states = next;
    }
    Ok(states)
}

/// `intro` and `elim`: the rules again and again on the first goal and on those that come of it.
pub(super) fn repeated(invocation: &Invocation, mut state: State) -> Result<Vec<State>> {
    let cx = invocation.cx;
    state.insert(cx, invocation.chained, 1)?;
    let rules = invocation.facts_of("");
    let mode = mode_of(invocation);
    let (mut tree, mut done) = (state.tree.clone(), Vec::new());
    let (mut pending, mut applications) = (vec![state.goals[0].clone()], 0);
    while let Some(goal) = pending.pop() {
        let goal = tree.resolved(cx, goal);
        match first_match(invocation, &tree, &goal, &rules, mode)? {
            Some(outcome) if applications < MAX_APPLICATIONS => {
                applications += 1;
                tree = outcome.tree;
                pending.extend(outcome.goals.into_iter().rev());
            }
            _ => done.push(goal),
        }
    }
    Ok(Vec::from_iter(
        (applications > 0).then(|| state.after(Outcome { tree, goals: done })),
    ))
}

/// The first outcome that leaves the unknowns of the goal alone.
fn first_match(
    invocation: &Invocation,
    tree: &ProofTree,
    goal: &Goal,
    rules: &[Fact],
    mode: Mode,
) -> Result<Option<Outcome>> {
    let cx = invocation.cx;
    let is_match = |outcome: &Outcome| {
        goal.formulas(cx.logic)
            .all(|formula| outcome.tree.bindings.resolve(cx, formula) == formula)
    };
    for rule in rules {
        if let Some(outcome) = resolve(cx, tree, goal, rule, mode)?
            .into_iter()
            .find(is_match)
        {
            return Ok(Some(outcome));
        }
    }
    Ok(None)
}

fn closed(state: &State, tree: ProofTree) -> State {
    state.after(Outcome {
        tree,
        goals: Vec::new(),
    })
}

pub(super) fn assumption(invocation: &Invocation, state: State) -> Result<Vec<State>> {
    let cx = invocation.cx;
    if !invocation.chained.is_empty() {
        return by_facts(invocation, &state, invocation.chained);
    }
    let mut trees = goals::assumption(cx, &state.tree, &state.goals[0])?;
    if trees.is_empty() {
        let (tree, goals) = (state.tree.clone(), state.goals[..1].to_vec());
        trees.extend(by_premises(cx, Outcome { tree, goals })?);
    }
    Ok(trees.into_iter().map(|tree| closed(&state, tree)).collect())
}

/// `this`, and `.`: each chained fact as a rule, on one goal after another.
pub(super) fn this(invocation: &Invocation, state: State) -> Result<Vec<State>> {
    let cx = invocation.cx;
    let mut states = vec![state];
    for fact in invocation.chained {
        let mut next = Vec::new();
        for state in states.into_iter().map(|state| state.resolved(cx)) {
            let Some(goal) = state.goals.first() else {
                return Ok(vec![state]);
            };
            let outcomes = resolve(cx, &state.tree, goal, fact, Mode::Intro)?;
            next.extend(outcomes.into_iter().map(|outcome| state.after(outcome)));
        }
        states = next;
    }
    Ok(states)
}

pub(super) fn fact(invocation: &Invocation, state: State) -> Result<Vec<State>> {
    let mut facts = invocation.facts_of("");
    if facts.is_empty() {
        let (cx, conclusion) = (invocation.cx, state.goals[0].conclusion());
        facts.extend(invocation.scope.locals().cloned());
        for lemma in cx.context.local_lemmas(cx.logic, conclusion) {
            facts.push(cx.cite(lemma)?);
        }
    }
    by_facts(invocation, &state, &facts)
}

/// Closes the first goal by the first fact whose premises it has.
fn by_facts(invocation: &Invocation, state: &State, facts: &[Fact]) -> Result<Vec<State>> {
    let cx = invocation.cx;
    for fact in facts {
        for outcome in resolve(cx, &state.tree, &state.goals[0], fact, Mode::Intro)? {
            if let Some(tree) = by_premises(cx, outcome)? {
                return Ok(vec![closed(state, tree)]);
            }
        }
    }
    Ok(Vec::new())
}

pub(super) fn contradiction(invocation: &Invocation, mut state: State) -> Result<Vec<State>> {
    let (cx, logic) = (invocation.cx, invocation.cx.logic);
    state.insert(cx, invocation.chained, 1)?;
    let goal = &state.goals[0];
    for negation in &goal.premises {
        let Some(denied) = logic.as_not(negation.term(logic)) else {
            continue;
        };
        let rule = logic.not_elim(negation.theorem, logic.assume(denied))?;
        let rule = logic.discharge(denied, logic.false_elim(rule, goal.conclusion())?)?;
        let mut tree = state.tree.clone();
        let goals = tree.refine(logic, goal, rule, &[MetaShape::ATOMIC])?;
        if let Some(tree) = by_premises(cx, Outcome { tree, goals })? {
            return Ok(vec![closed(&state, tree)]);
        }
    }
    Ok(Vec::new())
}

/// `atomize`, and with `(full)` the whole goal as one formula.
pub(super) fn atomize(invocation: &Invocation, mut state: State) -> Result<Vec<State>> {
    let logic = invocation.cx.logic;
    state.insert(invocation.cx, invocation.chained, 1)?;
    let mut goal = state.goals[0].clone();
    goal.premises
        .iter_mut()
        .for_each(|premise| premise.shape = MetaShape::ATOMIC);
    let mut tree = state.tree.clone();
    if invocation.call.has_option("full") {
        let premises: Vec<Thm> = goal
            .premises
            .iter()
            .map(|premise| premise.theorem)
            .collect();
        let whole = goal.proposition(logic).term;
        let parameters: Vec<Term> = goal
            .parameters
            .iter()
            .map(|&(_, variable)| variable)
            .collect();
        let conclusion = logic.normalized(logic.spec_all(logic.assume(whole), &parameters)?)?;
        let rule = logic.discharge(whole, logic.mp_all(conclusion, &premises)?)?;
        (goal.premises, goal.parameters) = (Vec::new(), Vec::new());
        goal = tree
            .refine(logic, &goal, rule, &[MetaShape::ATOMIC])?
            .remove(0);
    }
    Ok(vec![state.after(Outcome {
        tree,
        goals: vec![goal],
    })])
}

/// `atomize_elim`: the premises `⋀x. A ⟹ thesis` of the goal `thesis` become its conclusion `∃x. A`.
pub(super) fn atomize_elim(invocation: &Invocation, mut state: State) -> Result<Vec<State>> {
    let logic = invocation.cx.logic;
    state.insert(invocation.cx, invocation.chained, 1)?;
    let mut goal = state.goals[0].clone();
    let (mut alternatives, mut proofs) = (Vec::new(), Vec::new());
    for premise in std::mem::take(&mut goal.premises) {
        let opened = premise.proposition(logic).open(logic);
        if premise.shape.is_atomic() || opened.conclusion != goal.conclusion() {
            goal.premises.push(premise);
            continue;
        }
        let variables: Vec<Term> = opened
            .parameters
            .iter()
            .map(|&(_, variable)| variable)
            .collect();
        let conditions: Vec<Term> = opened
            .premises
            .iter()
            .map(|condition| condition.term)
            .collect();
        let all = logic.conj_all(&conditions);
        let parts = logic.conj_parts(logic.assume(all), conditions.len())?;
        let rule = logic.normalized(logic.spec_all(premise.theorem, &variables)?)?;
        let (mut thesis, mut formula) = (logic.mp_all(rule, &parts)?, all);
        for &variable in variables.iter().rev() {
            formula = logic.exists(&[variable], formula);
            thesis = logic.exists_elim(logic.assume(formula), variable, thesis)?;
        }
        let normal = logic.normalize(formula);
        proofs.push(logic.cut(logic.convert(logic.assume(normal), formula)?, thesis));
        alternatives.push(normal);
    }
    let (mut whole, mut thesis) = alternatives
        .pop()
        .zip(proofs.pop())
        .ok_or(Failed::NoResult)?;
    for (alternative, proof) in alternatives.into_iter().zip(proofs).rev() {
        whole = logic.disj(alternative, whole);
        thesis = logic.disj_cases(logic.assume(whole), proof, thesis)?;
    }
    let mut tree = state.tree.clone();
    let goals = tree.refine(
        logic,
        &goal,
        logic.discharge(whole, thesis)?,
        &[MetaShape::ATOMIC],
    )?;
    Ok(vec![state.after(Outcome { tree, goals })])
}

pub(super) fn goal_cases(invocation: &Invocation, mut state: State) -> Result<Vec<State>> {
    state.insert(invocation.cx, invocation.chained, usize::MAX)?;
    state.cases = numbered_cases(invocation.cx.logic, &state, "");
    for (case, argument) in state.cases.iter_mut().zip(invocation.call.arguments("")) {
        case.name = argument.text().map_or(case.name, |text| text.as_name());
    }
    Ok(vec![state])
}

/// A case for each goal, called by its number after `prefix`.
pub(crate) fn numbered_cases(logic: &Logic, state: &State, prefix: &str) -> Vec<Case> {
    let case = |(index, goal): (usize, &Goal)| {
        let assumption = |premise: &Fact| (name!(""), premise.proposition(logic));
        let hidden = |&(name, variable): &(Name, Term)| (Name::new(&format!("{name}_")), variable);
        Case {
            name: Name::new(&format!("{prefix}{}", index + 1)),
            parameters: goal.parameters.iter().map(hidden).collect(),
            assumptions: goal.premises.iter().map(assumption).collect(),
            bindings: vec![(name!("?case"), goal.conclusion())],
            nested: Vec::new(),
        }
    };
    state.goals.iter().enumerate().map(case).collect()
}
