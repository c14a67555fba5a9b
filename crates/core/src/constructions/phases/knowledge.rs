//! Who knows each event of a suffix, as far as the suffix itself shows.

use crate::{Alphabet, Letter, ProcessSet};

/// Who knows one event.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Knowers {
    /// The processes that have an event at or above it.
    pub known: ProcessSet,
    /// The same, counting only events that everyone knows.
    pub common: ProcessSet,
}

#[derive(Clone, Debug, Default)]
pub(super) struct Knowledge {
    /// One for each event.
    pub events: Vec<Knowers>,
    /// During the backward pass, those of each process's next event.
    above: Vec<Knowers>,
}

impl Knowledge {
    /// One backward pass over `word`, whose processes are all among `everyone`.
    pub fn compute(&mut self, alphabet: &Alphabet, everyone: ProcessSet, word: &[Letter]) {
        self.above.clear();
        self.above.resize(alphabet.process_count(), Knowers::default());
        self.events.resize(word.len(), Knowers::default());
        for (event, &letter) in word.iter().enumerate().rev() {
            let loc = alphabet.loc(letter);
            let participants = alphabet.participants(letter);
            let mut knowers = Knowers { known: loc, common: ProcessSet::EMPTY };
            for process in participants {
                let above = &self.above[process.index()];
                knowers.known |= above.known;
                knowers.common |= above.common;
            }
            if knowers.known == everyone {
                knowers.common |= loc;
            }
            for process in participants {
                self.above[process.index()] = knowers;
            }
            self.events[event] = knowers;
        }
    }
}
