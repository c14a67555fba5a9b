//! Where a project comes from.

use std::rc::Rc;

use foata_formats::import::Choices;

use super::Arrangement;

/// Where an opened project comes from.
#[derive(Clone, Debug, PartialEq)]
pub enum Origin {
    /// The address bar, which goes on holding it for as long as it is not changed.
    Address,
    /// Any other link, or an example: saved once it is edited.
    Link,
    /// A file: saved at once.
    File,
    /// An exercise or an automaton that the page has made: saved at once.
    Made,
    Saved(Slot),
    /// A lesson or a tour: never saved.
    Scratch,
}

/// A file that the user has picked, dropped or pasted.
#[derive(Clone, Debug, PartialEq)]
pub struct GivenFile {
    pub(super) name: String,
    pub(super) bytes: Rc<Vec<u8>>,
    pub(super) choices: Choices,
    /// Whether the user wants it even if it is past the page's own limits.
    pub(super) at_any_size: bool,
}

impl GivenFile {
    pub fn new(name: String, bytes: Vec<u8>) -> Self {
        Self { name, bytes: Rc::new(bytes), choices: Choices::default(), at_any_size: false }
    }
}

/// What is being read.
#[derive(Clone, Debug, PartialEq)]
pub enum Opening {
    /// It is kept for its other readings.
    File(GivenFile),
    Link {
        text: Rc<str>,
        origin: Origin,
        arrangement: Arrangement,
    },
    Saved(Slot),
    /// The files that came together, as a part each.
    Pile,
    Exercise {
        title: String,
        /// Whether it is for students, so that its link is wanted next.
        is_shared: bool,
    },
}

/// Where a tab saves one project, and the revision that it last saw there.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Slot {
    pub key: String,
    pub(super) revision: u32,
}
