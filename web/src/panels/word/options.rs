//! The choice of construction, cut and k.

use foata_core::{ConstructionKind, Cut, Process, limits};
use foata_scene::explain;
use yew::prelude::*;

use crate::model::Action;
use crate::ui::{App, div};

/// The values of k on offer, besides the one in force.
const OFFERED: u32 = 64;

pub fn options(app: &App) -> Html {
    let now = app.project.run.recipe();
    let least = app.derived.analysis.as_ref().and_then(|analysis| analysis.least_k());
    let papers_modulus = now.k.or(least).filter(|&k| k <= limits::K).map(|k| 2 * u64::from(k));
    // An experiment may have lowered it.
    let modulus = app.derived.automaton().and_then(|automaton| automaton.modulus(Process::new(0)));
    let construction = |&construction: &ConstructionKind| {
        let is_chosen = now.construction == construction;
        let modulus = if is_chosen { modulus.or(papers_modulus) } else { papers_modulus };
        let label = explain::construction_label(construction, modulus);
        (label, is_chosen, Action::Choose(now.with_construction(construction)))
    };
    let mut lists =
        vec![app.select("Construction", ConstructionKind::ALL.iter().map(construction).collect())];
    if now.construction.has_two_cuts() {
        let cut = |(cut, label): (Cut, &str)| {
            (label.to_owned(), now.cut == cut, Action::Choose(now.with_cut(cut)))
        };
        lists.push(app.select(
            "Cut",
            [(Cut::Standard, "Standard cut"), (Cut::Eager, "Eager cut")].map(cut).into(),
        ));
    }
    if now.construction.takes_k() {
        let bound = |k: Option<u32>| {
            let label = k.or(least).map_or("no k".into(), |k| format!("k = {k}"));
            (
                label,
                now.k.or(least) == k.or(least),
                Action::Choose(now.with_k(k.filter(|_| k != least))),
            )
        };
        let beyond = [now.k, least.filter(|_| least != now.k)]
            .into_iter()
            .flatten()
            .filter(|&k| k > OFFERED || k == 0);
        let values = least
            .is_none()
            .then_some(None)
            .into_iter()
            .chain((1..=OFFERED).chain(beyond).map(Some));
        lists.push(app.select("Fairness bound k", values.map(bound).collect()));
    }
    div("options", lists)
}
