//! Sentences about the run as a whole.

use foata_core::{Blocked, Letter, Timeline, Verdict};

use crate::notation::Names;
use crate::scene::Scene;

/// "accepted, in q3".
pub fn verdict(names: Names, verdict: &Verdict) -> String {
    match (verdict.state, &verdict.refusal) {
        (Some(state), _) if verdict.accepted => format!("accepted, in {}", names.state(state)),
        (Some(state), _) => format!("rejected, in {}", names.state(state)),
        (_, Some(Blocked::Starves(starving))) => {
            format!("rejected, as {} starves", names.process(starving.process))
        }
        (_, Some(Blocked::Misaligned(_))) => "rejected, as the suffixes do not align".into(),
        _ => "rejected, at a dead end".into(),
    }
}

/// What the DFA itself says after `length` letters: "accepts in q3".
pub fn dfa_verdict(names: Names, timeline: &Timeline, length: usize) -> String {
    match timeline.dfa_state(length) {
        Some(state) if timeline.automaton().dfa().is_accepting(state) => {
            format!("accepts in {}", names.state(state))
        }
        Some(state) => format!("rejects in {}", names.state(state)),
        None => "is dead".into(),
    }
}

/// What is true of the whole run although no process can see it. The `enabled` letters are those
/// that could follow the word.
pub fn notice(
    names: Names,
    timeline: &Timeline,
    scene: &Scene,
    enabled: &[Letter],
) -> Option<String> {
    let length = scene.moment.completed();
    if scene.blocked().is_some() {
        return None;
    }
    if let Some(index) = timeline.died_at()
        && index < length
    {
        return Some(format!(
            "The DFA died at letter {} ({}), but no process knows yet: each view alone is still \
             alive.",
            index + 1,
            names.letter(timeline.word()[index]),
        ));
    }
    if let Some(Blocked::Starves(starving)) = &scene.verdict.refusal {
        let process = names.process(starving.process);
        return Some(format!(
            "The trace already starves {process}, but no process knows yet: each view alone is \
             fair."
        ));
    }
    let is_at_end = length == timeline.word().len() && scene.moment.step == length;
    if is_at_end { dead_end(names, timeline, enabled) } else { None }
}

fn dead_end(names: Names, timeline: &Timeline, enabled: &[Letter]) -> Option<String> {
    let automaton = timeline.automaton();
    let state = timeline.dfa_state(timeline.word().len())?;
    let arrows = automaton.dfa().arrows(state);
    let is_any_enabled = arrows.iter().any(|(letter, _)| enabled.contains(letter));
    let cause = if arrows.is_empty() {
        "the DFA has no way on"
    } else if automaton.restriction().is_some() && !is_any_enabled {
        "every letter of the DFA would starve someone"
    } else {
        return None;
    };
    Some(format!("This run can go no further: {cause} from {}.", names.state(state)))
}
