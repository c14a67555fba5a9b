//! How the predictions have gone. Only the first answer to a question counts.

use foata_core::{Letter, Timeline};
use foata_scene::scene::Moment;

use super::Mark;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Score {
    pub right: usize,
    pub asked: usize,
    /// The right answers since the last that was not.
    pub streak: usize,
    /// The phases that have been marked, each with its letter, as the word may change.
    counted: Vec<(Moment, Letter)>,
}

impl Score {
    /// Lets the questions after this `step` count again.
    pub(in crate::model) fn forget_after(&mut self, step: usize) {
        self.counted.retain(|(moment, _)| moment.step <= step);
    }

    pub(in crate::model) fn count(&mut self, timeline: &Timeline, moment: Moment, marks: &[Mark]) {
        let phase = (moment, timeline.word()[moment.step - 1]);
        if self.counted.contains(&phase) {
            return;
        }
        self.counted.push(phase);
        for mark in marks {
            self.asked += 1;
            self.right += usize::from(mark.is_right);
            self.streak = if mark.is_right { self.streak + 1 } else { 0 };
        }
    }
}
