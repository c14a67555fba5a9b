//! The subset construction.

use std::collections::hash_map::Entry;

use rustc_hash::{FxHashMap, FxHashSet};

use super::RepairError;
use crate::specification::rows::Rows;
use crate::{Draft, Letter, State, Transition, limits};

/// Subsets may hold this many states in all, which bounds memory as the count alone does not.
/// The message of [`RepairError::SubsetMembers`] quotes it.
const MAX_SUBSET_MEMBERS: usize = 50_000_000;
/// A subset up to this size is named after its members.
const NAMED_MEMBERS: usize = 4;

/// States of the draft, in increasing order.
type Subset = Vec<State>;

/// The reachable part of the subset construction (Rabin and Scott, 1959), with ε-arrows followed.
/// Its states are numbered breadth first, and there may be exponentially many.
///
/// # Errors
///
/// If the draft has no initial state, or the subsets are too many or too large.
pub fn determinise(draft: &Draft) -> Result<Draft, RepairError> {
    let initial = draft.initial.ok_or(RepairError::NoInitialState)?;
    let most_states = limits::DETERMINISED_STATES.max(draft.states.len());
    let mut nfa = Nfa::new(draft);
    let mut subsets = Subsets::new(nfa.epsilon_closure(vec![initial]));
    let mut result = draft.without_states();
    result.initial = Some(State::new(0));
    while let Some(subset) = subsets.found.get(result.states.len()) {
        let accepting = subset.iter().any(|state| draft.states[state.index()].accepting);
        let from = result.add_state(String::new(), accepting);
        for same_letter in nfa.lettered_arrows(subset).chunk_by(|(a, _), (b, _)| a == b) {
            let (letter, _) = same_letter[0];
            let targets = same_letter.iter().map(|&(_, to)| to).collect();
            let to = subsets.intern(nfa.epsilon_closure(targets));
            result.transitions.push(Transition { from, letter: Some(letter), to });
        }
        if subsets.found.len() > most_states {
            return Err(RepairError::Budget(subsets.found.len()));
        }
        if subsets.members > MAX_SUBSET_MEMBERS {
            return Err(RepairError::SubsetMembers(subsets.found.len()));
        }
    }
    match names_from_members(draft, &subsets.found) {
        Some(names) => {
            for (state, name) in result.states.iter_mut().zip(names) {
                state.name = name;
            }
        }
        None => result.number_states(),
    }
    Ok(result)
}

/// The draft's arrows, by source.
struct Nfa {
    arrows: Rows<(Option<Letter>, State)>,
    /// All false between closures, so that each costs only as much as it visits.
    seen: Vec<bool>,
}

impl Nfa {
    fn new(draft: &Draft) -> Self {
        let count = draft.states.len();
        let arrows = draft.transitions.iter().map(|t| (t.from.index(), (t.letter, t.to)));
        Self { arrows: Rows::new(count, arrows), seen: vec![false; count] }
    }

    /// The `pending` states and those that ε-arrows lead to from them.
    fn epsilon_closure(&mut self, mut pending: Vec<State>) -> Subset {
        let mut subset = Vec::new();
        while let Some(state) = pending.pop() {
            if self.seen[state.index()] {
                continue;
            }
            self.seen[state.index()] = true;
            subset.push(state);
            for &(letter, to) in self.arrows.get(state.index()) {
                if letter.is_none() {
                    pending.push(to);
                }
            }
        }
        for state in &subset {
            self.seen[state.index()] = false;
        }
        subset.sort_unstable();
        subset
    }

    /// The arrows out of `subset` that read a letter, ordered by it.
    fn lettered_arrows(&self, subset: &[State]) -> Vec<(Letter, State)> {
        let mut lettered = Vec::new();
        for state in subset {
            for &(letter, to) in self.arrows.get(state.index()) {
                if let Some(letter) = letter {
                    lettered.push((letter, to));
                }
            }
        }
        lettered.sort_unstable();
        lettered
    }
}

/// The subsets found so far. Each is the state of the result that has its index.
struct Subsets {
    found: Vec<Subset>,
    ids: FxHashMap<Subset, State>,
    /// The sum of their sizes, but for the initial one's.
    members: usize,
}

impl Subsets {
    fn new(initial: Subset) -> Self {
        let ids = FxHashMap::from_iter([(initial.clone(), State::new(0))]);
        Self { found: vec![initial], ids, members: 0 }
    }

    fn intern(&mut self, subset: Subset) -> State {
        match self.ids.entry(subset) {
            Entry::Occupied(entry) => *entry.get(),
            Entry::Vacant(entry) => {
                let state = State::new(self.found.len());
                self.members += entry.key().len();
                self.found.push(entry.key().clone());
                entry.insert(state);
                state
            }
        }
    }
}

/// A name for each subset that lists its members, if all those names are short and distinct.
fn names_from_members(draft: &Draft, subsets: &[Subset]) -> Option<Vec<String>> {
    let mut names = Vec::new();
    for subset in subsets {
        if subset.len() > NAMED_MEMBERS {
            return None;
        }
        let members: Vec<&str> = subset.iter().map(|&state| draft.state_name(state)).collect();
        names.push(members.join(","));
    }
    let distinct: FxHashSet<&String> = names.iter().collect();
    if distinct.len() == names.len() { Some(names) } else { None }
}
