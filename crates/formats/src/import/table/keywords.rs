//! Telling the rows that start with a keyword from the rows of states that have such names.

use std::ops::Range;

use rustc_hash::FxHashSet;

use super::marks::unmark;
use super::names::members;
use super::sheet::Row;
use super::vocabulary::{self, Keyword, StateRole};

/// More rows with a keyword are those of a state that has one for its name.
const MOST_CANDIDATES: usize = 1000;
/// A word of fewer bytes is most often a state's name, and is not looked up.
const SHORTEST_KEYWORD: usize = 3;

/// A row that starts with a keyword. It may be a state's row or a header all the same.
pub(super) struct KeywordRow<'a> {
    pub keyword: Keyword,
    /// The keyword as it is written.
    pub word: &'a str,
    pub values: Vec<&'a str>,
    /// Its own index, and the next if its values are there.
    pub rows: Range<usize>,
    /// Whether it has a `#`, a `:` or a `=`, as no state's row does.
    is_explicit: bool,
}

impl<'a> KeywordRow<'a> {
    fn at(rows: &[Row<'a>], at: usize) -> Option<Self> {
        let first = rows[at].cell(0);
        let (word, rest) = first.split_once([':', '=']).unwrap_or((first, ""));
        if word.len() < SHORTEST_KEYWORD && !first.contains('=') && word != "Σ" {
            return None;
        }
        let keyword = vocabulary::keyword(word)?;
        let is_explicit = word.len() < first.len() || word.starts_with('#');
        let mut values: Vec<&str> = rows[at].cells().skip(1).collect();
        if !is_explicit && values.contains(&"") {
            return None;
        }
        values.insert(0, rest.trim());
        if values[0].starts_with('{') && !values[0].ends_with('}') {
            values = values.into_iter().map(trim_braces).collect();
        }
        values.retain(|value| !value.is_empty());
        Some(Self { keyword, word: word.trim(), values, rows: at..at + 1, is_explicit })
    }

    fn is_role(&self) -> bool {
        matches!(self.keyword, Keyword::Role(_))
    }

    /// Whether it has values, and each is among the `names`.
    fn lists_only(&self, names: &FxHashSet<&str>) -> bool {
        let mut listed =
            self.values.iter().flat_map(|value| set_members(value)).flat_map(str::split_whitespace);
        !self.values.is_empty() && listed.all(|name| names.contains(unmark(name).name))
    }
}

/// The rows whose keywords are meant as such.
pub(super) fn keyword_rows<'a>(rows: &[Row<'a>]) -> Vec<KeywordRow<'a>> {
    let mut candidates = candidates(rows);
    if !candidates.iter().any(KeywordRow::is_role) {
        candidates.retain(|candidate| candidate.is_explicit);
        return candidates;
    }
    drop_roles_with_marks(&mut candidates, rows);
    let mentions = Mentions::of(rows, &candidates);
    drop_states(&mut candidates, &mentions);
    drop_unaccompanied(&mut candidates, &mentions);
    candidates
}

fn candidates<'a>(rows: &[Row<'a>]) -> Vec<KeywordRow<'a>> {
    let found = (0..rows.len()).filter_map(|at| KeywordRow::at(rows, at));
    let mut candidates: Vec<KeywordRow> = found.take(MOST_CANDIDATES).collect();
    // A keyword on its own heads the next row.
    for candidate in &mut candidates {
        let next = candidate.rows.end;
        if next < rows.len()
            && candidate.values.is_empty()
            && candidate.keyword != Keyword::Transitions
            && KeywordRow::at(rows, next).is_none()
        {
            candidate.values = rows[next].values().collect();
            candidate.rows.end += 1;
        }
    }
    candidates
}

/// Where the table's rows have marks for a role, no bare keyword stands for it.
fn drop_roles_with_marks(candidates: &mut Vec<KeywordRow>, rows: &[Row]) {
    for role in [StateRole::Initial, StateRole::Accepting] {
        if rows.iter().any(|row| unmark(row.cell(0)).has(role)) {
            candidates.retain(|other| other.is_explicit || other.keyword != Keyword::Role(role));
        }
    }
}

/// The names that the rows have.
#[derive(Default)]
struct Mentions<'a> {
    /// Those after the first column.
    targets: FxHashSet<&'a str>,
    /// Those in the rows that are no candidates.
    elsewhere: FxHashSet<&'a str>,
}

impl<'a> Mentions<'a> {
    fn of(rows: &[Row<'a>], candidates: &[KeywordRow]) -> Self {
        let own: FxHashSet<usize> =
            candidates.iter().map(|candidate| candidate.rows.start).collect();
        let mut mentions = Self::default();
        for (at, row) in rows.iter().enumerate() {
            mentions.targets.extend(row.cells().skip(1).flat_map(unmarked_members));
            if !own.contains(&at) {
                mentions.elsewhere.extend(row.cells().flat_map(unmarked_members));
            }
        }
        mentions
    }
}

/// `start,q0` can be the row of a state called “start”.
fn drop_states(candidates: &mut Vec<KeywordRow>, mentions: &Mentions) {
    let are_states = candidates
        .iter()
        .any(|candidate| candidate.is_role() && mentions.targets.contains(candidate.word));
    candidates.retain(|candidate| match candidate.keyword {
        _ if candidate.is_explicit => true,
        Keyword::Role(_) if are_states => false,
        Keyword::Role(StateRole::Initial) if candidate.values.len() != 1 => false,
        Keyword::Role(_) => candidate.lists_only(&mentions.elsewhere),
        Keyword::States | Keyword::Letters | Keyword::Transitions => true,
    });
}

/// `states,a,b` can be a header, so a bare keyword counts only in the company of others.
fn drop_unaccompanied(candidates: &mut Vec<KeywordRow>, mentions: &Mentions) {
    let has = |keyword| candidates.iter().any(|candidate| candidate.keyword == keyword);
    let has_accepting = has(Keyword::Role(StateRole::Accepting));
    let has_roles = has_accepting || has(Keyword::Role(StateRole::Initial));
    let has_letters = has_roles && has(Keyword::Letters);
    candidates.retain(|candidate| match candidate.keyword {
        _ if candidate.is_explicit => true,
        Keyword::Role(StateRole::Initial) => has_accepting || candidate.rows.start == 0,
        Keyword::Role(StateRole::Accepting) => true,
        Keyword::States => has_letters && candidate.lists_only(&mentions.elsewhere),
        Keyword::Letters => has_letters,
        Keyword::Transitions => has_roles && candidate.values.is_empty(),
    });
}

fn trim_braces(cell: &str) -> &str {
    cell.trim_start_matches('{').trim_end_matches('}').trim()
}

/// The members of a set, which may lack either of its braces.
pub(super) fn set_members(cell: &str) -> impl Iterator<Item = &str> {
    members(trim_braces(cell))
}

fn unmarked_members(cell: &str) -> impl Iterator<Item = &str> {
    set_members(cell).map(|member| unmark(member).name)
}
