//! libFAUDES's token stream. It looks like XML, but has `%` comments and bare names and numbers.

use foata_core::limits;

use crate::Error;
use crate::import::text::{cited, error_at};

pub(super) enum Item<'a> {
    Section(Section<'a>),
    Word(Word),
}

pub(super) struct Section<'a> {
    pub name: &'a str,
    /// What follows the name in its opening tag.
    attributes: &'a str,
    pub items: Vec<Item<'a>>,
    /// The byte at which it starts.
    pub offset: usize,
}

/// A name, or the index of a state.
#[derive(Clone)]
pub(super) struct Word {
    pub text: String,
    /// What it stands for, if it is a number without quotes.
    pub index: Option<usize>,
    pub offset: usize,
}

impl<'a> Section<'a> {
    pub(super) fn sections(&self) -> impl Iterator<Item = &Section<'a>> {
        self.items.iter().filter_map(|item| match item {
            Item::Section(section) => Some(section),
            Item::Word(_) => None,
        })
    }

    pub(super) fn words(&self) -> impl Iterator<Item = &Word> {
        self.items.iter().filter_map(|item| match item {
            Item::Word(word) => Some(word),
            Item::Section(_) => None,
        })
    }

    /// The first section in it that has one of these `names`.
    pub(super) fn section(&self, names: &[&str]) -> Option<&Section<'a>> {
        self.sections().find(|section| names.contains(&section.name))
    }

    pub(super) fn attribute(&self, wanted: &str) -> Option<Word> {
        let mut rest = self.attributes;
        loop {
            let (name, after) = rest.split_once('=')?;
            let after = after.trim_start();
            let quote = after.chars().next().filter(|c| matches!(c, '"' | '\''))?;
            let (value, following) = after[1..].split_once(quote)?;
            if name.trim() == wanted {
                return Some(Word::new(value, value.parse().ok(), self.offset));
            }
            rest = following;
        }
    }
}

impl Word {
    fn new(escaped: &str, index: Option<usize>, offset: usize) -> Self {
        Self { text: html_escape::decode_html_entities(escaped).into_owned(), index, offset }
    }
}

/// The whole file, as a section without a name.
pub(super) fn parse(text: &str) -> Result<Section<'_>, Error> {
    let mut scanner = Scanner { text, at: 0 };
    let mut whole = Section { name: "", attributes: "", items: Vec::new(), offset: 0 };
    scanner.fill(&mut whole, 0)?;
    Ok(whole)
}

struct Scanner<'a> {
    text: &'a str,
    at: usize,
}

impl<'a> Scanner<'a> {
    /// Reads up to the end of `section`.
    fn fill(&mut self, section: &mut Section<'a>, depth: usize) -> Result<(), Error> {
        loop {
            let rest = self.text[self.at..].trim_start();
            let offset = self.text.len() - rest.len();
            self.at = offset;
            if rest.is_empty() && depth == 0 {
                return Ok(());
            } else if rest.is_empty() {
                let cause = format!("<{}> is never closed; the file looks cut short", section.name);
                return Err(error_at(self.text, section.offset, cause));
            } else if rest.starts_with('%') {
                self.at += rest.find('\n').unwrap_or(rest.len());
            } else if rest.starts_with("<!--") {
                self.between("<!--", "-->")?;
            } else if rest.starts_with("<![CDATA[") {
                self.between("<![CDATA[", "]]>")?;
            } else if rest.starts_with("<?") || rest.starts_with("<!") {
                self.between("<", ">")?;
            } else if rest.starts_with("</") {
                let name = self.between("</", ">")?.trim();
                if depth > 0 && name == section.name {
                    return Ok(());
                }
                return Err(error_at(self.text, offset, format!("{} is not open", cited(name))));
            } else if rest.starts_with('<') {
                section.items.push(Item::Section(self.section(depth + 1)?));
            } else if let Some(word) = self.word(rest)? {
                section.items.push(Item::Word(word));
            }
        }
    }

    fn section(&mut self, depth: usize) -> Result<Section<'a>, Error> {
        let offset = self.at;
        if depth > limits::NESTING {
            let cause = format!("sections are nested past the limit of {}", limits::NESTING);
            return Err(error_at(self.text, offset, cause));
        }
        let whole_tag = self.between("<", ">")?;
        let tag = whole_tag.trim_end_matches('/');
        let (name, attributes) = tag.split_once(char::is_whitespace).unwrap_or((tag, ""));
        let mut section = Section { name, attributes, items: Vec::new(), offset };
        if tag == whole_tag {
            self.fill(&mut section, depth)?;
        }
        Ok(section)
    }

    /// `None` for an attribute of the item before it, such as `+C+` or `0x1`.
    fn word(&mut self, rest: &str) -> Result<Option<Word>, Error> {
        let offset = self.at;
        for quote in ["\"", "'"] {
            if rest.starts_with(quote) {
                return Ok(Some(Word::new(self.between(quote, quote)?, None, offset)));
            }
        }
        let end = rest.find(|c: char| c.is_whitespace() || c == '<').unwrap_or(rest.len());
        let bare = &rest[..end];
        self.at += end;
        let is_option = bare.len() > 1 && bare.starts_with('+') && bare.ends_with('+');
        if is_option || bare.starts_with("0x") {
            return Ok(None);
        }
        Ok(Some(Word::new(bare, bare.parse().ok(), offset)))
    }

    /// Takes the `opener` that comes next, and all up to its `closer`.
    fn between(&mut self, opener: &str, closer: &str) -> Result<&'a str, Error> {
        let start = self.at + opener.len();
        let Some(length) = self.text[start..].find(closer) else {
            let cause = format!("this {opener} is never closed; the file looks cut short");
            return Err(error_at(self.text, self.at, cause));
        };
        self.at = start + length + closer.len();
        Ok(&self.text[start..start + length])
    }
}
