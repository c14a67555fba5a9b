//! The definitions written down as they stand, with no thought for speed. The tests hold the real
//! code to them, and the benchmarks use them as a baseline.

mod construction;
pub mod legibility;
pub mod network;
mod order;
pub mod random;
pub mod zones;

pub use construction::{Naive, NaiveState};
pub use order::{Events, Order, Steps, linearisations};
