//! One merge of two local states, and the test that it keeps the language.

use std::ops::ControlFlow;

use super::Local;
use super::classes::{Classes, Numbering, Pair};
use crate::tuples::Tuples;
use crate::whole::product::{Follow, Product, Reference};
use crate::whole::search::{Budget, Machine, Search, Stopped};
use crate::whole::table::Table;
use crate::{Alphabet, Process};

/// A table after a merge that keeps the language.
pub(super) struct Merged {
    pub table: Table,
    /// The new number of every old local state.
    pub numbering: Numbering,
}

/// A table with its local states renamed.
struct Renamed {
    /// Where two rows got one source, it has the first.
    table: Table,
    /// The targets in which such rows differ.
    clashes: Vec<Pair>,
}

pub(super) struct Merger<'a> {
    pub alphabet: &'a Alphabet,
    pub reference: Reference<'a>,
    pub budget: Budget,
    /// The rows renamed and the transitions followed.
    pub work: u64,
}

impl Merger<'_> {
    /// Makes the `pair` one local state, and merges on until every δ_a is a function again.
    /// `None` if that changes the language, and an error if the budget is too small to tell.
    pub(super) fn merge(&mut self, table: &Table, pair: Pair) -> Result<Option<Merged>, Stopped> {
        let mut classes = Classes::discrete(&table.sizes);
        classes.unite(pair);
        let mut renamed = self.rename(table, |local| classes.root(local));
        while !renamed.clashes.is_empty() {
            for clash in renamed.clashes {
                classes.unite(clash);
            }
            renamed = self.rename(&renamed.table, |local| classes.root(local));
        }
        let numbering = classes.into_numbering();
        let mut merged = self.rename(&renamed.table, |local| numbering.of(local)).table;
        merged.sizes = numbering.sizes();
        Ok(self.with_acceptance(merged)?.map(|table| Merged { table, numbering }))
    }

    fn rename(&mut self, table: &Table, mut new_number: impl FnMut(Local) -> u32) -> Renamed {
        let mut rename_row = |processes: &[Process], row: &[u32], into: &mut Vec<u32>| {
            into.clear();
            for (&process, &number) in processes.iter().zip(row) {
                into.push(new_number(Local { process, number }));
            }
        };
        let mut renamed = Table::new(self.alphabet, table.sizes.clone());
        let mut clashes = Vec::new();
        let mut source = Vec::new();
        let mut target = Vec::new();
        for (old, new) in table.deltas.iter().zip(&mut renamed.deltas) {
            self.work += old.rows().len() as u64;
            for (from, to) in old.rows() {
                rename_row(&old.participants, from, &mut source);
                rename_row(&old.participants, to, &mut target);
                let Some(kept) = new.insert(&source, &target) else { continue };
                for (at, &process) in old.participants.iter().enumerate() {
                    if kept[at] != target[at] {
                        clashes.push(Pair { process, one: kept[at], other: target[at] });
                    }
                }
            }
        }
        Renamed { table: renamed, clashes }
    }

    /// Marks the global states that accepted words reach; `None` if a rejected word reaches one.
    pub(super) fn with_acceptance(&mut self, mut table: Table) -> Result<Option<Table>, Stopped> {
        let width = table.sizes.len();
        let mut accepting = Tuples::of_width(width);
        let mut rejecting = Tuples::of_width(width);
        let mut product = Product {
            machine: table.machine(),
            reference: &mut self.reference,
            follow: Follow::Machine,
        };
        let mut search = Search::new(&product);
        let conflict = search.run(&mut product, self.budget, &mut |_| (), |product, state| {
            let global = &state[..width];
            let is_both = if product.accepts(state) {
                accepting.intern(global);
                rejecting.find(global).is_some()
            } else {
                rejecting.intern(global);
                accepting.find(global).is_some()
            };
            if is_both { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
        });
        // It borrows the table.
        drop(product);
        self.work += search.progress.transitions as u64;
        if conflict?.is_some() {
            return Ok(None);
        }
        table.accepting = accepting;
        Ok(Some(table))
    }
}
