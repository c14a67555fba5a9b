//! Regular expressions with the paper's `[w]`, and their minimal DFAs.

use std::collections::VecDeque;

use rustc_hash::FxHashMap;

use crate::specification::repair::{RepairError, minimise};
use crate::{Alphabet, Draft, Letter, State, Transition, limits};

/// A regular expression over a distributed alphabet.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Expression {
    /// All words equivalent to this one. With one letter it is that letter, with none ε.
    Class(Vec<Letter>),
    /// The parts one after another.
    Sequence(Vec<Expression>),
    /// Any one of the parts; with none, the empty language.
    Union(Vec<Expression>),
    /// Any number of repetitions.
    Star(Box<Expression>),
    /// Exactly this many repetitions.
    Power(Box<Expression>, usize),
}

impl Expression {
    /// The minimal DFA, with the letters, processes and bags of `over`.
    pub fn compile(&self, over: &Draft) -> Result<Draft, RepairError> {
        let mut builder = Builder { alphabet: Alphabet::new(over), nfa: over.without_states() };
        let start = builder.state()?;
        let end = builder.append(self, start)?;
        builder.nfa.initial = Some(start);
        builder.nfa.states[end.index()].accepting = true;
        let mut dfa = minimise(&builder.nfa)?;
        dfa.number_states();
        Ok(dfa)
    }
}

/// Thompson's construction (1968). No arrow ever enters the state that a part starts from.
struct Builder {
    alphabet: Alphabet,
    nfa: Draft,
}

impl Builder {
    fn state(&mut self) -> Result<State, RepairError> {
        if self.nfa.states.len() >= limits::DETERMINISED_STATES {
            return Err(RepairError::Budget(self.nfa.states.len()));
        }
        Ok(self.nfa.add_state(String::new(), false))
    }

    fn arrow(&mut self, from: State, letter: Option<Letter>, to: State) {
        self.nfa.transitions.push(Transition { from, letter, to });
    }

    /// A new state, with an ε-arrow from `from`.
    fn after(&mut self, from: State) -> Result<State, RepairError> {
        let to = self.state()?;
        self.arrow(from, None, to);
        Ok(to)
    }

    /// Adds `expression` from `start`, and returns the state where it ends.
    fn append(&mut self, expression: &Expression, start: State) -> Result<State, RepairError> {
        match expression {
            Expression::Class(word) => self.class(word, start),
            Expression::Sequence(parts) => {
                let mut end = start;
                for part in parts {
                    end = self.append(part, end)?;
                }
                Ok(end)
            }
            Expression::Power(part, times) => {
                let mut end = start;
                for _ in 0..*times {
                    // A state per round lets the budget stop a huge power of ε too.
                    let round = self.after(end)?;
                    end = self.append(part, round)?;
                }
                Ok(end)
            }
            Expression::Union(parts) => {
                let end = self.state()?;
                for part in parts {
                    let last = self.append(part, start)?;
                    self.arrow(last, None, end);
                }
                Ok(end)
            }
            Expression::Star(part) => {
                let hub = self.after(start)?;
                let last = self.append(part, hub)?;
                self.arrow(last, None, hub);
                self.after(hub)
            }
        }
    }

    /// Adds one state per ideal of the word's trace, and returns that of the whole trace.
    fn class(&mut self, word: &[Letter], start: State) -> Result<State, RepairError> {
        let occurrences = Occurrences::new(word);
        let empty: Counts = vec![0; occurrences.letters.len()];
        let mut queue = VecDeque::from([(empty, start)]);
        let mut states: FxHashMap<Counts, State> = FxHashMap::default();
        // Breadth first, the whole trace is found last.
        let mut last = start;
        while let Some((ideal, from)) = queue.pop_front() {
            for (index, &letter) in occurrences.letters.iter().enumerate() {
                if !occurrences.can_extend(&self.alphabet, &ideal, index) {
                    continue;
                }
                let mut larger = ideal.clone();
                larger[index] += 1;
                if !states.contains_key(&larger) {
                    last = self.state()?;
                    states.insert(larger.clone(), last);
                    queue.push_back((larger.clone(), last));
                }
                self.arrow(from, Some(letter), states[&larger]);
            }
        }
        Ok(last)
    }
}

/// An ideal of a word's trace, as how many times each of [`Occurrences::letters`] occurs in it.
type Counts = Vec<usize>;

/// Where each letter occurs in a word.
struct Occurrences {
    /// The word's distinct letters, in order.
    letters: Vec<Letter>,
    /// For each of them, its positions in the word.
    positions: Vec<Vec<usize>>,
}

impl Occurrences {
    fn new(word: &[Letter]) -> Self {
        let mut letters = word.to_vec();
        letters.sort_unstable();
        letters.dedup();
        let mut positions = Vec::new();
        for &letter in &letters {
            positions.push((0..word.len()).filter(|&at| word[at] == letter).collect());
        }
        Self { letters, positions }
    }

    /// The first position of the letter at `index` that is outside `ideal`.
    fn next(&self, ideal: &[usize], index: usize) -> Option<usize> {
        self.positions[index].get(ideal[index]).copied()
    }

    /// Whether the letter at `index` occurs again, and commutes with all that `ideal` lacks
    /// before it.
    fn can_extend(&self, alphabet: &Alphabet, ideal: &[usize], index: usize) -> bool {
        let Some(position) = self.next(ideal, index) else { return false };
        (0..self.letters.len()).all(|other| {
            let is_earlier = self.next(ideal, other).is_some_and(|at| at < position);
            !is_earlier || alphabet.independent(self.letters[index], self.letters[other])
        })
    }
}
