//! Damaged and hostile certificates are rejected with a reason, within a cap on memory.

use crate::draft::{Desk, Draft, name, push, term, ty};
use crate::terms::*;
use boxwood_cert_format::{
    Certificate, Declaration, DecodeError, Hash, Label, LabelKind, MAGIC, NameId, Sequent, Step,
    StepId, Tables, Term, TermId, Type, TypeId,
};
use boxwood_check::kernel::RuleError::{DepthLimit, NameLimit, WorkLimit};
use boxwood_check::{Cause, Theory};

fn small() -> Draft {
    let mut draft = Draft::new("T");
    draft.reflexive("fact", &lam(&atom("p"), &atom("p")));
    draft
}

fn cause(bytes: &[u8]) -> Cause {
    Theory::check(bytes, &[])
        .err()
        .expect("accepted")
        .cause()
        .clone()
}

/// A file with this MessagePack in it, and the right checksum.
fn sealed(body: &[u8]) -> Vec<u8> {
    let front = [&MAGIC[..], &[1], body].concat();
    [&front[..], b"\xc4\x20", &Hash::of(&front).0].concat()
}

#[test]
fn every_cut_and_every_flipped_bit_is_noticed() {
    let bytes = small().bytes();
    for at in 0..bytes.len() {
        assert!(matches!(cause(&bytes[..at]), Cause::Decode(_)));
        for bit in 0..8 {
            let mut flipped = bytes.clone();
            flipped[at] ^= 1 << bit;
            assert!(matches!(cause(&flipped), Cause::Decode(_)));
        }
    }
}

#[test]
fn bytes_after_the_end_are_noticed() {
    let bytes = small().bytes();
    assert_eq!(
        cause(&[&bytes[..], &[0]].concat()),
        Cause::Decode(DecodeError::Checksum)
    );
    let body = &bytes[MAGIC.len() + 1..bytes.len() - 34];
    assert_eq!(sealed(body), bytes);
    let trailing = Cause::Decode(DecodeError::Malformed("bytes after the end".into()));
    for extra in [0x00, 0xc0, 0xc1, 0xdd] {
        assert_eq!(cause(&sealed(&[body, &[extra]].concat())), trailing);
        let block = [&small().block.encode()[..], &[extra]].concat();
        let certificate = Certificate {
            theory: "T".into(),
            imports: Vec::new(),
            blocks: vec![&block],
        };
        assert_eq!(cause(&certificate.encode()), trailing);
    }
}

#[test]
fn an_unknown_version_is_named() {
    let mut bytes = small().bytes();
    bytes[MAGIC.len()] = 2;
    assert_eq!(cause(&bytes), Cause::Decode(DecodeError::Version(2)));
}

#[test]
fn lengths_that_claim_gigabytes_and_deep_nesting_are_malformed() {
    let nested = [&b"\x81\xa1x"[..], &[0x91; 100_000]].concat();
    let bodies: [&[u8]; 6] = [
        b"\x93\xdb\xff\xff\xff\xff",
        b"\x93\xa1T\xdd\xff\xff\xff\xff",
        b"\x93\xa1T\x90\xdd\xff\xff\xff\xff",
        b"\x93\xa1T\x90\x91\xc6\xff\xff\xff\xff",
        b"\x93\xa1T\x90\x91\xc4\x08\x92\x92\x93\xdd\xff\xff\xff\xff",
        &nested,
    ];
    let desk = Desk::with(&[]);
    for body in bodies {
        desk.write("T.cert", &sealed(body));
        desk.run(&["T.cert"]).assert_fails(1, "malformed data");
    }
}

