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
        let (letters, tags): (Vec<String>, Vec<Option<u32>>) =
            draft.letters.iter().map(|letter| split_tag(letter)).unzip();
        let arrows = draft.transitions.iter().map(|transition| {
            let letter = transition.letter.map(|letter| letter.index());
            let tag = letter.and_then(|letter| tags[letter]);
            PartArrow { from: transition.from, letter, tag, to: transition.to }
        });
        Self { name, arrows: arrows.collect(), states: draft.states, initial, letters }
    }
}

fn split_tag(label: &str) -> (String, Option<u32>) {
    let letter = label.trim_end_matches(|c| SUPERSCRIPTS.contains(c));
    let lower = |raised| SUPERSCRIPTS.chars().zip('0'..='9').find(|pair| pair.0 == raised);
    let digits: String =
        label[letter.len()..].chars().filter_map(lower).map(|pair| pair.1).collect();
    match digits.parse() {
        Ok(tag @ 1..) if !letter.is_empty() => (letter.to_owned(), Some(tag)),
        _ => (label.to_owned(), None),
    }
}
