//! Mutual and nested datatypes, and the functions that every datatype gets: what they prove, what is
//! refused, and that the checker accepts generated ones with no assumption.

use std::fmt::Write;

use quickcheck::Gen;

use crate::harness::{Project, prove, prove_in, prove_with};

#[test]
fn each_datatype_has_size_map_set_and_rel() {
    prove(include_str!("../theories/Derived.thy")).assert_as_named();
}

#[test]
fn datatypes_may_be_mutual_and_nested() {
    prove_with(include_str!("../theories/Nested.thy"), &["--steps", "1500"]).assert_as_named();
}

#[test]
fn each_bad_group_gets_its_own_error() {
    let cases = [
        (r#"datatype a = A "(a ⇒ nat) list""#, "to the left of ⇒"),
        (
            r#"datatype b = B | C c and c = D "b ⇒ c" | E"#,
            "to the left of ⇒ in a field of `c`",
        ),
        (r#"datatype d = D "d test""#, "parameter number 1"),
        (
            r#"datatype e = E "e multiset""#,
            "`multiset` is no container",
        ),
        (r#"datatype f = F "f set list""#, "`set` is no container"),
        (r#"datatype g = G "g × nat""#, "`g` would be empty"),
        (
            r#"datatype h = H | I i and i = J "i + i × h""#,
            "`i` would be empty",
        ),
        (r#"datatype 'a j = J "nat j list""#, "keep its parameters"),
        (r#"datatype 'a k = K l and l = L"#, "same parameters"),
        (
            r#"datatype (all: 'a) m = M "'a set""#,
            "`all` cannot be defined",
        ),
        (
            r#"datatype n = N for map: image_n"#,
            "`image_n` cannot be defined",
        ),
        (
            r#"datatype 'a p = P 'a for pred: all_p"#,
            "`map:` or `rel:`",
        ),
        (
            r#"setup ‹add_container @{thm map_cong} @{thms map.simps}›"#,
            "not the equations",
        ),
    ];
    let mut text = String::from("datatype 'a test = Test \"'a ⇒ bool\"\n");
    for (command, _) in cases {
        writeln!(text, "{command}").unwrap();
    }
    let run = prove_in("Main", &text);
    for (line, (command, expected)) in (3..).zip(cases) {
        let errors: Vec<_> = run.errors.iter().filter(|e| e.line == line).collect();
        assert!(
            matches!(errors[..], [error] if error.message.contains(expected)),
            "{command}: {errors:?}"
        );
    }
    assert_eq!(run.errors.len(), cases.len());
}

#[test]
fn nested_values_are_evaluated_refuted_and_stored() {
    let text = r#"theory Stored imports SepAuto begin
        datatype 'a rose = Rose 'a "'a forest" and 'a forest = Forest "('a rose × nat) list"
        datatype folder = Folder "(folder ref × folder option) list"
        instance rose :: (heap) heap ..
        instance folder :: heap ..
        lemma ok_stored: "<emp> ref (Rose (n :: nat) (Forest [])) <λr. r ↦⇩r Rose n (Forest [])>" by auto2
        value "map_rose Suc (Rose 1 (Forest [(Rose 2 (Forest []), 7)]))"
        lemma no_lone_root: "size (Rose (x :: nat) f) ≤ 2" by auto2
        datatype ping = Ping pong | Both nat nat and pong = Pong ping
        lemma no_single_pong: "Ping p = Ping q" by auto2
        end"#;
    let project = Project::new().file("Stored.thy", text);
    project
        .prove(&["Stored.thy", "--steps", "500"])
        .assert_as_named();
    let (_, out, errors) = project.run(&["prove", "Stored.thy", "--steps", "500"]);
    let report = out + &errors;
    assert!(
        report.contains("Rose 2 (Forest [(Rose 3 (Forest []), 7)])"),
        "{report}"
    );
    assert_eq!(report.matches("counterexample").count(), 2, "{report}");
}

/// Makes up groups of datatypes with two parameters, each of which may be nested in those before it.
struct Generator {
    random: Gen,
    /// The earlier datatypes.
    containers: Vec<String>,
    /// The types of the present group.
    members: Vec<String>,
}

impl Generator {
    fn below(&mut self, bound: usize) -> usize {
        *self.random.choose(&Vec::from_iter(0..bound)).unwrap()
    }

    /// A type in which the parameters, and the first `members` types of the group, are live.
    fn ty(&mut self, members: usize, depth: usize) -> String {
        let shape = self.below(if depth == 0 { 6 } else { 14 });
        let mut part = || self.ty(members, depth - 1);
        match shape {
            6 | 7 => format!("{} list", part()),
            8 => format!("{} option", part()),
            9 => format!("({} × {})", part(), part()),
            10 => format!("({} + {})", part(), part()),
            11 => format!("(nat ⇒ {})", part()),
            12.. => {
                let arguments = format!("({}, {})", part(), part());
                format!(
                    "{arguments} {}",
                    self.random.choose(&self.containers).unwrap()
                )
            }
            3.. if members > 0 => {
                let member = self.below(members);
                format!("('a, 'b) {}", self.members[member])
            }
            _ => ["'a", "'b", "nat"][shape % 3].into(),
        }
    }

    /// A member whose first constructor needs only the members before it, so that none is empty.
    fn member(&mut self, place: usize) -> String {
        let name = self.members[place].clone();
        let mut text = format!("('a, 'b) {name} = {name}_base 'a \"{}\"", self.ty(place, 1));
        write!(text, " | {name}_other 'b").unwrap();
        for index in 0..=self.below(2) {
            write!(text, " | {name}_{index}").unwrap();
            for _ in 0..self.below(3) {
                write!(text, " \"{}\"", self.ty(self.members.len(), 2)).unwrap();
            }
        }
        text
    }

    fn group(&mut self, number: usize, out: &mut String) {
        self.members = (0..=self.below(2))
            .map(|place| format!("t{number}x{place}"))
            .collect();
        let members: Vec<String> = (0..self.members.len())
            .map(|place| self.member(place))
            .collect();
        writeln!(out, "datatype {}", members.join(" and ")).unwrap();
        let name = &self.members[0];
        let value = format!("(map_{name} f g ({name}_other y))");
        let claim =
            format!("set2_{name} {value} = {{g y}} ∧ size {value} = 1 ∧ {value} ≠ {name}_base x z");
        writeln!(out, "lemma ok_{name}: \"{claim}\" by auto2").unwrap();
        self.containers.push(name.clone());
    }
}

#[test]
fn generated_groups_check() {
    for seed in 0..4 {
        let mut generator = Generator {
            random: Gen::from_size_and_seed(10, seed),
            containers: vec!["table".into()],
            members: Vec::new(),
        };
        let mut text = String::from("theory Made imports Containers begin\n");
        text.push_str("datatype ('k, 'v) table = Table \"('k list × 'v) list\"\n");
        for number in 0..2 {
            generator.group(number, &mut text);
        }
        let project = Project::new().file("Made.thy", format!("{text}end"));
        let run = project.prove(&["Made.thy"]);
        assert!(run.errors.is_empty(), "{:#?} in\n{text}", run.errors);
        run.assert_as_named();
        assert_eq!(
            project.check("Made").assumptions(),
            Vec::<&str>::new(),
            "in\n{text}"
        );
    }
}
