//! The families at sizes n and 10n: how Boxwood's cost grows, and how z3 and cvc5 do with proofs on.

use std::time::Duration;

use boxwood_benches::{Bench, FAMILIES, Measurement, Problem};

use crate::Result;
use crate::solver::Solver;

const PEERS: [(&str, &[&str]); 2] = [("z3", &["-smt2"]), ("cvc5", &["--lang=smt2"])];
/// A peer that needs longer than this for a member has met an exponential case.
const LIMIT: Duration = Duration::from_secs(20);
/// The fastest of this many runs counts.
const RUNS: usize = 3;

pub fn compare() -> Result<()> {
    let (bench, peers) = (Bench::new()?, Solver::peers(&PEERS));
    let names: String = peers
        .iter()
        .map(|peer| format!("{:>22}", format!("{} ms (ratio)", peer.name)))
        .collect();
    println!(
        "\nBoxwood's time is that of the proof, and a peer's that of its process less an empty run's."
    );
    println!(
        "family               size        ms  growth      steps  certificate kB  growth{names}"
    );
    for family in FAMILIES {
        let mut smaller: Option<Measurement> = None;
        for size in [family.size, 10 * family.size] {
            let problem = (family.member)(size);
            print!("{:<18} {size:>6}", family.name);
            let runs = (0..RUNS).map(|_| bench.measure(&problem));
            let runs = runs.collect::<Result<Vec<_>, _>>();
            let own = match runs.map(|runs| runs.into_iter().min_by_key(|run| run.time)) {
                Ok(Some(own)) => own,
                failed => {
                    let why = failed.err().unwrap_or_default();
                    println!("  {}", why.lines().next().unwrap_or(""));
                    continue;
                }
            };
            let growth = |of: fn(&Measurement) -> f64| {
                (smaller.as_ref()).map_or(String::new(), |small| {
                    format!("{:.1}", of(&own) / of(small))
                })
            };
            let (millis, kilobytes) = (
                |m: &Measurement| m.time.as_secs_f64() * 1e3,
                |m: &Measurement| m.certificate_bytes as f64 / 1e3,
            );
            print!(
                "{:>10.1}{:>8}{:>11}{:>16.0}{:>8}",
                millis(&own),
                growth(millis),
                own.steps,
                kilobytes(&own),
                growth(kilobytes)
            );
            for peer in &peers {
                print!("{:>22}", against(peer, &bench, &problem, own.time)?);
            }
            println!();
            smaller = Some(own);
        }
    }
    Ok(())
}

/// A peer's time on a problem, and its ratio to Boxwood's.
fn against(peer: &Solver, bench: &Bench, problem: &Problem, own: Duration) -> Result<String> {
    let Some(script) = &problem.smt else {
        return Ok("-".to_owned());
    };
    let fastest = |script: &str| -> Result<Option<Duration>> {
        let (file, mut best) = (bench.folder().join("problem.smt2"), LIMIT);
        std::fs::write(&file, script)?;
        for _ in 0..RUNS {
            let Some(time) = peer.solve(&file, LIMIT)? else {
                return Ok(None);
            };
            best = best.min(time);
        }
        Ok(Some(best))
    };
    let start_up = fastest("(set-logic QF_UF) (assert false) (check-sat)")?;
    Ok(fastest(script)?.map_or("no proof".to_owned(), |time| {
        let time = time.saturating_sub(start_up.unwrap_or_default());
        format!(
            "{:.1} ({:.1})",
            time.as_secs_f64() * 1e3,
            time.div_duration_f64(own)
        )
    }))
}
