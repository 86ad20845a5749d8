use super::Fixture;
use crate::logic::Name;
use crate::signature::Sorts;

fn premises(fixture: &Fixture, source: &str) -> Vec<String> {
    let premises = fixture.read(source).unwrap().sorts.premises(&fixture.logic);
    premises
        .into_iter()
        .map(|premise| fixture.print(premise))
        .collect()
}

#[test]
fn dictionaries_are_inserted() {
    let fixture = Fixture::new();
    assert_eq!(fixture.sketch("x ≤ y"), "(less_eq ord'a x y)");
    assert_eq!(fixture.sketch("x < 0"), "(less nat_dict x zero)");
    assert_eq!(
        fixture.sketch("sorted (xs :: 'b interval list)"),
        "(sorted (interval_dict ord'b) xs)"
    );
    assert_eq!(
        fixture.sketch("less⇘d⇙ x y ⟶ order DICT(nat)"),
        "(implies (less d x y) (order nat_dict))"
    );
}

#[test]
fn classes_become_premises() {
    let fixture = Fixture::new();
    assert_eq!(premises(&fixture, "x ≤ y"), [""; 0]);
    assert_eq!(premises(&fixture, "(x :: 'a::order) = y"), ["order ord'a"]);
    assert_eq!(premises(&fixture, "Interval a b < c"), ["linorder ord'a"]);
    assert_eq!(
        premises(&fixture, "sorted xs ⟶ P (p ↦⇩r xs)"),
        ["linorder ord'a", "heap TYPE('a)"]
    );
    assert_eq!(premises(&fixture, "p ↦⇩r [1]"), [""; 0]);
}

#[test]
fn the_printer_hides_classes() {
    let fixture = Fixture::new();
    let read = fixture.read("sorted xs ⟶ P (p ↦⇩r xs)").unwrap();
    let lemma = fixture
        .logic
        .implies_all(&read.sorts.premises(&fixture.logic), read.terms[0]);
    assert_eq!(fixture.print(lemma), "sorted xs ⟶ P (p ↦⇩r xs)");
}

#[test]
fn a_scope_fixes_types_and_sorts() {
    let mut fixture = Fixture::new();
    let read = fixture.read("xs :: 'a::order list").unwrap();
    fixture.scope.fix(&fixture.logic, read.terms[0]);
    fixture.scope.assume_sorts(&read.sorts);
    fixture
        .scope
        .bind(&fixture.logic, Name::new("n"), fixture.term("length xs"));
    assert_eq!(fixture.print(fixture.term("xs ! n")), "xs ! length xs");
    let ty = fixture.logic.type_of(fixture.term("[]"));
    assert_eq!(fixture.signature.print_type(&fixture.logic, ty), "'b list");
    assert!(
        fixture
            .read("sorted xs")
            .unwrap_err()
            .message
            .contains("write `'a::linorder`")
    );
    assert!(fixture.read("xs = [1]").is_err());
}

#[test]
fn an_instantiation_reads_its_own_operations() {
    let mut fixture = Fixture::new();
    let (at, _): (_, Sorts) = fixture
        .signature
        .read_type(&fixture.logic, &super::text("'b option"))
        .unwrap();
    let below = fixture.term("below :: 'b option ⇒ 'b option ⇒ bool");
    fixture
        .scope
        .operation(Name::new("HOL.Orderings.less"), at, Some(below));
    assert_eq!(
        fixture.sketch("(Some a < Some b) = (a < b)"),
        "(= (below (Some a) (Some b)) (less ord'b a b))"
    );
}
