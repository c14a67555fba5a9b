//! From text to rows of cells.

use std::ops::Range;

use foata_scene::notation::grouped;

use super::separator::{Separator, declared_separator, is_rule};
use super::{maths, vocabulary};
use crate::Error;
use crate::import::budget::TRANSITIONS;
use crate::import::labels::within;
use crate::import::text::cited;

/// The width of a row that is a transition: its source, its letter and its target.
pub(super) const EDGE_WIDTH: usize = 3;

/// The rows that are not blank. All cells lie in one string, as there can be many millions.
#[derive(Default)]
pub(super) struct Sheet {
    text: String,
    /// Where each cell starts, and where the last one ends.
    bounds: Vec<u32>,
    lines: Vec<Line>,
    /// The columns on the left that are empty in every row.
    margin: usize,
    /// The first cell that was written in LaTeX.
    formula: Option<String>,
}

struct Line {
    number: usize,
    /// Without the empty ones at the end.
    cells: Range<usize>,
}

#[derive(Clone, Copy)]
pub(super) struct Row<'a> {
    sheet: &'a Sheet,
    line: &'a Line,
}

impl<'a> Row<'a> {
    pub(super) fn line(self) -> usize {
        self.line.number
    }

    pub(super) fn width(self) -> usize {
        self.line.cells.len() - self.sheet.margin
    }

    pub(super) fn cell(self, column: usize) -> &'a str {
        if column >= self.width() {
            return "";
        }
        let Sheet { text, bounds, margin, .. } = self.sheet;
        let cell = self.line.cells.start + margin + column;
        &text[bounds[cell] as usize..bounds[cell + 1] as usize]
    }

    pub(super) fn cells(self) -> impl Iterator<Item = &'a str> + Clone {
        (0..self.width()).map(move |column| self.cell(column))
    }

    /// The cells that are not empty, with their columns.
    pub(super) fn filled(self) -> impl Iterator<Item = (usize, &'a str)> + Clone {
        self.cells().enumerate().filter(|(_, cell)| !cell.is_empty())
    }

    /// The cells that are not empty.
    pub(super) fn values(self) -> impl Iterator<Item = &'a str> {
        self.cells().filter(|cell| !cell.is_empty())
    }

    pub(super) fn text(self) -> String {
        self.values().collect::<Vec<_>>().join(" ")
    }

    pub(super) fn error(self, column: usize, cause: impl std::fmt::Display) -> Error {
        Error::at(self.line(), self.sheet.margin + column + 1, cause)
    }
}

/// The cells of `rows` in one column.
pub(super) fn column_cells<'a>(
    rows: &[Row<'a>],
    column: usize,
) -> impl Iterator<Item = &'a str> + Clone {
    rows.iter().map(move |row| row.cell(column))
}

impl Sheet {
    pub(super) fn new(text: &str, separator: Separator) -> Result<Self, Error> {
        let mut sheet = Self { bounds: vec![0], margin: usize::MAX, ..Self::default() };
        match separator {
            Separator::Byte(separator) => sheet.add_records(text, separator)?,
            Separator::Spaces => sheet.add_spaced_lines(text)?,
        }
        Ok(sheet)
    }

    pub(super) fn rows(&self) -> Vec<Row<'_>> {
        self.lines.iter().map(|line| Row { sheet: self, line }).collect()
    }

    /// What was interpreted in the cells.
    pub(super) fn notice(&self) -> Option<String> {
        let example = cited(self.formula.as_ref()?);
        Some(format!("Cells such as {example} were read as LaTeX, without their markup."))
    }

    fn add_spaced_lines(&mut self, text: &str) -> Result<(), Error> {
        for (index, line) in text.lines().enumerate() {
            if !is_rule(line) {
                self.add(index + 1, spaced_cells(line), " ")?;
            }
        }
        Ok(())
    }

    fn add_records(&mut self, text: &str, separator: u8) -> Result<(), Error> {
        let mut reader = csv::ReaderBuilder::new()
            .delimiter(separator)
            .has_headers(false)
            .flexible(true)
            .from_reader(text.as_bytes());
        let bytes = text.as_bytes();
        let glue = char::from(separator).to_string();
        let declaring_lines = if declared_separator(text).is_some() { 1 } else { 0 };
        // `number` is that of the line at the byte `counted`.
        let mut number = 1;
        let mut counted = 0;
        for record in reader.records().skip(declaring_lines) {
            let record = record.map_err(|error| Error(error.to_string()))?;
            // The reader's own position lies before any blank lines that it skipped.
            let mut start = record.position().map_or(counted, |position| position.byte() as usize);
            start += bytes[start..].iter().take_while(|&&byte| byte == b'\n').count();
            number += bytes[counted..start].iter().filter(|&&byte| byte == b'\n').count();
            counted = start;
            let line = text.get(start..).and_then(|rest| rest.lines().next()).unwrap_or("");
            if is_rule(line) {
                continue;
            }
            self.add(number, record.iter().map(clean).collect(), &glue)?;
        }
        Ok(())
    }

    /// Adds a row. `glue` joins the cells of a set whose quotes were forgotten, as in `{s,t}`.
    fn add(&mut self, number: usize, mut cells: Vec<&str>, glue: &str) -> Result<(), Error> {
        while cells.last() == Some(&"") {
            cells.pop();
        }
        let Some(indent) = cells.iter().position(|cell| !cell.is_empty()) else { return Ok(()) };
        if let Some(column) = cells.iter().position(|cell| is_formula_error(cell)) {
            let cause = format!(
                "the spreadsheet took this cell for a formula and saved {}; if it was a marked \
                 state such as ->q0, type '->q0 or →q0 instead, or use columns named start and \
                 final",
                cited(cells[column])
            );
            return Err(Error::at(number, column + 1, cause));
        }
        if self.lines.len() == TRANSITIONS {
            let cause = format!("there are more rows than the limit of {}", grouped(TRANSITIONS));
            return Err(Error::at(number, 1, cause));
        }
        let first = self.bounds.len() - 1;
        let mut rest = &cells[..];
        while !rest.is_empty() {
            let (pieces, after) = rest.split_at(set_length(rest));
            let cell = pieces.join(glue);
            if let Some(plain) = maths::as_plain_text(&cell) {
                self.text.push_str(&plain);
                self.formula.get_or_insert(cell);
            } else {
                self.text.push_str(&cell);
            }
            self.bounds.push(self.text.len() as u32);
            rest = after;
        }
        self.lines.push(Line { number, cells: first..self.bounds.len() - 1 });
        self.margin = self.margin.min(indent);
        Ok(())
    }
}

