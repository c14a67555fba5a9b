//! The edit that closes a broken diamond's square, if that brings the DFA nearer to the property.
//!
//! Closing one square can open others, and for a language such as (ab)* that never ends. So the
//! edit is tried out, with those that would follow it, until fewer squares are open than before.

use std::ops::ControlFlow;

use serde::{Deserialize, Serialize};

use super::diamond::{Square, each_open_square, missing_arrow};
use crate::specification::equivalence::equivalence_classes;
use crate::specification::trim::useful_states;
use crate::{Alphabet, Dfa, Draft, Letter, State, Transition};

/// At most this many edits in a row are tried out.
const MAX_EDITS: usize = 32;
/// Each edit is followed by a check, and the checks may cover this many states and transitions.
const MAX_CHECKED: usize = 50_000;

/// An edit after which both orders of a square's letters lead to the same state.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[doc(hidden)]
#[non_exhaustive]
pub enum SquareRepair {
    /// Add an arrow.
    AddArrow { from: State, letter: Letter, to: State },
    /// Give an arrow another target.
    Redirect { from: State, letter: Letter, to: State },
    /// Add a state, through which `letters` lead from one state to another.
    AddCorner { from: State, letters: [Letter; 2], to: State },
}

impl SquareRepair {
    /// The edit that makes `ba` end where `ab` now does. It may divert `ab`, if they share an arrow.
    fn of(draft: &Draft, square: Square) -> Self {
        if let Some((from, letter, to)) = missing_arrow(draft, square) {
            return Self::AddArrow { from, letter, to };
        }
        let Square { start, a, b, end } = square;
        match draft.transitions.iter().find(|t| t.from == start && t.letter == Some(b)) {
            Some(side) => Self::Redirect { from: side.to, letter: a, to: end },
            None => Self::AddCorner { from: start, letters: [b, a], to: end },
        }
    }

    /// Makes the edit. A new state gets no name.
    pub fn apply(self, draft: &mut Draft) {
        match self {
            Self::AddArrow { from, letter, to } | Self::Redirect { from, letter, to } => {
                draft.transitions.retain(|t| t.from != from || t.letter != Some(letter));
                draft.transitions.push(Transition { from, letter: Some(letter), to });
            }
            Self::AddCorner { from, letters: [first, second], to } => {
                let corner = draft.add_state(String::new(), false);
                draft.transitions.push(Transition { from, letter: Some(first), to: corner });
                draft.transitions.push(Transition { from: corner, letter: Some(second), to });
            }
        }
    }
}

/// The edit that closes the first square that stays open in the minimal DFA. `None` unless it, or
/// a few such edits in a row, leave fewer of those squares.
pub(super) fn repair(draft: &Draft, dfa: &Dfa, alphabet: &Alphabet) -> Option<SquareRepair> {
    let edits = MAX_EDITS.min(MAX_CHECKED / (draft.states.len() + draft.transitions.len()));
    if edits == 0 {
        return None;
    }
    let before = OpenSquares::of(dfa, alphabet);
    let mut square = before.first?;
    let first_edit = SquareRepair::of(draft, square);
    let mut edited = draft.clone();
    for _ in 0..edits {
        SquareRepair::of(&edited, square).apply(&mut edited);
        let dfa = Dfa::new(&edited, dfa.initial(), &useful_states(&edited, dfa.initial()));
        if !is_closed(&dfa, square) {
            return None;
        }
        let after = OpenSquares::of(&dfa, alphabet);
        if after.count < before.count {
            return Some(first_edit);
        }
        square = after.first?;
    }
    None
}

fn is_closed(dfa: &Dfa, Square { start, a, b, end }: Square) -> bool {
    dfa.read(start, [a, b]) == Some(end) && dfa.read(start, [b, a]) == Some(end)
}

/// The squares that minimising would not close.
struct OpenSquares {
    first: Option<Square>,
    count: usize,
}

impl OpenSquares {
    fn of(dfa: &Dfa, alphabet: &Alphabet) -> Self {
        let class = equivalence_classes(dfa);
        let same = |x: State, y: State| class[x.index()] == class[y.index()];
        let mut open = Self { first: None, count: 0 };
        each_open_square(dfa, alphabet, same, |square| {
            open.first.get_or_insert(square);
            open.count += 1;
            ControlFlow::Continue(())
        });
        open
    }
}
