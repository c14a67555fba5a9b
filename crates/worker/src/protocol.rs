//! The messages between the page and a worker.
//!
//! Every request is complete in itself. A worker remembers its last exploration only to save
//! time, so the page can cancel a job by ending the worker.

use serde::{Deserialize, Serialize};

use crate::interim::Interim;
use crate::job::{Context, Job, Reporter};
use crate::jobs;
use crate::memory::Memory;
use crate::outcome::{JobError, Outcome};

/// Gives each type of job a variant of its name in `JobKind`, `AnyJob` and `Reply`.
macro_rules! protocol {
    ($($job:ident,)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum JobKind {
            $($job,)*
        }

        /// A job on its way to a worker.
        #[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
        pub enum AnyJob {
            $($job(jobs::$job),)*
        }

        /// An outcome on its way back. Its variant says which kind of job it ends.
        #[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
        #[allow(clippy::large_enum_variant, reason = "it travels in a box")]
        pub enum Reply {
            $($job(Outcome<<jobs::$job as Job>::Reply>),)*
        }

        $(impl From<jobs::$job> for AnyJob {
            fn from(job: jobs::$job) -> Self {
                Self::$job(job)
            }
        })*

        impl AnyJob {
            pub fn kind(&self) -> JobKind {
                match self {
                    $(Self::$job(_) => JobKind::$job,)*
                }
            }

            fn run(self, context: Context<'_>) -> Reply {
                match self {
                    $(Self::$job(job) => Reply::$job(job.run(context)),)*
                }
            }
        }

        impl JobKind {
            /// The reply to a job of this kind that no worker will answer.
            pub fn failure(self, error: JobError) -> Reply {
                match self {
                    $(Self::$job => Reply::$job(Err(error)),)*
                }
            }
        }
    };
}

protocol! {
    OpenFile,
    OpenTogether,
    ReadLink,
    ReadSaved,
    Analyse,
    Multiply,
    PlaceProduct,
    SetExercise,
    CompareAnswer,
    MarkFiles,
    TestWords,
    SuggestBags,
    RandomRun,
    Redraw,
    Place,
    Export,
    ExportExplored,
    ExportSmall,
    WriteLink,
    EncodeQr,
    Explore,
    ListLocalStates,
    ListTransitions,
    Verify,
    FindBreakage,
    Shrink,
    Synthesise,
    EditSmall,
    CompareConstructions,
    FindWaysOut,
    TryRandomRuns,
    Plot,
}

/// No two jobs of one page have the same.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct JobId(pub u32);

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Request {
    pub id: JobId,
    pub job: AnyJob,
}

/// What a worker says about the request with this `id`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Answer {
    pub id: JobId,
    pub news: News,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum News {
    Interim(Interim),
    /// This ends the job.
    Final(Box<Reply>),
}

impl Answer {
    pub fn last(id: JobId, reply: Reply) -> Self {
        Self { id, news: News::Final(Box::new(reply)) }
    }
}

/// One worker's state between jobs.
#[derive(Default)]
pub struct Worker {
    memory: Memory,
}

impl Worker {
    /// Does the job, and gives `send` all that there is to say about it.
    pub fn handle(&mut self, Request { id, job }: Request, send: &mut dyn FnMut(Answer)) {
        let mut send_interim = |interim| send(Answer { id, news: News::Interim(interim) });
        let reporter = Reporter { send: &mut send_interim };
        let reply = job.run(Context { memory: &mut self.memory, reporter });
        send(Answer::last(id, reply));
    }
}
