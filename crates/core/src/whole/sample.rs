//! Trying an automaton on random runs, where it is too large to verify. That proves nothing.

use fastrand::Rng;
use serde::{Deserialize, Serialize};

use super::product::Reference;
use super::search::Progress;
use crate::{Automaton, Letter, random};

/// A run has up to this many letters.
const LONGEST: usize = 100;
/// One letter in this many is any letter at all, so that wrong words are tried too.
const STRAYING_ODDS: u32 = 40;

/// What random runs have shown.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Sample {
    /// The runs that were made.
    pub runs: usize,
    /// The letters in them all. The verdicts were compared after each.
    pub letters: usize,
    /// A word on which the automaton is wrong. It need not be a shortest one.
    pub counterexample: Option<Vec<Letter>>,
}

/// Compares `automaton` with the language that it is meant to have, on every prefix of so many
/// random `runs`. `observe` hears the runs and the letters so far, as `states` and `transitions`.
pub fn sample(
    automaton: &Automaton,
    runs: usize,
    seed: u64,
    observe: &mut dyn FnMut(Progress),
) -> Sample {
    let mut rng = Rng::with_seed(seed);
    let mut sample = Sample::default();
    while sample.runs < runs && sample.counterexample.is_none() {
        let mut word = Vec::new();
        let agrees = agrees_on_a_run(automaton, &mut rng, &mut word);
        sample.runs += 1;
        sample.letters += word.len();
        if !agrees {
            sample.counterexample = Some(word);
        }
        observe(Progress { states: sample.runs, transitions: sample.letters, depth: 0 });
    }
    sample
}

/// Makes `word` longer until the verdicts differ, both sides have blocked, or it is long enough.
fn agrees_on_a_run(automaton: &Automaton, rng: &mut Rng, word: &mut Vec<Letter>) -> bool {
    let mut letters: Vec<Letter> = automaton.alphabet().letters().collect();
    let mut reference = Reference::new(automaton);
    let mut expected = Some(Reference::INITIAL);
    let mut cursor = automaton.start();
    let mut is_blocked = false;
    loop {
        let end = if is_blocked { None } else { cursor.final_state(None) };
        let accepts = end.is_some_and(|state| automaton.dfa().is_accepting(state));
        if accepts != expected.is_some_and(|state| reference.accepts(state)) {
            return false;
        }
        if word.len() == LONGEST || (is_blocked && expected.is_none()) {
            return true;
        }

        random::shuffle(rng, &mut letters);
        let strays = rng.u32(..STRAYING_ODDS) == 0;
        let mut is_likely = |letter| match expected {
            Some(state) => reference.next(state, letter).is_some(),
            None => cursor.can_read(letter),
        };
        let likely = letters.iter().copied().find(|&letter| strays || is_likely(letter));
        let Some(letter) = likely.or(letters.first().copied()) else { return true };
        word.push(letter);
        is_blocked = is_blocked || !cursor.read(letter, None);
        expected = expected.and_then(|state| reference.next(state, letter));
    }
}
