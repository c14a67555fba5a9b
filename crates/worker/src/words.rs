//! Typed words within the page's limits, read alike on the page and in a worker.

use foata_core::{Automaton, Draft, Letter, Specification, limits};
use foata_formats::syntax::{self, SyntaxError};
use foata_scene::notation::{count, grouped};
use serde::{Deserialize, Serialize};

/// Under `infinite` every process holds the whole word, and a step takes a machine word for each
/// 64 letters of the alphabet. The page draws up to this many such words, of all processes
/// together.
const VIEW_WORDS: usize = 500_000;
const LETTERS_IN_MACHINE_WORD: usize = 64;

/// Whether a word is accepted.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Verdict {
    Accepted,
    Rejected,
    /// Why that cannot be said.
    Unknown(String),
}

impl Verdict {
    pub fn of(is_accepted: bool) -> Self {
        if is_accepted { Self::Accepted } else { Self::Rejected }
    }
}

/// The letters of `text`, if they are within the page's limit.
pub fn letters(draft: &Draft, text: &str) -> Result<Vec<Letter>, SyntaxError> {
    syntax::read_word_within(draft, text, limits::PAGE_WORD)
}

/// The same, if the page can run them on `automaton`.
pub fn read(
    draft: &Draft,
    automaton: Option<&Automaton>,
    text: &str,
) -> Result<Vec<Letter>, String> {
    let word = letters(draft, text).map_err(|error| error.to_string())?;
    if automaton.is_some_and(|automaton| automaton.recipe().construction.keeps_whole_views()) {
        let width = draft.letters.len().div_ceil(LETTERS_IN_MACHINE_WORD).max(1);
        let limit = VIEW_WORDS / (draft.processes.len() * width);
        if word.len() > limit {
            return Err(format!(
                "the word has {} letters, and the page’s limit for the whole views of these {} is \
                 {}; the other constructions take up to {}",
                grouped(word.len()),
                count(draft.processes.len(), "process"),
                grouped(limit),
                grouped(limits::PAGE_WORD),
            ));
        }
    }
    Ok(word)
}

/// The verdict on `word` where the options give no automaton.
pub fn verdict_of_dfa(specification: Option<&Specification>, word: &[Letter]) -> Verdict {
    match specification {
        Some(specification) => Verdict::of(specification.dfa().accepts(word)),
        None => Verdict::Unknown("the specification has a fault".into()),
    }
}
