//! Reading where states and arrows are drawn.

use foata_core::State;
use rustc_hash::FxHashMap;

use super::NOTICES;
use super::schema::{File, Name};
use crate::{Point, Project};

/// Gives `project` the file's positions and bends.
pub(super) fn place(file: &File, project: &mut Project, notices: &mut Vec<String>) {
    if file.positions.is_empty() && file.bends.is_empty() {
        return;
    }
    let draft = project.draft.clone();
    let mut states: FxHashMap<&str, State> = FxHashMap::default();
    for state in State::all(draft.states.len()) {
        states.insert(draft.state_name(state), state);
    }
    let mut find_or_note = |name: &str| {
        let found = states.get(name).copied();
        if found.is_none() && notices.len() < NOTICES {
            notices.push(format!("“{name}” is placed but is not a state, and was left out."));
        }
        found
    };

    let mut known = vec![None; draft.states.len()];
    for (name, &(x, y)) in file.positions.iter() {
        if let Some(state) = find_or_note(name) {
            known[state.index()] = Some(Point::near(x, y));
        }
    }
    project.place(&known);

    for (Name(from), Name(to), bend) in &file.bends {
        if let (Some(from), Some(to)) = (find_or_note(from), find_or_note(to)) {
            project.bends.insert((from, to), Point::coordinate(*bend));
        }
    }
}
