//! The rows beside a table that list its initial and accepting states, its states or its letters.

use foata_scene::notation::{count, list};
use rustc_hash::FxHashSet;

use super::keywords::{keyword_rows, set_members};
use super::marks::unmark;
use super::names::members;
use super::sheet::{EDGE_WIDTH, Row};
use super::vocabulary::{Keyword, StateRole};
use crate::import::text::cited;

/// A definition without keywords starts within this many rows.
const TITLE_LINES: usize = 4;
/// The rows that such a definition has before its transitions.
const TUPLE_ROWS: usize = 4;

/// What those rows say. The lists hold cells, each of which may name several.
#[derive(Default)]
pub(super) struct Declarations<'a> {
    pub initial: Vec<&'a str>,
    pub accepting: Vec<&'a str>,
    pub states: Vec<&'a str>,
    pub letters: Vec<&'a str>,
    pub notices: Vec<String>,
}

impl<'a> Declarations<'a> {
    /// Takes the declarations and the comments out of `rows`.
    pub(super) fn take(rows: &mut Vec<Row<'a>>) -> Self {
        let mut declarations = Self::default();
        declarations.take_keywords(rows);
        let before = rows.len();
        rows.retain(|&row| !is_comment(row));
        if rows.len() < before {
            let lines = count(before - rows.len(), "line");
            declarations.notices.push(format!("Left out as comments: {lines}."));
        }
        if declarations.names().next().is_none() {
            declarations.take_tuple(rows);
        }
        declarations
    }

    /// Every state that is named.
    pub(super) fn names(&self) -> impl Iterator<Item = &'a str> + Clone {
        self.states.iter().chain(&self.initial).chain(&self.accepting).copied()
    }

    /// The definition's order, without keywords: perhaps a name, then the states, the letters, the
    /// initial state, the accepting states and a row for each transition.
    fn take_tuple(&mut self, rows: &mut Vec<Row<'a>>) {
        for start in 0..TITLE_LINES {
            let Some(&[states, letters, initial, accepting, first, ..]) = rows.get(start..) else {
                return;
            };
            if initial.width() != 1 || first.width() != EDGE_WIDTH {
                continue;
            }
            let known: FxHashSet<&str> =
                listed(states).into_iter().map(|state| unmark(state).name).collect();
            let mut used = vec![initial.cell(0), first.cell(0), first.cell(2)];
            used.extend(listed(accepting));
            if used.iter().all(|state| known.contains(unmark(state).name)) {
                self.states = listed(states);
                self.letters = listed(letters);
                self.initial = listed(initial);
                self.accepting = listed(accepting);
                self.notices.push(format!(
                    "Lines {} to {} were read as the states, the letters, the initial state and \
                     the accepting states.",
                    states.line(),
                    accepting.line()
                ));
                rows.drain(start..start + TUPLE_ROWS);
                return;
            }
        }
    }

    fn take_keywords(&mut self, rows: &mut Vec<Row<'a>>) {
        let mut taken_lines = FxHashSet::default();
        let mut read = Vec::new();
        for found in keyword_rows(rows) {
            let line = rows[found.rows.start].line();
            taken_lines.extend(rows[found.rows].iter().map(|row| row.line()));
            let what = match found.keyword {
                Keyword::Role(StateRole::Initial) => {
                    self.initial.extend(found.values);
                    "the initial state"
                }
                Keyword::Role(StateRole::Accepting) => {
                    self.accepting.extend(found.values);
                    "the accepting states"
                }
                Keyword::States => {
                    self.states.extend(found.values);
                    "the states"
                }
                Keyword::Letters => {
                    self.add_letters(&found.values);
                    "the letters"
                }
                Keyword::Transitions => continue,
            };
            read.push(format!("{} (line {line}) as {what}", cited(found.word)));
        }
        if !read.is_empty() {
            self.notices.push(format!("Read beside the table: {}.", list(&read)));
        }
        rows.retain(|row| !taken_lines.contains(&row.line()));
    }

    fn add_letters(&mut self, cells: &[&'a str]) {
        for &cell in cells {
            // A comma or a brace on its own is a letter.
            if cell.len() == 1 {
                self.letters.push(cell);
            } else {
                self.letters.extend(set_members(cell).filter(|letter| !letter.is_empty()));
            }
        }
    }
}

/// The members of all the cells of `row`.
fn listed(row: Row<'_>) -> Vec<&str> {
    row.values().flat_map(members).collect()
}

fn is_comment(row: Row) -> bool {
    let first = row.cell(0);
    let marked = unmark(first);
    let is_legend = marked.is_marked() && marked.name.starts_with(['=', ':']);
    is_legend
        || ["# ", "% ", "//"].iter().any(|start| first.starts_with(start))
        || (row.width() == 1 && first.starts_with(['#', '%']))
        || (first == "#" && row.cells().any(|cell| cell.contains(' ')))
}
