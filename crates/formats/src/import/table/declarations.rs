//! The rows beside a table that list its initial and accepting states, its states or its letters.

use std::ops::Range;

use rustc_hash::FxHashSet;

use super::names::{members, unmark};
use super::sheet::Row;
use super::vocabulary::{self, Keyword, Role};
use crate::import::text::cited;
use foata_scene::notation::{count, list};

/// A definition without keywords starts within this many rows.
const TITLE_LINES: usize = 4;

/// What those rows say. The lists hold cells, each of which may name several.
#[derive(Default)]
pub(super) struct Declarations<'a> {
    pub initial: Vec<&'a str>,
    pub accepting: Vec<&'a str>,
    pub states: Vec<&'a str>,
    pub letters: Vec<&'a str>,
    pub notices: Vec<String>,
}

/// A row that starts with a keyword, and may be a state's row or a header all the same.
struct Candidate<'a> {
    keyword: Keyword,
    word: &'a str,
    values: Vec<&'a str>,
    rows: Range<usize>,
    /// Whether it has a `#`, a `:` or a `=`, as no state's row does.
    is_explicit: bool,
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
        let values = |row: Row<'a>| -> Vec<&'a str> {
            row.filled().flat_map(|(_, cell)| members(cell)).collect()
        };
        for start in 0..TITLE_LINES {
            let Some(&[states, letters, initial, accepting, first]) = rows.get(start..start + 5)
            else {
                return;
            };
            if initial.width() != 1 || first.width() != 3 {
                continue;
            }
            let known: FxHashSet<&str> =
                values(states).into_iter().map(|s| unmark(s).name).collect();
            let is_state = |cell: &str| known.contains(unmark(cell).name);
            if [initial.cell(0), first.cell(0), first.cell(2)].into_iter().all(is_state)
                && values(accepting).into_iter().all(is_state)
            {
                self.states = values(states);
                self.letters = values(letters);
                self.initial = values(initial);
                self.accepting = values(accepting);
                self.notices.push(format!(
                    "Lines {} to {} were read as the states, the letters, the initial state and \
                     the accepting states.",
                    states.line(),
                    accepting.line()
                ));
                rows.drain(start..start + 4);
                return;
            }
        }
    }

    fn take_keywords(&mut self, rows: &mut Vec<Row<'a>>) {
        let mut candidates = candidates(rows);
        if candidates.iter().any(|candidate| matches!(candidate.keyword, Keyword::Role(_))) {
            drop_states_and_headers(&mut candidates, rows);
        } else {
            candidates.retain(|candidate| candidate.is_explicit);
        }
        let mut is_taken = vec![false; rows.len()];
        let mut read = Vec::new();
        for mut candidate in candidates {
            is_taken[candidate.rows.clone()].fill(true);
            let (values, what) = match candidate.keyword {
                Keyword::Role(Role::Initial) => (&mut self.initial, "the initial state"),
                Keyword::Role(Role::Accepting) => (&mut self.accepting, "the accepting states"),
                Keyword::States => (&mut self.states, "the states"),
                Keyword::Letters => (&mut self.letters, "the letters"),
                Keyword::Transitions => continue,
            };
            values.append(&mut candidate.values);
            let line = rows[candidate.rows.start].line();
            read.push(format!("{} (line {line}) as {what}", cited(candidate.word)));
        }
        if !read.is_empty() {
            self.notices.push(format!("Read beside the table: {}.", list(&read)));
        }
        let listed = |cell: &'a str| -> Vec<&'a str> {
            if cell.len() == 1 { vec![cell] } else { members(trim_braces(cell)).collect() }
        };
        self.letters = self.letters.iter().copied().flat_map(listed).collect();
        self.letters.retain(|letter| !letter.is_empty());
        let mut is_taken = is_taken.into_iter();
        rows.retain(|_| is_taken.next() == Some(false));
    }
}

fn is_comment(row: Row) -> bool {
    let first = row.cell(0);
    let marked = unmark(first);
    let is_legend = marked.is_marked() && marked.name.starts_with(['=', ':']);
    is_legend
        || ["# ", "// ", "% "].iter().any(|start| first.starts_with(start))
        || row.width() == 1 && first.starts_with(['#', '%'])
        || first.starts_with("//")
        || first == "#" && row.cells().any(|cell| cell.contains(' '))
}

