//! Generated code: it computes what the evaluator does, Rust accepts it without a warning, and what
//! cannot be run is refused. Each build of a crate takes seconds, so a test puts many programs in one.

use std::process::Command;

use num_bigint::BigUint;
use quickcheck::{Arbitrary, Gen};

use crate::harness::{Project, prove_in, workspace};

const EXPORTED: &str = include_str!("../theories/Exported.thy");

fn project() -> Project {
    Project::new().file("Exported.thy", EXPORTED)
}

/// Seeded inputs, as the text of terms.
struct Inputs(Gen);

impl Inputs {
    fn below(&mut self, bound: u32) -> u32 {
        let all = Vec::from_iter(0..bound);
        *self.0.choose(&all).unwrap()
    }

    /// A number of up to five digits in base 2³², which are often those where carries go wrong.
    fn nat(&mut self) -> String {
        let digit = |inputs: &mut Self| {
            let digits = [
                0,
                1,
                u32::MAX,
                1 << 31,
                u32::MAX >> 1,
                u32::arbitrary(&mut inputs.0),
            ];
            *inputs.0.choose(&digits).unwrap()
        };
        let length = self.below(6);
        BigUint::new((0..length).map(|_| digit(self)).collect()).to_string()
    }

    fn int(&mut self) -> String {
        format!("({}{})", ["", "- "][self.below(2) as usize], self.nat())
    }

    fn list(&mut self, length: u32, mut element: impl FnMut(&mut Self) -> String) -> String {
        let elements = Vec::from_iter((0..length).map(|_| element(self)));
        format!("[{}]", elements.join(", "))
    }

    fn digits(&mut self) -> String {
        let length = self.below(7);
        self.list(length, |inputs| inputs.below(9).to_string())
    }
}

#[test]
fn compiled_programs_agree_with_the_evaluator() {
    let mut random = Inputs(Gen::from_size_and_seed(100, 15));
    let procedures = [
        format!(
            "each on_heap {}",
            random.list(3, |r| r.list(3, Inputs::int))
        ),
        format!("each aliased {}", random.list(2, Inputs::int)),
    ];
    let (ints, nats) = (random.list(12, Inputs::int), random.list(12, Inputs::nat));
    let lists = random.list(6, Inputs::digits);
    let pairs = |function: &str, inputs: &str| {
        format!("(let l = {inputs} in [{function} a b. a ← l, b ← l])")
    };
    let values = [
        pairs("on_ints", &ints),
        pairs("on_nats", &nats),
        pairs("on_sets", &lists),
        pairs("on_maps", &lists),
        format!("map on_lists {lists}"),
        format!("map (λxs. on_data xs {}) {lists}", random.int()),
        "match 1 (Self 2 (Some (Self 1 None))) ()".to_owned(),
        "fib 12".to_owned(),
    ];
    let [first, second] = procedures;
    let term = format!(
        "do {{ x ← {first}; y ← {second}; return (x, y, {}) }}",
        values.join(", ")
    );
    let theory = format!("theory Values imports Exported begin\nvalue \"{term}\"\nend\n");
    let project = project().file("Values.thy", theory);
    let run = project.prove(&["Values.thy"]);
    let value = run
        .lines
        .iter()
        .find(|line| line["kind"] == "value")
        .unwrap();
    let expected = value["value"].as_str().unwrap_or_else(|| panic!("{value}"));
    let (exit, out, err) = project.run(&["run", "Exported.thy", &term]);
    assert_eq!(exit, 0, "{err}");
    let returned = expected.strip_prefix("the run returns ").unwrap();
    assert_eq!(
        out.trim_end(),
        returned.split(" and leaves ").next().unwrap()
    );
}

/// Uses the crate on a thread with Rust's usual stack.
const CLIENT: &str = r#"
use exported::{Array, Int, Nat, Tree};

#[test]
fn ordinary_types() {
    assert_eq!(exported::fib(100).to_string(), "354224848179261915075");
    assert_eq!(exported::shout("abc"), "Acd!");
    assert_eq!(exported::map(|x: u8| x > 1, [1, 2]), [false, true]);
    assert_eq!(exported::counts([4, 7, 4]).call(Nat::new(4)), Some(Nat::new(2)));
    assert_eq!(exported::keys_prime([4, 7, 4]).size(), 2);
    assert!(matches!(exported::tree_of([Int::new(-1)]), Tree::Node(_, item, _) if item == -1));
    let array = Array::from([i64::MAX, i64::MAX, -i64::MAX]);
    exported::prefix_sums(&array.clone());
    assert_eq!(format!("{:?}", array.to_vec()), "[9223372036854775807, 18446744073709551614, 9223372036854775807]");
}

#[test]
fn a_million_calls_deep() {
    const DEEP: u64 = 1_000_000;
    assert_eq!(exported::height(&exported::spine(DEEP)), DEEP);
    assert!(exported::is_even(DEEP));
    assert!(exported::links(DEEP).is_some());
    assert_eq!(exported::evens(DEEP).len(), 1_000_001);
}
"#;

