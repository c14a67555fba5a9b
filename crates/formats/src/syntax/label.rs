//! The label of an arrow, as it is typed.

use super::SyntaxError;
use super::lexer::{Lexeme, Token, lex, typed};

/// Reads an arrow's label: names between commas or spaces, which need not be letters yet.
/// `None` is ε.
pub fn read_label(text: &str) -> Result<Vec<Option<String>>, SyntaxError> {
    let mut names = Vec::new();
    for Lexeme { offset, token } in lex(text)? {
        let name = match token {
            Token::Text(name) => Some(name.to_owned()),
            Token::Quoted(name) => Some(name),
            Token::Mark('ε') => None,
            Token::Mark(',') => continue,
            Token::Mark(mark) => return Err(SyntaxError::stray(text, offset, mark)),
            Token::Power(_) => return Err(SyntaxError::stray(text, offset, '^')),
        };
        if !names.contains(&name) {
            names.push(name);
        }
    }
    if names.is_empty()
        && let Some(offset) = text.find(',')
    {
        return Err(SyntaxError::stray(text, offset, ','));
    }
    Ok(names)
}

/// Writes a label so that [`read_label`] gives it back.
pub fn write_label<'a>(names: impl IntoIterator<Item = Option<&'a str>>) -> String {
    let names: Vec<String> = names.into_iter().map(|name| name.map_or("ε".into(), typed)).collect();
    names.join(", ")
}
