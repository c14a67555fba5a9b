//! What each column holds, in a table with a row for each state.

use super::names::{Marked, Names, is_nothing, unmark};
use super::sheet::Row;
use super::vocabulary::{self, Heading, Role, is_number};
use crate::import::ColumnUse;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Column {
    States,
    Letter,
    /// Yes or no.
    Flags(Role),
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
        words => vocabulary::role_words(words)?.into_iter().for_each(|role| marked.give(role)),
    }
    Some(marked)
}

impl<'a> Columns<'a> {
    pub(super) fn of(
        headings: &[String],
        body: &[Row<'a>],
        chosen: Option<ColumnUse>,
    ) -> Option<Self> {
        let mut cells: Vec<Vec<&str>> = vec![Vec::new(); headings.len()];
        for (column, cell) in body.iter().flat_map(|row| row.filled()) {
            if let Some(own) = cells.get_mut(column) {
                own.push(cell);
            }
        }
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
            let view = ColumnView { heading, cells, names: &names };
            let kind = if column == states {
                Column::States
            } else if let Some(role) = view.flag_role() {
                let (kind, is_doubtful) = view.flags_or_letter(role, marked.has(role), chosen);
                if is_doubtful {
                    doubtful.push(column);
                }
                kind
            } else {
                view.kind(column < states)
            };
            kinds.push(kind);
        }
        kinds.contains(&Column::Letter).then_some(Self { kinds, states, names, doubtful })
    }
}

/// The first column with names, unless another is headed “state” and the marks agree.
fn state_column(headings: &[String], cells: &[Vec<&str>], rows: usize) -> Option<usize> {
    let has_names = |&column: &usize| {
        let heading = Heading::of(&headings[column]);
        let cells = &cells[column];
        let is_flags = heading.role().is_some_and(|role| are_flags(cells, role));
        let may_be_marks = cells.len() < rows || heading.is_kind();
        let is_marks = may_be_marks && cells.iter().all(|cell| marks(cell).is_some());
        !is_flags && !is_marks && cells.iter().any(|cell| !unmark(cell).name.is_empty())
    };
    let first = (0..headings.len()).find(has_names)?;
    let is_marked = |column: usize| cells[column].iter().any(|cell| unmark(cell).is_marked());
    let headed = (first..headings.len()).find(|&column| Heading::of(&headings[column]).is_state());
    let headed = headed.filter(|&column| cells[column].len() == rows);
    Some(headed.filter(|&column| is_marked(column) || !is_marked(first)).unwrap_or(first))
}

/// A word for yes or no. A digit or a single letter may as well be a state.
fn is_answer(cell: &str) -> bool {
    cell.len() > 1 && cell.starts_with(char::is_alphabetic) && vocabulary::yes_or_no(cell).is_some()
}

fn are_flags(cells: &[&str], role: Role) -> bool {
    cells.iter().all(|cell| vocabulary::flag(cell, role).is_some())
}

/// One column's heading and the cells that are not empty.
struct ColumnView<'a, 'b> {
    heading: &'b str,
    cells: &'b [&'a str],
    names: &'b Names<'a>,
}

impl ColumnView<'_, '_> {
    fn flag_role(&self) -> Option<Role> {
        let role = Heading::of(self.heading).role()?;
        // One odd cell beside TRUE and FALSE is a slip to report, not a target.
        let has_answers = self.cells.iter().any(|cell| is_answer(cell))
            && self.cells.iter().all(|cell| self.names.find(cell).is_none());
        (has_answers || are_flags(self.cells, role)).then_some(role)
    }

    /// With states called 0 and 1, a column “start” can be either. Also says whether it can.
    fn flags_or_letter(
        &self,
        role: Role,
        is_marked_already: bool,
        chosen: Option<ColumnUse>,
    ) -> (Column, bool) {
        let is_target = |cell: &&str| self.names.find(cell).is_some() || is_nothing(cell);
        if !self.cells.iter().all(is_target) {
            return (Column::Flags(role), false);
        }
        let is_set = |cell: &&&str| vocabulary::flag(cell, role) == Some(true);
        let set = self.cells.iter().filter(is_set).count();
        let is_short = self.heading.chars().nth(1).is_none();
        let is_plausible = if role == Role::Initial { set == 1 } else { set > 0 };
        let guess = if is_plausible && !is_marked_already && !is_short {
            ColumnUse::Flags
        } else {
            ColumnUse::Letters
        };
        let kind = match chosen.unwrap_or(guess) {
            ColumnUse::Flags => Column::Flags(role),
            ColumnUse::Letters => Column::Letter,
        };
        (kind, set > 0 && !(is_short && is_marked_already))
    }

    fn kind(&self, is_before_states: bool) -> Column {
        let heading = Heading::of(self.heading);
        let leads_to_state = |cell: &&str| {
            self.names.targets(cell).iter().any(|target| self.names.knows(target.name))
        };
        let usual = if self.heading.is_empty() { Column::Unheaded } else { Column::Letter };
        if self.cells.iter().all(|cell| is_nothing(cell)) {
            return usual;
        }
        if self.heading.is_empty() && is_before_states && self.cells.iter().all(|c| is_number(c)) {
            return Column::Remarks;
        }
        if self.cells.iter().any(leads_to_state) {
            return usual;
        }
        let are_signs = self.cells.iter().all(|cell| !cell.contains(char::is_alphanumeric));
        let may_be_marks =
            are_signs || is_before_states || self.heading.is_empty() || heading.is_kind();
        if may_be_marks && self.cells.iter().all(|cell| marks(cell).is_some()) {
            Column::Marks
        } else if heading.is_remark() || self.cells.iter().all(|cell| is_answer(cell)) {
            Column::Remarks
        } else {
            usual
        }
    }
}
