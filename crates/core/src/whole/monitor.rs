//! A DFA for the k-fair traces that shares nothing with the constructions, to check them against.
//!
//! It guesses a process and a split of the trace into before · factor · after, where the factor
//! avoids that process. The guesses are determinised lazily, and dominated ones are dropped.
//! Counting letters per process would not do: it sees one linearisation only.

use std::collections::hash_map::Entry;

use rustc_hash::FxHashMap;

use crate::{Alphabet, Letter, Process, ProcessSet};

/// An estimate of what a remembered transition takes in its hash table.
const BYTES_PER_TRANSITION: usize = 24;
/// What a guess takes. It is written out, so that a search stops at the same state everywhere.
const BYTES_PER_GUESS: usize = 48;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
struct Guess {
    /// The processes touched by the factor or by *after*. Their letters cannot join *before*.
    touched: ProcessSet,
    /// The starved process and those touched by *after*. Their letters cannot join the factor.
    closed: ProcessSet,
    /// The number of letters in the factor.
    length: u32,
}

impl Guess {
    fn starving(process: Process) -> Self {
        Self { touched: ProcessSet::EMPTY, closed: ProcessSet::of(process), length: 0 }
    }

    /// The guess once a letter of the processes `loc` has joined *before*, if it can.
    fn join_before(self, loc: ProcessSet) -> Option<Self> {
        if loc.meets(self.touched) { None } else { Some(self) }
    }

    /// The same for the factor.
    fn join_factor(self, loc: ProcessSet) -> Option<Self> {
        if loc.meets(self.closed) {
            return None;
        }
        Some(Self { touched: self.touched | loc, closed: self.closed, length: self.length + 1 })
    }

    /// The same for *after*. A guess that closes `everyone` is dropped, as its factor cannot grow.
    fn join_after(self, loc: ProcessSet, everyone: ProcessSet) -> Option<Self> {
        let closed = self.closed | loc;
        if closed == everyone {
            return None;
        }
        Some(Self { touched: self.touched | loc, closed, length: self.length })
    }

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
    /// The number of guesses in all states but the initial one.
    guesses: usize,
}

impl Monitor {
    pub(super) const INITIAL: u32 = 0;

    /// The monitor of k-fairness over `alphabet`.
    pub fn new(alphabet: &Alphabet, k: u32) -> Self {
        let initial: Vec<Guess> = alphabet.processes().map(Guess::starving).collect();
        Self {
            alphabet: alphabet.clone(),
            k,
            ids: FxHashMap::from_iter([(initial.clone(), Self::INITIAL)]),
            states: vec![initial],
            transitions: FxHashMap::default(),
            guesses: 0,
        }
    }

    /// Whether the trace of `word` is k-fair.
    pub fn is_fair(&mut self, word: &[Letter]) -> bool {
        word.iter().try_fold(Self::INITIAL, |state, &letter| self.next(state, letter)).is_some()
    }

    /// The next state, or `None` once the trace is unfair.
    pub(super) fn next(&mut self, state: u32, letter: Letter) -> Option<u32> {
        if let Some(&known) = self.transitions.get(&(state, letter)) {
            return known;
        }
        let Some(guesses) = self.successors(state, letter) else {
            self.transitions.insert((state, letter), None);
            return None;
        };
        let next = self.intern(guesses);
        self.transitions.insert((state, letter), Some(next));
        Some(next)
    }

    pub(super) fn bytes(&self) -> usize {
        // Each guess is held both in `states` and in `ids`.
        2 * self.guesses * BYTES_PER_GUESS + BYTES_PER_TRANSITION * self.transitions.len()
    }

    fn intern(&mut self, guesses: Vec<Guess>) -> u32 {
        match self.ids.entry(guesses) {
            Entry::Occupied(entry) => *entry.get(),
            Entry::Vacant(entry) => {
                let id = self.states.len() as u32;
                self.guesses += entry.key().len();
                self.states.push(entry.key().clone());
                entry.insert(id);
                id
            }
        }
    }

    /// The undominated guesses after `letter`, or `None` if some factor reaches k letters.
    fn successors(&self, state: u32, letter: Letter) -> Option<Vec<Guess>> {
        let loc = self.alphabet.loc(letter);
        let everyone: ProcessSet = self.alphabet.processes().collect();
        let mut next: Vec<Guess> = Vec::new();
        for &guess in &self.states[state as usize] {
            let before = guess.join_before(loc);
            let factor = guess.join_factor(loc);
            let after = guess.join_after(loc, everyone);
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
