//! Merging local states while the automaton reads exactly the same words, with the same verdicts.
//! This is not in the paper.
//!
//! One exploration records all that the automaton does. Merging two local states is then a
//! congruence closure over that record, and needs no search. The outcome depends on the order, so
//! several are tried. It is a heuristic, and the result need not be minimal.

mod behaviour;
mod quotient;

use std::ops::ControlFlow;

use fastrand::Rng;

use self::behaviour::{Behaviour, LocalId};
use self::quotient::Quotient;
use super::cache::Cache;
use super::lower_bound::LowerBound;
use super::search::{Budget, Machine, Progress, Search, Stopped};
use super::shrink::Shrunk;
use super::table::Table;
use super::verify::verify_table;
use crate::{Alphabet, Automaton, Process, random};

/// At most this many processes get a turn at being finished first.
const FIRST_PROCESSES: usize = 6;
/// At most this many random orders are tried after the fixed ones.
const SHUFFLES: usize = 200;
/// No further random order is tried once all orders together have looked at this many facts.
const SPARE_WORK: u64 = 3_000_000;
const SEED: u64 = 1;
/// Each order may look at this many facts, per state of the budget. After that, a process goes on only
/// until it has had its share of them.
const WORK_PER_STATE: u64 = 100;
/// The observer hears of progress once per this many facts looked at.
const REPORT_EVERY: u64 = 1 << 16;

/// As [`shrink`](super::shrink()), but the result also blocks the letters that `automaton` blocks,
/// and no others. It is often a little larger, and found much sooner.
///
/// # Errors
///
/// If `automaton` cannot be explored within the `budget`.
pub fn shrink_safely(
    automaton: &Automaton,
    budget: Budget,
    observe: &mut dyn FnMut(Progress),
) -> Result<Shrunk, Stopped> {
    let merged = merge(Cache::new(automaton), automaton, budget, observe)?;
    merged.verified(automaton, budget)
}

/// A machine after merging.
pub(super) struct Merged {
    pub table: Table,
    /// False if the budget ended with merges still untried.
    pub is_complete: bool,
}

impl Merged {
    /// Compares it with the language that `automaton` is meant to have.
    pub(super) fn verified(self, automaton: &Automaton, budget: Budget) -> Result<Shrunk, Stopped> {
        let verification = verify_table(&self.table, automaton, budget, &mut |_| ())?;
        Ok(Shrunk { table: self.table, verification, exhausted_merges: self.is_complete })
    }
}

/// Precondition: `machine` is an asynchronous automaton for the language of `goal`.
pub(super) fn merge(
    mut machine: impl Machine,
    goal: &Automaton,
    budget: Budget,
    observe: &mut dyn FnMut(Progress),
) -> Result<Merged, Stopped> {
    let alphabet = goal.alphabet();
    let mut search = Search::new(&machine);
    search.run(&mut machine, budget, observe, |_, _| ControlFlow::Continue(()))?;
    let behaviour = Behaviour::record(&mut machine, &search, alphabet, budget)?;
    drop(machine);
    drop(search);

    let max_work = (budget.states as u64).saturating_mul(WORK_PER_STATE);
    let bound = LowerBound::of(goal);
    let mut first_fit =
        FirstFit { behaviour: &behaviour, bound, max_work, tried: 0, spent: 0, observe };
    let mut order: Vec<LocalId> = behaviour.locals().collect();
    let mut best = first_fit.run(&order, alphabet);
    let mut firsts = alphabet.processes().take(FIRST_PROCESSES);
    let mut rng = Rng::with_seed(SEED);
    let mut shuffles = 0;
    while best.is_complete {
        if let Some(first) = firsts.next() {
            order = process_by_process(&behaviour, first);
        } else if shuffles < SHUFFLES && first_fit.spent < SPARE_WORK {
            shuffles += 1;
            order = roughly_by_process(&behaviour, alphabet, &mut rng);
        } else {
            break;
        }
        let attempt = first_fit.run(&order, alphabet);
        if attempt.is_complete && attempt.table.size() < best.table.size() {
            best = attempt;
        }
    }
    Ok(best)
}

/// The processes in any order, and the local states of each in about that of their shortest words.
fn roughly_by_process(behaviour: &Behaviour, alphabet: &Alphabet, rng: &mut Rng) -> Vec<LocalId> {
    let mut turns: Vec<usize> = (0..alphabet.process_count()).collect();
    random::shuffle(rng, &mut turns);
    let mut order: Vec<LocalId> = behaviour.locals().collect();
    order.sort_by_cached_key(|&local| (turns[behaviour.owner(local).index()], rng.u32(..=local)));
    order
}

fn process_by_process(behaviour: &Behaviour, first: Process) -> Vec<LocalId> {
    let mut order: Vec<LocalId> = behaviour.locals().collect();
    order.sort_by_key(|&local| (behaviour.owner(local) != first, behaviour.owner(local)));
    order
}

struct FirstFit<'a> {
    behaviour: &'a Behaviour,
    bound: LowerBound,
    max_work: u64,
    /// The merges tried, in all orders together.
    tried: usize,
    /// The facts looked at, in all orders together, whether they were finished or not.
    spent: u64,
    observe: &'a mut dyn FnMut(Progress),
}

impl FirstFit<'_> {
    /// Tries to merge each local state, in `order`, with each earlier one, and keeps the first
    /// merge that is valid.
    fn run(&mut self, order: &[LocalId], alphabet: &Alphabet) -> Merged {
        let mut quotient = Quotient::new(self.behaviour, alphabet);
        // For each process, a member of each class settled so far.
        let mut settled: Vec<Vec<LocalId>> = vec![Vec::new(); alphabet.process_count()];
        let mut work_by_process = vec![0; alphabet.process_count()];
        let fair_share = self.max_work / alphabet.process_count() as u64;
        let mut next_report = 0;
        let mut is_complete = true;
        for &guest in order {
            let process = self.behaviour.owner(guest);
            if !self.bound.allows_merging(&quotient.sizes, process) {
                continue;
            }
            // A process whose merges fail slowly must not keep the others from their quick ones.
            if quotient.work > self.max_work && work_by_process[process.index()] > fair_share {
                is_complete = false;
                continue;
            }
            if quotient.work >= next_report {
                next_report = quotient.work + REPORT_EVERY;
                let states = quotient.sizes.iter().sum();
                (self.observe)(Progress { states, transitions: self.tried, depth: 0 });
            }
            let work_before = quotient.work;
            let hosts = &mut settled[process.index()];
            if !self.place(&mut quotient, guest, hosts) {
                hosts.push(guest);
            }
            work_by_process[process.index()] += quotient.work - work_before;
        }
        self.spent += self.behaviour.facts.len() as u64 + quotient.work;
        Merged { table: quotient.table(alphabet), is_complete }
    }

    /// Returns whether `guest` is now in the class of one of the `hosts`.
    fn place(&mut self, quotient: &mut Quotient, guest: LocalId, hosts: &[LocalId]) -> bool {
        quotient.work += hosts.len() as u64;
        let class = quotient.root(guest);
        if hosts.iter().any(|&host| quotient.root(host) == class) {
            return true;
        }
        for &host in hosts {
            self.tried += 1;
            if quotient.try_merge(host, guest) {
                return true;
            }
        }
        false
    }
}
