//! The trimmed, partial DFA that every check and construction reads.

use std::collections::VecDeque;

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use crate::{Draft, Letter, State};

/// A table of states by letters is built up to this many cells; larger DFAs search their rows.
const DENSE_CELLS: usize = 1 << 23;
const DEAD: u32 = u32::MAX;

/// Lists of items, one list per state, in one allocation.
#[derive(Clone, Debug)]
pub(crate) struct Rows<T> {
    starts: Vec<u32>,
    items: Vec<T>,
}

impl<T: Copy + Default> Rows<T> {
    pub(crate) fn new(rows: usize, entries: impl Iterator<Item = (usize, T)> + Clone) -> Self {
        let mut starts = vec![0u32; rows + 1];
        for (row, _) in entries.clone() {
            starts[row + 1] += 1;
        }
        for row in 0..rows {
            starts[row + 1] += starts[row];
        }
        let mut free = starts.clone();
        let mut items = vec![T::default(); starts[rows] as usize];
        for (row, item) in entries {
            items[free[row] as usize] = item;
            free[row] += 1;
        }
        Self { starts, items }
    }

    #[inline]
    pub(crate) fn get(&self, row: usize) -> &[T] {
        &self.items[self.starts[row] as usize..self.starts[row + 1] as usize]
    }

    pub(crate) fn len(&self) -> usize {
        self.starts.len() - 1
    }
}

/// A word read from a state, as far as the DFA could read it.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Walk {
    /// The whole word.
    pub letters: Vec<Letter>,
    /// The state it starts in, then the state after each letter that could be read.
    pub states: Vec<State>,
}

impl Walk {
    /// The state after the whole word, or `None` if the DFA died on the way.
    pub fn end(&self) -> Option<State> {
        self.states.get(self.letters.len()).copied()
    }

    /// The last state reached and the letter that it has no transition for, if the DFA died.
    pub fn stuck(&self) -> Option<(State, Letter)> {
        Some((*self.states.last()?, *self.letters.get(self.states.len() - 1)?))
    }

    /// The transitions taken, as source, letter and target.
    pub fn arrows(&self) -> impl Iterator<Item = (State, Letter, State)> + '_ {
        self.states.windows(2).zip(&self.letters).map(|(ends, &letter)| (ends[0], letter, ends[1]))
    }
}

/// A partial DFA in which every transition lies on a path from the initial state to an accepting
/// one. Useless states keep their identifiers but have no transitions; a missing target is *dead*.
#[derive(Clone, Debug)]
pub struct Dfa {
    initial: State,
    accepting: Vec<bool>,
    arrows: Rows<(Letter, State)>,
    letters: usize,
    table: Vec<u32>,
}

impl Dfa {
    /// Precondition: `draft` is deterministic, and `useful` marks the states to keep.
    pub(crate) fn new(draft: &Draft, initial: State, useful: &[bool]) -> Self {
        let (states, letters) = (draft.states.len(), draft.letters.len());
        let kept = draft.transitions.iter().filter_map(|t| {
            let keep = useful[t.from.index()] && useful[t.to.index()];
            keep.then_some((t.from.index(), (t.letter?, t.to)))
        });
        let mut arrows = Rows::new(states, kept.clone());
        for ends in arrows.starts.windows(2) {
            arrows.items[ends[0] as usize..ends[1] as usize].sort_unstable();
        }
        let mut table = Vec::new();
        if states * letters <= DENSE_CELLS {
            table.resize(states * letters, DEAD);
            for (from, (letter, to)) in kept {
                table[from * letters + letter.index()] = to.0;
            }
        }
        let accepting = draft.states.iter().zip(useful).map(|(s, &u)| s.accepting && u).collect();
        Self { initial, accepting, arrows, letters, table }
    }

    /// The initial state.
    pub fn initial(&self) -> State {
        self.initial
    }

    /// The number of states, useless ones included.
    pub fn state_count(&self) -> usize {
        self.accepting.len()
    }

    /// Whether `state` accepts.
    #[inline]
    pub fn is_accepting(&self, state: State) -> bool {
        self.accepting[state.index()]
    }

    /// The transitions out of `state`, ordered by letter.
    #[inline]
    pub fn arrows(&self, state: State) -> &[(Letter, State)] {
        self.arrows.get(state.index())
    }

    /// δ(`state`, `letter`), or `None` if that is dead.
    #[inline]
    pub fn next(&self, state: State, letter: Letter) -> Option<State> {
        if let Some(&target) = self.table.get(state.index() * self.letters + letter.index()) {
            return (target != DEAD).then_some(State(target));
        }
        let row = self.arrows(state);
        row.binary_search_by_key(&letter, |arrow| arrow.0).ok().map(|found| row[found].1)
    }

    /// δ(`state`, `word`), or `None` if that is dead.
    #[inline]
    pub fn read(&self, state: State, word: impl IntoIterator<Item = Letter>) -> Option<State> {
        word.into_iter().try_fold(state, |state, letter| self.next(state, letter))
    }

    /// Whether `word` is in the language.
    pub fn accepts(&self, word: &[Letter]) -> bool {
        self.read(self.initial, word.iter().copied()).is_some_and(|end| self.is_accepting(end))
    }

    /// Reads `word` from `state`, recording every state on the way.
    pub fn walk(&self, state: State, word: impl IntoIterator<Item = Letter>) -> Walk {
        let letters: Vec<Letter> = word.into_iter().collect();
        let mut rest = letters.iter();
        let states = std::iter::successors(Some(state), |&at| self.next(at, *rest.next()?));
        Walk { states: states.collect(), letters }
    }

    /// A shortest word over the `allowed` letters from `start` to a state that is a `goal`.
    /// Breadth first, O(|δ|).
    pub(crate) fn shortest_word(
        &self,
        start: State,
        allowed: impl Fn(Letter) -> bool,
        goal: impl Fn(State) -> bool,
    ) -> Option<Vec<Letter>> {
        let mut came_from = FxHashMap::from_iter([(start, None)]);
        let mut queue = VecDeque::from([start]);
        while let Some(state) = queue.pop_front() {
            if goal(state) {
                let back = std::iter::successors(came_from[&state], |(from, _)| came_from[from]);
                let mut word: Vec<Letter> = back.map(|(_, letter)| letter).collect();
                word.reverse();
                return Some(word);
            }
            for &(letter, to) in self.arrows(state).iter().filter(|arrow| allowed(arrow.0)) {
                came_from.entry(to).or_insert_with(|| {
                    queue.push_back(to);
                    Some((state, letter))
                });
            }
        }
        None
    }

    /// A shortest word from the initial state to the useful state `state`.
    pub(crate) fn word_to(&self, state: State) -> Vec<Letter> {
        self.shortest_word(self.initial, |_| true, |at| at == state).unwrap_or_default()
    }
}
