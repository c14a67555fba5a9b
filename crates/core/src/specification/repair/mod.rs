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
    /// The budget ran out.
    #[error("stopped at {0} states, the limit for determinising")]
    Budget(usize),
}
