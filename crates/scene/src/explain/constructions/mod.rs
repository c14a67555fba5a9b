//! Each construction's own words, one module each as in the core.

mod bags;
mod counting;
mod general;
mod infinite;

use foata_core::{Automaton, ConstructionKind};

use super::Explanation;
use super::letter::Telling;
use crate::notation::Names;
use crate::scene::Scene;

/// Tells the run of one construction. A blocked letter is told for it.
pub(super) trait Narrator {
    /// Its name in a list. Its counters would have this `modulus`, if any.
    fn label(&self, modulus: Option<u64>) -> String;

    /// What the processes hold at the start, when the DFA is in the state called `initial`.
    fn start(&self, initial: &str) -> String;

    fn synchronise(&self, telling: &Telling) -> Explanation;

    fn expand(&self, telling: &Telling) -> Explanation;

    fn cut(&self, telling: &Telling) -> Explanation;

    fn finale(&self, names: Names, automaton: &Automaton, scene: &Scene) -> Explanation;
}

pub(super) fn narrator(construction: ConstructionKind) -> &'static dyn Narrator {
    match construction {
        ConstructionKind::Infinite => &infinite::Infinite,
        ConstructionKind::Counter => &counting::Counting::Unbounded,
        ConstructionKind::Bags => &bags::TreeOfBags,
        ConstructionKind::General => &general::General,
        // The compiler cannot ask for a new construction here, so the test below does.
        _ => &counting::Counting::Finite,
    }
}

#[cfg(test)]
mod tests {
    use std::collections::HashSet;

    use super::*;

    #[test]
    fn each_construction_has_a_narrator_of_its_own() {
        let labels = ConstructionKind::ALL.iter().map(|&kind| narrator(kind).label(None));
        assert_eq!(labels.collect::<HashSet<_>>().len(), ConstructionKind::ALL.len());
    }
}
