//! The memory limit. A watchdog thread reads the resident size of the process, so proofs pay nothing.
//!
//! Above the limit, the oldest command or proof is stopped and the run goes on. Above one and a half
//! times the limit, the run ends with an error.

mod allocator;

use std::path::Path;
use std::sync::{Arc, Mutex, Once};
use std::time::{Duration, Instant};

use sysinfo::{Pid, ProcessRefreshKind, ProcessesToUpdate, System};

pub use allocator::Allocator;

use super::Exit;
use super::display::{Console, Results};
use crate::formats::tptp;
use crate::memory::{self, OutOfMemory};
use crate::session::report::Report;
use crate::session::{Observer, lock, output};

const MIB: u64 = 1 << 20;
/// Twenty times what the library and the case studies need together.
const DEFAULT_LIMIT: u64 = 4096 * MIB;
/// In bytes a second, about the most that one thread can fill. It sets the time between readings.
const FASTEST_GROWTH: f64 = 4e9;
const SHORTEST_PAUSE: Duration = Duration::from_millis(5);
const LONGEST_PAUSE: Duration = Duration::from_millis(100);
/// Stopped work has this long to free its memory before more is stopped.
const TIME_TO_FREE: Duration = Duration::from_secs(1);
/// More is stopped sooner if the memory goes on growing, by one in this many parts of the limit.
const GROWTH_PARTS: u64 = 8;

type OverrunHandler = Box<dyn Fn(&Report) + Send>;

static OVERRUN_HANDLER: Mutex<Option<OverrunHandler>> = Mutex::new(None);

/// If the limit ends the run, `handler` gets the error, which otherwise goes to standard error.
pub(super) fn on_overrun(handler: impl Fn(&Report) + Send + 'static) {
    *lock(&OVERRUN_HANDLER) = Some(Box::new(handler));
}

/// The bytes of `512M`, `1.5GiB` and so on. Units are powers of 1024, and a bare number is in MiB.
pub(super) fn parse_size(text: &str) -> Result<u64, String> {
    let number = text.trim_end_matches(|c: char| c.is_ascii_alphabetic());
    let unit = match &*text[number.len()..].to_ascii_uppercase() {
        "" | "M" | "MB" | "MIB" => Some(MIB),
        "G" | "GB" | "GIB" => Some(MIB << 10),
        "T" | "TB" | "TIB" => Some(MIB << 20),
        _ => None,
    };
    let size = number.trim().parse::<f64>().ok().zip(unit);
    size.map(|(number, unit)| (number * unit as f64) as u64)
        .filter(|&bytes| bytes >= MIB)
        .ok_or_else(|| "expected a size of at least 1M, such as 512M or 16G".to_owned())
}

/// Holds the process to `limit` bytes, or to the default, until it ends. Only the first call counts.
pub(super) fn start_watchdog(limit: Option<u64>) {
    static STARTED: Once = Once::new();
    let watchdog = move || {
        // A short run ends before anything is measured.
        pause(limit.unwrap_or(DEFAULT_LIMIT));
        if let Some(mut gauge) = Gauge::new() {
            let limit = limit.unwrap_or_else(|| DEFAULT_LIMIT.min(gauge.capacity() / 2));
            enforce(limit, &mut gauge);
        }
    };
    // A process that cannot start this thread cannot start the provers either, and says so.
    STARTED.call_once(|| _ = std::thread::Builder::new().spawn(watchdog));
}

fn enforce(limit: u64, gauge: &mut Gauge) -> ! {
    let mut last_stop: Option<(Instant, u64)> = None;
    loop {
        if allocator::was_refused() {
            end_run("the system refused more memory");
        }
        let mut used = gauge.resident();
        if used > limit {
            allocator::release_freed();
            used = gauge.resident();
        }
        if used > limit.saturating_add(limit / 2) {
            let (used, limit) = (used / MIB, limit / MIB);
            end_run(&format!(
                "it holds {used} MiB, and the memory limit is {limit} MiB (see --memory)"
            ));
        }
        let has_not_helped = |(time, then): (Instant, u64)| {
            time.elapsed() > TIME_TO_FREE || used > then + limit / GROWTH_PARTS
        };
        if used <= limit {
            last_stop = None;
        } else if last_stop.is_none_or(has_not_helped) && memory::stop_oldest(OutOfMemory { limit })
        {
            last_stop = Some((Instant::now(), used));
        }
        pause(limit.saturating_sub(used));
    }
}

/// Waits for as long as it takes to fill `headroom` bytes.
fn pause(headroom: u64) {
    let time = Duration::from_secs_f64(headroom as f64 / FASTEST_GROWTH);
    std::thread::sleep(time.clamp(SHORTEST_PAUSE, LONGEST_PAUSE));
}

/// Reports an error at the oldest command or proof, and ends the process.
fn end_run(reason: &str) -> ! {
    let message = format!("the run ends, out of memory: {reason}");
    let mut report = Report::of_path(Path::new("boxwood"), message.clone());
    if let Some(work) = memory::oldest()
        && let Some(file) = &work.file
    {
        report = Report::of_path(&file.path, message);
        report.source = Arc::clone(&file.source);
        report.errors[0].span = work.span;
        report.szs = tptp::is_problem(&file.path).then_some(tptp::MEMORY_OUT);
    }
    match &*lock(&OVERRUN_HANDLER) {
        Some(handler) => handler(&report),
        None => Console::new(Results::Omitted).finished(&report),
    }
    output::exit_between_writes(Exit::Error as i32)
}

/// Reads sizes from the system, in bytes.
struct Gauge {
    system: System,
    process: Pid,
}

impl Gauge {
    /// There is none on a system that `sysinfo` does not know.
    fn new() -> Option<Self> {
        Some(Self {
            system: System::new().ok()?,
            process: sysinfo::get_current_pid().ok()?,
        })
    }

    /// The memory of the machine, or of the container if that has less.
    fn capacity(&mut self) -> u64 {
        self.system.refresh_memory();
        self.resident();
        let container = (self.system.process(self.process)).and_then(|own| own.cgroup_limits());
        let sizes = container.map(|limits| limits.total_memory).into_iter();
        let known = sizes.chain([self.system.total_memory()]).filter(|&n| n > 0);
        known.min().unwrap_or(u64::MAX)
    }

    fn resident(&mut self) -> u64 {
        let what = ProcessRefreshKind::nothing().without_tasks().with_memory();
        let own = ProcessesToUpdate::Some(&[self.process]);
        self.system.refresh_processes_specifics(own, false, what);
        (self.system.process(self.process)).map_or(0, |own| own.memory())
    }
}
