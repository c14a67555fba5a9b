//! Predict mode: questions about a phase before it is shown.

mod asking;
mod question;
mod zones;

use std::rc::Rc;

use foata_core::{Draft, Timeline};
use foata_scene::scene::Moment;
pub use question::Question;

#[derive(Clone, Debug, Default, PartialEq)]
pub enum Quiz {
    #[default]
    None,
    Asking {
        moment: Moment,
        questions: Rc<[Question]>,
    },
    Marked {
        asked: usize,
        /// The reason for each question that was answered wrongly.
        wrong: Vec<String>,
    },
}

impl Quiz {
    /// The questions on `moment`. There are none where nothing can happen.
    pub(super) fn about(timeline: &Timeline, moment: Moment) -> Self {
        let questions = asking::questions(timeline, moment);
        if questions.is_empty() {
            Self::None
        } else {
            Self::Asking { moment, questions: questions.into() }
        }
    }

    /// The moment that was asked about, and the marks for `answers`.
    pub(super) fn mark(&self, draft: &Draft, answers: &[String]) -> Option<(Moment, Self)> {
        let Self::Asking { moment, questions } = self else { return None };
        let mut wrong = Vec::new();
        for (question, answer) in questions.iter().zip(answers) {
            if !question.is_answered_by(draft, answer.trim()) {
                wrong.push(question.reason.clone());
            }
        }
        Some((*moment, Self::Marked { asked: questions.len(), wrong }))
    }
}
