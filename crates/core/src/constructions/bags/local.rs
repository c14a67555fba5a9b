//! What inner and outer processes store.

use crate::constructions::contract::Local;
use crate::constructions::phases::{COUNTER, CountedSuffix};
use crate::{Field, LocalState, State};

pub(super) const INNER_FIELDS: &[Field] = &[COUNTER];

pub(super) const OUTER_FIELDS: &[Field] = &[
    Field { heading: "last met", notion: "outer process", write: |local, name| name(local.met) },
    Field { heading: "state", notion: "outer process", write: |local, name| name(local.state) },
    COUNTER,
];

#[derive(Debug)]
pub(super) struct BagLocal {
    /// `None` for an inner process.
    pub outer: Option<OuterStates>,
    /// Of its own bag's letters.
    pub counted: CountedSuffix,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct OuterStates {
    /// The DFA's state at its last meeting with its parent.
    pub met: State,
    /// The DFA's state on its whole view.
    pub state: State,
}

impl AsRef<CountedSuffix> for BagLocal {
    fn as_ref(&self) -> &CountedSuffix {
        &self.counted
    }
}

impl Clone for BagLocal {
    fn clone(&self) -> Self {
        Self { outer: self.outer, counted: self.counted.clone() }
    }

    fn clone_from(&mut self, source: &Self) {
        self.outer = source.outer;
        self.counted.clone_from(&source.counted);
    }
}

impl Local for BagLocal {
    fn pack(&self, words: &mut Vec<u64>) {
        if let Some(OuterStates { met, state }) = self.outer {
            words.push(u64::from(met.0) << u32::BITS | u64::from(state.0));
        }
        self.counted.pack(words);
    }

    fn unpack(&mut self, mut words: &[u64]) {
        if let Some(outer) = &mut self.outer {
            outer.met = State((words[0] >> u32::BITS) as u32);
            outer.state = State(words[0] as u32);
            words = &words[1..];
        }
        self.counted.unpack(words);
    }

    fn show_in(&self, shown: &mut LocalState) {
        if let Some(outer) = self.outer {
            shown.met = outer.met;
            shown.state = outer.state;
        }
        self.counted.show_in(shown);
    }

    fn take_from(&mut self, shown: &LocalState) {
        if let Some(outer) = &mut self.outer {
            outer.met = shown.met;
            outer.state = shown.state;
        }
        self.counted.take_from(shown);
    }
}
