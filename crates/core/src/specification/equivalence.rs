//! Which states of a DFA accept the same words, and a word that tells two others apart.

use std::ops::Range;

use super::rows::Rows;
use super::shortest_word::shortest_word;
use crate::{Dfa, Letter, State};

/// A shortest word accepted from exactly one of two states, where `None` is dead.
/// Breadth first over pairs of states, of which it may visit O(|Q|²).
pub(super) fn distinguish(
    dfa: &Dfa,
    one: Option<State>,
    other: Option<State>,
) -> Option<Vec<Letter>> {
    let accepts = |state: Option<State>| state.is_some_and(|state| dfa.is_accepting(state));
    let next = |state: Option<State>, letter| dfa.next(state?, letter);
    let arrows = |pair: [Option<State>; 2]| {
        let of_either = pair.into_iter().flatten().flat_map(|state| dfa.arrows(state));
        of_either.map(move |&(letter, _)| (letter, pair.map(|state| next(state, letter))))
    };
    shortest_word([one, other], arrows, |[one, other]| accepts(one) != accepts(other))
}

/// The states of the minimal partial DFA for the language of `dfa`.
pub(crate) fn minimal_state_count(dfa: &Dfa) -> usize {
    let class = equivalence_classes(dfa);
    let mut useful = vec![class[dfa.initial().index()]];
    for state in State::all(dfa.state_count()) {
        if dfa.is_accepting(state) || !dfa.arrows(state).is_empty() {
            useful.push(class[state.index()]);
        }
    }
    useful.sort_unstable();
    useful.dedup();
    useful.len()
}

/// Numbers the states so that two have one number exactly when they accept the same words.
/// Hopcroft's algorithm (1971); as the DFA is partial, both first blocks are splitters.
/// O(|δ| log |Q|), and a logarithm more for sorting each splitter's arrows.
pub(super) fn equivalence_classes(dfa: &Dfa) -> Vec<u32> {
    let count = dfa.state_count();
    let incoming = incoming_arrows(dfa);
    let mut partition = Partition::new(count);
    partition.split(State::all(count).filter(|&state| dfa.is_accepting(state)));
    let mut splitter = 0;
    while let Some(block) = partition.blocks.get(splitter) {
        let mut arrows: Vec<(Letter, State)> = Vec::new();
        for state in &partition.order[block.start..block.end] {
            arrows.extend_from_slice(incoming.get(state.index()));
        }
        arrows.sort_unstable();
        for same_letter in arrows.chunk_by(|(a, _), (b, _)| a == b) {
            partition.split(same_letter.iter().map(|&(_, from)| from));
        }
        splitter += 1;
    }
    partition.block_of
}

/// For each state, the letter and the source of each arrow into it.
fn incoming_arrows(dfa: &Dfa) -> Rows<(Letter, State)> {
    let reversed = State::all(dfa.state_count()).flat_map(|from| {
        dfa.arrows(from).iter().map(move |&(letter, to)| (to.index(), (letter, from)))
    });
    Rows::new(dfa.state_count(), reversed)
}

/// A refinable partition of the states. Each block is a range of `order`.
struct Partition {
    order: Vec<State>,
    /// Where each state stands in `order`.
    place: Vec<usize>,
    block_of: Vec<u32>,
    blocks: Vec<Block>,
}

#[derive(Clone, Copy)]
struct Block {
    start: usize,
    /// The states marked for the next split stand from `start` up to here.
    marked: usize,
    end: usize,
}

impl Block {
    fn unmarked(range: Range<usize>) -> Self {
        Self { start: range.start, marked: range.start, end: range.end }
    }
}

impl Partition {
    fn new(count: usize) -> Self {
        Self {
            order: State::all(count).collect(),
            place: (0..count).collect(),
            block_of: vec![0; count],
            blocks: vec![Block::unmarked(0..count)],
        }
    }

    /// Separates the distinct `states` from the rest of their blocks.
    fn split(&mut self, states: impl Iterator<Item = State>) {
        let mut touched = Vec::new();
        for state in states {
            let index = self.block_of[state.index()] as usize;
            let block = &mut self.blocks[index];
            if block.marked == block.start {
                touched.push(index);
            }
            let displaced = self.order[block.marked];
            self.order.swap(block.marked, self.place[state.index()]);
            self.place.swap(displaced.index(), state.index());
            block.marked += 1;
        }
        for index in touched {
            self.split_at_mark(index);
        }
    }

    /// The smaller half of the block becomes a new one, and so a splitter still to come.
    fn split_at_mark(&mut self, index: usize) {
        let Block { start, marked, end } = self.blocks[index];
        let mut smaller = start..marked;
        let mut larger = marked..end;
        if smaller.len() > larger.len() {
            std::mem::swap(&mut smaller, &mut larger);
        }
        self.blocks[index] = Block::unmarked(larger);
        if smaller.is_empty() {
            return;
        }
        for state in &self.order[smaller.clone()] {
            self.block_of[state.index()] = self.blocks.len() as u32;
        }
        self.blocks.push(Block::unmarked(smaller));
    }
}
