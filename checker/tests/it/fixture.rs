//! Certificates of format version 1, as the prover once wrote them, must always check.

use crate::draft::Desk;

pub const FILES: [(&str, &[u8]); 2] = [
    (
        "HOL.Base.cert",
        include_bytes!("../fixtures/v1/HOL.Base.cert"),
    ),
    (
        "Fixture.cert",
        include_bytes!("../fixtures/v1/Fixture.cert"),
    ),
];

fn desk() -> Desk {
    let desk = Desk::with(&[]);
    for (name, bytes) in FILES {
        desk.write(name, bytes);
    }
    desk
}

#[test]
fn version_one_checks_and_meets_its_lock() {
    let desk = desk();
    desk.write("lock", include_bytes!("../fixtures/v1/Fixture.lock"));
    desk.run(&["Fixture.cert", "--lock", "lock"]).success();
}

#[test]
fn the_example_in_the_manual_is_what_is_shown() {
    let arguments = [
        "Fixture.cert",
        "--show",
        "Fixture.compose_one_to_one",
        "--depth",
        "1",
    ];
    let shown = desk().run(&arguments).success();
    let manual = include_str!("../../../docs/auditing.md");
    assert!(
        manual.contains(&format!("{}\n{shown}```", arguments.join(" "))),
        "{shown}"
    );
}
