//! A project on its way between the page and a worker.
//!
//! Writing or reading the file of a million states takes seconds, which the page does not have.
//! So the long lists travel as plain numbers, and only the rest as the text of a file.

use std::sync::Arc;

use foata_core::{Letter, State, Transition};
use foata_formats::{Error, Point, Project, file};
use serde::{Deserialize, Serialize};

/// Stands for ε among the letters.
const EPSILON: u32 = u32::MAX;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Parcel {
    /// The file of the project without its states, or the whole file of a family or a network.
    #[serde(with = "crate::utf8")]
    outline: String,
    /// The states' names, one after another.
    #[serde(with = "crate::utf8")]
    names: String,
    /// For each state, the length of its name and whether it accepts.
    #[serde(with = "serde_bytes")]
    states: Vec<u8>,
    #[serde(with = "serde_bytes")]
    transitions: Vec<u8>,
    #[serde(with = "serde_bytes")]
    positions: Vec<u8>,
    initial: Option<State>,
    bends: Vec<Bend>,
}

/// An arrow that is shaped by hand.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
struct Bend {
    from: State,
    to: State,
    bend: i32,
}

pub(crate) fn pack<const WIDTH: usize>(
    rows: impl ExactSizeIterator<Item = [u32; WIDTH]>,
) -> Vec<u8> {
    let mut bytes = Vec::with_capacity(rows.len() * WIDTH * size_of::<u32>());
    for row in rows {
        bytes.extend_from_slice(row.map(u32::to_le_bytes).as_flattened());
    }
    bytes
}

pub(crate) fn unpack<const WIDTH: usize>(
    bytes: &[u8],
) -> impl ExactSizeIterator<Item = [u32; WIDTH]> {
    let (numbers, _) = bytes.as_chunks();
    let (rows, _) = numbers.as_chunks::<WIDTH>();
    rows.iter().map(|row| row.map(u32::from_le_bytes))
}

fn pack_transition(transition: &Transition) -> [u32; 3] {
    let letter = transition.letter.map_or(EPSILON, |letter| letter.index() as u32);
    [transition.from.index() as u32, letter, transition.to.index() as u32]
}

fn unpack_transition([from, letter, to]: [u32; 3]) -> Transition {
    Transition {
        from: State::new(from as usize),
        letter: if letter == EPSILON { None } else { Some(Letter::new(letter as usize)) },
        to: State::new(to as usize),
    }
}

fn is_generated(project: &Project) -> bool {
    project.family.is_some() || project.network.is_some()
}

impl Parcel {
    pub fn of(project: &Project) -> Self {
        if is_generated(project) {
            return Self::outlined(project);
        }
        let draft = &project.draft;
        let mut bare = project.clone();
        bare.draft = Arc::new(draft.without_states());
        bare.positions.clear();
        bare.bends.clear();
        let states = draft.states.iter().map(|s| [s.name.len() as u32, s.accepting.into()]);
        let bends = project.bends.iter().map(|(&(from, to), &bend)| Bend { from, to, bend });
        Self {
            names: draft.states.iter().map(|state| state.name.as_str()).collect(),
            states: pack(states),
            transitions: pack(draft.transitions.iter().map(pack_transition)),
            positions: pack(project.positions.iter().map(|&Point(x, y)| [x as u32, y as u32])),
            initial: draft.initial,
            bends: bends.collect(),
            ..Self::outlined(&bare)
        }
    }

    fn outlined(project: &Project) -> Self {
        Self {
            outline: file::write_compact(project),
            names: String::new(),
            states: Vec::new(),
            transitions: Vec::new(),
            positions: Vec::new(),
            initial: None,
            bends: Vec::new(),
        }
    }

    pub fn project(&self) -> Result<Project, Error> {
        let mut project = file::read_without_product(&self.outline)?;
        if is_generated(&project) {
            return Ok(project);
        }
        let draft = Arc::make_mut(&mut project.draft);
        let states = unpack(&self.states);
        draft.states.reserve_exact(states.len());
        let mut names = self.names.as_str();
        for [length, accepting] in states {
            let (name, rest) = names.split_at(length as usize);
            draft.add_state(name.to_owned(), accepting == 1);
            names = rest;
        }
        draft.transitions = unpack(&self.transitions).map(unpack_transition).collect();
        draft.initial = self.initial;
        project.positions =
            unpack(&self.positions).map(|[x, y]| Point(x as i32, y as i32)).collect();
        for &Bend { from, to, bend } in &self.bends {
            project.bends.insert((from, to), bend);
        }
        Ok(project)
    }
}
