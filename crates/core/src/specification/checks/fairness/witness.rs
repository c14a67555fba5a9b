//! The paths that show a process sitting out: for ever, or for as long as it can.

use super::SitOut;
use super::avoiding::{Arrow, Avoiding, LetterKind};
use crate::{Letter, State};

/// This many arrows from the initial state are tried as the start of a starving loop.
const INITIAL_ARROWS_TRIED: usize = 4;

/// The shortest loop through `on_cycle`, told from its state that comes first. A loop at the
/// initial state is easier to follow, so a few arrows from there are tried before it.
pub(super) fn starving_loop(graph: &Avoiding, on_cycle: Arrow) -> SitOut {
    let dfa = graph.dfa;
    let is_allowed = |letter| graph.kind(letter) != LetterKind::Avoided;
    let early = graph.counted_arrows(dfa.initial()).take(INITIAL_ARROWS_TRIED);
    let closed = early.chain([on_cycle]).find_map(|arrow| {
        let way_back = dfa.shortest_word(arrow.to, is_allowed, |state| state == arrow.from)?;
        Some((arrow, way_back))
    });
    let (arrow, mut word) = closed.unwrap_or((on_cycle, Vec::new()));
    word.push(arrow.letter);

    let states = dfa.walk(arrow.to, word.iter().copied()).states;
    let first = (0..word.len()).min_by_key(|&at| states[at]).unwrap_or(0);
    word.rotate_left(first);
    sit_out(graph, states[first], word)
}

/// A path of the greatest `weight`, given that of the `heaviest` path from each state.
pub(super) fn heaviest_path(graph: &Avoiding, heaviest: &[u32], weight: u32) -> SitOut {
    let dfa = graph.dfa;
    let is_free = |letter| graph.kind(letter) == LetterKind::Free;
    // A counted arrow from `state` that starts a path of weight `left`.
    let gain = |state: State, left: u32| {
        graph.counted_arrows(state).find(|arrow| heaviest[arrow.to.index()] + 1 == left)
    };
    let mut states = State::all(dfa.state_count());
    let start = states.find(|&state| gain(state, weight).is_some()).unwrap_or_default();

    let mut state = start;
    let mut word = Vec::new();
    for left in (1..=weight).rev() {
        let detour =
            dfa.shortest_word(state, is_free, |at| gain(at, left).is_some()).unwrap_or_default();
        let after_detour = dfa.read(state, detour.iter().copied());
        let Some(arrow) = after_detour.and_then(|at| gain(at, left)) else { break };
        word.extend(detour);
        word.push(arrow.letter);
        state = arrow.to;
    }
    sit_out(graph, start, word)
}

fn sit_out(graph: &Avoiding, start: State, word: Vec<Letter>) -> SitOut {
    SitOut {
        process: graph.process,
        approach: graph.dfa.word_to(start),
        walk: graph.dfa.walk(start, word),
    }
}
