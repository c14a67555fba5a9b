//! A table with a row for each state and a column for each letter.

use foata_scene::notation::list;

use super::columns::{Column, Columns, marks};
use super::declarations::Declarations;
use super::filling::Filling;
use super::fit::Fit;
use super::header::{PREAMBLE, WIDEST, rows_below, take_title};
use super::marks::{Marked, unmark};
use super::sheet::Row;
use super::vocabulary::{self, Heading, StateRole, announced_letter, is_corner, is_number};
use crate::Error;
use crate::import::builder::{Builder, Label};
use crate::import::labels::is_long;
use crate::import::text::cited;
use crate::import::{Choices, ColumnUse, Offer};

/// A table with more rows was written by a program.
const LONG: usize = 10_000;

/// Where the headings come from.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Header {
    Row,
    /// A row of the letters alone, with no cell above the states.
    ShortRow,
    /// The declared letters.
    Declared,
    /// Nowhere: the columns are numbered.
    Missing,
}

impl Header {
    /// A heading for each column, if the table can start at the row `at` with such a header.
    fn headings(self, rows: &[Row], at: usize, declarations: &Declarations) -> Option<Vec<String>> {
        let top = rows[at];
        let letters: Vec<String> = match self {
            Self::Row => return Some(top.cells().map(String::from).collect()),
            _ if is_corner(top.cell(0)) => return None,
            Self::ShortRow if are_mostly_one_wider(&rows[at..], top) => {
                top.cells().map(String::from).collect()
            }
            Self::Declared if top.width() == declarations.letters.len() + 1 => {
                declarations.letters.iter().map(|&letter| letter.to_owned()).collect()
            }
            Self::Missing if at == 0 && declarations.letters.is_empty() => {
                (0..top.width() - 1).map(|number| number.to_string()).collect()
            }
            Self::ShortRow | Self::Declared | Self::Missing => return None,
        };
        let mut headings = vec![String::new()];
        headings.extend(letters);
        Some(headings)
    }

    fn takes_a_row(self) -> bool {
        matches!(self, Self::Row | Self::ShortRow)
    }
}

fn are_mostly_one_wider(rows: &[Row], top: Row) -> bool {
    let wider = rows.iter().filter(|row| row.width() == top.width() + 1).count();
    2 * wider >= rows.len()
}

/// Each try reads the whole table, so in a long one a row like the last is not tried.
fn is_worth_trying(rows: &[Row], at: usize) -> bool {
    let top = rows[at];
    let is_more_of_the_same = rows.len() > LONG
        && at > 0
        && top.width() <= rows[at - 1].width()
        && !is_corner(top.cell(0));
    top.width() <= WIDEST && !is_more_of_the_same
}

pub(super) struct Matrix<'a> {
    header: Header,
    above: Vec<Row<'a>>,
    headings: Vec<String>,
    body: Vec<Row<'a>>,
    columns: Columns<'a>,
    pub fit: Fit,
}

