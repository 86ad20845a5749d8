//! Records, characters and strings: their rules, their printing and their errors.

use std::fmt::Write;

use quickcheck::Gen;
use serde_json::json;

use crate::harness::{Run, prove_in, prove_with};

const POINTS: &str = "record point = x :: nat  y :: nat\nrecord 'a tagged = point + tag :: 'a\n";

fn values(run: &Run) -> Vec<&str> {
    let lines = run.lines.iter().filter(|line| line["kind"] == "value");
    lines
        .map(|line| line["value"].as_str().unwrap_or("no value"))
        .collect()
}

#[test]
fn everyday_facts_about_records_need_no_hint() {
    prove_with(
        include_str!("../theories/Records.thy"),
        &["--steps", "2000"],
    )
    .assert_as_named();
}

#[test]
fn everyday_facts_about_strings_need_no_hint() {
    prove_with(
        include_str!("../theories/Strings.thy"),
        &["--steps", "2000"],
    )
    .assert_as_named();
}

#[test]
fn values_are_printed_as_literals_that_read_back() {
    let expected = [
        ("(point.make 1 2)⦇y := 5⦈", "⦇x = 1, y = 5⦈"),
        (
            "point.extend ⦇x = 1, y = 2⦈ ⦇tag = ''a''⦈",
            "⦇x = 1, y = 2, tag = ''a''⦈",
        ),
        ("⦇x = 1, y = 2, … = True⦈", "⦇x = 1, y = 2, … = True⦈"),
        ("tagged.fields (CHR 0x41)", "⦇tag = CHR ''A''⦈"),
        ("rev ''it's'' @ [char_of_nat 10]", "''s'ti\\<newline>''"),
        ("[CHR 0x22, CHR 0x27, CHR 0x27]", "''\\\"\\'\\'''"),
        ("''a\\200''", "[CHR ''a'', CHR 0xC8]"),
        ("map nat_of_char ''az''", "[97, 122]"),
    ];
    let mut text = POINTS.to_owned();
    for (term, printed) in expected {
        writeln!(
            text,
            "value \"{term}\" lemma \"{term} = {printed}\" by auto2"
        )
        .unwrap();
    }
    let run = prove_in("Main", &text);
    run.assert_as_named();
    assert_eq!(values(&run), expected.map(|(_, printed)| printed));
}

#[test]
fn a_counterexample_is_a_literal() {
    let lemma = "lemma no: \"tag p = ''ok'' ⟹ x (p :: string tagged) = 0 ⟹ y p = 0\" by auto2";
    let run = prove_in("Main", &format!("{POINTS}{lemma}"));
    assert_eq!(
        run.theorem("no").failure["counterexample"]["variables"],
        json!([{"name": "p", "value": "⦇x = 0, y = 1, tag = ''ok''⦈"}])
    );
}

#[test]
fn errors_name_the_cause_and_the_place() {
    // Each command, the text at which its error starts, and a part of the message.
    let cases = [
        (
            "record a = f :: nat  f :: bool",
            "f :: bool",
            "the field `f` is declared twice",
        ),
        (
            "record b = more :: nat",
            "more",
            "is in every record already",
        ),
        (
            "record c = g :: nat  g_update :: nat",
            "g_update",
            "the function that updates `g`",
        ),
        ("record d = nat + h :: nat", "nat", "`nat` is not a record"),
        (
            "record e = \"'z point_scheme\" + i :: nat",
            "'z",
            "`'z point_scheme` is not a record",
        ),
        (
            "record f = j :: 'a",
            "'a",
            "the type variable 'a is not a parameter of `f`",
        ),
        (
            "record g = k :: nat list",
            "list",
            "a type of several words in quotes",
        ),
        (
            "record hh = l :: \"hh option\"",
            "hh option",
            "unknown type `hh`",
        ),
        (
            "record point = m :: nat",
            "point",
            "the type `point` is already defined",
        ),
        (
            "value \"⦇x = 1⦈\"",
            "⦇",
            "the field `y` is missing; `point` has, in order: x, y",
        ),
        (
            "value \"⦇x = 1, tag = 2⦈\"",
            "⦇",
            "the field `y` is missing; `tagged` has",
        ),
        (
            "value \"⦇y = 1, x = 2⦈\"",
            "y =",
            "the field `x` must come before `y`",
        ),
        (
            "value \"⦇tag = 0, x = 1, y = 2⦈\"",
            "tag",
            "the field `x` must come before `tag`",
        ),
        (
            "value \"⦇x = 1, y = 2, x = 3⦈\"",
            "x = 3",
            "the field `x` is given twice",
        ),
        (
            "value \"⦇x = 1, y = 2, tagg = 3⦈\"",
            "tagg",
            "`tagg` is not a field of any record",
        ),
        (
            "value \"p⦇w := 1⦈\"",
            "w",
            "`w` is not a field of any record",
        ),
        ("value \"⦇x := 1⦈\"", ":=", "expected `=`"),
        ("value \"⦇x = 1, y = 2⦈⦇tag := 3⦈\"", "⦇", "type error"),
        (
            "value \"Suc (p :: bool tagged)\"",
            "p ::",
            "has type `bool tagged`",
        ),
        (
            "value \"CHR ''ab''\"",
            "''",
            "`CHR` takes exactly one character",
        ),
        ("value \"CHR 0x100\"", "0x", "from 0x00 to 0xFF"),
        ("value \"''é'' :: string\"", "''", "`é` is not ASCII"),
        ("value \"''\\q'' :: string\"", "''", "unknown escape"),
    ];
    let commands = cases.map(|(command, ..)| command).join("\n");
    let run = prove_in("Main", &format!("{POINTS}{commands}"));
    for (line, (command, place, message)) in (4..).zip(cases) {
        let error = run.errors.iter().find(|error| error.line == line);
        let error = error.unwrap_or_else(|| panic!("no error in {command}"));
        let column = command[..command.find(place).unwrap()].chars().count() + 1;
        assert!(error.message.contains(message), "{command}: {error:?}");
        assert_eq!(error.column, column, "{command}: {error:?}");
    }
}

