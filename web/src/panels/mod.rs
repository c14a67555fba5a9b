//! One folder for each panel, with its styles. A panel uses `model` and `ui`, never another panel.

pub mod automaton;
pub mod checks;
pub mod dialogs;
pub mod editor;
pub mod exercise;
pub mod learn;
pub mod narration;
pub mod processes;
pub mod stage;
pub mod tour;
pub mod trial;
pub mod word;
