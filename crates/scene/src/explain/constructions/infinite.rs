//! The words for whole views.

use foata_core::Automaton;

use super::Narrator;
use crate::explain::Explanation;
use crate::explain::letter::Telling;
use crate::explain::phases::{expand, finale, synchronise};
use crate::notation::Names;
use crate::scene::Scene;

pub(super) struct Infinite;

impl Narrator for Infinite {
    fn label(&self, _: Option<u64>) -> String {
        "Infinite: whole views".into()
    }

    fn start(&self, _: &str) -> String {
        "Every process has an empty view.".into()
    }

    fn synchronise(&self, telling: &Telling) -> Explanation {
        synchronise::explain(telling, |_, _| {
            vec!["Whole views start at the same step, so they are united step by step.".into()]
        })
    }

    fn expand(&self, telling: &Telling) -> Explanation {
        expand::explain(telling, telling.automaton.restriction())
    }

    fn cut(&self, telling: &Telling) -> Explanation {
        let Telling { who, letter, .. } = telling;
        Explanation {
            heading: format!("{who} {} read {letter}.", telling.agree("has", "have")),
            body: "In the infinite automaton each process keeps all that it has heard of, however \
                   long that grows."
                .into(),
        }
    }

    fn finale(&self, names: Names, automaton: &Automaton, scene: &Scene) -> Explanation {
        finale::all_together(names, automaton, scene)
    }
}
