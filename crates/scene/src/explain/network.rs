//! Sentences about a network, which name its parts.

use foata_core::network::{Network, ProductError, Refusal};
use foata_core::{Fault, Letter, State};

use super::{agree, checks};
use crate::notation::{Names, list};

/// Why there is no product, as the end of a sentence.
pub fn product_error(network: &Network, error: ProductError) -> String {
    match error {
        ProductError::NoInitialState { part } => {
            format!("the part “{}” has no initial state", network.parts[part].name)
        }
        _ => error.to_string(),
    }
}

/// A fault of the product, told by the arrows that cause it. `tuples` are the product's.
pub fn product_fault(names: Names, network: &Network, tuples: &[State], fault: &Fault) -> String {
    let width = network.parts.len();
    let local = |state: State, part: usize| tuples[state.index() * width + part];
    let part_name = |part: usize| names.show(&network.parts[part].name);
    let local_name = |state: State, part: usize| {
        names.show(&network.parts[part].states[local(state, part).index()].name)
    };
    match *fault {
        Fault::Epsilon { from, to } => {
            let has_it = |&part: &usize| {
                let ends = (local(from, part), local(to, part));
                let mut arrows = network.parts[part].arrows.iter();
                arrows.any(|arrow| arrow.letter.is_none() && (arrow.from, arrow.to) == ends)
            };
            let moved = (0..width).find(|&part| local(from, part) != local(to, part));
            let part = moved.or_else(|| (0..width).find(has_it)).unwrap_or(0);
            format!(
                "In the part {}, the arrow from {} to {} is an ε-arrow: it reads nothing.",
                part_name(part),
                local_name(from, part),
                local_name(to, part),
            )
        }
        Fault::Nondeterministic { from, letter, to: [one, other] } => {
            let mut choices = Vec::new();
            for part in (0..width).filter(|&part| local(one, part) != local(other, part)) {
                choices.push(format!(
                    "the part {} can go from {} to {} or to {}",
                    part_name(part),
                    local_name(from, part),
                    local_name(one, part),
                    local_name(other, part),
                ));
            }
            format!(
                "In {}, the letter {} can be taken in two ways: {}.",
                names.state(from),
                names.mention(&[letter]),
                list(&choices)
            )
        }
        _ => checks::fault(names, fault),
    }
}

/// Why the parts, where they are in `tuple`, cannot take `letter`.
pub fn refusal_by_parts(
    names: Names,
    network: &Network,
    tuple: &[State],
    letter: Letter,
    refusal: &Refusal,
) -> String {
    let letter = names.mention(&[letter]);
    let placed = |indices: &[usize]| {
        let one = |&index: &usize| {
            let part = &network.parts[index];
            let state = &part.states[tuple[index].index()].name;
            format!("{} in {}", names.show(&part.name), names.show(state))
        };
        list(&indices.iter().map(one).collect::<Vec<_>>())
    };
    match refusal {
        Refusal::NoArrow(parts) => {
            let verb = agree(parts.len(), "has", "have");
            format!("{} {verb} no arrow for {letter}", placed(parts))
        }
        Refusal::Tags(parts) => format!("{} do not agree on a tag for {letter}", placed(parts)),
        _ => format!("no part has the letter {letter}"),
    }
}
