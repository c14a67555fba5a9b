//! Why 2k − 2 letters are kept: the paper's two lemmas, as two brackets of k − 1 letters on a row.
//!
//! Another process lacks at most k − 1 of the row's letters, and its own view is incomplete only
//! in the steps of its last k − 1. So it has all of any step that lies before both brackets.

use foata_core::{Automaton, Process, Timeline};

use super::{Row, Scene};

/// A place between two letters of a row.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Place {
    /// The index of a step in the row's view.
    pub step: usize,
    /// The share of that step's letters that lie before the place.
    pub share: f64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Bracket {
    pub start: Place,
    pub end: Place,
    /// Fewer than k − 1 if the row has run out.
    pub letters: usize,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Brackets {
    /// The newest letters: as many as another process can lack.
    pub lag: Option<Bracket>,
    /// Those before them: as many as that process can hold in steps that are incomplete.
    pub gaps: Option<Bracket>,
}

/// The k that bounds the waits of `process`, whether or not the automaton makes use of it.
pub fn fairness_bound(automaton: &Automaton, process: Process) -> Option<u32> {
    automaton.k(process).or_else(|| automaton.specification().analysis().least_k())
}

impl Brackets {
    pub fn on(row: &Row, k: u32) -> Self {
        let width = k as usize - 1;
        let between = |newer: usize, older: usize| {
            let letters = older.min(row.local.suffix.letter_count()).checked_sub(newer)?;
            if letters == 0 {
                return None;
            }
            let start = start_of_letter(row, newer + letters)?;
            let end = end_of_letter(row, newer + 1)?;
            Some(Bracket { start, end, letters })
        };
        Self { lag: between(0, width), gaps: between(width, 2 * width) }
    }
}

/// A letter of a row's suffix.
struct Slot {
    step: usize,
    position: usize,
    size: usize,
}

/// The letter with this `number`, counting from 1 at the end of the row.
fn slot_from_end(row: &Row, mut number: usize) -> Option<Slot> {
    for (index, step) in row.local.suffix.steps().enumerate().rev() {
        let size = step.size();
        if number <= size {
            return Some(Slot { step: row.first + index, position: size - number, size });
        }
        number -= size;
    }
    None
}

fn start_of_letter(row: &Row, number: usize) -> Option<Place> {
    let Slot { step, position, size } = slot_from_end(row, number)?;
    Some(Place { step, share: position as f64 / size as f64 })
}

fn end_of_letter(row: &Row, number: usize) -> Option<Place> {
    let Slot { step, position, size } = slot_from_end(row, number)?;
    Some(Place { step, share: (position + 1) as f64 / size as f64 })
}

/// The oldest event of one view that another process has not heard of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Gap {
    /// The process that lacks it.
    pub process: Process,
    pub event: usize,
    /// The letters of the view that lie in later steps.
    pub letters_after: usize,
}

impl Scene {
    /// `None` if everyone knows all that the process of `row` does.
    pub fn oldest_gap(&self, timeline: &Timeline, row: &Row) -> Option<Gap> {
        let trace = timeline.trace();
        let alphabet = timeline.automaton().alphabet();
        let own = self.view_of(timeline, row);
        let is_own = |&event: &usize| trace.contains(alphabet, &own, event);
        let mut oldest: Option<(usize, Process)> = None;
        for other in &self.rows {
            let theirs = self.view_of(timeline, other);
            let lacked = trace.events_outside(alphabet, &theirs, self.events()).filter(is_own);
            let Some(event) = lacked.min_by_key(|&event| trace.level(event)) else { continue };
            if oldest.is_none_or(|(known, _)| trace.level(event) < trace.level(known)) {
                oldest = Some((event, other.process));
            }
        }
        let (event, process) = oldest?;
        let later = (trace.level(event) + 1..trace.height()).flat_map(|it| trace.events_at(it));
        Some(Gap { process, event, letters_after: later.filter(is_own).count() })
    }
}
