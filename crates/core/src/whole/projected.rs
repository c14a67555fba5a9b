//! The projections of a DFA on its processes, as a machine.

use super::search::Machine;
use crate::network::{self, Part};
use crate::{Alphabet, Dfa, Draft, Letter, RepairError, Specification, State, Transition};

pub(super) struct Projected<'a> {
    alphabet: &'a Alphabet,
    /// One for each process. A minimal DFA starts in its state 0.
    locals: Vec<Dfa>,
}

impl<'a> Projected<'a> {
    pub(super) fn of(specification: &'a Specification) -> Result<Self, RepairError> {
        let draft = specification.draft();
        let parts = network::projections(draft)?.parts;
        let locals = parts.into_iter().map(|part| dfa_of(part, draft)).collect();
        Ok(Self { alphabet: specification.alphabet(), locals })
    }
}

fn dfa_of(part: Part, over: &Draft) -> Dfa {
    let arrows = part.arrows.iter();
    let transitions = arrows.map(|it| Transition { from: it.from, letter: it.letter, to: it.to });
    let draft =
        Draft { transitions: transitions.collect(), states: part.states, ..over.without_states() };
    Dfa::new(&draft, State::new(0), &vec![true; draft.states.len()])
}

impl Machine for Projected<'_> {
    fn width(&self) -> usize {
        self.locals.len()
    }

    fn letter_count(&self) -> usize {
        self.alphabet.letter_count()
    }

    fn step(&mut self, state: &mut [u32], letter: Letter) -> bool {
        let participants = self.alphabet.participants(letter).iter().map(|it| it.index());
        let next = |at: usize, local: u32| self.locals[at].next(State(local), letter);
        if participants.clone().any(|at| next(at, state[at]).is_none()) {
            return false;
        }
        for at in participants {
            state[at] = next(at, state[at]).unwrap_or_default().0;
        }
        true
    }

    fn accepts(&mut self, state: &[u32]) -> bool {
        self.locals.iter().zip(state).all(|(dfa, &local)| dfa.is_accepting(State(local)))
    }

    fn bytes(&self) -> usize {
        0
    }
}
