//! A table with a row for each state and a column for each letter.

use foata_core::limits;
use rustc_hash::FxHashSet;

use super::columns::{Column, Columns, marks};
use super::declarations::Declarations;
use super::filling::Filling;
use super::names::{Marked, unmark};
use super::sheet::Row;
use super::vocabulary::{self, Heading, Role, is_corner, is_number};
use super::{PREAMBLE, rows_below, take_title};
use crate::Error;
use crate::import::builder::Builder;
use crate::import::text::cited;
use crate::import::{Choices, ColumnUse, Offer};
use foata_scene::notation::list;

/// No wider table has few enough letters, whatever its other columns are.
pub(super) const WIDEST: usize = 2 * limits::LETTERS;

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

/// How well the body bears a header out.
#[derive(Clone, Copy, Default)]
pub(super) struct Fit {
    /// The targets that have a row.
    known: usize,
    /// The other targets, each counted once: a lexer’s table is mostly “dead”.
    strangers: usize,
    /// Cells without a heading, and rows without a state.
    misfits: usize,
    /// Rows for a state that has one already.
    pub repeats: usize,
    marked: bool,
}

impl Fit {
    pub(super) fn is_perfect(&self) -> bool {
        self.known > 0 && self.strangers + self.misfits + self.repeats == 0
    }

