//! How fair one trace is: the longest stretch that a process sits out in any ordering of it.

use super::trace::Trace;
use crate::{Alphabet, Letter, Process};

/// Events that some linearisation runs in a row, and in none of which `process` takes part.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Absence {
    /// The process that sits them out.
    pub process: Process,
    /// The events, in word order.
    pub events: Vec<usize>,
    /// A linearisation that has them in a row.
    pub word: Vec<Letter>,
}

/// For each event, the first and the last gap between the events of one process that it can be
/// ordered into. Gap g has g of those events before it.
struct Gaps {
    first: Vec<usize>,
    last: Vec<usize>,
    /// The events of the process itself.
    own: usize,
}

impl Gaps {
    fn of(alphabet: &Alphabet, word: &[Letter], process: Process) -> Self {
        let first = own_events_below(alphabet, word.iter(), process);
        let mut above = own_events_below(alphabet, word.iter().rev(), process);
        above.reverse();
        let own = first.iter().copied().max().unwrap_or(0);
        Self { first, last: above.into_iter().map(|above| own - above).collect(), own }
    }

    /// The gap that can hold the most events, the latest among equals.
    fn fullest(&self) -> usize {
        let mut changes = vec![0isize; self.own + 2];
        // An event of the process ends before it begins, and so changes nothing.
        for (&first, &last) in self.first.iter().zip(&self.last) {
            changes[first] += 1;
            changes[last + 1] -= 1;
        }
        let mut held = 0;
        let mut most = 0;
        let mut fullest = 0;
        for (gap, change) in changes.into_iter().take(self.own + 1).enumerate() {
            held += change;
            if held >= most {
                most = held;
                fullest = gap;
            }
        }
        fullest
    }
}

/// For each event, how many events of `process` are at or below it.
fn own_events_below<'a>(
    alphabet: &Alphabet,
    word: impl Iterator<Item = &'a Letter>,
    process: Process,
) -> Vec<usize> {
    let mut heard = vec![0; alphabet.process_count()];
    let mut counts = Vec::new();
    for &letter in word {
        let participants = alphabet.participants(letter);
        let before = participants.iter().map(|each| heard[each.index()]).max().unwrap_or(0);
        let count = before + usize::from(alphabet.loc(letter).contains(process));
        for each in participants {
            heard[each.index()] = count;
        }
        counts.push(count);
    }
    counts
}

impl Trace {
    /// The longest stretch that `process` sits out among the first `length` events: those that are
    /// neither below one of its events nor above its next. O(`length` · |loc|).
    pub fn longest_absence(&self, alphabet: &Alphabet, process: Process, length: usize) -> Absence {
        let word = &self.word()[..length];
        let gaps = Gaps::of(alphabet, word, process);
        let gap = gaps.fullest();
        let mut before = Vec::new();
        let mut events = Vec::new();
        let mut after = Vec::new();
        for event in 0..length {
            if gaps.last[event] < gap {
                before.push(event);
            } else if gaps.first[event] > gap {
                after.push(event);
            } else {
                events.push(event);
            }
        }
        let ordered = before.iter().chain(&events).chain(&after);
        let word = ordered.map(|&event| word[event]).collect();
        Absence { process, events, word }
    }

    /// The longest that any process sits out; the first process's among equals.
    pub fn worst_absence(&self, alphabet: &Alphabet, length: usize) -> Option<Absence> {
        let processes = Process::all(alphabet.process_count()).rev();
        let absences = processes.map(|process| self.longest_absence(alphabet, process, length));
        absences.max_by_key(|absence| absence.events.len())
    }

    /// The least k for which the trace of the first `length` events is k-fair.
    pub fn least_k(&self, alphabet: &Alphabet, length: usize) -> usize {
        self.worst_absence(alphabet, length).map_or(0, |absence| absence.events.len()) + 1
    }
}
