//! The words that stand in for zones' events.

use std::sync::{Arc, Mutex, PoisonError};

use rustc_hash::FxHashMap;

use super::zone::Word;
use crate::{Letter, ProcessSet, Specification, State};

/// So many words are remembered, and then all are forgotten.
const REMEMBERED: usize = 1 << 16;

/// Its copies share what they have found, as each step on the page is taken by a new cursor.
#[derive(Clone, Debug)]
pub(super) struct StandIns {
    specification: Arc<Specification>,
    /// The letters in order of their names.
    alphabetical: Vec<Letter>,
    memory: Arc<Mutex<Memory>>,
}

#[derive(Debug, Default)]
struct Memory {
    words: FxHashMap<(State, State, ProcessSet), Word>,
    /// How a search has reached each state. It is left blank for the next.
    arrivals: Vec<Option<(State, Letter)>>,
}

impl StandIns {
    pub(super) fn new(specification: &Arc<Specification>) -> Self {
        let mut alphabetical: Vec<Letter> = specification.alphabet().letters().collect();
        alphabetical.sort_by_key(|&letter| specification.draft().letter_name(letter));
        Self { specification: specification.clone(), alphabetical, memory: Arc::default() }
    }

    /// The shortest word from `entry` to `exit` in which only the processes `lanes` take part, and
    /// among several the alphabetically first.
    pub(super) fn between(&self, entry: State, exit: State, lanes: ProcessSet) -> Option<Word> {
        if entry == exit {
            return Some(Word::new());
        }
        let mut memory = self.memory.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(word) = memory.words.get(&(entry, exit, lanes)) {
            return Some(Word::from_slice(word));
        }
        let word = self.search(entry, exit, lanes, &mut memory.arrivals)?;
        if memory.words.len() == REMEMBERED {
            memory.words.clear();
        }
        memory.words.insert((entry, exit, lanes), word.clone());
        Some(word)
    }

    /// Breadth first, O(|Q|·|Σ|).
    fn search(
        &self,
        entry: State,
        exit: State,
        lanes: ProcessSet,
        arrivals: &mut Vec<Option<(State, Letter)>>,
    ) -> Option<Word> {
        let dfa = self.specification.dfa();
        let mut letters = self.alphabetical.clone();
        letters.retain(|&letter| lanes.covers(self.specification.alphabet().loc(letter)));
        arrivals.resize(dfa.state_count(), None);

        let mut found = vec![entry];
        let mut done = 0;
        while arrivals[exit.index()].is_none()
            && let Some(&from) = found.get(done)
        {
            done += 1;
            for &letter in &letters {
                if let Some(to) = dfa.next(from, letter)
                    && to != entry
                    && arrivals[to.index()].is_none()
                {
                    arrivals[to.index()] = Some((from, letter));
                    found.push(to);
                }
            }
        }

        let mut word = Word::new();
        let mut at = exit;
        while let Some((from, letter)) = arrivals[at.index()] {
            word.push(letter);
            at = from;
        }
        word.reverse();
        for state in found {
            arrivals[state.index()] = None;
        }
        (at == entry).then_some(word)
    }
}
