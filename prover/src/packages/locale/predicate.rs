//! The predicate of a locale: the conjunction of its imports' predicates and its own assumptions.
//!
//! As in Isabelle, a locale that has both keeps its own under a second predicate, `NAME_axioms`.

use super::Header;
use crate::context::Effect;
use crate::context::locales::{LocalTheory, Predicate, Specification};
use crate::logic::{Lemma, MetaLayer, MetaShape, Proposition, Term, Thm, Type};
use crate::packages::definition::specify;
use crate::proof::locale_expression::CLASS_SUFFIX;
use crate::proof::methods::Runner;
use crate::proof::{ProofError, Prover, laws};
use crate::signature::is_dictionary;
use crate::syntax::Error;
use crate::syntax::ast::Ident;
use crate::theory::Theory;

/// The predicate applied to its parameters, if anything is assumed, and how many were defined.
pub(super) fn define(
    theory: &mut Theory,
    name: &Ident,
    header: &Header,
    own: &[Proposition],
) -> Result<(Option<Term>, usize), Error> {
    let (logic, specification) = (theory.logic, &header.specification);
    let imports = header.imports.iter();
    let mut parts: Vec<Proposition> = imports
        .flat_map(|import| import.assumptions(logic))
        .map(Proposition::atomic)
        .collect();
    let is_split = !parts.is_empty() && !own.is_empty();
    if is_split {
        let axioms = Ident {
            name: format!("{}_axioms", name.name).as_str().into(),
            ..*name
        };
        parts.push(Proposition::atomic(define_one(
            theory,
            &axioms,
            specification,
            own,
            true,
        )?));
    } else {
        parts.extend_from_slice(own);
    }
    if parts.is_empty() {
        return Ok((None, 0));
    }
    let predicate = define_one(
        theory,
        name,
        specification,
        &parts,
        !is_split && !own.is_empty(),
    )?;
    Ok((Some(predicate), 1 + usize::from(is_split)))
}

fn define_one(
    theory: &mut Theory,
    name: &Ident,
    specification: &Specification,
    parts: &[Proposition],
    states_laws: bool,
) -> Result<Term, Error> {
    let (parts, shapes): (Vec<Term>, Vec<MetaShape>) = parts
        .iter()
        .map(|part| (part.term, part.shape.clone()))
        .unzip();
    let (logic, body) = (theory.logic, theory.logic.conj_all(&parts));
    let arguments = specification.arguments(logic, body, Type::BOOL);
    let arguments = arguments.expect("each type variable is in a parameter");
    let mut written = arguments.clone();
    written.retain(|&variable| !is_dictionary(logic, variable));
    let ty = logic.type_of(logic.lambdas(&written, body));
    let signature = &mut theory.context.signature;
    let constant = signature.new_constant_name(name)?;
    signature.declare_constant(logic, constant, ty, &specification.sorts, None)?;
    if let Some(class) = name.name.strip_suffix(CLASS_SUFFIX)
        && constant.is_in_library()
    {
        signature.alias_constant(format!("class.{class}").as_str().into(), constant);
    }
    let definition = specify(theory, constant, &arguments, body);
    theory.register_definition(constant, &[definition]);
    // So the search can stand in for `unfold_locales`.
    theory.apply(Effect::DefaultEquations {
        constant,
        equations: vec![definition],
    })?;
    let predicate = Predicate {
        definition,
        shapes: shapes.clone(),
        states_laws,
    };
    theory.context.locales.add_predicate(constant, predicate);
    let holds = logic.call(constant, &arguments)?;
    let intro = state_rules(theory, name, definition, holds, &parts);
    theory.set_shape(intro, &shapes.into_iter().map(MetaLayer::Assume).collect());
    Ok(holds)
}

/// States `NAME.intro`, which it gives, and `NAME.axioms`.
fn state_rules(
    theory: &mut Theory,
    name: &Ident,
    definition: Lemma,
    holds: Term,
    parts: &[Term],
) -> Lemma {
    let (logic, premises, count) = (theory.logic, parts.to_vec(), parts.len());
    let intro = logic.implies_all(parts, holds);
    let intro = theory.lemma(&format!("{}.intro", name.name), intro, move |prover| {
        let logic = prover.logic;
        let assumed: Vec<Thm> = premises.iter().map(|&part| logic.assume(part)).collect();
        let holds = logic.eq_mp_back(logic.cite(definition), logic.conj_intro_all(&assumed)?)?;
        Ok(logic.discharge_all(&premises, holds)?)
    });
    let axioms: Vec<Term> = parts.iter().map(|&p| logic.implies(holds, p)).collect();
    theory.lemmas(
        &format!("{}.axioms", name.name),
        &axioms,
        move |prover, index| {
            let logic = prover.logic;
            let all = logic.eq_mp(logic.cite(definition), logic.assume(holds))?;
            Ok(logic.discharge(holds, logic.conj_parts(all, count)?[index])?)
        },
    );
    intro
}

/// The premises of a local theory, with the last one replaced by its parts `depth` times.
pub(super) fn assumed(
    prover: &Prover,
    local: &LocalTheory,
    depth: usize,
) -> Result<Vec<Thm>, ProofError> {
    let logic = prover.logic;
    let Some(witness) = local.assumed(logic) else {
        return Ok(Vec::new());
    };
    let count = local.specification.premises(logic).len();
    let mut known = logic.conj_parts(logic.cite(witness.lemma), count)?;
    let runner = Runner::new(prover, Vec::new());
    for _ in 0..depth {
        if let Some(last) = known.pop()
            && let Some((equation, parts)) =
                runner.with(|cx| laws::unfold(cx, logic.conclusion(last)))?
        {
            known.extend(logic.conj_parts(logic.eq_mp(equation, last)?, parts.len())?);
        }
    }
    Ok(known)
}
