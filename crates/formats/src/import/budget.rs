//! The limits on an import. Defaults, ranges and products multiply what a file says, so its size
//! alone bounds nothing.

use foata_core::limits;
use foata_scene::notation::grouped;

use crate::Error;

pub(super) const TRANSITIONS: usize = 10_000_000;
pub(super) const MEGABYTE: usize = 1 << 20;
/// A project file spells a name out wherever it is used.
const TEXT_BYTES: usize = 256 * MEGABYTE;

/// The limit on the states of all the automata in one file.
const MAX_STATES: usize = 2 * limits::STATES;

/// What an import has used up.
#[derive(Clone, Copy, Default)]
pub(super) struct Budget {
    states: usize,
    transitions: usize,
    bytes: usize,
}

/// Refuses a file whose automata have so many `states` together.
pub(super) fn check_states(states: usize) -> Result<(), Error> {
    if states > MAX_STATES {
        let limit = grouped(MAX_STATES);
        return Err(Error(format!("there are more states in all than the limit of {limit}")));
    }
    Ok(())
}

impl Budget {
    /// Counts a state.
    pub(super) fn state(&mut self) -> Result<(), Error> {
        self.states += 1;
        check_states(self.states)
    }

    /// Counts a transition, even one that repeats another.
    pub(super) fn transition(&mut self) -> Result<(), Error> {
        self.transitions += 1;
        if self.transitions > TRANSITIONS {
            return Err(Error(format!(
                "there are more transitions than the limit of {}",
                grouped(TRANSITIONS)
            )));
        }
        Ok(())
    }

    /// Counts one use of a name or a label.
    pub(super) fn text(&mut self, bytes: usize) -> Result<(), Error> {
        self.bytes = self.bytes.saturating_add(bytes);
        if self.bytes > TEXT_BYTES {
            return Err(Error(format!(
                "the names and labels, counted wherever they are used, pass the limit of {} MB",
                TEXT_BYTES / MEGABYTE
            )));
        }
        Ok(())
    }
}
