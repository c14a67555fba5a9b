//! A DFA for the k-fair traces that shares nothing with the constructions, to check them against.
//!
//! It guesses a process and a split of the trace into before · factor · after, where the factor
//! avoids that process. The guesses are determinised lazily, and dominated ones are dropped.
//! Counting letters per process would not do: it sees one linearisation only.

use rustc_hash::FxHashMap;

use crate::{Alphabet, Letter, ProcessSet};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
struct Guess {
    /// The processes touched by the factor or by *after*. Their letters cannot join *before*.
    touched: ProcessSet,
    /// The starved process and those touched by *after*. Their letters cannot join the factor.
    closed: ProcessSet,
    length: u32,
}

impl Guess {
    fn dominates(&self, other: &Self) -> bool {
        other.touched.covers(self.touched)
            && other.closed.covers(self.closed)
            && self.length >= other.length
    }
}

/// The fairness monitor. Its states are numbers, and 0 is the initial one.
#[derive(Clone, Debug)]
pub struct Monitor {
    alphabet: Alphabet,
    k: u32,
    states: Vec<Vec<Guess>>,
    ids: FxHashMap<Vec<Guess>, u32>,
    transitions: FxHashMap<(u32, Letter), Option<u32>>,
    guesses: usize,
}

impl Monitor {
    /// The monitor of k-fairness over `alphabet`.
    pub fn new(alphabet: &Alphabet, k: u32) -> Self {
        let start = |p| Guess { touched: ProcessSet::EMPTY, closed: ProcessSet::of(p), length: 0 };
        let initial: Vec<Guess> = alphabet.processes().map(start).collect();
        Self {
            alphabet: alphabet.clone(),
            k,
            ids: FxHashMap::from_iter([(initial.clone(), 0)]),
            states: vec![initial],
            transitions: FxHashMap::default(),
            guesses: 0,
        }
    }

    /// Whether the trace of `word` is k-fair.
    pub fn is_fair(&mut self, word: &[Letter]) -> bool {
        word.iter().try_fold(0, |state, &letter| self.next(state, letter)).is_some()
    }

    /// The next state, or `None` once the trace is unfair.
    pub(super) fn next(&mut self, state: u32, letter: Letter) -> Option<u32> {
        if let Some(&known) = self.transitions.get(&(state, letter)) {
            return known;
        }
        let next = self.successors(state, letter).map(|guesses| {
            *self.ids.entry(guesses).or_insert_with_key(|guesses| {
                self.guesses += guesses.len();
                self.states.push(guesses.clone());
                self.states.len() as u32 - 1
            })
        });
        self.transitions.insert((state, letter), next);
        next
    }

    pub(super) fn bytes(&self) -> usize {
        2 * self.guesses * size_of::<Guess>() + 24 * self.transitions.len()
    }

    fn successors(&self, state: u32, letter: Letter) -> Option<Vec<Guess>> {
        let loc = self.alphabet.loc(letter);
        let everyone: ProcessSet = self.alphabet.processes().collect();
        let mut next: Vec<Guess> = Vec::new();
        for &guess in &self.states[state as usize] {
            let Guess { touched, closed, length } = guess;
            let before = (!loc.meets(touched)).then_some(guess);
            let factor = (!loc.meets(closed)).then_some(Guess {
                touched: touched | loc,
                closed,
                length: length + 1,
            });
            let after = (closed | loc != everyone).then_some(Guess {
                touched: touched | loc,
                closed: closed | loc,
                length,
            });
            for new in [before, factor, after].into_iter().flatten() {
                if new.length >= self.k {
                    return None;
                }
                if !next.iter().any(|kept| kept.dominates(&new)) {
                    next.retain(|kept| !new.dominates(kept));
                    next.push(new);
                }
            }
        }
        next.sort_unstable();
        Some(next)
    }
}
