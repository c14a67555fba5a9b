//! The repairs that keep a draft's language.

mod determinise;
mod minimise;

pub use determinise::determinise;
pub use minimise::minimise;

/// Why a repair has no result.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum RepairError {
    /// There is nowhere to start from.
    #[error("there is no initial state; mark one first")]
    NoInitialState,
    /// There would be more states than [`DETERMINISED_STATES`](crate::limits::DETERMINISED_STATES).
    #[error("stopped at {0} states, the limit for determinising")]
    Budget(usize),
    /// The states were few enough, but stood for too many of the draft's states in all.
    #[error(
        "stopped at {0} states, whose subsets have more than 50,000,000 members in all, the limit \
         for determinising"
    )]
    SubsetMembers(usize),
}
