//! Doomed runs that an automaton lets through although the processes could tell.
//!
//! The processes of a letter know the events below it. If those are dead in the DFA, or unfair
//! under restriction, `finite` and `general` block the letter. So a leak is a run that is dead, and
//! whose last event lies above all the others.

use std::ops::ControlFlow;

use super::product::{Follow, Product, Reference};
use super::search::{Budget, Machine, Search, Stopped};
use super::table::Table;
use crate::{Alphabet, Automaton, Letter};

/// A shortest run of `table` whose last letter's processes can tell that it is outside the language
/// of `automaton` for good. `None` if it blocks every such letter.
///
/// # Errors
///
/// If the `budget` ends first.
pub fn find_leak(
    table: &Table,
    automaton: &Automaton,
    budget: Budget,
) -> Result<Option<Vec<Letter>>, Stopped> {
    let mut reference = Reference::new(automaton);
    let machine = table.machine();
    let mut product = Product { machine, reference: &mut reference, follow: Follow::Machine };
    let width = product.width();

    // Most automata read no dead word at all, and this search is the smaller one.
    let is_dead = |state: &[u32]| Reference::is_dead(state[width - 1]);
    if shortest_to(&mut product, budget, is_dead)?.is_none() {
        return Ok(None);
    }
    let mut tracked = WithMaximalEvents { machine: product, alphabet: automaton.alphabet() };
    shortest_to(&mut tracked, budget, |state| is_dead(state) && is_one_event(&state[width..]))
}

fn shortest_to(
    machine: &mut impl Machine,
    budget: Budget,
    is_goal: impl Fn(&[u32]) -> bool,
) -> Result<Option<Vec<Letter>>, Stopped> {
    let mut search = Search::new(machine);
    let found = search.run(machine, budget, &mut |_| (), |_, state| {
        if is_goal(state) { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    })?;
    Ok(found.map(|id| search.word(machine, id)))
}

/// On a lane whose last event is not maximal.
const NO_EVENT: u32 = 0;

/// A machine's state, followed by a number for each process whose last event is maximal in the
/// trace. Those of one event have the same number, which is one more than the first one's index.
struct WithMaximalEvents<'a, M> {
    machine: M,
    alphabet: &'a Alphabet,
}

fn is_one_event(lanes: &[u32]) -> bool {
    let mut events = lanes.iter().filter(|&&event| event != NO_EVENT);
    events.next().is_some_and(|first| events.all(|event| event == first))
}

impl<M: Machine> Machine for WithMaximalEvents<'_, M> {
    fn width(&self) -> usize {
        self.machine.width() + self.alphabet.process_count()
    }

    fn letter_count(&self) -> usize {
        self.machine.letter_count()
    }

    fn step(&mut self, state: &mut [u32], letter: Letter) -> bool {
        let (inner, lanes) = state.split_at_mut(self.machine.width());
        if !self.machine.step(inner, letter) {
            return false;
        }
        let participants = self.alphabet.participants(letter);
        for process in participants {
            let covered = lanes[process.index()];
            for lane in lanes.iter_mut().filter(|lane| **lane == covered) {
                *lane = NO_EVENT;
            }
        }
        for process in participants {
            lanes[process.index()] = 1 + participants[0].index() as u32;
        }
        true
    }

    fn accepts(&mut self, state: &[u32]) -> bool {
        self.machine.accepts(&state[..self.machine.width()])
    }

    fn bytes(&self) -> usize {
        self.machine.bytes()
    }
}
