//! The k-fairness of a suffix, in every linearisation, without listing any.
//!
//! Between consecutive events e₁ and e₂ of a process, the longest factor without it holds all the
//! events that are neither ≤ e₁ nor ≥ e₂. Vector clocks give the sizes of those two sets in one
//! pass each: O(events · |P| · |loc|), and less where participants have just been together.

use super::Bounds;
use crate::{Alphabet, Foata, Letter, Process, ProcessSet, Starvation};

/// The events between two consecutive ones of a process; `None` is an end of the suffix.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Gap {
    process: Process,
    after: Option<usize>,
    before: Option<usize>,
    pub size: usize,
}

/// Clocks are padded to whole blocks, which the compiler keeps in vector registers.
type Block = [i32; LANES];
const LANES: usize = 4;

/// The last event of a process so far.
#[derive(Clone, Copy, Debug, Default)]
struct Last {
    event: Option<usize>,
    /// The number of events at or below it.
    below: usize,
}

/// Buffers for measuring gaps.
#[derive(Clone, Debug, Default)]
pub(crate) struct Gaps {
    /// One clock per event of the pass, after an empty one. An event is counted under its first
    /// participant only.
    clocks: Vec<Block>,
    /// For each process, where the clock of its latest event in the pass begins.
    latest: Vec<usize>,
    /// The same for the participants of one event after the first, each clock only once.
    others: Vec<usize>,
    /// For each event, the number of events at or above it.
    above: Vec<usize>,
    /// One for each process.
    last: Vec<Last>,
}

impl Gaps {
    /// The largest gap of a member in the trace of `word`, if it has k events or more.
    pub(super) fn starving(
        &mut self,
        alphabet: &Alphabet,
        bounds: &Bounds,
        word: &[Letter],
    ) -> Option<Gap> {
        let k = bounds.k as usize;
        if word.len() < k {
            return None;
        }
        let mut worst: Option<Gap> = None;
        self.each(alphabet, bounds.members, word, |gap| {
            if gap.size >= worst.map_or(k, |worst| worst.size + 1) {
                worst = Some(gap);
            }
        });
        worst
    }

    /// Visits every gap of every member.
    #[inline]
    pub fn each(
        &mut self,
        alphabet: &Alphabet,
        members: ProcessSet,
        word: &[Letter],
        mut visit: impl FnMut(Gap),
    ) {
        let width = alphabet.process_count().div_ceil(LANES);
        self.reset(width, word.len());
        self.above.resize(word.len(), 0);
        for (event, &letter) in word.iter().enumerate().rev() {
            self.above[event] = self.tick(width, word.len() - event, alphabet.participants(letter));
        }
        self.reset(width, word.len());
        self.last.clear();
        self.last.resize(alphabet.process_count(), Last::default());
        for (event, &letter) in word.iter().enumerate() {
            let participants = alphabet.participants(letter);
            let below = self.tick(width, event + 1, participants);
            for &process in participants {
                let last = self.last[process.index()];
                self.last[process.index()] = Last { event: Some(event), below };
                let size = word.len() - last.below - self.above[event];
                visit(Gap { process, after: last.event, before: Some(event), size });
            }
        }
        for process in members.iter() {
            let last = self.last[process.index()];
            visit(Gap { process, after: last.event, before: None, size: word.len() - last.below });
        }
    }

    /// Every clock but the empty one is written before it is read, so those need no clearing.
    fn reset(&mut self, width: usize, events: usize) {
        self.clocks.resize((events + 1) * width, [0; LANES]);
        self.latest.clear();
        self.latest.resize(LANES * width, 0);
    }

    /// Makes the clock `new` from those of the participants, and returns the events that it counts.
    #[inline]
    fn tick(&mut self, width: usize, new: usize, participants: &[Process]) -> usize {
        const ONE: [Block; LANES] = [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]];
        let owner = participants[0].index();
        let first = std::mem::replace(&mut self.latest[owner], new * width);
        self.others.clear();
        for process in &participants[1..] {
            let old = std::mem::replace(&mut self.latest[process.index()], new * width);
            if old != first && !self.others.contains(&old) {
                self.others.push(old);
            }
        }
        let mut total = [0; LANES];
        for block in 0..width {
            let mut merged = self.clocks[first + block];
            for other in &self.others {
                let theirs = self.clocks[other + block];
                merged = std::array::from_fn(|lane| merged[lane].max(theirs[lane]));
            }
            if block == owner / LANES {
                merged = sum(merged, ONE[owner % LANES]);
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
        let events: Vec<(usize, Letter)> = suffix.events().collect();
        let mut is_in_gap = vec![true; events.len()];
        let mut strike_cone = |outwards: &mut dyn Iterator<Item = usize>| {
            let mut cone = ProcessSet::of(self.process);
            for event in outwards {
                let (_, letter) = events[event];
                if alphabet.loc(letter).meets(cone) {
                    is_in_gap[event] = false;
                    cone |= alphabet.loc(letter);
                }
            }
        };
        if let Some(after) = self.after {
            strike_cone(&mut (0..=after).rev());
        }
        if let Some(before) = self.before {
            strike_cone(&mut (before..events.len()));
        }
        let in_gap = (0..events.len()).filter(|&event| is_in_gap[event]);
        Starvation { process: self.process, events: in_gap.map(|event| events[event]).collect() }
    }
}
