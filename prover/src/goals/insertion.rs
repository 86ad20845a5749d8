//! Makes facts premises of a goal. A premise has nothing schematic, so a polymorphic fact is taken at
//! the types at which the goal has its constants.

use super::bindings::collect_unknowns;
use super::{Bindings, Fact, Failed, Goal, Result, RuleInstance, TacticContext};
use crate::logic::{Logic, MetaLayer, Name, Term, TermKind, Type, base};

/// The instances of one fact. A goal seldom has a constant at more types.
const MAX_INSTANCES: usize = 4;

/// Puts the facts after the goal's premises.
pub(crate) fn insert(cx: &TacticContext, goal: &mut Goal, facts: &[Fact]) -> Result<()> {
    let logic = cx.logic;
    let mut formulas: Vec<Term> = goal.formulas(logic).collect();
    let fixed = facts.iter().filter(|fact| fact.types().is_empty());
    formulas.extend(fixed.map(|fact| fact.term(logic)));
    for fact in facts {
        goal.premises.extend(monomorphic(cx, fact, &formulas)?);
    }
    Ok(())
}

/// The instances of a fact that bear on the formulas, each closed by `⋀`.
pub(crate) fn monomorphic(cx: &TacticContext, fact: &Fact, formulas: &[Term]) -> Result<Vec<Fact>> {
    let logic = cx.logic;
    if fact.schematic.is_none() {
        return Ok(vec![fact.clone()]);
    }
    let rule = RuleInstance::new(logic, fact)?;
    let statement =
        (rule.premises.iter()).rfold(rule.conclusion, |rest, p| logic.implies(p.term, rest));
    let mut instances: Vec<Fact> = Vec::new();
    for bindings in type_instances(cx, statement, formulas) {
        let closed = match close(cx, &rule, &bindings) {
            Err(Failed::NoResult) => continue,
            closed => cx.with_own_constants(&closed?)?,
        };
        if instances
            .iter()
            .all(|known| known.term(logic) != closed.term(logic))
        {
            instances.push(closed);
        }
    }
    Ok(instances)
}

fn close(cx: &TacticContext, rule: &RuleInstance, bindings: &Bindings) -> Result<Fact> {
    let logic = cx.logic;
    let instance = rule.instantiated(cx, bindings)?;
    let theorem = cx.discharge_classes(instance.theorem, &instance.classes)?;
    let (mut variables, mut types) = (Vec::new(), Vec::new());
    collect_unknowns(logic, logic.conclusion(theorem), &mut variables, &mut types);
    let own_name = |&variable: &Term| {
        let mut own = rule.renaming.terms.iter();
        let found =
            own.find(|&&(_, unknown)| logic.as_unknown(unknown) == logic.as_unknown(variable));
        found.map(|&(original, _)| (variable, logic.hint(original)))
    };
    let (variables, names): (Vec<Term>, Vec<Name>) = variables.iter().filter_map(own_name).unzip();
    let theorem = logic.normalized(logic.generalize(&variables, theorem)?)?;
    let layers = (names.into_iter().map(MetaLayer::Fix))
        .chain(instance.shapes.into_iter().map(MetaLayer::Assume));
    Ok(Fact::new(theorem, layers.collect()))
}

/// Values for the unknown types of a statement, under which its constants are those of the formulas.
fn type_instances(cx: &TacticContext, statement: Term, formulas: &[Term]) -> Vec<Bindings> {
    let logic = cx.logic;
    let (mut wanted, mut present) = (Vec::new(), Vec::new());
    collect_constants(logic, statement, &mut wanted);
    wanted.retain(|&(_, ty)| logic.type_has_unknowns(ty));
    // The user's constants say most about what the fact is for, and the connectives least.
    wanted.sort_by_key(|&(name, _)| (is_logical(name), name.is_in_library()));
    if !wanted.is_empty() {
        (formulas.iter()).for_each(|&formula| collect_constants(logic, formula, &mut present));
    }
    let mut instances = vec![Bindings::default()];
    for (name, general) in wanted {
        let extend = |bindings: Bindings| {
            if !logic.type_has_unknowns(bindings.resolve_type(logic, general)) {
                return vec![bindings];
            }
            let at = |ty: Type| {
                let mut extended = bindings.clone();
                extended.unify_types(logic, general, ty).then_some(extended)
            };
            let types = present.iter().filter(|&&(other, _)| other == name);
            let found: Vec<Bindings> = types.filter_map(|&(_, ty)| at(ty)).collect();
            if found.is_empty() {
                vec![bindings]
            } else {
                found
            }
        };
        instances = instances
            .into_iter()
            .flat_map(extend)
            .take(MAX_INSTANCES)
            .collect();
    }
    for bindings in &mut instances {
        let (mut variables, mut types) = (Vec::new(), Vec::new());
        collect_unknowns(
            logic,
            bindings.resolve(cx, statement),
            &mut variables,
            &mut types,
        );
        for ty in types {
            bindings.unify_types(logic, ty, logic.nat());
        }
    }
    instances
}

fn is_logical(constant: Name) -> bool {
    constant.as_str() == "=" || constant.as_str().starts_with(base::THEORY)
}

fn collect_constants(logic: &Logic, term: Term, found: &mut Vec<(Name, Type)>) {
    logic.visit(term, |part| {
        if let TermKind::Const(name, ty) = logic.kind(part)
            && !found.contains(&(name, ty))
        {
            found.push((name, ty));
        }
        true
    });
}
