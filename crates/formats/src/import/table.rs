//! A transition table as CSV or TSV: a row per state and a column per letter, or a row per
//! transition under the headings from, letter and to.

use foata_core::State;
use rustc_hash::FxHashMap;

use super::builder::Builder;
use super::text::excerpt;
use super::{Opened, Reading};
use crate::Error;
use crate::notation::list;

/// The header is looked for among this many rows.
const PREAMBLE: usize = 10;
const NO_TARGET: [&str; 9] = ["", "-", "–", "—", "∅", "Ø", "{}", "/", "--"];
const INITIAL_MARKS: [&str; 8] = ["-->", "->", "=>", "→", "⟶", "➔", "▶", ">"];

struct Row {
    line: usize,
    /// Trimmed, and without the empty ones at the end.
    cells: Vec<String>,
}

impl Row {
    fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", String::as_str)
    }

    fn error(&self, column: usize, cause: String) -> Error {
        Error::at(self.line, column + 1, cause)
    }
}

pub(super) fn read(text: &str, reading: Reading) -> Result<Opened, Error> {
    let rows = rows(text)?;
    let candidates = (0..rows.len().min(PREAMBLE))
        .filter_map(|at| Some((at, Header::of(&rows[at], &rows[at + 1..])?)));
    // A title can look like a header, but then the real header is a row whose targets are unknown.
    let best = candidates
        .filter_map(|(at, header)| Some((header.strangers(&rows[at + 1..])?, at, header)));
    let (_, at, header) = best.min_by_key(|(strangers, at, _)| (*strangers > 0, *at)).ok_or_else(|| {
        Error("this is not a project, a link, a JFLAP, DOT or Automatarium file, or a transition table \
               (a header of letters, then a row for each state)".into())
    })?;
    let mut table =
        Table { builder: Builder::new(reading, Default::default()), states: FxHashMap::default() };
    let above: Vec<String> =
        rows[..at].iter().map(|row| row.cells.join(" ").trim().to_owned()).collect();
    if let Some((title, notes)) = above.split_first() {
        table
            .builder
            .notices
            .push(format!("“{}”, above the header, was taken as the title.", excerpt(title)));
        (table.builder.title, table.builder.notes) = (title.clone(), notes.to_vec());
    }
    // If the column of states is missing, a letter's column takes its place.
    let corner = rows[at].cell(header.state);
    if header.letter.is_none() && !is_corner(corner) {
        let notice =
            format!("The column “{}” was read as the states, not as a letter.", excerpt(corner));
        table.builder.notices.push(notice);
    }
    table.fill(&rows[at], &header, &rows[at + 1..])?;
    table.builder.finish()
}

/// Whether `heading` is one that people put above the states.
fn is_corner(heading: &str) -> bool {
    let heading = heading.to_lowercase();
    heading.contains("state") || ["", "δ", "delta", "q"].contains(&heading.as_str())
}

/// The rows that are not blank, split at the separator that most of them have.
fn rows(text: &str) -> Result<Vec<Row>, Error> {
    let declared = text.strip_prefix("sep=").and_then(|rest| rest.bytes().next());
    let presence = |&separator: &u8| {
        let lines = text.lines().take(50).map(|line| {
            line.split('"').step_by(2).any(|outside| outside.contains(char::from(separator)))
        });
        lines.filter(|&has| has).count()
    };
    let separator = declared.or(b",|;\t".iter().copied().max_by_key(presence)).unwrap_or(b',');
    let mut reader = csv::ReaderBuilder::new()
        .delimiter(separator)
        .has_headers(false)
        .flexible(true)
        .from_reader(text.as_bytes());
    let (mut rows, mut line, mut counted) = (Vec::new(), 1, 0);
    for record in reader.records().skip(usize::from(declared.is_some())) {
        let record = record.map_err(|error| Error(error.to_string()))?;
        // The reader's own position lies before any blank lines that it skipped.
        let start = record.position().map_or(counted, |position| position.byte() as usize);
        let start =
            start + text.as_bytes()[start..].iter().take_while(|&&byte| byte == b'\n').count();
        line += text.as_bytes()[counted..start].iter().filter(|&&byte| byte == b'\n').count();
        counted = start;
        let mut cells: Vec<String> = record.iter().map(clean).collect();
        cells.truncate(cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1));
        let is_rule =
            separator == b'|' && cells.iter().all(|cell| cell.chars().all(|c| "-:+=".contains(c)));
        if !cells.is_empty() && !is_rule {
            rows.push(Row { line, cells });
        }
    }
    Ok(rows)
}

