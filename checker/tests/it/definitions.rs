//! The two principles of definition, and the rule that a name is declared once.

use crate::draft::{Draft, name};
use crate::terms::*;
use boxwood_cert_format::{Declaration, Step, StepId};
use boxwood_check::kernel::RuleError::*;
use boxwood_check::{Cause, Theory};
use std::sync::Arc;

fn identity(ty: &Ty) -> Tm {
    lam(&var("x", ty), &var("x", ty))
}

fn defining(text: &str, body: &Tm) -> Draft {
    let mut draft = Draft::new("T");
    draft.define(text, body);
    draft
}

#[test]
fn a_specification_can_be_cited_in_its_block_and_later() {
    let body = identity(&ty_var("a"));
    let (mut draft, expected) = (
        defining("T.id", &body),
        eq(&constant("T.id", &body.ty()), &body),
    );
    for _ in 0..2 {
        let step = draft.cite(Step::Definition, "T.id");
        draft.assert_derives(step, &[], &expected);
        draft.next_block();
    }
}

#[test]
fn a_specification_may_say_less_than_its_witnesses() {
    let (body, mut draft) = (identity(&ind()), Draft::new("T"));
    let [u, v] = ["u", "v"].map(|text| var(text, &body.ty()));
    let (first, second) = (draft.assume(&eq(&u, &body)), draft.assume(&eq(&v, &body)));
    let turned = draft.step(Step::Sym(second));
    let premise = draft.step(Step::Trans(first, turned));
    let statement = eq(&constant("T.c", &body.ty()), &constant("T.d", &body.ty()));
    let mut partial = draft.clone();
    partial.specify(&[("T.c", &u)], &statement, premise);
    partial.assert_breaks(WrongPremise);
    let mut repeated = draft.clone();
    repeated.specify(&[("T.c", &u), ("T.d", &u)], &statement, premise);
    repeated.assert_breaks(WrongPremise);
    draft.specify(&[("T.c", &u), ("T.d", &v)], &statement, premise);
    draft.next_block();
    let step = draft.cite(Step::Definition, "T.d");
    draft.assert_derives(step, &[], &statement);
}

#[test]
fn a_variable_cannot_have_two_witnesses() {
    let (v, mut draft) = (var("v", &fun(&boolean(), &boolean())), Draft::new("T"));
    let first = draft.assume(&eq(&v, &identity(&boolean())));
    let second = draft.assume(&eq(&v, &lam(&atom("p"), &eq(&atom("p"), &atom("p")))));
    let premise = draft.step(Step::Cut(first, second));
    draft.specify(&[("T.c", &v)], &atom("anything"), premise);
    draft.assert_breaks(WrongPremise);
}

#[test]
fn the_hypotheses_of_a_specification_are_equations() {
    let mut draft = Draft::new("T");
    let premise = draft.assume(&atom("v"));
    draft.specify(
        &[("T.c", &atom("v"))],
        &constant("T.c", &boolean()),
        premise,
    );
    draft.assert_breaks(NotAnEquation);
}

#[test]
fn a_definition_has_no_free_variable() {
    defining("T.c", &atom("p")).assert_breaks(FreeInDefinition);
    let (body, mut draft) = (identity(&ind()), Draft::new("T"));
    let v = var("v", &body.ty());
    let (witness, other) = (
        draft.assume(&eq(&v, &body)),
        draft.on(Step::Refl, &atom("p")),
    );
    let premise = draft.step(Step::Cut(witness, other));
    draft.specify(&[("T.c", &v)], &eq(&atom("p"), &atom("p")), premise);
    draft.assert_breaks(FreeInDefinition);
}

#[test]
fn a_witness_has_no_free_variable_even_if_the_specification_hides_it() {
    let v = atom("v");
    let c = constant("T.c", &boolean());
    let mut draft = Draft::new("T");
    let witness = draft.assume(&eq(&v, &atom("p")));
    let trivial = draft.on(Step::Refl, &v);
    let premise = draft.step(Step::Cut(witness, trivial));
    draft.specify(&[("T.c", &v)], &eq(&c, &c), premise);
    draft.assert_breaks(FreeInDefinition);
}

#[test]
fn a_type_variable_cannot_escape_a_definition() {
    // "`'a` has one element" would be both true and false.
    let [x, y] = ["x", "y"].map(|text| var(text, &ty_var("a")));
    let body = eq(&lam(&x, &lam(&y, &x)), &lam(&x, &lam(&y, &y)));
    defining("T.c", &body).assert_breaks(TypeVariableEscapes);
}

