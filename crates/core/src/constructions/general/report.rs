//! What happened to the zones in one transition or one verdict.

use super::zone::Label;
use crate::{Letter, LocalState, Process, ProcessSet, State, Walk};

/// Several lists of zones made into one.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Gossip {
    /// The process whose list the others add to.
    pub first: Process,
    /// One for each of the others, in order.
    pub meetings: Vec<Meeting>,
    /// The result.
    pub joint: LocalState,
    /// The DFA reading its stand-ins, from its state.
    pub value: Walk,
}

/// One process adds its news to the list so far.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Meeting {
    /// The process.
    pub process: Process,
    /// Each process's latest label in the list so far.
    pub ours: Vec<Label>,
    /// The same in its own list.
    pub theirs: Vec<Label>,
    /// The processes whose label in `theirs` is anywhere in `ours`.
    pub shared: ProcessSet,
    /// The indices of its zones that none of those knows, which are appended.
    pub news: Vec<usize>,
    /// The indices of the zones so far that it lacked, found in the same way.
    pub lacked: Vec<usize>,
    /// How many earlier zones gain knowers by that.
    pub spread: usize,
}

/// One cut of a list of zones, once those with the same knowers are fused.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ZoneCut {
    /// The state reading what everyone has come to know.
    pub folded: Walk,
    /// The stand-ins that were replaced.
    pub shortenings: Vec<Shortening>,
    /// What the new event is labelled.
    pub label: Label,
}

/// One stand-in giving way to another.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Shortening {
    /// The index of its zone after the cut.
    pub zone: usize,
    /// The old word.
    pub was: Vec<Letter>,
    /// Where both words are read from.
    pub entry: State,
    /// Where both lead.
    pub exit: State,
}