/// Spreadsheets guard a cell such as `->q0` with an apostrophe, and padding hides quotes from the reader.
fn clean(cell: &str) -> String {
    let trimmed = cell.trim_matches(|c: char| c.is_whitespace() || c == '\u{200b}');
    let padded = trimmed
        .strip_prefix('"')
        .and_then(|rest| rest.strip_suffix('"'))
        .filter(|_| cell.starts_with(' '));
    let guarded = trimmed.strip_prefix('\'').filter(|rest| rest.starts_with(['-', '=', '+', '@']));
    padded.or(guarded).unwrap_or(trimmed).to_owned()
}

/// What each column holds.
#[derive(Default)]
struct Header {
    state: usize,
    /// A column of `->` and `*` before the states.
    marks: Option<usize>,
    initial: Option<usize>,
    accepting: Option<usize>,
    /// The columns of targets.
    targets: Vec<usize>,
    /// The column of letters, if there is a row per transition.
    letter: Option<usize>,
}

/// A state's name without its marks, and whether they say initial and accepting.
fn unmark(cell: &str) -> (&str, bool, bool) {
    let (mut name, mut initial, mut accepting) = (cell, false, false);
    loop {
        if let Some(rest) = INITIAL_MARKS.iter().find_map(|mark| name.strip_prefix(mark)) {
            (name, initial) = (rest.trim(), true);
        } else if let Some(rest) = name.strip_prefix(['*', '←']).or(name.strip_suffix('*')) {
            (name, accepting) = (rest.trim(), true);
        } else if let Some(rest) = name.strip_prefix('↔') {
            (name, initial, accepting) = (rest.trim(), true, true);
        } else {
            return (name, initial, accepting);
        }
    }
}

fn flag(cell: &str) -> Option<bool> {
    match cell.to_lowercase().as_str() {
        "" | "-" | "0" | "n" | "no" | "false" => Some(false),
        "x" | "1" | "y" | "yes" | "true" | "✓" | "✔" | "*" | "->" | "→" => Some(true),
        _ => None,
    }
}

/// The names in a cell of targets: one state, or several between commas and perhaps in braces.
fn targets(cell: &str, is_state: impl Fn(&str) -> bool) -> Vec<&str> {
    if is_state(cell) {
        return vec![cell];
    }
    let inside = cell.strip_prefix('{').and_then(|rest| rest.strip_suffix('}')).unwrap_or(cell);
    inside
        .split([',', ';'])
        .map(str::trim)
        .filter(|name| is_state(name) || !NO_TARGET.contains(name))
        .collect()
}

impl Header {
    fn of(row: &Row, body: &[Row]) -> Option<Self> {
        let named = |names: &[&str]| {
            row.cells.iter().position(|cell| {
                names.contains(&cell.trim_end_matches('?').to_lowercase().as_str())
            })
        };
        let (from, to) = (
            named(&["from", "source", "state", "current state"]),
            named(&["to", "target", "next", "next state"]),
        );
        if let (Some(state), Some(letter), Some(to)) =
            (from, named(&["letter", "symbol", "input", "label", "read"]), to)
        {
            return Some(Self {
                state,
                letter: Some(letter),
                targets: vec![to],
                ..Self::default()
            });
        }
        // A column named like a flag is a letter after all if it holds anything but flags.
        let flags = |names| {
            named(names).filter(|&column| body.iter().all(|row| flag(row.cell(column)).is_some()))
        };
        let (initial, accepting) =
            (flags(&["initial", "start"]), flags(&["accepting", "accept", "final"]));
        let columns =
            (0..row.cells.len()).filter(|&column| ![initial, accepting].contains(&Some(column)));
        let cells = |column: usize| body.iter().map(move |row| row.cell(column));
        let has_names = |&column: &usize| cells(column).any(|cell| !unmark(cell).0.is_empty());
        let first = columns.clone().find(has_names)?;
        // The states come first, unless the header puts them elsewhere and their marks agree.
        let is_marked = |&column: &usize| cells(column).any(|cell| unmark(cell).1);
        let state = named(&["state", "states"])
            .filter(|column| has_names(column) && is_marked(column))
            .unwrap_or(first);
        let marks = columns
            .clone()
            .find(|&column| column < first && cells(column).any(|cell| !cell.is_empty()));
        let is_letter = |&column: &usize| {
            column != state && Some(column) != marks && !row.cell(column).is_empty()
        };
        let targets: Vec<usize> =
            columns.filter(is_letter).filter(|&column| column > first || state != first).collect();
        (!targets.is_empty()).then_some(Self {
            state,
            marks,
            initial,
            accepting,
            targets,
            letter: None,
        })
    }

