//! The diamond property, and what its failure means for the language.

use std::collections::VecDeque;

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use crate::specification::repair::equivalence_classes;
use crate::{Alphabet, Dfa, Draft, Letter, State, Walk};

/// Two orders of independent letters that lead from one state to different places.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct BrokenDiamond {
    /// `ab`, which the DFA can read.
    pub one: Walk,
    /// `ba`, which ends elsewhere or dies.
    pub other: Walk,
    /// Proof that the language is not trace-closed. Without one, minimising mends every diamond.
    pub separation: Option<Separation>,
    /// The one arrow whose addition closes this square, as source, letter and target.
    pub missing_arrow: Option<(State, Letter, State)>,
}

/// Two equivalent words of which only one is accepted.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Separation {
    /// The word in the language.
    pub accepted: Vec<Letter>,
    /// The same with two adjacent independent letters swapped.
    pub rejected: Vec<Letter>,
}

/// Finds a broken diamond, preferring one that shows the language not to be trace-closed.
pub(super) fn find(draft: &Draft, dfa: &Dfa, alphabet: &Alphabet) -> Option<BrokenDiamond> {
    let any = open_square(dfa, alphabet, |x, y| x == y)?;
    let class = equivalence_classes(dfa);
    let essential = open_square(dfa, alphabet, |x, y| class[x.index()] == class[y.index()]);
    let (state, a, b) = essential.unwrap_or(any);
    let (one, other) = (dfa.walk(state, [a, b]), dfa.walk(state, [b, a]));
    let separation = essential.and_then(|_| {
        let (prefix, suffix) = (dfa.word_to(state), distinguish(dfa, one.end(), other.end())?);
        let [first, second] = [[a, b], [b, a]].map(|pair| [&prefix[..], &pair, &suffix].concat());
        let (accepted, rejected) =
            if dfa.accepts(&first) { (first, second) } else { (second, first) };
        Some(Separation { accepted, rejected })
    });
    let missing_arrow = one.end().and_then(|end| missing_arrow(draft, state, [b, a], end));
    Some(BrokenDiamond { one, other, separation, missing_arrow })
}

/// A state and independent a, b such that `ab` is alive and `ba` does not end in the `same` state.
/// One lookup pair per path of length two.
fn open_square(
    dfa: &Dfa,
    alphabet: &Alphabet,
    same: impl Fn(State, State) -> bool,
) -> Option<(State, Letter, Letter)> {
    for state in State::all(dfa.state_count()) {
        for &(a, middle) in dfa.arrows(state) {
            for &(b, end) in dfa.arrows(middle) {
                if alphabet.independent(a, b)
                    && !dfa.read(state, [b, a]).is_some_and(|other| same(end, other))
                {
                    return Some((state, a, b));
                }
            }
        }
    }
    None
}

/// Looks in the draft, not the trimmed DFA: the corner that lacks its arrow is often useless
/// for just that reason.
fn missing_arrow(
    draft: &Draft,
    state: State,
    [b, a]: [Letter; 2],
    end: State,
) -> Option<(State, Letter, State)> {
    let with = |letter| draft.transitions.iter().filter(move |t| t.letter == Some(letter));
    let next = |from, letter| with(letter).find(|t| t.from == from).map(|t| t.to);
    match next(state, b) {
        Some(corner) => next(corner, a).is_none().then_some((corner, a, end)),
        None => with(a).find(|t| t.to == end && t.from != state).map(|t| (state, b, t.from)),
    }
}

/// A shortest word accepted from exactly one of two states, where `None` is dead.
fn distinguish(dfa: &Dfa, x: Option<State>, y: Option<State>) -> Option<Vec<Letter>> {
    let accepts = |state: Option<State>| state.is_some_and(|state| dfa.is_accepting(state));
    let mut came_from = FxHashMap::from_iter([((x, y), None)]);
    let mut queue = VecDeque::from([(x, y)]);
    while let Some(pair @ (x, y)) = queue.pop_front() {
        if accepts(x) != accepts(y) {
            let back = std::iter::successors(came_from[&pair], |(from, _)| came_from[from]);
            let mut word: Vec<Letter> = back.map(|(_, letter)| letter).collect();
            word.reverse();
            return Some(word);
        }
        for &(letter, _) in [x, y].into_iter().flatten().flat_map(|state| dfa.arrows(state)) {
            let [x, y] = [x, y].map(|state| dfa.next(state?, letter));
            came_from.entry((x, y)).or_insert_with(|| {
                queue.push_back((x, y));
                Some((pair, letter))
            });
        }
    }
    None
}
