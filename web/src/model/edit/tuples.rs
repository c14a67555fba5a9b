//! Changing the list of the combinations of the parts' states that accept together.

use std::collections::{BTreeMap, BTreeSet, HashMap};

use foata_core::network::Part;
use foata_core::{DraftState, State};
use foata_formats::{Project, syntax};

use super::parts::{network_mut, parts};

/// Sets the tuples that accept together from `text`, which has one on each line.
pub(super) fn accept_together(project: &mut Project, text: Option<&str>) -> Result<(), String> {
    let Some(network) = project.network.clone() else { return Ok(()) };
    let mut tuples = None;
    if let Some(text) = text {
        let lines = (1..).zip(text.lines()).filter(|(_, line)| !line.trim().is_empty());
        let read = |(number, line)| {
            read_tuple(&network.parts, line).map_err(|why| format!("Line {number}: {why}."))
        };
        tuples = Some(lines.map(read).collect::<Result<_, _>>()?);
    }
    network_mut(project).accepting_together = tuples;
    Ok(())
}

fn read_tuple(parts: &[Part], line: &str) -> Result<Vec<State>, String> {
    let names = syntax::read_names(line).map_err(|error| error.to_string())?;
    if names.len() != parts.len() {
        return Err(format!("it needs {} states, one of each part", parts.len()));
    }
    let mut tuple = Vec::new();
    for (name, part) in names.iter().zip(parts) {
        let Some(index) = part.states.iter().position(|state| state.name == *name) else {
            return Err(format!("“{name}” is not a state of {}", part.name));
        };
        tuple.push(State::new(index));
    }
    Ok(tuple)
}

/// Lists `tuple` among those that accept together, or takes it off the list.
pub(super) fn toggle_tuple(project: &mut Project, tuple: Vec<State>) {
    if parts(project).len() != tuple.len() {
        return;
    }
    let Some(tuples) = &mut network_mut(project).accepting_together else { return };
    if tuples.contains(&tuple) {
        tuples.retain(|listed| *listed != tuple);
    } else {
        tuples.push(tuple);
    }
}

/// Keeps the `tuples` whose state of the part with this `index` is still there, by its name.
pub(super) fn follow_names(
    tuples: &mut Vec<Vec<State>>,
    index: usize,
    old: &[DraftState],
    new: &[DraftState],
) {
    let names = new.iter().map(|state| &state.name);
    let numbers: HashMap<&String, State> = names.zip(State::all(new.len())).collect();
    tuples.retain_mut(|tuple| {
        let Some(&state) = numbers.get(&old[tuple[index].index()].name) else { return false };
        tuple[index] = state;
        true
    });
}

/// Rewrites the `tuples` for another automaton, with the `new` states, as the part with this `index`.
///
/// If they ask for the same states of that part whatever the other parts are in, the new accepting
/// states take the place of those. Otherwise nothing says which new state stands for which old one,
/// as a name in common would be chance, and no tuple is left.
pub(super) fn replace_part(tuples: &mut Vec<Vec<State>>, index: usize, new: &[DraftState]) {
    let mut asked_with: BTreeMap<Vec<State>, BTreeSet<State>> = BTreeMap::new();
    for mut others in tuples.drain(..) {
        let state = others.remove(index);
        asked_with.entry(others).or_default().insert(state);
    }
    let first = asked_with.values().next();
    if asked_with.values().any(|asked| Some(asked) != first) {
        return;
    }
    for others in asked_with.keys() {
        for state in State::all(new.len()).filter(|state| new[state.index()].accepting) {
            let mut tuple = others.clone();
            tuple.insert(index, state);
            tuples.push(tuple);
        }
    }
}

/// Says what has become of the tuples, if changing the part with this `index` has cost any.
pub(in crate::model) fn loss(
    before: &Project,
    after: &Project,
    index: usize,
    is_replaced: bool,
) -> Option<String> {
    let count =
        |project: &Project| Some(project.network.as_ref()?.accepting_together.as_ref()?.len());
    let name = &parts(before).get(index)?.name;
    let lost = count(before)?.checked_sub(count(after)?).filter(|&lost| lost > 0)?;
    if !is_replaced {
        let lost = foata_scene::notation::count(lost, "accepting combination");
        return Some(format!("Deleting states of {name} has also removed {lost}."));
    }
    (count(after)? == 0).then(|| {
        format!(
            "The accepting combinations could not be kept, so no word is accepted now. They told \
             the old states of {name} apart, and nothing says which of the new states are meant."
        )
    })
}
