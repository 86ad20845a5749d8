//! Each rule derives what it should, and each of its side conditions is enforced.

use crate::draft::Draft;
use crate::terms::*;
use boxwood_cert_format::{Label, LabelKind, Step, StepId};
use boxwood_check::Cause;
use boxwood_check::kernel::RuleError::{self, *};

fn individuals() -> [Tm; 3] {
    ["x", "y", "z"].map(|name| var(name, &ind()))
}

/// Applies a rule to two assumed propositions.
fn binary(rule: fn(StepId, StepId) -> Step, first: &Tm, second: &Tm) -> (Draft, StepId) {
    let mut draft = Draft::new("T");
    let (first, second) = (draft.assume(first), draft.assume(second));
    let step = draft.step(rule(first, second));
    (draft, step)
}

#[track_caller]
fn assert_refused(rule: fn(boxwood_cert_format::TermId) -> Step, term: &Tm, error: RuleError) {
    let mut draft = Draft::new("T");
    draft.on(rule, term);
    draft.assert_breaks(error);
}

#[test]
fn terms_must_be_well_typed() {
    let ([x, ..], p) = (individuals(), atom("p"));
    let refused = |term: Tm, error| assert_refused(Step::Refl, &term, error);
    refused(app(&x, &x), TypeMismatch);
    refused(app(&lam(&x, &x), &p), TypeMismatch);
    refused(eq(&x, &p), NotAnInstance);
    refused(constant("select", &ind()), NotAnInstance);
    refused(var("f", &op("fun", &[ind()])), WrongArity);
    refused(var("b", &op("bool", &[ind()])), WrongArity);
}

#[test]
fn an_index_has_the_type_of_its_binder() {
    let wrong = Tm::Abs(ind(), Tm::Bound(0, boolean()).into());
    assert_refused(Step::Refl, &wrong, TypeMismatch);
    let inner = Tm::Abs(boolean(), Tm::Bound(1, boolean()).into());
    assert_refused(Step::Refl, &Tm::Abs(ind(), inner.into()), TypeMismatch);
}

/// A term's summary has a bit for each of the first indices, and one for all the rest.
#[test]
fn an_index_is_found_under_any_number_of_binders() {
    let under = |count, body| (0..count).fold(body, |body: Tm, _| Tm::Abs(ind(), body.into()));
    for depth in 0..70 {
        let body = under(depth, Tm::Bound(depth, boolean()));
        let wrong = Tm::Abs(ind(), body.clone().into());
        assert_refused(Step::Refl, &wrong, TypeMismatch);
        let redex = app(&Tm::Abs(boolean(), body.into()), &atom("p"));
        let mut draft = Draft::new("T");
        let step = draft.on(Step::Beta, &redex);
        draft.assert_derives(step, &[], &eq(&redex, &under(depth, atom("p"))));
    }
}

#[test]
fn no_rule_takes_a_loose_index() {
    let (loose, p) = (Tm::Bound(0, boolean()), atom("p"));
    for rule in [Step::Refl, Step::Assume, Step::Axiom] {
        assert_refused(rule, &loose, LooseIndex);
    }
    assert_refused(Step::Beta, &app(&lam(&p, &p), &loose), LooseIndex);
    let mut draft = Draft::new("T");
    let premise = draft.assume(&p);
    draft.inst(&[], &[(p, loose)], premise);
    draft.assert_breaks(LooseIndex);
}

#[test]
fn an_index_cannot_be_larger_than_any_depth() {
    assert_refused(Step::Refl, &Tm::Bound(u32::MAX, boolean()), DepthLimit);
}

#[test]
fn a_constant_keeps_the_operators_of_its_type() {
    // `select` needs a predicate, and `ind ⇒ ind` is none.
    let ty = fun(&fun(&ind(), &ind()), &ind());
    assert_refused(Step::Refl, &constant("select", &ty), NotAnInstance);
    assert_refused(Step::Refl, &constant("select", &ty_var("a")), NotAnInstance);
}

