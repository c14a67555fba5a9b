//! Everything that Foata reads and writes.
//!
//! ```
//! use foata_formats::{import, link, syntax};
//!
//! let project = import::open(b"#example=running", import::Reading::Lists).unwrap().project;
//! let word = syntax::read_word(&project.draft, "(ab)^2 {c,d}").unwrap();
//! assert_eq!(syntax::write_word(&project.draft, &word), "ababcd");
//! assert_eq!(link::read(&link::write(&project).unwrap()).unwrap(), project);
//! ```

#![warn(missing_docs)]

pub mod archive;
pub mod compare;
pub mod exercise;
pub mod export;
mod families;
pub mod file;
pub mod gallery;
pub mod import;
mod json;
pub mod link;
mod parts;
mod project;
pub mod syntax;
pub mod tour;

pub use parts::Layout;
pub use project::{Point, Project, Run, TestWords};

/// Input that cannot be used. The message names the cause and, where there is one, the place.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct Error(pub(crate) String);

impl Error {
    /// An error at a 1-based line and column.
    pub(crate) fn at(line: usize, column: usize, cause: impl std::fmt::Display) -> Self {
        Self(format!("line {line}, column {column}: {cause}"))
    }
}

impl From<foata_core::TooLarge> for Error {
    fn from(error: foata_core::TooLarge) -> Self {
        Self(error.to_string())
    }
}
