//! Predict mode: questions about a phase before it is shown.

mod asking;
mod question;
mod score;
mod zones;

use std::rc::Rc;

use foata_core::{Draft, Timeline};
use foata_scene::notation::Names;
use foata_scene::scene::Moment;
pub use question::{Mark, Question};
pub use score::Score;

#[derive(Clone, Debug, Default, PartialEq)]
pub enum Quiz {
    #[default]
    None,
    Asking {
        moment: Moment,
        questions: Rc<[Question]>,
        /// Whether the user has tried to go on without answering.
        is_held_back: bool,
    },
    /// The phase that they were about is on show.
    Marked(Rc<[Mark]>),
}

impl Quiz {
    /// The questions on `moment`. There are none where nothing can happen.
    pub(super) fn about(names: &Draft, timeline: &Timeline, moment: Moment) -> Option<Self> {
        let questions = asking::questions(Names::pretty(names), timeline, moment);
        if questions.is_empty() {
            return None;
        }
        Some(Self::Asking { moment, questions: questions.into(), is_held_back: false })
    }

    /// The moment that open questions are about.
    pub fn asked_moment(&self) -> Option<Moment> {
        match self {
            Self::Asking { moment, .. } => Some(*moment),
            Self::None | Self::Marked(_) => None,
        }
    }
}
