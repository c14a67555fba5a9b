//! Whether the word is accepted.

use foata_core::{Blocked, Phase, Timeline, Verdict};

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

/// The verdict on the word as far as it has been read, in the three parts of its line.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct VerdictLine {
    /// "If the word ended here: ".
    pub opening: String,
    /// "accepted, in q3".
    pub outcome: String,
    /// " · the DFA accepts in q3".
    pub comparison: String,
    pub is_accepted: bool,
    /// Whether a letter is blocked, so that there is no final synchronisation to show.
    pub is_blocked: bool,
}

pub fn verdict_line(names: Names, timeline: &Timeline, scene: &Scene) -> VerdictLine {
    let is_blocked = scene.report.is_some() && scene.blocked().is_some();
    let length = if is_blocked { timeline.word().len() } else { scene.moment.completed() };
    let opening = match timeline.word().get(length) {
        None => "The word is ".into(),
        Some(_) if scene.moment.phase == Phase::Cut => "If the word ended here: ".into(),
        Some(&next) => format!("If the word ended before {}: ", names.mention(&[next])),
    };
    let outcome = if is_blocked {
        "rejected, as a letter is blocked".into()
    } else {
        verdict(names, &scene.verdict)
    };
    let comparison = format!(" · the DFA {}", dfa_verdict(names, timeline, length));
    let is_accepted = scene.verdict.accepted && !is_blocked;
    VerdictLine { opening, outcome, comparison, is_accepted, is_blocked }
}

/// What the DFA itself says after `length` letters: "accepts in q3".
fn dfa_verdict(names: Names, timeline: &Timeline, length: usize) -> String {
    match timeline.dfa_state(length) {
        Some(state) if timeline.automaton().dfa().is_accepting(state) => {
            format!("accepts in {}", names.state(state))
        }
        Some(state) => format!("rejects in {}", names.state(state)),
        None => "is dead".into(),
    }
}
