//! Runs Boxwood beside other provers, one process at a time, and prints how they did.

mod growth;
mod plot;
mod problems;
mod solver;

use std::path::PathBuf;
use std::process::ExitCode;
use std::time::Duration;

use clap::Parser;

/// The allocator of the `boxwood` binary, which this one stands in for.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

/// Compares Boxwood with cvc5 and E on TPTP problems, and with z3 and cvc5 on the families.
#[derive(Parser)]
struct Arguments {
    /// A folder of TPTP problems (.p). Without it, only the families are run
    folder: Option<PathBuf>,
    /// Leave out the families
    #[arg(long, requires = "folder")]
    no_families: bool,
    /// The time limit for each TPTP problem, in seconds
    #[arg(long, default_value = "2", value_parser = seconds)]
    timeout: Duration,
    /// Where to draw the cactus plot of the TPTP problems
    #[arg(long, value_name = "FILE", default_value = "cactus.svg")]
    plot: PathBuf,
}

fn seconds(text: &str) -> Result<Duration, String> {
    let seconds = text.parse().map_err(|_| "expected a number")?;
    Duration::try_from_secs_f32(seconds).map_err(|error| error.to_string())
}

type Result<T, E = Box<dyn std::error::Error>> = std::result::Result<T, E>;

fn main() -> ExitCode {
    if std::env::var_os(solver::AS_BOXWOOD).is_some() {
        return boxwood::main();
    }
    match compare(&Arguments::parse()) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        }
    }
}

fn compare(arguments: &Arguments) -> Result<()> {
    if let Some(folder) = &arguments.folder {
        problems::compare(folder, arguments.timeout, &arguments.plot)?;
    }
    if !arguments.no_families {
        growth::compare()?;
    }
    Ok(())
}
