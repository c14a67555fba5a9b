//! Every global state that is reachable without blocking.

use std::ops::ControlFlow;

use rustc_hash::FxHashMap;

use super::cache::Cache;
use super::search::{Budget, Machine, Progress, Search, Stopped};
use super::table::{GlobalGraph, Table};
use crate::{Automaton, Letter, LocalState, Process};

/// The reachable part of an automaton, including the states where the DFA has died unnoticed.
/// Each process's local states are numbered in order of their shortest words.
#[derive(Clone, Debug)]
pub struct Exploration {
    cache: Cache,
    search: Search,
    /// For each process, its local states.
    locals: Vec<Vec<FoundLocal>>,
}

#[derive(Clone, Copy, Debug)]
struct FoundLocal {
    /// The cache's identifier.
    id: u32,
    /// The first global state that has it.
    global: u32,
}

/// Explores `automaton` breadth first, telling `observe` how it goes.
pub fn explore(
    automaton: &Automaton,
    budget: Budget,
    observe: &mut dyn FnMut(Progress),
) -> Result<Exploration, Stopped> {
    let mut cache = Cache::new(automaton);
    let mut search = Search::new(&cache);
    search.run(&mut cache, budget, observe, |_, _| ControlFlow::Continue(()))?;
    let locals = locals_of_each_process(&cache, &search);
    Ok(Exploration { cache, search, locals })
}

/// A shortest word after which every letter is blocked. It looks no further than that, so it often
/// ends where [`explore`] would not.
///
/// # Errors
///
/// If the `budget` ends first.
pub fn find_stuck(automaton: &Automaton, budget: Budget) -> Result<Option<Vec<Letter>>, Stopped> {
    let mut cache = Cache::new(automaton);
    let mut search = Search::new(&cache);
    let mut copy = Vec::new();
    let stuck = search.run(&mut cache, budget, &mut |_| (), |cache, state| {
        state.clone_into(&mut copy);
        let goes_on = Letter::all(cache.letter_count()).any(|letter| cache.step(&mut copy, letter));
        if goes_on { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
    })?;
    Ok(stuck.map(|id| search.word(&mut cache, id)))
}

fn locals_of_each_process(cache: &Cache, search: &Search) -> Vec<Vec<FoundLocal>> {
    const WORD_BITS: usize = u64::BITS as usize;
    let width = cache.width();
    let mut locals = vec![Vec::new(); width];
    // One bit for each pair of a local state and a process.
    let mut seen = vec![0u64; (cache.local_count() * width).div_ceil(WORD_BITS)];
    for global in 0..search.states.len() as u32 {
        for (process, &id) in search.states.get(global).iter().enumerate() {
            let pair = id as usize * width + process;
            let word = &mut seen[pair / WORD_BITS];
            let bit = 1 << (pair % WORD_BITS);
            if *word & bit == 0 {
                *word |= bit;
                locals[process].push(FoundLocal { id, global });
            }
        }
    }
    locals
}

impl Exploration {
    /// The number of global states.
    pub fn global_states(&self) -> usize {
        self.search.progress.states
    }

    /// The number of transitions between them.
    pub fn transitions(&self) -> usize {
        self.search.progress.transitions
    }

    /// The number of local states of each process.
    pub fn local_states(&self) -> Vec<usize> {
        self.locals.iter().map(Vec::len).collect()
    }

    /// The local state of `process` that has this `number`.
    pub fn local_state(&self, process: Process, number: usize) -> LocalState {
        self.cache.local(process, self.locals[process.index()][number].id)
    }

    /// A shortest word after which `process` is in that local state.
    pub fn word_to(&mut self, process: Process, number: usize) -> Vec<Letter> {
        self.search.word(&mut self.cache, self.locals[process.index()][number].global)
    }

    /// A shortest word after which every letter is blocked, if there is one.
    pub fn stuck(&mut self) -> Option<Vec<Letter>> {
        self.search.stuck(&mut self.cache)
    }

    /// The global states with the shortest words, up to `most`, and the transitions between those.
    #[doc(hidden)]
    pub fn global_graph(&mut self, most: usize) -> GlobalGraph {
        let mut graph = GlobalGraph::of(&self.search, &mut self.cache, most);
        for state in &mut graph.states {
            for (id, locals) in state.iter_mut().zip(&self.locals) {
                *id = locals.iter().position(|local| local.id == *id).unwrap_or(0) as u32;
            }
        }
        graph
    }

    /// Writes out every δ_a and the accepting global states.
    pub fn table(&mut self) -> Table {
        let mut numbers: Vec<FxHashMap<u32, u32>> = Vec::new();
        for locals in &self.locals {
            numbers.push(locals.iter().map(|local| local.id).zip(0..).collect());
        }
        let renumber = |state: &[u32], into: &mut Vec<u32>| {
            into.clear();
            into.extend(state.iter().zip(&numbers).map(|(id, numbers)| numbers[id]));
        };
        let mut table = Table::new(self.cache.automaton.alphabet(), self.local_states());
        let mut source = Vec::new();
        let mut target = Vec::new();
        let states = &self.search.states;
        self.search.each_edge(&mut self.cache, |from, letter, to| {
            renumber(states.get(from), &mut source);
            renumber(states.get(to), &mut target);
            table.record(letter, &source, &target);
        });
        for state in (0..states.len() as u32).map(|id| states.get(id)) {
            if self.cache.accepts(state) {
                renumber(state, &mut source);
                table.accepting.intern(&source);
            }
        }
        table
    }
}
