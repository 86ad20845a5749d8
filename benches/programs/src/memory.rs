//! Prints the peak memory of each program at its larger size, as Linux reports it for a process of its own.

use std::process::Command;

use program_benches::PROGRAMS;

fn peak_kilobytes() -> u64 {
    let status = std::fs::read_to_string("/proc/self/status").expect("this needs Linux");
    let line = status.lines().find_map(|line| line.strip_prefix("VmHWM:"));
    let number = line.and_then(|line| line.split_whitespace().next()?.parse().ok());
    number.expect("the status has the peak")
}

fn main() {
    let wanted = Vec::from_iter(std::env::args().skip(1));
    for program in PROGRAMS {
        for (version, prepare) in program.versions() {
            if wanted.is_empty() {
                let this = std::env::current_exe().expect("the program has a path");
                let status = Command::new(this).args([program.name, version]).status();
                assert!(status.is_ok_and(|status| status.success()));
            } else if wanted == [program.name, version] {
                let before = peak_kilobytes();
                let checksum = prepare(program.sizes()[1])();
                let used = peak_kilobytes() - before;
                println!(
                    "{:16} {version:10} {used:>7} KB  checksum {checksum}",
                    program.name
                );
            }
        }
    }
}
