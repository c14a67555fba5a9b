//! Sentences about the run as a whole.

use foata_core::{Automaton, Blocked, DeadEndKind, Letter, Phase, State, Timeline, Verdict};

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
        if let Some(state) = untrimmed_deadlock(timeline, index, length) {
            return Some(format!(
                "This is a deadlock: no letter can follow in {}, which does not accept. No process \
                 knows yet, as each view alone is still alive.",
                names.state(state)
            ));
        }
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
    let automaton = timeline.automaton();
    let read = if scene.moment.phase == Phase::Expand { scene.moment.step } else { length };
    let state = timeline.dfa_state(read)?;
    let name = names.state(state);
    if let Some(what) = standstill(automaton, state) {
        return Some(format!(
            "This is {what}: the run can go no further, as the DFA has no way on from {name}."
        ));
    }
    let is_at_end = length == timeline.word().len() && scene.moment.step == length;
    let arrows = automaton.dfa().arrows(state);
    let is_any_enabled = arrows.iter().any(|(letter, _)| enabled.contains(letter));
    if !is_at_end || automaton.restriction().is_none() || is_any_enabled || arrows.is_empty() {
        return None;
    }
    Some(format!(
        "This run can go no further: every letter of the DFA would starve someone from {name}."
    ))
}

/// What it is called when a run comes to `state`, if no letter can follow there.
pub(super) fn standstill(automaton: &Automaton, state: State) -> Option<&'static str> {
    let stuck = automaton.specification().analysis().stuck.as_ref()?;
    if !automaton.dfa().arrows(state).is_empty() {
        return None;
    }
    Some(match stuck.kind {
        DeadEndKind::EndOfLanguage => "an end of the finite language",
        _ => "a deadlock",
    })
}

/// The state without arrows that the draft is in after `length` letters, although the trimmed DFA
/// has `died` at an earlier index.
fn untrimmed_deadlock(timeline: &Timeline, died: usize, length: usize) -> Option<State> {
    /// Each letter takes a pass over the transitions, so only this many in all are looked at.
    const MOST_LOOKED_AT: usize = 2_000_000;
    let specification = timeline.automaton().specification();
    specification.analysis().doomed.as_ref()?;
    let transitions = &specification.draft().transitions;
    if (length - died).saturating_mul(transitions.len()) > MOST_LOOKED_AT {
        return None;
    }
    let mut state = timeline.dfa_state(died)?;
    for &letter in &timeline.word()[died..length] {
        state = transitions.iter().find(|t| t.from == state && t.letter == Some(letter))?.to;
    }
    transitions.iter().all(|t| t.from != state).then_some(state)
}
