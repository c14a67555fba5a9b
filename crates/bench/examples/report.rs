//! Times each workload beside its baseline, and measures its peak memory. An argument keeps only
//! the workloads whose names contain it, and `--quick` leaves out the baselines.

use std::time::Instant;

use foata_bench::{WORKLOADS, automaton, prepare};
use foata_core::whole::Runner;
use peak_alloc::PeakAlloc;

#[global_allocator]
static HEAP: PeakAlloc = PeakAlloc;

/// The most bytes that `work` has allocated at any one time.
fn peak<T>(work: impl FnOnce() -> T) -> (T, usize) {
    HEAP.reset_peak_usage();
    let before = HEAP.current_usage();
    (work(), HEAP.peak_usage() - before)
}

/// The median milliseconds of up to five runs, the size of the work, and its peak bytes.
fn measure(name: &str) -> (f64, usize, usize) {
    let (mut work, mut times, mut most) = (prepare(name), Vec::new(), (0, 0));
    while times.len() < 5 && times.iter().sum::<f64>() < 20_000.0 {
        let start = Instant::now();
        most = most.max(peak(&mut work));
        times.push(start.elapsed().as_secs_f64() * 1e3);
    }
    times.sort_by(f64::total_cmp);
    (times[times.len() / 2], most.0, most.1)
}

fn main() {
    let (flags, filters): (Vec<String>, Vec<String>) =
        std::env::args().skip(1).partition(|word| word == "--quick");
    for (name, baseline) in
        WORKLOADS.iter().filter(|workload| filters.iter().all(|part| workload.0.contains(part)))
    {
        let (time, size, bytes) = measure(name);
        let (each, bytes_each) = (time * 1e6 / size as f64, bytes as f64 / size as f64);
        println!(
            "{name}: {time:.1} ms for {size}, {each:.1} ns each; peak {bytes} bytes, {bytes_each:.1} each"
        );
        if let Some(baseline) = baseline.filter(|_| flags.is_empty()) {
            let (slow, same, _) = measure(baseline);
            assert_eq!(size, same);
            println!("  {baseline}: {slow:.1} ms, {:.2} times as long", slow / time);
        }
    }
    for (name, lengths) in
        [("running", [10_000, 10_000_000]), ("philosophers&n=5", [50_000, 200_000])]
    {
        let automaton = automaton(name);
        for word in lengths
            .iter()
            .filter(|_| filters.is_empty())
            .map(|&length| automaton.random_run(length, 1))
        {
            println!(
                "memory/{name}: peak {} bytes for {} letters",
                peak(|| Runner::new(&automaton).accepts(&word)).1,
                word.len()
            );
        }
    }
}
