//! What is cut and why it may go, or why nothing is.

use foata_core::{Cut, CutReport, CutStop, LocalState, Phase};

use super::leading_steps;
use crate::explain::letter::Telling;
use crate::explain::{Explanation, agree};
use crate::notation::count;

pub const NOTHING_IS_CUT: &str = "Nothing is cut.";

/// The whole phase. `everyone` names those who must know a step before it goes.
pub fn explain(telling: &Telling, everyone: &str) -> Explanation {
    let Telling { names, report, who, .. } = telling;
    let before = report.local(telling.first(), Phase::Expand);
    let after = report.local(telling.first(), Phase::Cut);
    let (Some(cut), Some(before), Some(after)) = (&report.cut, before, after) else {
        return Explanation { heading: NOTHING_IS_CUT.into(), body: String::new() };
    };
    if cut.steps == 0 {
        let first_step = names.steps(after.suffix.steps().take(1));
        let body = why_it_stays(telling, cut.stop, &first_step);
        return Explanation { heading: NOTHING_IS_CUT.into(), body };
    }
    let steps = leading_steps(*names, &before.suffix, cut.steps);
    let reason = why_it_may_go(telling, cut, after, everyone);
    Explanation {
        heading: format!("{who} {} {steps}.", telling.agree("cuts", "cut")),
        body: format!("{reason} {}", bookkeeping(telling, cut, before, after)),
    }
}

/// "2k − 2 = 6", or the bare number where an experiment has lowered it.
fn letters_to_keep(telling: &Telling) -> String {
    let keep = telling.automaton.keep(telling.first());
    if is_experiment(telling) { keep.to_string() } else { format!("2k − 2 = {keep}") }
}

fn is_experiment(telling: &Telling) -> bool {
    telling.automaton.is_weakened()
}

fn why_it_may_go(telling: &Telling, cut: &CutReport, after: &LocalState, everyone: &str) -> String {
    let automaton = telling.automaton;
    let it = agree(cut.steps, "it", "them");
    let is_restricted = automaton.restriction().is_some();
    if automaton.recipe().cut == Cut::Eager {
        return if is_restricted {
            format!("The suffix shows that everyone knows that everyone knows {it}.")
        } else {
            format!(
                "Every process has an event at or above {it} in the suffix, so everyone knows {it}."
            )
        };
    }
    let kept = after.suffix.letter_count();
    let enough = format!(
        "After {it} {} {}, and {} are enough",
        agree(kept, "comes", "come"),
        count(kept, "letter"),
        letters_to_keep(telling)
    );
    if is_restricted {
        format!("{enough}. The suffix also shows that everyone knows that everyone knows {it}.")
    } else if automaton.keep(telling.first()) == 0 {
        "Only the last step has to stay.".into()
    } else if is_experiment(telling) {
        format!("{enough} in this experiment.")
    } else {
        format!("{enough}: by fairness, {everyone} knows {it}.")
    }
}

/// What becomes of the state and the counter.
fn bookkeeping(
    telling: &Telling,
    cut: &CutReport,
    before: &LocalState,
    after: &LocalState,
) -> String {
    let names = telling.names;
    let old = before.counter;
    let gained = cut.letters.len() as u64;
    let new = after.counter;
    let counter = match telling.automaton.modulus(telling.first()) {
        Some(modulus) if old + gained != new => {
            format!("counter becomes {old} + {gained} ≡ {new} modulo {modulus}")
        }
        _ => format!("counter becomes {old} + {gained} = {new}"),
    };
    if let Some(walk) = &cut.walk
        && let Some(end) = walk.end()
    {
        return format!(
            "The state reads {} from {} to {}, and the {counter}.",
            names.mention(&walk.letters),
            names.state(walk.states[0]),
            names.state(end)
        );
    }
    format!("The {counter}.")
}

fn why_it_stays(telling: &Telling, stop: CutStop, first_step: &str) -> String {
    let names = telling.names;
    match stop {
        CutStop::LastStep => {
            format!("{first_step} is the only step, and the last step always stays.")
        }
        CutStop::TooFew(rest) => format!(
            "Without its first step {first_step} the suffix would hold {}, and it must keep {}: a \
             process that is behind might not know that step yet.",
            count(rest, "letter"),
            letters_to_keep(telling),
        ),
        CutStop::Unknown(letter, processes) => format!(
            "The first step {first_step} stays: nothing in the suffix shows that {} {} heard of \
             its {}.",
            names.processes(processes),
            agree(processes.iter().count(), "has", "have"),
            names.mention(&[letter]),
        ),
        CutStop::NotCommon(letter, processes) => format!(
            "Everyone knows the {} in the first step {first_step}, but nothing in the suffix \
             shows that everyone knows that {} {}. Until then a starving stretch through that \
             step could still grow.",
            names.mention(&[letter]),
            names.processes(processes),
            agree(processes.iter().count(), "does", "do"),
        ),
    }
}
