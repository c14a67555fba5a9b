//! What an observer can say of the whole run, although no process may see it.

use foata_core::{Automaton, Blocked, DeadEndKind, Letter, Phase, Process, State, Timeline};

use crate::notation::Names;
use crate::scene::{Scene, WrongMoment};

/// A death, a starvation or a standstill that the run has come to. The `enabled` letters are those
/// that could follow the word.
pub fn notice(
    names: Names,
    timeline: &Timeline,
    scene: &Scene,
    enabled: &[Letter],
) -> Option<String> {
    if scene.blocked().is_some() {
        return None;
    }
    if let Some(index) = timeline.died_at()
        && index < scene.moment.completed()
    {
        return Some(death(names, timeline, scene, index));
    }
    if let Some(Blocked::Starves(starving)) = &scene.verdict.refusal {
        return Some(starvation(names, scene, starving.process));
    }
    no_way_on(names, timeline, scene, enabled)
}

/// The DFA has died on the letter at `index`.
fn death(names: Names, timeline: &Timeline, scene: &Scene, index: usize) -> String {
    let died =
        format!("The DFA died at letter {} ({})", index + 1, names.letter(timeline.word()[index]));
    // Misled by lowered bounds, a process may hold a dead view and not know it.
    if scene.slip.is_some() {
        return format!("{died}.");
    }
    if is_pooled_view_dead(scene) {
        return format!("{died}, and this pooling of views is the first to show it.");
    }
    // An inner process has no state, so its view can die unnoticed.
    let (nobody, views) = match timeline.automaton().bags() {
        Some(_) => ("outer process", "each of their views"),
        None => ("process", "each view alone"),
    };
    match untrimmed_deadlock(timeline, index, scene.moment.completed()) {
        Some(state) => format!(
            "This is a deadlock: no letter can follow in {}, which does not accept. No {nobody} \
             knows yet, as {views} is still alive.",
            names.state(state)
        ),
        None => format!("{died}, but no {nobody} knows yet: {views} is still alive."),
    }
}

/// Whether the participants find the DFA dead before they come to the letter itself.
fn is_pooled_view_dead(scene: &Scene) -> bool {
    let Some(report) = &scene.report else { return false };
    match &report.reading {
        Some(walk) => walk.states.len() < walk.letters.len(),
        None => report.diamond.as_ref().is_some_and(|diamond| diamond.walk.end().is_none()),
    }
}

fn starvation(names: Names, scene: &Scene, process: Process) -> String {
    let starves = format!("The trace already starves {}", names.process(process));
    // The pooled view is not tested until expand, and may be unfair already.
    if scene.report.is_some() && scene.moment.phase == Phase::Synchronise {
        format!("{starves}, but no process knew before this letter: each view alone was fair.")
    } else {
        format!("{starves}, but no process knows yet: each view alone is fair.")
    }
}

fn no_way_on(
    names: Names,
    timeline: &Timeline,
    scene: &Scene,
    enabled: &[Letter],
) -> Option<String> {
    let automaton = timeline.automaton();
    let state = timeline.dfa_state(scene.happened())?;
    let name = names.state(state);
    let is_at_end = scene.happened() == timeline.word().len();
    // Otherwise processes that have not heard of everything may still take a letter.
    let is_stuck = is_at_end && enabled.is_empty();
    if let Some(what) = standstill(automaton, state) {
        let run = if is_stuck { "the run can go no further, as " } else { "" };
        return Some(format!("This is {what}: {run}the DFA has no way on from {name}."));
    }
    let arrows = automaton.dfa().arrows(state);
    let is_any_enabled = arrows.iter().any(|(letter, _)| enabled.contains(letter));
    if !is_at_end || automaton.restriction().is_none() || is_any_enabled || arrows.is_empty() {
        return None;
    }
    let outlook = if is_stuck {
        "This run can go no further"
    } else {
        "No extension of this word is accepted"
    };
    Some(format!("{outlook}: every letter of the DFA would starve someone from {name}."))
}

/// Says so if lowered bounds have made the run go wrong by this moment.
pub fn failure(timeline: &Timeline, scene: &Scene) -> Option<String> {
    let WrongMoment { moment, in_finale } = WrongMoment::of(timeline)?;
    if scene.moment < moment {
        return None;
    }
    if scene.moment == moment && scene.finale == in_finale {
        let why = if matches!(scene.blocked(), Some(Blocked::Misaligned(_))) {
            "this synchronisation has no result"
        } else {
            "the result is not what these processes really know"
        };
        return Some(format!("Here the run goes wrong: {why}. {}", consequence(timeline)));
    }
    Some(if in_finale {
        "The final synchronisation goes wrong here; choose “show how”.".into()
    } else {
        format!("This run went wrong at letter {}, so nothing since can be trusted.", moment.step)
    })
}

/// What becomes of the verdict on a run that goes wrong.
fn consequence(timeline: &Timeline) -> &'static str {
    let is_accepted = timeline.accepted();
    if is_accepted == timeline.automaton().dfa().accepts(timeline.word()) {
        "That the word still gets the right verdict is luck."
    } else if is_accepted {
        "The word ends up accepted, and should not be."
    } else {
        "The word ends up rejected, and should not be."
    }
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
    const MAX_LOOKED_AT: usize = 2_000_000;
    let specification = timeline.automaton().specification();
    specification.analysis().doomed.as_ref()?;
    let transitions = &specification.draft().transitions;
    if (length - died).saturating_mul(transitions.len()) > MAX_LOOKED_AT {
        return None;
    }
    let mut state = timeline.dfa_state(died)?;
    for &letter in &timeline.word()[died..length] {
        state = transitions.iter().find(|t| t.from == state && t.letter == Some(letter))?.to;
    }
    transitions.iter().all(|t| t.from != state).then_some(state)
}
