//! The project file: JSON, at version 1.

mod draft;
mod read;
mod schema;
mod title;
mod write;

pub use read::read;
pub(crate) use read::read_noting;
pub use title::{read_title, read_title_at, retitle};
pub use write::{write, write_compact};

/// The version that is written, and the newest that is read.
pub const VERSION: u64 = 1;

/// Notices of one kind stop at this many.
const NOTICES: usize = 5;
