//! The part of an automaton that accepted words use, where shrinking starts.

use std::ops::ControlFlow;

use rustc_hash::FxHashMap;

use super::Local;
use crate::specification::rows::{Rows, mark_reachable};
use crate::whole::cache::Cache;
use crate::whole::product::{Follow, Product, Reference};
use crate::whole::search::{Budget, Machine, Progress, Search, Stopped};
use crate::whole::table::Table;
use crate::{Automaton, Letter, Process};

pub(super) struct LivePart {
    /// The transitions on accepted words. No global state accepts yet.
    pub table: Table,
    /// The local states other than the initial ones, in order of discovery.
    pub discovered: Vec<Local>,
}

/// A transition between two states of a search.
struct Edge {
    from: u32,
    letter: Letter,
    to: u32,
}

/// Explores the product with the `reference`, and keeps the transitions from which it can accept.
pub(super) fn live_part(
    automaton: &Automaton,
    reference: &mut Reference,
    budget: Budget,
    observe: &mut dyn FnMut(Progress),
) -> Result<LivePart, Stopped> {
    let mut product = Product { machine: Cache::new(automaton), reference, follow: Follow::Both };
    let mut search = Search::new(&product);
    search.run(&mut product, budget, observe, |_, _| ControlFlow::Continue(()))?;
    let mut edges = Vec::new();
    search.each_edge(&mut product, |from, letter, to| edges.push(Edge { from, letter, to }));

    let mut is_live: Vec<bool> = search.states.iter().map(|state| product.accepts(state)).collect();
    let backward = edges.iter().map(|edge| (edge.to as usize, edge.from));
    mark_reachable(&Rows::new(is_live.len(), backward), &mut is_live);

    let width = automaton.alphabet().process_count();
    let mut discovery = Discovery::new(width);
    let mut table = Table::new(automaton.alphabet(), vec![0; width]);
    for Edge { from, letter, to } in edges {
        if is_live[to as usize] {
            let source = discovery.renumber(&search.states.get(from)[..width]);
            let target = discovery.renumber(&search.states.get(to)[..width]);
            table.record(letter, &source, &target);
        }
    }
    table.sizes = discovery.numbers.iter().map(FxHashMap::len).collect();
    Ok(LivePart { table, discovered: discovery.order })
}

/// Numbers each process's local states as they are met.
struct Discovery {
    /// For each process, the number of each identifier that the cache gave.
    numbers: Vec<FxHashMap<u32, u32>>,
    order: Vec<Local>,
}

impl Discovery {
    fn new(processes: usize) -> Self {
        // The initial local state is 0 both in the cache and in a table.
        let only_initial = FxHashMap::from_iter([(0, 0)]);
        Self { numbers: vec![only_initial; processes], order: Vec::new() }
    }

    fn renumber(&mut self, global: &[u32]) -> Vec<u32> {
        let mut renumbered = Vec::with_capacity(global.len());
        for (process, &id) in Process::all(global.len()).zip(global) {
            let numbers = &mut self.numbers[process.index()];
            let fresh = numbers.len() as u32;
            let number = *numbers.entry(id).or_insert(fresh);
            if number == fresh {
                self.order.push(Local { process, number });
            }
            renumbered.push(number);
        }
        renumbered
    }
}
