//! The dialogs, and the frame that holds whichever is open.

mod exercise;
mod export;
mod expression;
mod forms;
mod frame;
mod help;
mod library;
mod marks;
mod parts;
mod share;
mod tour;

pub use exercise::{ByHand, SetExercise};
pub use export::Export;
pub use expression::Expression;
pub use forms::{Details, LetterForm, Paste, ProcessForm};
pub use frame::{Frame, FrameSize};
pub use help::Help;
pub use library::Library;
pub use marks::{Marks, Pile};
pub use parts::{AcceptingTogether, DuplicateForm, PartForm};
pub use share::Share;
pub use tour::TourStops;
