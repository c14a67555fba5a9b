//! The end of a view, and how many letters came before it.

use crate::constructions::contract::Local;
use crate::{Alphabet, Field, Foata, LocalState};

pub(crate) const COUNTER: Field =
    Field { heading: "counter", notion: "counter", write: |local, _| local.counter.to_string() };

#[derive(Debug)]
pub(crate) struct CountedSuffix {
    /// The number of letters cut, perhaps modulo 2k.
    pub counter: u64,
    /// The steps that have not been cut.
    pub suffix: Foata,
}

impl CountedSuffix {
    pub fn empty(alphabet: &Alphabet) -> Self {
        Self { counter: 0, suffix: Foata::new(alphabet) }
    }
}

impl Clone for CountedSuffix {
    fn clone(&self) -> Self {
        Self { counter: self.counter, suffix: self.suffix.clone() }
    }

    #[inline]
    fn clone_from(&mut self, source: &Self) {
        self.counter = source.counter;
        self.suffix.clone_from(&source.suffix);
    }
}

impl Local for CountedSuffix {
    #[inline]
    fn pack(&self, words: &mut Vec<u64>) {
        words.push(self.counter);
        words.extend_from_slice(self.suffix.bits());
    }

    #[inline]
    fn unpack(&mut self, words: &[u64]) {
        self.counter = words[0];
        self.suffix.set_bits(&words[1..]);
    }

    fn show_in(&self, shown: &mut LocalState) {
        shown.counter = self.counter;
        shown.suffix.clone_from(&self.suffix);
    }

    fn take_from(&mut self, shown: &LocalState) {
        self.counter = shown.counter;
        self.suffix.clone_from(&shown.suffix);
    }
}
