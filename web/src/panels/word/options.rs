//! The choice of construction, cut and k, and of how a run is shown.

use foata_core::{ConstructionKind, Cut, Recipe, Weakening, limits};
use foata_scene::explain;
use yew::prelude::*;

use crate::model::Action;
use crate::ui::{Choice, Dispatch, Select, in_order};

/// The values of k on offer, besides the one in force and the least.
const OFFERED: std::ops::RangeInclusive<u32> = 1..=64;
/// Each with its milliseconds per phase.
const SPEEDS: [(&str, u32); 5] =
    [("½×", 2400), ("1×", 1200), ("2×", 600), ("4×", 300), ("12×", 100)];

#[derive(PartialEq, Properties)]
pub struct MoreOptionsProps {
    /// Milliseconds per phase.
    pub speed: u32,
    /// Whether the two cuts are compared; `None` if there are not two.
    pub is_comparing: Option<bool>,
    /// What starts or ends the experiment; `None` if the bounds cannot be lowered.
    pub toggled_experiment: Option<Weakening>,
    pub send: Dispatch,
}

#[function_component]
pub fn MoreOptions(props: &MoreOptionsProps) -> Html {
    let MoreOptionsProps { speed, is_comparing, toggled_experiment, ref send } = *props;
    let speeds = SPEEDS.map(|(label, each)| Choice {
        label: label.to_owned(),
        is_selected: speed == each,
        action: Action::Speed(each),
    });
    html! {
        <div class="lists">
            if let Some(is_on) = is_comparing {
                { send.switch("Compare cuts", Action::Compare(!is_on)).pressed(is_on).html() }
            }
            if let Some(toggled) = toggled_experiment {
                { send.switch("Break it", Action::Weaken(toggled)).pressed(toggled.keep.is_none()).html() }
            }
            <Select name="Speed" choices={Vec::from(speeds)} send={send.clone()}/>
        </div>
    }
}

#[derive(PartialEq, Properties)]
pub struct OptionsProps {
    pub recipe: Recipe,
    /// The least k for which the DFA is k-fair.
    pub least_k: Option<u32>,
    /// That of the automaton's counters. An experiment may have put it below the paper's.
    pub modulus: Option<u64>,
    pub send: Dispatch,
}

#[function_component]
pub fn Options(props: &OptionsProps) -> Html {
    let OptionsProps { recipe, least_k, send, .. } = props;
    let select = |name: &'static str, choices: Vec<Choice>| {
        html! { <Select {name} {choices} send={send.clone()}/> }
    };
    let mut lists = vec![select("Construction", constructions(props))];
    if recipe.construction.has_two_cuts() {
        lists.push(select("Cut", cuts(*recipe)));
    }
    if recipe.construction.takes_k() {
        lists.push(select("Fairness bound k", bounds(*recipe, *least_k)));
    }
    html! { <div class="lists options">{ in_order(lists) }</div> }
}

fn constructions(OptionsProps { recipe, least_k, modulus, .. }: &OptionsProps) -> Vec<Choice> {
    let k = recipe.k.or(*least_k).filter(|&k| k <= limits::K);
    let papers_modulus = k.map(|k| 2 * u64::from(k));
    let mut choices = Vec::new();
    for &construction in ConstructionKind::ALL {
        let is_selected = recipe.construction == construction;
        let modulus = if is_selected { modulus.or(papers_modulus) } else { papers_modulus };
        choices.push(Choice {
            label: explain::construction_label(construction, modulus),
            is_selected,
            action: Action::Choose(recipe.with_construction(construction)),
        });
    }
    choices
}

fn cuts(recipe: Recipe) -> Vec<Choice> {
    let choice = |label: &str, cut| Choice {
        label: label.to_owned(),
        is_selected: recipe.cut == cut,
        action: Action::Choose(recipe.with_cut(cut)),
    };
    vec![choice("Standard cut", Cut::Standard), choice("Eager cut", Cut::Eager)]
}

fn bounds(recipe: Recipe, least_k: Option<u32>) -> Vec<Choice> {
    let mut values: Vec<u32> = OFFERED.collect();
    for k in [recipe.k, least_k].into_iter().flatten() {
        if !values.contains(&k) {
            values.push(k);
        }
    }
    let in_force = recipe.k.or(least_k);
    let mut choices = Vec::new();
    if least_k.is_none() {
        choices.push(Choice {
            label: "no k".into(),
            is_selected: in_force.is_none(),
            action: Action::Choose(recipe.with_k(None)),
        });
    }
    for k in values {
        // The least k is left unsaid, so that it follows the DFA.
        let stated = if Some(k) == least_k { None } else { Some(k) };
        choices.push(Choice {
            label: format!("k = {k}"),
            is_selected: in_force == Some(k),
            action: Action::Choose(recipe.with_k(stated)),
        });
    }
    choices
}
