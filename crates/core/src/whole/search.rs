//! Breadth-first search of a deterministic machine, under a budget.

use std::ops::{ControlFlow, Range};

use serde::{Deserialize, Serialize};

use crate::Letter;
use crate::tuples::Tuples;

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

impl<M: Machine> Machine for &mut M {
    fn width(&self) -> usize {
        (**self).width()
    }

    fn letter_count(&self) -> usize {
        (**self).letter_count()
    }

    fn step(&mut self, state: &mut [u32], letter: Letter) -> bool {
        (**self).step(state, letter)
    }

    fn accepts(&mut self, state: &[u32]) -> bool {
        (**self).accepts(state)
    }

    fn bytes(&self) -> usize {
        (**self).bytes()
    }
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

/// The identifier of a search's initial state.
const INITIAL: u32 = 0;

/// The states found so far, in order of their shortest words.
#[derive(Clone, Debug)]
pub(super) struct Search {
    pub states: Tuples,
    pub progress: Progress,
    /// The first state in which every letter is blocked.
    first_stuck: Option<u32>,
    /// The state that each one was first reached from. Its letter is found again on demand.
    parents: Vec<u32>,
}

impl Search {
    pub(super) fn new(machine: &impl Machine) -> Self {
        let mut states = Tuples::of_width(machine.width());
        states.intern(&vec![0; machine.width()]);
        let progress = Progress { states: 1, ..Progress::default() };
        Self { states, progress, first_stuck: None, parents: vec![INITIAL] }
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
        let mut batch = Batch::default();
        let mut id = INITIAL;
        // The first state whose shortest word is longer than that of `id`.
        let mut layer_end = 1;
        while (id as usize) < self.states.len() {
            if id == batch.end {
                let end = (id + BATCH).min(self.states.len() as u32);
                batch.fill(machine, &self.states, id..end);
            }
            if visit(machine, self.states.get(id)).is_break() {
                return Ok(Some(id));
            }
            let followed = self.progress.transitions;
            while let Some(target) = batch.take_target(id, width) {
                self.progress.transitions += 1;
                let (_, is_new) = self.states.intern(target);
                if is_new {
                    self.parents.push(id);
                }
            }
            if self.progress.transitions == followed {
                self.first_stuck.get_or_insert(id);
            }
            id += 1;
            self.progress.states = self.states.len();
            // One batch can take many megabytes where suffixes are long.
            let is_out_of_memory = id == batch.end && self.bytes() + machine.bytes() > budget.bytes;
            if self.states.len() > budget.states || is_out_of_memory {
                // The layer under way is not finished, so only the one before it counts.
                self.progress.depth = self.progress.depth.saturating_sub(1);
                return Err(Stopped(self.progress));
            }
            if id as usize == layer_end && layer_end < self.states.len() {
                self.progress.depth += 1;
                layer_end = self.states.len();
            }
            if id.is_multiple_of(REPORT_EVERY) {
                observe(self.progress);
            }
        }
        Ok(None)
    }

    /// A shortest word that reaches the state `id`.
    pub(super) fn word(&self, machine: &mut impl Machine, mut id: u32) -> Vec<Letter> {
        let mut word = Vec::new();
        while id != INITIAL {
            let parent = self.parents[id as usize];
            if let Some(letter) = self.letter_between(machine, parent, id) {
                word.push(letter);
            }
            id = parent;
        }
        word.reverse();
        word
    }

    /// A shortest word after which every letter is blocked.
    pub(super) fn stuck(&self, machine: &mut impl Machine) -> Option<Vec<Letter>> {
        Some(self.word(machine, self.first_stuck?))
    }

    /// The first letter that leads from one state to another.
    fn letter_between(&self, machine: &mut impl Machine, from: u32, to: u32) -> Option<Letter> {
        Letter::all(machine.letter_count()).find(|&letter| {
            let mut state = self.states.get(from).to_vec();
            machine.step(&mut state, letter) && state == self.states.get(to)
        })
    }

    /// Every transition between the states found, as source, letter and target.
    pub(super) fn each_edge(
        &self,
        machine: &mut impl Machine,
        visit: impl FnMut(u32, Letter, u32),
    ) {
        self.each_edge_from_first(self.states.len(), machine, visit);
    }

    /// Those that leave one of the first so many `sources`.
    pub(super) fn each_edge_from_first(
        &self,
        sources: usize,
        machine: &mut impl Machine,
        mut visit: impl FnMut(u32, Letter, u32),
    ) {
        let mut state = vec![0; machine.width()];
        for from in 0..sources as u32 {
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

/// The transitions from a few states in a row, computed before any target is looked up.
#[derive(Default)]
struct Batch {
    /// The first state after them.
    end: u32,
    /// The source of each transition.
    sources: Vec<u32>,
    /// The target of each, end to end.
    targets: Vec<u32>,
    /// How many of the transitions have been taken.
    taken: usize,
}

impl Batch {
    /// Starts over with the transitions from the states `ids`.
    fn fill(&mut self, machine: &mut impl Machine, states: &Tuples, ids: Range<u32>) {
        self.end = ids.end;
        self.sources.clear();
        self.targets.clear();
        self.taken = 0;
        for id in ids {
            let state = states.get(id);
            // A blocked letter leaves the copy of the state as it is, for the next letter to use.
            let mut copy_start = self.targets.len();
            self.targets.extend_from_slice(state);
            for letter in Letter::all(machine.letter_count()) {
                if machine.step(&mut self.targets[copy_start..], letter) {
                    self.sources.push(id);
                    copy_start = self.targets.len();
                    self.targets.extend_from_slice(state);
                }
            }
            self.targets.truncate(copy_start);
        }
    }

    /// The target of the next transition, if that one leaves `source`.
    #[inline]
    fn take_target(&mut self, source: u32, width: usize) -> Option<&[u32]> {
        if self.sources.get(self.taken) != Some(&source) {
            return None;
        }
        let start = self.taken * width;
        self.taken += 1;
        Some(&self.targets[start..][..width])
    }
}
