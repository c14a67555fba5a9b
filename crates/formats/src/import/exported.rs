//! The JSON of an asynchronous automaton, as Foata exports it.

use std::collections::{BTreeMap, BTreeSet};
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

/// One participant's share of a row of a δ_a: its local state before and after.
type Move = (State, State);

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
    let mut rows: Vec<Vec<Move>> = Vec::new();
    for (before, after) in &delta.transitions {
        let before = tuple(before, &participants, parts)?;
        rows.push(before.into_iter().zip(tuple(after, &participants, parts)?).collect());
    }
    let blocks = blocks(rows.iter().map(Vec::as_slice).collect());
    for (place, &index) in participants.iter().enumerate() {
        // An arrow without a tag goes with any.
        let is_always_alike = blocks.iter().all(|block| block[place] == blocks[0][place]);
        let drawn = if is_always_alike { &blocks[..blocks.len().min(1)] } else { &blocks[..] };
        for (number, block) in (1..).zip(drawn) {
            let tag = if is_always_alike { None } else { NonZeroU32::new(number) };
            let arrows =
                block[place].iter().map(|&(from, to)| Arrow::new(from, Some(letter), tag, to));
            parts[index].arrows.extend(arrows);
        }
        parts[index].listed.push(letter);
    }
    Ok(())
}

/// Splits `rows` into few blocks, each of which needs only one tag. A block has some moves for each
/// participant, and all their combinations are rows.
fn blocks(rows: BTreeSet<&[Move]>) -> Vec<Vec<Vec<Move>>> {
    let mut rests: BTreeMap<Move, BTreeSet<&[Move]>> = BTreeMap::new();
    for row in rows {
        let Some((&first, rest)) = row.split_first() else { return vec![Vec::new()] };
        rests.entry(first).or_default().insert(rest);
    }
    let mut alike: BTreeMap<BTreeSet<&[Move]>, Vec<Move>> = BTreeMap::new();
    for (first, rests) in rests {
        alike.entry(rests).or_default().push(first);
    }
    let mut found = Vec::new();
    for (rests, firsts) in alike {
        for mut block in blocks(rests) {
            block.insert(0, firsts.clone());
            found.push(block);
        }
    }
    found.sort_unstable();
    found
}
