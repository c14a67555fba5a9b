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

pub(super) struct Lexer<'a> {
    pub text: &'a str,
    at: usize,
}

/// Whether `text` begins, comments aside, as a DOT graph does.
pub(in crate::import) fn starts_a_graph(text: &str) -> bool {
    let mut lexer = Lexer::new(text);
    let mut tokens = std::iter::from_fn(|| lexer.next().ok().map(|token| token.1));
    match tokens.find(|token| !token.is_keyword("strict")) {
        Some(first) if first.is_keyword("digraph") => true,
        Some(first) if first.is_keyword("graph") => {
            tokens.take(2).any(|token| token == Token::Mark('{'))
        }
        _ => false,
    }
}

impl<'a> Lexer<'a> {
    pub(super) fn new(text: &'a str) -> Self {
        Self { text, at: 0 }
    }

    /// The next token and its byte offset.
    pub(super) fn next(&mut self) -> Result<(usize, Token), Error> {
        self.skip_blanks()?;
        let (start, rest) = (self.at, &self.text[self.at..]);
        let error = |cause: &str| error_at(self.text, start, cause);
        let in_name =
            |c: char| c.is_ascii_alphanumeric() || c == '_' || !c.is_ascii() && !c.is_whitespace();
        let (token, length) = match rest.chars().next() {
            None => (Token::End, 0),
            Some('-') if rest.starts_with("->") || rest.starts_with("--") => (Token::Edge, 2),
            Some('"') => quoted(rest).ok_or_else(|| error("this quote is never closed"))?,
            Some('<') => html(rest).ok_or_else(|| error("this “<” is never closed"))?,
            Some(mark) if "{}[];,=:+".contains(mark) => (Token::Mark(mark), 1),
            Some(first) if in_name(first) || first == '-' || first == '.' => {
                let numeric = first == '-' || first == '.' || first.is_ascii_digit();
                let mut tail = rest.char_indices().skip(1);
                let end = tail
                    .find(|&(_, c)| !(in_name(c) || numeric && c == '.'))
                    .map_or(rest.len(), |end| end.0);
                (Token::Bare(rest[..end].to_owned()), end)
            }
            Some(other) => {
                return Err(error(&format!(
                    "“{other}” has no meaning here; put the name in double quotes"
                )));
            }
        };
        self.at += length;
        Ok((start, token))
    }

    fn skip_blanks(&mut self) -> Result<(), Error> {
        loop {
            let rest = self.text[self.at..].trim_start();
            self.at = self.text.len() - rest.len();
            if rest.starts_with("//") || rest.starts_with('#') {
                self.at += rest.find('\n').unwrap_or(rest.len());
            } else if let Some(comment) = rest.strip_prefix("/*") {
                let unclosed = || error_at(self.text, self.at, "this comment is never closed");
                self.at += comment.find("*/").ok_or_else(unclosed)? + 4;
            } else {
                return Ok(());
            }
        }
    }
}

fn quoted(text: &str) -> Option<(Token, usize)> {
    let (mut content, mut characters) = (String::new(), text.char_indices().skip(1));
    loop {
        match characters.next()? {
            (at, '"') => return Some((Token::Quoted(content), at + 1)),
            (_, '\\') => match characters.next()?.1 {
                '"' => content.push('"'),
                '\n' => {}
                other => content.extend(['\\', other]),
            },
            (_, other) => content.push(other),
        }
    }
}

fn html(text: &str) -> Option<(Token, usize)> {
    let mut depth = 0usize;
    let end = text.find(|c| {
        depth = depth + usize::from(c == '<') - usize::from(c == '>');
        depth == 0
    })?;
    Some((Token::Html(text[1..end].to_owned()), end + 1))
}
