//! Predict mode: questions about a phase before it is shown.

mod mark;
mod score;
mod typed;

use std::rc::Rc;

use foata_core::{Draft, Timeline};
use foata_scene::explain::predict::{self, Question};
use foata_scene::notation::Names;
use foata_scene::scene::{Moment, Scene};
pub use mark::Mark;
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
        /// Why the last answers were sent back unmarked.
        complaint: Option<String>,
    },
    /// The phase that they were about is on show.
    Marked(Rc<[Mark]>),
}

impl Quiz {
    /// The questions on `moment`. There are none where nothing can happen.
    pub(super) fn about(names: &Draft, timeline: &Timeline, moment: Moment) -> Option<Self> {
        let questions =
            predict::questions(Names::pretty(names), timeline, &Scene::new(timeline, moment));
        if questions.is_empty() {
            return None;
        }
        Some(Self::Asking {
            moment,
            questions: questions.into(),
            is_held_back: false,
            complaint: None,
        })
    }

    /// The moment that open questions are about.
    pub fn asked_moment(&self) -> Option<Moment> {
        match self {
            Self::Asking { moment, .. } => Some(*moment),
            Self::None | Self::Marked(_) => None,
        }
    }
}

/// A mark for each question, or why one of the `answers` cannot be read. Without answers, the
/// questions are given up.
pub(super) fn mark_all(
    draft: &Draft,
    questions: &[Question],
    answers: Option<&[String]>,
) -> Result<Vec<Mark>, String> {
    let mut marks = Vec::new();
    for (index, question) in questions.iter().enumerate() {
        marks.push(match answers.and_then(|answers| answers.get(index)) {
            Some(answer) => Mark::new(draft, question, answer)?,
            None => Mark::given_up(draft, question),
        });
    }
    Ok(marks)
}
