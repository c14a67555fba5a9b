//! The product of a network: its reachable tuples, as one automaton.

use std::borrow::Cow;
use std::ops::ControlFlow;

use serde::{Deserialize, Serialize};

use super::moves::{Mover, Moves};
use super::{Network, Part};
use crate::tuples::Tuples;
use crate::whole::Progress;
use crate::{Draft, Letter, State, Transition, limits};

/// The observer hears of progress once per this many states.
const REPORT_EVERY: usize = 4096;

/// A network's product, untrimmed.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Product {
    /// The automaton. A state is named by its parts' states, with commas between them.
    pub draft: Draft,
    /// Each state's tuple, one after another.
    pub tuples: Vec<State>,
}

/// Why a network has no product.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, thiserror::Error)]
#[non_exhaustive]
pub enum ProductError {
    /// A part has nowhere to start from.
    #[error("part {} has no initial state", .part + 1)]
    NoInitialState {
        /// The first such part's index.
        part: usize,
    },
    /// It has more than [`limits::STATES`].
    #[error("the product of the parts has more states than the limit of 1,000,000")]
    TooManyStates,
    /// It has more than [`limits::PRODUCT_TRANSITIONS`].
    #[error("the product of the parts has more transitions than the limit of 20,000,000")]
    TooManyTransitions,
    /// Its states take more than [`limits::PRODUCT_BYTES`].
    #[error("the states of the product, with their names, pass the limit of 256 MB")]
    TooManyBytes,
    /// Finding it takes more than [`limits::PRODUCT_EFFORT`].
    #[error("finding the product of the parts passes the limit of 1,000,000,000 steps")]
    TooMuchEffort,
}

impl Network {
    /// The product, with the letters, processes and bags of `over`. Its states are numbered breadth
    /// first, and `observe` hears how many there are so far. There may be exponentially many.
    ///
    /// # Errors
    ///
    /// If a part has no initial state, or the product passes a limit.
    pub fn product(
        &self,
        over: &Draft,
        observe: &mut dyn FnMut(Progress),
    ) -> Result<Product, ProductError> {
        self.product_within(over, limits::PRODUCT_EFFORT, observe)
    }

    /// The same, giving up after about so many steps of `effort`.
    #[doc(hidden)]
    pub fn product_within(
        &self,
        over: &Draft,
        effort: usize,
        observe: &mut dyn FnMut(Progress),
    ) -> Result<Product, ProductError> {
        let moves = Moves::new(self);
        let names = Names::of(self);
        // The states are all found first, so that a refusal has not filled memory with transitions.
        let Reachable { states, moves: move_count } =
            reachable(&moves, &self.initial()?, &names, effort, observe)?;
        if move_count > limits::PRODUCT_TRANSITIONS {
            return Err(ProductError::TooManyTransitions);
        }
        let mut product = Product { draft: over.without_states(), tuples: Vec::new() };
        product.draft.initial = Some(State::new(0));
        product.draft.states.reserve_exact(states.len());
        product.tuples.reserve_exact(states.len() * self.parts.len());
        for tuple in states.iter() {
            product.draft.add_state(names.of_tuple(tuple), moves.accepts(tuple));
            product.tuples.extend_from_slice(tuple);
        }
        product.draft.transitions = transitions(&moves, &states, move_count, observe);
        Ok(product)
    }
}

struct Reachable {
    states: Tuples<State>,
    /// No fewer than the transitions.
    moves: usize,
}

fn reachable(
    moves: &Moves,
    initial: &[State],
    names: &Names,
    most_effort: usize,
    observe: &mut dyn FnMut(Progress),
) -> Result<Reachable, ProductError> {
    let mut found = Reachable { states: Tuples::of_width(initial.len()), moves: 0 };
    found.states.intern(initial);
    let mut mover = Mover::default();
    let mut tuple = Vec::new();
    let mut bytes = 0;
    let mut done = 0;
    while done < found.states.len() {
        found.states.get(done as u32).clone_into(&mut tuple);
        let spent = mover.effort;
        let mut refusal = None;
        let _ = moves.all(&tuple, &mut mover, &mut |_, next| {
            found.moves += 1;
            let (_, is_new) = found.states.intern(next);
            if is_new {
                bytes += names.length(next) + size_of_val(next);
            }
            refusal = if found.states.len() > limits::STATES {
                Some(ProductError::TooManyStates)
            } else if bytes > limits::PRODUCT_BYTES {
                Some(ProductError::TooManyBytes)
            } else if spent + found.moves * next.len() > most_effort {
                Some(ProductError::TooMuchEffort)
            } else {
                return ControlFlow::Continue(());
            };
            ControlFlow::Break(())
        });
        if let Some(refusal) = refusal {
            return Err(refusal);
        }
        if mover.effort > most_effort {
            return Err(ProductError::TooMuchEffort);
        }
        done += 1;
        if done.is_multiple_of(REPORT_EVERY) {
            observe(Progress { states: found.states.len(), ..Progress::default() });
        }
    }
    Ok(found)
}

/// In order of source, letter and target.
fn transitions(
    moves: &Moves,
    states: &Tuples<State>,
    at_most: usize,
    observe: &mut dyn FnMut(Progress),
) -> Vec<Transition> {
    let mut transitions = Vec::with_capacity(at_most);
    let mut mover = Mover::default();
    let mut leaving: Vec<(Option<Letter>, State)> = Vec::new();
    for (from, tuple) in State::all(states.len()).zip(states.iter()) {
        leaving.clear();
        let _ = moves.all(tuple, &mut mover, &mut |letter, next| {
            leaving.extend(states.find(next).map(|to| (letter, State(to))));
            ControlFlow::Continue(())
        });
        leaving.sort_unstable();
        leaving.dedup();
        transitions.extend(leaving.iter().map(|&(letter, to)| Transition { from, letter, to }));
        if (from.index() + 1).is_multiple_of(REPORT_EVERY) {
            observe(Progress { states: states.len(), transitions: transitions.len(), depth: 0 });
        }
    }
    transitions
}

/// Each part's states, as they stand in the names of the product's.
struct Names<'a>(Vec<Vec<Cow<'a, str>>>);

impl<'a> Names<'a> {
    fn of(network: &'a Network) -> Self {
        let names = |part: &'a Part| part.states.iter().map(|it| in_a_list(&it.name)).collect();
        Self(network.parts.iter().map(names).collect())
    }

    fn each(&self, tuple: &[State]) -> impl Iterator<Item = &str> {
        self.0.iter().zip(tuple).map(|(names, state)| names[state.index()].as_ref())
    }

    fn length(&self, tuple: &[State]) -> usize {
        self.each(tuple).map(|name| name.len() + 1).sum()
    }

    fn of_tuple(&self, tuple: &[State]) -> String {
        if tuple.is_empty() {
            return "()".into();
        }
        self.each(tuple).collect::<Vec<_>>().join(",")
    }
}

/// A name with a comma is quoted, so that no two tuples are written alike.
fn in_a_list(name: &str) -> Cow<'_, str> {
    if !name.contains([',', '"']) {
        return name.into();
    }
    format!("\"{}\"", name.replace('\\', "\\\\").replace('"', "\\\"")).into()
}
