//! Language equivalence, by the product with the DFA.

use std::ops::ControlFlow;

use serde::{Deserialize, Serialize};

use super::cache::Cache;
use super::monitor::Monitor;
use super::search::{Budget, Machine, Progress, Search, Stopped};
use super::table::Table;
use super::tuples::Tuples;
use crate::{Automaton, Dfa, Letter, State};

/// The outcome of comparing an automaton with its specification.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Verification {
    /// They accept the same words.
    Equivalent {
        /// The states of the product that prove it.
        states: usize,
    },
    /// They do not.
    Different {
        /// A shortest word on which they differ.
        word: Vec<Letter>,
        /// Whether it is the automaton that accepts it.
        automaton_accepts: bool,
    },
}

/// Compares `automaton` with its DFA, and under restriction with the fairness [`Monitor`] too.
pub fn verify(
    automaton: &Automaton,
    budget: Budget,
    observe: &mut dyn FnMut(Progress),
) -> Result<Verification, Stopped> {
    compare(Cache::new(automaton), automaton, budget, observe)
}

/// Compares `table` with the language that `automaton` is meant to have.
pub fn verify_table(
    table: &Table,
    automaton: &Automaton,
    budget: Budget,
    observe: &mut dyn FnMut(Progress),
) -> Result<Verification, Stopped> {
    compare(table.machine(), automaton, budget, observe)
}

fn compare(
    machine: impl Machine,
    automaton: &Automaton,
    budget: Budget,
    observe: &mut dyn FnMut(Progress),
) -> Result<Verification, Stopped> {
    let mut reference = Reference::new(automaton);
    let mut product = Product { machine, reference: &mut reference, follow: Follow::Either };
    let mut search = Search::new(&product);
    let differs = search.run(&mut product, budget, observe, |product, state| {
        let agree = product.machine_accepts(state) == product.accepts(state);
        if agree { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
    })?;
    Ok(match differs {
        Some(id) => Verification::Different {
            word: search.word(&mut product, id),
            automaton_accepts: product.machine_accepts(search.states.get(id)),
        },
        None => Verification::Equivalent { states: search.states.len() },
    })
}

/// The language to be matched: the DFA, in step with the monitor under restriction.
pub(super) struct Reference<'a> {
    dfa: &'a Dfa,
    monitor: Option<Monitor>,
    /// Pairs of a DFA state and a monitor state.
    states: Tuples,
}

impl<'a> Reference<'a> {
    pub(super) fn new(automaton: &'a Automaton) -> Self {
        let mut states = Tuples::of_width(2);
        states.intern(&[automaton.dfa().initial().0, 0]);
        let monitor = automaton.restriction().map(|k| Monitor::new(automaton.alphabet(), k));
        Self { dfa: automaton.dfa(), monitor, states }
    }

    fn next(&mut self, id: u32, letter: Letter) -> Option<u32> {
        let pair = (id != DEAD).then(|| self.states.get(id))?;
        let state = self.dfa.next(State(pair[0]), letter)?;
        let watch =
            self.monitor.as_mut().map_or(Some(0), |monitor| monitor.next(pair[1], letter))?;
        Some(self.states.intern(&[state.0, watch]).0)
    }
}

/// A side of the product that has blocked. On the machine's side it fills the whole tuple.
const DEAD: u32 = u32::MAX;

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
    fn machine_accepts(&mut self, state: &[u32]) -> bool {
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
        let Some((reference, own)) = state.split_last_mut() else { return false };
        let next = self.reference.next(*reference, letter);
        if next.is_none() && self.follow == Follow::Both {
            return false;
        }
        if own[0] == DEAD || !self.machine.step(own, letter) {
            if next.is_none() || self.follow != Follow::Either {
                return false;
            }
            own.fill(DEAD);
        }
        *reference = next.unwrap_or(DEAD);
        true
    }

    fn accepts(&mut self, state: &[u32]) -> bool {
        let Reference { dfa, states, .. } = &self.reference;
        let id = state[state.len() - 1];
        id != DEAD && dfa.is_accepting(State(states.get(id)[0]))
    }

    fn bytes(&self) -> usize {
        let Reference { monitor, states, .. } = &self.reference;
        self.machine.bytes() + states.bytes() + monitor.as_ref().map_or(0, Monitor::bytes)
    }
}
