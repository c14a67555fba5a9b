//! Trimming: which states lie on a path from the initial state to an accepting one.

use super::rows::{Rows, mark_reachable};
use crate::{Draft, State};

/// Marks the states that are reachable and co-reachable. O(|Q| + |δ|).
pub(super) fn useful_states(draft: &Draft, initial: State) -> Vec<bool> {
    let reachable = reachable_states(draft, initial);
    let coreachable = coreachable_states(draft);
    reachable.into_iter().zip(coreachable).map(|(forward, backward)| forward && backward).collect()
}

fn reachable_states(draft: &Draft, initial: State) -> Vec<bool> {
    let forward = draft.transitions.iter().map(|t| (t.from.index(), t.to.index() as u32));
    let mut marked = vec![false; draft.states.len()];
    marked[initial.index()] = true;
    mark_reachable(&Rows::new(marked.len(), forward), &mut marked);
    marked
}

fn coreachable_states(draft: &Draft) -> Vec<bool> {
    let backward = draft.transitions.iter().map(|t| (t.to.index(), t.from.index() as u32));
    let mut marked: Vec<bool> = draft.states.iter().map(|state| state.accepting).collect();
    mark_reachable(&Rows::new(marked.len(), backward), &mut marked);
    marked
}
