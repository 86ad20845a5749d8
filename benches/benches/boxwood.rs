//! The criterion benchmarks: the families, the certificate format, the kernel, the library and the suites.

use std::path::{Path, PathBuf};
use std::sync::{Arc, LazyLock};
use std::time::Duration;

use boxwood::Verifier;
use boxwood_benches::{Bench, FAMILIES};
use boxwood_cert_format::{Block, Certificate};
use boxwood_check::Theory;
use criterion::{
    BenchmarkId, Criterion, SamplingMode, Throughput, criterion_group, criterion_main,
};

/// The allocator of the `boxwood` binary.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn families(criterion: &mut Criterion) {
    let bench = Bench::new().unwrap();
    for families in FAMILIES.chunk_by(|a, b| a.group == b.group) {
        let mut group = criterion.benchmark_group(families[0].group);
        group.sampling_mode(SamplingMode::Flat);
        for family in families {
            for size in [family.size, 10 * family.size] {
                let problem = (family.member)(size);
                let once = |_| bench.measure(&problem).unwrap().time;
                group.bench_function(BenchmarkId::new(family.name, size), |bencher| {
                    bencher.iter_custom(|count| (0..count).map(once).sum());
                });
            }
        }
    }
}

/// A theory of one lemma that imports the whole library.
fn one_lemma(bench: &Bench) -> PathBuf {
    let path = bench.folder().join("One.thy");
    let text = r#"theory One imports Main SepAuto begin lemma "rev [x] = [x]" by auto2 end"#;
    std::fs::write(&path, text).unwrap();
    path
}

/// The certificates of the library, each after its imports.
static LIBRARY: LazyLock<Vec<Vec<u8>>> = LazyLock::new(|| {
    fn add(folder: &Path, theory: &str, all: &mut Vec<Vec<u8>>) {
        let bytes = std::fs::read(folder.join(format!("certs/{theory}.cert"))).unwrap();
        if !all.contains(&bytes) {
            for import in Certificate::decode(&bytes).unwrap().0.imports {
                add(folder, &import.theory, all);
            }
            all.push(bytes);
        }
    }
    let (bench, mut all) = (Bench::new().unwrap(), Vec::new());
    bench.prove(&one_lemma(&bench), Verifier::new()).unwrap();
    add(bench.folder(), "One", &mut all);
    all
});

fn decode_library() -> Vec<Block> {
    let certificates = LIBRARY
        .iter()
        .map(|bytes| Certificate::decode(bytes).unwrap().0);
    let blocks = certificates.flat_map(|certificate| certificate.blocks);
    blocks.map(|block| Block::decode(block).unwrap()).collect()
}

fn check_library() -> u64 {
    let mut checked = Vec::new();
    for bytes in LIBRARY.iter() {
        checked.push(Arc::new(Theory::check(bytes, &checked).unwrap()));
    }
    checked.iter().map(|theory| theory.inferences()).sum()
}

fn certificates(criterion: &mut Criterion) {
    let (mut group, blocks) = (criterion.benchmark_group("format"), decode_library());
    group.throughput(Throughput::Bytes(
        LIBRARY.iter().map(|c| c.len() as u64).sum(),
    ));
    group.bench_function("decode", |bencher| bencher.iter(decode_library));
    group.bench_function("encode", |bencher| {
        bencher.iter(|| blocks.iter().map(Block::encode).collect::<Vec<_>>());
    });
    group.finish();
    let mut group = criterion.benchmark_group("kernel");
    group.throughput(Throughput::Elements(check_library()));
    group.bench_function("library", |bencher| bencher.iter(check_library));
}

fn library(criterion: &mut Criterion) {
    let bench = Bench::new().unwrap();
    let (mut group, theory) = (criterion.benchmark_group("library"), one_lemma(&bench));
    group.sampling_mode(SamplingMode::Flat);
    group.bench_function("from_nothing", |bencher| {
        bencher.iter(|| assert!(Verifier::new().prove(&[&theory]).unwrap().all_proved()));
    });
    group.bench_function("warm", |bencher| {
        bencher.iter(|| bench.prove(&theory, Verifier::new()).unwrap());
    });
}

/// Writes a chain of theories with this many lemmas in all, and gives the name of the last. Each lemma
/// is a rule about a constant of its own.
fn write_imports(folder: &Path, lemmas: usize) -> String {
    const LEMMAS_IN_A_THEORY: usize = 200;
    let mut previous = "Main".to_owned();
    for first in (0..lemmas).step_by(LEMMAS_IN_A_THEORY) {
        let name = format!("Part{first}");
        let mut text = format!("theory {name} imports {previous} begin\n");
        for i in first..first + LEMMAS_IN_A_THEORY {
            text += &format!(
                "definition f{i} :: \"nat ⇒ nat\" where \"f{i} x = x + {i}\"\n\
                 lemma f{i}_grows [resolve]: \"x ≤ f{i} x\" by (simp add: f{i}_def)\n"
            );
        }
        std::fs::write(folder.join(format!("{name}.thy")), text + "end\n").unwrap();
        previous = name;
    }
    previous
}

/// A theory of one lemma is proved and checked over few imported lemmas, and over many.
fn startup(criterion: &mut Criterion) {
    let mut group = criterion.benchmark_group("startup");
    group.sampling_mode(SamplingMode::Flat);
    for lemmas in [200, 20_000] {
        let prepared = LazyLock::new(|| {
            let bench = Bench::new().unwrap();
            let (path, last) = (
                bench.folder().join("One.thy"),
                write_imports(bench.folder(), lemmas),
            );
            let text = format!(r#"theory One imports {last} begin lemma "x ≤ f7 x" by auto2 end"#);
            std::fs::write(&path, text).unwrap();
            bench.prove(&path, Verifier::new()).unwrap();
            (bench, path)
        });
        group.bench_function(BenchmarkId::new("imported_lemmas", lemmas), |bencher| {
            let (bench, path) = &*prepared;
            bencher.iter(|| bench.prove(path, Verifier::new()).unwrap());
        });
    }
}

/// Each suite is proved and checked, with all that it imports in the cache.
fn suites(criterion: &mut Criterion) {
    let bench = Bench::new().unwrap();
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../suites");
    let mut suites: Vec<_> = folder
        .read_dir()
        .unwrap()
        .flatten()
        .map(|s| s.path())
        .collect();
    suites.sort();
    let mut group = criterion.benchmark_group("suite");
    group.sampling_mode(SamplingMode::Flat);
    for suite in suites.iter().filter(|suite| suite.is_dir()) {
        group.bench_function(&*suite.file_name().unwrap().to_string_lossy(), |bencher| {
            bencher.iter(|| bench.prove(suite, Verifier::new()).unwrap());
        });
    }
}

criterion_group! {
    name = benches;
    // Every iteration is a whole run, which varies little.
    config = Criterion::default()
        .sample_size(10)
        .warm_up_time(Duration::from_millis(500))
        .measurement_time(Duration::from_secs(2));
    targets = families, certificates, library, startup, suites
}
criterion_main!(benches);
