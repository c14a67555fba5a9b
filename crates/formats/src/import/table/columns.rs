//! What each column holds, in a table with a row for each state.

use super::marks::{Marked, unmark};
use super::names::{Names, is_nothing};
use super::sheet::Row;
use super::vocabulary::{self, Heading, StateRole, is_number};
use crate::import::ColumnUse;
use crate::import::labels::is_long;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Column {
    States,
    Letter,
    /// Yes or no.
    Flags(StateRole),
    /// Signs such as `->`, or words such as “final”.
    Marks,
    /// Text that is no part of the automaton.
    Remarks,
    /// It has no heading, so it must be empty.
    Unheaded,
}

pub(super) struct Columns<'a> {
    pub kinds: Vec<Column>,
    pub states: usize,
    pub names: Names<'a>,
    /// The columns that make sense both as flags and as letters.
    pub doubtful: Vec<usize>,
}

/// What a cell in a column of marks says.
pub(super) fn marks(cell: &str) -> Option<Marked<'_>> {
    let mut marked = unmark(cell);
    match marked.name {
        "" | "-" => {}
        "+" => marked.accepting = true,
        words => marked.give_all(&vocabulary::role_words(words)?),
    }
    Some(marked)
}

impl<'a> Columns<'a> {
    pub(super) fn of(
        headings: &[String],
        body: &[Row<'a>],
        chosen: Option<ColumnUse>,
    ) -> Option<Self> {
        let cells = cells_by_column(body, headings.len());
        let states = state_column(headings, &cells, body.len())?;
        let others = cells.iter().enumerate().filter(|(column, _)| *column != states);
        let names =
            Names::new(cells[states].iter().copied(), others.flat_map(|(_, own)| own).copied());
        let mut marked = Marked::default();
        for cell in &cells[states] {
            marked.add_marks_of(names.marked(cell));
        }

        let mut kinds = Vec::new();
        let mut doubtful = Vec::new();
        for (column, (heading, cells)) in headings.iter().zip(&cells).enumerate() {
            let view =
                ColumnView { heading, cells, names: &names, is_before_states: column < states };
            let kind = if column == states {
                Column::States
            } else if let Some(role) = view.flag_role() {
                let is_marked_already = marked.has(role);
                if view.is_doubtful(role, is_marked_already) {
                    doubtful.push(column);
                }
                view.flags_or_letter(role, is_marked_already, chosen)
            } else {
                view.kind()
            };
            kinds.push(kind);
        }
        if !kinds.contains(&Column::Letter) {
            return None;
        }
        Some(Self { kinds, states, names, doubtful })
    }
}

/// The cells that are not empty, in each of the first `width` columns.
fn cells_by_column<'a>(body: &[Row<'a>], width: usize) -> Vec<Vec<&'a str>> {
    let mut cells = vec![Vec::new(); width];
    for (column, cell) in body.iter().flat_map(|row| row.filled()) {
        if column < width {
            cells[column].push(cell);
        }
    }
    cells
}

/// The first column with names, unless another is headed “state” and the marks agree.
fn state_column(headings: &[String], cells: &[Vec<&str>], rows: usize) -> Option<usize> {
    let first =
        (0..headings.len()).find(|&column| has_names(&headings[column], &cells[column], rows))?;
    let headed = (first..headings.len()).find(|&column| Heading::of(&headings[column]).is_state());
    if let Some(headed) = headed
        && cells[headed].len() == rows
        && (has_marks(&cells[headed]) || !has_marks(&cells[first]))
    {
        return Some(headed);
    }
    Some(first)
}

fn has_names(heading: &str, cells: &[&str], rows: usize) -> bool {
    let heading = Heading::of(heading);
    let is_flags = heading.role().is_some_and(|role| are_flags(cells, role));
    let may_be_marks = cells.len() < rows || heading.is_kind();
    let is_marks = may_be_marks && cells.iter().all(|cell| marks(cell).is_some());
    !is_flags && !is_marks && cells.iter().any(|cell| !unmark(cell).name.is_empty())
}

