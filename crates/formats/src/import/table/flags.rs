//! The further columns of an edge list, which can say that states are initial or accepting.

use foata_scene::notation::list;
use rustc_hash::FxHashSet;

use super::filling::Filling;
use super::marks::{Marked, unmark};
use super::order::Order;
use super::sheet::Row;
use super::vocabulary::{self, Heading, StateRole};
use crate::Error;
use crate::import::builder::Builder;
use crate::import::text::cited;

pub(super) struct FlagColumn<'a> {
    column: usize,
    heading: &'a str,
    role: StateRole,
}

/// The states that the cells of a [`FlagColumn`] are about.
#[derive(Clone, Copy)]
enum Subject {
    /// Each cell names them.
    Named,
    /// Each cell says yes or no of its row's source.
    Source,
    /// Each cell says yes or no of its row's targets.
    Target,
}

/// The further columns that mark states. The others are left out, with a notice.
pub(super) fn flag_columns<'a>(
    header: Row<'a>,
    body: &[Row],
    order: Order,
    builder: &mut Builder,
) -> Vec<FlagColumn<'a>> {
    let filled: FxHashSet<usize> =
        body.iter().flat_map(|row| row.filled()).map(|(column, _)| column).collect();
    let mut flags: Vec<FlagColumn> = Vec::new();
    let mut left_out = Vec::new();
    for (column, heading) in header.cells().enumerate() {
        if [order.from, order.letter, order.to].contains(&column) || !filled.contains(&column) {
            continue;
        }
        if let Some(role) = Heading::of(heading).role()
            && flags.iter().all(|flag| flag.role != role)
        {
            flags.push(FlagColumn { column, heading, role });
        } else if heading.is_empty() {
            left_out.push(format!("column {}", column + 1));
        } else {
            left_out.push(format!("the column {}", cited(heading)));
        }
    }
    if !left_out.is_empty() {
        builder.notice(format!("Left out as no part of a transition: {}.", list(&left_out)));
    }
    flags
}

impl FlagColumn<'_> {
    /// Marks the states, and says how the column was read.
    pub(super) fn apply<'a>(
        &self,
        body: &[Row<'a>],
        order: Order,
        filling: &mut Filling<'a, '_>,
    ) -> Result<(), Error> {
        let subject = self.subject(body, order);
        for &row in body {
            let states = match subject {
                Subject::Named => filling.names.targets(row.cell(self.column)),
                _ if self.answer(row) != Some(true) => continue,
                Subject::Source => vec![filling.source(row, order.from)?],
                Subject::Target => filling.names.targets(row.cell(order.to)),
            };
            for state in states {
                self.mark(state, row, filling)?;
            }
        }
        filling.builder.notice(self.notice(subject));
        Ok(())
    }

    fn answer(&self, row: Row) -> Option<bool> {
        vocabulary::flag(row.cell(self.column), self.role)
    }

    fn subject(&self, body: &[Row], order: Order) -> Subject {
        if body.iter().any(|&row| self.answer(row).is_none()) {
            Subject::Named
        } else if !self.is_consistent(body, order.from) && self.is_consistent(body, order.to) {
            Subject::Target
        } else {
            Subject::Source
        }
    }

    /// Whether no state in the column `states` has both a yes and an outright no.
    fn is_consistent(&self, body: &[Row], states: usize) -> bool {
        let mut chosen = FxHashSet::default();
        let mut denied = FxHashSet::default();
        for &row in body {
            if row.cell(self.column).is_empty() {
                continue;
            }
            let name = unmark(row.cell(states)).name;
            if self.answer(row) == Some(true) {
                chosen.insert(name);
            } else {
                denied.insert(name);
            }
        }
        chosen.is_disjoint(&denied)
    }

    fn mark<'a>(
        &self,
        mut state: Marked<'a>,
        row: Row,
        filling: &mut Filling<'a, '_>,
    ) -> Result<(), Error> {
        if !filling.has(state.name) {
            let cause = format!("{} is neither yes, no nor a state", cited(state.name));
            return Err(row.error(self.column, cause));
        }
        state.give(self.role);
        filling.state(state)?;
        Ok(())
    }

    fn notice(&self, subject: Subject) -> String {
        let meaning = match subject {
            Subject::Named => "naming the states that are",
            Subject::Source => "saying that a row’s source is",
            Subject::Target => "saying that a row’s target is",
        };
        let role = match self.role {
            StateRole::Initial => "initial",
            StateRole::Accepting => "accepting",
        };
        format!("The column {} was read as {meaning} {role}.", cited(self.heading))
    }
}
