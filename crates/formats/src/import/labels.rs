//! What the text on another tool's arrow means.

use std::ops::RangeInclusive;

use foata_core::limits;

use crate::syntax::{quote, unquote};

/// Whose rules a label was written by.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum Dialect {
    #[default]
    General,
    /// The exports of Foata 0.1, which quote a letter only if its narrower rules misread it: every
    /// comma separates, and ranges are of ASCII letters and digits.
    FirstRelease,
}

/// One alternative of a label.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Item<'a> {
    Plain(&'a str),
    Quoted(String),
    Epsilon,
    Class(Vec<RangeInclusive<char>>),
}

/// Where a letter stands in its label.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum LabelPlace {
    Alone,
    InList,
}

/// The text that every dialect reads as the letter `name`.
pub(crate) fn protect(name: &str, place: LabelPlace) -> String {
    let is_in_list = place == LabelPlace::InList;
    let copies = if is_in_list { 2 } else { 1 };
    let survives = [Dialect::General, Dialect::FirstRelease]
        .into_iter()
        .all(|dialect| is_read_back(name, copies, dialect));
    // In a list, a quote or a bracket could pair up with one in another letter.
    let may_pair = is_in_list && (name.starts_with('"') || name.contains(|c| closer(c).is_some()));
    if survives && !may_pair { name.to_owned() } else { quote(name) }
}

/// Whether a list of so many `copies` of `name` is read as just that.
fn is_read_back(name: &str, copies: usize, dialect: Dialect) -> bool {
    let label = vec![name; copies].join(", ");
    let items = split(&label, dialect);
    items.len() == copies && items.iter().all(|text| item(text, dialect) == Item::Plain(name))
}

/// Whether `text` has more than one character.
pub(super) fn is_long(text: &str) -> bool {
    text.chars().nth(1).is_some()
}

/// What one of the pieces that [`split`] gives stands for.
pub(super) fn item(text: &str, dialect: Dialect) -> Item<'_> {
    if let Some(unquoted) = unquote(text)
        && unquoted.length == text.len()
        && !unquoted.name.is_empty()
    {
        Item::Quoted(unquoted.name)
    } else if is_epsilon(text, dialect) {
        Item::Epsilon
    } else if let Some(ranges) = class(text, dialect) {
        Item::Class(ranges)
    } else {
        Item::Plain(text)
    }
}

fn is_epsilon(text: &str, dialect: Dialect) -> bool {
    const SIGNS: [&str; 4] = ["ε", "ϵ", "λ", "Λ"];
    const LOOKALIKES: [&str; 4] = ["ɛ", "𝜀", "𝜖", "𝜆"];
    const NAMES: [&str; 6] = ["epsilon", "lambda", "eps", "\\epsilon", "\\varepsilon", "\\lambda"];
    if dialect == Dialect::FirstRelease {
        return SIGNS.contains(&text) || NAMES.contains(&text);
    }
    let bare = within(text, '$', '$').or(within(text, '<', '>')).unwrap_or(text);
    SIGNS.contains(&bare)
        || LOOKALIKES.contains(&bare)
        || NAMES.iter().any(|name| name.eq_ignore_ascii_case(bare))
}

/// What `text` has between its first character, `open`, and its last, `close`.
pub(super) fn within(text: &str, open: char, close: char) -> Option<&str> {
    text.strip_prefix(open)?.strip_suffix(close)
}

/// The bracket that closes `open`, if that is one.
fn closer(open: char) -> Option<char> {
    match open {
        '(' => Some(')'),
        '[' => Some(']'),
        '{' => Some('}'),
        '<' => Some('>'),
        '⟨' => Some('⟩'),
        '«' => Some('»'),
        '（' => Some('）'),
        _ => None,
    }
}

/// Splits at commas and line breaks outside quotes and brackets. With an empty item it is no list.
pub(super) fn split(text: &str, dialect: Dialect) -> Vec<&str> {
    let trimmed = text.trim();
    if trimmed.is_empty() {
        return vec![text];
    }
    let mut items = Vec::new();
    let mut start = 0;
    for end in separators(trimmed, dialect).into_iter().chain([trimmed.len()]) {
        let item = trimmed[start..end].trim();
        if item.is_empty() {
            return vec![trimmed];
        }
        items.push(item);
        start = end + 1;
    }
    items
}

/// A bracket that is open, and how many separators came before it.
struct Open {
    closer: char,
    separators: usize,
}

