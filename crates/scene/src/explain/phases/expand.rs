//! The new step, and why it is allowed.

use foata_core::Walk;

use crate::explain::Explanation;
use crate::explain::letter::Telling;
use crate::explain::notice::standstill;
use crate::explain::refusal::reading;

/// The whole phase. `guard` is the k for which the new suffix was tested, if it was.
pub fn explain(telling: &Telling, guard: Option<u32>) -> Explanation {
    let Telling { names, letter, who, .. } = telling;
    let mut sentences = vec![format!(
        "{who} {} {}, since {letter} comes after all that {}.",
        telling.agree("appends", "append"),
        names.step(&[telling.report.letter]),
        telling.agree("it knows", "they know")
    )];
    sentences.push(match &telling.report.reading {
        Some(walk) => format!("{}, {}.", reading(*names, walk), prospects(telling, walk)),
        None => "An inner process has no state, and cannot ask the DFA.".into(),
    });
    if let Some(k) = guard {
        sentences.push(format!("The new suffix is still {k}-fair."));
    }
    Explanation { heading: format!("{letter} becomes a new step."), body: sentences.join(" ") }
}

/// What follows from where the DFA's `walk` has ended.
pub fn prospects(telling: &Telling, walk: &Walk) -> String {
    match walk.end().and_then(|end| standstill(telling.automaton, end)) {
        Some(what) => format!("where no letter can follow: {what}"),
        None => format!("so the run is alive as far as {} can tell", telling.agree("it", "they")),
    }
}
