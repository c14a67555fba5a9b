//! Zones, and the labels that mark their last events.

use smallvec::SmallVec;

use crate::{Alphabet, Letter, Process, ProcessSet};

/// Most zones have no more marks than this, and no more letters.
const USUAL_SIZE: usize = 4;

pub(super) type Word = SmallVec<[Letter; USUAL_SIZE]>;

/// The processes of a letter, by the first letter that has just those.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Team(u16);

impl Team {
    /// The imaginary first event has them, whether or not a letter does.
    const EVERYONE: Self = Self(u16::MAX);

    pub(super) fn of(alphabet: &Alphabet, letter: Letter) -> Self {
        if alphabet.participants(letter).len() == alphabet.process_count() {
            return Self::EVERYONE;
        }
        let first = alphabet.letters().find(|&other| alphabet.loc(other) == alphabet.loc(letter));
        Self(first.unwrap_or(letter).index() as u16)
    }
}

/// A name for an event: its processes, and a number that is used again once it is free.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Label {
    team: Team,
    number: u8,
}

impl Label {
    /// That of the imaginary event with which every view starts.
    pub(super) const START: Self = Self { team: Team::EVERYONE, number: 0 };
    /// A number is less than the number of processes, so it is never this one.
    const UNNUMBERED: u8 = u8::MAX;

    pub(super) fn unnumbered(team: Team) -> Self {
        Self { team, number: Self::UNNUMBERED }
    }

    /// Every label of `team`, in order.
    pub(super) fn all_of(team: Team) -> impl Iterator<Item = Self> {
        (0..Self::UNNUMBERED).map(move |number| Self { team, number })
    }

    /// A letter that has just the event's processes. `None` if those are everyone.
    pub fn letter(self) -> Option<Letter> {
        (self.team != Team::EVERYONE).then(|| Letter::new(self.team.0.into()))
    }

    /// `None` between expand and cut.
    pub fn number(self) -> Option<usize> {
        (self.number != Self::UNNUMBERED).then_some(self.number.into())
    }
}

/// The label of one process's last event in a zone.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Mark {
    lane: u8,
    pub label: Label,
}

impl Mark {
    fn new(lane: Process, label: Label) -> Self {
        Self { lane: lane.index() as u8, label }
    }

    pub(super) fn lane(self) -> Process {
        Process::new(self.lane.into())
    }

    pub(super) fn to_bits(self) -> u32 {
        let [low, high] = self.label.team.0.to_le_bytes();
        u32::from_le_bytes([self.lane, self.label.number, low, high])
    }

    pub(super) fn from_bits(bits: u32) -> Self {
        let [lane, number, low, high] = bits.to_le_bytes();
        Self { lane, label: Label { team: Team(u16::from_le_bytes([low, high])), number } }
    }
}

/// The events of a view that have the same knowers, in a bounded form.
#[derive(Debug, Default, PartialEq, Eq, Hash)]
pub struct Zone {
    pub(super) knowers: ProcessSet,
    pub(super) lanes: ProcessSet,
    /// One for each lane, in order.
    pub(super) marks: SmallVec<[Mark; USUAL_SIZE]>,
    pub(super) word: Word,
}

/// A derived one would copy the lists an item at a time.
impl Clone for Zone {
    #[inline]
    fn clone(&self) -> Self {
        let marks = SmallVec::from_slice(&self.marks);
        Self { marks, word: SmallVec::from_slice(&self.word), ..*self }
    }
}

impl Zone {
    /// One event of these `processes`, which only they know of.
    pub(super) fn of_event(processes: ProcessSet, label: Label, word: &[Letter]) -> Self {
        let marks = processes.iter().map(|lane| Mark::new(lane, label)).collect();
        Self { knowers: processes, lanes: processes, marks, word: Word::from_slice(word) }
    }

    /// The processes that are known to know of its events.
    pub fn knowers(&self) -> ProcessSet {
        self.knowers
    }

    /// The processes that took part in some of them.
    pub fn lanes(&self) -> ProcessSet {
        self.lanes
    }

    /// Each of those, with the label of its last event in the zone.
    pub fn marks(&self) -> impl Iterator<Item = (Process, Label)> + '_ {
        self.marks.iter().map(|mark| (mark.lane(), mark.label))
    }

    /// A stand-in with the same effect on the DFA as its events. It need never have happened.
    pub fn word(&self) -> &[Letter] {
        &self.word
    }

    /// Takes in the events of a `later` zone.
    pub(super) fn fuse(&mut self, later: &Self) {
        self.word.extend_from_slice(&later.word);
        self.lanes |= later.lanes;
        for &mark in &later.marks {
            match self.marks.binary_search_by_key(&mark.lane, |own| own.lane) {
                Ok(index) => self.marks[index] = mark,
                Err(index) => self.marks.insert(index, mark),
            }
        }
    }

    pub(super) fn has_label(&self, label: Label) -> bool {
        self.marks.iter().any(|mark| mark.label == label)
    }
}
