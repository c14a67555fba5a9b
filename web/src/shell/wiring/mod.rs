//! Which parts of the page's state each panel is given. No panel sees the whole of it, and one
//! that shows another gets it from here as a piece of HTML.

pub mod automaton;
pub mod checks;
pub mod dialogs;
pub mod editor;
pub mod learn;
pub mod narration;
pub mod parts;
pub mod processes;
pub mod stage;
pub mod tour;
pub mod word;
