//! libFAUDES's token stream. It looks like XML, but has `%` comments and bare names and numbers.
//!
//! A file can have ten million tokens, so none is stored: a section is scanned each time it is read.

use std::borrow::Cow;

use foata_core::limits;

use crate::Error;
use crate::import::text::{cited, error_at};

pub(super) enum Item<'a> {
    Section(Section<'a>),
    Word(Word<'a>),
    /// An attribute of the item before it, such as `+C+` or `0x1`.
    Flag(Word<'a>),
}

/// An opening tag, and all up to the tag that closes it.
#[derive(Clone, Copy)]
pub(super) struct Section<'a> {
    pub name: &'a str,
    /// What follows the name in its opening tag.
    attributes: &'a str,
    /// The byte at which it starts.
    pub offset: usize,
    content: Items<'a>,
}

/// A name, or the index of a state.
#[derive(Clone, Copy)]
pub(super) struct Word<'a> {
    escaped: &'a str,
    /// Quotes make a name of a number, except in an attribute.
    may_be_index: bool,
    pub offset: usize,
}

impl<'a> Word<'a> {
    pub(super) fn text(self) -> Cow<'a, str> {
        html_escape::decode_html_entities(self.escaped)
    }

    pub(super) fn index(self) -> Option<usize> {
        if self.may_be_index { self.escaped.parse().ok() } else { None }
    }
}

impl<'a> Section<'a> {
    /// What lies between its tags.
    pub(super) fn items(self) -> Items<'a> {
        self.content
    }

    /// The value of an attribute, which need not be in quotes.
    pub(super) fn attribute(self, wanted: &str) -> Option<Word<'a>> {
        let mut rest = self.attributes;
        loop {
            let (name, after) = rest.split_once('=')?;
            let after = after.trim_start();
            let (value, following) = match after.chars().next()? {
                quote @ ('"' | '\'') => after[1..].split_once(quote)?,
                _ => after.split_once(char::is_whitespace).unwrap_or((after, "")),
            };
            if name.trim() == wanted {
                return Some(Word { escaped: value, may_be_index: true, offset: self.offset });
            }
            rest = following;
        }
    }
}

/// The items of a file or of a section that have not been read yet.
#[derive(Clone, Copy)]
pub(super) struct Items<'a> {
    /// The file, up to where these items end.
    text: &'a str,
    at: usize,
}

impl<'a> Items<'a> {
    pub(super) fn of_file(text: &'a str) -> Self {
        Self { text, at: 0 }
    }

    pub(super) fn read(&mut self) -> Result<Option<Item<'a>>, Error> {
        let rest = self.skip_comments()?;
        if rest.is_empty() {
            Ok(None)
        } else if rest.starts_with('<') {
            Ok(Some(Item::Section(self.section(1)?)))
        } else {
            self.word().map(Some)
        }
    }

    /// Moves past white space, comments and declarations, and returns the text that is left.
    pub(super) fn skip_comments(&mut self) -> Result<&'a str, Error> {
        loop {
            let rest = self.text[self.at..].trim_start();
            self.at = self.text.len() - rest.len();
            match rest.as_bytes() {
                [b'%', ..] => self.at += rest.find('\n').unwrap_or(rest.len()),
                [b'<', b'!' | b'?', ..] => {
                    if rest.starts_with("<!--") {
                        self.between("<!--", "-->")?;
                    } else if rest.starts_with("<![CDATA[") {
                        self.between("<![CDATA[", "]]>")?;
                    } else {
                        self.between("<", ">")?;
                    }
                }
                _ => return Ok(rest),
            }
        }
    }

    /// Takes the section that comes next, which is the last of `depth` that are open.
    fn section(&mut self, depth: usize) -> Result<Section<'a>, Error> {
        let offset = self.at;
        if depth > limits::NESTING {
            let cause = format!("sections are nested past the limit of {}", limits::NESTING);
            return Err(error_at(self.text, offset, cause));
        }
        let whole_tag = self.between("<", ">")?;
        if let Some(name) = whole_tag.strip_prefix('/') {
            return Err(error_at(self.text, offset, format!("{} is not open", cited(name.trim()))));
        }
        let tag = whole_tag.trim_end_matches('/');
        let (name, attributes) = tag.split_once(char::is_whitespace).unwrap_or((tag, ""));
        let start = self.at;
        let end = if tag == whole_tag { self.skip_content(name, offset, depth)? } else { start };
        Ok(Section {
            name,
            attributes,
            offset,
            content: Self { text: &self.text[..end], at: start },
        })
    }

    /// Moves past the closing tag of the section `name`, and returns the byte where that tag starts.
    fn skip_content(&mut self, name: &str, opened: usize, depth: usize) -> Result<usize, Error> {
        loop {
            let rest = self.skip_comments()?;
            let offset = self.at;
            if rest.is_empty() {
                let cause = format!("<{name}> is never closed; the file looks cut short");
                return Err(error_at(self.text, opened, cause));
            } else if !rest.starts_with('<') {
                self.word()?;
            } else if closes(rest, name) {
                self.between("</", ">")?;
                return Ok(offset);
            } else {
                self.section(depth + 1)?;
            }
        }
    }

    fn word(&mut self) -> Result<Item<'a>, Error> {
        let offset = self.at;
        let rest = &self.text[offset..];
        if rest.starts_with(['"', '\'']) {
            let quote = &rest[..1];
            let escaped = self.between(quote, quote)?;
            return Ok(Item::Word(Word { escaped, may_be_index: false, offset }));
        }
        let end = rest.find(|c: char| c.is_whitespace() || c == '<').unwrap_or(rest.len());
        let bare = &rest[..end];
        self.at += end;
        let word = Word { escaped: bare, may_be_index: true, offset };
        let is_option = bare.len() > 1 && bare.starts_with('+') && bare.ends_with('+');
        Ok(if is_option || bare.starts_with("0x") { Item::Flag(word) } else { Item::Word(word) })
    }

    /// Takes the `opener` that comes next, and all up to its `closer`.
    fn between(&mut self, opener: &str, closer: &str) -> Result<&'a str, Error> {
        let start = self.at + opener.len();
        let rest = &self.text[start..];
        let Some(length) = rest.find(closer) else {
            let cause = format!("this {opener} is never closed; the file looks cut short");
            return Err(error_at(self.text, self.at, cause));
        };
        self.at = start + length + closer.len();
        Ok(&rest[..length])
    }
}

/// Whether `text` starts with the closing tag of the section `name`.
fn closes(text: &str, name: &str) -> bool {
    let after = text.strip_prefix("</").and_then(|tag| tag.trim_start().strip_prefix(name));
    after.is_some_and(|after| after.trim_start().starts_with('>'))
}
