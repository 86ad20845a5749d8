//! Boxwood, cvc5 and E on a folder of TPTP problems.

use std::path::Path;
use std::time::Duration;

use crate::solver::Solver;
use crate::{Result, plot};

const PEERS: [(&str, &[&str]); 2] = [
    ("cvc5", &["--lang=tptp", "--full-saturate-quant"]),
    ("eprover", &["--auto", "--silent"]),
];

pub fn compare(folder: &Path, limit: Duration, picture: &Path) -> Result<()> {
    let files = (folder.read_dir()).map_err(|error| format!("{}: {error}", folder.display()))?;
    let mut files: Vec<_> = files.flatten().map(|file| file.path()).collect();
    files.retain(|file| file.extension().is_some_and(|extension| extension == "p"));
    files.sort();
    if files.is_empty() {
        return Err(format!("{} holds no .p file", folder.display()).into());
    }
    let out = tempfile::tempdir()?;
    let mut solvers = vec![Solver::boxwood(out.path())?];
    solvers.extend(Solver::peers(&PEERS));
    // Each problem goes to all provers in turn, so that a busy moment does not hit one alone.
    let mut times = vec![Vec::new(); solvers.len()];
    for file in &files {
        for (solver, times) in solvers.iter().zip(&mut times) {
            times.push(solver.solve(file, limit)?);
        }
    }

    println!(
        "\n{} problems, {limit:?} and one core for each",
        files.len()
    );
    println!(
        "prover    solved  not by boxwood  time against boxwood's, where both solve (geometric mean)"
    );
    for (solver, own) in solvers.iter().zip(&times) {
        let pairs = || own.iter().zip(&times[0]);
        let alone = pairs().filter(|(a, b)| a.is_some() && b.is_none()).count();
        let logs = pairs().filter_map(|(&a, &b)| Some(a?.div_duration_f64(b?).ln()));
        let ratio = match logs.clone().count() {
            0 => "-".to_owned(),
            both => format!("{:.2} on {both}", (logs.sum::<f64>() / both as f64).exp()),
        };
        let solved = own.iter().flatten().count();
        println!("{:<8}  {solved:>6}  {alone:>14}  {ratio}", solver.name);
    }
    let curve = |(solver, times): (&Solver, &Vec<_>)| {
        (solver.name, times.iter().flatten().copied().collect())
    };
    plot::cactus(
        picture,
        solvers.iter().zip(&times).map(curve).collect(),
        files.len(),
        limit,
    )?;
    println!("cactus plot: {}\n", picture.display());
    Ok(())
}
