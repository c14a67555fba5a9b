//! The limits on an import. Defaults, ranges and products multiply what a file says, so its size
//! alone bounds nothing.

use foata_scene::notation::grouped;

use crate::Error;

pub(super) const TRANSITIONS: usize = 10_000_000;
pub(super) const MEGABYTE: usize = 1 << 20;
/// A project file spells a name out wherever it is used.
const TEXT_BYTES: usize = 256 * MEGABYTE;

/// What an import has used up.
#[derive(Default)]
pub(super) struct Budget {
    transitions: usize,
    bytes: usize,
}

impl Budget {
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
