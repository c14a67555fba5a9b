//! The project file: JSON, at version 1.

mod read;
mod write;

pub use read::read;
pub(crate) use read::{json_error, read_noting};
pub use write::{write, write_compact};

/// The version that is written, and the newest that is read.
pub const VERSION: u64 = 1;
