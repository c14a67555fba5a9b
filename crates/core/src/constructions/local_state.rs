//! The public form of a local state. Each construction computes with a type of its own, and shows
//! it as this one.

use crate::{Foata, Specification, State, Zone};

/// What one process stores. [`Automaton::fields`](crate::Automaton::fields) says what it uses
/// besides the suffix; the other fields never change.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct LocalState {
    /// An outer process's state at its last meeting with its parent.
    pub met: State,
    /// The DFA's state after the steps that were cut; for an outer process, after its whole view.
    pub state: State,
    /// The number of letters cut, perhaps modulo 2k.
    pub counter: u64,
    /// The steps of the view that have not been cut.
    pub suffix: Foata,
    /// What the general construction keeps in place of a suffix.
    pub zones: Vec<Zone>,
}

impl LocalState {
    /// Every field as it is for a process that does not use it.
    pub(crate) fn blank(specification: &Specification) -> Self {
        let initial = specification.dfa().initial();
        let suffix = Foata::new(specification.alphabet());
        Self { met: initial, state: initial, counter: 0, suffix, zones: Vec::new() }
    }
}

/// The parts of a [`LocalState`] that a process uses.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// The suffix alone, which is the whole view.
    View,
    /// State, counter and suffix.
    Counting,
    /// Counter and suffix.
    Inner,
    /// All four.
    Outer,
}

/// One of the things that a process stores before its suffix.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Field {
    /// What a column of them is headed.
    pub heading: &'static str,
    /// The notion that explains it, as a glossary would list it.
    pub notion: &'static str,
    pub(super) write: fn(&LocalState, StateNames) -> String,
}

type StateNames<'a> = &'a dyn Fn(State) -> String;

impl Field {
    /// What it holds in `local`, with any state of the DFA written as `name` gives it.
    pub fn text(&self, local: &LocalState, name: impl Fn(State) -> String) -> String {
        (self.write)(local, &name)
    }
}

impl PartialEq for Field {
    fn eq(&self, other: &Self) -> bool {
        self.heading == other.heading && self.notion == other.notion
    }
}

impl Eq for Field {}
