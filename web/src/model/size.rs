//! What is small enough to do at once. Anything else goes to a worker, or is done in slices.

use std::collections::BTreeMap;

use foata_core::{Automaton, Draft, DraftState, Letter, State, limits};
use foata_formats::{Point, Project};

/// A project of up to this many bytes is read, written and made into a link at once.
pub(super) const LIGHT_BYTES: usize = 200_000;

/// A larger project is left out of the address bar: writing it after every step would be felt,
/// and Safari takes no address of more than 80,000 characters.
pub(super) const ADDRESSED_BYTES: usize = 60_000;

/// The canvas draws up to this many arrows, with up to this many letters on them all.
const DRAWN_ARROWS: usize = 1_000;
const DRAWN_TRANSITIONS: usize = 20_000;

/// Work of up to this many elementary steps takes a few milliseconds.
pub(super) const QUICK: usize = 300_000;
/// So many still end within a frame.
pub(super) const ONE_FRAME: usize = 4 * QUICK;

/// Whether the project's file has at most about so many `bytes`. It counts no further.
pub(super) fn fits(project: &Project, bytes: usize) -> bool {
    room_after(project, bytes).is_some()
}

pub(super) fn fits_the_address(project: &Project) -> bool {
    fits(project, ADDRESSED_BYTES)
}

/// The quotes, commas and brackets around one name, and around one transition.
const AROUND_NAME: usize = 3;
const AROUND_TRANSITION: usize = 11;
/// What a position or a bend takes besides its states' names.
const AROUND_PLACE: usize = 13;

/// What is left of so many `bytes` once the project's file has had its share.
fn room_after(project: &Project, mut bytes: usize) -> Option<usize> {
    let Project { title, notes, draft, run, words, network, exercise, .. } = project;
    let texts = [title, notes, &run.word].into_iter().chain(&words.accept).chain(&words.reject);
    bytes = take_from(texts.map(|text| text.len() + AROUND_NAME), bytes)?;
    if let Some(exercise) = exercise {
        bytes = room_after(&exercise.reference, bytes.checked_sub(exercise.statement.len())?)?;
    }
    // A family is written as its name, and as its positions once a state has been moved.
    if project.family.is_some() {
        return room_after_layout(&draft.states, &project.positions, &project.bends, bytes);
    }
    let letter = |letter: Letter| draft.letter_name(letter).len() + AROUND_NAME;
    bytes = take_from(Letter::all(draft.letters.len()).map(letter), bytes)?;
    for process in &draft.processes {
        let letters = process.letters.iter().copied().map(letter);
        bytes = take_from(letters.chain([process.name.len() + 2 * AROUND_NAME]), bytes)?;
    }
    let Some(network) = network else {
        let arrows = draft.transitions.iter().map(|it| (it.from, it.letter, it.to));
        bytes = room_after_automaton(&draft.states, arrows, draft, bytes)?;
        return room_after_layout(&draft.states, &project.positions, &project.bends, bytes);
    };
    let tuples = network.accepting_together.as_deref().unwrap_or_default();
    for (index, part) in network.parts.iter().enumerate() {
        let in_tuples = tuples.iter().map(|tuple| &part.states[tuple[index].index()].name);
        let names = in_tuples.chain([&part.name]).map(|name| name.len() + AROUND_NAME);
        bytes = take_from(names.chain(part.listed.iter().copied().map(letter)), bytes)?;
        let arrows = part.arrows.iter().map(|it| (it.from, it.letter, it.to));
        bytes = room_after_automaton(&part.states, arrows, draft, bytes)?;
        if let Some(layout) = project.part_layouts.get(index) {
            bytes = room_after_layout(&part.states, &layout.positions, &layout.bends, bytes)?;
        }
    }
    Some(bytes)
}

fn room_after_automaton(
    states: &[DraftState],
    arrows: impl Iterator<Item = (State, Option<Letter>, State)>,
    letters: &Draft,
    bytes: usize,
) -> Option<usize> {
    let listed = states.iter().chain(states.iter().filter(|state| state.accepting));
    let name = |state: State| states[state.index()].name.len();
    let arrows = arrows.map(|(from, letter, to)| {
        let letter = letter.map_or("", |letter| letters.letter_name(letter));
        name(from) + letter.len() + name(to) + AROUND_TRANSITION
    });
    take_from(listed.map(|state| state.name.len() + AROUND_NAME).chain(arrows), bytes)
}

fn room_after_layout(
    states: &[DraftState],
    positions: &[Point],
    bends: &BTreeMap<(State, State), i32>,
    bytes: usize,
) -> Option<usize> {
    let name = |state: State| states[state.index()].name.len();
    let positions = states.iter().take(positions.len()).map(|state| state.name.len());
    let bends = bends.keys().map(|&(from, to)| name(from) + name(to));
    take_from(positions.chain(bends).map(|names| names + AROUND_PLACE), bytes)
}

fn take_from(mut sizes: impl Iterator<Item = usize>, room: usize) -> Option<usize> {
    sizes.try_fold(room, usize::checked_sub)
}

/// Whether the checks end within a frame. The diamond looks at every letter after every
/// transition, and the search for bags may go through the DFA once for each pair of processes.
pub(super) fn is_checked_at_once(draft: &Draft) -> bool {
    const FEWEST_PASSES: usize = 32;
    let size = draft.states.len() + draft.transitions.len();
    let passes = draft.letters.len() + draft.processes.len().pow(2);
    size.saturating_mul(passes.max(FEWEST_PASSES)) <= ONE_FRAME
}

/// Roughly the steps that it takes to run so many `letters`, and then to try each next one.
pub(super) fn cost_of_run(automaton: &Automaton, letters: usize) -> usize {
    /// What a process costs besides the letters of its suffix.
    const OVERHEAD: usize = 8;
    /// The test of fairness takes this many processes at a time.
    const CLOCK_LANES: usize = 4;
    let alphabet = automaton.alphabet();
    let processes = alphabet.process_count();
    let kept = automaton.most_kept();
    let mut one_letter = processes * (kept + OVERHEAD);
    if automaton.restriction().is_some() || automaton.bags().is_some() {
        one_letter *= 1 + processes / CLOCK_LANES;
    }
    if automaton.recipe().construction.keeps_zones() {
        // Each zone is compared with each other, and may need a search of the DFA.
        one_letter = processes * (processes * OVERHEAD + automaton.dfa().state_count());
    }
    let is_infinite = automaton.recipe().construction.keeps_whole_views();
    let one_try = if is_infinite { one_letter + letters } else { one_letter };
    letters
        .saturating_mul(one_letter)
        .saturating_add(alphabet.letter_count().saturating_mul(one_try))
}

/// The limit that keeps an automaton off the canvas.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct DrawingLimit {
    pub most: usize,
    /// What it counts, in the singular.
    pub noun: &'static str,
}

pub(super) fn past_drawing_limit(draft: &Draft) -> Option<DrawingLimit> {
    let states = draft.states.len();
    if states > limits::DRAWN_STATES {
        return Some(DrawingLimit { most: limits::DRAWN_STATES, noun: "state" });
    }
    if draft.transitions.len() > DRAWN_TRANSITIONS {
        return Some(DrawingLimit { most: DRAWN_TRANSITIONS, noun: "transition" });
    }
    let mut has_arrow = vec![false; states * states];
    for t in &draft.transitions {
        has_arrow[t.from.index() * states + t.to.index()] = true;
    }
    let arrows = has_arrow.into_iter().filter(|&has| has).count();
    (arrows > DRAWN_ARROWS).then_some(DrawingLimit { most: DRAWN_ARROWS, noun: "arrow" })
}
