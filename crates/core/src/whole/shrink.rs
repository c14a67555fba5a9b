//! Merging local states while the language stays the same. This is not in the paper.
//!
//! Start from the transitions that accepted words use. Merge two local states of a process, merge
//! on until every δ_a is a function again, and keep the result unless some global state is then
//! reached by both an accepted and a rejected word. The outcome depends on the order, so several
//! are tried. It is a heuristic, and the result need not be minimal.

use std::ops::ControlFlow;

use rustc_hash::FxHashMap;

use super::cache::Cache;
use super::search::{Budget, Machine, Progress, Search, Stopped};
use super::table::Table;
use super::tuples::Tuples;
use super::verify::{Follow, Product, Reference, Verification, verify_table};
use crate::specification::dfa::Rows;
use crate::{Alphabet, Automaton};

/// At most this many processes get a turn at being finished first.
const FIRST_PROCESSES: usize = 6;
/// Each order may look at this many rows and states, per state of the budget.
const WORK_PER_STATE: usize = 10;

/// A smaller automaton for the same language.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Shrunk {
    /// The automaton.
    pub table: Table,
    /// Its comparison with the specification.
    pub verification: Verification,
    /// False if the budget ended with merges still untried.
    pub exhausted_merges: bool,
}

/// Shrinks `automaton`. While it merges, `observe` hears the local states left and the merges
/// tried, as `states` and `transitions`.
pub fn shrink(
    automaton: &Automaton,
    budget: Budget,
    observe: &mut dyn FnMut(Progress),
) -> Result<Shrunk, Stopped> {
    let mut reference = Reference::new(automaton);
    let (live, found) = live_part(automaton, &mut reference, budget, observe)?;
    let alphabet = automaton.alphabet();
    let mut merger = Merger { alphabet, reference, budget, work: 0, tried: 0 };
    // The live part may already be too large to check, and then no merge can be.
    let start = merger.with_acceptance(live, budget)?.ok_or(Stopped(Progress::default()))?;
    let by_discovery = found.clone();
    let one_first = (0..alphabet.process_count().min(FIRST_PROCESSES)).map(|first| {
        let mut order = found.clone();
        order.sort_by_key(|&(process, _)| (process != first, process));
        order
    });
    let mut best = (start.clone(), false);
    for order in one_first.chain([by_discovery]) {
        let (table, complete) = merger.first_fit(start.clone(), &order, observe);
        if total(&table) < total(&best.0) || total(&table) == total(&best.0) && complete && !best.1
        {
            best = (table, complete);
        }
        if !complete {
            break;
        }
    }
    let (table, exhausted_merges) = best;
    let verification = verify_table(&table, automaton, budget, &mut |_| ())?;
    Ok(Shrunk { table, verification, exhausted_merges })
}

fn total(table: &Table) -> usize {
    table.sizes.iter().sum()
}

/// A local state, as its process's index and its number.
type Local = (usize, u32);

/// The transitions on accepted words, and the local states in order of discovery.
fn live_part(
    automaton: &Automaton,
    reference: &mut Reference,
    budget: Budget,
    observe: &mut dyn FnMut(Progress),
) -> Result<(Table, Vec<Local>), Stopped> {
    let mut product = Product { machine: Cache::new(automaton), reference, follow: Follow::Both };
    let mut search = Search::new(&product);
    search.run(&mut product, budget, observe, |_, _| ControlFlow::Continue(()))?;
    let mut edges = Vec::new();
    search.each_edge(&mut product, |from, letter, to| edges.push((from, letter, to)));
    let count = search.states.len();
    let backward = Rows::new(count, edges.iter().map(|&(from, _, to)| (to as usize, from)));
    let mut live: Vec<bool> =
        (0..count as u32).map(|id| product.accepts(search.states.get(id))).collect();
    let mut stack: Vec<u32> = (0..count as u32).filter(|&id| live[id as usize]).collect();
    while let Some(id) = stack.pop() {
        let unseen = |from: &&u32| !std::mem::replace(&mut live[**from as usize], true);
        stack.extend(backward.get(id as usize).iter().filter(unseen));
    }

    let width = automaton.alphabet().process_count();
    let mut numbers: Vec<FxHashMap<u32, u32>> = vec![FxHashMap::from_iter([(0, 0)]); width];
    let mut found = Vec::new();
    let mut renumber = |id: u32| -> Vec<u32> {
        let number = |(process, (numbers, &local)): (usize, (&mut FxHashMap<u32, u32>, &u32))| {
            let fresh = numbers.len() as u32;
            *numbers.entry(local).or_insert_with(|| {
                found.push((process, fresh));
                fresh
            })
        };
        numbers.iter_mut().zip(search.states.get(id)).enumerate().map(number).collect()
    };
    let mut table = Table::new(automaton.alphabet(), vec![0; width]);
    for &(from, letter, to) in edges.iter().filter(|edge| live[edge.2 as usize]) {
        table.record(letter, &renumber(from), &renumber(to));
    }
    table.sizes = numbers.iter().map(FxHashMap::len).collect();
    Ok((table, found))
}

/// For each process, a union-find forest over its local states. A class's root is its least member.
struct Classes(Vec<Vec<u32>>);

impl Classes {
    fn discrete(table: &Table) -> Self {
        Self(table.sizes.iter().map(|&size| (0..size as u32).collect()).collect())
    }

    fn root(&mut self, process: usize, mut local: u32) -> u32 {
        let parents = &mut self.0[process];
        while parents[local as usize] != local {
            parents[local as usize] = parents[parents[local as usize] as usize];
            local = parents[local as usize];
        }
        local
    }

