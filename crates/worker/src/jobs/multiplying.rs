//! The product of a project's parts.

use foata_core::network::{Product, ProductError};
use foata_core::{Analysis, State};
use foata_formats::Point;
use serde::{Deserialize, Serialize};

use crate::parcel::{Parcel, pack, unpack as unpack_numbers};
use crate::subject::unpack;
use crate::{Context, Job, JobError, Outcome, page_limits};

/// Builds the product, and runs the checks on it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Multiply {
    pub project: Parcel,
    /// Whether to send its transitions even if it is past the page's limits.
    pub at_any_size: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Multiplied {
    /// The product, as a project of its own.
    pub parcel: Parcel,
    #[serde(with = "serde_bytes")]
    tuples: Vec<u8>,
    pub analysis: Analysis,
    /// Which of the page's limits it is past, if its transitions were left behind for that.
    pub withheld: Option<String>,
}

impl Multiplied {
    /// Each state's tuple, one after another.
    pub fn tuples(&self) -> Vec<State> {
        unpack_numbers(&self.tuples).map(|[state]| State::new(state as usize)).collect()
    }
}

impl Job for Multiply {
    type Reply = Result<Multiplied, ProductError>;

    fn run(self, mut context: Context<'_>) -> Outcome<Self::Reply> {
        let project = unpack(&self.project)?;
        let network = project.network.ok_or(JobError::failed("the project has no parts"))?;
        let product = network.product(&project.draft, &mut context.reporter.observer());
        Ok(product.map(|product| self.deliver(product)))
    }
}

impl Multiply {
    fn deliver(&self, Product { mut draft, tuples, .. }: Product) -> Multiplied {
        let analysis = Analysis::of(&draft);
        let mut withheld = None;
        if !self.at_any_size
            && let Err(why) = page_limits::check_automaton(&draft)
        {
            withheld = Some(why);
            draft.transitions = Vec::new();
        }
        Multiplied {
            parcel: Parcel::of(&draft.into()),
            tuples: pack(tuples.iter().map(|state| [state.index() as u32])),
            analysis,
            withheld,
        }
    }
}

/// Finds places for the states of a product, which is given as a project of its own.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct PlaceProduct {
    pub product: Parcel,
}

impl Job for PlaceProduct {
    type Reply = Vec<Point>;

    fn run(self, _: Context<'_>) -> Outcome<Vec<Point>> {
        let mut product = unpack(&self.product)?;
        product.lay_out();
        Ok(product.positions)
    }
}