#[test]
fn the_terms_of_an_assumption_are_propositions() {
    let p = atom("p");
    let faults = [
        (var("x", &ind()), TypeMismatch),
        (Tm::Bound(0, boolean()), LooseIndex),
    ];
    for (wrong, error) in faults {
        let mut in_conclusion = Draft::new("T");
        in_conclusion.state("wrong", &[], &wrong, None);
        in_conclusion.assert_breaks(error);
        let mut in_hypothesis = Draft::new("T");
        in_hypothesis.state("wrong", &[wrong], &p, None);
        in_hypothesis.assert_breaks(error);
    }
}

#[test]
fn undeclared_names_are_refused() {
    for term in [constant("c", &ind()), var("x", &op("c", &[]))] {
        let mut draft = Draft::new("T");
        draft.on(Step::Refl, &term);
        assert_eq!(draft.cause(), Cause::Unknown("c".into()));
    }
}

#[test]
fn assume_takes_only_propositions() {
    let mut draft = Draft::new("T");
    let step = draft.assume(&atom("p"));
    draft.assert_derives(step, &[atom("p")], &atom("p"));
    assert_refused(Step::Assume, &individuals()[0], TypeMismatch);
}

#[test]
fn trans_needs_equations_that_meet() {
    let [x, y, z] = individuals();
    let (draft, step) = binary(Step::Trans, &eq(&x, &y), &eq(&y, &z));
    draft.assert_derives(step, &[eq(&x, &y), eq(&y, &z)], &eq(&x, &z));
    binary(Step::Trans, &eq(&x, &y), &eq(&z, &y))
        .0
        .assert_breaks(TermsDiffer);
    binary(Step::Trans, &atom("p"), &eq(&x, &y))
        .0
        .assert_breaks(NotAnEquation);
    binary(Step::Trans, &eq(&x, &y), &atom("p"))
        .0
        .assert_breaks(NotAnEquation);
}

#[test]
fn a_variable_called_equals_is_not_equality() {
    let [x, y, _] = individuals();
    let fake = var("=", &fun(&ind(), &fun(&ind(), &boolean())));
    let mut draft = Draft::new("T");
    let premise = draft.assume(&app(&app(&fake, &x), &y));
    draft.step(Step::Sym(premise));
    draft.assert_breaks(NotAnEquation);
}

#[test]
fn sym_keeps_the_hypotheses() {
    let ([x, y, _], mut draft) = (individuals(), Draft::new("T"));
    let premise = draft.assume(&eq(&x, &y));
    let step = draft.step(Step::Sym(premise));
    draft.assert_derives(step, &[eq(&x, &y)], &eq(&y, &x));
}

#[test]
fn cong_needs_equations_of_fitting_types() {
    let [x, y, _] = individuals();
    let [f, g] = ["f", "g"].map(|name| var(name, &fun(&ind(), &ind())));
    let (functions, arguments) = (eq(&f, &g), eq(&x, &y));
    let (draft, step) = binary(Step::Cong, &functions, &arguments);
    draft.assert_derives(
        step,
        &[functions.clone(), arguments.clone()],
        &eq(&app(&f, &x), &app(&g, &y)),
    );
    binary(Step::Cong, &functions, &functions)
        .0
        .assert_breaks(TypeMismatch);
    binary(Step::Cong, &arguments, &arguments)
        .0
        .assert_breaks(TypeMismatch);
    binary(Step::Cong, &functions, &atom("p"))
        .0
        .assert_breaks(NotAnEquation);
}

#[test]
fn eq_mp_needs_the_left_side() {
    let (p, q) = (atom("p"), atom("q"));
    let (draft, step) = binary(Step::EqMp, &eq(&p, &q), &p);
    draft.assert_derives(step, &[eq(&p, &q), p.clone()], &q);
    binary(Step::EqMp, &eq(&p, &q), &q)
        .0
        .assert_breaks(TermsDiffer);
    binary(Step::EqMp, &p, &p).0.assert_breaks(NotAnEquation);
}

/// Abstracts `x = y ⊢ x = y` over a variable.
fn abstracted(variable: &Tm) -> (Draft, StepId) {
    let ([x, y, _], mut draft) = (individuals(), Draft::new("T"));
    let premise = draft.assume(&eq(&x, &y));
    let step = draft.abs(variable, premise);
    (draft, step)
}

