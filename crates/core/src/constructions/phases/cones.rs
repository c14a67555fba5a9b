//! Fairness and knowledge in a suffix of up to 64 events, where a set of events is one machine word.
//!
//! These are the quick answers that nearly every letter needs. `starvation.rs` and `knowledge.rs`
//! answer for longer suffixes, and say who starves or does not know.

use super::Bounds;
use crate::{Alphabet, Letter, ProcessSet};

/// Bit i stands for the i-th event.
type Events = u64;

/// The order of the events of one word, which every method is given again.
#[derive(Clone, Debug, Default)]
pub(super) struct Cones {
    all: Events,
    /// For each event, those at or below it.
    below: Vec<Events>,
    /// For each process, the events that it knows.
    views: Vec<Events>,
    /// During the backward pass, the events at or above each process's next one.
    above: Vec<Events>,
}

impl Cones {
    pub fn can_hold(word: &[Letter]) -> bool {
        (1..=Events::BITS as usize).contains(&word.len())
    }

    /// Precondition: it [can hold](Self::can_hold) `word`.
    pub fn measure(&mut self, alphabet: &Alphabet, word: &[Letter]) {
        self.all = Events::MAX >> (Events::BITS as usize - word.len());
        self.below.resize(word.len(), 0);
        self.views.clear();
        self.views.resize(alphabet.process_count(), 0);
        let views = &mut self.views[..];
        for (event, (&letter, below)) in word.iter().zip(&mut self.below).enumerate() {
            let participants = alphabet.participants(letter);
            let cone = participants.iter().fold(1 << event, |cone, it| cone | views[it.index()]);
            for process in participants {
                views[process.index()] = cone;
            }
            *below = cone;
        }
    }

    /// Whether the last event lies above all the others.
    pub fn has_top(&self) -> bool {
        self.below.last() == Some(&self.all)
    }

    /// Whether no member sits out k events after its last one.
    pub fn ends_fairly(&self, bounds: &Bounds) -> bool {
        let unknown = |view: Events| (self.all & !view).count_ones();
        bounds.members.iter().all(|process| unknown(self.views[process.index()]) < bounds.k)
    }

    /// Whether no member sits out k events anywhere.
    pub fn is_fair(&mut self, alphabet: &Alphabet, bounds: &Bounds, word: &[Letter]) -> bool {
        let is_short = |outside: Events| (self.all & !outside).count_ones() < bounds.k;
        self.above.clear();
        self.above.resize(alphabet.process_count(), 0);
        let above = &mut self.above[..];
        for (event, (&letter, &below)) in word.iter().zip(&self.below).enumerate().rev() {
            let participants = alphabet.participants(letter);
            let mut cone = 1 << event;
            for process in participants {
                let above_next = above[process.index()];
                if !is_short(below | above_next) {
                    return false;
                }
                cone |= above_next;
            }
            for process in participants {
                above[process.index()] = cone;
            }
        }
        bounds.members.iter().all(|process| is_short(above[process.index()]))
    }

    /// For how many leading events `everyone` knows that everyone knows them. These lie below
    /// the last event of each process that everyone knows.
    pub fn commonly_known(
        &self,
        alphabet: &Alphabet,
        everyone: ProcessSet,
        word: &[Letter],
    ) -> usize {
        let mut known = everyone.iter().fold(self.all, |known, it| known & self.views[it.index()]);
        let mut common = known;
        let mut awaited = everyone;
        while awaited != ProcessSet::EMPTY {
            let Some(last) = known.checked_ilog2() else { return 0 };
            known &= !(1 << last);
            let loc = alphabet.loc(word[last as usize]);
            if loc.meets(awaited) {
                common &= self.below[last as usize];
                awaited = awaited.without(loc);
            }
        }
        common.trailing_ones() as usize
    }
}