    /// Returns whether the two were apart.
    fn unite(&mut self, process: usize, one: u32, other: u32) -> bool {
        let (one, other) = (self.root(process, one), self.root(process, other));
        self.0[process][one.max(other) as usize] = one.min(other);
        one != other
    }

    /// Numbers the classes of each process in order, and gives each local state's number.
    fn numbering(mut self) -> Vec<Vec<u32>> {
        for parents in &mut self.0 {
            let mut next = 0..;
            // A parent is smaller than its child, so it has been numbered already.
            for local in 0..parents.len() {
                let parent = parents[local] as usize;
                parents[local] =
                    if parent == local { next.next().unwrap_or(0) } else { parents[parent] };
            }
        }
        self.0
    }
}

struct Merger<'a> {
    alphabet: &'a Alphabet,
    reference: Reference<'a>,
    budget: Budget,
    work: usize,
    tried: usize,
}

impl Merger<'_> {
    /// Merges each local state, in `order`, into the first earlier one that will have it.
    /// Also returns whether it got through them all.
    fn first_fit(
        &mut self,
        mut table: Table,
        order: &[Local],
        observe: &mut dyn FnMut(Progress),
    ) -> (Table, bool) {
        self.work = 0;
        let mut now = Classes::discrete(&table).0;
        // For each process, the original states that stand for the classes settled so far.
        let mut settled = vec![vec![0u32]; now.len()];
        for &(process, original) in order {
            let local = now[process][original as usize];
            let mut hosts: Vec<u32> =
                settled[process].iter().map(|&s| now[process][s as usize]).collect();
            if hosts.contains(&local) {
                continue;
            }
            hosts.sort_unstable();
            hosts.dedup();
            let mut merged = None;
            for host in hosts {
                if self.work > self.budget.states.saturating_mul(WORK_PER_STATE) {
                    return (table, false);
                }
                self.tried += 1;
                observe(Progress { states: total(&table), transitions: self.tried, depth: 0 });
                merged = self.merge(&table, process, host, local);
                if merged.is_some() {
                    break;
                }
            }
            let Some((smaller, numbers)) = merged else {
                settled[process].push(original);
                continue;
            };
            table = smaller;
            for (locals, numbers) in now.iter_mut().zip(numbers) {
                locals.iter_mut().for_each(|local| *local = numbers[*local as usize]);
            }
        }
        (table, true)
    }

    /// The table with two local states made one, and the new number of every old local state.
    fn merge(
        &mut self,
        table: &Table,
        process: usize,
        one: u32,
        other: u32,
    ) -> Option<(Table, Vec<Vec<u32>>)> {
        let mut classes = Classes::discrete(table);
        classes.unite(process, one, other);
        let mut current = table.clone();
        loop {
            let mut clashes = Vec::new();
            current =
                self.map(&current, |p, local| classes.root(p, local), |clash| clashes.push(clash));
            if clashes.is_empty() {
                break;
            }
            for (process, one, other) in clashes {
                classes.unite(process, one, other);
            }
        }
        let numbers = classes.numbering();
        let mut merged =
            self.map(&current, |process, local| numbers[process][local as usize], |_| ());
        merged.sizes =
            numbers.iter().map(|all| all.iter().max().map_or(0, |&top| top as usize + 1)).collect();
        Some((self.with_acceptance(merged, self.budget).ok()??, numbers))
    }

    /// Renames every local state. Where two rows get one source, the first stays and `clash`
    /// hears of each pair of targets that differ.
    fn map(
        &mut self,
        table: &Table,
        mut rename: impl FnMut(usize, u32) -> u32,
        mut clash: impl FnMut((usize, u32, u32)),
    ) -> Table {
        let mut mapped = Table::new(self.alphabet, table.sizes.clone());
        let (mut source, mut target) = (Vec::new(), Vec::new());
        for (old, new) in table.deltas.iter().zip(&mut mapped.deltas) {
            self.work += old.rows().len();
            let processes = old.participants.iter().map(|process| process.index());
            for (from, to) in old.rows() {
                for (row, into) in [(from, &mut source), (to, &mut target)] {
                    into.clear();
                    into.extend(processes.clone().zip(row).map(|(p, &local)| rename(p, local)));
                }
                let kept = new.insert(&source, &target).unwrap_or_default();
                let pairs = processes.clone().zip(kept).zip(&target);
                pairs.filter(|((_, x), y)| x != y).for_each(|((p, &x), &y)| clash((p, x, y)));
            }
        }
        mapped
    }

    /// Marks the global states that accepted words reach; `None` if a rejected word reaches one.
    fn with_acceptance(
        &mut self,
        mut table: Table,
        budget: Budget,
    ) -> Result<Option<Table>, Stopped> {
        let width = table.sizes.len();
        let mut verdicts = [Tuples::of_width(width), Tuples::of_width(width)];
        let reference = &mut self.reference;
        let mut product = Product { machine: table.machine(), reference, follow: Follow::Machine };
        let mut search = Search::new(&product);
        let torn = search.run(&mut product, budget, &mut |_| (), |product, state| {
            let (global, accepted) = (&state[..width], product.accepts(state));
            verdicts[usize::from(accepted)].intern(global);
            match verdicts[usize::from(!accepted)].find(global) {
                Some(_) => ControlFlow::Break(()),
                None => ControlFlow::Continue(()),
            }
        });
        drop(product);
        self.work += search.progress.transitions;
        [_, table.accepting] = verdicts;
        Ok(torn?.is_none().then_some(table))
    }
}
