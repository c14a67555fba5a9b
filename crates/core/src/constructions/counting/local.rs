//! The paper's local state (q, c, φ).

use crate::constructions::contract::Local;
use crate::constructions::phases::{COUNTER, CountedSuffix};
use crate::{Field, LocalState, State};

pub(super) const FIELDS: &[Field] =
    &[Field { heading: "state", notion: "state", write: |local, name| name(local.state) }, COUNTER];

#[derive(Debug)]
pub(super) struct CountingLocal {
    /// The DFA's state after the steps that were cut.
    pub state: State,
    pub counted: CountedSuffix,
}

impl AsRef<CountedSuffix> for CountingLocal {
    #[inline]
    fn as_ref(&self) -> &CountedSuffix {
        &self.counted
    }
}

impl Clone for CountingLocal {
    fn clone(&self) -> Self {
        Self { state: self.state, counted: self.counted.clone() }
    }

    fn clone_from(&mut self, source: &Self) {
        self.state = source.state;
        self.counted.clone_from(&source.counted);
    }
}

impl Local for CountingLocal {
    fn pack(&self, words: &mut Vec<u64>) {
        words.push(self.state.index() as u64);
        self.counted.pack(words);
    }

    fn unpack(&mut self, words: &[u64]) {
        self.state = State::new(words[0] as usize);
        self.counted.unpack(&words[1..]);
    }

    fn show_in(&self, shown: &mut LocalState) {
        shown.state = self.state;
        self.counted.show_in(shown);
    }

    fn take_from(&mut self, shown: &LocalState) {
        self.state = shown.state;
        self.counted.take_from(shown);
    }
}
