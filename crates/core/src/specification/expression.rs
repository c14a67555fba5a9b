//! Regular expressions with the paper's `[w]`, and their minimal DFAs.

use rustc_hash::FxHashMap;

use crate::specification::repair::{RepairError, minimise, number_states};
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
        number_states(&mut dfa);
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
                parts.iter().try_fold(start, |at, part| self.append(part, at))
            }
            Expression::Power(part, times) => (0..*times).try_fold(start, |at, _| {
                // A state per round lets the budget stop a huge power of ε too.
                let round = self.after(at)?;
                self.append(part, round)
            }),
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

    /// One state per ideal of the word's trace, known by how many times each letter occurs in it.
    fn class(&mut self, word: &[Letter], start: State) -> Result<State, RepairError> {
        let mut letters = word.to_vec();
        letters.sort_unstable();
        letters.dedup();
        let places = |letter: &Letter| (0..word.len()).filter(|&at| word[at] == *letter).collect();
        let places: Vec<Vec<usize>> = letters.iter().map(places).collect();
        let mut ideals = vec![(vec![0usize; letters.len()], start)];
        let mut ids = FxHashMap::default();
        let mut done = 0;
        while let Some((ideal, from)) = ideals.get(done).cloned() {
            done += 1;
            let next = |i: usize| places[i].get(ideal[i]).copied().unwrap_or(word.len());
            for (i, &letter) in letters.iter().enumerate().filter(|&(i, _)| next(i) < word.len()) {
                let free =
                    |j: usize| next(j) >= next(i) || self.alphabet.independent(letter, letters[j]);
                if (0..letters.len()).all(free) {
                    let mut larger = ideal.clone();
                    larger[i] += 1;
                    if !ids.contains_key(&larger) {
                        let fresh = self.state()?;
                        ids.insert(larger.clone(), fresh);
                        ideals.push((larger.clone(), fresh));
                    }
                    self.arrow(from, Some(letter), ids[&larger]);
                }
            }
        }
        // Breadth first, the whole trace is found last.
        Ok(ideals[ideals.len() - 1].1)
    }
}
