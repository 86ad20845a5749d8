//! Terms, matching and conversions. The checker judges the derived rules, in every certificate.

use super::{Logic, Subst, Term, Type, base};

fn logic() -> Logic {
    let logic = Logic::new();
    base::build(&logic).unwrap();
    logic
}

#[test]
fn builtins_have_their_fixed_places() {
    let l = logic();
    assert_eq!(l.type_app("bool", &[]), Type::BOOL);
    assert_eq!(l.call("HOL.Base.implies", &[]).unwrap(), Term::IMPLIES);
    assert_eq!(l.head(l.call("=", &[Term::P, Term::Q]).unwrap()), Term::IFF);
    assert_eq!(l.var("r", Type::BOOL), Term::R);
}

#[test]
fn a_scratch_arena_shares_the_frozen_terms() {
    let mut l = logic();
    let before = l.conj(Term::Q, Term::R);
    let scratch = l.snapshot().open();
    assert_eq!(scratch.conj(Term::Q, Term::R), before);
    assert_ne!(scratch.conj(Term::R, Term::Q), before);
    assert!(scratch.lemma("HOL.Base.classical").is_ok());
}

#[test]
fn normalisation_agrees_with_its_conversion() {
    let l = logic();
    let a = l.type_var("'a");
    let (x, y, g) = (l.var("x", a), l.var("y", a), l.var("g", l.funs(&[a, a], a)));
    let h = l.var("h", l.type_of(g));
    let flip = l.lambdas(&[h, x, y], l.apps(h, &[y, x]));
    let term = l.app(flip, l.app(flip, g));
    assert_eq!(l.normalize(term), g);
    assert_eq!(l.sides(l.normalize_conv(term).unwrap()).unwrap(), (term, g));
}

#[test]
fn a_higher_order_pattern_binds_no_loose_variable() {
    let l = logic();
    let a = l.type_var("'a");
    let (x, c, g) = (
        l.var("x", a),
        l.var("c", a),
        l.var("g", l.funs(&[a, a], Type::BOOL)),
    );
    let f = l.var("f", l.fun(a, Type::BOOL));
    let pattern = l.forall(&[x], l.conj(l.app(f, x), Term::P));
    let mut subst = Subst::default();
    let term = l.forall(&[x], l.conj(l.apps(g, &[x, c]), Term::Q));
    assert!(l.match_term(pattern, term, &mut subst));
    assert_eq!(l.normalize(l.instantiate(pattern, &subst)), term);
    let capturing = l.forall(&[x], l.conj(Term::Q, l.apps(g, &[x, c])));
    assert!(!l.match_term(pattern, capturing, &mut Subst::default()));
}

#[test]
fn numerals_read_back_and_have_no_leading_zero() {
    let l = logic();
    for value in [0u64, 1, 2, 1000, u64::MAX] {
        assert_eq!(l.as_numeral(l.numeral(&value.into())), Some(value.into()));
    }
    let bit0 = l.head(l.numeral(&2u8.into()));
    assert!(!l.is_numeral(l.app(bit0, l.numeral(&0u8.into()))));
}
