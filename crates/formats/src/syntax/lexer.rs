//! The tokens of typed text, and the quoting of names.

use super::SyntaxError;

const MARKS: &str = ",.·;{}()[]^*+|?ε∅";

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Token<'a> {
    /// Unquoted text: one name, or several run together.
    Text(&'a str),
    Quoted(String),
    /// `^` and its number.
    Power(usize),
    Mark(char),
}

impl Token<'_> {
    pub(super) fn is_name(&self) -> bool {
        matches!(self, Self::Text(_) | Self::Quoted(_))
    }

    pub(super) fn is_one_of(&self, marks: &str) -> bool {
        matches!(self, Self::Mark(mark) if marks.contains(*mark))
    }
}

/// A token, and the byte at which it starts.
pub(super) struct Lexeme<'a> {
    pub offset: usize,
    pub token: Token<'a>,
}

/// ε and ∅ are marks only on their own, so that `μεγα` stays a name.
fn ends_text(c: char) -> bool {
    c.is_whitespace() || c == '"' || (MARKS.contains(c) && c != 'ε' && c != '∅')
}

pub(super) fn lex(text: &str) -> Result<Vec<Lexeme<'_>>, SyntaxError> {
    let mut lexemes = Vec::new();
    let mut rest = text.trim_start();
    while let Some(first) = rest.chars().next() {
        let offset = text.len() - rest.len();
        let scanned = match first {
            '"' => scan_quoted(rest),
            '^' => scan_power(rest),
            _ => Ok(scan_text_or_mark(rest, first)),
        };
        let Scanned { token, length } =
            scanned.map_err(|cause| SyntaxError::new(text, offset, cause))?;
        lexemes.push(Lexeme { offset, token });
        rest = rest[length..].trim_start();
    }
    Ok(lexemes)
}

/// The token that a text starts with, and the bytes that it takes up.
struct Scanned<'a> {
    token: Token<'a>,
    length: usize,
}

fn scan_quoted(text: &str) -> Result<Scanned<'_>, &'static str> {
    let Unquoted { name, length } = unquote(text).ok_or("this quote is never closed")?;
    if name.is_empty() {
        return Err("there is no name between these quotes");
    }
    Ok(Scanned { token: Token::Quoted(name), length })
}

fn scan_power(text: &str) -> Result<Scanned<'_>, &'static str> {
    let after = &text[1..];
    let digits = after.bytes().take_while(u8::is_ascii_digit).count();
    if digits == 0 {
        return Err("“^” needs a number after it, as in (ab)^3");
    }
    let times = after[..digits].parse().unwrap_or(usize::MAX);
    Ok(Scanned { token: Token::Power(times), length: 1 + digits })
}

fn scan_text_or_mark(text: &str, first: char) -> Scanned<'_> {
    let end = text.find(ends_text).unwrap_or(text.len());
    match &text[..end] {
        "" | "ε" | "∅" => Scanned { token: Token::Mark(first), length: first.len_utf8() },
        name => Scanned { token: Token::Text(name), length: end },
    }
}

/// A name out of its quotes.
pub(crate) struct Unquoted {
    pub name: String,
    /// The bytes that it took up, with its quotes and escapes.
    pub length: usize,
}

/// The quoted name that `text` starts with.
pub(crate) fn unquote(text: &str) -> Option<Unquoted> {
    let mut name = String::new();
    let mut characters = text.strip_prefix('"')?.chars();
    while let Some(c) = characters.next() {
        let rest = characters.as_str();
        match c {
            '"' => return Some(Unquoted { name, length: text.len() - rest.len() }),
            '\\' if rest.starts_with(['"', '\\']) => name.push(characters.next()?),
            _ => name.push(c),
        }
    }
    None
}

pub(crate) fn quote(name: &str) -> String {
    format!("\"{}\"", name.replace('\\', "\\\\").replace('"', "\\\""))
}

/// `name` as it must be typed.
pub(crate) fn typed(name: &str) -> String {
    if name.contains(ends_text) || matches!(name, "ε" | "∅") {
        quote(name)
    } else {
        name.to_owned()
    }
}
