use foata_core::{Draft, Letter, limits};

use super::SyntaxError;
use super::lexer::{Token, quote, tokens, typed};
use super::splitter::Splitter;
use foata_scene::notation::grouped;

/// Reads a word over the letters of `draft`: `abcd`, `a b c d`, `a,b,c`, `a.b.c`, `{a}{c,d}`,
/// `(ab)^3` or `ε`.
pub fn read_word(draft: &Draft, text: &str) -> Result<Vec<Letter>, SyntaxError> {
    read_word_within(draft, text, limits::WORD)
}

/// The same for a word of at most `limit` letters.
#[doc(hidden)]
pub fn read_word_within(
    draft: &Draft,
    text: &str,
    limit: usize,
) -> Result<Vec<Letter>, SyntaxError> {
    let tokens = tokens(text)?;
    let splitter = Splitter::new(draft, text, &tokens);
    let mut word = Vec::new();
    // Each open bracket's offset, its closing mark, and the length of the word before it.
    let mut open: Vec<(usize, char, usize)> = Vec::new();
    // Where the letter or the group that a power would repeat begins.
    let mut last = None;
    for (offset, token) in &tokens {
        let error = |cause: String| SyntaxError::new(text, *offset, cause);
        let too_long = || error(format!("the word passes the limit of {} letters", grouped(limit)));
        match *token {
            Token::Text(chunk) => splitter.split(*offset, chunk, &mut word)?,
            Token::Quoted(ref name) => splitter.exact(*offset, name, &mut word)?,
            Token::Power(times) => {
                let start: usize = last.ok_or_else(|| error("“^” has nothing to repeat".into()))?;
                let length = (word.len() - start).checked_mul(times);
                let length = length.filter(|&n| n <= limit).ok_or_else(too_long)?;
                word.truncate(start + length);
                while word.len() < start + length {
                    word.extend_from_within(start..word.len().min(2 * start + length - word.len()));
                }
            }
            Token::Mark('(') => open.push((*offset, ')', word.len())),
            Token::Mark('{') => open.push((*offset, '}', word.len())),
            Token::Mark(mark @ (')' | '}')) => {
                let pair = open.pop().filter(|bracket| bracket.1 == mark);
                last = Some(pair.ok_or_else(|| error(format!("this “{mark}” closes nothing")))?.2);
            }
            Token::Mark('ε') => last = Some(word.len()),
            Token::Mark(',' | '.' | '·' | ';') => {}
            Token::Mark(mark) => return Err(SyntaxError::stray(text, *offset, mark)),
        }
        match token {
            Token::Text(_) | Token::Quoted(_) => last = word.len().checked_sub(1),
            Token::Mark('(' | '{' | ',' | '.' | '·' | ';') => last = None,
            _ => {}
        }
        if word.len() > limit {
            return Err(too_long());
        }
    }
    match open.pop() {
        Some((offset, ..)) => Err(SyntaxError::new(text, offset, "this bracket is never closed")),
        None => Ok(word),
    }
}

/// Writes `word` so that [`read_word`] gives it back.
pub fn write_word(draft: &Draft, word: &[Letter]) -> String {
    let names: Vec<String> = draft.letters.iter().map(|name| typed(name)).collect();
    let gap = if names.iter().all(|name| name.chars().count() == 1) { "" } else { " " };
    let text =
        word.iter().map(|letter| names[letter.index()].as_str()).collect::<Vec<_>>().join(gap);
    match word {
        &[only] if read_word(draft, &text).is_err() => quote(draft.letter_name(only)),
        _ => text,
    }
}
