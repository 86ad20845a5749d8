//! `value`, and the counterexamples of failed lemmas.

use serde_json::{Value, json};

use crate::harness::{Project, Run, prove_in, prove_with, workspace};

fn values(lines: &[Value]) -> Vec<&str> {
    let values = lines.iter().filter(|line| line["kind"] == "value");
    let text = |line: &'_ Value| line["value"].is_string();
    values
        .map(|line| {
            line[if text(line) { "value" } else { "reason" }]
                .as_str()
                .unwrap()
        })
        .collect()
}

/// Runs commands with no clock to race, however slow the machine is.
fn run_unhurried(commands: &str) -> Run {
    let text = format!("theory Test imports SepAuto begin\n{commands}\nend");
    prove_with(&text, &["--timeout", "86400"])
}

#[test]
fn terms_have_their_values() {
    let expected = [
        ("(2::nat) ^ 70 div 3 - 1", "393530540239137101140"),
        ("gcd 84 36 + fact 4", "36"),
        ("sort (rev [1..<4] @ [2])", "[1, 2, 2, 3]"),
        ("map_option fst (Some (1::nat, True))", "Some 1"),
        ("{x * x | x::nat. x < 4} - {1}", "{0, 4, 9}"),
        ("card {(a, b). a + b = (3::nat)}", "4"),
        ("Max (set [3, 9, 4::nat])", "9"),
        ("LEAST n. 50 < n * n", "8"),
        ("mset [1, 2, 1::nat] - {#1#} = {#2, 1#}", "True"),
        ("∀i j. i < j ⟶ j < 5 ⟶ [0..<5] ! i < [0..<5] ! j", "True"),
        ("if False then hd [] else (1::nat)", "1"),
        ("hd ([]::nat list)", "no equation gives `hd` a value there"),
        (
            "SOME n::nat. n < 2",
            "it depends on `undefined`, or on a choice by `SOME`",
        ),
        (
            "(2::nat) ^ 2 ^ 40",
            "the evaluation needs more than 40 million steps",
        ),
        ("⋃x∈{1::nat}. {x}", "{1}"),
        ("⋃x∈{..<2::nat}. {x + 5000, x}", "{0, 1, 5000, 5001}"),
        ("{{1, 2}, {2, 1::nat}, {}}", "{{1, 2}, {}}"),
        ("card {n. n < 7000 ∧ 7 dvd n}", "1000"),
        ("{1..3} = {3, 2, 1::nat} ∧ {1} ≠ {n. odd n}", "True"),
        ("length (replicate 100000 True)", "100000"),
        (
            "length (replicate 9000000 True)",
            "the nested calls of the evaluation need more than 224 MB of stack",
        ),
        ("n + (1::nat)", "`n` is a variable"),
        (
            "do { a ← Array.new 2 (0::nat); Array.upd 1 7 a; p ← ref a; Array.nth a 1 }",
            "the run returns 7 and leaves the heap 0 ↦ [0, 7], 1 ↦ Heap.Array 0",
        ),
        (
            "do { a ← Array.new 2 True; Array.nth a 2 }",
            "the run fails: an index is out of range, or an `assert` is false",
        ),
    ];
    let commands = expected.map(|(term, _)| format!("value \"{term}\""));
    let run = run_unhurried(&commands.join("\n"));
    assert_eq!(run.exit, 0, "{:#?}", run.errors);
    assert_eq!(values(&run.lines), expected.map(|(_, value)| value));
}

#[test]
fn a_loop_over_a_long_array_runs() {
    let run = run_unhurried(
        r#"fun count_up :: "nat array ⇒ nat ⇒ nat ⇒ nat Heap" where
             "count_up a n i = do {
                x ← Array.nth a i;
                if i < n then do { Array.upd (i + 1) (x + 2) a; count_up a n (i + 1) } else return x }"
           value "do { a ← Array.new 100001 0; count_up a 100000 0 }"
           value "do { a ← Array.make 20 id; Array.upd 1 7 a; xs ← Array.freeze a;
                       return (take 3 xs, tl xs ! 0, drop 18 xs = [18, 19]) }""#,
    );
    let values = values(&run.lines);
    assert!(values[0].starts_with("the run returns 200000 and leaves the heap 0 ↦ [0, 2, 4, "));
    assert!(values[0].ends_with(", 198, … 99901 more]"), "{}", values[0]);
    assert!(values[1].starts_with("the run returns ([0, 7, 2], 7, True) and"));
}

