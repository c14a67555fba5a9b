//! The Automaton tab's cards: synthesise a small automaton, compare the constructions, and explore,
//! verify and shrink the chosen one.

mod chart;
mod comparison;
mod counts;
mod drawn;
mod global_graph;
mod job;
mod listings;
mod overview;
mod plot;
mod shrinking;
mod small;
mod synthesis;
mod verifying;
mod walking;
mod ways_out;
mod words;

pub use comparison::Comparison;
pub use global_graph::GlobalGraph;
pub use listings::{LocalStates, Transitions};
pub use overview::Overview;
pub use plot::Plot;
pub use shrinking::ShrinkingCard;
pub use small::Setting;
pub use synthesis::SynthesisCard;
pub use verifying::Verifying;
pub use ways_out::WaysOutCard;
pub use words::TestWordsCard;
