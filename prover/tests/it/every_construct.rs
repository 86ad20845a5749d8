//! Classes, integers, records, strings, groups, locales and lifted types in each tool.

use crate::harness::Project;

fn project() -> Project {
    Project::new().file(
        "Every_Construct.thy",
        include_str!("../theories/Every_Construct.thy"),
    )
}

#[test]
fn they_have_values_and_counterexamples_and_can_be_locked() {
    let project = project();
    let run = project.prove(&["Every_Construct.thy", "--steps", "300"]);
    assert!(run.errors.is_empty(), "{:#?}", run.errors);
    let values = run.lines.iter().filter_map(|line| line["value"].as_str());
    assert_eq!(
        Vec::from_iter(values),
        ["- 3", "⦇label = ''ab'', grams = - 2⦈", "1", "[2, - 4]"]
    );
    for theorem in &run.theorems {
        match theorem.name.contains("no_") {
            true => assert!(
                theorem.failure["counterexample"].is_object(),
                "{theorem:#?}"
            ),
            false => assert_eq!(theorem.status, "proved", "{theorem:#?}"),
        }
    }

    let lock = |project: &Project| {
        let mut folder = boxwood_check::Folder::default();
        let theory = folder
            .check(&project.path().join("certs/Every_Construct.cert"))
            .unwrap();
        let lines = boxwood_check::fingerprints(&folder, &theory).unwrap();
        [
            "Every_Construct.scaling.length_scaled",
            "Every_Construct.relabelled",
        ]
        .map(|name| lines.iter().find(|line| line.0 == name).unwrap().1)
    };
    let before = lock(&project);
    let weaker = include_str!("../theories/Every_Construct.thy")
        .replace("\"scale 0 = 0\"", "\"scale 0 ≤ 0\"");
    project.write("Every_Construct.thy", weaker);
    project.prove(&["Every_Construct.thy", "--steps", "300"]);
    let after = lock(&project);
    assert!(before[0] != after[0] && before[1] == after[1]);
}

#[test]
fn find_and_explain_print_them_as_they_are_written() {
    let project = project();
    let (_, found, _) = project.run(&["find", "Every_Construct.thy", "weight _"]);
    assert!(found.contains("0 < weight x"), "{found}");
    let (_, found, _) = project.run(&["find", "Every_Construct.thy", "length_scaled"]);
    assert!(
        found.contains("scaling scale ⟶") && found.contains("double.length_scaled"),
        "{found}"
    );
    let (_, text, _) = project.run(&[
        "explain",
        "Every_Construct.thy",
        "scaling.length_scaled",
        "--steps",
        "300",
    ]);
    assert!(
        text.contains("scaling scale ⟶ length") && !text.contains('°'),
        "{text}"
    );
}
