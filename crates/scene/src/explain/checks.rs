use foata_core::{Analysis, BagFault, BrokenDiamond, BuildError, Fairness, Fault, SitOut, Walk};

use super::agree;
use crate::notation::{Names, list};

pub fn fault(names: Names, fault: &Fault) -> String {
    match *fault {
        Fault::TooLarge => {
            let cause = names.draft.within_limits().err().map(|error| error.to_string());
            format!("The automaton is too large: {}.", cause.unwrap_or_default())
        }
        Fault::NoInitialState => "There is no initial state.".into(),
        Fault::NoProcess => "There is no process.".into(),
        Fault::Unassigned(ref letters) => {
            let noun = agree(letters.len(), "letter", "letters");
            format!("No process takes part in the {noun} {}.", names.letters(letters))
        }
        Fault::Epsilon { from, to } => {
            format!(
                "The arrow from {} to {} is an ε-arrow: it reads nothing.",
                names.state(from),
                names.state(to)
            )
        }
        Fault::Nondeterministic { from, letter, to } => format!(
            "Two arrows leave {} with the letter {}: to {} and to {}.",
            names.state(from),
            names.letter(letter),
            names.state(to[0]),
            names.state(to[1]),
        ),
    }
}

pub fn broken_diamond(names: Names, broken: &BrokenDiamond) -> String {
    let path = |walk: &Walk| match walk.end() {
        Some(end) => format!("{} leads to {}", names.word(&walk.letters), names.state(end)),
        None => format!("{} is dead", names.word(&walk.letters)),
    };
    let language = match &broken.separation {
        Some(words) => format!(
            "So the language is not trace-closed: {} is accepted and the equivalent {} is not.",
            names.word(&words.accepted),
            names.word(&words.rejected),
        ),
        None => "The language is trace-closed all the same, so its minimal DFA has no such fault."
            .into(),
    };
    format!(
        "{} share no process, yet from {}, {} and {}. {language}",
        names.letters(&broken.one.letters),
        names.state(broken.one.states[0]),
        path(&broken.one),
        path(&broken.other),
    )
}

/// "p2 sits out d b d from q1", or the same of a loop.
pub fn sit_out(names: Names, fairness: &Fairness) -> Option<String> {
    let parts = |SitOut { process, walk, .. }: &SitOut| {
        (names.process(*process), names.word(&walk.letters), names.state(walk.states[0]))
    };
    Some(match fairness {
        Fairness::Fair { longest, .. } => {
            let (process, word, state) = parts(longest.as_ref()?);
            format!("{process} sits out {word} from {state}")
        }
        Fairness::Unfair(starving) => {
            let (process, word, state) = parts(starving);
            format!("the loop {word} at {state} starves {process}")
        }
    })
}

pub fn bag_fault(names: Names, fault: &BagFault) -> String {
    match *fault {
        BagFault::Missing(process) => format!("{} is in no bag.", names.process(process)),
        BagFault::Repeated(process) => {
            format!("{} is listed twice in the bags.", names.process(process))
        }
        BagFault::Leak { letter, inner, stranger } => format!(
            "{} is an inner process, but shares the letter {} with {} of another bag.",
            names.process(inner),
            names.letter(letter),
            names.process(stranger),
        ),
        BagFault::Cycle(ref ring) => {
            let edge = |(at, &(process, letter)): (usize, &(_, _))| {
                let next = names.process(ring[(at + 1) % ring.len()].0);
                format!("{} meets {next} on {}", names.process(process), names.letter(letter))
            };
            let edges: Vec<String> = ring.iter().enumerate().map(edge).collect();
            format!("The outer processes form a cycle: {}.", list(&edges))
        }
    }
}

/// The first reason why the draft is not a specification.
pub fn first_problem(names: Names, analysis: &Analysis) -> Option<String> {
    let diamond = || {
        let broken = analysis.broken_diamond.as_ref()?;
        Some(format!("The diamond property fails: {}", broken_diamond(names, broken)))
    };
    analysis.faults.first().map(|first| fault(names, first)).or_else(diamond)
}

/// Why the options give no automaton, with the witness where there is one.
pub fn build_error(names: Names, analysis: &Analysis, error: BuildError) -> String {
    let mut bags = names.draft.bags.iter().zip(&analysis.bag_fairness);
    let witness = match (error, &analysis.bag_fault) {
        (BuildError::Unfair, _) => (analysis.fairness.as_ref()).and_then(|fairness| {
            Some(format!("The DFA is not fair: {}.", sit_out(names, fairness)?))
        }),
        (BuildError::BadBags, Some(fault)) => Some(bag_fault(names, fault)),
        (BuildError::BadBags, None) => {
            bags.find(|bag| bag.1.k().is_none()).and_then(|(bag, fairness)| {
                let (outer, starving) = (names.process(bag.outer), sit_out(names, fairness)?);
                Some(format!("The bag of {outer} is not fair: {starving}."))
            })
        }
        _ => None,
    };
    witness.unwrap_or_else(|| {
        let plain = error.to_string();
        plain.strip_prefix('t').map_or(format!("{plain}."), |rest| format!("T{rest}."))
    })
}
