//! Sentences about the whole trace.

use foata_core::{Absence, Letter, ProcessSet, Timeline, WordCount};

use super::agree;
use crate::notation::{Names, count, grouped};
use crate::scene::{Row, Scene, fairness_bound};

/// What follows "The whole trace".
pub fn holders(names: Names, timeline: &Timeline, scene: &Scene) -> String {
    let holders = scene.holders();
    let subjects = holders.iter().count();
    if scene.happened() == 0 {
        "in which nothing has happened yet".into()
    } else if timeline.automaton().recipe().construction.keeps_zones() {
        "of which processes keep only zones".into()
    } else if subjects == 0 {
        "which no process holds in full".into()
    } else if subjects == scene.rows.len() {
        "which every process holds for now".into()
    } else {
        format!("which {} {} for now", names.processes(holders), agree(subjects, "holds", "hold"))
    }
}

/// What the chosen `processes` know between them.
pub fn joint_view(
    names: Names,
    timeline: &Timeline,
    scene: &Scene,
    processes: ProcessSet,
) -> String {
    /// A view with more events is only counted.
    const LONGEST: usize = 24;
    let subjects = processes.iter().count();
    if subjects == 0 {
        return "Choose processes to see what they know between them.".into();
    }
    let trace = timeline.trace();
    let alphabet = timeline.automaton().alphabet();
    let view = scene.joint_view(timeline, processes);
    let outside = trace.events_outside(alphabet, &view, scene.happened());
    let lacked: Vec<Letter> = outside.map(|event| trace.word()[event]).collect();
    let size = scene.happened() - lacked.len();
    let content = match size {
        0 => "is empty".into(),
        1..=LONGEST => format!("is {}", names.suffix(&trace.foata(alphabet, &view))),
        _ => format!("has {}", count(size, "event")),
    };
    let rest = if lacked.is_empty() {
        "That is the whole trace.".into()
    } else {
        format!(
            "{} not heard of {}.",
            agree(subjects, "It has", "They have"),
            names.mention(&lacked)
        )
    };
    let kind = agree(subjects, "view", "joint view");
    format!("The {kind} of {} {content}. {rest}", names.processes(processes))
}

/// How many linearisations there are.
pub fn word_count(words: WordCount) -> String {
    /// Larger numbers do not fit every machine's `usize`, and nobody reads their digits.
    const LARGEST: u64 = 1_000_000_000;
    match words {
        WordCount::Exactly(1) => "This trace has just one linearisation.".into(),
        WordCount::Exactly(number) if number <= LARGEST => {
            format!("This trace has {} linearisations.", grouped(number as usize))
        }
        WordCount::Exactly(number) | WordCount::AtLeast(number) => {
            let least = grouped(number.min(LARGEST) as usize);
            format!("This trace has at least {least} linearisations.")
        }
    }
}

/// The stretch that one process sits out, in a trace whose least k is `least_k`.
pub fn absence(names: Names, timeline: &Timeline, absence: &Absence, least_k: usize) -> String {
    let process = names.process(absence.process);
    let letters: Vec<Letter> = absence.events.iter().map(|&event| timeline.word()[event]).collect();
    let wait = if letters.is_empty() {
        format!("{process} sits nothing out.")
    } else {
        format!(
            "At worst {process} sits out {}: {} in a row.",
            names.mention(&letters),
            count(letters.len(), "letter")
        )
    };
    format!("{wait} The least k of this trace is {least_k}.")
}

/// What the brackets on `row` mean, and how much of them this moment needs.
pub fn brackets(names: Names, timeline: &Timeline, scene: &Scene, row: &Row) -> String {
    let automaton = timeline.automaton();
    if automaton.recipe().construction.keeps_zones() {
        return "Zones need no k and keep no suffix, so there is nothing to bracket.".into();
    }
    let Some(k) = fairness_bound(automaton, row.process) else {
        return "There is no k: a process can fall behind by any number of letters.".into();
    };
    let owner = names.process(row.process);
    let width = k - 1;
    // The word may have stopped being fair without anyone noticing.
    let other = match automaton.bags() {
        Some(_) => format!("In a {k}-fair bag another member"),
        None => format!("In a {k}-fair trace another process"),
    };
    let rule = format!(
        "{other} lacks at most {width} of the letters of {owner}, and has gaps only among its own \
         last {width}."
    );
    if automaton.bags().is_some() {
        return rule;
    }
    match scene.oldest_gap(timeline, row) {
        Some(gap) => format!(
            "{rule} Here {} lacks {}, with {} after its step.",
            names.process(gap.process),
            names.mention(&[timeline.word()[gap.event]]),
            count(gap.letters_after, "letter"),
        ),
        None => format!("{rule} Here nobody lacks any."),
    }
}
