//! Words, as they are typed.

use foata_core::{Draft, Letter, limits};
use foata_scene::notation::grouped;

use super::SyntaxError;
use super::lexer::{Lexeme, Token, lex, quote, typed};
use super::splitter::Splitter;

/// Reads a word over the letters of `draft`: `abcd`, `a b c d`, `a,b,c`, `a.b.c`, `{a}{c,d}`,
/// `(ab)^3` or `ε`.
pub fn read_word(draft: &Draft, text: &str) -> Result<Vec<Letter>, SyntaxError> {
    read_word_within(draft, text, limits::WORD)
}

/// The same for a word of at most `limit` letters.
pub fn read_word_within(
    draft: &Draft,
    text: &str,
    limit: usize,
) -> Result<Vec<Letter>, SyntaxError> {
    let lexemes = lex(text)?;
    let mut reader = WordReader {
        text,
        limit,
        splitter: Splitter::new(draft, text, &lexemes),
        word: Vec::new(),
        open: Vec::new(),
        repeatable: None,
    };
    for lexeme in &lexemes {
        reader.read(lexeme)?;
    }
    match reader.open.last() {
        Some(open) => Err(SyntaxError::new(text, open.offset, "this bracket is never closed")),
        None => Ok(reader.word),
    }
}

struct OpenBracket {
    offset: usize,
    closer: char,
    /// The length of the word before it.
    start: usize,
}

struct WordReader<'a> {
    text: &'a str,
    limit: usize,
    splitter: Splitter<'a>,
    word: Vec<Letter>,
    open: Vec<OpenBracket>,
    /// Where the letter or the group that a power would repeat begins.
    repeatable: Option<usize>,
}

impl WordReader<'_> {
    fn read(&mut self, lexeme: &Lexeme) -> Result<(), SyntaxError> {
        let offset = lexeme.offset;
        match &lexeme.token {
            Token::Text(chunk) => {
                self.splitter.split(offset, chunk, &mut self.word)?;
                self.repeatable = self.word.len().checked_sub(1);
            }
            Token::Quoted(name) => {
                self.splitter.exact(offset, name, &mut self.word)?;
                self.repeatable = self.word.len().checked_sub(1);
            }
            Token::Power(times) => self.repeat(offset, *times)?,
            Token::Mark('(') => self.open_bracket(offset, ')'),
            Token::Mark('{') => self.open_bracket(offset, '}'),
            Token::Mark(mark @ (')' | '}')) => self.close_bracket(offset, *mark)?,
            Token::Mark('ε') => self.repeatable = Some(self.word.len()),
            Token::Mark(',' | '.' | '·' | ';') => self.repeatable = None,
            Token::Mark(mark) => return Err(SyntaxError::stray(self.text, offset, *mark)),
        }
        if self.word.len() > self.limit {
            return Err(self.too_long(offset));
        }
        Ok(())
    }

    fn open_bracket(&mut self, offset: usize, closer: char) {
        self.open.push(OpenBracket { offset, closer, start: self.word.len() });
        self.repeatable = None;
    }

    fn close_bracket(&mut self, offset: usize, mark: char) -> Result<(), SyntaxError> {
        let Some(bracket) = self.open.pop_if(|bracket| bracket.closer == mark) else {
            let cause = format!("this “{mark}” closes nothing");
            return Err(SyntaxError::new(self.text, offset, cause));
        };
        self.repeatable = Some(bracket.start);
        Ok(())
    }

    fn repeat(&mut self, offset: usize, times: usize) -> Result<(), SyntaxError> {
        let Some(start) = self.repeatable else {
            return Err(SyntaxError::new(self.text, offset, "“^” has nothing to repeat"));
        };
        let end = match (self.word.len() - start).checked_mul(times) {
            Some(length) if length <= self.limit => start + length,
            _ => return Err(self.too_long(offset)),
        };
        self.word.truncate(end);
        // Each round doubles the copies.
        while self.word.len() < end {
            let present = self.word.len() - start;
            let missing = end - self.word.len();
            self.word.extend_from_within(start..start + present.min(missing));
        }
        Ok(())
    }

    fn too_long(&self, offset: usize) -> SyntaxError {
        let cause = format!("the word passes the limit of {} letters", grouped(self.limit));
        SyntaxError::new(self.text, offset, cause)
    }
}

/// Writes `word` so that [`read_word`] gives it back.
pub fn write_word(draft: &Draft, word: &[Letter]) -> String {
    let names: Vec<String> = draft.letters.iter().map(|name| typed(name)).collect();
    let gap = if names.iter().all(|name| name.chars().count() == 1) { "" } else { " " };
    let spelled: Vec<&str> = word.iter().map(|letter| names[letter.index()].as_str()).collect();
    let text = spelled.join(gap);
    match word {
        // With no space to go by, a lone `ab` might also be `a` and `b`.
        &[only] if read_word(draft, &text).is_err() => quote(draft.letter_name(only)),
        _ => text,
    }
}
