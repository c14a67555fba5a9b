//! A timeline in the making. It goes on a few letters at a time, so that a page can stay awake.

use std::sync::Arc;

use super::checkpoint::Checkpoint;
use super::views::Views;
use super::{Timeline, stride};
use crate::constructions::counting::Experiment;
use crate::constructions::cursor::Cursor;
use crate::{Automaton, ConstructionKind, Cut, Letter, Recipe};

/// How to find the letter that is blocked.
#[derive(Clone, Debug)]
enum Reader {
    /// By running an automaton whose local states stay short.
    Cursor(Box<dyn Cursor>),
    Views(Views),
    /// The DFA survives the word, and so does every view of it.
    NothingBlocks,
}

impl Reader {
    /// For an automaton that keeps whole views, which would take quadratic time to run.
    fn for_whole_views(automaton: &Automaton, word: &[Letter]) -> Self {
        if let Some(k) = automaton.restriction() {
            // It blocks the same letters, and cuts.
            let recipe = Recipe::new(ConstructionKind::Counter, Cut::Eager, Some(k));
            if let Ok(cutting) = Automaton::build(automaton.specification().clone(), recipe) {
                return Self::Cursor(cutting.start());
            }
        }
        let dfa = automaton.dfa();
        match dfa.read(dfa.initial(), word.iter().copied()) {
            Some(_) => Self::NothingBlocks,
            None => Self::Views(Views::new(automaton)),
        }
    }
}

/// A [`Timeline`] that has read the start of its word.
#[derive(Clone, Debug)]
pub struct Recording {
    pub(super) automaton: Arc<Automaton>,
    pub(super) word: Vec<Letter>,
    pub(super) checkpoints: Vec<Checkpoint>,
    pub(super) blocked_at: Option<usize>,
    pub(super) goes_wrong_at: Option<usize>,
    read: usize,
    reader: Reader,
    /// A weakened automaton beside the paper's, until either stops or they differ.
    experiment: Option<Box<Experiment>>,
}

impl Recording {
    /// The start of the run of `automaton` on `word`.
    pub fn new(automaton: Arc<Automaton>, word: Vec<Letter>) -> Self {
        let mut checkpoints = Vec::new();
        let reader = if automaton.recipe().construction.keeps_whole_views() {
            Reader::for_whole_views(&automaton, &word)
        } else {
            let mut cursor = automaton.start();
            checkpoints.push(Checkpoint::of(automaton.alphabet(), &mut *cursor));
            Reader::Cursor(cursor)
        };
        Self {
            read: if matches!(reader, Reader::NothingBlocks) { word.len() } else { 0 },
            experiment: automaton.experiment().map(Box::new),
            blocked_at: None,
            goes_wrong_at: None,
            automaton,
            word,
            checkpoints,
            reader,
        }
    }

    /// The same for the automaton of `earlier`. What the two words share is not run again.
    pub fn after(earlier: &Timeline, word: Vec<Letter>) -> Self {
        let mut recording = Self::new(earlier.automaton.clone(), word);
        recording.skip_what_is_known(earlier.word(), &earlier.checkpoints);
        recording
    }

    /// The same after a recording that is not finished.
    pub fn with_word(&self, word: Vec<Letter>) -> Self {
        let mut recording = Self::new(self.automaton.clone(), word);
        recording.skip_what_is_known(&self.word, &self.checkpoints);
        recording
    }

    fn skip_what_is_known(&mut self, word: &[Letter], checkpoints: &[Checkpoint]) {
        // No checkpoints are kept of the sound automaton, so an experiment starts afresh.
        if self.experiment.is_some() || checkpoints.is_empty() {
            return;
        }
        let Reader::Cursor(cursor) = &mut self.reader else { return };
        let stride = stride(&self.automaton);
        let common = word.iter().zip(&self.word).take_while(|(a, b)| a == b).count();
        let last = (common / stride).min(checkpoints.len() - 1);
        checkpoints[last].restore(&mut **cursor);
        self.checkpoints = checkpoints[..=last].to_vec();
        self.read = last * stride;
    }

    /// The automaton.
    pub fn automaton(&self) -> &Arc<Automaton> {
        &self.automaton
    }

    /// The whole word.
    pub fn word(&self) -> &[Letter] {
        &self.word
    }

    /// The number of letters read so far.
    pub fn letters_read(&self) -> usize {
        self.read
    }

    /// Whether the word has ended, or a letter is blocked.
    pub fn is_finished(&self) -> bool {
        self.read == self.word.len() || self.blocked_at.is_some()
    }

    /// Reads on as far as the next checkpoint.
    pub fn advance(&mut self) {
        let start = self.read;
        let stride = stride(&self.automaton);
        while !self.is_finished() && self.read < start + stride {
            self.read_letter();
        }
        if self.read == start + stride
            && let Some(last) = self.checkpoints.last()
            && let Reader::Cursor(cursor) = &mut self.reader
        {
            let letters = &self.word[start..self.read];
            let next = last.followed_by(self.automaton.alphabet(), letters, &mut **cursor);
            self.checkpoints.push(next);
        }
    }

    /// Reads the rest.
    pub fn finish(mut self) -> Timeline {
        while !self.is_finished() {
            self.advance();
        }
        if self.blocked_at.is_none()
            && let Some(experiment) = &mut self.experiment
            && experiment.goes_wrong(self.automaton.alphabet().processes().collect())
        {
            self.goes_wrong_at = Some(self.word.len());
        }
        Timeline::from_recording(self)
    }

    fn read_letter(&mut self) {
        let letter = self.word[self.read];
        self.watch(letter);
        let is_read = match &mut self.reader {
            Reader::Cursor(cursor) => cursor.read(letter, None),
            Reader::Views(views) => views.read(&self.automaton, &self.word, self.read),
            Reader::NothingBlocks => true,
        };
        if is_read {
            self.read += 1;
        } else {
            self.blocked_at = Some(self.read);
        }
    }

    /// Notes if a weakened automaton is about to go wrong on `letter`. A letter that the sound
    /// automaton blocks is no part of a run, so it counts only if the weakened one reads it.
    fn watch(&mut self, letter: Letter) {
        let Some(experiment) = &mut self.experiment else { return };
        let goes_wrong = experiment.goes_wrong(self.automaton.alphabet().loc(letter));
        if !experiment.sound().read(letter, None) {
            self.goes_wrong_at = experiment.weak().read(letter, None).then_some(self.read);
            self.experiment = None;
        } else if goes_wrong {
            self.goes_wrong_at = Some(self.read);
            self.experiment = None;
        } else {
            experiment.weak().read(letter, None);
        }
    }
}
