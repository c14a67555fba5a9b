//! How a job ends.

use std::fmt;

use foata_core::whole::Progress;
use serde::{Deserialize, Serialize};

/// The memory that a search may use. Its growing tables reserve as much again, and a phone's
/// browser ends a page at about twice that.
pub const SEARCH_BYTES: usize = 160 << 20;

pub type Outcome<T> = Result<T, JobError>;

/// Why a job has no reply.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum JobError {
    /// A search came to the end of its budget.
    Stopped { progress: Progress, limit: Limit },
    /// The reason, as the end of a sentence.
    Failed(String),
}

/// The part of a budget that ran out.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Limit {
    States,
    /// [`SEARCH_BYTES`].
    Memory,
}

impl JobError {
    pub fn failed(why: impl ToString) -> Self {
        Self::Failed(why.to_string())
    }
}

impl fmt::Display for JobError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(match self {
            Self::Stopped { .. } => "the budget is now too small for it",
            Self::Failed(why) => why,
        })
    }
}
