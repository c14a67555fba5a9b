//! Tables whose header lists the states: with a row for each letter, or for each state again.

use foata_core::State;

use super::declarations::Declarations;
use super::filling::Filling;
use super::header::{PREAMBLE, take_title};
use super::marks::unmark;
use super::names::{Names, is_nothing};
use super::sheet::Row;
use super::vocabulary::is_corner;
use crate::Error;
use crate::import::TableShape;
use crate::import::builder::Builder;
use crate::import::text::cited;

pub(super) struct Crosswise<'a, 'b> {
    /// [`TableShape::Transposed`] or [`TableShape::Adjacency`].
    pub shape: TableShape,
    above: &'b [Row<'a>],
    header: Row<'a>,
    body: &'b [Row<'a>],
    names: Names<'a>,
}

impl<'a, 'b> Crosswise<'a, 'b> {
    /// The reading whose header is the first of the widest rows.
    pub(super) fn new(rows: &'b [Row<'a>], shape: TableShape) -> Option<Self> {
        let preamble = rows.iter().take(PREAMBLE).map(|row| row.width());
        let widest = preamble.max().filter(|&width| width > 1)?;
        let at = rows.iter().position(|row| row.width() == widest)?;
        let header = rows[at];
        let body = &rows[at + 1..];
        let cells = body.iter().flat_map(|row| row.cells().skip(1));
        let names = Names::new(header.cells().skip(1), cells);
        if body.is_empty() || names.len() != widest - 1 {
            return None;
        }
        Some(Self { shape, above: &rows[..at], header, body, names })
    }

    /// The one of the two shapes that the cells bear out.
    pub(super) fn find(rows: &'b [Row<'a>]) -> Option<Self> {
        let table = Self::new(rows, TableShape::Transposed)?;
        if table.starts_with_state() || table.entries().next().is_none() {
            return None;
        }
        if table.entries().all(|cell| table.has_states_only(cell)) {
            let has_marked_row = table.body.iter().any(|row| unmark(row.cell(0)).initial);
            return if has_marked_row { None } else { Some(table) };
        }
        if table.has_rows_for_states()
            && table.entries().all(|cell| table.names.find(cell).is_none())
        {
            return Some(Self { shape: TableShape::Adjacency, ..table });
        }
        None
    }

    /// The first cell of an edge list is a state: it is marked, or the other rows mention it.
    fn starts_with_state(&self) -> bool {
        let first = self.header.cell(0);
        let mut others = self.body.iter().flat_map(|row| row.cells());
        unmark(first).is_marked() || (!is_corner(first) && others.any(|cell| cell == first))
    }

    /// The cells that say something, without the header and the first column.
    fn entries(&self) -> impl Iterator<Item = &'a str> {
        self.body.iter().flat_map(|row| row.cells().skip(1)).filter(|cell| !is_nothing(cell))
    }

    fn has_states_only(&self, cell: &'a str) -> bool {
        self.names.targets(cell).iter().all(|target| self.names.knows(target.name))
    }

    fn has_rows_for_states(&self) -> bool {
        self.body.iter().all(|row| self.names.knows(self.names.marked(row.cell(0)).name))
    }

    pub(super) fn has_corner(&self) -> bool {
        is_corner(self.header.cell(0))
    }

    /// Whether the header has marks, as no letter does.
    pub(super) fn has_marks(&self) -> bool {
        self.header.cells().skip(1).any(|cell| self.names.marked(cell).initial)
    }

    pub(super) fn fill(
        &self,
        declarations: &Declarations<'a>,
        builder: &mut Builder,
    ) -> Result<(), Error> {
        take_title(self.above, builder);
        let is_adjacency = self.shape == TableShape::Adjacency;
        builder.notice(if is_adjacency {
            "Each cell was read as the letters that lead from its row’s state to its column’s."
        } else {
            "Each column was read as a state, and each row as a letter."
        });
        let mut filling = Filling::new(builder, &self.names);
        let mut states: Vec<State> = Vec::new();
        for column in 1..self.header.width() {
            let marked = filling.source(self.header, column)?;
            states.push(filling.state(marked)?);
        }
        for &row in self.body {
            if let Some((column, cell)) = row.filled().find(|(column, _)| *column > states.len()) {
                return Err(row.error(column, format!("{} has no state above it", cited(cell))));
            }
            if is_adjacency {
                add_state_row(row, &states, &mut filling)?;
            } else {
                add_letter_row(row, &states, &mut filling)?;
            }
        }
        filling.notice_strangers("column");
        filling.finish(declarations)
    }
}

fn add_state_row<'a>(
    row: Row<'a>,
    states: &[State],
    filling: &mut Filling<'a, '_>,
) -> Result<(), Error> {
    let marked = filling.source(row, 0)?;
    let from = filling.state(marked)?;
    for (cell, &to) in row.cells().skip(1).zip(states) {
        if is_nothing(cell) {
            continue;
        }
        let label = filling.builder.label(cell)?;
        filling.arrow(from, &label, to)?;
    }
    Ok(())
}

fn add_letter_row<'a>(
    row: Row<'a>,
    states: &[State],
    filling: &mut Filling<'a, '_>,
) -> Result<(), Error> {
    if row.cell(0).is_empty() {
        return Err(row.error(0, "this row has no letter"));
    }
    let label = filling.builder.label(row.cell(0))?;
    for (column, &from) in (1..row.width()).zip(states) {
        for to in filling.targets(row, column)? {
            filling.arrow(from, &label, to)?;
        }
    }
    Ok(())
}
