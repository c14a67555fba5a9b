//! Whether the draft's bags are a tree of fair bags.

use foata_core::{BuildError, Recipe};
use foata_scene::explain;
use foata_scene::notation::list;

use super::{Checked, Finding, Offer, Status, witness};
use crate::model::{Action, Edit, ProcessView, Spotlight, Work};

pub(super) const TERM: &str = "bag";

/// `None` if there are no bags.
pub(super) fn bags(checked: &Checked) -> Option<Finding> {
    let analysis = &checked.analysis;
    let unfair = analysis.bag_fairness.iter().position(|bag| bag.k().is_none());
    if analysis.bag_fault.is_none() && unfair.is_none() {
        return analysis.has_fair_bags().then(|| fair_bags(checked));
    }
    let blocks = checked.build_error == Some(BuildError::BadBags);
    let mut offers = match unfair {
        Some(bag) if blocks => witness::load_loop(checked, &analysis.bag_fairness[bag]),
        Some(bag) => {
            witness::show_and_run(checked, &analysis.bag_fairness[bag], Spotlight::Bag(bag))
        }
        None => Vec::new(),
    };
    if blocks {
        offers.extend(ways_to_regroup(checked));
    }
    let title = if unfair.is_some() { "An unfair bag" } else { "Not a tree of bags" };
    let status = if blocks { Status::Blocks } else { Status::Fails };
    let detail = explain::build_error(checked.names(), analysis, BuildError::BadBags);
    Some(Finding::new(status, title, detail).about(TERM).offering(offers))
}

fn fair_bags(checked: &Checked) -> Finding {
    let mut bounds = Vec::new();
    for (bag, fairness) in checked.draft.bags.iter().zip(&checked.analysis.bag_fairness) {
        let outer = checked.names().process(bag.outer);
        bounds.push(format!("{} for {outer}", fairness.k().unwrap_or(0)));
    }
    Finding::new(Status::Holds, "Fair bags", format!("k is {}", list(&bounds))).about(TERM)
}

pub(super) fn ways_to_regroup(checked: &Checked) -> Vec<Offer> {
    const USE_BAGS: &str = "Use bags that work";
    let mut offers = Vec::new();
    // The checks look for bags only if nothing else gives an automaton.
    if checked.analysis.has_finite_automaton() {
        offers.push(Offer::primary(USE_BAGS, Action::Start(Work::SuggestBags)));
    } else if let Some(bags) = &checked.analysis.suggested_bags {
        offers.push(Offer::primary(USE_BAGS, Action::Edit(Edit::UseBags(bags.clone()))));
    }
    offers.push(Offer::button("Group the processes", Action::ProcessView(ProcessView::Bags)));
    offers.push(Offer::button("Do without bags", Action::Choose(Recipe::default())));
    offers
}
