//! Times each program in both versions, at two sizes.

use std::time::Duration;

use criterion::{BenchmarkId, Criterion, SamplingMode};
use program_benches::PROGRAMS;

fn main() {
    let mut criterion = Criterion::default()
        .sample_size(10)
        .nresamples(1_001)
        .warm_up_time(Duration::from_millis(100))
        .measurement_time(Duration::from_millis(500))
        .configure_from_args();
    for program in PROGRAMS {
        assert_eq!(
            (program.generated)(program.size)(),
            (program.plain)(program.size)()
        );
        let mut group = criterion.benchmark_group(program.name);
        group.sampling_mode(SamplingMode::Flat);
        for size in program.sizes() {
            for (version, prepare) in program.versions() {
                let mut run = prepare(size);
                group.bench_function(BenchmarkId::new(version, size), |bencher| {
                    bencher.iter(&mut run)
                });
            }
        }
    }
    criterion.final_summary();
}
