//! The label of an arrow, as it is typed.

use std::num::NonZeroU32;

use super::lexer::{Lexeme, Token, lex, typed};
use super::{SyntaxError, with_tag};

/// Reads an arrow's label: names between commas or spaces, which need not be letters yet.
/// `None` is ε.
pub fn read_label(text: &str) -> Result<Vec<Option<String>>, SyntaxError> {
    names_in(text, lex(text)?)
}

/// As [`read_label`], for an arrow of a part. There `c^1` is a way to type `c¹`.
pub fn read_tagged_label(text: &str) -> Result<Vec<Option<String>>, SyntaxError> {
    let mut lexemes: Vec<Lexeme> = Vec::new();
    for lexeme in lex(text)? {
        let Token::Power(number) = lexeme.token else {
            lexemes.push(lexeme);
            continue;
        };
        let tag = u32::try_from(number).ok().and_then(NonZeroU32::new);
        let (name, offset) = match lexemes.pop() {
            Some(Lexeme { token: Token::Text(name), offset }) => (name.to_owned(), offset),
            Some(Lexeme { token: Token::Quoted(name), offset }) => (name, offset),
            _ => (String::new(), 0),
        };
        if name.is_empty() || tag.is_none() {
            let cause = "a tag is a number from 1 up after a letter, as in c^1";
            return Err(SyntaxError::new(text, lexeme.offset, cause));
        }
        lexemes.push(Lexeme { offset, token: Token::Quoted(with_tag(&name, tag)) });
    }
    names_in(text, lexemes)
}

/// Reads names between commas or spaces, of which none is ε and any may repeat.
pub fn read_names(text: &str) -> Result<Vec<String>, SyntaxError> {
    let mut names = Vec::new();
    for lexeme in lex(text)?.into_iter().filter(|lexeme| !lexeme.token.is_one_of(",")) {
        let offset = lexeme.offset;
        let name = names_in(text, vec![lexeme])?.pop().flatten();
        names.push(name.ok_or_else(|| SyntaxError::stray(text, offset, 'ε'))?);
    }
    Ok(names)
}

fn names_in(text: &str, lexemes: Vec<Lexeme>) -> Result<Vec<Option<String>>, SyntaxError> {
    let mut names = Vec::new();
    for Lexeme { offset, token } in lexemes {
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
