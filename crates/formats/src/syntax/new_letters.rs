//! The letters that an expression brings into being by using them.

use foata_core::{Draft, limits};
use serde::{Deserialize, Serialize};

use super::SyntaxError;
use super::lexer::{Lexeme, Token, lex};
use super::splitter::Splitter;

/// The characters that textbooks run together, as in `(ab)*` and `(01)*`.
const TEXTBOOK_ALPHABETS: [&str; 3] = ["abcde", "xyz", "0123456789"];

/// What to make of unspaced text that is not made of known letters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Spelling {
    /// It is one letter, as in `(make put)*`.
    Words,
    /// Each of its characters is one, as in `(ab)*`.
    Characters,
}

impl Spelling {
    /// What the writer of the expression `text` most likely means.
    pub fn guess(text: &str) -> Self {
        let lexemes = lex(text).unwrap_or_default();
        let is_spaced = lexemes.windows(2).any(|it| it[0].token.is_name() && it[1].token.is_name());
        let is_textbook = |lexeme: &Lexeme| match lexeme.token {
            Token::Text(chunk) if chunk.chars().nth(1).is_some() => {
                TEXTBOOK_ALPHABETS.iter().any(|known| chunk.chars().all(|c| known.contains(c)))
            }
            _ => true,
        };
        if !is_spaced && lexemes.iter().all(is_textbook) { Self::Characters } else { Self::Words }
    }
}

/// The names that `draft` needs as letters before [`read_expression`](super::read_expression) can
/// read `text`, in order of their first use.
///
/// # Errors
///
/// If `text` cannot be split into names at all, or they would be too many.
pub fn new_letters(
    draft: &Draft,
    text: &str,
    spelling: Spelling,
) -> Result<Vec<String>, SyntaxError> {
    let lexemes = lex(text)?;
    let splitter = Splitter::new(draft, text, &lexemes);
    let mut new: Vec<String> = Vec::new();
    for lexeme in &lexemes {
        let names = match (&lexeme.token, spelling) {
            (Token::Text(chunk), _) if splitter.can_split(chunk) => continue,
            (Token::Text(chunk), Spelling::Words) => vec![(*chunk).to_owned()],
            (Token::Text(chunk), Spelling::Characters) => chunk.chars().map(String::from).collect(),
            (Token::Quoted(name), _) => vec![name.clone()],
            (Token::Power(_) | Token::Mark(_), _) => continue,
        };
        for name in names {
            if draft.find_letter(&name).is_none() && !new.contains(&name) {
                new.push(name);
            }
            if draft.letters.len() + new.len() > limits::LETTERS {
                let cause = format!("there are more letters than the limit of {}", limits::LETTERS);
                return Err(SyntaxError::new(text, lexeme.offset, cause));
            }
        }
    }
    Ok(new)
}