#[test]
fn abs_refuses_a_variable_that_is_free_in_a_hypothesis() {
    let [x, y, z] = individuals();
    let (draft, step) = abstracted(&z);
    draft.assert_derives(step, &[eq(&x, &y)], &eq(&lam(&z, &x), &lam(&z, &y)));
    abstracted(&x).0.assert_breaks(FreeInHypothesis);
    abstracted(&y).0.assert_breaks(FreeInHypothesis);
    abstracted(&lam(&z, &z)).0.assert_breaks(NotAVariable);
}

#[test]
fn abs_looks_under_the_binders_of_a_hypothesis() {
    let ([x, y, z], mut draft) = (individuals(), Draft::new("T"));
    let premise = draft.assume(&eq(&lam(&z, &x), &lam(&z, &y)));
    draft.abs(&x, premise);
    draft.assert_breaks(FreeInHypothesis);
}

#[test]
fn variables_of_one_name_and_two_types_are_different() {
    let ([x, y, _], other) = (individuals(), atom("x"));
    let (mut draft, step) = abstracted(&other);
    let expected = eq(&lam(&other, &x), &lam(&other, &y));
    draft.assert_derives(step, &[eq(&x, &y)], &expected);
    let step = draft.inst(&[], &[(other, atom("q"))], step);
    draft.assert_derives(step, &[eq(&x, &y)], &expected);
}

#[test]
fn beta_does_not_capture() {
    let ([x, y, z], mut draft) = (individuals(), Draft::new("T"));
    let redex = app(&lam(&x, &lam(&y, &eq(&x, &y))), &y);
    let step = draft.on(Step::Beta, &redex);
    draft.assert_derives(step, &[], &eq(&redex, &lam(&z, &eq(&y, &z))));
    draft.theorem("captured", &[], &eq(&redex, &lam(&y, &eq(&y, &y))), step);
    assert_eq!(draft.cause(), Cause::NotAsStated);
    assert_refused(Step::Beta, &x, NotARedex);
    assert_refused(Step::Beta, &eq(&x, &y), NotARedex);
}

#[test]
fn deduct_discharges_only_the_other_conclusion() {
    let (p, q) = (atom("p"), atom("q"));
    let (draft, step) = binary(Step::Deduct, &p, &q);
    draft.assert_derives(step, &[p.clone(), q.clone()], &eq(&p, &q));
    let (draft, step) = binary(Step::Deduct, &p, &p);
    draft.assert_derives(step, &[], &eq(&p, &p));
    let (mut draft, forward) = binary(Step::EqMp, &eq(&p, &q), &p);
    let assumed = draft.assume(&p);
    let step = draft.step(Step::Deduct(forward, assumed));
    draft.assert_derives(step, &[eq(&p, &q), p.clone()], &eq(&q, &p));
}

#[test]
fn cut_keeps_the_hypotheses_of_the_lemma() {
    let (p, q) = (atom("p"), atom("q"));
    let (draft, step) = binary(Step::Cut, &p, &p);
    draft.assert_derives(step, std::slice::from_ref(&p), &p);
    let (mut draft, lemma) = binary(Step::EqMp, &eq(&p, &q), &p);
    let main = draft.assume(&q);
    let step = draft.step(Step::Cut(lemma, main));
    draft.assert_derives(step, &[eq(&p, &q), p], &q);
}

#[test]
fn inst_is_simultaneous_and_acts_on_hypotheses() {
    let ([x, y, _], mut draft) = (individuals(), Draft::new("T"));
    let premise = draft.assume(&eq(&x, &y));
    let step = draft.inst(
        &[],
        &[(x.clone(), y.clone()), (y.clone(), x.clone())],
        premise,
    );
    draft.assert_derives(step, &[eq(&y, &x)], &eq(&y, &x));
}

#[test]
fn inst_does_not_capture() {
    let ([x, y, z], mut draft) = (individuals(), Draft::new("T"));
    let premise = draft.on(Step::Refl, &lam(&y, &x));
    let step = draft.inst(&[], &[(x, y.clone())], premise);
    draft.assert_derives(step, &[], &eq(&lam(&z, &y), &lam(&z, &y)));
}

