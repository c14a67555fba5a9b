//! Sentences about what the checks have found.

use foata_core::{
    Analysis, BagFault, BrokenDiamond, BuildError, DeadEnd, DeadEndKind, Fairness, Fault, SitOut,
    Walk,
};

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
            names.mention(&[letter]),
            names.state(to[0]),
            names.state(to[1]),
        ),
    }
}

pub fn broken_diamond(names: Names, broken: &BrokenDiamond) -> String {
    let path = |walk: &Walk| match walk.end() {
        Some(end) => format!("{} leads to {}", names.mention(&walk.letters), names.state(end)),
        None => format!("{} is dead", names.mention(&walk.letters)),
    };
    let language = match &broken.separation {
        Some(words) => format!(
            "So the language is not trace-closed: {} is accepted and the equivalent {} is not.",
            names.mention(&words.accepted),
            names.mention(&words.rejected),
        ),
        None => "The language is trace-closed all the same, so its minimal DFA has no such fault."
            .into(),
    };
    format!(
        "{} and {} share no process, yet from {}, {} and {}. {language}",
        names.mention(&broken.one.letters[..1]),
        names.mention(&broken.other.letters[..1]),
        names.state(broken.one.states[0]),
        path(&broken.one),
        path(&broken.other),
    )
}

/// "p2 sits out d b d from q1", or the same of a loop.
pub fn sit_out(names: Names, fairness: &Fairness) -> Option<String> {
    let SitOut { process, walk, .. } = match fairness {
        Fairness::Fair { longest, .. } => longest.as_ref()?,
        Fairness::Unfair(starving) => starving,
    };
    let process = names.process(*process);
    let word = names.mention(&walk.letters);
    let state = names.state(walk.states[0]);
    Some(match fairness {
        Fairness::Fair { .. } => format!("{process} sits out {word} from {state}"),
        Fairness::Unfair(_) => format!("the loop {word} at {state} starves {process}"),
    })
}

/// "after a b, no letter can follow in q2".
pub fn dead_end(names: Names, DeadEnd { walk, kind, .. }: &DeadEnd) -> String {
    let state = walk.end().map(|end| names.state(end)).unwrap_or_default();
    let when = match walk.letters[..] {
        [] => "from the start".into(),
        _ => format!("after {}", names.mention(&walk.letters)),
    };
    match kind {
        DeadEndKind::Doomed => format!("{when}, no run from {state} can end accepting"),
        _ => format!("{when}, no letter can follow in {state}"),
    }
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
            names.mention(&[letter]),
            names.process(stranger),
        ),
        BagFault::Cycle(ref ring) => {
            let mut edges = Vec::new();
            for (at, &(process, letter)) in ring.iter().enumerate() {
                let (next, _) = ring[(at + 1) % ring.len()];
                edges.push(format!(
                    "{} meets {} on {}",
                    names.process(process),
                    names.process(next),
                    names.mention(&[letter])
                ));
            }
            format!("The outer processes form a cycle: {}.", list(&edges))
        }
    }
}

/// The first reason why the draft is not a specification.
pub fn first_problem(names: Names, analysis: &Analysis) -> Option<String> {
    if let Some(first) = analysis.faults.first() {
        return Some(fault(names, first));
    }
    let broken = analysis.broken_diamond.as_ref()?;
    Some(format!("The diamond property fails: {}", broken_diamond(names, broken)))
}

/// Why the options give no automaton, with the witness where there is one.
pub fn build_error(names: Names, analysis: &Analysis, error: BuildError) -> String {
    let witness = match error {
        BuildError::Unfair => unfair_dfa(names, analysis),
        BuildError::BadBags => bad_bags(names, analysis),
        _ => None,
    };
    witness.unwrap_or_else(|| {
        let plain = error.to_string();
        // A message that starts with the name k keeps it small.
        match plain.strip_prefix('t') {
            Some(rest) => format!("T{rest}."),
            None => format!("{plain}."),
        }
    })
}

fn unfair_dfa(names: Names, analysis: &Analysis) -> Option<String> {
    let starving = sit_out(names, analysis.fairness.as_ref()?)?;
    Some(format!("The DFA is not fair: {starving}."))
}

fn bad_bags(names: Names, analysis: &Analysis) -> Option<String> {
    if let Some(fault) = &analysis.bag_fault {
        return Some(bag_fault(names, fault));
    }
    let mut bags = names.draft.bags.iter().zip(&analysis.bag_fairness);
    let (bag, fairness) = bags.find(|(_, fairness)| fairness.k().is_none())?;
    let starving = sit_out(names, fairness)?;
    Some(format!("The bag of {} is not fair: {starving}.", names.process(bag.outer)))
}
