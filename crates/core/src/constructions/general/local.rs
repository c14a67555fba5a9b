//! A local state: a state of the DFA, and a list of zones.

use super::zone::{Label, Mark, Zone};
use crate::constructions::contract::Local;
use crate::{Dfa, Field, Letter, LocalState, ProcessSet, State};

pub(super) const STATE: Field =
    Field { heading: "state", notion: "state", write: |local, name| name(local.state) };

#[derive(Debug, Default)]
pub(super) struct ZoneList {
    /// The DFA's state on the events that everyone knows, which are the first zone's.
    pub state: State,
    /// After a cut, by decreasing knowers.
    pub zones: Vec<Zone>,
}

impl Clone for ZoneList {
    fn clone(&self) -> Self {
        Self { state: self.state, zones: self.zones.clone() }
    }

    fn clone_from(&mut self, source: &Self) {
        self.state = source.state;
        self.zones.clear();
        self.zones.extend_from_slice(&source.zones);
    }
}

impl ZoneList {
    pub(super) fn initial(dfa: &Dfa, everyone: ProcessSet) -> Self {
        Self { state: dfa.initial(), zones: vec![Zone::of_event(everyone, Label::START, &[])] }
    }

    /// Its stand-ins, one after another. They lead from its state to the view's.
    pub(super) fn letters(&self) -> impl Iterator<Item = Letter> + '_ {
        self.zones.iter().flat_map(|zone| zone.word.iter().copied())
    }

    /// Writes each process's last mark into `latest`. The first zone has a mark for everyone.
    pub(super) fn write_latest(&self, latest: &mut [Label]) {
        for zone in &self.zones {
            for mark in &zone.marks {
                latest[mark.lane().index()] = mark.label;
            }
        }
    }

    /// Appends zones of later events, all at once. Whoever knows a new event of a process knows all
    /// that this process knew before. Returns how many of the old zones gain knowers.
    pub(super) fn append<'a>(&mut self, new: impl Iterator<Item = &'a Zone>) -> usize {
        let old_count = self.zones.len();
        self.zones.extend(new.cloned());
        let (old, new) = self.zones.split_at_mut(old_count);
        let mut spread = 0;
        for zone in old {
            let original_knowers = zone.knowers;
            for later in new.iter().filter(|later| later.lanes.meets(original_knowers)) {
                zone.knowers |= later.knowers;
            }
            spread += usize::from(zone.knowers != original_knowers);
        }
        spread
    }
}

const HALF: u32 = u64::BITS / 2;

fn join(low: u32, high: u32) -> u64 {
    u64::from(low) | (u64::from(high) << HALF)
}

fn split(word: u64) -> [u32; 2] {
    [word as u32, (word >> HALF) as u32]
}

/// Packs numbers two to a word.
fn push_pairs<T: Copy>(items: &[T], bits: impl Fn(T) -> u32, words: &mut Vec<u64>) {
    for pair in items.chunks(2) {
        words.push(join(bits(pair[0]), pair.get(1).map_or(0, |&second| bits(second))));
    }
}

/// Takes `count` such numbers from the front of `words`.
fn take_pairs<'a>(count: u32, words: &mut &'a [u64]) -> impl Iterator<Item = u32> + use<'a> {
    let (taken, rest) = words.split_at(count.div_ceil(2) as usize);
    *words = rest;
    taken.iter().flat_map(|&word| split(word)).take(count as usize)
}

impl Local for ZoneList {
    /// The state; then for each zone its knowers, how many marks and letters it has, and those.
    fn pack(&self, words: &mut Vec<u64>) {
        words.push(self.state.index() as u64);
        for zone in &self.zones {
            words.extend(zone.knowers.to_words());
            words.push(join(zone.marks.len() as u32, zone.word.len() as u32));
            push_pairs(&zone.marks, Mark::to_bits, words);
            push_pairs(&zone.word, |letter| letter.0, words);
        }
    }

    fn unpack(&mut self, words: &[u64]) {
        self.state = State::new(words[0] as usize);
        self.zones.clear();
        let mut unread = &words[1..];
        while let [low, high, counts, rest @ ..] = unread {
            let mut zone =
                Zone { knowers: ProcessSet::from_words([*low, *high]), ..Zone::default() };
            let [marks, letters] = split(*counts);
            unread = rest;
            for mark in take_pairs(marks, &mut unread).map(Mark::from_bits) {
                zone.lanes |= ProcessSet::of(mark.lane());
                zone.marks.push(mark);
            }
            for letter in take_pairs(letters, &mut unread) {
                zone.word.push(Letter(letter));
            }
            self.zones.push(zone);
        }
    }

    fn show_in(&self, shown: &mut LocalState) {
        shown.state = self.state;
        shown.zones.clone_from(&self.zones);
    }

    fn take_from(&mut self, shown: &LocalState) {
        self.state = shown.state;
        self.zones.clone_from(&shown.zones);
    }
}
