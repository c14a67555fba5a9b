//! The final synchronisation.

use foata_core::{Automaton, Blocked, Verdict};

use super::synchronise::exchange;
use crate::explain::Explanation;
use crate::explain::refusal::{reading, refusal};
use crate::notation::Names;
use crate::scene::Scene;

/// Everyone synchronises at once, and the DFA reads the joint suffix.
pub fn all_together(names: Names, automaton: &Automaton, scene: &Scene) -> Explanation {
    let verdict = &scene.verdict;
    let mut sentences = Vec::new();
    for group in &verdict.groups {
        sentences.extend(exchange(names, &group.synchronisation, scene.slip.as_ref()));
        // The refusal tells of the same walk.
        if matches!(verdict.refusal, Some(Blocked::Dead(_))) {
            continue;
        }
        let accepts = group.walk.end().is_some_and(|state| automaton.dfa().is_accepting(state));
        let outcome = if accepts { "accepts" } else { "does not accept" };
        sentences.push(format!("{}, which {outcome}.", reading(names, &group.walk)));
    }
    conclude(names, automaton, verdict, "Everyone synchronises", sentences)
}

/// Heads the `sentences` with `how` the verdict was reached, and ends them with any refusal.
pub fn conclude(
    names: Names,
    automaton: &Automaton,
    verdict: &Verdict,
    how: &str,
    mut sentences: Vec<String>,
) -> Explanation {
    if let Some(why) = &verdict.refusal {
        sentences.push(refusal(names, automaton, why));
    }
    let outcome = crate::explain::verdict::verdict(names, verdict);
    Explanation { heading: format!("{how}: {outcome}."), body: sentences.join(" ") }
}
