//! Whether a draft is a DFA over a distributed alphabet at all.

use serde::{Deserialize, Serialize};

use crate::specification::rows::Rows;
use crate::{Alphabet, Draft, Letter, State};

/// A reason why a draft is not a DFA over a distributed alphabet.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Fault {
    /// It is past one of the [`limits`](crate::limits); [`Draft::within_limits`] says which.
    TooLarge,
    /// No state is initial.
    NoInitialState,
    /// There is no process.
    NoProcess,
    /// No process takes part in these letters.
    Unassigned(Vec<Letter>),
    /// An arrow reads nothing.
    Epsilon {
        /// Its source.
        from: State,
        /// Its target.
        to: State,
    },
    /// Two arrows leave one state with one letter.
    Nondeterministic {
        /// Their source.
        from: State,
        /// Their letter.
        letter: Letter,
        /// Their targets.
        to: [State; 2],
    },
}

impl Fault {
    /// Whether it lets one word lead to two states.
    pub(super) fn is_a_choice(&self) -> bool {
        matches!(self, Self::Epsilon { .. } | Self::Nondeterministic { .. })
    }
}

pub(crate) fn is_deterministic(draft: &Draft) -> bool {
    epsilon_arrow(draft).is_none() && nondeterminism(draft).is_none()
}

/// The first fault of each kind, in a draft that is within the limits.
pub(super) fn faults(draft: &Draft, alphabet: &Alphabet) -> Vec<Fault> {
    let found = [
        missing_initial_state(draft),
        epsilon_arrow(draft),
        nondeterminism(draft),
        faulty_distribution(alphabet),
    ];
    found.into_iter().flatten().collect()
}

fn missing_initial_state(draft: &Draft) -> Option<Fault> {
    draft.initial.is_none().then_some(Fault::NoInitialState)
}

fn epsilon_arrow(draft: &Draft) -> Option<Fault> {
    let arrow = draft.transitions.iter().find(|t| t.letter.is_none())?;
    Some(Fault::Epsilon { from: arrow.from, to: arrow.to })
}

/// O(|Q| + |Σ| + |δ|).
fn nondeterminism(draft: &Draft) -> Option<Fault> {
    let arrows = draft.transitions.iter().filter_map(|t| Some((t.from.index(), (t.letter?, t.to))));
    let rows = Rows::new(draft.states.len(), arrows);
    // The source and target of each letter's latest arrow, so nothing is cleared between states.
    let mut latest: Vec<Option<(State, State)>> = vec![None; draft.letters.len()];
    for from in State::all(draft.states.len()) {
        for &(letter, to) in rows.get(from.index()) {
            if let Some((source, target)) = latest[letter.index()]
                && source == from
                && target != to
            {
                return Some(Fault::Nondeterministic { from, letter, to: [target, to] });
            }
            latest[letter.index()] = Some((from, to));
        }
    }
    None
}

fn faulty_distribution(alphabet: &Alphabet) -> Option<Fault> {
    let unassigned: Vec<Letter> =
        alphabet.letters().filter(|&letter| alphabet.participants(letter).is_empty()).collect();
    if !unassigned.is_empty() {
        Some(Fault::Unassigned(unassigned))
    } else if alphabet.process_count() == 0 {
        Some(Fault::NoProcess)
    } else {
        None
    }
}
