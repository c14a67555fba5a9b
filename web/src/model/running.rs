//! Running the word. A long run is made a slice at a time, between the browser's turns.

use std::rc::Rc;

use foata_core::{Letter, LocalState, Recording, Timeline};

use super::size;

/// One word under one automaton.
pub struct ShownRun {
    pub timeline: Timeline,
    /// The letters that could come after the part of the word that can be read.
    pub enabled: Vec<Letter>,
}

/// A run that is not ready.
#[derive(Clone)]
pub(super) enum Underway {
    Reading(Rc<Recording>),
    /// The word is read, and the letters that could follow it are being tried.
    Trying {
        timeline: Rc<Timeline>,
        end: Rc<[LocalState]>,
        tried: usize,
        enabled: Vec<Letter>,
    },
}

pub(super) enum Advance {
    Underway(Underway),
    Ready(Rc<ShownRun>),
}

/// How far a run has come.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct RunProgress {
    pub read: usize,
    pub letters: usize,
}

impl RunProgress {
    pub(super) fn of(recording: &Recording) -> Self {
        Self { read: recording.letters_read(), letters: recording.word().len() }
    }
}

impl Underway {
    /// Does a little more.
    pub(super) fn advance(self) -> Advance {
        Advance::Underway(match self {
            Self::Reading(mut recording) if !recording.is_finished() => {
                Rc::make_mut(&mut recording).advance();
                Self::Reading(recording)
            }
            Self::Reading(recording) => {
                let timeline = Rc::new(Rc::unwrap_or_clone(recording).finish());
                let end = timeline.global_state(timeline.word().len()).into();
                Self::Trying { timeline, end, tried: 0, enabled: Vec::new() }
            }
            Self::Trying { timeline, end, tried, mut enabled } => {
                let automaton = timeline.automaton();
                if tried == automaton.alphabet().letter_count() {
                    let run = ShownRun { timeline: Rc::unwrap_or_clone(timeline), enabled };
                    return Advance::Ready(Rc::new(run));
                }
                if automaton.is_enabled(&end, Letter::new(tried)) {
                    enabled.push(Letter::new(tried));
                }
                Self::Trying { timeline, end, tried: tried + 1, enabled }
            }
        })
    }

    /// The run of the same automaton on another word, which keeps what is known of its start.
    pub(super) fn with_word(&self, word: Vec<Letter>) -> Recording {
        match self {
            Self::Reading(recording) => recording.with_word(word),
            Self::Trying { timeline, .. } => Recording::after(timeline, word),
        }
    }

    pub(super) fn progress(&self) -> RunProgress {
        match self {
            Self::Reading(recording) => RunProgress::of(recording),
            Self::Trying { timeline, .. } => {
                RunProgress { read: timeline.word().len(), letters: timeline.word().len() }
            }
        }
    }
}

/// Whether `recording` is so short that a slow moment of the machine is no reason to interrupt it.
pub(super) fn is_quick(recording: &Recording) -> bool {
    size::cost_of_run(recording.automaton(), recording.word().len()) <= size::QUICK
}

/// The whole run, without a pause.
pub(super) fn at_once(recording: Recording) -> ShownRun {
    let timeline = recording.finish();
    let enabled = timeline.automaton().enabled(&timeline.global_state(timeline.word().len()));
    ShownRun { timeline, enabled }
}
