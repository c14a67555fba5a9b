//! Moving through the run of the parts as they are drawn, which goes a letter at a time.

use std::rc::Rc;

use foata_core::Letter;
use foata_formats::syntax;
use foata_scene::scene::Moment;
use foata_worker::words;

use super::lessons::Picture;
use super::{Go, MAX_TRIAL_LETTERS, PageState, Shared, Tab, Trial};

/// The letters that are read after `go`, where a run has no phases.
fn by_letters(go: Go, now: usize, last: usize) -> usize {
    let step = match go {
        Go::Start => 0,
        Go::End => last,
        Go::NextPhase | Go::NextLetter => now + 1,
        Go::PreviousPhase | Go::PreviousLetter => now.saturating_sub(1),
        Go::To(moment) => moment.step,
    };
    step.min(last)
}

impl PageState {
    /// Whether the keys and the word belong to the small automata of the Automaton tab. They may
    /// block other letters than the chosen automaton, and there need be none.
    pub(super) fn is_walking(&self) -> bool {
        self.view.tab == Tab::Automaton && !self.view.embedded
    }

    pub(super) fn go_on_small_automata(&mut self, go: Go) {
        let word = words::letters(self.draft(), &self.project.run.word).unwrap_or_default();
        let last = word.len().min(MAX_TRIAL_LETTERS);
        self.show_moment(Moment::after(by_letters(go, self.project.run.step.min(last), last)));
    }

    /// Whether the keys and the word belong to the run as drawn, and not to the stage.
    pub fn is_trying(&self) -> bool {
        let is_tried_in_lesson = self.lesson_page().is_some_and(|page| page.shows(Picture::Trial));
        (self.view.tab == Tab::Parts || is_tried_in_lesson) && !self.view.embedded
    }

    /// The run of the counterexample while that is on show, and otherwise of the typed word.
    pub fn trial(&self) -> Shared<Trial> {
        match &self.counterexample {
            Some(shown) if self.is_trying() => self.derived.trial_of(&shown.word),
            _ => self.derived.trial(),
        }
    }

    /// The letters of that run that are read, a blocked one included.
    pub fn trial_step(&self) -> usize {
        let wanted = self.counterexample.as_ref().map_or(self.project.run.step, |it| it.step);
        wanted.min(self.trial().last_step())
    }

    pub(super) fn go_as_drawn(&mut self, go: Go) {
        let step = by_letters(go, self.trial_step(), self.trial().last_step());
        self.view.spotlight = None;
        match &mut self.counterexample {
            Some(shown) => shown.step = step,
            None => self.show_moment(Moment::after(step)),
        }
    }

    /// The word as far as the parts can read it.
    fn readable_word(&self) -> Vec<Letter> {
        let trial = self.trial();
        match words::letters(self.draft(), &self.project.run.word) {
            Ok(whole) if trial.is_cut_short && self.counterexample.is_none() => whole,
            _ => trial.own.word[..trial.own.read()].to_vec(),
        }
    }

    /// Adds a letter where the run ends, in place of a blocked one.
    pub(super) fn append_as_drawn(&mut self, letter: Letter) {
        let mut word = self.readable_word();
        word.push(letter);
        self.load(&word, Moment::after(word.len()));
    }

    pub(super) fn drop_as_drawn(&mut self) {
        let mut word = self.readable_word();
        if !self.trial().own.is_blocked_by(usize::MAX) {
            word.pop();
        }
        self.load(&word, Moment::after(word.len()));
    }

    /// Why the typed word cannot be run as drawn.
    pub fn tried_word_error(&self) -> Option<String> {
        self.derived.word_error.as_ref()?;
        words::letters(self.draft(), &self.project.run.word).err().map(|error| error.to_string())
    }

    /// What the field for the word holds.
    pub fn tried_text(&self) -> Rc<str> {
        if self.counterexample.is_none() {
            return self.project.run.word.as_str().into();
        }
        let own = &self.trial().own;
        syntax::write_word(&own.over, &own.word).into()
    }
}
