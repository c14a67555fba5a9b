//! A network's moves, found by trying every choice of arrows.

use std::collections::BTreeSet;

use foata_core::network::{Arrow, Network};
use foata_core::{Letter, State};

pub type Tuple = Vec<State>;

pub fn accepts(network: &Network, tuple: &Tuple) -> bool {
    match &network.accepting_together {
        Some(tuples) => tuples.contains(tuple),
        None => network.parts.iter().zip(tuple).all(|(part, at)| part.states[at.index()].accepting),
    }
}

/// Where `letter` leads from `tuple`. `None` is ε.
pub fn successors(network: &Network, tuple: &Tuple, letter: Option<Letter>) -> BTreeSet<Tuple> {
    let mut found = BTreeSet::new();
    // Each part takes an arrow, or stays.
    let mut choices: Vec<Vec<Option<Arrow>>> = vec![Vec::new()];
    for (part, &state) in network.parts.iter().zip(tuple) {
        let own = part.arrows.iter().filter(|it| it.from == state && it.letter == letter);
        let options: Vec<Option<Arrow>> = own.copied().map(Some).chain([None]).collect();
        let extended = |choice: &Vec<Option<Arrow>>| {
            options.iter().map(|&option| [&choice[..], &[option]].concat()).collect::<Vec<_>>()
        };
        choices = choices.iter().flat_map(extended).collect();
    }
    for choice in choices.into_iter().filter(|choice| is_allowed(network, choice, letter)) {
        let moved = choice.iter().zip(tuple).map(|(arrow, &at)| arrow.map_or(at, |it| it.to));
        found.insert(moved.collect());
    }
    found
}

fn is_allowed(network: &Network, choice: &[Option<Arrow>], letter: Option<Letter>) -> bool {
    let taken = choice.iter().flatten().count();
    let Some(letter) = letter else { return taken == 1 };
    let tags: BTreeSet<_> = choice.iter().flatten().filter_map(|arrow| arrow.tag).collect();
    let moves_its_owners = network.parts.iter().zip(choice).all(|(part, arrow)| {
        let has_arrow = part.arrows.iter().any(|arrow| arrow.letter == Some(letter));
        arrow.is_some() == (has_arrow || part.listed.contains(&letter))
    });
    taken > 0 && tags.len() <= 1 && moves_its_owners
}

/// The tuples that `word` leads to.
///
/// Precondition: every part has an initial state.
pub fn after(network: &Network, word: &[Letter]) -> BTreeSet<Tuple> {
    let initial: Tuple = network.parts.iter().filter_map(|part| part.initial).collect();
    let mut tuples = closure(network, BTreeSet::from([initial]));
    for &letter in word {
        let next = tuples.iter().flat_map(|tuple| successors(network, tuple, Some(letter)));
        tuples = closure(network, next.collect());
    }
    tuples
}

fn closure(network: &Network, mut tuples: BTreeSet<Tuple>) -> BTreeSet<Tuple> {
    loop {
        let before = tuples.clone();
        tuples.extend(before.iter().flat_map(|tuple| successors(network, tuple, None)));
        if tuples == before {
            return tuples;
        }
    }
}