    /// Whether its targets alone show that it is a table, as they must where spaces separate.
    pub(super) fn is_convincing(&self) -> bool {
        self.known >= self.strangers.max(1)
    }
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
            for header in [Header::Row, Header::ShortRow, Header::Declared, Header::Missing] {
                let Some(matrix) = Self::at(rows, at, header, declarations, chosen) else {
                    continue;
                };
                if matrix.doubt() == Doubt::None {
                    return Some(matrix);
                } else if best.as_ref().is_none_or(|best| matrix.doubt() < best.doubt()) {
                    best = Some(matrix);
                }
            }
        }
        best
    }

    fn at(
        rows: &[Row<'a>],
        at: usize,
        header: Header,
        declarations: &Declarations,
        chosen: Option<ColumnUse>,
    ) -> Option<Self> {
        let top = rows[at];
        // Each try reads the whole table, so in a long one a row like the last is not tried.
        let is_more_of_the_same = rows.len() > LONG
            && at > 0
            && top.width() <= rows[at - 1].width()
            && !is_corner(top.cell(0));
        if top.width() > WIDEST || is_more_of_the_same {
            return None;
        }
        let letters: Vec<String> = match header {
            Header::Row => top.cells().skip(1).map(String::from).collect(),
            _ if is_corner(top.cell(0)) => return None,
            Header::ShortRow => {
                let longer = rows[at..].iter().filter(|row| row.width() == top.width() + 1);
                if 2 * longer.count() < rows.len() - at {
                    return None;
                }
                top.cells().map(String::from).collect()
            }
            Header::Declared if top.width() == declarations.letters.len() + 1 => {
                declarations.letters.iter().map(|&letter| letter.to_owned()).collect()
            }
            Header::Missing if at == 0 && declarations.letters.is_empty() => {
                (0..top.width() - 1).map(|number| number.to_string()).collect()
            }
            Header::Declared | Header::Missing => return None,
        };
        let corner = if header == Header::Row { top.cell(0) } else { "" };
        let headings: Vec<String> = [corner.to_owned()].into_iter().chain(letters).collect();
        let body = match header {
            Header::Row | Header::ShortRow => rows_below(rows, at),
            Header::Declared | Header::Missing => rows[at..].to_vec(),
        };
        let columns = Columns::of(&headings, &body, chosen)?;
        let fit = fit(&body, &columns);
        // Without a header, the first row is a state's only if the others treat it as one.
        let starts_with_state = || {
            let first = columns.names.marked(top.cell(0));
            let cells = body.iter().flat_map(|row| row.cells().skip(1));
            first.is_marked() || cells.chain(declarations.names()).any(|cell| cell == first.name)
        };
        let is_table = match header {
            Header::Missing => fit.is_perfect() && starts_with_state(),
            Header::Declared => fit.is_convincing() && starts_with_state(),
            Header::Row | Header::ShortRow => fit.marked || fit.is_convincing(),
        };
        is_table.then(|| Self { header, above: rows[..at].to_vec(), headings, body, columns, fit })
    }

    fn corner(&self) -> &str {
        &self.headings[self.columns.states]
    }

    fn headings_of(&self, wanted: Column) -> impl Iterator<Item = &str> {
        let columns = self.headings.iter().zip(&self.columns.kinds);
        columns.filter(move |(_, kind)| **kind == wanted).map(|(heading, _)| heading.as_str())
    }

    /// A title can look like a header, and so can a state's row.
    fn doubt(&self) -> Doubt {
        let has_corner = self.has_corner();
        // Letters and states can both be numbers.
        let is_state = |letter: &str| {
            let is_explained = is_number(letter) && (has_corner || self.above.is_empty());
            self.columns.names.knows(unmark(letter).name) && !is_explained
        };
        let is_read = matches!(self.header, Header::Row | Header::ShortRow);
        let is_first_word = has_corner && self.above.is_empty();
        let is_row = !has_corner && self.columns.names.knows(unmark(self.corner()).name);
        if is_row || is_read && !is_first_word && self.headings_of(Column::Letter).any(is_state) {
            Doubt::LettersAreStates
        } else if self.fit.misfits > 0 {
            Doubt::Misfits
        } else if has_corner || self.header == Header::Declared {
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
        let is_short = |letter: &str| letter.chars().nth(1).is_none();
        self.headings_of(Column::Letter).all(is_short) && self.header != Header::Missing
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
        self.describe_columns(choices, builder);
        let mut filling = Filling::new(builder, &self.columns.names);
        let mut sources = Vec::new();
        for &row in &self.body {
            let marked = self.source(row, &filling)?;
            sources.push(filling.state(marked)?);
        }
        let mut labels = Vec::new();
        for (heading, &kind) in self.headings.iter().zip(&self.columns.kinds) {
            let is_letter = kind == Column::Letter;
            labels.push(if is_letter { Some(filling.builder.label(heading)?) } else { None });
        }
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
            let cause = format!(
                "{} has a row already; if each row is a transition, head the columns from, letter and to",
                cited(marked.name)
            );
            return Err(row.error(self.columns.states, cause));
        }
        marked.add_marks_of(roles);
        Ok(marked)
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
        builder.notices.push(notice);
    }

    fn describe_columns(&self, choices: &Choices, builder: &mut Builder) {
        let mut left_out = Vec::new();
        for (column, (heading, kind)) in self.headings.iter().zip(&self.columns.kinds).enumerate() {
            let name = if heading.is_empty() { "without a heading".into() } else { cited(heading) };
            let names_role = heading.len() > 1 && Heading::of(heading).role().is_some();
            let meaning = match kind {
                Column::Flags(Role::Initial) => "marking the initial state, not as a letter",
                Column::Flags(Role::Accepting) => "marking the accepting states, not as a letter",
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
            builder.notices.push(format!("The column {name} was read as {meaning}."));
        }
        if !left_out.is_empty() {
            builder.notices.push(format!("Left out, as it holds no targets: {}.", list(&left_out)));
        }
        for (other, words) in [(ColumnUse::Letters, "letters"), (ColumnUse::Flags, "flags")] {
            let would_change = |&&column: &&usize| {
                (self.columns.kinds[column] == Column::Letter) == (other == ColumnUse::Flags)
            };
            let changed = self.columns.doubtful.iter().filter(would_change);
            let changed: Vec<String> =
                changed.map(|&column| cited(&self.headings[column])).collect();
            if !changed.is_empty() {
                builder.offers.push(Offer {
                    label: format!("Read {} as {words} instead", list(&changed)),
                    choices: Choices { start_and_final: Some(other), ..choices.clone() },
                });
            }
        }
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

fn fit<'a>(body: &[Row<'a>], columns: &Columns<'a>) -> Fit {
    let Columns { kinds, states, names, .. } = columns;
    let mut fit = Fit::default();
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
                        } else if strangers.insert(target.name) {
                            fit.strangers += 1;
                        }
                    }
                }
                Some(Column::Unheaded) | None => fit.misfits += 1,
                Some(Column::Flags(_) | Column::Marks) => fit.marked = true,
                Some(Column::States | Column::Remarks) => {}
            }
        }
    }
    fit
}
