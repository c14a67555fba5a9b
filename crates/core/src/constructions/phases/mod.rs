//! The paper's three phases of a letter: [`synchronise()`], [`expand()`] and [`cut()`].
//!
//! They work on the suffixes of one group of processes, which is everyone or one bag, and know
//! nothing of the construction that calls them. `counting/mod.rs` chains them as the paper does.

mod accept;
mod bounds;
mod counted_suffix;
mod cut;
mod expand;
mod knowledge;
mod short_gaps;
mod starvation;
mod synchronise;

pub(super) use accept::{check_fair_at_end, read_joint_view};
pub(crate) use bounds::Bounds;
pub(super) use bounds::restriction;
pub(super) use counted_suffix::{COUNTER, CountedSuffix};
pub(super) use cut::{CutRule, cut};
pub(super) use expand::{consult_dfa, expand};
pub(crate) use starvation::Gaps;
pub(super) use synchronise::{Standings, synchronise};

use crate::{Foata, Letter};
use knowledge::Knowledge;

/// What expand and cut work in.
#[derive(Clone, Debug, Default)]
pub(super) struct Buffers {
    /// The letters of the joint suffix, unpacked once for each transition.
    pub letters: Vec<Letter>,
    gaps: Gaps,
    knowledge: Knowledge,
}

impl Buffers {
    #[inline]
    pub fn unpack(&mut self, joint: &Foata) {
        self.letters.clear();
        for step in joint.steps() {
            for letter in step.letters() {
                self.letters.push(letter);
            }
        }
    }
}
