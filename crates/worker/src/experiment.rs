//! Experiments with lowered bounds, applied alike on the page and in a worker.

use foata_core::{Automaton, Weakening};

/// The automaton of an experiment, or `sound` itself where the weakening does not apply to it.
pub fn as_weakened(sound: Automaton, weakening: Weakening) -> Automaton {
    if weakening == Weakening::default() {
        return sound;
    }
    sound.weakened(weakening).unwrap_or(sound)
}
