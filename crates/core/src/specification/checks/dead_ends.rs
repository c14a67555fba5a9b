//! Runs that can never be accepted, and runs that cannot go on.

use serde::{Deserialize, Serialize};

use crate::{Dfa, Draft, State, Walk};

/// A shortest run into a dead end.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct DeadEnd {
    /// The run, from the initial state.
    pub walk: Walk,
    /// What it has come to.
    pub kind: DeadEndKind,
}

/// What a run has come to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum DeadEndKind {
    /// It can go on, but never to acceptance.
    Doomed,
    /// No letter can follow.
    Deadlock,
    /// No letter can follow, but then every run ends, as the language is finite.
    EndOfLanguage,
}

/// A run of the deterministic `draft` to a state that cannot reach acceptance. The last letter of
/// a shortest one leaves the trimmed `dfa`. O(|δ|).
pub(super) fn doomed(draft: &Draft, dfa: &Dfa, useful: &[bool]) -> Option<DeadEnd> {
    let mut walk = dfa.walk(dfa.initial(), []);
    let mut end = dfa.initial();
    if useful[end.index()] {
        let mut exits = vec![None; useful.len()];
        for transition in &draft.transitions {
            if useful[transition.from.index()] && !useful[transition.to.index()] {
                exits[transition.from.index()].get_or_insert(transition);
            }
        }
        walk = walk_to(dfa, |state| exits[state.index()].is_some())?;
        let exit = exits[walk.end()?.index()]?;
        end = exit.to;
        walk.letters.push(exit.letter?);
        walk.states.push(end);
    }
    let can_go_on = draft.transitions.iter().any(|transition| transition.from == end);
    let kind = if can_go_on { DeadEndKind::Doomed } else { DeadEndKind::Deadlock };
    Some(DeadEnd { walk, kind })
}

/// A run of the trimmed `dfa` to a state without arrows. O(|δ|).
pub(super) fn stuck(dfa: &Dfa) -> Option<DeadEnd> {
    let walk = walk_to(dfa, |state| dfa.is_accepting(state) && dfa.arrows(state).is_empty())?;
    let kind = if has_cycle(dfa) { DeadEndKind::Deadlock } else { DeadEndKind::EndOfLanguage };
    Some(DeadEnd { walk, kind })
}

fn walk_to(dfa: &Dfa, is_goal: impl Fn(State) -> bool) -> Option<Walk> {
    // Most DFAs have no dead end, and are spared the search.
    State::all(dfa.state_count()).find(|&state| is_goal(state))?;
    let word = dfa.shortest_word(dfa.initial(), |_| true, is_goal)?;
    Some(dfa.walk(dfa.initial(), word))
}

/// Removes states that no arrow enters for as long as there are any (Kahn, 1962).
fn has_cycle(dfa: &Dfa) -> bool {
    let states = State::all(dfa.state_count());
    let mut entering = vec![0u32; dfa.state_count()];
    for (_, to) in states.clone().flat_map(|state| dfa.arrows(state)) {
        entering[to.index()] += 1;
    }
    let mut sources: Vec<State> = states.filter(|state| entering[state.index()] == 0).collect();
    while let Some(source) = sources.pop() {
        for &(_, to) in dfa.arrows(source) {
            entering[to.index()] -= 1;
            if entering[to.index()] == 0 {
                sources.push(to);
            }
        }
    }
    entering.iter().any(|&arrows| arrows > 0)
}
