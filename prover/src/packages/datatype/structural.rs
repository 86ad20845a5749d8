//! The induction rules that come with a mutual `primrec`: structural induction over a whole family,
//! containers too, with the cases in the order of the functions.

use super::registry::Group;
use crate::context::CaseRule;
use crate::logic::{Logic, Name, Term, Thm, Type};
use crate::theory::Theory;

/// The place in the family of each type, if they are all its types at one instance.
fn places(l: &Logic, group: &Group, member: Type, types: &[Type]) -> Option<Vec<usize>> {
    let shapes = &group.family.shapes;
    let own = shapes
        .iter()
        .find(|shape| Some(shape.name) == l.type_operator(member))?;
    let instance = own.instance(l, member);
    let place = |&ty: &Type| {
        shapes
            .iter()
            .position(|shape| l.instantiate_type(shape.ty, &instance.types) == ty)
    };
    let places: Vec<usize> = types.iter().map(place).collect::<Option<_>>()?;
    let is_complete = (0..shapes.len()).all(|place| places.contains(&place));
    (is_complete && places.len() == shapes.len()).then_some(places)
}

/// States `f.induct` for each function, given its name and the type that it recurs on.
pub(crate) fn state_for_functions(theory: &mut Theory, functions: &[(Name, Type)]) {
    let (l, types) = (
        theory.logic,
        Vec::from_iter(functions.iter().map(|&(_, ty)| ty)),
    );
    let found = types.iter().find_map(|&ty| {
        let group = theory.context.datatypes.of_type(l, ty)?.group.clone()?;
        Some((places(l, &group, ty, &types)?, group))
    });
    let Some((places, group)) = found else {
        return;
    };
    let (family, all) = (&group.family, group.induct);
    let (steps, conclusion) = l.strip_implies(all.statement);
    let mut ordered: Vec<_> = family.variants().zip(steps.iter().copied()).collect();
    ordered.sort_by_key(|(variant, _)| places.iter().position(|&place| place == variant.ty));
    let ordered: Vec<Term> = ordered.into_iter().map(|(_, step)| step).collect();
    let names = places
        .iter()
        .flat_map(|&place| family.shapes[place].case_names(l));
    let (rule, claims) = (CaseRule::named(names.collect()), l.conjuncts(conclusion));
    for (&(function, _), place) in functions.iter().zip(places) {
        let statement = l.implies_all(&ordered, claims[place]);
        let (steps, ordered, count) = (steps.clone(), ordered.clone(), claims.len());
        let lemma = theory.lemma(&format!("{function}.induct"), statement, move |prover| {
            let l = prover.logic;
            let assumed: Vec<Thm> = steps.iter().map(|&step| l.assume(step)).collect();
            let claims = l.conj_parts(l.mp_all(l.cite(all), &assumed)?, count)?;
            Ok(l.discharge_all(&ordered, claims[place])?)
        });
        theory.describe_rule(lemma, &rule);
    }
}
