//! `--show` is readable, complete, and cannot be made to mislead.

use crate::draft::{Desk, Draft};
use crate::terms::*;
use boxwood_cert_format::Step;

fn shown(draft: &Draft, options: &[&str]) -> String {
    let arguments = [&[".", "--allow-assumptions", "--show", "T.main"], options].concat();
    Desk::with(&[draft]).run(&arguments).success()
}

/// The lines after the heading, for a statement that is assumed.
fn printed(mut draft: Draft, statement: &Tm) -> Vec<String> {
    draft.assumption("main", statement);
    let text = shown(&draft, &[]);
    let lines = text.lines().skip(1).take_while(|line| !line.is_empty());
    lines.map(|line| line.trim().into()).collect()
}

#[test]
fn connectives_and_binders_have_their_notation_under_any_name() {
    assert_eq!(
        printed(Draft::with_connectives(), &infinity(&ind())),
        [
            "⊢ ∃f1 :: ind ⇒ ind. (∀x2 :: ind. ∀x3 :: ind. f1 x2 = f1 x3 ⟶ x2 = x3) ∧ \
          ¬ (∀x2 :: ind. ∃x3 :: ind. x2 = f1 x3)"
        ]
    );
}

#[test]
fn brackets_show_the_structure() {
    let (p, q) = (atom("p"), atom("q"));
    let first_line = |statement: Tm| printed(Draft::with_connectives(), &statement).remove(0);
    assert_eq!(first_line(implies(&p, &implies(&q, &p))), "⊢ ?p ⟶ ?q ⟶ ?p");
    assert_eq!(
        first_line(implies(&implies(&p, &q), &p)),
        "⊢ (?p ⟶ ?q) ⟶ ?p"
    );
    assert_eq!(
        first_line(eq(&and(&p, &q), &eq(&p, &q))),
        "⊢ (?p ∧ ?q) = (?p = ?q)"
    );
    assert_eq!(first_line(not(&eq(&p, &q))), "⊢ ¬ (?p = ?q)");
    assert_eq!(first_line(eq(&not(&p), &q)), "⊢ (¬ ?p) = ?q");
}

#[test]
fn a_familiar_name_earns_no_notation() {
    let (p, q, mut draft) = (atom("p"), atom("q"), Draft::new("T"));
    draft.define("HOL.Base.conj", &lam(&p, &lam(&q, &p)));
    draft.define("∧", &lam(&p, &lam(&q, &p)));
    let statement = predicate("HOL.Base.conj", &[&p, &predicate("∧", &[&p, &q])]);
    assert_eq!(
        printed(draft, &statement)[0],
        r#"⊢ HOL.Base.conj ?p ("\u{2227}" ?p ?q)"#
    );
}

#[test]
fn a_connective_built_on_a_forgery_loses_its_notation() {
    let (p, mut draft) = (atom("p"), Draft::new("T"));
    for (name, body) in connectives() {
        draft.define(name, &if name == "L.false" { truth() } else { body });
    }
    assert_eq!(printed(draft, &and(&not(&p), &p))[0], "⊢ L.not ?p ∧ ?p");
}

#[test]
fn variables_of_one_name_are_told_apart() {
    let (x, other) = (var("x", &ty_var("a")), var("x", &ty_var("'a")));
    assert_eq!(
        printed(Draft::new("T"), &eq(&eq(&x, &x), &eq(&other, &other))),
        [
            "⊢ (?x = ?x) = (?x#2 = ?x#2)",
            "for ?x :: 'a",
            "for ?x#2 :: 'a#2"
        ]
    );
}

#[test]
fn variables_and_constants_never_look_alike() {
    let mut draft = Draft::new("T");
    let [dotted, bare, numeral] =
        ["T.c", "x1", "1.0"].map(|name| draft.parameter(name, &boolean()));
    let body = eq(
        &eq(&dotted, &atom("T.c")),
        &eq(&eq(&bare, &numeral), &atom("p")),
    );
    assert_eq!(
        printed(draft, &app(&lam(&atom("p"), &body), &atom("x1")))[0],
        r#"⊢ (λx1 :: bool. (T.c = ?T.c) = (("x1" = "1.0") = x1)) ?x1"#
    );
}

#[test]
fn a_type_that_the_arguments_do_not_show_is_printed() {
    let mut draft = Draft::new("T");
    draft.parameter("T.any", &ty_var("a"));
    let any = constant("T.any", &ind());
    assert_eq!(
        printed(draft, &eq(&any, &any)),
        ["⊢ (T.any :: ind) = (T.any :: ind)"]
    );
}

#[test]
fn control_and_direction_characters_are_escaped() {
    let (odd, mut draft) = ("a\u{1b}[2K\n\u{202e} \"b", Draft::new("T"));
    let c = draft.parameter(odd, &ty_var(odd));
    let step = draft.assumption(odd, &eq(&c, &var(odd, &c.ty())));
    draft.theorem("main", &[], &eq(&c, &var(odd, &c.ty())), step);
    let run = Desk::with(&[&draft]).run(&[".", "--show", "T.main"]);
    assert!(run.output.contains(r#"?"a\u{1b}[2K\n\u{202e}\u{20}\"b""#));
    assert!(!(run.output + &run.errors).contains(['\u{1b}', '\u{202e}']));
}

#[test]
fn definitions_come_nearest_first_and_depth_limits_them() {
    let mut draft = Draft::with_connectives();
    draft.reflexive("main", &implies(&atom("p"), &atom("p")));
    let headings = |options| {
        let text = shown(&draft, options);
        let lines = text.lines().filter(|line| line.starts_with(['[', 'd']));
        lines.map(String::from).collect::<Vec<_>>()
    };
    let all = [
        "[depth 1] constant L.implies (in T)",
        "[depth 2] constant L.and (in T)",
        "[depth 3] constant L.true (in T)",
    ];
    assert_eq!(headings(&[]), all);
    assert_eq!(
        headings(&["--depth", "1"]),
        [all[0], "deeper definitions not shown: 2"]
    );
}

#[test]
fn exactly_the_axioms_and_assumptions_used_are_listed() {
    let (statement, mut draft) = (choice("select", &ind()), Draft::with_connectives());
    draft.assumption("unused", &atom("q"));
    draft.on(Step::Axiom, &infinity(&ind()));
    let (needed, axiom) = (
        draft.assumption("needed", &atom("p")),
        draft.on(Step::Axiom, &statement),
    );
    let step = draft.step(Step::Cut(needed, axiom));
    draft.theorem("lemma", &[], &statement, step);
    draft.next_block();
    let step = draft.cite(Step::Theorem, "T.lemma");
    draft.theorem("main", &[], &statement, step);
    let text = shown(&draft, &["--depth", "0"]);
    assert!(
        text.contains("axioms: [choice]\nassumptions: 1\nassumption T.needed (in T)\n"),
        "{text}"
    );
}

#[test]
fn hypotheses_are_shown() {
    let mut draft = Draft::new("T");
    let step = draft.assume(&atom("p"));
    draft.theorem("main", &[atom("p")], &atom("p"), step);
    assert!(shown(&draft, &[]).starts_with("theorem T.main (in T)\n    if ?p\n    ⊢ ?p\n"));
}
