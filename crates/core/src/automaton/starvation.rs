//! The k-fairness of a suffix, in every linearisation, without listing any.
//!
//! Between consecutive events e₁ and e₂ of a process, the longest factor without it holds all the
//! events that are neither ≤ e₁ nor ≥ e₂. Vector clocks give the sizes of those two sets in one
//! pass each: O(events · |P| · |loc|), and less where participants have just been together.

use super::{Rules, Starvation};
use crate::{Alphabet, Foata, Letter, Process, ProcessSet};

/// The events between two consecutive ones of a process; `None` is an end of the suffix.
#[derive(Clone, Copy, Debug)]
pub(super) struct Gap {
    process: Process,
    after: Option<usize>,
    before: Option<usize>,
    pub size: usize,
}

/// Clocks are padded to whole blocks, which the compiler keeps in vector registers.
type Block = [i32; 4];

/// Buffers for measuring gaps.
#[derive(Clone, Debug, Default)]
pub(super) struct Gaps {
    /// One clock per event of the pass, after an empty one. An event is counted under its first
    /// participant only.
    clocks: Vec<Block>,
    /// For each process, where the clock of its latest event in the pass begins.
    latest: Vec<usize>,
    /// The same for the participants of one event after the first, each clock only once.
    others: Vec<usize>,
    above: Vec<usize>,
    /// For each process, its last event so far and the number of events ≤ that one.
    last: Vec<(Option<usize>, usize)>,
}

impl Gaps {
    /// The largest gap of a member in the trace of `word`, if it has k events or more.
    pub(super) fn starving(
        &mut self,
        alphabet: &Alphabet,
        rules: &Rules,
        word: &[Letter],
    ) -> Option<Gap> {
        let k = rules.k as usize;
        let mut worst: Option<Gap> = None;
        if word.len() >= k {
            self.each(alphabet, rules.members, word, |gap| {
                if gap.size >= worst.map_or(k, |worst| worst.size + 1) {
                    worst = Some(gap);
                }
            });
        }
        worst
    }

    /// Visits every gap of every member.
    #[inline]
    pub(super) fn each(
        &mut self,
        alphabet: &Alphabet,
        members: ProcessSet,
        word: &[Letter],
        mut visit: impl FnMut(Gap),
    ) {
        let width = alphabet.process_count().div_ceil(4);
        self.reset(width, word.len());
        self.above.resize(word.len(), 0);
        for (event, &letter) in word.iter().enumerate().rev() {
            self.above[event] = self.tick(width, word.len() - event, alphabet.participants(letter));
        }
        self.reset(width, word.len());
        self.last.clear();
        self.last.resize(alphabet.process_count(), (None, 0));
        for (event, &letter) in word.iter().enumerate() {
            let participants = alphabet.participants(letter);
            let below = self.tick(width, event + 1, participants);
            for &process in participants {
                let last = &mut self.last[process.index()];
                let (after, seen) = std::mem::replace(last, (Some(event), below));
                let size = word.len() - seen - self.above[event];
                visit(Gap { process, after, before: Some(event), size });
            }
        }
        for process in members.iter() {
            let (after, seen) = self.last[process.index()];
            visit(Gap { process, after, before: None, size: word.len() - seen });
        }
    }

    /// Every clock but the empty one is written before it is read, so those need no clearing.
    fn reset(&mut self, width: usize, events: usize) {
        self.clocks.resize((events + 1) * width, [0; 4]);
        self.latest.clear();
        self.latest.resize(4 * width, 0);
    }

    /// Makes the clock `new` from those of the participants, and returns the events that it counts.
    #[inline]
    fn tick(&mut self, width: usize, new: usize, participants: &[Process]) -> usize {
        const ONE: [Block; 4] = [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]];
        let owner = participants[0].index();
        let first = std::mem::replace(&mut self.latest[owner], new * width);
        self.others.clear();
        for process in &participants[1..] {
            let old = std::mem::replace(&mut self.latest[process.index()], new * width);
            if old != first && !self.others.contains(&old) {
                self.others.push(old);
            }
        }
        let mut total = [0; 4];
        for block in 0..width {
            let mut merged = self.clocks[first + block];
            for other in &self.others {
                let theirs = self.clocks[other + block];
                merged = std::array::from_fn(|lane| merged[lane].max(theirs[lane]));
            }
            if block == owner / 4 {
                merged = sum(merged, ONE[owner % 4]);
            }
            self.clocks[new * width + block] = merged;
            total = sum(total, merged);
        }
        total.iter().sum::<i32>() as usize
    }
}

#[inline]
fn sum(one: Block, other: Block) -> Block {
    std::array::from_fn(|lane| one[lane] + other[lane])
}

impl Gap {
    /// Lists the gap's events in `suffix`, the one that it was measured in.
    pub(super) fn starvation(self, alphabet: &Alphabet, suffix: &Foata) -> Starvation {
        let mut events: Vec<Option<(usize, Letter)>> = suffix.events().map(Some).collect();
        let count = events.len();
        let mut strike = |order: &mut dyn Iterator<Item = usize>| {
            let mut cone = ProcessSet::of(self.process);
            for event in order {
                if let Some((_, a)) = events[event].take_if(|(_, a)| alphabet.loc(*a).meets(cone)) {
                    cone |= alphabet.loc(a);
                }
            }
        };
        strike(&mut (0..self.after.map_or(0, |event| event + 1)).rev());
        strike(&mut (self.before.unwrap_or(count)..count));
        Starvation { process: self.process, events: events.into_iter().flatten().collect() }
    }
}
