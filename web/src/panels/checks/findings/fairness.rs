//! The fairness of the DFA as a whole.

use foata_core::{BuildError, ConstructionKind, Fairness};
use foata_scene::explain;

use super::{Checked, Finding, Offer, Status, witness};
use crate::model::{Action, Edit, Spotlight};

pub(super) const USE_GENERAL: &str = "Use the general construction";
pub(super) const TERM: &str = "k-fair";
/// The k that is suggested is twice the number of processes, as the paper's, but at least this.
const LEAST_SUGGESTED_K: usize = 3;

pub(super) fn fairness(checked: &Checked, fairness: &Fairness) -> Finding {
    let reason = explain::sit_out(checked.names(), fairness);
    let finding = if let Some(k) = fairness.k() {
        fair(checked, k, reason).offering(witness::show_and_run(
            checked,
            fairness,
            Spotlight::Fairness,
        ))
    } else if checked.build_error == Some(BuildError::Unfair) {
        blocking(checked, fairness, &reason.unwrap_or_default())
    } else {
        worked_round(checked, fairness, reason.unwrap_or_default())
    };
    finding.about(TERM)
}

fn fair(checked: &Checked, k: u32, reason: Option<String>) -> Finding {
    let detail = reason.map_or(String::new(), |reason| format!("not {}: {reason}", k - 1));
    match checked.recipe.k {
        Some(kept) if kept < k => {
            Finding::new(Status::Note, format!("{k}-fair; kept to k = {kept}"), detail)
        }
        _ => Finding::new(Status::Holds, format!("{k}-fair"), detail),
    }
}

/// The DFA is unfair, and the recipe does not mind.
fn worked_round(checked: &Checked, fairness: &Fairness, reason: String) -> Finding {
    let mut offers = witness::show_and_run(checked, fairness, Spotlight::Fairness);
    if let Some(way) = way_to_bags(checked) {
        offers.push(Offer::link("fair in bags", way.action));
    }
    if checked.recipe.k.is_some() || !checked.recipe.construction.is_finite() {
        offers.push(Offer::link("general construction", choose_general(checked)));
    }
    let title =
        checked.recipe.k.map_or("Not fair".into(), |k| format!("Not fair; kept to k = {k}"));
    Finding::new(Status::Note, title, reason).offering(offers)
}

fn blocking(checked: &Checked, fairness: &Fairness, reason: &str) -> Finding {
    let mut detail = format!("No k bounds the wait: {reason}, and can go round for ever.");
    let processes = &checked.draft.processes;
    if let Some(idle) = processes.iter().find(|process| process.letters.is_empty()) {
        let name = checked.names().show(&idle.name);
        detail = format!("{name} has no letters yet: tick some for it in the grid. {detail}");
    }
    let suggested_k = (2 * checked.draft.processes.len()).max(LEAST_SUGGESTED_K);
    let mut offers = vec![Offer::Restrict { suggested_k }];
    if let Some(way) = way_to_bags(checked) {
        detail += " Its processes can be grouped into a tree of fair bags, though, and then the \
                   whole language has a finite automaton.";
        offers.push(Offer::primary(way.label, way.action));
        offers.push(Offer::button(USE_GENERAL, choose_general(checked)));
    } else {
        detail += " The general construction needs no k, and keeps the whole language.";
        offers.push(Offer::primary(USE_GENERAL, choose_general(checked)));
    }
    offers.extend(witness::load_loop(checked, fairness));
    let whole_views = checked.recipe.with_construction(ConstructionKind::Infinite);
    offers.push(Offer::button("Keep whole views", Action::Choose(whole_views)));
    Finding::new(Status::Blocks, "Not fair", detail).offering(offers)
}

pub(super) fn choose_general(checked: &Checked) -> Action {
    Action::Choose(checked.recipe.with_construction(ConstructionKind::General))
}

struct WayToBags {
    label: &'static str,
    action: Action,
}

/// How to switch to fair bags, if there are any and they are not in use.
fn way_to_bags(checked: &Checked) -> Option<WayToBags> {
    let is_in_use = checked.recipe.construction == ConstructionKind::Bags;
    let (label, bags) = match &checked.analysis.suggested_bags {
        Some(bags) => ("Suggest bags", bags),
        None if checked.analysis.has_fair_bags() && !is_in_use => {
            ("Use its bags", &checked.draft.bags)
        }
        None => return None,
    };
    Some(WayToBags { label, action: Action::Edit(Edit::UseBags(bags.clone())) })
}
