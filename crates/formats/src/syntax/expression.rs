use foata_core::{Draft, Expression, Letter, limits};

use super::SyntaxError;
use super::lexer::{Token, tokens};
use super::splitter::Splitter;

/// Reads an expression over the letters of `draft`. From loosest to tightest: `+` or `|` for
/// union; sequence, with or without `.`; then `*`, `?` and `^3`. `[w]` is all words equivalent to
/// w, `ε` the empty word and `∅` the empty language.
pub fn read_expression(draft: &Draft, text: &str) -> Result<Expression, SyntaxError> {
    let tokens = tokens(text)?;
    let splitter = Splitter::new(draft, text, &tokens);
    let mut parser = Parser { text, splitter, rest: &tokens };
    let expression = parser.union(0)?;
    match parser.rest.first() {
        Some((offset, _)) => Err(SyntaxError::new(text, *offset, "this “)” closes nothing")),
        None => Ok(expression),
    }
}

struct Parser<'a> {
    text: &'a str,
    splitter: Splitter<'a>,
    rest: &'a [(usize, Token<'a>)],
}

impl<'a> Parser<'a> {
    /// Takes the next token unless it is one of `stops`.
    fn before(&mut self, stops: &str) -> Option<&'a (usize, Token<'a>)> {
        let (next, rest) = self.rest.split_first()?;
        if matches!(next.1, Token::Mark(mark) if stops.contains(mark)) {
            return None;
        }
        self.rest = rest;
        Some(next)
    }

    /// Takes the next token if it is one of `marks`.
    fn skip(&mut self, marks: &str) -> bool {
        let found =
            matches!(self.rest.first(), Some((_, Token::Mark(mark))) if marks.contains(*mark));
        self.rest = &self.rest[usize::from(found)..];
        found
    }

    fn close(&mut self, mark: &str, opened: usize) -> Result<(), SyntaxError> {
        if self.skip(mark) {
            return Ok(());
        }
        Err(SyntaxError::new(self.text, opened, "this bracket is never closed"))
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
        let mut wraps = 0;
        while let Some((offset, token)) = self.before("+|)") {
            let error = |cause: &str| SyntaxError::new(self.text, *offset, cause);
            let postfix = matches!(token, Token::Power(_) | Token::Mark('*' | '?'));
            wraps = if postfix { wraps + 1 } else { 0 };
            if depth >= limits::NESTING || wraps > 3 {
                let limit = limits::NESTING;
                return Err(error(&format!(
                    "past the limit of {limit} nested brackets or 3 repeats in a row"
                )));
            }
            let mut operand =
                || parts.pop().ok_or_else(|| error("there is nothing to repeat here"));
            let part = match *token {
                Token::Power(times) => Expression::Power(Box::new(operand()?), times),
                Token::Mark('*') => Expression::Star(Box::new(operand()?)),
                Token::Mark('?') => {
                    Expression::Union(vec![operand()?, Expression::Class(Vec::new())])
                }
                Token::Mark('ε') => Expression::Class(Vec::new()),
                Token::Mark('∅') => Expression::Union(Vec::new()),
                Token::Mark('(') => {
                    let inside = self.union(depth + 1)?;
                    self.close(")", *offset)?;
                    inside
                }
                Token::Mark('[') => {
                    let mut word = Vec::new();
                    while let Some((offset, token)) = self.before("]") {
                        self.letters(*offset, token, &mut word)?;
                    }
                    self.close("]", *offset)?;
                    Expression::Class(word)
                }
                _ => {
                    let mut word = Vec::new();
                    self.letters(*offset, token, &mut word)?;
                    parts.extend(word.into_iter().map(|letter| Expression::Class(vec![letter])));
                    continue;
                }
            };
            parts.push(part);
        }
        if parts.is_empty() {
            let offset = self.rest.first().map_or(self.text.len(), |next| next.0);
            let cause = "a letter, a bracket or ε is missing here";
            return Err(SyntaxError::new(self.text, offset, cause));
        }
        Ok(Expression::Sequence(parts))
    }

    fn letters(
        &self,
        offset: usize,
        token: &Token,
        word: &mut Vec<Letter>,
    ) -> Result<(), SyntaxError> {
        match *token {
            Token::Text(chunk) => self.splitter.split(offset, chunk, word),
            Token::Quoted(ref name) => self.splitter.exact(offset, name, word),
            Token::Mark('.' | '·' | 'ε') => Ok(()),
            Token::Mark(mark) => Err(SyntaxError::stray(self.text, offset, mark)),
            Token::Power(_) => Err(SyntaxError::stray(self.text, offset, '^')),
        }
    }
}