fn cargo(project: &Project, folder: &str, arguments: &[&str]) {
    let mut command = Command::new(env!("CARGO"));
    command.args(arguments).args(["--offline", "--quiet"]);
    command.env("CARGO_TARGET_DIR", project.path().join("target"));
    let output = command
        .current_dir(project.path().join(folder))
        .output()
        .unwrap();
    let [out, err] = [&output.stdout, &output.stderr].map(|bytes| String::from_utf8_lossy(bytes));
    assert!(output.status.success() && err.is_empty(), "{out}{err}");
}

/// Runs a program that uses the generated crate in this folder.
pub fn run_example(project: &Project, folder: &str, program: &str) {
    project.write(&format!("{folder}/examples/example.rs"), program);
    cargo(project, folder, &["run", "--example", "example"]);
}

#[test]
fn a_crate_has_no_warning_and_serves_a_rust_program() {
    let project = project().file("exported/tests/client.rs", CLIENT);
    let (exit, _, err) = project.run(&["codegen", "Exported.thy", "--out", "exported"]);
    assert_eq!(exit, 0, "{err}");
    let root = std::fs::read_to_string(project.path().join("exported/src/lib.rs")).unwrap();
    assert!(
        root.contains("/// Exported.prefix_sums_rule: <a ↦⇩a xs> prefix_sums a <"),
        "{root}"
    );
    cargo(&project, "exported", &["clippy"]);
    cargo(&project, "exported", &["test", "--test", "client"]);
}

#[test]
fn the_benchmarked_programs_have_no_warning() {
    let (project, theory) = (
        Project::new(),
        workspace().join("benches/programs/Verified.thy"),
    );
    let (exit, _, err) = project.run(&["codegen", theory.to_str().unwrap(), "--out", "verified"]);
    assert_eq!(exit, 0, "{err}");
    cargo(&project, "verified", &["clippy"]);
}

#[test]
fn what_cannot_be_run_is_refused_with_its_callers() {
    let run = prove_in(
        "Main",
        r#"definition all_small :: "(nat ⇒ nat) ⇒ bool" where "all_small f ⟷ (∀n. f n < 9)"
           definition middle :: "nat ⇒ bool" where "middle k ⟷ all_small ((+) k)"
           definition outer :: "nat list ⇒ nat list" where "outer = filter middle"
           definition pick :: "nat ⇒ nat" where "pick n = (SOME x. n < x)"
           consts secret :: nat
           definition same :: "(nat ⇒ nat) ⇒ bool" where "same f ⟷ f = id"
           definition twice :: "nat ⇒ nat" where "twice n = n + n"
           lemma bad [code]: "twice (n + 1) = n + n + 2" by (simp add: twice_def)
           export_code outer in Rust
           export_code pick in Rust
           export_code secret in Rust
           export_code same in Rust
           export_code twice in Rust
           export_code missing in Rust
           export_code pick missing in Haskell"#,
    );
    for message in [
        "(outer → middle → all_small), and there `∀n. f n < 9` has no bound on `n`",
        "`pick` cannot be run: `SOME x. n < x` makes a choice",
        "`secret` has no equation",
        "`nat ⇒ nat` are compared",
        "the `[code]` lemma `bad` has an argument on its left side",
        "unknown name `missing`",
    ] {
        run.assert_error(message);
    }
    assert_eq!(run.errors.len(), 6, "{:#?}", run.errors);
}

#[test]
fn failures_of_the_commands_say_why() {
    let theory = r#"theory T imports Main begin
        definition one :: nat where "one = 1"
        definition two :: nat where "two = 2"
        lemma wrong [code]: "two = 3" sorry
        export_code one in Rust
        end"#;
    let project = Project::new()
        .file("T.thy", theory)
        .file("taken/Cargo.toml", "[package]");
    let fails = |arguments: &[&str], status, message: &str| {
        let (exit, out, err) = project.run(arguments);
        assert!(
            exit == status && out.is_empty() && err.contains(message),
            "{exit}: {out}{err}"
        );
    };
    fails(
        &["run", "T.thy", "two"],
        2,
        "needs the equation `T.wrong`, which is not proved",
    );
    fails(&["run", "T.thy", "one + x"], 2, "unknown name `x`");
    fails(
        &["run", "T.thy", "hd (tl [one])"],
        1,
        "no equation gives `hd` a value",
    );
    fails(
        &["codegen", "T.thy", "--out", "taken"],
        2,
        "was not written by boxwood",
    );
    let output = project
        .command()
        .args(["run", "T.thy", "one"])
        .env("PATH", "")
        .output()
        .unwrap();
    assert!(String::from_utf8_lossy(&output.stderr).contains("there is none on the PATH"));
}
