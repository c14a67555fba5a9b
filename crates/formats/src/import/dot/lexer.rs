//! The tokens of Graphviz's DOT language.

use crate::Error;
use crate::import::text::error_at;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Token {
    /// A name or a number, which may be a keyword.
    Bare(String),
    /// Between double quotes. Backslashes stay, except before a quote or a line break.
    Quoted(String),
    /// Between angle brackets.
    Html(String),
    /// `->` or `--`.
    Edge,
    Mark(char),
    End,
}

impl Token {
    pub(super) fn is_keyword(&self, keyword: &str) -> bool {
        matches!(self, Self::Bare(word) if word.eq_ignore_ascii_case(keyword))
    }
}

/// A token, and the byte at which it starts.
pub(super) struct Lexeme {
    pub offset: usize,
    pub token: Token,
}

/// Whether `text` begins, comments aside, as a DOT graph does.
pub(in crate::import) fn starts_a_graph(text: &str) -> bool {
    let mut lexer = Lexer::new(text);
    let mut tokens = std::iter::from_fn(|| lexer.next().ok()).map(|lexeme| lexeme.token);
    match tokens.find(|token| !token.is_keyword("strict")) {
        Some(first) if first.is_keyword("digraph") => true,
        // Mermaid and prose can start with this word too, so a brace must come soon.
        Some(first) if first.is_keyword("graph") => {
            tokens.take(2).any(|token| token == Token::Mark('{'))
        }
        _ => false,
    }
}

pub(super) struct Lexer<'a> {
    pub text: &'a str,
    at: usize,
}

impl<'a> Lexer<'a> {
    pub(super) fn new(text: &'a str) -> Self {
        Self { text, at: 0 }
    }

    pub(super) fn next(&mut self) -> Result<Lexeme, Error> {
        self.skip_blanks()?;
        let offset = self.at;
        let token = self.token()?;
        Ok(Lexeme { offset, token })
    }

    fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    fn error(&self, cause: &str) -> Error {
        error_at(self.text, self.at, cause)
    }

    fn skip_blanks(&mut self) -> Result<(), Error> {
        loop {
            let rest = self.rest().trim_start();
            self.at = self.text.len() - rest.len();
            if rest.starts_with("//") || rest.starts_with('#') {
                self.at += rest.find('\n').unwrap_or(rest.len());
            } else if let Some(comment) = rest.strip_prefix("/*") {
                let Some((_, after)) = comment.split_once("*/") else {
                    return Err(self.error("this comment is never closed"));
                };
                self.at = self.text.len() - after.len();
            } else {
                return Ok(());
            }
        }
    }

    fn token(&mut self) -> Result<Token, Error> {
        let rest = self.rest();
        let Some(first) = rest.chars().next() else { return Ok(Token::End) };
        match first {
            '-' if rest.starts_with("->") || rest.starts_with("--") => {
                self.at += "->".len();
                Ok(Token::Edge)
            }
            '{' | '}' | '[' | ']' | ';' | ',' | '=' | ':' | '+' => {
                self.at += 1;
                Ok(Token::Mark(first))
            }
            '"' => self.quoted(),
            '<' => self.html(),
            '-' | '.' | '0'..='9' => Ok(self.bare(|c| is_in_name(c) || c == '.')),
            _ if is_in_name(first) => Ok(self.bare(is_in_name)),
            _ => {
                let cause = format!("“{first}” has no meaning here; put the name in double quotes");
                Err(self.error(&cause))
            }
        }
    }

    /// Takes one character, and those after it that `belong`.
    fn bare(&mut self, belong: impl Fn(char) -> bool) -> Token {
        let rest = self.rest();
        let stranger = rest.char_indices().skip(1).find(|&(_, c)| !belong(c));
        let length = stranger.map_or(rest.len(), |(at, _)| at);
        self.at += length;
        Token::Bare(rest[..length].to_owned())
    }

    fn quoted(&mut self) -> Result<Token, Error> {
        let mut content = String::new();
        let mut characters = self.rest().char_indices().skip(1);
        while let Some((at, c)) = characters.next() {
            match c {
                '"' => {
                    self.at += at + 1;
                    return Ok(Token::Quoted(content));
                }
                '\\' => match characters.next() {
                    Some((_, '"')) => content.push('"'),
                    Some((_, '\n')) | None => {}
                    Some((_, other)) => content.extend(['\\', other]),
                },
                _ => content.push(c),
            }
        }
        Err(self.error("this quote is never closed"))
    }

    fn html(&mut self) -> Result<Token, Error> {
        let rest = self.rest();
        let mut depth = 0usize;
        for (at, c) in rest.char_indices() {
            match c {
                '<' => depth += 1,
                '>' => depth -= 1,
                _ => {}
            }
            if depth == 0 {
                self.at += at + 1;
                return Ok(Token::Html(rest[1..at].to_owned()));
            }
        }
        Err(self.error("this “<” is never closed"))
    }
}

fn is_in_name(c: char) -> bool {
    if c.is_ascii() { c.is_ascii_alphanumeric() || c == '_' } else { !c.is_whitespace() }
}
