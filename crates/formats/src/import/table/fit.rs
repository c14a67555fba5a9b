//! How well the body of a table with a row for each state bears its header out.

use rustc_hash::FxHashSet;

use super::columns::{Column, Columns};
use super::marks::unmark;
use super::sheet::Row;

#[derive(Clone, Copy, Default)]
pub(super) struct Fit {
    /// The targets that have a row.
    known: usize,
    /// The other targets, each counted once: a lexer’s table is mostly “dead”.
    pub strangers: usize,
    /// Cells without a heading, and rows without a state.
    pub misfits: usize,
    /// Rows for a state that has one already.
    pub repeats: usize,
    /// Whether a state is marked initial, or a column holds flags or marks.
    pub marked: bool,
}

impl Fit {
    pub(super) fn of<'a>(body: &[Row<'a>], columns: &Columns<'a>) -> Self {
        let Columns { kinds, states, names, .. } = columns;
        let mut fit = Self::default();
        let mut seen = FxHashSet::default();
        let mut strangers = FxHashSet::default();
        for row in body {
            let source = names.marked(row.cell(*states));
            fit.marked |= unmark(row.cell(*states)).initial;
            if source.name.is_empty() {
                fit.misfits += 1;
            } else if !seen.insert(source.name) {
                fit.repeats += 1;
            }
            for (column, cell) in row.filled() {
                match kinds.get(column) {
                    Some(Column::Letter) => {
                        for target in names.targets(cell) {
                            if names.knows(target.name) {
                                fit.known += 1;
                            } else {
                                strangers.insert(target.name);
                            }
                        }
                    }
                    Some(Column::Unheaded) | None => fit.misfits += 1,
                    Some(Column::Flags(_) | Column::Marks) => fit.marked = true,
                    Some(Column::States | Column::Remarks) => {}
                }
            }
        }
        fit.strangers = strangers.len();
        fit
    }

    pub(super) fn is_perfect(&self) -> bool {
        self.known > 0 && self.strangers + self.misfits + self.repeats == 0
    }

    /// Whether its targets alone show that it is a table, as they must where spaces separate.
    pub(super) fn is_convincing(&self) -> bool {
        self.known > 0 && self.known >= self.strangers
    }
}