#[test]
fn references_point_backwards_and_into_their_tables() {
    const FAR: u32 = u32::MAX;
    let faults: [fn(&mut Draft); 9] = [
        |d| d.block.proof.steps.push(Step::Sym(StepId(1))),
        |d| d.block.proof.steps.push(Step::Sym(StepId(FAR))),
        |d| d.block.proof.steps.push(Step::Refl(TermId(FAR))),
        |d| d.block.proof.steps.push(Step::Theorem(NameId(FAR))),
        |d| d.block.proof.steps.clear(),
        |d| d.block.proof.tables.terms[1] = Term::Abs(TypeId(0), TermId(1)),
        |d| d.block.proof.tables.types[0] = Type::Op(NameId(0), vec![TypeId(1)]),
        |d| d.block.proof.tables.terms.push(Term::Bound(0, TypeId(FAR))),
        |d| d.block.interface.tables.types.push(Type::Var(NameId(FAR))),
    ];
    for fault in faults {
        let mut draft = small();
        fault(&mut draft);
        assert!(matches!(draft.cause(), Cause::BadIndex(..)));
    }
}

#[test]
fn entries_that_nothing_uses_are_checked_in_all_four_tables() {
    let faults: [fn(&mut Tables); 2] = [
        |tables| tables.types.push(Type::Var(NameId(u32::MAX))),
        |tables| tables.terms.push(Term::Bound(0, TypeId(u32::MAX))),
    ];
    for fault in faults {
        let mut in_interface = small();
        fault(&mut in_interface.block.interface.tables);
        assert!(matches!(in_interface.cause(), Cause::BadIndex(..)));
        let mut in_proof = small();
        fault(&mut in_proof.block.proof.tables);
        assert!(matches!(in_proof.cause(), Cause::BadIndex(..)));
    }
}

#[test]
fn a_label_points_at_a_step_and_a_name() {
    let labelled = |first, text| {
        let mut draft = small();
        draft.block.proof.labels.push(Label {
            first: StepId(first),
            kind: LabelKind::Rewrite,
            text: NameId(text),
        });
        draft
    };
    assert!(labelled(0, 0).check().is_ok());
    assert_eq!(labelled(1, 0).cause(), Cause::BadIndex("step", 1));
    assert_eq!(labelled(0, 99).cause(), Cause::BadIndex("name", 99));
}

#[test]
fn names_have_a_limit() {
    let long = "n".repeat(2_000);
    Draft::new(&long).assert_breaks(NameLimit);
    let mut draft = small();
    draft.on(Step::Refl, &atom(&long));
    draft.assert_breaks(NameLimit);
}

fn node(tables: &mut Tables, entry: Term) -> TermId {
    TermId(push(&mut tables.terms, entry))
}

/// `f (f (… x))`, where `x` has the type `element`.
fn tower(tables: &mut Tables, element: &Ty, height: usize) -> TermId {
    let (f, x) = (
        term(tables, &var("f", &fun(element, element))),
        term(tables, &var("x", element)),
    );
    (0..height).fold(x, |below, _| node(tables, Term::App(f, below)))
}

/// `g t t`, where `t` is the same again: a tree of `2^height` leaves `x`.
fn bush(tables: &mut Tables, element: &Ty, height: usize) -> TermId {
    let g = term(tables, &var("g", &fun(element, &fun(element, element))));
    (0..height).fold(term(tables, &var("x", element)), |below, _| {
        let partial = node(tables, Term::App(g, below));
        node(tables, Term::App(partial, below))
    })
}

/// Declares `T.big` as `p ⊢ p`, for the proposition that `build` makes.
fn assuming(build: impl Fn(&mut Tables) -> TermId) -> (Draft, StepId) {
    let mut draft = Draft::new("T");
    let used = build(&mut draft.block.proof.tables);
    let step = draft.step(Step::Assume(used));
    draft.declare(|tables| {
        let conclusion = build(tables);
        let sequent = Sequent {
            hypotheses: vec![conclusion],
            conclusion,
        };
        Declaration::Theorem(name(tables, "T.big"), sequent, step)
    });
    (draft, step)
}

const AUDIT: [&str; 5] = ["T.cert", "--show", "T.big", "--write-lock", "lock"];

