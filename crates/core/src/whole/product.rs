//! A machine in step with the language that it is meant to have.

use super::monitor::Monitor;
use super::search::Machine;
use crate::tuples::Tuples;
use crate::{Automaton, Dfa, Letter, State};

/// A side of the product that has blocked. On the machine's side it fills the whole tuple.
const DEAD: u32 = u32::MAX;

/// The language to be matched: the DFA, in step with the monitor under restriction.
pub(super) struct Reference<'a> {
    dfa: &'a Dfa,
    monitor: Option<Monitor>,
    /// Each [`ReferenceState`] met so far, packed.
    states: Tuples,
}

#[derive(Clone, Copy)]
struct ReferenceState {
    dfa: State,
    /// It stays the initial one where there is no monitor.
    monitor: u32,
}

impl ReferenceState {
    const WIDTH: usize = 2;

    #[inline]
    fn pack(self) -> [u32; Self::WIDTH] {
        [self.dfa.index() as u32, self.monitor]
    }

    #[inline]
    fn unpack(packed: &[u32]) -> Self {
        Self { dfa: State(packed[0]), monitor: packed[1] }
    }
}

impl<'a> Reference<'a> {
    pub(super) const INITIAL: u32 = 0;

    pub(super) fn new(automaton: &'a Automaton) -> Self {
        let dfa = automaton.dfa();
        let monitor = automaton.restriction().map(|k| Monitor::new(automaton.alphabet(), k));
        let mut states = Tuples::of_width(ReferenceState::WIDTH);
        states.intern(&ReferenceState { dfa: dfa.initial(), monitor: Monitor::INITIAL }.pack());
        Self { dfa, monitor, states }
    }

    pub(super) fn is_dead(id: u32) -> bool {
        id == DEAD
    }

    pub(super) fn next(&mut self, id: u32, letter: Letter) -> Option<u32> {
        if id == DEAD {
            return None;
        }
        let mut state = ReferenceState::unpack(self.states.get(id));
        state.dfa = self.dfa.next(state.dfa, letter)?;
        if let Some(monitor) = &mut self.monitor {
            state.monitor = monitor.next(state.monitor, letter)?;
        }
        let (next, _is_new) = self.states.intern(&state.pack());
        Some(next)
    }

    #[inline]
    pub(super) fn accepts(&self, id: u32) -> bool {
        id != DEAD && self.dfa.is_accepting(ReferenceState::unpack(self.states.get(id)).dfa)
    }

    fn bytes(&self) -> usize {
        self.states.bytes() + self.monitor.as_ref().map_or(0, Monitor::bytes)
    }
}

/// Which side must be alive for the product to go on.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Follow {
    Either,
    Machine,
    Both,
}

/// A machine's state followed by the reference's. It accepts when the reference does.
pub(super) struct Product<'r, 'a, M> {
    pub machine: M,
    pub reference: &'r mut Reference<'a>,
    pub follow: Follow,
}

impl<M: Machine> Product<'_, '_, M> {
    pub(super) fn machine_accepts(&mut self, state: &[u32]) -> bool {
        state[0] != DEAD && self.machine.accepts(&state[..state.len() - 1])
    }
}

impl<M: Machine> Machine for Product<'_, '_, M> {
    fn width(&self) -> usize {
        self.machine.width() + 1
    }

    fn letter_count(&self) -> usize {
        self.machine.letter_count()
    }

    fn step(&mut self, state: &mut [u32], letter: Letter) -> bool {
        let Some((reference_state, machine_state)) = state.split_last_mut() else { return false };
        let next = self.reference.next(*reference_state, letter);
        if next.is_none() && self.follow == Follow::Both {
            return false;
        }
        let machine_moved = machine_state[0] != DEAD && self.machine.step(machine_state, letter);
        if !machine_moved {
            let reference_goes_on_alone = next.is_some() && self.follow == Follow::Either;
            if !reference_goes_on_alone {
                return false;
            }
            machine_state.fill(DEAD);
        }
        *reference_state = next.unwrap_or(DEAD);
        true
    }

    fn accepts(&mut self, state: &[u32]) -> bool {
        self.reference.accepts(state[state.len() - 1])
    }

    fn bytes(&self) -> usize {
        self.machine.bytes() + self.reference.bytes()
    }
}
