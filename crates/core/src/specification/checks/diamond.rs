//! The diamond property, and what its failure means for the language.

use std::ops::ControlFlow;

use serde::{Deserialize, Serialize};

use super::closing::{self, SquareRepair};
use crate::specification::equivalence::{distinguish, equivalence_classes};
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
    /// An edit that closes this square, if there is a separation and the edit leads towards a DFA
    /// with the diamond property.
    #[doc(hidden)]
    pub repair: Option<SquareRepair>,
}

/// Two equivalent words of which only one is accepted.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Separation {
    /// The word in the language.
    pub accepted: Vec<Letter>,
    /// The same with two adjacent independent letters swapped.
    pub rejected: Vec<Letter>,
}

/// A state and two independent letters, such that the DFA can read `ab` from it.
#[derive(Clone, Copy)]
pub(super) struct Square {
    pub start: State,
    pub a: Letter,
    pub b: Letter,
    /// Where `ab` leads.
    pub end: State,
}

/// Finds a broken diamond, preferring one that shows the language not to be trace-closed.
pub(super) fn broken_diamond(
    draft: &Draft,
    dfa: &Dfa,
    alphabet: &Alphabet,
) -> Option<BrokenDiamond> {
    let first = open_square(dfa, alphabet, |x, y| x == y)?;
    let class = equivalence_classes(dfa);
    // A square that stays open in the minimal DFA.
    let essential = open_square(dfa, alphabet, |x, y| class[x.index()] == class[y.index()]);
    let square = essential.unwrap_or(first);
    let Square { start, a, b, .. } = square;
    Some(BrokenDiamond {
        one: dfa.walk(start, [a, b]),
        other: dfa.walk(start, [b, a]),
        separation: essential.and_then(|square| separation(dfa, square)),
        missing_arrow: missing_arrow(draft, square),
        repair: essential.and_then(|_| closing::repair(draft, dfa, alphabet)),
    })
}

/// The first square in which `ba` does not end in the `same` state as `ab`.
fn open_square(
    dfa: &Dfa,
    alphabet: &Alphabet,
    same: impl Fn(State, State) -> bool,
) -> Option<Square> {
    each_open_square(dfa, alphabet, same, |_| ControlFlow::Break(()))
}

/// Visits the squares in which `ba` does not end in the `same` state as `ab`, and returns the one at
/// which `visit` breaks. Arrows are in order of their letters, so this is linear in the paths of
/// length two.
pub(super) fn each_open_square(
    dfa: &Dfa,
    alphabet: &Alphabet,
    same: impl Fn(State, State) -> bool,
    mut visit: impl FnMut(Square) -> ControlFlow<()>,
) -> Option<Square> {
    // For each b, the arrows after it whose letters are still to come as a.
    let mut after: Vec<&[(Letter, State)]> = vec![&[]; alphabet.letter_count()];
    for start in State::all(dfa.state_count()) {
        for &(b, corner) in dfa.arrows(start) {
            after[b.index()] = dfa.arrows(corner);
        }
        for &(a, middle) in dfa.arrows(start) {
            for &(b, end) in dfa.arrows(middle) {
                if alphabet.independent(a, b)
                    && !skip_to(&mut after[b.index()], a).is_some_and(|other| same(end, other))
                {
                    let square = Square { start, a, b, end };
                    if visit(square).is_break() {
                        return Some(square);
                    }
                }
            }
        }
        for &(b, _) in dfa.arrows(start) {
            after[b.index()] = &[];
        }
    }
    None
}

/// Drops the `arrows` before that of `letter`, and returns its target if there is one.
#[inline]
fn skip_to(arrows: &mut &[(Letter, State)], letter: Letter) -> Option<State> {
    while let [(first, target), rest @ ..] = *arrows {
        if *first >= letter {
            return (*first == letter).then_some(*target);
        }
        *arrows = rest;
    }
    None
}

/// A word through each side of `square`, of which only one is accepted.
fn separation(dfa: &Dfa, square: Square) -> Option<Separation> {
    let Square { start, a, b, end } = square;
    let prefix = dfa.word_to(start);
    let suffix = distinguish(dfa, Some(end), dfa.read(start, [b, a]))?;
    let with_ab = [&prefix[..], &[a, b], &suffix].concat();
    let with_ba = [&prefix[..], &[b, a], &suffix].concat();
    if dfa.accepts(&with_ab) {
        Some(Separation { accepted: with_ab, rejected: with_ba })
    } else {
        Some(Separation { accepted: with_ba, rejected: with_ab })
    }
}

/// The one arrow that `ba` lacks. Looks in the draft, not the trimmed DFA: the corner that lacks
/// its arrow is often useless for just that reason.
pub(super) fn missing_arrow(draft: &Draft, square: Square) -> Option<(State, Letter, State)> {
    let Square { start, a, b, end } = square;
    let reading = |letter| draft.transitions.iter().filter(move |t| t.letter == Some(letter));
    if let Some(first_side) = reading(b).find(|t| t.from == start) {
        let corner = first_side.to;
        let has_second_side = reading(a).any(|t| t.from == corner);
        return if has_second_side { None } else { Some((corner, a, end)) };
    }
    let second_side = reading(a).find(|t| t.to == end && t.from != start)?;
    Some((start, b, second_side.from))
}