#[test]
fn the_deepest_terms_are_checked_and_shown_and_deeper_ones_refused() {
    let (mut draft, step) = assuming(|tables| tower(tables, &boolean(), 49_990));
    draft.inst(&[], &[(atom("x"), atom("y"))], step);
    let used = tower(&mut draft.block.proof.tables, &boolean(), 49_990);
    let same = draft.step(Step::Refl(used));
    draft.abs(&atom("x"), same);
    assert!(
        Desk::with(&[&draft])
            .run(&AUDIT)
            .success()
            .contains("?f (?f (?f")
    );
    assuming(|tables| tower(tables, &boolean(), 200_000))
        .0
        .assert_breaks(DepthLimit);
}

#[test]
fn declarations_outlive_the_memory_of_a_large_block() {
    let (mut draft, _) = assuming(|tables| tower(tables, &boolean(), 40_000));
    let body = lam(&atom("p"), &atom("p"));
    draft.define("T.c", &body);
    draft.next_block();
    let mut again = draft.clone();
    again.define("T.c", &body);
    assert!(matches!(again.cause(), Cause::DeclaredTwice(..)));
    draft.cite(Step::Theorem, "T.big");
    let step = draft.cite(Step::Definition, "T.c");
    draft.assert_derives(step, &[], &eq(&constant("T.c", &body.ty()), &body));
}

#[test]
fn substitution_cannot_exceed_the_depth() {
    let (mut draft, step) = assuming(|tables| tower(tables, &boolean(), 30_000));
    let tables = &mut draft.block.proof.tables;
    let pair = (term(tables, &atom("x")), tower(tables, &boolean(), 30_000));
    draft.step(Step::Inst(Vec::new(), vec![pair], step));
    draft.assert_breaks(DepthLimit);
}

/// A proposition with a variable of the type `t ⇒ t`, where `t` is the same again.
fn with_doubled_type(tables: &mut Tables, height: usize) -> TermId {
    let (arrow, result) = (name(tables, "fun"), ty(tables, &boolean()));
    let mut big = ty(tables, &ty_var("a"));
    for _ in 0..height {
        big = TypeId(push(&mut tables.types, Type::Op(arrow, vec![big, big])));
    }
    let predicate = TypeId(push(&mut tables.types, Type::Op(arrow, vec![big, result])));
    let (p, x) = (name(tables, "P"), name(tables, "x"));
    let (p, x) = (
        node(tables, Term::Var(p, predicate)),
        node(tables, Term::Var(x, big)),
    );
    node(tables, Term::App(p, x))
}

#[test]
fn types_of_exponential_size_cost_their_graph() {
    let (mut draft, step) = assuming(|tables| with_doubled_type(tables, 9_990));
    draft.inst(&[("a", ind())], &[], step);
    assert!(
        Desk::with(&[&draft])
            .run(&AUDIT)
            .success()
            .contains("too large to print")
    );
    assuming(|tables| with_doubled_type(tables, 10_001))
        .0
        .assert_breaks(DepthLimit);
}

#[test]
fn terms_of_exponential_size_cost_their_graph() {
    let (mut draft, step) = assuming(|tables| bush(tables, &boolean(), 500));
    draft.inst(&[], &[(atom("x"), atom("y"))], step);
    let used = bush(&mut draft.block.proof.tables, &ty_var("a"), 500);
    let same = draft.step(Step::Refl(used));
    let abstracted = draft.abs(&var("x", &ty_var("a")), same);
    draft.inst(&[("a", ind())], &[], abstracted);
    assert!(
        Desk::with(&[&draft])
            .run(&AUDIT)
            .success()
            .contains("too large to print")
    );
}

#[test]
fn a_short_proof_cannot_fill_the_memory() {
    // Each step makes a new copy of a large term.
    let (mut draft, step) = assuming(|tables| tower(tables, &boolean(), 5_000));
    for copy in 0..2_000 {
        draft.inst(&[], &[(atom("x"), atom(&format!("x{copy}")))], step);
    }
    Desk::with(&[&draft])
        .run(&["T.cert"])
        .assert_fails(1, "limit on memory");
}

