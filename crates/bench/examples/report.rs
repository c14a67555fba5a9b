//! Times each workload beside its baseline, and measures its peak memory. An argument keeps only
//! the workloads whose names contain it, and `--quick` leaves out the baselines.

use std::time::Instant;

use foata_bench::{COMPARISONS, Comparison, Work, automaton, importing, prepare};
use foata_core::whole::Runner;
use peak_alloc::PeakAlloc;

/// A workload is run this many times, unless the runs take more than the patience between them.
const RUNS: usize = 25;
const PATIENCE_MILLISECONDS: f64 = 10_000.0;
const SEED: u64 = 1;

#[global_allocator]
static HEAP: PeakAlloc = PeakAlloc;

/// The most bytes that `work` has allocated at any one time.
fn peak_bytes(work: impl FnOnce()) -> usize {
    HEAP.reset_peak_usage();
    let before = HEAP.current_usage();
    work();
    HEAP.peak_usage() - before
}

struct Measurement {
    milliseconds: f64,
    /// The size of the work.
    size: usize,
    peak_bytes: usize,
}

fn measure(work: &mut Work) -> Measurement {
    let mut size = 0;
    let start = Instant::now();
    let peak_bytes = peak_bytes(|| size = work());
    Measurement { milliseconds: start.elapsed().as_secs_f64() * 1e3, size, peak_bytes }
}

fn median(values: impl Iterator<Item = f64>) -> f64 {
    let mut values: Vec<f64> = values.collect();
    values.sort_by(f64::total_cmp);
    values[values.len() / 2]
}

/// The workload and its baseline take turns, so that a busy moment of the machine slows both.
fn report_speed(Comparison { name, baseline }: Comparison) {
    let mut work = prepare(name);
    let mut slow_work = baseline.map(prepare);
    let mut runs = Vec::new();
    let mut slow_runs = Vec::new();
    let start = Instant::now();
    while runs.len() < RUNS && start.elapsed().as_secs_f64() * 1e3 < PATIENCE_MILLISECONDS {
        runs.push(measure(&mut work));
        slow_runs.extend(slow_work.as_mut().map(measure));
    }
    let size = runs[0].size;
    let milliseconds = median(runs.iter().map(|run| run.milliseconds));
    let peak_bytes = runs.iter().map(|run| run.peak_bytes).max().unwrap_or(0);
    let nanoseconds_each = milliseconds * 1e6 / size as f64;
    let bytes_each = peak_bytes as f64 / size as f64;
    println!(
        "{name}: {milliseconds:.1} ms for {size}, {nanoseconds_each:.1} ns each; \
         peak {peak_bytes} bytes, {bytes_each:.1} each"
    );
    if let Some(baseline) = baseline {
        assert_eq!(size, slow_runs[0].size);
        let slow = median(slow_runs.iter().map(|run| run.milliseconds));
        let turns = runs.iter().zip(&slow_runs);
        let ratio = median(turns.map(|(run, slow)| slow.milliseconds / run.milliseconds));
        println!("  {baseline}: {slow:.1} ms, {ratio:.2} times as long");
    }
}

/// Shows whether memory grows with the length of the word.
fn report_memory(example: &str, lengths: [usize; 2]) {
    let automaton = automaton(example);
    for length in lengths {
        let word = automaton.random_run(length, SEED);
        let bytes = peak_bytes(|| {
            std::hint::black_box(Runner::new(&automaton).accepts(&word));
        });
        println!("memory/{example}: peak {bytes} bytes for {} letters", word.len());
    }
}

fn main() {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let is_quick = arguments.iter().any(|argument| argument == "--quick");
    let filters: Vec<&String> =
        arguments.iter().filter(|argument| *argument != "--quick").collect();
    for mut comparison in COMPARISONS.into_iter().chain(importing::COMPARISONS) {
        if is_quick {
            comparison.baseline = None;
        }
        if filters.iter().all(|part| comparison.name.contains(*part)) {
            report_speed(comparison);
        }
    }
    if filters.is_empty() {
        report_memory("running", [10_000, 10_000_000]);
        report_memory("philosophers&n=5", [50_000, 200_000]);
    }
}
