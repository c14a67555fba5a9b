//! Determinising and minimising: the repairs that keep a draft's language.

use rustc_hash::FxHashMap;

use crate::specification::checks::useful_states;
use crate::specification::dfa::Rows;
use crate::{Dfa, Draft, Letter, State, Transition, limits};

/// Why a repair has no result.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum RepairError {
    /// There is nowhere to start from.
    #[error("there is no initial state; mark one first")]
    NoInitialState,
    /// The budget ran out.
    #[error("stopped at {0} states, the limit for determinising")]
    Budget(usize),
}

/// Subsets may hold this many states in all, which bounds memory as the count alone does not.
const SUBSET_MEMBERS: usize = 50_000_000;
/// A subset up to this size is named after its members.
const NAMED_MEMBERS: usize = 4;

/// The reachable part of the subset construction, with ε-arrows followed.
pub fn determinise(draft: &Draft) -> Result<Draft, RepairError> {
    let initial = draft.initial.ok_or(RepairError::NoInitialState)?;
    let arrows = draft.transitions.iter().map(|t| (t.from.index(), (t.letter, t.to)));
    let arrows = Rows::new(draft.states.len(), arrows);
    let mut seen = vec![false; draft.states.len()];
    let mut close = |mut stack: Vec<State>| {
        let mut subset = Vec::new();
        while let Some(state) = stack.pop() {
            if !std::mem::replace(&mut seen[state.index()], true) {
                subset.push(state);
                let silent = arrows.get(state.index()).iter().filter(|arrow| arrow.0.is_none());
                stack.extend(silent.map(|arrow| arrow.1));
            }
        }
        subset.iter().for_each(|state| seen[state.index()] = false);
        subset.sort_unstable();
        subset
    };
    let mut result = draft.without_states();
    let mut subsets = vec![close(vec![initial])];
    let mut ids = FxHashMap::from_iter([(subsets[0].clone(), State::new(0))]);
    let mut members = 0;
    while let Some(subset) = subsets.get(result.states.len()) {
        let accepting = subset.iter().any(|state| draft.states[state.index()].accepting);
        let from = result.add_state(String::new(), accepting);
        let out = subset.iter().flat_map(|state| arrows.get(state.index()));
        let mut out: Vec<(Letter, State)> = out.filter_map(|&(a, to)| Some((a?, to))).collect();
        out.sort_unstable();
        for group in out.chunk_by(|x, y| x.0 == y.0) {
            let target = close(group.iter().map(|arrow| arrow.1).collect());
            let to = *ids.entry(target).or_insert_with_key(|target| {
                members += target.len();
                subsets.push(target.clone());
                State::new(subsets.len() - 1)
            });
            result.transitions.push(Transition { from, letter: Some(group[0].0), to });
        }
        if subsets.len() > limits::DETERMINISED_STATES.max(draft.states.len())
            || members > SUBSET_MEMBERS
        {
            return Err(RepairError::Budget(subsets.len()));
        }
    }
    name_subsets(draft, &subsets, &mut result);
    result.initial = Some(State::new(0));
    Ok(result)
}

/// Names states after their members while that is short and unambiguous, else numbers them.
fn name_subsets(draft: &Draft, subsets: &[Vec<State>], result: &mut Draft) {
    let spelt = |subset: &Vec<State>| {
        let names: Vec<&str> = subset.iter().map(|&state| draft.state_name(state)).collect();
        (names.len() <= NAMED_MEMBERS).then(|| names.join(","))
    };
    let names: Option<Vec<String>> = subsets.iter().map(spelt).collect();
    let distinct = |names: &Vec<String>| {
        names.iter().collect::<rustc_hash::FxHashSet<_>>().len() == names.len()
    };
    match names.filter(distinct) {
        Some(names) => result.states.iter_mut().zip(names).for_each(|(s, name)| s.name = name),
        None => number_states(result),
    }
}

pub(crate) fn number_states(draft: &mut Draft) {
    for (number, state) in draft.states.iter_mut().enumerate() {
        state.name = format!("q{number}");
    }
}

/// The minimal partial DFA of the draft's language. Each state keeps the name of the first one
/// that it replaces.
pub fn minimise(draft: &Draft) -> Result<Draft, RepairError> {
    let mut result = determinise(draft)?;
    let initial = State::new(0);
    let useful = useful_states(&result, initial);
    let class = equivalence_classes(&Dfa::new(&result, initial, &useful));
    let mut first = vec![None; class.len()];
    for state in State::all(class.len()).filter(|state| useful[state.index()]) {
        first[class[state.index()] as usize].get_or_insert(state);
    }
    let chosen = |state: State| first[class[state.index()] as usize];
    result.transitions.retain_mut(|t| chosen(t.to).map(|to| t.to = to).is_some());
    result.retain_states(|state| state == initial || chosen(state) == Some(state));
    Ok(result)
}

/// Numbers the states so that two have one number exactly when they accept the same words.
/// Hopcroft's algorithm (1971); as the DFA is partial, both first blocks are splitters.
/// O(|δ| log |Q|), and a logarithm more for sorting each splitter's arrows.
pub(crate) fn equivalence_classes(dfa: &Dfa) -> Vec<u32> {
    let count = dfa.state_count();
    let reversed = State::all(count)
        .flat_map(|from| dfa.arrows(from).iter().map(move |&(a, to)| (to.index(), (a, from))));
    let incoming = Rows::new(count, reversed);
    let mut partition = Partition::new(count);
    partition.split(State::all(count).filter(|&state| dfa.is_accepting(state)));
    let mut splitter = 0;
    while let Some(block) = partition.blocks.get(splitter) {
        let members = &partition.order[block.start..block.end];
        let mut arrows: Vec<(Letter, State)> =
            members.iter().flat_map(|state| incoming.get(state.index())).copied().collect();
        arrows.sort_unstable();
        for group in arrows.chunk_by(|x, y| x.0 == y.0) {
            partition.split(group.iter().map(|arrow| arrow.1));
        }
        splitter += 1;
    }
    partition.block_of
}

/// A refinable partition of the states. Each block is a range of `order`.
struct Partition {
    order: Vec<State>,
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

impl Partition {
    fn new(count: usize) -> Self {
        Self {
            order: State::all(count).collect(),
            place: (0..count).collect(),
            block_of: vec![0; count],
            blocks: vec![Block { start: 0, marked: 0, end: count }],
        }
    }

    /// Separates the distinct `states` from the rest of their blocks. The smaller half of a block
    /// becomes the new one, and so a splitter still to come.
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
            let Block { start, marked, end } = self.blocks[index];
            let mut halves = [start..marked, marked..end];
            halves.sort_by_key(ExactSizeIterator::len);
            let [small, large] =
                halves.map(|r| Block { start: r.start, marked: r.start, end: r.end });
            self.blocks[index] = large;
            if small.start < small.end {
                for state in &self.order[small.start..small.end] {
                    self.block_of[state.index()] = self.blocks.len() as u32;
                }
                self.blocks.push(small);
            }
        }
    }
}
