//! Splitting unspaced text into known letters.

use foata_core::{Draft, Letter};
use rustc_hash::FxHashMap;

use super::SyntaxError;
use super::lexer::Token;
use foata_scene::notation::{Names, pretty};

pub(super) struct Splitter<'a> {
    draft: &'a Draft,
    text: &'a str,
    letters: FxHashMap<String, usize>,
    /// The lengths in bytes that names have, longest first.
    lengths: Vec<usize>,
    /// Whether the writer has put separators between letters, so that a whole name means itself.
    spaced: bool,
}

impl<'a> Splitter<'a> {
    pub(super) fn new(draft: &'a Draft, text: &'a str, tokens: &[(usize, Token)]) -> Self {
        // Names are shown with subscripts, so they come back that way when copied from the page.
        let mut letters = FxHashMap::default();
        if text.contains(|c| ('₀'..='₉').contains(&c)) {
            letters.extend(draft.letters.iter().map(|name| pretty(name)).zip(0..));
        }
        letters.extend(draft.letters.iter().cloned().zip(0..));
        let mut lengths: Vec<usize> = letters.keys().map(String::len).collect();
        lengths.sort_unstable();
        lengths.dedup();
        lengths.reverse();
        let is_name =
            |token: &&(usize, Token)| matches!(token.1, Token::Text(_) | Token::Quoted(_));
        let spaced = tokens.iter().filter(is_name).nth(1).is_some();
        Self { draft, text, letters, lengths, spaced }
    }

    /// Appends the letter in quotes at `offset`.
    pub(super) fn exact(
        &self,
        offset: usize,
        name: &str,
        word: &mut Vec<Letter>,
    ) -> Result<(), SyntaxError> {
        word.push(Letter::new(*self.letters.get(name).ok_or_else(|| self.unknown(offset, name))?));
        Ok(())
    }

    /// Appends the letters of the unquoted `chunk` at `offset`, if they can be read in one way only.
    pub(super) fn split(
        &self,
        offset: usize,
        chunk: &str,
        word: &mut Vec<Letter>,
    ) -> Result<(), SyntaxError> {
        if self.spaced && self.letters.contains_key(chunk) {
            return self.exact(offset, chunk, word);
        }
        let mut finishes = vec![false; chunk.len() + 1];
        finishes[chunk.len()] = true;
        for at in (0..chunk.len()).rev() {
            finishes[at] = self.starting(chunk, at).any(|(end, _)| finishes[end]);
        }
        if !finishes[0] {
            let at = self.furthest(chunk);
            let rest = &chunk[at..];
            let one = rest.chars().next().map_or(0, char::len_utf8);
            let single = self.draft.letters.iter().all(|name| name.chars().count() == 1);
            return Err(match single {
                true => self.unknown(offset + at, &rest[..one]),
                false if chunk.len() <= 40 => self.unknown(offset, chunk),
                false => self.unknown(offset + at, &rest.chars().take(20).collect::<String>()),
            });
        }
        let mut at = 0;
        while at < chunk.len() {
            let mut ways = self.starting(chunk, at).filter(|way| finishes[way.0]);
            let Some((end, letter)) = ways.next() else { break };
            if let Some((other, _)) = ways.next() {
                let (long, short) = (&chunk[at..end], &chunk[at..other]);
                let cause = format!(
                    "this can be split in two ways, starting with “{long}” or with “{short}”; \
                     put spaces between the letters, or \"{long}\" in quotes"
                );
                return Err(SyntaxError::new(self.text, offset + at, cause));
            }
            word.push(letter);
            at = end;
        }
        Ok(())
    }

    /// The letters that `chunk` has at byte `at`, each with where it ends.
    fn starting(&self, chunk: &str, at: usize) -> impl Iterator<Item = (usize, Letter)> {
        self.lengths.iter().filter_map(move |length| {
            Some((at + length, Letter::new(*self.letters.get(chunk.get(at..at + length)?)?)))
        })
    }

    /// How far any splitting gets.
    fn furthest(&self, chunk: &str) -> usize {
        let mut reached = vec![false; chunk.len() + 1];
        reached[0] = true;
        for at in 0..chunk.len() {
            if reached[at] {
                self.starting(chunk, at).for_each(|(end, _)| reached[end] = true);
            }
        }
        reached.iter().rposition(|&reached| reached).unwrap_or(0)
    }

    fn unknown(&self, offset: usize, name: &str) -> SyntaxError {
        let all: Vec<Letter> = Letter::all(self.draft.letters.len()).collect();
        let known = match all.len() {
            0 => "there are none yet".into(),
            1 => format!("the only one is {}", self.draft.letters[0]),
            _ => format!("the letters are {}", Names::exact(self.draft).letters(&all)),
        };
        SyntaxError::new(self.text, offset, format!("“{name}” is not a letter; {known}"))
    }
}
