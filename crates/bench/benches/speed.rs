//! Criterion's view of the workloads, for comparing one commit with another. The naive
//! explorations take minutes each, so only the report runs them.

use criterion::{Criterion, SamplingMode, criterion_group, criterion_main};
use foata_bench::{WORKLOADS, prepare};

fn speed(criterion: &mut Criterion) {
    let mut group = criterion.benchmark_group("foata");
    group.sample_size(10).sampling_mode(SamplingMode::Flat);
    let names = WORKLOADS.iter().flat_map(|&(name, baseline)| [Some(name), baseline]).flatten();
    for name in names.filter(|name| !name.starts_with("naive-explore")) {
        let mut work = None;
        group.bench_function(name, |bencher| {
            bencher.iter(work.get_or_insert_with(|| prepare(name)))
        });
    }
}

criterion_group!(benches, speed);
criterion_main!(benches);
