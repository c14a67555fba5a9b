//! Which events the zones stand for. No process knows this; it is for drawing.

use std::cmp::Reverse;

use super::Timeline;
use crate::{Process, ProcessSet};

/// The events of one process in one zone, which follow each other on its lane.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Stretch {
    /// The process.
    pub lane: Process,
    /// The first event, or `None` for the imaginary one with which every view starts.
    pub first: Option<usize>,
    /// The last, which is the one that the zone's mark labels.
    pub last: Option<usize>,
}

/// The events of a view that have these knowers.
struct Found {
    knowers: ProcessSet,
    stretches: Vec<Stretch>,
}

impl Timeline {
    /// The zones of the view of `process` after `length` letters, by decreasing knowers. The search
    /// goes back only until it has come to what everyone knows on every lane.
    #[doc(hidden)]
    pub fn zones(&self, process: Process, length: usize) -> Vec<Vec<Stretch>> {
        let alphabet = self.automaton.alphabet();
        let everyone: ProcessSet = alphabet.processes().collect();
        let start = |lane| Stretch { lane, first: None, last: None };
        let mut common: Vec<Stretch> = everyone.iter().map(start).collect();
        let mut others: Vec<Found> = Vec::new();
        // For each lane, who knows the earliest event that has been met on it.
        let mut knowing = vec![ProcessSet::EMPTY; alphabet.process_count()];
        knowing[process.index()] = ProcessSet::of(process);
        let mut open = everyone;
        for (event, &letter) in self.word()[..length].iter().enumerate().rev() {
            let lanes = alphabet.participants(letter);
            let above = lanes.iter().fold(ProcessSet::EMPTY, |all, it| all | knowing[it.index()]);
            if above == ProcessSet::EMPTY {
                continue;
            }
            let knowers = above | alphabet.loc(letter);
            for &lane in lanes {
                knowing[lane.index()] = knowers;
                if knowers != everyone {
                    extend(&mut others, knowers, lane, event);
                } else if open.contains(lane) {
                    common[lane.index()].last = Some(event);
                    open = open.without(ProcessSet::of(lane));
                }
            }
            if open == ProcessSet::EMPTY {
                break;
            }
        }
        others.sort_by_key(|zone| Reverse(zone.knowers));
        [common].into_iter().chain(others.into_iter().map(|zone| zone.stretches)).collect()
    }
}

/// Adds an `event` that is earlier than all that the `zones` have so far.
fn extend(zones: &mut Vec<Found>, knowers: ProcessSet, lane: Process, event: usize) {
    let index = zones.iter().rposition(|zone| zone.knowers == knowers).unwrap_or_else(|| {
        zones.push(Found { knowers, stretches: Vec::new() });
        zones.len() - 1
    });
    let stretches = &mut zones[index].stretches;
    match stretches.binary_search_by_key(&lane, |stretch| stretch.lane) {
        Ok(at) => stretches[at].first = Some(event),
        Err(at) => stretches.insert(at, Stretch { lane, first: Some(event), last: Some(event) }),
    }
}