/// Assumes `T.many`, an equation with 10,000 hypotheses.
fn with_many_hypotheses() -> Draft {
    let (p, mut draft) = (atom("p"), Draft::new("T"));
    draft.declare(|tables| {
        let hypothesis = term(tables, &p);
        let not = term(tables, &var("not", &fun(&boolean(), &boolean())));
        let hypotheses =
            std::iter::successors(Some(hypothesis), |&h| Some(node(tables, Term::App(not, h))));
        let hypotheses = hypotheses.take(10_000).collect();
        let conclusion = term(tables, &eq(&p, &p));
        Declaration::Assumption(
            name(tables, "T.many"),
            Sequent {
                hypotheses,
                conclusion,
            },
        )
    });
    draft
}

#[test]
fn a_short_proof_cannot_run_for_long() {
    // Each step looks through thousands of hypotheses, and makes nothing new.
    let mut draft = with_many_hypotheses();
    let many = draft.cite(Step::Theorem, "T.many");
    let first = draft.abs(&atom("absent"), many);
    let again = draft.block.proof.steps[first.0 as usize].clone();
    draft.block.proof.steps.extend(vec![again; 20_000]);
    Desk::with(&[&draft])
        .run(&["T.cert"])
        .assert_fails(1, "limit on work");
}

#[test]
fn a_new_kernel_gets_no_new_work() {
    // Each block takes nearly a third of the work, and enough memory to have its kernel replaced.
    let mut draft = with_many_hypotheses();
    for _ in 0..4 {
        let many = draft.cite(Step::Theorem, "T.many");
        for _ in 0..2_400 {
            draft.inst(&[], &[], many);
        }
        draft.next_block();
    }
    let rejection = draft.check().err().expect("accepted");
    assert_eq!(rejection.cause(), &Cause::Rule(WorkLimit));
    assert_eq!(rejection.block(), Some(3));
}

#[test]
fn imports_are_found_by_hash_alone() {
    let (base, mut changed) = (small(), small());
    changed.reflexive("more", &atom("p"));
    let top = Draft::new("Top").importing(&base);
    let missing = "the import T is missing or has changed";
    Desk::with(&[&top])
        .run(&["Top.cert"])
        .assert_fails(1, missing);
    let desk = Desk::with(&[&top, &changed]);
    desk.run(&["."]).assert_fails(1, missing);
    desk.write("Renamed.cert", &base.bytes());
    desk.run(&["Top.cert"]).success();
}

#[test]
fn an_import_must_have_the_name_that_is_claimed() {
    let mut top = Draft::new("Top").importing(&small());
    top.imports[0].theory = "HOL.Main".into();
    Desk::with(&[&top, &small()])
        .run(&["Top.cert"])
        .assert_fails(1, "HOL.Main is missing");
}

#[test]
fn an_invalid_import_is_not_trusted() {
    let mut base = small();
    base.theorem("false", &[], &atom("p"), StepId(0));
    let top = Draft::new("Top").importing(&base);
    Desk::with(&[&top, &base])
        .run(&["Top.cert"])
        .assert_fails(1, "import T: T: block 0: T.false");
}

#[test]
fn chains_of_imports_have_a_limit() {
    let mut chain = vec![Draft::new("T0")];
    for link in 1..=1_001 {
        chain.push(Draft::new(&format!("T{link}")).importing(&chain[link - 1]));
    }
    let desk = Desk::with(&chain.iter().collect::<Vec<_>>());
    desk.run(&["T1000.cert"]).success();
    // The search for imports stops at the limit, before any of them is replayed.
    desk.run(&["T1001.cert"])
        .assert_fails(1, "import T1: the limit on the depth of imports");
    desk.run(&["T1000.cert", "T1001.cert"])
        .assert_fails(1, "depth of imports");
}
