//! Which merges to try: each local state goes into the first earlier one that will have it.

use super::Local;
use super::classes::{Numbering, Pair};
use super::merge::Merger;
use crate::whole::lower_bound::LowerBound;
use crate::whole::search::Progress;
use crate::whole::table::Table;

/// Each order may look at this many rows and states, per state of the budget.
const WORK_PER_STATE: u64 = 10;

/// What merging in one order came to.
pub(super) struct Attempt {
    pub table: Table,
    /// False if the budget ended with merges still untried.
    pub is_complete: bool,
    /// Whether a merge was passed over only because the budget was too small to check it.
    pub has_unchecked_merges: bool,
}

impl Attempt {
    /// Fewer local states are better, and among as many a complete attempt is.
    pub(super) fn is_better_than(&self, other: &Self) -> bool {
        let size = total_size(&self.table);
        let other_size = total_size(&other.table);
        size < other_size || (size == other_size && self.is_complete && !other.is_complete)
    }
}

pub(super) struct FirstFit<'a> {
    merger: Merger<'a>,
    bound: LowerBound,
    /// The merges tried, in all orders together.
    tried: usize,
}

impl<'a> FirstFit<'a> {
    pub(super) fn new(merger: Merger<'a>, bound: LowerBound) -> Self {
        Self { merger, bound, tried: 0 }
    }

    /// Merges each local state of `table`, in `order`, into the first earlier one that will have
    /// it. That is at worst one merge, and so one search, per pair of local states of a process.
    pub(super) fn run(
        &mut self,
        mut table: Table,
        order: &[Local],
        observe: &mut dyn FnMut(Progress),
    ) -> Attempt {
        let max_work = (self.merger.budget.states as u64).saturating_mul(WORK_PER_STATE);
        self.merger.work = 0;
        // From the numbers in `order` to those in `table`, which change with each merge.
        let mut current = Numbering::identity(&table.sizes);
        // For each process, a member of each class settled so far: at first, the initial state.
        let mut settled = vec![vec![0u32]; table.sizes.len()];
        let mut has_unchecked_merges = false;
        'locals: for &local in order {
            let process = local.process;
            if !self.bound.allows_merging(&table.sizes, process) {
                continue;
            }
            let guest = current.of(local);
            let mut hosts: Vec<u32> = settled[process.index()]
                .iter()
                .map(|&number| current.of(Local { process, number }))
                .collect();
            if hosts.contains(&guest) {
                continue;
            }
            hosts.sort_unstable();
            hosts.dedup();
            for host in hosts {
                if self.merger.work > max_work {
                    return Attempt { table, is_complete: false, has_unchecked_merges };
                }
                self.tried += 1;
                observe(Progress { states: total_size(&table), transitions: self.tried, depth: 0 });
                let pair = Pair { process, one: host, other: guest };
                match self.merger.merge(&table, pair) {
                    Ok(Some(merged)) => {
                        table = merged.table;
                        current.follow_with(&merged.numbering);
                        continue 'locals;
                    }
                    Ok(None) => {}
                    Err(_) => has_unchecked_merges = true,
                }
            }
            settled[process.index()].push(local.number);
        }
        Attempt { table, is_complete: true, has_unchecked_merges }
    }
}

/// The local states of all processes together.
fn total_size(table: &Table) -> usize {
    table.sizes.iter().sum()
}
