//! Some of a drawing's states and arrows.

use foata_core::{Draft, State};

use super::{Ends, arrows_of};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Selection {
    pub states: Vec<State>,
    pub arrows: Vec<Ends>,
}

impl Selection {
    pub fn state(state: State) -> Self {
        Self::states([state])
    }

    pub fn states(states: impl IntoIterator<Item = State>) -> Self {
        Self { states: states.into_iter().collect(), arrows: Vec::new() }
    }

    pub fn arrow(from: State, to: State) -> Self {
        Self { states: Vec::new(), arrows: vec![(from, to)] }
    }

    pub fn is_empty(&self) -> bool {
        self.states.is_empty() && self.arrows.is_empty()
    }

    /// Lets go of the arrows that `draft` does not have.
    pub(in crate::model) fn keep_arrows_of(&mut self, draft: &Draft) {
        if !self.arrows.is_empty() {
            let arrows = arrows_of(draft);
            self.arrows.retain(|ends| arrows.binary_search(ends).is_ok());
        }
    }
}
