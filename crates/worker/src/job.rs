//! What every kind of job is.

use foata_core::whole::Progress;

use crate::interim::Interim;
use crate::memory::Memory;
use crate::outcome::Outcome;

/// A piece of work, with all that it needs.
pub trait Job {
    type Reply;

    fn run(self, context: Context<'_>) -> Outcome<Self::Reply>;
}

/// What a worker lends to the job that it is doing.
pub struct Context<'a> {
    pub(crate) memory: &'a mut Memory,
    pub(crate) reporter: Reporter<'a>,
}

/// Tells the page how a job is going.
pub(crate) struct Reporter<'a> {
    pub send: &'a mut dyn FnMut(Interim),
}

impl Reporter<'_> {
    /// What a search calls with its progress.
    pub(crate) fn observer(&mut self) -> impl FnMut(Progress) {
        |progress| (self.send)(Interim::Progress(progress))
    }
}
