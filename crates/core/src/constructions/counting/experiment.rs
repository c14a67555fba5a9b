//! An automaton with lowered bounds beside the paper's, to show why they are needed.
//!
//! A synchronisation *goes wrong* if it is undefined, or if its result is not a suffix of the true
//! joint view with the right state. The paper's automaton supplies that view, as far back as is
//! needed.

use std::sync::Arc;

use super::Counting;
use super::local::CountingLocal;
use crate::constructions::cursor::{Cursor, CursorOf};
use crate::constructions::phases::Bounds;
use crate::{Dfa, ProcessSet, Recipe, Specification};

/// The global states of both automata.
#[derive(Clone, Debug)]
pub(crate) struct Experiment {
    weak: CursorOf<Counting>,
    sound: CursorOf<Counting>,
}

impl Experiment {
    pub fn new(
        specification: &Arc<Specification>,
        recipe: Recipe,
        weak: Bounds,
        sound: Bounds,
    ) -> Self {
        Self {
            weak: Counting::start(specification, recipe, weak),
            sound: Counting::start(specification, recipe, sound),
        }
    }

    pub fn weak(&mut self) -> &mut dyn Cursor {
        &mut self.weak
    }

    pub fn sound(&mut self) -> &mut dyn Cursor {
        &mut self.sound
    }

    /// Whether a synchronisation of `processes` would go wrong now.
    pub fn goes_wrong(&mut self, processes: ProcessSet) -> bool {
        if !merge(&mut self.weak, processes) || !merge(&mut self.sound, processes) {
            return true;
        }
        let dfa = self.sound.automaton.specification.dfa();
        !is_same_view(dfa, &self.weak.scratch.joint, &self.sound.scratch.joint)
    }
}

/// Returns whether the merge is defined.
fn merge(side: &mut CursorOf<Counting>, processes: ProcessSet) -> bool {
    side.automaton.merge(&side.global, processes.iter(), &mut side.scratch).is_ok()
}

/// Whether one local state is the other with some more steps cut.
fn is_same_view(dfa: &Dfa, one: &CountingLocal, other: &CountingLocal) -> bool {
    let long = &one.counted.suffix;
    let short = &other.counted.suffix;
    let Some(extra) = long.step_count().checked_sub(short.step_count()) else {
        return is_same_view(dfa, other, one);
    };
    let extra_letters = long.steps().take(extra).flat_map(|step| step.letters());
    long.steps().skip(extra).eq(short.steps())
        && dfa.read(one.state, extra_letters) == Some(other.state)
}
