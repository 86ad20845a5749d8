//! The constants of a record: selectors, updates, `make`, `fields`, `extend` and `truncate`.
//!
//! The search splits every record into a literal, so the rules that it gets here are about literals.

use super::extension::{Record, unity};
use super::layout::select;
use super::{MORE, NewRecord, fact};
use crate::logic::exact::{at, chain};
use crate::logic::{Lemma, Logic, Name, Term, Thm, name};
use crate::packages::NewName;
use crate::packages::definition::specify;
use crate::search::RuleKind;
use crate::signature::Sorts;
use crate::syntax::Error;
use crate::syntax::ast::Hiding;
use crate::theory::Theory;

/// Reducing on a literal is never a detour, so nothing should come before it.
const REDUCTION_SCORE: Option<u32> = Some(1);

pub(super) struct Selections {
    /// `f r = r_ext.f (parent.more r)` for the new fields and `more`, if there is a parent.
    pub(super) definitions: Vec<Lemma>,
    /// `f ⦇…, f = x, …⦈ = x` for each part.
    pub(super) reductions: Vec<Lemma>,
}

/// Of the new fields and `more`.
pub(super) struct Updates {
    pub(super) constants: Vec<Name>,
    /// `f_update g ⦇…, f = x, …⦈ = ⦇…, f = g x, …⦈`.
    pub(super) reductions: Vec<Lemma>,
}

/// Defines `r.name parameters = body`, and gives the constant and its equation.
fn define(
    theory: &mut Theory,
    record: &Record,
    name: &NewName,
    parameters: &[Term],
    body: Term,
) -> (Term, Lemma) {
    let (l, local) = (theory.logic, record.local(name.local.as_str()));
    let (constant, ty) = (
        theory.full_name(&local),
        l.type_of(l.lambdas(parameters, body)),
    );
    name.declare(theory, constant, ty, &Sorts::default());
    let equation = specify(theory, constant, parameters, body);
    theory.note(&format!("{local}_def"), &[equation]);
    theory.register_definition(constant, &[equation]);
    (l.constant(constant, ty), equation)
}

/// Gives the search each reduction, or the definition where the reduction has too many variables.
fn add_rules(
    theory: &mut Theory,
    reductions: &[Lemma],
    definitions: &[Lemma],
) -> Result<(), Error> {
    for (&reduction, &definition) in reductions.iter().zip(definitions) {
        if theory
            .add_rule(reduction, RuleKind::Rewrite, REDUCTION_SCORE)
            .is_err()
        {
            theory.add_rule(definition, RuleKind::Rewrite, REDUCTION_SCORE)?;
        }
    }
    Ok(())
}

/// The instance of an equation whose left side is `term`. Most are needed just as they are stated.
fn instance(l: &Logic, equation: Lemma, term: Term) -> crate::logic::Result<Thm> {
    match l.as_equation(equation.statement) {
        Some((left, _)) if left == term => Ok(l.cite(equation)),
        _ => at(l, equation, term),
    }
}

/// Defines the selectors of a record that has a parent, and states `.select_convs` of any record.
pub(super) fn define_selectors(
    theory: &mut Theory,
    source: &NewRecord,
    record: &Record,
) -> Result<Selections, Error> {
    let (l, inherited) = (theory.logic, record.inherited());
    let (mut reductions, mut parent_more) = (Vec::new(), None);
    for level in record.parent.levels() {
        reductions.extend(fact(theory, level.record, "select_convs")?);
        parent_more = reductions.pop();
    }
    let mut definitions = Vec::new();
    if !record.is_root() {
        let (subject, more) = (
            record.open_variable(l, "r"),
            NewName::plain(MORE, theory.span),
        );
        let names = source.fields.iter().map(|field| &field.name).chain([&more]);
        for ((name, &part), &(projection, _)) in names
            .zip(&record.parts[inherited..])
            .zip(&record.projections)
        {
            let body = select(
                l,
                projection,
                l.type_of(part),
                record.select_extension(l, subject),
            );
            definitions.push(define(theory, record, name, &[subject], body).1);
        }
        theory.note(&record.local("select_defs"), &definitions);
    }

    let literal = record.layout.literal(l, &record.parts);
    let selected = record.select_parts(l, literal).split_off(inherited);
    let pairs = selected.iter().zip(&record.parts[inherited..]);
    let statements: Vec<Term> = pairs
        .map(|(&left, &right)| l.equation(left, right))
        .collect();
    let (projections, unfoldings) = (record.projections.clone(), definitions.clone());
    let own = theory.lemmas(
        &record.local("select_convs"),
        &statements,
        move |prover, index| {
            let (l, projection) = (prover.logic, projections[index].1);
            let Some(parent_more) = parent_more else {
                return Ok(at(l, projection, selected[index])?);
            };
            let unfolded = at(l, unfoldings[index], selected[index])?;
            let projected = l.sides(unfolded)?.1;
            let (function, extension) = l
                .as_app(projected)
                .ok_or_else(|| l.mismatch("a selector", &[projected]))?;
            let opened = l.cong_arg(function, at(l, parent_more, extension)?)?;
            Ok(chain(
                l,
                unfolded,
                &[opened, at(l, projection, l.sides(opened)?.1)?],
            )?)
        },
    );
    // The datatype package has done both for a record without a parent.
    if !record.is_root() {
        add_rules(theory, &own, &definitions)?;
        for (&selector, &reduction) in record.layout.last().selectors.iter().zip(&own) {
            theory
                .context
                .rules
                .file(name!("selector"), selector, reduction.into());
        }
    }
    reductions.extend(own);
    Ok(Selections {
        definitions,
        reductions,
    })
}

