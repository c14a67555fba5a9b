//! The words for the paper's three phases and its final synchronisation, which constructions share.

pub(super) mod cut;
pub(super) mod expand;
pub(super) mod finale;
pub(super) mod synchronise;

use foata_core::Foata;

use crate::notation::{Names, count};

/// The first so many `steps` of `suffix`: written out if they are few, else counted.
fn leading_steps(names: Names, suffix: &Foata, steps: usize) -> String {
    const FEW: usize = 4;
    if steps <= FEW { names.steps(suffix.steps().take(steps)) } else { count(steps, "step") }
}