#[test]
fn the_brackets_are_free_until_a_record_is_defined() {
    let text = r#"definition add :: "nat ⇒ nat ⇒ nat" ("⦇_; _⦈") where [rewrite]: "⦇m; n⦈ = m + n"
        lemma "⦇1; 1⦈ = 2 ∧ foldr (|) [more] False = more" by auto2
        record r = f :: nat
        lemma "f ⦇f = ⦇1; 1⦈⦈ = 2" by auto2"#;
    prove_in("Main", text).assert_as_named();
}

#[test]
fn a_record_may_have_more_fields_than_a_rule_has_variables() {
    let fields = |range: std::ops::Range<usize>| -> String {
        range.map(|number| format!(" f{number} :: nat")).collect()
    };
    let text = format!(
        "record a ={} record b = a +{}
         lemma \"f3 (r⦇f61 := 1, f3 := 2⦈) + f61 (r⦇f61 := 1, f3 := 2⦈) = 3\" by auto2",
        fields(0..30),
        fields(30..62)
    );
    prove_in("Main", &text).assert_as_named();
}

/// Types, each with values that are written as they are printed.
const TYPES: &[(&str, [&str; 2])] = &[
    ("nat", ["0", "7"]),
    ("bool", ["True", "False"]),
    ("string", ["''a''", "''ab''"]),
    ("\"nat option\"", ["None", "Some 1"]),
];

fn below(random: &mut Gen, bound: usize) -> usize {
    *random.choose(&Vec::from_iter(0..bound)).unwrap()
}

/// A field's name, and the two values that it may have.
type Field = (String, [&'static str; 2]);

fn literal(fields: &[Field], choices: &[usize]) -> String {
    let entry =
        |((name, values), &choice): (&Field, &usize)| format!("{name} = {}", values[choice]);
    let entries: Vec<String> = fields.iter().zip(choices).map(entry).collect();
    format!("⦇{}⦈", entries.join(", "))
}

/// Random lineages and updates, against a list of the fields' values. Each claim is about a variable,
/// so that the rules must prove it, and `value` must agree.
#[test]
fn random_records_behave_as_lists_of_fields() {
    let random = &mut Gen::from_size_and_seed(10, 13);
    let (mut text, mut expected) = (String::new(), Vec::new());
    let mut records: Vec<Vec<Field>> = Vec::new();
    for number in 0..8 {
        let parent = below(random, number + 1);
        let mut fields = records.get(parent).cloned().unwrap_or_default();
        write!(text, "record r{number} =").unwrap();
        if parent < number {
            write!(text, " r{parent} +").unwrap();
        }
        for place in 0..=below(random, 3) {
            let (ty, values) = TYPES[below(random, TYPES.len())];
            write!(text, " f{number}_{place} :: {ty}").unwrap();
            fields.push((format!("f{number}_{place}"), values));
        }
        let mut choices: Vec<usize> = fields.iter().map(|_| below(random, 2)).collect();
        let (before, mut updates) = (literal(&fields, &choices), Vec::new());
        let mut premises = String::new();
        for ((name, values), &choice) in fields.iter().zip(&choices) {
            write!(premises, "{name} r = {} ⟹ ", values[choice]).unwrap();
        }
        for _ in 0..=below(random, 4) {
            let place = below(random, fields.len());
            choices[place] = below(random, 2);
            updates.push(format!(
                "{} := {}",
                fields[place].0, fields[place].1[choices[place]]
            ));
        }
        let (updates, after) = (updates.join(", "), literal(&fields, &choices));
        choices[below(random, fields.len())] ^= 1;
        let wrong = literal(&fields, &choices);
        writeln!(text, "\nvalue \"{before}⦇{updates}⦈\"").unwrap();
        for (name, result) in [("ok", &after), ("no", &wrong)] {
            writeln!(
                text,
                "lemma {name}_{number}: \"{premises}r⦇{updates}⦈ = {result}\" by auto2"
            )
            .unwrap();
        }
        expected.push(after);
        records.push(fields);
    }
    let run = prove_in("Main", &text);
    run.assert_as_named();
    assert_eq!(values(&run), expected);
}
