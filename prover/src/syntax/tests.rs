//! Tests of decoding and of the outer parser. Terms are tested with inference, in `theory::infer`.

use super::ast::{
    CommandKind, FunctionKind, Hints, InductionKind, Lemma, MlKind, ProofKind, StepKind, Text,
};
use super::source::DecodeError;
use super::symbols::ESCAPES;
use super::{Error, MAX_FILE_BYTES, Source, parse_header, parse_theory};

fn parse(body: &str) -> (Vec<CommandKind>, Vec<(String, String)>) {
    let source = Source::new(&format!("theory T imports Main begin\n{body}\nend"));
    let (file, errors) = parse_theory(&source);
    let describe = |error: Error| (source.text()[error.span.range()].to_owned(), error.message);
    let commands = file
        .unwrap()
        .commands
        .into_iter()
        .map(|command| command.kind)
        .filter(|kind| !matches!(kind, CommandKind::Unread));
    (
        commands.collect(),
        errors.into_iter().map(describe).collect(),
    )
}

fn commands(body: &str) -> Vec<CommandKind> {
    let (commands, errors) = parse(body);
    assert_eq!(errors, []);
    commands
}

fn lemma(body: &str) -> Lemma {
    match commands(body).remove(0) {
        CommandKind::Lemma(lemma) => lemma,
        other => panic!("{other:?}"),
    }
}

fn hints(proof: &str) -> Hints {
    match lemma(&format!("lemma \"P\" {proof}")).proof.kind {
        ProofKind::Foreign(hints) => hints,
        other => panic!("{other:?}"),
    }
}

fn words(texts: &[Text]) -> Vec<&str> {
    texts.iter().map(|text| &*text.text).collect()
}

#[test]
fn escapes_are_sorted_for_the_search() {
    assert!(ESCAPES.is_sorted_by(|a, b| a.0 < b.0));
}

#[test]
fn files_read_the_same_however_they_are_saved() {
    let clean = "theory T (* café *)\nbegin ∀\nend";
    let windows = format!("\u{FEFF}{}", clean.replace('\n', "\r\n"));
    let little = |text: &str| {
        text.encode_utf16()
            .flat_map(u16::to_le_bytes)
            .collect::<Vec<u8>>()
    };
    let big = |text: &str| {
        text.encode_utf16()
            .flat_map(u16::to_be_bytes)
            .collect::<Vec<u8>>()
    };
    let latin1 = [b"theory T (* caf\xE9 *)\rbegin ", "∀\rend".as_bytes()].concat();
    for bytes in [
        windows.clone().into_bytes(),
        little(&windows),
        big(&windows),
        little(clean),
        big(clean),
        latin1,
    ] {
        assert_eq!(Source::decode(&bytes).unwrap().text(), clean);
    }
    assert_eq!(
        Source::new(clean).line_column(clean.find("\nend").unwrap() as u32),
        (2, 8)
    );
}

#[test]
fn what_is_not_text_is_refused() {
    let error = |bytes: &[u8]| Source::decode(bytes).unwrap_err();
    assert_eq!(error(b"\x7FELF\0\0"), DecodeError::Binary);
    assert_eq!(error(b"\xFF\xFEt\0h"), DecodeError::BrokenUtf16);
    assert_eq!(
        error(&vec![b' '; MAX_FILE_BYTES + 1]),
        DecodeError::TooLarge
    );
}

#[test]
fn the_header_may_follow_prose() {
    let source = "section ‹A ‹nested› title› text {* theory X *}\ntheory T imports A \"../b/B\" S.C begin (*";
    let (name, imports) = parse_header(&Source::new(source)).unwrap();
    assert_eq!(name.name, "T");
    assert_eq!(
        imports.iter().map(|import| import.name).collect::<Vec<_>>(),
        ["A", "../b/B", "S.C"]
    );
}

#[test]
fn long_statements() {
    let lemma = lemma(
        r#"theorem n\<^sub>1 [rewrite, simp del]: fixes x y :: nat and z
           defines "A" "B" assumes c: "C" shows "D" (is "?d") and e [forward]: ‹E› by auto2+"#,
    );
    assert_eq!(lemma.binding.name.unwrap().name, "n⇩1");
    assert_eq!(words(&lemma.binding.attributes[1].arguments), ["del"]);
    assert_eq!(
        lemma
            .fixes
            .iter()
            .map(|fixed| fixed.ty.is_some())
            .collect::<Vec<_>>(),
        [true, true, false]
    );
    assert_eq!(words(&lemma.assumes[0].texts), ["A", "B"]);
    assert_eq!(words(&lemma.shows[1].texts), ["E"]);
    assert!(matches!(lemma.proof.kind, ProofKind::Auto2));
}

#[test]
fn scripts() {
    let proof = lemma(
        r#"lemma "P" @proof
             @obtain "x::'a" y where "A" "B" @with @have (@rule) "C" @end ― ‹why›
             @induct xs arbitrary i j for "Q" @with @subgoal "xs = []" @contradiction @endgoal @end
           @qed"#,
    );
    let ProofKind::Script(steps) = proof.proof.kind else {
        panic!()
    };
    let StepKind::Obtain {
        variables,
        conditions,
    } = &steps[0].kind
    else {
        panic!()
    };
    assert_eq!(
        (
            variables[0].name.name.as_str(),
            &*variables[0].ty.as_ref().unwrap().text
        ),
        ("x", "'a")
    );
    assert_eq!(words(conditions), ["A", "B"]);
    assert!(matches!(
        steps[0].block.as_ref().unwrap()[0].kind,
        StepKind::Have { as_rule: true, .. }
    ));
    let StepKind::Induct(induction) = &steps[1].kind else {
        panic!()
    };
    assert_eq!(
        (induction.kind, induction.arbitrary.len()),
        (InductionKind::Structural, 2)
    );
    assert_eq!(
        steps[1].block.as_ref().unwrap()[0]
            .block
            .as_ref()
            .unwrap()
            .len(),
        1
    );
}

