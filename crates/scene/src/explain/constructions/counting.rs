//! The words for a state, a counter and a suffix.

use foata_core::Automaton;

use super::Narrator;
use crate::explain::Explanation;
use crate::explain::letter::Telling;
use crate::explain::phases::{cut, expand, finale, synchronise};
use crate::notation::Names;
use crate::scene::Scene;

pub(super) enum Counting {
    Unbounded,
    Finite,
}

impl Narrator for Counting {
    fn label(&self, modulus: Option<u64>) -> String {
        match (self, modulus) {
            (Self::Unbounded, _) => "Counter: unbounded".into(),
            (Self::Finite, Some(modulus)) => format!("Finite: modulo {modulus}"),
            (Self::Finite, None) => "Finite: modulo 2k".into(),
        }
    }

    fn start(&self, initial: &str) -> String {
        format!("Every process holds the state {initial}, the counter 0 and an empty suffix.")
    }

    fn synchronise(&self, telling: &Telling) -> Explanation {
        synchronise::explain(telling, synchronise::by_counters)
    }

    fn expand(&self, telling: &Telling) -> Explanation {
        expand::explain(telling, telling.automaton.restriction())
    }

    fn cut(&self, telling: &Telling) -> Explanation {
        cut::explain(telling, "everyone")
    }

    fn finale(&self, names: Names, automaton: &Automaton, scene: &Scene) -> Explanation {
        finale::all_together(names, automaton, scene)
    }
}
