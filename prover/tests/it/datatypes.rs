//! `datatype`, `inductive` and `typedef`: what they prove, what they refuse, and that the checker
//! accepts generated definitions with no assumption.

use std::fmt::Write;

use quickcheck::Gen;

use crate::harness::{Project, Run, prove, prove_in};

#[test]
fn datatypes_need_no_setup() {
    prove(include_str!("../theories/Datatypes.thy")).assert_as_named();
}

#[test]
fn inductive_predicates_and_type_definitions() {
    prove(include_str!("../theories/Inductives.thy")).assert_as_named();
}

#[test]
fn each_bad_definition_gets_its_own_error() {
    let cases = [
        (r#"datatype a = A "a ⇒ bool" | B"#, "to the left of ⇒"),
        (r#"datatype b = B "(b ⇒ nat) ⇒ b" | C"#, "to the left of ⇒"),
        (r#"datatype c = C c | D "nat ⇒ c""#, "would be empty"),
        (r#"datatype d = D "d set""#, "`set` is no container"),
        (r#"datatype e = E f and f = F e"#, "would be empty"),
        (r#"datatype 'a g = G "nat g" | H"#, "keep its parameters"),
        (r#"datatype h = H 'a"#, "not a parameter"),
        (r#"datatype i = I | I"#, "two constants called `I`"),
        (r#"datatype j = J (x: nat) (x: nat)"#, "two fields"),
        (
            r#"datatype k = K (x: nat) | L (x: bool)"#,
            "different types",
        ),
        (
            r#"datatype l = L (x: nat) | M where "x (L n) = 0""#,
            "already",
        ),
        (
            r#"datatype m = L (x: nat) | M where "x M = n""#,
            "depends on a variable",
        ),
        (
            r#"datatype n = L (x: nat) | M where "x M = Suc (x M)""#,
            "being defined",
        ),
        (r#"instance operation :: heap .."#, "`nat ⇒ nat`"),
        (r#"instance option :: (type) heap .."#, "only if"),
        (r#"setup ‹add_simple_datatype "option"›"#, "more than one"),
        (
            r#"setup ‹add_datatype @{thm nat.induct} @{thms option.case}›"#,
            "not the induction rule",
        ),
        (
            r#"inductive p :: "nat ⇒ bool" where "¬ p n ⟹ p n""#,
            "negatively",
        ),
        (
            r#"inductive q :: "nat ⇒ bool" where "(q n ⟶ False) ⟹ q n""#,
            "negatively",
        ),
        (
            r#"inductive r :: "nat ⇒ bool" where "f (r n) ⟹ r n""#,
            "inside a term",
        ),
        (
            r#"inductive s :: "nat ⇒ bool" where "s n ⟹ n = 0""#,
            "conclusion",
        ),
        (
            r#"inductive t :: bool where "∀x y :: 'a. x = y ⟹ t""#,
            "type variable",
        ),
        (
            r#"inductive u :: "nat ⇒ bool" for n where "u 0 ⟹ u n""#,
            "parameters",
        ),
        (r#"typedef v = "{n :: nat. n < 0}" by auto2"#, "not empty"),
        (r#"typedef w = "{n :: nat. n = m}" by auto2"#, "`m` is free"),
        (
            r#"typedef x = "UNIV :: 'a set" by auto2"#,
            "not a parameter",
        ),
        (r#"typedef y = "0 :: nat" by auto2"#, "a set or a predicate"),
    ];
    let mut text = String::from("datatype operation = Operation \"nat ⇒ nat\"\n");
    for (command, _) in cases {
        writeln!(text, "{command}").unwrap();
    }
    text.push_str("datatype a = A | B\nlemma ok_name_is_free: \"A ≠ B\" by auto2");
    let run = prove_in("Main", &text);
    for (line, (command, expected)) in (3..).zip(cases) {
        let errors: Vec<_> = run.errors.iter().filter(|e| e.line == line).collect();
        assert!(
            matches!(errors[..], [error] if error.message.contains(expected)),
            "{command}: {errors:?}"
        );
    }
    assert_eq!(run.errors.len(), cases.len());
    run.assert_statuses();
}

/// Proves the commands, and replays the certificate from the files.
fn prove_and_replay(commands: &str) -> (Run, u64) {
    let text = format!("theory Made imports Option Sum_Type begin\n{commands}\nend");
    let project = Project::new().file("Made.thy", text);
    let run = project.prove(&["Made.thy"]);
    assert!(run.errors.is_empty(), "{:#?} in\n{commands}", run.errors);
    let theory = project.check("Made");
    assert_eq!(theory.assumptions(), Vec::<&str>::new(), "in\n{commands}");
    (run, theory.inferences())
}

#[test]
fn a_wide_datatype_has_a_modest_proof() {
    let constructor =
        |number| format!("C{number} 'a nat \"'a wide\" bool \"'a option\" \"'a wide\"");
    let constructors: Vec<String> = (0..10).map(constructor).collect();
    let (_, inferences) = prove_and_replay(&format!(
        "datatype 'a wide = Nothing | {}",
        constructors.join(" | ")
    ));
    assert!(inferences < 50_000, "{inferences} inferences");
}

#[test]
fn a_long_enumeration_needs_no_setup_either() {
    let names: Vec<String> = (0..70).map(|number| format!("E{number}")).collect();
    let commands = format!(
        r#"datatype long = {}
        lemma ok_apart: "E7 ≠ E52" by auto2
        lemma ok_case: "x = E50 ⟹ (case x of E50 ⇒ f | _ ⇒ g) y = f y" by auto2
        lemma no_case: "x = E51 ⟹ (case x of E50 ⇒ f | _ ⇒ g) y = f y" by auto2"#,
        names.join(" | ")
    );
    prove_in("Option", &commands).assert_as_named();
}

#[test]
fn a_long_record_needs_no_setup_either() {
    let [fields, wildcards, zeros] = ["nat ", "_ ", "0 "].map(|word| word.repeat(60));
    let commands = format!(
        r#"datatype long = Long {fields} bool
        lemma ok_field: "case Long {zeros} True of Long {wildcards} b ⇒ b" by auto2"#
    );
    prove_and_replay(&commands).0.assert_as_named();
}

/// Makes up datatypes, each of which may use those before it.
struct Generator {
    random: Gen,
    /// The type operators of one parameter, each with whether it is `heap` when its argument is.
    operators: Vec<(String, bool)>,
    /// Whether every field of the present datatype is `heap`.
    is_heap: bool,
}

impl Generator {
    fn below(&mut self, bound: usize) -> usize {
        *self.random.choose(&Vec::from_iter(0..bound)).unwrap()
    }

    /// A type in which `own` occurs only behind an address.
    fn plain(&mut self, own: &str, depth: usize) -> String {
        match self.below(if depth == 0 { 4 } else { 9 }) {
            0 => "'a".into(),
            1 => "nat".into(),
            2 => "bool".into(),
            3 => format!("{own} address"),
            4 => format!(
                "({} × {})",
                self.plain(own, depth - 1),
                self.plain(own, depth - 1)
            ),
            5 => {
                self.is_heap = false;
                format!(
                    "({} ⇒ {})",
                    self.plain(own, depth - 1),
                    self.plain(own, depth - 1)
                )
            }
            _ => {
                let (operator, is_heap) = self.random.choose(&self.operators).unwrap().clone();
                self.is_heap &= is_heap;
                format!("{} {operator}", self.plain(own, depth - 1))
            }
        }
    }

    fn field(&mut self, own: &str, may_recurse: bool) -> String {
        match self.below(if may_recurse { 9 } else { 5 }) {
            0..5 => self.plain(own, 2),
            5..8 => own.into(),
            _ => {
                self.is_heap = false;
                let domains: Vec<String> =
                    (0..=self.below(2)).map(|_| self.plain(own, 1)).collect();
                format!("{} ⇒ {own}", domains.join(" ⇒ "))
            }
        }
    }

    /// A datatype with lemmas about its constructors.
    fn datatype(&mut self, name: &str, out: &mut String) {
        let (own, count, named) = (format!("'a {name}"), 1 + self.below(4), self.below(2) == 0);
        let (base, mut constructors) = (self.below(count), Vec::new());
        let arities: Vec<usize> = (0..count).map(|_| self.below(4)).collect();
        self.is_heap = true;
        for (index, &arity) in arities.iter().enumerate() {
            let mut text = format!("{name}_{index}");
            if named && self.below(3) == 0 {
                text = format!("test_{text}: {text}");
            }
            for place in 0..arity {
                let field = self.field(&own, index != base);
                if named && self.below(4) > 0 {
                    write!(text, " (get_{name}_{index}_{place}: \"{field}\")").unwrap();
                } else {
                    write!(text, " \"{field}\"").unwrap();
                }
            }
            constructors.push(text);
        }
        writeln!(out, "datatype {own} = {}", constructors.join(" | ")).unwrap();
        if self.is_heap {
            writeln!(out, "instance {name} :: (heap) heap ..").unwrap();
        }
        let (i, j) = (self.below(count), self.below(count));
        let term = |index: usize, letter| {
            (0..arities[index]).fold(format!("{name}_{index}"), |term, place| {
                format!("{term} {letter}{place}")
            })
        };
        let consequence = match arities[i] {
            _ if i != j => "False".into(),
            0 => "True".into(),
            arity => format!("x{0} = y{0}", self.below(arity)),
        };
        writeln!(
            out,
            "lemma ok_{name}: \"{} = {} ⟹ {consequence}\" by auto2",
            term(i, 'x'),
            term(j, 'y')
        )
        .unwrap();
        self.operators.push((name.into(), self.is_heap));
    }
}

#[test]
fn generated_datatypes_check() {
    for seed in 0..6 {
        let mut generator = Generator {
            random: Gen::from_size_and_seed(10, seed),
            operators: vec![("option".into(), true)],
            is_heap: true,
        };
        let mut commands = String::from("datatype 'a address = Address nat\n");
        for number in 0..8 {
            generator.datatype(&format!("t{number}"), &mut commands);
        }
        prove_and_replay(&commands).0.assert_as_named();
    }
}

/// A premise that is monotone in `p`, over the variables `x` and `y`.
fn monotone(random: &mut Gen, depth: usize) -> String {
    let shapes = [
        "p x y",
        "p (Suc y) x",
        "x = y",
        "All (p x)",
        "(_ ∧ _)",
        "(_ ∨ _)",
        "(∀x::nat. _)",
        "(∃y::nat. _)",
        "(r x ⟶ _)",
        "(if r (Suc y) then _ else _)",
    ];
    let shape = random
        .choose(&shapes[..if depth == 0 { 4 } else { shapes.len() }])
        .unwrap();
    let part = |symbol: char| {
        if symbol == '_' {
            monotone(random, depth - 1)
        } else {
            symbol.to_string()
        }
    };
    shape.chars().map(part).collect()
}

#[test]
fn generated_inductive_predicates_check() {
    let (mut random, mut commands) = (Gen::from_size_and_seed(10, 1), String::new());
    for number in 0..30 {
        let rule = |conclusion| {
            format!(
                "\"{} ⟹ {} ⟹ p {conclusion}\"",
                monotone(&mut random, 3),
                monotone(&mut random, 1)
            )
        };
        let rules = ["x y", "0 (Suc x)"]
            .map(rule)
            .join(" | ")
            .replace('p', &format!("p{number}"));
        writeln!(
            commands,
            "inductive p{number} :: \"nat ⇒ nat ⇒ bool\" where {rules}"
        )
        .unwrap();
    }
    assert!(prove_and_replay(&commands).1 > 0);
}