fn trim_braces(cell: &str) -> &str {
    cell.trim_start_matches('{').trim_end_matches('}').trim()
}

fn candidates<'a>(rows: &[Row<'a>]) -> Vec<Candidate<'a>> {
    /// More are the rows of a state with a keyword for its name.
    const MOST: usize = 1000;
    let found = rows.iter().enumerate().filter_map(|(at, &row)| candidate(at, row));
    let mut candidates: Vec<Candidate> = found.take(MOST).collect();
    // A keyword on its own heads the next row.
    for candidate in &mut candidates {
        if let Some(&next) = rows.get(candidate.rows.end)
            && candidate.values.is_empty()
            && candidate.keyword != Keyword::Transitions
            && self::candidate(0, next).is_none()
        {
            candidate.values = next.filled().map(|(_, cell)| cell).collect();
            candidate.rows.end += 1;
        }
    }
    candidates
}

fn candidate(at: usize, row: Row<'_>) -> Option<Candidate<'_>> {
    let first = row.cell(0);
    let (word, rest) = first.split_once([':', '=']).unwrap_or((first, ""));
    // The word is most often a state's name, and these are told without looking it up.
    if word.len() < 3 && !first.contains('=') && word != "Σ" {
        return None;
    }
    let keyword = vocabulary::keyword(word)?;
    let is_explicit = word.len() < first.len() || word.starts_with('#');
    let mut values: Vec<&str> = row.cells().skip(1).collect();
    if !is_explicit && values.contains(&"") {
        return None;
    }
    values.insert(0, rest.trim());
    if values[0].starts_with('{') && !values[0].ends_with('}') {
        values = values.into_iter().map(trim_braces).collect();
    }
    values.retain(|value| !value.is_empty());
    Some(Candidate { keyword, word: word.trim(), values, rows: at..at + 1, is_explicit })
}

/// `start,q0` can be the row of a state called “start”, and `states,a,b` a header.
fn drop_states_and_headers(candidates: &mut Vec<Candidate>, rows: &[Row]) {
    let is_marked = |role| rows.iter().any(|row| unmark(row.cell(0)).has(role));
    for role in [Role::Initial, Role::Accepting].into_iter().filter(|&role| is_marked(role)) {
        candidates.retain(|other| other.is_explicit || other.keyword != Keyword::Role(role));
    }
    let own: FxHashSet<usize> = candidates.iter().map(|candidate| candidate.rows.start).collect();
    let mut targets = FxHashSet::default();
    let mut elsewhere = FxHashSet::default();
    for (at, row) in rows.iter().enumerate() {
        let names = |cell| members(trim_braces(cell)).map(|member| unmark(member).name);
        targets.extend(row.cells().skip(1).flat_map(names));
        if !own.contains(&at) {
            elsewhere.extend(row.cells().flat_map(names));
        }
    }
    let is_role = |candidate: &Candidate| matches!(candidate.keyword, Keyword::Role(_));
    let are_states = candidates.iter().any(|c| is_role(c) && targets.contains(c.word));
    let names_states = |candidate: &Candidate| {
        let names = candidate.values.iter().flat_map(|value| members(trim_braces(value)));
        let mut names = names.flat_map(str::split_whitespace);
        !candidate.values.is_empty() && names.all(|name| elsewhere.contains(unmark(name).name))
    };
    candidates.retain(|candidate| {
        let is_single = candidate.values.len() == 1;
        let fits = candidate.keyword != Keyword::Role(Role::Initial) || is_single;
        candidate.is_explicit
            || !is_role(candidate)
            || !are_states && fits && names_states(candidate)
    });

    let has = |keyword| candidates.iter().any(|candidate| candidate.keyword == keyword);
    let has_accepting = has(Keyword::Role(Role::Accepting));
    let has_roles = has_accepting || has(Keyword::Role(Role::Initial));
    let has_letters = has_roles && has(Keyword::Letters);
    candidates.retain(|candidate| match candidate.keyword {
        _ if candidate.is_explicit => true,
        Keyword::Role(Role::Initial) => has_accepting || candidate.rows.start == 0,
        Keyword::Role(Role::Accepting) => true,
        Keyword::States => has_letters && names_states(candidate),
        Keyword::Letters => has_letters,
        Keyword::Transitions => has_roles && candidate.values.is_empty(),
    });
}
