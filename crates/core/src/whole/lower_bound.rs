//! When a process provably has no two local states that can be merged.

use crate::specification::equivalence::minimal_state_count;
use crate::{Automaton, Process};

/// An automaton has at least as many global states as the minimal DFA of its language.
#[derive(Clone, Copy)]
pub(super) struct LowerBound {
    global_states: usize,
}

impl LowerBound {
    /// The bound for the language that `automaton` is meant to have. No DFA for a restricted
    /// language is at hand, so that gets the trivial bound.
    pub(super) fn of(automaton: &Automaton) -> Self {
        let is_restricted = automaton.restriction().is_some();
        Self { global_states: if is_restricted { 1 } else { minimal_state_count(automaton.dfa()) } }
    }

    /// Whether enough global states remain if `process` loses a local state. `sizes` has the number
    /// of local states of each process.
    pub(super) fn allows_merging(self, sizes: &[usize], process: Process) -> bool {
        let mut combinations: usize = 1;
        for (index, &size) in sizes.iter().enumerate() {
            let remaining = if index == process.index() { size - 1 } else { size };
            combinations = combinations.saturating_mul(remaining);
        }
        combinations >= self.global_states
    }

    /// Whether no automaton can be smaller than one with these `sizes`. That is known only for a
    /// single process.
    pub(super) fn is_reached_by(self, sizes: &[usize]) -> bool {
        sizes == [self.global_states]
    }
}
