//! Running a network as it is drawn, letter by letter, without its product.

use std::ops::ControlFlow;

use super::moves::{Mover, Moves};
use super::{Network, ProductError};
use crate::tuples::Tuples;
use crate::{Letter, State};

/// A network that is ready to read words.
#[derive(Clone, Debug)]
pub struct NetworkRunner {
    moves: Moves,
    initial: Vec<State>,
}

/// A word, as far as a network has read it. Where the network has choices, this is a run that
/// accepts if any does.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct NetworkRun {
    /// The parts' states at the start, and after each letter that is read.
    pub tuples: Vec<Vec<State>>,
    /// For each of those moments, whether the word up to it is accepted.
    pub accepting: Vec<bool>,
    /// The letters that could follow those that are read.
    pub enabled: Vec<Letter>,
    /// Why it ends.
    pub end: RunEnd,
}

/// Why a run ends.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum RunEnd {
    /// The whole word is read.
    Read,
    /// The next letter cannot be taken.
    Blocked(Refusal),
    /// Reading on would take more than the effort allowed.
    Abandoned,
}

/// Why a letter cannot be taken.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Refusal {
    /// No part has it.
    NoPart,
    /// These parts have it, but no arrow for it where they are.
    NoArrow(Vec<usize>),
    /// These parts all have arrows for it, but no choice of them agrees on a tag.
    Tags(Vec<usize>),
}

/// The tuples that a word can lead to, each with the one in the layer before that it comes from.
struct Layer {
    tuples: Vec<Vec<State>>,
    parents: Vec<usize>,
}

impl NetworkRunner {
    /// # Errors
    ///
    /// If a part has no initial state.
    pub fn new(network: &Network) -> Result<Self, ProductError> {
        Ok(Self { initial: network.initial()?, moves: Moves::new(network) })
    }

    /// Reads `word`, for up to about so many steps of `effort`. A letter takes a few for each part,
    /// and that again for each further choice.
    pub fn run(&self, word: &[Letter], effort: usize) -> NetworkRun {
        let mut search = Search {
            moves: &self.moves,
            mover: Mover::default(),
            seen: Tuples::of_width(self.initial.len()),
            parents: Vec::new(),
            left: effort,
        };
        search.seen.intern(&self.initial);
        search.parents.push(0);
        let mut end = match search.close() {
            ControlFlow::Continue(()) => RunEnd::Read,
            ControlFlow::Break(()) => RunEnd::Abandoned,
        };
        let mut layers = vec![search.take_layer()];
        for &letter in word {
            let last = &layers[layers.len() - 1];
            if end != RunEnd::Read || search.read(last, letter).is_break() {
                end = RunEnd::Abandoned;
                break;
            }
            let next = search.take_layer();
            if next.tuples.is_empty() {
                end = RunEnd::Blocked(self.refusal(&last.tuples[self.best(last)], letter));
                break;
            }
            layers.push(next);
        }
        self.retrace(layers, end)
    }

    /// The parts that have `letter`, in order.
    pub fn owners(&self, letter: Letter) -> &[usize] {
        self.moves.owners(letter)
    }

    /// The index of a tuple that accepts, or else the first.
    fn best(&self, layer: &Layer) -> usize {
        layer.tuples.iter().position(|tuple| self.moves.accepts(tuple)).unwrap_or(0)
    }

    fn retrace(&self, layers: Vec<Layer>, end: RunEnd) -> NetworkRun {
        let last = &layers[layers.len() - 1];
        let enabled = self.moves.letters().filter(|&a| self.is_enabled(last, a)).collect();
        let mut run = NetworkRun { tuples: Vec::new(), accepting: Vec::new(), enabled, end };
        let mut index = self.best(last);
        for mut layer in layers.into_iter().rev() {
            run.accepting.push(layer.tuples.iter().any(|tuple| self.moves.accepts(tuple)));
            run.tuples.push(layer.tuples.swap_remove(index));
            index = layer.parents[index];
        }
        run.tuples.reverse();
        run.accepting.reverse();
        run
    }

    fn is_enabled(&self, layer: &Layer, letter: Letter) -> bool {
        let mut mover = Mover::default();
        layer.tuples.iter().any(|tuple| {
            let mut stop = |_, _: &[State]| ControlFlow::Break(());
            self.moves.reading(tuple, letter, &mut mover, &mut stop).is_break()
        })
    }

    fn refusal(&self, tuple: &[State], letter: Letter) -> Refusal {
        let owners = self.owners(letter);
        let mut lacking = owners.to_vec();
        lacking.retain(|&part| self.moves.offered(part, tuple, Some(letter)).is_empty());
        if owners.is_empty() {
            Refusal::NoPart
        } else if lacking.is_empty() {
            Refusal::Tags(owners.to_vec())
        } else {
            Refusal::NoArrow(lacking)
        }
    }
}

/// The layer that is being filled. Its methods break once the effort is spent.
struct Search<'a> {
    moves: &'a Moves,
    mover: Mover,
    seen: Tuples<State>,
    parents: Vec<usize>,
    left: usize,
}

impl Search<'_> {
    fn read(&mut self, before: &Layer, letter: Letter) -> ControlFlow<()> {
        for (parent, tuple) in before.tuples.iter().enumerate() {
            self.follow(tuple, Some(letter), parent)?;
        }
        self.close()
    }

    /// Adds what ε-arrows lead to.
    fn close(&mut self) -> ControlFlow<()> {
        let mut done = 0;
        while done < self.seen.len() {
            let tuple = self.seen.get(done as u32).to_vec();
            self.follow(&tuple, None, self.parents[done])?;
            done += 1;
        }
        ControlFlow::Continue(())
    }

    fn follow(
        &mut self,
        tuple: &[State],
        letter: Option<Letter>,
        parent: usize,
    ) -> ControlFlow<()> {
        /// What a tuple costs besides its states.
        const OVERHEAD: usize = 16;
        let Self { moves, mover, seen, parents, left } = self;
        *left = left.saturating_sub(std::mem::take(&mut mover.effort));
        let mut add = |_, next: &[State]| {
            let (_, is_new) = seen.intern(next);
            if is_new {
                parents.push(parent);
            }
            *left = left.saturating_sub(next.len() + OVERHEAD);
            if *left == 0 { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
        };
        match letter {
            Some(letter) => moves.reading(tuple, letter, mover, &mut add),
            None => moves.silent(tuple, mover, &mut add),
        }
    }

    fn take_layer(&mut self) -> Layer {
        let tuples = self.seen.iter().map(<[State]>::to_vec).collect();
        self.seen.clear();
        Layer { tuples, parents: std::mem::take(&mut self.parents) }
    }
}
