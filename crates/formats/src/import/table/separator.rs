//! Telling what parts the cells of a table, and which of its lines are only drawn.

/// The separator is told from this many lines.
const SAMPLE: usize = 50;
/// Of those that equally many lines have, the last wins.
const CANDIDATES: [u8; 4] = *b",|;\t";

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Separator {
    Byte(u8),
    Spaces,
}

impl Separator {
    /// The separator that a spreadsheet declares, or else the one that most lines have.
    pub(super) fn of(text: &str) -> Self {
        if let Some(declared) = declared_separator(text) {
            return Self::Byte(declared);
        }
        let lines: Vec<&str> = text.lines().filter(|line| !is_rule(line)).take(SAMPLE).collect();
        match CANDIDATES.into_iter().max_by_key(|&byte| count_having(&lines, byte)) {
            Some(b'|') if has_spaces_after_one_bar(&lines) => Self::Spaces,
            Some(byte) if count_having(&lines, byte) > 0 => Self::Byte(byte),
            _ => Self::Spaces,
        }
    }
}

/// The separator in a first line such as `sep=;`.
pub(super) fn declared_separator(text: &str) -> Option<u8> {
    match text.lines().next()?.strip_prefix("sep=")?.as_bytes() {
        &[separator, ..] if separator.is_ascii() => Some(separator),
        _ => None,
    }
}

fn count_having(lines: &[&str], separator: u8) -> usize {
    lines.iter().filter(|line| has_outside_quotes(line, char::from(separator))).count()
}

fn has_outside_quotes(line: &str, separator: char) -> bool {
    line.split('"').step_by(2).any(|outside| outside.contains(separator))
}

/// As on a blackboard, where one line parts the states from the columns.
fn has_spaces_after_one_bar(lines: &[&str]) -> bool {
    lines
        .iter()
        .filter_map(|line| line.split_once('|'))
        .all(|(_, after)| !after.contains('|') && after.split_whitespace().nth(1).is_some())
}

/// Whether a line is blank or only drawn, such as `---+---`.
pub(super) fn is_rule(line: &str) -> bool {
    const STROKES: [&str; 7] = ["--", "==", "─", "━", "═", "|-", "|:"];
    let is_drawn = |c: char| "-=+:|".contains(c) || ('─'..='╿').contains(&c) || c.is_whitespace();
    let has_stroke = STROKES.iter().any(|stroke| line.contains(stroke));
    line.trim().is_empty() || (has_stroke && line.chars().all(is_drawn))
}