#[test]
fn inst_of_types_does_not_capture() {
    // In `λx :: ind. (x :: 'a)`, putting `ind` for `'a` must leave the body free.
    let ([x, _, z], mut draft) = (individuals(), Draft::new("T"));
    let premise = draft.on(Step::Refl, &lam(&x, &var("x", &ty_var("a"))));
    let step = draft.inst(&[("a", ind())], &[], premise);
    draft.assert_derives(step, &[], &eq(&lam(&z, &x), &lam(&z, &x)));
}

#[test]
fn inst_replaces_types_first_and_leaves_the_images_alone() {
    let (a, b, mut draft) = (ty_var("a"), ty_var("b"), Draft::new("T"));
    let premise = draft.on(Step::Refl, &var("x", &a));
    let image = app(&var("f", &fun(&a, &b)), &var("x", &a));
    let step = draft.inst(
        &[("a", b.clone())],
        &[(var("x", &b), image.clone())],
        premise,
    );
    draft.assert_derives(step, &[], &eq(&image, &image));
}

#[test]
fn inst_checks_its_lists() {
    let [x, y, z] = individuals();
    let refused = |types: &[(&str, Ty)], terms: &[(Tm, Tm)], error| {
        let mut draft = Draft::new("T");
        let premise = draft.on(Step::Refl, &x);
        draft.inst(types, terms, premise);
        draft.assert_breaks(error);
    };
    refused(&[], &[(x.clone(), atom("p"))], TypeMismatch);
    refused(&[], &[(eq(&x, &x), atom("p"))], NotAVariable);
    refused(&[], &[(x.clone(), y), (x.clone(), z)], ListedTwice);
    refused(&[("a", ind()), ("a", boolean())], &[], ListedTwice);
}

#[test]
fn inst_cannot_turn_a_proposition_into_an_individual() {
    // No application is rebuilt here, so only the check on the list can notice.
    let mut draft = Draft::new("T");
    let premise = draft.assume(&atom("p"));
    draft.inst(&[], &[(atom("p"), var("x", &ind()))], premise);
    draft.assert_breaks(TypeMismatch);
}

#[test]
fn a_theorem_states_exactly_what_is_derived() {
    let (p, q) = (atom("p"), atom("q"));
    let only_p = vec![p.clone()];
    for (hypotheses, conclusion) in [(vec![], &p), (only_p, &q), (vec![p.clone(), q.clone()], &p)] {
        let mut draft = Draft::new("T");
        let step = draft.assume(&p);
        draft.theorem("wrong", &hypotheses, conclusion, step);
        assert_eq!(draft.cause(), Cause::NotAsStated);
    }
}

#[test]
fn a_cited_theorem_keeps_its_hypotheses() {
    let (p, mut draft) = (atom("p"), Draft::new("T"));
    let step = draft.assume(&p);
    draft.theorem("first", &[atom("p")], &p, step);
    draft.next_block();
    let step = draft.cite(Step::Theorem, "T.first");
    draft.assert_derives(step, &[atom("p")], &p);
}

#[test]
fn a_theorem_cannot_cite_itself() {
    let mut draft = Draft::new("T");
    let step = draft.cite(Step::Theorem, "T.circle");
    draft.theorem("circle", &[], &atom("p"), step);
    assert_eq!(draft.cause(), Cause::Unknown("T.circle".into()));
}

#[test]
fn a_rejection_names_the_theory_the_theorem_the_step_and_the_rule() {
    let (mut draft, step) = binary(Step::EqMp, &atom("p"), &atom("p"));
    draft.theorem("wrong", &[], &atom("p"), step);
    let text = crate::draft::name(&mut draft.block.proof.tables, "line 7");
    let label = Label {
        first: StepId(1),
        kind: LabelKind::ScriptLine,
        text,
    };
    draft.block.proof.labels.push(label);
    let rejection = draft.check().err().unwrap();
    assert_eq!(rejection.block(), Some(0));
    assert_eq!(
        rejection.to_string(),
        "T: block 0: T.wrong: step 2 (rule EqMp, under ScriptLine \"line 7\"): expected an equation"
    );
}
