//! Keeping users' text text, in XML, DOT, CSV and LaTeX.

mod letters;
mod tex;

pub(super) use tex::{maths, tex};

/// Graphviz refuses a quoted string of 16 KB, so a longer text is joined from pieces of this size.
const MAX_DOT_PIECE: usize = 8000;

/// XML cannot hold most control characters at all.
pub(super) fn fits_xml(c: char) -> bool {
    matches!(c, '\t' | '\n' | '\r' | ' '..='\u{fffd}' | '\u{10000}'..)
}

/// For element content and attribute values.
pub(super) fn xml(text: &str) -> String {
    let mut escaped = String::new();
    for c in text.chars() {
        match c {
            '&' => escaped += "&amp;",
            '<' => escaped += "&lt;",
            '>' => escaped += "&gt;",
            '"' => escaped += "&quot;",
            '\t' | '\n' | '\r' => escaped += &entity(c),
            _ if !fits_xml(c) => escaped.push(char::REPLACEMENT_CHARACTER),
            _ => escaped.push(c),
        }
    }
    escaped
}

fn entity(c: char) -> String {
    format!("&#{};", u32::from(c))
}

/// A DOT string, with its quotes. Graphviz expands entities even in plain labels.
pub(super) fn dot(text: &str) -> String {
    // A label of plain spaces is how other files say that there is no name.
    let is_blank = text.trim().is_empty();
    let mut escaped = String::new();
    let mut piece_start = 0;
    for c in text.chars() {
        if escaped.len() - piece_start > MAX_DOT_PIECE {
            escaped += "\" + \"";
            piece_start = escaped.len();
        }
        match c {
            '\\' => escaped += "\\\\",
            '"' => escaped += "\\\"",
            '&' => escaped += "&amp;",
            '\0' => escaped.push(char::REPLACEMENT_CHARACTER),
            _ if c.is_ascii_control() || is_blank => escaped += &entity(c),
            _ => escaped.push(c),
        }
    }
    format!("\"{escaped}\"")
}

/// A cell. An apostrophe keeps a spreadsheet from running what would start a formula.
pub(crate) fn csv(text: &str) -> String {
    let is_formula = text.trim_start().starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠']);
    let guard = if is_formula || text.starts_with(['\t', '\r', '\n']) { "'" } else { "" };
    if guard.is_empty() && !text.contains([',', ';', '"', '\t', '\r', '\n']) {
        return text.to_owned();
    }
    format!("\"{guard}{}\"", text.replace('"', "\"\""))
}
