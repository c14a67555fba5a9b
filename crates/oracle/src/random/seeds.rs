//! Running a property on fixed seeds.

use fastrand::Rng;

/// Runs `property` on `cases` fixed seeds, and names the seed if it panics. `FOATA_CASES`
/// multiplies the number, for a longer search.
pub fn for_seeds(cases: u64, mut property: impl FnMut(&mut Rng)) {
    let setting = std::env::var("FOATA_CASES").unwrap_or_default();
    let factor: u64 = setting.parse().unwrap_or(1);
    for seed in 0..cases * factor {
        let _culprit = Culprit { seed };
        property(&mut Rng::with_seed(seed));
    }
}

/// Names its seed if a panic drops it.
struct Culprit {
    seed: u64,
}

impl Drop for Culprit {
    fn drop(&mut self) {
        if std::thread::panicking() {
            eprintln!("the property fails with seed {}", self.seed);
        }
    }
}
