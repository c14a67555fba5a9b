//! The jobs that the page gives to its Web Workers, and the messages between them.
//!
//! Each kind of job is a type in [`jobs`] that implements [`Job`], and has a line in [`protocol`].
//!
//! The page links this crate for its types. It never calls [`Job::run`] or
//! [`protocol::Worker::handle`], which keeps the importers, exporters and searches out of its
//! download. A `dyn Job` would bring them all in.

pub mod experiment;
mod interim;
mod job;
pub mod jobs;
mod memory;
mod outcome;
pub mod page_limits;
pub mod parcel;
mod picture;
pub mod protocol;
mod subject;
mod utf8;
pub mod words;

pub use interim::Interim;
pub use job::{Context, Job};
pub use outcome::{JobError, Limit, Outcome, SEARCH_BYTES};
pub use subject::Subject;
