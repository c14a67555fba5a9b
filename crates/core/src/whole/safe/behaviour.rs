//! All that an asynchronous automaton does, as a list of facts about tuples of local states.

use std::ops::Range;

use rustc_hash::FxHashMap;

use crate::tuples::Tuples;
use crate::whole::search::{Budget, Machine, Search, Stopped};
use crate::{Alphabet, Letter, Process};

/// What a fact takes here and in a quotient together, and each local state in it.
const BYTES_PER_FACT: usize = 32;
const BYTES_PER_CELL: usize = 20;

/// A local state of any process. They are numbered as a breadth-first search meets them, so the
/// initial one of each process has that process's index.
pub(super) type LocalId = u32;

/// What a fact is about.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Question {
    /// Where a letter takes its processes' local states.
    Delta(Letter),
    /// Whether a global state accepts.
    Acceptance,
}

#[derive(Clone, Copy)]
pub(super) struct Fact {
    pub question: Question,
    /// Whether the letter can be read, or the global state accepts.
    pub holds: bool,
    start: u32,
    width: u16,
}

impl Fact {
    /// Where its local states are among the sources, and among the targets.
    pub(super) fn cells(self) -> Range<usize> {
        self.start as usize..self.start as usize + usize::from(self.width)
    }
}

#[derive(Default)]
pub(super) struct Behaviour {
    pub facts: Vec<Fact>,
    pub sources: Vec<LocalId>,
    /// The same as the sources, unless the fact is a transition.
    pub targets: Vec<LocalId>,
    owners: Vec<Process>,
}

impl Behaviour {
    /// The facts about the global states that a finished `search` has found.
    pub(super) fn record(
        machine: &mut impl Machine,
        search: &Search,
        alphabet: &Alphabet,
        budget: Budget,
    ) -> Result<Self, Stopped> {
        let mut recorder = Recorder::default();
        let everyone: Vec<Process> = alphabet.processes().collect();
        for state in search.states.iter() {
            recorder.add(Question::Acceptance, machine.accepts(state), &everyone, state, state);
        }
        for letter in alphabet.letters() {
            recorder.add_delta(machine, search, letter, alphabet.participants(letter));
            if recorder.behaviour.bytes() > budget.bytes {
                return Err(Stopped(search.progress));
            }
        }
        Ok(recorder.behaviour)
    }

    pub(super) fn locals(&self) -> Range<LocalId> {
        0..self.owners.len() as LocalId
    }

    pub(super) fn owner(&self, local: LocalId) -> Process {
        self.owners[local as usize]
    }

    fn bytes(&self) -> usize {
        // This includes a quotient that is not allocated yet, so it can pass 32 bits.
        let cells = self.sources.len().saturating_mul(BYTES_PER_CELL);
        cells.saturating_add(self.facts.len() * BYTES_PER_FACT)
    }
}

#[derive(Default)]
struct Recorder {
    behaviour: Behaviour,
    /// From a process, and what the machine calls a local state of it.
    ids: FxHashMap<(Process, u32), LocalId>,
}

impl Recorder {
    fn add_delta(
        &mut self,
        machine: &mut impl Machine,
        search: &Search,
        letter: Letter,
        participants: &[Process],
    ) {
        let mut seen = Tuples::of_width(participants.len());
        let mut source = Vec::new();
        let mut next = vec![0; machine.width()];
        for state in search.states.iter() {
            source.clear();
            source.extend(participants.iter().map(|process| state[process.index()]));
            let (_, is_new) = seen.intern(&source);
            if is_new {
                next.copy_from_slice(state);
                let is_read = machine.step(&mut next, letter);
                self.add(Question::Delta(letter), is_read, participants, state, &next);
            }
        }
    }

    /// Adds a fact about the share of `processes` in two global states.
    fn add(
        &mut self,
        question: Question,
        holds: bool,
        processes: &[Process],
        from: &[u32],
        to: &[u32],
    ) {
        let start = self.behaviour.sources.len() as u32;
        self.behaviour.facts.push(Fact { question, holds, start, width: processes.len() as u16 });
        for &process in processes {
            let source = self.id(process, from[process.index()]);
            let target = self.id(process, to[process.index()]);
            self.behaviour.sources.push(source);
            self.behaviour.targets.push(target);
        }
    }

    fn id(&mut self, process: Process, local: u32) -> LocalId {
        let owners = &mut self.behaviour.owners;
        *self.ids.entry((process, local)).or_insert_with(|| {
            owners.push(process);
            owners.len() as LocalId - 1
        })
    }
}
