//! Predict: when its questions are asked, and what answering them does.

use foata_scene::scene::Moment;
use foata_worker::words;

use super::{Effect, Go, PageState, Quiz, Score, quiz};

/// The next question is looked for in this many phases.
const LOOK_AHEAD: usize = 60;

impl PageState {
    pub(super) fn ask_if_due(&mut self, effects: &mut Vec<Effect>) {
        if !self.is_question_due || self.derived.scene.is_none() {
            return;
        }
        self.is_question_due = false;
        if self.is_predicting() && !self.project.run.finale {
            self.ask_from(self.moment().next(), effects);
        }
    }

    fn is_predicting(&self) -> bool {
        self.project.run.predict && !self.is_trying() && !self.is_walking()
    }

    /// Prepares for the word to become `text`, and returns the moment to show in place of the
    /// `wanted` one. Nothing is shown past the letters that the old word had too.
    pub(super) fn predict_new_word(&mut self, text: &str, wanted: Moment) -> Moment {
        if !self.is_predicting() {
            return wanted;
        }
        let Ok(word) = words::letters(self.draft(), text) else { return wanted };
        let old = match &self.derived.run {
            Some(run) => &run.timeline.word()[..run.timeline.readable()],
            None => &[],
        };
        let shared = old.iter().zip(&word).take_while(|(old, new)| old == new).count();
        // A word that only grows, or loses or changes its last letter, is still the same exercise.
        if shared + 1 < old.len() {
            self.score = Score::default();
        }
        self.score.forget_after(shared + 1);
        self.is_question_due = true;
        wanted.min(Moment::after(shared))
    }

    /// Deals with a move forwards to `target`. Returns false if it should simply be made.
    pub(super) fn predict_first(
        &mut self,
        go: Go,
        target: Moment,
        effects: &mut Vec<Effect>,
    ) -> bool {
        let Quiz::Asking { moment, is_held_back, .. } = &mut self.quiz else {
            return match go {
                Go::End => false,
                Go::To(_) => self.ask_from(target, effects),
                _ => self.ask_from(self.moment().next(), effects),
            };
        };
        // Choosing a later letter is no slip of the finger.
        if matches!(go, Go::To(_)) && target.step > moment.step {
            return self.ask_from(target, effects);
        }
        self.view.playing = false;
        // A lecturer has only the remote, and the room has answered aloud.
        if self.view.presenting {
            self.mark(None, effects);
        } else {
            *is_held_back = true;
        }
        true
    }

    /// Goes to just before the first phase from `first` on that has a question, and asks it.
    /// Returns whether there is one.
    fn ask_from(&mut self, first: Moment, effects: &mut Vec<Effect>) -> bool {
        let Some(run) = self.derived.run.clone() else { return false };
        let names = self.telling_names();
        let last = Moment::last(&run.timeline);
        let moments = std::iter::successors(Some(first), |moment| Some(moment.next()));
        for moment in moments.take(LOOK_AHEAD).take_while(|&moment| moment <= last) {
            if let Some(quiz) = Quiz::about(&names, &run.timeline, moment) {
                self.view.playing = false;
                self.show_moment(moment.previous());
                self.refresh(effects);
                self.quiz = quiz;
                return true;
            }
        }
        false
    }

    /// An open question comes first, as the final synchronisation may give its answer away.
    pub(super) fn show_finale(&mut self, is_shown: bool) {
        self.view.playing = false;
        match &mut self.quiz {
            Quiz::Asking { is_held_back, .. } => *is_held_back = true,
            Quiz::None | Quiz::Marked(_) => self.run_mut().finale = is_shown,
        }
    }

    pub(super) fn ask_again(&mut self, effects: &mut Vec<Effect>) {
        if matches!(self.quiz, Quiz::Marked(_)) {
            self.ask_from(self.moment(), effects);
        }
    }

    /// Marks the `answers` to the open questions, and shows the phase that they were about. If one
    /// cannot be read, the questions stay open.
    pub(super) fn mark(&mut self, answers: Option<&[String]>, effects: &mut Vec<Effect>) {
        let Quiz::Asking { moment, questions, is_held_back, complaint } = &mut self.quiz else {
            return;
        };
        let moment = *moment;
        let marks = match quiz::mark_all(&self.derived.dfa, questions, answers) {
            Ok(marks) => marks,
            Err(cause) => {
                *complaint = Some(cause);
                *is_held_back = false;
                return;
            }
        };
        self.show_moment(moment);
        self.refresh(effects);
        if let Some(run) = &self.derived.run {
            self.score.count(&run.timeline, moment, &marks);
        }
        self.quiz = Quiz::Marked(marks.into());
    }
}
