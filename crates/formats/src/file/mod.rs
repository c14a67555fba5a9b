//! The project file: JSON, at version 1, or at version 2 if it has parts, an exercise or the
//! general construction.

mod draft;
mod parts;
mod placing;
mod read;
mod schema;
mod title;
mod write;

pub(crate) use read::read_noting;
pub use read::{read, read_without_product};
pub use title::{read_title, read_title_at, retitle};
pub use write::{write, write_compact};

/// The version that is written for a project that needs nothing newer.
pub const VERSION: u64 = 1;

/// The newest version that is read.
pub const NEWEST_VERSION: u64 = 2;

/// Notices of one kind stop at this many.
const NOTICES: usize = 5;
