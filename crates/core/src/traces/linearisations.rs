//! The words of one trace.

use rustc_hash::FxHashMap;

use super::trace::Trace;
use crate::{Alphabet, Letter};

/// How many linearisations a trace has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum WordCount {
    /// So many.
    Exactly(u64),
    /// Counting was given up, with so many found.
    AtLeast(u64),
}

/// An ideal, as the number of events that it has of each process.
type Frontier = Vec<u32>;

/// The events of each process, in order.
struct Lanes<'a> {
    alphabet: &'a Alphabet,
    word: &'a [Letter],
    events: Vec<Vec<usize>>,
}

impl<'a> Lanes<'a> {
    fn new(alphabet: &'a Alphabet, word: &'a [Letter]) -> Self {
        let mut events = vec![Vec::new(); alphabet.process_count()];
        for (event, &letter) in word.iter().enumerate() {
            for process in alphabet.participants(letter) {
                events[process.index()].push(event);
            }
        }
        Self { alphabet, word, events }
    }

    /// The letters that can be added to an ideal, in the order of the word.
    fn ready(&self, frontier: &Frontier) -> Vec<Letter> {
        let next_on = |lane: usize| self.events[lane].get(frontier[lane] as usize).copied();
        let mut ready = Vec::new();
        for lane in 0..self.events.len() {
            let Some(event) = next_on(lane) else { continue };
            let participants = self.alphabet.participants(self.word[event]);
            if participants[0].index() == lane
                && participants.iter().all(|other| next_on(other.index()) == Some(event))
            {
                ready.push(event);
            }
        }
        ready.sort_unstable();
        ready.into_iter().map(|event| self.word[event]).collect()
    }

    fn add(&self, frontier: &mut Frontier, letter: Letter) {
        for process in self.alphabet.participants(letter) {
            frontier[process.index()] += 1;
        }
    }

    fn remove(&self, frontier: &mut Frontier, letter: Letter) {
        for process in self.alphabet.participants(letter) {
            frontier[process.index()] -= 1;
        }
    }
}

impl Trace {
    /// Counts the linearisations of the first `length` events, as paths through their ideals. There
    /// may be exponentially many of those, so it gives up after `most_steps` from one to the next.
    pub fn count_words(&self, alphabet: &Alphabet, length: usize, most_steps: usize) -> WordCount {
        let lanes = Lanes::new(alphabet, &self.word()[..length]);
        let mut layer = FxHashMap::from_iter([(vec![0; alphabet.process_count()], 1u64)]);
        // Each beginning goes on to a word of its own, so their number is a lower bound.
        let mut beginnings = 1;
        let mut steps = 0;
        for _ in 0..length {
            let mut next: FxHashMap<Frontier, u64> = FxHashMap::default();
            let mut total: u64 = 0;
            #[expect(clippy::iter_over_hash_type, reason = "sums do not depend on the order")]
            for (frontier, &paths) in &layer {
                for letter in lanes.ready(frontier) {
                    steps += 1;
                    match total.checked_add(paths) {
                        Some(sum) if steps <= most_steps => total = sum,
                        _ => return WordCount::AtLeast(beginnings),
                    }
                    let mut larger = frontier.clone();
                    lanes.add(&mut larger, letter);
                    *next.entry(larger).or_default() += paths;
                }
            }
            beginnings = total;
            layer = next;
        }
        WordCount::Exactly(beginnings)
    }

    /// Up to `most` of them: the word itself, and then those that differ from it latest.
    pub fn words(&self, alphabet: &Alphabet, length: usize, most: usize) -> Vec<Vec<Letter>> {
        let lanes = Lanes::new(alphabet, &self.word()[..length]);
        let mut frontier = vec![0; alphabet.process_count()];
        let mut words = Vec::new();
        let mut word = Vec::new();
        // For each letter of `word`, those that are still to be tried in its place.
        let mut alternatives = vec![lanes.ready(&frontier).into_iter()];
        while words.len() < most
            && let Some(untried) = alternatives.last_mut()
        {
            if word.len() == length {
                words.push(word.clone());
            }
            if let Some(letter) = untried.next() {
                word.push(letter);
                lanes.add(&mut frontier, letter);
                alternatives.push(lanes.ready(&frontier).into_iter());
            } else {
                alternatives.pop();
                if let Some(letter) = word.pop() {
                    lanes.remove(&mut frontier, letter);
                }
            }
        }
        words
    }
}
