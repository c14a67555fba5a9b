//! What a lens has found out about the trace on show.

use foata_core::{Absence, Letter, WordCount};

use super::props::StageProps;
use crate::model::Lens;

/// A trace with more events on all its lanes together would hold up every step.
const MAX_LANE_EVENTS: usize = 200_000;
/// The count of linearisations may take about this much work, in places.
const COUNTING: usize = 100_000;
const LISTED_WORDS: usize = 8;

pub(super) enum Survey {
    /// The lens needs none.
    None,
    TooLong,
    Words {
        count: WordCount,
        first: Vec<Vec<Letter>>,
    },
    Absence {
        absence: Absence,
        least_k: usize,
    },
}

impl Survey {
    pub(super) fn of(stage: &StageProps) -> Self {
        let trace = stage.run.timeline.trace();
        let alphabet = stage.automaton().alphabet();
        let length = stage.scene.events();
        let lanes = alphabet.process_count();
        match stage.lens {
            None | Some(Lens::Views(_) | Lens::Brackets) => Self::None,
            Some(_) if length * lanes > MAX_LANE_EVENTS => Self::TooLong,
            Some(Lens::Words) => Self::Words {
                count: trace.count_words(alphabet, length, COUNTING / lanes),
                first: trace.words(alphabet, length, LISTED_WORDS),
            },
            Some(Lens::SitOut(chosen)) => {
                let Some(worst) = trace.worst_absence(alphabet, length) else { return Self::None };
                let least_k = worst.events.len() + 1;
                let of_chosen =
                    chosen.map(|process| trace.longest_absence(alphabet, process, length));
                Self::Absence { absence: of_chosen.unwrap_or(worst), least_k }
            }
        }
    }

    pub(super) fn absence(&self) -> Option<&Absence> {
        match self {
            Self::Absence { absence, .. } => Some(absence),
            _ => None,
        }
    }
}
