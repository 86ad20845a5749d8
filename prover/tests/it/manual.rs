//! Runs the examples of the README and of docs/.
//!
//! - An `isabelle` block that starts with `theory` opens a file, and later blocks continue it until
//!   its `end`. Blocks outside a theory form one more, which imports the whole library.
//! - Each theory must be proved, but for its lemmas named `no_…`. One marked `isabelle fails` must
//!   have a failed lemma and no error.
//! - In a `console` block, each `$ boxwood …` is run, and must print the lines that follow it. Numbers
//!   and spacing may differ, and `…` stands for any text.
//! - A `rust example` block is a program that uses the generated crate `shipped`, and must succeed.
//! - An `sh` block with a line that starts with `boxwood prove` is a recipe. It is run, and must end by
//!   checking a lock.

use crate::harness::{Project, workspace};
use crate::recipes::assert_passes;

#[derive(Default)]
struct Example {
    text: String,
    fails: bool,
}

impl Example {
    fn is_complete(&self) -> bool {
        self.text.split_whitespace().next_back() == Some("end")
            && !self.text.trim_end().ends_with("@end")
    }

    fn prove(&self, project: &Project) {
        let file = format!("{}.thy", self.text.split_whitespace().nth(1).unwrap());
        project.write(&file, &self.text);
        let run = project.prove(&[&file]);
        match self.fails {
            true => assert_eq!(run.exit, 1, "{file}: {:#?}", run.errors),
            false if run.theorems.is_empty() => assert_eq!(run.exit, 0, "{:#?}", run.errors),
            false => run.assert_as_named(),
        }
    }
}

/// The text with each number as `0`, and without white space.
fn outline(text: &str) -> String {
    let mut outline = String::new();
    for c in text.chars() {
        match c {
            '0'..='9' if !outline.ends_with('0') => outline.push('0'),
            '0'..='9' | '─' => {}
            _ if c.is_whitespace() => {}
            _ => outline.push(c),
        }
    }
    outline
}

fn replay(project: &Project, transcript: &str) {
    let mut output = None;
    for line in transcript.lines() {
        if let Some(call) = line.strip_prefix("$ ") {
            // Every other piece is in quotes.
            let pieces = call.split('"').enumerate();
            let words = pieces.flat_map(|(index, piece)| match index % 2 {
                0 => piece.split_whitespace().collect(),
                _ => vec![piece],
            });
            // The checker's own tests run its examples.
            output = match &words.collect::<Vec<_>>()[..] {
                ["boxwood", arguments @ ..] => Some(project.run(arguments)),
                _ => None,
            };
        } else if let Some((_, out, err)) = &output {
            let printed = outline(&format!("{err}{out}"));
            let found = line.split('…').all(|part| printed.contains(&outline(part)));
            assert!(found, "{line:?} is not in:\n{err}{out}");
        }
    }
}

fn run_recipe(project: &Project, recipe: &str) {
    let last = recipe.lines().next_back().unwrap();
    assert!(
        last.contains("boxwood-check ") && last.contains(" --lock "),
        "this recipe does not end by checking a lock:\n{recipe}"
    );
    assert_passes(project, recipe);
}

/// Gives the number of examples.
fn run_page(page: &str) -> usize {
    let project = Project::new();
    let (mut open, mut loose, mut count) = (None::<Example>, String::new(), 0);
    for block in page.split("\n```").skip(1).step_by(2) {
        let (kind, text) = block.split_once('\n').unwrap_or((block, ""));
        match kind {
            "isabelle" | "isabelle fails" => {
                if text.starts_with("theory ") {
                    assert!(
                        open.replace(Example::default()).is_none(),
                        "a theory has no end"
                    );
                }
                match &mut open {
                    Some(example) => {
                        example.text += &format!("{text}\n");
                        example.fails |= kind != "isabelle";
                    }
                    None => loose += &format!("{text}\n"),
                }
                if let Some(example) = open.take_if(|example| example.is_complete()) {
                    example.prove(&project);
                }
            }
            "rust example" => crate::code::run_example(&project, "shipped", text),
            "console" => replay(&project, text),
            "sh" if text.lines().any(|line| line.starts_with("boxwood prove")) => {
                run_recipe(&project, text);
            }
            _ => continue,
        }
        count += 1;
    }
    assert!(open.is_none(), "a theory has no end");
    if !loose.is_empty() {
        let text = format!("theory Examples imports Main SepAuto begin\n{loose}end\n");
        Example { text, fails: false }.prove(&project);
    }
    count
}

#[test]
fn the_examples_run() {
    let pages = workspace().join("docs").read_dir().unwrap();
    let pages = pages.map(|page| page.unwrap().path());
    let mut count = 0;
    for page in pages.chain([workspace().join("README.md")]) {
        if page.extension().is_some_and(|extension| extension == "md") {
            println!("{}", page.display());
            count += run_page(&std::fs::read_to_string(page).unwrap());
        }
    }
    assert!(count > 10, "only {count} examples were found");
}
