//! Reads `glossary.txt`, whose lines are `term | definition`, and the references to it.

const GLOSSARY: &str = include_str!("glossary.txt");

pub fn definition(term: &str) -> Option<&'static str> {
    GLOSSARY.lines().find_map(|line| line.strip_prefix(term)?.strip_prefix(" | "))
}

/// A stretch of a paragraph's text, and the reference that follows it.
#[derive(Clone, Copy)]
pub struct Piece {
    pub text: &'static str,
    pub link: Option<TermLink>,
}

/// `[term]` or `[shown|term]`.
#[derive(Clone, Copy)]
pub struct TermLink {
    pub shown: &'static str,
    pub term: &'static str,
}

pub fn pieces(paragraph: &'static str) -> impl Iterator<Item = Piece> {
    paragraph.split(']').map(Piece::read)
}

impl Piece {
    fn read(source: &'static str) -> Self {
        let Some((text, link)) = source.split_once('[') else {
            return Self { text: source, link: None };
        };
        let (shown, term) = link.split_once('|').unwrap_or((link, link));
        Self { text, link: Some(TermLink { shown, term }) }
    }
}
