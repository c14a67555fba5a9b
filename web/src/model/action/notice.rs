//! What the page tells the user, with the actions that it offers.

use super::{Action, Keeping};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tone {
    /// Goes away by itself.
    Passing,
    Info,
    /// About what a dialog has done, and shown in it.
    Warning,
    /// Goes away once the user changes the project, its word, its options or the budget.
    Error,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Notice {
    pub tone: Tone,
    pub heading: String,
    pub details: Vec<String>,
    pub offers: Vec<OfferedAction>,
}

/// A button on a notice.
#[derive(Clone, Debug, PartialEq)]
pub struct OfferedAction {
    pub label: String,
    pub action: Action,
}

impl Notice {
    pub fn new(tone: Tone, heading: impl Into<String>) -> Self {
        Self { tone, heading: heading.into(), details: Vec::new(), offers: Vec::new() }
    }

    /// For a stored entry that cannot be opened.
    pub(in crate::model) fn unreadable(key: String, why: &str) -> Self {
        let heading = format!("A saved project could not be opened: {why}. It is kept as it is.");
        Self::new(Tone::Error, heading).offering("Download it", Keeping::Download(key).into())
    }

    pub fn offering(mut self, label: &str, action: Action) -> Self {
        self.offers.push(OfferedAction { label: label.into(), action });
        self
    }
}

impl From<Notice> for Action {
    fn from(notice: Notice) -> Self {
        Self::Notify(notice)
    }
}