#[test]
fn a_definition_cannot_mention_itself() {
    let draft = defining("T.c", &constant("T.c", &boolean()));
    assert_eq!(draft.cause(), Cause::Unknown("T.c".into()));
}

#[test]
fn a_specification_states_what_is_derived() {
    let (body, mut draft) = (identity(&ind()), Draft::new("T"));
    let v = var("v", &body.ty());
    let premise = draft.assume(&eq(&v, &body));
    draft.specify(
        &[("T.c", &v)],
        &eq(&body, &constant("T.c", &body.ty())),
        premise,
    );
    assert_eq!(draft.cause(), Cause::NotAsStated);
}

#[test]
fn a_constant_is_used_only_at_instances_of_its_type() {
    let mut draft = defining("T.id", &identity(&ty_var("a")));
    draft.next_block();
    draft.reflexive("instance", &constant("T.id", &fun(&ind(), &ind())));
    assert!(draft.check().is_ok());
    draft.reflexive("other", &constant("T.id", &fun(&ind(), &boolean())));
    draft.assert_breaks(NotAnInstance);
}

#[test]
fn a_constant_is_defined_once() {
    let body = identity(&ind());
    defining("=", &body).assert_breaks(Redeclared);
    defining("select", &body).assert_breaks(Redeclared);
    let (mut same_block, mut later) = (defining("T.c", &body), defining("T.c", &body));
    same_block.define("T.c", &body);
    same_block.assert_breaks(Redeclared);
    later.next_block();
    later.define("T.c", &body);
    later.assert_breaks(Redeclared);
    let base = defining("T.c", &body);
    let mut importer = Draft::new("U").importing(&base);
    importer.define("T.c", &body);
    let rejection = Theory::check(&importer.bytes(), &[Arc::new(base.check().unwrap())])
        .err()
        .unwrap();
    assert!(matches!(rejection.cause(), Cause::DeclaredTwice(..)));
}

#[test]
fn a_parameter_has_no_definition_and_cannot_get_one() {
    let mut draft = Draft::new("T");
    draft.parameter("T.c", &ind());
    draft.next_block();
    let mut citing = draft.clone();
    citing.cite(Step::Definition, "T.c");
    assert_eq!(citing.cause(), Cause::Unknown("T.c".into()));
    draft.define("T.c", &identity(&ind()));
    draft.assert_breaks(Redeclared);
}

#[test]
fn a_theorem_is_named_once_and_after_its_theory() {
    let mut draft = Draft::new("T");
    draft.reflexive("same", &atom("p"));
    let mut foreign = draft.clone();
    foreign.name = "Other".into();
    assert_eq!(foreign.cause(), Cause::ForeignName("T.same".into()));
    draft.reflexive("same", &atom("q"));
    assert!(matches!(draft.cause(), Cause::DeclaredTwice(..)));
}

#[test]
fn the_name_of_a_theory_is_followed_by_a_dot() {
    let mut draft = Draft::new("Tree");
    draft.reflexive("fact", &atom("p"));
    draft.name = "T".into();
    assert_eq!(draft.cause(), Cause::ForeignName("Tree.fact".into()));
}

#[test]
fn two_imports_cannot_define_one_name() {
    let (mut left, mut right) = (Draft::new("Left"), Draft::new("Right"));
    left.define("c", &identity(&ind()));
    right.define("c", &identity(&boolean()));
    let checked = [&left, &right].map(|draft| Arc::new(draft.check().unwrap()));
    let one = Draft::new("One").importing(&left);
    assert!(Theory::check(&one.bytes(), &checked).is_ok());
    let rejection = Theory::check(&one.importing(&right).bytes(), &checked)
        .err()
        .unwrap();
    assert!(matches!(rejection.cause(), Cause::DeclaredTwice(name, ..) if name == "c"));
}

#[test]
fn only_imports_are_in_scope_and_recalled_ones_serve_too() {
    let mut base = Draft::new("Base");
    base.reflexive("fact", &atom("p"));
    let recalled = Arc::new(Theory::recall(&base.bytes(), &[]).unwrap());
    let middle = Draft::new("Middle").importing(&base);
    let checked = Theory::check(&middle.bytes(), std::slice::from_ref(&recalled)).unwrap();
    let available = [recalled, Arc::new(checked)];
    let mut top = Draft::new("Top");
    top.cite(Step::Theorem, "Base.fact");
    assert!(Theory::check(&top.bytes(), &available).is_err());
    let diamond = top.clone().importing(&middle).importing(&base);
    assert!(Theory::check(&diamond.bytes(), &available).is_ok());
    assert!(Theory::check(&top.importing(&middle).bytes(), &available).is_ok());
}

