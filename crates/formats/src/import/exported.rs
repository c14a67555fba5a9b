//! The JSON of an asynchronous automaton, as Foata exports it.

use std::num::NonZeroU32;

use foata_core::network::{Arrow, Part};
use foata_core::{Draft, DraftState, Letter, State};
use rustc_hash::FxHashSet;
use serde::Deserialize;

use super::Opened;
use super::network::Gathering;
use super::text::cited;
use crate::Error;
use crate::json::{Ordered, Outline, json_error};

pub(super) const FORMAT: &str = "\"foata-automaton\"";

#[derive(Deserialize)]
struct File {
    processes: Ordered<Vec<String>>,
    initial: Vec<usize>,
    letters: Ordered<Delta>,
    accepting: Vec<Vec<usize>>,
}

#[derive(Deserialize)]
struct Delta {
    processes: Vec<String>,
    /// The participants' local states before, and after.
    transitions: Vec<(Vec<usize>, Vec<usize>)>,
}

/// One row of a δ_a: each participant's local state before and after.
type Row = Vec<(State, State)>;

pub(super) fn read(text: &str, outline: &Outline) -> Result<Opened, Error> {
    if outline.field("version") != Some("1") {
        let cause = "this Foata reads version 1 of the exported automaton, and this is another";
        return Err(Error(cause.into()));
    }
    let file: File = serde_json::from_str(text).map_err(json_error)?;
    let mut parts = Vec::new();
    for (name, states) in file.processes.iter() {
        parts.push(without_arrows(name, states)?);
    }
    let everyone: Vec<usize> = (0..parts.len()).collect();
    let within = |field: &str, why: String| Error(format!("in {}, {why}", cited(field)));
    let initial = tuple(&file.initial, &everyone, &parts).map_err(|why| within("initial", why))?;
    for (part, state) in parts.iter_mut().zip(initial) {
        part.initial = Some(state);
    }
    let mut accepting = Vec::new();
    for global in &file.accepting {
        accepting.push(tuple(global, &everyone, &parts).map_err(|why| within("accepting", why))?);
    }
    let mut over = Draft::default();
    for (name, delta) in file.letters.iter() {
        if name.is_empty() {
            return Err(Error("a letter has an empty name".into()));
        }
        let letter = over.intern_letter(name);
        over.within_limits()?;
        add_arrows(letter, delta, &mut parts).map_err(|why| within(name, why))?;
    }

    let mut gathering = Gathering::default();
    for part in parts {
        gathering.add(part, &over)?;
    }
    gathering.accept(accepting);
    Ok(gathering.finish())
}

pub(super) fn without_arrows(name: &str, states: &[String]) -> Result<Part, Error> {
    let mut part = Part::named(name);
    let mut seen = FxHashSet::from_iter([""]);
    for state in states {
        if !seen.insert(state) {
            let cause = format!("a local state of {} has no name of its own", cited(name));
            return Err(Error(cause));
        }
        part.states.push(DraftState { name: state.clone(), accepting: false });
    }
    if name.is_empty() { Err(Error("a process has an empty name".into())) } else { Ok(part) }
}

/// The states with these `numbers`, of the parts with these `indices`.
fn tuple(numbers: &[usize], indices: &[usize], parts: &[Part]) -> Result<Vec<State>, String> {
    if numbers.len() != indices.len() {
        return Err(format!("{} local states are expected, not {}", indices.len(), numbers.len()));
    }
    let mut tuple = Vec::new();
    for (&number, &index) in numbers.iter().zip(indices) {
        if number >= parts[index].states.len() {
            return Err(format!("{} has no local state {number}", cited(&parts[index].name)));
        }
        tuple.push(State::new(number));
    }
    Ok(tuple)
}

fn add_arrows(letter: Letter, delta: &Delta, parts: &mut [Part]) -> Result<(), String> {
    let mut participants = Vec::new();
    for name in &delta.processes {
        match parts.iter().position(|part| part.name == *name) {
            Some(index) if !participants.contains(&index) => participants.push(index),
            Some(_) => return Err(format!("{} is listed twice", cited(name))),
            None => return Err(format!("{} is not a process", cited(name))),
        }
    }
    let mut rows: Vec<Row> = Vec::new();
    let mut seen = FxHashSet::default();
    for (before, after) in delta.transitions.iter().filter(|&row| seen.insert(row)) {
        let before = tuple(before, &participants, parts)?;
        rows.push(before.into_iter().zip(tuple(after, &participants, parts)?).collect());
    }
    let needs_tags = needs_tags(&rows, participants.len());
    for (place, &index) in participants.iter().enumerate() {
        let mut drawn = FxHashSet::default();
        for (number, row) in (1..).zip(&rows) {
            let tag = if needs_tags { NonZeroU32::new(number) } else { None };
            let (from, to) = row[place];
            let arrow = Arrow::new(from, Some(letter), tag, to);
            if drawn.insert(arrow) {
                parts[index].arrows.push(arrow);
            }
        }
        parts[index].listed.push(letter);
    }
    Ok(())
}

/// Whether the participants' arrows could be combined in ways that are not among the `rows`.
fn needs_tags(rows: &[Row], participants: usize) -> bool {
    let arrows = |place: usize| rows.iter().map(|row| row[place]).collect::<FxHashSet<_>>().len();
    (0..participants).map(arrows).fold(1, usize::saturating_mul) != rows.len()
}
