//! Whether two automata accept the same words, with their letters matched by name.

use std::collections::VecDeque;

use serde::{Deserialize, Serialize};

use super::checks::is_deterministic;
use super::trim::useful_states;
use crate::{Dfa, Draft, Letter, RepairError, State, determinise};

/// The words that an automaton accepts. It needs no processes, and may be nondeterministic.
#[derive(Clone, Debug)]
pub struct Language {
    letters: Vec<String>,
    dfa: Dfa,
}

/// A shortest word that is in one of two languages only.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Difference {
    /// The names of its letters.
    pub word: Vec<String>,
    /// Whether it is in the first.
    pub is_accepted: bool,
}

impl Language {
    /// The language of `draft`.
    ///
    /// # Errors
    ///
    /// If it has no initial state, or determinising it passes the limit.
    pub fn of(draft: &Draft) -> Result<Self, RepairError> {
        let initial = draft.initial.ok_or(RepairError::NoInitialState)?;
        if !is_deterministic(draft) {
            return Self::of(&determinise(draft)?);
        }
        let dfa = Dfa::new(draft, initial, &useful_states(draft, initial));
        Ok(Self { letters: draft.letters.clone(), dfa })
    }

    /// Whether it has `word`, whose letters are those of the draft that it was made from.
    pub fn contains(&self, word: &[Letter]) -> bool {
        self.dfa.accepts(word)
    }

    /// `None` if `other` is the same language. Hopcroft and Karp's algorithm (1971), which is
    /// nearly linear in the two automata. Taken breadth first, it finds a shortest word.
    pub fn difference(&self, other: &Self) -> Option<Difference> {
        let alphabet = CommonAlphabet::of([self, other]);
        let dfas = [&self.dfa, &other.dfa];
        let mut classes = Classes::new(dfas);
        let start = dfas.map(|dfa| Some(dfa.initial()));
        classes.merge(start);
        let mut arrivals: Vec<Arrival> = Vec::new();
        let mut queue: VecDeque<(Pair, Option<usize>)> = VecDeque::from([(start, None)]);
        while let Some((pair, arrival)) = queue.pop_front() {
            let accepts = |side: usize| pair[side].is_some_and(|at| dfas[side].is_accepting(at));
            if accepts(0) != accepts(1) {
                let word = alphabet.retrace(&arrivals, arrival);
                return Some(Difference { word, is_accepted: accepts(0) });
            }
            for letter in alphabet.leaving(dfas, pair) {
                let own = alphabet.letters[letter].own;
                let next = [0, 1].map(|side| dfas[side].next(pair[side]?, own[side]?));
                if classes.merge(next) {
                    arrivals.push(Arrival { before: arrival, letter });
                    queue.push_back((next, Some(arrivals.len() - 1)));
                }
            }
        }
        None
    }
}

/// A state of each automaton, where `None` is dead.
type Pair = [Option<State>; 2];

/// The last letter of a word, and the arrival of the word before it.
#[derive(Clone, Copy)]
struct Arrival {
    before: Option<usize>,
    letter: usize,
}

/// The letters of both languages, in order of their names.
struct CommonAlphabet<'a> {
    letters: Vec<CommonLetter<'a>>,
    /// For each language, the place of each of its letters here.
    places: [Vec<usize>; 2],
}

struct CommonLetter<'a> {
    name: &'a str,
    /// What it is in each language.
    own: [Option<Letter>; 2],
}

impl<'a> CommonAlphabet<'a> {
    fn of(languages: [&'a Language; 2]) -> Self {
        let mut names: Vec<&str> =
            languages.iter().flat_map(|it| &it.letters).map(String::as_str).collect();
        names.sort_unstable();
        names.dedup();
        let mut letters: Vec<CommonLetter> =
            names.iter().map(|name| CommonLetter { name, own: [None; 2] }).collect();
        let mut places = [Vec::new(), Vec::new()];
        for (side, language) in languages.into_iter().enumerate() {
            for (index, name) in language.letters.iter().enumerate() {
                let place = names.partition_point(|other| *other < name.as_str());
                letters[place].own[side] = Some(Letter::new(index));
                places[side].push(place);
            }
        }
        Self { letters, places }
    }

    /// The letters that either state has an arrow for, in order.
    fn leaving(&self, dfas: [&Dfa; 2], pair: Pair) -> Vec<usize> {
        let mut letters = Vec::new();
        for (side, state) in pair.into_iter().enumerate() {
            let arrows = state.map_or(&[][..], |state| dfas[side].arrows(state));
            letters.extend(arrows.iter().map(|(letter, _)| self.places[side][letter.index()]));
        }
        letters.sort_unstable();
        letters.dedup();
        letters
    }

    fn retrace(&self, arrivals: &[Arrival], mut arrival: Option<usize>) -> Vec<String> {
        let mut word = Vec::new();
        while let Some(index) = arrival {
            word.push(self.letters[arrivals[index].letter].name.to_owned());
            arrival = arrivals[index].before;
        }
        word.reverse();
        word
    }
}

/// The states of both automata, in classes that are taken to accept the same words. The dead state
/// is numbered 0, and the second automaton's come after the first's.
struct Classes {
    parents: Vec<usize>,
    first_of_side: [usize; 2],
}

impl Classes {
    fn new([one, other]: [&Dfa; 2]) -> Self {
        let count = 1 + one.state_count() + other.state_count();
        Self { parents: (0..count).collect(), first_of_side: [1, 1 + one.state_count()] }
    }

    /// Returns whether they were apart.
    fn merge(&mut self, pair: Pair) -> bool {
        let [one, other] = [0, 1].map(|side| {
            self.root(pair[side].map_or(0, |state| self.first_of_side[side] + state.index()))
        });
        self.parents[other] = one;
        one != other
    }

    fn root(&mut self, mut member: usize) -> usize {
        while self.parents[member] != member {
            self.parents[member] = self.parents[self.parents[member]];
            member = self.parents[member];
        }
        member
    }
}
