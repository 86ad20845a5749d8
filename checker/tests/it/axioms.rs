//! The three axioms are known by their structure, and nothing that only looks like one passes.

use crate::draft::Draft;
use crate::terms::*;
use boxwood_cert_format::Step;
use boxwood_check::kernel::RuleError::NotAnAxiom;

fn the_three() -> [Tm; 3] {
    let (a, b) = (ty_var("a"), ty_var("b"));
    [
        extensionality(&a, &b),
        choice("select", &a),
        infinity(&ind()),
    ]
}

fn claiming(mut draft: Draft, statement: &Tm) -> Draft {
    let step = draft.on(Step::Axiom, statement);
    draft.theorem("axiom", &[], statement, step);
    draft
}

#[test]
fn the_axioms_hold_at_any_types_and_are_not_assumptions() {
    let instances = [
        extensionality(&ind(), &boolean()),
        choice("select", &fun(&ind(), &ind())),
    ];
    for statement in the_three().iter().chain(&instances) {
        let theory = claiming(Draft::with_connectives(), statement)
            .check()
            .unwrap();
        assert_eq!((theory.theorems(), theory.assumptions().len()), (1, 0));
    }
}

#[test]
fn other_statements_are_not_axioms() {
    let (p, f) = (atom("p"), var("f", &fun(&ind(), &ind())));
    let x = var("x", &ind());
    let others = [
        p.clone(),
        truth(),
        all(&p, &p),
        all(&f, &eq(&lam(&x, &x), &f)),
        eq(&lam(&x, &app(&f, &x)), &f),
        not(&infinity(&ind())),
        infinity(&boolean()),
        infinity(&ty_var("a")),
        infinity(&ty_var("ind")),
    ];
    for statement in &others {
        claiming(Draft::with_connectives(), statement).assert_breaks(NotAnAxiom);
    }
}

#[test]
fn a_claim_has_no_free_variable_even_if_reducing_it_drops_one() {
    let p = atom("p");
    let constant_function = lam(&p, &infinity(&ind()));
    let closed = app(&constant_function, &truth());
    assert!(claiming(Draft::with_connectives(), &closed).check().is_ok());
    let open = app(&constant_function, &p);
    claiming(Draft::with_connectives(), &open).assert_breaks(NotAnAxiom);
}

#[test]
fn a_connective_with_the_right_name_and_another_definition_spoils_the_axiom() {
    for (forged, _) in connectives() {
        let mut draft = Draft::new("T");
        for (name, body) in connectives() {
            let v = var("v", &body.ty());
            let select = constant("select", &fun(&fun(&v.ty(), &boolean()), &v.ty()));
            let arbitrary = app(&select, &lam(&v, &eq(&v, &v)));
            draft.define(name, if name == forged { &arbitrary } else { &body });
        }
        claiming(draft, &infinity(&ind())).assert_breaks(NotAnAxiom);
    }
}

#[test]
fn a_conjunction_that_pairs_at_another_type_spoils_the_axiom() {
    // With one element in the result type, this "conjunction" would always hold.
    let (p, q, mut draft) = (atom("p"), atom("q"), Draft::new("T"));
    let f = var("f", &fun(&boolean(), &fun(&boolean(), &ind())));
    let pair = |a: &Tm, b: &Tm| lam(&f, &app(&app(&f, a), b));
    let forged = lam(&p, &lam(&q, &eq(&pair(&p, &q), &pair(&truth(), &truth()))));
    for (name, body) in connectives() {
        draft.define(name, if name == "L.and" { &forged } else { &body });
    }
    claiming(draft, &the_three()[1]).assert_breaks(NotAnAxiom);
}

#[test]
fn undefined_connectives_make_no_axiom() {
    let mut draft = Draft::new("T");
    for (name, body) in connectives() {
        draft.parameter(name, &body.ty());
    }
    for statement in the_three() {
        claiming(draft.clone(), &statement).assert_breaks(NotAnAxiom);
    }
}

#[test]
fn choice_is_about_the_built_in_select() {
    let (a, mut draft) = (ty_var("a"), Draft::with_connectives());
    draft.parameter("T.select", &fun(&fun(&a, &boolean()), &a));
    claiming(draft, &choice("T.select", &a)).assert_breaks(NotAnAxiom);
}

#[test]
fn a_specification_that_unfolds_for_ever_is_no_axiom() {
    // `c = (c = c)` holds of the witness `⊤`.
    let (v, c, mut draft) = (
        atom("v"),
        constant("T.c", &boolean()),
        Draft::with_connectives(),
    );
    let witness = draft.assume(&eq(&v, &truth()));
    let claim = draft.assumption("claim", &eq(&v, &eq(&v, &v)));
    let premise = draft.step(Step::Cut(witness, claim));
    draft.specify(&[("T.c", &v)], &eq(&c, &eq(&c, &c)), premise);
    claiming(draft, &c).assert_breaks(NotAnAxiom);
}
