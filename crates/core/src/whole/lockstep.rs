//! A weakened automaton beside the paper's, to find where it goes wrong.
//!
//! A synchronisation *goes wrong* if it is undefined, or if its result is not a suffix of the true
//! joint view with the right state. The paper's automaton supplies that view, as far back as is
//! needed, and keeps the search finite.

use std::ops::ControlFlow;

use serde::{Deserialize, Serialize};

use super::cache::Cache;
use super::search::{Budget, Machine, Progress, Search, Stopped};
use crate::automaton::Scratch;
use crate::{Automaton, Letter, LocalState};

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
    let mut pair = Lockstep::new(automaton);
    let mut search = Search::new(&pair);
    let culprit = |pair: &mut Lockstep, state: &[u32]| {
        automaton.alphabet().letters().find(|&letter| pair.goes_wrong(state, Some(letter)))
    };
    let found = search.run(&mut pair, budget, observe, |pair, state| {
        let is_wrong = pair.goes_wrong(state, None) || culprit(pair, state).is_some();
        if is_wrong { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    })?;
    let Some(id) = found else { return Ok(Breakage::Survives(search.states.len())) };
    let mut word = search.word(&mut pair, id);
    // A failing letter adds one to the length, so a word as long as this that fails at its verdict
    // is shorter. The search has found all words of this length already.
    let at_verdict =
        (id..search.states.len() as u32).find(|&id| pair.goes_wrong(search.states.get(id), None));
    match at_verdict.map(|id| search.word(&mut pair, id)) {
        Some(other) if other.len() == word.len() => Ok(Breakage::AtVerdict(other)),
        _ => {
            word.extend(culprit(&mut pair, search.states.get(id)));
            Ok(Breakage::AtLetter(word))
        }
    }
}

/// A state is the weakened automaton's global state followed by the true one's.
struct Lockstep {
    sides: [(Cache, Scratch); 2],
}

impl Lockstep {
    fn new(weak: &Automaton) -> Self {
        let sound = weak.unweakened().unwrap_or_else(|| weak.clone());
        Self { sides: [weak, &sound].map(|side| (Cache::new(side), Scratch::new(side))) }
    }

    /// Tests the synchronisation for `letter`, or the final one. A letter that the true automaton
    /// blocks is no part of a run, so it does not count.
    fn goes_wrong(&mut self, state: &[u32], letter: Option<Letter>) -> bool {
        let (weak_state, sound_state) = state.split_at(state.len() / 2);
        let [(weak, weak_scratch), (sound, sound_scratch)] = &mut self.sides;
        if letter.is_some_and(|letter| !sound.step(&mut sound_state.to_vec(), letter)) {
            return false;
        }
        let joints = (weak.joint(weak_state, letter, weak_scratch)).zip(sound.joint(
            sound_state,
            letter,
            sound_scratch,
        ));
        !joints.is_some_and(|(guess, truth)| same_view(&sound.automaton, guess, truth))
    }
}

/// Whether one local state is the other with some more steps cut.
pub(crate) fn same_view(automaton: &Automaton, one: &LocalState, other: &LocalState) -> bool {
    let longer_first = one.suffix.step_count() >= other.suffix.step_count();
    let (long, short) = if longer_first { (one, other) } else { (other, one) };
    let extra = long.suffix.step_count() - short.suffix.step_count();
    let cut = long.suffix.steps().take(extra).flat_map(|step| step.letters());
    long.suffix.steps().skip(extra).eq(short.suffix.steps())
        && automaton.dfa().read(long.state, cut) == Some(short.state)
}

impl Machine for Lockstep {
    fn width(&self) -> usize {
        2 * self.sides[0].0.width()
    }

    fn letter_count(&self) -> usize {
        self.sides[0].0.letter_count()
    }

    fn step(&mut self, state: &mut [u32], letter: Letter) -> bool {
        let mut next = state.to_vec();
        let halves = next.chunks_mut(state.len() / 2);
        let moved = self.sides.iter_mut().zip(halves).all(|(side, half)| side.0.step(half, letter));
        if moved {
            state.copy_from_slice(&next);
        }
        moved
    }

    fn accepts(&mut self, state: &[u32]) -> bool {
        self.sides[0].0.accepts(&state[..state.len() / 2])
    }

    fn bytes(&self) -> usize {
        self.sides.iter().map(|side| side.0.bytes()).sum()
    }
}
