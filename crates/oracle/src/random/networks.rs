//! Random networks, with tags, ε-arrows, choices and refused letters.

use std::num::NonZeroU32;

use fastrand::Rng;
use foata_core::network::{Arrow, Network, Part};
use foata_core::{DraftState, Letter, State};

use super::one_in;

/// Any network over so many `letters`, in which every part has an initial state.
pub fn network(rng: &mut Rng, letters: usize) -> Network {
    let parts: Vec<Part> = (0..rng.usize(1..5)).map(|index| part(rng, index, letters)).collect();
    let mut network = Network::from(parts);
    if one_in(rng, 3) {
        let mut tuples = Vec::new();
        for _ in 0..rng.usize(..6) {
            let any_state = |part: &Part| State::new(rng.usize(..part.states.len()));
            tuples.push(network.parts.iter().map(any_state).collect());
        }
        network.accepting_together = Some(tuples);
    }
    network
}

fn part(rng: &mut Rng, index: usize, letters: usize) -> Part {
    let mut part = Part::named(format!("p{index}"));
    // Names that would run together in a tuple, if nothing were done about it.
    let names = &["0", "0,0", "\"0", "0\",\"0"][..rng.usize(1..5)];
    for &name in names {
        part.states.push(DraftState { name: name.into(), accepting: !one_in(rng, 3) });
    }
    part.initial = Some(State::new(rng.usize(..names.len())));
    let own: Vec<Letter> = Letter::all(letters).filter(|_| rng.bool()).collect();
    for from in State::all(names.len()) {
        for &letter in &own {
            for _ in 0..rng.choice([0, 1, 1, 1, 2]).unwrap_or(1) {
                let tag = if rng.bool() { NonZeroU32::new(rng.u32(..3)) } else { None };
                let to = State::new(rng.usize(..names.len()));
                part.arrows.push(Arrow::new(from, Some(letter), tag, to));
            }
        }
        if one_in(rng, 15) {
            part.arrows.push(Arrow::new(from, None, None, State::new(rng.usize(..names.len()))));
        }
    }
    part.arrows.sort_unstable();
    part.arrows.dedup();
    part.listed = own.into_iter().filter(|_| rng.bool()).collect();
    part
}
