//! Splitting unspaced text into known letters.

use foata_core::{Draft, Letter};
use foata_scene::notation::{Names, pretty};
use rustc_hash::FxHashMap;

use super::SyntaxError;
use super::lexer::Lexeme;

/// A chunk of up to this many bytes is quoted whole in an error.
const SHORT_CHUNK: usize = 40;
/// The characters of a longer one that are quoted.
const EXCERPT: usize = 20;

/// A letter found in a chunk.
struct Match {
    letter: Letter,
    /// The byte after it.
    end: usize,
}

pub(super) struct Splitter<'a> {
    draft: &'a Draft,
    text: &'a str,
    letters: FxHashMap<String, Letter>,
    /// The lengths in bytes that names have, longest first.
    lengths: Vec<usize>,
    /// Whether the writer has put separators between letters, so that a whole name means itself.
    spaced: bool,
}

impl<'a> Splitter<'a> {
    pub(super) fn new(draft: &'a Draft, text: &'a str, lexemes: &[Lexeme]) -> Self {
        let mut letters = FxHashMap::default();
        // Names are shown with subscripts, so they come back that way when copied from the page.
        if text.contains(|c| ('₀'..='₉').contains(&c)) {
            for (index, name) in draft.letters.iter().enumerate() {
                letters.insert(pretty(name), Letter::new(index));
            }
        }
        letters.reserve(draft.letters.len());
        for (index, name) in draft.letters.iter().enumerate() {
            letters.insert(name.clone(), Letter::new(index));
        }
        let mut lengths: Vec<usize> = letters.keys().map(String::len).collect();
        lengths.sort_unstable();
        lengths.dedup();
        lengths.reverse();
        let names = lexemes.iter().filter(|lexeme| lexeme.token.is_name()).count();
        Self { draft, text, letters, lengths, spaced: names > 1 }
    }

    /// Appends the letter in quotes at `offset`.
    pub(super) fn exact(
        &self,
        offset: usize,
        name: &str,
        word: &mut Vec<Letter>,
    ) -> Result<(), SyntaxError> {
        let Some(&letter) = self.letters.get(name) else {
            return Err(self.unknown(offset, name));
        };
        word.push(letter);
        Ok(())
    }

    /// Appends the letters of the unquoted `chunk` at `offset`, if it has only one reading.
    pub(super) fn split(
        &self,
        offset: usize,
        chunk: &str,
        word: &mut Vec<Letter>,
    ) -> Result<(), SyntaxError> {
        if self.spaced && self.letters.contains_key(chunk) {
            return self.exact(offset, chunk, word);
        }
        let finishes = self.finishes(chunk);
        if !finishes[0] {
            return Err(self.unsplittable(offset, chunk));
        }
        let mut at = 0;
        while at < chunk.len() {
            let mut ways = self.matches(chunk, at).filter(|found| finishes[found.end]);
            let Some(longest) = ways.next() else { break };
            if let Some(other) = ways.next() {
                let long = &chunk[at..longest.end];
                let short = &chunk[at..other.end];
                return Err(self.ambiguous(offset + at, long, short));
            }
            word.push(longest.letter);
            at = longest.end;
        }
        Ok(())
    }

    /// Whether `chunk` is made of letters, in one way or in several.
    pub(super) fn can_split(&self, chunk: &str) -> bool {
        self.finishes(chunk)[0]
    }

    /// Whether the chunk from each byte on can be split.
    fn finishes(&self, chunk: &str) -> Vec<bool> {
        let mut finishes = vec![false; chunk.len() + 1];
        finishes[chunk.len()] = true;
        for at in (0..chunk.len()).rev() {
            finishes[at] = self.matches(chunk, at).any(|found| finishes[found.end]);
        }
        finishes
    }

    /// The letters that `chunk` has at byte `at`, longest first.
    fn matches(&self, chunk: &str, at: usize) -> impl Iterator<Item = Match> {
        self.lengths.iter().filter_map(move |length| {
            let end = at + length;
            let name = chunk.get(at..end)?;
            let letter = *self.letters.get(name)?;
            Some(Match { letter, end })
        })
    }

    /// How far any splitting gets.
    fn furthest(&self, chunk: &str) -> usize {
        let mut reached = vec![false; chunk.len() + 1];
        reached[0] = true;
        for at in 0..chunk.len() {
            if reached[at] {
                for found in self.matches(chunk, at) {
                    reached[found.end] = true;
                }
            }
        }
        reached.iter().rposition(|&reached| reached).unwrap_or(0)
    }

    fn unsplittable(&self, offset: usize, chunk: &str) -> SyntaxError {
        let are_characters = self.draft.letters.iter().all(|name| name.chars().count() == 1);
        if !are_characters && chunk.len() <= SHORT_CHUNK {
            return self.unknown(offset, chunk);
        }
        let at = self.furthest(chunk);
        let shown = if are_characters { 1 } else { EXCERPT };
        let culprit: String = chunk[at..].chars().take(shown).collect();
        self.unknown(offset + at, &culprit)
    }

    fn ambiguous(&self, offset: usize, long: &str, short: &str) -> SyntaxError {
        let cause = format!(
            "this can be split in two ways, starting with “{long}” or with “{short}”; \
             put spaces between the letters, or \"{long}\" in quotes"
        );
        SyntaxError::new(self.text, offset, cause)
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
