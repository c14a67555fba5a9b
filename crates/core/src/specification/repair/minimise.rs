//! The minimal DFA, as the quotient by equivalence of states.

use super::{RepairError, determinise};
use crate::specification::equivalence::equivalence_classes;
use crate::specification::trim::useful_states;
use crate::{Dfa, Draft, State};

/// The minimal partial DFA of the draft's language. Each state keeps the name of the first one
/// that it replaces. It determinises, then applies Hopcroft's algorithm (1971).
///
/// # Errors
///
/// Those of [`determinise`].
pub fn minimise(draft: &Draft) -> Result<Draft, RepairError> {
    let mut result = determinise(draft)?;
    let initial = State::new(0);
    let representative = representatives(&result, initial);
    result.transitions.retain_mut(|transition| {
        let Some(to) = representative[transition.to.index()] else { return false };
        transition.to = to;
        true
    });
    result.retain_states(|state| state == initial || representative[state.index()] == Some(state));
    Ok(result)
}

/// For each state of the deterministic `draft`, the first useful one that accepts the same words.
fn representatives(draft: &Draft, initial: State) -> Vec<Option<State>> {
    let useful = useful_states(draft, initial);
    let class_of = equivalence_classes(&Dfa::new(draft, initial, &useful));
    let mut first_of_class = vec![None; class_of.len()];
    for state in State::all(class_of.len()) {
        if useful[state.index()] {
            first_of_class[class_of[state.index()] as usize].get_or_insert(state);
        }
    }
    class_of.iter().map(|&class| first_of_class[class as usize]).collect()
}
