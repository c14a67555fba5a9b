//! The k-fairness of a suffix of up to 64 events, where a set of events is one machine word.
//!
//! It only answers yes or no, which is all that nearly every letter needs.

use crate::{Alphabet, Letter, ProcessSet};

/// Bit i stands for the i-th event.
type Events = u64;

#[derive(Clone, Debug, Default)]
pub(super) struct ShortGaps {
    /// For each event, those at or above it.
    above: Vec<Events>,
    /// For each process, the cone of its latest event in the pass.
    cones: Vec<Events>,
}

impl ShortGaps {
    pub const LONGEST: usize = Events::BITS as usize;

    /// Whether no member sits out k events.
    ///
    /// Precondition: `word` has from 1 to [`Self::LONGEST`] letters.
    pub fn is_fair(
        &mut self,
        alphabet: &Alphabet,
        members: ProcessSet,
        k: u32,
        word: &[Letter],
    ) -> bool {
        let all = Events::MAX >> (Self::LONGEST - word.len());
        let is_short = |outside: Events| (all & !outside).count_ones() < k;
        self.above.resize(word.len(), 0);
        self.cones.clear();
        self.cones.resize(alphabet.process_count(), 0);
        let above = &mut self.above[..];
        let cones = &mut self.cones[..];

        for (event, &letter) in word.iter().enumerate().rev() {
            let participants = alphabet.participants(letter);
            let cone = participants.iter().fold(1 << event, |cone, it| cone | cones[it.index()]);
            for process in participants {
                cones[process.index()] = cone;
            }
            above[event] = cone;
        }
        cones.fill(0);
        for (event, &letter) in word.iter().enumerate() {
            let participants = alphabet.participants(letter);
            let mut cone = 1 << event;
            for process in participants {
                let below_previous = cones[process.index()];
                if !is_short(below_previous | above[event]) {
                    return false;
                }
                cone |= below_previous;
            }
            for process in participants {
                cones[process.index()] = cone;
            }
        }
        members.iter().all(|process| is_short(cones[process.index()]))
    }
}