/// The predicate `(=) value`, and a proof that `value` satisfies it.
fn singleton(draft: &mut Draft, value: &Tm) -> (Tm, StepId) {
    let Tm::App(predicate, _) = eq(value, value) else {
        unreachable!()
    };
    ((*predicate).clone(), draft.on(Step::Refl, value))
}

fn singleton_type(text: &str, variables: &[&str], value: &Tm) -> (Draft, Tm) {
    let mut draft = Draft::new("T");
    let (predicate, premise) = singleton(&mut draft, value);
    draft.define_type(text, variables, &value.ty(), &predicate, premise);
    (draft, predicate)
}

#[test]
fn a_type_definition_gives_a_bijection() {
    let value = identity(&ty_var("a"));
    let (mut draft, predicate) = singleton_type("T.t", &["a"], &value);
    let (a, r) = (var("a", &op("T.t", &[ty_var("a")])), var("r", &value.ty()));
    let abs = constant("T.t.abs", &fun(&r.ty(), &a.ty()));
    let rep = constant("T.t.rep", &fun(&a.ty(), &r.ty()));
    for _ in 0..2 {
        let step = draft.cite(Step::Definition, "T.t.abs");
        let there_and_back = lam(&a, &app(&abs, &app(&rep, &a)));
        draft.assert_derives(step, &[], &eq(&there_and_back, &lam(&a, &a)));
        let step = draft.cite(Step::Definition, "T.t.rep");
        let returns = lam(&r, &eq(&app(&rep, &app(&abs, &r)), &r));
        draft.assert_derives(step, &[], &eq(&returns, &lam(&r, &app(&predicate, &r))));
        draft.next_block();
    }
}

#[test]
fn a_type_lists_exactly_the_variables_of_its_predicate() {
    let value = identity(&ty_var("a"));
    singleton_type("T.t", &[], &value)
        .0
        .assert_breaks(TypeVariableEscapes);
    singleton_type("T.t", &["a", "b"], &value)
        .0
        .assert_breaks(TypeVariableEscapes);
    singleton_type("T.t", &["a", "a"], &value)
        .0
        .assert_breaks(ListedTwice);
}

#[test]
fn the_predicate_of_a_type_has_no_free_variable() {
    singleton_type("T.t", &[], &atom("p"))
        .0
        .assert_breaks(FreeInDefinition);
}

#[test]
fn a_type_needs_an_element() {
    let (predicate, mut draft) = (identity(&boolean()), Draft::new("T"));
    let mut assumed = draft.clone();
    let premise = assumed.assume(&app(&predicate, &atom("p")));
    assumed.define_type("T.t", &[], &boolean(), &predicate, premise);
    assumed.assert_breaks(WrongPremise);
    let premise = draft.assumption("unapplied", &atom("p"));
    draft.define_type("T.t", &[], &boolean(), &predicate, premise);
    draft.assert_breaks(WrongPremise);
}

#[test]
fn a_type_states_the_predicate_and_the_base_of_its_premise() {
    let (value, mut draft) = (identity(&ind()), Draft::new("T"));
    let (predicate, premise) = singleton(&mut draft, &value);
    let other = lam(&var("f", &value.ty()), &eq(&value, &value));
    for (base, predicate) in [(value.ty(), other), (ind(), predicate)] {
        let mut draft = draft.clone();
        draft.define_type("T.t", &[], &base, &predicate, premise);
        assert_eq!(draft.cause(), Cause::NotAsStated);
    }
}

#[test]
fn a_type_and_its_morphisms_are_new() {
    let value = identity(&ind());
    singleton_type("bool", &[], &value)
        .0
        .assert_breaks(Redeclared);
    let (mut draft, _) = singleton_type("T.t", &[], &value);
    let mut same = draft.clone();
    let Declaration::Type(new, _) = &mut same.block.interface.declarations[0] else {
        unreachable!()
    };
    new.rep = new.abs;
    same.assert_breaks(Redeclared);
    draft.next_block();
    draft.declare(|tables| Declaration::TypeParameter(name(tables, "T.t"), 0));
    draft.assert_breaks(Redeclared);
}