fn has_marks(cells: &[&str]) -> bool {
    cells.iter().any(|cell| unmark(cell).is_marked())
}

/// A word for yes or no. A digit or a single letter may as well be a state.
fn is_answer(cell: &str) -> bool {
    cell.len() > 1 && cell.starts_with(char::is_alphabetic) && vocabulary::yes_or_no(cell).is_some()
}

fn are_flags(cells: &[&str], role: StateRole) -> bool {
    cells.iter().all(|cell| vocabulary::flag(cell, role).is_some())
}

/// One column's heading and the cells that are not empty.
struct ColumnView<'a, 'b> {
    heading: &'b str,
    cells: &'b [&'a str],
    names: &'b Names<'a>,
    is_before_states: bool,
}

impl ColumnView<'_, '_> {
    fn flag_role(&self) -> Option<StateRole> {
        let role = Heading::of(self.heading).role()?;
        // One odd cell beside TRUE and FALSE is a slip to report, not a target.
        let has_answers = self.cells.iter().any(|cell| is_answer(cell))
            && self.cells.iter().all(|cell| self.names.find(cell).is_none());
        if has_answers || are_flags(self.cells, role) { Some(role) } else { None }
    }

    fn may_be_targets(&self) -> bool {
        self.cells.iter().all(|cell| self.names.find(cell).is_some() || is_nothing(cell))
    }

    fn count_yeses(&self, role: StateRole) -> usize {
        self.cells.iter().filter(|cell| vocabulary::flag(cell, role) == Some(true)).count()
    }

    /// With states called 0 and 1, a column “start” can hold flags or a letter's targets.
    fn is_doubtful(&self, role: StateRole, is_marked_already: bool) -> bool {
        let is_surely_letter = is_marked_already && !is_long(self.heading);
        self.may_be_targets() && self.count_yeses(role) > 0 && !is_surely_letter
    }

    fn flags_or_letter(
        &self,
        role: StateRole,
        is_marked_already: bool,
        chosen: Option<ColumnUse>,
    ) -> Column {
        if !self.may_be_targets() {
            return Column::Flags(role);
        }
        let is_plausible = match role {
            StateRole::Initial => self.count_yeses(role) == 1,
            StateRole::Accepting => self.count_yeses(role) > 0,
        };
        let looks_like_flags = is_plausible && !is_marked_already && is_long(self.heading);
        match chosen {
            Some(ColumnUse::Flags) => Column::Flags(role),
            None if looks_like_flags => Column::Flags(role),
            Some(ColumnUse::Letters) | None => Column::Letter,
        }
    }

    fn leads_to_state(&self, cell: &str) -> bool {
        self.names.targets(cell).iter().any(|target| self.names.knows(target.name))
    }

    /// What it is, if it is neither the states nor flags.
    fn kind(&self) -> Column {
        let heading = Heading::of(self.heading);
        let is_unheaded = self.heading.is_empty();
        let usual = if is_unheaded { Column::Unheaded } else { Column::Letter };
        if self.cells.iter().all(|cell| is_nothing(cell)) {
            return usual;
        }
        // Some programs number the rows.
        if is_unheaded && self.is_before_states && self.cells.iter().all(|cell| is_number(cell)) {
            return Column::Remarks;
        }
        if self.cells.iter().any(|cell| self.leads_to_state(cell)) {
            return usual;
        }
        let are_signs = self.cells.iter().all(|cell| !cell.contains(char::is_alphanumeric));
        let may_be_marks = are_signs || self.is_before_states || is_unheaded || heading.is_kind();
        if may_be_marks && self.cells.iter().all(|cell| marks(cell).is_some()) {
            Column::Marks
        } else if heading.is_remark() || self.cells.iter().all(|cell| is_answer(cell)) {
            Column::Remarks
        } else {
            usual
        }
    }
}
