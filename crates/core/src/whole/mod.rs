//! The automaton as a whole: running it from a cache, exploring, verifying and shrinking it.
//!
//! Everything here is a `Machine`: a deterministic automaton whose states are short tuples of
//! numbers. One breadth-first `Search` serves them all, and whatever it finds comes with a
//! shortest word that replays it.

mod cache;
mod explore;
mod lockstep;
mod monitor;
mod product;
mod runner;
mod search;
mod shrink;
mod table;
mod verify;

pub use explore::{Exploration, explore};
#[doc(hidden)]
pub use lockstep::{Breakage, find_breakage};
#[doc(hidden)]
pub use monitor::Monitor;
pub use runner::Runner;
pub use search::{Budget, Progress, Stopped};
pub use shrink::{Shrunk, shrink};
#[doc(hidden)]
pub use table::GlobalGraph;
pub use table::Table;
pub use verify::{Verification, verify, verify_table};
