//! Small automata that move together on the letters they share.

use foata_core::{Draft, DraftState, State};
use rustc_hash::FxHashSet;

const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";

pub(super) struct Network {
    pub parts: Vec<Part>,
    /// The accepting tuples. Without them a tuple accepts if every part does.
    pub accepting_together: Option<FxHashSet<Vec<State>>>,
}

pub(super) struct Part {
    pub name: String,
    pub states: Vec<DraftState>,
    pub initial: State,
    /// Its letters, without tags. One may be listed twice.
    pub letters: Vec<String>,
    pub arrows: Vec<PartArrow>,
}

pub(super) struct PartArrow {
    pub from: State,
    /// An index into its part's letters, or `None` for ε.
    pub letter: Option<usize>,
    /// Arrows are taken together only if their tags agree. One without a tag goes with any.
    pub tag: Option<u32>,
    pub to: State,
}

impl Part {
    /// The letters of `draft` may end in a tag, as `c¹` does.
    pub(super) fn new(name: String, draft: Draft, initial: State) -> Self {
        let labels: Vec<Tagged> = draft.letters.iter().map(|label| Tagged::of(label)).collect();
        let mut arrows = Vec::with_capacity(draft.transitions.len());
        for transition in &draft.transitions {
            let letter = transition.letter.map(|letter| letter.index());
            let tag = letter.and_then(|letter| labels[letter].tag);
            arrows.push(PartArrow { from: transition.from, letter, tag, to: transition.to });
        }
        let letters = labels.iter().map(|label| label.letter.to_owned()).collect();
        Self { name, states: draft.states, initial, letters, arrows }
    }
}

/// A label, as its letter and the raised number after it.
struct Tagged<'a> {
    letter: &'a str,
    tag: Option<u32>,
}

impl<'a> Tagged<'a> {
    fn of(label: &'a str) -> Self {
        let letter = label.trim_end_matches(|c| SUPERSCRIPTS.contains(c));
        let digits: String = label[letter.len()..].chars().filter_map(lowered).collect();
        match digits.parse() {
            Ok(tag @ 1..) if !letter.is_empty() => Self { letter, tag: Some(tag) },
            _ => Self { letter: label, tag: None },
        }
    }
}

/// `2` for `²`.
fn lowered(raised: char) -> Option<char> {
    let value = SUPERSCRIPTS.chars().position(|c| c == raised)?;
    ('0'..='9').nth(value)
}
