//! The dialogs, and the frame that holds whichever is open.

mod export;
mod expression;
mod forms;
mod frame;
mod help;
mod library;
mod share;

pub use export::Export;
pub use expression::Expression;
pub use forms::{Details, LetterForm, Paste, ProcessForm};
pub use frame::{Frame, FrameSize};
pub use help::Help;
pub use library::Library;
pub use share::Share;
