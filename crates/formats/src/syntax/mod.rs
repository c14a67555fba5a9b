//! What people type: words, arrow labels and expressions.
//!
//! All three read letters the same way. A name that has white space or any of `,.·;{}()[]^*+|?"`,
//! or is `ε` or `∅`, goes in double quotes, inside which `\"` and `\\` stand for `"` and `\`.

mod expression;
mod label;
mod lexer;
mod new_letters;
mod retype;
mod splitter;
mod tag;
mod word;

pub use expression::read_expression;
pub use label::{read_label, read_names, read_tagged_label, write_label};
pub(crate) use lexer::{quote, typed, unquote};
pub use new_letters::{Spelling, new_letters};
pub use retype::retype_word;
pub(crate) use tag::lowered;
pub use tag::{split_tag, with_tag};
pub use word::{read_word, read_word_within, write_word};

/// Typed text that cannot be read.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{cause} (character {})", .at + 1)]
#[non_exhaustive]
pub struct SyntaxError {
    /// The index of the character at fault, counted in characters from 0.
    pub at: usize,
    /// What is wrong.
    pub cause: String,
}

impl SyntaxError {
    /// An error at the byte `offset` of `text`.
    fn new(text: &str, offset: usize, cause: impl Into<String>) -> Self {
        Self { at: text[..offset].chars().count(), cause: cause.into() }
    }

    /// A mark that has no meaning where it stands.
    fn stray(text: &str, offset: usize, mark: char) -> Self {
        let cause = format!("“{mark}” does not belong here; a letter of that name goes in quotes");
        Self::new(text, offset, cause)
    }
}
