//! Regular expressions, as they are typed.

use foata_core::{Draft, Expression, Letter, limits};

use super::SyntaxError;
use super::lexer::{Lexeme, Token, lex};
use super::splitter::Splitter;

/// Each `*`, `?` or `^3` nests the expression one deeper.
const REPEATS_IN_A_ROW: usize = 3;

/// Reads an expression over the letters of `draft`. From loosest to tightest: `+` or `|` for
/// union; sequence, with or without `.`; then `*`, `?` and `^3`. `[w]` is all words equivalent to
/// w, `ε` the empty word and `∅` the empty language.
pub fn read_expression(draft: &Draft, text: &str) -> Result<Expression, SyntaxError> {
    let lexemes = lex(text)?;
    let splitter = Splitter::new(draft, text, &lexemes);
    let mut parser = Parser { text, splitter, rest: &lexemes };
    let expression = parser.union(0)?;
    match parser.rest.first() {
        Some(next) => Err(parser.error(next.offset, "this “)” closes nothing")),
        None => Ok(expression),
    }
}

struct Parser<'a> {
    text: &'a str,
    splitter: Splitter<'a>,
    rest: &'a [Lexeme<'a>],
}

impl<'a> Parser<'a> {
    fn error(&self, offset: usize, cause: impl Into<String>) -> SyntaxError {
        SyntaxError::new(self.text, offset, cause)
    }

    /// Takes the next token unless it is one of `stops`.
    fn next_before(&mut self, stops: &str) -> Option<&'a Lexeme<'a>> {
        let (next, rest) = self.rest.split_first()?;
        if next.token.is_one_of(stops) {
            return None;
        }
        self.rest = rest;
        Some(next)
    }

    /// Takes the next token if it is one of `marks`.
    fn skip(&mut self, marks: &str) -> bool {
        let found = self.rest.first().is_some_and(|next| next.token.is_one_of(marks));
        if found {
            self.rest = &self.rest[1..];
        }
        found
    }

    fn close(&mut self, mark: &str, opened: usize) -> Result<(), SyntaxError> {
        if self.skip(mark) {
            return Ok(());
        }
        Err(self.error(opened, "this bracket is never closed"))
    }

    fn union(&mut self, depth: usize) -> Result<Expression, SyntaxError> {
        let mut parts = vec![self.sequence(depth)?];
        while self.skip("+|") {
            parts.push(self.sequence(depth)?);
        }
        Ok(Expression::Union(parts))
    }

    fn sequence(&mut self, depth: usize) -> Result<Expression, SyntaxError> {
        let mut parts = Vec::new();
        let mut repeats = 0;
        while let Some(lexeme) = self.next_before("+|)") {
            let is_repeat = matches!(lexeme.token, Token::Power(_) | Token::Mark('*' | '?'));
            repeats = if is_repeat { repeats + 1 } else { 0 };
            if depth >= limits::NESTING || repeats > REPEATS_IN_A_ROW {
                let cause = format!(
                    "past the limit of {} nested brackets or {REPEATS_IN_A_ROW} repeats in a row",
                    limits::NESTING
                );
                return Err(self.error(lexeme.offset, cause));
            }
            self.extend_sequence(&mut parts, lexeme, depth)?;
        }
        if parts.is_empty() {
            let offset = self.rest.first().map_or(self.text.len(), |next| next.offset);
            return Err(self.error(offset, "a letter, a bracket or ε is missing here"));
        }
        Ok(Expression::Sequence(parts))
    }

    /// Adds what starts with `lexeme` to the `parts`, or repeats the last of them.
    fn extend_sequence(
        &mut self,
        parts: &mut Vec<Expression>,
        lexeme: &Lexeme,
        depth: usize,
    ) -> Result<(), SyntaxError> {
        let offset = lexeme.offset;
        let part = match lexeme.token {
            Token::Power(times) => Expression::Power(Box::new(self.operand(parts, offset)?), times),
            Token::Mark('*') => Expression::Star(Box::new(self.operand(parts, offset)?)),
            Token::Mark('?') => Expression::Union(vec![self.operand(parts, offset)?, empty_word()]),
            Token::Mark('ε') => empty_word(),
            Token::Mark('∅') => Expression::Union(Vec::new()),
            Token::Mark('(') => self.group(offset, depth)?,
            Token::Mark('[') => self.class(offset)?,
            _ => {
                let mut word = Vec::new();
                self.letters(lexeme, &mut word)?;
                for letter in word {
                    parts.push(Expression::Class(vec![letter]));
                }
                return Ok(());
            }
        };
        parts.push(part);
        Ok(())
    }

    /// Takes the part that the repeat at `offset` applies to.
    fn operand(
        &self,
        parts: &mut Vec<Expression>,
        offset: usize,
    ) -> Result<Expression, SyntaxError> {
        parts.pop().ok_or_else(|| self.error(offset, "there is nothing to repeat here"))
    }

    /// What follows the `(` at the byte `opened`.
    fn group(&mut self, opened: usize, depth: usize) -> Result<Expression, SyntaxError> {
        let inside = self.union(depth + 1)?;
        self.close(")", opened)?;
        Ok(inside)
    }

    /// What follows the `[` at the byte `opened`.
    fn class(&mut self, opened: usize) -> Result<Expression, SyntaxError> {
        let mut word = Vec::new();
        while let Some(lexeme) = self.next_before("]") {
            self.letters(lexeme, &mut word)?;
        }
        self.close("]", opened)?;
        Ok(Expression::Class(word))
    }

    fn letters(&self, lexeme: &Lexeme, word: &mut Vec<Letter>) -> Result<(), SyntaxError> {
        let offset = lexeme.offset;
        match &lexeme.token {
            Token::Text(chunk) => self.splitter.split(offset, chunk, word),
            Token::Quoted(name) => self.splitter.exact(offset, name, word),
            Token::Mark('.' | '·' | 'ε') => Ok(()),
            Token::Mark(mark) => Err(SyntaxError::stray(self.text, offset, *mark)),
            Token::Power(_) => Err(SyntaxError::stray(self.text, offset, '^')),
        }
    }
}

fn empty_word() -> Expression {
    Expression::Class(Vec::new())
}