    /// How many targets have no row; `None` if so few have one that this cannot be the header.
    fn strangers(&self, body: &[Row]) -> Option<usize> {
        let states: rustc_hash::FxHashSet<&str> = body
            .iter()
            .map(|row| unmark(row.cell(self.state)).0)
            .filter(|name| !name.is_empty())
            .collect();
        let cells = body.iter().flat_map(|row| self.targets.iter().map(|&column| row.cell(column)));
        let (known, unknown): (Vec<&str>, Vec<&str>) = cells
            .flat_map(|cell| targets(cell, |name| states.contains(name)))
            .partition(|name| states.contains(unmark(name).0));
        let marked = body.iter().any(|row| unmark(row.cell(self.state)).1);
        self.letter
            .map(|_| 0)
            .or((marked || known.len() >= unknown.len().max(1)).then_some(unknown.len()))
    }
}

struct Table<'a> {
    builder: Builder,
    states: FxHashMap<&'a str, State>,
}

impl<'a> Table<'a> {
    /// The state in a cell, added if it is new. Marks count wherever they stand.
    fn state(&mut self, cell: &'a str) -> Result<State, Error> {
        let (name, initial, accepting) = unmark(cell);
        let state = match self.states.get(name) {
            Some(&state) => state,
            None => self.builder.state(name, false, None)?,
        };
        self.states.insert(name, state);
        self.mark(state, initial, accepting);
        Ok(state)
    }

    fn mark(&mut self, state: State, initial: bool, accepting: bool) {
        if initial {
            self.builder.initial(state);
        }
        if accepting {
            self.builder.accept(state);
        }
    }

    fn fill(&mut self, top: &Row, header: &Header, body: &'a [Row]) -> Result<(), Error> {
        let used: Vec<usize> =
            [Some(header.state), header.marks, header.initial, header.accepting, header.letter]
                .into_iter()
                .flatten()
                .collect();
        let mut sources = Vec::new();
        // Two exports put end to end repeat the header.
        for row in body.iter().filter(|row| row.cells != top.cells) {
            let stray = |column: &usize| {
                !row.cell(*column).is_empty()
                    && !used.contains(column)
                    && !header.targets.contains(column)
            };
            if let Some(column) =
                (0..row.cells.len()).find(stray).filter(|_| header.letter.is_none())
            {
                return Err(row.error(
                    column,
                    format!(
                        "“{}” has no letter above it; put several targets in quotes",
                        excerpt(row.cell(column))
                    ),
                ));
            }
            let name = unmark(row.cell(header.state)).0;
            if name.is_empty() {
                return Err(row.error(header.state, "this row has no state".into()));
            } else if header.letter.is_none() && self.states.contains_key(name) {
                return Err(
                    row.error(header.state, format!("“{}” has a row already", excerpt(name)))
                );
            }
            let state = self.state(row.cell(header.state))?;
            let (_, initial, accepting) =
                unmark(header.marks.map_or("", |column| row.cell(column)));
            let set = |column: Option<usize>| {
                column.and_then(|column| flag(row.cell(column))) == Some(true)
            };
            self.mark(state, initial || set(header.initial), accepting || set(header.accepting));
            sources.push((state, row));
        }
        let (mut added, mut entered) = (Vec::new(), rustc_hash::FxHashSet::default());
        for &(from, row) in &sources {
            for &column in &header.targets {
                let label = header.letter.map_or(top.cell(column), |letter| row.cell(letter));
                for name in targets(row.cell(column), |name| {
                    header.letter.is_some() && !name.is_empty() || self.states.contains_key(name)
                }) {
                    if header.letter.is_none() && !self.states.contains_key(unmark(name).0) {
                        added.push(format!("“{}” (line {})", excerpt(name), row.line));
                    }
                    let to = self.state(name)?;
                    entered.insert(to);
                    let label = self.builder.label(label)?;
                    self.builder.arrow(from, &label, to)?;
                }
            }
        }
        let lone = sources
            .iter()
            .filter(|(state, row)| row.cells.len() == header.state + 1 && !entered.contains(state));
        let lone: Vec<String> = lone
            .map(|(_, row)| format!("“{}” (line {})", excerpt(row.cell(header.state)), row.line))
            .collect();
        for (names, what) in [
            (added, "These targets have no row, and became states without arrows out"),
            (lone, "These rows have no arrows in or out, and may not be meant as states"),
        ] {
            self.builder
                .notices
                .extend((!names.is_empty()).then(|| format!("{what}: {}.", list(&names))));
        }
        Ok(())
    }
}