/// Defines `f_update` for the new fields and `more`, and states `.update_convs`.
pub(super) fn define_updates(
    theory: &mut Theory,
    record: &Record,
    selections: &Selections,
) -> Result<Updates, Error> {
    let (l, inherited) = (theory.logic, record.inherited());
    let (subject, literal) = (
        record.open_variable(l, "r"),
        record.layout.literal(l, &record.parts),
    );
    let selected = record.select_parts(l, subject);
    let (mut constants, mut definitions) = (Vec::new(), Vec::new());
    let (mut calls, mut statements) = (Vec::new(), Vec::new());
    for (place, selector) in (inherited..).zip(&record.layout.last().selectors) {
        let ty = l.type_of(record.parts[place]);
        let function = record.variable(l, "f", l.fun(ty, ty));
        let updated = |parts: &[Term]| {
            let mut parts = parts.to_vec();
            parts[place] = l.app(function, parts[place]);
            record.layout.literal(l, &parts)
        };
        let name = NewName::plain(&format!("{}_update", selector.base()), theory.span);
        let (update, definition) = define(
            theory,
            record,
            &name,
            &[function, subject],
            updated(&selected),
        );
        let call = l.apps(update, &[function, literal]);
        constants.extend(l.head_constant(update));
        definitions.push(definition);
        calls.push((call, function));
        statements.push(l.equation(call, updated(&record.parts)));
    }
    theory.note(&record.local("update_defs"), &definitions);
    // An update reduces at once, so the search has no use for comparing its function with others.
    for &update in &constants {
        theory.context.rules.lazy_arguments(update, [0]);
    }

    let (layout, unfoldings) = (record.layout.clone(), definitions.clone());
    let selections: Vec<(Lemma, Term)> = std::iter::zip(
        selections.reductions.clone(),
        record.select_parts(l, literal),
    )
    .collect();
    let reductions = theory.lemmas(
        &record.local("update_convs"),
        &statements,
        move |prover, index| {
            let (l, (call, function)) = (prover.logic, calls[index]);
            let parts = selections
                .iter()
                .map(|&(lemma, term)| instance(l, lemma, term));
            let mut parts = parts.collect::<Result<Vec<Thm>, _>>()?;
            parts[inherited + index] = l.cong_arg(function, parts[inherited + index])?;
            Ok(l.trans(
                at(l, unfoldings[index], call)?,
                layout.congruence(l, &parts)?,
            )?)
        },
    );
    add_rules(theory, &reductions, &definitions)?;
    Ok(Updates {
        constants,
        reductions,
    })
}

/// Defines `make`, `fields`, `extend` and `truncate`, but for one whose name a new field has.
pub(super) fn define_conversions(theory: &mut Theory, source: &NewRecord, record: &Record) {
    let (l, layout, more) = (theory.logic, &record.layout, record.more());
    let (closed, open) = (record.closed_variable(l), record.open_variable(l, "r"));
    let (all, own) = (record.fields(), &record.fields()[record.inherited()..]);
    let extension = l.apps(layout.last().constructor_at(l, l.type_of(unity(l))), own);
    let extended = [layout.select_fields(l, closed), vec![more]].concat();
    let mut definitions = Vec::new();
    for (name, parameters, body) in [
        ("make", all, record.closed_literal(l, all)),
        ("fields", own, l.app(extension, unity(l))),
        ("extend", &[closed, more], layout.literal(l, &extended)),
        (
            "truncate",
            &[open],
            record.closed_literal(l, &layout.select_fields(l, open)),
        ),
    ] {
        if source
            .fields
            .iter()
            .any(|field| field.name.local.as_str() == name)
        {
            continue;
        }
        let (_, definition) = define(
            theory,
            record,
            &NewName::plain(name, theory.span),
            parameters,
            body,
        );
        definitions.push(definition);
        // With more arguments than a rule has variables, `make` and `fields` are left to `@unfold`.
        theory
            .add_rule(definition, RuleKind::Rewrite, REDUCTION_SCORE)
            .ok();
        if theory.context.signature.grammar().records().has_field(name) {
            let constant = theory.full_name(&record.local(name));
            theory
                .context
                .signature
                .hide_constant(constant, Hiding::Unqualified);
        }
    }
    theory.note(&record.local("defs"), &definitions);
}
