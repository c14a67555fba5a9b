//! The search for a shortest run on which a weakened automaton goes wrong. The paper's automaton
//! runs beside it, and keeps the search finite.

use std::ops::ControlFlow;

use serde::{Deserialize, Serialize};

use super::cache::Cache;
use super::search::{Budget, Machine, Progress, Search, Stopped};
use crate::constructions::counting::Experiment;
use crate::{Automaton, Letter};

/// The outcome of the search for a run that goes wrong.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Breakage {
    /// A shortest word whose last letter's synchronisation goes wrong.
    AtLetter(Vec<Letter>),
    /// A shortest word whose final synchronisation goes wrong.
    AtVerdict(Vec<Letter>),
    /// Nothing goes wrong in any of this many states.
    Survives(usize),
}

/// Searches every run of the weakened `automaton`.
pub fn find_breakage(
    automaton: &Automaton,
    budget: Budget,
    observe: &mut dyn FnMut(Progress),
) -> Result<Breakage, Stopped> {
    let Some(mut pair) = Lockstep::new(automaton) else {
        // It is the paper's own automaton.
        let whole = super::explore(automaton, budget, observe)?;
        return Ok(Breakage::Survives(whole.global_states()));
    };
    let mut search = Search::new(&pair);
    let found = search.run(&mut pair, budget, observe, |pair, state| {
        if pair.fails_at_verdict(state) || pair.failing_letter(state).is_some() {
            ControlFlow::Break(())
        } else {
            ControlFlow::Continue(())
        }
    })?;
    let Some(id) = found else { return Ok(Breakage::Survives(search.states.len())) };
    let mut word = search.word(&mut pair, id);
    // A failing letter adds one to the length, so a word as long as this that fails at its verdict
    // is shorter. The search has found all words of this length already.
    let mut later = id..search.states.len() as u32;
    if let Some(other) = later.find(|&other| pair.fails_at_verdict(search.states.get(other))) {
        let other_word = search.word(&mut pair, other);
        if other_word.len() == word.len() {
            return Ok(Breakage::AtVerdict(other_word));
        }
    }
    if let Some(letter) = pair.failing_letter(search.states.get(id)) {
        word.push(letter);
    }
    Ok(Breakage::AtLetter(word))
}

/// A state is the weakened automaton's global state followed by the sound one's.
struct Lockstep {
    weak: Cache,
    sound: Cache,
    experiment: Experiment,
}

impl Lockstep {
    /// `None` if the automaton is not weakened.
    fn new(weak: &Automaton) -> Option<Self> {
        Some(Self {
            sound: Cache::new(&weak.unweakened()?),
            weak: Cache::new(weak),
            experiment: weak.experiment()?,
        })
    }

    /// Whether the final synchronisation goes wrong in `state`.
    fn fails_at_verdict(&mut self, state: &[u32]) -> bool {
        self.set_up_experiment(state);
        self.experiment.goes_wrong(self.weak.automaton.alphabet().processes().collect())
    }

    /// The first letter whose synchronisation does. One that the sound automaton blocks is no part
    /// of a run, so it does not count.
    fn failing_letter(&mut self, state: &[u32]) -> Option<Letter> {
        self.set_up_experiment(state);
        let alphabet = self.weak.automaton.alphabet();
        let sound_state = &state[self.weak.width()..];
        alphabet.letters().find(|&letter| {
            self.sound.step(&mut sound_state.to_vec(), letter)
                && self.experiment.goes_wrong(alphabet.loc(letter))
        })
    }

    fn set_up_experiment(&mut self, state: &[u32]) {
        let (weak_state, sound_state) = state.split_at(self.weak.width());
        self.weak.place(self.experiment.weak(), weak_state);
        self.sound.place(self.experiment.sound(), sound_state);
    }
}

impl Machine for Lockstep {
    fn width(&self) -> usize {
        self.weak.width() + self.sound.width()
    }

    fn letter_count(&self) -> usize {
        self.weak.letter_count()
    }

    fn step(&mut self, state: &mut [u32], letter: Letter) -> bool {
        let mut next = state.to_vec();
        let (weak_state, sound_state) = next.split_at_mut(self.weak.width());
        let has_moved = self.weak.step(weak_state, letter) && self.sound.step(sound_state, letter);
        if has_moved {
            state.copy_from_slice(&next);
        }
        has_moved
    }

    fn accepts(&mut self, state: &[u32]) -> bool {
        self.weak.accepts(&state[..self.weak.width()])
    }

    fn bytes(&self) -> usize {
        self.weak.bytes() + self.sound.bytes()
    }
}
