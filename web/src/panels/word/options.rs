//! The choice of construction, cut and k.

use foata_core::{Construction, Cut, Options, Process, limits};
use yew::prelude::*;

use crate::model::Action;
use crate::ui::{App, div};

/// The values of k on offer, besides the one in force.
const OFFERED: u32 = 64;

pub fn options(app: &App) -> Html {
    let now = app.project.run.options;
    let least = app.derived.analysis.as_ref().and_then(|analysis| analysis.least_k());
    let finite = app.derived.automaton().filter(|_| now.construction == Construction::Finite);
    let modulus = finite.and_then(|automaton| automaton.modulus(Process::new(0)));
    let construction = |&construction: &Construction| {
        let label = match (construction, now.k.or(least).filter(|&k| k <= limits::K)) {
            (Construction::Infinite, _) => "Infinite: whole views".into(),
            (Construction::Counter, _) => "Counter: unbounded".into(),
            (Construction::Finite, Some(k)) => {
                format!("Finite: modulo {}", modulus.unwrap_or(2 * u64::from(k)))
            }
            (Construction::Finite, None) => "Finite: modulo 2k".into(),
            (Construction::Bags, _) => "Tree of bags".into(),
        };
        let kept = if construction == Construction::Bags { Options::default() } else { now };
        (label, now.construction == construction, Action::Choose(Options { construction, ..kept }))
    };
    let mut lists =
        vec![app.select("Construction", Construction::ALL.iter().map(construction).collect())];
    if matches!(now.construction, Construction::Counter | Construction::Finite) {
        let cut = |(cut, label): (Cut, &str)| {
            (label.to_owned(), now.cut == cut, Action::Choose(Options { cut, ..now }))
        };
        lists.push(app.select(
            "Cut",
            [(Cut::Standard, "Standard cut"), (Cut::Eager, "Eager cut")].map(cut).into(),
        ));
    }
    if now.construction != Construction::Bags {
        let bound = |k: Option<u32>| {
            let label = k.or(least).map_or("no k".into(), |k| format!("k = {k}"));
            (
                label,
                now.k.or(least) == k.or(least),
                Action::Choose(Options { k: k.filter(|_| k != least), ..now }),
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
