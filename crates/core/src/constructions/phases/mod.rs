//! The paper's three phases of a letter: [`synchronise()`], [`expand()`] and [`cut()`].
//!
//! They work on the suffixes of one group of processes, which is everyone or one bag, and know
//! nothing of the construction that calls them. `counting/mod.rs` chains them as the paper does.

mod accept;
mod bounds;
mod cones;
mod counted_suffix;
mod cut;
mod expand;
mod knowledge;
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

use crate::{Alphabet, Foata, Letter};
use cones::Cones;
use knowledge::Knowledge;
use starvation::Gap;

/// What expand and cut work in.
#[derive(Clone, Debug, Default)]
pub(super) struct Buffers {
    /// The letters of the joint suffix, unpacked once for each transition.
    pub letters: Vec<Letter>,
    /// Whether they are all of one process's suffix, which has passed the guard already.
    pub have_passed: bool,
    cones: Cones,
    gaps: Gaps,
    knowledge: Knowledge,
}

impl Buffers {
    #[inline]
    pub fn unpack(&mut self, joint: &Foata) {
        self.have_passed = false;
        self.letters.clear();
        for step in joint.steps() {
            for letter in step.letters() {
                self.letters.push(letter);
            }
        }
    }

    /// The largest gap of a member among the letters, if it has k events or more.
    #[inline]
    fn starving(&mut self, alphabet: &Alphabet, bounds: &Bounds) -> Option<Gap> {
        let Self { letters, have_passed, cones, gaps, .. } = self;
        if Cones::can_hold(letters) {
            cones.measure(alphabet, letters);
            // A new event on top of a fair suffix lengthens only the gaps at its end.
            let is_fair = if *have_passed && cones.has_top() {
                cones.ends_fairly(bounds)
            } else {
                cones.is_fair(alphabet, bounds, letters)
            };
            if is_fair {
                return None;
            }
        }
        gaps.starving(alphabet, bounds, letters)
    }
}
