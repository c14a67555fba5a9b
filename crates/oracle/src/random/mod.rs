//! Random specifications and words, for property tests.
//!
//! The tests count how often their seeds reach the rare cases, so a change in what is drawn, or in
//! what order, can fail them.

mod drafts;
mod networks;
mod product;
mod seeds;
mod words;

pub use drafts::{alphabet, any, automaton, bags, bounded, cyclic, fair, saturating};
pub use fastrand::Rng;
pub use networks::network;
pub use seeds::for_seeds;
pub use words::{shuffled, word};

/// One state in this many accepts.
const ACCEPTING_ODDS: u8 = 3;

/// True once in `odds` times.
fn one_in(rng: &mut Rng, odds: u8) -> bool {
    rng.u8(..odds) == 0
}
