//! The jobs that the page gives to its Web Workers, and the messages between them.

pub mod jobs;
pub mod page_limits;
pub mod parcel;
pub mod protocol;
mod utf8;
mod whole;
pub mod words;
