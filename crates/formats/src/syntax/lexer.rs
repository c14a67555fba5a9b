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

/// ε and ∅ are marks only on their own, so that `μεγα` stays a name.
fn ends_text(c: char) -> bool {
    c.is_whitespace() || c == '"' || MARKS.contains(c) && c != 'ε' && c != '∅'
}

/// The tokens of `text`, each with its byte offset.
pub(super) fn tokens(text: &str) -> Result<Vec<(usize, Token<'_>)>, SyntaxError> {
    let mut tokens = Vec::new();
    let mut rest = text.trim_start();
    while let Some(first) = rest.chars().next() {
        let offset = text.len() - rest.len();
        let error = |cause: &str| SyntaxError::new(text, offset, cause);
        let (token, length) = if first == '"' {
            let (name, length) =
                unquote(rest).ok_or_else(|| error("this quote is never closed"))?;
            if name.is_empty() {
                return Err(error("there is no name between these quotes"));
            }
            (Token::Quoted(name), length)
        } else if first == '^' {
            let digits = rest[1..].find(|c: char| !c.is_ascii_digit()).unwrap_or(rest.len() - 1);
            if digits == 0 {
                return Err(error("“^” needs a number after it, as in (ab)^3"));
            }
            (Token::Power(rest[1..=digits].parse().unwrap_or(usize::MAX)), digits + 1)
        } else {
            match &rest[..rest.find(ends_text).unwrap_or(rest.len())] {
                "" | "ε" | "∅" => (Token::Mark(first), first.len_utf8()),
                name => (Token::Text(name), name.len()),
            }
        };
        tokens.push((offset, token));
        rest = rest[length..].trim_start();
    }
    Ok(tokens)
}

/// The quoted name that `text` starts with, and the bytes that it takes up.
pub(crate) fn unquote(text: &str) -> Option<(String, usize)> {
    let mut name = String::new();
    let mut characters = text.strip_prefix('"')?.char_indices().peekable();
    while let Some((at, c)) = characters.next() {
        match c {
            '"' => return Some((name, at + 2)),
            '\\' => {
                name.push(characters.next_if(|next| "\"\\".contains(next.1)).map_or(c, |n| n.1))
            }
            _ => name.push(c),
        }
    }
    None
}

pub(crate) fn quote(name: &str) -> String {
    format!("\"{}\"", name.replace('\\', "\\\\").replace('"', "\\\""))
}

/// `name` as it must be typed.
pub(super) fn typed(name: &str) -> String {
    if name.contains(ends_text) || matches!(name, "ε" | "∅") {
        quote(name)
    } else {
        name.to_owned()
    }
}
