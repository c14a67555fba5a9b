//! A timeline in the making. It goes on a few letters at a time, so that a page can stay awake.

use std::sync::Arc;

use super::checkpoint::Checkpoint;
use super::views::Views;
use super::{Timeline, stride};
use crate::automaton::Scratch;
use crate::whole::same_view;
use crate::{Automaton, Construction, Cut, Letter, LocalState, Options};

/// An automaton part of the way through a word.
#[derive(Clone, Debug)]
struct Reader {
    automaton: Arc<Automaton>,
    global: Vec<LocalState>,
    scratch: Scratch,
}

impl Reader {
    fn new(automaton: Arc<Automaton>) -> Self {
        Self { global: automaton.initial(), scratch: Scratch::new(&automaton), automaton }
    }

    fn read(&mut self, letter: Letter) -> bool {
        self.automaton.advance(&mut self.global, letter, &mut self.scratch, None)
    }

    /// The synchronisation for `letter`, or the final one.
    fn joint(&mut self, letter: Option<Letter>) -> Option<&LocalState> {
        self.automaton.joint(&self.global, letter, &mut self.scratch)
    }

    /// Whether that synchronisation gives a suffix of what it gives in the `sound` automaton.
    fn agrees_with(&mut self, sound: &mut Self, letter: Option<Letter>) -> bool {
        let automaton = sound.automaton.clone();
        match (self.joint(letter), sound.joint(letter)) {
            (Some(guess), Some(truth)) => same_view(&automaton, guess, truth),
            _ => false,
        }
    }
}

/// How to find the letter that is blocked.
#[derive(Clone, Debug)]
enum Method {
    /// By running a construction that cuts. All constructions block by one rule, so this serves
    /// `infinite` too when it has a k.
    Cutting(Box<Reader>),
    Views(Views),
    /// The DFA survives the word, and so does every view of it.
    NoneIs,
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
    method: Method,
    /// The paper's automaton beside a weakened one, until either stops or they differ.
    sound: Option<Reader>,
}

impl Recording {
    /// The start of the run of `automaton` on `word`.
    pub fn new(automaton: Arc<Automaton>, word: Vec<Letter>) -> Self {
        let is_infinite = automaton.options().construction == Construction::Infinite;
        let mut checkpoints = Vec::new();
        let method = if is_infinite {
            method_for_views(&automaton, &word)
        } else {
            checkpoints.push(Checkpoint::initial(&automaton));
            Method::Cutting(Box::new(Reader::new(automaton.clone())))
        };
        Self {
            read: if matches!(method, Method::NoneIs) { word.len() } else { 0 },
            sound: automaton.unweakened().map(|sound| Reader::new(Arc::new(sound))),
            blocked_at: None,
            goes_wrong_at: None,
            automaton,
            word,
            checkpoints,
            method,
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
        if self.sound.is_some() || checkpoints.is_empty() {
            return;
        }
        let Method::Cutting(reader) = &mut self.method else { return };
        let stride = stride(&self.automaton);
        let common = word.iter().zip(&self.word).take_while(|(a, b)| a == b).count();
        let last = (common / stride).min(checkpoints.len() - 1);
        reader.global = checkpoints[last].global_state(&self.automaton);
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
            && let Method::Cutting(reader) = &self.method
        {
            let letters = &self.word[start..self.read];
            self.checkpoints.push(last.followed_by(&self.automaton, letters, &reader.global));
        }
    }

    /// Reads the rest.
    pub fn finish(mut self) -> Timeline {
        while !self.is_finished() {
            self.advance();
        }
        if self.blocked_at.is_none()
            && let (Method::Cutting(weak), Some(sound)) = (&mut self.method, &mut self.sound)
            && !weak.agrees_with(sound, None)
        {
            self.goes_wrong_at = Some(self.word.len());
        }
        Timeline::from_recording(self)
    }

    fn read_letter(&mut self) {
        let letter = self.word[self.read];
        self.watch(letter);
        let is_read = match &mut self.method {
            Method::Cutting(reader) => reader.read(letter),
            Method::Views(views) => views.read(&self.automaton, &self.word, self.read),
            Method::NoneIs => true,
        };
        if is_read {
            self.read += 1;
        } else {
            self.blocked_at = Some(self.read);
        }
    }

    /// Notes if a weakened automaton is about to go wrong on `letter`. A letter that the sound
    /// automaton blocks is no part of a run, so it does not count.
    fn watch(&mut self, letter: Letter) {
        let (Method::Cutting(weak), Some(sound)) = (&mut self.method, &mut self.sound) else {
            return;
        };
        let agrees = weak.agrees_with(sound, Some(letter));
        if !sound.read(letter) {
            self.sound = None;
        } else if !agrees {
            self.goes_wrong_at = Some(self.read);
            self.sound = None;
        }
    }
}

fn method_for_views(automaton: &Automaton, word: &[Letter]) -> Method {
    if let Some(k) = automaton.restriction() {
        let options = Options { construction: Construction::Counter, cut: Cut::Eager, k: Some(k) };
        if let Ok(cutting) = Automaton::new(automaton.specification().clone(), options) {
            return Method::Cutting(Box::new(Reader::new(Arc::new(cutting))));
        }
    }
    let dfa = automaton.dfa();
    match dfa.read(dfa.initial(), word.iter().copied()) {
        Some(_) => Method::NoneIs,
        None => Method::Views(Views::new(automaton)),
    }
}
