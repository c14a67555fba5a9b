//! Merging local states while the language stays the same. This is not in the paper.
//!
//! Start from the transitions that accepted words use. Merge two local states of a process, merge
//! on until every δ_a is a function again, and keep the result unless some global state is then
//! reached by both an accepted and a rejected word. The outcome depends on the order, so several
//! are tried. It is a heuristic, and the result need not be minimal.

mod classes;
mod first_fit;
mod live;
mod merge;

use self::first_fit::{Attempt, FirstFit};
use self::live::{LivePart, live_part};
use self::merge::Merger;
use super::lower_bound::LowerBound;
use super::product::Reference;
use super::search::{Budget, Progress, Stopped};
use super::table::Table;
use super::verify::{Verification, verify_table};
use crate::{Automaton, Process};

/// At most this many processes get a turn at being finished first.
const FIRST_PROCESSES: usize = 6;

/// A smaller automaton for the same language.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Shrunk {
    /// The automaton.
    pub table: Table,
    /// Its comparison with the specification.
    pub verification: Verification,
    /// False if the budget ended with merges still untried or unchecked.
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
    let LivePart { table, discovered } = live_part(automaton, &mut reference, budget, observe)?;
    let alphabet = automaton.alphabet();
    let mut merger = Merger { alphabet, reference, budget, work: 0 };
    // The live part may already be too large to check, and then no merge can be.
    let start = merger.with_acceptance(table)?.ok_or(Stopped(Progress::default()))?;

    let mut first_fit = FirstFit::new(merger, LowerBound::of(automaton));
    let mut best =
        Attempt { table: start.clone(), is_complete: false, has_unchecked_merges: false };
    for order in orders(&discovered, alphabet.process_count()) {
        let attempt = first_fit.run(start.clone(), &order, observe);
        let is_out_of_budget = !attempt.is_complete;
        if attempt.is_better_than(&best) {
            best = attempt;
        }
        if is_out_of_budget {
            break;
        }
    }
    let verification = verify_table(&best.table, automaton, budget, &mut |_| ())?;
    let exhausted_merges = best.is_complete && !best.has_unchecked_merges;
    Ok(Shrunk { table: best.table, verification, exhausted_merges })
}

/// A local state of a table.
#[derive(Clone, Copy)]
struct Local {
    process: Process,
    number: u32,
}

/// The orders to merge in: process by process with each of a few first, then as `discovered`.
fn orders(discovered: &[Local], processes: usize) -> impl Iterator<Item = Vec<Local>> {
    let by_process = Process::all(processes.min(FIRST_PROCESSES)).map(|first| {
        let mut order = discovered.to_vec();
        order.sort_by_key(|local| (local.process != first, local.process));
        order
    });
    by_process.chain([discovered.to_vec()])
}
