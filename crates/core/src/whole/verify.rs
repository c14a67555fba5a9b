//! Language equivalence, by the product with the DFA.

use std::ops::ControlFlow;

use serde::{Deserialize, Serialize};

use super::cache::Cache;
use super::product::{Follow, Product, Reference};
use super::search::{Budget, Machine, Progress, Search, Stopped};
use super::table::Table;
use crate::{Automaton, Letter};

/// The outcome of comparing an automaton with its specification.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Verification {
    /// They accept the same words.
    Equivalent {
        /// The states of the product that prove it.
        states: usize,
    },
    /// They do not.
    Different {
        /// A shortest word on which they differ.
        word: Vec<Letter>,
        /// Whether it is the automaton that accepts it.
        automaton_accepts: bool,
    },
}

/// Compares `automaton` with its DFA, and under restriction with the fairness
/// [`Monitor`](super::Monitor) too.
pub fn verify(
    automaton: &Automaton,
    budget: Budget,
    observe: &mut dyn FnMut(Progress),
) -> Result<Verification, Stopped> {
    compare(Cache::new(automaton), automaton, budget, observe)
}

/// Compares `table` with the language that `automaton` is meant to have.
pub fn verify_table(
    table: &Table,
    automaton: &Automaton,
    budget: Budget,
    observe: &mut dyn FnMut(Progress),
) -> Result<Verification, Stopped> {
    compare(table.machine(), automaton, budget, observe)
}

/// Searches the product for a state where only one side accepts. Linear in its reachable part.
pub(super) fn compare(
    machine: impl Machine,
    automaton: &Automaton,
    budget: Budget,
    observe: &mut dyn FnMut(Progress),
) -> Result<Verification, Stopped> {
    let mut reference = Reference::new(automaton);
    let mut product = Product { machine, reference: &mut reference, follow: Follow::Either };
    let mut search = Search::new(&product);
    let differs = search.run(&mut product, budget, observe, |product, state| {
        let agree = product.machine_accepts(state) == product.accepts(state);
        if agree { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
    })?;
    Ok(match differs {
        Some(id) => Verification::Different {
            word: search.word(&mut product, id),
            automaton_accepts: product.machine_accepts(search.states.get(id)),
        },
        None => Verification::Equivalent { states: search.states.len() },
    })
}