impl<'a> Matrix<'a> {
    /// The reading with the likeliest header.
    pub(super) fn find(
        rows: &[Row<'a>],
        declarations: &Declarations,
        chosen: Option<ColumnUse>,
    ) -> Option<Self> {
        let mut best: Option<Self> = None;
        for at in 0..rows.len().min(PREAMBLE) {
            if !is_worth_trying(rows, at) {
                continue;
            }
            for header in [Header::Row, Header::ShortRow, Header::Declared, Header::Missing] {
                let Some(matrix) = Self::at(rows, at, header, declarations, chosen) else {
                    continue;
                };
                if matrix.doubt() == Doubt::None {
                    return Some(matrix);
                }
                if best.as_ref().is_none_or(|best| matrix.doubt() < best.doubt()) {
                    best = Some(matrix);
                }
            }
        }
        best
    }

    /// The reading that starts at the row `at`, if it makes a table.
    fn at(
        rows: &[Row<'a>],
        at: usize,
        header: Header,
        declarations: &Declarations,
        chosen: Option<ColumnUse>,
    ) -> Option<Self> {
        let headings = header.headings(rows, at, declarations)?;
        let body = if header.takes_a_row() { rows_below(rows, at) } else { rows[at..].to_vec() };
        let columns = Columns::of(&headings, &body, chosen)?;
        let fit = Fit::of(&body, &columns);
        let matrix = Self { header, above: rows[..at].to_vec(), headings, body, columns, fit };
        let is_table = match header {
            Header::Missing => fit.is_perfect() && matrix.starts_with_state(declarations),
            Header::Declared => fit.is_convincing() && matrix.starts_with_state(declarations),
            Header::Row | Header::ShortRow => fit.marked || fit.is_convincing(),
        };
        if is_table { Some(matrix) } else { None }
    }

    /// Without a header, the first row is a state's only if the others treat it as one.
    fn starts_with_state(&self, declarations: &Declarations) -> bool {
        let first = self.columns.names.marked(self.body[0].cell(0));
        let targets = self.body.iter().flat_map(|row| row.cells().skip(1));
        first.is_marked() || targets.chain(declarations.names()).any(|cell| cell == first.name)
    }

    fn corner(&self) -> &str {
        &self.headings[self.columns.states]
    }

    fn letters(&self) -> impl Iterator<Item = &str> {
        let columns = self.headings.iter().zip(&self.columns.kinds);
        columns.filter(|(_, kind)| **kind == Column::Letter).map(|(heading, _)| heading.as_str())
    }

    fn is_state(&self, heading: &str) -> bool {
        self.columns.names.knows(unmark(heading).name)
    }

    /// Whether the header looks like the row of a state.
    fn has_states_for_headings(&self) -> bool {
        let has_corner = self.has_corner();
        let is_on_top = self.above.is_empty();
        if !has_corner && self.is_state(self.corner()) {
            return true;
        }
        if !self.header.takes_a_row() || (has_corner && is_on_top) {
            return false;
        }
        // Letters and states can both be numbers.
        let excuses_numbers = has_corner || is_on_top;
        self.letters()
            .any(|letter| self.is_state(letter) && !(excuses_numbers && is_number(letter)))
    }

    /// A title can look like a header, and so can a state's row.
    fn doubt(&self) -> Doubt {
        if self.has_states_for_headings() {
            Doubt::LettersAreStates
        } else if self.fit.misfits > 0 {
            Doubt::Misfits
        } else if self.has_corner() || self.header == Header::Declared {
            Doubt::None
        } else if self.fit.strangers > 0 {
            Doubt::Strangers
        } else {
            Doubt::NoCorner
        }
    }

    /// Whether nothing speaks against it.
    pub(super) fn is_sound(&self) -> bool {
        self.fit.is_perfect() && self.doubt() <= Doubt::NoCorner && self.header != Header::Missing
    }

    /// Whether it can be filled in without an error, from a header that may well be one.
    pub(super) fn is_usable(&self) -> bool {
        self.fit.repeats == 0 && self.doubt() <= Doubt::Strangers
    }

    /// Whether the letters are as short as in a textbook.
    pub(super) fn has_textbook_header(&self) -> bool {
        self.header != Header::Missing && !self.letters().any(is_long)
    }

    pub(super) fn has_corner(&self) -> bool {
        self.header == Header::Row && is_corner(self.corner())
    }

    pub(super) fn fill(
        &self,
        declarations: &Declarations<'a>,
        choices: &Choices,
        builder: &mut Builder,
    ) -> Result<(), Error> {
        take_title(&self.above, builder);
        self.describe_header(builder);
        self.describe_columns(builder);
        self.offer_other_use(ColumnUse::Letters, choices, builder);
        self.offer_other_use(ColumnUse::Flags, choices, builder);
        let mut filling = Filling::new(builder, &self.columns.names);
        let mut sources = Vec::new();
        for &row in &self.body {
            let marked = self.source(row, &filling)?;
            sources.push(filling.state(marked)?);
        }
        let labels = self.labels(filling.builder)?;
        for (&row, from) in self.body.iter().zip(sources) {
            for (column, _) in row.filled() {
                let Some(Some(label)) = labels.get(column) else { continue };
                for to in filling.targets(row, column)? {
                    filling.arrow(from, label, to)?;
                }
            }
        }
        filling.notice_strangers("row");
        filling.finish(declarations)
    }

    /// For each column, its label if it has letters.
    fn labels(&self, builder: &mut Builder) -> Result<Vec<Option<Label>>, Error> {
        // Beside a letter such as “output x”, “input x” is a letter too.
        let are_announced =
            self.letters().all(|heading| !is_long(heading) || announced_letter(heading).is_some());
        if are_announced && let Some(example) = self.letters().find(|heading| is_long(heading)) {
            let example = cited(example);
            builder.notice(format!("Headings such as {example} were read as their letters alone."));
        }
        let mut labels = Vec::new();
        for (heading, &kind) in self.headings.iter().zip(&self.columns.kinds) {
            if kind != Column::Letter {
                labels.push(None);
                continue;
            }
            let mut text = heading.as_str();
            if self.columns.names.is_epsilon_sign(text) {
                builder.notice(format!("The column {} was read as ε.", cited(text)));
                text = "";
            } else if are_announced {
                text = announced_letter(text).unwrap_or(text);
            }
            labels.push(Some(builder.label(text)?));
        }
        Ok(labels)
    }

    /// A row's state, with what its flags and marks say.
    fn source(&self, row: Row<'a>, filling: &Filling<'a, '_>) -> Result<Marked<'a>, Error> {
        let mut roles = Marked::default();
        for (column, cell) in row.filled() {
            match self.columns.kinds.get(column) {
                Some(&Column::Flags(role)) => match vocabulary::flag(cell, role) {
                    Some(true) => roles.give(role),
                    Some(false) => {}
                    None => {
                        let cause = "is neither yes nor no; write x or leave the cell empty";
                        return Err(row.error(column, format!("{} {cause}", cited(cell))));
                    }
                },
                Some(Column::Marks) => roles.add_marks_of(marks(cell).unwrap_or_default()),
                Some(Column::Unheaded) | None => {
                    let cause = "has no letter above it; put several targets in quotes";
                    return Err(row.error(column, format!("{} {cause}", cited(cell))));
                }
                Some(_) => {}
            }
        }
        let mut marked = filling.source(row, self.columns.states)?;
        if filling.has(marked.name) {
            return Err(row.error(self.columns.states, self.explain_repeat(marked.name)));
        }
        marked.add_marks_of(roles);
        Ok(marked)
    }

    /// Why a second row may have the state `name`.
    fn explain_repeat(&self, name: &str) -> String {
        let name = cited(name);
        let is_marked =
            self.body.iter().any(|row| unmark(row.cell(self.columns.states)).is_marked());
        let cause = if self.header == Header::Row && !self.has_corner() && !is_marked {
            format!(
                "the table seems to have no column of states, as {} has {name} twice; add one \
                 headed “state”, or",
                cited(self.corner())
            )
        } else {
            format!("{name} has a row already;")
        };
        format!("{cause} if each row is a transition, head the columns from, letter and to")
    }

    fn describe_header(&self, builder: &mut Builder) {
        let notice = match self.header {
            Header::Row if self.has_corner() => return,
            // If the column of states is missing, a letter's column takes its place.
            Header::Row => {
                format!(
                    "The column {} was read as the states, not as a letter.",
                    cited(self.corner())
                )
            }
            Header::ShortRow => {
                "The header is one cell short, so the first column was read as the states.".into()
            }
            Header::Declared => {
                "The columns were read as the states, then the letters in their order.".into()
            }
            Header::Missing => "The table has no header, so the first column was read as the \
                                states, and the others as the letters 0, 1 and so on."
                .into(),
        };
        builder.notice(notice);
    }

    fn describe_columns(&self, builder: &mut Builder) {
        let mut left_out = Vec::new();
        for (column, (heading, kind)) in self.headings.iter().zip(&self.columns.kinds).enumerate() {
            let name = if heading.is_empty() { "without a heading".into() } else { cited(heading) };
            let names_role = heading.len() > 1 && Heading::of(heading).role().is_some();
            let meaning = match kind {
                Column::Flags(StateRole::Initial) => "marking the initial state, not as a letter",
                Column::Flags(StateRole::Accepting) => {
                    "marking the accepting states, not as a letter"
                }
                Column::Marks if !heading.is_empty() => "marks on the states, not as a letter",
                Column::Letter if names_role || self.columns.doubtful.contains(&column) => {
                    "a letter, not as flags"
                }
                Column::Remarks => {
                    left_out.push(format!("the column {name}"));
                    continue;
                }
                _ => continue,
            };
            builder.notice(format!("The column {name} was read as {meaning}."));
        }
        if !left_out.is_empty() {
            builder.notice(format!("Left out, as it holds no targets: {}.", list(&left_out)));
        }
    }

    /// Offers to read as `other` those doubtful columns that were not.
    fn offer_other_use(&self, other: ColumnUse, choices: &Choices, builder: &mut Builder) {
        let mut changed = Vec::new();
        for &column in &self.columns.doubtful {
            let present = match self.columns.kinds[column] {
                Column::Letter => ColumnUse::Letters,
                _ => ColumnUse::Flags,
            };
            if present != other {
                changed.push(cited(&self.headings[column]));
            }
        }
        if changed.is_empty() {
            return;
        }
        let words = match other {
            ColumnUse::Letters => "letters",
            ColumnUse::Flags => "flags",
        };
        builder.offers.push(Offer {
            label: format!("Read {} as {words} instead", list(&changed)),
            choices: Choices { start_and_final: Some(other), ..choices.clone() },
        });
    }
}

/// What speaks against a header, from least to most.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Doubt {
    None,
    NoCorner,
    Strangers,
    Misfits,
    LettersAreStates,
}
