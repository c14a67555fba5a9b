//! Seeded choices that are the same on every platform.
//!
//! The `shuffle` and `choice` of `fastrand` draw a `usize`, and so differ between WebAssembly and a
//! 64-bit machine. These always draw 64 bits.

use fastrand::Rng;

pub(crate) fn shuffle<T>(rng: &mut Rng, items: &mut [T]) {
    for last in 1..items.len() {
        items.swap(last, index_below(rng, last + 1));
    }
}

pub(crate) fn choose<'a, T>(rng: &mut Rng, items: &'a [T]) -> Option<&'a T> {
    if items.is_empty() { None } else { Some(&items[index_below(rng, items.len())]) }
}

fn index_below(rng: &mut Rng, count: usize) -> usize {
    rng.u64(..count as u64) as usize
}