#[test]
fn closed_terms_are_proved_by_evaluation() {
    let text = include_str!("../theories/Computed.thy");
    prove_with(text, &["--steps", "8000"]).assert_as_named();
}

#[test]
fn evaluation_is_charged_steps() {
    let text = r#"theory Test imports Main begin
        lemma sum: "fold (λn s. s + n) [0..<1000] 0 = 499500" by auto2
        end"#;
    let run = prove_with(text, &["--steps", "200"]);
    let failure = run.theorem("sum").failure.to_string();
    assert!(failure.contains("evaluation ran out of steps"), "{failure}");
    assert_eq!(
        prove_with(text, &["--steps", "2000"]).status("sum"),
        "proved"
    );
}

#[test]
fn values_are_printed_again_from_the_cache() {
    let text = "theory Sum imports Main begin\nvalue \"sum_list [1..<11]\"\nend";
    let project = Project::new().file("Sum.thy", text);
    for _ in 0..2 {
        let (exit, out, _) = project.run(&["prove", "Sum.thy"]);
        assert_eq!(exit, 0);
        assert!(out.contains("Sum.thy:2:1: value: 55\n"), "{out}");
    }
}

#[test]
fn only_false_lemmas_get_counterexamples() {
    let run = prove_with(include_str!("../theories/Refuted.thy"), &["--steps", "100"]);
    assert!(run.errors.is_empty(), "{:#?}", run.errors);
    for theorem in &run.theorems {
        let (name, of_step) = (&theorem.name, &theorem.failure["counterexample"]["of_step"]);
        let expected = match name.split('_').next() {
            Some("false") => json!(false),
            Some("step") => json!(true),
            _ => Value::Null,
        };
        assert_eq!(
            *of_step, expected,
            "{name}: {}",
            theorem.failure["counterexample"]
        );
    }
    let counterexample = |name| &run.theorem(name).failure["counterexample"];
    assert_eq!(
        counterexample("false_truncation")["variables"],
        json!([{"name": "a", "value": "0"}, {"name": "b", "value": "1"}])
    );
    assert_eq!(
        counterexample("false_raise")["remarks"],
        json!(["the heap is empty", "the run fails: it raises ''empty''"])
    );
}

#[test]
fn dijkstra_runs() {
    let import = workspace().join("suites/dijkstra/Dijkstra_Impl");
    let program = "do { g ← Array.of_list [0, 7, 1, 9, 7, 0, 2, 1, 1, 2, 0, 8, 9, 1, 8, 0];
        a ← dijkstra_impl 4 g; Array.freeze a }";
    let run = prove_in(&format!("{import:?}"), &format!("value \"{program}\""));
    assert!(values(&run.lines)[0].starts_with("the run returns [0, 3, 1, 4] and"));
}

/// With no budget nearly every proof fails, and so is tested.
#[test]
fn true_lemmas_get_no_counterexample() {
    let suite = workspace().join("suites/union_find/Union_Find.thy");
    let run = Project::new().prove(&[suite.to_str().unwrap(), "--steps", "1"]);
    assert!(run.theorems.iter().filter(|t| t.status == "failed").count() > 8);
    for theorem in &run.theorems {
        assert_eq!(
            theorem.failure["counterexample"],
            Value::Null,
            "{}",
            theorem.name
        );
    }
}

/// The prover checks the interpreter: a lemma's instance at its counterexample must be refutable.
#[test]
fn counterexamples_can_be_proved() {
    let formulas = [
        "rev (xs @ ys) = rev xs @ rev (ys::nat list)",
        "sorted xs ⟶ sorted (tl xs @ [n::nat])",
        "a div b * b = (a::nat)",
        "A - B = B - (A::nat set)",
        "take n (drop m xs) = drop m (take n (xs::bool list))",
    ];
    let lemmas = formulas.map(|formula| format!("lemma \"{formula}\" by auto2"));
    let text = format!("theory Test imports Main begin\n{}\nend", lemmas.join("\n"));
    let run = prove_with(&text, &["--steps", "100"]);
    let mut instances = String::new();
    for (formula, theorem) in formulas.iter().zip(&run.theorems) {
        instances += "lemma \"";
        for variable in theorem.failure["counterexample"]["variables"]
            .as_array()
            .unwrap()
        {
            let [name, value] = ["name", "value"].map(|key| variable[key].as_str().unwrap());
            instances += &format!("{name} = {value} ⟹ ");
        }
        instances += &format!("¬ ({formula})\" by auto\n");
    }
    prove_in("Main", &instances).assert_as_named();
}
