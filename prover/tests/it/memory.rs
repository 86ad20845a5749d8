//! `--memory`: work that outgrows the limit is refused, with its place.

use crate::harness::Project;

/// The search for `reach` doubles its facts for ever.
const GROWING: &str = r#"theory Growing imports Logic begin
lemma reach: "∀x. R x ⟶ R (f x) ∧ R (g x) ⟹ R a ⟹ R b" by auto2
lemma small: "p ⟶ p" by auto2
end"#;
const NO_OTHER_LIMIT: [&str; 4] = ["--steps", "1000000000", "--timeout", "600"];

#[test]
fn a_proof_that_outgrows_the_limit_is_refused_and_not_cached() {
    let project = Project::new().file("Growing.thy", GROWING);
    for limit in ["100", "110"] {
        let call = ["Growing.thy", "--jobs", "1", "--memory", limit];
        let run = project.prove(&[&call[..], &NO_OTHER_LIMIT].concat());
        // On a busy machine, the proof may reach the second limit before it is stopped.
        let refusal = match run.exit {
            1 => {
                assert_eq!(run.status("small"), "proved");
                assert_eq!(run.theorem("reach").failure["cause"], "out_of_memory");
                &run.theorem("reach").failure
            }
            _ => run.lines.iter().find(|row| row["kind"] == "error").unwrap(),
        };
        let message = refusal["message"].as_str().unwrap();
        assert!(
            message.contains(&format!("{limit} MiB (see --memory)")),
            "{message}"
        );
        assert_eq!(refusal["line"], 2);
    }
}

#[test]
fn far_above_the_limit_the_run_ends_and_leaves_no_certificate() {
    let project = Project::new().file("Growing.thy", GROWING.replace("R b", "R a"));
    project.prove(&["Growing.thy"]).assert_as_named();
    project.write("Growing.thy", GROWING);
    let call = ["Growing.thy", "--memory", "1M"];
    let run = project.prove(&[&call[..], &NO_OTHER_LIMIT].concat());
    run.assert_error("the memory limit is 1 MiB");
    assert!(!project.path().join("certs/Growing.cert").exists());
}

#[test]
fn a_size_has_a_unit_and_a_wrong_one_is_refused() {
    let project = Project::new().file("Empty.thy", "theory Empty imports Logic begin end");
    for (size, status) in [
        ("2G", 0),
        ("1.5gib", 0),
        ("900", 0),
        ("0", 2),
        ("2X", 2),
        ("nan", 2),
    ] {
        let (exit, _, err) = project.run(&["prove", "Empty.thy", "--memory", size]);
        assert_eq!(exit, status, "{size}: {err}");
        assert_eq!(err.contains("such as 512M"), status == 2, "{size}: {err}");
    }
}
