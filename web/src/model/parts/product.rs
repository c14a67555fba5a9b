//! What the page holds of a product besides its automaton.

use foata_core::network::{Network, Product, ProductError};
use foata_core::{Draft, State};

use crate::model::size;

#[derive(Debug, PartialEq)]
pub struct ProductOnPage {
    /// Each state's tuple, one after another.
    pub tuples: Vec<State>,
    /// Which of the page's limits it is past, if its transitions have stayed in the worker.
    pub withheld: Option<String>,
}

/// `None` if building it, or checking it, would take a while.
pub fn multiply_at_once(network: &Network, over: &Draft) -> Option<Result<Product, ProductError>> {
    /// A step of this work is a good deal slower than those that `size` counts.
    const EFFORT: usize = size::QUICK / 10;
    if let Some(part) = network.parts.iter().position(|part| part.initial.is_none()) {
        return Some(Err(ProductError::NoInitialState { part }));
    }
    let sizes = network.parts.iter().map(|part| part.states.len() + part.arrows.len());
    let tuples = network.accepting_together.as_ref().map_or(0, Vec::len);
    if sizes.sum::<usize>() + tuples > EFFORT {
        return None;
    }
    let product = network.product_within(over, EFFORT, &mut |_| ()).ok()?;
    size::is_checked_at_once(&product.draft).then_some(Ok(product))
}