/// How many of `cells` the first one's brackets span.
fn set_length(cells: &[&str]) -> usize {
    const OPENERS: [char; 3] = ['{', '[', '('];
    const CLOSERS: [char; 3] = ['}', ']', ')'];
    let first =
        cells[0].trim_start_matches(|c: char| !c.is_alphanumeric() && !OPENERS.contains(&c));
    // A bracket on its own is a letter.
    if !first.starts_with(OPENERS) || first.len() == 1 || first.contains(CLOSERS) {
        return 1;
    }
    let end =
        (1..cells.len()).find(|&at| cells[at].contains(OPENERS) || cells[at].contains(CLOSERS));
    match end {
        Some(end) if !cells[end].contains(OPENERS) && cells[end].len() > 1 => end + 1,
        _ => 1,
    }
}

/// The words of a line. A mark stays with its state, and a keyword such as `Final states:` whole.
fn spaced_cells(line: &str) -> Vec<&str> {
    const MARK_SIGNS: [char; 5] = ['-', '=', '*', '→', '>'];
    let is_gap = |c: char| c.is_whitespace() || c == '|';
    let mut cells = Vec::new();
    let mut rest = line;
    if let Some(end) = line.find([':', '='])
        && vocabulary::keyword(&line[..end]).is_some()
    {
        cells.push(line[..=end].trim());
        rest = &line[end + 1..];
    }
    loop {
        rest = rest.trim_start_matches(is_gap);
        if rest.is_empty() {
            return cells;
        }
        let name = if cells.is_empty() {
            rest.trim_start_matches(|c| c == ' ' || MARK_SIGNS.contains(&c))
        } else {
            rest
        };
        let marks_length = rest.len() - name.len();
        let name_length = name.find(is_gap).unwrap_or(name.len());
        let (cell, after) = rest.split_at(marks_length + name_length);
        cells.push(cell.trim_end());
        rest = after;
    }
}

/// Spreadsheets guard a cell such as `->q0` with an apostrophe or save it as a formula, and
/// padding hides quotes from the reader.
fn clean(cell: &str) -> &str {
    let trimmed = cell.trim_matches(|c: char| c.is_whitespace() || "\u{200b}\u{feff}".contains(c));
    if cell.starts_with(' ')
        && let Some(quoted) = within(trimmed, '"', '"')
    {
        return quoted;
    }
    if let Some(guarded) = trimmed.strip_prefix('\'')
        && guarded.starts_with(['-', '=', '+', '@'])
    {
        return guarded;
    }
    match trimmed.strip_prefix('=') {
        Some(formula) if formula.len() > 1 && formula.starts_with(['-', '+']) => formula,
        Some(formula) => within(formula, '"', '"').unwrap_or(trimmed),
        None => trimmed,
    }
}

/// `#NAME?` in any language, `#ERROR!`, or LibreOffice's `Err:510`.
fn is_formula_error(cell: &str) -> bool {
    let code = cell.strip_prefix('#').and_then(|rest| rest.strip_suffix(['?', '!']));
    let is_code =
        |code: &str| code.contains(char::is_uppercase) && !code.contains(char::is_lowercase);
    code.is_some_and(is_code) || cell.strip_prefix("Err:").is_some_and(vocabulary::is_number)
}
