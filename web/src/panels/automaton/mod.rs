//! The Automaton tab's cards: explore the whole automaton, verify it, shrink it.

mod chart;
mod counts;
mod drawn;
mod global_graph;
mod job;
mod listings;
mod overview;
mod plot;
mod shrinking;
mod shrunk_run;
mod verifying;
mod words;

pub use global_graph::GlobalGraph;
pub use listings::{LocalStates, Transitions};
pub use overview::Overview;
pub use plot::Plot;
pub use shrinking::Shrinking;
pub use verifying::Verifying;
pub use words::TestWordsCard;