#[test]
fn foreign_proofs_leave_hints() {
    let facts = |proof| {
        hints(proof)
            .facts
            .iter()
            .map(|fact| fact.name.name.as_str())
            .collect::<Vec<_>>()
    };
    assert_eq!(facts("using a by (simp add: b del: c)"), ["a", "simp", "b"]);
    assert_eq!(
        facts("subgoal by (rule a) unfolding b .."),
        ["rule", "a", "b"]
    );
    assert!(
        facts(r#"proof - have "x" by (metis a) then show ?thesis proof qed qed auto"#)
            .contains(&"a")
    );
    assert!(facts("proof - show ?thesis by (metis a)\nqed").contains(&"a"));
    assert_eq!(hints("apply (rule a(2)) done").facts[1].selection, [2]);
    let induction = hints("by (induct xs \"f y\" arbitrary: z rule: f.induct) auto")
        .inductions
        .remove(0);
    assert_eq!(words(&induction.terms), ["xs", "f y"]);
    assert_eq!(
        (
            induction.arbitrary[0].name,
            induction.rule.unwrap().name.name
        ),
        ("z".into(), "f.induct".into())
    );
}

#[test]
fn termination_belongs_to_its_function() {
    let parsed = commands(
        r#"function (sequential) f where "f 0 = 0" | [simp]: "f n = 1" by pat_completeness auto
           termination f by (relation "measure id") auto"#,
    );
    let [CommandKind::Function(function)] = &parsed[..] else {
        panic!()
    };
    let FunctionKind::Function {
        termination: Some(proof),
        ..
    } = &function.kind
    else {
        panic!()
    };
    let ProofKind::Foreign(hints) = &proof.kind else {
        panic!()
    };
    assert_eq!(&*hints.relation.as_ref().unwrap().text, "measure id");
}

#[test]
fn setup_expressions() {
    let parsed = commands(r#"setup {* fold f (@{thms a(1-2) b} @ [g @{thm c}]) #> h ("s", ~1) *}"#);
    let CommandKind::Setup(setup) = &parsed[0] else {
        panic!()
    };
    let MlKind::Then(parts) = &setup.kind else {
        panic!()
    };
    let MlKind::Apply(_, arguments) = &parts[0].kind else {
        panic!()
    };
    let MlKind::Append(lists) = &arguments[1].kind else {
        panic!()
    };
    assert!(matches!(&lists[0].kind, MlKind::Theorems(facts) if facts[0].selection == [1, 2]));
}

/// Each case is a faulty command, the part of it that is pointed at, and a part of the message.
#[test]
fn a_faulty_command_is_reported_and_skipped() {
    let deep = format!("setup ‹{}›", "(".repeat(1000));
    for (faulty, place, message) in [
        ("lemmma a: \"P\" by auto2", "lemmma", "did you mean `lemma`"),
        (
            "lemma a: \"P\" by simp\nlemmma b: \"Q\" by simp",
            "lemmma",
            "did you mean `lemma`",
        ),
        (
            "lemma a \"P\" by auto2",
            "\"P\"",
            "`:` after the lemma's name",
        ),
        ("lemma a: “P” by auto2", "“", "curly quote"),
        ("lemma a: \"P by auto2", "\"", "unclosed string"),
        ("text ‹never closed", "‹", "never closed"),
        ("lemma a: \"P\"", "\"P\"", "proof is missing"),
        (
            "lemma a: \"P\" @proof @hvae \"Q\" @qed",
            "@hvae",
            "did you mean `@have`",
        ),
        (
            "lemma a: \"P\" @proof @have \"Q\" @with @qed",
            "@qed",
            "`@end`",
        ),
        ("lemma a: \"P\" apply simp", "lemma", "`done`"),
        (
            "overloading begin lemma \"P\" sorry end",
            "overloading",
            "not supported",
        ),
        (
            "definition f (infixl \"+\" 2000) where \"x\"",
            "2000",
            "at most 1000",
        ),
        ("setup ‹fn x => x›", "fn", "no ML is run"),
        ("termination by auto", "termination", "no `function`"),
        (&deep, "(", "limit"),
    ] {
        let (commands, errors) = parse(&format!("{faulty}\nlemma after: \"Q\" by auto2"));
        assert_eq!(errors.len(), 1, "{faulty}: {errors:?}");
        assert!(
            errors[0].0 == place && errors[0].1.contains(message),
            "{faulty}: {errors:?}"
        );
        let Some(CommandKind::Lemma(last)) = commands.last() else {
            panic!("{faulty}")
        };
        assert_eq!(last.binding.name.unwrap().name, "after");
    }
}

#[test]
fn an_unclosed_comment_is_the_only_error() {
    let (_, errors) = parse("lemma \"P\" by auto2 (* a (* b *)");
    assert!(
        matches!(&errors[..], [(_, message)] if message.contains("unclosed comment")),
        "{errors:?}"
    );
}
