//! The product of the parts: why there is none, how large it is, and its faults told by part.

use foata_core::Fault;
use foata_core::network::{Network, ProductError};
use foata_scene::explain;
use foata_scene::notation::count;
use foata_worker::jobs::{Redrawing, Target};

use super::{Checked, Finding, Offer, Status};
use crate::model::{Action, Edit, ProductOnPage, Shared, Tab, Work};

const TERM: &str = "product";

/// The parts that the checked draft is the product of.
#[derive(Clone, PartialEq)]
pub struct CheckedParts {
    pub network: Shared<Network>,
    pub product: Result<Shared<ProductOnPage>, ProductError>,
}

fn to_the_parts(checked: &Checked) -> Option<Offer> {
    (!checked.is_beside_parts).then(|| Offer::button("Edit the parts", Action::Tab(Tab::Parts)))
}

pub(super) fn no_product(checked: &Checked, network: &Network, error: ProductError) -> Finding {
    let (title, advice) = match error {
        ProductError::NoInitialState { .. } => ("No initial state", "Select one, and mark it."),
        _ => ("Too large a product", "The parts are kept, and can still be run as they are drawn."),
    };
    let cause = explain::product_error(network, error);
    let detail = format!("T{}. {advice}", cause.trim_start_matches('t'));
    Finding::new(Status::Blocks, title, detail)
        .offering(to_the_parts(checked).into_iter().collect())
}

pub(super) fn size(checked: &Checked, product: &ProductOnPage) -> Finding {
    let title = format!("A product of {}", count(checked.draft.states.len(), "state"));
    let Some(why) = &product.withheld else {
        return Finding::new(Status::Holds, title, "").about(TERM);
    };
    if checked.is_beside_parts {
        return Finding::new(Status::Holds, title, "").about(TERM);
    }
    let detail = format!(
        "It has been built and checked, but not brought to the page, as {why}. Past its limits the \
         page can pause for a second, and need more memory than a phone has."
    );
    let mut offers = vec![Offer::primary("Load it anyway", Action::LoadProduct)];
    offers.push(Offer::button("Run the parts as drawn", Action::Tab(Tab::Parts)));
    Finding::new(Status::Blocks, title, detail).about(TERM).offering(offers)
}

/// `None` for a fault that is no different in a product.
pub(super) fn fault(
    checked: &Checked,
    network: &Network,
    product: &ProductOnPage,
    fault: &Fault,
) -> Option<Finding> {
    let mut detail = explain::product_fault(checked.names(), network, &product.tuples, fault);
    let mut offers = Vec::new();
    let title = match *fault {
        Fault::NoProcess | Fault::Unassigned(_) => {
            if !checked.is_beside_parts {
                detail += " Give each part a process of its own, or tick them under Processes.";
                offers.push(Offer::primary(
                    "One process per part",
                    Action::Edit(Edit::ProcessPerPart),
                ));
            }
            let finding = Finding::new(Status::Blocks, "Letters without a process", detail);
            return Some(finding.offering(offers));
        }
        Fault::Epsilon { .. } => "An ε-arrow",
        Fault::Nondeterministic { to: [one, other], .. } => {
            detail += " Tags, typed as in c^1, say which arrows go together.";
            let width = network.parts.len();
            let local =
                |state: foata_core::State, part| product.tuples[state.index() * width + part];
            let choosing = (0..width).find(|&part| local(one, part) != local(other, part));
            offers.extend(choosing.and_then(|part| determinise(network, part)));
            "Not deterministic"
        }
        Fault::TooLarge | Fault::NoInitialState => return None,
    };
    offers.extend(to_the_parts(checked));
    Some(Finding::new(Status::Blocks, title, detail).offering(offers))
}

/// Arrows with different tags count as different letters, so this would not mend their choices.
fn determinise(network: &Network, index: usize) -> Option<Offer> {
    let part = &network.parts[index];
    if network.accepting_together.is_some() || part.arrows.iter().any(|arrow| arrow.tag.is_some()) {
        return None;
    }
    let work = Work::Redraw { redrawing: Redrawing::Determinise, target: Target::Part(index) };
    Some(Offer::button(format!("Determinise {}", part.name), Action::Start(work)))
}
