//! Reading the parts of a network.

use std::num::NonZeroU32;
use std::sync::Arc;

use foata_core::network::{Arrow, Network, Part};
use foata_core::{Letter, State, limits};
use rustc_hash::{FxHashMap, FxHashSet};

use super::draft::{self, letter_of};
use super::placing::place;
use super::schema::{File, FileArrow, FilePart, Name};
use crate::{Error, Layout, Project};

/// The letters that the parts mention.
pub(super) fn letters(parts: &[FilePart]) -> Vec<&Name> {
    let mut letters = Vec::new();
    for part in parts {
        letters.extend(&part.letters);
        letters.extend(part.transitions.iter().filter_map(|arrow| letter_of(&arrow.1)));
    }
    letters
}

/// Gives `project`, which has all their letters, these `parts`.
pub(super) fn read(
    parts: Vec<FilePart>,
    accepting_together: Option<Vec<Vec<Name>>>,
    project: &mut Project,
    notices: &mut Vec<String>,
) -> Result<(), Error> {
    if parts.len() > limits::PARTS {
        let limit = limits::PARTS;
        return Err(Error(format!("there are {} parts, and the limit is {limit}", parts.len())));
    }
    let letters = numbers(project.draft.letters.iter(), Letter::new);
    let mut network = Network::default();
    for (index, written) in parts.into_iter().enumerate() {
        let name = match &written.name {
            Some(Name(name)) if !name.is_empty() => name.clone(),
            _ => return Err(Error(format!("part {} has no name", index + 1))),
        };
        if network.find_part(&name).is_some() {
            return Err(Error(format!("two parts are called “{name}”")));
        }
        let mut own_notices = Vec::new();
        let (part, layout) = part(&name, written, &letters, &mut own_notices)
            .map_err(|error| Error(format!("in the part “{name}”, {error}")))?;
        notices.extend(own_notices.iter().map(|notice| format!("In the part “{name}”: {notice}")));
        network.parts.push(part);
        project.part_layouts.push(layout);
    }
    if let Some(written) = accepting_together {
        network.accepting_together = Some(tuples(&written, &network.parts)?);
    }
    project.network = Some(Arc::new(network));
    Ok(())
}

fn numbers<'a, Id>(
    names: impl Iterator<Item = &'a String>,
    id: fn(usize) -> Id,
) -> FxHashMap<&'a str, Id> {
    names.enumerate().map(|(index, name)| (name.as_str(), id(index))).collect()
}

fn part(
    name: &str,
    written: FilePart,
    letters: &FxHashMap<&str, Letter>,
    notices: &mut Vec<String>,
) -> Result<(Part, Layout), Error> {
    // Its states and their places are read as a DFA's are.
    let FilePart { letters: listed, states, initial, accepting, positions, bends, .. } = written;
    let ends = written.transitions.iter().map(|arrow| (arrow.0.clone(), None, arrow.2.clone()));
    let transitions = ends.collect();
    let file =
        File { states, initial, accepting, transitions, positions, bends, ..File::default() };
    let mut alone = Project::from(draft::read(&file, Vec::new())?);
    notices.extend(draft::slips(&file, &alone.draft));
    place(&file, &mut alone, notices);

    let mut part = Part::named(name);
    let states = numbers(alone.draft.states.iter().map(|state| &state.name), State::new);
    let mut seen = FxHashSet::default();
    for arrow in &written.transitions {
        let FileArrow(Name(from), letter, Name(to), _) = arrow;
        let letter = letter_of(letter).map(|Name(name)| letters[name.as_str()]);
        let arrow = Arrow::new(states[from.as_str()], letter, tag(arrow)?, states[to.as_str()]);
        if seen.insert(arrow) {
            part.arrows.push(arrow);
        }
    }
    part.states = alone.draft.states.clone();
    part.initial = alone.draft.initial;
    part.listed = listed.iter().map(|Name(name)| letters[name.as_str()]).collect();
    part.listed.sort_unstable();
    part.listed.dedup();
    Ok((part, Layout::of(&alone)))
}

fn tag(arrow: &FileArrow) -> Result<Option<NonZeroU32>, Error> {
    let FileArrow(Name(from), letter, Name(to), Some(number)) = arrow else { return Ok(None) };
    let refusal = |why: &str| Error(format!("the arrow from “{from}” to “{to}” {why}"));
    if letter_of(letter).is_none() {
        return Err(refusal("has a tag but no letter"));
    }
    match NonZeroU32::new(*number as u32) {
        Some(tag) if f64::from(tag.get()) == *number => Ok(Some(tag)),
        _ => Err(refusal("has a tag that is not a whole number from 1 up")),
    }
}

fn tuples(written: &[Vec<Name>], parts: &[Part]) -> Result<Vec<Vec<State>>, Error> {
    let mut states = Vec::new();
    for part in parts {
        states.push(numbers(part.states.iter().map(|state| &state.name), State::new));
    }
    let mut tuples = Vec::new();
    for (index, names) in written.iter().enumerate() {
        let refusal = |why| Error(format!("tuple {} of “accepting_together” {why}", index + 1));
        if names.len() != parts.len() {
            return Err(refusal(format!("should name {} states, one of each part", parts.len())));
        }
        let mut tuple = Vec::new();
        for ((Name(name), part), states) in names.iter().zip(parts).zip(&states) {
            let Some(&state) = states.get(name.as_str()) else {
                let part = &part.name;
                return Err(refusal(format!("has “{name}”, which is not a state of “{part}”")));
            };
            tuple.push(state);
        }
        tuples.push(tuple);
    }
    Ok(tuples)
}
