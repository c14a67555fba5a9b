//! Breadth-first search of a deterministic machine, under a budget.

use std::ops::{ControlFlow, Range};

use serde::{Deserialize, Serialize};

use super::tuples::Tuples;
use crate::Letter;

/// A deterministic automaton whose states are tuples of one width. All zeros is the initial one.
pub(super) trait Machine {
    fn width(&self) -> usize;

    fn letter_count(&self) -> usize;

    /// Moves `state` on by `letter`. If that is blocked, returns false and leaves it unchanged.
    fn step(&mut self, state: &mut [u32], letter: Letter) -> bool;

    fn accepts(&mut self, state: &[u32]) -> bool;

    /// The memory that it has gathered.
    fn bytes(&self) -> usize;
}

/// How much a search may take.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Budget {
    /// Global states.
    pub states: usize,
    /// Bytes of memory in use. Growing tables may reserve up to as much again.
    pub bytes: usize,
}

impl Budget {
    /// This many states, within the default memory.
    pub fn states(states: usize) -> Self {
        Self { states, ..Self::default() }
    }
}

impl Default for Budget {
    /// Five million states and 1 GB, which a 32-bit WebAssembly memory can hold.
    fn default() -> Self {
        Self { states: 5_000_000, bytes: 1 << 30 }
    }
}

/// How far a search has come.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Progress {
    /// The states found.
    pub states: usize,
    /// The transitions followed.
    pub transitions: usize,
    /// Every word of up to this many letters has been looked at.
    pub depth: usize,
}

/// The budget ended before the search did, so nothing is claimed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, thiserror::Error)]
#[error("stopped at {} states, having tried every word of up to {} letters", .0.states, .0.depth)]
pub struct Stopped(pub Progress);

/// The observer hears of progress once per this many states.
const REPORT_EVERY: u32 = 1024;

/// The targets of this many states are looked up in a row, so that their cache misses overlap.
const BATCH: u32 = 32;

/// The states found so far, in order of their shortest words.
#[derive(Clone, Debug)]
pub(super) struct Search {
    pub states: Tuples,
    pub progress: Progress,
    /// The state that each one was first reached from. Its letter is found again on demand.
    parents: Vec<u32>,
}

impl Search {
    pub(super) fn new(machine: &impl Machine) -> Self {
        let mut states = Tuples::of_width(machine.width());
        states.intern(&vec![0; machine.width()]);
        Self { states, progress: Progress { states: 1, ..Progress::default() }, parents: vec![0] }
    }

    /// Calls `visit` on each reachable state in turn, and returns the one at which it breaks.
    pub(super) fn run<M: Machine>(
        &mut self,
        machine: &mut M,
        budget: Budget,
        observe: &mut dyn FnMut(Progress),
        mut visit: impl FnMut(&mut M, &[u32]) -> ControlFlow<()>,
    ) -> Result<Option<u32>, Stopped> {
        let width = machine.width();
        let (mut sources, mut targets, mut edge) = (Vec::new(), Vec::new(), 0);
        let (mut id, mut layer_end, mut batch_end) = (0, 1, 0);
        while (id as usize) < self.states.len() {
            if id == batch_end {
                batch_end = (id + BATCH).min(self.states.len() as u32);
                self.follow(machine, id..batch_end, &mut sources, &mut targets);
                edge = 0;
            }
            if visit(machine, self.states.get(id)).is_break() {
                return Ok(Some(id));
            }
            while sources.get(edge) == Some(&id) {
                self.progress.transitions += 1;
                if self.states.intern(&targets[edge * width..][..width]).1 {
                    self.parents.push(id);
                }
                edge += 1;
            }
            id += 1;
            self.progress.states = self.states.len();
            // One batch can take many megabytes where suffixes are long.
            if self.states.len() > budget.states
                || id == batch_end && self.bytes() + machine.bytes() > budget.bytes
            {
                // The layer under way is not finished, so only the one before it counts.
                self.progress.depth = self.progress.depth.saturating_sub(1);
                return Err(Stopped(self.progress));
            }
            if id as usize == layer_end && layer_end < self.states.len() {
                (self.progress.depth, layer_end) = (self.progress.depth + 1, self.states.len());
            }
            if id.is_multiple_of(REPORT_EVERY) {
                observe(self.progress);
            }
        }
        Ok(None)
    }

    /// Lists the source and the target of each transition from the states `ids`.
    fn follow(
        &self,
        machine: &mut impl Machine,
        ids: Range<u32>,
        sources: &mut Vec<u32>,
        targets: &mut Vec<u32>,
    ) {
        sources.clear();
        targets.clear();
        for id in ids {
            let (state, mut at) = (self.states.get(id), targets.len());
            targets.extend_from_slice(state);
            for letter in Letter::all(machine.letter_count()) {
                if machine.step(&mut targets[at..], letter) {
                    sources.push(id);
                    at = targets.len();
                    targets.extend_from_slice(state);
                }
            }
            targets.truncate(at);
        }
    }

    /// A shortest word that reaches the state `id`.
    pub(super) fn word(&self, machine: &mut impl Machine, mut id: u32) -> Vec<Letter> {
        let mut word = Vec::new();
        while id != 0 {
            let parent = self.parents[id as usize];
            word.extend(Letter::all(machine.letter_count()).find(|&letter| {
                let mut state = self.states.get(parent).to_vec();
                machine.step(&mut state, letter) && state == self.states.get(id)
            }));
            id = parent;
        }
        word.reverse();
        word
    }

    /// Every transition between the states found, as source, letter and target.
    pub(super) fn each_edge(
        &self,
        machine: &mut impl Machine,
        mut visit: impl FnMut(u32, Letter, u32),
    ) {
        let mut state = vec![0; machine.width()];
        for from in 0..self.states.len() as u32 {
            for letter in Letter::all(machine.letter_count()) {
                state.copy_from_slice(self.states.get(from));
                if machine.step(&mut state, letter)
                    && let Some(to) = self.states.find(&state)
                {
                    visit(from, letter, to);
                }
            }
        }
    }

    fn bytes(&self) -> usize {
        self.states.bytes() + size_of_val(&self.parents[..])
    }
}
