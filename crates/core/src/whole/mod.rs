//! The automaton as a whole: running it from a cache, exploring, verifying and shrinking it.
//! [`synthesise`] does all that for each construction, and keeps the smallest result.
//!
//! Everything here is a `Machine`: a deterministic automaton whose states are short tuples of
//! numbers. One breadth-first `Search` serves them all, and whatever it finds comes with a
//! shortest word that replays it.

mod cache;
mod explore;
mod leak;
mod lockstep;
mod lower_bound;
mod monitor;
mod product;
mod projected;
mod runner;
mod safe;
mod sample;
mod search;
mod shrink;
mod synthesis;
mod table;
mod verify;

pub use explore::{Exploration, explore, find_stuck};
pub use leak::find_leak;
#[doc(hidden)]
pub use lockstep::{Breakage, find_breakage};
#[doc(hidden)]
pub use monitor::Monitor;
pub use runner::Runner;
pub use safe::shrink_safely;
pub use sample::{Sample, sample};
pub use search::{Budget, Progress, Stopped};
pub use shrink::{Shrunk, shrink};
#[doc(hidden)]
pub use synthesis::finite_automata;
pub use synthesis::{Attempt, Event, Outcome, Source, Synthesis, synthesise};
#[doc(hidden)]
pub use table::GlobalGraph;
pub use table::Table;
pub use verify::{Verification, verify, verify_table};
