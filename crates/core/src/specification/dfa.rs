//! The trimmed, partial DFA that every check and construction reads.

use serde::{Deserialize, Serialize};

use super::rows::Rows;
use super::shortest_word::shortest_word;
use crate::{Draft, Letter, State};

/// A table of states by letters is built up to this many cells; larger DFAs search their rows.
const DENSE_CELLS: usize = 1 << 23;
/// A cell of that table without a transition.
const DEAD: u32 = u32::MAX;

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
        let last = *self.states.last()?;
        let unread = *self.letters.get(self.states.len() - 1)?;
        Some((last, unread))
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
    /// The targets, state by state; empty if that would take more than [`DENSE_CELLS`].
    table: Vec<u32>,
}

impl Dfa {
    /// Precondition: `draft` is deterministic, and `useful` marks the states to keep.
    pub(crate) fn new(draft: &Draft, initial: State, useful: &[bool]) -> Self {
        let states = draft.states.len();
        let letters = draft.letters.len();
        let kept = draft.transitions.iter().filter_map(|t| {
            let letter = t.letter?;
            let is_useful = useful[t.from.index()] && useful[t.to.index()];
            is_useful.then_some((t.from.index(), (letter, t.to)))
        });
        let mut arrows = Rows::new(states, kept.clone());
        arrows.sort_each();
        let mut table = Vec::new();
        if states * letters <= DENSE_CELLS {
            table.resize(states * letters, DEAD);
            for (from, (letter, to)) in kept {
                table[from * letters + letter.index()] = to.index() as u32;
            }
        }
        let accepting = (0..states).map(|at| draft.states[at].accepting && useful[at]).collect();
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
        self.search_row(state, letter)
    }

    /// δ where there is no table. It stands apart so that `next` is small enough to inline.
    fn search_row(&self, state: State, letter: Letter) -> Option<State> {
        let row = self.arrows(state);
        let found = row.binary_search_by_key(&letter, |&(letter, _)| letter).ok()?;
        let (_, target) = row[found];
        Some(target)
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
        let mut states = Vec::with_capacity(letters.len() + 1);
        states.push(state);
        let mut at = state;
        for &letter in &letters {
            let Some(next) = self.next(at, letter) else { break };
            states.push(next);
            at = next;
        }
        Walk { letters, states }
    }

    /// A shortest word over the `allowed` letters from `start` to a state that is a `goal`.
    /// Breadth first, O(|δ|).
    pub(crate) fn shortest_word(
        &self,
        start: State,
        allowed: impl Fn(Letter) -> bool,
        goal: impl Fn(State) -> bool,
    ) -> Option<Vec<Letter>> {
        let allowed_arrows =
            |state| self.arrows(state).iter().copied().filter(|&(letter, _)| allowed(letter));
        shortest_word(start, allowed_arrows, goal)
    }

    /// A shortest word from the initial state to the useful state `state`.
    pub(crate) fn word_to(&self, state: State) -> Vec<Letter> {
        self.shortest_word(self.initial, |_| true, |at| at == state).unwrap_or_default()
    }
}
