//! The measures that are tried, in families that share an order. The likeliest come first.
//!
//! They depend only on the definition and its context, so numbers identify them.

use super::super::definition::Definition;
use super::descent::Site;
use super::measures::{Measure, Measures};
use super::order::{Order, subterm_order};
use crate::logic::{ConstName, LemmaName, Logic, Result, Term, TypeName};

/// Measures that can be compared with each other.
pub(super) struct Family {
    pub(super) order: Order,
    /// The candidates of each function. None of these lists is empty.
    pub(super) measures: Vec<Vec<Measure>>,
}

impl Family {
    /// In a group, a function that takes no part in some cycle of calls may have no measure for it.
    fn allow_idle(mut self, logic: &Logic) -> Result<Self> {
        if self.measures.len() > 1 {
            let (domains, _) = logic.strip_fun(logic.type_of(self.order.relation(logic)?));
            for own in &mut self.measures {
                own.push(Measure::idle(logic.arbitrary(domains[0])));
            }
        }
        Ok(self)
    }
}

/// `functions` has the measures of each function of a group, and `sites` are the group's calls.
pub(super) fn guessed(functions: &[Measures], sites: &[Site]) -> Result<Vec<Family>> {
    let (logic, context) = (functions[0].logic, functions[0].context);
    let has_arithmetic = context
        .facts
        .get(logic, LemmaName::LessInduct.name().as_str())
        .is_some();
    let mut families = structural(functions)?;
    if has_arithmetic {
        families.extend(numeric(functions, sites)?);
    }
    let families = families.into_iter().map(|family| family.allow_idle(logic));
    let mut families = families.collect::<Result<Vec<_>>>()?;
    if has_arithmetic && functions.len() > 1 {
        families.insert(0, ranks(logic, functions.len()));
    }
    Ok(families)
}

/// The constants 0 and 1. They settle the calls that never lead back to their caller, and those
/// that only pass the arguments on.
fn ranks(logic: &Logic, count: usize) -> Family {
    let ranks = [0u32, 1].map(|rank| Measure::new(logic.numeral(&rank.into())));
    Family {
        order: Order::Less,
        measures: vec![ranks.to_vec(); count],
    }
}

/// A family for each recursive datatype among the arguments.
fn structural(functions: &[Measures]) -> Result<Vec<Family>> {
    let logic = functions[0].logic;
    let (mut relations, mut families) = (Vec::new(), Vec::new());
    for (index, function) in functions.iter().enumerate() {
        for &leaf in &function.leaves {
            let ty = logic.type_of(leaf);
            let Some(subterms) = function
                .variants(ty)
                .and_then(|v| v.datatype.subterms.clone())
            else {
                continue;
            };
            let order = subterm_order(logic, &subterms, ty)?;
            let (relation, measure) = (order.relation, Measure::new(order.embed(leaf)?));
            let place = relations.iter().position(|&known| known == relation);
            let place = place.unwrap_or_else(|| {
                relations.push(relation);
                families.push(Family {
                    order: Order::Subterm(subterms, ty),
                    measures: vec![Vec::new(); functions.len()],
                });
                families.len() - 1
            });
            families[place].measures[index].push(measure);
        }
    }
    Ok(families)
}

/// The family under `<`, unless it would be empty. A bound that guards a call of one function is
/// tried for all that have such arguments.
fn numeric(functions: &[Measures], sites: &[Site]) -> Result<Option<Family>> {
    let mut distances = Vec::new();
    for site in sites {
        for &condition in &site.conditions {
            functions[site.caller].distances(site.patterns, condition, true, &mut distances)?;
        }
    }
    let measures = functions
        .iter()
        .map(|function| function.numeric(&distances));
    let measures = measures.collect::<Result<Vec<_>>>()?;
    let has_any = measures.iter().any(|own| !own.is_empty());
    let order = Order::Less;
    Ok(has_any.then_some(Family { order, measures }))
}

/// The user's relation, a set of pairs. `measure m` is read as `m` under `<`.
pub(super) fn given(definition: &Definition, functions: &[Measures], relation: Term) -> Family {
    let (logic, context) = (functions[0].logic, functions[0].context);
    let mut containers = vec![TypeName::Prod.name()];
    containers.extend((functions.len() > 1).then_some(TypeName::Sum.name()));
    let datatypes = containers
        .iter()
        .filter_map(|&name| context.datatypes.get(logic, name));
    let equations: Vec<_> = datatypes.flat_map(|d| d.cases.iter().copied()).collect();
    let size = logic.as_call(ConstName::Measure.name(), relation);
    let measure = |(index, function): (usize, &Measures)| {
        let input = definition.inputs.inject(logic, index, function.whole);
        let expression = size.map_or(input, |[size]| logic.evaluate(size, &[input]));
        vec![Measure::computed(expression, equations.clone())]
    };
    Family {
        order: size.map_or(Order::Given(relation, definition.inputs.ty), |_| {
            Order::Less
        }),
        measures: functions.iter().enumerate().map(measure).collect(),
    }
}