/// The offsets at which items end. Only a bracket that is closed hides the separators after it.
fn separators(text: &str, dialect: Dialect) -> Vec<usize> {
    let mut separators = Vec::new();
    let mut open: Vec<Open> = Vec::new();
    let mut at = atom_length(text, dialect);
    while let Some(c) = text[at..].chars().next() {
        let after = &text[at + c.len_utf8()..];
        if c == ',' || c == '\n' {
            separators.push(at);
            let next = after.trim_start();
            at = text.len() - next.len() + atom_length(next, dialect);
            continue;
        }
        if let Some(closer) = closer(c) {
            if dialect == Dialect::General && open.len() < limits::NESTING && opens(c, after) {
                open.push(Open { closer, separators: separators.len() });
            }
        } else if let Some(depth) = open.iter().rposition(|bracket| bracket.closer == c)
            && (c != '>' || closes_angle(&text[..at], after))
        {
            separators.truncate(open[depth].separators);
            open.truncate(depth);
        }
        at += c.len_utf8();
    }
    separators
}

/// The length of the quoted name or the class that `item` starts with, or 0.
fn atom_length(item: &str, dialect: Dialect) -> usize {
    const LONGEST_CLASS: usize = 256;
    if let Some(unquoted) = unquote(item) {
        return unquoted.length;
    }
    if dialect == Dialect::FirstRelease && item.starts_with('[') {
        return item.bytes().take(LONGEST_CLASS).position(|byte| byte == b']').unwrap_or(0);
    }
    0
}

/// In `(, )` the brackets are letters, and in `x <= 1` the angle is a comparison.
fn opens(bracket: char, after: &str) -> bool {
    let is_letter = after.trim_start_matches(' ').starts_with([',', '\n']);
    let is_comparison = bracket == '<' && after.starts_with(['=', '-', ' ']);
    let is_class =
        bracket == '[' && after.strip_prefix(',').is_some_and(|rest| !rest.starts_with([' ', ']']));
    is_class || (!is_letter && !is_comparison)
}

/// `pair<a, b>` has brackets; `x<1, y>2` and `x<1, a->b` have none.
fn closes_angle(before: &str, after: &str) -> bool {
    let has_operand = after.trim_start().starts_with(|c: char| c.is_alphanumeric() || c == '=');
    !before.ends_with(['-', '=', ' ']) && !has_operand
}

/// Whether both are digits, or both ASCII letters of one case.
fn are_alike(low: char, high: char) -> bool {
    let kinds = [char::is_ascii_digit, char::is_ascii_lowercase, char::is_ascii_uppercase];
    kinds.iter().any(|kind| kind(&low) && kind(&high))
}

/// The characters of `0-9`, `0..9`, or a class with a range in it such as `[a-z_]`.
fn class(item: &str, dialect: Dialect) -> Option<Vec<RangeInclusive<char>>> {
    /// One more than `[a-z]` has, so that a longer item matches no pattern by its start alone.
    const PEEK: usize = 6;
    let start: Vec<char> = item.chars().take(PEEK).collect();
    match start[..] {
        [low, '-' | '–', high] | [low, '.', '.', high] if low < high && are_alike(low, high) => {
            Some(vec![low..=high])
        }
        ['[', low, '-', high, ']'] if dialect == Dialect::General && low <= high => {
            Some(vec![low..=high])
        }
        ['[', '^', ..] => None,
        _ => bracketed_class(within(item, '[', ']')?, dialect),
    }
}

fn bracketed_class(inside: &str, dialect: Dialect) -> Option<Vec<RangeInclusive<char>>> {
    if inside.contains(']') {
        return None;
    }
    let characters: Vec<char> = inside.chars().collect();
    let mut rest = &characters[..];
    let mut ranges = Vec::new();
    while let Some(&first) = rest.first() {
        if let [low, '-', high, ..] = *rest
            && is_range(low, high, dialect)
        {
            ranges.push(low..=high);
            rest = &rest[3..];
        } else {
            ranges.push(first..=first);
            rest = &rest[1..];
        }
    }
    let has_range = ranges.len() < characters.len();
    if has_range { Some(ranges) } else { None }
}

/// Whether `low-high` within a class is a range.
fn is_range(low: char, high: char, dialect: Dialect) -> bool {
    let neither_is_plain = !low.is_ascii_alphanumeric() && !high.is_ascii_alphanumeric();
    low < high && (are_alike(low, high) || (dialect == Dialect::General && neither_is_plain))
}

/// The range by code point that JFLAP sees at a label's first `[`. It ignores the other text.
pub(super) fn jflap_range(label: &str) -> Option<RangeInclusive<char>> {
    let (_, after) = label.split_once('[')?;
    let start: Vec<char> = after.chars().take(3).collect();
    match start[..] {
        [low, '-', high] if low <= high => Some(low..=high),
        _ => None,
    }
}

/// Whether a label means the same as a list and character by character.
pub(super) fn has_one_reading(label: &str, dialect: Dialect) -> bool {
    match item(label, dialect) {
        Item::Plain(name) => !is_long(name),
        Item::Class(ranges) => jflap_range(label).is_some_and(|range| ranges == [range]),
        Item::Quoted(_) | Item::Epsilon => false,
    }
}
