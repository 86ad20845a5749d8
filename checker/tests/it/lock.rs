//! A lock holds on to statements and the definitions under them, and to nothing else.

use crate::draft::{Desk, Draft};
use crate::terms::*;
use boxwood_cert_format::Step;

/// `Base.inner` is `body`, and `Base.outer` is `Base.inner`.
fn base(body: &Tm) -> Draft {
    let mut draft = Draft::new("Base");
    draft.define("Base.inner", body);
    draft.define("Base.outer", &constant("Base.inner", &body.ty()));
    draft
}

fn identity() -> Tm {
    lam(&atom("p"), &atom("p"))
}

fn outer(argument: &Tm) -> Tm {
    app(&constant("Base.outer", &identity().ty()), argument)
}

/// The theory `T` over `base`, with whatever `fill` declares.
fn desk(base: &Draft, fill: impl FnOnce(&mut Draft)) -> Desk {
    let mut top = Draft::new("T").importing(base);
    fill(&mut top);
    Desk::with(&[base, &top])
}

fn original(top: &mut Draft) {
    top.reflexive("main", &outer(&atom("p")));
    top.reflexive("also", &atom("p"));
}

fn lock() -> String {
    let desk = desk(&base(&identity()), original);
    desk.run(&["T.cert", "--write-lock", "lock"]).success();
    std::fs::read_to_string(desk.path("lock")).unwrap()
}

fn against_lock(desk: Desk) -> crate::draft::Run {
    desk.write("lock", lock().as_bytes());
    desk.run(&[".", "--lock", "lock", "--allow-assumptions"])
}

#[test]
fn a_lock_is_sorted_lines_of_a_name_and_a_hash() {
    let lock = lock();
    let lines: Vec<_> = lock
        .lines()
        .map(|line| line.split_once(' ').unwrap())
        .collect();
    assert_eq!(
        Vec::from_iter(lines.iter().map(|(name, hash)| (*name, hash.len()))),
        [("T.also", 64), ("T.main", 64)]
    );
}

#[test]
fn new_proofs_lemmas_and_variable_names_pass() {
    let mut base = base(&identity());
    base.define("Base.unrelated", &identity());
    let desk = desk(&base, |top| {
        top.reflexive("added", &identity());
        top.reflexive("also", &atom("renamed"));
        top.next_block();
        let same = top.on(Step::Refl, &outer(&atom("q")));
        let detour = top.step(Step::Sym(same));
        top.theorem(
            "main",
            &[],
            &eq(&outer(&atom("q")), &outer(&atom("q"))),
            detour,
        );
    });
    against_lock(desk).success();
}

#[test]
fn the_order_in_which_hypotheses_were_met_does_not_count() {
    let [p, q, r] = ["p", "q", "r"].map(atom);
    let lock_after = |earlier: &Tm| {
        let hypotheses = [eq(&p, &r), eq(&q, &r), eq(&p, &q)];
        let mut draft = Draft::new("T");
        draft.reflexive("earlier", earlier);
        let mut step = draft.on(Step::Refl, &r);
        for hypothesis in &hypotheses {
            let assumed = draft.assume(hypothesis);
            step = draft.step(Step::Cut(assumed, step));
        }
        draft.theorem("main", &hypotheses, &eq(&r, &r), step);
        let desk = Desk::with(&[&draft]);
        desk.run(&[".", "--write-lock", "lock"]).success();
        let lock = std::fs::read_to_string(desk.path("lock")).unwrap();
        lock.lines().last().unwrap().to_owned()
    };
    assert_eq!(lock_after(&eq(&p, &r)), lock_after(&eq(&q, &r)));
}

#[test]
fn a_missing_or_merely_assumed_theorem_fails() {
    let base = base(&identity());
    let statement = eq(&outer(&atom("p")), &outer(&atom("p")));
    let assumed = desk(&base, |top| {
        top.assumption("main", &statement);
    });
    for desk in [desk(&base, |_| {}), assumed] {
        against_lock(desk).assert_fails(1, "T.main is missing");
    }
}

#[test]
fn a_weaker_statement_fails() {
    let (base, p) = (base(&identity()), atom("p"));
    let instance = desk(&base, |top| top.reflexive("main", &outer(&eq(&p, &p))));
    let statement = eq(&outer(&p), &outer(&p));
    let conditional = desk(&base, |top| {
        let step = top.assume(&statement);
        top.theorem("main", std::slice::from_ref(&statement), &statement, step);
    });
    for desk in [instance, conditional] {
        against_lock(desk).assert_fails(1, "T.main has changed");
    }
}

#[test]
fn a_definition_changed_two_levels_down_fails_only_what_rests_on_it() {
    let changed = base(&lam(&atom("p"), &eq(&atom("p"), &atom("p"))));
    let run = against_lock(desk(&changed, original));
    run.assert_fails(1, "T.main has changed");
    assert!(!run.errors.contains("T.also"));
}

#[test]
fn statements_that_differ_only_in_what_is_shared_have_different_hashes() {
    let (p, q, a, b) = (atom("p"), atom("q"), ty_var("a"), ty_var("b"));
    let [c, d] = ["T.c", "T.d"].map(|name| constant(name, &identity().ty()));
    let mut draft = Draft::new("T");
    draft.define("T.c", &identity());
    draft.define("T.d", &identity());
    let functions = [fun(&a, &a), fun(&a, &b)].map(|ty| var("f", &ty));
    for (index, term) in [eq(&p, &p), eq(&p, &q), c, d]
        .iter()
        .chain(&functions)
        .enumerate()
    {
        draft.reflexive(&format!("fact{index}"), term);
    }
    let desk = Desk::with(&[&draft]);
    desk.run(&[".", "--write-lock", "lock"]).success();
    let lock = std::fs::read_to_string(desk.path("lock")).unwrap();
    let hashes = lock.lines().map(|line| line.split_once(' ').unwrap().1);
    assert_eq!(std::collections::BTreeSet::from_iter(hashes).len(), 6);
}

#[test]
fn a_lock_may_be_edited_on_windows_but_not_be_empty_or_garbled() {
    let desk = desk(&base(&identity()), original);
    let with = |text: &str| {
        desk.write("lock", text.as_bytes());
        desk.run(&[".", "--lock", "lock"])
    };
    with(&format!("\u{feff}# final theorems\n\n{}", lock()).replace('\n', "\r\n")).success();
    with(&format!("# final theorems\n{}", lock()).replace('\n', "\r")).success();
    with("").assert_fails(2, "names no theorem");
    with(&lock()[..100]).assert_fails(2, "line 2");
    desk.run(&[".", "--lock", "absent"])
        .assert_fails(2, "cannot read");
}

#[test]
fn a_name_in_a_lock_is_printable() {
    let desk = desk(&base(&identity()), original);
    desk.write("lock", lock().replace("main", "ma\u{1b}in").as_bytes());
    desk.run(&[".", "--lock", "lock"]).assert_fails(2, "line 2");
}

#[test]
fn a_failed_run_leaves_the_old_lock() {
    let desk = desk(&base(&identity()), original);
    desk.write("lock", b"old");
    desk.write("Bad.cert", b"");
    desk.run(&[".", "--write-lock", "lock"])
        .assert_fails(1, "Bad.cert");
    assert_eq!(std::fs::read(desk.path("lock")).unwrap(), b"old");
}
