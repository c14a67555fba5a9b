//! What a panel sees of one job.

use foata_core::whole::Progress;
use foata_worker::{JobError, Outcome};

use crate::model::Lane;
use crate::model::Shared;

/// How a job that replies with a `T` stands. It is cheap to clone and to compare.
#[derive(Clone, PartialEq)]
pub struct Task<T> {
    /// What to cancel, or to retry.
    pub lane: Lane,
    pub running: Option<Progress>,
    /// Whether the user has stopped it, so that it does not start again by itself.
    pub is_cancelled: bool,
    pub outcome: Option<Shared<Outcome<T>>>,
}

impl<T> Task<T> {
    pub fn reply(&self) -> Option<&T> {
        self.outcome.as_deref()?.as_ref().ok()
    }

    pub fn error(&self) -> Option<&JobError> {
        self.outcome.as_deref()?.as_ref().err()
    }

    /// Whether it has failed or been cancelled.
    pub fn has_stopped(&self) -> bool {
        self.is_cancelled || matches!(self.error(), Some(JobError::Failed(_)))
    }

    pub(in crate::model) fn is_untried(&self) -> bool {
        self.running.is_none() && self.outcome.is_none() && !self.is_cancelled
    }
}
