//! An asynchronous automaton written out in full.

use std::collections::BTreeSet;
use std::ops::ControlFlow;

use serde::{Deserialize, Serialize};

use super::search::{Budget, Machine, Search, Stopped};
use crate::tuples::Tuples;
use crate::{Alphabet, Letter, Process};

/// One δ_a: the participants' local states before, and after.
#[derive(Clone, Debug)]
pub(super) struct Delta {
    pub participants: Vec<Process>,
    sources: Tuples,
    targets: Vec<u32>,
}

impl Delta {
    fn new(participants: &[Process]) -> Self {
        Self {
            participants: participants.to_vec(),
            sources: Tuples::of_width(participants.len()),
            targets: Vec::new(),
        }
    }

    fn target(&self, row: u32) -> &[u32] {
        let width = self.participants.len();
        &self.targets[row as usize * width..][..width]
    }

    pub(super) fn rows(&self) -> impl ExactSizeIterator<Item = (&[u32], &[u32])> + Clone {
        (0..self.sources.len() as u32).map(|row| (self.sources.get(row), self.target(row)))
    }

    /// Adds a row. If its source has one already, that stays and its target is returned.
    pub(super) fn insert(&mut self, source: &[u32], target: &[u32]) -> Option<&[u32]> {
        let (row, is_new) = self.sources.intern(source);
        if !is_new {
            return Some(self.target(row));
        }
        self.targets.extend_from_slice(target);
        None
    }
}

/// Local states are numbers, and every process starts in its state 0.
#[derive(Clone, Debug)]
pub struct Table {
    pub(super) sizes: Vec<usize>,
    pub(super) deltas: Vec<Delta>,
    pub(super) accepting: Tuples,
}

/// The global states of a table and the transitions between them.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct GlobalGraph {
    /// Each global state, the initial one first.
    pub states: Vec<Vec<u32>>,
    /// Whether each accepts.
    pub accepting: Vec<bool>,
    /// A shortest word to each.
    pub words: Vec<Vec<Letter>>,
    /// Source, letter and target of each transition.
    pub transitions: Vec<(u32, Letter, u32)>,
}

impl GlobalGraph {
    /// The first states that `search` has found, up to `most`, and the transitions between those.
    pub(super) fn of(search: &Search, machine: &mut impl Machine, most: usize) -> Self {
        let count = search.states.len().min(most);
        let mut graph = Self::default();
        for id in 0..count as u32 {
            let state = search.states.get(id);
            graph.states.push(state.to_vec());
            graph.accepting.push(machine.accepts(state));
            graph.words.push(search.word(machine, id));
        }
        search.each_edge_from_first(count, machine, |from, letter, to| {
            if (to as usize) < count {
                graph.transitions.push((from, letter, to));
            }
        });
        graph
    }
}

impl Table {
    pub(super) fn new(alphabet: &Alphabet, sizes: Vec<usize>) -> Self {
        let deltas = alphabet.letters().map(|a| Delta::new(alphabet.participants(a))).collect();
        let accepting = Tuples::of_width(sizes.len());
        Self { sizes, deltas, accepting }
    }

    /// Adds the row of δ_`letter` that takes one global state to another.
    pub(super) fn record(&mut self, letter: Letter, from: &[u32], to: &[u32]) {
        let delta = &mut self.deltas[letter.index()];
        let source: Vec<u32> = delta.participants.iter().map(|p| from[p.index()]).collect();
        let (_, is_new) = delta.sources.intern(&source);
        if is_new {
            delta.targets.extend(delta.participants.iter().map(|p| to[p.index()]));
        }
    }

    /// The number of local states of each process.
    pub fn local_states(&self) -> &[usize] {
        &self.sizes
    }

    /// δ_`letter`, as the participants' local states before and after.
    pub fn rows(&self, letter: Letter) -> impl ExactSizeIterator<Item = (&[u32], &[u32])> + Clone {
        self.deltas[letter.index()].rows()
    }

    /// The accepting global states.
    pub fn accepting(&self) -> impl ExactSizeIterator<Item = &[u32]> + Clone {
        self.accepting.iter()
    }

    /// The number of reachable global states, and of the transitions between them.
    pub fn count(&self, budget: Budget) -> Result<(usize, usize), Stopped> {
        let progress = self.search(budget)?.progress;
        Ok((progress.states, progress.transitions))
    }

    /// A shortest word after which every letter is blocked, if there is one.
    pub fn stuck(&self, budget: Budget) -> Result<Option<Vec<Letter>>, Stopped> {
        Ok(self.search(budget)?.stuck(&mut self.machine()))
    }

    /// The reachable global states.
    #[doc(hidden)]
    pub fn global_graph(&self, budget: Budget) -> Result<GlobalGraph, Stopped> {
        Ok(GlobalGraph::of(&self.search(budget)?, &mut self.machine(), usize::MAX))
    }

    /// What makes one table smaller than another: its local states, then their combinations, then
    /// its rows.
    pub(super) fn size(&self) -> impl Ord + use<> {
        let rows: usize = self.deltas.iter().map(|delta| delta.rows().len()).sum();
        let combinations = self.sizes.iter().fold(1u128, |all, &it| all.saturating_mul(it as u128));
        (self.sizes.iter().sum::<usize>(), combinations, rows)
    }

    /// The same with its rows, and its accepting states, in increasing order.
    pub(super) fn sorted(&self, alphabet: &Alphabet) -> Self {
        let mut sorted = Self::new(alphabet, self.sizes.clone());
        for (delta, into) in self.deltas.iter().zip(&mut sorted.deltas) {
            for (source, target) in BTreeSet::from_iter(delta.rows()) {
                into.insert(source, target);
            }
        }
        for state in BTreeSet::from_iter(self.accepting()) {
            sorted.accepting.intern(state);
        }
        sorted
    }

    fn search(&self, budget: Budget) -> Result<Search, Stopped> {
        let mut search = Search::new(&self.machine());
        search.run(&mut self.machine(), budget, &mut |_| (), |_, _| ControlFlow::Continue(()))?;
        Ok(search)
    }

    pub(super) fn machine(&self) -> impl Machine + '_ {
        Reader { table: self, key: Vec::new() }
    }
}

/// A table as a [`Machine`].
struct Reader<'a> {
    table: &'a Table,
    /// Room for the participants' local states, so that a step does not allocate.
    key: Vec<u32>,
}

impl Machine for Reader<'_> {
    fn width(&self) -> usize {
        self.table.sizes.len()
    }

    fn letter_count(&self) -> usize {
        self.table.deltas.len()
    }

    fn step(&mut self, state: &mut [u32], letter: Letter) -> bool {
        let delta = &self.table.deltas[letter.index()];
        self.key.clear();
        self.key.extend(delta.participants.iter().map(|process| state[process.index()]));
        let Some(row) = delta.sources.find(&self.key) else { return false };
        for (process, &local) in delta.participants.iter().zip(delta.target(row)) {
            state[process.index()] = local;
        }
        true
    }

    fn accepts(&mut self, state: &[u32]) -> bool {
        self.table.accepting.find(state).is_some()
    }

    fn bytes(&self) -> usize {
        0
    }
}
