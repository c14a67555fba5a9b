//! Criterion's view of the workloads, for comparing one commit with another. The naive
//! explorations take minutes each, so only the report runs them.

use criterion::{Criterion, SamplingMode, criterion_group, criterion_main};
use foata_bench::{COMPARISONS, prepare};

const SAMPLES: usize = 10;

fn speed(criterion: &mut Criterion) {
    let mut group = criterion.benchmark_group("foata");
    group.sample_size(SAMPLES).sampling_mode(SamplingMode::Flat);
    let mut names = Vec::new();
    for comparison in COMPARISONS {
        names.push(comparison.name);
        if let Some(baseline) = comparison.baseline
            && !baseline.starts_with("naive-explore")
        {
            names.push(baseline);
        }
    }
    for name in names {
        // A workload that the command line filters out is never prepared.
        let mut work = None;
        group.bench_function(name, |bencher| {
            bencher.iter(work.get_or_insert_with(|| prepare(name)))
        });
    }
}

criterion_group!(benches, speed);
criterion_main!(benches);
