//! The project file: JSON, at version 1.

mod read;
mod write;

pub use read::read;
pub(crate) use read::{json_error, read_noting};
#[doc(hidden)]
pub use read::{read_title, read_title_at};
#[doc(hidden)]
pub use write::retitle;
pub use write::{write, write_compact};

/// The version that is written, and the newest that is read.
pub const VERSION: u64 = 1;
