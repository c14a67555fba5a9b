//! Tables whose header lists the states: with a row for each letter, or for each state again.

use foata_core::State;

use super::declarations::Declarations;
use super::filling::Filling;
use super::names::{Names, is_nothing, unmark};
use super::sheet::Row;
use super::vocabulary::is_corner;
use super::{PREAMBLE, take_title};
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
        let is_whole = !body.is_empty() && names.len() == widest - 1;
        is_whole.then_some(Self { shape, above: &rows[..at], header, body, names })
    }

    /// The one of the two shapes that the cells bear out.
    pub(super) fn find(rows: &'b [Row<'a>]) -> Option<Self> {
        let table = Self::new(rows, TableShape::Transposed)?;
        let names = &table.names;
        // The first cell of an edge list is a state that the other rows mention.
        let corner = table.header.cell(0);
        let mut others = table.body.iter().flat_map(|row| row.cells());
        if unmark(corner).is_marked() || !is_corner(corner) && others.any(|cell| cell == corner) {
            return None;
        }
        let cells = table.body.iter().flat_map(|row| row.cells().skip(1));
        let mut cells = cells.filter(|cell| !is_nothing(cell)).peekable();
        cells.peek()?;
        let has_states_only = |cell| names.targets(cell).iter().all(|to| names.knows(to.name));
        let is_state = |row: &Row<'a>| names.knows(names.marked(row.cell(0)).name);
        if cells.clone().all(has_states_only) {
            let has_marked_row = table.body.iter().any(|row| unmark(row.cell(0)).initial);
            (!has_marked_row).then_some(table)
        } else if table.body.iter().all(is_state) && !cells.any(|cell| names.find(cell).is_some()) {
            Some(Self { shape: TableShape::Adjacency, ..table })
        } else {
            None
        }
    }

    pub(super) fn has_corner(&self) -> bool {
        is_corner(self.header.cell(0))
    }

    /// Whether the header has marks, as no letter does.
    pub(super) fn has_marks(&self) -> bool {
        self.header.cells().skip(1).map(|cell| self.names.marked(cell)).any(|own| own.initial)
    }

    pub(super) fn fill(
        &self,
        declarations: &Declarations<'a>,
        builder: &mut Builder,
    ) -> Result<(), Error> {
        take_title(self.above, builder);
        let is_adjacency = self.shape == TableShape::Adjacency;
        builder.notices.push(if is_adjacency {
            "Each cell was read as the letters that lead from its row’s state to its column’s."
                .into()
        } else {
            "Each column was read as a state, and each row as a letter.".into()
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
                add_source(row, &states, &mut filling)?;
            } else {
                add_letter(row, &states, &mut filling)?;
            }
        }
        filling.notice_strangers("column");
        filling.finish(declarations)
    }
}

fn add_source<'a>(
    row: Row<'a>,
    states: &[State],
    filling: &mut Filling<'a, '_>,
) -> Result<(), Error> {
    let marked = filling.source(row, 0)?;
    let from = filling.state(marked)?;
    for (cell, &to) in row.cells().skip(1).zip(states).filter(|(cell, _)| !is_nothing(cell)) {
        let label = filling.builder.label(cell)?;
        filling.arrow(from, &label, to)?;
    }
    Ok(())
}

fn add_letter<'a>(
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
