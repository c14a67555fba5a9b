//! The findings that have no witness: on the recipe, acceptance, useless states and test words.

use foata_core::{BuildError, ConstructionKind, Cut};
use foata_scene::explain;
use foata_scene::notation::{count, grouped};

use super::fairness::{USE_GENERAL, choose_general};
use super::{Checked, Finding, Offer, Status, bags};
use crate::model::{Action, DrawingEdit, Selection, Tab};

/// How the test words stand.
#[derive(Clone, Copy, PartialEq)]
pub struct TestResults {
    pub total: usize,
    /// Those without the right verdict; `None` until they have all been run.
    pub wrong: Option<usize>,
    /// Whether running them has failed or been cancelled.
    pub has_stopped: bool,
}

pub(super) fn refused_recipe(checked: &Checked, error: BuildError) -> Finding {
    let recipe = checked.recipe;
    let offers = match error {
        BuildError::NoBags => bags::ways_to_regroup(checked),
        BuildError::BadK(_) if recipe.k.is_none() => {
            let whole_views = recipe.with_construction(ConstructionKind::Infinite);
            vec![
                Offer::primary(USE_GENERAL, choose_general(checked)),
                Offer::button("Keep whole views", Action::Choose(whole_views)),
            ]
        }
        _ => {
            let usual = recipe.with_k(None).with_cut(Cut::Standard);
            vec![Offer::primary("Use the usual options", Action::Choose(usual))]
        }
    };
    let detail = explain::build_error(checked.names(), &checked.analysis, error);
    Finding::new(Status::Blocks, "No automaton for these options", detail).offering(offers)
}

pub(super) fn nothing_accepted(checked: &Checked) -> Option<Finding> {
    let states = &checked.draft.states;
    let has_accepting = states.iter().any(|state| state.accepting);
    if states.is_empty() || has_accepting && checked.analysis.useless.len() < states.len() {
        return None;
    }
    let (title, detail) = if checked.parts.is_some() {
        ("Nothing is accepted", "No run brings the parts to accepting states together.")
    } else if has_accepting {
        ("Nothing is accepted", "No arrows lead from the initial state to an accepting one.")
    } else {
        ("No accepting state", "Every word would be rejected. In which state may a run end?")
    };
    let offers = if checked.parts.is_some() { Vec::new() } else { vec![Offer::ChooseAccepting] };
    Some(Finding::new(Status::Blocks, title, detail).offering(offers))
}

pub(super) fn useless_states(checked: &Checked) -> Option<Finding> {
    let states = &checked.analysis.useless;
    // A product's useless states are its doomed ones, and cannot be deleted.
    if states.is_empty() || checked.parts.is_some() {
        return None;
    }
    let trim = DrawingEdit::Delete(Selection { states: states.clone(), arrows: Vec::new() });
    let title = count(states.len(), "useless state");
    let finding = Finding::new(Status::Note, title, "on no accepted run");
    Some(finding.offering(vec![Offer::link("Trim", trim.into())]))
}

pub(super) fn test_words(TestResults { total, wrong, has_stopped }: TestResults) -> Finding {
    let (status, detail) = match wrong {
        None if has_stopped => (Status::Note, "not run".into()),
        None => (Status::Note, "being run…".into()),
        Some(0) => (Status::Holds, "each gets its verdict".into()),
        Some(wrong) => (Status::Fails, format!("{} without the right verdict", grouped(wrong))),
    };
    Finding::new(status, count(total, "test word"), detail)
        .offering(vec![Offer::link("see", Action::Tab(Tab::Automaton))])
}
