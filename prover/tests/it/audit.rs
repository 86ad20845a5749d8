//! What the checker prints of the prover's certificates.

use crate::harness::{Project, workspace};
use boxwood_check::{Folder, Theory, named_shape, shape, show};
use std::sync::Arc;

/// Proves commands over `Main`, and checks their certificate.
fn checked(commands: &str) -> (Folder, Arc<Theory>) {
    let text = format!("theory Test imports Main begin\n{commands}\nend\n");
    let project = Project::new().file("Test.thy", text);
    assert!(project.prove(&["Test.thy"]).errors.is_empty());
    let mut folder = Folder::default();
    let theory = folder
        .check(&project.path().join("certs/Test.cert"))
        .unwrap();
    (folder, theory)
}

/// The checker knows the library's constants by the hashes of their definitions. After changing one
/// of those, run this test with `BOXWOOD_BLESS=1`.
#[test]
fn notation_matches_the_library() {
    let (folder, theory) = checked("");
    let path = workspace().join("checker/src/audit/notation.txt");
    let (table, mut current) = (std::fs::read_to_string(&path).unwrap(), String::new());
    for line in table.lines() {
        current += &match (line.split_once(' '), line.rsplit_once(' ')) {
            (Some((first, rest)), Some((_, constant))) if first != "#" => {
                let hash = if rest.starts_with("lock") {
                    named_shape
                } else {
                    shape
                };
                format!("{} {rest}\n", hash(&folder, &theory, constant).unwrap())
            }
            _ => format!("{line}\n"),
        };
    }
    if std::env::var_os("BOXWOOD_BLESS").is_some() {
        return std::fs::write(path, current).unwrap();
    }
    let stale = Vec::from_iter(table.lines().filter(|line| !current.contains(line)));
    assert!(
        stale.is_empty(),
        "run this test with BOXWOOD_BLESS=1 to renew {stale:#?}"
    );
}

#[test]
fn numerals_lists_sets_and_arithmetic_are_shown_with_their_notation() {
    let (folder, theory) = checked(
        r#"lemma numbers: "P (a + 10 * (b - 0) ^ 2 - 123456789012345678901 :: nat) ∨ True" by auto2
           lemma lists: "P ([a, b] @ (a # b # xs)) (xs ! 1) ([] :: bool list) ∨ True" by auto2
           lemma sets: "x ∈ A ∪ B ∩ C ⟶ {} ⊆ A ∨ True" by auto2"#,
    );
    let statement = |name| {
        let report = show(&folder, &theory, name, 0).unwrap();
        report.lines().nth(1).unwrap().trim().to_string()
    };
    assert_eq!(
        statement("Test.numbers"),
        "⊢ ?P (?a + 10 * (?b - 0) ^ 2 - 123456789012345678901) ∨ ⊤"
    );
    assert_eq!(
        statement("Test.lists"),
        "⊢ ?P ([?a, ?b] @ (?a # ?b # ?xs)) (?xs ! 1) ([] :: bool HOL.List.list) ∨ ⊤"
    );
    assert_eq!(
        statement("Test.sets"),
        "⊢ ?x ∈ ?A ∪ ?B ∩ ?C ⟶ (∅ :: 'a HOL.Set.set) ⊆ ?A ∨ ⊤"
    );
}

/// The lines under the heading of each of these theorems.
fn statements<const N: usize>(commands: &str, names: [&str; N]) -> [Vec<String>; N] {
    let (folder, theory) = checked(commands);
    names.map(|name| {
        let report = show(&folder, &theory, &format!("Test.{name}"), 0).unwrap();
        let lines = report.lines().skip(1).take_while(|line| !line.is_empty());
        lines.map(|line| line.trim().to_string()).collect()
    })
}

#[test]
fn classes_integers_strings_records_and_locales_are_readable() {
    let [ring, integers, strings, records, locale] = statements(
        r#"lemma ring: "(a::'a::comm_ring_1) * (b + 2) - 1 = - (a ^ 2) ∨ True" by auto2
           lemma integers: "0 < a div 3 + int n ∧ ¦a¦ ≤ a mod -5 ∧ n div 2 < n ∨ True" by auto2
           lemma strings: "P ''ab c'' CHR ''x'' [CHR 0x27] ∨ True" by auto2
           record point = x :: nat  y :: int
           lemma records: "⦇x = 1, y = 2, … = m⦈ = p ∨ True" by auto2
           locale rising = fixes f :: "'a::linorder ⇒ nat" assumes up: "a ≤ b ⟹ f a ≤ f b""#,
        ["ring", "integers", "strings", "records", "rising.up"],
    );
    assert!(
        ring[0].ends_with("⟶ ?a * (?b + 2) - 1 = - (?a ^ 2) ∨ ⊤"),
        "{ring:?}"
    );
    let plus = "for ?plus'a :: 'a HOL.Operations.dictionary.plus_dict    (implied by symbols)";
    assert!(ring.iter().any(|line| line == plus), "{ring:?}");
    assert_eq!(
        integers[0],
        "⊢ (0 :: HOL.Int.int) < ?a div 3 + (of_nat :: HOL.Nat.nat ⇒ HOL.Int.int) ?n ∧ \
         abs ?a ≤ ?a mod (- (5 :: HOL.Int.int)) ∧ ?n div 2 < ?n ∨ ⊤"
    );
    assert_eq!(strings[0], "⊢ ?P ''ab c'' (CHR ''x'') [CHR 0x27] ∨ ⊤");
    assert_eq!(
        records[0],
        "⊢ ⦇Test.point_ext.x = 1, Test.point_ext.y = (2 :: HOL.Int.int), \
         Test.point_ext.more = ?m⦈ = ?p ∨ ⊤"
    );
    assert_eq!(
        locale[0],
        "⊢ HOL.Orderings.linorder ?ord'a ⟶ Test.rising ?ord'a ?f ⟶ ?a ≤ ?b ⟶ ?f ?a ≤ ?f ?b"
    );
}

#[test]
fn a_look_alike_order_operation_or_character_is_shown_as_what_it_is() {
    let [forged, variable, rival, operation, character] = statements(
        r#"definition nat_dict :: "nat dict" where "nat_dict = Dict (λa b. True) (λa b. True)"
           lemma forged: "less⇘nat_dict⇙ 3 2" by (simp add: nat_dict_def less_Dict)
           lemma variable: "less⇘d⇙ (3::nat) 2 ∨ True" by auto2
           lemma rival: "less⇘d⇙ a b ∨ a < b ∨ True" by auto2
           class adding = fixes plus :: "'a ⇒ 'a ⇒ 'a"
           lemma operation: "plus a b = plus a b" by auto2
           datatype char = Char bool bool bool bool bool bool bool bool
           lemma character: "P (Char True False False False False True True False) ∨ True" by auto2"#,
        ["forged", "variable", "rival", "operation", "character"],
    );
    assert_eq!(forged[0], "⊢ 3 <⇘Test.nat_dict⇙ 2");
    assert_eq!(variable[0], "⊢ 3 <⇘?d⇙ 2 ∨ ⊤");
    assert_eq!(rival[0], "⊢ ?a <⇘?d⇙ ?b ∨ ?a <⇘?ord'a⇙ ?b ∨ ⊤");
    assert!(
        operation[0].starts_with("⊢ Test.plus ?plus'a ?a ?b"),
        "{operation:?}"
    );
    assert_eq!(character[0], "⊢ ?P (Test.char.Char ⊤ ⊥ ⊥ ⊥ ⊥ ⊤ ⊤ ⊥) ∨ ⊤");
}
