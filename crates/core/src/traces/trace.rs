//! The whole trace of a word. No process holds it: it exists for drawing and for checking.

use crate::specification::rows::Rows;
use crate::{Alphabet, Foata, Letter, Process, ProcessSet};

/// The trace of a word. An *event* is a position in that word, and its *level* is the index of
/// its step in the Foata normal form. Neither changes when the word grows.
#[derive(Clone, Debug)]
pub struct Trace {
    word: Vec<Letter>,
    levels: Vec<u32>,
    /// The events of each level.
    steps: Rows<u32>,
}

/// A downward closed set of events, such as a view.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Ideal {
    /// For each process, one more than its last event in the ideal; 0 if it has none.
    frontier: Vec<usize>,
}

impl Ideal {
    /// The last event of `process` in the ideal.
    pub fn last_of(&self, process: Process) -> Option<usize> {
        self.frontier[process.index()].checked_sub(1)
    }
}

impl Trace {
    /// The trace of `word`. O(|word| · |loc|).
    pub fn new(alphabet: &Alphabet, word: &[Letter]) -> Self {
        let levels = levels(alphabet, word, |_| true);
        let height = levels.iter().max().map_or(0, |&top| top as usize + 1);
        let events = levels.iter().enumerate().map(|(event, &at)| (at as usize, event as u32));
        Self { word: word.to_vec(), steps: Rows::new(height, events), levels }
    }

    /// The word that it was made from.
    pub fn word(&self) -> &[Letter] {
        &self.word
    }

    /// The level of `event`.
    pub fn level(&self, event: usize) -> usize {
        self.levels[event] as usize
    }

    /// The number of steps in its Foata normal form.
    pub fn height(&self) -> usize {
        self.steps.len()
    }

    /// The events at `level`, in word order.
    pub fn events_at(&self, level: usize) -> impl Iterator<Item = usize> + '_ {
        let events = if level < self.height() { self.steps.get(level) } else { &[] };
        events.iter().map(|&event| event as usize)
    }

    /// The joint view of `processes` after the first `length` letters. The search goes back only
    /// until it has met every process.
    pub fn view(&self, alphabet: &Alphabet, processes: ProcessSet, length: usize) -> Ideal {
        let everyone: ProcessSet = alphabet.processes().collect();
        let mut frontier = vec![0; alphabet.process_count()];
        let mut met = ProcessSet::EMPTY;
        for (event, &letter) in self.word[..length].iter().enumerate().rev() {
            let loc = alphabet.loc(letter);
            if loc.meets(processes | met) {
                for process in loc.without(met).iter() {
                    frontier[process.index()] = event + 1;
                }
                met |= loc;
                if met == everyone {
                    break;
                }
            }
        }
        Ideal { frontier }
    }

    /// Whether `event` is in `ideal`.
    pub fn contains(&self, alphabet: &Alphabet, ideal: &Ideal, event: usize) -> bool {
        let holder = alphabet.participants(self.word[event]).first();
        holder.is_some_and(|process| event < ideal.frontier[process.index()])
    }

    /// Those of the first `length` events that are outside `ideal`.
    pub fn events_outside(
        &self,
        alphabet: &Alphabet,
        ideal: &Ideal,
        length: usize,
    ) -> impl Iterator<Item = usize> {
        let start = ideal.frontier.iter().copied().min().unwrap_or(0);
        (start..length).filter(|&event| !self.contains(alphabet, ideal, event))
    }

    /// How many those are.
    pub fn count_outside(&self, alphabet: &Alphabet, ideal: &Ideal, length: usize) -> usize {
        self.events_outside(alphabet, ideal, length).count()
    }

    /// The Foata normal form of `ideal`.
    pub fn foata(&self, alphabet: &Alphabet, ideal: &Ideal) -> Foata {
        let mut form = Foata::new(alphabet);
        let end = ideal.frontier.iter().copied().max().unwrap_or(0);
        for event in 0..end {
            if self.contains(alphabet, ideal, event) {
                form.insert(self.level(event), self.word[event]);
            }
        }
        form
    }

    /// The same, given the normal form of the `whole` trace, of which it takes the first steps as
    /// they are.
    pub(crate) fn foata_within(&self, alphabet: &Alphabet, ideal: &Ideal, whole: &Foata) -> Foata {
        let height_on = |process| ideal.last_of(process).map_or(0, |event| self.level(event) + 1);
        // An event that it lacks is above the last one that it has of each of its processes.
        let complete = alphabet.processes().map(height_on).min().unwrap_or(0);
        let height = alphabet.processes().map(height_on).max().unwrap_or(0);
        let mut form = whole.first_steps(complete);
        for level in complete..height {
            for event in self.events_at(level) {
                if self.contains(alphabet, ideal, event) {
                    form.insert(level, self.word[event]);
                }
            }
        }
        form
    }

    /// The events just below `event`: the arrows into it in the Hasse diagram.
    pub fn predecessors(&self, alphabet: &Alphabet, event: usize) -> Vec<usize> {
        // The processes of `event` whose previous event is still to be met.
        let mut open = alphabet.loc(self.word[event]);
        // The processes of the events met so far that lie below `event`.
        let mut below = ProcessSet::EMPTY;
        let mut found = Vec::new();
        for (earlier, &letter) in self.word[..event].iter().enumerate().rev() {
            let loc = alphabet.loc(letter);
            if loc.meets(open) && !loc.meets(below) {
                found.push(earlier);
            }
            if loc.meets(open | below) {
                below |= loc;
                open = open.without(loc);
            }
            if open == ProcessSet::EMPTY {
                break;
            }
        }
        found
    }
}

/// Each event's level in the trace of the letters that `counts` keeps; 0 for the other events.
pub(crate) fn levels(
    alphabet: &Alphabet,
    word: &[Letter],
    counts: impl Fn(Letter) -> bool,
) -> Vec<u32> {
    let mut heights = vec![0u32; alphabet.process_count()];
    let mut levels = Vec::with_capacity(word.len());
    for &letter in word {
        let participants = if counts(letter) { alphabet.participants(letter) } else { &[] };
        let level = participants.iter().map(|p| heights[p.index()]).max().unwrap_or(0);
        for process in participants {
            heights[process.index()] = level + 1;
        }
        levels.push(level);
    }
    levels
}
